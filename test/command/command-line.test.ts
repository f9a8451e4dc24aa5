// Where our arguments go in the user's command, and what is known of their way to the runner.
import { describe, expect, test } from 'vitest';
import { readCommand, replaceIn } from '../../src/command/command-line.js';
import { argumentsFor, readShell } from '../../src/command/shells.js';
import { folder } from '../support/product.js';

const read = (script, files = {}) => readCommand({ script }, { env: process.env, cwd: folder(files) });
const route = (script, files) => read(script, files).route;
const scripts = (scripts) => ({ 'package.json': { scripts } });
const tox = (text) => ({ 'tox.ini': `[testenv]\ncommands = ${text}\n` });

test.each([
  ['pytest', "pytest -k 'a b'"],
  ['make && pytest {args} -q; echo $?', "make && pytest -k 'a b' -q; echo $?"],
  ['pytest # all of them', "pytest -k 'a b' # all of them"],
  ['pytest "#1"\n# the end', `pytest "#1" -k 'a b'\n# the end`],
  ['pytest 2>&1 | tee log', "pytest 2>&1 -k 'a b' | tee log"],
  ['serve &\npytest \\\n  -q\nkill %1', "serve &\npytest \\\n  -q -k 'a b'\nkill %1"],
  ['cat list | xargs pytest', "cat list | xargs pytest -k 'a b'"],
  ['pytest $(ls | head -1) `ls | tail -1`', "pytest $(ls | head -1) `ls | tail -1` -k 'a b'"],
  ['if true; then\r\n  pytest\r\nfi\r\n', "if true; then\n  pytest -k 'a b'\nfi"],
])('places the arguments in %j', (script, expected) => {
  let saved;
  read(script).launch(['-k', 'a b'], (_, text) => (saved = text));
  expect(saved).toBe(`${expected}\n`);
});

test('replaces text in words and in scripts, as text', () => {
  const replacements = [['PATH=', 'PATH=$&:']];
  expect(replaceIn({ words: ['env', 'PATH=a'] }, replacements)).toEqual({ words: ['env', 'PATH=$&:a'] });
  expect(replaceIn({ script: 'PATH=a b', shell: 'sh' }, replacements)).toEqual({ script: 'PATH=$&:a b', shell: 'sh' });
});

describe('wrappers', () => {
  test.each([
    ['npm test', {}, ['--']],
    ['CI=1 xvfb-run -a npm run e2e {args} 2>&1 | tee log', {}, ['--']],
    ["sh -c 'cd web && npm test {args}'", {}, ['--']],
    ['npm test -- --bail', {}, []],
    ['npm test', scripts({ test: 'npm run unit', unit: 'jest' }), ['--', '--']],
    ['pnpm test', scripts({ test: 'npm run unit', unit: 'jest' }), ['--']],
    ['yarn test', scripts({ test: 'jest' }), []],
    ['pytest -k make npm', {}, []],
    ['python -m tox', tox('jest {posargs}'), ['--']],
    ['tox -- unit', tox('jest {posargs:unit e2e}'), []],
    ['dotenv -e .env -- npm test', {}, ['--']],
    ['bash -eo pipefail t.sh', { 't.sh': 'pytest "${@:-e2e}"' }, ['e2e']],
    ['./t.sh unit', { 't.sh': 'pytest "${@:-e2e}"' }, []],
    ['./t.sh', { 't.sh': 'log() {\n  echo "${1:-nothing}"\n}\ndie() { echo "${1:-no}"; }\npytest "$@"' }, []],
  ])('%j passes our arguments on', (script, files, lead) => {
    const found = route(script, files);
    expect([found.lead, found.refusal, found.dropsArguments]).toEqual([lead, undefined, undefined]);
  });

  test.each([
    ['make test', {}, /ARGS="\{args\}"/],
    ['npm test', scripts({ test: 'make check' }), /Makefile/],
    ['npm test {args} --workspaces', {}, /-- \{args\}/],
    ['tox -- {args}', tox('jest {posargs:unit e2e}'), /default "unit e2e" in tox.ini/],
    ['./t.sh', { 't.sh': 'jest "${@:-$SUITE}"' }, /default "\$SUITE"/],
    ['./t.sh', { 't.sh': 'suite=${1:-e2e}\nshift\npytest "$suite" "$@"' }, /default "e2e"/],
  ])('%j is refused', (script, files, cause) => {
    expect(route(script, files).refusal).toMatch(cause);
  });

  test.each([
    ['./t', { t: '#!/usr/bin/env bash\n# "$@" would be good\npytest' }, /\.\/t does not pass.*"\$@"/],
    ['./t.cmd', { 't.cmd': '@"%~dp0pytest"' }, /%\*/],
    ["sh -c 'pytest'", {}, /inside the quotes/],
    ['yarn test', scripts({ test: 'jest && eslint .' }), /script "test".*"eslint \."/],
  ])('%j drops our arguments', (script, files, cause) => {
    expect(route(script, files)).toMatchObject({ dropsArguments: true, suspicion: expect.stringMatching(cause) });
  });

  test.each([
    ['pnpm test -- {args}', /Leave the "--" out/],
    ['jest && upload results', /went to "upload results"/],
  ])('%j is under suspicion', (script, cause) => {
    expect(route(script).suspicion).toMatch(cause);
  });

  test('sees a container, also inside a script', () => {
    const files = { 't.sh': 'docker compose run tests "$@"' };
    const scripts = ['docker run -v "$PWD:/app" tests', './t.sh', 'docker run db && pytest'];
    expect(scripts.map((script) => route(script, files).isElsewhere)).toEqual([true, true, false]);
  });

  test("a runner sees the flags of this package's script, before the command's", () => {
    const files = scripts({ test: 'tsc -p . && TZ=UTC jest -t a', loop: 'npm run loop' });
    expect(route('npm test -- -t b', files).words).toEqual(['npm', 'TZ=UTC', 'jest', '-t', 'a', 'test', '-t', 'b']);
    for (const other of ['npm test -w web', 'cd web && npm test'])
      expect(route(other, files).words).not.toContain('jest');
    expect(route('npm run loop', files).refusal).toBeUndefined();
  });
});

