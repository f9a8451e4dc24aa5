import { literalOf } from '../logic/formula.js';
import { Shrinker } from '../logic/shrink.js';
import type { Solver } from '../logic/solver.js';
import type { TestState } from './plan-input.js';

export interface Expectations {
  /** Tests whose expectations can all come true, ascending. The solver's model now has them come true. */
  kept: number[];
  /** Each dropped test, with the minimal set of expectations that it was dropped with. */
  dropped: Map<number, readonly number[]>;
  /** Tests whose expectation the budget could not check. */
  unproven: number[];
}

/** Drops the expectations that cannot all come true, given the results, one minimal conflicting set at a time. */
export function reconcile(solver: Solver, candidates: readonly number[], tests: readonly TestState[]): Expectations {
  const held = new Uint8Array(solver.formula.variables);
  const shrinker = new Shrinker(solver);
  const dropped = new Map<number, readonly number[]>();
  const unproven: number[] = [];
  const agrees = (test: number): boolean => (tests[test].expectation === 'pass') === (solver.model[test] === 1);
  const disagreeing = candidates.filter((test) => !agrees(test));
  for (const test of candidates) if (agrees(test)) held[test] = 1;
  disagreeing.forEach((test, done) => {
    solver.effort.progress(done, disagreeing.length);
    const expected = literalOf(test, tests[test].expectation === 'pass');
    const answer = solver.ask([expected], held);
    if (answer.kind === 'unknown') unproven.push(test);
    else if (answer.kind === 'model') {
      solver.adopt(answer.flipped);
      held[test] = 1;
    } else {
      const blamed = answer.blamed.filter((variable) => held[variable] && !solver.fixed[variable]);
      const conflict = [...shrinker.shrink(blamed, expected).tests, test];
      for (const member of conflict) {
        held[member] = 0;
        dropped.set(member, conflict);
      }
    }
  });
  return { kept: candidates.filter((test) => held[test]), dropped, unproven };
}
