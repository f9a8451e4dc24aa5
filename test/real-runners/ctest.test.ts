import { beforeAll, describe, expect, test } from 'vitest';
import { condaPath } from './releases.js';
import { expectGreen, project, scenario } from './scenario.js';
import { sensor } from './sensor.js';

const one = (name, label) => `add_test(NAME [=[${name}]=] COMMAND sh \${CMAKE_SOURCE_DIR}/ran.sh ${label})`;
const lists = (...lines) =>
  ['cmake_minimum_required(VERSION 3.21)', 'project(p NONE)', 'enable_testing()', ...lines].join('\n');
const main = [
  one('add', 'adds'),
  one('Add', 'upper'),
  one('add.more', 'longer'),
  one('a.b (c|d) [e] $f* é', 'awkward'),
  one('top', 'top'),
  one('axb (c|d) [e] $f* é', 'dotless'),
];
const command = ['ctest', '--test-dir', 'build'];
const plainSuite = {
  runner: 'ctest',
  command,
  files: {
    'ran.sh': 'echo "$1" >> "$RAN_LOG"; [ "$1" != top ] || [ -z "$SURPRISE" ]',
    'CMakeLists.txt': lists(...main),
  },
  compile: 'cmake -S . -B build',
  top: { name: 'top' },
  followers: { adds: { name: 'add' }, awkward: { name: 'a.b *' } },
  lookAlikes: ['upper', 'longer', 'dotless'],
  grown: { files: { 'CMakeLists.txt': lists(one('add.again', 'extends'), ...main) }, labels: ['extends'] },
  broken: { 'CMakeLists.txt': lists(...main, 'add_test(NAME unbuilt COMMAND ./missing)') },
  stale: (name) => ({ classname: name, name }),
  ownReport: { args: ['--output-junit', 'own.xml'], path: 'build/own.xml' },
  step: { command: 'ctest --test-dir build $ARGS --output-junit "$PWD/step.xml"', results: 'step.xml' },
};

const shell = (name, script) => `add_test(NAME ${name} COMMAND sh -c [=[echo ${name} >> "$RAN_LOG"; ${script}]=])`;
const DETECTS = shell('detects', '[ -z "$BROKEN" ]');
const names = { closes: { name: 'closes*' }, detects: { name: 'detects' } };

