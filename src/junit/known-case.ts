import type { CaseName, Caveat, Outcome } from './report.js';

/** What a tester wrote beside a result. */
export interface Signature {
  tester?: string;
  date?: string;
  note?: string;
}

/**
 * A hash, a space and a source, as in `9f2c41d07be35a68 tests/conftest.py`. A source is a file, a folder that ends in `/`,
 * or a pattern of the spec's `sources` as a JSON list, with the patterns that take files away from it.
 */
export type Fingerprint = string;

/** A case, and the tests of the spec that stand for it. */
export interface KnownCase extends CaseName {
  report: string;
  outcome: Outcome;
  blocked?: true;
  caveat?: Caveat;
  seconds?: number;
  message?: string;
  /** The tests for which it counts. */
  tests: readonly number[];
  /** Tests that stand for a case of this name, but on another platform than `platform`. Never empty. */
  otherTests?: readonly number[];
  /** Where it ran. It is kept only beside `otherTests`, and is missing there if nobody knows. */
  platform?: string;
  /** It is no case of a runner: it carries the result of a test that has none, such as one run on a bench. */
  standIn?: boolean;
  /** Set on a stand-in whose result a person gave. */
  signature?: Signature;
  /** From `history.xml`: it was skipped because its test was inferred, this many builds in a row. */
  inferred?: { result: 'pass' | 'fail'; builds: number };
  /** From `history.xml`: it was due and did not come, this many builds in a row. */
  missed?: number;
  /** From `history.xml`: it was blocked, and has had no real run since. */
  wasBlocked?: boolean;
  /** From `history.xml`: the starts of the runner that held its test. See `StartsMark`. */
  starts?: string;
  /** From a file of ours: those of its sources when it last passed, from each history that knows them. */
  fingerprints?: readonly Fingerprint[];
}

export function standIn(id: string, test: number, outcome: Outcome): KnownCase {
  return { classname: '', name: id, file: '', suite: 'testplan', report: '', outcome, tests: [test], standIn: true };
}

/** Whether a case is outside the spec: no test stands for it, on any platform. */
export const isUnlisted = ({ tests, otherTests }: KnownCase): boolean => tests.length === 0 && !otherTests;

/** Cases with equal keys are copies of one case. */
export const keyOf = ({ classname, name, file }: CaseName): string => `${classname}\0${name}\0${file}`;

/** One case stands twice where its copies count for different tests, by their suite, report or platform. */
export const identityOf = (found: KnownCase): string => `${keyOf(found)}\0${found.tests.join()}`;

/** The cases of one class or file have equal values. A case with neither has none. jest-junit repeats the name as the class. */
export function homeOf({ classname, name, file }: CaseName): string | undefined {
  const className = classname === name ? '' : classname;
  return className || file ? `${className}\0${file}` : undefined;
}

export const fullName = ({ classname, name }: CaseName): string =>
  classname && classname !== name ? `${classname}::${name}` : name;

/** The names of the properties in the reports that we write. Users store those reports, so the names stay. */
export const PROPERTY = {
  /** On a suite: the file is a `history.xml`. Its value is the format's version. */
  history: 'testplan.history',
  /** On a suite: JSON, a list of fingerprints. On a case: the positions of its own in that list. */
  sources: 'testplan.sources',
  /** On a suite of a history that has no `sources`: JSON, from a test's id to one hash of all its files. */
  hashesByTest: 'testplan.fingerprints',
  /** On a suite of a history: JSON, a list of ids for each set of results that clashed with the spec. */
  clashes: 'testplan.clashes',
  /** On a suite of a history: the job ran this platform, and only repeats what it was told of the others. */
  onlyOf: 'testplan.only-of',
  /** On a suite: the file holds one job's results. Its value is JSON. */
  job: 'testplan.job',
  test: 'testplan.test',
  standIn: 'testplan.stand-in',
  signature: 'testplan.signature',
  report: 'testplan.report',
  platform: 'testplan.platform',
  caveat: 'testplan.caveat',
  /** Class, name and file as JSON, where they hold characters that XML cannot. */
  exact: 'testplan.exact',
  inferred: 'testplan.inferred',
  seconds: 'testplan.seconds',
  builds: 'testplan.builds',
  missed: 'testplan.missed',
  blocked: 'testplan.blocked',
  starts: 'testplan.starts',
} as const;
