// Opens one step of a build: reads the spec, the record, the history and the results, and decides the job.
import { type Mode, platformNamed, resolveJob } from '../build/job.js';
import { type Event, ledgerOf } from '../build/journal.js';
import type { BuildId } from '../build/origin.js';
import { type Fingerprinter, openProject } from '../build/project.js';
import { loadSpec } from '../files/load-spec.js';
import { type OutputFiles, outputFiles } from '../files/output-folder.js';
import type { Problem } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import type { Spec } from '../spec/spec.js';
import { recovered } from './executors/filter.js';
import { agreedSplit, recordFor, type FoundRecord, startOf } from './find-record.js';
import { type Host, progressLog } from './host.js';
import { claimsOf, identify } from './identify.js';
import type { Journal, Stage } from './loop.js';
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
  const build = { ...identify(frontEnd.env, settings.cwd, settings.spec), claims: claimsOf(spec) };
  const host = tellingOnce(frontEnd);
  const record = recordFor(settings, build, mode);
  const unlock = writes && mode !== 'audit' ? record.lock() : undefined;
  try {
    const start = await startOf(record, settings, build, mode, warnings);
    return await use(await open(spec, settings, host, build, mode, start, warnings));
  } finally {
    unlock?.();
  }
}

async function open(
  spec: Spec,
  settings: Settings,
  host: Host,
  build: BuildId,
  mode: Mode,
  start: FoundRecord,
  warnings: Problem[],
): Promise<Step> {
  const { record, stored = [], inherited = [] } = start;
  const began = stored.length > 0 ? ledgerOf(stored).began : undefined;
  const previous = await readPrevious(settings, record, began, warnings);
  // A test may rewrite its own sources, as with snapshots. So once it has been asked for, what the first step saw holds.
  const asked = new Set(
    mode !== 'run' && began?.previous.length ? ledgerOf(stored).rounds.flatMap(({ tests }) => tests) : [],
  );
  const seen = new Map(Object.entries(began?.fingerprints ?? {}));
  const fingerprinter: Fingerprinter = async (cases) => {
    const now = await fingerprinterFor(spec, settings, (warning) => warnings.push(warning))(cases);
    return spec.tests.map(({ id }, test) => (asked.has(id) ? seen.get(id) : now[test]));
  };
  const project = await openProject(spec, previous.reports, fingerprinter, { onProgress: progressLog(host) });
  const fingerprints = Object.fromEntries(
    project.fingerprints.flatMap((value, test) => (value ? [[spec.tests[test].id, value]] : [])),
  );

  const copies = new Map(began ? [] : previous.copies);
  const journal = telling(record.journal(stored, copies), host);
  if (began) for (const event of await recovered({ settings, host, record }, ledgerOf(stored))) journal.append(event);
  if (!began)
    journal.append({ kind: 'began', build, mode, previous: previous.reports.map(({ path }) => path), fingerprints });
  else if (mode === 'run') journal.append({ kind: 'resumed', fingerprints });
  for (const event of inherited) journal.append(event);
  for (const warning of warnings) journal.append({ kind: 'warning', warning });

  const files = outputFiles(settings, previous.paths);
  await readResults({ project, journal, settings, host, record, files }, previous.paths, copies);
  const { rounds, reports } = ledgerOf(journal.events);
  const isUnanswered =
    rounds.at(-1)?.platform === settings.platform && !reports.some(({ round }) => round === rounds.length);
  if (mode === 'plan' && rounds.length > 0 && isUnanswered) journal.append({ kind: 'unasked' });
  const job = resolveJob(spec, settings, mode, ledgerOf(journal.events), agreedSplit(settings, build));
  return { project, job, journal, settings, host, record, files, isContinued: began !== undefined };
}

export function fingerprinterFor(spec: Spec, { cwd, out }: Settings, warn?: (warning: Problem) => void): Fingerprinter {
  return async (cases) => {
    if (
      !cases.some((known) => known?.some(({ standIn }) => !standIn)) &&
      !spec.tests.some(({ sources }) => sources.length > 0)
    )
      return [];
    const { fingerprintsOf } = await import('../files/fingerprints.js');
    return fingerprintsOf(spec, (test) => cases[test]?.filter(({ standIn }) => !standIn) ?? [], {
      cwd,
      ignore: [out],
      warn,
    });
  };
}

/** The log gets each warning and note when it enters the journal. */
function telling(journal: Journal, host: Host): Journal {
  const append = (event: Event): void => {
    journal.append(event);
    if (event.kind === 'warning') host.warn(event.warning);
    if (event.kind === 'note') host.log(event.note);
  };
  return { ...journal, append };
}

function tellingOnce(host: Host): Host {
  const told = new Set<string>();
  const warn = (problem: Problem): unknown => told.size < told.add(JSON.stringify(problem)).size && host.warn(problem);
  return { ...host, warn };
}
