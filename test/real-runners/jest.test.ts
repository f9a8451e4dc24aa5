import { describe, expect, test } from 'vitest';
import { javascriptScenario } from './javascript.js';
import { release } from './releases.js';
import { expectGreen, project, scenario } from './scenario.js';
import { titledSuite } from './titles.js';

const titled = titledSuite(`const fs = require('node:fs');`, ' > ', 'test.js');
const { one, group, file, paths } = titled;
const command = ['jest', '--runInBand'];
// jest-junit, set to name cases as `run` does without it.
const stepReporter = `
  const JestJunit = require('jest-junit');
  module.exports = function (config) {
    return new JestJunit(config, {
      outputName: 'step.xml', addFileAttribute: 'true', ancestorSeparator: ' > ', classNameTemplate: '{filepath}',
      titleTemplate: ({ classname, title }) => (classname ? classname + ' > ' : '') + title,
    });
  };`;

const base = { 'package.json': { jest: { transform: {} } }, 'step-reporter.js': stepReporter };
const suiteOf = (installed) => ({
  ...titled,
  ...installed,
  command,
  files: { ...titled.files, ...base },
  step: { command: 'jest --runInBand $ARGS --reporters=default --reporters=./step-reporter.js', results: 'step.xml' },
});

describe.each(['oldest', 'newest'].map((age) => release('jest', age)))('Jest $version', (installed) => {
  const suite = suiteOf(installed);
  scenario(suite, (get) => {
    test('a pass on retry proves nothing', async () => {
      await get().change({ 'retry.js': 'jest.retryTimes(1);' });
      const build = await get().build({
        command: [...command, '--setupFilesAfterEnv=./retry.js'],
        env: { SURPRISE: 'once' },
      });
      expect(build.json().executed, build.log).toContainEqual({ id: 'top', result: 'flaky' });
      expect(build.ran).toContain('adds');
    });

    test("the user's name filter stays in force, in workers too", async () => {
      const build = await get().build({
        command: ['jest', '-w', '2', '--no-cache', '-t', '^(top|adds)$'],
      });
      expectGreen(build, ['top', 'upper', 'namesake']);
    });
  });

  test('projects, environments, setup files and a results processor are kept', async () => {
    const common = { transform: {}, setupFilesAfterEnv: ['./setup.js'] };
    const it = project(
      { ...suite, followers: { adds: titled.followers.adds, own: { name: 'costly > own' } } },
      {
        'package.json': {
          jest: {
            testResultsProcessor: './processor.js',
            projects: [
              { ...common, testMatch: [`<rootDir>/${paths.a}`] },
              { ...common, testMatch: ['<rootDir>/own.test.js'], testEnvironment: './environment.js' },
            ],
          },
        },
        'setup.js': `global.ready = true;`,
        'processor.js': `module.exports = (results) => (console.log('my processor ran'), results);`,
        'environment.js': `module.exports = class extends require('jest-environment-node').TestEnvironment {
        handleTestEvent(event) { if (event.name === 'test_start') this.global.started = true; }
      };`,
        [paths.a]: file(one('adds', 'adds'), one('top', 'top'), `test('set up', () => expect(ready).toBe(true));`),
        'own.test.js': file(
          `test('in my environment', () => expect(started).toBe(true));`,
          group('costly', `beforeAll(() => fs.appendFileSync(process.env.RAN_LOG, 'hook\\n'));`, one('own', 'own')),
        ),
      },
    );
    expectGreen(await it.firstBuild(), ['top', 'adds', 'hook', 'own']);
    const second = await it.build();
    expectGreen(second, ['top']);
    expect(second.log).toContain('my processor ran');
  });

  test('with jest-junit its names are kept, and a case without a file is skipped only if one file has it', async () => {
    const it = project(
      {
        ...suite,
        top: { name: ' top' },
        followers: { adds: { name: ' adds' }, longer: { name: ' adds more' } },
      },
      { 'package.json': { jest: { transform: {}, reporters: ['default', 'jest-junit'] } } },
    );
    expect((await it.bash(`${command.join(' ')}; mv junit.xml green.xml`)).code).toBe(0);
    const build = await it.build();
    expect(build.code, build.log).toBe(0);
    expect(build.ran).toEqual(expect.arrayContaining(['top', 'adds', 'namesake', 'bracket']));
    // Only Jest 30 can list its tests without running them.
    expect(build.ran.includes('longer')).toBe(installed.age === 'oldest');
    expect(build.log).toContain('does not say which file');
    expect(build.read('junit.xml')).toContain('name=" top"');

    // The cases have gained their files, which changes the fingerprints once.
    const next = await it.build({ previous: [it.withoutFingerprints('testplan-out/history.xml')] });
    // In a plain report, a test that the last build skipped has no result to expect.
    const unexpected = installed.age === 'oldest' ? [] : ['longer'];
    expectGreen(next, ['top', 'upper', 'awkward', 'lines', 'unicode', 'arrow', 'nested', 'regrouped', ...unexpected]);
  });

  javascriptScenario({
    suite,
    file,
    extension: 'test.js',
    base,
    twoProjects: {
      'package.json': { jest: { projects: ['one', 'two'].map((displayName) => ({ displayName, transform: {} })) } },
    },
    beforeEach: 'beforeEach',
    failing: 'test.failing',
    retry: { line: 'jest.retryTimes(1);', isFirstTry: 'tries++ === 0' },
    flags: { name: (pattern) => ['-t', pattern], project: (name) => ['--selectProjects', name], bail: ['--bail'] },
    failedOnly: ['--onlyFailures'],
    narrowings: [['--roots=fast'], ['--testPathIgnorePatterns=slow'], ['--findRelatedTests', 'fast/a.test.js']],
    hasChangingTitles: true,
  });

  const bare = { ...suite, files: base, top: { name: 'top' }, followers: { adds: { name: 'adds' } } };

  test('a coverage threshold that fails for a skip is named', async () => {
    const it = project(bare, {
      'package.json': { jest: { collectCoverage: true, coverageThreshold: { global: { functions: 100 } } } },
      'sum.js': 'exports.sum = () => 1;',
      'a.test.js': file(`const { sum } = require('./sum.js');`, one('top', 'top'), `test('adds', () => { sum(); });`),
    });
    await it.firstBuild();
    expect((await it.build()).log).toContain('Jest has a coverage threshold');
  });

  test('a file whose tests are all left out keeps its snapshots', async () => {
    const it = project(bare, {
      'a.test.js': file(one('top', 'top')),
      'b.test.js': file(`test('adds', () => { expect(1).toMatchSnapshot('sum'); });`),
    });
    await it.plain({}, [...command, '--ci=false', '-u']);
    await it.firstBuild();
    const build = await it.build({ command: [...command, '--ci'] });
    expectGreen(build, ['top']);
    expect(build.json().inferred, build.log).toHaveLength(1);
    expect(build.log).not.toContain('obsolete');
  });

  test("a todo proves nothing, the user's filter stays, and jest-junit's report holds both rounds", async () => {
    const jest = { transform: {}, reporters: ['default', 'jest-junit'], filter: '<rootDir>/filter.js' };
    const entry = installed.age === 'oldest' ? '({ test })' : 'test';
    const it = project(
      { ...suite, files: base, top: { name: ' top*' }, followers: { adds: { name: ' adds' } } },
      {
        'package.json': { jest },
        'filter.js': `module.exports = (all) => ({ filtered: all.filter((test) => !/never/.test(test)).map((test) => ${entry}) });`,
        'a.test.js': file(
          `console.log('loading a');`,
          one('top', 'top'),
          `if (process.env.TODO) test.todo('top too');`,
        ),
        'b.test.js': file(one('adds', 'adds')),
        'never.test.js': file(one('never', 'never')),
      },
    );
    await it.firstBuild();
    const build = await it.build({ env: { TODO: '1' } });
    expectGreen(build, ['top', 'adds']);
    expect(build.log.match(/^ +loading a$/gm), 'the second round loads no idle file').toHaveLength(1);
    expect(build.read('junit.xml')).toMatch(/name=" top"[^]*name=" adds"|name=" adds"[^]*name=" top"/);
  });

  test('our files stay out of the coverage', async () => {
    const jest = { collectCoverageFrom: ['**/*.{js,cjs,mjs}'], coverageReporters: ['json-summary'] };
    const it = project(
      { ...suite, files: {}, command: [...command, '--coverage'], followers: { adds: titled.followers.adds } },
      {
        'package.json': { jest },
        'product.js': 'exports.a = 1;',
        [paths.a]: file(one('top', 'top'), one('adds', 'adds')),
      },
    );
    await it.firstBuild();
    const build = await it.build();
    expectGreen(build, ['top']);
    expect(build.read('coverage/coverage-summary.json')).toContain('product.js');
    expect(build.read('coverage/coverage-summary.json')).not.toContain('testplan-out');
  });
});

