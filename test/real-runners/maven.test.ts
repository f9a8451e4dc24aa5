import { expect, test } from 'vitest';
import { write } from '../support/product.js';
import { expectGreen, scenario } from './scenario.js';
import { sensor } from './sensor.js';

const plugin = (name, version, configuration = '') =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version>${configuration}</plugin>`;
const jupiter = (name) =>
  `<dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-${name}</artifactId><version>debian</version></dependency>`;
const JUPITER = jupiter('engine') + jupiter('params');
const pom = (surefire = '') => `<project>
  <modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>m</artifactId><version>1</version>
  <properties>
    <maven.compiler.source>11</maven.compiler.source><maven.compiler.target>11</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>${JUPITER}</dependencies>
  <build><plugins>
    ${plugin('resources', '3.3.0')}${plugin('compiler', '3.10.1')}
    ${plugin('surefire', '2.22.3', `<configuration><forkCount>0</forkCount>${surefire}</configuration>`)}
  </plugins></build>
</project>`;

const source = (name, ...members) => {
  const parts = name.split('.');
  const text = `package ${parts.slice(0, -1).join('.')};
import java.nio.file.*;
import org.junit.jupiter.api.*;
class ${parts.at(-1)} {
  static void ran(String label) throws Exception {
    Files.writeString(Path.of(System.getenv("RAN_LOG")), label + "\\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
  ${members.join('\n')}
}`;
  return { [`src/test/java/${parts.join('/')}.java`]: text };
};
const one = (name, label) => `@Test void ${name}() throws Exception { ran("${label}"); }`;
const main = [
  `@Test void top() throws Exception { ran("top"); Assertions.assertNull(System.getenv("SURPRISE")); }`,
  one('add', 'adds'),
  one('addMore', 'longer'),
  one('cost$', 'dollar'),
  `@Nested class In { ${one('z', 'nested')} ${one('add', 'inner')} }`,
  `static class Helper { ${one('add', 'static')} }`,
  `@org.junit.jupiter.params.ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(strings = "row")
   void p(String label) throws Exception { ran(label); }`,
];
const command = ['mvn', '-B', '-q', '--offline', '-Dmaven.repo.local=/usr/share/maven-repo', 'test'];
const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };

scenario(
  {
    runner: 'maven',
    command,
    env,
    files: {
      'pom.xml': pom(),
      ...source('a.FooTest', ...main),
      ...source('b.a.FooTest', one('add', 'namesake')),
      ...source('a.LoneTest', one('only', 'lone')),
      ...source('a.SlowIT', one('add', 'integration')),
    },
    top: { name: 'top' },
    followers: {
      adds: { classname: 'a.FooTest', name: 'add' },
      dollar: { name: 'cost$' },
      nested: { classname: 'a.FooTest$In', name: 'z' },
      lone: { classname: 'a.LoneTest', name: 'only' },
      row: { name: 'p*' },
    },
    unskippable: { labels: ['row'], note: /only whole methods/ },
    lookAlikes: ['longer', 'inner', 'namesake'],
    grown: {
      files: {
        ...source(
          'a.LoneTest',
          one('only', 'lone'),
          one('onlyNot', 'extends'),
          `@Nested class New { ${one('only', 'beneath')} }`,
        ),
        ...source('c.NewTest', one('add', 'elsewhere')),
      },
      labels: ['extends', 'beneath', 'elsewhere'],
    },
    broken: source('a.BrokenTest', 'not java'),
    stale: (name) => ({ classname: 'a.FooTest', name }),
    step: {
      command: `rm -rf target/surefire-reports; ${command.join(' ')} $ARGS`,
      results: 'target/surefire-reports/TEST-*.xml',
    },
  },
  (get, usual) => {
    test("the POM's includes and excludes stay in force", async () => {
      const { change, build } = get();
      const includes = '<includes><include>**/*Test.java</include><include>**/*IT.java</include></includes>';
      await change({ 'pom.xml': pom(`${includes}<excludes><exclude>b/**/*.java</exclude></excludes>`) });
      const result = await build();
      await change({ 'pom.xml': pom() });
      expectGreen(result, ['top', 'row', 'longer', 'inner', 'integration']);
    });

    test('a filter that is too long for an argument travels in a file', async () => {
      const { cwd, spec, build, withoutFingerprints } = get();
      const cases = Array.from(
        { length: 1000 },
        (_, at) => `<testcase classname="a.FooTest" name="stale${at}${'x'.repeat(100)}"/>`,
      );
      const stale = { id: 'stale', match: { name: 'stale*' }, partiallyVerifies: ['part'] };
      write(cwd, { 'long.xml': `<testsuite>${cases.join('')}</testsuite>`, 'testplan.json': spec([stale]) });
      const long = await build({ previous: ['long.xml', withoutFingerprints('green.xml')] });
      write(cwd, { 'testplan.json': spec() });
      expectGreen(long, usual);
      expect(long.log).not.toContain('too long');
    });

    test("the command's -Dtest stays in force", async () => {
      expectGreen(await get().build({ command: [...command, '-Dtest=a.FooTest#top+add+addMore'] }), [
        'top',
        'longer',
        'namesake',
      ]);
    });
  },
);

const base = { runner: 'maven', command, env };
const names = { closes: { name: 'closes*' }, detects: { name: 'detects' } };
const DETECTS =
  '@Test void detects() throws Exception { ran("detects"); Assertions.assertNull(System.getenv("BROKEN")); }';
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

test('a failed @AfterAll still fails the build when the run is resumed', async () => {
  const leaks =
    '@AfterAll static void close() { if (System.getenv("LEAK") != null) throw new IllegalStateException(); }';
  const files = { 'pom.xml': pom(), ...source('a.RoofTest', DETECTS, one('closes', 'closes'), leaks) };
  const { build } = await sensor(base, files, { ...names, closes: { name: 'closes' } });
  for (const flags of [[], ['--resume']]) {
    const { code, ran, log } = await build({ flags, env: { LEAK: '1' } });
    expect({ code, ran }, log).toEqual({ code: 1, ran: expect.arrayContaining(['closes']) });
  }
});

test('a pass proves nothing if a group has always cut a case', async () => {
  const files = {
    'pom.xml': pom(),
    ...source('a.RoofTest', DETECTS, one('closes', 'closes'), `@Tag("slow") ${one('closesInRain', 'rain')}`),
  };
  await (await sensor({ ...base, command: [...command, '-DexcludedGroups=slow'] }, files, names)).expectCaught();
});

test("a script's own -Dtest is narrowed, and the report holds both rounds", async () => {
  const files = {
    'pom.xml': pom(),
    ...source('a.RoofTest', DETECTS, DETECTS.replaceAll('detects', 'closes')),
    ...source('a.OtherTest', one('other', 'other')),
    'test.sh': `${command.join(' ')} -Dtest=RoofTest`,
  };
  const it = await sensor({ ...base, command: ['sh', 'test.sh'] }, files, names);
  expectGreen(await it.build(), ['closes']);
  const red = await it.build({ env: { BROKEN: '1' } });
  expect(red.read('target/surefire-reports/TEST-a.RoofTest.xml').match(/<failure/g), red.log).toHaveLength(2);
});

test('a namesake that another module gains runs, and is kept apart', async () => {
  const module = (name, ...members) =>
    inFolder(name, { 'pom.xml': pom().replace('>m<', `>${name}<`), ...source('a.RoofTest', ...members) });
  const files = {
    'pom.xml': pom().replace(
      '<properties>',
      '<packaging>pom</packaging><modules><module>core</module><module>web</module></modules>$&',
    ),
    ...module('core', DETECTS, one('closes', 'closes')),
    ...module('web', one('renders', 'renders')),
  };
  const it = await sensor(base, files, names);
  await it.change(module('web', one('renders', 'renders'), one('detects', 'web')));
  const build = await it.build();
  expect(build.ran, build.log).toContain('web');
  expect(build.read('testplan-out/history.xml')).toContain('web/src/test/java/a/RoofTest.java');
});

test('no method of a class with a declared order is skipped', async () => {
  const reads = '@Test @Order(2) void closes() throws Exception { ran("closes"); Assertions.assertTrue(isWet); }';
  const writes =
    'static boolean isWet; @Test @Order(1) void detects() throws Exception { ran("detects"); isWet = true; }';
  const [[path, text]] = Object.entries(source('a.RoofTest', reads, writes));
  const ordered = text.replace('class', '@TestMethodOrder(MethodOrderer.OrderAnnotation.class) class');
  const build = await (await sensor(base, { 'pom.xml': pom(), [path]: ordered }, names)).build();
  expectGreen(build, ['closes', 'detects']);
  expect(build.log).toContain('declared order');
});

test('a script that tries its failed tests again is green, and those passes prove nothing', async () => {
  const closes = `static void stumble(String place) throws Exception {
      if (place.equals(System.getenv("IN")) && new java.io.File("tried").createNewFile()) throw new Exception();
    }
    @BeforeAll static void open() throws Exception { stumble("hook"); }
    @Test void closes() throws Exception { stumble("test"); }`;
  const it = await sensor(
    base,
    { 'pom.xml': pom(), ...source('a.RoofTest', DETECTS, closes, one('other', 'other')) },
    names,
  );
  await it.expectRetried(`${command.join(' ')} || ${command.join(' ')} -Dtest=RoofTest#closes`, { IN: 'test' });
  await it.expectRetried(`${command.join(' ')} || ${command.join(' ')}`, { IN: 'hook' });
});

