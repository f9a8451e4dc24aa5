// What the test sources say. Surefire cannot list its tests, and its reports name only those that ran.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { glob } from 'tinyglobby';
import type { MavenProject } from './project.js';

const IGNORED = ['**/target', '**/node_modules', '**/src/main'];

/** The text of each file, by its path with forward slashes. `folders` are those of POMs. */
export async function readSources(folders: readonly string[]): Promise<Map<string, string>> {
  const sources = new Map<string, string>();
  for (const cwd of folders.filter((folder) => !folders.some((other) => folder.startsWith(other + sep)))) {
    for (const file of await glob('**/*.{java,kt,groovy,scala}', { cwd, absolute: true, ignore: IGNORED })) {
      sources.set(file, readFileSync(file, 'utf8'));
    }
  }
  return sources;
}

export const foldersOf = ({ poms }: MavenProject): string[] => [
  ...new Set([...poms.keys()].map((path) => dirname(path))),
];

/** The folder of the nearest POM above a file. */
export function moduleOf(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, 'pom.xml')) ? folder : moduleOf(folder);
}

export const packageOf = (source: string): string[] => /^\s*package\s+([\w.]+)/m.exec(source)?.[1].split('.') ?? [];
