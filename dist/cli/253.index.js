export const id = 253;
export const ids = [253];
export const modules = {

/***/ 562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readLibraryFile),
/* harmony export */   f: () => (/* binding */ readAsset)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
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

/***/ 2634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(562);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(2114);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(427);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(8870);
// EXTERNAL MODULE: ./src/runners/shim/index.ts
var shim = __webpack_require__(1561);
// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(2374);
;// CONCATENATED MODULE: ./src/runners/go/flags.ts
// The user's own flags for `go test`.

/** The command's words, after those of GOFLAGS, which they override. */
const goWords = (context) => [
    ...((0,command_words/* variable */.bv)(context, 'GOFLAGS') ?? '').split(/\s+/),
    ...(context.command?.words ?? []),
];
const spellings = (name) => [`-${name}`, `--${name}`, `-test.${name}`, `--test.${name}`];
const goFlag = (words, name) => (0,command_words/* flagValue */.y6)(words, ...spellings(name));
/** For a flag that needs no value, such as `-short`. */
const isSwitchedOn = (words, name) => words.some((word) => spellings(name).includes(word.split('=')[0]) && !/=(false|f|0)$/i.test(word));

;// CONCATENATED MODULE: ./src/runners/go/patterns.ts

/** Go refuses a pattern that nests 1,000 deep, and each character of a name adds up to three levels. */
const LONGEST_NAME = 250;
const isTopLevel = ({ name }) => /^[\p{L}\p{N}_]+$/u.test(name) && name.length <= LONGEST_NAME;
/** `a/b/c` gives `a` and `a/b`. */
const parentsOf = (name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
function byPackage(cases) {
    const packages = new Map();
    for (const known of cases) {
        if (!packages.has(known.classname))
            packages.set(known.classname, []);
        packages.get(known.classname)?.push(known);
    }
    return packages;
}
/**
 * Skipping a test skips its subtests. So these are the outermost cases with nothing to run beneath them (`roots`),
 * and the ones that have to run for the sake of a subtest (`parents`). An inclusion asks for a test in order to get its
 * result, and that takes all its subtests (`parts`).
 */
function outermost(run, skip, by) {
    const needed = new Set(run.flatMap(({ name }) => [name, ...parentsOf(name)]));
    const asked = new Set(by === 'inclusion' ? run.map(({ name }) => name) : []);
    const isPart = ({ name }) => parentsOf(name).some((parent) => asked.has(parent));
    const free = skip.filter((known) => !needed.has(known.name) && !isPart(known));
    const names = new Set(free.map(({ name }) => name));
    return {
        roots: free.filter(({ name }) => !parentsOf(name).some((parent) => names.has(parent))),
        parents: skip.filter(({ name }) => needed.has(name)),
        parts: skip.filter((known) => !needed.has(known.name) && isPart(known)),
    };
}
/** For `-test.skip`, which matches each part of a name by itself. */
const skipPattern = (cases) => cases.map(({ name }) => `^${(0,limits/* literal */.eu)(name).replaceAll('/', () => '$/^')}$`).join('|');
/**
 * For `-test.run` before Go 1.20: matches every top-level name but these, without the lookahead that Go lacks.
 * `ab` gives `^(?:$|[^a]|a(?:$|[^b]|b.))`: a name ends early, departs from the list, or goes on.
 */
function allButPattern(cases) {
    const others = (names) => {
        const tails = new Map();
        for (const name of names) {
            const [first] = name;
            if (first === undefined)
                continue;
            if (!tails.has(first))
                tails.set(first, []);
            tails.get(first)?.push(name.slice(first.length));
        }
        if (tails.size === 0)
            return '.';
        const branches = [...tails].map(([first, rest]) => first + others(rest));
        return `(?:${names.includes('') ? '' : '$|'}[^${[...tails.keys()].join('')}]|${branches.join('|')})`;
    };
    return `^${others(cases.map(({ name }) => name))}`;
}
/** Tells the top-level tests among whose subtests a `-run` or `-skip` of the user's chooses, as `A/b` does for `A`. */
function choosesSubtestsOf(pattern) {
    const alternatives = [['']];
    let depth = 0;
    for (const [token] of pattern.matchAll(/\\.|\[(?:\\.|[^\]])*\]|[^]/g)) {
        const levels = alternatives.at(-1);
        depth += Number(token === '(') - Number(token === ')');
        if (depth === 0 && token === '|')
            alternatives.push(['']);
        else if (depth === 0 && token === '/')
            levels.push('');
        else
            levels[levels.length - 1] += token;
    }
    const tops = alternatives.filter((levels) => levels.length > 1).map(([top]) => top);
    // Go's patterns and JavaScript's agree on these characters. Any other pattern is taken to fit every test.
    if (tops.some((top) => !/^[\w^$.*+|()]*$/.test(top)))
        return () => true;
    try {
        const tests = tops.map((top) => new RegExp(top));
        return (test) => tests.some((top) => top.test(test));
    }
    catch {
        return () => true;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
;// CONCATENATED MODULE: ./src/runners/go/sources.ts
// The tests that a package declares. Go reports only the tests that ran, and asking a test program for its list would
// run its TestMain, so the list comes from the sources.



const TEST = /^func ((?:Test|Fuzz)(?!\p{Ll})[\p{L}\p{N}_]*)\s*\(\s*(?:\w+\s*)?\*(?:\w+\.)?[TF]\s*\)/u;
/** The folders of the modules in and around `cwd`, by module path. */
async function findModules(cwd) {
    const files = await (0,dist.glob)('**/go.mod', { cwd, absolute: true, ignore: ['**/{node_modules,testdata,vendor}'] });
    for (let folder = cwd; folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder))
        files.push((0,external_node_path_.join)((0,external_node_path_.dirname)(folder), 'go.mod'));
    const modules = new Map();
    for (const file of files.filter((path) => (0,external_node_fs_.existsSync)(path))) {
        const path = /^module\s+"?([^\s"]+)/m.exec((0,external_node_fs_.readFileSync)(file, 'utf8'))?.[1];
        if (path && !modules.has(path))
            modules.set(path, (0,external_node_path_.dirname)(file));
    }
    return modules;
}
/** Gives a package's tests under any build tags, by its import path; nothing if its folder is not found. */
async function testReader(cwd) {
    const modules = [...(await findModules(cwd))].sort(([a], [b]) => b.length - a.length);
    return (path) => {
        const [module, home] = modules.find(([name]) => `${path}/`.startsWith(`${name}/`)) ?? [];
        const folder = home && (0,external_node_path_.join)(home, path.slice(module.length));
        if (!folder || !(0,external_node_fs_.existsSync)(folder))
            return undefined;
        const tests = new Map();
        for (const file of (0,external_node_fs_.readdirSync)(folder).filter((name) => /^[^._].*_test\.go$/.test(name))) {
            // A comment or a raw string may hold what looks like a test.
            const source = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file), 'utf8').replace(/\/\/.*|\/\*[^]*?\*\/|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, '');
            for (const text of source.split(/^(?=func )/m)) {
                const name = TEST.exec(text)?.[1];
                if (name)
                    tests.set(name, text);
            }
        }
        return tests;
    };
}

