// Finds the annotated methods in a Java file, without compiling it.
import { packageOf } from './sources.js';

export interface JavaMethod {
  /** The top-level class, or a `@Nested` class such as `a.B$In`. */
  classname: string;
  name: string;
  /** Without `@` and package. */
  annotations: string[];
}

/** A top-level class or interface, together with its `@Nested` classes. */
export interface JavaClass {
  classname: string;
  isAbstract: boolean;
  annotations: string[];
  /** Without their packages. */
  supertypes: string[];
  methods: JavaMethod[];
}

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const TYPE_ARGUMENTS = /<[\w\s,.?&[\]]*>/g;

const simpleName = (word: string): string => word.replace(/^.*[@.]/, '');
const annotationsIn = (words: readonly string[]): string[] =>
  words.filter((word) => word.startsWith('@')).map(simpleName);

export function javaClassesIn(source: string): JavaClass[] {
  let code = source.replace(COMMENT_OR_STRING, ' ');
  while (code.search(TYPE_ARGUMENTS) >= 0) code = code.replace(TYPE_ARGUMENTS, ' ');
  const classes: JavaClass[] = [];
  /** For each open brace, the class whose tests it holds. */
  const open: (string | undefined)[] = [];

  /** Gives the name of the class that these words declare, if it can hold tests. */
  function enter(words: readonly string[]): string | undefined {
    const at = words.findIndex((word) => /^(class|interface|record)$/.test(word));
    const [around, annotations] = [open.at(-1), annotationsIn(words)];
    if (at < 0) return undefined;
    const supertypes = words
      .slice(at + 2)
      .filter((word) => !/^(extends|implements)$/.test(word))
      .map(simpleName);
    if (open.length === 0) {
      const classname = [...packageOf(code), words[at + 1]].join('.');
      const isAbstract = words[at] === 'interface' || words.includes('abstract');
      classes.push({ classname, isAbstract, annotations, supertypes, methods: [] });
      return classname;
    }
    if (around === undefined || !annotations.includes('Nested')) return undefined;
    classes.at(-1)?.supertypes.push(...supertypes);
    return `${around}$${words[at + 1]}`;
  }

  let words: string[] = [];
  let parentheses = 0;
  for (const [token] of code.matchAll(/@?[\p{L}_$][\p{L}\p{N}_$.]*|[{}();]/gu)) {
    const [classname, name] = [open.at(-1), words.at(-1) ?? '@'];
    if (token === '(' && parentheses === 0 && classname && !name.startsWith('@')) {
      const annotations = annotationsIn(words);
      if (annotations.length > 0) classes.at(-1)?.methods.push({ classname, name, annotations });
      words = [];
    }
    parentheses += Number(token === '(') - Number(token === ')');
    if (parentheses > 0 || token === ')') continue;
    if (token === '{') open.push(enter(words));
    if (token === '}') open.pop();
    words = '{};'.includes(token) ? [] : [...words, token];
  }
  return classes;
}
