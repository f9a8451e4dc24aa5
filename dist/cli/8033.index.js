export const id = 8033;
export const ids = [8033];
export const modules = {

/***/ 8033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readReqif: () => (/* binding */ readReqif)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7282);
/* harmony import */ var _render_text_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4302);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7800);
/* harmony import */ var _sheet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(113);
// ReqIF, OMG's exchange format. Everything is found by its path, since tools keep look-alikes in their extensions.





const BLOCK = /^(?:p|div|br|li|tr|td|th|h\d|pre|blockquote|dd|dt)$/;
/** One sheet for all the files: a link may lead from one file into another. */
function readReqif(sources, file, warnings) {
    const members = sources.map(([name, bytes]) => readMember(bytes, name));
    if (members.every(({ objects }) => objects.length === 0)) {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message: 'is ReqIF, but holds no SPEC-OBJECT. Export the module with its objects.' });
    }
    const sheet = new _sheet_js__WEBPACK_IMPORTED_MODULE_4__/* .ObjectSheet */ .zz();
    const anywhere = new Map();
    const own = members.map((member) => addObjects(sheet, member, anywhere));
    const attributes = new Set(sheet.headings().map((heading) => heading.toLowerCase()));
    const unlike = (name, other = `${name} (ReqIF)`) => attributes.has(name.toLowerCase()) ? other : name;
    const identifierColumn = sheet.headings().includes('IDENTIFIER') ? 'IDENTIFIER (ReqIF)' : 'IDENTIFIER';
    const typeColumn = unlike('Type', unlike('Object Type'));
    members.forEach((member, at) => {
        const find = (identifier) => own[at].get(identifier) ?? anywhere.get(identifier);
        for (const { row, object } of own[at].values()) {
            sheet.add(row, identifierColumn, object.identifier);
            sheet.add(row, unlike('LONG-NAME'), object.longName);
            sheet.add(row, typeColumn, member.names.get(object.type) ?? object.type);
        }
        const columnOf = (type) => {
            const name = member.names.get(type) ?? (type || 'untyped');
            return unlike(name, `${name} (link)`);
        };
        for (const { attributes } of (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(member.content, 'SPEC-TYPES'), 'SPEC-RELATION-TYPE')) {
            sheet.declareLinks(columnOf(attributes.IDENTIFIER ?? ''));
        }
        const strays = member.relations.filter(({ source, target, type }) => {
            const from = find(source);
            if (from)
                sheet.addLink(from.row, columnOf(type), find(target)?.key ?? target);
            return !from;
        });
        if (strays.length > 0) {
            const message = `Left out ${(0,_render_text_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(strays.length, 'link')} whose source is not in the file, such as ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .show */ .WU)(strays[0].source)} here. To read such a link, export its source too.`;
            warnings.push({ file: member.file, line: strays[0].line, message });
        }
        addOutlines(sheet, member, find, unlike);
    });
    return sheet.finish(file, identifierColumn);
}
function readMember(bytes, file) {
    const objects = [];
    const relations = [];
    const take = (element, ancestors) => {
        if (ancestors[1]?.name === 'TOOL-EXTENSIONS')
            return true;
        if (ancestors.length !== 4 || ancestors[2].name !== 'REQ-IF-CONTENT')
            return false;
        const { name, line, attributes } = element;
        const type = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(element, 'TYPE'));
        if (name === 'SPEC-OBJECT') {
            const { IDENTIFIER: identifier = '', 'LONG-NAME': longName = '' } = attributes;
            objects.push({
                identifier: identifier.trim(),
                longName,
                type,
                values: valuesOf((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(element, 'VALUES')),
                line,
            });
        }
        else if (name === 'SPEC-RELATION') {
            relations.push({
                source: (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(element, 'SOURCE')),
                target: (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(element, 'TARGET')),
                type,
                line,
            });
        }
        return name === 'SPEC-OBJECT' || name === 'SPEC-RELATION';
    };
    const content = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readXmlTree */ .a9)(bytes, file, { take }), 'CORE-CONTENT', 'REQ-IF-CONTENT');
    const types = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(content, 'SPEC-TYPES'));
    const names = new Map();
    for (const { attributes } of [
        ...types,
        ...types.flatMap(definitionsOf),
        ...(0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(content, 'DATATYPES')).flatMap((type) => (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(type, 'SPECIFIED-VALUES'))),
    ]) {
        const name = attributes['LONG-NAME']?.trim();
        if (name)
            names.set(attributes.IDENTIFIER ?? '', name);
    }
    return { file, content, objects, relations, names };
}
const definitionsOf = (type) => (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(type, 'SPEC-ATTRIBUTES'));
function valuesOf(holder) {
    return new Map((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(holder).map((value) => [(0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(value, 'DEFINITION')), valueOf(value)]));
}
function valueOf(value) {
    if (value.name.endsWith('ENUMERATION'))
        return (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(value, 'VALUES')).map(_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6);
    const markup = (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(value, 'THE-VALUE');
    return markup
        ? plainText(markup)
            .replace(/\s*\n\s*/g, '\n')
            .trim()
        : (value.attributes['THE-VALUE'] ?? '');
}
/** XHTML as it is displayed: only blocks start a new line. */
function plainText(item) {
    if (typeof item === 'string')
        return item.replace(/\s+/g, ' ');
    const text = item.content.map(plainText).join('');
    return BLOCK.test(item.name) ? `\n${text}\n` : text;
}
function addObjects(sheet, member, anywhere) {
    const { file, names } = member;
    const defaults = new Map((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(member.content, 'SPEC-TYPES')).map((type) => [
        type.attributes.IDENTIFIER,
        definitionsOf(type).flatMap((definition) => (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(definition, 'DEFAULT-VALUE')).map((value) => [definition.attributes.IDENTIFIER ?? '', valueOf(value)])),
    ]));
    const own = new Map();
    for (const object of member.objects) {
        const { identifier, line, values } = object;
        if (identifier === '' || own.has(identifier)) {
            const what = identifier === ''
                ? 'has no IDENTIFIER'
                : `has the IDENTIFIER ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .show */ .WU)(identifier)}, like the one on line ${own.get(identifier).object.line}`;
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({
                file,
                line,
                message: `This SPEC-OBJECT ${what}. ReqIF gives each its own: export the file again.`,
            });
        }
        const key = anywhere.has(identifier) ? `${identifier} in ${file}` : identifier;
        const placed = { row: sheet.addRow({ file, line, key }), key, object };
        own.set(identifier, placed);
        if (key === identifier)
            anywhere.set(identifier, placed);
        for (const [definition, value] of defaults.get(object.type) ?? [])
            if (!values.has(definition))
                values.set(definition, value);
        for (const [definition, value] of values) {
            const text = typeof value === 'string' ? value : value.map((item) => names.get(item) ?? item).join('\n');
            sheet.add(placed.row, names.get(definition) ?? definition, text);
        }
    }
    return own;
}
/** The outline is the layout of a document, with its headings. It claims nothing, so no field reads it by default. */
function addOutlines(sheet, { content, names }, find, unlike) {
    const named = (values, name) => String([...values].find(([definition]) => names.get(definition)?.toLowerCase() === name)?.[1] ?? '');
    const prefixed = new Set();
    for (const specification of (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(content, 'SPECIFICATIONS'))) {
        const values = valuesOf((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(specification, 'VALUES'));
        const title = specification.attributes['LONG-NAME'] || named(values, 'reqif.name');
        const prefix = named(values, 'reqif.prefix');
        const seen = new Set();
        const visit = (holder, parent) => {
            for (const node of (0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(holder, 'CHILDREN'))) {
                const placed = find((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_input_xml_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(node, 'OBJECT')));
                if (placed && !seen.has(placed)) {
                    seen.add(placed);
                    sheet.add(placed.row, unlike('Specification'), title);
                    if (parent)
                        sheet.addLink(placed.row, unlike('Outline Parent'), parent.key);
                    // DOORS numbers the objects of each module from 1, and shows them with the module's prefix.
                    const number = prefix && !prefixed.has(placed) && named(placed.object.values, 'reqif.foreignid');
                    if (number)
                        sheet.add(placed.row, unlike('Prefixed ID'), prefix + number);
                    if (number)
                        prefixed.add(placed);
                }
                visit(node, placed);
            }
        };
        visit(specification, undefined);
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
