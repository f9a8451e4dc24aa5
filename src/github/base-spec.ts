import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { type Api, ApiError, connect, describeFailure, type Patience } from './api.js';
import { findBaseCommit } from './base-commit.js';
import { rootOfCheckout } from '../files/checkout.js';
import { git, gitText } from '../files/git.js';
import { currentPullRequest } from './pull-request.js';

/** The bytes that the file at an absolute path had at the base commit. Nothing if it did not exist there. */
export type ReadAtBase = (path: string) => Promise<Uint8Array | undefined>;

export interface BaseSpecOptions {
  token: string;
  /** The spec's absolute path. */
  path: string;
  warn(message: string): void;
  patience?: Patience;
}

/** The pull request may have deleted a file, or its folder. So git is asked in the nearest folder that is left. */
function locate(path: string): { folder: string; below: string } {
  if (existsSync(path)) {
    const real = realpathSync(path);
    return { folder: dirname(real), below: basename(real) };
  }
  let folder = dirname(path);
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  return { folder: realpathSync(folder), below: relative(folder, path) };
}

async function fromCheckout(path: string, commit: string): Promise<Uint8Array | 'absent' | undefined> {
  const { folder, below } = locate(path);
  const entry = await git(folder, 'ls-tree', '-z', commit, '--', below.split(sep).join('/'));
  if (!entry) return undefined;
  if (entry.length === 0) return 'absent';
  // Only a plain file: the blob of a symbolic link holds its target's name.
  const blob = /^100\d+ blob (\w+)/.exec(entry.toString())?.[1];
  return blob === undefined ? undefined : git(folder, 'cat-file', 'blob', blob);
}

/** The repository need not be checked out at the top of the workspace, nor with git. */
async function pathInRepository(file: string): Promise<string> {
  const { folder, below } = locate(file);
  const remote = await gitText(folder, 'config', '--get', 'remote.origin.url');
  const origin = remote?.toLowerCase().replace(/(\.git)?\/?$/, '');
  const foreign = origin !== undefined && !origin.endsWith((process.env.GITHUB_REPOSITORY ?? '').toLowerCase());
  const top = rootOfCheckout(folder) ?? process.env.GITHUB_WORKSPACE ?? process.cwd();
  const path = relative(realpathSync(top), join(folder, below));
  if (foreign || isAbsolute(path) || path.startsWith(`..${sep}`)) {
    throw new Error(`${below} lies outside this pull request's repository. Review its changes where it is kept`);
  }
  return path.split(sep).map(encodeURIComponent).join('/');
}

async function fromApi(file: string, commit: string, connection: () => Promise<Api>): Promise<Uint8Array | 'absent'> {
  const path = await pathInRepository(file);
  const api = await connection();
  try {
    // The JSON form leaves out the content of a file over 1 MB.
    const { bytes } = await api.persist(() =>
      api.send('GET', `${api.repository}/contents/${path}?ref=${commit}`, { accept: 'application/vnd.github.raw' }),
    );
    return bytes;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404 && !/no commit found/i.test(error.message)) return 'absent';
    throw error;
  }
}

/**
 * Lets `use` read the spec's files as they were before the pull request changed them. Gives nothing if the event has no
 * base or, with a warning, if a file cannot be had.
 */
export async function withBaseSpec<T>(
  { token, path, warn, patience }: BaseSpecOptions,
  use: (read: ReadAtBase) => Promise<T>,
): Promise<T | undefined> {
  const pullRequest = currentPullRequest();
  const baseCommit = pullRequest?.baseCommit;
  if (!baseCommit) return undefined;
  let connection: Promise<Api> | undefined;
  const api = (): Promise<Api> => (connection ??= connect(token, patience));
  try {
    const commit = await findBaseCommit({ ...pullRequest, baseCommit }, locate(path).folder, api);
    return await use(async (file) => {
      const found = (await fromCheckout(file, commit)) ?? (await fromApi(file, commit, api));
      return found === 'absent' ? undefined : found;
    });
  } catch (error) {
    const remedy = 'Give the job the permission "contents: read", or check out with "fetch-depth: 0".';
    warn(`The spec was not compared with the base commit's: ${describeFailure(error, remedy)}`);
    return undefined;
  }
}
