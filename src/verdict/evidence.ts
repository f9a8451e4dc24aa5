// Gathers what a build has seen of each test, and puts it to the rules of origin and wholeness. It decides nothing itself.
import { InputError } from '../input/problem.js';
import { homeOf, standIn } from '../junit/known-case.js';
import { createOverlapFinder } from '../junit/match.js';
import { type CaseSource, type KnownCases, mergeCases, type MergedCase } from '../junit/merge.js';
import { findNamesakes } from '../junit/namesakes.js';
import type { ReadCase } from '../junit/read-cases.js';
import type { Unlisted } from '../junit/report.js';
import type { Build } from './build.js';
import type { Ending, GivenResult, Ledger, ReportOfRound, Round } from './journal.js';
import { countedCases } from './origin.js';
import { testsNamed } from '../junit/read-cases.js';
import { isChanged } from './project.js';
import type { JobNote } from './stored/read-results.js';
import { isOfThisSitting, withoutOutdatedNames } from './resume.js';
import { type StartsMark, startsOfTests } from './starts.js';
import { type Asking, type Finding, findingOf, type Remark, type ReportFacts } from './wholeness.js';

/** A report, or the results of one round that came without a report. */
export interface SourceFacts extends ReportFacts {
  readonly note?: JobNote;
  /** A command that we started gave it. */
  readonly isOurs: boolean;
}

export interface Evidence {
  readonly cases: KnownCases;
  /** By the positions in a case's `ranIn` and `skippedIn`. */
  readonly sources: readonly SourceFacts[];
  /** By test. */
  readonly findings: readonly Finding[];
  /** By test: the round that asked for it, counted from 1, else 0. Resuming forgets the asking. */
  readonly askedIn: Int32Array;
  /** Tests that ran with no filter on their cases. */
  readonly unfiltered: ReadonlySet<number>;
  /** By test: the starts of the runner that hold it, where a round had several. */
  readonly starts: ReadonlyMap<number, StartsMark>;
  /** Whether any case has failed or was blocked, in or outside the spec. */
  readonly hasFailure: boolean;
}

const NONE: readonly never[] = [];

const isStandIn = ({ standIn }: MergedCase): boolean => standIn === true;
const withoutStandIn = (cases: readonly MergedCase[] = NONE): readonly MergedCase[] =>
  cases.some(isStandIn) ? cases.filter((one) => !isStandIn(one)) : cases;

export function gatherEvidence(build: Build): Evidence {
  const { project, job, ledger } = build;
  const { spec, history } = project;
  const listingOf = listings(ledger);
  const sources = [
    ...ledger.reports.map((entry) => sourceOf(build, entry, listingOf(entry))),
    ...givenResults(build, ledger.results),
  ];
  const cases = mergeCases(sources, spec.tests.length);
  const namesakes = findNamesakes(spec, cases);
  if (namesakes.size > 0) throw new InputError([...namesakes.values()]);

  const notes = ledger.reports.flatMap(({ note, failuresOnly }) => (note && !failuresOnly ? note : []));
  const askedIn = new Int32Array(spec.tests.length);
  const unfiltered = new Set(notes.flatMap((note) => testsNamed(project, note.unfiltered)));
  ledger.rounds.forEach(({ tests, by }, at) => {
    for (const test of testsNamed(project, tests)) {
      if (isOfThisSitting(ledger, at + 1)) askedIn[test] = at + 1;
      if (by === 'exclusion') unfiltered.add(test);
    }
  });
  const remarks = remarksOf(build, notes);
  const askingOf = askings(build, cases, sources);
  const filter = ledger.rounds.some(({ selecting }) => selecting !== 'filter') ? 'lists' : 'ourFilter';
  const wasFiltered = ledger.rounds.length > 0 || notes.length > 0;

  const isEarlier = (source: number): boolean => !isOfThisSitting(ledger, sources[source].round);
  function casesOf(test: number, asked: Asking | undefined): readonly MergedCase[] {
    const own = withoutStandIn(cases.of[test]);
    const ranWhole =
      asked?.ranCleanly &&
      !asked.byInclusion &&
      own.some(({ ranIn }) => ranIn.some((at) => asked.answers.includes(at)));
    return ranWhole ? withoutOutdatedNames(own, isChanged(project, test), isEarlier) : own;
  }
  const findings = spec.tests.map((entry, test) => {
    const asked = askedIn[test] > 0 ? askingOf(test, askedIn[test]) : undefined;
    return findingOf({
      cases: casesOf(test, asked),
      standIn: cases.of[test]?.find(isStandIn),
      elsewhere: cases.elsewhere.get(test),
      known: withoutStandIn(history.cases.of[test]),
      patterns: entry.match,
      isChanged: isChanged(project, test),
      reports: sources,
      asked,
      cutBy: wasFiltered && !unfiltered.has(test) ? filter : 'nobody',
      hasReports: ledger.reports.length > 0,
      isShard: job.role.kind === 'shard',
      remarks: remarks.get(test) ?? NONE,
    });
  });
  const hasFailure = cases.all.some(({ outcome }) => outcome === 'fail');
  return { cases, sources, findings, askedIn, unfiltered, hasFailure, starts: startsOfTests(project, ledger) };
}

/** For an executor that plans again after each result, and cannot gather all evidence that often. */
export function findingOfResult(build: Build, test: number, given: GivenResult): Finding {
  const reports = givenResults(build, [given]);
  return findingOf({
    cases: NONE,
    standIn: mergeCases(reports, 0).all[0],
    known: NONE,
    patterns: NONE,
    isChanged: isChanged(build.project, test),
    reports,
    cutBy: 'nobody',
    hasReports: false,
    isShard: false,
    remarks: NONE,
  });
}

