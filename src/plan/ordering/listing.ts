import type { Literal } from '../../logic/formula.js';

/** Dependencies that differ only in tests that always agree. They are counted before any is written out. */
export interface Family {
  width: number;
  count: number;
  /** So many of the first are enough to imply the others. */
  essential: number;
  member(index: number): Literal[];
}

/** The dependencies that a part's minimal clauses stand for, shortest first. `classes` are as in `Part`. */
export function familiesOf(classes: number[][], clauses: Literal[][]): Family[] {
  return classes
    .filter((tests) => tests.length > 1)
    .map(equivalences)
    .concat(clauses.map((clause) => new Variants(classes, clause)))
    .sort((a, b) => a.width - b.width);
}

/** Each test implies each other one. The first of these form a ring. */
function equivalences(tests: number[]): Family {
  const { length } = tests;
  return {
    width: 2,
    count: length * (length - 1),
    essential: length,
    member: (index) => [2 * tests[index % length] + 1, 2 * tests[(index + 1 + Math.floor(index / length)) % length]],
  };
}

/** A clause with any one test of each of its classes. */
class Variants implements Family {
  readonly width: number;
  readonly count: number;
  readonly essential = 1;

  constructor(
    private readonly classes: number[][],
    private readonly clause: Literal[],
  ) {
    this.width = clause.length;
    this.count = clause.reduce((count, literal) => Math.min(count * classes[literal >> 1].length, 2 ** 31), 1);
  }

  member(index: number): Literal[] {
    return this.clause.map((literal) => {
      const tests = this.classes[literal >> 1];
      const test = tests[index % tests.length];
      index = Math.floor(index / tests.length);
      return 2 * test + (literal & 1);
    });
  }
}

export function literalsIn(families: Family[]): number {
  return families.reduce((sum, { width, count }) => sum + width * count, 0);
}

/** As many dependencies as fit into `room` literals, sorted. The essential ones have the first claim to half of it. */
export function listDependencies(families: Family[], room: number): Literal[][] {
  const listed: Literal[][] = [];
  const taken = families.map(() => 0);
  let used = 0;
  const fill = (wanted: 'essential' | 'count', limit: number): void =>
    families.forEach((family, at) => {
      for (; taken[at] < family[wanted] && used + family.width <= limit; used += family.width) {
        listed.push(family.member(taken[at]++).sort((a, b) => a - b));
      }
    });
  fill('essential', room / 2);
  fill('count', room);
  return listed.sort(compareLists);
}

/** Shorter lists first, then by their first difference. */
export function compareLists(a: readonly number[], b: readonly number[]): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}
