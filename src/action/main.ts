import * as core from '@actions/core';
import { cautions } from '../build/findings.js';
import { audit } from '../commands/audit.js';
import type { Host } from '../commands/host.js';
import type { Outcome } from '../commands/outcome.js';
import { plan } from '../commands/plan.js';
import { report } from '../commands/report.js';
import { run } from '../commands/run.js';
import type { Settings } from '../settings/settings.js';
import { InputError } from '../input/problem.js';
import { logText } from '../render/text/log-text.js';
import { renderProblems } from '../render/markdown/summary.js';
import { renderTerminal } from '../render/terminal/terminal.js';
import { likelyMistakes } from '../spec/mistakes.js';
import { Annotations } from './annotations.js';
import { commentOn, postComment } from './comment.js';
import { keepHistory, withHistory } from './history.js';
import { type Inputs, isCommentWanted, readInputs, stepEnvironment } from './inputs.js';
import { setOutputs, writeSummary } from './outputs.js';
import { awaitReport, markReported, markStarted } from './post.js';

const MOST_MISTAKES = 5;

export async function main(): Promise<void> {
  markStarted();
  const annotations = new Annotations();
  const warn = (message: string): void => annotations.add('warning', { message });
  const wantsComment = isCommentWanted();
  try {
    const inputs = readInputs();
    annotations.cwd = inputs.settings.cwd;
    const settings = await withHistory(inputs, warn);
    const host: Host = {
      env: stepEnvironment(),
      log: (line) => core.info(logText(line)),
      warn: (problem) => annotations.add('warning', problem),
    };
    const outcome = await perform(inputs, settings, host);
    tell(outcome, inputs, annotations);
    await keepHistory(inputs, outcome, warn);
    if (wantsComment)
      await commentOn(outcome, settings, warn).catch((error) => warn(`The comment was not written: ${error}`));
  } catch (error) {
    core.setOutput('verdict', 'fail');
    process.exitCode = core.ExitCode.Failure;
    const bug = `The planner has hit a bug of its own. Please report it, and run all tests meanwhile. ${error}`;
    const problems = error instanceof InputError ? error.problems : [{ message: bug }];
    if (!(error instanceof InputError))
      for (const line of `${(error as Error).stack}`.split('\n')) core.info(logText(line));
    for (const problem of problems) annotations.add('error', problem);
    writeSummary(renderProblems(problems));
    if (wantsComment) await postComment(renderProblems(problems), warn);
  }
}

function perform({ mode, command }: Inputs, settings: Settings, host: Host): Promise<Outcome> {
  return mode === 'run' ? run(settings, host, { script: command }, 1) : { plan, report, audit }[mode](settings, host);
}

function tell(outcome: Outcome, { mode, settings, reportLater }: Inputs, annotations: Annotations): void {
  const { review } = outcome;
  if (review.verdict) markReported(settings, review.platform);
  if (mode === 'plan' && review.plan.deferred.length > 0 && !reportLater && settings.shards === undefined)
    awaitReport(settings, review.platform);
  setOutputs(outcome, settings.cwd);
  writeSummary(outcome.summary);
  core.info(renderTerminal(review, { colour: true }));
  annotations.addFindings(review);
  const mistakes =
    mode === 'report' || settings.shard !== undefined ? [] : likelyMistakes(review.spec).slice(0, MOST_MISTAKES);
  for (const problem of [...cautions(review), ...mistakes]) annotations.add('warning', problem);
  if (outcome.isNegative)
    core.setFailed(
      mode === 'audit' ? 'The results contradict the spec.' : 'The verdict is "fail". The job summary says why.',
    );
}
