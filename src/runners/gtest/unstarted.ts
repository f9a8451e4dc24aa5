// GoogleTest writes a case that it never started as passed or as skipped. Only the case's timestamp tells: it is zero.
import { readReportBytes } from '../../files/load-report.js';
import { parseReport } from '../../junit/parse.js';
import type { Case, Report } from '../../junit/report.js';
import { nameKey } from '../cases.js';

/** The start of 1970, in any time zone. */
const ZERO = /^(1970-01-01|1969-12-31)T\d\d:\d\d:00(\.000)?$/;

export interface TimedReport {
  report: Report;
  /** When the program began, in a form that sorts. */
  began: string;
  /** The clock stands at zero, as on a board that has none. Any case may then be one that never started. */
  lacksClock: boolean;
  unstarted: ReadonlySet<Case>;
}

const timestampOf = (tag: string): string => /\stimestamp="([^"]*)"/.exec(tag)?.[1] ?? '';

export async function readTimes(report: Report, cwd: string): Promise<TimedReport> {
  const text = Buffer.from(readReportBytes(report.path, cwd)).toString();
  const began = timestampOf(/<testsuites\s[^>]*>/.exec(text)?.[0] ?? '');
  const lacksClock = ZERO.test(began);
  // A disabled case has the status "notrun", and is truly reported.
  const tags = (text.match(/<testcase\s[^>]*>/g) ?? []).filter(
    (tag) => !lacksClock && ZERO.test(timestampOf(tag)) && tag.includes(' status="run"'),
  );
  const xml = `<testsuite>${tags.map((tag) => tag.replace(/\/?>$/, '/>')).join('')}</testsuite>`;
  const parsed = tags.length > 0 ? await parseReport(Buffer.from(xml), report.path) : undefined;
  const names = new Set(parsed?.cases.map(nameKey));
  const unstarted = report.cases.filter((found) => found.outcome !== 'fail' && names.has(nameKey(found)));
  return { report, began, lacksClock, unstarted: new Set(unstarted) };
}

/** GoogleTest writes a failure outside the tests as a case without a name, in its suite or in "NonTestSuiteFailure". */
export const isOutsideTests = ({ name }: Case): boolean => name === '';

/**
 * Calls each case that never started blocked, if a set-up failed before it, and otherwise skipped. GoogleTest 1.12 does
 * not write down a failure of SetUpTestSuite, so `isUnexplained` says that the command failed and no report shows why.
 */
export function withTrueOutcomes({ report, unstarted }: TimedReport, isUnexplained: boolean): Report {
  const failures = report.cases.filter((found) => isOutsideTests(found) && found.outcome === 'fail');
  const hasNoneRun = report.cases.every(
    (found) => isOutsideTests(found) || found.outcome === 'skipped' || unstarted.has(found),
  );
  const causeOf = ({ suite }: Case): Case | undefined =>
    failures.find((failure) => failure.suite === suite) ?? (hasNoneRun ? failures[0] : undefined);
  const causes = new Set([...unstarted].map(causeOf));
  const cases = report.cases
    .filter((found) => !causes.has(found))
    .map((found): Case => {
      if (!unstarted.has(found)) return found;
      const cause = causeOf(found);
      return cause || (isUnexplained && found.outcome === 'skipped')
        ? { ...found, outcome: 'fail', blocked: true, message: cause?.message, seconds: undefined }
        : { ...found, outcome: 'skipped', seconds: undefined };
    });
  return { ...report, cases };
}
