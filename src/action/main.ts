// This folder is the Action: it reads the inputs, calls a command, and gives GitHub the outputs, annotations and comment.
import * as core from '@actions/core';
import { warningsOnTests } from '../summary/warnings.js';
import { audit } from '../commands/audit.js';
import type { Host } from '../execution/host.js';
import type { CommandResult } from '../execution/publish.js';
import { withdrawVerdict } from '../execution/withdraw.js';
import { plan } from '../commands/plan.js';
import { report } from '../commands/report.js';
import { run } from '../commands/run.js';
import type { Settings } from '../settings/settings.js';
import { readShell } from '../command/shells.js';
import { runUrl } from '../github/run-url.js';
import { InputError } from '../input/problem.js';
import { logText } from '../text/log-text.js';
import { renderStoppedComment } from '../render/markdown/comment.js';
import { renderProblems } from '../render/markdown/summary.js';
import { renderTerminal } from '../render/terminal/terminal.js';
import { ACTION_ONLY, SETTINGS } from '../settings/table.js';
import { likelyMistakes } from '../spec/mistakes.js';
import { Annotations, withRoomForErrors } from './annotations.js';
import { commentOn, postComment } from './comment.js';
import { keepHistory, withHistory } from './history.js';
import { type Inputs, isCommentWanted, outputFolder, readInputs } from './inputs.js';
import { setOutputs, writeSummary } from './outputs.js';
import { awaitReport, markReported, markStarted } from './post.js';
import { stepEnvironment } from './step-environment.js';

const MOST_MISTAKES = 5;

export async function main(): Promise<number> {
  markStarted();
  const annotations = new Annotations();
  const warn = (message: string): void => annotations.add('warning', { message });
  const wantsComment = isCommentWanted();
  try {
    const inputs = readInputs();
    annotations.cwd = inputs.settings.cwd;
    if (inputs.settings.shell) readShell(inputs.settings.shell);
    const host: Host = {
      env: stepEnvironment(Object.keys({ ...SETTINGS, ...ACTION_ONLY })),
      log: (line) => core.info(logText(line)),
      warn: (problem) => annotations.add('warning', problem),
    };
    if (inputs.mode === 'audit' && inputs.settings.faults.length > 0) {
      await (await import('./audit-faults.js')).auditFaultsStep(inputs.settings, host, annotations, wantsComment);
    } else {
      const settings = await withHistory(inputs, warn);
      const result = await perform(inputs, settings, host);
      tell(result, inputs, annotations);
      await keepHistory(inputs, result, warn);
      if (wantsComment)
        await commentOn(result, settings, warn).catch((error) => warn(`The comment was not written: ${error}`));
    }
  } catch (error) {
    withdrawVerdict(outputFolder(), core.info);
    core.setOutput('verdict', 'fail');
    process.exitCode = core.ExitCode.Failure;
    const bug = `The planner has hit a bug of its own. Please report it, and run all tests meanwhile. ${error}`;
    const problems = error instanceof InputError ? error.problems : [{ message: bug }];
    if (!(error instanceof InputError))
      for (const line of `${(error as Error).stack}`.split('\n')) core.info(logText(line));
    for (const problem of problems) annotations.add('error', problem);
    writeSummary(renderProblems(problems));
    if (wantsComment) await postComment(renderStoppedComment(problems.length, runUrl()), warn);
  }
  return Number(process.exitCode ?? 0);
}

function perform({ mode, command }: Inputs, settings: Settings, host: Host): Promise<CommandResult> {
  return mode === 'run'
    ? withRoomForErrors(() => run(settings, host, { script: command, shell: settings.shell }, 1))
    : { plan, report, audit }[mode](settings, host);
}

function tell(result: CommandResult, { mode, settings, reportLater }: Inputs, annotations: Annotations): void {
  const { summary } = result;
  if (summary.verdict) markReported(settings, summary.platform);
  const reportsElsewhere = reportLater || settings.shards !== undefined;
  const { deferred, postponed = [] } = summary.plan;
  const due = summary.knowsOfFailure
    ? 'failure'
    : deferred.length > 0
      ? 'deferral'
      : postponed.length > 0
        ? 'postponing'
        : undefined;
  if (mode === 'plan' && due && !reportsElsewhere) awaitReport(settings, due, summary.platform);
  setOutputs(result, settings.cwd);
  writeSummary(result.markdown);
  core.info(renderTerminal(summary, { colour: true }));
  annotations.addBlockers(summary);
  const mistakes =
    mode === 'report' || settings.shard !== undefined ? [] : likelyMistakes(summary.spec).slice(0, MOST_MISTAKES);
  for (const problem of [...warningsOnTests(summary), ...mistakes]) annotations.add('warning', problem);
  if (result.isNegative)
    core.setFailed(
      mode === 'audit' ? 'The results contradict the spec.' : 'The verdict is "fail". The job summary says why.',
    );
}
