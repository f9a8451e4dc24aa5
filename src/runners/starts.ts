// A command may start its runner several times, once for each package, module or tox environment. This file puts
// together what the starts of one round have shown.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { writeWhole } from '../files/write-whole.js';
import { type Case, type CaseName, type Caveat, hasFailure, type Report } from '../junit/report.js';
import { runAnyway } from './limits.js';
import type { Selection } from './runner.js';

/** What is known of one start of a runner. */
export interface Start {
  report: Report;
  /** The cases that the runner collected and the user's own filter left out. */
  cut: readonly CaseName[];
  /** The cases that our filter left out, if the runner can tell. */
  leftOut?: readonly CaseName[];
  /** Each case that exists is in `report` or `cut`, unless our filter left it out. */
  isWhole: boolean;
  /** What the start tests, such as a tox environment or a build tree, if the runner can tell. */
  configuration?: string;
  /** The user told it to run what has failed before, as with `pytest --lf`. */
  rerunsFailures?: boolean;
  /** The file that declares a case, from the working directory. It keeps namesakes of different packages apart. */
  sourceOf?(found: CaseName): string | undefined;
}

/** XML reads tabs and line breaks in a name as spaces, so names are compared in that form. */
export const nameKey = ({ classname, name }: Pick<CaseName, 'classname' | 'name'>): string =>
  `${classname}\0${name}`.replace(/[\t\n\r]/g, ' ');

export const caseNamed = (classname: string, name: string): CaseName => ({ classname, name, file: '', suite: '' });

/** A path as ids have it: from the working directory, and with forward slashes. */
export const pathFrom = (cwd: string, path: string): string => relative(cwd, resolve(cwd, path)).split(sep).join('/');

/** A failure needs no caveat: it always counts. */
export const withCaveats = (report: Report, caveatOf: (found: Case) => Caveat | undefined): Report => ({
  ...report,
  cases: report.cases.map((found) => {
    const caveat = found.outcome === 'fail' ? undefined : (found.caveat ?? caveatOf(found));
    const outcome = caveat === 'retried' && found.outcome === 'pass' ? 'flaky' : found.outcome;
    return caveat ? { ...found, outcome, caveat } : found;
  }),
});

export const withHiddenRetries = (report: Report): Report =>
  withCaveats(report, ({ outcome }) => (outcome === 'pass' ? 'hiddenRetries' : undefined));

/** Leaves data in a round's folder, for a plugin or for the process that calls `observe`. */
export const keep = (folder: string, name: string, data: unknown): void =>
  writeWhole(join(folder, name), JSON.stringify(data), { durable: false });

/** Nothing, if the file is missing or its writer was killed half-way. */
export function recall<Data>(folder: string, name: string): Data | undefined {
  const path = join(folder, name);
  try {
    return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Data) : undefined;
  } catch {
    return undefined;
  }
}

export const keepSelection = (folder: string, selection: Selection): void => keep(folder, 'selection.json', selection);

export const recallSelection = (folder: string): Selection =>
  recall<Selection>(folder, 'selection.json') ?? { by: 'exclusion', run: [], skip: [] };

/** The note for a runner that has stopped at a failure, because the user's `flag` told it to. */
export const stoppedBy = (flag: string): string =>
  `The runner stopped at a failure, as ${flag} tells it to. The tests that it did not reach have no result.`;

/** The note for the cases of `skip` that have a result in the reports all the same. */
export function ranAnyway(skip: readonly CaseName[], reports: readonly Report[], reason: string): string[] {
  const ran = new Set(
    reports.flatMap(({ cases }) => cases.filter(({ outcome }) => outcome !== 'skipped').map(nameKey)),
  );
  return runAnyway(
    skip.filter((known) => ran.has(nameKey(known))),
    reason,
  );
}

/** The names that several sources declare in this round, or that earlier reports had to tell apart. */
function namesakesIn(starts: readonly Start[], { run, skip }: Selection): Set<string> {
  const sources = new Map(run.concat(skip).flatMap((known) => (known.file ? [[nameKey(known), known.file]] : [])));
  const namesakes = new Set<string>();
  const firstSource = new Map<string, string>();
  for (const { report, cut, leftOut = [], sourceOf } of starts) {
    for (const found of [report.cases, cut, leftOut].flat()) {
      const [key, source] = [nameKey(found), sourceOf?.(found)];
      if (source === undefined) continue;
      if (!firstSource.has(key)) firstSource.set(key, source);
      if (firstSource.get(key) !== source || (sources.get(key) ?? found.file) !== found.file) namesakes.add(key);
    }
  }
  return namesakes;
}

