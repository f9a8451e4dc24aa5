import { InputError } from '../input/problem.js';
import { keyOf, type KnownCase } from '../junit/known-case.js';
import { isOpenEnded } from '../junit/match.js';
import { type KnownCases, mergeCases, type MergedCase } from '../junit/merge.js';
import type { TestState } from '../plan/plan-input.js';
import { type Build, type Reading, testsNamed } from './build.js';
import { findNamesakes } from './namesakes.js';
import type { Round } from './record.js';

/** What this build's reports say of the spec's tests. */
export interface Evidence {
  cases: KnownCases;
  /** By test. */
  results: TestState['result'][];
  /** The round in which a test was asked for, counted from 1, else 0. By test. */
  askedIn: Int32Array;
  /** Tests that ran with no filter on their cases. */
  unfiltered: Set<number>;
  /** Tests that were asked for and have no result, because the runner itself skipped them or cases of theirs are gone. */
  excused: Map<number, 'skipped' | 'gone'>;
}

/** How the command that wrote a report ended, as far as that is known. */
export function endingOf({ record, options }: Build, { round, report }: Reading): Round['ending'] {
  if (report.suiteErrors.length > 0 || options.testOutcomes.includes('cancelled')) return 'cut short';
  const ending = record.rounds[round - 1]?.ending;
  if (ending) return ending;
  if (options.testOutcomes.includes('failure')) return 'failures';
  return options.testOutcomes.includes('success') ? 'clean' : undefined;
}

export function gatherEvidence(build: Build): Evidence {
  const { spec, record, readings, options, previous } = build;
  const cases = mergeCases(
    readings.map(({ report, round, note }) => {
      const { runsOn, ending } = record.rounds[round - 1] ?? {};
      return { report, platform: note ? undefined : runsOn, isOurRun: ending !== undefined };
    }),
    build,
  );
  const namesakes = findNamesakes(spec, cases);
  if (namesakes.size > 0) throw new InputError([...namesakes.values()]);

  const notes = readings.flatMap(({ note }) => note ?? []);
  const askedIn = new Int32Array(spec.tests.length);
  const unfiltered = new Set(
    testsNamed(
      build,
      notes.flatMap((note) => note.unfiltered),
    ),
  );
  record.rounds.forEach(({ asked, by }, index) => {
    for (const test of testsNamed(build, asked)) {
      askedIn[test] = index + 1;
      if (by === 'exclusion') unfiltered.add(test);
    }
  });
  const wasFiltered = record.rounds.length > 0 || notes.length > 0;
  const endings = readings.map((reading) => endingOf(build, reading));
  const answers = answerer(build, cases);

  /** A known case that is missing cannot be told from one that a filter left out, unless there was no filter. */
  function lacksKnownCase(test: number, found: readonly KnownCase[]): boolean {
    const known = previous.of[test]?.filter(({ standIn }) => !standIn) ?? [];
    const mayHaveMoved =
      known.length === 1 && spec.tests[test].match.length === 0 && (!wasFiltered || unfiltered.has(test));
    return !mayHaveMoved && !containsAll(found, known);
  }

  /** A test with `match` may have cases of which nobody has told us yet. */
  function mayBeCutShort(test: number, found: readonly MergedCase[]): boolean {
    if (!isOpenEnded(spec.tests[test])) return false;
    if (found.some(({ ranIn }) => ranIn.every((source) => endings[source] === 'cut short'))) return true;
    const leftOutByUser = askedIn[test] === 0 && record.rounds.some(({ filtered }) => !filtered);
    return (
      leftOutByUser &&
      !previous.of[test] &&
      found.some(({ ranIn }) => ranIn.every((source) => readings[source].round > 0))
    );
  }

  const excused: Evidence['excused'] = new Map();
  const results = spec.tests.map((_, test): TestState['result'] => {
    const found = cases.of[test];
    if (!found) return undefined;
    if (found.some(({ outcome }) => outcome === 'fail')) return 'fail';
    const skipped = found.filter(({ outcome }) => outcome === 'skipped');
    const isBenched = found.some(({ standIn }) => standIn);
    const isLacking = !isBenched && lacksKnownCase(test, found);
    if (isBenched || (skipped.length === 0 && !isLacking && !mayBeCutShort(test, found))) {
      return found.some(({ outcome }) => outcome === 'flaky') ? 'inconclusive' : 'pass';
    }
    const isAnswer = (source: number): boolean => askedIn[test] > 0 && answers(source, test, askedIn[test]);
    if (!skipped.every(({ skippedIn }) => skippedIn.some(isAnswer))) return undefined;
    if (!isLacking && skipped.length > 0) excused.set(test, 'skipped');
    // Our filter left the test alone and the runner ended well, so the missing cases have been deleted or renamed.
    const ranCleanly = found.some(({ ranIn }) =>
      ranIn.some((source) => isAnswer(source) && endings[source] === 'clean'),
    );
    if (isLacking && ranCleanly && unfiltered.has(test) && record.rounds[askedIn[test] - 1].filtered)
      excused.set(test, 'gone');
    return undefined;
  });
  for (const test of testsNamed(build, options.passed)) results[test] ??= 'pass';
  for (const test of testsNamed(build, options.failed)) results[test] = 'fail';
  for (const note of notes) {
    // A test that skipped itself on another platform may well run on this one.
    const isElsewhere = options.platform !== undefined && note.platform !== options.platform;
    for (const test of testsNamed(build, note.excused))
      if (!isElsewhere || spec.tests[test].platform !== undefined) excused.set(test, 'skipped');
  }
  for (const test of excused.keys()) if (results[test]) excused.delete(test);
  return { cases, results, askedIn, unfiltered, excused };
}

