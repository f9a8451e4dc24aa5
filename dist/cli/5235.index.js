export const id = 5235;
export const ids = [5235];
export const modules = {

/***/ 6754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Cq: () => (/* binding */ readColumnChoice),
/* harmony export */   Jb: () => (/* binding */ columnsIn),
/* harmony export */   P4: () => (/* binding */ isLinkField),
/* harmony export */   Tf: () => (/* binding */ columnsNamed),
/* harmony export */   V9: () => (/* binding */ LINK_FIELDS),
/* harmony export */   Vq: () => (/* binding */ splitTable),
/* harmony export */   mR: () => (/* binding */ TEST_NAMES),
/* harmony export */   zQ: () => (/* binding */ splitHeading)
/* harmony export */ });
/* unused harmony exports LIST_FIELDS, HEADINGS */
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4429);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7800);



/** The fields that hold any number of ids. Several columns may feed one of these. */
const LIST_FIELDS = [
    'requires',
    'satisfies',
    'verifies',
    'partiallyVerifies',
    'verifiedBy',
    'fullyVerifiedBy',
];
const LINK_FIELDS = ['parent', ...LIST_FIELDS];
const isLinkField = (field) => LINK_FIELDS.some((link) => link === field);
const isList = (field) => field !== 'parent' && isLinkField(field);
const IDS = ['identifier', 'object identifier', 'object id', 'work item id', 'key', 'issue key'];
const TITLES = ['title', 'summary', 'object heading', 'name'];
/** The columns that name tests, in a table of tests or in a matrix that has a row for each requirement. */
const TEST_NAMES = ['test', 'test case', 'test name'];
/** A heading that does not say "verifies" claims no more than a trace, so it is read as partial. */
const TRACES = ['requirements', 'requirement', 'requirement ids', 'requirement id', 'linked requirements', 'covers'];
const HEADINGS = {
    requirements: new Map([
        ['id', ['reqif foreign id', 'id', 'requirement id', 'req id', ...IDS, 'requirement', 'uid']],
        ['type', ['type', 'requirement type', 'object type']],
        ['parent', ['parent', 'parent id', 'parent requirement']],
        ['title', TITLES],
        ['requires', ['requires']],
        ['satisfies', ['satisfies']],
        ['verifiedBy', ['verified by', 'partially verified by', 'partially verifies back']],
        ['fullyVerifiedBy', ['fully verified by', 'fully verifies back']],
    ]),
    tests: new Map([
        ['id', ['reqif foreign id', 'id', 'test id', 'test case id', ...IDS, ...TEST_NAMES, 'name', 'uid']],
        ['verifies', ['verifies', 'fully verifies']],
        ['partiallyVerifies', ['partially verifies', ...TRACES]],
        ['platform', ['platform', 'test platform', 'platforms']],
        ['duration', ['duration', 'seconds', 'run time', 'execution time', 'time']],
        ['title', TITLES],
        ['requires', ['requires']],
        ['expect', ['expect']],
        ['preparation', ['preparation']],
    ]),
};
const fold = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '') || text;
/** Jira calls a field that a project added `Custom field (NAME)`. */
const unwrapped = (heading) => /^custom field \((.*)\)$/is.exec(heading)?.[1] ?? heading;
/** `Duration (min)`, `Duration [s]`, `duration_ms` and `Duration in minutes` are a name and a unit. */
function splitHeading(heading) {
    const plain = unwrapped(heading);
    const found = plain.length > 200
        ? null
        : (/^(.+?)\s*[([]([^()[\]]*)[)\]]$/s.exec(plain) ??
            /^(.+?)[\s_/]+(?:in[\s_])?(ms|s|secs?|seconds|mins?|minutes|h|hours)$/is.exec(plain));
    return found ? { name: found[1], unit: found[2] } : { name: plain };
}
/** A flag's value may start with `requirements.` or `tests.`, and then concerns only that table. */
function splitTable(flag) {
    const [, prefix, rest] = /^(?:(requirements|tests)\.)?(.*)$/is.exec(flag);
    return { table: prefix?.toLowerCase(), rest };
}
/** Reads `FIELD=HEADING`. */
function readColumnChoice(flag) {
    const { table, rest } = splitTable(flag);
    const [, name = '', heading = ''] = /^([^=]*)=(.*)$/s.exec(rest) ?? [];
    const fields = [...new Set(table ? HEADINGS[table].keys() : Object.values(HEADINGS).flatMap((of) => [...of.keys()]))];
    const field = (0,_input_words_js__WEBPACK_IMPORTED_MODULE_1__/* .readWord */ .pS)(name, Object.fromEntries(fields.map((each) => [each, each === 'duration' ? ['seconds'] : []])));
    if (field !== undefined)
        return { table, field: field, heading: heading.trim().normalize('NFC') };
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({
        message: `--column ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(flag)} is not understood. Write FIELD=HEADING, where FIELD is one of ${fields.join(', ')}.`,
    });
}
/** The columns that a user's word names: those with that very heading, or else with one that reads the same. */
function columnsNamed(names, heading) {
    const folded = fold(heading);
    const ways = [
        (name) => name === heading,
        (name) => fold(name) === folded,
        (name) => fold(unwrapped(name)) === folded,
    ];
    return (ways.map((fits) => names.flatMap((name, at) => (fits(name) ? [at] : []))).find((found) => found.length > 0) ?? []);
}
/**
 * Reads a row as a header. Chosen columns are given out first, and no column serves two fields unless by roles. A column
 * in `onlyByChoice` is not taken for its heading alone.
 */
