import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseReport } from '../../src/junit/parse.js';
import { PROPERTY } from '../../src/junit/known-case.js';
import { writeJunit } from '../../src/junit/write.js';
import { projectOf } from '../verdict/builds-in-memory.js';
import { readSpec } from '../plan/arbitraries.js';

const matcherOf = async (...tests) => projectOf(await readSpec({ tests })).match;
const named = (name, more) => ({ name, classname: '', file: '', suite: '', ...more });

test('an id is a name, classname.name or classname::name, with accents composed or not', async () => {
  const match = await matcherOf({ id: 'café' }, { id: 'A.café' }, { id: 'A::café' }, { id: 'B.café' }, { id: 'Café' });
  expect(match(named('cafe\u0301', { classname: 'A' }), 'r.xml')).toEqual([0, 1, 2]);
});

test('match replaces the id, needs all its keys, and takes any of a list', async () => {
  const match = await matcherOf({
    id: 'a',
    match: [{ name: 'b[*]', suite: 's' }, { file: 'src/*.py' }, { report: 'hil/*' }],
  });
  expect(match(named('a'), 'r.xml')).toEqual([]);
  expect(match(named('b[1]', { suite: 't' }), 'r.xml')).toEqual([]);
  expect(match(named('b[1]', { suite: 's' }), 'r.xml')).toEqual([0]);
  expect(match(named('c', { file: '.\\src\\x.py' }), 'r.xml')).toEqual([0]);
  expect(match(named('c'), 'hil/r.xml')).toEqual([0]);
});

test('only a star is special', async () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom('a', 'b', '.', ...units), minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(
    fc.array(text('*'), { minLength: 1, maxLength: 6 }),
    fc.array(text()),
    async (patterns, names) => {
      const match = await matcherOf(...patterns.map((name, at) => ({ id: `t${at}`, match: { name } })));
      const regex = (pattern) => new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`);
      for (const name of names)
        expect(match(named(name), '')).toEqual([...patterns.keys()].filter((at) => regex(patterns[at]).test(name)));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test('patterns with a star at both ends are told apart by their middles', async () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b'), maxLength, size: 'max' });
  const middles = fc.array(fc.tuple(text(11), text(1)), { minLength: 20, maxLength: 40 });
  const property = fc.asyncProperty(middles, fc.array(text(30), { minLength: 5 }), async (pairs, names) => {
    const match = await matcherOf(...pairs.map(([a, b], at) => ({ id: `t${at}`, match: { name: `*${a}*${b}*` } })));
    for (const name of names.concat(pairs.map((pair) => pair.join(''))))
      expect(match(named(name), '')).toEqual(
        [...pairs.keys()].filter((at) => new RegExp(pairs[at].join('.*')).test(name)),
      );
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});

test('any name survives being written and read', async () => {
  const spec = await readSpec({ tests: [{ id: 'a' }] });
  const name = fc.string({ unit: fc.constantFrom(...'a <>&"\'\n\r\t]é😀', '&amp;', ']]>', '\x1b[31m') });
  const property = fc.asyncProperty(name, name, async (one, other) => {
    const found = { ...named(one), classname: other, suite: other, outcome: 'pass', tests: [], report: '' };
    const xml = [
      ...writeJunit({ marks: [{ name: PROPERTY.history, value: '1' }], cases: [found], errors: [], bind: false }, spec),
    ].join('');
    expect(xml).not.toContain('\x1b');
    const { cases } = await parseReport(Buffer.from(xml), 'history.xml');
    const read = projectOf(spec, [await parseReport(Buffer.from(xml), 'history.xml')]).history.cases.all;
    expect([cases.length, read[0].name, read[0].classname]).toEqual([1, one, other]);
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
