import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createDocumentFinder, createRelatedFinder } from '../../src/sources/related/index.js';
import { SourceTree } from '../../src/sources/source-tree.js';
import { folder } from '../support/product.js';

const treeOf = (files, cwd = '') => new SourceTree(join(folder({ '.git/HEAD': '', ...files }), cwd), []);
const related = (file, files, cwd) => createRelatedFinder(treeOf(files, cwd))(file).toSorted();

describe('Python', () => {
  const CHECKS = 'class Checks:\n    def test_level(self):\n        assert self.level == 3\n';
  const BODY = 'def test_level():\n    assert level() == 3\n';

  test('has each conftest.py above the file, up to the root of the checkout', () => {
    const names = ['', 'app/', 'app/tests/', 'app/tests/unit/', 'app/tests/other/', 'lib/'];
    const files = Object.fromEntries(names.map((name) => [`${name}conftest.py`, '']));
    expect(related('tests/unit/test_a.py', files, 'app')).toEqual([
      '../conftest.py',
      'conftest.py',
      'tests/conftest.py',
      'tests/unit/conftest.py',
    ]);
    expect(related('../lib/test_a.py', files, 'app')).toEqual(['../conftest.py', '../lib/conftest.py']);
    expect(related('lib/guide.rst', files)).toEqual(['conftest.py', 'lib/conftest.py']);
  });

  test.each([
    'from kit.checks import Checks',
    '\uFEFFfrom kit.checks import *',
    'import os, kit.checks as c',
    'from kit import (\n    other,  # (unused)\n    checks,\n)',
    'from kit import other, \\\r\n    checks',
    'from ..kit.checks import Checks',
    'from ..kit import checks',
    'try: from kit import checks\nexcept ImportError: pass',
    'pytest_plugins = [\n    "kit.checks",\n]',
  ])('follows %j to a module with tests', (text) => {
    const files = { 'app/unit/test_a.py': text, 'app/kit/checks.py': CHECKS, 'app/kit/other.py': 'x = 1' };
    expect(related('app/unit/test_a.py', files)).toEqual(['app/kit/checks.py']);
  });

  test('follows imports through packages and cycles, and to other roots', () => {
    expect(
      related('tests/test_a.py', {
        'tests/test_a.py': 'from kit import test_level',
        'src/kit/__init__.py': 'from .first import *',
        'src/kit/first.py': `from . import second\n${BODY}`,
        'src/kit/second.py': `from . import first\n${BODY}`,
      }),
    ).toEqual(['src/kit/first.py', 'src/kit/second.py']);
  });

  test('finds modules above the working directory', () => {
    const files = { 'app/test_a.py': 'from kit.checks import Checks', 'kit/checks.py': CHECKS };
    expect(related('test_a.py', files, 'app')).toEqual(['../kit/checks.py']);
  });

  test.each([
    'from kit import Rig as Base\nclass TestA(Base):\n    def test_a(self): pass',
    'import kit\nclass Roof(\n    kit.Rig,\n):\n    def test_a(self): pass',
    'from kit import *\nclass Local(Rig): pass\nclass TestA(Local):\n    def test_a(self): pass',
  ])('has the bases of the test class in %j, though they hold no test', (text) => {
    expect(
      related('test_a.py', {
        'test_a.py': text,
        'kit/__init__.py': 'from .rig import Rig',
        'kit/rig.py': 'from ground import Ground\nfrom shop import Cart\nclass Rig(Ground): pass',
        'ground.py': 'class Ground:\n    level = 3',
        'shop.py': 'class Cart: pass',
      }),
    ).toEqual(['ground.py', 'kit/rig.py']);
  });

  test('has an imported test that asserts through a helper', () => {
    const files = { 'test_a.py': 'from kit import test_a', 'kit.py': 'def test_a():\n    check()' };
    expect(related('test_a.py', files)).toEqual(['kit.py']);
  });

  test('leaves out product code, also where a fake inherits from it', () => {
    expect(
      related('tests/test_a.py', {
        'tests/test_a.py':
          'from shop import Cart, db\nclass FakeDb(db.Db): pass\nclass TestCart(Cart): pass\ndef test_a(): pass',
        'shop/__init__.py': 'from .cart import Cart',
        'shop/cart.py': 'class Cart: pass',
        'shop/db.py': 'class Db:\n    def test_connection(self): pass\n    def close(self):\n        assert self.open',
      }),
    ).toEqual([]);
  });

  test('has the steps and fixtures that a conftest.py loads', () => {
    expect(
      related('test_a.py', {
        'conftest.py': 'pytest_plugins = "steps", "rigs"',
        'steps.py': 'from pytest_bdd import then\n@then("it works")\ndef works(): pass',
        'rigs.py': 'import pytest\n@pytest.fixture(params=[1, 2])\ndef rig(): pass',
      }),
    ).toEqual(['conftest.py', 'rigs.py', 'steps.py']);
  });

  const [A, B, C] = ['bdd/a.feature', 'bdd/more/b.feature', 'other/c.feature'];
  test.each([
    ['scenarios("a.feature")', [A]],
    ['@scenario(\n    "../other/c.feature", "opens (fully)")\ndef test_c(): pass', [C]],
    ["scenarios('more', 'a.feature')", [A, B]],
    ['scenarios(".")', [A, B]],
    ['scenarios("a.feature", HERE / "x")', [A, B, C]],
    ['scenarios("c.feature", features_base_dir="other")', [A, B, C]],
    ['bind = partial(scenario, "a.feature")', [A, B, C]],
    ['', []],
  ])('has the features of %j', (text, features) => {
    const module = `from pytest_bdd import scenario, scenarios\n${text}`;
    expect(related('bdd/test_a.py', { 'bdd/test_a.py': module, [A]: '', [B]: '', [C]: '' })).toEqual(features);
  });

  test('has all features if the settings move their folder', () => {
    const files = {
      'pytest.ini': 'bdd_features_base_dir = other',
      'bdd/test_a.py': 'scenarios(".")',
      [A]: '',
      [C]: '',
    };
    expect(related('bdd/test_a.py', files)).toEqual([A, C]);
  });

  test.each([
    ['docs.guide.rst', ['docs/guide.rst']],
    ['api.test_cart.tavern.yaml', ['api/test_cart.tavern.yaml']],
    ['docs.guide', []],
  ])('finds the document that pytest calls %s', (classname, files) => {
    const tree = treeOf({ 'docs/guide.rst': '', 'old/guide.rst': '', 'api/test_cart.tavern.yaml': '' });
    expect(createDocumentFinder(tree)({ classname, name: 'n', file: '', suite: '' })).toEqual(files);
  });
});

