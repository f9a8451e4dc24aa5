import { explain } from '../analysis/explain.js';
import { explainRequirement, type RequirementExplanation } from '../analysis/explain-requirement.js';
import { nextRound } from '../build/next-round.js';
import { summarise } from '../build/summarise.js';
import type { Host } from '../execution/host.js';
import { buildOf } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import { nearest } from '../input/nearest.js';
import { InputError } from '../input/problem.js';
import type { Explanation } from '../plan/plan.js';
import { list } from '../render/text/wording.js';
import type { Settings } from '../settings/settings.js';
import type { Spec } from '../spec/spec.js';

const MOST_GUESSES = 5;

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
      throw unknownId(spec, id);
    const build = buildOf(step);
    const { assessment } = await nextRound(build, 0);
    const explanation = test === undefined ? undefined : explain(assessment.solved, test);
    if (explanation && explanation.state !== 'executed' && explanation.state !== 'unanswered')
      return { spec, explanation };

    // The planner knows only that a result proves nothing. The build knows what the result was, and why.
    const { plan, gaps } = await summarise(build, assessment, { planFile: step.files.plan });
    if (!explanation) return { spec, explanation: explainRequirement(encoding, plan, id) };
    const executed = plan.executed.find((other) => other.id === id);
    return { spec, explanation: { ...explanation, ...executed, gap: gaps.get(id) } };
  });
}

function unknownId({ file, tests, requirements }: Spec, id: string): InputError {
  const onPlatforms = tests.filter(({ check }) => check === id).map((test) => test.id);
  const ids = [...tests, ...requirements].map((entry) => entry.id);
  const guesses = onPlatforms.length > 0 ? onPlatforms : nearest(id, ids);
  const remedy =
    guesses.length > 0
      ? `Did you mean ${list(guesses, MOST_GUESSES, JSON.stringify, 'or')}?`
      : 'Give the id of one of its tests or requirements.';
  return new InputError({ file, message: `has no test ${JSON.stringify(id)}, and no such requirement. ${remedy}` });
}
