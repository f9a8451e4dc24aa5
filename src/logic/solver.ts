import type { Budget } from './budget.js';
import type { Effort } from './effort.js';
import { type Formula, type Literal, literalOf } from './formula.js';
import { solveRegion } from './region.js';
import { type Answer, Repair, UNKNOWN } from './repair.js';

const FREE_CONFLICTS = 40;
const STEPS_IN_CONFLICT = 3_000_000;
const STEPS_PER_HARD_QUESTION = 300_000_000;

/** Why a variable is fixed: a clause (0 and up), or one of these. */
const GIVEN = -1;
const PROVEN = -2;

/** In place of a support that a budget could not pay for, so that it is not looked for again and again. */
const UNPAID: readonly number[] = [];

/**
 * One model of the formula, and the variables that are fixed at their values in it: those that were given, and those
 * that follow from them. Questions are answered by repairing the model, and by logic-solver where that takes too long.
 */
export class Solver {
  readonly fixed: Uint8Array;
  private readonly repair: Repair;
  private readonly trail: Int32Array;
  private count = 0;
  private readonly reasons: Int32Array;
  private readonly proofs = new Map<number, readonly number[]>();
  private supports: (readonly number[] | undefined)[] = [];
  private unpaidBy?: Budget;

  constructor(
    readonly formula: Formula,
    readonly model: Uint8Array,
    readonly effort: Effort,
  ) {
    this.fixed = new Uint8Array(formula.variables);
    this.reasons = new Int32Array(formula.variables);
    this.trail = new Int32Array(formula.variables);
    this.repair = new Repair(formula, model, this.fixed);
  }

  /** The literal that says that the variable is otherwise than in the model. */
  otherwise(variable: number): Literal {
    return literalOf(variable, !this.model[variable]);
  }

  /** Is there a model with these literals in which the fixed and the `held` variables keep their values? */
  ask(assumptions: readonly Literal[], held: Uint8Array = this.fixed): Answer {
    const { stage, hard, fastPaths } = this.effort;
    for (const literal of assumptions) {
      const variable = literal >> 1;
      if (!this.fixed[variable] && !held[variable]) continue;
      if (literal === this.otherwise(variable))
        return { kind: 'refuted', blamed: [variable], proof: { clauses: [], cases: [] } };
      return this.ask(assumptions.toSpliced(assumptions.indexOf(literal), 1), held);
    }
    if (stage.exhausted) return UNKNOWN;
    if (fastPaths) {
      const stepsInConflict = hard.exhausted ? 0 : STEPS_IN_CONFLICT;
      const answer = this.repair.search(assumptions, held, {
        steps: stage.left,
        conflicts: FREE_CONFLICTS,
        stepsInConflict,
      });
      stage.spend(this.repair.steps);
      if (answer.kind !== 'unknown') return answer;
    }
    if (stage.exhausted || hard.exhausted) return UNKNOWN;
    if (fastPaths) hard.spend(this.repair.steps);
    const isPinned = (variable: number): boolean => this.fixed[variable] + held[variable] > 0;
    return solveRegion(this.formula, this.model, isPinned, assumptions, hard.share(STEPS_PER_HARD_QUESTION));
  }

  /** A few steps of what `ask` does, for assumptions on free variables. */
  glance(assumptions: readonly Literal[], steps: number, held: Uint8Array = this.fixed): Answer {
    if (!this.effort.fastPaths || this.effort.stage.exhausted) return UNKNOWN;
    const answer = this.repair.search(assumptions, held, { steps, conflicts: Infinity, stepsInConflict: 0 });
    this.effort.stage.spend(this.repair.steps);
    return answer;
  }

  /** Asks whether the variable follows from what is fixed, and fixes it if it does. */
  prove(variable: number): Answer {
    const answer = this.ask([this.otherwise(variable)]);
    if (answer.kind === 'refuted' && !this.fixed[variable]) {
      const start = this.mark();
      this.proofs.set(
        variable,
        answer.blamed.filter((other) => other !== variable),
      );
      this.fix(variable, PROVEN);
      this.propagate(start);
    }
    return answer;
  }

  /** Moves to the model that an answer found. */
  adopt(flipped: readonly number[]): void {
    for (const variable of flipped) this.model[variable] ^= 1;
  }

