import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as core from '@actions/core';
import type { Settings } from '../settings/settings.js';
import { hashOf } from '../execution/identify.js';
import { writeWhole } from '../files/write-whole.js';

const STARTED = 'started';
const REPORT_DUE = 'report_due';

const REASONS = {
  deferral: 'The plan deferred tests, and no report confirmed them.',
  postponing: 'The plan postponed tests, and no report followed to give the verdict.',
  failure: 'The plan knows of a failure, and no report followed to give the verdict.',
};

/** A verdict is due in this log, after those that it held at the time. */
interface Due {
  log: string;
  after: number;
  platform: string;
  because: keyof typeof REASONS;
}

/** The Action's main and post steps share one entry. */
export const isPost = (): boolean => core.getState(STARTED) !== '';

export const markStarted = (): void => core.saveState(STARTED, 'true');

/** A file that lists the verdicts for this spec and output folder. Later steps may move or clean that folder. */
function logOf({ cwd, out, spec }: Settings): string {
  const { RUNNER_TEMP, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT } = process.env;
  const name = hashOf(
    Buffer.from([resolve(cwd, out), resolve(cwd, spec), GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT].join('\n')),
  );
  return join(RUNNER_TEMP ?? tmpdir(), `testplan-reported-${name}`);
}

/** Each verdict's platform, which is empty for one that answers for them all. */
const verdictsIn = (log: string): string[] =>
  existsSync(log) ? (JSON.parse(readFileSync(log, 'utf8')) as string[]) : [];

/** Has the post step fail the job unless a verdict follows that answers for this plan. */
export function awaitReport(settings: Settings, because: Due['because'], platform = ''): void {
  const log = logOf(settings);
  core.saveState(REPORT_DUE, JSON.stringify({ log, after: verdictsIn(log).length, platform, because } satisfies Due));
}

export function markReported(settings: Settings, platform = ''): void {
  const log = logOf(settings);
  writeWhole(log, JSON.stringify([...verdictsIn(log), platform]));
}

export function post(): void {
  const due = core.getState(REPORT_DUE);
  if (!due) return;
  const { log, after, platform, because } = JSON.parse(due) as Due;
  if (
    verdictsIn(log)
      .slice(after)
      .some((judged) => judged === '' || judged === platform)
  )
    return;
  core.setFailed(
    `${REASONS[because]} After the tests, add a step with "mode: report", the same ` +
      '"spec", "platform" and "out", and "if: ${{ !cancelled() }}". If another job reports, set "report-later: true".',
  );
}
