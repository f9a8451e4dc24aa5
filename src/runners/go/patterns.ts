// Patterns for the test program of one Go package.
import type { CaseName } from '../../junit/report.js';
import { literal } from '../limits.js';

/** Go refuses a pattern that nests 1,000 deep, and each character of a name adds up to three levels. */
const LONGEST_NAME = 250;

export const isTopLevel = ({ name }: CaseName): boolean =>
  /^[\p{L}\p{N}_]+$/u.test(name) && name.length <= LONGEST_NAME;

/** `a/b/c` gives `a` and `a/b`. */
const parentsOf = (name: string): string[] => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));

/**
 * Skipping a test skips its subtests. So these are the outermost cases with nothing to run beneath them (`roots`),
 * and the ones that have to run for the sake of a subtest (`parents`).
 */
export function outermost(
  run: readonly CaseName[],
  skip: readonly CaseName[],
): Record<'roots' | 'parents', CaseName[]> {
  const needed = new Set(run.flatMap(({ name }) => [name, ...parentsOf(name)]));
  const free = skip.filter(({ name }) => !needed.has(name));
  const names = new Set(free.map(({ name }) => name));
  return {
    roots: free.filter(({ name }) => !parentsOf(name).some((parent) => names.has(parent))),
    parents: skip.filter(({ name }) => needed.has(name)),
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
