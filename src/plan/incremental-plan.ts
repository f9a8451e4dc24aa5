import { Budget } from '../logic/budget.js';
import { Effort } from '../logic/effort.js';
import { literalOf } from '../logic/formula.js';
import { reachFrom } from '../logic/reach.js';
import { Solver } from '../logic/solver.js';
import { cheapest } from './cheapest.js';
import { weightOf } from './costs.js';
import { settleExpectations } from './expectations.js';
import { maySkip, type PlanInput, type TestResult } from './plan-input.js';
import type { WhyItRuns } from './plan.js';
import type { SolvedPlan } from './planner.js';
import { NO_PREPARATION, Preparations } from './preparations.js';
import { GUESSES, Reviser, type Revision } from './revising/revision.js';
import { TestQueue } from './test-queue.js';

export interface NextTest {
  test: number;
  /** Both count this test, and the seconds count the preparations that are still due. */
  testsLeft: number;
  secondsLeft: number;
  /** Only for a test that closes in on a failure. */
  why?: WhyItRuns;
}

/** One connected part of the spec. No result says anything about another part. */
interface Part {
  /** The tests that can run here. */
  available: number[];
  /** The same, but those that get a result or come to follow are swept out now and then. */
  open: number[];
  /** Those that can still say something about open tests. */
  failures: number[];
  /** Nothing is inferred or expected in it, so all its tests run. */
  isContradicted: boolean;
  hasExpectations: boolean;
  /** A result has put the guesses out of date. */
  isToRevise: boolean;
}

const NOT_COUNTED_ON = -1;
/** A deferred test is tried ahead of a dear one if it costs less than this, times the doubt, times the dear one. */
const WORTH_A_TRY = 1.5;
/** A change reopens the choice among the tests that lie within so many variables of it. */
const REOPENED = 100;
/** A wide change reaches further. Otherwise a wrong guess would leave tests in the queue that only it needed. */
const REOPENED_PER_CHANGE = 4;
/** The share of a whole plan's budgets that the work between two tests may spend. */
const SHARE_OF_BUDGETS = 0.1;
/** The steps that revising may spend in a whole build: so many to start with, and more with each result. */
const REVISING_STEPS = { atFirst: 20_000_000, perVariable: 1000, perResult: 10_000 };
/** If the queue outgrows the time that is left by this factor, a fresh plan should choose what to postpone. */
const OVERRUN = 1.05;

/**
 * Keeps a plan up to date as single results come in. It only chooses tests: a fresh plan gives the verdict.
 *
 * If a test of the cheapest `run` comes out as expected, the rest of `run` is the cheapest for what is left: anything
 * cheaper would have been cheaper before, too. After any other result, the tests near the change are chosen again, and
 * the rest of the queue is taken as given. So a surprise costs about what it touches, and not a whole plan.
 */
export class IncrementalPlan {
  private readonly input: PlanInput;
  /** It has been given the results, and its model has what is expected. */
  private readonly solver: Solver;
  private readonly queue: TestQueue;
  private readonly reviser?: Reviser;
  /** One revision is linear in the failures, so one after each of thousands would be quadratic. */
  private readonly forRevising: Budget;
  private readonly weights: Float64Array;
  private preparations: Preparations;
  private inUse = NO_PREPARATION;
  private readonly results: (TestResult | undefined)[];
  /** By test, the value on which the queue counts. */
  private readonly expected: Int8Array;
  private readonly isPostponed: Uint8Array;
  private readonly parts = new Map<number, Part>();
  /** The parts to plan again, each with the variables around which it has changed. */
  private readonly changed = new Map<Part, number[]>();
  private readonly revisions = new Map<Part, Revision>();
  /** The preparations that have lost a test since they were found worth their cost. */
  private readonly weakened = new Set<number>();
  private taken = 0;
  private isOutdated = false;

