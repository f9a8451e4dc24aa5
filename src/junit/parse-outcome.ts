import type { Caveat, Outcome, Property } from './report.js';

/** What a case's children and attributes say of it. A case may bear several marks. */
const Mark = {
  /** By a `<failure>`. */
  failed: 1,
  errored: 2,
  /** By a status. */
  calledFailed: 4,
  failedUnlessSkipped: 8,
  stopped: 16,
  skipped: 32,
  retried: 64,
  todo: 128,
  expectedFailure: 256,
} as const;

const marking = (mark: number, words: string): [string, number][] => words.split(' ').map((word) => [word, mark]);

const ELEMENTS = new Map([
  ...marking(Mark.failed, 'failure'),
  ...marking(Mark.errored, 'error'),
  ...marking(Mark.skipped, 'skipped skip'),
  ...marking(Mark.failedUnlessSkipped, 'failed'),
  ...marking(Mark.retried, 'flakyfailure flakyerror rerunfailure rerunerror'),
]);

const STATUSES = new Map([
  ...marking(Mark.calledFailed, 'fail failed failure failing crashed panicked timeout timedout nok notok ko'),
  ...marking(Mark.errored, 'error errored broken'),
  ...marking(Mark.skipped, 'notrun disabled skipped suppressed ignored skip pending todo untested undefined'),
  ...marking(Mark.skipped, 'notexecuted inconclusive incomplete blocked notstarted nottested notapplicable'),
  ...marking(Mark.stopped, 'aborted interrupted cancelled canceled killed'),
  ...marking(Mark.retried, 'flaky'),
]);

/** Attributes that say yes or no, as in Eclipse's `ignored="true"`. */
const SWITCHES = new Map([
  ...marking(Mark.calledFailed, 'failure failed failures'),
  ...marking(Mark.errored, 'error errors'),
  ...marking(Mark.skipped, 'skipped ignored disabled incomplete'),
]);
const OFF = new Set(['', '0', 'false', 'no', 'none', 'null']);

export const MARK_ATTRIBUTES: ReadonlySet<string> = new Set([
  'status',
  'result',
  'outcome',
  'verdict',
  ...SWITCHES.keys(),
]);

export const FAILURE_ELEMENTS: ReadonlySet<string> = new Set(['failure', 'error']);
export const MARK_ELEMENTS: ReadonlySet<string> = new Set(ELEMENTS.keys());
/** Children that hold a status, as their text or in an attribute. */
export const STATUS_ELEMENTS: ReadonlySet<string> = new Set(['status', 'result', 'verdict']);

/** `message` is the attribute of that name, or else the element's text. */
export function markOfElement(name: string, type = '', message = ''): number {
  if (STATUS_ELEMENTS.has(name)) return markOfAttribute(name, message);
  const mark = ELEMENTS.get(name) ?? 0;
  if (mark === Mark.failed) return markOfFailure(message, type);
  return mark === Mark.skipped ? markOfSkip(type) : mark;
}

export function markOfAttribute(key: string, value: string): number {
  const name = key.toLowerCase();
  if (!MARK_ATTRIBUTES.has(name)) return 0;
  const word = value.toLowerCase().replace(/[\s_-]+/g, '');
  const mark = SWITCHES.get(name);
  if (mark === undefined) return STATUSES.get(word) ?? 0;
  return OFF.has(word) ? 0 : mark;
}

/** Failures by which a tool says that a test did not get to run, or that only the set-up around it failed. */
const NEVER_RAN_MESSAGES = [
  // Robot Framework
  /^(\*HTML\* )?(Parent suite (setup|teardown)|Setup) failed:/,
  /^((Critical f|F)ailure|Error) occurred and exit-on-(failure|error) mode is in use\./,
  /^(Test execution stopped due to a fatal error\.|Execution terminated by signal)/,
  // NUnit, MSTest and xUnit.net, through a JUnit logger
  /^(OneTimeSetUp: |SetUp : |TestFixtureSetUp failed)/,
  /^((Class|Assembly) )?Initialization method \S+ threw exception/,
  /^(Class|Collection|Assembly) fixture type .* threw in /,
];
/** node:test says it in the failure's type. */
const NEVER_RAN_TYPES = new Set(['cancelledByParent', 'hookFailed', 'testAborted']);

const markOfFailure = (message: string, type: string): number =>
  NEVER_RAN_TYPES.has(type) || NEVER_RAN_MESSAGES.some((pattern) => pattern.test(message)) ? Mark.errored : Mark.failed;

/** node:test marks a todo by the type of its `<skipped>`. So do pytest and unittest an expected failure. */
function markOfSkip(type: string): number {
  if (type === 'todo') return Mark.skipped | Mark.todo;
  return /^(pytest\.)?xfail$/i.test(type) ? Mark.skipped | Mark.expectedFailure : Mark.skipped;
}

export function outcomeOf(marks: number): Outcome {
  // node:test writes a todo's failure too, and passes the run.
  if (marks & Mark.todo) return 'skipped';
  if (marks & (Mark.failed | Mark.errored | Mark.calledFailed)) return 'fail';
  // JUnit 5 calls a failed assumption "aborted" and skips the case. A case that was only stopped has failed.
  if (marks & Mark.skipped) return 'skipped';
  if (marks & (Mark.stopped | Mark.failedUnlessSkipped)) return 'fail';
  return marks & Mark.retried ? 'flaky' : 'pass';
}

/** A case that holds other cases fails with them, and is retried with them. */
export const marksForOuterCase = (marks: number): number =>
  outcomeOf(marks) === 'skipped' ? 0 : marks & (Mark.failed | Mark.errored | Mark.calledFailed | Mark.retried);

/** Some tools give every bad case the status "failed", so only a `<failure>` outweighs an `<error>`. */
export const isBlocked = (marks: number): boolean =>
  (marks & (Mark.errored | Mark.stopped)) !== 0 && !(marks & Mark.failed) && outcomeOf(marks) === 'fail';

export function caveatOf(marks: number, properties: readonly Property[] | undefined): Caveat | undefined {
  const outcome = outcomeOf(marks);
  if (outcome === 'fail') return undefined;
  if (marks & Mark.todo) return 'todo';
  if (marks & Mark.expectedFailure) return 'expectedFailure';
  if (outcome === 'flaky') return 'retried';
  // Playwright writes a test that failed as `test.fail()` expects as a pass, with this annotation.
  return outcome === 'pass' && properties?.some(({ name }) => name === 'fail') ? 'expectedFailure' : undefined;
}
