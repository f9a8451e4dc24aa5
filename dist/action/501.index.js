export const id = 501;
export const ids = [501];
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

/***/ 2501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  narrowFilter: () => (/* binding */ narrowFilter),
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(39174);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(82114);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(80427);
// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(72374);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/runners/programs.ts
var runners_programs = __webpack_require__(88870);
// EXTERNAL MODULE: ./src/runners/runner-place.ts
var runner_place = __webpack_require__(8863);
;// CONCATENATED MODULE: ./src/runners/gtest/command.ts
// What can be told of a command that starts GoogleTest programs, without starting it.




/** A program has one of these, whether GoogleTest is linked into it or loaded by it. */
const MARKS = ['gtest_list_tests', 'MakeAndRegisterTestInfo', 'libgtest', 'gtest.dll'];
function isTestProgram(path) {
    const chunk = Buffer.alloc(2 ** 20);
    let file;
    try {
        file = (0,external_node_fs_.openSync)(path, 'r');
        // The chunks overlap, so that none cuts a mark in two.
        for (let at = 0;; at += chunk.length - 64) {
            const bytes = chunk.subarray(0, (0,external_node_fs_.readSync)(file, chunk, 0, chunk.length, at));
            if (at === 0 && !bytes.subarray(0, 64).includes(0))
                return false;
            if (MARKS.some((mark) => bytes.includes(mark)))
                return true;
            if (bytes.length < chunk.length)
                return false;
        }
    }
    catch {
        return false;
    }
    finally {
        if (file !== undefined)
            (0,external_node_fs_.closeSync)(file);
    }
}
/** For probes. A program that ignores our flags prints this banner, and runs its tests. */
const ONLY_LISTS = { expect: /^(?![^]*\[==========\])/ };
function shapeOf(context) {
    const words = context.command?.words ?? [];
    const programs = words.filter((word, at) => {
        const path = at === 0 || /[\\/]/.test(word) ? (0,runners_programs/* findProgram */.Kp)(word, context) : undefined;
        return path !== undefined && isTestProgram(path);
    });
    const { at, hasOthers } = (0,runner_place/* placeOfRunner */.BT)(words, (word) => programs.includes(word));
    const inScripts = words
        .flatMap((word) => (0,runner_place/* scriptLines */.PN)((0,external_node_path_.resolve)(context.cwd, word)).flat())
        .map((word) => word.replace(/;$/, ''));
    const isAlone = words.slice(0, at).every((word) => word === 'env' || /^\w+=/.test(word));
    const isScript = programs.length !== 1 || hasOthers || (!isAlone && inScripts.length > 1);
    return { kind: isScript ? 'script' : isAlone ? 'alone' : 'launched', words: [...inScripts, ...words] };
}

// EXTERNAL MODULE: ./src/files/load-report.ts
var load_report = __webpack_require__(99726);
;// CONCATENATED MODULE: ./src/runners/gtest/observe.ts
// What GoogleTest's report does not say: the tests that a filter cut, and the repeats before the last one.






