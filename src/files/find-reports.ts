import { type Dirent, existsSync, lstatSync, readdir, realpathSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

const XML_BELOW = '**/*.[xX][mM][lL]';
const WILDCARD = /[*?[\]{}()]/;

/**
 * The files that paths, folders and globs name, sorted. A pattern that starts with `!` takes files away, wherever it
 * stands in the list. Paths below `cwd` are relative to it, and all have forward slashes.
 */
export async function findReports(patterns: readonly string[], cwd: string): Promise<string[]> {
  const wanted = new Set<string>();
  const unwanted = new Set<string>();
  for (const pattern of patterns) {
    const negated = pattern.startsWith('!') && !statOf(resolve(cwd, pattern));
    const body = negated ? pattern.slice(1) : pattern;
    if (body.trim() === '') continue;
    for (const path of await expand(body, cwd, negated)) (negated ? unwanted : wanted).add(resolve(path));
  }
  // One file under two names would count twice. Its own name is preferred to a link's.
  const byFile = new Map<string, string>();
  for (const path of [...wanted].sort()) {
    if (unwanted.has(path)) continue;
    const real = realPathOf(path);
    if (!byFile.has(real) || real === path) byFile.set(real, path);
  }
  return [...byFile.values()].map((path) => shown(path, cwd)).sort();
}

/** Whether a path or a pattern names tables of results by hand. */
export const isTable = (path: string): boolean => /\.(csv|tsv|xlsx)$/i.test(path);

/** The patterns that find no file, each taken by itself. */
export async function unmatchedPatterns(patterns: readonly string[], cwd: string): Promise<string[]> {
  const unmatched: string[] = [];
  for (const pattern of patterns)
    if (!pattern.startsWith('!') && (await findReports([pattern], cwd)).length === 0) unmatched.push(pattern);
  return unmatched;
}

async function expand(pattern: string, cwd: string, negated: boolean): Promise<string[]> {
  const forward = pattern.replaceAll('\\', '/');
  for (const literal of [resolve(cwd, pattern), resolve(cwd, forward)]) {
    const stats = statOf(literal);
    if (stats) return stats.isDirectory() ? search([XML_BELOW], literal, false) : [literal];
  }
  // The folders that exist are taken as typed, so that a checkout in `build (2)` or `[main]` does no harm.
  const steps = forward.replace(/\/+$/, '').split('/');
  let base = cwd;
  while (steps.length > 1) {
    const next = resolve(base, `${steps[0]}/`);
    if (!statOf(next)?.isDirectory()) break;
    base = next;
    steps.shift();
  }
  const glob = steps.join('/');
  if (!WILDCARD.test(glob)) return [];
  // A glob may name folders too.
  const globs = [glob, `${glob}/${negated ? '**' : XML_BELOW}`];
  return search(globs, base, glob.includes('node_modules'));
}

async function search(globs: string[], base: string, withModules: boolean): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const ignore = withModules ? [] : ['**/node_modules/**'];
  // tinyglobby passes over a folder that it cannot list. That may hold a failure, so it is given like a file.
  const unreadable: string[] = [];
  const list = (
    path: string,
    options: { withFileTypes: true },
    done: (error: Error | null, entries: Dirent[]) => void,
  ): void =>
    readdir(path, options, (error, entries) => {
      if (error && error.code !== 'ENOENT' && error.code !== 'ENOTDIR') unreadable.push(path);
      done(error, entries);
    });
  const fs = { readdir: list as typeof readdir };
  return (await glob(globs, { cwd: base, ignore, absolute: true, dot: true, expandDirectories: false, fs })).concat(
    unreadable,
  );
}

/** A broken link counts as a file, so that reading it says what is wrong. */
function statOf(path: string): Stats | undefined {
  try {
    return existsSync(path) ? statSync(path) : lstatSync(path);
  } catch {
    return undefined;
  }
}

/** In milliseconds since 1970. */
export const modifiedAt = (path: string, cwd: string): number => statOf(resolve(cwd, path))?.mtimeMs ?? 0;

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function shown(path: string, cwd: string): string {
  const below = relative(cwd, path);
  return (isAbsolute(below) || below.split(sep)[0] === '..' ? path : below).split(sep).join('/');
}
