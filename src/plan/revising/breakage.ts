import type { Solver } from '../../logic/solver.js';

/**
 * What falls when something breaks, for 32 cases at once: bit k of a variable says that it falls in case k. A variable
 * falls when all the alternatives of one of its needs have fallen, or are known not to hold.
 */
export class Breakage {
  readonly falls: Int32Array;
  /** The variables that fall in some case. */
  readonly fallen: number[] = [];
  private readonly isWaiting: Uint8Array;

  constructor(private readonly solver: Solver) {
    this.falls = new Int32Array(solver.formula.variables);
    this.isWaiting = new Uint8Array(solver.formula.variables);
  }

  /** Forgets the last cases. `broken` has the cases in which each variable breaks. Only those `within` can fall. */
  spread(broken: ReadonlyMap<number, number>, within: (variable: number) => boolean): void {
    const { falls, fallen, isWaiting, solver } = this;
    const { fixed, model } = solver;
    const { starts, literals, occurrenceStarts, occurrences } = solver.formula;
    for (const variable of fallen) falls[variable] = 0;
    fallen.length = 0;
    const waiting: number[] = [];
    const fall = (variable: number, cases: number): void => {
      if ((cases & ~falls[variable]) === 0 || !within(variable)) return;
      if (falls[variable] === 0) fallen.push(variable);
      falls[variable] |= cases;
      if (!isWaiting[variable]) waiting.push(variable);
      isWaiting[variable] = 1;
    };
    for (const [variable, cases] of broken) fall(variable, cases);
    let steps = 0;
    for (const variable of waiting) {
      isWaiting[variable] = 0;
      for (let at = occurrenceStarts[2 * variable]; at < occurrenceStarts[2 * variable + 1]; at++) {
        const clause = occurrences[at];
        let cases = falls[variable];
        let dependant = -1;
        for (let position = starts[clause]; position < starts[clause + 1] && cases !== 0; position++, steps++) {
          const other = literals[position] >> 1;
          const isNeed = (literals[position] & 1) === 0;
          if (fixed[other] && model[other] === (isNeed ? 0 : 1)) continue;
          if (isNeed) cases &= falls[other];
          else if (dependant < 0) dependant = other;
          else cases = 0;
        }
        if (dependant >= 0) fall(dependant, cases);
      }
    }
    solver.effort.stage.spend(2 * steps);
  }
}
