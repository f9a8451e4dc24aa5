import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indexFormula } from '../../src/logic/formula.js';
import { orderingConstraints } from '../../src/plan/ordering/constraints.js';
import { findDependencies } from '../../src/plan/ordering/dependencies.js';
import { dependenciesOf } from './steps.js';

const range = (length: number) => [...Array(length).keys()];
const texts = (lists: number[][]) => lists.map(String).sort();
const fulfils = (model: number, literal: number) => ((model >> (literal >> 1)) & 1) !== (literal & 1);
const follows = (models: number[], clause: number[]) =>
  models.every((model) => clause.some((literal) => fulfils(model, literal)));

/** A random formula, with its models as far as they concern tests, one bit a test. */
const problems = fc
  .tuple(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 0, max: 4 }))
  .chain(([tests, others]) => {
    const variables = fc.uniqueArray(fc.nat(tests + others - 1), { minLength: 2, maxLength: Math.min(4, tests) });
    const clause = fc
      .tuple(variables, fc.nat(3))
      .map(([list, signs]) => list.map((variable, at) => 2 * variable + (((4 * signs + 1) >> at) & 1)));
    return fc.tuple(fc.constant(tests), fc.constant(tests + others), fc.array(clause, { maxLength: 16, size: 'max' }));
  })
  .map(([tests, variables, clauses]) => {
    const starts = Int32Array.from(range(clauses.length + 1), (at) => clauses.slice(0, at).flat().length);
    const formula = indexFormula(variables, tests, starts, Int32Array.from(clauses.flat()));
    const whole = range(1 << variables).filter((model) => clauses.every((clause) => follows([model], clause)));
    return { tests, formula, models: [...new Set(whole.map((model) => model % (1 << tests)))] };
  });

function minimalClauses(tests: number, models: number[]) {
  let clauses: number[][] = [[]];
  for (const test of range(tests)) clauses = clauses.flatMap((c) => [c, [...c, 2 * test], [...c, 2 * test + 1]]);
  return clauses.filter((c) => follows(models, c) && c.every((_, at) => !follows(models, c.toSpliced(at, 1))));
}

describe('against exhaustive search', () => {
  it('finds exactly the minimal dependencies', () => {
    const property = fc.property(fc.noBias(problems), ({ tests, formula, models }) => {
      const { dependencies, cut } = findDependencies(formula);
      expect(cut).toEqual([]);
      expect(texts(dependencies)).toEqual(texts(minimalClauses(tests, models)));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  it('is sound on any budget, and exact outside the parts that it names', () => {
    let partial = 0;
    const property = fc.property(fc.noBias(problems), fc.noBias(fc.nat(150)), ({ tests, formula, models }, size) => {
      const { dependencies, cut } = findDependencies(formula, size * 1e-6);
      const isCut = (clause: number[]) => cut.flat().includes(clause[0] >> 1);
      const uncut = (clauses: number[][]) => texts(clauses.filter((clause) => !isCut(clause)));
      expect(dependencies.filter((clause) => !follows(models, clause))).toEqual([]);
      expect(uncut(dependencies)).toEqual(uncut(minimalClauses(tests, models)));
      const inside = (a: number[], b: number[]) => a !== b && a.every((literal) => b.includes(literal));
      expect(dependencies.filter((a) => dependencies.some((b) => inside(a, b)))).toEqual([]);
      if (dependencies.some(isCut)) partial++;
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
    expect(partial).toBeGreaterThan(30);
  });

  it('has a constraint for each minimal set of tests that makes another redundant, and no other', () => {
    let seen = 0;
    const picks = fc.tuple(fc.nat(63), fc.nat(63), fc.nat(63), fc.nat(63), fc.nat(63), fc.nat(63));
    const property = fc.property(fc.noBias(problems), fc.noBias(picks), ({ tests, formula, models }, pick) => {
      const outcome = models[pick[0] % models.length];
      const executed = pick[1] & pick[2];
      const unexpected = pick[3] & pick[4] & pick[5];
      const decides = (ran: number, test: number) =>
        models.every((model) => (model ^ outcome) & (ran | executed) || !((model ^ outcome) & (1 << test)));
      const known = Int8Array.from(range(tests), (test) => (decides(0, test) ? (outcome >> test) & 1 : -1));
      const expected = known.map((value, test) =>
        value >= 0 || (unexpected >> test) & 1 ? -1 : (outcome >> test) & 1,
      );

      const wanted: number[][] = [];
      for (const test of range(tests).filter((test) => expected[test] >= 0)) {
        for (const ran of range(1 << tests)) {
          const before = range(tests).filter((other) => (ran >> other) & 1);
          const isNeeded = (other: number) =>
            other !== test && expected[other] >= 0 && !decides(ran ^ (1 << other), test);
          if (decides(ran, test) && before.every(isNeeded)) wanted.push([...before, test]);
        }
      }
      const constraints = orderingConstraints(findDependencies(formula).dependencies, known, expected);
      expect(texts(constraints.map(({ before, test }) => [...before, test]))).toEqual(texts(wanted));
      seen += wanted.length;
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
    expect(seen).toBeGreaterThan(500);
  });
});

describe('the budget', () => {
  const easy = [{ id: 'x' }, { id: 'y', requires: ['x'] }];

  it('cuts a part with 2^30 dependencies, keeps its short ones, and finishes the next part', async () => {
    const requirements = range(30).map((at) => ({ id: `r${at}` }));
    const tests = requirements.flatMap(({ id }) => ['a', 'b'].map((side) => ({ id: side + id, requires: [id] })));
    const all = { id: 'all', verifies: requirements.map(({ id }) => id) };
    const first = { id: 'first', verifies: ['r0'] };
    const { lines, cut } = await dependenciesOf({ requirements, tests: [all, first, ...tests, ...easy] }, 0.02);
    expect(cut).toEqual([['all', 'first', ...tests.map(({ id }) => id)]]);
    expect(lines.slice(0, 3)).toEqual(['all => first', 'ar0 => first', 'br0 => first']);
    expect(lines.at(-1)).toBe('y => x');
  });

  it('links every test of a class whose pairs are too many to list', async () => {
    const tests = range(2000).map((at) => ({ id: `t${at}`, verifies: ['r'] }));
    const { lines, cut } = await dependenciesOf({ requirements: [{ id: 'r' }], tests: [...tests, ...easy] }, 0.02);
    expect(cut.map((part) => part.length)).toEqual([2000]);
    expect(lines.length).toBeLessThan(11_000);
    const listed = new Set(lines);
    expect(range(2000).filter((at) => !listed.has(`t${at} => t${(at + 1) % 2000}`))).toEqual([]);
    expect(listed.has('y => x')).toBe(true);
  });

  it('is enough for a test of 10,000 requirements', async () => {
    const requirements = range(10_000).map((at) => ({ id: `r${at}` }));
    const all = { id: 'all', verifies: requirements.map(({ id }) => id) };
    const tests = requirements.map(({ id }) => ({ id: `t${id}`, verifies: [id] }));
    const { clauses, cut } = await dependenciesOf({ requirements, tests: [all, ...tests] });
    expect(cut).toEqual([]);
    expect(clauses.map((clause) => clause.length)).toEqual([...Array(10_000).fill(2), 10_001]);
  });
});
