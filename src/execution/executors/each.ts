// Runner `each` calls the command once for each test, and takes its exit code for the result. If the test writes a
// report where `results` points, that is read too.
import { constants } from 'node:os';
import { resolve } from 'node:path';
import type { GivenResult } from '../../verdict/journal.js';
import { withOwnReports } from '../../verdict/own-report.js';
import { isTable, unmatchedPatterns } from '../../files/find-reports.js';
import { loadReport } from '../../files/load-report.js';
import { InputError } from '../../input/problem.js';
import { isOurs } from '../../junit/read-cases.js';
import type { Report } from '../../junit/report.js';
import { formatDuration } from '../../text/duration.js';
import type { Step } from '../step.js';
import { stampOf } from '../artefacts.js';
import { findResults } from '../read-results.js';
import type { Command, Exit } from '../../command/process.js';
import type { Tester } from './one-by-one.js';

/** Shells and `timeout` keep these codes for a command that did not get to a result of its own. */
const BLOCKING_CODES: Readonly<Record<number, string>> = {
  124: 'it timed out',
  125: 'it could not be tested',
  126: 'its command could not be started',
  127: 'its command was not found',
};

export async function commandTester(step: Step, command: Command, cancellation: AbortSignal): Promise<Tester> {
  const { project, settings, host } = step;
  const watcher = await watchResults(step);
  return {
    async answer({ test, number, testsLeft, secondsLeft, platform }) {
      const { id, plainId, preparation } = project.spec.tests[test];
      if (cancellation.aborted) return 'stop';
      host.log(`Test ${number} of ${number + testsLeft - 1}: ${id} (about ${formatDuration(secondsLeft)} left)`);
      const env = {
        TESTPLAN_TEST: plainId,
        TESTPLAN_PLATFORM: platform ?? '',
        TESTPLAN_PREPARATION: preparation ?? '',
      };
      const startedAt = performance.now();
      const exit = await command.run([], env, { timeoutSeconds: settings.testTimeout });
      const seconds = (performance.now() - startedAt) / 1000;
      // A test that was interrupted may exit with any code, 0 included.
      if (cancellation.aborted) return 'stop';
      const answer = answerOf(exit, seconds, settings.testTimeout);
      const { reports, isExpected, hasUnreadable } = await watcher.written();
      const read = isExpected ? withOwnReports(answer, reports, test, project) : answer;
      return hasUnreadable && read.result === 'pass' ? { ...read, caveat: read.caveat ?? 'noReport' } : read;
    },
  };
}

function answerOf(exit: Exit, seconds: number, timeout: number | undefined): Omit<GivenResult, 'id' | 'round'> {
  const blocked = whyBlocked(exit, timeout);
  if (blocked) return { result: 'blocked', message: blocked };
  return exit.code === 0 ? { result: 'pass', seconds } : { result: 'fail', seconds, message: `exit code ${exit.code}` };
}

interface Written {
  reports: Report[];
  /** `results` names a place for reports that held none at the start, or one to which a test has written. */
  isExpected: boolean;
  /** A file appeared that cannot be read. It may say that the test skipped itself. */
  hasUnreadable: boolean;
}

/** `written` gives the JUnit reports that have appeared in `results` since its last call. */
async function watchResults(step: Step): Promise<{ written(): Promise<Written> }> {
  const { results, cwd } = step.settings;
  const look = async (): Promise<Map<string, string | undefined>> =>
    new Map((await findResults(step)).map((path) => [path, stampOf(resolve(cwd, path))]));
  let before = await look();
  const counted = new Set(step.journal.ledger().reports.map(({ report }) => report.path));
  let isExpected = !(await unmatchedPatterns(results, cwd)).every(isTable);
  for (const path of before.keys()) isExpected ||= !counted.has(path) && (await ownReportAt(path, step)) !== undefined;
  return {
    async written() {
      const now = await look();
      const reports: Report[] = [];
      let hasUnreadable = false;
      for (const [path, stamp] of now) {
        const report = stamp === before.get(path) ? undefined : await ownReportAt(path, step);
        if (report === 'unreadable') hasUnreadable = true;
        else if (report) reports.push(report);
      }
      before = now;
      isExpected ||= reports.length > 0;
      return { reports, isExpected, hasUnreadable };
    },
  };
}

/** Undefined for a table or another job's results file, which may also appear while a test runs. */
async function ownReportAt(path: string, { settings, host }: Step): Promise<Report | 'unreadable' | undefined> {
  try {
    const report = isTable(path) ? undefined : await loadReport(path, settings.cwd);
    return report && !isOurs(report) ? report : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    error.problems.forEach(host.warn);
    return 'unreadable';
  }
}

function whyBlocked({ code, signal, timedOut }: Exit, timeout: number | undefined): string | undefined {
  if (timedOut) return `it did not end within ${formatDuration(timeout!)}`;
  if (code === null || signal) return `it was killed by ${signal}`;
  // A shell that outlives its killed child exits with 128 and the signal's number.
  const killer = Object.entries(constants.signals).find(([, number]) => number + 128 === code)?.[0];
  const cause = BLOCKING_CODES[code] ?? (killer && `it was killed by ${killer}`);
  return cause && `${cause} (exit code ${code})`;
}
