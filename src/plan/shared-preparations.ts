// A preparation is paid once for tests that may lie in many components, so it ties their searches together.
import type { Effort } from '../logic/effort.js';
import type { Prices } from './cheapest.js';
import { type Cheapest, type ComponentSearch, costOf, isProvenBy } from './component-search.js';
import { hitWithFixedCosts } from './hitting-set/fixed-costs.js';
import type { Preparations } from './preparations.js';

/** A component, with its cheapest tests if preparations cost nothing. */
export interface Searched {
  search: ComponentSearch;
  found: Cheapest;
}

const MOST_ROUNDS = 30;
const STEPS_FOR_HIGHS = 150_000_000;

/**
 * The cheapest tests of these components together. HiGHS picks the preparations that hit the known sets at least cost,
 * which is a lower bound. The components then look for their cheapest tests given those preparations. That either
 * reaches the bound or turns up new sets.
 */
export async function sharePreparations(
  components: readonly Searched[],
  { weights, preparations: unpaid }: Prices,
  effort: Effort,
): Promise<Cheapest> {
  const setsOf = (): (readonly number[])[] => components.flatMap(({ search }) => search.sets);
  const preparations = unpaid.copy();
  const certain = payUnavoidable(setsOf(), preparations);
  const priceOf = (tests: readonly number[]): number => costOf(tests, weights) + preparations.copy().pay(tests);

  /** A test bears the whole cost of a preparation that none of `others` needs. */
  async function cheapestBeside(others: readonly number[]): Promise<number[]> {
    const rest = preparations.copy();
    rest.pay(others);
    const raised = weights.map((weight, test) => weight + rest.dueFor(test));
    const chosen: number[][] = [];
    for (const { search, found } of components) {
      const stands = found.chosen.every((test) => rest.dueFor(test) === 0);
      chosen.push((stands ? found : await search.run(raised)).chosen);
    }
    return chosen.flat();
  }

  let best = components.flatMap(({ found }) => found.chosen);
  let lowerBound = components.reduce((sum, { found }) => sum + found.lowerBound, 0);
  const isProven = (): boolean => isProvenBy(lowerBound, priceOf(best));
  const consider = (tests: number[]): void => {
    if (priceOf(tests) < priceOf(best)) best = tests;
  };
  if (!isProven()) consider(await cheapestBeside([]));
  const budget = effort.hittingSets.share(STEPS_FOR_HIGHS);
  for (let round = 0; round < MOST_ROUNDS && !isProven() && !budget.exhausted; round++) {
    const sets = setsOf();
    const hitting = await hitWithFixedCosts(sets, weights, preparations, budget);
    lowerBound = Math.max(lowerBound, hitting.lowerBound);
    if (isProven()) break;
    consider(await cheapestBeside(hitting.chosen));
    if (setsOf().length === sets.length) break;
  }
  const unproven = isProven() ? [] : components.flatMap(({ search }) => search.tests);
  return { chosen: best, lowerBound: certain + lowerBound, unproven };
}

/** If all tests of a set need one preparation, every plan pays for it. Returns the seconds. */
function payUnavoidable(sets: readonly (readonly number[])[], preparations: Preparations): number {
  const { needed } = preparations;
  return preparations.pay(sets.filter((set) => set.every((test) => needed[test] === needed[set[0]])).map(([a]) => a));
}
