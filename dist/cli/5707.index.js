export const id = 5707;
export const ids = [5707,8179,6807];
export const modules = {

/***/ 2750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eE: () => (/* binding */ findCandidates),
/* harmony export */   gc: () => (/* binding */ LEAST_SUPPORT)
/* harmony export */ });
/* unused harmony export MOST_CANDIDATES */
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1538);

const LEAST_SUPPORT = 5;
const MOST_CANDIDATES = 20;
/**
 * The pairs that save most. A test may follow from many others, and one link is enough to skip it. So every test gets
 * its best pair before any gets a second.
 */
function findCandidates({ faultsOf, skippable, savingOf }) {
    const distinct = distinctCounter();
    const undecided = new Map();
    const frequent = [...faultsOf.keys()].filter((test) => faultsOf[test].length >= LEAST_SUPPORT);
    /** A short list that holds every test that fails in one of the faults and passes in none. */
    function suspects(faults) {
        const [{ failed, decided }] = faults;
        if (!undecided.has(decided))
            undecided.set(decided, frequent.filter((test) => !decided[test]));
        const unknown = undecided.get(decided);
        const failures = faults.reduce((sum, fault) => sum + fault.failed.length, 0);
        return [...new Set(unknown.length < failures ? [...failed, ...unknown] : faults.flatMap((fault) => fault.failed))];
    }
    function pairsFor(then) {
        const faults = faultsOf[then];
        if (distinct(faults) < LEAST_SUPPORT)
            return [];
        const premises = suspects(faults).filter((test) => test !== then && faults.every((fault) => (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .resultIn */ .Do)(fault, test) !== 'pass'));
        const pairs = premises.flatMap((premise) => {
            const support = distinct(faults.filter((fault) => (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .resultIn */ .Do)(fault, premise) === 'fail'));
            const seconds = support < LEAST_SUPPORT ? undefined : savingOf(premise, then);
            return seconds === undefined ? [] : { if: premise, then, support, seconds };
        });
        // Of two premises, the one that fails less often apart from `then` is the closer relative.
        const failures = (pair) => faultsOf[pair.if].length;
        return pairs.sort((a, b) => byWorth(a, b) || failures(a) - failures(b) || a.if - b.if);
    }
    const lists = [];
    for (const then of skippable) {
        const pairs = lists.length < MOST_CANDIDATES ? pairsFor(then) : [];
        if (pairs.length > 0)
            lists.push(pairs.slice(0, MOST_CANDIDATES));
    }
    const inTurns = Array.from({ length: MOST_CANDIDATES }, (_, turn) => lists.flatMap((pairs) => pairs[turn] ?? []));
    return inTurns.flat().slice(0, MOST_CANDIDATES).sort(byWorth);
}
const byWorth = (a, b) => b.seconds - a.seconds || b.support - a.support;
/** Faults that fail just the same tests are one piece of evidence, as the many mutants of one line often are. */
function distinctCounter() {
    const kinds = new Map();
    const kindOf = new Map();
    function kind(fault) {
        if (!kindOf.has(fault)) {
            const failures = JSON.stringify([fault.failed, fault.failedOutside.toSorted()]);
            if (!kinds.has(failures))
                kinds.set(failures, kinds.size);
            kindOf.set(fault, kinds.get(failures));
        }
        return kindOf.get(fault);
    }
    return (faults) => (faults.length < LEAST_SUPPORT ? faults.length : new Set(faults.map(kind)).size);
}


/***/ }),

/***/ 1538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ resultIn),
/* harmony export */   Lb: () => (/* binding */ faultsByTest),
/* harmony export */   V_: () => (/* binding */ ascending)
/* harmony export */ });
function hasFailed({ failed }, test) {
    let [low, high] = [0, failed.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (failed[middle] < test)
            low = middle + 1;
        else
            high = middle;
    }
    return failed[low] === test;
}
const resultIn = (fault, test) => hasFailed(fault, test) ? 'fail' : fault.decided[test] ? 'pass' : undefined;
const ascending = (tests) => [...new Set(tests)].sort((a, b) => a - b);
/** For each test, the faults that failed it. Those with the fewest failures come first, as they say the most. */
function faultsByTest(faults, tests) {
    const byTest = Array.from({ length: tests }, () => []);
    const sizeOf = ({ failed, failedOutside }) => failed.length + failedOutside.length;
    for (const fault of faults.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
        for (const test of fault.failed)
            byTest[test].push(fault);
    }
    return byTest;
}


/***/ }),

/***/ 2889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ isRealPass),
/* harmony export */   Jm: () => (/* binding */ GreenRun),
/* harmony export */   c7: () => (/* binding */ repeatsCases)
/* harmony export */ });
/* harmony import */ var _build_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9821);
/* harmony import */ var _build_wholeness_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7504);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1197);
/* harmony import */ var _junit_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6896);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1554);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1552);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1538);









const isRealPass = ({ outcome, caveat }) => outcome === 'pass' && !caveat;
/** The file is left out, since an old report may not have it. */
const nameKey = ({ classname, name }) => `${classname}\0${name}`;
/** Whether a case ran in two of the reports, as it does when they are of different builds. */
function repeatsCases(reports) {
    const reportOf = new Map();
    const isRepeat = (found, report) => {
        const key = `${(0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(found)}\0${found.suite}`;
        return (reportOf.get(key) ?? reportOf.set(key, report).get(key)) !== report;
    };
    return (reports.length > 1 &&
        reports.some((report) => report.cases.some((found) => found.outcome !== 'skipped' && isRepeat(found, report))));
}
/** A full run of the product without a fault. It says which cases exist, what tests they make up, and their times. */
class GreenRun {
    platform;
    cases;
    /** By test. */
    casesOf;
    index;
    names;
    runs = new Map();
    /** `platform` is where the cases ran of which the spec does not say it. */
    constructor({ spec, testIndex }, reports, platform) {
        this.platform = platform;
        this.index = { spec, testIndex, match: (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_6__/* .createMatcher */ .P7)(spec, testIndex), platformOf: (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_6__/* .createPlatformMatcher */ .OG)(spec) };
        const known = this.read(reports);
        const namesakes = (0,_build_project_js__WEBPACK_IMPORTED_MODULE_0__/* .findNamesakes */ .Wv)(spec, known);
        if (namesakes.size > 0)
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d([...namesakes.values()]);
        this.cases = known.all;
        this.casesOf = spec.tests.map((_, test) => known.of[test] ?? []);
        this.names = new Set(known.all.map(nameKey));
        for (const found of reports.flatMap(({ cases }) => cases)) {
            if (found.outcome !== 'skipped')
                this.runs.set((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(found), this.runsOf(found) + 1);
        }
    }
    /** How many cases of this name ran. */
    runsOf(found) {
        return this.runs.get((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(found)) ?? 0;
    }
    secondsOf(test) {
        const times = this.casesOf[test].flatMap(({ seconds }) => seconds ?? []);
        return times.length > 0 ? times.reduce((sum, seconds) => sum + seconds) : undefined;
    }
    /** The fault that the reports of one build show. A test has passed only if it has every case of the green run. */
    faultOf(file, reports) {
        const { all, of } = this.read(reports);
        const testsIn = (cases) => (0,_fault_js__WEBPACK_IMPORTED_MODULE_7__/* .ascending */ .V_)(cases.flatMap(({ tests }) => tests));
        const red = all.filter(({ outcome }) => outcome === 'fail');
        const failures = red.filter(({ blocked, caveat }) => !blocked && !caveat);
        const blocked = red.filter((found) => found.blocked);
        const suiteErrors = reports.flatMap((report) => report.suiteErrors.map(({ suite }) => suite));
        if (!failures.some((found) => found.tests.length > 0 || this.names.has(nameKey(found)))) {
            const isHarmless = all.length > 0 && suiteErrors.length + blocked.length === 0;
            return { faults: [], harmless: Number(isHarmless), unusable: Number(!isHarmless), unmapped: [] };
        }
        const decided = new Uint8Array(this.casesOf.length);
        for (const test of testsIn(all)) {
            const cases = of[test];
            const due = cases.some(({ standIn }) => standIn) ? [] : this.casesOf[test].filter(({ standIn }) => !standIn);
            decided[test] = Number(cases.every(isRealPass) && (0,_build_wholeness_js__WEBPACK_IMPORTED_MODULE_1__/* .missingFrom */ .f)(cases, due).length === 0);
        }
        const fault = {
            place: { file },
            failed: testsIn(failures),
            decided,
            blocked: testsIn(blocked),
            failedOutside: [...red.filter(({ tests }) => tests.length === 0).map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq), ...suiteErrors],
        };
        return { faults: [fault], harmless: 0, unusable: 0, unmapped: [] };
    }
    read(reports) {
        const sources = reports.map((report) => ({
            cases: (0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_5__/* .readCases */ .k0)(report, this.index).map((found) => this.onItsPlatform(found)),
        }));
        return (0,_junit_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeCases */ .o)(sources, this.index.spec.tests.length);
    }
    /** A case counts for no test of another platform, and for no test `ID@platform` while its own platform is unknown. */
    onItsPlatform(found) {
        if (found.isBound)
            return found;
        const { spec, platformOf } = this.index;
        const platform = found.platform ?? platformOf(found, found.report) ?? this.platform;
        found.tests = found.tests.filter((test) => platform === undefined ? spec.tests[test].check === undefined : !(0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeign */ .j)(spec.tests[test], platform));
        return found;
    }
}


/***/ }),