;// CONCATENATED MODULE: ./src/runners/go/look.ts
// What gotestsum's report does not say: which passes stand for less than the whole test.






/**
 * gotestsum lists every try of a test. Under --rerun-fails a failure beside a pass was retried. Otherwise the tries come
 * from -count, and the failure stands.
 */
function withOneOutcome(report, { command, isExact }) {
    const keysOf = (outcome) => new Set(report.cases.filter((found) => found.outcome === outcome).map(runners_starts/* nameKey */.Rc));
    const [passed, failed] = [keysOf('pass'), keysOf('fail')];
    const reruns = command?.words.some((word) => /^--rerun-fails(=(?!0$).*)?$/.test(word));
    const cases = report.cases.flatMap((found) => {
        if (!passed.has((0,runners_starts/* nameKey */.Rc)(found)) || !failed.has((0,runners_starts/* nameKey */.Rc)(found)))
            return [found];
        if (found.outcome === 'fail')
            return reruns ? [] : [found];
        if (reruns)
            return [{ ...found, outcome: 'flaky', caveat: 'retried' }];
        return isExact ? [] : [{ ...found, caveat: 'retried' }];
    });
    return { ...report, cases };
}
/**
 * `flags` are the user's own, if they are known. `skip` is what our filter was to leave out of this package.
 * `isStopped` tells that gotestsum may have ended every package, because of a failure in one.
 */
