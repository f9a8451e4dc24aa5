// The POMs of a build: the top one, its modules and their parents.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../input/problem.js';
import { childOf, childrenOf, readXmlTree, textOf, type XmlElement } from '../../input/xml-tree.js';
import { flagValue, variable } from '../command-words.js';
import type { RunnerContext } from '../runner.js';

export interface MavenProject {
  /** Each POM, parents included, by path. */
  poms: Map<string, XmlElement>;
  root: string;
  /** The folders of the top POM and of its modules at any depth. Those of a parent's other modules are not among them. */
  reactor: Set<string>;
  /** Why some of the build's settings cannot be known. */
  gap?: string;
}

/** The elements of this name at any depth. */
export const descendants = (element: XmlElement | undefined, name: string): XmlElement[] =>
  childrenOf(element).flatMap((child) => (child.name === name ? [child] : descendants(child, name)));

/** Every entry for Surefire: in the build, in its management of plugins, and in profiles. */
export const surefireIn = (element: XmlElement | undefined): XmlElement[] =>
  descendants(element, 'plugin').filter((plugin) => textOf(childOf(plugin, 'artifactId')) === 'maven-surefire-plugin');

/** The project itself and its profiles, which can hold the same elements. */
const withProfiles = (pom: XmlElement): XmlElement[] => [pom, ...childrenOf(childOf(pom, 'profiles'), 'profile')];

const pomAt = (path: string): string => (/\.(xml|pom)$/.test(path) ? path : join(path, 'pom.xml'));

function readPom(path: string, project: MavenProject): XmlElement | undefined {
  try {
    return existsSync(path) ? readXmlTree(readFileSync(path), path) : undefined;
  } catch (error) {
    project.gap = error instanceof InputError ? error.message : `${path} cannot be read.`;
    return undefined;
  }
}

function findParent(
  path: string,
  parent: XmlElement,
  project: MavenProject,
  context: RunnerContext,
): string | undefined {
  const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((name) => textOf(childOf(parent, name)));
  const repository =
    flagValue(optionsOf(project, context), '-Dmaven.repo.local') ??
    join(context.env.HOME ?? homedir(), '.m2/repository');
  // An empty <relativePath/> tells Maven to look only in repositories.
  const place = childOf(parent, 'relativePath');
  const near = place ? textOf(place) : '..';
  const isParent = (file: string): boolean => {
    const pom = file === path ? undefined : readPom(file, project);
    const own = textOf(childOf(pom, 'version'));
    const isSameVersion = own === version || own === '' || /[$[(]/.test(own + version);
    return pom !== undefined && textOf(childOf(pom, 'artifactId')) === artifact && isSameVersion;
  };
  return [
    ...(near === '' ? [] : [pomAt(resolve(dirname(path), near))]),
    resolve(context.cwd, repository, ...group.split('.'), artifact, version, `${artifact}-${version}.pom`),
  ].find(isParent);
}

export function readProject(context: RunnerContext): MavenProject {
  const root = pomAt(resolve(context.cwd, flagValue(context.command?.words ?? [], '-f', '--file') ?? '.'));
  const project: MavenProject = { poms: new Map(), root, reactor: new Set([dirname(root)]) };
  const paths = new Set([root]);
  for (const path of paths) {
    const pom = readPom(path, project);
    if (!pom) continue;
    project.poms.set(path, pom);
    for (const list of withProfiles(pom).flatMap((part) => [childOf(part, 'modules'), childOf(part, 'subprojects')])) {
      for (const module of childrenOf(list)) {
        if (textOf(module).includes('${')) project.gap = `the module ${textOf(module)} is named by a property.`;
        const file = pomAt(resolve(dirname(path), textOf(module)));
        paths.add(file);
        if (project.reactor.has(dirname(path))) project.reactor.add(dirname(file));
      }
    }
    const parent = childOf(pom, 'parent');
    const file = parent && findParent(path, parent, project, context);
    if (file) paths.add(file);
    else if (parent) {
      const name = textOf(childOf(parent, 'artifactId'));
      project.gap ??= `the parent POM ${name} is not in the local repository yet, and may choose the tests.`;
    }
  }
  if (project.poms.size === 0) project.gap ??= 'there is no pom.xml in the working directory. Name it with -f.';
  return project;
}

/** The words that Maven gets from its configuration files and variables, and then from the command. */
export function optionsOf({ poms, root }: MavenProject, context: RunnerContext): string[] {
  const files = [root, ...poms.keys()].flatMap((path) =>
    ['jvm', 'maven'].map((name) => join(dirname(path), `.mvn/${name}.config`)),
  );
  const texts = [
    ...[...new Set(files)].filter((file) => existsSync(file)).map((file) => readFileSync(file, 'utf8')),
    ...['MAVEN_OPTS', 'MAVEN_ARGS'].map((name) => variable(context, name) ?? ''),
  ];
  return [...texts.flatMap((text) => text.split(/\s+/)), ...(context.command?.words ?? [])];
}

/** The first of Surefire's settings with such a name that the build gives: as an option, a property or an element. */
export function findSetting(project: MavenProject, context: RunnerContext, names: RegExp): string | undefined {
  const options = optionsOf(project, context);
  const defined = options.flatMap((word, at) =>
    /^(-D|--define)$/.test(options[at - 1] ?? '') ? word : (/^["']?(?:-D|--define=)(.+)/.exec(word)?.[1] ?? []),
  );
  const blocks = [...project.poms.values()].flatMap((pom) => [
    ...withProfiles(pom).map((part) => childOf(part, 'properties')),
    ...surefireIn(pom).flatMap((plugin) => descendants(plugin, 'configuration')),
  ]);
  const elements = blocks.flatMap((block) => childrenOf(block)).filter((element) => textOf(element) !== '');
  return [...defined.map((word) => word.split('=')[0]), ...elements.map(({ name }) => name)].find((name) =>
    names.test(name),
  );
}

/** The last part of each folder that a POM names for reports. */
export const reportFolders = ({ poms }: MavenProject): string[] =>
  [...poms.values()].flatMap((pom) => descendants(pom, 'reportsDirectory')).map((folder) => basename(textOf(folder)));
