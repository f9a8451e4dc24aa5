export const id = 9726;
export const ids = [9726];
export const modules = {

/***/ 9726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readReportBytes),
/* harmony export */   Jn: () => (/* binding */ passedOver),
/* harmony export */   N1: () => (/* binding */ loadReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);
/* harmony import */ var _junit_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4210);




function readReportBytes(path, cwd) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute);
        if (stats.isDirectory()) {
            const message = `is a folder that cannot be listed, and may hold reports. Make it readable, or leave it out with the pattern ${JSON.stringify(`!${path}`)}.`;
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message });
        }
        // A pipe or a device has no size to check, and reading it may never end.
        if (!stats.isFile())
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message: 'is not a file. Name a JUnit XML file.' });
        (0,_junit_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReportSize */ .m)(stats.size, path);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute);
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d)
            throw error;
        const cause = error.code ?? String(error);
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message: `cannot be read (${cause}). Check its path and its permissions.` });
    }
}
/** Nothing, if the file is XML of another kind. */
async function loadReport(path, cwd) {
    return (0,_junit_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseReport */ .M)(readReportBytes(path, cwd), path);
}
/** What to say of XML that is no JUnit report. `failure` is set if it is a test report of another format that shows one. */
async function passedOver(bytes, file) {
    const foreign = (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 9648))).foreignReport(bytes);
    if (!foreign)
        return { warning: { file, message: 'is XML but no JUnit report, and is passed over.' } };
    const { format, failed, remedy } = foreign;
    return {
        warning: { file, message: `is a ${format} report and no JUnit report, and is passed over. ${remedy}` },
        failure: failed ? `${file} is a ${format} report that shows a failure. ${remedy}` : undefined,
    };
}


/***/ }),

/***/ 9220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);



const WIDE_MARKS = [
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
const UTF8_MARK = [0xef, 0xbb, 0xbf];
const SAMPLE_BYTES = 1024;
/** Bytes 0x80 to 0x9F. Some versions of Node decode windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Text in these can be valid UTF-8 by chance, so valid UTF-8 does not belie their label. */
const MULTI_BYTE = new Set(['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis']);
/** Windows' numbers for code pages, which Java and Python write as `MS932` or `cp936`. */
const CODE_PAGES = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };
/**
 * The text of a file, without byte-order mark. `declared` is the label that the file gives itself. The bytes outrank
 * it, because a label survives when an editor or a shell saves the file in another encoding.
 */
function decodeText(bytes, file, declared) {
    const buffer = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const wide = WIDE_MARKS.find(([, mark]) => startsWith(buffer, mark))?.[0] ?? unmarkedWideEncoding(buffer);
    const decoded = wide ? { text: decodeWide(buffer, wide, file) } : decodeNarrow(buffer, declared);
    return { ...decoded, text: decoded.text.replace(/^\uFEFF+/, '') };
}
function startsWith(bytes, mark) {
    return mark.every((byte, index) => bytes[index] === byte);
}
/** Markup and separators are ASCII, so wide text has zero bytes at regular places, and other text has next to none. */
function unmarkedWideEncoding(bytes) {
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    const zeros = [0, 0, 0, 0];
    sample.forEach((byte, index) => (zeros[index % 4] += Number(byte === 0)));
    const quads = Math.floor(sample.length / 4);
    if (quads > 0 && zeros[3] >= quads && zeros[2] > quads * 0.9 && zeros[0] < quads / 2)
        return 'utf-32le';
    if (quads > 0 && zeros[0] >= quads && zeros[1] > quads * 0.9 && zeros[3] < quads / 2)
        return 'utf-32be';
    const [even, odd] = [zeros[0] + zeros[2], zeros[1] + zeros[3]];
    if (Math.max(even, odd) < sample.length / 20)
        return undefined;
    if (odd > even * 4)
        return 'utf-16le';
    return even > odd * 4 ? 'utf-16be' : undefined;
}
function decodeWide(bytes, encoding, file) {
    if (encoding === 'utf-16le' || encoding === 'utf-16be') {
        const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
        const text = (encoding === 'utf-16le' ? whole : node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.from(whole).swap16()).toString('utf16le');
        return whole.length < bytes.length ? `${text}\uFFFD` : text;
    }
    const damaged = new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, message: 'starts as UTF-32 text but is damaged. Save it again as UTF-8.' });
    if (bytes.length % 4 !== 0)
        throw damaged;
    const units = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.alloc(bytes.length);
    let end = 0;
    for (let at = 0; at < bytes.length; at += 4) {
        const point = encoding === 'utf-32le' ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
        if (point > 0x10ffff)
            throw damaged;
        if (point > 0xffff)
            end += units.write(String.fromCodePoint(point), end, 'utf16le');
        else
            end = units.writeUInt16LE(point, end);
    }
    return units.toString('utf16le', 0, end);
}
function decodeNarrow(bytes, declared) {
    const marked = startsWith(bytes, UTF8_MARK);
    const body = marked ? bytes.subarray(UTF8_MARK.length) : bytes;
    const legacy = marked || declared === undefined ? undefined : legacyEncoding(declared);
    if (legacy !== undefined && MULTI_BYTE.has(legacy)) {
        const text = new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(legacy).decode(body);
        if (!text.includes('\uFFFD') || !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return { text };
    }
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
        return { text: body.toString('utf8') };
    if (legacy === 'windows-1252')
        return { text: decodeWindows1252(body) };
    if (legacy !== undefined)
        return { text: new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(legacy).decode(body) };
    return guessEncoding(body);
}
/** The standard name of a label, unless it is unknown or names a form of Unicode, which the bytes show better. */
function legacyEncoding(label) {
    const plain = label.trim().toLowerCase();
    if (/^(us-?)?ascii$/.test(plain))
        return undefined;
    const page = /^(?:cp|ms|windows)[-_]?(\d+)$/.exec(plain)?.[1];
    const spellings = [plain, plain.replaceAll('_', '-'), plain.replace(/[-_ ]/g, '')];
    if (page !== undefined)
        spellings.push(CODE_PAGES[page] ?? `windows-${page}`);
    for (const spelling of spellings) {
        try {
            const { encoding } = new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(spelling);
            return encoding.startsWith('utf-') ? undefined : encoding;
        }
        catch {
            continue;
        }
    }
    return undefined;
}
/**
 * A stray byte, from captured output or a second editor, must not garble the accents of a file that is UTF-8 otherwise.
 * So where UTF-8 prevails, only the bytes that break it are read as windows-1252.
 */
function guessEncoding(bytes) {
    let [valid, strays, firstStray] = [0, 0, -1];
    for (let at = 0, length; at < bytes.length; at += length || 1) {
        length = utf8Length(bytes, at);
        if (length > 1)
            valid += length;
        else if (length === 0 && strays++ === 0)
            firstStray = at;
    }
    if (valid <= strays) {
        return {
            text: decodeWindows1252(bytes),
            guessed: 'windows-1252',
            guessedAt: bytes.findIndex((byte) => byte > 0x7f),
        };
    }
    const mended = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.alloc(bytes.length + strays * 2);
    let end = 0;
    for (let at = 0; at < bytes.length;) {
        let length = utf8Length(bytes, at);
        if (length === 0)
            end += mended.write(String.fromCharCode(fromWindows1252(bytes[at++])), end);
        for (; length > 0; length--)
            mended[end++] = bytes[at++];
    }
    const guessedAt = bytes.toString('utf8', 0, firstStray).length;
    return { text: mended.toString('utf8', 0, end), guessed: 'a mix of UTF-8 and windows-1252', guessedAt };
}
/** The length of the UTF-8 sequence that starts at `at`, or 0 if none does. */
function utf8Length(bytes, at) {
    const lead = bytes[at];
    if (lead < 0x80)
        return 1;
    const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (let next = 1; next < length; next++)
        if ((bytes[at + next] & 0xc0) !== 0x80)
            return 0;
    // Only after these leads can well-formed bytes still be overlong, a surrogate or beyond Unicode.
    const doubtful = lead === 0xe0 || lead === 0xed || lead >= 0xf0;
    return doubtful && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + length)) ? 0 : length;
}
function fromWindows1252(byte) {
    return byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
}
function decodeWindows1252(bytes) {
    if (!bytes.some((byte) => byte >= 0x80 && byte < 0xa0))
        return bytes.toString('latin1');
    const units = node_buffer__WEBPACK_IMPORTED_MODULE_0__.Buffer.alloc(bytes.length * 2);
    bytes.forEach((byte, at) => units.writeUInt16LE(fromWindows1252(byte), at * 2));
    return units.toString('utf16le');
}


