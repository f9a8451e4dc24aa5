import { expect, it } from 'vitest';
import { renderDependencies } from '../../src/render/terminal/dependencies.js';

const nothing = { dependencies: [], constraints: [], complete: true, cut: [] };

it('writes each statement in words', () => {
  const dependencies = [
    { if: ['roof'], thenAny: ['rain'] },
    { if: ['a', 'b', 'c'], thenAny: ['d', 'e'] },
  ];
  const constraints = [{ before: ['a', 'b'], test: 'c' }];
  expect(renderDependencies({ ...nothing, dependencies, constraints }).split('\n')).toEqual([
    'Dependencies between test results (2)',
    '  If "roof" passes, then "rain" passes.',
    '  If "a", "b" and "c" pass, then "d" or "e" passes.',
    '',
    'Ordering constraints (1)',
    '  "a" and "b" before "c"',
    '',
    'A test need not run if those before it come out as expected.',
    '',
  ]);
});

it('claims that there are none only when the search was complete', () => {
  expect(renderDependencies(nothing)).toContain("no test's result says anything");
  const text = renderDependencies({ ...nothing, complete: false, cut: [[...'abcdefg']] });
  expect(text).not.toContain("no test's result says anything");
  expect(text).toContain('Incomplete');
  expect(text).toContain('The part with "a", "b", "c", "d", "e" and 2 more');
});

it('lets no id control the terminal', () => {
  const id = 'red\u001b[31m';
  const dependencies = [{ if: [id], thenAny: [id] }];
  const text = renderDependencies({
    dependencies,
    constraints: [{ before: [id], test: id }],
    complete: false,
    cut: [[id]],
  });
  expect(text).toContain('red');
  expect(text).not.toContain('\u001b');
});
