export const id = 8179;
export const ids = [8179];
export const modules = {

/***/ 2750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eE: () => (/* binding */ findCandidates),
/* harmony export */   gc: () => (/* binding */ LEAST_SUPPORT)
/* harmony export */ });
/* unused harmony export MOST_CANDIDATES */
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1538);

const LEAST_SUPPORT = 5;
const MOST_CANDIDATES = 20;
/**
 * The pairs that save most. A test may follow from many others, and one link is enough to skip it. So every test gets
 * its best pair before any gets a second.
 */
function findCandidates({ faultsOf, skippable, savingOf }) {
    const distinct = distinctCounter();
    const undecided = new Map();
    const frequent = [...faultsOf.keys()].filter((test) => faultsOf[test].length >= LEAST_SUPPORT);
    /** A short list that holds every test that fails in one of the faults and passes in none. */
    function suspects(faults) {
        const [{ failed, decided }] = faults;
        if (!undecided.has(decided))
            undecided.set(decided, frequent.filter((test) => !decided[test]));
        const unknown = undecided.get(decided);
        const failures = faults.reduce((sum, fault) => sum + fault.failed.length, 0);
        return [...new Set(unknown.length < failures ? [...failed, ...unknown] : faults.flatMap((fault) => fault.failed))];
    }
    function pairsFor(then) {
        const faults = faultsOf[then];
        if (distinct(faults) < LEAST_SUPPORT)
            return [];
        const premises = suspects(faults).filter((test) => test !== then && faults.every((fault) => (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .resultIn */ .Do)(fault, test) !== 'pass'));
        const pairs = premises.flatMap((premise) => {
            const support = distinct(faults.filter((fault) => (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .resultIn */ .Do)(fault, premise) === 'fail'));
            const seconds = support < LEAST_SUPPORT ? undefined : savingOf(premise, then);
            return seconds === undefined ? [] : { if: premise, then, support, seconds };
        });
        // Of two premises, the one that fails less often apart from `then` is the closer relative.
        const failures = (pair) => faultsOf[pair.if].length;
        return pairs.sort((a, b) => byWorth(a, b) || failures(a) - failures(b) || a.if - b.if);
    }
    const lists = [];
    for (const then of skippable) {
        const pairs = lists.length < MOST_CANDIDATES ? pairsFor(then) : [];
        if (pairs.length > 0)
            lists.push(pairs.slice(0, MOST_CANDIDATES));
    }
    const inTurns = Array.from({ length: MOST_CANDIDATES }, (_, turn) => lists.flatMap((pairs) => pairs[turn] ?? []));
    return inTurns.flat().slice(0, MOST_CANDIDATES).sort(byWorth);
}
const byWorth = (a, b) => b.seconds - a.seconds || b.support - a.support;
/** Faults that fail just the same tests are one piece of evidence, as the many mutants of one line often are. */
function distinctCounter() {
    const kinds = new Map();
    const kindOf = new Map();
    function kind(fault) {
        if (!kindOf.has(fault)) {
            const failures = JSON.stringify([fault.failed, fault.failedOutside.toSorted()]);
            if (!kinds.has(failures))
                kinds.set(failures, kinds.size);
            kindOf.set(fault, kinds.get(failures));
        }
        return kindOf.get(fault);
    }
    return (faults) => (faults.length < LEAST_SUPPORT ? faults.length : new Set(faults.map(kind)).size);
}


/***/ }),

