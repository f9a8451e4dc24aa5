// What Surefire's reports do not say: the modules, classes and methods that did not run, and the module of a class.
import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { childOf, textOf } from '../../input/xml-tree.js';
import { type Case, type CaseName, hasFailure, type Report, type Unlisted } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import { notSkipped } from '../limits.js';
import type { PartOf } from '../retried-parts.js';
import type { Selection, Start } from '../runner.js';
import { type CallReading, type StartContext, withResults } from '../shim/program.js';
import { caseNamed, nameKey, pathFrom, stoppedBy, withCaveats } from '../cases.js';
import { type TestClass, testClassesIn } from './classes.js';
import { methodNameOf, methodOf, outerClassOf } from './methods.js';
import { findSetting, type MavenProject, optionsOf, readProject, surefireIn } from './project.js';
import { foldersOf, moduleOf, readSources } from './sources.js';

/** The classes that Surefire and Failsafe take by default. */
const UNIT_CLASS = /(^|\.)(Test[^.]*|[^.]*(Test|Tests|TestCase))$/;
const INTEGRATION_CLASS = /(^|\.)(IT[^.]*|[^.]*(IT|ITCase))$/;
const FILTERS =
  /^(surefire\.|it\.)?(test|groups|excludedGroups|(in|ex)clude(s|sFile|JUnit5Engines)|suiteXmlFiles)$|^cucumber\.filter/;
const TEST_GOAL = /^(test|package|integration-test|verify|install|deploy|.*:(integration-)?test(@.*)?)$/;

const NOT_RUN =
  'Maven did not run a test class or method. Run it too, or give the pattern a classname that leaves it out.';
const CANNOT_TELL =
  'The command may filter tests, and the sources do not tell all tests of a class. Use "testplan run" without such a filter.';
const NO_SOURCES = 'A report lies in no Maven module whose sources were found. Keep the reports beneath their pom.xml.';

/** Surefire gives the error of `@AfterAll` or `@AfterClass` a case of its own, which is named after no method. */
const isOfHook = ({ blocked, classname, name }: Case): boolean =>
  blocked === true && (name === '' || name === 'executionError' || `.${classname}`.endsWith(`.${name}`));

/** One module in one call of Maven. */
interface ModuleRun {
  folder: string;
  reports: readonly Report[];
  classes: readonly TestClass[];
  /** What our filter was to leave out here. Nothing, if the call does not reach the module. */
  skip: readonly CaseName[];
  /** A filter of the user's or a stop may have left out any test. */
  mayBeNarrowed: boolean;
  /** After a failure, Maven leaves out later modules and Surefire may leave out later tests. */
  endedEarly: boolean;
}

const mayHold = ({ declared, possible, isOpaque }: TestClass, { name }: CaseName): boolean =>
  isOpaque || possible.includes(methodNameOf(name)) || declared.some((method) => method.name === methodNameOf(name));

