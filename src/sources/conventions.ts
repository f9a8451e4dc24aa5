// Which source files a case of a report stems from. This file is pure: it sees files only through `Sources`.
//
// The conventions go by the shape of a case's names, and never by the runner. So a step that is not told the runner
// finds the same files. Where several files fit, all count: a file too many can only make a test run.
import type { CaseName } from '../junit/report.js';

/** The project's files. Paths start from the working directory, and have forward slashes. */
export interface SourceFiles {
  /** The files that a path in a report may mean, whichever folder or machine the runner was in. */
  meantBy(path: string): readonly string[];
  /** The project's own files whose names end so, such as `.py`. */
  endingIn(ending: string): readonly string[];
  /** The files of this name, or the folders if it ends in "/", in the folders above the working directory, nearest first. */
  above(name: string): readonly string[];
  /** The files directly in a folder. */
  inFolder(folder: string): readonly string[];
  /** The project's own files in a folder and below it. */
  below(folder: string): readonly string[];
  /** Whether the file exists, or the folder if the path ends in "/". */
  has(path: string): boolean;
  textOf(file: string): string;
}

type Finder = (found: CaseName) => readonly string[];

export function createFileFinder(sources: SourceFiles): Finder {
  const finders = [byPath, byDottedName, byGoPackage, byTitle].map((convention) => convention(sources));
  return (found) => finders.reduce((files, finder) => joined(files, finder(found)), NONE);
}

export const NONE: readonly string[] = [];

/** Most cases give no file or one list that is already known, and then nothing is copied. */
export const joined = (a: readonly string[], b: readonly string[]): readonly string[] =>
  a.length === 0 ? b : b.length === 0 || a === b ? a : [...new Set([...a, ...b])];

export function remembered<Value>(compute: (key: string) => Value): (key?: string) => Value {
  const known = new Map<string, Value>();
  return (key = '') => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value!;
  };
}

/** For each key, the files that have it. */
export function indexBy(files: readonly string[], keysOf: (file: string) => Iterable<string>): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const file of files) {
    for (const key of keysOf(file)) {
      const known = index.get(key);
      if (!known) index.set(key, [file]);
      else if (known.at(-1) !== file) known.push(file);
    }
  }
  return index;
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** `a/b/c` gives itself, `b/c` and `c`. */
export const endsOf = (path: string): string[] => path.split('/').map((_, at, steps) => steps.slice(at).join('/'));

export const captured = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match.at(-1)!);

/** Whether one of two paths ends with the whole of the other. */
export const overlap = (a: string, b: string, separator: string): boolean =>
  a === b || a.endsWith(separator + b) || b.endsWith(separator + a);

const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte|py|rb|phpt?|feature|robot|sh|bats|lua|exs|dart|c|cc|cpp|cxx)$/;

/** GoogleTest, Jest and others have the attribute `file`. Vitest and Playwright make the file the class and the suite. */
function byPath(sources: SourceFiles): Finder {
  const meantBy = remembered((path) => sources.meantBy(path));
  const ifFile = (text: string): readonly string[] => (SOURCE_FILE.test(text) ? meantBy(text) : NONE);
  return ({ file, classname, suite }) => joined(file ? meantBy(file) : NONE, joined(ifFile(classname), ifFile(suite)));
}

export const JVM_ENDINGS = ['.java', '.kt', '.groovy', '.scala'];
const JVM_TEST_FOLDER = /(^|\/)(tests?|it|\w+Test)\//;

/** pytest writes `tests.test_cart.TestAdd` for tests/test_cart.py, and Maven `shop.CartTest$Empty` for shop/CartTest.java. */
function byDottedName(sources: SourceFiles): Finder {
  const stemOf = (file: string): string => file.slice(0, file.lastIndexOf('.'));
  const jvmFiles = remembered(() => JVM_ENDINGS.flatMap((ending) => sources.endingIn(ending)));
  const byStem = remembered(() =>
    indexBy([...sources.endingIn('.py'), ...jvmFiles()], (file) => [nameOf(stemOf(file))]),
  );
  // A Kotlin class, or a Java class that is not public, may stand in a file of any name.
  const byClass = remembered(() =>
    indexBy(
      jvmFiles().filter((file) => JVM_TEST_FOLDER.test(file)),
      (file) => {
        const text = sources.textOf(file);
        const [home] = captured(text, /^\s*package\s+([\w.]+)/gm);
        return captured(text, /\b(?:class|object)\s+(\w+)/g).map((name) => (home ? `${home}.${name}` : name));
      },
    ),
  );
  const filesOf = remembered((dotted): readonly string[] => {
    // What follows the file's name are classes in the file, so the longest start that names a file is the one.
    for (let start = dotted.split('$')[0]; start; start = start.slice(0, Math.max(0, start.lastIndexOf('.')))) {
      const stem = start.slice(start.lastIndexOf('.') + 1);
      const files = [
        ...(byStem().get(stem) ?? NONE).filter((file) => overlap(stemOf(file).replaceAll('/', '.'), start, '.')),
        // The tests may lie outside the working directory, as with `pytest ../tests`.
        ...(/^test_|_test$/.test(stem) ? sources.meantBy(`${start.replaceAll('.', '/')}.py`) : NONE),
      ];
      if (files.length > 0) return files;
      if (byClass().has(start)) return byClass().get(start)!;
    }
    return NONE;
  });
  return ({ classname, suite }) => {
    // Such a class is a path, which `byPath` follows.
    if (!classname || classname.includes('/') || /\.[cm]?[jt]sx?$/.test(classname)) return NONE;
    const files = filesOf(classname);
    // Surefire may give a display name as the class, and keeps the real class as the suite.
    return files.length === 0 && /^[\w$]+(\.[\w$]+)+$/.test(suite) ? filesOf(suite) : files;
  };
}

