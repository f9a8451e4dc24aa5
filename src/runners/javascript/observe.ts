// Corrects a round's JUnit reports with what the plugin saw. The reports are ours under `run`, and the user's own when a
// later step ran the tests. Both go the same way: a case finds its sightings by name.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import type { Case, Report } from '../../junit/report.js';
import { runAnyway } from '../limits.js';
import type { Observation, RunnerContext } from '../runner.js';
import { keyOf } from './names.cjs';
import { Packages } from './packages.js';
import type { SavedSelection } from './prepare.js';
import type { Sighting, Start } from './start.js';

type Index = Map<string, Sighting[]>;

function readJson<Shape>(path: string): Shape | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Shape;
  } catch {
    return undefined;
  }
}

/** In the order in which they ended. */
function readStarts(folder: string): Start[] {
  const starts: (Start | undefined)[] = [];
  const next = (): string => join(folder, `start-${starts.length + 1}.json`);
  while (existsSync(next())) starts.push(readJson<Start>(next()));
  return starts.filter((start) => start !== undefined);
}

function indexOf(sightings: readonly Sighting[]): Index {
  const index: Index = new Map();
  for (const sighting of sightings) {
    for (const key of new Set(sighting.names.map(keyOf)))
      (index.get(key) ?? index.set(key, []).get(key)!).push(sighting);
  }
  return index;
}

function sightingsOf({ classname, name, file }: Case, index: Index): Sighting[] {
  const named = index.get(keyOf([classname, name])) ?? [];
  const path = file.replaceAll('\\', '/');
  const inFile = named.filter((sighting) => path === (sighting.fileAttribute ?? sighting.file));
  return inFile.length > 0 ? inFile : named;
}

/** The start that wrote a report: by the report's path, else the last start in the nearest folder around the report. */
function startOf({ path }: Report, starts: readonly Start[], { cwd, folder }: RunnerContext): Start | undefined {
  const absolute = resolve(cwd, path);
  const writer = starts.findLast(({ report, artefacts }) =>
    report ? absolute === join(folder, basename(report)) : artefacts.reports.includes(absolute),
  );
  if (writer || starts.every(({ prefix }) => prefix === starts[0].prefix)) return writer ?? starts.at(-1);
  return starts
    .filter(({ directory }) => !relative(resolve(cwd, directory), absolute).startsWith('..'))
    .sort((a, b) => a.directory.length - b.directory.length)
    .at(-1);
}

/** Where a report gives several tests one name, the weakest of their results counts for all. */
function corrected(found: Case, seen: readonly Sighting[], failedBefore: boolean): Case {
  const alike = seen.filter(({ outcome }) => outcome === (found.outcome === 'flaky' ? 'pass' : found.outcome));
  if (found.outcome === 'fail') return alike.some(({ blocked }) => blocked) ? { ...found, blocked: true } : found;
  if (alike.length === 0 && found.outcome !== 'skipped' && seen.every(({ outcome }) => outcome === 'skipped')) {
    // jest-junit calls a todo a pass, and Vitest does so with a test that `bail` kept from starting.
    return corrected({ ...found, outcome: 'skipped' }, seen, failedBefore);
  }
  const isRetry = found.outcome !== 'skipped' && (failedBefore || alike.length === 0);
  const caveat = alike.find((sighting) => sighting.caveat)?.caveat ?? (isRetry ? 'retried' : undefined);
  if (!caveat) return found;
  return { ...found, caveat, outcome: caveat === 'retried' ? 'flaky' : found.outcome };
}

const unproven = (found: Case): Case => (found.outcome === 'pass' ? { ...found, caveat: 'hiddenRetries' } : found);

const copyKey = ({ project, file, names }: Sighting): string => JSON.stringify([project ?? '', file, names[0]]);

/** Whether a hook has failed in a file in which a test passed. */
function hasFailedAroundPass({ sightings }: Start): boolean {
  const files = new Set(sightings.filter(({ isHook }) => isHook).map(({ file }) => file));
  return sightings.some(({ outcome, file }) => outcome === 'pass' && files.has(file));
}

