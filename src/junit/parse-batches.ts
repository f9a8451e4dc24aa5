import type { InputError } from '../input/problem.js';
import { excerpt, localName, type Markup } from './parse-markup.js';
import {
  MARK_ATTRIBUTES,
  Mark,
  markOfAttribute,
  markOfElement,
  markOfFailure,
  markOfSkip,
  outcomeOf,
} from './parse-outcome.js';

/**
 * A stretch of a report as one flat `<testsuite>` that junit2json reads without loss. Each suite is an empty child,
 * numbered in the order of the whole report. A case leaves out a `classname` or `file` that the case before it has.
 */
export interface Batch {
  xml: string;
  /** For each suite the number of the one around it, or -1; for each case and error the number of its suite. */
  parents: number[];
  caseSuites: number[];
  errorSuites: number[];
  /** For each case, the sum of the marks that it bears. */
  marks: number[];
  /** Long values, still escaped. In `xml`, LONG_VALUE and an index stand for each. */
  long: string[];
}

export const LONG_VALUE = '\0';
/** The XML parser takes some 30 bytes a character while it reads, so it is given little at a time. */
export const BATCH_LENGTH = 32 * 1024;
const MESSAGE_LENGTH = 2000;
const REPORT_ROOTS = new Set(['testsuites', 'testsuite', 'testrun']);
const FOREIGN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[\p{L}_:][\p{L}\p{N}_:.-]{0,200};/u;

interface OpenCase {
  attributes: Map<string, string>;
  suite: number;
  marks: number;
  time?: string;
  message?: string;
  properties?: [string, string][];
  outer?: OpenCase;
}

interface Scope {
  suite: number;
  testcase?: OpenCase;
  /** Tags in here are a test's own words, such as its output, and mean nothing. */
  opaque?: true;
  /** Collects escaped text, while there is room. */
  text?: { value: string; room: number };
  close?(): void;
}

const emptyBatch = (): Batch => ({ xml: '', parents: [], caseSuites: [], errorSuites: [], marks: [], long: [] });

/** Cuts a report into batches, without its captured output and whatever else no case needs. */
export class Batches {
  private isReport = false;
  private rootIsReport = false;
  private doubt: InputError | undefined;
  private readonly scopes: Scope[] = [];
  private suites = 0;
  private at = 0;
  private batch = emptyBatch();
  private parts: string[] = [];
  private properties: string[] = [];
  private length = 0;
  private classname = '';
  private file = '';

  constructor(private readonly markup: Markup) {}

