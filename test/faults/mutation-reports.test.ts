import { describe, expect, it } from 'vitest';
import { audit, countsOf } from './audited.js';

const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');
const report = (cases) =>
  `<testsuite>${cases.map(({ inside = '', ...names }) => `<testcase ${attributes(names)}>${inside}</testcase>`).join('')}</testsuite>`;

/** A spec in which a pass of the case `top` implies a pass of the case `low`. */
const linking = (top, low) => ({
  tests: [
    { id: 'top', match: top, requires: ['low'] },
    { id: 'low', match: low },
  ],
});

describe("Stryker's report", () => {
  const [TOP, LOW] = [
    { classname: 'test/top.test.ts', name: 'cart > pays' },
    { classname: 'test/low.test.ts', name: 'cart > adds' },
  ];
  const testFiles = {
    'test/top.test.ts': { tests: [{ id: 't', name: 'cart pays' }] },
    'test/low.test.ts': { tests: [{ id: 'l', name: 'cart adds' }] },
  };
  const killed = {
    status: 'Killed',
    mutatorName: 'ArithmeticOperator',
    replacement: 'a -\n b',
    location: { start: { line: 7 } },
    killedBy: ['l'],
    coveredBy: ['t', 'l'],
    testsCompleted: 2,
  };
  const stryker = (mutants, rest) => ({
    config: { disableBail: true },
    files: { 'src/cart.ts': { mutants } },
    testFiles,
    ...rest,
  });
  const run = (json, cases = [TOP, LOW], spec = linking(cases[0], cases[1])) =>
    audit({ 'testplan.json': spec, 'green.xml': report(cases), 'out/mutation.json': json }, ['out']);

  it('refutes a link, and names the mutant', async () => {
    const others = ['Survived', 'NoCoverage', 'Ignored', 'CompileError'].map((status) => ({ status }));
    const result = await run(stryker([killed, ...others]));
    expect(countsOf(result)).toEqual({ total: 1, contradicting: 1, missed: 1, harmless: 2, unusable: 0 });
    expect(result.audit.refuted[0].example.fault).toEqual({
      file: 'src/cart.ts',
      line: 7,
      description: 'ArithmeticOperator: a - b',
    });
  });

  it('says what it is about to do if there are many faults', async () => {
    const result = await run(stryker(Array.from({ length: 1000 }, () => killed)));
    expect(result.logged).toContain('Auditing: 1,000 faults against 2 tests');
    expect(result.audit.refuted).toMatchObject([{ faults: 1000 }]);
  });

  it('keeps the pass of a test that does not reach the mutated code', async () => {
    expect(countsOf(await run(stryker([{ ...killed, coveredBy: ['l'], testsCompleted: 1 }]))).contradicting).toBe(1);
  });

  it.each([
    ['a time-out', { status: 'Timeout' }, 0],
    ['a crash', { status: 'RuntimeError' }, 0],
    ['a mutant that kept the tests from loading', { status: 'Survived', killedBy: [], testsCompleted: 0 }, 0],
    ['a run that ended early', { testsCompleted: 1 }, 1],
    ['a file that a static mutant may have kept from loading', { static: true, coveredBy: [], testsCompleted: 1 }, 1],
    ['a file in which the mutant renamed a test', { killedBy: ['l', 'test/top.test.ts#cart paid'] }, 1],
  ])('takes no pass from %s', async (_, change, total) => {
    expect(countsOf(await run(stryker([{ ...killed, ...change }])))).toMatchObject({
      total,
      contradicting: 0,
      missed: 0,
      unusable: 1 - total,
    });
  });

  it('counts a test that it cannot map, and takes no pass from it', async () => {
    const result = await run(stryker([killed]), [{ ...TOP, name: 'cart > pays twice' }, LOW]);
    expect(result.audit).toMatchObject({ refuted: [], unmapped: ['cart pays'], withoutResults: ['top'] });
    expect(result.summary).toContain('1 test of the mutation report could not be mapped');
  });

  it('refuses a report of which no test can be mapped', async () => {
    await expect(run(stryker([killed]), [{ name: 'one' }, { name: 'other' }])).rejects.toThrow(
      /mutation\.json.*"cart pays".*same commit/,
    );
  });

  it('takes no pass from a test that is skipped, or that has a case which Stryker does not know', async () => {
    const spec = linking({ classname: TOP.classname }, LOW);
    for (const top of [[{ ...TOP, inside: '<skipped/>' }], [TOP, { ...TOP, name: 'cart > new' }]])
      expect((await run(stryker([killed]), [LOW, ...top], spec)).audit.refuted).toEqual([]);
  });

  it('blames neither of two cases that have one name for Stryker', async () => {
    const result = await run(stryker([killed]), [TOP, LOW, { ...LOW, name: 'cart adds' }]);
    expect(countsOf(result)).toMatchObject({ total: 1, contradicting: 0 });
  });

  it.each([
    ["jest-junit's default names", (file, title) => ({ classname: `cart ${title}`, name: `cart ${title}` })],
    ["jest-junit's {classname} and {title}", (file, title) => ({ classname: 'cart', name: title, file })],
    ['paths of Windows', (file, title) => ({ classname: file.replace('/', '\\'), name: `cart › ${title}` })],
    ['paths from a folder above', (file, title) => ({ classname: `packages/shop/${file}`, name: `cart > ${title}` })],
  ])('maps %s', async (_, caseOf) => {
    const result = await run(stryker([killed]), [caseOf(TOP.classname, 'pays'), caseOf(LOW.classname, 'adds')]);
    expect(result.audit).toMatchObject({ unmapped: [], faults: { missed: 1 } });
  });

  it('maps a name with characters that XML cannot hold, and keeps the namesakes of two files apart', async () => {
    const named = (id) => ({ tests: [{ id, name: 'cart \0a\tb' }] });
    const json = stryker([killed], { testFiles: { [TOP.classname]: named('t'), [LOW.classname]: named('l') } });
    const result = await run(
      json,
      [TOP, LOW].map((found) => ({ ...found, name: 'cart > a b' })),
    );
    expect(result.audit).toMatchObject({ unmapped: [], faults: { missed: 1 } });
  });

  it('reads UTF-16, and warns if the report does not say how it was made', async () => {
    const result = await run(
      Buffer.from(`\uFEFF${JSON.stringify(stryker([killed], { config: undefined }))}`, 'utf16le'),
    );
    expect(countsOf(result).missed).toBe(1);
    expect(result.warnings).toEqual([expect.stringContaining('disableBail')]);
  });

  it.each([
    ['stopped at the first failure', stryker([killed], { config: { disableBail: false } }), /"disableBail": true/],
    ['seems to have stopped there', stryker([{ ...killed, testsCompleted: 1 }], { config: {} }), /"disableBail": true/],
    ['names no tests', stryker([killed], { testFiles: undefined }), /"testRunner"/],
    ['is other JSON', { files: ['dist'] }, /no mutation report/],
    ['is cut short', JSON.stringify(stryker([killed])).slice(0, 80), /not valid JSON/],
  ])('is refused if it %s', async (_, json, message) => {
    await expect(run(json)).rejects.toThrow(message);
  });
});

