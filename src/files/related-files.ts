// The further files of the tests that a file collects: where their bodies, set-up and data stand. This file is pure.
//
// It goes by names and text alone. A file too many only makes a test run. But product code must not count, or every
// commit would run every test. So a file that a test imports counts only if its own text shows that it is test code.
import type { CaseName } from '../junit/report.js';
import {
  captured,
  endsOf,
  folderOf,
  indexBy,
  JVM_ENDINGS,
  nameOf,
  NONE,
  overlap,
  remembered,
  SCRIPT_ENDINGS,
  type SourceFiles,
} from './conventions.js';

type Related = (file: string) => readonly string[];

const NATIVE_FILE = /\.(c|cc|cpp|cxx|cu|mm|h|hh|hpp|hxx|inc|inl|ipp|tcc)$/;

/** An entry that ends in "/" stands for a folder with all that is below it. The file itself is never among the entries. */
export function createRelatedFinder(sources: SourceFiles): (file: string) => readonly string[] {
  const [python, script, go, jvm, native] = [ofPython, ofScript, ofGo, ofJvm, ofNative].map((of) => of(sources));
  const finderOf = remembered((ending): Related => {
    if (SCRIPT_ENDINGS.includes(ending)) return script;
    if (JVM_ENDINGS.includes(ending)) return jvm;
    if (ending === '.go') return go;
    // pytest collects other files than modules too, such as a doctest in guide.rst.
    return NATIVE_FILE.test(ending) ? native : python;
  });
  return remembered((file) => {
    const files = new Set(finderOf(file.slice(file.lastIndexOf('.')))(file));
    files.delete(file);
    return [...files];
  });
}

/**
 * The collecting files that `createFileFinder` misses: those of pytest that are no modules. A doctest in docs/guide.rst
 * has the class `docs.guide.rst`.
 */
export function createDocumentFinder(sources: SourceFiles): (found: CaseName) => readonly string[] {
  const filesOf = remembered((classname) => {
    if (!/^[^/]+\.(txt|rst|md|ya?ml|json|toml|ipynb|test)$/.test(classname)) return NONE;
    const steps = classname.split('.');
    // A dot may also be a part of the file's name, as in test_cart.tavern.yaml.
    const names = steps.slice(1).map((_, at) => steps.slice(at).join('.'));
    const paths = [`${steps.slice(0, -1).join('/')}.${steps.at(-1)}`, ...names];
    const files = new Set(paths.flatMap((path) => sources.meantBy(path)));
    return [...files].filter((file) => overlap(file.replaceAll('/', '.'), classname, '.'));
  });
  return ({ classname }) => filesOf(classname);
}

const TEST_FOLDER = /(^|\/)(tests?|__tests__|e2e)\//;
/** src/test-utils/cart.ts may be test code, but self_test.h may as well be the product's. Such a file only leads on. */
const TEST_PATH = /(^|[/._-])(tests?|specs?|e2e|testing)[/._-]/;

