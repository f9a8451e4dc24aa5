export const id = 7382;
export const ids = [7382];
export const modules = {

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);
/* harmony import */ var _render_text_log_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8214);


const hostOf = ({ env, stdin, stderr }) => ({
    env,
    input: stdin,
    log: (line) => void stderr.write(`${(0,_render_text_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .k)(line)}\n`),
    warn: (problem) => void stderr.write(`warning: ${(0,_render_text_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .k)((0,_input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .describeProblem */ .B)(problem))}\n`),
});


/***/ }),

/***/ 562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readLibraryFile),
/* harmony export */   f: () => (/* binding */ readAsset)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
const bundled = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, 'assets');
/** The text of a file that runs outside our process, by its path below `src/`. A bundle has these files in `assets/`. */
function readAsset(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(here), path), 'utf8');
}
/** The text of a library's file that we load ourselves, by its path below `node_modules/`. */
function readLibraryFile(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '..', '..', 'node_modules'), path), 'utf8');
}


/***/ }),

/***/ 5838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ modifiedAt),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   zJ: () => (/* binding */ findReports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const XML_BELOW = '**/*.[xX][mM][lL]';
const WILDCARD = /[*?[\]{}()]/;
/**
 * The files that paths, folders and globs name, sorted. A pattern that starts with `!` takes files away, wherever it
 * stands in the list. Paths below `cwd` are relative to it, and all have forward slashes.
 */
async function findReports(patterns, cwd) {
    const wanted = new Set();
    const unwanted = new Set();
    for (const pattern of patterns) {
        const negated = pattern.startsWith('!') && !statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern));
        const body = negated ? pattern.slice(1) : pattern;
        if (body.trim() === '')
            continue;
        for (const path of await expand(body, cwd, negated))
            (negated ? unwanted : wanted).add((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    }
    // One file under two names would count twice. Its own name is preferred to a link's.
    const byFile = new Map();
    for (const path of [...wanted].sort()) {
        if (unwanted.has(path))
            continue;
        const real = realPathOf(path);
        if (!byFile.has(real) || real === path)
            byFile.set(real, path);
    }
    return [...byFile.values()].map((path) => shown(path, cwd)).sort();
}
async function expand(pattern, cwd, negated) {
    const forward = pattern.replaceAll('\\', '/');
    for (const literal of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, forward)]) {
        const stats = statOf(literal);
        if (stats)
            return stats.isDirectory() ? search([XML_BELOW], literal, false) : [literal];
    }
    // The folders that exist are taken as typed, so that a checkout in `build (2)` or `[main]` does no harm.
    const steps = forward.replace(/\/+$/, '').split('/');
    let base = cwd;
    while (steps.length > 1) {
        const next = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(base, `${steps[0]}/`);
        if (!statOf(next)?.isDirectory())
            break;
        base = next;
        steps.shift();
    }
    const glob = steps.join('/');
    if (!WILDCARD.test(glob))
        return [];
    // A glob may name folders too.
    const globs = [glob, `${glob}/${negated ? '**' : XML_BELOW}`];
    return search(globs, base, glob.includes('node_modules'));
}
async function search(globs, base, withModules) {
    const { glob } = await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 3382));
    const ignore = withModules ? [] : ['**/node_modules/**'];
    // tinyglobby passes over a folder that it cannot list. That may hold a failure, so it is given like a file.
    const unreadable = [];
    const list = (path, options, done) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdir)(path, options, (error, entries) => {
        if (error && error.code !== 'ENOENT' && error.code !== 'ENOTDIR')
            unreadable.push(path);
        done(error, entries);
    });
    const fs = { readdir: list };
    return (await glob(globs, { cwd: base, ignore, absolute: true, dot: true, expandDirectories: false, fs })).concat(unreadable);
}
/** A broken link counts as a file, so that reading it says what is wrong. */
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch {
        return undefined;
    }
}
/** In milliseconds since 1970. */
const modifiedAt = (path, cwd) => statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path))?.mtimeMs ?? 0;
function realPathOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return path;
    }
}
function shown(path, cwd) {
    const below = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path);
    return ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(below) || below.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' ? path : below).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
}


/***/ }),

/***/ 9174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ remove),
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);
// This folder finds, reads and writes files. A file is written whole or not at all.



/** On Windows a file cannot be replaced or removed while a program, such as a virus scanner, has it open. */
const HELD_OPEN = process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'] : [];
const PATIENCE_MS = 10_000;
const codeOf = (error) => error.code ?? String(error);
function changing(path, change) {
    try {
        change();
    }
    catch (error) {
        const cause = codeOf(error);
        const remedy = HELD_OPEN.includes(cause)
            ? 'Close the program that has it open, or choose a place that is writable.'
            : 'Choose a place that is writable.';
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ file: path, message: `cannot be written (${cause}). ${remedy}` });
    }
}
function onceReleased(change) {
    const deadline = performance.now() + PATIENCE_MS;
    for (let pause = 10;; pause = Math.min(2 * pause, 250)) {
        try {
            return change();
        }
        catch (error) {
            if (!HELD_OPEN.includes(codeOf(error)) || performance.now() > deadline)
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
        }
    }
}
/** Waits until a file's content, or a folder's list of names, is on the disk. */
function flush(path, flags) {
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, flags);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fsyncSync)(descriptor);
    }
    catch (error) {
        // Windows cannot flush a folder, and some file systems can flush nothing. Only these codes mean lost data.
        if (['EIO', 'ENOSPC', 'EDQUOT'].includes(codeOf(error)))
            throw error;
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
/**
 * Writes a file whole or not at all, and makes its folder. The file outlasts a power cut. That takes a few
 * milliseconds, which `durable: false` saves for a file that no later process needs, such as a round's filter.
 */
function writeWhole(path, content, { durable = true } = {}) {
    const draft = `${path}.${process.pid}.draft`;
    changing(path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content);
            if (durable)
                flush(draft, 'r+');
            onceReleased(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path));
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        }
        if (durable)
            flush((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), 'r');
    });
}
/** Removes a file or a folder of ours, if it is there. */
const remove = (path) => changing(path, () => onceReleased(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true })));


/***/ }),

/***/ 1197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ fitsCase),
/* harmony export */   OG: () => (/* binding */ createPlatformMatcher),
/* harmony export */   P7: () => (/* binding */ createMatcher),
/* harmony export */   VL: () => (/* binding */ isOpenEnded)
/* harmony export */ });
const FIELDS = ['name', 'classname', 'file', 'suite', 'report'];
/** Patterns that share their ends with more than so many others are filed by a stretch from their middle. */
const CROWD = 16;
const STRETCH = 8;
const compose = (text) => (/[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text);
const forward = (path) => path.replaceAll('\\', '/');
/** Some runners give a file's path as the classname or the suite, and write it with backslashes on Windows. */
function canonical(field, value) {
    if (field === 'name')
        return compose(value);
    return compose(field === 'file' || field === 'report' ? forward(value).replace(/^\.\//, '') : forward(value));
}
function fits(pieces, value) {
    if (pieces.length === 1)
        return value === pieces[0];
    if (!value.startsWith(pieces[0]))
        return false;
    let at = pieces[0].length;
    for (const piece of pieces.slice(1, -1)) {
        at = value.indexOf(piece, at);
        if (at < 0)
            return false;
        at += piece.length;
    }
    const last = pieces[pieces.length - 1];
    return value.length - last.length >= at && value.endsWith(last);
}
/** Files each pattern under its rarest literal, so that a case meets only the few patterns that may fit it. */
function shelve(patterns) {
    const anchorsOf = ({ fields }) => fields.flatMap(([field, pieces]) => pieces.length === 1
        ? [[field, 'whole', pieces[0]]]
        : [
            [field, 'start', pieces[0]],
            [field, 'end', pieces[pieces.length - 1]],
        ]);
    const stretchesOf = ({ fields }) => fields.flatMap(([field, pieces]) => pieces
        .slice(1, -1)
        .flatMap((piece) => Array.from({ length: Math.max(1, piece.length - STRETCH + 1) }, (_, at) => [
        field,
        'inside',
        piece.slice(at, at + STRETCH),
    ])));
    const uses = new Map();
    const count = (anchor) => void uses.set(anchor.join(), (uses.get(anchor.join()) ?? 0) + 1);
    const entries = patterns.map((pattern) => ({ pattern, anchors: anchorsOf(pattern) }));
    for (const { anchors } of entries)
        anchors.forEach(count);
    const crowd = (anchor) => (anchor[2] === '' ? Infinity : uses.get(anchor.join()));
    for (const entry of entries.filter(({ anchors }) => anchors.every((anchor) => crowd(anchor) > CROWD))) {
        const stretches = stretchesOf(entry.pattern);
        stretches.forEach(count);
        entry.anchors = entry.anchors.concat(stretches);
    }
    const shelves = new Map();
    for (const { pattern, anchors } of entries) {
        const [field, end, text] = anchors.reduce((a, b) => (crowd(b) < crowd(a) ? b : a));
        const shelf = shelves.get(field + end) ?? { field, end, lengths: new Set(), patterns: new Map() };
        shelves.set(field + end, shelf);
        shelf.lengths.add(text.length);
        (shelf.patterns.get(text) ?? shelf.patterns.set(text, []).get(text)).push(pattern);
    }
    return [...shelves.values()];
}
function textsAt(end, value, lengths) {
    const texts = [];
    for (const length of lengths) {
        const last = value.length - length;
        for (let at = end === 'end' ? last : 0; at >= 0 && at <= last; at++) {
            texts.push(value.slice(at, at + length));
            if (end === 'start')
                break;
        }
    }
    return texts;
}
/** Suite and report are not compared, since a merged case keeps only those of its first copy. */
const fitsCase = (pattern, found) => ['name', 'classname', 'file'].every((field) => {
    const wanted = pattern[field];
    return wanted === undefined || fits(canonical(field, wanted).split('*'), canonical(field, found[field]));
});
/** Whether a test may come to stand for cases of any number of names. */
const isOpenEnded = ({ match }) => match.some(({ name }) => name === undefined || name.includes('*'));
function searchOf(entries) {
    const shelves = shelve(entries.flatMap(({ match }, owner) => match.map((entry) => {
        const given = FIELDS.filter((field) => entry[field] !== undefined);
        return { owner, fields: given.map((field) => [field, canonical(field, entry[field]).split('*')]) };
    })));
    return (found, report, owners) => {
        const valueOf = (field) => canonical(field, field === 'report' ? report : found[field]);
        for (const { field, end, lengths, patterns } of shelves) {
            const value = valueOf(field);
            for (const text of end === 'whole' ? [value] : textsAt(end, value, lengths)) {
                for (const { owner, fields } of patterns.get(text) ?? []) {
                    if (fields.every(([other, pieces]) => fits(pieces, valueOf(other))))
                        owners.push(owner);
                }
            }
        }
    };
}
/** A case fits all the tests `ID@…` of its check. Which of them it counts for depends on the case's platform. */
function createMatcher(spec, testIndex) {
    const search = searchOf(spec.tests);
    const separators = ['.', '::'].filter((separator) => spec.tests.some(({ id }) => id.includes(separator)));
    const checks = new Map();
    const backslashed = new Map();
    const file = (groups, key, test) => void (groups.get(key) ?? groups.set(key, []).get(key)).push(test);
    spec.tests.forEach(({ id, check }, test) => {
        if (check !== undefined)
            file(checks, check, test);
        if ((check ?? id).includes('\\'))
            file(backslashed, forward(check ?? id), test);
    });
    return (found, report) => {
        const tests = [];
        const add = (test) => {
            if (test !== undefined && spec.tests[test].match.length === 0)
                tests.push(test);
        };
        const byId = (id) => {
            add(testIndex(id));
            checks.get(id)?.forEach(add);
        };
        const name = compose(found.name);
        byId(name);
        const classname = compose(found.classname);
        for (const separator of classname ? separators : []) {
            byId(classname + separator + name);
            if (classname.includes('\\'))
                byId(forward(classname) + separator + name);
            if (backslashed.size === 0)
                continue;
            // Only the classname is a path. In the case's own name, a backslash and a slash differ.
            for (const test of backslashed.get(forward(classname + separator + name)) ?? []) {
                if ((spec.tests[test].check ?? spec.tests[test].id).endsWith(name))
                    add(test);
            }
        }
        search(found, report, tests);
        return tests.length > 1 ? [...new Set(tests)].sort((a, b) => a - b) : tests;
    };
}
/** The platform whose `match` fits a case of the report at this path. A case that fits several platforms has none. */
function createPlatformMatcher({ platformMatches, }) {
    const search = searchOf(platformMatches);
    return (found, report) => {
        const owners = [];
        search(found, report, owners);
        return owners.every((owner) => owner === owners[0]) ? platformMatches[owners[0]]?.platform : undefined;
    };
}


/***/ }),

/***/ 3505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/** An allowance of work, counted in steps and not in seconds, so that equal input gives equal output. */
class Budget {
    left;
    onSpend;
    /** `onSpend` lets long work show that it is alive. */
    constructor(left, onSpend) {
        this.left = left;
        this.onSpend = onSpend;
    }
    get exhausted() {
        return this.left <= 0;
    }
    spend(steps) {
        this.left -= steps;
        this.onSpend?.();
    }
    /** An allowance of at most so many steps, which this budget pays for as they are spent. */
    share(most) {
        let before = Math.min(most, this.left);
        const allowance = new Budget(before, () => {
            this.spend(before - allowance.left);
            before = allowance.left;
        });
        return allowance;
    }
}


/***/ }),

/***/ 5911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ derive)
/* harmony export */ });
const DEEPEST_SPLIT = 30;
const STEPS_PER_CLAUSE = 100;
/**
 * Retells a refutation forwards, as a person would: from the evidence, link by link and where needed case by case, to
 * the goal. `clauses` with the evidence must entail the goal. None if that is too long to tell.
 */
function derive(encoding, clauses, evidence, goal, budget) {
    const { starts, literals } = encoding.formula;
    const literalsOf = new Map(clauses.map((c) => [c, [...literals.subarray(starts[c], starts[c + 1])]]));
    const occurrences = new Map();
    for (const [clause, all] of literalsOf) {
        for (const literal of all)
            (occurrences.get(literal) ?? occurrences.set(literal, []).get(literal)).push(clause);
    }
    /** True literals, each with the clause that gave it, if any. */
    const known = new Map();
    const isNamed = (literal) => literal >> 1 < encoding.named;
    const undecided = (clause) => {
        budget.spend(STEPS_PER_CLAUSE);
        const all = literalsOf.get(clause);
        return all.some((literal) => known.has(literal)) ? undefined : all.filter((literal) => !known.has(literal ^ 1));
    };
    /** The link and the premises of a clause, looking through the names of long conjunctions and disjunctions. */
    function grounds(clause) {
        const premises = new Set();
        const chain = new Set([clause]);
        let link;
        for (const next of chain) {
            link ??= encoding.linkOf(next);
            for (const literal of literalsOf.get(next)) {
                if (!known.has(literal ^ 1))
                    continue;
                if (isNamed(literal))
                    premises.add(literal ^ 1);
                else
                    chain.add(known.get(literal ^ 1));
            }
        }
        return { link, premises: [...premises] };
    }
    /** Puts the members of a long disjunction in the place of its name. */
    function spellOut(literal) {
        if (isNamed(literal))
            return [literal];
        const definition = occurrences.get(literal ^ 1)?.find((c) => literalsOf.get(c).length > 2 && !encoding.linkOf(c));
        if (definition === undefined || literalsOf.get(definition).at(literal & 1 ? -1 : 0) !== (literal ^ 1))
            return [literal];
        return literalsOf.get(definition).flatMap((member) => (member === (literal ^ 1) ? [] : spellOut(member)));
    }
    function split(depth) {
        let best;
        for (const clause of clauses) {
            const open = undecided(clause);
            if (!open?.some(isNamed) && !open?.flatMap(spellOut).some(isNamed))
                continue;
            const choices = open.flatMap(spellOut);
            const started = open.length < literalsOf.get(clause).length;
            const rank = (started ? 0 : 2e6) + (choices.includes(goal) ? 1e6 : 0) + choices.length;
            if (!best || rank < best.rank)
                best = { clause, choices, rank };
        }
        if (!best)
            return undefined;
        const whole = best.choices.every((choice) => isNamed(choice) && !known.has(choice) && !known.has(choice ^ 1));
        const pivot = best.choices.find((choice) => isNamed(choice) && !known.has(choice) && !known.has(choice ^ 1));
        if (pivot === undefined)
            return undefined;
        const { link, premises } = whole ? grounds(best.clause) : { link: undefined, premises: [] };
        const needs = new Set(premises);
        const cases = [];
        for (const choice of whole ? best.choices : [pivot, pivot ^ 1]) {
            const branch = follow([choice], depth + 1);
            if (!branch)
                return undefined;
            if (!branch.needs.delete(choice))
                return branch;
            for (const literal of branch.needs)
                needs.add(literal);
            cases.push({ assumed: encoding.factOf(choice), steps: branch.steps });
        }
        return { steps: [{ kind: 'split', ...(link && { link }), cases }], needs };
    }
    function deduce(clause, conclusion, needs) {
        const { link, premises } = grounds(clause);
        for (const premise of premises)
            needs.add(premise);
        const step = link && { kind: 'deduction', link, premises: premises.map(encoding.factOf) };
        return step && conclusion !== undefined ? { ...step, conclusion: encoding.factOf(conclusion) } : step;
    }
    function follow(assumed, depth) {
        if (depth > DEEPEST_SPLIT || budget.exhausted)
            return undefined;
        const trail = [...assumed];
        for (const literal of assumed)
            known.set(literal, undefined);
        let clash;
        for (let head = 0; head < trail.length && !known.has(goal) && clash === undefined; head++) {
            for (const clause of occurrences.get(trail[head] ^ 1) ?? []) {
                const open = undecided(clause);
                if (open?.length === 0)
                    clash = clause;
                if (open?.length !== 1)
                    continue;
                known.set(open[0], clause);
                trail.push(open[0]);
            }
        }
        let ending = { steps: [], needs: new Set() };
        if (known.has(goal))
            ending.needs.add(goal);
        else if (clash === undefined)
            ending = split(depth);
        else {
            const step = deduce(clash, undefined, ending.needs);
            if (step)
                ending.steps.push(step);
        }
        const steps = [];
        for (const literal of trail.reverse()) {
            const clause = known.get(literal);
            known.delete(literal);
            if (clause === undefined || !ending?.needs.delete(literal))
                continue;
            const step = deduce(clause, literal, ending.needs);
            if (step)
                steps.push(step);
        }
        return ending && { steps: steps.reverse().concat(ending.steps), needs: ending.needs };
    }
    const branch = follow(evidence, 0);
    return branch && { evidence: evidence.map(encoding.factOf), steps: branch.steps, conclusion: encoding.factOf(goal) };
}


/***/ }),

/***/ 6670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Effort)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3505);

const STEPS_PER_STAGE = 300_000_000;
const STEPS_PER_LITERAL = 200;
const STEPS_FOR_HARD_QUESTIONS = 1_000_000_000;
const STEPS_FOR_HITTING_SETS = 1_000_000_000;
/** Inside one hard question, progress is told again after so many steps. */
const STEPS_PER_PULSE = 1_000_000;
const CALLS_PER_PULSE = 64;
/** The budgets of one plan. Each stage has its own, so that a hard stage does not starve the next. */
class Effort {
    options;
    fastPaths;
    minimalReasons;
    /** For questions that a short local search cannot answer. Easy ones are still answered when it is spent. */
    hard;
    hittingSets;
    stage = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(0);
    stageName = '';
    done = 0;
    total = 1;
    nextPulse = Infinity;
    stageSteps;
    constructor(formula, options = {}) {
        this.options = options;
        const { fastPaths = true, minimalReasons = true, scale = 1 } = options;
        this.fastPaths = fastPaths;
        this.minimalReasons = minimalReasons;
        const pulse = () => {
            if (this.hard.left + this.hittingSets.left > this.nextPulse)
                return;
            this.nextPulse = this.hard.left + this.hittingSets.left - STEPS_PER_PULSE;
            this.progress(this.done, this.total);
        };
        this.hard = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(scale * STEPS_FOR_HARD_QUESTIONS, pulse);
        this.hittingSets = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(scale * STEPS_FOR_HITTING_SETS, pulse);
        this.stageSteps = scale * (STEPS_PER_STAGE + STEPS_PER_LITERAL * formula.literals.length);
    }
    begin(stage) {
        this.stageName = stage;
        this.stage = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(this.stageSteps);
        this.progress(0, 1);
    }
    /** Fills every budget again, for a solver that lives as long as a build. */
    renew() {
        const { scale = 1 } = this.options;
        this.hard.left = scale * STEPS_FOR_HARD_QUESTIONS;
        this.hittingSets.left = scale * STEPS_FOR_HITTING_SETS;
        this.stage = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(this.stageSteps);
    }
    /** For work with budgets of its own: a function to call as it spends them. */
    pulse(stage) {
        let calls = 0;
        return () => {
            if (calls++ % CALLS_PER_PULSE === 0)
                this.options.onProgress?.(stage, 0, 1);
        };
    }
    progress(done, total) {
        this.done = done;
        this.total = total;
        this.options.onProgress?.(this.stageName, done, total);
    }
}


/***/ }),

/***/ 5768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ encode)
});

// EXTERNAL MODULE: ./src/spec/hierarchy.ts
var spec_hierarchy = __webpack_require__(4379);
// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(2956);
;// CONCATENATED MODULE: ./src/logic/clause-writer.ts

/** The origin of a clause that only defines a name for a conjunction or a disjunction. */
const DEFINITION = -1;
/** Longer sides of a clause become a tree of names, so that looking at a clause takes constant time. */
const WIDEST = 16;
/** Collects implications between variables as clauses, each with the origin that its caller gives. */
class ClauseWriter {
    variables;
    origins = [];
    starts = [0];
    literals = [];
    constructor(variables) {
        this.variables = variables;
    }
    /** If `from` holds, `to` does. */
    implies(from, to, origin) {
        if (from === to)
            return;
        this.literals.push(2 * from + 1, 2 * to);
        this.close(origin);
    }
    /** If all of `body` hold, one of `head` does. Neither is empty. */
    rule(body, head, origin) {
        const all = this.narrow(body, false);
        const any = this.narrow(head, true);
        if (!all.some((variable) => any.includes(variable)))
            this.write(all, any, origin);
    }
    /** A variable that holds exactly when any, or all, of `members` do. */
    name(members, any) {
        const narrowed = this.narrow(members, any);
        if (narrowed.length === 1)
            return narrowed[0];
        const name = this.variables++;
        for (const member of narrowed)
            this.implies(any ? member : name, any ? name : member, DEFINITION);
        if (any)
            this.write([name], narrowed, DEFINITION);
        else
            this.write(narrowed, [name], DEFINITION);
        return name;
    }
    finish(tests) {
        return (0,formula/* indexFormula */.dL)(this.variables, tests, new Int32Array(this.starts), new Int32Array(this.literals));
    }
    narrow(members, any) {
        if (members.length === 1)
            return members;
        if (members.length <= WIDEST)
            return members.filter((member, at) => members.indexOf(member) === at);
        const names = [];
        for (let at = 0; at < members.length; at += WIDEST)
            names.push(this.name(members.slice(at, at + WIDEST), any));
        return this.narrow(names, any);
    }
    write(body, head, origin) {
        for (const variable of body)
            this.literals.push(2 * variable + 1);
        for (const variable of head)
            this.literals.push(2 * variable);
        this.close(origin);
    }
    close(origin) {
        this.starts.push(this.literals.length);
        this.origins.push(origin);
    }
}

;// CONCATENATED MODULE: ./src/logic/encode.ts
// This folder turns a spec into clauses that remember their links, and answers what follows from them and why.



/** The kinds of origin. An origin is a kind, the entry that makes the statement, and a position in its list. */
const KINDS = ['requires', 'requiresAny', 'verifies', 'passes', 'hierarchy', 'platform', 'rule', 'check'];
const [REQUIRES, REQUIRES_ANY, VERIFIES, PASSES, HIERARCHY, PLATFORM, RULE, CHECK] = KINDS.keys();
const ENTRIES = 2 ** 24;
const origin = (kind, entry, position = 0) => (position * ENTRIES + entry) * 8 + kind;
/** Requirements that share more targets than this go through one name, which keeps sibling groups linear. */
const SHARED_TARGETS = 8;
function encode(spec) {
    const tests = spec.tests.length;
    const levels = Math.max(1, spec.platforms.length);
    const named = tests + spec.requirements.length * levels;
    const hierarchy = (0,spec_hierarchy/* hierarchyOf */.X)(spec);
    const writer = new ClauseWriter(named);
    // Entries are the tests and then the requirements.
    const entries = new Map();
    spec.tests.forEach(({ id }, index) => entries.set(id, index));
    spec.requirements.forEach(({ id }, index) => entries.set(id, tests + index));
    const variableAt = (entry, level) => entry < tests ? entry : tests + (entry - tests) * levels + level;
    const variableOf = (id, level) => variableAt(entries.get(id), level);
    const variablesOf = (ids, level) => ids.map((id) => variableOf(id, level));
    function writeNeeds(entry, level, needs) {
        const self = variableAt(entry, level);
        needs.requires.forEach((id, at) => writer.implies(self, variableOf(id, level), origin(REQUIRES, entry, at)));
        needs.requiresAny.forEach((ids, at) => writer.rule([self], variablesOf(ids, level), origin(REQUIRES_ANY, entry, at)));
    }
    spec.tests.forEach((test, index) => {
        const level = test.platform === undefined ? 0 : Math.max(0, spec.platforms.indexOf(test.platform));
        const enough = variablesOf(test.verifies, level);
        enough.forEach((variable, at) => writer.implies(index, variable, origin(VERIFIES, index, at)));
        writeNeeds(index, level, test);
        if (test.check !== undefined && test.check === spec.tests[index - 1]?.check) {
            writer.implies(index, index - 1, origin(CHECK, index));
        }
        if (test.verifies.length + test.partiallyVerifies.length === 0)
            return;
        for (const id of test.partiallyVerifies)
            enough.push(variableOf(id, level));
        for (const id of test.requires)
            enough.push(variableOf(id, level));
        for (const ids of test.requiresAny)
            enough.push(writer.name(variablesOf(ids, level), true));
        writer.rule(enough, [index], origin(PASSES, index));
    });
    const sharedNames = new Map();
    function writeHierarchy(entry, any, to) {
        if (to.length > SHARED_TARGETS) {
            const names = sharedNames.get(to) ?? Array.from({ length: levels }, (_, at) => writer.name(variablesOf(to, at), any));
            sharedNames.set(to, names);
            names.forEach((name, level) => writer.implies(variableAt(entry, level), name, origin(HIERARCHY, entry)));
            return;
        }
        const targets = to.map((id) => entries.get(id));
        for (let level = 0; level < levels; level++) {
            const self = variableAt(entry, level);
            const variables = targets.map((target) => variableAt(target, level));
            if (any)
                writer.rule([self], variables, origin(HIERARCHY, entry));
            else
                variables.forEach((variable, at) => writer.implies(self, variable, origin(HIERARCHY, entry, at + 1)));
        }
    }
    spec.requirements.forEach((requirement, index) => {
        const entry = tests + index;
        const implied = hierarchy.get(index);
        if (implied)
            writeHierarchy(entry, implied.any, implied.to);
        for (let level = 0; level < levels; level++) {
            writeNeeds(entry, level, requirement);
            if (level > 0)
                writer.implies(variableAt(entry, level), variableAt(entry, level - 1), origin(PLATFORM, 0, level));
        }
    });
    spec.rules.forEach((rule, index) => {
        const copies = entries.get(rule.if[0]) < tests ? 1 : levels;
        for (let level = 0; level < copies; level++) {
            writer.rule(variablesOf(rule.if, level), variablesOf(rule.thenAny, level), origin(RULE, index));
        }
    });
    function linkAt(code) {
        const kind = KINDS[code % 8];
        const entry = Math.floor(code / 8) % ENTRIES;
        const at = Math.floor(code / 8 / ENTRIES);
        const link = (as, from, to, path) => ({
            kind: as,
            from: [...from],
            to: [...to],
            // Finding lines means reading the spec's file again, and most links are shown without theirs.
            get line() {
                return spec.placeOf(path).line;
            },
            get file() {
                const file = spec.files.length > 1 ? spec.placeOf(path).file : spec.file;
                return file === spec.file ? undefined : file;
            },
        });
        if (kind === 'rule')
            return link(kind, spec.rules[entry].if, spec.rules[entry].thenAny, ['rules', entry]);
        if (kind === 'platform')
            return link(kind, [spec.platforms[at]], [spec.platforms[at - 1]], ['platforms']);
        const test = spec.tests[entry];
        const owner = entry < tests ? test : spec.requirements[entry - tests];
        const place = entry < tests ? ['tests', entry] : ['requirements', entry - tests];
        switch (kind) {
            case 'requires':
                return link(kind, [owner.id], [owner.requires[at]], [...place, kind, at]);
            case 'requiresAny':
                return link(kind, [owner.id], owner.requiresAny[at], [...place, kind, at]);
            case 'verifies':
                return link(kind, [owner.id], [test.verifies[at]], [...place, kind, at]);
            case 'passes': {
                const key = test.partiallyVerifies.length > 0 ? 'partiallyVerifies' : 'verifies';
                return link(key, [owner.id], test[key], [...place, key]);
            }
            case 'check': {
                const implied = link('requires', [owner.id], [spec.tests[entry - 1].id], [...place, 'platforms']);
                implied.sameCheck = true;
                return implied;
            }
            case 'hierarchy': {
                const { any, to } = hierarchy.get(entry - tests);
                const as = any && to.length > 1 ? 'requiresAny' : 'requires';
                const implied = link(as, [owner.id], at === 0 ? to : [to[at - 1]], [...place, 'type']);
                implied.hierarchy = true;
                return implied;
            }
        }
    }
    const { origins } = writer;
    return {
        spec,
        formula: writer.finish(tests),
        named,
        testIndex(id) {
            const entry = entries.get(id);
            return entry !== undefined && entry < tests ? entry : undefined;
        },
        factOf(literal) {
            const variable = literal >> 1;
            const isTest = variable < tests;
            const { id } = isTest ? spec.tests[variable] : spec.requirements[Math.floor((variable - tests) / levels)];
            const platform = isTest ? spec.tests[variable].platform : spec.platforms[(variable - tests) % levels];
            const fact = { kind: isTest ? 'test' : 'requirement', id, holds: (0,formula/* isPositive */.ep)(literal) };
            if (platform !== undefined)
                fact.platform = platform;
            return fact;
        },
        linkOf: (clause) => (origins[clause] === DEFINITION ? undefined : linkAt(origins[clause])),
    };
}


