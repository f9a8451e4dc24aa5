// Writes a job's results file. `read-results.ts` has its format.
import { type Fingerprint, type KnownCase, PROPERTY } from '../../junit/known-case.js';
import type { MergedCase } from '../../junit/merge.js';
import { writeJunit } from '../../junit/write.js';
import type { Pieces } from '../../text/pieces.js';
import { isForeign } from '../../spec/spec.js';
import type { Build } from '../build.js';
import { fingerprintsIn } from '../changes.js';
import type { Evidence } from '../evidence.js';
import { shardsRanUnlisted } from '../next-round.js';
import { type Finding, missingFrom, type Remark, resultOf } from '../wholeness.js';
import type { JobNote } from './read-results.js';

/** Whether the tests outside the spec have run, here or in a shard. */
export const ranUnlisted = (build: Build): boolean =>
  build.ledger.rounds.some(({ by }) => by === 'exclusion') || shardsRanUnlisted(build);

/** This build's cases, without the stand-ins that add nothing to their test's own cases or have yielded to them. */
export function casesOfBuild({ cases, findings }: Evidence): MergedCase[] {
  return cases.all.filter(({ standIn, tests: [test], outcome, blocked, signature }) => {
    if (!standIn || test === undefined) return true;
    if (blocked) return resultOf(findings[test]) === 'fail';
    const all = cases.of[test]!;
    return signature || all.length === 1 || all.some((one) => one.outcome !== outcome);
  });
}

/** What the next job must know of a finding, since it sees only the test's cases and would take their passes for a proof. */
function remarksOn(finding: Finding): Remark[] {
  switch (finding.kind) {
    case 'proven':
    case 'failed':
    case 'blocked':
      return [];
    case 'doubted':
      return ['inconclusive'];
    case 'excused':
      // A family's cases may have run in another shard, under new names.
      if (finding.gap.kind === 'leftToClosingJob') return ['lost'];
      if (finding.gap.kind === 'caseGone') return ['lost', 'inconclusive'];
      return finding.gap.kind === 'userFilter' ? ['inconclusive'] : [];
    case 'open':
      return finding.gap.kind === 'mayBeFiltered' ? ['inconclusive'] : [];
  }
}

/** `errors` are the blockers that are no test's result, in words. */
export function writeResultsFile(
  build: Build,
  evidence: Evidence,
  excused: readonly number[],
  errors: readonly string[],
  fingerprintsOf: (found: KnownCase) => Fingerprint[],
): Pieces {
  const { project, job, ledger } = build;
  const { spec, history } = project;
  const { role } = job;
  const where = (is: (test: number) => unknown): string[] =>
    spec.tests.filter((_, test) => is(test)).map(({ id }) => id);
  const remarked = (remark: Remark): string[] => where((test) => remarksOn(evidence.findings[test]).includes(remark));
  const starts = [...evidence.starts].flatMap(([test, mark]) => (mark ? [[spec.tests[test].id, mark]] : []));
  const note: JobNote = {
    version: 1,
    commit: job.build.commit,
    product: job.build.product,
    run: job.build.run,
    claims: job.build.claims,
    platform: job.platform,
    shard: role.kind === 'shard' ? { index: role.index, count: ledger.split?.shares.length ?? role.shards } : undefined,
    ranRest: ranUnlisted(build),
    unfiltered: where((test) => evidence.unfiltered.has(test)),
    excused: excused
      .filter((test) => evidence.findings[test].gap!.kind !== 'leftToClosingJob')
      .map((test) => spec.tests[test].id),
    lost: remarked('lost'),
    whole: where(
      (test) =>
        resultOf(evidence.findings[test]) &&
        missingFrom(evidence.cases.of[test] ?? [], history.cases.of[test] ?? []).some(({ standIn }) => !standIn),
    ),
    inconclusive: remarked('inconclusive'),
    starts: starts.length > 0 ? Object.fromEntries(starts) : undefined,
  };
  // A pass of another platform's test in a plain report may have run here after all, so no later job may rest on it.
  const isUnplaced = ({ tests, outcome, ranIn, standIn }: MergedCase): boolean =>
    outcome !== 'fail' &&
    !standIn &&
    tests.length > 0 &&
    tests.every((test) => isForeign(spec.tests[test], job.platform)) &&
    !ranIn.some((source) => evidence.sources[source].note);
  const cases = casesOfBuild(evidence).map((found): KnownCase => {
    const fingerprints = fingerprintsOf(found);
    const noted = fingerprints.length > 0 ? { ...found, fingerprints } : found;
    return isUnplaced(found) ? { ...noted, tests: [], otherTests: found.tests } : noted;
  });
  const marks = [{ name: PROPERTY.job, value: JSON.stringify(note) }];
  return writeJunit(
    { marks, cases, errors, fingerprints: fingerprintsIn(project.hashes), bind: spec.platforms.length > 0 },
    spec,
  );
}
