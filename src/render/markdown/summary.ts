import type { Summary } from '../../summary/summary.js';
import type { Problem } from '../../input/problem.js';
import { indexOf, MOST_SKIPS } from '../summary-index.js';
import { actionItems, problemItem, warnings } from '../sections/action-items.js';
import { diagramMarkdown, fitted, headlineMarkdown, paragraphs, sectionMarkdown } from './layout.js';
import { MARKDOWN } from '../../text/markdown-text.js';
import { notes } from '../sections/notes.js';
import { requirementTable, requirementTotals } from '../sections/requirements.js';
import { leftOut, type Room, wholePlan } from '../sections/section.js';
import { headline, provisos } from '../sections/headline.js';
import { skips } from '../sections/skips.js';
import { reruns, testsByHand, testsThatRan, testsToRun } from '../sections/tests.js';
import { count } from '../../text/wording.js';

/** GitHub drops a step's whole summary past 1 MiB. It masks secrets first, which can add to the size. */
const MOST_BYTES = 1_000_000;
const MOST_PROBLEM_CHARACTERS = 59_000;
const ROOM: Room = { actionItems: 200, tests: 200, skips: MOST_SKIPS, reference: 200 };

export function renderSummary(summary: Summary): string {
  const index = indexOf(summary);
  const render = (room: Room): string => {
    const view = { index, style: MARKDOWN, room };
    const leading = [actionItems, testsToRun, warnings, reruns, testsByHand, skips];
    const reference = [requirementTotals, requirementTable, testsThatRan, notes];
    return `${paragraphs([
      headlineMarkdown(headline(index), provisos(index, MARKDOWN)),
      ...leading.flatMap((part) => part(view)).map(sectionMarkdown),
      diagramMarkdown(index, false),
      ...reference.flatMap((part) => part(view)).map(sectionMarkdown),
      `<sub>${wholePlan(view)} For the proof of any test or requirement, open \`report.html\` in the same folder or run \`testplan explain ID\`.</sub>`,
    ])}\n`;
  };
  return fitted(ROOM, render, (text) => new TextEncoder().encode(text).length <= MOST_BYTES)!;
}

export const stoppedHeadline = (problems: number): string =>
  `## ${MARKDOWN.marks.fail} Stopped: ${count(problems, 'problem')} in the input`;

/** The summary of a step that stopped on bad input. */
export function renderProblems(problems: readonly Problem[]): string {
  const render = (room: Room): string => {
    const items = problems.slice(0, room.actionItems).map((problem) => problemItem(problem, MARKDOWN));
    const section = sectionMarkdown({
      title: 'What to correct',
      tone: 'plain',
      items,
      leftOut: leftOut(problems.length, items.length, 'problems', 'See the log.'),
    });
    return `${stoppedHeadline(problems.length)}\n\n${section}\n`;
  };
  return fitted(
    { actionItems: 100, tests: 0, skips: 0, reference: 0 },
    render,
    (text) => text.length <= MOST_PROBLEM_CHARACTERS,
  )!;
}
