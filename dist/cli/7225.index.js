export const id = 7225;
export const ids = [7225];
export const modules = {

/***/ 7225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  constraintsOf: () => (/* binding */ constraintsOf)
});

// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(2956);
;// CONCATENATED MODULE: ./src/plan/ordering/listing.ts
/** The dependencies that a part's minimal clauses stand for, shortest first. `classes` are as in `Part`. */
function familiesOf(classes, clauses) {
    return classes
        .filter((tests) => tests.length > 1)
        .map(equivalences)
        .concat(clauses.map((clause) => new Variants(classes, clause)))
        .sort((a, b) => a.width - b.width);
}
/** Each test implies each other one. The first of these form a ring. */
function equivalences(tests) {
    const { length } = tests;
    return {
        width: 2,
        count: length * (length - 1),
        essential: length,
        member: (index) => [2 * tests[index % length] + 1, 2 * tests[(index + 1 + Math.floor(index / length)) % length]],
    };
}
/** A clause with any one test of each of its classes. */
class Variants {
    classes;
    clause;
    width;
    count;
    essential = 1;
    constructor(classes, clause) {
        this.classes = classes;
        this.clause = clause;
        this.width = clause.length;
        this.count = clause.reduce((count, literal) => Math.min(count * classes[literal >> 1].length, 2 ** 31), 1);
    }
    member(index) {
        return this.clause.map((literal) => {
            const tests = this.classes[literal >> 1];
            const test = tests[index % tests.length];
            index = Math.floor(index / tests.length);
            return 2 * test + (literal & 1);
        });
    }
}
function literalsIn(families) {
    return families.reduce((sum, { width, count }) => sum + width * count, 0);
}
/** As many dependencies as fit into `room` literals, sorted. The essential ones have the first claim to half of it. */
function listDependencies(families, room) {
    const listed = [];
    const taken = families.map(() => 0);
    let used = 0;
    const fill = (wanted, limit) => families.forEach((family, at) => {
        for (; taken[at] < family[wanted] && used + family.width <= limit; used += family.width) {
            listed.push(family.member(taken[at]++).sort((a, b) => a - b));
        }
    });
    fill('essential', room / 2);
    fill('count', room);
    return listed.sort(compareLists);
}
/** Shorter lists first, then by their first difference. */
function compareLists(a, b) {
    if (a.length !== b.length)
        return a.length - b.length;
    for (let at = 0; at < a.length; at++)
        if (a[at] !== b[at])
            return a[at] - b[at];
    return 0;
}

;// CONCATENATED MODULE: ./src/plan/ordering/constraints.ts


/**
 * The paper's steps B and C: the minimal Horn clauses among the open tests that have an expectation, by test.
 *
 * No dependency contains another. `known` and `expected` are by test: 1 for a pass, 0 for a failure, -1 for none.
 * `known` includes what is inferred, and the expectations can all come true with it.
 */
function orderingConstraints(dependencies, known, expected) {
    const candidates = [];
    const shortened = new Set();
    for (const dependency of dependencies) {
        const horn = hornClause(dependency, known, expected);
        if (!horn)
            continue;
        candidates.push(horn);
        if (horn.before.length + 1 < dependency.length)
            shortened.add(horn);
    }
    candidates.sort((a, b) => a.test - b.test || compareLists(a.before, b.before));
    const constraints = [];
    let bodies = new Bodies();
    candidates.forEach((constraint, at) => {
        const { before, test } = constraint;
        if (at > 0 && candidates[at - 1].test !== test)
            bodies = new Bodies();
        if (bodies.hasSubsetOf(before))
            return;
        // Only a clause that the known results shortened can have come to lie inside another.
        if (shortened.has(constraint))
            bodies.add(before);
        if (before.length > 0)
            constraints.push(constraint);
    });
    return constraints;
}
/** The clause without its known tests, if it is still open and the expectation fulfils exactly one of its literals. */
function hornClause(clause, known, expected) {
    const before = [];
    let head;
    for (const literal of clause) {
        const test = literal >> 1;
        const value = (0,formula/* isPositive */.ep)(literal) ? 1 : 0;
        if (known[test] === value)
            return undefined;
        if (known[test] >= 0)
            continue;
        if (expected[test] < 0)
            return undefined;
        if (expected[test] !== value)
            before.push(test);
        else if (head === undefined)
            head = test;
        else
            return undefined;
    }
    // A copy has no spare room, which matters with half a million constraints.
    return head === undefined ? undefined : { before: before.toSorted((a, b) => a - b), test: head };
}
/** Sorted lists of tests, in a trie. */
class Bodies {
    root = { ends: false };
    add(body) {
        let branch = this.root;
        for (const test of body) {
            const next = (branch.next ??= new Map());
            branch = next.get(test) ?? { ends: false };
            next.set(test, branch);
        }
        branch.ends = true;
    }
    hasSubsetOf(body) {
        if (!this.root.next)
            return this.root.ends;
        const members = new Set(body);
        const reached = [this.root];
        for (const { ends, next } of reached) {
            if (ends)
                return true;
            for (const test of next.size < body.length ? next.keys() : body) {
                const branch = members.has(test) && next.get(test);
                if (branch)
                    reached.push(branch);
            }
        }
        return false;
    }
}

