import { execFile } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { ApiError, connect, describeFailure, type Patience } from './api.js';
import { currentPullRequest } from './pull-request.js';

export type BaseSpec = { bytes: Uint8Array } | 'absent';

export interface BaseSpecOptions {
  token: string;
  /** Absolute. */
  path: string;
  warn(message: string): void;
  patience?: Patience;
}

/** What git prints, or nothing if it fails. A partial clone would fetch what it lacks, so no protocol is allowed. */
function git(cwd: string, ...args: string[]): Promise<Buffer | undefined> {
  const env = { ...process.env, GIT_ALLOW_PROTOCOL: '', GIT_NO_LAZY_FETCH: '1', GIT_LITERAL_PATHSPECS: '1' };
  return new Promise((done) => {
    execFile('git', args, { cwd, env, encoding: 'buffer', maxBuffer: 2 ** 29, timeout: 20_000 }, (error, stdout) =>
      done(error ? undefined : stdout),
    );
  });
}

async function fromCheckout(file: string, commit: string): Promise<BaseSpec | undefined> {
  const entry = await git(dirname(file), 'ls-tree', '-z', commit, '--', basename(file));
  if (!entry) return undefined;
  if (entry.length === 0) return 'absent';
  // Only a plain file: the blob of a symbolic link holds its target's name.
  const blob = /^100\d+ blob (\w+)/.exec(entry.toString())?.[1];
  const bytes = blob && (await git(dirname(file), 'cat-file', 'blob', blob));
  return bytes ? { bytes } : undefined;
}

/** The repository need not be checked out at the top of the workspace, nor with git. */
async function pathInRepository(file: string): Promise<string> {
  const ask = async (...args: string[]): Promise<string | undefined> =>
    (await git(dirname(file), ...args))?.toString().replace(/\r?\n$/, '');
  const origin = (await ask('config', '--get', 'remote.origin.url'))?.toLowerCase().replace(/(\.git)?\/?$/, '');
  const foreign = origin !== undefined && !origin.endsWith((process.env.GITHUB_REPOSITORY ?? '').toLowerCase());
  const top = (await ask('rev-parse', '--show-toplevel')) ?? process.env.GITHUB_WORKSPACE ?? process.cwd();
  const path = relative(realpathSync(top), file);
  if (foreign || isAbsolute(path) || path.startsWith(`..${sep}`)) {
    throw new Error("the spec lies outside this pull request's repository. Summary its changes where it is kept");
  }
  return path.split(sep).map(encodeURIComponent).join('/');
}

async function fromApi(file: string, commit: string, { token, patience }: BaseSpecOptions): Promise<BaseSpec> {
  const path = await pathInRepository(file);
  const api = await connect(token, patience);
  try {
    // The JSON form leaves out the content of a file over 1 MB.
    const { bytes } = await api.persist(() =>
      api.send('GET', `${api.repository}/contents/${path}?ref=${commit}`, { accept: 'application/vnd.github.raw' }),
    );
    return { bytes };
  } catch (error) {
    if (error instanceof ApiError && error.status === 404 && !/no commit found/i.test(error.message)) return 'absent';
    throw error;
  }
}

/** The spec at the pull request's base commit. Nothing if there is no base or, with a warning, if it cannot be had. */
export async function fetchBaseSpec(options: BaseSpecOptions): Promise<BaseSpec | undefined> {
  const commit = currentPullRequest()?.baseCommit;
  if (!commit) return undefined;
  try {
    const file = realpathSync(options.path);
    return (await fromCheckout(file, commit)) ?? (await fromApi(file, commit, options));
  } catch (error) {
    const remedy = 'Give the job the permission "contents: read", or check out with "fetch-depth: 0".';
    options.warn(`The spec was not compared with the base commit's: ${describeFailure(error, remedy)}`);
    return undefined;
  }
}
