// This folder gathers what a person is told about a step, and decides nothing. `summarise.ts` makes the summary, and
// `render/` puts it into each medium.
import type { Mode } from '../verdict/job.js';
import type { RunProblem } from '../verdict/journal.js';
import type { Problem } from '../input/problem.js';
import type { Signature } from '../junit/known-case.js';
import type { Derivation } from '../logic/link.js';
import type { Cost, Plan, Result, RootCause } from '../plan/plan.js';
import type { Spec } from '../spec/spec.js';

export type { Mode, Signature };

/** The verdict with its blockers in words, as the JSON has it. */
export interface WordedVerdict {
  verdict: 'pass' | 'fail';
  /** Tests that are still open and not excused. */
  undecided: string[];
  /** Tests without a result that the build can do without, such as those that the runner itself skipped. */
  excused: string[];
  /** Every reason why the build is red, each as a whole sentence. The build is green if there is none. */
  blockers: { kind: string; message: string }[];
  /** Failed cases that no test of the spec stands for. */
  failedOutside: { name: string; message?: string; blocked?: true }[];
  /** The blockers that are no test's result. The key has this name in the JSON. */
  faults: RunProblem[];
}

/** A full run held against the spec. The false links are in the plan's `contradictions`. */
export interface Audit {
  /** What the plan would have skipped in its first round. */
  wouldSkip: Plan['deferred'];
  /** Those of them that came out otherwise although their reasons came out as expected. */
  wrong: string[];
  /** Tests of the spec without a pass or a failure in this run, whose links it cannot check. */
  unchecked: string[];
  seconds: { total: number; saved: number };
}

/** A test that the plan may not skip in this build, because of what happened since or in the last build. */
export type Rerun =
  | { id: string; why: 'new' | 'blocked' | 'clashed' | 'otherStarts' }
  /** `source` is a file or a pattern whose fingerprint differs from the history's, or is not in it. */
  | { id: string; why: 'changed'; source: string }
  /** `on` are the changed tests from whose pass it would have followed. */
  | { id: string; why: 'restedOnChanged'; on: string[] };

/** Everything that a person is told about one step: the input of every renderer. */
export interface Summary {
  mode: Mode;
  spec: Spec;
  plan: Plan;
  /** Set in modes `run` and `report`. */
  verdict?: WordedVerdict;
  /** Set in mode `audit`. */
  audit?: Audit;
  /** Most tests taken down first. Every executed or inferred failure is a root cause or in a `tookDown`. */
  rootCauses: RootCause[];
  /** The message of a failed test, where its report has one. */
  failureMessages: ReadonlyMap<string, string>;
  /** Tests of the spec that matched no case, with the nearest names. */
  unmatched: { id: string; nearest: string[] }[];
  /** Whether a result of this build already rules out a green verdict. */
  knowsOfFailure: boolean;
  /** How many cases outside the spec ran in this build. */
  outside: number;
  /** By test: why it has no result, or why its result proves nothing. */
  gaps: ReadonlyMap<string, { kind: string; message: string }>;
  reruns: Rerun[];
  /** Tests that the plan deferred and that ran anyway, with a sentence that says why. */
  ranAnyway: { id: string; why: string }[];
  /** By test, for results that a person gave. */
  signatures: ReadonlyMap<string, Signature>;
  /**
   * Set in mode `run` with a runner's filter, in seconds. `overhead` is the time that the planner, its probes and the
   * runner's further starts took, which the plain command would not have taken.
   */
  time?: { rounds: number; overhead: number };
  /** The filter kept the runner from using its own cache of results, so nobody knows what was saved. */
  hasLostCache?: boolean;
  /** Sentences from the runner and the planner that explain what ran. They ask for nothing. */
  notes: readonly string[];
  /** The front ends log these themselves; a summary repeats them. */
  warnings: Problem[];
  /** No earlier results were found and the default expectation is `previous`. */
  firstBuild: boolean;
  /** Set when the step answers for one platform or one shard alone. Other open tests are in `plan.order` only. */
  platform?: string;
  shard?: { index: number; count: number };
  commit?: string;
  /** The label that `--product` gave. */
  product?: string;
  /** Where the whole plan is, as the user would type it. */
  planFile: string;
  /** A test's number is its place among the spec's tests. */
  testIndex(id: string): number | undefined;
  costs: readonly Cost[];
  /** By test: the expectation that the shown plan counts on. */
  expectations: readonly (Result | undefined)[];
  /**
   * The chain of links behind a skip of the plan or the audit. It costs work, so ask only for what is shown; past a
   * shared budget there is none, and `because` is all that can be said.
   */
  derive(id: string): Derivation | undefined;
}

/** What a pull request's change to the spec does to the tests that can be skipped. */
export interface SpecChange {
  /** Tests that follow from others now, and did not, or not from these or with these cases, at the base commit. */
  newlySkippable: { id: string; result: 'pass' | 'fail'; because: string[] }[];
  noLongerSkippable: string[];
  /** The chain of links behind an entry of `newlySkippable`, under the same terms as `Summary.derive`. */
  derive(id: string): Derivation | undefined;
}
