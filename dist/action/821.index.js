export const id = 821;
export const ids = [821];
export const modules = {

/***/ 60454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ observeStarts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(80427);
// EXTERNAL MODULE: ./src/runners/javascript/names.cjs
var names = __webpack_require__(52800);
;// CONCATENATED MODULE: ./src/runners/javascript/packages.ts
// Keeps the packages of a workspace apart. A runner names each test file from its own root, so `core` and `web` may both
// report `index.test.js::loads`. When a command starts runners in several folders, every case gets a `file` that starts
// at the working directory. Where two packages have a file of one name, that path becomes the classname too.


const pathOf = (file, { prefix }) => external_node_path_.posix.normalize(prefix + file);
const folderOf = ({ prefix }) => JSON.stringify(prefix.slice(0, -1) || '.');
class Packages {
    runner;
    starts;
    cwd;
    prefixes;
    known;
    /** By a file's path from the working directory. */
    hasNamesake = new Map();
    renamed = new Set();
    constructor(runner, starts, selection, cwd) {
        this.runner = runner;
        this.starts = starts;
        this.cwd = cwd;
        this.prefixes = [...new Set(starts.map(({ prefix }) => prefix))];
        this.known = [...new Map(selection.run.concat(selection.skip).map((known) => [known.home, known])).values()];
    }
    /** The case under the name that it has in the build. `file` holds the case, and starts at the start's root. */
    name(found, file, start) {
        // A runner on Windows may write the file's name with backslashes.
        const isNamedAfterFile = found.classname.replaceAll('\\', '/') === file;
        const named = isNamedAfterFile ? { ...found, classname: file } : found;
        if (this.prefixes.length < 2 && !start.qualified)
            return named;
        const path = pathOf(file, start);
        if (!isNamedAfterFile || !this.isShared(file, start))
            return { ...named, file: path };
        if (path !== file && !this.known.some(({ classname }) => classname === path))
            this.renamed.add(path);
        return { ...named, file: path, classname: path };
    }
    /** A command may start only some of the packages, so a name that earlier builds made longer stays longer. */
    isShared(file, start) {
        const path = pathOf(file, start);
        const exists = (other) => other !== path && (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(this.cwd, other));
        if (!this.hasNamesake.has(path)) {
            const wasShared = () => this.known.some(({ classname }) => classname === path) &&
                this.known.some(({ home }) => `/${home}`.endsWith(`/${file}`) && exists(home));
            this.hasNamesake.set(path, this.prefixes.some((prefix) => exists(external_node_path_.posix.normalize(prefix + file))) || wasShared());
        }
        return this.hasNamesake.get(path);
    }
    notes() {
        if (this.renamed.size === 0)
            return [];
        const [example] = this.renamed;
        return [
            `The command started ${this.runner} in several folders, and some have test files of the same name. The classname ` +
                `of such a file starts at the working directory, so write its ids like ${JSON.stringify(`${example}::NAME`)}.`,
        ];
    }
    /** `writers` has the start that wrote each report, where that is known. */
    problems(writers) {
        if (this.prefixes.length < 2)
            return [];
        const opening = `The command started ${this.runner} in several folders`;
        return this.starts.flatMap((start) => {
            const { prefix, qualified, sightings } = start;
            const mistaken = !qualified && sightings.find(({ leftOut, file }) => leftOut && this.isUnclear(file, start));
            if (mistaken) {
                return (`${opening}, and the earlier report does not say which folder's ${mistaken.file} it means. Tests of ` +
                    `${pathOf(mistaken.file, start)} were skipped under that name. Run one build with defer off to renew the history.`);
            }
            const isReported = writers.some((writer) => writer === undefined || writer.prefix === prefix);
            if (isReported || writers.length === 0 || !sightings.some(({ outcome }) => outcome === 'fail'))
                return [];
            return (`${opening}, and no report holds the failures in ${folderOf(start)}. Let each start write a report of its ` +
                'own, and give all of them as results.');
        });
    }
    /** The working directory's own start is always qualified, if the earlier report gave its cases a file. */
    isUnclear(file, start) {
        const isPlaced = start.prefix === '' && this.known.some((known) => known.file === file);
        return !isPlaced && this.isShared(file, start);
    }
}

;// CONCATENATED MODULE: ./src/runners/javascript/observe.ts
// Corrects a round's JUnit reports with what the plugin saw. The reports are ours under `run`, and the user's own when a
// later step ran the tests. Both go the same way: a case finds its sightings by name.





function readJson(path) {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8'));
    }
    catch {
        return undefined;
    }
}
/** In the order in which they ended. */
function readStarts(folder) {
    const starts = [];
    const next = () => (0,external_node_path_.join)(folder, `start-${starts.length + 1}.json`);
    while ((0,external_node_fs_.existsSync)(next()))
        starts.push(readJson(next()));
    return starts.filter((start) => start !== undefined);
}
function indexOf(sightings) {
    const index = new Map();
    for (const sighting of sightings) {
        for (const key of new Set(sighting.names.map(names.keyOf)))
            (index.get(key) ?? index.set(key, []).get(key)).push(sighting);
    }
    return index;
}
function sightingsOf({ classname, name, file }, index) {
    const named = index.get((0,names.keyOf)([classname, name])) ?? [];
    const path = file.replaceAll('\\', '/');
    const inFile = named.filter((sighting) => path === (sighting.fileAttribute ?? sighting.file));
    return inFile.length > 0 ? inFile : named;
}
/** The start that wrote a report: by the report's path, else the last start in the nearest folder around the report. */
function startOf({ path }, starts, { cwd, folder }) {
    const absolute = (0,external_node_path_.resolve)(cwd, path);
    const writer = starts.findLast(({ report, artefacts }) => report ? absolute === (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(report)) : artefacts.reports.includes(absolute));
    if (writer || starts.every(({ prefix }) => prefix === starts[0].prefix))
        return writer ?? starts.at(-1);
    return starts
        .filter(({ directory }) => !(0,external_node_path_.relative)((0,external_node_path_.resolve)(cwd, directory), absolute).startsWith('..'))
        .sort((a, b) => a.directory.length - b.directory.length)
        .at(-1);
}
/** Where a report gives several tests one name, the weakest of their results counts for all. */
function corrected(found, seen, failedBefore) {
    const alike = seen.filter(({ outcome }) => outcome === (found.outcome === 'flaky' ? 'pass' : found.outcome));
    if (found.outcome === 'fail')
        return alike.some(({ blocked }) => blocked) ? { ...found, blocked: true } : found;
    if (alike.length === 0 && found.outcome !== 'skipped' && seen.every(({ outcome }) => outcome === 'skipped')) {
        // jest-junit calls a todo a pass, and Vitest does so with a test that `bail` kept from starting.
        return corrected({ ...found, outcome: 'skipped' }, seen, failedBefore);
    }
    const isRetry = found.outcome !== 'skipped' && (failedBefore || alike.length === 0);
    const caveat = alike.find((sighting) => sighting.caveat)?.caveat ?? (isRetry ? 'retried' : undefined);
    if (!caveat)
        return found;
    return { ...found, caveat, outcome: caveat === 'retried' ? 'flaky' : found.outcome };
}
const unproven = (found) => (found.outcome === 'pass' ? { ...found, caveat: 'hiddenRetries' } : found);
const copyKey = ({ project, file, names }) => JSON.stringify([project ?? '', file, names[0]]);
/** Starts that share a case are several configurations of the tests, so a pass in one says nothing of another. */
function shareNoCase(starts) {
    const taken = starts.flatMap(({ sightings }) => {
        const chosen = sightings.filter(({ outcome, leftOut, caveat }) => outcome !== 'skipped' || (leftOut && caveat !== 'userFilter'));
        return [...new Set(chosen.map(copyKey))];
    });
    return new Set(taken).size === taken.length;
}
/** Why a case ran although the filter names it. */
function reasonFor(seen, start) {
    const own = start.unskippable ?? seen.find(({ unskippable }) => unskippable)?.unskippable;
    if (own)
        return own;
    const copies = new Set(seen.map(({ project, file }) => `${project}\0${file}`));
    return copies.size < seen.length
        ? 'several tests of one file have this name, and one of them may be new. Give each test a name of its own.'
        : 'the earlier report gives it another file or name than the runner does now. The next history has the right one.';
}
class Observer {
    starts;
    selection;
    packages;
    cwd;
    sparesFiles;
    ranAnyway = new Map();
    notes = [];
    toSkip = new Map();
    constructor(starts, selection, packages, cwd, 
    /** Our filter may have kept files from being loaded, so the starts may share a case that none has seen. */
    sparesFiles) {
        this.starts = starts;
        this.selection = selection;
        this.packages = packages;
        this.cwd = cwd;
        this.sparesFiles = sparesFiles;
        for (const { classname, name, file } of selection.skip) {
            const key = (0,names.keyOf)([classname, name]);
            this.toSkip.set(key, (this.toSkip.get(key) ?? new Set()).add(file));
        }
    }
    /** `start` is missing if any of the starts may have written the report. */
    observe(report, start) {
        const sightings = start?.sightings ?? this.starts.flatMap((each) => each.sightings);
        const index = indexOf(sightings);
        const others = this.starts.filter((other) => other !== start && other.prefix === start?.prefix);
        const elsewhere = others.flatMap((other) => other.sightings).filter(({ outcome }) => outcome !== 'skipped');
        const ranElsewhere = new Set(elsewhere.map(copyKey));
        const failedElsewhere = new Set(elsewhere.filter(({ outcome }) => outcome === 'fail').map(copyKey));
        const isDivided = others.length > 0 && !this.sparesFiles && shareNoCase(start ? [start, ...others] : others);
        const isMadeUpFor = (sighting) => isDivided && sighting.caveat === 'userFilter' && ranElsewhere.has(copyKey(sighting));
        const listed = new Set();
        const strangers = [];
        const cases = report.cases.flatMap((written) => {
            const seen = sightingsOf(written, index);
            if (seen.length === 0) {
                strangers.push(written);
                return [];
            }
            const found = corrected(written, seen, seen.some((sighting) => failedElsewhere.has(copyKey(sighting))));
            const isSkip = found.outcome === 'skipped';
            const alike = seen.filter(({ outcome }) => (outcome === 'skipped') === isSkip);
            for (const sighting of alike)
                listed.add(sighting);
            if (isSkip && alike.length > 0 && alike.every(isMadeUpFor))
                return [];
            if (!start)
                return [found];
            const named = this.packages.name(found, seen[0].file, start);
            if (!isSkip)
                this.checkFilter(named, seen, start);
            return [named];
        });
        const unlisted = sightings.filter((sighting) => !listed.has(sighting));
        const hidesCaveat = unlisted.some(({ outcome, caveat }) => caveat === 'todo' || (outcome === 'pass' && caveat));
        if (hidesCaveat && strangers.some(({ outcome }) => outcome === 'pass')) {
            this.notes.push(`${report.path} names cases in a way that the planner does not know, and some tests passed only on a retry or ` +
                'are marked as expected to fail. So those cases prove nothing. Use the names that docs/runners/ describes.');
        }
        const all = cases.concat(hidesCaveat ? strangers.map(unproven) : strangers);
        // Names of our own would be strangers in a report that names its cases otherwise.
        const isUnderstood = start && strangers.every(({ outcome }) => outcome === 'fail');
        if (!isUnderstood || unlisted.some(({ outcome }) => outcome === 'pass'))
            return { ...report, cases: all };
        const element = all.reduce((last, found) => Math.max(last, found.element), 0) + 1;
        const missing = unlisted
            .filter((sighting) => sighting.outcome === 'skipped' && !isMadeUpFor(sighting))
            .map(({ names: [[classname, name]], file, fileAttribute = '', suite = file, caveat }) => this.packages.name({ classname, name, file: fileAttribute, suite, outcome: 'skipped', element, ...(caveat && { caveat }) }, file, start));
        const whole = { ...report, cases: all.concat(missing, this.notLoaded(start, element)) };
        return start.collected ? { ...whole, collected: true } : whole;
    }
    /**
     * The wanted cases in files that the user's filter kept the runner from loading. Only files that the runner names from
     * a root of its own are added, since the planner would look for those in its working directory and take them as gone.
     */
    notLoaded(start, element) {
        const here = this.starts.filter(({ prefix }) => prefix === start.prefix);
        if (start.prefix === '' || !start.collected || start !== here.at(-1))
            return [];
        const loaded = new Set(here.flatMap(({ sightings }) => sightings.map(({ file }) => file)));
        const isThere = new Map();
        return this.selection.run.flatMap(({ home, ...known }) => {
            if (home === '' || loaded.has(home))
                return [];
            if (!isThere.has(home))
                isThere.set(home, (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(this.cwd, start.prefix + home)));
            return isThere.get(home) ? [{ ...known, outcome: 'skipped', caveat: 'userFilter', element }] : [];
        });
    }
    checkFilter(found, seen, start) {
        const files = this.toSkip.get((0,names.keyOf)([found.classname, found.name]));
        if (!files?.has(found.file) && !files?.has(''))
            return;
        const reason = reasonFor(seen, start);
        (this.ranAnyway.get(reason) ?? this.ranAnyway.set(reason, []).get(reason)).push(found);
    }
}
/** `runner` is its name for people. */
function observeStarts(runner, reports, context) {
    const starts = readStarts(context.folder);
    if (starts.length === 0) {
        const hasPass = reports.some(({ cases }) => cases.some(({ outcome }) => outcome === 'pass'));
        const note = `${runner} ran without the planner's reporter, which comes with the plan's args. Its report does not tell a pass from a pass on retry or an ` +
            'expected failure, so no pass of this round proves another test.';
        return {
            reports: reports.map((report) => ({ ...report, cases: report.cases.map(unproven) })),
            notes: hasPass ? [note] : [],
            problems: [],
        };
    }
    const selection = readJson((0,external_node_path_.join)(context.folder, 'selection.json')) ?? { run: [], skip: [] };
    const packages = new Packages(runner, starts, selection, context.cwd);
    const { idle = [] } = readJson((0,external_node_path_.join)(context.folder, 'plugin.json')) ?? {};
    const observer = new Observer(starts, selection, packages, context.cwd, idle.length > 0);
    const writers = reports.map((report) => startOf(report, starts, context));
    const observed = reports.map((report, at) => observer.observe(report, writers[at]));
    const notes = [
        ...starts.flatMap((start) => start.notes),
        ...starts.flatMap(({ unskippable }) => unskippable && !observer.ranAnyway.has(unskippable) ? `Every test runs: ${unskippable}` : []),
        ...observer.notes,
        ...packages.notes(),
        ...[...observer.ranAnyway].flatMap(([reason, cases]) => (0,limits/* runAnyway */.HG)(cases, reason)),
    ];
    return {
        reports: observed,
        notes: [...new Set(notes)],
        problems: packages.problems(writers),
        artefacts: {
            reports: [...new Set(starts.flatMap(({ artefacts }) => artefacts.reports))],
            attachments: [...new Set(starts.flatMap(({ artefacts }) => artefacts.attachments))],
        },
    };
}


