import { costsOf } from '../plan/costs.js';
import type { Cost } from '../plan/plan.js';
import { makePlan, type SolvedPlan, roundSeconds } from '../plan/planner.js';
import type { Build } from './build.js';
import type { Audit } from './summary.js';
import type { Snapshot } from './snapshot.js';
import { secondsOf } from './states.js';

/**
 * Plays the build again as the plan would have run it, with the full run's results as the answers. Without earlier
 * results it expects passes, since the question is what the builds after this one can save.
 */
export async function replay(
  build: Build,
  full: Snapshot,
  maxRounds: number,
): Promise<{ audit: Audit; last: SolvedPlan; taken: Cost[] }> {
  const { spec, options, previous, encoding } = build;
  const { results, cases } = full.evidence;
  const isFirst = previous.all.length === 0 && options.expect === 'previous';
  const taken = costsOf(spec, (test) => secondsOf(cases.of[test]) ?? secondsOf(previous.of[test]));
  const tests = full.planning.input.tests.map((state, test) => ({
    ...state,
    result: undefined as (typeof results)[number],
    expectation: state.expectation ?? (isFirst && !spec.tests[test].expect ? 'pass' : undefined),
    seconds: isFirst ? taken[test].seconds : state.seconds,
  }));

  const plan = (round: number, minimalReasons: boolean): Promise<SolvedPlan> =>
    makePlan(
      encoding,
      { tests, objective: options.objective, defer: round < maxRounds },
      {
        ...build.effort,
        minimalReasons,
        onProgress: (stage, done, total) =>
          build.effort.onProgress?.(`replaying round ${round}, ${stage}`, done, total),
      },
    );
  const isSound = full.planning.plan.contradictions.length === 0;
  const isAllAsExpected =
    isSound && tests.every(({ expectation }, test) => !expectation || expectation === results[test]);
  let last: SolvedPlan | undefined;
  for (let round = 1; !last; round++) {
    // Only the last round's reasons are shown.
    const isSurelyLast = isAllAsExpected || round >= maxRounds;
    const planning = await plan(round, isSurelyLast);
    const { run, deferred } = planning.choice;
    const isCountedOn = new Set(planning.inference.expectations.kept);
    const asExpected = run.every((test) => !isCountedOn.has(test) || results[test] === tests[test].expectation);
    if (deferred.length === 0 || (asExpected && isSound)) last = isSurelyLast ? planning : await plan(round, true);
    for (const test of last ? [] : run) {
      if (results[test]) tests[test].result = results[test];
      else tests[test].unavailable = 'unanswered';
    }
  }

  const skips = last.inference.inferred.concat(last.choice.deferred);
  const isDecisive = (test: number): boolean => results[test] === 'pass' || results[test] === 'fail';
  const here = [...tests.keys()].filter((test) => tests[test].unavailable !== 'elsewhere');
  const sum = (list: readonly number[]): number =>
    roundSeconds(list.reduce((all, test) => all + taken[test].seconds, 0));
  const audit = {
    wouldSkip: skips.map(({ skip }) => skip),
    wrong: skips
      .filter(({ test, skip }) => isDecisive(test) && results[test] !== skip.result)
      .map(({ skip }) => skip.id),
    unchecked: here.filter((test) => !isDecisive(test)).map((test) => spec.tests[test].id),
    seconds: { total: sum(here), saved: sum(skips.map(({ test }) => test)) },
  };
  return { audit, last, taken };
}
