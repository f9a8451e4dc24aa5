// Makes a record of each start of pytest, from its report and from what our plugin saw.
import { basename, dirname, join, resolve } from 'node:path';
import { defaultOfTox } from '../../command/wrappers.js';
import { realPathOf } from '../../files/find-reports.js';
import type { Case, CaseName, Report, Unlisted } from '../../junit/report.js';
import { notSkipped } from '../limits.js';
import { hasSharedTeardownFailed } from '../progress.js';
import type { PartOf } from '../retried-parts.js';
import type { Reading, RunnerContext, Start } from '../runner.js';
import { caseNamed, nameKey, pathFrom, stoppedBy, withCaveats } from '../cases.js';
import { type Facts, type Listed, readFacts } from './facts.js';

const NOT_LOADED =
  'our plugin did not load into pytest. It needs pytest 6 or later on Python 3.7 or later, the autoloading of plugins, ' +
  'and the PYTHONPATH that it is given: a script, a container or tox (pass_env) must pass that variable on, and may add to it.';

const NO_JUNIT =
  'pytest wrote no report, because "-p no:junitxml" turns off its plugin for JUnit. ' +
  'Remove that option from the command, from addopts or from PYTEST_ADDOPTS.';

const WHY_UNKNOWN = {
  noPlugin: 'Our plugin did not load into pytest. Pass PYTHONPATH on to pytest.',
  noReport: 'A start of pytest left no report. See its output, and give each start a report of its own.',
  unfinished: 'pytest ended before it had run all that it collected. Mend what stopped it, or remove -x and --maxfail.',
  tooLarge: "pytest's rootdir has too many files to search for tests. Add the large folders to norecursedirs.",
  overridden:
    '-o changes python_files, python_classes, python_functions or norecursedirs, so pytest may not have seen every test. ' +
    "Set that value in pytest's configuration file, or choose tests with -k.",
  earlierRelease: 'An earlier release planned this round. The next build lists the cases.',
};

const named = (listed: Listed = []): CaseName[] => listed.map(([classname, name]) => caseNamed(classname, name));

/**
 * pytest writes an empty case, which reads as a pass, for a try that a plugin such as pytest-rerunfailures repeats. It
 * writes one without a name for a test that `pytest.exit()` ended.
 */
function withoutFalsePasses(report: Report, neverPassed: Facts['neverPassed'] = []): Report {
  const failed = new Set([
    ...report.cases.filter(({ outcome }) => outcome === 'fail').map(nameKey),
    ...neverPassed.map(([classname, name]) => nameKey({ classname, name })),
  ]);
  const isFalse = (found: Case): boolean => found.outcome === 'pass' && (!found.name || failed.has(nameKey(found)));
  return { ...report, cases: report.cases.filter((found) => !isFalse(found)) };
}

/** The functions of `a/b.py` have the classname `a.b`, and the methods of its class C have `a.b.C`. */
function partsOf(file: string, classname: string | null): Unlisted[] {
  const why =
    `pytest did not collect all of ${file}. Let the command collect that file, give the test's match a classname ` +
    'that leaves it out, or add its folder to norecursedirs.';
  return classname === null
    ? [{ why }]
    : [
        { classname, why },
        { classname: `${classname}.*`, why },
      ];
}

/** pytest reports a module that it cannot collect as a case with the module's name. */
export const partOf: PartOf = ({ blocked, classname, name }) =>
  blocked && classname === '' ? (found) => `${found.classname}.`.startsWith(`${name}.`) : undefined;

const unwatchedStart = (report: Report, why: string): Start => ({
  reports: [withoutFalsePasses(report)],
  retries: 'mayHide',
  filteredByUser: [],
  listing: 'unknown',
  why,
});

