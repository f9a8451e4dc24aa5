import type { Summary } from '../../summary/summary.js';
import { hang, pad, WIDTH, widthOf } from '../../text/columns.js';
import { indexOf } from '../summary-index.js';
import { actionItems } from '../sections/action-items.js';
import { provisos, headline } from '../sections/headline.js';
import { notes } from '../sections/notes.js';
import { requirementTotals } from '../sections/requirements.js';
import type { SectionOutline, Room, Section, SectionTable, Tone } from '../sections/section.js';
import { skips } from '../sections/skips.js';
import { reruns, testsByHand, testsToRun } from '../sections/tests.js';
import { TERMINAL } from '../../text/wording.js';

const ROOM: Room = { actionItems: 10, tests: 20, skips: 8, reference: 0 };
const GAP = '  ';

const CODES = { pass: '1;32', fail: '1;31', doubt: '1;33', plain: '1', faint: '2' };
type Paint = (tone: keyof typeof CODES, text: string) => string;

const markOf = (tone: Tone): string => (tone === 'plain' ? '' : `${TERMINAL.marks[tone]} `);

/** What `plan`, `run`, `report` and `audit` print. The caller prints the warnings. */
export function renderTerminal(summary: Summary, options: { colour: boolean }): string {
  const index = indexOf(summary);
  const view = { index, style: TERMINAL, room: ROOM };
  const parts = [actionItems, testsToRun, reruns, testsByHand, skips, requirementTotals, notes];
  const sections = parts.flatMap((part) => part(view));
  const text = layOutTerminal({ headline: headline(index), provisos: provisos(index, TERMINAL), sections }, options);
  const page = summary.planFile.replace(/plan\.json$/, 'report.html');
  return `${text}\n${hang('', `For the graph and every proof, open ${TERMINAL.quote(page)}`).join('\n')}\n`;
}

export function layOutTerminal(
  { headline, provisos = [], sections }: SectionOutline,
  options: { colour: boolean },
): string {
  const paint: Paint = (tone, text) => (options.colour ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text);
  const { tone, verdict, figures } = headline;
  const opening = [
    `${paint(tone, `${markOf(tone)}${verdict}:`)} ${figures.join(', ')}`,
    ...provisos.flatMap((sentence) => hang('', sentence)),
  ];
  const blocks = [opening, ...sections.map((section) => sectionLines(section, paint))];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function sectionLines({ title, tone, lead, items = [], table, leftOut }: Section, paint: Paint): string[] {
  const aside = (text: string | undefined): string[] =>
    text ? hang(GAP, text).map((line) => paint('faint', line)) : [];
  return [
    paint(tone, markOf(tone) + title),
    ...aside(lead),
    ...items.flatMap(({ text, details = [] }) => [
      ...hang('  - ', text),
      ...details.flatMap((line) => hang('      ', line)),
    ]),
    ...(table ? tableLines(table, paint) : []),
    ...aside(leftOut),
  ];
}

/** Sentences would be cramped in a column, so each goes under its row. A long name gets a line of its own. */
function tableLines({ columns, rows }: SectionTable, paint: Paint): string[] {
  const sentence = columns.findIndex(({ wraps }) => wraps);
  const aligned = columns.flatMap((_, at) => (at === sentence ? [] : at));
  const titles = columns.map(({ title }) => title);
  const widthsIn = (at: number): number[] => [titles, ...rows].map((row) => widthOf(row[at]));
  const widths = columns.map((_, at) => Math.max(...widthsIn(at)));
  const spare = aligned.slice(1).reduce((rest, at) => rest - widths[at] - GAP.length, WIDTH - GAP.length);
  widths[0] = Math.max(...widthsIn(0).filter((width) => width <= Math.max(spare, WIDTH / 2)));
  const line = (row: readonly string[]): string =>
    aligned
      .map((at) => GAP + pad(row[at], widths[at], columns[at].right))
      .join('')
      .trimEnd();
  return [
    paint('faint', line(titles)),
    ...rows.flatMap((row) => [
      ...(widthOf(row[0]) > widths[0] ? [GAP + row[0], line(row.with(0, ''))] : [line(row)]),
      ...(sentence < 0 ? [] : hang('    └ ', row[sentence]).map((text) => paint('faint', text))),
    ]),
  ];
}