// EXTERNAL MODULE: ./src/logic/budget.ts
var budget = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/spec/cycles.ts
var cycles = __webpack_require__(4320);
;// CONCATENATED MODULE: ./src/plan/ordering/parts.ts


/** The parts that can have dependencies, which takes two tests, in the order of their first tests. */
function partsOf(formula) {
    const { starts, literals } = formula;
    const lowest = parts_equivalences(formula);
    const testCounts = new Int32Array(formula.variables);
    for (let test = 0; test < formula.tests; test++)
        testCounts[formula.parts[test]]++;
    const parts = new Map();
    const local = new Int32Array(formula.variables);
    for (let variable = 0; variable < formula.variables; variable++) {
        const name = formula.parts[variable];
        if (testCounts[name] < 2)
            continue;
        if (name === variable)
            parts.set(name, { classes: [], variables: 0, clauses: [], size: 0 });
        const part = parts.get(name);
        local[variable] = lowest[variable] === variable ? part.variables++ : local[lowest[variable]];
        if (variable >= formula.tests)
            continue;
        if (lowest[variable] === variable)
            part.classes.push([variable]);
        else
            part.classes[local[variable]].push(variable);
    }
    for (let clause = 0; clause < formula.clauses; clause++) {
        const part = parts.get(formula.parts[literals[starts[clause]] >> 1]);
        if (!part)
            continue;
        const renamed = [];
        for (let at = starts[clause]; at < starts[clause + 1]; at++) {
            renamed.push(2 * local[literals[at] >> 1] + (literals[at] & 1));
        }
        renamed.sort((a, b) => a - b);
        if (renamed.some((literal, at) => at > 0 && literal === (renamed[at - 1] ^ 1)))
            continue;
        const distinct = renamed.filter((literal, at) => at === 0 || literal !== renamed[at - 1]);
        part.clauses.push(distinct.slice());
        part.size += distinct.length;
    }
    return [...parts.values()];
}
/** For each variable, the lowest one on a cycle of implications with it. */
function parts_equivalences({ variables, clauses, starts, literals }) {
    const from = [];
    const to = [];
    for (let clause = 0; clause < clauses; clause++) {
        const at = starts[clause];
        if (starts[clause + 1] - at !== 2)
            continue;
        const positive = (0,formula/* isPositive */.ep)(literals[at]) ? 0 : 1;
        to.push(literals[at + positive] >> 1);
        from.push(literals[at + 1 - positive] >> 1);
    }
    return (0,cycles/* strongParts */.C)(variables, from, to);
}

// EXTERNAL MODULE: ./src/plan/hitting-set/cover.ts
var cover = __webpack_require__(3271);
;// CONCATENATED MODULE: ./src/plan/ordering/clause-set.ts
/** Storing is charged well above its time, which is what bounds the memory. */
const STEPS_PER_CLAUSE = 200;
const STEPS_PER_LITERAL = 10;
const NONE = [];
/**
 * Clauses of which none contains another. No clause has fewer than two literals, so nothing can replace a pair, and
 * pairs are kept apart from the longer clauses.
 */
