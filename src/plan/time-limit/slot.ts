// A slot is the time that a bench is free. This folder picks the tests that fit a slot and decide the most: greedily at
// any size, and then exactly where the tests are few.
import type { Solver } from '../../logic/solver.js';
import type { Preparations } from '../preparations.js';
import { fillExactly } from './exact.js';
import { NOISE } from './filling.js';
import { fillGreedily } from './greedy.js';

export interface Slot {
  /** Its model has the expected results. */
  solver: Solver;
  /** The open tests that can run here. */
  tests: readonly number[];
  /** By test. */
  costs: readonly { seconds: number }[];
  preparations: Preparations;
  seconds: number;
  /** Whether others may be deferred on a test's expected result. */
  isCountedOn(test: number): boolean;
  mayDefer(test: number): boolean;
}

/** With more open tests than this, HiGHS seldom gets anywhere within its budget. */
const MOST_FOR_EXACT = 300;

/** Other tests may need the effects of `setUp`, so none runs without them. `whole` would decide every test. */
export async function fillSlot(
  slot: Slot,
  setUp: readonly number[],
  whole: readonly number[],
): Promise<{ chosen: number[]; optimal: boolean }> {
  const { solver, costs, isCountedOn } = slot;
  const seconds = slot.seconds - slot.preparations.secondsOfRun(setUp, costs);
  if (seconds < -NOISE) return { chosen: [], optimal: true };
  const preparations = slot.preparations.copy();
  preparations.pay(setUp);
  const isSetUp = new Set(setUp);
  const rest = { ...slot, seconds, preparations, tests: slot.tests.filter((test) => !isSetUp.has(test)) };

  const start = solver.mark();
  solver.effort.begin('fitting the time limit');
  solver.give(setUp.filter(isCountedOn));
  const greedy = fillGreedily(
    rest,
    whole.filter((test) => !isSetUp.has(test)),
  );
  const isHopeless = rest.tests.every((test) => costs[test].seconds + preparations.dueFor(test) > seconds + NOISE);
  const { chosen, optimal } =
    isHopeless || rest.tests.length > MOST_FOR_EXACT
      ? { chosen: greedy.chosen, optimal: isHopeless }
      : await fillExactly(rest, greedy);
  solver.retract(start);
  return { chosen: setUp.concat(chosen), optimal };
}