function watchedStart(written: Report, facts: Facts): Start {
  const { collection, caveats, neverPassed, finished, configuration } = facts;
  const { kept = [], filteredByUs = [], unloaded = [], unlisted } = collection ?? {};
  const filteredByUser = collection?.filteredByUser ?? collection?.cut ?? [];
  // The report has one case for a whole module that skipped itself, and no `match` by name fits that case.
  const skipped = named(unloaded).map((found): Case => ({ ...found, outcome: 'skipped', element: 0 }));
  const cases = [...withoutFalsePasses(written, neverPassed).cases, ...skipped];
  const listed = [...unloaded, ...filteredByUser, ...filteredByUs, ...kept];
  const sources = new Map(listed.map(([classname, name, file]) => [nameKey({ classname, name }), file]));
  const caveatOf = new Map(caveats?.map(([classname, name, caveat]) => [nameKey({ classname, name }), caveat]));
  // A test can change its own name in the report. Any of the caveats may then be about that test.
  const report = withCaveats({ ...written, cases }, (found) =>
    found.outcome === 'pass' && caveatOf.size > 0 && !sources.has(nameKey(found))
      ? 'hiddenRetries'
      : caveatOf.get(nameKey(found)),
  );
  const start = {
    reports: [report],
    retries: caveats ? ('shown' as const) : ('mayHide' as const),
    filteredByUser: named(filteredByUser),
    configuration,
    sourceOf: (found: CaseName): string | undefined => sources.get(nameKey(found)),
  };
  if (!collection || finished !== new Set(named(kept).map(nameKey)).size) {
    return { ...start, listing: 'unknown', why: WHY_UNKNOWN.unfinished };
  }
  if (facts.overridesDiscovery) return { ...start, listing: 'unknown', why: WHY_UNKNOWN.overridden };
  if (!unlisted) {
    return { ...start, listing: 'unknown', why: unlisted === null ? WHY_UNKNOWN.tooLarge : WHY_UNKNOWN.earlierRelease };
  }
  const parts = unlisted.flatMap(([file, classname]) => partsOf(file, classname));
  return { ...start, listing: 'complete', filteredByUs: named(filteredByUs), unlisted: parts };
}

/** A later step may have moved its report, so its cases identify the start too. */
function factsOf(report: Report, all: readonly Facts[], cwd: string): Facts | undefined {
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
  const file = defaultOfTox(cwd)?.file;
  if (file === undefined) return [];
  return [
    `${file} gives {posargs} a default, which the plan's args replace, so tox may have run other tests than usual. ` +
      'Move the default out of {posargs}, or let "testplan run" start tox.',
  ];
}

/** The starts whose plugin has written `all`, oldest first, after those that ran without the plugin. */
function startsOf(given: readonly Report[], all: readonly Facts[], { cwd, folder }: RunnerContext): Start[] {
  const owners = new Map(given.map((report) => [report, factsOf(report, all, cwd)]));
  const reportsOf = (facts?: Facts): Report[] => given.filter((report) => owners.get(report) === facts);
  const watched = all.flatMap((facts) => {
    const own = reportsOf(facts);
    const copyName = `${facts.start}.xml`;
    // The plugin copies the user's report, since the next start may overwrite that file. One of the two is enough.
    const copy = own.find(({ path }) => basename(path) === copyName);
    if (own.length > 0) return (copy ? [copy] : own).map((report) => watchedStart(report, facts));
    const path = pathFrom(cwd, join(folder, 'starts', copyName));
    return [unwatchedStart({ path, cases: [], suiteErrors: [], properties: [] }, WHY_UNKNOWN.noReport)];
  });
  return [...reportsOf(undefined).map((report) => unwatchedStart(report, WHY_UNKNOWN.noPlugin)), ...watched];
}

export async function read(given: readonly Report[], context: RunnerContext): Promise<Reading> {
  const { cwd, folder, command } = context;
  const all = readFacts(folder);
  const isSpoilt = hasSharedTeardownFailed(context) || all.some(({ lacksCopies }) => lacksCopies) || undefined;
  // A round without any report stays so, and is then recovered from its progress files.
  const starts = (given.length > 0 ? startsOf(given, all, context) : []).map((start) => ({
    ...start,
    reports: start.reports.map((report) => ({ ...report, isSpoilt })),
  }));

  const unwatched = given.find((report) => !factsOf(report, all, cwd));
  const cause = command ? NOT_LOADED : `the step did not give pytest the plan's args, or ${NOT_LOADED}`;
  const listed = (list: 'shared' | 'needed'): CaseName[] => all.flatMap(({ collection }) => named(collection?.[list]));
  const notes = [
    ...notSkipped(listed('shared'), 'another test has the same name in the report.'),
    ...notSkipped(listed('needed'), 'a test that runs comes after them by an order or dependency mark.'),
    ...(all.some(({ hasStopped }) => hasStopped) ? [stoppedBy('-x or --maxfail')] : []),
    ...(unwatched ? [`No pass in ${unwatched.path} proves anything, since it may be a retry: ${cause}`] : []),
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
  return { starts, notes, problems, artefacts };
}
