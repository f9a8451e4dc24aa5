import { encode, type Encoding } from '../logic/encode.js';
import type { Spec } from '../spec/spec.js';
import { costsOf } from '../plan/costs.js';
import type { Result } from '../plan/plan.js';
import { makePlan, type SolvedPlan, roundSeconds } from '../plan/planner.js';

/** The plan that the spec alone allows, if every test comes out one way. */
export function planIfAll(encoding: Encoding, expectation: Result): Promise<SolvedPlan> {
  const { spec } = encoding;
  const tests = costsOf(spec, () => undefined).map(({ seconds }, test) => ({
    seconds,
    expectation,
    mustRun: spec.tests[test].alwaysRun ? ('alwaysRun' as const) : undefined,
  }));
  return makePlan(encoding, { tests, objective: 'time', defer: true });
}

/** How much a green build could skip. */
export async function savingsIfAllPass(
  spec: Spec,
): Promise<{ tests: number; skippable: number; seconds: number; saved: number }> {
  const { deferred, seconds } = (await planIfAll(encode(spec), 'pass')).plan;
  return {
    tests: spec.tests.length,
    skippable: deferred.length,
    seconds: roundSeconds(seconds.run + seconds.deferred),
    saved: seconds.deferred,
  };
}