/***/ 3918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ faultsOfMutants),
/* harmony export */   U: () => (/* binding */ casesByKey)
/* harmony export */ });
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1538);
/* harmony import */ var _green_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2889);



/**
 * The faults that the mutants are. A mutation tool runs only the tests that reach the mutated code. The others execute
 * what they did in the green run, so they keep its pass. That holds only for a test that the tool knows in all its cases.
 */
function faultsOfMutants(report, green) {
    const casesOf = report.tests.map(report.locator(green.cases));
    const touched = casesOf.map((cases) => (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .ascending */ .V_)(cases.flatMap(({ tests }) => tests)));
    // Where a name fits several cases, its failure is a certain one only for a test that has them all.
    const fails = casesOf.map((cases, at) => touched[at].filter((test) => cases.every(({ tests }) => tests.includes(test))));
    const mapped = new Set(casesOf.flat());
    const usual = Uint8Array.from(green.casesOf, (cases) => Number(cases.length > 0 && cases.every((found) => (0,_green_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isRealPass */ .EB)(found) && mapped.has(found))));
    const groups = groupsOf(report.tests, casesOf, green);
    const due = [...groups.values()].reduce((sum, { size }) => sum + size, 0);
    function decidedIn({ killedBy, strangers, unsure, completed = due }) {
        const doubted = [unsure, killedBy.filter((at) => fails[at].length < touched[at].length)];
        for (const group of new Set(strangers.map(({ group }) => group)))
            doubted.push(groups.get(group)?.members ?? []);
        if (completed < due) {
            // The report does not say which tests are missing. A group has loaded if it is too large to be, or has a killer.
            const loaded = new Set(killedBy.map((at) => report.tests[at].group));
            for (const [name, { members, size }] of groups)
                if (size <= due - completed && !loaded.has(name))
                    doubted.push(members);
        }
        let decided = usual;
        for (const test of doubted.flat().flatMap((at) => touched[at])) {
            if (decided[test] && decided === usual)
                decided = usual.slice();
            decided[test] = 0;
        }
        return decided;
    }
    const outsideNames = casesOf.map((cases, at) => {
        if (cases.length === 0)
            return [report.tests[at].name];
        return fails[at].length === 0 ? cases.map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq) : [];
    });
    const known = report.mutants.filter(({ killedBy }) => killedBy.some((at) => casesOf[at].length > 0));
    const faults = known.map((mutant) => ({
        place: mutant.place,
        failed: (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .ascending */ .V_)(mutant.killedBy.flatMap((at) => fails[at])),
        decided: decidedIn(mutant),
        blocked: [],
        failedOutside: [...mutant.killedBy.flatMap((at) => outsideNames[at]), ...mutant.strangers.map(({ name }) => name)],
    }));
    return {
        faults,
        harmless: report.harmless,
        unusable: report.unusable + report.mutants.length - known.length,
        unmapped: report.tests.flatMap(({ name }, at) => (casesOf[at].length === 0 ? name : [])),
    };
}
/** `size` is how many tests of the group run. The tool lists namesakes once, and the green run has each of them. */
function groupsOf(tests, casesOf, green) {
    const groups = new Map();
    const counted = new Set();
    tests.forEach(({ group: name }, at) => {
        const group = groups.get(name) ?? groups.set(name, { members: [], size: 0 }).get(name);
        group.members.push(at);
        if (casesOf[at].length === 0)
            group.size++;
        for (const found of casesOf[at]) {
            if (!counted.has(found))
                group.size += green.runsOf(found);
            counted.add(found);
        }
    });
    return groups;
}
/** Files each case under all its keys. */
function casesByKey(cases, keysOf) {
    const byKey = new Map();
    for (const found of cases) {
        for (const key of new Set(keysOf(found)))
            (byKey.get(key) ?? byKey.set(key, []).get(key)).push(found);
    }
    return byKey;
}


/***/ }),

/***/ 5707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  auditAgainstFaults: () => (/* binding */ auditAgainstFaults)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/logic/effort.ts
var logic_effort = __webpack_require__(6670);
// EXTERNAL MODULE: ./src/plan/costs.ts
var plan_costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/planner.ts + 3 modules
var planner = __webpack_require__(724);
// EXTERNAL MODULE: ./src/analysis/faults/candidates.ts
var candidates = __webpack_require__(2750);
// EXTERNAL MODULE: ./src/logic/budget.ts
var logic_budget = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/logic/formula.ts
var logic_formula = __webpack_require__(2956);
// EXTERNAL MODULE: ./src/logic/groups.ts
var logic_groups = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/logic/repair.ts
var repair = __webpack_require__(1725);
// EXTERNAL MODULE: ./src/logic/solver.ts + 3 modules
var solver = __webpack_require__(6810);
// EXTERNAL MODULE: ./src/analysis/faults/fault.ts
var faults_fault = __webpack_require__(1538);
;// CONCATENATED MODULE: ./src/analysis/faults/clashes.ts






