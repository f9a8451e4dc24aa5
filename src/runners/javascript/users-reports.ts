// When a later step ran the tests, the reports are the user's own. They call a pass on retry and an expected failure a
// pass, so each of their cases has to find the test that the plugin saw. A pass that finds none proves nothing.
import { relative, resolve } from 'node:path';
import type { Case, Report } from '../../junit/report.js';
import type { Reading, Start } from '../runner.js';
import { keyOf } from './names.cjs';
import { caseOf, isFilteredByUser, type Naming, type PluginRound, startOf } from './plugin-cases.js';
import type { PluginCase, PluginRecord } from './plugin-record.js';

/** A case of a report, with the test that the plugin saw for it. */
interface Pair {
  report: Report;
  written: Case;
  test?: PluginCase;
}

const keyOfCase = ({ classname, name }: Case): string => keyOf([classname, name]);
const pathIn = ({ file }: Case): string => file.replaceAll('\\', '/');
const copyKey = ({ file, names }: PluginCase): string => JSON.stringify([file, names[0]]);
const hasPassed = ({ outcome }: Case): boolean => outcome === 'pass' || outcome === 'flaky';

/** The tests of one start. Each vouches for one case only, since a second report may come from a run without the plugin. */
class Pairing {
  readonly pairs: Pair[] = [];
  readonly unpaired: Set<PluginCase>;
  private readonly byName = new Map<string, PluginCase[]>();

  constructor(readonly record: PluginRecord) {
    this.unpaired = new Set(record.cases);
    for (const test of record.cases) {
      for (const key of new Set(test.names.map(keyOf)))
        (this.byName.get(key) ?? this.byName.set(key, []).get(key)!).push(test);
    }
  }

  /** The tests of this name that no case has taken. */
  candidates(written: Case): PluginCase[] {
    const named = this.byName.get(keyOfCase(written)) ?? [];
    const inFile = named.filter(({ file, fileAttribute = file }) => fileAttribute === pathIn(written));
    return (inFile.length > 0 ? inFile : named).filter((test) => this.unpaired.has(test));
  }

  add(pair: Pair): void {
    this.pairs.push(pair);
    if (pair.test) this.unpaired.delete(pair.test);
  }
}

/** The starts that may have written a report, likeliest first: by its path, by the nearest folder, then the latest. */
function writersOf({ path }: Report, pairings: readonly Pairing[], cwd: string): Pairing[] {
  const absolute = resolve(cwd, path);
  const closeness = ({ record: { artefacts, directory } }: Pairing): number => {
    if (artefacts.reports.includes(absolute)) return Number.MAX_SAFE_INTEGER;
    return relative(resolve(cwd, directory), absolute).startsWith('..') ? -1 : directory.length;
  };
  return [...pairings].reverse().sort((a, b) => closeness(b) - closeness(a));
}

function pair(report: Report, written: Case, writers: readonly Pairing[]): void {
  const outcome = hasPassed(written) ? 'pass' : written.outcome;
  for (const writer of writers) {
    const candidates = writer.candidates(written);
    const test = candidates.find((one) => one.outcome === outcome) ?? candidates[0];
    // `vitest -t quick && vitest -t slow` lists each test twice, and only one start has run it.
    const isElsewhere = (other: Pairing): boolean => other.candidates(written).some((one) => one.outcome === outcome);
    if (test && (test.outcome === outcome || !writers.some(isElsewhere))) return writer.add({ report, written, test });
  }
  writers[0].add({ report, written });
}

/** A failure in the report always counts. */
function corrected(written: Case, test: PluginCase | undefined): Case {
  if (written.outcome === 'fail') return test?.blocked ? { ...written, blocked: true } : written;
  if (!test) return written.outcome === 'pass' ? { caveat: 'hiddenRetries', ...written } : written;
  const caveat = test.outcome === 'fail' && hasPassed(written) ? 'retried' : (test.caveat ?? written.caveat);
  // jest-junit calls a todo a pass, and Vitest does so with a test that `bail` kept from starting.
  const outcome =
    test.outcome === 'skipped' ? 'skipped' : caveat === 'retried' && hasPassed(written) ? 'flaky' : written.outcome;
  return { ...written, outcome, ...(caveat && { caveat }) };
}

/**
 * In `vitest || vitest`, the second start overwrites the report of the first. A test of the first start then borrows the
 * passed case that a report has for its twin in the second.
 */
function borrow(pairings: readonly Pairing[]): void {
  const passes = new Map<string, Pair>();
  for (const { record, pairs } of pairings) {
    for (const one of pairs) if (one.test && hasPassed(one.written)) passes.set(record.prefix + copyKey(one.test), one);
  }
  for (const pairing of pairings) {
    for (const test of [...pairing.unpaired].filter(({ outcome }) => outcome !== 'skipped')) {
      const twin = passes.get(pairing.record.prefix + copyKey(test));
      if (twin) pairing.add({ ...twin, test });
    }
  }
}

