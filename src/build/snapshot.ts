import type { Cost } from '../plan/plan.js';
import { makePlan, type SolvedPlan } from '../plan/planner.js';
import type { Build } from './build.js';
import { type Evidence, gatherEvidence } from './evidence.js';
import { previousCosts, testStates } from './states.js';

/** A build's evidence at one moment, and the plan that follows from it. */
export interface Snapshot {
  evidence: Evidence;
  costs: readonly Cost[];
  planning: SolvedPlan;
}

export async function planBuild(build: Build, defer = build.options.defer): Promise<Snapshot> {
  const evidence = gatherEvidence(build);
  const costs = previousCosts(build);
  const situation = { tests: testStates(build, evidence, costs), objective: build.options.objective, defer };
  return { evidence, costs, planning: await makePlan(build.encoding, situation, build.effort) };
}
