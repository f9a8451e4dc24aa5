// The further files of tests in Python.
import { captured, folderOf, nameOf, NONE, remembered, type SourceFiles } from '../conventions.js';
import {
  type Related,
  TEST_FOLDER,
  TEST_PATH,
  pathFrom,
  inside,
  gathered,
  reachedFrom,
  followImports,
} from './follow.js';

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
const PYTHON_RUNNER = /^(?:import|from)\s+(?:pytest|unittest\b(?!\.mock))/m;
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

export function ofPython(sources: SourceFiles): Related {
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
    if (TEST_FOLDER.test(file) || PYTHON_RUNNER.test(text) || PYTHON_ASSERTING_TEST.test(text)) return 'counts';
    const leadsOn = TEST_PATH.test(file) || nameOf(file) === '__init__.py' || /\bimport\s+\*/.test(text);
    return leadsOn ? 'leads' : 'product';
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