function columnsIn(names, kind, choices, onlyByChoice) {
    const columns = { fields: new Map(), used: [] };
    const free = new Set(names.keys());
    const take = (field, indexes, how = {}) => {
        const found = indexes.filter((index) => free.has(index));
        if (found.length === 0)
            return false;
        // Jira repeats a column for each further link.
        const rival = found.slice(1).find((index) => !isList(field) || names[index] !== names[found[0]]);
        if (rival !== undefined)
            columns.rivals ??= { field, indexes: [found[0], rival] };
        columns.fields.set(field, [...(columns.fields.get(field) ?? []), ...found.map((index) => ({ index, ...how }))]);
        if (how.role === undefined)
            for (const index of found)
                free.delete(index);
        return true;
    };
    const among = (forms, heading) => forms.flatMap((form, at) => (form === heading ? [at] : []));
    const whole = names.map(fold);
    const inner = names.map((name) => fold(unwrapped(name)));
    // Only a duration has a unit. `Verifies (partly)` is not `Verifies`.
    const bare = names.map((name) => fold(splitHeading(name).name));
    const settled = new Set();
    for (const choice of choices) {
        const { table = kind, field, heading } = choice;
        if (table !== kind || !HEADINGS[kind].has(field) || (settled.has(field) && !isList(field)))
            continue;
        const [, column, role] = (isLinkField(field) && /^(.+):\s*(.+)$/s.exec(heading)) || [];
        const found = heading === '' ||
            take(field, columnsNamed(names, heading), { isChosen: true }) ||
            (field === 'duration' && take(field, among(bare, fold(heading)), { isChosen: true })) ||
            (column !== undefined && take(field, columnsNamed(names, column.trim()), { isChosen: true, role }));
        if (found)
            columns.used.push(choice);
        if (found || choice.table)
            settled.add(field);
    }
    for (const { index } of [...columns.fields.values()].flat())
        free.delete(index);
    free.delete(onlyByChoice ?? -1);
    for (const [field, headings] of HEADINGS[kind]) {
        const takeBy = (...ways) => headings.some((heading) => ways.some((forms) => take(field, among(forms, fold(heading)))));
        if (!settled.has(field) && !takeBy(whole, field === 'duration' ? bare : []))
            takeBy(inner);
    }
    return columns;
}


/***/ }),

