// Reads a source's sheets as a table of requirements or of tests: picks the sheets, the columns and the rows.
import { InputError, type Problem } from '../input/problem.js';
import { clip, count } from '../render/text/wording.js';
import { show, showAll } from '../spec/errors.js';
import {
  columnsIn,
  columnsNamed,
  fold,
  isLinkField,
  LINK_FIELDS,
  splitTable,
  TEST_NAMES,
  type ColumnChoice,
  type Columns,
  type Field,
  type TableKind,
} from './columns.js';
import type { Origin } from './draft.js';
import { cleaned, findHeader, type Header, type HeaderScore, type Sheet, type SheetRow } from './readers/sheet.js';
import { likelyField, reversalWarning, roleFilter } from './roles.js';
import { fitsPattern, rowFilter, type Condition } from './where.js';

export interface TableOptions {
  columns: readonly ColumnChoice[];
  where?: readonly Condition[];
  /** Names of a workbook's sheets. */
  sheets?: readonly string[];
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
const SHEET_NAMES = { requirements: /req|anforderung|exigence/i, tests: /test|prüf|essai/i };

/** The header is the row that shows the most known headings. One must be the id's. */
export const headerScore =
  (kind: TableKind, choices: readonly ColumnChoice[]): HeaderScore =>
  (names) => {
    const { fields, used } = columnsIn(names, kind, choices);
    return fields.has('id') ? fields.size + used.filter(({ heading }) => heading !== '').length : 0;
  };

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

function pickSheets(
  sheets: readonly Sheet[],
  file: string,
  kind: TableKind,
  options: TableOptions,
  warnings: Problem[],
): { sheet: Sheet; header: Header }[] {
  const score = headerScore(kind, options.columns);
  const all = sheets.map((sheet) => ({ sheet, header: findHeader(sheet, score) }));
  const namesOf = (some: typeof all): string =>
    showAll(
      some.map(({ sheet }) => sheet.name ?? ''),
      10,
    );
  const asked = (options.sheets ?? []).map(splitTable).filter(({ table = kind }) => table === kind);
  const named = new Set(
    (sheets[0]?.name === undefined ? [] : asked).flatMap(({ rest }) => {
      const found = all.filter(({ sheet }) => fitsPattern(rest.normalize('NFC'), sheet.name!.normalize('NFC').trim()));
      if (found.length > 0) return found;
      throw new InputError({
        file,
        message: `has no sheet ${show(rest)}. Its sheets are ${namesOf(all)}. For one of two workbooks, write --sheet tests.NAME or --sheet requirements.NAME.`,
      });
    }),
  );
  let picked =
    named.size > 0
      ? [...named]
      : all.filter(({ sheet, header }) => header.score > 0 || sheet.objects?.identifierColumn !== undefined);
  const headless =
    picked.length === 0
      ? (all.find(({ header }) => header.names.length > 0) ?? all[0])
      : picked.find(({ sheet, header }) => header.score === 0 && !sheet.objects);
  if (!headless && picked.length === 0) throw new InputError({ file, message: 'has no sheet. Export it again.' });
  if (headless) {
    const { sheet, header } = headless;
    const more =
      sheet.separator !== undefined
        ? ', or the separator with --separator'
        : all.length > 1
          ? `. The sheets are ${namesOf(all)}`
          : '';
    const message = `No header with an id column was found; this row has ${showAll(header.names.filter(Boolean), 10) || 'no cells'}. Name the column with --column ${kind}.id=HEADING${more}.`;
    throw new InputError({ file: sheet.file, line: header.line, message });
  }
  if (named.size > 0) return picked;

  const prefer = (fits: (one: (typeof all)[number]) => boolean): void => {
    if (picked.some(fits)) picked = picked.filter(fits);
  };
  const says = (sheet: Sheet, what: TableKind): boolean => SHEET_NAMES[what].test(sheet.name ?? '');
  const chosenIn = ({ header }: (typeof all)[number]): number =>
    columnsIn(header.names, kind, options.columns).used.length;
  const mostChosen = Math.max(...picked.map(chosenIn));
  prefer((one) => chosenIn(one) === mostChosen);
  prefer(({ sheet }) => says(sheet, kind) || !says(sheet, kind === 'tests' ? 'requirements' : 'tests'));
  const layoutOf = ({ header }: (typeof all)[number]): string =>
    header.names.filter(Boolean).map(fold).sort().join('\n');
  const layouts = new Set(picked.filter(({ sheet }) => says(sheet, kind)).map(layoutOf));
  prefer((one) => layouts.has(layoutOf(one)));
  if (new Set(picked.map(layoutOf)).size > 1) {
    throw new InputError({
      file,
      message: `The sheets ${namesOf(picked)} have different columns, and each could hold the ${kind}. Name the sheets to read with --sheet.`,
    });
  }
  const passedOver = all.filter((one) => !picked.includes(one) && one.sheet.rows.length > 0);
  if (picked.length + passedOver.length > 1) {
    const rest = passedOver.length > 0 ? `, and not from ${namesOf(passedOver)}` : '';
    warnings.push({
      file,
      message: `The ${kind} are read from ${namesOf(picked)}${rest}. To choose the sheets, give --sheet.`,
    });
  }
  return picked;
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

/** In a text file, a separator without quotes around it shifts every cell after it. */
function checkWidth(
  { file, separator }: Sheet,
  { names }: Header,
  body: readonly SheetRow[],
  warnings: Problem[],
): void {
  const width = names.findLastIndex(Boolean) + 1;
  const extraOf = ({ cells }: SheetRow): string | undefined => cells.slice(width).map(cleaned).find(Boolean);
  const row = body.find(extraOf);
  if (!row) return;
  const start = `The cell ${show(extraOf(row))} lies beyond the last heading`;
  if (separator !== undefined) {
    throw new InputError({
      file,
      line: row.line,
      message: `${start}. Put a cell that holds ${show(separator)} in double quotes, or give the column a heading.`,
    });
  }
  warnings.push({ file, line: row.line, message: `${start}, and is not read. To use it, give the column a heading.` });
}

/** A traceability matrix has a row for each requirement. Read as tests, its "ID" would turn requirements into tests. */
function refuseMatrix(origin: Origin, names: readonly string[], { fields }: Columns, body: readonly SheetRow[]): void {
  const [id] = fields.get('id')!;
  const tests = names.find(
    (name, index) =>
      index !== id.index && (likelyField(name) === 'verifiedBy' || TEST_NAMES.map(fold).includes(fold(name))),
  );
  if (id.isChosen || tests === undefined || /test/i.test(names[id.index])) return;
  const mostly = (index: number | undefined, pattern: RegExp): boolean => {
    const cells = body.map((row) => cleaned(row.cells[index ?? -1] ?? '')).filter(Boolean);
    return cells.filter((cell) => pattern.test(cell)).length > cells.length / 2;
  };
  const isRequirementId =
    mostly(id.index, /^(?:\w+[-_])?(?:req|n?fr|srs?|s[wy]s?r|[hl]lr)[-_ .\d]/i) && !mostly(id.index, /test|\btc/i);
  if (!isRequirementId && !mostly(fields.get('partiallyVerifies')?.[0].index, /^(?:[^\s\d]+ ){4}/)) return;
  const heading = names[id.index];
  const message = `This looks like a matrix with a row for each requirement: ${show(heading)} holds ids such as ${show(cleaned(body[0].cells[id.index] ?? ''))}, and ${show(tests)} names tests. Give it with --requirements and --column ${show(`verifiedBy=${tests}`)}. If the rows are tests, give --column ${show(`tests.id=${heading}`)}.`;
  throw new InputError({ ...origin, message });
}

/** A tool's export mixes tests with other objects. Where types say which are the tests, only those are. */
function testsByType(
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

function warnOfUnread(
  { file, objects }: Sheet,
  { names, line }: Header,
  kind: TableKind,
  consulted: ReadonlySet<number | undefined>,
  body: readonly SheetRow[],
  warnings: Problem[],
): void {
  const isFilled = (index: number): boolean => body.some(({ cells }) => cells[index]);
  const unread = [...names.keys()].filter(
    (index) => names[index] !== '' && !consulted.has(index) && (!objects || isFilled(index)),
  );
  const namesOf = (indexes: readonly number[]): string[] => [...new Set(indexes.map((index) => names[index]))];
  // A column `x_back` only mirrors `x`.
  const isLink = (index: number): boolean =>
    !/_back$|^Outline Parent$/.test(names[index]) &&
    (objects?.linkColumns.has(index) ||
      /link/i.test(objects ? '' : names[index]) ||
      (kind === 'requirements' && !objects && likelyField(names[index]) !== undefined)) &&
    isFilled(index);
  const links = namesOf(unread.filter(isLink));
  const others = namesOf(unread).filter((name) => !links.includes(name));
  if (others.length > 0) {
    warnings.push({
      file,
      line,
      message: `These columns are not read: ${showAll(others, 10)}. To use one, give --column FIELD=HEADING.`,
    });
  }
  if (others.includes('Prefixed ID')) {
    const message =
      'The ids are the numbers of the objects, without the prefix of their module. If tests name them with the prefix, give --column "id=Prefixed ID".';
    warnings.push({ file, message });
  }
  if (links.length === 0) return;
  const example = links.find(likelyField) ?? links[0];
  const field = kind === 'tests' ? 'partiallyVerifies' : (likelyField(example) ?? 'satisfies');
  const meaning = {
    partiallyVerifies: 'the requirements that the test checks',
    verifiedBy: 'the tests of the requirement',
    requires: 'the parts that the requirement needs',
    satisfies: 'broader requirements, each of which holds only if the row does',
  }[field as string];
  const message = `These columns seem to hold links, and are not read: ${showAll(links, 10)}. If ${show(example)} names ${meaning}, give --column ${show(`${field}=${example}`)}.`;
  warnings.push({ file, line, message });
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
