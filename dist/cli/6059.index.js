export const id = 6059;
export const ids = [6059];
export const modules = {

/***/ 3420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ decisive),
  t: () => (/* binding */ explainRequirement)
});

// EXTERNAL MODULE: ./src/logic/budget.ts
var budget = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/logic/derive.ts
var derive = __webpack_require__(5911);
// EXTERNAL MODULE: ./src/logic/formula.ts
var formula = __webpack_require__(2956);
// EXTERNAL MODULE: ./src/logic/repair.ts
var repair = __webpack_require__(1725);
;// CONCATENATED MODULE: ./src/logic/prover.ts




const STEPS = 50_000_000;
const FREE_CONFLICTS = 40;
const STEPS_IN_CONFLICT = 3_000_000;
/** A longer reason is shown as it was found, and may name a test that it does not need. */
const MOST_TO_SHRINK = 30;
/**
 * Proves one fact from test results, for a person who asks about that fact. It needs no plan and no solver library, so
 * `report.html` runs it in the browser. It decides nothing: callers ask only for facts that the planner has shown.
 */
class Prover {
    encoding;
    repair;
    constructor(encoding) {
        this.encoding = encoding;
        const { formula } = encoding;
        // "All true" is a model of every spec.
        this.repair = new repair/* Repair */.i2(formula, new Uint8Array(formula.variables).fill(1), new Uint8Array(formula.variables));
    }
    /** `passed` says by test whether it passed or failed. None if the fact does not follow, or if the search gave up. */
    prove(fact, passed) {
        const { encoding } = this;
        const goal = this.literalOf(fact);
        const results = Array.from(passed, ([id, holds]) => (0,formula/* literalOf */.Zc)(encoding.testIndex(id), holds));
        const { parts } = encoding.formula;
        let evidence = results.filter((result) => parts[result >> 1] === parts[goal >> 1] && result >> 1 !== goal >> 1);
        let answer = this.ask(goal, evidence);
        if (answer.kind !== 'refuted')
            return undefined;
        const blamed = new Set(answer.blamed);
        evidence = evidence.filter((result) => blamed.has(result >> 1));
        for (const result of evidence.length <= MOST_TO_SHRINK ? evidence : []) {
            const others = evidence.filter((other) => other !== result);
            const without = this.ask(goal, others);
            if (without.kind === 'refuted')
                [evidence, answer] = [others, without];
        }
        return {
            because: evidence.map((result) => encoding.factOf(result).id),
            derivation: (0,derive/* derive */.C)(encoding, (0,repair/* clausesOf */.IN)(answer.proof), evidence, goal, new budget/* Budget */._(STEPS)),
        };
    }
    /** Could the goal be false under this evidence? */
    ask(goal, evidence) {
        const limits = { steps: STEPS, conflicts: FREE_CONFLICTS, stepsInConflict: STEPS_IN_CONFLICT };
        return this.repair.search([goal ^ 1, ...evidence], new Uint8Array(this.encoding.formula.variables), limits);
    }
    literalOf({ kind, id, platform, holds }) {
        const { encoding } = this;
        if (kind === 'test')
            return (0,formula/* literalOf */.Zc)(encoding.testIndex(id), holds);
        for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
            const fact = encoding.factOf(2 * variable);
            if (fact.id === id && fact.platform === platform)
                return (0,formula/* literalOf */.Zc)(variable, holds);
        }
        throw new Error(`The spec has no requirement ${JSON.stringify(id)}.`);
    }
}

// EXTERNAL MODULE: ./src/analysis/requirement-basis.ts
var requirement_basis = __webpack_require__(6278);
;// CONCATENATED MODULE: ./src/analysis/explain-requirement.ts


