// Gathers what a build has seen of each test, and puts it to the rules of origin and wholeness. It decides nothing itself.
import { InputError } from '../input/problem.js';
import { homeOf, standIn } from '../junit/known-case.js';
import { isOpenEnded } from '../junit/match.js';
import { type CaseSource, type KnownCases, mergeCases, type MergedCase } from '../junit/merge.js';
import { findNamesakes } from '../junit/namesakes.js';
import type { ReadCase } from '../junit/read-cases.js';
import type { Build } from './build.js';
import type { Ending, ReportOfRound, Round } from './journal.js';
import { countedCases } from './origin.js';
import { testsNamed } from './project.js';
import type { JobNote } from './results-file.js';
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
  const sources = [...ledger.reports.map((entry) => sourceOf(build, entry)), ...givenResults(build)];
  const cases = mergeCases(sources, spec.tests.length);
  const namesakes = findNamesakes(spec, cases);
  if (namesakes.size > 0) throw new InputError([...namesakes.values()]);

  const notes = ledger.reports.flatMap(({ note, failuresOnly }) => (note && !failuresOnly ? note : []));
  const askedIn = new Int32Array(spec.tests.length);
  const unfiltered = new Set(notes.flatMap((note) => testsNamed(project, note.unfiltered)));
  ledger.rounds.forEach(({ tests, by, isSettled }, at) => {
    for (const test of testsNamed(project, tests)) {
      if (!isSettled) askedIn[test] = at + 1;
      if (by === 'exclusion') unfiltered.add(test);
    }
  });
  const remarks = remarksOf(build, notes);
  const askingOf = askings(build, cases, sources);
  const filter = ledger.rounds.some(({ selecting }) => selecting !== 'filter') ? 'lists' : 'ourFilter';
  const wasFiltered = ledger.rounds.length > 0 || notes.length > 0;

  const findings = spec.tests.map((entry, test) =>
    findingOf({
      cases: withoutStandIn(cases.of[test]),
      standIn: cases.of[test]?.find(isStandIn),
      elsewhere: cases.elsewhere.get(test),
      known: withoutStandIn(history.cases.of[test]),
      matching: entry.match.length === 0 ? 'id' : isOpenEnded(entry) ? 'openEnded' : 'names',
      isChanged: project.isChanged(test),
      reports: sources,
      asked: askedIn[test] > 0 ? askingOf(test, askedIn[test]) : undefined,
      cutBy: wasFiltered && !unfiltered.has(test) ? filter : 'nobody',
      hasReports: ledger.reports.length > 0,
      isShard: job.role.kind === 'shard',
      remarks: remarks.get(test) ?? NONE,
    }),
  );
  const hasFailure = cases.all.some(({ outcome }) => outcome === 'fail');
  return { cases, sources, findings, askedIn, unfiltered, hasFailure };
}

function sourceOf(build: Build, entry: ReportOfRound): CaseSource & SourceFacts {
  const { report, round, note, hash } = entry;
  const cases = countedCases(entry, build.ledger, build.project);
  const isOurs = hash === undefined;
  const collected = report.collected && new Set(cases.map(homeOf));
  const { isSettled } = build.ledger.rounds[round - 1] ?? {};
  const start = isOurs ? round : undefined;
  return { cases, round, note, isOurs, isSettled, collected, start, ending: endingOf(build, entry) };
}

/** How the command that wrote a report ended, as far as that is known. */
function endingOf({ job, ledger }: Build, { round, report, hash }: ReportOfRound): Ending | undefined {
  if (report.suiteErrors.length > 0 || job.testOutcomes.includes('cancelled')) return 'cut short';
  const ending = ledger.rounds[round - 1]?.ending;
  if (ending || hash === undefined) return ending ?? 'cut short';
  if (job.testOutcomes.includes('failure')) return 'failures';
  return job.testOutcomes.includes('success') ? 'clean' : undefined;
}

function givenResults({ project, ledger }: Build): (CaseSource & SourceFacts)[] {
  const byRound = new Map<number, ReadCase[]>();
  for (const { id, result, round, seconds, message, signature } of ledger.results) {
    const test = project.testIndex(id);
    const outcome = result === 'pass' ? 'pass' : 'fail';
    const found = { ...standIn(id, test ?? 0, outcome), seconds, message, signature, element: 0 };
    if (test === undefined) found.tests = [];
    if (result === 'blocked') found.blocked = true;
    (byRound.get(round) ?? byRound.set(round, []).get(round)!).push(found);
  }
  return [...byRound].map(([round, cases]) => ({
    cases,
    round,
    isOurs: round > 0,
    isSettled: ledger.rounds[round - 1]?.isSettled,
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