const NO_LISTING: Unlisted = {
  why: 'The runner did not list its cases, as when a round is killed or the step that ran it has another output folder.',
};

/** Under a runner, a report has the listing of its start. If there is none, any case may be unlisted. */
function listings({ rounds, reports }: Ledger): (entry: ReportOfRound) => ReportFacts['listing'] {
  const keyOf = ({ round, report }: ReportOfRound): string => `${round} ${report.start}`;
  const unlisted = new Map<string, Unlisted[]>();
  for (const entry of reports) {
    const { listing } = entry.report;
    if (listing) unlisted.set(keyOf(entry), listing.unlisted.concat(unlisted.get(keyOf(entry)) ?? []));
  }
  const finders = new Map([...unlisted].map(([key, parts]) => [key, createOverlapFinder(parts)]));
  return (entry) => {
    if (entry.note || rounds[entry.round - 1]?.selecting !== 'filter') return 'believed';
    return finders.get(keyOf(entry)) ?? (() => NO_LISTING);
  };
}

function sourceOf(build: Build, entry: ReportOfRound, listing: ReportFacts['listing']): CaseSource & SourceFacts {
  const { report, round, note, hash } = entry;
  const cases = countedCases(entry, build.ledger, build.project);
  const isOurs = hash === undefined;
  const collected = report.collected && new Set(cases.map(homeOf));
  // Step by step too, a runner that has read the reports shows that they all come from one command.
  const command = isOurs || report.start !== undefined ? round : undefined;
  return { cases, round, note, isOurs, collected, listing, command, ending: endingOf(build, entry) };
}

/** How the command that wrote a report ended, as far as that is known. */
function endingOf({ job, ledger }: Build, { round, report, hash }: ReportOfRound): Ending | undefined {
  if (report.suiteErrors.length > 0 || job.testOutcomes.includes('cancelled')) return 'cut short';
  const ending = ledger.rounds[round - 1]?.ending;
  if (ending || hash === undefined) return ending ?? 'cut short';
  if (job.testOutcomes.includes('failure')) return 'failures';
  return job.testOutcomes.includes('success') ? 'clean' : undefined;
}

function givenResults({ project }: Build, results: readonly GivenResult[]): (CaseSource & SourceFacts)[] {
  const byRound = new Map<number, ReadCase[]>();
  for (const { id, result, round, seconds, message, signature, caveat } of results) {
    const test = project.testIndex(id);
    const outcome = result === 'blocked' ? 'fail' : result;
    const found = { ...standIn(id, test ?? 0, outcome), seconds, message, signature, caveat, element: 0 };
    if (test === undefined) found.tests = [];
    if (result === 'blocked') found.blocked = true;
    (byRound.get(round) ?? byRound.set(round, []).get(round)!).push(found);
  }
  return [...byRound].map(([round, cases]) => ({
    cases,
    round,
    isOurs: round > 0,
    listing: 'believed',
  }));
}

function remarksOf({ project, job }: Build, notes: readonly JobNote[]): Map<number, Remark[]> {
  const remarks = new Map<number, Remark[]>();
  for (const note of notes) {
    const isOtherPlatform = job.platform !== undefined && note.platform !== job.platform;
    for (const remark of ['excused', 'lost', 'whole', 'inconclusive'] as const) {
      for (const test of testsNamed(project, note[remark] ?? NONE)) {
        // A test without a platform that lacked cases on another platform may well have them on this one.
        if (isOtherPlatform && remark !== 'inconclusive' && project.spec.tests[test].platform === undefined) continue;
        remarks.set(test, [...(remarks.get(test) ?? NONE), remark]);
      }
    }
  }
  return remarks;
}

/** Where the plain reports of shards come together, a report answers only for the one shard whose tests ran in it. */
function askings(
  { project, job, ledger }: Build,
  cases: KnownCases,
  sources: readonly SourceFacts[],
): (test: number, round: number) => Asking {
  const shares = job.role.kind === 'shard' ? NONE : (ledger.split?.shares ?? NONE);
  const shardOf = new Map(
    shares.flatMap(({ tests }, shard) => testsNamed(project, tests).map((test) => [test, shard])),
  );
  const shardsIn = sources.map(() => new Set<number>());
  for (const [test, shard] of shardOf) {
    if (project.spec.tests[test].setUp) continue;
    for (const { ranIn } of cases.of[test] ?? NONE) for (const source of ranIn) shardsIn[source].add(shard);
  }
  const askingOf = ({ selecting, by, ending }: Round, answers: readonly number[]): Asking => ({
    byInclusion: by === 'inclusion',
    ranCleanly:
      selecting === 'filter' &&
      (ending
        ? ending === 'clean'
        : answers.length > 0 && answers.every((source) => sources[source].ending === 'clean')),
    answers,
  });
  const byRound = ledger.rounds.map((round, at) =>
    askingOf(
      round,
      [...sources.keys()].filter((source) => sources[source].round === at + 1 && !sources[source].note),
    ),
  );
  return (test, round) => {
    if (shares.length < 2 || !ledger.rounds[round - 1].split) return byRound[round - 1];
    const isOfItsShard = (source: number): boolean =>
      shardsIn[source].size === 1 && shardsIn[source].has(shardOf.get(test)!);
    return askingOf(ledger.rounds[round - 1], byRound[round - 1].answers.filter(isOfItsShard));
  };
}
