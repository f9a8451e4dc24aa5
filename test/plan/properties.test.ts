import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encode } from '../../src/logic/encode.js';
import { explain } from '../../src/analysis/explain.js';
import { makePlan } from '../../src/plan/planner.js';
import { rootCauses } from '../../src/analysis/root-causes.js';
import { dice, readSpec, specs } from './arbitraries.js';
import { Oracle } from './oracle.js';

const SEED = 20261220;
const WORDS = ['pass', 'fail', undefined];

/** True results from a model of the spec, some of them reported, and expectations from another model or from nowhere. */
function situationOf(spec, oracle, rolls) {
  const world = (roll) => (roll % 4 === 0 ? oracle.models.at(-1) : oracle.models[roll % oracle.models.length]);
  const truth = world(rolls[0]);
  const tests = spec.tests.map(({ id, seconds, alwaysRun }, index) => {
    const roll = rolls[4 + index];
    const expectation =
      rolls[1] % 3 === 0 ? WORDS[(roll >> 8) % 3] : oracle.valueIn(rolls[1] % 3 === 1 ? truth : world(rolls[2]), id);
    return {
      seconds,
      expectation,
      result: roll % 8 < rolls[3] % 4 ? oracle.valueIn(truth, id) : roll % 41 === 7 ? 'inconclusive' : undefined,
      mustRun: alwaysRun ? 'alwaysRun' : undefined,
      unavailable: roll % 23 === 5 ? 'elsewhere' : undefined,
    };
  });
  return { truth, tests };
}

function forAll(runs, options, check) {
  const property = fc.asyncProperty(specs, dice(12), async (spec, rolls) => {
    const oracle = new Oracle(spec);
    const { truth, tests } = situationOf(spec, oracle, rolls);
    const encoding = encode(await readSpec(spec));
    const plan = (objective = 'time') => makePlan(encoding, { tests, objective, defer: true }, options);
    const state = (id) => tests[spec.tests.findIndex((other) => other.id === id)];
    const facts = spec.tests
      .map(({ id }) => [id, state(id).result])
      .filter(([, result]) => result === 'pass' || result === 'fail');
    await check({ spec, oracle, truth, state, facts, plan });
  });
  return fc.assert(property, { seed: SEED, numRuns: runs });
}

function expectExactInference({ spec, oracle, state, facts, truth }, plan) {
  const follows = spec.tests
    .filter(({ id }) => !state(id).result && !state(id).mustRun)
    .flatMap(({ id }) => (oracle.decide(facts, id) ? [[id, oracle.decide(facts, id)]] : []));
  expect(plan.inferred.map(({ id, result }) => [id, result])).toEqual(follows);
  for (const { id, result } of plan.inferred) expect(result).toBe(oracle.valueIn(truth, id));
  const statuses = spec.requirements.flatMap(({ id }) =>
    (spec.platforms ?? ['']).flatMap((platform) => {
      const value = oracle.decide(facts, `${id}@${platform}`);
      return value ? [{ id, ...(platform && { platform }), status: value === 'pass' ? 'satisfied' : 'violated' }] : [];
    }),
  );
  expect(plan.requirements).toEqual(statuses);
}

function expectEnoughReasons({ oracle, state }, plan, minimal) {
  const executed = plan.executed.map(({ id }) => id);
  for (const skip of [...plan.inferred, ...plan.deferred]) {
    const allowed = plan.inferred.includes(skip) ? executed : [...executed, ...plan.run];
    expect(allowed).toEqual(expect.arrayContaining(skip.because));
    const because = skip.because.map((id) => [id, state(id).result ?? state(id).expectation]);
    expect(oracle.decide(because, skip.id)).toBe(skip.result);
    for (const gone of minimal ? because : []) {
      expect(
        oracle.decide(
          because.filter((fact) => fact !== gone),
          skip.id,
        ),
      ).toBeUndefined();
    }
  }
  for (const { id, result } of plan.deferred)
    expect([result, state(id).mustRun]).toEqual([state(id).expectation, undefined]);
  const waiting = plan.deferred.map(({ id }) => id);
  expect([...plan.run, ...waiting].sort()).toEqual(plan.order.filter((id) => !state(id).unavailable).sort());
}

