// A start may fail for a whole part, as when a module cannot be imported or a class cannot be set up. The report then has
// a case that is no test, and that never passes under its own name when a script such as `pytest || pytest` tries again.
import type { Case, CaseName } from '../junit/report.js';
import type { Runner, Start } from './runner.js';
import { casesOf, withCaveats } from './cases.js';

/** For a failure of a whole part, tells the cases of that part. Nothing, for the failure of a test. */
export type PartOf = (failure: Case) => ((found: CaseName) => boolean) | undefined;

function withoutMadeUpFailures(starts: readonly Start[], partOf: PartOf): Start[] {
  const madeUpFor = new Map<Case, (found: CaseName) => boolean>();
  starts.forEach((start, at) => {
    for (const failure of casesOf(start)) {
      const holds = failure.outcome === 'fail' ? partOf(failure) : undefined;
      if (!holds) continue;
      const passesPart = (later: Start): boolean => {
        const ran = casesOf(later).filter(({ outcome }) => outcome !== 'skipped');
        const reached = [...ran, ...(later.listing === 'complete' ? later.filteredByUs : [])];
        const hasFailed = ran.some((found) => found.outcome === 'fail' && (holds(found) || partOf(found)));
        return later.configuration === start.configuration && reached.some(holds) && !hasFailed;
      };
      if (starts.slice(at + 1).some(passesPart)) madeUpFor.set(failure, holds);
    }
  });
  const parts = [...madeUpFor.values()];
  const isRetried = (found: Case): boolean => found.outcome === 'pass' && parts.some((holds) => holds(found));
  return starts.map((start) => ({
    ...start,
    reports: start.reports.map((report) => {
      const cases = report.cases.filter((found) => !madeUpFor.has(found));
      return withCaveats({ ...report, cases }, (found) => (isRetried(found) ? 'retried' : undefined));
    }),
  }));
}

/** If a later start gets through such a part and the whole command succeeds, the part's tests count as passed on retry. */
export const withRetriedParts = (partOf: PartOf, runner: Runner): Runner => ({
  ...runner,
  async read(reports, context) {
    const reading = await runner.read(reports, context);
    return context.hasSucceeded ? { ...reading, starts: withoutMadeUpFailures(reading.starts, partOf) } : reading;
  },
});
