import { decodeText } from '../../input/decode.js';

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
