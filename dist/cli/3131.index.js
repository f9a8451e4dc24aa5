export const id = 3131;
export const ids = [3131];
export const modules = {

/***/ 3131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fillSlot: () => (/* binding */ fillSlot)
});

// EXTERNAL MODULE: ./src/plan/integer-program.ts
var integer_program = __webpack_require__(4012);
;// CONCATENATED MODULE: ./src/plan/time-limit/filling.ts
/** Sums of seconds may overshoot a slot by this much, which is the noise of binary fractions. */
const NOISE = 1e-7;
/** Drops the chosen tests that follow from the others, dearest first, and counts what the rest decide. */
function fillingOf(slot, tests) {
    const { solver, costs, isCountedOn, mayDefer } = slot;
    const held = new Uint8Array(solver.formula.variables);
    for (const test of tests)
        held[test] = Number(isCountedOn(test));
    const chosen = tests
        .toSorted((a, b) => costs[b].seconds - costs[a].seconds || a - b)
        .filter((test) => {
        if (!mayDefer(test))
            return true;
        held[test] = 0;
        held[test] = Number(solver.ask([solver.otherwise(test)], held).kind !== 'refuted');
        return held[test] === 1;
    });
    const start = solver.mark();
    solver.give(chosen.filter(isCountedOn));
    const isChosen = new Set(chosen);
    // One model that departs from the expectation shows of all the tests that it flips that they do not follow.
    const varies = new Uint8Array(solver.formula.variables);
    let decided = chosen.length;
    for (const test of slot.tests) {
        if (isChosen.has(test) || !mayDefer(test) || varies[test])
            continue;
        const answer = solver.prove(test);
        if (answer.kind === 'refuted')
            decided++;
        else if (answer.kind === 'model')
            for (const flipped of answer.flipped)
                varies[flipped] = 1;
    }
    solver.retract(start);
    return { chosen, decided };
}

;// CONCATENATED MODULE: ./src/plan/time-limit/exact.ts


const MOST_ROUNDS = 100;
const STEPS_FOR_HIGHS = 150_000_000;
/**
 * Improves on a filling with HiGHS. Each test has a column for "runs" and one for "is decided", and each preparation
 * has one. If a model departs from the expectation on a set of tests, none of them is decided unless one of them runs.
 * As in `cheapest`, such sets are added until the answer leaves no model that it has not accounted for.
 */
async function fillExactly(slot, start) {
    const { solver, tests, costs, preparations, isCountedOn, mayDefer } = slot;
    const runs = new Map(tests.map((test, at) => [test, at]));
    const isDecided = (test) => tests.length + runs.get(test);
    const due = [...new Set(tests.filter((test) => preparations.dueFor(test) > 0).map((t) => preparations.needed[t]))];
    const gateOf = (test) => 2 * tests.length + due.indexOf(preparations.needed[test]);
    const needs = (column, oneOf) => ({
        columns: [column, ...oneOf],
        factors: [-1, ...oneOf.map(() => 1)],
        least: 0,
    });
    const seconds = [
        ...tests.map((test) => costs[test].seconds),
        ...tests.map(() => 0),
        ...due.map((preparation) => preparations.due[preparation]),
    ];
    const timed = [...seconds.keys()].filter((column) => seconds[column] > 0);
    const rows = [
        { columns: timed, factors: timed.map((column) => -seconds[column]), least: -slot.seconds },
    ];
    for (const [test, column] of runs) {
        if (!mayDefer(test))
            rows.push(needs(isDecided(test), [column]));
        if (preparations.dueFor(test) > 0)
            rows.push(needs(column, [gateOf(test)]));
    }
    const known = new Set();
    let isComplete = true;
    /** Adds a row for each test that does not follow from these. Returns the tests that are decided. */
    function learnFrom(chosen) {
        const mark = solver.mark();
        solver.give(chosen.filter(isCountedOn));
        const decided = tests.filter((test) => {
            if (chosen.includes(test) || !mayDefer(test))
                return chosen.includes(test);
            const answer = solver.prove(test);
            if (answer.kind === 'refuted')
                return true;
            isComplete &&= answer.kind === 'model';
            const flipped = answer.kind === 'model' ? answer.flipped : [test];
            const set = flipped.filter((other) => runs.has(other) && isCountedOn(other)).map((other) => runs.get(other));
            const key = `${test}:${set.sort((a, b) => a - b).join()}`;
            if (!known.has(key))
                rows.push(needs(isDecided(test), set));
            known.add(key);
            return false;
        });
        solver.retract(mark);
        return decided;
    }
    const columnsOf = (chosen) => [
        ...chosen.map((test) => runs.get(test)),
        ...learnFrom(chosen).map(isDecided),
        ...new Set(chosen.filter((test) => preparations.dueFor(test) > 0).map(gateOf)),
    ];
    const gains = seconds.map((_, column) => (column >= tests.length && column < 2 * tests.length ? -1 : 0));
    const budget = solver.effort.hittingSets.share(STEPS_FOR_HIGHS);
    let best = start;
    solver.effort.begin('fitting the time limit');
    learnFrom([]);
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const solution = await (0,integer_program/* solveProgram */.W)({ costs: gains, rows, scale: 1 }, columnsOf(best.chosen), budget);
        const found = fillingOf(slot, solution.chosen.flatMap((column) => tests[column] ?? []));
        if (found.decided > best.decided)
            best = found;
        if (best.decided + 1 > -solution.lowerBound)
            return { chosen: best.chosen, optimal: isComplete };
        if (!solution.optimal)
            break;
        learnFrom(found.chosen);
    }
    return { chosen: best.chosen, optimal: false };
}

