// This folder turns a spec and one build's results into a plan. `infer` finds what follows from the results and what
// can be expected of the open tests. `choose` divides those into the tests that run and the tests that wait for them.
// `IncrementalPlan` keeps a plan up to date while single results come in. docs/method.md explains the reasoning.
import type { EffortOptions } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { roundSeconds, secondsOfRun } from './costs.js';
import { choose, type Choice } from './choice.js';
import type { Cut, Plan, Result, Suspect } from './plan.js';
import { type PlanInput, type TestResult, type TestState, testsWhere } from './plan-input.js';
import { type Inference, infer } from './inference.js';
import type { Reason } from './reasons.js';
import { requirementStatuses } from './requirement-statuses.js';
import { Reviser } from './revising/revision.js';

/** What follows, and what is to run. */
export interface Decided {
  encoding: Encoding;
  input: PlanInput;
  inference: Inference;
  choice: Choice;
}

/** A plan, with what it takes to explain it. */
export interface SolvedPlan extends Decided {
  plan: Plan;
}

export { roundSeconds };

/** The released JSON calls every inconclusive result flaky. */
export const shownAs = (result: TestResult): Result | 'flaky' => (result === 'inconclusive' ? 'flaky' : result);

export async function makePlan(encoding: Encoding, input: PlanInput, options: EffortOptions = {}): Promise<SolvedPlan> {
  const decided = await decide(encoding, input, options);
  const { revision, solver } = decided.inference;
  if (!revision) return withPlan(decided);
  solver.effort.begin('naming the suspects');
  return withPlan(decided, new Reviser(encoding, solver, input.tests).suspects(revision));
}

/** The part of `makePlan` that decides, for a caller who may not need the plan written out. */
export async function decide(encoding: Encoding, input: PlanInput, options: EffortOptions): Promise<Decided> {
  const inference = infer(encoding, input.tests, options, input);
  return { encoding, input, inference, choice: await choose(encoding.spec, inference, input) };
}

export function withPlan({ encoding, input, inference, choice }: Decided, suspects?: Suspect[]): SolvedPlan {
  const { tests } = input;
  const idOf = (test: number): string => encoding.spec.tests[test].id;
  const secondsOf = (skips: readonly Reason[]): number =>
    roundSeconds(skips.reduce((sum, { test }) => sum + tests[test].seconds, 0));

  const isUnchecked = ({ result }: TestState, test: number): boolean =>
    result === 'fail' && inference.contradicted.get(encoding.formula.parts[test]) === 'unproven';
  const stages: [Cut['stage'], number[]][] = [
    ['consistency', testsWhere(tests, isUnchecked)],
    ['inference', [...inference.unproven]],
    [choice.isLimited ? 'timeLimit' : input.objective === 'time' ? 'cost' : 'constraints', choice.unproven],
    ['reasons', inference.reasons.unshrunk],
  ];
  const cuts = stages
    .filter(([, cut]) => cut.length > 0)
    .map(([stage, cut]): Cut => ({ stage, tests: cut.toSorted((a, b) => a - b).map(idOf) }));
  const run = secondsOfRun(encoding.spec, choice.run, tests, input.prepared);
  const isCheapest = input.objective === 'time' && cuts.every(({ stage }) => stage === 'reasons');
  const executed = testsWhere(tests, ({ result }) => result);
  const plan: Plan = {
    version: 1,
    order: choice.order.concat(inference.open.filter((test) => tests[test].unavailable)).map(idOf),
    run: choice.run.map(idOf),
    deferred: choice.deferred.map(({ skip }) => skip),
    inferred: inference.inferred.map(({ skip }) => skip),
    ...(input.timeLimit !== undefined && { postponed: choice.postponed.map(idOf) }),
    executed: executed.map((test) => ({ id: idOf(test), result: shownAs(tests[test].result!) })),
    requirements: requirementStatuses(encoding, input, inference),
    ...(suspects && { suspects }),
    ignoredExpectations: [...inference.expectations.dropped.keys()].sort((a, b) => a - b).map(idOf),
    contradictions: inference.contradictions,
    seconds: {
      run,
      deferred: secondsOf(choice.deferred),
      inferred: secondsOf(inference.inferred),
      lowerBound: isCheapest ? run : Math.min(run, Math.floor(choice.lowerBound * 1e3 + 1e-6) / 1e3),
    },
    optimal: cuts.length === 0,
    ...(cuts.length > 0 && { cuts }),
    done: choice.run.length === 0,
    ...(choice.constraints && { constraints: choice.constraints }),
  };
  return { plan, encoding, input, inference, choice };
}
