// What one job answers for, and by which choices it plans. It is decided once, before anything is planned.
import { InputError } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import type { Spec } from '../spec/spec.js';
import type { Ledger } from './journal.js';
import type { BuildId } from './origin.js';
import type { Split } from './shards.js';

const DEFAULT_ROUNDS = 3;

export type Mode = 'plan' | 'run' | 'report' | 'audit';

/** How a round's tests are selected: by a runner's filter of ours, one by one, or by the user from our lists. */
export type Selecting = 'filter' | 'each' | 'lists';

export type Role =
  /** It answers for the whole build. */
  | { readonly kind: 'whole' }
  /** It splits the first round for a matrix of shards. */
  | { readonly kind: 'split'; readonly shards: number }
  /** It answers for its share. `agreed` is the split that the job which made the matrix handed on. */
  | { readonly kind: 'shard'; readonly index: number; readonly shards: number; readonly agreed?: Split }
  /** It follows the shards, runs in one piece what they left open, and answers for the whole build. */
  | { readonly kind: 'close'; readonly shards: number };

type Choices =
  'expect' | 'objective' | 'infer' | 'defer' | 'refresh' | 'timeLimit' | 'missing' | 'testOutcomes' | 'runner';

export interface Job extends Pick<Settings, Choices> {
  readonly build: BuildId;
  readonly mode: Mode;
  readonly role: Role;
  /** The job answers only for the tests of this platform and those without any. */
  readonly platform?: string;
  readonly selecting: Selecting;
  readonly revise: boolean;
  /** The round with this number defers nothing. */
  readonly maxRounds: number;
}

/** `ledger` holds the job's record and the results that it was given. `agreed` is for a shard. */
export function resolveJob(spec: Spec, settings: Settings, mode: Mode, ledger: Ledger, agreed?: Split): Job {
  const { expect, objective, defer, timeLimit, missing, testOutcomes, runner } = settings;
  const { began } = ledger;
  // A build's settings hold for all its steps: after `plan --infer failures`, a plain `report` infers no pass either.
  const infer = [settings, began, ...ledger.rounds].some((step) => step.infer === 'failures') ? 'failures' : 'all';
  const refresh = (mode !== 'run' && began.refresh) || settings.refresh;
  const split = ledger.split ?? agreed;
  const role = roleOf(settings, mode, ledger, agreed);
  if (role.kind === 'shard') requireShard(role, split?.shares.length ?? spec.platforms.length);
  const selecting = runner === undefined ? 'lists' : runner === 'each' || runner === 'manual' ? 'each' : 'filter';
  const rounds = settings.maxRounds ?? (mode === 'run' || mode === 'audit' ? DEFAULT_ROUNDS : Infinity);
  return Object.freeze({
    ...{ expect, objective, defer, refresh, timeLimit, missing, testOutcomes, runner },
    infer,
    build: { ...began.build, product: began.build.product ?? settings.product },
    mode,
    role,
    // The matrix names a shard's platform for `runs-on`. The shard answers for its share, whatever its tests' platforms.
    platform: role.kind === 'shard' && split ? split.platform : settings.platform,
    selecting,
    revise: settings.revise ?? (mode === 'run' || mode === 'audit'),
    maxRounds: selecting === 'each' ? Infinity : rounds,
  });
}

function roleOf(
  { shard, shards: given, platform, results }: Settings,
  mode: Mode,
  ledger: Ledger,
  agreed?: Split,
): Role {
  const shards = given ?? ledger.split?.wanted;
  if (shards === undefined) return { kind: 'whole' };
  if (shard !== undefined) return { kind: 'shard', index: shard, shards, agreed };
  if (mode === 'run' && results.length === 0) {
    const message = `"shards" is ${shards}, but which is this job? Give "shard", or "results" with the shards' results files.`;
    throw new InputError({ message });
  }
  const followsShards = ledger.reports.some(({ note }) => note?.shard && note.platform === platform);
  const hasPlanned = ledger.rounds.some((round) => round.platform === platform);
  return { kind: mode === 'plan' && !followsShards && !hasPlanned ? 'split' : 'close', shards };
}

/** Platforms can add shards to the number asked for, since a share keeps to one platform. */
export function requireShard({ index, shards }: Role & { kind: 'shard' }, shares: number): void {
  const most = Math.max(shares, shards);
  if (index > most)
    throw new InputError({ message: `There is no shard ${index} among ${most}. Count shards from 1 to ${most}.` });
}

/** The tests outside the spec fall to the first shard, or to a job that is no shard. */
export const ownsUnlisted = ({ role }: Job): boolean => role.kind !== 'shard' || role.index === 1;

/** The platform on which a job's tests run: its own, or else that of its share. */
export const runsOn = ({ platform, role }: Job, split: Split | undefined): string | undefined =>
  platform ?? (role.kind === 'shard' ? split?.shares[role.index - 1]?.platform : undefined);
