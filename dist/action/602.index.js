export const id = 602;
export const ids = [602];
export const modules = {

/***/ 92602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   joinRounds: () => (/* binding */ joinRounds)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99220);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71747);
/* harmony import */ var _parse_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25734);
// Joins two reports that one runner wrote to one file in two rounds, for the tools that read that file after us. Each case
// keeps the text that the runner wrote, so the file stays in the runner's dialect.





const isSuite = (node) => 'children' in node;
const isCase = (node) => node.tag === 'testcase';
/** Runners write colour codes and unknown entities, which do no harm here. Broken nesting does. */
const BROKEN_NESTING = /unclosed tag|unexpected (close|end)|unmatched closing|root/;
function readSuite(bytes) {
    const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
    const { text } = (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, '', /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1]);
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT({ xmlns: false });
    const top = { tag: '', attributes: {}, children: [] };
    const open = [top];
    let leaf;
    const refuse = () => {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ message: 'is no JUnit report.' });
    };
    parser.on('error', ({ message }) => BROKEN_NESTING.test(message) && refuse());
    parser.on('opentag', ({ name: tag, attributes }) => {
        if (leaf) {
            if (leaf.depth++ === 1)
                leaf.node.childTags.push(tag);
        }
        else if (tag === 'testsuite' || tag === 'testsuites') {
            const suite = { tag, attributes: { ...attributes }, children: [] };
            open.at(-1).children.push(suite);
            if (open.push(suite) > _input_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_DEPTH */ .lr)
                refuse();
        }
        else if (open.length === 1)
            refuse();
        else {
            const start = text.lastIndexOf(`<${tag}`, parser.position - 1);
            leaf = { node: { tag, attributes, text: '', childTags: [] }, start, depth: 1 };
        }
    });
    parser.on('closetag', () => {
        if (!leaf)
            open.pop();
        else if (--leaf.depth === 0) {
            open.at(-1).children.push({ ...leaf.node, text: text.slice(leaf.start, parser.position) });
            leaf = undefined;
        }
    });
    parser.write(text).close();
    return top.children.find(isSuite);
}
const WEIGHTS = { skipped: 0, pass: 1, flaky: 2, fail: 3 };
function weightOf({ attributes, childTags }) {
    const marks = Object.entries(attributes)
        .map(([name, value]) => (_parse_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .MARK_ATTRIBUTES */ .mC.has(name) ? (0,_parse_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .markOfAttribute */ .l5)(name, value) : 0))
        .concat(childTags.map((tag) => (0,_parse_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .markOfElement */ .Ds)(tag.toLowerCase())));
    return WEIGHTS[(0,_parse_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeOf */ .sG)(marks.reduce((all, mark) => all | mark, 0))];
}
/** Playwright tells its projects apart by `hostname` alone. */
const keyOf = ({ tag, attributes }) => JSON.stringify([tag, ...['name', 'classname', 'file', 'package', 'hostname'].map((name) => attributes[name])]);
/** One case in two rounds. A real result beats a skip, and no failure is dropped. */
function joinCase(earlier, later) {
    const [before, after] = [weightOf(earlier), weightOf(later)];
    if (before === WEIGHTS.fail && after === WEIGHTS.fail)
        return [earlier, later];
    // Of two skips, the longer is the test's own, which gives its reason.
    const isBetter = after > before || (after + before === 0 && later.text.length > earlier.text.length);
    return [isBetter ? later : earlier];
}
/** The schema allows a suite one `<system-out>`. */
function joinOutput(earlier, later) {
    const inside = ({ text }) => text.slice(text.indexOf('>') + 1, Math.max(0, text.lastIndexOf('</')));
    return { ...earlier, text: `<${earlier.tag}>${inside(earlier)}\n${inside(later)}</${earlier.tag}>` };
}
function joinNodes(earlier, later) {
    if (isSuite(earlier) || isSuite(later))
        return [joinSuites(earlier, later)];
    if (isCase(earlier))
        return joinCase(earlier, later);
    if (earlier.tag === 'properties' || earlier.text === later.text)
        return [earlier];
    return /^system-(out|err)$/.test(earlier.tag) ? [joinOutput(earlier, later)] : [earlier, later];
}
function joinSuites(earlier, later) {
    // Namesakes pair up in their order.
    const waiting = new Map();
    for (const child of later.children.toReversed()) {
        const key = keyOf(child);
        if (!waiting.get(key)?.push(child))
            waiting.set(key, [child]);
    }
    const paired = new Set();
    const known = earlier.children.flatMap((child) => {
        const partner = waiting.get(keyOf(child))?.pop();
        if (partner)
            paired.add(partner);
        return partner ? joinNodes(child, partner) : [child];
    });
    const place = ({ tag }) => (tag === 'properties' ? 0 : tag.startsWith('system-') ? 2 : 1);
    const children = known.concat(later.children.filter((child) => !paired.has(child)));
    const attributes = { ...later.attributes, ...earlier.attributes };
    const seconds = Number(earlier.attributes.time ?? 0) + Number(later.attributes.time ?? 0);
    if (attributes.time !== undefined && Number.isFinite(seconds))
        attributes.time = `${Number(seconds.toFixed(6))}`;
    return recounted({ tag: earlier.tag, attributes, children: children.sort((a, b) => place(a) - place(b)) });
}
const casesIn = (suite) => suite.children.flatMap((child) => (isSuite(child) ? casesIn(child) : isCase(child) ? [child] : []));
/** Sets the counts that the runner gives, and adds none. */
function recounted(suite) {
    const { attributes } = suite;
    const counts = { tests: 0, failures: 0, errors: 0, skipped: 0, disabled: 0 };
    for (const leaf of casesIn(suite)) {
        const weight = weightOf(leaf);
        const isError = leaf.childTags.includes('error') && !leaf.childTags.includes('failure');
        const isDisabled = leaf.attributes.status === 'disabled' || leaf.attributes.result === 'suppressed';
        counts.tests++;
        if (weight === WEIGHTS.fail)
            counts[isError && 'errors' in attributes ? 'errors' : 'failures']++;
        if (weight === WEIGHTS.skipped)
            counts[isDisabled && 'disabled' in attributes ? 'disabled' : 'skipped']++;
    }
    for (const [name, count] of Object.entries(counts))
        if (name in attributes)
            attributes[name] = `${count}`;
    return suite;
}
function writeSuite({ tag, attributes, children }, indent) {
    const escaped = (value) => value.replace(/[&<>"\t\r\n]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const head = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
    const inner = `${indent}  `;
    const body = children.map((child) => (isSuite(child) ? writeSuite(child, inner) : `${inner}${child.text}\n`));
    return `${indent}<${tag}${head.join('')}>\n${body.join('')}${indent}</${tag}>\n`;
}
/** Nothing, unless both files are whole JUnit reports. */
function joinRounds(earlier, later) {
    let roots;
    try {
        roots = [readSuite(earlier), readSuite(later)];
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d)
            return undefined;
        throw error;
    }
    const [first, second] = roots;
    if (!first || !second)
        return undefined;
    const wrapped = (root) => root.tag === 'testsuites' ? root : { tag: 'testsuites', attributes: {}, children: [root] };
    const joined = first.tag === second.tag ? joinSuites(first, second) : joinSuites(wrapped(first), wrapped(second));
    return `<?xml version="1.0" encoding="UTF-8"?>\n${writeSuite(joined, '')}`;
}


/***/ })

};
