// A test's fingerprint is a short hash of its source files. A test whose fingerprint differs from the history's has changed.
import { createHash } from 'node:crypto';
import type { Problem } from '../input/problem.js';
import type { CaseName } from '../junit/report.js';
import { show } from '../spec/errors.js';
import type { Spec } from '../spec/spec.js';
import { createFileFinder, joined, remembered } from './conventions.js';
import { SourceTree } from './source-tree.js';

export interface FingerprintContext {
  cwd: string;
  /** Folders never to look in, such as the output folder. */
  ignore: readonly string[];
  /** Hears once of each pattern in `sources` that matches no file. */
  warn?(problem: Problem): void;
}

const LENGTH = 16;

/**
 * By test, a hash of the files that its cases stem from and of its `sources`. Undefined if it has neither. The hash is the
 * same at any place of the checkout, on any system, and for any parameters that the cases have.
 */
export async function fingerprintsOf(
  spec: Spec,
  casesOf: (test: number) => readonly CaseName[],
  { cwd, ignore, warn }: FingerprintContext,
): Promise<(string | undefined)[]> {
  const tree = new SourceTree(cwd, ignore);
  const filesOf = createFileFinder(tree);
  const matching = remembered((pattern) => tree.matching(pattern));
  const warned = new Set<string>();
  const hashOfFiles = (files: Iterable<string>): string =>
    hashOf(Array.from(new Set(files), (file) => `${file.normalize('NFC')}\0${tree.hashOf(file)}`).sort());
  // Many tests share a file or a list of patterns.
  const hashOfCases = remembered((files) => hashOfFiles(files.split('\0')));
  const hashesOfSources = new Map<string, string>();

  async function hashOfSources(test: number): Promise<string> {
    const wanted: string[][] = [];
    const unwanted = new Set<string>();
    for (const [at, pattern] of spec.tests[test].sources.entries()) {
      if (pattern.startsWith('!')) {
        for (const file of await matching(pattern.slice(1))) unwanted.add(file);
        continue;
      }
      wanted.push(await matching(pattern));
      if (wanted.at(-1)!.length > 0 || warned.has(pattern)) continue;
      warned.add(pattern);
      warn?.({
        ...spec.placeOf(['tests', test, 'sources', at]),
        message: `The source ${show(pattern)} of test ${show(spec.tests[test].id)} matches no file, so no change there can make the test run. Write it from the working directory, or remove it.`,
      });
    }
    return hashOfFiles(wanted.flat().filter((file) => !unwanted.has(file)));
  }

  const fingerprints: (string | undefined)[] = [];
  for (let test = 0; test < spec.tests.length; test++) {
    const { sources } = spec.tests[test];
    let files: readonly string[] = [];
    for (const found of casesOf(test)) files = joined(files, filesOf(found));
    const ofCases = files.length > 0 ? hashOfCases(files.join('\0')) : undefined;
    if (sources.length === 0) {
      fingerprints.push(ofCases);
      continue;
    }
    const key = sources.join('\0');
    if (!hashesOfSources.has(key)) hashesOfSources.set(key, await hashOfSources(test));
    fingerprints.push(hashOf([ofCases ?? '', hashesOfSources.get(key)!]));
  }
  return fingerprints;
}

const hashOf = (parts: readonly string[]): string =>
  createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, LENGTH);