function leastCost({ oracle, state, facts }, plan) {
  const here = plan.order.filter((id) => !state(id).unavailable);
  const kept = here.filter((id) => state(id).expectation && !plan.ignoredExpectations.includes(id));
  const expected = (ids) => ids.map((id) => [id, state(id).expectation]);
  expect(oracle.allows([...facts, ...expected(kept)])).toBe(true);
  const candidates = kept.filter((id) => !state(id).mustRun);
  const rest = here.filter((id) => !candidates.includes(id)).reduce((sum, id) => sum + state(id).seconds, 0);
  const given = [...facts, ...expected(kept.filter((id) => state(id).mustRun))];
  return rest + oracle.leastCost(given, expected(candidates), (id) => state(id).seconds);
}

describe.each([
  ['with the fast paths', {}, 700],
  ['with logic-solver alone', { fastPaths: false }, 40],
])('%s', (_, options, runs) => {
  test('inference is exact, the cost is least, and reasons and dropped sets are minimal', async () => {
    const seen = { inferred: 0, deferred: 0, severalReasons: 0, dropped: 0 };
    await forAll(runs, options, async (world) => {
      const { plan, inference } = await world.plan();
      expectExactInference(world, plan);
      expectEnoughReasons(world, plan, true);
      expect(plan.seconds.run).toBeCloseTo(leastCost(world, plan), 6);
      expect([plan.optimal, plan.seconds.lowerBound, plan.contradictions]).toEqual([true, plan.seconds.run, []]);
      for (const conflict of new Set(inference.expectations.dropped.values())) {
        const set = conflict.map((index) => world.spec.tests[index].id).map((id) => [id, world.state(id).expectation]);
        expect(world.oracle.allows([...world.facts, ...set])).toBe(false);
        for (const gone of set)
          expect(world.oracle.allows([...world.facts, ...set.filter((e) => e !== gone)])).toBe(true);
      }
      seen.inferred += plan.inferred.length;
      seen.deferred += plan.deferred.length;
      seen.severalReasons += plan.deferred.filter(({ because }) => because.length > 1).length;
      seen.dropped += plan.ignoredExpectations.length;
    });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(runs / 40);
  });
});

test('a plan that its budget cuts short is valid, says so, and has an honest lower bound', async () => {
  let cut = 0;
  for (const scale of [0, 2e-8, 1e-7, 4e-7]) {
    await forAll(120, { scale }, async (world) => {
      const { plan } = await world.plan();
      expectEnoughReasons(world, plan, plan.optimal);
      for (const { id, result } of plan.inferred) expect(result).toBe(world.oracle.valueIn(world.truth, id));
      if (plan.optimal) expect(plan.seconds.run).toBeCloseTo(leastCost(world, plan), 6);
      else if (plan.cuts.every(({ stage }) => stage !== 'inference'))
        expect(plan.seconds.lowerBound).toBeLessThanOrEqual(leastCost(world, plan) + 1e-6);
      cut += Number(!plan.optimal);
    });
  }
  expect(cut).toBeGreaterThan(50);
});

test('objective constraints defers exactly what is redundant at its place, and time never costs more', () =>
  forAll(300, {}, async (world) => {
    const { plan } = await world.plan('constraints');
    expectEnoughReasons(world, plan, true);
    expect((await world.plan()).plan.seconds.run).toBeLessThanOrEqual(plan.seconds.run + 1e-9);
    const known = [...world.facts];
    for (const id of plan.order) {
      const { expectation, mustRun, unavailable } = world.state(id);
      const counts = expectation && !unavailable && !plan.ignoredExpectations.includes(id);
      const isRedundant = Boolean(counts && !mustRun && world.oracle.decide(known, id));
      expect(plan.deferred.some((skip) => skip.id === id)).toBe(isRedundant);
      if (counts) known.push([id, expectation]);
    }
  }));