/***/ }),

/***/ 76604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   Pg: () => (/* binding */ preparePlugin),
/* harmony export */   ho: () => (/* binding */ pluginPath)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40562);
/* harmony import */ var _files_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39174);
// Hands a plugin and a selection to Vitest, Jest or Playwright.





const isScript = (text) => /\.[cm]?[jt]sx?$/.test(text);
/** Coverage tools, watchers, linters and test collectors all keep out of a folder named `node_modules`. */
const pluginPath = (folder, file) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules', 'testplan', file);
/** Writes all that the plugin needs into the round's folder. Returns where our reports will appear, one for each start. */
function preparePlugin(plugin, selection, { cwd, folder, command }) {
    for (const file of ['javascript/library.cjs', 'javascript/names.cjs', ...plugin.files]) {
        (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(pluginPath(folder, file), (0,_files_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .readAsset */ .f)(`runners/${file}`));
    }
    const locate = (known) => ({ ...known, home: plugin.fileOf(known).replaceAll('\\', '/') });
    const saved = { run: selection.run.map(locate), skip: selection.skip.map(locate) };
    (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'selection.json'), JSON.stringify(saved));
    const files = new Map();
    for (const side of ['skip', 'run']) {
        for (const { home, classname, name } of saved[side]) {
            if (!files.has(home))
                files.set(home, { run: [], skip: [] });
            files.get(home)?.[side].push([classname, name]);
        }
    }
    const where = (holds) => [...files].filter(([, lists]) => holds(lists)).map(([file]) => file);
    const settings = {
        cwd: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(cwd),
        writesReport: command !== undefined,
        known: [...files.keys()],
        skipping: where(({ skip }) => skip.length > 0),
        wanted: where(({ run }) => run.length > 0),
        idle: selection.by === 'inclusion' ? where(({ run }) => run.length === 0) : [],
        ...plugin.settings,
    };
    (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'plugin.json'), JSON.stringify(settings));
    // Each test file gets a list of its own, as a worker reads only that.
    for (const file of settings.skipping) {
        const name = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(file).digest('hex');
        (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'cases', `${name}.json`), JSON.stringify(files.get(file)));
    }
    return command ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'report*.xml')] : [];
}


