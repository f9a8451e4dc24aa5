// A log reader that leaves, and a disk that is full.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dist, folder, node, start } from '../support/product.js';

const SPEC = { tests: [{ id: 'a' }, { id: 'b' }] };

/** `tp` in the script is the command. */
const shell = (script, files = {}) =>
  start(
    'bash',
    ['-o', 'pipefail', '-c', `tp() { "$0" "$CLI" "$@"; }\n${script}`, node],
    folder({ 'testplan.json': SPEC, ...files }),
    { CLI: join(dist, 'cli/index.js') },
  );

const LOUD = `run --runner each -- sh -ec 'seq 100000; seq 100000 >&2'`;

test('tests that print go on and pass after the reader has left, and the summary says what was lost', async () => {
  const done = await shell(`tp ${LOUD} 2>&1 | head -1`);
  expect(done.code).toBe(0);
  expect(JSON.parse(done.read('testplan-out/plan.json')).executed).toHaveLength(2);
  expect(done.read('testplan-out/summary.md')).toContain('closed by its reader');
});

test('a full standard output fails no test, and is no success', async () => {
  const done = await shell(`tp ${LOUD} > /dev/full`);
  expect([done.code, done.stderr.slice(-300)]).toEqual([2, expect.stringMatching(/error: Standard output.*ENOSPC/)]);
  expect(JSON.parse(done.read('testplan-out/plan.json')).verdict).toBe('pass');
});

test('an answer of which only the start fits is no success', async () => {
  const done = await shell('ulimit -f 1; tp plan --help > help');
  expect([done.code, done.stderr]).toEqual([2, expect.stringContaining('EFBIG')]);
});

test('a slow reader gets every line in order, and a server may print after we have gone', async () => {
  const bench = `seq 50000; echo err >&2; echo out
    (until [ -e gone ]; do sleep .1; done; echo late) &`;
  const script = `{ tp run --runner each -- sh bench.sh; touch gone; } 2>&1 | { sleep 1; cat; }`;
  const { stdout } = await shell(script, { 'bench.sh': bench });
  expect(stdout.match(/^\d+$/gm)).toHaveLength(100_000);
  expect(stdout).toMatch(/50000\nerr\nout\nTest 2[^]*50000\nerr\nout\n[^]*late\nlate\n$/);
});