describe("PIT's report", () => {
  const jupiter = (className, path) => `${className}.[engine:junit-jupiter]/[class:${className}]${path}`;
  const [top, low] = [jupiter('shop.PayTest', '/[method:pays()]'), jupiter('shop.CartTest', '/[method:adds()]')];
  const [TOP, LOW] = [
    { classname: 'shop.PayTest', name: 'pays' },
    { classname: 'shop.CartTest', name: 'adds' },
  ];
  const mutation = (status, lists) =>
    `<mutation detected='true' status='${status}' numberOfTestsRun='2'><sourceFile>Cart.java</sourceFile>` +
    '<mutatedClass>shop.Cart$Line</mutatedClass><lineNumber>12</lineNumber>' +
    Object.entries(lists)
      .map(([tag, names]) => `<${tag}>${names.join('|')}</${tag}>`)
      .join('') +
    '<description>negated conditional</description></mutation>';
  const survivor = mutation('SURVIVED', { killingTests: [], succeedingTests: [top, low] });
  const run = (mutations, cases = [TOP, LOW]) =>
    audit(
      {
        'testplan.json': linking(cases[0], cases[1]),
        'green.xml': report(cases),
        'pit-reports/mutations.xml': `<?xml version="1.0" encoding="UTF-8"?>\n<mutations partial="true">\n${mutations.join('\n')}</mutations>`,
      },
      ['pit-reports'],
    );

  it.each([
    [low, 'adds'],
    [jupiter('shop.CartTest', '/[method:adds(org.junit.jupiter.api.TestInfo)]'), 'adds(TestInfo)'],
    [jupiter('shop.CartTest', '/[test-template:adds(int, %5BI)]/[test-template-invocation:#2]'), 'adds(int, int[])[2]'],
    [jupiter('shop.CartTest', '/[test-template:adds(int)]/[test-template-invocation:#2]'), 'adds{int}[2]'],
    [jupiter('shop.CartTest', '/[test-factory:adds()]/[dynamic-container:#1]/[dynamic-test:#2]'), 'adds()[1][2]'],
    [jupiter('shop.CartTest', '/[nested-class:Empty]/[method:adds()]'), 'adds', 'shop.CartTest$Empty'],
    [
      'shop.CartTest.[engine:junit-vintage]/[runner:shop.CartTest]/[test:%5B1%5D]/[test:adds%5B1%5D(shop.CartTest)]',
      'adds[1]',
    ],
    ['shop.CartTest.adds(shop.CartTest)', 'adds'],
    ['shop.CartTest.adds[1: a|b (1.5)](shop.CartTest)', 'adds[1: a|b (1.5)]'],
    ['shop.CartTest.adds', 'adds'],
  ])('maps %s to %s', async (name, surefire, classname = 'shop.CartTest') => {
    const cases = [TOP, { classname, name: surefire }, { classname, name: 'addsMore' }];
    const { audit: found } = await run(
      [
        mutation('KILLED', {
          killingTests: [name],
          succeedingTests: [top, jupiter(classname, '/[method:addsMore()]')],
        }),
      ],
      cases,
    );
    expect(found.unmapped).toEqual([]);
    expect(found.refuted.map(({ example }) => example.fault)).toEqual([
      { file: 'shop/Cart.java', line: 12, description: 'negated conditional' },
    ]);
  });

  it.each([
    ['a time-out', mutation('TIMED_OUT', { killingTests: [low], succeedingTests: [top] })],
    [
      'a covering test that did not run',
      mutation('KILLED', { killingTests: [low], succeedingTests: [], coveringTests: [top, low] }),
    ],
    [
      'a class whose set-up failed',
      mutation('KILLED', { killingTests: [low, jupiter('shop.PayTest', '')], succeedingTests: [] }),
    ],
    [
      'a result from the history',
      mutation('KILLED', { killingTests: [low], succeedingTests: [] }).replace("Run='2'", "Run='0'"),
    ],
  ])('takes no pass from %s', async (_, mutant) => {
    expect((await run([mutant, survivor])).audit.refuted).toEqual([]);
  });

  it('keeps the pass of a test that does not reach the mutated code, if PIT knows the test', async () => {
    const mutant = mutation('KILLED', { killingTests: [low], succeedingTests: [] });
    expect(countsOf(await run([mutant, survivor])).contradicting).toBe(1);
    expect(countsOf(await run([mutant])).contradicting).toBe(0);
  });

  it('is refused without the full matrix', async () => {
    await expect(run([mutation('KILLED', { killingTest: [low] })])).rejects.toThrow(
      /mutations\.xml:3: .*fullMutationMatrix/,
    );
  });
});