describe.each([
  { version: '3.25', PATH: process.env.PATH },
  { version: '4.4', PATH: condaPath('cmake') },
])('CTest $version', ({ version, PATH }) => {
  const suite = { ...plainSuite, env: { PATH } };
  const withTests = (lines, more = {}) =>
    sensor({ ...suite, ...more }, { 'CMakeLists.txt': lists(DETECTS, ...lines) }, names);

  test('the version is the one meant', async () => {
    expect((await project(suite).bash('ctest --version')).stdout).toContain(`version ${version}.`);
  });

  scenario(suite, (get) => {
    test("the user's filters and report stay in force", async () => {
      const build = await get().build({
        command: [...command, '-R', 'add|top|b ', '-E', 'more', '--output-junit', 'mine.xml'],
      });
      expectGreen(build, ['top', 'dotless']);
      expect(build.read('build/mine.xml')).toContain('"top"');
    });

    test("the user's own range is never widened", async () => {
      const build = await get().build({ command: [...command, '-I', '4,5'] });
      expect(build.ran.filter((label) => label !== 'awkward')).toEqual(['top']);
      expect(build.code, build.log).toBe(0);
    });
  });

  test('a fixture runs whenever a test needs it', async () => {
    const fixtures = [
      'set_tests_properties(add PROPERTIES FIXTURES_SETUP db)',
      'set_tests_properties(top PROPERTIES FIXTURES_REQUIRED db)',
    ];
    const it = project(suite, { 'CMakeLists.txt': lists(...main, ...fixtures) });
    await it.firstBuild();
    const build = await it.build();
    expectGreen(build, ['top', 'adds', ...suite.lookAlikes]);
    expect(build.log).toContain('as fixtures');
    expectGreen(await it.build({ command: [...command, '-R', 'top|b '] }), ['top', 'adds', 'dotless']);
    expect((await it.steps()).tested.ran).toContain('adds');
  });

  test('a test that a running one DEPENDS on runs, also through others, in a later round, step or script', async () => {
    const lines = [
      shell('detects', 'touch first'),
      shell('detects.more', 'mv first second'),
      shell('detects.last', 'mv third fourth'),
      shell('reads', 'mv second third'),
      shell('closes', '[ -z "$BROKEN" ]'),
      shell('wipes', 'rm -f first second third'),
      'set_tests_properties(detects.more PROPERTIES DEPENDS detects)',
      'set_tests_properties(reads PROPERTIES DEPENDS detects.more)',
      'set_tests_properties(detects.last PROPERTIES DEPENDS reads)',
      'set_tests_properties(reads detects.last PROPERTIES FIXTURES_REQUIRED F)',
      'set_tests_properties(wipes PROPERTIES FIXTURES_CLEANUP F)',
    ];
    const it = await sensor(suite, { 'CMakeLists.txt': lists(...lines) }, { ...names, detects: { name: 'detects*' } });
    const needed = ['closes', 'detects', 'detects.more', 'reads', 'wipes'];
    const build = await it.build();
    expectGreen(build, needed);
    expect(build.log).toContain('name them in DEPENDS');
    const { tested } = await it.steps();
    expect([tested.code, tested.ran], tested.log).toEqual([0, needed]);
    await it.change({ 'test.sh': `exec ${(await it.bash('command -v ctest')).stdout.trim()} --test-dir build "$@"` });
    expectGreen(await it.build({ command: ['sh', 'test.sh'] }), needed);
    const red = await it.build({ env: { BROKEN: '1' } });
    expect(red.json().executed, red.log).toContainEqual(expect.objectContaining({ id: 'detects', result: 'pass' }));

    await it.change({ 'test.sh': `cmake -S . -B build; ${red.read('test.sh')}` });
    await it.bash('rm -r build');
    expectGreen(await it.build({ command: ['sh', 'test.sh'] }), [...needed, 'detects.last']);
  });

  test('a script that tries its failed tests again is green, and those passes prove nothing', async () => {
    const it = await withTests([
      shell('closes', '[ -z "$FLAKY" ] || [ -e "$FLAKY" ] || { touch "$FLAKY"; ${CRASH:+kill -SEGV $$}; exit 1; }'),
    ]);
    const ctest = command.join(' ');
    await it.expectRetried(`${ctest} || ${ctest} --rerun-failed`);
    await it.expectRetried(`for try in 1 2 3; do ${ctest} && exit; done; exit 1`, { CRASH: '1' });
  });

  test('the note for a fixture outside the label names no flag that was not given', async () => {
    const it = await withTests(
      [
        shell('closes', 'true'),
        shell('db', 'true'),
        'set_tests_properties(db PROPERTIES FIXTURES_CLEANUP F)',
        'set_tests_properties(detects PROPERTIES FIXTURES_REQUIRED F)',
        'set_tests_properties(closes detects PROPERTIES LABELS e2e)',
      ],
      { command: [...command, '-L', 'e2e'] },
    );
    expect((await it.build()).log).toContain('dropping a fixture');
  });

  describe('a pass proves nothing', () => {
    test('on retry', async () => {
      const repeat = ['--repeat', 'until-pass:2'];
      const step = { ...suite.step, command: `${suite.step.command} ${repeat.join(' ')}` };
      const it = await withTests([shell('closes', '[ -z "$BROKEN" ] || ! mkdir tried')], {
        command: [...command, ...repeat],
        step,
      });
      await it.expectSkipped();
      await it.expectUnprovenInSteps();
      const build = await it.expectCaught({ reset: 'rmdir build/tried' });
      expect(build.read('build/Testing/Temporary/LastTest.log')).toContain('Testing: closes');
    });

    test('under WILL_FAIL', async () => {
      const it = await withTests([shell('closes', 'false'), 'set_tests_properties(closes PROPERTIES WILL_FAIL ON)']);
      await it.expectCaught();
    });

    test('if -E has always cut a case', async () => {
      const lines = [shell('closes', 'true'), shell('closes.rain', 'true')];
      await (await withTests(lines, { command: [...command, '-E', 'rain'] })).expectCaught();
    });
  });

  test('a family with a test outside the folder that ctest is given proves nothing', async () => {
    const files = {
      'CMakeLists.txt': lists('add_subdirectory(unit)', shell('closes.rig', 'true')),
      'unit/CMakeLists.txt': [DETECTS, shell('closes', 'true')].join('\n'),
    };
    await (await sensor({ ...suite, command: ['ctest', '--test-dir', 'build/unit'] }, files, names)).expectCaught();
  });

  test('a test whose program is missing is blocked', async () => {
    const it = await withTests([shell('closes', 'true')]);
    await it.change({ 'CMakeLists.txt': lists(DETECTS, 'add_test(NAME closes COMMAND ./missing)') });
    const red = await it.build();
    expect({ code: red.code, ran: red.ran }, red.log).toEqual({ code: 1, ran: ['detects'] });
    expect(red.json().executed).toContainEqual(expect.objectContaining({ id: 'top', blocked: true }));
  });

  test('a script that builds and tests two trees runs once, and their namesakes are kept apart', async () => {
    const files = {
      'core/CMakeLists.txt': lists(DETECTS, shell('closes', 'true')),
      'web/CMakeLists.txt': lists(shell('detects', 'true').replace('echo detects', 'echo web')),
      'test.sh':
        'set -e; for p in core web; do echo build >> "$RAN_LOG"; cmake -S $p -B $p/b; ctest --test-dir $p/b; done',
    };
    const base = { ...suite, compile: undefined, command: ['sh', 'test.sh'] };
    const it = await sensor(base, files, { ...names, detects: { name: 'detects', file: 'core/CMakeLists.txt' } });
    const build = await it.build();
    expect(build.code, build.log).toBe(0);
    expect(build.ran.filter((label) => label !== 'detects')).toEqual(['build', 'build', 'closes', 'web']);
    await it.expectCaught();
  });

  test('a script that calls ctest by its path and passes its arguments on still skips', async () => {
    const it = await withTests([shell('closes', 'true')]);
    await it.change({ 'test.sh': `exec ${(await it.bash('command -v ctest')).stdout.trim()} --test-dir build "$@"` });
    await it.expectSkipped({ command: ['sh', 'test.sh'] });
  });

  test("a preset's filter and report stay in force", async () => {
    const it = await withTests([shell('closes', 'true'), shell('slow', 'true')]);
    const preset = { name: 'ci', configurePreset: 'c', filter: { exclude: { name: 'slow' } } };
    const output = version === '3.25' ? {} : { output: { outputJUnitFile: '${sourceDir}/preset.xml' } };
    await it.change({
      'CMakePresets.json': {
        version: 6,
        configurePresets: [{ name: 'c', binaryDir: 'build' }],
        testPresets: [{ ...preset, ...output }],
      },
    });
    const build = await it.build({ command: ['ctest', '--preset', 'ci'] });
    expectGreen(build, ['closes']);
    if (output.output) expect(build.read('preset.xml')).toContain('closes');
  });
});

