import type { KnownCase } from '../junit/known-case.js';
import { costsOf } from '../plan/costs.js';
import type { Cost, Result } from '../plan/plan.js';
import type { TestState } from '../plan/plan-input.js';
import { isForeign } from '../spec/spec.js';
import type { Build } from './build.js';
import type { Evidence } from './evidence.js';
import { scopeOfShard } from './shards.js';

/** What a test's cases took when they last ran. */
export function secondsOf(cases: readonly KnownCase[] | undefined): number | undefined {
  let sum: number | undefined;
  for (const { outcome, inferred, seconds } of cases ?? []) {
    if (seconds !== undefined && (outcome !== 'skipped' || inferred)) sum = (sum ?? 0) + seconds;
  }
  return sum;
}

export const previousCosts = ({ spec, previous }: Build): Cost[] =>
  costsOf(spec, (test) => secondsOf(previous.of[test]));

function previousResult(cases: readonly KnownCase[] | undefined): Result | undefined {
  if (!cases) return undefined;
  const outcomes = cases.map(({ outcome, inferred }) => inferred?.result ?? outcome);
  if (outcomes.includes('fail')) return 'fail';
  return outcomes.every((outcome) => outcome === 'pass') ? 'pass' : undefined;
}

/** How many builds in a row a test has been inferred. */
export const buildsInferred = (cases: readonly KnownCase[] | undefined): number =>
  cases?.reduce((most, { inferred }) => Math.max(most, inferred?.builds ?? 0), 0) ?? 0;

export function expectationOf({ spec, options, previous }: Build, test: number): Result | undefined {
  const expect = spec.tests[test].expect ?? options.expect;
  return expect === 'previous' ? previousResult(previous.of[test]) : expect === 'unknown' ? undefined : expect;
}

/** Puts the spec, the earlier results and this build's evidence together, for the planner. */
export function testStates(build: Build, { results, askedIn, excused }: Evidence, costs: readonly Cost[]): TestState[] {
  const { spec, options, previous } = build;
  const scope = scopeOfShard(
    build,
    (test) => askedIn[test] > 0 && (!results[test] || results[test] !== expectationOf(build, test)),
  );
  return spec.tests.map(({ alwaysRun }, test): TestState => {
    const isElsewhere = isForeign(spec.tests[test], options.platform) || (scope && !scope.has(test));
    const isDue = buildsInferred(previous.of[test]) >= options.refresh;
    return {
      result: results[test],
      expectation: expectationOf(build, test),
      seconds: costs[test].seconds,
      mustRun: alwaysRun ? 'alwaysRun' : isDue ? 'refresh' : undefined,
      unavailable: isElsewhere ? 'elsewhere' : askedIn[test] > 0 || excused.has(test) ? 'unanswered' : undefined,
    };
  });
}
