import { Groups } from '../logic/groups.js';
import type { Solver } from '../logic/solver.js';
import { type Cheapest, ComponentSearch, costOf } from './component-search.js';

const STEPS_TO_FIND_FORCED = 200;

/**
 * The cheapest candidates whose values in the solver's model entail those of all the others.
 *
 * Any model that departs from the expectation differs from it on a set of candidates, of which one must run. So the
 * answer is a minimum hitting set of all such sets, and it is found when the minimum hitting set of the sets known so
 * far leaves no such model. Until then, that set's cost is a lower bound. Tests that are not `bounded` add nothing to it.
 */
export async function cheapest(
  solver: Solver,
  candidates: readonly number[],
  weights: Float64Array,
  bounded: (test: number) => boolean,
): Promise<Cheapest> {
  const start = solver.mark();
  const isCandidate = new Uint8Array(solver.formula.variables);
  const free = candidates.filter((test) => !solver.fixed[test]);
  for (const test of free) isCandidate[test] = 1;

  // A test that can fail its expectation alone is a set of one. What these entail often leaves only small components.
  const chosen = free.filter((test) => {
    isCandidate[test] = 0;
    const forced = solver.glance([solver.otherwise(test)], STEPS_TO_FIND_FORCED, isCandidate) === 'model';
    isCandidate[test] = 1;
    return forced;
  });
  solver.give(chosen);

  const total: Cheapest = { chosen, lowerBound: costOf(chosen.filter(bounded), weights), unproven: [] };
  const components = free.length > 0 ? splitFree(solver, free) : [];
  const marks = new Uint8Array(solver.formula.tests);
  for (const [done, tests] of components.entries()) {
    solver.effort.progress(done, components.length);
    const found = await new ComponentSearch(solver, tests, isCandidate, weights, marks).run();
    for (const test of found.chosen) chosen.push(test);
    for (const test of found.unproven) total.unproven.push(test);
    if (bounded(tests[0])) total.lowerBound += found.lowerBound;
  }
  solver.retract(start);
  return total;
}

/** Groups the tests that are not fixed by the clauses that still connect them, smallest group first. */
function splitFree({ formula, fixed, model }: Solver, tests: readonly number[]): number[][] {
  const { starts, literals } = formula;
  const groups = new Groups(formula.variables);
  for (let clause = 0; clause < formula.clauses; clause++) {
    let satisfied = false;
    for (let at = starts[clause]; at < starts[clause + 1] && !satisfied; at++) {
      satisfied = fixed[literals[at] >> 1] === 1 && model[literals[at] >> 1] !== (literals[at] & 1);
    }
    for (let at = starts[clause], first = -1; at < starts[clause + 1] && !satisfied; at++) {
      if (fixed[literals[at] >> 1]) continue;
      if (first < 0) first = literals[at] >> 1;
      else groups.join(first, literals[at] >> 1);
    }
  }
  return groups.split(tests.filter((test) => !fixed[test]));
}
