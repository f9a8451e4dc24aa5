// A command may start its runner several times, once for each package, module or tox environment. This file puts
// together what the starts of one round have shown. Every runner's reports reach the rules through it.
import { fittingAny } from '../junit/match.js';
import type { Case, CaseName, Listing, Report, Unlisted } from '../junit/report.js';
import type { Reading, Runner, RunnerContext, Selection, Start } from './runner.js';
import { casesOf, nameKey, withHiddenRetries } from './cases.js';
import { recallSelection } from './round-files.js';

export type JoinedReading = Omit<Reading, 'starts'> & { reports: Report[] };

/** Has the runner read a round's reports, and joins its starts. */
export async function readRound(
  runner: Runner,
  reports: readonly Report[],
  context: RunnerContext,
): Promise<JoinedReading> {
  const { starts, ...rest } = await runner.read(reports, context);
  return { ...rest, reports: joinStarts(starts, recallSelection(context.folder), context.hasSucceeded) };
}

/** Gives equal values for the copies of one case in all starts. */
type Identify = (start: Start, found: CaseName) => string;

const filteredByUs = (start: Start): readonly CaseName[] => (start.listing === 'complete' ? start.filteredByUs : []);

/**
 * The reports of a round's starts, with the cases that the user's filter left out, with each start's listing, and with
 * namesakes told apart by `file`. `hasSucceeded` says that the whole command exited with 0.
 */
export function joinStarts(starts: readonly Start[], selection: Selection, hasSucceeded = false): Report[] {
  const namesakes = namesakesIn(starts, selection);
  const placed = <Name extends CaseName>({ sourceOf }: Start, found: Name): Name =>
    namesakes.has(nameKey(found)) ? { ...found, file: sourceOf?.(found) ?? found.file } : found;
  const identify: Identify = (start, found) =>
    `${nameKey(found)}\0${namesakes.has(nameKey(found)) ? placed(start, found).file : ''}`;
  const keysIn = (some: readonly Start[], pick: (start: Start) => readonly CaseName[]): Set<string> =>
    new Set(some.flatMap((start) => pick(start).map((found) => identify(start, found))));

  const { madeUpFor, retries } = findRetries(starts, identify);
  // No start makes up for the filter of another, as in `pytest -m fast && pytest -m "not fast"`: they can differ in an
  // option, a variable or what the script did between them.
  const firstTries = starts.filter((start) => !retries.has(start));
  const filtered = keysIn(firstTries, ({ filteredByUser }) => filteredByUser);
  const failed = keysIn(starts, (start) => casesOf(start).filter(({ outcome }) => outcome === 'fail'));
  const accounted = keysIn(starts, (start) => casesOf(start).filter(({ outcome }) => outcome !== 'skipped'));

  const isPartlyRun = createPartlyRunCheck(firstTries, selection, identify);

  // The caveat goes on the pass itself, since a skip in one report does not weaken a pass in another.
  function doubted(start: Start, found: Case): Case {
    const key = identify(start, found);
    if (hasSucceeded && madeUpFor.has(found))
      return { ...found, outcome: 'flaky', caveat: 'retried', blocked: undefined };
    if (found.outcome !== 'fail' && !failed.has(key) && isPartlyRun(start, found))
      return { ...found, outcome: 'skipped', caveat: undefined };
    if (found.outcome !== 'pass' || found.caveat) return found;
    if (failed.has(key)) return { ...found, caveat: 'retried' };
    return filtered.has(key) ? { ...found, caveat: 'userFilter' } : found;
  }

  /** The cases that no report of the start has, and that the rules must see as skipped. */
  function unreported(start: Start): Case[] {
    const element = casesOf(start).reduce((last, found) => Math.max(last, found.element), 0) + 1;
    const cases: Case[] = [];
    for (const found of retries.has(start) ? [] : start.filteredByUser) {
      if (accounted.has(identify(start, found))) continue;
      accounted.add(identify(start, found));
      cases.push({ ...found, outcome: 'skipped', caveat: 'userFilter', element });
    }
    // Our filter may have left out a namesake of which the planner has not heard yet.
    for (const found of filteredByUs(start))
      if (namesakes.has(nameKey(found))) cases.push({ ...found, outcome: 'skipped', element });
    return cases;
  }

  const neverListed = unlistedByAll(firstTries);
  function listingOf(start: Start): Listing {
    const own = retries.has(start) ? [] : unlistedBy(start);
    const unlisted = [...new Map([...neverListed, ...own].map((part) => [keyOfPart(part), part])).values()];
    if (starts.length === 1) return { unlisted };
    if (start.listing === 'unknown') return { unlisted, filteredByUs: 'unknown' };
    return { unlisted, filteredByUs: filteredByUs(start).map((found) => placed(start, found)) };
  }

  const collected = firstTries.every(({ listing }) => listing === 'complete') || undefined;
  return starts.flatMap((start, at) =>
    start.reports.map((report, place): Report => {
      const cases = report.cases.map((found) => doubted(start, found)).concat(place === 0 ? unreported(start) : []);
      const joined = { ...report, cases: cases.map((found) => placed(start, found)), start: at + 1, collected };
      const listed = place === 0 ? { ...joined, listing: listingOf(start) } : joined;
      return start.retries === 'shown' ? listed : withHiddenRetries(listed);
    }),
  );
}