/** Compares the tests that the module's sources hold with those that ran, or that we left out. */
function missingTests(run: ModuleRun): { filteredByUser: CaseName[]; unlisted: Unlisted[] } {
  const { classes, skip, mayBeNarrowed } = run;
  const cases = run.reports.flatMap((report) => report.cases);
  const accounted = [...cases, ...skip];
  const [methods, opened] = [new Set(accounted.map(methodOf)), new Set(accounted.map(outerClassOf))];
  const inOuterClass = new Set(accounted.map((found) => methodOf({ ...found, classname: outerClassOf(found) })));
  const [reportedMethods, reportedClasses] = [new Set(cases.map(methodOf)), new Set(cases.map(outerClassOf))];
  const byName = new Map(classes.map((one) => [one.classname, one]));
  // Display names and Cucumber's scenarios cannot be compared with methods.
  const hasOtherNames = cases.some((found) => {
    const home = byName.get(outerClassOf(found));
    return !isOfHook(found) && !(home && mayHold(home, found));
  });
  const namesMethods = classes.some(({ declared }) => declared.some((method) => reportedMethods.has(methodOf(method))));

  const filteredByUser: CaseName[] = [];
  const unlisted: Unlisted[] = hasOtherNames && mayBeNarrowed ? [{ why: CANNOT_TELL }] : [];
  for (const { classname, declared, possible, overloaded, isOpaque, hasTests } of classes) {
    const isOpened = opened.has(classname);
    const absent = declared.filter((method) => !methods.has(methodOf(method)));
    if (namesMethods && !run.endedEarly && (reportedClasses.has(classname) || UNIT_CLASS.test(classname))) {
      filteredByUser.push(...absent.map((method) => caseNamed(method.classname, method.name)));
    }
    // Surefire runs all of a class that it opens, unless it is told otherwise.
    const mayLackTests = !isOpened || mayBeNarrowed;
    const unseen = possible.filter((name) => mayLackTests && !inOuterClass.has(methodOf({ classname, name })));
    unlisted.push(
      ...absent.map((method) => ({ classname: method.classname, name: `${method.name}*`, why: NOT_RUN })),
      ...unseen.map((name) => ({ classname: `${classname}*`, name: `${name}*`, why: NOT_RUN })),
      ...(mayBeNarrowed ? overloaded : []).map((name) => ({
        classname: `${classname}*`,
        name: `${name}*`,
        why: CANNOT_TELL,
      })),
    );
    // Without a filter, Surefire has looked into a class such as TestData and found no test.
    const mayHaveTests =
      hasTests || isOpened || INTEGRATION_CLASS.test(classname) || (mayBeNarrowed && UNIT_CLASS.test(classname));
    if ((isOpaque || hasOtherNames) && mayLackTests && mayHaveTests) {
      const why = isOpened ? CANNOT_TELL : NOT_RUN;
      unlisted.push({ classname, why }, { classname: `${classname}$*`, why });
    }
  }
  return { filteredByUser, unlisted };
}

/** Whether the call would test a module, as far as its goals and a plain list after -pl tell. In doubt it would. */
function reaches(project: MavenProject, context: StartContext): (module: string) => boolean {
  const words = optionsOf(project, context);
  const isTesting = !context.isExact || words.some((word) => TEST_GOAL.test(word));
  if (!isTesting || words.some((word) => /^-D(skipTests|maven\.test\.skip)(=true)?$/.test(word))) return () => false;
  const lists = words.filter((word) => /^(-pl|--projects)/.test(word));
  const isPlain = lists.length === 1 && !words.some((word) => /^(-amd?|--also-make.*)$/.test(word));
  const folderOf = (entry: string): string => {
    const named = [...project.poms].find(([, pom]) => entry.endsWith(`:${textOf(childOf(pom, 'artifactId'))}`));
    return named && !/^[!-]/.test(entry) ? dirname(named[0]) : resolve(dirname(project.root), entry);
  };
  const chosen = isPlain ? flagValue(words, '-pl', '--projects')?.split(',').map(folderOf) : undefined;
  if (!chosen?.every((folder) => project.reactor.has(folder))) return (module) => project.reactor.has(module);
  return (module) => chosen.some((folder) => (module + sep).startsWith(folder + sep));
}

export const partOf: PartOf = (failure) =>
  isOfHook(failure) ? (found) => `${found.classname}$`.startsWith(`${failure.classname}$`) : undefined;

function markedReports(reports: readonly Report[], stopsEarly: boolean): Report[] {
  const cases = reports.flatMap((report) => report.cases);
  const hooked = new Set(cases.filter(isOfHook).map(outerClassOf));
  const isSpoilt = cases.some((found) => found.outcome === 'pass' && hooked.has(outerClassOf(found))) || undefined;
  return reports.map((report) => {
    // Surefire calls the tests after the failure skipped, as if they had chosen that.
    const ran = report.cases.filter(({ outcome }) => !stopsEarly || outcome !== 'skipped');
    const marked = { ...report, cases: ran, isSpoilt };
    return withCaveats(marked, ({ outcome }) => (outcome === 'flaky' ? 'retried' : undefined));
  });
}