describe('a GoogleTest program under CTest', () => {
  // CTest's report has only the first kilobyte of what a test printed, so the noise hides the totals there.
  const source = `#include <gtest/gtest.h>
    struct Rig : testing::Environment {
      void SetUp() override { puts(std::string(2000, '.').c_str()); if (getenv("NO_RIG")) GTEST_SKIP(); }
    };
    auto rig = testing::AddGlobalTestEnvironment(new Rig);
    TEST(Roof, Closes) { if (getenv("NO_MOTOR")) GTEST_SKIP(); }
    TEST(Roof, Opens) {}
    TEST(Roof, DISABLED_Tilts) {}`;
  const closes = shell('closes', 'exec ../roof $FLAGS');
  const compile = '[ -e roof ] || g++ roof.cc -o roof -lgtest_main -lgtest -pthread; cmake -S . -B build';
  let it;
  beforeAll(async () => {
    const files = { 'roof.cc': source, 'CMakeLists.txt': lists(DETECTS, closes) };
    it = await sensor({ ...plainSuite, compile }, files, names);
  });

  test.each([{}, { GTEST_BRIEF: '1' }])('proves its test if its cases pass, with %j', (env) =>
    it.expectSkipped({ env }),
  );

  test.each([
    ['no case fits', { FLAGS: '--gtest_filter=Gone.*', GTEST_COLOR: 'yes' }],
    ['its case is disabled', { FLAGS: '--gtest_filter=*Tilts' }],
    ['its case skips itself', { FLAGS: '--gtest_filter=*Closes', NO_MOTOR: '1' }],
    ['one of its cases skips itself', { NO_MOTOR: '1' }],
    ['GTEST_FILTER leaves out a case', { GTEST_FILTER: '*Opens' }],
    ['an Environment skips', { NO_RIG: '1' }],
    ['an Environment skips under --gtest_brief', { NO_RIG: '1', GTEST_BRIEF: '1' }],
  ])('proves nothing if %s', (_, env) => it.expectCaught({ env }));
});
