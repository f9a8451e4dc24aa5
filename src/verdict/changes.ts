// A test is unchanged only if the history has an equal fingerprint for each of its sources. A source is a file of the
// test, a folder of its data, or a pattern of the spec's `sources`.
import type { Fingerprint, KnownCase } from '../junit/known-case.js';
import type { CaseName } from '../junit/report.js';
import type { History } from './stored/read-history.js';

/** The checkout, as fingerprints need it. */
export interface Sources {
  /** The files and folders of a case. */
  ofCase(found: CaseName): readonly string[];
  /** The patterns of a test's own `sources`. */
  ofTest(test: number): readonly string[];
  /** The patterns at the top of the spec. */
  readonly shared: readonly string[];
  /** `MISSING` if it names no file here, and `NOT_TAKEN` if one cannot be read. */
  hashOf(source: string): string;
  filesIn(source: string): readonly string[];
  /** `time` is in milliseconds since 1970. */
  isWrittenSince(source: string, time: number): boolean;
  /** The one hash that older histories and records have for a test, and the sources that it covers. */
  hashByTest(test: number, cases: readonly CaseName[]): { hash?: string; covers: readonly string[] };
}

export const MISSING = 'missing';
/** Stands for a hash that nobody took in time, or of a file that cannot be read. */
export const NOT_TAKEN = 'unknown';

/** Two hashes that were not taken say nothing of each other. */
export const isSameHash = (before: string, now: string | undefined): boolean => before === now && before !== NOT_TAKEN;

export const fingerprintOf = (source: string, hash: string): Fingerprint => `${hash} ${source}`;
export const sourceIn = (fingerprint: Fingerprint): string => fingerprint.slice(fingerprint.indexOf(' ') + 1);
const hashIn = (fingerprint: Fingerprint): string => fingerprint.slice(0, fingerprint.indexOf(' '));

/** The pattern of a source, and those that take files away from it. None for a file, even one named `["a"].js`. */
export function patternsIn(source: string): string[] | undefined {
  if (source.endsWith('/')) return [source];
  try {
    return source.startsWith('["') ? (JSON.parse(source) as unknown[]).map(String) : undefined;
  } catch {
    return undefined;
  }
}

export const describeSource = (source: string): string => patternsIn(source)?.[0] ?? source;

/** By source. */
export type Hashes = ReadonlyMap<string, string>;

export const hashesOf = (fingerprints: readonly Fingerprint[]): Hashes =>
  new Map(fingerprints.map((fingerprint) => [sourceIn(fingerprint), hashIn(fingerprint)]));

export const fingerprintsIn = (hashes: Hashes): Fingerprint[] =>
  Array.from(hashes, ([source, hash]) => fingerprintOf(source, hash));

/** Whether the source is here, and has another hash. */
export function isOutdated(fingerprint: Fingerprint, hashes: Hashes): boolean {
  const hash = hashes.get(sourceIn(fingerprint));
  return hash !== MISSING && hash !== hashIn(fingerprint);
}

export type Change =
  | { readonly kind: 'unchanged' }
  /** There is no history of ours, or the test has no known file. The planner then plans without fingerprints, and says so. */
  | { readonly kind: 'unknown' }
  /** Our history does not know the test. */
  | { readonly kind: 'new' }
  | { readonly kind: 'changed'; readonly source: string };

const NONE: readonly never[] = [];
const [UNCHANGED, UNKNOWN, NEW]: Change[] = [{ kind: 'unchanged' }, { kind: 'unknown' }, { kind: 'new' }];

/** The hashes of all sources that the spec and the history name, before any test has run. */
export function takeHashes(sources: Sources, { cases }: History): Hashes {
  const hashes = new Map<string, string>();
  function take(source: string): void {
    if (!hashes.has(source)) hashes.set(source, sources.hashOf(source));
  }
  sources.shared.forEach(take);
  for (let test = 0; test < cases.of.length; test++) sources.ofTest(test).forEach(take);
  for (const known of cases.all) {
    if (!known.standIn) sources.ofCase(known).forEach(take);
    for (const fingerprint of known.fingerprints ?? NONE) take(sourceIn(fingerprint));
  }
  return hashes;
}