test('a Jest that we cannot drive runs everything and says so', async () => {
  const it = project(
    { ...suiteOf(release('jest', 'too-old')), files: base, followers: { adds: titled.followers.adds } },
    { [paths.a]: `const fs = require('fs'); ${one('top', 'top')} ${one('adds', 'adds')}` },
  );
  await it.firstBuild();
  const build = await it.build();
  expectGreen(build, ['top', 'adds']);
  expect(build.log).toContain('Update Jest');
  expect(build.log).toMatch(/Tests: +2 passed/);
});

describe('the newest Jest', () => {
  const suite = { ...suiteOf(release('jest', 'newest')), files: base, followers: { adds: titled.followers.adds } };

  test('a pass in one configuration does not make up for a filter in another', async () => {
    const adds = `test('adds', () => { if (process.env.DB === process.env.BROKEN) throw new Error('broken'); });`;
    const it = project(
      { ...suite, command: ['sh', 'both.sh'] },
      { 'both.sh': 'DB=lite jest -i "$@" && DB=pg jest -i -t adds "$@"', [paths.a]: file(one('top', 'top'), adds) },
    );
    await it.firstBuild();
    const build = await it.build({ env: { BROKEN: 'pg' } });
    expect(build.json().executed, build.log).toContainEqual({ id: 'adds', result: 'fail' });
    expect(build.code).toBe(1);
  });

  test("under jest-junit's default names, a closed file may hold any classname", async () => {
    const it = project(
      { ...suite, command: [...command, paths.a], top: { classname: ' top*' }, followers: { adds: { name: ' adds' } } },
      {
        'package.json': { jest: { transform: {}, reporters: ['default', 'jest-junit'] } },
        [paths.a]: file(one('top', 'top'), one('adds', 'adds')),
        'other.test.js': file(one('other', 'other')),
      },
    );
    await it.firstBuild();
    expectGreen(await it.build(), ['top', 'adds']);
    expectGreen(await it.build({ command }), ['top', 'other']);
  });

  test('file names may follow "--"', async () => {
    const it = project(
      { ...suite, command: [...command, '--', paths.a] },
      { [paths.a]: file(one('top', 'top'), one('adds', 'adds')), 'other.test.js': file(one('other', 'other')) },
    );
    await it.firstBuild();
    expectGreen(await it.build(), ['top']);
  });
});
