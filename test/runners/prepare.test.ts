// What a runner does when it cannot filter safely. The filters themselves are tried in test/real-runners.
import { describe, expect, test, vi } from 'vitest';
import { readWord } from '../../src/input/words.js';
import { loadRunner, RUNNER_WORDS } from '../../src/runners/registry.js';
import { commandOf } from '../support/command.js';
import { folder } from '../support/product.js';

const known = { classname: 'a.FooTest', name: 'add', file: 'a.test.js', suite: '' };

async function prepare(
  name,
  { files = {}, words = undefined, skip = [known], env = {}, probe = async () => ({ code: 1, stdout: '' }) } = {},
) {
  const cwd = folder(files);
  const command = words && commandOf(words, name, { cwd, env: { PATH: cwd } }, probe);
  const context = { cwd, folder: folder(), env: { HOME: cwd, PATH: cwd, ...env }, command };
  return (await loadRunner(name)).prepare({ by: 'exclusion', run: [], skip }, context);
}

function expectUnfiltered({ args, notes }, reason: RegExp) {
  expect(args).toEqual([]);
  expect(notes.join()).toMatch(reason);
}

test('runners are known by their usual names', () => {
  const spellings = ['GoogleTest', 'gotestsum', 'mvn', 'Surefire', 'py.test', 'mocha'];
  expect(spellings.map((text) => readWord(text, RUNNER_WORDS))).toEqual([
    'gtest',
    'go',
    'maven',
    'maven',
    'pytest',
    undefined,
  ]);
});

test.each(['maven', 'gtest'])('with nothing to skip, %s gives a later step no arguments', async (name) => {
  expect(await prepare(name, { skip: [] })).toEqual({ args: [], env: {}, reports: [], notes: [] });
});

test.each(['pytest', 'go', 'maven', 'ctest', 'gtest'])(
  '%s neither probes a script nor gives it arguments',
  async (name) => {
    const probe = vi.fn();
    const { args } = await prepare(name, { words: ['./script'], files: { 'pom.xml': '<project/>' }, probe });
    expect(args).toEqual([]);
    expect(probe).not.toHaveBeenCalled();
  },
);

test('pytest in a container is asked for its report by an argument', async () => {
  const { args } = await prepare('pytest', { words: ['docker', 'run', 'image', 'pytest'] });
  expect(args).toEqual([expect.stringMatching(/^--junitxml=/)]);
});

test.each([
  ['maven', './mvnw -B \\\n  test -Dtest=FooTest "$@"', /^-Dtest=FooTest,!/],
  ['go', 'exec bin/gotestsum "$@"', /^--packages/],
  ['pytest', 'docker run image pytest "$@"', /^--junitxml=/],
])('%s gets arguments through a script that hands them on', async (name, line, first) => {
  const files = { 'pom.xml': '<project/>', 'test.sh': `#!/bin/sh\n${line}\n` };
  expect((await prepare(name, { words: ['./test.sh'], files })).args[0]).toMatch(first);
});

test('under --gtest_fail_if_no_test_selected, each source file of a script keeps a test', async () => {
  const skip = ['a', 'b'].map((name) => ({ ...known, name }));
  const env = { GTEST_FAIL_IF_NO_TEST_SELECTED: '1' };
  expect((await prepare('gtest', { words: ['./script'], skip, env })).env.GTEST_FILTER).toBe('*-a.FooTest.a');
});

test("GoogleTest's own shards are not filtered", async () => {
  expectUnfiltered(await prepare('gtest', { env: { GTEST_TOTAL_SHARDS: '2' } }), /Use "shards"/);
});

