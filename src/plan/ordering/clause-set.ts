import type { Budget } from '../../logic/budget.js';
import type { Literal } from '../../logic/formula.js';

export interface Clause {
  /** Sorted. */
  readonly literals: Literal[];
  /** One bit for each literal, folded into 30: a quick way to see that a clause is no subset of another. */
  readonly signature: number;
  removed: boolean;
}

/** Storing is charged well above its time, which is what bounds the memory. */
const STEPS_PER_CLAUSE = 200;
const STEPS_PER_LITERAL = 10;
const NONE: Clause[] = [];

/**
 * Clauses of which none contains another. No clause has fewer than two literals, so nothing can replace a pair, and
 * pairs are kept apart from the longer clauses.
 */
export class ClauseSet {
  /** How many clauses hold each literal. */
  readonly counts: number[];
  private readonly all: Clause[] = [];
  private readonly pairKeys = new Set<number>();
  // These three are by literal, and may still list removed clauses. `filed` has each long clause under one literal.
  private readonly pairs: Clause[][];
  private readonly long: Clause[][];
  private readonly filed: Clause[][];
  private readonly marks: number[];
  private mark = 0;

  constructor(
    variables: number,
    private readonly budget: Budget,
  ) {
    this.counts = new Array<number>(2 * variables).fill(0);
    this.marks = this.counts.slice();
    this.pairs = new Array<Clause[]>(2 * variables).fill(NONE);
    this.long = this.pairs.slice();
    this.filed = this.pairs.slice();
    budget.spend(100 + 30 * variables);
  }

  /** Whether the literals contain a clause of the set. Leaves them marked. */
  covers(literals: Literal[]): boolean {
    this.mark++;
    for (const literal of literals) this.marks[literal] = this.mark;
    return this.hasPairIn(literals) || (literals.length > 2 && this.hasLongIn(literals));
  }

  /** Adds a clause unless it contains one of the set, and removes those that contain it. */
  add(literals: Literal[]): void {
    if (this.covers(literals)) return;
    const clause = { literals: literals.slice(), signature: signatureOf(literals), removed: false };
    this.removeSupersets(clause);
    this.budget.spend(STEPS_PER_CLAUSE + STEPS_PER_LITERAL * literals.length);
    this.all.push(clause);
    for (const literal of literals) {
      this.counts[literal]++;
      append(literals.length === 2 ? this.pairs : this.long, literal, clause);
    }
    if (literals.length === 2) this.pairKeys.add(this.keyOf(literals[0], literals[1]));
    else append(this.filed, rarest(this.filed, literals), clause);
  }

  remove(clause: Clause): void {
    if (clause.removed) return;
    clause.removed = true;
    for (const literal of clause.literals) this.counts[literal]--;
  }

  /** The clauses that hold a literal, shortest first. */
  holding(literal: Literal): Clause[] {
    const long = this.swept(this.long[literal]).toSorted((a, b) => a.literals.length - b.literals.length);
    this.budget.spend(10 + 5 * long.length);
    return this.swept(this.pairs[literal]).concat(long);
  }

  /** The clauses over the first `variables` variables alone. */
  over(variables: number): Literal[][] {
    return this.all
      .filter(({ literals, removed }) => !removed && literals[literals.length - 1] < 2 * variables)
      .map(({ literals }) => literals);
  }

  private keyOf(first: Literal, second: Literal): number {
    return first * this.counts.length + second;
  }

  /** Looks up each pair of the clause, or goes through the pairs of a literal where those are fewer. */
  private hasPairIn(literals: Literal[]): boolean {
    for (let at = 0; at < literals.length - 1; at++) {
      const pairs = this.pairs[literals[at]];
      const lookups = 4 * (literals.length - at - 1);
      this.budget.spend(1 + Math.min(pairs.length, lookups));
      if (pairs.length <= lookups) {
        for (const pair of pairs) if (!pair.removed && this.isMarked(pair)) return true;
        continue;
      }
      for (let other = at + 1; other < literals.length; other++) {
        if (this.pairKeys.has(this.keyOf(literals[at], literals[other]))) return true;
      }
    }
    return false;
  }

  private hasLongIn(literals: Literal[]): boolean {
    const signature = signatureOf(literals);
    for (const literal of literals) {
      for (const other of this.swept(this.filed[literal])) {
        if ((other.signature & ~signature) !== 0 || other.literals.length > literals.length) continue;
        if (this.isMarked(other)) return true;
      }
    }
    return false;
  }

  private isMarked({ literals }: Clause): boolean {
    let at = 0;
    while (at < literals.length && this.marks[literals[at]] === this.mark) at++;
    this.budget.spend(1 + (at >> 2));
    return at === literals.length;
  }

  private removeSupersets({ literals, signature }: Clause): void {
    for (const other of this.swept(this.long[rarest(this.long, literals)])) {
      if ((signature & ~other.signature) !== 0 || other.literals.length <= literals.length) continue;
      let shared = 0;
      for (const literal of other.literals) if (this.marks[literal] === this.mark) shared++;
      this.budget.spend(1 + (other.literals.length >> 2));
      if (shared === literals.length) this.remove(other);
    }
  }

  private swept(list: Clause[]): Clause[] {
    this.budget.spend(1 + list.length);
    let kept = 0;
    for (const clause of list) if (!clause.removed) list[kept++] = clause;
    if (kept < list.length) list.length = kept;
    return list;
  }
}

function signatureOf(literals: Literal[]): number {
  let signature = 0;
  for (const literal of literals) signature |= 1 << (literal % 30);
  return signature;
}

/** Most lists stay short, and are copied since a push would reserve room for 16 more. `NONE` is never changed. */
function append(lists: Clause[][], literal: Literal, clause: Clause): void {
  const list = lists[literal];
  if (list.length < 6) lists[literal] = list.toSpliced(list.length, 0, clause);
  else list.push(clause);
}

function rarest(lists: Clause[][], literals: Literal[]): Literal {
  let best = literals[0];
  for (const literal of literals) if (lists[literal].length < lists[best].length) best = literal;
  return best;
}
