// This folder makes a spec from what a team has already. `readers/` turns each format into sheets, `table.ts` reads
// sheets as requirements or tests, `from-reports.ts` reads reports as tests, and `combine.ts` joins all that into a draft.
import type { Match, RequirementType, Test } from '../spec/spec.js';

/** Where an entry comes from, so that an error in it is told in terms of the user's own file. */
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

/** What may differ between the platforms of a test. */
export interface DraftValues extends Pick<Test, 'seconds' | 'expect' | 'preparation'> {
  /** The time in the reports. It is not written: in the spec it would outrank the time of every later build. */
  measured?: number;
}

export interface DraftTest extends DraftValues {
  id: string;
  title?: string;
  /** With several, the test is one check on all of them. */
  platforms: (DraftValues & { id: string })[];
  verifies?: string[];
  partiallyVerifies?: string[];
  requires?: string[];
  match?: Match[];
  origin: Origin;
  /** The ids that would stand for just its cases without a `match`. */
  aliases?: string[];
  /** The `match` that it needs under any other id. */
  pattern?: Match[];
}

export interface DraftPlatform {
  id: string;
  match: Match[];
}

/** A spec that has not been validated yet. */
export interface Draft {
  platforms: DraftPlatform[];
  requirements: DraftRequirement[];
  tests: DraftTest[];
}

export const linksOf = ({ verifies = [], partiallyVerifies = [], requires = [] }: DraftTest): string[] =>
  verifies.concat(partiallyVerifies, requires);
