export const id = 152;
export const ids = [152];
export const modules = {

/***/ 6152:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bestOrder: () => (/* binding */ bestOrder)
});

// EXTERNAL MODULE: ./src/logic/budget.ts
var logic_budget = __webpack_require__(83505);
// EXTERNAL MODULE: ./src/plan/hitting-set/solve.ts + 3 modules
var solve = __webpack_require__(5276);
;// CONCATENATED MODULE: ./src/plan/ordering/hypergraph.ts
/** Tests are numbered from the shortest to the longest. */
class Hypergraph {
    tests;
    edges;
    /** By test, the edges that have it in `before`. */
    leaving;
    /** By test, the edges that end in it. */
    entering;
    /** The number of times that edges name a test. */
    size = 0;
    constructor(tests, edges) {
        this.tests = tests;
        this.edges = edges;
        this.leaving = Array.from({ length: tests }, () => []);
        this.entering = Array.from({ length: tests }, () => []);
        for (let edge = 0; edge < edges.length; edge++) {
            const { before, test } = edges[edge];
            for (const earlier of before)
                this.leaving[earlier].push(edge);
            this.entering[test].push(edge);
            this.size += before.length + 1;
        }
    }
    /** The edges that an order does not satisfy. */
    brokenBy(order) {
        const places = placesIn(order);
        const broken = [];
        this.edges.forEach(({ before, test }, edge) => {
            if (before.some((earlier) => places[earlier] > places[test]))
                broken.push(edge);
        });
        return broken;
    }
    lossOf(order) {
        return this.brokenBy(order).reduce((sum, edge) => sum + this.edges[edge].weight, 0);
    }
    /**
     * Always takes the test that breaks the least weight by coming next, and the shortest of those. If the edges other
     * than `dropped` have no cycle, that is a topological order of them.
     */
    arrange(dropped) {
        const { tests, edges } = this;
        const missing = edges.map(({ before }) => before.length);
        for (const edge of dropped)
            missing[edge] = -1;
        const losses = new Float64Array(tests);
        edges.forEach(({ test, weight }, edge) => (losses[test] += missing[edge] > 0 ? weight : 0));
        // A tournament: the tests are the leaves, and each node above holds the better of its two children.
        const winners = new Int32Array(2 * tests);
        const play = (node) => {
            const a = winners[2 * node];
            const b = winners[2 * node + 1];
            winners[node] = losses[a] < losses[b] || (losses[a] === losses[b] && a < b) ? a : b;
        };
        const setLoss = (test, loss) => {
            losses[test] = loss;
            for (let node = (tests + test) >> 1; node > 0; node >>= 1)
                play(node);
        };
        for (let test = 0; test < tests; test++)
            winners[tests + test] = test;
        for (let node = tests - 1; node > 0; node--)
            play(node);
        const order = [];
        while (order.length < tests) {
            const next = winners[1];
            order.push(next);
            setLoss(next, Infinity);
            for (const edge of this.leaving[next]) {
                const { test, weight } = edges[edge];
                if (--missing[edge] === 0 && losses[test] < Infinity)
                    setLoss(test, losses[test] - weight);
            }
        }
        return order;
    }
}
function placesIn(order) {
    const places = order.slice();
    order.forEach((test, place) => (places[test] = place));
    return places;
}

;// CONCATENATED MODULE: ./src/plan/ordering/moves.ts

/** Moves one test at a time to its best place, for as long as that satisfies more. */
function improveByMoves(graph, order, budget) {
    for (let loss = graph.lossOf(order); !budget.exhausted;) {
        budget.spend(3 * graph.size + 20 * graph.tests);
        // A moved test gets a fraction as its place, so that the others keep theirs.
        const places = placesIn(order);
        for (const test of order)
            if (!budget.exhausted)
                places[test] = bestPlace(graph, places, test, budget);
        const moved = order.toSorted((a, b) => places[a] - places[b]);
        const next = graph.lossOf(moved);
        if (next >= loss)
            break;
        [order, loss] = [moved, next];
    }
    return order;
}
function bestPlace({ edges, entering, leaving }, places, test, budget) {
    const lastOther = (before) => {
        budget.spend(5 + before.length / 2);
        return before.reduce((last, other) => (other === test ? last : Math.max(last, places[other])), -Infinity);
    };
    // What the test gains by going just past each place.
    const changes = new Map();
    const note = (place, change) => changes.set(place, (changes.get(place) ?? 0) + change);
    for (const edge of entering[test])
        note(lastOther(edges[edge].before), edges[edge].weight);
    for (const edge of leaving[test]) {
        const { before, test: later, weight } = edges[edge];
        if (lastOther(before) < places[later])
            note(places[later], -weight);
    }
    budget.spend(30 + 15 * changes.size);
    const marks = [...changes.keys()].sort((a, b) => a - b);
    let gain = 0;
    let present = 0;
    let best = { gain, place: marks[0] - 1 };
    marks.forEach((mark, at) => {
        gain += changes.get(mark);
        if (mark < places[test])
            present = gain;
        if (gain > best.gain)
            best = { gain, place: (mark + (marks[at + 1] ?? mark + 2)) / 2 };
    });
    return best.gain > present ? best.place : places[test];
}

