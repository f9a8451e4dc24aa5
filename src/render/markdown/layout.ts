import { diagram } from './diagram.js';
import type { SummaryIndex } from '../summary-index.js';
import { MARKDOWN } from '../../text/markdown-text.js';
import type { Headline, Item, Room, Section, SectionTable, Tone } from '../sections/section.js';
import { count, numeral } from '../../text/wording.js';

/** Rows that are in sight before the rest of a section folds away. */
const OPEN_ROWS = 6;
const UNBROKEN_NAME = 24;
/** A table cannot break such a name, and would push the reasons out of sight. A list can. */
const UNBREAKABLE = /[\w./:[\]$=,()]{45}/;

const markOf = (tone: Tone): string => (tone === 'plain' ? '' : `${MARKDOWN.marks[tone]} `);

export const paragraphs = (blocks: readonly (string | undefined)[]): string => blocks.filter(Boolean).join('\n\n');

export const fold = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

export function headlineMarkdown({ tone, verdict, figures }: Headline, provisos: readonly string[] = []): string {
  const notices = provisos.join(' ');
  return paragraphs([`## ${markOf(tone) || '📋 '}${verdict}: ${figures.join(', ')}`, notices && `> ${notices}`]);
}

export function sectionMarkdown({ title, tone, lead, items = [], table, leftOut, folded }: Section): string {
  const total = table ? table.rows.length : items.length;
  const rows = (start: number, end: number): string | undefined => {
    if (start >= end) return undefined;
    return table ? tableMarkdown(table.columns, table.rows.slice(start, end)) : listMarkdown(items.slice(start, end));
  };
  if (folded) return fold(markOf(tone) + title, paragraphs([lead, rows(0, total), leftOut]));
  const most = items.some(({ details }) => details?.length) ? OPEN_ROWS / 2 : OPEN_ROWS;
  const open = total > most + 2 ? most : total;
  const rest = rows(open, total);
  return paragraphs([
    `### ${markOf(tone)}${title}`,
    lead,
    rows(0, open),
    rest && fold(`Show ${numeral(total - open)} more`, rest),
    leftOut,
  ]);
}

function listMarkdown(items: readonly Item[]): string {
  return items.flatMap(({ text, details = [] }) => [`- ${text}`, ...details.map((line) => `  - ${line}`)]).join('\n');
}

function rowItem(columns: SectionTable['columns'], row: readonly string[]): Item {
  const cells = (wraps: boolean): string[] =>
    columns.flatMap((column, at) =>
      at > 0 && row[at] && !!column.wraps === wraps ? `${column.title}: ${row[at]}` : [],
    );
  return { text: [row[0], ...cells(false)].join(' · '), details: cells(true) };
}

function tableMarkdown(columns: SectionTable['columns'], rows: SectionTable['rows']): string {
  if (columns.some(({ wraps }) => wraps) && rows.some((row) => row.some((text) => UNBREAKABLE.test(text)))) {
    return listMarkdown(rows.map((row) => rowItem(columns, row)));
  }
  const cell = (text: string, at: number): string =>
    columns[at].tight ? text.replaceAll(' ', '\u00a0') : text.replaceAll('|', '\\|');
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(' | ')} |`;
  const rule = line(columns.map(({ right }) => (right ? '--:' : ':--')));
  // A browser gives the room to the sentences and breaks the names, unless their heading is as wide as they are.
  const longest = rows.reduce((length, [name]) => Math.max(length, name.length), 0);
  const strut = columns.some(({ wraps }) => wraps) ? 2 * Math.min(longest, UNBROKEN_NAME) - 6 : 0;
  const titles = columns.map(({ title }, at) => (at === 0 ? title + '\u00a0'.repeat(Math.max(0, strut)) : title));
  return [line(titles), rule, ...rows.map(line)].join('\n');
}

export function diagramMarkdown(index: SummaryIndex, folded: boolean): string | undefined {
  const picture = diagram(index);
  if (!picture) return undefined;
  const total = index.groups.reduce((sum, group) => sum + group.total, 0);
  const part =
    picture.shown < total ? ` Drawn: ${picture.shown} of ${count(total, 'skip')}. \`report.html\` has them all.` : '';
  const body = `\`\`\`mermaid\n${picture.source}\n\`\`\`\n\n<sub>${picture.legend}${part}</sub>`;
  const title = 'What follows from what';
  return folded ? fold(title, body) : `### ${title}\n\n${body}`;
}

/**
 * Renders with less and less room until the text fits: lists for reference and skips give way before action items do.
 * None if it does not fit even without rows.
 */
export function fitted(
  room: Room,
  render: (room: Room) => string,
  fits: (text: string) => boolean,
): string | undefined {
  let { actionItems, tests, skips, reference } = room;
  for (;;) {
    const text = render({ actionItems, tests, skips, reference });
    if (fits(text)) return text;
    if (actionItems + tests + skips + reference === 0) return undefined;
    tests = Math.min(tests, skips);
    if (reference > 0 || skips > OPEN_ROWS / 2)
      [skips, reference] = [skips > OPEN_ROWS / 2 ? skips >> 1 : skips, reference >> 2];
    else if (actionItems > skips) actionItems >>= 1;
    else skips >>= 1;
  }
}
