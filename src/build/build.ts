import { InputError, type Problem } from '../input/problem.js';
import { nearest } from '../input/nearest.js';
import { createMatcher } from '../junit/match.js';
import { type Catalogue, type KnownCases, mergeCases, propertyOf } from '../junit/merge.js';
import { PROPERTY } from '../junit/known-case.js';
import type { Report } from '../junit/report.js';
import type { EffortOptions } from '../logic/effort.js';
import { encode, type Encoding } from '../logic/encode.js';
import type { Spec } from '../spec/spec.js';
import { findNamesakes } from './namesakes.js';
import type { Settings } from '../settings/settings.js';
import type { BuildRecord, JobNote } from './record.js';

type Shaping = 'passed' | 'failed' | 'expect' | 'objective' | 'defer' | 'refresh' | 'platform' | 'testOutcomes';
type BuildOptions = Pick<Settings, Shaping | 'shards' | 'shard' | 'maxRounds'> & { closesShards?: boolean };

/** A report of this build. */
export interface Reading {
  report: Report;
  /** The round that it answers, counted from 1. It is 0 for a report that was there before any. */
  round: number;
  /** Set if it is another job's results file. */
  note?: JobNote;
}

/** Everything that is known of one build. Rounds add to `readings` and `record`. */
export interface Build extends Catalogue {
  encoding: Encoding;
  options: BuildOptions;
  effort: EffortOptions;
  previous: KnownCases;
  readings: Reading[];
  record: BuildRecord;
  warnings: Problem[];
}

export function openBuild(
  spec: Spec,
  options: BuildOptions,
  earlier: readonly Report[],
  effort: EffortOptions = {},
): Build {
  const encoding = encode(spec);
  const catalogue = { spec, testIndex: encoding.testIndex, match: createMatcher(spec, encoding.testIndex) };
  for (const id of [...options.passed, ...options.failed]) requireTest(catalogue, id);
  const previous = mergeCases(
    earlier.map((report) => ({ report })),
    catalogue,
  );
  // A test that moved to another class can leave both in our own history. It runs, and that clears the history.
  const namesakes = findNamesakes(spec, previous);
  const isHistory = earlier.every((report) => propertyOf(report, PROPERTY.history) !== undefined);
  if (namesakes.size > 0 && !isHistory) throw new InputError([...namesakes.values()]);
  for (const test of namesakes.keys()) previous.of[test] = undefined;
  previous.all = previous.all.filter(({ tests }) => !tests.some((test) => namesakes.has(test)));

  const record = { rounds: [], faults: [] };
  return { ...catalogue, encoding, options, effort, previous, readings: [], record, warnings: [] };
}

/** The tests that these ids name. A record may hold ids that have left the spec since. */
export const testsNamed = ({ testIndex }: Catalogue, ids: readonly string[]): number[] =>
  ids.flatMap((id) => testIndex(id) ?? []);

export function requireTest({ spec, testIndex }: Catalogue, id: string): number {
  const test = testIndex(id);
  if (test !== undefined) return test;
  if (spec.requirements.some((requirement) => requirement.id === id)) {
    const message = `has no test ${JSON.stringify(id)}: that is a requirement. Give the id of a test that is linked to it.`;
    throw new InputError({ file: spec.file, message });
  }
  const [guess] = nearest(
    id,
    spec.tests.map((other) => other.id),
  );
  const remedy = guess === undefined ? 'Give the id of one of its tests.' : `Did you mean ${JSON.stringify(guess)}?`;
  throw new InputError({ file: spec.file, message: `has no test ${JSON.stringify(id)}. ${remedy}` });
}
