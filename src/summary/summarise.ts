// Makes the summary of a step.
import { isChanged } from '../verdict/project.js';
import { rootCauses } from '../analysis/root-causes.js';
import type { Assessment, Build } from '../verdict/build.js';
import type { Evidence } from '../verdict/evidence.js';
import { resultOf } from '../verdict/wholeness.js';
import { isUnlisted, type Signature } from '../junit/known-case.js';
import type { Plan, Result, Skip } from '../plan/plan.js';
import type { SolvedPlan } from '../plan/planner.js';
import { count } from '../text/wording.js';
import { describeUnmatchedResults } from './blockers.js';
import { gapsOf } from './gaps.js';
import { ranAnyway, rerunsOf } from './reruns.js';
import type { Summary } from './summary.js';
import { findUnmatched } from './unmatched.js';
import { warningsAtVerdict } from './warnings.js';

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
      const finding = evidence.findings[test];
      if (resultOf(finding) !== outcome || !blocked !== (finding.kind !== 'blocked')) continue;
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
  const skips = new Array<Skip | undefined>(spec.tests.length);
  for (const { test, skip } of explained.inference.inferred.concat(explained.choice.deferred)) skips[test] = skip;
  const expectations = new Array<Result | undefined>(spec.tests.length).fill(undefined);
  for (const test of explained.inference.expectations.kept)
    expectations[test] = explained.inference.solver.model[test] ? 'pass' : 'fail';
  return {
    ...given,
    mode: job.mode,
    spec,
    plan: shown,
    rootCauses: rootCauses(solved),
    failureMessages,
    signatures,
    unmatched,
    gaps: gapsOf(build, assessment, { unmatched, plan: shown }),
    reruns: await rerunsOf(build, assessment),
    ranAnyway: ranAnyway(build, evidence),
    knowsOfFailure:
      ledger.problems.length > 0 ||
      ledger.reports.some(({ report }) => report.suiteErrors.length > 0) ||
      evidence.hasFailure,
    outside: evidence.cases.all.filter((found) => isUnlisted(found) && found.outcome !== 'skipped').length,
    hasLostCache: ledger.events.some(({ kind }) => kind === 'lostCache'),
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
    product: job.build.product,
    platform: job.platform,
    shard:
      job.role.kind === 'shard'
        ? { index: job.role.index, count: Math.max(job.role.index, ledger.split?.shares.length ?? job.role.shards) }
        : undefined,
    testIndex: project.testIndex,
    costs,
    expectations,
    derive(id) {
      const skip = skips[project.testIndex(id)!];
      return skip && explained.inference.reasons.derive(skip);
    },
  };
}

function withoutFingerprint({ project, job }: Build, { solved }: Assessment): string[] {
  const isOfUse = job.mode !== 'audit' && job.runner !== 'manual' && project.history.cases.all.length > 0;
  const skips = isOfUse ? solved.inference.inferred.concat(job.mode === 'plan' ? solved.choice.deferred : []) : [];
  const blind = skips.filter(({ test, skip }) => skip.result === 'pass' && isChanged(project, test) === undefined);
  if (blind.length === 0) return [];
  const hasSources = (test: number): boolean =>
    project.sources.ofTest(test).length > 0 ||
    (project.history.cases.of[test] ?? []).some((found) => project.sources.ofCase(found).length > 0);
  const remedy = blind.every(({ test }) => hasSources(test))
    ? "This build's history will have one."
    : 'If no report names the file of a test, give the test "sources".';
  return [
    `The history has no fingerprint for ${count(blind.length, 'skipped test')}, so an edit of such a test would go unnoticed. ${remedy}`,
  ];
}

function executedOf({ project }: Build, { findings }: Evidence): Plan['executed'] {
  const executed: Plan['executed'] = [];
  findings.forEach((finding, test) => {
    const { id } = project.spec.tests[test];
    const result = resultOf(finding);
    if (finding.kind === 'blocked') executed.push({ id, result: 'fail', blocked: true });
    else if (finding.kind === 'doubted' && result === 'pass') executed.push({ id, result, proves: false });
    else if (result) executed.push({ id, result });
  });
  return executed;
}
