export const id = 2714;
export const ids = [2714];
export const modules = {

/***/ 6278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ testedBy),
/* harmony export */   SK: () => (/* binding */ isPremise)
/* harmony export */ });
/* unused harmony export levelOf */
/** The platform on which a test's result says something about requirements: its own, or else the lowest. */
const levelOf = (spec, test) => test.platform ?? spec.platforms[0];
/** Whether anything may follow from a test's result. */
const isPremise = ({ result, blocked, proves }) => result !== 'flaky' && !blocked && proves !== false;
/**
 * Tells a requirement that was *tested* from one whose status is *inferred*. A status is tested if a test that names
 * the requirement ran on that very platform and shows the status: a pass of a test that verifies the whole requirement,
 * or a failure of a test that verifies all or a part of it. The function that is returned gives that test.
 */
function testedBy(spec, executed, testOf) {
    const shown = new Map();
    for (const { id, result } of executed.filter(isPremise)) {
        const test = testOf(id);
        if (!test)
            continue;
        const platform = levelOf(spec, test);
        if (!shown.has(platform))
            shown.set(platform, { satisfied: new Map(), violated: new Map() });
        const { satisfied, violated } = shown.get(platform);
        if (result === 'pass')
            for (const requirement of test.verifies)
                satisfied.set(requirement, id);
        else
            for (const requirement of test.verifies.concat(test.partiallyVerifies))
                violated.set(requirement, id);
    }
    return ({ id, platform, status }) => shown.get(platform)?.[status].get(id);
}


/***/ }),

/***/ 9055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ account),
/* harmony export */   o: () => (/* binding */ vanishedCases)
/* harmony export */ });
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9215);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9821);
/* harmony import */ var _wholeness_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7504);
// The rule of accounting: everything that was due has passed, been inferred or been excused, and every command ended
// well. Whatever falls short of that is a blocker, and a build is green if it has no blocker.




function account(build, assessment, circumstances = {}) {
    const { blockers, excused } = accountForTests(build, assessment, circumstances);
    const hasFailure = assessment.evidence.cases.all.some(({ outcome }) => outcome === 'fail');
    return {
        excused,
        blockers: blockers.concat(commandsThatEndedBadly(build, assessment.evidence, hasFailure), missingShards(build, assessment.evidence, circumstances), missingReports(build, assessment.evidence, circumstances)),
    };
}
function accountForTests({ project, job, ledger }, { evidence, solved }, { assumed }) {
    const { findings, cases, askedIn } = evidence;
    const { plan, inference, input } = solved;
    // Stryker disable next-line ArrayDeclaration: an id that the spec lacks names no test.
    const assumedRun = new Set((0,_project_js__WEBPACK_IMPORTED_MODULE_2__/* .testsNamed */ .hD)(project, assumed?.run ?? []));
    const { tests } = project.spec;
    const heardFrom = new Set([
        undefined,
        ...ledger.rounds.map(({ runsOn }) => runsOn),
        ...tests.map(({ platform }, test) => cases.of[test] && platform),
    ]);
    // `--missing warn` is for a test that was asked for, on a platform that ran. A deferred test is absent because we left it out.
    const isForgiven = (test) => job.missing === 'warn' &&
        findings[test].gap.kind === 'notReported' &&
        (askedIn[test] > 0 || assumedRun.has(test)) &&
        heardFrom.has(tests[test].platform) &&
        // A shard's only test may be the one that is gone. Elsewhere, a build in which nothing ran is broken.
        (cases.all.length > 0 || job.role.kind === 'shard');
    const due = inference.open.filter((test) => input.tests[test].unavailable !== 'elsewhere' && !findings[test].excused);
    const open = due.filter((test) => !isForgiven(test));
    // Stryker disable next-line ArrayDeclaration: an id that the spec lacks names no test.
    const postponed = new Set((0,_project_js__WEBPACK_IMPORTED_MODULE_2__/* .testsNamed */ .hD)(project, plan.postponed ?? ledger.rounds.at(-1)?.postponed ?? []));
    const failed = [...findings.keys()].filter((test) => findings[test].result === 'fail');
    const ids = (list) => list.map((test) => tests[test].id);
    const lists = [
        { kind: 'failed', tests: ids(failed.filter((test) => !findings[test].gap)) },
        { kind: 'blocked', tests: ids(failed.filter((test) => findings[test].gap)) },
        { kind: 'inferredFailure', tests: plan.inferred.filter(({ result }) => result === 'fail').map(({ id }) => id) },
        { kind: 'contradiction', tests: [...new Set(plan.contradictions.flatMap(({ tests }) => tests))] },
        { kind: 'undecided', tests: ids(open.filter((test) => !postponed.has(test))) },
        { kind: 'postponed', tests: ids(open.filter((test) => postponed.has(test))) },
    ];
    const blockers = lists.filter(({ tests }) => tests.length > 0);
    const outside = cases.all
        .filter(({ tests, outcome }) => tests.length === 0 && outcome === 'fail')
        .map((found) => ({ name: (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(found), message: found.message, blocked: found.blocked }));
    if (outside.length > 0)
        blockers.push({ kind: 'failedOutside', cases: outside });
    const forgiven = new Set(due.filter(isForgiven));
    return { blockers, excused: [...findings.keys()].filter((test) => findings[test].excused || forgiven.has(test)) };
}
function commandsThatEndedBadly({ job, ledger }, { cases, sources }, hasFailure) {
    const blockers = ledger.problems.map(({ problem }) => ({ kind: 'runProblem', problem }));
    for (const { report, note } of ledger.reports) {
        for (const { suite, message } of report.suiteErrors) {
            if (note)
                blockers.push({ kind: 'runProblem', problem: { kind: 'suite', message } });
            else
                blockers.push({ kind: 'suiteError', report: report.path, suite, error: message });
        }
    }
    // If the command ended well, a case that both failed and passed was retried. Otherwise it may be two tests.
    for (const { found, source } of cases.disagreeing)
        if (sources[source].ending !== 'clean')
            blockers.push({ kind: 'repeats', report: found.report, case: (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(found) });
    if (ledger.began.mode === 'run' && ledger.rounds.some(({ ending }) => !ending))
        blockers.push({ kind: 'unfinished' });
    if (job.testOutcomes.includes('cancelled'))
        blockers.push({ kind: 'stepCancelled' });
    if (job.testOutcomes.includes('failure') && !hasFailure)
        blockers.push({ kind: 'stepFailed' });
    return blockers;
}
/**
 * A shard's results file says which shard it is. Plain reports do not, and then a shard counts as there if one of its
 * tests ran. What the closing job ran itself is left aside, since it must not hide that a shard is missing.
 */
function missingShards({ project, job, ledger }, { cases, sources }, { assumed }) {
    if (job.role.kind === 'shard')
        return [];
    const matrices = new Map();
    for (const { note, failuresOnly } of ledger.reports) {
        if (!note?.shard || failuresOnly)
            continue;
        const key = JSON.stringify([note.platform, job.build.run ?? note.run]);
        const { count = 0, arrived = new Set() } = matrices.get(key) ?? {};
        matrices.set(key, {
            platform: note.platform,
            count: Math.max(count, note.shard.count),
            arrived: arrived.add(note.shard.index),
        });
    }
    const blockers = [...matrices.values()].flatMap(({ platform, count, arrived }) => Array.from({ length: count }, (_, at) => at + 1)
        .filter((index) => !arrived.has(index))
        .map((index) => ({ kind: 'shardMissing', index, count, platform })));
    if ([...matrices.values()].some(({ platform }) => job.platform === undefined || platform === job.platform))
        return blockers;
    const cameFromShard = ({ ranIn }) => ranIn.some((source) => !sources[source].isOurs);
    const lacksUnlisted = project.history.cases.all.some((known) => (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi)(known) && ranLastTime(known)) &&
        !cases.all.some((found) => (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi)(found) && cameFromShard(found));
    const shares = (ledger.split ?? assumed?.split)?.shares ?? [];
    shares.forEach(({ tests: ids, platform }, at) => {
        // Set-up runs in other shards too. A share that has nothing else is the only one of its platform.
        const all = (0,_project_js__WEBPACK_IMPORTED_MODULE_2__/* .testsNamed */ .hD)(project, ids);
        const own = all.filter((test) => !project.spec.tests[test].setUp);
        const onItsPlatform = all.filter((test) => project.spec.tests[test].platform !== undefined);
        const telling = [own, onItsPlatform].find((tests) => tests.length > 0) ?? all;
        const isSilent = telling.length > 0 && !telling.some((test) => cases.of[test]?.some(cameFromShard));
        if (isSilent || (at === 0 && lacksUnlisted))
            blockers.push({ kind: 'shardMissing', index: at + 1, count: shares.length, platform });
    });
    return blockers;
}
const ranLastTime = ({ outcome, standIn, missed }) => outcome !== 'skipped' && !standIn && !missed;
/** The cases outside the spec that ran last time, that fall to this job, and that are in no report now. */
function vanishedCases({ project, job }, { cases }) {
    const before = project.history.cases.all.filter((known) => (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi)(known) && ranLastTime(known));
    return (0,_job_js__WEBPACK_IMPORTED_MODULE_1__/* .ownsUnlisted */ .GV)(job) ? (0,_wholeness_js__WEBPACK_IMPORTED_MODULE_3__/* .missingFrom */ .f)(cases.all.filter(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi), before) : [];
}
/** The signs that a test step of the workflow's own wrote no report. */
function missingReports(build, evidence, { results }) {
    if (!results)
        return [];
    const { job, ledger } = build;
    const isIdleShard = job.role.kind === 'shard' && ledger.rounds.every(({ tests, by }) => tests.length === 0 && by === 'inclusion');
    const wasAsked = (results.isGiven || ledger.rounds.length > 0) && !isIdleShard;
    if (wasAsked && evidence.sources.length === 0)
        return [{ kind: 'noReport' }];
    const old = ledger.reports.find(({ failuresOnly }) => failuresOnly === 'old');
    if (old && ledger.reports.every(({ round }) => round === 0))
        return [{ kind: 'onlyOldReport', report: old.report.path }];
    // A second round that was not needed leaves no file either. So a missing file alone is no blocker, and the outcomes
    // of the test steps settle the matter.
    if (job.testOutcomes.length > 0)
        return [];
    const lacksCases = vanishedCases(build, evidence).length > 0 ||
        evidence.findings.some(({ gap }, test) => evidence.askedIn[test] > 0 &&
            (gap?.kind === 'notReported' || gap?.kind === 'caseMissing' || gap?.kind === 'userFilter') &&
            build.project.history.cases.of[test]?.some(ranLastTime));
    return lacksCases ? results.unmatched.map((pattern) => ({ kind: 'reportMissing', pattern })) : [];
}


/***/ }),

/***/ 2828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nr: () => (/* binding */ testStates),
/* harmony export */   Qo: () => (/* binding */ previousCosts),
/* harmony export */   TM: () => (/* binding */ secondsOf),
/* harmony export */   hW: () => (/* binding */ premiseOf),
/* harmony export */   nh: () => (/* binding */ testsOfSitting),
/* harmony export */   no: () => (/* binding */ assess),
/* harmony export */   xr: () => (/* binding */ buildsInferred)
/* harmony export */ });
/* harmony import */ var _plan_costs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9249);
/* harmony import */ var _plan_planner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(724);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1552);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8899);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9821);
/* harmony import */ var _shards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7303);






/** The rule of inference. */
function premiseOf({ result, gap }) {
    return result === 'flaky' || (result && gap) ? 'inconclusive' : result;
}
async function assess(build, choices = {}, evidence = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .gatherEvidence */ .h)(build)) {
    const { project, job } = build;
    const costs = previousCosts(project);
    const { objective, defer, infer, revise } = job;
    const tests = testStates(build, evidence, costs);
    const input = { tests, objective, defer, infer, revise, prepared: preparedIn(build, evidence), ...choices };
    return { evidence, costs, solved: await (0,_plan_planner_js__WEBPACK_IMPORTED_MODULE_1__/* .makePlan */ .Cs)(project.encoding, input, project.effort) };
}
/** What a test's cases took when they last ran. */
function secondsOf(cases) {
    let sum;
    for (const { outcome, inferred, seconds } of cases ?? []) {
        if (seconds !== undefined && (outcome !== 'skipped' || inferred))
            sum = (sum ?? 0) + seconds;
    }
    return sum;
}
const previousCosts = ({ spec, history }) => (0,_plan_costs_js__WEBPACK_IMPORTED_MODULE_0__/* .costsOf */ .AR)(spec, (test) => secondsOf(history.cases.of[test]));
/** How many builds in a row a test has been inferred. */
const buildsInferred = (cases) => cases?.reduce((most, { inferred }) => Math.max(most, inferred?.builds ?? 0), 0) ?? 0;
/** A test whose last result proved nothing will most likely prove nothing again, so no plan should rest on it. */
function previousResult(cases) {
    if (!cases)
        return undefined;
    const outcomes = cases.map(({ outcome, inferred, blocked, caveat, missed }) => inferred?.result ?? (blocked || caveat || missed ? undefined : outcome));
    if (outcomes.includes('fail'))
        return 'fail';
    return outcomes.every((outcome) => outcome === 'pass') ? 'pass' : undefined;
}
function expectationOf({ project, job }, test) {
    if (project.isChanged(test))
        return undefined;
    const expect = project.spec.tests[test].expect ?? job.expect;
    if (expect === 'previous')
        return previousResult(project.history.cases.of[test]);
    return expect === 'unknown' ? undefined : expect;
}
function mustRun({ project, job }, test, isRetaken) {
    if (project.spec.tests[test].alwaysRun)
        return 'alwaysRun';
    if (project.isChanged(test))
        return 'changed';
    if (project.clashed.has(test))
        return 'clashed';
    return isRetaken || buildsInferred(project.history.cases.of[test]) >= job.refresh ? 'refresh' : undefined;
}
/** Puts the spec, the history and this build's evidence together, for the planner. */
function testStates(build, { findings, askedIn }, costs) {
    const scope = (0,_shards_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeOfShard */ .KZ)(build, (test) => {
        const premise = premiseOf(findings[test]);
        return premise ? premise !== expectationOf(build, test) : askedIn[test] > 0;
    });
    const { project, job, ledger } = build;
    const retaken = new Set([
        ...(0,_project_js__WEBPACK_IMPORTED_MODULE_3__/* .testsNamed */ .hD)(project, ledger.retakenIds),
        ...ledger.retakenCases.flatMap(({ path, cases }) => cases.flatMap((one) => project.match(one, path))),
    ]);
    // A run that defers nothing is to run everything, also if it was interrupted.
    const isResumedFullRun = !job.defer && ledger.rounds.some(({ isSettled }) => isSettled);
    return project.spec.tests.map((entry, test) => {
        const isElsewhere = (0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_5__/* .isForeign */ .j)(entry, job.platform) || (scope && !scope.has(test));
        const isUnanswered = askedIn[test] > 0 || findings[test].excused;
        return {
            result: premiseOf(findings[test]),
            expectation: expectationOf(build, test),
            seconds: costs[test].seconds,
            mustRun: mustRun(build, test, isResumedFullRun || retaken.has(test)),
            unavailable: isElsewhere ? 'elsewhere' : isUnanswered ? 'unanswered' : undefined,
        };
    });
}
/** The tests that this job has asked for or taken one by one, since it started or was last resumed. */
const testsOfSitting = ({ project, ledger }) => (0,_project_js__WEBPACK_IMPORTED_MODULE_3__/* .testsNamed */ .hD)(project, [
    ...ledger.rounds.flatMap(({ tests, isSettled }) => (isSettled ? [] : tests)),
    ...ledger.results.flatMap(({ id, round }) => (round > 0 && !ledger.rounds[round - 1].isSettled ? id : [])),
]);
/** A preparation is in place once a test that needs it has run here. Another job or another day has its own bench. */
function preparedIn({ project, ledger }, { cases, sources }) {
    const isHere = (source) => !sources[source].note && !sources[source].isSettled;
    if (ledger.reports.length + ledger.results.length === 0)
        return new Set();
    return new Set(project.spec.tests.flatMap(({ preparation }, test) => preparation !== undefined && cases.of[test]?.some(({ ranIn }) => ranIn.some(isHere)) ? preparation : []));
}


/***/ }),

/***/ 8899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ gatherEvidence)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1197);
/* harmony import */ var _junit_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6896);
/* harmony import */ var _origin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2184);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9821);
/* harmony import */ var _wholeness_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7504);
// Gathers what a build has seen of each test, and puts it to the rules of origin and wholeness. It decides nothing itself.







const NONE = [];
function gatherEvidence(build) {
    const { project, job, ledger } = build;
    const { spec, history } = project;
    const sources = [...ledger.reports.map((entry) => sourceOf(build, entry)), ...givenResults(build)];
    const cases = (0,_junit_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeCases */ .o)(sources, spec.tests.length);
    const namesakes = (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .findNamesakes */ .Wv)(spec, cases);
    if (namesakes.size > 0)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([...namesakes.values()]);
    const notes = ledger.reports.flatMap(({ note, failuresOnly }) => (note && !failuresOnly ? note : []));
    const askedIn = new Int32Array(spec.tests.length);
    const unfiltered = new Set(notes.flatMap((note) => (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, note.unfiltered)));
    ledger.rounds.forEach(({ tests, by, isSettled }, at) => {
        for (const test of (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, tests)) {
            if (!isSettled)
                askedIn[test] = at + 1;
            if (by === 'exclusion')
                unfiltered.add(test);
        }
    });
    const remarks = remarksOf(build, notes);
    const askingOf = askings(build, cases, sources);
    const filter = ledger.rounds.some(({ selecting }) => selecting !== 'filter') ? 'lists' : 'ourFilter';
    const wasFiltered = ledger.rounds.length > 0 || notes.length > 0;
    const findings = spec.tests.map((entry, test) => (0,_wholeness_js__WEBPACK_IMPORTED_MODULE_5__/* .findingOf */ .h)({
        cases: cases.of[test]?.filter((one) => !one.standIn) ?? NONE,
        standIn: cases.of[test]?.find((one) => one.standIn),
        elsewhere: cases.elsewhere.get(test),
        known: history.cases.of[test]?.filter((one) => !one.standIn) ?? NONE,
        matching: entry.match.length === 0 ? 'id' : (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_6__/* .isOpenEnded */ .VL)(entry) ? 'openEnded' : 'names',
        isChanged: project.isChanged(test),
        reports: sources,
        asked: askedIn[test] > 0 ? askingOf(test, askedIn[test]) : undefined,
        cutBy: wasFiltered && !unfiltered.has(test) ? filter : 'nobody',
        hasReports: ledger.reports.length > 0,
        isShard: job.role.kind === 'shard',
        remarks: remarks.get(test) ?? NONE,
    }));
    return { cases, sources, findings, askedIn, unfiltered };
}
function sourceOf(build, entry) {
    const { report, round, note, hash } = entry;
    const cases = (0,_origin_js__WEBPACK_IMPORTED_MODULE_3__/* .countedCases */ .IG)(entry, build.ledger, build.project);
    const isOurs = hash === undefined;
    const collected = report.collected && new Set(cases.map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .homeOf */ .lt));
    const { isSettled } = build.ledger.rounds[round - 1] ?? {};
    return {
        cases,
        round,
        note,
        isOurs,
        isSettled,
        collected,
        ending: endingOf(build, entry),
        start: isOurs ? round : undefined,
    };
}
/** How the command that wrote a report ended, as far as that is known. */
function endingOf({ job, ledger }, { round, report }) {
    if (report.suiteErrors.length > 0 || job.testOutcomes.includes('cancelled'))
        return 'cut short';
    const ending = ledger.rounds[round - 1]?.ending;
    if (ending)
        return ending;
    if (job.testOutcomes.includes('failure'))
        return 'failures';
    return job.testOutcomes.includes('success') ? 'clean' : undefined;
}
function givenResults({ project, ledger }) {
    const byRound = new Map();
    for (const { id, result, round, seconds, message, signature } of ledger.results) {
        const test = project.testIndex(id);
        const found = {
            ...(0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .standIn */ .us)(id, test ?? 0, result === 'pass' ? 'pass' : 'fail'),
            seconds,
            message,
            signature,
            element: 0,
        };
        if (test === undefined)
            found.tests = [];
        if (result === 'blocked')
            found.blocked = true;
        (byRound.get(round) ?? byRound.set(round, []).get(round)).push(found);
    }
    return [...byRound].map(([round, cases]) => ({
        cases,
        round,
        isOurs: round > 0,
        isSettled: ledger.rounds[round - 1]?.isSettled,
    }));
}
function remarksOf({ project, job }, notes) {
    const remarks = new Map();
    for (const note of notes) {
        const isOtherPlatform = job.platform !== undefined && note.platform !== job.platform;
        for (const remark of ['excused', 'lost', 'whole', 'inconclusive']) {
            for (const test of (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, note[remark] ?? NONE)) {
                // A test without a platform that lacked cases on another platform may well have them on this one.
                if (isOtherPlatform && remark !== 'inconclusive' && project.spec.tests[test].platform === undefined)
                    continue;
                remarks.set(test, [...(remarks.get(test) ?? NONE), remark]);
            }
        }
    }
    return remarks;
}
/** Where the plain reports of shards come together, a report answers only for the one shard whose tests ran in it. */
function askings({ project, job, ledger }, cases, sources) {
    const shares = job.role.kind === 'shard' ? NONE : (ledger.split?.shares ?? NONE);
    const shardOf = new Map(shares.flatMap(({ tests }, shard) => (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, tests).map((test) => [test, shard])));
    const shardsIn = sources.map(() => new Set());
    for (const [test, shard] of shardOf) {
        if (project.spec.tests[test].setUp)
            continue;
        for (const { ranIn } of cases.of[test] ?? NONE)
            for (const source of ranIn)
                shardsIn[source].add(shard);
    }
    const askingOf = ({ selecting, by, ending }, answers) => ({
        byInclusion: by === 'inclusion',
        ranCleanly: selecting === 'filter' &&
            (ending
                ? ending === 'clean'
                : answers.length > 0 && answers.every((source) => sources[source].ending === 'clean')),
        answers,
    });
    const byRound = ledger.rounds.map((round, at) => askingOf(round, [...sources.keys()].filter((source) => sources[source].round === at + 1 && !sources[source].note)));
    return (test, round) => {
        if (shares.length < 2 || !ledger.rounds[round - 1].split)
            return byRound[round - 1];
        const isOfItsShard = (source) => shardsIn[source].size === 1 && shardsIn[source].has(shardOf.get(test));
        return askingOf(ledger.rounds[round - 1], byRound[round - 1].answers.filter(isOfItsShard));
    };
}


/***/ }),

/***/ 4840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   VW: () => (/* binding */ nextCases),
/* harmony export */   g1: () => (/* binding */ HISTORY_VERSION),
/* harmony export */   wn: () => (/* binding */ writeHistory)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3520);
/* harmony import */ var _junit_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6896);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1554);
/* harmony import */ var _junit_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4103);
/* harmony import */ var _plan_inference_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(398);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1552);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2828);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9215);
/* harmony import */ var _origin_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2184);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9821);
/* harmony import */ var _results_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6337);
// `history.xml` is what a build hands to the next: each case's name, outcome and time, each test's fingerprint, and the
// results that clashed with the spec. It chooses what runs, and never proves anything.












const HISTORY_VERSION = '1';
/** A case outside the spec that no report has held in so many builds in a row is forgotten. */
const UNLISTED_PATIENCE = 3;
function readHistory(reports, index) {
    const { spec } = index;
    const merged = (0,_junit_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeCases */ .o)(reports.map((report) => ({ cases: (0,_origin_js__WEBPACK_IMPORTED_MODULE_8__/* .earlierCases */ .oj)(report, index) })), spec.tests.length);
    // A test that moved to another class can leave both in our own history. It runs, and that clears the history.
    const namesakes = (0,_project_js__WEBPACK_IMPORTED_MODULE_9__/* .findNamesakes */ .Wv)(spec, merged);
    const isOurs = reports.every((report) => (0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_3__/* .propertyOf */ .$r)(report, _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.history) !== undefined);
    if (namesakes.size > 0 && !isOurs)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([...namesakes.values()]);
    const isClear = ({ tests }) => !tests.some((test) => namesakes.has(test));
    const cases = namesakes.size > 0 ? (0,_junit_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .byTest */ .y)(merged.all.filter(isClear), spec.tests.length) : merged;
    const fingerprints = new Map();
    for (const report of reports) {
        for (const [id, value] of Object.entries((0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonProperty */ .U)(report, _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.fingerprints) ?? {}))
            fingerprints.set(id, [...(fingerprints.get(id) ?? []), `${value}`]);
    }
    const clashes = reports
        .flatMap((report) => (0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonProperty */ .U)(report, _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.clashes))
        .filter(Array.isArray);
    return { cases, fingerprints, clashes };
}
/** The cases of the next build's history. An audit has no verdict. */
function nextCases(build, assessment, verdict) {
    const { project, ledger } = build;
    const { spec, history } = project;
    const { findings } = assessment.evidence;
    const inferred = new Map(assessment.solved.inference.inferred.map(({ test, skip }) => [test, skip.result]));
    const current = (0,_results_file_js__WEBPACK_IMPORTED_MODULE_10__/* .casesOfBuild */ .Jo)(assessment.evidence).filter((found) => !found.standIn || found.tests.length > 0);
    const carry = carrier(build, assessment, verdict, inferred);
    const kept = new Map();
    for (const old of history.cases.all) {
        const carried = carry(old);
        if (carried)
            kept.set((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(old), carried);
    }
    // A skip that may be a filter's says nothing new, and neither does a blocked case.
    const wasFiltered = ledger.rounds.length > 0 || ledger.reports.some(({ note }) => note);
    const isSkippedForReal = (test) => findings[test].excused || (!wasFiltered && !inferred.has(test));
    const hasRun = new Set();
    for (const found of current) {
        const key = (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(found);
        // Reporters differ in whether they give a file, and one case must not stay under both keys.
        const bare = found.file && (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)({ ...found, file: '' });
        const old = kept.get(key) ?? (kept.has(bare) ? { ...kept.get(bare), file: found.file } : undefined);
        kept.delete(bare);
        const isNews = !found.blocked && (found.outcome !== 'skipped' || (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnlisted */ .fi)(found) || found.tests.some(isSkippedForReal));
        const name = {
            ...found,
            outcome: 'skipped',
            blocked: undefined,
            caveat: undefined,
            signature: undefined,
        };
        const next = !isNews
            ? old?.missed
                ? { ...old, missed: undefined }
                : (old ?? name)
            : found.signature
                ? { ...found, signature: undefined }
                : found;
        if (isNews && found.outcome !== 'skipped')
            hasRun.add(next);
        kept.set(key, next);
    }
    const cases = [...kept.values()];
    const hasCase = new Uint8Array(spec.tests.length);
    for (const { tests } of cases)
        for (const test of tests)
            hasCase[test] = 1;
    for (const test of inferred.keys())
        if (!hasCase[test])
            cases.push((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .standIn */ .us)(spec.tests[test].id, test, 'skipped'));
    return cases.map((found) => {
        const tests = hasRun.has(found) ? [] : found.tests.filter((test) => inferred.has(test));
        if (tests.length === 0)
            return found;
        const result = tests.some((test) => inferred.get(test) === 'pass') ? 'pass' : 'fail';
        const builds = 1 + tests.reduce((most, test) => Math.max(most, (0,_build_js__WEBPACK_IMPORTED_MODULE_6__/* .buildsInferred */ .xr)(history.cases.of[test])), 0);
        const seconds = found.outcome !== 'skipped' || found.inferred ? found.seconds : undefined;
        return { ...found, outcome: 'skipped', blocked: undefined, seconds, inferred: { result, builds } };
    });
}
/**
 * Says what becomes of an earlier case if this build has no copy of it. A case that was due and did not come may have
 * been deleted, or the user's command may leave it out. While it is remembered its test proves nothing, so it is
 * forgotten only if the test's sources have changed, or after `refresh` builds.
 */
function carrier(build, { evidence }, verdict, inferred) {
    const { project, job } = build;
    const { findings, cases } = evidence;
    const wentWell = !verdict?.faults.length;
    const isUneventful = !verdict || (wentWell && !cases.all.some(({ outcome }) => outcome === 'fail'));
    const sawAllUnlisted = isUneventful && job.platform === undefined && ((0,_results_file_js__WEBPACK_IMPORTED_MODULE_10__/* .ranUnlisted */ .gZ)(build) || !verdict);
    const missedAgain = (old, patience) => (old.missed ?? 0) + 1 >= patience ? undefined : { ...old, missed: (old.missed ?? 0) + 1 };
    const hasPassed = (test) => findings[test].result === 'pass' || findings[test].result === 'flaky';
    const hasRun = (test) => cases.of[test]?.some(({ outcome, blocked }) => outcome !== 'skipped' && !blocked) ?? false;
    const isMissed = (test) => {
        const kind = findings[test].gap?.kind;
        const wasDue = evidence.askedIn[test] > 0 || build.ledger.rounds.length === 0;
        const isOwn = !inferred.has(test) && !(0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_11__/* .isForeign */ .j)(project.spec.tests[test], job.platform);
        return (kind === 'caseGone' || (isUneventful && wasDue && isOwn && (kind === 'caseMissing' || kind === 'notReported')));
    };
    return (old) => {
        if (old.standIn)
            return old.tests.length === 0 || old.tests.some((test) => hasRun(test) || findings[test].excused)
                ? undefined
                : old;
        if ((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnlisted */ .fi)(old)) {
            if (sawAllUnlisted)
                return undefined;
            return wentWell && (0,_job_js__WEBPACK_IMPORTED_MODULE_7__/* .ownsUnlisted */ .GV)(job) ? missedAgain(old, Math.min(job.refresh, UNLISTED_PATIENCE)) : old;
        }
        if (old.tests.some(hasPassed))
            return undefined;
        if (!old.tests.some(isMissed))
            return old;
        return old.tests.some((test) => project.isChanged(test) && hasRun(test))
            ? undefined
            : missedAgain(old, job.refresh);
    };
}
/** A changed test's pass proves nothing in this build, but will in the next. So if it clashes with a failure, the next must know. */
function clashesOf({ encoding, effort }, { evidence, solved }) {
    const hasChanged = (test) => evidence.findings[test].gap?.kind === 'changed';
    const { tests } = solved.input;
    if (!tests.some(({ result }) => result === 'fail') || !tests.some((_, test) => hasChanged(test)))
        return solved.plan.contradictions;
    return (0,_plan_inference_js__WEBPACK_IMPORTED_MODULE_5__/* .infer */ .x)(encoding, tests.map((state, test) => (hasChanged(test) ? { ...state, result: 'pass' } : state)), effort).contradictions;
}
/** `fingerprints` are those of `cases`, by test. A changed test keeps its old fingerprint until it has passed. */
function writeHistory({ project, job }, assessment, cases, fingerprints) {
    const { spec, history } = project;
    const { evidence } = assessment;
    const kept = spec.tests.flatMap((entry, test) => {
        const { result, gap } = evidence.findings[test];
        const hasPassed = result === 'pass' || result === 'flaky' || gap?.kind === 'caseGone';
        const old = history.fingerprints.get(entry.id)?.[0];
        const isNew = old === undefined && !(0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_11__/* .isForeign */ .j)(entry, job.platform);
        const value = hasPassed || isNew || project.isChanged(test) === false ? fingerprints[test] : old;
        return value === undefined ? [] : [[entry.id, value]];
    });
    // A clash is over once all its tests have results that prove something, and those no longer clash.
    const isUnsettled = (test) => !evidence.findings[test].result || evidence.findings[test].gap !== undefined;
    const lasting = history.clashes.filter((ids) => (0,_project_js__WEBPACK_IMPORTED_MODULE_9__/* .testsNamed */ .hD)(project, ids).some(isUnsettled));
    const clashes = new Set([...clashesOf(project, assessment).map(({ tests }) => tests), ...lasting].map((ids) => JSON.stringify(ids)));
    const marks = [{ name: _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.history, value: HISTORY_VERSION }];
    if (kept.length > 0)
        marks.push({ name: _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.fingerprints, value: JSON.stringify(Object.fromEntries(kept)) });
    if (clashes.size > 0)
        marks.push({ name: _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.clashes, value: `[${[...clashes].join()}]` });
    return (0,_junit_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJunit */ .U)({ marks, cases, errors: [], bind: false }, spec);
}


/***/ }),

/***/ 9215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ resolveJob),
/* harmony export */   GV: () => (/* binding */ ownsUnlisted),
/* harmony export */   a_: () => (/* binding */ requireShard),
/* harmony export */   k8: () => (/* binding */ runsOn),
/* harmony export */   p5: () => (/* binding */ platformNamed)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4429);
// What one job answers for, and by which choices it plans. It is decided once, before anything is planned.


const DEFAULT_ROUNDS = 3;
/** `ledger` holds the job's record and the results that it was given. `agreed` is for a shard. */
function resolveJob(spec, settings, mode, ledger, agreed) {
    const { expect, objective, infer, defer, refresh, timeLimit, missing, testOutcomes, runner } = settings;
    const split = ledger.split ?? agreed;
    const role = roleOf(settings, mode, ledger, agreed);
    if (role.kind === 'shard')
        requireShard(role, split?.shares.length ?? spec.platforms.length);
    const selecting = runner === undefined ? 'lists' : runner === 'each' || runner === 'manual' ? 'each' : 'filter';
    const rounds = settings.maxRounds ?? (mode === 'run' || mode === 'audit' ? DEFAULT_ROUNDS : Infinity);
    return Object.freeze({
        ...{ expect, objective, infer, defer, refresh, timeLimit, missing, testOutcomes, runner },
        build: ledger.began.build,
        mode,
        role,
        // The matrix names a shard's platform for `runs-on`. The shard answers for its share, whatever its tests' platforms.
        platform: role.kind === 'shard' && split ? split.platform : settings.platform,
        selecting,
        revise: settings.revise ?? (mode === 'run' || mode === 'audit'),
        maxRounds: selecting === 'each' ? Infinity : rounds,
    });
}
function roleOf({ shard, shards: given, platform, results }, mode, ledger, agreed) {
    const shards = given ?? ledger.split?.wanted;
    if (shards === undefined)
        return { kind: 'whole' };
    if (shard !== undefined)
        return { kind: 'shard', index: shard, shards, agreed };
    if (mode === 'run' && results.length === 0) {
        const message = `"shards" is ${shards}, but which is this job? Give "shard", or "results" with the shards' results files.`;
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ message });
    }
    const followsShards = ledger.reports.some(({ note }) => note?.shard && note.platform === platform);
    const hasPlanned = ledger.rounds.some((round) => round.platform === platform);
    return { kind: mode === 'plan' && !followsShards && !hasPlanned ? 'split' : 'close', shards };
}
/** Platforms can add shards to the number asked for, since a share keeps to one platform. */
function requireShard({ index, shards }, shares) {
    const most = Math.max(shares, shards);
    if (index > most)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ message: `There is no shard ${index} among ${most}. Count shards from 1 to ${most}.` });
}
/** The tests outside the spec fall to the first shard, or to a job that is no shard. */
const ownsUnlisted = ({ role }) => role.kind !== 'shard' || role.index === 1;
/** The platform on which a job's tests run: its own, or else that of its share. */
const runsOn = ({ platform, role }, split) => platform ?? (role.kind === 'shard' ? split?.shares[role.index - 1]?.platform : undefined);
/** The spec's name for the platform that the user typed. */
function platformNamed(spec, given) {
    const known = spec.platforms;
    if (given === undefined || known.includes(given))
        return given;
    const [meant, other] = known.filter((platform) => (0,_input_words_js__WEBPACK_IMPORTED_MODULE_1__/* .readWord */ .pS)(given, { [platform]: [] }));
    if (meant !== undefined && other === undefined)
        return meant;
    const remedy = known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Leave the platform out, or list "platforms" in the spec.';
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({
        ...spec.placeOf(['platforms']),
        message: `has no platform ${JSON.stringify(given)}. ${remedy}`,
    });
}


/***/ }),

/***/ 3999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ roundsOfSitting),
/* harmony export */   X: () => (/* binding */ ledgerOf)
/* harmony export */ });
/** The first event is always `began`. */
function ledgerOf(events) {
    const began = events[0];
    const ledger = {
        began,
        rounds: [],
        reports: [],
        results: [],
        problems: [],
        warnings: [],
        notes: [],
        retakenIds: [],
        retakenCases: [],
    };
    const amendRound = (change) => ledger.rounds.push({ ...ledger.rounds.pop(), ...change });
    for (const event of events) {
        ledger.judged = event.kind === 'judged' ? event : undefined;
        if (event.kind === 'asked')
            ledger.rounds.push(event.round);
        else if (event.kind === 'unasked')
            ledger.rounds.pop();
        else if (event.kind === 'report')
            ledger.reports = [...ledger.reports.filter((old) => !supersedes(event, old)), event];
        else if (event.kind === 'result')
            ledger.results.push(event);
        else if (event.kind === 'takenBack')
            ledger.results.splice(ledger.results.findLastIndex(({ round }) => round > 0), 1);
        else if (event.kind === 'handedOver')
            amendRound({ filter: event.filter });
        else if (event.kind === 'ended')
            amendRound({ ending: event.ending, seconds: event.seconds });
        else if (event.kind === 'problem')
            ledger.problems.push(event);
        else if (event.kind === 'warning')
            ledger.warnings.push(event.warning);
        else if (event.kind === 'note')
            ledger.notes.push(event.note);
        else if (event.kind === 'resumed')
            resume(ledger, event.fingerprints);
    }
    const latest = new Map(ledger.results.flatMap((given) => (given.table ? [[`${given.table}\0${given.id}`, given]] : [])));
    const results = ledger.results.filter((given) => !given.table || latest.get(`${given.table}\0${given.id}`) === given);
    return { ...ledger, results, split: ledger.rounds.findLast(({ split }) => split)?.split };
}
/** If another job was resumed too, its new results file holds all that still counts of its old one. */
const supersedes = ({ report, note }, old) => old.isSettled === true && note !== undefined && old.report.path === report.path;
/**
 * Failures stay. So do passes, but for those of a test that was edited since, and those of a round that went wrong
 * outside its tests: that round's problem is forgotten only because its tests run again. Blocked tests run again too.
 */
