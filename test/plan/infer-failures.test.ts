import { expect, test } from 'vitest';
import { workload } from '../../bench/workloads.js';
import { explain } from '../../src/analysis/explain.js';
import { after, playEach, solve } from './builds.js';
import { forAll } from './worlds.js';

const FAILURES = { infer: 'failures' };

test('whatever the spec says, a test passes only by running', async () => {
  const seen = { falseSpec: 0, inferredFailure: 0, hiddenOtherwise: 0 };
  await forAll(300, {}, async ({ spec, oracle, rolls, tests, plan }) => {
    const resultOf = (id) => (rolls[4 + Number(id.slice(1))] % 7 < rolls[0] % 4 ? 'fail' : 'pass');
    const fresh = tests.map(({ seconds, expectation }) => ({ seconds, expectation }));
    const objective = rolls[1] % 4 === 0 ? 'constraints' : 'time';
    async function build(infer) {
      let solved = await plan({ tests: fresh, infer, objective, revise: rolls[2] % 2 === 0 });
      const skips = [];
      while (!solved.plan.done) {
        skips.push(...solved.plan.deferred, ...solved.plan.inferred);
        solved = await after(solved, rolls[3] % 2 ? solved.plan.run : await playEach(solved, resultOf), resultOf);
      }
      const { executed, inferred, order } = solved.plan;
      return { skips: skips.concat(inferred), order, isGreen: executed.every(({ result }) => result === 'pass') };
    }
    const { skips, order, isGreen } = await build('failures');
    expect(skips.filter(({ result }) => result === 'pass')).toEqual([]);
    expect(order).toEqual([]);
    expect(isGreen).toBe(spec.tests.every(({ id }) => resultOf(id) === 'pass'));
    seen.falseSpec += Number(!oracle.allows(spec.tests.map(({ id }) => [id, resultOf(id)])));
    seen.inferredFailure += Number(skips.length > 0);
    seen.hiddenOtherwise += Number((await build('all')).isGreen && !isGreen);
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});

test('every failure that follows is still inferred', () =>
  forAll(100, {}, async (world) => {
    const failures = (await world.plan()).plan.inferred.filter(({ result }) => result === 'fail');
    expect((await world.plan(FAILURES)).plan.inferred).toEqual(failures);
  }));

const SUNROOF = {
  requirements: [{ id: 'bus' }, { id: 'sensor', requires: ['bus'] }, { id: 'closing', requires: ['sensor'] }],
  tests: [
    { id: 'rain', verifies: ['sensor'], seconds: 100 },
    { id: 'roof', verifies: ['closing'], seconds: 1 },
  ],
};

test('a requirement is not called satisfied on the strength of a pass that has not happened', async () => {
  const satisfied = async (states) =>
    (await solve(SUNROOF, { ...FAILURES, states })).plan.requirements.map(({ id }) => id);
  const passed = { result: 'pass' };
  expect(await satisfied({ roof: passed })).toEqual(['closing']);
  expect(await satisfied({ roof: passed, rain: { result: 'inconclusive' } })).toEqual(['closing']);
  expect(await satisfied({ roof: passed, rain: passed })).toEqual(['bus', 'sensor', 'closing']);
});

test('explain says why a test runs although its pass would follow', async () => {
  expect(explain(await solve(SUNROOF, FAILURES), 0).why).toEqual({ kind: 'passNotInferred' });
});

test('cheap tests that others depend on go first', async () => {
  const tests = [
    { id: 'lone', seconds: 1 },
    { id: 'dear base', seconds: 20 },
    { id: 'cheap base', seconds: 2 },
    { id: 'on dear', seconds: 50, requires: ['dear base'] },
    { id: 'on cheap', seconds: 50, requires: ['cheap base'] },
  ];
  expect((await solve({ tests }, FAILURES)).plan.run.slice(0, 2)).toEqual(['cheap base', 'dear base']);
});

test('on a chain, only the first test that fails runs', async () => {
  const solved = await solve(workload('chain', 60, 1, 0).spec, { ...FAILURES, revise: true });
  const ran = await playEach(solved, (id) => (Number(id.slice(5)) < 20 ? 'pass' : 'fail'));
  expect(ran).toEqual(Array.from({ length: 21 }, (_, step) => `test-${step}`));
});