/***/ 5912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mu: () => (/* binding */ idsInCell),
/* harmony export */   RR: () => (/* binding */ idsInProperty),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/** As an id, a word like these would tie together all the tests that bear it. */
const PLACEHOLDER = /^(?:[-–—?/.…✗]*|n\.?\/?a\.?|none|null|nan|tbd|tbc|todo|<uncovered>)$/i;
const VERSION = /\[\s*version\b[^[\]]*\]/gi;
/** A list as Python or JSON prints it: `['R1', 'R2']`. */
const PRINTED_LIST = /^[[({]\s*(?:(?:u?'[^']*'|"[^"]*"|\d+)\s*(?:,\s*|(?=[\])}])))*[\])}]$/;
/** Doorstop follows an id with a hash of the item, in hexadecimal digits or in base 64. */
const HASH = /^(?:[\da-f]{32}|[\w+/-]{43}=?)$/;
const isPlaceholder = (text) => PLACEHOLDER.test(text);
const oneLine = (cell) => cell.replace(/\s+/g, ' ');
function itemsOfPrintedList(text) {
    if (!PRINTED_LIST.test(text))
        return undefined;
    return Array.from(text.matchAll(/'([^']*)'|"([^"]*)"|(\d+)/g), ([, ...forms]) => forms.join('').trim());
}
/** The ids in a property such as `REQ-1, REQ-2[version==1]` or `['REQ-1', 'REQ-2']`. */
function idsInProperty(value) {
    const text = value.normalize('NFC').replace(VERSION, '').trim();
    return (itemsOfPrintedList(text) ?? text.split(/[,\r\n]/)).map((id) => id.trim()).filter((id) => !isPlaceholder(id));
}
/** A separator inside brackets belongs to the id, as in `test_sum[1,2]`. */
function splitOutsideBrackets(text, separator) {
    const items = [];
    let depth = 0;
    for (const piece of text.split(separator)) {
        if (depth > 0)
            items[items.length - 1] += separator + piece;
        else
            items.push(piece);
        if (piece.includes('[') || depth > 0)
            depth += piece.split('[').length - piece.split(']').length;
    }
    return depth === 0 ? items : text.split(separator);
}
/**
 * The ids in a cell. A `known` id is never cut apart. Spaces and bars part only what are plainly ids: `REQ-1 REQ-2`,
 * but not `REQ 1` or `rain sensor`. Without `known`, those are the words that hold both a letter and a digit.
 */
function idsInCell(cell, known) {
    const looksLikeId = (word) => /\p{L}/u.test(word) && /\d/.test(word);
    const withoutHash = (word) => {
        const [, id, hash] = /^([^:]+):\s?([\w+/=-]+)$/.exec(word) ?? [];
        return id !== undefined && !known?.has(word) && (known?.has(id) || HASH.test(hash)) ? id : word;
    };
    const split = (text, separators) => {
        if (known?.has(text))
            return [text];
        if (isPlaceholder(text))
            return [];
        if (separators.length > 0)
            return splitOutsideBrackets(text, separators[0]).flatMap((id) => split(id.trim(), separators.slice(1)));
        const words = text.split(/[\s|]+/).map(withoutHash);
        // Beside a known id, a word that looks like one is an id of another module.
        const areIds = known
            ? words.some((word) => known.has(word)) && words.every((word) => known.has(word) || looksLikeId(word))
            : words.every(looksLikeId);
        return areIds ? words : [withoutHash(text)];
    };
    const items = known?.has(cell) ? undefined : itemsOfPrintedList(cell);
    return items?.filter((id) => !isPlaceholder(id)) ?? split(cell, ['\n', ';', ',']);
}


/***/ }),

/***/ 4409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ platformsOfReports),
/* harmony export */   JG: () => (/* binding */ orderPlatforms),
/* harmony export */   Py: () => (/* binding */ readPlatformMatch)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4429);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7800);



/** The usual test levels, lowest first. */
const LEVELS = {
    mil: ['model in the loop'],
    sil: ['software in the loop'],
    pil: ['processor in the loop'],
    hil: ['hardware in the loop'],
    vehicle: ['car'],
};
/**
 * The spec's platforms, lowest level first; the tests take on their spelling. The order is a link like any other, as
 * what holds on a platform holds on all before it, so it is never taken from the order of rows.
 */
