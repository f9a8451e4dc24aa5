export type Outcome = 'pass' | 'fail' | 'skipped' | 'flaky';

/**
 * Why a case proves nothing, although it does not fail the build.
 *
 * - `retried`: it passed only on a retry.
 * - `hiddenRetries`: its runner may have retried it, and does not tell.
 * - `expectedFailure`, `todo`: it is marked so, and its runner accepts its failure.
 * - `skippedSubtests`: it passed, and subtests of it skipped themselves.
 * - `noReport`: under runner `each`, it wrote no report where the user expects one.
 * - `userFilter`: the runner collected it, and the user's own filter left it out. Its outcome is `skipped`.
 */
export type Caveat =
  'retried' | 'hiddenRetries' | 'expectedFailure' | 'todo' | 'skippedSubtests' | 'noReport' | 'userFilter';

/** What a runner needs to find a case again. Text is as the report has it; what is missing is empty. */
export interface CaseName {
  classname: string;
  name: string;
  /** The case's `file` attribute, else that of the nearest suite around it. */
  file: string;
  /** The name of the nearest suite around it. */
  suite: string;
}

/** One `<testcase>` element. */
export interface Case extends CaseName {
  outcome: Outcome;
  /** With outcome `fail`: the case could not give a result. It fails the build and proves nothing. */
  blocked?: true;
  caveat?: Caveat;
  /** Missing when the report gives no usable time. */
  seconds?: number;
  /** Numbers the element that holds the case, within its report: repeats share it. */
  element: number;
  /** The first line of a failure's message, cut short. */
  message?: string;
  /** The case's own properties, from all its `<properties>` blocks. */
  properties?: readonly Property[];
}

export interface Property {
  name: string;
  value: string;
}

/** An `<error>` or `<failure>` directly under a suite. */
export interface SuiteError {
  suite: string;
  message: string;
}

/**
 * A part of the suite whose cases a start of a runner did not list. It may hold any case that fits these names, in which
 * `*` stands for any text. For example, `vitest run fast/` leaves `{ classname: 'slow/rain.test.js' }` unlisted. With no
 * name at all, it may hold any case.
 */
export interface Unlisted extends Partial<Pick<CaseName, 'classname' | 'name' | 'file'>> {
  /** A sentence with the cause and the remedy. It holds nothing that a test printed. */
  why: string;
}

/** What one start of a runner did not run. */
export interface Listing {
  unlisted: Unlisted[];
  /** The cases that the start would have run without our filter. It is kept only if the round had several starts. */
  filteredByUs?: CaseName[] | 'unknown';
}

export interface Report {
  path: string;
  cases: Case[];
  suiteErrors: SuiteError[];
  /** The properties of its roots and suites whose names start with `testplan.`. */
  properties: Property[];
  /** Which start of the runner wrote it, counted from 1 within its round. Without this, the start's listing is unknown. */
  start?: number;
  /** It stands on the first report of each start. */
  listing?: Listing;
  /**
   * Our plugin saw all that the runner collected, and each collected case that our own filter let through is in
   * `cases`. So a case that is missing here no longer exists, whatever the history says.
   */
  collected?: true;
  /**
   * A resumed run must not keep the passes of this round. Either a hook or a teardown that tests share has failed, which
   * the tests that passed may have caused, or the command may have ended before it ran further copies of those tests.
   */
  isSpoilt?: true;
}

export const hasFailure = ({ cases, suiteErrors }: Report): boolean =>
  suiteErrors.length > 0 || cases.some(({ outcome }) => outcome === 'fail');
