export const id = 10;
export const ids = [10];
export const modules = {

/***/ 10:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validate: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _execution_open_step_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
/* harmony import */ var _files_load_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3699);
/* harmony import */ var _spec_mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2738);



async function validate(settings) {
    const { spec, warnings } = await (0,_files_load_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .loadSpec */ .I)(settings.spec, settings.cwd);
    await (0,_execution_open_step_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprinterFor */ .N)(spec, settings, (warning) => warnings.push(warning))([]);
    return { spec, warnings: warnings.concat((0,_spec_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .likelyMistakes */ .u)(spec)) };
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


/***/ }),

/***/ 2738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ likelyMistakes)
/* harmony export */ });
/* harmony import */ var _cycles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4320);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7800);
/* harmony import */ var _hierarchy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4379);



/** The mistakes of one kind that are told one by one. The rest are counted, so that no kind drowns the next. */
const MOST_OF_A_KIND = 20;
/** How many times slower than a broad test a narrow one must be to cast doubt on it. */
const SUSPECT_SPEED = 10;
/** What is legal but probably not meant. Whatever can make a skip wrong comes before what only wastes time. */
function likelyMistakes(spec) {
    const hierarchy = (0,_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .hierarchyOf */ .X)(spec);
    const kinds = [
        ['groups of tests that stand in for each other', standIns(spec)],
        ['requirements that are verified both fully and in part by one test', doubleLinks(spec)],
        ['quick tests that skip far slower ones', hastyProofs(spec)],
        ['patterns that fit every case', catchAlls(spec)],
        ['cycles', cycles(spec)],
        ['links that say nothing', emptyLinks(spec)],
        ['types that make no dependency', idleTypes(spec, hierarchy)],
        ['unused requirements', unusedRequirements(spec)],
        ['preparations that cost nothing', freePreparations(spec)],
        ['missing lists', missingTests(spec)],
    ];
    const { file } = spec;
    const problems = [];
    for (const [kind, mistakes] of kinds) {
        let count = 0;
        for (const { path, message } of mistakes) {
            if (++count <= MOST_OF_A_KIND)
                problems.push({ ...spec.placeOf(path), message });
        }
        if (count > MOST_OF_A_KIND)
            problems.push({ file, message: `has more ${kind} (${count - MOST_OF_A_KIND}).` });
    }
    return problems;
}
function setKey(ids) {
    return ids.length < 2 ? (ids[0] ?? '') : [...new Set(ids)].sort().join('\n');
}
function append(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
/** Such a test passes exactly when its `verifies` hold. */
function onlyVerifies(test) {
    return test.partiallyVerifies.length + test.requires.length + test.requiresAny.length === 0;
}
function* standIns({ tests }) {
    const groups = new Map();
    tests.forEach((test, index) => {
        if (test.verifies.length > 0)
            append(groups, `${test.platform ?? ''}\n${setKey(test.verifies)}`, index);
    });
    const several = [...groups.values()].filter((group) => group.length > 1);
    for (const group of several.sort((a, b) => b.length - a.length)) {
        // Only a test without further conditions follows from the others, and none follows that always runs.
        if (!group.some((index) => onlyVerifies(tests[index]) && !tests[index].alwaysRun))
            continue;
        const { verifies, platform } = tests[group[0]];
        const ids = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(group.map((index) => tests[index].id));
        const where = platform === undefined ? '' : ` on ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(platform)}`;
        yield {
            path: ['tests', group[1], 'verifies'],
            message: `Tests ${ids} each verify ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)([...new Set(verifies)])}${where}, so they stand in for each other: one pass can skip the rest. If each checks only a part, use "partiallyVerifies".`,
        };
    }
}
function* doubleLinks({ tests }) {
    for (const [index, { id, verifies, partiallyVerifies }] of tests.entries()) {
        if (verifies.length === 0 || partiallyVerifies.length === 0)
            continue;
        const whole = new Set(verifies);
        const both = partiallyVerifies.filter((requirement) => whole.has(requirement));
        if (both.length === 0)
            continue;
        yield {
            path: ['tests', index, 'partiallyVerifies'],
            message: `Test ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} has ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(both)} under both "verifies" and "partiallyVerifies", and its pass counts as full proof. Keep the one that is true.`,
        };
    }
}
/**
 * A broad test that replaces narrow ones is what the planner is for. It is suspect only when it is the quicker by far,
 * since it can then hardly check all that they do.
 */
function* hastyProofs({ requirements, tests }) {
    const keyOf = ({ platform }, requirement) => `${platform ?? ''}\n${requirement}`;
    const slower = (a, b) => ((b?.seconds ?? 0) > (a?.seconds ?? 0) ? b : a);
    const partial = new Map();
    const single = new Map();
    for (const test of tests) {
        const links = test.verifies.length + test.partiallyVerifies.length + test.requires.length + test.requiresAny.length;
        const requirement = test.verifies[0] ?? test.partiallyVerifies[0];
        if (links !== 1 || requirement === undefined || test.alwaysRun)
            continue;
        const key = keyOf(test, requirement);
        single.set(key, slower(single.get(key), test));
        if (test.verifies.length === 0)
            partial.set(key, slower(partial.get(key), test));
    }
    const refinements = new Map(requirements.filter((r) => r.requires.length > 0).map((r) => [r.id, r.requires]));
    const slowest = new Map();
    for (const [index, test] of tests.entries()) {
        if (test.seconds === undefined)
            continue;
        for (const [at, requirement] of test.verifies.entries()) {
            const key = keyOf(test, requirement);
            if (!slowest.has(key)) {
                const parts = (refinements.get(requirement) ?? []).map((id) => single.get(keyOf(test, id)));
                slowest.set(key, parts.reduce(slower, partial.get(key)));
            }
            const part = slowest.get(key);
            if (!part || part.seconds < Math.max(test.seconds, 1) * SUSPECT_SPEED)
                continue;
            const what = part.verifies[0] ?? part.partiallyVerifies[0];
            const share = what === requirement ? 'a part of it' : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(what)}, which it requires`;
            yield {
                path: ['tests', index, 'verifies', at],
                message: `Test ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(test.id)} verifies all of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(requirement)} in ${test.seconds} s, so its pass skips ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(part.id)}, which takes ${part.seconds} s for ${share}. Unless it catches all that the slower test does, use "partiallyVerifies".`,
            };
            break;
        }
    }
}
function* catchAlls({ tests }) {
    if (tests.length < 2)
        return;
    for (const [index, { id, match }] of tests.entries()) {
        const at = match.findIndex((pattern) => Object.values(pattern).every((value) => /^\*+$/.test(value)));
        if (at < 0)
            continue;
        yield {
            path: ['tests', index, 'match', at],
            message: `The "match" of test ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} is only "*", so the test stands for every case, new ones included. Narrow the pattern.`,
        };
    }
}
function* cycles({ requirements, tests }) {
    for (const [list, entries] of [
        ['tests', tests],
        ['requirements', requirements],
    ]) {
        // Only an entry that requires something can lie on a cycle.
        const numbers = new Map();
        entries.forEach(({ id, requires }, index) => requires.length > 0 && numbers.set(id, index));
        if (numbers.size < 2)
            continue;
        const successors = entries.map(({ requires }) => requires.flatMap((id) => numbers.get(id) ?? []));
        const effect = list === 'tests' ? 'one result decides them all' : 'they hold or fail together';
        for (const cycle of (0,_cycles_js__WEBPACK_IMPORTED_MODULE_2__/* .cyclesOf */ .J)(successors)) {
            yield {
                path: [list, cycle[0], 'requires'],
                message: `The ${list} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(cycle.map((index) => entries[index].id))} require each other in a cycle, so ${effect}. Unless they are equivalent, remove a link.`,
            };
        }
    }
}
function* emptyLinks({ requirements, tests, rules }) {
    for (const [list, entries] of [
        ['requirements', requirements],
        ['tests', tests],
    ]) {
        for (const [index, { id, requires, requiresAny }] of entries.entries()) {
            const key = requires.includes(id) ? 'requires' : requiresAny.some((ids) => ids.includes(id)) && 'requiresAny';
            if (!key)
                continue;
            yield {
                path: [list, index, key],
                message: `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} names itself in "${key}", which says nothing. Name the id that was meant.`,
            };
        }
    }
    for (const [index, rule] of rules.entries()) {
        const premises = new Set(rule.if);
        const both = rule.thenAny.find((id) => premises.has(id));
        if (both === undefined)
            continue;
        yield {
            path: ['rules', index, 'thenAny'],
            message: `Rule number ${index + 1} has ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(both)} under both "if" and "thenAny", so it says nothing. Remove it from one.`,
        };
    }
}
/** A hierarchy may stop at any level, so only a child that neither depends nor is depended on stands out. */
function* idleTypes({ requirements }, hierarchy) {
    const targets = new Set();
    for (const ids of new Set([...hierarchy.values()].map(({ to }) => to)))
        for (const id of ids)
            targets.add(id);
    for (const [index, { id, type, parent }] of requirements.entries()) {
        if (type === undefined || hierarchy.has(index) || targets.has(id))
            continue;
        if (type === 'VF' && parent === undefined)
            continue;
        const steps = Object.entries(_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .HIERARCHY */ ._).flatMap(([from, step]) => step && (from === type || step.on === type) ? `${from} requires ${step.on} as a ${step.among.join(' or ')}` : []);
        const place = parent === undefined ? 'without a parent' : `under ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(parent)}`;
        yield {
            path: ['requirements', index, 'type'],
            message: `Requirement ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} has the type ${type}, which makes no dependency ${place}: ${steps.join(', and ')}. Check its "type" and "parent".`,
        };
    }
}
/** One that has links of its own, or a place in a hierarchy, is part of the model even if no test names it yet. */
function* unusedRequirements({ requirements, tests, rules }) {
    const bare = new Map();
    requirements.forEach(({ id, type, parent, requires, requiresAny }, index) => {
        const placed = type !== undefined && parent !== undefined;
        if (!placed && requires.length + requiresAny.length === 0)
            bare.set(id, index);
    });
    const use = (ids) => ids.forEach((id) => bare.delete(id));
    for (const { parent, requires, requiresAny } of requirements) {
        if (parent !== undefined)
            bare.delete(parent);
        [requires].concat(requiresAny).forEach(use);
    }
    for (const test of tests)
        [test.verifies, test.partiallyVerifies, test.requires].concat(test.requiresAny).forEach(use);
    for (const rule of rules)
        [rule.if, rule.thenAny].forEach(use);
    if (bare.size === 0)
        return;
    const [subject, them] = bare.size === 1 ? ['requirement', 'it'] : ['requirements', 'them'];
    yield {
        path: ['requirements', bare.values().next().value],
        message: `No test or link names the ${subject} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)([...bare.keys()])}. Link ${them} to a test, or remove ${them}.`,
    };
}
function* freePreparations({ preparations }) {
    const free = preparations.filter(({ seconds }) => seconds === 0);
    if (free.length === 0)
        return;
    yield {
        path: ['preparations', preparations.indexOf(free[0])],
        message: `A plan takes ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(free.map(({ id }) => id))} to cost no time. Give each preparation its "seconds".`,
    };
}
function* missingTests({ tests }) {
    if (tests.length > 0)
        return;
    yield {
        path: ['tests'],
        message: 'The spec names no test, so nothing can be skipped. "testplan init" lists the tests of a report.',
    };
}


/***/ })

};
