import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { faultsMarkdown, faultsTerminal, falseLinkProblems } from '../../src/render/faults/media.js';
import { junit, sunroof } from '../support/inputs.js';
import { folder, testplan } from '../support/product.js';
import { audit, countsOf } from './audited.js';

const GREEN = junit({ rain: 'pass', roof: 'pass', wipers: 'pass' });
const suite = (...cases) => `<testsuite name="suite">${cases.join('')}</testsuite>`;
const one = (name, inside = '') => `<testcase classname="Car" name="${name}">${inside}</testcase>`;
const RAIN_FAILS = one('rain', '<failure/>');
const project = (files, spec = sunroof()) => ({ 'testplan.json': spec, 'green.xml': GREEN, ...files });

describe('faulty builds', () => {
  const builds = {
    'faults/harmless.xml': GREEN,
    'faults/both.xml': junit({ rain: 'fail', roof: 'fail' }),
    'faults/top.xml': junit({ rain: 'pass', roof: 'fail' }),
    'faults/low.xml': junit({ rain: 'fail', roof: 'pass' }),
    'faults/low-and-other.xml': junit({ rain: 'fail', roof: 'pass', wipers: 'fail' }),
  };

  it('counts a fault as missed only if nothing that runs has failed, and writes the answer in three files', async () => {
    const result = await audit(project(builds), ['faults/*.xml']);
    expect(countsOf(result)).toEqual({ total: 4, contradicting: 2, missed: 1, harmless: 1, unusable: 0 });
    expect(result.audit.skips).toEqual([{ id: 'rain', because: ['roof'], seconds: 1, caught: 1, missed: 2 }]);
    expect(result.isNegative).toBe(true);
    const out = join(result.cwd, 'testplan-out');
    expect(readdirSync(out)).toEqual(['plan.json', 'report.html', 'summary.md']);
    expect(JSON.parse(readFileSync(join(out, 'plan.json'), 'utf8')).refuted).toMatchObject([
      { tests: ['rain', 'roof'], faults: 2 },
    ]);
    for (const file of ['report.html', 'summary.md'])
      expect(readFileSync(join(out, file), 'utf8')).toContain('Of 4 faults, this spec would have let 1 through');
  });

  it('names the link, its line, the plainest fault, the edit and the other suspects', async () => {
    const [problem] = falseLinkProblems(await audit(project(builds), ['faults/*.xml']), 9);
    expect(problem).toEqual({
      file: 'testplan.json',
      line: 9,
      message:
        'False link: closing requires sensor. With the fault in faults/low.xml, rain failed while roof passed. 2 faults show this. ' +
        'Smallest edit: remove sensor from the "requires" of closing. If this link is true, then another is false: ' +
        'roof verifies closing (testplan.json:23) or rain verifies sensor (testplan.json:16).',
    });
  });

  it('places a link in the included file that holds it', async () => {
    const files = project({ ...builds, 'from/tool.json': sunroof() }, { include: ['from/tool.json'] });
    expect(falseLinkProblems(await audit(files, ['faults/low.xml']), 9)).toMatchObject([
      { file: 'from/tool.json', line: 9 },
    ]);
  });

  it('misses nothing when only failures are inferred, and still refutes the link', async () => {
    const result = await audit(project(builds), ['faults/*.xml'], { infer: 'failures' });
    expect(countsOf(result)).toMatchObject({ contradicting: 2, missed: 0 });
    expect(result.audit.skips).toEqual([]);
  });

  it.each([
    ['did not run', []],
    ['was skipped', [one('roof', '<skipped/>')]],
    ['was blocked', [one('roof', '<error message="no rig"/>')]],
    ['passed on a retry', [one('roof', '<flakyFailure/>')]],
    ['failed and then passed', [one('roof', '<failure/>'), one('roof')]],
    ['is a todo', [one('roof', '<skipped type="todo"/>')]],
  ])('takes no pass from a test that %s', async (_, roof) => {
    const result = await audit(project({ 'f.xml': suite(RAIN_FAILS, ...roof) }), ['f.xml']);
    expect(countsOf(result)).toMatchObject({ total: 1, contradicting: 0, missed: 0 });
    expect(faultsTerminal(result, { colour: false })).toMatch(/1 skip that no fault has put to the test[^]*rain/);
  });

  it('takes no failure from a blocked test', async () => {
    const result = await audit(project({ 'f.xml': suite(one('rain', '<error/>'), one('roof')) }), ['f.xml']);
    expect(countsOf(result)).toMatchObject({ total: 0, contradicting: 0, unusable: 1 });
  });

  it('takes a pass only from a test that has all the cases of the green run', async () => {
    const files = project(
      {
        'green.xml': junit({ rain: 'pass', 'roof 1': 'pass', 'roof 2': 'pass' }),
        'part.xml': junit({ rain: 'fail', 'roof 1': 'pass' }),
        'whole.xml': junit({ rain: 'fail', 'roof 1': 'pass', 'roof 2': 'pass' }),
      },
      sunroof({}, { match: { name: 'roof *' } }),
    );
    expect(countsOf(await audit(files, ['part.xml', 'whole.xml']))).toMatchObject({ total: 2, contradicting: 1 });
  });

  it('reads the results files of builds on a bench', async () => {
    const cwd = folder({ 'testplan.json': sunroof() });
    async function onBench(...flags) {
      const { read } = await testplan(['report', ...flags], cwd);
      return read('testplan-out/results.xml');
    }
    const files = project({
      'green.xml': await onBench('--passed', 'rain', '--passed', 'roof'),
      'rig.xml': await onBench('--failed', 'rain', '--passed', 'roof'),
      'inferred.xml': await onBench('--failed', 'rain'),
    });
    const result = await audit(files, ['rig.xml', 'inferred.xml']);
    expect(countsOf(result)).toMatchObject({ total: 2, contradicting: 1, missed: 1 });
    expect(result.audit.skips).toMatchObject([{ id: 'rain', caught: 0, missed: 1 }]);
  });

  it('is a command, which exits with 1 only if a link is refuted', async () => {
    const command = (...faults) =>
      testplan(['audit', '--json', '--results', 'green.xml', '--faults', ...faults], project(builds));
    const [refuting, agreeing] = [await command('faults/low.xml'), await command('faults/both.xml', 'faults/top.xml')];
    expect(refuting.code).toBe(1);
    expect(refuting.stdout).toBe(refuting.read('testplan-out/plan.json'));
    expect(agreeing.code).toBe(0);
    expect(agreeing.json().faults.total).toBe(2);
  });

  it("keeps the platforms' results apart", async () => {
    const platforms = ['sil', 'hil'].map((id) => ({ id, match: { report: `*${id}.xml` } }));
    const run = (name, sil, hil) => ({
      [`${name}/sil.xml`]: junit({ opens: sil }),
      [`${name}/hil.xml`]: junit({ opens: hil }),
    });
    const spec = { platforms, tests: [{ id: 'opens', platforms: ['sil', 'hil'] }] };
    const files = {
      'testplan.json': spec,
      ...run('green', 'pass', 'pass'),
      ...run('rig', 'pass', 'fail'),
      ...run('model', 'fail', 'pass'),
    };
    const { audit: found } = await audit(files, ['rig', 'model'], { results: ['green'] });
    expect(found.refuted.map(({ example }) => example)).toEqual([
      { fault: { file: 'model' }, passed: ['opens@hil'], failed: ['opens@sil'] },
    ]);
  });
});