/***/ }),

/***/ 2956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zc: () => (/* binding */ literalOf),
/* harmony export */   dL: () => (/* binding */ indexFormula),
/* harmony export */   ep: () => (/* binding */ isPositive)
/* harmony export */ });
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4380);

const literalOf = (variable, value) => 2 * variable + (value ? 0 : 1);
const isPositive = (literal) => (literal & 1) === 0;
/** Indexes clauses that are laid out as in `Formula`. */
function indexFormula(variables, tests, starts, literals) {
    const clauses = starts.length - 1;
    const occurrenceStarts = new Int32Array(2 * variables + 1);
    for (let at = 0; at < literals.length; at++)
        occurrenceStarts[literals[at] + 1]++;
    for (let literal = 0; literal < 2 * variables; literal++)
        occurrenceStarts[literal + 1] += occurrenceStarts[literal];
    const next = occurrenceStarts.slice();
    const occurrences = new Int32Array(literals.length);
    const groups = new _groups_js__WEBPACK_IMPORTED_MODULE_0__/* .Groups */ .Z(variables);
    for (let clause = 0; clause < clauses; clause++) {
        for (let at = starts[clause]; at < starts[clause + 1]; at++) {
            occurrences[next[literals[at]]++] = clause;
            if (at > starts[clause])
                groups.join(literals[at] >> 1, literals[at - 1] >> 1);
        }
    }
    const parts = new Int32Array(variables);
    for (let variable = 0; variable < variables; variable++)
        parts[variable] = groups.find(variable);
    return { variables, tests, clauses, starts, literals, occurrenceStarts, occurrences, parts };
}


/***/ }),

/***/ 4380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Groups)
/* harmony export */ });
/** Disjoint sets of the numbers below a size. A set is named by its lowest member. */
class Groups {
    parents;
    constructor(size) {
        this.parents = new Int32Array(size);
        for (let member = 0; member < size; member++)
            this.parents[member] = member;
    }
    find(member) {
        const { parents } = this;
        while (parents[member] !== member)
            member = parents[member] = parents[parents[member]];
        return member;
    }
    /** The members, set by set, smallest set first. */
    split(members) {
        const sets = new Map();
        for (const member of members) {
            const set = sets.get(this.find(member));
            if (set)
                set.push(member);
            else
                sets.set(this.find(member), [member]);
        }
        return [...sets.values()].sort((a, b) => a.length - b.length);
    }
    join(a, b) {
        const first = this.find(a);
        const second = this.find(b);
        if (first < second)
            this.parents[second] = first;
        else
            this.parents[first] = second;
    }
}


/***/ }),

/***/ 8913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ reachFrom)
/* harmony export */ });
/** A variable or clause has been met in the walk whose number it holds. They are kept so that a short walk is cheap. */
const marks = new WeakMap();
/**
 * The starts, and the free variables that open clauses connect with them, nearest first. The walk ends soon after `most`
 * further variables.
 */
function reachFrom(solver, from, most = Infinity) {
    const { formula, fixed } = solver;
    const { starts, literals, occurrenceStarts, occurrences } = formula;
    if (!marks.has(formula))
        marks.set(formula, {
            walk: 0,
            variables: new Uint32Array(formula.variables),
            clauses: new Uint32Array(formula.clauses),
        });
    const { variables, clauses } = marks.get(formula);
    const walk = ++marks.get(formula).walk;
    const reached = [];
    const meet = (variable) => {
        if (variables[variable] !== walk)
            reached.push(variable);
        variables[variable] = walk;
    };
    for (const variable of from)
        meet(variable);
    const limit = reached.length + most;
    for (let head = 0; head < reached.length && reached.length < limit; head++) {
        const end = occurrenceStarts[2 * reached[head] + 2];
        for (let at = occurrenceStarts[2 * reached[head]]; at < end && reached.length < limit; at++) {
            const clause = occurrences[at];
            if (clauses[clause] === walk)
                continue;
            clauses[clause] = walk;
            if (isSettled(solver, clause))
                continue;
            for (let position = starts[clause]; position < starts[clause + 1]; position++) {
                if (!fixed[literals[position] >> 1])
                    meet(literals[position] >> 1);
            }
        }
    }
    return reached;
}
/** Whether a fixed variable satisfies the clause. */
function isSettled({ formula, fixed, model }, clause) {
    for (let at = formula.starts[clause]; at < formula.starts[clause + 1]; at++) {
        const literal = formula.literals[at];
        if (fixed[literal >> 1] && model[literal >> 1] !== (literal & 1))
            return true;
    }
    return false;
}


/***/ }),

/***/ 1725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   IN: () => (/* binding */ clausesOf),
/* harmony export */   i2: () => (/* binding */ Repair)
/* harmony export */ });
function clausesOf(proof) {
    const clauses = new Set();
    const proofs = new Set([proof]);
    for (const next of proofs) {
        for (const clause of next.clauses)
            clauses.add(clause);
        for (const inner of next.cases)
            proofs.add(inner);
    }
    return [...clauses];
}
const UNKNOWN = { kind: 'unknown' };
// Why a variable has its value in this search: a clause (0 and up), one of these, or a nogood (below them).
const UNASSIGNED = -1;
const ASSUMED = -2;
const DECIDED = -3;
const FIRST_NOGOOD = -4;
const SATISFIED = -1;
/**
 * Looks for a model near a known one: flips what the assumptions demand and repairs only the clauses that this breaks,
 * with conflict-directed backjumping where a repair has a choice. A search costs the size of the neighbourhood that it
 * touches, not that of the formula, and within its limits it is complete.
 *
 * `model` must satisfy the formula. It is changed during a search and is as before afterwards.
 */
class Repair {
    formula;
    model;
    fixed;
    /** The work of the last search. */
    steps = 0;
    reasons;
    isFlipped;
    seen;
    epoch = 0;
    held;
    trail;
    assigned = 0;
    /** Broken clauses with several possible repairs, which wait until nothing else is forced. */
    pending = [];
    waiting = 0;
    decisions = [];
    nogoods = [];
    /** The cheapest variable to flip in the clause that was inspected last. */
    candidate = 0;
    constructor(formula, model, fixed) {
        this.formula = formula;
        this.model = model;
        this.fixed = fixed;
        this.reasons = new Int32Array(formula.variables).fill(UNASSIGNED);
        this.isFlipped = new Uint8Array(formula.variables);
        this.seen = new Uint32Array(formula.variables);
        this.trail = new Int32Array(formula.variables);
        this.held = fixed;
    }
    /** Fixed and `held` variables keep their values. The assumptions name other variables, each once. */
    search(assumptions, held, limits) {
        this.held = held;
        this.steps = 0;
        for (const literal of assumptions)
            this.assign(literal >> 1, this.model[literal >> 1] === (literal & 1), ASSUMED);
        const answer = this.repair(limits);
        this.undo(0);
        this.waiting = 0;
        while (this.decisions.length > 0)
            this.decisions.pop();
        while (this.nogoods.length > 0)
            this.nogoods.pop();
        return answer;
    }
    repair(limits) {
        const { trail, pending, decisions, isFlipped, model } = this;
        const { occurrenceStarts, occurrences } = this.formula;
        let head = 0;
        let cursor = 0;
        let conflicts = 0;
        for (;;) {
            if (this.steps > (conflicts > limits.conflicts ? limits.stepsInConflict : limits.steps))
                return UNKNOWN;
            let conflict = -1;
            if (head < this.assigned) {
                const variable = trail[head++];
                if (!isFlipped[variable])
                    continue;
                const falsified = 2 * variable + model[variable];
                const end = occurrenceStarts[falsified + 1];
                for (let at = occurrenceStarts[falsified]; at < end && conflict < 0; at++) {
                    const clause = occurrences[at];
                    const repairs = this.inspect(clause);
                    if (repairs === 0)
                        conflict = clause;
                    else if (repairs === 1)
                        this.assign(this.candidate, true, clause);
                    else if (repairs > 1)
                        pending[this.waiting++] = clause;
                }
            }
            else if (cursor < this.waiting) {
                const clause = pending[cursor];
                const repairs = this.inspect(clause);
                if (repairs === SATISFIED)
                    cursor++;
                else if (repairs === 0)
                    conflict = clause;
                else if (repairs === 1)
                    this.assign(this.candidate, true, clause);
                else {
                    decisions.push({ variable: this.candidate, trail: this.assigned, pending: this.waiting, cursor });
                    this.assign(this.candidate, true, DECIDED);
                }
            }
            else {
                return { kind: 'model', flipped: this.flipped() };
            }
            if (conflict < 0)
                continue;
            conflicts++;
            const nogood = this.analyse(conflict);
            let decision = decisions.pop();
            while (decision && this.seen[decision.variable] !== this.epoch)
                decision = decisions.pop();
            if (!decision)
                return { kind: 'refuted', blamed: nogood.variables, proof: nogood };
            nogood.variables.splice(nogood.variables.indexOf(decision.variable), 1);
            this.undo(decision.trail);
            head = decision.trail;
            this.waiting = decision.pending;
            cursor = decision.cursor;
            this.assign(decision.variable, false, FIRST_NOGOOD - this.nogoods.length);
            this.nogoods.push(nogood);
        }
    }
    flipped() {
        const flipped = [];
        for (let at = 0; at < this.assigned; at++)
            if (this.isFlipped[this.trail[at]])
                flipped.push(this.trail[at]);
        return flipped;
    }
    /** How many flips could repair the clause, or SATISFIED. */
    inspect(clause) {
        const { starts, literals, occurrenceStarts } = this.formula;
        const { model, reasons, fixed, held } = this;
        const end = starts[clause + 1];
        let repairs = 0;
        let fewest = Infinity;
        this.steps += end - starts[clause];
        for (let at = starts[clause]; at < end; at++) {
            const literal = literals[at];
            const variable = literal >> 1;
            if (model[variable] !== (literal & 1))
                return SATISFIED;
            if (fixed[variable] || held[variable] || reasons[variable] !== UNASSIGNED)
                continue;
            repairs++;
            const endangered = occurrenceStarts[(literal ^ 1) + 1] - occurrenceStarts[literal ^ 1];
            if (endangered < fewest) {
                fewest = endangered;
                this.candidate = variable;
            }
        }
        return repairs;
    }
    /** Traces a conflict back to decisions and to what was given. Marks all that it meets in `seen`. */
    analyse(conflict) {
        const { starts, literals } = this.formula;
        const { seen, reasons } = this;
        const epoch = ++this.epoch;
        const nogood = { variables: [], clauses: [], cases: [] };
        const stack = [];
        const meet = (variable) => {
            if (seen[variable] !== epoch)
                stack.push(variable);
            seen[variable] = epoch;
        };
        const use = (clause) => {
            nogood.clauses.push(clause);
            for (let at = starts[clause]; at < starts[clause + 1]; at++)
                meet(literals[at] >> 1);
        };
        use(conflict);
        for (let variable = stack.pop(); variable !== undefined; variable = stack.pop()) {
            const reason = reasons[variable];
            if (reason >= 0)
                use(reason);
            else if (reason > FIRST_NOGOOD)
                nogood.variables.push(variable);
            else {
                const earlier = this.nogoods[FIRST_NOGOOD - reason];
                earlier.variables.forEach(meet);
                nogood.cases.push(earlier);
                this.steps += earlier.variables.length;
            }
        }
        this.steps += 20 + 4 * (nogood.clauses.length + nogood.variables.length);
        return nogood;
    }
    assign(variable, flip, reason) {
        this.reasons[variable] = reason;
        this.trail[this.assigned++] = variable;
        this.steps += 2;
        if (!flip)
            return;
        this.isFlipped[variable] = 1;
        this.model[variable] ^= 1;
    }
    undo(length) {
        while (this.assigned > length) {
            const variable = this.trail[--this.assigned];
            this.reasons[variable] = UNASSIGNED;
            this.model[variable] ^= this.isFlipped[variable];
            this.isFlipped[variable] = 0;
        }
    }
}


/***/ }),

/***/ 4633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Shrinker)
/* harmony export */ });
/* harmony import */ var _repair_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1725);

/** Makes sets of tests minimal. What the solver has fixed is background and stays. */
class Shrinker {
    solver;
    held;
    constructor(solver) {
        this.solver = solver;
        this.held = new Uint8Array(solver.formula.variables);
    }
    /** The tests, at their values in the model, rule out `goal`. Keeps those that are needed for it. */
    shrink(tests, goal) {
        const { solver, held } = this;
        let minimal = true;
        for (const test of tests)
            held[test] = 1;
        const needed = tests.filter((test) => {
            held[test] = 0;
            // With the test as it is the goal is ruled out, so it may as well be otherwise. That keeps the search short.
            const { kind } = solver.ask([solver.otherwise(test), goal], held);
            if (kind === 'unknown')
                minimal = false;
            held[test] = kind === 'refuted' ? 0 : 1;
            return kind !== 'refuted';
        });
        for (const test of needed)
            held[test] = 0;
        return { tests: needed, minimal };
    }
    /** The clauses of a proof that the tests, at their values in the model, rule out `goal`. */
    proof(tests, goal) {
        for (const test of tests)
            this.held[test] = 1;
        const answer = this.solver.ask([goal], this.held);
        for (const test of tests)
            this.held[test] = 0;
        return answer.kind === 'refuted' ? (0,_repair_js__WEBPACK_IMPORTED_MODULE_0__/* .clausesOf */ .IN)(answer.proof) : undefined;
    }
}


/***/ }),

/***/ 6810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Solver)
});

// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(2956);
// EXTERNAL MODULE: ./src/logic/repair.ts
var repair = __webpack_require__(1725);
// EXTERNAL MODULE: ./src/files/assets.ts
var assets = __webpack_require__(562);
;// CONCATENATED MODULE: ./src/logic/load-logic-solver.ts

const CONFLICTS_PER_RESTART = 100;
/** From what the files ask of `require` to their place in their package. */
const FILES = {
    'logic-solver': 'logic-solver/logic-solver.js',
    './minisat_wrapper.js': 'logic-solver/minisat_wrapper.js',
    './minisat.js': 'logic-solver/minisat.js',
    underscore: 'underscore/underscore-umd-min.js',
};
let listener;
const loaded = new Map();
const countingMath = Object.assign(Object.create(Math), {
    pow(base, exponent) {
        const power = Math.pow(base, exponent);
        if (base === 2)
            listener?.(CONFLICTS_PER_RESTART * power);
        return power;
    },
});
function load(name) {
    if (!loaded.has(name)) {
        // V8 refuses a `Math` of ours in asm.js. It would run the code as plain JavaScript all the same, but with a warning.
        const text = (0,assets/* readLibraryFile */.E)(FILES[name]).replace('"use asm";', '');
        const module = { exports: {} };
        const scope = { module, exports: module.exports, require: load, Math: countingMath, console: { log() { } } };
        new Function(...Object.keys(scope), text)(...Object.values(scope));
        loaded.set(name, module.exports);
    }
    return loaded.get(name);
}
/** Loading takes longer than most plans, and few of them need it. So the first call loads. */
function withSolver(onRestart, use) {
    const logic = load('logic-solver');
    const solver = new logic.Solver();
    listener = onRestart;
    try {
        return use(solver, logic);
    }
    finally {
        listener = undefined;
    }
}

;// CONCATENATED MODULE: ./src/logic/sat.ts


/** More clauses than this, with what is learnt from them, may not fit logic-solver's fixed heap of 64 MB. */
const MOST_CLAUSES = 30_000;
const STEPS_TO_START = 2_000_000;
const STEPS_PER_CLAUSE = 3_000;
const STEPS_PER_CONFLICT = 4_000;
class OutOfBudget extends Error {
}
/** Decides clauses with logic-solver. Returns the true variables of a model; it tries false first. */
function solveClauses(clauses, budget) {
    budget.spend(STEPS_TO_START + STEPS_PER_CLAUSE * clauses.length);
    const onRestart = (conflicts) => {
        if (budget.exhausted)
            throw new OutOfBudget();
        budget.spend(conflicts * (STEPS_PER_CONFLICT + clauses.length));
    };
    try {
        return withSolver(onRestart, (solver, logic) => {
            // Users' ids never get here: logic-solver refuses some names and reads others as negations.
            for (const clause of clauses)
                solver.require(logic.or(clause.map((l) => `${(0,formula/* isPositive */.ep)(l) ? '' : '-'}v${l >> 1}`)));
            const solution = solver.solve();
            return solution ? solution.getTrueVars().map((name) => Number(name.slice(1))) : 'unsat';
        });
    }
    catch (error) {
        // MiniSat aborts by throwing a string when its heap is full.
        if (error instanceof OutOfBudget || typeof error === 'string')
            return 'unknown';
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/logic/region.ts



/**
 * Answers what `Repair.search` answers, with logic-solver, on the clauses around the assumptions. There a variable means
 * "differs from `model`". If the region had to be cut off, a refutation still holds, and so does a model that flips
 * nothing on the region's edge.
 */
function solveRegion({ starts, literals, occurrenceStarts, occurrences }, model, isPinned, assumptions, budget) {
    const asFlip = (literal) => (0,formula/* literalOf */.Zc)(literal >> 1, model[literal >> 1] === (literal & 1));
    const clauses = assumptions.map((literal) => [asFlip(literal)]);
    const reached = new Set(assumptions.map((literal) => literal >> 1));
    const blamed = new Set(reached);
    const inside = new Set();
    const used = new Set();
    for (const variable of reached) {
        const around = occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 2]);
        if (used.size + around.length > MOST_CLAUSES)
            continue;
        inside.add(variable);
        for (const clause of around) {
            const all = [...literals.subarray(starts[clause], starts[clause + 1])];
            if (used.has(clause) || all.some((l) => isPinned(l >> 1) && model[l >> 1] !== (l & 1)))
                continue;
            used.add(clause);
            for (const literal of all)
                (isPinned(literal >> 1) ? blamed : reached).add(literal >> 1);
            clauses.push(all.filter((literal) => !isPinned(literal >> 1)).map(asFlip));
        }
    }
    const flipped = solveClauses(clauses, budget);
    if (flipped === 'unsat')
        return { kind: 'refuted', blamed: [...blamed], proof: { clauses: [...used], cases: [] } };
    return flipped !== 'unknown' && flipped.every((variable) => inside.has(variable))
        ? { kind: 'model', flipped }
        : repair/* UNKNOWN */.HV;
}

;// CONCATENATED MODULE: ./src/logic/solver.ts



const FREE_CONFLICTS = 40;
const STEPS_IN_CONFLICT = 3_000_000;
const STEPS_PER_HARD_QUESTION = 300_000_000;
/** Why a variable is fixed: a clause (0 and up), or one of these. */
const GIVEN = -1;
const PROVEN = -2;
/** In place of a support that a budget could not pay for, so that it is not looked for again and again. */
const UNPAID = [];
/**
 * One model of the formula, and the variables that are fixed at their values in it: those that were given, and those
 * that follow from them. Questions are answered by repairing the model, and by logic-solver where that takes too long.
 */
class Solver {
    formula;
    model;
    effort;
    fixed;
    repair;
    trail;
    count = 0;
    reasons;
    proofs = new Map();
    supports = [];
    unpaidBy;
    constructor(formula, model, effort) {
        this.formula = formula;
        this.model = model;
        this.effort = effort;
        this.fixed = new Uint8Array(formula.variables);
        this.reasons = new Int32Array(formula.variables);
        this.trail = new Int32Array(formula.variables);
        this.repair = new repair/* Repair */.i2(formula, model, this.fixed);
    }
    /** The literal that says that the variable is otherwise than in the model. */
    otherwise(variable) {
        return (0,formula/* literalOf */.Zc)(variable, !this.model[variable]);
    }
    /** Is there a model with these literals in which the fixed and the `held` variables keep their values? */
    ask(assumptions, held = this.fixed) {
        const { stage, hard, fastPaths } = this.effort;
        for (const literal of assumptions) {
            const variable = literal >> 1;
            if (!this.fixed[variable] && !held[variable])
                continue;
            if (literal === this.otherwise(variable))
                return { kind: 'refuted', blamed: [variable], proof: { clauses: [], cases: [] } };
            return this.ask(assumptions.toSpliced(assumptions.indexOf(literal), 1), held);
        }
        if (stage.exhausted)
            return repair/* UNKNOWN */.HV;
        if (fastPaths) {
            const stepsInConflict = hard.exhausted ? 0 : STEPS_IN_CONFLICT;
            const answer = this.repair.search(assumptions, held, {
                steps: stage.left,
                conflicts: FREE_CONFLICTS,
                stepsInConflict,
            });
            stage.spend(this.repair.steps);
            if (answer.kind !== 'unknown')
                return answer;
        }
        if (stage.exhausted || hard.exhausted)
            return repair/* UNKNOWN */.HV;
        if (fastPaths)
            hard.spend(this.repair.steps);
        const isPinned = (variable) => this.fixed[variable] + held[variable] > 0;
        return solveRegion(this.formula, this.model, isPinned, assumptions, hard.share(STEPS_PER_HARD_QUESTION));
    }
    /** A few steps of what `ask` does, for assumptions on free variables. */
    glance(assumptions, steps, held = this.fixed) {
        if (!this.effort.fastPaths || this.effort.stage.exhausted)
            return repair/* UNKNOWN */.HV;
        const answer = this.repair.search(assumptions, held, { steps, conflicts: Infinity, stepsInConflict: 0 });
        this.effort.stage.spend(this.repair.steps);
        return answer;
    }
    /** Asks whether the variable follows from what is fixed, and fixes it if it does. */
    prove(variable) {
        const answer = this.ask([this.otherwise(variable)]);
        if (answer.kind === 'refuted' && !this.fixed[variable]) {
            const start = this.mark();
            this.proofs.set(variable, answer.blamed.filter((other) => other !== variable));
            this.fix(variable, PROVEN);
            this.propagate(start);
        }
        return answer;
    }
    /** Moves to the model that an answer found. */
    adopt(flipped) {
        for (const variable of flipped)
            this.model[variable] ^= 1;
    }
    /** Takes the tests' values in the model as given. */
    give(tests) {
        const start = this.mark();
        for (const test of tests)
            if (!this.fixed[test])
                this.fix(test, GIVEN);
        this.propagate(start);
    }
    mark() {
        return this.count;
    }
    /** The variables that were fixed since the mark. The view is valid until the next change. */
    fixedSince(mark) {
        return this.trail.subarray(mark, this.count);
    }
    /** Takes back all that was given or proven since the mark. */
    retract(mark) {
        this.effort.stage.spend(4 * (this.count - mark));
        while (this.count > mark) {
            const variable = this.trail[--this.count];
            this.fixed[variable] = 0;
            if (this.supports.length > 0)
                this.supports[variable] = undefined;
        }
    }
    /** Given tests from which a fixed variable follows, in ascending order. None if the budget cannot pay for the list. */
    support(variable) {
        if (this.supports.length === 0)
            this.supports = new Array(this.formula.variables);
        if (this.unpaidBy && this.unpaidBy !== this.effort.stage) {
            this.supports = this.supports.map((known) => (known === UNPAID ? undefined : known));
            this.unpaidBy = undefined;
        }
        const { supports } = this;
        const stack = [variable];
        while (stack.length > 0) {
            const top = stack[stack.length - 1];
            if (!supports[top]) {
                const antecedents = this.antecedents(top);
                const waiting = stack.length;
                for (const antecedent of antecedents)
                    if (!supports[antecedent])
                        stack.push(antecedent);
                if (stack.length > waiting)
                    continue;
                supports[top] = this.reasons[top] === GIVEN ? [top] : this.unite(antecedents);
                if (supports[top] === UNPAID)
                    this.unpaidBy = this.effort.stage;
            }
            stack.pop();
        }
        return supports[variable] === UNPAID ? undefined : supports[variable];
    }
    unite(antecedents) {
        const first = this.supports[antecedents[0]];
        if (antecedents.every((antecedent) => this.supports[antecedent] === first))
            return first;
        if (this.effort.stage.exhausted)
            return UNPAID;
        const union = new Set();
        for (const antecedent of antecedents) {
            const tests = this.supports[antecedent];
            if (tests === UNPAID)
                return UNPAID;
            for (const test of tests)
                union.add(test);
            this.effort.stage.spend(20 * tests.length);
        }
        return union.size === first.length ? first : [...union].sort((a, b) => a - b);
    }
    antecedents(variable) {
        const reason = this.reasons[variable];
        if (reason === PROVEN)
            return this.proofs.get(variable);
        const others = [];
        if (reason === GIVEN)
            return others;
        const { starts, literals } = this.formula;
        for (let at = starts[reason]; at < starts[reason + 1]; at++) {
            if (literals[at] >> 1 !== variable)
                others.push(literals[at] >> 1);
        }
        return others;
    }
    fix(variable, reason) {
        this.fixed[variable] = 1;
        this.reasons[variable] = reason;
        this.trail[this.count++] = variable;
    }
    propagate(start) {
        // Charging inside the loop's own function makes V8 compile that function again on every long call.
        if (this.effort.fastPaths)
            this.effort.stage.spend(this.fixUnits(start));
    }
    /** Unit propagation, which returns its steps. The model satisfies every clause, so a clause's last free variable has its value already. */
    fixUnits(start) {
        const { starts, literals, occurrenceStarts, occurrences } = this.formula;
        const { trail, model, fixed } = this;
        let steps = 0;
        for (let head = start; head < this.count; head++) {
            const falsified = 2 * trail[head] + model[trail[head]];
            for (let at = occurrenceStarts[falsified]; at < occurrenceStarts[falsified + 1]; at++) {
                const clause = occurrences[at];
                let free = 0;
                let last = 0;
                for (let position = starts[clause]; position < starts[clause + 1] && free < 2; position++, steps++) {
                    const variable = literals[position] >> 1;
                    if (!fixed[variable]) {
                        free++;
                        last = variable;
                    }
                    else if (model[variable] !== (literals[position] & 1))
                        free = 2;
                }
                if (free === 1)
                    this.fix(last, clause);
            }
        }
        return steps;
    }
}


