import { InputError, type Problem } from '../input/problem.js';
import { count } from '../text/wording.js';
import { show, showAll } from '../spec/errors.js';
import { LINK_FIELDS, type Field, type LinkField } from './columns.js';
import { idsInCell } from './id-lists.js';
import { cleaned } from './readers/sheet.js';
import type { Row, Table } from './table.js';

const MOST_TOLD = 20;
const SHEET_ERROR = /^#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\?|DIV\/0!|NUM!|NULL!|#+)$/;
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt)(?:$|\s*:)/i;
const SUBTOTAL =
  /^(?:sub-?totals?|totals?|sum|(?:zwischen|gesamt)?summe|gesamt|sous-total)(?:$|[\s:])|\s(?:sub-?)?total$/i;

/** An id such as `HC-1` or `4711`, which no section's title looks like. */
const CODE = /^(?=\S*\d)\S+$/;

/** A table's rows by id. An id may fill several rows, as in exports that give each link or platform a row. */
export class Entries {
  readonly byId = new Map<string, Row[]>();
  private readonly problems: Problem[] = [];

  constructor(
    private readonly table: Table,
    warnings: Problem[],
  ) {
    const passedOver: Row[] = [];
    const layout = table.hasObjects ? new Set() : layoutRows(table);
    for (const row of table.rows) {
      const { cells } = row;
      const links = LINK_FIELDS.flatMap((field) => cells[field] ?? []);
      const broken = [cells.id, ...links].find((cell) => SHEET_ERROR.test(cell ?? ''));
      if (broken !== undefined) {
        this.refuse(row, `${show(broken)} is a spreadsheet's error, not an id. Mend the formula and export again.`);
      } else if (layout.has(row) || (cells.id === undefined && links.length === 0)) {
        passedOver.push(row);
      } else if (cells.id === undefined) {
        this.refuse(
          row,
          `This row names ${show(links[0])} but has no id. Fill in the id on every row, merged cells too.`,
        );
      } else if (!this.byId.get(cells.id)?.push(row)) {
        this.byId.set(cells.id, [row]);
      }
    }
    if (passedOver.length > 0) {
      const named = [...new Set(passedOver.flatMap(({ cells }) => cells.id ?? []))];
      const message = `Passed over ${count(passedOver.length, 'row')} without an id or a link, as headings, totals or comments${named.length > 0 ? `: ${showAll(named)}` : ''}. The first is here.`;
      warnings.push({ ...passedOver[0].origin, message });
    }
    this.refuseSharedIds();
  }

  /** Builds every entry, then throws what was refused on the way. */
  map<Entry>(build: (id: string, rows: Row[]) => Entry): Entry[] {
    const built = [...this.byId].map(([id, rows]) => build(id, rows));
    const { file } = this.table;
    const distinct = new Map(
      this.problems.map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem]),
    );
    const told = [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, MOST_TOLD);
    const more = distinct.size - told.length;
    if (more > 0) told.push({ file, message: `has more errors (${more}). Mend those above to see them.` });
    if (told.length > 0) throw new InputError(told);
    if (built.length === 0)
      throw new InputError({ file, message: 'has no row with an id below its header. Export it again.' });
    return built;
  }

  /** The value on which these rows agree. */
  one<Value>(
    rows: readonly Row[],
    field: Field,
    read: (cell: string, row: Row) => Value | undefined,
  ): Value | undefined {
    let first: { value: Value; row: Row } | undefined;
    for (const row of rows) {
      const { cells, origin } = row;
      const value = cells[field] === undefined ? undefined : read(cells[field], row);
      if (value === undefined) continue;
      first ??= { value, row };
      if (value === first.value) continue;
      const { file, line } = first.row.origin;
      const place = line === undefined ? 'elsewhere' : `on line ${line}${file === origin.file ? '' : ` of ${file}`}`;
      const remedy = 'Make the rows agree, or give each an id of its own.';
      return this.refuse(
        row,
        `${show(cells.id)} has the ${field} ${show(cells[field])} here and ${show(first.row.cells[field])} ${place}. ${remedy}`,
      );
    }
    return first?.value;
  }

  /** The ids that these rows have under a field, each once. A `known` id is never cut apart. */
  ids(rows: readonly Row[], field: LinkField, known: ReadonlySet<string> | undefined): string[] {
    if (this.table.headings[field] === undefined) return [];
    const isExact = this.table.exact.has(field);
    const idsIn = (cell: string | undefined): string[] =>
      cell === undefined ? [] : isExact ? cell.split('\n') : idsInCell(cell, known);
    return [...new Set(rows.flatMap(({ cells }) => idsIn(cells[field])))];
  }

  refuse({ origin }: Row, message: string): undefined {
    this.problems.push({ ...origin, message });
    return undefined;
  }

  /** Rows of one id merge, but objects that the tool keeps apart are different things. */
  private refuseSharedIds(): void {
    const { headings, names } = this.table;
    for (const [id, rows] of this.byId) {
      const objects = rows.length > 1 ? new Set(rows.map(({ identifier }) => identifier)).size : 1;
      if (objects === 1) continue;
      const other =
        names.includes('Prefixed ID') && headings.id !== 'Prefixed ID' ? '"id=Prefixed ID"' : 'id=IDENTIFIER';
      const message = `${count(objects, 'object')} have the id ${show(id)} under ${show(headings.id)}. Name a column that tells them apart, as in --column ${other}, or pick some with --where.`;
      throw new InputError({ ...rows[1].origin, message });
    }
  }
}

/** The rows that have something in the id's column or a link's, but only lay out the sheet: sections, totals, comments. */
function layoutRows({ kind, rows, names }: Table): Set<Row> {
  const filledIn = ({ source }: Row): string[] => source.cells.map(cleaned).filter(Boolean);
  const linksOf = ({ cells }: Row): string[] => LINK_FIELDS.flatMap((field) => cells[field] ?? []);
  const onlyCounts = (row: Row): boolean => linksOf(row).every((cell) => /^\d+$/.test(cell));
  const odd = rows.filter(({ cells }) => !CODE.test(cells.id ?? ''));
  const isTotal = (row: Row): boolean => onlyCounts(row) && filledIn(row).some((cell) => SUBTOTAL.test(cell));
  const isLone = (row: Row): boolean => filledIn(row).length === 1;
  // A section's title stands out only where every real row has a code for an id, and more cells than that.
  const hasCodes =
    names.filter(Boolean).length > 1 &&
    odd.length < rows.length &&
    odd.every((row) => row.cells.id === undefined || isLone(row) || isTotal(row));
  // To lose a test is worse than to gain a requirement, so a table of tests must show its sections from the first row on.
  const hasSections = hasCodes && (kind === 'requirements' || odd[0] === rows[0]);
  const linked = new Set(
    hasSections && odd.length > 0 ? rows.flatMap(linksOf).flatMap((cell) => idsInCell(cell, undefined)) : [],
  );
  const isLayout = (row: Row): boolean => {
    const { id, title, type, platform } = row.cells;
    if (id === undefined) return isTotal(row);
    if (/^(?:…|\.{3})$/.test(id)) return onlyCounts(row);
    if (hasCodes && isTotal(row) && SUBTOTAL.test(id) && (kind === 'requirements' || !/\p{L}/u.test(title ?? '')))
      return true;
    if (hasSections && isLone(row) && !linked.has(id) && row !== rows.at(-1)) return true;
    if (linksOf(row).length > 0 || (title ?? type ?? platform)) return false;
    return /^(?:# |```)/.test(id) || (row === rows.at(-1) && TOTAL.test(id));
  };
  return new Set(odd.filter(isLayout));
}
