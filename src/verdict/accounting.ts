// The rule of accounting: everything that was due has passed, been inferred or been excused, and every command ended
// well. Whatever falls short of that is a blocker, and a build is green if it has no blocker.
import { fullName, isUnlisted, type KnownCase } from '../junit/known-case.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Assessment, Build } from './build.js';
import type { Evidence } from './evidence.js';
import { ownsUnlisted } from './job.js';
import type { RunProblem } from './journal.js';
import { testsNamed } from '../junit/read-cases.js';
import type { Split } from './shards.js';
import { missingFrom } from './wholeness.js';

export type Blocker =
  | { kind: 'failed' | 'blocked' | 'inferredFailure' | 'contradiction' | 'undecided' | 'postponed'; tests: string[] }
  | { kind: 'failedOutside'; cases: { name: string; message?: string; blocked?: true }[] }
  /** The executor or another job has put the problem into words. */
  | { kind: 'runProblem'; problem: RunProblem }
  | { kind: 'suiteError'; report: string; suite: string; error: string }
  | { kind: 'repeats'; report: string; case: string }
  | { kind: 'shardMissing'; index: number; count: number; platform?: string }
  | { kind: 'noReport' | 'unfinished' | 'stepCancelled' | 'stepFailed' }
  | { kind: 'onlyOldReport'; report: string }
  | { kind: 'reportMissing'; pattern: string };

/** What the ledger cannot tell. */
export interface Circumstances {
  /** For a job whose record has no round: the first round that its plan would have asked for. */
  assumed?: { run: readonly string[]; split?: Split };
  /** In mode `report`: whether `results` was given, and its entries that match no file. */
  results?: { isGiven: boolean; unmatched: readonly string[] };
}

export interface Account {
  blockers: Blocker[];
  /** Tests without a result that the build can do without. */
  excused: number[];
}

export function account(build: Build, assessment: Assessment, circumstances: Circumstances = {}): Account {
  const { blockers, excused } = accountForTests(build, assessment, circumstances);
  return {
    excused,
    blockers: blockers.concat(
      commandsThatEndedBadly(build, assessment.evidence),
      missingShards(build, assessment.evidence, circumstances),
      missingReports(build, assessment.evidence, circumstances),
    ),
  };
}

function accountForTests(
  { project, job, ledger }: Build,
  { evidence, solved }: Assessment,
  { assumed }: Circumstances,
): Account {
  const { findings, cases, askedIn } = evidence;
  const { plan, inference, input } = solved;
  // Stryker disable next-line ArrayDeclaration: an id that the spec lacks names no test.
  const assumedRun = new Set(testsNamed(project, assumed?.run ?? []));
  const { tests } = project.spec;
  const heardFrom = new Set([
    undefined,
    ...ledger.rounds.map(({ runsOn }) => runsOn),
    ...tests.map(({ platform }, test) => cases.of[test] && platform),
  ]);
  // `--missing warn` is for a test that was asked for, on a platform that ran. A deferred test is absent because we left it out.
  const isForgiven = (test: number): boolean =>
    job.missing === 'warn' &&
    findings[test].gap!.kind === 'notReported' &&
    (askedIn[test] > 0 || assumedRun.has(test)) &&
    heardFrom.has(tests[test].platform) &&
    // A shard's only test may be the one that is gone. Elsewhere, a build in which nothing ran is broken.
    (cases.all.length > 0 || job.role.kind === 'shard');
  const due = inference.open.filter(
    (test) => input.tests[test].unavailable !== 'elsewhere' && findings[test].kind !== 'excused',
  );
  const open = due.filter((test) => !isForgiven(test));
  // Stryker disable next-line ArrayDeclaration: an id that the spec lacks names no test.
  const postponed = new Set(testsNamed(project, plan.postponed ?? ledger.rounds.at(-1)?.postponed ?? []));
  const ids = (list: readonly number[]): string[] => list.map((test) => tests[test].id);

  const lists: (Blocker & { tests: string[] })[] = [
    { kind: 'failed', tests: ids(testsWhere(findings, ({ kind }) => kind === 'failed')) },
    { kind: 'blocked', tests: ids(testsWhere(findings, ({ kind }) => kind === 'blocked')) },
    { kind: 'inferredFailure', tests: plan.inferred.filter(({ result }) => result === 'fail').map(({ id }) => id) },
    { kind: 'contradiction', tests: [...new Set(plan.contradictions.flatMap(({ tests }) => tests))] },
    { kind: 'undecided', tests: ids(open.filter((test) => !postponed.has(test))) },
    { kind: 'postponed', tests: ids(open.filter((test) => postponed.has(test))) },
  ];
  const blockers: Blocker[] = lists.filter(({ tests }) => tests.length > 0);
  const outside = cases.all
    .filter(({ tests, outcome }) => tests.length === 0 && outcome === 'fail')
    .map((found) => ({ name: fullName(found), message: found.message, blocked: found.blocked }));
  if (outside.length > 0) blockers.push({ kind: 'failedOutside', cases: outside });
  const forgiven = new Set(due.filter(isForgiven));
  return { blockers, excused: testsWhere(findings, ({ kind }, test) => kind === 'excused' || forgiven.has(test)) };
}

