import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { idleSources, sourcesIn } from '../../src/sources/fingerprints.js';
import { parseSpec } from '../../src/spec/parse.js';
import { folder, write } from '../support/product.js';

async function fingerprint(cwd, cases, sources, warn) {
  const { spec } = await parseSpec(Buffer.from(JSON.stringify({ tests: [{ id: 't', sources }] })), 'testplan.json');
  const names = cases.map((found) => ({ classname: '', name: 'n', file: '', suite: '', ...found }));
  const found = sourcesIn(spec, { cwd, out: 'out' });
  if (warn) idleSources(spec, (source) => found.filesIn(source).length === 0).forEach(warn);
  const all = new Set([...names.flatMap(found.ofCase), ...found.ofTest(0)]);
  return all.size === 0 ? undefined : [...all].map(found.hashOf).sort().join();
}

const PROJECT = {
  '.git/HEAD': '',
  '.hidden/own.test.js': '',
  '.venv/lib/tests/test_cart.py': '',
  'env/pyvenv.cfg': '',
  'env/tests/test_cart.py': '',
  'node_modules/p/test/cart.test.ts': '',
  'out/test/cart.test.ts': '',
  'test/cart.test.ts': '',
  'packages/web/test/cart.test.ts': '',
  'packages/web/e2e/sub/pay.spec.ts': '',
  'js/cart.test.js': "describe('cart', () => { test.each([1])('adds %i', () => {}); });\n",
  'js/top.test.js': "test('it\\'s on top', () => {});\nit.each([[1]])(\n'sums %i', () => {});\n",
  'js/__tests__/box.js': 'describe(Box.name, () => it(`opens wide`, () => {}));\n',
  'tests/test_cart.py': '',
  'tests/v1.2/test_old.py': '',
  'app/tests.py': '',
  'service/go.mod': 'module example.com/shop\n',
  'service/main_test.go': 'func TestAdd(t *testing.T) {}\n',
  'service/cart/add_test.go': 'func TestAdd(t *testing.T) {}\nfunc TestSuite(t *testing.T) {}\n',
  'service/cart/more_test.go': 'func TestAddMore(t *testing.T) {}\nfunc (s *Suite) TestPay() {}\n',
  'core/src/test/java/shop/CartTest.java': 'package shop;\nclass CartTest {}\nclass QuietTest {}\n',
  'core/src/test/java/other/CartTest.java': 'package other;\nclass CartTest {}\n',
  'core/src/test/kotlin/Tests.kt': 'package shop\nclass PayTest\n',
  'native/test/cart_test.cc': '',
  'cart_test.cc': '',
  'data/[id]/a.csv': '',
  'data/b.csv': '',
  'data/__pycache__/b.pyc': '',
};

/** The files of PROJECT whose edit changes the fingerprint. */
async function watched(cases, sources, below = '') {
  const root = folder(PROJECT);
  const found = [];
  let before = await fingerprint(join(root, below), cases, sources);
  for (const [file, text] of Object.entries(PROJECT)) {
    write(root, { [file]: `${text}// edited\n` });
    const after = await fingerprint(join(root, below), cases, sources);
    if (after !== before) found.push(file);
    before = after;
  }
  return found;
}

const jest = (name, suite) => ({ classname: name, name, suite });

