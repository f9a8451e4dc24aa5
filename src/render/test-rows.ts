import type { Skip } from '../plan/plan.js';
import type { ShownOutcome, SummaryIndex } from './summary-index.js';

/** Where a test stands. An `open` test is left to another job, or was asked for and gave no result. */
export type State = ShownOutcome | 'run' | 'postponed' | 'deferred' | 'inferred' | 'undecided' | 'excused' | 'open';

/** One line for every test of the spec: what `plan.csv` and `report.html` list. Tests go by their number in the spec. */
export interface TestRows {
  /** The tests to run in the plan's order, then the other tests without a result, the inferred ones, and those that ran. */
  order: number[];
  /** How many tests at the start of `order` are to run. */
  toRun: number;
  states: State[];
  /** Why a test is deferred or inferred, or in an audit why it would have been. */
  skips: (Skip | undefined)[];
}

const known = new WeakMap<SummaryIndex, TestRows>();

export function testRowsOf(index: SummaryIndex): TestRows {
  if (!known.has(index)) known.set(index, drawUp(index));
  return known.get(index)!;
}

function drawUp(index: SummaryIndex): TestRows {
  const { spec, plan, verdict, audit } = index.summary;
  const order: number[] = [];
  const states = new Array<State>(spec.tests.length);
  const skips = new Array<Skip | undefined>(spec.tests.length).fill(undefined);
  /** A test keeps the place of its first entry, and takes the state of its last. */
  const enter = (test: number, state: State, skip?: Skip): void => {
    if (!states[test]) order.push(test);
    states[test] = state;
    if (skip) skips[test] = skip;
  };
  const enterAll = (ids: readonly string[] = [], state: State): void =>
    index.numbersOf(ids).forEach((test) => enter(test, state));
  const enterSkips = (list: readonly Skip[], state: State): void =>
    index.numbersOf(list).forEach((test, at) => enter(test, state, list[at]));

  const excused = new Set(verdict?.excused);
  if (!audit) enterAll(excused.size > 0 ? plan.run.filter((id) => !excused.has(id)) : plan.run, 'run');
  const toRun = order.length;
  enterAll(plan.postponed, 'postponed');
  if (!audit) enterSkips(plan.deferred, 'deferred');
  enterAll(index.undecided, 'undecided');
  enterAll(verdict?.excused, 'excused');
  if (!audit) enterSkips(plan.inferred, 'inferred');
  for (const [id, outcome] of index.results) enter(index.numberOf(id), outcome);
  for (let test = 0; test < states.length; test++) if (!states[test]) enter(test, 'open');
  if (audit) index.numbersOf(audit.wouldSkip).forEach((test, at) => (skips[test] = audit.wouldSkip[at]));
  return { order, toRun, states, skips };
}