describe('shells', () => {
  test.each([
    [undefined, `-Da=b.c 'it'\\''s 5%' 'a|"b"\\'`],
    ['bash -l {0}', `-Da=b.c 'it'\\''s 5%' 'a|"b"\\'`],
    ['PWSH', `'-Da=b.c' 'it''s 5%' 'a|"b"\\'`],
    ['powershell', `'-Da=b.c' 'it''s 5%' '"a|""b""\\\\"'`],
    ['cmd', `"-Da=b.c" "it's 5%%" "a|""b""\\\\"`],
    ['python', `["-Da=b.c","it's 5%","a|\\"b\\"\\\\"]`],
  ])('quotes for %s', (shell, expected) => {
    expect(argumentsFor(['-Da=b.c', "it's 5%", 'a|"b"\\'], shell)).toBe(expected);
  });

  test("keeps the backslashes in a shell's path", () => {
    expect(readShell('"C:\\Program Files\\pwsh.exe" -File {0}')).toMatchObject({
      words: ['C:\\Program Files\\pwsh.exe', '-File', '{0}'],
      dialect: { extension: '.ps1' },
    });
  });

  test.each([
    ['bsah', /"bsah".*Did you mean "bash"/],
    ['bash -l', /\{0\}/],
    ['no-such-shell {0}', /"no-such-shell" is not on the PATH/],
  ])('refuses the shell %j', (shell, message) => {
    expect(() => readCommand({ script: 'true', shell }, { env: process.env, cwd: folder() })).toThrow(message);
  });
});

test.each([
  'npx jest -i OURS -- a.js b.js',
  'python -m pytest OURS -- a.py',
  'dotenv -- vitest run OURS -- a.js',
  'pnpm exec playwright test OURS -- a.js',
  'npm exec -- jest OURS -- a.js',
  'npm exec jest -- -i OURS',
  'npm run jest -- -i OURS',
  'npx -p jest -- jest -i OURS',
  'tox -e pytest -- a.py OURS',
  'gotestsum -- ./... OURS',
])('our arguments go before a "--" only if it is the runner\'s: %s', (expected) => {
  const script = expected.replace(' OURS', '');
  const launch = (text, save) => readCommand(text, { env: process.env, cwd: folder() }).launch(['OURS'], save);
  expect(launch({ words: script.split(' ') }).words.join(' ')).toBe(expected);
  let saved;
  launch({ script: `echo -- a && ${script} | tee -- log` }, (_, text) => (saved = text));
  expect(saved.replaceAll("'", '')).toContain(`echo -- a && ${expected} | tee -- log`);
});
