import { describe, expect, test } from 'vitest';
import { testplan } from '../support/product.js';
import { condaPath } from './releases.js';
import { expectGreen, scenario } from './scenario.js';
import { sensor } from './sensor.js';

const file = (...lines) => ['import os, pytest', 'from ran import ran', ...lines, ''].join('\n');
const one = (name, label) => `def ${name}(): ran('${label}')`;
const main = [
  `def test_top(): ran('top'); assert not os.environ.get('SURPRISE')`,
  one('test_add', 'adds'),
  one('test_Add', 'upper'),
  one('test_add_more', 'longer'),
  one('test_größer', 'unicode'),
  `@pytest.mark.parametrize('label', ['one', 'onex', 'awkward'], ids=['1', '1]x', 'a::b/c.py "$(d)" é\\n<&>'])`,
  'def test_p(label): ran(label)',
  'class TestOuter:\n  class TestInner:\n    def test_m(self): ran("nested")',
];
// Debian's interpreter, which has Debian's pytest.
const command = ['/usr/bin/python3', '-m', 'pytest'];

const story = (command, env = {}) => ({
  runner: 'pytest',
  command,
  // The tests import their logger from here, so losing the user's PYTHONPATH would fail them all.
  env: { ...env, PYTHONPATH: 'lib' },
  files: {
    'lib/ran.py': `import os\ndef ran(label):\n  with open(os.environ['RAN_LOG'], 'a') as log: log.write(label + '\\n')\n`,
    'tests/test_a.py': file(...main),
    'tests/v1.2/test_b.py': file(one('test_add', 'dotted')),
    'tests/test_c.py': file(one('test_add', 'namesake')),
  },
  top: { name: 'test_top' },
  followers: {
    adds: { classname: 'tests.test_a', name: 'test_add' },
    unicode: { name: 'test_größer' },
    one: { name: 'test_p[1]' },
    awkward: { name: 'test_p[a::b*' },
    nested: { classname: 'tests.test_a.TestOuter.TestInner' },
    dotted: { classname: 'tests.v1.2.test_b' },
  },
  lookAlikes: ['upper', 'longer', 'onex', 'namesake'],
  grown: {
    files: {
      'tests/test_a.py': file(...main, one('test_add_again', 'extends')),
      'tests/test_new.py': file(one('test_add', 'elsewhere')),
    },
    labels: ['extends', 'elsewhere'],
  },
  broken: { 'tests/test_broken.py': 'import missing_module' },
  stale: (name) => ({ classname: 'tests.test_a', name: `test_${name}` }),
  ownReport: { args: ['--junitxml=own.xml'], path: 'own.xml' },
  step: { command: `${command.join(' ')} --junitxml=step.xml $ARGS`, results: 'step.xml' },
});

