// What a build starts from: the spec, the history, and the state of the tests' sources.
import { nearest } from '../input/nearest.js';
import { InputError, type Problem } from '../input/problem.js';
import { fullName, type KnownCase } from '../junit/known-case.js';
import { createMatcher, createPlatformMatcher } from '../junit/match.js';
import type { KnownCases } from '../junit/merge.js';
import type { TestIndex } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import type { EffortOptions } from '../logic/effort.js';
import { encode, type Encoding } from '../logic/encode.js';
import { list } from '../render/text/wording.js';
import type { Spec } from '../spec/spec.js';
import { type History, readHistory } from './history.js';

const MOST_CANDIDATES = 10;
const MOST_PLACED = 100;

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
  spec: Spec,
  previous: readonly Report[],
  fingerprint: Fingerprinter = async () => [],
  effort: EffortOptions = {},
): Promise<Project> {
  const encoding = encode(spec);
  const { testIndex } = encoding;
  const index = { spec, testIndex, match: createMatcher(spec, testIndex), platformOf: createPlatformMatcher(spec) };
  const history = readHistory(previous, index);
  const fingerprints = await fingerprint(history.cases.of);
  const isChanged = (test: number): boolean | undefined =>
    history.fingerprints.get(spec.tests[test].id)?.every((known) => known !== fingerprints[test]);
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
  ids.flatMap((id) => testIndex(id) ?? []);

export function requireTest({ spec, testIndex }: Pick<TestIndex, 'spec' | 'testIndex'>, id: string): number {
  const test = testIndex(id);
  if (test !== undefined) return test;
  const quoted = JSON.stringify(id);
  const ids = spec.tests.map((other) => other.id);
  const onPlatforms = spec.tests.filter(({ check }) => check === id).map((other) => other.id);
  const guesses = onPlatforms.length > 0 ? onPlatforms : nearest(id, ids);
  const message = spec.requirements.some((requirement) => requirement.id === id)
    ? `has no test ${quoted}: that is a requirement. Give the id of a test that is linked to it.`
    : guesses.length > 0
      ? `has no test ${quoted}. Did you mean ${list(guesses, MOST_CANDIDATES, JSON.stringify, 'or')}?`
      : `has no test ${quoted}. Give the id of one of its tests.`;
  throw new InputError({ file: spec.file, message });
}

/** Tests whose bare name fits cases of several classes or files, each with the problem to report. */
export function findNamesakes(spec: Spec, cases: KnownCases): Map<number, Problem> {
  const problems = new Map<number, Problem>();
  cases.of.forEach((all = [], test) => {
    const { id, match } = spec.tests[test];
    if (all.length < 2 || match.length > 0) return;
    // A namesake that the user's own filter leaves out keeps the test from proving anything, and that is enough.
    const found = all.filter(({ caveat }) => caveat !== 'userFilter');
    const classes = new Set(found.filter(({ classname }) => classname).map(fullName));
    // One file has different absolute paths on different machines.
    const files = new Set(
      found.map(({ file }) => file.replaceAll('\\', '/')).filter((file) => file && !/^(\w:)?\//.test(file)),
    );
    const [kind, candidates] = classes.size > 1 ? ['classes', [...classes]] : ['files', [...files]];
    if (candidates.length < 2) return;
    const names = candidates.slice(0, MOST_CANDIDATES).map((name) => JSON.stringify(name));
    const more = candidates.length > names.length ? ` and ${candidates.length - names.length} more` : '';
    problems.set(test, {
      ...(problems.size < MOST_PLACED ? spec.placeOf(['tests', test, 'id']) : { file: spec.file }),
      message:
        `test ${JSON.stringify(id)} fits cases of several ${kind} in ${found[0].report}: ${names.join(', ')}${more}. ` +
        (kind === 'classes'
          ? 'Use one of these as its id, or say with "match" which cases it stands for.'
          : 'Say with "name" and "file" in its "match" which cases it stands for.'),
    });
  });
  return problems;
}
