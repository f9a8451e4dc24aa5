// This folder turns what a user chose, as flags or as the Action's inputs, into `Settings`.
// `table.ts` defines each setting once. The parser, the help, action.yml and the tables in docs/ all come from it.
import type { Objective } from '../plan/plan.js';
import type { RunnerName } from '../runners/registry.js';
import type { Reader } from './row.js';
import { SETTINGS } from './table.js';

export type TestOutcome = 'success' | 'failure' | 'cancelled' | 'skipped';

export interface Settings {
  /** Absolute. The paths below are relative to it, as the user typed them. */
  readonly cwd: string;
  readonly spec: string;
  readonly previous: readonly string[];
  readonly results: readonly string[];
  readonly faults: readonly string[];
  readonly out: string;
  readonly passed: readonly string[];
  readonly failed: readonly string[];
  readonly runner?: RunnerName;
  /** The shell for the Action's `command`, as the user typed it. */
  readonly shell?: string;
  readonly expect: 'previous' | 'pass' | 'fail';
  readonly objective: Objective;
  readonly infer: 'all' | 'failures';
  readonly defer: boolean;
  /** Undefined if the user did not choose, since the default depends on the command. */
  readonly revise?: boolean;
  readonly platform?: string;
  /** Names what is under test, such as a firmware version. */
  readonly product?: string;
  readonly refresh: number;
  /** The round with this number defers nothing. */
  readonly maxRounds?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** In seconds. */
  readonly testTimeout?: number;
  readonly resume: boolean;
  readonly missing: 'fail' | 'warn';
  readonly shards?: number;
  readonly shard?: number;
  /** How the workflow's own test steps ended. */
  readonly testOutcomes: readonly TestOutcome[];
}

/** Throws if these settings, or anything that `reader` read before, are wrong. */
export function readSettings(reader: Reader, cwd: string): Settings {
  const settings: Settings = { cwd, ...reader.read(SETTINGS) };
  if (settings.shard !== undefined && !reader.isGiven(SETTINGS.shards)) {
    const shards = reader.source.label(SETTINGS.shards).replace(/^The/, 'the');
    reader.refuse(SETTINGS.shard, `is ${settings.shard}, but of how many? Give ${shards} too, as in the plan.`);
  }
  reader.finish();
  return Object.freeze(settings);
}
