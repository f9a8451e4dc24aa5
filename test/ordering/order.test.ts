import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/logic/budget.js';
import { feedbackOrder } from '../../src/plan/ordering/feedback.js';
import { Hypergraph } from '../../src/plan/ordering/hypergraph.js';
import { bestOrder } from '../../src/plan/ordering/order.js';
import { subsetOrder } from '../../src/plan/ordering/subset-order.js';

type Constraint = { before: number[]; test: number };

const range = (length: number) => [...Array(length).keys()];
const permutations = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((p) => [item, ...p]));
const orders = range(7).map((tests) => permutations(range(tests)));
const satisfiedBy = (order: number[], constraints: Constraint[]) =>
  constraints.filter(({ before, test }) => before.every((other) => order.indexOf(other) < order.indexOf(test))).length;
const most = (tests: number, constraints: Constraint[]) =>
  Math.max(...orders[tests].map((order) => satisfiedBy(order, constraints)));

const problems = (min: number, max: number) =>
  fc.noBias(
    fc.integer({ min, max }).chain((tests) =>
      fc.record({
        tests: fc.constant(tests),
        seconds: fc.array(fc.nat(3), { minLength: tests, maxLength: tests }),
        constraints: fc.array(
          fc
            .uniqueArray(fc.nat(tests - 1), { minLength: 2, maxLength: Math.min(4, tests) })
            .map(([test, ...before]) => ({ before, test })),
          { maxLength: 3 * tests, size: 'max' },
        ),
      }),
    ),
  );

describe('against exhaustive search', () => {
  it('satisfies as many constraints as any order', async () => {
    const property = fc.asyncProperty(problems(2, 6), async ({ tests, seconds, constraints }) => {
      const { order, satisfied, cut } = await bestOrder(range(tests), constraints, seconds);
      expect(order.toSorted()).toEqual(range(tests));
      expect([satisfied, satisfiedBy(order, constraints)]).toEqual(Array(2).fill(most(tests, constraints)));
      expect(cut).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 600 });
  });

  it('does so by cycles as by subsets', async () => {
    const property = fc.asyncProperty(problems(3, 13), async ({ tests, constraints }) => {
      const edges = constraints.map((constraint, at) => ({ ...constraint, weight: 1 + (at % 3) }));
      const graph = new Hypergraph(tests, edges);
      const { order, proven } = await feedbackOrder(graph, range(tests), new Budget(1e8));
      expect(proven).toBe(true);
      expect(graph.lossOf(order)).toBe(graph.lossOf(subsetOrder(graph)));
    });
    await fc.assert(property, { seed: 2, numRuns: 400 });
  });

  it('counts truly on any budget, and says when the order may not be the best', async () => {
    let unproven = 0;
    const property = fc.asyncProperty(problems(4, 6), fc.nat(20), async ({ tests, seconds, constraints }, size) => {
      const { order, satisfied, cut } = await bestOrder(range(tests), constraints, seconds, size * 1e-7);
      expect(order.toSorted()).toEqual(range(tests));
      expect(satisfied).toBe(satisfiedBy(order, constraints));
      if (cut.length > 0) unproven++;
      else expect(satisfied).toBe(most(tests, constraints));
    });
    await fc.assert(property, { seed: 3, numRuns: 300 });
    expect(unproven).toBeGreaterThan(30);
  });
});

describe('ties', () => {
  it('puts shorter tests first where no constraint objects', async () => {
    const { order } = await bestOrder([0, 1, 2, 3], [{ before: [0], test: 3 }], [5, 9, 2, 1]);
    expect(order).toEqual([2, 0, 3, 1]);
  });

  it.each([2, 100])('puts the shortest of %i equivalent tests first', async (count) => {
    const tests = range(count);
    const constraints = tests.flatMap((test) => tests.toSpliced(test, 1).map((other) => ({ before: [other], test })));
    const seconds = tests.map((test) => count - test);
    const best = { order: tests.toReversed(), satisfied: constraints.length / 2, cut: [] };
    expect(await bestOrder(tests, constraints, seconds)).toEqual(best);
  });
});

it('never counts a constraint that names a test outside the order', async () => {
  const constraints = [
    { before: [0, 2], test: 1 },
    { before: [2], test: 0 },
  ];
  expect(await bestOrder([1, 2], constraints, [1, 1, 1])).toEqual({ order: [1, 2], satisfied: 0, cut: [] });
});

it('proves its order of a cycle through 30,000 tests', async () => {
  const tests = range(30_000);
  const constraints = tests.map((test) => ({ before: [(test + 1) % tests.length], test }));
  expect(await bestOrder(tests, constraints, tests)).toMatchObject({ satisfied: 29_999, cut: [] });
});

it('names a hard part, and still solves an easy one', async () => {
  const pairs = fc.sample(fc.noBias(fc.uniqueArray(fc.nat(59), { minLength: 2, maxLength: 2 })), {
    seed: 4,
    numRuns: 900,
  });
  const easy = range(25).map((at) => [60 + at, 60 + ((at + 1) % 25)]);
  const constraints = pairs.concat(easy).map(([test, other]) => ({ before: [other], test }));
  const { order, satisfied, cut } = await bestOrder(range(85), constraints, range(85), 0.005);
  expect(cut).toEqual([range(60)]);
  expect(satisfied).toBe(satisfiedBy(order, constraints));
  expect(satisfiedBy(order, constraints.slice(900))).toBe(24);
});
