// Makes a `Start` of each record that the plugin wrote. Under `run`, the cases come from the record itself.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, CaseName, Report } from '../../junit/report.js';
import { notSkipped } from '../limits.js';
import { startsBegun } from '../progress.js';
import type { Reading, RunnerContext, Start } from '../runner.js';
import { pathFrom } from '../cases.js';
import { recall } from '../round-files.js';
import { keyOf } from './names.cjs';
import { notesOnOtherPackages } from './other-packages.js';
import { Packages, pathOf } from './packages.js';
import { caseOf, isFilteredByUser, type PluginRound, startOf } from './plugin-cases.js';
import type { PluginCase, PluginRecord } from './plugin-record.js';
import type { SavedSelection } from './prepare.js';
import { readUsersReports } from './users-reports.js';

/** A record as the plugin of an earlier release writes it, if that release planned the round. */
type EarlierRecord = Omit<PluginRecord, 'cases' | 'listing'> & { sightings: (PluginCase & { leftOut?: boolean })[] };

function upgraded({ sightings, ...rest }: EarlierRecord): PluginRecord {
  const unknown = 'An earlier release of the planner planned this round. Use one release for all steps of a build.';
  const cases = sightings.map(({ leftOut, ...found }) => ({ ...found, filteredByUs: leftOut }));
  return { ...rest, cases, listing: { unknown } };
}

/** In the order in which their starts ended. */
function recordsIn(folder: string): PluginRecord[] {
  const records: PluginRecord[] = [];
  for (let number = 1; existsSync(join(folder, `start-${number}.json`)); number++) {
    const record = recall<PluginRecord | EarlierRecord>(folder, `start-${number}.json`);
    if (record) records.push('cases' in record ? record : upgraded(record));
  }
  return records;
}

/**
 * For a script such as `jest || jest --onlyFailures` that has succeeded. The failure of a file or a hook has no case that
 * could pass later. So it is dropped if a later start got through that file, and the file's passes count as retried.
 */
function withRetriedFiles(records: readonly PluginRecord[]): PluginRecord[] {
  const homeOf = (record: PluginRecord, { project, file }: PluginCase): string => `${project}\0${pathOf(file, record)}`;
  const homesIn = (record: PluginRecord, fits: (found: PluginCase) => unknown): Set<string> =>
    new Set(record.cases.filter(fits).map((found) => homeOf(record, found)));
  const broken = new Set<string>();
  const mended = new Set<string>();
  for (const record of records) {
    const failed = homesIn(record, ({ outcome }) => outcome === 'fail');
    const passed = homesIn(record, ({ outcome }) => outcome === 'pass');
    const wanted = homesIn(record, ({ filteredByUs }) => !filteredByUs);
    for (const home of homesIn(record, () => true))
      if (broken.has(home) && !failed.has(home) && (passed.has(home) || !wanted.has(home))) mended.add(home);
    for (const home of homesIn(record, ({ isHook }) => isHook)) {
      broken.add(home);
      mended.delete(home);
    }
  }
  return records.map((record) => ({
    ...record,
    cases: record.cases.flatMap((found): PluginCase[] => {
      if (!mended.has(homeOf(record, found))) return [found];
      return found.isHook ? [] : [found.outcome === 'pass' ? { caveat: 'retried', ...found } : found];
    }),
  }));
}

function ownStart(record: PluginRecord, round: PluginRound, folder: string): Start {
  const naming = { at: 0, hasFile: true };
  const elements = new Map<string, number>();
  const cases = record.cases
    .filter((found) => !isFilteredByUser(found))
    .map((found): Case => {
      const home = JSON.stringify([found.project, found.file]);
      if (!elements.has(home)) elements.set(home, elements.size + 1);
      return { ...caseOf(found, record, naming, round), element: elements.get(home)! };
    });
  const path = pathFrom(round.cwd, join(folder, record.report ?? ''));
  return startOf([{ path, cases, suiteErrors: [], properties: [] }], record, naming, round);
}

function withoutPlugin(runner: string, reports: readonly Report[]): Reading {
  const why = `${runner} ran without the planner's reporter. Give it the plan's args.`;
  const hasPass = reports.some(({ cases }) => cases.some(({ outcome }) => outcome === 'pass'));
  const note = `${why} Its report does not tell a pass from a pass on retry or an expected failure, so no pass of this round proves another test.`;
  const start: Start = { reports: [...reports], retries: 'mayHide', filteredByUser: [], listing: 'unknown', why };
  return { starts: reports.length > 0 ? [start] : [], notes: hasPass ? [note] : [], problems: [] };
}

/**
 * A hook has failed in a file in which a test passed, and that test may be the cause. Or `bail` has stopped at a blocked
 * test, so a case may have passed in one project and not have been reached in another.
 */
