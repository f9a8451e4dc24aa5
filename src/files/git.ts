import { execFile } from 'node:child_process';

/** In a job with `container:` the checkout has another owner, and git would refuse it. We only read, and start no monitor. */
const ANY_OWNER = ['-c', 'safe.directory=*', '-c', 'core.fsmonitor=false'];

/** What git prints, or nothing if it fails. A partial clone would fetch what it lacks, so no protocol is allowed. */
export function git(cwd: string, ...args: string[]): Promise<Buffer | undefined> {
  const env = { ...process.env, GIT_ALLOW_PROTOCOL: '', GIT_NO_LAZY_FETCH: '1', GIT_LITERAL_PATHSPECS: '1' };
  return new Promise((done) => {
    execFile(
      'git',
      [...ANY_OWNER, ...args],
      { cwd, env, encoding: 'buffer', maxBuffer: 2 ** 29, timeout: 20_000 },
      (error, stdout) => done(error ? undefined : stdout),
    );
  });
}

export const gitText = async (cwd: string, ...args: string[]): Promise<string | undefined> =>
  (await git(cwd, ...args))?.toString().replace(/\r?\n$/, '');
