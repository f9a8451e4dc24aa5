// This folder reads JUnit reports (parse), gives their cases to tests (match), merges copies and writes our own reports.
// To read one, `parse-batches` mends and cuts the text, junit2json parses it, and this file makes cases of the elements.
import { MAX_REPORT_BYTES } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import { firstWords } from '../text/wording.js';
import { foreignText } from './foreign.js';
import { BATCH_LENGTH, Batches, CUT, legal, LONG_VALUE } from './parse-batches.js';
import { COLOUR_CODE, Markup, xmlText } from './parse-markup.js';
import { caveatOf, isBlocked, markOfAttribute, markOfElement, marksForOuterCase, outcomeOf } from './parse-outcome.js';
import { parseSeconds } from './parse-seconds.js';
import type { Case, Property, Report } from './report.js';

/** An element as junit2json gives it: its children stand under their names. */
type Element = { attributes?: Record<string, string | undefined>; inner?: string } & {
  [name in 'testsuite' | 'testcase' | 'property' | 'failure' | 'error' | 'time']?: Element[];
};

type Parse = (xml: string) => Promise<Element>;

/** By default junit2json turns the name "007" into the number 7, and lets a child replace an attribute of its name. */
const OPTIONS = { attrkey: 'attributes' };

const LONGEST_MESSAGE = 300;

export function checkReportSize(bytes: number, path: string): void {
  if (bytes <= MAX_REPORT_BYTES) return;
  const limit = `${Math.round(MAX_REPORT_BYTES / 2 ** 20)} MB`;
  const message = `is larger than ${limit}, the limit for a report. Have the runner leave out captured output, or write several reports.`;
  throw new InputError({ file: path, message });
}

/** The cases of a JUnit report, unmerged. Well-formed XML that is not a JUnit report gives nothing. */
export async function parseReport(bytes: Uint8Array, path: string): Promise<Report | undefined> {
  checkReportSize(bytes.length, path);
  const text = xmlText(bytes, path);
  if (!/\S/.test(text)) {
    const message = 'is empty. Check that the test runner finished writing its report, then run the tests again.';
    throw new InputError({ file: path, message });
  }
  const markup = new Markup(text, path);
  if (foreignText(text)) {
    // A damaged file is refused whatever its format, since the part that is lost may have held a failure.
    while (markup.next());
    return undefined;
  }
  const junit2json = await import('junit2json');
  const parse: Parse = async (xml) => (await junit2json.parse(xml, OPTIONS)) as unknown as Element;
  const assembly = new Assembly(path);
  const batches = new Batches(markup).read();
  for (let step = batches.next(); ; step = batches.next()) {
    if (step.done) return step.value ? assembly.report : undefined;
    const long: string[] = [];
    for (const escaped of step.value.long) long.push(await parseLongValue(escaped, parse));
    assembly.add(await parse(step.value.xml), long);
  }
}

async function parseLongValue(escaped: string, parse: Parse): Promise<string> {
  const pieces: string[] = [];
  for (let start = 0, end; start < escaped.length; start = end) {
    end = start + BATCH_LENGTH;
    // A piece must not end inside a reference such as `&quot;`.
    const reference = escaped.slice(end - 30, end).lastIndexOf('&');
    if (reference >= 0) end += reference - 30;
    pieces.push(compact((await parse(`<testsuite name="${legal(escaped.slice(start, end))}"/>`)).attributes!.name!));
  }
  return pieces.join('');
}

/** A copy in one piece. The parser's strings are chains with a link for each character, or slices of its input. */
const compact = (text: string): string => ` ${text}`.slice(1);

export function firstLine(message: string): string {
  const plain = message.replace(COLOUR_CODE, '').trimStart();
  const line = plain
    .split(/[\r\n]/, 1)[0]
    .replace(/\p{Cc}/gu, ' ')
    .trim();
  const isWhole = line.length <= LONGEST_MESSAGE && !line.endsWith(CUT);
  return compact(isWhole ? line : `${firstWords(line, LONGEST_MESSAGE - 1)}…`);
}

/** Makes a report of what junit2json read in each batch. */
class Assembly {
  readonly report: Report;
  private readonly suites: { name: string; file: string }[] = [];
  private long: readonly string[] = [];
  /** Those of the case before, which a batch does not repeat. */
  private classname = '';
  private file = '';

  constructor(path: string) {
    this.report = { path, cases: [], suiteErrors: [], properties: [] };
  }

  add({ testsuite: runs = [] }: Element, long: readonly string[]): void {
    const { report, suites } = this;
    this.long = long;
    for (const run of runs) {
      const { number, parent, name, file } = run.attributes!;
      const element = Number(number);
      suites[element] ??= { name: this.whole(name), file: this.whole(file) || (suites[Number(parent)]?.file ?? '') };
      for (const property of run.property ?? []) report.properties.push(this.propertyOf(property));
      for (const failure of failuresOf(run))
        report.suiteErrors.push({ suite: suites[element].name, message: firstLine(messageOf(failure)) });
      for (const testcase of run.testcase ?? []) this.addCase(testcase, element);
    }
  }

  /** Returns the marks that a case around this one takes over. */
  private addCase(testcase: Element, element: number): number {
    const { name, time, classname, file } = testcase.attributes ?? {};
    if (classname !== undefined) this.classname = this.whole(classname);
    if (file !== undefined) this.file = this.whole(file);
    const suite = this.suites[element];
    const read: Case = {
      classname: this.classname,
      name: this.whole(name),
      file: this.file || suite.file,
      suite: suite.name,
      outcome: 'pass',
      element,
      seconds: parseSeconds(time ?? testcase.time?.[0].inner ?? ''),
    };
    let marks = this.marksOf(testcase);
    if (testcase.testcase) for (const inner of testcase.testcase) marks |= this.addCase(inner, element);
    read.outcome = outcomeOf(marks);
    if (testcase.failure || testcase.error) {
      const message = firstLine(failuresOf(testcase).map(messageOf).find(Boolean) ?? '');
      if (message) read.message = message;
    }
    if (testcase.property) read.properties = testcase.property.map((property) => this.propertyOf(property));
    if (isBlocked(marks)) read.blocked = true;
    const caveat = caveatOf(marks, read.properties);
    if (caveat) read.caveat = caveat;
    this.report.cases.push(read);
    return marksForOuterCase(marks);
  }

  private marksOf(element: Element): number {
    let marks = 0;
    for (const key in element.attributes) marks |= markOfAttribute(key, element.attributes[key]!);
    for (const name in element) {
      if (name === 'attributes' || name === 'inner' || name === 'testcase' || name === 'property') continue;
      for (const child of element[name as 'failure']!) {
        marks |= markOfElement(name, child.attributes?.type ?? '', messageOf(child)) | this.marksOf(child);
      }
    }
    return marks;
  }

  private propertyOf({ attributes, inner }: Element): Property {
    return { name: this.whole(attributes?.name), value: this.whole(attributes?.value ?? inner) };
  }

  private whole(text = ''): string {
    return text[0] === LONG_VALUE ? this.long[Number(text.slice(1))] : compact(text);
  }
}

const failuresOf = ({ failure = [], error = [] }: Element): Element[] => [...failure, ...error];

const messageOf = ({ attributes, inner }: Element): string => attributes?.message || inner || (attributes?.type ?? '');
