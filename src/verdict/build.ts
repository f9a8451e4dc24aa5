// This folder decides what a build runs next, and whether the build is green. It is pure: `execution/` runs the tests
// and writes down what happened, and this folder only reads that. Four rules decide a build:
//
// 1. Origin (origin.ts). A result counts only for the build, spec and platform where it ran.
// 2. Wholeness (wholeness.ts). A failure always fails the build. A pass proves something only if the whole test passed.
// 3. Inference (`premiseOf` below). Only results that prove something are premises.
// 4. Accounting (accounting.ts). Everything that was due has passed, been inferred or been excused, and every command
//    ended well.
//
// (Project, Job, Ledger) -> Evidence -> Plan -> the next round, or the verdict -> Summary
import type { KnownCase } from '../junit/known-case.js';
import { costsOf } from '../plan/costs.js';
import type { PlanInput, TestResult, TestState } from '../plan/plan-input.js';
import type { Cost, Result } from '../plan/plan.js';
import { makePlan, type SolvedPlan } from '../plan/planner.js';
import { isForeign } from '../spec/spec.js';
import { type Evidence, gatherEvidence } from './evidence.js';
import { type Job, runsOn } from './job.js';
import type { Ledger } from './journal.js';
import { testsNamed } from '../junit/read-cases.js';
import { isChanged, type Project } from './project.js';
import { createRetakenCheck, isOfThisSitting } from './resume.js';
import { scopeOfShard } from './shards.js';
import { type StartsMark, unspokenFor } from './starts.js';
import type { Finding } from './wholeness.js';

/** A build at one moment. Nothing in it changes: a new event gives a new ledger. */
export interface Build {
  readonly project: Project;
  readonly job: Job;
  readonly ledger: Ledger;
}

/** A build's evidence, and the plan that follows from it. */
export interface Assessment {
  readonly evidence: Evidence;
  readonly costs: readonly Cost[];
  readonly solved: SolvedPlan;
}

/** The rule of inference. */
export function premiseOf({ kind }: Finding): TestResult | undefined {
  return PREMISES[kind];
}

const PREMISES: Readonly<Record<Finding['kind'], TestResult | undefined>> = {
  proven: 'pass',
  failed: 'fail',
  doubted: 'inconclusive',
  blocked: 'inconclusive',
  excused: undefined,
  open: undefined,
};

export async function assess(
  build: Build,
  choices: Partial<Pick<PlanInput, 'defer' | 'revise' | 'timeLimit'>> = {},
  evidence = gatherEvidence(build),
): Promise<Assessment> {
  const { project, job } = build;
  const costs = previousCosts(project);
  const { objective, defer, infer, revise } = job;
  const tests = testStates(build, evidence, costs);
  const input = { tests, objective, defer, infer, revise, prepared: preparedIn(build, evidence), ...choices };
  for (;;) {
    const solved = await makePlan(project.encoding, input, project.effort);
    const skips = solved.inference.inferred.concat(solved.choice.deferred);
    const apart = unspokenFor(skips, (test) => startsOf(build, evidence, test));
    if (apart.length === 0) return { evidence, costs, solved };
    for (const test of apart) {
      tests[test].mustRun = 'otherStarts';
      // A shard takes over a deferred test if its own results were to prove that test.
      const isFreed = job.role.kind === 'shard' && solved.inference.solver.fixed[test] && evidence.askedIn[test] === 0;
      if (isFreed && !isForeign(project.spec.tests[test], runsOn(job, build.ledger.split)))
        tests[test].unavailable = undefined;
    }
  }
}

/** Until the runner has been started, the history tells. That spares a round for the tests that will have to run. */
function startsOf({ project, job, ledger }: Build, { starts, cases }: Evidence, test: number): StartsMark | null {
  const known = project.history.cases.of[test]?.find(({ standIn }) => !standIn);
  if (!known && !cases.of[test]) return null;
  const isBeforeStart = job.selecting === 'filter' && ledger.reports.length === 0;
  return starts.get(test) ?? ((isBeforeStart && known?.starts) || '');
}

