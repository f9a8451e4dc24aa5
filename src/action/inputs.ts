import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as core from '@actions/core';
import type { Mode } from '../build/summary.js';
import { type Settings, SettingsReader } from '../commands/settings.js';
import { BOOLEAN_WORDS } from '../input/words.js';
import { RUNNER_WORDS } from '../runners/registry.js';

export interface Inputs {
  mode: Mode;
  settings: Settings;
  command: string;
  history: 'cache' | 'none';
  historyKey: string;
  reportLater: boolean;
}

const MODE_WORDS = { plan: [], run: [], report: [], audit: [] };
const HISTORY_WORDS = { cache: [], none: ['false', ...BOOLEAN_WORDS.false] };
const LATER_WORDS = { ...BOOLEAN_WORDS, shards: [] };

export const workspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();

export const inputReader = (): SettingsReader =>
  new SettingsReader({
    values: (name) => core.getMultilineInput(name).filter(Boolean),
    label: (name) => `The input "${name}"`,
  });

export function readInputs(): Inputs {
  const reader = inputReader();
  const command = core.getInput('command');
  const mode = reader.word('mode', MODE_WORDS) ?? (command ? 'run' : 'plan');
  const cwd = resolve(workspace(), reader.text('working-directory') ?? '.');
  if (!existsSync(cwd) || !statSync(cwd).isDirectory()) {
    reader.refuse(
      'working-directory',
      `is ${JSON.stringify(reader.text('working-directory'))}, which is no folder. Check the repository out first.`,
    );
  }
  if (mode === 'run' && !command)
    reader.refuse('command', 'is missing. Mode "run" needs the command that runs the tests.');
  if (mode !== 'run' && command)
    reader.refuse('command', `is set, but mode "${mode}" runs no tests. Leave out one of the two.`);
  if (mode === 'run' && reader.text('runner') === undefined) {
    reader.refuse('runner', `is missing. Mode "run" needs one of: ${Object.keys(RUNNER_WORDS).join(', ')}.`);
  }
  reader.flag('comment', false);
  const history = reader.word('history', HISTORY_WORDS) ?? 'cache';
  const reportLater = (reader.word('report-later', LATER_WORDS) ?? 'false') !== 'false';
  return {
    mode,
    command,
    history,
    historyKey: core.getInput('history-key'),
    reportLater,
    settings: reader.settings(cwd),
  };
}

/** The runner gives these to actions alone. A `run:` step does not see them, so neither does the test command. */
const FOR_ACTIONS_ONLY = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|CACHE|RESULTS)_|GITHUB_STATE$)/i;

export const stepEnvironment = (): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOR_ACTIONS_ONLY.test(name)));
