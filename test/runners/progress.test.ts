// What is recovered of a round that broke off. real-runners/resume.test.ts kills the real runners.
import { expect, test } from 'vitest';
import { prepareProgress, readProgress } from '../../src/runners/progress.js';
import { junit } from '../support/inputs.js';
import { folder, write } from '../support/product.js';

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
  prepareProgress({ ...context, command: { words: ['make'], parsed: { kind: 'opaque' } } });
  write(`${cwd}/progress`, files);
  expect((await readProgress(context)).flatMap(({ cases }) => cases.map(({ name }) => name))).toEqual(names);
});

test.each([
  [false, ['rain']],
  [true, ['roof', 'rain']],
])('a round of an earlier release is recovered (TESTPLAN_ONE_START: %s)', async (isVouchedFor, names) => {
  const cwd = folder({ 'command.json': { words: ['pytest'], isVouchedFor }, 'progress/a': BOTH });
  const reports = await readProgress({ cwd, folder: cwd, env: {} });
  expect(reports.flatMap(({ cases }) => cases.map(({ name }) => name))).toEqual(names);
});
