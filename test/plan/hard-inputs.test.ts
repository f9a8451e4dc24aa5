import { expect, test, vi } from 'vitest';
import { crowdedRequirement, denseCover, doubledChain, pigeonholes, wideTest } from '../../bench/hard-inputs.js';
import { workload } from '../../bench/workloads.js';
import { encode } from '../../src/logic/encode.js';
import { explain } from '../../src/analysis/explain.js';
import { makePlan } from '../../src/plan/planner.js';
import { readSpec } from './arbitraries.js';

async function planning(raw, { results = {}, expected = () => 'pass', ...options } = {}) {
  const tests = raw.tests.map(({ id, seconds }) => ({ seconds, expectation: expected(id), result: results[id] }));
  return makePlan(encode(await readSpec(raw)), { tests, objective: 'time', defer: true }, options);
}
const planOf = async (raw, options) => (await planning(raw, options)).plan;

test.each([
  ['vehicle', 30, 236_768],
  ['services', 10, 6361],
])('%s with 1,000 tests is planned at its known optimum', async (family, faults, seconds) => {
  const { spec, results } = workload(family, 1000, 1, faults);
  const plan = await planOf(spec, { expected: (id) => results.get(id) });
  expect([plan.seconds.run, plan.optimal]).toEqual([seconds, true]);
});

test('logic-solver proves what is too hard for local repair, and prints nothing', async () => {
  const { pow } = Math;
  const log = vi.spyOn(console, 'log');
  const plan = await planOf(pigeonholes(7), { results: { housed: 'pass' } });
  expect([plan.inferred, plan.optimal]).toEqual([[{ id: 'shared', result: 'pass', because: ['housed'] }], true]);
  expect(log).not.toHaveBeenCalled();
  expect(Math.pow).toBe(pow);
});

test('a test that no solver can decide within the budget runs, and the plan says so', async () => {
  const spec = pigeonholes(14);
  spec.requirements.push({ id: 'easy' });
  spec.tests.push({ id: 'cheap', verifies: ['easy'], seconds: 1 }, { id: 'dear', verifies: ['easy'], seconds: 2 });
  const plan = await planOf(spec, { results: { housed: 'pass' }, scale: 0.03 });
  expect(plan).toMatchObject({ inferred: [], optimal: false, cuts: [{ stage: 'inference', tests: ['shared'] }] });
  expect([plan.run.toSorted(), plan.seconds.lowerBound]).toEqual([['cheap', 'shared'], 1]);
});

test('a dense cover gets a valid plan and a lower bound, the same each time', async () => {
  const spec = denseCover(600, 150, 8);
  for (const test of spec.tests) test.seconds = 1;
  const plan = await planOf(spec, { scale: 0.02 });
  const covered = new Set(spec.tests.filter(({ id }) => plan.run.includes(id)).flatMap(({ verifies }) => verifies));
  expect([covered.size, plan.optimal]).toEqual([150, false]);
  expect(plan.seconds.lowerBound).toBeGreaterThan(0.7 * plan.seconds.run);
  expect(plan.seconds.lowerBound).toBeLessThan(plan.seconds.run);
  expect(await planOf(spec, { scale: 0.02 })).toEqual(plan);
});

test('a test of 10,000 requirements replaces their tests, or follows from all of them', async () => {
  expect(await planOf(wideTest(10_000, 5))).toMatchObject({ run: ['wide'], optimal: true });
  const { deferred, optimal } = await planOf(wideTest(10_000, 20_000));
  expect([deferred.length, deferred[0].because.length, optimal]).toEqual([1, 10_000, true]);
});

test('of 10,000 tests of one requirement the cheapest runs', async () => {
  expect(await planOf(crowdedRequirement(10_000))).toMatchObject({ seconds: { run: 2 }, optimal: true });
});

test('a long chain with no forced test needs one test', async () => {
  const spec = doubledChain(10_000);
  const least = Math.min(spec.tests[0].seconds, spec.tests[1].seconds);
  expect(await planOf(spec)).toMatchObject({ seconds: { run: least }, optimal: true });
});

test('long lists are explained in the words of the spec', async () => {
  const ways = Array.from({ length: 40 }, (_, at) => `way${at}`);
  const spec = {
    requirements: [
      { id: 'goal', requiresAny: [ways] },
      { id: 'power' },
      ...ways.map((id) => ({ id, requires: ['power'] })),
    ],
    tests: [
      { id: 'top', verifies: ['goal'], seconds: 1 },
      { id: 'base', verifies: ['power'], seconds: 1 },
    ],
  };
  const { steps } = explain(await planning(spec), 1).derivation;
  expect(steps.at(-1)).toMatchObject({ kind: 'split', link: { kind: 'requiresAny', from: ['goal'] } });
  expect(steps.at(-1).cases.map(({ assumed }) => assumed.id)).toEqual(ways);

  const wide = explain(await planning(wideTest(40, 100)), 0).derivation.steps.at(-1);
  expect([wide.link.kind, wide.premises.length, wide.conclusion.id]).toEqual(['verifies', 40, 'wide']);
});

test('large groups of siblings mean what small ones do', async () => {
  const group = (type) => Array.from({ length: 20 }, (_, at) => ({ id: `${type}${at}`, type, parent: 'sf' }));
  const requirements = [{ id: 'sf', type: 'SF' }, ...['EC', 'FC', 'TR', 'PC'].flatMap(group)];
  const spec = { requirements, tests: requirements.map(({ id }) => ({ id: `t-${id}`, verifies: [id], seconds: 1 })) };
  const { inferred } = await planOf(spec, { results: { 't-sf': 'pass' } });
  expect(inferred.map(({ id }) => id)).toEqual([...group('FC'), ...group('PC')].map(({ id }) => `t-${id}`));
});

test('results that no solver can check within the budget are named', async () => {
  const plan = await planOf(pigeonholes(14), { results: { housed: 'pass', shared: 'fail' }, scale: 0.03 });
  expect(plan).toMatchObject({
    contradictions: [],
    optimal: false,
    cuts: [{ stage: 'consistency', tests: ['shared'] }],
  });
});

test('the lower bound allows for a test whose expectation the budget left unchecked', async () => {
  const crowd = crowdedRequirement(2000);
  const trio = [
    { id: 'a', requiresAny: [['b', 'c']], seconds: 1 },
    { id: 'b', seconds: 1 },
    { id: 'c', seconds: 1e6 },
  ];
  const expected = (id) => (id === 'b' || /[13579]$/.test(id) ? 'fail' : 'pass');
  const plan = await planOf({ ...crowd, tests: crowd.tests.concat(trio) }, { expected, scale: 0.001 });
  expect(plan.run).toContain('c');
  expect(plan.seconds.lowerBound).toBeLessThan(1e6);
});

test('objective constraints tells of its progress', async () => {
  const stages = new Set();
  const tests = [0, 1].map(() => ({ seconds: 1, expectation: 'pass' }));
  const encoding = encode(await readSpec(crowdedRequirement(2)));
  await makePlan(
    encoding,
    { tests, objective: 'constraints', defer: true },
    { onProgress: (stage) => stages.add(stage) },
  );
  expect([...stages]).toEqual(expect.arrayContaining(['finding dependencies', 'ordering the tests']));
});
