// The tests that are to run, or that ran.
import type { Rerun } from '../../summary/summary.js';
import type { ShownOutcome } from '../summary-index.js';
import { MUST_RUN } from '../sentences/must-run.js';
import { formatDuration } from '../../text/duration.js';
import { count, list, type Style, titleText } from '../../text/wording.js';
import { describeTime } from './headline.js';
import {
  bySentence,
  nameTests,
  leftOut,
  listing,
  type Section,
  type SectionTable,
  type View,
  wholePlan,
} from './section.js';

const MOST_PREPARATIONS = 5;

export const TIME = { title: 'Time', right: true, tight: true } as const;

export const testColumns = ({ index }: View): SectionTable['columns'] =>
  index.summary.spec.platforms.length > 0 ? [{ title: 'Test' }, { title: 'On' }] : [{ title: 'Test' }];

export function testCells({ index, style }: View, id: string): string[] {
  const { title, platform } = index.testOf(id) ?? {};
  const name = style.label(id) + (title && title !== id ? `: ${titleText(title, style)}` : '');
  if (index.summary.spec.platforms.length === 0) return [name];
  return [name, platform === undefined ? '' : style.term(platform)];
}

export function timeCell({ index }: View, id: string): string {
  const { seconds, source } = index.costOf(id);
  return `${formatDuration(seconds)}${source === 'estimate' ? ' (est.)' : ''}`;
}

function outcomeText(outcome: ShownOutcome, { marks }: Style): string {
  if (outcome === 'pass' || outcome === 'fail') return `${marks[outcome]} ${outcome}ed`;
  return `${outcome === 'flaky' ? marks.doubt : marks.fail} ${outcome}`;
}

export function testsToRun(view: View): Section[] {
  const { index, style, room } = view;
  const { mode, plan, spec, costs } = index.summary;
  if (mode !== 'plan' || plan.run.length === 0) return [];
  const estimated = index.numbersOf(plan.run).some((test) => costs[test].source === 'estimate');
  const needed = new Set(spec.preparations.length > 0 ? plan.run.map((id) => index.testOf(id)?.preparation) : []);
  const preparations = spec.preparations.filter(({ id }) => needed.has(id));
  const preparationCell = (id: string): string[] => {
    const preparation = index.testOf(id)?.preparation;
    return preparations.length === 0 ? [] : [preparation === undefined ? '' : style.term(preparation)];
  };
  const rows = plan.run
    .slice(0, room.tests)
    .map((id) => [...testCells(view, id), ...preparationCell(id), timeCell(view, id)]);
  const paid = list(preparations, MOST_PREPARATIONS, (p) => `${style.term(p.id)} (${formatDuration(p.seconds)})`);
  const columns = [...testColumns(view), ...(paid ? [{ title: 'Preparation' }] : []), TIME];
  return [
    {
      title: `${count(plan.run.length, 'test')} to run, taking ${describeTime(plan.seconds.run, estimated)}`,
      tone: 'plain',
      lead: paid ? `Each preparation is needed once: ${paid}.` : undefined,
      table: { columns, rows },
      leftOut: leftOut(plan.run.length, rows.length, 'tests, the last in the order', wholePlan(view)),
    },
  ];
}

export function reruns(view: View): Section[] {
  const { index, style } = view;
  const reasonOf = (rerun: Rerun): string => {
    if (rerun.why === 'restedOnChanged')
      return `its skip would have rested on ${list(rerun.on, 3, style.quote)}, which changed`;
    if (rerun.why !== 'changed') return MUST_RUN[rerun.why];
    return `its sources changed (${style.quote(rerun.source)}), so its pass proves nothing about other tests in this build`;
  };
  const all = index.summary.reruns;
  return listing(
    view,
    bySentence(all, reasonOf),
    () => ({
      title: `${count(all.length, 'test')} cannot be skipped in this build`,
      tone: 'plain',
      what: 'reasons',
      where: '',
    }),
    ({ ids, sentence }) => ({ text: `${nameTests(view, ids)}: ${sentence}` }),
  );
}

/** The failures first, since a long list is cut at its end. */
function failuresFirst(view: View, ids: readonly string[]): string[] {
  const isPass = (id: string): boolean => view.index.results.get(id) === 'pass';
  return ids.filter((id) => !isPass(id)).concat(ids.filter(isPass));
}

export function testsByHand(view: View): Section[] {
  const { index, style, room } = view;
  const { signatures } = index.summary;
  const ids = [...signatures].flatMap(([id, { tester, date, note }]) =>
    index.results.has(id) && (tester || date || note) ? id : [],
  );
  if (ids.length === 0) return [];
  const rows = failuresFirst(view, ids)
    .slice(0, room.tests)
    .map((id) => {
      const { tester = '', date = '', note = '' } = signatures.get(id)!;
      const signed = [tester, date, note].map((text) => text && style.prose(text));
      return [...testCells(view, id), outcomeText(index.results.get(id)!, style), ...signed];
    });
  const signed = [{ title: 'Tester' }, { title: 'Date' }, { title: 'Note', wraps: true as const }];
  return [
    {
      title: `${count(ids.length, 'result')} signed or noted by a tester`,
      tone: 'plain',
      table: { columns: [...testColumns(view), { title: 'Result', tight: true }, ...signed], rows },
      leftOut: leftOut(ids.length, rows.length, 'results', `${style.quote('plan.csv')} has them all.`),
    },
  ];
}

export function testsThatRan(view: View): Section[] {
  const { results } = view.index;
  if (results.size === 0) return [];
  const rows = failuresFirst(view, [...results.keys()])
    .slice(0, view.room.reference)
    .map((id) => [...testCells(view, id), outcomeText(results.get(id)!, view.style)]);
  return [
    {
      title: `${count(results.size, 'test')} of the spec ran`,
      tone: 'plain',
      folded: true,
      table: { columns: [...testColumns(view), { title: 'Result' }], rows },
      leftOut: leftOut(results.size, rows.length, 'tests', wholePlan(view)),
    },
  ];
}