/***/ }),

/***/ 7179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ cheapest)
});

// EXTERNAL MODULE: ./src/logic/reach.ts
var reach = __webpack_require__(8913);
// EXTERNAL MODULE: ./src/plan/hitting-set/greedy.ts
var greedy = __webpack_require__(9026);
// EXTERNAL MODULE: ./src/logic/groups.ts
var logic_groups = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/plan/hitting-set/solve.ts + 3 modules
var solve = __webpack_require__(5276);
;// CONCATENATED MODULE: ./src/plan/hitting-set/growing.ts


/** Fewer sets than this are solved again sooner than they are grouped. */
const WORTH_GROUPING = 200;
/** Solves a list of sets that only grows, again and again. A group of overlapping sets that has not grown is solved once. */
class GrowingHittingSet {
    weights;
    /** By a group's first set. */
    proven = new Map();
    constructor(weights) {
        this.weights = weights;
    }
    async solve(sets, budget) {
        if (sets.length < WORTH_GROUPING)
            return (0,solve/* solveHittingSet */.h)(sets, this.weights, budget);
        const total = { chosen: [], lowerBound: 0, optimal: true };
        for (const group of overlapping(sets)) {
            const earlier = this.proven.get(group[0]);
            const answer = earlier?.sets === group.length ? earlier.answer : await (0,solve/* solveHittingSet */.h)(group, this.weights, budget);
            if (answer.optimal)
                this.proven.set(group[0], { sets: group.length, answer });
            for (const element of answer.chosen)
                total.chosen.push(element);
            total.lowerBound += answer.lowerBound;
            total.optimal &&= answer.optimal;
        }
        return total;
    }
}
/** Smallest first, so that a hard group does not starve the others. */
function overlapping(sets) {
    const groups = new logic_groups/* Groups */.Z(sets.length);
    const firstWith = new Map();
    sets.forEach((set, at) => {
        for (const element of set)
            groups.join(at, firstWith.get(element) ?? firstWith.set(element, at).get(element));
    });
    return groups.split(sets.keys()).map((members) => members.map((at) => sets[at]));
}

;// CONCATENATED MODULE: ./src/plan/minimal-sets.ts
/** Sets to be hit, without those that hold an earlier one: whatever hits the smaller set hits them too. */
class MinimalSets {
    marks;
    sets = [];
    /** Each set stands under one of its members. */
    byMember = new Map();
    /** `marks` has a zero for every possible member, and is handed back that way. */
    constructor(marks) {
        this.marks = marks;
    }
    /** Returns those that it kept, each now ascending. */
    addAll(candidates) {
        const start = this.sets.length;
        for (const set of candidates.toSorted((a, b) => a.length - b.length))
            if (!this.holdsKnown(set))
                this.add(set);
        return this.sets.slice(start);
    }
    holdsKnown(set) {
        const { marks, byMember } = this;
        for (const member of set)
            marks[member] = 1;
        const holds = set.some((member) => byMember.get(member)?.some((known) => known.every((other) => marks[other])));
        for (const member of set)
            marks[member] = 0;
        return holds;
    }
    add(members) {
        const set = members.toSorted((a, b) => a - b);
        const crowd = (member) => this.byMember.get(member)?.length ?? 0;
        const member = set.reduce((a, b) => (crowd(b) < crowd(a) ? b : a));
        const others = this.byMember.get(member);
        if (others)
            others.push(set);
        else
            this.byMember.set(member, [set]);
        this.sets.push(set);
    }
}

;// CONCATENATED MODULE: ./src/plan/component-search.ts



/** A set larger than this is hit at once, as collecting one per test of a long chain would be quadratic. */
const LARGE_SET = 64;
const MOST_ROUNDS = 100;
const STEPS_PER_ROUGH_ANSWER = 3_000_000;
const STEPS_PER_SET = 5000;
const TOLERANCE = 1e-7;
/** Sums of the same weights in another order differ by less than this share. */
const ROUNDING = 1e-13;
const costOf = (tests, weights) => tests.reduce((sum, test) => sum + weights[test], 0);
const isProvenBy = (lowerBound, cost) => cost <= lowerBound + Math.max(TOLERANCE, lowerBound * ROUNDING);
/** The search of `cheapest`, among tests that no free clause connects with any others. */
class ComponentSearch {
    solver;
    tests;
    isCandidate;
    known;
    /** What the current round has given to the solver. */
    chosen = [];
    constructor(solver, tests, isCandidate, marks) {
        this.solver = solver;
        this.tests = tests;
        this.isCandidate = isCandidate;
        this.known = new MinimalSets(marks);
    }
    /** Of each of these sets, one test must run, whatever the weights. */
    get sets() {
        return this.known.sets;
    }
    /** It can be run again with other weights, and then goes on from the sets that it has found. */
    async run(weights) {
        const { solver, tests } = this;
        const { sets } = this.known;
        const mark = solver.mark();
        const problem = new GrowingHittingSet(weights);
        let best = tests;
        let lowerBound = 0;
        const isProven = () => isProvenBy(lowerBound, costOf(best, weights));
        if (sets.length === 0)
            this.collect(tests, weights);
        solver.retract(mark);
        for (let round = 0, isSettled = false; round < MOST_ROUNDS; round++) {
            // A hard hitting set gets the whole budget only when rough answers no longer turn up new sets.
            const allowed = isSettled ? Infinity : STEPS_PER_ROUGH_ANSWER + STEPS_PER_SET * sets.length;
            const hitting = await problem.solve(sets, solver.effort.hittingSets.share(allowed));
            lowerBound = Math.max(lowerBound, hitting.lowerBound);
            if (isProven())
                break;
            const known = sets.length;
            const enough = this.complete(hitting.chosen, weights);
            solver.retract(mark);
            if (costOf(enough, weights) < costOf(best, weights) - TOLERANCE)
                best = enough;
            isSettled = sets.length === known;
            if (isProven() || (isSettled && (hitting.optimal || allowed === Infinity)) || solver.effort.stage.exhausted)
                break;
            solver.effort.progress(lowerBound, costOf(best, weights));
        }
        return { chosen: best, lowerBound, unproven: isProven() ? [] : tests };
    }
    /** Extends `start` greedily until it entails all the tests. */
    complete(start, weights) {
        const isOpen = (test) => !this.solver.fixed[test];
        this.chosen = [];
        this.choose(start);
        for (let open = this.tests.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
            const unhit = this.collect(open, weights).filter((set) => set.every(isOpen));
            if (unhit.length > 0)
                this.choose((0,greedy/* greedyHittingSet */.Kl)(unhit, weights));
        }
        return this.chosen;
    }
    /** Finds a set for each of the tests that does not follow from what is chosen, and returns the minimal ones. */
    collect(tests, weights) {
        const { solver } = this;
        const found = [];
        for (const test of tests) {
            let set = solver.fixed[test] ? undefined : this.departure(test);
            if (!set)
                continue;
            const isLarge = set.length > LARGE_SET;
            // The test that a flip reaches last tends to take the fewest others with it.
            const further = isLarge ? this.departure(set[set.length - 1]) : undefined;
            if (further && further.length < set.length)
                set = further;
            found.push(set);
            if (isLarge)
                this.choose([set.reduce((least, other) => (weights[other] < weights[least] ? other : least))]);
        }
        return this.known.addAll(found);
    }
    /** The candidates that depart from the expectation in some model in which this one does. A test left unproven runs. */
    departure(test) {
        const answer = this.solver.prove(test);
        if (answer.kind === 'unknown')
            this.choose([test]);
        return answer.kind === 'model' ? answer.flipped.filter((variable) => this.isCandidate[variable]) : undefined;
    }
    choose(tests) {
        for (const test of tests)
            if (!this.solver.fixed[test])
                this.chosen.push(test);
        this.solver.give(tests);
    }
}

// EXTERNAL MODULE: ./src/plan/integer-program.ts
var integer_program = __webpack_require__(4012);
// EXTERNAL MODULE: ./src/plan/hitting-set/cover.ts
var hitting_set_cover = __webpack_require__(3271);
// EXTERNAL MODULE: ./src/plan/hitting-set/highs.ts
var highs = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/plan/hitting-set/reduce.ts
var reduce = __webpack_require__(4144);
;// CONCATENATED MODULE: ./src/plan/hitting-set/fixed-costs.ts






/** The cheapest tests that hit every set, counting the preparations that are due. */
async function hitWithFixedCosts(sets, weights, unpaid, budget) {
    const cover = (0,hitting_set_cover/* coverOfSets */._O)(sets, weights);
    const { names } = cover;
    const { needed } = unpaid;
    const { forced, parts } = (0,reduce/* reduce */.T)(cover, budget, (column, replaced) => unpaid.dueFor(names[column]) === 0 || needed[names[column]] === needed[names[replaced]]);
    const certain = (0,hitting_set_cover/* elementsOf */.ZE)(cover, forced);
    const preparations = unpaid.copy();
    const seconds = (0,hitting_set_cover/* costOf */.ho)(cover, forced) + preparations.pay(certain);
    const setsOf = (part) => part.rows.map((row) => (0,hitting_set_cover/* elementsOf */.ZE)(cover, (0,hitting_set_cover/* elementsOf */.ZE)(part, row)));
    const hasDue = (part) => part.names.some((column) => preparations.dueFor(names[column]) > 0);
    const plain = await (0,solve/* solveHittingSet */.h)(parts.filter((part) => !hasDue(part)).flatMap(setsOf), weights, budget);
    const tied = await solveTied(parts.filter(hasDue).flatMap(setsOf), weights, preparations, budget);
    return {
        chosen: certain.concat(plain.chosen, tied.chosen),
        lowerBound: seconds + plain.lowerBound + tied.lowerBound,
        optimal: plain.optimal && tied.optimal,
    };
}
/** One column for each test, and after them one for each preparation. */
async function solveTied(sets, weights, preparations, budget) {
    if (sets.length === 0)
        return { chosen: [], lowerBound: 0, optimal: true };
    const tests = [...new Set(sets.flat())];
    const columnOf = new Map(tests.map((test, column) => [test, column]));
    const costs = tests.map((test) => weights[test]);
    const rows = [];
    const preparationColumns = new Map();
    // By column, the column of its preparation, or itself if it has none that is due.
    const gates = tests.map((test, column) => {
        if (preparations.dueFor(test) === 0)
            return column;
        const preparation = preparations.needed[test];
        if (!preparationColumns.has(preparation))
            preparationColumns.set(preparation, costs.push(preparations.dueFor(test)) - 1);
        const gate = preparationColumns.get(preparation);
        rows.push({ columns: [gate, column], factors: [1, -1], least: 0 });
        return gate;
    });
    for (const set of sets) {
        const columns = set.map((test) => columnOf.get(test));
        rows.push({ columns, least: 1 });
        // Without this row, the relaxation could take half of each of two tests and pay for half of their preparation.
        const gated = [...new Set(columns.map((column) => gates[column]))];
        if (gated.length < columns.length)
            rows.push({ columns: gated, least: 1 });
    }
    const first = (0,greedy/* greedyHittingSet */.Kl)(sets, weights)
        .map((test) => columnOf.get(test))
        .flatMap((column) => [column, gates[column]]);
    const solution = await (0,integer_program/* solveProgram */.W)({ costs, rows, scale: (0,highs/* scaleOf */._)(costs) }, [...new Set(first)], budget);
    return {
        chosen: solution.chosen.flatMap((column) => tests[column] ?? []),
        lowerBound: Math.max(0, solution.lowerBound),
        optimal: solution.optimal,
    };
}

;// CONCATENATED MODULE: ./src/plan/shared-preparations.ts


const shared_preparations_MOST_ROUNDS = 30;
const STEPS_FOR_HIGHS = 150_000_000;
/**
 * The cheapest tests of these components together. HiGHS picks the preparations that hit the known sets at least cost,
 * which is a lower bound. The components then look for their cheapest tests given those preparations. That either
 * reaches the bound or turns up new sets.
 */
async function sharePreparations(components, { weights, preparations: unpaid }, effort) {
    const setsOf = () => components.flatMap(({ search }) => search.sets);
    const preparations = unpaid.copy();
    const certain = payUnavoidable(setsOf(), preparations);
    const priceOf = (tests) => costOf(tests, weights) + preparations.copy().pay(tests);
    /** A test bears the whole cost of a preparation that none of `others` needs. */
    async function cheapestBeside(others) {
        const rest = preparations.copy();
        rest.pay(others);
        const raised = weights.map((weight, test) => weight + rest.dueFor(test));
        const chosen = [];
        for (const { search, found } of components) {
            const stands = found.chosen.every((test) => rest.dueFor(test) === 0);
            chosen.push((stands ? found : await search.run(raised)).chosen);
        }
        return chosen.flat();
    }
    let best = components.flatMap(({ found }) => found.chosen);
    let lowerBound = components.reduce((sum, { found }) => sum + found.lowerBound, 0);
    const isProven = () => isProvenBy(lowerBound, priceOf(best));
    const consider = (tests) => {
        if (priceOf(tests) < priceOf(best))
            best = tests;
    };
    if (!isProven())
        consider(await cheapestBeside([]));
    const budget = effort.hittingSets.share(STEPS_FOR_HIGHS);
    for (let round = 0; round < shared_preparations_MOST_ROUNDS && !isProven() && !budget.exhausted; round++) {
        const sets = setsOf();
        const hitting = await hitWithFixedCosts(sets, weights, preparations, budget);
        lowerBound = Math.max(lowerBound, hitting.lowerBound);
        if (isProven())
            break;
        consider(await cheapestBeside(hitting.chosen));
        if (setsOf().length === sets.length)
            break;
    }
    const unproven = isProven() ? [] : components.flatMap(({ search }) => search.tests);
    return { chosen: best, lowerBound: certain + lowerBound, unproven };
}
/** If all tests of a set need one preparation, every plan pays for it. Returns the seconds. */
function payUnavoidable(sets, preparations) {
    const { needed } = preparations;
    return preparations.pay(sets.filter((set) => set.every((test) => needed[test] === needed[set[0]])).map(([a]) => a));
}

;// CONCATENATED MODULE: ./src/plan/cheapest.ts



const STEPS_TO_FIND_FORCED = 200;
/**
 * The cheapest candidates whose values in the solver's model entail those of all the others.
 *
 * Any model that departs from the expectation differs from it on a set of candidates, of which one must run. So the
 * answer is a minimum hitting set of all such sets, and it is found when the minimum hitting set of the sets known so
 * far leaves no such model. Until then, that set's cost is a lower bound. Tests that are not `bounded` add nothing to it.
 */
async function cheapest(solver, candidates, prices, bounded) {
    const { weights } = prices;
    const start = solver.mark();
    const isCandidate = new Uint8Array(solver.formula.variables);
    const free = candidates.filter((test) => !solver.fixed[test]);
    for (const test of free)
        isCandidate[test] = 1;
    // A test that can fail its expectation alone is a set of one. What these entail often leaves only small components.
    const chosen = free.filter((test) => {
        isCandidate[test] = 0;
        const forced = solver.glance([solver.otherwise(test)], STEPS_TO_FIND_FORCED, isCandidate).kind === 'model';
        isCandidate[test] = 1;
        return forced;
    });
    solver.give(chosen);
    const preparations = prices.preparations.copy();
    const counted = chosen.filter(bounded);
    const total = { chosen, lowerBound: costOf(counted, weights) + preparations.pay(counted), unproven: [] };
    preparations.pay(chosen);
    const add = (found, isBounded) => {
        for (const test of found.chosen)
            chosen.push(test);
        for (const test of found.unproven)
            total.unproven.push(test);
        if (isBounded)
            total.lowerBound += found.lowerBound;
    };
    const components = splitFree(solver, free);
    const marks = new Uint8Array(solver.formula.tests);
    const sharing = [];
    for (const [done, tests] of components.entries()) {
        solver.effort.progress(done, components.length);
        const search = new ComponentSearch(solver, tests, isCandidate, marks);
        const found = await search.run(weights);
        if (tests.some((test) => preparations.dueFor(test) > 0))
            sharing.push({ search, found });
        else
            add(found, bounded(tests[0]));
    }
    if (sharing.length > 0) {
        const isBounded = sharing.every(({ search }) => bounded(search.tests[0]));
        add(await sharePreparations(sharing, { weights, preparations }, solver.effort), isBounded);
    }
    solver.retract(start);
    return total;
}
/** Groups the tests that are not fixed by the clauses that still connect them, smallest group first. */
function splitFree(solver, tests) {
    const groupOf = new Map();
    const groups = [];
    for (const test of tests) {
        if (solver.fixed[test])
            continue;
        if (!groupOf.has(test)) {
            const group = [];
            groups.push(group);
            for (const variable of (0,reach/* reachFrom */.s)(solver, [test]))
                if (variable < solver.formula.tests)
                    groupOf.set(variable, group);
        }
        groupOf.get(test).push(test);
    }
    return groups.sort((a, b) => a.length - b.length);
}


/***/ }),

/***/ 9249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ costsOf),
/* harmony export */   Su: () => (/* binding */ secondsOfRun),
/* harmony export */   UR: () => (/* binding */ roundSeconds),
/* harmony export */   mm: () => (/* binding */ weightOf)
/* harmony export */ });
/* harmony import */ var _preparations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2509);

/** Sums of seconds, without the noise of binary fractions. */
const roundSeconds = (seconds) => Math.round(seconds * 1e6) / 1e6;
/** A test that costs nothing still counts for a little, so that it is deferred when it follows. */
const weightOf = ({ seconds }) => Math.max(seconds, 1e-6);
/** Each test's `seconds`, else its measured time, else the median of the known ones, else 1. */
function costsOf(spec, measured) {
    const known = spec.tests.map(({ seconds }, test) => {
        if (seconds !== undefined)
            return { seconds, source: 'spec' };
        const time = measured(test);
        return time === undefined ? undefined : { seconds: time, source: 'previous' };
    });
    if (!known.includes(undefined))
        return known;
    const sorted = new Float64Array(known.flatMap((cost) => cost?.seconds ?? [])).sort();
    const median = sorted.length === 0 ? 1 : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
    const estimate = { seconds: median, source: 'estimate' };
    return known.map((cost) => cost ?? estimate);
}
/** What running these tests takes, with each preparation that they need and that is not in place paid once. */
function secondsOfRun(spec, tests, costs, prepared = new Set()) {
    return roundSeconds(_preparations_js__WEBPACK_IMPORTED_MODULE_0__/* .Preparations */ .z.of(spec, prepared).secondsOfRun(tests, costs));
}


/***/ }),

/***/ 5946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ entail),
/* harmony export */   c: () => (/* binding */ FIRST_STAGE)
/* harmony export */ });
/* harmony import */ var _logic_formula_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2956);
/* harmony import */ var _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4633);
/* harmony import */ var _logic_solver_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6810);



const FIRST_STAGE = 'checking the results';
/** One part with more clashes than this is wrong as a whole, and naming further ones helps nobody. */
const MOST_CONTRADICTIONS_PER_PART = 1000;
const STEPS_PER_LINK = 2000;
function entail(encoding, tests, effort) {
    const { formula } = encoding;
    const solver = new _logic_solver_js__WEBPACK_IMPORTED_MODULE_1__/* .Solver */ .O(formula, new Uint8Array(formula.variables).fill(1), effort);
    const entailment = { solver, contradictions: [], contradicted: new Map(), unproven: new Set() };
    effort.begin(FIRST_STAGE);
    takeResults(encoding, tests, entailment);
    effort.begin('inferring');
    findWhatFollows(encoding, tests, entailment);
    return entailment;
}
function takeResults(encoding, tests, entailment) {
    const { solver, contradicted, contradictions } = entailment;
    const { formula, effort } = solver;
    const withResult = (result) => [...tests.keys()].filter((test) => tests[test].result === result);
    const clashes = new Map();
    let shrinker;
    // "All true" is a model, so the passes need no search.
    solver.give(withResult('pass'));
    const failures = withResult('fail');
    failures.forEach((test, done) => {
        effort.progress(done, failures.length);
        const part = formula.parts[test];
        const fails = (0,_logic_formula_js__WEBPACK_IMPORTED_MODULE_2__/* .literalOf */ .Zc)(test, false);
        const answer = solver.ask([fails]);
        if (answer.kind === 'model') {
            solver.adopt(answer.flipped);
            solver.give([test]);
            return;
        }
        if (!contradicted.has(part))
            contradicted.set(part, 'unproven');
        const named = clashes.get(part) ?? 0;
        if (answer.kind === 'unknown' || named >= MOST_CONTRADICTIONS_PER_PART || (named > 0 && effort.stage.exhausted))
            return;
        clashes.set(part, named + 1);
        shrinker ??= new _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__/* .Shrinker */ .P(new _logic_solver_js__WEBPACK_IMPORTED_MODULE_1__/* .Solver */ .O(formula, solver.model, effort));
        const support = new Set(answer.blamed.flatMap((variable) => (solver.fixed[variable] && solver.support(variable)) || []));
        const others = shrinker.shrink([...support], fails).tests;
        const clauses = shrinker.proof(others, fails) ?? [];
        effort.stage.spend(STEPS_PER_LINK * clauses.length);
        const links = new Map(clauses.flatMap((clause) => encoding.linkOf(clause) ?? []).map((l) => [JSON.stringify(l), l]));
        const contradiction = {
            tests: [...others, test].sort((a, b) => a - b).map((index) => encoding.spec.tests[index].id),
            links: [...links.values()],
        };
        contradictions.push(contradiction);
        if (named === 0)
            contradicted.set(part, contradiction);
    });
}
function findWhatFollows({ formula, named }, tests, entailment) {
    const { solver, contradicted, unproven } = entailment;
    const informed = new Uint8Array(formula.variables);
    tests.forEach(({ result }, test) => {
        const part = formula.parts[test];
        if ((result === 'pass' || result === 'fail') && !contradicted.has(part))
            informed[part] = 1;
        if (!result && contradicted.get(part) === 'unproven')
            unproven.add(test);
    });
    const start = solver.model.slice();
    const varies = new Uint8Array(formula.variables);
    for (let variable = 0; variable < named; variable++) {
        if (!informed[formula.parts[variable]] || solver.fixed[variable] || varies[variable])
            continue;
        solver.effort.progress(variable, named);
        const answer = solver.prove(variable);
        if (answer.kind === 'unknown' && variable < formula.tests && !tests[variable].result)
            unproven.add(variable);
        if (answer.kind !== 'model')
            continue;
        for (const flipped of answer.flipped)
            varies[flipped] = 1;
        // Going on from the new model means that a long chain is flipped once, and not once per link.
        solver.adopt(answer.flipped);
    }
    solver.model.set(start);
}


/***/ }),

/***/ 4964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ settleExpectations)
/* harmony export */ });
/* harmony import */ var _logic_formula_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2956);
/* harmony import */ var _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4633);


/**
 * Moves the solver's model to what is expected of the open tests. Where revising has replaced a test's expectation,
 * `revisedChances` has the chance that it fails. Such a test yields to the others, and so is never dropped.
 */
function settleExpectations(solver, open, tests, revisedChances) {
    const held = new Uint8Array(solver.formula.variables);
    const firm = [];
    const revised = [];
    for (const test of open) {
        const chance = revisedChances?.get(test);
        if (chance !== undefined)
            revised.push({ test, chance });
        else if (tests[test].expectation)
            firm.push(test);
    }
    const found = reconcile(solver, firm, tests, held);
    for (const { test, chance } of revised.sort((a, b) => Math.abs(b.chance - 0.5) - Math.abs(a.chance - 0.5))) {
        if (solver.model[test] === Number(chance > 0.5)) {
            const answer = solver.ask([solver.otherwise(test)], held);
            if (answer.kind === 'model')
                solver.adopt(answer.flipped);
        }
        held[test] = 1;
    }
    return { kept: open.filter((test) => held[test]), ...found };
}
/** Drops the expectations that cannot all come true, one minimal conflicting set at a time. Marks the rest as `held`. */
function reconcile(solver, candidates, tests, held) {
    let shrinker;
    const dropped = new Map();
    const unproven = [];
    const agrees = (test) => (tests[test].expectation === 'pass') === (solver.model[test] === 1);
    const disagreeing = candidates.filter((test) => !agrees(test));
    for (const test of candidates)
        if (agrees(test))
            held[test] = 1;
    disagreeing.forEach((test, done) => {
        solver.effort.progress(done, disagreeing.length);
        const expected = (0,_logic_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .literalOf */ .Zc)(test, tests[test].expectation === 'pass');
        const answer = solver.ask([expected], held);
        if (answer.kind === 'unknown')
            unproven.push(test);
        else if (answer.kind === 'model') {
            solver.adopt(answer.flipped);
            held[test] = 1;
        }
        else {
            const blamed = answer.blamed.filter((variable) => held[variable] && !solver.fixed[variable]);
            const conflict = [...(shrinker ??= new _logic_shrink_js__WEBPACK_IMPORTED_MODULE_0__/* .Shrinker */ .P(solver)).shrink(blamed, expected).tests, test];
            for (const member of conflict) {
                held[member] = 0;
                dropped.set(member, conflict);
            }
        }
    });
    return { dropped, unproven };
}


/***/ }),