function resume(ledger, fingerprints) {
    const before = ledger.began.fingerprints ?? {};
    const edited = Object.keys({ ...before, ...fingerprints }).filter((id) => before[id] !== fingerprints[id]);
    const spoilt = new Set([
        ...ledger.problems.filter(({ problem }) => problem.kind !== 'cancelled').map(({ round }) => round),
        ...ledger.reports.filter(({ report }) => report.suiteErrors.length > 0).map(({ round }) => round),
    ]);
    const unfinished = new Set(spoilt);
    ledger.reports = ledger.reports.map((entry) => {
        if (entry.round === 0)
            return { ...entry, isSettled: true };
        const blocked = entry.report.cases.filter((one) => one.blocked);
        if (edited.length + blocked.length > 0)
            unfinished.add(entry.round);
        ledger.retakenCases.push({ ...entry.report, cases: blocked });
        // A case that is to run again stays as a skip, so that the rest of its test cannot pass for the whole.
        const cases = entry.report.cases.map((one) => (one.outcome === 'fail' ? one.blocked : spoilt.has(entry.round))
            ? { ...one, outcome: 'skipped', blocked: undefined, message: undefined }
            : one);
        const editedSince = edited.concat(entry.editedSince ?? []);
        return { ...entry, editedSince, report: { ...entry.report, cases, suiteErrors: [] } };
    });
    const retaken = new Set(edited.concat(ledger.results.flatMap(({ id, result }) => (result === 'blocked' ? id : []))));
    ledger.results = ledger.results.filter(({ id, result }) => result === 'fail' || !retaken.has(id));
    ledger.retakenIds = ledger.retakenIds.concat([...retaken]);
    ledger.rounds = ledger.rounds.map((round, at) => ({
        ...round,
        isSettled: true,
        ending: unfinished.has(at + 1) ? 'cut short' : (round.ending ?? 'cut short'),
    }));
    ledger.problems = ledger.problems.filter(({ round }) => round === 0);
    ledger.warnings = [];
    ledger.began = { ...ledger.began, fingerprints };
}
/** The rounds that count towards a job's limit: those for its platform, since it started or was last resumed. */
const roundsOfSitting = ({ rounds }, platform) => rounds.filter((round) => round.platform === platform && !round.isSettled);


/***/ }),

/***/ 5854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ runsUnlisted),
/* harmony export */   NX: () => (/* binding */ hasKnownCases),
/* harmony export */   Wm: () => (/* binding */ selectionOf),
/* harmony export */   d9: () => (/* binding */ shardsRanUnlisted),
/* harmony export */   pe: () => (/* binding */ setUpFor),
/* harmony export */   qy: () => (/* binding */ nextRound)
/* harmony export */ });
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1197);
/* harmony import */ var _plan_costs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9249);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2828);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9215);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3999);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9821);
/* harmony import */ var _shards_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7303);
// Plans the round after those in the ledger, and turns it into cases for a runner's filter.








/** `now` is in milliseconds since 1970. */
async function nextRound(build, now) {
    const { job, ledger } = build;
    const { role, selecting } = job;
    const number = (0,_journal_js__WEBPACK_IMPORTED_MODULE_6__/* .roundsOfSitting */ .N)(ledger, job.platform).length + 1;
    const isFirst = number === 1;
    const hasUnlisted = isFirst && selecting !== 'each' && isUnlistedDue(build);
    const choices = { defer: job.defer && number < job.maxRounds, timeLimit: timeLeft(build, now, hasUnlisted) };
    // The limit holds for each job, so the split is of the whole plan.
    const splits = role.kind === 'split' || (role.kind === 'shard' && !ledger.split);
    let assessment = await (0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .assess */ .no)(build, splits ? { defer: choices.defer } : choices);
    let { plan } = assessment.solved;
    let split;
    let shardTests;
    if (splits)
        split = (role.kind === 'shard' && role.agreed) || (0,_shards_js__WEBPACK_IMPORTED_MODULE_5__/* .splitIntoShards */ .Ip)(build, assessment, role.shards);
    if (split && role.kind === 'shard') {
        (0,_job_js__WEBPACK_IMPORTED_MODULE_3__/* .requireShard */ .a_)(role, split.shares.length);
        plan = planOfShard(build, assessment, split, role.index);
        shardTests = plan.run;
    }
    const here = (0,_job_js__WEBPACK_IMPORTED_MODULE_3__/* .runsOn */ .k8)(job, split ?? ledger.split);
    const round = {
        platform: job.platform,
        runsOn: here,
        split,
        shardTests,
        selecting,
        runner: job.runner,
        at: now,
        by: 'inclusion',
        tests: [],
        deferred: [],
        postponed: [],
    };
    // One by one, a shard plans again after its first result, and must keep to its own tests even before that.
    const isOneByOne = job.mode === 'run' && selecting === 'each';
    if (shardTests && (isOneByOne || choices.timeLimit !== undefined)) {
        assessment = await (0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .assess */ .no)({ ...build, ledger: { ...ledger, split, rounds: [...ledger.rounds, round] } }, choices, assessment.evidence);
        plan = assessment.solved.plan;
    }
    const hasTests = plan.run.length > 0 || (hasUnlisted && mayHaveUnrunUnlisted(build, assessment.evidence));
    const isExclusion = hasUnlisted ||
        (isFirst && selecting === 'filter' && mayHaveUnknownCases(build, assessment.evidence, plan, split ?? ledger.split));
    // Results that were there from the start cannot show that the tests outside the spec have run, so `run` asks anyway.
    const isWorthAsking = hasTests || shardTests !== undefined || (isExclusion && job.mode === 'run');
    return {
        build,
        assessment,
        plan,
        round: {
            ...round,
            by: isExclusion ? 'exclusion' : 'inclusion',
            tests: isOneByOne ? [] : plan.run,
            deferred: selecting === 'filter' ? plan.deferred.map(({ id }) => id) : [],
            postponed: plan.postponed ?? [],
        },
        hasTests,
        isDue: isWorthAsking && (job.mode !== 'run' || number <= job.maxRounds),
    };
}
/** What is spent is the time on the clock or the estimate of what ran, whichever is more. So a plan never outgrows its slot. */
function timeLeft(build, now, hasUnlisted) {
    const { project, job, ledger } = build;
    if (job.timeLimit === undefined)
        return undefined;
    const [first] = job.mode === 'run' ? (0,_journal_js__WEBPACK_IMPORTED_MODULE_6__/* .roundsOfSitting */ .N)(ledger, job.platform) : [];
    const estimated = first ? (0,_plan_costs_js__WEBPACK_IMPORTED_MODULE_1__/* .secondsOfRun */ .Su)(project.spec, new Set((0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .testsOfSitting */ .nh)(build)), (0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .previousCosts */ .Qo)(project)) : 0;
    const spent = Math.max(estimated, (now - (first?.at ?? now)) / 1000);
    return Math.max(0, job.timeLimit - spent - (hasUnlisted ? (0,_shards_js__WEBPACK_IMPORTED_MODULE_5__/* .unlistedSeconds */ .y2)(project) : 0));
}
/** Only a job that belongs to a matrix is known to have the shards' command, and so their tests outside the spec. */
function isUnlistedDue(build) {
    const ranBeforeResume = build.ledger.rounds.some(({ by, isSettled, ending }) => by === 'exclusion' && isSettled && ending === 'clean');
    return (0,_job_js__WEBPACK_IMPORTED_MODULE_3__/* .ownsUnlisted */ .GV)(build.job) && !ranBeforeResume && !(build.job.role.kind !== 'whole' && shardsRanUnlisted(build));
}
const shardsRanUnlisted = ({ job, ledger }) => ledger.reports.some(({ note, failuresOnly }) => note?.shard?.index === 1 && note.ranRest && note.platform === job.platform && !failuresOnly);
/** Results that were there from the start may hold the tests outside the spec already. The history tells which those are. */
function mayHaveUnrunUnlisted({ project, ledger }, { cases }) {
    if (ledger.reports.length === 0 || ledger.reports.some(({ note, failuresOnly }) => note || failuresOnly))
        return true;
    const seen = new Set(cases.all.filter(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi).map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN));
    return project.history.cases.all.some((known) => (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi)(known) && !known.missed && !seen.has((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(known)));
}
/**
 * Only an exclusion reaches cases that no report has named. For each platform its first shard sees to them, and every
 * shard to those of its set-up. A resumed job sees to those of the tests that it takes up again.
 */
function mayHaveUnknownCases(build, evidence, plan, split) {
    const { project, job, ledger } = build;
    const isFamily = (test) => (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_7__/* .isOpenEnded */ .VL)(project.spec.tests[test]);
    const isUnknown = (test) => !hasKnownCases(build, evidence, test);
    const run = (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, plan.run);
    if (ledger.rounds.some(({ by, isSettled }) => isSettled && by === 'exclusion') &&
        (run.length > 0 || ledger.rounds.every(({ ending }) => ending !== 'clean')))
        return true;
    if (job.role.kind !== 'shard' || !split)
        return false;
    const here = (0,_job_js__WEBPACK_IMPORTED_MODULE_3__/* .runsOn */ .k8)(job, split);
    if (run.length > 0 && setUpFor(build, here, run).some((test) => isFamily(test) || isUnknown(test)))
        return true;
    if (split.shares.findIndex(({ platform }) => platform === here) + 1 !== job.role.index)
        return false;
    return (run.some(isUnknown) ||
        split.shares.some(({ platform, tests }) => platform === here && (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, tests).some(isFamily)));
}
/** A filter can name only known cases. Tests without any run where unknown cases do: in their platform's first shard. */
function planOfShard(build, { solved, evidence, costs }, { shares }, shard) {
    const { project, job } = build;
    const { plan } = solved;
    const isUnknown = (id) => job.selecting === 'filter' && !hasKnownCases(build, evidence, project.testIndex(id));
    const isOpen = new Set(plan.order);
    const run = shares.flatMap(({ tests, platform }, at) => {
        const first = shares.findIndex((other) => other.platform === platform);
        return tests.filter((id) => isOpen.has(id) && (isUnknown(id) ? first : at) + 1 === shard);
    });
    const seconds = (0,_plan_costs_js__WEBPACK_IMPORTED_MODULE_1__/* .secondsOfRun */ .Su)(project.spec, (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(project, run), costs);
    const isRun = new Set(run);
    return {
        ...plan,
        run,
        deferred: plan.deferred.filter(({ id }) => !isRun.has(id)),
        seconds: { ...plan.seconds, run: seconds, lowerBound: Math.min(seconds, plan.seconds.lowerBound) },
        done: run.length === 0,
    };
}
function hasKnownCases({ project }, evidence, test) {
    return [project.history.cases, evidence.cases].some((known) => known.elsewhere.has(test) || known.of[test]?.some(({ standIn }) => !standIn));
}
/**
 * The set-up tests that must go with these tests, in the spec's order. Their side effects do not outlast a process or
 * reach another machine, so they run again although the build has their results.
 */
function setUpFor({ project }, here, run) {
    const { tests } = project.spec;
    const platforms = new Set(here === undefined ? run.map((test) => tests[test].platform) : [here]);
    return [...tests.keys()].filter((test) => {
        const { setUp, platform } = tests[test];
        return setUp && (platform === undefined || platforms.has(platform));
    });
}
/** Whether the known tests outside the spec belong to a round. */
const runsUnlisted = ({ build, round }) => round.by === 'exclusion' && (0,_job_js__WEBPACK_IMPORTED_MODULE_3__/* .ownsUnlisted */ .GV)(build.job);
/** The round's tests as cases. A case that several tests stand for runs if any of them does. */
function selectionOf(next) {
    const { build, assessment, plan, round } = next;
    const { cases, sources } = assessment.evidence;
    const tests = (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .testsNamed */ .hD)(build.project, plan.run);
    const isAsked = new Set(tests.length > 0 || round.by === 'exclusion' ? tests.concat(setUpFor(build, round.runsOn, tests)) : []);
    const ranBeforeResume = new Set(cases.all.filter(({ ranIn }) => ranIn.some((source) => sources[source].isSettled)).map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN));
    const run = new Map();
    const skip = new Map();
    for (const known of build.project.history.cases.all.concat(cases.all)) {
        if (known.standIn)
            continue;
        const { classname, name, file, suite } = known;
        const key = (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(known);
        const runs = (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi)(known)
            ? runsUnlisted(next) && !ranBeforeResume.has(key)
            : known.tests.concat(known.otherTests ?? []).some((test) => isAsked.has(test));
        (runs ? run : skip).set(key, { classname, name, file, suite });
    }
    for (const key of run.keys())
        skip.delete(key);
    // A case of a new name may be left out only with a test that is skipped, and whose sources are known to be as they were.
    const { inference, choice } = assessment.solved;
    const isSpared = new Set([...choice.deferred, ...inference.inferred].map(({ test }) => test));
    const wouldSkip = (name) => {
        const owners = build.project.match(name, '');
        return (owners.length > 0 &&
            owners.every((test) => isSpared.has(test) && !isAsked.has(test) && build.project.isChanged(test) === false));
    };
    return { by: round.by, run: [...run.values()], skip: [...skip.values()], wouldSkip };
}


/***/ }),

/***/ 2184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IG: () => (/* binding */ countedCases),
/* harmony export */   Pq: () => (/* binding */ differenceOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   oj: () => (/* binding */ earlierCases),
/* harmony export */   w4: () => (/* binding */ admit)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3520);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1554);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1552);
/* harmony import */ var _results_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6337);
// The rule of origin: a result counts only for the build, spec and platform where it ran.
//
// A failure is held to this rule less strictly than a pass. If a failure may be of this build, it counts.





/** File times come from a coarser clock than ours. */
const CLOCK_SLACK_MS = 15;
/** A file server's clock may be behind ours by this much. */
const CLOCK_SKEW_MS = 10_000;
/** What a record must share with this build for each use of it. */
const SHARED = {
    /** A later step goes on with it. */
    step: ['commit', 'run', 'attempt', 'spec', 'claims'],
    /** A later step takes over its failures alone. */
    failures: ['commit', 'run', 'attempt', 'spec'],
    /** A shard takes over its split. GitHub does not run the planning job again for a new attempt. */
    split: ['commit', 'run', 'spec', 'claims'],
    /** The Action plans with the history that lies beside it. */
    history: ['commit', 'run', 'spec'],
    resume: ['commit', 'spec', 'claims'],
};
/** The first thing that keeps a record from this use. None if the record may be used. */
const differenceOf = (record, here, use) => SHARED[use].find((key) => record[key] !== here[key]);
/** What still counts of a record after the spec was edited in the middle of its build. */
const failuresOf = ({ reports, results, problems }) => [
    ...reports.map((entry) => ({ ...entry, kind: 'report', round: 0, failuresOnly: 'otherSpec' })),
    ...results.filter(({ result }) => result !== 'pass').map((entry) => ({ ...entry, kind: 'result', round: 0 })),
    ...problems.map(({ problem }) => ({ kind: 'problem', problem, round: 0 })),
];
const differs = (a, b) => a !== undefined && b !== undefined && a !== b;
/** The events for a report that we did not see being written: none if the record has it, and a warning if it is refused. */
function admit({ report, hash, modified, isPrevious }, ledger) {
    const warn = (message) => ({ kind: 'warning', warning: { file: report.path, message } });
    if ((0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(report, _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.history) !== undefined)
        return [warn('is a history, which is never read as results. Give it as previous.')];
    const note = (0,_results_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readJobNote */ ._o)(report);
    const refusal = note && refusalOf(note, ledger.began.build);
    if (refusal)
        return [warn(`${refusal}, and is passed over.`)];
    if (isPrevious) {
        const message = 'is both in previous and in results. It is from an earlier build or from this one: narrow one of the two.';
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file: report.path, message });
    }
    // A copy of a report that the record has is as old as that report, whatever its file's time says.
    const twins = ledger.reports.filter((entry) => entry.hash === hash && entry.failuresOnly !== 'otherSpec');
    if (twins.some((entry) => entry.report.path === report.path))
        return [];
    if (twins.length > 0)
        return [{ ...twins[0], kind: 'report', report }];
    const written = modified + CLOCK_SLACK_MS;
    // What a resumed run is given at its start answers none of its earlier rounds.
    const rounds = ledger.rounds.at(-1)?.isSettled ? [] : ledger.rounds;
    const round = rounds.findLastIndex(({ at }) => at <= written) + 1;
    const entry = { kind: 'report', report, hash, round, note };
    const { run, claims } = ledger.began.build;
    if (note) {
        if (differs(note.claims, claims)) {
            const message = 'was written for another spec, so only its failures count. Give every job of a build the same spec.';
            return [{ ...entry, failuresOnly: 'otherSpec' }, warn(message)];
        }
        const isOtherRun = note.run !== undefined && note.run !== run;
        return isOtherRun ? [entry, warn(`holds results of run ${note.run}, which is not this run. They count.`)] : [entry];
    }
    if (round > 0 || rounds.length === 0)
        return [entry];
    const remedy = 'If an earlier build left it, delete it before the tests run. If it is of this build, start again with a plan ' +
        'without results, and then give it to the first plan of the build as results.';
    return written < rounds[0].at - CLOCK_SKEW_MS
        ? [{ ...entry, failuresOnly: 'old' }, warn(`is older than the plan, so only its failures count. ${remedy}`)]
        : [entry, warn(`is older than the plan. ${remedy}`)];
}
/** A shard's file must be of this very run, since only its presence says that the shard ran. Attempts may differ. */
function refusalOf(note, { commit, run }) {
    if (differs(note.commit, commit))
        return `holds results for commit ${note.commit}, not for ${commit}`;
    if (note.shard && differs(note.run, run))
        return `holds a shard's results for run ${note.run}, not for ${run} (if they are of one build, give all its jobs one TESTPLAN_RUN)`;
    return undefined;
}
/** The cases of a report of this build that count, each for the tests of the platform where it ran. */
function countedCases(entry, { rounds }, index) {
    const { report, round, note, failuresOnly, editedSince } = entry;
    const edited = new Set(editedSince?.map(index.testIndex));
    const cases = (0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__/* .readCases */ .k0)(report, index).filter(({ outcome }) => !failuresOnly || outcome === 'fail');
    for (const found of cases)
        if (found.outcome !== 'fail' && found.tests.some((test) => edited.has(test)))
            found.outcome = 'skipped';
    const { tests } = index.spec;
    const here = note ? undefined : rounds[round - 1]?.runsOn;
    // If a step of the user's ran the tests, a report with other platforms' tests alone may come from another job.
    const ranHere = entry.hash === undefined || cases.some((found) => found.tests.some((test) => !(0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isForeign */ .j)(tests[test], here)));
    for (const found of cases) {
        if (found.isBound)
            continue;
        const stated = index.platformOf(found, found.report);
        const isDisputed = entry.hash === undefined && differs(stated, here);
        const platform = stated ?? (ranHere ? here : undefined);
        keepTests(found, isDisputed ? undefined : platform, (test) => {
            if (isDisputed)
                return tests[test].platform === undefined;
            return platform === undefined ? tests[test].check === undefined : !(0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isForeign */ .j)(tests[test], platform);
        });
    }
    return cases;
}
/** The cases of an earlier build. They prove nothing, so a case of unknown platform may speak for every platform. */
function earlierCases(report, index) {
    const cases = (0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__/* .readCases */ .k0)(report, index);
    for (const found of cases) {
        if (found.isBound)
            continue;
        const platform = found.platform ?? index.platformOf(found, found.report);
        keepTests(found, platform, (test) => !(0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isForeign */ .j)(index.spec.tests[test], platform));
    }
    return cases;
}
function keepTests(found, platform, counts) {
    if (found.tests.every(counts))
        return;
    found.otherTests = found.tests.filter((test) => !counts(test));
    found.tests = found.tests.filter(counts);
    found.platform = platform;
}


/***/ }),

/***/ 9821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U8: () => (/* binding */ openProject),
/* harmony export */   Ud: () => (/* binding */ requireTest),
/* harmony export */   Wv: () => (/* binding */ findNamesakes),
/* harmony export */   hD: () => (/* binding */ testsNamed),
/* harmony export */   sD: () => (/* binding */ withoutReruns)
/* harmony export */ });
/* harmony import */ var _input_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4086);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1197);
/* harmony import */ var _logic_encode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5768);
/* harmony import */ var _render_text_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4302);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4840);
// What a build starts from: the spec, the history, and the state of the tests' sources.







const MOST_CANDIDATES = 10;
const MOST_PLACED = 100;
async function openProject(spec, previous, fingerprint = async () => [], effort = {}) {
    const encoding = (0,_logic_encode_js__WEBPACK_IMPORTED_MODULE_3__/* .encode */ .l)(spec);
    const { testIndex } = encoding;
    const index = { spec, testIndex, match: (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_6__/* .createMatcher */ .P7)(spec, testIndex), platformOf: (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_6__/* .createPlatformMatcher */ .OG)(spec) };
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .readHistory */ .Lu)(previous, index);
    const fingerprints = await fingerprint(history.cases.of);
    const isChanged = (test) => history.fingerprints.get(spec.tests[test].id)?.every((known) => known !== fingerprints[test]);
    const clashed = new Set(testsNamed(index, history.clashes.flat()));
    return Object.freeze({ ...index, encoding, effort, history, fingerprints, isChanged, clashed });
}
/** The project as it would be if no test had changed or clashed. */
const withoutReruns = (project) => ({
    ...project,
    isChanged: () => undefined,
    clashed: new Set(),
});
/** The tests that these ids name. A stored file may hold ids that have left the spec since. */
const testsNamed = ({ testIndex }, ids) => ids.flatMap((id) => testIndex(id) ?? []);
function requireTest({ spec, testIndex }, id) {
    const test = testIndex(id);
    if (test !== undefined)
        return test;
    const quoted = JSON.stringify(id);
    const ids = spec.tests.map((other) => other.id);
    const onPlatforms = spec.tests.filter(({ check }) => check === id).map((other) => other.id);
    const guesses = onPlatforms.length > 0 ? onPlatforms : (0,_input_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(id, ids);
    const message = spec.requirements.some((requirement) => requirement.id === id)
        ? `has no test ${quoted}: that is a requirement. Give the id of a test that is linked to it.`
        : guesses.length > 0
            ? `has no test ${quoted}. Did you mean ${(0,_render_text_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)(guesses, MOST_CANDIDATES, JSON.stringify, 'or')}?`
            : `has no test ${quoted}. Give the id of one of its tests.`;
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({ file: spec.file, message });
}
/** Tests whose bare name fits cases of several classes or files, each with the problem to report. */
function findNamesakes(spec, cases) {
    const problems = new Map();
    cases.of.forEach((all = [], test) => {
        const { id, match } = spec.tests[test];
        if (all.length < 2 || match.length > 0)
            return;
        // A namesake that the user's own filter leaves out keeps the test from proving anything, and that is enough.
        const found = all.filter(({ caveat }) => caveat !== 'userFilter');
        const classes = new Set(found.filter(({ classname }) => classname).map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq));
        // One file has different absolute paths on different machines.
        const files = new Set(found.map(({ file }) => file.replaceAll('\\', '/')).filter((file) => file && !/^(\w:)?\//.test(file)));
        const [kind, candidates] = classes.size > 1 ? ['classes', [...classes]] : ['files', [...files]];
        if (candidates.length < 2)
            return;
        const names = candidates.slice(0, MOST_CANDIDATES).map((name) => JSON.stringify(name));
        const more = candidates.length > names.length ? ` and ${candidates.length - names.length} more` : '';
        problems.set(test, {
            ...(problems.size < MOST_PLACED ? spec.placeOf(['tests', test, 'id']) : { file: spec.file }),
            message: `test ${JSON.stringify(id)} fits cases of several ${kind} in ${found[0].report}: ${names.join(', ')}${more}. ` +
                (kind === 'classes'
                    ? 'Use one of these as its id, or say with "match" which cases it stands for.'
                    : 'Say with "name" and "file" in its "match" which cases it stands for.'),
        });
    });
    return problems;
}


/***/ }),

/***/ 6337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ writeResultsFile),
/* harmony export */   Jo: () => (/* binding */ casesOfBuild),
/* harmony export */   _o: () => (/* binding */ readJobNote),
/* harmony export */   gZ: () => (/* binding */ ranUnlisted)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3520);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1554);
/* harmony import */ var _junit_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4103);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1552);
/* harmony import */ var _next_round_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5854);
/* harmony import */ var _wholeness_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7504);
// A job's results file: JUnit with what really ran, and a note with what only the job's record knows. It never holds an
// inferred result, so another job may read it as `results`.







const MOST_SHARDS = 1000;
/** Whether the tests outside the spec have run, here or in a shard. */
const ranUnlisted = (build) => build.ledger.rounds.some(({ by }) => by === 'exclusion') || (0,_next_round_js__WEBPACK_IMPORTED_MODULE_4__/* .shardsRanUnlisted */ .d9)(build);
/** This build's cases, without the stand-ins that add nothing to their test's own cases or have yielded to them. */
function casesOfBuild({ cases, findings }) {
    return cases.all.filter(({ standIn, tests: [test], outcome, blocked, signature }) => {
        if (!standIn || test === undefined)
            return true;
        if (blocked)
            return findings[test].result === 'fail';
        const all = cases.of[test];
        return signature || all.length === 1 || all.some((one) => one.outcome !== outcome);
    });
}
function writeResultsFile(build, evidence, verdict) {
    const { project, job, ledger } = build;
    const { spec, history } = project;
    const { role } = job;
    const where = (is) => spec.tests.filter((_, test) => is(test)).map(({ id }) => id);
    const withGap = (...kinds) => where((test) => kinds.includes(evidence.findings[test].gap?.kind));
    const leftToClosingJob = new Set(withGap('leftToClosingJob'));
    const note = {
        version: 1,
        commit: job.build.commit,
        run: job.build.run,
        claims: job.build.claims,
        platform: job.platform,
        shard: role.kind === 'shard' ? { index: role.index, count: ledger.split?.shares.length ?? role.shards } : undefined,
        ranRest: ranUnlisted(build),
        unfiltered: where((test) => evidence.unfiltered.has(test)),
        excused: verdict.excused.filter((id) => !leftToClosingJob.has(id)),
        lost: withGap('caseGone', 'leftToClosingJob'),
        whole: where((test) => evidence.findings[test].result &&
            (0,_wholeness_js__WEBPACK_IMPORTED_MODULE_5__/* .missingFrom */ .f)(evidence.cases.of[test] ?? [], history.cases.of[test] ?? []).some(({ standIn }) => !standIn)),
        inconclusive: withGap('changed', 'caseGone', 'userFilter', 'mayBeFiltered', 'doubtedElsewhere'),
    };
    // A pass of another platform's test in a plain report may have run here after all, so no later job may rest on it.
    const isUnplaced = ({ tests, outcome, ranIn, standIn }) => outcome !== 'fail' &&
        !standIn &&
        tests.length > 0 &&
        tests.every((test) => (0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .isForeign */ .j)(spec.tests[test], job.platform)) &&
        !ranIn.some((source) => evidence.sources[source].note);
    const cases = casesOfBuild(evidence).map((found) => isUnplaced(found) ? { ...found, tests: [], otherTests: found.tests } : found);
    const marks = [{ name: _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.job, value: JSON.stringify(note) }];
    return (0,_junit_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJunit */ .U)({ marks, cases, errors: verdict.faults.map(({ message }) => message), bind: spec.platforms.length > 0 }, spec);
}
/** None for a report that a runner wrote. */
function readJobNote(report) {
    const count = report.properties.filter(({ name }) => name === _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.job).length;
    if (count === 0)
        return undefined;
    const note = (0,_junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonProperty */ .U)(report, _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.job);
    const isUsable = count === 1 &&
        note?.version === 1 &&
        [note.excused, note.unfiltered, note.lost ?? [], note.whole ?? [], note.inconclusive ?? []].every(Array.isArray) &&
        (!note.shard || (Number.isInteger(note.shard.index) && note.shard.count <= MOST_SHARDS));
    if (isUsable)
        return note;
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({
        file: report.path,
        message: `has a "${_junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPERTY */ .sr.job}" property that this version cannot read. Pass each job's results file unchanged, and use one version in all jobs.`,
    });
}


/***/ }),

/***/ 806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gj: () => (/* binding */ describeBlocker),
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   e4: () => (/* binding */ describeGap),
/* harmony export */   jD: () => (/* binding */ describeUnmatchedResults)
/* harmony export */ });
/* harmony import */ var _render_text_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4302);
// Puts gaps and blockers into words. Each sentence names the cause, and the remedy if the user has one.

const MOST_NAMED = 3;
const WRITE_A_REPORT = 'Check that the test step writes JUnit XML where "results" points.';
const quoted = (text) => JSON.stringify(text);
const named = (names, word) => (0,_render_text_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(names, MOST_NAMED, quoted, word);
/** `nearest` holds the names that the test most likely has now. */
function describeGap(gap, nearest = []) {
    const one = 'case' in gap ? `Its case ${quoted(gap.case)}` : '';
    switch (gap.kind) {
        case 'blocked':
            return `It was blocked, so it gave no result${gap.message ? `: ${gap.message.replace(/\.$/, '')}` : ''}.`;
        case 'retried':
            return `${one} passed only on a retry.`;
        case 'hiddenRetries':
            return `${one} may have passed only on a retry, since the command retries tests and its runner does not say which.`;
        case 'expectedFailure':
            return `${one} is marked as expected to fail.`;
        case 'todo':
            return `${one} is marked as todo.`;
        case 'skippedSubtests':
            return `${one} passed, but subtests of it skipped themselves.`;
        case 'userFilter':
            return `${one} is left out, in whole or in part, by the test command's own selection.`;
        case 'skipped':
            return `${one} was asked for, and its runner skipped it.`;
        case 'skippedUnasked':
            return `${one} is skipped in a report that answers no request for it, so a filter may have left it out. Run the test after a plan that asks for it.`;
        case 'caseMissing':
            return `${one} ran in an earlier build and is in no report now. If the case still exists, run it. If it was removed, build again with this build's history.`;
        case 'caseGone':
            return `${one} ran in an earlier build, and the test command no longer runs it. The test proves nothing until the case is back, its file changes, or "refresh" builds have passed.`;
        case 'otherPlatform':
            return gap.platform === undefined
                ? `Its case is in ${gap.report}, but nothing says on which platform that ran. Run the tests in a job with "platform", or give each of the spec's "platforms" a "match".`
                : `Its case ran only on ${gap.platform}, in ${gap.report}. Run it on its own platform too.`;
        case 'notAsked':
            return 'No round asked for it, and its result does not follow from the others. Plan another round, and run it.';
        case 'notGiven':
            return 'No result was given for it. Run it, and give its result in a report or a table.';
        case 'notReported':
            return ('No report has a case for it. ' +
                (nearest.length > 0 ? `If it is now called ${named(nearest, 'or')}, change` : 'If it was renamed, change') +
                ' its id or "match" in the spec. If it was deleted, remove it from the spec. With "missing" set to "warn", this is only a warning.');
        case 'leftToClosingJob':
            return 'None of its known cases exists any more. The job that closes the matrix looks for its new cases.';
        case 'excusedElsewhere':
            return 'The job that was to run it has excused it. The summary of that job says why.';
        case 'cutShort':
            return 'Its run broke off, so further cases of it may not have run. Run it again.';
        case 'mayBeFiltered':
            return 'No round asked for it, so the cases that ran may be only some of its cases. Plan another round, and run it.';
        case 'changed':
            return 'Its sources have changed, and the edit may have weakened it. Its pass counts as a proof from the next build on.';
        case 'doubtedElsewhere':
            return 'The job that ran it found that its pass proves nothing. The summary of that job says why.';
    }
}
/** `kind` is one of the kinds of the JSON's `faults` for every blocker that is not about tests' results. */
function describeBlocker(blocker) {
    const tests = (what) => {
        const names = 'tests' in blocker ? blocker.tests : 'cases' in blocker ? blocker.cases.map(({ name }) => name) : [];
        return { kind: blocker.kind, message: `${(0,_render_text_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(names.length, 'test')} ${what}: ${named(names)}.` };
    };
    const problem = (kind, message) => ({ kind, message });
    switch (blocker.kind) {
        case 'failed':
            return tests('failed');
        case 'blocked':
            return tests('could not give a result');
        case 'inferredFailure':
            return tests('must fail, by the results of others');
        case 'contradiction':
            return tests('gave results that contradict the spec');
        case 'undecided':
            return tests('gave no result, and none follows');
        case 'postponed':
            return tests('did not fit the time limit');
        case 'failedOutside':
            return tests('outside the spec failed');
        case 'runProblem':
            return blocker.problem;
        case 'suiteError': {
            const suite = blocker.suite ? `Suite ${quoted(blocker.suite)}` : 'A suite';
            return problem('suite', `${suite} in ${blocker.report} has an error outside its tests: ${blocker.error || 'no message'}`);
        }
        case 'repeats':
            return problem('repeats', `${quoted(blocker.case)} both passed and failed in ${blocker.report}. If these are two tests, give them different ` +
                'names. If they are retries, pass on the test step\'s outcome with "test-outcome".');
        case 'shardMissing':
            return problem('shard', `Shard ${blocker.index} of ${blocker.count}${blocker.platform === undefined ? '' : ` on ${blocker.platform}`} is missing. ` +
                'Check that its job ran, with the same "shards" and "platform" as the plan, and that "results" includes its results file.');
        case 'noReport':
            return problem('runner', `No report of this build was found. ${WRITE_A_REPORT}`);
        case 'onlyOldReport':
            return problem('runner', `No report was written after the plan, and ${blocker.report} is older. ${WRITE_A_REPORT}`);
        case 'reportMissing':
            return problem('runner', describeUnmatchedResults(blocker.pattern, ', and cases of the last build are missing'));
        case 'unfinished':
            return problem('cancelled', 'The run of this build was stopped before it ended. Go on with "run --resume".');
        case 'stepCancelled':
            return problem('cancelled', 'A test step was cancelled. Run the build again.');
        case 'stepFailed':
            return problem('runner', 'A test step failed although no report holds a failed test. See its log.');
    }
}
const describeUnmatchedResults = (pattern, effect = '') => `No file matches results ${quoted(pattern)}${effect}. ${WRITE_A_REPORT} If no step had to write it, pass on the test steps' outcomes with "test-outcome".`;


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lQ: () => (/* binding */ matrixOf),
  KZ: () => (/* binding */ scopeOfShard),
  Ip: () => (/* binding */ splitIntoShards),
  y2: () => (/* binding */ unlistedSeconds)
});

// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(3520);
;// CONCATENATED MODULE: ./src/plan/balance.ts
const HALVINGS = 20;
/**
 * Splits tests into `count` jobs so that the longest is short. Every job pays for the preparations that its tests need,
 * so a preparation's tests stay together unless spreading them is faster. The first job starts `headStart` seconds late.
 * Set-up runs in every job that needs it, so it is listed in the first and weighs on none in particular.
 */
function balance(tests, count, headStart) {
    const setUp = tests.filter((test) => test.setUp);
    const longestFirst = tests.filter((test) => !test.setUp).sort((a, b) => b.seconds - a.seconds || a.rank - b.rank);
    const start = () => Array.from({ length: count }, (_, at) => ({
        seconds: at === 0 ? headStart : 0,
        tests: [],
        prepared: new Set(setUp.flatMap(({ preparation }) => preparation?.id ?? [])),
    }));
    let best = deal(longestFirst, start());
    if (longestFirst.some(({ preparation }) => preparation?.seconds)) {
        // Bisects the length that the jobs may have.
        for (let halving = 0, [low, high] = [0, longestOf(best)]; halving < HALVINGS; halving++) {
            const length = (low + high) / 2;
            const jobs = packWithin(length, longestFirst, start());
            if (jobs && longestOf(jobs) < longestOf(best))
                best = jobs;
            if (jobs && longestOf(jobs) <= length)
                high = length;
            else
                low = length;
        }
    }
    best[0].tests = best[0].tests.concat(setUp);
    return best.map((job) => job.tests.sort((a, b) => a.rank - b.rank).map(({ id }) => id));
}
const longestOf = (jobs) => jobs.reduce((most, { seconds }) => Math.max(most, seconds), 0);
const endWith = (job, { seconds, preparation }) => job.seconds + (preparation && !job.prepared.has(preparation.id) ? preparation.seconds : 0) + seconds;
function put(test, job) {
    job.seconds = endWith(job, test);
    job.tests.push(test);
    if (test.preparation)
        job.prepared.add(test.preparation.id);
}
/** Gives each test to the job that would be done with it first, but leaves no job empty. */
function deal(longestFirst, jobs) {
    let empty = jobs.filter((job) => job.tests.length === 0).length;
    longestFirst.forEach((test, at) => {
        const takers = longestFirst.length - at > empty ? jobs : jobs.filter((job) => job.tests.length === 0);
        const lateness = (a, b) => test.preparation ? endWith(a, test) - endWith(b, test) : a.seconds - b.seconds;
        const job = takers.reduce((a, b) => ((lateness(b, a) || b.tests.length - a.tests.length) < 0 ? b : a));
        if (job.tests.length === 0)
            empty--;
        put(test, job);
    });
    return jobs;
}
/**
 * Places one preparation after the other, longest first, into the emptiest job, and what does not fit there into the
 * next. The tests that need none then level the jobs out. Nothing if a preparation does not fit.
 */
