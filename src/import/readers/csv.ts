import { CsvError, parse } from 'csv-parse/sync';
import { decodeText } from '../../input/decode.js';
import { InputError } from '../../input/problem.js';
import { show } from '../../spec/errors.js';
import { findHeader, HEADER_WITHIN, type Header, type ReadOptions, type Sheet, type SheetRow } from './sheet.js';

const SEPARATORS = [',', ';', '\t', '|', ':', '~', '^', '\x1f'];

/** Reads a CSV file as a spreadsheet or a requirements tool writes it. */
export function readCsv(bytes: Uint8Array, file: string, options: ReadOptions): Sheet {
  const text = textOf(bytes, file, options);
  const { separator } = bestSeparator(text, options);
  const { rows, brokenLine } = recordsOf(text, separator);
  if (brokenLine === undefined) return { file, rows, separator };
  const message = 'A double quote in this row is never closed. Close it, and write "" for one inside a cell.';
  throw new InputError({ file, line: brokenLine, message });
}

/** Whether a text file has a header that `score` knows. Only its start is read, and nothing in it is refused. */
export function hasHeader(bytes: Uint8Array, file: string, score: ReadOptions['score']): boolean {
  const { text } = decodeText(bytes.subarray(0, 2 ** 18), file);
  return bestSeparator(withPlainLineEnds(text), { score }).header.score > 0;
}

const withPlainLineEnds = (text: string): string => text.replace(/\r+\n|\r/g, '\n');

function textOf(bytes: Uint8Array, file: string, { encoding, warnings }: ReadOptions): string {
  const decoded = decodeText(bytes, file, encoding);
  // Some exports end with the end-of-file mark of DOS, or are padded with zeros.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1])) end--;
  const text = withPlainLineEnds(decoded.text.slice(0, end));
  if (!/\S/.test(text)) throw new InputError({ file, message: 'is empty. Export the table again, with its header.' });
  if (decoded.guessed === undefined) return text;
  if (encoding !== undefined) {
    const message = `cannot be read with --encoding ${show(encoding)}. Name a code page such as windows-1250 or shift_jis, or save the file as UTF-8.`;
    throw new InputError({ file, message });
  }
  const at = text.search(decoded.guessed.startsWith('UTF-8') ? /\ufffd/ : /[\x80-\uffff]/);
  const sample = text.slice(Math.max(text.lastIndexOf('\n', at) + 1, at - 15), at + 15).split('\n')[0];
  const message = `The file is not UTF-8 and was read as ${decoded.guessed}, which gives ${show(sample)} here. If that is wrong, save it as UTF-8, or give init --encoding.`;
  warnings.push({ file, line: text.slice(0, at).split('\n').length, message });
  return text;
}

function bestSeparator(
  text: string,
  { separator: given, score }: Pick<ReadOptions, 'separator' | 'score'>,
): { separator: string; header: Header } {
  const stated = given ?? /^"?sep=(.)/i.exec(text)?.[1];
  return (stated === undefined ? SEPARATORS : [stated])
    .map((separator) => ({ separator, header: findHeader(recordsOf(text, separator, HEADER_WITHIN), score) }))
    .reduce((best, other) => {
      const [a, b] = [best.header, other.header];
      const isWider = b.names.length > a.names.length && (a.score === 0 || a.line === b.line);
      return b.score > a.score || (b.score === a.score && isWider) ? other : best;
    });
}

/** The records, each with the line that it starts on, up to the first one whose quote is never closed. */
function recordsOf(text: string, separator: string, most?: number): { rows: SheetRow[]; brokenLine?: number } {
  const rows: SheetRow[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator.trim() !== '',
      to: most,
      on_record: (cells: string[], { lines }) => {
        if (cells.some((cell) => swallowsRows(cell, text))) throw new CsvError('CSV_QUOTE_NOT_CLOSED', 'stray quote');
        rows.push({ line, cells });
        line = lines + 1;
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, brokenLine: line };
  }
}

/**
 * A quote that is never closed runs on to the next one, rows later, and csv-parse then keeps both as text. A cell that
 * really starts with a quote is written with three.
 */
const swallowsRows = (cell: string, text: string): boolean =>
  /^"[^]*\n/.test(cell) && !/^"[^"]*"\s*$/.test(cell) && !text.includes(`"${cell.replaceAll('"', '""')}"`);
