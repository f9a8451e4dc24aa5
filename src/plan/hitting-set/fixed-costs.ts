import type { Budget } from '../../logic/budget.js';
import { type Row, solveProgram } from '../integer-program.js';
import type { Preparations } from '../preparations.js';
import type { Answer } from './cover.js';
import { overlapping } from './growing.js';
import { scaleOf } from './highs.js';
import { solveHittingSet } from './solve.js';

type Sets = readonly (readonly number[])[];

/** The cheapest tests that hit every set, counting the preparations that are due. `start` hits every set. */
export async function hitWithFixedCosts(
  sets: Sets,
  weights: Float64Array,
  preparations: Preparations,
  start: readonly number[],
  budget: Budget,
): Promise<Answer> {
  const hasDue = (group: Sets): boolean => group.some((set) => set.some((test) => preparations.dueFor(test) > 0));
  const groups = overlapping(sets);
  const plain = await solveHittingSet(groups.filter((group) => !hasDue(group)).flat(), weights, budget);
  const tied = await solveTied(groups.filter(hasDue).flat(), weights, preparations, start, budget);
  return {
    chosen: plain.chosen.concat(tied.chosen),
    lowerBound: plain.lowerBound + tied.lowerBound,
    optimal: plain.optimal && tied.optimal,
  };
}

/** One column for each test, and after them one for each preparation. */
async function solveTied(
  sets: Sets,
  weights: Float64Array,
  preparations: Preparations,
  start: readonly number[],
  budget: Budget,
): Promise<Answer> {
  if (sets.length === 0) return { chosen: [], lowerBound: 0, optimal: true };
  const tests = [...new Set(sets.flat())];
  const columnOf = new Map(tests.map((test, column) => [test, column]));
  const costs = tests.map((test) => weights[test]);
  const rows: Row[] = [];
  const preparationColumns = new Map<number, number>();
  // By column, the column of its preparation, or itself if it has none that is due.
  const gates = tests.map((test, column) => {
    if (preparations.dueFor(test) === 0) return column;
    const preparation = preparations.needed[test];
    if (!preparationColumns.has(preparation))
      preparationColumns.set(preparation, costs.push(preparations.dueFor(test)) - 1);
    const gate = preparationColumns.get(preparation)!;
    rows.push({ columns: [gate, column], factors: [1, -1], least: 0 });
    return gate;
  });
  for (const set of sets) {
    const columns = set.map((test) => columnOf.get(test)!);
    rows.push({ columns, least: 1 });
    // Without this row, the relaxation could take half of each of two tests and pay for half of their preparation.
    const gated = [...new Set(columns.map((column) => gates[column]))];
    if (gated.length < columns.length) rows.push({ columns: gated, least: 1 });
  }
  const first = start.flatMap((test) => columnOf.get(test) ?? []).flatMap((column) => [column, gates[column]]);
  const solution = await solveProgram({ costs, rows, scale: scaleOf(costs) }, [...new Set(first)], budget);
  return {
    chosen: solution.chosen.flatMap((column) => tests[column] ?? []),
    lowerBound: Math.max(0, solution.lowerBound),
    optimal: solution.optimal,
  };
}