class ClauseSet {
    budget;
    /** How many clauses hold each literal. */
    counts;
    all = [];
    pairKeys = new Set();
    // These three are by literal, and may still list removed clauses. `filed` has each long clause under one literal.
    pairs;
    long;
    filed;
    marks;
    mark = 0;
    constructor(variables, budget) {
        this.budget = budget;
        this.counts = new Array(2 * variables).fill(0);
        this.marks = this.counts.slice();
        this.pairs = new Array(2 * variables).fill(NONE);
        this.long = this.pairs.slice();
        this.filed = this.pairs.slice();
        budget.spend(100 + 30 * variables);
    }
    /** Whether the literals contain a clause of the set. Leaves them marked. */
    covers(literals) {
        this.mark++;
        for (const literal of literals)
            this.marks[literal] = this.mark;
        return this.hasPairIn(literals) || (literals.length > 2 && this.hasLongIn(literals));
    }
    /** Adds a clause unless it contains one of the set, and removes those that contain it. */
    add(literals) {
        if (this.covers(literals))
            return;
        const clause = { literals: literals.slice(), signature: signatureOf(literals), removed: false };
        this.removeSupersets(clause);
        this.budget.spend(STEPS_PER_CLAUSE + STEPS_PER_LITERAL * literals.length);
        this.all.push(clause);
        for (const literal of literals) {
            this.counts[literal]++;
            append(literals.length === 2 ? this.pairs : this.long, literal, clause);
        }
        if (literals.length === 2)
            this.pairKeys.add(this.keyOf(literals[0], literals[1]));
        else
            append(this.filed, rarest(this.filed, literals), clause);
    }
    remove(clause) {
        if (clause.removed)
            return;
        clause.removed = true;
        for (const literal of clause.literals)
            this.counts[literal]--;
    }
    /** The clauses that hold a literal, shortest first. */
    holding(literal) {
        const long = this.swept(this.long[literal]).toSorted((a, b) => a.literals.length - b.literals.length);
        this.budget.spend(10 + 5 * long.length);
        return this.swept(this.pairs[literal]).concat(long);
    }
    /** The clauses over the first `variables` variables alone. */
    over(variables) {
        return this.all
            .filter(({ literals, removed }) => !removed && literals[literals.length - 1] < 2 * variables)
            .map(({ literals }) => literals);
    }
    keyOf(first, second) {
        return first * this.counts.length + second;
    }
    /** Looks up each pair of the clause, or goes through the pairs of a literal where those are fewer. */
    hasPairIn(literals) {
        for (let at = 0; at < literals.length - 1; at++) {
            const pairs = this.pairs[literals[at]];
            const lookups = 4 * (literals.length - at - 1);
            this.budget.spend(1 + Math.min(pairs.length, lookups));
            if (pairs.length <= lookups) {
                for (const pair of pairs)
                    if (!pair.removed && this.isMarked(pair))
                        return true;
                continue;
            }
            for (let other = at + 1; other < literals.length; other++) {
                if (this.pairKeys.has(this.keyOf(literals[at], literals[other])))
                    return true;
            }
        }
        return false;
    }
    hasLongIn(literals) {
        const signature = signatureOf(literals);
        for (const literal of literals) {
            for (const other of this.swept(this.filed[literal])) {
                if ((other.signature & ~signature) !== 0 || other.literals.length > literals.length)
                    continue;
                if (this.isMarked(other))
                    return true;
            }
        }
        return false;
    }
    isMarked({ literals }) {
        let at = 0;
        while (at < literals.length && this.marks[literals[at]] === this.mark)
            at++;
        this.budget.spend(1 + (at >> 2));
        return at === literals.length;
    }
    removeSupersets({ literals, signature }) {
        for (const other of this.swept(this.long[rarest(this.long, literals)])) {
            if ((signature & ~other.signature) !== 0 || other.literals.length <= literals.length)
                continue;
            let shared = 0;
            for (const literal of other.literals)
                if (this.marks[literal] === this.mark)
                    shared++;
            this.budget.spend(1 + (other.literals.length >> 2));
            if (shared === literals.length)
                this.remove(other);
        }
    }
    swept(list) {
        this.budget.spend(1 + list.length);
        let kept = 0;
        for (const clause of list)
            if (!clause.removed)
                list[kept++] = clause;
        if (kept < list.length)
            list.length = kept;
        return list;
    }
}
function signatureOf(literals) {
    let signature = 0;
    for (const literal of literals)
        signature |= 1 << (literal % 30);
    return signature;
}
/** Most lists stay short, and are copied since a push would reserve room for 16 more. `NONE` is never changed. */
function append(lists, literal, clause) {
    const list = lists[literal];
    if (list.length < 6)
        lists[literal] = list.toSpliced(list.length, 0, clause);
    else
        list.push(clause);
}
function rarest(lists, literals) {
    let best = literals[0];
    for (const literal of literals)
        if (lists[literal].length < lists[best].length)
            best = literal;
    return best;
}

;// CONCATENATED MODULE: ./src/plan/ordering/saturation.ts


