// Which build this is: from the variables of a CI system, else from the checkout.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { BuildId } from '../build/origin.js';
import type { Spec } from '../spec/spec.js';
import type { Host } from './host.js';

/** A run holds all jobs of one build, and the jobs that were run again. */
const SYSTEMS: Record<string, { commit: string; run: string; attempt?: string }> = {
  'set by the user': { commit: 'TESTPLAN_COMMIT', run: 'TESTPLAN_RUN' },
  GitHub: { commit: 'GITHUB_SHA', run: 'GITHUB_RUN_ID', attempt: 'GITHUB_RUN_ATTEMPT' },
  GitLab: { commit: 'CI_COMMIT_SHA', run: 'CI_PIPELINE_ID' },
  Azure: { commit: 'BUILD_SOURCEVERSION', run: 'BUILD_BUILDID' },
  CircleCI: { commit: 'CIRCLE_SHA1', run: 'CIRCLE_WORKFLOW_WORKSPACE_ID' },
  'CircleCI without a workspace': { commit: 'CIRCLE_SHA1', run: 'CIRCLE_WORKFLOW_ID' },
  Buildkite: { commit: 'BUILDKITE_COMMIT', run: 'BUILDKITE_BUILD_ID' },
  Jenkins: { commit: 'GIT_COMMIT', run: 'BUILD_TAG' },
  TeamCity: { commit: 'BUILD_VCS_NUMBER', run: 'BUILD_NUMBER' },
};

export const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');

export function identify(env: Host['env'], cwd: string, specPath: string): Omit<BuildId, 'claims'> {
  const first = (key: 'commit' | 'run' | 'attempt'): string | undefined =>
    Object.values(SYSTEMS)
      .map((system) => env[system[key] ?? ''])
      .find((value) => value && value !== 'HEAD');
  const spec = relative(cwd, resolve(cwd, specPath)).replaceAll('\\', '/');
  return { commit: first('commit') ?? commitOfCheckout(cwd), run: first('run'), attempt: first('attempt'), spec };
}

/** A hash of the tests and links. Titles, times and expectations are left out, so that mending one costs no results. */
export function claimsOf({ platforms, platformMatches, requirements, tests, rules }: Spec): string {
  const hash = createHash('sha256').update(
    JSON.stringify([platforms, platformMatches, rules.map((rule) => [rule.if, rule.thenAny])]),
  );
  hash.update(
    JSON.stringify(
      requirements.map(({ id, type, parent, requires, requiresAny }) => [id, type, parent, requires, requiresAny]),
    ),
  );
  hash.update(
    JSON.stringify(
      tests.map((one) => [
        one.id,
        one.platform,
        one.match,
        one.verifies,
        one.partiallyVerifies,
        one.requires,
        one.requiresAny,
      ]),
    ),
  );
  return hash.digest('hex').slice(0, 16);
}

/** Reads git's files, since a bench may have no git, and git refuses a checkout that another user owns. */
function commitOfCheckout(folder: string): string | undefined {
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