  /** Yields every batch, and returns whether the file is a report at all. */
  *read(): Generator<Batch, boolean> {
    const { markup, scopes } = this;
    for (let token = markup.next(); token; token = markup.next()) {
      if (token.kind === 'open') {
        this.at = token.start;
        scopes.push(this.enter(token.name, token.attributes));
      } else if (token.kind === 'close') {
        scopes.pop()?.close?.();
        if (this.length >= BATCH_LENGTH) yield this.finishBatch();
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

  private enter(tag: string, attributes: Map<string, string>): Scope {
    const around = this.scopes.at(-1);
    if (around?.opaque) return around.close ? { ...around, close: undefined } : around;
    const local = localName(tag);
    if (!around) this.rootIsReport = REPORT_ROOTS.has(local);
    this.isReport ||= this.rootIsReport;
    const { testcase } = around ?? {};
    // Under other roots letter case counts: Catch2, Boost and Qt have a <TestCase> that fails in ways of its own.
    const name = this.rootIsReport || testcase ? local.toLowerCase() : local;
    const isSuite = name === 'testsuite' || name === 'testsuites';
    const suite = around && !isSuite ? around.suite : this.addSuite(name === 'testcase' ? new Map() : attributes);
    if (name === 'testcase') return this.enterCase(attributes, suite, testcase);
    if (name === 'system-out' || name === 'system-err') return { suite, opaque: true };
    if (name === 'property') return this.enterProperty(attributes, suite, testcase);
    const mark = markOfElement(name);
    if (mark & (Mark.failed | Mark.errored)) return this.enterFailure(mark, attributes, suite, testcase);
    if (!testcase) return { suite };
    testcase.marks |= mark === Mark.skipped ? markOfSkip(attributes.get('type') ?? '') : mark;
    if (mark !== 0) return { suite, opaque: true };
    if (name !== 'time' && name !== 'status' && name !== 'result' && name !== 'verdict') return { suite, testcase };
    this.markByAttributes(testcase, attributes);
    const text = { value: '', room: MESSAGE_LENGTH };
    const close = (): void => {
      if (name === 'time') testcase.time ??= text.value;
      else testcase.marks |= markOfAttribute(name, text.value);
    };
    return { suite, testcase, text, close };
  }

  private addSuite(attributes: Map<string, string>): number {
    const name = this.attribute('name', this.exact(attributes.get('name') ?? ''));
    this.add(`<testsuite${name}${this.attribute('file', this.exact(attributes.get('file') ?? ''))}/>`);
    this.batch.parents.push(this.scopes.at(-1)?.suite ?? -1);
    return this.suites++;
  }

  private enterCase(attributes: Map<string, string>, suite: number, outer: OpenCase | undefined): Scope {
    this.isReport = true;
    const testcase: OpenCase = { attributes, suite, marks: 0, time: attributes.get('time'), outer };
    this.markByAttributes(testcase, attributes);
    return { suite, testcase, close: () => this.addCase(testcase) };
  }

  private markByAttributes(testcase: OpenCase, attributes: Map<string, string>): void {
    for (const key of attributes.keys()) {
      const name = key.toLowerCase();
      if (MARK_ATTRIBUTES.has(name)) testcase.marks |= markOfAttribute(name, this.exact(attributes.get(key) ?? ''));
    }
  }

  private addCase({ attributes, suite, marks, time, message, properties, outer }: OpenCase): void {
    let xml = `<testcase${this.attribute('name', this.exact(attributes.get('name') ?? ''))}`;
    const classname = attributes.get('classname') ?? '';
    const file = attributes.get('file') ?? '';
    if (classname !== this.classname) xml += this.attribute('classname', this.exact((this.classname = classname)));
    if (file !== this.file) xml += this.attribute('file', this.exact((this.file = file)));
    if (time) xml += this.attribute('time', time);
    let children = message ? `<failure${this.attribute('message', message)}/>` : '';
    if (properties) children += `<properties>${properties.map((pair) => this.property(pair)).join('')}</properties>`;
    this.add(children ? `${xml}>${children}</testcase>` : `${xml}/>`);
    this.batch.caseSuites.push(suite);
    this.batch.marks.push(marks);
    if (outer && outcomeOf(marks) !== 'skipped')
      outer.marks |= marks & (Mark.failed | Mark.errored | Mark.calledFailed | Mark.retried);
  }

  private enterFailure(
    mark: number,
    attributes: Map<string, string>,
    suite: number,
    testcase: OpenCase | undefined,
  ): Scope {
    const stated = attributes.get('message')?.trimStart().slice(0, MESSAGE_LENGTH) ?? '';
    const text = { value: '', room: stated ? 0 : MESSAGE_LENGTH };
    const close = (): void => {
      const message = stated || text.value || (attributes.get('type') ?? '').slice(0, MESSAGE_LENGTH);
      if (testcase) {
        testcase.marks |= mark === Mark.failed ? markOfFailure(message, attributes.get('type') ?? '') : mark;
        testcase.message ||= message;
      } else {
        this.isReport ||= this.scopes.length > 0 && suite !== this.scopes[0].suite;
        this.add(`<error${this.attribute('message', message)}/>`);
        this.batch.errorSuites.push(suite);
      }
    };
    return { suite, opaque: true, text, close };
  }

  private enterProperty(attributes: Map<string, string>, suite: number, testcase: OpenCase | undefined): Scope {
    const name = attributes.get('name') ?? '';
    if (!testcase && !name.startsWith('testplan.')) return { suite, opaque: true };
    const value = attributes.get('value');
    const text = { value: '', room: value === undefined ? Infinity : 0 };
    const close = (): void => {
      const pair: [string, string] = [spaced(name), value === undefined ? text.value : spaced(value)];
      if (testcase) (testcase.properties ??= []).push(pair);
      else {
        const xml = this.property(pair);
        this.properties.push(xml);
        this.length += xml.length;
      }
    };
    return { suite, opaque: true, text, close };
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
    if (text.room !== Infinity) content = (text.value ? content : content.trimStart()).slice(0, text.room);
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

  private exact(escaped: string): string {
    this.forbidEntities(escaped);
    return spaced(escaped);
  }

  private property([name, value]: [string, string]): string {
    return `<property${this.attribute('name', name)}${this.attribute('value', value)}/>`;
  }

  private attribute(name: string, escaped: string): string {
    if (escaped.length <= BATCH_LENGTH) return ` ${name}="${legal(escaped)}"`;
    return ` ${name}="${LONG_VALUE}${this.batch.long.push(escaped) - 1}"`;
  }

  private add(xml: string): void {
    this.parts.push(xml);
    this.length += xml.length;
  }

  private finishBatch(): Batch {
    const { batch } = this;
    batch.xml = `<testsuite><properties>${this.properties.join('')}</properties>${this.parts.join('')}</testsuite>`;
    this.batch = emptyBatch();
    this.parts = [];
    this.properties = [];
    this.length = 0;
    return batch;
  }
}

/** In XML a line break or tab typed into an attribute is a space; only `&#10;` and its like are kept. */
const spaced = (escaped: string): string => escaped.replace(/\r\n|[\t\n\r]/g, ' ');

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
