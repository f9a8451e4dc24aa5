import type { Budget } from '../../logic/budget.js';
import { type ProgramRow, solveProgram } from '../integer-program.js';
import type { Preparations } from '../preparations.js';
import { type CoverSolution, costOf, type Cover, coverOfSets, elementsOf } from './cover.js';
import { greedyHittingSet } from './greedy.js';
import { scaleOf } from './highs.js';
import { reduce } from './reduce.js';
import { solveHittingSet } from './solve.js';

type Sets = readonly (readonly number[])[];

/** The cheapest tests that hit every set, counting the preparations that are due. */
export async function hitWithFixedCosts(
  sets: Sets,
  weights: Float64Array,
  unpaid: Preparations,
  budget: Budget,
): Promise<CoverSolution> {
  const cover = coverOfSets(sets, weights);
  const { names } = cover;
  const { needed } = unpaid;
  const { forced, parts } = reduce(
    cover,
    budget,
    (column, replaced) => unpaid.dueFor(names[column]) === 0 || needed[names[column]] === needed[names[replaced]],
  );
  const certain = elementsOf(cover, forced);
  const preparations = unpaid.copy();
  const seconds = costOf(cover, forced) + preparations.pay(certain);

  const setsOf = (part: Cover): Sets => part.rows.map((row) => elementsOf(cover, elementsOf(part, row)));
  const hasDue = (part: Cover): boolean => part.names.some((column) => preparations.dueFor(names[column]) > 0);
  const plain = await solveHittingSet(parts.filter((part) => !hasDue(part)).flatMap(setsOf), weights, budget);
  const tied = await solveTied(parts.filter(hasDue).flatMap(setsOf), weights, preparations, budget);
  return {
    chosen: certain.concat(plain.chosen, tied.chosen),
    lowerBound: seconds + plain.lowerBound + tied.lowerBound,
    optimal: plain.optimal && tied.optimal,
  };
}

/** One column for each test, and after them one for each preparation. */
async function solveTied(
  sets: Sets,
  weights: Float64Array,
  preparations: Preparations,
  budget: Budget,
): Promise<CoverSolution> {
  if (sets.length === 0) return { chosen: [], lowerBound: 0, optimal: true };
  const tests = [...new Set(sets.flat())];
  const columnOf = new Map(tests.map((test, column) => [test, column]));
  const costs = tests.map((test) => weights[test]);
  const rows: ProgramRow[] = [];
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
  const first = greedyHittingSet(sets, weights)
    .map((test) => columnOf.get(test)!)
    .flatMap((column) => [column, gates[column]]);
  const solution = await solveProgram({ costs, rows, scale: scaleOf(costs) }, [...new Set(first)], budget);
  return {
    chosen: solution.chosen.flatMap((column) => tests[column] ?? []),
    lowerBound: Math.max(0, solution.lowerBound),
    optimal: solution.optimal,
  };
}