/** A spec with more clashes than this is wrong as a whole, and naming further ones helps nobody. */
const MOST_CLASHES = 10_000;
const DEEPEST_SEARCH = 1000;
const STEPS_PER_QUESTION = 200;
/** One fault with countless clashes must not use up what the other faults need. */
const STEPS_PER_FAULT = 5_000_000;
/** Asks whether tests can fail while others pass. A question costs only as much as the part of the spec that it meets. */
class Questions {
    solver;
    held;
    constructor(formula, effort) {
        this.solver = new solver/* Solver */.O(formula, new Uint8Array(formula.variables).fill(1), effort);
        this.held = new Uint8Array(formula.variables);
    }
    /** `passing` has a 1 for each test that passes. */
    ask(failed, passing) {
        this.solver.effort.stage.spend(STEPS_PER_QUESTION + failed.length);
        return this.solver.ask(failed.map((test) => (0,logic_formula/* literalOf */.Zc)(test, false)), passing);
    }
    /** The clauses of a proof that these results alone are impossible. Nothing if they are not known to be. */
    proof({ passed, failed }) {
        for (const test of passed)
            this.held[test] = 1;
        const answer = this.ask(failed, this.held);
        for (const test of passed)
            this.held[test] = 0;
        return answer.kind === 'refuted' ? (0,repair/* clausesOf */.IN)(answer.proof) : undefined;
    }
    /** Drops every result that the clash does not need. It needs a pass and a failure, since nothing follows from none. */
    shrink(clash) {
        for (const side of ['passed', 'failed']) {
            for (const test of clash[side]) {
                const fewer = { ...clash, [side]: clash[side].filter((other) => other !== test) };
                if (fewer[side].length > 0 && this.proof(fewer))
                    clash = fewer;
            }
        }
        return clash;
    }
}
function findClashes(formula, faults, effort) {
    const search = new Search(formula, effort);
    const contradicting = [];
    let unchecked = 0;
    effort.begin('holding the faults against the spec');
    const stepsPerFault = effort.stage.left;
    // Each fault gets its first clash before any gets its second, so that a budget cuts off what matters least.
    faults.forEach((fault, done) => {
        if (fault.failed.length === 0)
            return;
        effort.stage = new logic_budget/* Budget */._(stepsPerFault);
        effort.progress(done, faults.length);
        const kind = search.within(fault, () => search.findOne(fault.failed).kind);
        if (kind === 'refuted')
            contradicting.push(fault);
        if (kind === 'unknown')
            unchecked++;
    });
    effort.begin('finding every clash');
    const budget = effort.stage;
    const searched = new Map();
    contradicting.forEach((fault, done) => {
        const key = fault.failed.join();
        if (searched.get(key) === fault.decided)
            return;
        searched.set(key, fault.decided);
        effort.progress(done, contradicting.length);
        effort.stage = budget.share(STEPS_PER_FAULT);
        search.within(fault, () => {
            for (const test of fault.failed)
                search.findAll([test], new Set([test]), 0);
            for (const group of search.isOpen() ? jointFailures(formula, fault.failed, effort) : [])
                search.findAll(group, new Set(), 0);
        });
    });
    return { contradicting, unchecked, clashes: [...search.found.values()], isComplete: search.isComplete };
}
class Search {
    effort;
    found = new Map();
    isComplete = true;
    questions;
    passing;
    loaded;
    constructor(formula, effort) {
        this.effort = effort;
        this.questions = new Questions(formula, effort);
        this.passing = new Uint8Array(formula.variables);
    }
    /** Takes the fault's passes as given while `use` runs. */
    within({ failed, decided }, use) {
        if (this.loaded !== decided)
            this.passing.set((this.loaded = decided));
        for (const test of failed)
            this.passing[test] = 0;
        const result = use();
        for (const test of failed)
            this.passing[test] = decided[test];
        return result;
    }
    /** Whether the search may go on. */
    isOpen() {
        const isOpen = this.found.size < MOST_CLASHES && !this.effort.stage.exhausted;
        this.isComplete &&= isOpen;
        return isOpen;
    }
    findOne(failed) {
        const answer = this.questions.ask(failed, this.passing);
        if (answer.kind === 'unknown')
            this.isComplete = false;
        if (answer.kind !== 'refuted' || !this.isOpen())
            return answer;
        const blamed = new Set(answer.blamed);
        const clash = this.questions.shrink({
            passed: (0,faults_fault/* ascending */.V_)(answer.blamed.filter((variable) => this.passing[variable])),
            failed: failed.filter((test) => blamed.has(test)),
        });
        // Without a budget, shrinking keeps results that may not be needed.
        if (!this.isOpen())
            return answer;
        this.found.set(`${clash.passed}/${clash.failed}`, clash);
        return { kind: 'refuted', clash };
    }
    /**
     * Finds every clash of these failures with the passes that has all the `kept` results. Any other clash lacks a result
     * of the first one. So the search leaves out each of those in turn, and keeps the ones before it.
     */
    findAll(failed, kept, depth) {
        if (depth > DEEPEST_SEARCH)
            this.isComplete = false;
        if (depth > DEEPEST_SEARCH || failed.length === 0 || !this.isOpen())
            return;
        const { clash } = this.findOne(failed);
        const open = clash ? [...clash.passed, ...clash.failed].filter((test) => !kept.has(test)) : [];
        for (const test of open) {
            const wasPassing = this.passing[test];
            this.passing[test] = 0;
            this.findAll(wasPassing ? failed : failed.filter((other) => other !== test), kept, depth + 1);
            this.passing[test] = wasPassing;
            kept.add(test);
        }
        for (const test of open)
            kept.delete(test);
    }
}
/**
 * Groups of failures that may clash together, where none of them would alone. That takes a clause with alternatives, as
 * from `requiresAny`, each of which leads to one of the failures. Trying all sets of failures would cost far more.
 */
function jointFailures(formula, failed, effort) {
    const { starts, literals, occurrenceStarts, occurrences } = formula;
    /** The variables that the failures could force to be false, each with the variables that would force it. */
    const causes = new Map(failed.map((test) => [test, []]));
    const waiting = new Map();
    const choices = [];
    for (const variable of causes.keys()) {
        for (const clause of occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 1])) {
            const all = [...literals.subarray(starts[clause], starts[clause + 1])];
            effort.stage.spend(STEPS_PER_QUESTION + all.length);
            const heads = all.filter(logic_formula/* isPositive */.ep).map((literal) => literal >> 1);
            waiting.set(clause, (waiting.get(clause) ?? heads.length) - 1);
            if (waiting.get(clause) > 0)
                continue;
            if (heads.length > 1)
                choices.push(heads);
            for (const literal of all.filter((other) => !(0,logic_formula/* isPositive */.ep)(other))) {
                (causes.get(literal >> 1) ?? causes.set(literal >> 1, []).get(literal >> 1)).push(...heads);
            }
        }
    }
    const groups = new logic_groups/* Groups */.Z(choices.length);
    const choiceOf = new Map();
    choices.forEach((heads, choice) => {
        const stack = [...heads];
        for (let variable = stack.pop(); variable !== undefined; variable = stack.pop()) {
            if (choiceOf.has(variable))
                groups.join(choice, choiceOf.get(variable));
            else
                for (const cause of causes.get(variable))
                    stack.push(cause);
            choiceOf.set(variable, choice);
        }
    });
    const members = choices.map(() => []);
    for (const test of failed)
        if (choiceOf.has(test))
            members[groups.find(choiceOf.get(test))].push(test);
    return members.filter((group) => group.length > 1);
}

;// CONCATENATED MODULE: ./src/analysis/faults/false-links.ts


/**
 * How to take back one claim of the spec and add none. Those that give up least come first.
 *
 * - `remove`: remove the rule, or the entry of `requires` or `requiresAny`.
 * - `replace`: the same for a test that verifies something. It would then claim to pass on less, so it also gets a
 *   requirement of its own under `partiallyVerifies`.
 * - `makePartial`: move the requirement from `verifies` to `partiallyVerifies`.
 * - `addRequirement`: the test failed although all that it verifies held. Give it a requirement of its own.
 * - `restructure`: the link is not written out. It follows from the hierarchy or the platforms.
 */
