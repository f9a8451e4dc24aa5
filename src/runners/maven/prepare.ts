// Surefire excludes methods only through `-Dtest`. Excluding a whole class would take its new methods along.
import { basename, join } from 'node:path';
import { escapePath } from 'tinyglobby';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import { LONGEST_ARGUMENT, longestFit, notSkipped } from '../limits.js';
import { askProgram } from '../programs.js';
import type { Invocation, Selection } from '../runner.js';
import type { StartContext } from '../shim/program.js';
import { exclusions, methodOf, outerClassOf, wholeMethods } from './methods.js';
import { orderedClasses } from './order.js';
import { type MavenProject, readProject, reportFolders } from './project.js';
import { restateSelection } from './restate.js';
import { testClassesIn } from './classes.js';
import { foldersOf, packageOf, readSources } from './sources.js';

type Filter = Pick<Invocation, 'args' | 'env' | 'notes'>;

/** A module may be left with no test. The flag for that changed its name in Surefire 3. */
const ALLOW_EMPTY = ['-DfailIfNoTests=false', '-Dsurefire.failIfNoSpecifiedTests=false'];

/** -Dtest holds for every module, so it would take along a namesake that a module has gained since the last report. */
function withNewNamesakes(methods: readonly CaseName[], sources: ReadonlyMap<string, string>): Set<CaseName> {
  const declaring = new Map<string, string[]>();
  for (const [file, source] of sources) {
    const classname = [...packageOf(source), basename(file).replace(/\.\w+$/, '')].join('.');
    declaring.set(classname, [...(declaring.get(classname) ?? []), source]);
  }
  const copies = new Map<string, number>();
  for (const known of methods) copies.set(methodOf(known), (copies.get(methodOf(known)) ?? 0) + 1);
  const hasMore = (known: CaseName): boolean => {
    const files = declaring.get(outerClassOf(known)) ?? [];
    const declares = (source: string): boolean => source.split(/[^\p{L}\p{N}_$]+/u).includes(known.name);
    return files.length > 1 && files.filter(declares).length > copies.get(methodOf(known))!;
  };
  return new Set(methods.filter(hasMore));
}

/** -Dtest names a method without its parameters, so it would take along an overload, or rows that a method has gained. */
function withNewCases(methods: readonly CaseName[], sources: ReadonlyMap<string, string>): Set<CaseName> {
  const several = new Set(
    testClassesIn(sources).flatMap(({ classname, overloaded, withRows }) =>
      [...overloaded, ...withRows].map((name) => methodOf({ classname, name })),
    ),
  );
  return new Set(methods.filter((known) => several.has(methodOf({ ...known, classname: outerClassOf(known) }))));
}

/**
 * Java 9 and later read options from a file, and Maven takes its JVM's properties for its own. Nothing, where the
 * variable would reach other steps, be split at a space, or lose against the command's own -Dtest.
 */
async function inFile(
  option: string,
  { command, isAlone, cwd, env, folder }: StartContext,
): Promise<Filter | undefined> {
  const file = join(folder, 'java-options.txt');
  if (!command || !isAlone || flagValue(command.words, '-Dtest') !== undefined) return undefined;
  if (/[\s*?[]/.test(file) || /[^ -~]/.test(option)) return undefined;
  const java = env.JAVA_HOME ? join(env.JAVA_HOME, 'bin', 'java') : 'java';
  writeWhole(join(folder, 'version.txt'), '--version\n', { durable: false });
  if ((await askProgram([java, `@${join(folder, 'version.txt')}`], { cwd, env })).code !== 0) return undefined;
  writeWhole(file, `"${option.replace(/[\\"]/g, '\\$&')}"\n`, { durable: false });
  return { args: ALLOW_EMPTY, env: { MAVEN_OPTS: `${env.MAVEN_OPTS ?? ''} @${file}`.trim() }, notes: [] };
}

async function filter(selection: Selection, project: MavenProject, context: StartContext): Promise<Filter> {
  const { methods: whole, parts } = wholeMethods(selection);
  const notes = notSkipped(
    parts,
    'Surefire skips only whole methods, in all modules, and a parametrised one may have new cases.',
  );
  if (whole.length === 0) return { args: [], env: {}, notes };

  const sources = await readSources(foldersOf(project));
  const knownClasses = new Set(selection.run.concat(selection.skip).map(({ classname }) => classname));
  const restated = restateSelection(project, sources, context, knownClasses);
  if ('obstacle' in restated) return { args: [], env: {}, notes: notSkipped(selection.skip, restated.obstacle) };
  const doubled = withNewNamesakes(whole, sources);
  notes.push(...notSkipped([...doubled], 'another module has a class and method of the same name.'));
  const grown = withNewCases(whole, sources);
  notes.push(
    ...notSkipped([...grown], 'their methods now have overloads or parameters, which Surefire would skip too.'),
  );
  const classes = orderedClasses(sources);
  const ordered = new Set(whole.filter((known) => classes.has(outerClassOf(known))));
  notes.push(...notSkipped([...ordered], 'their classes run tests in a declared order, so others may need them.'));
  const methods = whole.filter((known) => !doubled.has(known) && !grown.has(known) && !ordered.has(known));

  const start = `-Dtest=${restated.patterns.join(',')},`;
  const { text, leftOut } = longestFit(methods, exclusions, LONGEST_ARGUMENT - Buffer.byteLength(start));
  const long = leftOut.length > 0 ? await inFile(start + exclusions(methods), context) : undefined;
  if (long) return { ...long, notes };
  notes.push(...notSkipped(leftOut, 'the list would be too long for one argument.'));
  return { args: text === '' ? [] : [start + text, ...ALLOW_EMPTY], env: {}, notes };
}

export async function prepare(selection: Selection, context: StartContext): Promise<Invocation> {
  const project = readProject(context);
  const filtered = await filter(selection, project, context);
  if (!context.command) return { ...filtered, reports: [] };
  const folders = [...new Set(['surefire-reports', 'failsafe-reports', ...reportFolders(project)])].map(escapePath);
  return {
    ...filtered,
    reports: folders.map((folder) => `**/${folder}/**/TEST-*.xml`),
    artefacts: { attachments: folders.map((folder) => `**/${folder}/**/*.{txt,dump,dumpstream}`) },
  };
}
