import type { Problem } from '../input/problem.js';
import type { Summary } from './summary.js';

const MOST_OF_A_KIND = 10;

const quoted = (id: string): string => JSON.stringify(id);

/** Messages about tests, placed on their lines in the spec. */
function placed(review: Summary, entries: readonly { id: string; message: string }[]): Problem[] {
  const { spec } = review;
  return entries.slice(0, MOST_OF_A_KIND).map(({ id, message }) => ({
    ...spec.placeOf(['tests', spec.tests.findIndex((test) => test.id === id)]),
    message,
  }));
}

/** What a person should look at although it does not fail the build. */
export function cautions(review: Summary): Problem[] {
  const excused = (review.verdict?.excused ?? []).map((id) => ({
    id,
    message: `test ${quoted(id)} was asked for, but its runner did not run all of it. It is excused and proves nothing.`,
  }));
  const unmatched = review.unmatched.map(({ id, nearest }) => ({
    id,
    message:
      `test ${quoted(id)} matched no case. ` +
      (nearest.length > 0
        ? `The nearest names are ${nearest.map(quoted).join(', ')}.`
        : 'If it is not new, check its id or "match".'),
  }));
  return [...placed(review, excused), ...placed(review, unmatched)];
}

/** The failures and undecided tests that make a verdict negative. */
export function failures(review: Summary): Problem[] {
  const causes = review.rootCauses.map(({ id, tookDown }) => ({
    id,
    message: `test ${quoted(id)} failed${tookDown.length > 0 ? ` and took down ${tookDown.length} more` : ''}.`,
  }));
  const undecided = (review.verdict?.undecided ?? []).map((id) => ({
    id,
    message: `test ${quoted(id)} is undecided: it has no result, and none follows. Run it, or plan another round.`,
  }));
  return placed(review, causes.concat(undecided));
}
