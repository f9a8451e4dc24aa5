// Brings what `results`, `passed` and `failed` give into the journal.
import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Event, GivenResult } from '../verdict/journal.js';
import { admit, isLeftByTest } from '../verdict/origin.js';
import { findReports, modifiedAt, realPathOf } from '../files/find-reports.js';
import { passedOver, readReportBytes } from '../files/load-report.js';
import { RECORD_FOLDER } from '../files/output-folder.js';
import { parseReport } from '../junit/parse.js';
import { quoted } from '../text/wording.js';
import { readRound } from '../runners/join-starts.js';
import { type FilterRunnerName, loadRunner } from '../runners/registry.js';
import { unknownId } from '../spec/names.js';
import { hashOf } from './identify.js';
import type { Step } from './step.js';

type Opening = Pick<Step, 'project' | 'journal' | 'settings' | 'host' | 'record' | 'files'>;

/** `copies` gets each report with a failure, so that the record keeps what the runner wrote about it. */
export async function readResults(
  step: Opening,
  previous: readonly string[],
  copies: Map<string, Uint8Array>,
): Promise<void> {
  const { project, journal, settings, host } = step;
  const { results, cwd } = settings;
  const real = (path: string): string => realPathOf(resolve(cwd, path));
  const earlier = new Set(previous.map(real));
  const { began } = journal.ledger();
  // Under runner `each`, `results` may name the reports that the tests are about to write. What they wrote earlier is old.
  const mayBeWritten = began.mode === 'run' && settings.runner === 'each';
  const paths = await findResults(step);
  const earlierRuns = mayBeWritten && paths.length > 0 ? step.record.spansOfEach() : [];
  const message = `No file matches results ${results.map(quoted).join(', ')} in ${cwd}.`;
  if (results.length > 0 && paths.length === 0 && !mayBeWritten)
    journal.append({ kind: 'warning', warning: { message } });

  const before = journal.ledger();
  const counted = before.reports.filter(({ failuresOnly }) => failuresOnly !== 'otherSpec');
  const known = new Set(counted.map(({ hash, report }) => `${hash} ${report.path}`));
  const events: Event[] = [];
  for (const path of paths) {
    const bytes = readReportBytes(path, cwd);
    const hash = hashOf(bytes);
    const isPrevious = earlier.has(real(path));
    if (!isPrevious && known.has(`${hash} ${path}`)) continue;
    const fromTable = await readTable(step, bytes, path);
    const report = fromTable ? undefined : await parseReport(bytes, path);
    const given = report && { report, hash, modified: modifiedAt(path, cwd), isPrevious };
    if (given && isLeftByTest(given, earlierRuns)) continue;
    if (report?.cases.some(({ outcome }) => outcome === 'fail')) copies.set(hash, bytes);
    const admitted = given && admit(given, before);
    for (const event of fromTable ?? admitted ?? [await readForeign(bytes, path)]) events.push(event);
  }
  for (const result of ['pass', 'fail'] as const) {
    for (const id of result === 'pass' ? settings.passed : settings.failed) {
      if (project.testIndex(id) === undefined) throw unknownId(project.spec, id);
      events.push({ kind: 'result', id, result, round: 0 });
    }
  }
  const keyOf = ({ id, result, signature, table }: GivenResult): string =>
    JSON.stringify([id, result, signature, table]);
  const recorded = new Set(before.results.map(keyOf));
  for (const event of await readByRunner(step, events))
    if (event.kind !== 'result' || !recorded.has(keyOf(event))) journal.append(event);

  const isGiven = new Set(paths);
  const lent = before.reports.filter(({ report }) => !isGiven.has(report.path));
  if (lent.length > 0 && began.build.commit === undefined && began.mode !== 'run')
    host.log(
      `Going on with the open build in ${settings.out}, which holds results from ${lent[0].report.path}. A plan without results starts a new build.`,
    );
}

/** What an earlier step or build left in the output folder is not for a glob to find. */
export async function findResults({
  settings: { results, cwd, out },
  files,
}: Pick<Step, 'settings' | 'files'>): Promise<string[]> {
  const named = new Set(results.map((pattern) => resolve(cwd, pattern)));
  const ours = new Set(
    Object.values(files)
      .filter((path) => path !== files.history)
      .map((path) => resolve(cwd, path)),
  );
  const records = resolve(cwd, out, RECORD_FOLDER) + sep;
  const isLeftOver = (path: string): boolean => !named.has(path) && (ours.has(path) || path.startsWith(records));
  return (await findReports(results, cwd)).filter((path) => !isLeftOver(resolve(cwd, path)));
}

/** A test report that we cannot read is never a pass, and fails the build if it shows a failure. */
async function readForeign(bytes: Uint8Array, path: string): Promise<Event> {
  const { warning, failure } = await passedOver(bytes, path);
  return failure
    ? { kind: 'problem', round: 0, problem: { kind: 'suite', message: failure }, path }
    : { kind: 'warning', warning };
}

/** Undefined for a file that is no table. */
async function readTable({ project, journal }: Opening, bytes: Uint8Array, path: string): Promise<Event[] | undefined> {
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64)))) return undefined;
  return (await import('../import/results-by-hand.js')).resultsByHand(bytes, path, project, journal.ledger().results);
}

/** Lets a round's runner say what its plugin saw while a step of the user's ran the tests. */
async function readByRunner({ journal, record, settings, host }: Opening, events: readonly Event[]): Promise<Event[]> {
  const all = [...events];
  for (const [at, { runner, filter }] of journal.ledger().rounds.entries()) {
    const round = at + 1;
    const folder = record.roundFolder(round);
    const answers = events
      .filter((event) => event.kind === 'report')
      .filter((entry) => entry.round === round && !entry.note);
    if (!filter || answers.length === 0 || !existsSync(folder)) continue;
    const context = { cwd: settings.cwd, folder, env: host.env };
    const reports = answers.map(({ report }) => report);
    const seen = await readRound(await loadRunner(runner as FilterRunnerName), reports, context);
    for (const answer of answers) all.splice(all.indexOf(answer), 1);
    for (const report of seen.reports)
      all.push({ ...(answers.find((entry) => entry.report.path === report.path) ?? answers[0]), report });
    for (const note of seen.notes) all.push({ kind: 'note', note });
    if (seen.hasLostCache) all.push({ kind: 'lostCache' });
    for (const message of seen.problems) all.push({ kind: 'problem', round, problem: { kind: 'runner', message } });
  }
  return all;
}
