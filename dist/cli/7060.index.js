export const id = 7060;
export const ids = [7060];
export const modules = {

/***/ 3420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ decisive),
  t: () => (/* binding */ explainRequirement)
});

// EXTERNAL MODULE: ./src/logic/budget.ts
var budget = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/logic/derive.ts
var derive = __webpack_require__(5911);
// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(2956);
// EXTERNAL MODULE: ./src/logic/repair.ts
var repair = __webpack_require__(1725);
;// CONCATENATED MODULE: ./src/logic/prover.ts




const STEPS = 50_000_000;
const FREE_CONFLICTS = 40;
const STEPS_IN_CONFLICT = 3_000_000;
/** A longer reason is shown as it was found, and may name a test that it does not need. */
const MOST_TO_SHRINK = 30;
/**
 * Proves one fact from test results, for a person who asks about that fact. It needs no plan and no solver library, so
 * `report.html` runs it in the browser. It decides nothing: callers ask only for facts that the planner has shown.
 */
class Prover {
    encoding;
    repair;
    constructor(encoding) {
        this.encoding = encoding;
        const { formula } = encoding;
        // "All true" is a model of every spec.
        this.repair = new repair/* Repair */.i2(formula, new Uint8Array(formula.variables).fill(1), new Uint8Array(formula.variables));
    }
    /** `passed` says by test whether it passed or failed. None if the fact does not follow, or if the search gave up. */
    prove(fact, passed) {
        const { encoding } = this;
        const goal = this.literalOf(fact);
        const results = Array.from(passed, ([id, holds]) => (0,formula/* literalOf */.Zc)(encoding.testIndex(id), holds));
        const { parts } = encoding.formula;
        let evidence = results.filter((result) => parts[result >> 1] === parts[goal >> 1] && result >> 1 !== goal >> 1);
        let answer = this.ask(goal, evidence);
        if (answer.kind !== 'refuted')
            return undefined;
        const blamed = new Set(answer.blamed);
        evidence = evidence.filter((result) => blamed.has(result >> 1));
        for (const result of evidence.length <= MOST_TO_SHRINK ? evidence : []) {
            const others = evidence.filter((other) => other !== result);
            const without = this.ask(goal, others);
            if (without.kind === 'refuted')
                [evidence, answer] = [others, without];
        }
        return {
            because: evidence.map((result) => encoding.factOf(result).id),
            derivation: (0,derive/* derive */.C)(encoding, (0,repair/* clausesOf */.IN)(answer.proof), evidence, goal, new budget/* Budget */._(STEPS)),
        };
    }
    /** Could the goal be false under this evidence? */
    ask(goal, evidence) {
        const limits = { steps: STEPS, conflicts: FREE_CONFLICTS, stepsInConflict: STEPS_IN_CONFLICT };
        return this.repair.search([goal ^ 1, ...evidence], new Uint8Array(this.encoding.formula.variables), limits);
    }
    literalOf({ kind, id, platform, holds }) {
        const { encoding } = this;
        if (kind === 'test')
            return (0,formula/* literalOf */.Zc)(encoding.testIndex(id), holds);
        for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
            const fact = encoding.factOf(2 * variable);
            if (fact.id === id && fact.platform === platform)
                return (0,formula/* literalOf */.Zc)(variable, holds);
        }
        throw new Error(`The spec has no requirement ${JSON.stringify(id)}.`);
    }
}

// EXTERNAL MODULE: ./src/analysis/requirement-basis.ts
var requirement_basis = __webpack_require__(6278);
;// CONCATENATED MODULE: ./src/analysis/explain-requirement.ts


