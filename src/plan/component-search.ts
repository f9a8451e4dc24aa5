import type { Solver } from '../logic/solver.js';
import { greedyHittingSet } from './hitting-set/greedy.js';
import { GrowingHittingSet } from './hitting-set/growing.js';
import { MinimalSets } from './minimal-sets.js';

export interface Cheapest {
  chosen: number[];
  lowerBound: number;
  /** Candidates among which a cheaper choice may exist. */
  unproven: number[];
}

/** A set larger than this is hit at once, as collecting one per test of a long chain would be quadratic. */
const LARGE_SET = 64;
const MOST_ROUNDS = 100;
const STEPS_PER_ROUGH_ANSWER = 3_000_000;
const STEPS_PER_SET = 5000;
const TOLERANCE = 1e-7;
/** Sums of the same weights in another order differ by less than this share. */
const ROUNDING = 1e-13;

export const costOf = (tests: readonly number[], weights: Float64Array): number =>
  tests.reduce((sum, test) => sum + weights[test], 0);

export const isProvenBy = (lowerBound: number, cost: number): boolean =>
  cost <= lowerBound + Math.max(TOLERANCE, lowerBound * ROUNDING);

/** The search of `cheapest`, among tests that no free clause connects with any others. */
export class ComponentSearch {
  private readonly known: MinimalSets;
  /** What the current round has given to the solver. */
  private chosen: number[] = [];

  constructor(
    private readonly solver: Solver,
    readonly tests: number[],
    private readonly isCandidate: Uint8Array,
    marks: Uint8Array,
  ) {
    this.known = new MinimalSets(marks);
  }

  /** Of each of these sets, one test must run, whatever the weights. */
  get sets(): readonly (readonly number[])[] {
    return this.known.sets;
  }

  /** It can be run again with other weights, and then goes on from the sets that it has found. */
  async run(weights: Float64Array): Promise<Cheapest> {
    const { solver, tests } = this;
    const { sets } = this.known;
    const mark = solver.mark();
    const problem = new GrowingHittingSet(weights);
    let best = tests;
    let lowerBound = 0;
    const isProven = (): boolean => isProvenBy(lowerBound, costOf(best, weights));
    if (sets.length === 0) this.collect(tests, weights);
    solver.retract(mark);
    for (let round = 0, isSettled = false; round < MOST_ROUNDS; round++) {
      // A hard hitting set gets the whole budget only when rough answers no longer turn up new sets.
      const allowed: number = isSettled ? Infinity : STEPS_PER_ROUGH_ANSWER + STEPS_PER_SET * sets.length;
      const hitting = await problem.solve(sets, solver.effort.hittingSets.share(allowed));
      lowerBound = Math.max(lowerBound, hitting.lowerBound);
      if (isProven()) break;
      const known = sets.length;
      const enough = this.complete(hitting.chosen, weights);
      solver.retract(mark);
      if (costOf(enough, weights) < costOf(best, weights) - TOLERANCE) best = enough;
      isSettled = sets.length === known;
      if (isProven() || (isSettled && (hitting.optimal || allowed === Infinity)) || solver.effort.stage.exhausted)
        break;
      solver.effort.progress(lowerBound, costOf(best, weights));
    }
    return { chosen: best, lowerBound, unproven: isProven() ? [] : tests };
  }

  /** Extends `start` greedily until it entails all the tests. */
  private complete(start: readonly number[], weights: Float64Array): number[] {
    const isOpen = (test: number): boolean => !this.solver.fixed[test];
    this.chosen = [];
    this.choose(start);
    for (let open = this.tests.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
      const unhit = this.collect(open, weights).filter((set) => set.every(isOpen));
      if (unhit.length > 0) this.choose(greedyHittingSet(unhit, weights));
    }
    return this.chosen;
  }

  /** Finds a set for each of the tests that does not follow from what is chosen, and returns the minimal ones. */
  private collect(tests: readonly number[], weights: Float64Array): number[][] {
    const { solver } = this;
    const found: number[][] = [];
    for (const test of tests) {
      let set = solver.fixed[test] ? undefined : this.departure(test);
      if (!set) continue;
      const isLarge = set.length > LARGE_SET;
      // The test that a flip reaches last tends to take the fewest others with it.
      const further = isLarge ? this.departure(set[set.length - 1]) : undefined;
      if (further && further.length < set.length) set = further;
      found.push(set);
      if (isLarge) this.choose([set.reduce((least, other) => (weights[other] < weights[least] ? other : least))]);
    }
    return this.known.addAll(found);
  }

  /** The candidates that depart from the expectation in some model in which this one does. A test left unproven runs. */
  private departure(test: number): number[] | undefined {
    const answer = this.solver.prove(test);
    if (answer.kind === 'unknown') this.choose([test]);
    return answer.kind === 'model' ? answer.flipped.filter((variable) => this.isCandidate[variable]) : undefined;
  }

  private choose(tests: readonly number[]): void {
    for (const test of tests) if (!this.solver.fixed[test]) this.chosen.push(test);
    this.solver.give(tests);
  }
}
