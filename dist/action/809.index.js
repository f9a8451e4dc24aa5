export const id = 809;
export const ids = [809];
export const modules = {

/***/ 70113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ HEADER_WITHIN),
/* harmony export */   Jj: () => (/* binding */ findHeader),
/* harmony export */   L0: () => (/* binding */ cleaned),
/* harmony export */   zz: () => (/* binding */ ObjectSheet)
/* harmony export */ });
/* unused harmony export MOST_COLUMNS */
/* harmony import */ var _junit_parse_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49176);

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

/***/ 70809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readResultsTable: () => (/* binding */ readResultsTable)
});

// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/input/words.ts
var words = __webpack_require__(34429);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(14302);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(17800);
// EXTERNAL MODULE: ./src/input/decode.ts
var decode = __webpack_require__(99220);
;// CONCATENATED MODULE: ./src/import/readers/formats.ts



/** The first characters of a text file, in whatever encoding. */
const startOf = (bytes, file) => (0,decode/* decodeText */.g)(bytes.subarray(0, 8192), file).text;
/** What kind of file this is, by its content alone. `office` is the container of .xls, .doc and encrypted workbooks. */
function containerOf(bytes, file) {
    const magic = Buffer.from(bytes.subarray(0, 4)).toString('hex');
    if (magic === '504b0304' || magic === '504b0506')
        return 'zip';
    if (magic === 'd0cf11e0')
        return 'office';
    if (/^(?:25504446|1f8b|89504e47|ffd8ff|377abcaf|52617221|7f454c46)/.test(magic))
        return 'binary';
    const start = startOf(bytes, file).trimStart();
    if (/^<(?:[?!]|[a-z_][\w:.-]*(?:\s+[\w:.-]+\s*=|\s*\/?>\s*(?:<|$)))/i.test(start))
        return 'xml';
    return /^(?:\{\s*["}]|\[\s*(?:[{[\]]|"[^"]*"\s*[,\]]))/.test(start) ? 'json' : 'text';
}
/** The name of an XML file's outermost element, without its prefix. */
function rootOf(bytes, file) {
    const start = startOf(bytes, file).replace(/<!--[^]*?-->/g, '');
    return /<(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>]/i.exec(start)?.[1];
}
const READ = 'Export CSV, xlsx, ReqIF or needs.json.';
/** Formats that are not read, by their outermost element, with the remedy. */
const OTHER_XML = {
    testsuites: 'is a JUnit report, not a table. Give it without a flag, as in "testplan init junit.xml".',
    testsuite: 'is a JUnit report, not a table. Give it without a flag, as in "testplan init junit.xml".',
    robot: 'is the output.xml of Robot Framework, not a table. Give it without a flag, and name its link tags with --tags.',
    html: 'is an HTML page, which some tools export under the name .xls. Open it in a spreadsheet, and save it as .xlsx or CSV.',
    table: 'is an HTML table, which some tools export under the name .xls. Open it in a spreadsheet, and save it as .xlsx or CSV.',
    workbook: 'is a workbook in the XML format of Excel 2003. Save it as .xlsx or CSV.',
    rif: 'is RIF, the forerunner of ReqIF, which is not read. Export ReqIF 1.0 or later.',
};
/** Archives that are not read, by a file in them. */
const OTHER_ZIP = {
    'content.xml': 'is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.',
    'xl/workbook.bin': 'is a binary workbook (.xlsb). Save it as .xlsx or CSV.',
    'word/document.xml': `is a Word document. ${READ}`,
};
/** Loads only the reader that the content calls for. A format that has none is refused by its name. */
async function readSheets(bytes, file, options) {
    const refuse = (message) => {
        throw new InputError({ file, message });
    };
    const container = containerOf(bytes, file);
    if (container !== 'xml' && bytes.length > MAX_SPEC_BYTES) {
        refuse(`is larger than ${MAX_SPEC_BYTES / 2 ** 20} MB, which is the limit. Export only the rows and columns that are needed.`);
    }
    switch (container) {
        case 'text':
            if (startOf(bytes, file).startsWith('version https://git-lfs'))
                refuse('is a pointer of Git LFS. Run "git lfs pull".');
            return [(await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(278)]).then(__webpack_require__.bind(__webpack_require__, 17278))).readCsv(bytes, file, options)];
        case 'json':
            return [(await __webpack_require__.e(/* import() */ 35).then(__webpack_require__.bind(__webpack_require__, 3035))).readNeeds(bytes, file)];
        case 'xml': {
            const root = rootOf(bytes, file) ?? '';
            if (root === 'REQ-IF')
                return [(await Promise.all(/* import() */[__webpack_require__.e(800), __webpack_require__.e(33)]).then(__webpack_require__.bind(__webpack_require__, 38033))).readReqif([[file, bytes]], file, options.warnings)];
            const known = Object.hasOwn(OTHER_XML, root.toLowerCase()) && OTHER_XML[root.toLowerCase()];
            return refuse(known || `is XML that starts with <${root}>, and not ReqIF. ${READ}`);
        }
        case 'zip': {
            const { namesInZip, unpack } = await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(677)]).then(__webpack_require__.bind(__webpack_require__, 61677));
            const names = namesInZip(bytes, file);
            if (names.includes('xl/workbook.xml'))
                return (await Promise.all(/* import() */[__webpack_require__.e(800), __webpack_require__.e(306), __webpack_require__.e(55), __webpack_require__.e(763)]).then(__webpack_require__.bind(__webpack_require__, 98763))).readXlsx(bytes, file);
            // macOS adds a file `._NAME` beside each file that it packs.
            const isReqif = (name) => /\.reqif$/i.test(name) && !/(?:^|\/)\._/.test(name);
            if (!names.some(isReqif)) {
                const known = Object.keys(OTHER_ZIP).find((name) => names.includes(name));
                refuse(known
                    ? OTHER_ZIP[known]
                    : 'is a zip archive, but no workbook, and it holds no .reqif file. Unpack it, and name the table.');
            }
            const members = Object.entries(unpack(bytes, file, isReqif)).map(([name, content]) => [`${file}/${name}`, content]);
            return [(await Promise.all(/* import() */[__webpack_require__.e(800), __webpack_require__.e(33)]).then(__webpack_require__.bind(__webpack_require__, 38033))).readReqif(members, file, options.warnings)];
        }
        case 'office':
            return refuse('is an old Office file, such as .xls, or a workbook with a password. Save the sheet as CSV, or as .xlsx without a password.');
        case 'binary':
            return refuse(`is ${startOf(bytes, file).startsWith('%PDF') ? 'a PDF document' : 'an image, a program or a packed file'}. ${READ}`);
    }
}

