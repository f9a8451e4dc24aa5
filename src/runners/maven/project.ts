// Works out which classes Surefire would run. `-Dtest` replaces that choice, so it has to be said again.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { glob } from 'tinyglobby';
import { flagValue, mayExpand, variable } from '../command-words.js';
import type { RunnerContext } from '../runner.js';

/** Patterns for `-Dtest` that select what the project selects, or why there are none. */
export type Restated = { patterns: string[] } | { obstacle: string };

const DEFAULT_INCLUDES = ['**/Test*', '**/*Test', '**/*Tests', '**/*TestCase'];
const NESTED_CLASSES = '**/*$*';
const IGNORED = ['**/target', '**/node_modules', '**/src/main'];
const SUITE = /@Suite\b|@RunWith\([\w.]*(Suite|Enclosed|Categories|JUnitPlatform)\b|\bTestSuite\b/;
const NESTED = /@(\w+\.)*Nested\b/;
/** As a flag or as an element. */
const CHOOSERS =
  /[\s<=](?:-D)?(test|(?:surefire\.)?(?:(?:in|ex)cludesFile|suiteXmlFiles)|surefire\.(?:in|ex)cludes|dependenciesToScan)[=>]/;

const contents = (xml: string, tag: string): string[] =>
  [...xml.matchAll(new RegExp(`<${tag}(?:\\s[^>]*)?(?<!/)>([^]*?)</${tag}>`, 'g'))].map(([, text]) => text.trim());

const readPom = (path: string): string => readFileSync(path, 'utf8').replace(/<!--[^]*?-->/g, '');

const surefireIn = (xml: string): string[] =>
  contents(xml, 'plugin').filter((plugin) => contents(plugin, 'artifactId').includes('maven-surefire-plugin'));

function findParent(path: string, parent: string, context: RunnerContext): string | undefined {
  const [group = '', artifact = '', version = ''] = ['groupId', 'artifactId', 'version'].map(
    (tag) => contents(parent, tag)[0],
  );
  const near = resolve(dirname(path), contents(parent, 'relativePath')[0] ?? '..');
  const repository =
    flagValue(context.command?.words ?? [], '-Dmaven.repo.local') ??
    join(context.env.HOME ?? homedir(), '.m2/repository');
  return [
    near.endsWith('.xml') ? near : join(near, 'pom.xml'),
    resolve(context.cwd, repository, ...group.split('.'), artifact, version, `${artifact}-${version}.pom`),
  ].find(
    (file) =>
      existsSync(file) && contents(readPom(file).replace(/<parent>[^]*?<\/parent>/, ''), 'artifactId')[0] === artifact,
  );
}

export interface Project {
  /** The text of each POM, parents included, by path. */
  poms: Map<string, string>;
  root: string;
  missingParent?: string;
}

export function readProject(context: RunnerContext): Project {
  const named = resolve(context.cwd, flagValue(context.command?.words ?? [], '-f', '--file') ?? '.');
  const root = named.endsWith('.xml') ? named : join(named, 'pom.xml');
  const paths = new Set(existsSync(root) ? [root] : []);
  const project: Project = { poms: new Map(), root };
  for (const path of paths) {
    const pom = readPom(path);
    project.poms.set(path, pom);
    for (const module of contents(pom, 'module')) {
      const file = resolve(dirname(path), module, module.endsWith('.xml') ? '' : 'pom.xml');
      if (existsSync(file)) paths.add(file);
    }
    for (const parent of contents(pom, 'parent').slice(0, 1)) {
      const file = findParent(path, parent, context);
      if (file) paths.add(file);
      else project.missingParent = contents(parent, 'artifactId')[0] ?? '';
    }
  }
  return project;
}

/** The last part of each folder that a POM names for reports. */
export const reportFolders = ({ poms }: Project): string[] =>
  [...poms.values()].flatMap((pom) => contents(pom, 'reportsDirectory')).map((folder) => basename(folder));

/** The `<includes>` and `<excludes>` that hold for the whole build, unless they vary by module, profile or execution. */
function configuredPatterns({ poms, root }: Project): Record<'includes' | 'excludes', string[]> | undefined {
  const choosing = (plugin: string): boolean => /<(includes|excludes)[\s>/]/.test(plugin);
  const plugins = [...poms.values()].flatMap(surefireIn).filter(choosing);
  if (plugins.length === 0) return { includes: [], excludes: [] };
  const general = (poms.get(root) ?? '').replace(/<(profiles|executions)>[^]*?<\/\1>/g, '');
  const [plugin] = surefireIn(general).filter(choosing);
  if (plugins.length > 1 || !plugin || contents(plugins[0], 'executions').some(choosing)) return undefined;
  if (/<inherited>\s*false/.test(plugin)) return undefined;
  const [includes, excludes] = ['includes', 'excludes'].map((tag) =>
    contents(plugin, tag)
      .flatMap((list) => list.split(/<[^>]*>|,/))
      .map((pattern) => pattern.trim().replace(/\.(java|class)$/, ''))
      .filter(Boolean),
  );
  return [...includes, ...excludes].every((pattern) => /^[\w*?/$]+$/.test(pattern))
    ? { includes, excludes }
    : undefined;
}

/** Whether an Ant pattern selects a source file. */
function selects(pattern: string, file: string): boolean {
  const parts = pattern.replaceAll('$', '\\$').replaceAll('?', '[^/]').split('**/');
  return new RegExp(`/${parts.map((part) => part.replaceAll('*', '[^/]*')).join('(.*/)?')}\\.\\w+$`).test(file);
}

/** Why the project's choice of tests cannot be known, or not be said in `-Dtest`. */
function hiddenChoice({ poms, missingParent }: Project, context: RunnerContext): string | undefined {
  if (poms.size === 0) return 'there is no pom.xml in the working directory. Name it with -f.';
  if (missingParent !== undefined) {
    return `the parent POM ${missingParent} is not in the local repository yet, and may choose the tests.`;
  }
  const configFiles = [...poms.keys()].flatMap((path) =>
    ['maven', 'jvm'].map((name) => join(dirname(path), `.mvn/${name}.config`)),
  );
  const settings = [
    ...(context.command?.words ?? []),
    ...['MAVEN_ARGS', 'MAVEN_OPTS'].map((name) => variable(context, name)),
    ...configFiles.filter((file) => existsSync(file)).map((file) => readFileSync(file, 'utf8')),
    ...[...poms.values()].flatMap((pom) => [...surefireIn(pom), ...contents(pom, 'properties')]),
  ];
  const chooser = CHOOSERS.exec(` ${settings.join(' ')}`);
  return chooser ? `the project sets ${chooser[1]}, which Surefire's -Dtest would replace.` : undefined;
}

async function testSources({ poms }: Project): Promise<Map<string, string>> {
  const folders = [...poms.keys()].map((path) => dirname(path) + sep);
  const sources = new Map<string, string>();
  for (const cwd of folders.filter(
    (folder) => !folders.some((other) => other !== folder && folder.startsWith(other)),
  )) {
    for (const file of await glob('**/*.{java,kt,groovy,scala}', { cwd, absolute: true, ignore: IGNORED })) {
      sources.set(file, readFileSync(file, 'utf8'));
    }
  }
  return sources;
}

/**
 * Once `-Dtest` names a method, Surefire holds every test against it, and drops those that a selected class runs from
 * another class: members of a suite, and nested tests. Nested ones get patterns of their own; the rest is an obstacle.
 */
export async function restateSelection(
  project: Project,
  context: RunnerContext,
  knownClasses: ReadonlySet<string>,
): Promise<Restated> {
  const dropped = (file: string): Restated => ({
    obstacle: `${basename(file)} holds a suite or nested tests that Surefire would drop along with them.`,
  });
  const theirs = flagValue(context.command?.words ?? [], '-Dtest');
  if (theirs && mayExpand(theirs)) return { obstacle: "the command's own -Dtest is known only to the shell." };
  if (theirs?.includes('#')) return { patterns: [theirs] };
  const sources = await testSources(project);
  if (theirs && project.poms.size > 0) {
    const file = [...sources].find(([, source]) => SUITE.test(source) || NESTED.test(source))?.[0];
    return file ? dropped(file) : { patterns: [theirs] };
  }

  const obstacle = hiddenChoice(project, context);
  if (obstacle) return { obstacle };
  const configured = configuredPatterns(project);
  if (!configured) return { obstacle: "Surefire's includes or excludes are not one plain list in the top POM." };
  const includes = configured.includes.length > 0 ? configured.includes : DEFAULT_INCLUDES;
  const excludes = configured.excludes.filter((pattern) => pattern !== NESTED_CLASSES);
  const scansNested = excludes.length > 0 && !configured.excludes.includes(NESTED_CLASSES);
  const included = (file: string): boolean => includes.some((pattern) => selects(pattern, file));
  const selected = (file: string): boolean => included(file) && !excludes.some((pattern) => selects(pattern, file));

  // The sources do not show nested tests that come from a library. Classes named *IT are Failsafe's.
  for (const name of knownClasses) {
    const outer = name.split('$')[0];
    if (outer !== name && !/(^|\.)IT|IT(Case)?$/.test(outer) && !selected(`/${outer.replaceAll('.', '/')}.class`))
      return dropped(outer);
  }

  const clauses = [...sources.values()].flatMap((source) => source.match(/\bclass\s+\w+[^{;]*/g) ?? []);
  const supertypes = new Set(clauses.flatMap((clause) => clause.split(/\W+/).slice(2)));
  const patterns = [
    ...includes,
    ...includes.map((pattern) => `${pattern}$*`),
    ...excludes.map((pattern) => `!${pattern}`),
  ];
  for (const [file, source] of sources) {
    const name = basename(file).replace(/\.\w+$/, '');
    if (selected(file) ? SUITE.test(source) : NESTED.test(source) && supertypes.has(name)) return dropped(file);
    if (!included(file) || !/@\w*Test\b/.test(source)) continue;
    // The patterns for nested tests must bring in neither those of an excluded class nor static classes.
    const path = [...(/^\s*package\s+([\w.]+)/m.exec(source)?.[1].split('.') ?? []), name].join('/');
    const nested = selected(file)
      ? [...source.matchAll(/\bstatic\s+(?:final\s+)?class\s+(\w+)/g)].map(([, inner]) => inner)
      : ['.*'];
    for (const inner of nested) {
      if (!scansNested || !selected(file.replace(/\.\w+$/, (extension) => `$${inner}${extension}`))) {
        patterns.push(`!%regex[${path}\\$${inner}.class]`);
      }
    }
  }
  return { patterns };
}
