// What is recovered of a round that broke off. real-runners/resume.test.ts kills the real runners.
import { describe, expect, test } from 'vitest';
import { isOnlyStart } from '../../src/runners/only-start.js';
import { prepareProgress, readProgress } from '../../src/runners/progress.js';
import { junit } from '../support/inputs.js';
import { folder, write } from '../support/product.js';

describe('a command starts its runner only once', () => {
  const scripts = { test: 'playwright test', both: 'A=1 jest && A=2 jest', hooked: 'jest', posthooked: 'jest' };
  // The words are as a command has them: without separators, and with a script's words after `npm`.
  test.each([
    ['pytest -k roof', '-k roof', true],
    ['env A=1 uv run python3.12 -m pytest tests {args}', 'tests', true],
    ['cd pytest source .venv/bin/activate pytest 2>&1 tee log', '', true],
    ['npx vitest run', 'run --reporter=ours', true],
    ['npm playwright test test', 'test', true],
    ['.venv/bin/pytest', '', true],
    ['/usr/bin/pytest-3', '', true],
    ['node ./node_modules/jest/bin/jest.js', '', true],
    ['node scripts/jest.js', '', false],
    ['node jest.js', '', false],
    ['./bin/pytest', '', false],
    ['pytest pytest', '', false],
    ['pytest ./more.sh', '', false],
    ['tox pytest', '', false],
    ['./bench.sh', '', false],
    ['for db in a b do pytest done', '', false],
    ['hatch run pytest', '', false],
    ['pnpm -r exec vitest', '', false],
    ['npm exec vitest --workspaces', '', false],
    ['npm A=2 jest run both', '', false],
    ['npm jest run hooked', '', false],
  ])('%j, whose runner got %j: %s', (words, args, expected) => {
    expect(isOnlyStart(words.split(' '), args.split(' '), folder({ 'package.json': { scripts } }))).toBe(expected);
  });
});

const lines = (...all) => all.map((line) => `${JSON.stringify(line)}\n`).join('');
const START = { args: [] };
const BOTH = lines(START, { xml: junit({ roof: 'pass' }) }, { xml: junit({ rain: 'fail' }) });

test.each([
  ['a torn last line', { a: BOTH + lines({ xml: junit({ wind: 'pass' }) }).slice(0, -5) }, ['roof', 'rain']],
  ['a file that a power cut left as zeros', { a: BOTH, b: '\0\0\0' }, ['roof', 'rain']],
  ['an error outside the tests', { a: BOTH + lines({ isSpoilt: true }) }, ['rain']],
  ['a second start', { a: BOTH, b: lines(START) }, ['rain']],
  ['no start', {}, []],
])('after %s, only sure results are recovered', async (_, files, names) => {
  const cwd = folder();
  const context = { cwd, folder: cwd, env: { TESTPLAN_ONE_START: '1' } };
  prepareProgress({ ...context, command: { words: ['make'] } });
  write(`${cwd}/progress`, files);
  expect((await readProgress(context)).flatMap(({ cases }) => cases.map(({ name }) => name))).toEqual(names);
});