function orderPlatforms(tests, given, warnings) {
    const platforms = given ? [...given] : byUsualLevel(tests, warnings);
    const spellings = new Map(platforms.map((name) => [name.toLowerCase(), name]));
    for (const test of tests) {
        for (const platform of test.platforms) {
            const spelling = spellings.get(platform.id.toLowerCase());
            if (spelling === undefined) {
                const message = `The platform ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(platform.id)} is not in --platforms. Add it there, or correct it.`;
                throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ ...test.origin, message });
            }
            platform.id = spelling;
        }
        test.platforms.sort((a, b) => platforms.indexOf(a.id) - platforms.indexOf(b.id));
    }
    return platforms;
}
function byUsualLevel(tests, warnings) {
    const first = new Map();
    for (const { platforms, origin } of tests) {
        for (const { id } of platforms)
            if (!first.has(id.toLowerCase()))
                first.set(id.toLowerCase(), { platform: id, origin });
    }
    const names = [...first.values()].map(({ platform }) => platform);
    if (names.length <= 1)
        return names;
    const levelOf = (name) => Object.keys(LEVELS).indexOf((0,_input_words_js__WEBPACK_IMPORTED_MODULE_1__/* .readWord */ .pS)(name, LEVELS) ?? '');
    const seen = new Set([-1]);
    for (const { platform, origin } of first.values()) {
        if (seen.has(levelOf(platform))) {
            const message = `The level of the platform ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(platform)} is not known. List ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)(names, 10)} with --platforms, lowest level first: what holds on one is taken to hold on those before it.`;
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ ...origin, message });
        }
        seen.add(levelOf(platform));
    }
    names.sort((a, b) => levelOf(a) - levelOf(b));
    const message = `The platforms are put in their usual order, ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)(names)}: what holds on one is taken to hold on those before it. --platforms gives another.`;
    warnings.push({ message });
    return names;
}
/** Reads `PLATFORM=KEY:PATTERN`. */
function readPlatformMatch(flag) {
    const [, id, key, pattern] = /^([^=]+)=(report|suite|classname|name|file)[:=](.+)$/is.exec(flag.normalize('NFC')) ?? [];
    if (id !== undefined)
        return { id: id.trim(), match: [{ [key.toLowerCase()]: pattern }] };
    const message = `--platform-match ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(flag)} is not understood. Write PLATFORM=KEY:PATTERN, as in "hil=report:rig/*", where KEY is report, suite, classname, name or file.`;
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ message });
}
/**
 * How to tell the platform of the reports' cases. Unless flags say how, a platform is known by its name: as the name of a
 * suite, which is where Zephyr's Twister puts the board, or else as a word in the path of a report.
 */
function platformsOfReports(reports, { platforms, platformMatches = [] }) {
    const found = new Map();
    const add = (id, ...patterns) => {
        if (!found.has(id))
            found.set(id, new Map());
        for (const pattern of patterns)
            found.get(id).set(JSON.stringify(pattern), pattern);
    };
    const result = () => [...found].map(([id, patterns]) => ({ id, match: [...patterns.values()] }));
    for (const { id, match } of platformMatches)
        add(id, ...match);
    if (found.size > 0)
        return result();
    const longestFirst = (platforms ?? []).toSorted((a, b) => b.length - a.length);
    for (const suite of new Set(reports.flatMap(({ cases }) => cases.map((each) => each.suite)))) {
        const board = longestFirst.find((name) => `${suite}/`.toLowerCase().startsWith(`${name}/`.toLowerCase()));
        if (board !== undefined)
            add(board, { suite });
    }
    if (found.size > 0)
        return result();
    const words = (text) => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
    for (const { path } of reports) {
        const steps = path.split(/[\\/]/);
        // Without --platforms, "vehicle" is as likely the name of a module as of a platform.
        const nameIn = (step) => (platforms ? longestFirst : ['mil', 'sil', 'pil', 'hil']).find((name) => words(step).includes(words(name)));
        const at = steps.findLastIndex((step) => nameIn(step) !== undefined);
        if (at < 0)
            continue;
        const pattern = at === steps.length - 1 ? steps[at] : `${steps[at]}/*`;
        add(nameIn(steps[at]), { report: pattern }, { report: `*/${pattern}` });
    }
    // One folder that happens to bear a platform's name tells no platforms apart.
    return found.size > 1 ? result() : [];
}


/***/ }),

/***/ 113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ HEADER_WITHIN),
/* harmony export */   Jj: () => (/* binding */ findHeader),
/* harmony export */   L0: () => (/* binding */ cleaned),
/* harmony export */   zz: () => (/* binding */ ObjectSheet)
/* harmony export */ });
/* unused harmony export MOST_COLUMNS */
/* harmony import */ var _junit_parse_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9176);

