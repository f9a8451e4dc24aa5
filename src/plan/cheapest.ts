import { reachFrom } from '../logic/reach.js';
import type { Solver } from '../logic/solver.js';
import { type Cheapest, ComponentSearch, costOf } from './component-search.js';
import type { Preparations } from './preparations.js';
import { type Searched, sharePreparations } from './shared-preparations.js';

const STEPS_TO_FIND_FORCED = 200;

export interface Prices {
  /** By test. */
  weights: Float64Array;
  preparations: Preparations;
}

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
  prices: Prices,
  bounded: (test: number) => boolean,
): Promise<Cheapest> {
  const { weights } = prices;
  const start = solver.mark();
  const isCandidate = new Uint8Array(solver.formula.variables);
  const free = candidates.filter((test) => !solver.fixed[test]);
  for (const test of free) isCandidate[test] = 1;

  // A test that can fail its expectation alone is a set of one. What these entail often leaves only small components.
  const chosen = free.filter((test) => {
    isCandidate[test] = 0;
    const forced = solver.glance([solver.otherwise(test)], STEPS_TO_FIND_FORCED, isCandidate).kind === 'model';
    isCandidate[test] = 1;
    return forced;
  });
  solver.give(chosen);
  const preparations = prices.preparations.copy();
  const counted = chosen.filter(bounded);
  const total: Cheapest = { chosen, lowerBound: costOf(counted, weights) + preparations.pay(counted), unproven: [] };
  preparations.pay(chosen);
  const add = (found: Cheapest, isBounded: boolean): void => {
    for (const test of found.chosen) chosen.push(test);
    for (const test of found.unproven) total.unproven.push(test);
    if (isBounded) total.lowerBound += found.lowerBound;
  };

  const components = splitFree(solver, free);
  const marks = new Uint8Array(solver.formula.tests);
  const sharing: Searched[] = [];
  for (const [done, tests] of components.entries()) {
    solver.effort.progress(done, components.length);
    const search = new ComponentSearch(solver, tests, isCandidate, marks);
    const found = await search.run(weights);
    if (tests.some((test) => preparations.dueFor(test) > 0)) sharing.push({ search, found });
    else add(found, bounded(tests[0]));
  }
  if (sharing.length > 0) {
    const isBounded = sharing.every(({ search }) => bounded(search.tests[0]));
    add(await sharePreparations(sharing, { weights, preparations }, solver.effort), isBounded);
  }
  solver.retract(start);
  return total;
}

/** Groups the tests that are not fixed by the clauses that still connect them, smallest group first. */
function splitFree(solver: Solver, tests: readonly number[]): number[][] {
  const groupOf = new Array<number[] | undefined>(solver.formula.tests).fill(undefined);
  const groups: number[][] = [];
  for (const test of tests) {
    if (solver.fixed[test]) continue;
    if (!groupOf[test]) {
      const group: number[] = [];
      groups.push(group);
      for (const variable of reachFrom(solver, [test])) if (variable < solver.formula.tests) groupOf[variable] = group;
    }
    groupOf[test]!.push(test);
  }
  return groups.sort((a, b) => a.length - b.length);
}
