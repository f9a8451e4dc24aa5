// What Surefire's reports do not say: the methods that -Dtest, groups or excludes have cut, and the module of a class.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { childOf } from '../../input/xml-tree.js';
import { type Case, type CaseName, hasFailure, type Report } from '../../junit/report.js';
import type { Selection } from '../runner.js';
import type { CallReading, StartContext } from '../shim/program.js';
import { caseNamed, pathFrom, ranAnyway, type Start, stoppedBy, withCaveats } from '../starts.js';
import { methodOf } from './methods.js';
import { findSetting, readProject, surefireIn } from './project.js';
import { declaredTests, readSources } from './sources.js';

/** Surefire's default classes, with their nested ones. */
const TEST_CLASS = /(^|\.)(Test[^.$]*|[^.$]*(Test|Tests|TestCase))(\$|$)/;
const FILTERS = /^(surefire\.|it\.)?(test|groups|excludedGroups|(in|ex)clude(s|sFile|JUnit5Engines)|suiteXmlFiles)$/;

/** The folder of the nearest POM above a file. */
function moduleOf(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, 'pom.xml')) ? folder : moduleOf(folder);
}

/** `a.B$In` is declared in `a/B`. */
const outerClassOf = ({ classname }: CaseName): string => classname.split('$')[0];

/** Surefire gives the error of `@AfterAll` or `@AfterClass` a case of its own, which is named after no method. */
const isOfHook = ({ blocked, classname, name }: Case): boolean =>
  blocked === true && (name === '' || name === 'executionError' || `.${classname}`.endsWith(`.${name}`));

export async function read(
  reports: readonly Report[],
  { skip }: Selection,
  context: StartContext,
): Promise<CallReading> {
  const byModule = new Map<string | undefined, Report[]>();
  for (const report of reports) {
    const module = moduleOf(resolve(context.root, report.path));
    byModule.set(module, [...(byModule.get(module) ?? []), report]);
  }
  // After a failure, Maven leaves out later modules and Surefire may leave out later tests.
  const endedEarly = reports.some(hasFailure);
  const project = readProject(context);
  const isWhole = context.isExact && !endedEarly && !project.gap && !findSetting(project, context, FILTERS);
  const stopsEarly = endedEarly && findSetting(project, context, /^(surefire\.)?skipAfterFailureCount$/) !== undefined;
  const ours = new Set(skip.map(methodOf));

  const starts: Start[] = [];
  for (const [module, own] of byModule) {
    const sources = [...(await readSources(module && !endedEarly ? [module] : []))];
    const declared = sources
      .filter(([file]) => file.endsWith('.java') && moduleOf(resolve(file)) === module)
      .flatMap(([, source]) => declaredTests(source).map(({ classname, name }) => caseNamed(classname, name)));
    const cases = own.flatMap((report) => report.cases);
    const [reported, classes] = [new Set(cases.map(methodOf)), new Set(cases.map(outerClassOf))];
    // Reports with display names say nothing about methods.
    const namesMethods = declared.some((known) => reported.has(methodOf(known)));
    const cut = declared.filter(
      (known) =>
        namesMethods &&
        (classes.has(outerClassOf(known)) || TEST_CLASS.test(known.classname)) &&
        !reported.has(methodOf(known)) &&
        !ours.has(methodOf(known)),
    );
    const sourceOf = (found: CaseName): string | undefined => {
      const file = module && join(module, 'src/test/java', `${outerClassOf(found).replaceAll('.', '/')}.java`);
      return file && pathFrom(context.root, existsSync(file) ? file : join(module, 'pom.xml'));
    };
    const hooked = new Set(cases.filter(isOfHook).map(outerClassOf));
    const isSpoilt = cases.some((found) => found.outcome === 'pass' && hooked.has(outerClassOf(found))) || undefined;
    for (const report of own) {
      // Surefire calls the tests after the failure skipped, as if they had chosen that.
      const ran = stopsEarly
        ? { ...report, cases: report.cases.filter(({ outcome }) => outcome !== 'skipped') }
        : report;
      const marked = withCaveats(ran, ({ outcome }) => (outcome === 'flaky' ? 'retried' : undefined));
      starts.push({ report: { ...marked, isSpoilt }, cut: report === own[0] ? cut : [], isWhole, sourceOf });
    }
  }
  const integration = reports.filter(({ path }) => path.includes('failsafe-reports'));
  const notes = ranAnyway(skip, integration, 'Failsafe runs them, and only Surefire is filtered.');
  // Each execution of Surefire may run the same tests under other settings.
  const startsOnce = [...project.poms.values()].flatMap(surefireIn).every((plugin) => !childOf(plugin, 'executions'));
  return { starts, startsOnce, notes: stopsEarly ? [...notes, stoppedBy('skipAfterFailureCount')] : notes };
}
