import { resolve } from 'node:path';
import { writeHistory } from '../build/history.js';
import { writeJobResults } from '../build/job-results.js';
import { makeSummary } from '../build/make-summary.js';
import type { Fault } from '../build/summary.js';
import { requireShard } from '../build/shards.js';
import { planBuild, type Snapshot } from '../build/snapshot.js';
import { judge } from '../build/verdict.js';
import { findReports, modifiedAt } from '../files/find-reports.js';
import { writeWhole } from '../files/write-whole.js';
import type { Host } from './host.js';
import { missingReports } from './missing-reports.js';
import { type Outcome, publish } from './outcome.js';
import { readResults } from './read-results.js';
import type { Settings } from '../settings/settings.js';
import { Step } from './step.js';

export async function report(settings: Settings, host: Host): Promise<Outcome> {
  const step = await Step.open(
    settings,
    host,
    async (store) => store.load() ?? store.judgeOf(await resultFiles(settings)),
  );
  const { build } = step;
  requireShard(build);
  await readResults(step);
  const snapshot = await planBuild(build);
  const noticed = (await missingReports(step, snapshot)).map((message): Fault => ({ kind: 'runner', message }));
  return conclude(step, snapshot, 'report', noticed);
}

async function resultFiles({ results, cwd }: Settings): Promise<{ path: string; modified: number }[]> {
  return (await findReports(results, cwd)).map((path) => ({ path, modified: modifiedAt(path, cwd) }));
}

/** Gives the verdict, writes the history and the job's results, and closes the record. */
export async function conclude(
  step: Step,
  snapshot: Snapshot,
  mode: 'run' | 'report',
  noticed: readonly Fault[] = [],
): Promise<Outcome> {
  const { build, files, settings } = step;
  const verdict = await judge(build, snapshot, noticed);
  const outcome = publish(step, makeSummary(build, snapshot, { mode, verdict, planFile: files.plan }));
  writeWhole(resolve(settings.cwd, files.history), writeHistory(build, snapshot, verdict));
  writeWhole(
    resolve(settings.cwd, files.results),
    writeJobResults(build, snapshot, verdict, step.store.identity.commit),
  );
  step.save(verdict.verdict);
  return outcome;
}