/***/ 3271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IN: () => (/* binding */ rulesOut),
/* harmony export */   ZE: () => (/* binding */ elementsOf),
/* harmony export */   _O: () => (/* binding */ coverOfSets),
/* harmony export */   gd: () => (/* binding */ coverOfColumns),
/* harmony export */   ho: () => (/* binding */ costOf),
/* harmony export */   nh: () => (/* binding */ grainOf),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   yd: () => (/* binding */ roundUp)
/* harmony export */ });
/** For each number below `count`, the lists that hold it. Arrays of the exact size take a third of the memory of grown ones. */
function transpose(lists, count) {
    const left = new Int32Array(count);
    for (const list of lists)
        for (const member of list)
            left[member]++;
    const holders = Array.from(left, (size) => new Array(size));
    for (let at = lists.length - 1; at >= 0; at--)
        for (const member of lists[at])
            holders[member][--left[member]] = at;
    return holders;
}
/** Keeps the order of the rows and of `names`. `columns` lists each column's rows, sorted. */
function coverOfColumns(columns, rowCount, weights, names) {
    const size = columns.reduce((sum, rows) => sum + rows.length, 0);
    return { rows: transpose(columns, rowCount), columns, weights, names, size };
}
function coverOfSets(sets, weights) {
    const places = new Map();
    const rows = sets.map((set) => {
        if (set.length === 0)
            throw new RangeError('An empty set cannot be hit.');
        return set.map((element) => places.get(element) ?? places.set(element, places.size).size - 1);
    });
    const hits = transpose(rows, places.size);
    const elements = [...places.keys()];
    const costs = elements.map((element) => weights[element]);
    const order = [...elements.keys()].sort((a, b) => costs[a] - costs[b] || elements[a] - elements[b]);
    const inOrder = (list) => order.map((place) => list[place]);
    return coverOfColumns(inOrder(hits), sets.length, inOrder(costs), inOrder(elements));
}
function costOf(cover, chosen) {
    let cost = 0;
    for (const column of chosen)
        cost += cover.weights[column];
    return cost;
}
function elementsOf(cover, chosen) {
    return chosen.map((column) => cover.names[column]).sort((a, b) => a - b);
}
function holds(sorted, value) {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if (sorted[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low < sorted.length && sorted[low] === value;
}
/** The largest whole number of millionths that divides every weight, and so every cost. Zero when there is none. */
function grainOf(cover) {
    let grain = 0;
    for (const weight of cover.weights) {
        let next = Math.round(weight * 1e6);
        if (Math.abs(next - weight * 1e6) > next * 1e-15)
            return 0;
        while (next > 0)
            [grain, next] = [next, grain % next];
    }
    return grain / 1e6;
}
/** Sums of weights that differ by less than this share are taken as equal. */
const ROUNDING = 1e-14;
/** Whether a lower bound leaves no room for anything cheaper than `cost`. */
function rulesOut(bound, cost, grain) {
    const noise = Math.abs(cost) * ROUNDING;
    return bound >= cost - noise || bound > cost - grain * 0.999 + 100 * noise;
}
/** The least cost that a lower bound leaves room for. */
function roundUp(bound, grain) {
    const safe = bound * (1 - 100 * ROUNDING);
    return grain > 0 ? Math.ceil(safe / grain - 0.001) * grain : safe;
}


/***/ }),

/***/ 9026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ polish),
/* harmony export */   Kl: () => (/* binding */ greedyHittingSet),
/* harmony export */   Y3: () => (/* binding */ greedyCover)
/* harmony export */ });
/* harmony import */ var _cover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3271);

/** A cheap irredundant hitting set, sorted, in near-linear time. */
function greedyHittingSet(sets, weights) {
    const cover = (0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .coverOfSets */ ._O)(sets, weights);
    return (0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .elementsOf */ .ZE)(cover, polish(cover, greedyCover(cover)));
}
/**
 * Takes the column with the least weight per open row until none is open. With `prices`, a column's weight is first
 * lowered by the prices of its open rows, which steers the choice towards the relaxation's.
 */
function greedyCover(cover, prices) {
    const { rows, columns } = cover;
    const open = columns.map((hit) => hit.length);
    const net = cover.weights.slice();
    if (prices)
        for (let row = 0; row < rows.length; row++)
            for (const column of rows[row])
                net[column] -= prices[row];
    const scoreOf = (column) => net[column] > 0 ? net[column] / open[column] : net[column] * open[column];
    // Scores only rise, so a stale one is corrected when it reaches the top of the heap.
    const scores = columns.map((_, column) => scoreOf(column));
    const heap = columns.map((_, column) => column);
    const precedes = (a, b) => scores[a] < scores[b] || (scores[a] === scores[b] && a < b);
    const sink = (from) => {
        const column = heap[from];
        let at = from;
        for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
            if (child + 1 < heap.length && precedes(heap[child + 1], heap[child]))
                child++;
            if (!precedes(heap[child], column))
                break;
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = column;
    };
    for (let at = (heap.length >> 1) - 1; at >= 0; at--)
        sink(at);
    const done = rows.map(() => false);
    const chosen = [];
    for (let left = rows.length; left > 0; sink(0)) {
        const column = heap[0];
        const score = open[column] === 0 ? Infinity : scoreOf(column);
        if (score > scores[column]) {
            scores[column] = score;
            continue;
        }
        chosen.push(column);
        for (const row of columns[column]) {
            if (done[row])
                continue;
            done[row] = true;
            left--;
            for (const other of rows[row]) {
                open[other]--;
                if (prices)
                    net[other] += prices[row];
            }
        }
    }
    return withoutRedundant(cover, chosen, countHits(cover, chosen));
}
/** Trades each column for the lowest one that can stand in for it, and drops those that are not needed. */
function polish(cover, chosen) {
    const { rows, columns } = cover;
    const hits = countHits(cover, chosen);
    const traded = [];
    for (const column of withoutRedundant(cover, chosen, hits)) {
        const own = columns[column].filter((row) => hits[row] === 1);
        for (const row of columns[column])
            hits[row]--;
        if (own.length === 0)
            continue;
        const shortest = own.reduce((a, b) => (rows[b].length < rows[a].length ? b : a));
        const lowest = rows[shortest].find((other) => own.every((row) => (0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(rows[row], other))) ?? column;
        for (const row of columns[lowest])
            hits[row]++;
        traded.push(lowest);
    }
    return withoutRedundant(cover, traded, hits);
}
function countHits(cover, chosen) {
    const hits = cover.rows.map(() => 0);
    for (const column of chosen)
        for (const row of cover.columns[column])
            hits[row]++;
    return hits;
}
/** Drops the dearest first, and keeps `hits` up to date. */
function withoutRedundant(cover, chosen, hits) {
    return chosen
        .toSorted((a, b) => b - a)
        .filter((column) => {
        if (cover.columns[column].some((row) => hits[row] === 1))
            return true;
        for (const row of cover.columns[column])
            hits[row]--;
        return false;
    });
}


/***/ }),

/***/ 8281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ solveWithHighs),
/* harmony export */   _: () => (/* binding */ scaleOf)
/* harmony export */ });
/* harmony import */ var _integer_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4012);
/* harmony import */ var _cover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3271);


/** The factor that makes the smallest difference between sums of these weights a whole unit, as far as that is safe. */
function scaleOf(weights) {
    const least = weights.reduce((a, b) => Math.min(a, b));
    const most = weights.reduce((a, b) => Math.max(a, b));
    return Math.min(1 / ((0,_cover_js__WEBPACK_IMPORTED_MODULE_1__/* .grainOf */ .nh)({ weights }) || least / 1e4), 1e9 / most);
}
/** Improves on `start` until it is proven or the budget is spent. */
async function solveWithHighs({ rows, weights }, start, budget) {
    const program = { costs: weights, rows: rows.map((columns) => ({ columns, least: 1 })), scale: scaleOf(weights) };
    const solution = await (0,_integer_program_js__WEBPACK_IMPORTED_MODULE_0__/* .solveProgram */ .W)(program, start, budget);
    return { ...solution, lowerBound: Math.max(0, solution.lowerBound) };
}


/***/ }),

/***/ 4144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ reduceGiven),
/* harmony export */   T: () => (/* binding */ reduce)
/* harmony export */ });
/* harmony import */ var _cover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3271);

/** The rows or the columns of a shrinking matrix. */
class Lines {
    /** May still hold entries that are gone. */
    lists;
    /** How many entries each line has left, or -1 once the line itself is gone. */
    sizes;
    /** Lines that have lost an entry since they were last compared with others. */
    changed;
    waiting;
    constructor(lists) {
        this.lists = lists.slice();
        this.sizes = lists.map((list) => list.length);
        this.changed = lists.map((_, line) => line);
        this.waiting = lists.map(() => true);
    }
    shrink(line, across) {
        // Sweeping at half keeps every scan proportional to the entries that are left.
        if (2 * --this.sizes[line] + 8 < this.lists[line].length)
            this.entries(line, across);
        if (this.waiting[line])
            return;
        this.waiting[line] = true;
        this.changed.push(line);
    }
    entries(line, across) {
        if (this.lists[line].length > this.sizes[line]) {
            this.lists[line] = this.lists[line].filter((entry) => across.sizes[entry] >= 0);
        }
        return this.lists[line];
    }
    nextChanged() {
        for (let line = this.changed.pop(); line !== undefined; line = this.changed.pop()) {
            this.waiting[line] = false;
            if (this.sizes[line] >= 0)
                return line;
        }
        return undefined;
    }
    shortestOf(lines) {
        let shortest = lines[0];
        for (const line of lines)
            if (this.sizes[line] < this.sizes[shortest])
                shortest = line;
        return shortest;
    }
}
class Reduction {
    cover;
    mayReplace;
    forced = [];
    /** False once a row has lost its last column. */
    feasible = true;
    rows;
    columns;
    singles = [];
    work = 0;
    constructor(cover, mayReplace) {
        this.cover = cover;
        this.mayReplace = mayReplace;
        this.rows = new Lines(cover.rows);
        this.columns = new Lines(cover.columns);
        for (let row = 0; row < cover.rows.length; row++)
            if (cover.rows[row].length === 1)
                this.singles.push(row);
    }
    take(column) {
        this.forced.push(column);
        this.columns.sizes[column] = -1;
        for (const row of this.columns.lists[column])
            if (this.rows.sizes[row] >= 0)
                this.dropRow(row);
    }
    dropColumn(column) {
        const { rows, columns } = this;
        columns.sizes[column] = -1;
        for (const row of columns.lists[column]) {
            if (rows.sizes[row] < 0)
                continue;
            rows.shrink(row, columns);
            if (rows.sizes[row] === 1)
                this.singles.push(row);
            if (rows.sizes[row] === 0)
                this.feasible = false;
        }
    }
    /** Reaches a fixed point, unless comparing lines takes more than `allowance`. Returns the steps taken. */
    run(allowance) {
        const { rows, columns } = this;
        for (;;) {
            for (let row = this.singles.pop(); row !== undefined; row = this.singles.pop()) {
                if (rows.sizes[row] === 1)
                    this.take(rows.entries(row, columns)[0]);
            }
            if (this.work > allowance)
                return this.work;
            const column = columns.nextChanged();
            if (column !== undefined) {
                if (this.isDominated(column))
                    this.dropColumn(column);
                continue;
            }
            const row = rows.nextChanged();
            if (row === undefined)
                return this.work;
            this.dropSupersets(row);
        }
    }
    /** The connected parts of what is left. */
    parts() {
        const { rows, columns } = this;
        const numbers = rows.sizes.map(() => -1);
        const seen = columns.sizes.map(() => false);
        const parts = [];
        for (let first = 0; first < numbers.length; first++) {
            if (rows.sizes[first] < 0 || numbers[first] >= 0)
                continue;
            const members = [first];
            const names = [];
            numbers[first] = 0;
            for (let at = 0; at < members.length; at++) {
                for (const column of rows.entries(members[at], columns)) {
                    if (seen[column])
                        continue;
                    seen[column] = true;
                    names.push(column);
                    for (const row of columns.entries(column, rows))
                        if (numbers[row] < 0)
                            numbers[row] = members.push(row);
                }
            }
            members.sort((a, b) => a - b).forEach((row, number) => (numbers[row] = number));
            names.sort((a, b) => a - b);
            const lists = names.map((column) => columns.lists[column].map((row) => numbers[row]));
            const weights = names.map((column) => this.cover.weights[column]);
            parts.push((0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .coverOfColumns */ .gd)(lists, members.length, weights, names));
        }
        return parts;
    }
    dropRow(row) {
        const { rows, columns } = this;
        rows.sizes[row] = -1;
        for (const column of rows.lists[row])
            if (columns.sizes[column] >= 0)
                columns.shrink(column, rows);
    }
    dropSupersets(row) {
        const { rows, columns } = this;
        const entries = rows.entries(row, columns);
        this.work += entries.length;
        for (const other of columns.lists[columns.shortestOf(entries)]) {
            this.work++;
            if (other === row || rows.sizes[other] < entries.length)
                continue;
            if (this.includesAll(rows.lists[other], entries))
                this.dropRow(other);
        }
    }
    /** Whether another column hits all its rows for no more weight. Of two alike, the lower stays. */
    isDominated(column) {
        const { rows, columns } = this;
        const { weights } = this.cover;
        const size = columns.sizes[column];
        if (size === 0)
            return true;
        const entries = columns.entries(column, rows);
        this.work += size;
        for (const other of rows.lists[rows.shortestOf(entries)]) {
            if (weights[other] > weights[column])
                break;
            this.work++;
            if (columns.sizes[other] < (other < column ? size : size + 1) || this.mayReplace?.(other, column) === false)
                continue;
            if (this.includesAll(columns.lists[other], entries))
                return true;
        }
        return false;
    }
    includesAll(list, entries) {
        for (const entry of entries) {
            this.work += 2;
            if (!(0,_cover_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(list, entry))
                return false;
        }
        return true;
    }
}
/**
 * Removes forced columns and dominated rows and columns, and splits the rest. It may always take linear time, and
 * beyond that a quarter of the budget.
 */
function reduce(cover, budget, mayReplace) {
    return finish(new Reduction(cover, mayReplace), cover, budget);
}
/** As `reduce`, with some columns decided. Nothing when a row can no longer be hit. */
function reduceGiven(cover, taken, dropped, budget) {
    const reduction = new Reduction(cover);
    for (const column of taken)
        reduction.take(column);
    for (const column of dropped)
        reduction.dropColumn(column);
    return reduction.feasible ? finish(reduction, cover, budget) : undefined;
}
function finish(reduction, cover, budget) {
    budget.spend(reduction.run(Math.max(40 * cover.size + 1000, budget.left / 4)) + 10 * cover.size + 100);
    return { forced: reduction.forced, parts: reduction.parts() };
}


/***/ }),

/***/ 5276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ solveHittingSet)
});

// EXTERNAL MODULE: ./src/plan/hitting-set/cover.ts
var hitting_set_cover = __webpack_require__(3271);
// EXTERNAL MODULE: ./src/plan/hitting-set/greedy.ts
var hitting_set_greedy = __webpack_require__(9026);
// EXTERNAL MODULE: ./src/plan/hitting-set/reduce.ts
var reduce = __webpack_require__(4144);
;// CONCATENATED MODULE: ./src/plan/hitting-set/relaxation.ts


/**
 * Raises each row's price until one of its columns has no weight left, shortest rows first. It starts once from nothing,
 * which suits sparse problems, and once from each column's weight spread evenly over its rows, which suits dense ones.
 */
function dualAscent({ rows, columns, weights }) {
    const order = rows.map((_, row) => row).sort((a, b) => rows[a].length - rows[b].length);
    const ascend = (spread) => {
        const prices = new Float64Array(rows.length);
        const net = new Float64Array(weights);
        let bound = 0;
        const raise = (row, price) => {
            for (const column of rows[row])
                net[column] -= price;
            prices[row] += price;
            bound += price;
        };
        for (const row of spread ? order : []) {
            let price = Infinity;
            for (const column of rows[row])
                price = Math.min(price, weights[column] / columns[column].length);
            raise(row, price);
        }
        for (const row of order) {
            let price = Infinity;
            for (const column of rows[row])
                price = Math.min(price, net[column]);
            if (price > 0)
                raise(row, price);
        }
        return { bound, prices, net };
    };
    const [sparse, dense] = [ascend(false), ascend(true)];
    return dense.bound > sparse.bound ? dense : sparse;
}
/** Improves the prices by subgradient steps, and looks for an answer below the limit on the way. */
function tighten(cover, start, { limit, grain, rounds }, budget) {
    const { rows, columns, weights } = cover;
    const prices = start.prices.slice();
    const net = new Float64Array(columns.length);
    const slopes = new Float64Array(rows.length);
    const direction = new Float64Array(rows.length);
    const patience = Math.max(4, rounds / 25);
    let relaxation = start;
    let cheaper;
    let pace = 1;
    let stalled = 0;
    for (let round = 1; round <= rounds && !budget.exhausted && !(0,hitting_set_cover/* rulesOut */.IN)(relaxation.bound, limit, grain); round++) {
        budget.spend(cover.size / 3 + columns.length + rows.length + 20);
        let bound = 0;
        let magnitude = 0;
        slopes.fill(1);
        for (let column = 0; column < columns.length; column++) {
            const hit = columns[column];
            let left = weights[column];
            for (let at = 0; at < hit.length; at++)
                left -= prices[hit[at]];
            net[column] = left;
            if (left >= 0)
                continue;
            bound += left;
            magnitude += weights[column] - left;
            for (let at = 0; at < hit.length; at++)
                slopes[hit[at]]--;
        }
        let norm = 0;
        for (let row = 0; row < rows.length; row++) {
            bound += prices[row];
            // Keeping some of the last direction damps the zigzag of plain subgradient steps.
            direction[row] = slopes[row] + 0.7 * direction[row];
            if (prices[row] === 0 && direction[row] < 0)
                direction[row] = 0;
            norm += direction[row] * direction[row];
        }
        // Large terms cancel in the sum, and their rounding must not lift the bound.
        bound -= magnitude * 1e-15;
        if (bound > relaxation.bound) {
            relaxation = { bound, prices: prices.slice(), net: net.slice() };
            stalled = 0;
        }
        else if (++stalled >= patience) {
            pace /= 2;
            stalled = 0;
        }
        const last = norm < 1e-9 || pace < 1e-4;
        if (round % 15 === 0 || last) {
            budget.spend(3 * cover.size + 10 * columns.length);
            const chosen = (0,hitting_set_greedy/* greedyCover */.Y3)(cover, prices);
            if (!(0,hitting_set_cover/* rulesOut */.IN)((0,hitting_set_cover/* costOf */.ho)(cover, chosen), limit, 0)) {
                cheaper = chosen;
                limit = (0,hitting_set_cover/* costOf */.ho)(cover, chosen);
            }
        }
        if (last)
            break;
        const step = (pace * (limit - bound)) / norm;
        for (let row = 0; row < rows.length; row++)
            prices[row] = Math.max(0, prices[row] + step * direction[row]);
    }
    return { relaxation, cheaper };
}
/** The columns that every answer cheaper than `limit` takes, and those that none takes. */
function decidedColumns({ bound, net }, limit, grain) {
    const taken = [];
    const dropped = [];
    for (let column = 0; column < net.length; column++) {
        if ((0,hitting_set_cover/* rulesOut */.IN)(bound + Math.abs(net[column]), limit, grain))
            (net[column] < 0 ? taken : dropped).push(column);
    }
    return { taken, dropped };
}

;// CONCATENATED MODULE: ./src/plan/hitting-set/branch.ts




const MAX_DEPTH = 150;
const ROUNDS_PER_NODE = 30;
/** Branch and bound that reduces and splits again at every node. */
class BranchAndBound {
    grain;
    budget;
    /** False once any branch was left unexplored. */
    complete = true;
    constructor(grain, budget) {
        this.grain = grain;
        this.budget = budget;
    }
    /** The cheapest answer found below `limit`. */
    below(cover, relaxation, limit, depth = 0) {
        const { grain, budget } = this;
        const column = branchingColumn(cover, relaxation);
        let best;
        for (const take of [true, false]) {
            if ((0,hitting_set_cover/* rulesOut */.IN)(relaxation.bound, limit, grain))
                break;
            const { taken, dropped } = decidedColumns(relaxation, limit, grain);
            if ((take ? dropped : taken).includes(column))
                continue;
            if (budget.exhausted || depth > MAX_DEPTH) {
                this.complete = false;
                break;
            }
            const side = take ? taken : dropped;
            if (!side.includes(column))
                side.push(column);
            const reduced = (0,reduce/* reduceGiven */.C)(cover, taken, dropped, budget);
            const found = reduced && this.partsBelow(cover, reduced, limit, depth + 1);
            if (!found)
                continue;
            best = found;
            limit = (0,hitting_set_cover/* costOf */.ho)(cover, found);
        }
        return best;
    }
    partsBelow(cover, { forced, parts }, limit, depth) {
        parts.sort((a, b) => a.size - b.size);
        const starts = parts.map(dualAscent);
        let bound = starts.reduce((sum, start) => sum + start.bound, (0,hitting_set_cover/* costOf */.ho)(cover, forced));
        for (const [at, part] of parts.entries()) {
            if ((0,hitting_set_cover/* rulesOut */.IN)(bound, limit, this.grain))
                return undefined;
            bound -= starts[at].bound;
            const found = this.partBelow(part, starts[at], limit - bound, depth);
            if (!found)
                return undefined;
            bound += (0,hitting_set_cover/* costOf */.ho)(part, found);
            for (const column of found)
                forced.push(part.names[column]);
        }
        return (0,hitting_set_cover/* rulesOut */.IN)((0,hitting_set_cover/* costOf */.ho)(cover, forced), limit, 0) ? undefined : forced;
    }
    partBelow(part, start, limit, depth) {
        const { grain, budget } = this;
        budget.spend(10 * part.size + 300);
        const greedy = (0,hitting_set_greedy/* greedyCover */.Y3)(part);
        let best = (0,hitting_set_cover/* costOf */.ho)(part, greedy) < limit ? greedy : undefined;
        if (best)
            limit = (0,hitting_set_cover/* costOf */.ho)(part, best);
        const { relaxation, cheaper } = tighten(part, start, { limit, grain, rounds: ROUNDS_PER_NODE }, budget);
        best = cheaper ?? best;
        return this.below(part, relaxation, best ? (0,hitting_set_cover/* costOf */.ho)(part, best) : limit, depth) ?? best;
    }
}
/** The column that the relaxation values most, where a short row counts for more than a long one. */
function branchingColumn({ rows, columns }, { prices, net }) {
    let best = 0;
    let bestScore = -Infinity;
    for (let column = 0; column < columns.length; column++) {
        let score = -Math.abs(net[column]);
        for (const row of columns[column])
            score += prices[row] / rows[row].length;
        if (score > bestScore)
            [best, bestScore] = [column, score];
    }
    return best;
}

// EXTERNAL MODULE: ./src/plan/hitting-set/highs.ts
var highs = __webpack_require__(8281);
;// CONCATENATED MODULE: ./src/plan/hitting-set/swaps.ts

/**
 * Local search for an answer cheaper than `start`. It stays just below the best cost, swaps columns to hit the rows that
 * are open, and makes a row more urgent for each step that it stays open.
 */
function improveBySwaps(cover, start, budget) {
    const { rows, columns, weights } = cover;
    const urgency = new Float64Array(rows.length).fill(1);
    const hits = new Int32Array(rows.length);
    /** The sum of the chosen columns in each row, which names the column when there is only one. */
    const owners = new Float64Array(rows.length);
    /** The urgency of the rows that would open or close if the column changed sides. */
    const stakes = Float64Array.from(columns, (hit) => hit.length);
    const changedAt = new Float64Array(columns.length);
    const open = new Set(rows.keys());
    const chosen = [];
    let cost = 0;
    let step = 0;
    const toggle = (column, sign) => {
        cost += sign * weights[column];
        changedAt[column] = step;
        for (const row of columns[column]) {
            if (sign < 0)
                owners[row] -= column;
            const others = sign > 0 ? hits[row]++ : --hits[row];
            if (others === 1)
                stakes[owners[row]] -= sign * urgency[row];
            if (sign > 0)
                owners[row] += column;
            if (others > 0)
                continue;
            for (const other of rows[row])
                if (other !== column)
                    stakes[other] -= sign * urgency[row];
            if (sign > 0)
                open.delete(row);
            else
                open.add(row);
            budget.spend(5 + rows[row].length / 3);
        }
        budget.spend(columns[column].length);
    };
    /** The place of the column with the most, or the least, at stake for its weight. Of equals, the longest unchanged. */
    const extreme = (among, sign) => {
        let best = 0;
        let bestScore = -Infinity;
        for (let at = 0; at < among.length; at++) {
            const column = among[at];
            if (changedAt[column] === step)
                continue;
            const score = (sign * stakes[column]) / weights[column];
            if (score < bestScore || (score === bestScore && changedAt[column] >= changedAt[among[best]]))
                continue;
            best = at;
            bestScore = score;
        }
        budget.spend(among.length / 2);
        return best;
    };
    for (const column of start)
        toggle(column, 1);
    for (const column of start)
        chosen.push(column);
    let best = start;
    let bestCost = (0,hitting_set_cover/* costOf */.ho)(cover, start);
    for (step = 1; !budget.exhausted; step++) {
        if (open.size > 0) {
            const row = rows[[...open][(step * 7919) % open.size]];
            const column = row[extreme(row, 1)];
            toggle(column, 1);
            chosen.push(column);
        }
        while (chosen.length > 0 && (open.size === 0 || (0,hitting_set_cover/* rulesOut */.IN)(cost, bestCost, 0))) {
            if (open.size === 0 && !(0,hitting_set_cover/* rulesOut */.IN)((cost = (0,hitting_set_cover/* costOf */.ho)(cover, chosen)), bestCost, 0))
                [best, bestCost] = [chosen.slice(), cost];
            toggle(chosen.splice(extreme(chosen, -1), 1)[0], -1);
        }
        for (const row of open) {
            urgency[row]++;
            for (const column of rows[row])
                stakes[column]++;
            budget.spend(3 + rows[row].length / 3);
        }
        budget.spend(20);
    }
    return best;
}

;// CONCATENATED MODULE: ./src/plan/hitting-set/solve.ts







/** Steps of branch and bound for a small part, before HiGHS is worth its start-up. A large one gets up to ten times that. */
const BRANCHING_ALLOWANCE = 5e6;
/** Steps of local search for each entry of a part that goes to HiGHS. */
const SWAPS_PER_ENTRY = 4000;
/**
 * The cheapest elements that hit every set. Sets are strictly ascending and not empty, and weights are positive. Whatever the
 * budget, `chosen` is sorted, hits every set and has no element to spare, and no answer costs less than `lowerBound`.
 */
