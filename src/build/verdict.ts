import { fullName } from '../junit/known-case.js';
import type { Build } from './build.js';
import { endingOf } from './evidence.js';
import { missingShards } from './missing-shards.js';
import type { Fault, Verdict } from './summary.js';
import type { Snapshot } from './snapshot.js';

/** `noticed` holds faults that only the caller can see, and that the record does not keep. */
export async function judge(
  build: Build,
  { evidence, planning }: Snapshot,
  noticed: readonly Fault[] = [],
): Promise<Verdict> {
  const { spec, options, readings, record } = build;
  const { plan, inference, input } = planning;
  const idOf = (test: number): string => spec.tests[test].id;
  const failedOutside = evidence.cases.all
    .filter(({ tests, outcome }) => tests.length === 0 && outcome === 'fail')
    .map((found) => ({ name: fullName(found), ...(found.message && { message: found.message }) }));
  const hasFailure =
    failedOutside.length > 0 ||
    [plan.executed, plan.inferred].some((list) => list.some(({ result }) => result === 'fail'));
  const undecided = inference.open.filter(
    (test) => input.tests[test].unavailable !== 'elsewhere' && !evidence.excused.has(test),
  );

  const faults: Fault[] = record.faults.concat(noticed, await missingShards(build, evidence));
  for (const { report, note } of readings) {
    for (const { suite, message } of report.suiteErrors) {
      const where = `${suite ? `Suite ${JSON.stringify(suite)}` : 'A suite'} in ${report.path}`;
      faults.push({
        kind: 'suite',
        message: note ? message : `${where} has an error outside its tests: ${message || 'no message'}`,
      });
    }
  }
  for (const { found, source } of evidence.cases.disagreeing) {
    if (endingOf(build, readings[source]) === 'clean') continue;
    const message =
      `${JSON.stringify(fullName(found))} both passed and failed in ${found.report}. If these are two tests, give ` +
      'them different names. If they are retries, pass on the test step\'s outcome with "test-outcome".';
    faults.push({ kind: 'repeats', message });
  }
  if (options.testOutcomes.includes('cancelled')) {
    faults.push({ kind: 'cancelled', message: 'A test step was cancelled. Run the build again.' });
  }
  if (options.testOutcomes.includes('failure') && !hasFailure) {
    faults.push({ kind: 'runner', message: 'A test step failed although no report holds a failed test. See its log.' });
  }

  const isRed = hasFailure || plan.contradictions.length > 0 || undecided.length > 0 || faults.length > 0;
  return {
    verdict: isRed ? 'fail' : 'pass',
    undecided: undecided.map(idOf),
    excused: [...evidence.excused.keys()].sort((a, b) => a - b).map(idOf),
    blockers: [],
    failedOutside,
    faults: [...new Map(faults.map((fault) => [fault.message, fault])).values()],
  };
}