describe('the files of a case', () => {
  test.each([
    [
      'Vitest in workspaces',
      { classname: 'test/cart.test.ts' },
      ['test/cart.test.ts', 'packages/web/test/cart.test.ts'],
    ],
    ['a hidden folder', { file: './.hidden/own.test.js' }, ['.hidden/own.test.js']],
    ['Playwright on Windows', { classname: 'sub\\pay.spec.ts' }, ['packages/web/e2e/sub/pay.spec.ts']],
    ['jest-junit', jest('cart adds 1', 'cart'), ['js/cart.test.js']],
    ['jest-junit, outside any describe', jest(" it's on top", 'undefined'), ['js/top.test.js']],
    ['jest-junit, with parameters', jest(' sums 7', 'undefined'), ['js/top.test.js']],
    ['jest-junit, with a computed title', jest('Box opens wide', 'Box'), ['js/__tests__/box.js']],
    ['pytest', { classname: 'tests.test_cart.TestAdd.TestInner' }, ['tests/test_cart.py']],
    ['pytest with a test named like its file', { classname: 'test_cart', name: 'test_cart' }, ['tests/test_cart.py']],
    ['pytest with a rootdir below', { classname: 'test_cart' }, ['tests/test_cart.py']],
    ['pytest with a prefix and a dot', { classname: 'linux.tests.v1.2.test_old' }, ['tests/v1.2/test_old.py']],
    ['Go', { classname: 'example.com/shop/cart', name: 'TestAdd/empty' }, ['service/cart/add_test.go']],
    ["Go in the module's root", { classname: 'example.com/shop', name: 'TestAdd' }, ['service/main_test.go']],
    ['Go with short names', { classname: 'cart', name: 'TestAddMore' }, ['service/cart/more_test.go']],
    [
      'testify',
      { classname: 'example.com/shop/cart', name: 'TestSuite/TestPay' },
      ['service/cart/add_test.go', 'service/cart/more_test.go'],
    ],
    ['Maven', { classname: 'shop.CartTest$Empty' }, ['core/src/test/java/shop/CartTest.java']],
    ['a display name', { classname: 'A cart', suite: 'shop.CartTest' }, ['core/src/test/java/shop/CartTest.java']],
    ['a second class of a file', { classname: 'shop.QuietTest' }, ['core/src/test/java/shop/CartTest.java']],
    ['Kotlin', { classname: 'shop.PayTest' }, ['core/src/test/kotlin/Tests.kt']],
    ['GoogleTest from another checkout', { file: '/ci/w/native/test/cart_test.cc' }, ['native/test/cart_test.cc']],
    ['GoogleTest on Windows', { file: 'D:\\a\\native\\test\\cart_test.cc' }, ['native/test/cart_test.cc']],
    ['GoogleTest from a build folder', { file: '../test/cart_test.cc' }, ['native/test/cart_test.cc']],
    ['CTest', jest('cart', 'Linux'), []],
  ])('%s', async (_, found, files) => expect(await watched([found])).toEqual(files));

  test.each([
    ['tests', { classname: 'tests.test_cart' }, ['tests/test_cart.py']],
    ['app', { classname: 'tests.test_cart' }, ['tests/test_cart.py']],
    ['app', { file: '/ci/w/native/test/cart_test.cc' }, ['native/test/cart_test.cc']],
    ['service/cart', { classname: 'example.com/shop/cart', name: 'TestAdd' }, ['service/cart/add_test.go']],
  ])('from the folder %s, %j', async (below, found, files) => expect(await watched([found], [], below)).toEqual(files));
});

describe('sources', () => {
  test.each([
    [['data'], ['data/[id]/a.csv', 'data/b.csv']],
    [['data\\[id]\\*.csv'], ['data/[id]/a.csv']],
    [['**/*.csv', '!data/b.csv'], ['data/[id]/a.csv']],
    [['**/cart.test.ts'], ['test/cart.test.ts', 'packages/web/test/cart.test.ts']],
    [
      ['node_modules/p/', './.hidden/*'],
      ['.hidden/own.test.js', 'node_modules/p/test/cart.test.ts'],
    ],
  ])('%j', async (sources, files) => expect(await watched([], sources)).toEqual(files));

  test('count beside the files of the cases, and may lie above', async () => {
    expect(await watched([{ classname: 'test_cart' }], ['../data/*.csv'], 'tests')).toEqual([
      'tests/test_cart.py',
      'data/b.csv',
    ]);
  });

  test('a pattern without a file gets a warning, and the first file changes the fingerprint', async () => {
    const cwd = folder();
    const warnings = [];
    const before = await fingerprint(cwd, [], ['rig/*.cfg'], (problem) => warnings.push(problem));
    expect(warnings).toEqual([{ file: 'testplan.json', line: 1, message: expect.stringContaining('"rig/*.cfg"') }]);
    expect(await fingerprint(write(cwd, { 'rig/a.cfg': '' }), [], ['rig/*.cfg'])).not.toBe(before);
  });
});

test('neither the place, the line ends nor the parameters count', async () => {
  // The first line break lies across the border of two chunks.
  const text = `${'x'.repeat(2 ** 20 - 1)}\nb\n`;
  const [here, there] = [folder({ 'a/t.cc': text }), folder({ 'a/t.cc': text.replaceAll('\n', '\r\n') })];
  const file = join(here, 'a/t.cc');
  const first = await fingerprint(here, [{ file, name: 'holds/0' }]);
  expect(first).toBeDefined();
  expect(
    await fingerprint(there, [
      { file, name: 'holds/1' },
      { file: 'a/t.cc', name: 'holds/2' },
    ]),
  ).toBe(first);
  write(there, { 'a/t.cc': 'edited' });
  expect(await fingerprint(there, [{ file }])).not.toBe(first);
});

test('a Jest test has one fingerprint, whether or not its report names the file', async () => {
  const cwd = folder(PROJECT);
  const named = await fingerprint(cwd, [{ ...jest('cart adds 1', 'cart'), file: 'js/cart.test.js' }]);
  expect(await fingerprint(cwd, [jest('cart adds 1', 'cart')])).toBe(named);
});

test('a test whose file is deleted has no fingerprint', async () => {
  const cwd = folder({ 'a.test.js': '' });
  expect(await fingerprint(cwd, [{ classname: 'a.test.js' }])).toBeDefined();
  rmSync(join(cwd, 'a.test.js'));
  expect(await fingerprint(cwd, [{ classname: 'a.test.js' }])).toBeUndefined();
});