const HEADER_WITHIN = 100;
const MOST_COLUMNS = 16_384;
/** The row with the best score. If none has any, it is the first of the fullest rows. */
function findHeader({ rows, objects }, score) {
    let best = { at: 0, line: rows[0]?.line, names: [], score: 0 };
    const filled = (names) => names.filter(Boolean).length;
    rows.slice(0, objects ? 1 : HEADER_WITHIN).forEach(({ cells, line }, at) => {
        if (cells.length > MOST_COLUMNS)
            return;
        const names = cells.map(cleaned);
        const found = { at, line, names, score: score(names) };
        if (found.score > best.score || (best.score === 0 && filled(names) > filled(best.names)))
            best = found;
    });
    return best;
}
const PLAIN = /^[\w.-](?:[ -~]*[\w.])?$/;
/** A cell as a person sees it: trimmed, composed, and without invisible characters. */
function cleaned(cell) {
    if (cell === '' || PLAIN.test(cell))
        return cell;
    const text = cell
        .replace(_junit_parse_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .COLOUR_CODE */ .rq, '')
        .replace(/[\0\u200b\ufeff]/g, '')
        .replace(/[\xa0\u202f]/g, ' ')
        .replace(/\r\n?/g, '\n')
        .trim();
    // `="007"` keeps a spreadsheet from dropping the zeros. csv-parse leaves the quotes on a cell that has spaces after them.
    return (/^=?"([^"]*)"$/.exec(text)?.[1].trim() ?? text).normalize('NFC');
}
/** Makes a sheet of objects that each have columns of their own. Columns stand in the order in which they first appear. */
class ObjectSheet {
    columns = new Map();
    linkColumns = new Set();
    rows = [];
    /** Returns the row's number. */
    addRow(place) {
        return this.rows.push({ ...place, cells: [] }) - 1;
    }
    headings() {
        return [...this.columns.keys()];
    }
    /** A further value of one cell goes on a line of its own. */
    add(row, column, value) {
        if (value === '')
            return;
        const { cells } = this.rows[row];
        const index = this.indexOf(column);
        while (cells.length <= index)
            cells.push('');
        cells[index] += cells[index] === '' ? value : `\n${value}`;
    }
    /** Without a link of its type, a column is still there to be named. */
    declareLinks(column) {
        this.linkColumns.add(this.indexOf(column));
    }
    addLink(row, column, target) {
        this.declareLinks(column);
        this.add(row, column, target);
    }
    finish(file, identifierColumn) {
        const objects = { linkColumns: this.linkColumns, identifierColumn: this.columns.get(identifierColumn) };
        return { file, rows: [{ cells: this.headings() }, ...this.rows], objects };
    }
    indexOf(column) {
        if (!this.columns.has(column))
            this.columns.set(column, this.columns.size);
        return this.columns.get(column);
    }
}


/***/ }),

/***/ 535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   Yc: () => (/* binding */ readLinkChoice),
/* harmony export */   qP: () => (/* binding */ linkReader)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4429);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7800);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6754);
/* harmony import */ var _id_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5912);
/* harmony import */ var _where_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2130);
// Which properties and tags of a case name requirements.






