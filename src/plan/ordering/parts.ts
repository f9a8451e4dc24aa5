import { type Formula, isPositive, type Literal } from '../../logic/formula.js';
import { strongParts } from '../../spec/cycles.js';

/** A connected part with variables of its own. Variables that imply each other have become one. */
export interface Part {
  /** Variable v stands for the tests `classes[v]`, which always agree. The variables after these are not tests. */
  classes: number[][];
  variables: number;
  /** Each is sorted. */
  clauses: Literal[][];
  /** The number of literals. */
  size: number;
}

/** The parts that can have dependencies, which takes two tests, in the order of their first tests. */
export function partsOf(formula: Formula): Part[] {
  const { starts, literals } = formula;
  const lowest = equivalences(formula);
  const testCounts = new Int32Array(formula.variables);
  for (let test = 0; test < formula.tests; test++) testCounts[formula.parts[test]]++;

  const parts = new Map<number, Part>();
  const local = new Int32Array(formula.variables);
  for (let variable = 0; variable < formula.variables; variable++) {
    const name = formula.parts[variable];
    if (testCounts[name] < 2) continue;
    if (name === variable) parts.set(name, { classes: [], variables: 0, clauses: [], size: 0 });
    const part = parts.get(name)!;
    local[variable] = lowest[variable] === variable ? part.variables++ : local[lowest[variable]];
    if (variable >= formula.tests) continue;
    if (lowest[variable] === variable) part.classes.push([variable]);
    else part.classes[local[variable]].push(variable);
  }

  for (let clause = 0; clause < formula.clauses; clause++) {
    const part = parts.get(formula.parts[literals[starts[clause]] >> 1]);
    if (!part) continue;
    const renamed: Literal[] = [];
    for (let at = starts[clause]; at < starts[clause + 1]; at++) {
      renamed.push(2 * local[literals[at] >> 1] + (literals[at] & 1));
    }
    renamed.sort((a, b) => a - b);
    if (renamed.some((literal, at) => at > 0 && literal === (renamed[at - 1] ^ 1))) continue;
    const distinct = renamed.filter((literal, at) => at === 0 || literal !== renamed[at - 1]);
    part.clauses.push(distinct.slice());
    part.size += distinct.length;
  }
  return [...parts.values()];
}

/** For each variable, the lowest one on a cycle of implications with it. */
function equivalences({ variables, clauses, starts, literals }: Formula): Int32Array {
  const from: number[] = [];
  const to: number[] = [];
  for (let clause = 0; clause < clauses; clause++) {
    const at = starts[clause];
    if (starts[clause + 1] - at !== 2) continue;
    const positive = isPositive(literals[at]) ? 0 : 1;
    to.push(literals[at + positive] >> 1);
    from.push(literals[at + 1 - positive] >> 1);
  }
  return strongParts(variables, from, to);
}
