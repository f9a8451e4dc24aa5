import { MAX_REPORT_BYTES } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import { foreignText } from './foreign.js';
import { BATCH_LENGTH, Batches, legal, LONG_VALUE, type Batch } from './parse-batches.js';
import { COLOUR_CODE, Markup, xmlText } from './parse-markup.js';
import { caveatOf, isBlocked, outcomeOf } from './parse-outcome.js';
import { parseSeconds } from './parse-seconds.js';
import type { Case, Property, Report } from './report.js';

/** What junit2json makes of a batch. Without its number conversion, every attribute is text. */
interface Parsed {
  name: string;
  properties: Property[];
  testsuite?: { name: string; file: string }[];
  error?: { message: string }[];
  testcase?: {
    name: string;
    classname?: string;
    file?: string;
    time?: string;
    failure?: [{ message: string }];
    properties?: Property[];
  }[];
}

type Parse = (xml: string) => Promise<Parsed>;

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
  // Its default options turn the name "007" into the number 7.
  const parse: Parse = async (xml) => (await junit2json.parse(xml, {})) as unknown as Parsed;
  const assembly = new Assembly(path);
  const batches = new Batches(markup).read();
  for (let step = batches.next(); ; step = batches.next()) {
    if (step.done) return step.value ? assembly.report : undefined;
    const long: string[] = [];
    for (const escaped of step.value.long) long.push(await parseLongValue(escaped, parse));
    assembly.add(step.value, await parse(step.value.xml), long);
  }
}

async function parseLongValue(escaped: string, parse: Parse): Promise<string> {
  const pieces: string[] = [];
  for (let start = 0, end; start < escaped.length; start = end) {
    end = start + BATCH_LENGTH;
    // A piece must not end inside a reference such as `&quot;`.
    const reference = escaped.slice(end - 30, end).lastIndexOf('&');
    if (reference >= 0) end += reference - 30;
    pieces.push(compact((await parse(`<testsuite name="${legal(escaped.slice(start, end))}"/>`)).name));
  }
  return pieces.join('');
}

/** A copy in one piece. The parser's strings are chains with a link for each character, or slices of its input. */
const compact = (text: string): string => ` ${text}`.slice(1);

function firstLine(message: string): string {
  const plain = message.replace(COLOUR_CODE, '').trimStart();
  const line = plain
    .split(/[\r\n]/, 1)[0]
    .replace(/\p{Cc}/gu, ' ')
    .trim();
  if (line.length <= LONGEST_MESSAGE) return compact(line);
  return compact(`${line.slice(0, LONGEST_MESSAGE - 1).replace(/[\ud800-\udbff]$/, '')}…`);
}

/** Puts parsed batches together again. */
class Assembly {
  readonly report: Report;
  private readonly suites: { name: string; file: string }[] = [];
  private classname = '';
  private file = '';

  constructor(path: string) {
    this.report = { path, cases: [], suiteErrors: [], properties: [] };
  }

  add(batch: Batch, parsed: Parsed, long: readonly string[]): void {
    const { report, suites } = this;
    const whole = (text: string): string => (text[0] === LONG_VALUE ? long[Number(text.slice(1))] : compact(text));
    const property = ({ name, value }: Property): Property => ({ name: whole(name), value: whole(value) });
    parsed.testsuite?.forEach(({ name, file }, index) => {
      suites.push({ name: whole(name), file: whole(file) || (suites[batch.parents[index]]?.file ?? '') });
    });
    for (const each of parsed.properties) report.properties.push(property(each));
    parsed.error?.forEach(({ message }, index) => {
      report.suiteErrors.push({ suite: suites[batch.errorSuites[index]].name, message: firstLine(message) });
    });
    parsed.testcase?.forEach((testcase, index) => {
      if (testcase.classname !== undefined) this.classname = whole(testcase.classname);
      if (testcase.file !== undefined) this.file = whole(testcase.file);
      const element = batch.caseSuites[index];
      const read: Case = {
        classname: this.classname,
        name: whole(testcase.name),
        file: this.file || suites[element].file,
        suite: suites[element].name,
        outcome: outcomeOf(batch.marks[index]),
        element,
      };
      if (isBlocked(batch.marks[index])) read.blocked = true;
      const seconds = testcase.time === undefined ? undefined : parseSeconds(testcase.time);
      if (seconds !== undefined) read.seconds = seconds;
      const message = testcase.failure && firstLine(testcase.failure[0].message);
      if (message) read.message = message;
      if (testcase.properties) read.properties = testcase.properties.map(property);
      const caveat = caveatOf(batch.marks[index], read.properties);
      if (caveat) read.caveat = caveat;
      report.cases.push(read);
    });
  }
}
