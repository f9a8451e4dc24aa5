// A pass speaks for another test only if the two ran, or would have run, in the same starts of the runner, or each in a
// single start. For example, in `MODE=a pytest sensor roof && MODE=b pytest sensor`, a pass of a roof test says nothing
// of the sensor under MODE=b. So the sensor's tests run.
import { keyOf } from '../junit/known-case.js';
import type { CaseName, Report } from '../junit/report.js';
import type { Reason } from '../plan/reasons.js';
import type { Ledger } from './journal.js';
import { testsNamed } from '../junit/read-cases.js';
import type { Project } from './project.js';

/**
 * The starts of one test, as the history and results files keep them: `1,3/4` for the first and third of four, and `/4`
 * for a single one of four. `?/4` says that they are unknown, and `~/4` that they differ between the test's cases.
 * Most tests have an empty mark, which stands for a single start.
 */
export type StartsMark = string;

const UNKNOWN = '?';
const UNEVEN = '~';
const SINGLE = '';

const startsIn = (mark: StartsMark | null): string => mark?.split('/')[0] ?? SINGLE;

/** By test, for the tests of which this build tells. */
export function startsOfTests(project: Project, ledger: Ledger): Map<number, StartsMark> {
  const marks = new Map<number, StartsMark>();
  const learn = (test: number, mark: StartsMark): void => {
    const known = marks.get(test);
    if (known === undefined || weightOf(mark) > weightOf(known)) marks.set(test, mark);
  };
  ledger.rounds.forEach(({ tests: asked }, at) => {
    const reports = ledger.reports.flatMap((entry) => (entry.round === at + 1 && !entry.note ? entry.report : []));
    for (const [test, mark] of marksOfRound(project, reports, asked)) learn(test, mark);
  });
  for (const { note, failuresOnly } of ledger.reports) {
    for (const [id, mark] of Object.entries((!failuresOnly && note?.starts) || {}))
      for (const test of testsNamed(project, [id])) learn(test, `${mark}`);
  }
  return marks;
}

/** A script can end early in one round, so the mark with the most starts stays. Any mark is better than an unknown one. */
function weightOf(mark: StartsMark): number {
  const starts = startsIn(mark);
  if (starts === UNKNOWN) return -1;
  return starts === UNEVEN ? Infinity : starts.length;
}

function marksOfRound(project: Project, reports: readonly Report[], asked: readonly string[]): Map<number, StartsMark> {
  const marks = new Map<number, StartsMark>();
  const count = reports.reduce((most, { start = 0 }) => Math.max(most, start), 0);
  if (count < 2) return marks;

  const startsOfCases = new Map<number, Map<string, Set<number>>>();
  function place(found: CaseName, { path, start = 0 }: Report): void {
    for (const test of project.match(found, path)) {
      const own = startsOfCases.get(test) ?? new Map<string, Set<number>>();
      own.set(keyOf(found), (own.get(keyOf(found)) ?? new Set<number>()).add(start));
      startsOfCases.set(test, own);
    }
  }
  let isBlind = false;
  for (const report of reports) {
    const filteredByUs = report.listing?.filteredByUs ?? [];
    if (filteredByUs === 'unknown') isBlind = true;
    else for (const found of filteredByUs) place(found, report);
    for (const found of report.cases)
      if (found.outcome !== 'skipped' || found.caveat !== 'userFilter') place(found, report);
  }

  const isAsked = new Set(asked);
  project.spec.tests.forEach(({ id }, test) => {
    const earlier = project.history.cases.of[test]?.find(({ standIn }) => !standIn);
    if (isBlind && !isAsked.has(id) && earlier) {
      // The starts do not say what our filter took from them. Where the test last ran holds if there are as many starts.
      marks.set(test, earlier.starts?.endsWith(`/${count}`) ? earlier.starts : `${UNKNOWN}/${count}`);
    } else if (startsOfCases.has(test)) {
      const starts = commonStarts([...startsOfCases.get(test)!.values()]);
      marks.set(test, starts !== SINGLE || isBlind ? `${starts}/${count}` : SINGLE);
    }
  });
  return marks;
}

function commonStarts(byCase: readonly ReadonlySet<number>[]): string {
  const all = [...new Set(byCase.flatMap((starts) => [...starts]))];
  if (all.length === 1) return SINGLE;
  return byCase.every(({ size }) => size === all.length) ? all.sort((a, b) => a - b).join() : UNEVEN;
}

/**
 * The tests that a plan would skip as passing on the word of a test of other starts. `markOf` gives `null` for a test that
 * has no case, and so is in no start.
 */
export function unspokenFor(skips: readonly Reason[], markOf: (test: number) => StartsMark | null): number[] {
  return skips
    .filter(({ test, because, skip }) => {
      const mark = markOf(test);
      if (skip.result !== 'pass' || mark === null) return false;
      const starts = startsIn(mark);
      const isUnclear = starts === UNKNOWN || starts === UNEVEN;
      return because.some((other) => isUnclear || startsIn(markOf(other)) !== starts);
    })
    .map(({ test }) => test);
}
