export const id = 259;
export const ids = [259];
export const modules = {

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

/***/ 4302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B6: () => (/* binding */ LONGEST_NAME),
/* harmony export */   Dx: () => (/* binding */ numeral),
/* harmony export */   Jf: () => (/* binding */ onPlatform),
/* harmony export */   L6: () => (/* binding */ UNESCAPED),
/* harmony export */   Qw: () => (/* binding */ titleText),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bX: () => (/* binding */ LONGEST_MESSAGE),
/* harmony export */   ff: () => (/* binding */ TERMINAL),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rW: () => (/* binding */ ends),
/* harmony export */   rv: () => (/* binding */ listRequirements)
/* harmony export */ });
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8214);

const LONGEST_NAME = 200;
const LONGEST_MESSAGE = 1500;
const LONGEST_TITLE = 100;
const same = (text) => text;
const quoted = (text) => (/[\s,]/.test(text) ? `"${text}"` : text);
const marks = { pass: '✓', fail: '✗', doubt: '!' };
const UNESCAPED = { label: same, quote: same, term: same, prose: same, marks };
const TERMINAL = {
    label: (text) => (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logText */ .k)(clip(text, LONGEST_NAME)),
    quote: (text) => quoted(TERMINAL.label(text)),
    term: (text) => TERMINAL.quote(text),
    prose: (text) => (0,_log_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logText */ .k)(clip(text, LONGEST_MESSAGE)),
    marks,
};
/** Cuts out the middle, since the names of a family of tests differ at their ends. */
function clip(text, length) {
    if (text.length <= length)
        return text;
    const head = text.slice(0, length >> 1).replace(/\p{Cs}$/u, '');
    const tail = text.slice(text.length - ((length - 1) >> 1)).replace(/^\p{Cs}/u, '');
    return `${head}…${tail}`;
}
const numeral = (amount) => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
const count = (amount, one, many = `${one}s`) => `${numeral(amount)} ${amount === 1 ? one : many}`;
/** `a, b and c`, or `a, b and 7 more`. Only the items that are shown are put into words. */
function list(items, most, say, word = 'and') {
    if (items.length === 1)
        return say(items[0]);
    const shown = items.slice(0, items.length > most + 1 ? most : most + 1).map((item) => say(item));
    if (shown.length < items.length)
        shown.push(`${numeral(items.length - shown.length)} more`);
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}
/** A title is a sentence, so its beginning is the part to keep. */
function titleText(title, style) {
    const isLong = title.length > LONGEST_TITLE;
    return isLong ? `${style.prose(title.slice(0, LONGEST_TITLE - 1).replace(/\p{Cs}$/u, ''))}…` : style.prose(title);
}
const onPlatform = (platform, style) => platform === undefined ? '' : ` on ${style.term(platform)}`;
/** The two ends of a long list, with the number of items left out between them. */
function ends(items, most) {
    if (items.length <= most + 1)
        return [...items];
    const tail = most >> 1;
    return [...items.slice(0, most - tail), items.length - most, ...items.slice(items.length - tail)];
}
/** `a and b on hil`, or `a (on sil and hil) and b (on hil)`. */
function listRequirements(requirements, most, style) {
    const platformsOf = new Map();
    for (const { id, platform } of requirements) {
        if (!platformsOf.has(id))
            platformsOf.set(id, []);
        if (platform !== undefined)
            platformsOf.get(id).push(platform);
    }
    const on = (platforms) => platforms.length > 0 ? ` on ${list(platforms, 4, style.term)}` : '';
    const places = new Set([...platformsOf.values()].map((platforms) => platforms.join('\n')));
    if (places.size === 1)
        return list([...platformsOf.keys()], most, style.term) + on(platformsOf.get(requirements[0].id));
    return list([...platformsOf], most, ([id, platforms]) => `${style.term(id)} (${on(platforms).trimStart()})`);
}


/***/ })

};
