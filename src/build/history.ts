import { identityOf, type KnownCase, PROPERTY } from '../junit/known-case.js';
import { writeJunit } from '../junit/write.js';
import type { Result } from '../plan/plan.js';
import type { Build } from './build.js';
import type { Verdict } from './summary.js';
import { shardsRanRest } from './rounds.js';
import type { Snapshot } from './snapshot.js';
import { buildsInferred } from './states.js';

export const HISTORY_VERSION = '1';

export function standIn(id: string, test: number, outcome: KnownCase['outcome']): KnownCase {
  return { classname: '', name: id, file: '', suite: 'testplan', report: '', outcome, tests: [test], standIn: true };
}

/** This build's cases, with a stand-in for each result that was given by hand. */
export function casesOfBuild({ options, testIndex }: Build, { evidence }: Snapshot): KnownCase[] {
  const byHand = [...new Set([...options.passed, ...options.failed])].flatMap((id) => {
    const test = testIndex(id)!;
    const result = evidence.results[test] as Result;
    return evidence.cases.of[test]?.every(({ outcome }) => outcome === result) ? [] : standIn(id, test, result);
  });
  return (evidence.cases.all as KnownCase[]).concat(byHand);
}

/** Whether the tests outside the spec have run, here or in a shard. */
export const ranRest = (build: Build): boolean =>
  build.record.rounds.some(({ by }) => by === 'exclusion') || shardsRanRest(build);

/** The next build's `previous`. */
export function writeHistory(build: Build, snapshot: Snapshot, verdict: Verdict | undefined): string {
  const { spec, previous, options } = build;
  const { results, excused, askedIn } = snapshot.evidence;
  const inferred = new Map<number, Result>(
    snapshot.planning.plan.inferred.map(({ id, result }) => [build.testIndex(id)!, result]),
  );
  const current = casesOfBuild(build, snapshot);

  // A test is reached when it ran or its runner skipped it. A skip that may be a filter's says nothing new.
  const hasRun = new Uint8Array(spec.tests.length);
  for (const { tests, outcome } of current) if (outcome !== 'skipped') for (const test of tests) hasRun[test] = 1;
  const wasFiltered = build.record.rounds.length > 0 || build.readings.some(({ note }) => note);
  const isSkippedForReal = (test: number): boolean => excused.has(test) || (!wasFiltered && !inferred.has(test));
  const isUneventful =
    !verdict || (verdict.faults.length === 0 && verdict.failedOutside.length === 0 && !results.includes('fail'));
  const isReplaced = (test: number, old: KnownCase): boolean => {
    if (old.standIn) return hasRun[test] === 1 || excused.has(test);
    if (results[test] === 'pass' || excused.has(test)) return true;
    return hasRun[test] === 1 && isUneventful && !inferred.has(test) && (askedIn[test] > 0 || !wasFiltered);
  };
  const isRestComplete = isUneventful && options.platform === undefined && (ranRest(build) || !verdict);

  const kept = new Map<string, KnownCase>();
  for (const old of previous.all) {
    const isGone = old.tests.length === 0 ? isRestComplete : old.tests.some((test) => isReplaced(test, old));
    if (!isGone) kept.set(identityOf(old), old);
  }
  for (const found of current) {
    const key = identityOf(found);
    const isNews = found.outcome !== 'skipped' || found.tests.length === 0 || found.tests.some(isSkippedForReal);
    if (isNews || !kept.has(key)) kept.set(key, found);
  }

  const isCurrent = new Set(current.filter(({ outcome }) => outcome !== 'skipped'));
  const cases = [...kept.values()];
  const hasCase = new Uint8Array(spec.tests.length);
  for (const { tests } of cases) for (const test of tests) hasCase[test] = 1;
  for (const test of inferred.keys()) if (!hasCase[test]) cases.push(standIn(spec.tests[test].id, test, 'skipped'));
  const marked = cases.map((found): KnownCase => {
    const tests = isCurrent.has(found) ? [] : found.tests.filter((test) => inferred.has(test));
    if (tests.length === 0) return found;
    const result = tests.some((test) => inferred.get(test) === 'pass') ? 'pass' : 'fail';
    const builds = 1 + tests.reduce((most, test) => Math.max(most, buildsInferred(previous.of[test])), 0);
    const seconds = found.outcome !== 'skipped' || found.inferred ? found.seconds : undefined;
    return { ...found, outcome: 'skipped', seconds, inferred: { result, builds } };
  });
  return writeJunit(
    { mark: { name: PROPERTY.history, value: HISTORY_VERSION }, cases: marked, errors: [], bind: false },
    spec,
  );
}