const EDITS = ['remove', 'replace', 'makePartial', 'addRequirement', 'restructure'];
/** A fault may contradict the spec in several ways, and each round of edits uncovers the next. */
const MOST_ROUNDS = 20;
/** The links of each clash, and few claims without which the spec allows the results of every fault. */
function blameLinks(encoding, first, effort) {
    const claimOf = claimFinder(encoding);
    const linksOf = new Map();
    const blamed = new Map();
    const dropped = new Set();
    let left = first;
    for (let round = 0; round < MOST_ROUNDS && left.clashes.length > 0; round++) {
        const { formula, originals } = without(encoding.formula, dropped);
        if (round > 0)
            left = findClashes(formula, left.contradicting, effort);
        effort.begin('finding the false links');
        const questions = new Questions(formula, effort);
        const proofs = left.clashes.flatMap((clash, done) => {
            effort.progress(done, left.clashes.length);
            const clauses = questions.proof(clash)?.map((clause) => originals[clause]);
            return clauses
                ? { clash, clauses, claims: [...new Set(clauses.flatMap((clause) => claimOf(clause) ?? []))] }
                : [];
        });
        const unmended = proofs.filter(({ claims }) => !claims.some((claim) => blamed.has(claim)));
        for (const claim of cover(unmended.map(({ claims }) => claims)))
            blamed.set(claim, { ...claim, clashes: [] });
        for (const { clash, clauses, claims } of proofs) {
            const links = [...new Map(claims.map(({ link }) => [JSON.stringify(link), link])).values()];
            if (round === 0)
                linksOf.set(clash, links);
            for (const claim of claims)
                blamed.get(claim)?.clashes.push({ clash, links });
            for (const clause of clauses)
                if (blamed.has(claimOf(clause)))
                    dropped.add(clause);
        }
        if (!left.isComplete)
            break;
    }
    return { linksOf, blamed: [...blamed.values()] };
}
/** Gives equal claims one object. A link has a clause for each platform. */
function claimFinder({ spec, formula, linkOf, testIndex }) {
    function editOf({ kind, from, hierarchy, sameCheck }, clause) {
        if (hierarchy || sameCheck || kind === 'platform')
            return 'restructure';
        const test = testIndex(from[0]);
        if (kind === 'rule' || test === undefined)
            return 'remove';
        const { verifies, partiallyVerifies } = spec.tests[test];
        if (kind === 'requires' || kind === 'requiresAny') {
            return verifies.length + partiallyVerifies.length > 0 ? 'replace' : 'remove';
        }
        const literals = formula.literals.subarray(formula.starts[clause], formula.starts[clause + 1]);
        return literals.includes((0,logic_formula/* literalOf */.Zc)(test, true)) ? 'addRequirement' : 'makePartial';
    }
    const byClause = new Map();
    const byText = new Map();
    return (clause) => {
        if (!byClause.has(clause)) {
            const link = linkOf(clause);
            // The copy has looked up its line, which the link does anew each time that it is asked.
            const claim = link && { link: { ...link }, edit: editOf(link, clause) };
            const text = JSON.stringify(claim);
            if (claim && !byText.has(text))
                byText.set(text, claim);
            byClause.set(clause, byText.get(text));
        }
        return byClause.get(clause);
    };
}
/** A claim from each list. The shortest lists choose first, and take the claim that the most open lists share. */
function cover(lists) {
    const openWith = new Map();
    for (const list of lists) {
        for (const claim of list)
            (openWith.get(claim) ?? openWith.set(claim, new Set()).get(claim)).add(list);
    }
    const isUnwritten = ({ edit }) => Number(edit === 'restructure');
    const better = (a, b) => isUnwritten(a) - isUnwritten(b) ||
        openWith.get(b).size - openWith.get(a).size ||
        EDITS.indexOf(a.edit) - EDITS.indexOf(b.edit);
    const chosen = [];
    for (const list of lists.toSorted((a, b) => a.length - b.length)) {
        if (!openWith.get(list[0])?.has(list))
            continue;
        const [best] = list.toSorted(better);
        chosen.push(best);
        for (const covered of [...openWith.get(best)])
            for (const claim of covered)
                openWith.get(claim).delete(covered);
    }
    return chosen;
}
/** The formula less some clauses, with the number that each remaining clause had. */
function without(formula, dropped) {
    const originals = [];
    const starts = [0];
    const literals = new Int32Array(formula.literals.length);
    let length = 0;
    for (let clause = 0; clause < formula.clauses; clause++) {
        if (dropped.has(clause))
            continue;
        for (let at = formula.starts[clause]; at < formula.starts[clause + 1]; at++)
            literals[length++] = formula.literals[at];
        originals.push(clause);
        starts.push(length);
    }
    const { variables, tests } = formula;
    return { formula: (0,logic_formula/* indexFormula */.dL)(variables, tests, new Int32Array(starts), literals.subarray(0, length)), originals };
}

;// CONCATENATED MODULE: ./src/analysis/faults/audit.ts







/** `green` is what the planner knows at the start of a build that it expects to be green. */
async function auditFaults(encoding, green, { faults, harmless, unusable, unmapped }, options = {}) {
    const { spec, formula } = encoding;
    const idOf = (test) => spec.tests[test].id;
    const secondsOf = (test) => (0,plan_costs/* roundSeconds */.UR)(green.tests[test].seconds);
    const dearestFirst = (a, b) => secondsOf(b) - secondsOf(a) || a - b;
    const { choice } = await (0,planner/* makePlan */.Cs)(encoding, green, options);
    const reasonOf = new Map(choice.deferred.map(({ test, because }) => [test, because]));
    const faultsOf = (0,faults_fault/* faultsByTest */.Lb)(faults, spec.tests.length);
    const effort = new logic_effort/* Effort */.P(formula, options);
    const found = findClashes(formula, faults, effort);
    const { contradicting, unchecked, clashes, isComplete } = found;
    const { linksOf, blamed } = blameLinks(encoding, found, effort);
    const shown = new Map();
    const showing = (clash) => shown.get(clash) ?? shown.set(clash, faultsThatShow(clash, faultsOf)).get(clash);
    const exampleOf = (clash) => ({
        fault: showing(clash)[0].place,
        passed: clash.passed.map(idOf),
        failed: clash.failed.map(idOf),
    });
    const refuted = clashes.map((clash) => ({
        tests: [...clash.passed, ...clash.failed].sort((a, b) => a - b).map(idOf),
        links: linksOf.get(clash) ?? [],
        faults: showing(clash).length,
        example: exampleOf(clash),
    }));
    const falseLink = ({ link, edit, clashes: needing }) => {
        const shortest = needing.reduce((a, b) => (b.links.length < a.links.length ? b : a));
        const all = new Set(needing.flatMap(({ clash }) => showing(clash)));
        const alternatives = shortest.links.filter((other) => JSON.stringify(other) !== JSON.stringify(link));
        return { link, edit, alternatives, faults: all.size, example: exampleOf(shortest.clash) };
    };
    const isHidden = (fault, test) => reasonOf.get(test)?.every((other) => (0,faults_fault/* resultIn */.Do)(fault, other) === 'pass') ?? false;
    const isMissed = (fault) => fault.failedOutside.length === 0 && [...fault.failed, ...fault.blocked].every((test) => isHidden(fault, test));
    const skips = [...reasonOf.keys()].sort(dearestFirst).map((test) => {
        const because = reasonOf.get(test);
        const isCaught = (fault) => because.some((other) => (0,faults_fault/* resultIn */.Do)(fault, other) === 'fail');
        return {
            id: idOf(test),
            because: because.map(idOf),
            seconds: secondsOf(test),
            caught: faultsOf[test].filter(isCaught).length,
            missed: faultsOf[test].filter((fault) => isHidden(fault, test)).length,
        };
    });
    effort.begin('looking for candidates');
    const questions = new Questions(formula, effort);
    const follows = (premise, conclusion) => questions.proof({ passed: [premise], failed: [conclusion] }) !== undefined;
    const pairs = (0,candidates/* findCandidates */.eE)({
        faultsOf,
        skippable: choice.run.filter((test) => !green.tests[test].mustRun).sort(dearestFirst),
        savingOf(premise, conclusion) {
            if (follows(premise, conclusion))
                return undefined;
            if (!reasonOf.get(premise)?.includes(conclusion))
                return secondsOf(conclusion);
            // The premise is skipped because of this very test, so the two would only change places.
            const gain = (0,plan_costs/* roundSeconds */.UR)(secondsOf(conclusion) - secondsOf(premise));
            return gain > 0 ? gain : undefined;
        },
    });
    const decided = [...new Set(faults.map((fault) => fault.decided))];
    const hasResults = (test) => faultsOf[test].length > 0 || decided.some((tests) => tests[test]);
    return {
        faults: {
            total: faults.length,
            contradicting: contradicting.length,
            missed: faults.filter((fault) => fault.failed.length > 0 && isMissed(fault)).length,
            harmless,
            unusable,
            unchecked,
        },
        refuted: refuted.sort((a, b) => a.links.length - b.links.length || b.faults - a.faults),
        complete: isComplete,
        falseLinks: blamed
            .map(falseLink)
            .sort((a, b) => Math.sign(a.alternatives.length) - Math.sign(b.alternatives.length) || b.faults - a.faults),
        skips,
        candidates: pairs.map((pair) => ({ ...pair, if: idOf(pair.if), then: idOf(pair.then) })),
        unmapped,
        withoutResults: [...spec.tests.keys()].filter((test) => !hasResults(test)).map(idOf),
    };
}
function faultsThatShow({ passed, failed }, faultsOf) {
    return faultsOf[failed[0]].filter((fault) => passed.every((test) => (0,faults_fault/* resultIn */.Do)(fault, test) === 'pass') &&
        failed.every((test) => (0,faults_fault/* resultIn */.Do)(fault, test) === 'fail'));
}

