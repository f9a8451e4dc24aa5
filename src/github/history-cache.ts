import { spawnSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { writeWhole } from '../files/write-whole.js';
import { withLogTap } from './log-tap.js';

/** The path is part of an entry's identity, so it is the same on every machine. */
const STAGED = '.testplan-history';
const SECONDS = 20;
const SEE_LOG = 'the log above has the reason';

export interface CacheOptions {
  key: string;
  warn(message: string): void;
  /** How long to wait for the cache. The toolkit cannot be cancelled, so the process must end with `process.exit`. */
  seconds?: number;
}

type Toolkit = typeof import('@actions/cache');

const readable = (text: string): string => text.replace(/[^\w.]+/g, '_').slice(0, 80);

/** Entries are found by prefix. The digest comes first and has one length, so no key's prefix starts another's. */
const prefixOf = (key: string): string =>
  `testplan-history-${createHash('sha256').update(key).digest('hex').slice(0, 32)}-`;

/** An entry cannot be replaced, and the jobs of a matrix share their run, attempt and name. */
function freshKey(key: string): string {
  const { GITHUB_RUN_ID: run = '', GITHUB_RUN_ATTEMPT: attempt = '', GITHUB_JOB: job = '' } = process.env;
  return prefixOf(key) + [key, run, attempt, job, randomUUID()].map(readable).join('-');
}

/**
 * The toolkit compresses with zstd on a machine that has it, and with gzip on others, and each finds only entries of its
 * own kind. It has no setting for this. A `zstd` that prints no version, first on the PATH, makes it choose gzip.
 */
async function withGzip<T>(use: () => Promise<T>): Promise<T> {
  const { PATH: path = '', PROGRAMFILES: programs } = process.env;
  const tools = resolve('tools');
  mkdirSync(tools);
  writeFileSync(join(tools, 'zstd'), '#!/bin/sh\n', { mode: 0o755 });
  writeFileSync(join(tools, 'zstd.cmd'), '@exit /b 0\r\n');
  // On Windows the toolkit takes Git's tar, which looks for gzip on the PATH.
  const besideTar = programs ? [join(programs, 'Git', 'usr', 'bin')] : [];
  process.env.PATH = [tools, path, ...besideTar].join(delimiter);
  return use().finally(() => (process.env.PATH = path));
}

/**
 * The toolkit finds files from the current folder and archives them relative to GITHUB_WORKSPACE. With both at an
 * empty folder, the entry depends on no folder of the job, and the checkout is left alone.
 */
async function inStagingFolder<T>(
  seconds: number,
  use: (cache: Toolkit, isAwaited: () => boolean) => Promise<T>,
): Promise<T> {
  if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) throw new Error('this runner has no cache');
  const cache = await import('@actions/cache');
  if (!cache.isFeatureAvailable()) throw new Error('this runner has no cache');
  const { GITHUB_WORKSPACE: workspace, RUNNER_TEMP: temporary, PATH: path = '' } = process.env;
  const cwd = process.cwd();
  const folder = mkdtempSync(join(temporary || tmpdir(), 'testplan-cache-'));
  let timer: NodeJS.Timeout | undefined;
  let isAwaited = true;
  try {
    process.chdir(folder);
    process.env.GITHUB_WORKSPACE = process.cwd();
    const late = new Promise<never>((_, fail) => {
      timer = setTimeout(() => fail(new Error(`no answer within ${seconds} s`)), seconds * 1000);
    });
    return await Promise.race([use(cache, () => isAwaited), late]);
  } finally {
    isAwaited = false;
    clearTimeout(timer);
    process.chdir(cwd);
    process.env.PATH = path;
    if (workspace === undefined) delete process.env.GITHUB_WORKSPACE;
    else process.env.GITHUB_WORKSPACE = workspace;
    rmSync(folder, { recursive: true, force: true });
  }
}

const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const cacheMode = (): string => (process.env.ACTIONS_CACHE_MODE ?? '').trim().toLowerCase();

/** The toolkit gives tar the options `--posix` and `-P`, which BusyBox refuses. */
function remedyOr(usual: string): string {
  const { output } = spawnSync('tar', ['--version'], { encoding: 'utf8' });
  return /busybox/i.test(`${output}`)
    ? 'The cache needs GNU tar, and this machine has that of BusyBox. On Alpine, run "apk add tar" in an earlier step.'
    : `If it lasts, ${usual}, or set "history: none".`;
}

/** Nothing if the cache has no entry. The toolkit answers a miss and a failure alike, and only its log tells them apart. */
function download(prefix: string, seconds: number): Promise<Uint8Array | undefined> {
  let hasFailed = false;
  const noteFailure = (text: string): string => {
    hasFailed ||= text.includes('Failed to restore');
    return text;
  };
  return withLogTap(noteFailure, () =>
    inStagingFolder(seconds, async (cache, isAwaited) => {
      const restore = (): Promise<string | undefined> => cache.restoreCache([STAGED], prefix, [prefix], {}, true);
      // Earlier versions of the Action saved with zstd where they could.
      const found = (await withGzip(restore)) ?? (isAwaited() && !hasFailed && (await restore()));
      if (hasFailed) throw new Error(SEE_LOG);
      return found ? readFileSync(STAGED) : undefined;
    }),
  );
}

/** The newest history of this branch, else of a pull request's base branch, else of the default branch. */
export async function restoreHistory({ key, warn, seconds = SECONDS }: CacheOptions): Promise<Uint8Array | undefined> {
  const effect = 'so this build has no earlier results to plan with';
  if (['none', 'write-only'].includes(cacheMode())) {
    warn(
      `With "cache-mode: ${cacheMode()}" this job may not read the Actions cache, ${effect}. ` +
        'Let it read, pass an earlier report as "previous", or set "history: none".',
    );
    return undefined;
  }
  try {
    const content = await download(prefixOf(key), seconds);
    if (content) return content;
    warn(
      `The Actions cache gave no history, ${effect}. That is normal for a first build. ` +
        'If it lasts, run the workflow on pushes to the default branch too.',
    );
  } catch (error) {
    const remedy = remedyOr('pass an earlier report as "previous"');
    warn(`History was not restored from the Actions cache (${causeOf(error)}), ${effect}. ${remedy}`);
  }
  return undefined;
}

export async function saveHistory(options: CacheOptions & { content: Uint8Array }): Promise<void> {
  const { key, content, warn, seconds = SECONDS + Math.floor(content.length / 2 ** 20) } = options;
  // A job that may only read the cache is meant to leave nothing behind.
  if (['read', 'none'].includes(cacheMode())) return;
  try {
    const id = await inStagingFolder(seconds, (cache) => {
      writeWhole(STAGED, content);
      return withGzip(() => cache.saveCache([STAGED], freshKey(key), {}, true));
    });
    if (id === -1) throw new Error(SEE_LOG);
  } catch (error) {
    warn(
      `History was not saved to the Actions cache (${causeOf(error)}), so the next build plans without this one's ` +
        `results. ${remedyOr('keep the output "history-file" yourself and pass it as "previous"')}`,
    );
  }
}
