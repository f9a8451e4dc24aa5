import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flagValue, placesOfReport, variable } from '../../src/runners/command-words.js';
import { namePattern } from '../../src/runners/ctest/filter.js';
import { allButPattern, choosesSubtestsOf, outermost, skipPattern } from '../../src/runners/go/patterns.js';
import { narrowFilter } from '../../src/runners/gtest/prepare.js';
import { longestFit, notSkipped } from '../../src/runners/limits.js';
import { exclusions, wholeMethods } from '../../src/runners/maven/methods.js';
import { printedJson } from '../../src/runners/printed-json.js';

const named = (name, classname = 'c') => ({ classname, name, file: '', suite: '' });
const all = (...names) => names.map((name) => named(name));
const text = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: 4 });
const names = (alphabet) => fc.uniqueArray(text(alphabet), { minLength: 1, maxLength: 12 });
const holds = (property) => fc.assert(property, { seed: 3, numRuns: 300 });

describe('Go', () => {
  test('the pattern without lookahead matches every name but the listed ones', () => {
    holds(
      fc.property(names('abö𝒳'), names('abö𝒳_'), (listed, others) => {
        const pattern = new RegExp(allButPattern(all(...listed)), 'u');
        for (const name of [...listed, ...others]) expect(pattern.test(name)).toBe(!listed.includes(name));
      }),
    );
  });

  test('a skip pattern anchors each level of a name', () => {
    expect(skipPattern(all('TestA', 'TestS/a|$(b)'))).toBe(String.raw`^TestA$|^TestS$/^a\|\$\(b\)$`);
  });

  test('a test is skipped only if nothing beneath it has to run', () => {
    const { roots, parents } = outermost({
      run: all('A/x/deep', 'BB'),
      skip: all('A', 'A/x', 'A/y', 'B', 'B/x'),
      by: 'exclusion',
      wouldSkip: () => true,
    });
    expect(roots).toEqual(all('A/y', 'B'));
    expect(parents).toEqual(all('A', 'A/x'));
  });

  test('a test with subtests is skipped whole only if a new subtest would be skipped too', () => {
    const skip = all('A', 'A/x', 'B', 'B/x', 'C');
    const wouldSkip = ({ name }) => name.startsWith('B/');
    const { roots, open } = outermost({ run: [], skip, by: 'exclusion', wouldSkip });
    expect({ roots, open }).toEqual({ roots: all('A/x', 'B', 'C'), open: all('A') });
  });

  test('a test that an inclusion asks for keeps its subtests', () => {
    expect(outermost({ run: all('A'), skip: all('A/x', 'B'), by: 'inclusion' })).toEqual({
      roots: all('B'),
      parents: [],
      open: [],
      parts: all('A/x'),
    });
  });

  test.each([
    ['TestA|TestB', []],
    ['^TestA$/x|TestB', ['TestA']],
    ['(TestA|TestB)/x', ['TestA', 'TestB']],
    ['/x', ['TestA', 'TestB']],
    ['TestA[/]x', []],
    ['(?i)testa/x', ['TestA', 'TestB']],
  ])('the pattern %s may choose among the subtests of %j', (pattern, tests) => {
    expect(['TestA', 'TestB'].filter(choosesSubtestsOf(pattern))).toEqual(tests);
  });
});

test('a CTest pattern matches exactly its names', () => {
  const alphabet = 'aA.*+?|()[]^$\\ ';
  holds(
    fc.property(names(alphabet), names(alphabet), (listed, others) => {
      const pattern = new RegExp(namePattern(all(...listed)));
      for (const name of [...listed, ...others]) expect(pattern.test(name)).toBe(listed.includes(name));
    }),
  );
});

test.each([
  ['*', '*-A.x:B.y'],
  ['A.*-A.slow', 'A.*-A.slow:A.x:B.y'],
  ['-A.slow', '-A.slow:A.x:B.y'],
  ['', ''],
])('the GoogleTest filter "%s" is narrowed', (theirs, narrowed) => {
  expect(narrowFilter(theirs, ['A.x', 'B.y'])).toBe(narrowed);
});

describe('Surefire', () => {
  test('only a plain method with no namesake to run is excluded', () => {
    const skip = all('add', 'over', 'p{String}[1]', 'p', 'a display name', '[1] x');
    expect(wholeMethods({ by: 'exclusion', run: all('over{int}[1]', 'addMore'), skip }).methods).toEqual(all('add'));
  });

  test('methods are grouped under their exact class, with the separator of any system', () => {
    expect(exclusions([named('x', 'a.B$In'), named('y$', 'a.B$In'), named('z', 'C')])).toBe(
      String.raw`!%regex[a[/\\]B\$In.class#x|y\$],!%regex[C.class#z]`,
    );
  });
});

test('an argument takes the longest start that fits, counted in bytes', () => {
  holds(
    fc.property(names('aé𝒳'), fc.nat(40), (items, bytes) => {
      const { text: built, leftOut } = longestFit(items, (some) => some.join(''), bytes);
      expect(built + leftOut.join('')).toBe(items.join(''));
      expect(Buffer.byteLength(built)).toBeLessThanOrEqual(bytes);
      if (leftOut.length > 0) expect(Buffer.byteLength(built + leftOut[0])).toBeGreaterThan(bytes);
    }),
  );
});

test('a note stays on one line and names a few cases', () => {
  expect(notSkipped([], 'why.')).toEqual([]);
  expect(notSkipped(all('a\n::error::', 'b', 'c', 'd'), 'why.')).toEqual([
    '4 cases run although they could be skipped ("a\\n::error::", "b", "c", …): why.',
  ]);
});

test("the user's settings are found in their command", () => {
  const words = ['A=1', 'tool', '--out', 'x', '--output=no', '--out=y'];
  expect(flagValue(words, '--out')).toBe('y');
  expect(flagValue(words.slice(0, -1), '--out')).toBe('x');
  expect(flagValue(words, '--in')).toBeUndefined();
  const context = { cwd: '/', folder: '/', env: { A: '2', B: '3' }, command: { words, probe: undefined } };
  expect([variable(context, 'A'), variable(context, 'B')]).toEqual(['1', '3']);
  expect(placesOfReport('../[r].xml', '/p/q')).toEqual(['/p/[r].xml', '**/\\[r\\].xml']);
});

test("JSON is found among a launcher's lines", () => {
  expect(printedJson('> test\n> jest {x}\n\n{\n  "a": {\n  }\n}\nDone {1s}\n')).toEqual({ a: {} });
  expect(printedJson('{\n  broken\n}')).toBeUndefined();
  expect(printedJson('nothing')).toBeUndefined();
});
