import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { balance } from '../../src/plan/balance.js';
import { specsWithPreparations } from './arbitraries.js';
import { playEach, solve } from './builds.js';
import { secondsOf } from './oracle.js';
import { expectEnoughReasons, forAll, leastCost, SEED } from './worlds.js';

test('the run is the cheapest with its preparations paid once, and their tests stand together', async () => {
  const seen = { changed: 0, inPlace: 0 };
  await forAll(250, { specs: specsWithPreparations }, async (world) => {
    const { spec, rolls } = world;
    const prepared = new Set(rolls[11] % 4 === 0 ? ['rig0'] : []);
    const { plan } = await world.plan({ prepared });
    expectEnoughReasons(world, plan, true);
    expect(plan.seconds.run).toBeCloseTo(secondsOf(spec, plan.run, prepared), 6);
    expect(plan.seconds.run).toBeCloseTo(leastCost(world, plan, prepared), 6);
    expect(plan).toMatchObject({ optimal: true, seconds: { lowerBound: plan.seconds.run } });
    const run = plan.run.map((id) => spec.tests.find((other) => other.id === id));
    const setUp = run.filter(({ alwaysRun }) => alwaysRun);
    expect(run.slice(0, setUp.length)).toEqual(setUp);
    const needed = run.slice(setUp.length).map(({ preparation }) => preparation);
    const entered = needed.filter((id, at) => id && id !== needed[at - 1]);
    expect(entered).toEqual([...new Set(entered)]);

    const free = await world.plan({ prepared: new Set(spec.preparations.map(({ id }) => id)) });
    seen.changed += Number(secondsOf(spec, free.plan.run, prepared) > plan.seconds.run);
    seen.inPlace += Number(prepared.has(needed[0]));
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});

test('a plan with preparations that its budget cuts short has an honest lower bound', async () => {
  let cut = 0;
  await forAll(250, { specs: specsWithPreparations, scale: 1e-6 }, async (world) => {
    const { plan } = await world.plan();
    expectEnoughReasons(world, plan, plan.optimal);
    if (plan.cuts?.some(({ stage }) => stage === 'inference')) return;
    expect(plan.seconds.lowerBound).toBeLessThanOrEqual(leastCost(world, plan) + 1e-6);
    cut += Number(!plan.optimal);
  });
  expect(cut).toBeGreaterThan(3);
});

const RIG = [{ id: 'rig', seconds: 100 }];
const twins = (name, more = {}) => [
  { id: `${name} on the rig`, verifies: [name], seconds: 1, preparation: 'rig', ...more },
  { id: `${name} by hand`, verifies: [name], seconds: 60, ...more },
];

test('a preparation that pays off only for two unrelated tests together is chosen', async () => {
  const requirements = [{ id: 'a' }, { id: 'b' }];
  const both = await solve({ preparations: RIG, requirements, tests: [...twins('a'), ...twins('b')] });
  expect(both.plan).toMatchObject({ run: ['a on the rig', 'b on the rig'], seconds: { run: 102 } });
  expect((await solve({ preparations: RIG, requirements, tests: twins('a') })).plan.run).toEqual(['a by hand']);
});

test('a preparation is given up when a failure has taken away the test that made it pay', async () => {
  const spec = {
    preparations: RIG,
    requirements: [{ id: 'a' }, { id: 'b', requires: ['base'] }, { id: 'base' }],
    tests: [...twins('a'), ...twins('b'), { id: 'smoke', partiallyVerifies: ['base'], seconds: 0.1, alwaysRun: true }],
  };
  const solved = await solve(spec);
  expect(solved.plan.run).toContain('a on the rig');
  expect(await playEach(solved, (id) => (id.startsWith('a') ? 'pass' : 'fail'))).toEqual(['smoke', 'a by hand']);
});

test('set-up comes first, and then the rest of its preparation', async () => {
  const tests = [
    { id: 'quick', seconds: 1 },
    { id: 'slow', seconds: 50, preparation: 'rig' },
    { id: 'flash', seconds: 90, preparation: 'rig', setUp: true },
  ];
  const solved = await solve({ preparations: RIG, tests });
  expect(solved.plan.run).toEqual(['flash', 'slow', 'quick']);
  expect(await playEach(solved, () => 'pass')).toEqual(solved.plan.run);
});

describe('shards', () => {
  const timed = (rows) =>
    rows.map(([seconds, preparation], rank) => ({ id: `t${rank}`, rank, seconds, preparation, setUp: false }));
  const [rain, track] = ['rain', 'track'].map((id) => ({ id, seconds: 100 }));

  test('keep the tests of a preparation together', () => {
    const tests = timed([10, 9, 8, 7].map((seconds, at) => [seconds, at < 2 ? rain : track]));
    expect(balance(tests, 2, 0).sort()).toEqual([
      ['t0', 't1'],
      ['t2', 't3'],
    ]);
  });

  test('pay for a preparation twice where that is faster', () => {
    const tests = timed([[500, rain], [500, rain], [1]]);
    expect(balance(tests, 2, 0).map((ids) => ids.filter((id) => id !== 't2').length)).toEqual([1, 1]);
  });

  test('have every test once, are never empty, and end no later than if they ignored preparations', () => {
    const row = fc.tuple(fc.integer({ min: 1, max: 200 }), fc.constantFrom(rain, track, undefined));
    const property = fc.property(fc.array(row, { minLength: 4 }), fc.integer({ min: 1, max: 4 }), (rows, count) => {
      const tests = timed(rows);
      const spec = { preparations: [rain, track], tests: tests.map((t) => ({ ...t, preparation: t.preparation?.id })) };
      const longest = (shards) => Math.max(...shards.map((ids) => secondsOf(spec, ids)));
      const shards = balance(tests, count, 0);
      expect(shards.flat().sort()).toEqual(tests.map(({ id }) => id).sort());
      expect(shards.filter((ids) => ids.length > 0)).toHaveLength(count);
      expect(longest(shards)).toBeLessThanOrEqual(longest(balance(timed(rows.map(([s]) => [s])), count, 0)));
    });
    fc.assert(property, { seed: SEED, numRuns: 200 });
  });
});
