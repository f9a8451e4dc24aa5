// Which rows of a source are meant: those that `--where` picks, or else the objects whose type says so.
import { InputError, type Problem } from '../input/problem.js';
import { count } from '../text/wording.js';
import { show, showAll } from '../spec/errors.js';
import { columnsNamed, splitTable, type TableKind } from './columns.js';
import type { Origin } from './draft.js';
import { cleaned, type SheetRow } from './readers/sheet.js';

/** A `--where` flag. */
export interface Condition {
  table?: TableKind;
  heading: string;
  isNegated: boolean;
  value: string;
}

/** Reads `NAME=VALUE` or `NAME!=VALUE`. */
export function readCondition(flag: string): Condition {
  const { table, rest } = splitTable(flag.normalize('NFC'));
  const [, heading, not, value] = /^(.+?)(!?)==?(.*)$/s.exec(rest) ?? [];
  if (heading !== undefined) return { table, heading: heading.trim(), isNegated: not !== '', value: value.trim() };
  throw new InputError({
    message: `--where ${show(flag)} is not understood. Write NAME=VALUE or NAME!=VALUE, as in Type=Requirement.`,
  });
}

/** A pattern is literal but for `*`, and letter case does not count. */
export function fitsPattern(pattern: string, text: string): boolean {
  const [first, ...pieces] = pattern.toLowerCase().split('*');
  const value = text.toLowerCase();
  const last = pieces.pop();
  if (last === undefined) return value === first;
  let at = first.length;
  for (const piece of pieces) {
    const found = value.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return value.startsWith(first) && value.length - last.length >= at && value.endsWith(last);
}

/**
 * A row must have one of the wanted values in each named column, and none of the unwanted. Of a cell that lists several
 * values, any one counts. Every condition must name a column of `names`.
 */
export function rowFilter(names: readonly string[], conditions: readonly Condition[]): (row: SheetRow) => boolean {
  const groups = new Map<string, { indexes: number[]; wanted: string[]; unwanted: string[] }>();
  for (const { heading, isNegated, value } of conditions) {
    const indexes = columnsNamed(names, heading);
    const group = groups.get(indexes.join()) ?? { indexes, wanted: [], unwanted: [] };
    groups.set(indexes.join(), group);
    (isNegated ? group.unwanted : group.wanted).push(value);
  }
  const all = [...groups.values()];
  return ({ cells }) =>
    all.every(({ indexes, wanted, unwanted }) => {
      const filled = indexes.map((index) => cleaned(cells[index] ?? '')).filter(Boolean);
      const values =
        filled.length === 0
          ? ['']
          : filled.flatMap((cell) => [
              cell,
              ...cell
                .split(/[,;\n]/)
                .map((item) => item.trim())
                .filter(Boolean),
            ]);
      const has = (pattern: string): boolean =>
        values.some((value) => (value === '' ? pattern === '' : fitsPattern(pattern, value)));
      return (wanted.length === 0 || wanted.some(has)) && !unwanted.some(has);
    });
}

/** A tool's export mixes tests with other objects. Where types say which are the tests, only those are. */
export function testsByType(
  origin: Origin,
  names: readonly string[],
  body: readonly SheetRow[],
  meets: (row: SheetRow) => boolean,
  warnings: Problem[],
): (row: SheetRow) => boolean {
  for (const index of ['type', 'object type', 'type name'].flatMap((name) => columnsNamed(names, name))) {
    const isTest = ({ cells }: SheetRow): boolean =>
      /(?:^|[\s_-])(?:test[\s_-]?(?:case|fall)?|tc)$/i.test(cells[index] ?? '');
    const tests = body.filter(isTest);
    if (tests.length === 0 || tests.length === body.length) continue;
    const types = showAll([...new Set(tests.map(({ cells }) => cells[index]))]);
    warnings.push({
      ...origin,
      message: `Of ${count(body.length, 'object')}, the ${tests.length} of the type ${types} are read as tests. To choose others, give --where tests.NAME=VALUE.`,
    });
    return (row) => isTest(row) && meets(row);
  }
  return meets;
}
