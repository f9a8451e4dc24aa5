import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { javascriptScenario } from './javascript.js';
import { release } from './releases.js';
import { expectGreen, project, scenario } from './scenario.js';
import { titledSuite } from './titles.js';

const head = `const fs = require('node:fs'); const { test } = require('@playwright/test'); const { describe } = test;`;
const titled = titledSuite(head, ' › ', 'spec.js');
const { one, group, file, paths } = titled;
const command = ['playwright', 'test', '--workers=1'];
const configured = (options) => ({ 'playwright.config.js': `module.exports = ${JSON.stringify(options)};` });
const base = { 'package.json': {}, ...configured({}) };
const suiteOf = (installed) => ({
  ...titled,
  ...installed,
  command,
  files: { ...titled.files, ...base },
  step: {
    command: `PLAYWRIGHT_JUNIT_OUTPUT_FILE=step.xml ${command.join(' ')} --reporter=list,junit $ARGS`,
    results: 'step.xml',
    isUnfiltered: installed.age === 'oldest',
  },
  ownReport: { args: ['--reporter=junit'], env: { PLAYWRIGHT_JUNIT_OUTPUT_NAME: 'own.xml' }, path: 'own.xml' },
});
const small = { files: base, followers: { adds: titled.followers.adds } };

describe.each(['oldest', 'newest'].map((age) => release('playwright', age)))('Playwright $version', (installed) => {
  const suite = suiteOf(installed);
  scenario(suite, (get) => {
    test("the user's filter stays in force", async () => {
      const build = await get().build({ command: [...command, '--grep-invert', 'more'] });
      expectGreen(build, ['top', 'upper', 'regrouped', 'namesake']);
    });
  });

  test('reporters, set-up projects and serial groups are kept, and a pass on retry proves nothing', async () => {
    const followers = {
      adds: titled.followers.adds,
      login: { name: 'login' },
      early: { name: '* › early' },
      late: { name: '* › late' },
    };
    const config = {
      retries: 1,
      reporter: [['list'], ['junit', { outputFile: 'mine.xml' }]],
      projects: [
        { name: 'setup', testMatch: 'login.js' },
        { name: 'main', testMatch: '**/t/a.spec.js', testIgnore: '**/sub/**', dependencies: ['setup'] },
      ],
    };
    const it = project(
      { ...suite, followers },
      {
        'playwright.config.js': `module.exports = ${JSON.stringify(config)};`,
        'login.js': file(one('login', 'login')),
        [paths.a]: file(
          `test('top', ({}, { retry }) => { if (process.env.FLAKY && retry === 0) throw new Error('once'); });`,
          one('adds', 'adds'),
          group(
            'story',
            `describe.configure({ mode: 'serial' });`,
            one('early', 'early'),
            one('middle', 'middle'),
            one('late', 'late'),
          ),
        ),
      },
    );
    await it.firstBuild();
    const second = await it.build();
    expectGreen(second, ['login', 'early', 'middle']);
    expect(second.read('mine.xml')).toContain('story › middle');
    expect((await it.build({ env: { FLAKY: '1' } })).ran).toEqual(expect.arrayContaining(['adds', 'late']));
  });

  javascriptScenario({
    suite,
    file,
    extension: 'spec.js',
    base,
    twoProjects: configured({ projects: [{ name: 'one' }, { name: 'two' }] }),
    beforeEach: 'test.beforeEach',
    failing: 'test.fail',
    retry: { args: ['--retries=1'], isFirstTry: 'test.info().retry === 0' },
    flags: { name: (pattern) => ['--grep', pattern], project: (name) => [`--project=${name}`], bail: ['-x'] },
    failedOnly: ['--last-failed'],
    narrowings: [],
  });

  test('merged blob reports and --last-failed have the failures of both rounds', async () => {
    const failing = (name) => `test('${name}', () => { if (process.env.SURPRISE) throw new Error('${name} broke'); });`;
    const it = project(
      { ...suite, ...small },
      { ...configured({ reporter: 'blob' }), [paths.a]: file(failing('top'), failing('adds'), one('other', 'other')) },
    );
    await it.firstBuild();
    expect((await it.build({ env: { SURPRISE: '1' } })).log).toContain('Round 2');
    const merged = await it.plain({}, ['playwright', 'merge-reports', '--reporter=list', 'blob-report']);
    for (const text of ['top broke', 'adds broke', '2 failed']) expect(merged.log).toContain(text);
    const again = await it.plain({}, [...command, '--last-failed', '--reporter=list']);
    expect(again.ran).toEqual([]);
    expect(again.log).toContain('2 passed');
  });

  test("a failure's trace outlives the second round", async () => {
    const top = `test('top', () => { if (process.env.SURPRISE) throw new Error('surprise'); });`;
    const it = project(
      { ...suite, ...small },
      { ...configured({ use: { trace: 'retain-on-failure' } }), [paths.a]: file(top, one('adds', 'adds')) },
    );
    await it.firstBuild();
    const build = await it.build({ env: { SURPRISE: '1' } });
    expect(build.ran, build.log).toEqual(['adds']);
    expect(globSync('test-results/**/trace.zip', { cwd: it.cwd })).toHaveLength(1);
  });
});

test('a Playwright that we cannot drive runs everything and says so', async () => {
  const it = project(
    { ...suiteOf(release('playwright', 'too-old')), ...small },
    { [paths.a]: file(one('top', 'top'), one('adds', 'adds')) },
  );
  await it.firstBuild();
  const build = await it.build();
  expectGreen(build, ['top', 'adds']);
  expect(build.log).toContain('from 1.62 on');
});

describe('the newest Playwright', () => {
  const suite = { ...suiteOf(release('playwright', 'newest')), ...small, top: { name: 'top' } };

  test('a project whose tests are all deferred keeps its set-up and teardown', async () => {
    const projects = [
      { name: 'up', testMatch: 'up.js' },
      { name: 'down', testMatch: 'down.js' },
      { name: 'a', testMatch: 'adds.js', dependencies: ['up'], teardown: 'down' },
      { name: 'b', testMatch: 'top.js' },
    ];
    const names = ['up', 'down', 'adds', 'top'];
    const it = project(
      { ...suite, followers: { adds: { name: 'adds' }, up: { name: 'up' } } },
      {
        ...configured({ projects }),
        ...Object.fromEntries(names.map((name) => [`${name}.js`, file(one(name, name))])),
      },
    );
    await it.firstBuild();
    expectGreen(await it.build(), ['up', 'down', 'top']);
  });

  test('a family proves under --grep, since Playwright has loaded the files that it leaves out', async () => {
    const it = project(
      { ...suite, top: { name: 'top*' }, command: [...command, '--grep-invert=other'] },
      { [paths.a]: file(one('top', 'top'), one('adds', 'adds')), 'other.spec.js': file(one('other', 'other')) },
    );
    await it.firstBuild();
    expectGreen(await it.build(), ['top']);
  });

  test('a test with a skipped step proves nothing', async () => {
    const top = `test('top', () => test.step('outer', async () => {
      await test.step('inner', (step) => step.skip(process.env.HOW === 'inside'));
      if (process.env.HOW === 'declared') await test.step.skip('never', () => {});
    }));`;
    const it = project(suite, { [paths.a]: file(top, one('adds', 'adds')) });
    await it.firstBuild();
    expectGreen(await it.build(), []);
    for (const HOW of ['inside', 'declared']) expectGreen(await it.build({ env: { HOW } }), ['adds']);
  });
});
