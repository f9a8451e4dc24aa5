import { InputError, type Problem } from '../input/problem.js';
import { readWord, TYPE_WORDS } from '../input/words.js';
import { count } from '../render/text/wording.js';
import { show } from '../spec/errors.js';
import type { RequirementType } from '../spec/spec.js';
import { fold, splitHeading, type Field } from './columns.js';
import type { DraftRequirement, DraftTest } from './draft.js';
import { decimalMarkOf, readDuration, UNIT_WORDS, type DurationStyle } from './durations.js';
import { idsInCell, isPlaceholder } from './id-lists.js';
import type { Row, Table } from './table.js';

const MOST_TOLD = 20;
const LINK_FIELDS: readonly Field[] = ['parent', 'requires', 'verifies', 'partiallyVerifies'];
const SHEET_ERROR = /^#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\?|DIV\/0!|NUM!|NULL!|#+)$/;
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt)(?:$|\s*:)/i;

export function requirementsFromTable(table: Table, warnings: Problem[]): DraftRequirement[] {
  const entries = new Entries(table, warnings);
  const known = new Set(entries.byId.keys());
  const typed = table.rows.find(({ cells }) => cells.type !== undefined);
  const hasHierarchy = table.rows.some(({ cells }) => typeOf(cells.type ?? ''));
  if (typed && !hasHierarchy) {
    const message = `Types such as ${show(typed.cells.type)} are not VF, SF, EC, FC, TR or PC, so they are left out, and "parent" only groups.`;
    warnings.push({ file: table.file, line: typed.line, message });
  }
  const readType = (cell: string, line: number): RequirementType | undefined => {
    // Passing over a misspelt EC would leave its SF depending on the other ECs alone.
    const type = typeOf(cell);
    if (type || !hasHierarchy || isPlaceholder(cell)) return type;
    const remedy = 'Correct it, empty the cell, or leave all types out with --column type=';
    return entries.refuse(line, `The type ${show(cell)} is not VF, SF, EC, FC, TR or PC. ${remedy}`);
  };
  const readParent = (cell: string, line: number): string | undefined => {
    const ids = idsInCell(cell, known);
    if (ids.length <= 1) return ids[0];
    return entries.refuse(line, `${show(cell)} names several parents. Keep one.`);
  };
  return entries.map((id, rows) => ({
    id,
    title: entries.one(rows, 'title', oneLine),
    type: entries.one(rows, 'type', readType),
    parent: entries.one(rows, 'parent', readParent),
    requires: idsUnder(rows, 'requires', known),
    origin: { file: table.file, line: rows[0].line },
  }));
}

/** `requirements` holds the ids of the table of requirements, if there is one. */
export function testsFromTable(
  table: Table,
  requirements: ReadonlySet<string> | undefined,
  given: DurationStyle,
  warnings: Problem[],
): DraftTest[] {
  const entries = new Entries(table, warnings);
  const all = new Set([...entries.byId.keys(), ...(requirements ?? [])]);
  const style = durationStyleOf(table, given);
  const { unit } = splitHeading(table.headings.duration ?? '');
  if (unit && !style.unit && table.rows.some(({ cells }) => /^[\d.,]+$/.test(cells.duration ?? ''))) {
    const message = `${show(unit)} in the heading of the durations is no known unit, so plain numbers are read as seconds. If they are not, give --duration-unit.`;
    warnings.push({ file: table.file, message });
  }
  const readSeconds = (cell: string, line: number): number | undefined => {
    const reading = isPlaceholder(cell) ? undefined : readDuration(cell, style);
    return typeof reading === 'string' ? entries.refuse(line, reading) : reading;
  };
  const spellings = new Map<string, string>();
  const readPlatform = (cell: string, line: number): string | undefined => {
    if (isPlaceholder(cell)) return undefined;
    if (/[,;\n]/.test(cell)) {
      return entries.refuse(line, `${show(cell)} names several platforms. Give each a row with a test id of its own.`);
    }
    if (!spellings.has(cell.toLowerCase())) spellings.set(cell.toLowerCase(), cell);
    return spellings.get(cell.toLowerCase());
  };
  const { partiallyVerifies: trace } = table.headings;
  if (trace !== undefined && fold(trace) !== 'partiallyverifies' && !table.usedChoices.some(isPartial)) {
    const message = `The column ${show(trace)} is read as "partiallyVerifies". If each test passes exactly when its requirements hold, give --column ${show(`verifies=${trace}`)}.`;
    warnings.push({ file: table.file, message });
  }
  return entries.map((id, rows) => ({
    id,
    title: entries.one(rows, 'title', oneLine),
    platform: entries.one(rows, 'platform', readPlatform),
    verifies: idsUnder(rows, 'verifies', requirements),
    partiallyVerifies: idsUnder(rows, 'partiallyVerifies', requirements),
    requires: idsUnder(rows, 'requires', all),
    seconds: entries.one(rows, 'duration', readSeconds),
    origin: { file: table.file, line: rows[0].line },
  }));
}

