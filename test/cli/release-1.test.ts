// The files in release-1/ were written by the first release, at commit 0123abc of their project. They must never be edited.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { byId, ids } from '../support/inputs.js';
import { folder, root, testplan } from '../support/product.js';

function step(args) {
  const cwd = folder();
  cpSync(join(root, 'test/cli/release-1'), cwd, { recursive: true });
  return testplan([...args.split(' '), '--json'], cwd, { GITHUB_SHA: '0123abc', GITHUB_RUN_ID: '7' });
}

test('its history gives the expectations, the times and the count of inferred builds', async () => {
  const plan = (await step('plan --previous history.xml --platform sil')).json();
  expect([ids(plan.deferred), plan.seconds.deferred]).toEqual([['rain'], 3]);
  expect((await step('plan --previous history.xml --platform sil --refresh 1')).json().deferred).toEqual([]);
});

test("a platform's results file gives its results and its excuses", async () => {
  const { verdict, executed, inferred, excused } = (
    await step('report --results results-sil.xml --platform sil')
  ).json();
  expect([verdict, byId(executed), ids(inferred), excused]).toEqual([
    'pass',
    { roof: 'pass', wiper: 'pass' },
    ['rain'],
    ['horn'],
  ]);
});

test("its shards' results files close a matrix", async () => {
  expect((await step('report --shards 2 --results results-shard-*.xml')).json()).toMatchObject({
    verdict: 'pass',
    inferred: [{ id: 'rain' }],
  });
  expect((await step('report --shards 2 --results results-shard-2.xml')).json().faults).toMatchObject([
    { kind: 'shard' },
  ]);
});

test('a plan still has every key of its plan', async () => {
  const done = await step('plan --previous history.xml --platform sil');
  expect(Object.keys(done.json())).toEqual(expect.arrayContaining(Object.keys(JSON.parse(done.read('plan.json')))));
});
