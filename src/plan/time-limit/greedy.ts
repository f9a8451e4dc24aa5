import { weightOf } from '../costs.js';
import { NO_PREPARATION } from '../preparations.js';
import { type Filling, fillingOf, NOISE } from './filling.js';
import type { Slot } from './slot.js';

/** Each sweep takes the tests whose rate is at least this share of the best. */
const NEARLY_BEST = 0.9;
/** On a long chain, asking every test what it decides is quadratic. Past this many steps, old answers are used. */
const STEPS_FOR_GAINS = 20_000_000;
const STEPS_PER_VARIABLE = 10;
const MOST_REFILLS = 3;

/**
 * Takes the tests that decide most per second. That is short-sighted: cheap tests use up the time of a dear one that
 * would have decided them too. So it also tries starting from the tests of `whole` alone, and from the best single test.
 */
export function fillGreedily(slot: Slot, whole: readonly number[]): Filling {
  const first = new Greedy(slot, whole);
  const single = first.mostDeciding();
  first.close();
  const extend = (start: readonly number[], pool: readonly number[]): Filling => {
    const greedy = new Greedy(slot, whole);
    for (const test of start) greedy.take(test);
    greedy.fill(pool);
    return fillingOf(slot, greedy.close());
  };
  const fillings = [[], single, extend([], whole).chosen].map((start) => {
    slot.solver.effort.begin('fitting the time limit');
    let best = extend(start, slot.tests);
    // Tests that later ones made needless are dropped, and leave time for others.
    for (let refill = 0; refill < MOST_REFILLS; refill++) {
      const next = extend(best.chosen, slot.tests);
      if (next.decided <= best.decided) break;
      best = next;
    }
    return best;
  });
  const secondsOf = ({ chosen }: Filling): number => slot.preparations.secondsOfRun(chosen, slot.costs);
  return fillings.reduce((a, b) => ((a.decided - b.decided || secondsOf(b) - secondsOf(a)) < 0 ? b : a));
}

class Greedy {
  private readonly chosen = new Set<number>();
  private readonly start: number;
  private readonly preparations: Slot['preparations'];
  /** By preparation, the seconds of the tests that would share its cost if everything were to be decided. */
  private readonly sharers: Float64Array;
  private readonly gains = new Map<number, number>();
  private left: number;
  private steps = STEPS_FOR_GAINS;

  constructor(
    private readonly slot: Slot,
    whole: readonly number[],
  ) {
    this.start = slot.solver.mark();
    this.left = slot.seconds;
    this.preparations = slot.preparations.copy();
    const { needed, due } = this.preparations;
    this.sharers = new Float64Array(due.length);
    for (const test of whole)
      if (needed[test] !== NO_PREPARATION) this.sharers[needed[test]] += slot.costs[test].seconds;
  }

  /** The one test that fits and decides most, if any fits. */
  mostDeciding(): number[] {
    const useful = spreadOut(this.slot.tests).filter((test) => this.isUseful(test));
    const gains = useful.map((test) => this.gainOf(test));
    const most = gains.reduce((a, b) => Math.max(a, b), 0);
    return useful.filter((_, at) => gains[at] === most).slice(0, 1);
  }

  fill(pool: readonly number[]): void {
    const isUseful = (test: number): boolean => this.isUseful(test);
    const rateOf = (test: number, gain: number): number => gain / this.priceOf(test);
    const lastRate = (test: number): number => rateOf(test, this.gains.get(test) ?? this.gainOf(test));
    for (let open = spreadOut(pool).filter(isUseful); open.length > 0; open = open.filter(isUseful)) {
      const least = NEARLY_BEST * open.reduce((best, test) => Math.max(best, lastRate(test)), 0);
      const best = open.filter((test) => lastRate(test) >= least).sort((a, b) => lastRate(b) - lastRate(a) || a - b);
      for (const test of best) if (isUseful(test) && rateOf(test, this.gainOf(test)) >= least) this.take(test);
    }
  }

  take(test: number): void {
    const { solver, costs, isCountedOn } = this.slot;
    this.chosen.add(test);
    this.left -= costs[test].seconds + this.preparations.pay([test]);
    if (isCountedOn(test)) solver.give([test]);
  }

  /** Leaves the solver as it was, and returns the chosen tests. */
  close(): number[] {
    this.slot.solver.retract(this.start);
    return [...this.chosen];
  }

  private isUseful(test: number): boolean {
    const { solver, costs, mayDefer } = this.slot;
    if (this.chosen.has(test) || (mayDefer(test) && solver.fixed[test])) return false;
    return costs[test].seconds + this.preparations.dueFor(test) <= this.left + NOISE;
  }

  /** A test's seconds, with its share of a preparation that is still due. */
  private priceOf(test: number): number {
    const seconds = weightOf(this.slot.costs[test]);
    const due = this.preparations.dueFor(test);
    if (due === 0) return seconds;
    const sharers = Math.min(this.sharers[this.preparations.needed[test]], this.left - due);
    return seconds + (due * seconds) / Math.max(seconds, sharers);
  }

  /** How many more tests are decided with this one, as far as that shows without a case split. */
  private gainOf(test: number): number {
    const { solver, isCountedOn, mayDefer } = this.slot;
    if (this.steps <= 0 || !isCountedOn(test)) return this.gains.get(test) ?? 1;
    const mark = solver.mark();
    solver.give([test]);
    const fixed = solver.fixedSince(mark);
    let gain = 1;
    for (const other of fixed) if (other !== test && other < solver.formula.tests && mayDefer(other)) gain++;
    this.steps -= STEPS_PER_VARIABLE * fixed.length;
    solver.retract(mark);
    this.gains.set(test, gain);
    return gain;
  }
}

/** Every 64th test first, so that a budget that ends early has seen all parts of the spec. */
function spreadOut(tests: readonly number[]): number[] {
  return tests.toSorted((a, b) => (a % 64) - (b % 64) || a - b);
}
