import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Reads git's files, since a bench may have no git, and git refuses a checkout that another user owns. */
export async function commitOfCheckout(folder: string): Promise<string | undefined> {
  const dotGit = join(folder, '.git');
  if (!existsSync(dotGit)) return dirname(folder) === folder ? undefined : commitOfCheckout(dirname(folder));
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
  const { execFileSync } = await import('node:child_process');
  try {
    return execFileSync('git', ['rev-parse', '--verify', 'HEAD'], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  } catch {
    return undefined;
  }
}