// EXTERNAL MODULE: ./src/analysis/faults/green-run.ts
var green_run = __webpack_require__(2889);
// EXTERNAL MODULE: ./src/analysis/faults/mutants.ts
var mutants = __webpack_require__(3918);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
;// CONCATENATED MODULE: ./src/analysis/faults/stryker.ts
// Reads a report in the mutation-testing-elements schema, as Stryker's "json" reporter writes it.


const isFields = (value) => typeof value === 'object' && !!value && !Array.isArray(value);
const fieldsIn = (value) => (isFields(value) ? value : {});
const listIn = (value) => (Array.isArray(value) ? value : []);
const textIn = (value) => (typeof value === 'string' ? value : '');
const numberIn = (value) => (typeof value === 'number' ? value : undefined);
const HARMLESS = ['Survived', 'NoCoverage'];
/** These never were a version of the product that could run. */
const NOT_TRIED = ['Ignored', 'CompileError'];
const REMEDY = 'Set "disableBail": true in its configuration, or pass --disableBail, and run it again.';
function readStryker(text, file, warn) {
    const refuse = (message) => {
        throw new problem/* InputError */.d({ file, message });
    };
    let report = {};
    try {
        report = fieldsIn(JSON.parse(text));
    }
    catch (error) {
        refuse(`is not valid JSON (${error.message}). If it was cut short, run the mutation tool again.`);
    }
    const files = Object.entries(fieldsIn(report.files));
    if (!isFields(report.files) || !files.every(([, source]) => Array.isArray(fieldsIn(source).mutants))) {
        refuse('is JSON, but no mutation report: it has no "files" with "mutants". Give what Stryker\'s "json" reporter writes.');
    }
    const { disableBail, testRunner } = fieldsIn(report.config);
    if (disableBail === false)
        refuse(`Stryker stopped at each mutant's first failing test, so the other tests' results are missing. ${REMEDY}`);
    const tests = [];
    const positions = new Map();
    for (const [group, testFile] of Object.entries(fieldsIn(report.testFiles))) {
        for (const { id, name } of listIn(fieldsIn(testFile).tests).map(fieldsIn)) {
            positions.set(id, tests.push({ name: textIn(name), group }) - 1);
        }
    }
    if (tests.length === 0 || testRunner === 'command') {
        refuse('names no single tests. Run Stryker with its plugin for your runner, such as "testRunner": "vitest" or "jest".');
    }
    const read = { tests, mutants: [], harmless: 0, unusable: 0, locator };
    for (const [path, source] of files) {
        // Stryker lists mutants as their runs end. Ordered by id, two reports of one commit give the same answer.
        const mutants = listIn(fieldsIn(source).mutants).map(fieldsIn);
        for (const mutant of mutants.sort((a, b) => (Number(a.id) || 0) - (Number(b.id) || 0))) {
            if (mutant.status === 'Killed')
                read.mutants.push(killedMutant(mutant, path, positions));
            // A mutant that keeps the tests from loading is listed as one that survived.
            else if (mutant.status === 'Survived' && mutant.testsCompleted === 0)
                read.unusable++;
            else if (HARMLESS.includes(mutant.status))
                read.harmless++;
            else if (!NOT_TRIED.includes(mutant.status))
                read.unusable++;
        }
    }
    if (disableBail !== true) {
        const hasOneKillerEach = read.mutants.every(({ killedBy }) => killedBy.length <= 1);
        if (hasOneKillerEach && read.mutants.some(({ unsure }) => unsure.length > 0)) {
            refuse(`The mutation tool seems to have stopped at each mutant's first failing test. ${REMEDY}`);
        }
        const message = `The report does not record "disableBail". If the tool stopped at a mutant's first failing test, true links may look false.`;
        warn({ file, message });
    }
    return read;
}
function killedMutant(mutant, file, positions) {
    const positionsOf = (ids) => ids.flatMap((id) => positions.get(id) ?? []);
    const killers = listIn(mutant.killedBy);
    const covering = listIn(mutant.coveredBy);
    const completed = numberIn(mutant.testsCompleted);
    // A static mutant acts while the code loads, so Stryker runs every test. So it does when it measures no coverage.
    const wereAllDue = mutant.static === true || covering.length === 0;
    const replacement = textIn(mutant.replacement).replace(/\s+/g, ' ');
    return {
        place: {
            file,
            line: numberIn(fieldsIn(fieldsIn(mutant.location).start).line),
            description: [textIn(mutant.mutatorName), replacement].filter(Boolean).join(': ') || undefined,
        },
        killedBy: positionsOf(killers),
        // The id of a test that is not in the report's list is "file#name".
        strangers: killers
            .filter((id) => !positions.has(id))
            .map((id) => ({ name: `${id}`, group: `${id}`.split('#')[0] })),
        unsure: completed !== undefined && completed < covering.length ? positionsOf(covering) : [],
        completed: wereAllDue ? completed : undefined,
    };
}
/**
 * Stryker joins a test's titles with a space, where JUnit reports have ">" or "›". XML cannot hold most control
 * characters, and turns a tab or a line break into a space.
 */
const titleKey = (name) => name
    .normalize('NFC')
    .replace(/[\t\n\r]/g, ' ')
    .replace(/\p{Cc}/gu, '')
    .replace(/ [>›](?= |$)/g, '')
    .trim();
