import { literalOf } from '../logic/formula.js';
import type { TestResult } from './plan-input.js';
import type { WhyItRuns } from './plan.js';
import type { SolvedPlan } from './planner.js';

export interface NextTest {
  test: number;
  /** Both count this test. */
  testsLeft: number;
  secondsLeft: number;
  why?: WhyItRuns;
}

/** Keeps a plan up to date as single results come in. */
export class IncrementalPlan {
  private readonly countedOn: Set<number>;
  private readonly partsWithExpectations: Set<number>;
  private readonly queue: Set<number>;
  private secondsLeft = 0;

  constructor(private readonly solved: SolvedPlan) {
    const { expectations, solver } = solved.inference;
    this.countedOn = new Set(expectations.kept);
    this.partsWithExpectations = new Set(expectations.kept.map((test) => solver.formula.parts[test]));
    this.queue = new Set(
      solved.choice.run.filter((test) => solved.encoding.spec.tests[test].setUp).concat(solved.choice.run),
    );
    for (const test of this.queue) this.secondsLeft += solved.input.tests[test].seconds;
    solver.effort.begin('inferring');
  }

  async next(options: { timeLeft?: number; prepared?: ReadonlySet<string> } = {}): Promise<NextTest | undefined> {
    const { tests, defer } = this.solved.input;
    for (const test of this.queue) {
      if ((defer && this.follows(test)) || tests[test].seconds > (options.timeLeft ?? Infinity)) this.drop(test);
      else return { test, testsLeft: this.queue.size, secondsLeft: Math.max(0, this.secondsLeft) };
    }
    return undefined;
  }

  take(test: number, result: TestResult): void {
    if (!this.queue.has(test)) return;
    this.drop(test);
    if (this.solved.input.defer && !this.stands(test, result)) this.queue.clear();
  }

  private drop(test: number): void {
    this.queue.delete(test);
    this.secondsLeft -= this.solved.input.tests[test].seconds;
  }

  private follows(test: number): boolean {
    const { solver, contradicted } = this.solved.inference;
    if (this.solved.input.tests[test].mustRun || contradicted.has(solver.formula.parts[test])) return false;
    return solver.prove(test).kind === 'refuted';
  }

  private stands(test: number, result: TestResult): boolean {
    const { solver, contradicted } = this.solved.inference;
    const part = solver.formula.parts[test];
    if (contradicted.has(part)) return true;
    if (result === 'inconclusive') return false;
    const isExpected = this.countedOn.has(test) && result === this.solved.input.tests[test].expectation;
    if (!isExpected) {
      if (this.partsWithExpectations.has(part)) return false;
      const answer = solver.ask([literalOf(test, result === 'pass')]);
      if (answer.kind !== 'model') return false;
      solver.adopt(answer.flipped);
    }
    solver.give([test]);
    return true;
  }
}
