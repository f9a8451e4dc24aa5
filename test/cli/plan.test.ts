import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { byId, ids, junit, sunroof } from '../support/inputs.js';
import { testplan } from '../support/product.js';

const green = junit({ rain: 'pass', roof: 'pass' });

function command(name, spec, { previous, results, flags = [] } = {}) {
  const args = [
    name,
    '--json',
    ...(previous ? ['--previous', 'old.xml'] : []),
    ...(results ? ['--results', 'new.xml'] : []),
  ];
  return testplan([...args, ...flags], { 'testplan.json': spec, 'old.xml': previous ?? '', 'new.xml': results ?? '' });
}
const plan = async (spec, given) => (await command('plan', spec, given)).json();

describe('plan', () => {
  test('writes the plan, the lists and a summary', async () => {
    const done = await command('plan', sunroof(), { previous: green });
    expect(done.json()).toMatchObject({
      version: 1,
      order: ['roof', 'rain'],
      run: ['roof'],
      deferred: [{ id: 'rain', result: 'pass', because: ['roof'] }],
      seconds: { run: 1, deferred: 1, inferred: 0, lowerBound: 1 },
      optimal: true,
      done: false,
    });
    expect(done.read('testplan-out/plan.json')).toBe(done.stdout);
    expect([done.read('testplan-out/run.txt'), done.read('testplan-out/skip.txt')]).toEqual(['roof\n', 'rain\n']);
    expect(done.read('testplan-out/summary.md')).toContain('rain');
  });

  test('a first build runs everything, and says so once', async () => {
    const done = await command('plan', sunroof(), { flags: ['--previous', 'nothing/*.xml'] });
    expect([done.json().run, done.stderr.match(/first build/g).length]).toEqual([['rain', 'roof'], 1]);
  });

  test('what tells most per second comes first', async () => {
    const tests = [
      { id: 'slow', seconds: 9 },
      { id: 'quick', seconds: 4 },
      { id: 'telling', seconds: 6, requires: ['a', 'b'] },
      { id: 'a' },
      { id: 'b' },
    ];
    expect((await plan({ tests }, { flags: ['--expect', 'Success'] })).run).toEqual(['telling', 'quick', 'slow']);
  });

  test("a cost is the spec's, else the last time, else the median", async () => {
    const tests = [{ id: 'a', seconds: 100 }, { id: 'b' }, { id: 'c' }, { id: 'new' }];
    const previous = junit([
      ['a', 'pass', 1],
      ['b', 'pass', 2],
      ['c', 'pass', 7],
    ]);
    expect((await plan({ tests }, { previous })).seconds.run).toBe(100 + 2 + 7 + 7);
  });

  test.each(['skipped', 'flaky'])('a test that was %s last time has no expectation', async (rain) => {
    expect((await plan(sunroof(), { previous: junit({ rain, roof: 'pass' }) })).deferred).toEqual([]);
  });

  test('names the tests that match no case, with the nearest names', async () => {
    const done = await command('plan', sunroof(), { previous: junit({ rian: 'pass', roof: 'pass' }) });
    expect(done.json().unmatched).toEqual([{ id: 'rain', nearest: expect.arrayContaining(['rian']) }]);
    expect(done.stderr).toMatch(/testplan\.json:\d+: test "rain" matched no case.*rian/);
  });

  test('a contradiction names its tests and links', async () => {
    const [{ tests, links }] = (await plan(sunroof(), { results: junit({ rain: 'fail', roof: 'pass' }) }))
      .contradictions;
    expect(tests).toEqual(['rain', 'roof']);
    expect(links).toContainEqual({ kind: 'requires', from: ['closing'], to: ['sensor'], line: 9 });
  });

  test('takes the files that a shell made of a glob', async () => {
    const files = { 'testplan.json': sunroof(), 'a.xml': junit({ rain: 'pass' }), 'b.xml': junit({ roof: 'pass' }) };
    expect((await testplan(['plan', '--previous', 'a.xml', 'b.xml', '--json'], files)).json().run).toEqual(['roof']);
  });
});