/** The property under which a case of Robot Framework has each of its tags. */
const TAG = 'robot tag';
/** Eclipse S-CORE's and Xray's. */
const USUAL = [
    { field: 'verifies', name: 'FullyVerifies' },
    { field: 'partiallyVerifies', name: 'PartiallyVerifies' },
    { field: 'partiallyVerifies', name: 'requirements' },
];
const LIKELY_NAME = /req(?!uest)|verif|cover(?:s|ed|$)|trace(?!back)|satisf|story|ticket|issue|jira|workitem|^spec|^tests$/;
const LIKELY_ID = /^[A-Z][A-Za-z_]*(?:[-_][A-Z]+)*[-_]\d+$/;
/** Reads `NAME` or `FIELD=NAME`. A trace alone claims no more than a partial link. */
function readLinkChoice(flag) {
    const [, word = '', name] = /^([^=]*)=(.+)$/s.exec(flag) ?? [];
    const field = (0,_input_words_js__WEBPACK_IMPORTED_MODULE_1__/* .readWord */ .pS)(word, { verifies: ['fully verifies'], partiallyVerifies: [] });
    return field ? { field, name: name.trim() } : { field: 'partiallyVerifies', name: flag.trim() };
}
/** What gives the links of a case. It refuses a flag that fits nothing, and warns of likely links that are not read. */
function linkReader(reports, { properties: chosen = [], tags = [] }, warnings) {
    const samples = new Map();
    const allTags = new Set();
    for (const { name, value } of reports.flatMap(({ cases }) => cases.flatMap((each) => each.properties ?? []))) {
        if (name === TAG)
            allTags.add(value);
        else if (!samples.has(name))
            samples.set(name, value);
    }
    const choices = [...chosen, ...USUAL];
    const fields = new Map([...samples.keys()].map((name) => [name, choices.find((choice) => (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(choice.name) === (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(name))?.field]));
    const absent = chosen.find((choice) => ![...samples.keys()].some((name) => (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(name) === (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(choice.name)));
    if (absent) {
        const present = samples.size > 0 ? `The cases have ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)([...samples.keys()], 10)}.` : 'The cases have no properties.';
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({
            message: `No case has the property ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(absent.name)} that --property names. ${present}`,
        });
    }
    const idle = tags.find(({ name }) => ![...allTags].some((tag) => (0,_where_js__WEBPACK_IMPORTED_MODULE_4__/* .fitsPattern */ .jF)(name, tag)));
    if (idle) {
        const present = allTags.size > 0
            ? `The tags are ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)([...allTags], 10)}.`
            : "Tags are read from Robot Framework's output.xml; its xunit report has none.";
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ message: `No tag fits the pattern ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(idle.name)} of --tags. ${present}` });
    }
    const likely = [...samples].flatMap(([name, value]) => !fields.get(name) && (LIKELY_NAME.test((0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(name)) || LIKELY_ID.test((0,_id_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .idsInProperty */ .RR)(value)[0] ?? '')) ? [name] : []);
    if (likely.length > 0) {
        const message = `These properties of cases may name requirements, and are not read: ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)(likely, 10)}. To read one as partial links, give --property ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(likely[0])}.`;
        warnings.push({ message });
    }
    if (allTags.size > 0 && tags.length === 0) {
        const prefix = [...allTags].find((tag) => LIKELY_ID.test(tag))?.replace(/\d+$/, '') ?? 'REQ-';
        warnings.push({
            message: `The tags of the tests are not read: ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)([...allTags])}. If some name requirements, give their pattern, as in --tags '${prefix}*'.`,
        });
    }
    return (properties) => {
        const links = { verifies: [], partiallyVerifies: [] };
        for (const { name, value } of properties) {
            const choice = name === TAG ? tags.find((each) => (0,_where_js__WEBPACK_IMPORTED_MODULE_4__/* .fitsPattern */ .jF)(each.name, value)) : undefined;
            const field = choice?.field ?? fields.get(name);
            if (field === undefined)
                continue;
            // Under the pattern `req:*`, the tag `req:R1` names R1.
            const label = /^[^*]*[:=]\s*(?=\*)/.exec(choice?.name ?? '')?.[0] ?? '';
            for (const id of (0,_id_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .idsInProperty */ .RR)(value.slice(label.length)))
                links[field].push(id);
        }
        return links;
    };
}


/***/ }),

/***/ 2130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zb: () => (/* binding */ testsByType),
/* harmony export */   jF: () => (/* binding */ fitsPattern),
/* harmony export */   sK: () => (/* binding */ readCondition),
/* harmony export */   zX: () => (/* binding */ rowFilter)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _render_text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4302);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7800);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6754);
/* harmony import */ var _readers_sheet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(113);
// Which rows of a source are meant: those that `--where` picks, or else the objects whose type says so.





/** Reads `NAME=VALUE` or `NAME!=VALUE`. */
function readCondition(flag) {
    const { table, rest } = (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .splitTable */ .Vq)(flag.normalize('NFC'));
    const [, heading, not, value] = /^(.+?)(!?)==?(.*)$/s.exec(rest) ?? [];
    if (heading !== undefined)
        return { table, heading: heading.trim(), isNegated: not !== '', value: value.trim() };
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({
        message: `--where ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .WU)(flag)} is not understood. Write NAME=VALUE or NAME!=VALUE, as in Type=Requirement.`,
    });
}
/** A pattern is literal but for `*`, and letter case does not count. */
function fitsPattern(pattern, text) {
    const [first, ...pieces] = pattern.toLowerCase().split('*');
    const value = text.toLowerCase();
    const last = pieces.pop();
    if (last === undefined)
        return value === first;
    let at = first.length;
    for (const piece of pieces) {
        const found = value.indexOf(piece, at);
        if (found < 0)
            return false;
        at = found + piece.length;
    }
    return value.startsWith(first) && value.length - last.length >= at && value.endsWith(last);
}
/**
 * A row must have one of the wanted values in each named column, and none of the unwanted. Of a cell that lists several
 * values, any one counts. Every condition must name a column of `names`.
 */
