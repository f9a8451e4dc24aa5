// Plans the round after those in the ledger.
import { isUnlisted, keyOf } from '../junit/known-case.js';
import { isOpenEnded } from '../junit/match.js';
import { secondsOfRun } from '../plan/costs.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Plan } from '../plan/plan.js';
import { assess, type Assessment, type Build, previousCosts, testsOfSitting } from './build.js';
import type { Evidence } from './evidence.js';
import { ownsUnlisted, requireShard, runsOn } from './job.js';
import type { Round } from './journal.js';
import { restOfEarlierSittings, roundsOfSitting } from './resume.js';
import { testsNamed } from '../junit/read-cases.js';
import { type Split, splitIntoShards, unlistedSeconds } from './shards.js';

export interface NextRound {
  readonly build: Build;
  readonly assessment: Assessment;
  /** In a shard's first round, `run` is the shard's tests alone. */
  readonly plan: Plan;
  readonly round: Omit<Round, 'at'>;
  /** Whether there is anything to run, in or outside the spec. */
  readonly hasTests: boolean;
  /** Whether the round is to be asked for. A shard's first round is, even if it is empty: it says what the shard answers for. */
  readonly isDue: boolean;
}

/** `now` is in milliseconds since 1970. */
export async function nextRound(build: Build, now: number): Promise<NextRound> {
  const { job, ledger } = build;
  const { role, selecting } = job;
  const number = roundsOfSitting(ledger, job.platform).length + 1;
  const isFirst = number === 1;
  const hasUnlisted = isFirst && selecting !== 'each' && isUnlistedDue(build);
  const choices = { defer: job.defer && number < job.maxRounds, timeLimit: timeLeft(build, now, hasUnlisted) };

  // The limit holds for each job, so the split is of the whole plan.
  const splits = role.kind === 'split' || (role.kind === 'shard' && !ledger.split);
  let assessment = await assess(build, splits ? { defer: choices.defer } : choices);
  let { plan } = assessment.solved;
  let split: Split | undefined;
  let shardTests: string[] | undefined;
  if (splits) split = (role.kind === 'shard' && role.agreed) || splitIntoShards(build, assessment, role.shards);
  if (split && role.kind === 'shard') {
    requireShard(role, split.shares.length);
    plan = planOfShard(build, assessment, split, role.index);
    shardTests = plan.run;
  }
  const here = runsOn(job, split ?? ledger.split);
  const round: Round = {
    platform: job.platform,
    runsOn: here,
    split,
    shardTests,
    selecting,
    runner: job.runner,
    infer: job.infer,
    at: now,
    by: 'inclusion',
    tests: [],
    deferred: [],
    postponed: [],
  };
  // One by one, a shard plans again after its first result, and must keep to its own tests even before that.
  const isOneByOne = job.mode === 'run' && selecting === 'each';
  if (shardTests && (isOneByOne || choices.timeLimit !== undefined)) {
    assessment = await assess(
      { ...build, ledger: { ...ledger, split, rounds: [...ledger.rounds, round] } },
      choices,
      assessment.evidence,
    );
    plan = assessment.solved.plan;
  }

  const hasTests = plan.run.length > 0 || (hasUnlisted && mayHaveUnrunUnlisted(build, assessment.evidence));
  const isExclusion =
    hasUnlisted ||
    (isFirst && selecting === 'filter' && mayHaveUnknownCases(build, assessment.evidence, plan, split ?? ledger.split));
  // Results that were there from the start cannot show that the tests outside the spec have run, so `run` asks anyway.
  const isWorthAsking = hasTests || shardTests !== undefined || (isExclusion && job.mode === 'run');
  return {
    build,
    assessment,
    plan,
    round: {
      ...round,
      by: isExclusion ? 'exclusion' : 'inclusion',
      tests: isOneByOne ? [] : plan.run,
      deferred: selecting === 'filter' ? plan.deferred.map(({ id }) => id) : [],
      postponed: plan.postponed ?? [],
    },
    hasTests,
    isDue: isWorthAsking && (job.mode !== 'run' || number <= job.maxRounds),
  };
}

/** What is spent is the time on the clock or the estimate of what ran, whichever is more. So a plan never outgrows its slot. */
function timeLeft(build: Build, now: number, hasUnlisted: boolean): number | undefined {
  const { project, job, ledger } = build;
  if (job.timeLimit === undefined) return undefined;
  const [first] = job.mode === 'run' ? roundsOfSitting(ledger, job.platform) : [];
  const estimated = first ? secondsOfRun(project.spec, new Set(testsOfSitting(build)), previousCosts(project)) : 0;
  const spent = Math.max(estimated, (now - (first?.at ?? now)) / 1000);
  return Math.max(0, job.timeLimit - spent - (hasUnlisted ? unlistedSeconds(project) : 0));
}

