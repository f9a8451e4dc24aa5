import { InputError } from '../input/problem.js';
import { balance, type Timed } from '../plan/balance.js';
import type { Plan } from '../plan/plan.js';
import { isForeign } from '../spec/spec.js';
import { type Build, testsNamed } from './build.js';
import type { Share, Sharding } from './record.js';

/** GitHub's limit on the jobs of one matrix. */
export const MOST_SHARDS = 256;

/** Set-up runs in every shard that needs it, so it weighs on none in particular and is no reason for another. */
const divisible = (tests: readonly Timed[]): Timed[] => tests.filter(({ setUp }) => !setUp);
const total = (tests: readonly Timed[]): number => divisible(tests).reduce((sum, { seconds }) => sum + seconds, 0);

/**
 * Splits `run` into shares of about equal time, none of them empty unless `run` is. A share keeps to one platform, as
 * a platform is a kind of machine, so there is at least one share for each. The first also bears the tests outside the
 * spec.
 */
export function splitIntoShards(
  build: Build,
  plan: Plan,
  secondsOf: (test: number) => number,
  wanted: number,
): Sharding {
  const groups = new Map<string | undefined, Timed[]>();
  plan.run.forEach((id, rank) => {
    const test = build.testIndex(id)!;
    const platform = build.options.platform ?? build.spec.tests[test].platform;
    const timed = { id, seconds: secondsOf(test), rank, setUp: build.spec.tests[test].setUp };
    (groups.get(platform) ?? groups.set(platform, []).get(platform)!).push(timed);
  });
  const anywhere = groups.get(undefined);
  if (anywhere && groups.size > (divisible(anywhere).length > 0 ? wanted : 1)) {
    groups.delete(undefined);
    const [platform, tests] = [...groups].reduce((a, b) => (total(b[1]) < total(a[1]) ? b : a));
    groups.set(platform, tests.concat(anywhere));
  }
  const level = (platform: string | undefined): number => build.spec.platforms.indexOf(platform ?? '');
  const rest = build.previous.all.reduce(
    (sum, { tests, seconds }) => sum + (tests.length === 0 ? (seconds ?? 0) : 0),
    0,
  );
  const loads = [...groups]
    .sort(([a], [b]) => level(a) - level(b))
    .map(([platform, tests], at) => ({
      platform,
      tests,
      count: 1,
      most: divisible(tests).length,
      seconds: total(tests) + (at === 0 ? rest : 0),
    }));
  for (let spare = wanted - loads.length; spare > 0; spare--) {
    const growing = loads.filter(({ most, count }) => count < most);
    if (growing.length > 0) growing.reduce((a, b) => (b.seconds / b.count > a.seconds / a.count ? b : a)).count++;
  }
  const shares = loads.flatMap(({ platform, tests, count }, at) =>
    balance(tests, count, at === 0 ? rest : 0).map((ids): Share => ({ platform, tests: ids })),
  );
  const isRun = new Set(plan.run);
  return {
    wanted,
    shares: shares.length > 0 ? shares : [{ platform: build.options.platform, tests: [] }],
    leaning: plan.deferred.map(({ id, because }) => ({ id, on: because.filter((other) => isRun.has(other)) })),
  };
}

/**
 * The tests that a shard's job answers for: its share, and the deferred ones that leaned on one of these
 * that let them down. None outside a shard's job, and before its first round.
 */
export function scopeOfShard(build: Build, letDown: (test: number) => boolean): Set<number> | undefined {
  const { record, options } = build;
  if (options.shard === undefined || !record.sharding || !record.share) return undefined;
  const here = platformOfJob(build);
  const canRunHere = (test: number): boolean => !isForeign(build.spec.tests[test], here);
  const scope = new Set(testsNamed(build, record.share));
  for (const { id, on } of record.sharding.leaning) {
    if (testsNamed(build, on).some(letDown))
      for (const test of testsNamed(build, [id]).filter(canRunHere)) scope.add(test);
  }
  return scope;
}

/** Without the split at hand, any shard may exist that the platforms could have added to the number asked for. */
export function requireShard({ options, record, spec }: Build): void {
  const { shard, shards } = options;
  const most = Math.max(record.sharding?.shares.length ?? spec.platforms.length, shards ?? 0);
  if (shard !== undefined && shard > most)
    throw new InputError({ message: `There is no shard ${shard} among ${most}. Count shards from 1 to ${most}.` });
}

/** The tests outside the spec fall to the first shard, or to a job that is no shard. */
export const ownsRest = ({ options }: Build): boolean => (options.shard ?? 1) === 1;

export const platformOfJob = ({ options, record }: Build): string | undefined =>
  options.platform ?? record.sharding?.shares[(options.shard ?? 0) - 1]?.platform;

export function matrixOf({ shares }: Sharding): { include: { shard: number; platform?: string }[] } {
  return {
    include: shares.map(({ platform }, at) => ({ shard: at + 1, ...(platform !== undefined && { platform }) })),
  };
}
