import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parseReport } from '../../src/junit/parse.js';
import { condaPath } from './releases.js';
import { expectGreen, scenario } from './scenario.js';
import { sensor } from './sensor.js';

const GOCACHE = execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim();

const file = (name, ...lines) => `package ${name}
import ("os"; "testing")
func ran(label string) {
  log, _ := os.OpenFile(os.Getenv("RAN_LOG"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
  log.WriteString(label + "\\n")
  log.Close()
}
${lines.join('\n')}
`;
const one = (name, label) => `func ${name}(t *testing.T) { ran("${label}") }`;
const sub = (name, label) => `t.Run(${JSON.stringify(name)}, func(t *testing.T) { ran("${label}") })`;
const main = [
  `func TestTop(t *testing.T) { ran("top"); if os.Getenv("SURPRISE") != "" { t.Fail() } }`,
  one('TestAdd', 'adds'),
  one('TestAd', 'shorter'),
  one('TestAddMore', 'longer'),
  one('TestGrößer', 'unicode'),
  `func TestFamily(t *testing.T) { ${sub('a (b|c) $[d/e', 'family')} }`,
  `func TestMixed(t *testing.T) { ${sub('x', 'subtest')}; ${sub('xy', 'sibling')} }`,
];
const command = ['gotestsum', '--', '-count=1', '-vet=off', './...'];
const step = { command: 'gotestsum --junitfile step.xml -- -count=1 -vet=off ./... $ARGS', results: 'step.xml' };

const BROKEN = 'os.Getenv("BROKEN") != ""';
const MODULE = { 'go.mod': 'module example.com/m\ngo 1.19\n' };
const roof = (closes, ...lines) =>
  file(
    'roof',
    `func TestDetects(t *testing.T) { ran("detects"); if ${BROKEN} { t.Fail() } }`,
    `func TestCloses(t *testing.T) { ran("closes"); ${closes} }`,
    ...lines,
  );
const names = { closes: { name: 'TestCloses' }, detects: { name: 'TestDetects' } };
const family = { ...names, closes: { name: 'TestCloses*' } };

