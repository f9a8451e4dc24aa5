// Gives the verdict, and gathers what a person is told about a step.
import { rootCauses } from '../analysis/root-causes.js';
import { isUnlisted, type Signature } from '../junit/known-case.js';
import type { Plan, Result, Skip } from '../plan/plan.js';
import type { SolvedPlan } from '../plan/planner.js';
import { count } from '../render/text/wording.js';
import { account, type Circumstances } from './accounting.js';
import { assess, type Assessment, type Build } from './build.js';
import type { Evidence } from './evidence.js';
import type { Job } from './job.js';
import type { RunProblem } from './journal.js';
import { hasKnownCases, nextRound } from './next-round.js';
import { testsNamed, withoutReruns } from './project.js';
import { describeBlocker, describeGap, describeUnmatchedResults } from './sentences.js';
import type { Rerun, Summary, Verdict } from './summary.js';
import { findUnmatched } from './unmatched.js';
import { warningsAtVerdict } from './warnings.js';

/** The build as it was before any of its tests ran here: with other jobs' results files alone. */
const atStart = (build: Build): Build => ({
  ...build,
  ledger: {
    ...build.ledger,
    rounds: [],
    split: undefined,
    results: [],
    reports: build.ledger.reports.filter(({ note }) => note).map((entry) => ({ ...entry, round: 0 })),
  },
});

export async function judge(
  build: Build,
  assessment: Assessment,
  results?: Circumstances['results'],
): Promise<Verdict> {
  const { blockers, excused } = account(build, assessment, { results, assumed: await assumedRound(build) });
  const described = blockers.map((blocker) => ({ ...blocker, problem: undefined, ...describeBlocker(blocker) }));
  const unique = [...new Map(described.map((blocker) => [blocker.message, blocker])).values()];
  return {
    verdict: blockers.length === 0 ? 'pass' : 'fail',
    undecided: blockers.flatMap((blocker) => (blocker.kind === 'undecided' ? blocker.tests : [])),
    excused: excused.map((test) => build.project.spec.tests[test].id),
    blockers: unique,
    failedOutside: blockers.flatMap((blocker) => (blocker.kind === 'failedOutside' ? blocker.cases : [])),
    faults: unique
      .filter((blocker) => !('tests' in blocker || 'cases' in blocker))
      .map(({ kind, message }) => ({ kind, message }) as RunProblem),
  };
}

/** If the plan was made in another job and its record is not here, planning again tells what that plan asked for. */
async function assumedRound(build: Build): Promise<Circumstances['assumed']> {
  const { job, ledger } = build;
  const { role } = job;
  const lacksSplit =
    role.kind === 'close' &&
    !ledger.split &&
    !ledger.reports.some(({ note }) => note?.shard && note.platform === job.platform);
  if (!lacksSplit && !(job.missing === 'warn' && job.mode === 'report' && ledger.rounds.length === 0)) return undefined;
  const planning: Job = {
    ...job,
    mode: 'plan',
    selecting: 'lists',
    role: lacksSplit ? { kind: 'split', shards: role.shards } : role,
  };
  const { plan, round } = await nextRound({ ...atStart(build), job: planning }, 0);
  return { run: plan.run, split: round.split };
}

interface Particulars extends Pick<Summary, 'planFile' | 'verdict' | 'audit' | 'time'> {
  /** If it differs from the assessment's, as a shard's does. */
  plan?: Plan;
  /** The plan whose skips are shown, which for an audit is the replay. */
  explained?: SolvedPlan;
  /** The entries of `results` that match no file. */
  unmatchedResults?: readonly string[];
}

