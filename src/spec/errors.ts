import { nearest } from '../input/nearest.js';
import { InputError, type Problem } from '../input/problem.js';
import { isFields, type SpecDocument } from './document.js';
import type { Place, SpecPath } from './spec.js';

const MOST_SHOWN = 100;
const LONGEST_QUOTED = 200;

/** Comparisons of names that one spec's errors may spend on suggestions. */
const SUGGESTION_BUDGET = 1_000_000;

/** A value as a message shows it: on one line, and cut short if it is long. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isFields(value)) return 'an object';
  if (typeof value !== 'string') return value === null ? 'empty' : String(value);
  const text = value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}…` : value;
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\x7f-\xa0\u200b\u2028\u2029\ufeff]/g, escape);
}

/** `"a", "b", "c" and 2 more` */
export function showAll(values: readonly string[], most = 5): string {
  const shown = values.slice(0, most).map(show);
  const last = values.length > most ? `${values.length - most} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : (last ?? '');
}

/** Gathers a spec's errors so that they are all told at once. Beyond the first hundred they are only counted. */
export class SpecErrors {
  private readonly shown: Problem[] = [];
  private readonly suggestions = new Map<readonly string[], Map<string, string | undefined>>();
  private count = 0;
  private compared = 0;

  constructor(private readonly file: string) {}

  add(place: Place, message: string): void {
    if (++this.count <= MOST_SHOWN) this.shown.push({ ...place, message });
  }

  /** Finds the place and makes the message only if the error will be shown. */
  addIn(source: Pick<SpecDocument, 'placeOf'>, path: SpecPath, message: () => string): void {
    if (this.count < MOST_SHOWN) this.add(source.placeOf(path), message());
    else this.count++;
  }

  /** `Did you mean "x"?`, if a candidate is near and the budget lasts. */
  suggest(name: string, candidates: readonly string[]): string | undefined {
    const known = this.suggestions.get(candidates) ?? new Map<string, string | undefined>();
    this.suggestions.set(candidates, known);
    if (!known.has(name) && this.compared < SUGGESTION_BUDGET) {
      this.compared += candidates.length * Math.ceil(Math.min(name.length, LONGEST_QUOTED) / 32) ** 2;
      known.set(name, nearest(name, candidates)[0]);
    }
    const found = known.get(name);
    return found === undefined ? undefined : `Did you mean ${show(found)}?`;
  }

  /** `causes` are doubts about the reading of the file, which may explain the errors. */
  throwIfAny(causes: readonly Problem[]): void {
    if (this.count === 0) return;
    const { file } = this;
    const files = [...new Set([file, ...this.shown.map((problem) => problem.file)])];
    const problems = this.shown.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
    const more = this.count - this.shown.length;
    if (more > 0) problems.push({ file, message: `has more errors (at least ${more}). Mend those above to see them.` });
    throw new InputError([...problems, ...causes]);
  }
}

export function repeatedKey(key: string): string {
  return `The key ${show(key)} is given twice in one object, so it is unclear which counts. Merge the two or remove one.`;
}
