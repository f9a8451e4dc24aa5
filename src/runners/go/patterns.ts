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
 * Skipping a test skips its subtests. So these are the outermost cases with nothing to run beneath them (`roots`),
 * and the ones that have to run for the sake of a subtest (`parents`). An inclusion asks for a test in order to get its
 * result, and that takes all its subtests (`parts`).
 */
export function outermost(
  run: readonly CaseName[],
  skip: readonly CaseName[],
  by: Selection['by'],
): Record<'roots' | 'parents' | 'parts', CaseName[]> {
  const needed = new Set(run.flatMap(({ name }) => [name, ...parentsOf(name)]));
  const asked = new Set(by === 'inclusion' ? run.map(({ name }) => name) : []);
  const isPart = ({ name }: CaseName): boolean => parentsOf(name).some((parent) => asked.has(parent));
  const free = skip.filter((known) => !needed.has(known.name) && !isPart(known));
  const names = new Set(free.map(({ name }) => name));
  return {
    roots: free.filter(({ name }) => !parentsOf(name).some((parent) => names.has(parent))),
    parents: skip.filter(({ name }) => needed.has(name)),
    parts: skip.filter((known) => !needed.has(known.name) && isPart(known)),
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
