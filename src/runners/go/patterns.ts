// Patterns for the test program of one Go package.
import type { CaseName } from '../../junit/report.js';
import { literal } from '../limits.js';
import type { Selection } from '../runner.js';

/** Go refuses a pattern that nests 1,000 deep, and each character of a name adds up to three levels. */
const LONGEST_NAME = 250;

export const isTopLevel = ({ name }: CaseName): boolean =>
  /^[\p{L}\p{N}_]+$/u.test(name) && name.length <= LONGEST_NAME;

/** `a/b/c` gives `a` and `a/b`. */
export const parentsOf = (name: string): string[] => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));

export function byPackage<Name extends CaseName>(cases: readonly Name[]): Map<string, Name[]> {
  const packages = new Map<string, Name[]>();
  for (const known of cases) {
    if (!packages.has(known.classname)) packages.set(known.classname, []);
    packages.get(known.classname)?.push(known);
  }
  return packages;
}

/**
 * Skipping a test skips its subtests, also new ones. So this divides the cases to skip in one package:
 *
 * - `roots` are the outermost cases that can be skipped with all that is beneath them.
 * - `parents` run for the sake of a subtest.
 * - `open` ones run because they may have gained a subtest. If the spec names only `TestA` and `TestA/x`, nothing
 *   proves a new `TestA/y`.
 * - `parts` are subtests of a test that an inclusion asks for. Its result takes all of them.
 */
export function outermost({
  run,
  skip,
  by,
  wouldSkip,
}: Selection): Record<'roots' | 'parents' | 'open' | 'parts', CaseName[]> {
  const withParents = (cases: readonly CaseName[]): Set<string> =>
    new Set(cases.flatMap(({ name }) => [name, ...parentsOf(name)]));
  const needed = withParents(run);
  const withSubtests = new Set(skip.flatMap(({ name }) => parentsOf(name)));
  const ownsAnySubtest = (known: CaseName): boolean =>
    ['/0', '/any_name/deeper'].every((tail) => wouldSkip?.({ ...known, name: known.name + tail }));
  // An inclusion comes after or beside an exclusion, which runs the new subtests.
  const mayGrow = by === 'exclusion' ? skip.filter(({ name }) => withSubtests.has(name)) : [];
  const open = withParents(mayGrow.filter((known) => !ownsAnySubtest(known)));

  const asked = new Set(by === 'inclusion' ? run.map(({ name }) => name) : []);
  const isPart = ({ name }: CaseName): boolean => parentsOf(name).some((parent) => asked.has(parent));
  const spare = skip.filter(({ name }) => !needed.has(name));
  const free = spare.filter((known) => !open.has(known.name) && !isPart(known));
  const names = new Set(free.map(({ name }) => name));
  return {
    roots: free.filter(({ name }) => !parentsOf(name).some((parent) => names.has(parent))),
    parents: skip.filter(({ name }) => needed.has(name)),
    open: spare.filter(({ name }) => open.has(name)),
    parts: spare.filter(isPart),
  };
}

/** For `-test.skip`, which matches each part of a name by itself. */
export const skipPattern = (cases: readonly CaseName[]): string =>
  cases.map(({ name }) => `^${literal(name).replaceAll('/', () => '$/^')}$`).join('|');

/**
 * For `-test.run` before Go 1.20: matches every top-level name but these, without the lookahead that Go lacks.
 * `ab` gives `^(?:$|[^a]|a(?:$|[^b]|b.))`: a name ends early, departs from the list, or goes on.
 */
export function allButPattern(cases: readonly CaseName[]): string {
  const others = (names: readonly string[]): string => {
    const tails = new Map<string, string[]>();
    for (const name of names) {
      const [first] = name;
      if (first === undefined) continue;
      if (!tails.has(first)) tails.set(first, []);
      tails.get(first)?.push(name.slice(first.length));
    }
    if (tails.size === 0) return '.';
    const branches = [...tails].map(([first, rest]) => first + others(rest));
    return `(?:${names.includes('') ? '' : '$|'}[^${[...tails.keys()].join('')}]|${branches.join('|')})`;
  };
  return `^${others(cases.map(({ name }) => name))}`;
}

/** Tells the top-level tests among whose subtests a `-run` or `-skip` of the user's chooses, as `A/b` does for `A`. */
export function choosesSubtestsOf(pattern: string): (test: string) => boolean {
  const alternatives = [['']];
  let depth = 0;
  for (const [token] of pattern.matchAll(/\\.|\[(?:\\.|[^\]])*\]|[^]/g)) {
    const levels = alternatives.at(-1)!;
    depth += Number(token === '(') - Number(token === ')');
    if (depth === 0 && token === '|') alternatives.push(['']);
    else if (depth === 0 && token === '/') levels.push('');
    else levels[levels.length - 1] += token;
  }
  const tops = alternatives.filter((levels) => levels.length > 1).map(([top]) => top);
  // Go's patterns and JavaScript's agree on these characters. Any other pattern is taken to fit every test.
  if (tops.some((top) => !/^[\w^$.*+|()]*$/.test(top))) return () => true;
  try {
    const tests = tops.map((top) => new RegExp(top));
    return (test) => tests.some((top) => top.test(test));
  } catch {
    return () => true;
  }
}