async function solveHittingSet(sets, weights, budget, branchingAllowance = BRANCHING_ALLOWANCE) {
    const only = obviousElement(sets, weights);
    if (only !== undefined) {
        budget.spend(20 + 5 * sets.length);
        return { chosen: [only], lowerBound: weights[only], optimal: true };
    }
    const cover = (0,hitting_set_cover/* coverOfSets */._O)(sets, weights);
    const { forced: chosen, parts } = (0,reduce/* reduce */.T)(cover, budget);
    let lowerBound = (0,hitting_set_cover/* costOf */.ho)(cover, chosen);
    let optimal = true;
    // Every part gets its cheap turn before any gets HiGHS, so that a hard one cannot starve the others.
    parts.sort((a, b) => a.size - b.size);
    const searches = parts.map((part) => search(part, budget, branchingAllowance));
    for (const [at, part] of parts.entries()) {
        const first = searches[at];
        const answer = first.optimal || budget.exhausted ? first : await searchHard(part, first, budget);
        for (const column of answer.chosen)
            chosen.push(part.names[column]);
        lowerBound += answer.optimal ? answer.lowerBound : (0,hitting_set_cover/* roundUp */.yd)(answer.lowerBound, (0,hitting_set_cover/* grainOf */.nh)(part));
        optimal &&= answer.optimal;
    }
    const polished = (0,hitting_set_greedy/* polish */.A3)(cover, chosen);
    const cost = (0,hitting_set_cover/* costOf */.ho)(cover, polished);
    optimal ||= (0,hitting_set_cover/* rulesOut */.IN)(lowerBound, cost, 0);
    return { chosen: (0,hitting_set_cover/* elementsOf */.ZE)(cover, polished), lowerBound: optimal ? cost : lowerBound, optimal };
}
/** No answer is cheaper than any set's cheapest element. So the dearest of those is the answer, if it hits all sets. */
function obviousElement(sets, weights) {
    let dearest;
    for (const set of sets) {
        let cheapest = set[0];
        for (const element of set)
            if (weights[element] < weights[cheapest])
                cheapest = element;
        if (dearest === undefined || (weights[cheapest] - weights[dearest] || cheapest - dearest) > 0)
            dearest = cheapest;
    }
    for (const set of sets)
        if (!(0,hitting_set_cover/* holds */.v9)(set, dearest))
            return undefined;
    return dearest;
}
function search(part, budget, branchingAllowance) {
    const grain = (0,hitting_set_cover/* grainOf */.nh)(part);
    let chosen = (0,hitting_set_greedy/* greedyCover */.Y3)(part);
    budget.spend(10 * part.size + 300);
    const rounds = Math.min(1000, 10 + part.size / 4);
    const limit = (0,hitting_set_cover/* costOf */.ho)(part, chosen);
    const { relaxation, cheaper } = tighten(part, dualAscent(part), { limit, grain, rounds }, budget.share(budget.left / 2));
    chosen = cheaper ?? chosen;
    const tree = new BranchAndBound(grain, budget.share(branchingAllowance * Math.min(10, 1 + part.size / 2000)));
    chosen = tree.below(part, relaxation, (0,hitting_set_cover/* costOf */.ho)(part, chosen)) ?? chosen;
    const optimal = tree.complete;
    return { chosen, lowerBound: optimal ? (0,hitting_set_cover/* costOf */.ho)(part, chosen) : relaxation.bound, optimal, relaxation };
}
/** A better answer first, since it lets the relaxation decide more columns, and then HiGHS on those that are left. */
async function searchHard(part, { chosen: start, relaxation }, budget) {
    const grain = (0,hitting_set_cover/* grainOf */.nh)(part);
    const steps = Math.min(SWAPS_PER_ENTRY * part.size, budget.left / 5);
    const chosen = improveBySwaps(part, start, budget.share(steps));
    const cost = (0,hitting_set_cover/* costOf */.ho)(part, chosen);
    if ((0,hitting_set_cover/* rulesOut */.IN)(relaxation.bound, cost, grain))
        return { chosen, lowerBound: cost, optimal: true };
    // The answer's own columns stay, so that HiGHS can start from it.
    const isChosen = new Set(chosen);
    const dropped = new Set(decidedColumns(relaxation, cost, grain).dropped);
    const names = [...part.columns.keys()].filter((column) => isChosen.has(column) || !dropped.has(column));
    const columns = names.map((column) => part.columns[column]);
    const weights = names.map((column) => part.weights[column]);
    const core = (0,hitting_set_cover/* coverOfColumns */.gd)(columns, part.rows.length, weights, names);
    const answer = await (0,highs/* solveWithHighs */.X)(core, [...names.keys()].filter((at) => isChosen.has(names[at])), budget);
    return {
        chosen: answer.chosen.map((column) => names[column]),
        lowerBound: Math.max(answer.lowerBound, relaxation.bound),
        optimal: answer.optimal,
    };
}


/***/ }),

/***/ 398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ infer)
});

// EXTERNAL MODULE: ./src/logic/effort.ts
var logic_effort = __webpack_require__(6670);
// EXTERNAL MODULE: ./src/plan/expectations.ts
var plan_expectations = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/plan/entailment.ts
var plan_entailment = __webpack_require__(5946);
// EXTERNAL MODULE: ./src/logic/budget.ts
var budget = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/logic/derive.ts
var derive = __webpack_require__(5911);
// EXTERNAL MODULE: ./src/logic/shrink.ts
var shrink = __webpack_require__(4633);
// EXTERNAL MODULE: ./src/logic/solver.ts + 3 modules
var logic_solver = __webpack_require__(6810);
;// CONCATENATED MODULE: ./src/plan/reasons.ts




/** What it costs to hold one id of a reason and to write it out. This bounds the size of a plan. */
const STEPS_PER_ID = 60;
const STEPS_FOR_ONE_IN_FULL = 500_000_000;
const STEPS_PER_ROW = 200_000;
const STEPS_FOR_ALL_ROWS = 6_000_000;
const STEPS_PER_PROOF_CLAUSE = 400;
/** Minimal reasons for the tests that a solver has fixed, and the chains of links behind them. */
class Reasons {
    encoding;
    solver;
    /** Tests whose reason is enough, but is not known to be minimal. */
    unshrunk = [];
    /** The same model with nothing fixed: a reason has to be enough by itself. */
    bare;
    shrinker;
    rows = new budget/* Budget */._(STEPS_FOR_ALL_ROWS);
    constructor(encoding, solver) {
        this.encoding = encoding;
        this.solver = solver;
        this.bare = new logic_solver/* Solver */.O(solver.formula, solver.model, solver.effort);
        this.shrinker = new shrink/* Shrinker */.P(this.bare);
    }
    /** None if the budget cannot pay for the reason. A test is never skipped without one. */
    of(test) {
        const { solver } = this;
        const { tests } = this.encoding.spec;
        let because = solver.support(test);
        if (!because)
            return undefined;
        // Nothing follows from no results, so one test is minimal as it is.
        if (because.length > 1 && solver.effort.minimalReasons) {
            if (solver.effort.stage.exhausted && because.length > STEPS_PER_ID)
                return undefined;
            solver.effort.stage.spend(STEPS_PER_ID * because.length);
            const shrunk = this.shrinker.shrink(because, solver.otherwise(test));
            if (!shrunk.minimal)
                this.unshrunk.push(test);
            because = shrunk.tests;
        }
        const result = solver.model[test] ? 'pass' : 'fail';
        return { test, because, skip: { id: tests[test].id, result, because: because.map((other) => tests[other].id) } };
    }
    /** The whole chain, however long, for someone who asks about this one test. */
    deriveInFull(skip) {
        return this.deriveWithin(skip, new budget/* Budget */._(STEPS_FOR_ONE_IN_FULL));
    }
    /** For a row of a table: only if the chain is short, and while the budget of all rows lasts. */
    derive(skip) {
        return this.deriveWithin(skip, this.rows.share(STEPS_PER_ROW));
    }
    deriveWithin({ id, because }, budget) {
        const { encoding, bare } = this;
        if (budget.exhausted)
            return undefined;
        const otherwise = bare.otherwise(encoding.testIndex(id));
        const evidence = because.map((other) => encoding.testIndex(other));
        bare.effort.stage = budget;
        const clauses = this.shrinker.proof(evidence, otherwise);
        if (!clauses || STEPS_PER_PROOF_CLAUSE * clauses.length > budget.left)
            return undefined;
        budget.spend(STEPS_PER_PROOF_CLAUSE * clauses.length);
        const given = evidence.map((test) => bare.otherwise(test) ^ 1);
        return (0,derive/* derive */.C)(encoding, clauses, given, otherwise ^ 1, budget);
    }
}

// EXTERNAL MODULE: ./src/plan/plan-input.ts
var plan_input = __webpack_require__(8689);
// EXTERNAL MODULE: ./src/plan/revising/revision.ts + 2 modules
var revising_revision = __webpack_require__(5956);
;// CONCATENATED MODULE: ./src/plan/inference.ts






function infer(encoding, tests, options, rules = {}) {
    const effort = new logic_effort/* Effort */.P(encoding.formula, options);
    const entailment = (0,plan_entailment/* entail */.S)(encoding, tests, effort);
    const { solver, contradicted, unproven } = entailment;
    const isContradicted = (test) => contradicted.has(encoding.formula.parts[test]);
    effort.begin('finding reasons');
    const reasons = new Reasons(encoding, solver);
    const inferred = [];
    const open = [];
    tests.forEach(({ result }, test) => {
        if (result)
            return;
        effort.progress(test, tests.length);
        const follows = solver.fixed[test] &&
            (0,plan_input/* maySkip */.N)({ tests, infer: rules.infer }, test, solver.model[test] === 1) &&
            !isContradicted(test);
        const reason = follows ? reasons.of(test) : undefined;
        if (reason)
            inferred.push(reason);
        else
            open.push(test);
        if (follows && !reason)
            unproven.add(test);
        else if (follows)
            unproven.delete(test);
    });
    effort.begin('revising');
    const failures = [...tests.keys()].filter((test) => tests[test].result === 'fail' && !isContradicted(test));
    const revision = rules.revise && failures.length > 0 ? new revising_revision/* Reviser */.F(encoding, solver, tests).revise(failures) : undefined;
    effort.begin('checking expectations');
    const expecting = open.filter((test) => !tests[test].unavailable && !isContradicted(test) && !unproven.has(test));
    const expectations = (0,plan_expectations/* settleExpectations */.b)(solver, expecting, tests, revision?.chances);
    for (const test of expectations.unproven)
        unproven.add(test);
    return { ...entailment, reasons, inferred, open, expectations, revision };
}


/***/ }),

/***/ 4012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ solveProgram)
/* harmony export */ });
let loading;
/**
 * A bundle has HiGHS beside it, and the sources have the package. The bundler must follow neither name. WebAssembly
 * reserves gigabytes of address space, which `ulimit -v` may refuse, so every caller has a plan without HiGHS.
 */
async function load() {
    const from = (name) => import(/* webpackIgnore: true */ /* @vite-ignore */ name);
    const silent = () => undefined;
    try {
        const loader = await from('./highs.mjs').catch(() => from('highs'));
        return await loader.default({ print: silent, printErr: silent });
    }
    catch {
        return undefined;
    }
}
const OPTIONS = {
    output_flag: false,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    // These run for long without a callback, so the budget could not stop them.
    mip_heuristic_run_rins: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_root_reduced_cost: false,
    mip_heuristic_run_feasibility_jump: false,
    mip_pscost_minreliable: 0,
};
/** A round of cuts, which is most of what HiGHS does between two callbacks before it branches. */
const CUT_STEPS_PER_ENTRY = 700;
const sizeOf = ({ rows }) => rows.reduce((sum, { columns }) => sum + columns.length, 0);
const iterationSteps = (program) => 4000 + 10 * program.rows.length + sizeOf(program) / 2;
/** Improves on `start`, for which every row holds, until it is proven or the budget is spent. No clock is involved. */
async function solveProgram(program, start, budget) {
    const unchanged = { chosen: start, lowerBound: -Infinity, optimal: false };
    const highs = budget.exhausted ? undefined : await (loading ??= load());
    if (!highs)
        return unchanged;
    try {
        return improve(highs, program, start, budget) ?? unchanged;
    }
    catch (error) {
        // That is how HiGHS ends when it cannot get more memory, and it is of no use afterwards.
        if (!(error instanceof Error) || error.name !== 'RuntimeError')
            throw error;
        loading = Promise.resolve(undefined);
        return unchanged;
    }
}
function improve(highs, program, start, budget) {
    const { costs, rows, scale } = program;
    const data = modelOf(program);
    const size = sizeOf(program);
    const stepsPerIteration = iterationSteps(program);
    budget.spend(300_000 + 200 * size);
    if (!canRelax(highs, program, data, budget))
        return undefined;
    const model = highs.createModel({ ...data, integrality: new Int32Array(costs.length).fill(1) });
    try {
        model.options.set(OPTIONS);
        const colValue = new Float64Array(costs.length);
        for (const column of start)
            colValue[column] = 1;
        model.setSolution({ colValue });
        let iterations = 0;
        const charge = (event) => {
            const total = Math.max(iterations, Number(event.data.mip_total_lp_iterations ?? 0));
            const atRoot = !event.data.mip_node_count;
            budget.spend((total - iterations + 5) * stepsPerIteration + (atRoot ? CUT_STEPS_PER_ENTRY * size : 0));
            iterations = total;
            if (budget.exhausted)
                event.interrupt();
        };
        const { modelStatus } = model.run({ [highs.constants.callbackType.mipInterrupt]: charge });
        const values = model.getSolution().colValue;
        const isChosen = (column) => values[column] > 0.5;
        if (!rows.every((row) => holds(row, isChosen)))
            return undefined;
        const costOf = (columns) => columns.reduce((sum, column) => sum + costs[column], 0);
        const found = [...costs.keys()].filter(isChosen);
        const chosen = costOf(found) < costOf(start) ? found : start;
        const cost = costOf(chosen);
        if (modelStatus === highs.constants.modelStatus.optimal)
            return { chosen, lowerBound: cost, optimal: true };
        const bound = Number(model.info.get('mip_dual_bound')) / scale;
        const safe = bound * (1 - Math.sign(bound) * 1e-7);
        return { chosen, lowerBound: safe <= cost ? safe : -Infinity, optimal: false };
    }
    finally {
        model.dispose();
    }
}
function holds({ columns, factors, least }, isChosen) {
    const sum = columns.reduce((total, column, at) => total + (isChosen(column) ? (factors?.[at] ?? 1) : 0), 0);
    return sum >= least - 1e-7;
}
/** Nothing interrupts the first relaxation of an integer problem. So a large one is first tried alone, with a limit. */
function canRelax(highs, program, data, budget) {
    const steps = iterationSteps(program);
    const affordable = Math.floor(budget.left / steps);
    if (affordable > 20 * program.rows.length)
        return true;
    const model = highs.createModel(data);
    try {
        model.options.set({ output_flag: false, solver: 'simplex', simplex_iteration_limit: Math.max(0, affordable >> 2) });
        const solved = model.run().modelStatus === highs.constants.modelStatus.optimal;
        // The integer problem would need many times as long, so a failure forfeits the budget.
        budget.spend(solved ? Number(model.info.get('simplex_iteration_count')) * steps : Math.max(0, budget.left));
        return solved;
    }
    finally {
        model.dispose();
    }
}
function modelOf({ costs, rows, scale }) {
    const starts = new Int32Array(costs.length + 1);
    for (const { columns } of rows)
        for (const column of columns)
            starts[column + 1]++;
    for (let column = 0; column < costs.length; column++)
        starts[column + 1] += starts[column];
    const next = starts.slice();
    const indices = new Int32Array(starts[costs.length]);
    const values = new Float64Array(indices.length);
    rows.forEach(({ columns, factors }, row) => columns.forEach((column, at) => {
        indices[next[column]] = row;
        values[next[column]++] = factors?.[at] ?? 1;
    }));
    const shape = { numCols: costs.length, numRows: rows.length };
    return {
        ...shape,
        colCost: costs.map((cost) => cost * scale),
        colLower: new Float64Array(costs.length),
        colUpper: new Float64Array(costs.length).fill(1),
        rowLower: Float64Array.from(rows, ({ least }) => least),
        rowUpper: new Float64Array(rows.length).fill(Infinity),
        matrix: { ...shape, format: 'csc', starts, indices, values },
    };
}


/***/ }),

/***/ 8689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ maySkip)
/* harmony export */ });
/** Whether a test may be inferred or deferred with this result. Every skip asks here. */
const maySkip = ({ tests, infer }, test, passes) => !tests[test].mustRun && !(passes && infer === 'failures');


/***/ }),

/***/ 724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cs: () => (/* binding */ makePlan),
  UR: () => (/* reexport */ costs/* roundSeconds */.UR),
  sE: () => (/* binding */ shownAs)
});

// EXTERNAL MODULE: ./src/plan/costs.ts
var costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/cheapest.ts + 5 modules
var cheapest = __webpack_require__(7179);
// EXTERNAL MODULE: ./src/plan/plan-input.ts
var plan_input = __webpack_require__(8689);
// EXTERNAL MODULE: ./src/plan/preparations.ts
var plan_preparations = __webpack_require__(2509);
;// CONCATENATED MODULE: ./src/plan/run-order.ts

const STEPS_TO_FIND_DEPENDANTS = 20_000_000;
const LEAST_STEPS_PER_TEST = 200;
/** Orders by tests decided per second. A deferred test counts in equal shares for the tests that it depends on. */
function mostTellingFirst(run, deferred, tests, weights) {
    const rates = new Float64Array(tests.length).fill(1);
    for (const { because } of deferred) {
        const awaited = because.filter((test) => !tests[test].result);
        for (const test of awaited)
            rates[test] += 1 / awaited.length;
    }
    for (const test of run)
        rates[test] /= weights[test];
    return run.toSorted((a, b) => rates[b] - rates[a] || a - b);
}
/**
 * Where no pass is inferred, only a failure saves time. So this orders by the seconds of the tests that would fail with
 * a test, per second of its own. A test also comes before those that would fail with it, which costs nothing if it passes.
 */
function mostNeededFirst(run, solver, weights) {
    const { tests } = solver.formula;
    const steps = Math.max(LEAST_STEPS_PER_TEST, STEPS_TO_FIND_DEPENDANTS / run.length);
    const all = run.reduce((sum, test) => sum + weights[test], 0);
    const dependants = new Map();
    const atStake = new Float64Array(tests);
    solver.effort.begin('ordering the tests');
    for (const test of run) {
        if (solver.fixed[test])
            continue;
        const answer = solver.model[test] ? solver.glance([solver.otherwise(test)], steps) : undefined;
        const failing = answer?.kind === 'model' ? answer.flipped.filter((other) => other < tests) : [test];
        dependants.set(test, failing);
        // A test that is expected to fail has others deferred on it, and one with too many dependants to count has many.
        atStake[test] = answer?.kind === 'model' ? failing.reduce((sum, other) => sum + weights[other], 0) : 2 * all;
    }
    const rates = new Float64Array(tests);
    for (const test of run)
        rates[test] = atStake[test] / weights[test];
    for (const test of run.toSorted((a, b) => atStake[a] - atStake[b])) {
        for (const other of dependants.get(test) ?? [])
            rates[test] = Math.max(rates[test], rates[other]);
    }
    const byStake = (a, b) => (rates[a] > 1 ? Math.round((atStake[b] - atStake[a]) * 1e6) : 0);
    return run.toSorted((a, b) => rates[b] - rates[a] || byStake(a, b) || weights[a] - weights[b] || a - b);
}
/** The tests that close in on a failure go ahead of the others. */
function mostInDoubtFirst(run, revision, weights) {
    const rateOf = (test) => (revision?.doubts.get(test) ?? 0) / weights[test];
    return revision ? run.toSorted((a, b) => rateOf(b) - rateOf(a)) : run;
}
/**
 * Set-up tests first, then the tests whose preparation is in place, then the rest. The tests of a preparation stand
 * together where the first of them stood. A spec without preparations keeps its order.
 */
function groupByPreparation(run, spec, { preparations }) {
    if (spec.preparations.length === 0)
        return run;
    const { needed } = preparations;
    const setUp = run.filter((test) => spec.tests[test].setUp).sort((a, b) => a - b);
    const inPlace = run.filter((test) => needed[test] !== plan_preparations/* NO_PREPARATION */.I && preparations.dueFor(test) === 0);
    // Tests without a preparation are groups of one, under keys that no preparation has.
    const keyOf = (test) => (needed[test] === plan_preparations/* NO_PREPARATION */.I ? -1 - test : needed[test]);
    const groups = new Map();
    for (const test of setUp.toReversed().concat(inPlace, run))
        if (!groups.has(keyOf(test)))
            groups.set(keyOf(test), []);
    for (const test of run)
        if (!spec.tests[test].setUp)
            groups.get(keyOf(test)).push(test);
    return setUp.concat([...groups.values()].flat());
}

;// CONCATENATED MODULE: ./src/plan/choice.ts





async function choose(spec, inference, input) {
    const { solver, open, expectations } = inference;
    const { tests, defer, timeLimit = Infinity } = input;
    const available = open.filter((test) => !tests[test].unavailable);
    const candidates = defer ? expectations.kept.filter((test) => (0,plan_input/* maySkip */.N)(input, test, solver.model[test] === 1)) : [];
    const weights = new Float64Array(tests.length);
    for (const test of available)
        weights[test] = (0,costs/* weightOf */.mm)(tests[test]);
    const prices = { weights, preparations: plan_preparations/* Preparations */.z.of(spec, input.prepared) };
    const options = { inference, input, prices, available, candidates };
    let choice = await decideAll(options);
    if ((0,costs/* roundSeconds */.UR)(prices.preparations.secondsOfRun(choice.run, tests)) > timeLimit)
        choice = await decideMost(options, spec, choice.run, timeLimit);
    const ordered = choice.constraints ? choice.run : mostInDoubtFirst(choice.run, inference.revision, weights);
    const run = groupByPreparation(ordered, spec, prices);
    // The paper's order stays as it is, since it says what each deferral may rest on.
    return { ...choice, run, order: choice.constraints ? choice.order : run.concat(choice.order.slice(run.length)) };
}
async function decideAll(options) {
    const { inference, input, prices, available, candidates } = options;
    const { solver, expectations, unproven } = inference;
    const { tests } = input;
    const isCandidate = membership(candidates, tests.length);
    const unavoidable = available.filter((test) => !isCandidate(test) && !unproven.has(test));
    const preparations = prices.preparations.copy();
    const leastSeconds = preparations.secondsOfRun(unavoidable, tests);
    preparations.pay(available.filter((test) => !isCandidate(test)));
    const start = solver.mark();
    solver.effort.begin('choosing the cheapest tests');
    solver.give(input.defer ? expectations.kept.filter((test) => !isCandidate(test)) : []);
    // An unproven test is no candidate, although it might be the cheap way to decide others of its part.
    const { parts } = solver.formula;
    const unsure = new Set([...unproven].map((test) => parts[test]));
    const found = await (0,cheapest/* cheapest */.S)(solver, candidates, { ...prices, preparations }, (test) => !unsure.has(parts[test]));
    const lowerBound = leastSeconds + found.lowerBound;
    if (input.objective === 'time') {
        solver.give(found.chosen);
        const isChosen = membership(found.chosen, tests.length);
        const deferred = deferWhatFollows(inference, candidates, (test) => !isChosen(test));
        solver.retract(start);
        return { ...inOrder(options, without(deferred, available), deferred, []), lowerBound, unproven: found.unproven };
    }
    solver.retract(start);
    const [{ constraintsOf }, { bestOrder }] = await Promise.all([
        __webpack_require__.e(/* import() */ 7225).then(__webpack_require__.bind(__webpack_require__, 7225)),
        __webpack_require__.e(/* import() */ 6152).then(__webpack_require__.bind(__webpack_require__, 6152)),
    ]);
    const ordering = constraintsOf(solver, expectations.kept, tests);
    const constraints = ordering.constraints.filter(({ test }) => (0,plan_input/* maySkip */.N)(input, test, solver.model[test] === 1));
    const best = await bestOrder(available, constraints, prices.weights, 1, solver.effort.pulse('ordering the tests'));
    const isKept = membership(expectations.kept, tests.length);
    const deferred = deferWhatFollows(inference, best.order.filter(isKept), isCandidate);
    solver.retract(start);
    return {
        run: without(deferred, best.order),
        deferred,
        postponed: [],
        order: best.order,
        lowerBound,
        unproven: [...new Set(ordering.cut.concat(best.cut).flat())].filter(isKept),
        constraints: { total: constraints.length, satisfied: best.satisfied },
    };
}
/** What fits the time limit and decides the most tests. `whole` is the run that would decide all of them. */
async function decideMost(options, spec, whole, seconds) {
    const { inference, input, prices, available, candidates } = options;
    const { solver, expectations, reasons } = inference;
    const { tests } = input;
    const { fillSlot } = await __webpack_require__.e(/* import() */ 3131).then(__webpack_require__.bind(__webpack_require__, 3131));
    const isCountedOn = membership(expectations.kept, tests.length);
    const { chosen, optimal } = await fillSlot({
        solver,
        tests: available,
        costs: tests,
        preparations: prices.preparations,
        seconds,
        isCountedOn,
        mayDefer: membership(candidates, tests.length),
    }, available.filter((test) => spec.tests[test].setUp), whole);
    const start = solver.mark();
    solver.effort.begin('finding reasons');
    reasons.unshrunk.length = 0;
    solver.give(chosen.filter(isCountedOn));
    const isChosen = membership(chosen, tests.length);
    const deferred = candidates
        .filter((test) => !isChosen(test) && (solver.fixed[test] || solver.prove(test).kind === 'refuted'))
        .flatMap((test) => reasons.of(test) ?? []);
    solver.retract(start);
    const postponed = without(deferred, available).filter((test) => !isChosen(test));
    const unproven = optimal ? [] : available;
    return { ...inOrder(options, chosen, deferred, postponed), lowerBound: 0, unproven, isLimited: true };
}
function inOrder({ inference, input, prices }, tests, deferred, postponed) {
    const run = input.infer === 'failures'
        ? mostNeededFirst(tests, inference.solver, prices.weights)
        : mostTellingFirst(tests, deferred, input.tests, prices.weights);
    return { run, deferred, postponed, order: [...run, ...deferred.map(({ test }) => test), ...postponed] };
}
function membership(members, size) {
    const marks = new Uint8Array(size);
    for (const test of members)
        marks[test] = 1;
    return (test) => marks[test] === 1;
}
function without(deferred, order) {
    const isDeferred = new Set(deferred.map(({ test }) => test));
    return order.filter((test) => !isDeferred.has(test));
}
/** Goes through the tests in order: one that follows from what runs so far is deferred, and any other runs. */
function deferWhatFollows({ solver, reasons, unproven }, order, mayDefer) {
    const deferred = [];
    solver.effort.begin('finding reasons');
    order.forEach((test, done) => {
        solver.effort.progress(done, order.length);
        const kind = !mayDefer(test) ? 'model' : solver.fixed[test] ? 'refuted' : solver.prove(test).kind;
        const reason = kind === 'refuted' ? reasons.of(test) : undefined;
        if (reason)
            deferred.push(reason);
        else
            solver.give([test]);
        if (!reason && kind !== 'model')
            unproven.add(test);
    });
    return deferred;
}

// EXTERNAL MODULE: ./src/plan/inference.ts + 1 modules
var plan_inference = __webpack_require__(398);
;// CONCATENATED MODULE: ./src/plan/requirement-statuses.ts
/** The requirements whose status follows from the results. */
function requirementStatuses(encoding, input, inference) {
    const { solver, contradicted } = inference;
    const isConfirmed = input.infer === 'failures' ? confirmation(input, inference) : () => true;
    const statuses = [];
    for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
        if (!solver.fixed[variable] || contradicted.has(encoding.formula.parts[variable]))
            continue;
        const { id, platform, holds } = encoding.factOf(solver.otherwise(variable) ^ 1);
        if (holds && !isConfirmed(variable))
            continue;
        const status = holds ? 'satisfied' : 'violated';
        statuses.push(platform === undefined ? { id, status } : { id, platform, status });
    }
    return statuses;
}
/**
 * Whoever infers only failures does not take the spec's word for a pass. So a requirement counts as satisfied only when
 * its own tests have all passed, or when every pass that the spec predicts in its part has really happened.
 */
