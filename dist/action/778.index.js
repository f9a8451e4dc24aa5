export const id = 778;
export const ids = [778];
export const modules = {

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


/***/ }),

/***/ 82114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Io: () => (/* binding */ mayExpand),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   oW: () => (/* binding */ placesOfReport),
/* harmony export */   y6: () => (/* binding */ flagValue)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73382);
// Finds the user's own settings in their test command, so that a runner can keep them.


/** The last value given to any of `flags`, as `--flag=value` or `--flag value`. */
function flagValue(words, ...flags) {
    let value;
    words.forEach((word, at) => {
        for (const flag of flags) {
            if (word === flag)
                value = words[at + 1] ?? '';
            else if (word.startsWith(`${flag}=`))
                value = word.slice(flag.length + 1);
        }
    });
    return value;
}
/** A variable as the runner will see it: `NAME=value` in the command goes before the environment. */
function variable(context, name) {
    const assignment = context.command?.words.findLast((word) => word.startsWith(`${name}=`));
    return assignment?.slice(name.length + 1) ?? context.env[name];
}
/** Whether a shell may turn the word into something else. */
const mayExpand = (word) => /[$`]|^~/.test(word);
/**
 * Where to look for a report that the user named. A relative path starts wherever the runner ends up (after a `cd`,
 * or in a build tree), so it is sought at any depth.
 */
function placesOfReport(path, cwd) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path))
        return [path];
    const tail = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path).replace(/^(\.\.\/)+/, '');
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path), `**/${(0,tinyglobby__WEBPACK_IMPORTED_MODULE_1__/* .escapePath */ .ft)(tail)}`];
}


/***/ }),

/***/ 92778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runner: () => (/* binding */ runner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(39174);
// EXTERNAL MODULE: ./src/runners/command-words.ts
var command_words = __webpack_require__(82114);
// EXTERNAL MODULE: ./src/runners/limits.ts
var limits = __webpack_require__(80427);
// EXTERNAL MODULE: ./src/runners/programs.ts
var programs = __webpack_require__(88870);
// EXTERNAL MODULE: ./src/runners/shim/index.ts
var shim = __webpack_require__(81561);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/runners/starts.ts
var runners_starts = __webpack_require__(72374);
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
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(71747);
// EXTERNAL MODULE: ./src/input/xml-tree.ts
var xml_tree = __webpack_require__(67282);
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


/***/ }),

/***/ 88870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   aP: () => (/* binding */ askProgram),
/* harmony export */   t3: () => (/* binding */ toolIsAtLeast)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
// Finds and asks the programs that lie beside the user's command, such as `go` or `ctest`.



/** The file that a shell would start for this word. */
function findProgram(word, { cwd, env }) {
    const folders = /[\\/]/.test(word) ? [cwd] : (env.PATH ?? env.Path ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter);
    const paths = folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, folder, word));
    return (process.platform === 'win32' ? paths.flatMap((path) => [`${path}.exe`, path]) : paths).find((path) => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
        }
        catch {
            return false;
        }
    });
}
/** Starts a program for its output alone. A program that cannot be started, or takes too long, gives code 1. */
function askProgram([program, ...args], { cwd, env }) {
    return new Promise((answer) => {
        const options = { cwd, env, timeout: 300_000, maxBuffer: 2 ** 28 };
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(program, args, options, (error, stdout) => answer({ code: error ? 1 : 0, stdout })).stdin?.end();
    });
}
/** Whether a tool is at least this version; undefined if it cannot be asked. */
async function toolIsAtLeast(question, [major, minor], context) {
    const { code, stdout } = await askProgram(question, context);
    const found = code === 0 ? /(\d+)\.(\d+)/.exec(stdout) : null;
    return found ? (Number(found[1]) - major || Number(found[2]) - minor) >= 0 : undefined;
}


/***/ }),

/***/ 8863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ placeOfRunner),
/* harmony export */   PN: () => (/* binding */ scriptLines),
/* harmony export */   rU: () => (/* binding */ lineInScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// Where a runner stands in the user's command, and so whether our arguments reach it.


const LONGEST_SCRIPT = 100_000;
const ALL_ARGUMENTS = /^\$([@*]|\{[@*]\})$/;
/** A word with which a shell goes on to another command. */
const OPERATOR = /[;&|]$|^[;&|]|^(done|fi|esac|\}|\))$/;
const programName = (word) => word.replace(/^.*[\\/]/, '').replace(/\.(exe|cmd|bat)$/i, '');
function placeOfRunner(words, runner) {
    const isRunner = runner instanceof RegExp ? (word) => runner.test(programName(word)) : runner;
    const at = words.findLastIndex(isRunner);
    const isLast = at >= 0 && !words.slice(at + 1).some((word) => OPERATOR.test(word));
    return {
        at,
        getsArguments: isLast || words.some((word) => word.includes('{args}')),
        isAlone: isLast && at === 0,
        hasOthers: words.some((word) => OPERATOR.test(word)),
    };
}
/** The words of each line of a shell script, without quotes. None for a file of another kind. */
function scriptLines(path) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        const text = stats.isFile() && stats.size < LONGEST_SCRIPT ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : '';
        const lines = text.includes('\0') ? [] : text.replace(/\\\r?\n|^\s*#.*/gm, ' ').split('\n');
        const words = lines.map((line) => line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []);
        return words.filter((line) => line.length > 0).map((line) => line.map((word) => word.replace(/["']/g, '')));
    }
    catch {
        return [];
    }
}
/**
 * If the command is a script that starts the runner once, with `"$@"`, this gives that line of the script. The command's
 * own arguments and `{args}` stand in the place of `"$@"`.
 */
function lineInScript({ command, cwd }, runner) {
    const words = command?.words ?? [];
    const [script = '', ...args] = /^(ba|da|z)?sh$/.test(programName(words[0] ?? '')) ? words.slice(1) : words;
    const { at, hasOthers } = placeOfRunner(words, runner);
    if (at >= 0 || hasOthers)
        return undefined;
    const lines = scriptLines((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, script)).filter((line) => placeOfRunner(line, runner).at >= 0);
    if (lines.length !== 1 ||
        !lines[0].slice(placeOfRunner(lines[0], runner).at).some((word) => ALL_ARGUMENTS.test(word))) {
        return undefined;
    }
    const handedOn = args.includes('{args}') ? args : [...args, '{args}'];
    return lines[0].filter((word) => word !== 'exec').flatMap((word) => (ALL_ARGUMENTS.test(word) ? handedOn : word));
}


/***/ }),

/***/ 81561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withShim)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_find_reports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5838);
/* harmony import */ var _command_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82114);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88870);
/* harmony import */ var _runner_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8863);
/* harmony import */ var _starts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72374);
// gotestsum, CTest and Maven take no plugin, and a script may start them in any way and any number of times. So a shim
// takes the runner's place on PATH, and hands each start to us with its real arguments. A runner's own code then deals
// with one plain start at a time, and no script has to be probed.






/** By the round's folder. `notes` hold unless the shim has met the runner. */
const wrapped = new Map();
function contextOf(program, context) {
    const words = context.command?.words ?? [];
    const { isAlone } = (0,_runner_place_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfRunner */ .BT)(words, program.names);
    const isExact = isAlone && !words.some(_command_words_js__WEBPACK_IMPORTED_MODULE_2__/* .mayExpand */ .Io);
    // A script that installs a missing runner must not take the shim for it.
    const usesShim = !!context.command &&
        !isExact &&
        !(isAlone && words[0] !== program.name) &&
        process.platform !== 'win32' &&
        (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(program.name, context) !== undefined;
    // The script's line matters only if it passes the shim by.
    const line = (0,_runner_place_js__WEBPACK_IMPORTED_MODULE_4__/* .lineInScript */ .rU)(context, program.names);
    const command = line && !(usesShim && line[0] === program.name)
        ? { words: line, probe: async () => ({ code: 1, stdout: '' }) }
        : context.command;
    return { ...context, command, root: context.cwd, isAlone: isAlone && !usesShim, isExact, usesShim };
}
const withShim = (program) => ({
    async prepare(selection, given) {
        const context = contextOf(program, given);
        (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .keepSelection */ .Cj)(context.folder, selection);
        const invocation = await program.prepare(selection, context);
        if (!context.command || context.isAlone)
            return invocation;
        // A command may call the runner by its path or in a container, and then only arguments reach the runner.
        const { getsArguments } = (0,_runner_place_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfRunner */ .BT)(context.command.words, program.names);
        const unseen = { ...invocation, args: getsArguments ? invocation.args : [] };
        const shim = context.usesShim
            ? await (await __webpack_require__.e(/* import() */ 550).then(__webpack_require__.bind(__webpack_require__, 7550))).serve(program, selection, context, unseen)
            : undefined;
        wrapped.set(context.folder, { shim, notes: invocation.notes, getsArguments });
        return { ...unseen, env: { ...unseen.env, ...shim?.env }, notes: [] };
    },
    async observe(reports, given) {
        const context = contextOf(program, given);
        const selection = (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .recallSelection */ .OZ)(context.folder);
        const wrapper = wrapped.get(context.folder);
        wrapped.delete(context.folder);
        const seen = (await wrapper?.shim?.close()) ?? [];
        const place = ({ path }) => (0,_files_find_reports_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(context.cwd, path));
        const read = new Set(seen.flatMap(({ starts }) => starts.map(({ report }) => place(report))));
        const others = reports.filter((report) => !read.has(place(report)));
        if (others.length > 0 || seen.length === 0) {
            const remedy = `Let the command start ${program.name} from PATH, or write {args} where its arguments belong.`;
            const isCutOff = wrapper && !wrapper.getsArguments;
            const notes = isCutOff
                ? (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .ranAnyway */ .Zt)(selection.skip, others, `our filter did not reach the runner. ${remedy}`)
                : wrapper?.notes;
            const lost = `The test command wrote no report. Either it failed before ${program.name} ran (see its output), or our request for a report did not get there. ${remedy}`;
            seen.push(await program.look(others, selection, context), {
                starts: [],
                notes,
                problems: isCutOff && reports.length === 0 ? [lost] : [],
            });
        }
        const all = (pick) => [
            ...new Set(seen.flatMap((one) => pick(one) ?? [])),
        ];
        return {
            reports: (0,_starts_js__WEBPACK_IMPORTED_MODULE_5__/* .joinStarts */ .U$)(seen.flatMap(({ starts }) => starts), selection, given.hasSucceeded),
            notes: all(({ notes }) => notes),
            problems: all(({ problems }) => problems),
            artefacts: {
                reports: all(({ artefacts }) => artefacts?.reports),
                attachments: all(({ artefacts }) => artefacts?.attachments),
            },
        };
    },
});


/***/ }),

/***/ 72374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ stoppedBy),
/* harmony export */   Cj: () => (/* binding */ keepSelection),
/* harmony export */   F3: () => (/* binding */ hasFailure),
/* harmony export */   I9: () => (/* binding */ recall),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   OZ: () => (/* binding */ recallSelection),
/* harmony export */   Rc: () => (/* binding */ nameKey),
/* harmony export */   U$: () => (/* binding */ joinStarts),
/* harmony export */   YA: () => (/* binding */ caseNamed),
/* harmony export */   Zt: () => (/* binding */ ranAnyway),
/* harmony export */   aC: () => (/* binding */ keep),
/* harmony export */   fl: () => (/* binding */ withHiddenRetries),
/* harmony export */   iZ: () => (/* binding */ withCaveats)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39174);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80427);
// A command may start its runner several times, once for each package, module or tox environment. This file puts
// together what the starts of one round have shown.




/** XML reads tabs and line breaks in a name as spaces, so names are compared in that form. */
const nameKey = ({ classname, name }) => `${classname}\0${name}`.replace(/[\t\n\r]/g, ' ');
const caseNamed = (classname, name) => ({ classname, name, file: '', suite: '' });
/** A path as ids have it: from the working directory, and with forward slashes. */
const pathFrom = (cwd, path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
const hasFailure = ({ cases, suiteErrors }) => suiteErrors.length > 0 || cases.some(({ outcome }) => outcome === 'fail');
/** A failure needs no caveat: it always counts. */
const withCaveats = (report, caveatOf) => ({
    ...report,
    cases: report.cases.map((found) => {
        const caveat = found.outcome === 'fail' ? undefined : (found.caveat ?? caveatOf(found));
        const outcome = caveat === 'retried' && found.outcome === 'pass' ? 'flaky' : found.outcome;
        return caveat ? { ...found, outcome, caveat } : found;
    }),
});
const withHiddenRetries = (report) => withCaveats(report, ({ outcome }) => (outcome === 'pass' ? 'hiddenRetries' : undefined));
/** Leaves data in a round's folder, for a plugin or for the process that calls `observe`. */
const keep = (folder, name, data) => (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), JSON.stringify(data), { durable: false });
/** Nothing, if the file is missing or its writer was killed half-way. */
function recall(folder, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) : undefined;
    }
    catch {
        return undefined;
    }
}
const keepSelection = (folder, selection) => keep(folder, 'selection.json', selection);
const recallSelection = (folder) => recall(folder, 'selection.json') ?? { by: 'exclusion', run: [], skip: [] };
/** The note for a runner that has stopped at a failure, because the user's `flag` told it to. */
const stoppedBy = (flag) => `The runner stopped at a failure, as ${flag} tells it to. The tests that it did not reach have no result.`;
/** The note for the cases of `skip` that have a result in the reports all the same. */
function ranAnyway(skip, reports, reason) {
    const ran = new Set(reports.flatMap(({ cases }) => cases.filter(({ outcome }) => outcome !== 'skipped').map(nameKey)));
    return (0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .runAnyway */ .HG)(skip.filter((known) => ran.has(nameKey(known))), reason);
}
/** The names that several sources declare in this round, or that earlier reports had to tell apart. */
function namesakesIn(starts, { run, skip }) {
    const sources = new Map(run.concat(skip).flatMap((known) => (known.file ? [[nameKey(known), known.file]] : [])));
    const namesakes = new Set();
    const firstSource = new Map();
    for (const { report, cut, leftOut = [], sourceOf } of starts) {
        for (const found of [report.cases, cut, leftOut].flat()) {
            const [key, source] = [nameKey(found), sourceOf?.(found)];
            if (source === undefined)
                continue;
            if (!firstSource.has(key))
                firstSource.set(key, source);
            if (firstSource.get(key) !== source || (sources.get(key) ?? found.file) !== found.file)
                namesakes.add(key);
        }
    }
    return namesakes;
}
/** Whether a start tries the failures of an earlier one again, as in `pytest || pytest --lf`. */
const isRetryOf = (later, earlier) => !!later.rerunsFailures && later.configuration === earlier.configuration && hasFailure(earlier.report);
/**
 * The cases that one of these starts may cut because another takes them, as in `pytest -m fast && pytest -m "not fast"`.
 * If two starts take the same case, they differ in more than their filters, so neither can stand in for the other.
 */
function sharedOut(starts, { skip }, identify) {
    const taken = new Set();
    for (const [at, start] of starts.entries()) {
        if (starts.slice(0, at).some((earlier) => isRetryOf(start, earlier)))
            continue;
        const own = new Set([start.report.cases, start.leftOut ?? skip].flat().map((one) => identify(start, one)));
        for (const key of own) {
            if (taken.has(key))
                return new Set();
            taken.add(key);
        }
    }
    return taken;
}
/** The cases of a start, with each failure that passed in a retry among the `later` starts as flaky. */
function afterRetries(start, later, identify) {
    const passed = new Set(later
        .filter((retry) => isRetryOf(retry, start))
        .flatMap((retry) => retry.report.cases.filter(({ outcome }) => outcome === 'pass').map((one) => identify(retry, one))));
    return start.report.cases.map((found) => found.outcome === 'fail' && passed.has(identify(start, found))
        ? { ...found, outcome: 'flaky', caveat: 'retried', blocked: undefined }
        : found);
}
/**
 * The reports of a round's starts, with the cases that the user's filter cut, and with namesakes told apart by `file`.
 * The starts come oldest first. A retry makes up for a failure only if the whole command has succeeded.
 */
function joinStarts(starts, selection, hasSucceeded = false) {
    const namesakes = namesakesIn(starts, selection);
    const placed = ({ sourceOf }, found) => namesakes.has(nameKey(found)) ? { ...found, file: sourceOf?.(found) ?? found.file } : found;
    const identify = (start, found) => `${nameKey(found)}\0${namesakes.has(nameKey(found)) ? placed(start, found).file : ''}`;
    const accountedIn = new Map([...new Set(starts.map(({ configuration }) => configuration))].map((configuration) => {
        const alike = starts.filter((start) => start.configuration === configuration);
        return [configuration, sharedOut(alike, selection, identify)];
    }));
    const isWhole = starts.every((start) => start.isWhole);
    return starts.map((start, at) => {
        const accounted = accountedIn.get(start.configuration);
        const later = hasSucceeded ? starts.slice(at + 1) : [];
        const cases = afterRetries(start, later, identify).map((found) => placed(start, found));
        const element = cases.reduce((last, found) => Math.max(last, found.element), 0) + 1;
        for (const found of start.cut.map((one) => placed(start, one))) {
            if (!accounted.has(identify(start, found)))
                cases.push({ ...found, outcome: 'skipped', caveat: 'userFilter', element });
            accounted.add(identify(start, found));
        }
        // The filter may have left out a namesake of which the planner has not heard yet.
        for (const found of start.leftOut ?? []) {
            if (namesakes.has(nameKey(found)))
                cases.push({ ...placed(start, found), outcome: 'skipped', element });
        }
        return { ...start.report, cases, ...(isWhole && { collected: true }) };
    });
}


/***/ })

};