function rowFilter(names, conditions) {
    const groups = new Map();
    for (const { heading, isNegated, value } of conditions) {
        const indexes = (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsNamed */ .Tf)(names, heading);
        const group = groups.get(indexes.join()) ?? { indexes, wanted: [], unwanted: [] };
        groups.set(indexes.join(), group);
        (isNegated ? group.unwanted : group.wanted).push(value);
    }
    const all = [...groups.values()];
    return ({ cells }) => all.every(({ indexes, wanted, unwanted }) => {
        const filled = indexes.map((index) => (0,_readers_sheet_js__WEBPACK_IMPORTED_MODULE_4__/* .cleaned */ .L0)(cells[index] ?? '')).filter(Boolean);
        const values = filled.length === 0
            ? ['']
            : filled.flatMap((cell) => [
                cell,
                ...cell
                    .split(/[,;\n]/)
                    .map((item) => item.trim())
                    .filter(Boolean),
            ]);
        const has = (pattern) => values.some((value) => (value === '' ? pattern === '' : fitsPattern(pattern, value)));
        return (wanted.length === 0 || wanted.some(has)) && !unwanted.some(has);
    });
}
/** A tool's export mixes tests with other objects. Where types say which are the tests, only those are. */
function testsByType(origin, names, body, meets, warnings) {
    for (const index of ['type', 'object type', 'type name'].flatMap((name) => (0,_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsNamed */ .Tf)(names, name))) {
        const isTest = ({ cells }) => /(?:^|[\s_-])(?:test[\s_-]?(?:case|fall)?|tc)$/i.test(cells[index] ?? '');
        const tests = body.filter(isTest);
        if (tests.length === 0 || tests.length === body.length)
            continue;
        const types = (0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .showAll */ .Ps)([...new Set(tests.map(({ cells }) => cells[index]))]);
        warnings.push({
            ...origin,
            message: `Of ${(0,_render_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(body.length, 'object')}, the ${tests.length} of the type ${types} are read as tests. To choose others, give --where tests.NAME=VALUE.`,
        });
        return (row) => isTest(row) && meets(row);
    }
    return meets;
}


/***/ }),

/***/ 5235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   INIT_EXAMPLES: () => (/* binding */ INIT_EXAMPLES),
/* harmony export */   INIT_FLAGS: () => (/* binding */ INIT_FLAGS)
/* harmony export */ });
/* harmony import */ var _import_columns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6754);
/* harmony import */ var _import_durations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2240);
/* harmony import */ var _import_platforms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4409);
/* harmony import */ var _import_report_links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(535);
/* harmony import */ var _import_where_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2130);
/* harmony import */ var _row_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6621);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2221);
// The flags of `init`. They stand apart because some, such as --spec and --platform, mean something else there.