/** A case may then have passed in one project, and not have been reached in another. */
const hasBailedAtBlocked = ({ hasBailed, sightings }: Start): boolean =>
  hasBailed === true && sightings.some(({ blocked }) => blocked);

/** Why a case ran although the filter names it. */
function reasonFor(seen: readonly Sighting[], start: Start): string {
  const own = start.unskippable ?? seen.find(({ unskippable }) => unskippable)?.unskippable;
  if (own) return own;
  const copies = new Set(seen.map(({ project, file }) => `${project}\0${file}`));
  return copies.size < seen.length
    ? 'several tests of one file have this name, and one of them may be new. Give each test a name of its own.'
    : 'the earlier report gives it another file or name than the runner does now. The next history has the right one.';
}

class Observer {
  readonly ranAnyway = new Map<string, Case[]>();
  readonly notes: string[] = [];
  private readonly toSkip: Map<string, Set<string>> = new Map();

  constructor(
    private readonly starts: readonly Start[],
    private readonly selection: SavedSelection,
    private readonly packages: Packages,
    private readonly cwd: string,
  ) {
    for (const { classname, name, file } of selection.skip) {
      const key = keyOf([classname, name]);
      this.toSkip.set(key, (this.toSkip.get(key) ?? new Set<string>()).add(file));
    }
  }

  /** `start` is missing if any of the starts may have written the report. */
  observe(report: Report, start: Start | undefined): Report {
    const sightings = start?.sightings ?? this.starts.flatMap((each) => each.sightings);
    const index = indexOf(sightings);
    const others = this.starts.filter((other) => other !== start && other.prefix === start?.prefix);
    const elsewhere = others.flatMap((other) => other.sightings);
    const failedElsewhere = new Set(elsewhere.filter(({ outcome }) => outcome === 'fail').map(copyKey));
    // Two starts can differ in an option or a variable, so neither makes up for the filter of the other.
    const cutElsewhere = new Set(elsewhere.filter(({ caveat }) => caveat === 'userFilter').map(copyKey));

    const listed = new Set<Sighting>();
    const strangers: Case[] = [];
    const cases = report.cases.flatMap((written): Case[] => {
      const seen = sightingsOf(written, index);
      if (seen.length === 0) {
        strangers.push(written);
        return [];
      }
      const isIn = (copies: ReadonlySet<string>): boolean => seen.some((sighting) => copies.has(copyKey(sighting)));
      const own = corrected(written, seen, isIn(failedElsewhere));
      const found: Case =
        own.outcome === 'pass' && !own.caveat && isIn(cutElsewhere) ? { ...own, caveat: 'userFilter' } : own;
      const isSkip = found.outcome === 'skipped';
      const alike = seen.filter(({ outcome }) => (outcome === 'skipped') === isSkip);
      for (const sighting of alike) listed.add(sighting);
      if (!start) return [found];
      const named = this.packages.name(found, seen[0].file, start);
      if (!isSkip) this.checkFilter(named, seen, start);
      return [named];
    });

    const unlisted = sightings.filter((sighting) => !listed.has(sighting));
    const hidesCaveat = unlisted.some(({ outcome, caveat }) => caveat === 'todo' || (outcome === 'pass' && caveat));
    if (hidesCaveat && strangers.some(({ outcome }) => outcome === 'pass')) {
      this.notes.push(
        `${report.path} names cases in a way that the planner does not know, and some tests passed only on a retry or ` +
          'are marked as expected to fail. So those cases prove nothing. Use the names that docs/runners/ describes.',
      );
    }
    const all = cases.concat(hidesCaveat ? strangers.map(unproven) : strangers);
    // Names of our own would be strangers in a report that names its cases otherwise.
    const isUnderstood = start && strangers.every(({ outcome }) => outcome === 'fail');
    if (!isUnderstood || unlisted.some(({ outcome }) => outcome === 'pass')) return { ...report, cases: all };

    const element = all.reduce((last, found) => Math.max(last, found.element), 0) + 1;
    const missing = unlisted
      .filter((sighting) => sighting.outcome === 'skipped')
      .map(({ names: [[classname, name]], file, fileAttribute = '', suite = file, caveat }) =>
        this.packages.name(
          { classname, name, file: fileAttribute, suite, outcome: 'skipped', element, ...(caveat && { caveat }) },
          file,
          start,
        ),
      );
    const whole = { ...report, cases: all.concat(missing, this.notLoaded(start, element)) };
    return start.collected ? { ...whole, collected: true } : whole;
  }