  /** Takes the tests' values in the model as given. */
  give(tests: readonly number[]): void {
    const start = this.mark();
    for (const test of tests) if (!this.fixed[test]) this.fix(test, GIVEN);
    this.propagate(start);
  }

  mark(): number {
    return this.count;
  }

  /** The variables that were fixed since the mark. The view is valid until the next change. */
  fixedSince(mark: number): Int32Array {
    return this.trail.subarray(mark, this.count);
  }

  /** Takes back all that was given or proven since the mark. */
  retract(mark: number): void {
    this.effort.stage.spend(4 * (this.count - mark));
    while (this.count > mark) {
      const variable = this.trail[--this.count];
      this.fixed[variable] = 0;
      if (this.supports.length > 0) this.supports[variable] = undefined;
    }
  }

  /** Given tests from which a fixed variable follows, in ascending order. None if the budget cannot pay for the list. */
  support(variable: number): readonly number[] | undefined {
    if (this.supports.length === 0) this.supports = new Array<undefined>(this.formula.variables);
    if (this.unpaidBy && this.unpaidBy !== this.effort.stage) {
      this.supports = this.supports.map((known) => (known === UNPAID ? undefined : known));
      this.unpaidBy = undefined;
    }
    const { supports } = this;
    const stack = [variable];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      if (!supports[top]) {
        const antecedents = this.antecedents(top);
        const waiting = stack.length;
        for (const antecedent of antecedents) if (!supports[antecedent]) stack.push(antecedent);
        if (stack.length > waiting) continue;
        supports[top] = this.reasons[top] === GIVEN ? [top] : this.unite(antecedents);
        if (supports[top] === UNPAID) this.unpaidBy = this.effort.stage;
      }
      stack.pop();
    }
    return supports[variable] === UNPAID ? undefined : supports[variable];
  }

  private unite(antecedents: readonly number[]): readonly number[] {
    const first = this.supports[antecedents[0]]!;
    if (antecedents.every((antecedent) => this.supports[antecedent] === first)) return first;
    if (this.effort.stage.exhausted) return UNPAID;
    const union = new Set<number>();
    for (const antecedent of antecedents) {
      const tests = this.supports[antecedent]!;
      if (tests === UNPAID) return UNPAID;
      for (const test of tests) union.add(test);
      this.effort.stage.spend(20 * tests.length);
    }
    return union.size === first.length ? first : [...union].sort((a, b) => a - b);
  }

  private antecedents(variable: number): readonly number[] {
    const reason = this.reasons[variable];
    if (reason === PROVEN) return this.proofs.get(variable)!;
    const others: number[] = [];
    if (reason === GIVEN) return others;
    const { starts, literals } = this.formula;
    for (let at = starts[reason]; at < starts[reason + 1]; at++) {
      if (literals[at] >> 1 !== variable) others.push(literals[at] >> 1);
    }
    return others;
  }

  private fix(variable: number, reason: number): void {
    this.fixed[variable] = 1;
    this.reasons[variable] = reason;
    this.trail[this.count++] = variable;
  }

  private propagate(start: number): void {
    // Charging inside the loop's own function makes V8 compile that function again on every long call.
    if (this.effort.fastPaths) this.effort.stage.spend(this.fixUnits(start));
  }

  /** Unit propagation, which returns its steps. The model satisfies every clause, so a clause's last free variable has its value already. */
  private fixUnits(start: number): number {
    const { starts, literals, occurrenceStarts, occurrences } = this.formula;
    const { trail, model, fixed } = this;
    let steps = 0;
    for (let head = start; head < this.count; head++) {
      const falsified = 2 * trail[head] + model[trail[head]];
      for (let at = occurrenceStarts[falsified]; at < occurrenceStarts[falsified + 1]; at++) {
        const clause = occurrences[at];
        let free = 0;
        let last = 0;
        for (let position = starts[clause]; position < starts[clause + 1] && free < 2; position++, steps++) {
          const variable = literals[position] >> 1;
          if (!fixed[variable]) {
            free++;
            last = variable;
          } else if (model[variable] !== (literals[position] & 1)) free = 2;
        }
        if (free === 1) this.fix(last, clause);
      }
    }
    return steps;
  }
}
