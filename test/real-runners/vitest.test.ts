import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/product.js';
import { javascriptScenario } from './javascript.js';
import { release } from './releases.js';
import { expectGreen, project, scenario } from './scenario.js';
import { titledSuite } from './titles.js';

const titled = titledSuite(
  `import fs from 'node:fs'; import { beforeAll, beforeEach, describe, expect, test } from 'vitest';`,
  ' > ',
  'test.js',
);
const { one, group, file, paths } = titled;
const command = ['vitest', 'run'];
const config = (options) => `export default { test: ${JSON.stringify(options)} };`;
const base = { 'package.json': { type: 'module' } };
const suiteOf = (installed) => ({
  ...titled,
  ...installed,
  command,
  files: { ...titled.files, ...base },
  step: {
    command: 'vitest run --reporter=default --reporter=junit --outputFile.junit=step.xml $ARGS',
    results: 'step.xml',
  },
  ownReport: { args: ['--reporter=junit', '--outputFile=own.xml'], path: 'own.xml' },
});
const small = {
  files: { ...base, [paths.a]: file(one('top', 'top'), one('adds', 'adds')) },
  followers: { adds: titled.followers.adds },
};

describe.each(['oldest', 'ours', 'newest'].map((age) => release('vitest', age)))('Vitest $version', (installed) => {
  const suite = suiteOf(installed);
  const projects = installed.age === 'oldest' ? 'workspace' : 'projects';

  scenario(suite, (get) => {
    test('a pass on retry proves nothing', async () => {
      const build = await get().build({ command: [...command, '--retry=1'], env: { SURPRISE: 'once' } });
      expect(build.json().executed, build.log).toContainEqual({ id: 'top', result: 'flaky' });
      expect(build.ran).toContain('adds');
    });

    test("the user's name filter and reporter flag stay in force", async () => {
      const build = await get().build({ command: [...command, '-t', '^(top|adds|adds more)$', '--reporter=tap-flat'] });
      expectGreen(build, ['top', 'longer', 'namesake']);
      expect(build.log).toContain('TAP version');
      expect(build.log).not.toContain('Test Files');
    });
  });

  test('projects, setup files, environments, reporters and snapshots are kept', async () => {
    const it = project(
      { ...suite, followers: { adds: titled.followers.adds, snap: { name: 'costly > snap' } } },
      {
        'vitest.config.js': config({
          reporters: ['verbose', ['junit', { outputFile: 'mine.xml' }], './reporter.js'],
          [projects]: [
            { test: { name: 'plain', include: [paths.a], setupFiles: ['setup.js'] } },
            {
              test: {
                name: 'dom',
                root: 'web',
                environment: installed.age === 'ours' ? 'jsdom' : 'node',
                // Vitest 3.0 now and then crashes Node in a pool of vmThreads.
                pool: installed.age === 'oldest' ? 'threads' : 'vmThreads',
              },
            },
          ],
        }),
        'setup.js': `globalThis.ready = true;`,
        'reporter.js': `export default class { onTestRunEnd() { console.log('my reporter ended'); } }`,
        [paths.a]: file(one('adds', 'adds'), one('top', 'top'), `test('set up', () => expect(ready).toBe(true));`),
        'web/__snapshots__/dom.test.js.snap': 'exports[`costly > snap 1`] = `1`;\n',
        'web/dom.test.js': file(
          `test('has a document', () => expect(typeof document).toBe('${installed.age === 'ours' ? 'object' : 'undefined'}'));`,
          group(
            'costly',
            `beforeAll(() => fs.appendFileSync(process.env.RAN_LOG, 'hook\\n'));`,
            `test('snap', () => expect(1).toMatchSnapshot());`,
          ),
        ),
      },
    );
    expectGreen(await it.firstBuild({ env: { CI: 'true' } }), ['top', 'adds', 'hook']);
    const second = await it.build({ env: { CI: 'true' } });
    expectGreen(second, ['top']);
    expect(second.json().inferred.map(({ id }) => id)).toEqual(['adds', 'snap']);
    expect(second.log).toContain('my reporter ended');
    expect(second.log).toContain('has a document');
    expect(existsSync(join(it.cwd, 'mine.xml'))).toBe(true);
  });

  // The oldest and the newest release enclose ours, which spares CI these slow tests.
  if (installed.age !== 'ours')
    javascriptScenario({
      suite,
      file,
      extension: 'test.js',
      base,
      twoProjects: { 'vitest.config.js': config({ [projects]: ['one', 'two'].map((name) => ({ test: { name } })) }) },
      beforeEach: 'beforeEach',
      failing: 'test.fails',
      retry: { args: ['--retry=1'], isFirstTry: 'tries++ === 0' },
      flags: { name: (pattern) => ['-t', pattern], project: (name) => [`--project=${name}`], bail: ['--bail=1'] },
      failedOnly: [],
      narrowings: [['--dir=fast'], ['--exclude=slow/**']],
      hasChangingTitles: true,
    });

  test('merged blob reports show the failures of both rounds', async () => {
    const failing = (name) => `test('${name}', () => { if (process.env.SURPRISE) throw new Error('${name} broke'); });`;
    const it = project(
      { ...suite, ...small, command: [...command, '--reporter=blob'] },
      { [paths.a]: file(failing('top'), failing('adds'), one('other', 'other')) },
    );
    await it.firstBuild();
    expect((await it.build({ env: { SURPRISE: '1' } })).log).toContain('Round 2');
    const merged = await it.plain({}, [...command, '--merge-reports']);
    expect(merged.code, merged.log).toBe(1);
    for (const text of ['top broke', 'adds broke', '2 failed | 1 passed (3)']) expect(merged.log).toContain(text);
  });

  test('a project that holds other files may be left out', async () => {
    const apart = [
      { test: { name: 'unit', include: [paths.a] } },
      { test: { name: 'slow', include: ['slow.test.js'] } },
    ];
    const it = project(
      { ...suite, ...small, command: [...command, '--project=unit'] },
      { 'vitest.config.js': config({ [projects]: apart }), 'slow.test.js': file(one('slow', 'slow')) },
    );
    await it.firstBuild();
    expectGreen(await it.build(), ['top']);
  });
});

