import { type FoundDependencies, listDependencies } from '../analysis/dependencies.js';
import { gatherEvidence } from '../verdict/evidence.js';
import { previousCosts, testStates } from '../verdict/build.js';
import type { Host } from '../execution/host.js';
import { buildOf } from '../execution/loop.js';
import type { Settings } from '../settings/settings.js';
import { withStep } from '../execution/open-step.js';

export async function dependencies(settings: Settings, host: Host): Promise<FoundDependencies> {
  // Like an audit, it reads no record.
  const build = await withStep(settings, host, { mode: 'audit', writes: false }, async (step) => buildOf(step));
  const { project } = build;
  const tests = testStates(build, gatherEvidence(build), previousCosts(project));
  return listDependencies(project.encoding, tests, project.effort);
}
