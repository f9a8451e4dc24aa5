// A build full of surprises: the last one was green, and this one has faults.
import { IncrementalPlan } from '../src/plan/incremental-plan.js';
import { type Build, openBuild } from '../src/build/build.js';
import { askFor, type Means, type NextRound, planRound } from '../src/build/rounds.js';
import type { Report } from '../src/junit/report.js';
import type { Result } from '../src/plan/plan.js';
import { parseSpec } from '../src/spec/parse.js';
import type { Workload } from './workloads.js';

function reportOf(ids: Iterable<string>, outcomeOf: (id: string) => Result): Report {
  const cases = [...ids].map((name) => ({
    name,
    classname: 'suite',
    file: '',
    suite: '',
    element: 0,
    outcome: outcomeOf(name),
  }));
  return { path: 'simulated.xml', cases, suiteErrors: [], properties: [] };
}

/** Test time with no limit on rounds, beside that of the cheapest plan for someone who knew the results. */
export async function simulate(
  workload: Workload,
  means: Means,
): Promise<{ rounds: number; seconds: number; cheapest: number; all: number }> {
  const { spec } = await parseSpec(Buffer.from(JSON.stringify(workload.spec)), 'testplan.json');
  const truth = (id: string): Result => workload.results.get(id)!;
  const after = (previous: (id: string) => Result): Build =>
    openBuild(
      spec,
      { passed: [], failed: [], expect: 'previous', objective: 'time', defer: true, refresh: 20, testOutcomes: [] },
      [reportOf(workload.results.keys(), previous)],
    );
  const informed = (await planRound(after(truth), 'lists')).plan.seconds;

  const build = after(() => 'pass');
  let seconds = 0;
  for (let next = await planRound(build, means); next.hasTests; next = await planRound(build, means)) {
    const round = askFor(build, next, means, 0);
    if (means === 'each') round.asked = await oneByOne(build, next, truth);
    build.readings.push({ report: reportOf(round.asked, truth), round: build.record.rounds.length });
    for (const id of round.asked) seconds += next.snapshot.costs[build.testIndex(id)!].seconds;
  }
  return { rounds: build.record.rounds.length, seconds, cheapest: informed.run, all: informed.run + informed.deferred };
}

async function oneByOne(build: Build, next: NextRound, truth: (id: string) => Result): Promise<string[]> {
  const incremental = new IncrementalPlan(next.snapshot.planning);
  const ran: string[] = [];
  for (let offer = await incremental.next(); offer; offer = await incremental.next()) {
    const { id } = build.spec.tests[offer.test];
    ran.push(id);
    incremental.take(offer.test, truth(id));
  }
  return ran;
}
