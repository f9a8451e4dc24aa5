// Splits a first round over shards, and says which tests each shard answers for.
import { isUnlisted } from '../junit/known-case.js';
import { balance, type Timed } from '../plan/balance.js';
import type { Plan } from '../plan/plan.js';
import { isForeign } from '../spec/spec.js';
import type { Assessment, Build } from './build.js';
import { runsOn } from './job.js';
import { testsNamed } from '../junit/read-cases.js';

/** The tests of one shard. */
export interface Share {
  platform?: string;
  tests: string[];
}

export interface Split {
  /** The number of shards that the user asked for. */
  wanted: number;
  /** The platform that the splitting job was restricted to. */
  platform?: string;
  shares: Share[];
  /** Deferred tests, with the tests of the shares that they rest on. */
  dependsOn: { id: string; on: string[] }[];
}

/** Set-up runs in every shard that needs it, so it weighs on none in particular and is no reason for another. */
const divisible = (tests: readonly Timed[]): Timed[] => tests.filter(({ setUp }) => !setUp);

function total(tests: readonly Timed[]): number {
  const preparations = new Set(tests.map(({ preparation }) => preparation));
  return [...divisible(tests), ...preparations].reduce((sum, work) => sum + (work?.seconds ?? 0), 0);
}

/**
 * Splits `run` into shares of about equal time, none of them empty unless `run` is. A share keeps to one platform, as
 * a platform is a kind of machine, so there is at least one share for each. The first also bears the tests outside the
 * spec.
 */
export function splitIntoShards({ project, job }: Build, { solved, costs }: Assessment, wanted: number): Split {
  const { spec } = project;
  const { plan } = solved;
  const preparations = new Map(spec.preparations.map((preparation) => [preparation.id, preparation]));
  const groups = new Map<string | undefined, Timed[]>();
  testsNamed(project, plan.run).forEach((test, rank) => {
    const { id, setUp, preparation } = spec.tests[test];
    const platform = job.platform ?? spec.tests[test].platform;
    const timed = { id, seconds: costs[test].seconds, rank, setUp, preparation: preparations.get(preparation!) };
    (groups.get(platform) ?? groups.set(platform, []).get(platform)!).push(timed);
  });
  const anywhere = groups.get(undefined);
  if (anywhere && groups.size > (divisible(anywhere).length > 0 ? wanted : 1)) {
    groups.delete(undefined);
    const [platform, tests] = [...groups].reduce((a, b) => (total(b[1]) < total(a[1]) ? b : a));
    groups.set(platform, tests.concat(anywhere));
  }
  const level = (platform: string | undefined): number => spec.platforms.indexOf(platform ?? '');
  const unlisted = unlistedSeconds(project);
  const loads = [...groups]
    .sort(([a], [b]) => level(a) - level(b))
    .map(([platform, tests], at) => ({
      platform,
      tests,
      count: 1,
      most: divisible(tests).length,
      seconds: total(tests) + (at === 0 ? unlisted : 0),
    }));
  for (let spare = wanted - loads.length; spare > 0; spare--) {
    const growing = loads.filter(({ most, count }) => count < most);
    if (growing.length > 0) growing.reduce((a, b) => (b.seconds / b.count > a.seconds / a.count ? b : a)).count++;
  }
  const shares = loads.flatMap(({ platform, tests, count }, at) =>
    balance(tests, count, at === 0 ? unlisted : 0).map((ids): Share => ({ platform, tests: ids })),
  );
  return {
    wanted,
    platform: job.platform,
    shares: shares.length > 0 ? shares : [{ platform: job.platform, tests: [] }],
    dependsOn: dependsOn(plan),
  };
}

/** What the tests outside the spec took last time. */
export const unlistedSeconds = ({ history }: Build['project']): number =>
  history.cases.all.reduce((sum, known) => sum + (isUnlisted(known) ? (known.seconds ?? 0) : 0), 0);

function dependsOn({ run, deferred }: Plan): Split['dependsOn'] {
  const isRun = new Set(run);
  return deferred.map(({ id, because }) => ({ id, on: because.filter((other) => isRun.has(other)) }));
}

/**
 * The tests that a shard answers for: its own, and the deferred tests that rested on one of its own which then let
 * them down. None outside a shard, and before its first round.
 */
export function scopeOfShard(
  { project, job, ledger }: Build,
  letDown: (test: number) => boolean,
): Set<number> | undefined {
  const own = ledger.rounds.find(({ shardTests }) => shardTests)?.shardTests;
  if (job.role.kind !== 'shard' || !ledger.split || !own) return undefined;
  const here = runsOn(job, ledger.split);
  const isOwn = new Set(testsNamed(project, own));
  const broughtBack = ledger.split.dependsOn
    .filter(({ on }) => testsNamed(project, on).some((test) => isOwn.has(test) && letDown(test)))
    .flatMap(({ id }) => testsNamed(project, [id]));
  return new Set([...isOwn, ...broughtBack.filter((test) => !isForeign(project.spec.tests[test], here))]);
}

/** GitHub refuses an empty matrix, so there is always one entry. The output `has-tests` says whether to start it. */
export function matrixOf(split: Split | undefined): { include: { shard: number; platform?: string }[] } {
  const shares = split?.shares ?? [{ tests: [] }];
  return {
    include: shares.map(({ platform }: Share, at) => ({ shard: at + 1, ...(platform !== undefined && { platform }) })),
  };
}