const looseKey = (name) => titleKey(name).replace(/\s+/g, '');
const forward = (path) => path.replaceAll('\\', '/').replace(/^\.\//, '');
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const isScript = (text) => /\.[cm]?[jt]sx?$/.test(text);
const fileOf = ({ file, classname }) => forward(isScript(classname) ? classname : file);
/** Vitest's classname is the file. jest-junit's is the whole name, or else the titles around the test. */
const titlesOf = ({ classname, name }) => isScript(classname) || classname === name ? [name] : [name, `${classname} ${name}`];
function locator(cases) {
    const finder = (keyOf) => {
        let byKey;
        return ({ name, group }) => {
            byKey ??= (0,mutants/* casesByKey */.U)(cases, (found) => titlesOf(found).flatMap((title) => [`${baseName(fileOf(found))}\0${keyOf(title)}`, keyOf(title)]));
            const [path, title] = [forward(group), keyOf(name)];
            if (path === '')
                return byKey.get(title) ?? [];
            const alike = byKey.get(`${baseName(path)}\0${title}`) ?? [];
            const same = alike.filter((found) => fileOf(found) === path);
            if (same.length > 0)
                return same;
            // The two tools may have started in different folders of one project.
            const nested = alike.filter((found) => fileOf(found).endsWith(`/${path}`) || path.endsWith(`/${fileOf(found)}`));
            return nested.length > 0 ? nested : (byKey.get(`\0${title}`) ?? []);
        };
    };
    const [exactly, loosely] = [finder(titleKey), finder(looseKey)];
    return (test) => {
        const found = exactly(test);
        return found.length > 0 ? found : loosely(test);
    };
}

// EXTERNAL MODULE: ./src/execution/host.ts
var execution_host = __webpack_require__(3342);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(562);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
;// CONCATENATED MODULE: ./src/files/find-faults.ts



/** Stryker's report has this name unless the user sets another. */
const STRYKER_REPORT = 'mutation.json';
const isFolder = (path) => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
/**
 * The files and folders that paths and globs name, sorted. Unlike `findReports` this keeps each folder's files together,
 * because they are one build. A pattern that starts with `!` takes files away.
 */
async function findFaults(patterns, cwd) {
    const isNegated = (pattern) => pattern.startsWith('!') && !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, pattern));
    const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
    const unwanted = new Set(await (0,find_reports/* findReports */.zJ)(negated, cwd));
    const sources = new Map();
    const unmatched = [];
    for (const pattern of patterns.filter((each) => !isNegated(each))) {
        const folders = await foldersOf(pattern, cwd);
        const files = await (0,find_reports/* findReports */.zJ)([pattern, ...folders.map((folder) => (0,external_node_path_.join)(folder, STRYKER_REPORT))], cwd);
        if (files.length === 0)
            unmatched.push(pattern);
        const isNamed = new Set(folders);
        for (const file of files.filter((each) => !unwanted.has(each))) {
            const steps = file.split('/');
            do
                steps.pop();
            while (steps.length > 0 && !isNamed.has(steps.join('/')));
            const source = steps.join('/') || (isNamed.has('.') ? '.' : file);
            (sources.get(source) ?? sources.set(source, []).get(source)).push(file);
        }
    }
    const sorted = [...sources.keys()].sort();
    return { sources: sorted.map((path) => ({ path, files: [...new Set(sources.get(path))] })), unmatched };
}
/** The folders that a pattern names, written as `findReports` writes paths. */
async function foldersOf(pattern, cwd) {
    const forward = pattern.replaceAll('\\', '/');
    const literal = [pattern, forward].map((path) => (0,external_node_path_.resolve)(cwd, path)).find((path) => (0,external_node_fs_.existsSync)(path));
    let folders = literal !== undefined && isFolder(literal) ? [literal] : [];
    if (literal === undefined) {
        const { glob } = await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 3382));
        const options = { absolute: true, dot: true, onlyDirectories: true, expandDirectories: false };
        folders = await glob(forward.replace(/\/+$/, ''), { ...options, cwd, ignore: ['**/node_modules/**'] });
    }
    return folders.map((folder) => {
        const below = (0,external_node_path_.relative)(cwd, folder) || '.';
        return ((0,external_node_path_.isAbsolute)(below) || below.split(external_node_path_.sep)[0] === '..' ? (0,external_node_path_.resolve)(folder) : below).split(external_node_path_.sep).join('/');
    });
}

// EXTERNAL MODULE: ./src/files/load-report.ts
var load_report = __webpack_require__(9726);
// EXTERNAL MODULE: ./src/files/load-spec.ts
var load_spec = __webpack_require__(3699);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/input/decode.ts
var decode = __webpack_require__(9220);
// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(3520);
// EXTERNAL MODULE: ./src/junit/parse.ts + 2 modules
var parse = __webpack_require__(4210);
// EXTERNAL MODULE: ./src/logic/encode.ts + 1 modules
var encode = __webpack_require__(5768);
// EXTERNAL MODULE: ./src/render/faults/media.ts + 1 modules
var media = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/spec/spec.ts
var spec_spec = __webpack_require__(1552);
// EXTERNAL MODULE: ./src/commands/cases.ts
var cases = __webpack_require__(6807);
;// CONCATENATED MODULE: ./src/commands/audit-faults.ts





















/** From this size on, the user is told what is about to be done. */
const MANY_FAULTS = 1000;
/** Holds faulty versions of the product against the spec. This is no build, so it keeps no record and no history. */
async function auditAgainstFaults(settings, host) {
    const { cwd, out } = settings;
    const { spec, warnings } = await (0,load_spec/* loadSpec */.I)(settings.spec, cwd);
    warnings.forEach((warning) => host.warn(warning));
    const encoding = (0,encode/* encode */.l)(spec);
    const green = await readGreenRun(encoding, settings, host);
    const onProgress = (0,execution_host/* progressLog */.m)(host, 'Auditing');
    const faults = await readFaults(green, settings, host, onProgress);
    if (faults.faults.length >= MANY_FAULTS)
        host.log(`Auditing: ${(0,wording/* count */.U9)(faults.faults.length, 'fault')} against ${(0,wording/* count */.U9)(spec.tests.length, 'test')}`);
    const audit = await auditFaults(encoding, greenBuild(encoding, green, settings), faults, { onProgress });
    const audited = { audit, spec, planFile: (0,external_node_path_.join)(out, 'plan.json') };
    const [json, summary, pageFile] = [(0,media.faultsJson)(audited), (0,media.faultsMarkdown)(audited), (0,external_node_path_.join)(out, 'report.html')];
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(cwd, audited.planFile), json);
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(cwd, out, 'summary.md'), summary);
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(cwd, pageFile), (0,media.faultsPage)(audited, assets/* readAsset */.f));
    return { ...audited, json, summary, pageFile, isNegative: audit.faults.contradicting > 0 };
}
async function readGreenRun(encoding, { results, cwd, platform }, host) {
    const wanted = 'An audit against faults needs the JUnit reports of a full run in which no test failed';
    const { platforms } = encoding.spec;
    if (platform !== undefined && !platforms.includes(platform)) {
        const known = platforms.length > 0 ? `Its platforms are ${(0,wording/* list */.p_)(platforms, 10, JSON.stringify)}.` : 'It has none.';
        throw new problem/* InputError */.d({
            file: encoding.spec.file,
            message: `has no platform ${JSON.stringify(platform)}. ${known}`,
        });
    }
    const green = new green_run/* GreenRun */.Jm(encoding, results.length > 0 ? await (0,cases.readReports)(results, cwd, host) : [], platform);
    if (green.cases.length === 0)
        throw new problem/* InputError */.d({ message: `${wanted}, and found none. Name them with "results".` });
    const failed = green.cases.filter(({ outcome }) => outcome === 'fail');
    if (failed.length > 0) {
        const names = (0,wording/* list */.p_)(failed, 3, (found) => JSON.stringify((0,known_case/* fullName */.fq)(found)));
        throw new problem/* InputError */.d({
            message: `${wanted}, but in "results" ${names} failed. Give a green run as "results", and this one as one of the "faults".`,
        });
    }
    return green;
}
/** A test with an `expect` of its own that is not `pass` runs in a green build, and nothing is deferred because of it. */
function greenBuild({ spec }, green, { objective, infer, platform }) {
    const costs = (0,plan_costs/* costsOf */.AR)(spec, (test) => green.secondsOf(test));
    const tests = spec.tests.map((test, at) => ({
        seconds: costs[at].seconds,
        expectation: (test.expect ?? 'pass') === 'pass' ? 'pass' : undefined,
        mustRun: test.alwaysRun ? 'alwaysRun' : undefined,
        unavailable: (0,spec_spec/* isForeign */.j)(test, platform) ? 'elsewhere' : undefined,
    }));
    return { tests, objective, defer: infer === 'all' };
}
async function readFaults(green, { faults: patterns, cwd }, host, onProgress) {
    const { sources, unmatched } = await findFaults(patterns, cwd);
    const noMatch = (names) => `No file matches ${(0,wording/* list */.p_)(names, 5, JSON.stringify)} in ${cwd}. For "faults", name JUnit reports, folders of them, or the report of Stryker or PIT.`;
    if (sources.length === 0)
        throw new problem/* InputError */.d({ message: noMatch(patterns) });
    if (unmatched.length > 0)
        host.warn({ message: noMatch(unmatched) });
    const sets = [];
    for (const [done, source] of sources.entries()) {
        onProgress('reading the faults', done, sources.length);
        sets.push(...(await readSource(source, green, cwd, host)));
    }
    if (sets.length === 0) {
        const message = `${(0,wording/* list */.p_)(sources, 3, ({ path }) => path)}: no JUnit report was found, and no report of Stryker or PIT. Name one of those with "faults".`;
        throw new problem/* InputError */.d({ message });
    }
    return {
        faults: sets.flatMap(({ faults }) => faults),
        harmless: sets.reduce((sum, { harmless }) => sum + harmless, 0),
        unusable: sets.reduce((sum, { unusable }) => sum + unusable, 0),
        unmapped: [...new Set(sets.flatMap(({ unmapped }) => unmapped))],
    };
}
/** The JUnit reports of a source are one build. A mutation report among them stands by itself. */
async function readSource({ path, files }, green, cwd, host) {
    const sets = [];
    const reports = [];
    for (const file of files) {
        const bytes = (0,load_report/* readReportBytes */.CL)(file, cwd);
        const mutations = await readMutations(bytes, file, host);
        const report = mutations ? undefined : await (0,parse/* parseReport */.M)(bytes, file);
        if (mutations)
            sets.push(mutantsOf(mutations, green, file));
        else if (report)
            reports.push(report);
        else
            host.warn({ file, message: 'is no JUnit report, and no report of Stryker or PIT. It was left out.' });
    }
    if (reports.length === 0)
        return sets;
    if ((0,green_run/* repeatsCases */.c7)(reports)) {
        const message = `holds several results of one case, and was read as one faulty build. If it holds a build in each file or folder, name them with ${JSON.stringify(`${path}/*`)}.`;
        host.warn({ file: path, message });
    }
    return [...sets, green.faultOf(path, reports)];
}
function mutantsOf(report, green, file) {
    const set = (0,mutants/* faultsOfMutants */.N)(report, green);
    if (report.tests.length === 0 || set.unmapped.length < report.tests.length)
        return set;
    const [theirs, ours] = [set.unmapped[0], (0,known_case/* fullName */.fq)(green.cases[0])].map((name) => JSON.stringify(name));
    throw new problem/* InputError */.d({
        file,
        message: `none of its tests is in "results". It has names like ${theirs}, and "results" has names like ${ours}. Make both from the same tests and the same commit.`,
    });
}
/** Tells the format by the content. Nothing if the file is no mutation report. */
async function readMutations(bytes, file, host) {
    const start = Buffer.from(bytes.subarray(0, 2000)).toString('latin1').replaceAll('\0', '');
    if (/^[^<\w]*[{[]/.test(start))
        return readStryker((0,decode/* decodeText */.g)(bytes, file).text, file, (problem) => host.warn(problem));
    const root = /<([a-z][^\s/>]*)/i.exec(start.replace(/<!--.*?-->/gs, ''))?.[1];
    if (root === 'mutations')
        return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(975)]).then(__webpack_require__.bind(__webpack_require__, 975))).readPit(bytes, file);
    if (root?.toLowerCase() !== 'html')
        return undefined;
    const message = 'is a web page. Give the JSON report of Stryker ("reporters": ["json"]), or the mutations.xml of PIT.';
    throw new problem/* InputError */.d({ file, message });
}


