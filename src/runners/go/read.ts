// What gotestsum's report does not say: which tests did not run, and which passes stand for less than the whole test.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, type CaseName, type Caveat, hasFailure, type Report, type Unlisted } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import type { PartOf } from '../retried-parts.js';
import type { Selection, Start } from '../runner.js';
import type { CallReading, StartContext } from '../shim/program.js';
import { nameKey, stoppedBy, withCaveats } from '../cases.js';
import { goFlag, goWords, isSwitchedOn, showsFlags } from './flags.js';
import { byPackage, choosesSubtestsOf, parentsOf } from './patterns.js';
import { callsShort, type GoPackage, readPackages } from './sources.js';

const NOT_RUN = 'A Go test did not run. Run its package too, or give the pattern a classname that leaves it out.';
const ENDED_EARLY = 'A Go test failed or skipped itself, so its package or its subtests may not have run to the end.';
const THINNED =
  'A -run, -skip, -short or build tag may have left out subtests. Run without it, and let our arguments reach "go test".';
const NO_SOURCES =
  'The sources of a Go package were not found. Start gotestsum in its module, and keep the full import path as classname.';

/**
 * After a panic or a time-out, gotestsum calls each test failed that had begun, even one that only waited in
 * `t.Parallel()`. It gives those no time. The test that panicked has one.
 */
function withUnfinishedBlocked(report: Report): Report {
  const isUnfinished = ({ outcome, seconds }: Case): boolean => outcome === 'fail' && seconds === undefined;
  if (!report.cases.some(isUnfinished)) return report;
  const cases = report.cases.map((found): Case => (isUnfinished(found) ? { ...found, blocked: true } : found));
  // A test that passed may have left behind the goroutine that panicked.
  return { ...report, cases, isSpoilt: true };
}

/**
 * gotestsum lists every try of a test. Under --rerun-fails a failure beside a pass was retried. Otherwise the tries come
 * from -count, and the failure stands.
 */
function withOneOutcome(report: Report, { command, isExact }: StartContext): Report {
  const keysOf = (outcome: Case['outcome']): Set<string> =>
    new Set(report.cases.filter((found) => found.outcome === outcome).map(nameKey));
  const [passed, failed] = [keysOf('pass'), keysOf('fail')];
  const reruns = command?.words.some((word) => /^--rerun-fails(=(?!0$).*)?$/.test(word));
  const cases = report.cases.flatMap((found): Case[] => {
    if (!passed.has(nameKey(found)) || !failed.has(nameKey(found))) return [found];
    if (found.outcome === 'fail') return reruns ? [] : [found];
    if (reruns) return [{ ...found, outcome: 'flaky', caveat: 'retried' }];
    return isExact ? [] : [{ ...found, caveat: 'retried' }];
  });
  return { ...report, cases };
}

/**
 * A test that we meant to skip still starts if it may have new subtests. Without its known subtests, its pass is no result,
 * and must not weaken the real one of another shard.
 */
function withoutEmptiedParents(report: Report, { skip }: Selection): Report {
  const [reported, ours] = [new Set(report.cases.map(nameKey)), new Set(skip.map(nameKey))];
  const absent = skip.filter((known) => !reported.has(nameKey(known)));
  const emptied = new Set(
    absent.flatMap(({ classname, name }) => parentsOf(name).map((parent) => nameKey({ classname, name: parent }))),
  );
  const isEmptied = (found: Case): boolean =>
    found.outcome === 'pass' && ours.has(nameKey(found)) && emptied.has(nameKey(found));
  return { ...report, cases: report.cases.filter((found) => !isEmptied(found)) };
}

/** gotestsum reports a package that failed outside its tests as a case named TestMain. */
export const partOf: PartOf = ({ classname, name, suite }) =>
  name === 'TestMain' ? (found) => found.classname === (classname || suite) : undefined;

/** The user's flags for each time that our launcher started the package's test program. */
function launchesOf(path: string, folder: string): string[][] | undefined {
  try {
    const lines = readFileSync(join(folder, 'launched', `${encodeURIComponent(path)}.json`), 'utf8').trim();
    return lines.split('\n').map((line) => JSON.parse(line) as string[]);
  } catch {
    return undefined;
  }
}

/** One package in one start. */
interface PackageRun {
  path: string;
  source: GoPackage;
  cases: readonly Case[];
  /** What our filter was to leave out. Nothing, if the package was not started. */
  skip: readonly CaseName[];
  /** The user's flags, if they are known. */
  launches: readonly string[][] | undefined;
  tags: readonly string[];
  /** After a panic, or a failure under -failfast, tests are missing that no filter has left out. */
  endedEarly: boolean;
}

/** The top-level tests that ran, and may have run without some of their subtests. */
function thinnedTests({ source, cases, launches, tags }: PackageRun): Set<string> {
  const flags = launches ?? [];
  const patterns = flags.flatMap((words) => ['run', 'skip'].flatMap((name) => goFlag(words, name) || []));
  const choosers = patterns.map(choosesSubtestsOf);
  const isShort = flags.some((words) => isSwitchedOn(words, 'short'));
  const mayThinAny =
    !launches || (isShort && source.hasShortHelper) || source.subtestTags.some((tag) => !tags.includes(tag));
  const parents = new Set(cases.flatMap(({ name }) => parentsOf(name)));
  const isThinned = (test: string): boolean => {
    const code = source.tests.get(test) ?? '';
    if (choosers.some((chooses) => chooses(test)) || (isShort && callsShort(code))) return true;
    return mayThinAny && (parents.has(test) || code.includes('.Run('));
  };
  return new Set([...new Set(cases.map(({ name }) => name.split('/')[0]))].filter(isThinned));
}