describe('results', () => {
  const family = sunroof({}, { match: { name: 'roof[*]' } });
  const twoSuites = (a, b) => `<testsuites>${junit({ roof: a })}${junit({ roof: b })}</testsuites>`;

  test.each([
    ['a failure in one suite', twoSuites('pass', 'fail'), 'fail'],
    ['a skipped copy in another suite', twoSuites('skipped', 'pass'), 'pass'],
    ['a flaky copy in another suite', twoSuites('flaky', 'pass'), 'flaky'],
    [
      'a retry',
      junit([
        ['roof', 'fail'],
        ['roof', 'pass'],
      ]),
      'flaky',
    ],
    [
      'a skipped namesake',
      junit([
        ['roof', 'skipped'],
        ['roof', 'pass'],
      ]),
      'flaky',
    ],
    ['a skip', junit({ roof: 'skipped' }), undefined],
  ])('%s', async (_, results, result) => {
    const { executed, inferred } = await plan(sunroof(), { results });
    expect([byId(executed).roof, ids(inferred)]).toEqual([result, result === 'pass' ? ['rain'] : []]);
  });

  test.each([
    ['whole', { 'roof[1]': 'pass', 'roof[2]': 'pass' }, 'pass'],
    ['with a member missing', { 'roof[1]': 'pass', 'roof[3]': 'pass' }, undefined],
    ['with a member skipped', { 'roof[1]': 'pass', 'roof[2]': 'skipped' }, undefined],
    ['with a member missing and one failed', { 'roof[1]': 'fail' }, 'fail'],
  ])('a family %s', async (_, now, result) => {
    const previous = junit({ 'roof[1]': 'pass', 'roof[2]': 'pass' });
    expect(byId((await plan(family, { previous, results: junit(now) })).executed).roof).toBe(result);
  });

  test('a family from a suite that broke off has no result', async () => {
    const results = junit({ 'roof[1]': 'pass' }).replace('</testsuite>', '<error message="crash"/></testsuite>');
    expect((await plan(family, { results })).executed).toEqual([]);
  });

  test('a failure in a report outweighs --passed', async () => {
    const { executed } = await plan(sunroof(), { results: junit({ roof: 'fail' }), flags: ['--passed', 'roof'] });
    expect(byId(executed)).toEqual({ roof: 'fail' });
  });
});

describe('bad input', () => {
  test.each([
    [['plan', '--expect', 'pas', '--refresh', '0'], /--expect is "pas".*"pass"[^]*--refresh is "0"/],
    [['plan', '--prevous', 'a.xml'], /--prevous.*--previous/],
    [['plan', '--spec'], /--spec needs a value/],
    [['plan', '--passed', 'rof'], /no test "rof".*"roof"/],
    [['plan', '--platform', 'hil'], /no platform "hil"/],
    [['plan', '--shard', '2'], /--shards/],
    [['plan', '--shards', '2', '--shard', '3'], /no shard 3/],
    [['plan', '--shards', '257'], /1 to 256/],
    [['plan', '--previous', 'old.xml', '--results', './old.xml'], /old\.xml: is both/],
    [['plan', '--results', 'twins.xml'], /testplan\.json:\d+.*"A::roof", "B::roof"/],
    [['plan', '--out', 'old.xml/out'], /cannot be written/],
    [['pln'], /"plan"/],
    [['explain'], /needs the id of a test or a requirement/],
    [['audit'], /full run/],
    [['run', '--', 'true'], /needs --runner/],
    [['run', '--runner', 'each', '--', 'no-such-program'], /"no-such-program" cannot be started/],
  ])('%j', async (args, message) => {
    const twins = junit({ 'A::roof': 'pass', 'B::roof': 'pass' });
    const done = await testplan(args, { 'testplan.json': sunroof(), 'old.xml': green, 'twins.xml': twins });
    expect([done.code, done.stdout]).toEqual([2, '']);
    expect(done.stderr).toMatch(message);
    expect(done.stderr).not.toMatch(/^\s+at /m);
    expect(existsSync(join(done.cwd, 'testplan-out/plan.json'))).toBe(false);
  });
});

describe('the other commands', () => {
  test('--help and --version', async () => {
    expect((await testplan(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect((await testplan(['--help'])).stdout).toMatch(/validate[^]*dependencies/);
    expect((await testplan(['run', '--help'])).stdout).toContain('--max-rounds');
  });

  test('validate warns of tests that stand in for each other', async () => {
    const done = await command('validate', sunroof({}, { verifies: ['sensor'] }));
    expect([done.code, done.json().valid]).toEqual([0, true]);
    expect(done.stderr).toContain('partiallyVerifies');
  });

  test('explain gives the links of a skip with their lines, and why nothing covers a test that runs', async () => {
    const explain = (...args) => testplan(['explain', ...args, '--expect', 'pass'], { 'testplan.json': sunroof() });
    expect((await explain('rain')).stdout).toMatch(
      /closing.*sensor.*testplan\.json:9|testplan\.json:9.*closing.*sensor/,
    );
    expect((await explain('roof', '--json')).json()).toMatchObject({
      state: 'run',
      covers: ['rain'],
      why: { kind: 'uncovered', requirements: [{ id: 'closing' }], alternatives: [] },
    });
  });

  test('dependencies lists clauses and constraints', async () => {
    expect((await command('dependencies', sunroof(), { flags: ['--expect', 'fail'] })).json()).toMatchObject({
      dependencies: [{ if: ['roof'], thenAny: ['rain'] }],
      constraints: [{ before: ['rain'], test: 'roof' }],
      complete: true,
    });
  });

  test.each([
    ['a sound green run', { rain: 'pass', roof: 'pass' }, 0, ['rain'], []],
    ['a false link', { rain: 'fail', roof: 'pass' }, 1, ['rain'], ['rain']],
    ['a surprise that would have brought the test back', { rain: 'fail', roof: 'fail' }, 0, [], []],
  ])('audit of %s', async (_, now, code, wouldSkip, wrong) => {
    const done = await command('audit', sunroof(), { results: junit(now) });
    expect(done.json()).toMatchObject({ wouldSkip, wrong, seconds: { total: 2, saved: wouldSkip.length } });
    expect(done.code).toBe(code);
  });
});
