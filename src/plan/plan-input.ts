import type { MustRun, Objective, Result } from './plan.js';

export type TestResult = Result | 'inconclusive';

/** All that the planner knows of one test. */
export interface TestState {
  /** This build's result. Any result that proves nothing, such as a pass on retry or a blocked test, is `inconclusive`. */
  result?: TestResult;
  expectation?: Result;
  seconds: number;
  /** Never deferred or inferred, and why. */
  mustRun?: MustRun;
  /** It may be inferred, but it is not run or counted on here: another job has it, or asking gave no result. */
  unavailable?: 'elsewhere' | 'unanswered';
}

export interface PlanInput {
  /** In the order of the spec's tests. */
  tests: readonly TestState[];
  objective: Objective;
  defer: boolean;
  /** Whether a failure that was not expected changes what is expected of open tests without an `expect` of their own. */
  revise?: boolean;
  /** With `failures`, no pass is inferred or deferred. The default is `all`. */
  infer?: 'all' | 'failures';
  /** The seconds that are left for tests and preparations. */
  timeLimit?: number;
  /** The preparations that are in place, and so cost nothing. */
  prepared?: ReadonlySet<string>;
}

/** Whether a test may be inferred or deferred with this result. Every skip asks here. */
export const maySkip = ({ tests, infer }: Pick<PlanInput, 'tests' | 'infer'>, test: number, passes: boolean): boolean =>
  !tests[test].mustRun && !(passes && infer === 'failures');

/** The numbers of the tests whose entry in a list by test fits. */
export function testsWhere<Entry>(byTest: readonly Entry[], fits: (entry: Entry, test: number) => unknown): number[] {
  const tests: number[] = [];
  for (let test = 0; test < byTest.length; test++) if (fits(byTest[test], test)) tests.push(test);
  return tests;
}
