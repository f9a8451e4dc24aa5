// The further files of the tests that a file collects: where their bodies, set-up and data stand. This folder is pure.
//
// It goes by names and text alone. A file too many only makes a test run. But product code must not count, or every
// commit would run every test. So a file that a test imports counts only if its own text shows that it is test code.
import type { CaseName } from '../../junit/report.js';
import { JVM_ENDINGS, NONE, overlap, remembered, SCRIPT_ENDINGS, type SourceFiles } from '../conventions.js';
import { type Related } from './follow.js';
import { ofGo } from './go.js';
import { ofJvm } from './jvm.js';
import { ofNative } from './native.js';
import { ofPython } from './python.js';
import { ofScript } from './script.js';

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
