import { decisive, type RequirementExplanation, type StatusOnPlatform } from '../../analysis/explain-requirement.js';
import type { Derivation, Link } from '../../logic/link.js';
import type { Explanation, Result, Skip, WhyItRuns } from '../../plan/plan.js';
import type { Spec } from '../../spec/spec.js';
import { hang } from '../../text/columns.js';
import { formatDuration } from '../../text/duration.js';
import { describeLink, placeOf } from '../sentences/links.js';
import { logText } from '../../text/log-text.js';
import { MUST_RUN } from '../sentences/must-run.js';
import { type ProofLine, proofLines } from '../sentences/proof.js';
import { count, ends, list, listRequirements, onPlatform, TERMINAL, titleText } from '../../text/wording.js';

const MOST_NAMES = 5;
const MOST_STEPS = 10;
/** A chain stays within one screen, however its cases nest. */
const MOST_LINES = 40;
const INDENT = '  ';

const name = TERMINAL.quote;
const names = (ids: readonly string[], word = 'and'): string => list(ids, MOST_NAMES, name, word);
const opposite = (result: Result): Result => (result === 'pass' ? 'fail' : 'pass');

/** What `testplan explain` prints: blocks of lines, with an empty line between them. */
export function renderExplanation(explanation: Explanation | RequirementExplanation, spec: Spec): string {
  const entries = explanation.state === 'requirement' ? spec.requirements : spec.tests;
  const { id, title } = entries.find((entry) => entry.id === explanation.id) ?? { id: explanation.id };
  const heading = title && title !== id ? say(`${name(id)}: ${titleText(title, TERMINAL)}`) : [];
  const gap = 'gap' in explanation && explanation.gap ? say(TERMINAL.prose(explanation.gap)) : [];
  const blocks = [heading, ...blocksOf(explanation, spec), gap].filter((lines) => lines.length > 0);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

const say = (text: string): string[] => hang('', text);

function blocksOf(explanation: Explanation | RequirementExplanation, spec: Spec): string[][] {
  const test = name(explanation.id);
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
      const resting = `${count(covers.length, 'deferred test rests', 'deferred tests rest')} on it: ${names(covers)}.`;
      const prepared = preparation
        ? say(
            `It needs the preparation ${name(preparation.id)}, which takes ${formatDuration(preparation.seconds)} once for all its tests.`,
          )
        : [];
      return [say(`${test} runs: ${reason[0]}`), ...more, prepared, covers.length > 0 ? say(resting) : []];
    }
    case 'postponed':
      return [
        say(
          `${test} is postponed: it does not fit the time limit, and it does not follow from the tests that do. ` +
            'The build is not green without it. To go on in the next slot, use run --resume.',
        ),
      ];
    case 'elsewhere': {
      const { platform } = explanation;
      const owner = platform === undefined ? 'another shard' : `the job for platform ${name(platform)}`;
      return [say(`${test} is left to ${owner}. This job neither runs it nor counts on its result.`)];
    }
    case 'unanswered':
      return [
        say(
          `${test} was asked for in an earlier round but gave no result, so it is not asked for again.` +
            (explanation.gap
              ? ''
              : ' Check that the runner knows it under this name and that its report is among the results.'),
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
  return [say(opening), chainLines(derivation, spec, state === 'inferred'), closing];
}

function requirementBlocks(explanation: RequirementExplanation, spec: Spec): string[][] {
  const { id, platforms, tests } = explanation;
  const statusOf = (standing: StatusOnPlatform): string => {
    if (standing.status === 'unknown') return 'unknown, since the results so far do not settle it';
    const from = standing.because ? ` ${standing.basis === 'tested' ? 'by' : 'from'} ${names(standing.because)}` : '';
    return `${standing.status}, ${standing.basis}${from}`;
  };
  const statuses = ends(platforms, MOST_STEPS).flatMap((standing) => {
    if (typeof standing === 'number') return `${INDENT}… ${count(standing, 'more platform')} …`;
    const where = standing.platform === undefined ? '' : `on ${name(standing.platform)}: `;
    return hang(INDENT, where + statusOf(standing));
  });
  const proofs = decisive(explanation).map(({ status, platform, derivation }) => [
    ...say(`Why it is ${status}${onPlatform(platform, TERMINAL)}:`),
    ...chainLines(derivation, spec, true),
  ]);
  const checks = [false, true].flatMap((partially) => {
    const ids = tests.filter((test) => test.partially === partially).map((test) => test.id);
    return ids.length > 0 ? say(`${partially ? 'Partially verified' : 'Verified'} by ${names(ids)}.`) : [];
  });
  return [
    [...say(`${name(id)} is a requirement. In this build it is`), ...statuses],
    ...proofs,
    checks.length > 0 ? checks : say('No test verifies it directly.'),
  ];
}

/** The place stays in one piece at the end of the line, where an editor's terminal makes it a link. */
const linkText = (link: Link, spec: Spec): string =>
  `${describeLink(link, name)} (${logText(placeOf(link.file ?? spec.file, link.line))})`;

function chainLines(derivation: Derivation | undefined, spec: Spec, hasRun: boolean): string[] {
  if (!derivation) return hang(INDENT, 'The chain of links is too long to work out in full.');
  const indented = (lines: readonly ProofLine[], indent: string): string[] =>
    lines.flatMap(({ text, grounds = [], inner = [] }) => [
      ...hang(indent, text),
      ...grounds.flatMap(({ word, text }) => hang(`${indent}${INDENT}  ${word} `, text)),
      ...indented(inner, indent + INDENT),
    ]);
  const proof = proofLines(derivation, {
    style: TERMINAL,
    linkText: (link) => linkText(link, spec),
    hasRun: () => hasRun,
    most: MOST_STEPS,
  });
  const lines = indented(proof, INDENT).map((line) => ({ line }));
  return ends(lines, MOST_LINES).map((entry) =>
    typeof entry === 'number' ? `${INDENT}… ${count(entry, 'more line')} …` : entry.line,
  );
}

/** The first block is the end of the sentence `ID runs: …`. */
function whyItRuns(why: WhyItRuns, spec: Spec): string[][] {
  switch (why.kind) {
    case 'alwaysRun':
    case 'refresh':
    case 'new':
    case 'changed':
    case 'blocked':
    case 'clashed':
    case 'resumed':
    case 'otherStarts':
      return [[`${MUST_RUN[why.kind]}.`]];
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
    case 'passNotInferred':
      return [['only failures are inferred (--infer failures), and no failure so far implies that it fails.']];
    case 'fitsTimeLimit':
      return [
        ['the cheapest plan does not fit the time limit. Of what fits, this test is among those that decide most.'],
      ];
    case 'closesIn': {
      const { suspects, failures, expected } = why;
      const suspected = listRequirements(suspects, MOST_NAMES, TERMINAL);
      const them = suspects.length === 1 ? 'that suspect' : 'those suspects';
      return [
        [
          `it was chosen to close in on the cause of the ${failures.length === 1 ? 'failure' : 'failures'} of ${names(failures)}.`,
        ],
        [
          ...(suspects.length > 0 ? [`Under suspicion: ${suspected}. If this test passes, that clears ${them}.`] : []),
          `It is now expected to ${expected}.`,
        ].flatMap((sentence) => hang(INDENT, sentence)),
      ];
    }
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
