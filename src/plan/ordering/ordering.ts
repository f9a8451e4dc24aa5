import type { Formula } from '../../logic/formula.js';
import type { Solver } from '../../logic/solver.js';
import { orderingConstraints } from './constraints.js';
import { findDependencies } from './dependencies.js';
import type { TestState } from '../plan-input.js';

export type Dependencies = ReturnType<typeof findDependencies>;
export type Constraint = ReturnType<typeof orderingConstraints>[number];

/** Dependencies do not change with results, so a build that plans again and again finds them once. */
const found = new WeakMap<Formula, Dependencies>();

/** The paper's steps A to C. `expecting` holds the open tests whose expectations the solver's model fulfils. */
export function constraintsOf(
  solver: Solver,
  expecting: readonly number[],
  tests: readonly TestState[],
): Dependencies & { constraints: Constraint[] } {
  const { formula, fixed, model } = solver;
  const dependencies = found.get(formula) ?? findDependencies(formula, 1, solver.effort.pulse('finding dependencies'));
  found.set(formula, dependencies);
  const known = Int8Array.from(tests, (_, test) => (fixed[test] ? model[test] : -1));
  const expected = new Int8Array(tests.length).fill(-1);
  for (const test of expecting) if (!fixed[test]) expected[test] = model[test];
  const constraints = orderingConstraints(dependencies.dependencies, known, expected);
  return { ...dependencies, constraints: constraints.filter(({ test }) => !tests[test].mustRun) };
}
