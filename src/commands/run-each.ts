import { IncrementalPlan } from '../plan/incremental-plan.js';
import { testsNamed } from '../build/build.js';
import { askFor, planRound } from '../build/rounds.js';
import { setUpFor } from '../build/set-up.js';
import type { Snapshot } from '../build/snapshot.js';
import { InputError } from '../input/problem.js';
import { PROPERTY } from '../junit/known-case.js';
import type { Case, Report } from '../junit/report.js';
import type { Result } from '../plan/plan.js';
import { formatDuration } from '../render/text/duration.js';
import type { Step } from './step.js';
import type { Command } from '../execution/process.js';

function benchCase(id: string, outcome: Result, seconds: number, code: number): Case {
  const properties = [
    { name: PROPERTY.standIn, value: 'true' },
    { name: PROPERTY.test, value: id },
  ];
  const message = outcome === 'fail' ? `exit code ${code}` : undefined;
  return { classname: '', name: id, file: '', suite: 'testplan', element: 0, outcome, seconds, message, properties };
}

/** Calls the command once for each test that is needed. Returns the last plan if it is still current. */
export async function runEach(step: Step, command: Command, cancellation: AbortSignal): Promise<Snapshot | undefined> {
  const { build, host, settings } = step;
  if (build.spec.tests.length === 0) {
    const message = 'has no tests, and runner "each" runs only those of the spec. List them, or use another runner.';
    throw new InputError({ ...build.spec.placeOf(['tests']), message });
  }
  const started = new Set<number>();
  const report: Report = {
    path: 'the bench',
    cases: [],
    suiteErrors: [],
    properties: [{ name: PROPERTY.job, value: '' }],
  };
  while (!cancellation.aborted) {
    const next = await planRound(build, 'each', step.agreed);
    const isFirst = build.record.rounds.length === 0;
    if (isFirst) build.readings.push({ report, round: 0 });
    if (!next.hasTests && !(isFirst && settings.shard !== undefined)) return next.snapshot;
    step.begin();
    const round = askFor(build, next, 'each', Date.now());
    round.asked = [];

    const incremental = new IncrementalPlan(next.snapshot.planning);
    const setUp = next.hasTests ? setUpFor(build, next.plan.run).filter((test) => !started.has(test)) : [];
    const share = new Set(testsNamed(build, next.plan.run));
    for (let offer = await incremental.next(); offer; offer = await incremental.next()) {
      const test = setUp.shift() ?? offer.test;
      if (!share.has(test) && !build.spec.tests[test].setUp) {
        incremental.take(test, 'inconclusive');
        continue;
      }
      const { id } = build.spec.tests[test];
      const done = report.cases.length;
      host.log(
        `Test ${done + 1} of ${done + offer.testsLeft}: ${id} (about ${formatDuration(offer.secondsLeft)} left)`,
      );
      started.add(test);
      const startedAt = performance.now();
      const { code, signal } = await command.run([], { TESTPLAN_TEST: id });
      if (cancellation.aborted) break;
      round.asked.push(id);
      const result = code === null ? undefined : code === 0 ? 'pass' : 'fail';
      if (result) report.cases.push(benchCase(id, result, (performance.now() - startedAt) / 1000, code!));
      else
        build.record.faults.push({
          kind: 'runner',
          message: `Test ${JSON.stringify(id)} was killed by ${signal}. See its output.`,
        });
      incremental.take(test, result ?? 'inconclusive');
    }
    // Only a budget can make the bench see a test follow that a new plan does not. Then it stays undecided.
    if (round.asked.length === 0 && !isFirst) break;
  }
  return undefined;
}
