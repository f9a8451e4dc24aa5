// A job's results file: JUnit with what really ran, and a note with what only the job's record knows. It never holds an
// inferred result, so another job may read it as `results`.
import { InputError } from '../input/problem.js';
import { type KnownCase, PROPERTY } from '../junit/known-case.js';
import type { MergedCase } from '../junit/merge.js';
import { jsonProperty } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import { writeJunit } from '../junit/write.js';
import type { Pieces } from '../render/text/pieces.js';
import { isForeign } from '../spec/spec.js';
import type { Build } from './build.js';
import type { Evidence } from './evidence.js';
import { shardsRanUnlisted } from './next-round.js';
import { type Gap, missingFrom } from './wholeness.js';

const MOST_SHARDS = 1000;

/** The names of its keys are part of the file's format. Files of the first release have none of the optional lists. */
export interface JobNote {
  version: 1;
  commit?: string;
  run?: string;
  /** The hash of what the spec claims. */
  claims?: string;
  platform?: string;
  shard?: { index: number; count: number };
  /** It ran the tests outside the spec. */
  ranRest: boolean;
  /** Tests that it ran with no filter on their cases. */
  unfiltered: string[];
  excused: string[];
  /** Tests of which it asked for known cases in vain, although the command ended well. */
  lost?: string[];
  /** Tests that passed whole although they lack known cases: the runner showed that those cases no longer exist. */
  whole?: string[];
  /** Tests whose passes prove nothing, for a reason that their cases do not show. */
  inconclusive?: string[];
}

/** Whether the tests outside the spec have run, here or in a shard. */
export const ranUnlisted = (build: Build): boolean =>
  build.ledger.rounds.some(({ by }) => by === 'exclusion') || shardsRanUnlisted(build);

/** This build's cases, without the stand-ins that add nothing to their test's own cases or have yielded to them. */
export function casesOfBuild({ cases, findings }: Evidence): MergedCase[] {
  return cases.all.filter(({ standIn, tests: [test], outcome, blocked, signature }) => {
    if (!standIn || test === undefined) return true;
    if (blocked) return findings[test].result === 'fail';
    const all = cases.of[test]!;
    return signature || all.length === 1 || all.some((one) => one.outcome !== outcome);
  });
}

/** `errors` are the blockers that are no test's result, in words. */
export function writeResultsFile(
  build: Build,
  evidence: Evidence,
  excused: readonly number[],
  errors: readonly string[],
): Pieces {
  const { project, job, ledger } = build;
  const { spec, history } = project;
  const { role } = job;
  const where = (is: (test: number) => unknown): string[] =>
    spec.tests.filter((_, test) => is(test)).map(({ id }) => id);
  const withGap = (...kinds: Gap['kind'][]): string[] =>
    where((test) => kinds.includes(evidence.findings[test].gap?.kind as Gap['kind']));
  const note: JobNote = {
    version: 1,
    commit: job.build.commit,
    run: job.build.run,
    claims: job.build.claims,
    platform: job.platform,
    shard: role.kind === 'shard' ? { index: role.index, count: ledger.split?.shares.length ?? role.shards } : undefined,
    ranRest: ranUnlisted(build),
    unfiltered: where((test) => evidence.unfiltered.has(test)),
    excused: excused
      .filter((test) => evidence.findings[test].gap!.kind !== 'leftToClosingJob')
      .map((test) => spec.tests[test].id),
    lost: withGap('caseGone', 'leftToClosingJob'),
    whole: where(
      (test) =>
        evidence.findings[test].result &&
        missingFrom(evidence.cases.of[test] ?? [], history.cases.of[test] ?? []).some(({ standIn }) => !standIn),
    ),
    inconclusive: withGap('changed', 'caseGone', 'userFilter', 'mayBeFiltered', 'doubtedElsewhere'),
  };
  // A pass of another platform's test in a plain report may have run here after all, so no later job may rest on it.
  const isUnplaced = ({ tests, outcome, ranIn, standIn }: MergedCase): boolean =>
    outcome !== 'fail' &&
    !standIn &&
    tests.length > 0 &&
    tests.every((test) => isForeign(spec.tests[test], job.platform)) &&
    !ranIn.some((source) => evidence.sources[source].note);
  const cases = casesOfBuild(evidence).map((found): KnownCase =>
    isUnplaced(found) ? { ...found, tests: [], otherTests: found.tests } : found,
  );
  const marks = [{ name: PROPERTY.job, value: JSON.stringify(note) }];
  return writeJunit({ marks, cases, errors, bind: spec.platforms.length > 0 }, spec);
}

/** None for a report that a runner wrote. */
export function readJobNote(report: Report): JobNote | undefined {
  const count = report.properties.filter(({ name }) => name === PROPERTY.job).length;
  if (count === 0) return undefined;
  const note = jsonProperty(report, PROPERTY.job) as JobNote | undefined;
  const isUsable =
    count === 1 &&
    note?.version === 1 &&
    [note.excused, note.unfiltered, note.lost ?? [], note.whole ?? [], note.inconclusive ?? []].every(Array.isArray) &&
    (!note.shard || (Number.isInteger(note.shard.index) && note.shard.count <= MOST_SHARDS));
  if (isUsable) return note;
  throw new InputError({
    file: report.path,
    message: `has a "${PROPERTY.job}" property that this version cannot read. Pass each job's results file unchanged, and use one version in all jobs.`,
  });
}