function lookAtPackage(cases, skip, declared, flags, isStopped) {
    const reported = new Set(cases.map(({ name }) => name));
    const missed = [
        ...cases.filter(({ outcome }) => outcome === 'skipped'),
        ...skip.filter(({ name }) => !reported.has(name)),
    ];
    const incomplete = new Set(missed.flatMap(({ name }) => parentsOf(name)));
    const patterns = ['run', 'skip'].flatMap((name) => goFlag(flags ?? [], name) || []);
    const choosers = patterns.map(choosesSubtestsOf);
    const isShort = isSwitchedOn(flags ?? [], 'short');
    const isThinned = (test) => choosers.some((chooses) => chooses(test)) || (isShort && /\bShort\(\)/.test(declared?.get(test) ?? ''));
    // After a panic, or a failure under -failfast, tests are missing that no filter has cut.
    const endedEarly = isStopped || cases.some(({ outcome }) => outcome === 'fail');
    const ours = new Set(skip.map(({ name }) => name));
    const absent = [...(declared?.keys() ?? [])].filter((name) => !reported.has(name) && !ours.has(name));
    const { classname, suite } = cases[0];
    return {
        caveatOf: ({ name, outcome }) => {
            if (outcome === 'skipped')
                return undefined;
            return incomplete.has(name) ? 'skippedSubtests' : isThinned(name.split('/')[0]) ? 'userFilter' : undefined;
        },
        cut: endedEarly ? [] : absent.map((name) => ({ classname, name, file: '', suite })),
        isWhole: !!declared && !!flags && patterns.length === 0 && !isShort,
    };
}
async function look(reports, { skip }, context) {
    if (reports.length === 0)
        return { starts: [] };
    const testsOf = await testReader(context.cwd);
    const skipped = byPackage(skip);
    const flagsOf = (path) => (0,runners_starts/* recall */.I9)((0,external_node_path_.join)(context.folder, 'launched'), `${encodeURIComponent(path)}.json`) ??
        (context.isExact ? goWords(context) : undefined);
    const starts = reports.map((written) => {
        const report = withOneOutcome(written, context);
        const isStopped = (0,runners_starts/* hasFailure */.F3)(report) && (0,command_words/* flagValue */.y6)(goWords(context), '--max-fails') !== undefined;
        const packages = new Map();
        for (const [path, cases] of byPackage(report.cases)) {
            packages.set(path, lookAtPackage(cases, skipped.get(path) ?? [], testsOf(path), flagsOf(path), isStopped));
        }
        return {
            report: (0,runners_starts/* withCaveats */.iZ)(report, (found) => packages.get(found.classname)?.caveatOf(found)),
            cut: [...packages.values()].flatMap(({ cut }) => cut),
            isWhole: !(0,runners_starts/* hasFailure */.F3)(report) && [...packages.values()].every(({ isWhole }) => isWhole),
        };
    });
    const hasStopped = isSwitchedOn(goWords(context), 'failfast') && reports.some(runners_starts/* hasFailure */.F3);
    return { starts, notes: hasStopped ? [(0,runners_starts/* stoppedBy */.$)('-failfast')] : [] };
}