/***/ }),

/***/ 9648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foreignReport: () => (/* binding */ foreignReport),
/* harmony export */   foreignText: () => (/* binding */ foreignText)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _parse_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9176);
// Test reports in other XML formats. We read no results from them, so they are never a pass.
// But whoever gives us one that shows a failure must not get a green build.


/** A test for elements whose name fits `names` and, if given, whose attribute fits `values`. */
const element = (names, key, values = /./) => ({ name, attribute }) => names.test(name) && (key === undefined || values.test(attribute(key)));
const either = (...tests) => (found) => tests.some((test) => test(found));
const DOTNET = 'Add the package JunitXml.TestLogger, and run "dotnet test --logger junit".';
const CONVERT = 'Have the tool write JUnit XML, or convert the report.';
const FORMATS = [
    {
        format: 'CppUnit',
        remedy: CONVERT,
        roots: ['TestRun'],
        isSign: element(/^(FailedTests|SuccessfulTests)$/),
        isFailure: element(/^FailedTest$/),
    },
    {
        format: 'TRX',
        remedy: DOTNET,
        roots: ['TestRun'],
        isFailure: element(/Result(Summary|Aggregation)?$/, 'outcome', /^(failed|error|timeout|aborted)$/),
    },
    {
        format: 'NUnit 2',
        remedy: `${DOTNET} For Pester, set TestResult.OutputFormat to JUnitXml.`,
        roots: ['test-results'],
        isFailure: either(element(/^test-(case|suite)$/, 'result', /^(failure|error|cancelled|notrunnable)$/), element(/^failure$/)),
    },
    {
        format: 'Allure',
        remedy: CONVERT,
        roots: ['test-suite'],
        isSign: element(/^test-cases$/),
        isFailure: element(/^test-case$/, 'status', /^(failed|broken)$/),
    },
    {
        format: 'NUnit 3',
        remedy: DOTNET,
        roots: ['test-run', 'test-suite'],
        isFailure: element(/^test-(run|suite|case)$/, 'result', /^failed/),
    },
    {
        format: 'xUnit.net',
        remedy: DOTNET,
        roots: ['assemblies', 'assembly'],
        isSign: element(/^assembly$/, 'total'),
        isFailure: either(element(/^test$/, 'result', /^fail$/), element(/^error$/)),
    },
    {
        format: 'TestNG',
        remedy: 'Give the files TEST-*.xml that Surefire, Gradle or TestNG write beside it.',
        roots: ['testng-results'],
        isFailure: element(/^test-method$/, 'status', /^fail$/),
    },
    {
        format: 'Robot Framework',
        remedy: 'Run "robot --xunit junit.xml", or convert it with "rebot --xunit junit.xml output.xml".',
        roots: ['robot'],
        isSign: element(/^suite$/),
        // A keyword may fail in a test that passes. After a failed suite teardown, only the suite says FAIL.
        isFailure: (found) => /^(test|suite)$/.test(found.parent ?? '') &&
            element(/^status$/, 'status', /^fail$/)(found) &&
            found.attribute('critical') !== 'no',
    },
    {
        format: 'CANoe',
        remedy: 'Export it with "ReportViewerCli -r FILE -xu".',
        roots: ['testmodule', 'testunit', 'testconfiguration'],
        isSign: either(element(/^verdict$/), element(/^test/, 'starttime')),
        isFailure: element(/^(verdict|teststep)$/, 'result', /^(fail|error)/),
    },
    {
        format: 'Catch2',
        remedy: 'Run the tests with "--reporter junit --out junit.xml".',
        roots: ['Catch', 'Catch2TestRun'],
        isFailure: element(/^OverallResult$/, 'success', /^false$/),
    },
    {
        format: 'doctest',
        remedy: 'Run the tests with "--reporters=junit --out=junit.xml".',
        roots: ['doctest'],
        isFailure: element(/^OverallResultsTestCases$/, 'failures', /^[1-9]/),
    },
    {
        format: 'Boost.Test',
        remedy: 'Run the tests with "--logger=JUNIT,all,junit.xml".',
        roots: ['TestLog', 'TestResult'],
        isSign: element(/^Test(Suite|Case)$|^(Error|FatalError|Exception)$/),
        isFailure: either(element(/^(Error|FatalError|Exception)$/), element(/^Test(Suite|Case)$/, 'result', /^(failed|aborted|timed-out)$/)),
    },
    {
        format: 'Qt Test',
        remedy: 'Run the tests with "-o junit.xml,junitxml".',
        roots: ['TestCase'],
        isSign: element(/^TestFunction$/),
        isFailure: element(/^Incident$/, 'type', /^(fail|xpass)$/),
    },
    {
        format: 'CTest dashboard',
        remedy: 'Run "ctest --output-junit junit.xml".',
        roots: ['Site'],
        isSign: element(/^Testing$/),
        isFailure: element(/^Test$/, 'Status', /^failed$/),
    },
    {
        format: 'CUnit',
        remedy: CONVERT,
        roots: ['CUNIT_TEST_RUN_REPORT'],
        isFailure: element(/^CUNIT_RUN_(TEST|SUITE)_FAILURE$/),
    },
    {
        format: 'Open Test Reporting',
        remedy: 'Give the files TEST-*.xml that Surefire or Gradle write.',
        roots: ['events', 'execution'],
        isSign: (found) => /^(finished|root|child)$/.test(found.parent ?? '') && element(/^result$/, 'status')(found),
        isFailure: element(/^result$/, 'status', /^(failed|errored|timed_out)$/),
    },
    {
        format: "SonarQube's test execution",
        remedy: CONVERT,
        roots: ['testExecutions', 'unitTest'],
        isFailure: element(/^(failure|error)$/),
    },
];
/** The C library Check writes a root `<testsuites>` too, but fills it with elements of its own. */
const CHECK = {
    format: 'Check',
    remedy: CONVERT,
    roots: [],
    isFailure: element(/^test$/, 'result', /^(failure|error)$/),
};
/** What a file is, if it is a test report that we do not read. Of a damaged file, the readable start counts. */
function foreignReport(bytes) {
    try {
        return foreignText((0,_parse_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .xmlText */ .xK)(bytes, ''));
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d)
            return undefined;
        throw error;
    }
}
/** For a JUnit report, this reads the first tag and no more. */
function foreignText(text) {
    let formats;
    const signed = new Set();
    const failed = new Set();
    for (const found of elementsOf(text)) {
        formats ??= found.attribute('xmlns').includes('check.sourceforge.net')
            ? [CHECK]
            : FORMATS.filter(({ roots }) => roots.includes(found.name));
        if (formats.length === 0)
            return undefined;
        for (const format of formats) {
            if (format.isSign?.(found) ?? true)
                signed.add(format);
            if (format.isFailure(found))
                failed.add(format);
        }
    }
    const format = formats?.find((each) => signed.has(each));
    return format && { format: format.format, failed: failed.has(format), remedy: format.remedy };
}
function* elementsOf(text) {
    const markup = new _parse_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .Markup */ .VK(text, '');
    const open = [];
    try {
        for (let token = markup.next(); token; token = markup.next()) {
            if (token.kind === 'close')
                open.pop();
            if (token.kind !== 'open')
                continue;
            const { attributes } = token;
            const name = (0,_parse_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .localName */ .fk)(token.name);
            yield { name, parent: open.at(-1), attribute: (key) => attributes.get(key)?.toLowerCase() ?? '' };
            open.push(name);
        }
    }
    catch (error) {
        if (!(error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d))
            throw error;
    }
}