/**
 * Whether a case that the round skips ran in this start, while our filter may have kept it from another. In
 * `./tests && MODE=b ./tests --gtest_filter=A.*`, only the first start obeys us, and a pass in the second is half a result.
 */
function createPartlyRunCheck(
  starts: readonly Start[],
  { run, skip }: Selection,
  identify: Identify,
): (start: Start, found: CaseName) => boolean {
  if (starts.length < 2) return () => false;
  const unwanted = new Set(skip.map(nameKey));
  for (const found of run) unwanted.delete(nameKey(found));
  const cut = new Set(starts.flatMap((start) => filteredByUs(start).map((found) => identify(start, found))));
  const blind = starts
    .filter(({ listing, configuration }) => listing === 'unknown' && configuration !== undefined)
    .map((start) => ({ configuration: start.configuration, had: new Set(casesOf(start).map(nameKey)) }));
  return (start, found) =>
    unwanted.has(nameKey(found)) &&
    (cut.has(identify(start, found)) ||
      blind.some(({ configuration, had }) => configuration === start.configuration && !had.has(nameKey(found))));
}

/** The names that several sources declare in this round, or that earlier reports had to tell apart. */
function namesakesIn(starts: readonly Start[], { run, skip }: Selection): Set<string> {
  const sources = new Map(run.concat(skip).flatMap((known) => (known.file ? [[nameKey(known), known.file]] : [])));
  const namesakes = new Set<string>();
  const firstSource = new Map<string, string>();
  for (const start of starts) {
    for (const found of [casesOf(start), start.filteredByUser, filteredByUs(start)].flat()) {
      const [key, source] = [nameKey(found), start.sourceOf?.(found)];
      if (source === undefined) continue;
      if (!firstSource.has(key)) firstSource.set(key, source);
      if (firstSource.get(key) !== source || (sources.get(key) ?? found.file) !== found.file) namesakes.add(key);
    }
  }
  return namesakes;
}

/**
 * For a script such as `pytest || pytest --lf`. `madeUpFor` are the failures whose case passed in a later start of the
 * same configuration. `retries` are the starts that ran nothing but cases which had failed before, so their filter
 * keeps no case from running.
 */
function findRetries(starts: readonly Start[], identify: Identify): { madeUpFor: Set<Case>; retries: Set<Start> } {
  const failures = new Map<string, Case[]>();
  const madeUpFor = new Set<Case>();
  const retries = new Set<Start>();
  for (const start of starts.length > 1 ? starts : []) {
    const keyOf = (found: Case): string => `${start.configuration}\0${identify(start, found)}`;
    const ran = casesOf(start).filter(({ outcome }) => outcome !== 'skipped');
    if (ran.length > 0 && ran.every((found) => failures.has(keyOf(found)))) retries.add(start);
    for (const found of ran.filter(({ outcome }) => outcome !== 'fail'))
      for (const failure of failures.get(keyOf(found)) ?? []) madeUpFor.add(failure);
    for (const found of ran.filter(({ outcome }) => outcome === 'fail'))
      failures.set(keyOf(found), [...(failures.get(keyOf(found)) ?? []), found]);
  }
  return { madeUpFor, retries };
}

const keyOfPart = ({ classname, name, file }: Unlisted): string => JSON.stringify([classname, name, file]);

const unlistedBy = (start: Start): readonly Unlisted[] =>
  start.listing === 'complete' ? start.unlisted : [{ why: start.why }];

/**
 * The parts that no start has listed. In `pytest a.py && pytest b.py` there is none, although each start leaves a file
 * unlisted. If there is one, a family may have cases there, whichever start ran its other cases.
 */
function unlistedByAll(starts: readonly Start[]): Unlisted[] {
  const parts = new Map(starts.flatMap(unlistedBy).map((part) => [keyOfPart(part), part]));
  for (const start of starts) {
    if (start.listing === 'unknown') continue;
    const own = new Set(start.unlisted.map(keyOfPart));
    const named = [...parts.values()].filter((part) => (part.classname ?? part.file) && !own.has(keyOfPart(part)));
    const cases = named.length > 0 ? [casesOf(start), start.filteredByUser, start.filteredByUs].flat() : [];
    for (const part of fittingAny(named, cases)) parts.delete(keyOfPart(part));
  }
  return [...parts.values()];
}