export async function summarise(build: Build, assessment: Assessment, particulars: Particulars): Promise<Summary> {
  const { project, job, ledger } = build;
  const { spec } = project;
  const { evidence, solved, costs } = assessment;
  const { plan = solved.plan, explained = solved, unmatchedResults = [], ...given } = particulars;
  const failureMessages = new Map<string, string>();
  const signatures = new Map<string, Signature>();
  for (const { tests, outcome, blocked, message, signature } of evidence.cases.all) {
    for (const test of outcome === 'fail' || signature ? tests : []) {
      const { result, gap } = evidence.findings[test];
      if (result !== outcome || !blocked !== (gap?.kind !== 'blocked')) continue;
      if (outcome === 'fail' && message) failureMessages.set(spec.tests[test].id, message);
      if (signature) signatures.set(spec.tests[test].id, signature);
    }
  }
  const unmatched = findUnmatched(build, assessment);
  const isTold = (pattern: string): boolean =>
    job.testOutcomes.length > 0 ||
    given.verdict!.blockers.some((blocker) => 'pattern' in blocker && blocker.pattern === pattern);
  const unfound = ledger.reports.length > 0 ? unmatchedResults.filter((pattern) => !isTold(pattern)) : [];
  const shown = { ...plan, executed: executedOf(build, evidence) };
  // A report plans with no limit, and learns from the record what the last plan postponed.
  const late = given.verdict?.blockers.find(({ kind }) => kind === 'postponed') as { tests?: string[] } | undefined;
  if (late && !plan.postponed) {
    const isLate = new Set(late.tests);
    Object.assign(shown, { postponed: late.tests, run: plan.run.filter((id) => !isLate.has(id)) });
  }
  const postponed = new Set(shown.postponed);
  let skips: Map<string, Skip> | undefined;
  let expected: Set<number> | undefined;
  return {
    ...given,
    mode: job.mode,
    spec,
    plan: shown,
    rootCauses: rootCauses(solved),
    failureMessages,
    signatures,
    unmatched,
    gaps: gapsOf(build, assessment, unmatched, postponed),
    kindOfGap: (id) => (postponed.has(id) ? 'postponed' : evidence.findings[project.testIndex(id)!].gap!.kind),
    reruns: await rerunsOf(build, assessment),
    ranAnyway: ranAnyway(build, evidence),
    knowsOfFailure:
      ledger.problems.length > 0 ||
      ledger.reports.some(({ report }) => report.suiteErrors.length > 0) ||
      evidence.cases.all.some(({ outcome }) => outcome === 'fail'),
    outside: evidence.cases.all.filter((found) => isUnlisted(found) && found.outcome !== 'skipped').length,
    notes: [...new Set(ledger.notes), ...withoutFingerprint(build, assessment)],
    warnings: [
      ...new Map(ledger.warnings.map((warning) => [JSON.stringify(warning), warning])).values(),
      ...unfound.map((pattern) => ({ message: describeUnmatchedResults(pattern) })),
      ...(given.verdict ? warningsAtVerdict(build, assessment) : []),
    ],
    firstBuild:
      job.expect === 'previous' &&
      project.history.cases.all.length === 0 &&
      solved.plan.inferred.length + solved.plan.deferred.length === 0,
    commit: job.build.commit,
    platform: job.platform,
    shard:
      job.role.kind === 'shard'
        ? { index: job.role.index, count: Math.max(job.role.index, ledger.split?.shares.length ?? job.role.shards) }
        : undefined,
    costOf: (id) => costs[project.testIndex(id)!],
    expectationOf(id): Result | undefined {
      const test = project.testIndex(id)!;
      expected ??= new Set(explained.inference.expectations.kept);
      return !expected.has(test) ? undefined : explained.inference.solver.model[test] ? 'pass' : 'fail';
    },
    derive(id) {
      skips ??= new Map(explained.plan.inferred.concat(explained.plan.deferred).map((skip) => [skip.id, skip]));
      return skips.has(id) ? explained.inference.reasons.derive(skips.get(id)!) : undefined;
    },
  };
}

function withoutFingerprint({ project, job }: Build, { solved }: Assessment): string[] {
  const isOfUse = job.mode !== 'audit' && job.runner !== 'manual' && project.history.cases.all.length > 0;
  const skips = isOfUse ? solved.inference.inferred.concat(job.mode === 'plan' ? solved.choice.deferred : []) : [];
  const blind = skips.filter(({ test, skip }) => skip.result === 'pass' && project.isChanged(test) === undefined);
  if (blind.length === 0) return [];
  const remedy = blind.every(({ test }) => project.fingerprints[test])
    ? "This build's history will have one."
    : 'If no report names the file of a test, give the test "sources".';
  return [
    `The history has no fingerprint for ${count(blind.length, 'skipped test')}, so an edit of such a test would go unnoticed. ${remedy}`,
  ];
}

function executedOf({ project }: Build, { findings }: Evidence): Plan['executed'] {
  const executed: Plan['executed'] = [];
  findings.forEach(({ result, gap }, test) => {
    const { id } = project.spec.tests[test];
    if (result === 'fail' && gap) executed.push({ id, result, blocked: true });
    else if (result === 'pass' && gap) executed.push({ id, result, proves: false });
    else if (result) executed.push({ id, result });
  });
  return executed;
}

