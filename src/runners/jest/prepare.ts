// `--reporters` is the only flag of Jest that loads code and that the user may give as well. Our reporter wraps the test
// runner of each project, and brings back the configured reporters, which the flag turns off.
import type { CaseName } from '../../junit/report.js';
import { pluginPath, preparePlugin } from '../javascript/prepare.js';
import type { Invocation, RunnerContext, Selection, TestCommand } from '../runner.js';

const REPORTER = 'jest/reporter.cjs';
const FILE_FILTER = 'jest/file-filter.cjs';
const files = [
  FILE_FILTER,
  'jest/test-runner.cjs',
  'jest/case-names.cjs',
  'jest/installation.cjs',
  'jest/test-files.cjs',
];

const fileOf = ({ file, classname, suite }: CaseName): string =>
  file || ([classname, suite].find((text) => /^\S+\.[cm]?[jt]sx?$/.test(text)) ?? '');

/** Jest refuses a second `--filter`. The flag is added only where the command shows Jest's own flags, and has none. */
function takesFilter({ words }: TestCommand): boolean {
  const at = words.findLastIndex((word) => /(^|[\\/])jest(\.c?js|\.cmd)?$/.test(word));
  return at >= 0 && !words.slice(at).some((word) => /^--filter(=|$)/.test(word));
}

export async function prepare(selection: Selection, context: RunnerContext): Promise<Invocation> {
  const { folder, command } = context;
  const known = selection.run.concat(selection.skip);
  // Ids that were written for jest-junit's names would match nothing under ours.
  const usualNames = known.length > 0 && known.every(({ classname, name }) => classname === name);
  const reporter = preparePlugin({ reporter: REPORTER, files, fileOf, settings: { usualNames } }, selection, context);
  // `--reporters` takes every word up to the next flag, so a flag has to follow it.
  const args = [`--reporters=${reporter}`, '--watchAll=false'];
  if (selection.by === 'inclusion' && command && takesFilter(command)) {
    args.push(`--filter=${pluginPath(folder, FILE_FILTER)}`);
  }
  return { args, env: {}, reports: [], notes: [] };
}
