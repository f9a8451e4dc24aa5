// The verdict: a build is green if the rule of accounting finds no blocker.
import { type Account, account, type Blocker, type Circumstances } from './accounting.js';
import type { Assessment, Build } from './build.js';
import type { Job } from './job.js';
import { nextRound } from './next-round.js';

export interface Verdict extends Account {
  verdict: 'pass' | 'fail';
}

export async function judge(
  build: Build,
  assessment: Assessment,
  results?: Circumstances['results'],
): Promise<Verdict> {
  const found = account(build, assessment, { results, assumed: await assumedRound(build) });
  return { ...found, verdict: found.blockers.length === 0 ? 'pass' : 'fail' };
}

/** Any other blocker says that something went wrong around the tests. */
export const isAboutTests = (blocker: Blocker): boolean => 'tests' in blocker || 'cases' in blocker;

/** The build as it was before any of its tests ran here: with other jobs' results files alone. */
export const atStart = (build: Build): Build => ({
  ...build,
  ledger: {
    ...build.ledger,
    rounds: [],
    split: undefined,
    results: [],
    reports: build.ledger.reports.filter(({ note }) => note).map((entry) => ({ ...entry, round: 0 })),
  },
});

/** If the plan was made in another job and its record is not here, planning again tells what that plan asked for. */
async function assumedRound(build: Build): Promise<Circumstances['assumed']> {
  const { job, ledger } = build;
  const { role } = job;
  const lacksSplit =
    role.kind === 'close' &&
    !ledger.split &&
    !ledger.reports.some(({ note }) => note?.shard && note.platform === job.platform);
  if (!lacksSplit && !(job.missing === 'warn' && job.mode === 'report' && ledger.rounds.length === 0)) return undefined;
  const planning: Job = {
    ...job,
    mode: 'plan',
    selecting: 'lists',
    role: lacksSplit ? { kind: 'split', shards: role.shards } : role,
  };
  const { plan, round } = await nextRound({ ...atStart(build), job: planning }, 0);
  return { run: plan.run, split: round.split };
}