function confirmation({ tests }, { solver }) {
    const { parts, starts, literals, occurrenceStarts, occurrences } = solver.formula;
    const hasPassed = (test) => tests[test].result === 'pass';
    const predicted = [...tests.keys()].filter((test) => solver.fixed[test] && solver.model[test]);
    const unconfirmed = new Set(predicted.filter((test) => !hasPassed(test)).map((test) => parts[test]));
    return (variable) => {
        if (!unconfirmed.has(parts[variable]))
            return true;
        const own = [...occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 2])]
            .flatMap((clause) => [...literals.subarray(starts[clause], starts[clause + 1])].map((literal) => literal >> 1))
            .filter((other) => other < tests.length);
        return own.length > 0 && own.every(hasPassed);
    };
}

// EXTERNAL MODULE: ./src/plan/revising/revision.ts + 2 modules
var revising_revision = __webpack_require__(5956);
;// CONCATENATED MODULE: ./src/plan/planner.ts






/** The released JSON calls every inconclusive result flaky. */
const shownAs = (result) => (result === 'inconclusive' ? 'flaky' : result);
async function makePlan(encoding, input, options = {}) {
    const { tests } = input;
    const idOf = (test) => encoding.spec.tests[test].id;
    const secondsOf = (list) => {
        let sum = 0;
        for (const test of list)
            sum += tests[test].seconds;
        return (0,costs/* roundSeconds */.UR)(sum);
    };
    const inference = (0,plan_inference/* infer */.x)(encoding, tests, options, input);
    const choice = await choose(encoding.spec, inference, input);
    const isUnchecked = (test) => tests[test].result === 'fail' && inference.contradicted.get(encoding.formula.parts[test]) === 'unproven';
    const stages = [
        ['consistency', [...tests.keys()].filter(isUnchecked)],
        ['inference', [...inference.unproven]],
        [choice.isLimited ? 'timeLimit' : input.objective === 'time' ? 'cost' : 'constraints', choice.unproven],
        ['reasons', inference.reasons.unshrunk],
    ];
    const cuts = stages
        .filter(([, cut]) => cut.length > 0)
        .map(([stage, cut]) => ({ stage, tests: cut.toSorted((a, b) => a - b).map(idOf) }));
    const run = (0,costs/* secondsOfRun */.Su)(encoding.spec, choice.run, tests, input.prepared);
    const isCheapest = input.objective === 'time' && cuts.every(({ stage }) => stage === 'reasons');
    const { revision } = inference;
    const plan = {
        version: 1,
        order: choice.order.concat(inference.open.filter((test) => tests[test].unavailable)).map(idOf),
        run: choice.run.map(idOf),
        deferred: choice.deferred.map(({ skip }) => skip),
        inferred: inference.inferred.map(({ skip }) => skip),
        ...(input.timeLimit !== undefined && { postponed: choice.postponed.map(idOf) }),
        executed: tests
            .map(({ result }, test) => result && { id: idOf(test), result: shownAs(result) })
            .filter((entry) => entry !== undefined),
        requirements: requirementStatuses(encoding, input, inference),
        ...(revision && { suspects: new revising_revision/* Reviser */.F(encoding, inference.solver, tests).suspects(revision) }),
        ignoredExpectations: [...inference.expectations.dropped.keys()].sort((a, b) => a - b).map(idOf),
        contradictions: inference.contradictions,
        seconds: {
            run,
            deferred: secondsOf(choice.deferred.map(({ test }) => test)),
            inferred: secondsOf(inference.inferred.map(({ test }) => test)),
            lowerBound: isCheapest ? run : Math.min(run, Math.floor(choice.lowerBound * 1e3 + 1e-6) / 1e3),
        },
        optimal: cuts.length === 0,
        ...(cuts.length > 0 && { cuts }),
        done: choice.run.length === 0,
        ...(choice.constraints && { constraints: choice.constraints }),
    };
    return { plan, encoding, input, inference, choice };
}


/***/ }),

/***/ 2509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ NO_PREPARATION),
/* harmony export */   z: () => (/* binding */ Preparations)
/* harmony export */ });
const NO_PREPARATION = -1;
const numbered = new WeakMap();
/** What preparations still cost. Each is paid once, by the first test that needs it. */
class Preparations {
    needed;
    due;
    constructor(
    /** By test, the place of its preparation in the spec's list. */
    needed, 
    /** By preparation. Zero once it is paid for or in place. */
    due) {
        this.needed = needed;
        this.due = due;
    }
    static of(spec, prepared) {
        if (!numbered.has(spec)) {
            const places = new Map(spec.preparations.map(({ id }, at) => [id, at]));
            numbered.set(spec, Int32Array.from(spec.tests, ({ preparation }) => places.get(preparation) ?? NO_PREPARATION));
        }
        const due = Float64Array.from(spec.preparations, ({ id, seconds }) => (prepared?.has(id) ? 0 : seconds));
        return new Preparations(numbered.get(spec), due);
    }
    copy() {
        return new Preparations(this.needed, this.due.slice());
    }
    dueFor(test) {
        return this.needed[test] === NO_PREPARATION ? 0 : this.due[this.needed[test]];
    }
    /** Pays for what these tests need, and returns the seconds. */
    pay(tests) {
        let sum = 0;
        for (const test of tests) {
            if (this.dueFor(test) === 0)
                continue;
            sum += this.dueFor(test);
            this.due[this.needed[test]] = 0;
        }
        return sum;
    }
    /** What these tests take with their preparations. It pays for nothing. */
    secondsOfRun(tests, costs) {
        const all = [...tests];
        return all.reduce((sum, test) => sum + costs[test].seconds, 0) + this.copy().pay(all);
    }
}


/***/ }),

/***/ 5956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ GUESSES),
  F: () => (/* binding */ Reviser)
});

;// CONCATENATED MODULE: ./src/plan/revising/breakage.ts
/**
 * What falls when something breaks, for 32 cases at once: bit k of a variable says that it falls in case k. A variable
 * falls when all the alternatives of one of its needs have fallen, or are known not to hold.
 */
class Breakage {
    solver;
    falls;
    /** The variables that fall in some case. */
    fallen = [];
    isWaiting;
    constructor(solver) {
        this.solver = solver;
        this.falls = new Int32Array(solver.formula.variables);
        this.isWaiting = new Uint8Array(solver.formula.variables);
    }
    /** Forgets the last cases. `broken` has the cases in which each variable breaks. Only those `within` can fall. */
    spread(broken, within) {
        const { falls, fallen, isWaiting, solver } = this;
        const { fixed, model } = solver;
        const { starts, literals, occurrenceStarts, occurrences } = solver.formula;
        for (const variable of fallen)
            falls[variable] = 0;
        fallen.length = 0;
        const waiting = [];
        const fall = (variable, cases) => {
            if ((cases & ~falls[variable]) === 0 || !within(variable))
                return;
            if (falls[variable] === 0)
                fallen.push(variable);
            falls[variable] |= cases;
            if (!isWaiting[variable])
                waiting.push(variable);
            isWaiting[variable] = 1;
        };
        for (const [variable, cases] of broken)
            fall(variable, cases);
        let steps = 0;
        for (const variable of waiting) {
            isWaiting[variable] = 0;
            for (let at = occurrenceStarts[2 * variable]; at < occurrenceStarts[2 * variable + 1]; at++) {
                const clause = occurrences[at];
                let cases = falls[variable];
                let dependant = -1;
                for (let position = starts[clause]; position < starts[clause + 1] && cases !== 0; position++, steps++) {
                    const other = literals[position] >> 1;
                    const isNeed = (literals[position] & 1) === 0;
                    if (fixed[other] && model[other] === (isNeed ? 0 : 1))
                        continue;
                    if (isNeed)
                        cases &= falls[other];
                    else if (dependant < 0)
                        dependant = other;
                    else
                        cases = 0;
                }
                if (dependant >= 0)
                    fall(dependant, cases);
            }
        }
        solver.effort.stage.spend(2 * steps);
    }
}

;// CONCATENATED MODULE: ./src/plan/revising/suspects.ts

const STEPS_PER_VARIABLE = 30;
/**
 * Finds the suspects of failures: the requirements that no result has cleared, and whose breaking would explain a
 * failure. A test that verifies nothing can fail by itself, so it can be a suspect too.
 */
class SuspectFinder {
    encoding;
    solver;
    breakage;
    bases = new Map();
    /** A variable is marked when it holds the current epoch. */
    marks;
    epoch = 0;
    constructor(encoding, solver) {
        this.encoding = encoding;
        this.solver = solver;
        this.breakage = new Breakage(solver);
        this.marks = new Uint32Array(solver.formula.variables);
    }
    /** Leaves out a failure if every suspect of another failure explains it too, since it adds nothing to that one. */
    ofFailures(failures) {
        const owners = new Map();
        for (const failure of failures) {
            const basis = this.basisOf(failure);
            if (basis.length === 1 && !owners.has(basis[0]))
                owners.set(basis[0], failure);
        }
        const found = [];
        const explained = new Set();
        for (const failure of failures) {
            if (this.solver.effort.stage.exhausted)
                break;
            // Stopping at what another failure has shown to be broken keeps a long chain of failures linear.
            const suspects = this.ofTest(failure, (variable) => {
                const owner = owners.get(variable);
                return owner !== undefined && owner !== failure && !explained.has(owner);
            });
            if (suspects.length > 0)
                found.push([failure, suspects]);
            else
                explained.add(failure);
        }
        this.clear(found.flatMap(([, suspects]) => suspects));
        return withoutSupersets(found.map(([failure, suspects]) => [failure, suspects.filter((suspect) => !this.holds(suspect))]));
    }
    /** What would explain this test's failure. Nothing if the test needs a variable that `isExplained`. */
    ofTest(test, isExplained = () => false) {
        const basis = this.basisOf(test);
        this.epoch++;
        const cone = [];
        const meet = (variable) => {
            if (this.marks[variable] !== this.epoch)
                cone.push(variable);
            this.marks[variable] = this.epoch;
        };
        basis.forEach(meet);
        for (const variable of cone) {
            if (isExplained(variable))
                return [];
            this.forEachNeed(variable, false, meet);
        }
        const needed = cone.length;
        for (const variable of cone)
            this.forEachNeed(variable, true, meet);
        this.solver.effort.stage.spend(STEPS_PER_VARIABLE * cone.length);
        const suspects = cone.slice(0, needed).filter((variable) => this.canBreak(variable));
        // What lies behind an alternative is a suspect only if it takes the other alternatives down as well.
        const behind = cone.slice(needed).filter((variable) => this.canBreak(variable));
        for (let from = 0; from < behind.length && !this.solver.effort.stage.exhausted; from += 32) {
            const batch = behind.slice(from, from + 32);
            this.breakage.spread(new Map(batch.map((variable, bit) => [variable, 1 << bit])), (variable) => this.marks[variable] === this.epoch);
            const cases = basis.reduce((bits, variable) => bits | this.breakage.falls[variable], 0);
            batch.forEach((variable, bit) => (cases >> bit) & 1 && suspects.push(variable));
        }
        return suspects;
    }
    /** If all of these hold, the test passes. Those that are known to hold are left out. */
    basisOf(test) {
        if (!this.bases.has(test))
            this.bases.set(test, this.bodyOfPass(test) ?? [test]);
        return this.bases.get(test).filter((variable) => !this.holds(variable));
    }
    bodyOfPass(test) {
        const { starts, literals, occurrenceStarts, occurrences } = this.solver.formula;
        if (this.canBreak(test))
            return undefined;
        for (const clause of occurrences.subarray(occurrenceStarts[2 * test], occurrenceStarts[2 * test + 1])) {
            const kind = this.encoding.linkOf(clause)?.kind;
            if (kind !== 'verifies' && kind !== 'partiallyVerifies')
                continue;
            return [...literals.subarray(starts[clause], starts[clause + 1])].filter((l) => l & 1).map((l) => l >> 1);
        }
        return undefined;
    }
    canBreak(variable) {
        const { spec, named } = this.encoding;
        if (variable >= spec.tests.length)
            return variable < named;
        return spec.tests[variable].verifies.length + spec.tests[variable].partiallyVerifies.length === 0;
    }
    holds(variable) {
        return this.solver.fixed[variable] === 1 && this.solver.model[variable] === 1;
    }
    /** Visits what a variable needs and is not known to have: either what it cannot do without, or also alternatives. */
    forEachNeed(variable, withAlternatives, visit) {
        const { starts, literals, occurrenceStarts, occurrences, tests } = this.solver.formula;
        const isRequirement = variable >= tests && variable < this.encoding.named;
        for (let at = occurrenceStarts[2 * variable + 1]; at < occurrenceStarts[2 * variable + 2]; at++) {
            const clause = occurrences[at];
            let alternatives = 0;
            let applies = true;
            for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
                const other = literals[position] >> 1;
                if (literals[position] & 1)
                    applies = other === variable || this.holds(other);
                // A requirement implies that its tests pass, but it does not need them.
                else
                    applies = !this.holds(other) && !(isRequirement && other < tests) && (++alternatives < 2 || withAlternatives);
            }
            for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
                if ((literals[position] & 1) === 0)
                    visit(literals[position] >> 1);
            }
        }
    }
    /** Fixes the suspects that passes clear only by a case split. A deep one that can break vouches for all above it. */
    clear(suspects) {
        const { solver, marks } = this;
        const epoch = ++this.epoch;
        for (const suspect of suspects.toReversed()) {
            if (marks[suspect] === epoch || solver.fixed[suspect] || !solver.model[suspect])
                continue;
            const answer = solver.prove(suspect);
            if (answer.kind === 'model')
                for (const flipped of answer.flipped)
                    marks[flipped] = epoch;
        }
    }
}
/** Fewest suspects first. */
function withoutSupersets(lists) {
    const kept = new Map();
    const byFirst = new Map();
    for (const [failure, suspects] of lists.sort(([a, ofA], [b, ofB]) => ofA.length - ofB.length || a - b)) {
        const members = new Set(suspects);
        const holdsAnother = suspects.some((first) => byFirst.get(first)?.some((list) => list.every((s) => members.has(s))));
        if (suspects.length === 0 || holdsAnother)
            continue;
        kept.set(failure, suspects);
        (byFirst.get(suspects[0]) ?? byFirst.set(suspects[0], []).get(suspects[0])).push(suspects);
    }
    return kept;
}
/** By suspect, the failures that it would explain. */
function failuresBySuspect(suspicions) {
    const explained = new Map();
    for (const [failure, suspects] of suspicions) {
        for (const suspect of suspects)
            (explained.get(suspect) ?? explained.set(suspect, []).get(suspect)).push(failure);
    }
    return explained;
}

;// CONCATENATED MODULE: ./src/plan/revising/revision.ts

/** The bits of an integer, so that `Breakage` follows all guesses at once. */
const GUESSES = 32;
/** One fault is likelier than two, so a suspect weighs this many times more for each further failure that it explains. */
const WEIGHT_PER_FAILURE = 8;
/** The share of the faults in a requirement that a partial test is taken to notice. */
const NOTICED_IN_PART = 0.5;
class Reviser {
    encoding;
    solver;
    tests;
    finder;
    constructor(encoding, solver, tests) {
        this.encoding = encoding;
        this.solver = solver;
        this.tests = tests;
        this.finder = new SuspectFinder(encoding, solver);
    }
    /** The solver has been given the results, and `failures` are among them. */
    revise(failures) {
        const suspicions = this.finder.ofFailures(failures);
        const unexpected = new Map([...suspicions].filter(([failure]) => this.tests[failure].expectation !== 'fail'));
        return { suspicions, ...this.weighTests(guess(unexpected)) };
    }
    /** Whether the test's failure would say nothing new, because something that it needs is known to be broken. */
    isExplained(test) {
        return this.finder.basisOf(test).some((variable) => this.solver.fixed[variable]);
    }
    /** Likeliest first. A failed test is not named as its own suspect. */
    suspects({ suspicions }) {
        const explained = failuresBySuspect(suspicions);
        return likeliestFirst(suspicions)
            .filter((suspect) => !suspicions.has(suspect))
            .map((suspect) => ({ ...this.nameOf(suspect), explains: this.idsOf(explained.get(suspect)) }));
    }
    /** What a test in doubt would tell. */
    closesIn(test, { suspicions }) {
        const own = new Set(this.finder.ofTest(test));
        const related = new Map([...suspicions].filter(([, suspects]) => suspects.some((suspect) => own.has(suspect))));
        if (related.size === 0)
            return undefined;
        const suspects = likeliestFirst(related).filter((suspect) => own.has(suspect));
        return {
            kind: 'closesIn',
            suspects: suspects.map((suspect) => this.nameOf(suspect)),
            failures: this.idsOf([...related.keys()]),
            expected: this.solver.model[test] ? 'pass' : 'fail',
        };
    }
    /** The spec's `expect` stands, and so does an expected failure. Nothing may rest on a test that has changed. */
    mayRevise(test) {
        const { expectation, mustRun } = this.tests[test];
        return this.encoding.spec.tests[test].expect === undefined && expectation !== 'fail' && mustRun !== 'changed';
    }
    weighTests(faults) {
        const { fixed, formula } = this.solver;
        const { starts, literals, occurrenceStarts, occurrences } = formula;
        const { breakage } = this.finder;
        breakage.spread(faults, (variable) => !fixed[variable]);
        const doubts = new Map();
        const chances = new Map();
        for (const variable of breakage.fallen) {
            const chance = countBits(breakage.falls[variable]) / GUESSES;
            if (variable < formula.tests) {
                doubts.set(variable, doubtOf(chance));
                if (this.mayRevise(variable))
                    chances.set(variable, chance);
            }
            else if (chance < 1 || faults.has(variable)) {
                // A partial test does not fall with its requirement, but it may be the cheapest way to show that it is broken.
                for (let at = occurrenceStarts[2 * variable + 1]; at < occurrenceStarts[2 * variable + 2]; at++) {
                    const head = literals[starts[occurrences[at] + 1] - 1] >> 1;
                    if (head < formula.tests && !fixed[head] && breakage.falls[head] === 0)
                        doubts.set(head, doubtOf(NOTICED_IN_PART * chance));
                }
            }
        }
        return { doubts, chances };
    }
    nameOf(variable) {
        const { kind, id, platform } = this.encoding.factOf(2 * variable);
        return kind === 'test' || platform === undefined ? { id } : { id, platform };
    }
    idsOf(tests) {
        return tests.toSorted((a, b) => a - b).map((test) => this.encoding.spec.tests[test].id);
    }
}
/** How much a result would tell: most if it could go either way. One that fails in every guess still confirms them. */
const doubtOf = (chance) => chance * Math.max(1 - chance, 1e-3);
/** The share of each of a failure's suspects in their weight. */
function sharesOf(suspects, explained) {
    const counts = suspects.map((suspect) => explained.get(suspect).length);
    const most = counts.reduce((a, b) => Math.max(a, b));
    const weights = counts.map((count) => WEIGHT_PER_FAILURE ** (count - most));
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
}
function likeliestFirst(suspicions) {
    const explained = failuresBySuspect(suspicions);
    const shares = new Map();
    for (const suspects of suspicions.values()) {
        sharesOf(suspects, explained).forEach((share, at) => {
            shares.set(suspects[at], Math.max(share, shares.get(suspects[at]) ?? 0));
        });
    }
    const count = (suspect) => explained.get(suspect).length;
    return [...shares.keys()].sort((a, b) => shares.get(b) - shares.get(a) || count(b) - count(a));
}
/**
 * Makes guesses that each explain every failure. The guesses in which a failure is still unexplained are dealt out to
 * its suspects by weight. Returns, by suspect, the guesses in which it is broken.
 */
function guess(suspicions) {
    const explained = failuresBySuspect(suspicions);
    const faults = new Map();
    for (const [failure, suspects] of suspicions) {
        const covered = suspects.reduce((bits, suspect) => bits | (faults.get(suspect) ?? 0), 0);
        const open = [];
        // Each failure deals in an order of its own, so that unrelated faults do not always meet in the same guesses.
        for (let turn = 0; turn < GUESSES; turn++) {
            const bit = 1 << ((turn * (2 * failure + 1) + (failure >> 4)) % GUESSES);
            if ((covered & bit) === 0)
                open.push(bit);
        }
        let dealt = 0;
        let due = 0;
        sharesOf(suspects, explained).forEach((share, at) => {
            for (due += share * open.length; dealt + 0.5 < due; dealt++)
                faults.set(suspects[at], (faults.get(suspects[at]) ?? 0) | open[dealt]);
        });
    }
    return faults;
}
function countBits(bits) {
    let count = 0;
    for (let rest = bits; rest !== 0; rest &= rest - 1)
        count++;
    return count;
}


/***/ }),

/***/ 9254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ shellWords)
/* harmony export */ });
/** Words as one piece of a bash command line. */
function shellWords(words) {
    return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}


/***/ }),

/***/ 3008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4302);

/** At most two units, rounded to the smaller: `250 ms`, `2.5 s`, `12 min 30 s`, `2 h 5 min`, `1,150 h`. */
function formatDuration(seconds) {
    if (!(seconds > 0))
        return '0 s';
    if (seconds < 0.9995)
        return `${Math.max(1, Math.round(seconds * 1000))} ms`;
    if (seconds < 10)
        return `${Math.round(seconds * 10) / 10} s`;
    const whole = Math.round(seconds);
    if (whole < 60)
        return `${whole} s`;
    if (whole < 3600)
        return twoUnits(whole, 'min', 's');
    const minutes = Math.round(seconds / 60);
    return minutes < 6000 ? twoUnits(minutes, 'h', 'min') : `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(Math.round(seconds / 3600))} h`;
}
function twoUnits(amount, large, small) {
    const rest = amount % 60;
    return `${(amount - rest) / 60} ${large}${rest === 0 ? '' : ` ${rest} ${small}`}`;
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


/***/ }),

/***/ 4379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ hierarchyOf),
/* harmony export */   _: () => (/* binding */ HIERARCHY)
/* harmony export */ });
/** What each type depends on. The first place that holds such requirements counts. */
const HIERARCHY = {
    VF: { any: false, on: 'SF', among: ['child'] },
    SF: { any: true, on: 'EC', among: ['child', 'sibling'] },
    EC: { any: false, on: 'FC', among: ['sibling'] },
    FC: { any: true, on: 'TR', among: ['sibling'] },
    TR: { any: false, on: 'PC', among: ['sibling'] },
    PC: undefined,
};
/**
 * The dependencies that `type` and `parent` imply, by index of the requirement. Siblings with the same targets share
 * one `to` array, so that a large group takes linear space and callers can recognise it.
 */
function hierarchyOf(spec) {
    const children = new Map();
    for (const { id, type, parent } of spec.requirements) {
        if (type === undefined || parent === undefined)
            continue;
        let byType = children.get(parent);
        if (!byType)
            children.set(parent, (byType = {}));
        (byType[type] ??= []).push(id);
    }
    const dependencies = new Map();
    spec.requirements.forEach(({ id, type, parent }, index) => {
        const step = type && HIERARCHY[type];
        if (!step)
            return;
        for (const place of step.among) {
            const holder = place === 'child' ? id : parent;
            const to = holder === undefined ? undefined : children.get(holder)?.[step.on];
            if (!to)
                continue;
            dependencies.set(index, { any: step.any, to });
            return;
        }
    });
    return dependencies;
}


/***/ }),

/***/ 7068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ lineCounter)
/* harmony export */ });
/** Turns offsets into line numbers. Offsets must not decrease from call to call; one that does keeps the last line. */
function lineCounter(text) {
    const breaks = /\r\n?|\n/g;
    const nextStart = () => (breaks.test(text) ? breaks.lastIndex : Infinity);
    let line = 1;
    let next = nextStart();
    return (offset) => {
        for (; next <= offset; next = nextStart())
            line++;
        return line;
    };
}


/***/ }),

/***/ 5833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ normalise)
/* harmony export */ });
/* harmony import */ var _input_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4429);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1594);


/** Text before the combining accents, which start at U+0300, is composed already. */
const MAY_COMPOSE = /[\u0300-\uffff]/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** `1,5` is one and a half everywhere, but `1,500` is not. */
const DECIMAL_COMMA = /^(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))$/;
const MOST_MISFITS = 1000;
const text = (value) => {
    if (typeof value === 'string')
        return MAY_COMPOSE.test(value) ? value.normalize('NFC') : value;
    return typeof value === 'number' ? String(value) : value;
};
const number = (value) => {
    if (typeof value !== 'string')
        return value;
    const typed = value.trim();
    if (DECIMAL_COMMA.test(typed))
        return Number(typed.replace(',', '.'));
    return DECIMAL.test(typed) ? Number(typed) : value;
};
function word(vocabulary) {
    return (value) => typeof value !== 'string' || Object.hasOwn(vocabulary, value) ? value : ((0,_input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .readWord */ .pS)(value, vocabulary) ?? value);
}
const truth = (value) => {
    const found = typeof value === 'string' || typeof value === 'number' ? (0,_input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .readWord */ .pS)(String(value), _input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_WORDS */ .zB) : null;
    return found ? found === 'true' : value;
};
/** Ajv keeps a record of every error, so a list that is wrong throughout is cut once it has shown enough of them. */
function listOf(item, fits) {
    return (value) => {
        if (!Array.isArray(value))
            return value;
        for (let index = 0, misfits = 0; index < value.length; index++) {
            value[index] = item(value[index]);
            if (!fits(value[index]) && ++misfits === MOST_MISFITS)
                value.length = index + 1;
        }
        return value;
    };
}
function having(key) {
    return (value) => (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isFields */ .Ce)(value) && key in value;
}
/** A key without a value, as exports and YAML write it, counts as absent. */
function optional(given) {
    return (value) => (value === null ? undefined : given(value));
}
function fieldsOf(normalisers) {
    const byKey = new Map(Object.entries(normalisers));
    return (value) => {
        if (!(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isFields */ .Ce)(value))
            return value;
        for (const key in value) {
            const normaliser = byKey.get(key);
            if (normaliser)
                value[key] = normaliser(value[key]);
        }
        return value;
    };
}
const ids = listOf(text, (id) => typeof id === 'string' && id !== '');
const choices = listOf(ids, (list) => Array.isArray(list) && list.length > 0);
const entry = { id: text, title: optional(text), requires: optional(ids), requiresAny: optional(choices) };
const match = fieldsOf({ name: text, classname: text, file: text, suite: text, report: text });
const matches = listOf(match, (pattern) => (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isFields */ .Ce)(pattern) && Object.keys(pattern).length > 0);
const patterns = optional((value) => (Array.isArray(value) ? matches(value) : match(value)));
const expect = optional(word({ ..._input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULT_WORDS */ .kC, unknown: ['none'] }));
/** A file's name keeps its accents as they are typed, since the file system may tell the two forms apart. */
const paths = listOf((value) => (typeof value === 'number' ? String(value) : value), (path) => typeof path === 'string' && path !== '');
/** A list whose items are ids, or objects with an id and these further keys. */
function idsOrEntries(keys) {
    const fields = fieldsOf({ id: text, ...keys });
    return listOf((value) => ((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isFields */ .Ce)(value) ? fields(value) : text(value)), (value) => (typeof value === 'string' && value !== '') || having('id')(value));
}
const onPlatform = { expect, seconds: optional(number), preparation: optional(text) };
const requirement = fieldsOf({ ...entry, type: optional(word(_input_words_js__WEBPACK_IMPORTED_MODULE_0__/* .TYPE_WORDS */ .FV)), parent: optional(text) });
const testFields = fieldsOf({
    ...entry,
    verifies: optional(ids),
    partiallyVerifies: optional(ids),
    platform: optional(text),
    platforms: optional(idsOrEntries(onPlatform)),
    ...onPlatform,
    sources: optional(paths),
    alwaysRun: truth,
    setUp: truth,
    match: patterns,
});
const test = (value) => {
    if ((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isFields */ .Ce)(value) && typeof value.id === 'string' && text(value.id) !== value.id)
        value[_document_js__WEBPACK_IMPORTED_MODULE_1__/* .TYPED_ID */ .RS] = value.id;
    return testFields(value);
};
const spec = fieldsOf({
    version: optional(number),
    title: optional(text),
    include: optional(paths),
    platforms: optional(idsOrEntries({ match: patterns })),
    preparations: optional(listOf(fieldsOf({ id: text, seconds: optional(number) }), having('id'))),
    requirements: optional(listOf(requirement, having('id'))),
    tests: listOf(test, having('id')),
    rules: optional(listOf(fieldsOf({ title: optional(text), if: ids, thenAny: ids }), having('if'))),
});
/** Rewrites a document, in place, from the forms that people type to the one that the schema describes. */
function normalise(document) {
    spec(document);
}


