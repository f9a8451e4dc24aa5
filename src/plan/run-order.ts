// The order of `run`. It never changes which tests run if all goes as expected, only how soon a surprise shows.
import type { Solver } from '../logic/solver.js';
import type { Spec } from '../spec/spec.js';
import type { Prices } from './cheapest.js';
import type { TestState } from './plan-input.js';
import { NO_PREPARATION } from './preparations.js';
import type { Reason } from './reasons.js';
import type { Revision } from './revising/revision.js';

const STEPS_TO_FIND_DEPENDANTS = 20_000_000;
const LEAST_STEPS_PER_TEST = 200;

/** Orders by tests decided per second. A deferred test counts in equal shares for the tests that it depends on. */
export function mostTellingFirst(
  run: readonly number[],
  deferred: readonly Reason[],
  tests: readonly TestState[],
  weights: Float64Array,
): number[] {
  const rates = new Float64Array(tests.length).fill(1);
  for (const { because } of deferred) {
    const awaited = because.filter((test) => !tests[test].result);
    for (const test of awaited) rates[test] += 1 / awaited.length;
  }
  for (const test of run) rates[test] /= weights[test];
  return run.toSorted((a, b) => rates[b] - rates[a] || a - b);
}

/**
 * Where no pass is inferred, only a failure saves time. So this orders by the seconds of the tests that would fail with
 * a test, per second of its own. A test also comes before those that would fail with it, which costs nothing if it passes.
 */
export function mostNeededFirst(run: readonly number[], solver: Solver, weights: Float64Array): number[] {
  const { tests } = solver.formula;
  const steps = Math.max(LEAST_STEPS_PER_TEST, STEPS_TO_FIND_DEPENDANTS / run.length);
  const all = run.reduce((sum, test) => sum + weights[test], 0);
  const dependants = new Map<number, number[]>();
  const atStake = new Float64Array(tests);
  solver.effort.begin('ordering the tests');
  for (const test of run) {
    if (solver.fixed[test]) continue;
    const answer = solver.model[test] ? solver.glance([solver.otherwise(test)], steps) : undefined;
    const failing = answer?.kind === 'model' ? answer.flipped.filter((other) => other < tests) : [test];
    dependants.set(test, failing);
    // A test that is expected to fail has others deferred on it, and one with too many dependants to count has many.
    atStake[test] = answer?.kind === 'model' ? failing.reduce((sum, other) => sum + weights[other], 0) : 2 * all;
  }
  const rates = new Float64Array(tests);
  for (const test of run) rates[test] = atStake[test] / weights[test];
  for (const test of run.toSorted((a, b) => atStake[a] - atStake[b])) {
    for (const other of dependants.get(test) ?? []) rates[test] = Math.max(rates[test], rates[other]);
  }
  const byStake = (a: number, b: number): number => (rates[a] > 1 ? Math.round((atStake[b] - atStake[a]) * 1e6) : 0);
  return run.toSorted((a, b) => rates[b] - rates[a] || byStake(a, b) || weights[a] - weights[b] || a - b);
}

/** The tests that close in on a failure go ahead of the others. */
export function mostInDoubtFirst(run: number[], revision: Revision | undefined, weights: Float64Array): number[] {
  const rateOf = (test: number): number => (revision?.doubts.get(test) ?? 0) / weights[test];
  return revision ? run.toSorted((a, b) => rateOf(b) - rateOf(a)) : run;
}

/**
 * Set-up tests first, then the tests whose preparation is in place, then the rest. The tests of a preparation stand
 * together where the first of them stood. A spec without preparations keeps its order.
 */
export function groupByPreparation(run: number[], spec: Spec, { preparations }: Prices): number[] {
  if (spec.preparations.length === 0) return run;
  const { needed } = preparations;
  const setUp = run.filter((test) => spec.tests[test].setUp).sort((a, b) => a - b);
  const inPlace = run.filter((test) => needed[test] !== NO_PREPARATION && preparations.dueFor(test) === 0);
  // Tests without a preparation are groups of one, under keys that no preparation has.
  const keyOf = (test: number): number => (needed[test] === NO_PREPARATION ? -1 - test : needed[test]);
  const groups = new Map<number, number[]>();
  for (const test of setUp.toReversed().concat(inPlace, run)) if (!groups.has(keyOf(test))) groups.set(keyOf(test), []);
  for (const test of run) if (!spec.tests[test].setUp) groups.get(keyOf(test))!.push(test);
  return setUp.concat([...groups.values()].flat());
}
