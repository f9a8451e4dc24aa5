export const id = 6840;
export const ids = [6840];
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

/***/ 5838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ modifiedAt),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   zJ: () => (/* binding */ findReports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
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
    const { glob } = await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 3382));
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

/***/ 9174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ remove),
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);
// This folder finds, reads and writes files. A file is written whole or not at all.



/** On Windows a file cannot be replaced or removed while a program, such as a virus scanner, has it open. */
const HELD_OPEN = process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'] : [];
const PATIENCE_MS = 10_000;
const codeOf = (error) => error.code ?? String(error);
function changing(path, change) {
    try {
        change();
    }
    catch (error) {
        const cause = codeOf(error);
        const remedy = HELD_OPEN.includes(cause)
            ? 'Close the program that has it open, or choose a place that is writable.'
            : 'Choose a place that is writable.';
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message: `cannot be written (${cause}). ${remedy}` });
    }
}
function onceReleased(change) {
    const deadline = performance.now() + PATIENCE_MS;
    for (let pause = 10;; pause = Math.min(2 * pause, 250)) {
        try {
            return change();
        }
        catch (error) {
            if (!HELD_OPEN.includes(codeOf(error)) || performance.now() > deadline)
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
        }
    }
}
/** Waits until a file's content, or a folder's list of names, is on the disk. */
function flush(path, flags) {
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, flags);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fsyncSync)(descriptor);
    }
    catch (error) {
        // Windows cannot flush a folder, and some file systems can flush nothing. Only these codes mean lost data.
        if (['EIO', 'ENOSPC', 'EDQUOT'].includes(codeOf(error)))
            throw error;
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
/**
 * Writes a file whole or not at all, and makes its folder. The file outlasts a power cut. That takes a few
 * milliseconds, which `durable: false` saves for a file that no later process needs, such as a round's filter.
 */
function writeWhole(path, content, { durable = true } = {}) {
    const draft = `${path}.${process.pid}.draft`;
    changing(path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content);
            if (durable)
                flush(draft, 'r+');
            onceReleased(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path));
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        }
        if (durable)
            flush((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), 'r');
    });
}
/** Removes a file or a folder of ours, if it is there. */
const remove = (path) => changing(path, () => onceReleased(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true })));


/***/ }),

/***/ 2114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Io: () => (/* binding */ mayExpand),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   oW: () => (/* binding */ placesOfReport),
/* harmony export */   y6: () => (/* binding */ flagValue)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3382);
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

/***/ 8870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   aP: () => (/* binding */ askProgram),
/* harmony export */   t3: () => (/* binding */ toolIsAtLeast)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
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

/***/ 6840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(562);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(2114);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(8870);
// EXTERNAL MODULE: ./src/runners/runner-place.ts
var runner_place = __webpack_require__(8863);
// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(2374);
// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(427);
;// CONCATENATED MODULE: ./src/runners/pytest/observe.ts
// Reads what plugin.py has written down about each start of pytest.





const NOT_LOADED = 'our plugin did not load into pytest. It needs pytest 6 or later on Python 3.7 or later, the autoloading of plugins, ' +
    'and the PYTHONPATH that it is given: a script, a container or tox (pass_env) must pass that variable on, and may add to it.';
const named = (listed = []) => listed.map(([classname, name]) => (0,runners_starts/* caseNamed */.YA)(classname, name));
/** One entry for each start, oldest first. */
function readFacts(folder) {
    const home = (0,external_node_path_.join)(folder, 'starts');
    const names = (0,external_node_fs_.existsSync)(home) ? (0,external_node_fs_.readdirSync)(home).filter((name) => name.endsWith('.json')) : [];
    const starts = new Map();
    for (const name of names.sort((a, b) => a.split('.').length - b.split('.').length || (a < b ? -1 : 1))) {
        const facts = (0,runners_starts/* recall */.I9)(home, name);
        const main = facts && starts.get(facts.start);
        if (!main) {
            if (facts && name === `${facts.start}.json`)
                starts.set(facts.start, facts);
            continue;
        }
        main.collection ??= facts.collection;
        main.isBroken ||= facts.isBroken;
        main.caveats &&= main.caveats.concat(facts.caveats ?? []);
    }
    return [...starts.values()];
}
const NO_JUNIT = 'pytest wrote no report, because "-p no:junitxml" turns off its plugin for JUnit. ' +
    'Remove that option from the command, from addopts or from PYTEST_ADDOPTS.';
