import { MAX_DEPTH, MAX_SPEC_BYTES, MAX_TESTS } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import type { Place, SpecPath } from './spec.js';

export type Fields = Record<string, unknown> & { [TYPED_ID]?: string };

/** A spec's file as plain values, before anything is known about its shape. */
export interface SpecDocument {
  value: unknown;
  placeOf(path: SpecPath): Place;
}

/** Under this key a test's entry keeps its id as it was typed, if normalising changed the id. */
export const TYPED_ID = Symbol('typed id');

export function fieldsIn(value: unknown): Fields {
  return isFields(value) ? value : {};
}

const NONE: readonly never[] = Object.freeze([]);

export function listIn<Item>(value: unknown): readonly Item[] {
  return Array.isArray(value) ? value : NONE;
}

/** An item of `platforms` is an id, or an object that has one. */
export function entryIn(value: unknown): Fields {
  return isFields(value) ? value : { id: value };
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Sets a key as JSON.parse does: `__proto__` becomes a key like any other. */
export function setField(fields: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}

export function tooDeep(file: string, line: number): InputError {
  const message = `nests more than ${MAX_DEPTH} levels deep, which is the limit. A spec needs five: check the brackets.`;
  return new InputError({ file, line, message });
}

export function tooManyTests(file: string): InputError {
  const message = `has more than ${MAX_TESTS.toLocaleString('en-US')} tests, which is the limit. Let one test stand for a class or a file with "match", or split the spec.`;
  return new InputError({ file, message });
}

export function tooLarge(file: string, withIncluded = false): InputError {
  const message = `is${withIncluded ? ', with the files that it includes,' : ''} larger than ${MAX_SPEC_BYTES / 2 ** 20} MB, which is the limit for a spec. Leave out titles, or split the spec.`;
  return new InputError({ file, message });
}