/***/ }),

/***/ 9176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   VK: () => (/* binding */ Markup),
/* harmony export */   fk: () => (/* binding */ localName),
/* harmony export */   rq: () => (/* binding */ COLOUR_CODE),
/* harmony export */   xK: () => (/* binding */ xmlText)
/* harmony export */ });
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9220);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1747);



const OPENING = /<([^\s<>/="'&!?]+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const OPENING_END = /\s*\/?>/y;
const CLOSING = /<\/([^\s<>]+)\s*>/y;
const DOCTYPE_PART = /["'[\]>]|<!--|<\?|<!ATTLIST/g;
/** A bare `<` in a value is forgiven, as in `List<int>`, unless a lost quote may have swallowed a result. */
const SWALLOWED_RESULT = /<\/?(?:[\w.-]+:)?(?:test(?:case|suite)|failure|error|skipped|flaky|rerun)/i;
const MOST_ATTRIBUTES = 1000;
const CLOSE = { kind: 'close' };
// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[0-9;:?]*[A-Za-z]/g;
/** Decodes a file by its byte-order mark or its declaration. */
function xmlText(bytes, path) {
    const head = Buffer.from(bytes.subarray(0, 300)).toString('latin1');
    return (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes, path, /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1]).text;
}
const localName = (tag) => tag.slice(tag.indexOf(':') + 1);
/**
 * Finds where the tags of a file begin and end, and refuses a file in which they do not balance. It decodes nothing,
 * so captured output costs one search for the next `<`. Several roots may follow one another.
 */
class Markup {
    text;
    file;
    /** Where a DTD gives attributes default values, which we would not see. */
    defaultsAt;
    at = 0;
    open = [];
    selfClosed = false;
    rootIsDue = true;
    constructor(text, file) {
        this.text = text;
        this.file = file;
    }
    next() {
        const { text, open } = this;
        if (this.selfClosed) {
            this.selfClosed = false;
            return CLOSE;
        }
        while (this.at < text.length) {
            const start = this.at;
            if (text[start] !== '<') {
                const tag = text.indexOf('<', start);
                this.at = tag < 0 ? text.length : tag;
                if (open.length > 0)
                    return { kind: 'text', start, end: this.at };
                this.requireBlank(start);
            }
            else if (text[start + 1] === '/') {
                return this.closing();
            }
            else if (text[start + 1] === '?') {
                this.at = this.after('?>', start + 2, 'a declaration');
                if (open.length === 0 && /^<\?xml\s/.test(text.slice(start, start + 6)))
                    this.rootIsDue = true;
            }
            else if (text[start + 1] !== '!') {
                return this.opening();
            }
            else if (text.startsWith('<!--', start)) {
                this.at = this.after('-->', start + 4, 'a comment');
            }
            else if (open.length > 0 && text.startsWith('<![CDATA[', start)) {
                this.at = this.after(']]>', start + 9, 'a CDATA section');
                return { kind: 'cdata', start: start + 9, end: this.at - 3 };
            }
            else if (open.length === 0 && text.slice(start, start + 9).toUpperCase() === '<!DOCTYPE') {
                this.passDoctype();
            }
            else {
                throw this.badTag();
            }
        }
        if (open.length > 0)
            throw this.cutShort(`<${excerpt(open[open.length - 1])}> is never closed`);
        if (this.rootIsDue)
            throw this.cutShort('it ends before its root element');
        return undefined;
    }
    refusal(at, message) {
        let line = 1;
        for (let index = 0; index < at; index++) {
            const code = this.text.charCodeAt(index);
            if (code === 10 || (code === 13 && this.text.charCodeAt(index + 1) !== 10))
                line++;
        }
        return new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({ file: this.file, line, message });
    }
    damaged(at, fault) {
        return this.refusal(at, `is not well-formed XML: ${fault}. Have the test runner write the report again, to a file that nothing else writes to.`);
    }
    cutShort(fault) {
        return this.refusal(this.text.trimEnd().length, `is cut short: ${fault}. Check that the test runner finished and the file was copied whole, then run the tests again.`);
    }
    badTag() {
        if (!this.text.includes('>', this.at))
            return this.cutShort('it ends inside a tag');
        return this.damaged(this.at, `the tag at "${excerpt(this.text.slice(this.at))}" cannot be read`);
    }
    after(end, from, what) {
        const found = this.text.indexOf(end, from);
        if (found < 0)
            throw this.cutShort(`it ends inside ${what}`);
        return found + end.length;
    }
    /** Text outside the roots may be what is left of another report. */
    requireBlank(start) {
        const between = this.text.slice(start, this.at);
        const stray = between.replace(COLOUR_CODE, '').trim();
        if (stray === '')
            return;
        throw this.damaged(start + between.search(/\S/), `the text "${excerpt(stray)}" stands outside any element`);
    }
    opening() {
        const { text, at: start } = this;
        OPENING.lastIndex = start;
        const name = OPENING.exec(text)?.[1];
        if (name === undefined)
            throw this.badTag();
        const attributes = new Map();
        let at = OPENING.lastIndex;
        for (;;) {
            ATTRIBUTE.lastIndex = at;
            const found = ATTRIBUTE.exec(text);
            if (!found)
                break;
            at = ATTRIBUTE.lastIndex;
            const key = found[1];
            const value = found[2] ?? found[3];
            if (attributes.has(key))
                throw this.damaged(start, `<${excerpt(name)}> has "${excerpt(key)}" twice`);
            if (value.includes('<') && SWALLOWED_RESULT.test(value)) {
                throw this.damaged(start, `the value of "${excerpt(key)}" holds a tag, so a quote may be missing`);
            }
            if (attributes.set(key, value).size > MOST_ATTRIBUTES) {
                throw this.damaged(start, `<${excerpt(name)}> has more than ${MOST_ATTRIBUTES} attributes`);
            }
        }
        OPENING_END.lastIndex = at;
        if (!OPENING_END.test(text))
            throw this.badTag();
        if (this.open.length >= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr) {
            throw this.refusal(start, `is nested more than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr} elements deep, which is the limit. Flatten its suites.`);
        }
        this.at = OPENING_END.lastIndex;
        this.rootIsDue = false;
        this.selfClosed = text[this.at - 2] === '/';
        if (!this.selfClosed)
            this.open.push(name);
        return { kind: 'open', name, attributes, start };
    }
    closing() {
        CLOSING.lastIndex = this.at;
        const name = CLOSING.exec(this.text)?.[1];
        if (name === undefined)
            throw this.badTag();
        const due = this.open.pop();
        if (name !== due) {
            const fault = due === undefined ? 'closes nothing' : `stands where </${excerpt(due)}> is due`;
            throw this.damaged(this.at, `</${excerpt(name)}> ${fault}`);
        }
        this.at = CLOSING.lastIndex;
        return CLOSE;
    }
    passDoctype() {
        let inSubset = false;
        this.rootIsDue = true;
        for (;;) {
            DOCTYPE_PART.lastIndex = this.at;
            const part = DOCTYPE_PART.exec(this.text)?.[0];
            if (part === undefined)
                throw this.cutShort('it ends inside its DOCTYPE');
            this.at = DOCTYPE_PART.lastIndex;
            if (part === '>') {
                if (!inSubset)
                    return;
            }
            else if (part === '[' || part === ']')
                inSubset = part === '[';
            else if (part === '<!ATTLIST')
                this.defaultsAt ??= this.at;
            else
                this.at = this.after(part === '<!--' ? '-->' : part === '<?' ? '?>' : part, this.at, 'its DOCTYPE');
        }
    }
}
function excerpt(text) {
    const line = text.slice(0, 41).split(/[\r\n]/)[0];
    const shown = line.slice(0, 40).replace(/\p{Cc}/gu, '\ufffd');
    return line.length > 40 ? `${shown}…` : shown;
}


/***/ }),

