import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import schema from '../../schema/testplan.schema.json' with { type: 'json' };
import { MAX_TESTS } from '../../src/input/limits.js';
import { contentOf, errorsOf, FULL, parse, specOf } from './reading.js';

const JSON_TEXT = JSON.stringify(FULL, null, 2);
const YAML = 'testplan.yml';
const idsOf = async (source: string, file?: string) => (await specOf(source, file)).tests.map(({ id }) => id);

describe('the published schema', () => {
  it('is valid in strict mode and accepts every key', () => {
    const validate = new Ajv({ strict: true, allowUnionTypes: true }).compile(schema);
    expect(validate(FULL), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ tests: [{ id: 4711 }] })).toBe(true);
    expect(validate({ tests: [{ id: 'a', verify: [] }] })).toBe(false);
    expect(schema.properties.tests.maxItems).toBe(MAX_TESTS);
  });

  it('describes every key', () => {
    const { requirements, tests, rules } = schema.properties;
    const objects = [schema, requirements.items, tests.items, rules.items, schema.definitions.match];
    const keys = objects.flatMap(({ properties }) => Object.entries(properties));
    expect(keys.filter(([, { description }]) => !description)).toEqual([]);
  });
});

describe('a spec', () => {
  it('is read whole, with absent lists filled in', async () => {
    const links = { requires: [], requiresAny: [] };
    const test = { ...links, verifies: [], partiallyVerifies: [], alwaysRun: false, match: [], sources: [] };
    expect(await contentOf(FULL)).toEqual({
      sources: FULL.sources,
      platforms: FULL.platforms,
      requirements: FULL.requirements.map((given) => ({ ...links, ...given })),
      tests: FULL.tests.map((given) => ({
        ...test,
        ...given,
        setUp: given.alwaysRun === true,
        match: [given.match ?? []].flat(),
      })),
      rules: FULL.rules,
    });
  });

  it.each([
    ['a byte-order mark and CRLF', `\uFEFF${JSON_TEXT.replaceAll('\n', '\r\n')}`, 'a.json'],
    ['UTF-16', Buffer.from(JSON_TEXT, 'utf16le'), 'a.json'],
    ['comments and trailing commas', `// a\n/* b */${JSON_TEXT.replace(/\n(\s*[\]}])/g, ', // c\n$1')}`, 'a.json'],
    ['decomposed accents', JSON_TEXT.normalize('NFD'), 'a.json'],
    ['escaped accents', JSON_TEXT.replace('prüft', 'pru\\u0308ft'), 'a.json'],
    ['YAML', stringify(FULL), 'a.yaml'],
    ['YAML with CRLF and markers', `---\n${stringify(FULL)}---\n`.replaceAll('\n', '\r\n'), 'A.YML'],
    ['JSON named as YAML', JSON_TEXT, 'a.yml'],
  ])('is the same with %s', async (_form, source, file) => {
    expect(await contentOf(source, file)).toEqual(await contentOf(FULL));
    expect((await parse(source, file)).warnings).toEqual([]);
  });

  it('is read from a legacy code page, with a warning that shows the guess', async () => {
    const { spec, warnings } = await parse(Buffer.from('{"tests": [\n{"id": "gr\xfcn"}]}', 'latin1'));
    expect(spec.tests[0].id).toBe('grün');
    expect(warnings).toEqual([{ file: 'testplan.json', line: 2, message: expect.stringMatching(/1252.*"grün"/) }]);
  });

  it.each(['7', '1.10', '1e3', '-0', '12345678901234567890', '1e999'])('keeps the number %s as typed', async (id) => {
    const { tests } = await specOf(
      `{"tests": [{"id": "seconds"}, {"id": "${id}"}, {"id": "b", "seconds": 2.50, "requires": ["seconds", ${id}]}]}`,
    );
    expect(tests[2]).toMatchObject({ seconds: 2.5, requires: ['seconds', id] });
    expect(await idsOf(`{"tests": [{"seconds": 1.0, "id": ${id}}]}`)).toEqual([id]);
  });

  it.each([
    [{ expect: 'Failed' }, { expect: 'fail' }],
    [{ expect: 'SUCCESS' }, { expect: 'pass' }],
    [{ expect: 'Unknown' }, { expect: 'unknown' }],
    [{ alwaysRun: 'Yes' }, { alwaysRun: true }],
    [{ alwaysRun: 0 }, { alwaysRun: false }],
    [{ setUp: 'Yes' }, { alwaysRun: true }],
    [{ seconds: ' 1,5' }, { seconds: 1.5 }],
    [{ platform: 'HiL' }, { platform: 'hil' }],
    [
      { verifies: null, requiresAny: [], match: [] },
      { verifies: [], requiresAny: [], match: [] },
    ],
  ])('reads %j', async (given, meant) => {
    expect((await specOf({ platforms: ['hil'], tests: [{ id: 'a', ...given }] })).tests[0]).toMatchObject(meant);
  });

  it('reads types by their long names', async () => {
    const types = ['Vehicle Function', 'sub-function', 'end_condition', 'FunctionContribution', 'tr', 'Precondition'];
    const spec = await specOf({ requirements: types.map((type) => ({ id: type, type })), tests: [] });
    expect(spec.requirements.map(({ type }) => type)).toEqual(['VF', 'SF', 'EC', 'FC', 'TR', 'PC']);
  });

  it('takes any text as an id', async () => {
    const ids = ['__proto__', 'constructor', ' a', 'a', 'A', 'x": {"y\\', '// z'];
    const tests = ids.map((id, index) => ({ id, requires: ids.slice(0, index) }));
    expect(await idsOf(JSON.stringify({ tests }))).toEqual(ids);
  });
});

