// Whole builds, played in this process: the last build was green, and this one has the workload's faults.
import { encode, type Encoding } from '../src/logic/encode.js';
import { secondsOfRun } from '../src/plan/costs.js';
import { IncrementalPlan } from '../src/plan/incremental-plan.js';
import type { PlanInput, TestState } from '../src/plan/plan-input.js';
import type { Result } from '../src/plan/plan.js';
import { makePlan, type SolvedPlan } from '../src/plan/planner.js';
import { parseSpec } from '../src/spec/parse.js';
import type { SpecFile, Workload } from './workloads.js';

export interface Playing extends Pick<PlanInput, 'revise' | 'infer'> {
  /** Without it, the plan is kept up to date after every test, as runner `each` does. */
  rounds?: number;
}

export interface Played {
  tests: number;
  seconds: number;
  /** How often the whole spec was planned. */
  plans: number;
}

export const encodingOf = async (spec: SpecFile): Promise<Encoding> =>
  encode((await parseSpec(Buffer.from(JSON.stringify(spec)), 'testplan.json')).spec);

export const truthOf = ({ spec, results }: Workload): Result[] => spec.tests.map(({ id }) => results.get(id)!);

const statesOf = ({ spec }: Encoding, expectationOf: (test: number) => Result): TestState[] =>
  spec.tests.map(({ seconds }, test) => ({ seconds: seconds!, expectation: expectationOf(test) }));

/** The cheapest plan for someone who expects the right results. */
export const planInHindsight = (encoding: Encoding, truth: readonly Result[]): Promise<SolvedPlan> =>
  makePlan(encoding, { tests: statesOf(encoding, (test) => truth[test]), objective: 'time', defer: true });

/** Plays a build to its end, and checks that it has found every result. */
export async function play(encoding: Encoding, truth: readonly Result[], playing: Playing): Promise<Played> {
  const { rounds, ...rules } = playing;
  const tests = statesOf(encoding, () => 'pass');
  const ran: number[] = [];
  for (let plans = 1; ; plans++) {
    const defer = plans !== rounds;
    const solved = await makePlan(encoding, { tests: tests.slice(), objective: 'time', defer, ...rules });
    if (solved.plan.done) {
      const right = solved.inference.inferred.filter(({ test, skip }) => skip.result === truth[test]);
      if (ran.length + right.length !== tests.length) throw new Error('A simulated build missed a result.');
      return { tests: ran.length, seconds: secondsOfRun(encoding.spec, ran, tests), plans };
    }
    for (const test of rounds === undefined ? await oneByOne(solved, truth) : solved.choice.run) {
      ran.push(test);
      tests[test] = { ...tests[test], result: truth[test] };
    }
  }
}

async function oneByOne(solved: SolvedPlan, truth: readonly Result[]): Promise<number[]> {
  const plan = new IncrementalPlan(solved);
  const ran: number[] = [];
  for (let next = await plan.next(); next; next = await plan.next()) {
    ran.push(next.test);
    plan.take(next.test, truth[next.test]);
  }
  return ran;
}