/** Reporters differ in whether they give a class and a file, so one that is empty on either side is no difference. */
function containsAll(found: readonly KnownCase[], known: readonly KnownCase[]): boolean {
  const agree = (a: string, b: string): boolean => a === b || a === '' || b === '';
  const isTwin = (a: KnownCase, b: KnownCase): boolean =>
    a.name === b.name && agree(a.classname, b.classname) && agree(a.file, b.file);
  if (known.length <= 1) return known.every((wanted) => found.some((one) => isTwin(one, wanted)));
  const spare = new Map(found.map((one) => [keyOf(one), one]));
  const missing = [...new Map(known.map((one) => [keyOf(one), one]))].filter(([key]) => !spare.delete(key));
  const byName = new Map<string, KnownCase[]>();
  for (const one of spare.values()) (byName.get(one.name) ?? byName.set(one.name, []).get(one.name)!).push(one);
  return missing.every(([, wanted]) => {
    const candidates = byName.get(wanted.name) ?? [];
    const at = candidates.findIndex((one) => isTwin(one, wanted));
    return at >= 0 && candidates.splice(at, 1).length > 0;
  });
}

/**
 * Tells whether a report answers the round that asked for a test. Several runners report what a filter left out as
 * skipped, so a skip in any other report says nothing. Where shards' reports come together, a report answers for the
 * one shard whose tests ran in it.
 */
function answerer(build: Build, cases: KnownCases): (source: number, test: number, round: number) => boolean {
  const { readings, record, options } = build;
  const shares = options.shard === undefined ? (record.sharding?.shares ?? []) : [];
  const shardOf = new Map(shares.flatMap(({ tests }, shard) => tests.map((id) => [build.testIndex(id), shard])));
  const shardsIn = readings.map(() => new Set<number>());
  for (const [test, shard] of shardOf) {
    if (build.spec.tests[test ?? -1]?.setUp) continue;
    for (const { ranIn } of cases.of[test ?? -1] ?? []) for (const source of ranIn) shardsIn[source].add(shard);
  }
  return (source, test, round) => {
    if (readings[source].round !== round || readings[source].note) return false;
    return round > 1 || shares.length < 2 || (shardsIn[source].size === 1 && shardsIn[source].has(shardOf.get(test)!));
  };
}
