import type { Budget } from '../../logic/budget.js';
import type { Literal } from '../../logic/formula.js';
import { holds } from '../hitting-set/cover.js';
import { ClauseSet } from './clause-set.js';
import type { Part } from './parts.js';

/** Pauses whenever its budget is spent, and can go on when it is given more. */
export type Work = Generator<void, void>;

/**
 * Resolution on each variable in turn. A variable that is no test is then dropped with its clauses, which eliminates it.
 * By Tison's theorem, one turn for each test leaves exactly the minimal clauses. All along, every clause follows from
 * the part.
 */
export class Saturation {
  /** False once a clause was passed over for having more than `widest` literals. */
  exact = true;
  private readonly clauses: ClauseSet;

  constructor(
    private readonly part: Part,
    private readonly budget: Budget,
    private readonly widest = Infinity,
  ) {
    this.clauses = new ClauseSet(part.variables, budget);
  }

  /** The clauses over tests, so far. */
  found(): Literal[][] {
    return this.clauses.over(this.part.classes.length);
  }

  *run(): Work {
    const { part } = this;
    for (const clause of part.clauses) {
      if (this.budget.exhausted) yield;
      this.clauses.add(clause);
    }
    yield* this.resolveOnEach(part.classes.length, part.variables);
    yield* this.resolveOnEach(0, part.classes.length);
  }

  /** Variables with few resolvents go first, which keeps the clauses in between few. */
  private *resolveOnEach(first: number, end: number): Work {
    const { counts } = this.clauses;
    let waiting = Array.from({ length: end - first }, (_, at) => first + at);
    for (let most = 0; waiting.length > 0; most = 2 * most + 1) {
      const later: number[] = [];
      this.budget.spend(5 + waiting.length);
      for (const variable of waiting) {
        if (counts[2 * variable] * counts[2 * variable + 1] > most) later.push(variable);
        else yield* this.resolveOn(variable);
      }
      waiting = later;
    }
  }

  private *resolveOn(variable: number): Work {
    const { clauses, budget, widest } = this;
    const positives = clauses.holding(2 * variable);
    const negatives = clauses.holding(2 * variable + 1);
    for (const positive of positives) {
      for (const negative of negatives) {
        if (budget.exhausted) yield;
        budget.spend(1);
        if (positive.removed) break;
        if (negative.removed) continue;
        if (Math.max(positive.literals.length, negative.literals.length) - 1 > widest) {
          this.exact = false;
          break;
        }
        budget.spend(2);
        if (clashes(positive.literals, negative.literals, variable)) continue;
        budget.spend(2 + positive.literals.length + negative.literals.length);
        const literals = resolvent(positive.literals, negative.literals, variable);
        if (literals && literals.length > widest) this.exact = false;
        else if (literals) clauses.add(literals);
      }
    }
    if (variable >= this.part.classes.length) for (const clause of positives.concat(negatives)) clauses.remove(clause);
  }
}

/** A quick look for a second clash between a pair and a long clause, as a test of many requirements has for each. */
function clashes(a: Literal[], b: Literal[], variable: number): boolean {
  if (a.length > b.length) return clashes(b, a, variable);
  return a.length === 2 && holds(b, (a[0] >> 1 === variable ? a[1] : a[0]) ^ 1);
}

/** Merges two sorted clauses without `variable`. Nothing when they also clash in another variable. */
function resolvent(a: Literal[], b: Literal[], variable: number): Literal[] | undefined {
  const merged: Literal[] = [];
  let last = -1;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const literal = j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
    if (literal >> 1 === variable || literal === last) continue;
    if (literal === (last ^ 1)) return undefined;
    merged.push((last = literal));
  }
  return merged;
}
