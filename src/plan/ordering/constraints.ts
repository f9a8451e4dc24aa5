import { isPositive, type Literal } from '../../logic/formula.js';
import { compareLists } from './listing.js';

/** If the tests `before` come out as expected, so does `test`. */
export interface OrderingConstraint {
  before: number[];
  test: number;
}

/**
 * The paper's steps B and C: the minimal Horn clauses among the open tests that have an expectation, by test.
 *
 * No dependency contains another. `known` and `expected` are by test: 1 for a pass, 0 for a failure, -1 for none.
 * `known` includes what is inferred, and the expectations can all come true with it.
 */
export function orderingConstraints(
  dependencies: readonly (readonly Literal[])[],
  known: Int8Array,
  expected: Int8Array,
): OrderingConstraint[] {
  const candidates: OrderingConstraint[] = [];
  const shortened = new Set<OrderingConstraint>();
  for (const dependency of dependencies) {
    const horn = hornClause(dependency, known, expected);
    if (!horn) continue;
    candidates.push(horn);
    if (horn.before.length + 1 < dependency.length) shortened.add(horn);
  }
  candidates.sort((a, b) => a.test - b.test || compareLists(a.before, b.before));

  const constraints: OrderingConstraint[] = [];
  let bodies = new Bodies();
  candidates.forEach((constraint, at) => {
    const { before, test } = constraint;
    if (at > 0 && candidates[at - 1].test !== test) bodies = new Bodies();
    if (bodies.hasSubsetOf(before)) return;
    // Only a clause that the known results shortened can have come to lie inside another.
    if (shortened.has(constraint)) bodies.add(before);
    if (before.length > 0) constraints.push(constraint);
  });
  return constraints;
}

/** The clause without its known tests, if it is still open and the expectation fulfils exactly one of its literals. */
function hornClause(clause: readonly Literal[], known: Int8Array, expected: Int8Array): OrderingConstraint | undefined {
  const before: number[] = [];
  let head: number | undefined;
  for (const literal of clause) {
    const test = literal >> 1;
    const value = isPositive(literal) ? 1 : 0;
    if (known[test] === value) return undefined;
    if (known[test] >= 0) continue;
    if (expected[test] < 0) return undefined;
    if (expected[test] !== value) before.push(test);
    else if (head === undefined) head = test;
    else return undefined;
  }
  // A copy has no spare room, which matters with half a million constraints.
  return head === undefined ? undefined : { before: before.toSorted((a, b) => a - b), test: head };
}

interface Branch {
  ends: boolean;
  next?: Map<number, Branch>;
}

/** Sorted lists of tests, in a trie. */
class Bodies {
  private readonly root: Branch = { ends: false };

  add(body: number[]): void {
    let branch = this.root;
    for (const test of body) {
      const next = (branch.next ??= new Map<number, Branch>());
      branch = next.get(test) ?? { ends: false };
      next.set(test, branch);
    }
    branch.ends = true;
  }

  hasSubsetOf(body: number[]): boolean {
    if (!this.root.next) return this.root.ends;
    const members = new Set(body);
    const reached = [this.root];
    for (const { ends, next } of reached) {
      if (ends) return true;
      for (const test of next!.size < body.length ? next!.keys() : body) {
        const branch = members.has(test) && next!.get(test);
        if (branch) reached.push(branch);
      }
    }
    return false;
  }
}
