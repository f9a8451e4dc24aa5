import fc from 'fast-check';
import { parseSpec } from '../../src/spec/parse.js';

export const readSpec = async (spec) =>
  (await parseSpec(Buffer.from(JSON.stringify(spec, null, 1)), 'testplan.json')).spec;

const rarely = (arbitrary, odds) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary, weight: 1 });
const some = (ids, most) => fc.shuffledSubarray(ids, { minLength: 1, maxLength: Math.min(most, ids.length) });
const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** Small specs with every kind of link: at most 15 variables, so that the oracle can try them all. */
export const specs = fc
  .record({
    levels: fc.constantFrom(0, 0, 2),
    requirements: fc.integer({ min: 1, max: 7 }),
    tests: fc.constantFrom(2, 4, 5, 6, 7, 8),
    typed: fc.boolean(),
  })
  .chain(({ levels, typed, ...sizes }) => {
    const requirements = names('r', levels > 0 ? Math.min(3, sizes.requirements) : sizes.requirements);
    const tests = names('t', sizes.tests);
    const platforms = names('p', levels);
    const needs = (ids, odds) => ({
      requires: rarely(some(ids, 2), odds),
      requiresAny: rarely(fc.array(some(ids, 3), { minLength: 1, maxLength: 2 }), odds + 1),
    });
    const rule = (ids) => fc.record({ if: some(ids, 2), thenAny: some(ids, 2) });
    const requirement = (id, index) =>
      fc.record({
        id: fc.constant(id),
        ...needs(requirements, typed ? 6 : 2),
        ...(typed && { type: fc.constantFrom('VF', 'SF', 'EC', 'FC', 'TR', 'PC') }),
        ...(typed && index > 0 && { parent: fc.constantFrom('r0', 'r0', requirements[index - 1]) }),
      });
    const test = (id) =>
      fc.record({
        id: fc.constant(id),
        seconds: fc.constantFrom(0, 0.5, 1, 1, 2, 3, 5, 8, 13),
        verifies: fc.oneof({ arbitrary: some(requirements, 3), weight: 4 }, fc.constant(undefined)),
        partiallyVerifies: rarely(some(requirements, 2), 3),
        ...needs([...requirements, ...tests], 7),
        alwaysRun: rarely(fc.constant(true), 12),
        ...(levels > 0 && { platform: fc.constantFrom(...platforms) }),
      });
    return fc.record({
      ...(levels > 0 && { platforms: fc.constant(platforms) }),
      requirements: fc.tuple(...requirements.map(requirement)),
      tests: fc.tuple(...tests.map(test)),
      rules: rarely(fc.array(fc.oneof(rule(tests), rule(requirements)), { minLength: 1, maxLength: 3 }), 2),
    });
  });

/** The same, with up to three preparations that most tests need. */
export const specsWithPreparations = fc.tuple(specs, fc.gen()).map(([spec, draw]) => {
  const preparations = names('rig', draw(fc.integer, { min: 1, max: 3 })).map((id) => ({
    id,
    seconds: draw(fc.constantFrom, 0, 2, 5, 10, 30),
  }));
  const ids = preparations.map(({ id }) => id);
  const tests = spec.tests.map((test) => ({ ...test, preparation: draw(fc.constantFrom, ...ids, undefined) }));
  return { ...spec, preparations, tests };
});

/** Specs with platforms, and a last test that runs on both. */
export const specsWithChecks = specs
  .filter(({ platforms, tests }) => platforms && tests.length <= 6)
  .map((spec) => {
    const check = { ...spec.tests[0], id: 'check', platform: undefined, platforms: spec.platforms };
    return { ...spec, tests: [...spec.tests, check] };
  });

/** Dice for choices that depend on the spec's models. */
export const dice = (count) => fc.array(fc.noBias(fc.nat(1_000_000)), { minLength: count, maxLength: count });
