import { expect, test } from 'vitest';
import { readResultsTable } from '../../src/import/results-table.js';
import { workbook, zip } from './workbook.js';

const read = (source, options) => readResultsTable(Buffer.from(source), 'r.csv', options);
const results = async (source, options) => (await read(source, options)).map(({ id, result }) => `${id}: ${result}`);

test.each([
  ['commas', 'id,result\ntür,pass\nroof,fail\nwind,\nrig,blocked'],
  [
    'a title and semicolons',
    '\ufeffRelease 7\r\n\r\nID;Result;Tester\r\ntür;PASSED;A\r\nroof;Failed;\r\nwind;n/a;\r\nrig;Error;',
  ],
  [
    'German in a code page',
    Buffer.from('Testfall;Ergebnis\ntür;i.O.\nroof;nicht bestanden\nrig;blockiert\nSumme;3', 'latin1'),
  ],
  [
    'French in UTF-16',
    Buffer.from('\ufeffID\tRésultat\ntür\tRéussi\nroof\tECHEC\nID\tRésultat\nrig\tbloqué', 'utf16le'),
  ],
  ['a status beside the result', 'id,status,result\ntür,failed,✔️\nroof,passed,KO\nwind,passed,\nrig,,b'],
  [
    'a workbook',
    workbook({
      Notes: [['hello']],
      A: [['Run 4'], ['id', 'result'], ['tür', 'ok']],
      B: [
        ['result', 'id'],
        ['nok', 'roof'],
        ['blocked', 'rig'],
      ],
    }),
  ],
])('results are read from %s', async (_, source) => {
  expect(await results(source)).toEqual(['tür: pass', 'roof: fail', 'rig: blocked']);
});

test('a row keeps who tested, when and what they noted', async () => {
  const row = {
    id: '007',
    platform: 'hil',
    result: 'fail',
    tester: 'AB',
    date: '2026-03-31',
    note: 'wet, cold',
    row: 2,
  };
  const header = ['id', 'platform', 'result', 'tester', 'date', 'note'];
  const cells = [{ value: 7, format: '000' }, 'hil', 'fail', 'AB', { value: 46112, format: 'dd.mm.yyyy' }, 'wet, cold'];
  expect(await read(workbook({ A: [header, cells] }))).toEqual([row]);
  expect(await read(`${header}\n'007,hil,fail,AB,46112,wet, cold`)).toEqual([row]);
});

test('blocked yields to a result, and platforms are kept apart', async () => {
  expect(await results('id,result\na,blocked\na,pass\nb,fail\nb,blocked')).toEqual(['a: pass', 'b: fail']);
  expect(await results('id,platform,result\na,sil,pass\na,hil,fail')).toEqual(['a: pass', 'a: fail']);
});

test('the guard against formulas is undone, unless the spec has the id with it', async () => {
  const table = `id,result\n'-roof,pass\n''x,pass\na;'=b,pass\n'tis,pass\n" c",pass`;
  const isKnown = (id) => ["'tis", ' c'].includes(id);
  expect((await read(table, { isKnown })).map(({ id }) => id)).toEqual(['-roof', "'x", 'a;=b', "'tis", ' c']);
});

test.each([
  ['id,result\nrain,fail\nroof,\nrain,pass', /"rain" passed in row 4 and failed in row 2/],
  ['id,platform,result\na@hil,,fail\na,HiL,pass', /passed in row 3 and failed in row 2/],
  ['id,result\nrain,pass?', /r.csv:2: .*"pass\?".*pass, fail or blocked/],
  ['id,result\n,fail', /r.csv:2: .*no id/],
  ['id,title,result\na,wet,cold,fail', /r.csv:2: .*beyond the last heading/],
  ['id,result,Result\na,pass,fail', /r.csv:1: Columns 2 and 3/],
  ['id,result\n"a,pass\nb,fail', /r.csv:2: .*never closed/],
  [
    workbook({
      A: [
        ['id', 'result'],
        ['a', { error: '#REF!' }],
      ],
    }),
    /r.csv:2: .*"#REF!"/,
  ],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save it as .xlsx or CSV/],
])('table %# is refused', async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

test.each([
  [''],
  ['<testsuite name="id,result"/>'],
  ['{"id": 1}'],
  ['file,lines\n"a,3'],
  [zip({ 'a.txt': 'id,result' })],
])('file %# is no table of results', async (source) => expect(await read(source)).toBeUndefined());
