import { InputError } from '../input/problem.js';
import { readWord } from '../input/words.js';
import { show } from '../spec/errors.js';

export type TableKind = 'requirements' | 'tests';

/** The fields that hold any number of ids. Several columns may feed one of these. */
export const LIST_FIELDS = [
  'requires',
  'satisfies',
  'verifies',
  'partiallyVerifies',
  'verifiedBy',
  'fullyVerifiedBy',
] as const;
export const LINK_FIELDS = ['parent', ...LIST_FIELDS] as const;

export type LinkField = (typeof LINK_FIELDS)[number];
export type Field = LinkField | 'id' | 'title' | 'type' | 'platform' | 'duration' | 'expect' | 'preparation';

export const isLinkField = (field: Field): field is LinkField => LINK_FIELDS.some((link) => link === field);
const isList = (field: Field): boolean => field !== 'parent' && isLinkField(field);

/** The headings that mean each field, best first. */
export type Headings = ReadonlyMap<Field, readonly string[]>;

/** A `--column` flag. An empty heading leaves the field out. */
export interface ColumnChoice {
  table?: TableKind;
  field: Field;
  heading: string;
}

const IDS = ['identifier', 'object identifier', 'object id', 'work item id', 'key', 'issue key'];
const TITLES = ['title', 'summary', 'object heading', 'name'];

/** The columns that name tests, in a table of tests or in a matrix that has a row for each requirement. */
export const TEST_NAMES = ['test', 'test case', 'test name'];

/** A heading that does not say "verifies" claims no more than a trace, so it is read as partial. */
const TRACES = ['requirements', 'requirement', 'requirement ids', 'requirement id', 'linked requirements', 'covers'];

export const HEADINGS: Readonly<Record<TableKind, Headings>> = {
  requirements: new Map([
    ['id', ['reqif foreign id', 'id', 'requirement id', 'req id', ...IDS, 'requirement', 'uid']],
    ['type', ['type', 'requirement type', 'object type']],
    ['parent', ['parent', 'parent id', 'parent requirement']],
    ['title', TITLES],
    ['requires', ['requires']],
    ['satisfies', ['satisfies']],
    ['verifiedBy', ['verified by', 'partially verified by', 'partially verifies back']],
    ['fullyVerifiedBy', ['fully verified by', 'fully verifies back']],
  ]),
  tests: new Map([
    ['id', ['reqif foreign id', 'id', 'test id', 'test case id', ...IDS, ...TEST_NAMES, 'name', 'uid']],
    ['verifies', ['verifies', 'fully verifies']],
    ['partiallyVerifies', ['partially verifies', ...TRACES]],
    ['platform', ['platform', 'test platform', 'platforms']],
    ['duration', ['duration', 'seconds', 'run time', 'execution time', 'time']],
    ['title', TITLES],
    ['requires', ['requires']],
    ['expect', ['expect']],
    ['preparation', ['preparation']],
  ]),
};

export const fold = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '') || text;

/** Jira calls a field that a project added `Custom field (NAME)`. */
const unwrapped = (heading: string): string => /^custom field \((.*)\)$/is.exec(heading)?.[1] ?? heading;

/** `Duration (min)`, `Duration [s]`, `duration_ms` and `Duration in minutes` are a name and a unit. */
export function splitHeading(heading: string): { name: string; unit?: string } {
  const plain = unwrapped(heading);
  const found =
    plain.length > 200
      ? null
      : (/^(.+?)\s*[([]([^()[\]]*)[)\]]$/s.exec(plain) ??
        /^(.+?)[\s_/]+(?:in[\s_])?(ms|s|secs?|seconds|mins?|minutes|h|hours)$/is.exec(plain));
  return found ? { name: found[1], unit: found[2] } : { name: plain };
}

/** A flag's value may start with `requirements.` or `tests.`, and then concerns only that table. */
export function splitTable(flag: string): { table?: TableKind; rest: string } {
  const [, prefix, rest] = /^(?:(requirements|tests)\.)?(.*)$/is.exec(flag)!;
  return { table: prefix?.toLowerCase() as TableKind | undefined, rest };
}