describe('paths', () => {
  const folders = {
    'red/a/unit.xml': suite(RAIN_FAILS),
    'red/a/deep/system.xml': suite(one('roof')),
    'red/b (2)/all.xml': suite(RAIN_FAILS, one('roof', '<failure/>')),
  };

  it.each([
    [['red/*'], 2, 1],
    [['red/*/'], 2, 1],
    [['red/a', 'red/b (2)', './red/a/'], 2, 1],
    [['red\\a'], 1, 1],
    [['red/*', '!red/a'], 1, 0],
    [['red/**/*.xml'], 2, 0],
  ])('%j gives %i faults', async (patterns, total, contradicting) => {
    expect(countsOf(await audit(project(folders), patterns))).toMatchObject({ total, contradicting });
  });

  it('warns of a folder that seems to hold several builds, of a pattern without files and of other XML', async () => {
    const { warnings } = await audit(project({ ...folders, 'pom.xml': '<project/>' }), ['red', 'gone/*', 'pom.xml']);
    expect(warnings).toEqual([
      expect.stringContaining('"gone/*"'),
      expect.stringContaining('pom.xml'),
      expect.stringContaining('"red/*"'),
    ]);
  });

  it.each([
    ['no faults', {}, ['gone'], {}, /No file matches "gone"/],
    ['no report among the faults', { 'pom.xml': '<project/>' }, ['pom.xml'], {}, /pom\.xml: no JUnit report/],
    ['a damaged report', { 'f.xml': '<testsuite><testcase' }, ['f.xml'], {}, /^f\.xml/],
    ["Stryker's web page", { 'm.html': '<!DOCTYPE html><html>' }, ['m.html'], {}, /web page.*"json"/],
    ['no green run', {}, ['green.xml'], { results: [] }, /"results"/],
    ['a red run for the green one', { 'green.xml': suite(RAIN_FAILS) }, ['green.xml'], {}, /"Car::rain" failed/],
    ['an unknown platform', {}, ['green.xml'], { platform: 'hil' }, /no platform "hil"/],
  ])('refuses %s', async (_, files, patterns, settings, message) => {
    await expect(audit(project(files), patterns, settings)).rejects.toThrow(message);
  });
});

