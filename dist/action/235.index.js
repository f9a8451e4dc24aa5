export const id = 235;
export const ids = [235];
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

/***/ 32235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(82114);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(88870);
// EXTERNAL MODULE: ./src/runners/shim/index.ts
var shim = __webpack_require__(81561);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(39174);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(80427);
;// CONCATENATED MODULE: ./src/runners/printed-json.ts
/** The indented JSON object in a command's output, whatever a launcher such as `npm test` prints around it. */
function printedJson(stdout) {
    const start = stdout.search(/^\{\r?$/m);
    try {
        return start < 0 ? undefined : JSON.parse(stdout.slice(start, stdout.indexOf('\n}', start) + 2));
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(72374);
;// CONCATENATED MODULE: ./src/runners/ctest/settings.ts
// The user's own settings for CTest, from the command and from the preset that it names.



const CTEST = /^ctest3?(\.exe)?$/;
/** The program that the command calls. */
const ctestOf = ({ command }) => command?.words.findLast((word) => CTEST.test((0,external_node_path_.basename)(word))) ?? 'ctest';
/** The named preset and those that it inherits from, in the order in which they count. */
function presetsOf(name, cwd) {
    if (name === undefined)
        return [];
    const all = ['CMakeUserPresets.json', 'CMakePresets.json'].flatMap((file) => (0,runners_starts/* recall */.I9)(cwd, file)?.testPresets ?? []);
    const chain = new Set();
    const visit = (wanted) => {
        const preset = all.find((one) => one?.name === wanted);
        if (!preset || chain.has(preset))
            return;
        chain.add(preset);
        for (const parent of [preset.inherits ?? []].flat())
            visit(parent);
    };
    visit(name);
    return [...chain];
}
/** A value that only a shell or CMake can work out counts as not given. */
function settingsOf({ command, cwd, isExact, }) {
    const words = command?.words ?? [];
    const name = (0,command_words/* flagValue */.y6)(words, '--preset');
    const presets = presetsOf(name, cwd);
    const setting = (flags, pick) => {
        const flag = (0,command_words/* flagValue */.y6)(words, ...flags);
        if (flag !== undefined)
            return isExact || !(0,command_words/* mayExpand */.Io)(flag) ? flag : undefined;
        const value = presets.map(pick).find((one) => typeof one === 'string');
        const expanded = value?.replaceAll('${sourceDir}', () => cwd).replaceAll('${presetName}', () => name ?? '');
        return expanded?.includes('$') ? undefined : expanded;
    };
    return {
        report: setting(['--output-junit'], ({ output }) => output?.outputJUnitFile),
        log: setting(['-O', '--output-log'], ({ output }) => output?.outputLogFile),
        configuration: setting(['-C', '--build-config'], ({ configuration }) => configuration),
    };
}

;// CONCATENATED MODULE: ./src/runners/ctest/filter.ts
// CTest ignores flags that it does not know and patterns that it cannot compile, and a repeated flag replaces the
// user's. So a filter is used only after CTest's own list has shown that it removes nothing but skippable tests.










/** CMake's compiled patterns hold 64 KiB, at up to four bytes for a character of ours. */
const LONGEST_PATTERN = Math.min(16_000, limits/* LONGEST_ARGUMENT */.PJ);
const OWN_SELECTION = /^(-I|--tests-information|-U|--union|--rerun-failed)$/;
async function list(command, args) {
    const { code, stdout } = await command.probe([...args, '--show-only=json-v1'], {}, { expect: /ctestInfo/ });
    return code === 0 ? printedJson(stdout)?.tests?.map(({ name }) => name) : undefined;
}
function excludeFromFile(skip, folder) {
    const file = (0,external_node_path_.join)(folder, 'exclude.txt');
    const names = skip.map(({ name }) => name).filter((name) => !/[\r\n]/.test(name));
    (0,write_whole/* writeWhole */.f)(file, `${names.join('\n')}\n`);
    return ['--exclude-from-file', file];
}
/** `-I` counts among the tests that the user's filters leave, before fixtures are added. */
async function includeByPlace(command, names, folder) {
    const own = (await list(command, ['-FA', '.*'])) ?? [];
    const places = own.flatMap((name, at) => (names.has(name) ? [] : [at + 1]));
    const file = (0,external_node_path_.join)(folder, 'include.txt');
    // No number at all would select every test.
    (0,write_whole/* writeWhole */.f)(file, `0,0,0,${places.join(',') || own.length + 1}\n`);
    return ['-I', file];
}
async function checkedFilter(skip, folder, command) {
    const names = new Set(skip.map(({ name }) => name));
    const before = await list(command, []);
    if (!before)
        return { args: [], notes: (0,limits/* runAnyway */.HG)(skip, 'CTest did not list its tests with --show-only.') };
    (0,runners_starts/* keep */.aC)(folder, 'chosen.json', before);
    const listed = new Set(before);
    const present = skip.filter(({ name }) => listed.has(name));
    if (present.length === 0)
        return { args: [], notes: [] };
    const wanted = (tests) => JSON.stringify(tests.filter((name) => !names.has(name)).sort());
    let unchanged = 0;
    for (const args of [await includeByPlace(command, names, folder), excludeFromFile(present, folder)]) {
        const after = await list(command, args);
        if (!after || wanted(after) !== wanted(before) || after.some((name) => !listed.has(name)))
            continue;
        if (after.length === before.length) {
            unchanged += 1;
            continue;
        }
        const kept = new Set(after);
        const fixtures = present.filter(({ name }) => kept.has(name));
        // If nothing is left for this start, that is no error.
        if (after.length === 0)
            args.push('--no-tests=ignore');
        return { args, notes: (0,limits/* runAnyway */.HG)(fixtures, 'other tests need them as fixtures.') };
    }
    const flag = command.words.find((word) => OWN_SELECTION.test(word));
    const reason = flag
        ? `the command's own selection (${flag}) cannot be narrowed.`
        : 'our filter would change which other tests run, for example by dropping a fixture that only these tests need.';
    return { args: [], notes: (0,limits/* runAnyway */.HG)(present, unchanged === 2 ? 'other tests need them as fixtures.' : reason) };
}
async function usesFixtures(cwd) {
    const files = await (0,dist.glob)(['**/CMakeLists.txt', '**/*.cmake'], { cwd, absolute: true, ignore: ['**/node_modules'] });
    return files.length === 0 || files.some((file) => /FIXTURES_(SETUP|CLEANUP)/.test((0,external_node_fs_.readFileSync)(file, 'utf8')));
}
const namePattern = (cases) => `^(${cases.map(({ name }) => (0,limits/* literal */.eu)(name)).join('|')})$`;
/** For a later step or a script, whose command cannot be asked. */
async function uncheckedFilter(skip, context) {
    const words = context.command?.words;
    const unless = (reason) => ({ args: [], notes: (0,limits/* runAnyway */.HG)(skip, reason) });
    const replaces = "our filter could replace one of the command's own. Let the command start ctest from PATH.";
    if ((await (0,programs/* toolIsAtLeast */.t3)([ctestOf(context), '--version'], [3, 29], context)) !== false) {
        if ((0,command_words/* flagValue */.y6)(words ?? [], '--exclude-from-file') !== undefined)
            return unless(replaces);
        return { args: excludeFromFile(skip, context.folder), notes: [] };
    }
    const showsFlags = words?.some((word) => CTEST.test((0,external_node_path_.basename)(word)));
    if (words && (!showsFlags || (0,command_words/* flagValue */.y6)(words, '-E', '--exclude-regex', '--preset') !== undefined))
        return unless(replaces);
    // A fixture that -E names stays out even when a test needs it.
    if (await usesFixtures(context.cwd)) {
        return unless('the project may have fixtures, which CTest before 3.29 keeps only if "testplan run" can ask it.');
    }
    const { text, leftOut } = (0,limits/* longestFit */.sl)(skip, namePattern, LONGEST_PATTERN);
    return { args: ['-E', text], notes: (0,limits/* runAnyway */.HG)(leftOut, 'CTest before 3.29 takes no longer list.') };
}
async function filter(selection, context) {
    const wanted = new Set(selection.run.map(({ name }) => name));
    const skip = selection.skip.filter(({ name }) => name !== '' && !wanted.has(name));
    if (skip.length === 0)
        return { args: [], notes: [] };
    const { command, isAlone, folder } = context;
    if (!command || !isAlone)
        return uncheckedFilter(skip, context);
    // Even a listing overwrites the log of the last round.
    const log = (0,external_node_path_.resolve)(context.cwd, (0,command_words/* flagValue */.y6)(command.words, '--test-dir') ?? '', 'Testing/Temporary/LastTest.log');
    const logged = (0,external_node_fs_.existsSync)(log) ? (0,external_node_fs_.readFileSync)(log) : undefined;
    const checked = await checkedFilter(skip, folder, command);
    if (logged)
        (0,write_whole/* writeWhole */.f)(log, logged, { durable: false });
    return checked;
}

;// CONCATENATED MODULE: ./src/runners/ctest/look.ts
// CTest's report has the last try of each test that ran. Its log has every try and names the build tree, and the build
// tree has every test with its properties.







/** What each run overwrites in the build tree. */
const ATTACHMENTS = ['Testing/Temporary/LastTest.log', 'Testing/Temporary/LastTestsFailed.log', 'Testing/*/Test.xml'];
/** By name, for each test that the log shows: whether any try did not pass. */
function readTries(log) {
    const names = new Map();
    const stumbled = new Map();
    for (const line of log.split(/\r?\n/)) {
        const start = /^ *Start +(\d+): (.*)$/.exec(line);
        if (start)
            names.set(start[1], start[2]);
        const name = names.get(/^ *(?:\d+\/\d+ +)?Test +#(\d+): /.exec(line)?.[1] ?? '');
        if (name !== undefined)
            stumbled.set(name, stumbled.get(name) || !/ Passed +[\d.]+ sec$/.test(line));
    }
    return stumbled;
}
/** CTest is asked from a folder of ours, since in the build tree it would overwrite the last run's log. */
async function listTests(tree, context) {
    const cwd = (0,external_node_path_.join)(context.folder, 'listing');
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.join)(cwd, 'CTestTestfile.cmake'), `subdirs([====[${tree}]====])\n`, { durable: false });
    const ctest = (0,programs/* findProgram */.Kp)(ctestOf(context), context) ?? 'ctest';
    const list = async (configuration) => {
        const args = [...(configuration ? ['-C', configuration] : []), '--show-only=json-v1'];
        return printedJson((await (0,programs/* askProgram */.aP)([ctest, ...args], { cwd, env: context.env })).stdout);
    };
    // A tree with several configurations gives a test's properties only for one of them.
    for (const configuration of new Set([settingsOf(context).configuration, 'Release', 'Debug'])) {
        const listing = await list(configuration);
        if (listing?.tests?.some(({ command }) => command))
            return listing;
    }
    return undefined;
}
/** The file whose lines, through any functions that they call, have added a test. */
function declaringFile({ backtraceGraph }, at) {
    let node = backtraceGraph?.nodes?.[at ?? -1];
    while (node?.parent !== undefined)
        node = backtraceGraph?.nodes?.[node.parent];
    return node && backtraceGraph?.files?.[node.file];
}
function watched(report, log, listing, { skip }, { root, folder }) {
    const tests = listing.tests ?? [];
    const stumbled = readTries(log);
    const willFail = new Set(tests
        .filter(({ properties }) => properties?.some(({ name, value }) => name === 'WILL_FAIL' && value))
        .map(({ name }) => name));
    const sources = new Map(tests.map(({ name, backtrace }) => [name, declaringFile(listing, backtrace)]));
    const reported = new Set(report.cases.map(({ name }) => name));
    // Our filter leaves out only what the user's own filter has chosen.
    const chosen = new Set((0,runners_starts/* recall */.I9)(folder, 'chosen.json') ?? sources.keys());
    const ours = new Set(skip.map(({ name }) => name).filter((name) => chosen.has(name)));
    const absent = [...sources.keys()].filter((name) => !reported.has(name)).map((name) => (0,runners_starts/* caseNamed */.YA)(name, name));
    // After a failure under --stop-on-failure, tests are missing that no filter has cut.
    const endedEarly = (0,runners_starts/* hasFailure */.F3)(report);
    return {
        report: (0,runners_starts/* withCaveats */.iZ)(report, ({ name, outcome }) => {
            if (outcome === 'skipped')
                return undefined;
            if (!stumbled.has(name))
                return 'hiddenRetries';
            return willFail.has(name) ? 'expectedFailure' : stumbled.get(name) ? 'retried' : undefined;
        }),
        cut: endedEarly ? [] : absent.filter(({ name }) => !ours.has(name)),
        leftOut: absent.filter(({ name }) => ours.has(name)),
        isWhole: !endedEarly && [...reported].every((name) => sources.has(name)),
        sourceOf: ({ name }) => sources.get(name) && (0,runners_starts/* pathFrom */.Iw)(root, sources.get(name)),
    };
}
async function look(reports, selection, context) {
    if (reports.length === 0) {
        const isOld = (await (0,programs/* toolIsAtLeast */.t3)([ctestOf(context), '--version'], [3, 21], context)) === false;
        return { starts: [], problems: isOld ? ['CTest before 3.21 writes no JUnit report. Use a later CMake.'] : [] };
    }
    const theirs = settingsOf(context).log;
    const path = theirs ? (0,external_node_path_.resolve)(context.cwd, theirs) : (0,external_node_path_.join)(context.folder, 'ctest.log');
    const log = (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path, 'utf8') : '';
    const tree = /^Test project (.*?)\r?$/m.exec(log)?.[1];
    const listing = tree === undefined ? undefined : await listTests(tree, context);
    const attachments = [...(theirs ? [path] : []), ...(tree ? ATTACHMENTS.map((glob) => (0,external_node_path_.join)(tree, glob)) : [])];
    if (listing) {
        const starts = reports.map((report) => ({
            ...watched(report, log, listing, selection, context),
            configuration: JSON.stringify([tree, settingsOf(context).configuration]),
            rerunsFailures: context.command?.words.includes('--rerun-failed'),
        }));
        const hasStopped = context.command?.words.includes('--stop-on-failure') && reports.some(runners_starts/* hasFailure */.F3);
        return { starts, notes: hasStopped ? [(0,runners_starts/* stoppedBy */.$)('--stop-on-failure')] : [], artefacts: { attachments } };
    }
    const cause = tree === undefined
        ? 'CTest did not write the log that our arguments ask for. Pass them on, without an --output-log after them.'
        : `ctest cannot list the tests of ${tree} from here. Put ctest on PATH.`;
    return {
        starts: reports.map((report) => ({ report: (0,runners_starts/* withHiddenRetries */.fl)(report), cut: [], isWhole: false })),
        notes: reports.some(({ cases }) => cases.length > 0)
            ? [`No pass in ${reports[0].path} proves anything, since it may be a retry or an expected failure: ${cause}`]
            : [],
        artefacts: { attachments },
    };
}

;// CONCATENATED MODULE: ./src/runners/ctest/index.ts
// CTest gets a filter, a request for its report, and a request for its log. Only the log shows that a test was retried.







/** With these flags CTest runs no tests, or runs a script that chooses them. */
const OTHER_MODES = /^(--version|--help.*|-N|--show-only(=.*)?|--print-labels|--list-presets|--build-and-test|-SP?|--script.*)$/;
async function prepare(selection, context) {
    const { cwd, folder, command } = context;
    if (command && (await (0,programs/* toolIsAtLeast */.t3)([ctestOf(context), '--version'], [3, 21], context)) === false) {
        return { args: [], env: {}, reports: [], notes: ['CTest before 3.21 cannot be filtered, so every test runs.'] };
    }
    const theirs = settingsOf(context);
    const { args, notes } = await filter(selection, context);
    if (!theirs.log)
        args.push('--output-log', (0,external_node_path_.join)(folder, 'ctest.log'));
    if (!command)
        return { args, env: {}, reports: [], notes };
    if (theirs.report)
        return { args, env: {}, reports: (0,command_words/* placesOfReport */.oW)(theirs.report, cwd), notes };
    const report = (0,external_node_path_.join)(folder, 'report.xml');
    return { args: [...args, '--output-junit', report], env: {}, reports: [report], notes };
}
const runner = (0,shim/* withShim */.A)({
    name: 'ctest',
    names: CTEST,
    runsTests: (args) => !args.some((arg) => OTHER_MODES.test(arg)),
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
