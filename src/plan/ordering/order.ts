import { Budget } from '../../logic/budget.js';
import { feedbackOrder } from './feedback.js';
import { type Hyperedge, Hypergraph, placesIn } from './hypergraph.js';
import { strongParts } from '../../spec/cycles.js';
import { subsetOrder, subsetOrderSteps } from './subset-order.js';

const STEPS = 500e6;
/** What each part may spend whatever the others need, for each time that its constraints name a test. */
const STEPS_PER_MENTION = 100;

/** Tests that constraints tie into cycles, with those constraints as far as they lie among them. */
interface Knot {
  members: number[];
  graph: Hypergraph;
  /** In the numbers of `graph`, which are places in `members`. */
  order: number[];
  proven: boolean;
}

/**
 * The paper's step D: an order of `tests` that satisfies the most whole constraints, with shorter tests first where
 * that leaves a choice. A constraint that names any other test is not satisfied. `cut` has the tests of each strongly
 * connected part whose order is not proven the best. `scale` multiplies the budget.
 */
export async function bestOrder(
  tests: readonly number[],
  constraints: readonly { before: readonly number[]; test: number }[],
  seconds: ArrayLike<number>,
  scale = 1,
  onSpend?: () => void,
): Promise<{ order: number[]; satisfied: number; cut: number[][] }> {
  const ranked = tests.toSorted((a, b) => seconds[a] - seconds[b] || a - b);
  const ranks = new Map(ranked.map((test, rank) => [test, rank]));
  const edges: Hyperedge[] = [];
  for (const constraint of constraints) {
    const test = ranks.get(constraint.test);
    const before = constraint.before.map((earlier) => ranks.get(earlier) ?? -1);
    if (test !== undefined && !before.includes(-1) && !before.includes(test)) edges.push({ before, test, weight: 1 });
  }
  const graph = new Hypergraph(ranked.length, edges);

  const parts = partsOf(graph);
  const knots = knotsOf(graph, parts);
  await untie(knots, scale, onSpend);

  const places = new Int32Array(graph.tests);
  for (const { members, order } of knots) placesIn(order).forEach((place, at) => (places[members[at]] = place));
  const dropped = [...edges.keys()].filter((edge) => {
    const { before, test } = edges[edge];
    return before.some((earlier) => parts[earlier] === parts[test] && places[earlier] > places[test]);
  });
  const order = graph.arrange(dropped);
  return {
    order: order.map((rank) => ranked[rank]),
    satisfied: edges.length - graph.lossOf(order),
    cut: knots
      .filter(({ proven }) => !proven)
      .map(({ members }) => members.map((rank) => ranked[rank]).sort((a, b) => a - b)),
  };
}

function partsOf({ tests, edges }: Hypergraph): Int32Array {
  const from: number[] = [];
  const to: number[] = [];
  for (const { before, test } of edges) {
    for (const earlier of before) {
      from.push(earlier);
      to.push(test);
    }
  }
  return strongParts(tests, from, to);
}

/** Tests outside a part can always come first, so they leave its constraints. Those that then agree become one edge. */
function knotsOf({ edges, entering }: Hypergraph, parts: Int32Array): Knot[] {
  const groups = new Map<number, number[]>();
  const local = new Int32Array(parts.length);
  parts.forEach((part, test) => {
    if (part === test) return;
    if (!groups.has(part)) groups.set(part, [part]);
    local[test] = groups.get(part)!.push(test) - 1;
  });
  return Array.from(groups, ([part, members]) => {
    const inner: Hyperedge[] = [];
    members.forEach((member, test) => {
      const byBody = new Map<string, Hyperedge>();
      for (const edge of entering[member]) {
        const before = edges[edge].before.filter((earlier) => parts[earlier] === part).map((earlier) => local[earlier]);
        const key = before.sort((a, b) => a - b).join();
        const same = byBody.get(key);
        if (same) same.weight++;
        else if (before.length > 0) byBody.set(key, { before, test, weight: 1 });
      }
      for (const edge of byBody.values()) inner.push(edge);
    });
    return { members, graph: new Hypergraph(members.length, inner), order: [...members.keys()], proven: false };
  });
}

/** Half the steps are shared among all knots, smallest first. What is then left is shared among the unproven ones. */
async function untie(knots: Knot[], scale: number, onSpend?: () => void): Promise<void> {
  let steps = 0;
  for (const stepsPerMention of [STEPS_PER_MENTION, 0]) {
    steps += (scale * STEPS) / 2;
    const waiting = knots.filter(({ proven }) => !proven).sort((a, b) => a.graph.size - b.graph.size);
    for (const [done, knot] of waiting.entries()) {
      const share = steps / (waiting.length - done);
      const budget = new Budget(share + scale * stepsPerMention * knot.graph.size, onSpend);
      await solve(knot, budget, stepsPerMention === 0);
      steps -= Math.min(share, Math.max(0, share - budget.left));
    }
  }
}

/** Subsets are used at once where they are quick, and otherwise when cycles have failed. */
async function solve(knot: Knot, budget: Budget, lastTry: boolean): Promise<void> {
  const steps = subsetOrderSteps(knot.graph);
  if (steps <= (lastTry ? budget.left : Math.min(budget.left, 1e6))) {
    budget.spend(steps);
    Object.assign(knot, { order: subsetOrder(knot.graph), proven: true });
    return;
  }
  Object.assign(knot, await feedbackOrder(knot.graph, knot.order, budget.share(steps / 2)));
}
