export const id = 284;
export const ids = [284];
export const modules = {

/***/ 30284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readYaml: () => (/* binding */ readYaml)
});

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(33243);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/spec/document.ts
var spec_document = __webpack_require__(71594);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(17800);
// EXTERNAL MODULE: ./src/spec/lines.ts
var lines = __webpack_require__(27068);
// EXTERNAL MODULE: ./src/spec/outline.ts
var outline = __webpack_require__(96049);
;// CONCATENATED MODULE: ./src/spec/yaml-size.ts



/** The parser keeps over 100 bytes for each piece. 200,000 tests with as many requirements make about 5 million. */
const MAX_PIECES = 10_000_000;
/** Refuses, from a glance at the text, what the YAML parser would need too much memory to find out. */
function checkYamlSize(text, file) {
    if (countBlockTests(text) > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(file);
    if (estimatePieces(text) > MAX_PIECES) {
        const message = `has about ${MAX_PIECES / 1e6} million keys and values or more, which is the limit for YAML. Save it as JSON.`;
        throw new problem/* InputError */.d({ file, message });
    }
}
/** The dashes that stand directly under `tests:`. Tests in brackets are counted after parsing. */
function countBlockTests(text) {
    const heading = /^["']?tests["']?:[ \t]*(?:#.*)?$/m.exec(text);
    if (!heading)
        return 0;
    const lines = /^( *)(?:(-)(?=\s)|[^\s#])/gm;
    lines.lastIndex = heading.index + heading[0].length;
    let count = 0;
    let indent;
    for (let line; (line = lines.exec(text));) {
        indent ??= line[1].length;
        if (line[1].length > indent)
            continue;
        if (line[1].length < indent || line[2] === undefined)
            break;
        count++;
    }
    return count;
}
/** A colon brings a key and a value, a bracket a start and an end, and a comma or a dash an item. */
function estimatePieces(text) {
    return count(text, /[[{]|[:?]\s/g) * 2 + count(text, /,|-\s/g);
}
function count(text, pattern) {
    let found = 0;
    while (found <= MAX_PIECES && pattern.test(text))
        found++;
    return found;
}

;// CONCATENATED MODULE: ./src/spec/yaml.ts








const NULL = /^(?:~|null|Null|NULL)$/;
const STANDARD_TAG = /^!!(?:str|int|float|bool|seq|map)$/;
/** Under these keys `null` is a name, since they cannot be left without a value. */
const NAMING_KEYS = new Set(['id', 'name', 'classname', 'file', 'suite', 'report']);
/** What any value adds to the weight of a document, besides its text. */
const VALUE_WEIGHT = 16;
/** Reads YAML with every scalar as the text that was typed, so that `1.10`, `007` and `no` are ids like any other. */
function readYaml(text, file, errors) {
    checkYamlSize(text, file);
    const builder = new Builder(text, file, errors);
    const events = eventsOf(text, file).reverse();
    // Each event is let go once it is used, because the events outweigh the values.
    for (let event; (event = events.pop());)
        builder.take(event);
    const { value, outline } = builder;
    return { value: value ?? null, placeOf: (path) => ({ file, line: outline.lineOf(path) }) };
}
function eventsOf(text, file) {
    try {
        // The parser's limit only guards its stack. It counts in its own way, so the builder applies ours.
        return (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: limits/* MAX_DEPTH */.lr + 10 });
    }
    catch (error) {
        if (!(error instanceof js_yaml/* YAMLException */.tB))
            throw error;
        const line = (error.mark?.line ?? 0) + 1;
        if (error.reason.includes('maxDepth'))
            throw (0,spec_document/* tooDeep */.DI)(file, line);
        const start = (error.mark?.position ?? 0) - (error.mark?.column ?? 0);
        const found = /^.*/.exec(text.slice(start, start + 80))[0].replace(/^[ \t]+/, '');
        const message = `Not valid YAML${found && ` at ${(0,errors/* show */.WU)(found)}`}: ${error.reason.replace(/\s+/g, ' ').slice(0, 200)}. ${remedyFor(text, start + 80)}`;
        throw new problem/* InputError */.d({ file, line, message });
    }
}
function remedyFor(text, end) {
    if (/^<{7} /m.test(text))
        return 'Resolve the merge conflict that is still marked in the file.';
    // The parser stumbles over such a space only on a later line.
    const at = text.slice(0, end).search(/^ *(?:-|(?:- )?\w+:)?\xa0/m);
    if (at >= 0)
        return `Replace the no-break space on line ${(0,lines/* lineCounter */.L)(text)(at)} with a plain one.`;
    return 'Indent with spaces, close brackets and quotes, and quote text that holds ": " or starts with a sign.';
}
class Builder {
    text;
    file;
    errors;
    value;
    outline = new outline/* Outline */.R();
    open = [];
    anchors = new Map();
    lineAt;
    line = 1;
    /** The size of the document so far with its aliases written out, and the aliases' share of it. */
    weight = 0;
    aliasWeight = 0;
    constructor(text, file, errors) {
        this.text = text;
        this.file = file;
        this.errors = errors;
        this.lineAt = (0,lines/* lineCounter */.L)(text);
    }
    take(event) {
        if (event.type === js_yaml/* EVENT_ID */.hy.SCALAR)
            this.takeScalar(event);
        else if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS)
            this.takeAlias(event);
        else if (event.type === js_yaml/* EVENT_ID */.hy.POP)
            this.close();
        else if (event.type !== js_yaml/* EVENT_ID */.hy.DOCUMENT)
            this.begin(event);
    }
    takeScalar(event) {
        this.line = this.lineAt(event.valueStart);
        this.checkTag(event);
        const typed = (0,js_yaml/* getScalarValue */.KE)(this.text, event);
        const bare = event.style === js_yaml/* SCALAR_STYLE */.jK.PLAIN && event.tagStart < 0;
        const key = this.open.at(-1)?.key;
        const isNull = bare && (typed === '' || (key !== undefined && !NAMING_KEYS.has(key) && NULL.test(typed)));
        const value = isNull ? null : typed;
        const weight = VALUE_WEIGHT + typed.length;
        const anchor = this.anchorOf(event);
        if (anchor !== undefined)
            this.anchors.set(anchor, { value, weight });
        // A stray `---` makes an empty document, which says nothing.
        if (value !== null || this.open.length > 0)
            this.addLeaf(value, weight);
    }
    takeAlias(event) {
        this.line = this.lineAt(event.anchorStart);
        const name = this.anchorOf(event);
        const target = this.anchors.get(name);
        if (!target) {
            this.refuse(`The alias ${(0,errors/* show */.WU)(`*${name}`)} has no finished anchor before it. If it is a pattern, quote it.`);
        }
        if ((this.aliasWeight += target.weight) > limits/* MAX_SPEC_BYTES */.p) {
            const limit = `${limits/* MAX_SPEC_BYTES */.p / 2 ** 20} MB`;
            this.refuse(`The aliases expand to more than ${limit}, which is the limit for a spec. Use fewer or smaller ones.`);
        }
        this.addLeaf(target.value, target.weight);
    }
    addLeaf(value, weight) {
        this.weight += weight;
        if (this.add(value))
            this.outline.close();
    }
    begin(event) {
        this.line = this.lineAt(event.start);
        this.checkTag(event);
        if (this.open.length >= limits/* MAX_DEPTH */.lr)
            throw (0,spec_document/* tooDeep */.DI)(this.file, this.line);
        const value = event.type === js_yaml/* EVENT_ID */.hy.MAPPING ? {} : [];
        const anchor = this.anchorOf(event);
        if (anchor !== undefined)
            this.anchors.delete(anchor);
        this.add(value);
        this.open.push({ value, anchor, weightBefore: this.weight, keyLine: this.line });
        this.weight += VALUE_WEIGHT;
    }
    close() {
        const collection = this.open.pop();
        if (!collection)
            return;
        const { value, anchor, weightBefore, merged } = collection;
        this.outline.close();
        for (const source of merged?.flat() ?? []) {
            if (!(0,spec_document/* isFields */.Ce)(source))
                this.refuse(`"<<" merges objects, but is given ${(0,errors/* show */.WU)(source)}. Write <<: *anchor.`);
            for (const key in source)
                if (!Object.hasOwn(value, key))
                    (0,spec_document/* setField */.x)(value, key, source[key]);
        }
        if (anchor !== undefined)
            this.anchors.set(anchor, { value, weight: this.weight - weightBefore });
    }
    /** Puts a value in its place and opens it in the outline. False if it is a key, which has no place of its own. */
    add(value) {
        const holder = this.open.at(-1);
        if (!holder) {
            if (this.value !== undefined)
                this.refuse('A second YAML document starts here. Merge it into the first.');
            this.value = value;
            this.outline.open(this.line);
        }
        else if (Array.isArray(holder.value)) {
            holder.value.push(value);
            this.outline.open(this.line);
        }
        else if (holder.key === undefined) {
            if (typeof value !== 'string')
                this.refuse(`A key is ${(0,errors/* show */.WU)(value)}, but must be text. Quote what holds brackets.`);
            const repeated = value === '<<' ? holder.merged : Object.hasOwn(holder.value, value);
            if (repeated)
                this.errors.add({ file: this.file, line: this.line }, (0,errors/* repeatedKey */.m$)(value));
            holder.key = value;
            holder.keyLine = this.line;
            return false;
        }
        else {
            if (holder.key === '<<')
                holder.merged = [value];
            else
                (0,spec_document/* setField */.x)(holder.value, holder.key, value);
            this.outline.open(holder.keyLine, holder.key);
            holder.key = undefined;
        }
        return true;
    }
    anchorOf({ anchorStart, anchorEnd, }) {
        return anchorStart < 0 ? undefined : this.text.slice(anchorStart, anchorEnd);
    }
    /** `id: !urgent fix` would otherwise lose its first word in silence. */
    checkTag({ tagStart, tagEnd }) {
        if (tagStart < 0)
            return;
        const tag = this.text.slice(tagStart, tagEnd);
        if (!STANDARD_TAG.test(tag))
            this.refuse(`The YAML tag ${(0,errors/* show */.WU)(tag)} means nothing in a spec. If it is text, quote it.`);
    }
    refuse(message) {
        throw new problem/* InputError */.d({ file: this.file, line: this.line, message });
    }
}


/***/ })

};
