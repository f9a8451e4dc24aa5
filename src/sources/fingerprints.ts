// Finds the sources of tests in the checkout, and hashes them. A hash is the same at any place of the checkout, on any
// system, and for any parameters that the cases have.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { MISSING, NOT_TAKEN, patternsIn, type Sources } from '../verdict/changes.js';
import type { Problem } from '../input/problem.js';
import type { CaseName } from '../junit/report.js';
import { show } from '../spec/errors.js';
import type { Spec, SpecPath } from '../spec/spec.js';
import { createFileFinder, joined, NONE, remembered } from './conventions.js';
import { createDocumentFinder, createRelatedFinder } from './related/index.js';
import { SourceTree, UNREADABLE } from './source-tree.js';

const LENGTH = 16;

const hashOfParts = (parts: readonly string[]): string =>
  createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, LENGTH);

/** Each pattern is a source of its own, together with those that take files away from it. */
function sourcesOfList(patterns: readonly string[]): readonly string[] {
  if (patterns.length === 0) return NONE;
  const unwanted = patterns.filter((pattern) => pattern.startsWith('!'));
  return patterns.flatMap((pattern) => (pattern.startsWith('!') ? [] : JSON.stringify([pattern, ...unwanted])));
}

/** The checkout as it is now. It reads each folder and file when that is first asked for, and never looks into `out`. */
export function sourcesIn(spec: Spec, { cwd, out }: { cwd: string; out: string }): Sources {
  const tree = new SourceTree(cwd, [out]);
  const [collecting, documents, related] = [
    createFileFinder(tree),
    createDocumentFinder(tree),
    createRelatedFinder(tree),
  ];
  const matching = remembered((pattern) => tree.matching(pattern));
  const filesIn = remembered((source): readonly string[] => {
    const [pattern, ...others] = patternsIn(source) ?? [];
    if (pattern === undefined) return tree.has(source) ? [source] : NONE;
    const unwanted = new Set(others.flatMap((other) => matching(other.slice(1))));
    return matching(pattern).filter((file) => !unwanted.has(file));
  });
  const hashOfFiles = (files: readonly string[]): string =>
    hashOfParts(Array.from(new Set(files), (file) => `${file.normalize('NFC')}\0${tree.hashOf(file)}`).sort());
  const withRelated = remembered((files) => [...new Set(files.split('\0').flatMap((one) => [one, ...related(one)]))]);
  const ofTest = (test: number): readonly string[] => sourcesOfList(spec.tests[test].sources);

  return {
    ofCase(found) {
      const files = joined(collecting(found), documents(found));
      return files.length === 0 ? NONE : withRelated(files.join('\0'));
    },
    ofTest,
    shared: sourcesOfList(spec.sources),
    filesIn,
    hashOf: remembered((source) => {
      const files = filesIn(source);
      if (files.length === 0) return MISSING;
      return files.some((file) => tree.hashOf(file) === UNREADABLE) ? NOT_TAKEN : hashOfFiles(files);
    }),
    // Unlike the time of the last change of content, `ctime` also shows a file that was moved here or copied with its times.
    isWrittenSince: (source, time) =>
      filesIn(source).some((file) => (statSync(resolve(cwd, file), { throwIfNoEntry: false })?.ctimeMs ?? 0) > time),
    hashByTest(test, cases: readonly CaseName[]) {
      const files = [...new Set(cases.flatMap(collecting))];
      const ofCases = files.length > 0 ? hashOfFiles(files) : undefined;
      const covers = [...files, ...ofTest(test)];
      if (spec.tests[test].sources.length === 0) return { hash: ofCases, covers };
      return { hash: hashOfParts([ofCases ?? '', hashOfFiles(ofTest(test).flatMap(filesIn))]), covers };
    },
  };
}

/** A warning for each pattern in the spec's `sources` for which `matchesNothing` holds. */
export function idleSources(spec: Spec, matchesNothing: (source: string) => boolean): Problem[] {
  const warnings = new Map<string, Problem>();
  function check(patterns: readonly string[], path: SpecPath, owner: string): void {
    for (const source of sourcesOfList(patterns).filter(matchesNothing)) {
      const [pattern] = patternsIn(source)!;
      if (warnings.has(pattern)) continue;
      warnings.set(pattern, {
        ...spec.placeOf([...path, 'sources', patterns.indexOf(pattern)]),
        message: `The source ${show(pattern)} of ${owner} matches no file, so no change there can make a test run. Write it from the working directory, or remove it.`,
      });
    }
  }
  check(spec.sources, [], 'the spec');
  spec.tests.forEach(({ id, sources }, test) => {
    if (sources.length > 0) check(sources, ['tests', test], `test ${show(id)}`);
  });
  return [...warnings.values()];
}
