// The journal is the list of all that has happened in a job. Events are only ever added to it. The ledger is what the
// events add up to, and is all that the rules read.
import type { Problem } from '../input/problem.js';
import type { Signature } from '../junit/known-case.js';
import type { Report } from '../junit/report.js';
import type { RunnerName } from '../runners/registry.js';
import type { Mode, Selecting } from './job.js';
import type { BuildId } from './origin.js';
import type { JobNote } from './results-file.js';
import type { Split } from './shards.js';

/** How a command ended: with no failure, with failed tests, or for a reason that may have left tests out. */
export type Ending = 'clean' | 'failures' | 'cut short';

export interface Began {
  build: BuildId;
  mode: Mode;
  /** The paths of the earlier reports that the job plans with. The record keeps a copy of each. */
  previous: string[];
  /** By id, so that a resumed job can tell which tests were edited meanwhile. */
  fingerprints?: Record<string, string>;
}

export interface Round {
  /** The platform that the job was restricted to. */
  platform?: string;
  /** The platform on which the round runs. */
  runsOn?: string;
  /** Empty if the executor takes the tests one by one, since it may find that it needs fewer. */
  tests: string[];
  /** The tests that a filter was to leave out, and those that did not fit the time limit. */
  deferred: string[];
  postponed: string[];
  by: 'exclusion' | 'inclusion';
  selecting: Selecting;
  runner?: RunnerName;
  /** In milliseconds since 1970. A report that was written before this does not answer the round. */
  at: number;
  /** On a first round that was split over shards. `shardTests` is what fell to this job. */
  split?: Split;
  shardTests?: string[];
  /** Known only if we ran the command. */
  ending?: Ending;
  seconds?: number;
  /** The filter for a later step, if the round was handed over to one. */
  filter?: { args: string[]; env: Record<string, string> };
  /** The job was resumed after this round. What the round left open is asked for again. */
  isSettled?: boolean;
}

export interface ReportOfRound {
  report: Report;
  /** The round that it answers, counted from 1. It is 0 for a report that was there before any round. */
  round: number;
  /** Set for a file that was given as `results`. */
  hash?: string;
  /** Set if it is another job's results file. */
  note?: JobNote;
  /** Set if only its failures count, with the reason. */
  failuresOnly?: 'old' | 'otherSpec';
  /** It was given to the job before a resume. */
  isSettled?: boolean;
  /** Tests whose sources were edited between this report and a resume. */
  editedSince?: readonly string[];
}

/** A result that came without a report: from a flag, an exit code or a person. */
export interface GivenResult {
  id: string;
  result: 'pass' | 'fail' | 'blocked';
  round: number;
  seconds?: number;
  message?: string;
  signature?: Signature;
  /** The path of the table that gave it. A later version of that table may correct it. */
  table?: string;
}

/** Something other than a test that fails the build. The message is a whole sentence with a remedy. */
export interface RunProblem {
  kind: 'runner' | 'suite' | 'repeats' | 'shard' | 'cancelled';
  message: string;
}

export interface Judged {
  verdict: 'pass' | 'fail';
  at: number;
  /** The path of each file that was judged, and when it was written. File times come from a coarser clock than `at`. */
  files: [string, number][];
}

export type Event =
  | ({ kind: 'began' } & Began)
  | { kind: 'asked'; round: Round }
  /** No report answered the last round, so it is planned again. */
  | { kind: 'unasked' }
  | ({ kind: 'report' } & ReportOfRound)
  | ({ kind: 'result' } & GivenResult)
  /** A tester took back the last result. */
  | { kind: 'takenBack' }
  | { kind: 'handedOver'; filter?: Round['filter'] }
  /** With `isLast`, another round would be of no use. */
  | { kind: 'ended'; ending: Ending; seconds?: number; isLast?: boolean }
  | { kind: 'problem'; problem: RunProblem; round: number }
  | { kind: 'warning'; warning: Problem }
  | { kind: 'note'; note: string }
  | { kind: 'resumed'; fingerprints: Record<string, string> }
  | ({ kind: 'judged' } & Judged);

export interface Ledger {
  readonly events: readonly Event[];
  readonly began: Began;
  readonly rounds: readonly Readonly<Round>[];
  readonly split?: Split;
  readonly reports: readonly Readonly<ReportOfRound>[];
  readonly results: readonly Readonly<GivenResult>[];
  readonly problems: readonly { problem: RunProblem; round: number }[];
  readonly warnings: readonly Problem[];
  readonly notes: readonly string[];
  /** What a resume took back because it was blocked or edited: ids of tests, and reports with those cases. They must run. */
  readonly retakenIds: readonly string[];
  readonly retakenCases: readonly Report[];
  /** Set if the last thing that happened was a verdict. */
  readonly judged?: Judged;
}

type Draft = { -readonly [Key in keyof Ledger]: Ledger[Key] extends readonly (infer Item)[] ? Item[] : Ledger[Key] };