;// CONCATENATED MODULE: ./src/plan/ordering/feedback.ts


/**
 * Looks for an order that breaks less weight than `order`, and for the proof that none breaks less.
 *
 * Every order breaks an edge of each cycle, so the lightest edges that hit the cycles found so far give a lower bound.
 * Cycles that avoid those edges are added until an order meets the bound.
 */
async function feedbackOrder(graph, order, budget) {
    const weights = graph.edges.map(({ weight }) => weight);
    const cycles = [];
    let loss = graph.lossOf(order);
    let dropped = [];
    for (let bound = 0;;) {
        budget.spend(15 * graph.size + 50 * graph.tests);
        const arranged = graph.arrange(dropped);
        const improved = improveByMoves(graph, arranged, budget);
        const improvedLoss = graph.lossOf(improved);
        if (improvedLoss < loss)
            [order, loss] = [improved, improvedLoss];
        if (loss <= bound || budget.exhausted)
            return { order, proven: loss <= bound };
        const count = cycles.length;
        addCycles(graph, graph.brokenBy(improved), dropped, cycles, budget);
        if (cycles.length === count)
            addCycles(graph, graph.brokenBy(arranged), dropped, cycles, budget);
        if (cycles.length === count)
            return { order, proven: false };
        const { chosen, lowerBound } = await (0,solve/* solveHittingSet */.h)(cycles, weights, budget);
        dropped = chosen;
        bound = Math.max(bound, Math.ceil(lowerBound - 1e-6));
        if (loss <= bound)
            return { order, proven: true };
    }
}
/** Adds a shortest cycle through each of the `broken` edges, where there is one without `dropped` edges. */
function addCycles(graph, broken, dropped, cycles, budget) {
    const { edges, leaving, entering } = graph;
    const isDropped = new Set(dropped);
    const unclosed = new Set(broken.filter((edge) => !isDropped.has(edge)));
    for (let start = 0; start < graph.tests && !budget.exhausted; start++) {
        const closing = new Map();
        let open = 0;
        for (const edge of entering[start]) {
            if (!unclosed.has(edge))
                continue;
            open++;
            for (const test of edges[edge].before)
                if (!closing.get(test)?.push(edge))
                    closing.set(test, [edge]);
        }
        // Breadth first: a map is iterated in the order of insertion, new entries included.
        const arrivals = new Map([[start, undefined]]);
        for (const from of arrivals.keys()) {
            if (open === 0 || budget.exhausted)
                break;
            budget.spend(15 + 4 * leaving[from].length);
            for (const edge of leaving[from]) {
                const { test } = edges[edge];
                if (arrivals.has(test) || isDropped.has(edge))
                    continue;
                arrivals.set(test, { edge, from });
                for (const last of closing.get(test) ?? []) {
                    if (budget.exhausted || !unclosed.delete(last))
                        continue;
                    const cycle = [last];
                    for (let step = arrivals.get(test); step; step = arrivals.get(step.from))
                        cycle.push(step.edge);
                    cycles.push(cycle.sort((a, b) => a - b));
                    budget.spend(50 * cycle.length);
                    open--;
                }
            }
        }
    }
}

// EXTERNAL MODULE: ./src/spec/cycles.ts
var cycles = __webpack_require__(14320);
;// CONCATENATED MODULE: ./src/plan/ordering/subset-order.ts
/** The tables for this many tests take 20 MB. */
const MOST_TESTS = 18;
function subsetOrderSteps({ tests, size }) {
    return tests > MOST_TESTS ? Infinity : (tests * tests * 2 ** tests) / 6 + size;
}
/** The best order, by dynamic programming over the set of tests that ran. Of equals, shorter tests come first. */
function subsetOrder({ tests, edges }) {
    const sets = 1 << tests;
    // At `ran * tests + test`: the weight that the test satisfies by following the tests in `ran`.
    const gains = new Int32Array(sets * tests);
    for (const { before, test, weight } of edges) {
        gains[before.reduce((set, earlier) => set | (1 << earlier), 0) * tests + test] += weight;
    }
    for (let bit = 1; bit < sets; bit *= 2) {
        const span = bit * tests;
        for (let block = span; block < gains.length; block += 2 * span) {
            for (let at = block; at < block + span; at++)
                gains[at] += gains[at - span];
        }
    }
    const rest = new Int32Array(sets).fill(-1);
    const next = new Uint8Array(sets);
    rest[sets - 1] = 0;
    for (let ran = sets - 2; ran >= 0; ran--) {
        for (let test = 0; test < tests; test++) {
            if (ran & (1 << test))
                continue;
            const total = gains[ran * tests + test] + rest[ran | (1 << test)];
            if (total <= rest[ran])
                continue;
            rest[ran] = total;
            next[ran] = test;
        }
    }
    const order = [];
    for (let ran = 0; ran < sets - 1; ran |= 1 << next[ran])
        order.push(next[ran]);
    return order;
}

