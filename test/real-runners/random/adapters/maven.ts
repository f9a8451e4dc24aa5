import { join } from 'node:path';
import { start, write } from '../../../support/product.js';
import { type Adapter, capital, editOf, layoutOf, spelled } from '../adapter.js';
import { type Case, type File, folderOf, type World } from '../world.js';

const MAVEN = ['mvn', '-B', '-q', '--offline', '-Dmaven.repo.local=/usr/share/maven-repo', 'test'];
const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xms256m -Xlog:disable';

const dependency = (group: string, name: string, version: string) =>
  `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
const plugin = (name: string, version: string, more = '') =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version>${more}</plugin>`;
const unbound = (...ids: string[]) =>
  `<executions>${ids.map((id) => `<execution><id>default-${id}</id><phase>none</phase></execution>`).join('')}</executions>`;

const JUPITER = {
  dependencies: ['engine', 'params'].map((name) => dependency('org.junit.jupiter', `junit-jupiter-${name}`, 'debian')),
  imports:
    'import org.junit.jupiter.api.*; import org.junit.jupiter.params.*; import org.junit.jupiter.params.provider.*;',
  assumptions: 'Assumptions',
  slow: '@Tag("slow") ',
};
/** Surefire 2 reruns only the tests of JUnit 4. */
const JUNIT_4 = {
  dependencies: [dependency('junit', 'junit', '4.x')],
  imports: 'import org.junit.*;',
  assumptions: 'Assume',
  slow: '',
};

const pomOf = ({ dependencies }) => `<project>
  <modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>m</artifactId><version>1</version>
  <properties>
    <maven.compiler.source>11</maven.compiler.source><maven.compiler.target>11</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>${dependencies.join('')}</dependencies>
  <build><plugins>
    ${plugin('resources', '3.3.0', unbound('resources', 'testResources'))}
    ${plugin('compiler', '3.10.1', unbound('compile'))}
    ${plugin('surefire', '2.22.3', '<configuration><forkCount>0</forkCount></configuration>')}
  </plugins></build>
</project>`;

const classOf = (file: File) => `${capital(file)}Test`;

function tableOf([test, rows]: [string, Case[]]) {
  const values = rows.map((row) => `"${row.name},${editOf(row)}"`);
  return `@ParameterizedTest @CsvSource({${values}})
  void ${test}_rows(String name, String edit) throws Exception { lib.Probe.run(name, edit); }`;
}

function filesOf(world: Pick<World, 'cases' | 'command'>) {
  const junit = world.command.retries ? JUNIT_4 : JUPITER;
  const source = (folder: string, name: string, head: string, members: string[]) => ({
    [`src/test/java/${folder}/${name}.java`]: `package ${folder};\n${junit.imports}\npublic ${head} {\n  ${members.join('\n  ')}\n}\n`,
  });
  const methodOf = (one: Case) =>
    `${one.name.endsWith('slow') ? junit.slow : ''}@Test public void ${one.name}() throws Exception { lib.Probe.run("${one.name}", "${editOf(one)}"); }`;
  const files = {
    'pom.xml': pomOf(junit),
    ...source('lib', 'Probe', 'class Probe', [
      `public static void run(String name, String edit) throws Exception {
    int code = new ProcessBuilder("sh", System.getenv("PROBE"), name, edit).start().waitFor();
    ${junit.assumptions}.assumeTrue(code != 77);
    if (code == 125) throw new IllegalStateException("no rig");
    if (code != 0) throw new AssertionError("broken");
  }`,
    ]),
  };
  for (const { file, own, shared, tables } of layoutOf(world as World)) {
    const [folder, name, base] = [folderOf(file), classOf(file), `${capital(file)}Checks`];
    if (shared.length > 0) Object.assign(files, source(folder, base, `abstract class ${base}`, shared.map(methodOf)));
    const head = `class ${name}${shared.length > 0 ? ` extends ${base}` : ''}`;
    Object.assign(files, source(folder, name, head, [...own.map(methodOf), ...tables.map(tableOf)]));
  }
  return files;
}

export const maven: Adapter = {
  runner: 'maven',
  disguises: ['skip', 'retry'],
  homes: ['own', 'shared'],
  rows: 'unfiltered',
  blocks: true,
  prefix: '',
  classname: (file) => `${folderOf(file)}.${classOf(file)}`,
  /** One small build leaves an archive of the classes that it loaded, from which every later JVM starts. */
  async prepare(workshop) {
    const cases: Case[] = [{ name: 'warms', test: 'warms', file: 'rig', home: 'own', isRow: false, edit: 'v0' }];
    write(workshop, filesOf({ cases, command: { starts: [], launcher: 'none', retries: false } }));
    const archive = join(workshop, 'classes.jsa');
    const env = { MAVEN_OPTS: `${QUICK_JVM} -XX:ArchiveClassesAtExit=${archive}`, PROBE: '/dev/null' };
    const { code, stdout, stderr } = await start(MAVEN[0], MAVEN.slice(1), workshop, env);
    if (code !== 0) throw new Error(`Maven failed. Run .ci/install-runners.\n${stdout}${stderr}`);
    return { MAVEN_OPTS: `${QUICK_JVM} -XX:SharedArchiveFile=${archive}` };
  },
  files: filesOf,
  start(start, { command }) {
    const byName = '-Dtest=*Test,!*#*slow';
    return [
      ...MAVEN,
      ...{
        all: [],
        unit: [spelled(start, '-Dtest=unit/*Test', '-Dtest=RoofTest,SensorTest,ExtraTest')],
        rig: ['-Dtest=RigTest'],
      }[start.folders],
      ...(start.leavesOutSlow ? [command.retries ? byName : spelled(start, byName, '-DexcludedGroups=slow')] : []),
      ...(command.retries ? ['-Dsurefire.rerunFailingTestsCount=1'] : []),
    ];
  },
};
