// This folder turns a spec's files into a validated `Spec`: it reads them (json, yaml), gives values their canonical
// form (normalise), holds each file against the schema (shape), gathers and merges the files (include, merge), makes one test for each
// platform of a check (checks) and resolves the ids (references). `parse.ts` runs these steps.

export type RequirementType = 'VF' | 'SF' | 'EC' | 'FC' | 'TR' | 'PC';

export interface Requirement {
  id: string;
  title?: string;
  type?: RequirementType;
  parent?: string;
  requires: readonly string[];
  requiresAny: readonly (readonly string[])[];
}

/** Which cases a test stands for. Values are literal except `*`. */
export interface Match {
  name?: string;
  classname?: string;
  file?: string;
  suite?: string;
  report?: string;
}

export interface Test {
  id: string;
  /** The id as it is typed in the file: not normalised, and without `@platform`. A script of that name can be found. */
  plainId: string;
  /** Set on the tests `ID@platform` that `platforms` makes: the `ID`. They stand together, lowest platform first. */
  check?: string;
  title?: string;
  verifies: readonly string[];
  partiallyVerifies: readonly string[];
  requires: readonly string[];
  requiresAny: readonly (readonly string[])[];
  platform?: string;
  expect?: 'pass' | 'fail' | 'unknown';
  seconds?: number;
  /** The id of the preparation that it needs. */
  preparation?: string;
  /** Globs, from the working directory, for the files whose change makes the test run. */
  sources: readonly string[];
  alwaysRun: boolean;
  /** Others may need its side effects. It implies `alwaysRun`. */
  setUp: boolean;
  /** Empty when the test is matched by its id. */
  match: readonly Match[];
}

/** Whether a test belongs to another platform than a job's. Without a platform on either side, it does not. */
export const isForeign = ({ platform }: Test, here: string | undefined): boolean =>
  here !== undefined && platform !== undefined && platform !== here;

export interface Rule {
  title?: string;
  if: readonly string[];
  thenAny: readonly string[];
}

/** Work on the bench that several tests share. A plan pays for it once. */
export interface Preparation {
  id: string;
  seconds: number;
}

/** The cases that ran on a platform. */
export interface PlatformMatch {
  platform: string;
  match: readonly Match[];
}

export interface Place {
  file: string;
  line?: number;
}

/** A part of a `Spec`, such as `['tests', 3, 'verifies', 0]`. */
export type SpecPath = readonly (string | number)[];

/**
 * A validated spec. Every reference resolves, ids are in Unicode's composed form, and entries and lists keep the order
 * that they have in the files, included files first.
 */
export interface Spec {
  file: string;
  /** Every file that was read: `file`, and then those that it includes. */
  files: readonly string[];
  /** Globs, from the working directory, for the files whose change makes every test run. */
  sources: readonly string[];
  /** Lowest level first. */
  platforms: readonly string[];
  platformMatches: readonly PlatformMatch[];
  preparations: readonly Preparation[];
  requirements: readonly Requirement[];
  tests: readonly Test[];
  rules: readonly Rule[];
  /** Where a part of the spec is written, or else the nearest part around it. The first call reads the file again. */
  placeOf(path: SpecPath): Place;
}
