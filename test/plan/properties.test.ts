import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encode } from '../../src/logic/encode.js';
import { explain } from '../../src/analysis/explain.js';
import { makePlan } from '../../src/plan/planner.js';
import { rootCauses } from '../../src/analysis/root-causes.js';
import { dice, readSpec, specs, specsWithChecks } from './arbitraries.js';
import { Oracle } from './oracle.js';
import { expectEnoughReasons, expectExactInference, forAll, leastCost, SEED, WORDS } from './worlds.js';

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

test('a test on several platforms is one check, whose pass carries down', async () => {
  let carried = 0;
  await forAll(150, { specs: specsWithChecks }, async (world) => {
    const { plan } = await world.plan();
    expectExactInference(world, plan);
    expectEnoughReasons(world, plan, true);
    expect(plan.seconds.run).toBeCloseTo(leastCost(world, plan), 6);
    carried += plan.deferred.filter(({ id }) => id.includes('@')).length;
  });
  expect(carried).toBeGreaterThan(10);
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
    const { plan } = await world.plan({ objective: 'constraints' });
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