// EXTERNAL MODULE: ./src/plan/costs.ts
var costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/preparations.ts
var preparations = __webpack_require__(2509);
;// CONCATENATED MODULE: ./src/plan/time-limit/greedy.ts



/** Each sweep takes the tests whose rate is at least this share of the best. */
const NEARLY_BEST = 0.9;
/** On a long chain, asking every test what it decides is quadratic. Past this many steps, old answers are used. */
const STEPS_FOR_GAINS = 20_000_000;
const STEPS_PER_VARIABLE = 10;
const MOST_REFILLS = 3;
/**
 * Takes the tests that decide most per second. That is short-sighted: cheap tests use up the time of a dear one that
 * would have decided them too. So it also tries starting from the tests of `whole` alone, and from the best single test.
 */
function fillGreedily(slot, whole) {
    const first = new Greedy(slot, whole);
    const single = first.mostDeciding();
    first.close();
    const extend = (start, pool) => {
        const greedy = new Greedy(slot, whole);
        for (const test of start)
            greedy.take(test);
        greedy.fill(pool);
        return fillingOf(slot, greedy.close());
    };
    const fillings = [[], single, extend([], whole).chosen].map((start) => {
        slot.solver.effort.begin('fitting the time limit');
        let best = extend(start, slot.tests);
        // Tests that later ones made needless are dropped, and leave time for others.
        for (let refill = 0; refill < MOST_REFILLS; refill++) {
            const next = extend(best.chosen, slot.tests);
            if (next.decided <= best.decided)
                break;
            best = next;
        }
        return best;
    });
    const secondsOf = ({ chosen }) => slot.preparations.secondsOfRun(chosen, slot.costs);
    return fillings.reduce((a, b) => ((a.decided - b.decided || secondsOf(b) - secondsOf(a)) < 0 ? b : a));
}
class Greedy {
    slot;
    chosen = new Set();
    start;
    preparations;
    /** By preparation, the seconds of the tests that would share its cost if everything were to be decided. */
    sharers;
    gains = new Map();
    left;
    steps = STEPS_FOR_GAINS;
    constructor(slot, whole) {
        this.slot = slot;
        this.start = slot.solver.mark();
        this.left = slot.seconds;
        this.preparations = slot.preparations.copy();
        const { needed, due } = this.preparations;
        this.sharers = new Float64Array(due.length);
        for (const test of whole)
            if (needed[test] !== preparations/* NO_PREPARATION */.I)
                this.sharers[needed[test]] += slot.costs[test].seconds;
    }
    /** The one test that fits and decides most, if any fits. */
    mostDeciding() {
        const useful = spreadOut(this.slot.tests).filter((test) => this.isUseful(test));
        const gains = useful.map((test) => this.gainOf(test));
        const most = gains.reduce((a, b) => Math.max(a, b), 0);
        return useful.filter((_, at) => gains[at] === most).slice(0, 1);
    }
    fill(pool) {
        const isUseful = (test) => this.isUseful(test);
        const rateOf = (test, gain) => gain / this.priceOf(test);
        const lastRate = (test) => rateOf(test, this.gains.get(test) ?? this.gainOf(test));
        for (let open = spreadOut(pool).filter(isUseful); open.length > 0; open = open.filter(isUseful)) {
            const least = NEARLY_BEST * open.reduce((best, test) => Math.max(best, lastRate(test)), 0);
            const best = open.filter((test) => lastRate(test) >= least).sort((a, b) => lastRate(b) - lastRate(a) || a - b);
            for (const test of best)
                if (isUseful(test) && rateOf(test, this.gainOf(test)) >= least)
                    this.take(test);
        }
    }
    take(test) {
        const { solver, costs, isCountedOn } = this.slot;
        this.chosen.add(test);
        this.left -= costs[test].seconds + this.preparations.pay([test]);
        if (isCountedOn(test))
            solver.give([test]);
    }
    /** Leaves the solver as it was, and returns the chosen tests. */
    close() {
        this.slot.solver.retract(this.start);
        return [...this.chosen];
    }
    isUseful(test) {
        const { solver, costs, mayDefer } = this.slot;
        if (this.chosen.has(test) || (mayDefer(test) && solver.fixed[test]))
            return false;
        return costs[test].seconds + this.preparations.dueFor(test) <= this.left + NOISE;
    }
    /** A test's seconds, with its share of a preparation that is still due. */
    priceOf(test) {
        const seconds = (0,costs/* weightOf */.mm)(this.slot.costs[test]);
        const due = this.preparations.dueFor(test);
        if (due === 0)
            return seconds;
        const sharers = Math.min(this.sharers[this.preparations.needed[test]], this.left - due);
        return seconds + (due * seconds) / Math.max(seconds, sharers);
    }
    /** How many more tests are decided with this one, as far as that shows without a case split. */
    gainOf(test) {
        const { solver, isCountedOn, mayDefer } = this.slot;
        if (this.steps <= 0 || !isCountedOn(test))
            return this.gains.get(test) ?? 1;
        const mark = solver.mark();
        solver.give([test]);
        const fixed = solver.fixedSince(mark);
        let gain = 1;
        for (const other of fixed)
            if (other !== test && other < solver.formula.tests && mayDefer(other))
                gain++;
        this.steps -= STEPS_PER_VARIABLE * fixed.length;
        solver.retract(mark);
        this.gains.set(test, gain);
        return gain;
    }
}
/** Every 64th test first, so that a budget that ends early has seen all parts of the spec. */
function spreadOut(tests) {
    return tests.toSorted((a, b) => (a % 64) - (b % 64) || a - b);
}

