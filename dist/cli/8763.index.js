export const id = 8763;
export const ids = [8763,1677];
export const modules = {

/***/ 8763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readXlsx: () => (/* binding */ readXlsx)
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1306);
/* harmony import */ var read_excel_file_universal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8055);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7282);
/* harmony import */ var _zip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1677);
// read-excel-file reads the workbook. It loses three things that a person sees and that change a spec: error values,
// number formats such as 007, and merged cells. The first two are put into the cells before it reads them.





/** The library fills the rectangle around all values, so one stray value far out would take all memory. */
const MOST_CELLS = 30_000_000;
const DAY = 86_400_000;
const CELL = /<((?:\w+:)?c)( [^<>]*[^/<>])>(?:<(?:\w+:)?v>([^<]*))?/g;
const BUILT_IN_FORMATS = [['2', '0.00']];
/** A format that only pads with zeros and adds text, such as `000`, `0.00` or `"REQ-"000`. */
const PADDING = /^((?:"[^"<&]*"|\\[^<&])*)(0+)(?:\.(0{1,20}))?((?:"[^"<&]*"|\\[^<&])*)$/;
async function readXlsx(bytes, file) {
    const parts = (0,_zip_js__WEBPACK_IMPORTED_MODULE_2__.unpack)(bytes, file, (name) => /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(name));
    const treeOf = (name) => parts[name] && (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readXmlTree */ .a9)(parts[name], `${file} (${name})`);
    const formats = formatsOf(treeOf('xl/styles.xml'));
    const workbook = treeOf('xl/workbook.xml');
    const merged = new Map();
    for (const [name, part] of partsOfSheets(workbook, treeOf('xl/_rels/workbook.xml.rels'), parts)) {
        const xml = Buffer.from(parts[part]).toString();
        parts[part] = Buffer.from(withShownValues(xml, formats, file));
        merged.set(name, Array.from(xml.matchAll(/<(?:\w+:)?mergeCell ref="([^"]+)"/g), ([, range]) => range));
    }
    const from1904 = /^(?:1|true)$/.test((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(workbook, 'workbookPr')?.attributes.date1904 ?? '');
    const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const sheets = await (0,read_excel_file_universal__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(new Blob([(0,fflate__WEBPACK_IMPORTED_MODULE_4__/* .zipSync */ .L)(parts, { level: 0 })]), { trim: false }).catch((error) => {
        const message = `cannot be read as a workbook (${error.message.slice(0, 200)}). Save it again as .xlsx, or save the sheet as CSV.`;
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
    });
    return sheets.map(({ sheet: name, data }) => {
        const rows = data.map((row, at) => ({ line: at + 1, cells: row.map((value) => textOf(value, epoch)) }));
        for (const range of merged.get(name) ?? []) {
            const [first, last = first] = range.split(':').map(addressOf);
            const value = rows[first.row - 1]?.cells[first.column - 1];
            if (value)
                for (const { cells } of rows.slice(first.row, last.row))
                    cells[first.column - 1] = value;
        }
        return { file: sheets.length > 1 ? `${file} (sheet ${name})` : file, name, rows };
    });
}
/** Each sheet's name, with the part of the archive that holds its cells. */
function partsOfSheets(workbook, relations, parts) {
    const targets = new Map((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(relations).map(({ attributes }) => [attributes.Id, attributes.Target ?? '']));
    return (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(workbook, 'sheets'))
        .map(({ attributes }) => {
        const target = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
        return [attributes.name ?? '', target.startsWith('/') ? target.slice(1) : `xl/${target}`];
    })
        .filter(([, part]) => Object.hasOwn(parts, part));
}
/** For each style, its number format in pieces, if that only pads. */
function formatsOf(styles) {
    const codes = new Map(BUILT_IN_FORMATS);
    for (const { attributes } of (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(styles, 'numFmts')))
        codes.set(attributes.numFmtId, attributes.formatCode);
    return (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(styles, 'cellXfs')).map(({ attributes }) => PADDING.exec(codes.get(attributes.numFmtId) ?? ''));
}
/** Makes text of error values and of padded numbers. */
function withShownValues(xml, formats, file) {
    let [rows, columns] = [0, 0];
    return xml.replace(CELL, (cell, tag, attributes, value) => {
        const address = addressOf(/ r="(\w+)"/.exec(attributes)?.[1] ?? '');
        [rows, columns] = [Math.max(rows, address.row), Math.max(columns, address.column)];
        if (rows * columns > MOST_CELLS) {
            const message = `has a sheet with values as far as row ${rows} and column ${columns}, which is too large. Delete the stray cells, or save the sheet as CSV.`;
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
        }
        const type = / t="(\w+)"/.exec(attributes)?.[1] ?? 'n';
        if (type === 'e')
            return cell.replace(' t="e"', ' t="str"');
        const format = type === 'n' && value ? formats[Number(/ s="(\d+)"/.exec(attributes)?.[1])] : null;
        if (!format)
            return cell;
        const [, before, whole, fraction = '', after] = format;
        const digits = Number(value).toFixed(fraction.length);
        // A format that rounds would change a duration.
        if (Number(digits) !== Number(value) || digits.startsWith('-'))
            return cell;
        const literal = (text) => text.replace(/\\(.)|"/g, '$1');
        const shown = literal(before) + digits.padStart(whole.length + (fraction ? fraction.length + 1 : 0), '0') + literal(after);
        return `<${tag}${attributes.replace(' t="n"', '')} t="str"><${tag.replace(/c$/, 'v')}>${shown}`;
    });
}
/** `B7` is column 2 and row 7. */
function addressOf(address) {
    const [, letters = '', digits = '0'] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
    let column = 0;
    for (const letter of letters)
        column = column * 26 + letter.charCodeAt(0) - 64;
    return { column, row: Number(digits) };
}
/** A workbook keeps a duration as a date shortly after its epoch. */
function textOf(value, epoch) {
    if (typeof value === 'number')
        return String(Number(value.toPrecision(15)));
    if (!(value instanceof Date))
        return String(value ?? '');
    const time = Math.round((value.getTime() - epoch) / 10) * 10;
    if (Number.isNaN(time))
        return '#NUM!';
    const clock = new Date(epoch + time).toISOString().replace(/(?:\.000)?Z$/, '');
    if (time >= 0 && time < 366 * DAY)
        return `${Math.floor(time / 3_600_000)}${clock.slice(13)}`;
    return clock.replace('T00:00:00', '').replace('T', ' ');
}


/***/ }),

/***/ 1677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   namesInZip: () => (/* binding */ namesInZip),
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1306);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);



/** The names of an archive's files. Nothing is unpacked. */
function namesInZip(bytes, file) {
    const names = [];
    unpack(bytes, file, (name) => names.push(name) < 0);
    return names;
}
/** Unpacks the wanted files in memory. None grows beyond the size that it declares, so the sizes can be checked first. */
function unpack(bytes, file, isWanted) {
    let size = 0;
    try {
        return (0,fflate__WEBPACK_IMPORTED_MODULE_1__/* .unzipSync */ .AO)(bytes, {
            filter: ({ name, originalSize, size: packedSize }) => {
                if (!isWanted(name))
                    return false;
                if ((size += Math.max(originalSize, packedSize)) <= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_REPORT_BYTES */ .WA)
                    return true;
                const message = `is larger than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_REPORT_BYTES */ .WA / 2 ** 20} MB when it is unpacked, which is the limit. Export fewer rows or columns.`;
                throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
            },
        });
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d)
            throw error;
        const message = `is a zip archive, but it is damaged, cut short or encrypted (${error.message}). Export it again. Save the sheet as CSV if that fails too.`;
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
    }
}