/***/ 1538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ resultIn),
/* harmony export */   Lb: () => (/* binding */ faultsByTest),
/* harmony export */   V_: () => (/* binding */ ascending)
/* harmony export */ });
function hasFailed({ failed }, test) {
    let [low, high] = [0, failed.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (failed[middle] < test)
            low = middle + 1;
        else
            high = middle;
    }
    return failed[low] === test;
}
const resultIn = (fault, test) => hasFailed(fault, test) ? 'fail' : fault.decided[test] ? 'pass' : undefined;
const ascending = (tests) => [...new Set(tests)].sort((a, b) => a - b);
/** For each test, the faults that failed it. Those with the fewest failures come first, as they say the most. */
function faultsByTest(faults, tests) {
    const byTest = Array.from({ length: tests }, () => []);
    const sizeOf = ({ failed, failedOutside }) => failed.length + failedOutside.length;
    for (const fault of faults.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
        for (const test of fault.failed)
            byTest[test].push(fault);
    }
    return byTest;
}


/***/ }),

/***/ 8179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  falseLinkProblems: () => (/* binding */ falseLinkProblems),
  faultsJson: () => (/* binding */ faultsJson),
  faultsMarkdown: () => (/* binding */ faultsMarkdown),
  faultsPage: () => (/* binding */ faultsPage),
  faultsTerminal: () => (/* binding */ faultsTerminal)
});

// EXTERNAL MODULE: ./src/render/json.ts
var json = __webpack_require__(5104);
// EXTERNAL MODULE: ./src/render/markdown/layout.ts + 1 modules
var layout = __webpack_require__(253);
// EXTERNAL MODULE: ./src/render/page/layout.ts
var page_layout = __webpack_require__(8334);
// EXTERNAL MODULE: ./src/render/terminal/terminal.ts
var terminal = __webpack_require__(3393);
// EXTERNAL MODULE: ./src/render/text/html-text.ts
var html_text = __webpack_require__(213);
// EXTERNAL MODULE: ./src/render/text/links.ts
var links = __webpack_require__(2019);
// EXTERNAL MODULE: ./src/render/text/markdown-text.ts
var markdown_text = __webpack_require__(8889);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/analysis/faults/candidates.ts
var candidates = __webpack_require__(2750);
// EXTERNAL MODULE: ./src/render/sections/section.ts
var sections_section = __webpack_require__(8070);
// EXTERNAL MODULE: ./src/render/text/duration.ts
var duration = __webpack_require__(3008);
;// CONCATENATED MODULE: ./src/render/faults/outline.ts





