export const id = 4626;
export const ids = [4626];
export const modules = {

/***/ 4626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/build/build.ts
var build_build = __webpack_require__(2828);
// EXTERNAL MODULE: ./src/build/journal.ts
var journal = __webpack_require__(3999);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/render/text/duration.ts
var duration = __webpack_require__(3008);
;// CONCATENATED MODULE: ./src/execution/executors/each.ts
// Runner `each` calls the command once for each test, and takes its exit code for the result.


/** Shells and `timeout` keep these codes for a command that did not get to a result of its own. */
const BLOCKING_CODES = {
    124: 'it timed out',
    125: 'it could not be tested',
    126: 'its command could not be started',
    127: 'its command was not found',
};
function commandTester({ project, settings, host }, command, cancellation) {
    return {
        async answer({ test, number, testsLeft, secondsLeft, platform }) {
            const { id, plainId, preparation } = project.spec.tests[test];
            if (cancellation.aborted)
                return 'stop';
            host.log(`Test ${number} of ${number + testsLeft - 1}: ${id} (about ${(0,duration/* formatDuration */.a)(secondsLeft)} left)`);
            const env = {
                TESTPLAN_TEST: plainId,
                TESTPLAN_PLATFORM: platform ?? '',
                TESTPLAN_PREPARATION: preparation ?? '',
            };
            const startedAt = performance.now();
            const exit = await command.run([], env, { timeoutSeconds: settings.testTimeout });
            const seconds = (performance.now() - startedAt) / 1000;
            // A test that was interrupted may exit with any code, 0 included.
            if (cancellation.aborted)
                return 'stop';
            const blocked = whyBlocked(exit, settings.testTimeout);
            if (blocked)
                return { result: 'blocked', message: blocked };
            return exit.code === 0
                ? { result: 'pass', seconds }
                : { result: 'fail', seconds, message: `exit code ${exit.code}` };
        },
    };
}
function whyBlocked({ code, signal, timedOut }, timeout) {
    if (timedOut)
        return `it did not end within ${(0,duration/* formatDuration */.a)(timeout)}`;
    if (code === null || signal)
        return `it was killed by ${signal}`;
    // A shell that outlives its killed child exits with 128 and the signal's number.
    const killer = Object.entries(external_node_os_.constants.signals).find(([, number]) => number + 128 === code)?.[0];
    const cause = BLOCKING_CODES[code] ?? (killer && `it was killed by ${killer}`);
    return cause && `${cause} (exit code ${code})`;
}

// EXTERNAL MODULE: ./src/execution/executors/filter.ts
var filter = __webpack_require__(1049);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/build/sentences.ts
var sentences = __webpack_require__(806);
// EXTERNAL MODULE: ./src/input/words.ts
var words = __webpack_require__(4429);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
;// CONCATENATED MODULE: ./src/execution/executors/manual.ts
// Runner `manual` shows a person the next test, and reads the result from standard input.






const ANSWERS = {
    pass: ['p', ...words/* RESULT_WORDS */.kC.pass],
    fail: ['f', ...words/* RESULT_WORDS */.kC.fail],
    blocked: ['b'],
    takeBack: ['u', 'undo'],
    stop: ['q', 'quit'],
};
/** How long a script that has given its last answer gets to take that answer back. */
const AFTERTHOUGHT_MS = 50;
function personTester({ project, host }, cancellation) {
    const input = host.input();
    const reader = (0,external_node_readline_.createInterface)({ input, terminal: false });
    const lines = reader[Symbol.asyncIterator]();
    cancellation.addEventListener('abort', () => reader.close());
    let waiting;
    /** Looks at the next line, which stays the next line until `waiting` is cleared. Undefined at the input's end. */
    const peek = async () => (await (waiting ??= lines.next())).value;
    const parse = (line) => {
        const [, word, note] = /^\s*([^\s:,]*)[\s:,]*(.*?)\s*$/s.exec(line.replace(/^\ufeff/, ''));
        return [(0,words/* readWord */.pS)(word, ANSWERS), note || undefined];
    };
    const tester = host.env.TESTPLAN_TESTER || host.env.USER || host.env.USERNAME;
    function show(turn) {
        const { test, number, testsLeft, secondsLeft, platform } = turn;
        const { id, title, preparation } = project.spec.tests[test];
        host.log('');
        host.log(`Test ${number} of ${number + testsLeft - 1}: ${id}`);
        const left = `${(0,wording/* count */.U9)(testsLeft, 'test')}, about ${(0,duration/* formatDuration */.a)(secondsLeft)}`;
        const facts = { Title: title, Platform: platform, Preparation: preparation, 'Why now': whyNow(turn), Left: left };
        for (const [name, value] of Object.entries(facts))
            if (value)
                host.log(`  ${`${name}:`.padEnd(13)}${value}`);
    }
    return {
        async answer(turn, canTakeBack) {
            show(turn);
            for (;;) {
                host.log(`Type p (pass), f (fail) or b (blocked), with a note if you like.${canTakeBack ? ' Type u to undo your last answer.' : ''} Type q to stop for now.`);
                const line = await peek();
                waiting = undefined;
                if (line === undefined || cancellation.aborted)
                    return 'stop';
                const [result, note] = parse(line);
                if (result === 'stop' || (result === 'takeBack' && canTakeBack))
                    return result;
                if (result && result !== 'takeBack')
                    return { result, message: note, signature: { tester, date: today(), note } };
                host.log(result ? 'There is no answer to undo.' : `${JSON.stringify(line)} is no answer.`);
            }
        },
        async reconsiders() {
            if (input.isTTY)
                host.log('No further test is planned. Press Enter to go on, or type u to undo your last answer.');
            const line = await (input.isTTY ? peek() : Promise.race([peek(), (0,promises_.setTimeout)(AFTERTHOUGHT_MS)]));
            const isUndo = line !== undefined && parse(line)[0] === 'takeBack';
            if (isUndo || input.isTTY)
                waiting = undefined;
            return isUndo;
        },
        close: () => reader.close(),
    };
}
const MUST_RUN = {
    alwaysRun: 'The spec says that it always runs.',
    refresh: 'A real result is due: it was blocked, edited, or inferred in many builds in a row.',
    changed: 'Its sources have changed.',
    clashed: 'Its result clashed with the spec in the last build.',
};
function whyNow({ test, why, solved }) {
    const { id, setUp } = solved.encoding.spec.tests[test];
    const { mustRun, expectation } = solved.input.tests[test];
    if (setUp)
        return 'It sets up what other tests need.';
    if (mustRun)
        return MUST_RUN[mustRun];
    if (why?.kind === 'closesIn')
        return `It closes in on the cause of the failure of ${(0,sentences/* named */.KT)(why.failures)}.`;
    const spared = solved.plan.deferred.filter(({ because }) => because.includes(id)).map((skip) => skip.id);
    if (spared.length === 0)
        return 'Its result does not follow from the results so far.';
    return `It is expected to ${expectation}, and that would help to spare ${(0,sentences/* named */.KT)(spared)}.`;
}
/** The tester's own date, which near midnight is not that of UTC. */
const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

// EXTERNAL MODULE: ./src/build/next-round.ts
var next_round = __webpack_require__(5854);
// EXTERNAL MODULE: ./src/plan/costs.ts
var plan_costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/logic/effort.ts
var effort = __webpack_require__(6670);
// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(2956);
// EXTERNAL MODULE: ./src/logic/reach.ts
var reach = __webpack_require__(8913);
// EXTERNAL MODULE: ./src/logic/solver.ts + 3 modules
var solver = __webpack_require__(6810);
// EXTERNAL MODULE: ./src/plan/cheapest.ts + 5 modules
var cheapest = __webpack_require__(7179);
// EXTERNAL MODULE: ./src/plan/expectations.ts
var expectations = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/plan/plan-input.ts
var plan_input = __webpack_require__(8689);
// EXTERNAL MODULE: ./src/plan/preparations.ts
var plan_preparations = __webpack_require__(2509);
// EXTERNAL MODULE: ./src/plan/revising/revision.ts + 2 modules
var revision = __webpack_require__(5956);
;// CONCATENATED MODULE: ./src/plan/test-queue.ts

/** The tests that are still to run: set-up first, then those that a surprise added, then the rest of the first plan. */
class TestQueue {
    spec;
    costs;
    needed;
    /** The tests' own seconds, without preparations. */
    seconds = 0;
    /** By test, 1 if it is in the queue. */
    has;
    setUp = new Set();
    added = new Set();
    planned = new Set();
    byPreparation;
    constructor(spec, costs, needed, run) {
        this.spec = spec;
        this.costs = costs;
        this.needed = needed;
        this.has = new Uint8Array(spec.tests.length);
        this.byPreparation = spec.preparations.map(() => new Set());
        for (const test of run.filter((test) => spec.tests[test].setUp).sort((a, b) => a - b))
            this.put(test, this.setUp);
        for (const test of run)
            this.put(test, this.planned);
    }
    get size() {
        return this.setUp.size + this.added.size + this.planned.size;
    }
    add(test) {
        this.put(test, this.spec.tests[test].setUp ? this.setUp : this.added);
    }
    delete(test) {
        if (!this.has[test])
            return;
        this.has[test] = 0;
        this.seconds -= this.costs[test].seconds;
        for (const line of [this.setUp, this.added, this.planned])
            line.delete(test);
        this.byPreparation[this.needed[test]]?.delete(test);
    }
    firstSetUp() {
        return firstOf(this.setUp);
    }
    /** A preparation is kept in use for as long as tests need it. */
    first(inUse) {
        return firstOf(this.needing(inUse)) ?? firstOf(this.added) ?? firstOf(this.planned);
    }
    needing(preparation) {
        return preparation === plan_preparations/* NO_PREPARATION */.I ? NONE : this.byPreparation[preparation];
    }
    /** Whether a test that is not among these needs the preparation. */
    needsBeside(preparation, tests) {
        for (const test of this.needing(preparation))
            if (!tests.has(test))
                return true;
        return false;
    }
    put(test, line) {
        if (this.has[test])
            return;
        this.has[test] = 1;
        this.seconds += this.costs[test].seconds;
        line.add(test);
        this.byPreparation[this.needed[test]]?.add(test);
    }
}
const NONE = new Set();
const firstOf = (tests) => tests.values().next().value;

;// CONCATENATED MODULE: ./src/plan/incremental-plan.ts











const NOT_COUNTED_ON = -1;
/** A deferred test is tried ahead of a dear one if it costs less than this, times the doubt, times the dear one. */
const WORTH_A_TRY = 1.5;
/** A change reopens the choice among the tests that lie within so many variables of it. */
const REOPENED = 100;
/** A wide change reaches further. Otherwise a wrong guess would leave tests in the queue that only it needed. */
const REOPENED_PER_CHANGE = 4;
/** The share of a whole plan's budgets that the work between two tests may spend. */
const SHARE_OF_BUDGETS = 0.1;
/** If the queue outgrows the time that is left by this factor, a fresh plan should choose what to postpone. */
const OVERRUN = 1.05;
/**
 * Keeps a plan up to date as single results come in. It only chooses tests: a fresh plan gives the verdict.
 *
 * If a test of the cheapest `run` comes out as expected, the rest of `run` is the cheapest for what is left: anything
 * cheaper would have been cheaper before, too. After any other result, the tests near the change are chosen again, and
 * the rest of the queue is taken as given. So a surprise costs about what it touches, and not a whole plan.
 */
class IncrementalPlan {
    solved;
    input;
    /** It has been given the results, and its model has what is expected. */
    solver;
    queue;
    reviser;
    weights;
    preparations;
    inUse = plan_preparations/* NO_PREPARATION */.I;
    results;
    /** By test, the value on which the queue counts. */
    expected;
    isPostponed;
    parts = new Map();
    /** The parts to plan again, each with the variables around which it has changed. */
    changed = new Map();
    revisions = new Map();
    /** The preparations that have lost a test since they were found worth their cost. */
    weakened = new Set();
    taken = 0;
    isOutdated = false;
    constructor(solved) {
        this.solved = solved;
        const { encoding, input, inference, choice } = solved;
        const { formula, spec } = encoding;
        const { tests } = (this.input = input);
        this.solver = new solver/* Solver */.O(formula, inference.solver.model.slice(), new effort/* Effort */.P(formula, { scale: SHARE_OF_BUDGETS }));
        this.solver.effort.renew();
        this.solver.give([...inference.solver.fixedSince(0)]);
        this.preparations = plan_preparations/* Preparations */.z.of(spec, input.prepared);
        this.queue = new TestQueue(spec, tests, this.preparations.needed, choice.run);
        this.reviser = input.revise ? new revision/* Reviser */.F(encoding, this.solver, tests) : undefined;
        this.weights = Float64Array.from(tests, plan_costs/* weightOf */.mm);
        this.results = tests.map(({ result }) => result);
        this.isPostponed = new Uint8Array(tests.length);
        this.expected = new Int8Array(tests.length).fill(NOT_COUNTED_ON);
        tests.forEach(({ result, unavailable }, test) => {
            if (result === 'fail')
                this.partOf(test).failures.push(test);
            if (!result && !unavailable)
                this.partOf(test).available.push(test);
        });
        for (const part of this.parts.values())
            part.open = part.available;
        for (const test of inference.expectations.kept) {
            this.expected[test] = this.solver.model[test];
            this.partOf(test).hasExpectations = true;
        }
        for (const test of choice.postponed)
            this.postpone(test);
        for (const test of inference.revision?.doubts.keys() ?? [])
            this.changed.set(this.partOf(test), []);
    }
    /**
     * The test to run now, which stays the same until `take` has its result. None when the queue is empty, or when a
     * fresh plan should take over. Without `prepared`, a preparation is in place once a test has used it.
     */
    async next(options = {}) {
        const { timeLeft = Infinity, prepared } = options;
        const { queue, input } = this;
        if (prepared)
            this.preparations = plan_preparations/* Preparations */.z.of(this.solved.encoding.spec, prepared);
        while (!this.isOutdated) {
            for (const [part, around] of input.defer ? this.changed : [])
                await this.planAgain(part, around);
            this.changed.clear();
            this.solver.effort.renew();
            const setUp = queue.firstSetUp();
            const doubtful = setUp === undefined ? this.mostInDoubt() : undefined;
            const test = setUp ?? doubtful ?? queue.first(this.inUse);
            if (test === undefined)
                break;
            if (input.defer && this.follows(test))
                this.forget(test);
            else if (setUp === undefined && this.reconsidersPreparation(test))
                continue;
            else if (input.tests[test].seconds + this.preparations.dueFor(test) > timeLeft + 1e-7)
                this.postpone(test);
            else {
                const secondsLeft = this.secondsLeft() + (queue.has[test] ? 0 : input.tests[test].seconds);
                if (input.timeLimit !== undefined && this.taken > 0 && secondsLeft > OVERRUN * timeLeft)
                    break;
                const revision = this.revisions.get(this.partOf(test));
                const why = doubtful === undefined ? undefined : this.reviser.closesIn(test, revision);
                return { test, testsLeft: queue.size + 1 - queue.has[test], secondsLeft, ...(why && { why }) };
            }
        }
        return undefined;
    }
    /** Takes in a result, also of a test that `next` did not offer. */
    take(test, result) {
        const { solver, preparations } = this;
        preparations.pay([test]);
        if (preparations.needed[test] !== plan_preparations/* NO_PREPARATION */.I)
            this.inUse = preparations.needed[test];
        const earlier = this.results[test];
        if (earlier) {
            // Whoever keeps the results decides what two different ones amount to.
            this.isOutdated ||= earlier !== result && earlier !== 'inconclusive';
            return;
        }
        this.taken++;
        this.results[test] = result;
        const wasQueued = this.queue.has[test] === 1;
        this.queue.delete(test);
        const part = this.partOf(test);
        if (!this.input.defer || part.isContradicted)
            return;
        solver.effort.renew();
        const planned = this.expected[test];
        const wasCountedOn = planned !== NOT_COUNTED_ON;
        this.expected[test] = NOT_COUNTED_ON;
        if (result === 'inconclusive') {
            if (wasCountedOn)
                this.change(part, [test]);
            return;
        }
        const passes = result === 'pass';
        const isAsPlanned = wasQueued && planned === Number(passes);
        const near = isAsPlanned || !part.hasExpectations ? [] : (0,reach/* reachFrom */.s)(solver, [test], REOPENED);
        const isNews = !passes && this.reviser?.isExplained(test) === false;
        const answer = solver.ask([(0,formula/* literalOf */.Zc)(test, passes)]);
        if (answer.kind !== 'model')
            return this.runAllOf(part);
        solver.adopt(answer.flipped);
        solver.give([test]);
        if (isNews)
            part.failures.push(test);
        // Among thousands of suspects, each pass refutes one guess. Guessing anew every time would be quadratic.
        const wasInDoubt = (this.revisions.get(part)?.chances.get(test) ?? 0) > 1 / revision/* GUESSES */.O;
        const isUnexpected = isNews && this.input.tests[test].expectation !== 'fail';
        const touchesOthers = (wasCountedOn && near.length > 1) || near.concat(answer.flipped).some((v) => this.isCountedOn(v));
        if (wasInDoubt || isUnexpected || touchesOthers)
            this.change(part, near);
    }
    partOf(test) {
        const name = this.solver.formula.parts[test];
        if (!this.parts.has(name)) {
            const isContradicted = this.solved.inference.contradicted.has(name);
            this.parts.set(name, { available: [], open: [], failures: [], isContradicted, hasExpectations: false });
        }
        return this.parts.get(name);
    }
    change(part, around) {
        if (!part.isContradicted)
            this.changed.set(part, (this.changed.get(part) ?? []).concat(around));
    }
    /** The results contradict the spec, or the budget left that open. So what seemed to follow runs after all. */
    runAllOf(part) {
        part.isContradicted = true;
        this.changed.delete(part);
        this.revisions.delete(part);
        for (const test of part.available)
            if (!this.results[test] && !this.isPostponed[test])
                this.queue.add(test);
    }
    isCountedOn(variable) {
        return variable < this.expected.length && this.expected[variable] !== NOT_COUNTED_ON;
    }
    maySkip(test) {
        return (0,plan_input/* maySkip */.N)(this.input, test, this.solver.model[test] === 1);
    }
    follows(test) {
        return !this.partOf(test).isContradicted && this.maySkip(test) && this.solver.prove(test).kind === 'refuted';
    }
    drop(test) {
        if (!this.queue.has[test])
            return;
        this.queue.delete(test);
        if (this.preparations.dueFor(test) > 0)
            this.weakened.add(this.preparations.needed[test]);
    }
    forget(test) {
        this.expected[test] = NOT_COUNTED_ON;
        this.drop(test);
    }
    postpone(test) {
        // Other tests may need the effects of a set-up test.
        this.isOutdated ||= this.solved.encoding.spec.tests[test].setUp;
        this.isPostponed[test] = 1;
        this.forget(test);
    }
    /** Before a preparation is paid for, its remaining tests are chosen again if others have left it. */
    reconsidersPreparation(test) {
        const preparation = this.preparations.needed[test];
        if (!this.input.defer || this.preparations.dueFor(test) === 0 || !this.weakened.delete(preparation))
            return false;
        for (const other of this.queue.needing(preparation))
            this.change(this.partOf(other), [other]);
        return true;
    }
    secondsLeft() {
        const due = this.preparations.due.reduce((sum, seconds, at) => sum + (this.queue.needing(at).size && seconds), 0);
        return Math.max(0, this.queue.seconds) + due;
    }
    /** The queued test that tells most per second. One that needs another preparation waits until this one is done with. */
    mostInDoubt() {
        const { queue, preparations, inUse } = this;
        const isBusy = queue.needing(inUse).size > 0;
        for (const { doubts } of this.revisions.values()) {
            let best;
            let bestRate = 0;
            for (const [test, doubt] of doubts) {
                const preparation = preparations.needed[test];
                if (!queue.has[test] || (isBusy && preparation !== inUse && preparation !== plan_preparations/* NO_PREPARATION */.I))
                    continue;
                const rate = doubt / (this.weights[test] + preparations.dueFor(test));
                if (rate > bestRate)
                    [best, bestRate] = [test, rate];
            }
            if (best !== undefined)
                return this.cheaperThan(best, doubts) ?? best;
        }
        return undefined;
    }
    /** A deferred test that tells as much as a dear one in doubt is worth a try, since its failure may spare the dear one. */
    cheaperThan(dear, doubts) {
        const { weights, preparations } = this;
        if (!this.input.defer)
            return undefined;
        const least = doubts.get(dear);
        let best;
        for (const [test, doubt] of doubts) {
            if (doubt < least || weights[test] >= WORTH_A_TRY * least * weights[dear] || !this.isCountedOn(test))
                continue;
            if (preparations.needed[test] !== plan_preparations/* NO_PREPARATION */.I && preparations.needed[test] !== this.inUse)
                continue;
            if (best === undefined || weights[test] < weights[best])
                best = test;
        }
        return best;
    }
    async planAgain(part, around) {
        const { solver, queue, weights } = this;
        solver.effort.renew();
        part.open = part.open.filter((test) => {
            if (this.results[test] || this.isPostponed[test])
                return false;
            if (!solver.fixed[test] || !this.maySkip(test))
                return true;
            this.forget(test);
            return false;
        });
        this.expectAnew(part, around);
        if (around.length === 0)
            return;
        const near = (0,reach/* reachFrom */.s)(solver, around, REOPENED + REOPENED_PER_CHANGE * around.length);
        const reopened = new Set(near.filter((test) => this.isCountedOn(test) && queue.has[test] && this.maySkip(test)));
        const preparations = this.preparations.copy();
        preparations.due.forEach((due, at) => {
            if (due > 0 && queue.needsBeside(at, reopened))
                preparations.due[at] = 0;
        });
        const start = solver.mark();
        solver.give(part.open.filter((test) => queue.has[test] && this.isCountedOn(test) && !reopened.has(test)));
        // What is not connected with the change follows from the queue as it did before.
        const candidates = (0,reach/* reachFrom */.s)(solver, [...around, ...reopened]).filter((test) => this.isCountedOn(test));
        const { chosen } = await (0,cheapest/* cheapest */.S)(solver, candidates, { weights, preparations }, () => false);
        solver.retract(start);
        for (const test of chosen.sort((a, b) => weights[a] - weights[b])) {
            reopened.delete(test);
            queue.add(test);
        }
        for (const test of reopened)
            this.drop(test);
    }
    /** Revises and settles the expectations. Adds the tests whose expectation changed to `around`. */
    expectAnew(part, around) {
        const { solver, reviser, expected } = this;
        const revision = part.failures.length > 0 ? reviser?.revise(part.failures) : undefined;
        if (revision && revision.doubts.size > 0)
            this.revisions.set(part, revision);
        else
            this.revisions.delete(part);
        // In a build where everything fails, tracing every failure again after each would be quadratic.
        const isUnsettled = (suspects) => suspects.some((suspect) => !solver.fixed[suspect]);
        part.failures = [...(revision?.suspicions ?? [])].flatMap(([failure, suspects]) => isUnsettled(suspects) ? failure : []);
        const { kept } = (0,expectations/* settleExpectations */.b)(solver, part.open, this.input.tests, revision?.chances);
        let at = 0;
        for (const test of part.open) {
            const value = kept[at] === test ? solver.model[kept[at++]] : NOT_COUNTED_ON;
            if (value === expected[test])
                continue;
            around.push(test);
            expected[test] = value;
            if (value === NOT_COUNTED_ON || !this.maySkip(test))
                this.queue.add(test);
        }
        part.hasExpectations = kept.length > 0;
    }
}

// EXTERNAL MODULE: ./src/spec/spec.ts
var spec = __webpack_require__(1552);
;// CONCATENATED MODULE: ./src/execution/executors/one-by-one.ts




function oneByOne(tester, now = Date.now) {
    // Set-up tests run once in each sitting, since their side effects do not outlast one.
    const started = new Set();
    const blockedSetUp = [];
    return async function* ({ build, assessment, round: { runsOn } }, round) {
        const { project, ledger } = build;
        const { solved, costs } = assessment;
        const { timeLimit, prepared: inPlace } = solved.input;
        const plan = new IncrementalPlan(solved);
        const prepared = new Set(inPlace);
        const setUp = solved.choice.run.length > 0
            ? (0,next_round/* setUpFor */.pe)(build, runsOn, solved.choice.run).filter((test) => !started.has(test))
            : [];
        const answered = ledger.results.filter((result) => result.round > 0).map(({ id }) => project.testIndex(id));
        const startedAt = now();
        let estimated = 0;
        for (let isIdle = true;; isIdle = false) {
            const timeLeft = timeLimit === undefined ? undefined : timeLimit - Math.max(estimated, (now() - startedAt) / 1000);
            const planned = await plan.next({ timeLeft, prepared });
            const first = setUp.find((test) => !started.has(test));
            const next = planned && first !== undefined && first !== planned.test
                ? { ...planned, test: first, why: undefined }
                : planned;
            const platform = next && (project.spec.tests[next.test].platform ?? runsOn);
            const answer = next
                ? await tester.answer({ ...next, number: started.size + 1, platform, solved }, answered.length > 0)
                : !isIdle && (await tester.reconsiders?.()) && 'takeBack';
            if (answer === 'takeBack') {
                started.delete(answered.at(-1));
                yield { kind: 'takenBack' };
                return yield { kind: 'ended', ending: 'clean' };
            }
            if (answer === 'stop')
                return yield { kind: 'ended', ending: 'cut short', isLast: true };
            // Only a budget can make this plan see a test follow that a new plan does not. Then that test stays undecided.
            if (!next || !answer)
                return yield { kind: 'ended', ending: 'clean', isLast: isIdle && solved.choice.run.length > 0 };
            const { test } = next;
            const { id, preparation } = project.spec.tests[test];
            started.add(test);
            answered.push(test);
            // Without its set-up a test may fail whatever the product does. A tester can tell for themselves.
            const lacked = answer.result === 'fail' && !answer.signature && blockedSetUp.find((other) => !(0,spec/* isForeign */.j)(other, platform));
            const given = lacked
                ? {
                    result: 'blocked',
                    message: `it failed after the set-up test ${JSON.stringify(lacked.id)} was blocked`,
                }
                : answer;
            if (given.result === 'blocked' && project.spec.tests[test].setUp)
                blockedSetUp.push(project.spec.tests[test]);
            yield { kind: 'result', id, round, ...given };
            estimated += (0,plan_costs/* secondsOfRun */.Su)(project.spec, [test], costs, prepared);
            if (preparation !== undefined)
                prepared.add(preparation);
            const provesNothing = given.result === 'blocked' || (given.result === 'pass' && project.isChanged(test));
            plan.take(test, provesNothing ? 'inconclusive' : given.result);
        }
    };
}

// EXTERNAL MODULE: ./src/execution/loop.ts
var loop = __webpack_require__(4122);
// EXTERNAL MODULE: ./src/execution/open-step.ts + 7 modules
var open_step = __webpack_require__(6883);
// EXTERNAL MODULE: ./src/execution/play-round.ts + 1 modules
var play_round = __webpack_require__(1393);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(546);
var cross_spawn_default = /*#__PURE__*/__webpack_require__.n(cross_spawn);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/execution/shells.ts
var shells = __webpack_require__(6311);
// EXTERNAL MODULE: ./src/execution/statements.ts
var execution_statements = __webpack_require__(9566);
;// CONCATENATED MODULE: ./src/execution/wrappers.ts
// Follows our arguments through the wrappers between the user's command and the runner: npm, make, tox, scripts and
// containers. Our arguments must arrive, and must not take the place of a selection that the wrapper makes by default.



const PLACEHOLDER = '{args}';
const DEEPEST = 5;
const LONGEST_FILE = 1 << 20;
const setOf = (names) => new Set(names.split(' '));
/** They start the program that follows their own flags. */
const LAUNCHERS = setOf('env cross-env time nice timeout sudo exec call xvfb-run npx corepack uv uvx poetry pipenv pipx python python3 py');
/** A script may end in these, after its runner. */
const NO_RUNNERS = setOf('tee cat grep head tail sed awk true false : echo printf exit kill wait rm cp mv ls cd popd fi done esac } ' +
    'eslint prettier tsc tee-object out-file write-host rem');
const MOVERS = setOf('cd pushd set-location');
const CONTAINERS = /(^|[\s/\\])(docker|docker-compose|podman|nerdctl|kubectl)(\.exe)?\s.*\b(run|exec)\b/;
const REMOTE = /(^|[\s/\\])(ssh|wsl|vagrant|adb)(\.exe)?\s/;
const goesElsewhere = (text) => CONTAINERS.test(text) || REMOTE.test(text);
const isAssignment = (word) => /^\w+=/.test(word);
const shown = (words) => JSON.stringify(words.join(' ').slice(0, 120));
/** The place of the program that does the work, after variables and launchers. */
function programAt(words) {
    // This is a call of npm after any launcher, as in `dotenv -e .env -- npm test`.
    const npm = words.findIndex((word, at) => word === 'npm' && /^(test|run|run-script)$/.test(words[at + 1] ?? ''));
    if (npm >= 0)
        return npm;
    const at = words.findIndex((word, at) => !isAssignment(word) && !LAUNCHERS.has((0,execution_statements/* programName */.k)(word)) && !(at > 0 && /^(-|\d+[smh]?$|run$)/.test(word)));
    return Math.max(at, 0);
}
/** These runners take no flag of their own after `--`. */
const ENDS_FLAGS = /^(jest|vitest|playwright|pytest|ctest)(\.[cm]?js|@.+)?$/;
/** The word after one of these is a program, and the words after that are the program's. */
const BEFORE_PROGRAM = setOf('-- exec node bunx yarn pnpm');
/** The place of the `--` that ends the runner's own flags, as in `jest -- a.test.js`, or -1. */
function endOfFlags(words) {
    const start = programAt(words);
    // The first `--` of npm is npm's own, also in `npm exec jest -- --bail`.
    const from = (0,execution_statements/* programName */.k)(words[start] ?? '') === 'npm' ? words.indexOf('--', start) : start;
    const runner = words.findIndex((word, at) => at >= from &&
        ENDS_FLAGS.test((0,execution_statements/* programName */.k)(word)) &&
        (at === start ? !/^(-p|--package|--with|--from)$/.test(words[at - 1] ?? '') : BEFORE_PROGRAM.has(words[at - 1])));
    return runner < 0 ? -1 : words.indexOf('--', runner);
}
const nameOf = ({ words }) => (0,execution_statements/* programName */.k)(words[programAt(words)]);
const holdsPlaceholder = (words) => words.some((word) => word.includes(PLACEHOLDER));
/** The statement that gets our arguments: the one with `{args}`, else the last that may be a runner. */
const receiverIn = (statements) => statements.find(({ words }) => holdsPlaceholder(words)) ??
    statements.findLast((statement) => !NO_RUNNERS.has(nameOf(statement))) ??
    statements.at(-1);
/** Follows the arguments that `receiver` gets. */
function traceRoute(statements, receiver, cwd, depth = 0) {
    const all = statements.flatMap(({ words }) => words);
    if (!receiver || depth > DEEPEST)
        return { words: all, lead: [] };
    const { words } = receiver;
    const earlier = statements.slice(0, statements.indexOf(receiver));
    const folder = earlier.some((statement) => MOVERS.has(nameOf(statement))) ? undefined : cwd;
    const start = programAt(words);
    const place = words.findIndex((word) => word.includes(PLACEHOLDER));
    let finding;
    if (place >= 0 && words[place] !== PLACEHOLDER) {
        // As in `sh -c 'npm test {args}'`.
        const inside = (0,execution_statements/* statementsOf */.G)(words[place]);
        finding = traceRoute(inside, receiverIn(inside), folder, depth + 1);
    }
    else {
        const args = words.slice(start + 1, place < 0 ? undefined : place);
        const isPlain = place < 0 || words.slice(place + 1).every((word) => /^\d*[<>&]/.test(word));
        const call = { program: words[start], args, isPlain, cwd: folder, depth };
        finding = (WRAPPERS.get((0,execution_statements/* programName */.k)(call.program)) ?? scriptFile)(call);
    }
    const { inner = [], lead = [], suspicion, ...rest } = finding;
    const isElsewhere = finding.isElsewhere || goesElsewhere(words.join(' '));
    const strayed = statements.length > 1 && place < 0 && depth === 0
        ? `Our arguments went to ${shown(words)}. If the runner starts elsewhere in the command, write {args} there.`
        : undefined;
    // The script's words go before those that the user gave the wrapper, since a later flag wins.
    const name = earlier.flatMap((statement) => statement.words).length + start + 1;
    return {
        ...rest,
        words: inner.length === 0 ? all : [...all.slice(0, name), ...inner, ...withoutFirstDashes(all.slice(name))],
        lead,
        isElsewhere,
        suspicion: suspicion ?? (isElsewhere ? undefined : strayed),
    };
}
const withoutFirstDashes = (words) => words.filter((_, at) => at !== words.indexOf('--'));
function textOf(cwd, name) {
    try {
        const path = (0,external_node_path_.resolve)(cwd, name);
        const stats = (0,external_node_fs_.statSync)(path);
        return stats.isFile() && stats.size <= LONGEST_FILE ? (0,external_node_fs_.readFileSync)(path, 'utf8') : '';
    }
    catch {
        return '';
    }
}
function packageScript({ cwd, args }) {
    const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
    const ofAnotherPackage = /^(-[wCFr]|-ws|--(workspaces?|prefix|dir|cwd|filter|recursive)(=.*)?|workspaces?)$/;
    if (own.some((word) => ofAnotherPackage.test(word)))
        return undefined;
    const [first, second] = own.filter((word) => !word.startsWith('-'));
    const name = /^run(-script)?$/.test(first) ? second : /^(t|tst)$/.test(first) ? 'test' : first;
    try {
        const text = JSON.parse(textOf(cwd, 'package.json').replace(/^\uFEFF/, '')).scripts[name];
        return typeof text === 'string' ? { name, text } : undefined;
    }
    catch {
        return undefined;
    }
}
/** npm, pnpm and yarn put arguments at the very end of a script. */
function throughPackage(call) {
    const script = packageScript(call);
    const statements = (0,execution_statements/* statementsOf */.G)(script?.text ?? '');
    const last = statements.at(-1);
    if (!script || !last)
        return {};
    const cwd = statements.some((statement) => MOVERS.has(nameOf(statement))) ? undefined : call.cwd;
    const given = call.args.includes('--') ? call.args.slice(call.args.indexOf('--') + 1) : [];
    const called = { ...last, words: [...last.words, ...given] };
    const { words, ...route } = traceRoute([called], called, cwd, call.depth + 1);
    const stray = `${(0,execution_statements/* programName */.k)(call.program)} gives our arguments to the last command of the script ${JSON.stringify(script.name)} ` +
        `in package.json, which is ${shown(last.words)}. Make the runner the last command, or start the runner directly.`;
    if (NO_RUNNERS.has(nameOf(last)))
        return { suspicion: stray, dropsArguments: true };
    const late = `The script ${JSON.stringify(script.name)} in package.json gives the runner a "--", after which the runner takes ` +
        'our flags for names of files. Leave that "--" out, or start the runner directly.';
    const suspicion = route.suspicion ?? (endOfFlags(called.words) >= 0 ? late : statements.length > 1 ? stray : undefined);
    return { ...route, suspicion, inner: words.slice(0, words.length - given.length) };
}
/** For a wrapper that keeps for itself all flags before `--`. */
function afterDashes({ program, args, isPlain }, finding) {
    if (args.includes('--'))
        return finding;
    if (isPlain)
        return { ...finding, lead: ['--', ...(finding.lead ?? [])] };
    const name = (0,execution_statements/* programName */.k)(program);
    return { refusal: `${name} keeps the flags that come before "--" for itself. End the command in: -- {args}` };
}
const npm = (call) => afterDashes(call, throughPackage(call));
function pnpm(call) {
    const suspicion = 'pnpm passes "--" on to the runner, which then takes our flags for names of files. Leave the "--" out.';
    const finding = throughPackage(call);
    return call.args.includes('--') && !call.args.includes('exec') ? { ...finding, suspicion } : finding;
}
const make = ({ program }) => ({
    refusal: `${(0,execution_statements/* programName */.k)(program)} takes arguments for its own, so ours cannot reach the runner. Put $(ARGS) after the ` +
        `runner in the Makefile, and add ARGS="{args}" to the command.`,
});
const replacesDefault = (file, text) => ({
    refusal: `Our arguments would replace the default ${JSON.stringify(text)} in ${file}, so other tests would run than without them. Give that value in the command, before {args}.`,
});
/** pytest needs no arguments, so this concerns only another runner under tox. */
function tox(call) {
    const hasOwnArguments = call.args.includes('--') && call.args.at(-1) !== '--';
    for (const file of hasOwnArguments ? [] : ['tox.ini', 'tox.toml', 'setup.cfg', 'pyproject.toml']) {
        const found = /\{posargs:([^}]+)\}/.exec(textOf(call.cwd, file));
        if (found)
            return replacesDefault(file, found[1]);
    }
    return afterDashes(call, {});
}
/** For each kind of script: every way in which it could read its arguments, or let another file read them. */
const READS_ARGUMENTS = {
    sh: { pattern: /\$\{?[@*#!1-9]|\bgetopts\b|\bfor\s+\w+\s*(;|\n|do\b)|(^|[\s;])(source|\.)\s|BASH_ARG/, all: '"$@"' },
    cmd: { pattern: /%(~\w*)?[*1-9]|cmdcmdline/i, all: '%*' },
    ps1: { pattern: /[$@]args\b|\bparam\s*\(|\$MyInvocation/i, all: '@args' },
};
function scriptFile({ program, args, cwd }, kind) {
    const text = kind !== undefined || /[\\/.]/.test(program) ? textOf(cwd, program) : '';
    const ending = /\.(cmd|bat|ps1)$/i.exec(program)?.[1].toLowerCase();
    const isPosix = kind === 'sh' || /^#!.*\b(ba|da|z|k)?sh\b/.test(text) || program.endsWith('.sh');
    if (text === '' || (!isPosix && !ending))
        return {};
    const { pattern, all } = READS_ARGUMENTS[isPosix ? 'sh' : ending === 'ps1' ? 'ps1' : 'cmd'];
    const code = text.replace(/^\s*#.*$/gm, '');
    if (!pattern.test(code)) {
        const suspicion = `${program} does not pass its arguments on. In that script, put ${all} after the runner.`;
        return { suspicion, dropsArguments: true, isElsewhere: goesElsewhere(code) };
    }
    // On an indented line, or after `name()`, `${1:-…}` is most likely a function's own argument.
    const numbered = /^(?![\s}]|function\b|\w+\s*\(\)).*?\$\{([1-9]):?-([^}]+)\}/m.exec(code);
    if (numbered && Number(numbered[1]) > args.length)
        return replacesDefault(program, numbered[2]);
    // `${@:-e2e}` drops its default as soon as it gets an argument, so we say the default again, where it is plain.
    const defaults = args.length > 0 ? [] : [...code.matchAll(/\$\{[@*]:?-([^}]+)\}/g)].map(([, text]) => text);
    const [only = '', ...others] = new Set(defaults);
    if (others.length > 0 || /[{$*?`]/.test(only))
        return replacesDefault(program, only);
    return { lead: (0,execution_statements/* statementsOf */.G)(only).flatMap(({ words }) => words), isElsewhere: goesElsewhere(code) };
}
/** `sh test.sh`, or `sh -c SCRIPT`, whose first argument becomes `$0`. */
function posixShell(call) {
    const at = call.args.findIndex((word, at) => !/^[-+]/.test(word) && !/^[-+]\w*o$/.test(call.args[at - 1] ?? ''));
    if (at < 0)
        return {};
    const args = call.args.slice(at + 1);
    const isInline = call.args.slice(0, at).some((word) => /^-\w*c/.test(word));
    if (!isInline)
        return scriptFile({ ...call, program: call.args[at], args }, 'sh');
    if (READS_ARGUMENTS.sh.pattern.test(call.args[at]))
        return {};
    const suspicion = `${(0,execution_statements/* programName */.k)(call.program)} -c does not pass our arguments on. Write {args} after the runner, inside the quotes.`;
    return { suspicion, dropsArguments: true };
}
const WRAPPERS = new Map(Object.entries({
    npm,
    pnpm,
    yarn: throughPackage,
    make,
    gmake: make,
    nmake: make,
    tox,
    sh: posixShell,
    bash: posixShell,
    dash: posixShell,
    zsh: posixShell,
}));

;// CONCATENATED MODULE: ./src/execution/command-line.ts
// Puts our arguments into the user's command.




function readCommand(text, env, cwd) {
    if (('words' in text ? text.words.join(' ') : text.script).split(PLACEHOLDER).length > 2) {
        const message = `The command has ${PLACEHOLDER} more than once, so one report would overwrite another. Start the runner once, or use a step for each.`;
        throw new problem/* InputError */.d({ message });
    }
    return 'words' in text ? ofWords(text.words, cwd) : ofScript(text, env, cwd);
}
/** The command with each piece of text replaced wherever it stands. */
function replaceIn(text, replacements) {
    const replace = (piece) => replacements.reduce((result, [from, to]) => result.replaceAll(from, () => to), piece);
    return 'words' in text ? { words: text.words.map(replace) } : { ...text, script: replace(text.script) };
}
function ofWords(words, cwd) {
    const statement = { words: [...words], end: 0 };
    return {
        route: traceRoute([statement], statement, cwd),
        launch(args) {
            if (!holdsPlaceholder(words)) {
                const dashes = endOfFlags(words);
                const end = dashes < 0 ? words.length : dashes;
                return { words: [...words.slice(0, end), ...args, ...words.slice(end)] };
            }
            // Inside a longer word it stands in a script, as in `sh -c 'make && ctest {args}'`.
            const inScript = (word, at) => {
                const dialect = (0,shells/* dialectOf */.E3)(words.slice(0, at));
                const quote = dialect === shells/* CMD */.dD ? shells/* cmdWords */.Ww : dialect.escape ? dialect.quote : (0,shells/* dialectOf */.E3)([]).quote;
                return word.replace(PLACEHOLDER, () => quote(args));
            };
            return { words: words.flatMap((word, at) => (word === PLACEHOLDER ? args : inScript(word, at))) };
        },
    };
}
function ofScript(text, env, cwd) {
    const { words: shell, dialect } = (0,shells/* chooseShell */.ES)(text.shell, env, cwd);
    const script = text.script.replaceAll('\r\n', '\n').trimEnd();
    const unread = text.shell === undefined && dialect.escape !== '\\' && /\$\{?(TESTPLAN_\w+)/.exec(script)?.[1];
    // The variable would be empty or stay as typed, and a bench that is asked for no test may well pass.
    if (unread) {
        const spelling = dialect === shells/* CMD */.dD ? `%${unread}%` : `$env:${unread}`;
        throw new problem/* InputError */.d({
            message: `The command has $${unread} as bash writes it, but this machine has no usable bash, so ${dialect === shells/* CMD */.dD ? 'cmd' : 'PowerShell'} would run it. Write ${spelling}, or install Git for Windows.`,
        });
    }
    const statements = dialect.escape ? (0,execution_statements/* statementsOf */.G)(script, dialect.escape) : [];
    const receiver = receiverIn(statements);
    const [program = ''] = receiver ? (0,shells/* findPrograms */.z0)(receiver.words[programAt(receiver.words)], env, cwd) : [];
    const hasPlace = script.includes(PLACEHOLDER);
    return {
        route: dialect.escape ? traceRoute(statements, receiver, cwd) : { words: script.split(/[\s'",[\]()]+/), lead: [] },
        launch(args, save) {
            const quoted = dialect.quote(args, /\.(cmd|bat)$/i.test(program));
            const end = receiver ? placeIn(script, receiver, dialect.escape) : script.length;
            const appended = dialect.escape && args.length > 0 ? `${script.slice(0, end)} ${quoted}${script.slice(end)}` : script;
            const whole = dialect.wrap(hasPlace ? script.replace(PLACEHOLDER, () => quoted) : appended);
            const { text, env } = dialect === shells/* CMD */.dD ? inAscii(whole) : { text: whole, env: {} };
            const path = save(dialect.extension, text);
            // Git's bash takes a backslash in its script's path for an escape.
            const file = dialect.escape === '\\' && process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
            const words = shell.map((word) => word.replace(shells/* SCRIPT_FILE */.le, () => file));
            return { words: dialect.escape || hasPlace ? words : [...words, ...args], env };
        },
    };
}
/** Where our arguments go in the script: before the `--` that ends the runner's flags, else after the last word. */
function placeIn(script, { words, end }, escape) {
    const dashes = endOfFlags(words);
    if (dashes < 0)
        return end;
    const upToDashes = (index) => (0,execution_statements/* statementsOf */.G)(script.slice(0, index), escape).at(-1);
    const found = [...script.slice(0, end).matchAll(/\s['"]?--['"]?(?!\S)/g)].findLast(({ index }) => upToDashes(index)?.words.join('\0') === words.slice(0, dashes).join('\0'));
    return (found && upToDashes(found.index)?.end) ?? end;
}
/** cmd reads its script in the console's code page, whichever that is. Variables carry any character. */
function inAscii(script) {
    const env = {};
    const text = script.replace(/\P{ASCII}+/gu, (characters, at) => {
        env[`TESTPLAN_TEXT_${at}`] = characters;
        return `%TESTPLAN_TEXT_${at}%`;
    });
    return { text, env };
}

// EXTERNAL MODULE: ./src/execution/output.ts
var execution_output = __webpack_require__(7389);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
;// CONCATENATED MODULE: ./src/execution/relay.ts
// Carries the test command's output to ours. If the command wrote there itself, a reader that left or a full disk would
// kill or fail its tests, and we would draw conclusions from those failures.







const CHUNK_BYTES = 1 << 16;
/** A pipe holds 1 MiB at most. What comes after that is from a process that the command left running. */
const MOST_CHUNKS_LEFT = 16;
const LAST_WORDS_MS = 500;
const SLOW_READER_MS = 5000;
async function within(milliseconds, promises) {
    let timer;
    await Promise.race([Promise.all(promises), new Promise((done) => (timer = setTimeout(done, milliseconds)))]);
    clearTimeout(timer);
}
/** Returns false if the source should wait until `resume` is called. */
function passOn(chunk, to, resume) {
    if ((0,execution_output/* hasFailed */.WN)(to))
        return true;
    const stream = (0,execution_output/* outputStream */.sl)(to);
    // The callback comes after a failure too, which `drain` does not.
    const hasRoom = stream.write(chunk, () => hasRoom || resume());
    return hasRoom;
}
/**
 * A real pipe, for all runs of this process. Node's own "pipes" are sockets, on which `tee /dev/stderr` fails. It also
 * shows exactly when the command's output is used up, although a server that the command started still holds it open.
 */
class Pipe {
    readEnd;
    writeEnd;
    to;
    constructor(readEnd, writeEnd, to) {
        this.readEnd = readEnd;
        this.writeEnd = writeEnd;
        this.to = to;
        const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
        const callback = (length) => passOn(Buffer.from(buffer.subarray(0, length)), to, () => socket.resume());
        const options = { fd: readEnd, writable: false, onread: { buffer, callback } };
        const socket = new external_node_net_.Socket(options).unref();
        process.once('exit', () => this.handOver());
    }
    static open(to) {
        let folder;
        try {
            folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'testplan-'));
            const path = (0,external_node_path_.join)(folder, 'output');
            (0,external_node_child_process_.spawnSync)('mkfifo', [path], { stdio: 'ignore' });
            return new Pipe((0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK), (0,external_node_fs_.openSync)(path, 'w'), to);
        }
        catch {
            return undefined;
        }
        finally {
            if (folder !== undefined)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
    /** Passes on what is in the pipe. Returns whether a process can still write to it. */
    drain() {
        for (let chunks = 0; chunks < MOST_CHUNKS_LEFT; chunks++) {
            const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
            try {
                const length = (0,external_node_fs_.readSync)(this.readEnd, buffer);
                if (length === 0)
                    return false;
                passOn(buffer.subarray(0, length), this.to, () => { });
            }
            catch {
                break;
            }
        }
        return true;
    }
    /** A server that outlives us would die of its next line of output, if nobody read the pipe. */
    handOver() {
        (0,external_node_fs_.closeSync)(this.writeEnd);
        if (!this.drain())
            return;
        (0,external_node_child_process_.spawn)('sh', ['-c', 'cat || cat >/dev/null'], {
            stdio: [this.readEnd, this.to, 'ignore'],
            detached: true,
            cwd: '/',
        });
    }
}
const pipes = new Map();
function pipeTo(descriptor) {
    if (process.platform !== 'win32' && !pipes.has(descriptor))
        pipes.set(descriptor, Pipe.open(descriptor));
    return pipes.get(descriptor);
}
/** After `2>&1` one pipe serves both streams, which keeps their lines in order. */
function isOnePlace() {
    const [out, err] = [(0,execution_output/* placeOf */.$t)(1), (0,execution_output/* placeOf */.$t)(2)];
    return !!out?.ino && out.ino === err?.ino && out.dev === err.dev;
}
/** `output` is where the command's standard output goes. A terminal is handed over as it is, for colours and prompts. */
function openRelay(output) {
    const targets = isOnePlace() ? [output, output] : [output, 2];
    const used = targets.map((target) => ((0,external_node_tty_.isatty)(target) ? undefined : pipeTo(target)));
    return {
        stdio: targets.map((target, at) => ((0,external_node_tty_.isatty)(target) ? target : (used[at]?.writeEnd ?? 'pipe'))),
        attach(child) {
            let hasExited = false;
            const sources = [child.stdout, child.stderr];
            const closed = sources.map((source, at) => {
                source?.on('data', (chunk) => {
                    if (!passOn(chunk, targets[at], () => source.resume()) && !hasExited)
                        source.pause();
                });
                return source && new Promise((done) => source.on('error', done).on('close', done));
            });
            return async () => {
                hasExited = true;
                for (const pipe of new Set(used))
                    pipe?.drain();
                for (const source of sources)
                    source?.resume();
                await within(LAST_WORDS_MS, closed);
                for (const source of sources)
                    if (source && !source.destroyed)
                        source.unref();
                // Our next line may go to the other stream, and would overtake what a slow reader has not taken yet.
                const waiting = targets
                    .filter((target) => !(0,execution_output/* hasFailed */.WN)(target))
                    .map(execution_output/* outputStream */.sl)
                    .filter(({ writableLength }) => writableLength > 0);
                await within(SLOW_READER_MS, waiting.map((stream) => new Promise((flushed) => stream.write('', flushed))));
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/execution/stop.ts
// Stops the test command with all that it started. It is interrupted first, as by Ctrl-C, so that its teardown can make
// the rig safe and its runner can write a report.




/** GitHub kills a cancelled step after 10 s. These two leave us 2.5 s to write the results. */
const TEARDOWN_SECONDS = 6;
const TERMINATION_SECONDS = 1.5;
const POLL_MS = 50;
/** The lines `id state parent group [session]` for all processes. A container may have no `ps`, and macOS has no /proc. */
function processTable() {
    if (process.platform !== 'linux') {
        return (0,external_node_child_process_.spawnSync)('ps', ['-A', '-o', 'pid=,stat=,ppid=,pgid='], { encoding: 'utf8' }).stdout.split('\n');
    }
    return (0,external_node_fs_.readdirSync)('/proc')
        .filter((name) => /^\d+$/.test(name))
        .map((id) => {
        try {
            return (0,external_node_fs_.readFileSync)(`/proc/${id}/stat`, 'latin1').replace(/ \(.*\)/s, '');
        }
        catch {
            return '';
        }
    });
}
/** Without the dead, which stay listed for good in a container that has no init process. */
function livingProcesses() {
    try {
        return processTable()
            .map((line) => line.trim().split(/\s+/))
            .filter(([, state]) => state !== undefined && !state.startsWith('Z'))
            .map(([id, , parent, group, session]) => ({
            id: +id,
            parent: +parent,
            group: +group,
            session: +session || undefined,
        }));
    }
    catch {
        return undefined;
    }
}
function signalGroup(group, signal) {
    try {
        return process.kill(-group, signal);
    }
    catch {
        return false;
    }
}
/** Adds the groups that members of `groups` have started, as `timeout` and browsers do, and drops those that are gone. */
function refresh(groups) {
    const living = livingProcesses();
    for (let size = 0; living && size < groups.size;) {
        size = groups.size;
        const members = new Set(living.filter(({ group }) => groups.has(group)).map(({ id }) => id));
        for (const { parent, group } of living)
            if (members.has(parent) && group > 1)
                groups.add(group);
    }
    for (const group of groups) {
        if (!(living?.some((other) => other.group === group) ?? signalGroup(group, 0)))
            groups.delete(group);
    }
}
async function waitUntil(isDone, seconds) {
    const deadline = performance.now() + seconds * 1000;
    while (!isDone() && performance.now() < deadline)
        await (0,promises_.setTimeout)(POLL_MS);
}
async function stopGroups(leader, reason, teardownSeconds) {
    if (!signalGroup(leader, 0))
        return;
    const groups = new Set([leader]);
    const stages = [
        ['SIGINT', teardownSeconds],
        ['SIGTERM', TERMINATION_SECONDS],
        ['SIGKILL', TERMINATION_SECONDS],
    ];
    // A shell starts its background processes deaf to an interrupt.
    for (const [signal, seconds] of stages.slice(reason === 'left running' ? 1 : 0)) {
        refresh(groups);
        // A process in a session of its own, such as a rig's driver, is shielded from Ctrl-C because teardown needs it.
        const apart = livingProcesses()?.filter(({ session = leader }) => signal === 'SIGINT' && session !== leader);
        for (const group of groups)
            if (!apart?.some((other) => other.group === group))
                signalGroup(group, signal);
        await waitUntil(() => (refresh(groups), groups.size === 0), seconds);
    }
}
/**
 * Ctrl-C reaches every process of a console, so a cancelled command has had it already. Windows has no way to send it
 * to one process, so a command that timed out gets only the request to close its windows.
 */
async function stopOnWindows(child, reason, teardownSeconds) {
    const taskkill = (...flags) => {
        const program = (0,external_node_path_.join)(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
        return (0,external_node_child_process_.spawnSync)(program, ['/pid', `${child.pid}`, '/t', ...flags], { stdio: 'ignore' }).status === 0;
    };
    const hasExited = () => child.exitCode !== null || child.signalCode !== null;
    // A shell may leave before the program that it started. The program's teardown is over when its output closes.
    const isOver = () => hasExited() && [child.stdout, child.stderr].every((out) => out?.destroyed ?? true);
    if (reason === 'cancelled' || (!hasExited() && taskkill()))
        await waitUntil(isOver, teardownSeconds);
    // Once a process has gone, another may have its number.
    if (!hasExited() && !taskkill('/f'))
        child.kill();
}
/** On systems other than Windows, `child` leads a process group of its own. */
async function stopTree(child, reason, teardownSeconds) {
    if (child.pid === undefined)
        return;
    if (process.platform === 'win32')
        await stopOnWindows(child, reason, teardownSeconds);
    else
        await stopGroups(child.pid, reason, teardownSeconds);
}

;// CONCATENATED MODULE: ./src/execution/process.ts









const IS_WINDOWS = process.platform === 'win32';
const TEARDOWN_VARIABLE = 'TESTPLAN_TEARDOWN_SECONDS';
const QUIET_PROBE_MS = 10_000;
const SAME_PATHS = 'The runner there needs our variables, and the files in our output folder under the same absolute paths. Start the ' +
    'planner in there too. Or mount the project at its own path (-v "$PWD:$PWD" -w "$PWD"), and pass the variables on.';
class Command {
    text;
    context;
    words;
    line;
    teardownSeconds;
    ignoredProbe = false;
    constructor(text, context) {
        this.text = text;
        this.context = context;
        this.line = readCommand(text, context.env, context.cwd);
        this.words = this.line.route.words;
        this.teardownSeconds = teardownSecondsOf(context.env);
    }
    /** Why the runner may have heard nothing of us in a run with these arguments, and the remedy. */
    suspicion(args) {
        const { suspicion, isElsewhere } = this.line.route;
        if (args.length > 0 && suspicion !== undefined)
            return suspicion;
        if (isElsewhere)
            return `The command starts a container, or works on another machine. ${SAME_PATHS}`;
        const remedy = args.length > 0
            ? 'A script must pass our arguments on to the runner, with "$@". If they belong elsewhere in the command, write {args} there.'
            : 'A script must leave our variables to the runner.';
        return `See its output. If the tests ran, the runner did not get our settings. ${remedy}`;
    }
    /** Ends when the command does. What the command started in the background goes on, as after a workflow's own step. */
    run(args, env, options = {}) {
        const { stdio, attach } = openRelay(this.context.output);
        return inScratchFolder(this.context.env, (folder) => this.start(args, env, folder, { ...options, stdio: ['inherit', ...stdio], attach }));
    }
    async probe(args, env = {}, { expect } = {}) {
        const unknown = { code: 1, stdout: '' };
        if (this.line.route.dropsArguments || this.ignoredProbe)
            return unknown;
        const show = (text) => void (0,execution_output/* outputStream */.sl)(this.context.output).write(text);
        const slow = 'The test command is being asked about its tests, which takes long. Its other steps run now too.\n';
        const notice = setTimeout(show, QUIET_PROBE_MS, slow);
        const { code, printed } = await this.capture(args, env).finally(() => clearTimeout(notice));
        const answer = { code: code ?? 1, stdout: printed[0] };
        if (!expect || expect.test(answer.stdout) || this.context.cancellation.aborted)
            return answer;
        this.ignoredProbe = code === 0;
        show(`The test command was asked about its tests, and did not answer. It may have run them. It printed:\n`);
        show(printed.join('').replace(/[^\n]$/, '$&\n'));
        return unknown;
    }
    /** Into files, since a pipe would stay open for as long as any server that the command starts. */
    capture(args, env) {
        return inScratchFolder(this.context.env, async (folder) => {
            const paths = ['stdout', 'stderr'].map((name) => (0,external_node_path_.join)(folder(), name));
            const files = paths.map((path) => (0,external_node_fs_.openSync)(path, IS_WINDOWS ? 'w' : 'a'));
            // A probe's server would take the port from the server of the real run.
            const attach = (child) => () => stopTree(child, 'left running', 0);
            try {
                const exit = await this.start(args, env, folder, { stdio: ['ignore', ...files], attach });
                return { ...exit, printed: paths.map((path) => (0,external_node_fs_.readFileSync)(path, 'utf8')) };
            }
            finally {
                files.forEach((file) => (0,external_node_fs_.closeSync)(file));
            }
        });
    }
    async start(args, added, folder, { stdio, timeoutSeconds, replacements, attach }) {
        const { cwd, cancellation } = this.context;
        const { lead, refusal } = this.line.route;
        if (args.length > 0 && refusal !== undefined)
            throw new problem/* InputError */.d({ message: refusal });
        if (cancellation.aborted)
            return { code: null, signal: 'SIGINT' };
        const line = replacements ? readCommand(replaceIn(this.text, replacements), this.context.env, cwd) : this.line;
        const launch = line.launch(args.length > 0 ? [...lead, ...args] : [], (extension, text) => {
            const path = (0,external_node_path_.join)(folder(), `command${extension}`);
            (0,external_node_fs_.writeFileSync)(path, text);
            return path;
        });
        const [program, ...words] = launch.words;
        const env = withVariables(this.context.env, { PWD: IS_WINDOWS ? undefined : cwd, ...added, ...launch.env });
        let stopping;
        let stop = () => { };
        let timedOut = false;
        const cancel = () => stop('cancelled');
        const expire = () => ((timedOut = stopping === undefined), stop('timed out'));
        const timer = timeoutSeconds === undefined ? undefined : setTimeout(expire, timeoutSeconds * 1000);
        cancellation.addEventListener('abort', cancel);
        try {
            // In a group of its own, the command can be stopped with all that it started.
            const child = cross_spawn_default()(program, words, { cwd, env, stdio, detached: !IS_WINDOWS });
            stop = (reason) => void (stopping ??= stopTree(child, reason, this.teardownSeconds));
            const finish = attach(child);
            const exit = await new Promise((resolve, reject) => {
                child.on('error', reject).on('exit', (code, signal) => resolve(asOnPosix({ code, signal })));
            });
            clearTimeout(timer);
            await stopping;
            await finish();
            return timedOut ? { ...exit, timedOut } : exit;
        }
        catch (error) {
            throw cannotStart(program, cwd, error);
        }
        finally {
            clearTimeout(timer);
            cancellation.removeEventListener('abort', cancel);
            await stopping;
        }
    }
}
function teardownSecondsOf(env) {
    const given = env[TEARDOWN_VARIABLE]?.trim();
    if (!given)
        return TEARDOWN_SECONDS;
    if (/^\d+(\.\d+)?$/.test(given))
        return Number(given);
    throw new problem/* InputError */.d({ message: `${TEARDOWN_VARIABLE} is ${JSON.stringify(given)}. Give seconds, such as 60.` });
}
/** `work` gets a function that makes the folder, since most commands need none. */
async function inScratchFolder(env, work) {
    const parent = env.RUNNER_TEMP || (0,external_node_os_.tmpdir)();
    let folder;
    const make = () => {
        try {
            return (folder ??= (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(parent, 'testplan-')));
        }
        catch (error) {
            const message = `cannot hold a temporary folder (${error.code}). Make it writable.`;
            throw new problem/* InputError */.d({ file: parent, message });
        }
    };
    try {
        return await work(make);
    }
    finally {
        try {
            if (folder !== undefined)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
        catch {
            // On Windows a process in the background may hold a file open. That must not cost the test's result.
        }
    }
}
/** Windows takes `Path` and `PATH` for one variable, and would keep either. */
function withVariables(env, added) {
    const replaced = new Set(IS_WINDOWS ? Object.keys(added).map((name) => name.toUpperCase()) : []);
    return { ...Object.fromEntries(Object.entries(env).filter(([name]) => !replaced.has(name.toUpperCase()))), ...added };
}
/** cmd's code for a missing program, and Windows' status for a missing DLL. */
const NOT_INSTALLED = [9009, 0xc0000135];
const CTRL_C = 0xc000013a;
/** Windows has no signals. A crash or an interrupt ends a process with a status from 0xC0000000 on. */
function asOnPosix(exit) {
    const { code } = exit;
    if (!IS_WINDOWS || code === null)
        return exit;
    if (NOT_INSTALLED.includes(code))
        return { code: 127, signal: null };
    if (code >>> 28 !== 0xc)
        return exit;
    return { code: null, signal: code === CTRL_C ? 'SIGINT' : `0x${(code >>> 0).toString(16).toUpperCase()}` };
}
function cannotStart(program, cwd, error) {
    const cause = error.code ?? String(error);
    const remedies = {
        E2BIG: 'Its arguments and variables are too long for this system.',
        ENAMETOOLONG: 'Its arguments are too long for this system.',
        EACCES: 'Check that it is a program, and allow it to run with "chmod +x".',
    };
    const remedy = remedies[cause] ?? 'Check its name and that it is installed.';
    return new problem/* InputError */.d({
        message: `The command ${JSON.stringify(program)} cannot be started in ${cwd} (${cause}). ${remedy}`,
    });
}

// EXTERNAL MODULE: ./src/execution/publish.ts + 5 modules
var publish = __webpack_require__(1584);
;// CONCATENATED MODULE: ./src/commands/run.ts












const CANCELLING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];
/** `settings.runner` is set. `output` is the stream that the command's own output joins. */
function run(settings, host, text, output) {
    const startedAt = performance.now();
    return (0,open_step/* withStep */.p)(settings, host, { mode: 'run' }, async (step) => {
        const { project, job, journal, files } = step;
        const given = (0,loop/* buildOf */.Y)(step).ledger.reports.filter(({ hash }) => hash !== undefined);
        (0,play_round/* refuseOverwritten */.U)(given.map(({ report }) => report.path), [files.results], settings.cwd);
        if (job.selecting === 'each' && project.spec.tests.length === 0) {
            const message = `has no tests, and runner "${job.runner}" runs only those of the spec. List them, or use another runner.`;
            throw new problem/* InputError */.d({ ...project.spec.placeOf(['tests']), message });
        }
        const controller = new AbortController();
        const cancel = () => controller.abort();
        for (const signal of CANCELLING_SIGNALS)
            process.on(signal, cancel);
        try {
            const last = await playAll(step, text, output, controller.signal);
            const { rounds } = (0,loop/* buildOf */.Y)(step).ledger;
            if (controller.signal.aborted || (job.runner === 'manual' && last.isDue && rounds.at(-1).ending === 'cut short'))
                journal.append({
                    kind: 'problem',
                    round: rounds.length,
                    problem: { kind: 'cancelled', message: describeStop((0,loop/* buildOf */.Y)(step)) },
                });
            const build = (0,loop/* buildOf */.Y)(step);
            // If a round that was due ended well and gave nothing, the time ran out while it was planned.
            const isOutOfTime = job.timeLimit !== undefined && rounds.at(-1)?.ending === 'clean';
            const assessment = last.isDue ? await (0,build_build/* assess */.no)(build, isOutOfTime ? { timeLimit: 0 } : {}) : last.assessment;
            return await (0,publish/* conclude */.Ep)(step, build, assessment, {
                time: timeOf(build, assessment, (performance.now() - startedAt) / 1000),
            });
        }
        finally {
            for (const signal of CANCELLING_SIGNALS)
                process.off(signal, cancel);
        }
    });
}
async function playAll(step, text, output, cancellation) {
    const { job, journal, settings, host } = step;
    const person = job.runner === 'manual' ? personTester(step, cancellation) : undefined;
    try {
        const command = () => new Command(text, { cwd: settings.cwd, env: host.env, output, cancellation });
        const executor = job.selecting === 'filter'
            ? (0,filter/* filterExecutor */.W)(step, command(), cancellation)
            : oneByOne(person ?? commandTester(step, command(), cancellation));
        (0,publish/* withdrawVerdict */.gh)(step);
        journal.keep();
        return await (0,loop/* playRounds */.i)(step, executor);
    }
    finally {
        person?.close();
    }
}
function describeStop({ job, ledger }) {
    const isRoundLost = job.selecting === 'filter' && !ledger.reports.some(({ round }) => round === ledger.rounds.length);
    const hasResults = ledger.reports.length + ledger.results.length > 0;
    const kept = !hasResults
        ? 'No test had given a result.'
        : isRoundLost
            ? 'The results of earlier rounds are kept, but the runner wrote no report for the last round.'
            : 'The results so far are kept.';
    return `The run was ${job.runner === 'manual' ? 'stopped' : 'cancelled'}. ${kept} Go on with --resume.`;
}
/** The plain command would have started the runner once, and would have planned nothing. */
function timeOf({ job, ledger }, { evidence }, seconds) {
    const [first, ...later] = (0,journal/* roundsOfSitting */.N)(ledger, job.platform).filter((round) => round.seconds !== undefined);
    if (!first)
        return undefined;
    const inTests = later.map((round) => {
        const isOfRound = (source) => ledger.rounds[evidence.sources[source].round - 1] === round;
        const sum = evidence.cases.all.reduce((all, found) => all + (found.ranIn.some(isOfRound) ? (found.seconds ?? 0) : 0), 0);
        return Math.min(sum, round.seconds);
    });
    return {
        rounds: 1 + later.length,
        overhead: Math.max(0, inTests.reduce((rest, part) => rest - part, seconds - first.seconds)),
    };
}


/***/ })

};
