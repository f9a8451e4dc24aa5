import { nearest } from '../input/nearest.js';
import { fullName } from '../junit/known-case.js';
import type { Build } from './build.js';
import type { Summary } from './summary.js';
import type { Snapshot } from './snapshot.js';

const MOST_COMPARISONS = 200_000;

/** Tests for which the reports have no case although they should, with the nearest names of unclaimed cases. */
export function findUnmatched({ spec, previous }: Build, { evidence, planning }: Snapshot): Summary['unmatched'] {
  const known = evidence.cases.all.concat(previous.all).filter(({ standIn }) => !standIn);
  if (known.length === 0) return [];
  const { tests } = planning.input;
  const hasFailure = evidence.cases.all.some(({ outcome }) => outcome === 'fail');
  const unmatched = [...tests.keys()].filter((test) => {
    if (evidence.cases.of[test] || tests[test].result || tests[test].unavailable === 'elsewhere') return false;
    // A run that failed may have stopped before it reached a test that it knows well.
    if (tests[test].unavailable === 'unanswered') return !previous.of[test] || !hasFailure;
    return !previous.of[test] && (previous.all.length > 0 || !planning.inference.solver.fixed[test]);
  });
  if (unmatched.length === 0) return [];
  const unclaimed = known.filter((found) => found.tests.length === 0).slice(0, MOST_COMPARISONS / 2);
  const names = [...new Set(unclaimed.flatMap((found) => [found.name, fullName(found)]))];
  return unmatched.map((test, at) => {
    const { id, match } = spec.tests[test];
    const wanted = (match[0]?.name ?? id).replaceAll('*', '');
    return { id, nearest: at * names.length < MOST_COMPARISONS ? nearest(wanted, names, 3) : [] };
  });
}