type Identify = (start: Start, found: CaseName) => string;

/** Whether a start tries the failures of an earlier one again, as in `pytest || pytest --lf`. */
const isRetryOf = (later: Start, earlier: Start): boolean =>
  !!later.rerunsFailures && later.configuration === earlier.configuration && hasFailure(earlier.report);

/**
 * The cases that a start may cut: a retry may cut those that the start before it took. No other start makes up for a
 * filter, as in `pytest -m fast && pytest -m "not fast"`. Two starts can differ in an option, a variable or what the
 * script did between them, so a pass in one says nothing of the tests of the other.
 */
function takenBefore(start: Start, earlier: readonly Start[], { skip }: Selection, identify: Identify): Set<string> {
  return new Set(
    earlier
      .filter((first) => isRetryOf(start, first))
      .flatMap((first) => [first.report.cases, first.leftOut ?? skip].flat().map((one) => identify(first, one))),
  );
}

/** The cases of a start, with each failure that passed in a retry among the `later` starts as flaky. */
function afterRetries(start: Start, later: readonly Start[], identify: Identify): Case[] {
  const passed = new Set(
    later
      .filter((retry) => isRetryOf(retry, start))
      .flatMap((retry) =>
        retry.report.cases.filter(({ outcome }) => outcome === 'pass').map((one) => identify(retry, one)),
      ),
  );
  return start.report.cases.map((found) =>
    found.outcome === 'fail' && passed.has(identify(start, found))
      ? { ...found, outcome: 'flaky', caveat: 'retried', blocked: undefined }
      : found,
  );
}

/**
 * The reports of a round's starts, with the cases that the user's filter cut, and with namesakes told apart by `file`.
 * The starts come oldest first. A retry makes up for a failure only if the whole command has succeeded.
 */
export function joinStarts(starts: readonly Start[], selection: Selection, hasSucceeded = false): Report[] {
  const namesakes = namesakesIn(starts, selection);
  const placed = <Name extends CaseName>({ sourceOf }: Start, found: Name): Name =>
    namesakes.has(nameKey(found)) ? { ...found, file: sourceOf?.(found) ?? found.file } : found;
  const identify: Identify = (start, found) =>
    `${nameKey(found)}\0${namesakes.has(nameKey(found)) ? placed(start, found).file : ''}`;

  const isWhole = starts.every((start) => start.isWhole);
  const cuts = starts.map((start, at) => {
    const taken = takenBefore(start, starts.slice(0, at), selection, identify);
    return start.cut.filter((found) => !taken.has(identify(start, found)));
  });
  const isCut = new Set(starts.flatMap((start, at) => cuts[at].map((found) => identify(start, found))));
  // The caveat goes on the pass itself, since a skip in one report does not weaken a pass in another.
  const doubted = (start: Start, found: Case): Case =>
    found.outcome === 'pass' && !found.caveat && isCut.has(identify(start, found))
      ? { ...found, caveat: 'userFilter' }
      : found;
  const accounted = new Set(
    starts.flatMap((start) =>
      start.report.cases.filter(({ outcome }) => outcome !== 'skipped').map((found) => identify(start, found)),
    ),
  );
  return starts.map((start, at) => {
    const later = hasSucceeded ? starts.slice(at + 1) : [];
    const cases = afterRetries(start, later, identify).map((found) => placed(start, doubted(start, found)));
    const element = cases.reduce((last, found) => Math.max(last, found.element), 0) + 1;
    for (const found of cuts[at].map((one) => placed(start, one))) {
      if (!accounted.has(identify(start, found)))
        cases.push({ ...found, outcome: 'skipped', caveat: 'userFilter', element });
      accounted.add(identify(start, found));
    }
    // The filter may have left out a namesake of which the planner has not heard yet.
    for (const found of start.leftOut ?? []) {
      if (namesakes.has(nameKey(found))) cases.push({ ...placed(start, found), outcome: 'skipped', element });
    }
    return { ...start.report, cases, ...(isWhole && { collected: true as const }) };
  });
}
