// The tests that a package declares. Go reports only the tests that ran, and asking a test program for its list would
// run its TestMain, so the list comes from the sources.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { glob } from 'tinyglobby';

/** From the name of each test to its source text. */
export type DeclaredTests = Map<string, string>;

const TEST = /^func ((?:Test|Fuzz)(?!\p{Ll})[\p{L}\p{N}_]*)\s*\(\s*(?:\w+\s*)?\*(?:\w+\.)?[TF]\s*\)/u;

/** The folders of the modules in and around `cwd`, by module path. */
async function findModules(cwd: string): Promise<Map<string, string>> {
  const files = await glob('**/go.mod', { cwd, absolute: true, ignore: ['**/{node_modules,testdata,vendor}'] });
  for (let folder = cwd; folder !== dirname(folder); folder = dirname(folder))
    files.push(join(dirname(folder), 'go.mod'));
  const modules = new Map<string, string>();
  for (const file of files.filter((path) => existsSync(path))) {
    const path = /^module\s+"?([^\s"]+)/m.exec(readFileSync(file, 'utf8'))?.[1];
    if (path && !modules.has(path)) modules.set(path, dirname(file));
  }
  return modules;
}

/** Gives a package's tests under any build tags, by its import path; nothing if its folder is not found. */
export async function testReader(cwd: string): Promise<(path: string) => DeclaredTests | undefined> {
  const modules = [...(await findModules(cwd))].sort(([a], [b]) => b.length - a.length);
  return (path) => {
    const [module, home] = modules.find(([name]) => `${path}/`.startsWith(`${name}/`)) ?? [];
    const folder = home && join(home, path.slice(module!.length));
    if (!folder || !existsSync(folder)) return undefined;
    const tests: DeclaredTests = new Map();
    for (const file of readdirSync(folder).filter((name) => /^[^._].*_test\.go$/.test(name))) {
      // A comment or a raw string may hold what looks like a test.
      const source = readFileSync(join(folder, file), 'utf8').replace(
        /\/\/.*|\/\*[^]*?\*\/|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g,
        '',
      );
      for (const text of source.split(/^(?=func )/m)) {
        const name = TEST.exec(text)?.[1];
        if (name) tests.set(name, text);
      }
    }
    return tests;
  };
}
