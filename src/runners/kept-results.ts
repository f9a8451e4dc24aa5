// Which results of a round are kept, so that a resumed run may leave their tests out.
import { type Case, hasFailure, type Report } from '../junit/report.js';
import { startsOnce } from './progress.js';
import type { JoinedReading } from './join-starts.js';
import type { Runner, RunnerContext } from './runner.js';

export interface KeptResults {
  reports: Report[];
  /** Passes are lost that would be kept if the command were known to start its runner only once. */
  mayHaveStartsLeft: boolean;
}

export async function keptResults(
  runner: Runner,
  context: RunnerContext,
  read: Pick<JoinedReading, 'reports' | 'startsOnce'>,
  isCancelled: boolean,
): Promise<KeptResults> {
  const { hasSucceeded } = context;
  const { reports } = read;
  const mayStartAgain = (): boolean => !read.startsOnce && !startsOnce(context);

  // A runner that crashed has had no time for its report. One that was interrupted writes a report, but calls a test
  // passed whose teardown, further subtests or later copies never ran.
  if (isCancelled || (reports.length === 0 && !hasSucceeded)) {
    return {
      reports: reports.flatMap(failuresIn).concat((await runner.recover?.(context)) ?? []),
      mayHaveStartsLeft: isCancelled && runner.recover !== undefined && mayStartAgain(),
    };
  }

  // A script may end at a blocked test. A resumed run would leave the passes out of the starts that it had not reached.
  const has = (fits: (one: Case) => unknown): boolean => reports.some(({ cases }) => cases.some(fits));
  const mayHaveStartsLeft =
    !hasSucceeded &&
    has(({ blocked }) => blocked) &&
    has(({ outcome }) => outcome === 'pass' || outcome === 'flaky') &&
    mayStartAgain();
  return {
    reports: mayHaveStartsLeft ? reports.map((report) => ({ ...report, isSpoilt: true })) : reports,
    mayHaveStartsLeft,
  };
}

/** gotestsum reports a test that was interrupted as a failure without a time. Such a test gave no result. */
function failuresIn(report: Report): Report[] {
  const cases = report.cases
    .filter(({ outcome }) => outcome === 'fail')
    .map((one): Case => (one.seconds === undefined ? { ...one, blocked: true } : one));
  return hasFailure(report) ? [{ ...report, cases, collected: undefined }] : [];
}