describe('go', () => {
  test.each([
    ['gotestsum', ['--packages=./...', '--', 'EXEC']],
    ['gotestsum --', ['EXEC', './...']],
    ['gotestsum --format dots', ['--packages=./...', '--', 'EXEC']],
    ['gotestsum --jsonfile ./out', ['--packages=./...', '--', 'EXEC']],
    ['gotestsum --debug ./a', ['EXEC']],
    ['gotestsum --packages ./a', ['--', 'EXEC']],
    ['gotestsum --packages=./a --', ['EXEC']],
    ['gotestsum ./...', ['EXEC']],
    ['gotestsum example.com/m/a', ['EXEC']],
    ['gotestsum -- -race', ['EXEC']],
    ['gotestsum -- {args} ./a -args -x', ['EXEC']],
    ['go run gotest.tools/gotestsum@latest', ['--packages=./...', '--', 'EXEC']],
  ])('"%s" tests the same packages with a filter', async (command, expected) => {
    const { args } = await prepare('go', { words: command.split(' ') });
    expect(args.map((arg) => (arg.startsWith('-exec=') ? 'EXEC' : arg))).toEqual(expected);
  });

  test('with nothing to skip, only a command that hides its flags gets the launcher', async () => {
    expect((await prepare('go', { skip: [], words: ['gotestsum', './...'] })).args).toEqual([]);
    expect((await prepare('go', { skip: [] })).args).toEqual([expect.stringMatching(/^-exec=/)]);
  });

  test("the user's -exec and -args are left alone", async () => {
    expectUnfiltered(await prepare('go', { env: { GOFLAGS: '-mod=mod -exec=sudo' } }), /-exec/);
    expectUnfiltered(await prepare('go', { words: ['gotestsum', '--', '.', '-args', '-x'] }), /\{args\}/);
  });

  test("$PWD in the path of the report is the command's folder, not ours", async () => {
    const { reports } = await prepare('go', {
      words: ['gotestsum', '--junitfile', '$PWD/j.xml'],
      env: { PWD: '/ours' },
    });
    expect(reports).toEqual([expect.stringMatching(/case-[^/]+\/j\.xml$/)]);
  });

  test('"go test" alone is refused', async () => {
    await expect(prepare('go', { words: ['go', 'test', './...'] })).rejects.toThrow(/gotestsum/);
  });
});

describe('maven', () => {
  const surefire = (xml) =>
    `<build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId>${xml}</plugin></plugins></build>`;
  const includes = '<configuration><includes><include>**/*Spec.java</include></includes></configuration>';
  const pom = (xml = '') => ({ 'pom.xml': `<project>${xml}</project>` });
  const parent = '<parent><groupId>g.h</groupId><artifactId>base</artifactId><version>1</version></parent>';
  const parentPom = (xml) => ({
    '.m2/repository/g/h/base/1/base-1.pom': `<project><artifactId>base</artifactId><version>1</version>${xml}</project>`,
  });

  test.each([
    ['no POM', {}, /no pom\.xml/],
    ['an unknown parent', pom(parent), /parent POM base/],
    ['includes in a parent', { ...pom(parent), ...parentPom(surefire(includes)) }, /one plain list/],
    ['includes in a profile', pom(`<profiles><profile>${surefire(includes)}</profile></profiles>`), /one plain list/],
    ['includes in an execution', pom(surefire(`<executions>${includes}</executions>`)), /one plain list/],
    [
      'includes in a module',
      { ...pom('<modules><module>m</module></modules>'), 'm/pom.xml': pom(surefire(includes))['pom.xml'] },
      /one plain list/,
    ],
    ['includes from a property', pom(surefire(includes.replace('**/*Spec.java', '${which}'))), /one plain list/],
    [
      'a file of excludes',
      pom(surefire('<configuration><excludesFile>x</excludesFile></configuration>')),
      /excludesFile/,
    ],
    [
      'a property with an attribute',
      pom('<properties><test combine.self="override">A</test></properties>'),
      /sets test/,
    ],
    ['a POM that is cut short', { 'pom.xml': '<project><build>' }, /not well-formed/],
    ['a module named by a property', pom('<modules><module>${which}</module></modules>'), /by a property/],
    ['-Dtest in maven.config', { ...pom(), '.mvn/maven.config': '-Dtest=Foo' }, /sets test/],
    ['a suite', { ...pom(), 'src/test/java/AllTests.java': '@Suite class AllTests {}' }, /AllTests/],
    [
      'inherited nested tests',
      {
        ...pom(),
        'src/test/java/Shared.java': 'class Shared { @Nested class In {} }',
        'src/test/java/ATest.java': 'class ATest extends Shared {}',
      },
      /Shared/,
    ],
  ])('%s: everything runs', async (_, files, reason) => {
    expectUnfiltered(await prepare('maven', { files }), reason);
  });

  test('a parent that chooses no tests, and a comment, are no obstacle', async () => {
    const files = {
      ...pom(`${parent}<!-- ${surefire(includes)} -->`),
      ...parentPom(surefire('<version>3.5.0</version>')),
    };
    expect((await prepare('maven', { files })).args[0]).toMatch(/^-Dtest=\*\*\/Test\*,.*#add\]$/);
  });

  test('includes are read as XML', async () => {
    const files = pom(surefire(includes.replace('**/*Spec.java', '<![CDATA[**/*Sp]]>&#101;c.java')));
    expect((await prepare('maven', { files })).args[0]).toMatch(/^-Dtest=\*\*\/\*Spec,/);
  });

  test('a known nested test from a class outside the includes is an obstacle', async () => {
    const skip = [known, { ...known, classname: 'library.Contract$In', name: 'p[1]' }];
    expectUnfiltered(await prepare('maven', { files: pom(), skip }), /Contract/);
  });
});