/** A test that is inferred, is another job's or is still to run lacks nothing. */
function gapsOf(
  { project, job, ledger }: Build,
  { evidence, solved }: Assessment,
  unmatched: Summary['unmatched'],
  postponed: ReadonlySet<string>,
): Map<string, string> {
  const nearest = new Map(unmatched.map(({ id, nearest: names }) => [id, names]));
  const open = new Set(solved.inference.open);
  const hasFailure = evidence.cases.all.some(({ outcome }) => outcome === 'fail');
  const wasStopped = ledger.problems.some(({ problem }) => problem.kind === 'cancelled');
  const gaps = new Map<string, string>();
  evidence.findings.forEach(({ result, gap, excused }, test) => {
    const { id } = project.spec.tests[test];
    const { unavailable, seconds } = solved.input.tests[test];
    const isLacking =
      open.has(test) && (job.mode === 'plan' ? unavailable === 'unanswered' : unavailable !== 'elsewhere');
    if (postponed.has(id) && job.mode !== 'plan')
      gaps.set(
        id,
        seconds > (job.timeLimit ?? Infinity)
          ? 'It takes longer than the whole time limit. Raise the limit.'
          : 'It did not fit the time limit, and is left for the next slot.',
      );
    else if (wasStopped && isLacking && !excused && !evidence.cases.of[test])
      gaps.set(id, 'The run was stopped before it gave a result. Go on with --resume.');
    else if (ledger.problems.length > 0 && isLacking && !excused && !evidence.cases.of[test])
      gaps.set(id, 'The test command went wrong before this test gave a result.');
    else if (gap?.kind === 'notReported' && isLacking && hasFailure && !nearest.has(id))
      gaps.set(
        id,
        'No report has a case for it. The runner may have stopped at the first failure, before it reached this test.',
      );
    else if (gap && (result || excused || isLacking)) gaps.set(id, describeGap(gap, nearest.get(id)));
  });
  return gaps;
}

/** The tests that rested on a changed test are those that a plan would have deferred for it, had nothing changed. */
async function rerunsOf(build: Build, { solved }: Assessment): Promise<Rerun[]> {
  const { project } = build;
  const { tests } = solved.input;
  const reruns = tests.flatMap(({ mustRun, unavailable, result }, test): Rerun | [] => {
    const why = project.isChanged(test) ? 'changed' : mustRun === 'clashed' ? mustRun : undefined;
    return why && (result || unavailable !== 'elsewhere') ? { id: project.spec.tests[test].id, why } : [];
  });
  if (!build.job.defer || !reruns.some(({ why }) => why === 'changed')) return reruns;
  const unchanged = await assess({
    ...atStart(build),
    project: withoutReruns(project),
    ledger: { ...atStart(build).ledger, reports: [] },
  });
  const isAccountedFor = new Set([...reruns, ...solved.plan.inferred, ...solved.plan.deferred].map(({ id }) => id));
  for (const { test, because, skip } of unchanged.solved.choice.deferred) {
    const on = because.filter((other) => project.isChanged(other)).map((other) => project.spec.tests[other].id);
    const isHere = tests[test].result || tests[test].unavailable !== 'elsewhere';
    if (on.length > 0 && isHere && !isAccountedFor.has(skip.id))
      reruns.push({ id: skip.id, why: 'restedOnChanged', on });
  }
  return reruns;
}

/** Checks the filter afterwards: the tests that a round deferred, and that ran in that very round. */
function ranAnyway(build: Build, evidence: Evidence): Summary['ranAnyway'] {
  const { project, ledger } = build;
  const found = new Map<string, string>();
  const before = { ...evidence, cases: { ...evidence.cases, ...project.history.cases } };
  ledger.rounds.forEach(({ deferred }, at) => {
    for (const test of testsNamed(project, deferred)) {
      const ran = evidence.cases.of[test]?.filter(({ ranIn }) =>
        ranIn.some((source) => evidence.sources[source].round === at + 1),
      );
      if (!ran?.length) continue;
      const sharer = ran
        .flatMap(({ tests }) => tests)
        .find((other) => other !== test && evidence.askedIn[other] === at + 1);
      const names = new Set(project.history.cases.of[test]?.map(({ name }) => name));
      const why = !hasKnownCases(build, before, test)
        ? 'No earlier report had named its cases, so the filter could not leave them out.'
        : sharer !== undefined
          ? `It shares a case with ${JSON.stringify(project.spec.tests[sharer].id)}, which had to run.`
          : ran.some(({ name }) => !names.has(name))
            ? 'It has a new case, and a filter leaves out only the cases that it knows.'
            : 'The runner did not leave it out. If no note of the runner says why, check that the command gets our arguments.';
      found.set(project.spec.tests[test].id, why);
    }
  });
  return [...found].map(([id, why]) => ({ id, why }));
}
