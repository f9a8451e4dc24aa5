// How the time of `testplan init` grows with the number of requirements, in each format.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { CLI, folderWith, inMegabytes, inSeconds, measure, type Measurement, printTable, times } from './measure.js';

interface Item {
  id: string;
  title: string;
  parents: string[];
}

/** All but the first requirements satisfy two earlier ones. */
const itemsOf = (size: number): Item[] =>
  Array.from({ length: size }, (_, at) => ({
    id: `REQ-${at}`,
    title: `The system shall do thing ${at}`,
    parents: at < 8 ? [] : [`REQ-${at >> 2}`, `REQ-${at >> 3}`],
  }));

const rowsOf = (items: readonly Item[]): string[][] => [
  ['ID', 'Title', 'Satisfies'],
  ...items.map(({ id, title, parents }) => [id, title, parents.join('; ')]),
];

function xlsx(items: readonly Item[]): Uint8Array {
  const rows = rowsOf(items).map((cells, at) => {
    const xml = cells.map(
      (cell, column) => `<c r="${'ABC'[column]}${at + 1}" t="inlineStr"><is><t>${cell}</t></is></c>`,
    );
    return `<row r="${at + 1}">${xml.join('')}</row>`;
  });
  const kind = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(`<workbook xmlns:r="${kind}"><sheets><sheet name="A" r:id="a"/></sheets></workbook>`),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="a" Type="${kind}/worksheet" Target="worksheets/a.xml"/></Relationships>`,
    ),
    'xl/worksheets/a.xml': strToU8(`<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`),
  });
}

function reqif(items: readonly Item[]): string {
  const to = (holder: string, kind: string, id: string): string =>
    `<${holder}><${kind}-REF>${id}</${kind}-REF></${holder}>`;
  const objects = items.map(
    ({ id, title }) =>
      `<SPEC-OBJECT IDENTIFIER="_${id}" LONG-NAME="${title}"><VALUES><ATTRIBUTE-VALUE-STRING THE-VALUE="${id}">${to('DEFINITION', 'ATTRIBUTE-DEFINITION-STRING', 'id')}</ATTRIBUTE-VALUE-STRING></VALUES></SPEC-OBJECT>\n`,
  );
  const relations = items.flatMap(({ id, parents }) =>
    parents.map(
      (parent) =>
        `<SPEC-RELATION>${to('SOURCE', 'SPEC-OBJECT', `_${id}`)}${to('TARGET', 'SPEC-OBJECT', `_${parent}`)}${to('TYPE', 'SPEC-RELATION-TYPE', 'satisfies')}</SPEC-RELATION>\n`,
    ),
  );
  return `<REQ-IF><CORE-CONTENT><REQ-IF-CONTENT><SPEC-OBJECTS>${objects.join('')}</SPEC-OBJECTS><SPEC-RELATIONS>${relations.join('')}</SPEC-RELATIONS></REQ-IF-CONTENT></CORE-CONTENT></REQ-IF>`;
}

function needs(items: readonly Item[]): string {
  const entries = items.map(({ id, title, parents }) => [id, { id, title, satisfies: parents, satisfies_back: [] }]);
  return JSON.stringify({ current_version: '', versions: { '': { needs: Object.fromEntries(entries) } } });
}

export const SOURCES: Record<string, (size: number) => string | Uint8Array> = {
  CSV: (size) => rowsOf(itemsOf(size)).join('\n'),
  xlsx: (size) => xlsx(itemsOf(size)),
  ReqIF: (size) => reqif(itemsOf(size)),
  'needs.json': (size) => needs(itemsOf(size)),
};

export function printImports(runs: number): void {
  const rows = Object.entries(SOURCES).map(([format, sourceOf]) => {
    const [small, large] = [10_000, 100_000].map((size): Measurement => {
      const folder = folderWith({});
      writeFileSync(join(folder, 'source'), sourceOf(size));
      return measure([CLI, 'init', '--requirements', 'source', '--force', '--drop-links'], folder, runs);
    });
    return [format, inSeconds(small), inSeconds(large), times(large.seconds / small.seconds), inMegabytes(large)];
  });
  printTable('Importing requirements', ['Format', '10,000', '100,000', 'Growth', 'Peak'], rows);
}
