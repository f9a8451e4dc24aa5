import type { Match, RequirementType } from '../spec/spec.js';

/** Where an entry comes from, so that a fault in it is told in terms of the user's own file. */
export interface Origin {
  file: string;
  line?: number;
}

export interface DraftRequirement {
  id: string;
  title?: string;
  type?: RequirementType;
  parent?: string;
  requires?: string[];
  origin: Origin;
}

export interface DraftTest {
  id: string;
  title?: string;
  platform?: string;
  verifies?: string[];
  partiallyVerifies?: string[];
  requires?: string[];
  seconds?: number;
  match?: Match[];
  origin: Origin;
  /** Its time in the reports. It is not written: in the spec it would outrank the time of every later build. */
  measured?: number;
  /** The ids that would stand for just its cases without a `match`. */
  aliases?: string[];
}

/** A spec that has not been validated yet. */
export interface Draft {
  platforms: string[];
  requirements: DraftRequirement[];
  tests: DraftTest[];
}

export const linksOf = ({ verifies = [], partiallyVerifies = [], requires = [] }: DraftTest): string[] =>
  verifies.concat(partiallyVerifies, requires);
