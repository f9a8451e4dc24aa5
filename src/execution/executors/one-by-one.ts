// The executor that takes tests one by one, and plans again after each. `each.ts` and `manual.ts` get a test's result.
import { premiseOf } from '../../verdict/build.js';
import { findingOfResult } from '../../verdict/evidence.js';
import type { GivenResult } from '../../verdict/journal.js';
import { setUpFor } from '../../verdict/next-round.js';
import { secondsOfRun } from '../../plan/costs.js';
import { IncrementalPlan, type NextTest } from '../../plan/incremental-plan.js';
import type { SolvedPlan } from '../../plan/planner.js';
import { isForeign, type Test } from '../../spec/spec.js';
import type { Executor } from '../loop.js';

/** A test that is due, with its number among the tests of this sitting, and the platform on which it runs. */
export interface Turn extends NextTest {
  number: number;
  platform?: string;
  /** The plan that this round started from. */
  solved: SolvedPlan;
}

export type TesterAnswer = Omit<GivenResult, 'id' | 'round'> | 'stop' | 'takeBack';

export interface Tester {
  /** `canTakeBack` says whether there is an answer to take back. */
  answer(turn: Turn, canTakeBack: boolean): Promise<TesterAnswer>;
  /** Called when no test is left. Says whether the last answer is taken back after all. */
  reconsiders?(): Promise<boolean>;
}

export function oneByOne(tester: Tester, now: () => number = Date.now): Executor {
  // Set-up tests run once in each sitting, since their side effects do not outlast one.
  const started = new Set<number>();
  const blockedSetUp: Test[] = [];
  return async function* ({ build, assessment, round: { runsOn } }, round) {
    const { project, ledger } = build;
    const { solved, costs } = assessment;
    const { timeLimit, prepared: inPlace } = solved.input;
    const plan = new IncrementalPlan(solved);
    const prepared = new Set(inPlace);
    const setUp =
      solved.choice.run.length > 0
        ? setUpFor(build, runsOn, solved.choice.run).filter((test) => !started.has(test))
        : [];
    const answered = ledger.results.filter((result) => result.round > 0).map(({ id }) => project.testIndex(id)!);
    const startedAt = now();
    let estimated = 0;

    for (let isIdle = true; ; isIdle = false) {
      const timeLeft =
        timeLimit === undefined ? undefined : timeLimit - Math.max(estimated, (now() - startedAt) / 1000);
      const planned = await plan.next({ timeLeft, prepared });
      const first = setUp.find((test) => !started.has(test));
      const next =
        planned && first !== undefined && first !== planned.test
          ? { ...planned, test: first, why: undefined }
          : planned;
      const platform = next && (project.spec.tests[next.test].platform ?? runsOn);
      const answer = next
        ? await tester.answer({ ...next, number: started.size + 1, platform, solved }, answered.length > 0)
        : !isIdle && (await tester.reconsiders?.()) && 'takeBack';
      if (answer === 'takeBack') {
        started.delete(answered.at(-1)!);
        yield { kind: 'takenBack' };
        return yield { kind: 'ended', ending: 'clean' };
      }
      if (answer === 'stop') return yield { kind: 'ended', ending: 'cut short', isLast: true };
      // Only a budget can make this plan see a test follow that a new plan does not. Then that test stays undecided.
      if (!next || !answer)
        return yield { kind: 'ended', ending: 'clean', isLast: isIdle && solved.choice.run.length > 0 };

      const { test } = next;
      const { id, preparation } = project.spec.tests[test];
      started.add(test);
      answered.push(test);
      // Without its set-up a test may fail whatever the product does. A tester can tell for themselves.
      const lacked =
        answer.result === 'fail' && !answer.signature && blockedSetUp.find((other) => !isForeign(other, platform));
      const given = lacked
        ? ({
            result: 'blocked',
            message: `it failed after the set-up test ${JSON.stringify(lacked.id)} was blocked`,
          } as const)
        : answer;
      if (given.result === 'blocked' && project.spec.tests[test].setUp) blockedSetUp.push(project.spec.tests[test]);
      yield { kind: 'result', id, round, ...given };
      estimated += secondsOfRun(project.spec, [test], costs, prepared);
      if (preparation !== undefined) prepared.add(preparation);
      plan.take(test, premiseOf(findingOfResult(build, test, { id, round, ...given })) ?? 'inconclusive');
    }
  };
}
