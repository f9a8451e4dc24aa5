import { decodeText } from '../input/decode.js';
import { MAX_DEPTH } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import { firstWords } from '../text/wording.js';

/** `start` and `end` bound the content of text and CDATA. Attribute values are still escaped. */
export type Token =
  | { kind: 'open'; name: string; attributes: Map<string, string>; start: number }
  | { kind: 'close' }
  | { kind: 'text' | 'cdata'; start: number; end: number };

const OPENING = /<([^\s<>/="'&!?]+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const OPENING_END = /\s*\/?>/y;
const CLOSING = /<\/([^\s<>]+)\s*>/y;
const DOCTYPE_PART = /["'[\]>]|<!--|<\?|<!ATTLIST/g;
/** A bare `<` in a value is forgiven, as in `List<int>`, unless a lost quote may have swallowed a result. */
const SWALLOWED_RESULT = /<\/?(?:[\w.-]+:)?(?:test(?:case|suite)|failure|error|skipped|flaky|rerun)/i;
const MOST_ATTRIBUTES = 1000;
const CLOSE: Token = { kind: 'close' };

// eslint-disable-next-line no-control-regex
export const COLOUR_CODE = /\x1b\[[0-9;:?]*[A-Za-z]/g;

/** Decodes a file by its byte-order mark or its declaration. */
export function xmlText(bytes: Uint8Array, path: string): string {
  const head = Buffer.from(bytes.subarray(0, 300)).toString('latin1');
  return decodeText(bytes, path, /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1]).text;
}

export const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

/**
 * Finds where the tags of a file begin and end, and refuses a file in which they do not balance. It decodes nothing,
 * so captured output costs one search for the next `<`. Several roots may follow one another.
 */
export class Markup {
  /** Where a DTD gives attributes default values, which we would not see. */
  defaultsAt: number | undefined;
  private at = 0;
  private readonly open: string[] = [];
  private selfClosed = false;
  private rootIsDue = true;

  constructor(
    readonly text: string,
    private readonly file: string,
  ) {}

  next(): Token | undefined {
    const { text, open } = this;
    if (this.selfClosed) {
      this.selfClosed = false;
      return CLOSE;
    }
    while (this.at < text.length) {
      const start = this.at;
      if (text[start] !== '<') {
        const tag = text.indexOf('<', start);
        this.at = tag < 0 ? text.length : tag;
        if (open.length > 0) return { kind: 'text', start, end: this.at };
        this.requireBlank(start);
      } else if (text[start + 1] === '/') {
        return this.closing();
      } else if (text[start + 1] === '?') {
        this.at = this.after('?>', start + 2, 'a declaration');
        if (open.length === 0 && /^<\?xml\s/.test(text.slice(start, start + 6))) this.rootIsDue = true;
      } else if (text[start + 1] !== '!') {
        return this.opening();
      } else if (text.startsWith('<!--', start)) {
        this.at = this.after('-->', start + 4, 'a comment');
      } else if (open.length > 0 && text.startsWith('<![CDATA[', start)) {
        this.at = this.after(']]>', start + 9, 'a CDATA section');
        return { kind: 'cdata', start: start + 9, end: this.at - 3 };
      } else if (open.length === 0 && text.slice(start, start + 9).toUpperCase() === '<!DOCTYPE') {
        this.passDoctype();
      } else {
        throw this.badTag();
      }
    }
    if (open.length > 0) throw this.cutShort(`<${excerpt(open[open.length - 1])}> is never closed`);
    if (this.rootIsDue) throw this.cutShort('it ends before its root element');
    return undefined;
  }

  refusal(at: number, message: string): InputError {
    let line = 1;
    for (let index = 0; index < at; index++) {
      const code = this.text.charCodeAt(index);
      if (code === 10 || (code === 13 && this.text.charCodeAt(index + 1) !== 10)) line++;
    }
    return new InputError({ file: this.file, line, message });
  }

  damaged(at: number, fault: string): InputError {
    return this.refusal(
      at,
      `is not well-formed XML: ${fault}. Have the test runner write the report again, to a file that nothing else writes to.`,
    );
  }

  private cutShort(fault: string): InputError {
    return this.refusal(
      this.text.trimEnd().length,
      `is cut short: ${fault}. Check that the test runner finished and the file was copied whole, then run the tests again.`,
    );
  }

  private badTag(): InputError {
    if (!this.text.includes('>', this.at)) return this.cutShort('it ends inside a tag');
    return this.damaged(this.at, `the tag at "${excerpt(this.text.slice(this.at))}" cannot be read`);
  }

  private after(end: string, from: number, what: string): number {
    const found = this.text.indexOf(end, from);
    if (found < 0) throw this.cutShort(`it ends inside ${what}`);
    return found + end.length;
  }

  /** Text outside the roots may be what is left of another report. */
  private requireBlank(start: number): void {
    const between = this.text.slice(start, this.at);
    const stray = between.replace(COLOUR_CODE, '').trim();
    if (stray === '') return;
    throw this.damaged(start + between.search(/\S/), `the text "${excerpt(stray)}" stands outside any element`);
  }

  private opening(): Token {
    const { text, at: start } = this;
    OPENING.lastIndex = start;
    const name = OPENING.exec(text)?.[1];
    if (name === undefined) throw this.badTag();
    const attributes = new Map<string, string>();
    let at = OPENING.lastIndex;
    for (;;) {
      ATTRIBUTE.lastIndex = at;
      const found = ATTRIBUTE.exec(text);
      if (!found) break;
      at = ATTRIBUTE.lastIndex;
      const key = found[1];
      const value = found[2] ?? found[3];
      if (attributes.has(key)) throw this.damaged(start, `<${excerpt(name)}> has "${excerpt(key)}" twice`);
      if (value.includes('<') && SWALLOWED_RESULT.test(value)) {
        throw this.damaged(start, `the value of "${excerpt(key)}" holds a tag, so a quote may be missing`);
      }
      if (attributes.set(key, value).size > MOST_ATTRIBUTES) {
        throw this.damaged(start, `<${excerpt(name)}> has more than ${MOST_ATTRIBUTES} attributes`);
      }
    }
    OPENING_END.lastIndex = at;
    if (!OPENING_END.test(text)) throw this.badTag();
    if (this.open.length >= MAX_DEPTH) {
      throw this.refusal(
        start,
        `is nested more than ${MAX_DEPTH} elements deep, which is the limit. Flatten its suites.`,
      );
    }
    this.at = OPENING_END.lastIndex;
    this.rootIsDue = false;
    this.selfClosed = text[this.at - 2] === '/';
    if (!this.selfClosed) this.open.push(name);
    return { kind: 'open', name, attributes, start };
  }

  private closing(): Token {
    CLOSING.lastIndex = this.at;
    const name = CLOSING.exec(this.text)?.[1];
    if (name === undefined) throw this.badTag();
    const due = this.open.pop();
    if (name !== due) {
      const fault = due === undefined ? 'closes nothing' : `stands where </${excerpt(due)}> is due`;
      throw this.damaged(this.at, `</${excerpt(name)}> ${fault}`);
    }
    this.at = CLOSING.lastIndex;
    return CLOSE;
  }

  private passDoctype(): void {
    let inSubset = false;
    this.rootIsDue = true;
    for (;;) {
      DOCTYPE_PART.lastIndex = this.at;
      const part = DOCTYPE_PART.exec(this.text)?.[0];
      if (part === undefined) throw this.cutShort('it ends inside its DOCTYPE');
      this.at = DOCTYPE_PART.lastIndex;
      if (part === '>') {
        if (!inSubset) return;
      } else if (part === '[' || part === ']') inSubset = part === '[';
      else if (part === '<!ATTLIST') this.defaultsAt ??= this.at;
      else this.at = this.after(part === '<!--' ? '-->' : part === '<?' ? '?>' : part, this.at, 'its DOCTYPE');
    }
  }
}

export function excerpt(text: string): string {
  const line = text.slice(0, 41).split(/[\r\n]/)[0];
  return (line.length > 40 ? `${firstWords(line, 40)}…` : line).replace(/\p{Cc}/gu, '\ufffd');
}
