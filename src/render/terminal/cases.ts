import type { Case, Outcome, Report } from '../../junit/report.js';
import { pad, widthOf } from '../../text/columns.js';
import { formatDuration } from '../../text/duration.js';
import { logText } from '../../text/log-text.js';
import { count, numeral } from '../../text/wording.js';

const TITLES = ['outcome', 'time', 'suite', 'classname', 'name'];
/** One long name does not push every other row aside. */
const WIDEST = 48;
const OUTCOMES: Record<Outcome, string> = { pass: 'passed', fail: 'failed', skipped: 'skipped', flaky: 'flaky' };

/** Every case with its names in full, since people copy them into a spec. */
export function renderCases(reports: readonly Report[]): string {
  if (reports.length === 0) return 'No reports.\n';
  return `${reports.map(reportText).join('\n\n')}\n`;
}

function reportText({ path, cases, suiteErrors }: Report): string {
  const totals = Object.entries(OUTCOMES).flatMap(([outcome, word]) => {
    const total = cases.filter((item) => item.outcome === outcome).length;
    return total > 0 ? `${numeral(total)} ${word}` : [];
  });
  const heading = logText(`${path}: ${[count(cases.length, 'case'), ...totals].join(', ')}`);
  const errors = suiteErrors.map(({ suite, message }) => logText(`  error in suite ${suite}: ${message}`));
  return [heading].concat(cases.length > 0 ? caseLines(cases) : [], errors).join('\n');
}

function caseLines(cases: readonly Case[]): string[] {
  const rows = cases.map(({ outcome, seconds, suite, classname, name }) => [
    outcome,
    seconds === undefined ? '-' : formatDuration(seconds),
    logText(suite),
    logText(classname),
    logText(name),
  ]);
  const columns = TITLES.map((title, at) => ({
    at,
    width: rows.reduce((widest, row) => Math.max(widest, Math.min(WIDEST, widthOf(row[at]))), title.length),
  })).filter(({ at }) => rows.some((row) => row[at] !== ''));
  const line = (row: string[]): string =>
    columns.map(({ at, width }) => `  ${at === TITLES.length - 1 ? row[at] : pad(row[at], width, at === 1)}`).join('');
  return [TITLES].concat(rows).map(line);
}