/** The first event is always `began`. */
export function ledgerOf(events: readonly Event[]): Ledger {
  const began = events[0] as Began;
  const ledger: Draft = {
    events: [...events],
    began,
    rounds: [],
    reports: [],
    results: [],
    problems: [],
    warnings: [],
    notes: [],
    retakenIds: [],
    retakenCases: [],
  };
  const amendRound = (change: Partial<Round>): number => ledger.rounds.push({ ...ledger.rounds.pop()!, ...change });
  const isOfRound = ({ round }: GivenResult): boolean => round > 0;
  for (const event of events) {
    ledger.judged = event.kind === 'judged' ? event : undefined;
    if (event.kind === 'asked') ledger.rounds.push(event.round);
    else if (event.kind === 'unasked') ledger.rounds.pop();
    else if (event.kind === 'report') addReport(ledger, event);
    else if (event.kind === 'result') ledger.results.push(event);
    else if (event.kind === 'takenBack') ledger.results.splice(ledger.results.findLastIndex(isOfRound), 1);
    else if (event.kind === 'handedOver') amendRound({ filter: event.filter });
    else if (event.kind === 'ended') amendRound({ ending: event.ending, seconds: event.seconds });
    else if (event.kind === 'problem') ledger.problems.push(event);
    else if (event.kind === 'warning') ledger.warnings.push(event.warning);
    else if (event.kind === 'note') ledger.notes.push(event.note);
    else if (event.kind === 'resumed') resume(ledger, event.fingerprints);
  }
  const latest = new Map(
    ledger.results.flatMap((given) => (given.table ? [[`${given.table}\0${given.id}`, given]] : [])),
  );
  const results = ledger.results.filter((given) => !given.table || latest.get(`${given.table}\0${given.id}`) === given);
  return { ...ledger, results, split: ledger.rounds.findLast(({ split }) => split)?.split };
}

/** If another job was resumed too, its new results file holds all that still counts of its old one. */
function addReport(ledger: Draft, entry: ReportOfRound): void {
  if (entry.note)
    ledger.reports = ledger.reports.filter((old) => !old.isSettled || old.report.path !== entry.report.path);
  ledger.reports.push(entry);
}

/**
 * Failures stay. So do passes, but for those of a test that was edited since, and those of a round that went wrong
 * outside its tests: that round's problem is forgotten only because its tests run again. Blocked tests run again too.
 */
function resume(ledger: Draft, fingerprints: Record<string, string>): void {
  const before = ledger.began.fingerprints ?? {};
  const edited = Object.keys({ ...before, ...fingerprints }).filter((id) => before[id] !== fingerprints[id]);
  const spoilt = new Set([
    ...ledger.problems.filter(({ problem }) => problem.kind !== 'cancelled').map(({ round }) => round),
    ...ledger.reports
      .filter(({ report }) => report.isSpoilt || report.suiteErrors.length > 0)
      .map(({ round }) => round),
  ]);
  const unfinished = new Set(spoilt);
  ledger.reports = ledger.reports.map((entry) => {
    const editedSince = edited.concat(entry.editedSince ?? []);
    if (entry.round === 0) return { ...entry, editedSince, isSettled: true };
    const blocked = entry.report.cases.filter((one) => one.blocked);
    if (edited.length + blocked.length > 0) unfinished.add(entry.round);
    ledger.retakenCases.push({ ...entry.report, cases: blocked });
    // A case that is to run again stays as a skip, so that the rest of its test cannot pass for the whole.
    const cases = entry.report.cases.map((one) =>
      (one.outcome === 'fail' ? one.blocked : spoilt.has(entry.round))
        ? { ...one, outcome: 'skipped' as const, blocked: undefined, message: undefined }
        : one,
    );
    return { ...entry, editedSince, report: { ...entry.report, cases, suiteErrors: [] } };
  });
  const retaken = new Set(edited.concat(ledger.results.flatMap(({ id, result }) => (result === 'blocked' ? id : []))));
  ledger.results = ledger.results.filter(({ id, result }) => result === 'fail' || !retaken.has(id));
  ledger.retakenIds = ledger.retakenIds.concat([...retaken]);
  ledger.rounds = ledger.rounds.map((round, at) => ({
    ...round,
    isSettled: true,
    ending: unfinished.has(at + 1) ? 'cut short' : (round.ending ?? 'cut short'),
  }));
  ledger.problems = ledger.problems.filter(({ round }) => round === 0);
  ledger.warnings = [];
  ledger.notes = [];
  ledger.began = { ...ledger.began, fingerprints };
}

/** The rounds that count towards a job's limit: those for its platform, since it started or was last resumed. */
export const roundsOfSitting = ({ rounds }: Ledger, platform: string | undefined): Round[] =>
  rounds.filter((round) => round.platform === platform && !round.isSettled);
