// What the test sources say. Surefire cannot list its tests, and its reports name only those that ran.
import { readFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { glob } from 'tinyglobby';
import type { MavenProject } from './project.js';

const IGNORED = ['**/target', '**/node_modules', '**/src/main'];
const TEST_ANNOTATION = /^@(\w+\.)*(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate)$/;

/** The text of each file, by its path with forward slashes. `folders` are those of POMs. */
export async function readSources(folders: readonly string[]): Promise<Map<string, string>> {
  const sources = new Map<string, string>();
  for (const cwd of folders.filter((folder) => !folders.some((other) => folder.startsWith(other + sep)))) {
    for (const file of await glob('**/*.{java,kt,groovy,scala}', { cwd, absolute: true, ignore: IGNORED })) {
      sources.set(file, readFileSync(file, 'utf8'));
    }
  }
  return sources;
}

export const foldersOf = ({ poms }: MavenProject): string[] => [
  ...new Set([...poms.keys()].map((path) => dirname(path))),
];

export const packageOf = (source: string): string[] => /^\s*package\s+([\w.]+)/m.exec(source)?.[1].split('.') ?? [];

/** The test methods of a Java file that run under their own class's name: none of an abstract or a static class. */
export function declaredTests(source: string): { classname: string; name: string }[] {
  const code = source.replace(/\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, ' ');
  const prefix = packageOf(code)
    .map((part) => `${part}.`)
    .join('');
  const tests: { classname: string; name: string }[] = [];
  /** For each open brace, the class whose tests it holds. */
  const open: (string | undefined)[] = [];
  let declaration: string[] = [];
  let parentheses = 0;
  for (const [token] of code.matchAll(/@?[\p{L}_$][\p{L}\p{N}_$.]*|[{}();]/gu)) {
    const [classname, last] = [open.at(-1), declaration.at(-1) ?? '@'];
    if (token === '(' && parentheses === 0 && classname && !last.startsWith('@')) {
      if (declaration.some((word) => TEST_ANNOTATION.test(word))) tests.push({ classname, name: last });
      declaration = [];
    }
    parentheses += Number(token === '(') - Number(token === ')');
    if (parentheses > 0 || token === ')') continue;
    if (token === '{') {
      const name =
        declaration.includes('class') &&
        !declaration.includes('abstract') &&
        declaration[declaration.indexOf('class') + 1];
      const isNested = classname && declaration.some((word) => /^@(\w+\.)*Nested$/.test(word));
      open.push(name && open.length === 0 ? prefix + name : name && isNested ? `${classname}$${name}` : undefined);
    }
    if (token === '}') open.pop();
    declaration = '{};'.includes(token) ? [] : [...declaration, token];
  }
  return tests;
}