function packWithin(length, longestFirst, jobs) {
    const groups = new Map();
    for (const test of longestFirst) {
        if (!test.preparation?.seconds)
            continue;
        const { id, seconds } = test.preparation;
        const group = groups.get(id) ?? groups.set(id, { seconds, tests: [] }).get(id);
        group.seconds += test.seconds;
        group.tests.push(test);
    }
    for (const group of [...groups.values()].sort((a, b) => b.seconds - a.seconds)) {
        let left = group.tests;
        for (const job of jobs.toSorted((a, b) => a.seconds - b.seconds)) {
            left = left.filter((test) => {
                const fits = endWith(job, test) <= length;
                if (fits)
                    put(test, job);
                return !fits;
            });
        }
        if (left.length > 0)
            return undefined;
    }
    deal(longestFirst.filter(({ preparation }) => !preparation?.seconds), jobs);
    for (const idle of jobs.filter((job) => job.tests.length === 0))
        relieve(idle, jobs);
    return jobs;
}
/** No job may be empty, so an idle one takes the last test of the longest job that has several. */
function relieve(idle, jobs) {
    const busy = jobs.filter((job) => job.tests.length > 1);
    if (busy.length === 0)
        return;
    const giver = busy.reduce((a, b) => (b.seconds > a.seconds ? b : a));
    const test = giver.tests.pop();
    giver.seconds -= test.seconds;
    put(test, idle);
}

// EXTERNAL MODULE: ./src/spec/spec.ts
var spec = __webpack_require__(1552);
// EXTERNAL MODULE: ./src/build/job.ts
var build_job = __webpack_require__(9215);
// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(9821);
;// CONCATENATED MODULE: ./src/build/shards.ts
// Splits a first round over shards, and says which tests each shard answers for.





/** Set-up runs in every shard that needs it, so it weighs on none in particular and is no reason for another. */
const divisible = (tests) => tests.filter(({ setUp }) => !setUp);
function total(tests) {
    const preparations = new Set(tests.map(({ preparation }) => preparation));
    return [...divisible(tests), ...preparations].reduce((sum, work) => sum + (work?.seconds ?? 0), 0);
}
/**
 * Splits `run` into shares of about equal time, none of them empty unless `run` is. A share keeps to one platform, as
 * a platform is a kind of machine, so there is at least one share for each. The first also bears the tests outside the
 * spec.
 */
function splitIntoShards({ project, job }, { solved, costs }, wanted) {
    const { spec } = project;
    const { plan } = solved;
    const preparations = new Map(spec.preparations.map((preparation) => [preparation.id, preparation]));
    const groups = new Map();
    (0,build_project/* testsNamed */.hD)(project, plan.run).forEach((test, rank) => {
        const { id, setUp, preparation } = spec.tests[test];
        const platform = job.platform ?? spec.tests[test].platform;
        const timed = { id, seconds: costs[test].seconds, rank, setUp, preparation: preparations.get(preparation) };
        (groups.get(platform) ?? groups.set(platform, []).get(platform)).push(timed);
    });
    const anywhere = groups.get(undefined);
    if (anywhere && groups.size > (divisible(anywhere).length > 0 ? wanted : 1)) {
        groups.delete(undefined);
        const [platform, tests] = [...groups].reduce((a, b) => (total(b[1]) < total(a[1]) ? b : a));
        groups.set(platform, tests.concat(anywhere));
    }
    const level = (platform) => spec.platforms.indexOf(platform ?? '');
    const unlisted = unlistedSeconds(project);
    const loads = [...groups]
        .sort(([a], [b]) => level(a) - level(b))
        .map(([platform, tests], at) => ({
        platform,
        tests,
        count: 1,
        most: divisible(tests).length,
        seconds: total(tests) + (at === 0 ? unlisted : 0),
    }));
    for (let spare = wanted - loads.length; spare > 0; spare--) {
        const growing = loads.filter(({ most, count }) => count < most);
        if (growing.length > 0)
            growing.reduce((a, b) => (b.seconds / b.count > a.seconds / a.count ? b : a)).count++;
    }
    const shares = loads.flatMap(({ platform, tests, count }, at) => balance(tests, count, at === 0 ? unlisted : 0).map((ids) => ({ platform, tests: ids })));
    return {
        wanted,
        platform: job.platform,
        shares: shares.length > 0 ? shares : [{ platform: job.platform, tests: [] }],
        dependsOn: dependsOn(plan),
    };
}
/** What the tests outside the spec took last time. */
const unlistedSeconds = ({ history }) => history.cases.all.reduce((sum, known) => sum + ((0,known_case/* isUnlisted */.fi)(known) ? (known.seconds ?? 0) : 0), 0);
function dependsOn({ run, deferred }) {
    const isRun = new Set(run);
    return deferred.map(({ id, because }) => ({ id, on: because.filter((other) => isRun.has(other)) }));
}
/**
 * The tests that a shard answers for: its own, and the deferred tests that rested on one of its own which then let
 * them down. None outside a shard, and before its first round.
 */
function scopeOfShard({ project, job, ledger }, letDown) {
    const own = ledger.rounds.find(({ shardTests }) => shardTests)?.shardTests;
    if (job.role.kind !== 'shard' || !ledger.split || !own)
        return undefined;
    const here = (0,build_job/* runsOn */.k8)(job, ledger.split);
    const isOwn = new Set((0,build_project/* testsNamed */.hD)(project, own));
    const broughtBack = ledger.split.dependsOn
        .filter(({ on }) => (0,build_project/* testsNamed */.hD)(project, on).some((test) => isOwn.has(test) && letDown(test)))
        .flatMap(({ id }) => (0,build_project/* testsNamed */.hD)(project, [id]));
    return new Set([...isOwn, ...broughtBack.filter((test) => !(0,spec/* isForeign */.j)(project.spec.tests[test], here))]);
}
/** GitHub refuses an empty matrix, so there is always one entry. The output `has-tests` says whether to start it. */
function matrixOf(split) {
    const shares = split?.shares ?? [{ tests: [] }];
    return {
        include: shares.map(({ platform }, at) => ({ shard: at + 1, ...(platform !== undefined && { platform }) })),
    };
}


/***/ }),

/***/ 9261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ judge),
  f: () => (/* binding */ summarise)
});

;// CONCATENATED MODULE: ./src/analysis/root-causes.ts
/**
 * Groups the failures under those that no other result explains. Of failures that explain each other, one is kept.
 */
function rootCauses({ encoding, input, inference }) {
    const { solver, reasons, contradicted } = inference;
    const { formula, spec } = encoding;
    const { tests } = input;
    const isFailure = (variable) => tests[variable]?.result === 'fail';
    const failures = [...tests.keys()].filter(isFailure);
    if (failures.length === 0)
        return [];
    solver.effort.begin('finding root causes');
    const held = new Uint8Array(formula.variables);
    tests.forEach(({ result }, test) => (held[test] = Number(result === 'pass' || result === 'fail')));
    const explainedBy = new Map();
    let done = 0;
    for (const test of thinningOrder(failures)) {
        solver.effort.progress(done++, failures.length);
        if (contradicted.has(formula.parts[test]))
            continue;
        held[test] = 0;
        const answer = reasons.bare.ask([solver.otherwise(test)], held);
        const cause = answer.kind === 'refuted' ? answer.blamed.find((other) => held[other] && isFailure(other)) : undefined;
        if (cause === undefined)
            held[test] = 1;
        else
            explainedBy.set(test, cause);
    }
    const causes = new Map();
    for (const test of failures)
        if (held[test])
            causes.set(test, { id: spec.tests[test].id, tookDown: [], violated: [] });
    const causeOf = (failure) => {
        let root = failure;
        while (explainedBy.has(root))
            root = explainedBy.get(root);
        if (root !== failure)
            explainedBy.set(failure, root);
        return causes.get(root);
    };
    for (const test of failures)
        if (!held[test])
            causeOf(test).tookDown.push(spec.tests[test].id);
    for (const { because, skip } of inference.inferred) {
        if (skip.result === 'fail')
            causeOf(because.find(isFailure)).tookDown.push(skip.id);
    }
    for (let variable = formula.tests; variable < encoding.named; variable++) {
        if (!solver.fixed[variable] || solver.model[variable] || contradicted.has(formula.parts[variable]))
            continue;
        const failure = solver.support(variable)?.find(isFailure);
        const { id, platform } = encoding.factOf(2 * variable);
        if (failure !== undefined)
            causeOf(failure).violated.push(platform === undefined ? { id } : { id, platform });
    }
    return [...causes.values()].sort((a, b) => b.tookDown.length - a.tookDown.length);
}
/** Every second one, then every second of the rest, and so on: a long chain of failures then takes n log n steps. */
function* thinningOrder(items) {
    for (let stride = 1; stride < items.length; stride *= 2) {
        for (let at = stride; at < items.length; at += 2 * stride)
            yield items[at];
    }
    yield items[0];
}

// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(3520);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/build/accounting.ts
var accounting = __webpack_require__(9055);
// EXTERNAL MODULE: ./src/build/build.ts
var build_build = __webpack_require__(2828);
// EXTERNAL MODULE: ./src/build/next-round.ts
var next_round = __webpack_require__(5854);
// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(9821);
// EXTERNAL MODULE: ./src/build/sentences.ts
var sentences = __webpack_require__(806);
// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(4086);
;// CONCATENATED MODULE: ./src/build/unmatched.ts


const MOST_COMPARISONS = 200_000;
const MOST_GUESSES = 3;
/** Tests for which the reports have no case although they should, each with the names that it most likely has now. */
function findUnmatched({ project, job, ledger }, { evidence, solved }) {
    const { spec, history } = project;
    const [now, before] = [evidence.cases, history.cases];
    if (![now, before].some(({ all }) => all.some(({ standIn }) => !standIn)))
        return [];
    // After a command that went wrong, a missing case says nothing of its name.
    if (ledger.problems.length > 0)
        return [];
    const { tests } = solved.input;
    const hasFailure = now.all.some(({ outcome }) => outcome === 'fail');
    const unmatched = [...tests.keys()].filter((test) => {
        if (now.of[test] || now.elsewhere.has(test) || tests[test].unavailable === 'elsewhere')
            return false;
        if (evidence.findings[test].excused)
            return false;
        const isKnown = before.of[test] || before.elsewhere.has(test);
        const isInferred = solved.inference.solver.fixed[test] && !tests[test].mustRun;
        const wasDue = tests[test].unavailable === 'unanswered' ||
            (job.mode === 'report' && ledger.rounds.length === 0 && now.all.length > 0 && !isInferred);
        // A run that failed may have stopped before it reached a test that it knows well.
        return wasDue ? !isKnown || !hasFailure : !isKnown && (before.all.length > 0 || !isInferred);
    });
    if (unmatched.length === 0)
        return [];
    const unclaimed = now.all
        .concat(before.all)
        .filter((one) => (0,known_case/* isUnlisted */.fi)(one) && !one.standIn)
        .slice(0, MOST_COMPARISONS / 2);
    const names = [...new Set(unclaimed.flatMap((found) => [found.name, (0,known_case/* fullName */.fq)(found)]))];
    const old = new Set(before.all.map(known_case/* keyOf */.TN));
    const newcomers = unclaimed.filter((found) => !old.has((0,known_case/* keyOf */.TN)(found)));
    return unmatched.map((test, at) => {
        const { id, check, match } = spec.tests[test];
        if (at * names.length >= MOST_COMPARISONS)
            return { id, nearest: [] };
        // A case that is new in the test's own class or file is the likeliest, however different its name.
        const homes = new Set(before.of[test]?.map(known_case/* homeOf */.lt));
        const neighbours = newcomers
            .filter((found) => homes.has((0,known_case/* homeOf */.lt)(found)))
            .map((found) => (id.includes('::') ? (0,known_case/* fullName */.fq)(found) : found.name));
        const wanted = (match[0]?.name ?? check ?? id).replaceAll('*', '');
        const guesses = [
            ...(0,nearest/* nearest */.p)(wanted, neighbours, MOST_GUESSES),
            ...(neighbours.length <= MOST_GUESSES ? neighbours : []),
            ...(0,nearest/* nearest */.p)(wanted, names, MOST_GUESSES),
        ];
        return { id, nearest: [...new Set(guesses)].slice(0, MOST_GUESSES) };
    });
}

// EXTERNAL MODULE: ./src/build/warnings.ts
var warnings = __webpack_require__(6551);
;// CONCATENATED MODULE: ./src/build/summarise.ts
// Gives the verdict, and gathers what a person is told about a step.










/** The build as it was before any of its tests ran here: with other jobs' results files alone. */
const atStart = (build) => ({
    ...build,
    ledger: {
        ...build.ledger,
        rounds: [],
        split: undefined,
        results: [],
        reports: build.ledger.reports.filter(({ note }) => note).map((entry) => ({ ...entry, round: 0 })),
    },
});
async function judge(build, assessment, results) {
    const { blockers, excused } = (0,accounting/* account */.c)(build, assessment, { results, assumed: await assumedRound(build) });
    const described = blockers.map((blocker) => ({ ...blocker, problem: undefined, ...(0,sentences/* describeBlocker */.Gj)(blocker) }));
    const unique = [...new Map(described.map((blocker) => [blocker.message, blocker])).values()];
    return {
        verdict: blockers.length === 0 ? 'pass' : 'fail',
        undecided: blockers.flatMap((blocker) => (blocker.kind === 'undecided' ? blocker.tests : [])),
        excused: excused.map((test) => build.project.spec.tests[test].id),
        blockers: unique,
        failedOutside: blockers.flatMap((blocker) => (blocker.kind === 'failedOutside' ? blocker.cases : [])),
        faults: unique
            .filter((blocker) => !('tests' in blocker || 'cases' in blocker))
            .map(({ kind, message }) => ({ kind, message })),
    };
}
/** If the plan was made in another job and its record is not here, planning again tells what that plan asked for. */
async function assumedRound(build) {
    const { job, ledger } = build;
    const { role } = job;
    const lacksSplit = role.kind === 'close' &&
        !ledger.split &&
        !ledger.reports.some(({ note }) => note?.shard && note.platform === job.platform);
    if (!lacksSplit && !(job.missing === 'warn' && job.mode === 'report' && ledger.rounds.length === 0))
        return undefined;
    const planning = {
        ...job,
        mode: 'plan',
        selecting: 'lists',
        role: lacksSplit ? { kind: 'split', shards: role.shards } : role,
    };
    const { plan, round } = await (0,next_round/* nextRound */.qy)({ ...atStart(build), job: planning }, 0);
    return { run: plan.run, split: round.split };
}
async function summarise(build, assessment, particulars) {
    const { project, job, ledger } = build;
    const { spec } = project;
    const { evidence, solved, costs } = assessment;
    const { plan = solved.plan, explained = solved, unmatchedResults = [], ...given } = particulars;
    const failureMessages = new Map();
    const signatures = new Map();
    for (const { tests, outcome, blocked, message, signature } of evidence.cases.all) {
        for (const test of outcome === 'fail' || signature ? tests : []) {
            const { result, gap } = evidence.findings[test];
            if (result !== outcome || !blocked !== (gap?.kind !== 'blocked'))
                continue;
            if (outcome === 'fail' && message)
                failureMessages.set(spec.tests[test].id, message);
            if (signature)
                signatures.set(spec.tests[test].id, signature);
        }
    }
    const unmatched = findUnmatched(build, assessment);
    const isTold = (pattern) => job.testOutcomes.length > 0 ||
        given.verdict.blockers.some((blocker) => 'pattern' in blocker && blocker.pattern === pattern);
    const unfound = ledger.reports.length > 0 ? unmatchedResults.filter((pattern) => !isTold(pattern)) : [];
    const shown = { ...plan, executed: executedOf(build, evidence) };
    // A report plans with no limit, and learns from the record what the last plan postponed.
    const late = given.verdict?.blockers.find(({ kind }) => kind === 'postponed');
    if (late && !plan.postponed) {
        const isLate = new Set(late.tests);
        Object.assign(shown, { postponed: late.tests, run: plan.run.filter((id) => !isLate.has(id)) });
    }
    const postponed = new Set(shown.postponed);
    let skips;
    let expected;
    return {
        ...given,
        mode: job.mode,
        spec,
        plan: shown,
        rootCauses: rootCauses(solved),
        failureMessages,
        signatures,
        unmatched,
        gaps: gapsOf(build, assessment, unmatched, postponed),
        kindOfGap: (id) => (postponed.has(id) ? 'postponed' : evidence.findings[project.testIndex(id)].gap.kind),
        reruns: await rerunsOf(build, assessment),
        ranAnyway: ranAnyway(build, evidence),
        knowsOfFailure: ledger.problems.length > 0 ||
            ledger.reports.some(({ report }) => report.suiteErrors.length > 0) ||
            evidence.cases.all.some(({ outcome }) => outcome === 'fail'),
        outside: evidence.cases.all.filter((found) => (0,known_case/* isUnlisted */.fi)(found) && found.outcome !== 'skipped').length,
        notes: [...new Set(ledger.notes), ...withoutFingerprint(build, assessment)],
        warnings: [
            ...new Map(ledger.warnings.map((warning) => [JSON.stringify(warning), warning])).values(),
            ...unfound.map((pattern) => ({ message: (0,sentences/* describeUnmatchedResults */.jD)(pattern) })),
            ...(given.verdict ? (0,warnings/* warningsAtVerdict */.i5)(build, assessment) : []),
        ],
        firstBuild: job.expect === 'previous' &&
            project.history.cases.all.length === 0 &&
            solved.plan.inferred.length + solved.plan.deferred.length === 0,
        commit: job.build.commit,
        platform: job.platform,
        shard: job.role.kind === 'shard'
            ? { index: job.role.index, count: Math.max(job.role.index, ledger.split?.shares.length ?? job.role.shards) }
            : undefined,
        costOf: (id) => costs[project.testIndex(id)],
        expectationOf(id) {
            const test = project.testIndex(id);
            expected ??= new Set(explained.inference.expectations.kept);
            return !expected.has(test) ? undefined : explained.inference.solver.model[test] ? 'pass' : 'fail';
        },
        derive(id) {
            skips ??= new Map(explained.plan.inferred.concat(explained.plan.deferred).map((skip) => [skip.id, skip]));
            return skips.has(id) ? explained.inference.reasons.derive(skips.get(id)) : undefined;
        },
    };
}
function withoutFingerprint({ project, job }, { solved }) {
    const isOfUse = job.mode !== 'audit' && job.runner !== 'manual' && project.history.cases.all.length > 0;
    const skips = isOfUse ? solved.inference.inferred.concat(job.mode === 'plan' ? solved.choice.deferred : []) : [];
    const blind = skips.filter(({ test, skip }) => skip.result === 'pass' && project.isChanged(test) === undefined);
    if (blind.length === 0)
        return [];
    const remedy = blind.every(({ test }) => project.fingerprints[test])
        ? "This build's history will have one."
        : 'If no report names the file of a test, give the test "sources".';
    return [
        `The history has no fingerprint for ${(0,wording/* count */.U9)(blind.length, 'skipped test')}, so an edit of such a test would go unnoticed. ${remedy}`,
    ];
}
function executedOf({ project }, { findings }) {
    const executed = [];
    findings.forEach(({ result, gap }, test) => {
        const { id } = project.spec.tests[test];
        if (result === 'fail' && gap)
            executed.push({ id, result, blocked: true });
        else if (result === 'pass' && gap)
            executed.push({ id, result, proves: false });
        else if (result)
            executed.push({ id, result });
    });
    return executed;
}
/** A test that is inferred, is another job's or is still to run lacks nothing. */
function gapsOf({ project, job, ledger }, { evidence, solved }, unmatched, postponed) {
    const nearest = new Map(unmatched.map(({ id, nearest: names }) => [id, names]));
    const open = new Set(solved.inference.open);
    const hasFailure = evidence.cases.all.some(({ outcome }) => outcome === 'fail');
    const wasStopped = ledger.problems.some(({ problem }) => problem.kind === 'cancelled');
    const gaps = new Map();
    evidence.findings.forEach(({ result, gap, excused }, test) => {
        const { id } = project.spec.tests[test];
        const { unavailable, seconds } = solved.input.tests[test];
        const isLacking = open.has(test) && (job.mode === 'plan' ? unavailable === 'unanswered' : unavailable !== 'elsewhere');
        if (postponed.has(id) && job.mode !== 'plan')
            gaps.set(id, seconds > (job.timeLimit ?? Infinity)
                ? 'It takes longer than the whole time limit. Raise the limit.'
                : 'It did not fit the time limit, and is left for the next slot.');
        else if (wasStopped && isLacking && !excused && !evidence.cases.of[test])
            gaps.set(id, 'The run was stopped before it gave a result. Go on with --resume.');
        else if (ledger.problems.length > 0 && isLacking && !excused && !evidence.cases.of[test])
            gaps.set(id, 'The test command went wrong before this test gave a result.');
        else if (gap?.kind === 'notReported' && isLacking && hasFailure && !nearest.has(id))
            gaps.set(id, 'No report has a case for it. The runner may have stopped at the first failure, before it reached this test.');
        else if (gap && (result || excused || isLacking))
            gaps.set(id, (0,sentences/* describeGap */.e4)(gap, nearest.get(id)));
    });
    return gaps;
}
/** The tests that rested on a changed test are those that a plan would have deferred for it, had nothing changed. */
async function rerunsOf(build, { solved }) {
    const { project } = build;
    const { tests } = solved.input;
    const reruns = tests.flatMap(({ mustRun, unavailable, result }, test) => {
        const why = project.isChanged(test) ? 'changed' : mustRun === 'clashed' ? mustRun : undefined;
        return why && (result || unavailable !== 'elsewhere') ? { id: project.spec.tests[test].id, why } : [];
    });
    if (!build.job.defer || !reruns.some(({ why }) => why === 'changed'))
        return reruns;
    const unchanged = await (0,build_build/* assess */.no)({
        ...atStart(build),
        project: (0,build_project/* withoutReruns */.sD)(project),
        ledger: { ...atStart(build).ledger, reports: [] },
    });
    const isAccountedFor = new Set([...reruns, ...solved.plan.inferred, ...solved.plan.deferred].map(({ id }) => id));
    for (const { test, because, skip } of unchanged.solved.choice.deferred) {
        const on = because.filter((other) => project.isChanged(other)).map((other) => project.spec.tests[other].id);
        const isHere = tests[test].result || tests[test].unavailable !== 'elsewhere';
        if (on.length > 0 && isHere && !isAccountedFor.has(skip.id))
            reruns.push({ id: skip.id, why: 'restedOnChanged', on });
    }
    return reruns;
}
/** Checks the filter afterwards: the tests that a round deferred, and that ran in that very round. */
function ranAnyway(build, evidence) {
    const { project, ledger } = build;
    const found = new Map();
    const before = { ...evidence, cases: { ...evidence.cases, ...project.history.cases } };
    ledger.rounds.forEach(({ deferred }, at) => {
        for (const test of (0,build_project/* testsNamed */.hD)(project, deferred)) {
            const ran = evidence.cases.of[test]?.filter(({ ranIn }) => ranIn.some((source) => evidence.sources[source].round === at + 1));
            if (!ran?.length)
                continue;
            const sharer = ran
                .flatMap(({ tests }) => tests)
                .find((other) => other !== test && evidence.askedIn[other] === at + 1);
            const names = new Set(project.history.cases.of[test]?.map(({ name }) => name));
            const why = !(0,next_round/* hasKnownCases */.NX)(build, before, test)
                ? 'No earlier report had named its cases, so the filter could not leave them out.'
                : sharer !== undefined
                    ? `It shares a case with ${JSON.stringify(project.spec.tests[sharer].id)}, which had to run.`
                    : ran.some(({ name }) => !names.has(name))
                        ? 'It has a new case, and a filter leaves out only the cases that it knows.'
                        : 'The runner did not leave it out. If no note of the runner says why, check that the command gets our arguments.';
            found.set(project.spec.tests[test].id, why);
        }
    });
    return [...found].map(([id, why]) => ({ id, why }));
}


/***/ }),

/***/ 6551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i5: () => (/* binding */ warningsAtVerdict),
/* harmony export */   mt: () => (/* binding */ warningsOnTests)
/* harmony export */ });
/* unused harmony export placed */
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1197);
/* harmony import */ var _accounting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9055);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(806);




const MOST_OF_A_KIND = 10;
function warningsAtVerdict(build, { evidence, solved }) {
    const { spec, history } = build.project;
    const { findings, cases } = evidence;
    const messages = [];
    const warn = (names, rest) => names.length > 0 && messages.push(`${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .named */ .KT)(names)} ${rest}`);
    warn(spec.tests.filter((_, test) => findings[test].gap?.kind === 'caseGone').map(({ id }) => id), 'lost cases since an earlier build, and proves nothing. Check that its links still hold without those cases.');
    const fitsSomeCase = (test) => spec.tests[test].match.every((pattern) => cases.of[test].some((found) => found.standIn || (0,_junit_match_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsCase */ .Jm)(pattern, found)));
    warn(spec.tests
        .filter(({ match }, test) => match.length > 1 && findings[test].result === 'pass' && !fitsSomeCase(test))
        .map(({ id }) => id), 'passed, but one of its "match" patterns fits no case. If that case should have run, the pass proves too much. Otherwise remove the pattern.');
    // A parameter that has a new value in each run is not worth a warning.
    const stemOf = ({ classname, name }) => `${classname}\0${name.replace(/[[(].*/s, '[')}`;
    const vanished = (0,_accounting_js__WEBPACK_IMPORTED_MODULE_1__/* .vanishedCases */ .o)(build, evidence);
    const earlier = history.cases.all.filter(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi);
    const known = new Set(vanished.length > 0 ? earlier.map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN) : []);
    const newStems = new Set(vanished.length > 0 ? cases.all.filter((found) => !known.has((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(found))).map(stemOf) : []);
    warn(vanished.filter((one) => !newStems.has(stemOf(one))).map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq), 'ran last time outside the spec and is in no report now. ' +
        (cases.all.some(({ outcome }) => outcome === 'fail')
            ? 'The runner may have stopped at the first failure.'
            : 'If the test still exists, check that the command runs it and that its report is read.'));
    const ranBefore = new Set(solved.plan.inferred.length > 0 ? earlier.filter(({ outcome }) => outcome !== 'skipped').map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN) : []);
    const isNewlySkipped = (found) => found.outcome === 'skipped' && (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnlisted */ .fi)(found) && !found.caveat && ranBefore.has((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(found));
    warn(build.job.role.kind === 'shard' ? [] : cases.all.filter(isNewlySkipped).map(_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq), 'ran last time and was skipped now. If it needs a test that was inferred, mark that test "alwaysRun".');
    return messages.map((message) => ({ message }));
}
/** Messages about tests, placed on their lines in the spec. */
function placed({ spec }, entries) {
    return entries.slice(0, MOST_OF_A_KIND).map(({ id, message }) => ({
        ...spec.placeOf(['tests', spec.tests.findIndex((test) => test.id === id)]),
        message: `test ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(id)} ${message}`,
    }));
}
/** The summary has sections of its own for these. The log gets them as warnings. */
function warningsOnTests(summary) {
    const excused = (summary.verdict?.excused ?? []).map((id) => ({
        id,
        message: `is excused and proves nothing. ${summary.gaps.get(id)}`,
    }));
    const unmatched = summary.unmatched.map(({ id, nearest }) => ({
        id,
        message: `matched no case. ${nearest.length > 0 ? `The nearest names are ${nearest.map(_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL).join(', ')}.` : 'If it is not new, check its id or "match".'}`,
    }));
    return [...placed(summary, excused), ...placed(summary, unmatched)];
}


/***/ }),

/***/ 7504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ missingFrom),
/* harmony export */   h: () => (/* binding */ findingOf)
/* harmony export */ });
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);
// The rule of wholeness: a failure always fails the build, and a pass proves something only if the whole test really
// passed. A test that falls short of that has a gap, which says why.

const PASS = { result: 'pass' };
const FAIL = { result: 'fail' };
function findingOf(seen) {
    // Stryker disable next-line ArrayDeclaration: an item without an outcome is filtered out.
    const failed = seen.cases.concat(seen.standIn ?? []).filter(({ outcome }) => outcome === 'fail');
    if (failed.some(({ blocked }) => !blocked))
        return FAIL;
    const lack = seen.standIn?.outcome === 'pass' ? undefined : lackOf(seen);
    // A tester's "blocked" yields to a real result.
    const blocked = failed.find(({ signature }) => lack || !signature);
    if (blocked)
        return { result: 'fail', gap: { kind: 'blocked', message: blocked.message } };
    if (lack)
        return seen.remarks.includes('excused') ? { ...lack, excused: true } : lack;
    const flaky = seen.cases.find(({ outcome }) => outcome === 'flaky');
    if (flaky)
        return { result: 'flaky', gap: about(flaky, 'retried') };
    const doubted = seen.cases.find(({ outcome, caveat }) => outcome === 'pass' && caveat);
    if (doubted)
        return { result: doubted.caveat === 'retried' ? 'flaky' : 'pass', gap: about(doubted, doubted.caveat) };
    if (seen.isChanged)
        return { result: 'pass', gap: { kind: 'changed' } };
    return seen.remarks.includes('inconclusive') ? { result: 'pass', gap: { kind: 'doubtedElsewhere' } } : PASS;
}
const about = (one, kind) => ({ kind, case: (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(one) });
/** The ways in which a test may not have run whole. The first that applies gives the finding. */
function lackOf(seen) {
    return noCase(seen) ?? skipOfUnknownCause(seen) ?? missingCase(seen) ?? ownSkip(seen) ?? unknownCases(seen);
}
const ranCleanly = ({ asked }) => asked?.ranCleanly === true;
/** The runner did not collect a case although the test's sources are as they were, so the user's command leaves it out. */
const isOutsideCommand = (seen) => seen.isChanged === false && ranCleanly(seen) && seen.asked.answers.some((at) => seen.reports[at].collected);
function noCase(seen) {
    const { cases, elsewhere, known, asked } = seen;
    if (cases.length > 0)
        return undefined;
    if (elsewhere && (asked || seen.cutBy === 'nobody' || elsewhere.platform === undefined))
        return { gap: { kind: 'otherPlatform', report: elsewhere.report, platform: elsewhere.platform } };
    if (seen.remarks.includes('excused'))
        return { gap: { kind: 'excusedElsewhere' } };
    if (!seen.hasReports && !ranCleanly(seen) && (asked || seen.cutBy === 'nobody'))
        return { gap: { kind: 'notGiven' } };
    if (!asked)
        return { gap: { kind: seen.cutBy === 'nobody' || seen.remarks.includes('lost') ? 'notReported' : 'notAsked' } };
    if (known.length > 0 && isOutsideCommand(seen) && !known.some((one) => isDeleted(one, seen)))
        return { gap: about(known[0], 'userFilter'), excused: true };
    // Under new names, the cases of a family run in the first shard. Only the closing job sees both shards.
    if (seen.isShard && asked.byInclusion && seen.matching === 'openEnded' && ranCleanly(seen))
        return { gap: { kind: 'leftToClosingJob' }, excused: true };
    return { gap: { kind: 'notReported' } };
}
/** Several runners report what a filter left out as skipped. So only the answer to our asking can show a test's own skip. */
function skipOfUnknownCause({ cases, asked }) {
    // No filter makes a case a todo or an expected failure.
    const isOwn = ({ caveat, skippedIn }) => caveat === 'todo' || caveat === 'expectedFailure' || skippedIn.some((at) => asked?.answers.includes(at));
    const skip = cases.find((one) => one.outcome === 'skipped' && !isOwn(one));
    return skip && { gap: about(skip, 'skippedUnasked') };
}
function ownSkip({ cases }) {
    const skip = cases.find(({ outcome }) => outcome === 'skipped');
    return skip && { gap: about(skip, skip.caveat ?? 'skipped'), excused: true };
}
/** The runner collected the case's class or file, and the case was not in it. */
const isDeleted = (known, { asked, reports }) => (0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .homeOf */ .lt)(known) !== undefined &&
    asked !== undefined &&
    asked.answers.some((at) => reports[at].collected?.has((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .homeOf */ .lt)(known)));
function missingCase(seen) {
    const { cases, known, asked, cutBy, remarks } = seen;
    // The one case that an id names has moved to another class, unless a filter left it out and this is a namesake.
    if (seen.matching === 'id' && known.length === 1 && cutBy === 'nobody')
        return undefined;
    const absent = remarks.includes('whole') ? [] : missingFrom(cases, known);
    const uncollected = absent.filter((one) => !isDeleted(one, seen));
    if (uncollected.length > 0 && isOutsideCommand(seen))
        return { gap: about(uncollected[0], 'userFilter'), excused: true };
    // If the sources are as they were and no new case took a case's place, it is the environment that has dropped it.
    const isDropped = seen.isChanged === false && cases.length < known.length;
    const missing = isDropped ? absent : uncollected;
    if (missing.length === 0)
        return undefined;
    const wasDue = asked !== undefined || cutBy === 'nobody';
    const isGone = ranCleanly(seen) ||
        uncollected.length === 0 ||
        remarks.includes('lost') ||
        // The last build was red for these cases already. They are waited for, but no longer fail the build.
        (wasDue && missing.every(({ missed }) => missed));
    return isGone ? { gap: about(missing[0], 'caseGone'), excused: true } : { gap: about(missing[0], 'caseMissing') };
}
/** A family may have cases of which no report has told us yet. */
function unknownCases({ cases, known, matching, reports, asked, cutBy }) {
    if (matching !== 'openEnded')
        return undefined;
    if (cases.some(({ ranIn }) => ranIn.every((at) => reports[at].ending === 'cut short')))
        return { gap: { kind: 'cutShort' } };
    const isByChance = cutBy === 'lists' && !asked && known.length === 0;
    if (isByChance && cases.some(({ ranIn }) => ranIn.every((at) => reports[at].round > 0)))
        return { gap: { kind: 'mayBeFiltered' } };
    return undefined;
}
/** Reporters differ in whether they give a class and a file, so one that is empty on either side is no difference. */
function missingFrom(found, known) {
    const agree = (a, b) => a === b || a === '' || b === '';
    const isTwin = (a, b) => a.name === b.name && agree(a.classname, b.classname) && agree(a.file, b.file);
    // Stryker disable next-line ConditionalExpression,EqualityOperator: this is only a quicker way to the same answer.
    if (known.length <= 1)
        return known.filter((wanted) => !found.some((one) => isTwin(one, wanted)));
    const spare = new Map(found.map((one) => [(0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(one), one]));
    const distinct = [...new Map(known.map((one) => [(0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(one), one])).values()];
    const unmatched = distinct.filter((one) => !spare.delete((0,_junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(one)));
    const byName = new Map();
    for (const one of spare.values())
        byName.set(one.name, (byName.get(one.name) ?? new Set()).add(one));
    // Each case that was found stands for one known case at most.
    return unmatched.filter((wanted) => {
        const candidates = byName.get(wanted.name);
        return !candidates?.delete([...candidates].find((one) => isTwin(one, wanted)));
    });
}


/***/ }),

/***/ 2714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  perform: () => (/* binding */ perform)
});

// EXTERNAL MODULE: ./src/build/warnings.ts
var warnings = __webpack_require__(6551);
// EXTERNAL MODULE: ./src/build/shards.ts + 1 modules
var shards = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/build/summarise.ts + 2 modules
var summarise = __webpack_require__(9261);
// EXTERNAL MODULE: ./src/execution/executors/filter.ts
var filter = __webpack_require__(1049);
// EXTERNAL MODULE: ./src/execution/loop.ts
var loop = __webpack_require__(4122);
// EXTERNAL MODULE: ./src/execution/open-step.ts + 7 modules
var open_step = __webpack_require__(6883);
// EXTERNAL MODULE: ./src/execution/publish.ts + 5 modules
var publish = __webpack_require__(1584);
// EXTERNAL MODULE: ./src/execution/shells.ts
var shells = __webpack_require__(6311);
;// CONCATENATED MODULE: ./src/commands/plan.ts
// This folder has one file for each command. The command line and the Action are thin shells over these functions.







const ONLY_A_PART = 'The results decide every test of the spec, so "has-tests" is false. If they are from only a part of your tests, ' +
    'those outside the spec have not run: run them too, or use "run".';
function plan(settings, host) {
    return (0,open_step/* withStep */.p)(settings, host, { mode: 'plan' }, async (step) => {
        const { job, journal, files } = step;
        const next = await (0,loop/* playRounds */.i)(step, (0,filter/* handoverExecutor */.z)(step));
        const nextStep = { hasTests: next.hasTests };
        if (job.selecting === 'filter' && job.role.kind !== 'split') {
            const filter = next.isDue ? (0,loop/* buildOf */.Y)(step).ledger.rounds.at(-1).filter : undefined;
            Object.assign(nextStep, {
                hasTests: filter !== undefined,
                args: (0,shells/* argumentsFor */.Oz)(filter?.args ?? [], settings.shell),
                env: filter?.env ?? {},
            });
        }
        if (settings.shards !== undefined && settings.shard === undefined)
            nextStep.matrix = (0,shards/* matrixOf */.lQ)(next.round.split);
        const isFirstAndEmpty = next.build.ledger.rounds.length === 0 && !next.hasTests && next.round.by === 'exclusion';
        if (job.selecting === 'filter' && isFirstAndEmpty && next.plan.inferred.length > 0)
            journal.append({ kind: 'warning', warning: { message: ONLY_A_PART } });
        return (0,publish/* publish */.mk)(step, await (0,summarise/* summarise */.f)((0,loop/* buildOf */.Y)(step), next.assessment, { plan: next.plan, planFile: files.plan }), nextStep);
    });
}

