// Makes a report fit for junit2json, which refuses common blemishes, needs some 30 bytes of memory a character, and
// loses the order between a suite's cases and its inner suites. This file checks, mends and cuts. It decides no outcome.
import type { InputError } from '../input/problem.js';
import { excerpt, localName, type Markup } from './parse-markup.js';
import { FAILURE_ELEMENTS, MARK_ATTRIBUTES, MARK_ELEMENTS, STATUS_ELEMENTS } from './parse-outcome.js';

/**
 * A stretch of a report. `xml` is a `<testsuites>` with one `<testsuite>` for each run of elements that share a suite.
 * Its attribute `number` says which suite of the report that is, and in the suite's first run, `parent` which is around it.
 *
 * The elements are the report's own, with names in lower case. Captured output is cut out, and so is what no case
 * needs: other attributes, the rest of a long message, and the tags of other elements, but not what stands between those.
 * A `classname` or `file` that the case before has too is cut as well, since those repeats are most of a large report.
 */
export interface Batch {
  xml: string;
  /** Long values, still escaped. In `xml`, LONG_VALUE and an index stand for each. */
  long: string[];
}

export const LONG_VALUE = '\0';
export const BATCH_LENGTH = 32 * 1024;
const MESSAGE_LENGTH = 2000;
/** Ends a text of which only the start was kept, so its last word may be a part of one. */
export const CUT = '\ue000';

const startOf = (text: string, length: number): string =>
  text.length < length ? text : text.slice(0, length - 1) + CUT;
const REPORT_ROOTS = new Set(['testsuites', 'testsuite', 'testrun']);
const FOREIGN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[\p{L}_:][\p{L}\p{N}_:.-]{0,200};/u;

type Attributes = ReadonlyMap<string, string>;

interface Scope {
  suite: number;
  inCase: boolean;
  /** Tags in here are a test's own words, such as its output, and mean nothing. */
  opaque?: true;
  /** Collects escaped text, while there is room. */
  text?: { value: string; room: number };
  close?(): void;
}

export class Batches {
  private isReport = false;
  private rootIsReport = false;
  private doubt: InputError | undefined;
  private readonly scopes: Scope[] = [];
  private suites = 0;
  private at = 0;
  private xml = '';
  private long: string[] = [];
  /** The suite whose run is open at the end of `xml`. */
  private run: number | undefined;
  /** `xml` ends inside the start tag of a case, which may turn out to have no children. */
  private isTagOpen = false;
  private readonly last = { classname: '', file: '' };

  constructor(private readonly markup: Markup) {}

  /** Yields every batch, and returns whether the file is a report at all. */
  *read(): Generator<Batch, boolean> {
    const { markup, scopes } = this;
    for (let token = markup.next(); token; token = markup.next()) {
      if (token.kind === 'open') {
        this.at = token.start;
        scopes.push(this.enter(localName(token.name), token.attributes));
      } else if (token.kind === 'close') {
        scopes.pop()?.close?.();
        if (this.xml.length >= BATCH_LENGTH && !scopes.at(-1)?.inCase) yield this.finishBatch();
      } else {
        this.at = token.start;
        this.readText(token.start, token.end, token.kind === 'cdata');
      }
    }
    if (!this.isReport) return false;
    if (this.doubt) throw this.doubt;
    if (markup.defaultsAt !== undefined) {
      throw markup.refusal(markup.defaultsAt, 'has an ATTLIST in its DTD, which is never applied. Remove the DOCTYPE.');
    }
    yield this.finishBatch();
    return true;
  }

