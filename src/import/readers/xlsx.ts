// read-excel-file reads the workbook. It loses three things that a person sees and that change a spec: error values,
// number formats such as 007, and merged cells. The first two are put into the cells before it reads them.
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../input/problem.js';
import { childOf, childrenOf, readXmlTree, type XmlElement } from '../../input/xml-tree.js';
import type { Sheet } from './sheet.js';
import { unpack } from './zip.js';

type Parts = Record<string, Uint8Array>;

/** The library fills the rectangle around all values, so one stray value far out would take all memory. */
const MOST_CELLS = 30_000_000;
const DAY = 86_400_000;
const CELL = /<((?:\w+:)?c)( [^<>]*[^/<>])>(?:<(?:\w+:)?v>([^<]*))?/g;
const BUILT_IN_FORMATS = [['2', '0.00']] as const;

/** A format that only pads with zeros and adds text, such as `000`, `0.00` or `"REQ-"000`. */
const PADDING = /^((?:"[^"<&]*"|\\[^<&])*)(0+)(?:\.(0{1,20}))?((?:"[^"<&]*"|\\[^<&])*)$/;

export async function readXlsx(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  const parts = unpack(bytes, file, (name) => /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(name));
  const treeOf = (name: string): XmlElement | undefined => parts[name] && readXmlTree(parts[name], `${file} (${name})`);
  const formats = formatsOf(treeOf('xl/styles.xml'));
  const workbook = treeOf('xl/workbook.xml');
  const merged = new Map<string, string[]>();
  for (const [name, part] of partsOfSheets(workbook, treeOf('xl/_rels/workbook.xml.rels'), parts)) {
    const xml = Buffer.from(parts[part]).toString();
    parts[part] = Buffer.from(withShownValues(xml, formats, file));
    merged.set(
      name,
      Array.from(xml.matchAll(/<(?:\w+:)?mergeCell ref="([^"]+)"/g), ([, range]) => range),
    );
  }
  const from1904 = /^(?:1|true)$/.test(childOf(workbook, 'workbookPr')?.attributes.date1904 ?? '');
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

  const sheets = await readWorkbook(new Blob([zipSync(parts, { level: 0 })]), { trim: false }).catch((error: Error) => {
    const message = `cannot be read as a workbook (${error.message.slice(0, 200)}). Save it again as .xlsx, or save the sheet as CSV.`;
    throw new InputError({ file, message });
  });
  return sheets.map(({ sheet: name, data }) => {
    const rows = data.map((row, at) => ({ line: at + 1, cells: row.map((value) => textOf(value, epoch)) }));
    for (const range of merged.get(name) ?? []) {
      const [first, last = first] = range.split(':').map(addressOf);
      const value = rows[first.row - 1]?.cells[first.column - 1];
      if (value) for (const { cells } of rows.slice(first.row, last.row)) cells[first.column - 1] = value;
    }
    return { file: sheets.length > 1 ? `${file} (sheet ${name})` : file, name, rows };
  });
}

/** Each sheet's name, with the part of the archive that holds its cells. */
function partsOfSheets(workbook: XmlElement | undefined, relations: XmlElement | undefined, parts: Parts): string[][] {
  const targets = new Map(childrenOf(relations).map(({ attributes }) => [attributes.Id, attributes.Target ?? '']));
  return childrenOf(childOf(workbook, 'sheets'))
    .map(({ attributes }) => {
      const target = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
      return [attributes.name ?? '', target.startsWith('/') ? target.slice(1) : `xl/${target}`];
    })
    .filter(([, part]) => Object.hasOwn(parts, part));
}

/** For each style, its number format in pieces, if that only pads. */
function formatsOf(styles: XmlElement | undefined): (RegExpExecArray | null)[] {
  const codes = new Map<string | undefined, string | undefined>(BUILT_IN_FORMATS);
  for (const { attributes } of childrenOf(childOf(styles, 'numFmts')))
    codes.set(attributes.numFmtId, attributes.formatCode);
  return childrenOf(childOf(styles, 'cellXfs')).map(({ attributes }) =>
    PADDING.exec(codes.get(attributes.numFmtId) ?? ''),
  );
}

/** Makes text of error values and of padded numbers. */
function withShownValues(xml: string, formats: readonly (RegExpExecArray | null)[], file: string): string {
  let [rows, columns] = [0, 0];
  return xml.replace(CELL, (cell: string, tag: string, attributes: string, value: string | undefined) => {
    const address = addressOf(/ r="(\w+)"/.exec(attributes)?.[1] ?? '');
    [rows, columns] = [Math.max(rows, address.row), Math.max(columns, address.column)];
    if (rows * columns > MOST_CELLS) {
      const message = `has a sheet with values as far as row ${rows} and column ${columns}, which is too large. Delete the stray cells, or save the sheet as CSV.`;
      throw new InputError({ file, message });
    }
    const type = / t="(\w+)"/.exec(attributes)?.[1] ?? 'n';
    if (type === 'e') return cell.replace(' t="e"', ' t="str"');
    const format = type === 'n' && value ? formats[Number(/ s="(\d+)"/.exec(attributes)?.[1])] : null;
    if (!format) return cell;
    const [, before, whole, fraction = '', after] = format;
    const digits = Number(value).toFixed(fraction.length);
    // A format that rounds would change a duration.
    if (Number(digits) !== Number(value) || digits.startsWith('-')) return cell;
    const literal = (text: string): string => text.replace(/\\(.)|"/g, '$1');
    const shown =
      literal(before) + digits.padStart(whole.length + (fraction ? fraction.length + 1 : 0), '0') + literal(after);
    return `<${tag}${attributes.replace(' t="n"', '')} t="str"><${tag.replace(/c$/, 'v')}>${shown}`;
  });
}

/** `B7` is column 2 and row 7. */
function addressOf(address: string): { column: number; row: number } {
  const [, letters = '', digits = '0'] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { column, row: Number(digits) };
}

/** A workbook keeps a duration as a date shortly after its epoch. */
function textOf(value: unknown, epoch: number): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  if (!(value instanceof Date)) return String(value ?? '');
  const time = Math.round((value.getTime() - epoch) / 10) * 10;
  if (Number.isNaN(time)) return '#NUM!';
  const clock = new Date(epoch + time).toISOString().replace(/(?:\.000)?Z$/, '');
  if (time >= 0 && time < 366 * DAY) return `${Math.floor(time / 3_600_000)}${clock.slice(13)}`;
  return clock.replace('T00:00:00', '').replace('T', ' ');
}
