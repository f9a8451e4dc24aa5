import type { Encoding } from '../logic/encode.js';
import type { Inference } from './inference.js';
import { type PlanInput, testsWhere } from './plan-input.js';
import type { RequirementStatus } from './plan.js';

/** The requirements whose status follows from the results. */
export function requirementStatuses(encoding: Encoding, input: PlanInput, inference: Inference): RequirementStatus[] {
  const { solver, contradicted } = inference;
  const isConfirmed = input.infer === 'failures' ? confirmation(input, inference) : (): boolean => true;
  const statuses: RequirementStatus[] = [];
  for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
    if (!solver.fixed[variable] || contradicted.has(encoding.formula.parts[variable])) continue;
    const { id, platform, holds } = encoding.factOf(solver.otherwise(variable) ^ 1);
    if (holds && !isConfirmed(variable)) continue;
    const status = holds ? 'satisfied' : 'violated';
    statuses.push(platform === undefined ? { id, status } : { id, platform, status });
  }
  return statuses;
}

/**
 * Whoever infers only failures does not take the spec's word for a pass. So a requirement counts as satisfied only when
 * its own tests have all passed, or when every pass that the spec predicts in its part has really happened.
 */
function confirmation({ tests }: PlanInput, { solver }: Inference): (variable: number) => boolean {
  const { parts, starts, literals, occurrenceStarts, occurrences } = solver.formula;
  const hasPassed = (test: number): boolean => tests[test].result === 'pass';
  const predicted = testsWhere(tests, (_, test) => solver.fixed[test] && solver.model[test]);
  const unconfirmed = new Set(predicted.filter((test) => !hasPassed(test)).map((test) => parts[test]));
  return (variable) => {
    if (!unconfirmed.has(parts[variable])) return true;
    const own = [...occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 2])]
      .flatMap((clause) => [...literals.subarray(starts[clause], starts[clause + 1])].map((literal) => literal >> 1))
      .filter((other) => other < tests.length);
    return own.length > 0 && own.every(hasPassed);
  };
}