/***/ }),

/***/ 6807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readReports: () => (/* binding */ readReports)
/* harmony export */ });
/* harmony import */ var _files_find_reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5838);
/* harmony import */ var _files_load_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9726);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);



async function readReports(patterns, cwd, host) {
    const paths = await (0,_files_find_reports_js__WEBPACK_IMPORTED_MODULE_0__/* .findReports */ .zJ)(patterns, cwd);
    if (paths.length === 0) {
        const names = patterns.map((pattern) => JSON.stringify(pattern)).join(', ');
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ message: `No file matches ${names} in ${cwd}. Name JUnit XML files, folders or globs.` });
    }
    const reports = [];
    for (const path of paths) {
        const report = await (0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_1__/* .loadReport */ .N1)(path, cwd);
        if (report)
            reports.push(report);
        else
            host.warn((await (0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_1__/* .passedOver */ .Jn)((0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_1__/* .readReportBytes */ .CL)(path, cwd), path)).warning);
    }
    return reports;
}


/***/ }),

/***/ 8179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  falseLinkProblems: () => (/* binding */ falseLinkProblems),
  faultsJson: () => (/* binding */ faultsJson),
  faultsMarkdown: () => (/* binding */ faultsMarkdown),
  faultsPage: () => (/* binding */ faultsPage),
  faultsTerminal: () => (/* binding */ faultsTerminal)
});

// EXTERNAL MODULE: ./src/render/json.ts
var json = __webpack_require__(5104);
// EXTERNAL MODULE: ./src/render/markdown/layout.ts + 1 modules
var layout = __webpack_require__(253);
// EXTERNAL MODULE: ./src/render/page/layout.ts
var page_layout = __webpack_require__(8334);
// EXTERNAL MODULE: ./src/render/terminal/terminal.ts
var terminal = __webpack_require__(3393);
// EXTERNAL MODULE: ./src/render/text/html-text.ts
var html_text = __webpack_require__(213);
// EXTERNAL MODULE: ./src/render/text/links.ts
var links = __webpack_require__(2019);
// EXTERNAL MODULE: ./src/render/text/markdown-text.ts
var markdown_text = __webpack_require__(8889);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/analysis/faults/candidates.ts
var candidates = __webpack_require__(2750);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var sections_section = __webpack_require__(8070);
// EXTERNAL MODULE: ./src/render/text/duration.ts
var duration = __webpack_require__(3008);
;// CONCATENATED MODULE: ./src/render/faults/outline.ts





