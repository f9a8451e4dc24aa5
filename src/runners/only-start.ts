// Whether a command that broke off would have started its runner again, as tox, a loop or a workspace does.
import { recall } from './round-files.js';

const NAME = /(pytest|py\.test|vitest|jest|playwright)(-[\d.]+|@[\w.]+|\.exe|\.cmd)?/.source;
/** Where installers put programs. A file of the runner's name in any other place may be a script of the user's. */
const INSTALLED = /(\/usr|\/usr\/local|.*env[^\\/]*)[\\/](bin|Scripts)[\\/]/.source;
const RUNNER = new RegExp(`^(${INSTALLED})?${NAME}$|node_modules[\\\\/](.*[\\\\/])?${NAME}(\\.[cm]?js)?$`);
/** Programs that start the next program once. */
const LAUNCHER =
  /(^|[\\/])(env|cross-env|time|timeout|nice|xvfb-run|python[\d.]*|py|coverage|uv|poetry|pipenv|node|npx|npm|pnpm|yarn)(\.exe|\.cmd)?$/;
/** The launchers' own words, and what a shell does without starting anything. */
const HARMLESS = /^(run|exec|export|source|\.|-m|-u|-a|--|--experimental-[\w-]+|\d+[smh]?|\w+=[^`(]*|.*[\\/]activate)$/;
const NO_ARGUMENT = /^(|--|\{args\}|2>&1)$/;

/** A script in package.json that is one command, with no script before or after it. */
function isSingleScript(name: string, cwd: string): boolean {
  const scripts = recall<{ scripts?: Record<string, string> }>(cwd, 'package.json')?.scripts ?? {};
  return name in scripts && !/[;&|`(\n]/.test(scripts[name]) && !scripts[`pre${name}`] && !scripts[`post${name}`];
}

/**
 * `args` are those that the runner got. The command's `words` do not show where one program ends and the next begins,
 * so a word after the runner that it did not get may be another program. In doubt the answer is no.
 */
export function isOnlyStart(words: readonly string[], args: readonly string[], cwd: string): boolean {
  const at = words.findIndex((word, place) => RUNNER.test(word) && words[place - 1] !== 'cd');
  if (at < 0) return false;
  const before = words.slice(0, at);
  const isKnown = (word: string, place: number): boolean =>
    LAUNCHER.test(word) || HARMLESS.test(word) || word === 'cd' || before[place - 1] === 'cd';
  if (!before.every(isKnown)) return false;

  const unseen = [...args];
  const others = words.slice(at + 1, words.at(-2) === 'tee' ? -2 : undefined).filter((word) => {
    const place = unseen.indexOf(word);
    if (place >= 0) unseen.splice(place, 1);
    return place < 0 && !NO_ARGUMENT.test(word);
  });
  if (others.length === 0) return true;
  // The name of a script stands after the script's own words.
  const [name, ...more] = others[0] === 'run' ? others.slice(1) : others;
  const isScript = before.some((word) => /^(npm|pnpm|yarn)$/.test(word)) && !before.includes('cd');
  return isScript && more.length === 0 && isSingleScript(name, cwd);
}