describe('candidates', () => {
  const extras = ['a', 'b', 'c', 'd', 'e'];
  const spec = {
    tests: [
      { id: 'quick', seconds: 1 },
      { id: 'slow', seconds: 90 },
    ],
  };
  const files = (faults) => ({
    'testplan.json': spec,
    'green.xml': junit(['quick', 'slow', ...extras].map((name) => [name, 'pass'])),
    ...Object.fromEntries(faults.map((results, at) => [`f/${at}.xml`, junit(results)])),
  });
  const supporting = extras.map((extra) => ({ quick: 'fail', slow: 'fail', [extra]: 'fail' }));

  it('asks about a pair that five distinct faults support, and leaves the spec alone', async () => {
    const result = await audit(files([...supporting, { quick: 'fail', slow: 'pass' }]), ['f/*']);
    expect(result.audit.candidates).toEqual([{ if: 'quick', then: 'slow', support: 5, seconds: 90 }]);
    expect(result.summary).toContain('Does a pass of `quick` mean that `slow` passes?');
    expect(JSON.parse(readFileSync(join(result.cwd, 'testplan.json'), 'utf8'))).toEqual(spec);
  });

  it('counts faults with the same failures once', async () => {
    expect((await audit(files(supporting.with(0, supporting[1])), ['f/*'])).audit.candidates).toEqual([]);
  });
});

it("keeps users' text as text, and fits the comment", async () => {
  const name = (at) => `<img src=x> @all ${at} ${'ü'.repeat(150)}`;
  const escaped = (at) => name(at).replace('<', '&lt;');
  const numbers = Array.from({ length: 300 }, (_, at) => at);
  const outcomes = (odd) => junit(numbers.map((at) => [escaped(at), at % 2 ? odd : 'pass']));
  const tests = numbers.map((at) => ({ id: name(at), requires: at % 2 ? [] : [name(at + 1)] }));
  const result = await audit({ 'testplan.json': { tests }, 'green.xml': outcomes('pass'), 'f.xml': outcomes('fail') }, [
    'f.xml',
  ]);
  expect(readFileSync(join(result.cwd, result.pageFile), 'utf8')).not.toContain('<img');
  const comment = faultsMarkdown(result, 20_000);
  expect(comment.length).toBeLessThanOrEqual(20_000);
  expect(comment).toMatch(/Left out: \d+ of 150 links/);
  expect(comment.replace(/`[^`]*`/g, '')).not.toMatch(/<img|@all/);
});
