// What Vitest, Jest and Playwright share. `prepare.ts` copies a runner's plugin and the selection into the round's
// folder. The plugin, with the help of `library.cjs`, skips tests and writes down a `Start`. `observe.ts` reads the
// starts, and corrects the JUnit reports with them. This file holds the shapes that pass between those processes.
import type { Caveat } from '../../junit/report.js';
import type { ProgressLine } from '../progress.js';
import type { Artefacts } from '../runner.js';

/** How a report names a test. A classname of null stands for any. */
export type Name = [classname: string | null, name: string];

/** The known cases of one test file. */
export type Lists = Record<'run' | 'skip', [classname: string, name: string][]>;

/** The file `plugin.json` in the round's folder. */
export interface PluginSettings {
  /** The planner's working directory, without symbolic links. */
  cwd: string;
  /** False when a later step runs the tests, since that step turns on a report of its own. */
  writesReport: boolean;
  /** The files of all known cases, of those to skip, and of those to run. An unknown file is the empty text. */
  known: string[];
  skipping: string[];
  wanted: string[];
  /** Files that an inclusion need not load. */
  idle: string[];
  /** Jest: the known cases have jest-junit's default names. */
  usualNames?: boolean;
}

/** Where a runner has started. */
export interface Place {
  cwd: string;
  /** The folder from which the runner names its test files. Absolute. */
  root: string;
  /** The way from `cwd` to `root`, such as `packages/web/`. */
  prefix: string;
  /** The known cases name their files from `cwd`, as they do once a command has started runners in several folders. */
  qualified: boolean;
}

/** One test, as a plugin has seen it. */
export interface Sighting {
  /** From the start's root, with forward slashes. */
  file: string;
  /** The names that a report may give it. Our own report uses the first. */
  names: [classname: string, name: string][];
  fileAttribute?: string;
  suite?: string;
  project?: string;
  outcome: 'pass' | 'fail' | 'skipped';
  caveat?: Caveat;
  blocked?: boolean;
  /** It is no test, but the failure of a file or of a suite's hook. */
  isHook?: boolean;
  seconds?: number;
  message?: string;
  /** Our filter left it out. */
  leftOut?: boolean;
  /** Why our filter could not have left it out. */
  unskippable?: string;
}

/** What a plugin tells of one start of its runner. */
export interface Findings {
  sightings: Sighting[];
  /** Every test of every file that the runner chose is among the sightings. */
  collected: boolean;
  /** `bail` has ended the run. A file that it did not reach has no sightings. */
  hasBailed?: boolean;
  /** Why our filter could not leave out any test. */
  unskippable?: string;
  notes: string[];
  artefacts: Required<Artefacts>;
}

/** A line that `progress.cjs` writes. */
export interface Progressed extends ProgressLine, Pick<Place, 'prefix' | 'qualified'> {
  /** The test file that holds the cases of `xml`. */
  file?: string;
}

/** The file `start-N.json` in the round's folder. */
export interface Start extends Findings, Pick<Place, 'prefix' | 'qualified'> {
  /** The runner's working directory, from ours. */
  directory: string;
  /** The name of our own report of this start. */
  report?: string;
}
