// Plans for written specs, and whole builds played against known results.
import { encode } from '../../src/logic/encode.js';
import { IncrementalPlan } from '../../src/plan/incremental-plan.js';
import { makePlan } from '../../src/plan/planner.js';
import { readSpec } from './arbitraries.js';

/** Every test is expected to pass, unless the spec says otherwise. `states` overrides that by id. */
export async function solve(written, { states = {}, ...more } = {}) {
  const spec = await readSpec(written);
  const tests = spec.tests.map(({ id, seconds, expect, alwaysRun }) => ({
    seconds: seconds ?? 1,
    expectation: expect === 'unknown' ? undefined : (expect ?? 'pass'),
    mustRun: alwaysRun ? 'alwaysRun' : undefined,
    ...states[id],
  }));
  return makePlan(encode(spec), { tests, objective: 'time', defer: true, ...more });
}

/** The ids that one incremental plan offers, in order. */
export async function playEach(solved, resultOf, optionsOf = () => ({})) {
  const plan = new IncrementalPlan(solved);
  const ran = [];
  for (let next; (next = await plan.next(optionsOf(ran)));) {
    ran.push(solved.encoding.spec.tests[next.test].id);
    plan.take(next.test, resultOf(ran.at(-1)));
  }
  return ran;
}

/** The plan that follows once these tests have given their results. */
export function after({ encoding, input }, ids, resultOf) {
  const tests = encoding.spec.tests.map(({ id }, test) =>
    ids.includes(id) ? { ...input.tests[test], result: resultOf(id) } : input.tests[test],
  );
  return makePlan(encoding, { ...input, tests });
}
