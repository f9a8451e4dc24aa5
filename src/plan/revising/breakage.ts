import type { Solver } from '../../logic/solver.js';

/**
 * What falls when something breaks, for 32 cases at once: bit k of a variable says that it falls in case k. A variable
 * falls when all the alternatives of one of its needs have fallen, or are known not to hold.
 */
export class Breakage {
  readonly falls: Int32Array;
  /** The variables that fall in some case. */
  readonly fallen: number[] = [];
  /** Whether a variable has cases that it has not passed on yet. */
  private readonly isDue: Uint8Array;

  constructor(private readonly solver: Solver) {
    this.falls = new Int32Array(solver.formula.variables);
    this.isDue = new Uint8Array(solver.formula.variables);
  }

  /** Forgets the last cases. `broken` has the cases in which each variable breaks. What is fixed does not fall. */
  spread(broken: ReadonlyMap<number, number>): void {
    const { falls, fallen, isDue } = this;
    for (const variable of fallen) falls[variable] = 0;
    fallen.length = 0;
    for (const [variable, cases] of broken) this.add(variable, cases);
    // Deep ones are listed last. Their cases take along those that they meet, so a chain is gone through only once.
    for (const variable of fallen.toReversed()) if (isDue[variable]) this.passOn(variable);
  }

  /** Whether any of the cases is new. */
  private add(variable: number, cases: number): boolean {
    const { falls } = this;
    if ((cases & ~falls[variable]) === 0 || this.solver.fixed[variable]) return false;
    if (falls[variable] === 0) this.fallen.push(variable);
    falls[variable] |= cases;
    this.isDue[variable] = 1;
    return true;
  }

  private passOn(start: number): void {
    const { falls, isDue, solver } = this;
    const { fixed, model } = solver;
    const { starts, literals, occurrenceStarts, occurrences } = solver.formula;
    const waiting = [start];
    let steps = 0;
    for (const variable of waiting) {
      if (!isDue[variable]) continue;
      isDue[variable] = 0;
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
        if (dependant >= 0 && this.add(dependant, cases)) waiting.push(dependant);
      }
    }
    solver.effort.stage.spend(2 * steps);
  }
}
