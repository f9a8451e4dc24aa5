export const id = 278;
export const ids = [278];
export const modules = {

/***/ 17278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasHeader: () => (/* binding */ hasHeader),
/* harmony export */   readCsv: () => (/* binding */ readCsv)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99220);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71747);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17800);
/* harmony import */ var _sheet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70113);





const SEPARATORS = [',', ';', '\t', '|', ':', '~', '^', '\x1f'];
/** Reads a CSV file as a spreadsheet or a requirements tool writes it. */
function readCsv(bytes, file, options) {
    const text = textOf(bytes, file, options);
    const { separator } = bestSeparator(text, options);
    const { rows, brokenLine } = recordsOf(text, separator);
    if (brokenLine === undefined)
        return { file, rows, separator };
    const message = 'A double quote in this row is never closed. Close it, and write "" for one inside a cell.';
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, line: brokenLine, message });
}
/** Whether a text file has a header that `score` knows. Only its start is read, and nothing in it is refused. */
function hasHeader(bytes, file, score) {
    const { text } = (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes.subarray(0, 2 ** 18), file);
    return bestSeparator(withPlainLineEnds(text), { score }).header.score > 0;
}
const withPlainLineEnds = (text) => text.replace(/\r+\n|\r/g, '\n');
function textOf(bytes, file, { encoding, warnings }) {
    const decoded = (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, file, encoding);
    // Some exports end with the end-of-file mark of DOS, or are padded with zeros.
    let end = decoded.text.length;
    while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1]))
        end--;
    const text = withPlainLineEnds(decoded.text.slice(0, end));
    if (!/\S/.test(text))
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, message: 'is empty. Export the table again, with its header.' });
    if (decoded.guessed === undefined)
        return text;
    if (encoding !== undefined) {
        const message = `cannot be read with --encoding ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .show */ .WU)(encoding)}. Name a code page such as windows-1250 or shift_jis, or save the file as UTF-8.`;
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, message });
    }
    const at = text.search(decoded.guessed.startsWith('UTF-8') ? /\ufffd/ : /[\x80-\uffff]/);
    const sample = text.slice(Math.max(text.lastIndexOf('\n', at) + 1, at - 15), at + 15).split('\n')[0];
    const message = `The file is not UTF-8 and was read as ${decoded.guessed}, which gives ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .show */ .WU)(sample)} here. If that is wrong, save it as UTF-8, or give init --encoding.`;
    warnings.push({ file, line: text.slice(0, at).split('\n').length, message });
    return text;
}
function bestSeparator(text, { separator: given, score }) {
    const stated = given ?? /^"?sep=(.)/i.exec(text)?.[1];
    return (stated === undefined ? SEPARATORS : [stated])
        .map((separator) => ({ separator, header: (0,_sheet_js__WEBPACK_IMPORTED_MODULE_4__/* .findHeader */ .Jj)(recordsOf(text, separator, _sheet_js__WEBPACK_IMPORTED_MODULE_4__/* .HEADER_WITHIN */ .ES), score) }))
        .reduce((best, other) => {
        const [a, b] = [best.header, other.header];
        const isWider = b.names.length > a.names.length && (a.score === 0 || a.line === b.line);
        return b.score > a.score || (b.score === a.score && isWider) ? other : best;
    });
}
/** The records, each with the line that it starts on, up to the first one whose quote is never closed. */
function recordsOf(text, separator, most) {
    const rows = [];
    let line = 1;
    try {
        (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, {
            delimiter: separator,
            record_delimiter: '\n',
            relax_column_count: true,
            relax_quotes: true,
            ltrim: separator.trim() !== '',
            to: most,
            on_record: (cells, { lines }) => {
                if (cells.some((cell) => swallowsRows(cell, text)))
                    throw new csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .CsvError */ .J$('CSV_QUOTE_NOT_CLOSED', 'stray quote');
                rows.push({ line, cells });
                line = lines + 1;
                return null;
            },
        });
        return { rows };
    }
    catch (error) {
        if (!(error instanceof csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .CsvError */ .J$))
            throw error;
        return { rows, brokenLine: line };
    }
}
/**
 * A quote that is never closed runs on to the next one, rows later, and csv-parse then keeps both as text. A cell that
 * really starts with a quote is written with three.
 */
const swallowsRows = (cell, text) => /^"[^]*\n/.test(cell) && !/^"[^"]*"\s*$/.test(cell) && !text.includes(`"${cell.replaceAll('"', '""')}"`);


/***/ })

};