/** `id` is a requirement of the spec. */
function explainRequirement(encoding, { executed, requirements }, id) {
    const { spec } = encoding;
    const prover = new Prover(encoding);
    const statuses = requirements.filter((entry) => entry.id === id);
    const premises = executed.filter(requirement_basis/* isPremise */.SK).map((test) => [test.id, test.result === 'pass']);
    const witnessOf = (0,requirement_basis/* testedBy */.RO)(spec, executed, (test) => spec.tests[encoding.testIndex(test)]);
    const standingOn = (platform) => {
        const entry = statuses.find((other) => other.platform === platform);
        if (!entry)
            return { platform, status: 'unknown' };
        const fact = { kind: 'requirement', id, platform, holds: entry.status === 'satisfied' };
        const witness = witnessOf(entry);
        // A requirement that was tested is proven from its own test, even if other results prove it too.
        const proof = (witness !== undefined && prover.prove(fact, [[witness, fact.holds]])) || prover.prove(fact, premises);
        return { platform, status: entry.status, basis: witness === undefined ? 'inferred' : 'tested', ...proof };
    };
    return {
        id,
        state: 'requirement',
        platforms: (spec.platforms.length > 0 ? spec.platforms : [undefined]).map(standingOn),
        tests: spec.tests
            .filter(({ verifies, partiallyVerifies }) => verifies.includes(id) || partiallyVerifies.includes(id))
            .map((test) => ({ id: test.id, partially: !test.verifies.includes(id) })),
    };
}
/** The highest platform on which the requirement holds and the lowest on which it does not: the rest follow from them. */
function decisive({ platforms }) {
    const known = platforms.filter((standing) => standing.status !== 'unknown');
    const ends = [
        known.findLast(({ status }) => status === 'satisfied'),
        known.find(({ status }) => status === 'violated'),
    ];
    return ends.filter((standing) => standing !== undefined);
}


/***/ }),

/***/ 6059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderExplanation: () => (/* binding */ renderExplanation)
});

// EXTERNAL MODULE: ./src/analysis/explain-requirement.ts + 1 modules
var explain_requirement = __webpack_require__(3420);
// EXTERNAL MODULE: ./src/render/text/columns.ts
var columns = __webpack_require__(689);
// EXTERNAL MODULE: ./src/render/text/duration.ts
var duration = __webpack_require__(3008);
// EXTERNAL MODULE: ./src/render/text/links.ts
var links = __webpack_require__(2019);
// EXTERNAL MODULE: ./src/render/text/log-text.ts
var log_text = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var text_wording = __webpack_require__(4302);
;// CONCATENATED MODULE: ./src/render/text/proof.ts

const MOST_PREMISES = 4;
function describeFact({ kind, id, platform, holds }, style) {
    const verbs = kind === 'test' ? ['fails', 'passes'] : ['does not hold', 'holds'];
    const name = kind === 'test' ? style.quote(id) : style.term(id);
    return `${name} ${verbs[Number(holds)]}${(0,text_wording/* onPlatform */.Jf)(platform, style)}`;
}
function proofLines({ evidence, steps, conclusion }, wording) {
    const { style, linkText, hasRun, most } = wording;
    const say = (fact) => describeFact(fact, style);
    const since = (link) => link ? [{ word: 'since', text: linkText(link) }] : [];
    const shortened = (items, room, noun, lineOf) => (0,text_wording/* ends */.rW)(items, room).map((item) => typeof item === 'number' ? { text: `… ${(0,text_wording/* count */.U9)(item, `more ${noun}`)} …` } : lineOf(item));
    /** Splits inside splits multiply, so each level has half the room of the level around it. */
    const stepLines = (chain, room) => shortened(chain, room, 'step', (step) => {
        if (step.kind === 'deduction') {
            const grounds = since(step.link);
            if (step.premises.length > 1 || !step.conclusion)
                grounds.push({ word: 'and', text: (0,text_wording/* list */.p_)(step.premises, MOST_PREMISES, say) });
            return { text: step.conclusion ? `so ${say(step.conclusion)}` : 'but that is impossible', grounds };
        }
        const half = room >> 1;
        const cases = step.cases.map((branch, at) => ({ ...branch, number: at + 1 }));
        const caseLine = ({ number, assumed, steps }) => ({
            text: `case ${(0,text_wording/* numeral */.Dx)(number)}: ${say(assumed)}`,
            inner: stepLines(steps, half),
        });
        return {
            text: `there are ${(0,text_wording/* count */.U9)(cases.length, 'case')}${half < 2 ? ', and each leads to the same' : ''}`,
            grounds: since(step.link),
            inner: half < 2 ? [] : shortened(cases, Math.max(2, half >> 1), 'case', caseLine),
        };
    });
    const given = shortened(evidence, most >> 1, 'test', (fact) => ({
        text: hasRun(fact.id)
            ? `${style.quote(fact.id)} ${fact.holds ? 'passed' : 'failed'}${(0,text_wording/* onPlatform */.Jf)(fact.platform, style)}`
            : `if ${say(fact)}`,
    }));
    const ending = steps.at(-1)?.kind === 'split' ? [{ text: `so in every possible case ${say(conclusion)}` }] : [];
    return [...given, ...stepLines(steps, most), ...ending];
}

