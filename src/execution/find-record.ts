// Finds the record that a step goes on with. `differenceOf` in build/origin.ts says which records may be used for what.
import { relative } from 'node:path';
import type { Mode } from '../build/job.js';
import { type Event, type Ledger, ledgerOf } from '../build/journal.js';
import { type BuildId, differenceOf, failuresOf, type RecordUse } from '../build/origin.js';
import type { Split } from '../build/shards.js';
import { findReports, modifiedAt } from '../files/find-reports.js';
import type { Problem } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import { RecordFolder } from './record.js';

/** The record that a step goes on with, or else the events with which its new record starts. */
export interface FoundRecord {
  record: RecordFolder;
  stored?: Event[];
  inherited?: Event[];
}

const DIFFERENCES: Record<keyof BuildId, string> = {
  commit: 'another commit',
  run: 'another run',
  attempt: 'another attempt',
  spec: 'another spec',
  claims: 'a spec with other tests or links',
};

const NOTHING_TO_RESUME =
  'The output folder holds no run of this job to resume, so this run starts from the beginning.';

/** If no plan is open, `report` judges a run that was killed, so that the failures which the run found still count. */
export function recordFor(settings: Settings, build: BuildId, mode: Mode): RecordFolder {
  const [steps, run] = [new RecordFolder(settings, 'steps'), new RecordFolder(settings, 'run')];
  if (mode !== 'report') return mode === 'run' ? run : steps;
  const events = run.peek();
  const ledger = events && ledgerOf(events);
  const wasKilled = ledger?.rounds.some(({ ending }) => !ending) && !differenceOf(ledger.began.build, build, 'step');
  return wasKilled && !openLedger(steps, build, 'step') ? run : steps;
}

function openLedger(record: RecordFolder, build: BuildId, use: RecordUse): Ledger | undefined {
  const events = record.peek();
  const ledger = events && ledgerOf(events);
  return ledger && !ledger.judged && !differenceOf(ledger.began.build, build, use) ? ledger : undefined;
}

export async function startOf(
  record: RecordFolder,
  settings: Settings,
  build: BuildId,
  mode: Mode,
  warnings: Problem[],
): Promise<FoundRecord> {
  const goesOn =
    mode === 'run' ? settings.resume : mode === 'report' || (mode === 'plan' && settings.results.length > 0);
  // A job that starts anew reads the old record only to warn of what it replaces.
  const mayWarn = mode === 'run' || (mode === 'plan' && build.run !== undefined);
  const stored = goesOn ? record.read() : mayWarn ? record.peek() : undefined;
  if (!stored)
    return { record, inherited: mode === 'run' && goesOn ? [{ kind: 'note', note: NOTHING_TO_RESUME }] : [] };
  const ledger = ledgerOf(stored);
  const other = ledger.began.build;
  const warn = (message: string): unknown => warnings.push({ file: settings.out, message });

  if (mode === 'run') {
    const difference = differenceOf(other, build, 'resume');
    if (goesOn && !difference) {
      if (other.run !== build.run && other.run !== undefined)
        warn(`holds results of run ${other.run}, which is not this run. They count.`);
      if (ledger.judged?.verdict === 'pass')
        warn('holds a run that has passed already, and its results count again. To test again, leave out --resume.');
      return { record, stored };
    }
    if (goesOn) warn(`holds the record of ${DIFFERENCES[difference!]}, so this run starts from the beginning.`);
    const isUnfinished =
      !ledger.judged || ledger.problems.length > 0 || ledger.rounds.some(({ postponed }) => postponed.length > 0);
    const mayHoldResults =
      ledger.reports.length + ledger.results.length > 0 ||
      ledger.rounds.some(({ selecting, ending }) => selecting === 'filter' && !ending);
    if (isUnfinished && mayHoldResults && (goesOn || !difference)) {
      const aside = relative(settings.cwd, record.setAside());
      warn(
        `held the results of an unfinished run. They are now in ${aside}. To go on with them, put that folder in the place of ${relative(settings.cwd, record.path)} and use --resume.`,
      );
    }
    return { record };
  }
  if (ledger.judged) {
    const isRepeat = mode === 'report' && ledger.judged.verdict === 'fail' && !differenceOf(other, build, 'step');
    return isRepeat && (await hasJudged(ledger, settings)) ? { record, stored } : { record };
  }
  if (build.run !== undefined && differenceOf(other, build, 'step') === 'spec')
    warn(`holds the unfinished build of ${other.spec}. One build replaces the other, so give each spec its own "out".`);
  if (!goesOn || differenceOf(other, build, 'failures')) return { record };
  if (!differenceOf(other, build, 'step')) return { record, stored };
  warn(
    `holds the record of ${DIFFERENCES.claims}, so only its failures count. Do not edit the spec between the steps of a build.`,
  );
  return { record, inherited: failuresOf(ledger) };
}

/** Whether a closed record judged these very files. They alone could give a better verdict than it did. */
async function hasJudged({ judged }: Ledger, { results, cwd }: Settings): Promise<boolean> {
  const paths = await findReports(results, cwd);
  const times = new Map(judged!.files);
  const isUnchanged = (path: string): boolean => modifiedAt(path, cwd) <= (times.get(path) ?? judged!.at);
  return paths.every(isUnchanged) && paths.some((path) => times.has(path));
}

/** In a shard's job: the split of the plan that made the matrix, if its output folder is here. */
export function agreedSplit(settings: Settings, build: BuildId): Split | undefined {
  if (settings.shard === undefined) return undefined;
  const split = openLedger(new RecordFolder({ ...settings, shard: undefined }, 'steps'), build, 'split')?.split;
  const fits = split && split.wanted === settings.shards && (split.platform ?? settings.platform) === settings.platform;
  return fits ? split : undefined;
}

/** Whether the output folder holds an open plan of this run, be it this job's or that of the job which made the matrix. */
export function isUnderWay(settings: Settings, build: Omit<BuildId, 'claims'>): boolean {
  const records = [settings.shard, undefined].map((shard) => new RecordFolder({ ...settings, shard }, 'steps'));
  return records.some((record) => openLedger(record, { ...build, claims: '' }, 'history'));
}
