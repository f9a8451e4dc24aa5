import { gatherEvidence } from '../build/evidence.js';
import { missingShards } from '../build/missing-shards.js';
import { planBuild } from '../build/snapshot.js';
import { InputError } from '../input/problem.js';
import type { Host } from './host.js';
import type { Outcome } from './outcome.js';
import { readResults } from './read-results.js';
import { conclude } from './report.js';
import { runEach } from './run-each.js';
import { runRounds } from './run-rounds.js';
import type { Settings } from '../settings/settings.js';
import { refuseOverwritten } from './stale-results.js';
import { Step } from './step.js';
import { Command, type CommandText } from '../execution/process.js';

export const DEFAULT_ROUNDS = 3;

const CANCELLING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** `settings.runner` is set. `output` is the stream that the command's own output joins. */
export async function run(settings: Settings, host: Host, text: CommandText, output: 1 | 2): Promise<Outcome> {
  const step = await Step.open({ ...settings, maxRounds: settings.maxRounds ?? DEFAULT_ROUNDS }, host);
  step.adoptSplit();
  await readResults(step);
  refuseOverwritten(step, [step.files.results]);
  if (settings.shards !== undefined && settings.shard === undefined) await takeOverFromShards(step);
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const { signal: cancellation } = controller;
  for (const signal of CANCELLING_SIGNALS) process.on(signal, cancel);
  try {
    const command = new Command(text, { cwd: settings.cwd, env: host.env, output, cancellation });
    const last = await (settings.runner === 'each' ? runEach : runRounds)(step, command, cancellation);
    if (cancellation.aborted) {
      step.build.record.faults.push({
        kind: 'cancelled',
        message: 'The run was cancelled. The results so far are kept.',
      });
    }
    return await conclude(step, last ?? (await planBuild(step.build)), 'run');
  } finally {
    for (const signal of CANCELLING_SIGNALS) process.off(signal, cancel);
  }
}

/** The job after a matrix runs what is still open, in one piece. What it runs must not hide that a shard is missing. */
async function takeOverFromShards({ build, settings }: Step): Promise<void> {
  if (settings.results.length === 0) {
    const message = `"shards" is ${settings.shards}, but which is this job? Give "shard", or "results" with the shards' results files.`;
    throw new InputError({ message });
  }
  build.record.faults.push(...(await missingShards(build, gatherEvidence(build))));
  build.options = { ...build.options, shards: undefined, closesShards: true };
}
