import { afterEach, expect, test, vi } from 'vitest';
import { encodingOf, play } from '../../bench/simulation.js';
import { Effort } from '../../src/logic/effort.js';
import { entail } from '../../src/plan/entailment.js';
import { NeedGraph } from '../../src/plan/revising/needs.js';
import { Reviser } from '../../src/plan/revising/revision.js';
import { SuspectFinder } from '../../src/plan/revising/suspects.js';
import { solve } from './builds.js';
import { FAILING_SHAPES } from './failing-shapes.js';

afterEach(() => vi.restoreAllMocks());

/** Revises after all tests have failed but one. `reads` counts the looks at the graph, whether they are charged or not. */
async function revised(spec) {
  const failures = [...spec.tests.keys()];
  const encoding = await encodingOf({ ...spec, tests: [...spec.tests, { id: 'open', partiallyVerifies: ['base'] }] });
  const tests = encoding.spec.tests.map(({ id }) => ({
    seconds: 1,
    expectation: 'pass',
    result: id === 'open' ? undefined : 'fail',
  }));
  const { solver } = entail(encoding, tests, new Effort(encoding.formula));

  let reads = 0;
  const counted = (object, key) => {
    const value = object[key];
    Object.defineProperty(object, key, { get: () => (reads++, value), configurable: false });
  };
  const { of } = NeedGraph.prototype;
  NeedGraph.prototype.of = function (variable) {
    const need = of.call(this, variable);
    if (Object.getOwnPropertyDescriptor(need, 'needs').configurable) counted(need, 'needs');
    return need;
  };
  try {
    solver.effort.begin('revising');
    const before = solver.effort.stage.left;
    const reviser = new Reviser(encoding, solver, tests);
    const revision = reviser.revise(failures);
    return { steps: before - solver.effort.stage.left, reads, revision, suspects: reviser.suspects(revision) };
  } finally {
    NeedGraph.prototype.of = of;
  }
}

test.each(Object.keys(FAILING_SHAPES))('revising is linear in the failures, and charged: %s', async (shape) => {
  const [small, large] = [await revised(FAILING_SHAPES[shape](1000)), await revised(FAILING_SHAPES[shape](3000))];
  expect(large.steps).toBeLessThan(3.3 * small.steps);
  expect(large.reads).toBeGreaterThan(0);
  expect(large.reads).toBeLessThan(large.steps / 5);
  expect(large.suspects.map(({ id }) => id)).toContain(shape === 'fan of separate faults' ? 'a2999' : 'base');
});

test.each([
  ['chain', 't0'],
  ['chain tested from the top', 't999'],
  ['diamonds of alternatives', 't0'],
])('only the lowest failure has suspects: %s', async (shape, lowest) => {
  const { suspects, revision } = await revised(FAILING_SHAPES[shape](1000));
  expect(suspects).toEqual(['r0', 'base'].map((id) => ({ id, explains: [lowest] })));
  expect(revision.setAside).toEqual([]);
});

test('failures that crowd the same suspects are set aside, and leave a separate fault its own', async () => {
  const { requirements, tests } = FAILING_SHAPES['fan on a chain'](1000);
  const { suspects, revision } = await revised({
    requirements: [...requirements, { id: 'cause' }, { id: 'apart', requires: ['cause'] }],
    tests: [...tests, { id: 'last', verifies: ['apart'] }, { id: 'link', verifies: ['apart', 'r0'] }],
  });
  expect(revision.setAside.length).toBeGreaterThan(500);
  expect(suspects).toContainEqual({ id: 'cause', explains: ['last'] });
});

test.each([
  ['no test is open', { t1: { result: 'fail' } }],
  ['the failure was expected', { t1: { result: 'fail', expectation: 'fail' }, t0: {} }],
])('nothing is guessed if %s, but the suspects are named', async (_, states) => {
  const { plan, inference } = await solve(FAILING_SHAPES.chain(3), {
    revise: true,
    states: { t0: { result: 'pass' }, ...states },
  });
  expect(inference.revision).toMatchObject({ idle: [1], suspicions: new Map(), doubts: new Map() });
  expect(plan.suspects[0]).toEqual({ id: 'r1', explains: ['t1'] });
});

test.each([
  ['fan', 100],
  ['fan of separate faults', 200_000],
])('a build under `each` does not trace all failures again after each: %s', async (shape, most) => {
  const spec = FAILING_SHAPES[shape](1000);
  const encoding = await encodingOf({ ...spec, tests: spec.tests.map((one) => ({ ...one, seconds: 1 })) });
  let traced = 0;
  const { ofFailures } = SuspectFinder.prototype;
  vi.spyOn(SuspectFinder.prototype, 'ofFailures').mockImplementation(function (failures) {
    traced += failures.length;
    return ofFailures.call(this, failures);
  });
  await play(encoding, new Array(1000).fill('fail'), { revise: true });
  // The last plan traces them all once, to name the suspects. Once after each would be half a million.
  expect(traced).toBeLessThan(1000 + most);
});
