import type { Slot } from './slot.js';

export interface Filling {
  chosen: number[];
  /** How many tests run or are deferred. */
  decided: number;
}

/** Sums of seconds may overshoot a slot by this much, which is the noise of binary fractions. */
export const NOISE = 1e-7;

/** Drops the chosen tests that follow from the others, dearest first, and counts what the rest decide. */
export function fillingOf(slot: Slot, tests: readonly number[]): Filling {
  const { solver, costs, isCountedOn, mayDefer } = slot;
  const held = new Uint8Array(solver.formula.variables);
  for (const test of tests) held[test] = Number(isCountedOn(test));
  const chosen = tests
    .toSorted((a, b) => costs[b].seconds - costs[a].seconds || a - b)
    .filter((test) => {
      if (!mayDefer(test)) return true;
      held[test] = 0;
      held[test] = Number(solver.ask([solver.otherwise(test)], held).kind !== 'refuted');
      return held[test] === 1;
    });

  const start = solver.mark();
  solver.give(chosen.filter(isCountedOn));
  const isChosen = new Set(chosen);
  // One model that departs from the expectation shows of all the tests that it flips that they do not follow.
  const varies = new Uint8Array(solver.formula.variables);
  let decided = chosen.length;
  for (const test of slot.tests) {
    if (isChosen.has(test) || !mayDefer(test) || varies[test]) continue;
    const answer = solver.prove(test);
    if (answer.kind === 'refuted') decided++;
    else if (answer.kind === 'model') for (const flipped of answer.flipped) varies[flipped] = 1;
  }
  solver.retract(start);
  return { chosen, decided };
}