;// CONCATENATED MODULE: ./src/runners/go/index.ts
// `-run` and `-skip` apply to every package, and would take a new namesake in another one. So `-exec` starts each
// package's test program through a launcher, which adds that package's own pattern.












/** The launcher starts a test program without a shell, and so has nearly all of the 32,767 characters of Windows. */
const LONGEST_PATTERN = Math.max(limits/* LONGEST_ARGUMENT */.PJ, 28_000);
/** Go splits the value of `-exec` at spaces, and knows quotes but no escapes. */
const quoted = (word) => (word.includes('"') ? `'${word}'` : `"${word}"`);
async function filter(selection, context) {
    const words = goWords(context);
    const given = (name) => goFlag(words, name) !== undefined;
    const nothing = (reason) => ({
        args: [],
        notes: (0,limits/* runAnyway */.HG)(selection.skip, reason),
    });
    if (given('exec'))
        return nothing('the command has an -exec of its own.');
    const emulator = `go_${(0,command_words/* variable */.bv)(context, 'GOOS')}_${(0,command_words/* variable */.bv)(context, 'GOARCH')}_exec`;
    if ((0,programs/* findProgram */.Kp)(emulator, context))
        return nothing(`Go starts the tests through ${emulator}.`);
    if (words.includes('--raw-command') && !words.includes('test'))
        return nothing('--raw-command hides "go test".');
    if (given('args') && !words.slice(0, words.indexOf('-args')).includes('{args}')) {
        return nothing('whatever follows -args does not reach "go test". Put {args} before it.');
    }
    const old = (await (0,programs/* toolIsAtLeast */.t3)(['go', 'version'], [1, 20], context)) === false;
    if (old && given('run'))
        return nothing("Go before 1.20 cannot narrow the command's own -run.");
    const wanted = byPackage(selection.run);
    const packages = [];
    const left = {
        parents: [],
        parts: [],
        subtests: [],
        excess: [],
    };
    for (const [path, cases] of byPackage(selection.skip)) {
        const { roots, parents, parts } = outermost(wanted.get(path) ?? [], cases, selection.by);
        const skip = (0,limits/* longestFit */.sl)(roots, skipPattern, LONGEST_PATTERN);
        const run = (0,limits/* longestFit */.sl)(roots.filter(isTopLevel), allButPattern, LONGEST_PATTERN);
        if (skip.text !== '')
            packages.push([path, { skip: skip.text, run: run.text }]);
        left.parents.push(parents);
        left.parts.push(parts);
        left.excess.push(old ? run.leftOut : skip.leftOut);
        if (old)
            left.subtests.push(roots.filter((root) => !isTopLevel(root)));
    }
    const notes = [
        ...(0,limits/* runAnyway */.HG)(left.parents.flat(), 'a subtest of theirs has to run.'),
        ...(0,limits/* runAnyway */.HG)(left.parts.flat(), 'they are subtests of a test that has to run.'),
        ...(0,limits/* runAnyway */.HG)(left.subtests.flat(), 'Go before 1.20 cannot skip a subtest.'),
        ...(0,limits/* runAnyway */.HG)(left.excess.flat(), "their package's pattern would be too long for one argument."),
    ];
    if (packages.length === 0)
        return { args: [], notes };
    const launcher = (0,external_node_path_.join)(context.folder, 'launcher.cjs');
    (0,runners_starts/* keep */.aC)(context.folder, 'packages.json', packages);
    (0,write_whole/* writeWhole */.f)(launcher, (0,assets/* readAsset */.f)('runners/go/launcher.cjs'), { durable: false });
    // Go neither stores nor replays a cached result under -exec, so no other selection's result can come back.
    return { args: [`-exec=${quoted(process.execPath)} ${quoted(launcher)}`], notes };
}
const GOTESTSUM = /^gotestsum(@.*|\.exe)?$/;
/** The flags of gotestsum whose value may be the next word. */
const TAKES_VALUE = /^(-f|--(format|format-icons|hide-summary|jsonfile[\w-]*|junitfile|junitfile-[\w-]*name|max-fails|packages|post-run-command|rerun-fails-(max-failures|report)))$/;
/** gotestsum hands on what follows `--`, and then no longer adds its default packages. */
function handedOn(args, context) {
    const words = context.command?.words ?? [];
    const start = words.findLastIndex((word) => GOTESTSUM.test((0,external_node_path_.basename)(word)));
    if (args.length === 0 || start < 0)
        return args;
    const own = words.slice(start + 1).filter((word) => word !== '{args}');
    const separator = own.indexOf('--');
    const positional = own.some((word, at) => !word.startsWith('-') && !TAKES_VALUE.test(own[at - 1] ?? ''));
    if (separator < 0 ? positional : separator < own.length - 1)
        return args;
    const listed = (0,command_words/* flagValue */.y6)(own, '--packages') ?? (0,command_words/* variable */.bv)(context, 'TEST_DIRECTORY');
    // With --rerun-fails, gotestsum refuses packages after `--`.
    if (separator < 0)
        return [...(listed ? [] : ['--packages=./...']), '--', ...args];
    return listed ? args : own.some((word) => word.startsWith('--rerun-fails')) ? [] : [...args, './...'];
}
/** What a shell will make of a path. The command's own PWD is where it runs, whatever ours is. */
function expanded(path, context) {
    if (context.isExact)
        return path;
    const valueOf = (name) => (name === 'PWD' ? context.cwd : ((0,command_words/* variable */.bv)(context, name) ?? ''));
    return path
        .replace(/^~(?=\/)/, '$$HOME')
        .replace(/\$\(pwd\)|`pwd`/g, '$${PWD}')
        .replace(/\$\{?(\w+)\}?/g, (_, name) => valueOf(name));
}
async function prepare(selection, context) {
    const { cwd, folder, command } = context;
    const words = command?.words ?? [];
    if (words[0] === 'go' && words[1] === 'test' && !words.some((word) => word.includes('gotestsum'))) {
        throw new problem/* InputError */.d({ message: '"go test" writes no JUnit report. Run it as "gotestsum -- ./..." instead.' });
    }
    const { args, notes } = selection.skip.length > 0 ? await filter(selection, context) : { args: [], notes: [] };
    if (!command)
        return { args, env: {}, reports: [], notes };
    const written = [
        (0,command_words/* flagValue */.y6)(words, '--jsonfile') ?? (0,command_words/* variable */.bv)(context, 'GOTESTSUM_JSONFILE'),
        (0,command_words/* flagValue */.y6)(words, '--rerun-fails-report'),
        goFlag(goWords(context), 'coverprofile'),
    ];
    const attachments = written.flatMap((path) => (path ? (0,external_node_path_.resolve)(cwd, expanded(path, context)) : []));
    const invocation = { args: handedOn(args, context), env: {}, notes, artefacts: { attachments } };
    // The flag goes before the variable and cannot be overridden from here, so the file is sought where it will be.
    const theirs = (0,command_words/* flagValue */.y6)(words, '--junitfile') ?? (0,command_words/* variable */.bv)(context, 'GOTESTSUM_JUNITFILE');
    if (theirs) {
        const path = expanded(theirs, context);
        return { ...invocation, reports: context.isExact ? [(0,external_node_path_.resolve)(cwd, path)] : (0,command_words/* placesOfReport */.oW)(path, cwd) };
    }
    const report = (0,external_node_path_.join)(folder, 'report.xml');
    return { ...invocation, env: { GOTESTSUM_JUNITFILE: report }, reports: [report] };
}
const runner = (0,shim/* withShim */.A)({
    name: 'gotestsum',
    names: GOTESTSUM,
    before: '-args',
    runsTests: (args) => !/^(tool|help|--version|--help|-h)$/.test(args[0] ?? ''),
    prepare,
    look: look,
});


/***/ })

};