;// CONCATENATED MODULE: ./src/plan/time-limit/slot.ts



/** With more open tests than this, HiGHS seldom gets anywhere within its budget. */
const MOST_FOR_EXACT = 300;
/** Other tests may need the effects of `setUp`, so none runs without them. `whole` would decide every test. */
async function fillSlot(slot, setUp, whole) {
    const { solver, costs, isCountedOn } = slot;
    const seconds = slot.seconds - slot.preparations.secondsOfRun(setUp, costs);
    if (seconds < -NOISE)
        return { chosen: [], optimal: true };
    const preparations = slot.preparations.copy();
    preparations.pay(setUp);
    const isSetUp = new Set(setUp);
    const rest = { ...slot, seconds, preparations, tests: slot.tests.filter((test) => !isSetUp.has(test)) };
    const start = solver.mark();
    solver.effort.begin('fitting the time limit');
    solver.give(setUp.filter(isCountedOn));
    const greedy = fillGreedily(rest, whole.filter((test) => !isSetUp.has(test)));
    const isHopeless = rest.tests.every((test) => costs[test].seconds + preparations.dueFor(test) > seconds + NOISE);
    const { chosen, optimal } = isHopeless || rest.tests.length > MOST_FOR_EXACT
        ? { chosen: greedy.chosen, optimal: isHopeless }
        : await fillExactly(rest, greedy);
    solver.retract(start);
    return { chosen: setUp.concat(chosen), optimal };
}


/***/ })

};
