export const id = 907;
export const ids = [907];
export const modules = {

/***/ 38907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fingerprintsOf: () => (/* binding */ fingerprintsOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(17800);
;// CONCATENATED MODULE: ./src/files/conventions.ts
function createFileFinder(sources) {
    const finders = [byPath, byDottedName, byGoPackage, byTitle].map((convention) => convention(sources));
    return (found) => finders.reduce((files, finder) => joined(files, finder(found)), NONE);
}
const NONE = [];
/** Most cases give no file or one list that is already known, and then nothing is copied. */
const joined = (a, b) => a.length === 0 ? b : b.length === 0 || a === b ? a : [...new Set([...a, ...b])];
function remembered(compute) {
    const known = new Map();
    return (key = '') => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** For each key, the files that have it. */
function indexBy(files, keysOf) {
    const index = new Map();
    for (const file of files) {
        for (const key of new Set(keysOf(file)))
            (index.get(key) ?? index.set(key, []).get(key)).push(file);
    }
    return index;
}
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const captured = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match.at(-1));
/** Whether one of two paths ends with the whole of the other. */
const overlap = (a, b, separator) => a === b || a.endsWith(separator + b) || b.endsWith(separator + a);
const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte|py|rb|phpt?|feature|robot|sh|bats|lua|exs|dart|c|cc|cpp|cxx)$/;
/** GoogleTest, Jest and others have the attribute `file`. Vitest and Playwright make the file the class and the suite. */
function byPath(sources) {
    const meantBy = remembered((path) => sources.meantBy(path));
    const ifFile = (text) => (SOURCE_FILE.test(text) ? meantBy(text) : NONE);
    return ({ file, classname, suite }) => joined(file ? meantBy(file) : NONE, joined(ifFile(classname), ifFile(suite)));
}
const JVM_ENDINGS = ['.java', '.kt', '.groovy', '.scala'];
const JVM_TEST_FOLDER = /(^|\/)(tests?|it|\w+Test)\//;
/** pytest writes `tests.test_cart.TestAdd` for tests/test_cart.py, and Maven `shop.CartTest$Empty` for shop/CartTest.java. */
function byDottedName(sources) {
    const stemOf = (file) => file.slice(0, file.lastIndexOf('.'));
    const jvmFiles = remembered(() => JVM_ENDINGS.flatMap((ending) => sources.endingIn(ending)));
    const byStem = remembered(() => indexBy([...sources.endingIn('.py'), ...jvmFiles()], (file) => [nameOf(stemOf(file))]));
    // A Kotlin class, or a Java class that is not public, may stand in a file of any name.
    const byClass = remembered(() => indexBy(jvmFiles().filter((file) => JVM_TEST_FOLDER.test(file)), (file) => {
        const text = sources.textOf(file);
        const [home] = captured(text, /^\s*package\s+([\w.]+)/gm);
        return captured(text, /\b(?:class|object)\s+(\w+)/g).map((name) => (home ? `${home}.${name}` : name));
    }));
    const filesOf = remembered((dotted) => {
        // What follows the file's name are classes in the file, so the longest start that names a file is the one.
        for (let start = dotted.split('$')[0]; start; start = start.slice(0, Math.max(0, start.lastIndexOf('.')))) {
            const stem = start.slice(start.lastIndexOf('.') + 1);
            const files = [
                ...(byStem().get(stem) ?? NONE).filter((file) => overlap(stemOf(file).replaceAll('/', '.'), start, '.')),
                // The tests may lie outside the working directory, as with `pytest ../tests`.
                ...(/^test_|_test$/.test(stem) ? sources.meantBy(`${start.replaceAll('.', '/')}.py`) : NONE),
            ];
            if (files.length > 0)
                return files;
            if (byClass().has(start))
                return byClass().get(start);
        }
        return NONE;
    });
    return ({ classname, suite }) => {
        // Such a class is a path, which `byPath` follows.
        if (!classname || classname.includes('/') || /\.[cm]?[jt]sx?$/.test(classname))
            return NONE;
        const files = filesOf(classname);
        // Surefire may give a display name as the class, and keeps the real class as the suite.
        return files.length === 0 && /^[\w$]+(\.[\w$]+)+$/.test(suite) ? filesOf(suite) : files;
    };
}
/** gotestsum writes the package's import path as the class, and `TestAdd/empty_cart` for a subtest of `func TestAdd`. */
function byGoPackage(sources) {
    const modules = remembered(() => [...sources.endingIn('.mod').filter((file) => nameOf(file) === 'go.mod'), ...sources.above('go.mod')].map((file) => ({
        path: /^\s*module\s+"?([^\s"]+)/m.exec(sources.textOf(file))?.[1] ?? '',
        folder: folderOf(file),
    })));
    const testFolders = remembered(() => [...new Set(sources.endingIn('_test.go').map(folderOf))]);
    const foldersOf = (importPath) => {
        const exact = modules()
            .filter(({ path }) => importPath === path || importPath.startsWith(`${path}/`))
            .map(({ path, folder }) => `${folder || '.'}${importPath.slice(path.length)}`);
        if (exact.length > 0)
            return exact;
        // gotestsum can shorten the path to its last part, or to the part below the module.
        const roots = modules().filter(({ path }) => importPath === '.' || nameOf(path) === importPath);
        return [
            ...roots.map(({ folder }) => folder),
            ...testFolders().filter((folder) => overlap(folder, importPath, '/')),
        ];
    };
    const declarations = remembered((importPath) => indexBy(foldersOf(importPath).flatMap((folder) => sources.inFolder(folder).filter((file) => file.endsWith('_test.go'))), (file) => captured(sources.textOf(file), /^func\s+(?:\([^)]*\)\s*)?([\p{L}\p{N}_]+)\s*\(/gmu)));
    return ({ classname, name }) => {
        if (!classname || classname === name || !/^(Test|Example|Fuzz|Benchmark)/.test(name))
            return NONE;
        // In a suite of testify, the second part is a method, which may stand in another file.
        const [test, method = ''] = name.split('/');
        const declared = declarations(classname);
        return [...(declared.get(test) ?? NONE), ...((method.startsWith('Test') && declared.get(method)) || NONE)];
    };
}
const SCRIPT_ENDINGS = ['.js', '.jsx', '.cjs', '.mjs', '.ts', '.tsx', '.cts', '.mts'];
const JEST_FILE = /(^|\/)__tests__\/|(^|[./-])(test|spec)\.\w+$/;
/** A text as the first argument of `describe`, `it` or `test`, or of what their `.each(…)` returns. */
const TITLE = /(?:\b[fx]?(?:describe|it|test)(?:\.\w+)*|[)`])\s*\(\s*(['"`])((?:\\.|(?!\1)[^\\\n])*)\1/g;
const PLACEHOLDER = /%[a-z#$]|\$[\w{#]/;
/**
 * By default jest-junit names no file. The suite is the outermost `describe`, and class and name are both the titles
 * joined by spaces. So the titles are looked for in the test files.
 */
function byTitle(sources) {
    const titles = remembered(() => indexBy(SCRIPT_ENDINGS.flatMap((ending) => sources.endingIn(ending)).filter((file) => JEST_FILE.test(file)), (file) => captured(sources.textOf(file), TITLE).map((title) => title.replace(/\\(.)/g, '$1').trim())));
    const templates = remembered(() => [...titles()]
        .filter(([title]) => title.search(PLACEHOLDER) > 0)
        .map(([title, files]) => ({ start: title.slice(0, title.search(PLACEHOLDER)), files })));
    const filesOf = remembered((title) => [
        ...(titles().get(title) ?? NONE),
        ...templates().flatMap(({ start, files }) => (title.startsWith(start) ? files : NONE)),
    ]);
    return ({ classname, name, suite, file }) => {
        if (file || classname !== name || !name.includes(' ') || titles().size === 0)
            return NONE;
        if (name.startsWith(' '))
            return filesOf(name.trim());
        const bySuite = suite && name.startsWith(`${suite} `) ? filesOf(suite) : NONE;
        if (bySuite.length > 0)
            return bySuite;
        // The outermost title is computed, as in `describe(Cart.name, …)`. The test's own title is some end of the name.
        return [...name.matchAll(/ /g)].flatMap(({ index }) => filesOf(name.slice(index + 1)));
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/files/source-tree.ts
// The project's files, as fingerprints need them. Each folder is listed at most once, and only when it is asked for.




/** Tools fill these, and they differ from job to job. Only a path that leads into one on purpose finds a file there. */
const TOOL_FOLDERS = new Set(['node_modules', '.git', '__pycache__', '.pytest_cache']);
/** A folder with one of these files holds installed packages, a build or a cache, and often copies of tests. */
const TOOL_MARKS = ['pyvenv.cfg', 'conda-meta', 'CMakeCache.txt', 'CACHEDIR.TAG', 'maven-status'];
const CHUNK_BYTES = 1 << 20;
class SourceTree {
    cwd;
    ignored;
    hashes = new Map();
    chunk;
    constructor(cwd, ignore) {
        this.cwd = (0,external_node_path_.resolve)(cwd);
        this.ignored = new Set(ignore.map((folder) => (0,external_node_path_.resolve)(cwd, folder)));
    }
    meantBy(named) {
        const path = external_node_path_.posix.normalize(named.replaceAll('\\', '/').replace(/^file:\/\//, ''));
        if (/^(\/|[a-z]:\/)/i.test(path))
            return this.movedFrom(path);
        // The runner may have started in a folder below, as in a workspace, or above, as with pytest's rootdir.
        const end = path.replace(/^(\.\.\/)+/, '');
        const fromAbove = this.ancestors().all.map((folder) => (0,external_node_path_.join)(folder, end));
        return [(0,external_node_path_.resolve)(this.cwd, path), ...fromAbove.filter((file) => isBelow(file, this.ancestors().root))]
            .filter((file) => this.isFile(file))
            .map((file) => this.shown(file))
            .concat(this.byEnd(nameOf(end)).get(end) ?? []);
    }
    endingIn(ending) {
        return this.ownFiles().filter((file) => file.endsWith(ending));
    }
    above(name) {
        const files = this.ancestors().all.map((folder) => (0,external_node_path_.join)(folder, name));
        return files.filter((file) => this.isFile(file)).map((file) => this.shown(file));
    }
    inFolder(folder) {
        const absolute = (0,external_node_path_.resolve)(this.cwd, folder);
        const files = [...this.list(absolute).keys()].map((name) => (0,external_node_path_.join)(absolute, name));
        return files.filter((file) => this.isFile(file)).map((file) => this.shown(file));
    }
    textOf(file) {
        try {
            const bytes = (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(this.cwd, file));
            this.hashes.set(file, hashOfChunks([bytes]));
            return bytes.toString();
        }
        catch {
            return '';
        }
    }
    /** The files that a path, a folder or a glob names. */
    async matching(pattern) {
        const steps = pattern
            .replaceAll('\\', '/')
            .replace(/(?<=.)\/+$/, '')
            .split('/');
        const literal = (0,external_node_path_.resolve)(this.cwd, steps.join('/'));
        if (this.isFile(literal))
            return [this.shown(literal)];
        // The folders that exist are taken as typed, so that a name such as `[id]` is no pattern.
        let base = this.cwd;
        while (steps.length > 0 && this.list((0,external_node_path_.resolve)(base, `${steps[0]}/`)).size > 0)
            base = (0,external_node_path_.resolve)(base, `${steps.shift()}/`);
        const glob = steps.join('/');
        if (glob && !/[*?[\]{}()]/.test(glob))
            return [];
        const { globSync } = await __webpack_require__.e(/* import() */ 382).then(__webpack_require__.bind(__webpack_require__, 73382));
        const list = (folder) => [...this.list((0,external_node_path_.resolve)(folder)).values()].filter(({ name }) => steps.includes(name) || !this.isLeftOut(folder, name));
        const fs = { readdirSync: list };
        return globSync(glob ? [glob, `${glob}/**`] : ['**'], {
            cwd: base,
            absolute: true,
            dot: true,
            expandDirectories: false,
            fs,
        }).map((file) => this.shown(file));
    }
    /** Of the content, with CRLF read as LF. */
    hashOf(file) {
        if (!this.hashes.has(file)) {
            try {
                this.hashes.set(file, hashOfChunks(this.chunksOf((0,external_node_path_.resolve)(this.cwd, file))));
            }
            catch {
                this.hashes.set(file, 'unreadable');
            }
        }
        return this.hashes.get(file);
    }
    /** An absolute path may come from a checkout at another place. The longest end of it that exists here is the file. */
    movedFrom(path) {
        const { all, root } = this.ancestors();
        if (isBelow((0,external_node_path_.resolve)(path), root) && this.isFile((0,external_node_path_.resolve)(path)))
            return [this.shown((0,external_node_path_.resolve)(path))];
        const steps = path.split('/');
        const ends = steps.slice(1).map((_, at) => steps.slice(at + 1).join('/'));
        const inCheckout = [this.cwd, ...all.filter((folder) => isBelow(folder, root))];
        const file = [
            ...ends.flatMap((end) => inCheckout.map((folder) => (0,external_node_path_.join)(folder, end))),
            ...all.flatMap((folder) => ends.map((end) => (0,external_node_path_.join)(folder, end))),
        ].find((candidate) => this.isFile(candidate));
        if (file)
            return [this.shown(file)];
        // A container may have held only a subfolder of the checkout.
        return ends.map((end) => this.byEnd(nameOf(end)).get(end)).find(Boolean) ?? [];
    }
    /** The folders above the working directory, up to the checkout's root. Without a checkout, `root` is the working directory. */
    ancestors = remembered(() => {
        const all = [];
        for (let folder = this.cwd;; all.push((folder = (0,external_node_path_.dirname)(folder)))) {
            if (this.list(folder).has('.git'))
                return { all, root: folder };
            if (folder === (0,external_node_path_.dirname)(folder))
                return { all, root: this.cwd };
        }
    });
    list = remembered((folder) => {
        try {
            return new Map((0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).map((entry) => [entry.name.normalize('NFC'), entry]));
        }
        catch {
            return new Map();
        }
    });
    /** All files below the working directory, but those of tools and those in hidden folders. */
    ownFiles = remembered(() => {
        const files = [];
        const walk = (folder, prefix) => {
            const entries = this.list(folder);
            if (prefix && TOOL_MARKS.some((mark) => entries.has(mark)) && !entries.has('CMakeLists.txt'))
                return;
            for (const entry of entries.values()) {
                const { name } = entry;
                if (!entry.isDirectory()) {
                    if (entry.isFile() || this.isFile((0,external_node_path_.join)(folder, name)))
                        files.push(prefix + name);
                }
                else if (!name.startsWith('.') && !this.isLeftOut(folder, name))
                    walk((0,external_node_path_.join)(folder, name), `${prefix}${name}/`);
            }
        };
        walk(this.cwd, '');
        return files;
    });
    byName = remembered(() => indexBy(this.ownFiles(), (file) => [nameOf(file).normalize('NFC')]));
    /** The files of one name, by each end of their paths. */
    byEnd = remembered((name) => indexBy(this.byName().get(name.normalize('NFC')) ?? [], (file) => file.split('/').map((_, at, steps) => steps.slice(at).join('/'))));
    isLeftOut(folder, name) {
        return TOOL_FOLDERS.has(name) || this.ignored.has((0,external_node_path_.join)(folder, name));
    }
    isFile(path) {
        const entry = this.list((0,external_node_path_.dirname)(path)).get(path.slice(path.lastIndexOf(external_node_path_.sep) + 1).normalize('NFC'));
        if (!entry?.isSymbolicLink())
            return entry?.isFile() ?? false;
        try {
            return (0,external_node_fs_.statSync)(path).isFile();
        }
        catch {
            return false;
        }
    }
    shown(path) {
        return (0,external_node_path_.relative)(this.cwd, path).split(external_node_path_.sep).join('/');
    }
    /** A source may be a recording of several gigabytes. */
    *chunksOf(path) {
        const chunk = (this.chunk ??= Buffer.allocUnsafe(CHUNK_BYTES));
        const descriptor = (0,external_node_fs_.openSync)(path, 'r');
        try {
            for (let length; (length = (0,external_node_fs_.readSync)(descriptor, chunk)) > 0;)
                yield chunk.subarray(0, length);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    }
}
const isBelow = (path, folder) => path === folder || path.startsWith(folder.endsWith(external_node_path_.sep) ? folder : folder + external_node_path_.sep);
/** Like git, this takes a file with a zero in its first 8,000 bytes for binary, and leaves its line ends alone. */
function hashOfChunks(chunks) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let isBinary;
    let held = '';
    for (const chunk of chunks) {
        isBinary ??= chunk.subarray(0, 8000).includes(0);
        if (isBinary) {
            hash.update(chunk);
            continue;
        }
        // A chunk may end between CR and LF.
        const text = (held + chunk.toString('latin1')).replaceAll('\r\n', '\n');
        held = text.endsWith('\r') ? '\r' : '';
        hash.update(held ? text.slice(0, -1) : text, 'latin1');
    }
    return hash.update(held).digest('base64');
}

;// CONCATENATED MODULE: ./src/files/fingerprints.ts
// A test's fingerprint is a short hash of its source files. A test whose fingerprint differs from the history's has changed.




const LENGTH = 16;
/**
 * By test, a hash of the files that its cases stem from and of its `sources`. Undefined if it has neither. The hash is the
 * same at any place of the checkout, on any system, and for any parameters that the cases have.
 */
async function fingerprintsOf(spec, casesOf, { cwd, ignore, warn }) {
    const tree = new SourceTree(cwd, ignore);
    const filesOf = createFileFinder(tree);
    const matching = remembered((pattern) => tree.matching(pattern));
    const warned = new Set();
    const hashOfFiles = (files) => hashOf(Array.from(new Set(files), (file) => `${file.normalize('NFC')}\0${tree.hashOf(file)}`).sort());
    // Many tests share a file or a list of patterns.
    const hashOfCases = remembered((files) => hashOfFiles(files.split('\0')));
    const hashesOfSources = new Map();
    async function hashOfSources(test) {
        const wanted = [];
        const unwanted = new Set();
        for (const [at, pattern] of spec.tests[test].sources.entries()) {
            if (pattern.startsWith('!')) {
                for (const file of await matching(pattern.slice(1)))
                    unwanted.add(file);
                continue;
            }
            wanted.push(await matching(pattern));
            if (wanted.at(-1).length > 0 || warned.has(pattern))
                continue;
            warned.add(pattern);
            warn?.({
                ...spec.placeOf(['tests', test, 'sources', at]),
                message: `The source ${(0,errors/* show */.WU)(pattern)} of test ${(0,errors/* show */.WU)(spec.tests[test].id)} matches no file, so no change there can make the test run. Write it from the working directory, or remove it.`,
            });
        }
        return hashOfFiles(wanted.flat().filter((file) => !unwanted.has(file)));
    }
    const fingerprints = [];
    for (const [test, { sources }] of spec.tests.entries()) {
        const files = casesOf(test).reduce((all, found) => joined(all, filesOf(found)), []);
        const ofCases = files.length > 0 ? hashOfCases(files.join('\0')) : undefined;
        if (sources.length === 0) {
            fingerprints.push(ofCases);
            continue;
        }
        const key = sources.join('\0');
        if (!hashesOfSources.has(key))
            hashesOfSources.set(key, await hashOfSources(test));
        fingerprints.push(hashOf([ofCases ?? '', hashesOfSources.get(key)]));
    }
    return fingerprints;
}
const hashOf = (parts) => (0,external_node_crypto_.createHash)('sha256').update(parts.join('\n')).digest('hex').slice(0, LENGTH);


/***/ })

};
