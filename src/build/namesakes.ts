import type { Problem } from '../input/problem.js';
import { fullName } from '../junit/known-case.js';
import type { KnownCases } from '../junit/merge.js';
import type { Spec } from '../spec/spec.js';

const MOST_CANDIDATES = 10;
const MOST_PLACED = 100;

/** Tests whose bare name fits cases of several classes, each with the problem to report. */
export function findNamesakes(spec: Spec, cases: KnownCases): Map<number, Problem> {
  const problems = new Map<number, Problem>();
  cases.of.forEach((found, test) => {
    const { id, match } = spec.tests[test];
    if (!found || found.length < 2 || match.length > 0) return;
    const byClass = new Map(found.filter(({ classname }) => classname).map((one) => [one.classname, one]));
    if (byClass.size < 2) return;
    const names = [...byClass.values()].slice(0, MOST_CANDIDATES).map((one) => JSON.stringify(fullName(one)));
    const more = byClass.size > names.length ? ` and ${byClass.size - names.length} more` : '';
    problems.set(test, {
      ...(problems.size < MOST_PLACED ? spec.placeOf(['tests', test, 'id']) : { file: spec.file }),
      message:
        `test ${JSON.stringify(id)} fits cases of several classes in ${found[0].report}: ${names.join(', ')}${more}. ` +
        'Use one of these as its id, or say with "match" which cases it stands for.',
    });
  });
  return problems;
}
