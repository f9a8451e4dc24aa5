import type { Derivation, Fact, Link, Step } from '../../logic/link.js';
import type { Explanation, Result, Skip, WhyItRuns } from '../../plan/plan.js';
import type { Spec } from '../../spec/spec.js';
import { hang } from '../text/columns.js';
import { describeLink, placeOf } from '../text/links.js';
import { logText } from '../text/log-text.js';
import { count, ends, list, listRequirements, numeral, onPlatform, TERMINAL } from '../text/wording.js';

const MOST_NAMES = 10;
const MOST_STEPS = 24;
const MOST_CASES = 8;
/** Splits inside splits multiply, so the whole chain has a limit too. */
const MOST_LINES = 240;
const INDENT = '  ';

const name = TERMINAL.quote;
const names = (ids: readonly string[], word = 'and'): string => list(ids, MOST_NAMES, name, word);
const opposite = (result: Result): Result => (result === 'pass' ? 'fail' : 'pass');

/** What `testplan explain` prints: blocks of lines, with an empty line between them. */
export function renderExplanation(explanation: Explanation, spec: Spec): string {
  const blocks = blocksOf(explanation, spec).filter((lines) => lines.length > 0);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

const say = (text: string): string[] => hang('', text);

function blocksOf(explanation: Explanation, spec: Spec): string[][] {
  const test = name(explanation.id);
  switch (explanation.state) {
    case 'executed':
      return explanation.result === 'flaky'
        ? [say(`${test} ran in this build and was flaky, so its result proves nothing about other tests.`)]
        : [say(`${test} ran in this build and ${explanation.result}ed.`)];
    case 'inferred':
    case 'deferred':
      return skipBlocks(explanation.state, explanation.skip, explanation.derivation, spec);
    case 'run': {
      const { why, covers } = explanation;
      const [reason, ...more] = whyItRuns(why, spec);
      const leaning = `${count(covers.length, 'deferred test rests', 'deferred tests rest')} on it: ${names(covers)}.`;
      return [say(`${test} runs: ${reason[0]}`), ...more, covers.length > 0 ? say(leaning) : []];
    }
    case 'elsewhere': {
      const { platform } = explanation;
      const owner = platform === undefined ? 'another shard' : `the job for platform ${name(platform)}`;
      return [say(`${test} is left to ${owner}. This job neither runs it nor counts on its result.`)];
    }
    case 'unanswered':
      return [
        say(
          `${test} was asked for in an earlier round but gave no result, so it is not asked for again. ` +
            'Check that the runner knows it under this name and that its report is among the results.',
        ),
      ];
  }
}

function skipBlocks(
  state: 'inferred' | 'deferred',
  skip: Skip,
  derivation: Derivation | undefined,
  spec: Spec,
): string[][] {
  const { id, result, because } = skip;
  const opening =
    state === 'inferred'
      ? `${name(id)} is inferred to ${result}: that follows from this build's ${because.length === 1 ? 'result' : 'results'} of ${names(because)}.`
      : `${name(id)} is deferred: it is expected to ${result}, and that would follow from ${names(because)}.`;
  const closing = state === 'deferred' ? say('Nothing is proven yet. If the results come out otherwise, it runs.') : [];
  if (!derivation) return [say(opening), say('The chain of links is too long to work out in full.'), closing];
  const given = ends(derivation.evidence, MOST_NAMES).flatMap((fact) => {
    if (typeof fact === 'number') return `${INDENT}… ${count(fact, 'more test')} …`;
    const happened = `${name(fact.id)} ${fact.holds ? 'passed' : 'failed'}${onPlatform(fact.platform, TERMINAL)}`;
    return state === 'inferred' ? hang(INDENT, happened) : hang(INDENT, `if ${describeFact(fact)}`);
  });
  const chain = ends(
    stepLines(derivation.steps, INDENT, spec).map((line) => ({ line })),
    MOST_LINES,
  ).map((entry) => (typeof entry === 'number' ? `${INDENT}… ${count(entry, 'more line')} …` : entry.line));
  const isSplit = derivation.steps.at(-1)?.kind === 'split';
  const ending = isSplit ? hang(INDENT, `so in every possible case ${describeFact(derivation.conclusion)}`) : [];
  return [say(opening), [...given, ...chain, ...ending], closing];
}

function describeFact({ kind, id, platform, holds }: Fact): string {
  const verbs = kind === 'test' ? ['fails', 'passes'] : ['does not hold', 'holds'];
  return `${name(id)} ${verbs[Number(holds)]}${onPlatform(platform, TERMINAL)}`;
}

/** The place stays in one piece at the end of the line, where an editor's terminal makes it a link. */
const linkText = (link: Link, spec: Spec): string =>
  `${describeLink(link, name)} (${logText(placeOf(spec.file, link.line))})`;

/** The depth of splits is bounded where derivations are made. */
function stepLines(steps: readonly Step[], indent: string, spec: Spec): string[] {
  return ends(steps, MOST_STEPS).flatMap((step) => {
    if (typeof step === 'number') return `${indent}… ${count(step, 'more step')} …`;
    if (step.kind === 'deduction') {
      const outcome = step.conclusion ? `so ${describeFact(step.conclusion)}` : 'but that is impossible';
      const premises = step.premises.length > 1 || !step.conclusion ? list(step.premises, 4, describeFact) : '';
      const since = hang(`${indent}${INDENT}  since `, linkText(step.link, spec));
      return [...hang(indent, outcome), ...since, ...(premises ? hang(`${indent}${INDENT}  and `, premises) : [])];
    }
    const cases = ends(
      step.cases.map((branch, at) => ({ ...branch, number: at + 1 })),
      MOST_CASES,
    ).flatMap((branch) =>
      typeof branch === 'number'
        ? `${indent}${INDENT}… ${count(branch, 'more case')} …`
        : [
            ...hang(`${indent}${INDENT}case ${numeral(branch.number)}: `, describeFact(branch.assumed)),
            ...stepLines(branch.steps, indent + INDENT + INDENT, spec),
          ],
    );
    const since = step.link ? hang(`${indent}${INDENT}  since `, linkText(step.link, spec)) : [];
    return [`${indent}there are ${count(step.cases.length, 'case')}`, ...since, ...cases];
  });
}

/** The first block is the end of the sentence `ID runs: …`. */
function whyItRuns(why: WhyItRuns, spec: Spec): string[][] {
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
        say(
          'An expectation comes from its result in an earlier build (--previous), from its "expect", or from --expect. ' +
            'To explain a finished build, give its results.xml as --results.',
        ),
      ];
    case 'unlinked':
      return [['no link in the spec ties it to another test, so no other result says anything about it.']];
    case 'budget':
      return [['the search budget ran out before it was shown to follow from other tests. In doubt, a test runs.']];
    case 'order':
      return [['it follows only from tests that come later in the order.']];
    case 'ignoredExpectation': {
      const others =
        why.clashesWith.length > 0 ? `the expectations for ${names(why.clashesWith)}` : "this build's results";
      return [[`its expectation is ignored, because under the spec it cannot come true together with ${others}.`]];
    }
    case 'contradiction': {
      const { tests, links } = why.contradiction;
      return [
        ['the results contradict the spec, so nothing is inferred in its part of the spec.'],
        say(`The results of ${names(tests)} cannot all be true under these links:`),
        ends(links, MOST_STEPS).flatMap((link) =>
          typeof link === 'number' ? `${INDENT}… ${count(link, 'more link')} …` : hang(INDENT, linkText(link, spec)),
        ),
      ];
    }
    case 'uncovered': {
      const { expected, requirements, alternatives } = why;
      const state = expected === 'pass' ? 'violated' : 'satisfied';
      const unseen = `Without it, ${listRequirements(requirements, MOST_NAMES, TERMINAL)} could be ${state} unnoticed.`;
      return [
        ['nothing else covers it.'],
        [
          `It could ${opposite(expected)} while all other tests that run come out as expected.`,
          ...(requirements.length > 0 ? [unseen] : []),
          alternatives.length > 0
            ? `Only deferred tests would ${opposite(expected)} with it: ${names(alternatives)}. The plan runs this one instead.`
            : 'No other test could stand in for it.',
        ].flatMap((sentence) => hang(INDENT, sentence)),
      ];
    }
  }
}