/**
 * Resolution on each variable in turn. A variable that is no test is then dropped with its clauses, which eliminates it.
 * By Tison's theorem, one turn for each test leaves exactly the minimal clauses. All along, every clause follows from
 * the part.
 */
class Saturation {
    part;
    budget;
    widest;
    /** False once a clause was passed over for having more than `widest` literals. */
    exact = true;
    clauses;
    constructor(part, budget, widest = Infinity) {
        this.part = part;
        this.budget = budget;
        this.widest = widest;
        this.clauses = new ClauseSet(part.variables, budget);
    }
    /** The clauses over tests, so far. */
    found() {
        return this.clauses.over(this.part.classes.length);
    }
    *run() {
        const { part } = this;
        for (const clause of part.clauses) {
            if (this.budget.exhausted)
                yield;
            this.clauses.add(clause);
        }
        yield* this.resolveOnEach(part.classes.length, part.variables);
        yield* this.resolveOnEach(0, part.classes.length);
    }
    /** Variables with few resolvents go first, which keeps the clauses in between few. */
    *resolveOnEach(first, end) {
        const { counts } = this.clauses;
        let waiting = Array.from({ length: end - first }, (_, at) => first + at);
        for (let most = 0; waiting.length > 0; most = 2 * most + 1) {
            const later = [];
            this.budget.spend(5 + waiting.length);
            for (const variable of waiting) {
                if (counts[2 * variable] * counts[2 * variable + 1] > most)
                    later.push(variable);
                else
                    yield* this.resolveOn(variable);
            }
            waiting = later;
        }
    }
    *resolveOn(variable) {
        const { clauses, budget, widest } = this;
        const positives = clauses.holding(2 * variable);
        const negatives = clauses.holding(2 * variable + 1);
        for (const positive of positives) {
            for (const negative of negatives) {
                if (budget.exhausted)
                    yield;
                budget.spend(1);
                if (positive.removed)
                    break;
                if (negative.removed)
                    continue;
                if (Math.max(positive.literals.length, negative.literals.length) - 1 > widest) {
                    this.exact = false;
                    break;
                }
                budget.spend(2);
                if (clashes(positive.literals, negative.literals, variable))
                    continue;
                budget.spend(2 + positive.literals.length + negative.literals.length);
                const literals = resolvent(positive.literals, negative.literals, variable);
                if (literals && literals.length > widest)
                    this.exact = false;
                else if (literals)
                    clauses.add(literals);
            }
        }
        if (variable >= this.part.classes.length)
            for (const clause of positives.concat(negatives))
                clauses.remove(clause);
    }
}
/** A quick look for a second clash between a pair and a long clause, as a test of many requirements has for each. */
function clashes(a, b, variable) {
    if (a.length > b.length)
        return clashes(b, a, variable);
    return a.length === 2 && (0,cover/* holds */.v9)(b, (a[0] >> 1 === variable ? a[1] : a[0]) ^ 1);
}
/** Merges two sorted clauses without `variable`. Nothing when they also clash in another variable. */
function resolvent(a, b, variable) {
    const merged = [];
    let last = -1;
    for (let i = 0, j = 0; i < a.length || j < b.length;) {
        const literal = j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
        if (literal >> 1 === variable || literal === last)
            continue;
        if (literal === (last ^ 1))
            return undefined;
        merged.push((last = literal));
    }
    return merged;
}

;// CONCATENATED MODULE: ./src/plan/ordering/short-clauses.ts


