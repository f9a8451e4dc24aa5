import { describe, expect, test } from 'vitest';
import { encodingOf, planInHindsight, play, truthOf } from '../../bench/simulation.js';
import { workload } from '../../bench/workloads.js';
import { explain } from '../../src/analysis/explain.js';
import { IncrementalPlan } from '../../src/plan/incremental-plan.js';
import { specsWithPreparations } from './arbitraries.js';
import { after, playEach, solve } from './builds.js';
import { expectExactInference, forAll } from './worlds.js';

const FAILED = { result: 'fail' };

test('revising changes nothing that follows from the results, and a suspect is never a cleared requirement', async () => {
  const seen = { changed: 0, suspects: 0 };
  await forAll(600, {}, async (world) => {
    const { oracle, facts, spec, state } = world;
    const { plan, inference } = await world.plan({ revise: true });
    expectExactInference(world, plan);
    const expected = (id) => (inference.solver.model[world.encoding.testIndex(id)] ? 'pass' : 'fail');
    for (const { id, result, because } of plan.deferred) {
      expect(
        oracle.decide(
          because.map((other) => [other, state(other).result ?? expected(other)]),
          id,
        ),
      ).toBe(result);
    }
    for (const { id, platform, explains } of plan.suspects ?? []) {
      const name = spec.tests.some((other) => other.id === id) ? id : `${id}@${platform ?? ''}`;
      expect(oracle.decide(facts, name)).not.toBe('pass');
      expect(explains.map((other) => state(other).result)).toEqual(explains.map(() => 'fail'));
      seen.suspects++;
    }
    const plain = (await world.plan()).plan;
    if (facts.every(([, result]) => result === 'pass')) expect(plan).toEqual(plain);
    seen.changed += Number(plan.run.toSorted().join() !== plain.run.toSorted().join());
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});

test('one incremental plan offers all that a fresh plan needs, each once, and nothing that follows', async () => {
  const seen = { surprises: 0, contradictions: 0 };
  await forAll(400, { specs: specsWithPreparations }, async (world) => {
    const { oracle, truth, state, rolls } = world;
    const odd = (id) => (rolls[4 + Number(id.slice(1))] >> 4) % 16;
    const resultOf = (id) =>
      odd(id) === 0 ? 'inconclusive' : odd(id) < 8 && state(id).mustRun ? 'fail' : oracle.valueIn(truth, id);
    const solved = await world.plan({ revise: rolls[11] % 3 > 0 });
    const ran = await playEach(solved, resultOf);
    const { plan } = await after(solved, ran, resultOf);
    expect(plan.run).toEqual([]);
    expect(ran).toEqual([...new Set(ran)].filter((id) => !state(id).unavailable && !state(id).result));
    const known = [...world.facts];
    for (const id of ran) {
      if (!state(id).mustRun && plan.contradictions.length === 0) expect(oracle.decide(known, id)).toBeUndefined();
      if (resultOf(id) !== 'inconclusive') known.push([id, resultOf(id)]);
    }
    if (
      solved.plan.run.every((id) => resultOf(id) === state(id).expectation) &&
      !solved.plan.suspects &&
      solved.plan.ignoredExpectations.length === 0
    )
      expect(solved.plan.run).toEqual(expect.arrayContaining(ran));
    seen.surprises += Number(ran.some((id) => !solved.plan.run.includes(id)));
    seen.contradictions += plan.contradictions.length;
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});

test('without deferring, all that was open at the start is offered', async () => {
  const solved = await solve(workload('chain', 10, 1, 0).spec, { defer: false, revise: true });
  expect(await playEach(solved, () => 'fail')).toHaveLength(10);
});

test('a set-up test that comes out otherwise the second time ends the plan', async () => {
  const solved = await solve(
    { tests: [{ id: 'flash', setUp: true }, { id: 'a' }] },
    { states: { flash: { result: 'pass' } } },
  );
  const plan = new IncrementalPlan(solved);
  plan.take(0, 'pass');
  expect(await plan.next()).toEqual({ test: 1, testsLeft: 1, secondsLeft: 1 });
  plan.take(0, 'fail');
  expect(await plan.next()).toBeUndefined();
});

test.each([0, 1, 20, 100, 177, 199])('a fault at step %i of 200 is found with at most 12 tests', async (fault) => {
  const encoding = await encodingOf(workload('chain', 200, 1, 0).spec);
  const truth = encoding.spec.tests.map((_, step) => (step < fault ? 'pass' : 'fail'));
  expect((await play(encoding, truth, { revise: true })).tests).toBeLessThanOrEqual(12);
});

test.each([
  ['services', 10],
  ['vehicle', 30],
])('a red build of %s costs little more than the cheapest plan in hindsight', async (family, faults) => {
  const faulty = workload(family, 1000, 2, faults);
  const [encoding, truth] = [await encodingOf(faulty.spec), truthOf(faulty)];
  const { seconds, plans } = await play(encoding, truth, { revise: true });
  expect(seconds / (await planInHindsight(encoding, truth)).plan.seconds.run).toBeLessThan(1.12);
  expect(plans).toBe(2);
});

describe('suspects', () => {
  const requirements = [
    { id: 'power' },
    { id: 'key', requires: ['power'] },
    { id: 'app', requires: ['power'] },
    { id: 'closing', requiresAny: [['key', 'app']] },
    { id: 'light', requires: ['power'] },
  ];
  const tests = requirements.map(({ id }) => ({ id: `tests ${id}`, verifies: [id] }));
  const solveWith = (states, written = tests) => solve({ requirements, tests: written }, { revise: true, states });
  const suspects = async (states) => (await solveWith(states)).plan.suspects.map(({ id }) => id);

  test('include what takes down every alternative, but not one alternative', async () => {
    expect(await suspects({ 'tests closing': FAILED })).toEqual(['closing', 'power']);
  });

  test('come first if they explain more failures', async () => {
    const solved = await solveWith({ 'tests closing': FAILED, 'tests light': FAILED });
    expect(solved.plan.suspects[0]).toEqual({ id: 'power', explains: ['tests closing', 'tests light'] });
    expect(solved.plan.run).toEqual(['tests power']);
    expect(explain(solved, 0).why).toEqual({
      kind: 'closesIn',
      suspects: [{ id: 'power' }],
      failures: ['tests closing', 'tests light'],
      expected: 'fail',
    });
  });

  test('are cleared by a pass, also through a case split', async () => {
    expect(await suspects({ 'tests light': FAILED, 'tests closing': { result: 'pass' } })).toEqual(['light']);
  });

  test("leave a test's own expectation alone, and rest nothing on a changed test", async () => {
    const failed = { 'tests closing': FAILED, 'tests light': FAILED };
    const firm = await solveWith(failed, [{ ...tests[0], expect: 'pass' }, ...tests.slice(1)]);
    const changed = await solveWith({ ...failed, 'tests power': { mustRun: 'changed', expectation: undefined } });
    for (const { plan } of [firm, changed]) {
      expect(
        plan.deferred.filter(({ result, because }) => result === 'fail' && because.includes('tests power')),
      ).toEqual([]);
    }
  });
});
