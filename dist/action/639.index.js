export const id = 639;
export const ids = [639];
export const modules = {

/***/ 66618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ commentOn),
  G: () => (/* binding */ postComment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/settings/table.ts
var table = __webpack_require__(22221);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __webpack_require__(28943);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/github/git.ts

/** What git prints, or nothing if it fails. A partial clone would fetch what it lacks, so no protocol is allowed. */
function git(cwd, ...args) {
    const env = { ...process.env, GIT_ALLOW_PROTOCOL: '', GIT_NO_LAZY_FETCH: '1', GIT_LITERAL_PATHSPECS: '1' };
    return new Promise((done) => {
        (0,external_node_child_process_.execFile)('git', args, { cwd, env, encoding: 'buffer', maxBuffer: 2 ** 29, timeout: 20_000 }, (error, stdout) => done(error ? undefined : stdout));
    });
}
const gitText = async (cwd, ...args) => (await git(cwd, ...args))?.toString().replace(/\r?\n$/, '');

// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __webpack_require__(52524);
;// CONCATENATED MODULE: ./src/github/base-commit.ts



/**
 * The commit from which the checkout differs by the pull request's own changes alone. The event's `base.sha` may be
 * another commit of the base branch, and against it the base branch's changes would look like the author's. So it is
 * only the last resort.
 */
async function findBaseCommit({ baseCommit, headCommit }, folder, api) {
    const ask = async (path) => {
        try {
            const github = await api();
            return (await github.persist(async () => (0,github_api/* readJson */.Vh)(await github.send('GET', github.repository + path))));
        }
        catch {
            // Reading the spec asks GitHub next, and says what the trouble is.
            return undefined;
        }
    };
    // The commit's own text lists its parents even in a shallow checkout, where `HEAD^1` names nothing.
    const parentsInCheckout = async (commit) => {
        const header = (await gitText(folder, 'cat-file', 'commit', commit))?.split('\n\n')[0];
        return header?.match(/(?<=^parent )\w+$/gm) ?? (header ? [] : undefined);
    };
    const checkedOut = await gitText(folder, 'rev-parse', 'HEAD');
    if (headCommit && checkedOut === headCommit) {
        const forkPoint = (await gitText(folder, 'merge-base', baseCommit, headCommit)) ??
            (await ask(`/compare/${baseCommit}...${headCommit}?per_page=1`))?.merge_base_commit?.sha;
        return (0,pull_request/* asCommit */._)(forkPoint) ?? baseCommit;
    }
    const merge = (0,pull_request/* asCommit */._)(process.env.GITHUB_SHA);
    const parents = (merge && (await parentsInCheckout(merge))) ||
        (await parentsInCheckout('HEAD')) ||
        (merge && headCommit ? (await ask(`/git/commits/${merge}`))?.parents?.map(({ sha }) => sha) : undefined);
    const isTrialMerge = parents?.length === 2 && (headCommit ? parents[1] === headCommit : checkedOut === merge);
    return (isTrialMerge && (0,pull_request/* asCommit */._)(parents[0])) || baseCommit;
}

;// CONCATENATED MODULE: ./src/github/base-spec.ts






/** The pull request may have deleted a file, or its folder. So git is asked in the nearest folder that is left. */
function locate(path) {
    if ((0,external_node_fs_.existsSync)(path)) {
        const real = (0,external_node_fs_.realpathSync)(path);
        return { folder: (0,external_node_path_.dirname)(real), below: (0,external_node_path_.basename)(real) };
    }
    let folder = (0,external_node_path_.dirname)(path);
    while (!(0,external_node_fs_.existsSync)(folder) && folder !== (0,external_node_path_.dirname)(folder))
        folder = (0,external_node_path_.dirname)(folder);
    return { folder: (0,external_node_fs_.realpathSync)(folder), below: (0,external_node_path_.relative)(folder, path) };
}
async function fromCheckout(path, commit) {
    const { folder, below } = locate(path);
    const entry = await git(folder, 'ls-tree', '-z', commit, '--', below.split(external_node_path_.sep).join('/'));
    if (!entry)
        return undefined;
    if (entry.length === 0)
        return 'absent';
    // Only a plain file: the blob of a symbolic link holds its target's name.
    const blob = /^100\d+ blob (\w+)/.exec(entry.toString())?.[1];
    return blob === undefined ? undefined : git(folder, 'cat-file', 'blob', blob);
}
/** The repository need not be checked out at the top of the workspace, nor with git. */
async function pathInRepository(file) {
    const { folder, below } = locate(file);
    const remote = await gitText(folder, 'config', '--get', 'remote.origin.url');
    const origin = remote?.toLowerCase().replace(/(\.git)?\/?$/, '');
    const foreign = origin !== undefined && !origin.endsWith((process.env.GITHUB_REPOSITORY ?? '').toLowerCase());
    const top = (await gitText(folder, 'rev-parse', '--show-toplevel')) ?? process.env.GITHUB_WORKSPACE ?? process.cwd();
    const path = (0,external_node_path_.relative)((0,external_node_fs_.realpathSync)(top), (0,external_node_path_.join)(folder, below));
    if (foreign || (0,external_node_path_.isAbsolute)(path) || path.startsWith(`..${external_node_path_.sep}`)) {
        throw new Error(`${below} lies outside this pull request's repository. Review its changes where it is kept`);
    }
    return path.split(external_node_path_.sep).map(encodeURIComponent).join('/');
}
async function fromApi(file, commit, connection) {
    const path = await pathInRepository(file);
    const api = await connection();
    try {
        // The JSON form leaves out the content of a file over 1 MB.
        const { bytes } = await api.persist(() => api.send('GET', `${api.repository}/contents/${path}?ref=${commit}`, { accept: 'application/vnd.github.raw' }));
        return bytes;
    }
    catch (error) {
        if (error instanceof github_api/* ApiError */.hD && error.status === 404 && !/no commit found/i.test(error.message))
            return 'absent';
        throw error;
    }
}
/**
 * Lets `use` read the spec's files as they were before the pull request changed them. Gives nothing if the event has no
 * base or, with a warning, if a file cannot be had.
 */
async function withBaseSpec({ token, path, warn, patience }, use) {
    const pullRequest = (0,pull_request/* currentPullRequest */.Y)();
    const baseCommit = pullRequest?.baseCommit;
    if (!baseCommit)
        return undefined;
    let connection;
    const api = () => (connection ??= (0,github_api/* connect */.Ng)(token, patience));
    try {
        const commit = await findBaseCommit({ ...pullRequest, baseCommit }, locate(path).folder, api);
        return await use(async (file) => {
            const found = (await fromCheckout(file, commit)) ?? (await fromApi(file, commit, api));
            return found === 'absent' ? undefined : found;
        });
    }
    catch (error) {
        const remedy = 'Give the job the permission "contents: read", or check out with "fetch-depth: 0".';
        warn(`The spec was not compared with the base commit's: ${(0,github_api/* describeFailure */.Ic)(error, remedy)}`);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/github/comment.ts
var comment = __webpack_require__(47318);
// EXTERNAL MODULE: ./src/github/run-url.ts
var run_url = __webpack_require__(54890);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/logic/encode.ts + 1 modules
var encode = __webpack_require__(65768);
// EXTERNAL MODULE: ./src/logic/effort.ts
var logic_effort = __webpack_require__(16670);
// EXTERNAL MODULE: ./src/logic/shrink.ts
var shrink = __webpack_require__(74633);
// EXTERNAL MODULE: ./src/logic/solver.ts + 3 modules
var solver = __webpack_require__(64429);
// EXTERNAL MODULE: ./src/plan/reasons.ts + 1 modules
var reasons = __webpack_require__(30754);
;// CONCATENATED MODULE: ./src/analysis/green-build.ts




/** What follows from what under one spec, around a build in which everything holds. */
class GreenBuild {
    encoding;
    /** Every test whose pass follows from the passes of others, with one minimal reason. */
    skips = new Map();
    reasons;
    solver;
    shrinker;
    passing;
    constructor(encoding) {
        this.encoding = encoding;
        const { formula, spec } = encoding;
        const effort = new logic_effort/* Effort */.P(formula);
        this.solver = new solver/* Solver */.O(formula, new Uint8Array(formula.variables).fill(1), effort);
        this.shrinker = new shrink/* Shrinker */.P(this.solver);
        this.reasons = new reasons/* Reasons */.C(encoding, this.solver);
        this.passing = new Uint8Array(formula.variables).fill(1, 0, formula.tests);
        effort.begin('comparing specs');
        for (const { id } of spec.tests)
            for (const skip of this.skipsAmong([id]))
                this.skips.set(id, skip);
        effort.begin('comparing specs');
    }
    allows({ id, because }) {
        const { encoding, solver } = this;
        const evidence = because.flatMap((other) => encoding.testIndex(other) ?? []);
        return this.skips.has(id) && this.shrinker.proof(evidence, solver.otherwise(encoding.testIndex(id))) !== undefined;
    }
    /** For each test and requirement in turn, tests that can fail with it while all others pass. */
    *faults() {
        const { encoding, solver } = this;
        for (let variable = 0; variable < encoding.named && !solver.effort.stage.exhausted; variable++) {
            const answer = solver.ask([solver.otherwise(variable)]);
            if (answer.kind !== 'model')
                continue;
            // Naming the tests, and the other spec's question about them, cost more than this search did.
            solver.effort.stage.spend(100 * answer.flipped.length);
            yield answer.flipped
                .filter((other) => other < encoding.formula.tests)
                .map((test) => encoding.spec.tests[test].id);
        }
    }
    /** Those of these tests whose pass follows from the passes of tests that are not among them. */
    skipsAmong(ids) {
        const { encoding, solver, passing } = this;
        const tests = ids.flatMap((id) => encoding.testIndex(id) ?? []);
        for (const test of tests)
            passing[test] = 0;
        const failing = tests.map((test) => solver.otherwise(test));
        const canAllFail = tests.length > 1 && solver.ask(failing, passing).kind === 'model';
        const skips = canAllFail ? [] : tests.flatMap((test) => this.skipOf(test) ?? []);
        for (const test of tests)
            passing[test] = 1;
        return skips;
    }
    skipOf(test) {
        const { solver, passing } = this;
        const { tests } = this.encoding.spec;
        if (tests[test].alwaysRun)
            return undefined;
        const answer = solver.ask([solver.otherwise(test)], passing);
        if (answer.kind !== 'refuted')
            return undefined;
        const blamed = answer.blamed.filter((other) => passing[other]);
        const because = blamed.length > 1 ? this.shrinker.shrink(blamed, solver.otherwise(test)).tests : blamed;
        return { id: tests[test].id, result: 'pass', because: because.map((other) => tests[other].id) };
    }
}

;// CONCATENATED MODULE: ./src/analysis/spec-change.ts


/**
 * Which tests can be skipped in a green build under one spec and not under the other. It asks what follows from what,
 * not what a plan happens to choose, so that a changed time or a broken tie is no change.
 */
function compareSpecs(base, head) {
    const after = new GreenBuild(head);
    const before = base && new GreenBuild((0,encode/* encode */.l)(base));
    const fresh = before ? freshSkips(before, after) : after.skips;
    const isInHead = (id) => head.testIndex(id) !== undefined;
    return {
        newlySkippable: head.spec.tests.flatMap(({ id }) => fresh.get(id) ?? []),
        noLongerSkippable: [...(before?.skips.keys() ?? [])].filter((id) => isInHead(id) && !after.skips.has(id)),
        derive: (id) => fresh.get(id) && after.reasons.derive(fresh.get(id)),
    };
}
function freshSkips(before, after) {
    const casesOf = ({ encoding }, id) => JSON.stringify(encoding.spec.tests[encoding.testIndex(id) ?? -1]?.match);
    const standsForOthers = (id) => casesOf(before, id) !== casesOf(after, id);
    const fresh = new Map();
    for (const [id, skip] of after.skips) {
        if (!before.allows(skip) || standsForOthers(id) || skip.because.some(standsForOthers))
            fresh.set(id, skip);
    }
    // An old reason may hide a new one. That shows where the old spec lets tests fail together and the new one does not.
    for (const failing of before.faults()) {
        if (failing.every((id) => fresh.has(id) || !after.skips.has(id)))
            continue;
        for (const skip of after.skipsAmong(failing))
            if (!fresh.has(skip.id))
                fresh.set(skip.id, skip);
    }
    return fresh;
}

// EXTERNAL MODULE: ./src/render/derivations.ts
var derivations = __webpack_require__(3866);
// EXTERNAL MODULE: ./src/render/summary-index.ts
var summary_index = __webpack_require__(17877);
// EXTERNAL MODULE: ./src/render/sections/action-items.ts + 1 modules
var action_items = __webpack_require__(19006);
// EXTERNAL MODULE: ./src/render/sections/headline.ts
var headline = __webpack_require__(22377);
// EXTERNAL MODULE: ./src/render/markdown/layout.ts + 1 modules
var layout = __webpack_require__(40253);
// EXTERNAL MODULE: ./src/render/text/markdown-text.ts
var markdown_text = __webpack_require__(28889);
// EXTERNAL MODULE: ./src/render/sections/notes.ts
var notes = __webpack_require__(87948);
// EXTERNAL MODULE: ./src/render/text/reason.ts
var reason = __webpack_require__(3020);
// EXTERNAL MODULE: ./src/render/sections/requirements.ts
var requirements = __webpack_require__(58257);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var section = __webpack_require__(68070);
// EXTERNAL MODULE: ./src/render/sections/skips.ts
var skips = __webpack_require__(26373);
// EXTERNAL MODULE: ./src/render/sections/tests.ts
var tests = __webpack_require__(23540);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(14302);
;// CONCATENATED MODULE: ./src/render/markdown/comment.ts













const ROOM = { actionItems: 100, tests: 30, skips: 30, reference: 0 };
/** The summary in brief, with what the pull request's change to the spec does. At most `limit` characters. */
function renderComment(summary, options) {
    const { runUrl, change, limit } = options;
    const index = (0,summary_index/* indexOf */.qh)(summary);
    const link = runUrl && `[See the run for the full summary](${linkTarget(runUrl)})`;
    const derive = (0,derivations/* rationed */.z)((id) => change?.derive(id));
    const render = (room) => {
        const view = { index, style: markdown_text/* MARKDOWN */.y, room };
        const changes = change ? specChange(view, { ...change, derive }) : [];
        return (0,layout/* paragraphs */.qN)([
            (0,layout/* headlineMarkdown */.Ux)((0,headline/* headline */.Pl)(index), (0,headline/* provisos */.us)(index, markdown_text/* MARKDOWN */.y)),
            ...[action_items/* actionItems */.rZ, () => changes, tests/* testsToRun */.g3, action_items/* warnings */.AR, tests/* reruns */.Io, tests/* testsByHand */.Ue, skips/* skips */.J]
                .flatMap((part) => part(view))
                .map(layout/* sectionMarkdown */.TB),
            room.skips > 0 ? (0,layout/* diagramMarkdown */.Xe)(index, true) : undefined,
            ...[...(0,requirements/* requirementTotals */.D)(view), ...(0,notes/* notes */.Q)(view)].map((section) => (0,layout/* sectionMarkdown */.TB)({ ...section, folded: true })),
            link,
        ]);
    };
    const fits = (text) => text.length <= limit;
    const { verdict, figures } = (0,headline/* headline */.Pl)(index);
    const line = `${verdict}: ${figures.join(', ')}. The rest is left out.`;
    return (0,layout/* fitted */.$5)(ROOM, render, fits) ?? [(0,layout/* paragraphs */.qN)([line, link])].find(fits) ?? line.slice(0, Math.max(0, limit));
}
const linkTarget = (url) => url.replace(/[\0- ()<>\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
function specChange({ index, style, room }, { newlySkippable, noLongerSkippable, derive }) {
    // This is about any build, not about this one's results.
    const witnesses = { ...index.witnesses, resultOf: () => undefined, otherwise: 'supposed' };
    const where = `Review the change to ${style.quote(index.summary.spec.file)} itself.`;
    const sections = [];
    if (newlySkippable.length > 0) {
        const rows = newlySkippable
            .slice(0, room.actionItems)
            .map((skip) => [style.label(skip.id), (0,reason/* describeReason */.Gk)(skip, derive(skip.id), witnesses, style)]);
        sections.push({
            title: `Spec change: ${(0,wording/* count */.U9)(newlySkippable.length, 'test')} can newly be skipped`,
            tone: 'doubt',
            lead: 'Please check that each reason is true. A wrong link or match can hide a failing test.',
            table: { columns: [{ title: 'Test' }, { title: 'Can now be skipped when', wraps: true }], rows },
            leftOut: (0,section/* leftOut */.ig)(newlySkippable.length, rows.length, 'tests', where),
        });
    }
    if (noLongerSkippable.length > 0) {
        const items = noLongerSkippable.slice(0, room.actionItems).map((id) => ({ text: style.label(id) }));
        sections.push({
            title: `Spec change: ${(0,wording/* count */.U9)(noLongerSkippable.length, 'test')} can no longer be skipped`,
            tone: 'plain',
            items,
            leftOut: (0,section/* leftOut */.ig)(noLongerSkippable.length, items.length, 'tests', where),
        });
    }
    const lead = 'Against the base commit, no change was found in what can be skipped.';
    return sections.length > 0 ? sections : [{ title: 'Spec change', tone: 'plain', lead }];
}

// EXTERNAL MODULE: ./src/spec/parse.ts + 10 modules
var parse = __webpack_require__(66858);
;// CONCATENATED MODULE: ./src/action/comment.ts










async function postComment(body, warn) {
    const spec = external_node_path_.posix.join(core.getInput('working-directory'), core.getInput('spec') || table/* DEFAULT_SPEC */.u8);
    const job = [
        process.env.GITHUB_WORKFLOW,
        process.env.GITHUB_JOB,
        core.getInput('platform'),
        core.getInput('shard'),
        spec !== table/* DEFAULT_SPEC */.u8 && spec,
    ]
        .filter(Boolean)
        .join(' ');
    await (0,comment/* keepComment */.X)({
        token: core.getInput('token'),
        key: core.getInput('comment-key') || job,
        body,
        warn,
        log: core.info,
    });
}
async function commentOn(result, settings, warn) {
    const change = await comment_specChange(result, settings, warn);
    await postComment(renderComment(result.summary, { runUrl: (0,run_url/* runUrl */.V)(), change, limit: comment/* COMMENT_LIMIT */.W }), warn);
}
/** What a spec says, whatever the line endings, encoding and layout of its files. */
const contentOf = (spec) => JSON.stringify({ ...spec, files: undefined });
function comment_specChange({ encoding }, { cwd, spec }, warn) {
    return withBaseSpec({ token: core.getInput('token'), path: (0,external_node_path_.resolve)(cwd, spec), warn }, async (readAtBase) => {
        const read = (path) => readAtBase((0,external_node_path_.resolve)(cwd, path));
        const bytes = await read(spec);
        try {
            const base = bytes && (await (0,parse/* parseSpec */.F)(bytes, spec, read)).spec;
            return base && contentOf(base) === contentOf(encoding.spec) ? undefined : compareSpecs(base, encoding);
        }
        catch (error) {
            if (!(error instanceof problem/* InputError */.d))
                throw error;
            warn('The spec is not valid at the base commit, so the comment lists every test that can be skipped as new.');
            return compareSpecs(undefined, encoding);
        }
    });
}


/***/ }),

/***/ 75639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(83520);
// EXTERNAL MODULE: ./src/junit/match.ts
var match = __webpack_require__(91197);
// EXTERNAL MODULE: ./src/build/job.ts
var build_job = __webpack_require__(39215);
// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(89821);
// EXTERNAL MODULE: ./src/build/wholeness.ts
var wholeness = __webpack_require__(7504);
;// CONCATENATED MODULE: ./src/build/accounting.ts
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
    const assumedRun = new Set((0,build_project/* testsNamed */.hD)(project, assumed?.run ?? []));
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
    const postponed = new Set((0,build_project/* testsNamed */.hD)(project, plan.postponed ?? ledger.rounds.at(-1)?.postponed ?? []));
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
        .map((found) => ({ name: (0,known_case/* fullName */.fq)(found), message: found.message, blocked: found.blocked }));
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
            blockers.push({ kind: 'repeats', report: found.report, case: (0,known_case/* fullName */.fq)(found) });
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
    const lacksUnlisted = project.history.cases.all.some((known) => (0,known_case/* isUnlisted */.fi)(known) && ranLastTime(known)) &&
        !cases.all.some((found) => (0,known_case/* isUnlisted */.fi)(found) && cameFromShard(found));
    const shares = (ledger.split ?? assumed?.split)?.shares ?? [];
    shares.forEach(({ tests: ids, platform }, at) => {
        // Set-up runs in other shards too. A share that has nothing else is the only one of its platform.
        const all = (0,build_project/* testsNamed */.hD)(project, ids);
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
    const before = project.history.cases.all.filter((known) => (0,known_case/* isUnlisted */.fi)(known) && ranLastTime(known));
    return (0,build_job/* ownsUnlisted */.GV)(job) ? (0,wholeness/* missingFrom */.f)(cases.all.filter(known_case/* isUnlisted */.fi), before) : [];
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

// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(14302);
;// CONCATENATED MODULE: ./src/build/sentences.ts
// Puts gaps and blockers into words. Each sentence names the cause, and the remedy if the user has one.

const MOST_NAMED = 3;
const WRITE_A_REPORT = 'Check that the test step writes JUnit XML where "results" points.';
const quoted = (text) => JSON.stringify(text);
const named = (names, word) => (0,wording/* list */.p_)(names, MOST_NAMED, quoted, word);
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
        return { kind: blocker.kind, message: `${(0,wording/* count */.U9)(names.length, 'test')} ${what}: ${named(names)}.` };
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

;// CONCATENATED MODULE: ./src/build/warnings.ts




const MOST_OF_A_KIND = 10;
function warningsAtVerdict(build, { evidence, solved }) {
    const { spec, history } = build.project;
    const { findings, cases } = evidence;
    const messages = [];
    const warn = (names, rest) => names.length > 0 && messages.push(`${named(names)} ${rest}`);
    warn(spec.tests.filter((_, test) => findings[test].gap?.kind === 'caseGone').map(({ id }) => id), 'lost cases since an earlier build, and proves nothing. Check that its links still hold without those cases.');
    const fitsSomeCase = (test) => spec.tests[test].match.every((pattern) => cases.of[test].some((found) => found.standIn || (0,match/* fitsCase */.Jm)(pattern, found)));
    warn(spec.tests
        .filter(({ match }, test) => match.length > 1 && findings[test].result === 'pass' && !fitsSomeCase(test))
        .map(({ id }) => id), 'passed, but one of its "match" patterns fits no case. If that case should have run, the pass proves too much. Otherwise remove the pattern.');
    // A parameter that has a new value in each run is not worth a warning.
    const stemOf = ({ classname, name }) => `${classname}\0${name.replace(/[[(].*/s, '[')}`;
    const vanished = vanishedCases(build, evidence);
    const earlier = history.cases.all.filter(known_case/* isUnlisted */.fi);
    const known = new Set(vanished.length > 0 ? earlier.map(known_case/* keyOf */.TN) : []);
    const newStems = new Set(vanished.length > 0 ? cases.all.filter((found) => !known.has((0,known_case/* keyOf */.TN)(found))).map(stemOf) : []);
    warn(vanished.filter((one) => !newStems.has(stemOf(one))).map(known_case/* fullName */.fq), 'ran last time outside the spec and is in no report now. ' +
        (cases.all.some(({ outcome }) => outcome === 'fail')
            ? 'The runner may have stopped at the first failure.'
            : 'If the test still exists, check that the command runs it and that its report is read.'));
    const ranBefore = new Set(solved.plan.inferred.length > 0 ? earlier.filter(({ outcome }) => outcome !== 'skipped').map(known_case/* keyOf */.TN) : []);
    const isNewlySkipped = (found) => found.outcome === 'skipped' && (0,known_case/* isUnlisted */.fi)(found) && !found.caveat && ranBefore.has((0,known_case/* keyOf */.TN)(found));
    warn(build.job.role.kind === 'shard' ? [] : cases.all.filter(isNewlySkipped).map(known_case/* fullName */.fq), 'ran last time and was skipped now. If it needs a test that was inferred, mark that test "alwaysRun".');
    return messages.map((message) => ({ message }));
}
/** Messages about tests, placed on their lines in the spec. */
function placed({ spec }, entries) {
    return entries.slice(0, MOST_OF_A_KIND).map(({ id, message }) => ({
        ...spec.placeOf(['tests', spec.tests.findIndex((test) => test.id === id)]),
        message: `test ${quoted(id)} ${message}`,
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
        message: `matched no case. ${nearest.length > 0 ? `The nearest names are ${nearest.map(quoted).join(', ')}.` : 'If it is not new, check its id or "match".'}`,
    }));
    return [...placed(summary, excused), ...placed(summary, unmatched)];
}

// EXTERNAL MODULE: ./src/build/build.ts + 1 modules
var build_build = __webpack_require__(58771);
// EXTERNAL MODULE: ./src/plan/costs.ts
var plan_costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/planner.ts + 3 modules
var planner = __webpack_require__(40724);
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
    const taken = (0,plan_costs/* costsOf */.AR)(spec, (test) => (0,build_build/* secondsOf */.TM)(cases.of[test]) ?? (0,build_build/* secondsOf */.TM)(previous.of[test]));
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

// EXTERNAL MODULE: ./src/build/next-round.ts
var next_round = __webpack_require__(15854);
// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(24086);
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
    const { blockers, excused } = account(build, assessment, { results, assumed: await assumedRound(build) });
    const described = blockers.map((blocker) => ({ ...blocker, problem: undefined, ...describeBlocker(blocker) }));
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
            ...unfound.map((pattern) => ({ message: describeUnmatchedResults(pattern) })),
            ...(given.verdict ? warningsAtVerdict(build, assessment) : []),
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
            gaps.set(id, describeGap(gap, nearest.get(id)));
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

// EXTERNAL MODULE: ./src/build/journal.ts
var build_journal = __webpack_require__(83999);
;// CONCATENATED MODULE: ./src/execution/loop.ts


const buildOf = ({ project, job, journal }) => ({
    project,
    job,
    ledger: (0,build_journal/* ledgerOf */.X)(journal.events),
});
/**
 * Plans a round and has the executor play it, until no round is due or the executor says that another is of no use.
 * Returns the last round that it planned.
 */
async function playRounds(stage, executor, now = Date.now) {
    const { journal } = stage;
    for (;;) {
        const next = await (0,next_round/* nextRound */.qy)(buildOf(stage), now());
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

// EXTERNAL MODULE: ./src/files/load-spec.ts
var load_spec = __webpack_require__(63699);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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
var origin = __webpack_require__(42184);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(39174);
// EXTERNAL MODULE: ./src/input/problem.ts
var input_problem = __webpack_require__(71747);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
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
                throw new input_problem/* InputError */.d({
                    file: (0,external_node_path_.dirname)((0,external_node_path_.dirname)(path)),
                    message: `cannot be written (${code}). Choose a writable folder for "out".`,
                });
            const holder = liveHolder(path);
            if (holder !== undefined || isRetry) {
                const message = `is held by process ${holder ?? 'unknown'}, which works on the same record. Give each job its own "out". If that process has ended, delete this file.`;
                throw new input_problem/* InputError */.d({ file: path, message });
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
class RecordFolder {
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
            throw new input_problem/* InputError */.d({ file: this.file, message });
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
        return new input_problem/* InputError */.d({ file, message });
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
    const [steps, run] = [new RecordFolder(settings, 'steps'), new RecordFolder(settings, 'run')];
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
    const split = openLedger(new RecordFolder({ ...settings, shard: undefined }, 'steps'), build, 'split')?.split;
    const fits = split && split.wanted === settings.shards && (split.platform ?? settings.platform) === settings.platform;
    return fits ? split : undefined;
}
/** Whether the output folder holds an open plan of this run, be it this job's or that of the job which made the matrix. */
function isUnderWay(settings, build) {
    const records = [settings.shard, undefined].map((shard) => new RecordFolder({ ...settings, shard }, 'steps'));
    return records.some((record) => openLedger(record, { ...build, claims: '' }, 'history'));
}

// EXTERNAL MODULE: ./src/execution/host.ts
var execution_host = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/execution/identify.ts
var identify = __webpack_require__(62412);
// EXTERNAL MODULE: ./src/build/history.ts
var build_history = __webpack_require__(94840);
// EXTERNAL MODULE: ./src/files/load-report.ts
var load_report = __webpack_require__(99726);
// EXTERNAL MODULE: ./src/junit/parse.ts + 2 modules
var parse = __webpack_require__(54210);
// EXTERNAL MODULE: ./src/junit/read-cases.ts
var read_cases = __webpack_require__(91554);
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
            if (!(error instanceof input_problem/* InputError */.d))
                throw error;
            for (const problem of error.problems)
                warnings.push({ ...problem, message: `${problem.message} It is passed over, so its tests run.` });
        }
    }
    return previous;
}

// EXTERNAL MODULE: ./src/input/words.ts
var words = __webpack_require__(34429);
// EXTERNAL MODULE: ./src/runners/registry.ts
var registry = __webpack_require__(38844);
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
        const hash = (0,identify/* hashOf */.qQ)(bytes);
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
    const { readResultsTable } = await __webpack_require__.e(/* import() */ 809).then(__webpack_require__.bind(__webpack_require__, 70809));
    const rows = await readResultsTable(bytes, path, {
        isKnown: (id) => testIndex(id) !== undefined || checks.has(id),
        warnings,
    });
    if (!rows && /\.(csv|tsv|xlsx)$/i.test(path))
        throw new input_problem/* InputError */.d({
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
            throw new input_problem/* InputError */.d({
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
    const build = { ...(0,identify/* identify */.ls)(frontEnd.env, settings.cwd, settings.spec), claims: (0,identify/* claimsOf */.ds)(spec) };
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
        const { fingerprintsOf } = await __webpack_require__.e(/* import() */ 907).then(__webpack_require__.bind(__webpack_require__, 38907));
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

// EXTERNAL MODULE: ./src/build/results-file.ts
var results_file = __webpack_require__(36337);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(40562);
// EXTERNAL MODULE: ./src/render/json.ts
var render_json = __webpack_require__(15104);
// EXTERNAL MODULE: ./src/render/summary-index.ts
var summary_index = __webpack_require__(17877);
// EXTERNAL MODULE: ./src/render/sections/action-items.ts + 1 modules
var action_items = __webpack_require__(19006);
// EXTERNAL MODULE: ./src/render/markdown/layout.ts + 1 modules
var layout = __webpack_require__(40253);
// EXTERNAL MODULE: ./src/render/text/markdown-text.ts
var markdown_text = __webpack_require__(28889);
// EXTERNAL MODULE: ./src/render/sections/notes.ts
var notes = __webpack_require__(87948);
// EXTERNAL MODULE: ./src/render/sections/requirements.ts
var requirements = __webpack_require__(58257);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var sections_section = __webpack_require__(68070);
// EXTERNAL MODULE: ./src/render/sections/headline.ts
var headline = __webpack_require__(22377);
// EXTERNAL MODULE: ./src/render/sections/skips.ts
var skips = __webpack_require__(26373);
// EXTERNAL MODULE: ./src/render/sections/tests.ts
var tests = __webpack_require__(23540);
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
            `<sub>${(0,sections_section/* wholePlan */.XM)(view)} For the proof of any test or requirement, open \`report.html\` in the same folder or run \`testplan explain ID\`.</sub>`,
        ])}\n`;
    };
    return (0,layout/* fitted */.$5)(ROOM, render, (text) => new TextEncoder().encode(text).length <= MOST_BYTES);
}
/** The summary, and the comment, of a step that stopped on bad input. */
function renderProblems(problems) {
    const render = (room) => {
        const items = problems.slice(0, room.actionItems).map((problem) => (0,action_items/* problemItem */.Dk)(problem, markdown_text/* MARKDOWN */.y));
        const section = (0,layout/* sectionMarkdown */.TB)({
            title: 'What to correct',
            tone: 'plain',
            items,
            leftOut: (0,sections_section/* leftOut */.ig)(problems.length, items.length, 'problems', 'See the log.'),
        });
        return `## ${markdown_text/* MARKDOWN */.y.marks.fail} Stopped: ${(0,wording/* count */.U9)(problems.length, 'problem')} in the input\n\n${section}\n`;
    };
    return (0,layout/* fitted */.$5)({ actionItems: 100, tests: 0, skips: 0, reference: 0 }, render, (text) => text.length <= MOST_PROBLEM_CHARACTERS);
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
var html_text = __webpack_require__(10213);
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
var page_layout = __webpack_require__(58334);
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

// EXTERNAL MODULE: ./src/execution/output.ts
var execution_output = __webpack_require__(67389);
;// CONCATENATED MODULE: ./src/execution/publish.ts
// Writes the output folder.















const lines = (ids) => (ids.length > 0 ? `${ids.join('\n')}\n` : '');
function publish(step, given, nextStep) {
    const { settings, files, host, project } = step;
    const summary = { ...given, warnings: given.warnings.concat((0,execution_output/* lostOutput */.at)().map((message) => ({ message }))) };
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
    const verdict = await judge(build, assessment, results);
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(settings.cwd, files.results), (0,results_file/* writeResultsFile */.At)(build, assessment.evidence, verdict));
    const summary = await summarise(build, assessment, {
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
    const fresh = await fingerprinterFor(project.spec, settings)(unseen);
    const fingerprints = project.spec.tests.map((_, test) => (unseen[test] ? fresh[test] : project.fingerprints[test]));
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.resolve)(settings.cwd, files.history), (0,build_history/* writeHistory */.wn)(build, assessment, cases, fingerprints));
}

;// CONCATENATED MODULE: ./src/commands/audit.ts








function audit(settings, host) {
    return withStep(settings, host, { mode: 'audit' }, async (step) => {
        // An audit is there to notice a test that an edit has weakened, so a changed test's pass is held against the spec too.
        const build = { ...buildOf(step), project: (0,build_project/* withoutReruns */.sD)(step.project) };
        if (build.ledger.reports.length + build.ledger.results.length === 0)
            throw new input_problem/* InputError */.d({
                message: 'An audit needs the JUnit reports of a full run, and found none. Name them with "results".',
            });
        const full = await (0,build_build/* assess */.no)(build, { defer: false, revise: false });
        const replayed = await replay(build, full);
        const particulars = { audit: replayed.audit, explained: replayed.last, planFile: step.files.plan };
        const result = publish(step, await summarise(build, { ...full, costs: replayed.taken }, particulars));
        await keepHistory(step, buildOf(step), full);
        return result;
    });
}

// EXTERNAL MODULE: ./src/build/shards.ts + 1 modules
var shards = __webpack_require__(37303);
// EXTERNAL MODULE: ./src/render/text/duration.ts
var duration = __webpack_require__(83008);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(80427);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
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
        const joinRounds = this.earlierFolder ? (await Promise.all(/* import() */[__webpack_require__.e(800), __webpack_require__.e(602)]).then(__webpack_require__.bind(__webpack_require__, 92602))).joinRounds : undefined;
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
            const cause = error instanceof input_problem/* InputError */.d ? error.problems[0].message : error.code;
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
    throw new input_problem/* InputError */.d({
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
        if (!(error instanceof input_problem/* InputError */.d))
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

;// CONCATENATED MODULE: ./src/execution/executors/filter.ts







/** Writes the filter's files. None if the filter would select nothing, which most runners take for everything. */
async function prepareFilter({ settings, host, record }, next, number, command) {
    const { build, plan, assessment } = next;
    const selection = (0,next_round/* selectionOf */.Wm)(next);
    if (selection.by === 'inclusion' && selection.run.length === 0)
        return undefined;
    const runner = await (0,registry/* loadRunner */.d)(settings.runner);
    const context = { cwd: settings.cwd, folder: record.emptyRoundFolder(number), env: host.env, command };
    const invocation = await runner.prepare(selection, context);
    const unknown = plan.deferred
        .concat(plan.inferred)
        .map(({ id }) => id)
        .filter((id) => !(0,next_round/* hasKnownCases */.NX)(build, assessment.evidence, build.project.testIndex(id)));
    if (selection.by === 'exclusion' && unknown.length > 0)
        host.log(`No report has named the cases of ${named(unknown)} yet, so no filter can leave them out and they run.`);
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
        const { reports, problems, notes, ending, seconds } = await playRound({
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
    const tests = `${(0,wording/* count */.U9)(run.length, 'test')} of the spec (about ${(0,duration/* formatDuration */.a)(seconds.run)})`;
    const unlisted = (0,next_round/* runsUnlisted */.BU)(next) ? ' and all tests outside it' : '';
    return `Round ${number}: running ${tests}${unlisted}; ${deferred.length} deferred, ${inferred.length} inferred`;
}
/** It never ends its round, so the loop stops, and a later step reads the answer. */
function handoverExecutor(step) {
    return async function* (next, number) {
        const { job, ledger } = next.build;
        // The arguments of an earlier round must stop the runner, and not skip what this round asks for.
        ledger.rounds.forEach(({ platform }, at) => platform === job.platform && (0,write_whole/* remove */.T)(step.record.roundFolder(at + 1)));
        const wantsFilter = next.hasTests && job.selecting === 'filter' && job.role.kind !== 'split';
        const filter = wantsFilter ? await prepareFilter(step, next, number) : undefined;
        yield* filter?.notes ?? [];
        yield { kind: 'handedOver', filter: filter && { args: filter.invocation.args, env: filter.invocation.env } };
    };
}

;// CONCATENATED MODULE: ./src/render/shell.ts
/** Words as one piece of a bash command line. */
function shellWords(words) {
    return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}

;// CONCATENATED MODULE: ./src/execution/statements.ts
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

;// CONCATENATED MODULE: ./src/execution/shells.ts
// The shells that can run the user's script, under GitHub's names for them: which to take, and how to quote for each.






const IS_WINDOWS = process.platform === 'win32';
const SCRIPT_FILE = '{0}';
/** As programs on Windows read an argument: backslashes are special only before a double quote. */
const doubleQuoted = (word, innerQuote) => `"${word.replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && innerQuote))}"`;
/** Words for cmd after it has expanded its variables. Doubled quotes keep `&` and `|` inside the quotes. */
const cmdWords = (words) => words.map((word) => (/^[\w@+:./\\-]+$/.test(word) ? word : doubleQuoted(word, '""'))).join(' ');
const POSIX = { extension: '.sh', escape: '\\', quote: shellWords, wrap: (script) => `${script}\n` };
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
const dialectOf = (words) => words.map((word) => DIALECTS.get(programName(word))).findLast(Boolean) ?? POSIX;
/** Reads the input `shell`: one of GitHub's names, or a command with `{0}`. */
function readShell(given) {
    const name = given.trim().toLowerCase();
    const known = ARGUMENTS.get(name);
    // A backslash belongs to a path here, and escapes nothing.
    const words = known ? [name, ...known] : statementsOf(given, '\0').flatMap((statement) => statement.words);
    if (words.slice(1).some((word) => word.includes(SCRIPT_FILE)))
        return { words, dialect: dialectOf(words) };
    const names = [...ARGUMENTS.keys()];
    const guess = (0,nearest/* nearest */.p)(name, names).map((other) => ` Did you mean "${other}"?`);
    throw new input_problem/* InputError */.d({
        message: `The input "shell" is ${JSON.stringify(given)}.${guess.slice(0, 1).join('')} Use one of: ${names.join(', ')}; ` +
            'or a command with {0} for the script\'s file, such as "bash -l {0}".',
    });
}
/** The output `args`: words to paste into a `run:` step with this `shell`. */
const argumentsFor = (words, shell) => (shell === undefined ? POSIX : readShell(shell).dialect).quote(words);
const variable = (env, name) => env[name] ?? (IS_WINDOWS ? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1] : undefined);
function isProgram(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** Every file that a shell could start for this name, in the order of `PATH`. */
function findPrograms(name, env, cwd) {
    const folders = /[\\/]/.test(name) ? [cwd] : (variable(env, 'PATH') ?? '/usr/bin:/bin').split(external_node_path_.delimiter);
    const endings = IS_WINDOWS && !/\.(exe|cmd|bat|ps1)$/i.test(name) ? ['.ps1', '.exe', '.bat', '.cmd'] : [''];
    return folders
        .flatMap((folder) => endings.map((ending) => (0,external_node_path_.resolve)(cwd, folder.replaceAll('"', ''), name + ending)))
        .filter(isProgram);
}
/** These start a Linux machine, which has other programs and cannot open `C:/…`. */
const WSL_BASH = /[\\/](system32|sysnative|windowsapps)[\\/]bash\.exe$/i;
/** Wine's PowerShell runs no script and exits with 0, which would pass every test. */
const isStub = (path) => programName(path) === 'powershell' && (0,external_node_fs_.readFileSync)(path).includes('Wine builtin DLL');
function findShell(name, env, cwd) {
    const found = findPrograms(name, env, cwd).filter((path) => !path.endsWith('.ps1'));
    if (!IS_WINDOWS)
        return found[0];
    // By default Git for Windows puts only its folder `cmd` on the path.
    const ofGit = findPrograms('git', env, cwd).map((git) => (0,external_node_path_.join)((0,external_node_path_.dirname)(git), '../bin', `${name}.exe`));
    const system = (0,external_node_path_.join)(variable(env, 'SYSTEMROOT') ?? 'C:\\Windows', 'System32', `${name}.exe`);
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
    throw new input_problem/* InputError */.d({
        message: `The shell ${names} is not on the PATH.${aside} Install it, or name another in the input "shell".`,
    });
}

;// CONCATENATED MODULE: ./src/commands/plan.ts
// This folder has one file for each command. The command line and the Action are thin shells over these functions.







const ONLY_A_PART = 'The results decide every test of the spec, so "has-tests" is false. If they are from only a part of your tests, ' +
    'those outside the spec have not run: run them too, or use "run".';
function plan(settings, host) {
    return withStep(settings, host, { mode: 'plan' }, async (step) => {
        const { job, journal, files } = step;
        const next = await playRounds(step, handoverExecutor(step));
        const nextStep = { hasTests: next.hasTests };
        if (job.selecting === 'filter' && job.role.kind !== 'split') {
            const filter = next.isDue ? buildOf(step).ledger.rounds.at(-1).filter : undefined;
            Object.assign(nextStep, {
                hasTests: filter !== undefined,
                args: argumentsFor(filter?.args ?? [], settings.shell),
                env: filter?.env ?? {},
            });
        }
        if (settings.shards !== undefined && settings.shard === undefined)
            nextStep.matrix = (0,shards/* matrixOf */.lQ)(next.round.split);
        const isFirstAndEmpty = next.build.ledger.rounds.length === 0 && !next.hasTests && next.round.by === 'exclusion';
        if (job.selecting === 'filter' && isFirstAndEmpty && next.plan.inferred.length > 0)
            journal.append({ kind: 'warning', warning: { message: ONLY_A_PART } });
        return publish(step, await summarise(buildOf(step), next.assessment, { plan: next.plan, planFile: files.plan }), nextStep);
    });
}

;// CONCATENATED MODULE: ./src/commands/report.ts





function report(settings, host) {
    return withStep(settings, host, { mode: 'report' }, async (step) => {
        const build = buildOf(step);
        const assessment = await (0,build_build/* assess */.no)(build);
        const unmatched = [];
        for (const pattern of settings.results)
            if (!pattern.startsWith('!') && (await (0,find_reports/* findReports */.zJ)([pattern], settings.cwd)).length === 0)
                unmatched.push(pattern);
        // A report that no plan came before has no record to close, and leaves none.
        if (step.isContinued)
            step.journal.keep();
        return conclude(step, build, assessment, { results: { isGiven: settings.results.length > 0, unmatched } });
    });
}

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

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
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
        return `It closes in on the cause of the failure of ${named(why.failures)}.`;
    const spared = solved.plan.deferred.filter(({ because }) => because.includes(id)).map((skip) => skip.id);
    if (spared.length === 0)
        return 'Its result does not follow from the results so far.';
    return `It is expected to ${expectation}, and that would help to spare ${named(spared)}.`;
}
/** The tester's own date, which near midnight is not that of UTC. */
const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

// EXTERNAL MODULE: ./src/logic/effort.ts
var effort = __webpack_require__(16670);
// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(92956);
// EXTERNAL MODULE: ./src/logic/reach.ts
var reach = __webpack_require__(98913);
// EXTERNAL MODULE: ./src/logic/solver.ts + 3 modules
var solver = __webpack_require__(64429);
// EXTERNAL MODULE: ./src/plan/cheapest.ts + 5 modules
var cheapest = __webpack_require__(57179);
// EXTERNAL MODULE: ./src/plan/expectations.ts
var expectations = __webpack_require__(64964);
// EXTERNAL MODULE: ./src/plan/plan-input.ts
var plan_input = __webpack_require__(48689);
// EXTERNAL MODULE: ./src/plan/preparations.ts
var plan_preparations = __webpack_require__(52509);
// EXTERNAL MODULE: ./src/plan/revising/revision.ts + 2 modules
var revision = __webpack_require__(65956);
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
var spec = __webpack_require__(81552);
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

// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(80546);
var cross_spawn_default = /*#__PURE__*/__webpack_require__.n(cross_spawn);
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
    const at = words.findIndex((word, at) => !isAssignment(word) && !LAUNCHERS.has(programName(word)) && !(at > 0 && /^(-|\d+[smh]?$|run$)/.test(word)));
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
    const from = programName(words[start] ?? '') === 'npm' ? words.indexOf('--', start) : start;
    const runner = words.findIndex((word, at) => at >= from &&
        ENDS_FLAGS.test(programName(word)) &&
        (at === start ? !/^(-p|--package|--with|--from)$/.test(words[at - 1] ?? '') : BEFORE_PROGRAM.has(words[at - 1])));
    return runner < 0 ? -1 : words.indexOf('--', runner);
}
const wrappers_nameOf = ({ words }) => programName(words[programAt(words)]);
const holdsPlaceholder = (words) => words.some((word) => word.includes(PLACEHOLDER));
/** The statement that gets our arguments: the one with `{args}`, else the last that may be a runner. */
const receiverIn = (statements) => statements.find(({ words }) => holdsPlaceholder(words)) ??
    statements.findLast((statement) => !NO_RUNNERS.has(wrappers_nameOf(statement))) ??
    statements.at(-1);
/** Follows the arguments that `receiver` gets. */
function traceRoute(statements, receiver, cwd, depth = 0) {
    const all = statements.flatMap(({ words }) => words);
    if (!receiver || depth > DEEPEST)
        return { words: all, lead: [] };
    const { words } = receiver;
    const earlier = statements.slice(0, statements.indexOf(receiver));
    const folder = earlier.some((statement) => MOVERS.has(wrappers_nameOf(statement))) ? undefined : cwd;
    const start = programAt(words);
    const place = words.findIndex((word) => word.includes(PLACEHOLDER));
    let finding;
    if (place >= 0 && words[place] !== PLACEHOLDER) {
        // As in `sh -c 'npm test {args}'`.
        const inside = statementsOf(words[place]);
        finding = traceRoute(inside, receiverIn(inside), folder, depth + 1);
    }
    else {
        const args = words.slice(start + 1, place < 0 ? undefined : place);
        const isPlain = place < 0 || words.slice(place + 1).every((word) => /^\d*[<>&]/.test(word));
        const call = { program: words[start], args, isPlain, cwd: folder, depth };
        finding = (WRAPPERS.get(programName(call.program)) ?? scriptFile)(call);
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
    const statements = statementsOf(script?.text ?? '');
    const last = statements.at(-1);
    if (!script || !last)
        return {};
    const cwd = statements.some((statement) => MOVERS.has(wrappers_nameOf(statement))) ? undefined : call.cwd;
    const given = call.args.includes('--') ? call.args.slice(call.args.indexOf('--') + 1) : [];
    const called = { ...last, words: [...last.words, ...given] };
    const { words, ...route } = traceRoute([called], called, cwd, call.depth + 1);
    const stray = `${programName(call.program)} gives our arguments to the last command of the script ${JSON.stringify(script.name)} ` +
        `in package.json, which is ${shown(last.words)}. Make the runner the last command, or start the runner directly.`;
    if (NO_RUNNERS.has(wrappers_nameOf(last)))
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
    const name = programName(program);
    return { refusal: `${name} keeps the flags that come before "--" for itself. End the command in: -- {args}` };
}
const npm = (call) => afterDashes(call, throughPackage(call));
function pnpm(call) {
    const suspicion = 'pnpm passes "--" on to the runner, which then takes our flags for names of files. Leave the "--" out.';
    const finding = throughPackage(call);
    return call.args.includes('--') && !call.args.includes('exec') ? { ...finding, suspicion } : finding;
}
const make = ({ program }) => ({
    refusal: `${programName(program)} takes arguments for its own, so ours cannot reach the runner. Put $(ARGS) after the ` +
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
    return { lead: statementsOf(only).flatMap(({ words }) => words), isElsewhere: goesElsewhere(code) };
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
    const suspicion = `${programName(call.program)} -c does not pass our arguments on. Write {args} after the runner, inside the quotes.`;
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
        throw new input_problem/* InputError */.d({ message });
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
                const dialect = dialectOf(words.slice(0, at));
                const quote = dialect === CMD ? cmdWords : dialect.escape ? dialect.quote : dialectOf([]).quote;
                return word.replace(PLACEHOLDER, () => quote(args));
            };
            return { words: words.flatMap((word, at) => (word === PLACEHOLDER ? args : inScript(word, at))) };
        },
    };
}
function ofScript(text, env, cwd) {
    const { words: shell, dialect } = chooseShell(text.shell, env, cwd);
    const script = text.script.replaceAll('\r\n', '\n').trimEnd();
    const unread = text.shell === undefined && dialect.escape !== '\\' && /\$\{?(TESTPLAN_\w+)/.exec(script)?.[1];
    // The variable would be empty or stay as typed, and a bench that is asked for no test may well pass.
    if (unread) {
        const spelling = dialect === CMD ? `%${unread}%` : `$env:${unread}`;
        throw new input_problem/* InputError */.d({
            message: `The command has $${unread} as bash writes it, but this machine has no usable bash, so ${dialect === CMD ? 'cmd' : 'PowerShell'} would run it. Write ${spelling}, or install Git for Windows.`,
        });
    }
    const statements = dialect.escape ? statementsOf(script, dialect.escape) : [];
    const receiver = receiverIn(statements);
    const [program = ''] = receiver ? findPrograms(receiver.words[programAt(receiver.words)], env, cwd) : [];
    const hasPlace = script.includes(PLACEHOLDER);
    return {
        route: dialect.escape ? traceRoute(statements, receiver, cwd) : { words: script.split(/[\s'",[\]()]+/), lead: [] },
        launch(args, save) {
            const quoted = dialect.quote(args, /\.(cmd|bat)$/i.test(program));
            const end = receiver ? placeIn(script, receiver, dialect.escape) : script.length;
            const appended = dialect.escape && args.length > 0 ? `${script.slice(0, end)} ${quoted}${script.slice(end)}` : script;
            const whole = dialect.wrap(hasPlace ? script.replace(PLACEHOLDER, () => quoted) : appended);
            const { text, env } = dialect === CMD ? inAscii(whole) : { text: whole, env: {} };
            const path = save(dialect.extension, text);
            // Git's bash takes a backslash in its script's path for an escape.
            const file = dialect.escape === '\\' && process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
            const words = shell.map((word) => word.replace(SCRIPT_FILE, () => file));
            return { words: dialect.escape || hasPlace ? words : [...words, ...args], env };
        },
    };
}
/** Where our arguments go in the script: before the `--` that ends the runner's flags, else after the last word. */
function placeIn(script, { words, end }, escape) {
    const dashes = endOfFlags(words);
    if (dashes < 0)
        return end;
    const upToDashes = (index) => statementsOf(script.slice(0, index), escape).at(-1);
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

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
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









const process_IS_WINDOWS = process.platform === 'win32';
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
            const files = paths.map((path) => (0,external_node_fs_.openSync)(path, process_IS_WINDOWS ? 'w' : 'a'));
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
            throw new input_problem/* InputError */.d({ message: refusal });
        if (cancellation.aborted)
            return { code: null, signal: 'SIGINT' };
        const line = replacements ? readCommand(replaceIn(this.text, replacements), this.context.env, cwd) : this.line;
        const launch = line.launch(args.length > 0 ? [...lead, ...args] : [], (extension, text) => {
            const path = (0,external_node_path_.join)(folder(), `command${extension}`);
            (0,external_node_fs_.writeFileSync)(path, text);
            return path;
        });
        const [program, ...words] = launch.words;
        const env = withVariables(this.context.env, { PWD: process_IS_WINDOWS ? undefined : cwd, ...added, ...launch.env });
        let stopping;
        let stop = () => { };
        let timedOut = false;
        const cancel = () => stop('cancelled');
        const expire = () => ((timedOut = stopping === undefined), stop('timed out'));
        const timer = timeoutSeconds === undefined ? undefined : setTimeout(expire, timeoutSeconds * 1000);
        cancellation.addEventListener('abort', cancel);
        try {
            // In a group of its own, the command can be stopped with all that it started.
            const child = cross_spawn_default()(program, words, { cwd, env, stdio, detached: !process_IS_WINDOWS });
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
    throw new input_problem/* InputError */.d({ message: `${TEARDOWN_VARIABLE} is ${JSON.stringify(given)}. Give seconds, such as 60.` });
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
            throw new input_problem/* InputError */.d({ file: parent, message });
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
    const replaced = new Set(process_IS_WINDOWS ? Object.keys(added).map((name) => name.toUpperCase()) : []);
    return { ...Object.fromEntries(Object.entries(env).filter(([name]) => !replaced.has(name.toUpperCase()))), ...added };
}
/** cmd's code for a missing program, and Windows' status for a missing DLL. */
const NOT_INSTALLED = [9009, 0xc0000135];
const CTRL_C = 0xc000013a;
/** Windows has no signals. A crash or an interrupt ends a process with a status from 0xC0000000 on. */
function asOnPosix(exit) {
    const { code } = exit;
    if (!process_IS_WINDOWS || code === null)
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
    return new input_problem/* InputError */.d({
        message: `The command ${JSON.stringify(program)} cannot be started in ${cwd} (${cause}). ${remedy}`,
    });
}

;// CONCATENATED MODULE: ./src/commands/run.ts












const CANCELLING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];
/** `settings.runner` is set. `output` is the stream that the command's own output joins. */
function run(settings, host, text, output) {
    const startedAt = performance.now();
    return withStep(settings, host, { mode: 'run' }, async (step) => {
        const { project, job, journal, files } = step;
        const given = buildOf(step).ledger.reports.filter(({ hash }) => hash !== undefined);
        refuseOverwritten(given.map(({ report }) => report.path), [files.results], settings.cwd);
        if (job.selecting === 'each' && project.spec.tests.length === 0) {
            const message = `has no tests, and runner "${job.runner}" runs only those of the spec. List them, or use another runner.`;
            throw new input_problem/* InputError */.d({ ...project.spec.placeOf(['tests']), message });
        }
        const controller = new AbortController();
        const cancel = () => controller.abort();
        for (const signal of CANCELLING_SIGNALS)
            process.on(signal, cancel);
        try {
            const last = await playAll(step, text, output, controller.signal);
            const { rounds } = buildOf(step).ledger;
            if (controller.signal.aborted || (job.runner === 'manual' && last.isDue && rounds.at(-1).ending === 'cut short'))
                journal.append({
                    kind: 'problem',
                    round: rounds.length,
                    problem: { kind: 'cancelled', message: describeStop(buildOf(step)) },
                });
            const build = buildOf(step);
            // If a round that was due ended well and gave nothing, the time ran out while it was planned.
            const isOutOfTime = job.timeLimit !== undefined && rounds.at(-1)?.ending === 'clean';
            const assessment = last.isDue ? await (0,build_build/* assess */.no)(build, isOutOfTime ? { timeLimit: 0 } : {}) : last.assessment;
            return await conclude(step, build, assessment, {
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
            ? filterExecutor(step, command(), cancellation)
            : oneByOne(person ?? commandTester(step, command(), cancellation));
        withdrawVerdict(step);
        journal.keep();
        return await playRounds(step, executor);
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
    const [first, ...later] = (0,build_journal/* roundsOfSitting */.N)(ledger, job.platform).filter((round) => round.seconds !== undefined);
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

// EXTERNAL MODULE: ./src/render/text/log-text.ts
var log_text = __webpack_require__(88214);
// EXTERNAL MODULE: ./src/render/terminal/terminal.ts + 1 modules
var terminal = __webpack_require__(54477);
// EXTERNAL MODULE: ./src/settings/table.ts
var table = __webpack_require__(22221);
// EXTERNAL MODULE: ./src/spec/cycles.ts
var cycles = __webpack_require__(14320);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(17800);
// EXTERNAL MODULE: ./src/spec/hierarchy.ts
var spec_hierarchy = __webpack_require__(36760);
;// CONCATENATED MODULE: ./src/spec/mistakes.ts



/** The mistakes of one kind that are told one by one. The rest are counted, so that no kind drowns the next. */
const mistakes_MOST_OF_A_KIND = 20;
/** How many times slower than a broad test a narrow one must be to cast doubt on it. */
const SUSPECT_SPEED = 10;
/** What is legal but probably not meant. Whatever can make a skip wrong comes before what only wastes time. */
function likelyMistakes(spec) {
    const hierarchy = (0,spec_hierarchy/* hierarchyOf */.X)(spec);
    const kinds = [
        ['groups of tests that stand in for each other', standIns(spec)],
        ['requirements that are verified both fully and in part by one test', doubleLinks(spec)],
        ['quick tests that skip far slower ones', hastyProofs(spec)],
        ['patterns that fit every case', catchAlls(spec)],
        ['cycles', mistakes_cycles(spec)],
        ['links that say nothing', emptyLinks(spec)],
        ['types that make no dependency', idleTypes(spec, hierarchy)],
        ['unused requirements', unusedRequirements(spec)],
        ['preparations that cost nothing', freePreparations(spec)],
        ['missing lists', missingTests(spec)],
    ];
    const { file } = spec;
    const problems = [];
    for (const [kind, mistakes] of kinds) {
        let count = 0;
        for (const { path, message } of mistakes) {
            if (++count <= mistakes_MOST_OF_A_KIND)
                problems.push({ ...spec.placeOf(path), message });
        }
        if (count > mistakes_MOST_OF_A_KIND)
            problems.push({ file, message: `has more ${kind} (${count - mistakes_MOST_OF_A_KIND}).` });
    }
    return problems;
}
function setKey(ids) {
    return ids.length < 2 ? (ids[0] ?? '') : [...new Set(ids)].sort().join('\n');
}
function append(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
/** Such a test passes exactly when its `verifies` hold. */
function onlyVerifies(test) {
    return test.partiallyVerifies.length + test.requires.length + test.requiresAny.length === 0;
}
function* standIns({ tests }) {
    const groups = new Map();
    tests.forEach((test, index) => {
        if (test.verifies.length > 0)
            append(groups, `${test.platform ?? ''}\n${setKey(test.verifies)}`, index);
    });
    const several = [...groups.values()].filter((group) => group.length > 1);
    for (const group of several.sort((a, b) => b.length - a.length)) {
        // Only a test without further conditions follows from the others, and none follows that always runs.
        if (!group.some((index) => onlyVerifies(tests[index]) && !tests[index].alwaysRun))
            continue;
        const { verifies, platform } = tests[group[0]];
        const ids = (0,errors/* showAll */.Ps)(group.map((index) => tests[index].id));
        const where = platform === undefined ? '' : ` on ${(0,errors/* show */.WU)(platform)}`;
        yield {
            path: ['tests', group[1], 'verifies'],
            message: `Tests ${ids} each verify ${(0,errors/* showAll */.Ps)([...new Set(verifies)])}${where}, so they stand in for each other: one pass can skip the rest. If each checks only a part, use "partiallyVerifies".`,
        };
    }
}
function* doubleLinks({ tests }) {
    for (const [index, { id, verifies, partiallyVerifies }] of tests.entries()) {
        if (verifies.length === 0 || partiallyVerifies.length === 0)
            continue;
        const whole = new Set(verifies);
        const both = partiallyVerifies.filter((requirement) => whole.has(requirement));
        if (both.length === 0)
            continue;
        yield {
            path: ['tests', index, 'partiallyVerifies'],
            message: `Test ${(0,errors/* show */.WU)(id)} has ${(0,errors/* showAll */.Ps)(both)} under both "verifies" and "partiallyVerifies", and its pass counts as full proof. Keep the one that is true.`,
        };
    }
}
/**
 * A broad test that replaces narrow ones is what the planner is for. It is suspect only when it is the quicker by far,
 * since it can then hardly check all that they do.
 */
function* hastyProofs({ requirements, tests }) {
    const keyOf = ({ platform }, requirement) => `${platform ?? ''}\n${requirement}`;
    const slower = (a, b) => ((b?.seconds ?? 0) > (a?.seconds ?? 0) ? b : a);
    const partial = new Map();
    const single = new Map();
    for (const test of tests) {
        const links = test.verifies.length + test.partiallyVerifies.length + test.requires.length + test.requiresAny.length;
        const requirement = test.verifies[0] ?? test.partiallyVerifies[0];
        if (links !== 1 || requirement === undefined || test.alwaysRun)
            continue;
        const key = keyOf(test, requirement);
        single.set(key, slower(single.get(key), test));
        if (test.verifies.length === 0)
            partial.set(key, slower(partial.get(key), test));
    }
    const refinements = new Map(requirements.filter((r) => r.requires.length > 0).map((r) => [r.id, r.requires]));
    const slowest = new Map();
    for (const [index, test] of tests.entries()) {
        if (test.seconds === undefined)
            continue;
        for (const [at, requirement] of test.verifies.entries()) {
            const key = keyOf(test, requirement);
            if (!slowest.has(key)) {
                const parts = (refinements.get(requirement) ?? []).map((id) => single.get(keyOf(test, id)));
                slowest.set(key, parts.reduce(slower, partial.get(key)));
            }
            const part = slowest.get(key);
            if (!part || part.seconds < Math.max(test.seconds, 1) * SUSPECT_SPEED)
                continue;
            const what = part.verifies[0] ?? part.partiallyVerifies[0];
            const share = what === requirement ? 'a part of it' : `${(0,errors/* show */.WU)(what)}, which it requires`;
            yield {
                path: ['tests', index, 'verifies', at],
                message: `Test ${(0,errors/* show */.WU)(test.id)} verifies all of ${(0,errors/* show */.WU)(requirement)} in ${test.seconds} s, so its pass skips ${(0,errors/* show */.WU)(part.id)}, which takes ${part.seconds} s for ${share}. Unless it catches all that the slower test does, use "partiallyVerifies".`,
            };
            break;
        }
    }
}
function* catchAlls({ tests }) {
    if (tests.length < 2)
        return;
    for (const [index, { id, match }] of tests.entries()) {
        const at = match.findIndex((pattern) => Object.values(pattern).every((value) => /^\*+$/.test(value)));
        if (at < 0)
            continue;
        yield {
            path: ['tests', index, 'match', at],
            message: `The "match" of test ${(0,errors/* show */.WU)(id)} is only "*", so the test stands for every case, new ones included. Narrow the pattern.`,
        };
    }
}
function* mistakes_cycles({ requirements, tests }) {
    for (const [list, entries] of [
        ['tests', tests],
        ['requirements', requirements],
    ]) {
        // Only an entry that requires something can lie on a cycle.
        const numbers = new Map();
        entries.forEach(({ id, requires }, index) => requires.length > 0 && numbers.set(id, index));
        if (numbers.size < 2)
            continue;
        const successors = entries.map(({ requires }) => requires.flatMap((id) => numbers.get(id) ?? []));
        const effect = list === 'tests' ? 'one result decides them all' : 'they hold or fail together';
        for (const cycle of (0,cycles/* cyclesOf */.J)(successors)) {
            yield {
                path: [list, cycle[0], 'requires'],
                message: `The ${list} ${(0,errors/* showAll */.Ps)(cycle.map((index) => entries[index].id))} require each other in a cycle, so ${effect}. Unless they are equivalent, remove a link.`,
            };
        }
    }
}
function* emptyLinks({ requirements, tests, rules }) {
    for (const [list, entries] of [
        ['requirements', requirements],
        ['tests', tests],
    ]) {
        for (const [index, { id, requires, requiresAny }] of entries.entries()) {
            const key = requires.includes(id) ? 'requires' : requiresAny.some((ids) => ids.includes(id)) && 'requiresAny';
            if (!key)
                continue;
            yield {
                path: [list, index, key],
                message: `${(0,errors/* show */.WU)(id)} names itself in "${key}", which says nothing. Name the id that was meant.`,
            };
        }
    }
    for (const [index, rule] of rules.entries()) {
        const premises = new Set(rule.if);
        const both = rule.thenAny.find((id) => premises.has(id));
        if (both === undefined)
            continue;
        yield {
            path: ['rules', index, 'thenAny'],
            message: `Rule number ${index + 1} has ${(0,errors/* show */.WU)(both)} under both "if" and "thenAny", so it says nothing. Remove it from one.`,
        };
    }
}
/** A hierarchy may stop at any level, so only a child that neither depends nor is depended on stands out. */
function* idleTypes({ requirements }, hierarchy) {
    const targets = new Set();
    for (const ids of new Set([...hierarchy.values()].map(({ to }) => to)))
        for (const id of ids)
            targets.add(id);
    for (const [index, { id, type, parent }] of requirements.entries()) {
        if (type === undefined || hierarchy.has(index) || targets.has(id))
            continue;
        if (type === 'VF' && parent === undefined)
            continue;
        const steps = Object.entries(spec_hierarchy/* HIERARCHY */._).flatMap(([from, step]) => step && (from === type || step.on === type) ? `${from} requires ${step.on} as a ${step.among.join(' or ')}` : []);
        const place = parent === undefined ? 'without a parent' : `under ${(0,errors/* show */.WU)(parent)}`;
        yield {
            path: ['requirements', index, 'type'],
            message: `Requirement ${(0,errors/* show */.WU)(id)} has the type ${type}, which makes no dependency ${place}: ${steps.join(', and ')}. Check its "type" and "parent".`,
        };
    }
}
/** One that has links of its own, or a place in a hierarchy, is part of the model even if no test names it yet. */
function* unusedRequirements({ requirements, tests, rules }) {
    const bare = new Map();
    requirements.forEach(({ id, type, parent, requires, requiresAny }, index) => {
        const placed = type !== undefined && parent !== undefined;
        if (!placed && requires.length + requiresAny.length === 0)
            bare.set(id, index);
    });
    const use = (ids) => ids.forEach((id) => bare.delete(id));
    for (const { parent, requires, requiresAny } of requirements) {
        if (parent !== undefined)
            bare.delete(parent);
        [requires].concat(requiresAny).forEach(use);
    }
    for (const test of tests)
        [test.verifies, test.partiallyVerifies, test.requires].concat(test.requiresAny).forEach(use);
    for (const rule of rules)
        [rule.if, rule.thenAny].forEach(use);
    if (bare.size === 0)
        return;
    const [subject, them] = bare.size === 1 ? ['requirement', 'it'] : ['requirements', 'them'];
    yield {
        path: ['requirements', bare.values().next().value],
        message: `No test or link names the ${subject} ${(0,errors/* showAll */.Ps)([...bare.keys()])}. Link ${them} to a test, or remove ${them}.`,
    };
}
function* freePreparations({ preparations }) {
    const free = preparations.filter(({ seconds }) => seconds === 0);
    if (free.length === 0)
        return;
    yield {
        path: ['preparations', preparations.indexOf(free[0])],
        message: `A plan takes ${(0,errors/* showAll */.Ps)(free.map(({ id }) => id))} to cost no time. Give each preparation its "seconds".`,
    };
}
function* missingTests({ tests }) {
    if (tests.length > 0)
        return;
    yield {
        path: ['tests'],
        message: 'The spec names no test, so nothing can be skipped. "testplan init" lists the tests of a report.',
    };
}

// EXTERNAL MODULE: ./src/render/text/links.ts
var text_links = __webpack_require__(62019);
// EXTERNAL MODULE: ./src/settings/row.ts + 1 modules
var row = __webpack_require__(90666);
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

;// CONCATENATED MODULE: ./src/action/inputs.ts







const workspace = () => process.env.GITHUB_WORKSPACE ?? process.cwd();
const inputReader = () => new row/* Reader */.mP({
    texts: ({ name, keepsLines }) => (keepsLines ? [core.getInput(name)] : core.getMultilineInput(name)).filter(Boolean),
    label: ({ name }) => `The input "${name}"`,
});
/** Never throws, so that the comment can say what is wrong with the other inputs. */
const isCommentWanted = () => inputReader().read({ comment: table/* ACTION_ONLY */.CF.comment }).comment;
function readInputs() {
    const reader = inputReader();
    const given = reader.read(table/* ACTION_ONLY */.CF);
    const { command = '', history, historyKey = '', reportLater, workingDirectory } = given;
    const mode = given.mode ?? (command ? 'run' : 'plan');
    const cwd = (0,external_node_path_.resolve)(workspace(), workingDirectory);
    if (!(0,external_node_fs_.existsSync)(cwd) || !(0,external_node_fs_.statSync)(cwd).isDirectory()) {
        reader.refuse(table/* ACTION_ONLY */.CF.workingDirectory, `is ${JSON.stringify(workingDirectory)}, which is no folder. Check the repository out first.`);
    }
    if (inputReader().read(table/* SETTINGS */.yy).runner === 'manual') {
        reader.refuse(table/* SETTINGS */.yy.runner, 'is "manual", but nobody can type results into a workflow. Use mode "plan", have the file "csv-file" filled in, and give it to mode "report" as "results".');
    }
    else if (mode === 'run' && !command) {
        reader.refuse(table/* ACTION_ONLY */.CF.command, 'is missing. Mode "run" needs the command that runs the tests.');
    }
    if (mode !== 'run' && command)
        reader.refuse(table/* ACTION_ONLY */.CF.command, `is set, but mode "${mode}" runs no tests. Leave out one of the two.`);
    if (mode === 'run' && !reader.isGiven(table/* SETTINGS */.yy.runner)) {
        const runners = Object.keys(registry/* RUNNER_WORDS */.B).filter((name) => name !== 'manual');
        reader.refuse(table/* SETTINGS */.yy.runner, `is missing. Mode "run" needs one of: ${runners.join(', ')}.`);
    }
    if (mode !== 'audit' && reader.isGiven(table/* SETTINGS */.yy.faults))
        reader.refuse(table/* SETTINGS */.yy.faults, `is set, but mode "${mode}" does not read it. Set "mode: audit".`);
    return { mode, command, history, historyKey, reportLater, settings: readSettings(reader, cwd) };
}

;// CONCATENATED MODULE: ./src/action/annotations.ts







/** GitHub keeps ten of a level for each step, and failing the step takes one. Further ones go to the log alone. */
const MOST_ANNOTATIONS = 9;
class Annotations {
    /** What the paths in problems are relative to. */
    cwd = workspace();
    counts = { error: 0, warning: 0 };
    add(level, problem) {
        const text = (0,log_text/* logText */.k)((0,input_problem/* describeProblem */.B)(problem));
        if (++this.counts[level] > MOST_ANNOTATIONS)
            return core.info(`${level}: ${text}`);
        const path = problem.file === undefined ? '..' : (0,external_node_path_.relative)(workspace(), (0,external_node_path_.resolve)(this.cwd, problem.file));
        const isInside = !path.startsWith('..') && !(0,external_node_path_.isAbsolute)(path);
        core[level](text, isInside ? { file: path.replaceAll('\\', '/'), startLine: problem.line } : {});
    }
    /** Marks the links that clash, and what else makes the verdict negative. */
    addBlockers(summary) {
        const { plan, spec, verdict } = summary;
        for (const { tests, links } of plan.contradictions.slice(0, MOST_ANNOTATIONS)) {
            const names = tests.slice(0, MOST_ANNOTATIONS).map((id) => JSON.stringify(id));
            for (const link of links.slice(0, MOST_ANNOTATIONS)) {
                const message = `the results of ${names.join(', ')} contradict the spec. One of the links that clash: ${(0,text_links/* describeLink */.E)(link)}.`;
                this.add(summary.mode === 'plan' ? 'warning' : 'error', {
                    file: link.file ?? spec.file,
                    line: link.line,
                    message,
                });
            }
        }
        if (!verdict)
            return;
        for (const { message } of verdict.faults.slice(0, MOST_ANNOTATIONS))
            this.add('error', { message });
        const causes = summary.rootCauses.map(({ id, tookDown }) => ({
            id,
            message: `failed${tookDown.length > 0 ? ` and took down ${tookDown.length} more` : ''}.`,
        }));
        const blocked = plan.executed
            .filter((test) => test.blocked)
            .map(({ id }) => ({ id, message: `fails the build. ${summary.gaps.get(id)}` }));
        const undecided = verdict.undecided.map((id) => ({ id, message: `is undecided. ${summary.gaps.get(id)}` }));
        for (const problem of placed(summary, [...causes, ...blocked, ...undecided]))
            this.add('error', problem);
    }
}

// EXTERNAL MODULE: ./src/action/comment.ts + 6 modules
var comment = __webpack_require__(66618);
;// CONCATENATED MODULE: ./src/github/history-cache.ts





/** The path is part of an entry's identity, so it is the same on every machine. */
const STAGED = '.testplan-history';
const SECONDS = 20;
const readable = (text) => text.replace(/[^\w.]+/g, '_').slice(0, 80);
/** Entries are found by prefix. The digest comes first and has one length, so no key's prefix starts another's. */
const prefixOf = (key) => `testplan-history-${(0,external_node_crypto_.createHash)('sha256').update(key).digest('hex').slice(0, 32)}-`;
/** An entry cannot be replaced, and the jobs of a matrix share their run, attempt and name. */
function freshKey(key) {
    const { GITHUB_RUN_ID: run = '', GITHUB_RUN_ATTEMPT: attempt = '', GITHUB_JOB: job = '' } = process.env;
    return prefixOf(key) + [key, run, attempt, job, (0,external_node_crypto_.randomUUID)()].map(readable).join('-');
}
/**
 * The toolkit compresses with zstd on a machine that has it, and with gzip on others, and each finds only entries of its
 * own kind. It has no setting for this. A `zstd` that prints no version, first on the PATH, makes it choose gzip.
 */
async function withGzip(use) {
    const { PATH: path = '', PROGRAMFILES: programs } = process.env;
    const tools = (0,external_node_path_.resolve)('tools');
    (0,external_node_fs_.mkdirSync)(tools);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(tools, 'zstd'), '#!/bin/sh\n', { mode: 0o755 });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(tools, 'zstd.cmd'), '@exit /b 0\r\n');
    // On Windows the toolkit takes Git's tar, which looks for gzip on the PATH.
    const besideTar = programs ? [(0,external_node_path_.join)(programs, 'Git', 'usr', 'bin')] : [];
    process.env.PATH = [tools, path, ...besideTar].join(external_node_path_.delimiter);
    return use().finally(() => (process.env.PATH = path));
}
/**
 * The toolkit finds files from the current folder and archives them relative to GITHUB_WORKSPACE. With both at an
 * empty folder, the entry depends on no folder of the job, and the checkout is left alone.
 */
async function inStagingFolder(seconds, use) {
    if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL)
        throw new Error('this runner has no cache');
    const cache = await __webpack_require__.e(/* import() */ 691).then(__webpack_require__.bind(__webpack_require__, 61691));
    if (!cache.isFeatureAvailable())
        throw new Error('this runner has no cache');
    const { GITHUB_WORKSPACE: workspace, RUNNER_TEMP: temporary, PATH: path = '' } = process.env;
    const cwd = process.cwd();
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(temporary || (0,external_node_os_.tmpdir)(), 'testplan-cache-'));
    let timer;
    let isAwaited = true;
    try {
        process.chdir(folder);
        process.env.GITHUB_WORKSPACE = process.cwd();
        const late = new Promise((_, fail) => {
            timer = setTimeout(() => fail(new Error(`no answer within ${seconds} s`)), seconds * 1000);
        });
        return await Promise.race([use(cache, () => isAwaited), late]);
    }
    finally {
        isAwaited = false;
        clearTimeout(timer);
        process.chdir(cwd);
        process.env.PATH = path;
        if (workspace === undefined)
            delete process.env.GITHUB_WORKSPACE;
        else
            process.env.GITHUB_WORKSPACE = workspace;
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}
const causeOf = (error) => (error instanceof Error ? error.message : String(error));
/** The newest history of this branch, else of a pull request's base branch, else of the default branch. */
async function restoreHistory({ key, warn, seconds = SECONDS }) {
    try {
        const prefix = prefixOf(key);
        const content = await inStagingFolder(seconds, async (cache, isAwaited) => {
            const restore = () => cache.restoreCache([STAGED], prefix, [prefix], {}, true);
            // Earlier versions of the Action saved with zstd where they could.
            const found = (await withGzip(restore)) ?? (isAwaited() && (await restore()));
            return found ? (0,external_node_fs_.readFileSync)(STAGED) : undefined;
        });
        if (content)
            return content;
        // The toolkit answers a miss and a failure alike, and logs the failure itself.
        warn('The Actions cache gave no history, so this build has no earlier results to plan with. That is normal for a ' +
            'first build. If it lasts, run the workflow on pushes to the default branch too.');
    }
    catch (error) {
        warn(`History was not restored from the Actions cache (${causeOf(error)}), so this build has no earlier results to ` +
            'plan with. If it lasts, pass an earlier report as "previous", or set "history: none".');
    }
    return undefined;
}
async function saveHistory(options) {
    const { key, content, warn, seconds = SECONDS + Math.floor(content.length / 2 ** 20) } = options;
    // A job that may only read the cache is meant to leave nothing behind.
    if (/^\s*(read|none)\s*$/i.test(process.env.ACTIONS_CACHE_MODE ?? ''))
        return;
    try {
        const id = await inStagingFolder(seconds, (cache) => {
            (0,write_whole/* writeWhole */.f)(STAGED, content);
            return withGzip(() => cache.saveCache([STAGED], freshKey(key), {}, true));
        });
        if (id === -1)
            throw new Error('the log above has the reason');
    }
    catch (error) {
        warn(`History was not saved to the Actions cache (${causeOf(error)}), so the next build plans without this one's ` +
            'results. If it lasts, keep the output "history-file" yourself and pass it as "previous", or set "history: none".');
    }
}

;// CONCATENATED MODULE: ./src/action/history.ts







const usesCache = ({ history, settings }) => history === 'cache' && settings.previous.length === 0;
function keyOf({ historyKey, settings }) {
    const spec = (0,external_node_path_.relative)(workspace(), (0,external_node_path_.resolve)(settings.cwd, settings.spec)).replaceAll('\\', '/');
    return [historyKey, spec, settings.platform ?? ''].join('\n');
}
/** The settings with the cached history as `previous`. All steps and shards of one build plan from the same copy. */
async function withHistory(inputs, warn) {
    const { settings } = inputs;
    if (!usesCache(inputs))
        return settings;
    const copy = (0,external_node_path_.join)(settings.out, 'previous.xml');
    const path = (0,external_node_path_.resolve)(settings.cwd, copy);
    if (!isUnderWay(settings, (0,identify/* identify */.ls)(process.env, settings.cwd, settings.spec))) {
        const history = await restoreHistory({ key: keyOf(inputs), warn });
        if (history)
            (0,write_whole/* writeWhole */.f)(path, history);
        else
            (0,write_whole/* remove */.T)(path);
    }
    return (0,external_node_fs_.existsSync)(path) ? { ...settings, previous: [copy] } : settings;
}
/** A shard knows only its share, so the job that closes the build saves. */
async function history_keepHistory(inputs, { files }, warn) {
    if (!usesCache(inputs) || inputs.mode === 'plan' || inputs.settings.shard !== undefined)
        return;
    await saveHistory({ key: keyOf(inputs), content: (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(inputs.settings.cwd, files.history)), warn });
}

// EXTERNAL MODULE: ./src/action/outputs.ts
var outputs = __webpack_require__(18948);
// EXTERNAL MODULE: ./src/action/post.ts
var post = __webpack_require__(27718);
;// CONCATENATED MODULE: ./src/action/step-environment.ts
/** GitHub's runner gives these to actions alone. `GITHUB_STATE` is the file that our post step trusts. */
const FOR_ACTIONS_ONLY = /^(ACTIONS_(RUNTIME_(TOKEN|URL)|CACHE_(URL|MODE|SERVICE_V2)|RESULTS_URL)|GITHUB_STATE)$/i;
/** No shell can set a name with a hyphen. It is a misspelt input of ours, such as `github-token`. */
const MISSPELT_INPUT = /^INPUT_.*-/i;
/** `inputs` are the names in action.yml. The user's own variables stay, also `INPUT_VOLTAGE` and `STATE_DIR`. */
function stepEnvironment(inputs, env = process.env) {
    const ours = new Set(inputs.map((name) => `INPUT_${name.toUpperCase()}`));
    const isOurs = (name) => ours.has(name) || MISSPELT_INPUT.test(name) || FOR_ACTIONS_ONLY.test(name);
    return Object.fromEntries(Object.entries(env).filter(([name]) => !isOurs(name)));
}

;// CONCATENATED MODULE: ./src/action/main.ts
// This folder is the Action: it reads the inputs, calls a command, and gives GitHub the outputs, annotations and comment.




















const MOST_MISTAKES = 5;
async function main() {
    (0,post/* markStarted */.Fm)();
    const annotations = new Annotations();
    const warn = (message) => annotations.add('warning', { message });
    const wantsComment = isCommentWanted();
    try {
        const inputs = readInputs();
        annotations.cwd = inputs.settings.cwd;
        if (inputs.settings.shell)
            readShell(inputs.settings.shell);
        const host = {
            env: stepEnvironment(Object.keys({ ...table/* SETTINGS */.yy, ...table/* ACTION_ONLY */.CF })),
            log: (line) => core.info((0,log_text/* logText */.k)(line)),
            warn: (problem) => annotations.add('warning', problem),
        };
        if (inputs.mode === 'audit' && inputs.settings.faults.length > 0) {
            await (await __webpack_require__.e(/* import() */ 200).then(__webpack_require__.bind(__webpack_require__, 72200))).auditFaultsStep(inputs.settings, host, annotations, wantsComment);
        }
        else {
            const settings = await withHistory(inputs, warn);
            const result = await perform(inputs, settings, host);
            tell(result, inputs, annotations);
            await history_keepHistory(inputs, result, warn);
            if (wantsComment)
                await (0,comment/* commentOn */.J)(result, settings, warn).catch((error) => warn(`The comment was not written: ${error}`));
        }
    }
    catch (error) {
        core.setOutput('verdict', 'fail');
        process.exitCode = core.ExitCode.Failure;
        const bug = `The planner has hit a bug of its own. Please report it, and run all tests meanwhile. ${error}`;
        const problems = error instanceof input_problem/* InputError */.d ? error.problems : [{ message: bug }];
        if (!(error instanceof input_problem/* InputError */.d))
            for (const line of `${error.stack}`.split('\n'))
                core.info((0,log_text/* logText */.k)(line));
        for (const problem of problems)
            annotations.add('error', problem);
        (0,outputs/* writeSummary */.S)(renderProblems(problems));
        if (wantsComment)
            await (0,comment/* postComment */.G)(renderProblems(problems), warn);
    }
    return Number(process.exitCode ?? 0);
}
function perform({ mode, command }, settings, host) {
    return mode === 'run'
        ? run(settings, host, { script: command, shell: settings.shell }, 1)
        : { plan: plan, report: report, audit: audit }[mode](settings, host);
}
function tell(result, { mode, settings, reportLater }, annotations) {
    const { summary } = result;
    if (summary.verdict)
        (0,post/* markReported */.Nh)(settings, summary.platform);
    const reportsElsewhere = reportLater || settings.shards !== undefined;
    const { deferred, postponed = [] } = summary.plan;
    const due = summary.knowsOfFailure
        ? 'failure'
        : deferred.length > 0
            ? 'deferral'
            : postponed.length > 0
                ? 'postponing'
                : undefined;
    if (mode === 'plan' && due && !reportsElsewhere)
        (0,post/* awaitReport */.vU)(settings, due, summary.platform);
    (0,outputs/* setOutputs */.n)(result, settings.cwd);
    (0,outputs/* writeSummary */.S)(result.markdown);
    core.info((0,terminal/* renderTerminal */.b)(summary, { colour: true }));
    annotations.addBlockers(summary);
    const mistakes = mode === 'report' || settings.shard !== undefined ? [] : likelyMistakes(summary.spec).slice(0, MOST_MISTAKES);
    for (const problem of [...warningsOnTests(summary), ...mistakes])
        annotations.add('warning', problem);
    if (result.isNegative)
        core.setFailed(mode === 'audit' ? 'The results contradict the spec.' : 'The verdict is "fail". The job summary says why.');
}


/***/ }),

/***/ 18948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ writeSummary),
/* harmony export */   n: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _plan_planner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40724);




const MOST_SUMMARY_BYTES = 1024 * 1024;
function setOutputs({ summary, files, nextStep, isNegative }, cwd) {
    const { mode, plan, audit } = summary;
    const isPlan = mode === 'plan';
    const hasTests = nextStep?.hasTests ?? false;
    const waiting = isPlan ? plan.deferred : [];
    const outputs = {
        'has-tests': hasTests,
        done: isPlan ? !hasTests : plan.done,
        'run-count': isPlan ? plan.run.length : plan.executed.length,
        'skip-count': audit ? audit.wouldSkip.length : waiting.length + plan.inferred.length,
        'seconds-saved': audit
            ? audit.seconds.saved
            : (0,_plan_planner_js__WEBPACK_IMPORTED_MODULE_3__/* .roundSeconds */ .UR)(plan.seconds.inferred + (isPlan ? plan.seconds.deferred : 0)),
        'run-file': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.run),
        'skip-file': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.skip),
        'plan-file': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.plan),
        'report-file': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.page),
        'csv-file': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.table),
        'history-file': isPlan ? '' : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.history),
        'results-file': summary.verdict ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, files.results) : '',
        verdict: isPlan ? '' : isNegative ? 'fail' : 'pass',
        matrix: JSON.stringify(nextStep?.matrix ?? { include: [{ shard: 1 }] }),
        args: nextStep?.args ?? '',
    };
    for (const [name, value] of Object.entries(outputs))
        _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput(name, value);
    for (const [name, value] of Object.entries(nextStep?.env ?? {}))
        _actions_core__WEBPACK_IMPORTED_MODULE_2__.exportVariable(name, value);
}
/** Puts our summary before what the test command wrote, and leaves that out if GitHub would drop both for their size. */
function writeSummary(summary) {
    const path = process.env.GITHUB_STEP_SUMMARY;
    if (!path)
        return;
    const both = `${summary}\n${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : ''}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, Buffer.byteLength(both) <= MOST_SUMMARY_BYTES ? both : summary);
}


/***/ }),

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

/***/ 58771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  no: () => (/* binding */ assess),
  xr: () => (/* binding */ buildsInferred),
  hW: () => (/* binding */ premiseOf),
  Qo: () => (/* binding */ previousCosts),
  TM: () => (/* binding */ secondsOf),
  nh: () => (/* binding */ testsOfSitting)
});

// UNUSED EXPORTS: testStates

// EXTERNAL MODULE: ./src/plan/costs.ts
var costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/planner.ts + 3 modules
var planner = __webpack_require__(40724);
// EXTERNAL MODULE: ./src/spec/spec.ts
var spec = __webpack_require__(81552);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(83520);
// EXTERNAL MODULE: ./src/junit/match.ts
var match = __webpack_require__(91197);
// EXTERNAL MODULE: ./src/junit/merge.ts
var merge = __webpack_require__(6896);
// EXTERNAL MODULE: ./src/build/origin.ts
var origin = __webpack_require__(42184);
// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(89821);
// EXTERNAL MODULE: ./src/build/wholeness.ts
var wholeness = __webpack_require__(7504);
;// CONCATENATED MODULE: ./src/build/evidence.ts
// Gathers what a build has seen of each test, and puts it to the rules of origin and wholeness. It decides nothing itself.







const NONE = [];
function gatherEvidence(build) {
    const { project, job, ledger } = build;
    const { spec, history } = project;
    const sources = [...ledger.reports.map((entry) => sourceOf(build, entry)), ...givenResults(build)];
    const cases = (0,merge/* mergeCases */.o)(sources, spec.tests.length);
    const namesakes = (0,build_project/* findNamesakes */.Wv)(spec, cases);
    if (namesakes.size > 0)
        throw new problem/* InputError */.d([...namesakes.values()]);
    const notes = ledger.reports.flatMap(({ note, failuresOnly }) => (note && !failuresOnly ? note : []));
    const askedIn = new Int32Array(spec.tests.length);
    const unfiltered = new Set(notes.flatMap((note) => (0,build_project/* testsNamed */.hD)(project, note.unfiltered)));
    ledger.rounds.forEach(({ tests, by, isSettled }, at) => {
        for (const test of (0,build_project/* testsNamed */.hD)(project, tests)) {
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
    const findings = spec.tests.map((entry, test) => (0,wholeness/* findingOf */.h)({
        cases: cases.of[test]?.filter((one) => !one.standIn) ?? NONE,
        standIn: cases.of[test]?.find((one) => one.standIn),
        elsewhere: cases.elsewhere.get(test),
        known: history.cases.of[test]?.filter((one) => !one.standIn) ?? NONE,
        matching: entry.match.length === 0 ? 'id' : (0,match/* isOpenEnded */.VL)(entry) ? 'openEnded' : 'names',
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
    const cases = (0,origin/* countedCases */.IG)(entry, build.ledger, build.project);
    const isOurs = hash === undefined;
    const collected = report.collected && new Set(cases.map(known_case/* homeOf */.lt));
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
            ...(0,known_case/* standIn */.us)(id, test ?? 0, result === 'pass' ? 'pass' : 'fail'),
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
            for (const test of (0,build_project/* testsNamed */.hD)(project, note[remark] ?? NONE)) {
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
    const shardOf = new Map(shares.flatMap(({ tests }, shard) => (0,build_project/* testsNamed */.hD)(project, tests).map((test) => [test, shard])));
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

// EXTERNAL MODULE: ./src/build/shards.ts + 1 modules
var shards = __webpack_require__(37303);
;// CONCATENATED MODULE: ./src/build/build.ts






/** The rule of inference. */
function premiseOf({ result, gap }) {
    return result === 'flaky' || (result && gap) ? 'inconclusive' : result;
}
async function assess(build, choices = {}, evidence = gatherEvidence(build)) {
    const { project, job } = build;
    const costs = previousCosts(project);
    const { objective, defer, infer, revise } = job;
    const tests = testStates(build, evidence, costs);
    const input = { tests, objective, defer, infer, revise, prepared: preparedIn(build, evidence), ...choices };
    return { evidence, costs, solved: await (0,planner/* makePlan */.Cs)(project.encoding, input, project.effort) };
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
const previousCosts = ({ spec, history }) => (0,costs/* costsOf */.AR)(spec, (test) => secondsOf(history.cases.of[test]));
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
    const scope = (0,shards/* scopeOfShard */.KZ)(build, (test) => {
        const premise = premiseOf(findings[test]);
        return premise ? premise !== expectationOf(build, test) : askedIn[test] > 0;
    });
    const { project, job, ledger } = build;
    const retaken = new Set([
        ...(0,build_project/* testsNamed */.hD)(project, ledger.retakenIds),
        ...ledger.retakenCases.flatMap(({ path, cases }) => cases.flatMap((one) => project.match(one, path))),
    ]);
    // A run that defers nothing is to run everything, also if it was interrupted.
    const isResumedFullRun = !job.defer && ledger.rounds.some(({ isSettled }) => isSettled);
    return project.spec.tests.map((entry, test) => {
        const isElsewhere = (0,spec/* isForeign */.j)(entry, job.platform) || (scope && !scope.has(test));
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
const testsOfSitting = ({ project, ledger }) => (0,build_project/* testsNamed */.hD)(project, [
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

/***/ 94840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   VW: () => (/* binding */ nextCases),
/* harmony export */   g1: () => (/* binding */ HISTORY_VERSION),
/* harmony export */   wn: () => (/* binding */ writeHistory)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83520);
/* harmony import */ var _junit_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6896);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91554);
/* harmony import */ var _junit_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44103);
/* harmony import */ var _plan_inference_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45912);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81552);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58771);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39215);
/* harmony import */ var _origin_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42184);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89821);
/* harmony import */ var _results_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36337);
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

/***/ 39215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ resolveJob),
/* harmony export */   GV: () => (/* binding */ ownsUnlisted),
/* harmony export */   a_: () => (/* binding */ requireShard),
/* harmony export */   k8: () => (/* binding */ runsOn),
/* harmony export */   p5: () => (/* binding */ platformNamed)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34429);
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

/***/ 83999:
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

/***/ 15854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ runsUnlisted),
/* harmony export */   NX: () => (/* binding */ hasKnownCases),
/* harmony export */   Wm: () => (/* binding */ selectionOf),
/* harmony export */   d9: () => (/* binding */ shardsRanUnlisted),
/* harmony export */   pe: () => (/* binding */ setUpFor),
/* harmony export */   qy: () => (/* binding */ nextRound)
/* harmony export */ });
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91197);
/* harmony import */ var _plan_costs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9249);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58771);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39215);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83999);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89821);
/* harmony import */ var _shards_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37303);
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

/***/ 42184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IG: () => (/* binding */ countedCases),
/* harmony export */   Pq: () => (/* binding */ differenceOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   oj: () => (/* binding */ earlierCases),
/* harmony export */   w4: () => (/* binding */ admit)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83520);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91554);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81552);
/* harmony import */ var _results_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36337);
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

/***/ 89821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U8: () => (/* binding */ openProject),
/* harmony export */   Ud: () => (/* binding */ requireTest),
/* harmony export */   Wv: () => (/* binding */ findNamesakes),
/* harmony export */   hD: () => (/* binding */ testsNamed),
/* harmony export */   sD: () => (/* binding */ withoutReruns)
/* harmony export */ });
/* harmony import */ var _input_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24086);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83520);
/* harmony import */ var _junit_match_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91197);
/* harmony import */ var _logic_encode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65768);
/* harmony import */ var _render_text_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14302);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94840);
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

/***/ 36337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ writeResultsFile),
/* harmony export */   Jo: () => (/* binding */ casesOfBuild),
/* harmony export */   _o: () => (/* binding */ readJobNote),
/* harmony export */   gZ: () => (/* binding */ ranUnlisted)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83520);
/* harmony import */ var _junit_read_cases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91554);
/* harmony import */ var _junit_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44103);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81552);
/* harmony import */ var _next_round_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15854);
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

/***/ 37303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lQ: () => (/* binding */ matrixOf),
  KZ: () => (/* binding */ scopeOfShard),
  Ip: () => (/* binding */ splitIntoShards),
  y2: () => (/* binding */ unlistedSeconds)
});

// EXTERNAL MODULE: ./src/junit/known-case.ts
var known_case = __webpack_require__(83520);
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
var spec = __webpack_require__(81552);
// EXTERNAL MODULE: ./src/build/job.ts
var build_job = __webpack_require__(39215);
// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(89821);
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

/***/ 7504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ missingFrom),
/* harmony export */   h: () => (/* binding */ findingOf)
/* harmony export */ });
/* harmony import */ var _junit_known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83520);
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

/***/ 73342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ progressLog)
/* harmony export */ });
/* harmony import */ var _plan_entailment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45946);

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

/***/ 40562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readLibraryFile),
/* harmony export */   f: () => (/* binding */ readAsset)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
const bundled = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, 'assets');
/** The text of a file that runs outside our process, by its path below `src/`. A bundle has these files in `assets/`. */
function readAsset(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(here), path), 'utf8');
}
/** The text of a library's file that we load ourselves, by its path below `node_modules/`. */
function readLibraryFile(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '..', '..', 'node_modules'), path), 'utf8');
}


/***/ }),

/***/ 5838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ modifiedAt),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   zJ: () => (/* binding */ findReports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const XML_BELOW = '**/*.[xX][mM][lL]';
const WILDCARD = /[*?[\]{}()]/;
/**
 * The files that paths, folders and globs name, sorted. A pattern that starts with `!` takes files away, wherever it
 * stands in the list. Paths below `cwd` are relative to it, and all have forward slashes.
 */
async function findReports(patterns, cwd) {
    const wanted = new Set();
    const unwanted = new Set();
    for (const pattern of patterns) {
        const negated = pattern.startsWith('!') && !statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern));
        const body = negated ? pattern.slice(1) : pattern;
        if (body.trim() === '')
            continue;
        for (const path of await expand(body, cwd, negated))
            (negated ? unwanted : wanted).add((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    }
    // One file under two names would count twice. Its own name is preferred to a link's.
    const byFile = new Map();
    for (const path of [...wanted].sort()) {
        if (unwanted.has(path))
            continue;
        const real = realPathOf(path);
        if (!byFile.has(real) || real === path)
            byFile.set(real, path);
    }
    return [...byFile.values()].map((path) => shown(path, cwd)).sort();
}
async function expand(pattern, cwd, negated) {
    const forward = pattern.replaceAll('\\', '/');
    for (const literal of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, forward)]) {
        const stats = statOf(literal);
        if (stats)
            return stats.isDirectory() ? search([XML_BELOW], literal, false) : [literal];
    }
    // The folders that exist are taken as typed, so that a checkout in `build (2)` or `[main]` does no harm.
    const steps = forward.replace(/\/+$/, '').split('/');
    let base = cwd;
    while (steps.length > 1) {
        const next = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(base, `${steps[0]}/`);
        if (!statOf(next)?.isDirectory())
            break;
        base = next;
        steps.shift();
    }
    const glob = steps.join('/');
    if (!WILDCARD.test(glob))
        return [];
    // A glob may name folders too.
    const globs = [glob, `${glob}/${negated ? '**' : XML_BELOW}`];
    return search(globs, base, glob.includes('node_modules'));
}
async function search(globs, base, withModules) {
    const { glob } = await __webpack_require__.e(/* import() */ 382).then(__webpack_require__.bind(__webpack_require__, 73382));
    const ignore = withModules ? [] : ['**/node_modules/**'];
    // tinyglobby passes over a folder that it cannot list. That may hold a failure, so it is given like a file.
    const unreadable = [];
    const list = (path, options, done) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdir)(path, options, (error, entries) => {
        if (error && error.code !== 'ENOENT' && error.code !== 'ENOTDIR')
            unreadable.push(path);
        done(error, entries);
    });
    const fs = { readdir: list };
    return (await glob(globs, { cwd: base, ignore, absolute: true, dot: true, expandDirectories: false, fs })).concat(unreadable);
}
/** A broken link counts as a file, so that reading it says what is wrong. */
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch {
        return undefined;
    }
}
/** In milliseconds since 1970. */
const modifiedAt = (path, cwd) => statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path))?.mtimeMs ?? 0;
function realPathOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return path;
    }
}
function shown(path, cwd) {
    const below = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path);
    return ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(below) || below.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' ? path : below).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
}


/***/ }),

/***/ 99726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readReportBytes),
/* harmony export */   Jn: () => (/* binding */ passedOver),
/* harmony export */   N1: () => (/* binding */ loadReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71747);
/* harmony import */ var _junit_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54210);




function readReportBytes(path, cwd) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute);
        if (stats.isDirectory()) {
            const message = `is a folder that cannot be listed, and may hold reports. Make it readable, or leave it out with the pattern ${JSON.stringify(`!${path}`)}.`;
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message });
        }
        // A pipe or a device has no size to check, and reading it may never end.
        if (!stats.isFile())
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message: 'is not a file. Name a JUnit XML file.' });
        (0,_junit_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReportSize */ .m)(stats.size, path);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute);
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d)
            throw error;
        const cause = error.code ?? String(error);
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message: `cannot be read (${cause}). Check its path and its permissions.` });
    }
}
/** Nothing, if the file is XML of another kind. */
async function loadReport(path, cwd) {
    return (0,_junit_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseReport */ .M)(readReportBytes(path, cwd), path);
}
/** What to say of XML that is no JUnit report. `failure` is set if it is a test report of another format that shows one. */
async function passedOver(bytes, file) {
    const foreign = (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 39648))).foreignReport(bytes);
    if (!foreign)
        return { warning: { file, message: 'is XML but no JUnit report, and is passed over.' } };
    const { format, failed, remedy } = foreign;
    return {
        warning: { file, message: `is a ${format} report and no JUnit report, and is passed over. ${remedy}` },
        failure: failed ? `${file} is a ${format} report that shows a failure. ${remedy}` : undefined,
    };
}


/***/ }),

/***/ 63699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ loadSpec)
/* harmony export */ });
/* unused harmony export includedFrom */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71747);
/* harmony import */ var _spec_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71594);
/* harmony import */ var _spec_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66858);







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

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hD: () => (/* binding */ ApiError)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
// This folder talks to GitHub: the comment, the spec at a pull request's base, and the history in the cache.
// A failure here is a warning, and never changes a verdict.

const PATIENCE = { requestSeconds: 10, totalSeconds: 30, pauseSeconds: 1 };
const ATTEMPTS = 4;
class ApiError extends Error {
    trouble;
    status;
    waitSeconds;
    constructor(message, trouble, status, waitSeconds) {
        super(message);
        this.trouble = trouble;
        this.status = status;
        this.waitSeconds = waitSeconds;
    }
}
/** The wait that GitHub asks for, or nothing if the answer is not about a rate limit. */
function rateLimitWait(status, headers, message) {
    const after = headers['retry-after'];
    const until = (milliseconds) => Math.max(1, Math.ceil((milliseconds - Date.now()) / 1000) || 60);
    if (after)
        return /^\d+$/.test(after) ? Number(after) : until(Date.parse(after));
    if (status !== 403 && status !== 429)
        return undefined;
    if (headers['x-ratelimit-remaining'] === '0')
        return until(Number(headers['x-ratelimit-reset']) * 1000);
    return status === 429 || /rate limit/i.test(message) ? 60 : undefined;
}
function classify(error) {
    if (error instanceof ApiError)
        return error;
    const { message, response } = error;
    // A proxy may answer with a whole page of HTML.
    const detail = message.replace(/\s+/g, ' ').trim().slice(0, 200);
    if (!response)
        return new ApiError(`GitHub could not be reached (${detail})`, 'fault');
    const { status, headers } = response;
    const wait = rateLimitWait(status, headers, message);
    if (status < 500 && wait !== undefined) {
        return new ApiError(`GitHub's rate limit asks for a wait of ${wait} s`, 'limited', status, wait);
    }
    const answer = `GitHub answered ${status}${detail && ` (${detail})`}`;
    return new ApiError(answer, status >= 500 ? 'fault' : 'refused', status, wait);
}
function readJson(reply) {
    try {
        return JSON.parse(Buffer.from(reply.bytes).toString());
    }
    catch {
        throw new ApiError("GitHub's answer was not JSON", 'fault');
    }
}
/** The REST API at GITHUB_API_URL. */
async function connect(token, patience = PATIENCE) {
    const { GITHUB_API_URL: url, GITHUB_REPOSITORY: repository } = process.env;
    if (!url || !repository)
        throw new Error('GITHUB_API_URL or GITHUB_REPOSITORY is not set, as it is on a runner');
    if (!token)
        throw new ApiError('the input "token" is empty', 'refused', 401);
    const { getOctokit } = await __webpack_require__.e(/* import() */ 157).then(__webpack_require__.bind(__webpack_require__, 50157));
    const octokit = getOctokit(token, { baseUrl: url.replace(/\/+$/, '') });
    const deadline = Date.now() + patience.totalSeconds * 1000;
    return {
        repository: `/repos/${repository}`,
        async send(method, path, { body, accept = 'application/vnd.github+json' } = {}) {
            const signal = AbortSignal.timeout(patience.requestSeconds * 1000);
            try {
                const { status, headers, data } = await octokit.request(`${method} ${path}`, {
                    body,
                    headers: { accept },
                    // Octokit would decode a file as UTF-8, and would take a body that breaks off for an empty one.
                    request: { signal, redirect: 'manual', parseSuccessResponseBody: false },
                });
                const bytes = new Uint8Array(await new Response(data || null).arrayBuffer());
                if (status >= 300)
                    throw new ApiError(`GitHub answered ${status} (a redirect)`, 'refused', status);
                return { bytes, hasNextPage: /rel="next"/.test(headers.link ?? '') };
            }
            catch (error) {
                if (signal.aborted)
                    throw new ApiError(`GitHub did not answer within ${patience.requestSeconds} s`, 'fault');
                throw classify(error);
            }
        },
        async persist(attempt) {
            for (let count = 1;; count++) {
                try {
                    return await attempt();
                }
                catch (error) {
                    if (!(error instanceof ApiError) || error.trouble === 'refused' || count === ATTEMPTS)
                        throw error;
                    const wait = error.waitSeconds ?? patience.pauseSeconds * 2 ** (count - 1);
                    if (Date.now() + (wait + patience.requestSeconds) * 1000 > deadline)
                        throw error;
                    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000);
                }
            }
        },
    };
}
/** The cause of a failure and its remedy. `whenDenied` is the remedy for a token that lacks a right. */
function describeFailure(error, whenDenied) {
    const cause = error instanceof Error ? error.message : String(error);
    if (!(error instanceof ApiError))
        return `${cause}.`;
    if (error.status === 401)
        return `${cause}. Leave "token" at its default, or pass one that is valid.`;
    if (error.trouble === 'refused' && (error.status === 403 || error.status === 404))
        return `${cause}. ${whenDenied}`;
    return `${cause}. The next build tries again; to try sooner, run the job again.`;
}


/***/ }),

/***/ 47318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ COMMENT_LIMIT),
/* harmony export */   X: () => (/* binding */ keepComment)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28943);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52524);



/** Characters left for the body: GitHub takes 65,536, and the marker and the commit need room. */
const COMMENT_LIMIT = 65_536 - 300;
const WORKFLOW_BOT = 'github-actions[bot]';
const MOST_PAGES = 100;
const digest = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 24);
/**
 * A comment's first line. It names the author as well as the key, so a copy in someone else's comment does not fit.
 * That is how an app, whose token cannot ask for its own name, tells its comment from another bot's.
 */
const marker = (key, author) => `<!-- logical-test-planner ${digest(key)} ${digest(author)} -->`;
/** This run and its attempt. GitHub numbers both upwards. */
function thisRun() {
    return [Number(process.env.GITHUB_RUN_ID) || 0, Number(process.env.GITHUB_RUN_ATTEMPT) || 1];
}
/** Follows the marker on its line, and says which run wrote the comment. */
function stamp() {
    const [run, attempt] = thisRun();
    return run > 0 ? `<!-- run ${run} attempt ${attempt} -->` : '';
}
/** Runs end in any order, and an old one can be run again. The comment is to stay with the one that started last. */
function isFromNewerRun(comment) {
    const stamped = /^<!--[^>]*--><!-- run (\d+) attempt (\d+) -->/.exec(comment?.body ?? '');
    const [run, attempt] = thisRun();
    return stamped !== null && run > 0 && (Number(stamped[1]) - run || Number(stamped[2]) - attempt) > 0;
}
function fit(body) {
    if (body.length <= COMMENT_LIMIT)
        return body;
    const note = '\n\nCut short here. The job summary has the rest.';
    return body.slice(0, COMMENT_LIMIT - note.length).replace(/[\uD800-\uDBFF]$/, '') + note;
}
/** The person behind a personal token. GitHub refuses the question to a workflow's token and to an app's. */
async function tokenOwner(api) {
    try {
        const user = await api.persist(async () => (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(await api.send('GET', '/user')));
        return user?.login;
    }
    catch (error) {
        if (error instanceof _api_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && error.trouble === 'refused' && error.status !== 401)
            return undefined;
        throw error;
    }
}
async function findComment(api, thread, fits) {
    for (let page = 1; page <= MOST_PAGES; page++) {
        const reply = await api.persist(() => api.send('GET', `${thread}?per_page=100&page=${page}`));
        const comments = (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(reply);
        if (!Array.isArray(comments))
            throw new _api_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD("GitHub's answer was not a list of comments", 'refused');
        const found = comments.find(fits);
        if (found || !reply.hasNextPage)
            return found;
    }
    throw new Error(`the pull request has more than ${MOST_PAGES} pages of comments. Read the job summary instead`);
}
async function writeComment(api, number, { key, body, log = () => { } }) {
    const thread = `${api.repository}/issues/${number}/comments`;
    const owner = await tokenOwner(api);
    const textBy = (author) => `${marker(key, author)}${stamp()}\n\n${body}`;
    const draft = textBy(owner ?? WORKFLOW_BOT);
    const couldBeUs = ({ user }) => (owner ? user?.login === owner : user?.type === 'Bot');
    const update = async (comment) => {
        const text = textBy(comment.user?.login ?? owner ?? WORKFLOW_BOT);
        if (comment.body?.trimEnd() === text.trimEnd())
            return;
        let tried = false;
        await api.persist(async () => {
            // A newer run may have written while this one waited to repeat its request.
            const current = tried ? await findComment(api, thread, ({ id }) => id === comment.id) : comment;
            tried = true;
            if (isFromNewerRun(current))
                return log('The comment is about a newer run, so this run has left it as it is.');
            await api.send('PATCH', `${api.repository}/issues/comments/${comment.id}`, { body: text });
        });
    };
    const seen = new Set();
    const existing = await findComment(api, thread, (comment) => {
        seen.add(comment.id);
        return couldBeUs(comment) && Boolean(comment.body?.startsWith(marker(key, comment.user?.login ?? '')));
    });
    if (existing) {
        try {
            return await update(existing);
        }
        catch (error) {
            // Someone has just deleted it.
            if (!(error instanceof _api_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && error.status === 404))
                throw error;
        }
    }
    // A post that ended in a fault may have arrived all the same, so each repeat looks for it first.
    const isDraft = (comment) => !seen.has(comment.id) && couldBeUs(comment) && comment.body?.trimEnd() === draft.trimEnd();
    let posted = false;
    const created = await api.persist(async () => {
        const arrived = posted && (await findComment(api, thread, isDraft));
        posted = true;
        return arrived || (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(await api.send('POST', thread, { body: draft }));
    });
    // Only now does an app learn its name, which belongs in the marker.
    if (created.user && created.user.login !== (owner ?? WORKFLOW_BOT))
        await update(created);
}
/** Creates or updates this key's comment on the pull request. Trouble is a warning, never an exception. */
async function keepComment(options) {
    const { token, warn, patience } = options;
    const pullRequest = (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_2__/* .currentPullRequest */ .Y)();
    if (!pullRequest) {
        warn('No comment was written: this event has no pull request. ' +
            "To comment on pull requests only, set comment: ${{ github.event_name == 'pull_request' }}.");
        return;
    }
    // GITHUB_SHA is a trial merge, which the pull request's page does not show.
    const commit = pullRequest.headCommit ?? (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_2__/* .asCommit */ ._)(process.env.GITHUB_SHA);
    const body = fit(options.body) + (commit ? `\n\nThis is about commit ${commit}.` : '');
    try {
        await writeComment(await (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .connect */ .Ng)(token, patience), pullRequest.number, { ...options, body });
    }
    catch (error) {
        const remedy = 'Give the job the permission "pull-requests: write". ' +
            'A pull request from a fork has a read-only token whatever the job asks for: read the job summary there.';
        warn(`The pull request comment was not written: ${(0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .Ic)(error, remedy)}`);
    }
}


/***/ }),

/***/ 52524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ currentPullRequest),
/* harmony export */   _: () => (/* binding */ asCommit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function readEvent() {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(process.env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    }
    catch {
        return undefined;
    }
}
/** A commit's name goes into commands, addresses and Markdown, so nothing else passes for one. */
const asCommit = (value) => typeof value === 'string' && /^\w+$/.test(value) ? value : undefined;
/** The pull request that started this run, if one did. */
function currentPullRequest() {
    const event = readEvent();
    const number = event?.pull_request?.number ?? (event?.issue?.pull_request ? event.issue.number : undefined);
    if (typeof number !== 'number')
        return undefined;
    const { base, head } = event?.pull_request ?? {};
    return { number, baseCommit: asCommit(base?.sha), headCommit: asCommit(head?.sha) };
}


/***/ }),

/***/ 54890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ runUrl)
/* harmony export */ });
/** The page of this workflow run, or of this attempt when it is a re-run. */
function runUrl() {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run } = process.env;
    if (!server || !repository || !run)
        return undefined;
    const attempt = Number(process.env.GITHUB_RUN_ATTEMPT);
    return `${server.replace(/\/+$/, '')}/${repository}/actions/runs/${run}${attempt > 1 ? `/attempts/${attempt}` : ''}`;
}


/***/ }),

/***/ 99220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71747);



const WIDE_MARKS = [
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
const UTF8_MARK = [0xef, 0xbb, 0xbf];
const SAMPLE_BYTES = 1024;
/** Bytes 0x80 to 0x9F. Some versions of Node decode windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Text in these can be valid UTF-8 by chance, so valid UTF-8 does not belie their label. */
const MULTI_BYTE = new Set(['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis']);
/** Windows' numbers for code pages, which Java and Python write as `MS932` or `cp936`. */
const CODE_PAGES = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };
/**
 * The text of a file, without byte-order mark. `declared` is the label that the file gives itself. The bytes outrank
 * it, because a label survives when an editor or a shell saves the file in another encoding.
 */
function decodeText(bytes, file, declared) {
    const buffer = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const wide = WIDE_MARKS.find(([, mark]) => startsWith(buffer, mark))?.[0] ?? unmarkedWideEncoding(buffer);
    const decoded = wide ? { text: decodeWide(buffer, wide, file) } : decodeNarrow(buffer, declared);
    return { ...decoded, text: decoded.text.replace(/^\uFEFF+/, '') };
}
function startsWith(bytes, mark) {
    return mark.every((byte, index) => bytes[index] === byte);
}
/** Markup and separators are ASCII, so wide text has zero bytes at regular places, and other text has next to none. */
function unmarkedWideEncoding(bytes) {
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    const zeros = [0, 0, 0, 0];
    sample.forEach((byte, index) => (zeros[index % 4] += Number(byte === 0)));
    const quads = Math.floor(sample.length / 4);
    if (quads > 0 && zeros[3] >= quads && zeros[2] > quads * 0.9 && zeros[0] < quads / 2)
        return 'utf-32le';
    if (quads > 0 && zeros[0] >= quads && zeros[1] > quads * 0.9 && zeros[3] < quads / 2)
        return 'utf-32be';
    const [even, odd] = [zeros[0] + zeros[2], zeros[1] + zeros[3]];
    if (Math.max(even, odd) < sample.length / 20)
        return undefined;
    if (odd > even * 4)
        return 'utf-16le';
    return even > odd * 4 ? 'utf-16be' : undefined;
}
function decodeWide(bytes, encoding, file) {
    if (encoding === 'utf-16le' || encoding === 'utf-16be') {
        const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
        const text = (encoding === 'utf-16le' ? whole : node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.from(whole).swap16()).toString('utf16le');
        return whole.length < bytes.length ? `${text}\uFFFD` : text;
    }
    const damaged = new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, message: 'starts as UTF-32 text but is damaged. Save it again as UTF-8.' });
    if (bytes.length % 4 !== 0)
        throw damaged;
    const units = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.alloc(bytes.length);
    let end = 0;
    for (let at = 0; at < bytes.length; at += 4) {
        const point = encoding === 'utf-32le' ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
        if (point > 0x10ffff)
            throw damaged;
        if (point > 0xffff)
            end += units.write(String.fromCodePoint(point), end, 'utf16le');
        else
            end = units.writeUInt16LE(point, end);
    }
    return units.toString('utf16le', 0, end);
}
function decodeNarrow(bytes, declared) {
    const marked = startsWith(bytes, UTF8_MARK);
    const body = marked ? bytes.subarray(UTF8_MARK.length) : bytes;
    const legacy = marked || declared === undefined ? undefined : legacyEncoding(declared);
    if (legacy !== undefined && MULTI_BYTE.has(legacy)) {
        const text = new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(legacy).decode(body);
        if (!text.includes('\uFFFD') || !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return { text };
    }
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
        return { text: body.toString('utf8') };
    if (legacy === 'windows-1252')
        return { text: decodeWindows1252(body) };
    if (legacy !== undefined)
        return { text: new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(legacy).decode(body) };
    return guessEncoding(body);
}
/** The standard name of a label, unless it is unknown or names a form of Unicode, which the bytes show better. */
function legacyEncoding(label) {
    const plain = label.trim().toLowerCase();
    if (/^(us-?)?ascii$/.test(plain))
        return undefined;
    const page = /^(?:cp|ms|windows)[-_]?(\d+)$/.exec(plain)?.[1];
    const spellings = [plain, plain.replaceAll('_', '-'), plain.replace(/[-_ ]/g, '')];
    if (page !== undefined)
        spellings.push(CODE_PAGES[page] ?? `windows-${page}`);
    for (const spelling of spellings) {
        try {
            const { encoding } = new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(spelling);
            return encoding.startsWith('utf-') ? undefined : encoding;
        }
        catch {
            continue;
        }
    }
    return undefined;
}
/**
 * A stray byte, from captured output or a second editor, must not garble the accents of a file that is UTF-8 otherwise.
 * So where UTF-8 prevails, only the bytes that break it are read as windows-1252.
 */
function guessEncoding(bytes) {
    let [valid, strays, firstStray] = [0, 0, -1];
    for (let at = 0, length; at < bytes.length; at += length || 1) {
        length = utf8Length(bytes, at);
        if (length > 1)
            valid += length;
        else if (length === 0 && strays++ === 0)
            firstStray = at;
    }
    if (valid <= strays) {
        return {
            text: decodeWindows1252(bytes),
            guessed: 'windows-1252',
            guessedAt: bytes.findIndex((byte) => byte > 0x7f),
        };
    }
    const mended = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.alloc(bytes.length + strays * 2);
    let end = 0;
    for (let at = 0; at < bytes.length;) {
        let length = utf8Length(bytes, at);
        if (length === 0)
            end += mended.write(String.fromCharCode(fromWindows1252(bytes[at++])), end);
        for (; length > 0; length--)
            mended[end++] = bytes[at++];
    }
    const guessedAt = bytes.toString('utf8', 0, firstStray).length;
    return { text: mended.toString('utf8', 0, end), guessed: 'a mix of UTF-8 and windows-1252', guessedAt };
}
/** The length of the UTF-8 sequence that starts at `at`, or 0 if none does. */
function utf8Length(bytes, at) {
    const lead = bytes[at];
    if (lead < 0x80)
        return 1;
    const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (let next = 1; next < length; next++)
        if ((bytes[at + next] & 0xc0) !== 0x80)
            return 0;
    // Only after these leads can well-formed bytes still be overlong, a surrogate or beyond Unicode.
    const doubtful = lead === 0xe0 || lead === 0xed || lead >= 0xf0;
    return doubtful && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + length)) ? 0 : length;
}
function fromWindows1252(byte) {
    return byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
}
function decodeWindows1252(bytes) {
    if (!bytes.some((byte) => byte >= 0x80 && byte < 0xa0))
        return bytes.toString('latin1');
    const units = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.alloc(bytes.length * 2);
    bytes.forEach((byte, at) => units.writeUInt16LE(fromWindows1252(byte), at * 2));
    return units.toString('utf16le');
}


/***/ }),

/***/ 97926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BL: () => (/* binding */ MAX_PAIRS),
/* harmony export */   R1: () => (/* binding */ MAX_TESTS),
/* harmony export */   WA: () => (/* binding */ MAX_REPORT_BYTES),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   p: () => (/* binding */ MAX_SPEC_BYTES)
/* harmony export */ });
const MAX_TESTS = 200_000;
/** Requirements times platforms. Each pair is a variable, and a line of the plan. */
const MAX_PAIRS = 3_000_000;
const MAX_SPEC_BYTES = 64 * 1024 * 1024;
const MAX_REPORT_BYTES = 100 * 1024 * 1024;
/** Levels of nesting in a spec or a report, the outermost included. */
const MAX_DEPTH = 200;


/***/ }),

/***/ 24086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

const LONGEST_COMPARED = 200;
/** The candidates that look most like `name`, best first. Those too far off to be a slip are left out. */
function nearest(name, candidates, count = 1) {
    const wanted = name.slice(-LONGEST_COMPARED).toLowerCase();
    const reach = Math.max(2, Math.floor(wanted.length * 0.4));
    const found = [];
    for (const candidate of candidates) {
        const other = candidate.slice(-LONGEST_COMPARED).toLowerCase();
        const contained = Math.min(wanted.length, other.length) > 3 && (other.includes(wanted) || wanted.includes(other));
        if (!contained && Math.abs(other.length - wanted.length) > reach)
            continue;
        const score = Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, other), contained ? reach : Infinity);
        if (score <= reach)
            found.push({ candidate, score });
    }
    return found
        .sort((a, b) => a.score - b.score)
        .slice(0, count)
        .map(({ candidate }) => candidate);
}


/***/ }),

/***/ 34429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FV: () => (/* binding */ TYPE_WORDS),
/* harmony export */   kC: () => (/* binding */ RESULT_WORDS),
/* harmony export */   pS: () => (/* binding */ readWord),
/* harmony export */   zB: () => (/* binding */ BOOLEAN_WORDS)
/* harmony export */ });
const RESULT_WORDS = {
    pass: ['passed', 'passes', 'passing', 'success', 'successful', 'succeeded', 'ok', 'green'],
    fail: ['failed', 'fails', 'failing', 'failure', 'error', 'red'],
};
const TYPE_WORDS = {
    VF: ['vehicle function'],
    SF: ['sub function'],
    EC: ['end condition'],
    FC: ['function contribution'],
    TR: ['trigger'],
    PC: ['pre condition'],
};
const BOOLEAN_WORDS = { true: ['yes', 'on', '1'], false: ['no', 'off', '0'] };
const fold = (text) => text.toLowerCase().replace(/[\s_-]+/g, '');
/** The word that `text` spells, whatever its letter case, spaces, hyphens and underscores. */
function readWord(text, vocabulary) {
    const folded = fold(text);
    return Object.keys(vocabulary).find((word) => fold(word) === folded || vocabulary[word].some((spelling) => fold(spelling) === folded));
}


/***/ }),

/***/ 39648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foreignReport: () => (/* binding */ foreignReport),
/* harmony export */   foreignText: () => (/* binding */ foreignText)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);
/* harmony import */ var _parse_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49176);
// Test reports in other XML formats. We read no results from them, so they are never a pass.
// But whoever gives us one that shows a failure must not get a green build.


/** A test for elements whose name fits `names` and, if given, whose attribute fits `values`. */
const element = (names, key, values = /./) => ({ name, attribute }) => names.test(name) && (key === undefined || values.test(attribute(key)));
const either = (...tests) => (found) => tests.some((test) => test(found));
const DOTNET = 'Add the package JunitXml.TestLogger, and run "dotnet test --logger junit".';
const CONVERT = 'Have the tool write JUnit XML, or convert the report.';
const FORMATS = [
    {
        format: 'CppUnit',
        remedy: CONVERT,
        roots: ['TestRun'],
        isSign: element(/^(FailedTests|SuccessfulTests)$/),
        isFailure: element(/^FailedTest$/),
    },
    {
        format: 'TRX',
        remedy: DOTNET,
        roots: ['TestRun'],
        isFailure: element(/Result(Summary|Aggregation)?$/, 'outcome', /^(failed|error|timeout|aborted)$/),
    },
    {
        format: 'NUnit 2',
        remedy: `${DOTNET} For Pester, set TestResult.OutputFormat to JUnitXml.`,
        roots: ['test-results'],
        isFailure: either(element(/^test-(case|suite)$/, 'result', /^(failure|error|cancelled|notrunnable)$/), element(/^failure$/)),
    },
    {
        format: 'Allure',
        remedy: CONVERT,
        roots: ['test-suite'],
        isSign: element(/^test-cases$/),
        isFailure: element(/^test-case$/, 'status', /^(failed|broken)$/),
    },
    {
        format: 'NUnit 3',
        remedy: DOTNET,
        roots: ['test-run', 'test-suite'],
        isFailure: element(/^test-(run|suite|case)$/, 'result', /^failed/),
    },
    {
        format: 'xUnit.net',
        remedy: DOTNET,
        roots: ['assemblies', 'assembly'],
        isSign: element(/^assembly$/, 'total'),
        isFailure: either(element(/^test$/, 'result', /^fail$/), element(/^error$/)),
    },
    {
        format: 'TestNG',
        remedy: 'Give the files TEST-*.xml that Surefire, Gradle or TestNG write beside it.',
        roots: ['testng-results'],
        isFailure: element(/^test-method$/, 'status', /^fail$/),
    },
    {
        format: 'Robot Framework',
        remedy: 'Run "robot --xunit junit.xml", or convert it with "rebot --xunit junit.xml output.xml".',
        roots: ['robot'],
        isSign: element(/^suite$/),
        // A keyword may fail in a test that passes. After a failed suite teardown, only the suite says FAIL.
        isFailure: (found) => /^(test|suite)$/.test(found.parent ?? '') &&
            element(/^status$/, 'status', /^fail$/)(found) &&
            found.attribute('critical') !== 'no',
    },
    {
        format: 'CANoe',
        remedy: 'Export it with "ReportViewerCli -r FILE -xu".',
        roots: ['testmodule', 'testunit', 'testconfiguration'],
        isSign: either(element(/^verdict$/), element(/^test/, 'starttime')),
        isFailure: element(/^(verdict|teststep)$/, 'result', /^(fail|error)/),
    },
    {
        format: 'Catch2',
        remedy: 'Run the tests with "--reporter junit --out junit.xml".',
        roots: ['Catch', 'Catch2TestRun'],
        isFailure: element(/^OverallResult$/, 'success', /^false$/),
    },
    {
        format: 'doctest',
        remedy: 'Run the tests with "--reporters=junit --out=junit.xml".',
        roots: ['doctest'],
        isFailure: element(/^OverallResultsTestCases$/, 'failures', /^[1-9]/),
    },
    {
        format: 'Boost.Test',
        remedy: 'Run the tests with "--logger=JUNIT,all,junit.xml".',
        roots: ['TestLog', 'TestResult'],
        isSign: element(/^Test(Suite|Case)$|^(Error|FatalError|Exception)$/),
        isFailure: either(element(/^(Error|FatalError|Exception)$/), element(/^Test(Suite|Case)$/, 'result', /^(failed|aborted|timed-out)$/)),
    },
    {
        format: 'Qt Test',
        remedy: 'Run the tests with "-o junit.xml,junitxml".',
        roots: ['TestCase'],
        isSign: element(/^TestFunction$/),
        isFailure: element(/^Incident$/, 'type', /^(fail|xpass)$/),
    },
    {
        format: 'CTest dashboard',
        remedy: 'Run "ctest --output-junit junit.xml".',
        roots: ['Site'],
        isSign: element(/^Testing$/),
        isFailure: element(/^Test$/, 'Status', /^failed$/),
    },
    {
        format: 'CUnit',
        remedy: CONVERT,
        roots: ['CUNIT_TEST_RUN_REPORT'],
        isFailure: element(/^CUNIT_RUN_(TEST|SUITE)_FAILURE$/),
    },
    {
        format: 'Open Test Reporting',
        remedy: 'Give the files TEST-*.xml that Surefire or Gradle write.',
        roots: ['events', 'execution'],
        isSign: (found) => /^(finished|root|child)$/.test(found.parent ?? '') && element(/^result$/, 'status')(found),
        isFailure: element(/^result$/, 'status', /^(failed|errored|timed_out)$/),
    },
    {
        format: "SonarQube's test execution",
        remedy: CONVERT,
        roots: ['testExecutions', 'unitTest'],
        isFailure: element(/^(failure|error)$/),
    },
];
/** The C library Check writes a root `<testsuites>` too, but fills it with elements of its own. */
const CHECK = {
    format: 'Check',
    remedy: CONVERT,
    roots: [],
    isFailure: element(/^test$/, 'result', /^(failure|error)$/),
};
/** What a file is, if it is a test report that we do not read. Of a damaged file, the readable start counts. */
function foreignReport(bytes) {
    try {
        return foreignText((0,_parse_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .xmlText */ .xK)(bytes, ''));
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d)
            return undefined;
        throw error;
    }
}
/** For a JUnit report, this reads the first tag and no more. */
function foreignText(text) {
    let formats;
    const signed = new Set();
    const failed = new Set();
    for (const found of elementsOf(text)) {
        formats ??= found.attribute('xmlns').includes('check.sourceforge.net')
            ? [CHECK]
            : FORMATS.filter(({ roots }) => roots.includes(found.name));
        if (formats.length === 0)
            return undefined;
        for (const format of formats) {
            if (format.isSign?.(found) ?? true)
                signed.add(format);
            if (format.isFailure(found))
                failed.add(format);
        }
    }
    const format = formats?.find((each) => signed.has(each));
    return format && { format: format.format, failed: failed.has(format), remedy: format.remedy };
}
function* elementsOf(text) {
    const markup = new _parse_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .Markup */ .VK(text, '');
    const open = [];
    try {
        for (let token = markup.next(); token; token = markup.next()) {
            if (token.kind === 'close')
                open.pop();
            if (token.kind !== 'open')
                continue;
            const { attributes } = token;
            const name = (0,_parse_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .localName */ .fk)(token.name);
            yield { name, parent: open.at(-1), attribute: (key) => attributes.get(key)?.toLowerCase() ?? '' };
            open.push(name);
        }
    }
    catch (error) {
        if (!(error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d))
            throw error;
    }
}


/***/ }),

/***/ 83520:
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

/***/ 91197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ fitsCase),
/* harmony export */   OG: () => (/* binding */ createPlatformMatcher),
/* harmony export */   P7: () => (/* binding */ createMatcher),
/* harmony export */   VL: () => (/* binding */ isOpenEnded)
/* harmony export */ });
const FIELDS = ['name', 'classname', 'file', 'suite', 'report'];
/** Patterns that share their ends with more than so many others are filed by a stretch from their middle. */
const CROWD = 16;
const STRETCH = 8;
const compose = (text) => (/[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text);
const forward = (path) => path.replaceAll('\\', '/');
/** Some runners give a file's path as the classname or the suite, and write it with backslashes on Windows. */
function canonical(field, value) {
    if (field === 'name')
        return compose(value);
    return compose(field === 'file' || field === 'report' ? forward(value).replace(/^\.\//, '') : forward(value));
}
function fits(pieces, value) {
    if (pieces.length === 1)
        return value === pieces[0];
    if (!value.startsWith(pieces[0]))
        return false;
    let at = pieces[0].length;
    for (const piece of pieces.slice(1, -1)) {
        at = value.indexOf(piece, at);
        if (at < 0)
            return false;
        at += piece.length;
    }
    const last = pieces[pieces.length - 1];
    return value.length - last.length >= at && value.endsWith(last);
}
/** Files each pattern under its rarest literal, so that a case meets only the few patterns that may fit it. */
function shelve(patterns) {
    const anchorsOf = ({ fields }) => fields.flatMap(([field, pieces]) => pieces.length === 1
        ? [[field, 'whole', pieces[0]]]
        : [
            [field, 'start', pieces[0]],
            [field, 'end', pieces[pieces.length - 1]],
        ]);
    const stretchesOf = ({ fields }) => fields.flatMap(([field, pieces]) => pieces
        .slice(1, -1)
        .flatMap((piece) => Array.from({ length: Math.max(1, piece.length - STRETCH + 1) }, (_, at) => [
        field,
        'inside',
        piece.slice(at, at + STRETCH),
    ])));
    const uses = new Map();
    const count = (anchor) => void uses.set(anchor.join(), (uses.get(anchor.join()) ?? 0) + 1);
    const entries = patterns.map((pattern) => ({ pattern, anchors: anchorsOf(pattern) }));
    for (const { anchors } of entries)
        anchors.forEach(count);
    const crowd = (anchor) => (anchor[2] === '' ? Infinity : uses.get(anchor.join()));
    for (const entry of entries.filter(({ anchors }) => anchors.every((anchor) => crowd(anchor) > CROWD))) {
        const stretches = stretchesOf(entry.pattern);
        stretches.forEach(count);
        entry.anchors = entry.anchors.concat(stretches);
    }
    const shelves = new Map();
    for (const { pattern, anchors } of entries) {
        const [field, end, text] = anchors.reduce((a, b) => (crowd(b) < crowd(a) ? b : a));
        const shelf = shelves.get(field + end) ?? { field, end, lengths: new Set(), patterns: new Map() };
        shelves.set(field + end, shelf);
        shelf.lengths.add(text.length);
        (shelf.patterns.get(text) ?? shelf.patterns.set(text, []).get(text)).push(pattern);
    }
    return [...shelves.values()];
}
function textsAt(end, value, lengths) {
    const texts = [];
    for (const length of lengths) {
        const last = value.length - length;
        for (let at = end === 'end' ? last : 0; at >= 0 && at <= last; at++) {
            texts.push(value.slice(at, at + length));
            if (end === 'start')
                break;
        }
    }
    return texts;
}
/** Suite and report are not compared, since a merged case keeps only those of its first copy. */
const fitsCase = (pattern, found) => ['name', 'classname', 'file'].every((field) => {
    const wanted = pattern[field];
    return wanted === undefined || fits(canonical(field, wanted).split('*'), canonical(field, found[field]));
});
/** Whether a test may come to stand for cases of any number of names. */
const isOpenEnded = ({ match }) => match.some(({ name }) => name === undefined || name.includes('*'));
function searchOf(entries) {
    const shelves = shelve(entries.flatMap(({ match }, owner) => match.map((entry) => {
        const given = FIELDS.filter((field) => entry[field] !== undefined);
        return { owner, fields: given.map((field) => [field, canonical(field, entry[field]).split('*')]) };
    })));
    return (found, report, owners) => {
        const valueOf = (field) => canonical(field, field === 'report' ? report : found[field]);
        for (const { field, end, lengths, patterns } of shelves) {
            const value = valueOf(field);
            for (const text of end === 'whole' ? [value] : textsAt(end, value, lengths)) {
                for (const { owner, fields } of patterns.get(text) ?? []) {
                    if (fields.every(([other, pieces]) => fits(pieces, valueOf(other))))
                        owners.push(owner);
                }
            }
        }
    };
}
/** A case fits all the tests `ID@…` of its check. Which of them it counts for depends on the case's platform. */
function createMatcher(spec, testIndex) {
    const search = searchOf(spec.tests);
    const separators = ['.', '::'].filter((separator) => spec.tests.some(({ id }) => id.includes(separator)));
    const checks = new Map();
    const backslashed = new Map();
    const file = (groups, key, test) => void (groups.get(key) ?? groups.set(key, []).get(key)).push(test);
    spec.tests.forEach(({ id, check }, test) => {
        if (check !== undefined)
            file(checks, check, test);
        if ((check ?? id).includes('\\'))
            file(backslashed, forward(check ?? id), test);
    });
    return (found, report) => {
        const tests = [];
        const add = (test) => {
            if (test !== undefined && spec.tests[test].match.length === 0)
                tests.push(test);
        };
        const byId = (id) => {
            add(testIndex(id));
            checks.get(id)?.forEach(add);
        };
        const name = compose(found.name);
        byId(name);
        const classname = compose(found.classname);
        for (const separator of classname ? separators : []) {
            byId(classname + separator + name);
            if (classname.includes('\\'))
                byId(forward(classname) + separator + name);
            if (backslashed.size === 0)
                continue;
            // Only the classname is a path. In the case's own name, a backslash and a slash differ.
            for (const test of backslashed.get(forward(classname + separator + name)) ?? []) {
                if ((spec.tests[test].check ?? spec.tests[test].id).endsWith(name))
                    add(test);
            }
        }
        search(found, report, tests);
        return tests.length > 1 ? [...new Set(tests)].sort((a, b) => a - b) : tests;
    };
}
/** The platform whose `match` fits a case of the report at this path. A case that fits several platforms has none. */
function createPlatformMatcher({ platformMatches, }) {
    const search = searchOf(platformMatches);
    return (found, report) => {
        const owners = [];
        search(found, report, owners);
        return owners.every((owner) => owner === owners[0]) ? platformMatches[owners[0]]?.platform : undefined;
    };
}


/***/ }),

/***/ 6896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ mergeCases),
/* harmony export */   y: () => (/* binding */ byTest)
/* harmony export */ });
/* harmony import */ var _known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83520);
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

/***/ 49176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   VK: () => (/* binding */ Markup),
/* harmony export */   fk: () => (/* binding */ localName),
/* harmony export */   rq: () => (/* binding */ COLOUR_CODE),
/* harmony export */   xK: () => (/* binding */ xmlText)
/* harmony export */ });
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99220);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71747);



const OPENING = /<([^\s<>/="'&!?]+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const OPENING_END = /\s*\/?>/y;
const CLOSING = /<\/([^\s<>]+)\s*>/y;
const DOCTYPE_PART = /["'[\]>]|<!--|<\?|<!ATTLIST/g;
/** A bare `<` in a value is forgiven, as in `List<int>`, unless a lost quote may have swallowed a result. */
const SWALLOWED_RESULT = /<\/?(?:[\w.-]+:)?(?:test(?:case|suite)|failure|error|skipped|flaky|rerun)/i;
const MOST_ATTRIBUTES = 1000;
const CLOSE = { kind: 'close' };
// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[0-9;:?]*[A-Za-z]/g;
/** Decodes a file by its byte-order mark or its declaration. */
function xmlText(bytes, path) {
    const head = Buffer.from(bytes.subarray(0, 300)).toString('latin1');
    return (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes, path, /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1]).text;
}
const localName = (tag) => tag.slice(tag.indexOf(':') + 1);
/**
 * Finds where the tags of a file begin and end, and refuses a file in which they do not balance. It decodes nothing,
 * so captured output costs one search for the next `<`. Several roots may follow one another.
 */
class Markup {
    text;
    file;
    /** Where a DTD gives attributes default values, which we would not see. */
    defaultsAt;
    at = 0;
    open = [];
    selfClosed = false;
    rootIsDue = true;
    constructor(text, file) {
        this.text = text;
        this.file = file;
    }
    next() {
        const { text, open } = this;
        if (this.selfClosed) {
            this.selfClosed = false;
            return CLOSE;
        }
        while (this.at < text.length) {
            const start = this.at;
            if (text[start] !== '<') {
                const tag = text.indexOf('<', start);
                this.at = tag < 0 ? text.length : tag;
                if (open.length > 0)
                    return { kind: 'text', start, end: this.at };
                this.requireBlank(start);
            }
            else if (text[start + 1] === '/') {
                return this.closing();
            }
            else if (text[start + 1] === '?') {
                this.at = this.after('?>', start + 2, 'a declaration');
                if (open.length === 0 && /^<\?xml\s/.test(text.slice(start, start + 6)))
                    this.rootIsDue = true;
            }
            else if (text[start + 1] !== '!') {
                return this.opening();
            }
            else if (text.startsWith('<!--', start)) {
                this.at = this.after('-->', start + 4, 'a comment');
            }
            else if (open.length > 0 && text.startsWith('<![CDATA[', start)) {
                this.at = this.after(']]>', start + 9, 'a CDATA section');
                return { kind: 'cdata', start: start + 9, end: this.at - 3 };
            }
            else if (open.length === 0 && text.slice(start, start + 9).toUpperCase() === '<!DOCTYPE') {
                this.passDoctype();
            }
            else {
                throw this.badTag();
            }
        }
        if (open.length > 0)
            throw this.cutShort(`<${excerpt(open[open.length - 1])}> is never closed`);
        if (this.rootIsDue)
            throw this.cutShort('it ends before its root element');
        return undefined;
    }
    refusal(at, message) {
        let line = 1;
        for (let index = 0; index < at; index++) {
            const code = this.text.charCodeAt(index);
            if (code === 10 || (code === 13 && this.text.charCodeAt(index + 1) !== 10))
                line++;
        }
        return new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({ file: this.file, line, message });
    }
    damaged(at, fault) {
        return this.refusal(at, `is not well-formed XML: ${fault}. Have the test runner write the report again, to a file that nothing else writes to.`);
    }
    cutShort(fault) {
        return this.refusal(this.text.trimEnd().length, `is cut short: ${fault}. Check that the test runner finished and the file was copied whole, then run the tests again.`);
    }
    badTag() {
        if (!this.text.includes('>', this.at))
            return this.cutShort('it ends inside a tag');
        return this.damaged(this.at, `the tag at "${excerpt(this.text.slice(this.at))}" cannot be read`);
    }
    after(end, from, what) {
        const found = this.text.indexOf(end, from);
        if (found < 0)
            throw this.cutShort(`it ends inside ${what}`);
        return found + end.length;
    }
    /** Text outside the roots may be what is left of another report. */
    requireBlank(start) {
        const between = this.text.slice(start, this.at);
        const stray = between.replace(COLOUR_CODE, '').trim();
        if (stray === '')
            return;
        throw this.damaged(start + between.search(/\S/), `the text "${excerpt(stray)}" stands outside any element`);
    }
    opening() {
        const { text, at: start } = this;
        OPENING.lastIndex = start;
        const name = OPENING.exec(text)?.[1];
        if (name === undefined)
            throw this.badTag();
        const attributes = new Map();
        let at = OPENING.lastIndex;
        for (;;) {
            ATTRIBUTE.lastIndex = at;
            const found = ATTRIBUTE.exec(text);
            if (!found)
                break;
            at = ATTRIBUTE.lastIndex;
            const key = found[1];
            const value = found[2] ?? found[3];
            if (attributes.has(key))
                throw this.damaged(start, `<${excerpt(name)}> has "${excerpt(key)}" twice`);
            if (value.includes('<') && SWALLOWED_RESULT.test(value)) {
                throw this.damaged(start, `the value of "${excerpt(key)}" holds a tag, so a quote may be missing`);
            }
            if (attributes.set(key, value).size > MOST_ATTRIBUTES) {
                throw this.damaged(start, `<${excerpt(name)}> has more than ${MOST_ATTRIBUTES} attributes`);
            }
        }
        OPENING_END.lastIndex = at;
        if (!OPENING_END.test(text))
            throw this.badTag();
        if (this.open.length >= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr) {
            throw this.refusal(start, `is nested more than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr} elements deep, which is the limit. Flatten its suites.`);
        }
        this.at = OPENING_END.lastIndex;
        this.rootIsDue = false;
        this.selfClosed = text[this.at - 2] === '/';
        if (!this.selfClosed)
            this.open.push(name);
        return { kind: 'open', name, attributes, start };
    }
    closing() {
        CLOSING.lastIndex = this.at;
        const name = CLOSING.exec(this.text)?.[1];
        if (name === undefined)
            throw this.badTag();
        const due = this.open.pop();
        if (name !== due) {
            const fault = due === undefined ? 'closes nothing' : `stands where </${excerpt(due)}> is due`;
            throw this.damaged(this.at, `</${excerpt(name)}> ${fault}`);
        }
        this.at = CLOSING.lastIndex;
        return CLOSE;
    }
    passDoctype() {
        let inSubset = false;
        this.rootIsDue = true;
        for (;;) {
            DOCTYPE_PART.lastIndex = this.at;
            const part = DOCTYPE_PART.exec(this.text)?.[0];
            if (part === undefined)
                throw this.cutShort('it ends inside its DOCTYPE');
            this.at = DOCTYPE_PART.lastIndex;
            if (part === '>') {
                if (!inSubset)
                    return;
            }
            else if (part === '[' || part === ']')
                inSubset = part === '[';
            else if (part === '<!ATTLIST')
                this.defaultsAt ??= this.at;
            else
                this.at = this.after(part === '<!--' ? '-->' : part === '<?' ? '?>' : part, this.at, 'its DOCTYPE');
        }
    }
}
function excerpt(text) {
    const line = text.slice(0, 41).split(/[\r\n]/)[0];
    const shown = line.slice(0, 40).replace(/\p{Cc}/gu, '\ufffd');
    return line.length > 40 ? `${shown}…` : shown;
}


/***/ }),

/***/ 25734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ markOfElement),
/* harmony export */   EZ: () => (/* binding */ caveatOf),
/* harmony export */   J5: () => (/* binding */ FAILURE_ELEMENTS),
/* harmony export */   SO: () => (/* binding */ MARK_ELEMENTS),
/* harmony export */   bl: () => (/* binding */ STATUS_ELEMENTS),
/* harmony export */   bq: () => (/* binding */ marksForOuterCase),
/* harmony export */   l5: () => (/* binding */ markOfAttribute),
/* harmony export */   lT: () => (/* binding */ isBlocked),
/* harmony export */   mC: () => (/* binding */ MARK_ATTRIBUTES),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/** What a case's children and attributes say of it. A case may bear several marks. */
const Mark = {
    /** By a `<failure>`. */
    failed: 1,
    errored: 2,
    /** By a status. */
    calledFailed: 4,
    failedUnlessSkipped: 8,
    stopped: 16,
    skipped: 32,
    retried: 64,
    todo: 128,
    expectedFailure: 256,
};
const marking = (mark, words) => words.split(' ').map((word) => [word, mark]);
const ELEMENTS = new Map([
    ...marking(Mark.failed, 'failure'),
    ...marking(Mark.errored, 'error'),
    ...marking(Mark.skipped, 'skipped skip'),
    ...marking(Mark.failedUnlessSkipped, 'failed'),
    ...marking(Mark.retried, 'flakyfailure flakyerror rerunfailure rerunerror'),
]);
const STATUSES = new Map([
    ...marking(Mark.calledFailed, 'fail failed failure failing crashed panicked timeout timedout nok notok ko'),
    ...marking(Mark.errored, 'error errored broken'),
    ...marking(Mark.skipped, 'notrun disabled skipped suppressed ignored skip pending todo untested undefined'),
    ...marking(Mark.skipped, 'notexecuted inconclusive incomplete blocked notstarted nottested notapplicable'),
    ...marking(Mark.stopped, 'aborted interrupted cancelled canceled killed'),
    ...marking(Mark.retried, 'flaky'),
]);
/** Attributes that say yes or no, as in Eclipse's `ignored="true"`. */
const SWITCHES = new Map([
    ...marking(Mark.calledFailed, 'failure failed failures'),
    ...marking(Mark.errored, 'error errors'),
    ...marking(Mark.skipped, 'skipped ignored disabled incomplete'),
]);
const OFF = new Set(['', '0', 'false', 'no', 'none', 'null']);
const MARK_ATTRIBUTES = new Set([
    'status',
    'result',
    'outcome',
    'verdict',
    ...SWITCHES.keys(),
]);
const FAILURE_ELEMENTS = new Set(['failure', 'error']);
const MARK_ELEMENTS = new Set(ELEMENTS.keys());
/** Children that hold a status, as their text or in an attribute. */
const STATUS_ELEMENTS = new Set(['status', 'result', 'verdict']);
/** `message` is the attribute of that name, or else the element's text. */
function markOfElement(name, type = '', message = '') {
    if (STATUS_ELEMENTS.has(name))
        return markOfAttribute(name, message);
    const mark = ELEMENTS.get(name) ?? 0;
    if (mark === Mark.failed)
        return markOfFailure(message, type);
    return mark === Mark.skipped ? markOfSkip(type) : mark;
}
function markOfAttribute(key, value) {
    const name = key.toLowerCase();
    if (!MARK_ATTRIBUTES.has(name))
        return 0;
    const word = value.toLowerCase().replace(/[\s_-]+/g, '');
    const mark = SWITCHES.get(name);
    if (mark === undefined)
        return STATUSES.get(word) ?? 0;
    return OFF.has(word) ? 0 : mark;
}
/** Failures by which a tool says that a test did not get to run, or that only the set-up around it failed. */
const NEVER_RAN_MESSAGES = [
    // Robot Framework
    /^(\*HTML\* )?(Parent suite (setup|teardown)|Setup) failed:/,
    /^((Critical f|F)ailure|Error) occurred and exit-on-(failure|error) mode is in use\./,
    /^(Test execution stopped due to a fatal error\.|Execution terminated by signal)/,
    // NUnit, MSTest and xUnit.net, through a JUnit logger
    /^(OneTimeSetUp: |SetUp : |TestFixtureSetUp failed)/,
    /^((Class|Assembly) )?Initialization method \S+ threw exception/,
    /^(Class|Collection|Assembly) fixture type .* threw in /,
];
/** node:test says it in the failure's type. */
const NEVER_RAN_TYPES = new Set(['cancelledByParent', 'hookFailed', 'testAborted']);
const markOfFailure = (message, type) => NEVER_RAN_TYPES.has(type) || NEVER_RAN_MESSAGES.some((pattern) => pattern.test(message)) ? Mark.errored : Mark.failed;
/** node:test marks a todo by the type of its `<skipped>`. So do pytest and unittest an expected failure. */
function markOfSkip(type) {
    if (type === 'todo')
        return Mark.skipped | Mark.todo;
    return /^(pytest\.)?xfail$/i.test(type) ? Mark.skipped | Mark.expectedFailure : Mark.skipped;
}
function outcomeOf(marks) {
    // node:test writes a todo's failure too, and passes the run.
    if (marks & Mark.todo)
        return 'skipped';
    if (marks & (Mark.failed | Mark.errored | Mark.calledFailed))
        return 'fail';
    // JUnit 5 calls a failed assumption "aborted" and skips the case. A case that was only stopped has failed.
    if (marks & Mark.skipped)
        return 'skipped';
    if (marks & (Mark.stopped | Mark.failedUnlessSkipped))
        return 'fail';
    return marks & Mark.retried ? 'flaky' : 'pass';
}
/** A case that holds other cases fails with them, and is retried with them. */
const marksForOuterCase = (marks) => outcomeOf(marks) === 'skipped' ? 0 : marks & (Mark.failed | Mark.errored | Mark.calledFailed | Mark.retried);
/** Some tools give every bad case the status "failed", so only a `<failure>` outweighs an `<error>`. */
const isBlocked = (marks) => (marks & (Mark.errored | Mark.stopped)) !== 0 && !(marks & Mark.failed) && outcomeOf(marks) === 'fail';
function caveatOf(marks, properties) {
    const outcome = outcomeOf(marks);
    if (outcome === 'fail')
        return undefined;
    if (marks & Mark.todo)
        return 'todo';
    if (marks & Mark.expectedFailure)
        return 'expectedFailure';
    if (outcome === 'flaky')
        return 'retried';
    // Playwright writes a test that failed as `test.fail()` expects as a pass, with this annotation.
    return outcome === 'pass' && properties?.some(({ name }) => name === 'fail') ? 'expectedFailure' : undefined;
}


/***/ }),

/***/ 54210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ checkReportSize),
  M: () => (/* binding */ parseReport)
});

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/junit/foreign.ts
var foreign = __webpack_require__(39648);
// EXTERNAL MODULE: ./src/junit/parse-markup.ts
var parse_markup = __webpack_require__(49176);
// EXTERNAL MODULE: ./src/junit/parse-outcome.ts
var parse_outcome = __webpack_require__(25734);
;// CONCATENATED MODULE: ./src/junit/parse-batches.ts


const LONG_VALUE = '\0';
const BATCH_LENGTH = 32 * 1024;
const MESSAGE_LENGTH = 2000;
const REPORT_ROOTS = new Set(['testsuites', 'testsuite', 'testrun']);
const FOREIGN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[\p{L}_:][\p{L}\p{N}_:.-]{0,200};/u;
class Batches {
    markup;
    isReport = false;
    rootIsReport = false;
    doubt;
    scopes = [];
    suites = 0;
    at = 0;
    xml = '';
    long = [];
    /** The suite whose run is open at the end of `xml`. */
    run;
    /** `xml` ends inside the start tag of a case, which may turn out to have no children. */
    isTagOpen = false;
    last = { classname: '', file: '' };
    constructor(markup) {
        this.markup = markup;
    }
    /** Yields every batch, and returns whether the file is a report at all. */
    *read() {
        const { markup, scopes } = this;
        for (let token = markup.next(); token; token = markup.next()) {
            if (token.kind === 'open') {
                this.at = token.start;
                scopes.push(this.enter((0,parse_markup/* localName */.fk)(token.name), token.attributes));
            }
            else if (token.kind === 'close') {
                scopes.pop()?.close?.();
                if (this.xml.length >= BATCH_LENGTH && !scopes.at(-1)?.inCase)
                    yield this.finishBatch();
            }
            else {
                this.at = token.start;
                this.readText(token.start, token.end, token.kind === 'cdata');
            }
        }
        if (!this.isReport)
            return false;
        if (this.doubt)
            throw this.doubt;
        if (markup.defaultsAt !== undefined) {
            throw markup.refusal(markup.defaultsAt, 'has an ATTLIST in its DTD, which is never applied. Remove the DOCTYPE.');
        }
        yield this.finishBatch();
        return true;
    }
    enter(tag, attributes) {
        const around = this.scopes.at(-1);
        if (around?.opaque)
            return around.close ? { ...around, close: undefined } : around;
        if (!around)
            this.rootIsReport = REPORT_ROOTS.has(tag);
        this.isReport ||= this.rootIsReport;
        const inCase = around?.inCase ?? false;
        // Under other roots letter case counts: Catch2, Boost and Qt have a <TestCase> that fails in ways of its own.
        const name = this.rootIsReport || inCase ? tag.toLowerCase() : tag;
        const isSuite = !around || (!inCase && (name === 'testsuite' || name === 'testsuites'));
        const suite = isSuite ? this.addSuite(name === 'testcase' ? new Map() : attributes) : around.suite;
        if (name === 'testcase')
            return this.enterCase(suite, attributes);
        const scope = { suite, inCase };
        if (name === 'system-out' || name === 'system-err')
            return { ...scope, opaque: true };
        if (name === 'property')
            return this.enterProperty(scope, attributes);
        if (parse_outcome/* FAILURE_ELEMENTS */.J5.has(name))
            return this.enterFailure(scope, name, attributes);
        if (inCase && parse_outcome/* MARK_ELEMENTS */.SO.has(name))
            return { ...this.leaf(scope, name, this.short('type', attributes), 0), opaque: true };
        if (inCase && (name === 'time' || parse_outcome/* STATUS_ELEMENTS */.bl.has(name)))
            return this.leaf(scope, name, this.marks(attributes), MESSAGE_LENGTH);
        return scope;
    }
    addSuite(attributes) {
        const parent = this.scopes.at(-1)?.suite ?? -1;
        this.openRun(this.suites, ` parent="${parent}"${this.exact('name', attributes)}${this.exact('file', attributes)}`);
        return this.suites++;
    }
    enterCase(suite, attributes) {
        this.isReport = true;
        const names = this.exact('name', attributes) + this.ifNew('classname', attributes) + this.ifNew('file', attributes);
        this.add(suite, `<testcase${names}${this.short('time', attributes)}${this.marks(attributes)}`);
        this.isTagOpen = true;
        return { suite, inCase: true, close: this.closeCase };
    }
    closeCase = () => {
        this.xml += this.isTagOpen ? '/>' : '</testcase>';
        this.isTagOpen = false;
    };
    enterFailure(scope, name, attributes) {
        const message = this.short('message', attributes);
        if (!scope.inCase) {
            this.isReport ||= this.scopes.length > 0 && scope.suite !== this.scopes[0].suite;
            // A run of its own keeps a suite's <error> and <failure> in their order.
            this.openRun(scope.suite);
        }
        return {
            ...this.leaf(scope, name, message + this.short('type', attributes), message ? 0 : MESSAGE_LENGTH),
            opaque: true,
        };
    }
    enterProperty(scope, attributes) {
        const [name = '', value] = [attributes.get('name'), attributes.get('value')];
        if (!scope.inCase && !name.startsWith('testplan.'))
            return { ...scope, opaque: true };
        const kept = ` name="${this.mended(spaced(name))}"${value === undefined ? '' : ` value="${this.mended(spaced(value))}"`}`;
        return { ...this.leaf(scope, 'property', kept, value === undefined ? Infinity : 0), opaque: true };
    }
    /** An element that is kept with up to `room` characters of its text. */
    leaf({ suite, inCase }, name, attributes, room) {
        const text = { value: '', room };
        const close = () => this.add(suite, text.value ? `<${name}${attributes}>${this.mended(text.value)}</${name}>` : `<${name}${attributes}/>`);
        return { suite, inCase, text, close };
    }
    readText(start, end, isCdata) {
        const { opaque, text } = this.scopes[this.scopes.length - 1];
        if (opaque && !text?.room)
            return;
        let content = this.markup.text.slice(start, end);
        if (!opaque && !isCdata) {
            this.forbidEntities(content);
            // A crash can leave a block of zeros where a failure stood.
            if (content.includes('\0'))
                this.doubt ??= this.markup.damaged(start, 'zero bytes stand between its elements');
        }
        if (!text?.room)
            return;
        if (text.room !== Infinity)
            content = (text.value ? content : content.trimStart()).slice(0, text.room);
        text.room -= content.length;
        text.value += (isCdata ? content.replaceAll('&', '&amp;') : content).replace(/\r\n?/g, '\n');
    }
    /** An entity could stand for a `<failure>` or for part of a name. */
    forbidEntities(escaped) {
        const entity = !this.doubt && escaped.includes('&') && FOREIGN_ENTITY.exec(escaped)?.[0];
        if (!entity)
            return;
        const message = `uses the entity "${(0,parse_markup/* excerpt */.Kb)(entity)}", and entities are never expanded. Write its text out in the report.`;
        this.doubt = this.markup.refusal(this.at, message);
    }
    /** An attribute that names or judges a case, and so must arrive as it was written. */
    exact(key, attributes) {
        const escaped = attributes.get(key);
        if (!escaped)
            return '';
        if (escaped.length <= BATCH_LENGTH && !NEEDS_CARE.test(escaped))
            return ` ${key}="${escaped}"`;
        this.forbidEntities(escaped);
        return ` ${key}="${this.mended(spaced(escaped))}"`;
    }
    ifNew(key, attributes) {
        const escaped = attributes.get(key) ?? '';
        if (escaped === this.last[key])
            return '';
        this.last[key] = escaped;
        return this.exact(key, attributes) || ` ${key}=""`;
    }
    /** An attribute of which the start is enough. */
    short(key, attributes) {
        const escaped = attributes.get(key)?.trimStart().slice(0, MESSAGE_LENGTH);
        return escaped ? ` ${key}="${legal(escaped)}"` : '';
    }
    marks(attributes) {
        let kept = '';
        for (const key of attributes.keys())
            if (parse_outcome/* MARK_ATTRIBUTES */.mC.has(key.toLowerCase()))
                kept += this.exact(key, attributes);
        return kept;
    }
    mended(escaped) {
        return escaped.length <= BATCH_LENGTH ? legal(escaped) : `${LONG_VALUE}${this.long.push(escaped) - 1}`;
    }
    add(suite, xml) {
        if (this.run !== suite)
            this.openRun(suite);
        this.xml += this.isTagOpen ? `>${xml}` : xml;
        this.isTagOpen = false;
    }
    openRun(suite, attributes = '') {
        this.xml += `${this.run === undefined ? '' : '</testsuite>'}<testsuite number="${suite}"${attributes}>`;
        this.run = suite;
    }
    finishBatch() {
        const batch = {
            xml: `<testsuites>${this.xml}${this.run === undefined ? '' : '</testsuite>'}</testsuites>`,
            long: this.long,
        };
        this.xml = '';
        this.long = [];
        this.run = undefined;
        return batch;
    }
}
/** In XML a line break or tab typed into an attribute is a space; only `&#10;` and its like are kept. */
const spaced = (escaped) => escaped.replace(/\r\n|[\t\n\r]/g, ' ');
const NEEDS_CARE = /["<&\0\t\n\r]/;
const SUSPECT = /["<\0]|&(?!(?:amp|lt|gt|quot|apos);)(?:#(\d{1,20});|#[xX]([\da-fA-F]{1,20});)?/g;
const ESCAPES = { '"': '&quot;', '<': '&lt;', '&': '&amp;' };
/**
 * A value that the XML parser accepts between double quotes. It throws on `&#27;` and on a bare `&`, but takes a
 * control character as it comes. Halves of a surrogate pair, which Java writers escape one by one, join again.
 */
function legal(escaped) {
    return escaped.replace(SUSPECT, (found, decimal, hex) => {
        if (found.length === 1)
            return ESCAPES[found] ?? '\ufffd';
        const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
        const character = code === 0 || code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
        return ESCAPES[character] ?? character;
    });
}

;// CONCATENATED MODULE: ./src/junit/parse-seconds.ts
/**
 * A `time` in the writer's locale: `2,500.75`, `2.500,75`, `0,25` or `1.5E1`. A lone comma is a decimal mark, as
 * `1,234` is far more often a second and a bit than twenty minutes. A time only ever changes what runs first.
 */
function parseSeconds(time) {
    if (time === '' || time.length > 100)
        return undefined;
    let text = time;
    if (!/^\d+(\.\d+)?$/.test(text)) {
        text = text.replace(/[\s'’]|s\s*$/g, '');
        if (/^\d{1,3}(,\d{3})+\.\d*$|^\d{1,3}(,\d{3}){2,}$/.test(text))
            text = text.replaceAll(',', '');
        else if (/^\d{1,3}(\.\d{3})+,\d*$|^\d{1,3}(\.\d{3}){2,}$/.test(text))
            text = text.replaceAll('.', '');
        text = text.replace(',', '.');
        if (!/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
            return undefined;
    }
    const seconds = Number(text);
    return Number.isFinite(seconds) ? seconds : undefined;
}

;// CONCATENATED MODULE: ./src/junit/parse.ts
// This folder reads JUnit reports (parse), gives their cases to tests (match), merges copies and writes our own reports.
// To read one, `parse-batches` mends and cuts the text, junit2json parses it, and this file makes cases of the elements.







/** By default junit2json turns the name "007" into the number 7, and lets a child replace an attribute of its name. */
const OPTIONS = { attrkey: 'attributes' };
const LONGEST_MESSAGE = 300;
function checkReportSize(bytes, path) {
    if (bytes <= limits/* MAX_REPORT_BYTES */.WA)
        return;
    const limit = `${Math.round(limits/* MAX_REPORT_BYTES */.WA / 2 ** 20)} MB`;
    const message = `is larger than ${limit}, the limit for a report. Have the runner leave out captured output, or write several reports.`;
    throw new problem/* InputError */.d({ file: path, message });
}
/** The cases of a JUnit report, unmerged. Well-formed XML that is not a JUnit report gives nothing. */
async function parseReport(bytes, path) {
    checkReportSize(bytes.length, path);
    const text = (0,parse_markup/* xmlText */.xK)(bytes, path);
    if (!/\S/.test(text)) {
        const message = 'is empty. Check that the test runner finished writing its report, then run the tests again.';
        throw new problem/* InputError */.d({ file: path, message });
    }
    const markup = new parse_markup/* Markup */.VK(text, path);
    if ((0,foreign.foreignText)(text)) {
        // A damaged file is refused whatever its format, since the part that is lost may have held a failure.
        while (markup.next())
            ;
        return undefined;
    }
    const junit2json = await __webpack_require__.e(/* import() */ 828).then(__webpack_require__.bind(__webpack_require__, 45828));
    const parse = async (xml) => (await junit2json.parse(xml, OPTIONS));
    const assembly = new Assembly(path);
    const batches = new Batches(markup).read();
    for (let step = batches.next();; step = batches.next()) {
        if (step.done)
            return step.value ? assembly.report : undefined;
        const long = [];
        for (const escaped of step.value.long)
            long.push(await parseLongValue(escaped, parse));
        assembly.add(await parse(step.value.xml), long);
    }
}
async function parseLongValue(escaped, parse) {
    const pieces = [];
    for (let start = 0, end; start < escaped.length; start = end) {
        end = start + BATCH_LENGTH;
        // A piece must not end inside a reference such as `&quot;`.
        const reference = escaped.slice(end - 30, end).lastIndexOf('&');
        if (reference >= 0)
            end += reference - 30;
        pieces.push(compact((await parse(`<testsuite name="${legal(escaped.slice(start, end))}"/>`)).attributes.name));
    }
    return pieces.join('');
}
/** A copy in one piece. The parser's strings are chains with a link for each character, or slices of its input. */
const compact = (text) => ` ${text}`.slice(1);
function firstLine(message) {
    const plain = message.replace(parse_markup/* COLOUR_CODE */.rq, '').trimStart();
    const line = plain
        .split(/[\r\n]/, 1)[0]
        .replace(/\p{Cc}/gu, ' ')
        .trim();
    if (line.length <= LONGEST_MESSAGE)
        return compact(line);
    return compact(`${line.slice(0, LONGEST_MESSAGE - 1).replace(/[\ud800-\udbff]$/, '')}…`);
}
/** Makes a report of what junit2json read in each batch. */
class Assembly {
    report;
    suites = [];
    long = [];
    /** Those of the case before, which a batch does not repeat. */
    classname = '';
    file = '';
    constructor(path) {
        this.report = { path, cases: [], suiteErrors: [], properties: [] };
    }
    add({ testsuite: runs = [] }, long) {
        const { report, suites } = this;
        this.long = long;
        for (const run of runs) {
            const { number, parent, name, file } = run.attributes;
            const element = Number(number);
            suites[element] ??= { name: this.whole(name), file: this.whole(file) || (suites[Number(parent)]?.file ?? '') };
            for (const property of run.property ?? [])
                report.properties.push(this.propertyOf(property));
            for (const failure of failuresOf(run))
                report.suiteErrors.push({ suite: suites[element].name, message: firstLine(messageOf(failure)) });
            for (const testcase of run.testcase ?? [])
                this.addCase(testcase, element);
        }
    }
    /** Returns the marks that a case around this one takes over. */
    addCase(testcase, element) {
        const { name, time, classname, file } = testcase.attributes ?? {};
        if (classname !== undefined)
            this.classname = this.whole(classname);
        if (file !== undefined)
            this.file = this.whole(file);
        const suite = this.suites[element];
        const read = {
            classname: this.classname,
            name: this.whole(name),
            file: this.file || suite.file,
            suite: suite.name,
            outcome: 'pass',
            element,
        };
        let marks = this.marksOf(testcase);
        if (testcase.testcase)
            for (const inner of testcase.testcase)
                marks |= this.addCase(inner, element);
        read.outcome = (0,parse_outcome/* outcomeOf */.sG)(marks);
        const seconds = parseSeconds(time ?? testcase.time?.[0].inner ?? '');
        if (seconds !== undefined)
            read.seconds = seconds;
        if (testcase.failure || testcase.error) {
            const message = firstLine(failuresOf(testcase).map(messageOf).find(Boolean) ?? '');
            if (message)
                read.message = message;
        }
        if (testcase.property)
            read.properties = testcase.property.map((property) => this.propertyOf(property));
        if ((0,parse_outcome/* isBlocked */.lT)(marks))
            read.blocked = true;
        const caveat = (0,parse_outcome/* caveatOf */.EZ)(marks, read.properties);
        if (caveat)
            read.caveat = caveat;
        this.report.cases.push(read);
        return (0,parse_outcome/* marksForOuterCase */.bq)(marks);
    }
    marksOf(element) {
        let marks = 0;
        for (const key in element.attributes)
            marks |= (0,parse_outcome/* markOfAttribute */.l5)(key, element.attributes[key]);
        for (const name in element) {
            if (name === 'attributes' || name === 'inner' || name === 'testcase' || name === 'property')
                continue;
            for (const child of element[name]) {
                marks |= (0,parse_outcome/* markOfElement */.Ds)(name, child.attributes?.type ?? '', messageOf(child)) | this.marksOf(child);
            }
        }
        return marks;
    }
    propertyOf({ attributes, inner }) {
        return { name: this.whole(attributes?.name), value: this.whole(attributes?.value ?? inner) };
    }
    whole(text = '') {
        return text[0] === LONG_VALUE ? this.long[Number(text.slice(1))] : compact(text);
    }
}
const failuresOf = ({ failure = [], error = [] }) => [...failure, ...error];
const messageOf = ({ attributes, inner }) => attributes?.message || inner || (attributes?.type ?? '');


/***/ }),

/***/ 91554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   U: () => (/* binding */ jsonProperty),
/* harmony export */   k0: () => (/* binding */ readCases)
/* harmony export */ });
/* harmony import */ var _known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83520);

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

/***/ 44103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ writeJunit)
/* harmony export */ });
/* harmony import */ var _known_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83520);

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

/***/ 83505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/** An allowance of work, counted in steps and not in seconds, so that equal input gives equal output. */
class Budget {
    left;
    onSpend;
    /** `onSpend` lets long work show that it is alive. */
    constructor(left, onSpend) {
        this.left = left;
        this.onSpend = onSpend;
    }
    get exhausted() {
        return this.left <= 0;
    }
    spend(steps) {
        this.left -= steps;
        this.onSpend?.();
    }
    /** An allowance of at most so many steps, which this budget pays for as they are spent. */
    share(most) {
        let before = Math.min(most, this.left);
        const allowance = new Budget(before, () => {
            this.spend(before - allowance.left);
            before = allowance.left;
        });
        return allowance;
    }
}


/***/ }),

/***/ 16670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Effort)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83505);

const STEPS_PER_STAGE = 300_000_000;
const STEPS_PER_LITERAL = 200;
const STEPS_FOR_HARD_QUESTIONS = 1_000_000_000;
const STEPS_FOR_HITTING_SETS = 1_000_000_000;
/** Inside one hard question, progress is told again after so many steps. */
const STEPS_PER_PULSE = 1_000_000;
const CALLS_PER_PULSE = 64;
/** The budgets of one plan. Each stage has its own, so that a hard stage does not starve the next. */
class Effort {
    options;
    fastPaths;
    minimalReasons;
    /** For questions that a short local search cannot answer. Easy ones are still answered when it is spent. */
    hard;
    hittingSets;
    stage = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(0);
    stageName = '';
    done = 0;
    total = 1;
    nextPulse = Infinity;
    stageSteps;
    constructor(formula, options = {}) {
        this.options = options;
        const { fastPaths = true, minimalReasons = true, scale = 1 } = options;
        this.fastPaths = fastPaths;
        this.minimalReasons = minimalReasons;
        const pulse = () => {
            if (this.hard.left + this.hittingSets.left > this.nextPulse)
                return;
            this.nextPulse = this.hard.left + this.hittingSets.left - STEPS_PER_PULSE;
            this.progress(this.done, this.total);
        };
        this.hard = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(scale * STEPS_FOR_HARD_QUESTIONS, pulse);
        this.hittingSets = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(scale * STEPS_FOR_HITTING_SETS, pulse);
        this.stageSteps = scale * (STEPS_PER_STAGE + STEPS_PER_LITERAL * formula.literals.length);
    }
    begin(stage) {
        this.stageName = stage;
        this.stage = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(this.stageSteps);
        this.progress(0, 1);
    }
    /** Fills every budget again, for a solver that lives as long as a build. */
    renew() {
        const { scale = 1 } = this.options;
        this.hard.left = scale * STEPS_FOR_HARD_QUESTIONS;
        this.hittingSets.left = scale * STEPS_FOR_HITTING_SETS;
        this.stage = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(this.stageSteps);
    }
    /** For work with budgets of its own: a function to call as it spends them. */
    pulse(stage) {
        let calls = 0;
        return () => {
            if (calls++ % CALLS_PER_PULSE === 0)
                this.options.onProgress?.(stage, 0, 1);
        };
    }
    progress(done, total) {
        this.done = done;
        this.total = total;
        this.options.onProgress?.(this.stageName, done, total);
    }
}


/***/ }),

/***/ 65768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ encode)
});

// EXTERNAL MODULE: ./src/spec/hierarchy.ts
var spec_hierarchy = __webpack_require__(36760);
// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(92956);
;// CONCATENATED MODULE: ./src/logic/clause-writer.ts

/** The origin of a clause that only defines a name for a conjunction or a disjunction. */
const DEFINITION = -1;
/** Longer sides of a clause become a tree of names, so that looking at a clause takes constant time. */
const WIDEST = 16;
/** Collects implications between variables as clauses, each with the origin that its caller gives. */
class ClauseWriter {
    variables;
    origins = [];
    starts = [0];
    literals = [];
    constructor(variables) {
        this.variables = variables;
    }
    /** If `from` holds, `to` does. */
    implies(from, to, origin) {
        if (from === to)
            return;
        this.literals.push(2 * from + 1, 2 * to);
        this.close(origin);
    }
    /** If all of `body` hold, one of `head` does. Neither is empty. */
    rule(body, head, origin) {
        const all = this.narrow(body, false);
        const any = this.narrow(head, true);
        if (!all.some((variable) => any.includes(variable)))
            this.write(all, any, origin);
    }
    /** A variable that holds exactly when any, or all, of `members` do. */
    name(members, any) {
        const narrowed = this.narrow(members, any);
        if (narrowed.length === 1)
            return narrowed[0];
        const name = this.variables++;
        for (const member of narrowed)
            this.implies(any ? member : name, any ? name : member, DEFINITION);
        if (any)
            this.write([name], narrowed, DEFINITION);
        else
            this.write(narrowed, [name], DEFINITION);
        return name;
    }
    finish(tests) {
        return (0,formula/* indexFormula */.dL)(this.variables, tests, new Int32Array(this.starts), new Int32Array(this.literals));
    }
    narrow(members, any) {
        if (members.length === 1)
            return members;
        if (members.length <= WIDEST)
            return members.filter((member, at) => members.indexOf(member) === at);
        const names = [];
        for (let at = 0; at < members.length; at += WIDEST)
            names.push(this.name(members.slice(at, at + WIDEST), any));
        return this.narrow(names, any);
    }
    write(body, head, origin) {
        for (const variable of body)
            this.literals.push(2 * variable + 1);
        for (const variable of head)
            this.literals.push(2 * variable);
        this.close(origin);
    }
    close(origin) {
        this.starts.push(this.literals.length);
        this.origins.push(origin);
    }
}

;// CONCATENATED MODULE: ./src/logic/encode.ts
// This folder turns a spec into clauses that remember their links, and answers what follows from them and why.



/** The kinds of origin. An origin is a kind, the entry that makes the statement, and a position in its list. */
const KINDS = ['requires', 'requiresAny', 'verifies', 'passes', 'hierarchy', 'platform', 'rule', 'check'];
const [REQUIRES, REQUIRES_ANY, VERIFIES, PASSES, HIERARCHY, PLATFORM, RULE, CHECK] = KINDS.keys();
const ENTRIES = 2 ** 24;
const origin = (kind, entry, position = 0) => (position * ENTRIES + entry) * 8 + kind;
/** Requirements that share more targets than this go through one name, which keeps sibling groups linear. */
const SHARED_TARGETS = 8;
function encode(spec) {
    const tests = spec.tests.length;
    const levels = Math.max(1, spec.platforms.length);
    const named = tests + spec.requirements.length * levels;
    const hierarchy = (0,spec_hierarchy/* hierarchyOf */.X)(spec);
    const writer = new ClauseWriter(named);
    // Entries are the tests and then the requirements.
    const entries = new Map();
    spec.tests.forEach(({ id }, index) => entries.set(id, index));
    spec.requirements.forEach(({ id }, index) => entries.set(id, tests + index));
    const variableAt = (entry, level) => entry < tests ? entry : tests + (entry - tests) * levels + level;
    const variableOf = (id, level) => variableAt(entries.get(id), level);
    const variablesOf = (ids, level) => ids.map((id) => variableOf(id, level));
    function writeNeeds(entry, level, needs) {
        const self = variableAt(entry, level);
        needs.requires.forEach((id, at) => writer.implies(self, variableOf(id, level), origin(REQUIRES, entry, at)));
        needs.requiresAny.forEach((ids, at) => writer.rule([self], variablesOf(ids, level), origin(REQUIRES_ANY, entry, at)));
    }
    spec.tests.forEach((test, index) => {
        const level = test.platform === undefined ? 0 : Math.max(0, spec.platforms.indexOf(test.platform));
        const enough = variablesOf(test.verifies, level);
        enough.forEach((variable, at) => writer.implies(index, variable, origin(VERIFIES, index, at)));
        writeNeeds(index, level, test);
        if (test.check !== undefined && test.check === spec.tests[index - 1]?.check) {
            writer.implies(index, index - 1, origin(CHECK, index));
        }
        if (test.verifies.length + test.partiallyVerifies.length === 0)
            return;
        for (const id of test.partiallyVerifies)
            enough.push(variableOf(id, level));
        for (const id of test.requires)
            enough.push(variableOf(id, level));
        for (const ids of test.requiresAny)
            enough.push(writer.name(variablesOf(ids, level), true));
        writer.rule(enough, [index], origin(PASSES, index));
    });
    const sharedNames = new Map();
    function writeHierarchy(entry, any, to) {
        if (to.length > SHARED_TARGETS) {
            const names = sharedNames.get(to) ?? Array.from({ length: levels }, (_, at) => writer.name(variablesOf(to, at), any));
            sharedNames.set(to, names);
            names.forEach((name, level) => writer.implies(variableAt(entry, level), name, origin(HIERARCHY, entry)));
            return;
        }
        const targets = to.map((id) => entries.get(id));
        for (let level = 0; level < levels; level++) {
            const self = variableAt(entry, level);
            const variables = targets.map((target) => variableAt(target, level));
            if (any)
                writer.rule([self], variables, origin(HIERARCHY, entry));
            else
                variables.forEach((variable, at) => writer.implies(self, variable, origin(HIERARCHY, entry, at + 1)));
        }
    }
    spec.requirements.forEach((requirement, index) => {
        const entry = tests + index;
        const implied = hierarchy.get(index);
        if (implied)
            writeHierarchy(entry, implied.any, implied.to);
        for (let level = 0; level < levels; level++) {
            writeNeeds(entry, level, requirement);
            if (level > 0)
                writer.implies(variableAt(entry, level), variableAt(entry, level - 1), origin(PLATFORM, 0, level));
        }
    });
    spec.rules.forEach((rule, index) => {
        const copies = entries.get(rule.if[0]) < tests ? 1 : levels;
        for (let level = 0; level < copies; level++) {
            writer.rule(variablesOf(rule.if, level), variablesOf(rule.thenAny, level), origin(RULE, index));
        }
    });
    function linkAt(code) {
        const kind = KINDS[code % 8];
        const entry = Math.floor(code / 8) % ENTRIES;
        const at = Math.floor(code / 8 / ENTRIES);
        const link = (as, from, to, path) => ({
            kind: as,
            from: [...from],
            to: [...to],
            // Finding lines means reading the spec's file again, and most links are shown without theirs.
            get line() {
                return spec.placeOf(path).line;
            },
            get file() {
                const file = spec.files.length > 1 ? spec.placeOf(path).file : spec.file;
                return file === spec.file ? undefined : file;
            },
        });
        if (kind === 'rule')
            return link(kind, spec.rules[entry].if, spec.rules[entry].thenAny, ['rules', entry]);
        if (kind === 'platform')
            return link(kind, [spec.platforms[at]], [spec.platforms[at - 1]], ['platforms']);
        const test = spec.tests[entry];
        const owner = entry < tests ? test : spec.requirements[entry - tests];
        const place = entry < tests ? ['tests', entry] : ['requirements', entry - tests];
        switch (kind) {
            case 'requires':
                return link(kind, [owner.id], [owner.requires[at]], [...place, kind, at]);
            case 'requiresAny':
                return link(kind, [owner.id], owner.requiresAny[at], [...place, kind, at]);
            case 'verifies':
                return link(kind, [owner.id], [test.verifies[at]], [...place, kind, at]);
            case 'passes': {
                const key = test.partiallyVerifies.length > 0 ? 'partiallyVerifies' : 'verifies';
                return link(key, [owner.id], test[key], [...place, key]);
            }
            case 'check': {
                const implied = link('requires', [owner.id], [spec.tests[entry - 1].id], [...place, 'platforms']);
                implied.sameCheck = true;
                return implied;
            }
            case 'hierarchy': {
                const { any, to } = hierarchy.get(entry - tests);
                const as = any && to.length > 1 ? 'requiresAny' : 'requires';
                const implied = link(as, [owner.id], at === 0 ? to : [to[at - 1]], [...place, 'type']);
                implied.hierarchy = true;
                return implied;
            }
        }
    }
    const { origins } = writer;
    return {
        spec,
        formula: writer.finish(tests),
        named,
        testIndex(id) {
            const entry = entries.get(id);
            return entry !== undefined && entry < tests ? entry : undefined;
        },
        factOf(literal) {
            const variable = literal >> 1;
            const isTest = variable < tests;
            const { id } = isTest ? spec.tests[variable] : spec.requirements[Math.floor((variable - tests) / levels)];
            const platform = isTest ? spec.tests[variable].platform : spec.platforms[(variable - tests) % levels];
            const fact = { kind: isTest ? 'test' : 'requirement', id, holds: (0,formula/* isPositive */.ep)(literal) };
            if (platform !== undefined)
                fact.platform = platform;
            return fact;
        },
        linkOf: (clause) => (origins[clause] === DEFINITION ? undefined : linkAt(origins[clause])),
    };
}


/***/ }),

/***/ 92956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zc: () => (/* binding */ literalOf),
/* harmony export */   dL: () => (/* binding */ indexFormula),
/* harmony export */   ep: () => (/* binding */ isPositive)
/* harmony export */ });
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84380);

const literalOf = (variable, value) => 2 * variable + (value ? 0 : 1);
const isPositive = (literal) => (literal & 1) === 0;
/** Indexes clauses that are laid out as in `Formula`. */
function indexFormula(variables, tests, starts, literals) {
    const clauses = starts.length - 1;
    const occurrenceStarts = new Int32Array(2 * variables + 1);
    for (let at = 0; at < literals.length; at++)
        occurrenceStarts[literals[at] + 1]++;
    for (let literal = 0; literal < 2 * variables; literal++)
        occurrenceStarts[literal + 1] += occurrenceStarts[literal];
    const next = occurrenceStarts.slice();
    const occurrences = new Int32Array(literals.length);
    const groups = new _groups_js__WEBPACK_IMPORTED_MODULE_0__/* .Groups */ .Z(variables);
    for (let clause = 0; clause < clauses; clause++) {
        for (let at = starts[clause]; at < starts[clause + 1]; at++) {
            occurrences[next[literals[at]]++] = clause;
            if (at > starts[clause])
                groups.join(literals[at] >> 1, literals[at - 1] >> 1);
        }
    }
    const parts = new Int32Array(variables);
    for (let variable = 0; variable < variables; variable++)
        parts[variable] = groups.find(variable);
    return { variables, tests, clauses, starts, literals, occurrenceStarts, occurrences, parts };
}


/***/ }),

/***/ 84380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Groups)
/* harmony export */ });
/** Disjoint sets of the numbers below a size. A set is named by its lowest member. */
class Groups {
    parents;
    constructor(size) {
        this.parents = new Int32Array(size);
        for (let member = 0; member < size; member++)
            this.parents[member] = member;
    }
    find(member) {
        const { parents } = this;
        while (parents[member] !== member)
            member = parents[member] = parents[parents[member]];
        return member;
    }
    /** The members, set by set, smallest set first. */
    split(members) {
        const sets = new Map();
        for (const member of members) {
            const set = sets.get(this.find(member));
            if (set)
                set.push(member);
            else
                sets.set(this.find(member), [member]);
        }
        return [...sets.values()].sort((a, b) => a.length - b.length);
    }
    join(a, b) {
        const first = this.find(a);
        const second = this.find(b);
        if (first < second)
            this.parents[second] = first;
        else
            this.parents[first] = second;
    }
}


/***/ }),

/***/ 98913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ reachFrom)
/* harmony export */ });
/** A variable or clause has been met in the walk whose number it holds. They are kept so that a short walk is cheap. */
const marks = new WeakMap();
/**
 * The starts, and the free variables that open clauses connect with them, nearest first. The walk ends soon after `most`
 * further variables.
 */
function reachFrom(solver, from, most = Infinity) {
    const { formula, fixed } = solver;
    const { starts, literals, occurrenceStarts, occurrences } = formula;
    if (!marks.has(formula))
        marks.set(formula, {
            walk: 0,
            variables: new Uint32Array(formula.variables),
            clauses: new Uint32Array(formula.clauses),
        });
    const { variables, clauses } = marks.get(formula);
    const walk = ++marks.get(formula).walk;
    const reached = [];
    const meet = (variable) => {
        if (variables[variable] !== walk)
            reached.push(variable);
        variables[variable] = walk;
    };
    for (const variable of from)
        meet(variable);
    const limit = reached.length + most;
    for (let head = 0; head < reached.length && reached.length < limit; head++) {
        const end = occurrenceStarts[2 * reached[head] + 2];
        for (let at = occurrenceStarts[2 * reached[head]]; at < end && reached.length < limit; at++) {
            const clause = occurrences[at];
            if (clauses[clause] === walk)
                continue;
            clauses[clause] = walk;
            if (isSettled(solver, clause))
                continue;
            for (let position = starts[clause]; position < starts[clause + 1]; position++) {
                if (!fixed[literals[position] >> 1])
                    meet(literals[position] >> 1);
            }
        }
    }
    return reached;
}
/** Whether a fixed variable satisfies the clause. */
function isSettled({ formula, fixed, model }, clause) {
    for (let at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
        const literal = formula.literals[at];
        if (fixed[literal >> 1] && model[literal >> 1] !== (literal & 1))
            return true;
    }
    return false;
}


/***/ }),

/***/ 61725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   IN: () => (/* binding */ clausesOf),
/* harmony export */   i2: () => (/* binding */ Repair)
/* harmony export */ });
function clausesOf(proof) {
    const clauses = new Set();
    const proofs = new Set([proof]);
    for (const next of proofs) {
        for (const clause of next.clauses)
            clauses.add(clause);
        for (const inner of next.cases)
            proofs.add(inner);
    }
    return [...clauses];
}
const UNKNOWN = { kind: 'unknown' };
// Why a variable has its value in this search: a clause (0 and up), one of these, or a nogood (below them).
const UNASSIGNED = -1;
const ASSUMED = -2;
const DECIDED = -3;
const FIRST_NOGOOD = -4;
const SATISFIED = -1;
/**
 * Looks for a model near a known one: flips what the assumptions demand and repairs only the clauses that this breaks,
 * with conflict-directed backjumping where a repair has a choice. A search costs the size of the neighbourhood that it
 * touches, not that of the formula, and within its limits it is complete.
 *
 * `model` must satisfy the formula. It is changed during a search and is as before afterwards.
 */
class Repair {
    formula;
    model;
    fixed;
    /** The work of the last search. */
    steps = 0;
    reasons;
    isFlipped;
    seen;
    epoch = 0;
    held;
    trail;
    assigned = 0;
    /** Broken clauses with several possible repairs, which wait until nothing else is forced. */
    pending = [];
    waiting = 0;
    decisions = [];
    nogoods = [];
    /** The cheapest variable to flip in the clause that was inspected last. */
    candidate = 0;
    constructor(formula, model, fixed) {
        this.formula = formula;
        this.model = model;
        this.fixed = fixed;
        this.reasons = new Int32Array(formula.variables).fill(UNASSIGNED);
        this.isFlipped = new Uint8Array(formula.variables);
        this.seen = new Uint32Array(formula.variables);
        this.trail = new Int32Array(formula.variables);
        this.held = fixed;
    }
    /** Fixed and `held` variables keep their values. The assumptions name other variables, each once. */
    search(assumptions, held, limits) {
        this.held = held;
        this.steps = 0;
        for (const literal of assumptions)
            this.assign(literal >> 1, this.model[literal >> 1] === (literal & 1), ASSUMED);
        const answer = this.repair(limits);
        this.undo(0);
        this.waiting = 0;
        while (this.decisions.length > 0)
            this.decisions.pop();
        while (this.nogoods.length > 0)
            this.nogoods.pop();
        return answer;
    }
    repair(limits) {
        const { trail, pending, decisions, isFlipped, model } = this;
        const { occurrenceStarts, occurrences } = this.formula;
        let head = 0;
        let cursor = 0;
        let conflicts = 0;
        for (;;) {
            if (this.steps > (conflicts > limits.conflicts ? limits.stepsInConflict : limits.steps))
                return UNKNOWN;
            let conflict = -1;
            if (head < this.assigned) {
                const variable = trail[head++];
                if (!isFlipped[variable])
                    continue;
                const falsified = 2 * variable + model[variable];
                const end = occurrenceStarts[falsified + 1];
                for (let at = occurrenceStarts[falsified]; at < end && conflict < 0; at++) {
                    const clause = occurrences[at];
                    const repairs = this.inspect(clause);
                    if (repairs === 0)
                        conflict = clause;
                    else if (repairs === 1)
                        this.assign(this.candidate, true, clause);
                    else if (repairs > 1)
                        pending[this.waiting++] = clause;
                }
            }
            else if (cursor < this.waiting) {
                const clause = pending[cursor];
                const repairs = this.inspect(clause);
                if (repairs === SATISFIED)
                    cursor++;
                else if (repairs === 0)
                    conflict = clause;
                else if (repairs === 1)
                    this.assign(this.candidate, true, clause);
                else {
                    decisions.push({ variable: this.candidate, trail: this.assigned, pending: this.waiting, cursor });
                    this.assign(this.candidate, true, DECIDED);
                }
            }
            else {
                return { kind: 'model', flipped: this.flipped() };
            }
            if (conflict < 0)
                continue;
            conflicts++;
            const nogood = this.analyse(conflict);
            let decision = decisions.pop();
            while (decision && this.seen[decision.variable] !== this.epoch)
                decision = decisions.pop();
            if (!decision)
                return { kind: 'refuted', blamed: nogood.variables, proof: nogood };
            nogood.variables.splice(nogood.variables.indexOf(decision.variable), 1);
            this.undo(decision.trail);
            head = decision.trail;
            this.waiting = decision.pending;
            cursor = decision.cursor;
            this.assign(decision.variable, false, FIRST_NOGOOD - this.nogoods.length);
            this.nogoods.push(nogood);
        }
    }
    flipped() {
        const flipped = [];
        for (let at = 0; at < this.assigned; at++)
            if (this.isFlipped[this.trail[at]])
                flipped.push(this.trail[at]);
        return flipped;
    }
    /** How many flips could repair the clause, or SATISFIED. */
    inspect(clause) {
        const { starts, literals, occurrenceStarts } = this.formula;
        const { model, reasons, fixed, held } = this;
        const end = starts[clause + 1];
        let repairs = 0;
        let fewest = Infinity;
        this.steps += end - starts[clause];
        for (let at = starts[clause]; at < end; at++) {
            const literal = literals[at];
            const variable = literal >> 1;
            if (model[variable] !== (literal & 1))
                return SATISFIED;
            if (fixed[variable] || held[variable] || reasons[variable] !== UNASSIGNED)
                continue;
            repairs++;
            const endangered = occurrenceStarts[(literal ^ 1) + 1] - occurrenceStarts[literal ^ 1];
            if (endangered < fewest) {
                fewest = endangered;
                this.candidate = variable;
            }
        }
        return repairs;
    }
    /** Traces a conflict back to decisions and to what was given. Marks all that it meets in `seen`. */
    analyse(conflict) {
        const { starts, literals } = this.formula;
        const { seen, reasons } = this;
        const epoch = ++this.epoch;
        const nogood = { variables: [], clauses: [], cases: [] };
        const stack = [];
        const meet = (variable) => {
            if (seen[variable] !== epoch)
                stack.push(variable);
            seen[variable] = epoch;
        };
        const use = (clause) => {
            nogood.clauses.push(clause);
            for (let at = starts[clause]; at < starts[clause + 1]; at++)
                meet(literals[at] >> 1);
        };
        use(conflict);
        for (let variable = stack.pop(); variable !== undefined; variable = stack.pop()) {
            const reason = reasons[variable];
            if (reason >= 0)
                use(reason);
            else if (reason > FIRST_NOGOOD)
                nogood.variables.push(variable);
            else {
                const earlier = this.nogoods[FIRST_NOGOOD - reason];
                earlier.variables.forEach(meet);
                nogood.cases.push(earlier);
                this.steps += earlier.variables.length;
            }
        }
        this.steps += 20 + 4 * (nogood.clauses.length + nogood.variables.length);
        return nogood;
    }
    assign(variable, flip, reason) {
        this.reasons[variable] = reason;
        this.trail[this.assigned++] = variable;
        this.steps += 2;
        if (!flip)
            return;
        this.isFlipped[variable] = 1;
        this.model[variable] ^= 1;
    }
    undo(length) {
        while (this.assigned > length) {
            const variable = this.trail[--this.assigned];
            this.reasons[variable] = UNASSIGNED;
            this.model[variable] ^= this.isFlipped[variable];
            this.isFlipped[variable] = 0;
        }
    }
}


/***/ }),

/***/ 74633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Shrinker)
/* harmony export */ });
/* harmony import */ var _repair_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61725);

/** Makes sets of tests minimal. What the solver has fixed is background and stays. */
class Shrinker {
    solver;
    held;
    constructor(solver) {
        this.solver = solver;
        this.held = new Uint8Array(solver.formula.variables);
    }
    /** The tests, at their values in the model, rule out `goal`. Keeps those that are needed for it. */
    shrink(tests, goal) {
        const { solver, held } = this;
        let minimal = true;
        for (const test of tests)
            held[test] = 1;
        const needed = tests.filter((test) => {
            held[test] = 0;
            // With the test as it is the goal is ruled out, so it may as well be otherwise. That keeps the search short.
            const { kind } = solver.ask([solver.otherwise(test), goal], held);
            if (kind === 'unknown')
                minimal = false;
            held[test] = kind === 'refuted' ? 0 : 1;
            return kind !== 'refuted';
        });
        for (const test of needed)
            held[test] = 0;
        return { tests: needed, minimal };
    }
    /** The clauses of a proof that the tests, at their values in the model, rule out `goal`. */
    proof(tests, goal) {
        for (const test of tests)
            this.held[test] = 1;
        const answer = this.solver.ask([goal], this.held);
        for (const test of tests)
            this.held[test] = 0;
        return answer.kind === 'refuted' ? (0,_repair_js__WEBPACK_IMPORTED_MODULE_0__/* .clausesOf */ .IN)(answer.proof) : undefined;
    }
}


/***/ }),

/***/ 64429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Solver)
});

// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(92956);
// EXTERNAL MODULE: ./src/logic/repair.ts
var repair = __webpack_require__(61725);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(40562);
;// CONCATENATED MODULE: ./src/logic/load-logic-solver.ts

const CONFLICTS_PER_RESTART = 100;
/** From what the files ask of `require` to their place in their package. */
const FILES = {
    'logic-solver': 'logic-solver/logic-solver.js',
    './minisat_wrapper.js': 'logic-solver/minisat_wrapper.js',
    './minisat.js': 'logic-solver/minisat.js',
    underscore: 'underscore/underscore-umd-min.js',
};
let listener;
const loaded = new Map();
const countingMath = Object.assign(Object.create(Math), {
    pow(base, exponent) {
        const power = Math.pow(base, exponent);
        if (base === 2)
            listener?.(CONFLICTS_PER_RESTART * power);
        return power;
    },
});
function load(name) {
    if (!loaded.has(name)) {
        // V8 refuses a `Math` of ours in asm.js. It would run the code as plain JavaScript all the same, but with a warning.
        const text = (0,assets/* readLibraryFile */.E)(FILES[name]).replace('"use asm";', '');
        const module = { exports: {} };
        const scope = { module, exports: module.exports, require: load, Math: countingMath, console: { log() { } } };
        new Function(...Object.keys(scope), text)(...Object.values(scope));
        loaded.set(name, module.exports);
    }
    return loaded.get(name);
}
/** Loading takes longer than most plans, and few of them need it. So the first call loads. */
function withSolver(onRestart, use) {
    const logic = load('logic-solver');
    const solver = new logic.Solver();
    listener = onRestart;
    try {
        return use(solver, logic);
    }
    finally {
        listener = undefined;
    }
}

;// CONCATENATED MODULE: ./src/logic/sat.ts


/** More clauses than this, with what is learnt from them, may not fit logic-solver's fixed heap of 64 MB. */
const MOST_CLAUSES = 30_000;
const STEPS_TO_START = 2_000_000;
const STEPS_PER_CLAUSE = 3_000;
const STEPS_PER_CONFLICT = 4_000;
class OutOfBudget extends Error {
}
/** Decides clauses with logic-solver. Returns the true variables of a model; it tries false first. */
function solveClauses(clauses, budget) {
    budget.spend(STEPS_TO_START + STEPS_PER_CLAUSE * clauses.length);
    const onRestart = (conflicts) => {
        if (budget.exhausted)
            throw new OutOfBudget();
        budget.spend(conflicts * (STEPS_PER_CONFLICT + clauses.length));
    };
    try {
        return withSolver(onRestart, (solver, logic) => {
            // Users' ids never get here: logic-solver refuses some names and reads others as negations.
            for (const clause of clauses)
                solver.require(logic.or(clause.map((l) => `${(0,formula/* isPositive */.ep)(l) ? '' : '-'}v${l >> 1}`)));
            const solution = solver.solve();
            return solution ? solution.getTrueVars().map((name) => Number(name.slice(1))) : 'unsat';
        });
    }
    catch (error) {
        // MiniSat aborts by throwing a string when its heap is full.
        if (error instanceof OutOfBudget || typeof error === 'string')
            return 'unknown';
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/logic/region.ts



/**
 * Answers what `Repair.search` answers, with logic-solver, on the clauses around the assumptions. There a variable means
 * "differs from `model`". If the region had to be cut off, a refutation still holds, and so does a model that flips
 * nothing on the region's edge.
 */
function solveRegion({ starts, literals, occurrenceStarts, occurrences }, model, isPinned, assumptions, budget) {
    const asFlip = (literal) => (0,formula/* literalOf */.Zc)(literal >> 1, model[literal >> 1] === (literal & 1));
    const clauses = assumptions.map((literal) => [asFlip(literal)]);
    const reached = new Set(assumptions.map((literal) => literal >> 1));
    const blamed = new Set(reached);
    const inside = new Set();
    const used = new Set();
    for (const variable of reached) {
        const around = occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 2]);
        if (used.size + around.length > MOST_CLAUSES)
            continue;
        inside.add(variable);
        for (const clause of around) {
            const all = [...literals.subarray(starts[clause], starts[clause + 1])];
            if (used.has(clause) || all.some((l) => isPinned(l >> 1) && model[l >> 1] !== (l & 1)))
                continue;
            used.add(clause);
            for (const literal of all)
                (isPinned(literal >> 1) ? blamed : reached).add(literal >> 1);
            clauses.push(all.filter((literal) => !isPinned(literal >> 1)).map(asFlip));
        }
    }
    const flipped = solveClauses(clauses, budget);
    if (flipped === 'unsat')
        return { kind: 'refuted', blamed: [...blamed], proof: { clauses: [...used], cases: [] } };
    return flipped !== 'unknown' && flipped.every((variable) => inside.has(variable))
        ? { kind: 'model', flipped }
        : repair/* UNKNOWN */.HV;
}

;// CONCATENATED MODULE: ./src/logic/solver.ts



const FREE_CONFLICTS = 40;
const STEPS_IN_CONFLICT = 3_000_000;
const STEPS_PER_HARD_QUESTION = 300_000_000;
/** Why a variable is fixed: a clause (0 and up), or one of these. */
const GIVEN = -1;
const PROVEN = -2;
/** In place of a support that a budget could not pay for, so that it is not looked for again and again. */
const UNPAID = [];
/**
 * One model of the formula, and the variables that are fixed at their values in it: those that were given, and those
 * that follow from them. Questions are answered by repairing the model, and by logic-solver where that takes too long.
 */
class Solver {
    formula;
    model;
    effort;
    fixed;
    repair;
    trail;
    count = 0;
    reasons;
    proofs = new Map();
    supports = [];
    unpaidBy;
    constructor(formula, model, effort) {
        this.formula = formula;
        this.model = model;
        this.effort = effort;
        this.fixed = new Uint8Array(formula.variables);
        this.reasons = new Int32Array(formula.variables);
        this.trail = new Int32Array(formula.variables);
        this.repair = new repair/* Repair */.i2(formula, model, this.fixed);
    }
    /** The literal that says that the variable is otherwise than in the model. */
    otherwise(variable) {
        return (0,formula/* literalOf */.Zc)(variable, !this.model[variable]);
    }
    /** Is there a model with these literals in which the fixed and the `held` variables keep their values? */
    ask(assumptions, held = this.fixed) {
        const { stage, hard, fastPaths } = this.effort;
        for (const literal of assumptions) {
            const variable = literal >> 1;
            if (!this.fixed[variable] && !held[variable])
                continue;
            if (literal === this.otherwise(variable))
                return { kind: 'refuted', blamed: [variable], proof: { clauses: [], cases: [] } };
            return this.ask(assumptions.toSpliced(assumptions.indexOf(literal), 1), held);
        }
        if (stage.exhausted)
            return repair/* UNKNOWN */.HV;
        if (fastPaths) {
            const stepsInConflict = hard.exhausted ? 0 : STEPS_IN_CONFLICT;
            const answer = this.repair.search(assumptions, held, {
                steps: stage.left,
                conflicts: FREE_CONFLICTS,
                stepsInConflict,
            });
            stage.spend(this.repair.steps);
            if (answer.kind !== 'unknown')
                return answer;
        }
        if (stage.exhausted || hard.exhausted)
            return repair/* UNKNOWN */.HV;
        if (fastPaths)
            hard.spend(this.repair.steps);
        const isPinned = (variable) => this.fixed[variable] + held[variable] > 0;
        return solveRegion(this.formula, this.model, isPinned, assumptions, hard.share(STEPS_PER_HARD_QUESTION));
    }
    /** A few steps of what `ask` does, for assumptions on free variables. */
    glance(assumptions, steps, held = this.fixed) {
        if (!this.effort.fastPaths || this.effort.stage.exhausted)
            return repair/* UNKNOWN */.HV;
        const answer = this.repair.search(assumptions, held, { steps, conflicts: Infinity, stepsInConflict: 0 });
        this.effort.stage.spend(this.repair.steps);
        return answer;
    }
    /** Asks whether the variable follows from what is fixed, and fixes it if it does. */
    prove(variable) {
        const answer = this.ask([this.otherwise(variable)]);
        if (answer.kind === 'refuted' && !this.fixed[variable]) {
            const start = this.mark();
            this.proofs.set(variable, answer.blamed.filter((other) => other !== variable));
            this.fix(variable, PROVEN);
            this.propagate(start);
        }
        return answer;
    }
    /** Moves to the model that an answer found. */
    adopt(flipped) {
        for (const variable of flipped)
            this.model[variable] ^= 1;
    }
    /** Takes the tests' values in the model as given. */
    give(tests) {
        const start = this.mark();
        for (const test of tests)
            if (!this.fixed[test])
                this.fix(test, GIVEN);
        this.propagate(start);
    }
    mark() {
        return this.count;
    }
    /** The variables that were fixed since the mark. The view is valid until the next change. */
    fixedSince(mark) {
        return this.trail.subarray(mark, this.count);
    }
    /** Takes back all that was given or proven since the mark. */
    retract(mark) {
        this.effort.stage.spend(4 * (this.count - mark));
        while (this.count > mark) {
            const variable = this.trail[--this.count];
            this.fixed[variable] = 0;
            if (this.supports.length > 0)
                this.supports[variable] = undefined;
        }
    }
    /** Given tests from which a fixed variable follows, in ascending order. None if the budget cannot pay for the list. */
    support(variable) {
        if (this.supports.length === 0)
            this.supports = new Array(this.formula.variables);
        if (this.unpaidBy && this.unpaidBy !== this.effort.stage) {
            this.supports = this.supports.map((known) => (known === UNPAID ? undefined : known));
            this.unpaidBy = undefined;
        }
        const { supports } = this;
        const stack = [variable];
        while (stack.length > 0) {
            const top = stack[stack.length - 1];
            if (!supports[top]) {
                const antecedents = this.antecedents(top);
                const waiting = stack.length;
                for (const antecedent of antecedents)
                    if (!supports[antecedent])
                        stack.push(antecedent);
                if (stack.length > waiting)
                    continue;
                supports[top] = this.reasons[top] === GIVEN ? [top] : this.unite(antecedents);
                if (supports[top] === UNPAID)
                    this.unpaidBy = this.effort.stage;
            }
            stack.pop();
        }
        return supports[variable] === UNPAID ? undefined : supports[variable];
    }
    unite(antecedents) {
        const first = this.supports[antecedents[0]];
        if (antecedents.every((antecedent) => this.supports[antecedent] === first))
            return first;
        if (this.effort.stage.exhausted)
            return UNPAID;
        const union = new Set();
        for (const antecedent of antecedents) {
            const tests = this.supports[antecedent];
            if (tests === UNPAID)
                return UNPAID;
            for (const test of tests)
                union.add(test);
            this.effort.stage.spend(20 * tests.length);
        }
        return union.size === first.length ? first : [...union].sort((a, b) => a - b);
    }
    antecedents(variable) {
        const reason = this.reasons[variable];
        if (reason === PROVEN)
            return this.proofs.get(variable);
        const others = [];
        if (reason === GIVEN)
            return others;
        const { starts, literals } = this.formula;
        for (let at = starts[reason]; at < starts[reason + 1]; at++) {
            if (literals[at] >> 1 !== variable)
                others.push(literals[at] >> 1);
        }
        return others;
    }
    fix(variable, reason) {
        this.fixed[variable] = 1;
        this.reasons[variable] = reason;
        this.trail[this.count++] = variable;
    }
    propagate(start) {
        // Charging inside the loop's own function makes V8 compile that function again on every long call.
        if (this.effort.fastPaths)
            this.effort.stage.spend(this.fixUnits(start));
    }
    /** Unit propagation, which returns its steps. The model satisfies every clause, so a clause's last free variable has its value already. */
    fixUnits(start) {
        const { starts, literals, occurrenceStarts, occurrences } = this.formula;
        const { trail, model, fixed } = this;
        let steps = 0;
        for (let head = start; head < this.count; head++) {
            const falsified = 2 * trail[head] + model[trail[head]];
            for (let at = occurrenceStarts[falsified]; at < occurrenceStarts[falsified + 1]; at++) {
                const clause = occurrences[at];
                let free = 0;
                let last = 0;
                for (let position = starts[clause]; position < starts[clause + 1] && free < 2; position++, steps++) {
                    const variable = literals[position] >> 1;
                    if (!fixed[variable]) {
                        free++;
                        last = variable;
                    }
                    else if (model[variable] !== (literals[position] & 1))
                        free = 2;
                }
                if (free === 1)
                    this.fix(last, clause);
            }
        }
        return steps;
    }
}


/***/ }),

/***/ 57179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ cheapest)
});

// EXTERNAL MODULE: ./src/logic/reach.ts
var reach = __webpack_require__(98913);
// EXTERNAL MODULE: ./src/plan/hitting-set/greedy.ts
var greedy = __webpack_require__(89026);
// EXTERNAL MODULE: ./src/logic/groups.ts
var logic_groups = __webpack_require__(84380);
// EXTERNAL MODULE: ./src/plan/hitting-set/solve.ts + 3 modules
var solve = __webpack_require__(5276);
;// CONCATENATED MODULE: ./src/plan/hitting-set/growing.ts


/** Fewer sets than this are solved again sooner than they are grouped. */
const WORTH_GROUPING = 200;
/** Solves a list of sets that only grows, again and again. A group of overlapping sets that has not grown is solved once. */
class GrowingHittingSet {
    weights;
    /** By a group's first set. */
    proven = new Map();
    constructor(weights) {
        this.weights = weights;
    }
    async solve(sets, budget) {
        if (sets.length < WORTH_GROUPING)
            return (0,solve/* solveHittingSet */.h)(sets, this.weights, budget);
        const total = { chosen: [], lowerBound: 0, optimal: true };
        for (const group of overlapping(sets)) {
            const earlier = this.proven.get(group[0]);
            const answer = earlier?.sets === group.length ? earlier.answer : await (0,solve/* solveHittingSet */.h)(group, this.weights, budget);
            if (answer.optimal)
                this.proven.set(group[0], { sets: group.length, answer });
            for (const element of answer.chosen)
                total.chosen.push(element);
            total.lowerBound += answer.lowerBound;
            total.optimal &&= answer.optimal;
        }
        return total;
    }
}
/** Smallest first, so that a hard group does not starve the others. */
function overlapping(sets) {
    const groups = new logic_groups/* Groups */.Z(sets.length);
    const firstWith = new Map();
    sets.forEach((set, at) => {
        for (const element of set)
            groups.join(at, firstWith.get(element) ?? firstWith.set(element, at).get(element));
    });
    return groups.split(sets.keys()).map((members) => members.map((at) => sets[at]));
}

;// CONCATENATED MODULE: ./src/plan/minimal-sets.ts
/** Sets to be hit, without those that hold an earlier one: whatever hits the smaller set hits them too. */
class MinimalSets {
    marks;
    sets = [];
    /** Each set stands under one of its members. */
    byMember = new Map();
    /** `marks` has a zero for every possible member, and is handed back that way. */
    constructor(marks) {
        this.marks = marks;
    }
    /** Returns those that it kept, each now ascending. */
    addAll(candidates) {
        const start = this.sets.length;
        for (const set of candidates.toSorted((a, b) => a.length - b.length))
            if (!this.holdsKnown(set))
                this.add(set);
        return this.sets.slice(start);
    }
    holdsKnown(set) {
        const { marks, byMember } = this;
        for (const member of set)
            marks[member] = 1;
        const holds = set.some((member) => byMember.get(member)?.some((known) => known.every((other) => marks[other])));
        for (const member of set)
            marks[member] = 0;
        return holds;
    }
    add(members) {
        const set = members.toSorted((a, b) => a - b);
        const crowd = (member) => this.byMember.get(member)?.length ?? 0;
        const member = set.reduce((a, b) => (crowd(b) < crowd(a) ? b : a));
        const others = this.byMember.get(member);
        if (others)
            others.push(set);
        else
            this.byMember.set(member, [set]);
        this.sets.push(set);
    }
}

;// CONCATENATED MODULE: ./src/plan/component-search.ts



/** A set larger than this is hit at once, as collecting one per test of a long chain would be quadratic. */
const LARGE_SET = 64;
const MOST_ROUNDS = 100;
const STEPS_PER_ROUGH_ANSWER = 3_000_000;
const STEPS_PER_SET = 5000;
const TOLERANCE = 1e-7;
/** Sums of the same weights in another order differ by less than this share. */
const ROUNDING = 1e-13;
const costOf = (tests, weights) => tests.reduce((sum, test) => sum + weights[test], 0);
const isProvenBy = (lowerBound, cost) => cost <= lowerBound + Math.max(TOLERANCE, lowerBound * ROUNDING);
/** The search of `cheapest`, among tests that no free clause connects with any others. */
class ComponentSearch {
    solver;
    tests;
    isCandidate;
    known;
    /** What the current round has given to the solver. */
    chosen = [];
    constructor(solver, tests, isCandidate, marks) {
        this.solver = solver;
        this.tests = tests;
        this.isCandidate = isCandidate;
        this.known = new MinimalSets(marks);
    }
    /** Of each of these sets, one test must run, whatever the weights. */
    get sets() {
        return this.known.sets;
    }
    /** It can be run again with other weights, and then goes on from the sets that it has found. */
    async run(weights) {
        const { solver, tests } = this;
        const { sets } = this.known;
        const mark = solver.mark();
        const problem = new GrowingHittingSet(weights);
        let best = tests;
        let lowerBound = 0;
        const isProven = () => isProvenBy(lowerBound, costOf(best, weights));
        if (sets.length === 0)
            this.collect(tests, weights);
        solver.retract(mark);
        for (let round = 0, isSettled = false; round < MOST_ROUNDS; round++) {
            // A hard hitting set gets the whole budget only when rough answers no longer turn up new sets.
            const allowed = isSettled ? Infinity : STEPS_PER_ROUGH_ANSWER + STEPS_PER_SET * sets.length;
            const hitting = await problem.solve(sets, solver.effort.hittingSets.share(allowed));
            lowerBound = Math.max(lowerBound, hitting.lowerBound);
            if (isProven())
                break;
            const known = sets.length;
            const enough = this.complete(hitting.chosen, weights);
            solver.retract(mark);
            if (costOf(enough, weights) < costOf(best, weights) - TOLERANCE)
                best = enough;
            isSettled = sets.length === known;
            if (isProven() || (isSettled && (hitting.optimal || allowed === Infinity)) || solver.effort.stage.exhausted)
                break;
            solver.effort.progress(lowerBound, costOf(best, weights));
        }
        return { chosen: best, lowerBound, unproven: isProven() ? [] : tests };
    }
    /** Extends `start` greedily until it entails all the tests. */
    complete(start, weights) {
        const isOpen = (test) => !this.solver.fixed[test];
        this.chosen = [];
        this.choose(start);
        for (let open = this.tests.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
            const unhit = this.collect(open, weights).filter((set) => set.every(isOpen));
            if (unhit.length > 0)
                this.choose((0,greedy/* greedyHittingSet */.Kl)(unhit, weights));
        }
        return this.chosen;
    }
    /** Finds a set for each of the tests that does not follow from what is chosen, and returns the minimal ones. */
    collect(tests, weights) {
        const { solver } = this;
        const found = [];
        for (const test of tests) {
            let set = solver.fixed[test] ? undefined : this.departure(test);
            if (!set)
                continue;
            const isLarge = set.length > LARGE_SET;
            // The test that a flip reaches last tends to take the fewest others with it.
            const further = isLarge ? this.departure(set[set.length - 1]) : undefined;
            if (further && further.length < set.length)
                set = further;
            found.push(set);
            if (isLarge)
                this.choose([set.reduce((least, other) => (weights[other] < weights[least] ? other : least))]);
        }
        return this.known.addAll(found);
    }
    /** The candidates that depart from the expectation in some model in which this one does. A test left unproven runs. */
    departure(test) {
        const answer = this.solver.prove(test);
        if (answer.kind === 'unknown')
            this.choose([test]);
        return answer.kind === 'model' ? answer.flipped.filter((variable) => this.isCandidate[variable]) : undefined;
    }
    choose(tests) {
        for (const test of tests)
            if (!this.solver.fixed[test])
                this.chosen.push(test);
        this.solver.give(tests);
    }
}

// EXTERNAL MODULE: ./src/plan/integer-program.ts
var integer_program = __webpack_require__(34012);
// EXTERNAL MODULE: ./src/plan/hitting-set/cover.ts
var hitting_set_cover = __webpack_require__(43271);
// EXTERNAL MODULE: ./src/plan/hitting-set/highs.ts
var highs = __webpack_require__(58281);
// EXTERNAL MODULE: ./src/plan/hitting-set/reduce.ts
var reduce = __webpack_require__(34144);
;// CONCATENATED MODULE: ./src/plan/hitting-set/fixed-costs.ts






/** The cheapest tests that hit every set, counting the preparations that are due. */
async function hitWithFixedCosts(sets, weights, unpaid, budget) {
    const cover = (0,hitting_set_cover/* coverOfSets */._O)(sets, weights);
    const { names } = cover;
    const { needed } = unpaid;
    const { forced, parts } = (0,reduce/* reduce */.T)(cover, budget, (column, replaced) => unpaid.dueFor(names[column]) === 0 || needed[names[column]] === needed[names[replaced]]);
    const certain = (0,hitting_set_cover/* elementsOf */.ZE)(cover, forced);
    const preparations = unpaid.copy();
    const seconds = (0,hitting_set_cover/* costOf */.ho)(cover, forced) + preparations.pay(certain);
    const setsOf = (part) => part.rows.map((row) => (0,hitting_set_cover/* elementsOf */.ZE)(cover, (0,hitting_set_cover/* elementsOf */.ZE)(part, row)));
    const hasDue = (part) => part.names.some((column) => preparations.dueFor(names[column]) > 0);
    const plain = await (0,solve/* solveHittingSet */.h)(parts.filter((part) => !hasDue(part)).flatMap(setsOf), weights, budget);
    const tied = await solveTied(parts.filter(hasDue).flatMap(setsOf), weights, preparations, budget);
    return {
        chosen: certain.concat(plain.chosen, tied.chosen),
        lowerBound: seconds + plain.lowerBound + tied.lowerBound,
        optimal: plain.optimal && tied.optimal,
    };
}
/** One column for each test, and after them one for each preparation. */
async function solveTied(sets, weights, preparations, budget) {
    if (sets.length === 0)
        return { chosen: [], lowerBound: 0, optimal: true };
    const tests = [...new Set(sets.flat())];
    const columnOf = new Map(tests.map((test, column) => [test, column]));
    const costs = tests.map((test) => weights[test]);
    const rows = [];
    const preparationColumns = new Map();
    // By column, the column of its preparation, or itself if it has none that is due.
    const gates = tests.map((test, column) => {
        if (preparations.dueFor(test) === 0)
            return column;
        const preparation = preparations.needed[test];
        if (!preparationColumns.has(preparation))
            preparationColumns.set(preparation, costs.push(preparations.dueFor(test)) - 1);
        const gate = preparationColumns.get(preparation);
        rows.push({ columns: [gate, column], factors: [1, -1], least: 0 });
        return gate;
    });
    for (const set of sets) {
        const columns = set.map((test) => columnOf.get(test));
        rows.push({ columns, least: 1 });
        // Without this row, the relaxation could take half of each of two tests and pay for half of their preparation.
        const gated = [...new Set(columns.map((column) => gates[column]))];
        if (gated.length < columns.length)
            rows.push({ columns: gated, least: 1 });
    }
    const first = (0,greedy/* greedyHittingSet */.Kl)(sets, weights)
        .map((test) => columnOf.get(test))
        .flatMap((column) => [column, gates[column]]);
    const solution = await (0,integer_program/* solveProgram */.W)({ costs, rows, scale: (0,highs/* scaleOf */._)(costs) }, [...new Set(first)], budget);
    return {
        chosen: solution.chosen.flatMap((column) => tests[column] ?? []),
        lowerBound: Math.max(0, solution.lowerBound),
        optimal: solution.optimal,
    };
}

;// CONCATENATED MODULE: ./src/plan/shared-preparations.ts


const shared_preparations_MOST_ROUNDS = 30;
const STEPS_FOR_HIGHS = 150_000_000;
/**
 * The cheapest tests of these components together. HiGHS picks the preparations that hit the known sets at least cost,
 * which is a lower bound. The components then look for their cheapest tests given those preparations. That either
 * reaches the bound or turns up new sets.
 */
async function sharePreparations(components, { weights, preparations: unpaid }, effort) {
    const setsOf = () => components.flatMap(({ search }) => search.sets);
    const preparations = unpaid.copy();
    const certain = payUnavoidable(setsOf(), preparations);
    const priceOf = (tests) => costOf(tests, weights) + preparations.copy().pay(tests);
    /** A test bears the whole cost of a preparation that none of `others` needs. */
    async function cheapestBeside(others) {
        const rest = preparations.copy();
        rest.pay(others);
        const raised = weights.map((weight, test) => weight + rest.dueFor(test));
        const chosen = [];
        for (const { search, found } of components) {
            const stands = found.chosen.every((test) => rest.dueFor(test) === 0);
            chosen.push((stands ? found : await search.run(raised)).chosen);
        }
        return chosen.flat();
    }
    let best = components.flatMap(({ found }) => found.chosen);
    let lowerBound = components.reduce((sum, { found }) => sum + found.lowerBound, 0);
    const isProven = () => isProvenBy(lowerBound, priceOf(best));
    const consider = (tests) => {
        if (priceOf(tests) < priceOf(best))
            best = tests;
    };
    if (!isProven())
        consider(await cheapestBeside([]));
    const budget = effort.hittingSets.share(STEPS_FOR_HIGHS);
    for (let round = 0; round < shared_preparations_MOST_ROUNDS && !isProven() && !budget.exhausted; round++) {
        const sets = setsOf();
        const hitting = await hitWithFixedCosts(sets, weights, preparations, budget);
        lowerBound = Math.max(lowerBound, hitting.lowerBound);
        if (isProven())
            break;
        consider(await cheapestBeside(hitting.chosen));
        if (setsOf().length === sets.length)
            break;
    }
    const unproven = isProven() ? [] : components.flatMap(({ search }) => search.tests);
    return { chosen: best, lowerBound: certain + lowerBound, unproven };
}
/** If all tests of a set need one preparation, every plan pays for it. Returns the seconds. */
function payUnavoidable(sets, preparations) {
    const { needed } = preparations;
    return preparations.pay(sets.filter((set) => set.every((test) => needed[test] === needed[set[0]])).map(([a]) => a));
}

;// CONCATENATED MODULE: ./src/plan/cheapest.ts



const STEPS_TO_FIND_FORCED = 200;
/**
 * The cheapest candidates whose values in the solver's model entail those of all the others.
 *
 * Any model that departs from the expectation differs from it on a set of candidates, of which one must run. So the
 * answer is a minimum hitting set of all such sets, and it is found when the minimum hitting set of the sets known so
 * far leaves no such model. Until then, that set's cost is a lower bound. Tests that are not `bounded` add nothing to it.
 */
async function cheapest(solver, candidates, prices, bounded) {
    const { weights } = prices;
    const start = solver.mark();
    const isCandidate = new Uint8Array(solver.formula.variables);
    const free = candidates.filter((test) => !solver.fixed[test]);
    for (const test of free)
        isCandidate[test] = 1;
    // A test that can fail its expectation alone is a set of one. What these entail often leaves only small components.
    const chosen = free.filter((test) => {
        isCandidate[test] = 0;
        const forced = solver.glance([solver.otherwise(test)], STEPS_TO_FIND_FORCED, isCandidate).kind === 'model';
        isCandidate[test] = 1;
        return forced;
    });
    solver.give(chosen);
    const preparations = prices.preparations.copy();
    const counted = chosen.filter(bounded);
    const total = { chosen, lowerBound: costOf(counted, weights) + preparations.pay(counted), unproven: [] };
    preparations.pay(chosen);
    const add = (found, isBounded) => {
        for (const test of found.chosen)
            chosen.push(test);
        for (const test of found.unproven)
            total.unproven.push(test);
        if (isBounded)
            total.lowerBound += found.lowerBound;
    };
    const components = splitFree(solver, free);
    const marks = new Uint8Array(solver.formula.tests);
    const sharing = [];
    for (const [done, tests] of components.entries()) {
        solver.effort.progress(done, components.length);
        const search = new ComponentSearch(solver, tests, isCandidate, marks);
        const found = await search.run(weights);
        if (tests.some((test) => preparations.dueFor(test) > 0))
            sharing.push({ search, found });
        else
            add(found, bounded(tests[0]));
    }
    if (sharing.length > 0) {
        const isBounded = sharing.every(({ search }) => bounded(search.tests[0]));
        add(await sharePreparations(sharing, { weights, preparations }, solver.effort), isBounded);
    }
    solver.retract(start);
    return total;
}
/** Groups the tests that are not fixed by the clauses that still connect them, smallest group first. */
function splitFree(solver, tests) {
    const groupOf = new Map();
    const groups = [];
    for (const test of tests) {
        if (solver.fixed[test])
            continue;
        if (!groupOf.has(test)) {
            const group = [];
            groups.push(group);
            for (const variable of (0,reach/* reachFrom */.s)(solver, [test]))
                if (variable < solver.formula.tests)
                    groupOf.set(variable, group);
        }
        groupOf.get(test).push(test);
    }
    return groups.sort((a, b) => a.length - b.length);
}


/***/ }),

/***/ 9249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ costsOf),
/* harmony export */   Su: () => (/* binding */ secondsOfRun),
/* harmony export */   UR: () => (/* binding */ roundSeconds),
/* harmony export */   mm: () => (/* binding */ weightOf)
/* harmony export */ });
/* harmony import */ var _preparations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52509);

/** Sums of seconds, without the noise of binary fractions. */
const roundSeconds = (seconds) => Math.round(seconds * 1e6) / 1e6;
/** A test that costs nothing still counts for a little, so that it is deferred when it follows. */
const weightOf = ({ seconds }) => Math.max(seconds, 1e-6);
/** Each test's `seconds`, else its measured time, else the median of the known ones, else 1. */
function costsOf(spec, measured) {
    const known = spec.tests.map(({ seconds }, test) => {
        if (seconds !== undefined)
            return { seconds, source: 'spec' };
        const time = measured(test);
        return time === undefined ? undefined : { seconds: time, source: 'previous' };
    });
    if (!known.includes(undefined))
        return known;
    const sorted = new Float64Array(known.flatMap((cost) => cost?.seconds ?? [])).sort();
    const median = sorted.length === 0 ? 1 : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
    const estimate = { seconds: median, source: 'estimate' };
    return known.map((cost) => cost ?? estimate);
}
/** What running these tests takes, with each preparation that they need and that is not in place paid once. */
function secondsOfRun(spec, tests, costs, prepared = new Set()) {
    return roundSeconds(_preparations_js__WEBPACK_IMPORTED_MODULE_0__/* .Preparations */ .z.of(spec, prepared).secondsOfRun(tests, costs));
}


/***/ }),

/***/ 45946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ entail),
/* harmony export */   c: () => (/* binding */ FIRST_STAGE)
/* harmony export */ });
/* harmony import */ var _logic_formula_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92956);
/* harmony import */ var _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74633);
/* harmony import */ var _logic_solver_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64429);



const FIRST_STAGE = 'checking the results';
/** One part with more clashes than this is wrong as a whole, and naming further ones helps nobody. */
const MOST_CONTRADICTIONS_PER_PART = 1000;
const STEPS_PER_LINK = 2000;
function entail(encoding, tests, effort) {
    const { formula } = encoding;
    const solver = new _logic_solver_js__WEBPACK_IMPORTED_MODULE_1__/* .Solver */ .O(formula, new Uint8Array(formula.variables).fill(1), effort);
    const entailment = { solver, contradictions: [], contradicted: new Map(), unproven: new Set() };
    effort.begin(FIRST_STAGE);
    takeResults(encoding, tests, entailment);
    effort.begin('inferring');
    findWhatFollows(encoding, tests, entailment);
    return entailment;
}
function takeResults(encoding, tests, entailment) {
    const { solver, contradicted, contradictions } = entailment;
    const { formula, effort } = solver;
    const withResult = (result) => [...tests.keys()].filter((test) => tests[test].result === result);
    const clashes = new Map();
    let shrinker;
    // "All true" is a model, so the passes need no search.
    solver.give(withResult('pass'));
    const failures = withResult('fail');
    failures.forEach((test, done) => {
        effort.progress(done, failures.length);
        const part = formula.parts[test];
        const fails = (0,_logic_formula_js__WEBPACK_IMPORTED_MODULE_2__/* .literalOf */ .Zc)(test, false);
        const answer = solver.ask([fails]);
        if (answer.kind === 'model') {
            solver.adopt(answer.flipped);
            solver.give([test]);
            return;
        }
        if (!contradicted.has(part))
            contradicted.set(part, 'unproven');
        const named = clashes.get(part) ?? 0;
        if (answer.kind === 'unknown' || named >= MOST_CONTRADICTIONS_PER_PART || (named > 0 && effort.stage.exhausted))
            return;
        clashes.set(part, named + 1);
        shrinker ??= new _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__/* .Shrinker */ .P(new _logic_solver_js__WEBPACK_IMPORTED_MODULE_1__/* .Solver */ .O(formula, solver.model, effort));
        const support = new Set(answer.blamed.flatMap((variable) => (solver.fixed[variable] && solver.support(variable)) || []));
        const others = shrinker.shrink([...support], fails).tests;
        const clauses = shrinker.proof(others, fails) ?? [];
        effort.stage.spend(STEPS_PER_LINK * clauses.length);
        const links = new Map(clauses.flatMap((clause) => encoding.linkOf(clause) ?? []).map((l) => [JSON.stringify(l), l]));
        const contradiction = {
            tests: [...others, test].sort((a, b) => a - b).map((index) => encoding.spec.tests[index].id),
            links: [...links.values()],
        };
        contradictions.push(contradiction);
        if (named === 0)
            contradicted.set(part, contradiction);
    });
}
function findWhatFollows({ formula, named }, tests, entailment) {
    const { solver, contradicted, unproven } = entailment;
    const informed = new Uint8Array(formula.variables);
    tests.forEach(({ result }, test) => {
        const part = formula.parts[test];
        if ((result === 'pass' || result === 'fail') && !contradicted.has(part))
            informed[part] = 1;
        if (!result && contradicted.get(part) === 'unproven')
            unproven.add(test);
    });
    const start = solver.model.slice();
    const varies = new Uint8Array(formula.variables);
    for (let variable = 0; variable < named; variable++) {
        if (!informed[formula.parts[variable]] || solver.fixed[variable] || varies[variable])
            continue;
        solver.effort.progress(variable, named);
        const answer = solver.prove(variable);
        if (answer.kind === 'unknown' && variable < formula.tests && !tests[variable].result)
            unproven.add(variable);
        if (answer.kind !== 'model')
            continue;
        for (const flipped of answer.flipped)
            varies[flipped] = 1;
        // Going on from the new model means that a long chain is flipped once, and not once per link.
        solver.adopt(answer.flipped);
    }
    solver.model.set(start);
}


/***/ }),

/***/ 64964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ settleExpectations)
/* harmony export */ });
/* harmony import */ var _logic_formula_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92956);
/* harmony import */ var _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74633);


/**
 * Moves the solver's model to what is expected of the open tests. Where revising has replaced a test's expectation,
 * `revisedChances` has the chance that it fails. Such a test yields to the others, and so is never dropped.
 */
function settleExpectations(solver, open, tests, revisedChances) {
    const held = new Uint8Array(solver.formula.variables);
    const firm = [];
    const revised = [];
    for (const test of open) {
        const chance = revisedChances?.get(test);
        if (chance !== undefined)
            revised.push({ test, chance });
        else if (tests[test].expectation)
            firm.push(test);
    }
    const found = reconcile(solver, firm, tests, held);
    for (const { test, chance } of revised.sort((a, b) => Math.abs(b.chance - 0.5) - Math.abs(a.chance - 0.5))) {
        if (solver.model[test] === Number(chance > 0.5)) {
            const answer = solver.ask([solver.otherwise(test)], held);
            if (answer.kind === 'model')
                solver.adopt(answer.flipped);
        }
        held[test] = 1;
    }
    return { kept: open.filter((test) => held[test]), ...found };
}
/** Drops the expectations that cannot all come true, one minimal conflicting set at a time. Marks the rest as `held`. */
function reconcile(solver, candidates, tests, held) {
    let shrinker;
    const dropped = new Map();
    const unproven = [];
    const agrees = (test) => (tests[test].expectation === 'pass') === (solver.model[test] === 1);
    const disagreeing = candidates.filter((test) => !agrees(test));
    for (const test of candidates)
        if (agrees(test))
            held[test] = 1;
    disagreeing.forEach((test, done) => {
        solver.effort.progress(done, disagreeing.length);
        const expected = (0,_logic_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .literalOf */ .Zc)(test, tests[test].expectation === 'pass');
        const answer = solver.ask([expected], held);
        if (answer.kind === 'unknown')
            unproven.push(test);
        else if (answer.kind === 'model') {
            solver.adopt(answer.flipped);
            held[test] = 1;
        }
        else {
            const blamed = answer.blamed.filter((variable) => held[variable] && !solver.fixed[variable]);
            const conflict = [...(shrinker ??= new _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__/* .Shrinker */ .P(solver)).shrink(blamed, expected).tests, test];
            for (const member of conflict) {
                held[member] = 0;
                dropped.set(member, conflict);
            }
        }
    });
    return { dropped, unproven };
}


/***/ }),

/***/ 43271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IN: () => (/* binding */ rulesOut),
/* harmony export */   ZE: () => (/* binding */ elementsOf),
/* harmony export */   _O: () => (/* binding */ coverOfSets),
/* harmony export */   gd: () => (/* binding */ coverOfColumns),
/* harmony export */   ho: () => (/* binding */ costOf),
/* harmony export */   nh: () => (/* binding */ grainOf),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   yd: () => (/* binding */ roundUp)
/* harmony export */ });
/** For each number below `count`, the lists that hold it. Arrays of the exact size take a third of the memory of grown ones. */
function transpose(lists, count) {
    const left = new Int32Array(count);
    for (const list of lists)
        for (const member of list)
            left[member]++;
    const holders = Array.from(left, (size) => new Array(size));
    for (let at = lists.length - 1; at >= 0; at--)
        for (const member of lists[at])
            holders[member][--left[member]] = at;
    return holders;
}
/** Keeps the order of the rows and of `names`. `columns` lists each column's rows, sorted. */
function coverOfColumns(columns, rowCount, weights, names) {
    const size = columns.reduce((sum, rows) => sum + rows.length, 0);
    return { rows: transpose(columns, rowCount), columns, weights, names, size };
}
function coverOfSets(sets, weights) {
    const places = new Map();
    const rows = sets.map((set) => {
        if (set.length === 0)
            throw new RangeError('An empty set cannot be hit.');
        return set.map((element) => places.get(element) ?? places.set(element, places.size).size - 1);
    });
    const hits = transpose(rows, places.size);
    const elements = [...places.keys()];
    const costs = elements.map((element) => weights[element]);
    const order = [...elements.keys()].sort((a, b) => costs[a] - costs[b] || elements[a] - elements[b]);
    const inOrder = (list) => order.map((place) => list[place]);
    return coverOfColumns(inOrder(hits), sets.length, inOrder(costs), inOrder(elements));
}
function costOf(cover, chosen) {
    let cost = 0;
    for (const column of chosen)
        cost += cover.weights[column];
    return cost;
}
function elementsOf(cover, chosen) {
    return chosen.map((column) => cover.names[column]).sort((a, b) => a - b);
}
function holds(sorted, value) {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if (sorted[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low < sorted.length && sorted[low] === value;
}
/** The largest whole number of millionths that divides every weight, and so every cost. Zero when there is none. */
function grainOf(cover) {
    let grain = 0;
    for (const weight of cover.weights) {
        let next = Math.round(weight * 1e6);
        if (Math.abs(next - weight * 1e6) > next * 1e-15)
            return 0;
        while (next > 0)
            [grain, next] = [next, grain % next];
    }
    return grain / 1e6;
}
/** Sums of weights that differ by less than this share are taken as equal. */
const ROUNDING = 1e-14;
/** Whether a lower bound leaves no room for anything cheaper than `cost`. */
function rulesOut(bound, cost, grain) {
    const noise = Math.abs(cost) * ROUNDING;
    return bound >= cost - noise || bound > cost - grain * 0.999 + 100 * noise;
}
/** The least cost that a lower bound leaves room for. */
function roundUp(bound, grain) {
    const safe = bound * (1 - 100 * ROUNDING);
    return grain > 0 ? Math.ceil(safe / grain - 0.001) * grain : safe;
}


/***/ }),

/***/ 89026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ polish),
/* harmony export */   Kl: () => (/* binding */ greedyHittingSet),
/* harmony export */   Y3: () => (/* binding */ greedyCover)
/* harmony export */ });
/* harmony import */ var _cover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43271);

/** A cheap irredundant hitting set, sorted, in near-linear time. */
function greedyHittingSet(sets, weights) {
    const cover = (0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .coverOfSets */ ._O)(sets, weights);
    return (0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .elementsOf */ .ZE)(cover, polish(cover, greedyCover(cover)));
}
/**
 * Takes the column with the least weight per open row until none is open. With `prices`, a column's weight is first
 * lowered by the prices of its open rows, which steers the choice towards the relaxation's.
 */
function greedyCover(cover, prices) {
    const { rows, columns } = cover;
    const open = columns.map((hit) => hit.length);
    const net = cover.weights.slice();
    if (prices)
        for (let row = 0; row < rows.length; row++)
            for (const column of rows[row])
                net[column] -= prices[row];
    const scoreOf = (column) => net[column] > 0 ? net[column] / open[column] : net[column] * open[column];
    // Scores only rise, so a stale one is corrected when it reaches the top of the heap.
    const scores = columns.map((_, column) => scoreOf(column));
    const heap = columns.map((_, column) => column);
    const precedes = (a, b) => scores[a] < scores[b] || (scores[a] === scores[b] && a < b);
    const sink = (from) => {
        const column = heap[from];
        let at = from;
        for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
            if (child + 1 < heap.length && precedes(heap[child + 1], heap[child]))
                child++;
            if (!precedes(heap[child], column))
                break;
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = column;
    };
    for (let at = (heap.length >> 1) - 1; at >= 0; at--)
        sink(at);
    const done = rows.map(() => false);
    const chosen = [];
    for (let left = rows.length; left > 0; sink(0)) {
        const column = heap[0];
        const score = open[column] === 0 ? Infinity : scoreOf(column);
        if (score > scores[column]) {
            scores[column] = score;
            continue;
        }
        chosen.push(column);
        for (const row of columns[column]) {
            if (done[row])
                continue;
            done[row] = true;
            left--;
            for (const other of rows[row]) {
                open[other]--;
                if (prices)
                    net[other] += prices[row];
            }
        }
    }
    return withoutRedundant(cover, chosen, countHits(cover, chosen));
}
/** Trades each column for the lowest one that can stand in for it, and drops those that are not needed. */
function polish(cover, chosen) {
    const { rows, columns } = cover;
    const hits = countHits(cover, chosen);
    const traded = [];
    for (const column of withoutRedundant(cover, chosen, hits)) {
        const own = columns[column].filter((row) => hits[row] === 1);
        for (const row of columns[column])
            hits[row]--;
        if (own.length === 0)
            continue;
        const shortest = own.reduce((a, b) => (rows[b].length < rows[a].length ? b : a));
        const lowest = rows[shortest].find((other) => own.every((row) => (0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(rows[row], other))) ?? column;
        for (const row of columns[lowest])
            hits[row]++;
        traded.push(lowest);
    }
    return withoutRedundant(cover, traded, hits);
}
function countHits(cover, chosen) {
    const hits = cover.rows.map(() => 0);
    for (const column of chosen)
        for (const row of cover.columns[column])
            hits[row]++;
    return hits;
}
/** Drops the dearest first, and keeps `hits` up to date. */
function withoutRedundant(cover, chosen, hits) {
    return chosen
        .toSorted((a, b) => b - a)
        .filter((column) => {
        if (cover.columns[column].some((row) => hits[row] === 1))
            return true;
        for (const row of cover.columns[column])
            hits[row]--;
        return false;
    });
}


/***/ }),

/***/ 58281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ solveWithHighs),
/* harmony export */   _: () => (/* binding */ scaleOf)
/* harmony export */ });
/* harmony import */ var _integer_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34012);
/* harmony import */ var _cover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43271);


/** The factor that makes the smallest difference between sums of these weights a whole unit, as far as that is safe. */
function scaleOf(weights) {
    const least = weights.reduce((a, b) => Math.min(a, b));
    const most = weights.reduce((a, b) => Math.max(a, b));
    return Math.min(1 / ((0,_cover_js__WEBPACK_IMPORTED_MODULE_1__/* .grainOf */ .nh)({ weights }) || least / 1e4), 1e9 / most);
}
/** Improves on `start` until it is proven or the budget is spent. */
async function solveWithHighs({ rows, weights }, start, budget) {
    const program = { costs: weights, rows: rows.map((columns) => ({ columns, least: 1 })), scale: scaleOf(weights) };
    const solution = await (0,_integer_program_js__WEBPACK_IMPORTED_MODULE_0__/* .solveProgram */ .W)(program, start, budget);
    return { ...solution, lowerBound: Math.max(0, solution.lowerBound) };
}


/***/ }),

/***/ 34144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ reduceGiven),
/* harmony export */   T: () => (/* binding */ reduce)
/* harmony export */ });
/* harmony import */ var _cover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43271);

/** The rows or the columns of a shrinking matrix. */
class Lines {
    /** May still hold entries that are gone. */
    lists;
    /** How many entries each line has left, or -1 once the line itself is gone. */
    sizes;
    /** Lines that have lost an entry since they were last compared with others. */
    changed;
    waiting;
    constructor(lists) {
        this.lists = lists.slice();
        this.sizes = lists.map((list) => list.length);
        this.changed = lists.map((_, line) => line);
        this.waiting = lists.map(() => true);
    }
    shrink(line, across) {
        // Sweeping at half keeps every scan proportional to the entries that are left.
        if (2 * --this.sizes[line] + 8 < this.lists[line].length)
            this.entries(line, across);
        if (this.waiting[line])
            return;
        this.waiting[line] = true;
        this.changed.push(line);
    }
    entries(line, across) {
        if (this.lists[line].length > this.sizes[line]) {
            this.lists[line] = this.lists[line].filter((entry) => across.sizes[entry] >= 0);
        }
        return this.lists[line];
    }
    nextChanged() {
        for (let line = this.changed.pop(); line !== undefined; line = this.changed.pop()) {
            this.waiting[line] = false;
            if (this.sizes[line] >= 0)
                return line;
        }
        return undefined;
    }
    shortestOf(lines) {
        let shortest = lines[0];
        for (const line of lines)
            if (this.sizes[line] < this.sizes[shortest])
                shortest = line;
        return shortest;
    }
}
class Reduction {
    cover;
    mayReplace;
    forced = [];
    /** False once a row has lost its last column. */
    feasible = true;
    rows;
    columns;
    singles = [];
    work = 0;
    constructor(cover, mayReplace) {
        this.cover = cover;
        this.mayReplace = mayReplace;
        this.rows = new Lines(cover.rows);
        this.columns = new Lines(cover.columns);
        for (let row = 0; row < cover.rows.length; row++)
            if (cover.rows[row].length === 1)
                this.singles.push(row);
    }
    take(column) {
        this.forced.push(column);
        this.columns.sizes[column] = -1;
        for (const row of this.columns.lists[column])
            if (this.rows.sizes[row] >= 0)
                this.dropRow(row);
    }
    dropColumn(column) {
        const { rows, columns } = this;
        columns.sizes[column] = -1;
        for (const row of columns.lists[column]) {
            if (rows.sizes[row] < 0)
                continue;
            rows.shrink(row, columns);
            if (rows.sizes[row] === 1)
                this.singles.push(row);
            if (rows.sizes[row] === 0)
                this.feasible = false;
        }
    }
    /** Reaches a fixed point, unless comparing lines takes more than `allowance`. Returns the steps taken. */
    run(allowance) {
        const { rows, columns } = this;
        for (;;) {
            for (let row = this.singles.pop(); row !== undefined; row = this.singles.pop()) {
                if (rows.sizes[row] === 1)
                    this.take(rows.entries(row, columns)[0]);
            }
            if (this.work > allowance)
                return this.work;
            const column = columns.nextChanged();
            if (column !== undefined) {
                if (this.isDominated(column))
                    this.dropColumn(column);
                continue;
            }
            const row = rows.nextChanged();
            if (row === undefined)
                return this.work;
            this.dropSupersets(row);
        }
    }
    /** The connected parts of what is left. */
    parts() {
        const { rows, columns } = this;
        const numbers = rows.sizes.map(() => -1);
        const seen = columns.sizes.map(() => false);
        const parts = [];
        for (let first = 0; first < numbers.length; first++) {
            if (rows.sizes[first] < 0 || numbers[first] >= 0)
                continue;
            const members = [first];
            const names = [];
            numbers[first] = 0;
            for (let at = 0; at < members.length; at++) {
                for (const column of rows.entries(members[at], columns)) {
                    if (seen[column])
                        continue;
                    seen[column] = true;
                    names.push(column);
                    for (const row of columns.entries(column, rows))
                        if (numbers[row] < 0)
                            numbers[row] = members.push(row);
                }
            }
            members.sort((a, b) => a - b).forEach((row, number) => (numbers[row] = number));
            names.sort((a, b) => a - b);
            const lists = names.map((column) => columns.lists[column].map((row) => numbers[row]));
            const weights = names.map((column) => this.cover.weights[column]);
            parts.push((0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .coverOfColumns */ .gd)(lists, members.length, weights, names));
        }
        return parts;
    }
    dropRow(row) {
        const { rows, columns } = this;
        rows.sizes[row] = -1;
        for (const column of rows.lists[row])
            if (columns.sizes[column] >= 0)
                columns.shrink(column, rows);
    }
    dropSupersets(row) {
        const { rows, columns } = this;
        const entries = rows.entries(row, columns);
        this.work += entries.length;
        for (const other of columns.lists[columns.shortestOf(entries)]) {
            this.work++;
            if (other === row || rows.sizes[other] < entries.length)
                continue;
            if (this.includesAll(rows.lists[other], entries))
                this.dropRow(other);
        }
    }
    /** Whether another column hits all its rows for no more weight. Of two alike, the lower stays. */
    isDominated(column) {
        const { rows, columns } = this;
        const { weights } = this.cover;
        const size = columns.sizes[column];
        if (size === 0)
            return true;
        const entries = columns.entries(column, rows);
        this.work += size;
        for (const other of rows.lists[rows.shortestOf(entries)]) {
            if (weights[other] > weights[column])
                break;
            this.work++;
            if (columns.sizes[other] < (other < column ? size : size + 1) || this.mayReplace?.(other, column) === false)
                continue;
            if (this.includesAll(columns.lists[other], entries))
                return true;
        }
        return false;
    }
    includesAll(list, entries) {
        for (const entry of entries) {
            this.work += 2;
            if (!(0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(list, entry))
                return false;
        }
        return true;
    }
}
/**
 * Removes forced columns and dominated rows and columns, and splits the rest. It may always take linear time, and
 * beyond that a quarter of the budget.
 */
function reduce(cover, budget, mayReplace) {
    return finish(new Reduction(cover, mayReplace), cover, budget);
}
/** As `reduce`, with some columns decided. Nothing when a row can no longer be hit. */
function reduceGiven(cover, taken, dropped, budget) {
    const reduction = new Reduction(cover);
    for (const column of taken)
        reduction.take(column);
    for (const column of dropped)
        reduction.dropColumn(column);
    return reduction.feasible ? finish(reduction, cover, budget) : undefined;
}
function finish(reduction, cover, budget) {
    budget.spend(reduction.run(Math.max(40 * cover.size + 1000, budget.left / 4)) + 10 * cover.size + 100);
    return { forced: reduction.forced, parts: reduction.parts() };
}


/***/ }),

/***/ 5276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ solveHittingSet)
});

// EXTERNAL MODULE: ./src/plan/hitting-set/cover.ts
var hitting_set_cover = __webpack_require__(43271);
// EXTERNAL MODULE: ./src/plan/hitting-set/greedy.ts
var hitting_set_greedy = __webpack_require__(89026);
// EXTERNAL MODULE: ./src/plan/hitting-set/reduce.ts
var reduce = __webpack_require__(34144);
;// CONCATENATED MODULE: ./src/plan/hitting-set/relaxation.ts


/**
 * Raises each row's price until one of its columns has no weight left, shortest rows first. It starts once from nothing,
 * which suits sparse problems, and once from each column's weight spread evenly over its rows, which suits dense ones.
 */
function dualAscent({ rows, columns, weights }) {
    const order = rows.map((_, row) => row).sort((a, b) => rows[a].length - rows[b].length);
    const ascend = (spread) => {
        const prices = new Float64Array(rows.length);
        const net = new Float64Array(weights);
        let bound = 0;
        const raise = (row, price) => {
            for (const column of rows[row])
                net[column] -= price;
            prices[row] += price;
            bound += price;
        };
        for (const row of spread ? order : []) {
            let price = Infinity;
            for (const column of rows[row])
                price = Math.min(price, weights[column] / columns[column].length);
            raise(row, price);
        }
        for (const row of order) {
            let price = Infinity;
            for (const column of rows[row])
                price = Math.min(price, net[column]);
            if (price > 0)
                raise(row, price);
        }
        return { bound, prices, net };
    };
    const [sparse, dense] = [ascend(false), ascend(true)];
    return dense.bound > sparse.bound ? dense : sparse;
}
/** Improves the prices by subgradient steps, and looks for an answer below the limit on the way. */
function tighten(cover, start, { limit, grain, rounds }, budget) {
    const { rows, columns, weights } = cover;
    const prices = start.prices.slice();
    const net = new Float64Array(columns.length);
    const slopes = new Float64Array(rows.length);
    const direction = new Float64Array(rows.length);
    const patience = Math.max(4, rounds / 25);
    let relaxation = start;
    let cheaper;
    let pace = 1;
    let stalled = 0;
    for (let round = 1; round <= rounds && !budget.exhausted && !(0,hitting_set_cover/* rulesOut */.IN)(relaxation.bound, limit, grain); round++) {
        budget.spend(cover.size / 3 + columns.length + rows.length + 20);
        let bound = 0;
        let magnitude = 0;
        slopes.fill(1);
        for (let column = 0; column < columns.length; column++) {
            const hit = columns[column];
            let left = weights[column];
            for (let at = 0; at < hit.length; at++)
                left -= prices[hit[at]];
            net[column] = left;
            if (left >= 0)
                continue;
            bound += left;
            magnitude += weights[column] - left;
            for (let at = 0; at < hit.length; at++)
                slopes[hit[at]]--;
        }
        let norm = 0;
        for (let row = 0; row < rows.length; row++) {
            bound += prices[row];
            // Keeping some of the last direction damps the zigzag of plain subgradient steps.
            direction[row] = slopes[row] + 0.7 * direction[row];
            if (prices[row] === 0 && direction[row] < 0)
                direction[row] = 0;
            norm += direction[row] * direction[row];
        }
        // Large terms cancel in the sum, and their rounding must not lift the bound.
        bound -= magnitude * 1e-15;
        if (bound > relaxation.bound) {
            relaxation = { bound, prices: prices.slice(), net: net.slice() };
            stalled = 0;
        }
        else if (++stalled >= patience) {
            pace /= 2;
            stalled = 0;
        }
        const last = norm < 1e-9 || pace < 1e-4;
        if (round % 15 === 0 || last) {
            budget.spend(3 * cover.size + 10 * columns.length);
            const chosen = (0,hitting_set_greedy/* greedyCover */.Y3)(cover, prices);
            if (!(0,hitting_set_cover/* rulesOut */.IN)((0,hitting_set_cover/* costOf */.ho)(cover, chosen), limit, 0)) {
                cheaper = chosen;
                limit = (0,hitting_set_cover/* costOf */.ho)(cover, chosen);
            }
        }
        if (last)
            break;
        const step = (pace * (limit - bound)) / norm;
        for (let row = 0; row < rows.length; row++)
            prices[row] = Math.max(0, prices[row] + step * direction[row]);
    }
    return { relaxation, cheaper };
}
/** The columns that every answer cheaper than `limit` takes, and those that none takes. */
function decidedColumns({ bound, net }, limit, grain) {
    const taken = [];
    const dropped = [];
    for (let column = 0; column < net.length; column++) {
        if ((0,hitting_set_cover/* rulesOut */.IN)(bound + Math.abs(net[column]), limit, grain))
            (net[column] < 0 ? taken : dropped).push(column);
    }
    return { taken, dropped };
}

;// CONCATENATED MODULE: ./src/plan/hitting-set/branch.ts




const MAX_DEPTH = 150;
const ROUNDS_PER_NODE = 30;
/** Branch and bound that reduces and splits again at every node. */
class BranchAndBound {
    grain;
    budget;
    /** False once any branch was left unexplored. */
    complete = true;
    constructor(grain, budget) {
        this.grain = grain;
        this.budget = budget;
    }
    /** The cheapest answer found below `limit`. */
    below(cover, relaxation, limit, depth = 0) {
        const { grain, budget } = this;
        const column = branchingColumn(cover, relaxation);
        let best;
        for (const take of [true, false]) {
            if ((0,hitting_set_cover/* rulesOut */.IN)(relaxation.bound, limit, grain))
                break;
            const { taken, dropped } = decidedColumns(relaxation, limit, grain);
            if ((take ? dropped : taken).includes(column))
                continue;
            if (budget.exhausted || depth > MAX_DEPTH) {
                this.complete = false;
                break;
            }
            const side = take ? taken : dropped;
            if (!side.includes(column))
                side.push(column);
            const reduced = (0,reduce/* reduceGiven */.C)(cover, taken, dropped, budget);
            const found = reduced && this.partsBelow(cover, reduced, limit, depth + 1);
            if (!found)
                continue;
            best = found;
            limit = (0,hitting_set_cover/* costOf */.ho)(cover, found);
        }
        return best;
    }
    partsBelow(cover, { forced, parts }, limit, depth) {
        parts.sort((a, b) => a.size - b.size);
        const starts = parts.map(dualAscent);
        let bound = starts.reduce((sum, start) => sum + start.bound, (0,hitting_set_cover/* costOf */.ho)(cover, forced));
        for (const [at, part] of parts.entries()) {
            if ((0,hitting_set_cover/* rulesOut */.IN)(bound, limit, this.grain))
                return undefined;
            bound -= starts[at].bound;
            const found = this.partBelow(part, starts[at], limit - bound, depth);
            if (!found)
                return undefined;
            bound += (0,hitting_set_cover/* costOf */.ho)(part, found);
            for (const column of found)
                forced.push(part.names[column]);
        }
        return (0,hitting_set_cover/* rulesOut */.IN)((0,hitting_set_cover/* costOf */.ho)(cover, forced), limit, 0) ? undefined : forced;
    }
    partBelow(part, start, limit, depth) {
        const { grain, budget } = this;
        budget.spend(10 * part.size + 300);
        const greedy = (0,hitting_set_greedy/* greedyCover */.Y3)(part);
        let best = (0,hitting_set_cover/* costOf */.ho)(part, greedy) < limit ? greedy : undefined;
        if (best)
            limit = (0,hitting_set_cover/* costOf */.ho)(part, best);
        const { relaxation, cheaper } = tighten(part, start, { limit, grain, rounds: ROUNDS_PER_NODE }, budget);
        best = cheaper ?? best;
        return this.below(part, relaxation, best ? (0,hitting_set_cover/* costOf */.ho)(part, best) : limit, depth) ?? best;
    }
}
/** The column that the relaxation values most, where a short row counts for more than a long one. */
function branchingColumn({ rows, columns }, { prices, net }) {
    let best = 0;
    let bestScore = -Infinity;
    for (let column = 0; column < columns.length; column++) {
        let score = -Math.abs(net[column]);
        for (const row of columns[column])
            score += prices[row] / rows[row].length;
        if (score > bestScore)
            [best, bestScore] = [column, score];
    }
    return best;
}

// EXTERNAL MODULE: ./src/plan/hitting-set/highs.ts
var highs = __webpack_require__(58281);
;// CONCATENATED MODULE: ./src/plan/hitting-set/swaps.ts

/**
 * Local search for an answer cheaper than `start`. It stays just below the best cost, swaps columns to hit the rows that
 * are open, and makes a row more urgent for each step that it stays open.
 */
function improveBySwaps(cover, start, budget) {
    const { rows, columns, weights } = cover;
    const urgency = new Float64Array(rows.length).fill(1);
    const hits = new Int32Array(rows.length);
    /** The sum of the chosen columns in each row, which names the column when there is only one. */
    const owners = new Float64Array(rows.length);
    /** The urgency of the rows that would open or close if the column changed sides. */
    const stakes = Float64Array.from(columns, (hit) => hit.length);
    const changedAt = new Float64Array(columns.length);
    const open = new Set(rows.keys());
    const chosen = [];
    let cost = 0;
    let step = 0;
    const toggle = (column, sign) => {
        cost += sign * weights[column];
        changedAt[column] = step;
        for (const row of columns[column]) {
            if (sign < 0)
                owners[row] -= column;
            const others = sign > 0 ? hits[row]++ : --hits[row];
            if (others === 1)
                stakes[owners[row]] -= sign * urgency[row];
            if (sign > 0)
                owners[row] += column;
            if (others > 0)
                continue;
            for (const other of rows[row])
                if (other !== column)
                    stakes[other] -= sign * urgency[row];
            if (sign > 0)
                open.delete(row);
            else
                open.add(row);
            budget.spend(5 + rows[row].length / 3);
        }
        budget.spend(columns[column].length);
    };
    /** The place of the column with the most, or the least, at stake for its weight. Of equals, the longest unchanged. */
    const extreme = (among, sign) => {
        let best = 0;
        let bestScore = -Infinity;
        for (let at = 0; at < among.length; at++) {
            const column = among[at];
            if (changedAt[column] === step)
                continue;
            const score = (sign * stakes[column]) / weights[column];
            if (score < bestScore || (score === bestScore && changedAt[column] >= changedAt[among[best]]))
                continue;
            best = at;
            bestScore = score;
        }
        budget.spend(among.length / 2);
        return best;
    };
    for (const column of start)
        toggle(column, 1);
    for (const column of start)
        chosen.push(column);
    let best = start;
    let bestCost = (0,hitting_set_cover/* costOf */.ho)(cover, start);
    for (step = 1; !budget.exhausted; step++) {
        if (open.size > 0) {
            const row = rows[[...open][(step * 7919) % open.size]];
            const column = row[extreme(row, 1)];
            toggle(column, 1);
            chosen.push(column);
        }
        while (chosen.length > 0 && (open.size === 0 || (0,hitting_set_cover/* rulesOut */.IN)(cost, bestCost, 0))) {
            if (open.size === 0 && !(0,hitting_set_cover/* rulesOut */.IN)((cost = (0,hitting_set_cover/* costOf */.ho)(cover, chosen)), bestCost, 0))
                [best, bestCost] = [chosen.slice(), cost];
            toggle(chosen.splice(extreme(chosen, -1), 1)[0], -1);
        }
        for (const row of open) {
            urgency[row]++;
            for (const column of rows[row])
                stakes[column]++;
            budget.spend(3 + rows[row].length / 3);
        }
        budget.spend(20);
    }
    return best;
}

;// CONCATENATED MODULE: ./src/plan/hitting-set/solve.ts







/** Steps of branch and bound for a small part, before HiGHS is worth its start-up. A large one gets up to ten times that. */
const BRANCHING_ALLOWANCE = 5e6;
/** Steps of local search for each entry of a part that goes to HiGHS. */
const SWAPS_PER_ENTRY = 4000;
/**
 * The cheapest elements that hit every set. Sets are strictly ascending and not empty, and weights are positive. Whatever the
 * budget, `chosen` is sorted, hits every set and has no element to spare, and no answer costs less than `lowerBound`.
 */
async function solveHittingSet(sets, weights, budget, branchingAllowance = BRANCHING_ALLOWANCE) {
    const only = obviousElement(sets, weights);
    if (only !== undefined) {
        budget.spend(20 + 5 * sets.length);
        return { chosen: [only], lowerBound: weights[only], optimal: true };
    }
    const cover = (0,hitting_set_cover/* coverOfSets */._O)(sets, weights);
    const { forced: chosen, parts } = (0,reduce/* reduce */.T)(cover, budget);
    let lowerBound = (0,hitting_set_cover/* costOf */.ho)(cover, chosen);
    let optimal = true;
    // Every part gets its cheap turn before any gets HiGHS, so that a hard one cannot starve the others.
    parts.sort((a, b) => a.size - b.size);
    const searches = parts.map((part) => search(part, budget, branchingAllowance));
    for (const [at, part] of parts.entries()) {
        const first = searches[at];
        const answer = first.optimal || budget.exhausted ? first : await searchHard(part, first, budget);
        for (const column of answer.chosen)
            chosen.push(part.names[column]);
        lowerBound += answer.optimal ? answer.lowerBound : (0,hitting_set_cover/* roundUp */.yd)(answer.lowerBound, (0,hitting_set_cover/* grainOf */.nh)(part));
        optimal &&= answer.optimal;
    }
    const polished = (0,hitting_set_greedy/* polish */.A3)(cover, chosen);
    const cost = (0,hitting_set_cover/* costOf */.ho)(cover, polished);
    optimal ||= (0,hitting_set_cover/* rulesOut */.IN)(lowerBound, cost, 0);
    return { chosen: (0,hitting_set_cover/* elementsOf */.ZE)(cover, polished), lowerBound: optimal ? cost : lowerBound, optimal };
}
/** No answer is cheaper than any set's cheapest element. So the dearest of those is the answer, if it hits all sets. */
function obviousElement(sets, weights) {
    let dearest;
    for (const set of sets) {
        let cheapest = set[0];
        for (const element of set)
            if (weights[element] < weights[cheapest])
                cheapest = element;
        if (dearest === undefined || (weights[cheapest] - weights[dearest] || cheapest - dearest) > 0)
            dearest = cheapest;
    }
    for (const set of sets)
        if (!(0,hitting_set_cover/* holds */.v9)(set, dearest))
            return undefined;
    return dearest;
}
function search(part, budget, branchingAllowance) {
    const grain = (0,hitting_set_cover/* grainOf */.nh)(part);
    let chosen = (0,hitting_set_greedy/* greedyCover */.Y3)(part);
    budget.spend(10 * part.size + 300);
    const rounds = Math.min(1000, 10 + part.size / 4);
    const limit = (0,hitting_set_cover/* costOf */.ho)(part, chosen);
    const { relaxation, cheaper } = tighten(part, dualAscent(part), { limit, grain, rounds }, budget.share(budget.left / 2));
    chosen = cheaper ?? chosen;
    const tree = new BranchAndBound(grain, budget.share(branchingAllowance * Math.min(10, 1 + part.size / 2000)));
    chosen = tree.below(part, relaxation, (0,hitting_set_cover/* costOf */.ho)(part, chosen)) ?? chosen;
    const optimal = tree.complete;
    return { chosen, lowerBound: optimal ? (0,hitting_set_cover/* costOf */.ho)(part, chosen) : relaxation.bound, optimal, relaxation };
}
/** A better answer first, since it lets the relaxation decide more columns, and then HiGHS on those that are left. */
async function searchHard(part, { chosen: start, relaxation }, budget) {
    const grain = (0,hitting_set_cover/* grainOf */.nh)(part);
    const steps = Math.min(SWAPS_PER_ENTRY * part.size, budget.left / 5);
    const chosen = improveBySwaps(part, start, budget.share(steps));
    const cost = (0,hitting_set_cover/* costOf */.ho)(part, chosen);
    if ((0,hitting_set_cover/* rulesOut */.IN)(relaxation.bound, cost, grain))
        return { chosen, lowerBound: cost, optimal: true };
    // The answer's own columns stay, so that HiGHS can start from it.
    const isChosen = new Set(chosen);
    const dropped = new Set(decidedColumns(relaxation, cost, grain).dropped);
    const names = [...part.columns.keys()].filter((column) => isChosen.has(column) || !dropped.has(column));
    const columns = names.map((column) => part.columns[column]);
    const weights = names.map((column) => part.weights[column]);
    const core = (0,hitting_set_cover/* coverOfColumns */.gd)(columns, part.rows.length, weights, names);
    const answer = await (0,highs/* solveWithHighs */.X)(core, [...names.keys()].filter((at) => isChosen.has(names[at])), budget);
    return {
        chosen: answer.chosen.map((column) => names[column]),
        lowerBound: Math.max(answer.lowerBound, relaxation.bound),
        optimal: answer.optimal,
    };
}


/***/ }),

/***/ 45912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ infer)
/* harmony export */ });
/* harmony import */ var _logic_effort_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16670);
/* harmony import */ var _expectations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64964);
/* harmony import */ var _entailment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45946);
/* harmony import */ var _reasons_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30754);
/* harmony import */ var _plan_input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48689);
/* harmony import */ var _revising_revision_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65956);






function infer(encoding, tests, options, rules = {}) {
    const effort = new _logic_effort_js__WEBPACK_IMPORTED_MODULE_3__/* .Effort */ .P(encoding.formula, options);
    const entailment = (0,_entailment_js__WEBPACK_IMPORTED_MODULE_1__/* .entail */ .S)(encoding, tests, effort);
    const { solver, contradicted, unproven } = entailment;
    const isContradicted = (test) => contradicted.has(encoding.formula.parts[test]);
    effort.begin('finding reasons');
    const reasons = new _reasons_js__WEBPACK_IMPORTED_MODULE_2__/* .Reasons */ .C(encoding, solver);
    const inferred = [];
    const open = [];
    tests.forEach(({ result }, test) => {
        if (result)
            return;
        effort.progress(test, tests.length);
        const follows = solver.fixed[test] &&
            (0,_plan_input_js__WEBPACK_IMPORTED_MODULE_4__/* .maySkip */ .N)({ tests, infer: rules.infer }, test, solver.model[test] === 1) &&
            !isContradicted(test);
        const reason = follows ? reasons.of(test) : undefined;
        if (reason)
            inferred.push(reason);
        else
            open.push(test);
        if (follows && !reason)
            unproven.add(test);
        else if (follows)
            unproven.delete(test);
    });
    effort.begin('revising');
    const failures = [...tests.keys()].filter((test) => tests[test].result === 'fail' && !isContradicted(test));
    const revision = rules.revise && failures.length > 0 ? new _revising_revision_js__WEBPACK_IMPORTED_MODULE_5__/* .Reviser */ .F(encoding, solver, tests).revise(failures) : undefined;
    effort.begin('checking expectations');
    const expecting = open.filter((test) => !tests[test].unavailable && !isContradicted(test) && !unproven.has(test));
    const expectations = (0,_expectations_js__WEBPACK_IMPORTED_MODULE_0__/* .settleExpectations */ .b)(solver, expecting, tests, revision?.chances);
    for (const test of expectations.unproven)
        unproven.add(test);
    return { ...entailment, reasons, inferred, open, expectations, revision };
}


/***/ }),

/***/ 34012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ solveProgram)
/* harmony export */ });
let loading;
/**
 * A bundle has HiGHS beside it, and the sources have the package. The bundler must follow neither name. WebAssembly
 * reserves gigabytes of address space, which `ulimit -v` may refuse, so every caller has a plan without HiGHS.
 */
async function load() {
    const from = (name) => import(/* webpackIgnore: true */ /* @vite-ignore */ name);
    const silent = () => undefined;
    try {
        const loader = await from('./highs.mjs').catch(() => from('highs'));
        return await loader.default({ print: silent, printErr: silent });
    }
    catch {
        return undefined;
    }
}
const OPTIONS = {
    output_flag: false,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    // These run for long without a callback, so the budget could not stop them.
    mip_heuristic_run_rins: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_root_reduced_cost: false,
    mip_heuristic_run_feasibility_jump: false,
    mip_pscost_minreliable: 0,
};
/** A round of cuts, which is most of what HiGHS does between two callbacks before it branches. */
const CUT_STEPS_PER_ENTRY = 700;
const sizeOf = ({ rows }) => rows.reduce((sum, { columns }) => sum + columns.length, 0);
const iterationSteps = (program) => 4000 + 10 * program.rows.length + sizeOf(program) / 2;
/** Improves on `start`, for which every row holds, until it is proven or the budget is spent. No clock is involved. */
async function solveProgram(program, start, budget) {
    const unchanged = { chosen: start, lowerBound: -Infinity, optimal: false };
    const highs = budget.exhausted ? undefined : await (loading ??= load());
    if (!highs)
        return unchanged;
    try {
        return improve(highs, program, start, budget) ?? unchanged;
    }
    catch (error) {
        // That is how HiGHS ends when it cannot get more memory, and it is of no use afterwards.
        if (!(error instanceof Error) || error.name !== 'RuntimeError')
            throw error;
        loading = Promise.resolve(undefined);
        return unchanged;
    }
}
function improve(highs, program, start, budget) {
    const { costs, rows, scale } = program;
    const data = modelOf(program);
    const size = sizeOf(program);
    const stepsPerIteration = iterationSteps(program);
    budget.spend(300_000 + 200 * size);
    if (!canRelax(highs, program, data, budget))
        return undefined;
    const model = highs.createModel({ ...data, integrality: new Int32Array(costs.length).fill(1) });
    try {
        model.options.set(OPTIONS);
        const colValue = new Float64Array(costs.length);
        for (const column of start)
            colValue[column] = 1;
        model.setSolution({ colValue });
        let iterations = 0;
        const charge = (event) => {
            const total = Math.max(iterations, Number(event.data.mip_total_lp_iterations ?? 0));
            const atRoot = !event.data.mip_node_count;
            budget.spend((total - iterations + 5) * stepsPerIteration + (atRoot ? CUT_STEPS_PER_ENTRY * size : 0));
            iterations = total;
            if (budget.exhausted)
                event.interrupt();
        };
        const { modelStatus } = model.run({ [highs.constants.callbackType.mipInterrupt]: charge });
        const values = model.getSolution().colValue;
        const isChosen = (column) => values[column] > 0.5;
        if (!rows.every((row) => holds(row, isChosen)))
            return undefined;
        const costOf = (columns) => columns.reduce((sum, column) => sum + costs[column], 0);
        const found = [...costs.keys()].filter(isChosen);
        const chosen = costOf(found) < costOf(start) ? found : start;
        const cost = costOf(chosen);
        if (modelStatus === highs.constants.modelStatus.optimal)
            return { chosen, lowerBound: cost, optimal: true };
        const bound = Number(model.info.get('mip_dual_bound')) / scale;
        const safe = bound * (1 - Math.sign(bound) * 1e-7);
        return { chosen, lowerBound: safe <= cost ? safe : -Infinity, optimal: false };
    }
    finally {
        model.dispose();
    }
}
function holds({ columns, factors, least }, isChosen) {
    const sum = columns.reduce((total, column, at) => total + (isChosen(column) ? (factors?.[at] ?? 1) : 0), 0);
    return sum >= least - 1e-7;
}
/** Nothing interrupts the first relaxation of an integer problem. So a large one is first tried alone, with a limit. */
function canRelax(highs, program, data, budget) {
    const steps = iterationSteps(program);
    const affordable = Math.floor(budget.left / steps);
    if (affordable > 20 * program.rows.length)
        return true;
    const model = highs.createModel(data);
    try {
        model.options.set({ output_flag: false, solver: 'simplex', simplex_iteration_limit: Math.max(0, affordable >> 2) });
        const solved = model.run().modelStatus === highs.constants.modelStatus.optimal;
        // The integer problem would need many times as long, so a failure forfeits the budget.
        budget.spend(solved ? Number(model.info.get('simplex_iteration_count')) * steps : Math.max(0, budget.left));
        return solved;
    }
    finally {
        model.dispose();
    }
}
function modelOf({ costs, rows, scale }) {
    const starts = new Int32Array(costs.length + 1);
    for (const { columns } of rows)
        for (const column of columns)
            starts[column + 1]++;
    for (let column = 0; column < costs.length; column++)
        starts[column + 1] += starts[column];
    const next = starts.slice();
    const indices = new Int32Array(starts[costs.length]);
    const values = new Float64Array(indices.length);
    rows.forEach(({ columns, factors }, row) => columns.forEach((column, at) => {
        indices[next[column]] = row;
        values[next[column]++] = factors?.[at] ?? 1;
    }));
    const shape = { numCols: costs.length, numRows: rows.length };
    return {
        ...shape,
        colCost: costs.map((cost) => cost * scale),
        colLower: new Float64Array(costs.length),
        colUpper: new Float64Array(costs.length).fill(1),
        rowLower: Float64Array.from(rows, ({ least }) => least),
        rowUpper: new Float64Array(rows.length).fill(Infinity),
        matrix: { ...shape, format: 'csc', starts, indices, values },
    };
}


/***/ }),

/***/ 48689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ maySkip)
/* harmony export */ });
/** Whether a test may be inferred or deferred with this result. Every skip asks here. */
const maySkip = ({ tests, infer }, test, passes) => !tests[test].mustRun && !(passes && infer === 'failures');


/***/ }),

/***/ 40724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cs: () => (/* binding */ makePlan),
  UR: () => (/* reexport */ costs/* roundSeconds */.UR)
});

// UNUSED EXPORTS: shownAs

// EXTERNAL MODULE: ./src/plan/costs.ts
var costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/cheapest.ts + 5 modules
var cheapest = __webpack_require__(57179);
// EXTERNAL MODULE: ./src/plan/plan-input.ts
var plan_input = __webpack_require__(48689);
// EXTERNAL MODULE: ./src/plan/preparations.ts
var plan_preparations = __webpack_require__(52509);
;// CONCATENATED MODULE: ./src/plan/run-order.ts

const STEPS_TO_FIND_DEPENDANTS = 20_000_000;
const LEAST_STEPS_PER_TEST = 200;
/** Orders by tests decided per second. A deferred test counts in equal shares for the tests that it depends on. */
function mostTellingFirst(run, deferred, tests, weights) {
    const rates = new Float64Array(tests.length).fill(1);
    for (const { because } of deferred) {
        const awaited = because.filter((test) => !tests[test].result);
        for (const test of awaited)
            rates[test] += 1 / awaited.length;
    }
    for (const test of run)
        rates[test] /= weights[test];
    return run.toSorted((a, b) => rates[b] - rates[a] || a - b);
}
/**
 * Where no pass is inferred, only a failure saves time. So this orders by the seconds of the tests that would fail with
 * a test, per second of its own. A test also comes before those that would fail with it, which costs nothing if it passes.
 */
function mostNeededFirst(run, solver, weights) {
    const { tests } = solver.formula;
    const steps = Math.max(LEAST_STEPS_PER_TEST, STEPS_TO_FIND_DEPENDANTS / run.length);
    const all = run.reduce((sum, test) => sum + weights[test], 0);
    const dependants = new Map();
    const atStake = new Float64Array(tests);
    solver.effort.begin('ordering the tests');
    for (const test of run) {
        if (solver.fixed[test])
            continue;
        const answer = solver.model[test] ? solver.glance([solver.otherwise(test)], steps) : undefined;
        const failing = answer?.kind === 'model' ? answer.flipped.filter((other) => other < tests) : [test];
        dependants.set(test, failing);
        // A test that is expected to fail has others deferred on it, and one with too many dependants to count has many.
        atStake[test] = answer?.kind === 'model' ? failing.reduce((sum, other) => sum + weights[other], 0) : 2 * all;
    }
    const rates = new Float64Array(tests);
    for (const test of run)
        rates[test] = atStake[test] / weights[test];
    for (const test of run.toSorted((a, b) => atStake[a] - atStake[b])) {
        for (const other of dependants.get(test) ?? [])
            rates[test] = Math.max(rates[test], rates[other]);
    }
    const byStake = (a, b) => (rates[a] > 1 ? Math.round((atStake[b] - atStake[a]) * 1e6) : 0);
    return run.toSorted((a, b) => rates[b] - rates[a] || byStake(a, b) || weights[a] - weights[b] || a - b);
}
/** The tests that close in on a failure go ahead of the others. */
function mostInDoubtFirst(run, revision, weights) {
    const rateOf = (test) => (revision?.doubts.get(test) ?? 0) / weights[test];
    return revision ? run.toSorted((a, b) => rateOf(b) - rateOf(a)) : run;
}
/**
 * Set-up tests first, then the tests whose preparation is in place, then the rest. The tests of a preparation stand
 * together where the first of them stood. A spec without preparations keeps its order.
 */
function groupByPreparation(run, spec, { preparations }) {
    if (spec.preparations.length === 0)
        return run;
    const { needed } = preparations;
    const setUp = run.filter((test) => spec.tests[test].setUp).sort((a, b) => a - b);
    const inPlace = run.filter((test) => needed[test] !== plan_preparations/* NO_PREPARATION */.I && preparations.dueFor(test) === 0);
    // Tests without a preparation are groups of one, under keys that no preparation has.
    const keyOf = (test) => (needed[test] === plan_preparations/* NO_PREPARATION */.I ? -1 - test : needed[test]);
    const groups = new Map();
    for (const test of setUp.toReversed().concat(inPlace, run))
        if (!groups.has(keyOf(test)))
            groups.set(keyOf(test), []);
    for (const test of run)
        if (!spec.tests[test].setUp)
            groups.get(keyOf(test)).push(test);
    return setUp.concat([...groups.values()].flat());
}

;// CONCATENATED MODULE: ./src/plan/choice.ts





async function choose(spec, inference, input) {
    const { solver, open, expectations } = inference;
    const { tests, defer, timeLimit = Infinity } = input;
    const available = open.filter((test) => !tests[test].unavailable);
    const candidates = defer ? expectations.kept.filter((test) => (0,plan_input/* maySkip */.N)(input, test, solver.model[test] === 1)) : [];
    const weights = new Float64Array(tests.length);
    for (const test of available)
        weights[test] = (0,costs/* weightOf */.mm)(tests[test]);
    const prices = { weights, preparations: plan_preparations/* Preparations */.z.of(spec, input.prepared) };
    const options = { inference, input, prices, available, candidates };
    let choice = await decideAll(options);
    if ((0,costs/* roundSeconds */.UR)(prices.preparations.secondsOfRun(choice.run, tests)) > timeLimit)
        choice = await decideMost(options, spec, choice.run, timeLimit);
    const ordered = choice.constraints ? choice.run : mostInDoubtFirst(choice.run, inference.revision, weights);
    const run = groupByPreparation(ordered, spec, prices);
    // The paper's order stays as it is, since it says what each deferral may rest on.
    return { ...choice, run, order: choice.constraints ? choice.order : run.concat(choice.order.slice(run.length)) };
}
async function decideAll(options) {
    const { inference, input, prices, available, candidates } = options;
    const { solver, expectations, unproven } = inference;
    const { tests } = input;
    const isCandidate = membership(candidates, tests.length);
    const unavoidable = available.filter((test) => !isCandidate(test) && !unproven.has(test));
    const preparations = prices.preparations.copy();
    const leastSeconds = preparations.secondsOfRun(unavoidable, tests);
    preparations.pay(available.filter((test) => !isCandidate(test)));
    const start = solver.mark();
    solver.effort.begin('choosing the cheapest tests');
    solver.give(input.defer ? expectations.kept.filter((test) => !isCandidate(test)) : []);
    // An unproven test is no candidate, although it might be the cheap way to decide others of its part.
    const { parts } = solver.formula;
    const unsure = new Set([...unproven].map((test) => parts[test]));
    const found = await (0,cheapest/* cheapest */.S)(solver, candidates, { ...prices, preparations }, (test) => !unsure.has(parts[test]));
    const lowerBound = leastSeconds + found.lowerBound;
    if (input.objective === 'time') {
        solver.give(found.chosen);
        const isChosen = membership(found.chosen, tests.length);
        const deferred = deferWhatFollows(inference, candidates, (test) => !isChosen(test));
        solver.retract(start);
        return { ...inOrder(options, without(deferred, available), deferred, []), lowerBound, unproven: found.unproven };
    }
    solver.retract(start);
    const [{ constraintsOf }, { bestOrder }] = await Promise.all([
        __webpack_require__.e(/* import() */ 225).then(__webpack_require__.bind(__webpack_require__, 27225)),
        __webpack_require__.e(/* import() */ 152).then(__webpack_require__.bind(__webpack_require__, 6152)),
    ]);
    const ordering = constraintsOf(solver, expectations.kept, tests);
    const constraints = ordering.constraints.filter(({ test }) => (0,plan_input/* maySkip */.N)(input, test, solver.model[test] === 1));
    const best = await bestOrder(available, constraints, prices.weights, 1, solver.effort.pulse('ordering the tests'));
    const isKept = membership(expectations.kept, tests.length);
    const deferred = deferWhatFollows(inference, best.order.filter(isKept), isCandidate);
    solver.retract(start);
    return {
        run: without(deferred, best.order),
        deferred,
        postponed: [],
        order: best.order,
        lowerBound,
        unproven: [...new Set(ordering.cut.concat(best.cut).flat())].filter(isKept),
        constraints: { total: constraints.length, satisfied: best.satisfied },
    };
}
/** What fits the time limit and decides the most tests. `whole` is the run that would decide all of them. */
async function decideMost(options, spec, whole, seconds) {
    const { inference, input, prices, available, candidates } = options;
    const { solver, expectations, reasons } = inference;
    const { tests } = input;
    const { fillSlot } = await __webpack_require__.e(/* import() */ 131).then(__webpack_require__.bind(__webpack_require__, 63131));
    const isCountedOn = membership(expectations.kept, tests.length);
    const { chosen, optimal } = await fillSlot({
        solver,
        tests: available,
        costs: tests,
        preparations: prices.preparations,
        seconds,
        isCountedOn,
        mayDefer: membership(candidates, tests.length),
    }, available.filter((test) => spec.tests[test].setUp), whole);
    const start = solver.mark();
    solver.effort.begin('finding reasons');
    reasons.unshrunk.length = 0;
    solver.give(chosen.filter(isCountedOn));
    const isChosen = membership(chosen, tests.length);
    const deferred = candidates
        .filter((test) => !isChosen(test) && (solver.fixed[test] || solver.prove(test).kind === 'refuted'))
        .flatMap((test) => reasons.of(test) ?? []);
    solver.retract(start);
    const postponed = without(deferred, available).filter((test) => !isChosen(test));
    const unproven = optimal ? [] : available;
    return { ...inOrder(options, chosen, deferred, postponed), lowerBound: 0, unproven, isLimited: true };
}
function inOrder({ inference, input, prices }, tests, deferred, postponed) {
    const run = input.infer === 'failures'
        ? mostNeededFirst(tests, inference.solver, prices.weights)
        : mostTellingFirst(tests, deferred, input.tests, prices.weights);
    return { run, deferred, postponed, order: [...run, ...deferred.map(({ test }) => test), ...postponed] };
}
function membership(members, size) {
    const marks = new Uint8Array(size);
    for (const test of members)
        marks[test] = 1;
    return (test) => marks[test] === 1;
}
function without(deferred, order) {
    const isDeferred = new Set(deferred.map(({ test }) => test));
    return order.filter((test) => !isDeferred.has(test));
}
/** Goes through the tests in order: one that follows from what runs so far is deferred, and any other runs. */
function deferWhatFollows({ solver, reasons, unproven }, order, mayDefer) {
    const deferred = [];
    solver.effort.begin('finding reasons');
    order.forEach((test, done) => {
        solver.effort.progress(done, order.length);
        const kind = !mayDefer(test) ? 'model' : solver.fixed[test] ? 'refuted' : solver.prove(test).kind;
        const reason = kind === 'refuted' ? reasons.of(test) : undefined;
        if (reason)
            deferred.push(reason);
        else
            solver.give([test]);
        if (!reason && kind !== 'model')
            unproven.add(test);
    });
    return deferred;
}

// EXTERNAL MODULE: ./src/plan/inference.ts
var plan_inference = __webpack_require__(45912);
;// CONCATENATED MODULE: ./src/plan/requirement-statuses.ts
/** The requirements whose status follows from the results. */
function requirementStatuses(encoding, input, inference) {
    const { solver, contradicted } = inference;
    const isConfirmed = input.infer === 'failures' ? confirmation(input, inference) : () => true;
    const statuses = [];
    for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
        if (!solver.fixed[variable] || contradicted.has(encoding.formula.parts[variable]))
            continue;
        const { id, platform, holds } = encoding.factOf(solver.otherwise(variable) ^ 1);
        if (holds && !isConfirmed(variable))
            continue;
        const status = holds ? 'satisfied' : 'violated';
        statuses.push(platform === undefined ? { id, status } : { id, platform, status });
    }
    return statuses;
}
/**
 * Whoever infers only failures does not take the spec's word for a pass. So a requirement counts as satisfied only when
 * its own tests have all passed, or when every pass that the spec predicts in its part has really happened.
 */
function confirmation({ tests }, { solver }) {
    const { parts, starts, literals, occurrenceStarts, occurrences } = solver.formula;
    const hasPassed = (test) => tests[test].result === 'pass';
    const predicted = [...tests.keys()].filter((test) => solver.fixed[test] && solver.model[test]);
    const unconfirmed = new Set(predicted.filter((test) => !hasPassed(test)).map((test) => parts[test]));
    return (variable) => {
        if (!unconfirmed.has(parts[variable]))
            return true;
        const own = [...occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 2])]
            .flatMap((clause) => [...literals.subarray(starts[clause], starts[clause + 1])].map((literal) => literal >> 1))
            .filter((other) => other < tests.length);
        return own.length > 0 && own.every(hasPassed);
    };
}

// EXTERNAL MODULE: ./src/plan/revising/revision.ts + 2 modules
var revising_revision = __webpack_require__(65956);
;// CONCATENATED MODULE: ./src/plan/planner.ts






/** The released JSON calls every inconclusive result flaky. */
const shownAs = (result) => (result === 'inconclusive' ? 'flaky' : result);
async function makePlan(encoding, input, options = {}) {
    const { tests } = input;
    const idOf = (test) => encoding.spec.tests[test].id;
    const secondsOf = (list) => {
        let sum = 0;
        for (const test of list)
            sum += tests[test].seconds;
        return (0,costs/* roundSeconds */.UR)(sum);
    };
    const inference = (0,plan_inference/* infer */.x)(encoding, tests, options, input);
    const choice = await choose(encoding.spec, inference, input);
    const isUnchecked = (test) => tests[test].result === 'fail' && inference.contradicted.get(encoding.formula.parts[test]) === 'unproven';
    const stages = [
        ['consistency', [...tests.keys()].filter(isUnchecked)],
        ['inference', [...inference.unproven]],
        [choice.isLimited ? 'timeLimit' : input.objective === 'time' ? 'cost' : 'constraints', choice.unproven],
        ['reasons', inference.reasons.unshrunk],
    ];
    const cuts = stages
        .filter(([, cut]) => cut.length > 0)
        .map(([stage, cut]) => ({ stage, tests: cut.toSorted((a, b) => a - b).map(idOf) }));
    const run = (0,costs/* secondsOfRun */.Su)(encoding.spec, choice.run, tests, input.prepared);
    const isCheapest = input.objective === 'time' && cuts.every(({ stage }) => stage === 'reasons');
    const { revision } = inference;
    const plan = {
        version: 1,
        order: choice.order.concat(inference.open.filter((test) => tests[test].unavailable)).map(idOf),
        run: choice.run.map(idOf),
        deferred: choice.deferred.map(({ skip }) => skip),
        inferred: inference.inferred.map(({ skip }) => skip),
        ...(input.timeLimit !== undefined && { postponed: choice.postponed.map(idOf) }),
        executed: tests
            .map(({ result }, test) => result && { id: idOf(test), result: shownAs(result) })
            .filter((entry) => entry !== undefined),
        requirements: requirementStatuses(encoding, input, inference),
        ...(revision && { suspects: new revising_revision/* Reviser */.F(encoding, inference.solver, tests).suspects(revision) }),
        ignoredExpectations: [...inference.expectations.dropped.keys()].sort((a, b) => a - b).map(idOf),
        contradictions: inference.contradictions,
        seconds: {
            run,
            deferred: secondsOf(choice.deferred.map(({ test }) => test)),
            inferred: secondsOf(inference.inferred.map(({ test }) => test)),
            lowerBound: isCheapest ? run : Math.min(run, Math.floor(choice.lowerBound * 1e3 + 1e-6) / 1e3),
        },
        optimal: cuts.length === 0,
        ...(cuts.length > 0 && { cuts }),
        done: choice.run.length === 0,
        ...(choice.constraints && { constraints: choice.constraints }),
    };
    return { plan, encoding, input, inference, choice };
}


/***/ }),

/***/ 52509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ NO_PREPARATION),
/* harmony export */   z: () => (/* binding */ Preparations)
/* harmony export */ });
const NO_PREPARATION = -1;
const numbered = new WeakMap();
/** What preparations still cost. Each is paid once, by the first test that needs it. */
class Preparations {
    needed;
    due;
    constructor(
    /** By test, the place of its preparation in the spec's list. */
    needed, 
    /** By preparation. Zero once it is paid for or in place. */
    due) {
        this.needed = needed;
        this.due = due;
    }
    static of(spec, prepared) {
        if (!numbered.has(spec)) {
            const places = new Map(spec.preparations.map(({ id }, at) => [id, at]));
            numbered.set(spec, Int32Array.from(spec.tests, ({ preparation }) => places.get(preparation) ?? NO_PREPARATION));
        }
        const due = Float64Array.from(spec.preparations, ({ id, seconds }) => (prepared?.has(id) ? 0 : seconds));
        return new Preparations(numbered.get(spec), due);
    }
    copy() {
        return new Preparations(this.needed, this.due.slice());
    }
    dueFor(test) {
        return this.needed[test] === NO_PREPARATION ? 0 : this.due[this.needed[test]];
    }
    /** Pays for what these tests need, and returns the seconds. */
    pay(tests) {
        let sum = 0;
        for (const test of tests) {
            if (this.dueFor(test) === 0)
                continue;
            sum += this.dueFor(test);
            this.due[this.needed[test]] = 0;
        }
        return sum;
    }
    /** What these tests take with their preparations. It pays for nothing. */
    secondsOfRun(tests, costs) {
        const all = [...tests];
        return all.reduce((sum, test) => sum + costs[test].seconds, 0) + this.copy().pay(all);
    }
}


/***/ }),

/***/ 30754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ Reasons)
});

// EXTERNAL MODULE: ./src/logic/budget.ts
var budget = __webpack_require__(83505);
;// CONCATENATED MODULE: ./src/logic/derive.ts
const DEEPEST_SPLIT = 30;
const STEPS_PER_CLAUSE = 100;
/**
 * Retells a refutation forwards, as a person would: from the evidence, link by link and where needed case by case, to
 * the goal. `clauses` with the evidence must entail the goal. None if that is too long to tell.
 */
function derive(encoding, clauses, evidence, goal, budget) {
    const { starts, literals } = encoding.formula;
    const literalsOf = new Map(clauses.map((c) => [c, [...literals.subarray(starts[c], starts[c + 1])]]));
    const occurrences = new Map();
    for (const [clause, all] of literalsOf) {
        for (const literal of all)
            (occurrences.get(literal) ?? occurrences.set(literal, []).get(literal)).push(clause);
    }
    /** True literals, each with the clause that gave it, if any. */
    const known = new Map();
    const isNamed = (literal) => literal >> 1 < encoding.named;
    const undecided = (clause) => {
        budget.spend(STEPS_PER_CLAUSE);
        const all = literalsOf.get(clause);
        return all.some((literal) => known.has(literal)) ? undefined : all.filter((literal) => !known.has(literal ^ 1));
    };
    /** The link and the premises of a clause, looking through the names of long conjunctions and disjunctions. */
    function grounds(clause) {
        const premises = new Set();
        const chain = new Set([clause]);
        let link;
        for (const next of chain) {
            link ??= encoding.linkOf(next);
            for (const literal of literalsOf.get(next)) {
                if (!known.has(literal ^ 1))
                    continue;
                if (isNamed(literal))
                    premises.add(literal ^ 1);
                else
                    chain.add(known.get(literal ^ 1));
            }
        }
        return { link, premises: [...premises] };
    }
    /** Puts the members of a long disjunction in the place of its name. */
    function spellOut(literal) {
        if (isNamed(literal))
            return [literal];
        const definition = occurrences.get(literal ^ 1)?.find((c) => literalsOf.get(c).length > 2 && !encoding.linkOf(c));
        if (definition === undefined || literalsOf.get(definition).at(literal & 1 ? -1 : 0) !== (literal ^ 1))
            return [literal];
        return literalsOf.get(definition).flatMap((member) => (member === (literal ^ 1) ? [] : spellOut(member)));
    }
    function split(depth) {
        let best;
        for (const clause of clauses) {
            const open = undecided(clause);
            if (!open?.some(isNamed) && !open?.flatMap(spellOut).some(isNamed))
                continue;
            const choices = open.flatMap(spellOut);
            const started = open.length < literalsOf.get(clause).length;
            const rank = (started ? 0 : 2e6) + (choices.includes(goal) ? 1e6 : 0) + choices.length;
            if (!best || rank < best.rank)
                best = { clause, choices, rank };
        }
        if (!best)
            return undefined;
        const whole = best.choices.every((choice) => isNamed(choice) && !known.has(choice) && !known.has(choice ^ 1));
        const pivot = best.choices.find((choice) => isNamed(choice) && !known.has(choice) && !known.has(choice ^ 1));
        if (pivot === undefined)
            return undefined;
        const { link, premises } = whole ? grounds(best.clause) : { link: undefined, premises: [] };
        const needs = new Set(premises);
        const cases = [];
        for (const choice of whole ? best.choices : [pivot, pivot ^ 1]) {
            const branch = follow([choice], depth + 1);
            if (!branch)
                return undefined;
            if (!branch.needs.delete(choice))
                return branch;
            for (const literal of branch.needs)
                needs.add(literal);
            cases.push({ assumed: encoding.factOf(choice), steps: branch.steps });
        }
        return { steps: [{ kind: 'split', ...(link && { link }), cases }], needs };
    }
    function deduce(clause, conclusion, needs) {
        const { link, premises } = grounds(clause);
        for (const premise of premises)
            needs.add(premise);
        const step = link && { kind: 'deduction', link, premises: premises.map(encoding.factOf) };
        return step && conclusion !== undefined ? { ...step, conclusion: encoding.factOf(conclusion) } : step;
    }
    function follow(assumed, depth) {
        if (depth > DEEPEST_SPLIT || budget.exhausted)
            return undefined;
        const trail = [...assumed];
        for (const literal of assumed)
            known.set(literal, undefined);
        let clash;
        for (let head = 0; head < trail.length && !known.has(goal) && clash === undefined; head++) {
            for (const clause of occurrences.get(trail[head] ^ 1) ?? []) {
                const open = undecided(clause);
                if (open?.length === 0)
                    clash = clause;
                if (open?.length !== 1)
                    continue;
                known.set(open[0], clause);
                trail.push(open[0]);
            }
        }
        let ending = { steps: [], needs: new Set() };
        if (known.has(goal))
            ending.needs.add(goal);
        else if (clash === undefined)
            ending = split(depth);
        else {
            const step = deduce(clash, undefined, ending.needs);
            if (step)
                ending.steps.push(step);
        }
        const steps = [];
        for (const literal of trail.reverse()) {
            const clause = known.get(literal);
            known.delete(literal);
            if (clause === undefined || !ending?.needs.delete(literal))
                continue;
            const step = deduce(clause, literal, ending.needs);
            if (step)
                steps.push(step);
        }
        return ending && { steps: steps.reverse().concat(ending.steps), needs: ending.needs };
    }
    const branch = follow(evidence, 0);
    return branch && { evidence: evidence.map(encoding.factOf), steps: branch.steps, conclusion: encoding.factOf(goal) };
}

// EXTERNAL MODULE: ./src/logic/shrink.ts
var shrink = __webpack_require__(74633);
// EXTERNAL MODULE: ./src/logic/solver.ts + 3 modules
var logic_solver = __webpack_require__(64429);
;// CONCATENATED MODULE: ./src/plan/reasons.ts




/** What it costs to hold one id of a reason and to write it out. This bounds the size of a plan. */
const STEPS_PER_ID = 60;
const STEPS_FOR_ONE_IN_FULL = 500_000_000;
const STEPS_PER_ROW = 200_000;
const STEPS_FOR_ALL_ROWS = 6_000_000;
const STEPS_PER_PROOF_CLAUSE = 400;
/** Minimal reasons for the tests that a solver has fixed, and the chains of links behind them. */
class Reasons {
    encoding;
    solver;
    /** Tests whose reason is enough, but is not known to be minimal. */
    unshrunk = [];
    /** The same model with nothing fixed: a reason has to be enough by itself. */
    bare;
    shrinker;
    rows = new budget/* Budget */._(STEPS_FOR_ALL_ROWS);
    constructor(encoding, solver) {
        this.encoding = encoding;
        this.solver = solver;
        this.bare = new logic_solver/* Solver */.O(solver.formula, solver.model, solver.effort);
        this.shrinker = new shrink/* Shrinker */.P(this.bare);
    }
    /** None if the budget cannot pay for the reason. A test is never skipped without one. */
    of(test) {
        const { solver } = this;
        const { tests } = this.encoding.spec;
        let because = solver.support(test);
        if (!because)
            return undefined;
        // Nothing follows from no results, so one test is minimal as it is.
        if (because.length > 1 && solver.effort.minimalReasons) {
            if (solver.effort.stage.exhausted && because.length > STEPS_PER_ID)
                return undefined;
            solver.effort.stage.spend(STEPS_PER_ID * because.length);
            const shrunk = this.shrinker.shrink(because, solver.otherwise(test));
            if (!shrunk.minimal)
                this.unshrunk.push(test);
            because = shrunk.tests;
        }
        const result = solver.model[test] ? 'pass' : 'fail';
        return { test, because, skip: { id: tests[test].id, result, because: because.map((other) => tests[other].id) } };
    }
    /** The whole chain, however long, for someone who asks about this one test. */
    deriveInFull(skip) {
        return this.deriveWithin(skip, new budget/* Budget */._(STEPS_FOR_ONE_IN_FULL));
    }
    /** For a row of a table: only if the chain is short, and while the budget of all rows lasts. */
    derive(skip) {
        return this.deriveWithin(skip, this.rows.share(STEPS_PER_ROW));
    }
    deriveWithin({ id, because }, budget) {
        const { encoding, bare } = this;
        if (budget.exhausted)
            return undefined;
        const otherwise = bare.otherwise(encoding.testIndex(id));
        const evidence = because.map((other) => encoding.testIndex(other));
        bare.effort.stage = budget;
        const clauses = this.shrinker.proof(evidence, otherwise);
        if (!clauses || STEPS_PER_PROOF_CLAUSE * clauses.length > budget.left)
            return undefined;
        budget.spend(STEPS_PER_PROOF_CLAUSE * clauses.length);
        const given = evidence.map((test) => bare.otherwise(test) ^ 1);
        return derive(encoding, clauses, given, otherwise ^ 1, budget);
    }
}


/***/ }),

/***/ 65956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ GUESSES),
  F: () => (/* binding */ Reviser)
});

;// CONCATENATED MODULE: ./src/plan/revising/breakage.ts
/**
 * What falls when something breaks, for 32 cases at once: bit k of a variable says that it falls in case k. A variable
 * falls when all the alternatives of one of its needs have fallen, or are known not to hold.
 */
class Breakage {
    solver;
    falls;
    /** The variables that fall in some case. */
    fallen = [];
    isWaiting;
    constructor(solver) {
        this.solver = solver;
        this.falls = new Int32Array(solver.formula.variables);
        this.isWaiting = new Uint8Array(solver.formula.variables);
    }
    /** Forgets the last cases. `broken` has the cases in which each variable breaks. Only those `within` can fall. */
    spread(broken, within) {
        const { falls, fallen, isWaiting, solver } = this;
        const { fixed, model } = solver;
        const { starts, literals, occurrenceStarts, occurrences } = solver.formula;
        for (const variable of fallen)
            falls[variable] = 0;
        fallen.length = 0;
        const waiting = [];
        const fall = (variable, cases) => {
            if ((cases & ~falls[variable]) === 0 || !within(variable))
                return;
            if (falls[variable] === 0)
                fallen.push(variable);
            falls[variable] |= cases;
            if (!isWaiting[variable])
                waiting.push(variable);
            isWaiting[variable] = 1;
        };
        for (const [variable, cases] of broken)
            fall(variable, cases);
        let steps = 0;
        for (const variable of waiting) {
            isWaiting[variable] = 0;
            for (let at = occurrenceStarts[2 * variable]; at < occurrenceStarts[2 * variable + 1]; at++) {
                const clause = occurrences[at];
                let cases = falls[variable];
                let dependant = -1;
                for (let position = starts[clause]; position < starts[clause + 1] && cases !== 0; position++, steps++) {
                    const other = literals[position] >> 1;
                    const isNeed = (literals[position] & 1) === 0;
                    if (fixed[other] && model[other] === (isNeed ? 0 : 1))
                        continue;
                    if (isNeed)
                        cases &= falls[other];
                    else if (dependant < 0)
                        dependant = other;
                    else
                        cases = 0;
                }
                if (dependant >= 0)
                    fall(dependant, cases);
            }
        }
        solver.effort.stage.spend(2 * steps);
    }
}

;// CONCATENATED MODULE: ./src/plan/revising/suspects.ts

const STEPS_PER_VARIABLE = 30;
/**
 * Finds the suspects of failures: the requirements that no result has cleared, and whose breaking would explain a
 * failure. A test that verifies nothing can fail by itself, so it can be a suspect too.
 */
class SuspectFinder {
    encoding;
    solver;
    breakage;
    bases = new Map();
    /** A variable is marked when it holds the current epoch. */
    marks;
    epoch = 0;
    constructor(encoding, solver) {
        this.encoding = encoding;
        this.solver = solver;
        this.breakage = new Breakage(solver);
        this.marks = new Uint32Array(solver.formula.variables);
    }
    /** Leaves out a failure if every suspect of another failure explains it too, since it adds nothing to that one. */
    ofFailures(failures) {
        const owners = new Map();
        for (const failure of failures) {
            const basis = this.basisOf(failure);
            if (basis.length === 1 && !owners.has(basis[0]))
                owners.set(basis[0], failure);
        }
        const found = [];
        const explained = new Set();
        for (const failure of failures) {
            if (this.solver.effort.stage.exhausted)
                break;
            // Stopping at what another failure has shown to be broken keeps a long chain of failures linear.
            const suspects = this.ofTest(failure, (variable) => {
                const owner = owners.get(variable);
                return owner !== undefined && owner !== failure && !explained.has(owner);
            });
            if (suspects.length > 0)
                found.push([failure, suspects]);
            else
                explained.add(failure);
        }
        this.clear(found.flatMap(([, suspects]) => suspects));
        return withoutSupersets(found.map(([failure, suspects]) => [failure, suspects.filter((suspect) => !this.holds(suspect))]));
    }
    /** What would explain this test's failure. Nothing if the test needs a variable that `isExplained`. */
    ofTest(test, isExplained = () => false) {
        const basis = this.basisOf(test);
        this.epoch++;
        const cone = [];
        const meet = (variable) => {
            if (this.marks[variable] !== this.epoch)
                cone.push(variable);
            this.marks[variable] = this.epoch;
        };
        basis.forEach(meet);
        for (const variable of cone) {
            if (isExplained(variable))
                return [];
            this.forEachNeed(variable, false, meet);
        }
        const needed = cone.length;
        for (const variable of cone)
            this.forEachNeed(variable, true, meet);
        this.solver.effort.stage.spend(STEPS_PER_VARIABLE * cone.length);
        const suspects = cone.slice(0, needed).filter((variable) => this.canBreak(variable));
        // What lies behind an alternative is a suspect only if it takes the other alternatives down as well.
        const behind = cone.slice(needed).filter((variable) => this.canBreak(variable));
        for (let from = 0; from < behind.length && !this.solver.effort.stage.exhausted; from += 32) {
            const batch = behind.slice(from, from + 32);
            this.breakage.spread(new Map(batch.map((variable, bit) => [variable, 1 << bit])), (variable) => this.marks[variable] === this.epoch);
            const cases = basis.reduce((bits, variable) => bits | this.breakage.falls[variable], 0);
            batch.forEach((variable, bit) => (cases >> bit) & 1 && suspects.push(variable));
        }
        return suspects;
    }
    /** If all of these hold, the test passes. Those that are known to hold are left out. */
    basisOf(test) {
        if (!this.bases.has(test))
            this.bases.set(test, this.bodyOfPass(test) ?? [test]);
        return this.bases.get(test).filter((variable) => !this.holds(variable));
    }
    bodyOfPass(test) {
        const { starts, literals, occurrenceStarts, occurrences } = this.solver.formula;
        if (this.canBreak(test))
            return undefined;
        for (const clause of occurrences.subarray(occurrenceStarts[2 * test], occurrenceStarts[2 * test + 1])) {
            const kind = this.encoding.linkOf(clause)?.kind;
            if (kind !== 'verifies' && kind !== 'partiallyVerifies')
                continue;
            return [...literals.subarray(starts[clause], starts[clause + 1])].filter((l) => l & 1).map((l) => l >> 1);
        }
        return undefined;
    }
    canBreak(variable) {
        const { spec, named } = this.encoding;
        if (variable >= spec.tests.length)
            return variable < named;
        return spec.tests[variable].verifies.length + spec.tests[variable].partiallyVerifies.length === 0;
    }
    holds(variable) {
        return this.solver.fixed[variable] === 1 && this.solver.model[variable] === 1;
    }
    /** Visits what a variable needs and is not known to have: either what it cannot do without, or also alternatives. */
    forEachNeed(variable, withAlternatives, visit) {
        const { starts, literals, occurrenceStarts, occurrences, tests } = this.solver.formula;
        const isRequirement = variable >= tests && variable < this.encoding.named;
        for (let at = occurrenceStarts[2 * variable + 1]; at < occurrenceStarts[2 * variable + 2]; at++) {
            const clause = occurrences[at];
            let alternatives = 0;
            let applies = true;
            for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
                const other = literals[position] >> 1;
                if (literals[position] & 1)
                    applies = other === variable || this.holds(other);
                // A requirement implies that its tests pass, but it does not need them.
                else
                    applies = !this.holds(other) && !(isRequirement && other < tests) && (++alternatives < 2 || withAlternatives);
            }
            for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
                if ((literals[position] & 1) === 0)
                    visit(literals[position] >> 1);
            }
        }
    }
    /** Fixes the suspects that passes clear only by a case split. A deep one that can break vouches for all above it. */
    clear(suspects) {
        const { solver, marks } = this;
        const epoch = ++this.epoch;
        for (const suspect of suspects.toReversed()) {
            if (marks[suspect] === epoch || solver.fixed[suspect] || !solver.model[suspect])
                continue;
            const answer = solver.prove(suspect);
            if (answer.kind === 'model')
                for (const flipped of answer.flipped)
                    marks[flipped] = epoch;
        }
    }
}
/** Fewest suspects first. */
function withoutSupersets(lists) {
    const kept = new Map();
    const byFirst = new Map();
    for (const [failure, suspects] of lists.sort(([a, ofA], [b, ofB]) => ofA.length - ofB.length || a - b)) {
        const members = new Set(suspects);
        const holdsAnother = suspects.some((first) => byFirst.get(first)?.some((list) => list.every((s) => members.has(s))));
        if (suspects.length === 0 || holdsAnother)
            continue;
        kept.set(failure, suspects);
        (byFirst.get(suspects[0]) ?? byFirst.set(suspects[0], []).get(suspects[0])).push(suspects);
    }
    return kept;
}
/** By suspect, the failures that it would explain. */
function failuresBySuspect(suspicions) {
    const explained = new Map();
    for (const [failure, suspects] of suspicions) {
        for (const suspect of suspects)
            (explained.get(suspect) ?? explained.set(suspect, []).get(suspect)).push(failure);
    }
    return explained;
}

;// CONCATENATED MODULE: ./src/plan/revising/revision.ts

/** The bits of an integer, so that `Breakage` follows all guesses at once. */
const GUESSES = 32;
/** One fault is likelier than two, so a suspect weighs this many times more for each further failure that it explains. */
const WEIGHT_PER_FAILURE = 8;
/** The share of the faults in a requirement that a partial test is taken to notice. */
const NOTICED_IN_PART = 0.5;
class Reviser {
    encoding;
    solver;
    tests;
    finder;
    constructor(encoding, solver, tests) {
        this.encoding = encoding;
        this.solver = solver;
        this.tests = tests;
        this.finder = new SuspectFinder(encoding, solver);
    }
    /** The solver has been given the results, and `failures` are among them. */
    revise(failures) {
        const suspicions = this.finder.ofFailures(failures);
        const unexpected = new Map([...suspicions].filter(([failure]) => this.tests[failure].expectation !== 'fail'));
        return { suspicions, ...this.weighTests(guess(unexpected)) };
    }
    /** Whether the test's failure would say nothing new, because something that it needs is known to be broken. */
    isExplained(test) {
        return this.finder.basisOf(test).some((variable) => this.solver.fixed[variable]);
    }
    /** Likeliest first. A failed test is not named as its own suspect. */
    suspects({ suspicions }) {
        const explained = failuresBySuspect(suspicions);
        return likeliestFirst(suspicions)
            .filter((suspect) => !suspicions.has(suspect))
            .map((suspect) => ({ ...this.nameOf(suspect), explains: this.idsOf(explained.get(suspect)) }));
    }
    /** What a test in doubt would tell. */
    closesIn(test, { suspicions }) {
        const own = new Set(this.finder.ofTest(test));
        const related = new Map([...suspicions].filter(([, suspects]) => suspects.some((suspect) => own.has(suspect))));
        if (related.size === 0)
            return undefined;
        const suspects = likeliestFirst(related).filter((suspect) => own.has(suspect));
        return {
            kind: 'closesIn',
            suspects: suspects.map((suspect) => this.nameOf(suspect)),
            failures: this.idsOf([...related.keys()]),
            expected: this.solver.model[test] ? 'pass' : 'fail',
        };
    }
    /** The spec's `expect` stands, and so does an expected failure. Nothing may rest on a test that has changed. */
    mayRevise(test) {
        const { expectation, mustRun } = this.tests[test];
        return this.encoding.spec.tests[test].expect === undefined && expectation !== 'fail' && mustRun !== 'changed';
    }
    weighTests(faults) {
        const { fixed, formula } = this.solver;
        const { starts, literals, occurrenceStarts, occurrences } = formula;
        const { breakage } = this.finder;
        breakage.spread(faults, (variable) => !fixed[variable]);
        const doubts = new Map();
        const chances = new Map();
        for (const variable of breakage.fallen) {
            const chance = countBits(breakage.falls[variable]) / GUESSES;
            if (variable < formula.tests) {
                doubts.set(variable, doubtOf(chance));
                if (this.mayRevise(variable))
                    chances.set(variable, chance);
            }
            else if (chance < 1 || faults.has(variable)) {
                // A partial test does not fall with its requirement, but it may be the cheapest way to show that it is broken.
                for (let at = occurrenceStarts[2 * variable + 1]; at < occurrenceStarts[2 * variable + 2]; at++) {
                    const head = literals[starts[occurrences[at] + 1] - 1] >> 1;
                    if (head < formula.tests && !fixed[head] && breakage.falls[head] === 0)
                        doubts.set(head, doubtOf(NOTICED_IN_PART * chance));
                }
            }
        }
        return { doubts, chances };
    }
    nameOf(variable) {
        const { kind, id, platform } = this.encoding.factOf(2 * variable);
        return kind === 'test' || platform === undefined ? { id } : { id, platform };
    }
    idsOf(tests) {
        return tests.toSorted((a, b) => a - b).map((test) => this.encoding.spec.tests[test].id);
    }
}
/** How much a result would tell: most if it could go either way. One that fails in every guess still confirms them. */
const doubtOf = (chance) => chance * Math.max(1 - chance, 1e-3);
/** The share of each of a failure's suspects in their weight. */
function sharesOf(suspects, explained) {
    const counts = suspects.map((suspect) => explained.get(suspect).length);
    const most = counts.reduce((a, b) => Math.max(a, b));
    const weights = counts.map((count) => WEIGHT_PER_FAILURE ** (count - most));
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
}
function likeliestFirst(suspicions) {
    const explained = failuresBySuspect(suspicions);
    const shares = new Map();
    for (const suspects of suspicions.values()) {
        sharesOf(suspects, explained).forEach((share, at) => {
            shares.set(suspects[at], Math.max(share, shares.get(suspects[at]) ?? 0));
        });
    }
    const count = (suspect) => explained.get(suspect).length;
    return [...shares.keys()].sort((a, b) => shares.get(b) - shares.get(a) || count(b) - count(a));
}
/**
 * Makes guesses that each explain every failure. The guesses in which a failure is still unexplained are dealt out to
 * its suspects by weight. Returns, by suspect, the guesses in which it is broken.
 */
function guess(suspicions) {
    const explained = failuresBySuspect(suspicions);
    const faults = new Map();
    for (const [failure, suspects] of suspicions) {
        const covered = suspects.reduce((bits, suspect) => bits | (faults.get(suspect) ?? 0), 0);
        const open = [];
        // Each failure deals in an order of its own, so that unrelated faults do not always meet in the same guesses.
        for (let turn = 0; turn < GUESSES; turn++) {
            const bit = 1 << ((turn * (2 * failure + 1) + (failure >> 4)) % GUESSES);
            if ((covered & bit) === 0)
                open.push(bit);
        }
        let dealt = 0;
        let due = 0;
        sharesOf(suspects, explained).forEach((share, at) => {
            for (due += share * open.length; dealt + 0.5 < due; dealt++)
                faults.set(suspects[at], (faults.get(suspects[at]) ?? 0) | open[dealt]);
        });
    }
    return faults;
}
function countBits(bits) {
    let count = 0;
    for (let rest = bits; rest !== 0; rest &= rest - 1)
        count++;
    return count;
}


/***/ }),

/***/ 3866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ rationed)
/* harmony export */ });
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


/***/ }),

/***/ 15104:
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

/***/ 40253:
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
var log_text = __webpack_require__(88214);
// EXTERNAL MODULE: ./src/render/text/reason.ts
var reason = __webpack_require__(3020);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(14302);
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
var markdown_text = __webpack_require__(28889);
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

/***/ 58334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ layOutPage),
/* harmony export */   SI: () => (/* binding */ outlineHtml),
/* harmony export */   t4: () => (/* binding */ documentHtml)
/* harmony export */ });
/* unused harmony exports rowHtml, tableHtml */
/* harmony import */ var _text_html_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10213);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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

/***/ 19006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rZ: () => (/* binding */ actionItems),
  Dk: () => (/* binding */ problemItem),
  AR: () => (/* binding */ warnings)
});

// EXTERNAL MODULE: ./src/render/text/links.ts
var text_links = __webpack_require__(62019);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(14302);
// EXTERNAL MODULE: ./src/render/text/reason.ts
var reason = __webpack_require__(3020);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var section = __webpack_require__(68070);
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

/***/ 22377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   us: () => (/* binding */ provisos)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83008);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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

/***/ 87948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ notes)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83008);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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

/***/ 58257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ requirementTotals),
/* harmony export */   w: () => (/* binding */ requirementTable)
/* harmony export */ });
/* harmony import */ var _section_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68070);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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

/***/ 68070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
/* harmony export */   Sf: () => (/* binding */ nameTest),
/* harmony export */   XM: () => (/* binding */ wholePlan),
/* harmony export */   iT: () => (/* binding */ gapOf),
/* harmony export */   ig: () => (/* binding */ leftOut)
/* harmony export */ });
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14302);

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

/***/ 26373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ skips)
/* harmony export */ });
/* harmony import */ var _text_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3020);
/* harmony import */ var _section_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68070);
/* harmony import */ var _tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23540);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14302);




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

/***/ 23540:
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
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83008);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22377);
/* harmony import */ var _section_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68070);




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

/***/ 17877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qh: () => (/* binding */ indexOf),
/* harmony export */   vt: () => (/* binding */ MOST_SKIPS)
/* harmony export */ });
/* unused harmony export SummaryIndex */
/* harmony import */ var _analysis_requirement_basis_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6278);
/* harmony import */ var _derivations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3866);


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
        this.derive = (0,_derivations_js__WEBPACK_IMPORTED_MODULE_0__/* .rationed */ .z)((id) => summary.derive(id));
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
        this.tested ??= (0,_analysis_requirement_basis_js__WEBPACK_IMPORTED_MODULE_1__/* .testedBy */ .RO)(this.summary.spec, this.summary.plan.executed, (id) => this.testOf(id));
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

/***/ 54477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ layOutTerminal),
  b: () => (/* binding */ renderTerminal)
});

// EXTERNAL MODULE: ./src/render/text/log-text.ts
var log_text = __webpack_require__(88214);
;// CONCATENATED MODULE: ./src/render/text/columns.ts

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
    return lines.map(log_text/* logText */.k);
}
/** A paragraph whose first line starts with `opening`, and whose other lines are indented as far. */
function hang(opening, text) {
    const indent = ' '.repeat(opening.length);
    return wrap(text, Math.max(WIDTH / 2, WIDTH - indent.length)).map((line, at) => (at === 0 ? opening : indent) + line);
}

// EXTERNAL MODULE: ./src/render/summary-index.ts
var summary_index = __webpack_require__(17877);
// EXTERNAL MODULE: ./src/render/sections/action-items.ts + 1 modules
var action_items = __webpack_require__(19006);
// EXTERNAL MODULE: ./src/render/sections/headline.ts
var headline = __webpack_require__(22377);
// EXTERNAL MODULE: ./src/render/sections/notes.ts
var notes = __webpack_require__(87948);
// EXTERNAL MODULE: ./src/render/sections/requirements.ts
var requirements = __webpack_require__(58257);
// EXTERNAL MODULE: ./src/render/sections/skips.ts
var skips = __webpack_require__(26373);
// EXTERNAL MODULE: ./src/render/sections/tests.ts
var tests = __webpack_require__(23540);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(14302);
;// CONCATENATED MODULE: ./src/render/terminal/terminal.ts









const ROOM = { actionItems: 10, tests: 20, skips: 8, reference: 0 };
const GAP = '  ';
const CODES = { pass: '1;32', fail: '1;31', doubt: '1;33', plain: '1', faint: '2' };
const markOf = (tone) => (tone === 'plain' ? '' : `${wording/* TERMINAL */.ff.marks[tone]} `);
/** What `plan`, `run`, `report` and `audit` print. The caller prints the warnings. */
function renderTerminal(summary, options) {
    const index = (0,summary_index/* indexOf */.qh)(summary);
    const view = { index, style: wording/* TERMINAL */.ff, room: ROOM };
    const parts = [action_items/* actionItems */.rZ, tests/* testsToRun */.g3, tests/* reruns */.Io, tests/* testsByHand */.Ue, skips/* skips */.J, requirements/* requirementTotals */.D, notes/* notes */.Q];
    const sections = parts.flatMap((part) => part(view));
    const text = layOutTerminal({ headline: (0,headline/* headline */.Pl)(index), provisos: (0,headline/* provisos */.us)(index, wording/* TERMINAL */.ff), sections }, options);
    const page = summary.planFile.replace(/plan\.json$/, 'report.html');
    return `${text}\n${hang('', `For the graph and every proof, open ${wording/* TERMINAL */.ff.quote(page)}`).join('\n')}\n`;
}
function layOutTerminal({ headline, provisos = [], sections }, options) {
    const paint = (tone, text) => (options.colour ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text);
    const { tone, verdict, figures } = headline;
    const opening = [
        `${paint(tone, `${markOf(tone)}${verdict}:`)} ${figures.join(', ')}`,
        ...provisos.flatMap((sentence) => hang('', sentence)),
    ];
    const blocks = [opening, ...sections.map((section) => sectionLines(section, paint))];
    return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
function sectionLines({ title, tone, lead, items = [], table, leftOut }, paint) {
    const aside = (text) => text ? hang(GAP, text).map((line) => paint('faint', line)) : [];
    return [
        paint(tone, markOf(tone) + title),
        ...aside(lead),
        ...items.flatMap(({ text, details = [] }) => [
            ...hang('  - ', text),
            ...details.flatMap((line) => hang('      ', line)),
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
    const widthsIn = (at) => [titles, ...rows].map((row) => widthOf(row[at]));
    const widths = columns.map((_, at) => Math.max(...widthsIn(at)));
    const spare = aligned.slice(1).reduce((rest, at) => rest - widths[at] - GAP.length, WIDTH - GAP.length);
    widths[0] = Math.max(...widthsIn(0).filter((width) => width <= Math.max(spare, WIDTH / 2)));
    const line = (row) => aligned
        .map((at) => GAP + pad(row[at], widths[at], columns[at].right))
        .join('')
        .trimEnd();
    return [
        paint('faint', line(titles)),
        ...rows.flatMap((row) => [
            ...(widthOf(row[0]) > widths[0] ? [GAP + row[0], line(row.with(0, ''))] : [line(row)]),
            ...(sentence < 0 ? [] : hang('    └ ', row[sentence]).map((text) => paint('faint', text))),
        ]),
    ];
}


/***/ }),

/***/ 83008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14302);

/** At most two units, rounded to the smaller: `250 ms`, `2.5 s`, `12 min 30 s`, `2 h 5 min`, `1,150 h`. */
function formatDuration(seconds) {
    if (!(seconds > 0))
        return '0 s';
    if (seconds < 0.9995)
        return `${Math.max(1, Math.round(seconds * 1000))} ms`;
    if (seconds < 10)
        return `${Math.round(seconds * 10) / 10} s`;
    const whole = Math.round(seconds);
    if (whole < 60)
        return `${whole} s`;
    if (whole < 3600)
        return twoUnits(whole, 'min', 's');
    const minutes = Math.round(seconds / 60);
    return minutes < 6000 ? twoUnits(minutes, 'h', 'min') : `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(Math.round(seconds / 3600))} h`;
}
function twoUnits(amount, large, small) {
    const rest = amount % 60;
    return `${(amount - rest) / 60} ${large}${rest === 0 ? '' : ` ${rest} ${small}`}`;
}


/***/ }),

/***/ 10213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ linkingStyle),
/* harmony export */   g3: () => (/* binding */ HTML),
/* harmony export */   js: () => (/* binding */ htmlText)
/* harmony export */ });
/* unused harmony export addressOf */
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88214);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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

/***/ 62019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   E: () => (/* binding */ describeLink)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14302);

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

/***/ 88214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable),
/* harmony export */   k: () => (/* binding */ logText)
/* harmony export */ });
/** Controls, line separators, lone surrogates, and the marks that reverse the text after them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES = new Map([
    ['\n', '\\n'],
    ['\r', '\\r'],
    ['\t', '\\t'],
]);
// A comparison that follows a culture's rules passes over invisible characters, so these do too.
const OLD_COMMAND = /(#\p{DI}*#\p{DI}*)\[/gu;
const NEW_COMMAND = /^([\s\p{DI}]*)(?=:\p{DI}*:)/u;
/** Spells out the characters that would act instead of being seen. */
function printable(text) {
    return text.replace(UNPRINTABLE, (char) => SHORT_ESCAPES.get(char) ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/**
 * Makes text safe inside one line of a log or a terminal. GitHub's runner obeys `##[` anywhere in a line and `::` at
 * its start, even after spaces. Applying this twice changes nothing more.
 */
function logText(text) {
    return printable(text).replace(OLD_COMMAND, '$1\\[').replace(NEW_COMMAND, '$1\\');
}


/***/ }),

/***/ 28889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ MARKDOWN)
/* harmony export */ });
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88214);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62019);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14302);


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

/***/ 14302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B6: () => (/* binding */ LONGEST_NAME),
/* harmony export */   Dx: () => (/* binding */ numeral),
/* harmony export */   Jf: () => (/* binding */ onPlatform),
/* harmony export */   L6: () => (/* binding */ UNESCAPED),
/* harmony export */   Qw: () => (/* binding */ titleText),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bX: () => (/* binding */ LONGEST_MESSAGE),
/* harmony export */   ff: () => (/* binding */ TERMINAL),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rW: () => (/* binding */ ends),
/* harmony export */   rv: () => (/* binding */ listRequirements)
/* harmony export */ });
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88214);

const LONGEST_NAME = 200;
const LONGEST_MESSAGE = 1500;
const LONGEST_TITLE = 100;
const same = (text) => text;
const quoted = (text) => (/[\s,]/.test(text) ? `"${text}"` : text);
const marks = { pass: '✓', fail: '✗', doubt: '!' };
const UNESCAPED = { label: same, quote: same, term: same, prose: same, marks };
const TERMINAL = {
    label: (text) => (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logText */ .k)(clip(text, LONGEST_NAME)),
    quote: (text) => quoted(TERMINAL.label(text)),
    term: (text) => TERMINAL.quote(text),
    prose: (text) => (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logText */ .k)(clip(text, LONGEST_MESSAGE)),
    marks,
};
/** Cuts out the middle, since the names of a family of tests differ at their ends. */
function clip(text, length) {
    if (text.length <= length)
        return text;
    const head = text.slice(0, length >> 1).replace(/\p{Cs}$/u, '');
    const tail = text.slice(text.length - ((length - 1) >> 1)).replace(/^\p{Cs}/u, '');
    return `${head}…${tail}`;
}
const numeral = (amount) => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
const count = (amount, one, many = `${one}s`) => `${numeral(amount)} ${amount === 1 ? one : many}`;
/** `a, b and c`, or `a, b and 7 more`. Only the items that are shown are put into words. */
function list(items, most, say, word = 'and') {
    if (items.length === 1)
        return say(items[0]);
    const shown = items.slice(0, items.length > most + 1 ? most : most + 1).map((item) => say(item));
    if (shown.length < items.length)
        shown.push(`${numeral(items.length - shown.length)} more`);
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}
/** A title is a sentence, so its beginning is the part to keep. */
function titleText(title, style) {
    const isLong = title.length > LONGEST_TITLE;
    return isLong ? `${style.prose(title.slice(0, LONGEST_TITLE - 1).replace(/\p{Cs}$/u, ''))}…` : style.prose(title);
}
const onPlatform = (platform, style) => platform === undefined ? '' : ` on ${style.term(platform)}`;
/** The two ends of a long list, with the number of items left out between them. */
function ends(items, most) {
    if (items.length <= most + 1)
        return [...items];
    const tail = most >> 1;
    return [...items.slice(0, most - tail), items.length - most, ...items.slice(items.length - tail)];
}
/** `a and b on hil`, or `a (on sil and hil) and b (on hil)`. */
function listRequirements(requirements, most, style) {
    const platformsOf = new Map();
    for (const { id, platform } of requirements) {
        if (!platformsOf.has(id))
            platformsOf.set(id, []);
        if (platform !== undefined)
            platformsOf.get(id).push(platform);
    }
    const on = (platforms) => platforms.length > 0 ? ` on ${list(platforms, 4, style.term)}` : '';
    const places = new Set([...platformsOf.values()].map((platforms) => platforms.join('\n')));
    if (places.size === 1)
        return list([...platformsOf.keys()], most, style.term) + on(platformsOf.get(requirements[0].id));
    return list([...platformsOf], most, ([id, platforms]) => `${style.term(id)} (${on(platforms).trimStart()})`);
}


/***/ }),

/***/ 80427:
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

/***/ 38844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ RUNNER_WORDS),
/* harmony export */   d: () => (/* binding */ loadRunner)
/* harmony export */ });
const RUNNER_WORDS = {
    vitest: [],
    jest: ['jest-junit'],
    playwright: ['playwright test', '@playwright/test'],
    pytest: ['py.test'],
    go: ['gotestsum', 'go test', 'golang'],
    maven: ['mvn', 'mvnw', 'surefire', 'maven surefire'],
    ctest: ['cmake'],
    gtest: ['googletest'],
    each: [],
    manual: ['by hand'],
};
const LOADERS = {
    vitest: () => __webpack_require__.e(/* import() */ 821).then(__webpack_require__.bind(__webpack_require__, 47821)),
    jest: () => __webpack_require__.e(/* import() */ 134).then(__webpack_require__.bind(__webpack_require__, 32134)),
    playwright: () => Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(11)]).then(__webpack_require__.bind(__webpack_require__, 63011)),
    pytest: () => Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(306), __webpack_require__.e(840)]).then(__webpack_require__.bind(__webpack_require__, 16840)),
    go: () => Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(253)]).then(__webpack_require__.bind(__webpack_require__, 50253)),
    maven: () => Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(800), __webpack_require__.e(778)]).then(__webpack_require__.bind(__webpack_require__, 92778)),
    ctest: () => Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(235)]).then(__webpack_require__.bind(__webpack_require__, 32235)),
    gtest: () => Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(501)]).then(__webpack_require__.bind(__webpack_require__, 2501)),
};
async function loadRunner(name) {
    return (await LOADERS[name]()).runner;
}


/***/ }),

/***/ 90666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mP: () => (/* binding */ Reader),
  U9: () => (/* binding */ count),
  p0: () => (/* binding */ duration),
  id: () => (/* binding */ id),
  p_: () => (/* binding */ list),
  Qq: () => (/* binding */ row_text),
  L$: () => (/* binding */ toggle),
  Vm: () => (/* binding */ word)
});

// UNUSED EXPORTS: single

// EXTERNAL MODULE: ./src/input/words.ts
var input_words = __webpack_require__(34429);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(17800);
;// CONCATENATED MODULE: ./src/import/durations.ts


const UNIT_WORDS = {
    ms: ['msec', 'millis', 'millisecond', 'milliseconds'],
    s: ['sec', 'secs', 'sek', 'second', 'seconds', 'sekunden'],
    min: ['m', 'mins', 'minute', 'minutes', 'minuten', 'mm:ss'],
    h: ['hr', 'hrs', 'std', 'hour', 'hours', 'stunden', 'hh:mm', 'h:mm'],
    d: ['day', 'days'],
};
const SECONDS = { ms: 0.001, s: 1, min: 60, h: 3600, d: 86_400 };
const LONGEST = 100;
/** `1,500` and `1.500`: one and a half, or fifteen hundred. */
const TWO_FACED = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** The decimal mark that a column's other cells show, if they agree. */
function decimalMarkOf(cells) {
    const marks = new Set();
    for (const cell of cells) {
        for (const number of cell.slice(0, LONGEST).match(/[\d.,]*\d/g) ?? []) {
            const mark = /([.,])\d+$/.exec(number)?.[1];
            if (mark === undefined || TWO_FACED.test(number))
                continue;
            const groups = number.indexOf(mark) !== number.lastIndexOf(mark);
            marks.add(groups === (mark === '.') ? ',' : '.');
        }
    }
    return marks.size === 1 ? [...marks][0] : undefined;
}
/** Reads `90`, `1,5`, `01:30:00`, `2 min`, `1h 30m` or `PT1M30S`. */
function readDuration(cell, style) {
    const reading = cell.length > LONGEST ? NaN : secondsIn(cell.normalize('NFKC'), style);
    if (typeof reading === 'string')
        return `The duration ${(0,errors/* show */.WU)(cell)} ${reading}`;
    if (Number.isFinite(reading))
        return Number(reading.toPrecision(12));
    return `The duration ${(0,errors/* show */.WU)(cell)} cannot be read. Write it as 90, 1.5, 2 min or 01:30:00, or leave the cell empty.`;
}
function secondsIn(cell, { unit, decimal }) {
    const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?$/.exec(cell);
    if (clock) {
        const [first, second, third] = clock.slice(1, 4).map(Number);
        const fraction = Number(`0.${clock[4] ?? 0}`);
        if (clock[3] !== undefined)
            return first * 3600 + second * 60 + third + fraction;
        if (clock[4] !== undefined || unit === 'min' || unit === 's')
            return first * 60 + second + fraction;
        if (unit === 'h')
            return first * 3600 + second * 60;
        return 'may be hours and minutes, or minutes and seconds. Write it as hh:mm:ss, or give --duration-unit h or min.';
    }
    const text = cell.replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '').replace(/^(?:\+|PT(?=\d))/i, '');
    const parts = [...text.matchAll(/([\d.,]*\d(?:e[-+]?\d+)?)\s*(?:([a-z]+)\.?,?\s*|$)/giy)];
    if (text === '' || parts.map(([whole]) => whole).join('') !== text)
        return NaN;
    let seconds = 0;
    for (const [, digits, word] of parts) {
        const own = word === undefined ? (parts.length === 1 ? (unit ?? 's') : undefined) : (0,input_words/* readWord */.pS)(word, UNIT_WORDS);
        if (own === undefined)
            return NaN;
        const number = numberIn(digits, decimal);
        if (typeof number === 'string')
            return number;
        seconds += number * SECONDS[own];
    }
    return seconds;
}
function numberIn(digits, decimal) {
    if (TWO_FACED.test(digits)) {
        const [fraction, whole] = [Number(digits.replace(',', '.')), Number(digits.replace(/[.,]/, ''))];
        if (decimal)
            return digits.includes(decimal) ? fraction : whole;
        return `may mean ${fraction} or ${whole}. Give --decimal point or --decimal comma.`;
    }
    if (/^\d{1,3}(,\d{3})+\.\d+$|^\d{1,3}(,\d{3}){2,}$/.test(digits))
        return Number(digits.replaceAll(',', ''));
    if (/^\d{1,3}(\.\d{3})+,\d+$|^\d{1,3}(\.\d{3}){2,}$/.test(digits))
        digits = digits.replaceAll('.', '');
    return Number(digits.replace(',', '.'));
}

// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(24086);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
;// CONCATENATED MODULE: ./src/settings/row.ts
// What a row of the table of settings is, and how the texts that a user gave for it become a value.




/** Reads values and gathers what is wrong with them, so that all of it can be said at once. */
class Reader {
    source;
    problems = [];
    constructor(source) {
        this.source = source;
    }
    read(table) {
        const entries = Object.entries(table).map(([key, row]) => {
            const given = this.source.texts(row);
            const refuse = (message) => this.refuse(row, message);
            if (row.once && given.length > 1)
                refuse('is given twice. Keep one.');
            const value = given.length > 0 ? row.kind.read(given, refuse) : undefined;
            return [key, value ?? row.kind.read(row.default === undefined ? [] : [row.default], refuse)];
        });
        return Object.fromEntries(entries);
    }
    isGiven(row) {
        return this.source.texts(row).length > 0;
    }
    refuse(row, message) {
        this.problems.push({ message: `${this.source.label(row)} ${message}` });
    }
    /** Throws if anything read so far was wrong. */
    finish() {
        if (this.problems.length > 0)
            throw new problem/* InputError */.d(this.problems);
    }
}
/** A kind with one value. */
const single = (placeholder, read) => ({
    placeholder,
    read: (texts, refuse) => (texts.length > 0 ? read(texts.at(-1), refuse) : undefined),
});
/** A kind with any number of values. With `separator`, one text may hold several. */
const list = (item, separator) => ({
    placeholder: item.placeholder,
    isList: true,
    read: (texts, refuse) => texts
        .flatMap((text) => (separator ? text.split(separator).filter(Boolean) : [text]))
        .map((text) => item.read([text], refuse))
        .filter((value) => value !== undefined),
});
const row_text = (placeholder) => single(placeholder, (given) => given);
/** Text that is compared with the spec's ids, which are in composed Unicode. */
const id = (placeholder) => single(placeholder, (given) => given.normalize('NFC'));
const word = (vocabulary, placeholder = 'WORD') => single(placeholder, (given, refuse) => {
    const found = (0,input_words/* readWord */.pS)(given, vocabulary);
    if (found !== undefined)
        return found;
    const words = Object.keys(vocabulary);
    const guess = (0,nearest/* nearest */.p)(given, words).map((other) => ` Did you mean "${other}"?`);
    return refuse(`is ${JSON.stringify(given)}. Use one of: ${words.join(', ')}.${guess.join('')}`);
});
const toggle = (vocabulary = input_words/* BOOLEAN_WORDS */.zB) => single('', (given, refuse) => {
    const found = word(vocabulary).read([given], refuse);
    return found === undefined ? undefined : found !== 'false';
});
const count = (placeholder, most = Infinity) => single(placeholder, (given, refuse) => {
    const digits = given.trim();
    if (/^\d+$/.test(digits) && Number(digits) >= 1 && Number(digits) <= most)
        return Number(digits);
    return refuse(`is ${JSON.stringify(digits)}. Use a whole number from 1${most < Infinity ? ` to ${most}` : ' up'}.`);
});
/** In seconds. */
const duration = (mostDays = Infinity) => single('TIME', (given, refuse) => {
    const seconds = readDuration(given.trim(), { decimal: '.' });
    if (typeof seconds === 'string' || seconds <= 0)
        return refuse(`is ${JSON.stringify(given)}. Use a time above zero: seconds, or such as 45m, 4h or 1h30m.`);
    if (seconds <= mostDays * 86_400)
        return seconds;
    return refuse(`is ${JSON.stringify(given)}. Use at most ${mostDays} days, or leave it out to have no limit.`);
});


/***/ }),

/***/ 22221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ ACTION_ONLY),
/* harmony export */   u8: () => (/* binding */ DEFAULT_SPEC),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
/* unused harmony exports COMMAND_ONLY, OUTPUTS */
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34429);
/* harmony import */ var _runners_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38844);
/* harmony import */ var _row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90666);
// Every flag and input, once. After a change here, `npm run generate` writes action.yml and the tables in docs/ again.



const DEFAULT_SPEC = 'testplan.json';
/** GitHub's limit on the jobs of one matrix. */
const MOST_SHARDS = 256;
/** Node's timers go no further. */
const MOST_TIMEOUT_DAYS = 24;
const OUTCOME_WORDS = {
    success: ['pass', ..._input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULT_WORDS */ .kC.pass],
    failure: ['fail', ..._input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULT_WORDS */ .kC.fail],
    cancelled: ['canceled'],
    skipped: [],
};
const OF_A_BUILD = ['plan', 'run', 'report', 'audit', 'explain'];
const PLANNING = { commands: [...OF_A_BUILD, 'dependencies'], alsoAcceptedBy: ['validate', 'cases'] };
const SHARDING = { commands: ['plan', 'run', 'report', 'explain'] };
const RUNNERS = Object.keys(_runners_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .RUNNER_WORDS */ .B).map((name) => `\`${name}\``);
/** The rows behind `Settings`, which the command and the Action share. */
const SETTINGS = {
    spec: {
        name: 'spec',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('FILE'),
        default: DEFAULT_SPEC,
        help: 'The [spec](spec.md), as JSON or YAML',
        commands: ['validate', ...PLANNING.commands],
        alsoAcceptedBy: ['cases'],
    },
    runner: {
        name: 'runner',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)(_runners_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .RUNNER_WORDS */ .B, 'NAME'),
        help: `The [test runner](runners.md): ${RUNNERS.join(', ')}. The Action has no \`manual\``,
        commands: ['plan', 'run', 'audit', 'explain'],
        alsoAcceptedBy: ['report'],
    },
    shell: {
        name: 'shell',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('NAME'),
        help: 'The [shell](windows.md#the-shell) that runs `command`, and for which the filter arguments are quoted: `bash`, `sh`, `pwsh`, `powershell`, `cmd`, `python`, or a command with `{0}`. By default bash, where there is one',
    },
    previous: {
        name: 'previous',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('GLOB')),
        help: '[Reports](reports.md) of an earlier build, or its `history.xml`. They choose what runs first, and never justify a skip',
        takesFollowing: /\.xml$/i,
        ...PLANNING,
    },
    results: {
        name: 'results',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('GLOB')),
        help: 'Reports of this build, or CSV or xlsx tables with the columns `id` and `result`',
        takesFollowing: /\.(xml|csv|xlsx)$/i,
        ...PLANNING,
    },
    passed: {
        name: 'passed',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_2__.id)('ID')),
        help: 'Tests that passed in this build and are in no report',
        ...PLANNING,
    },
    failed: {
        name: 'failed',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_2__.id)('ID')),
        help: 'Tests that failed in this build and are in no report. A failure outweighs a pass',
        ...PLANNING,
    },
    faults: {
        name: 'faults',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('GLOB')),
        help: 'Results of faulty versions of the product, for an audit: a JUnit report or a folder of them for each version, or a mutation report of Stryker or PIT',
        commands: ['audit'],
        takesFollowing: /./,
    },
    expect: {
        name: 'expect',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)({ previous: ['same as previous', 'last'], ..._input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULT_WORDS */ .kC }),
        default: 'previous',
        help: 'What to expect of a test that has no `expect` in the spec: `previous`, `pass` or `fail`',
        ...PLANNING,
    },
    objective: {
        name: 'objective',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)({ time: ['seconds'], constraints: ['constraint'] }),
        default: 'time',
        help: '`time` for the cheapest plan, or `constraints` for the order that meets the most [ordering constraints](method.md#objective-constraints)',
        ...PLANNING,
    },
    infer: {
        name: 'infer',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)({ all: ['both', 'everything'], failures: ['fail', 'fails', 'failed', 'failure'] }),
        default: 'all',
        help: '`all`, or `failures` to infer no pass, so that even a false spec cannot make a build green',
        commands: OF_A_BUILD,
    },
    defer: {
        name: 'defer',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .toggle */ .L$)(),
        default: 'true',
        help: 'With deferring turned off, every open test runs',
        switches: ['off'],
        commands: ['plan', 'run', 'explain'],
        alsoAcceptedBy: ['report'],
    },
    revise: {
        name: 'revise',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .toggle */ .L$)(),
        help: 'Whether an unexpected failure changes what the planner expects of the open tests. Unless set, it does in `run` and `audit`, and not in `plan`',
        switches: ['on', 'off'],
        commands: ['plan', 'run', 'audit', 'explain'],
        alsoAcceptedBy: ['report'],
    },
    platform: {
        name: 'platform',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__.id)('NAME'),
        help: 'Restricts the job to the tests of this [platform](builds.md#platforms) and those without a platform',
        ...PLANNING,
    },
    refresh: {
        name: 'refresh',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)('N'),
        default: '20',
        help: 'A test runs once it has been inferred in this many builds in a row',
        ...PLANNING,
    },
    maxRounds: {
        name: 'max-rounds',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)('N'),
        help: 'The round with this number defers nothing. Unless set, it is 3 in `run` and `audit`, and there is no limit in `plan` or for runner `each`',
        commands: ['plan', 'run', 'audit', 'explain'],
        alsoAcceptedBy: ['report'],
    },
    timeLimit: {
        name: 'time-limit',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0)(),
        help: 'Plans only the tests that fit into this time, in seconds or such as `1h30m`. The others are postponed, and the build is not green until they have a result',
        commands: ['plan', 'run', 'explain'],
    },
    testTimeout: {
        name: 'test-timeout',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0)(MOST_TIMEOUT_DAYS),
        help: 'Under runner `each`, ends a test after this time, in seconds or such as `10m`. The test is then blocked',
        commands: ['run'],
    },
    resume: {
        name: 'resume',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .toggle */ .L$)(),
        default: 'false',
        help: 'Goes on with the `run` that the output folder records, if commit and spec are the same. Passes and failures stay, and the other tests run',
        commands: ['run'],
    },
    missing: {
        name: 'missing',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)({ fail: ['error', 'failure'], warn: ['warning'] }),
        default: 'fail',
        help: 'What happens if a test of the spec no longer exists: `fail` the build, or `warn`',
        commands: ['run', 'report'],
    },
    shards: {
        name: 'shards',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)('N', MOST_SHARDS),
        help: `How many jobs to [split the tests](builds.md#shards) over, up to ${MOST_SHARDS}. Give the same number to the plan, each shard and the job that reports`,
        ...SHARDING,
    },
    shard: {
        name: 'shard',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)('I', MOST_SHARDS),
        help: 'Which shard this job is, counted from 1',
        ...SHARDING,
    },
    testOutcomes: {
        name: 'test-outcome',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)(OUTCOME_WORDS), /[\s,]+/),
        help: 'For `report`, how each of your test steps ended: `success`, `failure`, `cancelled` or `skipped`. Spaces may separate several',
        commands: ['report'],
    },
    out: {
        name: 'out',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('FOLDER'),
        default: 'testplan-out',
        help: "The folder for the [output files](commands.md#the-output-folder) and the build's record",
        ...PLANNING,
    },
};
/** The rows that only the command has. Those of `init` are in `init.ts`. */
const COMMAND_ONLY = {
    json: {
        name: 'json',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .toggle */ .L$)(),
        default: 'false',
        help: "Prints JSON alone on stdout. Warnings, progress and the test command's output go to stderr",
        commands: ['validate', ...PLANNING.commands, 'cases'],
        flagOnly: true,
    },
};
/** The rows that only the Action has. */
const ACTION_ONLY = {
    mode: {
        name: 'mode',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)({ plan: [], run: [], report: [], audit: [] }),
        help: '`plan`, `run`, `report` or `audit`. Unless set, it is `run` if there is a `command`, else `plan`',
    },
    command: {
        name: 'command',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('SCRIPT'),
        help: 'The [shell command](action.md#the-command) that runs the tests. The filter and report arguments go where `{args}` stands, else at its end',
        keepsLines: true,
    },
    workingDirectory: {
        name: 'working-directory',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('FOLDER'),
        default: '.',
        help: 'The folder in which the command runs, and from which all other paths start',
    },
    history: {
        name: 'history',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .word */ .Vm)({ cache: [], none: ['false', ..._input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_WORDS */ .zB.false] }),
        default: 'cache',
        help: '`cache` to keep the [history in the Actions cache](action.md#the-history-cache), or `none`',
    },
    historyKey: {
        name: 'history-key',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('KEY'),
        help: 'Keeps apart the history of jobs that share a spec and a platform, such as those of a matrix of systems',
        keepsLines: true,
    },
    reportLater: {
        name: 'report-later',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .toggle */ .L$)({ ..._input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_WORDS */ .zB, shards: [] }),
        default: 'false',
        help: 'Whether another job reports, so that this job may end with tests deferred',
    },
    comment: {
        name: 'comment',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .toggle */ .L$)(),
        default: 'false',
        help: 'Whether to keep a [comment](action.md#the-comment) on the pull request. It needs the permission to write pull requests',
    },
    commentKey: {
        name: 'comment-key',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('KEY'),
        help: 'There is one comment for each key. Unless set, the key is the names of the workflow and the job, with platform, shard and spec',
        keepsLines: true,
    },
    token: {
        name: 'token',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('TOKEN'),
        default: '${{ github.token }}',
        help: 'The token for the comment, and for reading the spec at the base commit',
    },
};
/** The Action's outputs, each with its help. */
const OUTPUTS = {
    'has-tests': '`true` if this round has something to run. Tests outside the spec count, and run in the first round',
    done: '`true` if nothing is left to run',
    'run-count': "The number of the spec's tests to run or, outside mode `plan`, of those that ran",
    'skip-count': 'The number of deferred and inferred tests or, in mode `audit`, of those that a plan would have skipped',
    'seconds-saved': 'The estimated time of the tests that `skip-count` counts, in seconds',
    'run-file': 'The path of a file with the ids of the tests to run, one a line',
    'skip-file': 'The path of a file with the ids of the deferred and inferred tests, one a line',
    'plan-file': 'The path of the whole plan as JSON',
    'csv-file': 'The path of `plan.csv`, the plan as a table that a tester can fill in',
    'report-file': 'The path of `report.html`, a page that shows the plan and its results',
    'history-file': "The path of `history.xml`, the next build's `previous`. Empty in mode `plan`",
    'results-file': "In modes `run` and `report`, the path of a JUnit file with the job's real results, for a later job's `results`. It is named `results.xml`, `results-shard-2.xml`, `results-hil.xml` and so on",
    verdict: '`pass` or `fail`. In mode `audit` it judges the spec and not the tests: `fail` means that the results contradict the spec. In mode `plan` it is empty, unless bad input fails the step',
    matrix: 'With `shards`, the jobs to start, as JSON for a matrix: `{"include": [{"shard": 1}, …]}`. An entry has a `platform` if its tests have one. There may be fewer entries than `shards`, but each platform with tests to run has at least one',
    args: "With `runner` in mode `plan`, the runner's filter, each word quoted for bash. Your step turns on the JUnit report. Variables that the filter needs are set for the job's later steps",
    'faults-total': 'With `faults`, the number of faults that failed a known test',
    'faults-missed': 'With `faults`, the number of faults for which the planned build would have been green',
    'refuted-count': 'With `faults`, the number of clashes between the faults and the spec',
};


/***/ }),

/***/ 14320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ strongParts),
/* harmony export */   J: () => (/* binding */ cyclesOf)
/* harmony export */ });
/** Names the strongly connected part of each node by the lowest node in it. Tarjan's algorithm, without recursion. */
function strongParts(nodes, from, to) {
    const firstEdge = new Int32Array(nodes).fill(-1);
    const nextEdge = new Int32Array(from.length);
    for (let edge = 0; edge < from.length; edge++) {
        nextEdge[edge] = firstEdge[from[edge]];
        firstEdge[from[edge]] = edge;
    }
    const parts = new Int32Array(nodes).fill(-1);
    // A node's place in `unassigned`, counted from one, serves as its visiting number.
    const unassigned = [];
    const places = new Int32Array(nodes);
    const reach = new Int32Array(nodes);
    const path = [];
    for (let root = 0; root < nodes; root++) {
        if (places[root] === 0)
            path.push(root);
        while (path.length > 0) {
            const node = path[path.length - 1];
            if (places[node] === 0)
                reach[node] = places[node] = unassigned.push(node);
            const edge = firstEdge[node];
            if (edge < 0) {
                path.pop();
                if (reach[node] < places[node])
                    continue;
                const members = unassigned.splice(places[node] - 1);
                const lowest = members.reduce((a, b) => Math.min(a, b));
                for (const member of members)
                    parts[member] = lowest;
            }
            else if (places[to[edge]] === 0) {
                path.push(to[edge]);
            }
            else {
                if (parts[to[edge]] < 0)
                    reach[node] = Math.min(reach[node], reach[to[edge]]);
                firstEdge[node] = nextEdge[edge];
            }
        }
    }
    return parts;
}
/** The sets of two or more nodes that all reach each other, each in ascending order. */
function cyclesOf(successors) {
    const from = successors.flatMap((targets, node) => targets.map(() => node));
    const cycles = new Map();
    strongParts(successors.length, from, successors.flat()).forEach((lowest, node) => {
        if (lowest !== node && !cycles.get(lowest)?.push(node))
            cycles.set(lowest, [lowest, node]);
    });
    return [...cycles.values()].sort((a, b) => a[0] - b[0]);
}


/***/ }),

/***/ 71594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFields),
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   Gi: () => (/* binding */ entryIn),
/* harmony export */   Of: () => (/* binding */ listIn),
/* harmony export */   RS: () => (/* binding */ TYPED_ID),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   jw: () => (/* binding */ tooManyTests),
/* harmony export */   t5: () => (/* binding */ fieldsIn),
/* harmony export */   x: () => (/* binding */ setField)
/* harmony export */ });
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);


/** Under this key a test's entry keeps its id as it was typed, if normalising changed the id. */
const TYPED_ID = Symbol('typed id');
function fieldsIn(value) {
    return isFields(value) ? value : {};
}
const NONE = Object.freeze([]);
function listIn(value) {
    return Array.isArray(value) ? value : NONE;
}
/** An item of `platforms` is an id, or an object that has one. */
function entryIn(value) {
    return isFields(value) ? value : { id: value };
}
function isFields(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Sets a key as JSON.parse does: `__proto__` becomes a key like any other. */
function setField(fields, key, value) {
    if (key !== '__proto__')
        fields[key] = value;
    else
        Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}
function tooDeep(file, line) {
    const message = `nests more than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr} levels deep, which is the limit. A spec needs five: check the brackets.`;
    return new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, line, message });
}
function tooManyTests(file) {
    const message = `has more than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_TESTS */ .R1.toLocaleString('en-US')} tests, which is the limit. Let one test stand for a class or a file with "match", or split the spec.`;
    return new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
}
function tooLarge(file, withIncluded = false) {
    const message = `is${withIncluded ? ', with the files that it includes,' : ''} larger than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SPEC_BYTES */ .p / 2 ** 20} MB, which is the limit for a spec. Leave out titles, or split the spec.`;
    return new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
}


/***/ }),

/***/ 17800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ps: () => (/* binding */ showAll),
/* harmony export */   WU: () => (/* binding */ show),
/* harmony export */   m$: () => (/* binding */ repeatedKey),
/* harmony export */   xs: () => (/* binding */ SpecErrors)
/* harmony export */ });
/* harmony import */ var _input_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24086);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71747);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71594);



const MOST_SHOWN = 100;
const LONGEST_QUOTED = 200;
/** Comparisons of names that one spec's errors may spend on suggestions. */
const SUGGESTION_BUDGET = 1_000_000;
/** A value as a message shows it: on one line, and cut short if it is long. */
function show(value) {
    if (Array.isArray(value))
        return 'a list';
    if ((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .isFields */ .Ce)(value))
        return 'an object';
    if (typeof value !== 'string')
        return value === null ? 'empty' : String(value);
    const text = value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}…` : value;
    const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(/[\x7f-\xa0\u200b\u2028\u2029\ufeff]/g, escape);
}
/** `"a", "b", "c" and 2 more` */
function showAll(values, most = 5) {
    const shown = values.slice(0, most).map(show);
    const last = values.length > most ? `${values.length - most} more` : shown.pop();
    return shown.length > 0 ? `${shown.join(', ')} and ${last}` : (last ?? '');
}
/** Gathers a spec's errors so that they are all told at once. Beyond the first hundred they are only counted. */
class SpecErrors {
    file;
    shown = [];
    suggestions = new Map();
    count = 0;
    compared = 0;
    constructor(file) {
        this.file = file;
    }
    add(place, message) {
        if (++this.count <= MOST_SHOWN)
            this.shown.push({ ...place, message });
    }
    /** Finds the place and makes the message only if the error will be shown. */
    addIn(source, path, message) {
        if (this.count < MOST_SHOWN)
            this.add(source.placeOf(path), message());
        else
            this.count++;
    }
    /** `Did you mean "x"?`, if a candidate is near and the budget lasts. */
    suggest(name, candidates) {
        const known = this.suggestions.get(candidates) ?? new Map();
        this.suggestions.set(candidates, known);
        if (!known.has(name) && this.compared < SUGGESTION_BUDGET) {
            this.compared += candidates.length * Math.ceil(Math.min(name.length, LONGEST_QUOTED) / 32) ** 2;
            known.set(name, (0,_input_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(name, candidates)[0]);
        }
        const found = known.get(name);
        return found === undefined ? undefined : `Did you mean ${show(found)}?`;
    }
    /** `causes` are doubts about the reading of the file, which may explain the errors. */
    throwIfAny(causes) {
        if (this.count === 0)
            return;
        const { file } = this;
        const files = [...new Set([file, ...this.shown.map((problem) => problem.file)])];
        const problems = this.shown.toSorted((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
        const more = this.count - this.shown.length;
        if (more > 0)
            problems.push({ file, message: `has more errors (at least ${more}). Mend those above to see them.` });
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d([...problems, ...causes]);
    }
}
function repeatedKey(key) {
    return `The key ${show(key)} is given twice in one object, so it is unclear which counts. Merge the two or remove one.`;
}


/***/ }),

/***/ 36760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ hierarchyOf),
/* harmony export */   _: () => (/* binding */ HIERARCHY)
/* harmony export */ });
/** What each type depends on. The first place that holds such requirements counts. */
const HIERARCHY = {
    VF: { any: false, on: 'SF', among: ['child'] },
    SF: { any: true, on: 'EC', among: ['child', 'sibling'] },
    EC: { any: false, on: 'FC', among: ['sibling'] },
    FC: { any: true, on: 'TR', among: ['sibling'] },
    TR: { any: false, on: 'PC', among: ['sibling'] },
    PC: undefined,
};
/**
 * The dependencies that `type` and `parent` imply, by index of the requirement. Siblings with the same targets share
 * one `to` array, so that a large group takes linear space and callers can recognise it.
 */
function hierarchyOf(spec) {
    const children = new Map();
    for (const { id, type, parent } of spec.requirements) {
        if (type === undefined || parent === undefined)
            continue;
        let byType = children.get(parent);
        if (!byType)
            children.set(parent, (byType = {}));
        (byType[type] ??= []).push(id);
    }
    const dependencies = new Map();
    spec.requirements.forEach(({ id, type, parent }, index) => {
        const step = type && HIERARCHY[type];
        if (!step)
            return;
        for (const place of step.among) {
            const holder = place === 'child' ? id : parent;
            const to = holder === undefined ? undefined : children.get(holder)?.[step.on];
            if (!to)
                continue;
            dependencies.set(index, { any: step.any, to });
            return;
        }
    });
    return dependencies;
}


/***/ }),

/***/ 27068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ lineCounter)
/* harmony export */ });
/** Turns offsets into line numbers. Offsets must not decrease from call to call; one that does keeps the last line. */
function lineCounter(text) {
    const breaks = /\r\n?|\n/g;
    const nextStart = () => (breaks.test(text) ? breaks.lastIndex : Infinity);
    let line = 1;
    let next = nextStart();
    return (offset) => {
        for (; next <= offset; next = nextStart())
            line++;
        return line;
    };
}


/***/ }),

/***/ 96049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Outline)
/* harmony export */ });
const [LINE, END, KEY, WIDTH] = [0, 1, 2, 3];
const NO_KEY = -1;
/** Beyond this index, the items of a list are tabled once instead of being walked on each call. */
const LONGEST_WALK = 16;
/**
 * The line of every value in a document. A large spec has millions, so they lie in one typed array, in the order of
 * the file, each with the number of the first value after its own descendants.
 */
class Outline {
    cells = new Int32Array(WIDTH * 256);
    size = 0;
    unclosed = [];
    keys = new Map();
    tables = new Map();
    /** Starts a value inside the one that was opened last. Items of a list have no key. */
    open(line, key) {
        if ((this.size + 1) * WIDTH > this.cells.length) {
            const grown = new Int32Array(this.cells.length * 2);
            grown.set(this.cells);
            this.cells = grown;
        }
        let number = key === undefined ? NO_KEY : this.keys.get(key);
        if (number === undefined)
            this.keys.set(key, (number = this.keys.size));
        this.cells[this.size * WIDTH + LINE] = line;
        this.cells[this.size * WIDTH + KEY] = number;
        this.unclosed.push(this.size++);
    }
    close() {
        this.cells[this.unclosed.pop() * WIDTH + END] = this.size;
    }
    lineOf(path) {
        if (this.size === 0)
            return undefined;
        let node = 0;
        for (const step of path) {
            const child = typeof step === 'number' ? this.item(node, step) : this.field(node, step);
            if (child === undefined)
                break;
            node = child;
        }
        return this.cells[node * WIDTH + LINE];
    }
    field(node, key) {
        const number = this.keys.get(key);
        return this.children(node).find((child) => this.cells[child * WIDTH + KEY] === number);
    }
    item(node, index) {
        const child = this.children(node)[index];
        return child !== undefined && this.cells[child * WIDTH + KEY] === NO_KEY ? child : undefined;
    }
    children(node) {
        const tabled = this.tables.get(node);
        if (tabled)
            return tabled;
        const children = [];
        const end = this.cells[node * WIDTH + END];
        for (let child = node + 1; child < end; child = this.cells[child * WIDTH + END])
            children.push(child);
        if (children.length > LONGEST_WALK)
            this.tables.set(node, children);
        return children;
    }
}


/***/ }),

/***/ 66858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ parseSpec)
});

// UNUSED EXPORTS: readDocument

// EXTERNAL MODULE: ./src/input/decode.ts
var decode = __webpack_require__(99220);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/spec/document.ts
var spec_document = __webpack_require__(71594);
// EXTERNAL MODULE: ./src/spec/errors.ts
var spec_errors = __webpack_require__(17800);
;// CONCATENATED MODULE: ./src/spec/checks.ts
// A check is a test with `platforms`. It becomes one test for each of them, named `ID@platform`.



const idOn = (check, platform) => `${check}@${platform}`;
/**
 * `variants` has the checks by their index in `written.tests`. Where a link names a check by its plain id, it means the
 * test on the link's own platform.
 */
function expandChecks(written, variants, errors) {
    let count = written.tests.length;
    for (const listed of variants.values())
        count += listed.length - 1;
    if (count > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(written.file);
    const levels = new Map(written.platforms.map((platform, level) => [platform, level]));
    const platformsOf = new Map();
    const sorted = new Map();
    for (const [index, listed] of variants) {
        const { id, platform } = written.tests[index];
        const refuse = (message) => errors.addIn(written, ['tests', index, 'platforms'], () => `Test ${(0,spec_errors/* show */.WU)(id)} ${message}`);
        const distinct = [...new Map(listed.map((variant) => [variant.platform, variant])).values()];
        if (platform !== undefined)
            refuse('has both "platform" and "platforms". Remove one of the two.');
        if (distinct.length < listed.length)
            refuse('lists a platform twice in "platforms". Remove one.');
        distinct.sort((a, b) => (levels.get(a.platform) ?? 0) - (levels.get(b.platform) ?? 0));
        sorted.set(index, distinct);
        platformsOf.set(id, distinct.map((variant) => variant.platform));
    }
    function resolve(ids, platform, subject, path) {
        if (!ids.some((id) => platformsOf.has(id)))
            return ids;
        return ids.map((id, at) => {
            const offered = platformsOf.get(id);
            if (!offered)
                return id;
            if (platform !== undefined && offered.includes(platform))
                return idOn(id, platform);
            errors.addIn(written, [...path, at], () => {
                const choices = (0,spec_errors/* showAll */.Ps)(offered.map((other) => idOn(id, other)));
                const why = platform === undefined ? 'has "platforms"' : `does not run on ${(0,spec_errors/* show */.WU)(platform)}`;
                return `${subject} names the test ${(0,spec_errors/* show */.WU)(id)}, which ${why}. Name the one that is meant, of ${choices}.`;
            });
            return idOn(id, offered[0]);
        });
    }
    const origins = { tests: [], rules: [] };
    const tests = written.tests.flatMap((entry, index) => {
        const made = sorted
            .get(index)
            ?.map((variant) => ({ ...entry, ...variant, id: idOn(entry.id, variant.platform), check: entry.id }));
        return (made ?? [entry]).map((test) => {
            origins.tests.push(index);
            if (test.requires.length + test.requiresAny.length === 0)
                return test;
            const here = (ids, ...path) => resolve(ids, test.platform, `Test ${(0,spec_errors/* show */.WU)(test.id)}`, ['tests', index, ...path]);
            return {
                ...test,
                requires: here(test.requires, 'requires'),
                requiresAny: test.requiresAny.map((ids, at) => here(ids, 'requiresAny', at)),
            };
        });
    });
    // A rule that names checks holds on each platform that all its tests share.
    const platformOfTest = new Map(written.rules.length > 0 ? tests.map(({ id, platform }) => [id, platform]) : []);
    const rules = written.rules.flatMap((rule, index) => {
        const ids = rule.if.concat(rule.thenAny);
        const runsOn = (id, platform) => platformsOf.get(id)?.includes(platform) ?? (platformOfTest.get(id) ?? platform) === platform;
        const check = ids.find((id) => platformsOf.has(id));
        const shared = platformsOf.get(check)?.filter((platform) => ids.every((id) => runsOn(id, platform))) ?? [];
        return (shared.length > 0 ? shared : [undefined]).map((platform) => {
            origins.rules.push(index);
            const here = (key) => resolve(rule[key], platform, `Rule number ${index + 1}`, ['rules', index, key]);
            return { ...rule, if: here('if'), thenAny: here('thenAny') };
        });
    });
    const placeOf = (path) => {
        const origin = origins[path[0]]?.[path[1]];
        return written.placeOf(origin === undefined ? path : path.with(1, origin));
    };
    return { ...written, tests, rules, placeOf };
}

;// CONCATENATED MODULE: ./src/spec/assemble.ts


/**
 * Fills in what a normalised document leaves out. It also takes one that the schema has refused, so that broken
 * references are told in the same breath: lists are then still lists, but their items and other values may be anything.
 */
function assemble({ value, placeOf }, files, errors) {
    const fields = (0,spec_document/* fieldsIn */.t5)(value);
    const platforms = (0,spec_document/* listIn */.Of)(fields.platforms).map(spec_document/* entryIn */.Gi);
    const ids = platforms.map(({ id }) => id);
    const spell = platformSpeller(ids);
    const tests = (0,spec_document/* listIn */.Of)(fields.tests).map(spec_document/* fieldsIn */.t5);
    const spec = {
        file: files[0],
        files,
        platforms: ids,
        platformMatches: platforms
            .map(({ id, match }) => ({ platform: id, match: matchesIn(match) }))
            .filter(({ match }) => match.length > 0),
        preparations: (0,spec_document/* listIn */.Of)(fields.preparations).map((entry) => preparationOf((0,spec_document/* fieldsIn */.t5)(entry))),
        requirements: (0,spec_document/* listIn */.Of)(fields.requirements).map((entry) => requirementOf((0,spec_document/* fieldsIn */.t5)(entry))),
        tests: tests.map((entry) => testOf(entry, spell)),
        rules: (0,spec_document/* listIn */.Of)(fields.rules).map((entry) => ruleOf((0,spec_document/* fieldsIn */.t5)(entry))),
        placeOf,
    };
    const variants = new Map();
    tests.forEach((entry, index) => {
        const listed = (0,spec_document/* listIn */.Of)(entry.platforms);
        if (listed.length > 0)
            variants.set(index, listed.map((item) => variantOf((0,spec_document/* entryIn */.Gi)(item), spell)));
    });
    return variants.size > 0 ? expandChecks(spec, variants, errors) : spec;
}
function matchesIn(value) {
    return (0,spec_document/* isFields */.Ce)(value) ? [value] : (0,spec_document/* listIn */.Of)(value);
}
function preparationOf(fields) {
    const { id, seconds = 0 } = fields;
    return { id, seconds };
}
function variantOf(fields, spell) {
    const { id, expect, seconds, preparation } = fields;
    const variant = { platform: spell(id) };
    if (seconds !== undefined)
        variant.seconds = seconds;
    if (expect !== undefined)
        variant.expect = expect;
    if (preparation !== undefined)
        variant.preparation = preparation;
    return variant;
}
function choicesIn(value) {
    return Array.isArray(value) ? value.map((spec_document/* listIn */.Of)) : (0,spec_document/* listIn */.Of)(value);
}
/** `HIL` means the platform `hil`, unless two platforms differ only in letter case. */
function platformSpeller(platforms) {
    const exact = new Set(platforms);
    const folded = new Map();
    const fold = (name) => name.trim().toLowerCase();
    for (const name of exact) {
        if (typeof name === 'string')
            folded.set(fold(name), folded.has(fold(name)) ? undefined : name);
    }
    return (name) => (exact.has(name) || typeof name !== 'string' ? name : (folded.get(fold(name)) ?? name));
}
function requirementOf(fields) {
    const { id, title, type, parent } = fields;
    const requirement = {
        id,
        requires: (0,spec_document/* listIn */.Of)(fields.requires),
        requiresAny: choicesIn(fields.requiresAny),
    };
    if (type !== undefined)
        requirement.type = type;
    if (parent !== undefined)
        requirement.parent = parent;
    if (title !== undefined)
        requirement.title = title;
    return requirement;
}
function testOf(fields, spell) {
    const { id, title, platform, expect, seconds, preparation } = fields;
    const test = {
        id,
        plainId: fields[spec_document/* TYPED_ID */.RS] ?? id,
        verifies: (0,spec_document/* listIn */.Of)(fields.verifies),
        partiallyVerifies: (0,spec_document/* listIn */.Of)(fields.partiallyVerifies),
        requires: (0,spec_document/* listIn */.Of)(fields.requires),
        requiresAny: choicesIn(fields.requiresAny),
        alwaysRun: fields.alwaysRun === true || fields.setUp === true,
        setUp: (fields.setUp ?? fields.alwaysRun) === true,
        sources: (0,spec_document/* listIn */.Of)(fields.sources),
        match: matchesIn(fields.match),
    };
    if (platform !== undefined)
        test.platform = spell(platform);
    if (seconds !== undefined)
        test.seconds = seconds;
    if (expect !== undefined)
        test.expect = expect;
    if (preparation !== undefined)
        test.preparation = preparation;
    if (title !== undefined)
        test.title = title;
    return test;
}
function ruleOf(fields) {
    const rule = { if: (0,spec_document/* listIn */.Of)(fields.if), thenAny: (0,spec_document/* listIn */.Of)(fields.thenAny) };
    if (fields.title !== undefined)
        rule.title = fields.title;
    return rule;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/spec/include.ts




const tidy = (path) => {
    const forward = path.replaceAll('\\', '/');
    // Windows' network paths start with two slashes, which `normalize` would make one.
    return (forward.startsWith('//') ? '/' : '') + external_node_path_.posix.normalize(forward);
};
function pathFrom(including, typed) {
    if (/^(?:[\\/]|[a-z]:[\\/])/i.test(typed))
        return tidy(typed);
    return tidy(`${external_node_path_.posix.dirname(tidy(including))}/${typed}`);
}
/**
 * The files of a spec, each once and after all that it includes, so that the later one wins. If a file cannot be had,
 * this throws, because every id of that file would otherwise be reported as unknown.
 */
async function gatherParts(root, read, parse, errors, causes) {
    const parts = new Map();
    let isWhole = true;
    async function visit(part, chain) {
        const { include } = (0,spec_document/* fieldsIn */.t5)(part.value);
        if (include !== undefined && !Array.isArray(include))
            isWhole = false;
        for (const [at, typed] of (0,spec_document/* listIn */.Of)(include).entries()) {
            const refuse = (message) => {
                isWhole = false;
                errors.addIn(part, ['include', at], () => message);
            };
            if (typeof typed !== 'string' || typed === '')
                continue;
            const file = pathFrom(part.file, typed);
            if (parts.has(file))
                continue;
            if (chain.includes(file)) {
                const cycle = [...chain.slice(chain.indexOf(file)), file].join(' → ');
                refuse(`"include" makes a cycle: ${cycle}. Remove ${(0,spec_errors/* show */.WU)(typed)} here.`);
            }
            else if (chain.length >= limits/* MAX_DEPTH */.lr) {
                refuse(`"include" nests more than ${limits/* MAX_DEPTH */.lr} files deep, which is the limit. Look for a cycle.`);
            }
            else {
                const bytes = await read(file);
                if (bytes !== undefined)
                    await visit({ file, ...(await parse(bytes, file)) }, [...chain, file]);
                else
                    refuse(`"include" names ${(0,spec_errors/* show */.WU)(typed)}, but ${file} does not exist. Give the path from the folder of the including file.`);
            }
        }
        parts.set(chain.at(-1), part);
    }
    await visit(root, [tidy(root.file)]);
    if (!isWhole)
        errors.throwIfAny(causes);
    return [...parts.values()];
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./src/spec/outline.ts
var spec_outline = __webpack_require__(96049);
;// CONCATENATED MODULE: ./src/spec/plain-json.ts


const [QUOTE, BACKSLASH, COLON, COMMA, SLASH, MINUS, ZERO, NINE, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
    ...'"\\:,/-09[]{}',
].map((char) => char.charCodeAt(0));
const NUMBER = /[-+.\deE]+/y;
/**
 * JSON.parse is several times quicker than a parser that keeps places, but it drops a repeated key in silence and
 * turns the id 1.10 into 1.1. This gives its result when that is exact, and otherwise undefined.
 */
function parsePlainJson(text, file) {
    const keys = countWrittenKeys(text, file);
    if (keys === undefined)
        return undefined;
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    return countKeys(value) === keys ? value : undefined;
}
/** Undefined if the text has comments, nests too deep or holds a number that parsing would alter. */
function countWrittenKeys(text, file) {
    let keys = 0;
    let depth = 0;
    let lastText = 0;
    let inTests = false;
    let commasInTests = 0;
    for (let at = 0; at < text.length; at++) {
        const char = text.charCodeAt(at);
        if (char === QUOTE) {
            lastText = at;
            for (let next; ++at < text.length && (next = text.charCodeAt(at)) !== QUOTE;)
                if (next === BACKSLASH)
                    at++;
        }
        else if (char === COLON) {
            keys++;
            if (depth === 1)
                inTests = text.startsWith('"tests"', lastText);
        }
        else if (char === COMMA) {
            if (inTests && depth === 2 && ++commasInTests > limits/* MAX_TESTS */.R1)
                throw (0,spec_document/* tooManyTests */.jw)(file);
        }
        else if (char === OPEN_LIST || char === OPEN_OBJECT) {
            if (++depth > limits/* MAX_DEPTH */.lr)
                return undefined;
        }
        else if (char === CLOSE_LIST || char === CLOSE_OBJECT) {
            depth--;
        }
        else if (char === MINUS || (char >= ZERO && char <= NINE)) {
            NUMBER.lastIndex = at;
            NUMBER.test(text);
            // Times are often written as 2.0, and only their value matters.
            if (!text.startsWith('"seconds"', lastText)) {
                const typed = text.slice(at, NUMBER.lastIndex);
                if (String(Number(typed)) !== typed)
                    return undefined;
            }
            else if (!followsColon(text, at))
                return undefined;
            at = NUMBER.lastIndex - 1;
        }
        else if (char === SLASH) {
            return undefined;
        }
    }
    return keys;
}
/** Tells `"seconds": 1.10` from a list of the ids "seconds" and 1.10. */
function followsColon(text, at) {
    let before = at - 1;
    while (text[before] === ' ')
        before--;
    return text.charCodeAt(before) === COLON;
}
/** The recursion is no deeper than MAX_DEPTH. */
function countKeys(value) {
    if (typeof value !== 'object' || value === null)
        return 0;
    let keys = 0;
    if (Array.isArray(value))
        for (const item of value)
            keys += countKeys(item);
    else
        for (const key in value)
            keys += 1 + countKeys(value[key]);
    return keys;
}

;// CONCATENATED MODULE: ./src/spec/json.ts







const OPTIONS = { allowTrailingComma: true };
const REMEDIES = {
    InvalidSymbol: 'Put keys and text in straight double quotes.',
    InvalidNumberFormat: 'Complete the number, or put it in double quotes.',
    UnexpectedEndOfNumber: 'Complete the number, or put it in double quotes.',
    PropertyNameExpected: 'A key in double quotes belongs here.',
    ValueExpected: 'A value belongs here.',
    ColonExpected: 'Put a colon after the key.',
    CommaExpected: 'Put a comma or a closing bracket before it.',
    CloseBraceExpected: 'Close the object with "}".',
    CloseBracketExpected: 'Close the list with "]".',
    EndOfFileExpected: 'The spec has ended before it: remove it, or the closing bracket that came too early.',
    UnexpectedEndOfComment: 'Close the comment with "*/".',
    UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
    InvalidUnicode: 'Write a backslash as \\\\, or four hexadecimal digits after \\u.',
    InvalidEscapeCharacter: 'Write a backslash as \\\\.',
    InvalidCharacter: 'Write a tab or another control character as an escape, such as \\t.',
};
/** Reads JSON, with comments and trailing commas. A number that would print differently, such as 1.10, stays text. */
function readJson(text, file, errors) {
    let outline;
    return {
        value: parsePlainJson(text, file) ?? parseWithCare(text, file, errors),
        placeOf: (path) => ({ file, line: (outline ??= outlineOf(text)).lineOf(path) }),
    };
}
function parseWithCare(text, file, errors) {
    const root = [];
    const open = [root];
    let key = '';
    let tests;
    const add = (value) => {
        const holder = open[open.length - 1];
        if (!Array.isArray(holder))
            (0,spec_document/* setField */.x)(holder, key, value);
        else if (holder.push(value) > limits/* MAX_TESTS */.R1 && holder === tests)
            throw (0,spec_document/* tooManyTests */.jw)(file);
    };
    const begin = (value, line) => {
        if (open.length > limits/* MAX_DEPTH */.lr)
            throw (0,spec_document/* tooDeep */.DI)(file, line + 1);
        if (open.length === 2 && key === 'tests')
            tests = value;
        add(value);
        open.push(value);
    };
    (0,main.visit)(text, {
        onObjectBegin: (_offset, _length, line) => begin({}, line),
        onArrayBegin: (_offset, _length, line) => begin([], line),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line) => {
            if (Object.hasOwn(open[open.length - 1], name))
                errors.add({ file, line: line + 1 }, (0,spec_errors/* repeatedKey */.m$)(name));
            key = name;
        },
        onLiteralValue: (value, offset, length) => {
            const typed = typeof value === 'number' ? text.slice(offset, offset + length) : undefined;
            add(typed === undefined || typed === String(value) ? value : typed);
        },
        // What follows a syntax error cannot be trusted, so only the first is told.
        onError: (code, offset, length, line, column) => {
            const message = describeSyntaxError(text, code, offset, length, column + 1);
            throw new problem/* InputError */.d({ file, line: line + 1, message });
        },
    }, OPTIONS);
    return root[0];
}
function describeSyntaxError(text, code, at, length, column) {
    const remedy = REMEDIES[(0,main.printParseErrorCode)(code)] ?? '';
    if (at >= text.length)
        return `The JSON ends too early, as if the file were cut short. ${remedy}`;
    if (text.startsWith('<<<<<<<', at))
        return 'A merge conflict is still marked here. Resolve it.';
    const token = text.slice(at, at + Math.min(length, 60));
    const found = `Not valid JSON at column ${column}: found ${(0,spec_errors/* show */.WU)(token.replace(/^"(.*)"$/, '$1'))}.`;
    if (!/^\s*[[{/]/.test(text))
        return `${found} A spec starts with "{". If this is YAML, end the file's name in .yml.`;
    if (token.startsWith('#'))
        return `${found} Start a comment with //.`;
    if (/^[\s\u200b]/.test(token))
        return `${found} Replace the invisible character with a plain space.`;
    return `${found} ${remedy}`;
}
/** A value under a key has the key's line. */
function outlineOf(text) {
    const outline = new spec_outline/* Outline */.R();
    let key;
    let keyLine = 0;
    const open = (_offset, _length, line) => {
        outline.open((key === undefined ? line : keyLine) + 1, key);
        key = undefined;
    };
    const close = () => outline.close();
    // Generated specs are often a single line, which needs no index.
    if (!/[\r\n]/.test(text.trimEnd())) {
        open(0, 0, 0);
        close();
        return outline;
    }
    (0,main.visit)(text, {
        onObjectBegin: open,
        onArrayBegin: open,
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: (name, _offset, _length, line) => {
            key = name;
            keyLine = line;
        },
        onLiteralValue: (_value, offset, length, line) => {
            open(offset, length, line);
            close();
        },
    }, OPTIONS);
    return outline;
}

// EXTERNAL MODULE: ./src/spec/lines.ts
var lines = __webpack_require__(27068);
;// CONCATENATED MODULE: ./src/spec/merge.ts


const LISTS = ['platforms', 'preparations', 'requirements', 'tests', 'rules'];
/** Makes one document of a spec's files. Entries with one id merge: lists are united, and otherwise the later part wins. */
function mergeParts(parts, errors) {
    const root = parts.at(-1);
    if (parts.length === 1)
        return root;
    const groups = new Map(LISTS.map((list) => [list, groupById(parts, list)]));
    groups.set('platforms', byLevel(groups.get('platforms'), parts, errors));
    const value = Object.fromEntries(LISTS.map((list) => [list, groups.get(list).map((group) => group.map((one) => one.value).reduce(mergeEntries))]));
    function placeOf(path) {
        const [list, index, key, at, ...inner] = path;
        const group = typeof index === 'number' ? groups.get(list)?.[index] : undefined;
        if (!group)
            return (parts.findLast((part) => (0,spec_document/* listIn */.Of)((0,spec_document/* fieldsIn */.t5)(part.value)[list]).length > 0) ?? root).placeOf(path);
        const under = (entry) => (0,spec_document/* fieldsIn */.t5)(entry)[key];
        const item = typeof at === 'number' ? (0,spec_document/* listIn */.Of)(under(value[list][index]))[at] : undefined;
        for (const one of item === undefined ? [] : group.toReversed()) {
            const position = (0,spec_document/* listIn */.Of)(under(one.value)).indexOf(item);
            if (position >= 0)
                return one.part.placeOf([list, one.index, key, position, ...inner]);
        }
        const winner = group.findLast((one) => under(one.value) !== undefined) ?? group.at(-1);
        return winner.part.placeOf([list, winner.index, ...path.slice(2)]);
    }
    return { value, placeOf };
}
/** An id that one file gives twice stays twice, for `checkReferences` to refuse. */
function groupById(parts, list) {
    const groups = [];
    const byId = new Map();
    for (const part of parts) {
        (0,spec_document/* listIn */.Of)((0,spec_document/* fieldsIn */.t5)(part.value)[list]).forEach((value, index) => {
            const { id } = (0,spec_document/* entryIn */.Gi)(value);
            const group = typeof id === 'string' ? byId.get(id) : undefined;
            if (group && group.at(-1).part !== part)
                group.push({ part, index, value });
            else
                byId.set(id, groups[groups.push([{ part, index, value }]) - 1]);
        });
    }
    return groups;
}
function mergeEntries(earlier, later) {
    if (!(0,spec_document/* isFields */.Ce)(earlier) || !(0,spec_document/* isFields */.Ce)(later))
        return (0,spec_document/* isFields */.Ce)(earlier) ? earlier : later;
    const merged = { ...earlier, ...later };
    for (const [key, old] of Object.entries(earlier)) {
        const given = later[key];
        if (given === undefined)
            merged[key] = old;
        else if (Array.isArray(old) && Array.isArray(given))
            merged[key] = unite(old, given);
    }
    // These two keys answer one question, so the later file's answer replaces the earlier.
    if (later.platform !== undefined)
        merged.platforms = later.platforms;
    if (later.platforms !== undefined)
        merged.platform = later.platform;
    return merged;
}
function unite(earlier, later) {
    const items = new Map();
    for (const item of earlier.concat(later)) {
        const key = (0,spec_document/* entryIn */.Gi)(item).id;
        const name = typeof key === 'string' ? key : `\n${JSON.stringify(item)}`;
        items.set(name, items.has(name) && typeof key === 'string' ? mergeEntries(items.get(name), item) : item);
    }
    return [...items.values()];
}
/**
 * The order of platforms is a claim: what holds on one holds on all before it. So it is never guessed. Either a file
 * lists all the platforms, or the files' lists fit together in only one way.
 */
function byLevel(groups, parts, errors) {
    const lists = parts.map((part) => {
        const list = [];
        for (const group of groups)
            for (const one of group)
                if (one.part === part)
                    list[one.index] = group;
        return list;
    });
    const lastWhole = lists.findLastIndex((list) => list.length === groups.length);
    let open = lists.slice(Math.max(0, lastWhole)).filter((list) => list.length > 0);
    const ordered = [];
    while (open.length > 0) {
        const lowest = [...new Set(open.map(([first]) => first))].filter((group) => open.every((list) => list.indexOf(group) <= 0));
        if (lowest.length !== 1) {
            const ids = (0,spec_errors/* showAll */.Ps)([...new Set(open.map(([first]) => String((0,spec_document/* entryIn */.Gi)(first[0].value).id)))]);
            errors.addIn(parts.at(-1), ['platforms'], () => `The spec's files do not settle the order of the platforms ${ids}. List all platforms under "platforms" in this file, lowest level first.`);
            return groups;
        }
        ordered.push(lowest[0]);
        open = open.map((list) => (list[0] === lowest[0] ? list.slice(1) : list)).filter((list) => list.length > 0);
    }
    return ordered;
}

// EXTERNAL MODULE: ./src/input/words.ts
var words = __webpack_require__(34429);
;// CONCATENATED MODULE: ./src/spec/normalise.ts


/** Text before the combining accents, which start at U+0300, is composed already. */
const MAY_COMPOSE = /[\u0300-\uffff]/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** `1,5` is one and a half everywhere, but `1,500` is not. */
const DECIMAL_COMMA = /^(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))$/;
const MOST_MISFITS = 1000;
const normalise_text = (value) => {
    if (typeof value === 'string')
        return MAY_COMPOSE.test(value) ? value.normalize('NFC') : value;
    return typeof value === 'number' ? String(value) : value;
};
const number = (value) => {
    if (typeof value !== 'string')
        return value;
    const typed = value.trim();
    if (DECIMAL_COMMA.test(typed))
        return Number(typed.replace(',', '.'));
    return DECIMAL.test(typed) ? Number(typed) : value;
};
function word(vocabulary) {
    return (value) => typeof value !== 'string' || Object.hasOwn(vocabulary, value) ? value : ((0,words/* readWord */.pS)(value, vocabulary) ?? value);
}
const truth = (value) => {
    const found = typeof value === 'string' || typeof value === 'number' ? (0,words/* readWord */.pS)(String(value), words/* BOOLEAN_WORDS */.zB) : null;
    return found ? found === 'true' : value;
};
/** Ajv keeps a record of every error, so a list that is wrong throughout is cut once it has shown enough of them. */
function listOf(item, fits) {
    return (value) => {
        if (!Array.isArray(value))
            return value;
        for (let index = 0, misfits = 0; index < value.length; index++) {
            value[index] = item(value[index]);
            if (!fits(value[index]) && ++misfits === MOST_MISFITS)
                value.length = index + 1;
        }
        return value;
    };
}
function having(key) {
    return (value) => (0,spec_document/* isFields */.Ce)(value) && key in value;
}
/** A key without a value, as exports and YAML write it, counts as absent. */
function optional(given) {
    return (value) => (value === null ? undefined : given(value));
}
function fieldsOf(normalisers) {
    const byKey = new Map(Object.entries(normalisers));
    return (value) => {
        if (!(0,spec_document/* isFields */.Ce)(value))
            return value;
        for (const key in value) {
            const normaliser = byKey.get(key);
            if (normaliser)
                value[key] = normaliser(value[key]);
        }
        return value;
    };
}
const ids = listOf(normalise_text, (id) => typeof id === 'string' && id !== '');
const choices = listOf(ids, (list) => Array.isArray(list) && list.length > 0);
const entry = { id: normalise_text, title: optional(normalise_text), requires: optional(ids), requiresAny: optional(choices) };
const match = fieldsOf({ name: normalise_text, classname: normalise_text, file: normalise_text, suite: normalise_text, report: normalise_text });
const matches = listOf(match, (pattern) => (0,spec_document/* isFields */.Ce)(pattern) && Object.keys(pattern).length > 0);
const patterns = optional((value) => (Array.isArray(value) ? matches(value) : match(value)));
const expect = optional(word({ ...words/* RESULT_WORDS */.kC, unknown: ['none'] }));
/** A file's name keeps its accents as they are typed, since the file system may tell the two forms apart. */
const paths = listOf((value) => (typeof value === 'number' ? String(value) : value), (path) => typeof path === 'string' && path !== '');
/** A list whose items are ids, or objects with an id and these further keys. */
function idsOrEntries(keys) {
    const fields = fieldsOf({ id: normalise_text, ...keys });
    return listOf((value) => ((0,spec_document/* isFields */.Ce)(value) ? fields(value) : normalise_text(value)), (value) => (typeof value === 'string' && value !== '') || having('id')(value));
}
const onPlatform = { expect, seconds: optional(number), preparation: optional(normalise_text) };
const requirement = fieldsOf({ ...entry, type: optional(word(words/* TYPE_WORDS */.FV)), parent: optional(normalise_text) });
const testFields = fieldsOf({
    ...entry,
    verifies: optional(ids),
    partiallyVerifies: optional(ids),
    platform: optional(normalise_text),
    platforms: optional(idsOrEntries(onPlatform)),
    ...onPlatform,
    sources: optional(paths),
    alwaysRun: truth,
    setUp: truth,
    match: patterns,
});
const test = (value) => {
    if ((0,spec_document/* isFields */.Ce)(value) && typeof value.id === 'string' && normalise_text(value.id) !== value.id)
        value[spec_document/* TYPED_ID */.RS] = value.id;
    return testFields(value);
};
const spec = fieldsOf({
    version: optional(number),
    title: optional(normalise_text),
    include: optional(paths),
    platforms: optional(idsOrEntries({ match: patterns })),
    preparations: optional(listOf(fieldsOf({ id: normalise_text, seconds: optional(number) }), having('id'))),
    requirements: optional(listOf(requirement, having('id'))),
    tests: listOf(test, having('id')),
    rules: optional(listOf(fieldsOf({ title: optional(normalise_text), if: ids, thenAny: ids }), having('if'))),
});
/** Rewrites a document, in place, from the forms that people type to the one that the schema describes. */
function normalise(document) {
    spec(document);
}

// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(42463);
;// CONCATENATED MODULE: ./schema/testplan.schema.json
const testplan_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","title":"Logical Test Planner spec","description":"Tests, requirements and the logical links between them. A skip is only as true as these links.","type":"object","if":{"properties":{"include":true},"required":["include"]},"else":{"properties":{"tests":true},"required":["tests"]},"additionalProperties":false,"properties":{"$schema":{"description":"Where an editor finds this schema.","type":"string"},"version":{"description":"The version of the format.","const":1},"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"imported":{"description":"Written by testplan init. It has no effect on the plan.","type":"object","additionalProperties":false,"properties":{"command":{"description":"The command that wrote this file. Add --force to write it again.","type":"string"},"links":{"description":"A fingerprint of the imported links, by which init knows whether a person has changed them.","type":"string"}}},"include":{"description":"Further spec files, relative to this one. Entries with one id merge: lists are united, and for other keys this file wins.","type":"array","items":{"$ref":"#/definitions/id"}},"platforms":{"description":"The platforms that tests run on, lowest level first. A requirement that holds on one holds on every lower one.","type":"array","items":{"if":{"type":"object"},"then":{"description":"A platform, with the cases that ran on it.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the platform.","allOf":[{"$ref":"#/definitions/id"}]},"match":{"description":"The JUnit cases that ran on this platform: one pattern, or a list of which any may fit.","if":{"type":"array"},"then":{"type":"array","items":{"$ref":"#/definitions/match"}},"else":{"$ref":"#/definitions/match"}}}},"else":{"$ref":"#/definitions/id"}}},"preparations":{"description":"Work on the bench that several tests share, such as mounting a rig. A plan pays for each once.","type":"array","items":{"description":"A preparation.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the preparation.","allOf":[{"$ref":"#/definitions/id"}]},"seconds":{"description":"What the preparation costs. The default is 0.","type":"number","minimum":0,"maximum":1000000000}}}},"requirements":{"description":"What the product must do. Tests are linked through them.","type":"array","items":{"description":"A requirement. It holds or not on each platform.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the requirement: case-sensitive, and unique among tests and requirements.","allOf":[{"$ref":"#/definitions/id"}]},"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"type":{"description":"Its place in the hierarchy, from which dependencies follow. VF (vehicle function) requires each SF child. SF (sub function) requires any EC child or, having none, any EC sibling. EC (end condition) requires each FC sibling. FC (function contribution) requires any TR sibling. TR (trigger) requires each PC (precondition) sibling.","enum":["VF","SF","EC","FC","TR","PC"]},"parent":{"description":"The requirement that this one belongs to. Without types it only groups.","allOf":[{"$ref":"#/definitions/id"}]},"requires":{"description":"It holds only if all these requirements hold.","type":"array","items":{"$ref":"#/definitions/id"}},"requiresAny":{"description":"It holds only if, in each inner list, at least one requirement holds.","type":"array","items":{"type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}}}}}},"tests":{"description":"The tests that the planner may reason about. Tests that are not named here always run.","type":"array","maxItems":200000,"items":{"description":"A test. It stands for one or several JUnit cases.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the test: case-sensitive, and unique among tests and requirements. Without match, the test stands for the cases whose name, classname.name or classname::name equals it.","allOf":[{"$ref":"#/definitions/id"}]},"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"verifies":{"description":"The test passes exactly when all these requirements hold, so its pass proves them. If it checks only a part, use partiallyVerifies.","type":"array","items":{"$ref":"#/definitions/id"}},"partiallyVerifies":{"description":"The test passes whenever all these requirements hold. Its pass says nothing about them.","type":"array","items":{"$ref":"#/definitions/id"}},"requires":{"description":"The test passes only if all these requirements hold and all these tests pass. This is logic, not set-up order.","type":"array","items":{"$ref":"#/definitions/id"}},"requiresAny":{"description":"The test passes only if, in each inner list, at least one requirement holds or one test passes.","type":"array","items":{"type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}}},"platform":{"description":"Where the test runs: one of platforms. Needed when platforms is given and the test names a requirement.","allOf":[{"$ref":"#/definitions/id"}]},"platforms":{"description":"In place of platform: the test runs on each of these, as ID@platform. A pass on a higher platform implies a pass on a lower.","type":"array","minItems":1,"items":{"if":{"type":"object"},"then":{"description":"A platform of the test, with the values that differ there.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"One of the spec\'s platforms.","allOf":[{"$ref":"#/definitions/id"}]},"expect":{"description":"The result to expect on this platform.","enum":["pass","fail","unknown"]},"seconds":{"description":"What the test costs on this platform.","type":"number","minimum":0,"maximum":1000000000},"preparation":{"description":"The preparation that the test needs on this platform.","allOf":[{"$ref":"#/definitions/id"}]}}},"else":{"$ref":"#/definitions/id"}}},"expect":{"description":"The result to expect in place of the default. It chooses what runs first and never justifies a skip. With unknown the test runs unless its result has already been inferred.","enum":["pass","fail","unknown"]},"seconds":{"description":"What the test costs. By default the previous run\'s time, else the median of the known times, else 1.","type":"number","minimum":0,"maximum":1000000000},"preparation":{"description":"The preparation that the test needs: one of preparations.","allOf":[{"$ref":"#/definitions/id"}]},"sources":{"description":"Globs, from the working directory, for further files of the test. When one of them changes, the test runs.","type":"array","items":{"$ref":"#/definitions/id"}},"alwaysRun":{"description":"Never defer or infer this test, for example because others need its side effects. See also setUp.","type":"boolean"},"setUp":{"description":"Others need this test\'s side effects, so it runs in every round and job that runs tests. The default is the value of alwaysRun; with false, an alwaysRun test runs once in a build.","type":"boolean"},"match":{"description":"The JUnit cases that the test stands for: one pattern, or a list of which any may fit.","if":{"type":"array"},"then":{"type":"array","items":{"$ref":"#/definitions/match"}},"else":{"$ref":"#/definitions/match"}}}}},"rules":{"description":"Further implications, each among tests only or among requirements only.","type":"array","items":{"description":"If everything under if holds, at least one of thenAny holds.","type":"object","required":["if","thenAny"],"additionalProperties":false,"properties":{"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"if":{"description":"If all these tests pass, or all these requirements hold…","type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}},"thenAny":{"description":"…then at least one of these does.","type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}}}}}},"definitions":{"id":{"description":"Any text without line breaks. A number counts as the text that was typed.","type":["string","number"],"minLength":1,"pattern":"^[^\\\\n\\\\r\\\\u2028\\\\u2029]*$"},"match":{"description":"A case fits if it fits every key that is given.","type":"object","minProperties":1,"additionalProperties":false,"properties":{"name":{"description":"The case\'s name. Literal, except that * stands for any text.","type":["string","number"]},"classname":{"description":"The case\'s classname. Literal, except that * stands for any text.","type":["string","number"]},"file":{"description":"The case\'s source file. Literal, except that * stands for any text.","type":["string","number"]},"suite":{"description":"The name of the case\'s suite. Literal, except that * stands for any text.","type":["string","number"]},"report":{"description":"The path of the report that holds the case. Literal, except that * stands for any text.","type":["string","number"]}}}}}');
// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(24086);
;// CONCATENATED MODULE: ./src/spec/shape.ts





const ENTRY_NAMES = {
    tests: 'test',
    requirements: 'requirement',
    rules: 'rule',
    preparations: 'preparation',
};
const KIND_NAMES = {
    string: 'text',
    number: 'a number such as 90 or 1.5',
    boolean: 'true or false',
    array: 'a list',
    object: 'an object',
};
/** Keys of other tools that look nothing like ours. */
const SYNONYMS = new Map([
    ['name', 'id'],
    ['description', 'title'],
    ['duration', 'seconds'],
    ['time', 'seconds'],
    ['depends', 'requires'],
    ['dependson', 'requires'],
    ['needs', 'requires'],
    ['extends', 'include'],
    ['import', 'include'],
]);
/** So many first letters make `verify` a form of `verifies`. */
const STEM = 4;
let validate;
/** Holds a normalised document against the published schema. */
function checkShape(source, errors) {
    // Checking the schema itself and optimising its code would cost more than validating a usual spec.
    validate ??= new ajv.Ajv({
        allErrors: true,
        verbose: true,
        messages: false,
        allowUnionTypes: true,
        meta: false,
        validateSchema: false,
        code: { optimize: false },
    }).compile(testplan_schema_namespaceObject);
    const document = source.value;
    if (validate(document))
        return;
    for (const error of validate.errors ?? []) {
        if (error.keyword === 'if')
            continue;
        const path = pathOf(error);
        const place = error.keyword === 'additionalProperties' ? [...path, error.params.additionalProperty] : path;
        errors.addIn(source, place, () => describe(error, path, nameOf(document, path)));
    }
    validate.errors = null;
}
/** The schema descends only into its own keys, so no step needs unescaping and digits are always an index. */
function pathOf({ instancePath }) {
    const steps = instancePath.split('/').slice(1);
    return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}
/** A place in words: `item 2 of "verifies" of test "rain"`. */
function nameOf(document, path) {
    if (path.length === 0)
        return 'the spec';
    const words = path.map((step) => (typeof step === 'number' ? `item ${step + 1}` : `"${step}"`));
    const [list, index] = path;
    if (typeof index === 'number' && list in ENTRY_NAMES) {
        const entry = document[list][index];
        const name = (0,spec_document/* isFields */.Ce)(entry) && typeof entry.id === 'string' && entry.id ? (0,spec_errors/* show */.WU)(entry.id) : `number ${index + 1}`;
        words.splice(0, 2, `${ENTRY_NAMES[list]} ${name}`);
    }
    return words.reverse().join(' of ');
}
function describe(error, path, name) {
    const { keyword, params, data } = error;
    const subject = name[0].toUpperCase() + name.slice(1);
    const keys = Object.keys(error.parentSchema?.properties ?? {});
    switch (keyword) {
        case 'additionalProperties': {
            const key = params.additionalProperty;
            return `${subject} has the unknown key ${(0,spec_errors/* show */.WU)(key)}. ${remedyForKey(key, keys)}`;
        }
        case 'required':
            return `${subject} has no "${params.missingProperty}". Add it${path.length === 0 ? ', as in {"tests": [{"id": "my test"}]}' : ''}.`;
        case 'type': {
            const kind = [params.type].flat()[0];
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}, but must be ${KIND_NAMES[kind]}.${exampleOf(kind, data, path)}`;
        }
        case 'enum':
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}. Use one of ${params.allowedValues.join(', ')}.`;
        case 'const':
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}, but this release reads only version 1. Upgrade the planner, or write 1.`;
        case 'minItems':
            return `${subject} is an empty list. Name at least one id in it, or remove ${path[0] === 'rules' ? 'the rule' : 'it'}.`;
        case 'minProperties':
            return `${subject} is empty, so it would fit every case. Give at least one of ${keys.join(', ')}.`;
        case 'minLength':
            return `${subject} is empty text. Give it a name.`;
        case 'pattern':
            return `${subject} has a line break: ${(0,spec_errors/* show */.WU)(data)}. Write it on one line.`;
        case 'minimum':
        case 'maximum':
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}. Give a number that is ${keyword === 'minimum' ? 'at least' : 'at most'} ${params.limit}.`;
        default:
            return `${subject} does not meet "${keyword}" in testplan.schema.json. Correct it.`;
    }
}
function remedyForKey(key, known) {
    const plain = key.toLowerCase().replace(/[^a-z]/g, '');
    const among = (fits) => known.find((name) => fits(name.toLowerCase()));
    const meant = among((name) => name === plain) ??
        among((name) => name === SYNONYMS.get(plain)) ??
        (0,nearest/* nearest */.p)(key, known)[0] ??
        among((name) => plain.length >= STEM && name.startsWith(plain.slice(0, STEM)));
    return meant ? `Did you mean "${meant}"?` : `Remove it; the known keys are ${(0,spec_errors/* showAll */.Ps)(known, known.length)}.`;
}
function exampleOf(kind, data, path) {
    if (path.includes('requiresAny') && kind === 'array')
        return ' For "a or b", write "requiresAny": [["a", "b"]].';
    if (path.includes('match') && kind === 'object')
        return ` Write {"name": ${(0,spec_errors/* show */.WU)(typeof data === 'string' ? data : '…')}}.`;
    if (path.at(-1) === 'platform' && Array.isArray(data))
        return ' To run a test on several, write "platforms".';
    if (path.length === 0)
        return ' Write {"tests": [{"id": "my test"}]}.';
    if (path[0] in ENTRY_NAMES && path.length <= 2) {
        const id = (0,spec_errors/* show */.WU)(typeof data === 'string' ? data : '…');
        const entry = path[0] === 'rules' ? '{"if": ["a"], "thenAny": ["b"]}' : `{"id": ${id}}`;
        return ` Write ${kind === 'array' ? `[${entry}]` : entry}.`;
    }
    if (kind === 'array' && typeof data === 'string')
        return ` Write [${data
            .slice(0, 200)
            .split(/\s*,\s*/)
            .map(spec_errors/* show */.WU)
            .join(', ')}].`;
    if (kind === 'array' && typeof data === 'number')
        return ` Write [${data}].`;
    return kind === 'string' && typeof data === 'boolean' ? ' Put it in double quotes.' : '';
}

;// CONCATENATED MODULE: ./src/spec/references.ts


/** Checks what a schema cannot: ids are unique, references resolve to the right kind, and parents form no cycle. */
function checkReferences(spec, errors) {
    const references = new References(spec, errors);
    references.checkIds();
    references.checkChecks();
    references.checkRequirements();
    references.checkParents();
    references.checkTests();
    references.checkPreparations();
    references.checkRules();
}
/** Whatever is not a name here the schema has refused already, and is not told twice. */
function isName(value) {
    return typeof value === 'string' && value !== '';
}
class References {
    spec;
    errors;
    /** Requirements by their index; tests by theirs, counted on from the last requirement. */
    numbers = new Map();
    candidates = new Map();
    constructor(spec, errors) {
        this.spec = spec;
        this.errors = errors;
    }
    checkIds() {
        const { requirements, tests } = this.spec;
        for (let number = 0; number < requirements.length + tests.length; number++) {
            const { id } = number < requirements.length ? requirements[number] : tests[number - requirements.length];
            if (!isName(id))
                continue;
            const first = this.numbers.get(id);
            if (first === undefined)
                this.numbers.set(id, number);
            else
                this.errors.addIn(this.spec, this.pathOfId(number), () => this.describeRepeat(id, first));
        }
    }
    /** The id of a check is taken too, although no test has it. */
    checkChecks() {
        this.spec.tests.forEach(({ check }, index) => {
            const first = this.numbers.get(check);
            if (first === undefined || check === this.spec.tests[index - 1]?.check)
                return;
            this.errors.addIn(this.spec, ['tests', index, 'id'], () => this.describeRepeat(check, first));
        });
    }
    checkRequirements() {
        this.spec.requirements.forEach(({ parent, requires, requiresAny }, index) => {
            if (isName(parent) && this.kindOf(parent) !== 'requirement') {
                this.refuse(parent, ['requirements', index, 'parent'], 'requirement');
            }
            this.checkList(requires, 'requirement', 'requirements', index, 'requires');
            requiresAny.forEach((ids, at) => this.checkList(ids, 'requirement', 'requirements', index, 'requiresAny', at));
        });
    }
    checkParents() {
        const { requirements } = this.spec;
        const parentOf = (index) => this.numbers.get(requirements[index].parent) ?? Infinity;
        const reachedFrom = new Int32Array(requirements.length).fill(-1);
        for (let start = 0; start < requirements.length; start++) {
            let at = start;
            for (; at < requirements.length && reachedFrom[at] < 0; at = parentOf(at))
                reachedFrom[at] = start;
            if (at >= requirements.length || reachedFrom[at] !== start)
                continue;
            this.errors.addIn(this.spec, ['requirements', at, 'parent'], () => {
                const through = [];
                for (let next = parentOf(at); next !== at; next = parentOf(next))
                    through.push(requirements[next].id);
                const relation = through.length === 0 ? 'parent' : `ancestor, through ${(0,spec_errors/* showAll */.Ps)(through)}`;
                return `Requirement ${(0,spec_errors/* show */.WU)(requirements[at].id)} is its own ${relation}. Change a "parent" to break the cycle.`;
            });
        }
    }
    checkTests() {
        const platforms = new Set();
        this.spec.platforms.forEach((name, index) => {
            if (!isName(name))
                return;
            if (platforms.has(name)) {
                this.errors.addIn(this.spec, ['platforms', index], () => `The platform ${(0,spec_errors/* show */.WU)(name)} is listed twice. Remove one.`);
            }
            platforms.add(name);
        });
        const names = [...platforms];
        this.spec.tests.forEach((test, index) => {
            if (!platforms.has(test.platform))
                this.checkPlatform(test, index, names);
            // The tests of a check share their links, so a wrong one is told once.
            if (test.check !== undefined && test.check === this.spec.tests[index - 1]?.check)
                return;
            this.checkList(test.verifies, 'requirement', 'tests', index, 'verifies');
            this.checkList(test.partiallyVerifies, 'requirement', 'tests', index, 'partiallyVerifies');
            this.checkList(test.requires, undefined, 'tests', index, 'requires');
            test.requiresAny.forEach((ids, at) => this.checkList(ids, undefined, 'tests', index, 'requiresAny', at));
        });
    }
    checkPreparations() {
        const known = new Set();
        this.spec.preparations.forEach(({ id }, index) => {
            if (isName(id) && known.has(id)) {
                this.errors.addIn(this.spec, ['preparations', index, 'id'], () => `The preparation ${(0,spec_errors/* show */.WU)(id)} is listed twice. Remove one.`);
            }
            known.add(id);
        });
        const ids = [...known].filter(isName);
        this.spec.tests.forEach(({ id, preparation }, index) => {
            if (!isName(preparation) || known.has(preparation))
                return;
            this.errors.addIn(this.spec, ['tests', index, 'preparation'], () => {
                const remedy = this.errors.suggest(preparation, ids) ?? `Add {"id": ${(0,spec_errors/* show */.WU)(preparation)}, "seconds": …} there.`;
                return `Test ${(0,spec_errors/* show */.WU)(id)} needs the preparation ${(0,spec_errors/* show */.WU)(preparation)}, which is not in "preparations". ${remedy}`;
            });
        });
    }
    checkRules() {
        this.spec.rules.forEach((rule, index) => {
            this.checkList(rule.if, undefined, 'rules', index, 'if');
            this.checkList(rule.thenAny, undefined, 'rules', index, 'thenAny');
            const ids = rule.if.concat(rule.thenAny);
            const test = ids.find((id) => this.kindOf(id) === 'test');
            const requirement = ids.find((id) => this.kindOf(id) === 'requirement');
            if (test === undefined || requirement === undefined)
                return;
            this.errors.addIn(this.spec, ['rules', index], () => `Rule number ${index + 1} mixes the test ${(0,spec_errors/* show */.WU)(test)} with the requirement ${(0,spec_errors/* show */.WU)(requirement)}. Name only tests or only requirements in one rule.`);
        });
    }
    checkPlatform(test, index, names) {
        const { platform } = test;
        const subject = () => nameOf(this.spec, ['tests', index]).replace(/^t/, 'T');
        const choices = () => `The platforms are ${(0,spec_errors/* showAll */.Ps)(names, 10)}.`;
        if (isName(platform)) {
            this.errors.addIn(this.spec, ['tests', index, test.check === undefined ? 'platform' : 'platforms'], () => {
                const start = `${subject()} runs on the platform ${(0,spec_errors/* show */.WU)(platform)}`;
                if (names.length === 0)
                    return `${start}, but the spec has no "platforms". List them, lowest level first.`;
                return `${start}, which is not in "platforms". ${this.errors.suggest(platform, names) ?? choices()}`;
            });
        }
        else if (platform === undefined && names.length > 0 && this.namesRequirement(test)) {
            this.errors.addIn(this.spec, ['tests', index], () => `${subject()} names a requirement but has no "platform". Add the one that it runs on. ${choices()}`);
        }
    }
    namesRequirement({ verifies, partiallyVerifies, requires, requiresAny }) {
        const names = (ids) => ids.some((id) => this.kindOf(id) === 'requirement');
        return verifies.length > 0 || partiallyVerifies.length > 0 || names(requires) || requiresAny.some(names);
    }
    /** The place comes in pieces so that no path is built for the many references that are right. */
    checkList(ids, wanted, list, entry, key, inner) {
        for (let at = 0; at < ids.length; at++) {
            const kind = this.kindOf(ids[at]);
            if ((kind !== undefined && kind === (wanted ?? kind)) || !isName(ids[at]))
                continue;
            this.refuse(ids[at], inner === undefined ? [list, entry, key, at] : [list, entry, key, inner, at], wanted);
        }
    }
    refuse(id, path, wanted) {
        this.errors.addIn(this.spec, path, () => {
            const start = `${nameOf(this.spec, path.slice(0, 3))} names ${(0,spec_errors/* show */.WU)(id)}`;
            if (this.kindOf(id) === 'test' || this.spec.tests.some(({ check }) => check === id)) {
                const remedy = path[0] === 'tests' ? 'To depend on a test, use "requires".' : 'Name what that test verifies.';
                return `${start}, which is a test, where only requirements belong. ${remedy}`;
            }
            const parts = id.split(/[,;]/).map((part) => part.trim());
            const remedy = parts.length > 1 && parts.every((part) => this.numbers.has(part))
                ? 'Give each id as an item of its own.'
                : (this.errors.suggest(id, this.idsOf(wanted)) ?? 'Add it to the spec, or correct the id.');
            return `${start}, but no ${wanted ?? 'test or requirement'} has that id. ${remedy}`;
        });
    }
    describeRepeat(id, first) {
        const { file, line } = this.spec.placeOf(this.pathOfId(first));
        const place = this.spec.files.length > 1 ? `line ${line} of ${file}` : `line ${line}`;
        const accents = id.normalize('NFD') === id ? '' : ' Composed and decomposed accents count as the same.';
        return `The id ${(0,spec_errors/* show */.WU)(id)} is given twice: the ${this.kindOf(id)} on ${place} has it too.${accents} Rename one, or merge the two.`;
    }
    kindOf(id) {
        const number = this.numbers.get(id);
        if (number === undefined)
            return undefined;
        return number < this.spec.requirements.length ? 'requirement' : 'test';
    }
    pathOfId(number) {
        const { length } = this.spec.requirements;
        return number < length ? ['requirements', number, 'id'] : ['tests', number - length, 'id'];
    }
    idsOf(kind) {
        const ids = this.candidates.get(kind) ?? [...this.numbers.keys()].filter((id) => !kind || this.kindOf(id) === kind);
        this.candidates.set(kind, ids);
        return ids;
    }
}

;// CONCATENATED MODULE: ./src/spec/parse.ts













/**
 * Reads a spec and the files that it includes, each as JSON or, by the ending of its name, as YAML. Throws an
 * InputError that holds every error. Without `readIncluded`, no included file exists.
 */
async function parseSpec(bytes, file, readIncluded = () => Promise.resolve(undefined)) {
    const errors = new spec_errors/* SpecErrors */.xs(file);
    const warnings = [];
    let size = 0;
    const parse = (content, name) => {
        if ((size += content.length) > limits/* MAX_SPEC_BYTES */.p)
            throw (0,spec_document/* tooLarge */.g$)(file, name !== file);
        return parseFile(content, name, name !== file, errors, warnings);
    };
    const parts = await gatherParts({ file, ...(await parse(bytes, file)) }, readIncluded, parse, errors, warnings);
    const files = [file, ...parts.slice(0, -1).map((part) => part.file)];
    const spec = assemble(mergeParts(parts, errors), files, errors);
    if (spec.tests.length > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(file);
    checkReferences(spec, errors);
    if (spec.requirements.length * spec.platforms.length > limits/* MAX_PAIRS */.BL) {
        const [requirements, platforms, most] = [spec.requirements.length, spec.platforms.length, limits/* MAX_PAIRS */.BL].map((count) => count.toLocaleString('en-US'));
        errors.addIn(spec, ['platforms'], () => `${requirements} requirements on ${platforms} platforms are more than ${most} pairs, the limit. Merge platforms, or split the spec.`);
    }
    errors.throwIfAny(warnings);
    return { spec, warnings };
}
async function parseFile(bytes, file, isIncluded, errors, warnings) {
    const { text, guessed, guessedAt = 0 } = (0,decode/* decodeText */.g)(bytes, file);
    if (text.trim() === '') {
        throw new problem/* InputError */.d({ file, message: 'is empty. Run "testplan init" to write a first spec.' });
    }
    if (text.slice(0, 1024).includes('\0')) {
        const message = 'is not a text file. A spec is JSON or YAML; "testplan init" writes one from reports or tables.';
        throw new problem/* InputError */.d({ file, message });
    }
    if (guessed !== undefined)
        warnings.push(guessedEncoding(text, guessedAt, guessed, file));
    const document = await readDocument(text, file, errors);
    const { value } = document;
    if ((0,spec_document/* isFields */.Ce)(value) && Array.isArray(value.tests) && value.tests.length > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(file);
    // Of several files, any one may hold the tests.
    if ((0,spec_document/* isFields */.Ce)(value) && (isIncluded || value.include))
        value.tests ??= [];
    normalise(value);
    checkShape(document, errors);
    return document;
}
/** One file as plain values. */
async function readDocument(text, file, errors) {
    const read = /\.ya?ml$/i.test(file) ? (await Promise.all(/* import() */[__webpack_require__.e(243), __webpack_require__.e(284)]).then(__webpack_require__.bind(__webpack_require__, 30284))).readYaml : readJson;
    return read(text, file, errors);
}
/** Shows the first doubtful word, so that the reader can tell whether the guess was right. */
function guessedEncoding(text, at, guessed, file) {
    const before = /[^\s"]*$/.exec(text.slice(Math.max(0, at - 30), at))[0];
    const after = /^[^\s"]*/.exec(text.slice(at, at + 30))[0];
    const message = `The file is not valid UTF-8 and was read as ${guessed}, which gives ${(0,spec_errors/* show */.WU)(before + after)} here. Save it as UTF-8.`;
    return { file, line: (0,lines/* lineCounter */.L)(text)(at), message };
}


/***/ }),

/***/ 81552:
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
