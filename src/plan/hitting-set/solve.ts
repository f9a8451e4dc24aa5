import type { Budget } from '../../logic/budget.js';
import { BranchAndBound } from './branch.js';
import {
  type CoverSolution,
  type Cover,
  costOf,
  coverOfColumns,
  coverOfSets,
  elementsOf,
  grainOf,
  holds,
  roundUp,
  rulesOut,
} from './cover.js';
import { greedyCover, polish } from './greedy.js';
import { solveWithHighs } from './highs.js';
import { reduce } from './reduce.js';
import { decidedColumns, dualAscent, type Relaxation, tighten } from './relaxation.js';
import { improveBySwaps } from './swaps.js';

/** Steps of branch and bound for a small part, before HiGHS is worth its start-up. A large one gets up to ten times that. */
const BRANCHING_ALLOWANCE = 5e6;
/** Steps of local search for each entry of a part that goes to HiGHS. */
const SWAPS_PER_ENTRY = 4000;

/**
 * The cheapest elements that hit every set. Sets are strictly ascending and not empty, and weights are positive. Whatever the
 * budget, `chosen` is sorted, hits every set and has no element to spare, and no answer costs less than `lowerBound`.
 */
export async function solveHittingSet(
  sets: readonly (readonly number[])[],
  weights: ArrayLike<number>,
  budget: Budget,
  branchingAllowance = BRANCHING_ALLOWANCE,
): Promise<{ chosen: number[]; lowerBound: number; optimal: boolean }> {
  const only = obviousElement(sets, weights);
  if (only !== undefined) {
    budget.spend(20 + 5 * sets.length);
    return { chosen: [only], lowerBound: weights[only], optimal: true };
  }

  const cover = coverOfSets(sets, weights);
  const { forced: chosen, parts } = reduce(cover, budget);
  let lowerBound = costOf(cover, chosen);
  let optimal = true;
  // Every part gets its cheap turn before any gets HiGHS, so that a hard one cannot starve the others.
  parts.sort((a, b) => a.size - b.size);
  const searches = parts.map((part) => search(part, budget, branchingAllowance));
  for (const [at, part] of parts.entries()) {
    const first = searches[at];
    const answer = first.optimal || budget.exhausted ? first : await searchHard(part, first, budget);
    for (const column of answer.chosen) chosen.push(part.names[column]);
    lowerBound += answer.optimal ? answer.lowerBound : roundUp(answer.lowerBound, grainOf(part));
    optimal &&= answer.optimal;
  }
  const polished = polish(cover, chosen);
  const cost = costOf(cover, polished);
  optimal ||= rulesOut(lowerBound, cost, 0);
  return { chosen: elementsOf(cover, polished), lowerBound: optimal ? cost : lowerBound, optimal };
}

/** No answer is cheaper than any set's cheapest element. So the dearest of those is the answer, if it hits all sets. */
function obviousElement(sets: readonly (readonly number[])[], weights: ArrayLike<number>): number | undefined {
  let dearest: number | undefined;
  for (const set of sets) {
    let cheapest = set[0];
    for (const element of set) if (weights[element] < weights[cheapest]) cheapest = element;
    if (dearest === undefined || (weights[cheapest] - weights[dearest] || cheapest - dearest) > 0) dearest = cheapest;
  }
  for (const set of sets) if (!holds(set, dearest as number)) return undefined;
  return dearest;
}

interface Search extends CoverSolution {
  relaxation: Relaxation;
}

function search(part: Cover, budget: Budget, branchingAllowance: number): Search {
  const grain = grainOf(part);
  let chosen = greedyCover(part);
  budget.spend(10 * part.size + 300);
  const rounds = Math.min(1000, 10 + part.size / 4);
  const limit = costOf(part, chosen);
  const { relaxation, cheaper } = tighten(
    part,
    dualAscent(part),
    { limit, grain, rounds },
    budget.share(budget.left / 2),
  );
  chosen = cheaper ?? chosen;

  const tree = new BranchAndBound(grain, budget.share(branchingAllowance * Math.min(10, 1 + part.size / 2000)));
  chosen = tree.below(part, relaxation, costOf(part, chosen)) ?? chosen;
  const optimal = tree.complete;
  return { chosen, lowerBound: optimal ? costOf(part, chosen) : relaxation.bound, optimal, relaxation };
}

/** A better answer first, since it lets the relaxation decide more columns, and then HiGHS on those that are left. */
async function searchHard(part: Cover, { chosen: start, relaxation }: Search, budget: Budget): Promise<CoverSolution> {
  const grain = grainOf(part);
  const steps = Math.min(SWAPS_PER_ENTRY * part.size, budget.left / 5);
  const chosen = improveBySwaps(part, start, budget.share(steps));
  const cost = costOf(part, chosen);
  if (rulesOut(relaxation.bound, cost, grain)) return { chosen, lowerBound: cost, optimal: true };

  // The answer's own columns stay, so that HiGHS can start from it.
  const isChosen = new Set(chosen);
  const dropped = new Set(decidedColumns(relaxation, cost, grain).dropped);
  const names = [...part.columns.keys()].filter((column) => isChosen.has(column) || !dropped.has(column));
  const columns = names.map((column) => part.columns[column]);
  const weights = names.map((column) => part.weights[column]);
  const core = coverOfColumns(columns, part.rows.length, weights, names);
  const answer = await solveWithHighs(
    core,
    [...names.keys()].filter((at) => isChosen.has(names[at])),
    budget,
  );
  return {
    chosen: answer.chosen.map((column) => names[column]),
    lowerBound: Math.max(answer.lowerBound, relaxation.bound),
    optimal: answer.optimal,
  };
}
