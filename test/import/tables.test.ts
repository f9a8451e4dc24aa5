import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/input/problem.js';
import { firstSpec, refusal } from './first-spec.js';

const tests = async (csv, options) => (await firstSpec({ 'tests.csv': csv }, options)).tests;

describe('the form of a file', () => {
  const plain = 'id,verifies,duration\nprüft Regen,"R1, R2",1.5\n007,R1,90\n';
  const german = 'ID;Verifies;Duration\r\nprüft Regen;R1, R2;1,5\r\n007;R1;00:01:30\r\n';
  const tabs = 'id\tnote\tverifies\tduration\nprüft Regen\t\t"R1\nR2"\t1.5\n007\t\tR1\t90';
  test.each([
    ['commas', plain],
    ['semicolons', german],
    ['tabs', tabs],
    ['bars', german.replaceAll(';', '|')],
    ['a stated separator', `sep=!\n${german.replaceAll(';', '!')}`],
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', Buffer.from(`\ufeff${tabs}`, 'utf16le')],
    ['a code page', Buffer.from(german, 'latin1')],
    ['decomposed accents', plain.normalize('NFD')],
    ['carriage returns alone', plain.replaceAll('\n', '\r')],
    ['a title', `Roof tests, "draft" 2;;\nID;4711;\n;;\n${german}`],
    ['empty rows and columns', ',id,verifies,duration,\n\n,prüft Regen,R1;R2,1.5,\n,,,,\n,007,R1,90'],
    ['padding', ' ID , Verifies , Duration \nprüft\u00a0Regen\0, "R1 R2" , １．５\n="007",\x1b[1mR1\x1b[0m,90\n\x1a'],
    ['a row for each link', 'id,verifies,duration\nprüft Regen,R1,1.5\n007,R1,90\nprüft Regen,R2,'],
    ['a repeated header, a comment and a total', `${plain}id,verifies,duration\n# page 2\nTotal,,91.5`],
    ['other headings', 'Test Case ID,Fully_Verifies,Duration (min)\nprüft Regen,"R1,R2",0.025\n007,R1,1:30'],
  ])('%s', async (_, csv) => {
    expect(await tests(csv)).toEqual([
      { id: 'prüft Regen', verifies: ['R1', 'R2'], seconds: 1.5 },
      { id: '007', verifies: ['R1'], seconds: 90 },
    ]);
  });

  test('a guessed code page is shown, and can be named', async () => {
    const csv = Buffer.from('id\n\xe4\xe0', 'latin1');
    expect((await firstSpec({ 'tests.csv': csv })).warnings).toMatch(/tests.csv:2: .*"äà".*--encoding/);
    expect(await tests(csv, { encoding: 'cp1251' })).toEqual([{ id: 'да' }]);
    expect(await refusal({ 'tests.csv': csv }, { encoding: 'runes' })).toMatch('--encoding "runes"');
  });

  test('flags name other columns and separators', async () => {
    const files = { 'req.csv': 'Nr#Text\nR1#Rain', 'tests.csv': 'id#Fall#Prüft#Dauer [ms]\n1#T1#R1#250' };
    const columns = ['requirements.id=nr', 'tests.id=Fall', 'title=Text', 'verifies=prüft', 'seconds=Dauer'];
    const spec = await firstSpec(files, { columns, separator: '#' });
    expect(spec.requirements).toEqual([{ id: 'R1', title: 'Rain' }]);
    expect(spec.tests).toEqual([{ id: 'T1', verifies: ['R1'], seconds: 0.25 }]);
    expect(spec.warnings).toMatch('not read: "id"');
  });

  test('any text gives a spec or a refusal', () => {
    const piece = fc.constantFrom(...',,,;;\n\n\n"" \t\r\0#-:.', 'a', 'R1', '1', '1,5', '__proto__', 'id', '\u2028');
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 20 }), async (pieces) => {
      const outcome = await tests(`id,verifies,duration\n${pieces.join('')}`).catch((error) => error);
      if (outcome instanceof InputError) expect(outcome.problems[0].file).toBe('tests.csv');
      else expect(outcome).toBeInstanceOf(Array);
    });
    return fc.assert(property, { seed: 62, numRuns: 150 });
  });
});

