import type { Solver } from './solver.js';

/** Walks from variables to the free variables that share an open clause with them. No variable is reached twice. */
export class Reach {
  private readonly seen: Uint8Array;
  private readonly used: Uint8Array;

  constructor(private readonly solver: Solver) {
    this.seen = new Uint8Array(solver.formula.variables);
    this.used = new Uint8Array(solver.formula.clauses);
  }

  /** The starts and what they are connected with, nearest first. The walk ends soon after `most` further variables. */
  from(starts: Iterable<number>, most = Infinity): number[] {
    const { seen, used, solver } = this;
    const { starts: clauseStarts, literals, occurrenceStarts, occurrences } = solver.formula;
    const reached: number[] = [];
    const meet = (variable: number): void => {
      if (!seen[variable]) reached.push(variable);
      seen[variable] = 1;
    };
    for (const start of starts) meet(start);
    const limit = reached.length + most;
    for (let head = 0; head < reached.length && reached.length < limit; head++) {
      const end = occurrenceStarts[2 * reached[head] + 2];
      for (let at = occurrenceStarts[2 * reached[head]]; at < end && reached.length < limit; at++) {
        const clause = occurrences[at];
        if (used[clause]) continue;
        used[clause] = 1;
        if (this.isSettled(clause)) continue;
        for (let position = clauseStarts[clause]; position < clauseStarts[clause + 1]; position++) {
          if (!solver.fixed[literals[position] >> 1]) meet(literals[position] >> 1);
        }
      }
    }
    return reached;
  }

  /** Whether a fixed variable satisfies the clause. */
  private isSettled(clause: number): boolean {
    const { formula, fixed, model } = this.solver;
    for (let at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
      const literal = formula.literals[at];
      if (fixed[literal >> 1] && model[literal >> 1] !== (literal & 1)) return true;
    }
    return false;
  }
}
