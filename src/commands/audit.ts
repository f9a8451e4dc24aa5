import { resolve } from 'node:path';
import { replay } from '../build/audit.js';
import { writeHistory } from '../build/history.js';
import { makeSummary } from '../build/make-summary.js';
import { planBuild } from '../build/snapshot.js';
import { writeWhole } from '../files/write-whole.js';
import { InputError } from '../input/problem.js';
import type { Host } from './host.js';
import { type Outcome, publish } from './outcome.js';
import { readResults } from './read-results.js';
import { DEFAULT_ROUNDS } from './run.js';
import type { Settings } from '../settings/settings.js';
import { Step } from './step.js';

export async function audit(settings: Settings, host: Host): Promise<Outcome> {
  const step = await Step.open(settings, host);
  const { build, files } = step;
  await readResults(step);
  if (build.readings.length + settings.passed.length + settings.failed.length === 0) {
    throw new InputError({
      message: 'An audit needs the JUnit reports of a full run, and found none. Name them with "results".',
    });
  }
  const full = await planBuild(build, false);
  const rounds = settings.runner === 'each' ? Infinity : (settings.maxRounds ?? DEFAULT_ROUNDS);
  const replayed = await replay(build, full, rounds);
  const review = makeSummary(
    build,
    { ...full, costs: replayed.taken },
    { mode: 'audit', audit: replayed.audit, planFile: files.plan },
    replayed.last,
  );
  const outcome = publish(step, review);
  writeWhole(resolve(settings.cwd, files.history), writeHistory(build, full, undefined));
  return outcome;
}
