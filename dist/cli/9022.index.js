export const id = 9022;
export const ids = [9022];
export const modules = {

/***/ 9022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  audit: () => (/* binding */ audit)
});

// EXTERNAL MODULE: ./src/build/build.ts
var build_build = __webpack_require__(2828);
// EXTERNAL MODULE: ./src/plan/costs.ts
var costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/planner.ts + 3 modules
var planner = __webpack_require__(724);
;// CONCATENATED MODULE: ./src/analysis/replay.ts



/**
 * Plays the build again as the plan would have run it, with the full run's results as the answers. Without earlier
 * results it expects passes, since the question is what the builds after this one can save.
 */
async function replay({ project, job }, full) {
    const { spec, encoding, effort } = project;
    const { objective, infer, revise, maxRounds } = job;
    const [previous, { cases }] = [project.history.cases, full.evidence];
    const results = full.evidence.findings.map(build_build/* premiseOf */.hW);
    const isFirst = previous.all.length === 0 && job.expect === 'previous';
    const taken = (0,costs/* costsOf */.AR)(spec, (test) => (0,build_build/* secondsOf */.TM)(cases.of[test]) ?? (0,build_build/* secondsOf */.TM)(previous.of[test]));
    const tests = full.solved.input.tests.map((state, test) => ({
        ...state,
        result: undefined,
        expectation: state.expectation ?? (isFirst && !spec.tests[test].expect ? 'pass' : undefined),
        seconds: isFirst ? taken[test].seconds : state.seconds,
    }));
    const plan = (round, minimalReasons) => (0,planner/* makePlan */.Cs)(encoding, { tests, objective, infer, revise, defer: round < maxRounds }, {
        ...effort,
        minimalReasons,
        onProgress: (stage, done, total) => effort.onProgress?.(`replaying round ${round}, ${stage}`, done, total),
    });
    const isSound = full.solved.plan.contradictions.length === 0;
    const isAllAsExpected = isSound && tests.every(({ expectation }, test) => !expectation || expectation === results[test]);
    let last;
    for (let round = 1; !last; round++) {
        // Only the last round's reasons are shown.
        const isSurelyLast = isAllAsExpected || round >= maxRounds;
        const solved = await plan(round, isSurelyLast);
        const { run, deferred } = solved.choice;
        const isCountedOn = new Set(solved.inference.expectations.kept);
        const asExpected = run.every((test) => !isCountedOn.has(test) || results[test] === (solved.inference.solver.model[test] ? 'pass' : 'fail'));
        if (deferred.length === 0 || (asExpected && isSound))
            last = isSurelyLast ? solved : await plan(round, true);
        for (const test of last ? [] : run) {
            if (results[test])
                tests[test].result = results[test];
            else
                tests[test].unavailable = 'unanswered';
        }
    }
    const skips = last.inference.inferred.concat(last.choice.deferred);
    const isDecisive = (test) => results[test] === 'pass' || results[test] === 'fail';
    const here = [...tests.keys()].filter((test) => tests[test].unavailable !== 'elsewhere');
    const sum = (list) => (0,planner/* roundSeconds */.UR)(list.reduce((all, test) => all + taken[test].seconds, 0));
    const audit = {
        wouldSkip: skips.map(({ skip }) => skip),
        wrong: skips
            .filter(({ test, skip }) => isDecisive(test) && results[test] !== skip.result)
            .map(({ skip }) => skip.id),
        unchecked: here.filter((test) => !isDecisive(test)).map((test) => spec.tests[test].id),
        seconds: { total: sum(here), saved: sum(skips.map(({ test }) => test)) },
    };
    return { audit, last, taken };
}

// EXTERNAL MODULE: ./src/build/project.ts
var project = __webpack_require__(9821);
// EXTERNAL MODULE: ./src/build/summarise.ts + 2 modules
var summarise = __webpack_require__(9261);
// EXTERNAL MODULE: ./src/execution/loop.ts
var loop = __webpack_require__(4122);
// EXTERNAL MODULE: ./src/execution/open-step.ts + 7 modules
var open_step = __webpack_require__(6883);
// EXTERNAL MODULE: ./src/execution/publish.ts + 5 modules
var publish = __webpack_require__(1584);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
;// CONCATENATED MODULE: ./src/commands/audit.ts








function audit(settings, host) {
    return (0,open_step/* withStep */.p)(settings, host, { mode: 'audit' }, async (step) => {
        // An audit is there to notice a test that an edit has weakened, so a changed test's pass is held against the spec too.
        const build = { ...(0,loop/* buildOf */.Y)(step), project: (0,project/* withoutReruns */.sD)(step.project) };
        if (build.ledger.reports.length + build.ledger.results.length === 0)
            throw new problem/* InputError */.d({
                message: 'An audit needs the JUnit reports of a full run, and found none. Name them with "results".',
            });
        const full = await (0,build_build/* assess */.no)(build, { defer: false, revise: false });
        const replayed = await replay(build, full);
        const particulars = { audit: replayed.audit, explained: replayed.last, planFile: step.files.plan };
        const result = (0,publish/* publish */.mk)(step, await (0,summarise/* summarise */.f)(build, { ...full, costs: replayed.taken }, particulars));
        await (0,publish/* keepHistory */.YL)(step, (0,loop/* buildOf */.Y)(step), full);
        return result;
    });
}


/***/ })

};
