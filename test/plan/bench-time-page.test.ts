import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, root, testplan } from '../support/product.js';

const page = readFileSync(join(root, 'docs/bench-time.md'), 'utf8');
const examples = [...page.matchAll(/```console\n\$ testplan (.*)\n([^`]*)\n```/g)].map((match) => match.slice(1));

test('the page has examples', () => expect(examples).toHaveLength(3));

test.each(examples)('testplan %s prints what the page shows', async (command, shown) => {
  const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const { stdout } = await testplan([...args, '--out', folder()], join(root, 'examples/sunroof'));
  expect(stdout).toContain(shown);
});