/** gotestsum writes the package's import path as the class, and `TestAdd/empty_cart` for a subtest of `func TestAdd`. */
function byGoPackage(sources: SourceFiles): Finder {
  const modules = remembered(() =>
    [...sources.endingIn('.mod').filter((file) => nameOf(file) === 'go.mod'), ...sources.above('go.mod')].map(
      (file) => ({
        path: /^\s*module\s+"?([^\s"]+)/m.exec(sources.textOf(file))?.[1] ?? '',
        folder: folderOf(file),
      }),
    ),
  );
  const testFolders = remembered(() => [...new Set(sources.endingIn('_test.go').map(folderOf))]);
  const foldersOf = (importPath: string): string[] => {
    const exact = modules()
      .filter(({ path }) => importPath === path || importPath.startsWith(`${path}/`))
      .map(({ path, folder }) => `${folder || '.'}${importPath.slice(path.length)}`);
    if (exact.length > 0) return exact;
    // gotestsum can shorten the path to its last part, or to the part below the module.
    const roots = modules().filter(({ path }) => importPath === '.' || nameOf(path) === importPath);
    return [
      ...roots.map(({ folder }) => folder),
      ...testFolders().filter((folder) => overlap(folder, importPath, '/')),
    ];
  };
  const declarations = remembered((importPath) =>
    indexBy(
      foldersOf(importPath).flatMap((folder) => sources.inFolder(folder).filter((file) => file.endsWith('_test.go'))),
      (file) => captured(sources.textOf(file), /^func\s+(?:\([^)]*\)\s*)?([\p{L}\p{N}_]+)\s*\(/gmu),
    ),
  );
  return ({ classname, name }) => {
    if (!classname || classname === name || !/^(Test|Example|Fuzz|Benchmark)/.test(name)) return NONE;
    // In a suite of testify, the second part is a method, which may stand in another file.
    const [test, method = ''] = name.split('/');
    const declared = declarations(classname);
    return [...(declared.get(test) ?? NONE), ...((method.startsWith('Test') && declared.get(method)) || NONE)];
  };
}

export const SCRIPT_ENDINGS = ['.js', '.jsx', '.cjs', '.mjs', '.ts', '.tsx', '.cts', '.mts'];
const JEST_FILE = /(^|\/)__tests__\/|(^|[./-])(test|spec)\.\w+$/;
/** A text as the first argument of `describe`, `it` or `test`, or of what their `.each(…)` returns. */
const TITLE = /(?:\b[fx]?(?:describe|it|test)(?:\.\w+)*|[)`])\s*\(\s*(['"`])((?:\\.|(?!\1)[^\\\n])*)\1/g;
const PLACEHOLDER = /%[a-z#$]|\$[\w{#]/;

/**
 * By default jest-junit names no file. The suite is the outermost `describe`, and class and name are both the titles
 * joined by spaces. So the titles are looked for in the test files.
 */
function byTitle(sources: SourceFiles): Finder {
  const titles = remembered(() =>
    indexBy(
      SCRIPT_ENDINGS.flatMap((ending) => sources.endingIn(ending)).filter((file) => JEST_FILE.test(file)),
      (file) => captured(sources.textOf(file), TITLE).map((title) => title.replace(/\\(.)/g, '$1').trim()),
    ),
  );
  const templates = remembered(() =>
    [...titles()]
      .filter(([title]) => title.search(PLACEHOLDER) > 0)
      .map(([title, files]) => ({ start: title.slice(0, title.search(PLACEHOLDER)), files })),
  );
  const filesOf = remembered((title) => [
    ...(titles().get(title) ?? NONE),
    ...templates().flatMap(({ start, files }) => (title.startsWith(start) ? files : NONE)),
  ]);
  return ({ classname, name, suite, file }) => {
    if (file || classname !== name || !name.includes(' ') || titles().size === 0) return NONE;
    if (name.startsWith(' ')) return filesOf(name.trim());
    const bySuite = suite && name.startsWith(`${suite} `) ? filesOf(suite) : NONE;
    if (bySuite.length > 0) return bySuite;
    // The outermost title is computed, as in `describe(Cart.name, …)`. The test's own title is some end of the name.
    return [...name.matchAll(/ /g)].flatMap(({ index }) => filesOf(name.slice(index + 1)));
  };
}