// EXTERNAL MODULE: ./src/import/readers/sheet.ts
var readers_sheet = __webpack_require__(70113);
;// CONCATENATED MODULE: ./src/import/results-table.ts
// Results that people noted by hand, in plan.csv or in a table of their own.






/** Without accents, letter case, spaces and punctuation, but with marks of doubt: `pass?` is no pass. */
const fold = (text) => text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s._/'’:-]+/gu, '');
const spellings = (...groups) => groups.join('|').split('|').map(fold);
/** The best heading comes first. */
const HEADINGS = {
    id: spellings('id|test id|test case id|testfall id|identifiant|test|test case|testfall|cas de test|test name|key'),
    result: spellings('result|test result|verdict|outcome|ergebnis|testergebnis|résultat|resultado|risultato|esito|resultaat|wynik|结果|結果|status|statut'),
    platform: spellings('platform|test platform|plattform|plateforme|plataforma|piattaforma'),
    tester: spellings('tester|tested by|executed by|prüfer|testeur'),
    date: spellings('date|datum|fecha|data|executed on'),
    note: spellings('note|notes|comment|comments|remark|remarks|bemerkung|kommentar|notiz|remarque|commentaire|nota'),
};
/** An error is blocked, as in a JUnit report. `none` says that the test has not run. */
const WORDS = {
    pass: spellings(`pass|p|✓|✔|✅|${words/* RESULT_WORDS */.kC.pass.join('|')}`, 'bestanden|erfolgreich|i.O.|in Ordnung|réussi|réussie|succès|conforme|aprobado|superado|correcto|superato|aprovado', 'passou|geslaagd|godkänd|zaliczony|合格|通过'),
    fail: spellings('fail|f|✗|✘|❌|failed|fails|failing|failure|red|nok|not ok|not passed|ko|ng', 'nicht bestanden|fehlgeschlagen|durchgefallen|fehler|fehlerhaft|n.i.O.|nicht in Ordnung|nicht ok|échec|échoué|échouée|non conforme', 'fallido|fallo|fallito|reprovado|falhou|mislukt|gefaald|underkänd|niezaliczony|不合格|失败|失敗'),
    blocked: spellings('blocked|b|block|error|inconclusive|aborted|blockiert|abgebrochen|bloqué|bloquée|bloqueado|bloccato|geblokkeerd|阻塞'),
    none: spellings('|–|—|n/a|none|not run|no run|not tested|not executed|untested|skip|skipped|open|pending|todo|tbd|in progress', 'offen|nicht getestet|nicht ausgeführt|non testé|non exécuté|à faire|pendiente'),
};
const TOTAL = /^(?:#|(?:(?:sub|grand )?totals?|sum|summe|gesamt)\b)/i;
const MOST_TOLD = 20;
/**
 * The results in a CSV file or a workbook, one for each id and platform. Undefined if the file is something else, or has
 * no header with `id` and `result`.
 */
async function readResultsTable(bytes, path, { isKnown = () => false, warnings = [] } = {}) {
    const problems = [];
    const sheets = (await sheetsOf(bytes, path, warnings)).map((sheet) => rowsOf(sheet, isKnown, problems));
    if (sheets.every((rows) => rows === undefined))
        return undefined;
    const results = settle(sheets.flatMap((rows) => rows ?? []), problems);
    if (problems.length === 0)
        return results;
    const more = problems.length - MOST_TOLD;
    const rest = more > 0 ? [{ file: path, message: `has more errors (${more}). Mend those above to see them.` }] : [];
    throw new problem/* InputError */.d([...problems.slice(0, MOST_TOLD), ...rest]);
}
async function sheetsOf(bytes, path, warnings) {
    const container = containerOf(bytes, path);
    if (container === 'text') {
        const { hasHeader, readCsv } = await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(278)]).then(__webpack_require__.bind(__webpack_require__, 17278));
        return hasHeader(bytes, path, score) ? [readCsv(bytes, path, { score, warnings })] : [];
    }
    if (container === 'zip' && (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(677)]).then(__webpack_require__.bind(__webpack_require__, 61677))).namesInZip(bytes, path).includes('xl/workbook.xml')) {
        return (await Promise.all(/* import() */[__webpack_require__.e(800), __webpack_require__.e(306), __webpack_require__.e(55), __webpack_require__.e(763)]).then(__webpack_require__.bind(__webpack_require__, 98763))).readXlsx(bytes, path);
    }
    // Passing over such a file could hide a failure that a tester noted in it.
    if (container === 'office' || (container === 'zip' && /\.(?:ods|xlsb|numbers)$/i.test(path))) {
        const message = 'is a workbook of a kind that is not read, or has a password. Save it as .xlsx or CSV, without a password.';
        throw new problem/* InputError */.d({ file: path, message });
    }
    return [];
}
/** For each field, the columns that have its best heading. */
function columnsOf(names) {
    const folded = names.map(fold);
    const find = (headings) => {
        const best = headings.find((heading) => folded.includes(heading));
        return folded.flatMap((name, index) => (name === best ? [index] : []));
    };
    return Object.fromEntries(Object.entries(HEADINGS).map(([field, headings]) => [field, find(headings)]));
}
function score(names) {
    const columns = columnsOf(names);
    return columns.id.length > 0 && columns.result.length > 0
        ? Object.values(columns).filter((found) => found.length > 0).length
        : 0;
}
/** plan.csv puts an apostrophe wherever a spreadsheet could start a formula, or would rewrite an id such as 007. */
const unguarded = (cell) => cell.replace(/(^|[;\t\r\n])'/g, '$1');
function rowsOf(sheet, isKnown, problems) {
    const { file, separator } = sheet;
    const header = (0,readers_sheet/* findHeader */.Jj)(sheet, score);
    if (header.score === 0)
        return undefined;
    const columns = columnsOf(header.names);
    for (const [first, second] of [columns.id, columns.result].filter((found) => found.length > 1)) {
        const message = `Columns ${first + 1} and ${second + 1} are both named ${(0,errors/* show */.WU)(header.names[first])}. Rename the one that does not count.`;
        throw new problem/* InputError */.d({ file, line: header.line, message });
    }
    const width = header.names.findLastIndex(Boolean) + 1;
    const rows = [];
    for (const { cells, line: row = 0 } of sheet.rows.slice(header.at + 1)) {
        const refuse = (message) => void problems.push({ file, line: row, message });
        const raw = (column) => cells[columns[column][0]] ?? '';
        const text = (column) => unguarded((0,readers_sheet/* cleaned */.L0)(raw(column))) || undefined;
        const typed = (0,readers_sheet/* cleaned */.L0)(raw('result'));
        const result = Object.keys(WORDS).find((word) => WORDS[word].includes(fold(typed)));
        const forms = [unguarded(raw('id')), text('id') ?? '', (0,readers_sheet/* cleaned */.L0)(raw('id')), raw('id')].map((form) => form.normalize('NFC'));
        const id = forms.find((form) => isKnown(form)) ?? forms[1];
        // A separator without quotes around it shifts the cells after it. That does no harm in a note at the row's end.
        const extra = separator === undefined ? [] : cells.slice(width).filter((cell) => (0,readers_sheet/* cleaned */.L0)(cell));
        if (extra.length > 0 && columns.note[0] !== width - 1) {
            refuse(`The cell ${(0,errors/* show */.WU)(extra[0])} lies beyond the last heading. Put a cell that holds ${(0,errors/* show */.WU)(separator)} in double quotes, or give the column a heading.`);
        }
        else if (result === undefined) {
            const isRemark = id === '' || (TOTAL.test(id) && !isKnown(id)) || typed === header.names[columns.result[0]];
            if (!isRemark)
                refuse(`The result ${(0,errors/* show */.WU)(typed)} of ${(0,errors/* show */.WU)(id)} is not understood. Write pass, fail or blocked, or leave the cell empty.`);
        }
        else if (result !== 'none' && id === '') {
            refuse(`This row has the result ${(0,errors/* show */.WU)(typed)} but no id. Fill in the id.`);
        }
        else if (result !== 'none') {
            const note = [text('note') ?? '', ...extra].join(`${separator} `) || undefined;
            rows.push({
                id,
                platform: text('platform'),
                result,
                tester: text('tester'),
                date: dateOf(text('date')),
                note,
                row,
                file,
            });
        }
    }
    return rows;
}
/** A spreadsheet that has lost a date's format shows the days since the end of 1899. */
function dateOf(cell) {
    const days = /^([3-6]\d{4})(?:[.,]\d+)?$/.exec(cell ?? '')?.[1];
    return days === undefined ? cell : new Date(Date.UTC(1899, 11, 30 + Number(days))).toISOString().slice(0, 10);
}
/** Of the rows for one test, the last with a real result counts. */
function settle(rows, problems) {
    const groups = new Map();
    for (const row of rows) {
        const suffix = row.platform === undefined ? '' : `@${row.platform.toLowerCase()}`;
        const key = (suffix && row.id.toLowerCase().endsWith(suffix) ? row.id.slice(0, -suffix.length) : row.id) + suffix;
        if (!groups.get(key)?.push(row))
            groups.set(key, [row]);
    }
    return [...groups.values()].map((group) => {
        const { file, ...counted } = group.findLast(({ result }) => result !== 'blocked') ?? group.at(-1);
        const [passes, failures] = ['pass', 'fail'].map((word) => group.filter(({ result }) => result === word));
        if (passes.length > 0 && failures.length > 0) {
            const places = (some) => `${some.length > 1 ? 'rows' : 'row'} ${(0,wording/* list */.p_)(some, 10, (one) => (one.file === file ? `${one.row}` : `${one.row} of ${one.file}`))}`;
            const message = `${(0,errors/* show */.WU)(counted.id)} passed in ${places(passes)} and failed in ${places(failures)}. Keep the result that counts, and empty the other.`;
            problems.push({ file, line: counted.row, message });
        }
        return counted;
    });
}


/***/ })

};