// EXTERNAL MODULE: ./src/build/build.ts
var build_build = __webpack_require__(2828);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
;// CONCATENATED MODULE: ./src/commands/report.ts





function report(settings, host) {
    return (0,open_step/* withStep */.p)(settings, host, { mode: 'report' }, async (step) => {
        const build = (0,loop/* buildOf */.Y)(step);
        const assessment = await (0,build_build/* assess */.no)(build);
        const unmatched = [];
        for (const pattern of settings.results)
            if (!pattern.startsWith('!') && (await (0,find_reports/* findReports */.zJ)([pattern], settings.cwd)).length === 0)
                unmatched.push(pattern);
        // A report that no plan came before has no record to close, and leaves none.
        if (step.isContinued)
            step.journal.keep();
        return (0,publish/* conclude */.Ep)(step, build, assessment, { results: { isGiven: settings.results.length > 0, unmatched } });
    });
}

// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/render/json.ts
var render_json = __webpack_require__(5104);
// EXTERNAL MODULE: ./src/render/text/log-text.ts
var log_text = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/render/shell.ts
var shell = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/render/terminal/terminal.ts
var terminal_terminal = __webpack_require__(3393);
// EXTERNAL MODULE: ./src/runners/registry.ts
var registry = __webpack_require__(8844);
// EXTERNAL MODULE: ./src/settings/help.ts
var help = __webpack_require__(2546);
// EXTERNAL MODULE: ./src/settings/row.ts
var row = __webpack_require__(6621);
// EXTERNAL MODULE: ./src/settings/table.ts
var table = __webpack_require__(2221);
;// CONCATENATED MODULE: ./src/settings/settings.ts

/** Throws if these settings, or anything that `reader` read before, are wrong. */
function readSettings(reader, cwd) {
    const settings = { cwd, ...reader.read(table/* SETTINGS */.yy) };
    if (settings.shard !== undefined && !reader.isGiven(table/* SETTINGS */.yy.shards)) {
        const shards = reader.source.label(table/* SETTINGS */.yy.shards).replace(/^The/, 'the');
        reader.refuse(table/* SETTINGS */.yy.shard, `is ${settings.shard}, but of how many? Give ${shards} too, as in the plan.`);
    }
    reader.finish();
    return Object.freeze(settings);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var cli_terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/perform.ts














/** Does what a command line asks for, prints the answer and gives the exit code. */
async function perform(name, args, terminal) {
    const reader = new row/* Reader */.mP(args);
    const { json } = reader.read(table/* COMMAND_ONLY */.Lj);
    const settings = readSettings(reader, terminal.cwd);
    const host = (0,cli_terminal/* hostOf */.w)(terminal);
    checkOperands(name, args, settings);
    const print = (document, text) => {
        terminal.stdout.write(json ? (0,render_json/* renderJson */.h)(document) : `${text().trimEnd()}\n`);
        return 0;
    };
    switch (name) {
        case 'plan':
            return show(await plan(settings, host), json, terminal);
        case 'report':
            return show(await report(settings, host), json, terminal);
        case 'run': {
            const { run } = await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(4626)]).then(__webpack_require__.bind(__webpack_require__, 4626));
            return show(await run(settings, host, { words: args.rest }, json ? 2 : 1), json, terminal);
        }
        case 'audit': {
            if (settings.faults.length > 0) {
                const [{ auditAgainstFaults }, { faultsTerminal }] = await Promise.all([
                    __webpack_require__.e(/* import() */ 5707).then(__webpack_require__.bind(__webpack_require__, 5707)),
                    __webpack_require__.e(/* import() */ 8179).then(__webpack_require__.bind(__webpack_require__, 8179)),
                ]);
                const result = await auditAgainstFaults(settings, host);
                terminal.stdout.write(json ? result.json : faultsTerminal(result, { colour: wantsColour(terminal) }));
                return result.isNegative ? 1 : 0;
            }
            const { audit } = await __webpack_require__.e(/* import() */ 9022).then(__webpack_require__.bind(__webpack_require__, 9022));
            return show(await audit(settings, host), json, terminal);
        }
        case 'validate': {
            const { validate } = await __webpack_require__.e(/* import() */ 10).then(__webpack_require__.bind(__webpack_require__, 10));
            const { spec, warnings } = await validate(settings);
            warnings.forEach(host.warn);
            const counts = { test: spec.tests.length, requirement: spec.requirements.length, warning: warnings.length };
            const told = Object.entries(counts).map(([noun, count]) => `${count} ${noun}${count === 1 ? '' : 's'}`);
            const document = { valid: true, tests: counts.test, requirements: counts.requirement, warnings };
            return print(document, () => `${(0,log_text/* logText */.k)(spec.file)} is valid: ${told.join(', ')}.`);
        }
        case 'explain': {
            const [{ explainTest }, { renderExplanation }] = await Promise.all([
                __webpack_require__.e(/* import() */ 7060).then(__webpack_require__.bind(__webpack_require__, 7060)),
                __webpack_require__.e(/* import() */ 6059).then(__webpack_require__.bind(__webpack_require__, 6059)),
            ]);
            const { spec, explanation } = await explainTest(settings, host, args.operands[0]);
            return print(explanation, () => renderExplanation(explanation, spec));
        }
        case 'dependencies': {
            const [{ dependencies }, { renderDependencies }] = await Promise.all([
                __webpack_require__.e(/* import() */ 8971).then(__webpack_require__.bind(__webpack_require__, 8971)),
                __webpack_require__.e(/* import() */ 940).then(__webpack_require__.bind(__webpack_require__, 940)),
            ]);
            const found = await dependencies(settings, host);
            return print(found, () => renderDependencies(found));
        }
        case 'cases': {
            const [{ readReports }, { renderCases }] = await Promise.all([
                __webpack_require__.e(/* import() */ 6807).then(__webpack_require__.bind(__webpack_require__, 6807)),
                __webpack_require__.e(/* import() */ 9100).then(__webpack_require__.bind(__webpack_require__, 9100)),
            ]);
            const reports = await readReports(args.operands, settings.cwd, host);
            const cases = reports.flatMap(({ path, cases: all }) => all.map(({ suite, classname, name, outcome, blocked, caveat, seconds, file }) => ({
                suite,
                classname,
                name,
                outcome,
                blocked,
                caveat,
                seconds: seconds ?? null,
                file,
                report: path,
            })));
            return print({ cases }, () => renderCases(reports));
        }
    }
}
function checkOperands(name, { operands, rest }, { runner }) {
    const refuse = (message) => {
        throw new problem/* InputError */.d({ message: `${message} ${(0,help/* usageOf */.Fs)(name)}` });
    };
    const most = name === 'cases' ? Infinity : name === 'explain' ? 1 : 0;
    if (operands.length > most)
        refuse(`${JSON.stringify(operands[most])} is not expected here. Give reports with --results or --previous, and quote values that hold spaces.`);
    if (most > 0 && operands.length === 0)
        refuse(`"${name}" needs ${name === 'cases' ? 'a report' : 'the id of a test or a requirement'}.`);
    if (name === 'run' && runner === undefined)
        refuse(`"run" needs --runner, one of: ${Object.keys(registry/* RUNNER_WORDS */.B).join(', ')}.`);
    if (runner === 'manual' && rest.length > 0)
        refuse('Runner "manual" asks you for each result, and runs no command. Leave out what follows "--".');
    if (name === 'run' && runner !== 'manual' && rest.length === 0)
        refuse('"run" needs the test command after "--".');
}
function show({ summary, json, nextStep, isNegative }, asJson, terminal) {
    const host = (0,cli_terminal/* hostOf */.w)(terminal);
    if (asJson) {
        if (summary.firstBuild && summary.mode === 'plan')
            host.log('No earlier results were found, so this is a first build.');
        (0,warnings/* warningsOnTests */.mt)(summary).forEach(host.warn);
        terminal.stdout.write(json);
    }
    else {
        const lines = [(0,terminal_terminal/* renderTerminal */.b)(summary, { colour: wantsColour(terminal) }).trimEnd()];
        const variables = Object.entries(nextStep?.env ?? {}).map(([name, value]) => `${name}=${(0,shell/* shellWords */.C)([value])}`);
        if (nextStep?.args)
            lines.push(`Filter arguments: ${(0,log_text/* logText */.k)(nextStep.args)}`);
        if (variables.length > 0)
            lines.push(`Filter environment: ${(0,log_text/* logText */.k)(variables.join(' '))}`);
        if (nextStep?.matrix)
            lines.push(`Matrix: ${(0,log_text/* logText */.k)(JSON.stringify(nextStep.matrix))}`);
        terminal.stdout.write(`${lines.join('\n')}\n`);
    }
    return isNegative ? 1 : 0;
}
const wantsColour = ({ env: { NO_COLOR, FORCE_COLOR }, stdout }) => !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stdout.isTTY === true);


/***/ }),

/***/ 1049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ filterExecutor),
/* harmony export */   z: () => (/* binding */ handoverExecutor)
/* harmony export */ });
/* harmony import */ var _build_next_round_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5854);
/* harmony import */ var _build_sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(806);
/* harmony import */ var _files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9174);
/* harmony import */ var _render_text_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3008);
/* harmony import */ var _render_text_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4302);
/* harmony import */ var _runners_registry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8844);
/* harmony import */ var _play_round_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1393);







/** Writes the filter's files. None if the filter would select nothing, which most runners take for everything. */
async function prepareFilter({ settings, host, record }, next, number, command) {
    const { build, plan, assessment } = next;
    const selection = (0,_build_next_round_js__WEBPACK_IMPORTED_MODULE_0__/* .selectionOf */ .Wm)(next);
    if (selection.by === 'inclusion' && selection.run.length === 0)
        return undefined;
    const runner = await (0,_runners_registry_js__WEBPACK_IMPORTED_MODULE_5__/* .loadRunner */ .d)(settings.runner);
    const context = { cwd: settings.cwd, folder: record.emptyRoundFolder(number), env: host.env, command };
    const invocation = await runner.prepare(selection, context);
    const unknown = plan.deferred
        .concat(plan.inferred)
        .map(({ id }) => id)
        .filter((id) => !(0,_build_next_round_js__WEBPACK_IMPORTED_MODULE_0__/* .hasKnownCases */ .NX)(build, assessment.evidence, build.project.testIndex(id)));
    if (selection.by === 'exclusion' && unknown.length > 0)
        host.log(`No report has named the cases of ${(0,_build_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(unknown)} yet, so no filter can leave them out and they run.`);
    return { runner, selection, invocation, context, notes: invocation.notes.map((note) => ({ kind: 'note', note })) };
}
function filterExecutor(step, command, cancellation) {
    return async function* (next, round) {
        const filter = await prepareFilter(step, next, round, command);
        if (!filter)
            return yield { kind: 'ended', ending: 'clean' };
        yield* filter.notes;
        step.host.log(describeRound(round, next));
        const { run, skip } = filter.selection;
        const wantsNothing = next.plan.run.length === 0 && run.length === 0 && skip.length > 0;
        const protectedPaths = next.build.ledger.reports
            .filter((entry) => entry.round === 0)
            .map(({ report }) => report.path);
        const { reports, problems, notes, ending, seconds } = await (0,_play_round_js__WEBPACK_IMPORTED_MODULE_6__/* .playRound */ .F)({
            ...filter,
            command,
            round,
            wantsNothing,
            protectedPaths,
            cancellation,
        });
        for (const report of reports)
            yield { kind: 'report', report, round };
        for (const note of notes)
            yield { kind: 'note', note };
        for (const message of problems)
            yield { kind: 'problem', round, problem: { kind: 'runner', message } };
        yield {
            kind: 'ended',
            ending,
            seconds,
            isLast: cancellation.aborted || (reports.length === 0 && ending !== 'clean'),
        };
    };
}
function describeRound(number, next) {
    const { run, deferred, inferred, seconds } = next.plan;
    const tests = `${(0,_render_text_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(run.length, 'test')} of the spec (about ${(0,_render_text_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(seconds.run)})`;
    const unlisted = (0,_build_next_round_js__WEBPACK_IMPORTED_MODULE_0__/* .runsUnlisted */ .BU)(next) ? ' and all tests outside it' : '';
    return `Round ${number}: running ${tests}${unlisted}; ${deferred.length} deferred, ${inferred.length} inferred`;
}
/** It never ends its round, so the loop stops, and a later step reads the answer. */
function handoverExecutor(step) {
    return async function* (next, number) {
        const { job, ledger } = next.build;
        // The arguments of an earlier round must stop the runner, and not skip what this round asks for.
        ledger.rounds.forEach(({ platform }, at) => platform === job.platform && (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .T)(step.record.roundFolder(at + 1)));
        const wantsFilter = next.hasTests && job.selecting === 'filter' && job.role.kind !== 'split';
        const filter = wantsFilter ? await prepareFilter(step, next, number) : undefined;
        yield* filter?.notes ?? [];
        yield { kind: 'handedOver', filter: filter && { args: filter.invocation.args, env: filter.invocation.env } };
    };
}


/***/ }),

/***/ 3342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ progressLog)
/* harmony export */ });
/* harmony import */ var _plan_entailment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5946);

const QUIET_MS = 3000;
const CALLS_PER_LOOK = 16;
/** Logs how far a long stage has come, every few seconds. A quick plan says nothing. */
function progressLog(host, verb = 'Planning') {
    let calls = 0;
    let spokeAt = performance.now();
    let lastStage = '';
    return (stage, done, total) => {
        if (stage === lastStage && total > 1000 && ++calls % CALLS_PER_LOOK !== 0)
            return;
        const now = performance.now();
        if (stage === _plan_entailment_js__WEBPACK_IMPORTED_MODULE_0__/* .FIRST_STAGE */ .c && lastStage !== _plan_entailment_js__WEBPACK_IMPORTED_MODULE_0__/* .FIRST_STAGE */ .c)
            spokeAt = now;
        lastStage = stage;
        if (now - spokeAt < QUIET_MS)
            return;
        spokeAt = now;
        const percent = Math.floor((100 * done) / Math.max(1, total));
        host.log(`${verb}: ${stage}${percent > 0 ? `, ${percent}%` : ''}`);
    };
}


/***/ }),

/***/ 4122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ buildOf),
/* harmony export */   i: () => (/* binding */ playRounds)
/* harmony export */ });
/* harmony import */ var _build_journal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3999);
/* harmony import */ var _build_next_round_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5854);


const buildOf = ({ project, job, journal }) => ({
    project,
    job,
    ledger: (0,_build_journal_js__WEBPACK_IMPORTED_MODULE_1__/* .ledgerOf */ .X)(journal.events),
});
/**
 * Plans a round and has the executor play it, until no round is due or the executor says that another is of no use.
 * Returns the last round that it planned.
 */
async function playRounds(stage, executor, now = Date.now) {
    const { journal } = stage;
    for (;;) {
        const next = await (0,_build_next_round_js__WEBPACK_IMPORTED_MODULE_0__/* .nextRound */ .qy)(buildOf(stage), now());
        journal.keep();
        if (!next.isDue)
            return next;
        journal.append({ kind: 'asked', round: { ...next.round, at: now() } });
        let isLast = true;
        for await (const event of executor(next, next.build.ledger.rounds.length + 1)) {
            journal.append(event);
            if (event.kind === 'ended')
                isLast = event.isLast === true;
        }
        if (isLast)
            return next;
    }
}


/***/ }),

/***/ 6883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ fingerprinterFor),
  p: () => (/* binding */ withStep)
});

// EXTERNAL MODULE: ./src/build/job.ts
var build_job = __webpack_require__(9215);
// EXTERNAL MODULE: ./src/build/journal.ts
var build_journal = __webpack_require__(3999);
// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(9821);
// EXTERNAL MODULE: ./src/files/load-spec.ts
var load_spec = __webpack_require__(3699);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(3520);
;// CONCATENATED MODULE: ./src/files/output-folder.ts



const RECORD_FOLDER = 'testplan-record';
/** A name that is safe for a file, and differs between jobs that may share an output folder. */
function jobName(stem, platform, shard) {
    const safe = platform?.replace(/[^\p{L}\p{N}._-]/gu, (character) => `%${character.codePointAt(0).toString(16)}`);
    return [stem, safe, shard && `shard-${shard}`].filter(Boolean).join('-');
}
/** The files of the output folder, as paths that the user could type. */
function outputFiles(options, previous = []) {
    const { cwd, out, platform, shard } = options;
    const job = jobName('results', platform, shard);
    const results = (0,external_node_path_.join)(out, `${job}.xml`);
    const history = (0,external_node_path_.join)(out, 'history.xml');
    const isShared = shard !== undefined && previous.some((path) => (0,external_node_path_.resolve)(cwd, path) === (0,external_node_path_.resolve)(cwd, history));
    return {
        plan: (0,external_node_path_.join)(out, 'plan.json'),
        run: (0,external_node_path_.join)(out, 'run.txt'),
        skip: (0,external_node_path_.join)(out, 'skip.txt'),
        summary: (0,external_node_path_.join)(out, 'summary.md'),
        table: (0,external_node_path_.join)(out, 'plan.csv'),
        page: (0,external_node_path_.join)(out, 'report.html'),
        // The other shards in this folder must split the tests by the same history as this one did.
        history: isShared ? (0,external_node_path_.join)(out, `${jobName('history', platform, shard)}.xml`) : history,
        // A user's runner may write a report of that name here, and it is not ours to overwrite.
        results: isTaken((0,external_node_path_.resolve)(cwd, results)) ? (0,external_node_path_.join)(out, `${job}.testplan.xml`) : results,
    };
}
function isTaken(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        return false;
    const head = Buffer.alloc(400);
    let descriptor;
    try {
        descriptor = (0,external_node_fs_.openSync)(path, 'r');
        (0,external_node_fs_.readSync)(descriptor, head);
    }
    catch {
        return true;
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_.closeSync)(descriptor);
    }
    return !head.includes(`name="${known_case/* PROPERTY */.sr.job}"`);
}

// EXTERNAL MODULE: ./src/build/origin.ts
var origin = __webpack_require__(2184);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/execution/lock.ts
// Two live processes never write one record. A lock that a killed process left must not keep `--resume` waiting, which
// is why this is not a library's lock: those wait for the lock to age.




const BEAT_MS = 5000;
/** A process on another machine, or in another container, counts as dead after this long without a beat. */
const SILENCE_MS = 60_000;
const held = new Set();
/** Returns the function that unlocks. */
function lock(path) {
    for (let isRetry = false;; isRetry = true) {
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(path, `${process.pid} ${(0,external_node_os_.hostname)()}`, { flag: 'wx' });
            break;
        }
        catch (error) {
            const { code, syscall } = error;
            if (code !== 'EEXIST' || syscall !== 'open')
                throw new problem/* InputError */.d({
                    file: (0,external_node_path_.dirname)((0,external_node_path_.dirname)(path)),
                    message: `cannot be written (${code}). Choose a writable folder for "out".`,
                });
            const holder = liveHolder(path);
            if (holder !== undefined || isRetry) {
                const message = `is held by process ${holder ?? 'unknown'}, which works on the same record. Give each job its own "out". If that process has ended, delete this file.`;
                throw new problem/* InputError */.d({ file: path, message });
            }
            (0,external_node_fs_.rmSync)(path, { force: true });
        }
    }
    held.add(path);
    const beat = setInterval(() => attempt(() => (0,external_node_fs_.utimesSync)(path, new Date(), new Date())), BEAT_MS).unref();
    return () => {
        clearInterval(beat);
        held.delete(path);
        attempt(() => (0,external_node_fs_.rmSync)(path, { force: true }));
    };
}
function liveHolder(path) {
    const [silence, text] = attempt(() => [Date.now() - (0,external_node_fs_.statSync)(path).mtimeMs, (0,external_node_fs_.readFileSync)(path, 'utf8')]) ?? [];
    if (silence === undefined || text === undefined)
        return undefined;
    const [pid, host] = text.split(' ');
    // An empty file is being written right now, or a power cut has left it.
    if (host === undefined)
        return silence < BEAT_MS ? 'unknown' : undefined;
    if (host !== (0,external_node_os_.hostname)())
        return silence < SILENCE_MS ? `${pid} on ${host}` : undefined;
    const isSinceBoot = silence < (0,external_node_os_.uptime)() * 1000;
    return isSinceBoot && (Number(pid) === process.pid ? held.has(path) : isRunning(Number(pid))) ? pid : undefined;
}
function isRunning(pid) {
    try {
        process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
    // A killed process stays a zombie for as long as its parent does not ask for it.
    return !/\) Z /.test(attempt(() => (0,external_node_fs_.readFileSync)(`/proc/${pid}/stat`, 'utf8')) ?? '');
}
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/execution/record.ts
// A job's record in the output folder: its journal, copies of the reports that it read, and each round's filter files.






const FORMAT = 'testplan journal 1';
const linesOf = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join('');
class record_RecordFolder {
    path;
    file;
    /** Shards may run side by side in one output folder, and so may the runs of several platforms. Steps of several platforms make one build. */
    constructor({ cwd, out, shard, platform }, kind) {
        this.path = (0,external_node_path_.resolve)(cwd, out, RECORD_FOLDER, jobName(kind, kind === 'run' ? platform : undefined, shard));
        this.file = (0,external_node_path_.join)(this.path, 'journal.jsonl');
    }
    /** Keeps other processes from the record, until the function that it returns is called. */
    lock() {
        return lock(`${this.path}.lock`);
    }
    /** A last line without its end is from a write that a kill or a power cut broke off. Its event has not happened. */
    read() {
        if (!(0,external_node_fs_.existsSync)(this.file))
            return undefined;
        try {
            const [format, ...events] = (0,external_node_fs_.readFileSync)(this.file, 'utf8')
                .split('\n')
                .slice(0, -1)
                .map((line) => JSON.parse(line));
            if (format === FORMAT && events[0].kind === 'began')
                return events;
        }
        catch {
            // Reported below: to pass over a record could lose a failure.
        }
        throw this.damaged(this.file);
    }
    /** For a step to which this record is a convenience at most. */
    peek() {
        try {
            return this.read();
        }
        catch {
            return undefined;
        }
    }
    /** `stored` are the events that are on disk. If there are none, keeping the journal replaces the record. */
    journal(stored, copies) {
        const events = [...stored];
        let isKept = false;
        return {
            events,
            append: (event) => {
                events.push(event);
                if (isKept)
                    this.write([event]);
            },
            keep: () => {
                if (isKept)
                    return;
                if (stored.length === 0)
                    (0,write_whole/* remove */.T)(this.path);
                for (const [name, bytes] of copies)
                    (0,write_whole/* writeWhole */.f)((0,external_node_path_.join)(this.path, 'reports', name), bytes);
                if (stored.length === 0)
                    (0,write_whole/* writeWhole */.f)(this.file, linesOf([FORMAT, ...events]));
                else
                    this.write(events.slice(stored.length), (0,external_node_fs_.readFileSync)(this.file).lastIndexOf('\n') + 1);
                isKept = true;
            },
        };
    }
    write(events, after) {
        let descriptor;
        try {
            if (after !== undefined)
                (0,external_node_fs_.truncateSync)(this.file, after);
            descriptor = (0,external_node_fs_.openSync)(this.file, 'a');
            (0,external_node_fs_.appendFileSync)(descriptor, linesOf(events));
            (0,external_node_fs_.fdatasyncSync)(descriptor);
        }
        catch (error) {
            const message = `cannot be written (${error.code}), so the job stops. Make room, and go on with "run --resume" or repeat the step.`;
            throw new problem/* InputError */.d({ file: this.file, message });
        }
        finally {
            if (descriptor !== undefined)
                (0,external_node_fs_.closeSync)(descriptor);
        }
    }
    /** Copies have no `.xml` ending, so that no glob of a user's finds them. */
    copy(name) {
        const path = (0,external_node_path_.join)(this.path, 'reports', name);
        if (!(0,external_node_fs_.existsSync)(path))
            throw this.damaged(path);
        return (0,external_node_fs_.readFileSync)(path);
    }
    /** Moves the record out of the way of a new one, and returns where it is now. */
    setAside() {
        const aside = `${this.path}.replaced`;
        (0,write_whole/* remove */.T)(aside);
        (0,external_node_fs_.renameSync)(this.path, aside);
        return aside;
    }
    roundFolder(round) {
        return (0,external_node_path_.join)(this.path, `round-${round}`);
    }
    emptyRoundFolder(round) {
        const path = this.roundFolder(round);
        (0,write_whole/* remove */.T)(path);
        (0,external_node_fs_.mkdirSync)(path, { recursive: true });
        return path;
    }
    damaged(file) {
        const message = 'is damaged, so what earlier rounds found is lost. Start the build again, with a plan without results or a run without --resume.';
        return new problem/* InputError */.d({ file, message });
    }
}

;// CONCATENATED MODULE: ./src/execution/find-record.ts
// Finds the record that a step goes on with. `differenceOf` in build/origin.ts says which records may be used for what.





const DIFFERENCES = {
    commit: 'another commit',
    run: 'another run',
    attempt: 'another attempt',
    spec: 'another spec',
    claims: 'a spec with other tests or links',
};
const NOTHING_TO_RESUME = 'The output folder holds no run of this job to resume, so this run starts from the beginning.';
/** If no plan is open, `report` judges a run that was killed, so that the failures which the run found still count. */
function recordFor(settings, build, mode) {
    const [steps, run] = [new record_RecordFolder(settings, 'steps'), new record_RecordFolder(settings, 'run')];
    if (mode !== 'report')
        return mode === 'run' ? run : steps;
    const events = run.peek();
    const ledger = events && (0,build_journal/* ledgerOf */.X)(events);
    const wasKilled = ledger?.rounds.some(({ ending }) => !ending) && !(0,origin/* differenceOf */.Pq)(ledger.began.build, build, 'step');
    return wasKilled && !openLedger(steps, build, 'step') ? run : steps;
}
function openLedger(record, build, use) {
    const events = record.peek();
    const ledger = events && (0,build_journal/* ledgerOf */.X)(events);
    return ledger && !ledger.judged && !(0,origin/* differenceOf */.Pq)(ledger.began.build, build, use) ? ledger : undefined;
}
async function startOf(record, settings, build, mode, warnings) {
    const goesOn = mode === 'run' ? settings.resume : mode === 'report' || (mode === 'plan' && settings.results.length > 0);
    // A job that starts anew reads the old record only to warn of what it replaces.
    const mayWarn = mode === 'run' || (mode === 'plan' && build.run !== undefined);
    const stored = goesOn ? record.read() : mayWarn ? record.peek() : undefined;
    if (!stored)
        return { record, inherited: mode === 'run' && goesOn ? [{ kind: 'note', note: NOTHING_TO_RESUME }] : [] };
    const ledger = (0,build_journal/* ledgerOf */.X)(stored);
    const other = ledger.began.build;
    const warn = (message) => warnings.push({ file: settings.out, message });
    if (mode === 'run') {
        const difference = (0,origin/* differenceOf */.Pq)(other, build, 'resume');
        if (goesOn && !difference) {
            if (other.run !== build.run && other.run !== undefined)
                warn(`holds results of run ${other.run}, which is not this run. They count.`);
            if (ledger.judged?.verdict === 'pass')
                warn('holds a run that has passed already, and its results count again. To test again, leave out --resume.');
            return { record, stored };
        }
        if (goesOn)
            warn(`holds the record of ${DIFFERENCES[difference]}, so this run starts from the beginning.`);
        const isUnfinished = !ledger.judged || ledger.problems.length > 0 || ledger.rounds.some(({ postponed }) => postponed.length > 0);
        if (isUnfinished && ledger.reports.length + ledger.results.length > 0 && (goesOn || !difference)) {
            const aside = (0,external_node_path_.relative)(settings.cwd, record.setAside());
            warn(`held the results of an unfinished run. They are now in ${aside}. To go on with them, put that folder in the place of ${(0,external_node_path_.relative)(settings.cwd, record.path)} and use --resume.`);
        }
        return { record };
    }
    if (ledger.judged) {
        const isRepeat = mode === 'report' && ledger.judged.verdict === 'fail' && !(0,origin/* differenceOf */.Pq)(other, build, 'step');
        return isRepeat && (await hasJudged(ledger, settings)) ? { record, stored } : { record };
    }
    if (build.run !== undefined && (0,origin/* differenceOf */.Pq)(other, build, 'step') === 'spec')
        warn(`holds the unfinished build of ${other.spec}. One build replaces the other, so give each spec its own "out".`);
    if (!goesOn || (0,origin/* differenceOf */.Pq)(other, build, 'failures'))
        return { record };
    if (!(0,origin/* differenceOf */.Pq)(other, build, 'step'))
        return { record, stored };
    warn(`holds the record of ${DIFFERENCES.claims}, so only its failures count. Do not edit the spec between the steps of a build.`);
    return { record, inherited: (0,origin/* failuresOf */.dJ)(ledger) };
}
/** Whether a closed record judged these very files. They alone could give a better verdict than it did. */
async function hasJudged({ judged }, { results, cwd }) {
    const paths = await (0,find_reports/* findReports */.zJ)(results, cwd);
    const times = new Map(judged.files);
    const isUnchanged = (path) => (0,find_reports/* modifiedAt */.L4)(path, cwd) <= (times.get(path) ?? judged.at);
    return paths.every(isUnchanged) && paths.some((path) => times.has(path));
}
/** In a shard's job: the split of the plan that made the matrix, if its output folder is here. */
function agreedSplit(settings, build) {
    if (settings.shard === undefined)
        return undefined;
    const split = openLedger(new record_RecordFolder({ ...settings, shard: undefined }, 'steps'), build, 'split')?.split;
    const fits = split && split.wanted === settings.shards && (split.platform ?? settings.platform) === settings.platform;
    return fits ? split : undefined;
}
/** Whether the output folder holds an open plan of this run, be it this job's or that of the job which made the matrix. */
function isUnderWay(settings, build) {
    const records = [settings.shard, undefined].map((shard) => new RecordFolder({ ...settings, shard }, 'steps'));
    return records.some((record) => openLedger(record, { ...build, claims: '' }, 'history'));
}

// EXTERNAL MODULE: ./src/execution/host.ts
var execution_host = __webpack_require__(3342);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/execution/identify.ts
// Which build this is: from the variables of a CI system, else from the checkout.




/** A run holds all jobs of one build, and the jobs that were run again. */
const SYSTEMS = {
    'set by the user': { commit: 'TESTPLAN_COMMIT', run: 'TESTPLAN_RUN' },
    GitHub: { commit: 'GITHUB_SHA', run: 'GITHUB_RUN_ID', attempt: 'GITHUB_RUN_ATTEMPT' },
    GitLab: { commit: 'CI_COMMIT_SHA', run: 'CI_PIPELINE_ID' },
    Azure: { commit: 'BUILD_SOURCEVERSION', run: 'BUILD_BUILDID' },
    CircleCI: { commit: 'CIRCLE_SHA1', run: 'CIRCLE_WORKFLOW_WORKSPACE_ID' },
    'CircleCI without a workspace': { commit: 'CIRCLE_SHA1', run: 'CIRCLE_WORKFLOW_ID' },
    Buildkite: { commit: 'BUILDKITE_COMMIT', run: 'BUILDKITE_BUILD_ID' },
    Jenkins: { commit: 'GIT_COMMIT', run: 'BUILD_TAG' },
    TeamCity: { commit: 'BUILD_VCS_NUMBER', run: 'BUILD_NUMBER' },
};
const hashOf = (content) => (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex');
function identify(env, cwd, specPath) {
    const first = (key) => Object.values(SYSTEMS)
        .map((system) => env[system[key] ?? ''])
        .find((value) => value && value !== 'HEAD');
    const spec = (0,external_node_path_.relative)(cwd, (0,external_node_path_.resolve)(cwd, specPath)).replaceAll('\\', '/');
    return { commit: first('commit') ?? commitOfCheckout(cwd), run: first('run'), attempt: first('attempt'), spec };
}
/** A hash of the tests and links. Titles, times and expectations are left out, so that mending one costs no results. */
function claimsOf({ platforms, platformMatches, requirements, tests, rules }) {
    const hash = (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify([platforms, platformMatches, rules.map((rule) => [rule.if, rule.thenAny])]));
    hash.update(JSON.stringify(requirements.map(({ id, type, parent, requires, requiresAny }) => [id, type, parent, requires, requiresAny])));
    hash.update(JSON.stringify(tests.map((one) => [
        one.id,
        one.platform,
        one.match,
        one.verifies,
        one.partiallyVerifies,
        one.requires,
        one.requiresAny,
    ])));
    return hash.digest('hex').slice(0, 16);
}
/** Reads git's files, since a bench may have no git, and git refuses a checkout that another user owns. */
function commitOfCheckout(folder) {
    const dotGit = (0,external_node_path_.join)(folder, '.git');
    if (!(0,external_node_fs_.existsSync)(dotGit))
        return (0,external_node_path_.dirname)(folder) === folder ? undefined : commitOfCheckout((0,external_node_path_.dirname)(folder));
    const read = (...path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(...path)) ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(...path), 'utf8').trim() : '';
    try {
        const own = (0,external_node_fs_.statSync)(dotGit).isFile() ? (0,external_node_path_.resolve)(folder, read(dotGit).replace(/^gitdir: /, '')) : dotGit;
        const common = (0,external_node_path_.resolve)(own, read(own, 'commondir'));
        const head = read(own, 'HEAD');
        const ref = /^ref: (.+)/.exec(head)?.[1];
        const packed = () => read(common, 'packed-refs')
            .split(/\r?\n/)
            .find((line) => line.endsWith(` ${ref}`))
            ?.split(' ')[0];
        const commit = ref ? read(common, ref) || packed() : head;
        if (commit && /^[\da-f]+$/.test(commit))
            return commit;
    }
    catch {
        // Git may know better, as it does for refs in a reftable.
    }
    try {
        return (0,external_node_child_process_.execFileSync)('git', ['rev-parse', '--verify', 'HEAD'], {
            cwd: folder,
            encoding: 'utf8',
            stdio: 'pipe',
        }).trim();
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/build/history.ts
var build_history = __webpack_require__(4840);
// EXTERNAL MODULE: ./src/files/load-report.ts
var load_report = __webpack_require__(9726);
// EXTERNAL MODULE: ./src/junit/parse.ts + 2 modules
var parse = __webpack_require__(4210);
// EXTERNAL MODULE: ./src/junit/read-cases.ts
var read_cases = __webpack_require__(1554);
;// CONCATENATED MODULE: ./src/execution/read-previous.ts







/**
 * A step that goes on with a record takes the record's copies. A test passes only with all the cases that the first
 * plan knew, and `previous` may name a file that this very build has overwritten since.
 */
async function readPrevious({ previous: patterns, cwd }, record, began, warnings) {
    const previous = { reports: [], paths: await (0,find_reports/* findReports */.zJ)(patterns, cwd), copies: [] };
    if (began && (began.previous.length > 0 || began.mode === 'run')) {
        for (const [at, path] of began.previous.entries())
            previous.reports.push((await (0,parse/* parseReport */.M)(record.copy(`previous-${at}`), path)));
        return previous;
    }
    for (const path of previous.paths) {
        try {
            const bytes = (0,load_report/* readReportBytes */.CL)(path, cwd);
            const report = await (0,parse/* parseReport */.M)(bytes, path);
            const version = (report && (0,read_cases/* propertyOf */.$r)(report, known_case/* PROPERTY */.sr.history)) ?? build_history/* HISTORY_VERSION */.g1;
            if (!report)
                warnings.push((await (0,load_report/* passedOver */.Jn)(bytes, path)).warning);
            else if (version !== build_history/* HISTORY_VERSION */.g1)
                warnings.push({
                    file: path,
                    message: `is a history of format ${version}, from a later version. Its tests run.`,
                });
            else
                previous.copies.push([`previous-${previous.reports.push(report) - 1}`, bytes]);
        }
        catch (error) {
            // What is wrong with an earlier report costs time and nothing else, so it is a warning.
            if (!(error instanceof problem/* InputError */.d))
                throw error;
            for (const problem of error.problems)
                warnings.push({ ...problem, message: `${problem.message} It is passed over, so its tests run.` });
        }
    }
    return previous;
}

// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(4086);
// EXTERNAL MODULE: ./src/input/words.ts
var words = __webpack_require__(4429);
// EXTERNAL MODULE: ./src/runners/registry.ts
var registry = __webpack_require__(8844);
;// CONCATENATED MODULE: ./src/execution/read-results.ts
// Brings what `results`, `passed` and `failed` give into the journal.














/** `copies` gets each report with a failure, so that the record keeps what the runner wrote about it. */
async function readResults(step, previous, copies) {
    const { project, journal, settings, host } = step;
    const { results, cwd } = settings;
    const real = (path) => (0,find_reports/* realPathOf */.dN)((0,external_node_path_.resolve)(cwd, path));
    const earlier = new Set(previous.map(real));
    const paths = await findResults(step);
    if (results.length > 0 && paths.length === 0)
        journal.append({
            kind: 'warning',
            warning: {
                message: `No file matches results ${results.map((one) => JSON.stringify(one)).join(', ')} in ${cwd}.`,
            },
        });
    const before = (0,build_journal/* ledgerOf */.X)(journal.events);
    const events = [];
    for (const path of paths) {
        const bytes = (0,load_report/* readReportBytes */.CL)(path, cwd);
        const fromTable = await readTable(step, bytes, path);
        const hash = hashOf(bytes);
        const isKnown = before.reports.some((entry) => entry.hash === hash && entry.report.path === path && entry.failuresOnly !== 'otherSpec');
        const isPrevious = earlier.has(real(path));
        if (fromTable || (isKnown && !isPrevious)) {
            for (const event of fromTable ?? [])
                events.push(event);
            continue;
        }
        const report = await (0,parse/* parseReport */.M)(bytes, path);
        if (report?.cases.some(({ outcome }) => outcome === 'fail'))
            copies.set(hash, bytes);
        events.push(...(report
            ? (0,origin/* admit */.w4)({ report, hash, modified: (0,find_reports/* modifiedAt */.L4)(path, cwd), isPrevious }, before)
            : await readForeign(bytes, path)));
    }
    for (const result of ['pass', 'fail']) {
        for (const id of result === 'pass' ? settings.passed : settings.failed) {
            (0,build_project/* requireTest */.Ud)(project, id);
            events.push({ kind: 'result', id, result, round: 0 });
        }
    }
    const keyOf = ({ id, result, signature, table }) => JSON.stringify([id, result, signature, table]);
    const known = new Set(before.results.map(keyOf));
    for (const event of await observed(step, events))
        if (event.kind !== 'result' || !known.has(keyOf(event)))
            journal.append(event);
    const isGiven = new Set(paths);
    const lent = before.reports.filter(({ report }) => !isGiven.has(report.path));
    if (lent.length > 0 && before.began.build.commit === undefined && before.began.mode !== 'run')
        host.log(`Going on with the open build in ${settings.out}, which holds results from ${lent[0].report.path}. A plan without results starts a new build.`);
}
/** What an earlier step or build left in the output folder is not for a glob to find. */
async function findResults({ settings: { results, cwd, out }, files }) {
    const named = new Set(results.map((pattern) => (0,external_node_path_.resolve)(cwd, pattern)));
    const ours = new Set(Object.values(files)
        .filter((path) => path !== files.history)
        .map((path) => (0,external_node_path_.resolve)(cwd, path)));
    const records = (0,external_node_path_.resolve)(cwd, out, RECORD_FOLDER) + external_node_path_.sep;
    const isLeftOver = (path) => !named.has(path) && (ours.has(path) || path.startsWith(records));
    return (await (0,find_reports/* findReports */.zJ)(results, cwd)).filter((path) => !isLeftOver((0,external_node_path_.resolve)(cwd, path)));
}
/** A test report that we cannot read is never a pass, and fails the build if it shows a failure. */
async function readForeign(bytes, path) {
    const { warning, failure } = await (0,load_report/* passedOver */.Jn)(bytes, path);
    return [
        failure
            ? { kind: 'problem', round: 0, problem: { kind: 'suite', message: failure } }
            : { kind: 'warning', warning },
    ];
}
/** Undefined for a file that is no table. A row's failure counts even if its id is mistyped. */
async function readTable({ project, journal }, bytes, path) {
    if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64))))
        return undefined;
    const { spec, testIndex } = project;
    const checks = new Set(spec.tests.map(({ check }) => check));
    const warnings = [];
    const { readResultsTable } = await __webpack_require__.e(/* import() */ 2250).then(__webpack_require__.bind(__webpack_require__, 2250));
    const rows = await readResultsTable(bytes, path, {
        isKnown: (id) => testIndex(id) !== undefined || checks.has(id),
        warnings,
    });
    if (!rows && /\.(csv|tsv|xlsx)$/i.test(path))
        throw new problem/* InputError */.d({
            file: path,
            message: 'has no row of headings with "id" and "result". Fill in a copy of plan.csv, or add those headings.',
        });
    const failedBefore = new Set((0,build_journal/* ledgerOf */.X)(journal.events)
        .results.filter(({ table, result }) => table === path && result === 'fail')
        .map(({ id }) => id));
    const platforms = Object.fromEntries(spec.platforms.map((platform) => [platform, []]));
    const events = rows?.map(({ id: typed, platform = '', result, tester, date, note, row }) => {
        const plain = typed.normalize('NFC');
        const id = checks.has(plain) ? `${plain}@${(0,words/* readWord */.pS)(platform, platforms) ?? platform}` : plain;
        const own = spec.tests[testIndex(id) ?? -1]?.platform;
        const isElsewhere = own !== undefined && platform !== '' && !(0,words/* readWord */.pS)(platform, { [own]: [] });
        if (isElsewhere)
            throw new problem/* InputError */.d({
                file: path,
                line: row,
                message: `gives ${JSON.stringify(id)} a result on ${platform}, but the spec runs that test on ${own}. Correct the row's platform.`,
            });
        if (failedBefore.has(id) && result !== 'fail')
            warnings.push({
                file: path,
                line: row,
                message: `corrects ${JSON.stringify(id)} from fail to ${result}. The failure no longer counts.`,
            });
        if (testIndex(id) === undefined) {
            const guess = (0,nearest/* nearest */.p)(id, spec.tests.map((test) => test.id)).map((other) => ` Did you mean ${JSON.stringify(other)}?`);
            warnings.push({
                file: path,
                line: row,
                message: `${spec.file} has no test ${JSON.stringify(id)}, so only a failure in this row counts. That failure stays until a plan without results starts a new build.${guess.join('')}`,
            });
        }
        return { kind: 'result', id, result, round: 0, message: note, signature: { tester, date, note }, table: path };
    });
    return events?.concat(warnings.map((warning) => ({ kind: 'warning', warning })));
}
/** Lets a round's runner say what its plugin saw while a step of the user's ran the tests. */
async function observed({ journal, record, settings, host }, events) {
    const all = [...events];
    for (const [at, { runner, filter }] of (0,build_journal/* ledgerOf */.X)(journal.events).rounds.entries()) {
        const round = at + 1;
        const folder = record.roundFolder(round);
        const answers = events
            .filter((event) => event.kind === 'report')
            .filter((entry) => entry.round === round && !entry.note);
        if (!filter || answers.length === 0 || !(0,external_node_fs_.existsSync)(folder))
            continue;
        const context = { cwd: settings.cwd, folder, env: host.env };
        const seen = await (await (0,registry/* loadRunner */.d)(runner)).observe?.(answers.map(({ report }) => report), context);
        if (!seen)
            continue;
        for (const answer of answers)
            all.splice(all.indexOf(answer), 1);
        for (const report of seen.reports)
            all.push({ ...(answers.find((entry) => entry.report.path === report.path) ?? answers[0]), report });
        for (const note of seen.notes)
            all.push({ kind: 'note', note });
        for (const message of seen.problems)
            all.push({ kind: 'problem', round, problem: { kind: 'runner', message } });
    }
    return all;
}

