// What GoogleTest's report does not say: the tests that a filter cut, and the repeats before the last one.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadReport } from '../../files/load-report.js';
import { type CaseName, hasFailure, type Report } from '../../junit/report.js';
import { flagValue, variable } from '../command-words.js';
import type { Observation, RunnerContext } from '../runner.js';
import {
  joinStarts,
  nameKey,
  ranAnyway,
  recall,
  recallSelection,
  type Start,
  stoppedBy,
  withHiddenRetries,
} from '../starts.js';
import { ONLY_LISTS, shapeOf } from './command.js';

/** Every test of the program, whatever the user's filter. */
async function listAll({ command, folder, cwd }: RunnerContext): Promise<CaseName[] | undefined> {
  // A flag that follows ours wins, and the list would then be filtered, or overwrite the user's report.
  const place = command?.words.indexOf('{args}') ?? -1;
  if (place >= 0 && command?.words.slice(place).some((word) => word.startsWith('--gtest_'))) return undefined;
  const path = join(folder, 'all.list');
  const listed = await command?.probe(
    ['--gtest_filter=*', '--gtest_list_tests', `--gtest_output=xml:${path}`],
    {},
    ONLY_LISTS,
  );
  const report =
    listed?.code === 0 && existsSync(path) ? await loadReport(path, cwd).catch(() => undefined) : undefined;
  return report?.cases.map(({ suite, name, file }) => ({ classname: suite, name, file, suite }));
}

export async function observe(given: readonly Report[], context: RunnerContext): Promise<Observation> {
  const selection = recallSelection(context.folder);
  const { kind, words } = shapeOf(context);
  const repeats = (flagValue(words, '--gtest_repeat') ?? variable(context, 'GTEST_REPEAT') ?? '1') !== '1';
  const failsFast =
    words.some((word) => /^--gtest_fail_fast(=[^0fF].*)?$/.test(word)) ||
    (variable(context, 'GTEST_FAIL_FAST') ?? '0') !== '0';
  const all = kind === 'alone' && given.length === 1 ? await listAll(context) : undefined;
  const ours = new Set(selection.skip.map(nameKey));

  const starts = given.map((written): Start => {
    // GoogleTest calls the tests after the failure skipped, as if they had chosen that.
    const endedEarly = failsFast && hasFailure(written);
    const report = endedEarly
      ? { ...written, cases: written.cases.filter(({ outcome }) => outcome !== 'skipped') }
      : written;
    const reported = new Set(written.cases.map(nameKey));
    return {
      report: repeats ? withHiddenRetries(report) : report,
      cut: all?.filter((known) => !reported.has(nameKey(known)) && !ours.has(nameKey(known))) ?? [],
      isWhole: all !== undefined && !endedEarly,
    };
  });

  const filtered = recall<CaseName[]>(context.folder, 'filtered.json') ?? [];
  const notes = ranAnyway(filtered, given, 'the command hides a filter of its own, or keeps ours from the program.');
  if (failsFast && given.some(hasFailure)) notes.push(stoppedBy('--gtest_fail_fast'));
  if (repeats && given.length > 0) {
    notes.push('No pass proves anything under --gtest_repeat, since the report shows only the last repeat.');
  }
  const lost =
    'The test command wrote no report. Either a program crashed or was not started (see the output), or it did not get ' +
    'the variable GTEST_OUTPUT. Pass that on, or write {args} where the arguments of the program belong.';
  const isLost = context.command && kind === 'script' && given.length === 0;
  return { reports: joinStarts(starts, selection), notes, problems: isLost ? [lost] : [] };
}
