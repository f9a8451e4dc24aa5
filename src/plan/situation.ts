import type { Objective, Result } from './plan.js';

/** All that the planner knows of one test. */
export interface TestState {
  /** This build's result. Only a pass or a failure proves anything. */
  result?: Result | 'flaky';
  expectation?: Result;
  seconds: number;
  /** Never deferred or inferred, and why. */
  mustRun?: 'alwaysRun' | 'refresh' | 'changed' | 'clashed';
  /** It may be inferred, but it is not run or counted on here: another job has it, or asking gave no result. */
  unavailable?: 'elsewhere' | 'unanswered';
}

export interface Situation {
  /** In the order of the spec's tests. */
  tests: readonly TestState[];
  objective: Objective;
  defer: boolean;
}
