import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { playPage } from '../support/page-player.js';
import { folder, root } from '../support/product.js';

const exits = (played) => played.map(({ exit }) => exit).join(', ');
const inferred = (played) => played.flatMap(({ plan }) => (plan ? [plan.inferred.map(({ id }) => id).toSorted()] : []));

test('the tutorial for CI prints what it shows, and skips only after a pass of an unchanged test', async () => {
  const cwd = folder();
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const played = await playPage('docs/tutorial-ci.md', cwd);
  expect(exits(played)).toBe('validate 0, run 0, run 0, explain 0, run 1, run 0, run 0');
  expect(inferred(played)).toEqual([[], ['signs in'], [], [], ['signs in']]);

  // The example is played by the tests of the Action.
  const [saved, example] = [join(cwd, '.github/workflows/test.yml'), join(root, 'examples/workflows/one-step.yml')].map(
    (path) => parse(readFileSync(path, 'utf8')).jobs.test.steps.at(-1),
  );
  expect(example).toMatchObject(saved);
}, 400_000);

test('the tutorial for a bench prints what it shows, on paper, at a prompt and with a script', async () => {
  const played = await playPage('docs/tutorial-bench.md', folder());
  expect(exits(played)).toBe('init 0, plan 0, plan 0, report 1, run 1, run 0, run 0');
  const [two, three] = [
    ['T1', 'T2'],
    ['T1', 'T2', 'T3'],
  ];
  expect(inferred(played)).toEqual([[], two, two, three, three, three]);
});