describe('JavaScript and TypeScript', () => {
  const SHARED = "export const behaves = (cart) => { it('adds', () => {}); };";

  test.each([
    "import { behaves } from '../kit/cart.js';",
    'import {\n  behaves,\n} from "../kit/cart";',
    "import '../kit/cart.ts';",
    "const { behaves } = require('../kit');",
    'await import(`../kit/index.js`);',
    "import { behaves } from '@/kit/cart';",
    "import { behaves } from '#shared/cart.js';",
    "import { behaves } from '@kit';",
  ])('follows %j to shared examples, and to theirs', (text) => {
    expect(
      related('app/a.test.ts', {
        'app/a.test.ts': text,
        'kit/index.ts': "export * from './cart.js';\nexport * from './price.js';",
        'kit/cart.ts': `import './deep.cjs';\nimport './index.js';\n${SHARED}`,
        'kit/deep.cjs': SHARED,
        'kit/price.ts': 'export const price = 1;',
      }),
    ).toEqual(['kit/cart.ts', 'kit/deep.cjs']);
  });

  test.each([
    ['test(`adds ${n}`, body);', true],
    ['for (const row of rows) it(row.title, async () => {});', true],
    ['describe(\n  titleOf(a, b),\n  function () {},\n);', true],
    ["test.each(rows)('adds %i', body);", true],
    ["test.describe.serial('cart', () => {});", true],
    ["import { test } from 'vitest';\ntest(title, body);", true],
    ["const onRig = hasRig ? test : test.skip;\nonRig('adds', body);", true],
    ["const ok = /a/.test(text) && regex.test('a', () => {});", false],
    ['function test(value, done) {}\nif (test(a, b)) stop();', false],
    ['class Rule {\n  test(value: string, done: () => void) {}\n}', false],
    ["/**\n * test('adds', () => {});\n */\n// it('adds', () => {});", false],
    ["for (const it of streams) it.on('end', () => {});", false],
    ["if (import.meta.vitest) {\n  it('adds', () => {});\n}", false],
  ])('takes %j for test code: %s', (text, counts) => {
    const files = { 'a.test.js': "import './kit.js';", 'kit.js': text };
    expect(related('a.test.js', files)).toEqual(counts ? ['kit.js'] : []);
  });

  test('takes a folder named spec for no proof of test code', () => {
    const files = { 'a.test.js': "import './src/spec/links.js';", 'src/spec/links.js': 'test.requires.map(check);' };
    expect(related('a.test.js', files)).toEqual([]);
  });

  test("has the file's own snapshots", () => {
    expect(
      related('e2e/a.spec.ts', {
        'e2e/__snapshots__/a.spec.ts.snap': '',
        'e2e/__snapshots__/b.spec.ts.snap': '',
        'e2e/a.spec.ts-snapshots/home.png': '',
      }),
    ).toEqual(['e2e/__snapshots__/a.spec.ts.snap', 'e2e/a.spec.ts-snapshots/']);
  });
});

