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

/**
 * Moves the solver's model to what is expected of the open tests. Where revising has replaced a test's expectation,
 * `revisedChances` has the chance that it fails. Such a test yields to the others, and so is never dropped.
 */
export function settleExpectations(
  solver: Solver,
  open: readonly number[],
  tests: readonly TestState[],
  revisedChances?: ReadonlyMap<number, number>,
): Expectations {
  const held = new Uint8Array(solver.formula.variables);
  const firm: number[] = [];
  const revised: { test: number; chance: number }[] = [];
  for (const test of open) {
    const chance = revisedChances?.get(test);
    if (chance !== undefined) revised.push({ test, chance });
    else if (tests[test].expectation) firm.push(test);
  }
  const found = reconcile(solver, firm, tests, held);
  for (const { test, chance } of revised.sort((a, b) => Math.abs(b.chance - 0.5) - Math.abs(a.chance - 0.5))) {
    if (solver.model[test] === Number(chance > 0.5)) {
      const answer = solver.ask([solver.otherwise(test)], held);
      if (answer.kind === 'model') solver.adopt(answer.flipped);
    }
    held[test] = 1;
  }
  return { kept: open.filter((test) => held[test]), ...found };
}

/** Drops the expectations that cannot all come true, one minimal conflicting set at a time. Marks the rest as `held`. */
function reconcile(
  solver: Solver,
  candidates: readonly number[],
  tests: readonly TestState[],
  held: Uint8Array,
): Omit<Expectations, 'kept'> {
  let shrinker: Shrinker | undefined;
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
      const conflict = [...(shrinker ??= new Shrinker(solver)).shrink(blamed, expected).tests, test];
      for (const member of conflict) {
        held[member] = 0;
        dropped.set(member, conflict);
      }
    }
  });
  return { dropped, unproven };
}
