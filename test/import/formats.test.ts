import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { inspect } from '../../src/commands/init.js';
import { describeInspected } from '../../src/import/inspect.js';
import { folder } from '../support/product.js';
import { firstSpec, refusal, report } from './first-spec.js';
import { needs, reqif } from './sources.js';
import { workbook, zip } from './workbook.js';

const from = (source, options) => firstSpec({ 'req.csv': source }, options);
const both = (source, options) => firstSpec({ 'req.csv': source }, { tests: 'req.csv', ...options });

describe('ReqIF', () => {
  const objects = {
    _h: { type: 'Heading', 'ReqIF.ChapterName': 'Roof' },
    _1: {
      'ReqIF.ForeignId': 'SYS-1',
      'ReqIF.Text': { xhtml: '<x:div><x:p>Closes <x:b>in</x:b></x:p><x:p>rain</x:p></x:div>' },
    },
    _2: { 'ReqIF.ForeignId': 'SW, 2', 'ReqIF.Name': 'Senses', 'ReqIF.Text': 'long' },
    _t: { type: 'Test Case', 'ReqIF.ForeignId': 'TC-1', Platform: ['hil', 'sil'] },
  };
  const relations = [
    ['_2', 'refines', '_1'],
    ['_2', 'refines', '_far'],
    ['_far', 'refines', '_1'],
    ['_t', 'verifies', '_2'],
  ];
  const module = reqif(objects, relations);
  const flags = { columns: ['satisfies=refines'], where: ['requirements.Type!=heading'] };

  test.each([
    ['a file', module],
    ['UTF-16 with prefixes', Buffer.from(`\ufeff${module.replace(/<(\/?)(?=[A-Z])/g, '<$1r:')}`, 'utf16le')],
    ['an archive', zip({ 'picture.png': 'x', '__MACOSX/._a.reqif': 'x', 'in/a.reqif': module })],
    [
      'an archive with the links in a second file',
      zip({ 'links.reqif': reqif({}, relations), 'a.reqif': reqif(objects) }),
    ],
  ])('%s gives the ids that people see', async (_, source) => {
    const spec = await both(source, flags);
    expect(spec.requirements).toEqual([
      { id: 'SYS-1', title: 'Closes in rain', requires: ['SW, 2'] },
      { id: 'SW, 2', title: 'Senses' },
    ]);
    expect(spec.tests).toEqual([{ id: 'TC-1', platforms: ['sil', 'hil'], verifies: ['SW, 2'] }]);
    expect(spec.warnings).toMatch(/1 link whose source is not in the file[^]*not among the requirements read: "_far"/);
  });

  test('links follow the column that is chosen for the id', async () => {
    const { requirements } = await from(module, { columns: ['id=IDENTIFIER', 'satisfies=refines', 'title='] });
    expect(requirements).toEqual([{ id: '_h' }, { id: '_1', requires: ['_2'] }, { id: '_2' }, { id: '_t' }]);
  });

  test('two files of an archive may use one identifier for different objects', async () => {
    const part = (prefix) => reqif({ _1: { ID: `${prefix}1` }, _2: { ID: `${prefix}2` } }, [['_2', 'satisfies', '_1']]);
    const { requirements } = await from(zip({ 'a.reqif': part('A'), 'b.reqif': part('B') }));
    expect(requirements).toEqual([
      { id: 'A1', requires: ['A2'] },
      { id: 'A2' },
      { id: 'B1', requires: ['B2'] },
      { id: 'B2' },
    ]);
  });

  test("the outline and a module's prefix are columns, and claim nothing unasked", async () => {
    const node = (id, inner = '') =>
      `<CHILDREN><SPEC-HIERARCHY><OBJECT><SPEC-OBJECT-REF>${id}</SPEC-OBJECT-REF></OBJECT>${inner}</SPEC-HIERARCHY></CHILDREN>`;
    const prefix =
      '<VALUES><ATTRIBUTE-VALUE-STRING THE-VALUE="SYS-"><DEFINITION><R>aReqIF.Prefix</R></DEFINITION></ATTRIBUTE-VALUE-STRING></VALUES>';
    const outline = `<SPECIFICATIONS><SPECIFICATION>${prefix}${node('_1', node('_2'))}</SPECIFICATION></SPECIFICATIONS>`;
    const source = reqif(
      { _1: { 'ReqIF.ForeignID': 1, 'ReqIF.Prefix': '' }, _2: { 'ReqIF.ForeignID': 2 } },
      [],
      outline,
    );
    expect((await from(source)).requirements).toEqual([{ id: '1' }, { id: '2' }]);
    const { requirements } = await from(source, { columns: ['id=Prefixed ID', 'satisfies=Outline Parent'] });
    expect(requirements).toEqual([{ id: 'SYS-1', requires: ['SYS-2'] }, { id: 'SYS-2' }]);
  });

  test('an entity is never expanded', async () => {
    const declared = '<!DOCTYPE REQ-IF [<!ENTITY a "text"><!ENTITY b SYSTEM "req.csv">]>';
    const { requirements } = await from(declared + reqif({ R: { 'ReqIF.Name': { xhtml: '&a; &b; &amp;' } } }));
    expect(requirements).toEqual([{ id: 'R', title: '&a; &b; &' }]);
  });

  test('--inspect lists the columns with counts and samples', async () => {
    const sheets = await inspect('m', { cwd: folder({ m: module }), columns: [] }, []);
    expect(describeInspected(sheets)).toMatch(
      /^m: 4 rows\n[^]*ForeignId: in 3 rows, 3 values; read as id\n[^]*"Requirement" \(2\), "Heading"[^]*refines: links in 1 row, 2 values/,
    );
  });
});

