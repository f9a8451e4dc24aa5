// What Node hands to the page's script. It is stored by column, which is quick to write and a third of the size.
import type { Signature } from '../../summary/summary.js';
import type { Plan, RequirementStatus, Result, Skip } from '../../plan/plan.js';
import type { Requirement, Spec, Test } from '../../spec/spec.js';
import type { State } from '../test-rows.js';

/** The values of each key, with 0 for none and for an empty list. A key without any value is left out. */
export type PageColumns<Row> = { [Key in keyof Row]?: (Row[Key] | 0)[] };

/** The keys that the page shows, and those from which `encode` makes the formula for its proofs. */
export const TEST_KEYS = [
  'id',
  'title',
  'platform',
  'preparation',
  'check',
  'alwaysRun',
  'verifies',
  'partiallyVerifies',
  'requires',
  'requiresAny',
] as const satisfies (keyof Test)[];
export const REQUIREMENT_KEYS = [
  'id',
  'title',
  'type',
  'parent',
  'requires',
  'requiresAny',
] as const satisfies (keyof Requirement)[];

/** A list of words from a small set, each stored as one character. */
export interface Coded<Word> {
  words: (Word | null)[];
  codes: string;
}

/** Lists by test are in the order of the spec's tests. */
export interface PageData extends Pick<Spec, 'file' | 'platforms' | 'preparations' | 'rules'> {
  isAudit: boolean;
  tests: PageColumns<Test>;
  requirements: PageColumns<Requirement>;
  order: number[];
  toRun: number;
  states: Coded<State>;
  /** The result that a skip gives a test, and the tests on which the skip rests. */
  follows: Coded<Result>;
  because: (Skip['because'] | 0)[];
  expectations: Coded<Result>;
  seconds: number[];
  estimated: Coded<boolean>;
  /** For each requirement, its status on each platform. */
  statuses: Coded<RequirementStatus['status']>;
  /** The results from which nothing follows. */
  inconclusive: Plan['executed'];
  /** Each sentence about a result or about the lack of one, with the tests for which it holds. */
  remarks: [string, string[]][];
  signatures: [string, Signature][];
}

export function toColumns<Row>(rows: readonly Row[], keys: readonly (keyof Row)[]): PageColumns<Row> {
  const columns: PageColumns<Row> = {};
  const filled: unknown[][] = [];
  for (let at = 0; at < rows.length; at++) {
    for (let column = 0; column < keys.length; column++) {
      const value = rows[at][keys[column]];
      if (value && (value as { length?: number }).length !== 0)
        (filled[column] ??= new Array(rows.length).fill(0))[at] = value;
    }
  }
  filled.forEach((values, column) => (columns[keys[column]] = values as Row[keyof Row][]));
  return columns;
}

/** `blank` gives the values that the columns leave out. */
export function fromColumns<Row extends { id: string }>(columns: PageColumns<Row>, blank: Row): Row[] {
  const keys = Object.keys(columns) as (keyof Row)[];
  return (columns.id ?? []).map((_, at) => {
    const row = { ...blank };
    for (const key of keys) row[key] = columns[key]![at] || blank[key];
    return row;
  });
}

const FIRST_CODE = 'a'.charCodeAt(0);

export function toCoded<Word>(values: readonly (Word | undefined)[]): Coded<Word> {
  const words: (Word | null)[] = [];
  const codes = new Uint8Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const word = values[at] ?? null;
    const known = words.indexOf(word);
    codes[at] = FIRST_CODE + (known < 0 ? words.push(word) - 1 : known);
  }
  return { words, codes: new TextDecoder().decode(codes) };
}

export const wordAt = <Word>({ words, codes }: Coded<Word>, at: number): Word | undefined =>
  words[codes.charCodeAt(at) - FIRST_CODE] ?? undefined;
