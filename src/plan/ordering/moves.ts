import type { Budget } from '../../logic/budget.js';
import { type Hypergraph, placesIn } from './hypergraph.js';

/** Moves one test at a time to its best place, for as long as that satisfies more. */
export function improveByMoves(graph: Hypergraph, order: number[], budget: Budget): number[] {
  for (let loss = graph.lossOf(order); !budget.exhausted;) {
    budget.spend(3 * graph.size + 20 * graph.tests);
    // A moved test gets a fraction as its place, so that the others keep theirs.
    const places = placesIn(order);
    for (const test of order) if (!budget.exhausted) places[test] = bestPlace(graph, places, test, budget);
    const moved = order.toSorted((a, b) => places[a] - places[b]);
    const next = graph.lossOf(moved);
    if (next >= loss) break;
    [order, loss] = [moved, next];
  }
  return order;
}

function bestPlace({ edges, entering, leaving }: Hypergraph, places: number[], test: number, budget: Budget): number {
  const lastOther = (before: number[]): number => {
    budget.spend(5 + before.length / 2);
    return before.reduce((last, other) => (other === test ? last : Math.max(last, places[other])), -Infinity);
  };
  // What the test gains by going just past each place.
  const changes = new Map<number, number>();
  const note = (place: number, change: number): unknown => changes.set(place, (changes.get(place) ?? 0) + change);
  for (const edge of entering[test]) note(lastOther(edges[edge].before), edges[edge].weight);
  for (const edge of leaving[test]) {
    const { before, test: later, weight } = edges[edge];
    if (lastOther(before) < places[later]) note(places[later], -weight);
  }
  budget.spend(30 + 15 * changes.size);

  const marks = [...changes.keys()].sort((a, b) => a - b);
  let gain = 0;
  let present = 0;
  let best = { gain, place: marks[0] - 1 };
  marks.forEach((mark, at) => {
    gain += changes.get(mark)!;
    if (mark < places[test]) present = gain;
    if (gain > best.gain) best = { gain, place: (mark + (marks[at + 1] ?? mark + 2)) / 2 };
  });
  return best.gain > present ? best.place : places[test];
}
