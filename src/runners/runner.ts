// This folder has a subfolder for each test runner. A runner turns a selection of cases into arguments for the test
// command, and afterwards says what its reports do not show.
import type { ParsedCommand } from '../command/parse.js';
import type { CaseName, Report, Unlisted } from '../junit/report.js';

/**
 * What one round runs. The two lists share no case, and between them hold every case known from earlier reports.
 *
 * A filter may run extra cases and never skips extra ones. A case of `run` that the report calls skipped is taken as
 * skipped by the test itself and is excused, so a filter must never be the cause of that.
 */
export interface Selection {
  /** `exclusion`: everything but `skip` runs, unknown cases too. `inclusion`: `run` does, and others need not. */
  by: 'exclusion' | 'inclusion';
  run: readonly CaseName[];
  skip: readonly CaseName[];
  /** Whether a case of this name, which no report has had, would belong only to tests that the round skips. */
  wouldSkip?(name: CaseName): boolean;
}

/** The user's test command. */
export interface TestCommand {
  /** Its words, as far as they can be told, for finding the user's own flags. They include a package.json script's. */
  words: readonly string[];
  /** Whether it is one known start of the runner, and where the runner stands. A runner guesses none of that itself. */
  parsed: ParsedCommand;
  /**
   * Runs it with other arguments, to ask the runner for its version or its tests. A wrapper that drops the arguments
   * runs all tests instead, so `expect` says what an answer looks like. Any other output is shown, and counts as a
   * failure: `{ code: 1, stdout: '' }`. After a failure, nothing is known about the runner.
   */
  probe(
    args: readonly string[],
    env?: Record<string, string>,
    options?: { expect?: RegExp },
  ): Promise<{ code: number; stdout: string }>;
}

export interface RunnerContext {
  /** Where the command runs. Absolute. */
  cwd: string;
  /** An empty folder of this round, for filter files and the report. Absolute. */
  folder: string;
  env: Readonly<Record<string, string | undefined>>;
  /** Missing when a later step runs the tests: it then asks for the report itself, and gets the filter alone. */
  command?: TestCommand;
  /** For `read`: the whole command exited with 0. Missing when a later step ran the tests. */
  hasSucceeded?: boolean;
}

/**
 * What the runner writes for the user, and its next start would overwrite or delete. A runner only names the places:
 * `playRound` keeps the files of each round, and puts them together after a later round. Paths are absolute, or globs
 * relative to `cwd`. Files that the round did not write are left alone.
 */
export interface Artefacts {
  /** The user's own JUnit reports. After the build, each holds the results of every round. */
  reports?: string[];
  /** Files and folders with traces, screenshots, logs and reports in other formats. */
  attachments?: string[];
}

/** What to add to the user's command. */
export interface Invocation {
  args: string[];
  env: Record<string, string>;
  /** Text to replace wherever it stands in the user's command, such as a variable that would hide one of ours. */
  replacements?: [from: string, to: string][];
  /** Where reports will appear: absolute paths, or globs relative to `cwd`. Only fresh files are read. */
  reports: string[];
  artefacts?: Artefacts;
  /** Sentences for the log: which cases run although they could be skipped, and why. */
  notes: string[];
}

/**
 * One start of a runner. A command may make several, such as one for each package or tox environment.
 *
 * A pass proves something only on the evidence in this record, and no field has a default that gives trust. If a runner
 * cannot tell, it says `mayHide` or `unknown`. That costs skips, and never a verdict.
 */
export type Start = {
  /**
   * What the start wrote; at least one report, which may have no case. A case that never ran is `skipped`, or `blocked` if
   * the start failed because of it, whatever the runner's own XML says.
   */
  reports: Report[];
  /** `shown`: each pass on a retry, and each expected failure, has its `caveat`. `mayHide`: no pass proves anything. */
  retries: 'shown' | 'mayHide';
  /** The cases that the user's own filter is known to have left out. They are excused, and their tests prove nothing. */
  filteredByUser: readonly CaseName[];
  /** What the start tests, such as a tox environment or a build tree. A start retries only one of the same configuration. */
  configuration?: string;
  /** The file that declares a case, from the working directory. It keeps namesakes of different packages apart. */
  sourceOf?(found: CaseName): string | undefined;
} & (
  | {
      /** Each case of the runner's project is in `reports`, in `filteredByUser`, in `filteredByUs` or in an `unlisted` part. */
      listing: 'complete';
      /** The cases that this start would have run without our filter, also those of files that it spared the runner. */
      filteredByUs: readonly CaseName[];
      /** The test files, classes or packages that the user's command kept the runner from opening, or that did not load. */
      unlisted: readonly Unlisted[];
    }
  | {
      listing: 'unknown';
      /** A sentence with the cause and the remedy. It holds nothing that a test printed. */
      why: string;
    }
);

/** What a runner knows of a round, once the command has ended. */
export interface Reading {
  /** Oldest first. Each report that the runner was given belongs to one of them, unless it is a copy of another. */
  starts: Start[];
  /** Sentences for the log and the summary, such as why a case ran although the filter left it out. */
  notes: string[];
  /** Sentences that fail the build. Each names the cause and the remedy. */
  problems: string[];
  /** The command is known to start the runner only once. A plugin tells that through its progress files instead. */
  startsOnce?: boolean;
  /** Our filter kept the runner from using its cache of results, so the plain command might have been quicker. */
  hasLostCache?: boolean;
  /** Those that only the run has shown, such as the places in the runner's configuration. */
  artefacts?: Artefacts;
}

export interface Runner {
  prepare(selection: Selection, context: RunnerContext): Promise<Invocation>;
  /**
   * Called after the tests with the reports that answer a round, also when there are none. `context.folder` is the
   * folder that `prepare` got. When a later step ran the tests, another process calls this, without `command`.
   */
  read(reports: readonly Report[], context: RunnerContext): Promise<Reading>;
  /**
   * The cases that had finished when a round broke off before its reports were read. `context.folder` is that round's
   * folder. The rules take them for one more start, whose listing is unknown.
   */
  recover?(context: RunnerContext): Promise<Report[]>;
}