/** The one naming that all paired cases follow, if there is one. */
function namingOf(pairs: readonly Pair[]): Naming | undefined {
  const paired = pairs.flatMap(({ written, test }) => (test && !test.isHook ? [{ written, test }] : []));
  const hasFile = paired.every(({ written, test }) => pathIn(written) === (test.fileAttribute ?? ''));
  if (paired.length === 0) return { at: 0, hasFile: false };
  const at = paired[0].test.names.findIndex((_, place) =>
    paired.every(({ written, test }) => keyOf(test.names[place]) === keyOfCase(written)),
  );
  return at < 0 ? undefined : { at, hasFile };
}

/** The part of each report that belongs to a start. A start without any case gets an empty part of the first report. */
function partsOf({ pairs, record }: Pairing, reports: readonly Report[], { packages }: PluginRound): Report[] {
  const parts = new Map<Report, Case[]>(pairs.length > 0 ? [] : [[reports[0], []]]);
  for (const { report, written, test } of pairs) {
    const found = corrected(written, test);
    (parts.get(report) ?? parts.set(report, []).get(report)!).push(
      test ? packages.name(found, test.file, record) : found,
    );
  }
  return [...parts].map(([report, cases]) => ({ ...report, cases, suiteErrors: [] }));
}

function startFrom(pairing: Pairing, reports: readonly Report[], round: PluginRound): Start {
  const { record, pairs, unpaired } = pairing;
  const parts = partsOf(pairing, reports, round);
  const naming = namingOf(pairs);
  if (!naming || [...unpaired].some(({ outcome }) => outcome === 'pass')) {
    const why =
      `No report names all the tests that ${round.runner} ran in a way that the planner knows. Give the report of each ` +
      'start as results, and use the names that docs/runners/ describes.';
    // Names of our own would be strangers in a report that names its cases otherwise.
    const start = startOf(parts, { ...record, listing: { unknown: why } }, naming ?? { at: 0, hasFile: false }, round);
    return naming && pairs.some(({ test }) => test) ? start : { ...start, filteredByUser: [] };
  }
  const element = parts[0].cases.reduce((last, found) => Math.max(last, found.element), 0) + 1;
  for (const test of unpaired) {
    if (test.outcome === 'skipped' && !isFilteredByUser(test))
      parts[0].cases.push({ ...caseOf(test, record, naming, round), element });
  }
  return startOf(parts, record, naming, round);
}

/** A start has had a failure, and no report shows it or a later try. */
function lostFailure(pairing: Pairing, pairings: readonly Pairing[], runner: string): string[] {
  const { record, pairs, unpaired } = pairing;
  if (pairs.some(({ written }) => written.outcome === 'fail')) return [];
  const later = pairings.slice(pairings.indexOf(pairing) + 1).filter((one) => one.record.prefix === record.prefix);
  const triedAgain = new Set(later.flatMap((one) => one.record.cases.map(({ file }) => file)));
  if (![...unpaired].some(({ outcome, file }) => outcome === 'fail' && !triedAgain.has(file))) return [];
  return [
    `No report holds the failures in ${JSON.stringify(record.prefix.slice(0, -1) || '.')}. Let each start of ${runner} ` +
      'write a report of its own, and give all of them as results.',
  ];
}

export function readUsersReports(
  reports: readonly Report[],
  round: PluginRound,
): Pick<Reading, 'starts' | 'notes' | 'problems'> {
  if (reports.length === 0) return { starts: [], notes: [], problems: [] };
  const pairings = round.records.map((record) => new Pairing(record));
  const writers = new Map(reports.map((report) => [report, writersOf(report, pairings, round.cwd)]));
  for (const [report, likely] of writers) for (const written of report.cases) pair(report, written, likely);
  const strangers = pairings.flatMap(({ pairs }) => pairs.filter(({ written, test }) => !test && hasPassed(written)));
  borrow(pairings);

  const starts = pairings.map((pairing) => startFrom(pairing, reports, round));
  for (const [report, [writer]] of writers) {
    const parts = starts[pairings.indexOf(writer)].reports;
    const part = parts.find(({ path }) => path === report.path);
    if (part) part.suiteErrors = report.suiteErrors;
    else parts.push({ ...report, cases: [] });
  }
  const notes = [...new Set(strangers.map(({ report }) => report.path))].map(
    (path) =>
      `${path} has passes that the planner's reporter did not see under those names, so they prove nothing. Give each ` +
      `start of ${round.runner} the plan's args, and use the names that docs/runners/ describes.`,
  );
  return { starts, notes, problems: pairings.flatMap((pairing) => lostFailure(pairing, pairings, round.runner)) };
}
