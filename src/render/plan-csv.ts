// plan.csv: the plan as a table that a tester fills in, and that comes back as `results`.
import type { Skip } from '../plan/plan.js';
import type { Summary } from '../summary/summary.js';
import { indexOf } from './summary-index.js';
import { type State, testRowsOf } from './test-rows.js';
import { inPieces, type Pieces } from '../text/pieces.js';
import { list } from '../text/wording.js';

const HEADER = 'id,title,platform,preparation,seconds,state,because,result,tester,date,note';
/** Without this mark, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';
const MOST_NAMES = 10;

/**
 * Where a spreadsheet would start a formula. One that expects semicolons or tabs starts a cell after those too, whatever
 * our quotes say. An apostrophe gets another before it, so that the reader can always take one away.
 */
const FORMULA_START = /^(?=[\t\r]|[" ]*[=+\-@'])|(?<=[;\t\r\n])(?=[" ]*[=+\-@'])/g;
const NEEDS_CARE = /^[ =+\-@']|[",;\t\r\n]| $/;
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;

const MONTH =
  '(?:jan|feb|mar|mär|mrz|apr|ma[iy]|jun|jul|aug|sept?|o[ck]t|nov|de[cz])(?:r?uary?|ch|il|[eiyz]|ust|e?m?ber|ober)?';
/** Ids that a spreadsheet would save in another form, such as 007, 1.10, 1-2, 1E5, MAR1 and true. */
const REWRITTEN = new RegExp(
  `^(?![1-9]\\d{0,10}$)(?:[$(.,]?\\d[\\d.,:/ -]*(?:e[+-]?\\d+|[%)]|[ap]m?|${MONTH}[\\d -]*)?|${MONTH}[ ./-]?\\d+|true|false)$`,
  'i',
);

function cell(text = ''): string {
  if (text === '' || !NEEDS_CARE.test(text)) return text;
  const guarded = text.replace(FORMULA_START, "'");
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

const idCell = (id: string): string => (REWRITTEN.test(id) ? cell(id).replace(/^"?/, "$&'") : cell(id));

function stateText(state: State, skip: Skip | undefined): string {
  if (state === 'inferred') return `inferred to ${skip!.result}`;
  return state === 'pass' || state === 'fail' ? `${state}ed` : state;
}

export function* renderPlanCsv(summary: Summary): Pieces {
  const { spec, signatures, gaps, costs } = summary;
  const { order, states, skips } = testRowsOf(indexOf(summary));
  // After a broken run thousands of tests share one reason.
  const gapCells = new Map<string, string>();
  const gapCell = (text = ''): string => gapCells.get(text) ?? gapCells.set(text, cell(text)).get(text)!;
  const rowOf = (test: number): string => {
    const { id, title, platform, preparation } = spec.tests[test];
    const [state, skip] = [states[test], skips[test]];
    const isSkipped = state === 'deferred' || state === 'inferred';
    const because = isSkipped ? cell(list(skip!.because, MOST_NAMES, String)) : gapCell(gaps.get(id)?.message);
    const seconds = Math.round(costs[test].seconds * 1000) / 1000;
    // A table counts as results whatever its age. So `result` holds only what a person entered, and never the result
    // of a test command or of an inference, which would then outlive its build.
    const signature = state === 'pass' || state === 'fail' || state === 'blocked' ? signatures.get(id) : undefined;
    const entered = signature
      ? `${state},${cell(signature.tester)},${cell(signature.date)},${cell(signature.note)}`
      : ',,,';
    const names = `${idCell(id)},${cell(title)},${cell(platform)},${cell(preparation)}`;
    return `${names},${seconds},${stateText(state, skip)},${because},${entered}\r\n`;
  };
  yield `${BYTE_ORDER_MARK}${HEADER}\r\n`;
  yield* inPieces(order, (tests) => tests.map(rowOf).join(''));
}
