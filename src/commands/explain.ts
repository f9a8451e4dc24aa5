import { explainRequirement, type RequirementExplanation } from '../analysis/explain-requirement.js';
import { explain } from '../analysis/explain.js';
import { nextRound } from '../verdict/next-round.js';
import type { Host } from '../execution/host.js';
import { buildOf } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import type { Explanation } from '../plan/plan.js';
import type { Settings } from '../settings/settings.js';
import { unknownId } from '../spec/names.js';
import type { Spec } from '../spec/spec.js';
import { summarise } from '../summary/summarise.js';

/** Explains a test or a requirement, in the plan that `plan` would make from the same settings. */
export function explainTest(
  settings: Settings,
  host: Host,
  typed: string,
): Promise<{ spec: Spec; explanation: Explanation | RequirementExplanation }> {
  return withStep(settings, host, { mode: 'plan', writes: false }, async (step) => {
    const { spec, encoding } = step.project;
    const id = typed.normalize('NFC');
    const test = encoding.testIndex(id);
    if (test === undefined && !spec.requirements.some((requirement) => requirement.id === id))
      throw unknownId(spec, id, { orRequirement: true });
    const build = buildOf(step);
    const { assessment } = await nextRound(build, 0);
    const explanation = test === undefined ? undefined : explain(assessment.solved, test);
    if (explanation && explanation.state !== 'executed' && explanation.state !== 'unanswered')
      return { spec, explanation };

    // The planner knows only that a result proves nothing. The build knows what the result was, and why.
    const { plan, gaps } = await summarise(build, assessment, { planFile: step.files.plan });
    if (!explanation) return { spec, explanation: explainRequirement(encoding, plan, id) };
    const executed = plan.executed.find((other) => other.id === id);
    return { spec, explanation: { ...explanation, ...executed, gap: gaps.get(id)?.message } };
  });
}
