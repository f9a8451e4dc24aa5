import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMatcher } from '../../src/junit/match.js';
import { parseSpec } from '../../src/spec/parse.js';
import { firstSpec, refusal, report } from './first-spec.js';

const from = (cases, options) => firstSpec({ 'r.xml': report(...cases) }, options);
const full = (ids) => ({ properties: { FullyVerifies: ids } });
const partial = (ids) => ({ properties: { PartiallyVerifies: ids } });

test('a case gets an id that needs no match, and no link or time is made up', async () => {
  const { tests, requirements, summary } = await from([
    { classname: 'roof.Glass', name: 'closes', time: 2, properties: { owner: 'body' } },
    { classname: 'roof.Glass', name: 'closes', time: 3 },
    { classname: 'src/a.test.ts', name: 'adds 2 * 3', time: 1 },
    { classname: 'smoke', name: 'smoke', time: 1 },
    { name: '007', time: 1 },
  ]);
  expect(tests).toEqual([
    { id: 'roof.Glass.closes' },
    { id: 'src/a.test.ts::adds 2 * 3' },
    { id: 'smoke' },
    { id: '007' },
  ]);
  expect(requirements).toBeUndefined();
  expect(summary).toMatchObject({ tests: 4, linked: 0, skippable: 0, seconds: { total: 6, saved: 0 } });
});

test('a case that no id can stand for gets a match', async () => {
  const { tests } = await from([
    { name: 'two\nlines' },
    { name: 'R1', ...full('R1') },
    { classname: 'A', name: 'x', file: 'a.js' },
    { classname: 'A', name: 'x', file: 'b.js' },
  ]);
  expect(tests).toEqual([
    { id: 'two lines', match: { classname: '', name: 'two\nlines' } },
    { id: 'R1 (2)', verifies: ['R1'], match: { classname: '', name: 'R1' } },
    { id: 'a.js::A.x', match: { classname: 'A', name: 'x', file: 'a.js' } },
    { id: 'b.js::A.x', match: { classname: 'A', name: 'x', file: 'b.js' } },
  ]);
});

test('links come from properties, and the saving from the times in the report', async () => {
  const { tests, requirements, summary } = await from([
    { name: 'all', time: 2, ...full('R1[version==1], R2 [version==12],') },
    { name: 'part', time: 5, ...partial('R1') },
    { name: 'xray', time: 3, properties: { requirements: 'R2,R3', FullyVerifies: 'n/a' } },
  ]);
  expect(requirements).toEqual([{ id: 'R1' }, { id: 'R2' }, { id: 'R3' }]);
  expect(tests).toEqual([
    { id: 'all', verifies: ['R1', 'R2'] },
    { id: 'part', partiallyVerifies: ['R1'] },
    { id: 'xray', partiallyVerifies: ['R2', 'R3'] },
  ]);
  expect(summary).toMatchObject({ skippable: 1, seconds: { total: 10, saved: 5 } });
});

test('tests that stand in for each other are pointed out', async () => {
  const { warnings } = await from([
    { name: 'a', ...full('R') },
    { name: 'b', ...full('R') },
  ]);
  expect(warnings).toMatch(/"a" and "b" each verify "R"/);
});

test('a class keeps only the links that are true of all of it', async () => {
  const { tests, warnings } = await from(
    [
      { classname: 'Whole', name: 'a', ...full('R1') },
      { classname: 'Whole', name: 'b', ...partial('R1,R2') },
      { classname: 'Mixed', name: 'a', ...full('R1') },
      { classname: 'Mixed', name: 'b', ...partial('R2') },
      { classname: 'Mixed', name: 'c' },
      { classname: 'W*', name: 'a', ...full('R2') },
    ],
    { by: 'class' },
  );
  expect(tests).toEqual([
    { id: 'Whole', verifies: ['R1'], partiallyVerifies: ['R2'], match: { classname: 'Whole' } },
    { id: 'Mixed', requires: ['R1'], match: { classname: 'Mixed' } },
    { id: 'W*', requires: ['R2'], match: { classname: 'W*' } },
  ]);
  expect(warnings).toMatch('"Mixed" and "W*"');
});

test('a skipped copy does not take the links of a case away', async () => {
  const { tests } = await from([
    { name: 'a', inner: '<skipped/>' },
    { name: 'a', ...full('R') },
  ]);
  expect(tests).toEqual([{ id: 'a', verifies: ['R'] }]);
});

