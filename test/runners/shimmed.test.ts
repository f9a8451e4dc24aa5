// What Go, CTest and Maven add to their reports. The real runners are tried in test/real-runners.
import { describe, expect, test } from 'vitest';
import { readTries } from '../../src/runners/ctest/logs.js';
import { testClassesIn } from '../../src/runners/maven/classes.js';
import { loadRunner } from '../../src/runners/registry.js';
import { caseNamed } from '../../src/runners/cases.js';
import { commandOf } from '../support/command.js';
import { folder } from '../support/product.js';

const reportOf = (classname, outcomes, path = 'report.xml') => ({
  path,
  cases: outcomes.map((text) => {
    const [name, outcome = 'pass'] = text.split(' ');
    return { ...caseNamed(classname, name), outcome, seconds: 0, element: 0 };
  }),
  suiteErrors: [],
  properties: [],
});

/** The starts of a round, as text. Without `line`, a later step has run the tests. */
async function startsOf(name, reports, { line, files, skip = [] }) {
  const cwd = folder(files);
  const command = line && commandOf(line.split(' '), name, { cwd, env: { PATH: cwd } });
  const context = { cwd, folder: folder(), env: { PATH: cwd, HOME: cwd }, command };
  const runner = await loadRunner(name);
  await runner.prepare({ by: 'exclusion', run: [], skip }, context);
  return (await runner.read(reports, context)).starts.map((start) => ({
    listing: start.listing,
    cases: start.reports
      .flatMap(({ cases }) => cases)
      .map(({ name, outcome, caveat }) => [name, outcome, caveat].filter(Boolean).join(' ')),
    filteredByUser: start.filteredByUser.map(({ name }) => name),
    filteredByUs: start.filteredByUs?.map(({ name }) => name),
    unlisted: start.unlisted?.map(({ classname = '*', name = '*' }) => `${classname} ${name}`),
  }));
}

describe('Go', () => {
  const module = {
    'go.mod': 'module m\n',
    'a_test.go': [
      'func TestA(t *testing.T) { t.Run("x", check) }',
      'func TestB(t *testing.T) {}',
      'func TestMain(m *testing.M) {}',
      'func ExampleNeverRun() {}',
      '/*',
      'func TestGone(t *testing.T) {}',
      '*/',
    ].join('\n'),
  };
  const ALL = ['TestA', 'TestA/x', 'TestB'];
  const startOf = async (outcomes, { files = {}, ...more } = {}) =>
    (
      await startsOf('go', [reportOf('m', outcomes)], { line: 'gotestsum', files: { ...module, ...files }, ...more })
    )[0];

  test('a start that ran every test leaves nothing unlisted', async () => {
    expect(await startOf(ALL)).toMatchObject({ listing: 'complete', filteredByUser: [], unlisted: [] });
  });

  test('every test above a skipped subtest gets the caveat', async () => {
    const { cases } = await startOf([...ALL, 'TestA/x/deep skipped', 'TestA/y']);
    expect(cases.filter((line) => line.endsWith('skippedSubtests'))).toEqual([
      'TestA pass skippedSubtests',
      'TestA/x pass skippedSubtests',
    ]);
  });

  test("a missing test is the user's doing, unless we left it out or a failure ended the package", async () => {
    expect(await startOf(['TestA'])).toMatchObject({ filteredByUser: ['TestB'], unlisted: ['m TestB/*'] });
    const ours = await startOf(['TestA'], { skip: [caseNamed('m', 'TestB'), caseNamed('other', 'TestC')] });
    expect(ours).toMatchObject({ filteredByUser: [], filteredByUs: ['TestB'], unlisted: [] });
    expect(await startOf(['TestA fail'])).toMatchObject({ filteredByUser: [], unlisted: ['m TestB*', 'm TestA/*'] });
  });

  test('a test that we meant to skip has no result if it passed without its known subtests', async () => {
    const skip = [caseNamed('m', 'TestA'), caseNamed('m', 'TestA/x')];
    expect(await startOf(['TestA', 'TestA/new', 'TestB'], { skip })).toMatchObject({
      cases: ['TestA/new pass', 'TestB pass'],
      filteredByUs: ['TestA', 'TestA/x'],
    });
    expect((await startOf(['TestA fail', 'TestB'], { skip })).cases).toContain('TestA fail');
  });

  test('the tests and examples of a package that did not run are unlisted', async () => {
    const files = { 'b/b_test.go': 'func TestC(t *testing.T) {}\nfunc ExampleD() {\n// Output: 1\n}' };
    expect((await startOf(ALL, { files })).unlisted).toEqual(['m/b TestC*', 'm/b ExampleD*']);
  });

  const moreRows = { 'rig_test.go': '//go:build rig\n\nfunc init() { rows = append(rows, rig) }' };
  test.each([
    ['a pattern for subtests', { line: 'gotestsum -- -skip TestA/slow' }],
    ['-short in a helper', { line: 'gotestsum -- -short', files: { 'b_test.go': 'func rows() { testing.Short() }' } }],
    ['a build tag', { files: moreRows }],
    ['flags that cannot be seen', { line: undefined }],
  ])('%s may have thinned out the subtests', async (_, options) => {
    expect(await startOf(ALL, options)).toMatchObject({
      cases: ['TestA pass userFilter', 'TestA/x pass userFilter', 'TestB pass'],
      unlisted: ['m TestA/*'],
    });
  });

  test('a build tag that is set thins out nothing', async () => {
    expect((await startOf(ALL, { line: 'gotestsum -- -tags=rig', files: moreRows })).unlisted).toEqual([]);
  });

  test('without the sources of a package the listing is unknown', async () => {
    expect((await startOf(ALL, { files: { 'go.mod': 'module other\n' } })).listing).toBe('unknown');
  });

  test('a failure beside a pass is a retry under --rerun-fails, and stands under -count', async () => {
    const under = async (line) => (await startOf(['TestA fail', 'TestA', 'TestB'], { line })).cases;
    expect(await under('gotestsum --rerun-fails')).toEqual(['TestA flaky retried', 'TestB pass']);
    expect(await under('gotestsum -- -count=2')).toEqual(['TestA fail', 'TestB pass']);
  });
});