/** `elsewhere` are the parts of the modules that make no start. */
function startOf(run: ModuleRun, elsewhere: readonly Unlisted[], profiles: string, root: string): Start {
  const { folder, reports, skip } = run;
  const { filteredByUser, unlisted } = missingTests(run);
  const reported = new Set(reports.flatMap(({ cases }) => cases.map(nameKey)));
  const path = pathFrom(root, join(folder, 'target/surefire-reports'));
  return {
    reports: reports.length > 0 ? [...reports] : [{ path, cases: [], suiteErrors: [], properties: [] }],
    retries: 'shown',
    filteredByUser,
    configuration: JSON.stringify([folder, profiles]),
    sourceOf(found) {
      const file = join(folder, 'src/test/java', `${outerClassOf(found).replaceAll('.', '/')}.java`);
      if (existsSync(file)) return pathFrom(root, file);
      const isHere = reported.has(nameKey(found)) || run.classes.some((one) => one.classname === outerClassOf(found));
      return isHere ? pathFrom(root, join(folder, 'pom.xml')) : undefined;
    },
    listing: 'complete',
    filteredByUs: skip.filter((known) => !reported.has(nameKey(known))).map((known) => ({ ...known, file: '' })),
    unlisted: [...unlisted, ...elsewhere],
  };
}

function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}

export async function read(
  reports: readonly Report[],
  { skip }: Selection,
  context: StartContext,
): Promise<CallReading> {
  const project = readProject(context);
  const endedEarly = reports.some(hasFailure);
  const stopsEarly = endedEarly && findSetting(project, context, /^(surefire\.)?skipAfterFailureCount$/) !== undefined;
  const mayFilter = !context.isExact || !!project.gap || findSetting(project, context, FILTERS) !== undefined;
  const isReached = reaches(project, context);

  const written = grouped(reports, ({ path }) => moduleOf(resolve(context.root, path)));
  const reporting = [...written.keys()].filter((folder) => folder !== undefined);
  const all = testClassesIn(await readSources([...new Set([...foldersOf(project), ...reporting])]));
  const [classesIn, homes] = [
    grouped(all, ({ file }) => moduleOf(resolve(file))),
    grouped(all, (one) => one.classname),
  ];
  const modules = new Set([...reporting, ...project.reactor, ...foldersOf(project)]);

  const runs = [...modules].map((folder): ModuleRun => {
    const own = markedReports(written.get(folder) ?? [], stopsEarly);
    const classes = classesIn.get(folder) ?? [];
    const here = new Set(classes);
    // A case that no source explains, such as one from a library, may belong to any module with tests.
    const isHere = (known: CaseName): boolean =>
      homes.get(outerClassOf(known))?.some((home) => here.has(home) && mayHold(home, known)) ?? own.length > 0;
    return {
      folder,
      reports: own,
      classes,
      skip: own.length > 0 || isReached(folder) ? skip.filter(isHere) : [],
      mayBeNarrowed: mayFilter || stopsEarly || (own.length === 0 && (endedEarly || !isReached(folder))),
      endedEarly,
    };
  });
  // A module whose tests we all left out writes no report, and is a start all the same.
  const isStart = (run: ModuleRun): boolean => run.reports.length > 0 || run.skip.length > 0;
  const elsewhere = runs.filter((run) => !isStart(run)).flatMap((run) => missingTests(run).unlisted);
  // Surefire can choose among the rows of a method, as in -Dtest=RoofTest#closes[0].
  if (/#.*\[/.test(flagValue(optionsOf(project, context), '-Dtest') ?? '')) elsewhere.push({ why: CANNOT_TELL });
  const profiles = optionsOf(project, context).filter((word, at, words) => /^-P/.test(word) || words[at - 1] === '-P');
  const starts = runs
    .filter(isStart)
    .map((run, at) => startOf(run, at === 0 ? elsewhere : [], profiles.join(), context.root));
  const strays = markedReports(written.get(undefined) ?? [], stopsEarly);
  if (strays.length > 0) {
    starts.push({ reports: strays, retries: 'shown', filteredByUser: [], listing: 'unknown', why: NO_SOURCES });
  }

  const integration = reports.filter(({ path }) => path.includes('failsafe-reports'));
  const notes = notSkipped(withResults(skip, integration), 'Failsafe runs them, and only Surefire is filtered.');
  // Each execution of Surefire may run the same tests under other settings.
  const startsOnce = [...project.poms.values()].flatMap(surefireIn).every((plugin) => !childOf(plugin, 'executions'));
  return { starts, startsOnce, notes: stopsEarly ? [...notes, stoppedBy('skipAfterFailureCount')] : notes };
}
