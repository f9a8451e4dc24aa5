import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/product.js';
import { firstSpec, refusal } from './first-spec.js';

const from = (csv, options) => firstSpec({ 'req.csv': csv }, options);
const testsOf = async (csv, options) => (await firstSpec({ 'tests.csv': csv }, options)).tests;

describe('trace links point up', () => {
  const hash = 'a'.repeat(43) + '=';
  test.each([
    ['a list', 'ID,Satisfies\nA1,\nB1,\nC1,"A1, B1, far"', []],
    ['a column for each link', 'Custom field (Requirement ID),Link,Link\nA1,,\nB1,,\nC1,A1,B1', ['satisfies=Link']],
    ['two columns', 'ID,Refines,Derived From\nA1,,\nB1,,\nC1,A1,B1', ['satisfies=Refines', 'satisfies=Derived From']],
    ['hashes', `uid,links\nA1,\nB1,\nC1,"A1:${hash}\nB1:3f2a"`, ['satisfies=links']],
    [
      'roles',
      'ID,Links\nA1,is refined by: C1\nB1,relates to: A1\nC1,"refines: A1 - Wet, cold, B1"',
      ['satisfies=Links'],
    ],
    ['a chosen role', 'ID,Links\nA1,\nB1,refines: A1\nC1,"serves: A1, serves: B1"', ['satisfies=Links:serves']],
    [
      'sections and subtotals',
      'ID,Owner,Satisfies\n1 Roof,,\nA1,x,\nSubtotal,,1\nDoors,,\nB1,x,\nC1,x,A1 B1\n,Total,3',
      [],
    ],
    [
      'picked rows',
      'ID,Kind,Satisfies\nA1,req,\nB1,"Sys, old",\nC1,req,A1;B1\nD1,note,A1\nE1,,',
      [],
      ['kind=REQ', 'Kind=sys'],
    ],
  ])('%s', async (_, csv, columns, where) => {
    const { requirements } = await from(csv, { columns, where });
    expect(requirements).toEqual([{ id: 'A1', requires: ['C1'] }, { id: 'B1', requires: ['C1'] }, { id: 'C1' }]);
  });

  test('what is claimed is said in words, and a reversed column draws a warning', async () => {
    const csv = 'ID,Derived From\nSYS-4,\nSW-12,SYS-4';
    const right = await from(csv, { columns: ['satisfies=Derived From'] });
    expect(right.summary.claims).toEqual(['if SYS-4 holds, so does SW-12']);
    expect(right.warnings).not.toMatch('reversed');
    const wrong = await from(csv, { columns: ['requires=Derived From'] });
    expect(wrong.summary.claims).toEqual(['if SW-12 holds, so does SYS-4']);
    expect(wrong.warnings).toMatch(/req.csv:1: .*reversed.*"satisfies=Derived From"/);
    expect((await from(csv)).warnings).toMatch(/seem to hold links.*"satisfies=Derived From"/);
    expect((await from('ID,Satisfied By\nA,B\nB,', { columns: ['satisfies=Satisfied By'] })).warnings).toMatch(
      'reversed',
    );
  });

  test.each([
    ['Inward issue link (Tests)', 'verifiedBy'],
    ['Inward issue link (Refines)', 'requires'],
    ['Outward issue link (Refines)', 'satisfies'],
    ['links', 'satisfies'],
  ])('the unread column %s is offered as %s', async (heading, field) => {
    expect((await from(`ID,derived,${heading}\nA,False,B`)).warnings).toMatch(`--column "${field}=${heading}"`);
  });

  test('a parent that is not in the file is dropped with a warning', async () => {
    const { requirements, warnings } = await from('ID,Satisfies,parent\nA,far,"/Folder, 1"');
    expect(requirements).toEqual([{ id: 'A' }]);
    expect(warnings).toMatch(/"\/Folder, 1"[^]*"far"/);
  });
});