;// CONCATENATED MODULE: ./src/plan/ordering/order.ts





const STEPS = 500e6;
/** What each part may spend whatever the others need, for each time that its constraints name a test. */
const STEPS_PER_MENTION = 100;
/**
 * The paper's step D: an order of `tests` that satisfies the most whole constraints, with shorter tests first where
 * that leaves a choice. A constraint that names any other test is not satisfied. `cut` has the tests of each strongly
 * connected part whose order is not proven the best. `scale` multiplies the budget.
 */
async function bestOrder(tests, constraints, seconds, scale = 1, onSpend) {
    const ranked = tests.toSorted((a, b) => seconds[a] - seconds[b] || a - b);
    const ranks = new Map(ranked.map((test, rank) => [test, rank]));
    const edges = [];
    for (const constraint of constraints) {
        const test = ranks.get(constraint.test);
        const before = constraint.before.map((earlier) => ranks.get(earlier) ?? -1);
        if (test !== undefined && !before.includes(-1) && !before.includes(test))
            edges.push({ before, test, weight: 1 });
    }
    const graph = new Hypergraph(ranked.length, edges);
    const parts = partsOf(graph);
    const knots = knotsOf(graph, parts);
    await untie(knots, scale, onSpend);
    const places = new Int32Array(graph.tests);
    for (const { members, order } of knots)
        placesIn(order).forEach((place, at) => (places[members[at]] = place));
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
function partsOf({ tests, edges }) {
    const from = [];
    const to = [];
    for (const { before, test } of edges) {
        for (const earlier of before) {
            from.push(earlier);
            to.push(test);
        }
    }
    return (0,cycles/* strongParts */.C)(tests, from, to);
}
/** Tests outside a part can always come first, so they leave its constraints. Those that then agree become one edge. */
function knotsOf({ edges, entering }, parts) {
    const groups = new Map();
    const local = new Int32Array(parts.length);
    parts.forEach((part, test) => {
        if (part === test)
            return;
        if (!groups.has(part))
            groups.set(part, [part]);
        local[test] = groups.get(part).push(test) - 1;
    });
    return Array.from(groups, ([part, members]) => {
        const inner = [];
        members.forEach((member, test) => {
            const byBody = new Map();
            for (const edge of entering[member]) {
                const before = edges[edge].before.filter((earlier) => parts[earlier] === part).map((earlier) => local[earlier]);
                const key = before.sort((a, b) => a - b).join();
                const same = byBody.get(key);
                if (same)
                    same.weight++;
                else if (before.length > 0)
                    byBody.set(key, { before, test, weight: 1 });
            }
            for (const edge of byBody.values())
                inner.push(edge);
        });
        return { members, graph: new Hypergraph(members.length, inner), order: [...members.keys()], proven: false };
    });
}
/** Half the steps are shared among all knots, smallest first. What is then left is shared among the unproven ones. */
async function untie(knots, scale, onSpend) {
    let steps = 0;
    for (const stepsPerMention of [STEPS_PER_MENTION, 0]) {
        steps += (scale * STEPS) / 2;
        const waiting = knots.filter(({ proven }) => !proven).sort((a, b) => a.graph.size - b.graph.size);
        for (const [done, knot] of waiting.entries()) {
            const share = steps / (waiting.length - done);
            const budget = new logic_budget/* Budget */._(share + scale * stepsPerMention * knot.graph.size, onSpend);
            await order_solve(knot, budget, stepsPerMention === 0);
            steps -= Math.min(share, Math.max(0, share - budget.left));
        }
    }
}
/** Subsets are used at once where they are quick, and otherwise when cycles have failed. */
async function order_solve(knot, budget, lastTry) {
    const steps = subsetOrderSteps(knot.graph);
    if (steps <= (lastTry ? budget.left : Math.min(budget.left, 1e6))) {
        budget.spend(steps);
        Object.assign(knot, { order: subsetOrder(knot.graph), proven: true });
        return;
    }
    Object.assign(knot, await feedbackOrder(knot.graph, knot.order, budget.share(steps / 2)));
}


/***/ })

};
