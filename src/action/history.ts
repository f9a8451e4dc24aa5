import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { CommandResult } from '../execution/publish.js';
import type { Settings } from '../settings/settings.js';
import { isUnderWay } from '../execution/find-record.js';
import { identify } from '../execution/identify.js';
import { remove, writeWhole } from '../files/write-whole.js';
import { restoreHistory, saveHistory } from '../github/history-cache.js';
import { type Inputs, workspace } from './inputs.js';

const usesCache = ({ history, settings }: Inputs): boolean => history === 'cache' && settings.previous.length === 0;

function keyOf({ historyKey, settings }: Inputs): string {
  const spec = relative(workspace(), resolve(settings.cwd, settings.spec)).replaceAll('\\', '/');
  return [historyKey, spec, settings.platform ?? ''].join('\n');
}

/** The settings with the cached history as `previous`. All steps and shards of one build plan from the same copy. */
export async function withHistory(inputs: Inputs, warn: (message: string) => void): Promise<Settings> {
  const { settings } = inputs;
  if (!usesCache(inputs)) return settings;
  const copy = join(settings.out, 'previous.xml');
  const path = resolve(settings.cwd, copy);
  if (!isUnderWay(settings, await identify(process.env, settings.cwd, settings.spec))) {
    const history = await restoreHistory({ key: keyOf(inputs), warn });
    if (history) writeWhole(path, history);
    else remove(path);
  }
  return existsSync(path) ? { ...settings, previous: [copy] } : settings;
}

/** A shard knows only its share, so the job that closes the build saves. */
export async function keepHistory(
  inputs: Inputs,
  { files }: CommandResult,
  warn: (message: string) => void,
): Promise<void> {
  if (!usesCache(inputs) || inputs.mode === 'plan' || inputs.settings.shard !== undefined) return;
  await saveHistory({ key: keyOf(inputs), content: readFileSync(resolve(inputs.settings.cwd, files.history)), warn });
}