/***/ 5734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ markOfElement),
/* harmony export */   EZ: () => (/* binding */ caveatOf),
/* harmony export */   J5: () => (/* binding */ FAILURE_ELEMENTS),
/* harmony export */   SO: () => (/* binding */ MARK_ELEMENTS),
/* harmony export */   bl: () => (/* binding */ STATUS_ELEMENTS),
/* harmony export */   bq: () => (/* binding */ marksForOuterCase),
/* harmony export */   l5: () => (/* binding */ markOfAttribute),
/* harmony export */   lT: () => (/* binding */ isBlocked),
/* harmony export */   mC: () => (/* binding */ MARK_ATTRIBUTES),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/** What a case's children and attributes say of it. A case may bear several marks. */
const Mark = {
    /** By a `<failure>`. */
    failed: 1,
    errored: 2,
    /** By a status. */
    calledFailed: 4,
    failedUnlessSkipped: 8,
    stopped: 16,
    skipped: 32,
    retried: 64,
    todo: 128,
    expectedFailure: 256,
};
const marking = (mark, words) => words.split(' ').map((word) => [word, mark]);
const ELEMENTS = new Map([
    ...marking(Mark.failed, 'failure'),
    ...marking(Mark.errored, 'error'),
    ...marking(Mark.skipped, 'skipped skip'),
    ...marking(Mark.failedUnlessSkipped, 'failed'),
    ...marking(Mark.retried, 'flakyfailure flakyerror rerunfailure rerunerror'),
]);
const STATUSES = new Map([
    ...marking(Mark.calledFailed, 'fail failed failure failing crashed panicked timeout timedout nok notok ko'),
    ...marking(Mark.errored, 'error errored broken'),
    ...marking(Mark.skipped, 'notrun disabled skipped suppressed ignored skip pending todo untested undefined'),
    ...marking(Mark.skipped, 'notexecuted inconclusive incomplete blocked notstarted nottested notapplicable'),
    ...marking(Mark.stopped, 'aborted interrupted cancelled canceled killed'),
    ...marking(Mark.retried, 'flaky'),
]);
/** Attributes that say yes or no, as in Eclipse's `ignored="true"`. */
const SWITCHES = new Map([
    ...marking(Mark.calledFailed, 'failure failed failures'),
    ...marking(Mark.errored, 'error errors'),
    ...marking(Mark.skipped, 'skipped ignored disabled incomplete'),
]);
const OFF = new Set(['', '0', 'false', 'no', 'none', 'null']);
const MARK_ATTRIBUTES = new Set([
    'status',
    'result',
    'outcome',
    'verdict',
    ...SWITCHES.keys(),
]);
const FAILURE_ELEMENTS = new Set(['failure', 'error']);
const MARK_ELEMENTS = new Set(ELEMENTS.keys());
/** Children that hold a status, as their text or in an attribute. */
const STATUS_ELEMENTS = new Set(['status', 'result', 'verdict']);
/** `message` is the attribute of that name, or else the element's text. */
function markOfElement(name, type = '', message = '') {
    if (STATUS_ELEMENTS.has(name))
        return markOfAttribute(name, message);
    const mark = ELEMENTS.get(name) ?? 0;
    if (mark === Mark.failed)
        return markOfFailure(message, type);
    return mark === Mark.skipped ? markOfSkip(type) : mark;
}
function markOfAttribute(key, value) {
    const name = key.toLowerCase();
    if (!MARK_ATTRIBUTES.has(name))
        return 0;
    const word = value.toLowerCase().replace(/[\s_-]+/g, '');
    const mark = SWITCHES.get(name);
    if (mark === undefined)
        return STATUSES.get(word) ?? 0;
    return OFF.has(word) ? 0 : mark;
}
/** Failures by which a tool says that a test did not get to run, or that only the set-up around it failed. */
const NEVER_RAN_MESSAGES = [
    // Robot Framework
    /^(\*HTML\* )?(Parent suite (setup|teardown)|Setup) failed:/,
    /^((Critical f|F)ailure|Error) occurred and exit-on-(failure|error) mode is in use\./,
    /^(Test execution stopped due to a fatal error\.|Execution terminated by signal)/,
    // NUnit, MSTest and xUnit.net, through a JUnit logger
    /^(OneTimeSetUp: |SetUp : |TestFixtureSetUp failed)/,
    /^((Class|Assembly) )?Initialization method \S+ threw exception/,
    /^(Class|Collection|Assembly) fixture type .* threw in /,
];
/** node:test says it in the failure's type. */
const NEVER_RAN_TYPES = new Set(['cancelledByParent', 'hookFailed', 'testAborted']);
const markOfFailure = (message, type) => NEVER_RAN_TYPES.has(type) || NEVER_RAN_MESSAGES.some((pattern) => pattern.test(message)) ? Mark.errored : Mark.failed;
/** node:test marks a todo by the type of its `<skipped>`. So do pytest and unittest an expected failure. */
function markOfSkip(type) {
    if (type === 'todo')
        return Mark.skipped | Mark.todo;
    return /^(pytest\.)?xfail$/i.test(type) ? Mark.skipped | Mark.expectedFailure : Mark.skipped;
}
function outcomeOf(marks) {
    // node:test writes a todo's failure too, and passes the run.
    if (marks & Mark.todo)
        return 'skipped';
    if (marks & (Mark.failed | Mark.errored | Mark.calledFailed))
        return 'fail';
    // JUnit 5 calls a failed assumption "aborted" and skips the case. A case that was only stopped has failed.
    if (marks & Mark.skipped)
        return 'skipped';
    if (marks & (Mark.stopped | Mark.failedUnlessSkipped))
        return 'fail';
    return marks & Mark.retried ? 'flaky' : 'pass';
}
/** A case that holds other cases fails with them, and is retried with them. */
const marksForOuterCase = (marks) => outcomeOf(marks) === 'skipped' ? 0 : marks & (Mark.failed | Mark.errored | Mark.calledFailed | Mark.retried);
/** Some tools give every bad case the status "failed", so only a `<failure>` outweighs an `<error>`. */
const isBlocked = (marks) => (marks & (Mark.errored | Mark.stopped)) !== 0 && !(marks & Mark.failed) && outcomeOf(marks) === 'fail';
function caveatOf(marks, properties) {
    const outcome = outcomeOf(marks);
    if (outcome === 'fail')
        return undefined;
    if (marks & Mark.todo)
        return 'todo';
    if (marks & Mark.expectedFailure)
        return 'expectedFailure';
    if (outcome === 'flaky')
        return 'retried';
    // Playwright writes a test that failed as `test.fail()` expects as a pass, with this annotation.
    return outcome === 'pass' && properties?.some(({ name }) => name === 'fail') ? 'expectedFailure' : undefined;
}