test('every skip has a derivation in which each step follows, and every test that runs has a reason', async () => {
  let splits = 0;
  await forAll(700, {}, async (world) => {
    const planning = await world.plan();
    const pair = ({ kind, id, platform, holds }) => [
      kind === 'test' ? id : `${id}@${platform ?? ''}`,
      holds ? 'pass' : 'fail',
    ];
    const check = (steps, start, goal) => {
      const known = [...start];
      for (const step of steps) {
        if (step.kind === 'split') {
          splits++;
          const none = step.cases.map(({ assumed }) => pair({ ...assumed, holds: !assumed.holds }));
          expect(world.oracle.allows([...known, ...none])).toBe(false);
          for (const { assumed, steps: inner } of step.cases) check(inner, [...known, pair(assumed)], goal);
          return;
        }
        expect(known).toEqual(expect.arrayContaining(step.premises.map(pair)));
        expect(step.link.line).toBeGreaterThan(0);
        const denied = step.conclusion ? [pair({ ...step.conclusion, holds: !step.conclusion.holds })] : [];
        expect(world.oracle.allows([...step.premises.map(pair), ...denied])).toBe(false);
        if (!step.conclusion) return;
        known.push(pair(step.conclusion));
      }
      expect(known).toContainEqual(goal);
    };
    world.spec.tests.forEach((_, index) => {
      const told = explain(planning, index);
      if (told.state === 'run') expect(['budget', 'order']).not.toContain(told.why.kind);
      if (!told.skip) return;
      expect(told.derivation.evidence.map(({ id }) => id)).toEqual(told.skip.because);
      check(told.derivation.steps, told.derivation.evidence.map(pair), [told.id, told.skip.result]);
    });
  });
  expect(splits).toBeGreaterThan(5);
});

test('every failure stands once, under a root cause that the other root causes and the passes do not explain', () =>
  forAll(300, {}, async (world) => {
    const planning = await world.plan();
    const causes = rootCauses(planning);
    const failed = [...planning.plan.executed, ...planning.plan.inferred].filter(({ result }) => result === 'fail');
    expect(causes.flatMap(({ id, tookDown }) => [id, ...tookDown]).sort()).toEqual(failed.map(({ id }) => id).sort());
    const basis = world.facts.filter(([id, result]) => result === 'pass' || causes.some((cause) => cause.id === id));
    for (const { id } of causes)
      expect(
        world.oracle.decide(
          basis.filter(([other]) => other !== id),
          id,
        ),
      ).toBeUndefined();
  }));

test('any results at all: a contradiction is found exactly when there is one, and is minimal', async () => {
  let found = 0;
  const property = fc.asyncProperty(specs, dice(8), async (spec, rolls) => {
    const oracle = new Oracle(spec);
    const tests = spec.tests.map((_, index) => ({ seconds: 1, expectation: 'pass', result: WORDS[rolls[index] % 3] }));
    const facts = spec.tests.map(({ id }, index) => [id, tests[index].result]).filter(([, result]) => result);
    const { plan } = await makePlan(encode(await readSpec(spec)), { tests, objective: 'time', defer: true });
    expect(plan.contradictions.length > 0).toBe(!oracle.allows(facts));
    for (const { tests: clashing, links } of plan.contradictions) {
      found++;
      const set = facts.filter(([id]) => clashing.includes(id));
      expect([oracle.allows(set), links.length > 0]).toEqual([false, true]);
      for (const gone of set) expect(oracle.allows(set.filter((fact) => fact !== gone))).toBe(true);
      for (const { because } of [...plan.inferred, ...plan.deferred])
        expect(because.filter((id) => clashing.includes(id))).toEqual([]);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 400 });
  expect(found).toBeGreaterThan(50);
});