/** Every test of the program, whatever the user's filter. */
async function listAll({ command, folder, cwd }) {
    // A flag that follows ours wins, and the list would then be filtered, or overwrite the user's report.
    const place = command?.words.indexOf('{args}') ?? -1;
    if (place >= 0 && command?.words.slice(place).some((word) => word.startsWith('--gtest_')))
        return undefined;
    const path = (0,external_node_path_.join)(folder, 'all.list');
    const listed = await command?.probe(['--gtest_filter=*', '--gtest_list_tests', `--gtest_output=xml:${path}`], {}, ONLY_LISTS);
    const report = listed?.code === 0 && (0,external_node_fs_.existsSync)(path) ? await (0,load_report/* loadReport */.N1)(path, cwd).catch(() => undefined) : undefined;
    return report?.cases.map(({ suite, name, file }) => ({ classname: suite, name, file, suite }));
}
async function observe(given, context) {
    const selection = (0,runners_starts/* recallSelection */.OZ)(context.folder);
    const { kind, words } = shapeOf(context);
    const repeats = ((0,command_words/* flagValue */.y6)(words, '--gtest_repeat') ?? (0,command_words/* variable */.bv)(context, 'GTEST_REPEAT') ?? '1') !== '1';
    const failsFast = words.some((word) => /^--gtest_fail_fast(=[^0fF].*)?$/.test(word)) ||
        ((0,command_words/* variable */.bv)(context, 'GTEST_FAIL_FAST') ?? '0') !== '0';
    const all = kind === 'alone' && given.length === 1 ? await listAll(context) : undefined;
    const ours = new Set(selection.skip.map(runners_starts/* nameKey */.Rc));
    const starts = given.map((written) => {
        // GoogleTest calls the tests after the failure skipped, as if they had chosen that.
        const endedEarly = failsFast && (0,runners_starts/* hasFailure */.F3)(written);
        const report = endedEarly
            ? { ...written, cases: written.cases.filter(({ outcome }) => outcome !== 'skipped') }
            : written;
        const reported = new Set(written.cases.map(runners_starts/* nameKey */.Rc));
        return {
            report: repeats ? (0,runners_starts/* withHiddenRetries */.fl)(report) : report,
            cut: all?.filter((known) => !reported.has((0,runners_starts/* nameKey */.Rc)(known)) && !ours.has((0,runners_starts/* nameKey */.Rc)(known))) ?? [],
            isWhole: all !== undefined && !endedEarly,
        };
    });
    const filtered = (0,runners_starts/* recall */.I9)(context.folder, 'filtered.json') ?? [];
    const notes = (0,runners_starts/* ranAnyway */.Zt)(filtered, given, 'the command hides a filter of its own, or keeps ours from the program.');
    if (failsFast && given.some(runners_starts/* hasFailure */.F3))
        notes.push((0,runners_starts/* stoppedBy */.$)('--gtest_fail_fast'));
    if (repeats && given.length > 0) {
        notes.push('No pass proves anything under --gtest_repeat, since the report shows only the last repeat.');
    }
    const lost = 'The test command wrote no report. Either a program crashed or was not started (see the output), or it did not get ' +
        'the variable GTEST_OUTPUT. Pass that on, or write {args} where the arguments of the program belong.';
    const isLost = context.command && kind === 'script' && given.length === 0;
    return { reports: (0,runners_starts/* joinStarts */.U$)(starts, selection), notes, problems: isLost ? [lost] : [] };
}

;// CONCATENATED MODULE: ./src/runners/gtest/index.ts
// The known cases to skip join the negative half of the user's own filter. A test program gets that filter in a flag
// file, which has no length limit. A script gets it in GTEST_FILTER, which reaches every program that the script starts.