  private enter(tag: string, attributes: Attributes): Scope {
    const around = this.scopes.at(-1);
    if (around?.opaque) return around.close ? { ...around, close: undefined } : around;
    if (!around) this.rootIsReport = REPORT_ROOTS.has(tag);
    this.isReport ||= this.rootIsReport;
    const inCase = around?.inCase ?? false;
    // Under other roots letter case counts: Catch2, Boost and Qt have a <TestCase> that fails in ways of its own.
    const name = this.rootIsReport || inCase ? tag.toLowerCase() : tag;
    const isSuite = !around || (!inCase && (name === 'testsuite' || name === 'testsuites'));
    const suite = isSuite ? this.addSuite(name === 'testcase' ? new Map() : attributes) : around.suite;
    if (name === 'testcase') return this.enterCase(suite, attributes);
    const scope: Scope = { suite, inCase };
    if (name === 'system-out' || name === 'system-err') return { ...scope, opaque: true };
    if (name === 'property') return this.enterProperty(scope, attributes);
    if (FAILURE_ELEMENTS.has(name)) return this.enterFailure(scope, name, attributes);
    if (inCase && MARK_ELEMENTS.has(name))
      return { ...this.leaf(scope, name, this.short('type', attributes), 0), opaque: true };
    if (inCase && (name === 'time' || STATUS_ELEMENTS.has(name)))
      return this.leaf(scope, name, this.marks(attributes), MESSAGE_LENGTH);
    return scope;
  }

  private addSuite(attributes: Attributes): number {
    const parent = this.scopes.at(-1)?.suite ?? -1;
    this.openRun(this.suites, ` parent="${parent}"${this.exact('name', attributes)}${this.exact('file', attributes)}`);
    return this.suites++;
  }

  private enterCase(suite: number, attributes: Attributes): Scope {
    this.isReport = true;
    const names = this.exact('name', attributes) + this.ifNew('classname', attributes) + this.ifNew('file', attributes);
    this.add(suite, `<testcase${names}${this.short('time', attributes)}${this.marks(attributes)}`);
    this.isTagOpen = true;
    return { suite, inCase: true, close: this.closeCase };
  }

  private readonly closeCase = (): void => {
    this.xml += this.isTagOpen ? '/>' : '</testcase>';
    this.isTagOpen = false;
  };

  private enterFailure(scope: Scope, name: string, attributes: Attributes): Scope {
    const message = this.short('message', attributes);
    if (!scope.inCase) {
      this.isReport ||= this.scopes.length > 0 && scope.suite !== this.scopes[0].suite;
      // A run of its own keeps a suite's <error> and <failure> in their order.
      this.openRun(scope.suite);
    }
    return {
      ...this.leaf(scope, name, message + this.short('type', attributes), message ? 0 : MESSAGE_LENGTH),
      opaque: true,
    };
  }

  private enterProperty(scope: Scope, attributes: Attributes): Scope {
    const [name = '', value] = [attributes.get('name'), attributes.get('value')];
    if (!scope.inCase && !name.startsWith('testplan.')) return { ...scope, opaque: true };
    const kept = ` name="${this.mended(spaced(name))}"${value === undefined ? '' : ` value="${this.mended(spaced(value))}"`}`;
    return { ...this.leaf(scope, 'property', kept, value === undefined ? Infinity : 0), opaque: true };
  }

  /** An element that is kept with up to `room` characters of its text. */
  private leaf({ suite, inCase }: Scope, name: string, attributes: string, room: number): Scope {
    const text = { value: '', room };
    const close = (): void =>
      this.add(
        suite,
        text.value ? `<${name}${attributes}>${this.mended(text.value)}</${name}>` : `<${name}${attributes}/>`,
      );
    return { suite, inCase, text, close };
  }

  private readText(start: number, end: number, isCdata: boolean): void {
    const { opaque, text } = this.scopes[this.scopes.length - 1];
    if (opaque && !text?.room) return;
    let content = this.markup.text.slice(start, end);
    if (!opaque && !isCdata) {
      this.forbidEntities(content);
      // A crash can leave a block of zeros where a failure stood.
      if (content.includes('\0')) this.doubt ??= this.markup.damaged(start, 'zero bytes stand between its elements');
    }
    if (!text?.room) return;
    if (text.room !== Infinity) content = startOf(text.value ? content : content.trimStart(), text.room);
    text.room -= content.length;
    text.value += (isCdata ? content.replaceAll('&', '&amp;') : content).replace(/\r\n?/g, '\n');
  }