function watched(written, facts) {
    const { collection, caveats, finished, isBroken, configuration, rerunsFailures } = facts;
    const { kept = [], cut = [], leftOut = [], unloaded = [] } = collection ?? {};
    // The report has one case for a whole module that skipped itself, and no `match` by name fits that case.
    const skipped = named(unloaded).map((found) => ({ ...found, outcome: 'skipped', element: 0 }));
    const report = { ...written, cases: [...written.cases, ...skipped] };
    const sources = new Map([...unloaded, ...cut, ...leftOut, ...kept].map(([classname, name, file]) => [(0,runners_starts/* nameKey */.Rc)({ classname, name }), file]));
    const caveatOf = new Map(caveats?.map(([classname, name, caveat]) => [(0,runners_starts/* nameKey */.Rc)({ classname, name }), caveat]));
    const isRenamed = (found) => !sources.has((0,runners_starts/* nameKey */.Rc)(found));
    return {
        // A test can change its own name in the report. Any of the caveats may then be about that test.
        report: (0,runners_starts/* withCaveats */.iZ)(report, (found) => found.outcome === 'pass' && (!caveats || (caveats.length > 0 && isRenamed(found)))
            ? 'hiddenRetries'
            : caveatOf.get((0,runners_starts/* nameKey */.Rc)(found))),
        configuration,
        rerunsFailures,
        cut: named(cut),
        leftOut: named(leftOut),
        isWhole: !!collection && !collection.isNarrowed && !isBroken && finished === new Set(named(kept).map(runners_starts/* nameKey */.Rc)).size,
        sourceOf: (found) => sources.get((0,runners_starts/* nameKey */.Rc)(found)),
    };
}
/** A later step may have moved its report, so its cases identify the start too. */
function startOf(report, all, cwd) {
    const path = (0,find_reports/* realPathOf */.dN)((0,external_node_path_.resolve)(cwd, report.path));
    const hasItsCases = ({ collection }) => {
        const kept = new Set(named(collection?.kept).map(runners_starts/* nameKey */.Rc));
        return kept.size > 0 && report.cases.every((found) => found.classname === '' || kept.has((0,runners_starts/* nameKey */.Rc)(found)));
    };
    const written = all.findLast((facts) => (0,external_node_path_.basename)(path) === `${facts.start}.xml` || (facts.report && (0,find_reports/* realPathOf */.dN)(facts.report) === path));
    if (written || (0,external_node_path_.basename)((0,external_node_path_.dirname)(path)) === 'unwatched')
        return written;
    const candidates = all.filter(hasItsCases);
    return candidates.length === 1 ? candidates[0] : undefined;
}
/** In a later step the user puts our arguments into the command, and tox takes any argument in place of the default. */
function replacedDefault(cwd) {
    const file = ['tox.ini', 'tox.toml', 'setup.cfg', 'pyproject.toml'].find((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(cwd, name)) &&
        /\{posargs:[^}]|replace\s*=\s*"posargs".*default/.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(cwd, name), 'utf8')));
    if (file === undefined)
        return [];
    return [
        `${file} gives {posargs} a default, which the plan's args replace, so tox may have run other tests than usual. ` +
            'Move the default out of {posargs}, or let "testplan run" start tox.',
    ];
}
async function observe(given, context) {
    const { cwd, folder, command, hasSucceeded } = context;
    const selection = (0,runners_starts/* recallSelection */.OZ)(folder);
    const all = readFacts(folder);
    const pairs = given.map((report) => ({ report, facts: startOf(report, all, cwd) }));
    // The plugin copies the user's report, since the next start may overwrite that file. One of the two is enough.
    const isCopy = ({ report, facts }) => (0,external_node_path_.basename)(report.path) === `${facts?.start}.xml`;
    const copied = new Set(pairs.filter(isCopy).map(({ facts }) => facts));
    const distinct = pairs.filter((pair) => isCopy(pair) || !copied.has(pair.facts));
    distinct.sort((a, b) => all.indexOf(a.facts) - all.indexOf(b.facts));
    const isAllRead = all.every((facts) => distinct.some((pair) => pair.facts === facts));
    const starts = distinct.map(({ report, facts }) => {
        const start = facts ? watched(report, facts) : { report: (0,runners_starts/* withHiddenRetries */.fl)(report), cut: [], isWhole: false };
        return { ...start, isWhole: start.isWhole && isAllRead };
    });
    const unwatched = distinct.filter(({ facts }) => !facts).map(({ report }) => report);
    const cause = command ? NOT_LOADED : `the step did not give pytest the plan's args, or ${NOT_LOADED}`;
    const listed = (list) => all.flatMap(({ collection }) => named(collection?.[list]));
    const notes = [
        ...(0,limits/* runAnyway */.HG)(listed('shared'), 'another test has the same name in the report.'),
        ...(0,limits/* runAnyway */.HG)(listed('needed'), 'a test that runs depends on them through pytest-dependency.'),
        ...(all.some(({ hasStopped }) => hasStopped) ? [(0,runners_starts/* stoppedBy */.$)('-x or --maxfail')] : []),
        ...(0,runners_starts/* ranAnyway */.Zt)(selection.skip, unwatched, 'no filter was in force.'),
        ...(unwatched.length > 0
            ? [`No pass in ${unwatched[0].path} proves anything, since it may be a retry: ${cause}`]
            : []),
    ];
    const problems = !command && all.some(({ inTox }) => inTox) ? replacedDefault(cwd) : [];
    if (command && given.length + all.length === 0) {
        problems.push(`The test command wrote no report. Either it failed before pytest ran (see its output), or ${cause}`);
    }
    if (all.some(({ cannotReport }) => cannotReport))
        problems.push(NO_JUNIT);
    const artefacts = {
        reports: all.flatMap(({ report }) => report ?? []),
        attachments: all.flatMap(({ attachments }) => attachments ?? []),
    };
    return { reports: (0,runners_starts/* joinStarts */.U$)(starts, selection, hasSucceeded), notes, problems, artefacts };
}