/***/ }),

/***/ 4210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ checkReportSize),
  M: () => (/* binding */ parseReport)
});

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/junit/foreign.ts
var foreign = __webpack_require__(9648);
// EXTERNAL MODULE: ./src/junit/parse-markup.ts
var parse_markup = __webpack_require__(9176);
// EXTERNAL MODULE: ./src/junit/parse-outcome.ts
var parse_outcome = __webpack_require__(5734);
;// CONCATENATED MODULE: ./src/junit/parse-batches.ts


const LONG_VALUE = '\0';
const BATCH_LENGTH = 32 * 1024;
const MESSAGE_LENGTH = 2000;
const REPORT_ROOTS = new Set(['testsuites', 'testsuite', 'testrun']);
const FOREIGN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[\p{L}_:][\p{L}\p{N}_:.-]{0,200};/u;
class Batches {
    markup;
    isReport = false;
    rootIsReport = false;
    doubt;
    scopes = [];
    suites = 0;
    at = 0;
    xml = '';
    long = [];
    /** The suite whose run is open at the end of `xml`. */
    run;
    /** `xml` ends inside the start tag of a case, which may turn out to have no children. */
    isTagOpen = false;
    last = { classname: '', file: '' };
    constructor(markup) {
        this.markup = markup;
    }
    /** Yields every batch, and returns whether the file is a report at all. */
    *read() {
        const { markup, scopes } = this;
        for (let token = markup.next(); token; token = markup.next()) {
            if (token.kind === 'open') {
                this.at = token.start;
                scopes.push(this.enter((0,parse_markup/* localName */.fk)(token.name), token.attributes));
            }
            else if (token.kind === 'close') {
                scopes.pop()?.close?.();
                if (this.xml.length >= BATCH_LENGTH && !scopes.at(-1)?.inCase)
                    yield this.finishBatch();
            }
            else {
                this.at = token.start;
                this.readText(token.start, token.end, token.kind === 'cdata');
            }
        }
        if (!this.isReport)
            return false;
        if (this.doubt)
            throw this.doubt;
        if (markup.defaultsAt !== undefined) {
            throw markup.refusal(markup.defaultsAt, 'has an ATTLIST in its DTD, which is never applied. Remove the DOCTYPE.');
        }
        yield this.finishBatch();
        return true;
    }
    enter(tag, attributes) {
        const around = this.scopes.at(-1);
        if (around?.opaque)
            return around.close ? { ...around, close: undefined } : around;
        if (!around)
            this.rootIsReport = REPORT_ROOTS.has(tag);
        this.isReport ||= this.rootIsReport;
        const inCase = around?.inCase ?? false;
        // Under other roots letter case counts: Catch2, Boost and Qt have a <TestCase> that fails in ways of its own.
        const name = this.rootIsReport || inCase ? tag.toLowerCase() : tag;
        const isSuite = !around || (!inCase && (name === 'testsuite' || name === 'testsuites'));
        const suite = isSuite ? this.addSuite(name === 'testcase' ? new Map() : attributes) : around.suite;
        if (name === 'testcase')
            return this.enterCase(suite, attributes);
        const scope = { suite, inCase };
        if (name === 'system-out' || name === 'system-err')
            return { ...scope, opaque: true };
        if (name === 'property')
            return this.enterProperty(scope, attributes);
        if (parse_outcome/* FAILURE_ELEMENTS */.J5.has(name))
            return this.enterFailure(scope, name, attributes);
        if (inCase && parse_outcome/* MARK_ELEMENTS */.SO.has(name))
            return { ...this.leaf(scope, name, this.short('type', attributes), 0), opaque: true };
        if (inCase && (name === 'time' || parse_outcome/* STATUS_ELEMENTS */.bl.has(name)))
            return this.leaf(scope, name, this.marks(attributes), MESSAGE_LENGTH);
        return scope;
    }
    addSuite(attributes) {
        const parent = this.scopes.at(-1)?.suite ?? -1;
        this.openRun(this.suites, ` parent="${parent}"${this.exact('name', attributes)}${this.exact('file', attributes)}`);
        return this.suites++;
    }
    enterCase(suite, attributes) {
        this.isReport = true;
        const names = this.exact('name', attributes) + this.ifNew('classname', attributes) + this.ifNew('file', attributes);
        this.add(suite, `<testcase${names}${this.short('time', attributes)}${this.marks(attributes)}`);
        this.isTagOpen = true;
        return { suite, inCase: true, close: this.closeCase };
    }
    closeCase = () => {
        this.xml += this.isTagOpen ? '/>' : '</testcase>';
        this.isTagOpen = false;
    };
    enterFailure(scope, name, attributes) {
        const message = this.short('message', attributes);
        if (!scope.inCase) {
            this.isReport ||= this.scopes.length > 0 && scope.suite !== this.scopes[0].suite;
            // A run of its own keeps a suite's <error> and <failure> in their order.
            this.openRun(scope.suite);
        }
        return {
            ...this.leaf(scope, name, message + this.short('type', attributes), message ? 0 : MESSAGE_LENGTH),
            opaque: true,
        };
    }
    enterProperty(scope, attributes) {
        const [name = '', value] = [attributes.get('name'), attributes.get('value')];
        if (!scope.inCase && !name.startsWith('testplan.'))
            return { ...scope, opaque: true };
        const kept = ` name="${this.mended(spaced(name))}"${value === undefined ? '' : ` value="${this.mended(spaced(value))}"`}`;
        return { ...this.leaf(scope, 'property', kept, value === undefined ? Infinity : 0), opaque: true };
    }
    /** An element that is kept with up to `room` characters of its text. */
    leaf({ suite, inCase }, name, attributes, room) {
        const text = { value: '', room };
        const close = () => this.add(suite, text.value ? `<${name}${attributes}>${this.mended(text.value)}</${name}>` : `<${name}${attributes}/>`);
        return { suite, inCase, text, close };
    }
    readText(start, end, isCdata) {
        const { opaque, text } = this.scopes[this.scopes.length - 1];
        if (opaque && !text?.room)
            return;
        let content = this.markup.text.slice(start, end);
        if (!opaque && !isCdata) {
            this.forbidEntities(content);
            // A crash can leave a block of zeros where a failure stood.
            if (content.includes('\0'))
                this.doubt ??= this.markup.damaged(start, 'zero bytes stand between its elements');
        }
        if (!text?.room)
            return;
        if (text.room !== Infinity)
            content = (text.value ? content : content.trimStart()).slice(0, text.room);
        text.room -= content.length;
        text.value += (isCdata ? content.replaceAll('&', '&amp;') : content).replace(/\r\n?/g, '\n');
    }
    /** An entity could stand for a `<failure>` or for part of a name. */
    forbidEntities(escaped) {
        const entity = !this.doubt && escaped.includes('&') && FOREIGN_ENTITY.exec(escaped)?.[0];
        if (!entity)
            return;
        const message = `uses the entity "${(0,parse_markup/* excerpt */.Kb)(entity)}", and entities are never expanded. Write its text out in the report.`;
        this.doubt = this.markup.refusal(this.at, message);
    }
    /** An attribute that names or judges a case, and so must arrive as it was written. */
    exact(key, attributes) {
        const escaped = attributes.get(key);
        if (!escaped)
            return '';
        if (escaped.length <= BATCH_LENGTH && !NEEDS_CARE.test(escaped))
            return ` ${key}="${escaped}"`;
        this.forbidEntities(escaped);
        return ` ${key}="${this.mended(spaced(escaped))}"`;
    }
    ifNew(key, attributes) {
        const escaped = attributes.get(key) ?? '';
        if (escaped === this.last[key])
            return '';
        this.last[key] = escaped;
        return this.exact(key, attributes) || ` ${key}=""`;
    }
    /** An attribute of which the start is enough. */
    short(key, attributes) {
        const escaped = attributes.get(key)?.trimStart().slice(0, MESSAGE_LENGTH);
        return escaped ? ` ${key}="${legal(escaped)}"` : '';
    }
    marks(attributes) {
        let kept = '';
        for (const key of attributes.keys())
            if (parse_outcome/* MARK_ATTRIBUTES */.mC.has(key.toLowerCase()))
                kept += this.exact(key, attributes);
        return kept;
    }
    mended(escaped) {
        return escaped.length <= BATCH_LENGTH ? legal(escaped) : `${LONG_VALUE}${this.long.push(escaped) - 1}`;
    }
    add(suite, xml) {
        if (this.run !== suite)
            this.openRun(suite);
        this.xml += this.isTagOpen ? `>${xml}` : xml;
        this.isTagOpen = false;
    }
    openRun(suite, attributes = '') {
        this.xml += `${this.run === undefined ? '' : '</testsuite>'}<testsuite number="${suite}"${attributes}>`;
        this.run = suite;
    }
    finishBatch() {
        const batch = {
            xml: `<testsuites>${this.xml}${this.run === undefined ? '' : '</testsuite>'}</testsuites>`,
            long: this.long,
        };
        this.xml = '';
        this.long = [];
        this.run = undefined;
        return batch;
    }
}
/** In XML a line break or tab typed into an attribute is a space; only `&#10;` and its like are kept. */
const spaced = (escaped) => escaped.replace(/\r\n|[\t\n\r]/g, ' ');
const NEEDS_CARE = /["<&\0\t\n\r]/;
const SUSPECT = /["<\0]|&(?!(?:amp|lt|gt|quot|apos);)(?:#(\d{1,20});|#[xX]([\da-fA-F]{1,20});)?/g;
const ESCAPES = { '"': '&quot;', '<': '&lt;', '&': '&amp;' };
/**
 * A value that the XML parser accepts between double quotes. It throws on `&#27;` and on a bare `&`, but takes a
 * control character as it comes. Halves of a surrogate pair, which Java writers escape one by one, join again.
 */
function legal(escaped) {
    return escaped.replace(SUSPECT, (found, decimal, hex) => {
        if (found.length === 1)
            return ESCAPES[found] ?? '\ufffd';
        const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
        const character = code === 0 || code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
        return ESCAPES[character] ?? character;
    });
}

;// CONCATENATED MODULE: ./src/junit/parse-seconds.ts
/**
 * A `time` in the writer's locale: `2,500.75`, `2.500,75`, `0,25` or `1.5E1`. A lone comma is a decimal mark, as
 * `1,234` is far more often a second and a bit than twenty minutes. A time only ever changes what runs first.
 */
function parseSeconds(time) {
    if (time === '' || time.length > 100)
        return undefined;
    let text = time;
    if (!/^\d+(\.\d+)?$/.test(text)) {
        text = text.replace(/[\s'’]|s\s*$/g, '');
        if (/^\d{1,3}(,\d{3})+\.\d*$|^\d{1,3}(,\d{3}){2,}$/.test(text))
            text = text.replaceAll(',', '');
        else if (/^\d{1,3}(\.\d{3})+,\d*$|^\d{1,3}(\.\d{3}){2,}$/.test(text))
            text = text.replaceAll('.', '');
        text = text.replace(',', '.');
        if (!/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
            return undefined;
    }
    const seconds = Number(text);
    return Number.isFinite(seconds) ? seconds : undefined;
}

;// CONCATENATED MODULE: ./src/junit/parse.ts
// This folder reads JUnit reports (parse), gives their cases to tests (match), merges copies and writes our own reports.
// To read one, `parse-batches` mends and cuts the text, junit2json parses it, and this file makes cases of the elements.







/** By default junit2json turns the name "007" into the number 7, and lets a child replace an attribute of its name. */
const OPTIONS = { attrkey: 'attributes' };
const LONGEST_MESSAGE = 300;
function checkReportSize(bytes, path) {
    if (bytes <= limits/* MAX_REPORT_BYTES */.WA)
        return;
    const limit = `${Math.round(limits/* MAX_REPORT_BYTES */.WA / 2 ** 20)} MB`;
    const message = `is larger than ${limit}, the limit for a report. Have the runner leave out captured output, or write several reports.`;
    throw new problem/* InputError */.d({ file: path, message });
}
/** The cases of a JUnit report, unmerged. Well-formed XML that is not a JUnit report gives nothing. */
async function parseReport(bytes, path) {
    checkReportSize(bytes.length, path);
    const text = (0,parse_markup/* xmlText */.xK)(bytes, path);
    if (!/\S/.test(text)) {
        const message = 'is empty. Check that the test runner finished writing its report, then run the tests again.';
        throw new problem/* InputError */.d({ file: path, message });
    }
    const markup = new parse_markup/* Markup */.VK(text, path);
    if ((0,foreign.foreignText)(text)) {
        // A damaged file is refused whatever its format, since the part that is lost may have held a failure.
        while (markup.next())
            ;
        return undefined;
    }
    const junit2json = await __webpack_require__.e(/* import() */ 5828).then(__webpack_require__.bind(__webpack_require__, 5828));
    const parse = async (xml) => (await junit2json.parse(xml, OPTIONS));
    const assembly = new Assembly(path);
    const batches = new Batches(markup).read();
    for (let step = batches.next();; step = batches.next()) {
        if (step.done)
            return step.value ? assembly.report : undefined;
        const long = [];
        for (const escaped of step.value.long)
            long.push(await parseLongValue(escaped, parse));
        assembly.add(await parse(step.value.xml), long);
    }
}
async function parseLongValue(escaped, parse) {
    const pieces = [];
    for (let start = 0, end; start < escaped.length; start = end) {
        end = start + BATCH_LENGTH;
        // A piece must not end inside a reference such as `&quot;`.
        const reference = escaped.slice(end - 30, end).lastIndexOf('&');
        if (reference >= 0)
            end += reference - 30;
        pieces.push(compact((await parse(`<testsuite name="${legal(escaped.slice(start, end))}"/>`)).attributes.name));
    }
    return pieces.join('');
}
/** A copy in one piece. The parser's strings are chains with a link for each character, or slices of its input. */
const compact = (text) => ` ${text}`.slice(1);
function firstLine(message) {
    const plain = message.replace(parse_markup/* COLOUR_CODE */.rq, '').trimStart();
    const line = plain
        .split(/[\r\n]/, 1)[0]
        .replace(/\p{Cc}/gu, ' ')
        .trim();
    if (line.length <= LONGEST_MESSAGE)
        return compact(line);
    return compact(`${line.slice(0, LONGEST_MESSAGE - 1).replace(/[\ud800-\udbff]$/, '')}…`);
}
/** Makes a report of what junit2json read in each batch. */
class Assembly {
    report;
    suites = [];
    long = [];
    /** Those of the case before, which a batch does not repeat. */
    classname = '';
    file = '';
    constructor(path) {
        this.report = { path, cases: [], suiteErrors: [], properties: [] };
    }
    add({ testsuite: runs = [] }, long) {
        const { report, suites } = this;
        this.long = long;
        for (const run of runs) {
            const { number, parent, name, file } = run.attributes;
            const element = Number(number);
            suites[element] ??= { name: this.whole(name), file: this.whole(file) || (suites[Number(parent)]?.file ?? '') };
            for (const property of run.property ?? [])
                report.properties.push(this.propertyOf(property));
            for (const failure of failuresOf(run))
                report.suiteErrors.push({ suite: suites[element].name, message: firstLine(messageOf(failure)) });
            for (const testcase of run.testcase ?? [])
                this.addCase(testcase, element);
        }
    }
    /** Returns the marks that a case around this one takes over. */
    addCase(testcase, element) {
        const { name, time, classname, file } = testcase.attributes ?? {};
        if (classname !== undefined)
            this.classname = this.whole(classname);
        if (file !== undefined)
            this.file = this.whole(file);
        const suite = this.suites[element];
        const read = {
            classname: this.classname,
            name: this.whole(name),
            file: this.file || suite.file,
            suite: suite.name,
            outcome: 'pass',
            element,
        };
        let marks = this.marksOf(testcase);
        if (testcase.testcase)
            for (const inner of testcase.testcase)
                marks |= this.addCase(inner, element);
        read.outcome = (0,parse_outcome/* outcomeOf */.sG)(marks);
        const seconds = parseSeconds(time ?? testcase.time?.[0].inner ?? '');
        if (seconds !== undefined)
            read.seconds = seconds;
        if (testcase.failure || testcase.error) {
            const message = firstLine(failuresOf(testcase).map(messageOf).find(Boolean) ?? '');
            if (message)
                read.message = message;
        }
        if (testcase.property)
            read.properties = testcase.property.map((property) => this.propertyOf(property));
        if ((0,parse_outcome/* isBlocked */.lT)(marks))
            read.blocked = true;
        const caveat = (0,parse_outcome/* caveatOf */.EZ)(marks, read.properties);
        if (caveat)
            read.caveat = caveat;
        this.report.cases.push(read);
        return (0,parse_outcome/* marksForOuterCase */.bq)(marks);
    }
    marksOf(element) {
        let marks = 0;
        for (const key in element.attributes)
            marks |= (0,parse_outcome/* markOfAttribute */.l5)(key, element.attributes[key]);
        for (const name in element) {
            if (name === 'attributes' || name === 'inner' || name === 'testcase' || name === 'property')
                continue;
            for (const child of element[name]) {
                marks |= (0,parse_outcome/* markOfElement */.Ds)(name, child.attributes?.type ?? '', messageOf(child)) | this.marksOf(child);
            }
        }
        return marks;
    }
    propertyOf({ attributes, inner }) {
        return { name: this.whole(attributes?.name), value: this.whole(attributes?.value ?? inner) };
    }
    whole(text = '') {
        return text[0] === LONG_VALUE ? this.long[Number(text.slice(1))] : compact(text);
    }
}
const failuresOf = ({ failure = [], error = [] }) => [...failure, ...error];
const messageOf = ({ attributes, inner }) => attributes?.message || inner || (attributes?.type ?? '');


/***/ })

};