describe('needs.json', () => {
  test('links lose their conditions and parts, and mirrors count once', async () => {
    const { requirements } = await from(
      needs({
        A: { title: 'Top', 'derives-from': null, 'derives-from_back': ['B', 'C'] },
        B: { 'derives-from': ['A[version==2]', 'OTHER[version==1]'] },
        C: { 'derives-from': ['A.p1'] },
      }),
      { columns: ['satisfies=derives-from'] },
    );
    expect(requirements).toEqual([{ id: 'A', title: 'Top', requires: ['B', 'C'] }, { id: 'B' }, { id: 'C' }]);
  });

  const id = 'testcase__Roof__closes[1,2]_abcde';
  const score = needs({
    A: { type: 'req', fully_verifies_back: [id] },
    B: { type: 'req', partially_verifies_back: [id] },
  });
  const links = { verifies: ['A'], partiallyVerifies: ['B'] };

  test.each([
    ['requirements', {}],
    ['tests', { requirements: undefined, tests: 'req.csv' }],
    ['both', { tests: 'req.csv' }],
  ])('tests that stand only in _back fields are found when the file is read as %s', async (_, options) => {
    const { requirements, tests } = await from(score, options);
    const match = ['Roof', '*.Roof'].map((classname) => ({ classname, name: 'closes[1,2]' }));
    expect({ requirements, tests }).toEqual({
      requirements: [{ id: 'A' }, { id: 'B' }],
      tests: [{ id, ...links, match }],
    });
  });

  test('such a test is the one that a report has', async () => {
    const { tests } = await firstSpec({
      'req.csv': score,
      'r.xml': report({ classname: 'a.Roof', name: 'closes[1,2]' }),
    });
    expect(tests).toEqual([{ id: 'a.Roof.closes[1,2]', ...links }]);
  });

  test('--where tells tests from requirements of one type', async () => {
    const source = needs({ R_1: {}, TEST_1: { links: ['R_1', 'TEST_2'] }, TEST_2: {} });
    const spec = await both(source, { where: ['tests.id=test_*'], columns: ['partiallyVerifies=links'] });
    expect(spec.requirements).toEqual([{ id: 'R_1' }]);
    expect(spec.tests).toEqual([{ id: 'TEST_1', partiallyVerifies: ['R_1'] }, { id: 'TEST_2' }]);
  });
});

