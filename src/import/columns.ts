import { InputError } from '../input/problem.js';
import { readWord } from '../input/words.js';
import { show } from '../spec/errors.js';

export type TableKind = 'requirements' | 'tests';
export type Field =
  'id' | 'title' | 'type' | 'parent' | 'requires' | 'verifies' | 'partiallyVerifies' | 'platform' | 'duration';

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

/** A heading that does not say "verifies" claims no more than a trace, so it is read as partial. */
const TRACES = ['requirements', 'requirement', 'requirement ids', 'requirement id', 'linked requirements', 'covers'];

export const HEADINGS: Readonly<Record<TableKind, Headings>> = {
  requirements: new Map([
    ['id', ['id', 'requirement id', 'req id', ...IDS, 'requirement']],
    ['type', ['type', 'requirement type', 'object type']],
    ['parent', ['parent', 'parent id', 'parent requirement']],
    ['title', TITLES],
    ['requires', ['requires']],
  ]),
  tests: new Map([
    ['id', ['id', 'test id', 'test case id', ...IDS, 'test', 'test case', 'test name', 'name']],
    ['verifies', ['verifies', 'fully verifies']],
    ['partiallyVerifies', ['partially verifies', ...TRACES]],
    ['platform', ['platform', 'test platform']],
    ['duration', ['duration', 'seconds', 'run time', 'execution time', 'time']],
    ['title', TITLES],
    ['requires', ['requires']],
  ]),
};

export const fold = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '') || text;

/** `Duration (min)`, `Duration [s]`, `duration_ms` and `Duration in minutes` are a name and a unit. */
export function splitHeading(heading: string): { name: string; unit?: string } {
  const found =
    heading.length > 200
      ? null
      : (/^(.+?)\s*[([]([^()[\]]*)[)\]]$/s.exec(heading) ??
        /^(.+?)[\s_/]+(?:in[\s_])?(ms|s|secs?|seconds|mins?|minutes|h|hours)$/is.exec(heading));
  return found ? { name: found[1], unit: found[2] } : { name: heading };
}

/** Reads `FIELD=HEADING`, where the field may start with `requirements.` or `tests.`. */
export function readColumnChoice(flag: string): ColumnChoice {
  const [, prefix, name = '', heading = ''] = /^(?:(requirements|tests)\.)?([^=]*)=(.*)$/is.exec(flag) ?? [];
  const table = prefix?.toLowerCase() as TableKind | undefined;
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

export interface Columns {
  indexes: Map<Field, number>;
  /** A field that two columns fit equally well. */
  rivals?: { field: Field; indexes: [number, number] };
  /** The choices that found their column, or that ask for none. */
  used: ColumnChoice[];
}

/** Reads a row as a header. Chosen columns are given out first, and no column serves two fields. */
export function columnsIn(cells: readonly string[], kind: TableKind, choices: readonly ColumnChoice[]): Columns {
  const columns: Columns = { indexes: new Map(), used: [] };
  const whole = cells.map(fold);
  const bare = cells.map((cell) => fold(splitHeading(cell).name));
  const free = new Set(cells.keys());
  const settled = new Set<Field>();
  const take = (field: Field, fits: (index: number) => boolean): boolean => {
    const [first, second] = [...free].filter(fits);
    if (first === undefined) return false;
    if (second !== undefined) columns.rivals ??= { field, indexes: [first, second] };
    columns.indexes.set(field, first);
    free.delete(first);
    return true;
  };
  const takeNamed = (field: Field, heading: string): boolean => {
    const folded = fold(heading);
    // Only a duration has a unit. `Verifies (partly)` is not `Verifies`.
    return (
      take(field, (at) => whole[at] === folded) || (field === 'duration' && take(field, (at) => bare[at] === folded))
    );
  };
  for (const choice of choices) {
    const { table = kind, field, heading } = choice;
    if (table !== kind || !HEADINGS[kind].has(field) || settled.has(field)) continue;
    const found = heading === '' || take(field, (at) => cells[at] === heading) || takeNamed(field, heading);
    if (found) columns.used.push(choice);
    if (found || choice.table) settled.add(field);
  }
  for (const [field, headings] of HEADINGS[kind]) {
    if (!settled.has(field)) headings.some((heading) => takeNamed(field, heading));
  }
  return columns;
}
