import type { Skip } from '../../plan/plan.js';
import type { SkipGroup, SkipKind } from '../summary-index.js';
import { formatDuration } from '../text/duration.js';
import { describeTime } from './headline.js';
import { describeReason } from '../text/reason.js';
import { leftOut, type View, type Section, type Table, wholePlan } from './section.js';
import { count } from '../text/wording.js';

const WORDS: Record<SkipKind, { title: string; lead: string; result: string; reason: string }> = {
  inferred: {
    title: 'inferred',
    lead: 'Not run: each result follows from tests that did run in this build.',
    result: 'Inferred',
    reason: 'Because',
  },
  deferred: {
    title: 'deferred',
    lead: 'Not proven yet: each still runs unless the tests that it rests on come out as expected.',
    result: 'Expected',
    reason: 'Because',
  },
  audited: {
    title: 'would be skipped',
    lead: 'What the plan would have skipped in this build, and how each test really came out.',
    result: 'Came out',
    reason: 'Would be skipped when',
  },
};

const TIME = { title: 'Time', right: true, tight: true } as const;

/** Inferred and deferred tests never share a table, and only a result that is in gets a mark. */
export function skips(view: View): Section[] {
  return view.index.groups.map((group) => skipSection(view, group));
}

function skipSection(view: View, group: SkipGroup): Section {
  const { index, style, room } = view;
  const words = WORDS[group.kind];
  const wrong = new Set(index.summary.audit?.wrong);
  const describeResult = ({ id, result }: Skip): string => {
    if (group.kind === 'deferred') return `to ${result}`;
    if (group.kind === 'inferred') return `${style.marks[result]} ${result}`;
    const actual = index.resultOf(id);
    if (!actual) return index.results.get(id) ?? 'no result';
    if (wrong.has(id)) return `${style.marks.fail} ${actual}ed: wrong skip`;
    return actual === result ? `${actual}ed, as planned` : `${actual}ed`;
  };
  const result = { title: words.result, tight: true as const };
  const rows = group.ranked
    .slice(0, room.skips)
    .map((skip, rank) => [
      ...testCells(view, skip.id),
      describeResult(skip),
      describeReason(skip, index.derivationOf(group, rank), index.witnesses, style),
      timeCell(view, skip.id),
    ]);
  return {
    title: `${count(group.total, 'test')} ${words.title}`,
    tone: 'plain',
    lead: words.lead,
    table: {
      columns: [...testColumns(view), result, { title: words.reason, wraps: true }, TIME],
      rows,
    },
    leftOut: leftOut(group.total, rows.length, 'tests, those that save the least time', wholePlan(view)),
  };
}

const testColumns = ({ index }: View): Table['columns'] =>
  index.summary.spec.platforms.length > 0 ? [{ title: 'Test' }, { title: 'On' }] : [{ title: 'Test' }];

function testCells({ index, style }: View, id: string): string[] {
  if (index.summary.spec.platforms.length === 0) return [style.label(id)];
  const platform = index.witnesses.platformOf(id);
  return [style.label(id), platform === undefined ? '' : style.term(platform)];
}

function timeCell({ index }: View, id: string): string {
  const { seconds, source } = index.summary.costOf(id);
  return `${formatDuration(seconds)}${source === 'estimate' ? ' (est.)' : ''}`;
}

export function testsToRun(view: View): Section[] {
  const { summary } = view.index;
  const { mode, plan } = summary;
  if (mode !== 'plan' || plan.run.length === 0) return [];
  const estimated = plan.run.some((id) => summary.costOf(id).source === 'estimate');
  const rows = plan.run.slice(0, view.room.reference).map((id) => [...testCells(view, id), timeCell(view, id)]);
  return [
    {
      title: `${count(plan.run.length, 'test')} to run, taking ${describeTime(plan.seconds.run, estimated)}`,
      tone: 'plain',
      folded: true,
      table: { columns: [...testColumns(view), TIME], rows },
      leftOut: leftOut(plan.run.length, rows.length, 'tests', wholePlan(view)),
    },
  ];
}

export function testsThatRan(view: View): Section[] {
  const { executed } = view.index.summary.plan;
  const { marks } = view.style;
  if (executed.length === 0) return [];
  const words = { pass: `${marks.pass} passed`, fail: `${marks.fail} failed`, flaky: `${marks.doubt} flaky` };
  const rows = executed
    .filter(({ result }) => result !== 'pass')
    .concat(executed.filter(({ result }) => result === 'pass'))
    .slice(0, view.room.reference)
    .map(({ id, result }) => [...testCells(view, id), words[result]]);
  return [
    {
      title: `${count(executed.length, 'test')} of the spec ran`,
      tone: 'plain',
      folded: true,
      table: { columns: [...testColumns(view), { title: 'Result' }], rows },
      leftOut: leftOut(executed.length, rows.length, 'tests', wholePlan(view)),
    },
  ];
}