describe('cells', () => {
  test.each([
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['2,500.75', 2500.75],
    ['2.500,75', 2500.75],
    ['1 200', 1200],
    ['1.5E1', 15],
    ['01:30:00', 5400],
    ['0:00:01,5', 1.5],
    ['02:30.5', 150.5],
    ['250ms', 0.25],
    ['1h 30m', 5400],
    ['1,5 Min.', 90],
    ['PT1M30S', 90],
    ['n/a', undefined],
  ])('the duration %s', async (cell, seconds) => {
    expect((await tests(`id;duration\na;${cell}`))[0].seconds).toBe(seconds);
  });

  test('other cells or a flag settle an ambiguous duration', async () => {
    const first = async (cells, options) => (await tests(`id;duration\na;${cells}`, options))[0].seconds;
    expect(await first('1,500\nb;2,5')).toBe(1.5);
    expect(await first('1,500\nb;2.5')).toBe(1500);
    expect(await first('1.500', { decimal: ',' })).toBe(1500);
    expect(await first('1:30', { unit: 'h' })).toBe(5400);
    expect((await tests('id,duration\na,1.500'))[0].seconds).toBe(1.5);
  });

  test('requirements keep their hierarchy, and a known id is not cut apart', async () => {
    const spec = await firstSpec({
      'req.csv':
        'id;type;parent;title;requires\nroof;Vehicle Function;-;"Closes\nin rain";\nwet, cold;sf;roof;;dry air\ndry air;;;;',
      'tests.csv': 'id;verifies;requires\nt1;wet, cold;\nt2;roof;t1',
    });
    expect(spec.requirements).toEqual([
      { id: 'roof', title: 'Closes in rain', type: 'VF' },
      { id: 'wet, cold', type: 'SF', parent: 'roof', requires: ['dry air'] },
      { id: 'dry air' },
    ]);
    expect(spec.tests[0].verifies).toEqual(['wet, cold']);
    expect(spec.summary).toMatchObject({ skippable: 1, seconds: undefined });
  });

  test('types of another scheme are left out', async () => {
    const { requirements, warnings } = await firstSpec({ 'req.csv': 'id,type\nR1,System Requirement' });
    expect(requirements).toEqual([{ id: 'R1' }]);
    expect(warnings).toMatch('"System Requirement"');
  });

  test('a placeholder is no link, and a trace is only partial', async () => {
    expect(await tests('id,verifies\na,TBD\nb,TBD')).toEqual([{ id: 'a' }, { id: 'b' }]);
    expect(await tests('id,Requirements\na,R1')).toEqual([{ id: 'a', partiallyVerifies: ['R1'] }]);
    expect(await tests('id,Verifies (partly)\na,R1')).toEqual([{ id: 'a' }]);
  });

  test('platforms are ordered by level, never by row', async () => {
    const files = { 'tests.csv': 'id,verifies,platform\na,R,Vehicle\nb,R,SiL\nc,R,HiL\nd,R,sil' };
    expect((await firstSpec(files)).platforms).toEqual(['SiL', 'HiL', 'Vehicle']);
    const own = { 'tests.csv': 'id,verifies,platform\na,R,Rig\nb,R,' };
    const spec = await firstSpec(own, { platforms: ['desk', 'rig'], platform: 'desk' });
    expect([spec.platforms, spec.tests.map(({ platform }) => platform)]).toEqual([
      ['desk', 'rig'],
      ['rig', 'desk'],
    ]);
  });
});

test('a cell of several lines may start with a quote', async () => {
  expect(await tests('id,title\na,"""Wet"" roof\ncloses"')).toEqual([{ id: 'a', title: '"Wet" roof closes' }]);
});

test.each([
  ['min.', 120, false],
  ['Minuten', 120, false],
  ['µs', 2, true],
])('the unit %s in a heading gives %i seconds, and a warning: %s', async (unit, seconds, warns) => {
  const { tests, warnings } = await firstSpec({ 'tests.csv': `id,Duration [${unit}]\na,2` });
  expect([tests[0].seconds, warnings.includes('--duration-unit')]).toEqual([seconds, warns]);
});

describe('refusals name the line, the value and the remedy', () => {
  test.each([
    ['id;duration\na;1,500', /:2: .*"1,500" may mean 1.5 or 1500.*--decimal/],
    ['id,duration\n"a\r\n",1\r\n\r\nb,1:30', /:5: .*"1:30".*--duration-unit/],
    ['id,duration\na,-4\nb,soon', /:2: .*"-4"[^]*:3: .*"soon"/],
    ['id,verifies\na,R1,R2', /:2: .*"R2".*double quotes/],
    ['id,verifies\na,R1\n,R2', /:3: .*"R2" but has no id/],
    ['id,verifies\na,#REF!', /:2: "#REF!"/],
    ['id,verifies\na,R1\nb,"R2\nc,R3', /:3: .*never closed/],
    ['id,title,verifies\na,"5 inch,R1\nb,plain,R2\nc,the 7" screen,R3', /:2: .*never closed/],
    ['id,title,verifies\na,"Roof,R1\nb,"opens, then stops",R2', /:2: .*never closed/],
    ['id,duration\na,1\na,2', /:3: .*"2" here and "1" on line 2/],
    ['id,verifies\na,b\nb,', /:3: "b" is the id of a test and of a requirement/],
    ['id,verifies,Verifies\na,b,c', /:1: Columns 2 .* and 3/],
    ['Nr;Prüft\na;b', /:1: .*"Nr" and "Prüft".*--column tests.id=/],
    ['id,platform\na,rig\nb,desk', /:2: .*"rig".*--platforms/],
    ['id,verifies,platform\na,R,sil\nb,R,', /:3: .*"b".*no platform/],
    ['id,verifies\n', /no row/],
    ['', /is empty/],
    ['PK\x03\x04', /Save the sheet as CSV/],
  ])('%j', async (csv, message) => {
    const told = await refusal({ 'tests.csv': csv });
    expect(told).toMatch(/^tests\.csv:/);
    expect(told).toMatch(message);
  });

  test.each([
    ['id,type\nrain,SF\nroof,ECC', /^req.csv:3: The type "ECC"/],
    ['id,parent\nrain,roof\nroof,rain', /^req.csv:2: .*its own ancestor/],
    ['id,parent\nrain,"a, b"', /^req.csv:2: .*several parents/],
    ['id,requires\nrain,\nroof,wind', /^req.csv:3: .*"wind"/],
  ])('%j', async (csv, message) => {
    expect(await refusal({ 'req.csv': csv, 'tests.csv': 'id,verifies\nt,rain' })).toMatch(message);
  });

  test('a column that is named must exist', async () => {
    expect(await refusal({ 'tests.csv': 'id\na' }, { columns: ['verifies=Links'] })).toMatch('column "Links"');
  });
});
