import type { Budget } from '../../logic/budget.js';
import { Groups } from '../../logic/groups.js';
import type { CoverSolution } from './cover.js';
import { solveHittingSet } from './solve.js';

type Sets = readonly (readonly number[])[];

/** Fewer sets than this are solved again sooner than they are grouped. */
const WORTH_GROUPING = 200;

/** Solves a list of sets that only grows, again and again. A group of overlapping sets that has not grown is solved once. */
export class GrowingHittingSet {
  /** By a group's first set. */
  private readonly proven = new Map<readonly number[], { sets: number; answer: CoverSolution }>();

  constructor(private readonly weights: ArrayLike<number>) {}

  async solve(sets: Sets, budget: Budget): Promise<CoverSolution> {
    if (sets.length < WORTH_GROUPING) return solveHittingSet(sets, this.weights, budget);
    const total: CoverSolution = { chosen: [], lowerBound: 0, optimal: true };
    for (const group of overlapping(sets)) {
      const earlier = this.proven.get(group[0]);
      const answer =
        earlier?.sets === group.length ? earlier.answer : await solveHittingSet(group, this.weights, budget);
      if (answer.optimal) this.proven.set(group[0], { sets: group.length, answer });
      for (const element of answer.chosen) total.chosen.push(element);
      total.lowerBound += answer.lowerBound;
      total.optimal &&= answer.optimal;
    }
    return total;
  }
}

/** Smallest first, so that a hard group does not starve the others. */
function overlapping(sets: Sets): Sets[] {
  const groups = new Groups(sets.length);
  const firstWith = new Map<number, number>();
  sets.forEach((set, at) => {
    for (const element of set) groups.join(at, firstWith.get(element) ?? firstWith.set(element, at).get(element)!);
  });
  return groups.split(sets.keys()).map((members) => members.map((at) => sets[at]));
}
