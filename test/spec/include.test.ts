import { describe, expect, it } from 'vitest';
import { describeProblem } from '../../src/input/problem.js';
import { encode } from '../../src/logic/encode.js';
import { parseSpec } from '../../src/spec/parse.js';

/** The first file is the spec. */
async function specOf(files) {
  const bytesOf = (name) =>
    files[name] && Buffer.from(typeof files[name] === 'string' ? files[name] : JSON.stringify(files[name], null, 1));
  const [root] = Object.keys(files);
  return (await parseSpec(bytesOf(root), root, async (name) => bytesOf(name))).spec;
}
const errorsOf = (files) =>
  specOf(files).then(
    () => [],
    ({ problems }) => problems.map(describeProblem),
  );

describe('included files', () => {
  const files = {
    'ci/main.yml':
      'include: [../from/tool.json, more.yml]\ntests:\n- id: t\n  seconds: 7\n  verifies: [b, a]\n  title:',
    'from/tool.json':
      '{"include": ["base.json"], "tests": [\n{"id": "t", "title": "T", "seconds": 1, "verifies": [\n"a",\n"c"]}]}',
    'from/base.json': { requirements: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] },
    'ci/more.yml': 'include: ["..\\\\from\\\\base.json"]\nrules:\n- {if: [a], thenAny: [b]}',
  };

  it('merge by id: lists are united, and the including file wins', async () => {
    const spec = await specOf(files);
    expect(spec.tests).toMatchObject([{ id: 't', title: 'T', seconds: 7, verifies: ['a', 'c', 'b'] }]);
    expect(spec.requirements).toHaveLength(3);
    expect(spec.files).toEqual(['ci/main.yml', 'from/base.json', 'from/tool.json', 'ci/more.yml']);
  });

  it('keep the place of each link', async () => {
    const { linkOf } = encode(await specOf(files));
    const places = [0, 1, 2, 4]
      .map((clause) => JSON.parse(JSON.stringify(linkOf(clause))))
      .map(({ to, file, line }) => ({ to, file, line }));
    expect(places).toEqual([
      { to: ['a'], line: 5 },
      { to: ['c'], file: 'from/tool.json', line: 4 },
      { to: ['b'], line: 5 },
      { to: ['b'], file: 'ci/more.yml', line: 3 },
    ]);
  });

  it('add up their top-level sources, each with its place', async () => {
    const spec = await specOf({
      'ci/a.yml': 'include: [b.json]\nsources:\n- support/**\n- 007\ntests:\n- id: t',
      'ci/b.json': '{"sources": [\n"data",\n"support/**"]}',
    });
    expect(spec.sources).toEqual(['data', 'support/**', '007']);
    expect(spec.sources.map((_, at) => spec.placeOf(['sources', at]))).toEqual([
      { file: 'ci/b.json', line: 2 },
      { file: 'ci/a.yml', line: 3 },
      { file: 'ci/a.yml', line: 4 },
    ]);
    expect(spec.tests[0].sources).toEqual([]);
  });

  it('have no sources unless one of them names some', async () => {
    expect((await specOf({ a: { include: ['b'], sources: null }, b: { tests: [] } })).sources).toEqual([]);
  });

  it("replace a test's platform by its platforms, and merge those by id", async () => {
    const { tests } = await specOf({
      a: {
        include: ['b'],
        tests: [
          { id: 'x', platforms: ['hil'] },
          { id: 'y', platforms: [{ id: 'hil', seconds: 9 }] },
        ],
      },
      b: {
        platforms: ['sil', 'hil'],
        tests: [
          { id: 'x', platform: 'sil' },
          { id: 'y', platforms: ['sil', 'hil'], seconds: 1 },
        ],
      },
    });
    expect(tests.map(({ id, seconds }) => `${id} ${seconds}`)).toEqual(['x@hil undefined', 'y@sil 1', 'y@hil 9']);
  });

  it.each([
    [
      ['mil', 'sil', 'hil'],
      ['hil', 'sil'],
      ['mil', 'sil', 'hil'],
    ],
    [['hil'], ['sil', 'hil'], ['sil', 'hil']],
    [
      ['mil', 'sil'],
      ['sil', 'hil'],
      ['mil', 'sil', 'hil'],
    ],
  ])('order the platforms %j and %j', async (own, included, merged) => {
    expect((await specOf({ a: { include: ['b'], platforms: own }, b: { platforms: included } })).platforms).toEqual(
      merged,
    );
  });

  it.each([
    [{ a: { include: ['b'] } }, /^a:3: .*"b".*does not exist/],
    [{ a: { include: ['b'] }, b: { include: ['./a'] } }, /^b:3: .*a → b → a/],
    [{ a: { include: 'b', tests: [{ id: 't', requires: ['u'] }] } }, /^a:2: .*Write \["b"\]/],
    [{ a: { include: ['b'] }, b: { sources: 'data' } }, /^b:2: .*Write \["data"\]/],
    [{ a: { include: ['b'] }, b: { sources: ['data', ''] } }, /^b:4: .*"sources".*empty/],
    [{ a: { include: ['b'] }, b: '{\n"tests": [' }, /^b:2: .*ends too early/],
    [{ a: { include: ['b'] }, b: { tests: [{ id: 't', verify: [] }] } }, /^b:5: .*"verify"/],
    [{ a: { include: ['b'], tests: [{ id: 't' }] }, b: { tests: [{ id: 't', requires: ['u'] }] } }, /^b:6: .*"u"/],
    [{ a: { include: ['b'], tests: [{ id: 't' }] }, b: { requirements: [{ id: 't' }] } }, /^a:7: .*line 4 of b/],
    [{ a: { include: ['b'] }, b: { tests: [{ id: 't' }, { id: 't' }] } }, /^b:7: .*twice/],
    [{ a: { include: ['b'], platforms: ['mil'] }, b: { platforms: ['sil'] } }, /^a:5: .*order of the platforms/],
  ])('have error %# told once, in its own file', async (broken, message) => {
    expect(await errorsOf(broken)).toEqual([expect.stringMatching(message)]);
  });
});