const MOST_NAMES = 4;
const untestedSkips = ({ skips }) => skips.filter(({ caught, missed }) => caught + missed === 0);
/** `rows` is the room in each section. */
function faultOutline({ audit, spec, planFile }, style, rows) {
    const where = `All are in ${style.quote(planFile)}.`;
    function section(entries, what, heading, itemOf) {
        const items = entries.slice(0, rows).map(itemOf);
        return entries.length === 0
            ? []
            : [{ ...heading, items, leftOut: (0,sections_section/* leftOut */.ig)(entries.length, items.length, what, where) }];
    }
    const untested = untestedSkips(audit);
    return {
        headline: headline(audit),
        provisos: provisos(audit, style),
        sections: [
            ...section(audit.falseLinks, 'links', {
                title: (0,wording/* count */.U9)(audit.falseLinks.length, 'false link'),
                tone: 'fail',
                lead: 'Make each edit, or strengthen the test that passed until it catches the fault. Then audit again.',
            }, (found) => ({ text: placed(found.link, spec, style), details: falseLinkDetails(found, spec, style) })),
            ...section(untested, 'skips', {
                title: `${(0,wording/* count */.U9)(untested.length, 'skip')} that no fault has put to the test`,
                tone: 'doubt',
                lead: 'To test a skip, break what the skipped test checks, and add that build to the faults.',
            }, ({ id, seconds, because }) => ({
                text: `${style.quote(id)} (${(0,duration/* formatDuration */.a)(seconds)}) is skipped if ${names(because, style)} ${because.length === 1 ? 'passes' : 'pass'}`,
            })),
            ...section(audit.candidates, 'questions', {
                title: `${(0,wording/* count */.U9)(audit.candidates.length, 'question')} for someone who knows the tests`,
                tone: 'plain',
                lead: `At least ${candidates/* LEAST_SUPPORT */.gc} distinct faults agree with each of these links, and none refutes it. That proves nothing: add a link only if the code of the tests shows that it is true.`,
            }, (pair) => ({
                text: `Does a pass of ${style.quote(pair.if)} mean that ${style.quote(pair.then)} passes?`,
                details: [
                    `It would save ${(0,duration/* formatDuration */.a)(pair.seconds)}. ${(0,wording/* count */.U9)(pair.support, 'distinct fault')} failed both.`,
                ],
            })),
            ...section(audit.unmapped, 'names', { title: 'Tests of the mutation report that are not in the green run', tone: 'plain', folded: true }, (name) => ({ text: style.label(name) })),
        ],
    };
}
function headline(audit) {
    const { total, missed, contradicting, unchecked } = audit.faults;
    if (total === 0)
        return { tone: 'doubt', verdict: 'No fault failed a known test', figures: ['no link was put to the test'] };
    const untested = untestedSkips(audit).length;
    const figures = [contradicting > 0 ? (0,wording/* count */.U9)(audit.falseLinks.length, 'false link') : 'no link refuted'];
    if (untested > 0)
        figures.push(`${(0,wording/* numeral */.Dx)(untested)} of ${(0,wording/* count */.U9)(audit.skips.length, 'skip')} untested`);
    else if (contradicting === 0)
        figures.push(`${(0,wording/* count */.U9)(audit.skips.length, 'skip')} put to the test`);
    return {
        tone: contradicting > 0 ? 'fail' : unchecked > 0 ? 'doubt' : 'pass',
        verdict: `Of ${(0,wording/* count */.U9)(total, 'fault')}, this spec would have let ${(0,wording/* numeral */.Dx)(missed)} through`,
        figures,
    };
}
function provisos({ faults, complete, unmapped, withoutResults }, style) {
    const { contradicting, missed, unusable, unchecked } = faults;
    const sentences = [
        contradicting > missed &&
            `${(0,wording/* count */.U9)(contradicting, 'fault')} gave results that the spec calls impossible. In ${missed === 0 ? 'each case' : `${(0,wording/* numeral */.Dx)(contradicting - missed)} of these cases`} the build would not have ended green, but the next fault may fail the skipped test alone.`,
        unusable > 0 &&
            `Not counted: ${(0,wording/* count */.U9)(unusable, 'faulty version')} without usable results, as after a time-out or a crash.`,
        unmapped.length > 0 &&
            `${(0,wording/* count */.U9)(unmapped.length, 'test')} of the mutation report could not be mapped to the green run. Make both from the same commit.`,
        faults.total > 0 &&
            withoutResults.length > 0 &&
            `No fault has a result for ${(0,wording/* count */.U9)(withoutResults.length, 'test')} of the spec: ${names(withoutResults, style)}.`,
        unchecked > 0 && `The spec was too hard to check ${(0,wording/* count */.U9)(unchecked, 'fault')} within the budget.`,
        !complete && contradicting > 0 && 'The search for clashes ended at its budget, so more links may be false.',
    ];
    return sentences.filter((sentence) => sentence !== false);
}
const names = (ids, style) => (0,wording/* list */.p_)(ids, MOST_NAMES, (id) => style.quote(id));
const placed = (link, spec, style) => `${(0,links/* describeLink */.E)(link, style.term)} (${style.quote((0,links/* placeOf */.$)(link.file ?? spec.file, link.line))})`;
/** The fault that shows the link to be false, the edit, and the other links that may be to blame. */
function falseLinkDetails(found, spec, style) {
    const others = (0,wording/* list */.p_)(found.alternatives, MOST_NAMES, (link) => placed(link, spec, style), 'or');
    const more = found.faults > 1 ? ` ${(0,wording/* count */.U9)(found.faults, 'fault')} show this.` : '';
    return [
        describeExample(found.example, style) + more,
        `Smallest edit: ${describeEdit(found, style)}`,
        ...(others ? [`If this link is true, then another is false: ${others}.`] : []),
    ];
}
function describeExample({ fault, passed, failed }, style) {
    const what = fault.description ? ` (${style.label(fault.description)})` : '';
    const place = `${fault.line === undefined ? 'in' : 'at'} ${style.quote((0,links/* placeOf */.$)(fault.file, fault.line))}`;
    return `With the fault ${place}${what}, ${names(failed, style)} failed while ${names(passed, style)} passed.`;
}
function describeEdit({ link, edit }, style) {
    const [owner, targets] = [style.quote(link.from[0]), names(link.to, style)];
    const entry = link.kind === 'requires' ? targets : `the list with ${targets}`;
    const removal = `remove ${entry} from the "${link.kind}" of ${owner}`;
    switch (edit) {
        case 'remove':
            return link.kind === 'rule' ? 'remove this rule.' : `${removal}.`;
        case 'replace':
            return `${removal}, and add a new requirement to its "partiallyVerifies" for what the test needs instead.`;
        case 'makePartial':
            return `move ${targets} from the "verifies" of ${owner} to its "partiallyVerifies".`;
        case 'addRequirement':
            return `add a new requirement to the "partiallyVerifies" of ${owner}, since the test checks more than the spec says.`;
        case 'restructure':
            if (link.hierarchy)
                return `remove the "type" of ${owner}, and write the links that do hold with "requires".`;
            return 'list this test once for each platform, with ids and requirements of its own, in place of "platforms".';
    }
}