  constructor(private readonly solved: SolvedPlan) {
    const { encoding, input, inference, choice } = solved;
    const { formula, spec } = encoding;
    const { tests } = (this.input = input);
    this.solver = new Solver(formula, inference.solver.model.slice(), new Effort(formula, { scale: SHARE_OF_BUDGETS }));
    this.solver.effort.renew();
    this.solver.give([...inference.solver.fixedSince(0)]);
    this.preparations = Preparations.of(spec, input.prepared);
    this.queue = new TestQueue(spec, tests, this.preparations.needed, choice.run);
    this.reviser = input.revise ? new Reviser(encoding, this.solver, tests, false) : undefined;
    this.forRevising = new Budget(REVISING_STEPS.atFirst + REVISING_STEPS.perVariable * formula.variables);
    this.weights = Float64Array.from(tests, weightOf);
    this.results = tests.map(({ result }) => result);
    this.isPostponed = new Uint8Array(tests.length);
    this.expected = new Int8Array(tests.length).fill(NOT_COUNTED_ON);
    tests.forEach(({ result, unavailable }, test) => {
      if (result === 'fail') this.partOf(test).failures.push(test);
      if (!result && !unavailable) this.partOf(test).available.push(test);
    });
    for (const part of this.parts.values()) part.open = part.available;
    for (const test of inference.expectations.kept) {
      this.expected[test] = this.solver.model[test];
      this.partOf(test).hasExpectations = true;
    }
    for (const test of choice.postponed) this.postpone(test);
    for (const test of inference.revision?.doubts.keys() ?? []) this.changed.set(this.partOf(test), []);
  }

  /**
   * The test to run now, which stays the same until `take` has its result. None when the queue is empty, or when a
   * fresh plan should take over. Without `prepared`, a preparation is in place once a test has used it.
   */
  async next(options: { timeLeft?: number; prepared?: ReadonlySet<string> } = {}): Promise<NextTest | undefined> {
    const { timeLeft = Infinity, prepared } = options;
    const { queue, input } = this;
    if (prepared) this.preparations = Preparations.of(this.solved.encoding.spec, prepared);
    while (!this.isOutdated) {
      for (const [part, around] of input.defer ? this.changed : []) await this.planAgain(part, around);
      this.changed.clear();
      this.solver.effort.renew();
      const setUp = queue.firstSetUp();
      const doubtful = setUp === undefined ? this.mostInDoubt() : undefined;
      const test = setUp ?? doubtful ?? queue.first(this.inUse);
      if (test === undefined) break;
      if (input.defer && this.follows(test)) this.forget(test);
      else if (setUp === undefined && this.reconsidersPreparation(test)) continue;
      else if (input.tests[test].seconds + this.preparations.dueFor(test) > timeLeft + 1e-7) this.postpone(test);
      else {
        const secondsLeft = this.secondsLeft() + (queue.has[test] ? 0 : input.tests[test].seconds);
        if (input.timeLimit !== undefined && this.taken > 0 && secondsLeft > OVERRUN * timeLeft) break;
        const revision = this.revisions.get(this.partOf(test));
        const why =
          doubtful === undefined ? undefined : this.ifAffordable((reviser) => reviser.closesIn(test, revision!));
        return { test, testsLeft: queue.size + 1 - queue.has[test], secondsLeft, ...(why && { why }) };
      }
    }
    return undefined;
  }

  /** Takes in a result, also of a test that `next` did not offer. */
  take(test: number, result: TestResult): void {
    const { solver, preparations } = this;
    preparations.pay([test]);
    if (preparations.needed[test] !== NO_PREPARATION) this.inUse = preparations.needed[test];
    const earlier = this.results[test];
    if (earlier) {
      // Whoever keeps the results decides what two different ones amount to.
      this.isOutdated ||= earlier !== result && earlier !== 'inconclusive';
      return;
    }
    this.taken++;
    this.forRevising.left += REVISING_STEPS.perResult;
    this.results[test] = result;
    const wasQueued = this.queue.has[test] === 1;
    this.queue.delete(test);
    const part = this.partOf(test);
    if (!this.input.defer || part.isContradicted) return;

    solver.effort.renew();
    const planned = this.expected[test];
    const wasCountedOn = planned !== NOT_COUNTED_ON;
    this.expected[test] = NOT_COUNTED_ON;
    if (result === 'inconclusive') {
      if (wasCountedOn) this.change(part, [test]);
      return;
    }
    const passes = result === 'pass';
    const isAsPlanned = wasQueued && planned === Number(passes);
    const near = isAsPlanned || !part.hasExpectations ? [] : reachFrom(solver, [test], REOPENED);
    const isNews = !passes && this.reviser?.isExplained(test) === false;
    const answer = solver.ask([literalOf(test, passes)]);
    if (answer.kind !== 'model') return this.runAllOf(part);
    solver.adopt(answer.flipped);
    solver.give([test]);
    if (isNews) part.failures.push(test);

    // Among thousands of suspects, each pass refutes one guess. Guessing anew every time would be quadratic.
    const chance = this.revisions.get(part)?.chances.get(test) ?? 0;
    const wasInDoubt = chance > 1 / GUESSES;
    const isUnexpected = isNews && this.input.tests[test].expectation !== 'fail';
    const fitsEveryGuess = !passes && chance === 1;
    part.isToRevise ||= (wasInDoubt || isUnexpected) && !fitsEveryGuess;
    const touchesOthers =
      (wasCountedOn && near.length > 1) || near.concat(answer.flipped).some((v) => this.isCountedOn(v));
    if (touchesOthers || (part.isToRevise && !this.forRevising.exhausted)) this.change(part, near);
  }

