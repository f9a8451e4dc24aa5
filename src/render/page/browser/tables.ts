// The page's three long tables. Each shows its first rows, and more on request.
import type { Requirement } from '../../../spec/spec.js';
import type { SectionTable } from '../../sections/section.js';
import { formatDuration } from '../../../text/duration.js';
import { HTML, htmlText } from '../../../text/html-text.js';
import { describeReason } from '../../sentences/reason.js';
import { count, numeral } from '../../../text/wording.js';
import { rowHtml, tableHtml } from '../layout.js';
import { badgeHtml, badgeOfCell, badgeOfTest, timeText } from './badges.js';
import type { ShownBuild, TestEntry } from './build.js';

const FIRST_ROWS = 60;
const MORE_ROWS = 500;

/** A part of the page that holds a table. */
export interface TablePart {
  element: HTMLElement;
  /** Paper has no buttons, so before printing every row is put in. */
  showAll(): void;
}

interface Content<Item> {
  id: string;
  title: string;
  lead: string;
  columns: SectionTable['columns'];
  items: readonly Item[];
  rowOf(item: Item): string;
  /** The words by which a reader can pick rows. A row may have several. */
  kindsOf?(item: Item): string[];
}

function part<Item>({ id, title, lead, columns, items, rowOf, kindsOf }: Content<Item>): TablePart {
  const byKind = new Map<string, Item[]>();
  for (const item of kindsOf ? items : []) {
    for (const kind of new Set(kindsOf!(item))) (byKind.get(kind) ?? byKind.set(kind, []).get(kind)!).push(item);
  }
  const choices = [['all', items] as const, ...byKind];
  const options = choices.map(([kind, chosen]) => `<option>${htmlText(kind)} (${numeral(chosen.length)})</option>`);
  const filter = byKind.size > 1 ? `<label>Show <select>${options.join('')}</select></label>` : '';
  const element = Object.assign(document.createElement('section'), { id });
  element.innerHTML = `<div class="bar"><h2>${title}</h2>${filter}</div><p class="aside">${lead}</p>
    ${tableHtml({ columns, rows: [] })}<button type="button"></button>`;
  const [body, button] = [element.querySelector('tbody')!, element.querySelector('button')!];

  let [chosen, shown] = [items, 0];
  const show = (rows: number): void => {
    body.insertAdjacentHTML(
      'beforeend',
      chosen
        .slice(shown, shown + rows)
        .map(rowOf)
        .join(''),
    );
    shown = Math.min(chosen.length, shown + rows);
    const left = chosen.length - shown;
    button.hidden = left === 0;
    button.textContent = `Show ${numeral(Math.min(left, MORE_ROWS))} more${left > MORE_ROWS ? ` of ${numeral(left)}` : ''}`;
  };
  button.addEventListener('click', () => {
    const first = shown;
    show(MORE_ROWS);
    [...body.rows]
      .slice(first)
      .find((row) => row.querySelector('a'))
      ?.querySelector('a')!
      .focus();
  });
  const select = element.querySelector('select');
  select?.addEventListener('change', () => {
    [chosen, shown] = [choices[select.selectedIndex][1], 0];
    body.replaceChildren();
    show(FIRST_ROWS);
  });
  show(FIRST_ROWS);
  return { element, showAll: () => show(Infinity) };
}

function nameCell({ style }: ShownBuild, { id, title }: TestEntry | Requirement): string {
  return style.label(id) + (title && title !== id ? ` <span class="title">${style.prose(title)}</span>` : '');
}

const termCell = (text: string | undefined): string => (text === undefined ? '' : HTML.term(text));

/** The tests to run, by platform and preparation. Each keeps its number in the plan's order. */
export function planPart(build: ShownBuild): TablePart {
  const { platforms, preparations } = build.spec;
  const groups = new Map<string, { number: number; test: TestEntry }[]>();
  build.toRun.forEach((test, at) => {
    const key = JSON.stringify([test.platform, test.preparation]);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push({ number: at + 1, test });
  });
  const columns: SectionTable['columns'] = [
    { title: 'No.', right: true },
    { title: 'Test' },
    { title: 'Expected', tight: true },
    { title: 'Time', right: true },
    // These are for the tester's pen, and show on paper only.
    { title: 'Result', tight: true },
    { title: 'Tester, date, note' },
  ];
  const headingOf = (tests: readonly TestEntry[]): string => {
    const [{ platform, preparation }] = tests;
    const needed = preparations.find(({ id }) => id === preparation);
    const where = [
      platforms.length > 0 && (platform === undefined ? 'On any platform' : `On ${HTML.term(platform)}`),
      needed
        ? `Preparation: ${HTML.term(needed.id)} (${formatDuration(needed.seconds)})`
        : platforms.length === 0 && 'No preparation',
    ];
    const time = formatDuration(tests.reduce((sum, { cost }) => sum + cost, 0));
    const sum = `<span class="aside">${count(tests.length, 'test')}, ${time}</span>`;
    return `<tr class="group"><th colspan="${columns.length}" scope="colgroup">${where.filter(Boolean).join(' · ')} ${sum}</th></tr>`;
  };
  const isGrouped = platforms.length + preparations.length > 0;
  return part({
    id: 'plan',
    title: `${count(build.toRun.length, 'test')} to run`,
    lead: 'The numbers give the order. If a test does not come out as expected, plan again: other tests may then have to run.',
    columns,
    items: [...groups.values()].flatMap((group) => group.map((item, at) => ({ ...item, opens: at === 0 && group }))),
    rowOf: ({ number, test, opens }) =>
      (opens && isGrouped ? headingOf(opens.map((item) => item.test)) : '') +
      rowHtml(columns, [
        numeral(number),
        nameCell(build, test),
        test.expectation ?? '',
        timeText(test),
        '☐ pass ☐ fail ☐ blocked',
        '',
      ]),
  });
}

