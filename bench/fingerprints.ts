// What fingerprinting adds to a build: the same build in a project with its test files, and in one without them.
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, folderWith, inSeconds, measure, printTable, type Row } from './measure.js';

const TEST_FILES = 10_000;
const FILES_IN_FOLDER = 50;
/** This many test files import the same module of the product. */
const FILES_FOR_MODULE = 5;
const FUNCTIONS = Array.from({ length: 8 }, (_, at) => at);

/** Where a test file stands, and which module it tests. */
interface Subject {
  area: string;
  module: string;
  name: string;
}

interface Layout {
  shared: Record<string, string>;
  filesOf(subject: Subject): Record<string, string>;
  classnameOf(subject: Subject): string;
}

const PYTEST: Layout = {
  shared: {
    'conftest.py': 'import pytest\n\n@pytest.fixture\ndef stock():\n    return {"apple": 3}\n',
    'shop/__init__.py': '',
    'tests/checks.py': 'class Checks:\n    def test_empty(self):\n        assert self.subject([]) == 0\n',
  },
  classnameOf: ({ area, name }) => `tests.${area}.test_${name}.TestTotal`,
  filesOf: ({ area, module, name }) => ({
    [`shop/${area}/__init__.py`]: '',
    [`shop/${area}/${module}.py`]: FUNCTIONS.map(
      (at) => `def total_${at}(prices):\n    """The sum, with a fee."""\n    return sum(prices) + ${at}\n`,
    ).join('\n\n'),
    [`tests/${area}/conftest.py`]: 'import pytest\n\n@pytest.fixture\ndef prices():\n    return [1, 2]\n',
    [`tests/${area}/test_${name}.py`]: `import json
from decimal import Decimal

import pytest

from shop.${area} import ${module}
from tests.checks import Checks


class TestTotal(Checks):
    subject = staticmethod(${module}.total_0)
${FUNCTIONS.map(
  (at) => `
    def test_${name}_adds_fee_${at}(self, prices, stock):
        # The fee is paid once, however many items there are.
        total = ${module}.total_${at}(prices + json.loads("[4]"))
        assert Decimal(total) == pytest.approx(${7 + at})
        assert stock == {"apple": 3}
`,
).join('')}`,
  }),
};

const VITEST: Layout = {
  shared: {
    'test/checks.ts': `import { expect, it } from 'vitest';
export const behavesLikeSum = (total) => it('is 0 when empty', () => expect(total([])).toBe(0));\n`,
  },
  classnameOf: ({ area, name }) => `test/${area}/${name}.test.ts`,
  filesOf: ({ area, module, name }) => ({
    [`src/${area}/${module}.ts`]: FUNCTIONS.map(
      (at) =>
        `/** The sum, with a fee. */\nexport const total${at} = (prices: number[]) => prices.reduce((a, b) => a + b, ${at});\n`,
    ).join('\n'),
    [`test/${area}/${name}.test.ts`]: `import { describe, expect, it } from 'vitest';
import * as subject from '../../src/${area}/${module}.js';
import { behavesLikeSum } from '@/test/checks';

describe('${name}', () => {
  behavesLikeSum(subject.total0);
${FUNCTIONS.map(
  (at) => `
  it('adds fee ${at}', () => {
    // The fee is paid once, however many items there are.
    const prices = [1, 2, ...JSON.parse('[4]')];
    expect(subject.total${at}(prices)).toBeCloseTo(${7 + at});
    expect(prices).toEqual([1, 2, 4]);
  });
`,
).join('')}});\n`,
  }),
};

const SUBJECTS: Subject[] = Array.from({ length: TEST_FILES }, (_, at) => ({
  area: `area${Math.floor(at / FILES_IN_FOLDER)}`,
  module: `cart${Math.floor(at / FILES_FOR_MODULE)}`,
  name: `order${at}`,
}));

/** A green `report` that starts from the history of the same build before it. */
function secondsOfBuild(files: Record<string, string>, runs: number): number {
  const folder = folderWith({ '.git/HEAD': '', ...files });
  const report = [CLI, 'report', '--results', 'results.xml'];
  const out = join(folder, 'testplan-out');
  measure(report, folder, 1);
  copyFileSync(join(out, 'history.xml'), join(folder, 'previous.xml'));
  return measure([...report, '--previous', 'previous.xml'], folder, runs, () => rmSync(out, { recursive: true }))
    .seconds;
}

function* rows(runs: number): Generator<Row> {
  for (const [runner, { shared, filesOf, classnameOf }] of Object.entries({ pytest: PYTEST, Vitest: VITEST })) {
    const tests = SUBJECTS.map((subject) => ({ id: subject.name, match: { classname: classnameOf(subject) } }));
    const cases = SUBJECTS.map((subject) => `<testcase classname="${classnameOf(subject)}" name="adds" time="1"/>`);
    const build = {
      'testplan.json': JSON.stringify({ tests }),
      'results.xml': `<testsuite name="${runner}">\n${cases.join('\n')}\n</testsuite>`,
    };
    const sources = Object.fromEntries(SUBJECTS.flatMap((subject) => Object.entries(filesOf(subject))));
    const without = secondsOfBuild(build, runs);
    const withFiles = secondsOfBuild({ ...build, ...shared, ...sources }, runs);
    yield [runner, ...[without, withFiles, withFiles - without].map((seconds) => inSeconds({ seconds }))];
  }
}

export function printFingerprinting(runs: number): void {
  const title = `\`report\` with ${TEST_FILES.toLocaleString('en-US')} test files`;
  printTable(title, ['Project', 'Without the files', 'With them', 'Fingerprinting adds'], rows(runs));
}
