import type { Budget } from './budget.js';
import { isPositive, type Literal } from './formula.js';
import { withSolver } from './load-logic-solver.js';

/** More clauses than this, with what is learnt from them, may not fit logic-solver's fixed heap of 64 MB. */
export const MOST_CLAUSES = 30_000;

const STEPS_TO_START = 2_000_000;
const STEPS_PER_CLAUSE = 3_000;
const STEPS_PER_CONFLICT = 4_000;

class OutOfBudget extends Error {}

/** Decides clauses with logic-solver. Returns the true variables of a model; it tries false first. */
export function solveClauses(clauses: readonly (readonly Literal[])[], budget: Budget): number[] | 'unsat' | 'unknown' {
  budget.spend(STEPS_TO_START + STEPS_PER_CLAUSE * clauses.length);
  const onRestart = (conflicts: number): void => {
    if (budget.exhausted) throw new OutOfBudget();
    budget.spend(conflicts * (STEPS_PER_CONFLICT + clauses.length));
  };
  try {
    return withSolver(onRestart, (solver, logic) => {
      // Users' ids never get here: logic-solver refuses some names and reads others as negations.
      for (const clause of clauses)
        solver.require(logic.or(clause.map((l) => `${isPositive(l) ? '' : '-'}v${l >> 1}`)));
      const solution = solver.solve();
      return solution ? solution.getTrueVars().map((name) => Number(name.slice(1))) : 'unsat';
    });
  } catch (error) {
    // MiniSat aborts by throwing a string when its heap is full.
    if (error instanceof OutOfBudget || typeof error === 'string') return 'unknown';
    throw error;
  }
}
