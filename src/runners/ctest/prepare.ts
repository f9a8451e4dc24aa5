// CTest gets a filter, a request for its report, and a request for its log. Only the log shows that a test was retried.
import { join } from 'node:path';
import { placesOfReport } from '../command-words.js';
import { toolIsAtLeast } from '../programs.js';
import type { Invocation, Selection } from '../runner.js';
import type { StartContext } from '../shim/program.js';
import { filter } from './filter.js';
import { ctestOf, settingsOf } from './settings.js';

export async function prepare(selection: Selection, context: StartContext): Promise<Invocation> {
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
