// Under runner `each`, an exit code of 0 may hide a test that skipped itself. If the test writes a report, that tells.
import type { TestIndex } from '../junit/read-cases.js';
import type { Case, Report } from '../junit/report.js';
import type { GivenResult } from './journal.js';

type Answer = Omit<GivenResult, 'id' | 'round'>;

/** The result of a test, from the one that its exit code gave and from the reports that appeared while it ran. */
export function withOwnReports(byExitCode: Answer, reports: readonly Report[], test: number, index: TestIndex): Answer {
  if (byExitCode.result === 'blocked') return byExitCode;
  const cases = casesOfTest(reports, test, index);
  const { seconds } = byExitCode;
  const failures = cases.filter(({ outcome }) => outcome === 'fail');
  const failure = failures.find(({ blocked }) => !blocked);
  if (failure) return { result: 'fail', seconds, message: failure.message ?? byExitCode.message };
  const error = failures.at(0) ?? reports.flatMap(({ suiteErrors }) => suiteErrors).at(0);
  if (error) return { result: 'blocked', message: error.message };

  const hasRun = cases.some(({ outcome }) => outcome !== 'skipped');
  if (byExitCode.result === 'fail') {
    const message = `its report shows no case that ran (${byExitCode.message})`;
    return reports.length > 0 && !hasRun ? { result: 'blocked', message } : byExitCode;
  }
  if (reports.length === 0) return { ...byExitCode, caveat: 'noReport' };
  if (!hasRun) return { result: 'skipped' };
  const caveats = cases.map(({ outcome, caveat }) => caveat ?? (outcome === 'skipped' ? 'skippedSubtests' : undefined));
  return { ...byExitCode, caveat: caveats.find(Boolean) };
}

/** A report may list other tests as skipped. If no case has the test's name, all that no test stands for are its own. */
function casesOfTest(reports: readonly Report[], test: number, { match }: TestIndex): Case[] {
  const matched = reports.flatMap(({ path, cases }) => cases.map((found) => ({ found, tests: match(found, path) })));
  const own = matched.filter(({ tests }) => tests.includes(test));
  return (own.length > 0 ? own : matched.filter(({ tests }) => tests.length === 0)).map(({ found }) => found);
}