;// CONCATENATED MODULE: ./src/execution/open-step.ts
// Opens one step of a build: reads the spec, the record, the history and the results, and decides the job.










/** Gives `use` the opened step. If `writes` is set, no other process can open the step's record meanwhile. */
async function withStep(given, frontEnd, { mode, writes = true }, use) {
    const { spec, warnings } = await (0,load_spec/* loadSpec */.I)(given.spec, given.cwd);
    const settings = { ...given, platform: (0,build_job/* platformNamed */.p5)(spec, given.platform) };
    const build = { ...identify(frontEnd.env, settings.cwd, settings.spec), claims: claimsOf(spec) };
    const host = tellingOnce(frontEnd);
    const record = recordFor(settings, build, mode);
    const unlock = writes && mode !== 'audit' ? record.lock() : undefined;
    try {
        const start = await startOf(record, settings, build, mode, warnings);
        return await use(await open_step_open(spec, settings, host, build, mode, start, warnings));
    }
    finally {
        unlock?.();
    }
}
async function open_step_open(spec, settings, host, build, mode, start, warnings) {
    const { record, stored = [], inherited = [] } = start;
    const began = stored.length > 0 ? (0,build_journal/* ledgerOf */.X)(stored).began : undefined;
    const previous = await readPrevious(settings, record, began, warnings);
    // A test may rewrite its own sources, as with snapshots. So once it has been asked for, what the first step saw holds.
    const asked = new Set(mode !== 'run' && began?.previous.length ? (0,build_journal/* ledgerOf */.X)(stored).rounds.flatMap(({ tests }) => tests) : []);
    const seen = new Map(Object.entries(began?.fingerprints ?? {}));
    const fingerprinter = async (cases) => {
        const now = await fingerprinterFor(spec, settings, (warning) => warnings.push(warning))(cases);
        return spec.tests.map(({ id }, test) => (asked.has(id) ? seen.get(id) : now[test]));
    };
    const project = await (0,build_project/* openProject */.U8)(spec, previous.reports, fingerprinter, { onProgress: (0,execution_host/* progressLog */.m)(host) });
    const fingerprints = Object.fromEntries(project.fingerprints.flatMap((value, test) => (value ? [[spec.tests[test].id, value]] : [])));
    const copies = new Map(began ? [] : previous.copies);
    const journal = telling(record.journal(stored, copies), host);
    if (!began)
        journal.append({ kind: 'began', build, mode, previous: previous.reports.map(({ path }) => path), fingerprints });
    else if (mode === 'run')
        journal.append({ kind: 'resumed', fingerprints });
    for (const event of inherited)
        journal.append(event);
    for (const warning of warnings)
        journal.append({ kind: 'warning', warning });
    const files = outputFiles(settings, previous.paths);
    await readResults({ project, journal, settings, host, record, files }, previous.paths, copies);
    const { rounds, reports } = (0,build_journal/* ledgerOf */.X)(journal.events);
    const isUnanswered = rounds.at(-1)?.platform === settings.platform && !reports.some(({ round }) => round === rounds.length);
    if (mode === 'plan' && rounds.length > 0 && isUnanswered)
        journal.append({ kind: 'unasked' });
    const job = (0,build_job/* resolveJob */.Ei)(spec, settings, mode, (0,build_journal/* ledgerOf */.X)(journal.events), agreedSplit(settings, build));
    return { project, job, journal, settings, host, record, files, isContinued: began !== undefined };
}
function fingerprinterFor(spec, { cwd, out }, warn) {
    return async (cases) => {
        if (!cases.some((known) => known?.some(({ standIn }) => !standIn)) &&
            !spec.tests.some(({ sources }) => sources.length > 0))
            return [];
        const { fingerprintsOf } = await __webpack_require__.e(/* import() */ 8907).then(__webpack_require__.bind(__webpack_require__, 8907));
        return fingerprintsOf(spec, (test) => cases[test]?.filter(({ standIn }) => !standIn) ?? [], {
            cwd,
            ignore: [out],
            warn,
        });
    };
}
/** The log gets each warning and note when it enters the journal. */
function telling(journal, host) {
    const append = (event) => {
        journal.append(event);
        if (event.kind === 'warning')
            host.warn(event.warning);
        if (event.kind === 'note')
            host.log(event.note);
    };
    return { ...journal, append };
}
function tellingOnce(host) {
    const told = new Set();
    const warn = (problem) => told.size < told.add(JSON.stringify(problem)).size && host.warn(problem);
    return { ...host, warn };
}


/***/ }),

/***/ 1393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ playRound),
  U: () => (/* binding */ refuseOverwritten)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
// EXTERNAL MODULE: ./src/files/load-report.ts
var load_report = __webpack_require__(9726);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(427);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
;// CONCATENATED MODULE: ./src/execution/artefacts.ts
// Keeps what the runner wrote for the user. A second round starts when a test has failed, and the runner then deletes that
// failure's trace and overwrites its report. So we copy those files before the round, and put them back after it.







const FOLDER = 'artefacts';
const LIST = 'files.json';
/** Differs whenever the file has been written again. Missing if there is no such file. */
function stampOf(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path, { bigint: true });
        return stats.isFile() ? `${stats.mtimeNs} ${stats.ctimeNs} ${stats.size}` : undefined;
    }
    catch {
        return undefined;
    }
}
/** A copy has no ending, so that neither a pattern for reports nor a runner's search for tests finds it. */
const copyOf = (path, folder) => (0,external_node_path_.join)(folder, (0,external_node_crypto_.createHash)('sha256').update(path).digest('hex').slice(0, 32));
function copyWhole(from, to) {
    const draft = `${to}.${process.pid}.draft`;
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(to), { recursive: true });
    try {
        (0,external_node_fs_.copyFileSync)(from, draft, external_node_fs_.constants.COPYFILE_FICLONE);
        (0,external_node_fs_.renameSync)(draft, to);
    }
    finally {
        (0,write_whole/* remove */.T)(draft);
    }
}
async function filesIn(patterns, cwd) {
    const found = [];
    for (const pattern of patterns) {
        const isFolder = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd, pattern), { throwIfNoEntry: false })?.isDirectory();
        // Of a folder, `findReports` would give the XML files alone.
        const all = isFolder || !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, pattern)) ? [`${pattern}/**`] : [];
        for (const path of await (0,find_reports/* findReports */.zJ)([pattern, ...all], cwd))
            found.push((0,external_node_path_.resolve)(cwd, path));
    }
    return found;
}
/** The care of the user's files during one round. A file that cannot be kept draws a note, and never ends the build. */
class ArtefactKeeper {
    context;
    round;
    troubles = [];
    folder;
    earlier = {};
    earlierFolder = '';
    startedAt = 0;
    constructor(context, round) {
        this.context = context;
        this.round = round;
        this.folder = (0,external_node_path_.join)(context.folder, FOLDER);
    }
    /** Call this before the command starts. */
    secure() {
        // A round that was killed has left no list, and the copies of the round before it still hold.
        for (let round = this.round - 1; round > 0 && !this.earlierFolder; round--) {
            const folder = (0,external_node_path_.join)((0,external_node_path_.dirname)(this.context.folder), `round-${round}`, FOLDER);
            if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, LIST)))
                this.earlierFolder = folder;
        }
        const file = (0,external_node_path_.join)(this.earlierFolder, LIST);
        if (this.earlierFolder)
            this.attempt(file, () => (this.earlier = JSON.parse((0,external_node_fs_.readFileSync)(file, 'utf8'))));
        this.copy(Object.keys(this.earlier), this.earlierFolder);
        // The file system's clock may differ from ours.
        const mark = (0,external_node_path_.join)(this.folder, 'started');
        (0,write_whole/* writeWhole */.f)(mark, '', { durable: false });
        this.startedAt = (0,external_node_fs_.statSync)(mark).ctimeMs;
    }
    /**
     * Call this after the round's reports have been read. It returns notes. `hasFailures` makes another round likely,
     * so the attachments are copied at once. Otherwise they are copied only if another round does start.
     */
    async restore(named, hasFailures) {
        const reports = await this.writtenNow(named.flatMap(({ reports = [] }) => reports));
        const attachments = await this.writtenNow(named.flatMap(({ attachments = [] }) => attachments));
        const renamed = [];
        const joinRounds = this.earlierFolder ? (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(2602)]).then(__webpack_require__.bind(__webpack_require__, 2602))).joinRounds : undefined;
        for (const [path, stamp] of Object.entries(this.earlier)) {
            const copy = copyOf(path, this.earlierFolder);
            if (stampOf(path) === stamp || !(0,external_node_fs_.existsSync)(copy))
                continue;
            this.attempt(path, () => {
                if (!(0,external_node_fs_.existsSync)(path))
                    return copyWhole(copy, path);
                const [before, now] = [(0,external_node_fs_.readFileSync)(copy), (0,external_node_fs_.readFileSync)(path)];
                // A log that the runner appends to holds every round already.
                if (now.subarray(0, before.length).equals(before))
                    return;
                const joined = joinRounds(before, now);
                if (joined !== undefined)
                    return (0,write_whole/* writeWhole */.f)(path, joined);
                // The earlier file keeps the name: it is of the main run, and the report of a failure refers to it.
                const { dir, name, ext, base } = (0,external_node_path_.parse)(path);
                const suffix = `.round-${this.round}`;
                const beside = (0,external_node_path_.join)(dir, reports.includes(path) ? base + suffix : name + suffix + ext);
                (0,external_node_fs_.renameSync)(path, beside);
                renamed.push(beside);
                copyWhole(copy, path);
            });
        }
        const paths = [...new Set([...Object.keys(this.earlier), ...reports, ...attachments, ...renamed])];
        const stamps = paths.map((path) => [path, stampOf(path)]).filter(([, stamp]) => stamp !== undefined);
        this.copy(hasFailures ? paths : reports, this.folder);
        const file = (0,external_node_path_.join)(this.folder, LIST);
        this.attempt(file, () => (0,write_whole/* writeWhole */.f)(file, JSON.stringify(Object.fromEntries(stamps))));
        return this.notes(renamed);
    }
    async writtenNow(patterns) {
        const record = (0,external_node_path_.dirname)(this.context.folder) + external_node_path_.sep;
        const paths = await filesIn(patterns, this.context.cwd).catch(() => []);
        return paths.filter((path) => !path.startsWith(record) && stampOf(path) !== undefined && (0,external_node_fs_.statSync)(path).ctimeMs >= this.startedAt);
    }
    copy(paths, folder) {
        for (const path of paths) {
            const copy = copyOf(path, folder);
            if (!(0,external_node_fs_.existsSync)(copy) && (0,external_node_fs_.existsSync)(path))
                this.attempt(path, () => copyWhole(path, copy));
        }
    }
    attempt(path, work) {
        try {
            work();
        }
        catch (error) {
            const cause = error instanceof problem/* InputError */.d ? error.problems[0].message : error.code;
            this.troubles.push(`${this.shown(path)} (${cause ?? error})`);
        }
    }
    shown(path) {
        return JSON.stringify((0,external_node_path_.relative)(this.context.cwd, path).replaceAll(external_node_path_.sep, '/'));
    }
    notes(renamed) {
        const notes = [];
        if (renamed.length > 0) {
            const names = (0,wording/* list */.p_)(renamed, 3, (path) => this.shown(path));
            notes.push(`Round ${this.round} wrote files that an earlier round had written. Both are kept, and the later are ${names}.`);
        }
        if (this.troubles.length > 0) {
            const names = (0,wording/* list */.p_)(this.troubles, 3, (trouble) => trouble);
            notes.push(`These files of the runner could not be kept from round to round, and may hold one round only: ${names}.`);
        }
        return notes;
    }
}

;// CONCATENATED MODULE: ./src/execution/play-round.ts
// One round with a test runner: starts the command with the filter, reads what it wrote, and judges how it ended.







/** A file that is given as `results` and that this run will write is most likely what the last run left there. */
function refuseOverwritten(given, written, cwd) {
    const targets = new Set(written.map((path) => (0,external_node_path_.resolve)(cwd, path)));
    const stale = given.find((path) => targets.has((0,external_node_path_.resolve)(cwd, path)));
    if (stale === undefined)
        return;
    throw new problem/* InputError */.d({
        file: stale,
        message: 'is given as results, but this run writes it, so it may be from an earlier build. If it is, give it as previous: ' +
            'the reports of the command are found without being named. If it is from this build, move it first.',
    });
}
async function stamps(patterns, cwd) {
    return new Map((await (0,find_reports/* findReports */.zJ)(patterns, cwd)).map((path) => [path, stampOf((0,external_node_path_.resolve)(cwd, path))]));
}
/** Starts the command once with the runner's filter, and reads what it wrote. */
async function playRound(input) {
    const { runner, invocation, context, command, round, cancellation } = input;
    const before = await stamps(invocation.reports, context.cwd);
    refuseOverwritten(input.protectedPaths, [...before.keys()], context.cwd);
    const keeper = new ArtefactKeeper(context, round);
    keeper.secure();
    const startedAt = performance.now();
    const exit = await command.run(invocation.args, invocation.env, { replacements: invocation.replacements });
    const seconds = (performance.now() - startedAt) / 1000;
    const written = [];
    const problems = [];
    for (const [path, stamp] of await stamps(invocation.reports, context.cwd)) {
        if (stamp === undefined || stamp === before.get(path))
            continue;
        const report = await unlessUnreadable(() => (0,load_report/* loadReport */.N1)(path, context.cwd), round, problems);
        if (report)
            written.push(report);
    }
    const ended = { ...context, hasSucceeded: exit.code === 0 };
    const observed = await unlessUnreadable(async () => runner.observe?.(written, ended), round, problems);
    const reports = observed?.reports ?? written;
    problems.push(...(observed?.problems ?? []));
    const notes = [...(observed?.notes ?? [])];
    if (notes.length + invocation.notes.length === 0)
        notes.push(...unfiltered(reports, input.selection));
    notes.push(...repeated(reports, round));
    const artefacts = [{ reports: invocation.reports }, invocation.artefacts ?? {}, observed?.artefacts ?? {}];
    notes.push(...(await keeper.restore(artefacts, exit.code !== 0 || hasCase(reports, 'fail', 'flaky'))));
    if (cancellation.aborted)
        return { reports, ending: 'cut short', problems, notes, seconds };
    // A runner that has named the cause needs no guess of ours beside it.
    const problem = problems.length > 0 && !exit.signal ? undefined : badEnding(input, exit, reports);
    if (problem !== undefined)
        problems.push(problem);
    const ending = problems.length > 0 ? 'cut short' : exit.code === 0 ? 'clean' : 'failures';
    return { reports, ending, problems, notes, seconds };
}
async function unlessUnreadable(read, round, problems) {
    try {
        return await read();
    }
    catch (error) {
        if (!(error instanceof problem/* InputError */.d))
            throw error;
        problems.push(`Round ${round} left a report that cannot be read. ${error.message}`);
        return undefined;
    }
}
const hasCase = (reports, ...outcomes) => reports.some(({ cases }) => cases.some(({ outcome }) => outcomes.includes(outcome)));
const CANNOT_START = {
    126: 'That code means that a program may not be run. Check its permissions.',
    127: 'That code means that a program was not found. Install it in an earlier step.',
};
function badEnding(input, { code, signal }, reports) {
    const { round, command, invocation } = input;
    if (code === null)
        return `The test command was killed by ${signal} in round ${round}. See its output.`;
    const exited = `The test command exited with ${code} in round ${round}`;
    if (reports.length === 0 && !(code === 0 && input.wantsNothing)) {
        return `${exited} and wrote no report. ${CANNOT_START[code] ?? command.suspicion(invocation.args)}`;
    }
    if (code === 0 || hasCase(reports, 'fail'))
        return undefined;
    return `${exited} although no test failed in its report. See its output.`;
}
const nameOf = ({ classname, name }) => `${classname}\n${name}`;
/** The filter is checked afterwards, since a wrapper can lose it on the way. */
function unfiltered(reports, { by, run, skip }) {
    if (by !== 'exclusion')
        return [];
    const left = new Set(skip.map(nameOf));
    for (const wanted of run)
        left.delete(nameOf(wanted));
    const ran = reports.flatMap(({ cases }) => cases.filter((one) => one.outcome !== 'skipped' && left.has(nameOf(one))));
    return (0,limits/* runAnyway */.HG)(ran, 'the runner needed them, has namesakes of them elsewhere, or did not get our filter.');
}
/** The runner counts every `<testcase>`, and we count names. */
function repeated(reports, round) {
    const ran = reports.flatMap(({ cases }) => cases.filter(({ outcome }) => outcome !== 'skipped'));
    const seen = new Set();
    const again = new Set();
    for (const one of ran) {
        const key = `${one.file}\n${nameOf(one)}`;
        if (seen.has(key))
            again.add(one.name);
        seen.add(key);
    }
    if (again.size === 0)
        return [];
    const names = (0,wording/* list */.p_)([...again], 3, (name) => JSON.stringify(name.slice(0, 80)));
    return [
        `In round ${round} the runner reported ${(0,wording/* count */.U9)(ran.length, 'result')} under ${(0,wording/* count */.U9)(seen.size, 'name')}, so its ` +
            `count is higher than ours. We count a name once, also when it stands for several projects, tries or tests: ${names}.`,
    ];
}


/***/ }),

/***/ 1584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ep: () => (/* binding */ conclude),
  YL: () => (/* binding */ keepHistory),
  mk: () => (/* binding */ publish),
  gh: () => (/* binding */ withdrawVerdict)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/build/history.ts
var build_history = __webpack_require__(4840);
// EXTERNAL MODULE: ./src/build/results-file.ts
var results_file = __webpack_require__(6337);
// EXTERNAL MODULE: ./src/build/summarise.ts + 2 modules
var summarise = __webpack_require__(9261);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(562);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(3520);
// EXTERNAL MODULE: ./src/render/json.ts
var render_json = __webpack_require__(5104);
// EXTERNAL MODULE: ./src/render/summary-index.ts + 1 modules
var summary_index = __webpack_require__(187);
// EXTERNAL MODULE: ./src/render/sections/action-items.ts + 1 modules
var action_items = __webpack_require__(9006);
// EXTERNAL MODULE: ./src/render/markdown/layout.ts + 1 modules
var layout = __webpack_require__(253);
// EXTERNAL MODULE: ./src/render/text/markdown-text.ts
var markdown_text = __webpack_require__(8889);
// EXTERNAL MODULE: ./src/render/sections/notes.ts
var notes = __webpack_require__(7948);
// EXTERNAL MODULE: ./src/render/sections/requirements.ts
var requirements = __webpack_require__(8257);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var section = __webpack_require__(8070);
// EXTERNAL MODULE: ./src/render/sections/headline.ts
var headline = __webpack_require__(2377);
// EXTERNAL MODULE: ./src/render/sections/skips.ts
var skips = __webpack_require__(6373);
// EXTERNAL MODULE: ./src/render/sections/tests.ts
var tests = __webpack_require__(3540);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
;// CONCATENATED MODULE: ./src/render/markdown/summary.ts











/** GitHub drops a step's whole summary past 1 MiB. It masks secrets first, which can add to the size. */
const MOST_BYTES = 1_000_000;
const MOST_PROBLEM_CHARACTERS = 59_000;
const ROOM = { actionItems: 200, tests: 200, skips: summary_index/* MOST_SKIPS */.vt, reference: 200 };
function renderSummary(summary) {
    const index = (0,summary_index/* indexOf */.qh)(summary);
    const render = (room) => {
        const view = { index, style: markdown_text/* MARKDOWN */.y, room };
        const leading = [action_items/* actionItems */.rZ, tests/* testsToRun */.g3, action_items/* warnings */.AR, tests/* reruns */.Io, tests/* testsByHand */.Ue, skips/* skips */.J];
        const reference = [requirements/* requirementTotals */.D, requirements/* requirementTable */.w, tests/* testsThatRan */.uc, notes/* notes */.Q];
        return `${(0,layout/* paragraphs */.qN)([
            (0,layout/* headlineMarkdown */.Ux)((0,headline/* headline */.Pl)(index), (0,headline/* provisos */.us)(index, markdown_text/* MARKDOWN */.y)),
            ...leading.flatMap((part) => part(view)).map(layout/* sectionMarkdown */.TB),
            (0,layout/* diagramMarkdown */.Xe)(index, false),
            ...reference.flatMap((part) => part(view)).map(layout/* sectionMarkdown */.TB),
            `<sub>${(0,section/* wholePlan */.XM)(view)} For the proof of any test or requirement, open \`report.html\` in the same folder or run \`testplan explain ID\`.</sub>`,
        ])}\n`;
    };
    return (0,layout/* fitted */.$5)(ROOM, render, (text) => new TextEncoder().encode(text).length <= MOST_BYTES);
}
/** The summary, and the comment, of a step that stopped on bad input. */
function renderProblems(problems) {
    const render = (room) => {
        const items = problems.slice(0, room.actionItems).map((problem) => problemItem(problem, MARKDOWN));
        const section = sectionMarkdown({
            title: 'What to correct',
            tone: 'plain',
            items,
            leftOut: leftOut(problems.length, items.length, 'problems', 'See the log.'),
        });
        return `## ${MARKDOWN.marks.fail} Stopped: ${count(problems.length, 'problem')} in the input\n\n${section}\n`;
    };
    return fitted({ actionItems: 100, tests: 0, skips: 0, reference: 0 }, render, (text) => text.length <= MOST_PROBLEM_CHARACTERS);
}

// EXTERNAL MODULE: ./src/analysis/requirement-basis.ts
var requirement_basis = __webpack_require__(6278);
;// CONCATENATED MODULE: ./src/render/test-rows.ts
const ledgers = new WeakMap();
function testRowsOf(index) {
    if (!ledgers.has(index))
        ledgers.set(index, drawUp(index));
    return ledgers.get(index);
}
function drawUp(index) {
    const { spec, plan, verdict, audit, costOf } = index.summary;
    const order = [];
    const states = new Array(spec.tests.length);
    const skips = new Array(spec.tests.length).fill(undefined);
    /** A test keeps the place of its first entry, and takes the state of its last. */
    const enter = (test, state, skip) => {
        if (!states[test])
            order.push(test);
        states[test] = state;
        if (skip)
            skips[test] = skip;
    };
    const enterAll = (ids = [], state) => ids.forEach((id) => enter(index.numberOf(id), state));
    const excused = new Set(verdict?.excused);
    if (!audit)
        enterAll(excused.size > 0 ? plan.run.filter((id) => !excused.has(id)) : plan.run, 'run');
    const toRun = order.length;
    enterAll(plan.postponed, 'postponed');
    if (!audit)
        for (const skip of plan.deferred)
            enter(index.numberOf(skip.id), 'deferred', skip);
    enterAll(index.undecided, 'undecided');
    enterAll(verdict?.excused, 'excused');
    if (!audit)
        for (const skip of plan.inferred)
            enter(index.numberOf(skip.id), 'inferred', skip);
    for (const [id, outcome] of index.results)
        enter(index.numberOf(id), outcome);
    for (let test = 0; test < states.length; test++)
        if (!states[test])
            enter(test, 'open');
    for (const skip of audit?.wouldSkip ?? [])
        skips[index.numberOf(skip.id)] = skip;
    return { order, toRun, states, skips, costs: spec.tests.map(({ id }) => costOf(id)) };
}

// EXTERNAL MODULE: ./src/render/text/html-text.ts
var html_text = __webpack_require__(213);
;// CONCATENATED MODULE: ./src/render/page/data.ts
/** The keys that the page shows, and those from which `encode` makes the formula for its proofs. */
const TEST_KEYS = [
    'id',
    'title',
    'platform',
    'preparation',
    'check',
    'alwaysRun',
    'verifies',
    'partiallyVerifies',
    'requires',
    'requiresAny',
];
const REQUIREMENT_KEYS = [
    'id',
    'title',
    'type',
    'parent',
    'requires',
    'requiresAny',
];
function toColumns(rows, keys) {
    const columns = {};
    for (const key of keys) {
        for (let at = 0; at < rows.length; at++) {
            const value = rows[at][key];
            if (value && value.length !== 0)
                (columns[key] ??= new Array(rows.length).fill(0))[at] = value;
        }
    }
    return columns;
}
/** `blank` gives the values that the columns leave out. */
function fromColumns(columns, blank) {
    const keys = Object.keys(columns);
    return (columns.id ?? []).map((_, at) => {
        const row = { ...blank };
        for (const key of keys)
            row[key] = columns[key][at] || blank[key];
        return row;
    });
}
const FIRST_CODE = 'a'.charCodeAt(0);
function toCoded(values) {
    const words = [];
    const codes = new Uint8Array(values.length);
    for (let at = 0; at < values.length; at++) {
        const word = values[at] ?? null;
        const known = words.indexOf(word);
        codes[at] = FIRST_CODE + (known < 0 ? words.push(word) - 1 : known);
    }
    return { words, codes: new TextDecoder().decode(codes) };
}
const wordAt = ({ words, codes }, at) => words[codes.charCodeAt(at) - FIRST_CODE] ?? undefined;

// EXTERNAL MODULE: ./src/render/page/layout.ts
var page_layout = __webpack_require__(8334);
;// CONCATENATED MODULE: ./src/render/page/page.ts
// This folder makes report.html: one file that makes no request.
//
// Node writes the verdict and its reasons as HTML, so they show without a script. For all else it writes only the spec
// and the state of each test (data.ts). The script in browser/ makes tables, graphs and proofs from those when a reader
// asks for them. So writing the page costs little, and yet every test has its proof, however large the spec is.











const page_ROOM = { actionItems: 200, tests: 0, skips: 0, reference: 0 };
const WITHOUT_SCRIPT = 'The plan, the graph and the tables need JavaScript. If a server forbids that, as Jenkins does, save this page and ' +
    'open the file. Every test is also listed in plan.csv.';
function renderPage(summary, readAsset) {
    const index = (0,summary_index/* indexOf */.qh)(summary);
    let requirements;
    const numberOfRequirement = (id) => (requirements ??= new Map(summary.spec.requirements.map((entry, at) => [entry.id, at]))).get(id);
    const style = (0,html_text/* linkingStyle */.Ep)((id) => index.witnesses.isTest(id) || numberOfRequirement(id) !== undefined);
    const view = { index, style, room: page_ROOM };
    const sections = [
        ...(0,action_items/* actionItems */.rZ)(view),
        ...[tests/* reruns */.Io, action_items/* warnings */.AR, notes/* notes */.Q].flatMap((part) => part(view)).map((section) => ({ ...section, folded: true })),
    ];
    // A page that is printed or archived has no job around it to say which build it is of.
    const { spec, commit } = summary;
    const origin = `<span class="aside origin">Spec ${html_text/* HTML */.g3.quote(spec.file)}${commit ? `, commit ${html_text/* HTML */.g3.quote(commit)}` : ''}</span>`;
    const outline = { headline: (0,headline/* headline */.Pl)(index), provisos: [...(0,headline/* provisos */.us)(index, style), origin], sections };
    // Only "<" can end a script element early.
    const data = JSON.stringify(dataOf(index, numberOfRequirement)).replaceAll('<', '\\u003c');
    const body = `<main>${(0,page_layout/* outlineHtml */.SI)(outline)}
<p id="without-script">${WITHOUT_SCRIPT}</p></main>
<script id="data" type="application/json">${data}</script>
<script>${readAsset('render/page/browser/main.js')}</script>`;
    return (0,page_layout/* documentHtml */.t4)(outline.headline, body, readAsset);
}
function dataOf(index, numberOfRequirement) {
    const { spec, plan, audit, gaps, failureMessages, signatures, expectationOf } = index.summary;
    const { order, toRun, states, skips, costs } = testRowsOf(index);
    const levels = Math.max(1, spec.platforms.length);
    const statuses = new Array(spec.requirements.length * levels);
    for (const { id, platform, status } of plan.requirements) {
        statuses[numberOfRequirement(id) * levels + (platform === undefined ? 0 : spec.platforms.indexOf(platform))] =
            status;
    }
    return {
        file: spec.file,
        platforms: spec.platforms,
        preparations: spec.preparations,
        rules: spec.rules,
        isAudit: audit !== undefined,
        tests: toColumns(spec.tests, TEST_KEYS),
        requirements: toColumns(spec.requirements, REQUIREMENT_KEYS),
        order,
        toRun,
        states: toCoded(states),
        follows: toCoded(skips.map((skip) => skip?.result)),
        because: skips.map((skip) => skip?.because ?? 0),
        expectations: toCoded(spec.tests.map(({ id }) => expectationOf(id))),
        seconds: costs.map(({ seconds }) => seconds),
        estimated: toCoded(costs.map(({ source }) => source === 'estimate')),
        statuses: toCoded(statuses),
        inconclusive: plan.executed.filter((test) => !(0,requirement_basis/* isPremise */.SK)(test)),
        remarks: [...gaps, ...failureMessages].map(([id, text]) => [id, (0,wording/* clip */.$Q)(text, wording/* LONGEST_MESSAGE */.bX)]),
        signatures: [...signatures],
    };
}

;// CONCATENATED MODULE: ./src/render/plan-csv.ts



const HEADER = 'id,title,platform,preparation,seconds,state,because,result,tester,date,note';
/** Without this mark, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';
const MOST_NAMES = 10;
/**
 * Where a spreadsheet would start a formula. One that expects semicolons or tabs starts a cell after those too, whatever
 * our quotes say. An apostrophe gets another before it, so that the reader can always take one away.
 */
