import { nextRound } from '../build/next-round.js';
import { requireTest } from '../build/project.js';
import { buildOf } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import { explain } from '../analysis/explain.js';
import type { Explanation } from '../plan/plan.js';
import type { Spec } from '../spec/spec.js';
import type { Host } from '../execution/host.js';
import type { Settings } from '../settings/settings.js';

/** Explains a test's place in the plan that `plan` would make from the same settings. */
export function explainTest(
  settings: Settings,
  host: Host,
  id: string,
): Promise<{ spec: Spec; explanation: Explanation }> {
  return withStep(settings, host, { mode: 'plan', writes: false }, async (step) => {
    const test = requireTest(step.project, id.normalize('NFC'));
    const { assessment } = await nextRound(buildOf(step), 0);
    return { spec: step.project.spec, explanation: explain(assessment.solved, test) };
  });
}
