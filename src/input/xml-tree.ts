import { SaxesParser } from 'saxes';
import { decodeText } from './decode.js';
import { MAX_DEPTH, MAX_REPORT_BYTES } from './limits.js';
import { InputError } from './problem.js';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  /** By their names as written. */
  attributes: Readonly<Record<string, string | undefined>>;
  /** Elements and text in the order of the file. Indentation before a first child element is left out. */
  content: (XmlElement | string)[];
  line: number;
}

export interface XmlOptions {
  /**
   * Sees each element once it is complete, with the elements around it, outermost first. If it returns true, the element
   * is left out of the tree, so that a large file needs little memory.
   */
  take?(element: XmlElement, ancestors: readonly XmlElement[]): boolean;
}

/**
 * Reads a well-formed XML file. An entity that the file declares is never expanded: its reference stays as text. Throws
 * an InputError for a file that is damaged, too large or nested too deeply.
 */
export function readXmlTree(source: Uint8Array | string, file: string, { take }: XmlOptions = {}): XmlElement {
  if (source.length > MAX_REPORT_BYTES) {
    const message = `is larger than ${MAX_REPORT_BYTES / 2 ** 20} MB, which is the limit for XML. Split it, or export less.`;
    throw new InputError({ file, message });
  }
  const parser = new SaxesParser({ position: true, xmlns: false });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  const refuse = (message: string): never => {
    throw new InputError({ file, line: parser.line, message });
  };

  parser.on('opentag', ({ name, attributes }) => {
    if (open.length >= MAX_DEPTH) refuse(`nests more than ${MAX_DEPTH} levels deep, which is the limit for XML.`);
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, content: [], line: parser.line };
    const around = open.at(-1)?.content;
    if (around?.length === 1 && isIndentation(around[0])) around.pop();
    around?.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => {
    const element = open.pop()!;
    if (take?.(element, open)) open.at(-1)?.content.pop();
  });
  const addText = (text: string): void => void open.at(-1)?.content.push(text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    // After this error the parser keeps the reference as text.
    if (message.endsWith('undefined entity.')) return;
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    refuse(`is not well-formed XML (${cause.slice(0, 200)}). If it was cut short or edited, write it again.`);
  });
  const text = typeof source === 'string' ? source : decodeXml(source, file);
  // XML allows nothing before its declaration, but some tools write a blank line there.
  parser.write(text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1')).close();
  return root!;
}

const isIndentation = (item: XmlElement | string): boolean => typeof item === 'string' && /^[\r\n]\s*$/.test(item);

function decodeXml(bytes: Uint8Array, file: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return decodeText(bytes, file, /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1]).text;
}

/** The child elements, or only those with this name. */
export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  const fits = (item: XmlElement | string): item is XmlElement =>
    typeof item !== 'string' && (name === undefined || item.name === name);
  return element?.content.filter(fits) ?? [];
}

/** Goes down by these names, taking the first child of each name. */
export function childOf(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  for (const name of names) {
    element = element?.content.find((item): item is XmlElement => typeof item !== 'string' && item.name === name);
  }
  return element;
}

/** All the text in an element and its descendants, trimmed. Empty without an element. */
export function textOf(element: XmlElement | undefined): string {
  const join = (item: XmlElement | string): string =>
    typeof item === 'string' ? item : item.content.map(join).join('');
  return element ? join(element).trim() : '';
}
