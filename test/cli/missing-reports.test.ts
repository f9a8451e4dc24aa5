// Reports that a test step should have written and did not, or that an earlier build left.
import { mkdirSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { byId, junit, sunroof } from '../support/inputs.js';
import { folder, testplan, write } from '../support/product.js';

const green = { rain: 'pass', roof: 'pass' };

async function planned(previous, leftOver) {
  const cwd = folder({ 'testplan.json': sunroof(), 'old.xml': junit(previous) });
  if (leftOver) utimesSync(join(write(cwd, { 'left.xml': junit(leftOver) }), 'left.xml'), new Date(0), new Date(0));
  const step = (args) => testplan([...args.split(' '), '--json', '--previous', 'old.xml'], cwd);
  await step('plan');
  return { cwd, step };
}

test.each([false, true])('a report that an earlier build left confirms no plan; planned again: %s', async (again) => {
  const { step } = await planned(green, green);
  if (again) expect((await step('plan --results left.xml --no-defer')).json().run).toEqual(['rain', 'roof']);
  for (let repeat = 0; repeat < 2; repeat++) {
    const { faults } = (await step('report --results left.xml')).json();
    expect(faults).toMatchObject([{ message: expect.stringContaining('after the plan') }]);
  }
});

test('beside a new report, only the failures of an old one count', async () => {
  const { cwd, step } = await planned(green, { rain: 'pass', other: 'fail' });
  write(cwd, { 'new.xml': junit({ roof: 'flaky' }) });
  const verdict = (await step('report --results left.xml --results new.xml')).json();
  expect([byId(verdict.executed), verdict.undecided]).toEqual([{ roof: 'flaky' }, ['rain']]);
  expect(verdict.failedOutside).toHaveLength(1);
});

test.each([
  ['with its known cases is red', { login: 'pass' }, '', 1, /"Car::login" ran last time/],
  ['with no known case draws a warning', {}, '', 0, /No file matches results "e2e.xml"/],
  [
    'after steps that succeeded was not needed',
    { login: 'pass' },
    ' --test-outcome success',
    0,
    /^warning: "Car::login" ran last time.*\n$/,
  ],
])('a named report that is missing %s', async (_, outside, flags, code, warning) => {
  const { cwd, step } = await planned({ ...green, lint: 'pass', ...outside });
  write(cwd, { 'unit.xml': junit({ roof: 'pass', lint: 'pass' }) });
  const done = await step(`report --results unit.xml --results e2e.xml${flags}`);
  expect([done.code, done.stderr]).toEqual([code, expect.stringMatching(warning)]);
});

test('a pattern of a passed test that fits no case draws a warning', async () => {
  const spec = sunroof({}, { match: [{ name: 'roof 1' }, { name: 'roof 2*' }] });
  const report = (cases) =>
    testplan(['report', '--json', '--results', 'new.xml'], { 'testplan.json': spec, 'new.xml': junit(cases) });
  expect((await report({ 'roof 1': 'pass' })).stderr).toMatch(/"roof" passed, but one of its "match" patterns/);
  expect((await report({ 'roof 1': 'pass', 'roof 2b': 'pass' })).stderr).not.toMatch(/patterns/);
});

test('patterns that differ only in their report draw none', async () => {
  const spec = sunroof({}, { match: ['a.xml', 'b.xml'].map((report) => ({ name: 'roof', report })) });
  const files = { 'testplan.json': spec, 'a.xml': junit(green), 'b.xml': junit(green) };
  const done = await testplan(['report', '--json', '--results', '?.xml'], files);
  expect([done.code, done.stderr]).toEqual([0, '']);
});

test('a broken link is a warning in previous and an error in results', async () => {
  const cwd = folder({ 'testplan.json': sunroof() });
  symlinkSync('nowhere', join(cwd, 'gone.xml'));
  for (const [flag, code] of [
    ['--previous', 0],
    ['--results', 2],
  ]) {
    const done = await testplan(['plan', flag, 'gone.xml'], cwd);
    expect([done.code, done.stderr]).toEqual([code, expect.stringContaining('gone.xml: cannot be read')]);
  }
});

test('a folder with the name of the results file is left alone', async () => {
  const cwd = folder({ 'testplan.json': sunroof(), 'new.xml': junit(green) });
  mkdirSync(join(cwd, 'testplan-out/results.xml'), { recursive: true });
  const done = await testplan(['report', '--results', 'new.xml'], cwd);
  expect(done.read('testplan-out/results.testplan.xml')).toContain('name="roof"');
});