scenario(story(command), (get, usual) => {
  test("the user's filter and report stay in force", async () => {
    const build = await get().build({
      command: [...command, '-k', 'not more'],
      env: { PYTEST_ADDOPTS: '--junitxml=mine.xml' },
    });
    expectGreen(build, ['top', 'upper', 'onex', 'namesake']);
    expect(build.read('mine.xml')).toContain('test_top');
  });

  test('a command that sets PYTHONPATH itself still skips exactly', async () => {
    expectGreen(await get().build({ command: ['env', 'PYTHONPATH=lib', ...command, '-q'] }), usual);
  });

  test('the workers of pytest-xdist skip the same tests', async () => {
    expectGreen(await get().build({ command: [...command, '-n', '2'] }), usual);
  });

  test('the plugin loads although autoloading is off', async () => {
    expectGreen(await get().build({ env: { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' } }), usual);
  });

  test('tests that pytest-dependency waits for are kept', async () => {
    const { change, build } = get();
    const marked = (text) => `@pytest.mark.dependency(${text})`;
    await change({
      'tests/v1.2/test_b.py': file(
        marked(''),
        one('test_add', 'dotted'),
        marked('depends=["test_add"]'),
        one('test_next', 'next'),
      ),
    });
    const result = await build();
    await change({ 'tests/v1.2/test_b.py': file(one('test_add', 'dotted')) });
    expectGreen(result, [...usual, 'dotted', 'next']);
  });
});

const LOGGER = `import os, pytest
def ran(label):
  with open(os.environ['RAN_LOG'], 'a') as log: log.write(label + '\\n')
BROKEN = bool(os.environ.get('BROKEN'))
`;
const roof = (...lines) => `${LOGGER}def test_detects(): ran('detects'); assert not BROKEN\n${lines.join('\n')}\n`;
const CLOSES = `def test_closes(): ran('closes')`;
const base = {
  runner: 'pytest',
  command,
  env: { PYTHONDONTWRITEBYTECODE: '1' },
  step: { command: `${command.join(' ')} --junitxml=step.xml $ARGS`, results: 'step.xml' },
};
const NO_AUTOLOAD = { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
const names = { closes: { name: 'test_closes*' }, detects: { name: 'test_detects' } };
const withFiles = (files, more = {}) => sensor({ ...base, ...more }, files, names);

const newest = { command: ['pytest'], env: { PATH: condaPath('pytest') } };

describe('pytest 9.1', () => {
  scenario(story(newest.command, newest.env), (get) => {
    test('the version is the one meant', async () => {
      expect((await get().bash('pytest --version')).stdout).toContain('pytest 9.1.');
    });
  });

  test('a subtest of its own fails its test, and one that skipped itself leaves the pass without proof', async () => {
    const closes = `def test_closes(subtests):
  ran('closes')
  with subtests.test():
    assert not os.environ.get('JAMMED')
    if BROKEN: pytest.skip()`;
    const it = await withFiles({ 'test_roof.py': roof(closes) }, newest);
    await it.expectSkipped();
    await it.expectCaught();
    const red = await it.build({ env: { JAMMED: '1' } });
    expect([red.code, red.ran], red.log).toEqual([1, ['closes', 'detects']]);
  });
});

describe.each([
  { version: '1.0', release: { command } },
  { version: '1.3', release: newest },
])('pytest-order $version', ({ release }) => {
  const marked = (name, mark) =>
    `${mark === undefined ? '' : `@pytest.mark.order(${mark})\n`}${one(`test_${name}`, name)}`;
  const family = { ...names, detects: { name: 'test_detects*' } };
  const project = (files) => sensor({ ...base, ...release }, files, family);
  const module = (marks) =>
    LOGGER +
    Object.entries(marks)
      .map(([name, mark]) => marked(name, mark))
      .join('\n');

  test('what a running test comes after runs, also through others', async () => {
    const it = await project({
      'test_a.py': module({
        closes: 'after="test_detects_2"',
        detects_2: 'after=["test_detects_1"]',
        detects_3: 'before="test_detects_2"',
        detects_late: 'after="test_closes"',
        detects_1: 'after="test_b.py::TestRig::test_detects_0"',
      }),
      'test_b.py': `${module({ detects_apart: undefined })}\nclass TestRig:\n  def test_detects_0(self): ran('detects_0')`,
    });
    const build = await it.build();
    expectGreen(build, ['closes', 'detects_0', 'detects_1', 'detects_2', 'detects_3']);
    expect(build.log).toContain('comes after them');
  });

  test('an ordinal keeps what comes before it in its scope', async () => {
    const it = await project({
      'test_a.py': module({ closes: '2', detects_first: '1', detects_later: '3', detects_unmarked: undefined }),
      'test_b.py': module({ detects_apart: '0' }),
    });
    expectGreen(await it.build(), ['closes', 'detects_first', 'detects_apart']);
    expectGreen(await it.build({ command: [...release.command, '--order-scope=module'] }), ['closes', 'detects_first']);
  });
});

test('a script that tries its failed tests again is green, and those passes prove nothing', async () => {
  const closes = `def stumble():
  if 'FLAKY' in os.environ and not os.path.exists('tried'): open('tried', 'w').close(); assert False
if os.environ.get('IN') == 'import': stumble()
@pytest.fixture
def rig():
  if os.environ.get('IN') == 'setup': stumble()
  yield
  if os.environ.get('IN') == 'teardown': stumble()
def test_closes(rig):
  if 'IN' not in os.environ: stumble()
def test_other(): pass`;
  const it = await withFiles({ 'test_roof.py': roof(closes) });
  const pytest = command.join(' ');
  await it.expectRetried(`${pytest} || ${pytest} --lf`);
  await it.expectRetried(`${pytest} || ${pytest}`, { IN: 'setup' });
  await it.expectRetried(`${pytest} || ${pytest} --lf`, { IN: 'import' });
  await it.change({ 'test_rig.py': 'import missing_module' });
  const ignoring = await it.build({ command: ['sh', '-c', `${pytest} || ${pytest} test_roof.py`] });
  expect([ignoring.code, ignoring.json().failedOutside.length], ignoring.log).toEqual([1, 1]);
  await it.bash('rm test_rig.py');
  await it.expectRetried(`for try in 1 2 3; do ${pytest} --lf && exit; done; exit 1`, { IN: 'teardown' });
});

test('a coverage threshold that fails a round with skips is named', async () => {
  const files = {
    'rain.py': 'def detect():\n  return 1',
    'test_roof.py': `import rain\n${one('test_closes', 'closes')}\n${LOGGER}def test_detects(): rain.detect()`,
  };
  const red = await (await withFiles(files, { command: [...command, '--cov=rain', '--cov-fail-under=100'] })).build();
  expect([red.code, red.read('testplan-out/summary.md')], red.log).toEqual([1, expect.stringMatching(/coverage/)]);
});

describe('a pass proves nothing', () => {
  test.each([
    [
      'on retry',
      'tries = []',
      '@pytest.mark.flaky(reruns=1)',
      'def test_closes(): tries.append(1); assert not BROKEN or len(tries) > 1',
    ],
    ['under xfail', '@pytest.mark.xfail(BROKEN, reason="")', CLOSES, ''],
    ['with a skipped subtest', 'def test_closes(subtests):', '  with subtests.test():', '    if BROKEN: pytest.skip()'],
  ])('%s', async (_, ...lines) => {
    const it = await withFiles({ 'test_roof.py': roof(...lines) });
    await it.expectCaught();
    await it.expectCaught({ command: [...command, '-n', '1'] });
    await it.expectUnprovenInSteps();
  });

  test.each([
    [['-k', 'not rain']],
    [['--deselect', 'test_roof.py::test_closes[rain]']],
    [['test_roof.py::test_detects', 'test_roof.py::test_closes[button]']],
  ])('if %j has always cut a case', async (args) => {
    const lines = [`@pytest.mark.parametrize('how', ['button', 'rain'])`, `def test_closes(how): ran('closes')`];
    await (await withFiles({ 'test_roof.py': roof(...lines) }, { command: [...command, ...args] })).expectCaught();
  });

  const RAIN = 'class TestRain:\n  def test_closes_in_rain(self): pass\ndef test_other(): pass';
  const GENERATED = "globals()['test_closes_2'] = lambda: None";
  const SKIPS = "import pytest\npytest.importorskip('no_rig')\n";
  test.each([
    ['a path', ['test_roof.py'], {}],
    ['--ignore under pytest-xdist', ['--ignore=rig', '-n', '1'], {}],
    ['a node id', ['test_roof.py', 'rig/test_rain.py::test_other'], {}],
    ['collect_ignore', [], { 'conftest.py': 'collect_ignore = ["rig"]' }],
    ['a package that skips itself', [], { 'rig/__init__.py': SKIPS, 'rig/test_rain.py': GENERATED }],
    ['a module that skips itself', [], { 'rig/test_rain.py': SKIPS + GENERATED }],
  ])('if %s has always kept pytest from listing a case', async (_, args, more) => {
    const files = { 'test_roof.py': roof(CLOSES), 'rig/test_rain.py': RAIN, ...more };
    const build = await (await withFiles(files, { command: [...command, ...args] })).expectCaught();
    expect(build.log).toContain('did not collect all of rig/test_rain.py');
  });

  test.each([
    [['-o', 'python_files=test_roof.py'], {}],
    [['--override-ini=python_functions=test_detects test_closes_dry', '-n', '1'], {}],
    [[], { PYTEST_ADDOPTS: '-o python_classes=Check' }],
  ])('if %j %j has always overridden what a test is', async (args, env) => {
    const files = { 'test_roof.py': roof(one('test_closes_dry', 'closes')), 'rig/test_rain.py': RAIN };
    const it = await withFiles(files, { command: [...command, ...args], env: { ...base.env, ...env } });
    expect((await it.expectCaught()).log).toContain('-o changes python_files');
  });

  test.each([{}, NO_AUTOLOAD])('if a script hides the plugin under %j, and everything runs', async (env) => {
    const files = { 'test_roof.py': roof(CLOSES), 'test.sh': `PYTHONPATH=. ${command.join(' ')}` };
    const build = await (await withFiles(files, { command: ['sh', 'test.sh'] })).build({ env });
    expectGreen(build, ['closes', 'detects']);
    expect(build.log).toContain('our plugin did not load');
  });
});

test('a family proves its test if no file that pytest left out can hold a case of it', async () => {
  const files = {
    'tests/test_roof.py': roof(CLOSES),
    'env/pyvenv.cfg': '',
    'env/test_library.py': '',
    'build/test_copy.py': '',
  };
  const it = await withFiles(files, {
    command: [...command, 'tests'],
    compile: 'mkdir -p docs; ln -sfn .. docs/up; ln -sfn tests alias',
  });
  await it.expectSkipped();
  const closes = { classname: 'tests.test_roof', name: 'test_closes*' };
  const beside = { ...files, 'slow/test_rain.py': 'def test_closes_in_rain(): pass' };
  await (await sensor({ ...base, command: [...command, 'tests'] }, beside, { ...names, closes })).expectSkipped();
});

test.each([
  ['raise OSError()', { executed: expect.arrayContaining([expect.objectContaining({ id: 'top', result: 'fail' })]) }],
  ['pytest.skip()', { excused: ['top'] }],
])('the empty case of a first try is no pass if the second ends in "%s"', async (ending, expected) => {
  // As pytest-rerunfailures 16 does, this logs the teardown of the try that it repeats.
  const conftest = `from _pytest.runner import runtestprotocol
def pytest_runtest_protocol(item, nextitem):
  for is_last in (False, True):
    reports = runtestprotocol(item, nextitem=nextitem, log=False)
    repeats = not is_last and any(report.failed for report in reports)
    for report in reports:
      if repeats and report.failed: report.outcome = 'rerun'
      item.ihook.pytest_runtest_logreport(report=report)
    if not repeats: return True
`;
  const lines = [
    'tries = []',
    '@pytest.fixture',
    'def rig():',
    `  if not os.environ.get('DOWN'): return`,
    '  tries.append(1)',
    '  assert len(tries) > 1',
    `  ${ending}`,
    'def test_closes(rig): pass',
  ];
  const it = await withFiles({ 'conftest.py': conftest, 'test_roof.py': roof(...lines) });
  const build = await it.build({ env: { DOWN: '1' } });
  expect(build.json(), build.log).toMatchObject(expected);
});

test('a pytest that the plugin cannot drive runs everything', async () => {
  const old = `import sys, pytest; pytest.__version__ = '5.4.3'; sys.exit(pytest.main())`;
  const it = await withFiles({ 'test_roof.py': roof(CLOSES) });
  const build = await it.build({ command: [command[0], '-c', old] });
  expectGreen(build, ['closes', 'detects']);
  expect(build.log).toContain('needs pytest 6');
});

test('ids that change with every run neither stop skipping nor turn a shard red', async () => {
  const changing = (name) => [
    `@pytest.mark.parametrize('token', [os.urandom(4).hex()])`,
    `def test_${name}(token): ran('${name}')`,
  ];
  const it = await withFiles({
    'test_roof.py': roof(...changing('closes'), ...changing('outside'), 'def test_other(): pass'),
  });
  await it.expectSkipped();
  it.keepHistory();
  await it.expectSkipped();
  await it.change({ 'testplan.json': it.spec([{ id: 'test_other' }]) });
  const ran = [];
  for (const shard of ['1', '2', '3']) {
    const build = await it.build({ flags: ['--shards', '3', '--shard', shard] });
    expect(build.code, build.log).toBe(0);
    ran.push(...build.ran);
  }
  expect(ran).toContain('closes');
});

test('a test whose own ids change with every run is skipped, until it gains a case', async () => {
  const changing = [
    `@pytest.mark.parametrize('token', [os.urandom(4).hex() for _ in range(int(os.environ.get('CASES', 1)))])`,
    `def test_detects(token): ran('detects')`,
  ];
  const files = { 'test_roof.py': [LOGGER, CLOSES, ...changing].join('\n') };
  const it = await sensor(base, files, { ...names, detects: { name: 'test_detects[*]' } });
  await it.expectSkipped();
  it.keepHistory();
  await it.expectSkipped();
  expectGreen(await it.build({ env: { CASES: '2' } }), ['closes', 'detects', 'detects']);
});

test('a failure under -x leaves no test unaccounted for', async () => {
  const files = {
    'test_roof.py': roof(`def test_closes(): ran('closes'); assert not BROKEN`, 'def test_later(): pass'),
  };
  const it = await withFiles(files, { command: [...command, '-x'] });
  expect((await it.expectCaught()).log).toContain('stopped at a failure');
  it.keepHistory();
  expect((await it.build()).read('green.xml')).toContain('test_later');
});

test("a filter of the user's that selects nothing stays red", async () => {
  const build = await (
    await withFiles({ 'test_roof.py': roof(CLOSES) })
  ).build({ command: [...command, '-k', 'typo'] });
  expect(build.code, build.log).toBe(1);
  expect(build.log).toContain('exited with 5');
});

describe('wrappers', () => {
  test('each tox environment skips, keeps the default of posargs, and is reported', async () => {
    const it = await withFiles(
      {
        'unit/test_roof.py': roof(CLOSES),
        'e2e/test_drive.py': `${LOGGER}def test_drive(): ran('drive'); assert os.environ['TOX_ENV_NAME'] != os.environ.get('FAILS_IN')`,
        'tox.ini': `[tox]\nskipsdist = true\nenvlist = a,b\n[testenv]\nenvdir = {toxworkdir}/env\nallowlist_externals = *\npassenv = RAN_LOG FAILS_IN\nsetenv = PYTHONPATH = {toxinidir}\ncommands = ${command.join(' ')} --junitxml=own.xml {posargs:unit e2e}\n[pytest]\ntestpaths = unit\n`,
      },
      { command: ['tox', '-q', '--', '{args}'] },
    );
    expectGreen(await it.build(), ['closes', 'closes', 'drive', 'drive']);
    const red = await it.build({ env: { FAILS_IN: 'a' } });
    expect(red.code).toBe(1);
    expect(red.read('testplan-out/history.xml')).toMatch(/test_drive[^]*?<failure/);
  });

  test('a tox that ignores PYTHONPATH runs everything, and is still reported', async () => {
    const files = {
      'test_roof.py': roof(CLOSES),
      'bin/tox': `#!${command[0]} -E\nimport tox\ntox.cmdline()\n`,
      'tox.ini': `[tox]\nskipsdist = true\n[testenv]\nallowlist_externals = *\npassenv = RAN_LOG\ncommands = ${command.join(' ')} {posargs}\n`,
    };
    const it = await withFiles(files, { compile: 'chmod +x bin/tox' });
    const build = await it.build({ command: ['bin/tox'] });
    expectGreen(build, ['closes', 'detects']);
    expect(build.log).toContain('pass_env');
  });

  test('a script that takes no arguments starts the suite once, and skips', async () => {
    const files = { 'test_roof.py': roof(CLOSES), 'test.sh': `${command.join(' ')} --junitxml=own.xml "\${@:-.}"` };
    expectGreen(await (await withFiles(files, { command: ['sh', 'test.sh'] })).build(), ['closes']);
  });

  test.each([{ command }, newest])('two starts of $command skip although autoloading is off', async (release) => {
    const pytest = `${release.command.join(' ')} -W error`;
    const files = {
      'test_roof.py': roof(CLOSES),
      'test_rig.py': LOGGER + one('test_warms', 'warms'),
      'test.sh': `set -e\n${pytest} test_roof.py\n${pytest} test_rig.py -p testplan_pytest`,
    };
    const env = { ...base.env, ...release.env, ...NO_AUTOLOAD };
    const exact = { ...names, closes: { name: 'test_closes' } };
    const it = await sensor({ ...base, command: ['sh', 'test.sh'], env }, files, exact);
    expectGreen(await it.build(), ['closes', 'warms']);
  });

  test('a module that has always skipped itself keeps a test with a pattern from proving anything', async () => {
    const files = {
      'test_roof.py': roof(CLOSES),
      'test_rain.py': "import pytest\npytest.importorskip('no_rig')\ndef test_closes_in_rain(): pass",
    };
    await (await sensor(base, files, { ...names, closes: { name: 'test_closes*' } })).expectCaught();
  });

  test.each([
    ['inherits', 'test_closes', 'class TestSim(Shared): pass', 'class Rig(Shared): pass\nclass TestRig(Rig): pass'],
    ['imports', 'test_closes', 'from shared import test_closes', 'from shared import test_closes'],
    ['assigns', 'test_closes', 'test_closes = lambda: None', 'test_closes = lambda: None'],
    ['parametrises', 'test_closes[*]', 'def test_closes(how): pass', 'def test_closes(how): pass'],
  ])('so does such a module that %s its case', async (_, name, here, there) => {
    const files = {
      'shared.py': 'class Shared:\n  def test_closes(self): pass\ndef test_closes(): pass',
      'conftest.py': 'import pytest\n@pytest.fixture(params=[1])\ndef how(): pass',
      'test_roof.py': roof('from shared import Shared', here),
      'test_rain.py': `import pytest\npytest.importorskip('no_rig')\nfrom shared import Shared\n${there}`,
    };
    await (await sensor(base, files, { ...names, closes: { name } })).expectCaught();
  });

  test('a pass in one start proves nothing of a start that cuts it', async () => {
    const only = (name) => `${command.join(' ')} -k ${name}`;
    const twice = ['sh', '-c', `BROKEN= ${only('closes')} && ${only('detects')}`];
    await (await withFiles({ 'test_roof.py': roof(CLOSES) }, { command: twice })).expectCaught();
  });

  test('our own report causes no warning, and a command that forbids the report is told so', async () => {
    const closes = "def test_closes(record_property): ran('closes'); record_property('req', 'R1')";
    const it = await withFiles({ 'test_roof.py': roof(closes) }, { command: [...command, '-W', 'error'] });
    expect((await it.build({ command: [...command, '-p', 'no:junitxml'] })).log).toContain('no:junitxml\\" turns off');
  });

  test('namesakes of two packages are kept apart', async () => {
    const it = await sensor(
      { ...base, command: ['sh', '-c', `for p in core web; do (cd $p && ${command.join(' ')}) || exit; done`] },
      { 'core/test_roof.py': roof(CLOSES), 'web/test_roof.py': `${LOGGER}def test_detects(): ran('web')` },
      { ...names, detects: { name: 'test_detects', file: 'core/test_roof.py' } },
    );
    expectGreen(await it.build(), ['closes', 'web']);
  });

  test("a pytest that a test starts is neither filtered nor reported, and the ini file's report is written", async () => {
    const inner = `def test_closes(): ran('closes'); assert os.system('${command.join(' ')} -c /dev/null inner.py') != 0`;
    const files = {
      'test_roof.py': roof(inner),
      'inner.py': 'def test_inner(): assert 0',
      'pytest.ini': '[pytest]\naddopts = --junitxml=ini.xml',
    };
    expect((await (await withFiles(files)).expectSkipped()).read('ini.xml')).toContain('test_closes');
  });

  test("a later step that is not given the plan's args runs everything", async () => {
    const it = await withFiles({ 'test_roof.py': roof(CLOSES) });
    const { env } = (
      await testplan(['plan', '--runner', 'pytest', '--previous', 'green.xml', '--json'], it.cwd)
    ).json();
    expect((await it.plain(env)).ran).toEqual(['closes', 'detects']);
  });
});

test('our files stay out of coverage and doctest collection', async () => {
  const it = await withFiles({ 'test_roof.py': roof(CLOSES) });
  const flags = ['--no-defer'];
  const covered = await it.build({
    flags,
    command: [...command, '--doctest-modules', '--cov=.', '--cov-fail-under=100'],
  });
  expectGreen(covered, ['closes', 'detects']);
  await it.build({ flags, command: [command[0], '-m', 'coverage', 'run', '--source=.', '-m', 'pytest'] });
  const { stdout } = await it.bash(`${command[0]} -m coverage report`);
  expect(stdout.match(/^\S+\.py/gm)).toEqual(['test_roof.py']);
});
