import { type Build, testsNamed } from './build.js';
import type { Evidence } from './evidence.js';
import type { Sharding } from './record.js';
import type { Fault } from './summary.js';
import { planRound } from './rounds.js';

/**
 * The shards of which nothing has arrived. A shard's results file says which one it is. Plain reports do not, and then
 * a shard counts as there if one of its tests has a case that ran.
 */
export async function missingShards(build: Build, evidence: Evidence): Promise<Fault[]> {
  const { options, readings, record } = build;
  if (options.shard !== undefined) return [];
  const byPlatform = new Map<string | undefined, { count: number; arrived: Set<number> }>();
  for (const { note } of readings) {
    if (!note?.shard) continue;
    const group = byPlatform.get(note.platform) ?? { count: 0, arrived: new Set<number>() };
    byPlatform.set(note.platform, {
      count: Math.max(group.count, note.shard.count),
      arrived: group.arrived.add(note.shard.index),
    });
  }
  const faults = [...byPlatform].flatMap(([platform, { count, arrived }]) =>
    Array.from({ length: count }, (_, at) => at + 1)
      .filter((index) => !arrived.has(index))
      .map((index) => fault(index, count, platform)),
  );
  if (options.platform === undefined ? byPlatform.size > 0 : byPlatform.has(options.platform)) return faults;

  const sharding = record.sharding ?? (await replaySplit(build));
  const ran = (test: number): boolean =>
    evidence.results[test] !== undefined || !!evidence.cases.of[test]?.some(({ ranIn }) => ranIn.length > 0);
  const isOutside = ({ tests, outcome }: { tests: readonly number[]; outcome: string }): boolean =>
    tests.length === 0 && outcome !== 'skipped';
  const lacksRest = build.previous.all.some(isOutside) && !evidence.cases.all.some(isOutside);
  sharding?.shares.forEach(({ tests, platform }, at) => {
    const isMissing = (tests.length > 0 && !ownTests(build, tests).some(ran)) || (at === 0 && lacksRest);
    if (isMissing) faults.push(fault(at + 1, sharding.shares.length, platform));
  });
  return faults;
}

/** Set-up runs in other shards too. A share that has nothing else is the only one of its platform. */
function ownTests(build: Build, share: readonly string[]): number[] {
  const all = testsNamed(build, share);
  const own = all.filter((test) => !build.spec.tests[test].setUp);
  const onItsPlatform = all.filter((test) => build.spec.tests[test].platform !== undefined);
  return [own, onItsPlatform].find((tests) => tests.length > 0) ?? all;
}

/** The split that the shards' jobs made, from what they knew then. */
async function replaySplit(build: Build): Promise<Sharding | undefined> {
  if (build.options.shards === undefined) return undefined;
  const start: Build = {
    ...build,
    readings: build.readings.filter(({ note }) => note),
    record: { rounds: [], faults: [] },
  };
  await planRound(start, 'lists');
  return start.record.sharding;
}

function fault(index: number, count: number, platform: string | undefined): Fault {
  const where = platform === undefined ? '' : ` on ${platform}`;
  return {
    kind: 'shard',
    message:
      `Shard ${index} of ${count}${where} is missing. Check that its job ran, with the same "shards" and "platform" ` +
      'as the plan, and that "results" includes its results file.',
  };
}