describe('the newest Vitest', () => {
  const suite = { ...suiteOf(release('vitest', 'newest')), ...small };

  test('a coverage threshold that fails for a skip is named', async () => {
    const it = project(suite, {
      'vitest.config.js': config({ coverage: { enabled: true, thresholds: { functions: 100 } } }),
      'sum.js': 'export const sum = () => 1;',
      [paths.a]: file(
        `import { sum } from '../sum.js';`.replace('../', '../'.repeat(paths.a.split('/').length - 1) || './'),
        one('top', 'top'),
        `test('adds', () => { sum(); });`,
      ),
    });
    await it.firstBuild();
    expect((await it.build()).log).toContain('Vitest has a coverage threshold');
  });

  test('our files stay out of the coverage', async () => {
    const coverage = { enabled: true, include: ['**/*.{js,cjs,mjs}'], reporter: ['json-summary'] };
    const it = project(suite, { 'vitest.config.js': config({ coverage }), 'product.js': 'export const a = 1;' });
    await it.firstBuild();
    const build = await it.build();
    expectGreen(build, ['top']);
    expect(build.read('coverage/coverage-summary.json')).toContain('product.js');
    expect(build.read('coverage/coverage-summary.json')).not.toContain('testplan-out');
  });

  test('behind a script, Vitest runs once, with or without a --run of its own', async () => {
    const it = project({ ...suite, command: ['sh', 'test.sh'] }, { 'test.sh': 'vitest $MODE "$@"' });
    await it.firstBuild({ env: { MODE: '--run' } });
    expectGreen(await it.build({ env: { MODE: '--watch' } }), ['top']);
  });

  test("the junit reporter's templates name the cases", async () => {
    const junit = { outputFile: 'mine.xml', classnameTemplate: '{classname}', titleTemplate: '{title}' };
    const it = project(
      { ...suite, top: { name: 'top' }, followers: { adds: { classname: 'cart', name: 'adds' } } },
      {
        'vitest.config.js': config({ reporters: [['junit', junit]] }),
        [paths.a]: file(one('top', 'top'), group('cart', one('adds', 'adds')), group('list', one('adds', 'other'))),
      },
    );
    await it.firstBuild();
    expectGreen(await it.build(), ['top', 'other']);
  });
});

describe('a Vitest that we cannot drive runs everything and says so', () => {
  /** The newest release, under a later number. */
  function future() {
    const newest = release('vitest', 'newest');
    const modules = join(folder(), 'node_modules');
    cpSync(newest.modules, modules, { recursive: true, verbatimSymlinks: true });
    const manifest = join(modules, 'vitest/package.json');
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), version: '99.0.0' }));
    return { ...newest, modules, env: { ...newest.env, PATH: newest.env.PATH.replace(newest.modules, modules) } };
  }

  test.each([
    ['an old one', () => release('vitest', 'too-old'), 'Update Vitest'],
    ['a future one', future, 'Update the planner'],
  ])('%s', async (_, install, remedy) => {
    const it = project(
      { ...suiteOf(install()), ...small },
      { 'vitest.config.js': config({ reporters: ['tap-flat'] }) },
    );
    await it.firstBuild();
    const build = await it.build();
    expectGreen(build, ['top', 'adds']);
    expect(build.log).toContain(remedy);
    expect(build.log).toContain('TAP version');
  });
});
