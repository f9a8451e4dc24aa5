export const id = 1561;
export const ids = [1561];
export const modules = {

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

/***/ 1561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withShim)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_find_reports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5838);
/* harmony import */ var _command_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2114);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8870);
/* harmony import */ var _runner_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8863);
/* harmony import */ var _starts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2374);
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
            ? await (await Promise.all(/* import() */[__webpack_require__.e(9726), __webpack_require__.e(7550)]).then(__webpack_require__.bind(__webpack_require__, 7550))).serve(program, selection, context, unseen)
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
