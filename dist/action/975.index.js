export const id = 975;
export const ids = [975];
export const modules = {

/***/ 975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readPit: () => (/* binding */ readPit)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71747);
/* harmony import */ var _input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67282);
/* harmony import */ var _mutants_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83918);
// Reads PIT's mutations.xml. With `fullMutationMatrix`, each <mutation> has <killingTests> and <succeedingTests>, and in
// newer releases <coveringTests>: names joined by "|". Without it there is one <killingTest>.



const HARMLESS = ['SURVIVED', 'NO_COVERAGE'];
function readPit(bytes, file) {
    const read = { tests: [], mutants: [], harmless: 0, unusable: 0, locator };
    const positions = new Map();
    function testsIn(mutation, list) {
        // A parameter may hold the separator too, but no class's name follows it there.
        const names = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(mutation, list)).split(/\|(?=\s*[\p{L}_$][\p{L}\p{N}_$]*\.[\p{L}_$[])/u);
        return names
            .map((name) => name.trim())
            .filter(Boolean)
            .map((name) => {
            if (!positions.has(name)) {
                const { className, method } = methodOf(name);
                const test = { name, group: className.split('$')[0] };
                positions.set(name, method ? read.tests.push(test) - 1 : test);
            }
            return positions.get(name);
        });
    }
    const isListed = (test) => typeof test === 'number';
    function take(mutation, ancestors) {
        if (mutation.name !== 'mutation' || ancestors.length !== 1)
            return false;
        const { status, numberOfTestsRun } = mutation.attributes;
        if ((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(mutation, 'killingTest') || (status === 'KILLED' && !(0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(mutation, 'killingTests'))) {
            const message = "PIT stopped at each mutant's first failing test, so the other tests' results are missing. Set fullMutationMatrix to true, with XML as the output format, and run it again.";
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, line: mutation.line, message });
        }
        const [killing, succeeding, covering] = ['killingTests', 'succeedingTests', 'coveringTests'].map((list) => testsIn(mutation, list));
        if (HARMLESS.includes(status))
            read.harmless++;
        // A result that PIT took from its history ran no test in this run.
        else if (status !== 'KILLED' || (numberOfTestsRun === '0' && covering.length === 0))
            read.unusable++;
        else {
            const ran = new Set([...killing, ...succeeding]);
            read.mutants.push({
                place: placeOf(mutation),
                killedBy: killing.filter(isListed),
                strangers: killing.flatMap((test) => (isListed(test) ? [] : test)),
                unsure: covering.filter(isListed).filter((test) => !ran.has(test)),
            });
        }
        return true;
    }
    (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readXmlTree */ .a9)(bytes, file, { take });
    return read;
}
function placeOf(mutation) {
    const text = (name) => (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(mutation, name));
    const folders = text('mutatedClass').split('.').slice(0, -1);
    return {
        file: [...folders, text('sourceFile')].join('/'),
        line: Number(text('lineNumber')) || undefined,
        description: text('description') || undefined,
    };
}
/**
 * PIT writes the class, a dot, and the framework's name for the test. JUnit 4's is `adds[0](shop.CartTest)`. JUnit 5's
 * is `[engine:junit-jupiter]/[class:shop.CartTest]/[test-template:adds(int)]/[test-template-invocation:#1]`.
 */
function methodOf(name) {
    const segments = [...name.matchAll(/(?:^|[./])\[([\w-]+):((?:[^[\]]|\[\])*)\]/g)];
    if (segments.length === 0)
        return plainMethodOf(name);
    let found = { className: '', method: '', index: '' };
    for (const [, kind, encoded] of segments) {
        const value = encoded.replace(/%(25|2B|2F|3A|5B|5D)/g, (code) => decodeURIComponent(code));
        if (kind === 'class' || kind === 'runner')
            found = { className: value, method: '', index: '' };
        else if (kind === 'nested-class')
            found.className += `$${value}`;
        else if (value.startsWith('#'))
            found.index += `[${value.slice(1)}]`;
        else if (kind === 'test')
            found = { className: found.className, ...splitName(withoutClass(value)) };
        else if (kind !== 'engine' && kind !== 'suite')
            found.method = splitName(value).method;
    }
    return found;
}
const withoutClass = (name) => name.replace(/\([^()]*\)$/, '');
function plainMethodOf(name) {
    const [, qualified, rest] = /^([^([]*)(.*)$/s.exec(name);
    const dot = qualified.lastIndexOf('.');
    const last = qualified.slice(dot + 1);
    if (rest === '' && /^\p{Lu}/u.test(last))
        return { className: qualified, method: '', index: '' };
    return { className: qualified.slice(0, Math.max(0, dot)), ...splitName(last + withoutClass(rest)) };
}
/** Surefire writes `adds`, `adds(int)[1]` or, in older releases, `adds{int}[1]`. */
function splitName(name) {
    const [, method, index] = /^([^([{]*)(?:\([^)]*\)|\{[^}]*\})?(.*)$/s.exec(name);
    return { method, index: index.trim() };
}
function locator(cases) {
    const byKey = (0,_mutants_js__WEBPACK_IMPORTED_MODULE_2__/* .casesByKey */ .U)(cases, ({ classname, name }) => {
        const { method, index } = splitName(name);
        return [`${classname}\0${method}\0${index}`, `${classname}\0${method}\0`];
    });
    return ({ name }) => {
        const { className, method, index } = methodOf(name);
        return byKey.get(`${className}\0${method}\0${index}`) ?? [];
    };
}


/***/ }),

/***/ 67282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   a9: () => (/* binding */ readXmlTree),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99220);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97926);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71747);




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
