import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playPage } from '../support/page-player.js';
import { folder, root, testplan } from '../support/product.js';

test('following "Writing a spec" prints what it shows, and ends in a skip', async () => {
  const cwd = folder();
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const idsIn = (spec) => JSON.parse(spec).tests.map(({ id }) => id);
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');

  const played = await playPage('docs/writing-a-spec.md', cwd, (file, content) => {
    if (file === 'testplan.json') expect(idsIn(content)).toEqual(idsIn(read(file)));
  });

  expect(played.map(({ exit }) => exit).join(', ')).toBe(
    'vitest 0, init 0, validate 0, dependencies 0, run 0, stryker 0, audit 1, audit 0, run 0, explain 0',
  );
  const { cases } = (
    await testplan(['cases', '--json', 'testplan-out/testplan-record/run/round-1/report.xml'], cwd)
  ).json();
  expect(Object.fromEntries(cases.map(({ name, outcome }) => [name, outcome]))).toEqual({
    'prices items': 'skipped',
    'gives a discount': 'pass',
    'checks out': 'pass',
  });
});