const FORMULA_START = /^(?=[\t\r]|[" ]*[=+\-@'])|(?<=[;\t\r\n])(?=[" ]*[=+\-@'])/g;
const NEEDS_CARE = /^[ =+\-@']|[",;\t\r\n]| $/;
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;
const MONTH = '(?:jan|feb|mar|mär|mrz|apr|ma[iy]|jun|jul|aug|sept?|o[ck]t|nov|de[cz])(?:r?uary?|ch|il|[eiyz]|ust|e?m?ber|ober)?';
/** Ids that a spreadsheet would save in another form, such as 007, 1.10, 1-2, 1E5, MAR1 and true. */
const REWRITTEN = new RegExp(`^(?![1-9]\\d{0,10}$)(?:[$(.,]?\\d[\\d.,:/ -]*(?:e[+-]?\\d+|[%)]|[ap]m?|${MONTH}[\\d -]*)?|${MONTH}[ ./-]?\\d+|true|false)$`, 'i');
function cell(text = '') {
    if (text === '' || !NEEDS_CARE.test(text))
        return text;
    const guarded = text.replace(FORMULA_START, "'");
    return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
const idCell = (id) => (REWRITTEN.test(id) ? cell(id).replace(/^"?/, "$&'") : cell(id));
function stateText(state, skip) {
    if (state === 'inferred')
        return `inferred to ${skip.result}`;
    return state === 'pass' || state === 'fail' ? `${state}ed` : state;
}
function renderPlanCsv(summary) {
    const { spec, signatures, gaps } = summary;
    const { order, states, skips, costs } = testRowsOf((0,summary_index/* indexOf */.qh)(summary));
    // The rows are made in the spec's order, in which their parts lie in memory. That is much quicker for a large spec.
    const rows = spec.tests.map(({ id, title, platform, preparation }, test) => {
        const [state, skip] = [states[test], skips[test]];
        const isSkipped = state === 'deferred' || state === 'inferred';
        const because = isSkipped ? (0,wording/* list */.p_)(skip.because, MOST_NAMES, String) : gaps.get(id);
        const seconds = Math.round(costs[test].seconds * 1000) / 1000;
        // A table counts as results whatever its age. So `result` holds only what a person entered, and never the result
        // of a test command or of an inference, which would then outlive its build.
        const signature = state === 'pass' || state === 'fail' || state === 'blocked' ? signatures.get(id) : undefined;
        const entered = signature
            ? `${state},${cell(signature.tester)},${cell(signature.date)},${cell(signature.note)}`
            : ',,,';
        return [
            idCell(id),
            cell(title),
            cell(platform),
            cell(preparation),
            seconds,
            stateText(state, skip),
            cell(because),
            entered,
        ].join(',');
    });
    return (BYTE_ORDER_MARK +
        [HEADER]
            .concat(order.map((test) => rows[test]), '')
            .join('\r\n'));
}

// EXTERNAL MODULE: ./src/execution/open-step.ts + 7 modules
var open_step = __webpack_require__(6883);
// EXTERNAL MODULE: ./src/execution/output.ts
var output = __webpack_require__(7389);
;// CONCATENATED MODULE: ./src/execution/publish.ts
// Writes the output folder.















const lines = (ids) => (ids.length > 0 ? `${ids.join('\n')}\n` : '');
function publish(step, given, nextStep) {
    const { settings, files, host, project } = step;
    const summary = { ...given, warnings: given.warnings.concat((0,output/* lostOutput */.at)().map((message) => ({ message }))) };
    const { plan, verdict, audit, unmatched, reruns, ranAnyway } = summary;
    summary.warnings.slice(0, given.warnings.length).forEach(host.warn);
    const gaps = [...summary.gaps].map(([id, message]) => ({ id, kind: summary.kindOfGap(id), message }));
    const json = (0,render_json/* renderJson */.h)(audit
        ? {
            version: plan.version,
            contradictions: plan.contradictions,
            cuts: plan.cuts,
            ...audit,
            wouldSkip: audit.wouldSkip.map(({ id }) => id),
            reasons: audit.wouldSkip,
            unmatched,
        }
        : { ...plan, ...verdict, unmatched, gaps, reruns, ranAnyway, notes: summary.notes, ...nextStep });
    const markdown = renderSummary(summary);
    const write = (path, content) => (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(settings.cwd, path), content, { durable: false });
    keepFilledTable(step);
    write(files.run, lines(plan.run));
    write(files.skip, lines(plan.deferred.concat(plan.inferred).map(({ id }) => id)));
    try {
        write(files.table, renderPlanCsv(summary));
    }
    catch {
        // Excel locks a file for as long as it shows it, and that must not cost a build its verdict.
        host.warn({
            file: files.table,
            message: 'cannot be replaced, and is out of date. Close the program that has it open.',
        });
    }
    write(files.plan, json);
    write(files.summary, markdown);
    write(files.page, renderPage(summary, assets/* readAsset */.f));
    const isNegative = audit ? plan.contradictions.length > 0 : verdict?.verdict === 'fail';
    return { summary, encoding: project.encoding, json, markdown, files, nextStep, isNegative };
}
/** If a tester has saved plan.csv in place since we wrote it, the file gets another name before we write the next. */
function keepFilledTable({ settings, files, host }) {
    const at = (path) => (0,external_node_path_.resolve)(settings.cwd, path);
    const modified = (path) => (0,external_node_fs_.statSync)(at(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (modified(files.table) <= modified(files.plan) || !(0,external_node_fs_.statSync)(at(files.table)).isFile())
        return;
    const [, ...rows] = (0,external_node_fs_.readFileSync)(at(files.table), 'utf8').trimEnd().split(/\r?\n/);
    if (rows.every((row) => /(,(""|)){4}$/.test(row)))
        return;
    let copy = 1;
    const name = () => files.table.replace(/\.csv$/, `-filled-${copy}.csv`);
    while ((0,external_node_fs_.existsSync)(at(name())))
        copy++;
    try {
        (0,external_node_fs_.renameSync)(at(files.table), at(name()));
    }
    catch {
        // A program has it open. Then it cannot be replaced either, and `publish` says so.
        return;
    }
    host.log(`${files.table} had been filled in, and is kept as ${name()}.`);
}
/** Takes the last build's verdict out of the output folder, so that a job which is killed leaves no green behind. */
function withdrawVerdict(step) {
    const { settings, files } = step;
    const at = (path) => (0,external_node_path_.resolve)(settings.cwd, path);
    keepFilledTable(step);
    try {
        (0,write_whole/* remove */.T)(at(files.table));
    }
    catch {
        // `publish` says so if it is still locked by then.
    }
    for (const path of [files.plan, files.run, files.skip, files.page, files.results])
        (0,write_whole/* remove */.T)(at(path));
    // This also shows that the folder can be written.
    (0,write_whole/* writeWhole */.f)(at(files.summary), 'This build has started, and has no verdict yet.\n');
}
/** Gives the verdict, writes the results file and the history, and closes the record. */
async function conclude(step, build, assessment, { results, time }) {
    const { settings, files, journal } = step;
    const verdict = await (0,summarise/* judge */.S)(build, assessment, results);
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(settings.cwd, files.results), (0,results_file/* writeResultsFile */.At)(build, assessment.evidence, verdict));
    const summary = await (0,summarise/* summarise */.f)(build, assessment, {
        verdict,
        time,
        planFile: files.plan,
        unmatchedResults: results?.unmatched,
    });
    await keepHistory(step, build, assessment, verdict);
    const result = publish(step, summary);
    const paths = new Set([
        ...build.ledger.reports.map(({ report }) => report.path),
        ...build.ledger.results.flatMap(({ table }) => table ?? []),
    ]);
    const judged = [...paths].map((path) => [path, (0,find_reports/* modifiedAt */.L4)(path, settings.cwd)]);
    journal.append({ kind: 'judged', verdict: verdict.verdict, at: Date.now(), files: judged });
    return result;
}
async function keepHistory(step, build, assessment, verdict) {
    const { project, settings, files } = step;
    const cases = (0,build_history/* nextCases */.VW)(build, assessment, verdict);
    // What a test passed with is what was there at the start, whatever has been edited since. Only a test that had no
    // fingerprint then, or whose cases now name other files, needs a new one.
    const homesOf = (list = []) => [...new Set(list.map(known_case/* homeOf */.lt))].sort().join('\n');
    const byTest = new Array(project.spec.tests.length);
    for (const found of cases)
        for (const test of found.tests)
            (byTest[test] ??= []).push(found);
    const isNew = (test) => !project.fingerprints[test] || homesOf(byTest[test]) !== homesOf(project.history.cases.of[test]);
    const unseen = byTest.map((own, test) => (isNew(test) ? own : undefined));
    const fresh = await (0,open_step/* fingerprinterFor */.N)(project.spec, settings)(unseen);
    const fingerprints = project.spec.tests.map((_, test) => (unseen[test] ? fresh[test] : project.fingerprints[test]));
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(settings.cwd, files.history), (0,build_history/* writeHistory */.wn)(build, assessment, cases, fingerprints));
}


/***/ }),

/***/ 6311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ dialectOf),
/* harmony export */   ES: () => (/* binding */ chooseShell),
/* harmony export */   Oz: () => (/* binding */ argumentsFor),
/* harmony export */   Ww: () => (/* binding */ cmdWords),
/* harmony export */   dD: () => (/* binding */ CMD),
/* harmony export */   le: () => (/* binding */ SCRIPT_FILE),
/* harmony export */   z0: () => (/* binding */ findPrograms)
/* harmony export */ });
/* unused harmony export readShell */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4086);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1747);
/* harmony import */ var _render_shell_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9254);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9566);
// The shells that can run the user's script, under GitHub's names for them: which to take, and how to quote for each.






const IS_WINDOWS = process.platform === 'win32';
const SCRIPT_FILE = '{0}';
/** As programs on Windows read an argument: backslashes are special only before a double quote. */
const doubleQuoted = (word, innerQuote) => `"${word.replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && innerQuote))}"`;
/** Words for cmd after it has expanded its variables. Doubled quotes keep `&` and `|` inside the quotes. */
const cmdWords = (words) => words.map((word) => (/^[\w@+:./\\-]+$/.test(word) ? word : doubleQuoted(word, '""'))).join(' ');
const POSIX = { extension: '.sh', escape: '\\', quote: _render_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWords */ .C, wrap: (script) => `${script}\n` };
const CMD = {
    extension: '.cmd',
    escape: '^',
    quote: (words) => cmdWords(words).replaceAll('%', '%%'),
    // Without the last line, cmd may turn the 9009 of a missing program into 1, which is a failed test.
    wrap: (script) => ['@echo off', ...script.split('\n'), 'exit /b %errorlevel%', ''].join('\r\n'),
};
/** Windows PowerShell, and any PowerShell that calls a batch file, puts an argument on the command line as it is. */
function powerShell(passesRaw) {
    const protect = (word, forBatchFile) => {
        if (forBatchFile)
            return cmdWords([word]);
        return passesRaw && /^$|"|\s.*\\$/s.test(word) ? doubleQuoted(word, '""') : word;
    };
    return {
        extension: '.ps1',
        escape: '`',
        // Every word is quoted, since PowerShell splits `-Dtest=a.b` and swallows `--`. It takes curly quotes for quotes.
        quote: (words, forBatchFile = false) => words.map((word) => `'${protect(word, forBatchFile).replace(/['‘’‚‛]/g, '$&$&')}'`).join(' '),
        wrap: (script) => [
            // Windows PowerShell reads a file as UTF-8 only if it starts with a byte-order mark.
            "\uFEFF$ErrorActionPreference = 'Stop'",
            'trap [System.Management.Automation.CommandNotFoundException] { [Console]::Error.WriteLine("$_"); exit 127 }',
            script,
            'if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }\n',
        ].join('\n'),
    };
}
const language = (extension) => ({
    extension,
    quote: (words) => JSON.stringify(words),
    wrap: POSIX.wrap,
});
const DIALECTS = new Map([
    ...['bash', 'sh', 'dash', 'zsh', 'ksh'].map((name) => [name, POSIX]),
    ['cmd', CMD],
    ['pwsh', powerShell(false)],
    ['powershell', powerShell(true)],
    ...['python', 'python3', 'py'].map((name) => [name, language('.py')]),
    ['node', language('.js')],
    ['perl', { ...language('.pl'), quote: (words) => `(${words.map((w) => `'${w.replace(/['\\]/g, '\\$&')}'`)})` }],
]);
/** `-File` keeps the script's exit code. A desktop Windows runs no script file under its default policy. */
const POWERSHELL_ARGUMENTS = ['-ExecutionPolicy', 'Bypass', '-File', SCRIPT_FILE];
const ARGUMENTS = new Map([
    ['bash', ['--noprofile', '--norc', '-eo', 'pipefail', SCRIPT_FILE]],
    ['sh', ['-e', SCRIPT_FILE]],
    ['pwsh', POWERSHELL_ARGUMENTS],
    ['powershell', POWERSHELL_ARGUMENTS],
    ['cmd', [SCRIPT_FILE]],
    ['python', [SCRIPT_FILE]],
]);
/** The dialect of the last shell that these words name, as in `xvfb-run pwsh -File`. Else that of bash. */
const dialectOf = (words) => words.map((word) => DIALECTS.get((0,_statements_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .k)(word))).findLast(Boolean) ?? POSIX;
/** Reads the input `shell`: one of GitHub's names, or a command with `{0}`. */
function readShell(given) {
    const name = given.trim().toLowerCase();
    const known = ARGUMENTS.get(name);
    // A backslash belongs to a path here, and escapes nothing.
    const words = known ? [name, ...known] : (0,_statements_js__WEBPACK_IMPORTED_MODULE_4__/* .statementsOf */ .G)(given, '\0').flatMap((statement) => statement.words);
    if (words.slice(1).some((word) => word.includes(SCRIPT_FILE)))
        return { words, dialect: dialectOf(words) };
    const names = [...ARGUMENTS.keys()];
    const guess = (0,_input_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(name, names).map((other) => ` Did you mean "${other}"?`);
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .d({
        message: `The input "shell" is ${JSON.stringify(given)}.${guess.slice(0, 1).join('')} Use one of: ${names.join(', ')}; ` +
            'or a command with {0} for the script\'s file, such as "bash -l {0}".',
    });
}
/** The output `args`: words to paste into a `run:` step with this `shell`. */
const argumentsFor = (words, shell) => (shell === undefined ? POSIX : readShell(shell).dialect).quote(words);
const variable = (env, name) => env[name] ?? (IS_WINDOWS ? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1] : undefined);
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** Every file that a shell could start for this name, in the order of `PATH`. */
function findPrograms(name, env, cwd) {
    const folders = /[\\/]/.test(name) ? [cwd] : (variable(env, 'PATH') ?? '/usr/bin:/bin').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    const endings = IS_WINDOWS && !/\.(exe|cmd|bat|ps1)$/i.test(name) ? ['.ps1', '.exe', '.bat', '.cmd'] : [''];
    return folders
        .flatMap((folder) => endings.map((ending) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, folder.replaceAll('"', ''), name + ending)))
        .filter(isProgram);
}
/** These start a Linux machine, which has other programs and cannot open `C:/…`. */
const WSL_BASH = /[\\/](system32|sysnative|windowsapps)[\\/]bash\.exe$/i;
/** Wine's PowerShell runs no script and exits with 0, which would pass every test. */
const isStub = (path) => (0,_statements_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .k)(path) === 'powershell' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path).includes('Wine builtin DLL');
function findShell(name, env, cwd) {
    const found = findPrograms(name, env, cwd).filter((path) => !path.endsWith('.ps1'));
    if (!IS_WINDOWS)
        return found[0];
    // By default Git for Windows puts only its folder `cmd` on the path.
    const ofGit = findPrograms('git', env, cwd).map((git) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(git), '../bin', `${name}.exe`));
    const system = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(variable(env, 'SYSTEMROOT') ?? 'C:\\Windows', 'System32', `${name}.exe`);
    return [...found, ...ofGit, system].find((path) => isProgram(path) && !WSL_BASH.test(path) && !isStub(path));
}
const FALLBACKS = IS_WINDOWS ? ['bash', 'pwsh', 'powershell', 'cmd'] : ['bash', 'sh'];
/** The shell that `given` names, or else the first that this machine has. */
function chooseShell(given, env, cwd) {
    const candidates = (given === undefined ? FALLBACKS : [given]).map(readShell);
    for (const { words, dialect } of candidates) {
        const program = findShell(words[0], env, cwd) ?? (words[0] === 'python' && findShell('python3', env, cwd));
        // cross-spawn starts cmd for a `.cmd` file, and knows how to quote the file's path for it.
        if (program)
            return { words: words.join(' ') === 'cmd {0}' ? [SCRIPT_FILE] : [program, ...words.slice(1)], dialect };
    }
    const names = candidates.map(({ words }) => JSON.stringify(words[0])).join(' or ');
    const aside = IS_WINDOWS && names === '"bash"' ? " WSL's bash does not count, as it cannot open Windows paths." : '';
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .d({
        message: `The shell ${names} is not on the PATH.${aside} Install it, or name another in the input "shell".`,
    });
}


/***/ }),

/***/ 9566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ statementsOf),
/* harmony export */   k: () => (/* binding */ programName)
/* harmony export */ });
// Reads a script well enough to find flags and the place for our arguments. Nothing is run from these words.
const SEPARATOR = /[\n;|&]/;
const CLOSERS = { '(': ')', '`': '`' };
/** `escape` takes the meaning from the next character: `\` in bash, a backtick in PowerShell, `^` in cmd. */
function statementsOf(script, escape = '\\') {
    const statements = [];
    let current;
    let word;
    let quote = '';
    // Inside `$(…)` a separator belongs to the substitution.
    const nesting = [];
    const endWord = (at) => {
        if (word === undefined)
            return;
        if (!current)
            statements.push((current = { words: [], end: at }));
        current.words.push(word);
        current.end = at;
        word = undefined;
    };
    for (let at = 0; at < script.length; at++) {
        const [character, next = ''] = [script[at], script[at + 1]];
        const escapes = character === escape && (quote === '' || (quote === '"' && `$\`"\n${escape}`.includes(next)));
        if (escapes) {
            at++;
            if (next !== '\n')
                word = (word ?? '') + next;
        }
        else if (quote !== '') {
            if (character === quote)
                quote = '';
            else
                word += character;
        }
        else if (character === '"' || (character === "'" && escape !== '^')) {
            quote = character;
            word ??= '';
        }
        else if (character === '#' && word === undefined && escape !== '^') {
            while (at + 1 < script.length && script[at + 1] !== '\n')
                at++;
        }
        else if (SEPARATOR.test(character) && nesting.length === 0 && !isRedirection(script, at)) {
            endWord(at);
            current = undefined;
        }
        else if (/\s/.test(character))
            endWord(at);
        else {
            if (character === nesting.at(-1))
                nesting.pop();
            else if (character in CLOSERS)
                nesting.push(CLOSERS[character]);
            word = (word ?? '') + character;
        }
    }
    endWord(script.length);
    return statements;
}
/** As in `2>&1` and `&>log`. */
const isRedirection = (script, at) => script[at] === '&' && (/[<>]/.test(script[at - 1] ?? '') || script[at + 1] === '>');
/** `npm` for `C:\Program Files\nodejs\NPM.cmd`. */
const programName = (word) => word
    .replace(/^.*[\\/]/, '')
    .toLowerCase()
    .replace(/\.(exe|cmd|bat|ps1)$/, '');


/***/ }),

/***/ 3699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ loadSpec)
/* harmony export */ });
/* unused harmony export includedFrom */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1747);
/* harmony import */ var _spec_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1594);
/* harmony import */ var _spec_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(905);







const ENDINGS = ['.json', '.yml', '.yaml', '.jsonc'];
/** Reads the spec at `path`, which is relative to `cwd` and appears in messages as it was typed. */
async function loadSpec(path, cwd) {
    const bytes = await readBounded((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, path)).catch((error) => {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .d({ file: path, message: describeFailure(error, path, cwd) });
    });
    if (bytes === undefined)
        throw (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_4__/* .tooLarge */ .g$)(path);
    return (0,_spec_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSpec */ .F)(bytes, path, includedFrom(cwd));
}
/** Reads included files from the disk. */
function includedFrom(cwd) {
    return async (path) => {
        let bytes;
        try {
            bytes = await readBounded((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, path));
        }
        catch (error) {
            if (isMissing(error))
                return undefined;
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .d({ file: path, message: describeFailure(error, path, cwd) });
        }
        if (bytes === undefined)
            throw (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_4__/* .tooLarge */ .g$)(path);
        return bytes;
    };
}
const isMissing = ({ code }) => code === 'ENOENT' || code === 'ENOTDIR';
/** Undefined for a file that is too large. */
async function readBounded(path) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path);
    if (stats.isFile())
        return stats.size > _input_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_SPEC_BYTES */ .p ? undefined : (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    // A pipe, as in `--spec <(generate)`, has no size to ask for.
    const chunks = [];
    let size = 0;
    for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path)) {
        if ((size += chunk.length) > _input_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_SPEC_BYTES */ .p)
            return undefined;
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
function describeFailure(error, path, cwd) {
    const { code, message } = error;
    if (code === 'EISDIR')
        return 'is a folder. Name the spec in it, such as testplan.json.';
    if (!isMissing(error))
        return `cannot be read (${code ?? message}). Check the path and its permissions.`;
    const stem = path.slice(0, path.length - (0,node_path__WEBPACK_IMPORTED_MODULE_2__.extname)(path).length);
    const other = ENDINGS.map((ending) => stem + ending).find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, name)));
    if (other !== undefined)
        return `does not exist, but ${other} does. Name it with --spec, or the Action's "spec" input.`;
    return `does not exist. Run "testplan init" to write a first spec, or name yours with --spec or the Action's "spec" input.`;
}


/***/ }),

/***/ 3520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   fi: () => (/* binding */ isUnlisted),
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   sr: () => (/* binding */ PROPERTY),
/* harmony export */   us: () => (/* binding */ standIn)
/* harmony export */ });
function standIn(id, test, outcome) {
    return { classname: '', name: id, file: '', suite: 'testplan', report: '', outcome, tests: [test], standIn: true };
}
/** Whether a case is outside the spec: no test stands for it, on any platform. */
const isUnlisted = ({ tests, otherTests }) => tests.length === 0 && !otherTests;
/** Cases with equal keys are copies of one case. */
const keyOf = ({ classname, name, file }) => `${classname}\0${name}\0${file}`;
/** One case stands twice where its copies count for different tests, by their suite, report or platform. */
const identityOf = (found) => `${keyOf(found)}\0${found.tests.join()}`;
/** The cases of one class or file have equal values. A case with neither has none. jest-junit repeats the name as the class. */
function homeOf({ classname, name, file }) {
    const className = classname === name ? '' : classname;
    return className || file ? `${className}\0${file}` : undefined;
}
const fullName = ({ classname, name }) => classname && classname !== name ? `${classname}::${name}` : name;
/** The names of the properties in the reports that we write. Users store those reports, so the names stay. */
const PROPERTY = {
    /** On a suite: the file is a `history.xml`. Its value is the format's version. */
    history: 'testplan.history',
    /** On a suite of a history: JSON, from a test's id to the fingerprint of its sources. */
    fingerprints: 'testplan.fingerprints',
    /** On a suite of a history: JSON, a list of ids for each set of results that clashed with the spec. */
    clashes: 'testplan.clashes',
    /** On a suite: the file holds one job's results. Its value is JSON. */
    job: 'testplan.job',
    test: 'testplan.test',
    standIn: 'testplan.stand-in',
    signature: 'testplan.signature',
    report: 'testplan.report',
    platform: 'testplan.platform',
    caveat: 'testplan.caveat',
    /** Class, name and file as JSON, where they hold characters that XML cannot. */
    exact: 'testplan.exact',
    inferred: 'testplan.inferred',
    seconds: 'testplan.seconds',
    builds: 'testplan.builds',
    missed: 'testplan.missed',
};


/***/ }),

/***/ 6896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ mergeCases),
/* harmony export */   y: () => (/* binding */ byTest)
/* harmony export */ });
/* harmony import */ var _known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);
// Makes one case of all the copies that the reports hold of it.

const RANK = { skipped: 0, pass: 1, flaky: 2, fail: 3 };
const NONE = [];
function mergeCases(sources, tests) {
    const firsts = [];
    const firstOf = copyFinder(tests);
    const repeated = new Map();
    sources.forEach(({ cases }, source) => {
        const here = [source];
        for (const read of cases) {
            const found = read;
            found.ranIn = found.outcome === 'skipped' ? NONE : here;
            found.skippedIn = found.outcome === 'skipped' ? here : NONE;
            const copy = { found, source, element: read.element };
            const first = firstOf(copy);
            if (first === copy)
                firsts.push(copy);
            else
                (repeated.get(first) ?? repeated.set(first, [first]).get(first)).push(copy);
        }
    });
    const disagreeing = [];
    for (const [first, copies] of repeated)
        first.found = first.found.standIn ? weightiest(copies) : mergeCopies(copies, sources, disagreeing);
    return {
        ...byTest(firsts.map(({ found }) => found), tests),
        disagreeing,
    };
}
function byTest(all, tests) {
    const of = new Array(tests);
    const elsewhere = new Map();
    for (const found of all) {
        for (const test of found.tests)
            (of[test] ??= []).push(found);
        for (const test of found.otherTests ?? NONE)
            elsewhere.set(test, found);
    }
    return { all, of, elsewhere };
}
/** Gives the first copy that it has seen of the same case for the same tests, which may be the given one. */
function copyFinder(tests) {
    // Most tests have one case of their own, and this spares making a key for it.
    const firstOfTest = new Array(tests);
    const byKey = new Map();
    const isSame = (a, b) => !a.standIn === !b.standIn && (0,_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(a) === (0,_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(b);
    return (copy) => {
        const { found } = copy;
        const first = found.tests.length === 1 ? (firstOfTest[found.tests[0]] ??= copy) : undefined;
        if (first && (first === copy || isSame(first.found, found)))
            return first;
        const key = `${found.standIn ? 'stand-in' : ''}\0${(0,_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu)(found)}`;
        return byKey.get(key) ?? byKey.set(key, copy).get(key);
    };
}
/** Of several results for one test a failure wins, and a tester's "blocked" yields to a real result. */
function weightiest(copies) {
    const weight = ({ outcome, blocked, signature }) => blocked ? (signature ? RANK.pass : RANK.fail) - 0.5 : RANK[outcome];
    return copies.reduce((a, b) => (weight(b.found) >= weight(a.found) ? b : a)).found;
}
/** Repeats inside one suite that disagree may be retries, and are flaky. Across suites and files a failure wins. */
function mergeCopies(copies, sources, disagreeing) {
    const suites = new Map();
    for (const { found, source, element } of copies) {
        const key = `${source} ${element}`;
        (suites.get(key) ?? suites.set(key, { source, outcomes: new Set() }).get(key)).outcomes.add(found.outcome);
    }
    const real = copies.filter(({ found }) => found.outcome !== 'skipped');
    const merged = { ...(real[0] ?? copies[0]).found, outcome: 'skipped' };
    // Our filter leaves out all copies of a case or none. So a skip beside a pass is the test's own, as in one browser of two.
    const startOf = (source) => `${sources[source].start ?? `report ${source}`}`;
    const isOwnSkip = ({ found, source }) => found.outcome === 'skipped' && (sources[source].start !== undefined || found.caveat === 'userFilter');
    const startsWithSkip = new Set(copies.filter(isOwnSkip).map(({ source }) => startOf(source)));
    const ranIn = new Set();
    const skippedIn = new Set();
    for (const { source, outcomes } of suites.values()) {
        const passedOnce = outcomes.has('pass') || outcomes.has('flaky');
        let outcome = outcomes.size === 1 ? [...outcomes][0] : passedOnce ? 'flaky' : 'fail';
        if (outcome === 'pass' && startsWithSkip.has(startOf(source)))
            outcome = 'skipped';
        if (passedOnce && outcomes.has('fail'))
            disagreeing.push({ found: merged, source });
        (outcome === 'skipped' ? skippedIn : ranIn).add(source);
        if (RANK[outcome] > RANK[merged.outcome])
            merged.outcome = outcome;
    }
    // Copies in one report all take their time, as with one per browser. In another report the case ran again.
    for (const { found, source } of real.slice(1)) {
        if (source === real[0].source && found.seconds !== undefined)
            merged.seconds = (merged.seconds ?? 0) + found.seconds;
        merged.message ??= found.message;
    }
    const isBlocked = merged.outcome === 'fail' && real.every(({ found }) => found.outcome !== 'fail' || found.blocked);
    merged.blocked = isBlocked || undefined;
    merged.caveat = (merged.outcome === 'skipped' ? copies : real).find(({ found }) => found.caveat)?.found.caveat;
    return Object.assign(merged, { ranIn: [...ranIn], skippedIn: [...skippedIn] });
}


/***/ }),

/***/ 1554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   U: () => (/* binding */ jsonProperty),
/* harmony export */   k0: () => (/* binding */ readCases)
/* harmony export */ });
/* harmony import */ var _known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);

const propertyOf = ({ properties }, name) => properties?.find((property) => property.name === name)?.value;
/** Undefined for a property that is missing or is no JSON. */
function jsonProperty(holder, name) {
    const text = propertyOf(holder, name);
    try {
        return text === undefined ? undefined : JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function readCases(report, index) {
    const isOurs = [_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.history, _known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.job].some((name) => propertyOf(report, name) !== undefined);
    const cases = report.cases.map((raw) => isOurs && raw.properties ? readNoted(raw, report.path, index) : readPlain(raw, report.path, index));
    // A stand-in whose test has left the spec means nothing, unless it failed.
    return isOurs
        ? cases.filter(({ standIn, tests, outcome }) => !standIn || tests.length > 0 || outcome === 'fail')
        : cases;
}
function readPlain(raw, report, { match }) {
    const { classname, name, file, suite, outcome, blocked, caveat, seconds, message, element } = raw;
    const tests = match(raw, report);
    return { classname, name, file, suite, report, outcome, blocked, caveat, seconds, message, element, tests };
}
function readNoted(raw, path, index) {
    const noted = (name) => propertyOf(raw, name);
    // Under the name that XML could hold, a case would be unknown and would run.
    const exact = jsonProperty(raw, _known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.exact);
    const named = Array.isArray(exact)
        ? { ...raw, classname: `${exact[0]}`, name: `${exact[1]}`, file: `${exact[2]}` }
        : raw;
    const found = readPlain(named, noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.report) || path, index);
    found.standIn = noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.standIn) !== undefined;
    found.platform = noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.platform);
    found.caveat = noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.caveat) ?? found.caveat;
    found.missed = Number(noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.missed)) || undefined;
    found.signature = readSignature(jsonProperty(raw, _known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.signature));
    const bound = raw.properties.filter(({ name }) => name === _known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.test);
    if (bound.length > 0) {
        const tests = bound.flatMap(({ value }) => index.testIndex(value) ?? []);
        const others = found.standIn ? [] : found.tests.filter((test) => !tests.includes(test));
        Object.assign(found, { tests, isBound: true }, others.length > 0 && { otherTests: others });
    }
    const result = noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.inferred);
    if (found.outcome === 'skipped' && (result === 'pass' || result === 'fail')) {
        const measured = Number(noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.seconds));
        found.seconds = measured >= 0 && measured < Infinity ? measured : undefined;
        found.inferred = { result, builds: Number(noted(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.builds)) || 1 };
    }
    return found;
}
function readSignature(value) {
    if (typeof value !== 'object' || value === null)
        return undefined;
    return Object.fromEntries(Object.entries(value).filter(([, text]) => typeof text === 'string'));
}


/***/ }),

/***/ 4103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ writeJunit)
/* harmony export */ });
/* harmony import */ var _known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);

// eslint-disable-next-line no-control-regex
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const quote = (text) => `"${text.replace(NOT_IN_XML, '\ufffd').replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
const property = (name, value) => `<property name="${name}" value=${quote(`${value}`)}/>`;
const decimal = (seconds) => `${Math.round(seconds * 1e6) / 1e6}`;
/** Ordinary JUnit that reads back as the same cases. */
function writeJunit({ marks, cases, errors, bind }, spec) {
    const needsReport = [...spec.tests, ...spec.platformMatches].some(({ match }) => match.some(({ report }) => report !== undefined));
    const caseXml = (found) => {
        const { inferred, seconds, outcome, message } = found;
        let properties = found.standIn ? property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.standIn, 'true') : '';
        if (found.standIn || bind)
            for (const test of found.tests)
                properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.test, spec.tests[test].id);
        // An empty id binds a case to no test, where its name would fit a test of another platform.
        if (bind && found.otherTests && found.tests.length === 0)
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.test, '');
        if (found.signature)
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.signature, JSON.stringify(found.signature));
        if (found.otherTests && found.platform !== undefined)
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.platform, found.platform);
        if (found.caveat)
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.caveat, found.caveat);
        if (found.missed)
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.missed, found.missed);
        if (needsReport && !found.standIn)
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.report, found.report);
        const names = [found.classname, found.name, found.file];
        if (names.some((name) => name.search(NOT_IN_XML) >= 0))
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.exact, JSON.stringify(names));
        if (inferred) {
            properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.inferred, inferred.result) + property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.builds, inferred.builds);
            if (seconds !== undefined)
                properties += property(_known_case_js__WEBPACK_IMPORTED_MODULE_0__/* .PROPERTY */ .sr.seconds, decimal(seconds));
        }
        let body = properties && `<properties>${properties}</properties>`;
        if (outcome === 'fail')
            body += `<${found.blocked ? 'error' : 'failure'}${message ? ` message=${quote(message)}` : ''}/>`;
        if (outcome === 'flaky')
            body += '<flakyFailure/>';
        if (outcome === 'skipped')
            body += inferred ? `<skipped message="inferred to ${inferred.result}"/>` : '<skipped/>';
        const file = found.file && ` file=${quote(found.file)}`;
        const time = seconds === undefined || inferred ? '' : ` time="${decimal(seconds)}"`;
        const start = `<testcase classname=${quote(found.classname)} name=${quote(found.name)}${file}${time}`;
        return body ? `${start}>${body}</testcase>` : `${start}/>`;
    };
    // A case that stands twice, for different tests, goes into two elements, or it would read as a retry.
    const suites = new Map();
    for (const found of cases) {
        const key = `${found.suite}\0${needsReport ? found.report : ''}\0${found.platform ?? ''}`;
        (suites.get(key) ?? suites.set(key, []).get(key)).push(found);
    }
    const lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<testsuites name="testplan">',
        `<testsuite name="testplan" tests="0" errors="${errors.length}">`,
        `<properties>${marks.map(({ name, value }) => property(name, value)).join('')}</properties>`,
    ];
    for (const message of errors)
        lines.push(`<error message=${quote(message)}/>`);
    lines.push('</testsuite>');
    for (const members of suites.values()) {
        const count = (kind) => members.filter((one) => (one.blocked ? 'blocked' : one.outcome) === kind).length;
        const counts = `tests="${members.length}" failures="${count('fail')}" errors="${count('blocked')}" skipped="${count('skipped')}"`;
        lines.push(`<testsuite name=${quote(members[0].suite)} ${counts}>`);
        for (const found of members)
            lines.push(caseXml(found));
        lines.push('</testsuite>');
    }
    return `${lines.join('\n')}\n</testsuites>\n`;
}


/***/ }),

/***/ 5104:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
/** JSON with one line for each key, and for each entry of a list: easy to read, to grep and to compare. */
function renderJson(document) {
    const members = Object.entries(document)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => {
        if (!Array.isArray(value) || value.length === 0)
            return `  "${key}": ${JSON.stringify(value)}`;
        return `  "${key}": [\n    ${value.map((entry) => JSON.stringify(entry)).join(',\n    ')}\n  ]`;
    });
    // GitHub's runner obeys "##[" anywhere in a line of a log.
    return `{\n${members.join(',\n')}\n}\n`.replaceAll('##[', '#\\u0023[');
}


/***/ }),

/***/ 253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Xe: () => (/* binding */ diagramMarkdown),
  $5: () => (/* binding */ fitted),
  Ux: () => (/* binding */ headlineMarkdown),
  qN: () => (/* binding */ paragraphs),
  TB: () => (/* binding */ sectionMarkdown)
});

// UNUSED EXPORTS: fold

// EXTERNAL MODULE: ./src/render/text/log-text.ts
var log_text = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/render/text/reason.ts
var reason = __webpack_require__(3020);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
;// CONCATENATED MODULE: ./src/render/markdown/diagram.ts



// Far below Mermaid's own limits: a larger picture is scaled down until nobody can read it.
const MOST_SKIPS = 6;
const MOST_FALLEN = 3;
const MOST_EVIDENCE = 3;
const MOST_SOURCES = 7;
const LONGEST_LABEL = 40;
/** Every skip is this many columns from its evidence, so the skips line up. */
const RANKS = 3;
const LAYOUT = '%%{init: {"flowchart": {"nodeSpacing": 14, "rankSpacing": 36, "padding": 8, "wrappingWidth": 260}}}%%';
// Translucent fills and no text colour, so that the reader's theme keeps the contrast.
const CLASSES = {
    pass: 'fill:#2da44e22,stroke:#2da44e,stroke-width:2px',
    fail: 'fill:#e5534b22,stroke:#e5534b,stroke-width:2px',
    planned: 'fill:#8b949e22,stroke:#8b949e,stroke-width:2px',
    requirement: 'fill:#8b949e11,stroke:#8b949e',
    deferred: 'fill:#8b949e11,stroke:#8b949e,stroke-width:2px,stroke-dasharray:5 4',
};
const MARKS = { pass: '✓', fail: '✗' };
/** `$$`, `\n`, `fa:fa-` and Mermaid's own stand-ins for entities act even when encoded, unless parted invisibly. */
const READ_AFTER_DECODING = /\$(?=\$)|\\(?=[n\\])|:(?=fa-)|ﬂ(?=°)|¶(?=ß)/g;
/**
 * Text for a quoted label. Mermaid reads Markdown, HTML, formulas, icons and directives there, so all punctuation
 * becomes entity codes, except inside a word. It also takes any line with `direction TB` in it for a statement.
 */
function mermaidText(text) {
    const parted = (0,log_text/* printable */.g)((0,wording/* clip */.$Q)(text, LONGEST_LABEL)).replace(READ_AFTER_DECODING, '$&\u2060');
    return parted.replace(/(?<![a-z\d])[-_]|[-_](?![a-z\d])|(?<=^|direction| ) | $|[^\p{L}\p{N} _-]/giu, (char) => `#${char.codePointAt(0)};`);
}
/** The most valuable skips and the tests that they follow from. Shape, line and words all say what colour says. */
function diagram(index) {
    const nodes = [];
    const edges = [];
    const add = (shape, style) => `n${nodes.push({ shape, style }) - 1}`;
    const label = (id, state) => {
        const platform = index.witnesses.platformOf(id);
        return `"<b>${mermaidText(id)}</b><br>${state}${platform === undefined ? '' : ` on ${mermaidText(platform)}`}"`;
    };
    const sources = new Map();
    const source = ({ id, result, tense }) => {
        const known = tense === 'known' && result;
        const planned = tense === 'supposed' ? 'would run' : result ? `expected to ${result}` : 'to run';
        const state = known ? `${MARKS[known]} ${known}ed` : planned;
        if (!sources.has(id))
            sources.set(id, add(`[${label(id, state)}]`, known || 'planned'));
        return sources.get(id);
    };
    // A requirement is drawn once for each way to it, so that every path in the picture is a true chain.
    const waypoints = new Map();
    // A failure that followed from another although it ran is no skip, but it is what a red build's reader looks for.
    let fallen = 0;
    for (const cause of index.summary.rootCauses.slice(0, MOST_FALLEN)) {
        for (const id of cause.tookDown.filter((other) => index.results.has(other)).slice(0, MOST_FALLEN - fallen)) {
            const root = source({ id: cause.id, result: 'fail', tense: 'known' });
            edges.push(`${root} ${'-'.repeat(RANKS + 1)}> ${add(`[${label(id, `${MARKS.fail} failed too`)}]`, 'fail')}`);
            fallen++;
        }
    }
    let shown = 0;
    for (const group of index.groups) {
        const inferred = group.kind === 'inferred';
        const arrow = (ranks) => (inferred ? `-${'-'.repeat(ranks)}>` : `-${'.'.repeat(ranks)}->`);
        for (const [rank, skip] of group.ranked.slice(0, (MOST_SKIPS - fallen) / index.groups.length).entries()) {
            const drawn = skip.because.length > MOST_EVIDENCE ? MOST_EVIDENCE - 1 : MOST_EVIDENCE;
            if (sources.size + skip.because.slice(0, drawn).filter((id) => !sources.has(id)).length > MOST_SOURCES)
                break;
            const derivation = index.derivationOf(group, rank);
            const from = (0,reason/* evidenceOf */.X1)(skip, derivation, index.witnesses).slice(0, drawn).map(source);
            const hidden = skip.because.length - from.length;
            if (hidden > 0)
                from.push(add(`["${(0,wording/* count */.U9)(hidden, 'more test')}"]`, 'planned'));
            let [tail, ranks] = [from[0], RANKS];
            if (from.length > 1) {
                [tail, ranks] = [add('(("and"))', 'planned'), ranks - 1];
                for (const node of from)
                    edges.push(`${node} ${arrow(1)} ${tail}`);
            }
            for (const id of requirementsOnTheWay(derivation)) {
                const key = `${tail} ${group.kind} ${id}`;
                if (!waypoints.has(key)) {
                    waypoints.set(key, add(`{{"${mermaidText(id)}"}}`, 'requirement'));
                    edges.push(`${tail} ${arrow(1)} ${waypoints.get(key)}`);
                }
                [tail, ranks] = [waypoints.get(key), ranks - 1];
            }
            const text = label(skip.id, stateOf(group.kind, skip.result));
            edges.push(`${tail} ${arrow(ranks)} ${inferred ? add(`([${text}])`, skip.result) : add(`(${text})`, 'deferred')}`);
            shown++;
        }
    }
    if (shown + fallen === 0)
        return undefined;
    const classes = Object.entries(CLASSES).flatMap(([name, look]) => {
        const members = nodes.flatMap(({ style }, at) => (style === name ? `n${at}` : []));
        return members.length > 0 ? [`classDef ${name} ${look}`, `class ${members.join(',')} ${name}`] : [];
    });
    const lines = ['flowchart LR', LAYOUT, ...nodes.map(({ shape }, at) => `n${at}${shape}`), ...edges, ...classes];
    const legend = [
        `Left: tests that run. ${waypoints.size > 0 ? 'Middle: requirements. ' : ''}Right: results that follow.`,
        ...index.groups.map(({ kind }) => kind === 'inferred' ? "Solid arrows rest on this build's results." : 'Dotted arrows are only planned.'),
    ];
    return { source: lines.join('\n  '), legend: legend.join(' '), shown };
}
function stateOf(kind, result) {
    if (kind === 'inferred')
        return `${MARKS[result]} inferred to ${result}`;
    return kind === 'deferred' ? 'deferred' : 'would be skipped';
}
/** The first and the last requirement of a chain that has neither branches nor cases. */
function requirementsOnTheWay(derivation) {
    if (derivation?.evidence.length !== 1)
        return new Set();
    const ids = [];
    for (const step of derivation.steps) {
        if (step.kind === 'split' || step.premises.length !== 1 || !step.conclusion)
            return new Set();
        if (step.conclusion.kind === 'requirement')
            ids.push(step.conclusion.id);
    }
    return new Set(ids.length > 0 ? [ids[0], ids.at(-1)] : []);
}