  private partOf(test: number): Part {
    const name = this.solver.formula.parts[test];
    if (!this.parts.has(name)) {
      const isContradicted = this.solved.inference.contradicted.has(name);
      this.parts.set(name, {
        available: [],
        open: [],
        failures: [],
        isContradicted,
        hasExpectations: false,
        isToRevise: false,
      });
    }
    return this.parts.get(name)!;
  }

  private change(part: Part, around: readonly number[]): void {
    if (!part.isContradicted) this.changed.set(part, (this.changed.get(part) ?? []).concat(around));
  }

  /** The results contradict the spec, or the budget left that open. So what seemed to follow runs after all. */
  private runAllOf(part: Part): void {
    part.isContradicted = true;
    this.changed.delete(part);
    this.revisions.delete(part);
    for (const test of part.available) if (!this.results[test] && !this.isPostponed[test]) this.queue.add(test);
  }

  private isCountedOn(variable: number): boolean {
    return variable < this.expected.length && this.expected[variable] !== NOT_COUNTED_ON;
  }

  private maySkip(test: number): boolean {
    return maySkip(this.input, test, this.solver.model[test] === 1);
  }

  private follows(test: number): boolean {
    return !this.partOf(test).isContradicted && this.maySkip(test) && this.solver.prove(test).kind === 'refuted';
  }

  private drop(test: number): void {
    if (!this.queue.has[test]) return;
    this.queue.delete(test);
    if (this.preparations.dueFor(test) > 0) this.weakened.add(this.preparations.needed[test]);
  }

  private forget(test: number): void {
    this.expected[test] = NOT_COUNTED_ON;
    this.drop(test);
  }

  private postpone(test: number): void {
    // Other tests may need the effects of a set-up test.
    this.isOutdated ||= this.solved.encoding.spec.tests[test].setUp;
    this.isPostponed[test] = 1;
    this.forget(test);
  }

  /** Before a preparation is paid for, its remaining tests are chosen again if others have left it. */
  private reconsidersPreparation(test: number): boolean {
    const preparation = this.preparations.needed[test];
    if (!this.input.defer || this.preparations.dueFor(test) === 0 || !this.weakened.delete(preparation)) return false;
    for (const other of this.queue.needing(preparation)) this.change(this.partOf(other), [other]);
    return true;
  }

  private secondsLeft(): number {
    const due = this.preparations.due.reduce((sum, seconds, at) => sum + (this.queue.needing(at).size && seconds), 0);
    return Math.max(0, this.queue.seconds) + due;
  }

  /** The queued test that tells most per second. One that needs another preparation waits until this one is done with. */
  private mostInDoubt(): number | undefined {
    const { queue, preparations, inUse } = this;
    const isBusy = queue.needing(inUse).size > 0;
    for (const { doubts } of this.revisions.values()) {
      let best: number | undefined;
      let bestRate = 0;
      for (const [test, doubt] of doubts) {
        const preparation = preparations.needed[test];
        if (!queue.has[test] || (isBusy && preparation !== inUse && preparation !== NO_PREPARATION)) continue;
        const rate = doubt / (this.weights[test] + preparations.dueFor(test));
        if (rate > bestRate) [best, bestRate] = [test, rate];
      }
      if (best !== undefined) return this.cheaperThan(best, doubts) ?? best;
    }
    return undefined;
  }

