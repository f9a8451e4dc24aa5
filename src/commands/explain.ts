import { requireTest } from '../build/build.js';
import { explain } from '../analysis/explain.js';
import type { Explanation } from '../plan/plan.js';
import type { Spec } from '../spec/spec.js';
import type { Host } from './host.js';
import { planNext } from './plan.js';
import type { Settings } from '../settings/settings.js';

/** Explains a test's place in the plan that `plan` would make from the same settings. */
export async function explainTest(
  settings: Settings,
  host: Host,
  id: string,
): Promise<{ spec: Spec; explanation: Explanation }> {
  const { step, next } = await planNext(settings, host);
  const test = requireTest(step.build, id.normalize('NFC'));
  return { spec: step.build.spec, explanation: explain(next.snapshot.planning, test) };
}