/***/ }),

/***/ 47821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runner: () => (/* binding */ runner)
/* harmony export */ });
/* harmony import */ var _javascript_observe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60454);
/* harmony import */ var _javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76604);


const REPORTER = 'vitest/reporter.mjs';
const files = [
    REPORTER,
    'vitest/test-runner.mjs',
    'vitest/case-names.mjs',
    'vitest/users-reporters.mjs',
    'vitest/list-projects.mjs',
];
/** The classname follows the user's template, whereas the suite is usually named after the file. */
const fileOf = ({ file, suite, classname }) => [file, suite].find(_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .isScript */ .Kh) ?? classname;
/**
 * `--run` keeps Vitest from watching for changes, and Vitest refuses a second one. So the flag is added only where the
 * command shows Vitest's own call, and has none. Elsewhere our reporter ends the watching.
 */
function takesRun({ words }) {
    const isCall = (word, at) => /(^|node_modules[\\/].*)vitest(\.mjs|\.cmd)?$/.test(word) && (at === 0 || /^(npx|node|exec)$/.test(words[at - 1]));
    return words.some(isCall) && !words.some((word) => /^--run(=|$)/.test(word));
}
const runner = {
    async prepare(selection, context) {
        const reports = (0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .preparePlugin */ .Pg)({ files, fileOf }, selection, context);
        const once = context.command && takesRun(context.command) ? ['--run'] : [];
        return { args: [...once, `--reporter=${(0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .pluginPath */ .ho)(context.folder, REPORTER)}`], env: {}, reports, notes: [] };
    },
    observe: async (reports, context) => (0,_javascript_observe_js__WEBPACK_IMPORTED_MODULE_0__/* .observeStarts */ .k)('Vitest', reports, context),
};


/***/ }),

/***/ 52800:
/***/ ((module) => {

// The form in which a name survives a JUnit report. The plugins and the planner both compare names in this form.


/**
 * XML has no control characters, and reads line breaks in an attribute as spaces.
 * @param {string} text
 */
const asReported = (text) =>
  text
    // eslint-disable-next-line no-control-regex
    .replace(/[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff\p{Cs}]/gu, '')
    .replace(/\r\n|[\t\n\r]/g, ' ');

/**
 * Vitest's report drops a few more characters, and on Windows a file's name in a classname has backslashes.
 * @param {import('./start.js').Name} name
 */
function keyOf([classname, name]) {
  /** @param {string} text */
  const plain = (text) => asReported(text).replace(/[\ufffd\ufdd0-\ufdef]/g, '');
  return JSON.stringify([classname && plain(classname).replace(/\\/g, '/'), plain(name)]);
}

module.exports = { asReported, keyOf };


/***/ })

};
