import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { findReports } from './find-reports.js';

/** What the user named as one source of faults: a file, or a folder with the reports in it. */
export interface FaultFiles {
  path: string;
  files: string[];
}

/** Stryker's report has this name unless the user sets another. */
const STRYKER_REPORT = 'mutation.json';

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/**
 * The files and folders that paths and globs name, sorted. Unlike `findReports` this keeps each folder's files together,
 * because they are one build. A pattern that starts with `!` takes files away.
 */
export async function findFaults(
  patterns: readonly string[],
  cwd: string,
): Promise<{ sources: FaultFiles[]; unmatched: string[] }> {
  const isNegated = (pattern: string): boolean => pattern.startsWith('!') && !existsSync(resolve(cwd, pattern));
  const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
  const unwanted = new Set(await findReports(negated, cwd));
  const sources = new Map<string, string[]>();
  const unmatched: string[] = [];
  for (const pattern of patterns.filter((each) => !isNegated(each))) {
    const folders = await foldersOf(pattern, cwd);
    const files = await findReports([pattern, ...folders.map((folder) => join(folder, STRYKER_REPORT))], cwd);
    if (files.length === 0) unmatched.push(pattern);
    const isNamed = new Set(folders);
    for (const file of files.filter((each) => !unwanted.has(each))) {
      const steps = file.split('/');
      do steps.pop();
      while (steps.length > 0 && !isNamed.has(steps.join('/')));
      const source = steps.join('/') || (isNamed.has('.') ? '.' : file);
      (sources.get(source) ?? sources.set(source, []).get(source)!).push(file);
    }
  }
  const sorted = [...sources.keys()].sort();
  return { sources: sorted.map((path) => ({ path, files: [...new Set(sources.get(path))] })), unmatched };
}

/** The folders that a pattern names, written as `findReports` writes paths. */
async function foldersOf(pattern: string, cwd: string): Promise<string[]> {
  const forward = pattern.replaceAll('\\', '/');
  const literal = [pattern, forward].map((path) => resolve(cwd, path)).find((path) => existsSync(path));
  let folders = literal !== undefined && isFolder(literal) ? [literal] : [];
  if (literal === undefined) {
    const { glob } = await import('tinyglobby');
    const options = { absolute: true, dot: true, onlyDirectories: true, expandDirectories: false };
    folders = await glob(forward.replace(/\/+$/, ''), { ...options, cwd, ignore: ['**/node_modules/**'] });
  }
  return folders.map((folder) => {
    const below = relative(cwd, folder) || '.';
    return (isAbsolute(below) || below.split(sep)[0] === '..' ? resolve(folder) : below).split(sep).join('/');
  });
}
