// Reads a source's sheets as a table of requirements or of tests: picks the sheets, the columns and the rows.
import { InputError, type Problem } from '../input/problem.js';
import { clip, count } from '../text/wording.js';
import { show } from '../spec/errors.js';
import {
  columnsIn,
  columnsNamed,
  isLinkField,
  LINK_FIELDS,
  type ColumnChoice,
  type Field,
  type TableKind,
} from './columns.js';
import type { Origin } from './draft.js';
import { checkWidth, refuseMatrix, warnOfUnread } from './misreadings.js';
import { cleaned, type Header, type Sheet, type SheetRow } from './readers/sheet.js';
import { reversalWarning, roleFilter } from './roles.js';
import { pickSheets, type SheetOptions } from './sheet-choice.js';
import { rowFilter, testsByType, type Condition } from './where.js';

export interface TableOptions extends SheetOptions {
  where?: readonly Condition[];
}

export interface Row {
  origin: Origin;
  /** Trimmed and composed. Empty cells are missing. */
  cells: Partial<Record<Field, string>>;
  source: SheetRow;
  /** The tool's internal id of the object. */
  identifier?: string;
}

export interface Table {
  kind: TableKind;
  file: string;
  /** Missing where the source is not a text file. */
  separator?: string;
  hasObjects: boolean;
  /** Every heading of the source. */
  names: string[];
  headings: Partial<Record<Field, string>>;
  /** The fields whose cells hold one id a line, whatever else is in the line. */
  exact: ReadonlySet<Field>;
  /** The flags that found what they name. */
  used: (ColumnChoice | Condition)[];
  rows: Row[];
  /** The rows that were not picked. */
  leftOut: Row[];
}

/** ReqIF has no one place for a title. */
const OBJECT_TITLES = ['ReqIF.Name', 'ReqIF.ChapterName', 'ReqIF.Text', 'LONG-NAME'];
const LONGEST_TITLE = 200;

/** `taken` holds rows that the other table has read from the same source. */
export function tableOf(
  sheets: readonly Sheet[],
  file: string,
  kind: TableKind,
  options: TableOptions & { taken?: ReadonlySet<SheetRow> },
  warnings: Problem[],
): Table {
  const [first, ...others] = pickSheets(sheets, file, kind, options, warnings).map(({ sheet, header }) =>
    readSheet(sheet, header, kind, options, warnings),
  );
  for (const { headings, file: other } of others) {
    if (headings.duration === first.headings.duration) continue;
    throw new InputError({
      file: other,
      message: `names its durations otherwise than ${first.file} does, so their units may differ. Give both sheets the same heading.`,
    });
  }
  const all = <Item>(of: (table: Table) => Item[]): Item[] => [first, ...others].flatMap(of);
  const table = {
    ...first,
    file: others.length > 0 ? file : first.file,
    used: all(({ used }) => used),
    rows: all(({ rows }) => rows),
    leftOut: all(({ leftOut }) => leftOut),
  };
  if (table.rows.length === 0 && table.leftOut.length > 0) {
    throw new InputError({
      file,
      message: `has ${count(table.leftOut.length, 'row')}, and none is left for the ${kind}. Check --where against "testplan init --inspect", which lists each column's values.`,
    });
  }
  return table;
}

