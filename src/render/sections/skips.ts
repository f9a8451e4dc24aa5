import type { Skip } from '../../plan/plan.js';
import type { SkipGroup, SkipKind } from '../summary-index.js';
import { describeReason } from '../sentences/reason.js';
import { leftOut, type View, type Section, wholePlan } from './section.js';
import { testCells, testColumns, TIME, timeCell } from './tests.js';
import { count } from '../../text/wording.js';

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
