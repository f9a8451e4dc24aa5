// Reads what plugin.py has written down about each start of pytest.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { realPathOf } from '../../files/find-reports.js';
import type { Case, CaseName, Caveat, Report } from '../../junit/report.js';
import { runAnyway } from '../limits.js';
import { hasSharedTeardownFailed } from '../progress.js';
import type { Observation, RunnerContext } from '../runner.js';
import {
  caseNamed,
  joinStarts,
  nameKey,
  ranAnyway,
  recall,
  recallSelection,
  type Start,
  stoppedBy,
  withCaveats,
  withHiddenRetries,
} from '../starts.js';

type Listed = [classname: string, name: string, file: string][];

/** What one process knows. Under pytest-xdist the workers collect, and the main process reports. */
interface Facts {
  start: string;
  /** The user's own JUnit report. */
  report?: string;
  attachments?: string[];
  inTox?: boolean;
  /** The tox environment and the Python. */
  configuration?: string;
  rerunsFailures?: boolean;
  /** pytest's own plugin for JUnit is turned off. */
  cannotReport?: boolean;
  /** A module could not be collected. */
  isBroken?: boolean;
  collection?: Record<'kept' | 'leftOut' | 'cut' | 'shared' | 'needed' | 'unloaded', Listed> & { isNarrowed: boolean };
  /** These two are missing if the process was killed. */
  caveats?: [classname: string, name: string, caveat: Caveat][];
  finished?: number;
  /** The limit of failures was reached. */
  hasStopped?: boolean;
  /** Every worker was to run every test, and pytest-xdist stopped before it had heard from all. */
  lacksCopies?: boolean;
}

const NOT_LOADED =
  'our plugin did not load into pytest. It needs pytest 6 or later on Python 3.7 or later, the autoloading of plugins, ' +
  'and the PYTHONPATH that it is given: a script, a container or tox (pass_env) must pass that variable on, and may add to it.';

const named = (listed: Listed = []): CaseName[] => listed.map(([classname, name]) => caseNamed(classname, name));

/** One entry for each start, oldest first. */
function readFacts(folder: string): Facts[] {
  const home = join(folder, 'starts');
  const names = existsSync(home) ? readdirSync(home).filter((name) => name.endsWith('.json')) : [];
  const starts = new Map<string, Facts>();
  for (const name of names.sort((a, b) => a.split('.').length - b.split('.').length || (a < b ? -1 : 1))) {
    const facts = recall<Facts>(home, name);
    const main = facts && starts.get(facts.start);
    if (!main) {
      if (facts && name === `${facts.start}.json`) starts.set(facts.start, facts);
      continue;
    }
    main.collection ??= facts.collection;
    main.isBroken ||= facts.isBroken;
    main.caveats &&= main.caveats.concat(facts.caveats ?? []);
  }
  return [...starts.values()];
}

const NO_JUNIT =
  'pytest wrote no report, because "-p no:junitxml" turns off its plugin for JUnit. ' +
  'Remove that option from the command, from addopts or from PYTEST_ADDOPTS.';

function watched(written: Report, facts: Facts): Start {
  const { collection, caveats, finished, isBroken, configuration, rerunsFailures } = facts;
  const { kept = [], cut = [], leftOut = [], unloaded = [] } = collection ?? {};
  // The report has one case for a whole module that skipped itself, and no `match` by name fits that case.
  const skipped = named(unloaded).map((found): Case => ({ ...found, outcome: 'skipped', element: 0 }));
  const report = { ...written, cases: [...written.cases, ...skipped] };
  const sources = new Map(
    [...unloaded, ...cut, ...leftOut, ...kept].map(([classname, name, file]) => [nameKey({ classname, name }), file]),
  );
  const caveatOf = new Map(caveats?.map(([classname, name, caveat]) => [nameKey({ classname, name }), caveat]));
  const isRenamed = (found: CaseName): boolean => !sources.has(nameKey(found));
  return {
    // A test can change its own name in the report. Any of the caveats may then be about that test.
    report: withCaveats(report, (found) =>
      found.outcome === 'pass' && (!caveats || (caveats.length > 0 && isRenamed(found)))
        ? 'hiddenRetries'
        : caveatOf.get(nameKey(found)),
    ),
    configuration,
    rerunsFailures,
    cut: named(cut),
    leftOut: named(leftOut),
    isWhole: !!collection && !collection.isNarrowed && !isBroken && finished === new Set(named(kept).map(nameKey)).size,
    sourceOf: (found) => sources.get(nameKey(found)),
  };
}