/** Reads `FIELD=HEADING`. */
export function readColumnChoice(flag: string): ColumnChoice {
  const { table, rest } = splitTable(flag);
  const [, name = '', heading = ''] = /^([^=]*)=(.*)$/s.exec(rest) ?? [];
  const fields = [...new Set(table ? HEADINGS[table].keys() : Object.values(HEADINGS).flatMap((of) => [...of.keys()]))];
  const field = readWord(
    name,
    Object.fromEntries(fields.map((each) => [each, each === 'duration' ? ['seconds'] : []])),
  );
  if (field !== undefined) return { table, field: field as Field, heading: heading.trim().normalize('NFC') };
  throw new InputError({
    message: `--column ${show(flag)} is not understood. Write FIELD=HEADING, where FIELD is one of ${fields.join(', ')}.`,
  });
}

/** The columns that a user's word names: those with that very heading, or else with one that reads the same. */
export function columnsNamed(names: readonly string[], heading: string): number[] {
  const folded = fold(heading);
  const ways = [
    (name: string): boolean => name === heading,
    (name: string): boolean => fold(name) === folded,
    (name: string): boolean => fold(unwrapped(name)) === folded,
  ];
  return (
    ways.map((fits) => names.flatMap((name, at) => (fits(name) ? [at] : []))).find((found) => found.length > 0) ?? []
  );
}

/** A column that a field reads. With `role`, it reads only the links that have this role in the cell. */
export interface Column {
  index: number;
  role?: string;
  isChosen?: boolean;
}

export interface Columns {
  fields: Map<Field, Column[]>;
  /** A field that two columns fit equally well. */
  rivals?: { field: Field; indexes: [number, number] };
  /** The choices that found their column, or that ask for none. */
  used: ColumnChoice[];
}

/**
 * Reads a row as a header. Chosen columns are given out first, and no column serves two fields unless by roles. A column
 * in `onlyByChoice` is not taken for its heading alone.
 */
export function columnsIn(
  names: readonly string[],
  kind: TableKind,
  choices: readonly ColumnChoice[],
  onlyByChoice?: number,
): Columns {
  const columns: Columns = { fields: new Map(), used: [] };
  const free = new Set(names.keys());
  const take = (field: Field, indexes: readonly number[], how: Omit<Column, 'index'> = {}): boolean => {
    const found = indexes.filter((index) => free.has(index));
    if (found.length === 0) return false;
    // Jira repeats a column for each further link.
    const rival = found.slice(1).find((index) => !isList(field) || names[index] !== names[found[0]]);
    if (rival !== undefined) columns.rivals ??= { field, indexes: [found[0], rival] };
    columns.fields.set(field, [...(columns.fields.get(field) ?? []), ...found.map((index) => ({ index, ...how }))]);
    if (how.role === undefined) for (const index of found) free.delete(index);
    return true;
  };
  const among = (forms: readonly string[], heading: string): number[] =>
    forms.flatMap((form, at) => (form === heading ? [at] : []));
  const whole = names.map(fold);
  const inner = names.map((name) => fold(unwrapped(name)));
  // Only a duration has a unit. `Verifies (partly)` is not `Verifies`.
  const bare = names.map((name) => fold(splitHeading(name).name));

  const settled = new Set<Field>();
  for (const choice of choices) {
    const { table = kind, field, heading } = choice;
    if (table !== kind || !HEADINGS[kind].has(field) || (settled.has(field) && !isList(field))) continue;
    const [, column, role] = (isLinkField(field) && /^(.+):\s*(.+)$/s.exec(heading)) || [];
    const found =
      heading === '' ||
      take(field, columnsNamed(names, heading), { isChosen: true }) ||
      (field === 'duration' && take(field, among(bare, fold(heading)), { isChosen: true })) ||
      (column !== undefined && take(field, columnsNamed(names, column.trim()), { isChosen: true, role }));
    if (found) columns.used.push(choice);
    if (found || choice.table) settled.add(field);
  }
  for (const { index } of [...columns.fields.values()].flat()) free.delete(index);
  free.delete(onlyByChoice ?? -1);
  for (const [field, headings] of HEADINGS[kind]) {
    const takeBy = (...ways: string[][]): boolean =>
      headings.some((heading) => ways.some((forms) => take(field, among(forms, fold(heading)))));
    if (!settled.has(field) && !takeBy(whole, field === 'duration' ? bare : [])) takeBy(inner);
  }
  return columns;
}
