export const id = 2778;
export const ids = [2778];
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


/***/ }),

/***/ 2778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(2114);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(427);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(8870);
// EXTERNAL MODULE: ./src/runners/shim/index.ts
var shim = __webpack_require__(1561);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(2374);
;// CONCATENATED MODULE: ./src/runners/maven/methods.ts

const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*/u;
/** `a.B` and `p{String}[1]` give `a.B#p`. */
const methodOf = ({ classname, name }) => `${classname}#${NAME.exec(name)?.[0]}`;
/** Divides the cases to skip into those that are a whole method, and the rest. */
function wholeMethods({ run, skip }) {
    const plain = ({ classname, name }) => NAME.exec(name)?.[0] === name && /^[\p{L}\p{N}_$.]+$/u.test(classname);
    const needed = new Set(run.concat(skip.filter((known) => !plain(known))).map(methodOf));
    return {
        methods: skip.filter((known) => !needed.has(methodOf(known))),
        parts: skip.filter((known) => needed.has(methodOf(known))),
    };
}
/** Surefire matches the path of a class file, which has backslashes on Windows. */
const classPattern = (parts) => parts.map(limits/* literal */.eu).join(String.raw `[/\\]`);
/** Regular expressions, since the plain form `a.B#m` also takes `x.a.B#m`. */
function exclusions(methods) {
    const classes = new Map();
    for (const { classname, name } of methods) {
        if (!classes.has(classname))
            classes.set(classname, new Set());
        classes.get(classname)?.add((0,limits/* literal */.eu)(name));
    }
    return [...classes]
        .map(([name, own]) => `!%regex[${classPattern(name.split('.'))}.class#${[...own].join('|')}]`)
        .join(',');
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/input/xml-tree.ts
var xml_tree = __webpack_require__(7282);
;// CONCATENATED MODULE: ./src/runners/maven/project.ts
// The POMs of a build: the top one, its modules and their parents.






/** The elements of this name at any depth. */
const descendants = (element, name) => (0,xml_tree/* childrenOf */.LU)(element).flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
/** Every entry for Surefire: in the build, in its management of plugins, and in profiles. */
const surefireIn = (element) => descendants(element, 'plugin').filter((plugin) => (0,xml_tree/* textOf */.b6)((0,xml_tree/* childOf */.GG)(plugin, 'artifactId')) === 'maven-surefire-plugin');
/** The project itself and its profiles, which can hold the same elements. */
const withProfiles = (pom) => [pom, ...(0,xml_tree/* childrenOf */.LU)((0,xml_tree/* childOf */.GG)(pom, 'profiles'), 'profile')];
const pomAt = (path) => (/\.(xml|pom)$/.test(path) ? path : (0,external_node_path_.join)(path, 'pom.xml'));
function readPom(path, project) {
    try {
        return (0,external_node_fs_.existsSync)(path) ? (0,xml_tree/* readXmlTree */.a9)((0,external_node_fs_.readFileSync)(path), path) : undefined;
    }
    catch (error) {
        project.gap = error instanceof problem/* InputError */.d ? error.message : `${path} cannot be read.`;
        return undefined;
    }
}
function findParent(path, parent, project, context) {
    const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((name) => (0,xml_tree/* textOf */.b6)((0,xml_tree/* childOf */.GG)(parent, name)));
    const repository = (0,command_words/* flagValue */.y6)(optionsOf(project, context), '-Dmaven.repo.local') ??
        (0,external_node_path_.join)(context.env.HOME ?? (0,external_node_os_.homedir)(), '.m2/repository');
    // An empty <relativePath/> tells Maven to look only in repositories.
    const place = (0,xml_tree/* childOf */.GG)(parent, 'relativePath');
    const near = place ? (0,xml_tree/* textOf */.b6)(place) : '..';
    const isParent = (file) => {
        const pom = file === path ? undefined : readPom(file, project);
        const own = (0,xml_tree/* textOf */.b6)((0,xml_tree/* childOf */.GG)(pom, 'version'));
        const isSameVersion = own === version || own === '' || /[$[(]/.test(own + version);
        return pom !== undefined && (0,xml_tree/* textOf */.b6)((0,xml_tree/* childOf */.GG)(pom, 'artifactId')) === artifact && isSameVersion;
    };
    return [
        ...(near === '' ? [] : [pomAt((0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), near))]),
        (0,external_node_path_.resolve)(context.cwd, repository, ...group.split('.'), artifact, version, `${artifact}-${version}.pom`),
    ].find(isParent);
}
function readProject(context) {
    const root = pomAt((0,external_node_path_.resolve)(context.cwd, (0,command_words/* flagValue */.y6)(context.command?.words ?? [], '-f', '--file') ?? '.'));
    const project = { poms: new Map(), root };
    const paths = new Set([root]);
    for (const path of paths) {
        const pom = readPom(path, project);
        if (!pom)
            continue;
        project.poms.set(path, pom);
        for (const list of withProfiles(pom).flatMap((part) => [(0,xml_tree/* childOf */.GG)(part, 'modules'), (0,xml_tree/* childOf */.GG)(part, 'subprojects')])) {
            for (const module of (0,xml_tree/* childrenOf */.LU)(list)) {
                if ((0,xml_tree/* textOf */.b6)(module).includes('${'))
                    project.gap = `the module ${(0,xml_tree/* textOf */.b6)(module)} is named by a property.`;
                paths.add(pomAt((0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), (0,xml_tree/* textOf */.b6)(module))));
            }
        }
        const parent = (0,xml_tree/* childOf */.GG)(pom, 'parent');
        const file = parent && findParent(path, parent, project, context);
        if (file)
            paths.add(file);
        else if (parent) {
            const name = (0,xml_tree/* textOf */.b6)((0,xml_tree/* childOf */.GG)(parent, 'artifactId'));
            project.gap ??= `the parent POM ${name} is not in the local repository yet, and may choose the tests.`;
        }
    }
    if (project.poms.size === 0)
        project.gap ??= 'there is no pom.xml in the working directory. Name it with -f.';
    return project;
}
/** The words that Maven gets from its configuration files and variables, and then from the command. */
function optionsOf({ poms, root }, context) {
    const files = [root, ...poms.keys()].flatMap((path) => ['jvm', 'maven'].map((name) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.mvn/${name}.config`)));
    const texts = [
        ...[...new Set(files)].filter((file) => (0,external_node_fs_.existsSync)(file)).map((file) => (0,external_node_fs_.readFileSync)(file, 'utf8')),
        ...['MAVEN_OPTS', 'MAVEN_ARGS'].map((name) => (0,command_words/* variable */.bv)(context, name) ?? ''),
    ];
    return [...texts.flatMap((text) => text.split(/\s+/)), ...(context.command?.words ?? [])];
}
/** The first of Surefire's settings with such a name that the build gives: as an option, a property or an element. */
function findSetting(project, context, names) {
    const options = optionsOf(project, context);
    const defined = options.flatMap((word, at) => /^(-D|--define)$/.test(options[at - 1] ?? '') ? word : (/^["']?(?:-D|--define=)(.+)/.exec(word)?.[1] ?? []));
    const blocks = [...project.poms.values()].flatMap((pom) => [
        ...withProfiles(pom).map((part) => (0,xml_tree/* childOf */.GG)(part, 'properties')),
        ...surefireIn(pom).flatMap((plugin) => descendants(plugin, 'configuration')),
    ]);
    const elements = blocks.flatMap((block) => (0,xml_tree/* childrenOf */.LU)(block)).filter((element) => (0,xml_tree/* textOf */.b6)(element) !== '');
    return [...defined.map((word) => word.split('=')[0]), ...elements.map(({ name }) => name)].find((name) => names.test(name));
}
/** The last part of each folder that a POM names for reports. */
const reportFolders = ({ poms }) => [...poms.values()].flatMap((pom) => descendants(pom, 'reportsDirectory')).map((folder) => (0,external_node_path_.basename)((0,xml_tree/* textOf */.b6)(folder)));

;// CONCATENATED MODULE: ./src/runners/maven/sources.ts
// What the test sources say. Surefire cannot list its tests, and its reports name only those that ran.



const IGNORED = ['**/target', '**/node_modules', '**/src/main'];
const TEST_ANNOTATION = /^@(\w+\.)*(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate)$/;
/** The text of each file, by its path with forward slashes. `folders` are those of POMs. */
async function readSources(folders) {
    const sources = new Map();
    for (const cwd of folders.filter((folder) => !folders.some((other) => folder.startsWith(other + external_node_path_.sep)))) {
        for (const file of await (0,dist.glob)('**/*.{java,kt,groovy,scala}', { cwd, absolute: true, ignore: IGNORED })) {
            sources.set(file, (0,external_node_fs_.readFileSync)(file, 'utf8'));
        }
    }
    return sources;
}
const foldersOf = ({ poms }) => [...new Set([...poms.keys()].map((path) => (0,external_node_path_.dirname)(path)))];
const packageOf = (source) => /^\s*package\s+([\w.]+)/m.exec(source)?.[1].split('.') ?? [];
/** The test methods of a Java file that run under their own class's name: none of an abstract or a static class. */
function declaredTests(source) {
    const code = source.replace(/\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, ' ');
    const prefix = packageOf(code)
        .map((part) => `${part}.`)
        .join('');
    const tests = [];
    /** For each open brace, the class whose tests it holds. */
    const open = [];
    let declaration = [];
    let parentheses = 0;
    for (const [token] of code.matchAll(/@?[\p{L}_$][\p{L}\p{N}_$.]*|[{}();]/gu)) {
        const [classname, last] = [open.at(-1), declaration.at(-1) ?? '@'];
        if (token === '(' && parentheses === 0 && classname && !last.startsWith('@')) {
            if (declaration.some((word) => TEST_ANNOTATION.test(word)))
                tests.push({ classname, name: last });
            declaration = [];
        }
        parentheses += Number(token === '(') - Number(token === ')');
        if (parentheses > 0 || token === ')')
            continue;
        if (token === '{') {
            const name = declaration.includes('class') &&
                !declaration.includes('abstract') &&
                declaration[declaration.indexOf('class') + 1];
            const isNested = classname && declaration.some((word) => /^@(\w+\.)*Nested$/.test(word));
            open.push(name && open.length === 0 ? prefix + name : name && isNested ? `${classname}$${name}` : undefined);
        }
        if (token === '}')
            open.pop();
        declaration = '{};'.includes(token) ? [] : [...declaration, token];
    }
    return tests;
}

;// CONCATENATED MODULE: ./src/runners/maven/look.ts
// What Surefire's reports do not say: the methods that -Dtest, groups or excludes have cut, and the module of a class.






/** Surefire's default classes, with their nested ones. */
const TEST_CLASS = /(^|\.)(Test[^.$]*|[^.$]*(Test|Tests|TestCase))(\$|$)/;
const FILTERS = /^(surefire\.|it\.)?(test|groups|excludedGroups|(in|ex)clude(s|sFile|JUnit5Engines)|suiteXmlFiles)$/;
/** The folder of the nearest POM above a file. */
function moduleOf(path) {
    const folder = (0,external_node_path_.dirname)(path);
    if (folder === path)
        return undefined;
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'pom.xml')) ? folder : moduleOf(folder);
}
/** `a.B$In` is declared in `a/B`. */
const outerClassOf = ({ classname }) => classname.split('$')[0];
async function look(reports, { skip }, context) {
    const byModule = new Map();
    for (const report of reports) {
        const module = moduleOf((0,external_node_path_.resolve)(context.root, report.path));
        byModule.set(module, [...(byModule.get(module) ?? []), report]);
    }
    // After a failure, Maven leaves out later modules and Surefire may leave out later tests.
    const endedEarly = reports.some(runners_starts/* hasFailure */.F3);
    const project = readProject(context);
    const isWhole = context.isExact && !endedEarly && !project.gap && !findSetting(project, context, FILTERS);
    const stopsEarly = endedEarly && findSetting(project, context, /^(surefire\.)?skipAfterFailureCount$/) !== undefined;
    const ours = new Set(skip.map(methodOf));
    const starts = [];
    for (const [module, own] of byModule) {
        const sources = [...(await readSources(module && !endedEarly ? [module] : []))];
        const declared = sources
            .filter(([file]) => file.endsWith('.java') && moduleOf((0,external_node_path_.resolve)(file)) === module)
            .flatMap(([, source]) => declaredTests(source).map(({ classname, name }) => (0,runners_starts/* caseNamed */.YA)(classname, name)));
        const cases = own.flatMap((report) => report.cases);
        const [reported, classes] = [new Set(cases.map(methodOf)), new Set(cases.map(outerClassOf))];
        // Reports with display names say nothing about methods.
        const namesMethods = declared.some((known) => reported.has(methodOf(known)));
        const cut = declared.filter((known) => namesMethods &&
            (classes.has(outerClassOf(known)) || TEST_CLASS.test(known.classname)) &&
            !reported.has(methodOf(known)) &&
            !ours.has(methodOf(known)));
        const sourceOf = (found) => {
            const file = module && (0,external_node_path_.join)(module, 'src/test/java', `${outerClassOf(found).replaceAll('.', '/')}.java`);
            return file && (0,runners_starts/* pathFrom */.Iw)(context.root, (0,external_node_fs_.existsSync)(file) ? file : (0,external_node_path_.join)(module, 'pom.xml'));
        };
        for (const report of own) {
            // Surefire calls the tests after the failure skipped, as if they had chosen that.
            const ran = stopsEarly
                ? { ...report, cases: report.cases.filter(({ outcome }) => outcome !== 'skipped') }
                : report;
            const marked = (0,runners_starts/* withCaveats */.iZ)(ran, ({ outcome }) => (outcome === 'flaky' ? 'retried' : undefined));
            starts.push({ report: marked, cut: report === own[0] ? cut : [], isWhole, sourceOf });
        }
    }
    const integration = reports.filter(({ path }) => path.includes('failsafe-reports'));
    const notes = (0,runners_starts/* ranAnyway */.Zt)(skip, integration, 'Failsafe runs them, and only Surefire is filtered.');
    return { starts, notes: stopsEarly ? [...notes, (0,runners_starts/* stoppedBy */.$)('skipAfterFailureCount')] : notes };
}

;// CONCATENATED MODULE: ./src/runners/maven/restate.ts
// Works out which classes Surefire would run. `-Dtest` replaces that choice, so it has to be said again.






const DEFAULT_INCLUDES = ['**/Test*', '**/*Test', '**/*Tests', '**/*TestCase'];
const NESTED_CLASSES = '**/*$*';
const SUITE = /@Suite\b|@RunWith\([\w.]*(Suite|Enclosed|Categories|JUnitPlatform)\b|\bTestSuite\b/;
const NESTED = /@(\w+\.)*Nested\b/;
/** The settings that choose classes, other than `<includes>` and `<excludes>`. */
const CHOOSERS = /^(test|(surefire\.)?((in|ex)cludesFile|suiteXmlFiles)|surefire\.(in|ex)cludes|dependenciesToScan)$/;
const LISTS = ['includes', 'excludes'];
/** The `<includes>` and `<excludes>` that hold for the whole build, unless they vary by module, profile or execution. */
function configuredPatterns({ poms, root }) {
    const listsIn = (plugin) => LISTS.flatMap((name) => descendants(plugin, name));
    const plugins = [...poms.values()].flatMap(surefireIn).filter((plugin) => listsIn(plugin).length > 0);
    if (plugins.length === 0)
        return { includes: [], excludes: [] };
    const [plugin] = plugins;
    const general = (0,xml_tree/* childrenOf */.LU)((0,xml_tree/* childOf */.GG)(plugin, 'configuration'));
    if (plugins.length > 1 || !surefireIn((0,xml_tree/* childOf */.GG)(poms.get(root), 'build')).includes(plugin))
        return undefined;
    if (listsIn(plugin).some((list) => !general.includes(list)) || (0,xml_tree/* textOf */.b6)((0,xml_tree/* childOf */.GG)(plugin, 'inherited')) === 'false') {
        return undefined;
    }
    const [includes, excludes] = LISTS.map((name) => descendants(plugin, name)
        .flatMap((list) => ((0,xml_tree/* childrenOf */.LU)(list).length > 0 ? (0,xml_tree/* childrenOf */.LU)(list) : list))
        .flatMap((entry) => (0,xml_tree/* textOf */.b6)(entry).split(','))
        .map((pattern) => pattern.trim().replace(/\.(java|class)$/, ''))
        .filter(Boolean));
    return [...includes, ...excludes].every((pattern) => /^[\w*?/$]+$/.test(pattern))
        ? { includes, excludes }
        : undefined;
}
/** Whether an Ant pattern selects a source file. */
function selects(pattern, file) {
    const parts = pattern.replaceAll('$', '\\$').replaceAll('?', '[^/]').split('**/');
    return new RegExp(`/${parts.map((part) => part.replaceAll('*', '[^/]*')).join('(.*/)?')}\\.\\w+$`).test(file);
}
/**
 * Once `-Dtest` names a method, Surefire holds every test against it, and drops those that a selected class runs from
 * another class: members of a suite, and nested tests. Nested ones get patterns of their own; the rest is an obstacle.
 */
function restateSelection(project, sources, context, knownClasses) {
    const dropped = (file) => ({
        obstacle: `${(0,external_node_path_.basename)(file)} holds a suite or nested tests that Surefire would drop along with them.`,
    });
    const theirs = (0,command_words/* flagValue */.y6)(context.command?.words ?? [], '-Dtest');
    if (theirs && !context.isExact && (0,command_words/* mayExpand */.Io)(theirs))
        return { obstacle: "the command's own -Dtest is known only to the shell." };
    if (theirs?.includes('#'))
        return { patterns: [theirs] };
    if (theirs && project.poms.size > 0) {
        const file = [...sources].find(([, source]) => SUITE.test(source) || NESTED.test(source))?.[0];
        return file ? dropped(file) : { patterns: [theirs] };
    }
    if (project.gap)
        return { obstacle: project.gap };
    const chooser = findSetting(project, context, CHOOSERS);
    if (chooser)
        return { obstacle: `the project sets ${chooser}, which Surefire's -Dtest would replace.` };
    const configured = configuredPatterns(project);
    if (!configured)
        return { obstacle: "Surefire's includes or excludes are not one plain list in the top POM." };
    const includes = configured.includes.length > 0 ? configured.includes : DEFAULT_INCLUDES;
    const excludes = configured.excludes.filter((pattern) => pattern !== NESTED_CLASSES);
    const scansNested = excludes.length > 0 && !configured.excludes.includes(NESTED_CLASSES);
    const included = (file) => includes.some((pattern) => selects(pattern, file));
    const selected = (file) => included(file) && !excludes.some((pattern) => selects(pattern, file));
    // The sources do not show nested tests that come from a library. Classes named *IT are Failsafe's.
    for (const name of knownClasses) {
        const outer = name.split('$')[0];
        if (outer !== name && !/(^|\.)IT|IT(Case)?$/.test(outer) && !selected(`/${outer.replaceAll('.', '/')}.class`))
            return dropped(outer);
    }
    const clauses = [...sources.values()].flatMap((source) => source.match(/\bclass\s+\w+[^{;]*/g) ?? []);
    const supertypes = new Set(clauses.flatMap((clause) => clause.split(/\W+/).slice(2)));
    const patterns = [
        ...includes,
        ...includes.map((pattern) => `${pattern}$*`),
        ...excludes.map((pattern) => `!${pattern}`),
    ];
    for (const [file, source] of sources) {
        const name = (0,external_node_path_.basename)(file).replace(/\.\w+$/, '');
        if (selected(file) ? SUITE.test(source) : NESTED.test(source) && supertypes.has(name))
            return dropped(file);
        if (!included(file) || !/@\w*Test\b/.test(source))
            continue;
        // The patterns for nested tests must bring in neither those of an excluded class nor static classes.
        const path = classPattern([...packageOf(source), name]);
        const nested = selected(file)
            ? [...source.matchAll(/\bstatic\s+(?:final\s+)?class\s+(\w+)/g)].map(([, inner]) => inner)
            : ['.*'];
        for (const inner of nested) {
            if (!scansNested || !selected(file.replace(/\.\w+$/, (extension) => `$${inner}${extension}`))) {
                patterns.push(`!%regex[${path}\\$${inner}.class]`);
            }
        }
    }
    return { patterns };
}

;// CONCATENATED MODULE: ./src/runners/maven/index.ts
// Surefire excludes methods only through `-Dtest`. Excluding a whole class would take its new methods along.












/** A module may be left with no test. The flag for that changed its name in Surefire 3. */
const ALLOW_EMPTY = ['-DfailIfNoTests=false', '-Dsurefire.failIfNoSpecifiedTests=false'];
/** -Dtest holds for every module, so it would take along a namesake that a module has gained since the last report. */
function withNewNamesakes(methods, sources) {
    const declaring = new Map();
    for (const [file, source] of sources) {
        const classname = [...packageOf(source), (0,external_node_path_.basename)(file).replace(/\.\w+$/, '')].join('.');
        declaring.set(classname, [...(declaring.get(classname) ?? []), source]);
    }
    const copies = new Map();
    for (const known of methods)
        copies.set(methodOf(known), (copies.get(methodOf(known)) ?? 0) + 1);
    const hasMore = (known) => {
        const files = declaring.get(known.classname.split('$')[0]) ?? [];
        const declares = (source) => source.split(/[^\p{L}\p{N}_$]+/u).includes(known.name);
        return files.length > 1 && files.filter(declares).length > copies.get(methodOf(known));
    };
    return new Set(methods.filter(hasMore));
}
/**
 * Java 9 and later read options from a file, and Maven takes its JVM's properties for its own. Nothing, where the
 * variable would reach other steps, be split at a space, or lose against the command's own -Dtest.
 */
async function inFile(option, { command, isAlone, cwd, env, folder }) {
    const file = (0,external_node_path_.join)(folder, 'java-options.txt');
    if (!command || !isAlone || (0,command_words/* flagValue */.y6)(command.words, '-Dtest') !== undefined)
        return undefined;
    if (/[\s*?[]/.test(file) || /[^ -~]/.test(option))
        return undefined;
    const java = env.JAVA_HOME ? (0,external_node_path_.join)(env.JAVA_HOME, 'bin', 'java') : 'java';
    (0,write_whole/* writeWhole */.f)((0,external_node_path_.join)(folder, 'version.txt'), '--version\n', { durable: false });
    if ((await (0,programs/* askProgram */.aP)([java, `@${(0,external_node_path_.join)(folder, 'version.txt')}`], { cwd, env })).code !== 0)
        return undefined;
    (0,write_whole/* writeWhole */.f)(file, `"${option.replace(/[\\"]/g, '\\$&')}"\n`, { durable: false });
    return { args: ALLOW_EMPTY, env: { MAVEN_OPTS: `${env.MAVEN_OPTS ?? ''} @${file}`.trim() }, notes: [] };
}
async function filter(selection, project, context) {
    const { methods: whole, parts } = wholeMethods(selection);
    const notes = (0,limits/* runAnyway */.HG)(parts, 'Surefire skips only whole methods, in all modules, and a parametrised one may have new cases.');
    if (whole.length === 0)
        return { args: [], env: {}, notes };
    const sources = await readSources(foldersOf(project));
    const knownClasses = new Set(selection.run.concat(selection.skip).map(({ classname }) => classname));
    const restated = restateSelection(project, sources, context, knownClasses);
    if ('obstacle' in restated)
        return { args: [], env: {}, notes: (0,limits/* runAnyway */.HG)(selection.skip, restated.obstacle) };
    const doubled = withNewNamesakes(whole, sources);
    notes.push(...(0,limits/* runAnyway */.HG)([...doubled], 'another module has a class and method of the same name.'));
    const methods = whole.filter((known) => !doubled.has(known));
    const start = `-Dtest=${restated.patterns.join(',')},`;
    const { text, leftOut } = (0,limits/* longestFit */.sl)(methods, exclusions, limits/* LONGEST_ARGUMENT */.PJ - Buffer.byteLength(start));
    const long = leftOut.length > 0 ? await inFile(start + exclusions(methods), context) : undefined;
    if (long)
        return { ...long, notes };
    notes.push(...(0,limits/* runAnyway */.HG)(leftOut, 'the list would be too long for one argument.'));
    return { args: text === '' ? [] : [start + text, ...ALLOW_EMPTY], env: {}, notes };
}
async function prepare(selection, context) {
    const project = readProject(context);
    const filtered = await filter(selection, project, context);
    if (!context.command)
        return { ...filtered, reports: [] };
    const folders = [...new Set(['surefire-reports', 'failsafe-reports', ...reportFolders(project)])].map(dist/* escapePath */.ft);
    return {
        ...filtered,
        reports: folders.map((folder) => `**/${folder}/**/TEST-*.xml`),
        artefacts: { attachments: folders.map((folder) => `**/${folder}/**/*.{txt,dump,dumpstream}`) },
    };
}
const runner = (0,shim/* withShim */.A)({
    name: 'mvn',
    names: /^mvn[dw]?$/,
    runsTests: (args) => !args.some((arg) => /^(-v|--version|-h|--help|-DskipTests(=true)?)$/.test(arg)),
    prepare,
    look: look,
});


/***/ })

};
