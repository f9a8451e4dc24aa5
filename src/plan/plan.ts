import type { Derivation, Link } from '../logic/link.js';

export type Result = 'pass' | 'fail';
export type Objective = 'time' | 'constraints';

/** A deferred or inferred test. `because` is a minimal set of tests whose results are enough. */
export interface Skip {
  id: string;
  result: Result;
  because: string[];
}

export interface RequirementStatus {
  id: string;
  platform?: string;
  status: 'satisfied' | 'violated';
}

/** A requirement that no pass has cleared, and whose breaking would explain failures of this build. */
export interface Suspect {
  id: string;
  platform?: string;
  /** The tests that ran and failed, and that a fault here would explain. */
  explains: string[];
}

/** Results that cannot all be true under these links. */
export interface Contradiction {
  tests: string[];
  links: Link[];
}

/** Work that a budget cut short. The plan is valid all the same. */
export interface Cut {
  /**
   * - `consistency`: whether the failures of these tests agree with the spec is not known.
   * - `inference`: whether these tests follow is not known, so they run.
   * - `cost`: a cheaper choice among these tests may exist.
   * - `reasons`: the reasons for these tests are enough but may not be minimal.
   * - `constraints`: a better order of these tests may exist.
   * - `timeLimit`: another choice among these tests may decide more within the time limit.
   */
  stage: 'consistency' | 'inference' | 'cost' | 'reasons' | 'constraints' | 'timeLimit';
  tests: string[];
}

/** What `plan --json` prints. */
export interface Plan {
  version: 1;
  order: string[];
  run: string[];
  deferred: Skip[];
  inferred: Skip[];
  /** Only with a time limit: the open tests that do not fit, and that `run` will not decide either. */
  postponed?: string[];
  /** A blocked test has the result `fail`. With `blocked` or `proves: false`, nothing follows from the result. */
  executed: { id: string; result: Result | 'flaky'; blocked?: true; proves?: false }[];
  requirements: RequirementStatus[];
  /** Only when revising, after a failure: where the faults may lie, likeliest first. */
  suspects?: Suspect[];
  ignoredExpectations: string[];
  contradictions: Contradiction[];
  seconds: { run: number; deferred: number; inferred: number; lowerBound: number };
  optimal: boolean;
  /** Why `optimal` is false. Absent otherwise. */
  cuts?: Cut[];
  done: boolean;
  constraints?: { total: number; satisfied: number };
}

/** What a test takes, and how we know: `estimate` is the median of the others, or 1. */
export interface Cost {
  seconds: number;
  source: 'spec' | 'previous' | 'estimate';
}

/** A failure that no other failure of this build explains: a likely root cause. */
export interface RootCause {
  id: string;
  /** Tests whose failure follows from this one, whether they ran or were inferred. */
  tookDown: string[];
  violated: { id: string; platform?: string }[];
}

/** What `explain` says of one test. */
export type Explanation = {
  id: string;
  /** Why it has no result, or why its result proves nothing. */ gap?: string;
} & (
  | ({ state: 'executed' } & Omit<Plan['executed'][number], 'id'>)
  | { state: 'deferred' | 'inferred'; skip: Skip; derivation?: Derivation }
  | {
      state: 'run';
      why: WhyItRuns;
      /** Deferred tests that rest on it. */
      covers: string[];
      preparation?: { id: string; seconds: number };
    }
  | { state: 'postponed' }
  | { state: 'elsewhere'; /** Missing when another shard has it. */ platform?: string }
  | { state: 'unanswered' }
);

/** Why a test may not be skipped, whatever follows from other tests. `render/sentences/must-run.ts` says what each means. */
export type MustRun = 'alwaysRun' | 'refresh' | 'new' | 'changed' | 'blocked' | 'clashed' | 'resumed' | 'otherStarts';

export type WhyItRuns =
  | { kind: MustRun }
  | { kind: 'noDefer' | 'noExpectation' | 'unlinked' | 'budget' }
  | { kind: 'ignoredExpectation'; /** The rest of the set that cannot all come true. */ clashesWith: string[] }
  | { kind: 'contradiction'; contradiction: Contradiction }
  | {
      /** The spec lets it come out otherwise while every other test in `run` comes out as expected. */
      kind: 'uncovered';
      expected: Result;
      /** Requirements that would be otherwise in that case, and that only it would reveal. */
      requirements: { id: string; platform?: string }[];
      /** Tests outside `run` that would come out otherwise with it. Empty when no test could stand in for it. */
      alternatives: string[];
    }
  /** Under objective `constraints`: it follows only from tests that come later in the order. */
  | { kind: 'order' }
  /** With `--infer failures`, only a failure could spare it. */
  | { kind: 'passNotInferred' }
  /** The cheapest plan does not fit the time limit, and this test is among those that decide most. */
  | { kind: 'fitsTimeLimit' }
  | ClosesIn;

/** The test was chosen to close in on the cause of failures. */
export interface ClosesIn {
  kind: 'closesIn';
  /** The suspects whose breaking would make it fail, likeliest first. A pass clears them. */
  suspects: { id: string; platform?: string }[];
  /** The failures that these suspects would explain. */
  failures: string[];
  /** What is expected of it now. */
  expected: Result;
}
