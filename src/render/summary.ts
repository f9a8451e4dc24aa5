import type { Summary } from '../build/summary.js';
import type { Problem } from '../input/problem.js';
import { digestOf, MOST_SKIPS } from './digest.js';
import { findings, problemItem, warnings } from './findings.js';
import { diagramMarkdown, fitted, headlineMarkdown, paragraphs, sectionMarkdown } from './markdown.js';
import { MARKDOWN } from './markdown-text.js';
import { notes } from './notes.js';
import { requirementTable, requirementTotals } from './requirements.js';
import { leftOut, type Room, wholePlan } from './section.js';
import { skips, testsThatRan, testsToRun } from './skips.js';
import { count } from './wording.js';

/** GitHub drops a step's whole summary past 1 MiB. It masks secrets first, which can add to the size. */
const MOST_BYTES = 1_000_000;
const MOST_PROBLEM_CHARACTERS = 59_000;
const ROOM: Room = { findings: 200, skips: MOST_SKIPS, reference: 200 };

export function renderSummary(review: Summary): string {
  const digest = digestOf(review);
  const render = (room: Room): string => {
    const page = { digest, style: MARKDOWN, room };
    const reference = [requirementTotals, requirementTable, testsToRun, testsThatRan, notes];
    return `${paragraphs([
      headlineMarkdown(digest),
      ...[...findings(page), ...warnings(page), ...skips(page)].map(sectionMarkdown),
      diagramMarkdown(digest, false),
      ...reference.flatMap((part) => part(page)).map(sectionMarkdown),
      `<sub>${wholePlan(page)} To see the links behind one test, run \`testplan explain ID\`.</sub>`,
    ])}\n`;
  };
  return fitted(ROOM, render, (text) => new TextEncoder().encode(text).length <= MOST_BYTES)!;
}

/** The summary, and the comment, of a step that stopped on bad input. */
export function renderProblems(problems: readonly Problem[]): string {
  const render = (room: Room): string => {
    const items = problems.slice(0, room.findings).map((problem) => problemItem(problem, MARKDOWN));
    const section = sectionMarkdown({
      title: 'What to correct',
      tone: 'plain',
      items,
      leftOut: leftOut(problems.length, items.length, 'problems', 'See the log.'),
    });
    return `## ${MARKDOWN.marks.fail} Stopped: ${count(problems.length, 'problem')} in the input\n\n${section}\n`;
  };
  return fitted({ findings: 100, skips: 0, reference: 0 }, render, (text) => text.length <= MOST_PROBLEM_CHARACTERS)!;
}
