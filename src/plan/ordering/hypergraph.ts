/** Stands for `weight` constraints, which an order satisfies by having all of `before` ahead of `test`. */
export interface Hyperedge {
  before: number[];
  test: number;
  weight: number;
}

/** Tests are numbered from the shortest to the longest. */
export class Hypergraph {
  /** By test, the edges that have it in `before`. */
  readonly leaving: number[][];
  /** By test, the edges that end in it. */
  readonly entering: number[][];
  /** The number of times that edges name a test. */
  readonly size: number = 0;

  constructor(
    readonly tests: number,
    readonly edges: readonly Hyperedge[],
  ) {
    this.leaving = Array.from({ length: tests }, () => []);
    this.entering = Array.from({ length: tests }, () => []);
    for (let edge = 0; edge < edges.length; edge++) {
      const { before, test } = edges[edge];
      for (const earlier of before) this.leaving[earlier].push(edge);
      this.entering[test].push(edge);
      this.size += before.length + 1;
    }
  }

  /** The edges that an order does not satisfy. */
  brokenBy(order: readonly number[]): number[] {
    const places = placesIn(order);
    const broken: number[] = [];
    this.edges.forEach(({ before, test }, edge) => {
      if (before.some((earlier) => places[earlier] > places[test])) broken.push(edge);
    });
    return broken;
  }

  lossOf(order: readonly number[]): number {
    return this.brokenBy(order).reduce((sum, edge) => sum + this.edges[edge].weight, 0);
  }

  /**
   * Always takes the test that breaks the least weight by coming next, and the shortest of those. If the edges other
   * than `dropped` have no cycle, that is a topological order of them.
   */
  arrange(dropped: readonly number[]): number[] {
    const { tests, edges } = this;
    const missing = edges.map(({ before }) => before.length);
    for (const edge of dropped) missing[edge] = -1;
    const losses = new Float64Array(tests);
    edges.forEach(({ test, weight }, edge) => (losses[test] += missing[edge] > 0 ? weight : 0));

    // A tournament: the tests are the leaves, and each node above holds the better of its two children.
    const winners = new Int32Array(2 * tests);
    const play = (node: number): void => {
      const a = winners[2 * node];
      const b = winners[2 * node + 1];
      winners[node] = losses[a] < losses[b] || (losses[a] === losses[b] && a < b) ? a : b;
    };
    const setLoss = (test: number, loss: number): void => {
      losses[test] = loss;
      for (let node = (tests + test) >> 1; node > 0; node >>= 1) play(node);
    };
    for (let test = 0; test < tests; test++) winners[tests + test] = test;
    for (let node = tests - 1; node > 0; node--) play(node);

    const order: number[] = [];
    while (order.length < tests) {
      const next = winners[1];
      order.push(next);
      setLoss(next, Infinity);
      for (const edge of this.leaving[next]) {
        const { test, weight } = edges[edge];
        if (--missing[edge] === 0 && losses[test] < Infinity) setLoss(test, losses[test] - weight);
      }
    }
    return order;
  }
}

export function placesIn(order: readonly number[]): number[] {
  const places = order.slice();
  order.forEach((test, place) => (places[test] = place));
  return places;
}