const isPartial = ({ field }: { field: Field }): boolean => field === 'partiallyVerifies';
const oneLine = (cell: string): string => cell.replace(/\s+/g, ' ');

/** Takes `Vehicle Function (VF)` too. */
const typeOf = (cell: string): RequirementType | undefined => readWord(splitHeading(cell).name, TYPE_WORDS);

function idsUnder(rows: readonly Row[], field: Field, known: ReadonlySet<string> | undefined): string[] {
  return [...new Set(rows.flatMap(({ cells }) => (cells[field] === undefined ? [] : idsInCell(cells[field], known))))];
}

function durationStyleOf({ headings, rows, separator }: Table, given: DurationStyle): DurationStyle {
  const heading = headings.duration ?? '';
  const cells = rows.map((row) => row.cells.duration?.normalize('NFKC') ?? '');
  // Where the comma is the decimal mark, spreadsheets do not separate cells with it.
  const plain = separator === ',' && !cells.some((cell) => cell.includes(','));
  return {
    unit: given.unit ?? readWord(splitHeading(heading).unit?.replace(/\.$/, '') ?? heading, UNIT_WORDS),
    decimal: given.decimal ?? decimalMarkOf(cells) ?? (plain ? '.' : undefined),
  };
}

/** A table's rows by id. An id may fill several rows, as in exports that give each link a row. */
class Entries {
  readonly byId = new Map<string, Row[]>();
  private readonly problems: Problem[] = [];

  constructor(
    private readonly table: Table,
    warnings: Problem[],
  ) {
    const passedOver: number[] = [];
    for (const row of table.rows) {
      const { cells, line } = row;
      const link = LINK_FIELDS.map((field) => cells[field]).find((cell) => cell !== undefined);
      const broken = [cells.id, ...LINK_FIELDS.map((field) => cells[field])].find((cell) =>
        SHEET_ERROR.test(cell ?? ''),
      );
      if (broken !== undefined) {
        this.refuse(line, `${show(broken)} is a spreadsheet's error, not an id. Mend the formula and export again.`);
      } else if (cells.id === undefined && link !== undefined) {
        this.refuse(line, `This row names ${show(link)} but has no id. Fill in the id on every row, merged cells too.`);
      } else if (cells.id === undefined || (link === undefined && this.isRemark(row))) {
        passedOver.push(line);
      } else if (!this.byId.get(cells.id)?.push(row)) {
        this.byId.set(cells.id, [row]);
      }
    }
    if (passedOver.length > 0) {
      const message = `Passed over ${count(passedOver.length, 'row')} without an id or a link, as headings, totals or comments. The first is here.`;
      warnings.push({ file: table.file, line: passedOver[0], message });
    }
  }

  /** Builds every entry, then throws what was refused on the way. */
  map<Entry>(build: (id: string, rows: Row[]) => Entry): Entry[] {
    const built = [...this.byId].map(([id, rows]) => build(id, rows));
    const { file } = this.table;
    const told = this.problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, MOST_TOLD);
    const more = this.problems.length - told.length;
    if (more > 0) told.push({ file, message: `has more errors (${more}). Mend those above to see them.` });
    if (told.length > 0) throw new InputError(told);
    if (built.length === 0)
      throw new InputError({ file, message: 'has no row with an id below its header. Export it again.' });
    return built;
  }

  /** The value on which the rows of one id agree. */
  one<Value>(rows: Row[], field: Field, read: (cell: string, line: number) => Value | undefined): Value | undefined {
    let first: { value: Value; row: Row } | undefined;
    for (const row of rows) {
      const { cells, line } = row;
      const value = cells[field] === undefined ? undefined : read(cells[field], line);
      if (value === undefined) continue;
      first ??= { value, row };
      if (value === first.value) continue;
      const other = `${show(first.row.cells[field])} on line ${first.row.line}`;
      const remedy = 'Make the rows agree, or give each an id of its own.';
      return this.refuse(line, `${show(cells.id)} has the ${field} ${show(cells[field])} here and ${other}. ${remedy}`);
    }
    return first?.value;
  }

  refuse(line: number, message: string): undefined {
    this.problems.push({ file: this.table.file, line, message });
    return undefined;
  }

  private isRemark(row: Row): boolean {
    const { id = '', title, type, platform } = row.cells;
    if (title ?? type ?? platform) return false;
    return /^(?:# |```)/.test(id) || (row === this.table.rows.at(-1) && TOTAL.test(id));
  }
}