function spoilsPasses({ cases, hasBailed }: PluginRecord): boolean {
  const files = new Set(cases.filter(({ isHook }) => isHook).map(({ file }) => file));
  return cases.some(({ outcome, file, blocked }) => (outcome === 'pass' && files.has(file)) || (hasBailed && blocked));
}

const NAMESAKES =
  'several tests of one file have this name, and one of them may be new. Give each test a name of its own.';

/** The reasons, known only to the plugin, for which cases ran although the filter names them. */
function notesOnFilter({ records, selection }: PluginRound): string[] {
  const toSkip = new Map(selection.skip.map((known) => [`${known.home}\0${keyOf([null, known.name])}`, known]));
  const byReason = new Map<string, Set<CaseName>>();
  for (const record of records) {
    const copies = new Set<string>();
    for (const { file, project, names, outcome, unskippable } of record.cases) {
      if (outcome === 'skipped') continue;
      const copy = JSON.stringify([project, file, names[0]]);
      const reason = record.unskippable ?? unskippable ?? (copies.has(copy) ? NAMESAKES : undefined);
      copies.add(copy);
      if (!reason) continue;
      const homes = [record.qualified ? pathOf(file, record) : file, ''];
      const keys = homes.flatMap((home) => names.map(([, name]) => `${home}\0${keyOf([null, name])}`));
      const known = keys.map((key) => toSkip.get(key)).find(Boolean);
      if (known) byReason.set(reason, (byReason.get(reason) ?? new Set<CaseName>()).add(known));
    }
  }
  const refusals = records.flatMap(({ unskippable }) =>
    unskippable && !byReason.has(unskippable) ? [unskippable] : [],
  );
  return [
    ...refusals.map((reason) => `Every test runs: ${reason}`),
    ...[...byReason].flatMap(([reason, cases]) => notSkipped([...cases], reason)),
  ];
}

/** What may have failed a round in which no test failed. */
async function notesOnFailure(
  runner: string,
  records: readonly PluginRecord[],
  context: RunnerContext,
): Promise<string[]> {
  if (context.hasSucceeded || records.some(({ cases }) => cases.some(({ outcome }) => outcome === 'fail'))) return [];
  const isThinned = ({ cases, listing }: PluginRecord): boolean =>
    cases.some(({ filteredByUs }) => filteredByUs) || ('spared' in listing && listing.spared.length > 0);
  const threshold =
    `${runner} has a coverage threshold, and the tests that the planner left out cover nothing. If the threshold ` +
    'fails, set "defer: false" (--no-defer), or turn coverage on only in builds that skip nothing.';
  const notes = await notesOnOtherPackages(runner, records, context);
  return records.some((record) => record.hasThreshold && isThinned(record)) ? [threshold, ...notes] : notes;
}

/** A start that died before its record may have had a case of any test, and we cannot tell what became of that case. */
function withLostStart(starts: Start[], runner: string): Start[] {
  const why = `A start of ${runner} ended before it told its results. See the command's output.`;
  const doubted = starts.map((start): Start => ({ ...start, retries: 'mayHide' }));
  const report: Report = { ...starts[0].reports[0], cases: [] };
  return [...doubted, { reports: [report], retries: 'mayHide', filteredByUser: [], listing: 'unknown', why }];
}

/** `runner` is its name for people. */
export async function readStarts(runner: string, reports: readonly Report[], context: RunnerContext): Promise<Reading> {
  const { cwd, folder, command } = context;
  const records = context.hasSucceeded ? withRetriedFiles(recordsIn(folder)) : recordsIn(folder);
  const causes = await notesOnFailure(runner, records, context);
  if (records.length === 0) {
    const reading = withoutPlugin(runner, reports);
    return { ...reading, notes: [...reading.notes, ...causes] };
  }
  const selection = recall<SavedSelection>(folder, 'selection.json') ?? { run: [], skip: [] };
  const packages = new Packages(runner, records, selection, cwd);
  const round: PluginRound = { runner, cwd, records, selection, packages };
  const { starts, notes, problems } = command
    ? { starts: records.map((record) => ownStart(record, round, folder)), notes: [], problems: [] }
    : readUsersReports(reports, round);
  if (records.some(spoilsPasses)) for (const report of starts.flatMap((start) => start.reports)) report.isSpoilt = true;
  return {
    starts: startsBegun(context) > records.length ? withLostStart(starts, runner) : starts,
    notes: [
      ...new Set([
        ...records.flatMap((record) => record.notes),
        ...notes,
        ...causes,
        ...packages.notes(),
        ...notesOnFilter(round),
      ]),
    ],
    problems: [...new Set([...records.flatMap((record) => packages.problems(record)), ...problems])],
    artefacts: {
      reports: [...new Set(records.flatMap(({ artefacts }) => artefacts.reports))],
      attachments: [...new Set(records.flatMap(({ artefacts }) => artefacts.attachments))],
    },
  };
}
