// The further files of tests in JavaScript and TypeScript.
import { captured, endsOf, folderOf, indexBy, nameOf, NONE, remembered, type SourceFiles } from '../conventions.js';
import { type Related, TEST_FOLDER, TEST_PATH, pathFrom, inside, followImports } from './follow.js';

const SCRIPT_IMPORT = /\b(?:from|import|require|requireActual|importActual)\s*(?:\(\s*)?['"`]([^'"`\n]+)['"`]/g;
const SCRIPT_ENDING = /\.[cm]?[jt]sx?$/;
const SCRIPT_RUNNER = /['"](?:vitest|@jest\/globals|@playwright\/test|node:test|bun:test|mocha)['"]/;
const ASSERTION = /(?<![\w$.])expect\(.*\)\s*\.(?:not|to[A-Z]|resolves|rejects)/;
/** `test(`, `it.each(` or `describe.skip(`, but not `regex.test(` or `function test(`. */
const DECLARATION = /(?<![\w$.]|function )(?:[fx]?(?:describe|it)|test|suite)((?:\.\w+)*)\s*[(`<]/g;
/** A module may declare its tests under another name, as after `const onRig = hasRig ? test : test.skip`. */
const DECLARER =
  /^(?!\s*(?:\/?\*|\/\/)).*(?<![\w$.])(?:describe|it|test)\.(?:skip|only|todo|failing|fails|concurrent)\b(?!\s*\()/m;
/** A text and a further argument, or any title and a function. */
const TITLE_AND_BODY =
  /^\s*(?:(['"`])(?:\\.|(?!\1)[^\\])*\1\s*,|.*?,\s*(?:async\b|function\b|(?:\([^()]*\)(?::[^=\n]+)?|\w+)\s*=>))/;

/** For a module that shows no other sign of being test code. */
function declaresTests(text: string): boolean {
  if (DECLARER.test(text)) return true;
  for (const { 0: call, 1: modifiers, index } of text.matchAll(DECLARATION)) {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
    if (/^\s*\/?\*|(?:^|\s)\/\//.test(before)) continue;
    if (/^(?:\.\w+)?\.(?:each|for|skipIf|runIf)$/.test(modifiers)) return true;
    // In product code, `it.on('end', stop)` is a call on a variable.
    const isDeclaration = /^(?:\.(?:only|skip|concurrent|serial|describe|fails|failing))*$/.test(modifiers);
    if (isDeclaration && TITLE_AND_BODY.test(text.slice(index + call.length, index + 500))) return true;
  }
  return false;
}

export function ofScript(sources: SourceFiles): Related {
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
      // Vitest lets product code hold tests of its own. They do not run when the module is imported.
      const isProduct = text.includes('import.meta.vitest');
      if (!isProduct && (isTestCode || ASSERTION.test(text) || declaresTests(text))) return 'counts';
      const reExports = /\bexport\s*(?:\*|\{[^}]*\}\s*from\b)|\bexports\b.{0,80}\brequire\(/.test(text);
      return TEST_PATH.test(file) || reExports || nameOf(stemOf(file)) === 'index' ? 'leads' : 'product';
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
