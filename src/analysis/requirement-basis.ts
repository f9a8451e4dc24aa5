import type { Plan, RequirementStatus } from '../plan/plan.js';
import type { Spec, Test } from '../spec/spec.js';

/** The platform on which a test's result says something about requirements: its own, or else the lowest. */
export const levelOf = (spec: Pick<Spec, 'platforms'>, test: Test): string | undefined =>
  test.platform ?? spec.platforms[0];

/** Whether anything may follow from a test's result. */
export const isPremise = ({ result, blocked, proves }: Plan['executed'][number]): boolean =>
  result !== 'flaky' && !blocked && proves !== false;

/**
 * Tells a requirement that was *tested* from one whose status is *inferred*. A status is tested if a test that names
 * the requirement ran on that very platform and shows the status: a pass of a test that verifies the whole requirement,
 * or a failure of a test that verifies all or a part of it. The function that is returned gives that test.
 */
export function testedBy(
  spec: Pick<Spec, 'platforms'>,
  executed: Plan['executed'],
  testOf: (id: string) => Test | undefined,
): (status: RequirementStatus) => string | undefined {
  const shown = new Map<string | undefined, Record<RequirementStatus['status'], Map<string, string>>>();
  for (const { id, result } of executed.filter(isPremise)) {
    const test = testOf(id);
    if (!test) continue;
    const platform = levelOf(spec, test);
    if (!shown.has(platform)) shown.set(platform, { satisfied: new Map(), violated: new Map() });
    const { satisfied, violated } = shown.get(platform)!;
    if (result === 'pass') for (const requirement of test.verifies) satisfied.set(requirement, id);
    else for (const requirement of test.verifies.concat(test.partiallyVerifies)) violated.set(requirement, id);
  }
  return ({ id, platform, status }) => shown.get(platform)?.[status].get(id);
}
