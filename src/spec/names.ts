// Looks up the names that a user has typed, and says what was most likely meant.
import { nearest } from '../input/nearest.js';
import { InputError } from '../input/problem.js';
import { readWord } from '../input/words.js';
import { list, quoted } from '../text/wording.js';
import type { Spec } from './spec.js';

const MOST_GUESSES = 10;

/** The error for an id that is none of the spec's tests, or with `orRequirement` none of its requirements either. */
export function unknownId({ file, tests, requirements }: Spec, id: string, { orRequirement = false } = {}): InputError {
  const refuse = (rest: string): InputError => new InputError({ file, message: `has no test ${quoted(id)}${rest}` });
  if (requirements.some((requirement) => requirement.id === id))
    return refuse(': that is a requirement. Give the id of a test that is linked to it.');
  const onPlatforms = tests.filter(({ check }) => check === id).map((test) => test.id);
  const ids = [...tests, ...(orRequirement ? requirements : [])].map((entry) => entry.id);
  const guesses = onPlatforms.length > 0 ? onPlatforms : nearest(id, ids);
  const remedy =
    guesses.length > 0
      ? `Did you mean ${list(guesses, MOST_GUESSES, quoted, 'or')}?`
      : `Give the id of one of its tests${orRequirement ? ' or requirements' : ''}.`;
  return refuse(`${orRequirement ? ', and no such requirement' : ''}. ${remedy}`);
}

/** The spec's name for the platform that the user typed. */
export function platformNamed(spec: Spec, given: string | undefined): string | undefined {
  const known = spec.platforms;
  if (given === undefined || known.includes(given)) return given;
  const [meant, other] = known.filter((platform) => readWord(given, { [platform]: [] }));
  if (meant !== undefined && other === undefined) return meant;
  const remedy =
    known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Leave the platform out, or list "platforms" in the spec.';
  throw new InputError({
    ...spec.placeOf(['platforms']),
    message: `has no platform ${JSON.stringify(given)}. ${remedy}`,
  });
}
