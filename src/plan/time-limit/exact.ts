import { type ProgramRow, solveProgram } from '../integer-program.js';
import { type Filling, fillingOf } from './filling.js';
import type { Slot } from './slot.js';

const MOST_ROUNDS = 100;
const STEPS_FOR_HIGHS = 150_000_000;

/**
 * Improves on a filling with HiGHS. Each test has a column for "runs" and one for "is decided", and each preparation
 * has one. If a model departs from the expectation on a set of tests, none of them is decided unless one of them runs.
 * As in `cheapest`, such sets are added until the answer leaves no model that it has not accounted for.
 */
export async function fillExactly(slot: Slot, start: Filling): Promise<{ chosen: number[]; optimal: boolean }> {
  const { solver, tests, costs, preparations, isCountedOn, mayDefer } = slot;
  const runs = new Map(tests.map((test, at) => [test, at]));
  const isDecided = (test: number): number => tests.length + runs.get(test)!;
  const due = [...new Set(tests.filter((test) => preparations.dueFor(test) > 0).map((t) => preparations.needed[t]))];
  const gateOf = (test: number): number => 2 * tests.length + due.indexOf(preparations.needed[test]);
  const needs = (column: number, oneOf: readonly number[]): ProgramRow => ({
    columns: [column, ...oneOf],
    factors: [-1, ...oneOf.map(() => 1)],
    least: 0,
  });

  const seconds = [
    ...tests.map((test) => costs[test].seconds),
    ...tests.map(() => 0),
    ...due.map((preparation) => preparations.due[preparation]),
  ];
  const timed = [...seconds.keys()].filter((column) => seconds[column] > 0);
  const rows: ProgramRow[] = [
    { columns: timed, factors: timed.map((column) => -seconds[column]), least: -slot.seconds },
  ];
  for (const [test, column] of runs) {
    if (!mayDefer(test)) rows.push(needs(isDecided(test), [column]));
    if (preparations.dueFor(test) > 0) rows.push(needs(column, [gateOf(test)]));
  }

  const known = new Set<string>();
  let isComplete = true;
  /** Adds a row for each test that does not follow from these. Returns the tests that are decided. */
  function learnFrom(chosen: readonly number[]): number[] {
    const mark = solver.mark();
    solver.give(chosen.filter(isCountedOn));
    const decided = tests.filter((test) => {
      if (chosen.includes(test) || !mayDefer(test)) return chosen.includes(test);
      const answer = solver.prove(test);
      if (answer.kind === 'refuted') return true;
      isComplete &&= answer.kind === 'model';
      const flipped = answer.kind === 'model' ? answer.flipped : [test];
      const set = flipped.filter((other) => runs.has(other) && isCountedOn(other)).map((other) => runs.get(other)!);
      const key = `${test}:${set.sort((a, b) => a - b).join()}`;
      if (!known.has(key)) rows.push(needs(isDecided(test), set));
      known.add(key);
      return false;
    });
    solver.retract(mark);
    return decided;
  }
  const columnsOf = (chosen: readonly number[]): number[] => [
    ...chosen.map((test) => runs.get(test)!),
    ...learnFrom(chosen).map(isDecided),
    ...new Set(chosen.filter((test) => preparations.dueFor(test) > 0).map(gateOf)),
  ];

  const gains = seconds.map((_, column) => (column >= tests.length && column < 2 * tests.length ? -1 : 0));
  const budget = solver.effort.hittingSets.share(STEPS_FOR_HIGHS);
  let best = start;
  solver.effort.begin('fitting the time limit');
  learnFrom([]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const solution = await solveProgram({ costs: gains, rows, scale: 1 }, columnsOf(best.chosen), budget);
    const found = fillingOf(
      slot,
      solution.chosen.flatMap((column) => tests[column] ?? []),
    );
    if (found.decided > best.decided) best = found;
    if (best.decided + 1 > -solution.lowerBound) return { chosen: best.chosen, optimal: isComplete };
    if (!solution.optimal) break;
    learnFrom(found.chosen);
  }
  return { chosen: best.chosen, optimal: false };
}
