import { strToU8, zipSync } from 'fflate';

const escape = (text) => String(text).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A cell is text, a number, `{ value, format }` or `{ error }`. A sheet is its rows, or `{ rows, merged }`. */
export function workbook(sheets) {
  const formats = [];
  const cellXml = (cell, address) => {
    if (cell === null || cell === '') return '';
    if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escape(cell)}</t></is></c>`;
    if (cell.error) return `<c r="${address}" t="e"><f>A1</f><v>${cell.error}</v></c>`;
    return `<c r="${address}" s="${cell.format ? formats.push(cell.format) : 0}"><v>${cell.value ?? cell}</v></c>`;
  };
  const sheetXml = ({ rows, merged = [] }) => {
    const rowXml = (cells, at) =>
      `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, 'ABCDEFGHIJKL'[column] + (at + 1))).join('')}</row>`;
    const ranges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
    return `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${ranges}</mergeCells></worksheet>`;
  };
  const names = Object.keys(sheets);
  const each = (items, xml) => items.map(xml).join('');
  const kind = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/s${at}.xml`,
        sheetXml(sheets[name].rows ? sheets[name] : { rows: sheets[name] }),
      ]),
    ),
    'xl/workbook.xml': `<workbook xmlns:r="${kind}"><sheets>${each(names, (name, at) => `<sheet name="${escape(name)}" sheetId="${at + 1}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, at) => `<Relationship Id="r${at}" Type="${kind}/worksheet" Target="worksheets/s${at}.xml"/>`)}<Relationship Id="s" Type="${kind}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escape(code)}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  };
  return zip(parts);
}

export const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))));
