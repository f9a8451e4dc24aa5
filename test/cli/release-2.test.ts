// The history and the journal in release-2/ were written by the second release, beside the other files there and at commit
// 0123abc of their project. They must never be edited.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ids } from '../support/inputs.js';
import { folder, quietRun, root, write } from '../support/product.js';

function project(edits = {}) {
  const cwd = folder();
  cpSync(join(root, 'test/cli/release-2'), cwd, { recursive: true });
  write(cwd, { 'testplan-out/testplan-record/run/journal.jsonl': readFileSync(join(cwd, 'journal.jsonl')), ...edits });
  const env = { GITHUB_SHA: '0123abc', GITHUB_RUN_ID: '7' };
  return (args) => quietRun(args.replace(/^\w+/, '$& --json').split(' '), cwd, env);
}

test('its history still skips, and hands its fingerprints on to the next', async () => {
  const step = project();
  const built = await step('run --runner each --previous history.xml -- true');
  expect([ids(built.json().inferred), built.json().reruns]).toEqual([['rain'], []]);
  const next = async () => (await step('plan --previous testplan-out/history.xml')).json();
  expect(ids((await next()).deferred)).toEqual(['rain']);
  write(built.cwd, { 'checks/rain.sh': 'edited' });
  expect((await next()).reruns).toEqual([{ id: 'rain', why: 'changed', source: 'checks/rain.sh' }]);
});

test.each([
  ['checks/rain.sh', 'rain'],
  ['checks/roof.sh', 'roof'],
  ['checks/roof.cfg', 'roof'],
])('its history shows an edit of %s', async (file, id) => {
  const { deferred, reruns } = (await project({ [file]: 'edited' })('plan --previous history.xml')).json();
  expect({ deferred, first: reruns[0] }).toMatchObject({ deferred: [], first: { id, why: 'changed' } });
});

test('a file that its fingerprints did not cover makes the test run', async () => {
  const { deferred, reruns } = (await project({ 'conftest.py': '' })('plan --previous history.xml')).json();
  expect({ deferred, first: reruns[0] }).toEqual({
    deferred: [],
    first: { id: 'rain', why: 'changed', source: 'conftest.py' },
  });
});

test('its unfinished run is resumed with any command, and a warning', async () => {
  const resumed = await project()('run --runner each --resume -- node -p process.env.TESTPLAN_TEST');
  expect(resumed.json().verdict).toBe('pass');
  expect(resumed.stderr).toMatch(/older release wrote the record[^]*Test 1 of 2/);
});
