import { describe, expect, it } from 'vitest';
import { renderProblems, renderSummary } from '../../src/render/markdown/summary.js';
import { parse, planned, read, reported, sunroof, textsOf } from './summaries.js';

const headings = (model) => textsOf(parse(renderSummary(model)), 'h2, h3');
const text = (model) => read(renderSummary(model));
const green = { 'closes in rain': 'pass' };

/** One cheap test that many others follow from. */
const star = (size, name = (at) => `t${at}`) => {
  const ids = Array.from({ length: size }, (_, at) => name(at));
  return { tests: [{ id: 'hub', requires: ids, seconds: 0.5 }, ...ids.map((id, at) => ({ id, seconds: at + 1 }))] };
};

describe('the first line', () => {
  it('gives the verdict, what ran, what was skipped and the time saved', async () => {
    const model = await reported(sunroof, green, {}, { outside: 2 });
    expect(renderSummary(model)).toMatch(/^## ✅ Passed: 3 tests ran, 1 skipped by inference, 1 min 30 s saved\n/);
  });

  it('claims no verdict and no saving for a plan', async () => {
    expect(headings(await planned(sunroof))[0]).toBe('📋 Plan: 1 test to run, 1 deferred, 1 min 30 s to save');
  });

  it('shows that a plan already has a failure', async () => {
    expect(headings(await planned(sunroof, { 'detects rain': 'fail' }))[0]).toMatch(/^❌ Plan, after a failure/);
  });

  it('marks an estimated time, there and in its row', async () => {
    const model = await reported({ tests: [{ id: 'a', requires: ['b'], seconds: 8 }, { id: 'b' }] }, { a: 'pass' });
    expect(text(model)).toMatch(/an estimated 8 s saved.*8 s \(est\.\)/);
  });

  it('is followed by the part that a job answers for', async () => {
    const model = await planned(sunroof, {}, { platform: 'hil', shard: { index: 2, count: 3 } });
    expect(text(model)).toContain('to save This job answers for platform hil, shard 2 of 3 alone');
  });

  it('is followed by why nothing is skipped', async () => {
    const spec = { tests: [{ id: 'a' }] };
    expect(text(await planned(spec))).toContain('none skipped Nothing is skipped in this round');
    expect(text(await planned(spec, {}, { firstBuild: true }))).toContain('none skipped No earlier results');
  });
});

describe('a skip', () => {
  const reasonOf = async (document, results) => {
    const summary = renderSummary(await planned(document, results));
    return textsOf(
      [...parse(summary).querySelectorAll('table')].find((table) => table.textContent.includes('Because')),
      'td:nth-last-child(2)',
    )[0];
  };
  const requirements = ['p', 'q', 'r', 's'].map((id, at, all) => ({ id, requires: all.slice(at + 1, at + 2) }));
  const pair = (a, b) => ({
    platforms: ['low', 'high'],
    requirements,
    tests: [
      { id: 'a', platform: 'high', ...a },
      { id: 'b', platform: 'low', ...b },
    ],
  });

  it.each([
    [sunroof, green, 'closes in rain passed on hil, and auto-close requires rain-sensor'],
    [sunroof, {}, 'closes in rain is expected to pass on hil, and auto-close requires rain-sensor'],
    [sunroof, { 'detects rain': 'fail' }, 'detects rain failed on sil, and auto-close requires rain-sensor'],
    [
      pair({ verifies: ['p'] }, { verifies: ['s'] }),
      { a: 'pass' },
      'a passed on high, and p requires s by way of q and r',
    ],
    [
      pair({ verifies: ['p'] }, { verifies: ['s'] }),
      { b: 'fail' },
      'b failed on low, and p requires s by way of q and r',
    ],
    [
      pair({ verifies: ['p'] }, { verifies: ['p'] }),
      { a: 'pass' },
      'a passed on high, and both tests verify p, which then holds on low too',
    ],
    [
      pair({ verifies: ['p'] }, { verifies: ['p'] }),
      { b: 'fail' },
      'b failed on low, and both tests verify p, which then cannot hold on high',
    ],
    [
      pair({ verifies: ['p'] }, { partiallyVerifies: ['p'], platform: 'high' }),
      { a: 'pass' },
      'a passed on high, and this test checks only a part of p',
    ],
    [
      {
        requirements: [{ id: 'p' }, { id: 'q' }],
        tests: [
          { id: 'a', verifies: ['p'] },
          { id: 'b', verifies: ['q'] },
          { id: 'c', verifies: ['p', 'q'] },
        ],
      },
      { a: 'pass', b: 'pass' },
      'a and b passed, and that covers all that this test checks: p and q',
    ],
    [
      { tests: [{ id: 'a', requiresAny: [['b', 'c']] }, { id: 'b' }, { id: 'c' }] },
      { a: 'pass', b: 'fail' },
      'a passed, b failed, and a requires either b or this test',
    ],
  ])('has its reason in plain words (%#)', async (document, results, reason) => {
    expect(await reasonOf(document, results)).toBe(reason);
  });

  it('is never called inferred, passed or saved while it is deferred', async () => {
    expect(renderSummary(await planned(sunroof))).not.toMatch(/inferred|passed|saved|✅|✓/i);
    expect(renderSummary(await reported(sunroof, green))).not.toMatch(/deferred|expected/i);
  });

  it('keeps results that are in apart from those that are expected', async () => {
    const document = { tests: [{ id: 'a' }, { id: 'b' }, { id: 'c' }], rules: [{ if: ['a', 'b'], thenAny: ['c'] }] };
    expect(await reasonOf(document, { a: 'pass' })).toBe(
      'a passed, b is expected to pass, and a and b together imply this test',
    );
  });

  it('is undecided, and saves nothing, if its deferral was never confirmed', async () => {
    const model = await reported(sunroof);
    expect(headings(model)).toEqual(['❌ Failed: 0 tests ran, none skipped, 2 undecided', '❌ 2 undecided tests']);
  });

  it('is in a list when its name would push the reason out of a table', async () => {
    const id = 'tests/api/test_accounts.py::TestLogin::test_rejects_an_old_password';
    const model = await reported(
      {
        tests: [
          { id: 'a', requires: [id], seconds: 1 },
          { id, seconds: 2 },
        ],
      },
      { a: 'pass' },
    );
    expect(text(model)).toContain(`${id} · Inferred: ✅ pass · Time: 2 s Because: a passed, and a requires this test`);
  });

  it('names its evidence when there is no derivation', async () => {
    const model = await reported(sunroof, green, {}, { derive: () => undefined });
    expect(textsOf(parse(renderSummary(model)), 'td')).toContain('closes in rain passed on hil');
  });
});

describe('what needs action', () => {
  it('comes before the skips, the most pressing first', async () => {
    const tests = [...sunroof.tests, { id: 'x', requires: ['y'] }, ...['y', 'open', 'shaky'].map((id) => ({ id }))];
    const model = await reported(
      { ...sunroof, tests },
      { ...green, 'detects rain': 'fail', y: 'fail', shaky: 'flaky' },
      { failedOutside: [{ name: 'lint' }], faults: [{ kind: 'runner', message: 'It crashed.' }], excused: ['gone'] },
      { unmatched: [{ id: 'open', nearest: ['opens'] }] },
    );
    expect(headings(model).slice(1, 10)).toEqual([
      '❌ The results contradict the spec',
      '❌ 3 failures from 2 likely root causes',
      '❌ 1 failure outside the spec',
      '❌ 1 problem with the test run',
      '❌ 1 undecided test',
      '⚠️ 1 name in the spec matched no test case',
      '⚠️ 1 flaky test',
      '⚠️ 1 excused test',
      '1 test inferred',
    ]);
    expect(text(model)).toContain('open: did you mean opens?');
  });

  it('names the tests and the lines of a contradiction', async () => {
    const summary = text(await reported(sunroof, { ...green, 'detects rain': 'fail' }));
    expect(summary).toContain('closes in rain passed on hil');
    expect(summary).toContain('detects rain failed on sil');
    expect(summary).toContain('auto-close requires rain-sensor (testplan.json:14)');
  });

  it('gives a root cause with its message, the tests that it took down and the violated requirements', async () => {
    const failureMessages = new Map([['detects rain', 'no drops']]);
    const summary = text(await reported(sunroof, { 'detects rain': 'fail' }, {}, { failureMessages }));
    expect(summary).toContain(
      'Likely root cause: detects rain failed on sil Message: no drops ' +
        'Took down 1 test, inferred to fail without running: closes in rain ' +
        'Violated: rain-sensor and auto-close on sil and hil',
    );
  });
});

it('draws a root cause with the failures that followed from it', async () => {
  const model = await reported(sunroof, { 'detects rain': 'fail', 'closes in rain': 'fail' });
  expect(headings(model)[0]).toBe('❌ Failed: 2 tests ran (2 failed), none skipped');
  expect(textsOf(parse(renderSummary(model)), 'code.language-mermaid')[0]).toMatch(
    /n0\[.*detects rain.*✗ failed on sil.*\s+n1\[.*closes in rain.*✗ failed too on hil.*\s+n0 -+> n1/,
  );
});

it('gives the status of each requirement by platform', async () => {
  const page = parse(renderSummary(await reported(sunroof, { 'detects rain': 'pass', 'closes in rain': 'fail' })));
  expect(textsOf(page.querySelector('details'), 'th, td')).toEqual([
    ...['Requirement', 'sil', 'hil'],
    ...['auto-close', 'unknown', '❌ violated (tested)'],
    ...['rain-sensor: The sensor detects rain', '✅ satisfied (tested)', 'unknown'],
  ]);
});

it('notes ignored expectations, cuts and constraints', async () => {
  const model = await planned(sunroof);
  const cuts = ['inference', 'cost', 'reasons', 'constraints'].map((stage) => ({ stage, tests: [`cut-${stage}`] }));
  const plan = { ...model.plan, ignoredExpectations: ['odd'], cuts, constraints: { total: 4, satisfied: 3 } };
  expect(text({ ...model, plan })).toMatch(
    /Ignored 1 expectation.*odd.*cut-inference.*a cheaper one may exist.*cut-cost.*cut-reasons.*cut-constraints.*3 of 4 ordering/,
  );
});

describe('an audit', () => {
  async function audited(results, wrong) {
    const { plan, derive } = await planned(sunroof);
    const audit = { wouldSkip: plan.deferred, wrong, unchecked: [], seconds: { total: 150, saved: 90 } };
    return planned(sunroof, results, { mode: 'audit', audit, derive });
  }

  it('says what a plan would save', async () => {
    const model = await audited({ ...green, 'detects rain': 'pass' }, []);
    expect(headings(model)[0]).toBe(
      '✅ Audit found no contradiction: 2 tests ran, 1 would be skipped, 1 min 30 s of 2 min 30 s to save',
    );
    expect(text(model)).toContain('closes in rain passes on hil, since auto-close requires rain-sensor');
  });

  it('points out a wrong skip', async () => {
    const model = await audited({ ...green, 'detects rain': 'fail' }, ['detects rain']);
    expect(text(model)).toMatch(/^❌ Audit failed: .*\(1 wrongly\).*detects rain sil ❌ failed: wrong skip/);
  });
});

describe('a large plan', () => {
  it('keeps the most valuable rows, folds most of them, and says what it left out', async () => {
    const model = await planned(star(1500));
    const derived = [];
    const summary = renderSummary({ ...model, derive: (id) => (derived.push(id), model.derive(id)) });
    const names = [...summary.matchAll(/^\| `(t\d+)` \| to/gm)].map(([, name]) => name);
    expect(names).toEqual(Array.from({ length: 1000 }, (_, at) => `t${1499 - at}`));
    expect(summary.indexOf('<details>')).toBeLessThan(summary.indexOf('`t1490`'));
    expect(summary).toMatch(/Left out: 500 of 1,500 tests.*`testplan-out\/plan.json`/);
    expect(derived).toEqual(names.slice(0, 250));
  });

  it('puts an inferred failure before longer passes', async () => {
    const tests = [...star(20).tests, { id: 'quick', requires: ['broken'], seconds: 0.1 }, { id: 'broken' }];
    const summary = renderSummary(await reported({ tests }, { hub: 'pass', broken: 'fail' }));
    expect(textsOf(parse(summary), 'td')[0]).toBe('quick');
  });

  it('stays within 1 MiB of UTF-8, at the cost of skips and not of failures', async () => {
    const hub = '雲'.repeat(300);
    const { tests } = star(1000, (at) => `${'雨'.repeat(300)}${at}`);
    const model = await reported({ tests: tests.with(0, { ...tests[0], id: hub }) }, { [hub]: 'pass' });
    const failedOutside = Array.from({ length: 200 }, (_, at) => ({
      name: `outside ${at}`,
      message: '雪'.repeat(999),
    }));
    const summary = renderSummary({ ...model, verdict: { ...model.verdict, failedOutside } });
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
    expect(summary.match(/outside 199|Left out: .*? tests/g)).toEqual([
      'outside 199',
      expect.stringContaining('of 1,000 tests'),
    ]);
  });
});

describe('bad input', () => {
  it('is listed with its place', () => {
    const summary = renderProblems([{ file: 'testplan.json', line: 3, message: 'Unknown key "x". Use "id".' }]);
    expect(summary).toContain('- `testplan.json:3`: Unknown key "x". Use "id".');
  });

  it('fits a comment however much there is', () => {
    const summary = renderProblems(Array.from({ length: 5000 }, () => ({ message: '@a b '.repeat(2000) })));
    expect(summary.length).toBeLessThan(60_000);
    expect(summary).toMatch(/Left out: [\d,]+ of 5,000 problems/);
  });
});
