// `init --inspect`: what a source holds, so that the user can choose columns and rows.
import type { Report } from '../junit/report.js';
import { logText } from '../text/log-text.js';
import { clip, count, numeral } from '../text/wording.js';
import { columnsIn, type ColumnChoice, type Field, type TableKind } from './columns.js';
import { oneLine } from './id-lists.js';
import { cleaned, findHeader, type HeaderScore, type Sheet } from './readers/sheet.js';
import { TAG } from './report-links.js';
import { rolesIn } from './roles.js';
import { headerScore } from './sheet-choice.js';

export interface InspectedColumn {
  name: string;
  /** The rows that have a value. */
  filled: number;
  distinct: number;
  /** The most frequent values. */
  samples: { value: string; rows: number }[];
  /** The field that each kind of table would read it as. */
  readAs?: Partial<Record<TableKind, Field>>;
  isLink?: true;
}

export interface Inspected {
  file: string;
  /** A report's rows are its cases, and its columns are their names and properties. */
  of: 'row' | 'case';
  rows: number;
  columns: InspectedColumn[];
}

const KINDS = ['requirements', 'tests'] as const;

/** Where a column has no more values than this, all are shown, since `--where` may need any of them. */
const FEW = 8;
const SAMPLES = 3;

export const eitherScore =
  (choices: readonly ColumnChoice[]): HeaderScore =>
  (names) =>
    Math.max(...KINDS.map((kind) => headerScore(kind, choices)(names)));

/** `values` has the values of each row. */
function columnOf(name: string, values: readonly (readonly string[])[]): InspectedColumn {
  const counts = new Map<string, number>();
  for (const value of values.flat()) counts.set(value, (counts.get(value) ?? 0) + 1);
  const frequent = [...counts].sort((a, b) => b[1] - a[1]).slice(0, counts.size > FEW ? SAMPLES : FEW);
  const samples = frequent.map(([value, rows]) => ({ value: clip(oneLine(value), 60), rows }));
  return { name, filled: values.filter((some) => some.length > 0).length, distinct: counts.size, samples };
}

export function inspectSheet(sheet: Sheet, choices: readonly ColumnChoice[]): Inspected {
  const { names, at } = findHeader(sheet, eitherScore(choices));
  const rows = sheet.rows.slice(at + 1).filter(({ cells }) => cells.some(cleaned));
  const fields = KINDS.map(
    (kind) => [kind, [...columnsIn(names, kind, choices, sheet.objects?.identifierColumn).fields]] as const,
  );
  const columns = [...new Set(names)].filter(Boolean).flatMap((name) => {
    const indexes = names.flatMap((other, index) => (other === name ? [index] : []));
    const isLink = sheet.objects?.linkColumns.has(indexes[0]);
    const values = rows.map(({ cells }) =>
      indexes
        .flatMap((index) => (isLink ? (cells[index] ?? '').split('\n') : [cleaned(cells[index] ?? '')]))
        .filter(Boolean),
    );
    const column = columnOf(name, values);
    if (sheet.objects && column.filled === 0) return [];
    for (const [kind, all] of fields) {
      const field = all.find(([, of]) => of.some(({ index }) => index === indexes[0]))?.[0];
      if (field) column.readAs = { ...column.readAs, [kind]: field };
    }
    const roles =
      isLink || column.samples.some(({ value }) => value.split(' ').length > 12) ? [] : [...rolesIn(values.flat())];
    if (roles.length === 0 || roles.length > 2 * FEW || roles.some(([role]) => role === ''))
      return [isLink ? { ...column, isLink } : column];
    const samples = roles.map(([role, links]) => ({ value: `${role}: …`, rows: links }));
    return [{ ...column, isLink: true as const, samples }];
  });
  return { file: sheet.file, of: 'row', rows: rows.length, columns };
}

export function inspectReport({ path, cases }: Report): Inspected {
  const properties = new Set(cases.flatMap((each) => each.properties?.map(({ name }) => name) ?? []));
  const columns = [
    ...(['name', 'classname', 'file', 'suite'] as const).map((field) =>
      columnOf(
        field,
        cases.map((each) => (each[field] ? [each[field]] : [])),
      ),
    ),
    ...[...properties].map((name) =>
      columnOf(
        name === TAG ? 'tags' : `property ${name}`,
        cases.map((each) => each.properties?.flatMap((one) => (one.name === name ? [one.value] : [])) ?? []),
      ),
    ),
  ];
  return { file: path, of: 'case', rows: cases.length, columns: columns.filter(({ filled }) => filled > 0) };
}

export function describeInspected(sheets: readonly Inspected[]): string {
  const lines = sheets.flatMap(({ file, of, rows, columns }) => [
    `${file}: ${count(rows, of)}`,
    ...columns.flatMap(({ name, filled, distinct, samples, readAs = {}, isLink }) => {
      const { requirements, tests } = readAs;
      const uses =
        requirements === tests ? [requirements] : KINDS.map((kind) => readAs[kind] && `${readAs[kind]} by --${kind}`);
      const use = uses.some(Boolean) ? `; read as ${uses.filter(Boolean).join(', and as ')}` : '';
      const shown = samples.map(
        ({ value, rows: times }) => `${JSON.stringify(value)}${times > 1 ? ` (${numeral(times)})` : ''}`,
      );
      const head = `  ${oneLine(name)}: ${isLink ? 'links ' : ''}in ${count(filled, of)}, ${count(distinct, 'value')}${use}`;
      return shown.length > 0
        ? [head, `      ${shown.join(', ')}${distinct > shown.length && distinct > FEW ? ', …' : ''}`]
        : [head];
    }),
    '',
  ]);
  const next = sheets.some(({ of }) => of === 'case')
    ? 'Read links from a property with --property NAME, and from tags with --tags PATTERN.'
    : 'Read a column with --column FIELD=NAME, and pick rows with --where NAME=VALUE.';
  return [...lines, next, ''].map(logText).join('\n');
}