test("CTest's log tells a retry from a repeat", () => {
  const log = [
    '    Start 1: a b',
    '    Start 2: again',
    '1/2 Test #1: a b ......***Timeout   1.01 sec',
    '    Test #2: again ....   Passed    0.01 sec',
    '    Start 1: a b',
    '    Start 2: again',
    '    Test #1: a b ......   Passed    0.01 sec',
    '2/2 Test #2: again ....   Passed    0.01 sec',
  ];
  expect(Object.fromEntries(readTries(log.join('\r\n')))).toEqual({ 'a b': true, again: false });
});

describe('Maven', () => {
  test('the test methods of a Java file are found under their classes', () => {
    const source = `package a.b;
      @Tag("x") class ATest extends Base<List<String>> {
        Object field = of(String.class, () -> { return 1; });
        @Test @DisplayName("} @Test void text() {") void plain() throws Exception { if (x) { call(); } }
        // @Test void comment() {}
        @ParameterizedTest @ValueSource(strings = { "a" }) public void row(@Named("n") String text) {}
        @BeforeEach void helper() {}
        @Nested class In { @org.junit.jupiter.api.Test void plain() {} }
        static class Helper { @Test void never() {} }
      }
      abstract class Base<T> { @Test void inherited() {} @Test void row() {} }`;
    expect(testClassesIn(new Map([['ATest.java', source]]))).toMatchObject([
      {
        declared: [
          { classname: 'a.b.ATest', name: 'plain' },
          { classname: 'a.b.ATest', name: 'row' },
          { classname: 'a.b.ATest$In', name: 'plain' },
        ],
        possible: ['inherited', 'row'],
        overloaded: ['row'],
        withRows: ['row'],
        isOpaque: false,
      },
    ]);
  });

  const JAVA = { 'src/test/java/RoofTest.java': 'class RoofTest { @Test void closes() {} }' };
  const KOTLIN = { 'src/test/kotlin/RoofTest.kt': 'class RoofTest { @Test fun closes() {} }' };
  const LIBRARY = { 'src/test/java/RoofTest.java': 'class RoofTest extends Library { @Test void closes() {} }' };
  const WHOLE_CLASS = ['RoofTest *', 'RoofTest$* *'];
  const unlistedUnder = async (line, files, ran = 'closes') =>
    (await startsOf('maven', [reportOf('RoofTest', [ran])], { line, files: { 'pom.xml': '<project/>', ...files } }))[0]
      .unlisted;

  test.each([
    ['Java', JAVA, []],
    ['Kotlin', KOTLIN, WHOLE_CLASS],
    ["Java with a library's base class", LIBRARY, WHOLE_CLASS],
  ])('a class in %s is listed without a filter, and with one only if its sources tell', async (_, files, unlisted) => {
    expect(await unlistedUnder('mvn test', files)).toEqual([]);
    expect(await unlistedUnder('mvn test -Dgroups=fast', files)).toEqual(unlisted);
    expect(await unlistedUnder(undefined, files)).toEqual(unlisted);
  });

  test('under a filter, display names leave any test unlisted', async () => {
    expect(await unlistedUnder('mvn test -Dgroups=fast', JAVA, 'Shuts')).toContain('* *');
  });

  test('a class that did not run is unlisted, and a helper is not', async () => {
    const files = {
      ...JAVA,
      'src/test/java/RoofIT.java': 'class RoofIT { @Test void opens() {} }',
      'src/test/java/TestData.java': 'class TestData implements Serializable {}',
    };
    expect(await unlistedUnder('mvn test', files)).toEqual(['RoofIT opens*']);
  });

  test('each module that the call reaches is a start, also if we left it no test', async () => {
    const files = {
      'pom.xml': '<project><modules><module>roof</module><module>sensor</module></modules></project>',
      'roof/pom.xml': '<project/>',
      'roof/src/test/java/RoofTest.java': 'class RoofTest { @Test void closes() {} }',
      'sensor/pom.xml': '<project/>',
      'sensor/src/test/java/SensorTest.java': 'class SensorTest { @Test void detects() {} }',
    };
    const reports = [reportOf('RoofTest', ['closes'], 'roof/target/TEST-RoofTest.xml')];
    const under = (line) => startsOf('maven', reports, { line, files, skip: [caseNamed('SensorTest', 'detects')] });
    expect(await under('mvn test')).toMatchObject([
      { cases: ['closes pass'], filteredByUs: [], unlisted: [] },
      { cases: [], filteredByUs: ['detects'], unlisted: [] },
    ]);
    expect(await under('mvn test -pl roof')).toMatchObject([{ filteredByUs: [], unlisted: ['SensorTest detects*'] }]);
  });
});