/** `id` is a requirement of the spec. */
function explainRequirement(encoding, { executed, requirements }, id) {
    const { spec } = encoding;
    const prover = new Prover(encoding);
    const statuses = requirements.filter((entry) => entry.id === id);
    const premises = executed.filter(requirement_basis/* isPremise */.SK).map((test) => [test.id, test.result === 'pass']);
    const witnessOf = (0,requirement_basis/* testedBy */.RO)(spec, executed, (test) => spec.tests[encoding.testIndex(test)]);
    const standingOn = (platform) => {
        const entry = statuses.find((other) => other.platform === platform);
        if (!entry)
            return { platform, status: 'unknown' };
        const fact = { kind: 'requirement', id, platform, holds: entry.status === 'satisfied' };
        const witness = witnessOf(entry);
        // A requirement that was tested is proven from its own test, even if other results prove it too.
        const proof = (witness !== undefined && prover.prove(fact, [[witness, fact.holds]])) || prover.prove(fact, premises);
        return { platform, status: entry.status, basis: witness === undefined ? 'inferred' : 'tested', ...proof };
    };
    return {
        id,
        state: 'requirement',
        platforms: (spec.platforms.length > 0 ? spec.platforms : [undefined]).map(standingOn),
        tests: spec.tests
            .filter(({ verifies, partiallyVerifies }) => verifies.includes(id) || partiallyVerifies.includes(id))
            .map((test) => ({ id: test.id, partially: !test.verifies.includes(id) })),
    };
}
/** The highest platform on which the requirement holds and the lowest on which it does not: the rest follow from them. */
function decisive({ platforms }) {
    const known = platforms.filter((standing) => standing.status !== 'unknown');
    const ends = [
        known.findLast(({ status }) => status === 'satisfied'),
        known.find(({ status }) => status === 'violated'),
    ];
    return ends.filter((standing) => standing !== undefined);
}


/***/ }),

/***/ 7060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainTest: () => (/* binding */ explainTest)
});

// EXTERNAL MODULE: ./src/plan/plan-input.ts
var plan_input = __webpack_require__(8689);
// EXTERNAL MODULE: ./src/plan/planner.ts + 3 modules
var planner = __webpack_require__(724);
// EXTERNAL MODULE: ./src/plan/revising/revision.ts + 2 modules
var revising_revision = __webpack_require__(5956);
;// CONCATENATED MODULE: ./src/analysis/explain.ts
// This folder answers questions about a plan or a spec. Nothing in it decides what runs or whether a build is green.



function explain(solved, test) {
    const { encoding, input, inference, choice, plan } = solved;
    const { id, platform } = encoding.spec.tests[test];
    const { result, unavailable } = input.tests[test];
    if (result)
        return { id, state: 'executed', result: (0,planner/* shownAs */.sE)(result) };
    const deferred = plan.deferred.find((other) => other.id === id);
    const skip = deferred ?? plan.inferred.find((other) => other.id === id);
    if (skip)
        return { id, state: deferred ? 'deferred' : 'inferred', skip, derivation: inference.reasons.deriveInFull(skip) };
    if (unavailable)
        return unavailable === 'elsewhere' ? { id, state: unavailable, platform } : { id, state: unavailable };
    if (choice.postponed.includes(test))
        return { id, state: 'postponed' };
    const covers = plan.deferred.filter(({ because }) => because.includes(id)).map((other) => other.id);
    const needed = encoding.spec.preparations.find((other) => other.id === encoding.spec.tests[test].preparation);
    const preparation = needed && !input.prepared?.has(needed.id) && { id: needed.id, seconds: needed.seconds };
    return { id, state: 'run', why: whyItRuns(solved, test), covers, ...(preparation && { preparation }) };
}
function whyItRuns({ encoding, input, inference, choice }, test) {
    const { formula, spec } = encoding;
    const { solver, contradicted, unproven, expectations, revision } = inference;
    const { mustRun } = input.tests[test];
    const expected = solver.model[test] ? 'pass' : 'fail';
    const idOf = (other) => spec.tests[other].id;
    const contradiction = contradicted.get(formula.parts[test]);
    const conflict = expectations.dropped.get(test);
    if (mustRun)
        return { kind: mustRun };
    if (typeof contradiction === 'object')
        return { kind: 'contradiction', contradiction };
    if (formula.occurrenceStarts[2 * test] === formula.occurrenceStarts[2 * test + 2])
        return { kind: 'unlinked' };
    if (!input.defer)
        return { kind: 'noDefer' };
    if (unproven.has(test))
        return { kind: 'budget' };
    if (!(0,plan_input/* maySkip */.N)(input, test, expected === 'pass'))
        return { kind: 'passNotInferred' };
    if (!conflict && !expectations.kept.includes(test))
        return { kind: 'noExpectation' };
    if (conflict)
        return { kind: 'ignoredExpectation', clashesWith: conflict.filter((other) => other !== test).map(idOf) };
    solver.effort.begin('explaining');
    const closesIn = revision?.doubts.has(test) && new revising_revision/* Reviser */.F(encoding, solver, input.tests).closesIn(test, revision);
    if (closesIn)
        return closesIn;
    if (choice.isLimited)
        return { kind: 'fitsTimeLimit' };
    const deferred = new Set(choice.deferred.map((reason) => reason.test));
    const held = new Uint8Array(formula.variables);
    for (const other of expectations.kept)
        held[other] = Number(other !== test && !deferred.has(other));
    const answer = solver.ask([solver.otherwise(test)], held);
    if (answer.kind !== 'model')
        return { kind: answer.kind === 'refuted' && choice.constraints ? 'order' : 'budget' };
    for (const other of deferred)
        held[other] = 1;
    const alone = solver.ask([solver.otherwise(test)], held);
    const { flipped } = alone.kind === 'model' ? alone : answer;
    return {
        kind: 'uncovered',
        expected,
        requirements: flipped
            .filter((variable) => variable >= formula.tests && variable < encoding.named)
            .map((variable) => encoding.factOf(2 * variable))
            .map(({ id, platform }) => (platform === undefined ? { id } : { id, platform })),
        alternatives: flipped.filter((variable) => deferred.has(variable)).map(idOf),
    };
}

