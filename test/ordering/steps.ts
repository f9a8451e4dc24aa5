import { encode } from '../../src/logic/encode.js';
import { isPositive } from '../../src/logic/formula.js';
import { orderingConstraints } from '../../src/plan/ordering/constraints.js';
import { findDependencies } from '../../src/plan/ordering/dependencies.js';
import { bestOrder } from '../../src/plan/ordering/order.js';
import { parseSpec } from '../../src/spec/parse.js';

/** Step A for a spec, in its ids: `a b => c d` says that if a and b pass, c or d does. */
export async function dependenciesOf(json: object, scale = 1) {
  const { spec } = await parseSpec(Buffer.from(JSON.stringify(json)), 'testplan.json');
  const { formula } = encode(spec);
  const { dependencies, cut } = findDependencies(formula, scale);
  const ids = (tests: number[]) => tests.map((test) => spec.tests[test].id);
  const side = (clause: number[], positive: boolean) =>
    ids(clause.filter((literal) => isPositive(literal) === positive).map((literal) => literal >> 1)).join(' ');
  const lines = dependencies.map((clause) => `${side(clause, false)} => ${side(clause, true)}`);
  return { spec, ids, clauses: dependencies, lines, cut: cut.map(ids) };
}

/** Steps A to D. `expected` and `known` have a letter for each test: p, f, or - for none. */
export async function stepsOf(json: object, expected: string, known = '-'.repeat(expected.length)) {
  const { spec, ids, clauses, lines } = await dependenciesOf(json);
  const values = (letters: string) => Int8Array.from(letters, (letter) => 'fp'.indexOf(letter));
  const constraints = orderingConstraints(clauses, values(known), values(expected));
  const open = [...spec.tests.keys()].filter((test) => known[test] === '-');
  const seconds = spec.tests.map((test) => test.seconds ?? 1);
  const { order, satisfied } = await bestOrder(open, constraints, seconds);
  return {
    dependencies: lines,
    constraints: constraints.map(({ before, test }) => `${ids(before).join(' ')} < ${spec.tests[test].id}`),
    order: ids(order).join(' '),
    satisfied,
  };
}
