// The tests that a package declares. Go reports only the tests that ran, and asking a test program for its list would
// run its TestMain, so the list comes from the sources.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { glob } from 'tinyglobby';

/** What the `_test.go` files of a package hold, under any build tags. */
export interface GoPackage {
  /** From the name of each test to its source text. */
  tests: Map<string, string>;
  /** A function that is no test calls `testing.Short()`. */
  hasShortHelper: boolean;
  /** The build tags of files that can add subtests to the tests of other files, as an `init` that extends a table does. */
  subtestTags: string[];
}

const TEST = /^func\s+((?:Test|Fuzz|Example)(?!\p{Ll})[\p{L}\p{N}_]*)\s*\((?![^)]*\bM\b)/u;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
/** Go runs an example only if it has such a comment. */
const OUTPUT = /^\/[/*]\s*(unordered )?output:/i;
const OUTPUT_MARK = '//output';
/** The tags that Go sets for the usual systems. */
const SYSTEM_TAG = /^(go1\.\d+|unix|linux|darwin|windows|\w+bsd|amd64|arm|arm64|386|cgo|gc|ignore)$/;

/** As in Go, `testdata` and names that begin with `.` or `_` hold no package. */
const IGNORED = ['**/{node_modules,testdata,vendor}', '**/_*'];

function moduleAround(folder: string): string | undefined {
  if (existsSync(join(folder, 'go.mod'))) return folder;
  return dirname(folder) === folder ? undefined : moduleAround(dirname(folder));
}

function importPathOf(folder: string): string | undefined {
  const home = moduleAround(folder);
  const module = home && /^module\s+"?([^\s"]+)/m.exec(readFileSync(join(home, 'go.mod'), 'utf8'))?.[1];
  return module ? posix.join(module, ...folder.slice(home.length).split(/[\\/]/)) : undefined;
}

export const callsShort = (code: string): boolean => /\bShort\(\)/.test(code);

function addFile(found: GoPackage, source: string): void {
  // A comment or a raw string may hold what looks like a test.
  const code = source.replace(COMMENT_OR_STRING, (text) => (OUTPUT.test(text) ? OUTPUT_MARK : ''));
  let hasTests = false;
  for (const text of code.split(/^(?=func\s)/m)) {
    const name = TEST.exec(text)?.[1];
    hasTests ||= name !== undefined;
    if (name === undefined) found.hasShortHelper ||= callsShort(text);
    else if (!name.startsWith('Example') || text.includes(OUTPUT_MARK)) found.tests.set(name, text);
  }
  // A method such as `func (s *Suite) TestRain()` is a subtest of the test that runs the suite.
  if (hasTests && !/^func\s+(init\(|\([^)]*\)\s*Test)/m.test(code)) return;
  const tags = /^\/\/(?:go:build| \+build) (.*)/m.exec(source)?.[1].match(/!?[\w.]+/g) ?? [];
  found.subtestTags.push(...tags.filter((tag) => !tag.startsWith('!') && !SYSTEM_TAG.test(tag)));
}

/** The packages with test files, by import path: those of the module around `cwd`, and of the modules beneath it. */
export async function readPackages(cwd: string): Promise<Map<string, GoPackage>> {
  const files = await glob('**/*_test.go', { cwd: moduleAround(cwd) ?? cwd, absolute: true, ignore: IGNORED });
  const paths = new Map<string, string | undefined>();
  const packages = new Map<string, GoPackage>();
  for (const file of files.sort()) {
    const folder = resolve(dirname(file));
    if (!paths.has(folder)) paths.set(folder, importPathOf(folder));
    const path = paths.get(folder);
    if (path === undefined) continue;
    const found = packages.get(path) ?? { tests: new Map(), hasShortHelper: false, subtestTags: [] };
    packages.set(path, found);
    addFile(found, readFileSync(file, 'utf8'));
  }
  return packages;
}