/** What a test's cases took when they last ran. */
export function secondsOf(cases: readonly KnownCase[] | undefined): number | undefined {
  let sum: number | undefined;
  for (const { outcome, inferred, seconds } of cases ?? []) {
    if (seconds !== undefined && (outcome !== 'skipped' || inferred)) sum = (sum ?? 0) + seconds;
  }
  return sum;
}

export const previousCosts = ({ spec, history }: Project): Cost[] =>
  costsOf(spec, (test) => secondsOf(history.cases.of[test]));

/** How many builds in a row a test has been inferred. */
export const buildsInferred = (cases: readonly KnownCase[] | undefined): number =>
  cases?.reduce((most, { inferred }) => Math.max(most, inferred?.builds ?? 0), 0) ?? 0;

/** A test whose last result proved nothing will most likely prove nothing again, so no plan should rest on it. */
function previousResult(cases: readonly KnownCase[] | undefined): Result | undefined {
  if (!cases) return undefined;
  const outcomes = cases.map(
    ({ outcome, inferred, blocked, caveat, missed }) =>
      inferred?.result ?? (blocked || caveat || missed ? undefined : outcome),
  );
  if (outcomes.includes('fail')) return 'fail';
  return outcomes.every((outcome) => outcome === 'pass') ? 'pass' : undefined;
}

function expectationOf({ project, job }: Build, test: number): Result | undefined {
  if (isChanged(project, test)) return undefined;
  const expect = project.spec.tests[test].expect ?? job.expect;
  if (expect === 'previous') return previousResult(project.history.cases.of[test]);
  return expect === 'unknown' ? undefined : expect;
}

function mustRun({ project, job }: Build, test: number, finding: Finding, isRetaken: boolean): TestState['mustRun'] {
  if (project.spec.tests[test].alwaysRun) return 'alwaysRun';
  const { kind } = project.changeOf(test);
  if (kind === 'new' || kind === 'changed') return kind;
  const debt = project.debtOf(test);
  // A test that skips itself in every build has been given its chance to run.
  if (debt && !(debt === 'new' && finding.kind === 'excused')) return debt;
  if (isRetaken) return 'resumed';
  return buildsInferred(project.history.cases.of[test]) >= job.refresh ? 'refresh' : undefined;
}

/** Puts the spec, the history and this build's evidence together, for the planner. */
export function testStates(build: Build, { findings, askedIn }: Evidence, costs: readonly Cost[]): TestState[] {
  const scope = scopeOfShard(build, (test) => {
    const premise = premiseOf(findings[test]);
    return premise ? premise !== expectationOf(build, test) : askedIn[test] > 0;
  });
  const { project, job, ledger } = build;
  const isRetaken = createRetakenCheck(ledger, project, job.defer);
  return project.spec.tests.map((entry, test): TestState => {
    const isElsewhere = isForeign(entry, job.platform) || (scope && !scope.has(test));
    const isUnanswered = askedIn[test] > 0 || findings[test].kind === 'excused';
    return {
      result: premiseOf(findings[test]),
      expectation: expectationOf(build, test),
      seconds: costs[test].seconds,
      mustRun: mustRun(build, test, findings[test], isRetaken(test)),
      unavailable: isElsewhere ? 'elsewhere' : isUnanswered ? 'unanswered' : undefined,
    };
  });
}

/** The tests that this job has asked for or taken one by one, since it started or was last resumed. */
export const testsOfSitting = ({ project, ledger }: Build): number[] =>
  testsNamed(project, [
    ...ledger.rounds.flatMap(({ tests }, at) => (isOfThisSitting(ledger, at + 1) ? tests : [])),
    ...ledger.results.flatMap(({ id, round }) => (round > 0 && isOfThisSitting(ledger, round) ? id : [])),
  ]);

/** A preparation is in place once a test that needs it has run here. Another job or another day has its own bench. */
function preparedIn({ project, ledger }: Build, { cases, sources }: Evidence): Set<string> {
  const isHere = (source: number): boolean => !sources[source].note && isOfThisSitting(ledger, sources[source].round);
  if (ledger.reports.length + ledger.results.length === 0) return new Set();
  return new Set(
    project.spec.tests.flatMap(({ preparation }, test) =>
      preparation !== undefined && cases.of[test]?.some(({ ranIn }) => ranIn.some(isHere)) ? preparation : [],
    ),
  );
}
