import type { Budget } from '../../logic/budget.js';
import { solveProgram } from '../integer-program.js';
import { type CoverSolution, type Cover, grainOf } from './cover.js';

/** The factor that makes the smallest difference between sums of these weights a whole unit, as far as that is safe. */
export function scaleOf(weights: readonly number[]): number {
  const least = weights.reduce((a, b) => Math.min(a, b));
  const most = weights.reduce((a, b) => Math.max(a, b));
  return Math.min(1 / (grainOf({ weights }) || least / 1e4), 1e9 / most);
}

/** Improves on `start` until it is proven or the budget is spent. */
export async function solveWithHighs(
  { rows, weights }: Cover,
  start: number[],
  budget: Budget,
): Promise<CoverSolution> {
  const program = { costs: weights, rows: rows.map((columns) => ({ columns, least: 1 })), scale: scaleOf(weights) };
  const solution = await solveProgram(program, start, budget);
  return { ...solution, lowerBound: Math.max(0, solution.lowerBound) };
}
