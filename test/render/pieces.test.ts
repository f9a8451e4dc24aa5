// A large file is written in pieces, and must be the same text as if it were not.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeWhole } from '../../src/files/write-whole.js';
import { compactJson, jsonPieces } from '../../src/render/json.js';
import { junit } from '../support/inputs.js';
import { folder, testplan } from '../support/product.js';

const entries = (length) => Array.from({ length }, (_, at) => ({ id: `é😀##[${at}`, because: [at, undefined] }));

test.each([0, 1, 500, 501, 1234])('JSON with a list of %i entries', (length) => {
  const document = { list: entries(length), none: undefined, inner: { list: entries(length), empty: null } };
  expect([...compactJson(document)].join('')).toBe(JSON.stringify(document));
  const text = jsonPieces(document).join('');
  expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(document)));
  expect(text).not.toContain('##[');
  expect(text.split('\n').filter((line) => line.startsWith('    {'))).toHaveLength(length);
});

test('every file of a large build lists each test once', async () => {
  const ids = Array.from({ length: 1234 }, (_, at) => `é${at}`);
  const cwd = folder({
    'testplan.json': { tests: ids.map((id) => ({ id })) },
    'all.xml': junit(ids.map((id) => [id, 'pass'])),
  });
  const read = (name) => readFileSync(join(cwd, 'testplan-out', name), 'utf8');
  await testplan(['plan'], cwd);
  expect(read('run.txt').split('\n').sort()).toEqual(['', ...ids].sort());
  expect(
    read('plan.csv')
      .match(/^é\d+(?=,.*\r$)/gm)
      .sort(),
  ).toEqual(ids.toSorted());
  expect((await testplan(['report', '--results', 'all.xml'], cwd)).code).toBe(0);
  for (const name of ['history.xml', 'results.xml']) {
    const { cases } = (await testplan(['cases', '--json', `testplan-out/${name}`], cwd)).json();
    expect(cases.map((one) => one.name)).toEqual(ids);
  }
});

test('a bug in making a piece is not blamed on the disk, and leaves the old file', () => {
  const cwd = folder({ 'file.txt': 'old' });
  function* pieces() {
    yield 'new';
    throw new TypeError('a bug');
  }
  expect(() => writeWhole(join(cwd, 'file.txt'), pieces())).toThrow(TypeError);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'file.txt'), 'utf8')]).toEqual([['file.txt'], 'old']);
});

test.each([1, 501])('JSON has one line for each of %i ids', (length) => {
  const ids = Array.from({ length }, (_, at) => `a",\n"${at}",`);
  const lines = ids.map((id) => `    ${JSON.stringify(id)}`).join(',\n');
  expect(jsonPieces({ ids }).join('')).toBe(`{\n  "ids": [\n${lines}\n  ]\n}\n`);
});
