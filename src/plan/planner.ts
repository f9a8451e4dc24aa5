import type { EffortOptions } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { roundSeconds } from './costs.js';
import { choose, type Choice } from './choice.js';
import type { Cut, Plan, RequirementStatus, Result } from './plan.js';
import type { TestResult, PlanInput } from './plan-input.js';
import { type Inference, infer } from './inference.js';

/** A plan, with what it takes to explain it. */
export interface SolvedPlan {
  plan: Plan;
  encoding: Encoding;
  input: PlanInput;
  inference: Inference;
  choice: Choice;
}

export { roundSeconds };

/** The released JSON calls every inconclusive result flaky. */
export const shownAs = (result: TestResult): Result | 'flaky' => (result === 'inconclusive' ? 'flaky' : result);

export async function makePlan(encoding: Encoding, input: PlanInput, options: EffortOptions = {}): Promise<SolvedPlan> {
  const { tests } = input;
  const idOf = (test: number): string => encoding.spec.tests[test].id;
  const secondsOf = (list: Iterable<number>): number => {
    let sum = 0;
    for (const test of list) sum += tests[test].seconds;
    return roundSeconds(sum);
  };

  const inference = infer(encoding, tests, options);
  const choice = await choose(inference, input);

  const isUnchecked = (test: number): boolean =>
    tests[test].result === 'fail' && inference.contradicted.get(encoding.formula.parts[test]) === 'unproven';
  const stages: [Cut['stage'], number[]][] = [
    ['consistency', [...tests.keys()].filter(isUnchecked)],
    ['inference', [...inference.unproven]],
    [input.objective === 'time' ? 'cost' : 'constraints', choice.unproven],
    ['reasons', inference.reasons.unshrunk],
  ];
  const cuts = stages
    .filter(([, cut]) => cut.length > 0)
    .map(([stage, cut]): Cut => ({ stage, tests: cut.toSorted((a, b) => a - b).map(idOf) }));
  const run = secondsOf(choice.run);
  const isCheapest = input.objective === 'time' && cuts.every(({ stage }) => stage === 'reasons');
  const plan: Plan = {
    version: 1,
    order: choice.order.concat(inference.open.filter((test) => tests[test].unavailable)).map(idOf),
    run: choice.run.map(idOf),
    deferred: choice.deferred.map(({ skip }) => skip),
    inferred: inference.inferred.map(({ skip }) => skip),
    executed: tests
      .map(({ result }, test) => result && { id: idOf(test), result: shownAs(result) })
      .filter((entry) => entry !== undefined),
    requirements: requirementStatus(encoding, inference),
    ignoredExpectations: [...inference.expectations.dropped.keys()].sort((a, b) => a - b).map(idOf),
    contradictions: inference.contradictions,
    seconds: {
      run,
      deferred: secondsOf(choice.deferred.map(({ test }) => test)),
      inferred: secondsOf(inference.inferred.map(({ test }) => test)),
      lowerBound: isCheapest ? run : Math.min(run, Math.floor(choice.lowerBound * 1e3 + 1e-6) / 1e3),
    },
    optimal: cuts.length === 0,
    ...(cuts.length > 0 && { cuts }),
    done: choice.run.length === 0,
    ...(choice.constraints && { constraints: choice.constraints }),
  };
  return { plan, encoding, input, inference, choice };
}

function requirementStatus(encoding: Encoding, { solver, contradicted }: Inference): RequirementStatus[] {
  const statuses: RequirementStatus[] = [];
  for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
    if (!solver.fixed[variable] || contradicted.has(encoding.formula.parts[variable])) continue;
    const { id, platform, holds } = encoding.factOf(solver.otherwise(variable) ^ 1);
    const status = holds ? 'satisfied' : 'violated';
    statuses.push(platform === undefined ? { id, status } : { id, platform, status });
  }
  return statuses;
}