describe('YAML', () => {
  it('keeps scalars as typed', async () => {
    const ids = ['1.10', '007', 'no', 'true', '0x1F', '2024-01-02', '12:30', 'null', '~', '.inf'];
    expect(await idsOf(`tests:\n${ids.map((id) => `- id: ${id}\n`).join('')}`, YAML)).toEqual(ids);
  });

  it('takes a key without a value as absent', async () => {
    const given = await contentOf('requirements:\ntests:\n- id: a\n  verifies:\n  platform: null\n  seconds: ~', YAML);
    expect(given).toEqual(await contentOf({ tests: [{ id: 'a' }] }));
  });

  it('follows aliases and merges, in which own keys win', async () => {
    const text = 'tests:\n- &base {id: a, seconds: 5}\n- {id: b, <<: *base, requires: &r [a]}\n- {id: c, requires: *r}';
    const { tests } = await specOf(text, YAML);
    expect(tests.slice(1)).toMatchObject([{ id: 'b', seconds: 5 }, { requires: ['a'] }]);
  });

  it.each([
    ['tests:\n- id: a\n  id: b', /:3: The key "id" is given twice/],
    ['tests:\n- id: a\n---\ntests: []', /:4: A second YAML document/],
    ['tests:\n- id: a\n  match: {name: *slow}', /:3: The alias "\*slow".*quote/],
    ['tests: &all\n- *all', /:2: The alias "\*all"/],
    ['tests:\n- id: !urgent fix', /:2: The YAML tag "!urgent"/],
    ['tests:\n- id: a\n  title: b: c', /:3: Not valid YAML at "title: b: c"/],
    ['tests:\n- id: a\n  [b]: c', /:3: A key is a list/],
    ['tests:\n- id: a\n  <<: b', /:3: "<<" merges objects/],
    ['tests:\n- id: a\n  match:\n    name:', /:4: "name" of "match" of test "a" is empty/],
    ['tests:\n- id: a\n  title:\xa0b\n  seconds: 1', /no-break space on line 3/],
    ['# nothing yet', /The spec is empty/],
  ])('refuses %j', async (text, message) => {
    expect(await errorsOf(text, YAML)).toEqual([expect.stringMatching(message)]);
  });
});

describe.each([
  ['a.json', '{\n"tests": [\n{"id": "a"},\n{"id": "b",\n"requires":\n[\n"a"]}]}'],
  ['a.yml', '#\ntests:\n- id: a\n- id: b\n  requires:\n\n  - a'],
])('lines of %s', (file, text) => {
  it.each(['\n', '\r\n', '\r'])('are found with the line end %j', async (end) => {
    const spec = await specOf(text.replaceAll('\n', end), file);
    const paths = [['tests'], ['tests', 0], ['tests', 1, 'requires'], ['tests', 1, 'requires', 0]];
    expect(paths.map((path) => spec.placeOf(path).line)).toEqual([2, 3, 5, 7]);
  });

  it('fall back on the nearest place that exists', async () => {
    const spec = await specOf(text, file);
    expect(
      [
        ['tests', 1, 'verifies', 0],
        ['tests', 1, 0],
        ['tests', 9],
      ].map((path) => spec.placeOf(path).line),
    ).toEqual([4, 4, 2]);
  });
});
