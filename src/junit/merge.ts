// Makes one case of all the copies that the reports hold of it.
import { identityOf, keyOf, type KnownCase } from './known-case.js';
import type { ReadCase } from './read-cases.js';
import type { Outcome } from './report.js';

/** The cases of one report. Merging takes them over and changes them. */
export interface CaseSource {
  cases: readonly ReadCase[];
  /** Set if a command with our filter wrote it. The reports of one command have one number. */
  command?: number;
}

export interface MergedCase extends KnownCase {
  /** The sources, by position, that hold a real result for it, and those that call it skipped. */
  ranIn: readonly number[];
  skippedIn: readonly number[];
}

export interface CasesByTest<Found = MergedCase> {
  readonly all: readonly Found[];
  /** By test: the cases that count for it. */
  readonly of: readonly (readonly Found[] | undefined)[];
  /** By test: a case that it stands for by name, and that ran on another platform or an unknown one. */
  readonly elsewhere: ReadonlyMap<number, Found>;
}

export interface KnownCases extends CasesByTest {
  /** Cases that both passed and failed inside one suite, with the position of the source. */
  readonly disagreeing: readonly Disagreement[];
}

interface Disagreement {
  found: KnownCase;
  source: number;
}

/** A case as one source has it. Its one source is in `ranIn` or in `skippedIn`. */
type Copy = ReadCase & MergedCase;

const sourceOf = ({ ranIn, skippedIn }: Copy): number => ranIn[0] ?? skippedIn[0];

const RANK: Record<Outcome, number> = { skipped: 0, pass: 1, flaky: 2, fail: 3 };
const NONE: readonly number[] = [];

export function mergeCases(sources: readonly CaseSource[], tests: number): KnownCases {
  const firsts: Copy[] = [];
  const firstOf = copyFinder(tests);
  const repeated = new Map<Copy, Copy[]>();
  sources.forEach(({ cases }, source) => {
    const here = [source];
    for (const read of cases) {
      const copy = read as Copy;
      copy.ranIn = copy.outcome === 'skipped' ? NONE : here;
      copy.skippedIn = copy.outcome === 'skipped' ? here : NONE;
      const first = firstOf(copy);
      if (first === copy) firsts.push(copy);
      else (repeated.get(first) ?? repeated.set(first, [first]).get(first)!).push(copy);
    }
  });
  const disagreeing: Disagreement[] = [];
  const merged = new Map<Copy, MergedCase>();
  for (const [first, copies] of repeated)
    merged.set(
      first,
      withNotes(first.standIn ? weightiest(copies) : mergeCopies(copies, sources, disagreeing), copies),
    );
  const all = merged.size === 0 ? firsts : firsts.map((first) => merged.get(first) ?? first);
  return { ...byTest(all, tests), disagreeing };
}

export function byTest<Found extends KnownCase>(all: readonly Found[], tests: number): CasesByTest<Found> {
  const of = new Array<Found[] | undefined>(tests);
  const elsewhere = new Map<number, Found>();
  for (const found of all) {
    for (const test of found.tests) {
      // Most tests have one case, and a list that starts empty would make room for 17.
      if (of[test]) of[test].push(found);
      else of[test] = [found];
    }
    for (const test of found.otherTests ?? NONE) elsewhere.set(test, found);
  }
  return { all, of, elsewhere };
}

/** Gives the first copy that it has seen of the same case for the same tests, which may be the given one. */
function copyFinder(tests: number): (copy: Copy) => Copy {
  // Most tests have one case of their own, and this spares making a key for it.
  const firstOfTest = new Array<Copy | undefined>(tests);
  const byKey = new Map<string, Copy>();
  const isSame = (a: KnownCase, b: KnownCase): boolean => !a.standIn === !b.standIn && keyOf(a) === keyOf(b);
  return (copy) => {
    const first = copy.tests.length === 1 ? (firstOfTest[copy.tests[0]] ??= copy) : undefined;
    if (first && (first === copy || isSame(first, copy))) return first;
    const key = `${copy.standIn ? 'stand-in' : ''}\0${identityOf(copy)}`;
    return byKey.get(key) ?? byKey.set(key, copy).get(key)!;
  };
}

