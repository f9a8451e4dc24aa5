// The one reader of the user's command. It says whether the command is one known start of the runner, and where the
// runner can be seen in it. Whatever it does not know is opaque: that gets the shim, variables or `{args}`, and no trust.
import type { FilterRunnerName, RunnerName } from '../runners/registry.js';
import { isGoogleTestProgram } from './gtest-program.js';
import { type Environment, findPrograms } from './shells.js';
import { programName, type Statement, statementsOf } from './statements.js';
import {
  holdsPlaceholder,
  isAssignment,
  MOVERS,
  packageScript,
  PLACEHOLDER,
  programAt,
  receiverIn,
  shellScript,
  textOf,
} from './wrappers.js';

/** A place where the runner is named. `A=1 timeout 60 ctest -j2` has the lead `A=1 timeout 60` and the words `ctest -j2`. */
export interface RunnerCall {
  lead: readonly string[];
  words: readonly string[];
  /** The lead holds only variables and launchers that start the runner once, on this machine and with our variables. */
  isKnown: boolean;
  getsArguments: boolean;
  /** It stands in a script file or in `sh -c`, so it is not among the command's own words. */
  isInScript: boolean;
}

export interface ParsedCommand {
  /**
   * - `direct`: the runner itself, at most after variables. A probe runs nothing else.
   * - `launched`: one start of the runner, behind known launchers or in a package script of one command.
   * - `opaque`: anything else. It may start the runner any number of times, whatever `calls` shows.
   */
  kind: 'direct' | 'launched' | 'opaque';
  calls: readonly RunnerCall[];
  /** Our arguments go to a call, or to where the user has put `{args}`. */
  takesArguments: boolean;
  /** The statements of the scripts that the command names. */
  inScripts: readonly Statement[];
  /** A relative path in a call may start in another folder. */
  changesFolder: boolean;
  hasBackgroundJobs: boolean;
}

export interface Surroundings {
  runner?: RunnerName;
  cwd: string;
  env: Environment;
}

const PROGRAMS: Record<Exclude<FilterRunnerName, 'gtest'>, RegExp> = {
  vitest: /^vitest(\.mjs|@.+)?$/,
  jest: /^jest(\.c?js|@.+)?$/,
  playwright: /^playwright(\.js|@.+)?$/,
  pytest: /^(pytest|py\.test)(-[\d.]+)?$/,
  go: /^gotestsum(@.*)?$/,
  maven: /^mvn[dw]?$/,
  ctest: /^ctest3?$/,
};
/** Where installers put pytest and JavaScript's runners. `scripts/jest.js` may be a loop of the user's. */
const INSTALLED =
  /^(?!.*\.[cm]?js$)[^\\/]+$|node_modules[\\/]|^(\/usr|\/usr\/local|.*env[^\\/]*)[\\/](bin|Scripts)[\\/]/;
const RUNS_NO_TESTS = /^(--version|--help|--clearCache|--showConfig)$/;

const LAUNCHER =
  /^(env|cross-env|exec|time|timeout|nice|ionice|nohup|setsid|stdbuf|taskset|valgrind|xvfb-run|python[\d.]*|py|coverage|uv|poetry|pipenv|node)$/;