/** What can be said of a part that has too many dependencies: the short ones, with a rising limit on their length. */
class ShortClauses {
    part;
    budget;
    leftovers;
    /** True when the limit rose so far that it held nothing back. */
    complete = false;
    current;
    kept;
    finished;
    /** `leftovers` are the clauses over tests that the search without a limit had reached. */
    constructor(part, budget, leftovers) {
        this.part = part;
        this.budget = budget;
        this.leftovers = leftovers;
    }
    *search() {
        for (let widest = 2; !this.complete; widest += Math.ceil(widest / 4)) {
            if (this.budget.exhausted)
                yield;
            const saturation = (this.current = new Saturation(this.part, this.budget, widest));
            yield* saturation.run();
            this.finished = saturation.found();
            this.complete = saturation.exact;
        }
    }
    /** Goes through all that was found, shortest first, and keeps each clause without the tests that it can spare. */
    *sift() {
        if (this.complete)
            return;
        const { part, budget } = this;
        const candidates = (this.finished ?? []).concat(this.current?.found() ?? [], this.leftovers);
        candidates.sort((a, b) => a.length - b.length);
        this.current = undefined;
        const kept = (this.kept = new ClauseSet(part.classes.length, budget));
        let propagation;
        for (let clause of candidates) {
            if (budget.exhausted)
                yield;
            if (clause.length > 2 && kept.covers(clause))
                continue;
            for (let at = clause.length - 1; at >= 0 && clause.length > 2; at--) {
                if (budget.exhausted)
                    yield;
                const shorter = clause.toSpliced(at, 1);
                propagation ??= new Propagation(part, budget);
                if (propagation.proves(shorter))
                    clause = shorter;
            }
            kept.add(clause);
        }
    }
    found() {
        return (this.complete ? this.finished : this.kept?.over(this.part.classes.length)) ?? [];
    }
}
/** Unit propagation in a part. */
class Propagation {
    budget;
    holding;
    /** A literal is false when it has the current mark. */
    marks;
    mark = 0;
    constructor(part, budget) {
        this.budget = budget;
        const counts = new Int32Array(2 * part.variables);
        for (const clause of part.clauses)
            for (const literal of clause)
                counts[literal]++;
        this.holding = Array.from(counts, (count) => new Array(count));
        for (const clause of part.clauses)
            for (const literal of clause)
                this.holding[literal][--counts[literal]] = clause;
        this.marks = new Int32Array(2 * part.variables);
    }
    /** Whether denying the clause ends in a conflict. */
    proves(clause) {
        const { marks } = this;
        const mark = ++this.mark;
        const denied = clause.slice();
        for (const literal of denied)
            marks[literal] = mark;
        this.budget.spend(10 + clause.length);
        for (let at = 0; at < denied.length; at++) {
            for (const other of this.holding[denied[at]]) {
                this.budget.spend(1 + (other.length >> 1));
                let open = 0;
                let last = 0;
                for (const literal of other) {
                    if (marks[literal] === mark)
                        continue;
                    open++;
                    last = literal;
                }
                if (open === 0)
                    return true;
                if (open > 1 || marks[last ^ 1] === mark)
                    continue;
                marks[last ^ 1] = mark;
                denied.push(last ^ 1);
            }
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./src/plan/ordering/dependencies.ts





/** Steps for the whole spec: to find all dependencies, and, where that fails, to find and to sift the short ones. */
const STEPS = { all: 150e6, short: 50e6, sift: 50e6 };
/** What each part may spend on top of that, whatever the others need. */
const dependencies_STEPS_PER_LITERAL = 150;
const SIFT_STEPS_PER_LITERAL = 50;
/** The dependencies name at most this many tests in all, and one more for each literal of the formula. */
const LISTED_LITERALS = 1_000_000;
/**
 * The paper's step A: the minimal clauses over tests that follow from the formula. They come part by part, shortest
 * first, each sorted. `cut` has the tests of each part whose list may be incomplete. What is listed of such a part still
 * follows, and no clause contains another, but one of three or more tests may not be minimal.
 *
 * `scale` multiplies every limit.
 */
function findDependencies(formula, scale = 1, onSpend) {
    const jobs = partsOf(formula).map((part) => ({
        part,
        budget: new budget/* Budget */._(0, onSpend),
        clauses: [],
        complete: false,
    }));
    findAll(jobs, scale);
    findShort(jobs.filter(({ complete }) => !complete), scale);
    const lists = jobs.map((job) => {
        const families = familiesOf(job.part.classes, job.clauses);
        return { job, families, wanted: literalsIn(families) };
    });
    let room = scale * (LISTED_LITERALS + formula.literals.length);
    lists.sort((a, b) => a.wanted - b.wanted);
    lists.forEach(({ job, families, wanted }, done) => {
        const granted = Math.min(wanted, Math.floor(room / (lists.length - done)));
        room -= granted;
        job.clauses = listDependencies(families, granted);
        job.complete &&= granted === wanted;
    });
    return {
        dependencies: jobs.flatMap(({ clauses }) => clauses),
        cut: jobs.filter(({ complete }) => !complete).map(({ part }) => part.classes.flat().sort((a, b) => a - b)),
    };
}
function findAll(jobs, scale) {
    const unfinished = new Map();
    takeTurns(jobs, scale * STEPS.all, scale * dependencies_STEPS_PER_LITERAL, function* (job) {
        const saturation = new Saturation(job.part, job.budget);
        unfinished.set(job, saturation);
        yield* saturation.run();
        unfinished.delete(job);
        job.clauses = saturation.found();
        job.complete = true;
    });
    for (const [job, saturation] of unfinished)
        job.clauses = saturation.found();
}
function findShort(jobs, scale) {
    const searches = new Map(jobs.map((job) => [job, new ShortClauses(job.part, job.budget, job.clauses)]));
    takeTurns(jobs, scale * STEPS.short, 0, (job) => searches.get(job).search());
    takeTurns(jobs, scale * STEPS.sift, scale * SIFT_STEPS_PER_LITERAL, (job) => searches.get(job).sift());
    for (const [job, search] of searches) {
        job.clauses = search.found();
        job.complete = search.complete;
    }
}
/** Gives each job an equal share of the steps, and shares out again what the finished ones leave. */
function takeTurns(jobs, steps, stepsPerLiteral, start) {
    const paused = new Map();
    for (let waiting = jobs, first = true; waiting.length > 0 && steps >= waiting.length; first = false) {
        const share = Math.floor(steps / waiting.length);
        steps = 0;
        waiting = waiting.filter((job) => {
            job.budget.left = share + (first ? stepsPerLiteral * job.part.size : job.budget.left);
            const work = paused.get(job) ?? start(job);
            if (!work.next().done)
                return paused.set(job, work);
            paused.delete(job);
            steps += Math.max(0, Math.min(share, job.budget.left));
            return false;
        });
    }
}

;// CONCATENATED MODULE: ./src/plan/ordering/ordering.ts


/** Dependencies do not change with results, so a build that plans again and again finds them once. */
const found = new WeakMap();
/** The paper's steps A to C. `expecting` holds the open tests whose expectations the solver's model fulfils. */
function constraintsOf(solver, expecting, tests) {
    const { formula, fixed, model } = solver;
    const dependencies = found.get(formula) ?? findDependencies(formula, 1, solver.effort.pulse('finding dependencies'));
    found.set(formula, dependencies);
    const known = Int8Array.from(tests, (_, test) => (fixed[test] ? model[test] : -1));
    const expected = new Int8Array(tests.length).fill(-1);
    for (const test of expecting)
        if (!fixed[test])
            expected[test] = model[test];
    const constraints = orderingConstraints(dependencies.dependencies, known, expected);
    return { ...dependencies, constraints: constraints.filter(({ test }) => !tests[test].mustRun) };
}


/***/ }),

/***/ 4320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ strongParts),
/* harmony export */   J: () => (/* binding */ cyclesOf)
/* harmony export */ });
/** Names the strongly connected part of each node by the lowest node in it. Tarjan's algorithm, without recursion. */
function strongParts(nodes, from, to) {
    const firstEdge = new Int32Array(nodes).fill(-1);
    const nextEdge = new Int32Array(from.length);
    for (let edge = 0; edge < from.length; edge++) {
        nextEdge[edge] = firstEdge[from[edge]];
        firstEdge[from[edge]] = edge;
    }
    const parts = new Int32Array(nodes).fill(-1);
    // A node's place in `unassigned`, counted from one, serves as its visiting number.
    const unassigned = [];
    const places = new Int32Array(nodes);
    const reach = new Int32Array(nodes);
    const path = [];
    for (let root = 0; root < nodes; root++) {
        if (places[root] === 0)
            path.push(root);
        while (path.length > 0) {
            const node = path[path.length - 1];
            if (places[node] === 0)
                reach[node] = places[node] = unassigned.push(node);
            const edge = firstEdge[node];
            if (edge < 0) {
                path.pop();
                if (reach[node] < places[node])
                    continue;
                const members = unassigned.splice(places[node] - 1);
                const lowest = members.reduce((a, b) => Math.min(a, b));
                for (const member of members)
                    parts[member] = lowest;
            }
            else if (places[to[edge]] === 0) {
                path.push(to[edge]);
            }
            else {
                if (parts[to[edge]] < 0)
                    reach[node] = Math.min(reach[node], reach[to[edge]]);
                firstEdge[node] = nextEdge[edge];
            }
        }
    }
    return parts;
}
/** The sets of two or more nodes that all reach each other, each in ascending order. */
function cyclesOf(successors) {
    const from = successors.flatMap((targets, node) => targets.map(() => node));
    const cycles = new Map();
    strongParts(successors.length, from, successors.flat()).forEach((lowest, node) => {
        if (lowest !== node && !cycles.get(lowest)?.push(node))
            cycles.set(lowest, [lowest, node]);
    });
    return [...cycles.values()].sort((a, b) => a[0] - b[0]);
}


/***/ })

};