describe.each([
  { version: '1.19', PATH: process.env.PATH, skipsSubtests: false },
  { version: '1.26', PATH: condaPath('go'), skipsSubtests: true },
])('Go $version', ({ version, PATH, skipsSubtests }) => {
  const env = { GOCACHE, PATH };
  const base = { runner: 'go', command, env, step };

  test('the version is the one meant', () => {
    expect(execFileSync('go', ['version'], { env, encoding: 'utf8' })).toContain(`go${version}.`);
  });

  scenario(
    {
      runner: 'go',
      command,
      env,
      files: {
        'go.mod': 'module example.com/m\ngo 1.19\n',
        'a/a_test.go': file('a', ...main),
        'b/b_test.go': file('b', one('TestAdd', 'namesake')),
      },
      top: { name: 'TestTop' },
      followers: {
        adds: { classname: 'example.com/m/a', name: 'TestAdd' },
        unicode: { name: 'TestGrößer' },
        family: { name: 'TestFamily*' },
        subtest: { name: 'TestMixed/x' },
      },
      unskippable: skipsSubtests ? undefined : { labels: ['subtest'], note: /cannot skip a subtest/ },
      // Without fingerprints a family may have new subtests, and Go 1.19 cannot leave out only the known ones.
      needFingerprints: skipsSubtests ? [] : ['family'],
      lookAlikes: ['shorter', 'longer', 'sibling', 'namesake'],
      grown: {
        files: {
          'a/a_test.go': file('a', ...main, one('TestAddAgain', 'extends')),
          'c/c_test.go': file('c', one('TestGrößer', 'elsewhere')),
        },
        labels: ['extends', 'elsewhere'],
      },
      broken: { 'd/d_test.go': 'package d\nfunc TestBroken(t *missing.T) {}\n' },
      stale: (name) => ({ classname: 'example.com/m/a', name: `Test_${name}` }),
      ownReport: { env: { GOTESTSUM_JUNITFILE: 'own.xml' }, path: 'own.xml' },
      step,
    },
    (get, usual) => {
      test("a bare gotestsum keeps its default packages and the user's report", async () => {
        const build = await get().build({ command: ['gotestsum', '--junitfile', 'mine.xml'] });
        expectGreen(build, usual);
        expect(build.read('mine.xml')).toContain('TestTop');
      });

      test("the user's -run is never widened", async () => {
        const build = await get().build({ command: [...command, '-run', '^Test(Top|Add)$'] });
        expectGreen(build, skipsSubtests ? ['top', 'namesake'] : ['top', 'adds', 'namesake']);
      });
    },
  );

  describe('a pass proves nothing', () => {
    test('if a subtest skipped itself', async () => {
      const closes = `t.Run("rig", func(t *testing.T) { if ${BROKEN} { t.Skip() } })`;
      const it = await sensor(base, { ...MODULE, 'a_test.go': roof(closes) }, names);
      await it.expectCaught();
      await it.expectUnprovenInSteps();
    });

    test('if our filter left out a subtest', async () => {
      const closes = `t.Run("sensor", func(t *testing.T) { if ${BROKEN} { t.Fail() } })`;
      const files = { ...MODULE, 'a_test.go': file('roof', `func TestCloses(t *testing.T) { ${closes} }`) };
      await (await sensor(base, files, { ...names, detects: { name: 'TestCloses/sensor' } })).expectCaught();
    });

    test.each([
      ['-run', ['-run', 'TestDetects|TestCloses$'], roof('', one('TestClosesInRain', 'rain'))],
      [
        '-run of subtests',
        ['-run', 'TestDetects|TestCloses/button'],
        roof(`${sub('button', 'b')}; ${sub('rain', 'r')}`),
      ],
      ['-short', ['-short'], roof(`if !testing.Short() { ${sub('rain', 'r')} }`)],
    ])('if %s has always cut a case', async (_, args, source) => {
      await (
        await sensor({ ...base, command: [...command, ...args] }, { ...MODULE, 'a_test.go': source }, family)
      ).expectCaught();
    });
  });

  test('a family with a test in a package that the command leaves out proves nothing', async () => {
    const files = { ...MODULE, 'a/a_test.go': roof(''), 'rig/rig_test.go': file('rig', one('TestClosesOnRig', 'rig')) };
    const narrowed = { ...base, command: [...command.slice(0, -1), './a'] };
    await (await sensor(narrowed, files, family)).expectCaught();
    const elsewhere = { ...files, 'rig/rig_test.go': file('rig', one('TestOpensOnRig', 'rig')) };
    await (await sensor(narrowed, elsewhere, family)).expectSkipped();
  });

  test('a new subtest that the spec does not name is not skipped with its parent', async () => {
    const rows = `for _, row := range []string{"drizzle", os.Getenv("ROW")} {
      if row != "" { t.Run(row, func(t *testing.T) { ran(row); if row == "hail" { t.Fail() } }) } }`;
    const source = file('roof', `func TestDetects(t *testing.T) { ${rows} }`, one('TestCloses', 'closes'));
    const detects = [{ name: 'TestDetects' }, { name: 'TestDetects/drizzle' }];
    const it = await sensor(base, { ...MODULE, 'a_test.go': source }, { ...names, detects });
    expectGreen(await it.build(), skipsSubtests ? ['closes'] : ['closes', 'drizzle']);
    const grown = await it.build({ env: { ROW: 'hail' } });
    expect({ code: grown.code, ran: grown.ran }, grown.log).toEqual({ code: 1, ran: expect.arrayContaining(['hail']) });
  });

  test.each([
    ['a panic', 'panic("short circuit")', ['detects']],
    ['a time-out', 'time.Sleep(time.Hour)', ['top', 'detects']],
  ])('a test that was waiting at %s is blocked', async (_, fault, expected) => {
    const source = `package roof
      import ("os"; "testing"; "time")
      func TestDetects(t *testing.T) { t.Parallel(); time.Sleep(0) }
      func TestCloses(t *testing.T) { if ${BROKEN} { ${fault} } }`;
    const it = await sensor(base, { ...MODULE, 'a_test.go': source }, names);
    const red = await it.build({ previous: [], command: [...command, '-timeout=3s'], env: { BROKEN: '1' } });
    const blocked = red
      .json()
      .executed.filter((one) => one.blocked)
      .map(({ id }) => id);
    expect({ code: red.code, blocked }, red.log).toEqual({ code: 1, blocked: expected });
  });

  test('subtests whose names change with every run do not stop skipping', async () => {
    const closes = 't.Run(t.TempDir()[len(t.TempDir())-12:][:6], func(t *testing.T) {})';
    const it = await sensor(base, { ...MODULE, 'a_test.go': roof(closes) }, family);
    await it.expectSkipped();
  });

  test('a result that Go has cached under one selection does not come back under another', async () => {
    const files = { ...MODULE, 'a_test.go': roof('', one('TestOther', 'other')) };
    const it = await sensor({ ...base, command: ['gotestsum', '--', '-vet=off', './...'] }, files, names);
    await it.expectSkipped();
    const summary = (await it.expectSkipped()).read('testplan-out/summary.md');
    expect(summary.match(/turned off Go.{1,6}s test cache/g), summary).toHaveLength(1);
    expect(summary).not.toMatch(/saved|time gained/);
    const counted = await it.expectSkipped({ command });
    expect(counted.read('testplan-out/summary.md')).toMatch(/saved|time gained/);
    expect(counted.read('testplan-out/summary.md')).not.toContain('test cache');
  });

  test('a result from the cache keeps the time of the run that made it', async () => {
    const source = `package roof
      import ("testing"; "time")
      func TestDetects(t *testing.T) { time.Sleep(50 * time.Millisecond) }
      func TestCloses(t *testing.T) {}`;
    const it = await sensor(
      { ...base, command: ['gotestsum', '--', '-vet=off', './...'] },
      { ...MODULE, 'a_test.go': source },
      names,
    );
    const cached = await it.build({ previous: [] });
    expect(cached.log).toContain('(cached)');
    const { cases } = await parseReport(Buffer.from(cached.read('testplan-out/history.xml')), 'history.xml');
    expect(cases.find(({ name }) => name === 'TestDetects').seconds).toBeGreaterThanOrEqual(0.05);
  });

  test('a script that tries its failed tests again is green, and those passes prove nothing', async () => {
    const stumbles = `func stumbles(place string) bool {
        if _, missing := os.Stat(os.Getenv("FLAKY")); os.Getenv("IN") != place || missing == nil { return false }
        os.Create(os.Getenv("FLAKY")); return true
      }
      func TestMain(m *testing.M) { if stumbles("main") { os.Exit(1) }; os.Exit(m.Run()) }`;
    const closes = 'if stumbles("test") { t.Fail() }; if stumbles("panic") { panic("short circuit") }';
    const it = await sensor(base, { ...MODULE, 'a_test.go': roof(closes, stumbles, one('TestOther', 'other')) }, names);
    const gotestsum = command.join(' ');
    await it.expectRetried(`${gotestsum} || ${gotestsum} -run TestCloses`, { IN: 'test' });
    await it.expectRetried(`${gotestsum} || ${gotestsum}`, { IN: 'main' });
    await it.expectRetried(`for try in 1 2 3; do ${gotestsum} && exit; done; exit 1`, { IN: 'panic' });
  });

  test('a script that starts gotestsum in each module skips, and every report is read', async () => {
    const files = {
      'a/go.mod': 'module example.com/a\ngo 1.19\n',
      'a/a_test.go': roof(`if ${BROKEN} { t.Fail() }`),
      'b/go.mod': 'module example.com/b\ngo 1.19\n',
      'b/b_test.go': file('b', one('TestDetects', 'namesake')),
      'test.sh':
        'for m in a b; do (cd $m; gotestsum --junitfile "$PWD/../j.xml" -- -count=1 -vet=off "${@:-./...}") || s=1; done; exit $s',
    };
    const it = await sensor({ ...base, command: ['sh', 'test.sh'] }, files, {
      ...names,
      detects: { classname: 'example.com/a', name: 'TestDetects' },
    });
    expectGreen(await it.build(), ['closes', 'namesake']);
    await it.expectCaught();
  });
});

test('a bare gotestsum --rerun-fails keeps working with a filter, and a build tag counts as a filter', async () => {
  const base = { runner: 'go', command: ['gotestsum', '--rerun-fails'], env: { GOCACHE, GOFLAGS: '-count=1' } };
  const it = await sensor(base, { ...MODULE, 'a_test.go': roof('') }, family);
  await it.expectSkipped();
  await it.change({
    'rig_test.go': '//go:build rig\n\npackage roof\nimport "testing"\nfunc TestClosesOnRig(t *testing.T) {}\n',
  });
  await it.firstBuild();
  await it.expectCaught();
});
