export const id = 2235;
export const ids = [2235];
export const modules = {

/***/ 2235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(2114);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(8870);
// EXTERNAL MODULE: ./src/runners/shim/index.ts
var shim = __webpack_require__(1561);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(427);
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
var runners_starts = __webpack_require__(2374);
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


/***/ })

};
