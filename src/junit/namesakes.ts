import type { Problem } from '../input/problem.js';
import type { Spec } from '../spec/spec.js';
import { fullName } from './known-case.js';
import type { KnownCases } from './merge.js';

const MOST_CANDIDATES = 10;
const MOST_PLACED = 100;

/** Tests whose bare name fits cases of several classes or files, each with the problem to report. */
export function findNamesakes(spec: Spec, cases: KnownCases): Map<number, Problem> {
  const problems = new Map<number, Problem>();
  cases.of.forEach((all = [], test) => {
    const { id, match } = spec.tests[test];
    if (all.length < 2 || match.length > 0) return;
    // A namesake that the user's own filter leaves out keeps the test from proving anything, and that is enough.
    const found = all.filter(({ caveat }) => caveat !== 'userFilter');
    const classes = new Set(found.filter(({ classname }) => classname).map(fullName));
    // One file has different absolute paths on different machines.
    const files = new Set(
      found.map(({ file }) => file.replaceAll('\\', '/')).filter((file) => file && !/^(\w:)?\//.test(file)),
    );
    const [kind, candidates] = classes.size > 1 ? ['classes', [...classes]] : ['files', [...files]];
    if (candidates.length < 2) return;
    const names = candidates.slice(0, MOST_CANDIDATES).map((name) => JSON.stringify(name));
    const more = candidates.length > names.length ? ` and ${candidates.length - names.length} more` : '';
    problems.set(test, {
      ...(problems.size < MOST_PLACED ? spec.placeOf(['tests', test, 'id']) : { file: spec.file }),
      message:
        `test ${JSON.stringify(id)} fits cases of several ${kind} in ${found[0].report}: ${names.join(', ')}${more}. ` +
        (kind === 'classes'
          ? 'Use one of these as its id, or say with "match" which cases it stands for.'
          : 'Say with "name" and "file" in its "match" which cases it stands for.'),
    });
  });
  return problems;
}
