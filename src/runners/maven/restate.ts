// Works out which classes Surefire would run. `-Dtest` replaces that choice, so it has to be said again.
import { basename } from 'node:path';
import { childOf, childrenOf, textOf, type XmlElement } from '../../input/xml-tree.js';
import { flagValue, mayExpand } from '../command-words.js';
import type { StartContext } from '../shim/program.js';
import { classPattern } from './methods.js';
import { descendants, findSetting, type MavenProject, surefireIn } from './project.js';
import { packageOf } from './sources.js';

/** Patterns for `-Dtest` that select what the project selects, or why there are none. */
export type Restated = { patterns: string[] } | { obstacle: string };

const DEFAULT_INCLUDES = ['**/Test*', '**/*Test', '**/*Tests', '**/*TestCase'];
const NESTED_CLASSES = '**/*$*';
const SUITE = /@Suite\b|@RunWith\([\w.]*(Suite|Enclosed|Categories|JUnitPlatform)\b|\bTestSuite\b/;
const NESTED = /@(\w+\.)*Nested\b/;
/** The settings that choose classes, other than `<includes>` and `<excludes>`. */
const CHOOSERS = /^(test|(surefire\.)?((in|ex)cludesFile|suiteXmlFiles)|surefire\.(in|ex)cludes|dependenciesToScan)$/;
const LISTS = ['includes', 'excludes'];

/** The `<includes>` and `<excludes>` that hold for the whole build, unless they vary by module, profile or execution. */
function configuredPatterns({ poms, root }: MavenProject): Record<'includes' | 'excludes', string[]> | undefined {
  const listsIn = (plugin: XmlElement): XmlElement[] => LISTS.flatMap((name) => descendants(plugin, name));
  const plugins = [...poms.values()].flatMap(surefireIn).filter((plugin) => listsIn(plugin).length > 0);
  if (plugins.length === 0) return { includes: [], excludes: [] };
  const [plugin] = plugins;
  const general = childrenOf(childOf(plugin, 'configuration'));
  if (plugins.length > 1 || !surefireIn(childOf(poms.get(root), 'build')).includes(plugin)) return undefined;
  if (listsIn(plugin).some((list) => !general.includes(list)) || textOf(childOf(plugin, 'inherited')) === 'false') {
    return undefined;
  }
  const [includes, excludes] = LISTS.map((name) =>
    descendants(plugin, name)
      .flatMap((list) => (childrenOf(list).length > 0 ? childrenOf(list) : list))
      .flatMap((entry) => textOf(entry).split(','))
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

/**
 * Once `-Dtest` names a method, Surefire holds every test against it, and drops those that a selected class runs from
 * another class: members of a suite, and nested tests. Nested ones get patterns of their own; the rest is an obstacle.
 */
export function restateSelection(
  project: MavenProject,
  sources: ReadonlyMap<string, string>,
  context: StartContext,
  knownClasses: ReadonlySet<string>,
): Restated {
  const dropped = (file: string): Restated => ({
    obstacle: `${basename(file)} holds a suite or nested tests that Surefire would drop along with them.`,
  });
  const theirs = flagValue(context.command?.words ?? [], '-Dtest');
  if (theirs && !context.isExact && mayExpand(theirs))
    return { obstacle: "the command's own -Dtest is known only to the shell." };
  if (theirs?.includes('#')) return { patterns: [theirs] };
  if (theirs && project.poms.size > 0) {
    const file = [...sources].find(([, source]) => SUITE.test(source) || NESTED.test(source))?.[0];
    return file ? dropped(file) : { patterns: [theirs] };
  }

  if (project.gap) return { obstacle: project.gap };
  const chooser = findSetting(project, context, CHOOSERS);
  if (chooser) return { obstacle: `the project sets ${chooser}, which Surefire's -Dtest would replace.` };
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
    const path = classPattern([...packageOf(source), name]);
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