const SEPARATOR_NAMES = new Map(Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }));
const MANY = { commands: ['init'], flagOnly: true };
const ONE = { ...MANY, once: true };
const INIT_FLAGS = {
    spec: {
        name: 'spec',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('FILE'),
        default: _table_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_SPEC */ .u8,
        help: 'The file to write. The ending `.yml` or `.yaml` gives YAML',
        ...ONE,
    },
    force: {
        name: 'force',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .toggle */ .L$)(),
        default: 'false',
        help: 'Replaces that file if it exists, unless that would drop links that a person may have added',
        ...MANY,
    },
    dropLinks: {
        name: 'drop-links',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .toggle */ .L$)(),
        default: 'false',
        help: 'With `--force`, replaces the file even then',
        ...MANY,
    },
    inspect: {
        name: 'inspect',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('FILE'),
        help: 'Lists the columns of a table, or the properties of a report, with counts and samples. Writes nothing',
        ...ONE,
    },
    json: { name: 'json', kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .toggle */ .L$)(), default: 'false', help: 'Prints the summary as JSON', ...MANY },
    results: { name: 'results', kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('GLOB')), help: 'The same as REPORT: a file, folder or glob', ...MANY },
    previous: { name: 'previous', kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('GLOB')), help: 'The same as REPORT', ...MANY },
    by: {
        name: 'by',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .word */ .Vm)({ case: ['cases', 'test', 'testcase'], class: ['classes', 'classname'], file: ['files'] }),
        default: 'case',
        help: 'What of a report one test stands for: a `case`, a `class` or a `file`',
        ...ONE,
    },
    requirements: {
        name: 'requirements',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('FILE'),
        help: 'CSV, xlsx, ReqIF or needs.json, with the fields id, title, type, parent, requires, satisfies, verifiedBy, fullyVerifiedBy',
        ...ONE,
    },
    tests: {
        name: 'tests',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('FILE'),
        help: 'The same formats, with the fields id, title, verifies, partiallyVerifies, requires, platform, duration, expect, preparation',
        ...ONE,
    },
    columns: {
        name: 'column',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('FIELD=HEADING', _import_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .readColumnChoice */ .Cq)),
        help: 'Reads a field from another column, as in `tests.id=Key`. `type=` leaves a field out',
        ...MANY,
    },
    where: {
        name: 'where',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('NAME=VALUE', _import_where_js__WEBPACK_IMPORTED_MODULE_4__/* .readCondition */ .sK)),
        help: 'Reads only the rows with this value, as in `Type=Requirement` or `tests.Status!=Draft*`',
        ...MANY,
    },
    sheets: {
        name: 'sheet',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('NAME')),
        help: 'Reads this sheet of a workbook, as in `tests.Cases`. Unless set, the sheets are chosen by their names and columns',
        ...MANY,
    },
    properties: {
        name: 'property',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('NAME', _import_report_links_js__WEBPACK_IMPORTED_MODULE_3__/* .readLinkChoice */ .Yc)),
        help: "Reads partial links from this property of a report's cases. `verifies=NAME` reads full links",
        ...MANY,
    },
    tags: {
        name: 'tags',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('PATTERN', _import_report_links_js__WEBPACK_IMPORTED_MODULE_3__/* .readLinkChoice */ .Yc)),
        help: "Reads partial links from the tags in Robot Framework's output.xml that fit, such as `REQ-*`. `verifies=PATTERN` reads full links",
        ...MANY,
    },
    separator: {
        name: 'separator',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('CHAR', (given, refuse) => {
            const separator = SEPARATOR_NAMES.get(given.toLowerCase()) ?? given;
            if (!/["\r\n]/.test(separator))
                return separator;
            return refuse(`${JSON.stringify(separator)} cannot part cells. Give a character such as ";".`);
        }),
        help: 'The text between cells, or `tab`, `comma`, `semicolon`, `pipe` or `space`. Unless set, it is detected',
        ...ONE,
    },
    encoding: {
        name: 'encoding',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('NAME'),
        help: 'A code page, such as windows-1250. Unicode is detected',
        ...ONE,
    },
    decimal: {
        name: 'decimal',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .word */ .Vm)({ point: ['.', 'dot'], comma: [','] }),
        help: 'The decimal mark of durations, `point` or `comma`. Unless set, it is detected',
        ...ONE,
    },
    unit: {
        name: 'duration-unit',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .word */ .Vm)(_import_durations_js__WEBPACK_IMPORTED_MODULE_1__/* .UNIT_WORDS */ .xY, 'UNIT'),
        help: "ms, s, min, h or d, for durations without a unit. Unless set, it is the heading's unit, else s",
        ...ONE,
    },
    platforms: {
        name: 'platforms',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('A,B,C', (given) => given
            .split(/[,;\n]/)
            .map((name) => name.trim().normalize('NFC'))
            .filter(Boolean)),
        help: 'The platforms, lowest level first',
        ...ONE,
    },
    platform: { name: 'platform', kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__.id)('NAME'), help: 'The platform of linked tests that have none', ...ONE },
    platformMatches: {
        name: 'platform-match',
        kind: (0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_row_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('NAME=KEY:PATTERN', _import_platforms_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlatformMatch */ .Py)),
        help: 'Which cases ran on a platform, as in `hil=report:rig/*`. Unless set, platforms are found by their names in suites and paths',
        ...MANY,
    },
};
const INIT_EXAMPLES = `Examples
  testplan init 'reports/**/*.xml' --by class
  testplan init --requirements requirements.csv --tests tests.csv
  testplan init --inspect module.reqif
  testplan init --requirements module.reqif --column satisfies=refines --spec imported.json`;


/***/ })

};
