import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode } from '../../src/logic/encode.js';
import { compareSpecs } from '../../src/analysis/spec-change.js';
import { ids, sunroof } from '../support/inputs.js';
import { readSpec, specs } from './arbitraries.js';

async function change(base, head) {
  const found = compareSpecs(base && (await readSpec(base)), encode(await readSpec(head)));
  return [ids(found.newlySkippable), found.noLongerSkippable];
}
const unlinked = { ...sunroof(), requirements: [{ id: 'sensor' }, { id: 'closing' }] };

test('a new link lets a test be skipped, and a removed one no longer does', async () => {
  expect(await change(unlinked, sunroof())).toEqual([['rain'], []]);
  expect(await change(sunroof(), unlinked)).toEqual([[], ['rain']]);
  expect(await change(undefined, sunroof())).toEqual([['rain'], []]);
});

test('alwaysRun counts as a change, and a new time does not', async () => {
  expect(await change(sunroof({ alwaysRun: true }), sunroof())).toEqual([['rain'], []]);
  expect(await change(sunroof({ seconds: 1 }), sunroof({ seconds: 99 }))).toEqual([[], []]);
});

test('a test that could be skipped before is listed when it can now be skipped on other grounds', async () => {
  const withWiper = (wiper) => ({ ...sunroof(), tests: [...sunroof().tests, { id: 'wiper', ...wiper }] });
  expect(await change(withWiper({}), withWiper({ requires: ['sensor'] }))).toEqual([['rain'], []]);
});

test('a new reason is found behind an old one, in whatever order the spec stands', async () => {
  const withRadio = (radio, order) => ({
    requirements: order([...sunroof().requirements, { id: 'music', ...radio }]),
    tests: order([...sunroof().tests, { id: 'radio', verifies: ['music'] }]),
  });
  for (const order of [(list) => list, (list) => list.toReversed()]) {
    const head = encode(await readSpec(withRadio({ requires: ['sensor'] }, order)));
    const { newlySkippable, derive } = compareSpecs(await readSpec(withRadio({}, order)), head);
    expect(newlySkippable).toEqual([{ id: 'rain', result: 'pass', because: ['radio'] }]);
    expect(JSON.stringify(derive('rain'))).toContain('music');
  }
});

test('a skip is listed when it or its evidence stands for other cases', async () => {
  const match = { classname: 'Car' };
  expect(await change(sunroof(), sunroof({ match }))).toEqual([['rain'], []]);
  expect(await change(sunroof({}, { match }), sunroof())).toEqual([['rain'], []]);
});

test('no spec differs from itself', () =>
  fc.assert(
    fc.asyncProperty(specs, async (spec) => {
      expect(await change(spec, { ...spec, tests: spec.tests.toReversed() })).toEqual([[], []]);
    }),
    { seed: 4, numRuns: 200 },
  ));