describe('workbooks', () => {
  test('cells are read as a person sees them', async () => {
    const rows = [
      ['ID', 'Verifies', 'Duration'],
      [
        { value: 7, format: '000' },
        { value: 1.1, format: '0.00' },
        { value: 1.25, format: '[h]:mm:ss' },
      ],
      [null, { value: 4, format: '"R-"00' }, null],
      [12, 0.1 + 0.2, { value: 1.26, format: '0.0' }],
    ];
    expect((await firstSpec({ 'tests.csv': workbook({ A: { rows, merged: ['A2:A3'] } }) })).tests).toEqual([
      { id: '007', verifies: ['1.10', 'R-04'], seconds: 30 * 3600 },
      { id: '12', verifies: ['0.3'], seconds: 1.26 },
    ]);
  });

  const book = workbook({
    Cover: [['Release', 7]],
    Roof: [
      ['ID', 'Title'],
      ['R1', 'a'],
    ],
    Doors: [
      ['Title', 'ID'],
      ['b', 'R2'],
    ],
    'Test cases': [
      ['ID', 'Verifies'],
      ['T1', 'R2'],
    ],
  });

  test('each table finds its sheets, or --sheet names them', async () => {
    const spec = await both(book);
    expect([...spec.requirements, ...spec.tests].map(({ id }) => id)).toEqual(['R1', 'R2', 'T1']);
    expect(spec.warnings).toMatch('read from "Roof" and "Doors", and not from "Cover" and "Test cases"');
    expect((await from(book, { sheets: ['doors'] })).requirements).toEqual([{ id: 'R2', title: 'b' }]);
    expect(await refusal({ 'req.csv': book }, { sheets: ['Boot'] })).toMatch(/no sheet "Boot".*"Cover"/);
  });
});

/** An archive that says its file is far larger than it is. */
function overgrown(name) {
  const bytes = Buffer.from(zipSync({ [name]: Uint8Array.from({ length: 200_000 }, (_, at) => Math.sin(at) * 1e9) }));
  bytes.writeUInt32LE(101 * 2 ** 20, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  [
    'objects that share an id',
    reqif({ a: { ID: 'x' }, b: { ID: 'x' } }),
    /:\d+: 2 objects have the id "x".*id=IDENTIFIER/,
  ],
  ['ReqIF that is cut short', reqif({ a: {} }).slice(0, -30), /not well-formed XML/],
  ['ReqIF without objects', reqif({}), /no SPEC-OBJECT/],
  ['deep XML', `<REQ-IF>${'<a>'.repeat(300)}`, /200 levels/],
  ['deep JSON', `{"versions": ${'['.repeat(300)}`, /200 levels/],
  ['a large archive', overgrown('a.reqif'), /100 MB when it is unpacked/],
  ['a large workbook', overgrown('xl/workbook.xml'), /100 MB when it is unpacked/],
  ['the list form of needs.json', '{"format_version": "2a1", "needs": []}', /draft format "2a1"/],
  ['needs.json without its version', '{"current_version": "3", "versions": {"1": {}, "2": {}}}', /"1" and "2".*"3"/],
  ['a spec', '{"tests": []}', /"include"/],
  ['a report', '<testsuites><testsuite/></testsuites>', /JUnit report/],
  ['HTML', '<!DOCTYPE html><html><body>id</body></html>', /HTML/],
  ['other XML', '<?xml version="1.0"?><model/>', /<model>/],
  ['OpenDocument', zip({ 'content.xml': '' }), /OpenDocument/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  ['PDF', '%PDF-1.7', /PDF/],
  [
    'an error in a link',
    workbook({
      A: [
        ['id', 'satisfies'],
        ['R', { error: '#REF!' }],
      ],
    }),
    /:2: "#REF!"/,
  ],
  ['unlike sheets', workbook({ A: [['id', 'x'], ['R']], B: [['id', 'y'], ['S']] }), /"A" and "B".*--sheet/],
])('refused by name: %s', async (_, source, message) => {
  const told = await refusal({ 'req.csv': source });
  expect(told).toMatch(/^req\.csv/);
  expect(told).toMatch(message);
});
