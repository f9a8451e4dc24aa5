import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as core from '@actions/core';
import type { Mode } from '../summary/summary.js';
import { RUNNER_WORDS } from '../runners/registry.js';
import { Reader } from '../settings/row.js';
import { readSettings, type Settings } from '../settings/settings.js';
import { ACTION_ONLY, SETTINGS } from '../settings/table.js';

export interface Inputs {
  mode: Mode;
  settings: Settings;
  command: string;
  history: 'cache' | 'none';
  historyKey: string;
  reportLater: boolean;
}

export const workspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();

const inputReader = (): Reader =>
  new Reader({
    texts: ({ name, keepsLines }) =>
      (keepsLines ? [core.getInput(name)] : core.getMultilineInput(name)).filter(Boolean),
    label: ({ name }) => `The input "${name}"`,
  });

/** Never throws, so that the comment can say what is wrong with the other inputs. */
export const isCommentWanted = (): boolean => inputReader().read({ comment: ACTION_ONLY.comment }).comment;

/** Never throws either, so that a step with bad inputs can take the last verdict out of the output folder. */
export function outputFolder(): Pick<Settings, 'cwd' | 'out'> {
  const { out, workingDirectory } = inputReader().read({
    out: SETTINGS.out,
    workingDirectory: ACTION_ONLY.workingDirectory,
  });
  return { cwd: resolve(workspace(), workingDirectory), out };
}

export function readInputs(): Inputs {
  const reader = inputReader();
  const given = reader.read(ACTION_ONLY);
  const { command = '', history, historyKey = '', reportLater, workingDirectory } = given;
  const mode = given.mode ?? (command ? 'run' : 'plan');
  const cwd = resolve(workspace(), workingDirectory);
  if (!existsSync(cwd) || !statSync(cwd).isDirectory()) {
    reader.refuse(
      ACTION_ONLY.workingDirectory,
      `is ${JSON.stringify(workingDirectory)}, which is no folder. Check the repository out first.`,
    );
  }
  if (inputReader().read(SETTINGS).runner === 'manual') {
    reader.refuse(
      SETTINGS.runner,
      'is "manual", but nobody can type results into a workflow. Use mode "plan", have the file "csv-file" filled in, and give it to mode "report" as "results".',
    );
  } else if (mode === 'run' && !command) {
    reader.refuse(ACTION_ONLY.command, 'is missing. Mode "run" needs the command that runs the tests.');
  }
  if (mode !== 'run' && command)
    reader.refuse(ACTION_ONLY.command, `is set, but mode "${mode}" runs no tests. Leave out one of the two.`);
  if (mode === 'run' && !reader.isGiven(SETTINGS.runner)) {
    const runners = Object.keys(RUNNER_WORDS).filter((name) => name !== 'manual');
    reader.refuse(SETTINGS.runner, `is missing. Mode "run" needs one of: ${runners.join(', ')}.`);
  }
  if (mode !== 'audit' && reader.isGiven(SETTINGS.faults))
    reader.refuse(SETTINGS.faults, `is set, but mode "${mode}" does not read it. Set "mode: audit".`);
  return { mode, command, history, historyKey, reportLater, settings: readSettings(reader, cwd) };
}
