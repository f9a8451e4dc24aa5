// Which tests each class may hold, as far as its sources tell.
import { basename } from 'node:path';
import { type JavaClass, javaClassesIn, type JavaMethod } from './java.js';
import { packageOf } from './sources.js';

/** A top-level class that is not abstract. */
export interface TestClass {
  classname: string;
  file: string;
  /** Its own methods with one of JUnit's annotations for tests, and those of its `@Nested` classes. */
  declared: JavaMethod[];
  /** The names of its other methods that may be tests: inherited ones, and those with an annotation such as `@Property`. */
  possible: string[];
  /** The names that several of its tests share. */
  overloaded: string[];
  /** The names of its tests that have parameters or repeats. */
  withRows: string[];
  /** It may have tests beyond `declared` and `possible`: it is not in Java, or it extends a class of a library. */
  isOpaque: boolean;
  /** Its sources show at least one test. */
  hasTests: boolean;
}

const JUNIT = /^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate)$/;
const TEST_LIKE = /^(?!(Before|After))\w*(Test|Property|Example|Theory)$/;

const repeatedIn = (names: readonly string[]): string[] => names.filter((name, at) => names.indexOf(name) !== at);

/** Kotlin, Groovy and Scala. */
function inOtherLanguage(file: string, source: string): TestClass[] {
  const found = [...source.matchAll(/^((?:[\w@]+ +)*)(class|interface|trait|object) +(\w+)/gm)];
  const concrete = found.filter(([, modifiers, kind]) => kind === 'class' && !modifiers.includes('abstract'));
  const names = found.length > 0 ? concrete.map(([, , , name]) => name) : [basename(file).replace(/\.\w+$/, '')];
  const functions = [...source.matchAll(/\b(?:fun|def|void) +(\w+)\s*\(/g)].map(([, name]) => name);
  const withRows = source.matchAll(/@(?:ParameterizedTest|RepeatedTest|TestFactory)\b[^]*?\b(?:fun|def|void) +(\w+)/g);
  return names.map((name) => ({
    classname: [...packageOf(source), name].join('.'),
    file,
    declared: [],
    possible: [],
    overloaded: repeatedIn(functions),
    withRows: [...withRows].map(([, method]) => method),
    isOpaque: true,
    // A file may hold helpers beside its test class.
    hasTests: /@[\w.]*Test\b/.test(source) && (names.length === 1 || /Test|IT|Spec/.test(name)),
  }));
}

/** `sources` are the texts of files, by path. */
export function testClassesIn(sources: ReadonlyMap<string, string>): TestClass[] {
  const java = [...sources].filter(([file]) => file.endsWith('.java'));
  const all = java.flatMap(([file, source]) => javaClassesIn(source).map((one) => ({ ...one, file })));
  const bySimpleName = new Map<string, JavaClass[]>();
  for (const one of all) {
    const name = one.classname.replace(/^.*\./, '');
    bySimpleName.set(name, [...(bySimpleName.get(name) ?? []), one]);
  }
  // An annotation of the project's own, such as `@Slow`, may stand for `@Test`.
  const composing = java.filter(([, source]) => source.includes('@interface') && /@[\w.]*Test/.test(source));
  const composed = new Set(composing.flatMap(([, source]) => source.match(/(?<=@interface +)\w+/g) ?? []));
  const isJUnit = ({ annotations }: JavaMethod): boolean => annotations.some((name) => JUNIT.test(name));
  const mayBeTest = (method: JavaMethod): boolean =>
    isJUnit(method) || method.annotations.some((name) => TEST_LIKE.test(name) || composed.has(name));
  const hasRows = ({ annotations }: JavaMethod): boolean =>
    annotations.some((name) => name !== 'Test' && JUNIT.test(name));

  function testClassOf(own: JavaClass & { file: string }): TestClass {
    const lineage = new Set<JavaClass>([own]);
    for (const { supertypes } of lineage) {
      for (const parent of supertypes.flatMap((name) => bySimpleName.get(name) ?? [])) lineage.add(parent);
    }
    const methods = [...lineage].flatMap((one) => one.methods).filter(mayBeTest);
    const declared = own.methods.filter(isJUnit);
    const possible = methods.filter((method) => !declared.includes(method));
    // `Base#add` and `B#add` meet in one class, where `B$In#add` is in another.
    const overloads = repeatedIn(methods.map(({ classname, name }) => `${classname.replace(/^[^$]*/, '')}#${name}`));
    // TestNG's `@Test` on a class makes a test of each public method.
    const isAllTests = [...lineage].some(({ annotations }) => annotations.includes('Test'));
    return {
      classname: own.classname,
      file: own.file,
      declared,
      possible: possible.map(({ name }) => name),
      overloaded: overloads.map((method) => method.split('#')[1]),
      withRows: methods.filter(hasRows).map(({ name }) => name),
      isOpaque: isAllTests || [...lineage].some(({ supertypes }) => supertypes.some((name) => !bySimpleName.has(name))),
      hasTests: isAllTests || methods.length > 0,
    };
  }

  return [
    ...all.filter(({ isAbstract }) => !isAbstract).map(testClassOf),
    ...[...sources].flatMap(([file, source]) => (file.endsWith('.java') ? [] : inOtherLanguage(file, source))),
  ];
}
