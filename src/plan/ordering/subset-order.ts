import type { Hypergraph } from './hypergraph.js';

/** The tables for this many tests take 20 MB. */
const MOST_TESTS = 18;

export function subsetOrderSteps({ tests, size }: Hypergraph): number {
  return tests > MOST_TESTS ? Infinity : (tests * tests * 2 ** tests) / 6 + size;
}

/** The best order, by dynamic programming over the set of tests that ran. Of equals, shorter tests come first. */
export function subsetOrder({ tests, edges }: Hypergraph): number[] {
  const sets = 1 << tests;
  // At `ran * tests + test`: the weight that the test satisfies by following the tests in `ran`.
  const gains = new Int32Array(sets * tests);
  for (const { before, test, weight } of edges) {
    gains[before.reduce((set, earlier) => set | (1 << earlier), 0) * tests + test] += weight;
  }
  for (let bit = 1; bit < sets; bit *= 2) {
    const span = bit * tests;
    for (let block = span; block < gains.length; block += 2 * span) {
      for (let at = block; at < block + span; at++) gains[at] += gains[at - span];
    }
  }

  const rest = new Int32Array(sets).fill(-1);
  const next = new Uint8Array(sets);
  rest[sets - 1] = 0;
  for (let ran = sets - 2; ran >= 0; ran--) {
    for (let test = 0; test < tests; test++) {
      if (ran & (1 << test)) continue;
      const total = gains[ran * tests + test] + rest[ran | (1 << test)];
      if (total <= rest[ran]) continue;
      rest[ran] = total;
      next[ran] = test;
    }
  }

  const order: number[] = [];
  for (let ran = 0; ran < sets - 1; ran |= 1 << next[ran]) order.push(next[ran]);
  return order;
}