  /** A deferred test that tells as much as a dear one in doubt is worth a try, since its failure may spare the dear one. */
  private cheaperThan(dear: number, doubts: Revision['doubts']): number | undefined {
    const { weights, preparations } = this;
    if (!this.input.defer) return undefined;
    const least = doubts.get(dear)!;
    let best: number | undefined;
    for (const [test, doubt] of doubts) {
      if (doubt < least || weights[test] >= WORTH_A_TRY * least * weights[dear] || !this.isCountedOn(test)) continue;
      if (preparations.needed[test] !== NO_PREPARATION && preparations.needed[test] !== this.inUse) continue;
      if (best === undefined || weights[test] < weights[best]) best = test;
    }
    return best;
  }

  private async planAgain(part: Part, around: number[]): Promise<void> {
    const { solver, queue, weights } = this;
    solver.effort.renew();
    part.open = part.open.filter((test) => {
      if (this.results[test] || this.isPostponed[test]) return false;
      if (!solver.fixed[test] || !this.maySkip(test)) return true;
      this.forget(test);
      return false;
    });
    this.expectAnew(part, around);
    if (around.length === 0) return;

    const near = reachFrom(solver, around, REOPENED + REOPENED_PER_CHANGE * around.length);
    const reopened = new Set(near.filter((test) => this.isCountedOn(test) && queue.has[test] && this.maySkip(test)));
    const preparations = this.preparations.copy();
    preparations.due.forEach((due, at) => {
      if (due > 0 && queue.needsBeside(at, reopened)) preparations.due[at] = 0;
    });

    const start = solver.mark();
    solver.give(part.open.filter((test) => queue.has[test] && this.isCountedOn(test) && !reopened.has(test)));
    // What is not connected with the change follows from the queue as it did before.
    const candidates = reachFrom(solver, [...around, ...reopened]).filter((test) => this.isCountedOn(test));
    const { chosen } = await cheapest(solver, candidates, { weights, preparations }, () => false);
    solver.retract(start);
    for (const test of chosen.sort((a, b) => weights[a] - weights[b])) {
      reopened.delete(test);
      queue.add(test);
    }
    for (const test of reopened) this.drop(test);
  }

  /** Revises and settles the expectations. Adds the tests whose expectation changed to `around`. */
  private expectAnew(part: Part, around: number[]): void {
    const { solver, expected } = this;
    this.ifAffordable((reviser) => this.revise(part, reviser));
    const { kept } = settleExpectations(solver, part.open, this.input.tests, this.revisions.get(part)?.chances);
    let at = 0;
    for (const test of part.open) {
      const value = kept[at] === test ? solver.model[kept[at++]] : NOT_COUNTED_ON;
      if (value === expected[test]) continue;
      around.push(test);
      expected[test] = value;
      if (value === NOT_COUNTED_ON || !this.maySkip(test)) this.queue.add(test);
    }
    part.hasExpectations = kept.length > 0;
  }

  private revise(part: Part, reviser: Reviser): void {
    part.isToRevise = false;
    this.revisions.delete(part);
    if (part.failures.length === 0 || part.open.length === 0) return;
    const revision = reviser.revise(part.failures);
    if (revision.doubts.size > 0) this.revisions.set(part, revision);
    // A failure whose suspects are all known to be broken has nothing more to say.
    part.failures = [...revision.suspicions]
      .flatMap(([failure, suspects]) => (suspects.every((suspect) => this.solver.fixed[suspect]) ? [] : failure))
      .concat(revision.setAside, revision.idle);
  }

  /** While revising has no steps left, the last guesses stand. */
  private ifAffordable<Outcome>(work: (reviser: Reviser) => Outcome): Outcome | undefined {
    const { effort } = this.solver;
    if (!this.reviser || this.forRevising.exhausted) return undefined;
    const before = effort.stage.left;
    const outcome = work(this.reviser);
    this.forRevising.spend(before - effort.stage.left);
    effort.renew();
    return outcome;
  }
}
