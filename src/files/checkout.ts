import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gitText } from './git.js';

/**
 * The nearest folder around this one that has a `.git`. This asks no git, since a container may have none, or one before
 * 2.38 that refuses another owner's checkout.
 */
export function rootOfCheckout(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : rootOfCheckout(dirname(folder));
}

/** Reads git's files, since a bench may have no git, and git refuses a checkout that another user owns. */
export async function commitOfCheckout(cwd: string): Promise<string | undefined> {
  const folder = rootOfCheckout(cwd);
  if (folder === undefined) return undefined;
  const dotGit = join(folder, '.git');
  const read = (...path: string[]): string =>
    existsSync(join(...path)) ? readFileSync(join(...path), 'utf8').trim() : '';
  try {
    const own = statSync(dotGit).isFile() ? resolve(folder, read(dotGit).replace(/^gitdir: /, '')) : dotGit;
    const common = resolve(own, read(own, 'commondir'));
    const head = read(own, 'HEAD');
    const ref = /^ref: (.+)/.exec(head)?.[1];
    const packed = (): string | undefined =>
      read(common, 'packed-refs')
        .split(/\r?\n/)
        .find((line) => line.endsWith(` ${ref}`))
        ?.split(' ')[0];
    const commit = ref ? read(common, ref) || packed() : head;
    if (commit && /^[\da-f]+$/.test(commit)) return commit;
  } catch {
    // Git may know better, as it does for refs in a reftable.
  }
  return gitText(folder, 'rev-parse', '--verify', 'HEAD');
}
