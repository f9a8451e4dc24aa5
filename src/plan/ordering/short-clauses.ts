import type { Budget } from '../../logic/budget.js';
import type { Literal } from '../../logic/formula.js';
import { ClauseSet } from './clause-set.js';
import type { Part } from './parts.js';
import { Saturation, type Work } from './saturation.js';

/** What can be said of a part that has too many dependencies: the short ones, with a rising limit on their length. */
export class ShortClauses {
  /** True when the limit rose so far that it held nothing back. */
  complete = false;
  private current?: Saturation;
  private kept?: ClauseSet;
  private finished?: Literal[][];

  /** `leftovers` are the clauses over tests that the search without a limit had reached. */
  constructor(
    private readonly part: Part,
    private readonly budget: Budget,
    private readonly leftovers: Literal[][],
  ) {}

  *search(): Work {
    for (let widest = 2; !this.complete; widest += Math.ceil(widest / 4)) {
      if (this.budget.exhausted) yield;
      const saturation = (this.current = new Saturation(this.part, this.budget, widest));
      yield* saturation.run();
      this.finished = saturation.found();
      this.complete = saturation.exact;
    }
  }

  /** Goes through all that was found, shortest first, and keeps each clause without the tests that it can spare. */
  *sift(): Work {
    if (this.complete) return;
    const { part, budget } = this;
    const candidates = (this.finished ?? []).concat(this.current?.found() ?? [], this.leftovers);
    candidates.sort((a, b) => a.length - b.length);
    this.current = undefined;
    const kept = (this.kept = new ClauseSet(part.classes.length, budget));
    let propagation: Propagation | undefined;
    for (let clause of candidates) {
      if (budget.exhausted) yield;
      if (clause.length > 2 && kept.covers(clause)) continue;
      for (let at = clause.length - 1; at >= 0 && clause.length > 2; at--) {
        if (budget.exhausted) yield;
        const shorter = clause.toSpliced(at, 1);
        propagation ??= new Propagation(part, budget);
        if (propagation.proves(shorter)) clause = shorter;
      }
      kept.add(clause);
    }
  }

  found(): Literal[][] {
    return (this.complete ? this.finished : this.kept?.over(this.part.classes.length)) ?? [];
  }
}

/** Unit propagation in a part. */
class Propagation {
  private readonly holding: Literal[][][];
  /** A literal is false when it has the current mark. */
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(
    part: Part,
    private readonly budget: Budget,
  ) {
    const counts = new Int32Array(2 * part.variables);
    for (const clause of part.clauses) for (const literal of clause) counts[literal]++;
    this.holding = Array.from(counts, (count) => new Array<Literal[]>(count));
    for (const clause of part.clauses) for (const literal of clause) this.holding[literal][--counts[literal]] = clause;
    this.marks = new Int32Array(2 * part.variables);
  }

  /** Whether denying the clause ends in a conflict. */
  proves(clause: Literal[]): boolean {
    const { marks } = this;
    const mark = ++this.mark;
    const denied = clause.slice();
    for (const literal of denied) marks[literal] = mark;
    this.budget.spend(10 + clause.length);
    for (let at = 0; at < denied.length; at++) {
      for (const other of this.holding[denied[at]]) {
        this.budget.spend(1 + (other.length >> 1));
        let open = 0;
        let last = 0;
        for (const literal of other) {
          if (marks[literal] === mark) continue;
          open++;
          last = literal;
        }
        if (open === 0) return true;
        if (open > 1 || marks[last ^ 1] === mark) continue;
        marks[last ^ 1] = mark;
        denied.push(last ^ 1);
      }
    }
    return false;
  }
}
