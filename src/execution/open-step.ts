// Opens one step of a build: reads the spec, the record, the history and the results, and decides the job.
import { type Mode, resolveJob } from '../build/job.js';
import type { BuildId } from '../build/origin.js';
import { byId, type Fingerprinter, openProject } from '../build/project.js';
import { fingerprinterFor } from '../files/fingerprinter.js';
import { loadSpec } from '../files/load-spec.js';
import { type OutputFiles, outputFiles } from '../files/output-folder.js';
import type { Problem } from '../input/problem.js';
import { encode, type Encoding } from '../logic/encode.js';
import type { Settings } from '../settings/settings.js';
import { platformNamed } from '../spec/names.js';
import { recovered } from './executors/filter.js';
import { agreedSplit, recordFor, startOfRun, startOfStep } from './find-record.js';
import { type Host, progressLog } from './host.js';
import { claimsOf, identify } from './identify.js';
import type { Stage } from './loop.js';
import { readPrevious } from './read-previous.js';
import { readResults } from './read-results.js';
import type { RecordFolder } from './record.js';

export interface Step extends Stage {
  readonly settings: Settings;
  readonly host: Host;
  readonly record: RecordFolder;
  readonly files: OutputFiles;
  /** The step goes on with a record that an earlier step began. */
  readonly isContinued: boolean;
}

/** Gives `use` the opened step. If `writes` is set, no other process can open the step's record meanwhile. */
export async function withStep<Result>(
  given: Settings,
  frontEnd: Host,
  { mode, writes = true }: { mode: Mode; writes?: boolean },
  use: (step: Step) => Promise<Result>,
): Promise<Result> {
  const { spec, warnings } = await loadSpec(given.spec, given.cwd);
  const settings = { ...given, platform: platformNamed(spec, given.platform) };
  const encoding = encode(spec);
  const build = { ...(await identify(frontEnd.env, settings.cwd, settings.spec)), claims: claimsOf(encoding) };
  const record = recordFor(settings, build, mode);
  const unlock = writes && mode !== 'audit' ? record.lock() : undefined;
  try {
    return await use(await open({ settings, host: tellingOnce(frontEnd), record }, encoding, build, mode, warnings));
  } finally {
    unlock?.();
  }
}

async function open(
  place: Pick<Step, 'settings' | 'host' | 'record'>,
  encoding: Encoding,
  build: BuildId,
  mode: Mode,
  warnings: Problem[],
): Promise<Step> {
  const { settings, host, record } = place;
  const { spec } = encoding;
  const { stored, events } = await (mode === 'run' ? startOfRun : startOfStep)(record, settings, build, mode);
  const previous = await readPrevious(settings, record, stored?.began, warnings);
  // A test may rewrite its own sources, as with snapshots. So once it has been asked for, what the first step saw holds.
  const asked = new Set(
    mode !== 'run' && stored?.began.previous.length ? stored.rounds.flatMap(({ tests }) => tests) : [],
  );
  const seen = new Map(Object.entries(stored?.began.fingerprints ?? {}));
  const fingerprinter: Fingerprinter = async (cases) => {
    const now = await fingerprinterFor(spec, settings, (warning) => warnings.push(warning))(cases);
    return spec.tests.map(({ id }, test) => (asked.has(id) ? seen.get(id) : now[test]));
  };
  const project = await openProject(encoding, previous.reports, fingerprinter, { onProgress: progressLog(host) });
  const fingerprints = byId(spec, project.fingerprints);

  const copies = new Map(stored ? [] : previous.copies);
  const journal = record.journal(stored, copies, (event) => {
    if (event.kind === 'warning') host.warn(event.warning);
    if (event.kind === 'note') host.log(event.note);
  });
  if (stored) (await recovered(place, stored)).forEach(journal.append);
  else journal.append({ kind: 'began', build, mode, previous: previous.reports.map(({ path }) => path), fingerprints });
  if (stored && mode === 'run') journal.append({ kind: 'resumed', fingerprints });
  for (const warning of warnings) journal.append({ kind: 'warning', warning });
  events.forEach(journal.append);

  const opening = { ...place, project, journal, files: outputFiles(settings, previous.paths) };
  await readResults(opening, previous.paths, copies);
  const { rounds, reports } = journal.ledger();
  const isUnanswered =
    rounds.at(-1)?.platform === settings.platform && !reports.some(({ round }) => round === rounds.length);
  if (mode === 'plan' && rounds.length > 0 && isUnanswered) journal.append({ kind: 'unasked' });
  const job = resolveJob(spec, settings, mode, journal.ledger(), agreedSplit(settings, build));
  return { ...opening, job, isContinued: stored !== undefined };
}

function tellingOnce(host: Host): Host {
  const told = new Set<string>();
  const warn = (problem: Problem): unknown => told.size < told.add(JSON.stringify(problem)).size && host.warn(problem);
  return { ...host, warn };
}
