// What a build starts from: the spec, the history, and the state of the tests' sources.
import { createMatcher, createPlatformMatcher } from '../junit/match.js';
import { type TestIndex, testsNamed } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import type { EffortOptions } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { type Change, changeOf, type Hashes, type Sources, takeHashes } from './changes.js';
import { type History, readHistory } from './stored/read-history.js';

export interface Project extends TestIndex {
  readonly encoding: Encoding;
  readonly effort: EffortOptions;
  readonly history: History;
  readonly sources: Sources;
  /** Those of the sources that were known before any test of this build ran. */
  readonly hashes: Hashes;
  changeOf(test: number): Change;
  /** Why the history keeps a test from being skipped, although it has not changed. */
  debtOf(test: number): 'new' | 'blocked' | 'clashed' | undefined;
}

export function openProject(
  encoding: Encoding,
  previous: readonly Report[],
  sources: Sources,
  effort: EffortOptions = {},
): Project {
  const { spec, testIndex } = encoding;
  const index = { spec, testIndex, match: createMatcher(spec, testIndex), platformOf: createPlatformMatcher(spec) };
  const history = readHistory(previous, index, sources);
  const clashed = new Set(testsNamed(index, history.clashes.flat()));
  function debtOf(test: number): ReturnType<Project['debtOf']> {
    const known = history.cases.of[test];
    if (clashed.has(test)) return 'clashed';
    if (known?.some(({ blocked, wasBlocked }) => blocked || wasBlocked)) return 'blocked';
    const hasNoRun = known?.every(({ outcome, inferred }) => outcome === 'skipped' && !inferred);
    return history.isOurs && hasNoRun ? 'new' : undefined;
  }
  const project = { ...index, encoding, effort, history, sources, debtOf };
  return withHashes(project, takeHashes(sources, history));
}

/** `hashesFor` gives the hashes by which to judge one test, if those are not `hashes`. */
export function withHashes(
  project: Omit<Project, 'hashes' | 'changeOf'>,
  hashes: Hashes,
  hashesFor: (test: number) => Hashes = () => hashes,
): Project {
  const { spec, history, sources } = project;
  const changes = new Array<Change | undefined>(spec.tests.length);
  return {
    ...project,
    hashes,
    changeOf: (test) => (changes[test] ??= changeOf(test, history, sources, hashesFor(test))),
  };
}

/** Whether a test is new or its sources differ from those with which it last passed. Undefined if nothing tells. */
export function isChanged(project: Project, test: number): boolean | undefined {
  const { kind } = project.changeOf(test);
  return kind === 'unknown' ? undefined : kind !== 'unchanged';
}

/** The project as it would be if no test had changed, been blocked or clashed. */
export const withoutReruns = (project: Project): Project => ({
  ...project,
  changeOf: () => ({ kind: 'unknown' }),
  debtOf: () => undefined,
});