// EXTERNAL MODULE: ./src/render/text/markdown-text.ts
var markdown_text = __webpack_require__(8889);
;// CONCATENATED MODULE: ./src/render/markdown/layout.ts



/** Rows that are in sight before the rest of a section folds away. */
const OPEN_ROWS = 6;
const UNBROKEN_NAME = 24;
/** A table cannot break such a name, and would push the reasons out of sight. A list can. */
const UNBREAKABLE = /[\w./:[\]$=,()]{45}/;
const markOf = (tone) => (tone === 'plain' ? '' : `${markdown_text/* MARKDOWN */.y.marks[tone]} `);
const paragraphs = (blocks) => blocks.filter(Boolean).join('\n\n');
const fold = (title, body) => `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
function headlineMarkdown({ tone, verdict, figures }, provisos = []) {
    const notices = provisos.join(' ');
    return paragraphs([`## ${markOf(tone) || '📋 '}${verdict}: ${figures.join(', ')}`, notices && `> ${notices}`]);
}
function sectionMarkdown({ title, tone, lead, items = [], table, leftOut, folded }) {
    const total = table ? table.rows.length : items.length;
    const rows = (start, end) => {
        if (start >= end)
            return undefined;
        return table ? tableMarkdown(table.columns, table.rows.slice(start, end)) : listMarkdown(items.slice(start, end));
    };
    if (folded)
        return fold(markOf(tone) + title, paragraphs([lead, rows(0, total), leftOut]));
    const most = items.some(({ details }) => details?.length) ? OPEN_ROWS / 2 : OPEN_ROWS;
    const open = total > most + 2 ? most : total;
    const rest = rows(open, total);
    return paragraphs([
        `### ${markOf(tone)}${title}`,
        lead,
        rows(0, open),
        rest && fold(`Show ${(0,wording/* numeral */.Dx)(total - open)} more`, rest),
        leftOut,
    ]);
}
function listMarkdown(items) {
    return items.flatMap(({ text, details = [] }) => [`- ${text}`, ...details.map((line) => `  - ${line}`)]).join('\n');
}
function rowItem(columns, row) {
    const cells = (wraps) => columns.flatMap((column, at) => at > 0 && row[at] && !!column.wraps === wraps ? `${column.title}: ${row[at]}` : []);
    return { text: [row[0], ...cells(false)].join(' · '), details: cells(true) };
}
function tableMarkdown(columns, rows) {
    if (columns.some(({ wraps }) => wraps) && rows.some((row) => row.some((text) => UNBREAKABLE.test(text)))) {
        return listMarkdown(rows.map((row) => rowItem(columns, row)));
    }
    const cell = (text, at) => columns[at].tight ? text.replaceAll(' ', '\u00a0') : text.replaceAll('|', '\\|');
    const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
    const rule = line(columns.map(({ right }) => (right ? '--:' : ':--')));
    // A browser gives the room to the sentences and breaks the names, unless their heading is as wide as they are.
    const longest = rows.reduce((length, [name]) => Math.max(length, name.length), 0);
    const strut = columns.some(({ wraps }) => wraps) ? 2 * Math.min(longest, UNBROKEN_NAME) - 6 : 0;
    const titles = columns.map(({ title }, at) => (at === 0 ? title + '\u00a0'.repeat(Math.max(0, strut)) : title));
    return [line(titles), rule, ...rows.map(line)].join('\n');
}
function diagramMarkdown(index, folded) {
    const picture = diagram(index);
    if (!picture)
        return undefined;
    const total = index.groups.reduce((sum, group) => sum + group.total, 0);
    const part = picture.shown < total ? ` Drawn: ${picture.shown} of ${(0,wording/* count */.U9)(total, 'skip')}. \`report.html\` has them all.` : '';
    const body = `\`\`\`mermaid\n${picture.source}\n\`\`\`\n\n<sub>${picture.legend}${part}</sub>`;
    const title = 'What follows from what';
    return folded ? fold(title, body) : `### ${title}\n\n${body}`;
}
/**
 * Renders with less and less room until the text fits: lists for reference and skips give way before action items do.
 * None if it does not fit even without rows.
 */
function fitted(room, render, fits) {
    let { actionItems, tests, skips, reference } = room;
    for (;;) {
        const text = render({ actionItems, tests, skips, reference });
        if (fits(text))
            return text;
        if (actionItems + tests + skips + reference === 0)
            return undefined;
        tests = Math.min(tests, skips);
        if (reference > 0 || skips > OPEN_ROWS / 2)
            [skips, reference] = [skips > OPEN_ROWS / 2 ? skips >> 1 : skips, reference >> 2];
        else if (actionItems > skips)
            actionItems >>= 1;
        else
            skips >>= 1;
    }
}


/***/ }),

/***/ 8334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ layOutPage),
/* harmony export */   SI: () => (/* binding */ outlineHtml),
/* harmony export */   t4: () => (/* binding */ documentHtml)
/* harmony export */ });
/* unused harmony exports rowHtml, tableHtml */
/* harmony import */ var _text_html_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(213);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


/** The browser itself refuses every request, whatever a name in the spec holds. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
/** Items that are in sight before the rest of a section folds away. */
const OPEN_ITEMS = 5;
const markOf = (tone) => tone === 'plain' ? '' : `<span class="mark" aria-hidden="true">${_text_html_text_js__WEBPACK_IMPORTED_MODULE_0__/* .HTML */ .g3.marks[tone]}</span> `;
function documentHtml({ verdict, figures }, body, readAsset) {
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${(0,_text_html_text_js__WEBPACK_IMPORTED_MODULE_0__/* .htmlText */ .js)(`${verdict}: ${figures.join(', ')}`)}</title>
<style>${readAsset('render/page/browser/page.css')}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
/** A page of a headline and sections alone, without a script. Their text is in the style `HTML`. */
function layOutPage(outline, readAsset) {
    return documentHtml(outline.headline, `<main>${outlineHtml(outline)}</main>`, readAsset);
}
function outlineHtml({ headline: { tone, verdict, figures }, provisos = [], sections }) {
    const notices = provisos.length > 0 ? `<p>${provisos.join(' ')}</p>` : '';
    const heading = `<h1>${markOf(tone)}${verdict}<span class="figures">: ${figures.join(', ')}</span></h1>`;
    return `<header class="${tone}">${heading}${notices}</header>\n<div id="reasons">${sections.map(sectionHtml).join('\n')}</div>`;
}
function sectionHtml({ title, tone, lead, items = [], table, leftOut, folded }) {
    const aside = (text) => (text ? `<p class="aside">${text}</p>` : '');
    const heading = `<h2>${markOf(tone)}${(0,_text_html_text_js__WEBPACK_IMPORTED_MODULE_0__/* .htmlText */ .js)(title)}</h2>`;
    const open = folded || items.length <= OPEN_ITEMS + 1 ? items.length : OPEN_ITEMS;
    const rest = items.slice(open);
    const more = `<details><summary>Show ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(rest.length)} more</summary>${listHtml(rest)}</details>`;
    const rows = table ? tableHtml(table) : listHtml(items.slice(0, open)) + (rest.length > 0 ? more : '');
    const body = aside(lead) + rows + aside(leftOut);
    return `<section class="${tone}">${folded ? `<details><summary>${heading}</summary>${body}</details>` : heading + body}</section>`;
}
function listHtml(items) {
    const itemHtml = ({ text, details = [] }) => `<li>${text}${listHtml(details.map((line) => ({ text: line })))}</li>`;
    return items.length > 0 ? `<ul>${items.map(itemHtml).join('')}</ul>` : '';
}
function rowHtml(columns, cells, tag = 'td') {
    const cellHtml = (text, at) => {
        const look = columns[at].right ? ' class="number"' : columns[at].tight ? ' class="tight"' : '';
        return `<${tag}${look}>${text}</${tag}>`;
    };
    return `<tr>${cells.map(cellHtml).join('')}</tr>`;
}
function tableHtml({ columns, rows }) {
    const head = rowHtml(columns, columns.map(({ title }) => title), 'th');
    const body = rows.map((row) => rowHtml(columns, row)).join('');
    return `<div class="scrolls"><table><thead>${head}</thead><tbody>${body}</tbody></table></div>`;
}


/***/ }),

/***/ 9006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rZ: () => (/* binding */ actionItems),
  AR: () => (/* binding */ warnings)
});

// UNUSED EXPORTS: problemItem

// EXTERNAL MODULE: ./src/render/text/links.ts
var text_links = __webpack_require__(2019);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/render/text/reason.ts
var reason = __webpack_require__(3020);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var section = __webpack_require__(8070);
;// CONCATENATED MODULE: ./src/render/sections/blockers.ts




const MOST_NAMES = 5;
const MOST_LINKS = 10;
const MOST_SUSPECTS = 8;
/** Nothing but the summary keeps a problem's sentence, so problems get this many times the room of other items. */
const ROOM_FOR_PROBLEMS = 10;
/** Every blocker is shown: by the section for its kind, or else by its own sentence. */
function blockers(view) {
    const failed = failures(view);
    const byKind = {
        contradiction: contradictions(view),
        failed,
        inferredFailure: failed,
        blocked: blocked(view),
        failedOutside: failuresOutside(view),
        undecided: undecided(view),
        postponed: postponed(view),
    };
    return [
        ...byKind.contradiction,
        ...failed,
        ...suspects(view),
        ...byKind.blocked,
        ...byKind.failedOutside,
        ...problems(view, (kind) => Object.hasOwn(byKind, kind) && byKind[kind].length > 0),
        ...byKind.undecided,
        ...byKind.postponed,
    ];
}
function contradictions(view) {
    const { index, style } = view;
    const { spec, plan, audit } = index.summary;
    const name = (id) => (index.witnesses.isTest(id) ? style.quote(id) : style.term(id));
    const evidence = (id) => ({
        id,
        result: index.resultOf(id),
        tense: 'known',
        platform: index.witnesses.platformOf(id),
    });
    const itemOf = ({ tests, links }) => ({
        text: `${(0,reason/* describeEvidence */.RQ)(tests.map(evidence), style, MOST_NAMES).join(', but ')}. The spec rules that out:`,
        details: (0,wording/* ends */.rW)(links, MOST_LINKS).map((link) => typeof link === 'number'
            ? `… ${(0,wording/* count */.U9)(link, 'more link')} …`
            : `${(0,text_links/* describeLink */.E)(link, name)} (${style.label((0,text_links/* placeOf */.$)(link.file ?? spec.file, link.line))})`),
    });
    const effect = audit ? 'Skips that rest on it are not safe.' : 'Nothing is inferred in that part of the spec.';
    return (0,section/* listing */.RR)(view, plan.contradictions, (total) => ({
        title: total === 1 ? 'The results contradict the spec' : `The results contradict the spec in ${(0,wording/* count */.U9)(total, 'place')}`,
        tone: 'fail',
        lead: `Either a link below is wrong and needs correcting, or one of the tests is unreliable. ${effect}`,
        what: 'contradictions',
    }), itemOf);
}
/** What the build, the report and the tester said about a test that did not pass. A gap may quote the other two. */
function testimony(view, id) {
    const { index, style } = view;
    const gap = index.summary.gaps.get(id) ?? '';
    const message = index.summary.failureMessages.get(id);
    const { tester, date, note } = index.summary.signatures.get(id) ?? {};
    const signed = [tester, date].filter(Boolean).join(', ');
    return [
        ...(0,section/* gapOf */.iT)(view, id),
        ...(message && message !== note && !gap.includes(message) ? [`Message: ${style.label(message)}`] : []),
        ...(note && !gap.includes(note) ? [`Note: ${style.prose(note)}`] : []),
        ...(signed ? [`Signed: ${style.prose(signed)}`] : []),
    ];
}
function failures(view) {
    const { index, style } = view;
    const { rootCauses } = index.summary;
    const causes = rootCauses.filter(({ id }) => index.results.get(id) !== 'blocked');
    // The planner finds no cause for a failure that proves nothing. Such a failure fails the build all the same.
    const explained = new Set(rootCauses.flatMap(({ id, tookDown }) => [id, ...tookDown]));
    for (const [id, outcome] of index.results) {
        if (outcome === 'fail' && !explained.has(id))
            causes.push({ id, tookDown: [], violated: [] });
    }
    const fallen = causes.reduce((sum, { tookDown }) => sum + tookDown.length, 0);
    const itemOf = ({ id, tookDown, violated }) => {
        const ran = tookDown.filter((other) => index.results.has(other));
        const inferred = tookDown.filter((other) => !index.results.has(other));
        const tookDownAs = (ids, how) => ids.length > 0 ? [`Took down ${(0,wording/* count */.U9)(ids.length, 'test')}${how}: ${(0,wording/* list */.p_)(ids, MOST_NAMES, style.quote)}`] : [];
        return {
            text: `${tookDown.length > 0 ? 'Likely root cause: ' : ''}${(0,section/* nameTest */.Sf)(view, id, 'failed')}`,
            details: [
                ...testimony(view, id),
                ...tookDownAs(ran, ' that ran and failed'),
                ...tookDownAs(inferred, ', inferred to fail without running'),
                ...(violated.length > 0 ? [`Violated: ${(0,wording/* listRequirements */.rv)(violated, MOST_NAMES, style)}`] : []),
            ],
        };
    };
    return (0,section/* listing */.RR)(view, causes, (total) => ({
        title: `${(0,wording/* count */.U9)(total + fallen, 'failure')}${fallen > 0 ? ` from ${(0,wording/* count */.U9)(total, 'likely root cause')}` : ''}`,
        tone: 'fail',
        what: fallen > 0 ? 'root causes, those that took down the fewest tests' : 'failures',
    }), itemOf);
}
function suspects(view) {
    const { index, style, room } = view;
    // A reader looks for the fault in a requirement once, on however many platforms it is under suspicion.
    const byId = new Map();
    for (const suspect of index.summary.plan.suspects ?? [])
        byId.set(suspect.id, [...(byId.get(suspect.id) ?? []), suspect]);
    return (0,section/* listing */.RR)({ ...view, room: { ...room, actionItems: Math.min(room.actionItems, MOST_SUSPECTS) } }, [...byId.values()], (total) => ({
        title: `Where the fault may lie: ${(0,wording/* count */.U9)(total, 'suspect')}`,
        tone: 'plain',
        lead: 'No pass has cleared these, and a fault in any of them would explain a failure. The likeliest comes first.',
        what: 'suspects',
    }), (places) => {
        const failures = [...new Set(places.flatMap(({ explains }) => explains))];
        return {
            text: `${(0,wording/* listRequirements */.rv)(places, 1, style)} would explain the failure of ${(0,wording/* list */.p_)(failures, 3, style.quote)}`,
        };
    });
}
function blocked(view) {
    return (0,section/* listing */.RR)(view, view.index.blocked, (total) => ({
        title: (0,wording/* count */.U9)(total, 'blocked test'),
        tone: 'fail',
        lead: 'A blocked test could not give a result. It fails the build, but it says nothing about the product.',
        what: 'blocked tests',
    }), (id) => ({ text: (0,section/* nameTest */.Sf)(view, id), details: testimony(view, id) }));
}
function failuresOutside(view) {
    const { index, style } = view;
    const cases = index.summary.verdict?.failedOutside ?? [];
    const counted = Object.entries({
        failure: cases.length - index.blockedOutside,
        'blocked test': index.blockedOutside,
    }).flatMap(([noun, amount]) => (amount > 0 ? (0,wording/* count */.U9)(amount, noun) : []));
    return (0,section/* listing */.RR)(view, cases, () => ({
        title: `${counted.join(' and ')} outside the spec`,
        tone: 'fail',
        what: 'failures',
        where: 'The test reports have them all.',
    }), ({ name, message, blocked }) => ({
        text: `${style.quote(name)} ${blocked ? 'was blocked: it could not give a result' : 'failed'}`,
        details: message ? [`Message: ${style.label(message)}`] : [],
    }));
}
function problems(view, isShown) {
    const { index, style, room } = view;
    const { blockers = [], faults = [] } = index.summary.verdict ?? {};
    const messages = [...faults, ...blockers.filter(({ kind }) => !isShown(kind))].map(({ message }) => message);
    return (0,section/* listing */.RR)({ ...view, room: { ...room, actionItems: ROOM_FOR_PROBLEMS * room.actionItems } }, [...new Set(messages)], (total) => ({ title: `${(0,wording/* count */.U9)(total, 'problem')} with the test run`, tone: 'fail', what: 'problems' }), (message) => ({ text: style.prose(message) }));
}
function undecided(view) {
    const { index, style } = view;
    const { verdict, plan, gaps } = index.summary;
    const ids = index.undecided;
    const shown = new Set(ids.slice(0, view.room.actionItems));
    const waiting = new Map(verdict && plan.deferred.filter(({ id }) => shown.has(id)).map((skip) => [skip.id, skip]));
    const advice = ' Check that the test command runs it and that its report is among the results. ' +
        'Step by step, end with a round that defers nothing.';
    // After a cancelled run hundreds of tests have one reason, which is then said once.
    const reasons = new Set(ids.map((id) => gaps.get(id)));
    const shared = ids.length > 1 && reasons.size === 1 ? (0,section/* gapOf */.iT)(view, ids[0]) : [];
    const isExplained = !reasons.has(undefined);
    return (0,section/* listing */.RR)(view, ids, (total) => ({
        title: (0,wording/* count */.U9)(total, 'undecided test'),
        tone: 'fail',
        lead: `A test that has no result and follows from none fails the build.${isExplained ? '' : advice}` +
            shared.map((gap) => ` For each of these tests: ${gap}`).join(''),
        what: 'undecided tests',
    }), (id) => {
        const missing = waiting.get(id)?.because.filter((other) => !index.resultOf(other)) ?? [];
        const remark = missing.length > 0 ? `, which would follow from ${(0,wording/* list */.p_)(missing, 3, style.quote)}` : '';
        return { text: (0,section/* nameTest */.Sf)(view, id) + remark, details: shared.length > 0 ? [] : (0,section/* gapOf */.iT)(view, id) };
    });
}
function postponed(view) {
    const { index, style } = view;
    const { plan, verdict } = index.summary;
    const remedy = verdict
        ? `To go on in the next slot, run again with ${style.quote('--resume')}.`
        : `Plan again in the next slot with the results so far, or go on with ${style.quote('run --resume')}.`;
    return (0,section/* listing */.RR)(view, plan.postponed, (total) => ({
        title: (0,wording/* count */.U9)(total, 'postponed test'),
        tone: verdict ? 'fail' : 'doubt',
        lead: `The time limit leaves no room for these tests, and the build is not green without them. ${remedy}`,
        what: 'postponed tests',
    }), (id) => ({ text: (0,section/* nameTest */.Sf)(view, id) }));
}

;// CONCATENATED MODULE: ./src/render/sections/action-items.ts




/** Whatever needs a person's action: first what fails the build, then what weakens it. */
function actionItems(view) {
    return [blockers, unmatched, flaky, provingNothing, excused, unchecked, ranAnyway].flatMap((part) => part(view));
}
const withGap = (view, id) => ({ text: (0,section/* nameTest */.Sf)(view, id), details: (0,section/* gapOf */.iT)(view, id) });
function unmatched(view) {
    const { index, style } = view;
    return (0,section/* listing */.RR)(view, index.summary.unmatched, (total) => ({
        title: `${(0,wording/* count */.U9)(total, 'name')} in the spec matched no test case`,
        tone: 'doubt',
        lead: `If a test was renamed, change its id or its ${style.quote('match')} in ${style.quote(index.summary.spec.file)}.`,
        what: 'names',
        where: `${style.quote('testplan cases REPORT')} lists the names in a report.`,
    }), ({ id, nearest }) => ({
        text: style.quote(id) + (nearest.length > 0 ? `: did you mean ${(0,wording/* list */.p_)(nearest, 3, style.quote, 'or')}?` : ''),
    }));
}
function flaky(view) {
    return (0,section/* listing */.RR)(view, view.index.summary.plan.executed.filter(({ result }) => result === 'flaky'), (total) => ({
        title: (0,wording/* count */.U9)(total, 'flaky test'),
        tone: 'doubt',
        lead: 'A test that both failed and passed proves nothing, so no skip rests on it.',
        what: 'flaky tests',
    }), ({ id }) => withGap(view, id));
}
function provingNothing(view) {
    const { plan, reruns } = view.index.summary;
    // The section on reruns says the same of a changed test.
    const changed = new Set(reruns.filter(({ why }) => why === 'changed').map(({ id }) => id));
    return (0,section/* listing */.RR)(view, plan.executed.filter(({ id, result, proves }) => result === 'pass' && proves === false && !changed.has(id)), (total) => ({
        title: (0,wording/* count */.U9)(total, 'pass that proves nothing', 'passes that prove nothing'),
        tone: 'doubt',
        lead: 'Such a pass does not fail the build, but no skip rests on it.',
        what: 'passes',
    }), ({ id }) => withGap(view, id));
}
function excused(view) {
    return (0,section/* listing */.RR)(view, view.index.summary.verdict?.excused, (total) => ({
        title: (0,wording/* count */.U9)(total, 'excused test'),
        tone: 'doubt',
        lead: 'An excused test was asked for and gave no whole result. It proves nothing, and it does not fail the build.',
        what: 'excused tests',
    }), (id) => withGap(view, id));
}
function unchecked(view) {
    return (0,section/* listing */.RR)(view, view.index.summary.audit?.unchecked, (total) => ({
        title: (0,wording/* count */.U9)(total, 'unchecked test'),
        tone: 'doubt',
        lead: 'The audit cannot check the links of a test that neither passed nor failed in this run.',
        what: 'unchecked tests',
    }), (id) => withGap(view, id));
}
function ranAnyway(view) {
    return (0,section/* listing */.RR)(view, view.index.summary.ranAnyway, (total) => ({
        title: `${(0,wording/* count */.U9)(total, 'deferred test')} ran anyway`,
        tone: 'doubt',
        lead: 'The plan meant to skip these tests. Their real results count, and they saved no time.',
        what: 'tests',
    }), ({ id, why }) => ({ text: (0,section/* nameTest */.Sf)(view, id), details: [view.style.prose(why)] }));
}
function warnings(view) {
    return (0,section/* listing */.RR)(view, view.index.summary.warnings, (total) => ({
        title: (0,wording/* count */.U9)(total, 'warning'),
        tone: 'doubt',
        folded: true,
        what: 'warnings',
        where: 'See the log.',
    }), (problem) => problemItem(problem, view.style));
}
function problemItem({ message, file, line }, style) {
    return { text: `${file === undefined ? '' : `${style.label((0,text_links/* placeOf */.$)(file, line))}: `}${style.prose(message)}` };
}


/***/ }),

/***/ 2377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   us: () => (/* binding */ provisos)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3008);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


function headline(index) {
    const { audit, verdict } = index.summary;
    if (audit)
        return auditHeadline(index, audit);
    return verdict ? verdictHeadline(index, verdict) : planHeadline(index);
}
const describeTime = (seconds, estimated) => `${estimated ? 'an estimated ' : ''}${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(seconds)}`;
/** An overhead below this share of the saving does not change what a reader concludes. */
const SMALL_OVERHEAD = 0.1;
/** A build that could not do its work has saved nothing, whatever it inferred: it must be run again. */
const wasHindered = ({ blocked, blockedOutside, undecided, summary: { verdict } }) => blocked.length + blockedOutside + undecided.length > 0 ||
    !!verdict?.faults.length ||
    !!verdict?.blockers.some(({ kind }) => kind === 'blocked');
