// Which build this is: from the variables of a CI system, else from the checkout.
import { createHash } from 'node:crypto';
import { relative, resolve } from 'node:path';
import type { BuildId } from '../verdict/origin.js';
import { commitOfCheckout } from '../files/checkout.js';
import type { Encoding } from '../logic/encode.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Host } from './host.js';

/**
 * A run holds all jobs of one build, and the jobs that were run again. Images often set an everyday name such as
 * `GIT_COMMIT` for other ends, so those names count only beside their system's own `mark`.
 */
const SYSTEMS: Record<string, { commit: string; run: string; attempt?: string; mark?: string }> = {
  'set by the user': { commit: 'TESTPLAN_COMMIT', run: 'TESTPLAN_RUN' },
  GitHub: { commit: 'GITHUB_SHA', run: 'GITHUB_RUN_ID', attempt: 'GITHUB_RUN_ATTEMPT' },
  GitLab: { commit: 'CI_COMMIT_SHA', run: 'CI_PIPELINE_ID' },
  Azure: { commit: 'BUILD_SOURCEVERSION', run: 'BUILD_BUILDID' },
  CircleCI: { commit: 'CIRCLE_SHA1', run: 'CIRCLE_WORKFLOW_WORKSPACE_ID' },
  'CircleCI without a workspace': { commit: 'CIRCLE_SHA1', run: 'CIRCLE_WORKFLOW_ID' },
  Buildkite: { commit: 'BUILDKITE_COMMIT', run: 'BUILDKITE_BUILD_ID' },
  Jenkins: { commit: 'GIT_COMMIT', run: 'BUILD_TAG', mark: 'JENKINS_URL' },
  TeamCity: { commit: 'BUILD_VCS_NUMBER', run: 'BUILD_NUMBER', mark: 'TEAMCITY_VERSION' },
};

export const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');

export async function identify(env: Host['env'], cwd: string, specPath: string): Promise<Omit<BuildId, 'claims'>> {
  const first = (key: 'commit' | 'run' | 'attempt'): string | undefined =>
    Object.values(SYSTEMS)
      .filter(({ mark }) => mark === undefined || env[mark])
      .map((system) => env[system[key] ?? ''])
      .find((value) => value && value !== 'HEAD');
  const spec = relative(cwd, resolve(cwd, specPath)).replaceAll('\\', '/');
  return {
    commit: first('commit') ?? (await commitOfCheckout(cwd)),
    run: first('run'),
    attempt: first('attempt'),
    spec,
  };
}

/**
 * A hash of the tests and links. Titles, times and expectations are left out, so that mending one costs no results.
 * Results files keep it, so a later release must give the same hash for the same spec.
 */
export function claimsOf({ spec: { platforms, platformMatches, tests }, formula }: Encoding): string {
  const matches = testsWhere(tests, ({ match }) => match.length > 0).map((test) => [test, tests[test].match]);
  const columns = [tests.map(({ id }) => id), platforms.length > 0 ? tests.map(({ platform }) => platform) : []];
  const names = JSON.stringify([platforms, platformMatches, columns, matches]);
  return createHash('sha256').update(names).update(formula.starts).update(formula.literals).digest('hex').slice(0, 16);
}
