// What Vitest, Jest and Playwright share. `prepare.ts` copies a runner's plugin and the selection into the round's
// folder. The plugin, with the help of `library.cjs`, skips tests and writes a `PluginRecord` for each start, which
// `read.ts` reads. This file holds the shapes that pass between those processes.
import type { Caveat } from '../../junit/report.js';
import type { ProgressLine } from '../progress.js';
import type { Artefacts } from '../runner.js';

/** How a report names a test. A classname of null stands for any. */
export type Name = [classname: string | null, name: string];

/** A classname and a name in which `*` stands for any text. Null if they cannot be told without loading the file. */
export type NamePattern = [classname: string, name?: string] | null;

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
export interface RunnerRoot {
  cwd: string;
  /** The folder from which the runner names its test files. Absolute. */
  root: string;
  /** The way from `cwd` to `root`, such as `packages/web/`. */
  prefix: string;
  /** The known cases name their files from `cwd`, as they do once a command has started runners in several folders. */
  qualified: boolean;
}

/** One test, as a plugin has seen it. */
export interface PluginCase {
  /** From the start's root, with forward slashes. */
  file: string;
  /** Its name under each naming that a report may follow. Under `run`, the first counts. */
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
  filteredByUs?: boolean;
  /** Why our filter could not have left it out. */
  unskippable?: string;
}

/** A test file, or a `describe` in one, that may hold tests which the plugin has not seen. */
export interface UnlistedPart {
  /** From the start's root, with forward slashes. */
  file: string;
  cause: 'notOpened' | 'notLoaded' | 'emptyFile' | 'emptyGroup';
  /** In the order of a case's `names`. */
  names: NamePattern[];
  fileAttribute?: string;
}

/** `spared` are the files, from the start's root, that the runner would have opened without our filter. */
export type PluginListing = { unlisted: UnlistedPart[]; spared: string[] } | { unknown: string };

/** What a plugin tells of one start of its runner. */
export interface StartFacts {
  cases: PluginCase[];
  listing: PluginListing;
  /** `bail` has ended the run. A file that it did not reach has no cases. */
  hasBailed?: boolean;
  /** The runner measures coverage, and fails if it is too low. */
  hasThreshold?: boolean;
  /** Why our filter could not leave out any test. */
  unskippable?: string;
  notes: string[];
  artefacts: Required<Artefacts>;
}

/** A line that `progress.cjs` writes. */
export interface Progressed extends ProgressLine, Pick<RunnerRoot, 'prefix' | 'qualified'> {
  /** The test file that holds the cases of `xml`. */
  file?: string;
}

/** The file `start-N.json` in the round's folder. */
export interface PluginRecord extends StartFacts, Pick<RunnerRoot, 'prefix' | 'qualified'> {
  /** The runner's working directory, from ours. */
  directory: string;
  /** The name of the JUnit report that the plugin wrote under `run`, for people and their tools. */
  report?: string;
}
