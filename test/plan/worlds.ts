// Small builds at some moment, each with the oracle of its spec, and what every plan for them must satisfy.
import fc from 'fast-check';
import { expect } from 'vitest';
import { encode } from '../../src/logic/encode.js';
import { makePlan } from '../../src/plan/planner.js';
import { dice, readSpec, specs } from './arbitraries.js';
import { Oracle, secondsOf, spellOutChecks } from './oracle.js';

export const SEED = 20261220;
export const WORDS = ['pass', 'fail', undefined];

/** True results from a model of the spec, some of them reported, and expectations from another model or from nowhere. */
function statesOf(spec, oracle, rolls) {
  const world = (roll) => (roll % 4 === 0 ? oracle.models.at(-1) : oracle.models[roll % oracle.models.length]);
  const truth = world(rolls[0]);
  const tests = spec.tests.map(({ id, seconds, alwaysRun }, index) => {
    const roll = rolls[4 + index];
    const expectation =
      rolls[1] % 3 === 0 ? WORDS[(roll >> 8) % 3] : oracle.valueIn(rolls[1] % 3 === 1 ? truth : world(rolls[2]), id);
    return {
      seconds,
      expectation,
      result: roll % 8 < rolls[3] % 4 ? oracle.valueIn(truth, id) : roll % 41 === 7 ? 'inconclusive' : undefined,
      mustRun: alwaysRun ? 'alwaysRun' : undefined,
      unavailable: roll % 23 === 5 ? 'elsewhere' : undefined,
    };
  });
  return { truth, tests };
}

export function forAll(runs, { specs: drawn = specs, ...options }, check) {
  const property = fc.asyncProperty(drawn, dice(12), async (written, rolls) => {
    const spec = spellOutChecks(written);
    const oracle = new Oracle(spec);
    const { truth, tests } = statesOf(spec, oracle, rolls);
    const encoding = encode(await readSpec(written));
    const plan = (more = {}) => makePlan(encoding, { tests, objective: 'time', defer: true, ...more }, options);
    const state = (id) => tests[spec.tests.findIndex((other) => other.id === id)];
    const facts = spec.tests
      .map(({ id }) => [id, state(id).result])
      .filter(([, result]) => result === 'pass' || result === 'fail');
    await check({ spec, oracle, truth, state, facts, plan, encoding, tests, rolls });
  });
  return fc.assert(property, { seed: SEED, numRuns: runs });
}

export function expectExactInference({ spec, oracle, state, facts, truth }, plan) {
  const follows = spec.tests
    .filter(({ id }) => !state(id).result && !state(id).mustRun)
    .flatMap(({ id }) => (oracle.decide(facts, id) ? [[id, oracle.decide(facts, id)]] : []));
  expect(plan.inferred.map(({ id, result }) => [id, result])).toEqual(follows);
  for (const { id, result } of plan.inferred) expect(result).toBe(oracle.valueIn(truth, id));
  const statuses = spec.requirements.flatMap(({ id }) =>
    (spec.platforms ?? ['']).flatMap((platform) => {
      const value = oracle.decide(facts, `${id}@${platform}`);
      return value ? [{ id, ...(platform && { platform }), status: value === 'pass' ? 'satisfied' : 'violated' }] : [];
    }),
  );
  expect(plan.requirements).toEqual(statuses);
}

export function expectEnoughReasons({ oracle, state }, plan, minimal) {
  const executed = plan.executed.map(({ id }) => id);
  for (const skip of [...plan.inferred, ...plan.deferred]) {
    const allowed = plan.inferred.includes(skip) ? executed : [...executed, ...plan.run];
    expect(allowed).toEqual(expect.arrayContaining(skip.because));
    const because = skip.because.map((id) => [id, state(id).result ?? state(id).expectation]);
    expect(oracle.decide(because, skip.id)).toBe(skip.result);
    for (const gone of minimal ? because : []) {
      expect(
        oracle.decide(
          because.filter((fact) => fact !== gone),
          skip.id,
        ),
      ).toBeUndefined();
    }
  }
  for (const { id, result } of plan.deferred)
    expect([result, state(id).mustRun]).toEqual([state(id).expectation, undefined]);
  const waiting = plan.deferred.map(({ id }) => id).concat(plan.postponed ?? []);
  expect([...plan.run, ...waiting].sort()).toEqual(plan.order.filter((id) => !state(id).unavailable).sort());
}

export function leastCost({ spec, oracle, state, facts }, plan, prepared = new Set()) {
  const here = plan.order.filter((id) => !state(id).unavailable);
  const kept = here.filter((id) => state(id).expectation && !plan.ignoredExpectations.includes(id));
  const expected = (ids) => ids.map((id) => [id, state(id).expectation]);
  expect(oracle.allows([...facts, ...expected(kept)])).toBe(true);
  const candidates = kept.filter((id) => !state(id).mustRun);
  const rest = here.filter((id) => !candidates.includes(id));
  const given = [...facts, ...expected(kept.filter((id) => state(id).mustRun))];
  return oracle.leastCost(given, expected(candidates), (ids) => secondsOf(spec, [...rest, ...ids], prepared));
}
