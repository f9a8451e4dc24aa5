// A failure that was handed in stays for the next `report` of its build, until its test has a later result. Otherwise a
// table from Tuesday could make the build green, and Monday's failed test would be inferred to pass.
import { keyOf } from '../junit/known-case.js';
import { readCases, type TestIndex } from '../junit/read-cases.js';
import { named } from '../text/wording.js';
import type { Event, Ledger } from './journal.js';

/**
 * The events that bring the failures of the `judged` record into the new one, whose ledger is `now`. Without a plan,
 * nothing says where one build ends. A report that was written again is then the whole answer of a new test run.
 */
export function earlierFailures(
  judged: Ledger,
  now: Ledger,
  index: TestIndex,
  isRewritten: (path: string) => boolean,
): Event[] {
  const cases = now.reports.flatMap(({ report, failuresOnly }) =>
    readCases(report, index).filter(({ outcome }) => (failuresOnly ? outcome === 'fail' : outcome !== 'skipped')),
  );
  const answeredCases = new Set(cases.map(keyOf));
  const answeredIds = new Set([
    ...now.results.map(({ id }) => id),
    ...cases.flatMap(({ tests }) => tests.map((test) => index.spec.tests[test].id)),
  ]);
  const given = new Set([...now.reports.map(({ report }) => report.path), ...now.results.map(({ table }) => table)]);
  const events: Event[] = [];
  const [kept, replaced] = [new Set<string>(), new Set<string>()];

  for (const entry of judged.reports) {
    const { path } = entry.report;
    if (judged.rounds.length === 0 && isRewritten(path)) continue;
    const failures = entry.report.cases.filter(({ outcome }) => outcome === 'fail');
    const open = failures.filter((found) => !answeredCases.has(keyOf(found)));
    if (open.length < failures.length && !given.has(path)) replaced.add(path);
    // An error outside the tests belongs to no case, so only a new version of its report answers it.
    const suiteErrors = given.has(path) || isRewritten(path) ? [] : entry.report.suiteErrors;
    if (open.length + suiteErrors.length === 0) continue;
    kept.add(path);
    const report = { ...entry.report, cases: open, suiteErrors };
    events.push({ ...entry, kind: 'report', report, round: 0, failuresOnly: 'earlierReport' });
  }
  for (const { problem, path } of judged.problems) {
    if (path === undefined || isRewritten(path) || now.problems.some((other) => other.path === path)) continue;
    kept.add(path);
    events.push({ kind: 'problem', problem, round: 0, path });
  }
  for (const result of judged.results.filter(({ result }) => result !== 'pass')) {
    const origin = result.table ?? '--failed';
    // A row with a mistyped id can be taken back only by correcting its table.
    const isCorrected = index.testIndex(result.id) === undefined && isRewritten(origin);
    if (!answeredIds.has(result.id) && !isCorrected) {
      kept.add(origin);
      events.push({ ...result, kind: 'result', round: 0 });
    } else if (!given.has(result.table)) replaced.add(origin);
  }

  const warning = (message: string): Event => ({ kind: 'warning', warning: { message } });
  const anew = 'To start a new build, make a plan without results.';
  if (kept.size > 0)
    events.push(
      warning(`The last report of this build got failures from ${named([...kept])}. They still count. ${anew}`),
    );
  if (replaced.size > 0)
    events.push(
      warning(`Later results replace failures that the last report of this build got from ${named([...replaced])}.`),
    );
  return events;
}