// EXTERNAL MODULE: ./src/analysis/explain-requirement.ts + 1 modules
var explain_requirement = __webpack_require__(3420);
// EXTERNAL MODULE: ./src/build/next-round.ts
var next_round = __webpack_require__(5854);
// EXTERNAL MODULE: ./src/build/summarise.ts + 2 modules
var summarise = __webpack_require__(9261);
// EXTERNAL MODULE: ./src/execution/loop.ts
var loop = __webpack_require__(4122);
// EXTERNAL MODULE: ./src/execution/open-step.ts + 7 modules
var open_step = __webpack_require__(6883);
// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(4086);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
;// CONCATENATED MODULE: ./src/commands/explain.ts









const MOST_GUESSES = 5;
/** Explains a test or a requirement, in the plan that `plan` would make from the same settings. */
function explainTest(settings, host, typed) {
    return (0,open_step/* withStep */.p)(settings, host, { mode: 'plan', writes: false }, async (step) => {
        const { spec, encoding } = step.project;
        const id = typed.normalize('NFC');
        const test = encoding.testIndex(id);
        if (test === undefined && !spec.requirements.some((requirement) => requirement.id === id))
            throw unknownId(spec, id);
        const build = (0,loop/* buildOf */.Y)(step);
        const { assessment } = await (0,next_round/* nextRound */.qy)(build, 0);
        const explanation = test === undefined ? undefined : explain(assessment.solved, test);
        if (explanation && explanation.state !== 'executed' && explanation.state !== 'unanswered')
            return { spec, explanation };
        // The planner knows only that a result proves nothing. The build knows what the result was, and why.
        const { plan, gaps } = await (0,summarise/* summarise */.f)(build, assessment, { planFile: step.files.plan });
        if (!explanation)
            return { spec, explanation: (0,explain_requirement/* explainRequirement */.t)(encoding, plan, id) };
        const executed = plan.executed.find((other) => other.id === id);
        return { spec, explanation: { ...explanation, ...executed, gap: gaps.get(id) } };
    });
}
function unknownId({ file, tests, requirements }, id) {
    const onPlatforms = tests.filter(({ check }) => check === id).map((test) => test.id);
    const ids = [...tests, ...requirements].map((entry) => entry.id);
    const guesses = onPlatforms.length > 0 ? onPlatforms : (0,nearest/* nearest */.p)(id, ids);
    const remedy = guesses.length > 0
        ? `Did you mean ${(0,wording/* list */.p_)(guesses, MOST_GUESSES, JSON.stringify, 'or')}?`
        : 'Give the id of one of its tests or requirements.';
    return new problem/* InputError */.d({ file, message: `has no test ${JSON.stringify(id)}, and no such requirement. ${remedy}` });
}


/***/ })

};