const fullName = ({ classname, name }) => `${classname}.${name}`;
/** A filter has no way to escape its wildcards or its separator. */
const isPlain = (known) => !/[*?:\r\n\0]/.test(fullName(known));
/** `A.*-A.slow` and `B.x` give `A.*-A.slow:B.x`. An empty filter selects nothing, and stays so. */
function narrowFilter(theirs, names) {
    return theirs === '' ? '' : `${theirs}${theirs.includes('-') ? ':' : '-'}${names.join(':')}`;
}
async function list(command, args) {
    const { code, stdout } = await command.probe([...args, '--gtest_list_tests', '--gtest_output='], {}, ONLY_LISTS);
    const names = new Set();
    let suite = '';
    for (const line of stdout.split(/\r?\n/).map((text) => text.replace(/ {2}# .*/, ''))) {
        if (!line.startsWith('  '))
            suite = line;
        else if (suite.endsWith('.'))
            names.add(suite + line.slice(2));
    }
    return code === 0 ? names : undefined;
}
/** A flag file or the program's own main() may hold a filter that ours would replace. The lists of tests show whether it does. */
async function onlyNarrows(command, flag, names) {
    const before = await list(command, []);
    const after = await list(command, [flag]);
    if (!before || !after)
        return false;
    return ([...after].every((name) => before.has(name)) && [...before].every((name) => after.has(name) || names.has(name)));
}
function askForReport(context, { kind, words }) {
    const xmlIn = (folder) => `${(0,dist/* convertPathToPattern */.a)((0,external_node_path_.relative)(context.cwd, folder) || '.')}/*.xml`;
    const placesOf = (output) => {
        if (!/^xml(:|$)/.test(output) || (0,command_words/* mayExpand */.Io)(output))
            return [];
        const path = output.slice('xml:'.length) || 'test_detail.xml';
        return /[\\/]$/.test(path) ? [xmlIn((0,external_node_path_.resolve)(context.cwd, path))] : (0,command_words/* placesOfReport */.oW)(path, context.cwd);
    };
    // Given a folder, each program writes a file of its own.
    const folder = (0,external_node_path_.join)(context.folder, 'reports');
    const output = `xml:${folder}/`;
    const theirs = (0,command_words/* flagValue */.y6)(words, '--gtest_output') ?? (0,command_words/* variable */.bv)(context, 'GTEST_OUTPUT') ?? '';
    const isKept = placesOf(theirs).length > 0;
    if (kind !== 'script' && isKept)
        return { args: [], env: {}, reports: placesOf(theirs), notes: [] };
    const hasPlace = kind !== 'script' || context.command?.words.some((word) => word.includes('{args}'));
    const args = !isKept && (hasPlace || context.command?.words.some((word) => word.startsWith('--gtest_')))
        ? [`--gtest_output=${output}`]
        : [];
    const notes = theirs && !isKept ? [`GoogleTest writes one report, so ${JSON.stringify(theirs)} is not written.`] : [];
    if (kind !== 'script')
        return { args, env: {}, reports: [xmlIn(folder)], notes };
    const inherited = placesOf(context.env.GTEST_OUTPUT ?? '');
    const named = words.flatMap((word) => placesOf(/^(?:--gtest_output|GTEST_OUTPUT)=(.*)/.exec(word)?.[1] ?? ''));
    const env = inherited.length > 0 ? {} : { GTEST_OUTPUT: output };
    return { args, env, reports: [xmlIn(folder), ...inherited, ...named], notes };
}
const unfiltered = (cases, reason) => ({
    args: [],
    env: {},
    notes: (0,limits/* runAnyway */.HG)(cases, reason),
    cases: [],
});
function byVariable(cases, { env }, { words }) {
    // With `${GTEST_FILTER:-Fast.*}`, our value would take the place of the script's.
    if (words.some((word) => word.includes('GTEST_FILTER'))) {
        return unfiltered(cases, 'the command hides a filter of its own in GTEST_FILTER. Set it outside the command.');
    }
    const theirs = env.GTEST_FILTER ?? env.TESTBRIDGE_TEST_ONLY ?? '*';
    const { text, leftOut } = (0,limits/* longestFit */.sl)(cases, (some) => narrowFilter(theirs, some.map(fullName)));
    const notes = (0,limits/* runAnyway */.HG)(leftOut, 'GTEST_FILTER holds no more. Start the test program without a script.');
    return { args: [], env: { GTEST_FILTER: text }, notes, cases: cases.slice(0, cases.length - leftOut.length) };
}
async function byFlagFile(cases, context, { kind, words }) {
    const { command, folder } = context;
    const names = new Set(cases.map(fullName));
    const theirs = (0,command_words/* flagValue */.y6)(command?.words ?? [], '--gtest_filter') ??
        (0,command_words/* variable */.bv)(context, 'GTEST_FILTER') ??
        (0,command_words/* variable */.bv)(context, 'TESTBRIDGE_TEST_ONLY') ??
        '*';
    const file = (0,external_node_path_.join)(folder, 'flags.txt');
    (0,write_whole/* writeWhole */.f)(file, `--gtest_filter=${narrowFilter(theirs, [...names])}\n`, { durable: false });
    const flag = `--gtest_flagfile=${file}`;
    const isSafe = command && kind === 'alone'
        ? await onlyNarrows(command, flag, names)
        : !command || (!(0,command_words/* mayExpand */.Io)(theirs) && (0,command_words/* flagValue */.y6)(words, '--gtest_flagfile') === undefined);
    if (!isSafe)
        return unfiltered(cases, 'the command cannot list its tests, or hides a filter. Use GTEST_FILTER.');
    return { args: [flag], env: {}, notes: [], cases };
}
const runner = {
    observe: observe,
    async prepare(selection, context) {
        const { folder, command } = context;
        const shape = shapeOf(context);
        const invocation = command ? askForReport(context, shape) : { args: [], env: {}, reports: [], notes: [] };
        const wanted = new Set(selection.run.map(fullName));
        const cases = selection.skip.filter((known) => isPlain(known) && !wanted.has(fullName(known)));
        let filter = unfiltered([], '');
        if ((0,command_words/* variable */.bv)(context, 'GTEST_TOTAL_SHARDS')) {
            // GoogleTest divides what the filter leaves. With another filter in another job, no job might run a test.
            filter = unfiltered(cases, 'GTEST_TOTAL_SHARDS divides the tests. Use "shards" in its place.');
        }
        else if (cases.length > 0) {
            filter =
                command && shape.kind === 'script'
                    ? byVariable(cases, context, shape)
                    : await byFlagFile(cases, context, shape);
        }
        (0,runners_starts/* keepSelection */.Cj)(folder, selection);
        (0,runners_starts/* keep */.aC)(folder, 'filtered.json', filter.cases);
        return {
            args: [...invocation.args, ...filter.args],
            env: { ...invocation.env, ...filter.env },
            reports: invocation.reports,
            notes: [
                ...invocation.notes,
                ...filter.notes,
                ...(0,limits/* runAnyway */.HG)(selection.skip.filter((known) => !isPlain(known)), 'a GoogleTest filter cannot hold a name with "*", "?" or ":".'),
                ...(0,limits/* runAnyway */.HG)(selection.skip.filter((known) => wanted.has(fullName(known))), 'a test of the same name in another program has to run.'),
            ],
        };
    },
};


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