describe('Go', () => {
  const files = {
    'cart/cart.go': 'func Add() {}',
    'cart/testdata/a.json': '',
    'cart/main_test.go': 'func TestMain(m *testing.M) {}\nfunc TestOther(t *testing.T) {}',
    'cart/tables_test.go': 'var sums = []int{1}',
    'cart/add_test.go': 'func TestAdd(t *testing.T) { Add(); t.Run("pays", checkPay) }',
    'cart/pay_test.go': 'func TestPay(t *testing.T) {}\nfunc checkPay(t *testing.T) { use(prices) }',
    'cart/price_test.go': 'var (\n\tprices = []int{1}\n)\nfunc TestPrice(t *testing.T) {}',
    'cart/alone_test.go': 'func TestAlone(t *testing.T) {}',
  };
  const OF_ALL = ['cart/main_test.go', 'cart/tables_test.go', 'cart/testdata/'];

  test('has testdata, TestMain and the files without a test', () => {
    expect(related('cart/alone_test.go', files)).toEqual(OF_ALL);
  });

  test('has the test files whose bodies and tables it uses', () => {
    expect(related('cart/add_test.go', files)).toEqual([...OF_ALL, 'cart/pay_test.go', 'cart/price_test.go'].sort());
  });
});

describe('the JVM', () => {
  const at = (name) => `src/test/java/${name}`;

  test.each([
    ['CartTest.java', 'package shop;\nimport kit.Base;\nclass CartTest extends Base<Cart>\n  implements Priced {}'],
    ['CartTest.java', 'package shop;\nclass CartTest { @Nested class Empty extends kit.Base {} }'],
    ['CartTest.java', 'package shop;\nimport kit.Base.Inner;\nclass CartTest extends Inner {}'],
    ['CartTest.kt', 'package shop\nimport kit.Base as Ground\nclass CartTest : Ground(), Priced'],
  ])('has the supertypes of %s that are test code: %j', (name, text) => {
    expect(
      related(at(`shop/${name}`), {
        [at(`shop/${name}`)]: text,
        [at('kit/Base.java')]: 'package kit;\npublic class Base<T> implements Contract { class Inner {} }',
        [at('kit/Contract.java')]: 'package kit;\nimport tck.Rules;\ninterface Contract extends Rules {}',
        [at('other/Base.java')]: 'package other;\nclass Base {}',
        'tck/src/main/java/tck/Rules.java': 'package tck;\nimport org.junit.jupiter.api.Test;\ninterface Rules {}',
        'src/main/java/it/shop/Priced.java': 'package shop;\ninterface Priced {}',
        'src/main/java/shop/Cart.java': 'package shop;\nclass Cart {}',
        'src/test/resources/a.feature': '',
      }),
    ).toEqual([at('kit/Base.java'), at('kit/Contract.java'), 'tck/src/main/java/tck/Rules.java']);
  });

  test.each(['@RunWith(Cucumber.class)', '@Suite @IncludeEngines("cucumber")'])('has the features of %s', (mark) => {
    expect(
      related(at('RunTest.java'), {
        [at('RunTest.java')]: `${mark}\nclass RunTest {}`,
        [at('Steps.java')]: 'import io.cucumber.java.en.Then;\nclass Steps {}',
        'src/test/resources/a.feature': '',
        'build/resources/test/a.feature': '',
      }),
    ).toEqual([at('Steps.java'), 'src/test/resources/a.feature']);
  });
});

test('C++ has the included files that declare tests or fixtures', () => {
  expect(
    related('roof/roof_test.cc', {
      'roof/roof_test.cc': '#include <vector>\n#include "roof.h"\n#include "all.h"\n# include <kit/rig.h>',
      'roof/roof.h':
        '#include <gtest/gtest_prod.h>\n#define TEST(a, b) a\nclass Roof : public Part { FRIEND_TEST(A, B); };',
      'roof/all.h': '#pragma once\n#include "../shared/typed.inc"',
      'shared/typed.inc': 'TYPED_TEST_P(Motor, Turns) {\n}',
      'include/kit/rig.h': '#include "ground.h"\nclass Rig : public GroundTest {};',
      'include/kit/ground.h': '#include "rig.h"\nclass GroundTest : public ::testing::Test {};',
    }),
  ).toEqual(['include/kit/ground.h', 'include/kit/rig.h', 'shared/typed.inc']);
});

test('two files that are no UTF-8 differ in their hashes, also if their texts were read', () => {
  const tree = treeOf({ 'a.py': Buffer.from([0xe4]), 'b.py': Buffer.from([0xf6]) });
  expect(tree.textOf('a.py')).toBe(tree.textOf('b.py'));
  expect(tree.hashOf('a.py')).not.toBe(tree.hashOf('b.py'));
});

test('a file has the same hash whether its text was read or not', () => {
  const files = { 'a.py': '\uFEFFä\r\nb\r\n', 'b.py': '\uFEFFä\nb\n' };
  const read = treeOf(files);
  read.textOf('a.py');
  expect(read.hashOf('a.py')).toBe(treeOf(files).hashOf('a.py'));
  expect(read.hashOf('a.py')).toBe(read.hashOf('b.py'));
});