/**
 * Shard 1 ran the tests outside the spec, and a job that closes its matrix may rely on that. Any other job may have
 * another command, so it runs them again.
 */
function isUnlistedDue(build: Build): boolean {
  const reliesOnShard = build.job.role.kind !== 'whole' && shardsRanUnlisted(build);
  return ownsUnlisted(build.job) && restOfEarlierSittings(build.ledger) !== 'done' && !reliesOnShard;
}

export const shardsRanUnlisted = ({ job, ledger }: Build): boolean =>
  ledger.reports.some(
    ({ note, failuresOnly }) =>
      note?.shard?.index === 1 && note.ranRest && note.platform === job.platform && !failuresOnly,
  );

/** Results that were there from the start may hold the tests outside the spec already. The history tells which those are. */
function mayHaveUnrunUnlisted({ project, ledger }: Build, { cases }: Evidence): boolean {
  if (ledger.reports.length === 0 || ledger.reports.some(({ note, failuresOnly }) => note || failuresOnly)) return true;
  const seen = new Set(cases.all.filter(isUnlisted).map(keyOf));
  return project.history.cases.all.some((known) => isUnlisted(known) && !known.missed && !seen.has(keyOf(known)));
}

/**
 * Only an exclusion reaches cases that no report has named. For each platform its first shard sees to them, and every
 * shard to those of its set-up. A resumed job sees to those of the tests that it takes up again.
 */
function mayHaveUnknownCases(build: Build, evidence: Evidence, plan: Plan, split: Split | undefined): boolean {
  const { project, job, ledger } = build;
  const isFamily = (test: number): boolean => isOpenEnded(project.spec.tests[test]);
  const isUnknown = (test: number): boolean => !hasKnownCases(build, evidence, test);
  const run = testsNamed(project, plan.run);
  const rest = restOfEarlierSittings(ledger);
  if (rest === 'unfinished' || (rest === 'done' && run.length > 0)) return true;
  if (job.role.kind !== 'shard' || !split) return false;
  const here = runsOn(job, split);
  if (run.length > 0 && setUpFor(build, here, run).some((test) => isFamily(test) || isUnknown(test))) return true;
  if (split.shares.findIndex(({ platform }) => platform === here) + 1 !== job.role.index) return false;
  return (
    run.some(isUnknown) ||
    split.shares.some(({ platform, tests }) => platform === here && testsNamed(project, tests).some(isFamily))
  );
}

/** A filter can name only known cases. Tests without any run where unknown cases do: in their platform's first shard. */
function planOfShard(build: Build, { solved, evidence, costs }: Assessment, { shares }: Split, shard: number): Plan {
  const { project, job } = build;
  const { plan } = solved;
  const isUnknown = (id: string): boolean =>
    job.selecting === 'filter' && !hasKnownCases(build, evidence, project.testIndex(id)!);
  const isOpen = new Set(plan.order);
  const run = shares.flatMap(({ tests, platform }, at) => {
    const first = shares.findIndex((other) => other.platform === platform);
    return tests.filter((id) => isOpen.has(id) && (isUnknown(id) ? first : at) + 1 === shard);
  });
  const seconds = secondsOfRun(project.spec, testsNamed(project, run), costs);
  const isRun = new Set(run);
  return {
    ...plan,
    run,
    deferred: plan.deferred.filter(({ id }) => !isRun.has(id)),
    seconds: { ...plan.seconds, run: seconds, lowerBound: Math.min(seconds, plan.seconds.lowerBound) },
    done: run.length === 0,
  };
}

export function hasKnownCases({ project }: Build, evidence: Evidence, test: number): boolean {
  return [project.history.cases, evidence.cases].some(
    (known) => known.elsewhere.has(test) || known.of[test]?.some(({ standIn }) => !standIn),
  );
}

/**
 * The set-up tests that must go with these tests, in the spec's order. Their side effects do not outlast a process or
 * reach another machine, so they run again although the build has their results.
 */
export function setUpFor({ project }: Build, here: string | undefined, run: readonly number[]): number[] {
  const { tests } = project.spec;
  const platforms = new Set(here === undefined ? run.map((test) => tests[test].platform) : [here]);
  return testsWhere(tests, ({ setUp, platform }) => setUp && (platform === undefined || platforms.has(platform)));
}
