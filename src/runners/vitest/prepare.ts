// A reporter is the only code that Vitest's command line can add without replacing the configuration file. Ours gives
// each project a test runner that skips, and brings back the configured reporters, which `--reporter` turns off.
import type { CaseName } from '../../junit/report.js';
import { isScript, preparePlugin } from '../javascript/prepare.js';
import type { Invocation, RunnerContext, Selection, TestCommand } from '../runner.js';

const REPORTER = 'vitest/reporter.mjs';
const files = [
  'vitest/test-runner.mjs',
  'vitest/case-names.mjs',
  'vitest/users-reporters.mjs',
  'vitest/test-files.mjs',
  'vitest/list-projects.mjs',
];

/** The classname follows the user's template, whereas the suite is usually named after the file. */
const fileOf = ({ file, suite, classname }: CaseName): string => [file, suite].find(isScript) ?? classname;

/**
 * `--run` keeps Vitest from watching for changes, and Vitest refuses a second one. So the flag is added only where the
 * command shows Vitest's own call, and has none. Elsewhere our reporter ends the watching.
 */
function takesRun({ words }: TestCommand): boolean {
  const isCall = (word: string, at: number): boolean =>
    /(^|node_modules[\\/].*)vitest(\.mjs|\.cmd)?$/.test(word) && (at === 0 || /^(npx|node|exec)$/.test(words[at - 1]));
  return words.some(isCall) && !words.some((word) => /^--run(=|$)/.test(word));
}

export async function prepare(selection: Selection, context: RunnerContext): Promise<Invocation> {
  const reporter = preparePlugin({ reporter: REPORTER, files, fileOf }, selection, context);
  const once = context.command && takesRun(context.command) ? ['--run'] : [];
  return { args: [...once, `--reporter=${reporter}`], env: {}, reports: [], notes: [] };
}
