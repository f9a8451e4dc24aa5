import { decodeText } from '../../input/decode.js';
import { MAX_SPEC_BYTES } from '../../input/limits.js';
import { InputError } from '../../input/problem.js';
import type { ReadOptions, Sheet } from './sheet.js';

export type Container = 'zip' | 'office' | 'xml' | 'json' | 'binary' | 'text';

/** The first characters of a text file, in whatever encoding. */
export const startOf = (bytes: Uint8Array, file: string): string => decodeText(bytes.subarray(0, 8192), file).text;

/** What kind of file this is, by its content alone. `office` is the container of .xls, .doc and encrypted workbooks. */
export function containerOf(bytes: Uint8Array, file: string): Container {
  const magic = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (magic === '504b0304' || magic === '504b0506') return 'zip';
  if (magic === 'd0cf11e0') return 'office';
  if (/^(?:25504446|1f8b|89504e47|ffd8ff|377abcaf|52617221|7f454c46)/.test(magic)) return 'binary';
  const start = startOf(bytes, file).trimStart();
  if (/^<(?:[?!]|[a-z_][\w:.-]*(?:\s+[\w:.-]+\s*=|\s*\/?>\s*(?:<|$)))/i.test(start)) return 'xml';
  return /^(?:\{\s*["}]|\[\s*(?:[{[\]]|"[^"]*"\s*[,\]]))/.test(start) ? 'json' : 'text';
}

/** The name of an XML file's outermost element, without its prefix. */
export function rootOf(bytes: Uint8Array, file: string): string | undefined {
  const start = startOf(bytes, file).replace(/<!--[^]*?-->/g, '');
  return /<(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>]/i.exec(start)?.[1];
}

const READ = 'Export CSV, xlsx, ReqIF or needs.json.';

/** Formats that are not read, by their outermost element, with the remedy. */
const OTHER_XML: Readonly<Record<string, string>> = {
  testsuites: 'is a JUnit report, not a table. Give it without a flag, as in "testplan init junit.xml".',
  testsuite: 'is a JUnit report, not a table. Give it without a flag, as in "testplan init junit.xml".',
  robot:
    'is the output.xml of Robot Framework, not a table. Give it without a flag, and name its link tags with --tags.',
  html: 'is an HTML page, which some tools export under the name .xls. Open it in a spreadsheet, and save it as .xlsx or CSV.',
  table:
    'is an HTML table, which some tools export under the name .xls. Open it in a spreadsheet, and save it as .xlsx or CSV.',
  workbook: 'is a workbook in the XML format of Excel 2003. Save it as .xlsx or CSV.',
  rif: 'is RIF, the forerunner of ReqIF, which is not read. Export ReqIF 1.0 or later.',
};

/** Archives that are not read, by a file in them. */
const OTHER_ZIP: Readonly<Record<string, string>> = {
  'content.xml': 'is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.',
  'xl/workbook.bin': 'is a binary workbook (.xlsb). Save it as .xlsx or CSV.',
  'word/document.xml': `is a Word document. ${READ}`,
};

/** Loads only the reader that the content calls for. A format that has none is refused by its name. */
export async function readSheets(bytes: Uint8Array, file: string, options: ReadOptions): Promise<Sheet[]> {
  const refuse = (message: string): never => {
    throw new InputError({ file, message });
  };
  const container = containerOf(bytes, file);
  if (container !== 'xml' && bytes.length > MAX_SPEC_BYTES) {
    refuse(
      `is larger than ${MAX_SPEC_BYTES / 2 ** 20} MB, which is the limit. Export only the rows and columns that are needed.`,
    );
  }
  switch (container) {
    case 'text':
      if (startOf(bytes, file).startsWith('version https://git-lfs'))
        refuse('is a pointer of Git LFS. Run "git lfs pull".');
      return [(await import('./csv.js')).readCsv(bytes, file, options)];
    case 'json':
      return [(await import('./needs.js')).readNeeds(bytes, file)];
    case 'xml': {
      const root = rootOf(bytes, file) ?? '';
      if (root === 'REQ-IF') return [(await import('./reqif.js')).readReqif([[file, bytes]], file, options.warnings)];
      const known = Object.hasOwn(OTHER_XML, root.toLowerCase()) && OTHER_XML[root.toLowerCase()];
      return refuse(known || `is XML that starts with <${root}>, and not ReqIF. ${READ}`);
    }
    case 'zip': {
      const { namesInZip, unpack } = await import('./zip.js');
      const names = namesInZip(bytes, file);
      if (names.includes('xl/workbook.xml')) return (await import('./xlsx.js')).readXlsx(bytes, file);
      // macOS adds a file `._NAME` beside each file that it packs.
      const isReqif = (name: string): boolean => /\.reqif$/i.test(name) && !/(?:^|\/)\._/.test(name);
      if (!names.some(isReqif)) {
        const known = Object.keys(OTHER_ZIP).find((name) => names.includes(name));
        refuse(
          known
            ? OTHER_ZIP[known]
            : 'is a zip archive, but no workbook, and it holds no .reqif file. Unpack it, and name the table.',
        );
      }
      const members = Object.entries(unpack(bytes, file, isReqif)).map(
        ([name, content]) => [`${file}/${name}`, content] as const,
      );
      return [(await import('./reqif.js')).readReqif(members, file, options.warnings)];
    }
    case 'office':
      return refuse(
        'is an old Office file, such as .xls, or a workbook with a password. Save the sheet as CSV, or as .xlsx without a password.',
      );
    case 'binary':
      return refuse(
        `is ${startOf(bytes, file).startsWith('%PDF') ? 'a PDF document' : 'an image, a program or a packed file'}. ${READ}`,
      );
  }
}