  /**
   * The wanted cases in files that the user's filter kept the runner from loading. Only files that the runner names from
   * a root of its own are added, since the planner would look for those in its working directory and take them as gone.
   */
  private notLoaded(start: Start, element: number): Case[] {
    const here = this.starts.filter(({ prefix }) => prefix === start.prefix);
    if (start.prefix === '' || !start.collected || start !== here.at(-1)) return [];
    const loaded = new Set(here.flatMap(({ sightings }) => sightings.map(({ file }) => file)));
    const isThere = new Map<string, boolean>();
    return this.selection.run.flatMap(({ home, ...known }): Case[] => {
      if (home === '' || loaded.has(home)) return [];
      if (!isThere.has(home)) isThere.set(home, existsSync(resolve(this.cwd, start.prefix + home)));
      return isThere.get(home) ? [{ ...known, outcome: 'skipped', caveat: 'userFilter', element }] : [];
    });
  }

  private checkFilter(found: Case, seen: readonly Sighting[], start: Start): void {
    const files = this.toSkip.get(keyOf([found.classname, found.name]));
    if (!files?.has(found.file) && !files?.has('')) return;
    const reason = reasonFor(seen, start);
    (this.ranAnyway.get(reason) ?? this.ranAnyway.set(reason, []).get(reason)!).push(found);
  }
}

/** `runner` is its name for people. */
export function observeStarts(runner: string, reports: readonly Report[], context: RunnerContext): Observation {
  const starts = readStarts(context.folder);
  if (starts.length === 0) {
    const hasPass = reports.some(({ cases }) => cases.some(({ outcome }) => outcome === 'pass'));
    const note =
      `${runner} ran without the planner's reporter, which comes with the plan's args. Its report does not tell a pass from a pass on retry or an ` +
      'expected failure, so no pass of this round proves another test.';
    return {
      reports: reports.map((report) => ({ ...report, cases: report.cases.map(unproven) })),
      notes: hasPass ? [note] : [],
      problems: [],
    };
  }
  const selection = readJson<SavedSelection>(join(context.folder, 'selection.json')) ?? { run: [], skip: [] };
  const packages = new Packages(runner, starts, selection, context.cwd);
  const observer = new Observer(starts, selection, packages, context.cwd);
  const writers = reports.map((report) => startOf(report, starts, context));
  const isSpoilt = starts.some(hasFailedAroundPass) || starts.some(hasBailedAtBlocked) || undefined;
  const observed = reports.map((report, at) => ({ ...observer.observe(report, writers[at]), isSpoilt }));
  const notes = [
    ...starts.flatMap((start) => start.notes),
    ...starts.flatMap(({ unskippable }) =>
      unskippable && !observer.ranAnyway.has(unskippable) ? `Every test runs: ${unskippable}` : [],
    ),
    ...observer.notes,
    ...packages.notes(),
    ...[...observer.ranAnyway].flatMap(([reason, cases]) => runAnyway(cases, reason)),
  ];
  return {
    reports: observed,
    notes: [...new Set(notes)],
    problems: packages.problems(writers),
    artefacts: {
      reports: [...new Set(starts.flatMap(({ artefacts }) => artefacts.reports))],
      attachments: [...new Set(starts.flatMap(({ artefacts }) => artefacts.attachments))],
    },
  };
}
