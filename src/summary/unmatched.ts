import type { Assessment, Build } from '../verdict/build.js';
import { nearest } from '../input/nearest.js';
import { fullName, homeOf, isUnlisted, keyOf } from '../junit/known-case.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Summary } from './summary.js';

const MOST_COMPARISONS = 200_000;
const MOST_GUESSES = 3;

/** Tests for which the reports have no case although they should, each with the names that it most likely has now. */
export function findUnmatched({ project, job, ledger }: Build, { evidence, solved }: Assessment): Summary['unmatched'] {
  const { spec, history } = project;
  const [now, before] = [evidence.cases, history.cases];
  if (![now, before].some(({ all }) => all.some(({ standIn }) => !standIn))) return [];
  // After a command that went wrong, a missing case says nothing of its name.
  if (ledger.problems.length > 0) return [];
  const { tests } = solved.input;
  const unmatched = testsWhere(tests, ({ unavailable, mustRun }, test) => {
    if (now.of[test] || now.elsewhere.has(test) || unavailable === 'elsewhere') return false;
    if (evidence.findings[test].kind === 'excused') return false;
    const isKnown = before.of[test] || before.elsewhere.has(test);
    const isInferred = solved.inference.solver.fixed[test] && !mustRun;
    const wasDue =
      unavailable === 'unanswered' ||
      (job.mode === 'report' && ledger.rounds.length === 0 && now.all.length > 0 && !isInferred);
    // A run that failed may have stopped before it reached a test that it knows well.
    return wasDue ? !isKnown || !evidence.hasFailure : !isKnown && (before.all.length > 0 || !isInferred);
  });
  if (unmatched.length === 0) return [];

  const unclaimed = now.all
    .concat(before.all)
    .filter((one) => isUnlisted(one) && !one.standIn)
    .slice(0, MOST_COMPARISONS / 2);
  const names = [...new Set(unclaimed.flatMap((found) => [found.name, fullName(found)]))];
  const old = new Set(before.all.map(keyOf));
  const newcomers = unclaimed.filter((found) => !old.has(keyOf(found)));
  return unmatched.map((test, at) => {
    const { id, check, match } = spec.tests[test];
    if (at * names.length >= MOST_COMPARISONS) return { id, nearest: [] };
    // A case that is new in the test's own class or file is the likeliest, however different its name.
    const homes = new Set(before.of[test]?.map(homeOf));
    const neighbours = newcomers
      .filter((found) => homes.has(homeOf(found)))
      .map((found) => (id.includes('::') ? fullName(found) : found.name));
    const wanted = (match[0]?.name ?? check ?? id).replaceAll('*', '');
    const guesses = [
      ...nearest(wanted, neighbours, MOST_GUESSES),
      ...(neighbours.length <= MOST_GUESSES ? neighbours : []),
      ...nearest(wanted, names, MOST_GUESSES),
    ];
    return { id, nearest: [...new Set(guesses)].slice(0, MOST_GUESSES) };
  });
}
