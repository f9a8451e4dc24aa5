// `history.xml` is what a build hands to the next: each case's name, outcome, time and fingerprints, and the results that
// clashed with the spec. It chooses what runs, and never proves anything.
import { InputError } from '../../input/problem.js';
import { type KnownCase, PROPERTY } from '../../junit/known-case.js';
import { byTest, type CasesByTest, mergeCases } from '../../junit/merge.js';
import { findNamesakes } from '../../junit/namesakes.js';
import { jsonProperty, propertyOf, type ReadCase, type TestIndex, testsNamed } from '../../junit/read-cases.js';
import type { Report } from '../../junit/report.js';
import type { Test } from '../../spec/spec.js';
import { fingerprintOf, NOT_TAKEN, type Sources } from '../changes.js';
import { earlierCases } from '../origin.js';

export const HISTORY_VERSION = '1';

export interface History {
  readonly cases: CasesByTest;
  /** Whether `previous` holds a history of ours, and not only plain reports. */
  readonly isOurs: boolean;
  /** The ids of each set of results that clashed with the spec. */
  readonly clashes: readonly (readonly string[])[];
}

const isHistory = (report: Report): boolean => propertyOf(report, PROPERTY.history) !== undefined;
const NONE: readonly never[] = [];

export function readHistory(reports: readonly Report[], index: TestIndex, sources: Sources): History {
  const { spec } = index;
  const isHearsay = hearsayIn(reports, index);
  const read = reports.map((report) => ({
    cases: casesOf(report, index, sources).filter(({ tests }) => !isHearsay(report, tests)),
  }));
  const merged = mergeCases(read, spec.tests.length);
  // A test that moved to another class can leave both in our own history. It runs, and that clears the history.
  const namesakes = findNamesakes(spec, merged);
  if (namesakes.size > 0 && !reports.every(isHistory)) throw new InputError([...namesakes.values()]);
  const isClear = ({ tests }: KnownCase): boolean => !tests.some((test) => namesakes.has(test));
  const cases = namesakes.size > 0 ? byTest(merged.all.filter(isClear), spec.tests.length) : merged;
  const clashes = reports.flatMap((report) =>
    ([jsonProperty(report, PROPERTY.clashes)].flat() as string[][]).filter(
      (ids) => Array.isArray(ids) && !isHearsay(report, testsNamed(index, ids)),
    ),
  );
  return { cases, isOurs: reports.some(isHistory), clashes };
}

/**
 * If each platform keeps a history and each job reads them all, `sil` would hand an old failure on `hil` back for ever. So
 * what a job only repeats of another platform yields to the history of that platform's own job.
 */
function hearsayIn(
  reports: readonly Report[],
  { spec }: TestIndex,
): (report: Report, tests: readonly number[]) => boolean {
  const platforms = new Map(reports.map((report) => [report, propertyOf(report, PROPERTY.onlyOf)]));
  const speaking = new Set(platforms.values());
  return (report, tests) => {
    const own = platforms.get(report);
    const isToldBetter = ({ platform }: Test): boolean =>
      platform !== undefined && platform !== own && speaking.has(platform);
    return own !== undefined && tests.length > 0 && tests.every((test) => isToldBetter(spec.tests[test]));
  };
}

/** Each case of a history gets a list of fingerprints. A results file has those of cases that failed, so it gives none. */
function casesOf(report: Report, index: TestIndex, sources: Sources): ReadCase[] {
  const cases = earlierCases(report, index);
  const isOurs = isHistory(report);
  for (const found of cases) found.fingerprints = isOurs ? (found.fingerprints ?? NONE) : undefined;
  const hashesByTest = isOurs && jsonProperty(report, PROPERTY.hashesByTest);
  if (hashesByTest) migrate(hashesByTest, cases, index, sources);
  return cases;
}

/**
 * An older history has one hash for all files of a test. If that still fits, the files that it covers are as they were.
 * It never covered a `conftest.py`, for example, so a test that has one runs once.
 */
function migrate(hashesByTest: object, cases: ReadCase[], { spec, testIndex }: TestIndex, sources: Sources): void {
  const { of } = byTest(cases, spec.tests.length);
  for (const [id, old] of Object.entries(hashesByTest)) {
    const test = testIndex(id);
    if (test === undefined || !of[test]) continue;
    const { hash, covers } = sources.hashByTest(test, of[test]);
    const fingerprints =
      hash === old
        ? covers.map((source) => fingerprintOf(source, sources.hashOf(source)))
        : [fingerprintOf(covers[0] ?? id, NOT_TAKEN)];
    for (const found of of[test]) found.fingerprints = found.fingerprints!.concat(fingerprints);
  }
}
