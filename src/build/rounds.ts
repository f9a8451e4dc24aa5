import { keyOf } from '../junit/known-case.js';
import { isOpenEnded } from '../junit/match.js';
import type { CaseName } from '../junit/report.js';
import type { Plan } from '../plan/plan.js';
import { roundSeconds } from '../plan/planner.js';
import type { Selection } from '../runners/runner.js';
import type { Build } from './build.js';
import type { Round, Sharding } from './record.js';
import { setUpFor } from './set-up.js';
import { ownsRest, platformOfJob, requireShard, splitIntoShards } from './shards.js';
import { planBuild, type Snapshot } from './snapshot.js';

export interface NextRound {
  snapshot: Snapshot;
  /** In a shard's first round, `run` is the shard's share alone. */
  plan: Plan;
  by: Round['by'];
  /** Whether there is anything to run, in or outside the spec. */
  hasTests: boolean;
}

/** How a round's tests are selected: by a runner's filter of ours, one by one, or by the user from our lists. */
export type Means = 'filter' | 'each' | 'lists';

/** Plans the round after those in the record. `agreed` is a split that the job which made the matrix handed on. */
export async function planRound(build: Build, means: Means, agreed?: Sharding): Promise<NextRound> {
  const { record, options, readings } = build;
  const number = record.rounds.filter(({ platform }) => platform === options.platform).length + 1;
  const isLast = means !== 'each' && number >= (options.maxRounds ?? Infinity);
  if (number === 1) record.sharding = record.share = undefined;
  const snapshot = await planBuild(build, options.defer && !isLast);
  let { plan } = snapshot.planning;

  const hasRest = number === 1 && means !== 'each' && ownsRest(build) && !(closesShards(build) && shardsRanRest(build));
  const isClosingJob =
    options.shard === undefined && readings.some(({ note }) => note?.shard && note.platform === options.platform);
  if (number === 1 && options.shards !== undefined && !isClosingJob) {
    record.sharding = agreed ?? splitIntoShards(build, plan, (test) => snapshot.costs[test].seconds, options.shards);
    if (options.shard !== undefined) {
      plan = shareOf(build, snapshot, record.sharding, options.shard, means);
      record.share = plan.run;
    }
  }
  const hasTests = plan.run.length > 0 || (hasRest && mayHaveUnrunRest(build, snapshot));
  const isExclusion = hasRest || (number === 1 && means === 'filter' && mayHaveUnknownCases(build, snapshot, plan));
  return { snapshot, plan, by: isExclusion ? 'exclusion' : 'inclusion', hasTests };
}

/** Only the job that closes a matrix is known to have the shards' command, and so their tests outside the spec. */
const closesShards = ({ options }: Build): boolean => options.shards !== undefined || options.closesShards === true;

export const shardsRanRest = ({ readings, options }: Build): boolean =>
  readings.some(({ note }) => note?.shard?.index === 1 && note.ranRest && note.platform === options.platform);

/**
 * Only an exclusion reaches cases that no report has named. For each platform its first shard sees to them, and every
 * shard to those of its set-up.
 */
function mayHaveUnknownCases(build: Build, snapshot: Snapshot, plan: Plan): boolean {
  const isUnsure = (test: number): boolean =>
    isOpenEnded(build.spec.tests[test]) || !hasKnownCases(build, snapshot, test);
  if (build.options.shard !== undefined && plan.run.length > 0 && setUpFor(build, plan.run).some(isUnsure)) return true;
  const shares = build.record.sharding?.shares ?? [];
  const platform = platformOfJob(build);
  if (shares.findIndex((share) => share.platform === platform) + 1 !== build.options.shard) return false;
  const isFamily = (id: string): boolean => isOpenEnded(build.spec.tests[build.testIndex(id)!]);
  return (
    shares.some((share) => share.platform === platform && share.tests.some(isFamily)) ||
    plan.run.some((id) => !hasKnownCases(build, snapshot, build.testIndex(id)!))
  );
}

/** Results that were there from the start may hold the rest already. Earlier builds tell what belongs to it. */
function mayHaveUnrunRest({ readings, previous }: Build, { evidence }: Snapshot): boolean {
  if (readings.length === 0 || readings.some(({ note }) => note)) return true;
  const seen = new Set(evidence.cases.all.filter(({ tests }) => tests.length === 0).map(keyOf));
  return previous.all.some((known) => known.tests.length === 0 && !seen.has(keyOf(known)));
}

/** A filter can name only known cases. Tests without any run where unknown cases do: in their platform's first shard. */
function shareOf(build: Build, snapshot: Snapshot, { shares }: Sharding, shard: number, means: Means): Plan {
  const { plan } = snapshot.planning;
  requireShard(build);
  const isUnknown = (id: string): boolean =>
    means === 'filter' && !hasKnownCases(build, snapshot, build.testIndex(id)!);
  const isOpen = new Set(plan.order);
  const run = shares.flatMap(({ tests, platform }, at) => {
    const first = shares.findIndex((other) => other.platform === platform);
    return tests.filter((id) => isOpen.has(id) && (isUnknown(id) ? first : at) + 1 === shard);
  });
  const seconds = roundSeconds(run.reduce((sum, id) => sum + snapshot.costs[build.testIndex(id)!].seconds, 0));
  const isRun = new Set(run);
  return {
    ...plan,
    run,
    deferred: plan.deferred.filter(({ id }) => !isRun.has(id)),
    seconds: { ...plan.seconds, run: seconds, lowerBound: Math.min(seconds, plan.seconds.lowerBound) },
    done: run.length === 0,
  };
}

export function hasKnownCases({ previous }: Build, { evidence }: Snapshot, test: number): boolean {
  return [previous, evidence.cases].some((known) => known.of[test]?.some(({ standIn }) => !standIn));
}

/** Whether the known tests outside the spec belong to a round. */
export const runsRest = (build: Build, by: Round['by']): boolean => by === 'exclusion' && ownsRest(build);

/** The round's tests as cases. A case that several tests stand for runs if any of them does. */
export function selectionOf(build: Build, { snapshot, plan, by }: NextRound): Selection {
  const isAsked = new Set(plan.run.map(build.testIndex));
  if (isAsked.size > 0 || by === 'exclusion') for (const test of setUpFor(build, plan.run)) isAsked.add(test);
  const run = new Map<string, CaseName>();
  const skip = new Map<string, CaseName>();
  for (const { classname, name, file, suite, tests, standIn } of build.previous.all.concat(
    snapshot.evidence.cases.all,
  )) {
    if (standIn) continue;
    const known = { classname, name, file, suite };
    const runs = tests.length === 0 ? runsRest(build, by) : tests.some((test) => isAsked.has(test));
    (runs ? run : skip).set(keyOf(known), known);
  }
  for (const key of run.keys()) skip.delete(key);
  return { by, run: [...run.values()], skip: [...skip.values()] };
}

/** SolvedPlan again when no report has answered the last round repeats that round. */
export function dropUnansweredRound({ record, readings, options }: Build): void {
  const isOwn = record.rounds.at(-1)?.platform === options.platform;
  if (isOwn && !readings.some(({ round }) => round === record.rounds.length)) record.rounds.pop();
}

export function askFor(build: Build, { plan, by }: NextRound, means: Means, now: number): Round {
  const round: Round = {
    platform: build.options.platform,
    runsOn: platformOfJob(build),
    asked: plan.run,
    by,
    filtered: means === 'filter',
    askedAt: now,
  };
  build.record.rounds.push(round);
  return round;
}
