// Every source is a table. Each reader in this folder turns one format into sheets, and `formats.ts` picks the reader.
import type { Problem } from '../../input/problem.js';
import { COLOUR_CODE } from '../../junit/parse-markup.js';

export interface SheetRow {
  /** The line of the file, or the row of a workbook's sheet. */
  line?: number;
  /** As the file has them: see `cleaned`. */
  cells: readonly string[];
  /** Set where the row comes from one of several files in an archive. */
  file?: string;
  /** What links in the file call this object, if that need not be its id. */
  key?: string;
  /** The object is not in the file, and is known only from links that start at it. */
  isAbsent?: boolean;
}

export interface Sheet {
  /** How a message names it: the file and, if the workbook has several sheets, the sheet. */
  file: string;
  /** The name on a workbook's tab. */
  name?: string;
  rows: readonly SheetRow[];
  /** What parts the cells of a text file. */
  separator?: string;
  /** Set where each row is an object of ReqIF or needs.json. The first row is then the header. */
  objects?: {
    /** The columns that hold links, one target a line. */
    linkColumns: ReadonlySet<number>;
    /** The column of the tool's internal ids, which serve where an object has no other. */
    identifierColumn?: number;
  };
}

/** How well a row serves as the header. Zero means not at all. */
export type HeaderScore = (cells: readonly string[]) => number;

export interface ReadOptions {
  /** Of a text file's possible separators, the one that gives the best header is taken. */
  score: HeaderScore;
  separator?: string;
  encoding?: string;
  warnings: Problem[];
}

export const HEADER_WITHIN = 100;
export const MOST_COLUMNS = 16_384;

export interface Header {
  /** The index in the sheet's rows. */
  at: number;
  line?: number;
  names: string[];
  score: number;
}

/** The row with the best score. If none has any, it is the first of the fullest rows. */
export function findHeader({ rows, objects }: Pick<Sheet, 'rows' | 'objects'>, score: HeaderScore): Header {
  let best: Header = { at: 0, line: rows[0]?.line, names: [], score: 0 };
  const filled = (names: readonly string[]): number => names.filter(Boolean).length;
  rows.slice(0, objects ? 1 : HEADER_WITHIN).forEach(({ cells, line }, at) => {
    if (cells.length > MOST_COLUMNS) return;
    const names = cells.map(cleaned);
    const found = { at, line, names, score: score(names) };
    if (found.score > best.score || (best.score === 0 && filled(names) > filled(best.names))) best = found;
  });
  return best;
}

const PLAIN = /^[\w.-](?:[ -~]*[\w.])?$/;

/** A cell as a person sees it: trimmed, composed, and without invisible characters. */
export function cleaned(cell: string): string {
  if (cell === '' || PLAIN.test(cell)) return cell;
  const text = cell
    .replace(COLOUR_CODE, '')
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/[\xa0\u202f]/g, ' ')
    .replace(/\r\n?/g, '\n')
    .trim();
  // `="007"` keeps a spreadsheet from dropping the zeros. csv-parse leaves the quotes on a cell that has spaces after them.
  return (/^=?"([^"]*)"$/.exec(text)?.[1].trim() ?? text).normalize('NFC');
}

/** Makes a sheet of objects that each have columns of their own. Columns stand in the order in which they first appear. */
export class ObjectSheet {
  private readonly columns = new Map<string, number>();
  private readonly linkColumns = new Set<number>();
  private readonly rows: (SheetRow & { cells: string[] })[] = [];

  /** Returns the row's number. */
  addRow(place: Omit<SheetRow, 'cells'>): number {
    return this.rows.push({ ...place, cells: [] }) - 1;
  }

  headings(): string[] {
    return [...this.columns.keys()];
  }

  /** A further value of one cell goes on a line of its own. */
  add(row: number, column: string, value: string): void {
    if (value === '') return;
    const { cells } = this.rows[row];
    const index = this.indexOf(column);
    while (cells.length <= index) cells.push('');
    cells[index] += cells[index] === '' ? value : `\n${value}`;
  }

  /** Without a link of its type, a column is still there to be named. */
  declareLinks(column: string): void {
    this.linkColumns.add(this.indexOf(column));
  }

  addLink(row: number, column: string, target: string): void {
    this.declareLinks(column);
    this.add(row, column, target);
  }

  finish(file: string, identifierColumn?: string): Sheet {
    const objects = { linkColumns: this.linkColumns, identifierColumn: this.columns.get(identifierColumn!) };
    return { file, rows: [{ cells: this.headings() }, ...this.rows], objects };
  }

  private indexOf(column: string): number {
    if (!this.columns.has(column)) this.columns.set(column, this.columns.size);
    return this.columns.get(column)!;
  }
}