function readSheet(
  sheet: Sheet,
  header: Header,
  kind: TableKind,
  options: TableOptions & { taken?: ReadonlySet<SheetRow> },
  warnings: Problem[],
): Table {
  const { file, separator, objects } = sheet;
  const { names } = header;
  const origin = { file, line: header.line };
  const columns = columnsIn(names, kind, options.columns, objects?.identifierColumn);
  const { fields, rivals } = columns;
  if (rivals) {
    const [first, second] = rivals.indexes.map((index) => `${index + 1} (${show(names[index])})`);
    throw new InputError({
      ...origin,
      message: `Columns ${first} and ${second} could both be ${show(rivals.field)}. Rename or remove one.`,
    });
  }
  const read = [...fields.values()].flat().map(({ index }) => index);
  const body = sheet.rows.slice(header.at + 1).filter(
    ({ cells, isAbsent }) =>
      (kind === 'tests' || !isAbsent) &&
      cells.some(cleaned) &&
      // Paged exports repeat the header.
      (objects || !read.every((index) => cleaned(cells[index] ?? '') === names[index])),
  );
  if (!objects) checkWidth(sheet, header, body, warnings);
  if (kind === 'tests' && !objects) refuseMatrix(origin, names, columns, body);

  const conditions = (options.where ?? []).filter(
    ({ table = kind, heading }) => table === kind && columnsNamed(names, heading).length > 0,
  );
  const meets = rowFilter(names, conditions);
  const isPicked =
    objects && kind === 'tests' && !conditions.some(({ isNegated }) => !isNegated)
      ? testsByType(origin, names, body, meets, warnings)
      : (row: SheetRow): boolean => meets(row) && !options.taken?.has(row);
  const titles =
    objects && !options.columns.some(({ field }) => field === 'title')
      ? OBJECT_TITLES.flatMap((name) => columnsNamed(names, name))
      : [];
  const consulted = [
    ...read,
    ...titles,
    objects?.identifierColumn,
    ...conditions.flatMap(({ heading }) => columnsNamed(names, heading)),
  ];
  warnOfUnread(sheet, header, kind, new Set(consulted), body.filter(isPicked), warnings);

  const readers = [...fields].flatMap(([field, of]) =>
    of.map(({ index, role, isChosen }) => {
      const cellOf = ({ cells }: SheetRow): string => cleaned(cells[index] ?? '');
      if (!isLinkField(field)) return { field, cellOf };
      const heading = names[index];
      const reversal = isChosen && reversalWarning(kind, field, role ?? heading, role ? `${heading}:${role}` : heading);
      if (reversal) warnings.push({ ...origin, message: reversal });
      const filter = objects?.linkColumns.has(index)
        ? undefined
        : roleFilter(body.map(cellOf), { field, heading, role, origin }, warnings);
      return { field, cellOf: filter ? (row: SheetRow): string => filter(cellOf(row)) : cellOf };
    }),
  );
  const rowOf = (source: SheetRow): Row => {
    const cells: Row['cells'] = {};
    for (const { field, cellOf } of readers) {
      const cell = cellOf(source);
      if (cell !== '') cells[field] = cells[field] === undefined ? cell : `${cells[field]}\n${cell}`;
    }
    const title = cells.title ?? titles.map((index) => cleaned(source.cells[index] ?? '')).find(Boolean);
    if (objects && title !== undefined) cells.title = clip(title, LONGEST_TITLE);
    const identifier = source.cells[objects?.identifierColumn ?? -1];
    return { origin: { file: source.file ?? file, line: source.line }, cells, source, identifier };
  };
  const table: Table = {
    kind,
    file,
    separator,
    hasObjects: objects !== undefined,
    names,
    headings: Object.fromEntries([...fields].map(([field, [{ index }]]) => [field, names[index]])),
    exact: new Set(
      [...fields].flatMap(([field, of]) => (of.every(({ index }) => objects?.linkColumns.has(index)) ? [field] : [])),
    ),
    used: [...columns.used, ...conditions],
    rows: [],
    leftOut: [],
  };
  for (const source of body) (isPicked(source) ? table.rows : table.leftOut).push(rowOf(source));
  fallBackOnIdentifiers(table, warnings);
  return table;
}

function fallBackOnIdentifiers({ rows, leftOut, headings }: Table, warnings: Problem[]): void {
  const nameless = rows.filter(({ cells, identifier }) => cells.id === undefined && identifier !== undefined);
  for (const { cells, identifier } of rows.concat(leftOut)) if (identifier !== undefined) cells.id ??= identifier;
  if (nameless.length === 0) return;
  const cause =
    headings.id === undefined
      ? 'No attribute is named like an id'
      : `${show(headings.id)} is empty for ${count(nameless.length, 'object')}`;
  const message = `${cause}, so the tool's IDENTIFIER serves as the id, as in ${show(nameless[0].identifier)}. To use an attribute, give --column id=NAME. To leave objects out, give --where.`;
  warnings.push({ ...nameless[0].origin, message });
}

/** Links between objects name their ends by key. This puts the ids in their place, across both tables. */
export function resolveKeys(tables: readonly Table[]): void {
  const idsOf = (rows: readonly Row[]): [string | undefined, string | undefined][] =>
    rows.map(({ source, cells }) => [source.key, cells.id]);
  for (const table of tables.filter(({ exact }) => exact.size > 0)) {
    // A later entry replaces an earlier one: a picked row counts before one that was left out.
    const ordered = [...tables.filter((other) => other !== table), table];
    const ids = new Map([
      ...ordered.flatMap(({ leftOut }) => idsOf(leftOut)),
      ...ordered.flatMap(({ rows }) => idsOf(rows)),
    ]);
    const fields = LINK_FIELDS.filter((field) => table.exact.has(field));
    for (const { cells } of table.rows.concat(table.leftOut)) {
      for (const field of fields) cells[field] &&= cells[field].replace(/.+/g, (key) => ids.get(key) ?? key);
    }
  }
}
