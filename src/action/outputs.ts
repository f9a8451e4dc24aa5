import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as core from '@actions/core';
import type { CommandResult } from '../execution/publish.js';
import { roundSeconds } from '../plan/planner.js';

const MOST_SUMMARY_BYTES = 1024 * 1024;

export function setOutputs({ summary, files, nextStep, isNegative }: CommandResult, cwd: string): void {
  const { mode, plan, audit } = summary;
  const isPlan = mode === 'plan';
  const hasTests = nextStep?.hasTests ?? false;
  const waiting = isPlan ? plan.deferred : [];
  const outputs = {
    'has-tests': hasTests,
    done: isPlan ? !hasTests : plan.done,
    'run-count': isPlan ? plan.run.length : plan.executed.length,
    'skip-count': audit ? audit.wouldSkip.length : waiting.length + plan.inferred.length,
    'seconds-saved': audit
      ? audit.seconds.saved
      : roundSeconds(plan.seconds.inferred + (isPlan ? plan.seconds.deferred : 0)),
    'run-file': resolve(cwd, files.run),
    'skip-file': resolve(cwd, files.skip),
    'plan-file': resolve(cwd, files.plan),
    'report-file': resolve(cwd, files.page),
    'csv-file': resolve(cwd, files.table),
    'history-file': isPlan ? '' : resolve(cwd, files.history),
    'results-file': summary.verdict ? resolve(cwd, files.results) : '',
    verdict: isPlan ? '' : isNegative ? 'fail' : 'pass',
    matrix: JSON.stringify(nextStep?.matrix ?? { include: [{ shard: 1 }] }),
    args: nextStep?.args ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  for (const [name, value] of Object.entries(nextStep?.env ?? {})) core.exportVariable(name, value);
}

/** Puts our summary before what the test command wrote, and leaves that out if GitHub would drop both for their size. */
export function writeSummary(summary: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  const both = `${summary}\n${existsSync(path) ? readFileSync(path, 'utf8') : ''}`;
  writeFileSync(path, Buffer.byteLength(both) <= MOST_SUMMARY_BYTES ? both : summary);
}
