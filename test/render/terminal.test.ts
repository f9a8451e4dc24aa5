import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { renderCases } from '../../src/render/terminal/cases.js';
import { formatDuration } from '../../src/text/duration.js';
import { describeLink } from '../../src/render/sentences/links.js';
import { renderTerminal } from '../../src/render/terminal/terminal.js';
import { planned, reported, sunroof } from './summaries.js';

const plain = (model) => renderTerminal(model, { colour: false });

describe('the terminal text', () => {
  it('lays out a plan', async () => {
    expect(plain(await planned(sunroof))).toMatchInlineSnapshot(`
      "Plan: 1 test to run, 1 deferred, 1 min 30 s to save

      1 test to run, taking 1 min
        Test            On    Time
        closes in rain  hil  1 min

      1 test deferred
        Not proven yet: each still runs unless the tests that it rests on come out as expected.
        Test          On   Expected        Time
        detects rain  sil  to pass   1 min 30 s
          └ "closes in rain" is expected to pass on hil, and auto-close requires rain-sensor

      For the graph and every proof, open testplan-out/report.html
      "
    `);
  });

  it('adds nothing but colour when asked for colour', async () => {
    const model = await reported(sunroof, { 'detects rain': 'fail' });
    const coloured = renderTerminal(model, { colour: true });
    expect(coloured).toContain('\x1b[1;31m✗ Failed:');
    expect(stripVTControlCharacters(coloured)).toBe(plain(model));
  });

  it('cuts long lists, points to the plan and keeps to 100 columns', async () => {
    const ids = Array.from({ length: 500 }, (_, at) => `${'a name too long for a column '.repeat(3)}${at}`);
    const text = plain(await planned({ tests: [{ id: 'hub', requires: ids }, ...ids.map((id) => ({ id }))] }));
    expect(text.split('\n').filter((line) => line.length > 100)).toEqual([]);
    expect(text).toContain(`  ${ids[0]}\n`);
    expect(text).toMatch(/Left out: 492 of 500 tests[^]*testplan-out\/plan.json/);
  });
});

it('aligns cases, wide characters too, and leaves out empty columns', () => {
  const cases = [
    { suite: '', classname: '雨', name: 'falls', outcome: 'pass', seconds: 0.25 },
    { suite: '', classname: 'roof', name: 'closes', outcome: 'skipped' },
  ];
  expect(renderCases([{ path: 'a.xml', cases, suiteErrors: [{ suite: 's', message: 'boom' }] }]).split('\n')).toEqual([
    'a.xml: 2 cases, 1 passed, 1 skipped',
    '  outcome    time  classname  name',
    '  pass     250 ms  雨         falls',
    '  skipped       -  roof       closes',
    '  error in suite s: boom',
    '',
  ]);
});

it.each([
  [0, '0 s'],
  [0.0001, '1 ms'],
  [0.9999, '1 s'],
  [2.54, '2.5 s'],
  [59.6, '1 min'],
  [750, '12 min 30 s'],
  [3599.6, '1 h'],
  [7500, '2 h 5 min'],
  [4_140_000, '1,150 h'],
])('writes %d seconds as %s', (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});

it.each([
  [{ kind: 'requires', from: ['a'], to: ['b'], hierarchy: true }, 'a requires b by the hierarchy'],
  [{ kind: 'requiresAny', from: ['a'], to: ['b', 'c'] }, 'a requires either b or c'],
  [{ kind: 'partiallyVerifies', from: ['<t>'], to: ['b', 'c'] }, '<t> partially verifies b and c'],
  [{ kind: 'rule', from: ['a', 'b'], to: ['c', 'd'] }, 'a and b together imply c or d'],
  [{ kind: 'platform', from: ['hil'], to: ['sil'] }, 'what holds on hil holds on sil'],
])('puts a link into words (%#)', (link, words) => {
  expect(describeLink(link)).toBe(words);
});