/***/ }),

/***/ 6049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Outline)
/* harmony export */ });
const [LINE, END, KEY, WIDTH] = [0, 1, 2, 3];
const NO_KEY = -1;
/** Beyond this index, the items of a list are tabled once instead of being walked on each call. */
const LONGEST_WALK = 16;
/**
 * The line of every value in a document. A large spec has millions, so they lie in one typed array, in the order of
 * the file, each with the number of the first value after its own descendants.
 */
class Outline {
    cells = new Int32Array(WIDTH * 256);
    size = 0;
    unclosed = [];
    keys = new Map();
    tables = new Map();
    /** Starts a value inside the one that was opened last. Items of a list have no key. */
    open(line, key) {
        if ((this.size + 1) * WIDTH > this.cells.length) {
            const grown = new Int32Array(this.cells.length * 2);
            grown.set(this.cells);
            this.cells = grown;
        }
        let number = key === undefined ? NO_KEY : this.keys.get(key);
        if (number === undefined)
            this.keys.set(key, (number = this.keys.size));
        this.cells[this.size * WIDTH + LINE] = line;
        this.cells[this.size * WIDTH + KEY] = number;
        this.unclosed.push(this.size++);
    }
    close() {
        this.cells[this.unclosed.pop() * WIDTH + END] = this.size;
    }
    lineOf(path) {
        if (this.size === 0)
            return undefined;
        let node = 0;
        for (const step of path) {
            const child = typeof step === 'number' ? this.item(node, step) : this.field(node, step);
            if (child === undefined)
                break;
            node = child;
        }
        return this.cells[node * WIDTH + LINE];
    }
    field(node, key) {
        const number = this.keys.get(key);
        return this.children(node).find((child) => this.cells[child * WIDTH + KEY] === number);
    }
    item(node, index) {
        const child = this.children(node)[index];
        return child !== undefined && this.cells[child * WIDTH + KEY] === NO_KEY ? child : undefined;
    }
    children(node) {
        const tabled = this.tables.get(node);
        if (tabled)
            return tabled;
        const children = [];
        const end = this.cells[node * WIDTH + END];
        for (let child = node + 1; child < end; child = this.cells[child * WIDTH + END])
            children.push(child);
        if (children.length > LONGEST_WALK)
            this.tables.set(node, children);
        return children;
    }
}


/***/ }),

/***/ 905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ parseSpec),
  u: () => (/* binding */ readDocument)
});

// EXTERNAL MODULE: ./src/input/decode.ts
var decode = __webpack_require__(9220);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/spec/document.ts
var spec_document = __webpack_require__(1594);
// EXTERNAL MODULE: ./src/spec/errors.ts
var spec_errors = __webpack_require__(7800);
;// CONCATENATED MODULE: ./src/spec/checks.ts
// A check is a test with `platforms`. It becomes one test for each of them, named `ID@platform`.



const idOn = (check, platform) => `${check}@${platform}`;
/**
 * `variants` has the checks by their index in `written.tests`. Where a link names a check by its plain id, it means the
 * test on the link's own platform.
 */
