import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, node, root, start, testplan, write } from '../support/product.js';

const page = readFileSync(join(root, 'docs/writing-a-spec.md'), 'utf8');

/** What the page has its reader do: write a file, change one, or type commands. */
const STEP = new RegExp(
  [
    /`(?<file>[\w.]+)`:\n\n```(?:js|json)\n(?<content>[^]*?)```/,
    /In `(?<edited>[\w.]+)`,\schange `(?<from>[^`]+)` to `(?<to>[^`]+)`/,
    /```console\n(?<session>[^]*?)```/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const withoutTimes = (text) => text.replace(/\b\d+(\.\d+)? m?s\b/g, 'TIME');

/** The output as the page shows it, where a line of "…" stands for any lines. */
function patternOf(lines) {
  const literal = (line) => withoutTimes(line).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${lines.map((line) => (line === '…' ? '(?:.*\n)*' : `${literal(line)}\n`)).join('')}$`);
}

function type(command, cwd) {
  const tools = { vitest: 'vitest/vitest.mjs', stryker: '@stryker-mutator/core/bin/stryker.js' };
  const [program, ...args] = command
    .replace(/npx (\w+)/, 'npx:$1')
    .match(/'[^']*'|\S+/g)
    .flatMap((word) =>
      word.startsWith('npx:') ? [node, join(root, 'node_modules', tools[word.slice(4)])] : word.replace(/^'|'$/g, ''),
    );
  return program === 'testplan' ? testplan(args, cwd) : start(program, args, cwd);
}

test('following "Writing a spec" prints what it shows, and ends in a skip', async () => {
  const cwd = folder();
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const idsIn = (spec) => JSON.parse(spec).tests.map(({ id }) => id);
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');

  const exits = [];
  for (const { groups } of page.matchAll(STEP)) {
    const { file, content, edited, from, to, session = '' } = groups;
    if (file === 'testplan.json') expect(idsIn(content)).toEqual(idsIn(read(file)));
    if (file) write(cwd, { [file]: content });
    if (edited) {
      expect(read(edited)).toContain(from);
      write(cwd, { [edited]: read(edited).replace(from, to) });
    }
    for (const entry of session.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = entry.trimEnd().split('\n');
      const { code, stdout, stderr } = await type(command, cwd);
      expect(withoutTimes(stdout), `${command}\n${stderr}`).toMatch(patternOf(shown));
      exits.push(`${command.split(' ')[1]} ${code}`);
    }
  }

  expect(exits.join(', ')).toBe(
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