/** Where a relative path leads from a folder. The working directory is the empty text. */
function pathFrom(folder: string, path: string): string {
  const steps = folder ? folder.split('/') : [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

const inside = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** `flatMap`, which is several times slower than this loop. */
function gathered<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}

/** The starts, and all that `next` leads to from them. */
function reachedFrom(starts: Iterable<string>, next: Related): string[] {
  const reached = new Set(starts);
  for (const item of reached) for (const further of next(item)) reached.add(further);
  return [...reached];
}

/** A file that `leads` does not count itself, but may import one that does, as an index file may. */
type Role = 'counts' | 'leads' | 'product';

/** For an imported file, the files that count: itself, and those that it imports in turn. */
function followImports(importsOf: Related, roleOf: (file: string) => Role): Related {
  const role = remembered(roleOf);
  const next = remembered((file) => importsOf(file).filter((imported) => role(imported) !== 'product'));
  return remembered((file) =>
    role(file) === 'product' ? NONE : reachedFrom([file], next).filter((reached) => role(reached) === 'counts'),
  );
}

// Python

/** `from shop import cart as c` has the dotted name `shop.cart` and the local name `c`. A star is the local name `*`. */
interface PythonImport {
  /** A relative one starts with its dots. */
  dotted: string;
  local?: string;
}

interface PythonClass {
  name: string;
  bases: readonly string[];
  hasTests: boolean;
}

const PYTHON_IMPORT = /\b(?:from[ \t]+\S+[\s\\]+)?import\b[ \t]*(?:\((?:#.*\r?\n|[^)#])*\)|(?:\\\r?\n|[^\n;#])*)/g;
const PYTHON_CLASS = /\bclass[ \t]+([^\s(:[]+)(?:\[[^\]]*\])?[ \t]*(?:\(((?:#.*\r?\n|[^:#])*)\))?[ \t]*:/g;
const PYTHON_TEST = /\bdef[ \t]+(?:test|runTest)/;
/** Unlike a product's `def test_connection`, it asserts before the next function begins. */
const PYTHON_ASSERTING_TEST = /\bdef[ \t]+test(?:(?!\bdef\s)[^])*?\bassert/;
const PYTEST_SET_UP = /^[ \t]*(?:@(?:pytest\w*\.)?(?:fixture|given|when|then|step)\b|def pytest_generate_tests\b)/m;
const PYTHON_TEXT = /['"]([^'"\n]*)['"]/g;

const dottedIn = (module: string, name: string): string => (module.endsWith('.') ? module + name : `${module}.${name}`);

function parseImport(statement: string): PythonImport[] {
  const [, from, list] = /^(?:from\s+(\S+)[\s\\]+)?import([^]*)/.exec(statement.replace(/#.*/g, ''))!;
  const names = Array.from(list.matchAll(/([^\s,()\\]+)(?:\s+as\s+([^\s,()\\]+))?/g), ([, name, alias]) => {
    if (!from) return { dotted: name, local: alias };
    return { dotted: name === '*' ? from : dottedIn(from, name), local: alias ?? name };
  });
  return from ? [{ dotted: from }, ...names] : names;
}

function pluginsIn(text: string): PythonImport[] {
  const lists = captured(text, /\bpytest_plugins\b[^=\n]*=\s*(\[[^\]]*\]|\([^)]*\)|.*)/g);
  return captured(lists.join('\n'), PYTHON_TEXT).flatMap((names) => names.split(',').map((dotted) => ({ dotted })));
}

function classesIn(text: string): PythonClass[] {
  return Array.from(text.matchAll(PYTHON_CLASS), ({ 1: name, 2: bases = '', index }) => {
    const [body] = text.slice(index).split(/\n(?:class|def|async)\s/, 1);
    return { name, bases: bases.match(/[^\s,()[\]*=]+/g) ?? NONE, hasTests: PYTHON_TEST.test(body) };
  });
}

function ofPython(sources: SourceFiles): Related {
  const importsBy = remembered(parseImport);
  const parsed = remembered((file) => {
    const text = sources.textOf(file);
    const imports = gathered(text.match(PYTHON_IMPORT) ?? NONE, importsBy);
    if (text.includes('pytest_plugins')) imports.push(...pluginsIn(text));
    return { imports, classes: classesIn(text) };
  });
  const filesAbove = (name: string): Related => {
    const from: Related = remembered((folder) => {
      const own = sources.has(inside(folder, name)) ? [inside(folder, name)] : NONE;
      if (folder !== '' && nameOf(folder) !== '..') return [...own, ...from(folderOf(folder))];
      return [...own, ...sources.above(name).filter((file) => file.startsWith(inside(folder, '../')))];
    });
    return from;
  };

  const modulesAt = (path: string): string[] =>
    [`${path}.py`, inside(path, '__init__.py')].filter((file) => sources.has(file));
  const moduleNames = remembered(() => {
    const files = sources.endingIn('.py');
    return new Set(files.map((file) => nameOf(file.replace(/(\/__init__)?\.py$/, ''))));
  });
  const anywhere = remembered((path) => [`${path}.py`, `${path}/__init__.py`].flatMap((file) => sources.meantBy(file)));
  const namesAbove = remembered((name) => sources.above(`${name}.py`).length + sources.above(`${name}/`).length > 0);
  /** Which folders Python searches is not known. Those above the importing file are tried first, and then all. */
  const modulesFrom = remembered((folder) =>
    remembered((dotted): readonly string[] => {
      const dots = dotted.search(/[^.]|$/);
      const path = dotted.slice(dots).replaceAll('.', '/');
      if (dots > 0) return modulesAt(pathFrom(folder, '../'.repeat(dots - 1) + path));
      const isKnown = moduleNames().has(nameOf(path)) || namesAbove(path.split('/', 1)[0]);
      if (!isKnown && !folder.startsWith('..')) return NONE;
      for (let root = folder; root !== ''; root = folderOf(root)) {
        const near = modulesAt(`${root}/${path}`);
        // In a package, `import checks` usually means another module than the neighbour checks.py.
        if (near.length > 0) return sources.has(`${root}/__init__.py`) ? [...near, ...anywhere(path)] : near;
      }
      return anywhere(path);
    }),
  );
  const importsOf: Related = (file) =>
    gathered(parsed(file).imports, ({ dotted }) => modulesFrom(folderOf(file))(dotted));

  /** A name in a module is written `file\0name`. These are the names that a dotted name may mean in a folder. */
  const namesFrom = remembered((folder) => {
    const namesOf: Related = remembered((dotted) => {
      const at = dotted.lastIndexOf('.');
      if (at < 0) return NONE;
      const isPackage = /^\.*$/.test(dotted.slice(0, at));
      const homes = modulesFrom(folder)(dotted.slice(0, isPackage ? at + 1 : at));
      // In `checks.Outer.Inner`, the module ends earlier.
      if (homes.length === 0 && !isPackage) return namesOf(dotted.slice(0, at));
      return homes.map((home) => `${home}\0${dotted.slice(at + 1)}`);
    });
    return namesOf;
  });
  /** What a name such as `checks.Base` may mean where the file uses it. */
  const meaningsOf = (file: string, used: string): string[] => {
    const { imports, classes } = parsed(file);
    const [first] = used.split('.', 1);
    const namesOf = namesFrom(folderOf(file));
    const names = classes.some(({ name }) => name === first) ? [`${file}\0${first}`] : [];
    for (const { dotted, local } of imports) {
      if (local === first) names.push(...namesOf(dotted + used.slice(first.length)));
      else if (local === '*') names.push(...namesOf(dottedIn(dotted, used)));
    }
    return [...names, ...namesOf(used)];
  };
  const classesAt = (file: string, name: string): PythonClass[] =>
    parsed(file).classes.filter((found) => found.name === name);
  /** The names that a name is imported from or inherits from. */
  const originsOf = remembered((key): readonly string[] => {
    const [file, name] = key.split('\0');
    const bases = classesAt(file, name).flatMap((found) => found.bases);
    return [name, ...bases].flatMap((used) => meaningsOf(file, used));
  });
  /** The modules of a class and of its bases, and whether one of these classes has a test. */
  const lineageOf = remembered((start) => {
    const lineage = reachedFrom([start], originsOf).flatMap((key) => {
      const [home, name] = key.split('\0');
      return classesAt(home, name).map(({ hasTests }) => ({ home, hasTests }));
    });
    return { homes: lineage.map(({ home }) => home), hasTests: lineage.some(({ hasTests }) => hasTests) };
  });
  /** The modules of the test classes' bases. `class FakeCart(Cart)` is no test class, nor is one without any test. */
  const basesOf: Related = (file) => {
    const { classes, imports } = parsed(file);
    const homesOf = (bases: readonly string[], hasTests: boolean): readonly string[] => {
      const lineages = gathered(bases, (base) => meaningsOf(file, base)).map((key) => lineageOf(key));
      return hasTests || lineages.some((one) => one.hasTests) ? gathered(lineages, ({ homes }) => homes) : NONE;
    };
    return [
      ...gathered(imports, ({ local = '' }) => (/^Test|Test(s|Case)?$/.test(local) ? homesOf([local], false) : NONE)),
      ...gathered(classes, ({ name, bases, hasTests }) =>
        hasTests || /Test|Suite|Spec|Describe|Check/.test(name + bases.join()) ? homesOf(bases, hasTests) : NONE,
      ),
    ];
  };

  const follow = followImports(importsOf, (file) => {
    const text = sources.textOf(file);
    const knowsRunner = /\b(?:import|from)\s+(?:pytest|unittest)/.test(text);
    const isTestCode = knowsRunner || TEST_FOLDER.test(file);
    if (PYTHON_TEST.test(text) && (isTestCode || PYTHON_ASSERTING_TEST.test(text))) return 'counts';
    if (knowsRunner && PYTEST_SET_UP.test(text)) return 'counts';
    return isTestCode || TEST_PATH.test(file) || nameOf(file) === '__init__.py' || /\bimport\s+\*/.test(text)
      ? 'leads'
      : 'product';
  });
  const hasTopLevelTest = remembered((file) => /^(?:async )?def test/m.test(sources.textOf(file)));
  /** pytest collects a function such as `test_add` from the importing module, whatever its body looks like. */
  const borrowedBy: Related = (file) =>
    gathered(parsed(file).imports, ({ dotted, local }) => {
      if (local === '*') return modulesFrom(folderOf(file))(dotted).filter(hasTopLevelTest);
      if (!local?.startsWith('test')) return NONE;
      const names = reachedFrom(meaningsOf(file, local), originsOf);
      return names.map((key) => key.split('\0')[0]).filter(hasTopLevelTest);
    });
  const featuresOf = createFeatureFinder(sources, filesAbove);
  // The test files of one folder mostly import the same modules.
  const followFrom = remembered((folder) => remembered((dotted) => modulesFrom(folder)(dotted).flatMap(follow)));
  const importedBy: Related = (file) => {
    const followed = followFrom(folderOf(file));
    return gathered(parsed(file).imports, ({ dotted }) => followed(dotted));
  };
  const neededBy = remembered((file) =>
    file.endsWith('.py') ? [...importedBy(file), ...basesOf(file), ...borrowedBy(file), ...featuresOf(file)] : NONE,
  );
  const conftestsAbove = filesAbove('conftest.py');
  const ofFolder = remembered((folder) => reachedFrom(conftestsAbove(folder), neededBy));
  return (file) => [...ofFolder(folderOf(file)), ...reachedFrom([file], neededBy)];
}

const PYTEST_SETTINGS = ['pytest.ini', '.pytest.ini', 'pytest.toml', 'pyproject.toml', 'tox.ini', 'setup.cfg'];
const SCENARIO_CALL = /\bscenario(s?)\s*\(([^)]*)\)/g;

/** The .feature files that a module binds with pytest-bdd, or all if its text does not tell which. */
function createFeatureFinder(sources: SourceFiles, filesAbove: (name: string) => Related): Related {
  const featuresBelow = remembered((folder) => sources.below(folder).filter((file) => file.endsWith('.feature')));
  const settingsAbove = PYTEST_SETTINGS.map(filesAbove);
  const hasOtherBase = remembered((folder) =>
    settingsAbove.some((above) => above(folder).some((file) => sources.textOf(file).includes('bdd_features_base_dir'))),
  );
  const namedBy = (folder: string, path: string): readonly string[] => {
    const near = pathFrom(folder, path);
    if (hasOtherBase(folder)) return path.endsWith('.feature') ? sources.meantBy(path) : NONE;
    return sources.has(near) ? [near] : featuresBelow(near);
  };
  return (file) => {
    const text = sources.textOf(file);
    if (!text.includes('scenario')) return NONE;
    const named = Array.from(text.matchAll(SCENARIO_CALL), ([, plural, list]) => {
      const paths = plural ? list : list.split(',', 1)[0];
      if (/[^\s,]/.test(paths.replace(PYTHON_TEXT, '')) || list.includes('features_base_dir')) return [NONE];
      return captured(paths, PYTHON_TEXT).map((path) => namedBy(folderOf(file), path));
    }).flat();
    // As in `partial(scenario, PATH)` or `import scenarios as bind`.
    const isRenamed =
      text.includes('pytest_bdd') && /\bscenarios?\s+as\b|[(=]\s*[\w.]*\bscenarios?\s*,\s*\S+\)/.test(text);
    const files = named.flat().filter((path) => path.endsWith('.feature'));
    if (!isRenamed && named.every((some) => some.length > 0)) return files;
    const [outside = ''] = /^(\.\.\/)+/.exec(file) ?? [];
    return [...files, ...featuresBelow(outside.slice(0, -1))];
  };
}

// JavaScript and TypeScript

const SCRIPT_IMPORT = /\b(?:from|import|require|requireActual|importActual)\s*(?:\(\s*)?['"`]([^'"`\n]+)['"`]/g;
const SCRIPT_ENDING = /\.[cm]?[jt]sx?$/;
const SCRIPT_RUNNER = /['"](?:vitest|@jest\/globals|@playwright\/test|node:test|bun:test|mocha)['"]/;
/** `test(`, `it.each(` or `describe.skip(`, but not `regex.test(` or `function test(`. */
const DECLARATION = /(?<![\w$.]|function )(?:[fx]?(?:describe|it)|test|suite)((?:\.\w+)*)\s*[(`<]/g;
/** A text and a further argument, or any title and a function. */
const TITLE_AND_BODY =
  /^\s*(?:(['"`])(?:\\.|(?!\1)[^\\])*\1\s*,|.*?,\s*(?:async\b|function\b|(?:\([^()]*\)(?::[^=\n]+)?|\w+)\s*=>))/;

function declaresTests(text: string, isTestCode: boolean): boolean {
  // Vitest lets product code hold tests of its own. They do not run when the module is imported.
  if (text.includes('import.meta.vitest')) return false;
  if (isTestCode && /\.(?:test|it|describe)\(\s*['"`].*,|\b(?:test|base\w*)\.extend\b/.test(text)) return true;
  for (const { 0: call, 1: modifiers, index } of text.matchAll(DECLARATION)) {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
    if (/^\s*\/?\*|(?:^|\s)\/\//.test(before)) continue;
    if (isTestCode || /^(?:\.\w+)?\.(?:each|for|skipIf|runIf)$/.test(modifiers)) return true;
    // In product code, `it.on('end', stop)` is a call on a variable.
    const isDeclaration = /^(?:\.(?:only|skip|concurrent|serial|describe|fails|failing))*$/.test(modifiers);
    if (isDeclaration && TITLE_AND_BODY.test(text.slice(index + call.length, index + 500))) return true;
  }
  return false;
}

function ofScript(sources: SourceFiles): Related {
  const stemOf = (path: string): string => path.replace(SCRIPT_ENDING, '');
  const isScript = (file: string): boolean => SCRIPT_ENDING.test(file);
  const byStemIn = remembered((folder) => indexBy(sources.inFolder(folder).filter(isScript), (file) => [stemOf(file)]));
  const modulesAt = remembered((path) => {
    const files = byStemIn(folderOf(path)).get(stemOf(path)) ?? NONE;
    return path === '' || sources.has(`${path}/`)
      ? [...files, ...(byStemIn(path).get(inside(path, 'index')) ?? NONE)]
      : files;
  });
  const moduleOf = (file: string): string => stemOf(file).replace(/(\/src)?\/index$/, '');
  const byName = remembered(() => indexBy(sources.below('').filter(isScript), (file) => [nameOf(moduleOf(file))]));
  const byEnd = remembered((name) => indexBy(byName().get(name) ?? NONE, (file) => endsOf(moduleOf(file))));
  /** `@/support/cart` may be an alias for any folder, so the longest end of it that names a module is taken. */
  const aliased = remembered((specifier) => {
    const path = moduleOf(specifier.replace(/^[@~#$]/, ''));
    const modules = byEnd(nameOf(path));
    const longest = endsOf(path).find((end) => modules.has(end));
    return longest === undefined ? NONE : modules.get(longest)!;
  });
  const specifiersIn = (file: string): string[] => captured(sources.textOf(file), SCRIPT_IMPORT);
  const modulesOf = (file: string, specifier: string): readonly string[] =>
    specifier.startsWith('.') ? modulesAt(pathFrom(folderOf(file), specifier)) : aliased(specifier);

  const follow = followImports(
    (file) => specifiersIn(file).flatMap((specifier) => modulesOf(file, specifier)),
    (file) => {
      const text = sources.textOf(file);
      const isTestCode = TEST_FOLDER.test(file) || SCRIPT_RUNNER.test(text);
      if (declaresTests(text, isTestCode)) return 'counts';
      const reExports = /\bexport\s*(?:\*|\{[^}]*\}\s*from\b)|\bexports\b.{0,80}\brequire\(/.test(text);
      return isTestCode || TEST_PATH.test(file) || reExports || nameOf(stemOf(file)) === 'index' ? 'leads' : 'product';
    },
  );
  // An alias such as `@/utils` may fit hundreds of modules, and thousands of tests may import it.
  const followAlias = remembered((specifier) => aliased(specifier).flatMap(follow));
  return (file) => {
    const snapshots = [inside(folderOf(file), `__snapshots__/${nameOf(file)}.snap`), `${file}-snapshots/`];
    const shared = specifiersIn(file).flatMap((specifier) =>
      specifier.startsWith('.') ? modulesOf(file, specifier).flatMap(follow) : followAlias(specifier),
    );
    return [...snapshots.filter((path) => sources.has(path)), ...shared];
  };
}

// Go

const GO_TEST = /^func\s+(?:Test|Example|Fuzz|Benchmark)[^\s(]*\(/m;
const GO_SET_UP = /^func\s+(?:TestMain|init)\s*\(/m;
/** A method is found by its type's name. */
const GO_DECLARATION = /^(?:func\s*\((?:\w+\s+)?\*?|(?:func|var|const|type)\s+)([\w\u0080-\uffff]+)/gm;
const GO_GROUP = /^(?:var|const|type)\s*\(([^]*?)^\)/gm;
const GO_NAME = /[\w\u0080-\uffff]+/g;

function ofGo(sources: SourceFiles): Related {
  const namesIn = (text: string): string[] => [
    ...captured(text, GO_DECLARATION),
    ...captured(text, GO_GROUP).flatMap((group) => captured(group, /^\t([\w\u0080-\uffff]+)/gm)),
  ];
  const ofPackage = remembered((folder): Related => {
    const files = sources.inFolder(folder).filter((file) => file.endsWith('_test.go'));
    const data = [inside(folder, 'testdata/')].filter((path) => sources.has(path));
    if (files.length === 1) return () => data;
    const declaredIn = indexBy(files, (file) => namesIn(sources.textOf(file)).filter((name) => name !== '_'));
    const usedBy = remembered((file) => {
      const used = new Set<string>();
      for (const name of sources.textOf(file).match(GO_NAME) ?? NONE)
        declaredIn.get(name)?.forEach((home) => used.add(home));
      return [...used];
    });
    const shared = files.filter((file) => GO_SET_UP.test(sources.textOf(file)) || !GO_TEST.test(sources.textOf(file)));
    const ofAll = [...data, ...reachedFrom(shared, usedBy)];
    return (file) => [...ofAll, ...reachedFrom([file], usedBy)];
  });
  return (file) => ofPackage(folderOf(file))(file);
}

// Java, Kotlin, Groovy and Scala

const JVM_TEST_SOURCE = /(^|\/)(tests?|it|\w+Test|testFixtures)\//;
const JVM_TYPE = /\b(?:class|interface|object|trait)\s+(\w+)/g;
/** All between a type's name and its body, which takes in `extends`, `implements`, `with` and Kotlin's colon. */
const JVM_HEADER = /\b(?:class|interface|object|trait)\s+\w+([^{]*)/g;
const RUNS_CUCUMBER =
  /\bCucumber(?:\.class|::class|Options)|@Cucumber\b|CucumberTests\b|Engines\W+cucumber|\bio\.cucumber\.junit/;

function ofJvm(sources: SourceFiles): Related {
  const packageOf = (text: string): string => /^\s*package\s+([\w.]+)/m.exec(text)?.[1] ?? '';
  const files = remembered(() => JVM_ENDINGS.flatMap((ending) => sources.endingIn(ending)));
  const isTestSource = (file: string): boolean => JVM_TEST_SOURCE.test(file) && !/(^|\/)src\/main\//.test(file);
  const byType = remembered(() =>
    indexBy(files().filter(isTestSource), (file) => {
      const text = sources.textOf(file);
      const home = packageOf(text);
      return captured(text, JVM_TYPE).flatMap((name) => [name, `${home}.${name}`]);
    }),
  );
  // A module that shares tests with other modules keeps them among its main sources.
  const othersByName = remembered(() =>
    indexBy(
      files().filter((file) => !isTestSource(file)),
      (file) => [nameOf(file).split('.', 1)[0]],
    ),
  );
  const sharedTests = remembered((name) =>
    (othersByName().get(name) ?? NONE).filter((file) =>
      /\bimport\s+org\.(?:junit|testng)\./.test(sources.textOf(file)),
    ),
  );
  const supertypesOf = remembered((file) => {
    const text = sources.textOf(file);
    const names = captured(text, JVM_HEADER).flatMap((header) => header.match(/\b(?:[a-z]\w*\.)*[A-Z]\w*/g) ?? []);
    if (names.length === 0) return NONE;
    const imported = new Map<string, string>();
    // Of `shop.Checks.Inner`, the outer type `shop.Checks` is enough to find the file.
    for (const [, outer, inner, alias] of text.matchAll(
      /^import\s+(?:static\s+)?([\w.]+?\.[A-Z]\w*)([\w.]*)(?: as (\w+))?/gm,
    )) {
      imported.set(alias ?? (outer + inner).split('.').at(-1)!, outer);
    }
    return names.flatMap((name) => {
      const full = imported.get(name) ?? name;
      const declared = byType().get(full.includes('.') ? full : `${packageOf(text)}.${name}`) ?? byType().get(full);
      return declared ?? sharedTests(full.split('.').at(-1)!);
    });
  });
  // Gradle copies the resources into its folder `build`.
  const ofCucumber = remembered(() => [
    ...sources.endingIn('.feature').filter((file) => !/(^|\/)build\/resources\//.test(file)),
    ...files().filter((file) => isTestSource(file) && sources.textOf(file).includes('io.cucumber.java')),
  ]);
  return (file) => {
    const lineage = reachedFrom([file], supertypesOf);
    return lineage.some((type) => RUNS_CUCUMBER.test(sources.textOf(type))) ? [...lineage, ...ofCucumber()] : lineage;
  };
}

// C and C++

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const NATIVE_RUNNER = /#\s*include\s*["<](?:g(?:test|mock)\/g(?:test|mock)\.h|catch2?[/.]|boost\/test\/)/;
const GTEST_DECLARATION =
  /^[ \t]*(?:(?:TYPED_)?TEST(?:_[FP])?\s*\([^()]*,[^()]*\)[\s\\]*\{|(?:INSTANTIATE|REGISTER)_\w*TEST_\w+\s*\()|\bpublic\s+(?:(?:::)?testing::|\w+(?:Test|Fixture)\b)/m;
/** In test code, any such macro will do, and any class with a base or a `SetUp` may be a fixture. */
const TEST_OR_FIXTURE = /\b(?:\w*TEST\w*|SCENARIO|SetUp)\s*\(|\b(?:class|struct)\s+\w+[\s\w]*:[^:]/;

function ofNative(sources: SourceFiles): Related {
  const anywhere = remembered((path) => sources.meantBy(path));
  const includesOf: Related = (file) =>
    captured(sources.textOf(file), INCLUDE).flatMap((path) => {
      const near = pathFrom(folderOf(file), path);
      return sources.has(near) ? [near] : anywhere(path);
    });
  const follow = followImports(includesOf, (file) => {
    const text = sources.textOf(file);
    const isTestCode = TEST_FOLDER.test(file) || NATIVE_RUNNER.test(text);
    if (GTEST_DECLARATION.test(text) || (isTestCode && TEST_OR_FIXTURE.test(text))) return 'counts';
    const onlyIncludes = !/[;{]\s*$/m.test(text);
    return isTestCode || TEST_PATH.test(file) || onlyIncludes ? 'leads' : 'product';
  });
  return (file) => includesOf(file).flatMap(follow);
}
