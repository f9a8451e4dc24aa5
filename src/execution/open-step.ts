// Opens one step of a build: reads the spec, the record, the history and the results, and decides the job.
import { fingerprintsIn, hashesOf, MISSING, withHashesOfOthers } from '../verdict/changes.js';
import { earlierFailures } from '../verdict/earlier-failures.js';
import { type Mode, resolveJob } from '../verdict/job.js';
import type { Event, Ledger } from '../verdict/journal.js';
import { ledgerOf } from '../verdict/ledger.js';
import type { BuildId } from '../verdict/origin.js';
import { openProject, type Project, withHashes } from '../verdict/project.js';
import { compareSittings } from '../verdict/resume.js';
import { idleSources, sourcesIn } from '../sources/fingerprints.js';
import { loadSpec } from '../files/load-spec.js';
import { outputFiles } from '../files/output-folder.js';
import type { Problem } from '../input/problem.js';
import { fingerprintsOfFile, testsNamed } from '../junit/read-cases.js';
import { encode, type Encoding } from '../logic/encode.js';
import type { Settings } from '../settings/settings.js';
import { platformNamed } from '../spec/names.js';
import type { CommandText } from '../command/command-line.js';
import { recovered } from './executors/filter.js';
import {
  agreedSplit,
  type FoundRecord,
  isRewritten,
  recordFor,
  startAnew,
  startOfRun,
  startOfStep,
} from './find-record.js';
import { type Host, progressLog } from './host.js';
import { claimsOf, identify } from './identify.js';
import { type Previous, readPrevious } from './read-previous.js';
import { readResults } from './read-results.js';
import { describeAssumption, describeOtherProduct, leftBehind, subjectOf } from './sittings.js';
import type { Step } from './step.js';
import { withdrawResults, withdrawVerdict } from './withdraw.js';

export interface StepOptions {
  mode: Mode;
  /** If it is set, the last verdict leaves the output folder, and no other process can open the step's record meanwhile. */
  writes?: boolean;
  /** For mode `run`. */
  command?: CommandText;
}

/** Gives `use` the opened step. */
export async function withStep<Result>(
  given: Settings,
  frontEnd: Host,
  { mode, writes = true, command }: StepOptions,
  use: (step: Step) => Promise<Result>,
): Promise<Result> {
  const host = tellingOnce(frontEnd);
  let settings = given;
  let unlock: (() => void) | undefined;
  if (writes) withdrawVerdict(given, host.log);
  try {
    const { spec, warnings } = await loadSpec(given.spec, given.cwd);
    settings = { ...given, platform: platformNamed(spec, given.platform) };
    const encoding = encode(spec);
    const { cwd, product } = settings;
    const build = { ...(await identify(host.env, cwd, settings.spec)), product, claims: claimsOf(encoding) };
    const record = recordFor(settings, build, mode);
    unlock = writes && mode !== 'audit' ? record.lock() : undefined;
    return await use(await open({ settings, host, record, encoding, build, mode, command }, warnings));
  } catch (error) {
    if (mode === 'run' || mode === 'report') await withdrawResults(settings);
    throw error;
  } finally {
    unlock?.();
  }
}

interface Opening extends Pick<Step, 'settings' | 'host' | 'record'>, Pick<StepOptions, 'mode' | 'command'> {
  encoding: Encoding;
  build: BuildId;
}

async function open(opening: Opening, specWarnings: readonly Problem[]): Promise<Step> {
  const { settings, host, record, encoding, build, mode } = opening;
  const { stored, judged, events, project: unhashed, previous } = await begin(opening);
  const copies = new Map(stored ? [] : previous.copies);
  const journal = record.journal(stored, copies, (event) => {
    if (event.kind === 'warning') host.warn(event.warning);
    if (event.kind === 'note') host.log(event.note);
  });
  const warn = (warning: Problem): void => journal.append({ kind: 'warning', warning });
  events.forEach(journal.append);
  specWarnings.concat(previous.warnings).forEach(warn);

  const step = { settings, host, record, journal, files: outputFiles(settings, previous.paths) };
  await readResults({ ...step, project: unhashed }, previous.paths, copies);
  if (judged)
    earlierFailures(judged, journal.ledger(), unhashed, (path) => isRewritten(judged, path, settings.cwd)).forEach(
      journal.append,
    );
  const project = asTheBuildSawIt(unhashed, journal.ledger(), mode);
  idleSources(encoding.spec, (source) => project.hashes.get(source) === MISSING).forEach(warn);

  const { rounds, reports } = journal.ledger();
  const isUnanswered =
    rounds.at(-1)?.platform === settings.platform && !reports.some(({ round }) => round === rounds.length);
  if (mode === 'plan' && rounds.length > 0 && isUnanswered) journal.append({ kind: 'unasked' });
  const job = resolveJob(encoding.spec, settings, mode, journal.ledger(), agreedSplit(settings, build));
  return { ...step, project, job, isContinued: (stored ?? judged) !== undefined };
}