interface PackageReading {
  caveatOf(found: Case): Caveat | undefined;
  filteredByUser: CaseName[];
  filteredByUs: CaseName[];
  unlisted: Unlisted[];
}

function readPackage(run: PackageRun): PackageReading {
  const { path: classname, source, cases, skip, endedEarly } = run;
  const reported = new Set(cases.map(({ name }) => name));
  const filteredByUs = skip.filter(({ name }) => !reported.has(name));
  const missed = [...cases.filter(({ outcome }) => outcome === 'skipped'), ...filteredByUs];
  const incomplete = new Set(missed.flatMap(({ name }) => parentsOf(name)));
  const thinned = thinnedTests(run);

  const ours = new Set(skip.map(({ name }) => name));
  const absent = [...source.tests.keys()].filter((name) => !reported.has(name) && !ours.has(name));
  const isFiltered = cases.length > 0 && !endedEarly;
  const stopped = cases.filter(({ outcome }) => outcome === 'skipped' || outcome === 'fail');
  return {
    caveatOf: ({ name, outcome }) => {
      if (outcome === 'skipped') return undefined;
      if (incomplete.has(name)) return 'skippedSubtests';
      return thinned.has(name.split('/')[0]) ? 'userFilter' : undefined;
    },
    filteredByUser: isFiltered ? absent.map((name) => ({ classname, name, file: '', suite: cases[0].suite })) : [],
    filteredByUs,
    unlisted: [
      ...absent.map((name) => ({
        classname,
        name: isFiltered ? `${name}/*` : `${name}*`,
        why: endedEarly ? ENDED_EARLY : NOT_RUN,
      })),
      ...stopped.map(({ name }) => ({ classname, name: `${name}/*`, why: ENDED_EARLY })),
      ...[...thinned].map((name) => ({ classname, name: `${name}/*`, why: THINNED })),
    ],
  };
}

function startOf(
  written: Report,
  sources: ReadonlyMap<string, GoPackage>,
  selection: Selection,
  context: StartContext,
): Start {
  const report = withoutEmptiedParents(withUnfinishedBlocked(withOneOutcome(written, context)), selection);
  const words = goWords(context);
  const [reported, skipped] = [byPackage(report.cases), byPackage(selection.skip)];
  // gotestsum reports a package that did not build as a case without a classname.
  reported.delete('');
  const failed = new Set(
    report.cases.filter(({ outcome }) => outcome === 'fail').map((one) => one.classname || one.suite),
  );
  const isStopped = hasFailure(report) && flagValue(words, '--max-fails') !== undefined;
  const tags = goFlag(words, 'tags')?.split(/[\s,]+/) ?? [];

  const packages = new Map<string, PackageReading>();
  for (const path of new Set([...sources.keys(), ...reported.keys(), ...skipped.keys()])) {
    const [cases, launches] = [reported.get(path), launchesOf(path, context.folder)];
    const reading = readPackage({
      path,
      source: sources.get(path) ?? { tests: new Map(), hasShortHelper: true, subtestTags: [] },
      cases: cases ?? [],
      // If our filter leaves a package no test, only the launcher shows that it was started.
      skip: cases || launches ? (skipped.get(path) ?? []) : [],
      launches: launches ?? (showsFlags(context) ? [words] : undefined),
      tags,
      endedEarly: isStopped || failed.has(path),
    });
    packages.set(path, reading);
  }
  const readings = [...packages.values()];
  const start = {
    reports: [withCaveats(report, (found) => packages.get(found.classname)?.caveatOf(found))],
    retries: 'shown' as const,
    filteredByUser: readings.flatMap(({ filteredByUser }) => filteredByUser),
    configuration: tags.join(),
  };
  if ([...reported.keys()].some((path) => !sources.has(path))) return { ...start, listing: 'unknown', why: NO_SOURCES };
  return {
    ...start,
    listing: 'complete',
    filteredByUs: readings.flatMap(({ filteredByUs }) => filteredByUs),
    unlisted: readings.flatMap(({ unlisted }) => unlisted),
  };
}

export async function read(
  reports: readonly Report[],
  selection: Selection,
  context: StartContext,
): Promise<CallReading> {
  if (reports.length === 0) return { starts: [] };
  const sources = await readPackages(context.cwd);
  const hasStopped = isSwitchedOn(goWords(context), 'failfast') && reports.some(hasFailure);
  // Go uses no cached result under our -exec, and none under the user's -count either.
  const launches = [...sources.keys()].flatMap((path) => launchesOf(path, context.folder) ?? []);
  return {
    hasLostCache: launches.some((words) => goFlag(words, 'count') === undefined),
    starts: reports.map((report) => startOf(report, sources, selection, context)),
    notes: hasStopped ? [stoppedBy('-failfast')] : [],
  };
}