/***/ }),

/***/ 7282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   a9: () => (/* binding */ readXmlTree),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9800);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9220);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7926);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);




/**
 * Reads a well-formed XML file. An entity that the file declares is never expanded: its reference stays as text. Throws
 * an InputError for a file that is damaged, too large or nested too deeply.
 */
function readXmlTree(source, file, { take } = {}) {
    if (source.length > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_REPORT_BYTES */ .WA) {
        const message = `is larger than ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_REPORT_BYTES */ .WA / 2 ** 20} MB, which is the limit for XML. Split it, or export less.`;
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, message });
    }
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT({ position: true, xmlns: false });
    const open = [];
    let root;
    const refuse = (message) => {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file, line: parser.line, message });
    };
    parser.on('opentag', ({ name, attributes }) => {
        if (open.length >= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr)
            refuse(`nests more than ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr} levels deep, which is the limit for XML.`);
        const element = { name: name.slice(name.indexOf(':') + 1), attributes, content: [], line: parser.line };
        const around = open.at(-1)?.content;
        if (around?.length === 1 && isIndentation(around[0]))
            around.pop();
        around?.push(element);
        open.push(element);
        root ??= element;
    });
    parser.on('closetag', () => {
        const element = open.pop();
        if (take?.(element, open))
            open.at(-1)?.content.pop();
    });
    const addText = (text) => void open.at(-1)?.content.push(text);
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('error', ({ message }) => {
        // After this error the parser keeps the reference as text.
        if (message.endsWith('undefined entity.'))
            return;
        const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
        refuse(`is not well-formed XML (${cause.slice(0, 200)}). If it was cut short or edited, write it again.`);
    });
    const text = typeof source === 'string' ? source : decodeXml(source, file);
    // XML allows nothing before its declaration, but some tools write a blank line there.
    parser.write(text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1')).close();
    return root;
}
const isIndentation = (item) => typeof item === 'string' && /^[\r\n]\s*$/.test(item);
function decodeXml(bytes, file) {
    const start = String.fromCharCode(...bytes.subarray(0, 200));
    return (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, file, /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1]).text;
}
/** The child elements, or only those with this name. */
function childrenOf(element, name) {
    const fits = (item) => typeof item !== 'string' && (name === undefined || item.name === name);
    return element?.content.filter(fits) ?? [];
}
/** Goes down by these names, taking the first child of each name. */
function childOf(element, ...names) {
    for (const name of names) {
        element = element?.content.find((item) => typeof item !== 'string' && item.name === name);
    }
    return element;
}
/** All the text in an element and its descendants, trimmed. Empty without an element. */
function textOf(element) {
    const join = (item) => typeof item === 'string' ? item : item.content.map(join).join('');
    return element ? join(element).trim() : '';
}


/***/ })

};