;// CONCATENATED MODULE: ./src/render/terminal/explanation.ts







const MOST_NAMES = 5;
const MOST_STEPS = 10;
/** A chain stays within one screen, however its cases nest. */
const MOST_LINES = 40;
const INDENT = '  ';
const explanation_name = text_wording/* TERMINAL */.ff.quote;
const names = (ids, word = 'and') => (0,text_wording/* list */.p_)(ids, MOST_NAMES, explanation_name, word);
const opposite = (result) => (result === 'pass' ? 'fail' : 'pass');
/** What `testplan explain` prints: blocks of lines, with an empty line between them. */
function renderExplanation(explanation, spec) {
    const entries = explanation.state === 'requirement' ? spec.requirements : spec.tests;
    const { id, title } = entries.find((entry) => entry.id === explanation.id) ?? { id: explanation.id };
    const heading = title && title !== id ? say(`${explanation_name(id)}: ${(0,text_wording/* titleText */.Qw)(title, text_wording/* TERMINAL */.ff)}`) : [];
    const gap = 'gap' in explanation && explanation.gap ? say(text_wording/* TERMINAL */.ff.prose(explanation.gap)) : [];
    const blocks = [heading, ...blocksOf(explanation, spec), gap].filter((lines) => lines.length > 0);
    return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
const say = (text) => (0,columns/* hang */.lG)('', text);
function blocksOf(explanation, spec) {
    const test = explanation_name(explanation.id);
    switch (explanation.state) {
        case 'requirement':
            return requirementBlocks(explanation, spec);
        case 'executed':
            if (explanation.blocked)
                return [say(`${test} was blocked: it could not give a result, so nothing follows from it.`)];
            if (explanation.proves === false && explanation.result !== 'flaky')
                return [
                    say(`${test} ran in this build and ${explanation.result}ed, but that proves nothing about other tests.`),
                ];
            return explanation.result === 'flaky'
                ? [say(`${test} ran in this build and was flaky, so its result proves nothing about other tests.`)]
                : [say(`${test} ran in this build and ${explanation.result}ed.`)];
        case 'inferred':
        case 'deferred':
            return skipBlocks(explanation.state, explanation.skip, explanation.derivation, spec);
        case 'run': {
            const { why, covers, preparation } = explanation;
            const [reason, ...more] = whyItRuns(why, spec);
            const resting = `${(0,text_wording/* count */.U9)(covers.length, 'deferred test rests', 'deferred tests rest')} on it: ${names(covers)}.`;
            const prepared = preparation
                ? say(`It needs the preparation ${explanation_name(preparation.id)}, which takes ${(0,duration/* formatDuration */.a)(preparation.seconds)} once for all its tests.`)
                : [];
            return [say(`${test} runs: ${reason[0]}`), ...more, prepared, covers.length > 0 ? say(resting) : []];
        }
        case 'postponed':
            return [
                say(`${test} is postponed: it does not fit the time limit, and it does not follow from the tests that do. ` +
                    'The build is not green without it. To go on in the next slot, use run --resume.'),
            ];
        case 'elsewhere': {
            const { platform } = explanation;
            const owner = platform === undefined ? 'another shard' : `the job for platform ${explanation_name(platform)}`;
            return [say(`${test} is left to ${owner}. This job neither runs it nor counts on its result.`)];
        }
        case 'unanswered':
            return [
                say(`${test} was asked for in an earlier round but gave no result, so it is not asked for again.` +
                    (explanation.gap
                        ? ''
                        : ' Check that the runner knows it under this name and that its report is among the results.')),
            ];
    }
}
function skipBlocks(state, skip, derivation, spec) {
    const { id, result, because } = skip;
    const opening = state === 'inferred'
        ? `${explanation_name(id)} is inferred to ${result}: that follows from this build's ${because.length === 1 ? 'result' : 'results'} of ${names(because)}.`
        : `${explanation_name(id)} is deferred: it is expected to ${result}, and that would follow from ${names(because)}.`;
    const closing = state === 'deferred' ? say('Nothing is proven yet. If the results come out otherwise, it runs.') : [];
    return [say(opening), chainLines(derivation, spec, state === 'inferred'), closing];
}
function requirementBlocks(explanation, spec) {
    const { id, platforms, tests } = explanation;
    const statusOf = (standing) => {
        if (standing.status === 'unknown')
            return 'unknown, since the results so far do not settle it';
        const from = standing.because ? ` ${standing.basis === 'tested' ? 'by' : 'from'} ${names(standing.because)}` : '';
        return `${standing.status}, ${standing.basis}${from}`;
    };
    const statuses = (0,text_wording/* ends */.rW)(platforms, MOST_STEPS).flatMap((standing) => {
        if (typeof standing === 'number')
            return `${INDENT}… ${(0,text_wording/* count */.U9)(standing, 'more platform')} …`;
        const where = standing.platform === undefined ? '' : `on ${explanation_name(standing.platform)}: `;
        return (0,columns/* hang */.lG)(INDENT, where + statusOf(standing));
    });
    const proofs = (0,explain_requirement/* decisive */.l)(explanation).map(({ status, platform, derivation }) => [
        ...say(`Why it is ${status}${(0,text_wording/* onPlatform */.Jf)(platform, text_wording/* TERMINAL */.ff)}:`),
        ...chainLines(derivation, spec, true),
    ]);
    const checks = [false, true].flatMap((partially) => {
        const ids = tests.filter((test) => test.partially === partially).map((test) => test.id);
        return ids.length > 0 ? say(`${partially ? 'Partially verified' : 'Verified'} by ${names(ids)}.`) : [];
    });
    return [
        [...say(`${explanation_name(id)} is a requirement. In this build it is`), ...statuses],
        ...proofs,
        checks.length > 0 ? checks : say('No test verifies it directly.'),
    ];
}
/** The place stays in one piece at the end of the line, where an editor's terminal makes it a link. */
const linkText = (link, spec) => `${(0,links/* describeLink */.E)(link, explanation_name)} (${(0,log_text/* logText */.k)((0,links/* placeOf */.$)(link.file ?? spec.file, link.line))})`;
function chainLines(derivation, spec, hasRun) {
    if (!derivation)
        return (0,columns/* hang */.lG)(INDENT, 'The chain of links is too long to work out in full.');
    const indented = (lines, indent) => lines.flatMap(({ text, grounds = [], inner = [] }) => [
        ...(0,columns/* hang */.lG)(indent, text),
        ...grounds.flatMap(({ word, text }) => (0,columns/* hang */.lG)(`${indent}${INDENT}  ${word} `, text)),
        ...indented(inner, indent + INDENT),
    ]);
    const proof = proofLines(derivation, {
        style: text_wording/* TERMINAL */.ff,
        linkText: (link) => linkText(link, spec),
        hasRun: () => hasRun,
        most: MOST_STEPS,
    });
    const lines = indented(proof, INDENT).map((line) => ({ line }));
    return (0,text_wording/* ends */.rW)(lines, MOST_LINES).map((entry) => typeof entry === 'number' ? `${INDENT}… ${(0,text_wording/* count */.U9)(entry, 'more line')} …` : entry.line);
}
/** The first block is the end of the sentence `ID runs: …`. */
function whyItRuns(why, spec) {
    switch (why.kind) {
        case 'alwaysRun':
            return [['the spec marks it alwaysRun.']];
        case 'refresh':
            return [['it was inferred in so many builds in a row that a real result is due (--refresh).']];
        case 'changed':
            return [['its sources have changed since it last passed.']];
        case 'clashed':
            return [['its result clashed with the spec in the last build.']];
        case 'noDefer':
            return [['this round defers nothing, and it does not follow from the results so far.']];
        case 'noExpectation':
            return [
                ['there is no expectation for it, so the plan can neither defer it nor count on it.'],
                say('An expectation comes from its result in an earlier build (--previous), from its "expect", or from --expect. ' +
                    'To explain a finished build, give its results.xml as --results.'),
            ];
        case 'unlinked':
            return [['no link in the spec ties it to another test, so no other result says anything about it.']];
        case 'budget':
            return [['the search budget ran out before it was shown to follow from other tests. In doubt, a test runs.']];
        case 'order':
            return [['it follows only from tests that come later in the order.']];
        case 'passNotInferred':
            return [['only failures are inferred (--infer failures), and no failure so far implies that it fails.']];
        case 'fitsTimeLimit':
            return [
                ['the cheapest plan does not fit the time limit. Of what fits, this test is among those that decide most.'],
            ];
        case 'closesIn': {
            const { suspects, failures, expected } = why;
            const suspected = (0,text_wording/* listRequirements */.rv)(suspects, MOST_NAMES, text_wording/* TERMINAL */.ff);
            const them = suspects.length === 1 ? 'that suspect' : 'those suspects';
            return [
                [
                    `it was chosen to close in on the cause of the ${failures.length === 1 ? 'failure' : 'failures'} of ${names(failures)}.`,
                ],
                [
                    ...(suspects.length > 0 ? [`Under suspicion: ${suspected}. If this test passes, that clears ${them}.`] : []),
                    `It is now expected to ${expected}.`,
                ].flatMap((sentence) => (0,columns/* hang */.lG)(INDENT, sentence)),
            ];
        }
        case 'ignoredExpectation': {
            const others = why.clashesWith.length > 0 ? `the expectations for ${names(why.clashesWith)}` : "this build's results";
            return [[`its expectation is ignored, because under the spec it cannot come true together with ${others}.`]];
        }
        case 'contradiction': {
            const { tests, links } = why.contradiction;
            return [
                ['the results contradict the spec, so nothing is inferred in its part of the spec.'],
                say(`The results of ${names(tests)} cannot all be true under these links:`),
                (0,text_wording/* ends */.rW)(links, MOST_STEPS).flatMap((link) => typeof link === 'number' ? `${INDENT}… ${(0,text_wording/* count */.U9)(link, 'more link')} …` : (0,columns/* hang */.lG)(INDENT, linkText(link, spec))),
            ];
        }
        case 'uncovered': {
            const { expected, requirements, alternatives } = why;
            const state = expected === 'pass' ? 'violated' : 'satisfied';
            const unseen = `Without it, ${(0,text_wording/* listRequirements */.rv)(requirements, MOST_NAMES, text_wording/* TERMINAL */.ff)} could be ${state} unnoticed.`;
            return [
                ['nothing else covers it.'],
                [
                    `It could ${opposite(expected)} while all other tests that run come out as expected.`,
                    ...(requirements.length > 0 ? [unseen] : []),
                    alternatives.length > 0
                        ? `Only deferred tests would ${opposite(expected)} with it: ${names(alternatives)}. The plan runs this one instead.`
                        : 'No other test could stand in for it.',
                ].flatMap((sentence) => (0,columns/* hang */.lG)(INDENT, sentence)),
            ];
        }
    }
}


/***/ })

};
