import { expect, test } from 'vitest';
import { workload } from '../../bench/workloads.js';
import { explain } from '../../src/analysis/explain.js';
import { specsWithPreparations } from './arbitraries.js';
import { playEach, solve } from './builds.js';
import { secondsOf } from './oracle.js';
import { expectEnoughReasons, forAll } from './worlds.js';

/** The most tests that any run within the limit decides, by trying every run that has the set-up. */
function mostDecided({ spec, oracle, state, facts }, plan, limit, maySkip) {
  const here = plan.order.filter((id) => !state(id).unavailable);
  const isCountedOn = (id) => state(id).expectation && !plan.ignoredExpectations.includes(id);
  const known = oracle.modelsOf(facts);
  const bitsOf = (holds) => here.reduce((bits, id, at) => bits | (holds(id) ? 1 << at : 0), 0);
  const departures = [
    ...new Set(
      known.map((world) => bitsOf((id) => isCountedOn(id) && oracle.valueIn(world, id) !== state(id).expectation)),
    ),
  ];
  const skippable = bitsOf((id) => isCountedOn(id) && !state(id).mustRun && maySkip(id));
  const setUp = bitsOf((id) => state(id).mustRun);
  let most = 0;
  for (let run = 0; run < 2 ** here.length; run++) {
    const idsOf = (bits) => here.filter((_, at) => bits & (1 << at));
    if ((run & setUp) !== setUp || secondsOf(spec, idsOf(run)) > limit) continue;
    const varying = departures.reduce((bits, departure) => (departure & run ? bits : bits | departure), 0);
    most = Math.max(most, idsOf(run | (skippable & ~varying)).length);
  }
  return most;
}

test('the run fits, and no run that fits decides more tests', async () => {
  const seen = { limited: 0, deferred: 0, fits: 0 };
  await forAll(200, { specs: specsWithPreparations }, async (world) => {
    const infer = world.rolls[10] % 5 === 0 ? 'failures' : 'all';
    const whole = (await world.plan({ infer })).plan;
    const timeLimit = (whole.seconds.run * (world.rolls[11] % 11)) / 10;
    const { plan } = await world.plan({ timeLimit, infer });
    expectEnoughReasons(world, plan, true);
    expect(plan.seconds.run).toBeLessThanOrEqual(timeLimit + 1e-6);
    const maySkip = (id) => infer === 'all' || world.state(id).expectation === 'fail';
    expect(plan.run.length + plan.deferred.length).toBe(mostDecided(world, plan, timeLimit, maySkip));
    expect(plan.optimal).toBe(true);
    if (timeLimit >= whole.seconds.run) expect(plan).toEqual({ ...whole, postponed: [] });
    seen[plan.postponed.length > 0 ? 'limited' : 'fits']++;
    seen.deferred += plan.postponed.length > 0 ? plan.deferred.length : 0;
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(15);
});

const LOAD = {
  tests: [
    { id: 'x', seconds: 50 },
    { id: 'y', seconds: 50 },
    { id: 'top', requires: ['x', 'y'], seconds: 60 },
    { id: 'lone', seconds: 55 },
  ],
};

test('explain says what the limit did', async () => {
  const solved = await solve(LOAD, { timeLimit: 100 });
  expect(explain(solved, 2)).toMatchObject({ state: 'run', why: { kind: 'fitsTimeLimit' }, covers: ['x', 'y'] });
  expect(explain(solved, 3)).toEqual({ id: 'lone', state: 'postponed' });
});

test('no test runs without the set-up', async () => {
  const tests = [...LOAD.tests, { id: 'flash', seconds: 70, setUp: true }];
  expect((await solve({ tests }, { timeLimit: 65 })).plan.run).toEqual([]);
  expect((await solve({ tests }, { timeLimit: 130 })).plan.run.sort()).toEqual(['flash', 'top']);
});

test('a test that no longer fits is not offered, nor is one whose preparation does not', async () => {
  const tests = [
    { id: 'long', seconds: 50 },
    { id: 'rigged', seconds: 1, preparation: 'rig' },
    { id: 'short', seconds: 5 },
  ];
  const solved = await solve({ preparations: [{ id: 'rig', seconds: 30 }], tests });
  const play = (options) =>
    playEach(
      solved,
      () => 'pass',
      () => options,
    );
  expect(await play({ timeLeft: 10 })).toEqual(['short']);
  expect(await play({ timeLeft: 10, prepared: new Set(['rig']) })).toEqual(['rigged', 'short']);
});

test('on a spec too large for an exact answer, the run fits and beats the start of the whole plan', async () => {
  const { spec } = workload('services', 400, 1, 0);
  const whole = (await solve(spec)).plan;
  const timeLimit = whole.seconds.run / 3;
  const { plan } = await solve(spec, { timeLimit });
  const start = whole.run.filter((_, at) => secondsOf(spec, whole.run.slice(0, at + 1)) <= timeLimit);
  const states = Object.fromEntries(start.map((id) => [id, { result: 'pass' }]));
  const decidedByStart = start.length + (await solve(spec, { states })).plan.inferred.length;
  expect(plan.seconds.run).toBeLessThanOrEqual(timeLimit);
  expect(plan.run.length + plan.deferred.length).toBeGreaterThan(decidedByStart);
  expect(plan.cuts.map(({ stage }) => stage)).toEqual(['timeLimit']);
});
