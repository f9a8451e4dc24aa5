import type { Budget } from './budget.js';
import type { Encoding } from './encode.js';
import type { Literal } from './formula.js';
import type { Deduction, Derivation, Link, DerivationStep } from './link.js';

const DEEPEST_SPLIT = 30;
const STEPS_PER_CLAUSE = 100;

/** Steps that reach the goal, and the literals from before them on which they rest. */
interface Branch {
  steps: DerivationStep[];
  needs: Set<Literal>;
}

/**
 * Retells a refutation forwards, as a person would: from the evidence, link by link and where needed case by case, to
 * the goal. `clauses` with the evidence must entail the goal. None if that is too long to tell.
 */
export function derive(
  encoding: Encoding,
  clauses: readonly number[],
  evidence: readonly Literal[],
  goal: Literal,
  budget: Budget,
): Derivation | undefined {
  const { starts, literals } = encoding.formula;
  const literalsOf = new Map(clauses.map((c) => [c, [...literals.subarray(starts[c], starts[c + 1])]]));
  const occurrences = new Map<Literal, number[]>();
  for (const [clause, all] of literalsOf) {
    for (const literal of all) (occurrences.get(literal) ?? occurrences.set(literal, []).get(literal)!).push(clause);
  }
  /** True literals, each with the clause that gave it, if any. */
  const known = new Map<Literal, number | undefined>();
  const isNamed = (literal: Literal): boolean => literal >> 1 < encoding.named;
  const undecided = (clause: number): Literal[] | undefined => {
    budget.spend(STEPS_PER_CLAUSE);
    const all = literalsOf.get(clause)!;
    return all.some((literal) => known.has(literal)) ? undefined : all.filter((literal) => !known.has(literal ^ 1));
  };

  /** The link and the premises of a clause, looking through the names of long conjunctions and disjunctions. */
  function grounds(clause: number): { link?: Link; premises: Literal[] } {
    const premises = new Set<Literal>();
    const chain = new Set([clause]);
    let link: Link | undefined;
    for (const next of chain) {
      link ??= encoding.linkOf(next);
      for (const literal of literalsOf.get(next)!) {
        if (!known.has(literal ^ 1)) continue;
        if (isNamed(literal)) premises.add(literal ^ 1);
        else chain.add(known.get(literal ^ 1)!);
      }
    }
    return { link, premises: [...premises] };
  }

  /** Puts the members of a long disjunction in the place of its name. */
  function spellOut(literal: Literal): Literal[] {
    if (isNamed(literal)) return [literal];
    const definition = occurrences.get(literal ^ 1)?.find((c) => literalsOf.get(c)!.length > 2 && !encoding.linkOf(c));
    if (definition === undefined || literalsOf.get(definition)!.at(literal & 1 ? -1 : 0) !== (literal ^ 1))
      return [literal];
    return literalsOf.get(definition)!.flatMap((member) => (member === (literal ^ 1) ? [] : spellOut(member)));
  }

  function split(depth: number): Branch | undefined {
    let best: { clause: number; choices: Literal[]; rank: number } | undefined;
    for (const clause of clauses) {
      const open = undecided(clause);
      if (!open?.some(isNamed) && !open?.flatMap(spellOut).some(isNamed)) continue;
      const choices = open!.flatMap(spellOut);
      const started = open!.length < literalsOf.get(clause)!.length;
      const rank = (started ? 0 : 2e6) + (choices.includes(goal) ? 1e6 : 0) + choices.length;
      if (!best || rank < best.rank) best = { clause, choices, rank };
    }
    if (!best) return undefined;
    const whole = best.choices.every((choice) => isNamed(choice) && !known.has(choice) && !known.has(choice ^ 1));
    const pivot = best.choices.find((choice) => isNamed(choice) && !known.has(choice) && !known.has(choice ^ 1));
    if (pivot === undefined) return undefined;
    const { link, premises } = whole ? grounds(best.clause) : { link: undefined, premises: [] };
    const needs = new Set(premises);
    const cases = [];
    for (const choice of whole ? best.choices : [pivot, pivot ^ 1]) {
      const branch = follow([choice], depth + 1);
      if (!branch) return undefined;
      if (!branch.needs.delete(choice)) return branch;
      for (const literal of branch.needs) needs.add(literal);
      cases.push({ assumed: encoding.factOf(choice), steps: branch.steps });
    }
    return { steps: [{ kind: 'split', ...(link && { link }), cases }], needs };
  }

  function deduce(clause: number, conclusion: Literal | undefined, needs: Set<Literal>): Deduction | undefined {
    const { link, premises } = grounds(clause);
    for (const premise of premises) needs.add(premise);
    const step = link && { kind: 'deduction' as const, link, premises: premises.map(encoding.factOf) };
    return step && conclusion !== undefined ? { ...step, conclusion: encoding.factOf(conclusion) } : step;
  }

  function follow(assumed: readonly Literal[], depth: number): Branch | undefined {
    if (depth > DEEPEST_SPLIT || budget.exhausted) return undefined;
    const trail = [...assumed];
    for (const literal of assumed) known.set(literal, undefined);
    let clash: number | undefined;
    for (let head = 0; head < trail.length && !known.has(goal) && clash === undefined; head++) {
      for (const clause of occurrences.get(trail[head] ^ 1) ?? []) {
        const open = undecided(clause);
        if (open?.length === 0) clash = clause;
        if (open?.length !== 1) continue;
        known.set(open[0], clause);
        trail.push(open[0]);
      }
    }
    let ending: Branch | undefined = { steps: [], needs: new Set() };
    if (known.has(goal)) ending.needs.add(goal);
    else if (clash === undefined) ending = split(depth);
    else {
      const step = deduce(clash, undefined, ending.needs);
      if (step) ending.steps.push(step);
    }
    const steps: DerivationStep[] = [];
    for (const literal of trail.reverse()) {
      const clause = known.get(literal);
      known.delete(literal);
      if (clause === undefined || !ending?.needs.delete(literal)) continue;
      const step = deduce(clause, literal, ending.needs);
      if (step) steps.push(step);
    }
    return ending && { steps: steps.reverse().concat(ending.steps), needs: ending.needs };
  }

  const branch = follow(evidence, 0);
  return branch && { evidence: evidence.map(encoding.factOf), steps: branch.steps, conclusion: encoding.factOf(goal) };
}
