// CTest gets a filter, a request for its report, and a request for its log. Only the log shows that a test was retried.
import { join } from 'node:path';
import { placesOfReport } from '../command-words.js';
import { toolIsAtLeast } from '../programs.js';
import type { Invocation, Runner, Selection } from '../runner.js';
import { type StartContext, withShim } from '../shim/index.js';
import { filter } from './filter.js';
import { look } from './look.js';
import { CTEST, ctestOf, settingsOf } from './settings.js';

/** With these flags CTest runs no tests, or runs a script that chooses them. */
const OTHER_MODES =
  /^(--version|--help.*|-N|--show-only(=.*)?|--print-labels|--list-presets|--build-and-test|-SP?|--script.*)$/;

async function prepare(selection: Selection, context: StartContext): Promise<Invocation> {
  const { cwd, folder, command } = context;
  if (command && (await toolIsAtLeast([ctestOf(context), '--version'], [3, 21], context)) === false) {
    return { args: [], env: {}, reports: [], notes: ['CTest before 3.21 cannot be filtered, so every test runs.'] };
  }
  const theirs = settingsOf(context);
  const { args, notes } = await filter(selection, context);
  if (!theirs.log) args.push('--output-log', join(folder, 'ctest.log'));
  if (!command) return { args, env: {}, reports: [], notes };
  if (theirs.report) return { args, env: {}, reports: placesOfReport(theirs.report, cwd), notes };
  const report = join(folder, 'report.xml');
  return { args: [...args, '--output-junit', report], env: {}, reports: [report], notes };
}

export const runner: Runner = withShim({
  name: 'ctest',
  names: CTEST,
  runsTests: (args) => !args.some((arg) => OTHER_MODES.test(arg)),
  prepare,
  look,
});