test('a new overload is not skipped with its method', async () => {
  const files = { 'pom.xml': pom(), ...source('a.RoofTest', DETECTS, one('closes', 'closes')) };
  const it = await sensor(base, files, names);
  const overload = '@Test void detects(TestInfo info) throws Exception { ran("overload"); }';
  await it.change(source('a.RoofTest', DETECTS, one('closes', 'closes'), overload));
  const build = await it.build({ previous: [it.withoutFingerprints('green.xml')] });
  expectGreen(build, ['closes', 'detects', 'overload']);
});

test('a family proves nothing if a group has always left out an inherited method', async () => {
  const changed = (files, from, to) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(from, to)]));
  const files = {
    'pom.xml': pom(),
    ...changed(source('a.Contract', `@Tag("slow") ${one('closesInRain', 'rain')}`), 'class', 'abstract class'),
    ...changed(source('a.RoofTest', DETECTS, one('closes', 'closes')), 'RoofTest', 'RoofTest extends Contract'),
  };
  await (await sensor({ ...base, command: [...command, '-DexcludedGroups=slow'] }, files, names)).expectCaught();
});

test('a pass in one module proves a test of another, unless its family reaches into a module that did not run', async () => {
  const module = (name, test, member) =>
    inFolder(name, { 'pom.xml': pom().replace('>m<', `>${name}<`), ...source(test, member) });
  const modules = '<modules><module>roof</module><module>sensor</module><module>rig</module></modules>';
  const files = {
    'pom.xml': pom().replace('<properties>', `<packaging>pom</packaging>${modules}$&`),
    ...module('roof', 'a.RoofTest', one('closes', 'closes')),
    ...module('sensor', 'a.SensorTest', DETECTS),
    ...module('rig', 'a.RigTest', one('closesOnRig', 'rig')),
  };
  const it = await sensor({ ...base, command: [...command, '-pl', 'roof,sensor'] }, files, names);
  await it.expectCaught();
  await it.change(module('rig', 'a.RigTest', one('opensOnRig', 'rig')));
  await it.firstBuild();
  await it.expectSkipped();
});
