import type { Formula } from './formula.js';
import type { Solver } from './solver.js';

/** A variable or clause has been met in the walk whose number it holds. They are kept so that a short walk is cheap. */
const marks = new WeakMap<Formula, { walk: number; variables: Uint32Array; clauses: Uint32Array }>();

/**
 * The starts, and the free variables that open clauses connect with them, nearest first. The walk ends soon after `most`
 * further variables.
 */
export function reachFrom(solver: Solver, from: Iterable<number>, most = Infinity): number[] {
  const { formula, fixed } = solver;
  const { starts, literals, occurrenceStarts, occurrences } = formula;
  if (!marks.has(formula))
    marks.set(formula, {
      walk: 0,
      variables: new Uint32Array(formula.variables),
      clauses: new Uint32Array(formula.clauses),
    });
  const { variables, clauses } = marks.get(formula)!;
  const walk = ++marks.get(formula)!.walk;
  const reached: number[] = [];
  const meet = (variable: number): void => {
    if (variables[variable] !== walk) reached.push(variable);
    variables[variable] = walk;
  };
  for (const variable of from) meet(variable);
  const limit = reached.length + most;
  for (let head = 0; head < reached.length && reached.length < limit; head++) {
    const end = occurrenceStarts[2 * reached[head] + 2];
    for (let at = occurrenceStarts[2 * reached[head]]; at < end && reached.length < limit; at++) {
      const clause = occurrences[at];
      if (clauses[clause] === walk) continue;
      clauses[clause] = walk;
      if (isSettled(solver, clause)) continue;
      for (let position = starts[clause]; position < starts[clause + 1]; position++) {
        if (!fixed[literals[position] >> 1]) meet(literals[position] >> 1);
      }
    }
  }
  return reached;
}

/** Whether a fixed variable satisfies the clause. */
function isSettled({ formula, fixed, model }: Solver, clause: number): boolean {
  for (let at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
    const literal = formula.literals[at];
    if (fixed[literal >> 1] && model[literal >> 1] !== (literal & 1)) return true;
  }
  return false;
}