;// CONCATENATED MODULE: ./src/render/faults/media.ts









/** The rows of a section. Each medium has room for all the candidates. */
const ROWS = { terminal: 20, markdown: 200, page: 2000 };
/** A job summary may have 1 MiB, and a character takes at most three bytes. */
const SUMMARY_CHARACTERS = 330_000;
const faultsJson = ({ audit }) => (0,json/* renderJson */.h)({
    version: 1,
    ...audit,
    falseLinks: audit.falseLinks.map((found) => ({ ...found, remedy: describeEdit(found, wording/* UNESCAPED */.L6) })),
});
const faultsTerminal = (audited, options) => (0,terminal/* layOutTerminal */.v)(faultOutline(audited, wording/* TERMINAL */.ff, ROWS.terminal), options);
const faultsPage = (audited, readAsset) => (0,page_layout/* layOutPage */.Cq)(faultOutline(audited, html_text/* HTML */.g3, ROWS.page), readAsset);
/** The job summary or, with a smaller `limit` and a link to the run, the comment. */
function faultsMarkdown(audited, limit = SUMMARY_CHARACTERS, runUrl) {
    const closing = runUrl && `[See the run for the full summary](<${encodeURI(runUrl)}>)`;
    const render = (rows) => {
        const { headline, provisos, sections } = faultOutline(audited, markdown_text/* MARKDOWN */.y, rows);
        return `${(0,layout/* paragraphs */.qN)([(0,layout/* headlineMarkdown */.Ux)(headline, provisos), ...sections.map(layout/* sectionMarkdown */.TB), closing])}\n`;
    };
    const room = { actionItems: ROWS.markdown, tests: 0, skips: 0, reference: 0 };
    return ((0,layout/* fitted */.$5)(room, ({ actionItems }) => render(actionItems), (text) => text.length <= limit) ?? render(0));
}
/** Each false link as a problem on its line of the spec. */
const falseLinkProblems = ({ audit, spec }, most) => audit.falseLinks.slice(0, most).map((found) => ({
    file: found.link.file ?? spec.file,
    line: found.link.line,
    message: [
        `False link: ${(0,links/* describeLink */.E)(found.link, wording/* TERMINAL */.ff.term)}.`,
        ...falseLinkDetails(found, spec, wording/* TERMINAL */.ff),
    ].join(' '),
}));


/***/ })

};
