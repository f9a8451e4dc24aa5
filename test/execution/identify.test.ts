// Results count only for the spec that they were made with, and the hash of its claims says which spec that is.
import { expect, test } from 'vitest';
import { claimsOf, identify } from '../../src/execution/identify.js';
import { encode } from '../../src/logic/encode.js';
import { readSpec } from '../plan/arbitraries.js';
import { folder } from '../support/product.js';

const spec = () => ({
  platforms: ['sil', 'hil'],
  requirements: [{ id: 'sensor' }, { id: 'closing', requires: ['sensor'] }],
  tests: [
    { id: 'rain', platform: 'sil', verifies: ['sensor'] },
    { id: 'roof', platform: 'hil', verifies: ['closing'] },
    { id: 'lint' },
  ],
});

async function changesClaims(edit) {
  const edited = spec();
  edit(edited);
  const [before, after] = await Promise.all([spec(), edited].map(readSpec));
  return claimsOf(encode(before)) !== claimsOf(encode(after));
}

test.each([
  ['renames a test', ({ tests }) => (tests[2].id = 'style')],
  ['adds a test', ({ tests }) => tests.push({ id: 'new' })],
  ['gives a test other cases', ({ tests }) => (tests[2].match = { name: 'lint*' })],
  ['moves a test without links to a platform', ({ tests }) => (tests[2].platform = 'hil')],
  ['makes a link partial', ({ tests }) => (tests[1] = { id: 'roof', platform: 'hil', partiallyVerifies: ['closing'] })],
  ['removes a link', ({ requirements }) => delete requirements[1].requires],
  ['adds a rule', (edited) => (edited.rules = [{ if: ['rain'], thenAny: ['lint'] }])],
  ['reorders the platforms', ({ platforms }) => platforms.reverse()],
  ['gives a platform cases', ({ platforms }) => (platforms[0] = { id: 'sil', match: { suite: 'simulator' } })],
])('an edit that %s changes the claims', async (_, edit) => expect(await changesClaims(edit)).toBe(true));

test('titles, times and expectations are no claims', async () => {
  const edit = ({ tests }) => Object.assign(tests[0], { title: 'Rain', seconds: 5, expect: 'fail' });
  expect(await changesClaims(edit)).toBe(false);
});

test('the hash that stored results files hold stays the same', async () => {
  expect(claimsOf(encode(await readSpec(spec())))).toBe('80c9dcb645e6c77c');
});

test('an everyday name such as GIT_COMMIT counts only beside the mark of its system', async () => {
  const everyday = { GIT_COMMIT: 'abc', BUILD_TAG: 'tag', BUILD_NUMBER: '7' };
  expect(await identify(everyday, folder(), 'testplan.json')).toEqual({ spec: 'testplan.json' });
  expect(await identify({ ...everyday, JENKINS_URL: 'set' }, folder(), 'testplan.json')).toMatchObject({
    commit: 'abc',
    run: 'tag',
  });
});