/** As in `timeout -s KILL 60` and `uv run`. `env -C` changes the folder, and `env -i` hides our variables. */
const LAUNCHER_WORD = /^(?!-C|--chdir|-i?$|--ignore-environment)(-|\d|[A-Z]+$|run$)/;
/** Many of their flags, such as `-r`, start a program once for each package. */
const PACKAGE_MANAGER = /^(npx|npm|pnpm|yarn|bunx)$/;
const PACKAGE_MANAGER_WORD = /^(exec|run|--|-y|--yes|--no-install|-s|--silent)$/;
const KEYWORD = /^(if|then|elif|else|while|until|do|!|\{|\w+\(\))$/;
const ALL_ARGUMENTS = /^\$([@*]|\{[@*]\})$/;
const DEEPEST = 3;

function namesRunner(words: readonly string[], at: number, { runner, cwd, env }: Surroundings): boolean {
  if (runner === undefined || runner === 'each' || runner === 'manual') return false;
  if (words.slice(at).some((word) => RUNS_NO_TESTS.test(word))) return false;
  if (runner === 'gtest') return findPrograms(words[at], env, cwd).slice(0, 1).some(isGoogleTestProgram);
  return PROGRAMS[runner].test(programName(words[at])) && (runner !== 'playwright' || words[at + 1] === 'test');
}

/** The number of words before the first that is no variable, no known launcher and no word of such a launcher. */
function lengthOfLead(words: readonly string[]): number {
  let own = KEYWORD;
  const at = words.findIndex((word) => {
    if (isAssignment(word) || own.test(word)) return false;
    if (PACKAGE_MANAGER.test(programName(word))) own = PACKAGE_MANAGER_WORD;
    else if (LAUNCHER.test(programName(word))) own = LAUNCHER_WORD;
    else return true;
    return false;
  });
  return at < 0 ? words.length : at;
}

/** Such a statement starts no test: `cd web`, `export A=1`, `source .venv/bin/activate` or `tee log`. */
const isHarmless = ({ words }: Statement): boolean =>
  !words.some((word) => /[`(]/.test(word)) &&
  (words.every(isAssignment) ||
    /^(cd|export|set|tee)$/.test(words[0]) ||
    (/^(source|\.)$/.test(words[0]) && /[\\/]activate$/.test(words[1] ?? '')));

/** What some statements show, if they are given our arguments. */
interface Sight {
  calls: RunnerCall[];
  inScripts: Statement[];
  isOneStart: boolean;
}

const withoutArguments = (call: RunnerCall): RunnerCall => ({ ...call, getsArguments: false });

function callAt(words: readonly string[], at: number, isKnown: boolean): RunnerCall {
  const lead = words.slice(0, at);
  // In `(cd build && ctest)` they would follow the bracket.
  const getsArguments = !lead.some((word) => word.startsWith('('));
  return { lead, words: words.slice(at), isKnown, getsArguments, isInScript: false };
}

function readStatement(words: readonly string[], around: Surroundings, depth: number): Sight {
  const at = lengthOfLead(words);
  const lead = words.slice(0, at);
  const isOnce = at < words.length && !lead.some((word) => KEYWORD.test(word) || /[`(]/.test(word));
  const manager = words.findIndex((word) => /^(npm|pnpm|yarn)$/.test(programName(word)));
  const script = manager < 0 ? undefined : packageScript({ cwd: around.cwd, args: words.slice(manager + 1) });
  if (script && depth < DEEPEST) {
    // A package manager puts arguments at the very end of its script.
    const statements = statementsOf(script.text);
    const inner = readStatements(statements, around, depth + 1, () => statements.at(-1));
    const isOneStart = isOnce && manager < at && inner.isOneStart && statements.length === 1 && !script.hasHooks;
    return { calls: inner.calls, inScripts: [...statements, ...inner.inScripts], isOneStart };
  }
  if (at < words.length && namesRunner(words, at, around)) {
    const isReal = !/^(pytest|vitest|jest|playwright)$/.test(around.runner!) || INSTALLED.test(words[at]);
    // `npm exec vitest --workspaces` keeps that flag for itself.
    const isSpread = manager >= 0 && manager < at && words.some((word) => /^(-ws?$|--workspace)/.test(word));
    return { calls: [callAt(words, at, true)], inScripts: [], isOneStart: isOnce && isReal && !isSpread };
  }
  const inScripts = depth < DEEPEST ? readScripts(words, around, depth + 1) : { calls: [], inScripts: [] };
  // An unknown launcher, as in `docker run image ctest`.
  const named = words.findLastIndex(
    (word, place) => (around.runner !== 'gtest' || /[\\/]/.test(word)) && namesRunner(words, place, around),
  );
  const calls = inScripts.calls.length > 0 || named < 0 ? inScripts.calls : [callAt(words, named, false)];
  return { calls, inScripts: inScripts.inScripts, isOneStart: false };
}

/** The script of `sh -c`, or else the text files that the words name. */
function readScripts(words: readonly string[], around: Surroundings, depth: number): Omit<Sight, 'isOneStart'> {
  const shell = shellScript(words);
  const inline = shell?.isInline ? words[shell.at] : undefined;
  const texts = inline === undefined ? words.map((word) => textOf(around.cwd, word)) : [inline];
  const statements = texts.flatMap((text) => (text.includes('\0') ? [] : statementsOf(text)));
  const inner = readStatements(statements, around, depth);
  const handsOn = (call: RunnerCall): boolean => call.words.some((word) => ALL_ARGUMENTS.test(word));
  const calls = inner.calls.filter((call) => call.isKnown || handsOn(call) || holdsPlaceholder(call.words));
  const given = words.slice((shell?.at ?? programAt(words)) + 1);
  const handedOn = holdsPlaceholder(given) ? given : [...given, PLACEHOLDER];
  const place = (call: RunnerCall): RunnerCall =>
    inline === undefined
      ? {
          ...call,
          words: call.words.flatMap((word) => (ALL_ARGUMENTS.test(word) ? handedOn : word)),
          getsArguments: calls.length === 1 && handsOn(call) && texts[shell?.at ?? programAt(words)] !== '',
        }
      : { ...call, getsArguments: holdsPlaceholder(call.words) };
  return {
    calls: calls.map((call) => ({ ...place(call), isInScript: true })),
    inScripts: [...statements, ...inner.inScripts],
  };
}

/** `dotenv -- vitest` and `docker run image ctest` start the runner, whereas `npm install jest` only names it. */
const startsVisibly = ({ isKnown, lead, getsArguments }: RunnerCall): boolean =>
  getsArguments && (isKnown || lead.some((word) => /^(--|run|exec|sudo)$/.test(word)));

function readStatements(
  statements: readonly Statement[],
  around: Surroundings,
  depth: number,
  choose = receiverIn,
): Sight & { receiver?: Statement } {
  const sights = statements.map(({ words }) => readStatement(words, around, depth));
  const receiver = choose(statements, (statement) => sights[statements.indexOf(statement)].calls.some(startsVisibly));
  const working = sights.filter((_, at) => !isHarmless(statements[at]));
  return {
    receiver,
    calls: sights.flatMap(({ calls }, at) => (statements[at] === receiver ? calls : calls.map(withoutArguments))),
    inScripts: sights.flatMap(({ inScripts }) => inScripts),
    isOneStart: working.length === 1 && working[0].isOneStart,
  };
}

/** `receiver` is the statement that gets our arguments. */
export function parseCommand(
  statements: readonly Statement[],
  around: Surroundings,
): ParsedCommand & { receiver?: Statement } {
  const { receiver, calls, inScripts, isOneStart } = readStatements(statements, around, 0);
  const all = [...statements, ...inScripts];
  const changesFolder = all.some(({ words }) =>
    words.some((word) => MOVERS.has(word.replace(/^\(/, '').toLowerCase())),
  );
  const hasBackgroundJobs = all.some(({ isInBackground }) => isInBackground);
  // After `cd`, the package script that we have read may not be the one that runs.
  const isKnown = isOneStart && !hasBackgroundJobs && !(changesFolder && inScripts.length > 0);
  const isDirect = isKnown && all.length === 1 && calls[0].lead.every((word) => word === 'env' || isAssignment(word));
  return {
    kind: isDirect ? 'direct' : isKnown ? 'launched' : 'opaque',
    calls,
    takesArguments: calls.some((call) => call.getsArguments) || statements.some(({ words }) => holdsPlaceholder(words)),
    inScripts,
    changesFolder,
    hasBackgroundJobs,
    receiver,
  };
}

/** A start whose real arguments are known, as the shim sees them. */
export const directStart = (words: readonly string[]): ParsedCommand => ({
  kind: 'direct',
  calls: [callAt(words, 0, true)],
  takesArguments: true,
  inScripts: [],
  changesFolder: false,
  hasBackgroundJobs: false,
});