function commandsThatEndedBadly({ job, ledger }: Build, { cases, sources, hasFailure }: Evidence): Blocker[] {
  const blockers = ledger.problems.map(({ problem }): Blocker => ({ kind: 'runProblem', problem }));
  for (const { report, note } of ledger.reports) {
    for (const { suite, message } of report.suiteErrors) {
      if (note) blockers.push({ kind: 'runProblem', problem: { kind: 'suite', message } });
      else blockers.push({ kind: 'suiteError', report: report.path, suite, error: message });
    }
  }
  // If the command ended well, a case that both failed and passed was retried. Otherwise it may be two tests.
  for (const { found, source } of cases.disagreeing)
    if (sources[source].ending !== 'clean')
      blockers.push({ kind: 'repeats', report: found.report, case: fullName(found) });
  if (ledger.began.mode === 'run' && ledger.rounds.some(({ ending }) => !ending)) blockers.push({ kind: 'unfinished' });
  if (job.testOutcomes.includes('cancelled')) blockers.push({ kind: 'stepCancelled' });
  if (job.testOutcomes.includes('failure') && !hasFailure) blockers.push({ kind: 'stepFailed' });
  return blockers;
}

/**
 * A shard's results file says which shard it is. Plain reports do not, and then a shard counts as there if one of its
 * tests ran. What the closing job ran itself is left aside, since it must not hide that a shard is missing.
 */
function missingShards(
  { project, job, ledger }: Build,
  { cases, sources }: Evidence,
  { assumed }: Circumstances,
): Blocker[] {
  if (job.role.kind === 'shard') return [];
  const matrices = new Map<string, { platform?: string; count: number; arrived: Set<number> }>();
  for (const { note, failuresOnly } of ledger.reports) {
    if (!note?.shard || failuresOnly) continue;
    const key = JSON.stringify([note.platform, job.build.run ?? note.run]);
    const { count = 0, arrived = new Set<number>() } = matrices.get(key) ?? {};
    matrices.set(key, {
      platform: note.platform,
      count: Math.max(count, note.shard.count),
      arrived: arrived.add(note.shard.index),
    });
  }
  const blockers = [...matrices.values()].flatMap(({ platform, count, arrived }) =>
    Array.from({ length: count }, (_, at) => at + 1)
      .filter((index) => !arrived.has(index))
      .map((index): Blocker => ({ kind: 'shardMissing', index, count, platform })),
  );
  if ([...matrices.values()].some(({ platform }) => job.platform === undefined || platform === job.platform))
    return blockers;

  const cameFromShard = ({ ranIn }: { ranIn: readonly number[] }): boolean =>
    ranIn.some((source) => !sources[source].isOurs);
  const lacksUnlisted =
    project.history.cases.all.some((known) => isUnlisted(known) && ranLastTime(known)) &&
    !cases.all.some((found) => isUnlisted(found) && cameFromShard(found));
  const shares = (ledger.split ?? assumed?.split)?.shares ?? [];
  shares.forEach(({ tests: ids, platform }, at) => {
    // Set-up runs in other shards too. A share that has nothing else is the only one of its platform.
    const all = testsNamed(project, ids);
    const own = all.filter((test) => !project.spec.tests[test].setUp);
    const onItsPlatform = all.filter((test) => project.spec.tests[test].platform !== undefined);
    const telling = [own, onItsPlatform].find((tests) => tests.length > 0) ?? all;
    const isSilent = telling.length > 0 && !telling.some((test) => cases.of[test]?.some(cameFromShard));
    if (isSilent || (at === 0 && lacksUnlisted))
      blockers.push({ kind: 'shardMissing', index: at + 1, count: shares.length, platform });
  });
  return blockers;
}

const ranLastTime = ({ outcome, standIn, missed }: KnownCase): boolean => outcome !== 'skipped' && !standIn && !missed;

/** The cases outside the spec that ran last time, that fall to this job, and that are in no report now. */
export function vanishedCases({ project, job }: Build, { cases }: Evidence): KnownCase[] {
  const before = project.history.cases.all.filter((known) => isUnlisted(known) && ranLastTime(known));
  return ownsUnlisted(job) ? missingFrom(cases.all.filter(isUnlisted), before) : [];
}

/** The signs that a test step of the workflow's own wrote no report. */
function missingReports(build: Build, evidence: Evidence, { results }: Circumstances): Blocker[] {
  if (!results) return [];
  const { job, ledger } = build;
  const isIdleShard =
    job.role.kind === 'shard' && ledger.rounds.every(({ tests, by }) => tests.length === 0 && by === 'inclusion');
  const wasAsked = (results.isGiven || ledger.rounds.length > 0) && !isIdleShard;
  if (wasAsked && evidence.sources.length === 0) return [{ kind: 'noReport' }];
  const old = ledger.reports.find(({ failuresOnly }) => failuresOnly === 'old');
  if (old && ledger.reports.every(({ round }) => round === 0))
    return [{ kind: 'onlyOldReport', report: old.report.path }];

  // A second round that was not needed leaves no file either. So a missing file alone is no blocker, and the outcomes
  // of the test steps settle the matter.
  if (job.testOutcomes.length > 0) return [];
  const lacksCases =
    vanishedCases(build, evidence).length > 0 ||
    evidence.findings.some(
      ({ gap }, test) =>
        evidence.askedIn[test] > 0 &&
        (gap?.kind === 'notReported' || gap?.kind === 'caseMissing' || gap?.kind === 'userFilter') &&
        build.project.history.cases.of[test]?.some(ranLastTime),
    );
  return lacksCases ? results.unmatched.map((pattern) => ({ kind: 'reportMissing', pattern })) : [];
}
