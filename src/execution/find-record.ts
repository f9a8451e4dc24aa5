// Finds the record that a step goes on with. `differenceOf` in verdict/origin.ts says which records may be used for what.
import { relative } from 'node:path';
import type { Mode } from '../verdict/job.js';
import type { Event, Ledger, Span } from '../verdict/journal.js';
import { isUnfinished, mayHoldResults, spansOfEach } from '../verdict/ledger.js';
import { type BuildId, differenceOf, failuresOf, type RecordUse } from '../verdict/origin.js';
import type { Split } from '../verdict/shards.js';
import { findReports, isTable, modifiedAt } from '../files/find-reports.js';
import type { Settings } from '../settings/settings.js';
import { RecordFolder } from './record.js';

/** The record that a step goes on with, or else what its new record takes over. `events` also hold the warnings. */
export interface FoundRecord {
  stored?: Ledger;
  /** The record of this build's last `report`, if that was red. */
  judged?: Ledger;
  earlierRuns?: Span[];
  events: Event[];
}

const DIFFERENCES: Record<keyof BuildId, string> = {
  product: 'another product (the label of --product differs)',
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
  const ledger = run.peek();
  const wasKilled = ledger?.rounds.some(({ ending }) => !ending) && !differenceOf(ledger.began.build, build, 'step');
  return wasKilled && !openLedger(steps, build, 'step') ? run : steps;
}

function openLedger(record: RecordFolder, build: BuildId, use: RecordUse): Ledger | undefined {
  const ledger = record.peek();
  return ledger && !ledger.judged && !differenceOf(ledger.began.build, build, use) ? ledger : undefined;
}

const warning = ({ out }: Settings, message: string): Event => ({ kind: 'warning', warning: { file: out, message } });

/** With `--resume`, it gives the record if commit, label and spec fit. The rule of resuming then has the last word. */
export function startOfRun(record: RecordFolder, settings: Settings, build: BuildId): FoundRecord {
  const stored = settings.resume ? record.read() : record.peek();
  if (!stored) return { events: settings.resume ? [{ kind: 'note', note: NOTHING_TO_RESUME }] : [] };
  const difference = differenceOf(stored.began.build, build, 'resume');
  if (!settings.resume) {
    // The unfinished run of another commit is set aside without a word, since nobody meant to go on with it.
    const anew = startAnew(record, settings, stored);
    return difference ? { ...anew, events: [] } : anew;
  }
  if (difference) return startAnew(record, settings, stored, { what: DIFFERENCES[difference] });
  const { run = build.run } = stored.began.build;
  const messages: string[] = [];
  if (run !== build.run) messages.push(`holds results of run ${run}, which is not this run. They count.`);
  if (stored.judged?.verdict === 'pass')
    messages.push(
      'holds a run that has passed already, and its results count again. To test again, leave out --resume.',
    );
  return { stored, events: messages.map((message) => warning(settings, message)) };
}

/** For a run that takes the place of the `stored` one. `other` says why it cannot resume that. */
export function startAnew(
  record: RecordFolder,
  settings: Settings,
  stored: Ledger,
  other?: { what: string; remedy?: string },
): FoundRecord {
  const messages: string[] = [];
  if (other)
    messages.push(
      `holds the record of ${other.what}, so this run starts from the beginning. ${other.remedy ?? ''}`.trim(),
    );
  if (isUnfinished(stored) && mayHoldResults(stored)) {
    const [aside, place] = [record.aside, record.path].map((path) => relative(settings.cwd, path));
    messages.push(
      `held the results of an unfinished run. They are now in ${aside}. To go on with them, put that folder in the place of ${place} and use --resume.`,
    );
  }
  const earlierRuns = spansOfEach(stored, record.lastSeen);
  return { earlierRuns, events: messages.map((message) => warning(settings, message)) };
}

/** A plan without results starts a new build, and reads the old record only to warn of what it replaces. */
export async function startOfStep(
  record: RecordFolder,
  settings: Settings,
  build: BuildId,
  mode: Mode,
): Promise<FoundRecord> {
  const goesOn = mode === 'report' || (mode === 'plan' && settings.results.length > 0);
  const stored = goesOn ? record.read() : mode === 'plan' && build.run !== undefined ? record.peek() : undefined;
  if (!stored) return { events: [] };
  const other = stored.began.build;
  const difference = differenceOf(other, build, 'step');
  if (stored.judged) {
    if (!goesOn || stored.judged.verdict === 'pass' || differenceOf(other, build, 'failures')) return { events: [] };
    // If no CI system names the run, a plan with JUnit reports may as well be the first step of the next build.
    if (mode === 'plan')
      return build.run !== undefined || settings.results.every(isTable)
        ? { judged: stored, events: [] }
        : { events: [] };
    const isRepeat = !difference && stored.began.mode === 'plan' && (await hasJudged(stored, settings));
    return isRepeat ? { stored, events: [] } : { judged: stored, events: [] };
  }
  if (build.run !== undefined && difference === 'spec') {
    const message = `holds the unfinished build of ${other.spec}. One build replaces the other, so give each spec its own "out".`;
    return { events: [warning(settings, message)] };
  }
  if (!goesOn || differenceOf(other, build, 'failures')) return { events: [] };
  if (!difference) return { stored, events: [] };
  const message = `holds the record of ${DIFFERENCES.claims}, so only its failures count. Do not edit the spec between the steps of a build.`;
  return { events: [...failuresOf(stored), warning(settings, message)] };
}

/** Whether a closed record judged these very files. They alone could give a better verdict than it did. */
async function hasJudged({ judged }: Ledger, { results, cwd }: Settings): Promise<boolean> {
  const paths = await findReports(results, cwd);
  const times = new Map(judged!.files);
  const isUnchanged = (path: string): boolean => modifiedAt(path, cwd) <= (times.get(path) ?? judged!.at);
  return paths.every(isUnchanged) && paths.some((path) => times.has(path));
}

/** Whether a file that a closed record judged has been written since. */
export function isRewritten({ judged }: Ledger, path: string, cwd: string): boolean {
  const [, time = judged!.at] = judged!.files.find(([other]) => other === path) ?? [];
  return modifiedAt(path, cwd) > time;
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