function expandChecks(written, variants, errors) {
    let count = written.tests.length;
    for (const listed of variants.values())
        count += listed.length - 1;
    if (count > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(written.file);
    const levels = new Map(written.platforms.map((platform, level) => [platform, level]));
    const platformsOf = new Map();
    const sorted = new Map();
    for (const [index, listed] of variants) {
        const { id, platform } = written.tests[index];
        const refuse = (message) => errors.addIn(written, ['tests', index, 'platforms'], () => `Test ${(0,spec_errors/* show */.WU)(id)} ${message}`);
        const distinct = [...new Map(listed.map((variant) => [variant.platform, variant])).values()];
        if (platform !== undefined)
            refuse('has both "platform" and "platforms". Remove one of the two.');
        if (distinct.length < listed.length)
            refuse('lists a platform twice in "platforms". Remove one.');
        distinct.sort((a, b) => (levels.get(a.platform) ?? 0) - (levels.get(b.platform) ?? 0));
        sorted.set(index, distinct);
        platformsOf.set(id, distinct.map((variant) => variant.platform));
    }
    function resolve(ids, platform, subject, path) {
        if (!ids.some((id) => platformsOf.has(id)))
            return ids;
        return ids.map((id, at) => {
            const offered = platformsOf.get(id);
            if (!offered)
                return id;
            if (platform !== undefined && offered.includes(platform))
                return idOn(id, platform);
            errors.addIn(written, [...path, at], () => {
                const choices = (0,spec_errors/* showAll */.Ps)(offered.map((other) => idOn(id, other)));
                const why = platform === undefined ? 'has "platforms"' : `does not run on ${(0,spec_errors/* show */.WU)(platform)}`;
                return `${subject} names the test ${(0,spec_errors/* show */.WU)(id)}, which ${why}. Name the one that is meant, of ${choices}.`;
            });
            return idOn(id, offered[0]);
        });
    }
    const origins = { tests: [], rules: [] };
    const tests = written.tests.flatMap((entry, index) => {
        const made = sorted
            .get(index)
            ?.map((variant) => ({ ...entry, ...variant, id: idOn(entry.id, variant.platform), check: entry.id }));
        return (made ?? [entry]).map((test) => {
            origins.tests.push(index);
            if (test.requires.length + test.requiresAny.length === 0)
                return test;
            const here = (ids, ...path) => resolve(ids, test.platform, `Test ${(0,spec_errors/* show */.WU)(test.id)}`, ['tests', index, ...path]);
            return {
                ...test,
                requires: here(test.requires, 'requires'),
                requiresAny: test.requiresAny.map((ids, at) => here(ids, 'requiresAny', at)),
            };
        });
    });
    // A rule that names checks holds on each platform that all its tests share.
    const platformOfTest = new Map(written.rules.length > 0 ? tests.map(({ id, platform }) => [id, platform]) : []);
    const rules = written.rules.flatMap((rule, index) => {
        const ids = rule.if.concat(rule.thenAny);
        const runsOn = (id, platform) => platformsOf.get(id)?.includes(platform) ?? (platformOfTest.get(id) ?? platform) === platform;
        const check = ids.find((id) => platformsOf.has(id));
        const shared = platformsOf.get(check)?.filter((platform) => ids.every((id) => runsOn(id, platform))) ?? [];
        return (shared.length > 0 ? shared : [undefined]).map((platform) => {
            origins.rules.push(index);
            const here = (key) => resolve(rule[key], platform, `Rule number ${index + 1}`, ['rules', index, key]);
            return { ...rule, if: here('if'), thenAny: here('thenAny') };
        });
    });
    const placeOf = (path) => {
        const origin = origins[path[0]]?.[path[1]];
        return written.placeOf(origin === undefined ? path : path.with(1, origin));
    };
    return { ...written, tests, rules, placeOf };
}

;// CONCATENATED MODULE: ./src/spec/assemble.ts


/**
 * Fills in what a normalised document leaves out. It also takes one that the schema has refused, so that broken
 * references are told in the same breath: lists are then still lists, but their items and other values may be anything.
 */
function assemble({ value, placeOf }, files, errors) {
    const fields = (0,spec_document/* fieldsIn */.t5)(value);
    const platforms = (0,spec_document/* listIn */.Of)(fields.platforms).map(spec_document/* entryIn */.Gi);
    const ids = platforms.map(({ id }) => id);
    const spell = platformSpeller(ids);
    const tests = (0,spec_document/* listIn */.Of)(fields.tests).map(spec_document/* fieldsIn */.t5);
    const spec = {
        file: files[0],
        files,
        platforms: ids,
        platformMatches: platforms
            .map(({ id, match }) => ({ platform: id, match: matchesIn(match) }))
            .filter(({ match }) => match.length > 0),
        preparations: (0,spec_document/* listIn */.Of)(fields.preparations).map((entry) => preparationOf((0,spec_document/* fieldsIn */.t5)(entry))),
        requirements: (0,spec_document/* listIn */.Of)(fields.requirements).map((entry) => requirementOf((0,spec_document/* fieldsIn */.t5)(entry))),
        tests: tests.map((entry) => testOf(entry, spell)),
        rules: (0,spec_document/* listIn */.Of)(fields.rules).map((entry) => ruleOf((0,spec_document/* fieldsIn */.t5)(entry))),
        placeOf,
    };
    const variants = new Map();
    tests.forEach((entry, index) => {
        const listed = (0,spec_document/* listIn */.Of)(entry.platforms);
        if (listed.length > 0)
            variants.set(index, listed.map((item) => variantOf((0,spec_document/* entryIn */.Gi)(item), spell)));
    });
    return variants.size > 0 ? expandChecks(spec, variants, errors) : spec;
}
function matchesIn(value) {
    return (0,spec_document/* isFields */.Ce)(value) ? [value] : (0,spec_document/* listIn */.Of)(value);
}
function preparationOf(fields) {
    const { id, seconds = 0 } = fields;
    return { id, seconds };
}
function variantOf(fields, spell) {
    const { id, expect, seconds, preparation } = fields;
    const variant = { platform: spell(id) };
    if (seconds !== undefined)
        variant.seconds = seconds;
    if (expect !== undefined)
        variant.expect = expect;
    if (preparation !== undefined)
        variant.preparation = preparation;
    return variant;
}
function choicesIn(value) {
    return Array.isArray(value) ? value.map((spec_document/* listIn */.Of)) : (0,spec_document/* listIn */.Of)(value);
}
/** `HIL` means the platform `hil`, unless two platforms differ only in letter case. */
function platformSpeller(platforms) {
    const exact = new Set(platforms);
    const folded = new Map();
    const fold = (name) => name.trim().toLowerCase();
    for (const name of exact) {
        if (typeof name === 'string')
            folded.set(fold(name), folded.has(fold(name)) ? undefined : name);
    }
    return (name) => (exact.has(name) || typeof name !== 'string' ? name : (folded.get(fold(name)) ?? name));
}
function requirementOf(fields) {
    const { id, title, type, parent } = fields;
    const requirement = {
        id,
        requires: (0,spec_document/* listIn */.Of)(fields.requires),
        requiresAny: choicesIn(fields.requiresAny),
    };
    if (type !== undefined)
        requirement.type = type;
    if (parent !== undefined)
        requirement.parent = parent;
    if (title !== undefined)
        requirement.title = title;
    return requirement;
}
function testOf(fields, spell) {
    const { id, title, platform, expect, seconds, preparation } = fields;
    const test = {
        id,
        plainId: fields[spec_document/* TYPED_ID */.RS] ?? id,
        verifies: (0,spec_document/* listIn */.Of)(fields.verifies),
        partiallyVerifies: (0,spec_document/* listIn */.Of)(fields.partiallyVerifies),
        requires: (0,spec_document/* listIn */.Of)(fields.requires),
        requiresAny: choicesIn(fields.requiresAny),
        alwaysRun: fields.alwaysRun === true || fields.setUp === true,
        setUp: (fields.setUp ?? fields.alwaysRun) === true,
        sources: (0,spec_document/* listIn */.Of)(fields.sources),
        match: matchesIn(fields.match),
    };
    if (platform !== undefined)
        test.platform = spell(platform);
    if (seconds !== undefined)
        test.seconds = seconds;
    if (expect !== undefined)
        test.expect = expect;
    if (preparation !== undefined)
        test.preparation = preparation;
    if (title !== undefined)
        test.title = title;
    return test;
}
function ruleOf(fields) {
    const rule = { if: (0,spec_document/* listIn */.Of)(fields.if), thenAny: (0,spec_document/* listIn */.Of)(fields.thenAny) };
    if (fields.title !== undefined)
        rule.title = fields.title;
    return rule;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/spec/include.ts




const tidy = (path) => {
    const forward = path.replaceAll('\\', '/');
    // Windows' network paths start with two slashes, which `normalize` would make one.
    return (forward.startsWith('//') ? '/' : '') + external_node_path_.posix.normalize(forward);
};
function pathFrom(including, typed) {
    if (/^(?:[\\/]|[a-z]:[\\/])/i.test(typed))
        return tidy(typed);
    return tidy(`${external_node_path_.posix.dirname(tidy(including))}/${typed}`);
}
/**
 * The files of a spec, each once and after all that it includes, so that the later one wins. If a file cannot be had,
 * this throws, because every id of that file would otherwise be reported as unknown.
 */
async function gatherParts(root, read, parse, errors, causes) {
    const parts = new Map();
    let isWhole = true;
    async function visit(part, chain) {
        const { include } = (0,spec_document/* fieldsIn */.t5)(part.value);
        if (include !== undefined && !Array.isArray(include))
            isWhole = false;
        for (const [at, typed] of (0,spec_document/* listIn */.Of)(include).entries()) {
            const refuse = (message) => {
                isWhole = false;
                errors.addIn(part, ['include', at], () => message);
            };
            if (typeof typed !== 'string' || typed === '')
                continue;
            const file = pathFrom(part.file, typed);
            if (parts.has(file))
                continue;
            if (chain.includes(file)) {
                const cycle = [...chain.slice(chain.indexOf(file)), file].join(' → ');
                refuse(`"include" makes a cycle: ${cycle}. Remove ${(0,spec_errors/* show */.WU)(typed)} here.`);
            }
            else if (chain.length >= limits/* MAX_DEPTH */.lr) {
                refuse(`"include" nests more than ${limits/* MAX_DEPTH */.lr} files deep, which is the limit. Look for a cycle.`);
            }
            else {
                const bytes = await read(file);
                if (bytes !== undefined)
                    await visit({ file, ...(await parse(bytes, file)) }, [...chain, file]);
                else
                    refuse(`"include" names ${(0,spec_errors/* show */.WU)(typed)}, but ${file} does not exist. Give the path from the folder of the including file.`);
            }
        }
        parts.set(chain.at(-1), part);
    }
    await visit(root, [tidy(root.file)]);
    if (!isWhole)
        errors.throwIfAny(causes);
    return [...parts.values()];
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/spec/outline.ts
var spec_outline = __webpack_require__(6049);
;// CONCATENATED MODULE: ./src/spec/plain-json.ts


const [QUOTE, BACKSLASH, COLON, COMMA, SLASH, MINUS, ZERO, NINE, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
    ...'"\\:,/-09[]{}',
].map((char) => char.charCodeAt(0));
const NUMBER = /[-+.\deE]+/y;
/**
 * JSON.parse is several times quicker than a parser that keeps places, but it drops a repeated key in silence and
 * turns the id 1.10 into 1.1. This gives its result when that is exact, and otherwise undefined.
 */
function parsePlainJson(text, file) {
    const keys = countWrittenKeys(text, file);
    if (keys === undefined)
        return undefined;
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    return countKeys(value) === keys ? value : undefined;
}
/** Undefined if the text has comments, nests too deep or holds a number that parsing would alter. */
function countWrittenKeys(text, file) {
    let keys = 0;
    let depth = 0;
    let lastText = 0;
    let inTests = false;
    let commasInTests = 0;
    for (let at = 0; at < text.length; at++) {
        const char = text.charCodeAt(at);
        if (char === QUOTE) {
            lastText = at;
            for (let next; ++at < text.length && (next = text.charCodeAt(at)) !== QUOTE;)
                if (next === BACKSLASH)
                    at++;
        }
        else if (char === COLON) {
            keys++;
            if (depth === 1)
                inTests = text.startsWith('"tests"', lastText);
        }
        else if (char === COMMA) {
            if (inTests && depth === 2 && ++commasInTests > limits/* MAX_TESTS */.R1)
                throw (0,spec_document/* tooManyTests */.jw)(file);
        }
        else if (char === OPEN_LIST || char === OPEN_OBJECT) {
            if (++depth > limits/* MAX_DEPTH */.lr)
                return undefined;
        }
        else if (char === CLOSE_LIST || char === CLOSE_OBJECT) {
            depth--;
        }
        else if (char === MINUS || (char >= ZERO && char <= NINE)) {
            NUMBER.lastIndex = at;
            NUMBER.test(text);
            // Times are often written as 2.0, and only their value matters.
            if (!text.startsWith('"seconds"', lastText)) {
                const typed = text.slice(at, NUMBER.lastIndex);
                if (String(Number(typed)) !== typed)
                    return undefined;
            }
            else if (!followsColon(text, at))
                return undefined;
            at = NUMBER.lastIndex - 1;
        }
        else if (char === SLASH) {
            return undefined;
        }
    }
    return keys;
}
/** Tells `"seconds": 1.10` from a list of the ids "seconds" and 1.10. */
function followsColon(text, at) {
    let before = at - 1;
    while (text[before] === ' ')
        before--;
    return text.charCodeAt(before) === COLON;
}
/** The recursion is no deeper than MAX_DEPTH. */
function countKeys(value) {
    if (typeof value !== 'object' || value === null)
        return 0;
    let keys = 0;
    if (Array.isArray(value))
        for (const item of value)
            keys += countKeys(item);
    else
        for (const key in value)
            keys += 1 + countKeys(value[key]);
    return keys;
}

;// CONCATENATED MODULE: ./src/spec/json.ts







const OPTIONS = { allowTrailingComma: true };
const REMEDIES = {
    InvalidSymbol: 'Put keys and text in straight double quotes.',
    InvalidNumberFormat: 'Complete the number, or put it in double quotes.',
    UnexpectedEndOfNumber: 'Complete the number, or put it in double quotes.',
    PropertyNameExpected: 'A key in double quotes belongs here.',
    ValueExpected: 'A value belongs here.',
    ColonExpected: 'Put a colon after the key.',
    CommaExpected: 'Put a comma or a closing bracket before it.',
    CloseBraceExpected: 'Close the object with "}".',
    CloseBracketExpected: 'Close the list with "]".',
    EndOfFileExpected: 'The spec has ended before it: remove it, or the closing bracket that came too early.',
    UnexpectedEndOfComment: 'Close the comment with "*/".',
    UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
    InvalidUnicode: 'Write a backslash as \\\\, or four hexadecimal digits after \\u.',
    InvalidEscapeCharacter: 'Write a backslash as \\\\.',
    InvalidCharacter: 'Write a tab or another control character as an escape, such as \\t.',
};
/** Reads JSON, with comments and trailing commas. A number that would print differently, such as 1.10, stays text. */
function readJson(text, file, errors) {
    let outline;
    return {
        value: parsePlainJson(text, file) ?? parseWithCare(text, file, errors),
        placeOf: (path) => ({ file, line: (outline ??= outlineOf(text)).lineOf(path) }),
    };
}
function parseWithCare(text, file, errors) {
    const root = [];
    const open = [root];
    let key = '';
    let tests;
    const add = (value) => {
        const holder = open[open.length - 1];
        if (!Array.isArray(holder))
            (0,spec_document/* setField */.x)(holder, key, value);
        else if (holder.push(value) > limits/* MAX_TESTS */.R1 && holder === tests)
            throw (0,spec_document/* tooManyTests */.jw)(file);
    };
    const begin = (value, line) => {
        if (open.length > limits/* MAX_DEPTH */.lr)
            throw (0,spec_document/* tooDeep */.DI)(file, line + 1);
        if (open.length === 2 && key === 'tests')
            tests = value;
        add(value);
        open.push(value);
    };
    (0,main.visit)(text, {
        onObjectBegin: (_offset, _length, line) => begin({}, line),
        onArrayBegin: (_offset, _length, line) => begin([], line),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line) => {
            if (Object.hasOwn(open[open.length - 1], name))
                errors.add({ file, line: line + 1 }, (0,spec_errors/* repeatedKey */.m$)(name));
            key = name;
        },
        onLiteralValue: (value, offset, length) => {
            const typed = typeof value === 'number' ? text.slice(offset, offset + length) : undefined;
            add(typed === undefined || typed === String(value) ? value : typed);
        },
        // What follows a syntax error cannot be trusted, so only the first is told.
        onError: (code, offset, length, line, column) => {
            const message = describeSyntaxError(text, code, offset, length, column + 1);
            throw new problem/* InputError */.d({ file, line: line + 1, message });
        },
    }, OPTIONS);
    return root[0];
}
function describeSyntaxError(text, code, at, length, column) {
    const remedy = REMEDIES[(0,main.printParseErrorCode)(code)] ?? '';
    if (at >= text.length)
        return `The JSON ends too early, as if the file were cut short. ${remedy}`;
    if (text.startsWith('<<<<<<<', at))
        return 'A merge conflict is still marked here. Resolve it.';
    const token = text.slice(at, at + Math.min(length, 60));
    const found = `Not valid JSON at column ${column}: found ${(0,spec_errors/* show */.WU)(token.replace(/^"(.*)"$/, '$1'))}.`;
    if (!/^\s*[[{/]/.test(text))
        return `${found} A spec starts with "{". If this is YAML, end the file's name in .yml.`;
    if (token.startsWith('#'))
        return `${found} Start a comment with //.`;
    if (/^[\s\u200b]/.test(token))
        return `${found} Replace the invisible character with a plain space.`;
    return `${found} ${remedy}`;
}
/** A value under a key has the key's line. */
function outlineOf(text) {
    const outline = new spec_outline/* Outline */.R();
    let key;
    let keyLine = 0;
    const open = (_offset, _length, line) => {
        outline.open((key === undefined ? line : keyLine) + 1, key);
        key = undefined;
    };
    const close = () => outline.close();
    // Generated specs are often a single line, which needs no index.
    if (!/[\r\n]/.test(text.trimEnd())) {
        open(0, 0, 0);
        close();
        return outline;
    }
    (0,main.visit)(text, {
        onObjectBegin: open,
        onArrayBegin: open,
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: (name, _offset, _length, line) => {
            key = name;
            keyLine = line;
        },
        onLiteralValue: (_value, offset, length, line) => {
            open(offset, length, line);
            close();
        },
    }, OPTIONS);
    return outline;
}

// EXTERNAL MODULE: ./src/spec/lines.ts
var lines = __webpack_require__(7068);
;// CONCATENATED MODULE: ./src/spec/merge.ts


const LISTS = ['platforms', 'preparations', 'requirements', 'tests', 'rules'];
/** Makes one document of a spec's files. Entries with one id merge: lists are united, and otherwise the later part wins. */
function mergeParts(parts, errors) {
    const root = parts.at(-1);
    if (parts.length === 1)
        return root;
    const groups = new Map(LISTS.map((list) => [list, groupById(parts, list)]));
    groups.set('platforms', byLevel(groups.get('platforms'), parts, errors));
    const value = Object.fromEntries(LISTS.map((list) => [list, groups.get(list).map((group) => group.map((one) => one.value).reduce(mergeEntries))]));
    function placeOf(path) {
        const [list, index, key, at, ...inner] = path;
        const group = typeof index === 'number' ? groups.get(list)?.[index] : undefined;
        if (!group)
            return (parts.findLast((part) => (0,spec_document/* listIn */.Of)((0,spec_document/* fieldsIn */.t5)(part.value)[list]).length > 0) ?? root).placeOf(path);
        const under = (entry) => (0,spec_document/* fieldsIn */.t5)(entry)[key];
        const item = typeof at === 'number' ? (0,spec_document/* listIn */.Of)(under(value[list][index]))[at] : undefined;
        for (const one of item === undefined ? [] : group.toReversed()) {
            const position = (0,spec_document/* listIn */.Of)(under(one.value)).indexOf(item);
            if (position >= 0)
                return one.part.placeOf([list, one.index, key, position, ...inner]);
        }
        const winner = group.findLast((one) => under(one.value) !== undefined) ?? group.at(-1);
        return winner.part.placeOf([list, winner.index, ...path.slice(2)]);
    }
    return { value, placeOf };
}
/** An id that one file gives twice stays twice, for `checkReferences` to refuse. */
function groupById(parts, list) {
    const groups = [];
    const byId = new Map();
    for (const part of parts) {
        (0,spec_document/* listIn */.Of)((0,spec_document/* fieldsIn */.t5)(part.value)[list]).forEach((value, index) => {
            const { id } = (0,spec_document/* entryIn */.Gi)(value);
            const group = typeof id === 'string' ? byId.get(id) : undefined;
            if (group && group.at(-1).part !== part)
                group.push({ part, index, value });
            else
                byId.set(id, groups[groups.push([{ part, index, value }]) - 1]);
        });
    }
    return groups;
}
function mergeEntries(earlier, later) {
    if (!(0,spec_document/* isFields */.Ce)(earlier) || !(0,spec_document/* isFields */.Ce)(later))
        return (0,spec_document/* isFields */.Ce)(earlier) ? earlier : later;
    const merged = { ...earlier, ...later };
    for (const [key, old] of Object.entries(earlier)) {
        const given = later[key];
        if (given === undefined)
            merged[key] = old;
        else if (Array.isArray(old) && Array.isArray(given))
            merged[key] = unite(old, given);
    }
    // These two keys answer one question, so the later file's answer replaces the earlier.
    if (later.platform !== undefined)
        merged.platforms = later.platforms;
    if (later.platforms !== undefined)
        merged.platform = later.platform;
    return merged;
}
function unite(earlier, later) {
    const items = new Map();
    for (const item of earlier.concat(later)) {
        const key = (0,spec_document/* entryIn */.Gi)(item).id;
        const name = typeof key === 'string' ? key : `\n${JSON.stringify(item)}`;
        items.set(name, items.has(name) && typeof key === 'string' ? mergeEntries(items.get(name), item) : item);
    }
    return [...items.values()];
}
/**
 * The order of platforms is a claim: what holds on one holds on all before it. So it is never guessed. Either a file
 * lists all the platforms, or the files' lists fit together in only one way.
 */
function byLevel(groups, parts, errors) {
    const lists = parts.map((part) => {
        const list = [];
        for (const group of groups)
            for (const one of group)
                if (one.part === part)
                    list[one.index] = group;
        return list;
    });
    const lastWhole = lists.findLastIndex((list) => list.length === groups.length);
    let open = lists.slice(Math.max(0, lastWhole)).filter((list) => list.length > 0);
    const ordered = [];
    while (open.length > 0) {
        const lowest = [...new Set(open.map(([first]) => first))].filter((group) => open.every((list) => list.indexOf(group) <= 0));
        if (lowest.length !== 1) {
            const ids = (0,spec_errors/* showAll */.Ps)([...new Set(open.map(([first]) => String((0,spec_document/* entryIn */.Gi)(first[0].value).id)))]);
            errors.addIn(parts.at(-1), ['platforms'], () => `The spec's files do not settle the order of the platforms ${ids}. List all platforms under "platforms" in this file, lowest level first.`);
            return groups;
        }
        ordered.push(lowest[0]);
        open = open.map((list) => (list[0] === lowest[0] ? list.slice(1) : list)).filter((list) => list.length > 0);
    }
    return ordered;
}

// EXTERNAL MODULE: ./src/spec/normalise.ts
var normalise = __webpack_require__(5833);
// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(2463);
;// CONCATENATED MODULE: ./schema/testplan.schema.json
const testplan_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","title":"Logical Test Planner spec","description":"Tests, requirements and the logical links between them. A skip is only as true as these links.","type":"object","if":{"properties":{"include":true},"required":["include"]},"else":{"properties":{"tests":true},"required":["tests"]},"additionalProperties":false,"properties":{"$schema":{"description":"Where an editor finds this schema.","type":"string"},"version":{"description":"The version of the format.","const":1},"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"imported":{"description":"Written by testplan init. It has no effect on the plan.","type":"object","additionalProperties":false,"properties":{"command":{"description":"The command that wrote this file. Add --force to write it again.","type":"string"},"links":{"description":"A fingerprint of the imported links, by which init knows whether a person has changed them.","type":"string"}}},"include":{"description":"Further spec files, relative to this one. Entries with one id merge: lists are united, and for other keys this file wins.","type":"array","items":{"$ref":"#/definitions/id"}},"platforms":{"description":"The platforms that tests run on, lowest level first. A requirement that holds on one holds on every lower one.","type":"array","items":{"if":{"type":"object"},"then":{"description":"A platform, with the cases that ran on it.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the platform.","allOf":[{"$ref":"#/definitions/id"}]},"match":{"description":"The JUnit cases that ran on this platform: one pattern, or a list of which any may fit.","if":{"type":"array"},"then":{"type":"array","items":{"$ref":"#/definitions/match"}},"else":{"$ref":"#/definitions/match"}}}},"else":{"$ref":"#/definitions/id"}}},"preparations":{"description":"Work on the bench that several tests share, such as mounting a rig. A plan pays for each once.","type":"array","items":{"description":"A preparation.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the preparation.","allOf":[{"$ref":"#/definitions/id"}]},"seconds":{"description":"What the preparation costs. The default is 0.","type":"number","minimum":0,"maximum":1000000000}}}},"requirements":{"description":"What the product must do. Tests are linked through them.","type":"array","items":{"description":"A requirement. It holds or not on each platform.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the requirement: case-sensitive, and unique among tests and requirements.","allOf":[{"$ref":"#/definitions/id"}]},"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"type":{"description":"Its place in the hierarchy, from which dependencies follow. VF (vehicle function) requires each SF child. SF (sub function) requires any EC child or, having none, any EC sibling. EC (end condition) requires each FC sibling. FC (function contribution) requires any TR sibling. TR (trigger) requires each PC (precondition) sibling.","enum":["VF","SF","EC","FC","TR","PC"]},"parent":{"description":"The requirement that this one belongs to. Without types it only groups.","allOf":[{"$ref":"#/definitions/id"}]},"requires":{"description":"It holds only if all these requirements hold.","type":"array","items":{"$ref":"#/definitions/id"}},"requiresAny":{"description":"It holds only if, in each inner list, at least one requirement holds.","type":"array","items":{"type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}}}}}},"tests":{"description":"The tests that the planner may reason about. Tests that are not named here always run.","type":"array","maxItems":200000,"items":{"description":"A test. It stands for one or several JUnit cases.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"The name of the test: case-sensitive, and unique among tests and requirements. Without match, the test stands for the cases whose name, classname.name or classname::name equals it.","allOf":[{"$ref":"#/definitions/id"}]},"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"verifies":{"description":"The test passes exactly when all these requirements hold, so its pass proves them. If it checks only a part, use partiallyVerifies.","type":"array","items":{"$ref":"#/definitions/id"}},"partiallyVerifies":{"description":"The test passes whenever all these requirements hold. Its pass says nothing about them.","type":"array","items":{"$ref":"#/definitions/id"}},"requires":{"description":"The test passes only if all these requirements hold and all these tests pass. This is logic, not set-up order.","type":"array","items":{"$ref":"#/definitions/id"}},"requiresAny":{"description":"The test passes only if, in each inner list, at least one requirement holds or one test passes.","type":"array","items":{"type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}}},"platform":{"description":"Where the test runs: one of platforms. Needed when platforms is given and the test names a requirement.","allOf":[{"$ref":"#/definitions/id"}]},"platforms":{"description":"In place of platform: the test runs on each of these, as ID@platform. A pass on a higher platform implies a pass on a lower.","type":"array","minItems":1,"items":{"if":{"type":"object"},"then":{"description":"A platform of the test, with the values that differ there.","type":"object","required":["id"],"additionalProperties":false,"properties":{"id":{"description":"One of the spec\'s platforms.","allOf":[{"$ref":"#/definitions/id"}]},"expect":{"description":"The result to expect on this platform.","enum":["pass","fail","unknown"]},"seconds":{"description":"What the test costs on this platform.","type":"number","minimum":0,"maximum":1000000000},"preparation":{"description":"The preparation that the test needs on this platform.","allOf":[{"$ref":"#/definitions/id"}]}}},"else":{"$ref":"#/definitions/id"}}},"expect":{"description":"The result to expect in place of the default. It chooses what runs first and never justifies a skip. With unknown the test runs unless its result has already been inferred.","enum":["pass","fail","unknown"]},"seconds":{"description":"What the test costs. By default the previous run\'s time, else the median of the known times, else 1.","type":"number","minimum":0,"maximum":1000000000},"preparation":{"description":"The preparation that the test needs: one of preparations.","allOf":[{"$ref":"#/definitions/id"}]},"sources":{"description":"Globs, from the working directory, for further files of the test. When one of them changes, the test runs.","type":"array","items":{"$ref":"#/definitions/id"}},"alwaysRun":{"description":"Never defer or infer this test, for example because others need its side effects. See also setUp.","type":"boolean"},"setUp":{"description":"Others need this test\'s side effects, so it runs in every round and job that runs tests. The default is the value of alwaysRun; with false, an alwaysRun test runs once in a build.","type":"boolean"},"match":{"description":"The JUnit cases that the test stands for: one pattern, or a list of which any may fit.","if":{"type":"array"},"then":{"type":"array","items":{"$ref":"#/definitions/match"}},"else":{"$ref":"#/definitions/match"}}}}},"rules":{"description":"Further implications, each among tests only or among requirements only.","type":"array","items":{"description":"If everything under if holds, at least one of thenAny holds.","type":"object","required":["if","thenAny"],"additionalProperties":false,"properties":{"title":{"description":"Free text for readers. It has no effect on the plan.","type":"string"},"if":{"description":"If all these tests pass, or all these requirements hold…","type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}},"thenAny":{"description":"…then at least one of these does.","type":"array","minItems":1,"items":{"$ref":"#/definitions/id"}}}}}},"definitions":{"id":{"description":"Any text without line breaks. A number counts as the text that was typed.","type":["string","number"],"minLength":1,"pattern":"^[^\\\\n\\\\r\\\\u2028\\\\u2029]*$"},"match":{"description":"A case fits if it fits every key that is given.","type":"object","minProperties":1,"additionalProperties":false,"properties":{"name":{"description":"The case\'s name. Literal, except that * stands for any text.","type":["string","number"]},"classname":{"description":"The case\'s classname. Literal, except that * stands for any text.","type":["string","number"]},"file":{"description":"The case\'s source file. Literal, except that * stands for any text.","type":["string","number"]},"suite":{"description":"The name of the case\'s suite. Literal, except that * stands for any text.","type":["string","number"]},"report":{"description":"The path of the report that holds the case. Literal, except that * stands for any text.","type":["string","number"]}}}}}');
// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(4086);
;// CONCATENATED MODULE: ./src/spec/shape.ts





const ENTRY_NAMES = {
    tests: 'test',
    requirements: 'requirement',
    rules: 'rule',
    preparations: 'preparation',
};
const KIND_NAMES = {
    string: 'text',
    number: 'a number such as 90 or 1.5',
    boolean: 'true or false',
    array: 'a list',
    object: 'an object',
};
/** Keys of other tools that look nothing like ours. */
const SYNONYMS = new Map([
    ['name', 'id'],
    ['description', 'title'],
    ['duration', 'seconds'],
    ['time', 'seconds'],
    ['depends', 'requires'],
    ['dependson', 'requires'],
    ['needs', 'requires'],
    ['extends', 'include'],
    ['import', 'include'],
]);
/** So many first letters make `verify` a form of `verifies`. */
const STEM = 4;
let validate;
/** Holds a normalised document against the published schema. */
function checkShape(source, errors) {
    // Checking the schema itself and optimising its code would cost more than validating a usual spec.
    validate ??= new ajv.Ajv({
        allErrors: true,
        verbose: true,
        messages: false,
        allowUnionTypes: true,
        meta: false,
        validateSchema: false,
        code: { optimize: false },
    }).compile(testplan_schema_namespaceObject);
    const document = source.value;
    if (validate(document))
        return;
    for (const error of validate.errors ?? []) {
        if (error.keyword === 'if')
            continue;
        const path = pathOf(error);
        const place = error.keyword === 'additionalProperties' ? [...path, error.params.additionalProperty] : path;
        errors.addIn(source, place, () => describe(error, path, nameOf(document, path)));
    }
    validate.errors = null;
}
/** The schema descends only into its own keys, so no step needs unescaping and digits are always an index. */
function pathOf({ instancePath }) {
    const steps = instancePath.split('/').slice(1);
    return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}
/** A place in words: `item 2 of "verifies" of test "rain"`. */
function nameOf(document, path) {
    if (path.length === 0)
        return 'the spec';
    const words = path.map((step) => (typeof step === 'number' ? `item ${step + 1}` : `"${step}"`));
    const [list, index] = path;
    if (typeof index === 'number' && list in ENTRY_NAMES) {
        const entry = document[list][index];
        const name = (0,spec_document/* isFields */.Ce)(entry) && typeof entry.id === 'string' && entry.id ? (0,spec_errors/* show */.WU)(entry.id) : `number ${index + 1}`;
        words.splice(0, 2, `${ENTRY_NAMES[list]} ${name}`);
    }
    return words.reverse().join(' of ');
}
function describe(error, path, name) {
    const { keyword, params, data } = error;
    const subject = name[0].toUpperCase() + name.slice(1);
    const keys = Object.keys(error.parentSchema?.properties ?? {});
    switch (keyword) {
        case 'additionalProperties': {
            const key = params.additionalProperty;
            return `${subject} has the unknown key ${(0,spec_errors/* show */.WU)(key)}. ${remedyForKey(key, keys)}`;
        }
        case 'required':
            return `${subject} has no "${params.missingProperty}". Add it${path.length === 0 ? ', as in {"tests": [{"id": "my test"}]}' : ''}.`;
        case 'type': {
            const kind = [params.type].flat()[0];
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}, but must be ${KIND_NAMES[kind]}.${exampleOf(kind, data, path)}`;
        }
        case 'enum':
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}. Use one of ${params.allowedValues.join(', ')}.`;
        case 'const':
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}, but this release reads only version 1. Upgrade the planner, or write 1.`;
        case 'minItems':
            return `${subject} is an empty list. Name at least one id in it, or remove ${path[0] === 'rules' ? 'the rule' : 'it'}.`;
        case 'minProperties':
            return `${subject} is empty, so it would fit every case. Give at least one of ${keys.join(', ')}.`;
        case 'minLength':
            return `${subject} is empty text. Give it a name.`;
        case 'pattern':
            return `${subject} has a line break: ${(0,spec_errors/* show */.WU)(data)}. Write it on one line.`;
        case 'minimum':
        case 'maximum':
            return `${subject} is ${(0,spec_errors/* show */.WU)(data)}. Give a number that is ${keyword === 'minimum' ? 'at least' : 'at most'} ${params.limit}.`;
        default:
            return `${subject} does not meet "${keyword}" in testplan.schema.json. Correct it.`;
    }
}
function remedyForKey(key, known) {
    const plain = key.toLowerCase().replace(/[^a-z]/g, '');
    const among = (fits) => known.find((name) => fits(name.toLowerCase()));
    const meant = among((name) => name === plain) ??
        among((name) => name === SYNONYMS.get(plain)) ??
        (0,nearest/* nearest */.p)(key, known)[0] ??
        among((name) => plain.length >= STEM && name.startsWith(plain.slice(0, STEM)));
    return meant ? `Did you mean "${meant}"?` : `Remove it; the known keys are ${(0,spec_errors/* showAll */.Ps)(known, known.length)}.`;
}
function exampleOf(kind, data, path) {
    if (path.includes('requiresAny') && kind === 'array')
        return ' For "a or b", write "requiresAny": [["a", "b"]].';
    if (path.includes('match') && kind === 'object')
        return ` Write {"name": ${(0,spec_errors/* show */.WU)(typeof data === 'string' ? data : '…')}}.`;
    if (path.at(-1) === 'platform' && Array.isArray(data))
        return ' To run a test on several, write "platforms".';
    if (path.length === 0)
        return ' Write {"tests": [{"id": "my test"}]}.';
    if (path[0] in ENTRY_NAMES && path.length <= 2) {
        const id = (0,spec_errors/* show */.WU)(typeof data === 'string' ? data : '…');
        const entry = path[0] === 'rules' ? '{"if": ["a"], "thenAny": ["b"]}' : `{"id": ${id}}`;
        return ` Write ${kind === 'array' ? `[${entry}]` : entry}.`;
    }
    if (kind === 'array' && typeof data === 'string')
        return ` Write [${data
            .slice(0, 200)
            .split(/\s*,\s*/)
            .map(spec_errors/* show */.WU)
            .join(', ')}].`;
    if (kind === 'array' && typeof data === 'number')
        return ` Write [${data}].`;
    return kind === 'string' && typeof data === 'boolean' ? ' Put it in double quotes.' : '';
}

;// CONCATENATED MODULE: ./src/spec/references.ts


/** Checks what a schema cannot: ids are unique, references resolve to the right kind, and parents form no cycle. */
function checkReferences(spec, errors) {
    const references = new References(spec, errors);
    references.checkIds();
    references.checkChecks();
    references.checkRequirements();
    references.checkParents();
    references.checkTests();
    references.checkPreparations();
    references.checkRules();
}
/** Whatever is not a name here the schema has refused already, and is not told twice. */
function isName(value) {
    return typeof value === 'string' && value !== '';
}
class References {
    spec;
    errors;
    /** Requirements by their index; tests by theirs, counted on from the last requirement. */
    numbers = new Map();
    candidates = new Map();
    constructor(spec, errors) {
        this.spec = spec;
        this.errors = errors;
    }
    checkIds() {
        const { requirements, tests } = this.spec;
        for (let number = 0; number < requirements.length + tests.length; number++) {
            const { id } = number < requirements.length ? requirements[number] : tests[number - requirements.length];
            if (!isName(id))
                continue;
            const first = this.numbers.get(id);
            if (first === undefined)
                this.numbers.set(id, number);
            else
                this.errors.addIn(this.spec, this.pathOfId(number), () => this.describeRepeat(id, first));
        }
    }
    /** The id of a check is taken too, although no test has it. */
    checkChecks() {
        this.spec.tests.forEach(({ check }, index) => {
            const first = this.numbers.get(check);
            if (first === undefined || check === this.spec.tests[index - 1]?.check)
                return;
            this.errors.addIn(this.spec, ['tests', index, 'id'], () => this.describeRepeat(check, first));
        });
    }
    checkRequirements() {
        this.spec.requirements.forEach(({ parent, requires, requiresAny }, index) => {
            if (isName(parent) && this.kindOf(parent) !== 'requirement') {
                this.refuse(parent, ['requirements', index, 'parent'], 'requirement');
            }
            this.checkList(requires, 'requirement', 'requirements', index, 'requires');
            requiresAny.forEach((ids, at) => this.checkList(ids, 'requirement', 'requirements', index, 'requiresAny', at));
        });
    }
    checkParents() {
        const { requirements } = this.spec;
        const parentOf = (index) => this.numbers.get(requirements[index].parent) ?? Infinity;
        const reachedFrom = new Int32Array(requirements.length).fill(-1);
        for (let start = 0; start < requirements.length; start++) {
            let at = start;
            for (; at < requirements.length && reachedFrom[at] < 0; at = parentOf(at))
                reachedFrom[at] = start;
            if (at >= requirements.length || reachedFrom[at] !== start)
                continue;
            this.errors.addIn(this.spec, ['requirements', at, 'parent'], () => {
                const through = [];
                for (let next = parentOf(at); next !== at; next = parentOf(next))
                    through.push(requirements[next].id);
                const relation = through.length === 0 ? 'parent' : `ancestor, through ${(0,spec_errors/* showAll */.Ps)(through)}`;
                return `Requirement ${(0,spec_errors/* show */.WU)(requirements[at].id)} is its own ${relation}. Change a "parent" to break the cycle.`;
            });
        }
    }
    checkTests() {
        const platforms = new Set();
        this.spec.platforms.forEach((name, index) => {
            if (!isName(name))
                return;
            if (platforms.has(name)) {
                this.errors.addIn(this.spec, ['platforms', index], () => `The platform ${(0,spec_errors/* show */.WU)(name)} is listed twice. Remove one.`);
            }
            platforms.add(name);
        });
        const names = [...platforms];
        this.spec.tests.forEach((test, index) => {
            if (!platforms.has(test.platform))
                this.checkPlatform(test, index, names);
            // The tests of a check share their links, so a wrong one is told once.
            if (test.check !== undefined && test.check === this.spec.tests[index - 1]?.check)
                return;
            this.checkList(test.verifies, 'requirement', 'tests', index, 'verifies');
            this.checkList(test.partiallyVerifies, 'requirement', 'tests', index, 'partiallyVerifies');
            this.checkList(test.requires, undefined, 'tests', index, 'requires');
            test.requiresAny.forEach((ids, at) => this.checkList(ids, undefined, 'tests', index, 'requiresAny', at));
        });
    }
    checkPreparations() {
        const known = new Set();
        this.spec.preparations.forEach(({ id }, index) => {
            if (isName(id) && known.has(id)) {
                this.errors.addIn(this.spec, ['preparations', index, 'id'], () => `The preparation ${(0,spec_errors/* show */.WU)(id)} is listed twice. Remove one.`);
            }
            known.add(id);
        });
        const ids = [...known].filter(isName);
        this.spec.tests.forEach(({ id, preparation }, index) => {
            if (!isName(preparation) || known.has(preparation))
                return;
            this.errors.addIn(this.spec, ['tests', index, 'preparation'], () => {
                const remedy = this.errors.suggest(preparation, ids) ?? `Add {"id": ${(0,spec_errors/* show */.WU)(preparation)}, "seconds": …} there.`;
                return `Test ${(0,spec_errors/* show */.WU)(id)} needs the preparation ${(0,spec_errors/* show */.WU)(preparation)}, which is not in "preparations". ${remedy}`;
            });
        });
    }
    checkRules() {
        this.spec.rules.forEach((rule, index) => {
            this.checkList(rule.if, undefined, 'rules', index, 'if');
            this.checkList(rule.thenAny, undefined, 'rules', index, 'thenAny');
            const ids = rule.if.concat(rule.thenAny);
            const test = ids.find((id) => this.kindOf(id) === 'test');
            const requirement = ids.find((id) => this.kindOf(id) === 'requirement');
            if (test === undefined || requirement === undefined)
                return;
            this.errors.addIn(this.spec, ['rules', index], () => `Rule number ${index + 1} mixes the test ${(0,spec_errors/* show */.WU)(test)} with the requirement ${(0,spec_errors/* show */.WU)(requirement)}. Name only tests or only requirements in one rule.`);
        });
    }
    checkPlatform(test, index, names) {
        const { platform } = test;
        const subject = () => nameOf(this.spec, ['tests', index]).replace(/^t/, 'T');
        const choices = () => `The platforms are ${(0,spec_errors/* showAll */.Ps)(names, 10)}.`;
        if (isName(platform)) {
            this.errors.addIn(this.spec, ['tests', index, test.check === undefined ? 'platform' : 'platforms'], () => {
                const start = `${subject()} runs on the platform ${(0,spec_errors/* show */.WU)(platform)}`;
                if (names.length === 0)
                    return `${start}, but the spec has no "platforms". List them, lowest level first.`;
                return `${start}, which is not in "platforms". ${this.errors.suggest(platform, names) ?? choices()}`;
            });
        }
        else if (platform === undefined && names.length > 0 && this.namesRequirement(test)) {
            this.errors.addIn(this.spec, ['tests', index], () => `${subject()} names a requirement but has no "platform". Add the one that it runs on. ${choices()}`);
        }
    }
    namesRequirement({ verifies, partiallyVerifies, requires, requiresAny }) {
        const names = (ids) => ids.some((id) => this.kindOf(id) === 'requirement');
        return verifies.length > 0 || partiallyVerifies.length > 0 || names(requires) || requiresAny.some(names);
    }
    /** The place comes in pieces so that no path is built for the many references that are right. */
    checkList(ids, wanted, list, entry, key, inner) {
        for (let at = 0; at < ids.length; at++) {
            const kind = this.kindOf(ids[at]);
            if ((kind !== undefined && kind === (wanted ?? kind)) || !isName(ids[at]))
                continue;
            this.refuse(ids[at], inner === undefined ? [list, entry, key, at] : [list, entry, key, inner, at], wanted);
        }
    }
    refuse(id, path, wanted) {
        this.errors.addIn(this.spec, path, () => {
            const start = `${nameOf(this.spec, path.slice(0, 3))} names ${(0,spec_errors/* show */.WU)(id)}`;
            if (this.kindOf(id) === 'test' || this.spec.tests.some(({ check }) => check === id)) {
                const remedy = path[0] === 'tests' ? 'To depend on a test, use "requires".' : 'Name what that test verifies.';
                return `${start}, which is a test, where only requirements belong. ${remedy}`;
            }
            const parts = id.split(/[,;]/).map((part) => part.trim());
            const remedy = parts.length > 1 && parts.every((part) => this.numbers.has(part))
                ? 'Give each id as an item of its own.'
                : (this.errors.suggest(id, this.idsOf(wanted)) ?? 'Add it to the spec, or correct the id.');
            return `${start}, but no ${wanted ?? 'test or requirement'} has that id. ${remedy}`;
        });
    }
    describeRepeat(id, first) {
        const { file, line } = this.spec.placeOf(this.pathOfId(first));
        const place = this.spec.files.length > 1 ? `line ${line} of ${file}` : `line ${line}`;
        const accents = id.normalize('NFD') === id ? '' : ' Composed and decomposed accents count as the same.';
        return `The id ${(0,spec_errors/* show */.WU)(id)} is given twice: the ${this.kindOf(id)} on ${place} has it too.${accents} Rename one, or merge the two.`;
    }
    kindOf(id) {
        const number = this.numbers.get(id);
        if (number === undefined)
            return undefined;
        return number < this.spec.requirements.length ? 'requirement' : 'test';
    }
    pathOfId(number) {
        const { length } = this.spec.requirements;
        return number < length ? ['requirements', number, 'id'] : ['tests', number - length, 'id'];
    }
    idsOf(kind) {
        const ids = this.candidates.get(kind) ?? [...this.numbers.keys()].filter((id) => !kind || this.kindOf(id) === kind);
        this.candidates.set(kind, ids);
        return ids;
    }
}

;// CONCATENATED MODULE: ./src/spec/parse.ts













/**
 * Reads a spec and the files that it includes, each as JSON or, by the ending of its name, as YAML. Throws an
 * InputError that holds every error. Without `readIncluded`, no included file exists.
 */
async function parseSpec(bytes, file, readIncluded = () => Promise.resolve(undefined)) {
    const errors = new spec_errors/* SpecErrors */.xs(file);
    const warnings = [];
    let size = 0;
    const parse = (content, name) => {
        if ((size += content.length) > limits/* MAX_SPEC_BYTES */.p)
            throw (0,spec_document/* tooLarge */.g$)(file, name !== file);
        return parseFile(content, name, name !== file, errors, warnings);
    };
    const parts = await gatherParts({ file, ...(await parse(bytes, file)) }, readIncluded, parse, errors, warnings);
    const files = [file, ...parts.slice(0, -1).map((part) => part.file)];
    const spec = assemble(mergeParts(parts, errors), files, errors);
    if (spec.tests.length > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(file);
    checkReferences(spec, errors);
    if (spec.requirements.length * spec.platforms.length > limits/* MAX_PAIRS */.BL) {
        const [requirements, platforms, most] = [spec.requirements.length, spec.platforms.length, limits/* MAX_PAIRS */.BL].map((count) => count.toLocaleString('en-US'));
        errors.addIn(spec, ['platforms'], () => `${requirements} requirements on ${platforms} platforms are more than ${most} pairs, the limit. Merge platforms, or split the spec.`);
    }
    errors.throwIfAny(warnings);
    return { spec, warnings };
}
async function parseFile(bytes, file, isIncluded, errors, warnings) {
    const { text, guessed, guessedAt = 0 } = (0,decode/* decodeText */.g)(bytes, file);
    if (text.trim() === '') {
        throw new problem/* InputError */.d({ file, message: 'is empty. Run "testplan init" to write a first spec.' });
    }
    if (text.slice(0, 1024).includes('\0')) {
        const message = 'is not a text file. A spec is JSON or YAML; "testplan init" writes one from reports or tables.';
        throw new problem/* InputError */.d({ file, message });
    }
    if (guessed !== undefined)
        warnings.push(guessedEncoding(text, guessedAt, guessed, file));
    const document = await readDocument(text, file, errors);
    const { value } = document;
    if ((0,spec_document/* isFields */.Ce)(value) && Array.isArray(value.tests) && value.tests.length > limits/* MAX_TESTS */.R1)
        throw (0,spec_document/* tooManyTests */.jw)(file);
    // Of several files, any one may hold the tests.
    if ((0,spec_document/* isFields */.Ce)(value) && (isIncluded || value.include))
        value.tests ??= [];
    (0,normalise/* normalise */.j)(value);
    checkShape(document, errors);
    return document;
}
/** One file as plain values. */
async function readDocument(text, file, errors) {
    const read = /\.ya?ml$/i.test(file) ? (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(284)]).then(__webpack_require__.bind(__webpack_require__, 284))).readYaml : readJson;
    return read(text, file, errors);
}
/** Shows the first doubtful word, so that the reader can tell whether the guess was right. */
function guessedEncoding(text, at, guessed, file) {
    const before = /[^\s"]*$/.exec(text.slice(Math.max(0, at - 30), at))[0];
    const after = /^[^\s"]*/.exec(text.slice(at, at + 30))[0];
    const message = `The file is not valid UTF-8 and was read as ${guessed}, which gives ${(0,spec_errors/* show */.WU)(before + after)} here. Save it as UTF-8.`;
    return { file, line: (0,lines/* lineCounter */.L)(text)(at), message };
}


/***/ })

};
