import { CsvError, parse } from 'csv-parse/sync';
import { decodeText } from '../input/decode.js';
import { InputError, type Problem } from '../input/problem.js';
import { COLOUR_CODE } from '../junit/parse-markup.js';
import { show, showAll } from '../spec/errors.js';
import { columnsIn, type ColumnChoice, type Columns, type Field, type TableKind } from './columns.js';

export interface TableOptions {
  columns: readonly ColumnChoice[];
  separator?: string;
  encoding?: string;
}

/** Cells are trimmed and composed. Empty ones are missing. */
export interface Row {
  line: number;
  cells: Partial<Record<Field, string>>;
}

export interface Table {
  kind: TableKind;
  file: string;
  separator: string;
  headings: Partial<Record<Field, string>>;
  usedChoices: ColumnChoice[];
  rows: Row[];
}

interface Header extends Columns {
  separator: string;
  line: number;
  cells: string[];
}

const SEPARATORS = [',', ';', '\t', '|', ':', '~', '^', '\x1f'];
const HEADER_WITHIN = 100;
const MOST_COLUMNS = 16_384;

/** Reads a CSV file as a spreadsheet or a requirements tool writes it. */
export function readTable(
  bytes: Uint8Array,
  file: string,
  kind: TableKind,
  options: TableOptions,
  warnings: Problem[],
): Table {
  const text = textOf(bytes, file, options.encoding, warnings);
  const header = findHeader(text, file, kind, options);
  const { separator, indexes, rivals, cells: names } = header;
  if (rivals) {
    const [first, second] = rivals.indexes.map((index) => `${index + 1} (${show(names[index])})`);
    const message = `Columns ${first} and ${second} could both be ${show(rivals.field)}. Rename or remove one.`;
    throw new InputError({ file, line: header.line, message });
  }
  const read = new Set(indexes.values());
  const unread = names.filter((name, index) => name !== '' && !read.has(index));
  if (unread.length > 0) {
    const message = `These columns are not read: ${showAll(unread, 10)}. To use one, give --column FIELD=HEADING.`;
    warnings.push({ file, line: header.line, message });
  }
  const pick = (cells: readonly string[]): Row['cells'] => {
    const picked: Row['cells'] = {};
    for (const [field, index] of indexes) if (cells[index]) picked[field] = cells[index];
    return picked;
  };
  const width = names.findLastIndex(Boolean) + 1;
  const rows: Row[] = [];
  const fault = eachRecord(text, separator, undefined, (cells, line) => {
    if (line <= header.line || !cells.some(Boolean)) return;
    // Paged exports repeat the header.
    if ([...read].every((index) => cells[index] === names[index])) return;
    const extra = cells.slice(width).find(Boolean);
    if (extra !== undefined) {
      const message = `The cell ${show(extra)} lies beyond the last heading. Put a cell that holds ${show(separator)} in double quotes, or give the column a heading.`;
      throw new InputError({ file, line, message });
    }
    rows.push({ line, cells: pick(cells) });
  });
  if (fault) throw new InputError({ file, ...fault });
  return { kind, file, separator, headings: pick(names), usedChoices: header.used, rows };
}

function textOf(bytes: Uint8Array, file: string, encoding: string | undefined, warnings: Problem[]): string {
  if (['504b0304', 'd0cf11e0'].includes(Buffer.from(bytes.subarray(0, 4)).toString('hex'))) {
    throw new InputError({ file, message: 'is a workbook, not text. Save the sheet as CSV.' });
  }
  const decoded = decodeText(bytes, file, encoding);
  // Some exports end with the end-of-file mark of DOS, or are padded with zeros.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1])) end--;
  const text = decoded.text.slice(0, end).replace(/\r+\n|\r/g, '\n');
  if (!/\S/.test(text)) throw new InputError({ file, message: 'is empty. Export the table again, with its header.' });
  if (decoded.guessed === undefined) return text;
  if (encoding !== undefined) {
    const message = `cannot be read with --encoding ${show(encoding)}. Name a code page such as windows-1250 or shift_jis, or save the file as UTF-8.`;
    throw new InputError({ file, message });
  }
  const at = text.search(decoded.guessed.startsWith('UTF-8') ? /\ufffd/ : /[\x80-\uffff]/);
  const sample = text.slice(Math.max(text.lastIndexOf('\n', at) + 1, at - 15), at + 15).split('\n')[0];
  const message = `The file is not UTF-8 and was read as ${decoded.guessed}, which gives ${show(sample)} here. If that is wrong, give --encoding.`;
  warnings.push({ file, line: text.slice(0, at).split('\n').length, message });
  return text;
}

/** The header is the row, and the separator the one, that show the most known headings. One must be the id's. */
function findHeader(text: string, file: string, kind: TableKind, options: TableOptions): Header {
  const stated = options.separator ?? /^"?sep=(.)/i.exec(text)?.[1];
  let best: Header | undefined;
  let widest = { cells: [] as string[], line: 1 };
  let fault: Problem | undefined;
  for (const separator of stated === undefined ? SEPARATORS : [stated]) {
    const failed = eachRecord(text, separator, HEADER_WITHIN, (cells, line) => {
      if (cells.length > MOST_COLUMNS) return;
      const filled = cells.filter(Boolean);
      if (filled.length > widest.cells.length) widest = { cells: filled, line };
      const columns = columnsIn(cells, kind, options.columns);
      if (!columns.indexes.has('id')) return;
      const lead = best ? columns.indexes.size - best.indexes.size : 1;
      const wider = best?.line === line && cells.length > best.cells.length;
      if (lead > 0 || (lead === 0 && wider)) best = { ...columns, separator, line, cells };
    });
    fault ??= failed;
  }
  if (best) return best;
  if (fault && widest.cells.length === 0) throw new InputError({ file, ...fault });
  throw new InputError({
    file,
    line: widest.line,
    message: `No header with an id column was found; this row has ${showAll(widest.cells, 10) || 'no cells'}. Name the column with --column ${kind}.id=HEADING, or the separator with --separator.`,
  });
}

/** Visits each record with the line that it starts on. Returns what stopped it, if anything did. */
function eachRecord(
  text: string,
  separator: string,
  most: number | undefined,
  visit: (cells: string[], line: number) => void,
): Problem | undefined {
  let line = 1;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator.trim() !== '',
      to: most,
      on_record: (record: string[], { lines }) => {
        if (record.some((cell) => swallowsRows(cell, text))) throw new CsvError('CSV_QUOTE_NOT_CLOSED', 'stray quote');
        visit(record.map(cleaned), line);
        line = lines + 1;
        return null;
      },
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return {
      line,
      message: 'A double quote in this row is never closed. Close it, and write "" for one inside a cell.',
    };
  }
}

/**
 * A quote that is never closed runs on to the next one, rows later, and csv-parse then keeps both as text. A cell that
 * really starts with a quote is written with three.
 */
const swallowsRows = (cell: string, text: string): boolean =>
  /^"[^]*\n/.test(cell) && !/^"[^"]*"\s*$/.test(cell) && !text.includes(`"${cell.replaceAll('"', '""')}"`);

function cleaned(cell: string): string {
  const text = cell
    .replace(COLOUR_CODE, '')
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/[\xa0\u202f]/g, ' ')
    .trim();
  // `="007"` keeps a spreadsheet from dropping the zeros. csv-parse leaves the quotes on a cell that has spaces after them.
  return (/^=?"([^"]*)"$/.exec(text)?.[1].trim() ?? text).normalize('NFC');
}