/** What the build says about a test beyond its state: why it has no result, its message, and what its tester wrote. */
export function remarksOn(build: ShownBuild, { id }: TestEntry): string[] {
  const { tester, date, note } = build.signatures.get(id) ?? {};
  const signed = [tester, date].filter(Boolean).join(', ');
  // The reason for a gap may quote the message, and the message may be the note.
  const said = build.remarks.get(id) ?? [];
  const remarks = said.filter(
    (remark, at) => remark !== note && !said.slice(0, at).some((other) => other.includes(remark)),
  );
  const isQuoted = note !== undefined && remarks.some((remark) => remark.includes(note));
  return [...remarks, note && !isQuoted && `Note: ${note}`, signed && `Signed: ${signed}`].flatMap((text) =>
    text ? HTML.prose(text) : [],
  );
}

export function testsPart(build: ShownBuild): TablePart {
  const { platforms, preparations } = build.spec;
  const optional = (['platform', 'preparation'] as const).filter((_, at) => [platforms, preparations][at].length > 0);
  const columns: SectionTable['columns'] = [
    { title: 'Test' },
    ...optional.map((key) => ({ title: key === 'platform' ? 'Platform' : 'Preparation', tight: true as const })),
    { title: 'State', tight: true },
    { title: 'Why' },
    { title: 'Time', right: true },
  ];
  const reasonOf = ({ skip }: TestEntry): string[] => {
    const reason = skip && describeReason(skip, undefined, build.witnesses, build.style);
    return reason ? [build.data.isAudit ? `Would be skipped when ${reason}` : reason] : [];
  };
  const isRed = (test: TestEntry): boolean => badgeOfTest(test).tone === 'fail';
  return part({
    id: 'tests',
    title: `${count(build.tests.length, 'test')} in the spec`,
    lead: 'An inferred result follows from tests that ran. A deferred test still runs unless the tests that it rests on come out as expected.',
    columns,
    items: build.tests.filter(isRed).concat(build.tests.filter((test) => !isRed(test))),
    kindsOf: (test) => [badgeOfTest(test).text],
    rowOf: (test) =>
      rowHtml(columns, [
        nameCell(build, test),
        ...optional.map((key) => termCell(test[key])),
        badgeHtml(badgeOfTest(test)),
        [...reasonOf(test), ...remarksOn(build, test)].join('<br>'),
        timeText(test),
      ]),
  });
}

export function requirementsPart(build: ShownBuild): TablePart {
  const columns: SectionTable['columns'] = [
    { title: 'Requirement' },
    ...build.levels.map((platform) => ({ title: termCell(platform) || 'Status', tight: true as const })),
  ];
  const rows = build.spec.requirements.map((requirement) => ({
    requirement,
    badges: build.cellsOf(requirement.id).map(badgeOfCell),
  }));
  // What is violated comes first, and what is wholly unknown last.
  const rankOf = ({ badges }: (typeof rows)[number]): number =>
    badges.some(({ tone }) => tone === 'fail') ? 0 : badges.some(({ tone }) => tone !== 'plain') ? 1 : 2;
  return part({
    id: 'requirements',
    title: count(rows.length, 'requirement'),
    lead:
      '<b>Tested</b>: a test of this requirement ran on this platform and showed it. <b>Inferred</b>: it follows from ' +
      "other results through the spec's links. <b>Unknown</b>: the results of this build do not settle it.",
    columns,
    items: [0, 1, 2].flatMap((rank) => rows.filter((row) => rankOf(row) === rank)),
    kindsOf: ({ badges }) => badges.map(({ text }) => text),
    rowOf: ({ requirement, badges }) => rowHtml(columns, [nameCell(build, requirement), ...badges.map(badgeHtml)]),
  });
}