  /** An entity could stand for a `<failure>` or for part of a name. */
  private forbidEntities(escaped: string): void {
    const entity = !this.doubt && escaped.includes('&') && FOREIGN_ENTITY.exec(escaped)?.[0];
    if (!entity) return;
    const message = `uses the entity "${excerpt(entity)}", and entities are never expanded. Write its text out in the report.`;
    this.doubt = this.markup.refusal(this.at, message);
  }

  /** An attribute that names or judges a case, and so must arrive as it was written. */
  private exact(key: string, attributes: Attributes): string {
    const escaped = attributes.get(key);
    if (!escaped) return '';
    if (escaped.length <= BATCH_LENGTH && !NEEDS_CARE.test(escaped)) return ` ${key}="${escaped}"`;
    this.forbidEntities(escaped);
    return ` ${key}="${this.mended(spaced(escaped))}"`;
  }

  private ifNew(key: 'classname' | 'file', attributes: Attributes): string {
    const escaped = attributes.get(key) ?? '';
    if (escaped === this.last[key]) return '';
    this.last[key] = escaped;
    return this.exact(key, attributes) || ` ${key}=""`;
  }

  /** An attribute of which the start is enough. */
  private short(key: string, attributes: Attributes): string {
    const escaped = startOf(attributes.get(key)?.trimStart() ?? '', MESSAGE_LENGTH);
    return escaped ? ` ${key}="${legal(escaped)}"` : '';
  }

  private marks(attributes: Attributes): string {
    let kept = '';
    for (const key of attributes.keys())
      if (MARK_ATTRIBUTES.has(key.toLowerCase())) kept += this.exact(key, attributes);
    return kept;
  }

  private mended(escaped: string): string {
    return escaped.length <= BATCH_LENGTH ? legal(escaped) : `${LONG_VALUE}${this.long.push(escaped) - 1}`;
  }

  private add(suite: number, xml: string): void {
    if (this.run !== suite) this.openRun(suite);
    this.xml += this.isTagOpen ? `>${xml}` : xml;
    this.isTagOpen = false;
  }

  private openRun(suite: number, attributes = ''): void {
    this.xml += `${this.run === undefined ? '' : '</testsuite>'}<testsuite number="${suite}"${attributes}>`;
    this.run = suite;
  }

  private finishBatch(): Batch {
    const batch = {
      xml: `<testsuites>${this.xml}${this.run === undefined ? '' : '</testsuite>'}</testsuites>`,
      long: this.long,
    };
    this.xml = '';
    this.long = [];
    this.run = undefined;
    return batch;
  }
}

/** In XML a line break or tab typed into an attribute is a space; only `&#10;` and its like are kept. */
const spaced = (escaped: string): string => escaped.replace(/\r\n|[\t\n\r]/g, ' ');

const NEEDS_CARE = /["<&\0\t\n\r]/;

const SUSPECT = /["<\0]|&(?!(?:amp|lt|gt|quot|apos);)(?:#(\d{1,20});|#[xX]([\da-fA-F]{1,20});)?/g;
const ESCAPES: Record<string, string> = { '"': '&quot;', '<': '&lt;', '&': '&amp;' };

/**
 * A value that the XML parser accepts between double quotes. It throws on `&#27;` and on a bare `&`, but takes a
 * control character as it comes. Halves of a surrogate pair, which Java writers escape one by one, join again.
 */
export function legal(escaped: string): string {
  return escaped.replace(SUSPECT, (found, decimal?: string, hex?: string) => {
    if (found.length === 1) return ESCAPES[found] ?? '\ufffd';
    const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
    const character = code === 0 || code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
    return ESCAPES[character] ?? character;
  });
}