/** What one of several histories has noted against a case holds, whatever the others say. */
function withNotes(merged: MergedCase, copies: readonly Copy[]): MergedCase {
  const noted = copies.filter(({ fingerprints }) => fingerprints);
  if (noted.length === 0) return merged;
  return {
    ...merged,
    fingerprints: [...new Set(noted.flatMap(({ fingerprints }) => fingerprints!))],
    wasBlocked: noted.some(({ wasBlocked }) => wasBlocked),
    starts: noted.find(({ starts }) => starts)?.starts,
  };
}

/** Of several results for one test a failure wins, and a tester's "blocked" yields to a real result. */
function weightiest(copies: readonly Copy[]): MergedCase {
  const weight = ({ outcome, blocked, signature }: KnownCase): number =>
    blocked ? (signature ? RANK.pass : RANK.fail) - 0.5 : RANK[outcome];
  return copies.reduce((a, b) => (weight(b) >= weight(a) ? b : a));
}

/** Repeats inside one suite that disagree may be retries, and are flaky. Across suites and files a failure wins. */
function mergeCopies(copies: readonly Copy[], sources: readonly CaseSource[], disagreeing: Disagreement[]): MergedCase {
  const suites = new Map<string, { source: number; outcomes: Set<Outcome> }>();
  for (const found of copies) {
    const source = sourceOf(found);
    const key = `${source} ${found.element}`;
    (suites.get(key) ?? suites.set(key, { source, outcomes: new Set() }).get(key)!).outcomes.add(found.outcome);
  }
  const real = copies.filter((found) => found.outcome !== 'skipped');
  const merged = { ...(real[0] ?? copies[0]), outcome: 'skipped' as Outcome };
  // Our filter leaves out all copies of a case or none. So a skip beside a pass is the test's own, as in one browser of two.
  const commandOf = (source: number): string => `${sources[source].command ?? `report ${source}`}`;
  const isOwnSkip = (found: Copy): boolean =>
    found.outcome === 'skipped' && (sources[sourceOf(found)].command !== undefined || found.caveat === 'userFilter');
  const commandsWithSkip = new Set(copies.filter(isOwnSkip).map(sourceOf).map(commandOf));
  const ranIn = new Set<number>();
  const skippedIn = new Set<number>();
  for (const { source, outcomes } of suites.values()) {
    const passedOnce = outcomes.has('pass') || outcomes.has('flaky');
    let outcome = outcomes.size === 1 ? [...outcomes][0] : passedOnce ? 'flaky' : 'fail';
    if (outcome === 'pass' && commandsWithSkip.has(commandOf(source))) outcome = 'skipped';
    if (passedOnce && outcomes.has('fail')) disagreeing.push({ found: merged, source });
    (outcome === 'skipped' ? skippedIn : ranIn).add(source);
    if (RANK[outcome] > RANK[merged.outcome]) merged.outcome = outcome;
  }
  // Copies in one report all take their time, as with one per browser. In another report the case ran again.
  for (const found of real.slice(1)) {
    if (sourceOf(found) === sourceOf(real[0]) && found.seconds !== undefined)
      merged.seconds = (merged.seconds ?? 0) + found.seconds;
    merged.message ??= found.message;
  }
  const isBlocked = merged.outcome === 'fail' && real.every((found) => found.outcome !== 'fail' || found.blocked);
  merged.blocked = isBlocked || undefined;
  merged.caveat = (merged.outcome === 'skipped' ? copies : real).find((found) => found.caveat)?.caveat;
  return Object.assign(merged, { ranIn: [...ranIn], skippedIn: [...skippedIn] });
}
