import type { Effort } from '../../logic/effort.js';
import type { Encoding } from '../../logic/encode.js';
import { type Formula, indexFormula, literalOf } from '../../logic/formula.js';
import type { Link } from '../../logic/link.js';
import { type Clash, type Clashes, findClashes, Questions } from './clashes.js';

/**
 * How to take back one claim of the spec and add none. Those that give up least come first.
 *
 * - `remove`: remove the rule, or the entry of `requires` or `requiresAny`.
 * - `replace`: the same for a test that verifies something. It would then claim to pass on less, so it also gets a
 *   requirement of its own under `partiallyVerifies`.
 * - `makePartial`: move the requirement from `verifies` to `partiallyVerifies`.
 * - `addRequirement`: the test failed although all that it verifies held. Give it a requirement of its own.
 * - `restructure`: the link is not written out. It follows from the hierarchy or the platforms.
 */
const EDITS = ['remove', 'replace', 'makePartial', 'addRequirement', 'restructure'] as const;
export type Edit = (typeof EDITS)[number];

/** One direction of one link. */
interface Claim {
  link: Link;
  edit: Edit;
}

export interface Blame extends Claim {
  /** The clashes whose proof needs the claim, each with all the links of that proof. */
  clashes: { clash: Clash; links: Link[] }[];
}

/** A fault may contradict the spec in several ways, and each round of edits uncovers the next. */
const MOST_ROUNDS = 20;

/** The links of each clash, and few claims without which the spec allows the results of every fault. */
export function blameLinks(
  encoding: Encoding,
  first: Clashes,
  effort: Effort,
): { linksOf: Map<Clash, Link[]>; blamed: Blame[] } {
  const claimOf = claimFinder(encoding);
  const linksOf = new Map<Clash, Link[]>();
  const blamed = new Map<Claim, Blame>();
  const dropped = new Set<number>();
  let left = first;
  for (let round = 0; round < MOST_ROUNDS && left.clashes.length > 0; round++) {
    const { formula, originals } = without(encoding.formula, dropped);
    if (round > 0) left = findClashes(formula, left.contradicting, effort);
    effort.begin('finding the false links');
    const questions = new Questions(formula, effort);
    const proofs = left.clashes.flatMap((clash, done) => {
      effort.progress(done, left.clashes.length);
      const clauses = questions.proof(clash)?.map((clause) => originals[clause]);
      return clauses
        ? { clash, clauses, claims: [...new Set(clauses.flatMap((clause) => claimOf(clause) ?? []))] }
        : [];
    });
    const unmended = proofs.filter(({ claims }) => !claims.some((claim) => blamed.has(claim)));
    for (const claim of cover(unmended.map(({ claims }) => claims))) blamed.set(claim, { ...claim, clashes: [] });
    for (const { clash, clauses, claims } of proofs) {
      const links = [...new Map(claims.map(({ link }) => [JSON.stringify(link), link])).values()];
      if (round === 0) linksOf.set(clash, links);
      for (const claim of claims) blamed.get(claim)?.clashes.push({ clash, links });
      for (const clause of clauses) if (blamed.has(claimOf(clause)!)) dropped.add(clause);
    }
    if (!left.isComplete) break;
  }
  return { linksOf, blamed: [...blamed.values()] };
}

/** Gives equal claims one object. A link has a clause for each platform. */
function claimFinder({ spec, formula, linkOf, testIndex }: Encoding): (clause: number) => Claim | undefined {
  function editOf({ kind, from, hierarchy, sameCheck }: Link, clause: number): Edit {
    if (hierarchy || sameCheck || kind === 'platform') return 'restructure';
    const test = testIndex(from[0]);
    if (kind === 'rule' || test === undefined) return 'remove';
    const { verifies, partiallyVerifies } = spec.tests[test];
    if (kind === 'requires' || kind === 'requiresAny') {
      return verifies.length + partiallyVerifies.length > 0 ? 'replace' : 'remove';
    }
    const literals = formula.literals.subarray(formula.starts[clause], formula.starts[clause + 1]);
    return literals.includes(literalOf(test, true)) ? 'addRequirement' : 'makePartial';
  }
  const byClause = new Map<number, Claim | undefined>();
  const byText = new Map<string, Claim>();
  return (clause) => {
    if (!byClause.has(clause)) {
      const link = linkOf(clause);
      // The copy has looked up its line, which the link does anew each time that it is asked.
      const claim = link && { link: { ...link }, edit: editOf(link, clause) };
      const text = JSON.stringify(claim);
      if (claim && !byText.has(text)) byText.set(text, claim);
      byClause.set(clause, byText.get(text));
    }
    return byClause.get(clause);
  };
}

/** A claim from each list. The shortest lists choose first, and take the claim that the most open lists share. */
function cover(lists: readonly (readonly Claim[])[]): Claim[] {
  const openWith = new Map<Claim, Set<readonly Claim[]>>();
  for (const list of lists) {
    for (const claim of list) (openWith.get(claim) ?? openWith.set(claim, new Set()).get(claim)!).add(list);
  }
  const isUnwritten = ({ edit }: Claim): number => Number(edit === 'restructure');
  const better = (a: Claim, b: Claim): number =>
    isUnwritten(a) - isUnwritten(b) ||
    openWith.get(b)!.size - openWith.get(a)!.size ||
    EDITS.indexOf(a.edit) - EDITS.indexOf(b.edit);
  const chosen: Claim[] = [];
  for (const list of lists.toSorted((a, b) => a.length - b.length)) {
    if (!openWith.get(list[0])?.has(list)) continue;
    const [best] = list.toSorted(better);
    chosen.push(best);
    for (const covered of [...openWith.get(best)!]) for (const claim of covered) openWith.get(claim)!.delete(covered);
  }
  return chosen;
}

/** The formula less some clauses, with the number that each remaining clause had. */
function without(formula: Formula, dropped: ReadonlySet<number>): { formula: Formula; originals: number[] } {
  const originals: number[] = [];
  const starts = [0];
  const literals = new Int32Array(formula.literals.length);
  let length = 0;
  for (let clause = 0; clause < formula.clauses; clause++) {
    if (dropped.has(clause)) continue;
    for (let at = formula.starts[clause]; at < formula.starts[clause + 1]; at++)
      literals[length++] = formula.literals[at];
    originals.push(clause);
    starts.push(length);
  }
  const { variables, tests } = formula;
  return { formula: indexFormula(variables, tests, new Int32Array(starts), literals.subarray(0, length)), originals };
}
