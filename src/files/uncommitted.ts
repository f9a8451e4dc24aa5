// The uncommitted edits of a checkout. With its commit, they say which product a run tests.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Checkout } from '../verdict/journal.js';
import { commitOfCheckout, rootOfCheckout } from './checkout.js';
import { git } from './git.js';
import { RECORD_FOLDER } from './output-folder.js';

/** Running tests fills these, and few projects without a .gitignore mean them as a part of their product. */
const CACHE = /(^|\/)(node_modules|__pycache__|\.pytest_cache)(\/|$)/;
const LARGEST_HASHED = 2 ** 24;

/**
 * Undefined outside a checkout. Paths start at `cwd`. `ours` are the files and folders that the planner itself reads or
 * writes, as the user typed them.
 */
export async function readCheckout(cwd: string, ours: readonly string[]): Promise<Checkout | 'unreadable' | undefined> {
  const root = rootOfCheckout(cwd);
  if (root === undefined) return undefined;
  const entries = await statusOf(root);
  if (!entries) return 'unreadable';
  // Another job may have an output folder of its own beside ours.
  const otherFolders = entries.flatMap(({ path }) => {
    const at = path.indexOf(`${sep}${RECORD_FOLDER}${sep}`);
    return at < 0 ? [] : path.slice(0, at);
  });
  // If the output folder is the project's own, only the record in it is known to be ours.
  const leftOut = [...new Set([...ours.map((path) => resolve(cwd, path)), ...otherFolders])].map((path) =>
    `${cwd}${sep}`.startsWith(`${path}${sep}`) ? join(path, RECORD_FOLDER) : path,
  );
  const [edits, untracked] = [new Map<string, string>(), new Map<string, string>()];
  for (const { path, isTracked } of entries) {
    if (leftOut.some((other) => path === other || path.startsWith(other + sep))) continue;
    const shown = relative(cwd, path).split(sep).join('/');
    const state = isTracked || !CACHE.test(shown) ? await stateOf(path, isTracked) : undefined;
    if (state !== undefined) (isTracked ? edits : untracked).set(shown, state);
  }
  const commit = await commitOfCheckout(root);
  return { commit, edits: Object.fromEntries(edits), untracked: Object.fromEntries(untracked), outputs: [] };
}

async function statusOf(root: string): Promise<{ path: string; isTracked: boolean }[] | undefined> {
  const args = ['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all'];
  // What tests write into a submodule is no edit of it.
  const output = await git(root, ...args, '--ignore-submodules=untracked');
  return output
    ?.toString()
    .split('\0')
    .filter(Boolean)
    .map((line) => ({ path: resolve(root, line.slice(3)), isTracked: !line.startsWith('??') }));
}

/**
 * A text that changes with the file. An untracked file may be one of thousands that a build made, so its size and time
 * stand for its content. If it is empty it is left out, since a shell has just made it for our own log.
 */
async function stateOf(path: string, isTracked: boolean): Promise<string | undefined> {
  try {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return `link to ${readlinkSync(path)}`;
    // Git lists a folder if it is a submodule or another checkout.
    if (stats.isDirectory()) {
      const inner = rootOfCheckout(path) === path ? await readCheckout(path, []) : undefined;
      return hashOf(JSON.stringify(typeof inner === 'object' ? [inner.commit, inner.edits] : 'folder'));
    }
    if (!isTracked && stats.size === 0) return undefined;
    const isHashed = isTracked && stats.isFile() && stats.size <= LARGEST_HASHED;
    return isHashed ? `${stats.mode} ${hashOf(readFileSync(path))}` : `${stats.size} ${stats.mtimeMs}`;
  } catch {
    return 'missing';
  }
}

const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('base64');