;// CONCATENATED MODULE: ./src/runners/pytest/index.ts
// pytest finds our plugin as an installed package, in an archive on PYTHONPATH. So the command needs no argument, which
// a wrapper could drop or take for the user's selection, and if the archive is out of reach pytest simply runs everything.
// The archive also keeps our files away from doctest collection, linters and watchers.










const PYTEST = /^(pytest|py\.test)(-[\d.]+)?$/;
/** Launchers that hand on arguments, and not the environment. */
const HIDES_ENVIRONMENT = /^(docker(-compose)?|podman|nerdctl|kubectl|ssh|sudo|-i|-I|-E|--ignore-environment)$/;
const PLAIN_PATH = /^[\w/.@+-]+$/;
function archive() {
    const asset = (name) => (0,esm/* strToU8 */._u)((0,assets/* readAsset */.f)(`runners/pytest/${name}`));
    return (0,esm/* zipSync */.L)({
        'testplan_pytest.py': asset('testplan_pytest.py'),
        'testplan_tox.py': asset('testplan_tox.py'),
        'testplan/plugin.py': asset('plugin.py'),
        'testplan_plugin-1.dist-info/METADATA': (0,esm/* strToU8 */._u)('Metadata-Version: 2.1\nName: testplan-plugin\nVersion: 1\n'),
        'testplan_plugin-1.dist-info/entry_points.txt': (0,esm/* strToU8 */._u)('[pytest11]\ntestplan_pytest = testplan_pytest\n\n[tox]\ntestplan_tox = testplan_tox\n'),
    });
}
/** The parametrised functions, as classname and name, whose cases the round skips whatever their parameters are called. */
function skippedFamilies({ skip, wouldSkip }) {
    const families = new Map();
    for (const known of skip.filter(({ name }) => name.includes('['))) {
        const [name] = known.name.split('[');
        const key = `${known.classname}\0${name}`;
        // Two ids with nothing in common stand for all: only a pattern such as `test_p[*]` fits both.
        if (!families.has(key) && ['[0]', '[any id]'].every((id) => wouldSkip?.({ ...known, name: name + id }))) {
            families.set(key, [known.classname, name]);
        }
    }
    return [...families.values()];
}
/** pipx can install tox with a Python that ignores PYTHONPATH. Only arguments then get through tox. */
function isIsolatedTox(context) {
    const word = context.command?.words.find((one) => (0,external_node_path_.basename)(one) === 'tox');
    const path = word && (0,programs/* findProgram */.Kp)(word, context);
    return !!path && /^#!.* -\w*[EI]/.test((0,external_node_fs_.readFileSync)(path, 'latin1'));
}
const runner = {
    observe: observe,
    async prepare(selection, context) {
        const { cwd, folder, command } = context;
        const path = (0,external_node_path_.join)(folder, 'plugin.zip');
        (0,write_whole/* writeWhole */.f)(path, archive(), { durable: false });
        (0,runners_starts/* keepSelection */.Cj)(folder, selection);
        const PYTHONPATH = [path, context.env.PYTHONPATH].filter(Boolean).join(external_node_path_.delimiter);
        const settings = { cwd: (0,external_node_path_.relative)(folder, cwd), isLaterStep: !command, skippedFamilies: skippedFamilies(selection) };
        const byName = (0,command_words/* variable */.bv)(context, 'PYTEST_DISABLE_PLUGIN_AUTOLOAD') ? ['-p', 'testplan_pytest'] : [];
        if (!command) {
            (0,runners_starts/* keep */.aC)(folder, 'settings.json', settings);
            return { args: [...byName, '-o', `testplan_round=${folder}`], env: { PYTHONPATH }, reports: [], notes: [] };
        }
        // This request for a report takes effect only where the plugin does not load. pytest splits the variable like a shell.
        const throughTox = isIsolatedTox(context);
        const fallback = `--junitxml=${(0,external_node_path_.join)(folder, 'unwatched', throughTox ? '$TOX_ENV_NAME.xml' : 'report.xml')}`;
        const quotedFallback = `'${fallback.replaceAll("'", `'"'"'`)}'`;
        (0,runners_starts/* keep */.aC)(folder, 'settings.json', { ...settings, fallback, quotedFallback });
        const PYTEST_ADDOPTS = [quotedFallback, context.env.PYTEST_ADDOPTS].filter(Boolean).join(' ');
        const words = (0,runner_place/* lineInScript */.rU)(context, PYTEST) ?? command.words;
        const options = [...((0,command_words/* variable */.bv)(context, 'PYTEST_ADDOPTS') ?? '').split(/\s+/), ...words];
        const theirs = (0,command_words/* flagValue */.y6)(options, '--junitxml', '--junit-xml');
        const theirPlaces = theirs && !(0,command_words/* mayExpand */.Io)(theirs) ? (0,command_words/* placesOfReport */.oW)(theirs, cwd) : [];
        const { at, getsArguments } = (0,runner_place/* placeOfRunner */.BT)(words, PYTEST);
        const isHidden = words.slice(0, Math.max(at, 0)).some((word) => HIDES_ENVIRONMENT.test(word));
        const args = isHidden ? (theirPlaces.length > 0 ? [] : [fallback]) : byName;
        const setsPath = command.words.some((word) => /(^|\s)PYTHONPATH=/.test(word)) && PLAIN_PATH.test(path);
        return {
            args: throughTox ? [fallback] : at >= 0 && getsArguments ? args : [],
            env: { PYTHONPATH, PYTEST_ADDOPTS },
            ...(setsPath && { replacements: [['PYTHONPATH=', `PYTHONPATH=${path}${external_node_path_.delimiter}`]] }),
            reports: [(0,external_node_path_.join)(folder, 'starts', '*.xml'), (0,external_node_path_.join)(folder, 'unwatched', '*.xml'), ...theirPlaces],
            notes: [],
        };
    },
};


/***/ }),

/***/ 8863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ placeOfRunner),
/* harmony export */   PN: () => (/* binding */ scriptLines),
/* harmony export */   rU: () => (/* binding */ lineInScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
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

/***/ 2374:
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9174);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(427);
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
