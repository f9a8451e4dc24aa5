export const id = 1582;
export const ids = [1582];
export const modules = {

/***/ 1582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readRobotOutput: () => (/* binding */ readRobotOutput)
/* harmony export */ });
/* harmony import */ var _input_xml_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7282);
/* harmony import */ var _report_links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(535);
// Robot Framework's output.xml. Its xunit report lacks the tags, so links can be had only from here.


/** The tests, named as in the xunit report. The outcomes are not fit for a verdict: they ignore suites' teardowns. */
function readRobotOutput(bytes, path) {
    const cases = [];
    const take = (element, ancestors) => {
        if (element.name !== 'test')
            return element.name === 'kw';
        const suites = ancestors.slice(1).map(({ attributes }) => attributes.name ?? '');
        const status = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(element, 'status')?.attributes ?? {};
        const tags = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(element, 'tags') ?? element, 'tag');
        cases.push({
            classname: suites.join('.'),
            name: element.attributes.name ?? '',
            file: '',
            suite: suites.at(-1) ?? '',
            outcome: status.status === 'PASS' ? 'pass' : status.status === 'FAIL' ? 'fail' : 'skipped',
            seconds: secondsOf(status),
            element: 0,
            properties: tags.map((tag) => ({ name: _report_links_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk, value: (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(tag) })),
        });
        return true;
    };
    (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readXmlTree */ .a9)(bytes, path, { take });
    return { path, cases, suiteErrors: [], properties: [] };
}
/** Robot 7 gives the time that elapsed. Earlier versions give two moments, such as `20220201 17:17:12.718`. */
function secondsOf({ elapsed, starttime = '', endtime = '' }) {
    const moment = (text) => Date.parse(text.replace(/^(\d{4})(\d\d)(\d\d) (.*)/, '$1-$2-$3T$4Z'));
    const seconds = elapsed === undefined ? (moment(endtime) - moment(starttime)) / 1000 : Number(elapsed);
    return seconds >= 0 ? seconds : undefined;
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
