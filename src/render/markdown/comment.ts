import type { Summary, SpecChange } from '../../summary/summary.js';
import { publishable } from '../../summary/publishable.js';
import { rationed } from '../derivations.js';
import { indexOf } from '../summary-index.js';
import { actionItems, warnings } from '../sections/action-items.js';
import { headline, provisos } from '../sections/headline.js';
import { diagramMarkdown, fitted, headlineMarkdown, paragraphs, sectionMarkdown } from './layout.js';
import { stoppedHeadline } from './summary.js';
import { MARKDOWN } from '../../text/markdown-text.js';
import { notes } from '../sections/notes.js';
import { describeReason, type Witnesses } from '../sentences/reason.js';
import { requirementTotals } from '../sections/requirements.js';
import { leftOut, type View, type Room, type Section } from '../sections/section.js';
import { skips } from '../sections/skips.js';
import { reruns, testsByHand, testsToRun } from '../sections/tests.js';
import { count } from '../../text/wording.js';

const ROOM: Room = { actionItems: 100, tests: 30, skips: 30, reference: 0 };

/** The summary in brief and without messages, with what the pull request's change to the spec does. At most `limit` characters. */
export function renderComment(
  summary: Summary,
  options: { runUrl?: string; change?: SpecChange; limit: number },
): string {
  const { runUrl, change, limit } = options;
  const index = indexOf(publishable(summary));
  const link = summaryLink(runUrl);
  const derive = rationed((id) => change?.derive(id));
  const render = (room: Room): string => {
    const view = { index, style: MARKDOWN, room };
    const changes = change ? specChange(view, { ...change, derive }) : [];
    return paragraphs([
      headlineMarkdown(headline(index), provisos(index, MARKDOWN)),
      ...[actionItems, () => changes, testsToRun, warnings, reruns, testsByHand, skips]
        .flatMap((part) => part(view))
        .map(sectionMarkdown),
      room.skips > 0 ? diagramMarkdown(index, true) : undefined,
      ...[...requirementTotals(view), ...notes(view)].map((section) => sectionMarkdown({ ...section, folded: true })),
      link,
    ]);
  };
  const fits = (text: string): boolean => text.length <= limit;
  const { verdict, figures } = headline(index);
  const line = `${verdict}: ${figures.join(', ')}. The rest is left out.`;
  return fitted(ROOM, render, fits) ?? [paragraphs([line, link])].find(fits) ?? line.slice(0, Math.max(0, limit));
}

/** The comment of a step that stopped on bad input. A problem may quote a report, so only the job summary lists them. */
export const renderStoppedComment = (problems: number, runUrl?: string): string =>
  paragraphs([stoppedHeadline(problems), summaryLink(runUrl)]);

const summaryLink = (runUrl: string | undefined): string | undefined =>
  runUrl && `[See the job summary for messages and details](${linkTarget(runUrl)})`;

const linkTarget = (url: string): string =>
  url.replace(/[\0- ()<>\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);

function specChange(
  { index, style, room }: View,
  { newlySkippable, noLongerSkippable, derive }: SpecChange,
): Section[] {
  // This is about any build, not about this one's results.
  const witnesses: Witnesses = { ...index.witnesses, resultOf: () => undefined, otherwise: 'supposed' };
  const where = `Review the change to ${style.quote(index.summary.spec.file)} itself.`;
  const sections: Section[] = [];
  if (newlySkippable.length > 0) {
    const rows = newlySkippable
      .slice(0, room.actionItems)
      .map((skip) => [style.label(skip.id), describeReason(skip, derive(skip.id), witnesses, style)]);
    sections.push({
      title: `Spec change: ${count(newlySkippable.length, 'test')} can newly be skipped`,
      tone: 'doubt',
      lead: 'Please check that each reason is true. A wrong link or match can hide a failing test.',
      table: { columns: [{ title: 'Test' }, { title: 'Can now be skipped when', wraps: true }], rows },
      leftOut: leftOut(newlySkippable.length, rows.length, 'tests', where),
    });
  }
  if (noLongerSkippable.length > 0) {
    const items = noLongerSkippable.slice(0, room.actionItems).map((id) => ({ text: style.label(id) }));
    sections.push({
      title: `Spec change: ${count(noLongerSkippable.length, 'test')} can no longer be skipped`,
      tone: 'plain',
      items,
      leftOut: leftOut(noLongerSkippable.length, items.length, 'tests', where),
    });
  }
  const lead = 'Against the base commit, no change was found in what can be skipped.';
  return sections.length > 0 ? sections : [{ title: 'Spec change', tone: 'plain', lead }];
}
