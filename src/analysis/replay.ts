import { type Assessment, type Build, premiseOf, secondsOf } from '../verdict/build.js';
import { costsOf } from '../plan/costs.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Cost } from '../plan/plan.js';
import { decide, type Decided, roundSeconds, type SolvedPlan, withPlan } from '../plan/planner.js';
import type { Audit } from '../summary/summary.js';

/**
 * Plays the build again as the plan would have run it, with the full run's results as the answers. Without earlier
 * results it expects passes, since the question is what the builds after this one can save.
 */
export async function replay(
  { project, job }: Build,
  full: Assessment,
): Promise<{ audit: Audit; last: SolvedPlan; taken: Cost[] }> {
  const { spec, encoding, effort } = project;
  const { objective, infer, revise, maxRounds } = job;
  const [previous, { cases }] = [project.history.cases, full.evidence];
  const results = full.evidence.findings.map(premiseOf);
  const isFirst = previous.all.length === 0 && job.expect === 'previous';
  const taken = costsOf(spec, (test) => secondsOf(cases.of[test]) ?? secondsOf(previous.of[test]));
  const tests = full.solved.input.tests.map((state, test) => ({
    ...state,
    result: undefined as (typeof results)[number],
    expectation: state.expectation ?? (isFirst && !spec.tests[test].expect ? 'pass' : undefined),
    seconds: isFirst ? taken[test].seconds : state.seconds,
  }));

  // A round that defers nothing runs all that is open, whatever revising would expect of it.
  const plan = (round: number, minimalReasons: boolean): Promise<Decided> =>
    decide(
      encoding,
      { tests, objective, infer, revise: revise && round < maxRounds, defer: round < maxRounds },
      {
        ...effort,
        minimalReasons,
        onProgress: (stage, done, total) => effort.onProgress?.(`replaying round ${round}, ${stage}`, done, total),
      },
    );
  const isSound = full.solved.plan.contradictions.length === 0;
  const isAllAsExpected =
    isSound && tests.every(({ expectation }, test) => !expectation || expectation === results[test]);
  let last: Decided | undefined;
  for (let round = 1; !last; round++) {
    // Only the last round's reasons are shown.
    const isSurelyLast = isAllAsExpected || round >= maxRounds;
    const solved = await plan(round, isSurelyLast);
    const { run, deferred } = solved.choice;
    const isCountedOn = new Set(solved.inference.expectations.kept);
    const asExpected = run.every(
      (test) => !isCountedOn.has(test) || results[test] === (solved.inference.solver.model[test] ? 'pass' : 'fail'),
    );
    if (deferred.length === 0 || (asExpected && isSound)) last = isSurelyLast ? solved : await plan(round, true);
    for (const test of last ? [] : run) {
      if (results[test]) tests[test].result = results[test];
      else tests[test].unavailable = 'unanswered';
    }
  }

  const skips = last.inference.inferred.concat(last.choice.deferred);
  const isDecisive = (test: number): boolean => results[test] === 'pass' || results[test] === 'fail';
  const here = testsWhere(tests, ({ unavailable }) => unavailable !== 'elsewhere');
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
  return { audit, last: withPlan(last), taken };
}
