// The journal is the list of all that has happened in a job. Events are only ever added to it. This file holds their
// shapes, which are the format of the record. `ledger.ts` adds them up.
import type { Problem } from '../input/problem.js';
import type { Fingerprint, Signature } from '../junit/known-case.js';
import type { Caveat, Report } from '../junit/report.js';
import type { RunnerName } from '../runners/registry.js';
import type { Mode, Selecting } from './job.js';
import type { BuildId } from './origin.js';
import type { JobNote } from './stored/read-results.js';
import type { Split } from './shards.js';

/** How a command ended: with no failure, with failed tests, or for a reason that may have left tests out. */
export type Ending = 'clean' | 'failures' | 'cut short';

/** The state of a git checkout. Paths start at the working directory. */
export interface Checkout {
  commit?: string;
  /** By path, a text that changes with the file: for the tracked files that differ from the commit, and for untracked ones. */
  edits: Record<string, string>;
  untracked: Record<string, string>;
  /** Untracked files that the run's own tests wrote in earlier sittings, such as logs. */
  outputs: string[];
}

/** What a sitting of `run` tests. */
export interface Subject {
  /** A hash of the test command. */
  command: string;
  /** Missing outside a checkout, and if `--product` names what is under test. */
  checkout?: Checkout | 'unreadable';
}

/** What a step or a sitting starts with. */
export interface Sitting {
  /** In milliseconds since 1970. */
  at: number;
  /** Those of all sources that are known by then. */
  sources: Fingerprint[];
  subject?: Subject;
}

/** From when until when, in milliseconds since 1970. */
export type Span = [number, number];

/** Records of older releases lack the optional parts. */
export interface Began extends Partial<Sitting> {
  build: BuildId;
  mode: Mode;
  /** The paths of the earlier reports that the job plans with. The record keeps a copy of each. */
  previous: string[];
  /** These settings hold for all steps of the build. */
  infer?: 'all' | 'failures';
  refresh?: number;
  /** When runner `each` was at work in the runs whose records this one replaced. */
  earlierRuns?: Span[];
  /** Only older records have it, in the place of `sources`: by id, one hash for all files of a test. */
  fingerprints?: Record<string, string>;
}

export interface Resumed extends Sitting {
  /** The ids of the tests and the keys of the cases whose sources were edited since the last sitting. */
  editedTests: string[];
  editedCases: string[];
}

/** What a sitting knows only at its end. If it passed or was killed, the next sitting works out what it can. */
export interface Left {
  /** Those of the cases that it ran. */
  sources: Fingerprint[];
  /** The untracked files that changed while it ran. */
  written: string[];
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
  infer?: Began['infer'];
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
  isFromEarlierSitting?: boolean;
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
  failuresOnly?: 'old' | 'otherSpec' | 'earlierReport';
  /** It was given to the job before a resume. */
  isFromEarlierSitting?: boolean;
  /** Tests whose sources were edited between this report and a resume. */
  editedSince?: readonly string[];
}

/** A result that came without a report: from a flag, an exit code or a person. */
export interface GivenResult {
  id: string;
  /** Only a test's own report can say `skipped`, or give a caveat. */
  result: 'pass' | 'fail' | 'blocked' | 'skipped';
  caveat?: Caveat;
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
  /** `path` names the file of `results` that shows the problem. */
  | { kind: 'problem'; problem: RunProblem; round: number; path?: string }
  | { kind: 'warning'; warning: Problem }
  | { kind: 'note'; note: string }
  /** The filter kept the runner from using its own cache of results. */
  | { kind: 'lostCache' }
  | ({ kind: 'left' } & Left)
  | ({ kind: 'resumed' } & (Resumed | Required<Pick<Began, 'fingerprints'>>))
  | ({ kind: 'judged' } & Judged);

export interface Ledger {
  readonly events: readonly Event[];
  readonly began: Began;
  readonly rounds: readonly Readonly<Round>[];
  readonly split?: Split;
  readonly reports: readonly Readonly<ReportOfRound>[];
  readonly results: readonly Readonly<GivenResult>[];
  readonly problems: readonly { problem: RunProblem; round: number; path?: string }[];
  readonly warnings: readonly Problem[];
  readonly notes: readonly string[];
  /** What a resume took back because it was blocked or edited: ids of tests, and reports with those cases. They must run. */
  readonly retakenIds: readonly string[];
  readonly retakenCases: readonly Report[];
  readonly left?: Left;
  /** Set if the last thing that happened was a verdict. */
  readonly judged?: Judged;
}