/** Finds the record to go on with. `events` begin the step: they start a new record, or resume the stored one. */
async function begin(opening: Opening): Promise<FoundRecord & { project: Project; previous: Previous }> {
  const { settings, host, record, encoding, build, mode, command } = opening;
  const at = Date.now();
  const sources = sourcesIn(encoding.spec, settings);
  async function load(stored: Ledger | undefined): Promise<{ project: Project; previous: Previous }> {
    const previous = await readPrevious(settings, record, stored?.began);
    return { previous, project: openProject(encoding, previous.reports, sources, { onProgress: progressLog(host) }) };
  }
  const subject = mode === 'run' ? await subjectOf(encoding.spec, settings, command) : undefined;
  let found = await (mode === 'run' ? startOfRun : startOfStep)(record, settings, build, mode);

  if (found.stored) {
    const { stored } = found;
    const loaded = await load(stored);
    const recovery = await recovered(opening, stored);
    if (!subject) return { ...found, ...loaded, events: [...recovery, ...found.events] };
    recovery.push(...leftBehind(stored, subject, record.lastSeen, settings.cwd));
    const whole = ledgerOf([...stored.events, ...recovery]);
    const comparison = compareSittings(whole, subject, loaded.project);
    if (comparison.isSame) {
      const resumed: Event = {
        kind: 'resumed',
        ...comparison.resumed,
        at,
        sources: fingerprintsIn(loaded.project.hashes),
      };
      const assumed = comparison.assumption ? [describeAssumption(comparison.assumption)] : [];
      return { stored, ...loaded, events: [...recovery, resumed, ...assumed, ...found.events] };
    }
    found = startAnew(record, settings, stored, describeOtherProduct(comparison.difference));
  }
  const loaded = await load(undefined);
  const began: Event = {
    kind: 'began',
    build,
    mode,
    previous: loaded.previous.reports.map(({ path }) => path),
    // A report that follows a red one has a record of its own, and still goes by their plan.
    infer: mode === 'report' ? found.judged?.began.infer : settings.infer,
    refresh: settings.refresh,
    at,
    sources: fingerprintsIn(loaded.project.hashes),
    subject,
    earlierRuns: found.earlierRuns,
  };
  return { ...found, ...loaded, events: [began, ...found.events] };
}

/** Takes in the hashes of the build's first step, and those of its other jobs. */
function asTheBuildSawIt(project: Project, { began, rounds, reports, results }: Ledger, mode: Mode): Project {
  const ofOthers = reports.flatMap(({ report, note, failuresOnly }) =>
    note && !failuresOnly ? fingerprintsOfFile(report) : [],
  );
  const onlyReports = mode === 'report' && results.length === 0 && reports.every(({ note }) => note);
  const now = withHashesOfOthers(project.hashes, ofOthers, onlyReports);
  const atFirst = withHashesOfOthers(
    new Map([...project.hashes, ...hashesOf(began.sources ?? [])]),
    ofOthers,
    onlyReports,
  );
  // A test may rewrite its own sources, as with snapshots. So once it has been asked for, what the first step saw holds.
  const asked = new Set(rounds.flatMap(({ tests }) => testsNamed(project, tests)));
  return withHashes(project, atFirst, (test) => (asked.has(test) ? atFirst : now));
}

function tellingOnce(host: Host): Host {
  const told = new Set<string>();
  function warn(problem: Problem): void {
    const key = JSON.stringify(problem);
    if (told.has(key)) return;
    told.add(key);
    host.warn(problem);
  }
  return { ...host, warn };
}
