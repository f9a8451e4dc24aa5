import type { Fault } from './summary.js';

export interface Round {
  /** The platform that the job was restricted to. */
  platform?: string;
  /** The platform on which it runs: the job's, or else its shard's. */
  runsOn?: string;
  asked: string[];
  by: 'exclusion' | 'inclusion';
  /** A runner's filter of ours made the selection, so whatever we did not know of has run. */
  filtered: boolean;
  /** In milliseconds since 1970. A report written before this does not answer the round. */
  askedAt: number;
  /** How the command ended, if we ran it. */
  ending?: 'clean' | 'failures' | 'cut short';
}

/** The tests of one shard. */
export interface Share {
  platform?: string;
  tests: string[];
}

export interface Sharding {
  /** The number of shards that the user asked for. */
  wanted: number;
  shares: Share[];
  /** Deferred tests, with the tests of the shares that they lean on. */
  leaning: { id: string; on: string[] }[];
}

/** What a build has asked for so far. */
export interface BuildRecord {
  rounds: Round[];
  /** How the first round was split. */
  sharding?: Sharding;
  /** In a shard's job, the tests that fell to it. */
  share?: string[];
  faults: Fault[];
}

/** What a job says of itself in its results file, so that a later job can answer for the whole build. */
export interface JobNote {
  version: 1;
  commit?: string;
  platform?: string;
  shard?: { index: number; count: number };
  /** It ran the tests outside the spec. */
  ranRest: boolean;
  /** Tests that it ran with no filter on their cases. */
  unfiltered: string[];
  excused: string[];
}
