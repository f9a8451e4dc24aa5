import type { Budget } from '../../logic/budget.js';
import { solveHittingSet } from '../hitting-set/solve.js';
import type { Hypergraph } from './hypergraph.js';
import { improveByMoves } from './moves.js';

/**
 * Looks for an order that breaks less weight than `order`, and for the proof that none breaks less.
 *
 * Every order breaks an edge of each cycle, so the lightest edges that hit the cycles found so far give a lower bound.
 * Cycles that avoid those edges are added until an order meets the bound.
 */
export async function feedbackOrder(
  graph: Hypergraph,
  order: number[],
  budget: Budget,
): Promise<{ order: number[]; proven: boolean }> {
  const weights = graph.edges.map(({ weight }) => weight);
  const cycles: number[][] = [];
  let loss = graph.lossOf(order);
  let dropped: number[] = [];
  for (let bound = 0; ;) {
    budget.spend(15 * graph.size + 50 * graph.tests);
    const arranged = graph.arrange(dropped);
    const improved = improveByMoves(graph, arranged, budget);
    const improvedLoss = graph.lossOf(improved);
    if (improvedLoss < loss) [order, loss] = [improved, improvedLoss];
    if (loss <= bound || budget.exhausted) return { order, proven: loss <= bound };

    const count = cycles.length;
    addCycles(graph, graph.brokenBy(improved), dropped, cycles, budget);
    if (cycles.length === count) addCycles(graph, graph.brokenBy(arranged), dropped, cycles, budget);
    if (cycles.length === count) return { order, proven: false };
    const { chosen, lowerBound } = await solveHittingSet(cycles, weights, budget);
    dropped = chosen;
    bound = Math.max(bound, Math.ceil(lowerBound - 1e-6));
    if (loss <= bound) return { order, proven: true };
  }
}

/** Adds a shortest cycle through each of the `broken` edges, where there is one without `dropped` edges. */
function addCycles(graph: Hypergraph, broken: number[], dropped: number[], cycles: number[][], budget: Budget): void {
  const { edges, leaving, entering } = graph;
  const isDropped = new Set(dropped);
  const unclosed = new Set(broken.filter((edge) => !isDropped.has(edge)));
  for (let start = 0; start < graph.tests && !budget.exhausted; start++) {
    const closing = new Map<number, number[]>();
    let open = 0;
    for (const edge of entering[start]) {
      if (!unclosed.has(edge)) continue;
      open++;
      for (const test of edges[edge].before) if (!closing.get(test)?.push(edge)) closing.set(test, [edge]);
    }

    // Breadth first: a map is iterated in the order of insertion, new entries included.
    const arrivals = new Map<number, { edge: number; from: number } | undefined>([[start, undefined]]);
    for (const from of arrivals.keys()) {
      if (open === 0 || budget.exhausted) break;
      budget.spend(15 + 4 * leaving[from].length);
      for (const edge of leaving[from]) {
        const { test } = edges[edge];
        if (arrivals.has(test) || isDropped.has(edge)) continue;
        arrivals.set(test, { edge, from });
        for (const last of closing.get(test) ?? []) {
          if (budget.exhausted || !unclosed.delete(last)) continue;
          const cycle = [last];
          for (let step = arrivals.get(test); step; step = arrivals.get(step.from)) cycle.push(step.edge);
          cycles.push(cycle.sort((a, b) => a - b));
          budget.spend(50 * cycle.length);
          open--;
        }
      }
    }
  }
}
