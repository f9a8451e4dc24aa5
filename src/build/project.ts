// What a build starts from: the spec, the history, and the state of the tests' sources.
import type { KnownCase } from '../junit/known-case.js';
import { createMatcher, createPlatformMatcher } from '../junit/match.js';
import type { TestIndex } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import type { EffortOptions } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Spec } from '../spec/spec.js';
import { type History, readHistory } from './history.js';

/** By test: the fingerprint of the files behind its cases and of its `sources`, if there are any. */
export type Fingerprinter = (
  cases: readonly (readonly KnownCase[] | undefined)[],
) => Promise<readonly (string | undefined)[]>;

export interface Project extends TestIndex {
  readonly encoding: Encoding;
  readonly effort: EffortOptions;
  readonly history: History;
  /** By test, as the sources were when this step started. */
  readonly fingerprints: readonly (string | undefined)[];
  /** Whether a test's sources differ from those with which it last passed. Undefined if the history does not tell. */
  isChanged(test: number): boolean | undefined;
  /** Tests whose results clashed with the spec, and have not been seen to agree with it since. */
  readonly clashed: ReadonlySet<number>;
}

export async function openProject(
  encoding: Encoding,
  previous: readonly Report[],
  fingerprint: Fingerprinter = async () => [],
  effort: EffortOptions = {},
): Promise<Project> {
  const { spec, testIndex } = encoding;
  const index = { spec, testIndex, match: createMatcher(spec, testIndex), platformOf: createPlatformMatcher(spec) };
  const history = readHistory(previous, index);
  const fingerprints = await fingerprint(history.cases.of);
  const changed = spec.tests.map(({ id }, test) =>
    history.fingerprints.get(id)?.every((old) => old !== fingerprints[test]),
  );
  const isChanged = (test: number): boolean | undefined => changed[test];
  const clashed = new Set(testsNamed(index, history.clashes.flat()));
  return Object.freeze({ ...index, encoding, effort, history, fingerprints, isChanged, clashed });
}

/** The project as it would be if no test had changed or clashed. */
export const withoutReruns = (project: Project): Project => ({
  ...project,
  isChanged: () => undefined,
  clashed: new Set(),
});

/** The tests that these ids name. A stored file may hold ids that have left the spec since. */
export const testsNamed = ({ testIndex }: TestIndex, ids: readonly string[]): number[] =>
  ids.map(testIndex).filter((test) => test !== undefined);

/** Fingerprints as the record and the history keep them. */
export function byId({ tests }: Spec, fingerprints: readonly (string | undefined)[]): Record<string, string> {
  return Object.fromEntries(testsWhere(fingerprints, Boolean).map((test) => [tests[test].id, fingerprints[test]!]));
}
