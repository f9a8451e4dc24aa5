import type { Summary, SpecChange } from '../build/summary.js';
import { rationed } from './derivations.js';
import { digestOf } from './digest.js';
import { findings, warnings } from './findings.js';
import { headline } from './headline.js';
import { diagramMarkdown, fitted, headlineMarkdown, paragraphs, sectionMarkdown } from './markdown.js';
import { MARKDOWN } from './markdown-text.js';
import { notes } from './notes.js';
import { describeReason, type Witnesses } from './reason.js';
import { requirementTotals } from './requirements.js';
import { leftOut, type Page, type Room, type Section } from './section.js';
import { skips } from './skips.js';
import { count } from './wording.js';

const ROOM: Room = { findings: 100, skips: 30, reference: 0 };

/** The summary in brief, with what the pull request's change to the spec does. At most `limit` characters. */
export function renderComment(
  review: Summary,
  options: { runUrl?: string; change?: SpecChange; limit: number },
): string {
  const { runUrl, change, limit } = options;
  const digest = digestOf(review);
  const link = runUrl && `[See the run for the full summary](${linkTarget(runUrl)})`;
  const derive = rationed((id) => change?.derive(id));
  const render = (room: Room): string => {
    const page = { digest, style: MARKDOWN, room };
    const changes = change ? specChange(page, { ...change, derive }) : [];
    return paragraphs([
      headlineMarkdown(digest),
      ...[...findings(page), ...changes, ...warnings(page), ...skips(page)].map(sectionMarkdown),
      room.skips > 0 ? diagramMarkdown(digest, true) : undefined,
      ...[...requirementTotals(page), ...notes(page)].map((section) => sectionMarkdown({ ...section, folded: true })),
      link,
    ]);
  };
  const fits = (text: string): boolean => text.length <= limit;
  const { verdict, figures } = headline(digest);
  const line = `${verdict}: ${figures.join(', ')}. The rest is left out.`;
  return fitted(ROOM, render, fits) ?? [paragraphs([line, link])].find(fits) ?? line.slice(0, Math.max(0, limit));
}

const linkTarget = (url: string): string =>
  url.replace(/[\0- ()<>\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);

function specChange(
  { digest, style, room }: Page,
  { newlySkippable, noLongerSkippable, derive }: SpecChange,
): Section[] {
  // This is about any build, not about this one's results.
  const witnesses: Witnesses = { ...digest.witnesses, resultOf: () => undefined, otherwise: 'supposed' };
  const where = `Summary the change to ${style.quote(digest.review.spec.file)} itself.`;
  const sections: Section[] = [];
  if (newlySkippable.length > 0) {
    const rows = newlySkippable
      .slice(0, room.findings)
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
    const items = noLongerSkippable.slice(0, room.findings).map((id) => ({ text: style.label(id) }));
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
