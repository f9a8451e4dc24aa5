// DEPENDS only orders tests: CTest does not bring in a test that a filter has left out. So our filter must keep it.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { glob } from 'tinyglobby';
import type { StartContext } from '../shim/program.js';
import { LISTING_FOLDER, listTests, type TestList } from './listing.js';

type Test = TestList['tests'][number];

const valuesOf = ({ properties }: Test, property: string): string[] =>
  (properties?.find(({ name }) => name === property)?.value as string[] | undefined) ?? [];

const fixturesOf = (test: Test, ...roles: string[]): string[] =>
  roles.flatMap((role) => valuesOf(test, `FIXTURES_${role}`));

/** Those of `skip` that a running test needs, directly or through others. */
export function neededByOthers(tests: readonly Test[], skip: ReadonlySet<string>): Set<string> {
  const byName = new Map<string, Test[]>();
  for (const test of tests) byName.set(test.name, [...(byName.get(test.name) ?? []), test]);
  const fixtures = tests.filter((test) => fixturesOf(test, 'SETUP', 'CLEANUP').length > 0);
  const running = new Set(tests.filter(({ name }) => !skip.has(name)));
  for (const test of running) {
    const [required, cleaned] = [fixturesOf(test, 'REQUIRED'), fixturesOf(test, 'CLEANUP')];
    for (const earlier of valuesOf(test, 'DEPENDS').flatMap((name) => byName.get(name) ?? [])) {
      // CTest itself adds each user of a fixture to the DEPENDS of the fixture's clean-up.
      if (!fixturesOf(earlier, 'REQUIRED').some((name) => cleaned.includes(name))) running.add(earlier);
    }
    for (const fixture of required.length > 0 ? fixtures : []) {
      if (fixturesOf(fixture, 'SETUP', 'CLEANUP').some((name) => required.includes(name))) running.add(fixture);
    }
  }
  return new Set([...running].map(({ name }) => name).filter((name) => skip.has(name)));
}

/** These commands have a DEPENDS that is about building. */
const BUILD_STEP = /\b(add_custom|ExternalProject)_\w+\s*\([^)]*\)/gi;

/**
 * For a command that cannot be asked: the tests of the build trees in the working directory. None, if no CMake file there
 * names one of the `properties`. Undefined if there is no such file to go by, or no tree that CTest can list.
 */
export async function testsWithNeeds(context: StartContext, properties: RegExp): Promise<Test[] | undefined> {
  const options = {
    cwd: context.cwd,
    absolute: true,
    dot: true,
    ignore: [`**/{node_modules,CMakeFiles,.git,${LISTING_FOLDER}}`],
  };
  const files = await glob(['**/CMakeLists.txt', '**/*.cmake'], options);
  const hasNeeds = (file: string): boolean => properties.test(readFileSync(file, 'utf8').replace(BUILD_STEP, ''));
  if (files.length > 0 && !files.some(hasNeeds)) return [];
  const folders = files.filter((file) => basename(file) === 'CTestTestfile.cmake').map((file) => dirname(file));
  const trees = folders.filter((folder) => !folders.includes(dirname(folder)));
  const lists: Test[][] = [];
  for (const tree of trees) {
    const tests = (await listTests(tree, context))?.tests;
    if (!tests) return undefined;
    lists.push(tests);
  }
  return lists.length > 0 ? lists.flat() : undefined;
}