describe("a test's links", () => {
  test('one to an unknown requirement is never dropped', async () => {
    const spec = await firstSpec({ 'req.csv': 'id\nrains', 'tests.csv': 'id,verifies\nt,rain' });
    expect(spec.requirements).toEqual([{ id: 'rains' }, { id: 'rain' }]);
    expect(spec.warnings).toMatch(/tests.csv:2: .*added: "rain".*"rains"/);
  });

  test('a requirement lists its tests, and a row that is left out still counts against them', async () => {
    const csv = 'ID,State,Tests\nA,ok,"T1, sum[1,2]"\nB,draft,"T1, T3"';
    const spec = await from(csv, { columns: ['verifiedBy=Tests'], where: ['State!=draft'] });
    expect(spec.tests).toEqual([
      { id: 'T1', partiallyVerifies: ['A', 'B'] },
      { id: 'sum[1,2]', partiallyVerifies: ['A'] },
    ]);
  });

  test('only the fitting role is read', async () => {
    const columns = ['partiallyVerifies=Links'];
    const spec = await firstSpec({ 'tests.csv': 'ID,Links\nT,"verifies: SR-1, has parent: TC-0"' }, { columns });
    expect(spec.tests).toEqual([{ id: 'T', partiallyVerifies: ['SR-1'] }]);
    expect(spec.warnings).toMatch('"has parent" are left out');
    expect(await refusal({ 'tests.csv': 'ID,Links\nT,has parent: TC-0' }, { columns })).toMatch('Links:ROLE');
    expect(await testsOf('ID,verifies\nT,Feature: login')).toEqual([{ id: 'T', verifies: ['Feature: login'] }]);
  });

  test('a test without links is not taken for a section', async () => {
    expect((await testsOf('id,verifies\nT1,R1\nsmoke test,\nT2,R2')).map(({ id }) => id)).toEqual([
      'T1',
      'smoke test',
      'T2',
    ]);
  });

  test('a matrix of requirements is not read as tests', async () => {
    const matrix = 'ID,Requirement,Test Name\nREQ-1,Closes,test_closes';
    expect(await refusal({ 'tests.csv': matrix })).toMatch(/--requirements and --column "verifiedBy=Test Name"/);
    expect(await testsOf('ID,Requirement,Test Name\nTC-1,REQ-1,Closes')).toEqual([
      { id: 'TC-1', partiallyVerifies: ['REQ-1'] },
    ]);
  });
});

describe('a row for each platform', () => {
  test('makes one check, with the values that differ', async () => {
    const spec = await firstSpec({
      'tests.csv':
        'id,verifies,platform,duration,expect,preparation\na,R,HiL,600,Failed,rig\na,,SiL,5,fail,\nb,R,"sil, hil",7,,',
    });
    expect(spec.preparations).toEqual([{ id: 'rig' }]);
    expect(spec.tests).toEqual([
      {
        id: 'a',
        platforms: [
          { id: 'SiL', seconds: 5 },
          { id: 'HiL', seconds: 600, preparation: 'rig' },
        ],
        verifies: ['R'],
        expect: 'fail',
      },
      { id: 'b', platforms: ['SiL', 'HiL'], verifies: ['R'], seconds: 7 },
    ]);
    expect(spec.summary).toMatchObject({ tests: 4, skippable: 3 });
  });

  test('is refused if the rows prove different things', async () => {
    expect(await refusal({ 'tests.csv': 'id,verifies,platform\na,R,sil\na,S,hil' })).toMatch(/:3: .*not one check/);
  });
});

test.each([
  [['Owner=x'], /No table has the column "Owner".*"ID" and "Kind"/],
  [['Kind=x'], /none is left/],
])('--where %j is refused', async (where, message) => {
  expect(await refusal({ 'req.csv': 'ID,Kind\nA,req' }, { where })).toMatch(message);
});

describe.each(['testplan.json', 'plan.yml'])('importing again into %s', (spec) => {
  async function imported(edit) {
    const files = { 'req.csv': 'ID,Satisfies\nA,\nB,A\nC,' };
    const cwd = folder(files);
    const { text } = await firstSpec(files, { spec }, cwd);
    writeFileSync(join(cwd, spec), edit(text));
    const again = (csv, options) => {
      writeFileSync(join(cwd, 'req.csv'), csv);
      return firstSpec(files, { spec, force: true, ...options }, cwd);
    };
    return { again, now: () => readFileSync(join(cwd, spec), 'utf8') };
  }

  test('follows the sources while nobody has changed a link', async () => {
    const { again } = await imported((text) => text.replaceAll('\n', '\r\n'));
    expect((await again('ID\nA\nB')).warnings).toMatch(
      'no longer give 1 link of the last import, now removed: "A" requires "B"',
    );
  });

  test.each([
    ['a link that was added', (text) => text.replace('["B"]', '["B", "C"]'), '"A" requires "C"'],
    ['a file that no longer parses', (text) => text.replace('["B"]', '["B", "C"'), 'cannot be read'],
  ])('keeps %s, unless told to drop it', async (_, edit, message) => {
    const { again, now } = await imported(edit);
    const before = now();
    await expect(again('ID,Satisfies\nA,\nB,A\nC,')).rejects.toThrow(message);
    expect(now()).toBe(before);
    await again('ID,Satisfies\nA,\nB,A\nC,', { dropLinks: true });
    expect(now()).not.toBe(before);
  });

  test('goes ahead once the sources give the added link too', async () => {
    const { again } = await imported((text) => text.replace('["B"]', '["B", "C"]'));
    expect((await again('ID,Satisfies\nA,\nB,A\nC,A')).text).toMatch('["B", "C"]');
  });
});