/** What a finished build saved. `overhead` is 0 where it is too small to mention. */
function savingOf(index) {
    const skipped = index.groupOf('inferred');
    if (!skipped || !index.summary.verdict || wasHindered(index))
        return undefined;
    const overhead = index.summary.time?.overhead ?? 0;
    return { skipped, overhead: overhead > SMALL_OVERHEAD * skipped.seconds ? overhead : 0 };
}
function verdictHeadline(index, { verdict, failedOutside }) {
    const { undecided } = index;
    const blocked = index.blocked.length + index.blockedOutside;
    const { plan, outside } = index.summary;
    const failed = plan.executed.filter(({ result }) => result === 'fail').length - blocked + failedOutside.length;
    const setbacks = Object.entries({ failed, blocked }).flatMap(([word, amount]) => amount > 0 ? `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(amount)} ${word}` : []);
    const [inferred, deferred] = [index.groupOf('inferred'), index.groupOf('deferred')];
    const figures = [
        `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(plan.executed.length + outside, 'test')} ran${setbacks.length > 0 ? ` (${setbacks.join(', ')})` : ''}`,
        inferred ? `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(inferred.total)} skipped by inference` : 'none skipped',
    ];
    if (deferred)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(deferred.total)} still deferred`);
    if (undecided.length > 0)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(undecided.length)} undecided`);
    if (plan.postponed?.length)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(plan.postponed.length)} postponed`);
    const saving = savingOf(index);
    if (saving) {
        const net = saving.skipped.seconds - saving.overhead;
        const isEaten = saving.overhead > 0 && net <= 0;
        figures.push(isEaten ? 'no time gained' : `${describeTime(net, saving.skipped.estimated)} saved`);
    }
    return { tone: verdict, verdict: verdict === 'pass' ? 'Passed' : 'Failed', figures };
}
function describeOverhead(index) {
    const saving = savingOf(index);
    if (!saving?.overhead)
        return [];
    const { skipped, overhead } = saving;
    const { rounds } = index.summary.time;
    const cause = rounds > 1 ? `planning and starting the runner for ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rounds, 'round')}` : 'planning';
    const sum = `The skipped tests would have taken ${describeTime(skipped.seconds, skipped.estimated)}, and ${cause} added ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(overhead)}.`;
    if (overhead <= skipped.seconds)
        return [sum];
    return [sum, `So this build was about ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(overhead - skipped.seconds)} slower than the plain command.`];
}
function planHeadline(index) {
    const { plan } = index.summary;
    const { groups } = index;
    const figures = [
        plan.run.length > 0 ? `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(plan.run.length, 'test')} to run` : 'no test of the spec left to run',
    ];
    if (plan.executed.length > 0)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(plan.executed.length)} ran`);
    for (const { kind, total } of groups)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(total)} ${kind}`);
    if (plan.postponed?.length)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(plan.postponed.length)} postponed`);
    if (groups.length === 0)
        figures.push('none skipped');
    else if (!wasHindered(index)) {
        const seconds = groups.reduce((sum, group) => sum + group.seconds, 0);
        const estimated = groups.some((group) => group.estimated);
        figures.push(`${describeTime(seconds, estimated)} ${index.groupOf('deferred') ? 'to save' : 'saved'}`);
    }
    if (plan.contradictions.length > 0)
        return { tone: 'fail', verdict: 'Plan, after a contradiction', figures };
    if (plan.executed.some(({ result, blocked }) => result === 'fail' && !blocked))
        return { tone: 'fail', verdict: 'Plan, after a failure', figures };
    if (index.blocked.length > 0)
        return { tone: 'fail', verdict: 'Plan, after a blocked test', figures };
    if (index.summary.knowsOfFailure)
        return { tone: 'fail', verdict: 'Plan, after a failure', figures };
    return { tone: 'plain', verdict: 'Plan', figures };
}
function auditHeadline(index, { wrong, unchecked, seconds }) {
    const { plan } = index.summary;
    const skips = index.groupOf('audited');
    const figures = [
        `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(plan.executed.length, 'test')} ran`,
        `${skips ? (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(skips.total) : 'none'} would be skipped${wrong.length > 0 ? ` (${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(wrong.length)} wrongly)` : ''}`,
    ];
    if (unchecked.length > 0)
        figures.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(unchecked.length)} unchecked`);
    if (skips)
        figures.push(`${describeTime(seconds.saved, skips.estimated)} of ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(seconds.total)} to save`);
    if (plan.contradictions.length > 0)
        return { tone: 'fail', verdict: 'Audit failed', figures };
    if (plan.cuts?.some(({ stage }) => stage === 'consistency'))
        return { tone: 'doubt', verdict: 'Audit could not check all results', figures };
    return { tone: unchecked.length > 0 ? 'doubt' : 'pass', verdict: 'Audit found no contradiction', figures };
}
/** The sentences without which the headline would mislead. */
function provisos(index, style) {
    const { summary, groups } = index;
    const { platform, shard, plan, firstBuild, mode, spec } = summary;
    const sentences = describeOverhead(index);
    if (mode === 'plan' && summary.knowsOfFailure && !plan.executed.some(({ result }) => result === 'fail'))
        sentences.push('A test outside the spec has failed, or a run had a problem. The verdict will name it.');
    const parts = [];
    if (platform !== undefined)
        parts.push(`platform ${style.term(platform)}`);
    if (shard)
        parts.push(`shard ${shard.index} of ${shard.count}`);
    if (parts.length > 0)
        sentences.push(`This job answers for ${parts.join(', ')} alone, not for the whole build.`);
    if (firstBuild && mode === 'plan') {
        sentences.push('No earlier results were found, as in a first build, so tests without an expectation all run.');
    }
    else if (firstBuild && mode !== 'audit') {
        sentences.push('No earlier results were found, as in a first build. The next one can plan from this one.');
    }
    else if (groups.length === 0 && mode === 'plan' && plan.run.length > 0 && plan.contradictions.length === 0) {
        const how = style.quote('testplan explain ID');
        sentences.push(`Nothing is skipped in this round. ${how} says why a test has to run.`);
    }
    if (spec.tests.length === 0)
        sentences.push('The spec names no tests, so every test runs.');
    return sentences;
}


/***/ }),

/***/ 7948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ notes)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3008);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


const MOST_NAMES = 3;
/** How the plan came about, where that is out of the ordinary. */
function notes({ index, style }) {
    const { plan, outside, mode, verdict, platform, shard } = index.summary;
    const names = (ids) => (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(ids, MOST_NAMES, style.quote);
    const sentences = index.summary.notes.map(style.prose);
    if (plan.ignoredExpectations.length > 0) {
        const ignored = (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(plan.ignoredExpectations.length, 'expectation');
        sentences.push(`Ignored ${ignored} that cannot all come true, so these tests run: ${names(plan.ignoredExpectations)}.`);
    }
    for (const cut of plan.cuts ?? [])
        sentences.push(`${describeCut(cut, plan)}: ${names(cut.tests)}.`);
    if (plan.constraints && plan.constraints.total > 0) {
        const { satisfied, total } = plan.constraints;
        sentences.push(`The order satisfies ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(satisfied)} of ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'ordering constraint')}.`);
    }
    const answered = verdict
        ? index.undecided.length + verdict.excused.length + (index.groupOf('deferred')?.total ?? 0)
        : plan.run.length + plan.deferred.length;
    const listed = answered + (plan.postponed?.length ?? 0);
    if (mode !== 'audit' && plan.order.length > listed) {
        const rest = (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(plan.order.length - listed, 'open test');
        if (platform !== undefined || shard)
            sentences.push(`Left to other jobs, or still without a result: ${rest}.`);
        else if (!verdict)
            sentences.push(`Asked for before without a result, and not asked for again: ${rest}.`);
    }
    if (outside > 0)
        sentences.push(`${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(outside, 'test')} outside the spec ran. Such tests are never skipped.`);
    return sentences.length > 0 ? [{ title: 'Notes', tone: 'plain', items: sentences.map((text) => ({ text })) }] : [];
}
function describeCut({ stage, tests }, { seconds }) {
    const some = (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(tests.length, 'test');
    switch (stage) {
        case 'consistency':
            return `The search budget ran out on whether the failures of ${some} contradict the spec`;
        case 'inference':
            return `The search budget ran out on ${some}. What might follow but is not proven runs`;
        case 'cost':
            return `The plan is valid, but a cheaper one may exist (none under ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(seconds.lowerBound)}). The search budget ran out on ${some}`;
        case 'reasons':
            return `The reasons for ${some} are enough, but may name more tests than they need`;
        case 'timeLimit':
            return `The plan is valid, but another may decide more tests within the time limit. The search budget ran out on ${some}`;
        case 'constraints':
            return `The order is valid, but a better one may exist. The search budget ran out on ${some}`;
    }
}


/***/ }),

/***/ 8257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ requirementTotals),
/* harmony export */   w: () => (/* binding */ requirementTable)
/* harmony export */ });
/* harmony import */ var _section_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8070);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


const MOST_PLATFORMS = 8;
const platformsOf = ({ index }) => index.summary.spec.platforms.length > 0 ? index.summary.spec.platforms.slice(0, MOST_PLATFORMS) : [undefined];
/** How many requirements this build's results show to be satisfied or violated on each platform. */
function requirementTotals(view) {
    const { index, style } = view;
    const { plan, spec } = index.summary;
    if (plan.requirements.length === 0)
        return [];
    const totals = new Map(platformsOf(view).map((platform) => [platform, { satisfied: 0, violated: 0, tested: 0 }]));
    for (const entry of plan.requirements) {
        const total = totals.get(entry.platform);
        if (!total)
            continue;
        total[entry.status]++;
        if (entry.status === 'satisfied' && index.basisOf(entry) === 'tested')
            total.tested++;
    }
    const items = [...totals].map(([platform, { satisfied, violated, tested }]) => {
        const basis = ` (${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(tested)} tested, ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(satisfied - tested)} inferred)`;
        const figures = Object.entries({ violated, satisfied, unknown: spec.requirements.length - satisfied - violated })
            .filter(([, amount]) => amount > 0)
            .map(([status, amount]) => `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(amount)} ${status}${status === 'satisfied' ? basis : ''}`);
        return { text: `${platform === undefined ? '' : `On ${style.term(platform)}: `}${figures.join(', ')}` };
    });
    const omitted = (0,_section_js__WEBPACK_IMPORTED_MODULE_0__/* .leftOut */ .ig)(spec.platforms.length, MOST_PLATFORMS, 'platforms', (0,_section_js__WEBPACK_IMPORTED_MODULE_0__/* .wholePlan */ .XM)(view));
    return [{ title: 'Requirements', tone: 'plain', items, leftOut: omitted }];
}
/** One row for each requirement of which anything is known, the violated ones first. */
function requirementTable(view) {
    const { index, style, room } = view;
    const { plan, spec } = index.summary;
    if (plan.requirements.length === 0 || room.reference === 0)
        return [];
    const statuses = new Map();
    for (const wanted of ['violated', 'satisfied']) {
        for (const { id, status } of plan.requirements) {
            if (statuses.size >= room.reference)
                break;
            if (status === wanted)
                statuses.set(id, new Map());
        }
    }
    for (const entry of plan.requirements)
        statuses.get(entry.id)?.set(entry.platform, entry);
    const titles = new Map(spec.requirements.filter(({ id }) => statuses.has(id)).map(({ id, title }) => [id, title]));
    const platforms = platformsOf(view);
    const cell = (entry) => entry
        ? `${style.marks[entry.status === 'satisfied' ? 'pass' : 'fail']} ${entry.status} (${index.basisOf(entry)})`
        : 'unknown';
    const rows = [...statuses].map(([id, status]) => [
        style.term(id) + (titles.get(id) ? `: ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .titleText */ .Qw)(titles.get(id), style)}` : ''),
        ...platforms.map((platform) => cell(status.get(platform))),
    ]);
    const columns = platforms.map((platform) => ({ title: platform === undefined ? 'Status' : style.term(platform) }));
    const what = `requirements${rows.length < room.reference ? ', of which the results say nothing' : ''}`;
    return [
        {
            title: spec.platforms.length > 0 ? 'Each requirement by platform' : 'Each requirement',
            tone: 'plain',
            folded: true,
            table: { columns: [{ title: 'Requirement' }, ...columns], rows },
            leftOut: (0,_section_js__WEBPACK_IMPORTED_MODULE_0__/* .leftOut */ .ig)(spec.requirements.length, rows.length, what, rows.length < room.reference ? '' : (0,_section_js__WEBPACK_IMPORTED_MODULE_0__/* .wholePlan */ .XM)(view)),
        },
    ];
}


/***/ }),

/***/ 8070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
/* harmony export */   Sf: () => (/* binding */ nameTest),
/* harmony export */   XM: () => (/* binding */ wholePlan),
/* harmony export */   iT: () => (/* binding */ gapOf),
/* harmony export */   ig: () => (/* binding */ leftOut)
/* harmony export */ });
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4302);

/** `what` goes on after the number, as in `more tests`. `where` is a sentence on where to find them. */
function leftOut(total, shown, what, where = '') {
    if (total <= shown)
        return undefined;
    return `Left out: ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(total - shown)} of ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(total)} ${what}. ${where}`.trimEnd();
}
/** A section with one item for each entry that there is room for, or no section if there are no entries. */
function listing(view, entries, heading, itemOf) {
    if (!entries?.length)
        return [];
    const { what, where = wholePlan(view), ...section } = heading(entries.length);
    const items = entries.slice(0, view.room.actionItems).map(itemOf);
    return [{ ...section, items, leftOut: leftOut(entries.length, items.length, what, where) }];
}
/** `T-17 (Closes in rain) failed on hil`, or the same without a verb. */
function nameTest({ index, style }, id, verb = '') {
    const { title, platform } = index.testOf(id) ?? {};
    const titled = title && title !== id ? ` (${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .titleText */ .Qw)(title, style)})` : '';
    return `${style.quote(id)}${titled}${verb && ` ${verb}`}${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .onPlatform */ .Jf)(platform, style)}`;
}
/** Why a test has no result or why its result proves nothing, as an item's details. */
function gapOf({ index, style }, id) {
    const gap = index.summary.gaps.get(id);
    return gap ? [style.prose(gap)] : [];
}
const wholePlan = ({ index, style }) => `The whole plan is in ${style.quote(index.summary.planFile)}.`;


/***/ }),

/***/ 6373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ skips)
/* harmony export */ });
/* harmony import */ var _text_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3020);
/* harmony import */ var _section_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8070);
/* harmony import */ var _tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3540);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4302);




const WORDS = {
    inferred: {
        title: 'inferred',
        lead: 'Not run: each result follows from tests that did run in this build.',
        result: 'Inferred',
        reason: 'Because',
    },
    deferred: {
        title: 'deferred',
        lead: 'Not proven yet: each still runs unless the tests that it rests on come out as expected.',
        result: 'Expected',
        reason: 'Because',
    },
    audited: {
        title: 'would be skipped',
        lead: 'What the plan would have skipped in this build, and how each test really came out.',
        result: 'Came out',
        reason: 'Would be skipped when',
    },
};
/** Inferred and deferred tests never share a table, and only a result that is in gets a mark. */
function skips(view) {
    return view.index.groups.map((group) => skipSection(view, group));
}
function skipSection(view, group) {
    const { index, style, room } = view;
    const words = WORDS[group.kind];
    const wrong = new Set(index.summary.audit?.wrong);
    const describeResult = ({ id, result }) => {
        if (group.kind === 'deferred')
            return `to ${result}`;
        if (group.kind === 'inferred')
            return `${style.marks[result]} ${result}`;
        const actual = index.resultOf(id);
        if (!actual)
            return index.results.get(id) ?? 'no result';
        if (wrong.has(id))
            return `${style.marks.fail} ${actual}ed: wrong skip`;
        return actual === result ? `${actual}ed, as planned` : `${actual}ed`;
    };
    const result = { title: words.result, tight: true };
    const rows = group.ranked
        .slice(0, room.skips)
        .map((skip, rank) => [
        ...(0,_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .testCells */ .qr)(view, skip.id),
        describeResult(skip),
        (0,_text_reason_js__WEBPACK_IMPORTED_MODULE_0__/* .describeReason */ .Gk)(skip, index.derivationOf(group, rank), index.witnesses, style),
        (0,_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .timeCell */ .s5)(view, skip.id),
    ]);
    return {
        title: `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(group.total, 'test')} ${words.title}`,
        tone: 'plain',
        lead: words.lead,
        table: {
            columns: [...(0,_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .testColumns */ .g9)(view), result, { title: words.reason, wraps: true }, _tests_js__WEBPACK_IMPORTED_MODULE_2__/* .TIME */ .E9],
            rows,
        },
        leftOut: (0,_section_js__WEBPACK_IMPORTED_MODULE_1__/* .leftOut */ .ig)(group.total, rows.length, 'tests, those that save the least time', (0,_section_js__WEBPACK_IMPORTED_MODULE_1__/* .wholePlan */ .XM)(view)),
    };
}


/***/ }),

/***/ 3540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ TIME),
/* harmony export */   Io: () => (/* binding */ reruns),
/* harmony export */   Ue: () => (/* binding */ testsByHand),
/* harmony export */   g3: () => (/* binding */ testsToRun),
/* harmony export */   g9: () => (/* binding */ testColumns),
/* harmony export */   qr: () => (/* binding */ testCells),
/* harmony export */   s5: () => (/* binding */ timeCell),
/* harmony export */   uc: () => (/* binding */ testsThatRan)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3008);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2377);
/* harmony import */ var _section_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8070);




const MOST_PREPARATIONS = 5;
const TIME = { title: 'Time', right: true, tight: true };
const testColumns = ({ index }) => index.summary.spec.platforms.length > 0 ? [{ title: 'Test' }, { title: 'On' }] : [{ title: 'Test' }];
function testCells({ index, style }, id) {
    const { title, platform } = index.testOf(id) ?? {};
    const name = style.label(id) + (title && title !== id ? `: ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .titleText */ .Qw)(title, style)}` : '');
    if (index.summary.spec.platforms.length === 0)
        return [name];
    return [name, platform === undefined ? '' : style.term(platform)];
}
function timeCell({ index }, id) {
    const { seconds, source } = index.summary.costOf(id);
    return `${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(seconds)}${source === 'estimate' ? ' (est.)' : ''}`;
}
function outcomeText(outcome, { marks }) {
    if (outcome === 'pass' || outcome === 'fail')
        return `${marks[outcome]} ${outcome}ed`;
    return `${outcome === 'flaky' ? marks.doubt : marks.fail} ${outcome}`;
}
function testsToRun(view) {
    const { index, style, room } = view;
    const { mode, plan, spec, costOf } = index.summary;
    if (mode !== 'plan' || plan.run.length === 0)
        return [];
    const estimated = plan.run.some((id) => costOf(id).source === 'estimate');
    const needed = new Set(spec.preparations.length > 0 ? plan.run.map((id) => index.testOf(id)?.preparation) : []);
    const preparations = spec.preparations.filter(({ id }) => needed.has(id));
    const preparationCell = (id) => {
        const preparation = index.testOf(id)?.preparation;
        return preparations.length === 0 ? [] : [preparation === undefined ? '' : style.term(preparation)];
    };
    const rows = plan.run
        .slice(0, room.tests)
        .map((id) => [...testCells(view, id), ...preparationCell(id), timeCell(view, id)]);
    const paid = (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(preparations, MOST_PREPARATIONS, (p) => `${style.term(p.id)} (${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(p.seconds)})`);
    const columns = [...testColumns(view), ...(paid ? [{ title: 'Preparation' }] : []), TIME];
    return [
        {
            title: `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(plan.run.length, 'test')} to run, taking ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_2__/* .describeTime */ .Ht)(plan.seconds.run, estimated)}`,
            tone: 'plain',
            lead: paid ? `Each preparation is needed once: ${paid}.` : undefined,
            table: { columns, rows },
            leftOut: (0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .leftOut */ .ig)(plan.run.length, rows.length, 'tests, the last in the order', (0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .wholePlan */ .XM)(view)),
        },
    ];
}
function reruns(view) {
    const { index, style } = view;
    const reasonOf = (rerun) => {
        if (rerun.why === 'restedOnChanged')
            return `its skip would have rested on ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(rerun.on, 3, style.quote)}, which changed`;
        return rerun.why === 'changed'
            ? 'its sources changed, so its pass proves nothing about other tests in this build'
            : 'its result clashed with the spec in the last build';
    };
    return (0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .listing */ .RR)(view, index.summary.reruns, (total) => ({
        title: `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'test')} cannot be skipped in this build`,
        tone: 'plain',
        what: 'tests',
        where: '',
    }), (rerun) => ({ text: `${(0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .nameTest */ .Sf)(view, rerun.id)}: ${reasonOf(rerun)}` }));
}
/** The failures first, since a long list is cut at its end. */
function failuresFirst(view, ids) {
    const isPass = (id) => view.index.results.get(id) === 'pass';
    return ids.filter((id) => !isPass(id)).concat(ids.filter(isPass));
}
function testsByHand(view) {
    const { index, style, room } = view;
    const { signatures } = index.summary;
    const ids = [...signatures].flatMap(([id, { tester, date, note }]) => index.results.has(id) && (tester || date || note) ? id : []);
    if (ids.length === 0)
        return [];
    const rows = failuresFirst(view, ids)
        .slice(0, room.tests)
        .map((id) => {
        const { tester = '', date = '', note = '' } = signatures.get(id);
        const signed = [tester, date, note].map((text) => text && style.prose(text));
        return [...testCells(view, id), outcomeText(index.results.get(id), style), ...signed];
    });
    const signed = [{ title: 'Tester' }, { title: 'Date' }, { title: 'Note', wraps: true }];
    return [
        {
            title: `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(ids.length, 'result')} signed or noted by a tester`,
            tone: 'plain',
            table: { columns: [...testColumns(view), { title: 'Result', tight: true }, ...signed], rows },
            leftOut: (0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .leftOut */ .ig)(ids.length, rows.length, 'results', `${style.quote('plan.csv')} has them all.`),
        },
    ];
}
function testsThatRan(view) {
    const { results } = view.index;
    if (results.size === 0)
        return [];
    const rows = failuresFirst(view, [...results.keys()])
        .slice(0, view.room.reference)
        .map((id) => [...testCells(view, id), outcomeText(results.get(id), view.style)]);
    return [
        {
            title: `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(results.size, 'test')} of the spec ran`,
            tone: 'plain',
            folded: true,
            table: { columns: [...testColumns(view), { title: 'Result' }], rows },
            leftOut: (0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .leftOut */ .ig)(results.size, rows.length, 'tests', (0,_section_js__WEBPACK_IMPORTED_MODULE_3__/* .wholePlan */ .XM)(view)),
        },
    ];
}


/***/ }),

/***/ 187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vt: () => (/* binding */ MOST_SKIPS),
  qh: () => (/* binding */ indexOf)
});

// UNUSED EXPORTS: SummaryIndex

// EXTERNAL MODULE: ./src/analysis/requirement-basis.ts
var requirement_basis = __webpack_require__(6278);
;// CONCATENATED MODULE: ./src/render/derivations.ts
const MOST_STEPS = 5000;
/** Works each derivation out once. They cost by the step, so where chains are long only the first few are told. */
function rationed(derive) {
    const known = new Map();
    let steps = 0;
    return (id) => {
        if (!known.has(id) && steps < MOST_STEPS) {
            known.set(id, derive(id));
            steps += known.get(id)?.steps.length ?? 0;
        }
        return known.get(id);
    };
}

;// CONCATENATED MODULE: ./src/render/summary-index.ts


/** No medium shows more skips of one kind. */
const MOST_SKIPS = 1000;
const MOST_DERIVATIONS = 250;
const indexes = new WeakMap();
/** One index serves every medium that shows a summary. */
function indexOf(summary) {
    if (!indexes.has(summary))
        indexes.set(summary, new SummaryIndex(summary));
    return indexes.get(summary);
}
/** What the sections look up in a summary, worked out once however often a text is tried for size. */
class SummaryIndex {
    summary;
    results = new Map();
    blocked = [];
    /** How many cases outside the spec were blocked. */
    blockedOutside;
    /** The verdict's undecided tests, but for those that are listed as postponed. */
    undecided;
    groups;
    witnesses;
    derive;
    numbers = new Map();
    tested;
    constructor(summary) {
        this.summary = summary;
        const { spec, plan, audit, verdict } = summary;
        this.derive = rationed((id) => summary.derive(id));
        for (const { id, result, blocked } of plan.executed) {
            this.results.set(id, blocked ? 'blocked' : result);
            if (blocked)
                this.blocked.push(id);
        }
        spec.tests.forEach(({ id }, number) => this.numbers.set(id, number));
        this.witnesses = {
            // An audit asks what the plan would have done, not what this run showed.
            resultOf: (id) => (audit ? undefined : this.resultOf(id)),
            platformOf: (id) => this.testOf(id)?.platform,
            isTest: (id) => this.numbers.has(id),
            otherwise: audit ? 'supposed' : 'expected',
        };
        this.blockedOutside = verdict?.failedOutside.filter(({ blocked }) => blocked).length ?? 0;
        const postponed = new Set(plan.postponed);
        this.undecided = verdict?.undecided.filter((id) => !postponed.has(id)) ?? [];
        // At the verdict, a deferral that nothing confirmed is no skip: it is listed as undecided, excused or postponed.
        const open = new Set(verdict?.undecided.concat(verdict.excused, plan.postponed ?? []));
        const deferred = verdict ? plan.deferred.filter(({ id }) => !open.has(id)) : plan.deferred;
        const groups = audit
            ? [this.group('audited', audit.wouldSkip, new Set(audit.wrong))]
            : [this.group('inferred', plan.inferred), this.group('deferred', deferred)];
        this.groups = groups.filter(({ total }) => total > 0);
    }
    resultOf(id) {
        const result = this.results.get(id);
        return result === 'pass' || result === 'fail' ? result : undefined;
    }
    /** The test's place among the spec's tests. */
    numberOf(id) {
        return this.numbers.get(id) ?? -1;
    }
    testOf(id) {
        const number = this.numbers.get(id);
        return number === undefined ? undefined : this.summary.spec.tests[number];
    }
    basisOf(status) {
        this.tested ??= (0,requirement_basis/* testedBy */.RO)(this.summary.spec, this.summary.plan.executed, (id) => this.testOf(id));
        return this.tested(status) === undefined ? 'inferred' : 'tested';
    }
    groupOf(kind) {
        return this.groups.find((group) => group.kind === kind);
    }
    /** Only the first rows of each group are worth the work of a derivation. */
    derivationOf(group, rank) {
        if (rank >= MOST_DERIVATIONS / this.groups.length)
            return undefined;
        return this.derive(group.ranked[rank].id);
    }
    group(kind, skips, wrong) {
        let [total, estimated] = [0, false];
        const values = new Float64Array(skips.length);
        skips.forEach(({ id }, at) => {
            const { seconds, source } = this.summary.costOf(id);
            values[at] = seconds;
            total += seconds;
            estimated ||= source === 'estimate';
        });
        skips.forEach(({ id, result }, at) => {
            values[at] += (total + 1) * (wrong?.has(id) ? 2 : Number(result === 'fail'));
        });
        const ranked = highest(values, MOST_SKIPS).map((at) => skips[at]);
        return { kind, total: skips.length, seconds: total, estimated, ranked };
    }
}
/** The places of the highest values, ties in their own order. Numbers sort far quicker without a comparator. */
function highest(values, most) {
    const least = values.length > most ? values.toSorted()[values.length - most] : -Infinity;
    const above = [];
    const level = [];
    values.forEach((value, at) => {
        if (value > least)
            above.push(at);
        else if (value === least && level.length < most)
            level.push(at);
    });
    above.sort((a, b) => values[b] - values[a]);
    return above.concat(level).slice(0, most);
}


/***/ }),

/***/ 3393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal),
/* harmony export */   v: () => (/* binding */ layOutTerminal)
/* harmony export */ });
/* harmony import */ var _text_columns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(689);
/* harmony import */ var _summary_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(187);
/* harmony import */ var _sections_action_items_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9006);
/* harmony import */ var _sections_headline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2377);
/* harmony import */ var _sections_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7948);
/* harmony import */ var _sections_requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8257);
/* harmony import */ var _sections_skips_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6373);
/* harmony import */ var _sections_tests_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3540);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4302);









const ROOM = { actionItems: 10, tests: 20, skips: 8, reference: 0 };
const GAP = '  ';
const CODES = { pass: '1;32', fail: '1;31', doubt: '1;33', plain: '1', faint: '2' };
const markOf = (tone) => (tone === 'plain' ? '' : `${_text_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .TERMINAL */ .ff.marks[tone]} `);
/** What `plan`, `run`, `report` and `audit` print. The caller prints the warnings. */
function renderTerminal(summary, options) {
    const index = (0,_summary_index_js__WEBPACK_IMPORTED_MODULE_1__/* .indexOf */ .qh)(summary);
    const view = { index, style: _text_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .TERMINAL */ .ff, room: ROOM };
    const parts = [_sections_action_items_js__WEBPACK_IMPORTED_MODULE_2__/* .actionItems */ .rZ, _sections_tests_js__WEBPACK_IMPORTED_MODULE_7__/* .testsToRun */ .g3, _sections_tests_js__WEBPACK_IMPORTED_MODULE_7__/* .reruns */ .Io, _sections_tests_js__WEBPACK_IMPORTED_MODULE_7__/* .testsByHand */ .Ue, _sections_skips_js__WEBPACK_IMPORTED_MODULE_6__/* .skips */ .J, _sections_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementTotals */ .D, _sections_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .notes */ .Q];
    const sections = parts.flatMap((part) => part(view));
    const text = layOutTerminal({ headline: (0,_sections_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(index), provisos: (0,_sections_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .provisos */ .us)(index, _text_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .TERMINAL */ .ff), sections }, options);
    const page = summary.planFile.replace(/plan\.json$/, 'report.html');
    return `${text}\n${(0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .hang */ .lG)('', `For the graph and every proof, open ${_text_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .TERMINAL */ .ff.quote(page)}`).join('\n')}\n`;
}
function layOutTerminal({ headline, provisos = [], sections }, options) {
    const paint = (tone, text) => (options.colour ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text);
    const { tone, verdict, figures } = headline;
    const opening = [
        `${paint(tone, `${markOf(tone)}${verdict}:`)} ${figures.join(', ')}`,
        ...provisos.flatMap((sentence) => (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .hang */ .lG)('', sentence)),
    ];
    const blocks = [opening, ...sections.map((section) => sectionLines(section, paint))];
    return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
function sectionLines({ title, tone, lead, items = [], table, leftOut }, paint) {
    const aside = (text) => text ? (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .hang */ .lG)(GAP, text).map((line) => paint('faint', line)) : [];
    return [
        paint(tone, markOf(tone) + title),
        ...aside(lead),
        ...items.flatMap(({ text, details = [] }) => [
            ...(0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .hang */ .lG)('  - ', text),
            ...details.flatMap((line) => (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .hang */ .lG)('      ', line)),
        ]),
        ...(table ? tableLines(table, paint) : []),
        ...aside(leftOut),
    ];
}
/** Sentences would be cramped in a column, so each goes under its row. A long name gets a line of its own. */
function tableLines({ columns, rows }, paint) {
    const sentence = columns.findIndex(({ wraps }) => wraps);
    const aligned = columns.flatMap((_, at) => (at === sentence ? [] : at));
    const titles = columns.map(({ title }) => title);
    const widthsIn = (at) => [titles, ...rows].map((row) => (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .widthOf */ .qz)(row[at]));
    const widths = columns.map((_, at) => Math.max(...widthsIn(at)));
    const spare = aligned.slice(1).reduce((rest, at) => rest - widths[at] - GAP.length, _text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .WIDTH */ .lR - GAP.length);
    widths[0] = Math.max(...widthsIn(0).filter((width) => width <= Math.max(spare, _text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .WIDTH */ .lR / 2)));
    const line = (row) => aligned
        .map((at) => GAP + (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .pad */ .eV)(row[at], widths[at], columns[at].right))
        .join('')
        .trimEnd();
    return [
        paint('faint', line(titles)),
        ...rows.flatMap((row) => [
            ...((0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .widthOf */ .qz)(row[0]) > widths[0] ? [GAP + row[0], line(row.with(0, ''))] : [line(row)]),
            ...(sentence < 0 ? [] : (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .hang */ .lG)('    └ ', row[sentence]).map((text) => paint('faint', text))),
        ]),
    ];
}


/***/ }),

/***/ 689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eV: () => (/* binding */ pad),
/* harmony export */   lG: () => (/* binding */ hang),
/* harmony export */   lR: () => (/* binding */ WIDTH),
/* harmony export */   qz: () => (/* binding */ widthOf)
/* harmony export */ });
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8214);

/** The columns that terminal texts aim for. A word is never broken, so a long name can run past it. */
const WIDTH = 100;
const WIDE = /[\p{sc=Han}\p{Emoji_Presentation}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
const INVISIBLE = /[\p{Mn}\p{DI}]/gu;
/** A name in quotes stays on one line, where a search finds it. */
const WORD = /(?:"[^"]{1,70}"|[^ ])+/g;
function widthOf(text) {
    return /^[ -~]*$/.test(text) ? text.length : [...text.replace(INVISIBLE, '').replace(WIDE, '  ')].length;
}
function pad(text, width, right = false) {
    const spaces = ' '.repeat(Math.max(0, width - widthOf(text)));
    return right ? spaces + text : text + spaces;
}
/** Breaks at spaces. A break can bring `::` to the start of a line, so each line is made safe afresh. */
function wrap(text, width) {
    const lines = [];
    for (const word of text.match(WORD) ?? []) {
        const longer = `${lines.at(-1)} ${word}`;
        if (lines.length > 0 && widthOf(longer) <= width)
            lines[lines.length - 1] = longer;
        else
            lines.push(word);
    }
    return lines.map(_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logText */ .k);
}
/** A paragraph whose first line starts with `opening`, and whose other lines are indented as far. */
function hang(opening, text) {
    const indent = ' '.repeat(opening.length);
    return wrap(text, Math.max(WIDTH / 2, WIDTH - indent.length)).map((line, at) => (at === 0 ? opening : indent) + line);
}


/***/ }),

/***/ 213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ linkingStyle),
/* harmony export */   g3: () => (/* binding */ HTML),
/* harmony export */   js: () => (/* binding */ htmlText)
/* harmony export */ });
/* unused harmony export addressOf */
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8214);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


/** Text for an element or for an attribute in double quotes. */
const htmlText = (text) => (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
/** `<bdi>` keeps a name that runs from right to left from reordering the words around it. */
const literal = (text) => `<bdi class="name">${htmlText((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_NAME */ .B6))}</bdi>`;
const HTML = {
    label: literal,
    quote: literal,
    term: (text) => `<bdi>${htmlText((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_NAME */ .B6))}</bdi>`,
    prose: (text) => htmlText((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_MESSAGE */ .bX).replace(/\s+/g, ' ')),
    marks: { pass: '✓', fail: '✗', doubt: '!' },
};
/** The address, within the page, of a test or a requirement. */
const addressOf = (id) => `#${new URLSearchParams({ id })}`;
/** Like `HTML`, but the id of a test or a requirement is a link to it. */
function linkingStyle(isId) {
    const linked = (plain) => (text) => isId(text) ? `<a href="${addressOf(text)}">${HTML.term(text)}</a>` : plain(text);
    return { ...HTML, label: linked(HTML.label), quote: linked(HTML.quote), term: linked(HTML.term) };
}


/***/ }),

/***/ 2019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   E: () => (/* binding */ describeLink)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4302);

const MOST_NAMES = 6;
/** One statement of the spec in plain words. Names are as the user wrote them, unless `name` sets them. */
function describeLink(link, name = _wording_js__WEBPACK_IMPORTED_MODULE_0__/* .UNESCAPED */ .L6.term) {
    const from = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(link.from, MOST_NAMES, name);
    const to = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(link.to, MOST_NAMES, name, link.kind === 'requiresAny' || link.kind === 'rule' ? 'or' : 'and');
    const origin = link.hierarchy ? ' by the hierarchy' : '';
    if (link.sameCheck)
        return `${from} and ${to} are one check, on a higher and a lower platform`;
    switch (link.kind) {
        case 'requires':
            return `${from} requires ${to}${origin}`;
        case 'requiresAny':
            return `${from} requires ${link.to.length > 1 ? 'either ' : ''}${to}${origin}`;
        case 'verifies':
            return `${from} verifies ${to}`;
        case 'partiallyVerifies':
            return `${from} partially verifies ${to}`;
        case 'rule':
            return `${from} ${link.from.length > 1 ? 'together imply' : 'implies'} ${to}`;
        case 'platform':
            return `what holds on ${from} holds on ${to}`;
    }
}
const placeOf = (file, line) => line === undefined ? file : `${file}:${line}`;


/***/ }),

/***/ 8889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ MARKDOWN)
/* harmony export */ });
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8214);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


// GitHub links mentions, issues and commits, and draws emoji and formulas, after it has parsed the Markdown. A
// backslash does not stop that and a code span does, so whatever is not plainly harmless goes into one.
const TERM = /^[\p{L}\p{N}]+(?:[-_./][\p{L}\p{N}]+)*$/u;
const WORD = /^["'(]*-{0,2}[\p{L}\p{N}]+(?:[-_./,'][\p{L}\p{N}]+)*["')]*[.,:;?]?["')]*$/u;
const LINKED = /gh-\d|www\.|(?<![a-z\d])[a-f\d]{7,40}(?![a-z\d])/i;
const MARKDOWN = {
    label: literal,
    quote: literal,
    term: (text) => (text.length <= _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_NAME */ .B6 && TERM.test(text) && !LINKED.test(text) ? text : literal(text)),
    prose,
    marks: { pass: '✅', fail: '❌', doubt: '⚠️' },
};
function literal(text) {
    return code((0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_NAME */ .B6)));
}
/** Parsers disagree on what ends a table's cell after a backslash, so a bar in that place stands apart. */
function code(text) {
    return text
        .split(/(?<=\\)\|/)
        .map(span)
        .join('<code>&#124;</code>');
}
function span(text) {
    if (text === '')
        return '';
    const runs = new Set(text.match(/`+/g));
    let fence = '`';
    while (runs.has(fence))
        fence += '`';
    const padding = /^[` ]|[` ]$/.test(text) && /[^ ]/.test(text) ? ' ' : '';
    return fence + padding + text + padding + fence;
}
function prose(text) {
    const words = (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_MESSAGE */ .bX).replace(/\s+/g, ' ').trim()).split(' ');
    const runs = [];
    words.forEach((word, at) => {
        const opensList = at === 0 && /^\d+[.)]$/.test(word);
        const plain = WORD.test(word) && !LINKED.test(word) && !opensList;
        if (runs.at(-1)?.plain === plain)
            runs.at(-1).words.push(word);
        else
            runs.push({ plain, words: [word] });
    });
    return runs.map((run) => (run.plain ? run.words.join(' ') : code(run.words.join(' ')))).join(' ');
}


/***/ }),

/***/ 3020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gk: () => (/* binding */ describeReason),
/* harmony export */   RQ: () => (/* binding */ describeEvidence),
/* harmony export */   X1: () => (/* binding */ evidenceOf)
/* harmony export */ });
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2019);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);


const MOST_EVIDENCE = 3;
const MOST_LINKS = 3;
/** The verb after one test, and after several. */
const VERBS = {
    known: { pass: ['passed', 'passed'], fail: ['failed', 'failed'], either: ['ran', 'ran'] },
    expected: {
        pass: ['is expected to pass', 'are expected to pass'],
        fail: ['is expected to fail', 'are expected to fail'],
        either: ['is expected to settle it', 'are expected to settle it'],
    },
    supposed: { pass: ['passes', 'pass'], fail: ['fails', 'fail'], either: ['settles it', 'settle it'] },
};
function evidenceOf(skip, derivation, witnesses) {
    const holds = new Map(derivation?.evidence.map((fact) => [fact.id, fact.holds]));
    // Everything passing and everything failing both fit any spec, so one test can only hand on its own result.
    const lone = skip.because.length === 1 ? skip.result : undefined;
    return skip.because.map((id) => {
        const known = witnesses.resultOf(id);
        const derived = holds.has(id) ? (holds.get(id) ? 'pass' : 'fail') : lone;
        return {
            id,
            result: known ?? derived,
            tense: known ? 'known' : witnesses.otherwise,
            platform: witnesses.platformOf(id),
        };
    });
}
/** `a and b passed on hil`, with one clause for each kind of result. */
function describeEvidence(evidence, style, most = MOST_EVIDENCE) {
    const groups = new Map();
    for (const item of evidence) {
        const verbs = VERBS[item.tense][item.result ?? 'either'];
        (groups.get(verbs) ?? groups.set(verbs, []).get(verbs)).push(item);
    }
    return [...groups].map(([verbs, group]) => {
        const shared = group.every(({ platform }) => platform === group[0].platform);
        const names = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(group, most, ({ id, platform }) => style.quote(id) + (shared ? '' : (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .onPlatform */ .Jf)(platform, style)));
        return `${names} ${verbs[Number(group.length > 1)]}${shared ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .onPlatform */ .Jf)(group[0].platform, style) : ''}`;
    });
}
/** Why a test need not run: `closes in rain passed on hil, and auto-close requires rain-sensor`. */
function describeReason(skip, derivation, witnesses, style) {
    const name = (id) => id === skip.id ? 'this test' : witnesses.isTest(id) ? style.quote(id) : style.term(id);
    const evidence = describeEvidence(evidenceOf(skip, derivation, witnesses), style).join(', ');
    const links = derivation ? describeChain(derivation, name) : [];
    if (links.length === 0)
        return evidence;
    const clauses = witnesses.otherwise === 'supposed' ? links : [evidence, ...links];
    const sentence = clauses.length > 1 ? `${clauses.slice(0, -1).join(', ')}, and ${clauses.at(-1)}` : clauses[0];
    return witnesses.otherwise === 'supposed' ? `${evidence}, since ${sentence}` : sentence;
}
/** The links that carry the argument. That a test verifies its requirement goes without saying if there are others. */
function describeChain({ evidence, steps, conclusion }, name) {
    const links = steps.flatMap(({ link }) => link ?? []);
    // A failure travels against the links, which read better in their own direction.
    if (!conclusion.holds)
        links.reverse();
    const dependencies = links.filter(({ kind }) => kind === 'requires' || kind === 'requiresAny' || kind === 'rule');
    const checks = links.filter(({ kind }) => kind === 'verifies' || kind === 'partiallyVerifies');
    if (steps.at(-1)?.kind === 'split') {
        const isBrief = dependencies.length > 0 && dependencies.length < MOST_LINKS;
        return isBrief ? [...describeLinks(dependencies, name), 'it follows in each case'] : ['it follows case by case'];
    }
    if (dependencies.length > 0)
        return describeLinks(dependencies, name);
    const [requirement] = checks[0]?.to ?? [];
    const isShared = checks.every(({ to }) => to.length === 1 && to[0] === requirement);
    if (evidence.length > 1 || checks.length !== 2 || !isShared) {
        const last = steps.at(-1);
        if (!conclusion.holds || last?.kind !== 'deduction')
            return describeLinks(checks, name);
        const covered = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(last.premises, MOST_LINKS, ({ id }) => name(id));
        return [`that covers all that this test checks: ${covered}`];
    }
    const shared = checks.every(({ kind }) => kind === 'verifies')
        ? `both tests verify ${name(requirement)}`
        : `${conclusion.holds ? 'this test checks only' : 'that test checks'} a part of ${name(requirement)}`;
    const levels = links.filter(({ kind }) => kind === 'platform');
    if (levels.length === 0)
        return [shared];
    const reach = conclusion.holds
        ? `then holds on ${name(levels.at(-1).to[0])} too`
        : `then cannot hold on ${name(levels[0].from[0])}`;
    return [`${shared}, which ${reach}`];
}
function describeLinks(links, name) {
    if (links.length > 0 && links.every(({ sameCheck }) => sameCheck))
        return ['both tests are one check on different platforms'];
    const isChain = links.every(({ kind, to, sameCheck }, at) => kind === 'requires' && !sameCheck && to.length === 1 && (at === 0 || links[at - 1].to[0] === links[at].from[0]));
    if (isChain && links.length > 1) {
        const between = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(links.slice(1), 2, ({ from }) => name(from[0]));
        return [`${name(links[0].from[0])} requires ${name(links.at(-1).to[0])} by way of ${between}`];
    }
    const shown = links.length > MOST_LINKS ? links.slice(0, MOST_LINKS - 1) : links;
    // Where a link comes from is for `explain` to tell.
    const clauses = [
        ...new Set(shown.map(({ kind, from, to, sameCheck }) => (0,_links_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLink */ .E)({ kind, from, to, sameCheck }, name))),
    ];
    if (shown.length < links.length)
        clauses.push(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(links.length - shown.length, 'more link')} lead here`);
    return clauses;
}


/***/ }),

/***/ 427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HG: () => (/* binding */ runAnyway),
/* harmony export */   PJ: () => (/* binding */ LONGEST_ARGUMENT),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   sl: () => (/* binding */ longestFit)
/* harmony export */ });
/**
 * The bytes that a filter may take on the command line or in a variable. A longer filter must travel as a file, or
 * leave fewer cases out.
 *
 * On Linux one argument holds 128 KiB, and shells and launchers put the whole command into one. On Windows any
 * wrapper may be a `.cmd` file, which takes 8,191 characters with all its escapes. Both figures leave room for the rest.
 */
const LONGEST_ARGUMENT = process.platform === 'win32' ? 4000 : 90_000;
/** Builds an argument from as long a start of `items` as fits. A longer start must never give a shorter text. */
function longestFit(items, build, bytes = LONGEST_ARGUMENT) {
    const fits = (count) => Buffer.byteLength(build(items.slice(0, count))) <= bytes;
    let low = fits(items.length) ? items.length : 0;
    let high = items.length;
    while (high - low > 1) {
        const middle = (low + high) >>> 1;
        if (fits(middle))
            low = middle;
        else
            high = middle;
    }
    return { text: build(items.slice(0, low)), leftOut: items.slice(low) };
}
/** The note for cases that run although the plan skips them; none if there are none. */
function runAnyway(cases, reason) {
    if (cases.length === 0)
        return [];
    const shown = cases.slice(0, 3).map(({ name }) => JSON.stringify(name.slice(0, 80)));
    const names = `${shown.join(', ')}${cases.length > shown.length ? ', …' : ''}`;
    const subject = cases.length === 1 ? '1 case runs although it' : `${cases.length} cases run although they`;
    return [`${subject} could be skipped (${names}): ${reason}`];
}
/** Escapes what is special in the regular expressions of Go, Java and CMake alike. */
const literal = (text) => text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');


/***/ }),

/***/ 1552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ isForeign)
/* harmony export */ });
// This folder turns a spec's files into a validated `Spec`: it reads them (json, yaml), gives values their canonical
// form (normalise), holds each file against the schema (shape), gathers and merges the files (include, merge), makes one test for each
// platform of a check (checks) and resolves the ids (references). `parse.ts` runs these steps.
/** Whether a test belongs to another platform than a job's. Without a platform on either side, it does not. */
const isForeign = ({ platform }, here) => here !== undefined && platform !== undefined && platform !== here;


/***/ })

};
