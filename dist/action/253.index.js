export const id = 253;
export const ids = [253];
export const modules = {

/***/ 82114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Io: () => (/* binding */ mayExpand),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   oW: () => (/* binding */ placesOfReport),
/* harmony export */   y6: () => (/* binding */ flagValue)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73382);
// Finds the user's own settings in their test command, so that a runner can keep them.


/** The last value given to any of `flags`, as `--flag=value` or `--flag value`. */
function flagValue(words, ...flags) {
    let value;
    words.forEach((word, at) => {
        for (const flag of flags) {
            if (word === flag)
                value = words[at + 1] ?? '';
            else if (word.startsWith(`${flag}=`))
                value = word.slice(flag.length + 1);
        }
    });
    return value;
}
/** A variable as the runner will see it: `NAME=value` in the command goes before the environment. */
function variable(context, name) {
    const assignment = context.command?.words.findLast((word) => word.startsWith(`${name}=`));
    return assignment?.slice(name.length + 1) ?? context.env[name];
}
/** Whether a shell may turn the word into something else. */
const mayExpand = (word) => /[$`]|^~/.test(word);
/**
 * Where to look for a report that the user named. A relative path starts wherever the runner ends up (after a `cd`,
 * or in a build tree), so it is sought at any depth.
 */
function placesOfReport(path, cwd) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path))
        return [path];
    const tail = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path).replace(/^(\.\.\/)+/, '');
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path), `**/${(0,tinyglobby__WEBPACK_IMPORTED_MODULE_1__/* .escapePath */ .ft)(tail)}`];
}


/***/ }),

/***/ 50253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(40562);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(39174);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(82114);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(80427);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(88870);
// EXTERNAL MODULE: ./src/runners/shim/index.ts
var shim = __webpack_require__(81561);
// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(72374);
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
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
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


/***/ }),

/***/ 88870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   aP: () => (/* binding */ askProgram),
/* harmony export */   t3: () => (/* binding */ toolIsAtLeast)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
// Finds and asks the programs that lie beside the user's command, such as `go` or `ctest`.



/** The file that a shell would start for this word. */
function findProgram(word, { cwd, env }) {
    const folders = /[\\/]/.test(word) ? [cwd] : (env.PATH ?? env.Path ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter);
    const paths = folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, folder, word));
    return (process.platform === 'win32' ? paths.flatMap((path) => [`${path}.exe`, path]) : paths).find((path) => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
        }
        catch {
            return false;
        }
    });
}
/** Starts a program for its output alone. A program that cannot be started, or takes too long, gives code 1. */
function askProgram([program, ...args], { cwd, env }) {
    return new Promise((answer) => {
        const options = { cwd, env, timeout: 300_000, maxBuffer: 2 ** 28 };
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(program, args, options, (error, stdout) => answer({ code: error ? 1 : 0, stdout })).stdin?.end();
    });
}
/** Whether a tool is at least this version; undefined if it cannot be asked. */
async function toolIsAtLeast(question, [major, minor], context) {
    const { code, stdout } = await askProgram(question, context);
    const found = code === 0 ? /(\d+)\.(\d+)/.exec(stdout) : null;
    return found ? (Number(found[1]) - major || Number(found[2]) - minor) >= 0 : undefined;
}


/***/ }),

/***/ 8863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ placeOfRunner),
/* harmony export */   PN: () => (/* binding */ scriptLines),
/* harmony export */   rU: () => (/* binding */ lineInScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// Where a runner stands in the user's command, and so whether our arguments reach it.


const LONGEST_SCRIPT = 100_000;
const ALL_ARGUMENTS = /^\$([@*]|\{[@*]\})$/;
/** A word with which a shell goes on to another command. */
const OPERATOR = /[;&|]$|^[;&|]|^(done|fi|esac|\}|\))$/;
const programName = (word) => word.replace(/^.*[\\/]/, '').replace(/\.(exe|cmd|bat)$/i, '');
function placeOfRunner(words, runner) {
    const isRunner = runner instanceof RegExp ? (word) => runner.test(programName(word)) : runner;
    const at = words.findLastIndex(isRunner);
    const isLast = at >= 0 && !words.slice(at + 1).some((word) => OPERATOR.test(word));
    return {
        at,
        getsArguments: isLast || words.some((word) => word.includes('{args}')),
        isAlone: isLast && at === 0,
        hasOthers: words.some((word) => OPERATOR.test(word)),
    };
}
/** The words of each line of a shell script, without quotes. None for a file of another kind. */
function scriptLines(path) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        const text = stats.isFile() && stats.size < LONGEST_SCRIPT ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : '';
        const lines = text.includes('\0') ? [] : text.replace(/\\\r?\n|^\s*#.*/gm, ' ').split('\n');
        const words = lines.map((line) => line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []);
        return words.filter((line) => line.length > 0).map((line) => line.map((word) => word.replace(/["']/g, '')));
    }
    catch {
        return [];
    }
}
/**
 * If the command is a script that starts the runner once, with `"$@"`, this gives that line of the script. The command's
 * own arguments and `{args}` stand in the place of `"$@"`.
 */
function lineInScript({ command, cwd }, runner) {
    const words = command?.words ?? [];
    const [script = '', ...args] = /^(ba|da|z)?sh$/.test(programName(words[0] ?? '')) ? words.slice(1) : words;
    const { at, hasOthers } = placeOfRunner(words, runner);
    if (at >= 0 || hasOthers)
        return undefined;
    const lines = scriptLines((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, script)).filter((line) => placeOfRunner(line, runner).at >= 0);
    if (lines.length !== 1 ||
        !lines[0].slice(placeOfRunner(lines[0], runner).at).some((word) => ALL_ARGUMENTS.test(word))) {
        return undefined;
    }
    const handedOn = args.includes('{args}') ? args : [...args, '{args}'];
    return lines[0].filter((word) => word !== 'exec').flatMap((word) => (ALL_ARGUMENTS.test(word) ? handedOn : word));
}


/***/ }),

/***/ 81561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withShim)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_find_reports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5838);
/* harmony import */ var _command_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82114);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88870);
/* harmony import */ var _runner_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8863);
/* harmony import */ var _starts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72374);
// gotestsum, CTest and Maven take no plugin, and a script may start them in any way and any number of times. So a shim
// takes the runner's place on PATH, and hands each start to us with its real arguments. A runner's own code then deals
// with one plain start at a time, and no script has to be probed.






/** By the round's folder. `notes` hold unless the shim has met the runner. */
const wrapped = new Map();
function contextOf(program, context) {
    const words = context.command?.words ?? [];
    const { isAlone } = (0,_runner_place_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfRunner */ .BT)(words, program.names);
    const isExact = isAlone && !words.some(_command_words_js__WEBPACK_IMPORTED_MODULE_2__/* .mayExpand */ .Io);
    // A script that installs a missing runner must not take the shim for it.
    const usesShim = !!context.command &&
        !isExact &&
        !(isAlone && words[0] !== program.name) &&
        process.platform !== 'win32' &&
        (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(program.name, context) !== undefined;
    // The script's line matters only if it passes the shim by.
    const line = (0,_runner_place_js__WEBPACK_IMPORTED_MODULE_4__/* .lineInScript */ .rU)(context, program.names);
    const command = line && !(usesShim && line[0] === program.name)
        ? { words: line, probe: async () => ({ code: 1, stdout: '' }) }
        : context.command;
    return { ...context, command, root: context.cwd, isAlone: isAlone && !usesShim, isExact, usesShim };
}
const withShim = (program) => ({
    async prepare(selection, given) {
        const context = contextOf(program, given);
        (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .keepSelection */ .Cj)(context.folder, selection);
        const invocation = await program.prepare(selection, context);
        if (!context.command || context.isAlone)
            return invocation;
        // A command may call the runner by its path or in a container, and then only arguments reach the runner.
        const { getsArguments } = (0,_runner_place_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfRunner */ .BT)(context.command.words, program.names);
        const unseen = { ...invocation, args: getsArguments ? invocation.args : [] };
        const shim = context.usesShim
            ? await (await __webpack_require__.e(/* import() */ 550).then(__webpack_require__.bind(__webpack_require__, 7550))).serve(program, selection, context, unseen)
            : undefined;
        wrapped.set(context.folder, { shim, notes: invocation.notes, getsArguments });
        return { ...unseen, env: { ...unseen.env, ...shim?.env }, notes: [] };
    },
    async observe(reports, given) {
        const context = contextOf(program, given);
        const selection = (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .recallSelection */ .OZ)(context.folder);
        const wrapper = wrapped.get(context.folder);
        wrapped.delete(context.folder);
        const seen = (await wrapper?.shim?.close()) ?? [];
        const place = ({ path }) => (0,_files_find_reports_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(context.cwd, path));
        const read = new Set(seen.flatMap(({ starts }) => starts.map(({ report }) => place(report))));
        const others = reports.filter((report) => !read.has(place(report)));
        if (others.length > 0 || seen.length === 0) {
            const remedy = `Let the command start ${program.name} from PATH, or write {args} where its arguments belong.`;
            const isCutOff = wrapper && !wrapper.getsArguments;
            const notes = isCutOff
                ? (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .ranAnyway */ .Zt)(selection.skip, others, `our filter did not reach the runner. ${remedy}`)
                : wrapper?.notes;
            const lost = `The test command wrote no report. Either it failed before ${program.name} ran (see its output), or our request for a report did not get there. ${remedy}`;
            seen.push(await program.look(others, selection, context), {
                starts: [],
                notes,
                problems: isCutOff && reports.length === 0 ? [lost] : [],
            });
        }
        const all = (pick) => [
            ...new Set(seen.flatMap((one) => pick(one) ?? [])),
        ];
        return {
            reports: (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .joinStarts */ .U$)(seen.flatMap(({ starts }) => starts), selection, given.hasSucceeded),
            notes: all(({ notes }) => notes),
            problems: all(({ problems }) => problems),
            artefacts: {
                reports: all(({ artefacts }) => artefacts?.reports),
                attachments: all(({ artefacts }) => artefacts?.attachments),
            },
        };
    },
});


/***/ }),

/***/ 72374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ stoppedBy),
/* harmony export */   Cj: () => (/* binding */ keepSelection),
/* harmony export */   F3: () => (/* binding */ hasFailure),
/* harmony export */   I9: () => (/* binding */ recall),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   OZ: () => (/* binding */ recallSelection),
/* harmony export */   Rc: () => (/* binding */ nameKey),
/* harmony export */   U$: () => (/* binding */ joinStarts),
/* harmony export */   YA: () => (/* binding */ caseNamed),
/* harmony export */   Zt: () => (/* binding */ ranAnyway),
/* harmony export */   aC: () => (/* binding */ keep),
/* harmony export */   fl: () => (/* binding */ withHiddenRetries),
/* harmony export */   iZ: () => (/* binding */ withCaveats)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39174);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80427);
// A command may start its runner several times, once for each package, module or tox environment. This file puts
// together what the starts of one round have shown.




/** XML reads tabs and line breaks in a name as spaces, so names are compared in that form. */
const nameKey = ({ classname, name }) => `${classname}\0${name}`.replace(/[\t\n\r]/g, ' ');
const caseNamed = (classname, name) => ({ classname, name, file: '', suite: '' });
/** A path as ids have it: from the working directory, and with forward slashes. */
const pathFrom = (cwd, path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
const hasFailure = ({ cases, suiteErrors }) => suiteErrors.length > 0 || cases.some(({ outcome }) => outcome === 'fail');
/** A failure needs no caveat: it always counts. */
const withCaveats = (report, caveatOf) => ({
    ...report,
    cases: report.cases.map((found) => {
        const caveat = found.outcome === 'fail' ? undefined : (found.caveat ?? caveatOf(found));
        const outcome = caveat === 'retried' && found.outcome === 'pass' ? 'flaky' : found.outcome;
        return caveat ? { ...found, outcome, caveat } : found;
    }),
});
const withHiddenRetries = (report) => withCaveats(report, ({ outcome }) => (outcome === 'pass' ? 'hiddenRetries' : undefined));
/** Leaves data in a round's folder, for a plugin or for the process that calls `observe`. */
const keep = (folder, name, data) => (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), JSON.stringify(data), { durable: false });
/** Nothing, if the file is missing or its writer was killed half-way. */
function recall(folder, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) : undefined;
    }
    catch {
        return undefined;
    }
}
const keepSelection = (folder, selection) => keep(folder, 'selection.json', selection);
const recallSelection = (folder) => recall(folder, 'selection.json') ?? { by: 'exclusion', run: [], skip: [] };
/** The note for a runner that has stopped at a failure, because the user's `flag` told it to. */
const stoppedBy = (flag) => `The runner stopped at a failure, as ${flag} tells it to. The tests that it did not reach have no result.`;
/** The note for the cases of `skip` that have a result in the reports all the same. */
function ranAnyway(skip, reports, reason) {
    const ran = new Set(reports.flatMap(({ cases }) => cases.filter(({ outcome }) => outcome !== 'skipped').map(nameKey)));
    return (0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .runAnyway */ .HG)(skip.filter((known) => ran.has(nameKey(known))), reason);
}
/** The names that several sources declare in this round, or that earlier reports had to tell apart. */
function namesakesIn(starts, { run, skip }) {
    const sources = new Map(run.concat(skip).flatMap((known) => (known.file ? [[nameKey(known), known.file]] : [])));
    const namesakes = new Set();
    const firstSource = new Map();
    for (const { report, cut, leftOut = [], sourceOf } of starts) {
        for (const found of [report.cases, cut, leftOut].flat()) {
            const [key, source] = [nameKey(found), sourceOf?.(found)];
            if (source === undefined)
                continue;
            if (!firstSource.has(key))
                firstSource.set(key, source);
            if (firstSource.get(key) !== source || (sources.get(key) ?? found.file) !== found.file)
                namesakes.add(key);
        }
    }
    return namesakes;
}
/** Whether a start tries the failures of an earlier one again, as in `pytest || pytest --lf`. */
const isRetryOf = (later, earlier) => !!later.rerunsFailures && later.configuration === earlier.configuration && hasFailure(earlier.report);
/**
 * The cases that one of these starts may cut because another takes them, as in `pytest -m fast && pytest -m "not fast"`.
 * If two starts take the same case, they differ in more than their filters, so neither can stand in for the other.
 */
function sharedOut(starts, { skip }, identify) {
    const taken = new Set();
    for (const [at, start] of starts.entries()) {
        if (starts.slice(0, at).some((earlier) => isRetryOf(start, earlier)))
            continue;
        const own = new Set([start.report.cases, start.leftOut ?? skip].flat().map((one) => identify(start, one)));
        for (const key of own) {
            if (taken.has(key))
                return new Set();
            taken.add(key);
        }
    }
    return taken;
}
/** The cases of a start, with each failure that passed in a retry among the `later` starts as flaky. */
function afterRetries(start, later, identify) {
    const passed = new Set(later
        .filter((retry) => isRetryOf(retry, start))
        .flatMap((retry) => retry.report.cases.filter(({ outcome }) => outcome === 'pass').map((one) => identify(retry, one))));
    return start.report.cases.map((found) => found.outcome === 'fail' && passed.has(identify(start, found))
        ? { ...found, outcome: 'flaky', caveat: 'retried', blocked: undefined }
        : found);
}
/**
 * The reports of a round's starts, with the cases that the user's filter cut, and with namesakes told apart by `file`.
 * The starts come oldest first. A retry makes up for a failure only if the whole command has succeeded.
 */
function joinStarts(starts, selection, hasSucceeded = false) {
    const namesakes = namesakesIn(starts, selection);
    const placed = ({ sourceOf }, found) => namesakes.has(nameKey(found)) ? { ...found, file: sourceOf?.(found) ?? found.file } : found;
    const identify = (start, found) => `${nameKey(found)}\0${namesakes.has(nameKey(found)) ? placed(start, found).file : ''}`;
    const accountedIn = new Map([...new Set(starts.map(({ configuration }) => configuration))].map((configuration) => {
        const alike = starts.filter((start) => start.configuration === configuration);
        return [configuration, sharedOut(alike, selection, identify)];
    }));
    const isWhole = starts.every((start) => start.isWhole);
    return starts.map((start, at) => {
        const accounted = accountedIn.get(start.configuration);
        const later = hasSucceeded ? starts.slice(at + 1) : [];
        const cases = afterRetries(start, later, identify).map((found) => placed(start, found));
        const element = cases.reduce((last, found) => Math.max(last, found.element), 0) + 1;
        for (const found of start.cut.map((one) => placed(start, one))) {
            if (!accounted.has(identify(start, found)))
                cases.push({ ...found, outcome: 'skipped', caveat: 'userFilter', element });
            accounted.add(identify(start, found));
        }
        // The filter may have left out a namesake of which the planner has not heard yet.
        for (const found of start.leftOut ?? []) {
            if (namesakes.has(nameKey(found)))
                cases.push({ ...placed(start, found), outcome: 'skipped', element });
        }
        return { ...start.report, cases, ...(isWhole && { collected: true }) };
    });
}


/***/ })

};