/** A later step may have moved its report, so its cases identify the start too. */
function startOf(report: Report, all: readonly Facts[], cwd: string): Facts | undefined {
  const path = realPathOf(resolve(cwd, report.path));
  const hasItsCases = ({ collection }: Facts): boolean => {
    const kept = new Set(named(collection?.kept).map(nameKey));
    return kept.size > 0 && report.cases.every((found) => found.classname === '' || kept.has(nameKey(found)));
  };
  const written = all.findLast(
    (facts) => basename(path) === `${facts.start}.xml` || (facts.report && realPathOf(facts.report) === path),
  );
  if (written || basename(dirname(path)) === 'unwatched') return written;
  const candidates = all.filter(hasItsCases);
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** In a later step the user puts our arguments into the command, and tox takes any argument in place of the default. */
function replacedDefault(cwd: string): string[] {
  const file = ['tox.ini', 'tox.toml', 'setup.cfg', 'pyproject.toml'].find(
    (name) =>
      existsSync(join(cwd, name)) &&
      /\{posargs:[^}]|replace\s*=\s*"posargs".*default/.test(readFileSync(join(cwd, name), 'utf8')),
  );
  if (file === undefined) return [];
  return [
    `${file} gives {posargs} a default, which the plan's args replace, so tox may have run other tests than usual. ` +
      'Move the default out of {posargs}, or let "testplan run" start tox.',
  ];
}

export async function observe(given: readonly Report[], context: RunnerContext): Promise<Observation> {
  const { cwd, folder, command, hasSucceeded } = context;
  const selection = recallSelection(folder);
  const all = readFacts(folder);
  const pairs = given.map((report) => ({ report, facts: startOf(report, all, cwd) }));
  // The plugin copies the user's report, since the next start may overwrite that file. One of the two is enough.
  const isCopy = ({ report, facts }: (typeof pairs)[number]): boolean =>
    basename(report.path) === `${facts?.start}.xml`;
  const copied = new Set(pairs.filter(isCopy).map(({ facts }) => facts));
  const distinct = pairs.filter((pair) => isCopy(pair) || !copied.has(pair.facts));
  distinct.sort((a, b) => all.indexOf(a.facts!) - all.indexOf(b.facts!));
  const isAllRead = all.every((facts) => distinct.some((pair) => pair.facts === facts));
  const starts = distinct.map(({ report, facts }): Start => {
    const start = facts ? watched(report, facts) : { report: withHiddenRetries(report), cut: [], isWhole: false };
    return { ...start, isWhole: start.isWhole && isAllRead };
  });

  const unwatched = distinct.filter(({ facts }) => !facts).map(({ report }) => report);
  const cause = command ? NOT_LOADED : `the step did not give pytest the plan's args, or ${NOT_LOADED}`;
  const listed = (list: 'shared' | 'needed'): CaseName[] => all.flatMap(({ collection }) => named(collection?.[list]));
  const notes = [
    ...runAnyway(listed('shared'), 'another test has the same name in the report.'),
    ...runAnyway(listed('needed'), 'a test that runs depends on them through pytest-dependency.'),
    ...(all.some(({ hasStopped }) => hasStopped) ? [stoppedBy('-x or --maxfail')] : []),
    ...ranAnyway(selection.skip, unwatched, 'no filter was in force.'),
    ...(unwatched.length > 0
      ? [`No pass in ${unwatched[0].path} proves anything, since it may be a retry: ${cause}`]
      : []),
  ];
  const problems = !command && all.some(({ inTox }) => inTox) ? replacedDefault(cwd) : [];
  if (command && given.length + all.length === 0) {
    problems.push(`The test command wrote no report. Either it failed before pytest ran (see its output), or ${cause}`);
  }
  if (all.some(({ cannotReport }) => cannotReport)) problems.push(NO_JUNIT);
  const artefacts = {
    reports: all.flatMap(({ report }) => report ?? []),
    attachments: all.flatMap(({ attachments }) => attachments ?? []),
  };
  const isSpoilt = hasSharedTeardownFailed(context) || all.some(({ lacksCopies }) => lacksCopies) || undefined;
  const reports = joinStarts(starts, selection, hasSucceeded).map((report) => ({ ...report, isSpoilt }));
  return { reports, notes, problems, artefacts };
}