test('by file, a case without a file goes with its class', async () => {
  const { tests, warnings } = await from(
    [
      { name: 'a', file: 't\\a.py' },
      { name: 'b', file: 't\\a.py' },
      { name: 'c', file: '/src/c.py' },
      { name: 'd', classname: 'd.test.ts' },
    ],
    { by: 'file' },
  );
  expect(tests).toEqual([
    { id: 't/a.py', match: { file: 't\\a.py' } },
    { id: '/src/c.py', match: { file: '/src/c.py' } },
    { id: 'd.test.ts', match: { classname: 'd.test.ts' } },
  ]);
  expect(warnings).toMatch(/No file is given for 1 case[^]*absolute path.*"\/src\/c.py"/);
});

test('every case has a test, and no link claims more than the cases that the test matches', () => {
  const ids = fc.subarray(['R1', 'R2', 'a']);
  const testcase = fc.record({
    classname: fc.constantFrom('', 'A', 'A.a', 'A*', 'a', 'é', 'e\u0301'),
    name: fc.constantFrom('', 'a', 'a.a', 'A.a', 'A::a', '*', ' a', 'a\n', '__proto__', 'no'),
    file: fc.constantFrom('', '', 'd/f', 'd\\f', './d/f', 'd/*', 'A'),
    full: ids,
    partial: ids,
  });
  const property = fc.asyncProperty(
    fc.array(testcase, { minLength: 1, maxLength: 8 }),
    fc.constantFrom('case', 'class', 'file'),
    fc.constantFrom('testplan.json', 'testplan.yml'),
    async (cases, by, file) => {
      const written = cases.map(({ full, partial, ...rest }) => ({
        ...rest,
        properties: { FullyVerifies: full.join(), PartiallyVerifies: partial.join() },
      }));
      const { spec } = await parseSpec(Buffer.from((await from(written, { by, spec: file })).text), file);
      const indexes = new Map(spec.tests.map(({ id }, index) => [id, index]));
      const matcher = createMatcher(spec, (id) => indexes.get(id));
      const owners = cases.map((each) => matcher({ ...each, suite: 's' }, 'r.xml'));
      for (const owner of owners) expect(owner).not.toEqual([]);
      spec.tests.forEach(({ verifies, partiallyVerifies, requires, match }, index) => {
        const own = cases.filter((_, at) => owners[at].includes(index));
        expect(own).not.toEqual([]);
        if (match.length === 0) expect(new Set(own.map(({ classname }) => classname.normalize())).size).toBe(1);
        expect(own.flatMap(({ full }) => full)).toEqual(expect.arrayContaining([...verifies, ...requires]));
        if (verifies.length + partiallyVerifies.length === 0) return;
        for (const { full, partial } of own) {
          expect([...full, ...partial]).not.toEqual([]);
          expect([...verifies, ...partiallyVerifies]).toEqual(expect.arrayContaining([...full, ...partial]));
        }
      });
    },
  );
  return fc.assert(property, { seed: 61, numRuns: 150 });
});

test('a table and reports make one spec', async () => {
  const { tests, requirements, warnings } = await firstSpec({
    'req.csv': 'id,title\nR1,Rain\nR2,Roof',
    'tests.csv': 'id,verifies,duration\nrain,R1,\nroof,,9\nbench,R2,',
    'r.xml': report(
      { classname: 'C', name: 'rain', ...full('R2') },
      { classname: 'C', name: 'roof', ...partial('R2') },
      { classname: 'C', name: 'wipe', ...full('R3') },
    ),
  });
  expect(requirements.map(({ id }) => id)).toEqual(['R1', 'R2', 'R3']);
  expect(tests).toEqual([
    { id: 'rain', verifies: ['R1'] },
    { id: 'roof', partiallyVerifies: ['R2'], seconds: 9 },
    { id: 'bench', verifies: ['R2'] },
    { id: 'C.wipe', verifies: ['R3'] },
  ]);
  expect(warnings).toMatch(/added: "R3"[^]*reports: "bench"[^]*kept: "rain"/);
});

test('reports that give nothing are refused', async () => {
  expect(await refusal({ 'r.xml': '<testsuite><testcase>' })).toMatch('r.xml:1: is cut short');
  expect(await refusal({ 'r.xml': '<project/>' })).toMatch('no test case in "r.xml"');
  expect(await refusal({ 'r.xml': report({}) }, { reports: ['r.xml', 'out/*.xml'] })).toMatch('for "out/*.xml"');
  expect(await refusal({ 't.csv': 'id\na' }, { reports: ['t.csv'] })).toMatch('--requirements or --tests');
});