const MOST_NAMES = 4;
const untestedSkips = ({ skips }) => skips.filter(({ caught, missed }) => caught + missed === 0);
/** `rows` is the room in each section. */
function faultOutline({ audit, spec, planFile }, style, rows) {
    const where = `All are in ${style.quote(planFile)}.`;
    function section(entries, what, heading, itemOf) {
        const items = entries.slice(0, rows).map(itemOf);
        return entries.length === 0
            ? []
            : [{ ...heading, items, leftOut: (0,sections_section/* leftOut */.ig)(entries.length, items.length, what, where) }];
    }
    const untested = untestedSkips(audit);
    return {
        headline: headline(audit),
        provisos: provisos(audit, style),
        sections: [
            ...section(audit.falseLinks, 'links', {
                title: (0,wording/* count */.U9)(audit.falseLinks.length, 'false link'),
                tone: 'fail',
                lead: 'Make each edit, or strengthen the test that passed until it catches the fault. Then audit again.',
            }, (found) => ({ text: placed(found.link, spec, style), details: falseLinkDetails(found, spec, style) })),
            ...section(untested, 'skips', {
                title: `${(0,wording/* count */.U9)(untested.length, 'skip')} that no fault has put to the test`,
                tone: 'doubt',
                lead: 'To test a skip, break what the skipped test checks, and add that build to the faults.',
            }, ({ id, seconds, because }) => ({
                text: `${style.quote(id)} (${(0,duration/* formatDuration */.a)(seconds)}) is skipped if ${names(because, style)} ${because.length === 1 ? 'passes' : 'pass'}`,
            })),
            ...section(audit.candidates, 'questions', {
                title: `${(0,wording/* count */.U9)(audit.candidates.length, 'question')} for someone who knows the tests`,
                tone: 'plain',
                lead: `At least ${candidates/* LEAST_SUPPORT */.gc} distinct faults agree with each of these links, and none refutes it. That proves nothing: add a link only if the code of the tests shows that it is true.`,
            }, (pair) => ({
                text: `Does a pass of ${style.quote(pair.if)} mean that ${style.quote(pair.then)} passes?`,
                details: [
                    `It would save ${(0,duration/* formatDuration */.a)(pair.seconds)}. ${(0,wording/* count */.U9)(pair.support, 'distinct fault')} failed both.`,
                ],
            })),
            ...section(audit.unmapped, 'names', { title: 'Tests of the mutation report that are not in the green run', tone: 'plain', folded: true }, (name) => ({ text: style.label(name) })),
        ],
    };
}
function headline(audit) {
    const { total, missed, contradicting, unchecked } = audit.faults;
    if (total === 0)
        return { tone: 'doubt', verdict: 'No fault failed a known test', figures: ['no link was put to the test'] };
    const untested = untestedSkips(audit).length;
    const figures = [contradicting > 0 ? (0,wording/* count */.U9)(audit.falseLinks.length, 'false link') : 'no link refuted'];
    if (untested > 0)
        figures.push(`${(0,wording/* numeral */.Dx)(untested)} of ${(0,wording/* count */.U9)(audit.skips.length, 'skip')} untested`);
    else if (contradicting === 0)
        figures.push(`${(0,wording/* count */.U9)(audit.skips.length, 'skip')} put to the test`);
    return {
        tone: contradicting > 0 ? 'fail' : unchecked > 0 ? 'doubt' : 'pass',
        verdict: `Of ${(0,wording/* count */.U9)(total, 'fault')}, this spec would have let ${(0,wording/* numeral */.Dx)(missed)} through`,
        figures,
    };
}
function provisos({ faults, complete, unmapped, withoutResults }, style) {
    const { contradicting, missed, unusable, unchecked } = faults;
    const sentences = [
        contradicting > missed &&
            `${(0,wording/* count */.U9)(contradicting, 'fault')} gave results that the spec calls impossible. In ${missed === 0 ? 'each case' : `${(0,wording/* numeral */.Dx)(contradicting - missed)} of these cases`} the build would not have ended green, but the next fault may fail the skipped test alone.`,
        unusable > 0 &&
            `Not counted: ${(0,wording/* count */.U9)(unusable, 'faulty version')} without usable results, as after a time-out or a crash.`,
        unmapped.length > 0 &&
            `${(0,wording/* count */.U9)(unmapped.length, 'test')} of the mutation report could not be mapped to the green run. Make both from the same commit.`,
        faults.total > 0 &&
            withoutResults.length > 0 &&
            `No fault has a result for ${(0,wording/* count */.U9)(withoutResults.length, 'test')} of the spec: ${names(withoutResults, style)}.`,
        unchecked > 0 && `The spec was too hard to check ${(0,wording/* count */.U9)(unchecked, 'fault')} within the budget.`,
        !complete && contradicting > 0 && 'The search for clashes ended at its budget, so more links may be false.',
    ];
    return sentences.filter((sentence) => sentence !== false);
}
const names = (ids, style) => (0,wording/* list */.p_)(ids, MOST_NAMES, (id) => style.quote(id));
const placed = (link, spec, style) => `${(0,links/* describeLink */.E)(link, style.term)} (${style.quote((0,links/* placeOf */.$)(link.file ?? spec.file, link.line))})`;
/** The fault that shows the link to be false, the edit, and the other links that may be to blame. */
function falseLinkDetails(found, spec, style) {
    const others = (0,wording/* list */.p_)(found.alternatives, MOST_NAMES, (link) => placed(link, spec, style), 'or');
    const more = found.faults > 1 ? ` ${(0,wording/* count */.U9)(found.faults, 'fault')} show this.` : '';
    return [
        describeExample(found.example, style) + more,
        `Smallest edit: ${describeEdit(found, style)}`,
        ...(others ? [`If this link is true, then another is false: ${others}.`] : []),
    ];
}
function describeExample({ fault, passed, failed }, style) {
    const what = fault.description ? ` (${style.label(fault.description)})` : '';
    const place = `${fault.line === undefined ? 'in' : 'at'} ${style.quote((0,links/* placeOf */.$)(fault.file, fault.line))}`;
    return `With the fault ${place}${what}, ${names(failed, style)} failed while ${names(passed, style)} passed.`;
}
function describeEdit({ link, edit }, style) {
    const [owner, targets] = [style.quote(link.from[0]), names(link.to, style)];
    const entry = link.kind === 'requires' ? targets : `the list with ${targets}`;
    const removal = `remove ${entry} from the "${link.kind}" of ${owner}`;
    switch (edit) {
        case 'remove':
            return link.kind === 'rule' ? 'remove this rule.' : `${removal}.`;
        case 'replace':
            return `${removal}, and add a new requirement to its "partiallyVerifies" for what the test needs instead.`;
        case 'makePartial':
            return `move ${targets} from the "verifies" of ${owner} to its "partiallyVerifies".`;
        case 'addRequirement':
            return `add a new requirement to the "partiallyVerifies" of ${owner}, since the test checks more than the spec says.`;
        case 'restructure':
            if (link.hierarchy)
                return `remove the "type" of ${owner}, and write the links that do hold with "requires".`;
            return 'list this test once for each platform, with ids and requirements of its own, in place of "platforms".';
    }
}

;// CONCATENATED MODULE: ./src/render/faults/media.ts









/** The rows of a section. Each medium has room for all the candidates. */
const ROWS = { terminal: 20, markdown: 200, page: 2000 };
/** A job summary may have 1 MiB, and a character takes at most three bytes. */
const SUMMARY_CHARACTERS = 330_000;
const faultsJson = ({ audit }) => (0,json/* renderJson */.h)({
    version: 1,
    ...audit,
    falseLinks: audit.falseLinks.map((found) => ({ ...found, remedy: describeEdit(found, wording/* UNESCAPED */.L6) })),
});
const faultsTerminal = (audited, options) => (0,terminal/* layOutTerminal */.v)(faultOutline(audited, wording/* TERMINAL */.ff, ROWS.terminal), options);
const faultsPage = (audited, readAsset) => (0,page_layout/* layOutPage */.Cq)(faultOutline(audited, html_text/* HTML */.g3, ROWS.page), readAsset);
/** The job summary or, with a smaller `limit` and a link to the run, the comment. */
function faultsMarkdown(audited, limit = SUMMARY_CHARACTERS, runUrl) {
    const closing = runUrl && `[See the run for the full summary](<${encodeURI(runUrl)}>)`;
    const render = (rows) => {
        const { headline, provisos, sections } = faultOutline(audited, markdown_text/* MARKDOWN */.y, rows);
        return `${(0,layout/* paragraphs */.qN)([(0,layout/* headlineMarkdown */.Ux)(headline, provisos), ...sections.map(layout/* sectionMarkdown */.TB), closing])}\n`;
    };
    const room = { actionItems: ROWS.markdown, tests: 0, skips: 0, reference: 0 };
    return ((0,layout/* fitted */.$5)(room, ({ actionItems }) => render(actionItems), (text) => text.length <= limit) ?? render(0));
}
/** Each false link as a problem on its line of the spec. */
const falseLinkProblems = ({ audit, spec }, most) => audit.falseLinks.slice(0, most).map((found) => ({
    file: found.link.file ?? spec.file,
    line: found.link.line,
    message: [
        `False link: ${(0,links/* describeLink */.E)(found.link, wording/* TERMINAL */.ff.term)}.`,
        ...falseLinkDetails(found, spec, wording/* TERMINAL */.ff),
    ].join(' '),
}));


/***/ })

};
