import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, root, testplan } from '../support/product.js';

const example = join(root, 'examples/wipers');
const page = readFileSync(join(root, 'docs/importing.md'), 'utf8');

test('docs/importing.md shows the spec of the example', () => {
  expect(page).toContain(readFileSync(join(example, 'testplan.json'), 'utf8'));
});

test('the commands of docs/importing.md print what the page says, and decide the right tests', async () => {
  const cwd = folder();
  cpSync(example, cwd, { recursive: true });
  const steps = [...page.matchAll(/^```console\n([^]*?)^```/gm)].flatMap(([, block]) => block.split(/^\$ /m).slice(1));
  const outcomes = [];
  for (const step of steps) {
    const [command, ...shown] = step.trimEnd().split('\n');
    const [program, ...args] = command.split(' ');
    if (program === 'cp') {
      cpSync(join(cwd, args.at(-2)), join(cwd, args.at(-1)), { recursive: true });
      continue;
    }
    const { code, stdout, stderr } = await testplan(args, cwd);
    for (const line of shown) expect(`${stderr}${stdout}`.split('\n'), command).toContain(line);
    if (args[0] === 'init') continue;
    const { run, executed } = JSON.parse(readFileSync(join(cwd, 'testplan-out/plan.json'), 'utf8'));
    outcomes.push(
      args[0] === 'plan' ? { run: run.toSorted() } : { code, executed: executed.map(({ id }) => id).toSorted() },
    );
  }
  expect(outcomes).toEqual([
    { run: ['washes', 'wipes@hil'] },
    { code: 0, executed: ['washes', 'wipes@hil'] },
    { code: 1, executed: ['motor@sil', 'wipes@sil'] },
    { run: ['rain', 'washes', 'wipes@hil'] },
  ]);
});