/**
 * The hashes by which a job goes, given those that other jobs of the build took. A job that lacks a source, such as a
 * test program that only the shards build, goes by theirs. So does a job that only reports on other jobs.
 */
export function withHashesOfOthers(own: Hashes, others: readonly Fingerprint[], onlyReports: boolean): Hashes {
  const theirs = new Map<string, Set<string>>();
  for (const fingerprint of others) {
    const source = sourceIn(fingerprint);
    if (hashIn(fingerprint) !== MISSING) theirs.set(source, (theirs.get(source) ?? new Set()).add(hashIn(fingerprint)));
  }
  const hashes = new Map(own);
  for (const [source, all] of theirs) {
    // If the jobs disagree, the result equals none of their hashes.
    if (onlyReports || (own.get(source) ?? MISSING) === MISSING) hashes.set(source, [...all].sort().join('+'));
  }
  return hashes;
}

/** The sources that the checkout gives a test with these cases, but for the shared ones. */
function ownSources(sources: Sources, test: number, cases: readonly KnownCase[]): readonly string[] {
  const files = cases.flatMap((found) => (found.standIn ? NONE : sources.ofCase(found)));
  return files.length === 0 ? sources.ofTest(test) : [...new Set(files), ...sources.ofTest(test)];
}

export function changeOf(test: number, history: History, sources: Sources, hashes: Hashes): Change {
  if (!history.isOurs) return UNKNOWN;
  // The history marks what it has read from a file of ours with a list, which may be empty.
  const known = history.cases.of[test] ?? NONE;
  if (!known.some(({ fingerprints }) => fingerprints)) return NEW;
  const stored = known.flatMap(({ fingerprints = NONE }) => fingerprints);
  const differing = stored.find((fingerprint) => !isSameHash(hashIn(fingerprint), hashes.get(sourceIn(fingerprint))));
  if (differing !== undefined) return { kind: 'changed', source: sourceIn(differing) };

  const own = ownSources(sources, test, known);
  if (own.length + stored.length + sources.shared.length === 0) return UNKNOWN;
  const isStored = new Set(stored.map(sourceIn));
  const added = own.concat(sources.shared).find((source) => !isStored.has(source));
  if (added !== undefined) return { kind: 'changed', source: added };
  // Shared sources do not show an edit of the test itself.
  return isStored.size > sources.shared.length ? UNCHANGED : UNKNOWN;
}

/**
 * Gives the fingerprints of a case as this build has tested it. `atStart` holds what was there before the tests ran,
 * whatever has been edited since. A file that became known only through a report has no such hash. If it was written
 * after the build `began`, nobody knows which version ran.
 */
export function createFingerprinter(
  { atStart, began }: { atStart: Hashes; began: number | undefined },
  sources: Sources,
  sourcesNow: Sources,
): (found: KnownCase) => Fingerprint[] {
  const taken = new Map<string, Fingerprint>();
  function hashOfFile(file: string): string {
    const early = atStart.get(file) ?? MISSING;
    if (early !== MISSING) return early;
    return began !== undefined && sourcesNow.isWrittenSince(file, began) ? NOT_TAKEN : sourcesNow.hashOf(file);
  }
  function ofFile(file: string): Fingerprint {
    if (!taken.has(file)) taken.set(file, fingerprintOf(file, hashOfFile(file)));
    return taken.get(file)!;
  }
  const ofPattern = (pattern: string): Fingerprint => fingerprintOf(pattern, atStart.get(pattern)!);
  return (found) => {
    const early = found.standIn ? NONE : sources.ofCase(found);
    const files = found.standIn || early.length > 0 ? early : sourcesNow.ofCase(found);
    const patterns = found.tests.flatMap((test) => sources.ofTest(test)).concat(sources.shared);
    // A case from a results file comes with the sources that its own job found.
    const lent = (found.fingerprints ?? NONE).map(sourceIn).filter((source) => !patterns.includes(source));
    return [...new Set([...files.concat(lent).map(ofFile), ...patterns.map(ofPattern)])];
  };
}
