import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readResultsTable } from '../../src/import/results-table.js';
import { renderPlanCsv } from '../../src/render/plan-csv.js';
import { planned, reported, sunroof, withExecuted } from './summaries.js';

const csvOf = (model) => [...renderPlanCsv(model)].join('');
const rowsOf = (model) => parse(csvOf(model), { bom: true, columns: true });
const readBack = (model) =>
  readResultsTable(Buffer.from(csvOf(model)), 'plan.csv', {
    isKnown: (id) => model.spec.tests.some((test) => test.id === id),
  });

it('lists the tests to run first, and then the others with their reasons', async () => {
  const tests = sunroof.tests.with(1, { ...sunroof.tests[1], title: 'Schließt, "sofort"', preparation: 'rig' });
  const model = await planned({ ...sunroof, tests, preparations: [{ id: 'rig', seconds: 1 }] });
  expect(csvOf(model)).toBe(
    '\ufeffid,title,platform,preparation,seconds,state,because,result,tester,date,note\r\n' +
      'closes in rain,"Schließt, ""sofort""",hil,rig,60,run,,,,,\r\n' +
      'detects rain,,sil,,90,deferred,closes in rain,,,,\r\n',
  );
});

it('hands back no result of an inference or of a test command, since a table counts whatever its age', async () => {
  const model = await reported(sunroof, { 'closes in rain': 'pass' });
  expect(rowsOf(model).map(({ state }) => state)).toEqual(['inferred to pass', 'passed']);
  expect(await readBack(model)).toEqual([]);
});

it('keeps what a tester entered', async () => {
  const signatures = new Map([
    ['closes in rain', { tester: 'AB', date: '2026-03-31', note: '-5 °C' }],
    ['detects rain', {}],
  ]);
  const model = await reported(
    sunroof,
    { 'closes in rain': 'fail', 'detects rain': 'inconclusive' },
    {},
    { signatures },
  );
  expect(await readBack(withExecuted(model, { id: 'detects rain', result: 'fail', blocked: true }))).toMatchObject([
    { id: 'detects rain', result: 'blocked' },
    { id: 'closes in rain', result: 'fail', tester: 'AB', date: '2026-03-31', note: '-5 °C' },
  ]);
});

it('guards the ids that a spreadsheet would rewrite, and no others', async () => {
  const rewritten = ['007', '1.10', '1-2', '1E5', 'MAR1', 'Sept-2', '3-Mar', 'true', '123456789012', '12:30', '5%'];
  const plain = ['7', '4711', 'T-007', 'marks 1', '2nd gear'];
  const rows = rowsOf(await planned({ tests: [...rewritten, ...plain].map((id) => ({ id })) }));
  expect(rows.map(({ id }) => id).sort()).toEqual([...rewritten.map((id) => `'${id}`), ...plain].sort());
});

it('starts no formula whichever separator a spreadsheet expects, and gives every id back', async () => {
  const piece = fc.constantFrom('=', '+', '-', '@', "'", '"', ',', ';', '\t', '\r', '\n', ' ', '1', '0', 'a', '雨');
  const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  const base = await reported({ tests: [{ id: 't' }] }, { t: 'pass' });
  const property = fc.asyncProperty(
    text.filter((id) => /^[^\t\r\n]*$/.test(id) && id.trim() !== ''),
    text,
    async (id, other) => {
      const model = {
        ...base,
        spec: { ...base.spec, tests: [{ ...base.spec.tests[0], id, title: other, preparation: other }] },
        plan: { ...base.plan, executed: [{ id, result: 'pass' }] },
        signatures: new Map([[id, { tester: other, date: other, note: other }]]),
        testIndex: () => 0,
      };
      const csv = csvOf(model);
      const byCommas = parse(csv, { bom: true }).flat();
      const byOthers = csv.split(/[;\t\r\n]/).map((cell) => cell.replace(/^"+/, ''));
      expect([...byCommas, ...byOthers].filter((cell) => /^ *[=+\-@]|^[\t\r]/.test(cell))).toEqual([]);
      expect(await readBack(model)).toMatchObject([{ id, result: 'pass' }]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 250 });
});
