// What gotestsum, CTest and Maven each give the shim: code that deals with one plain start at a time.
import type { CaseName, Report } from '../../junit/report.js';
import type { Invocation, Reading, RunnerContext, Selection, Start } from '../runner.js';
import { nameKey } from '../cases.js';

/** The context of one start. */
export interface StartContext extends RunnerContext {
  /** The working directory of the whole command. Paths in ids start there. */
  root: string;
  /** The command is the runner itself, so a probe runs nothing else. */
  isAlone: boolean;
  /** Its words are also exactly what the runner gets: no shell or script changes them. */
  isExact: boolean;
}

/** What one call of the program has shown. A call of Maven makes one start for each module. */
export interface CallReading extends Partial<Reading> {
  starts: Start[];
}

/** A runner, as it deals with one start. */
export interface Program {
  /** Its name on PATH. */
  name: string;
  /** Our arguments must come before this one. */
  before?: string;
  /** False for a start that only asks for a version, for example. */
  runsTests(args: readonly string[]): boolean;
  prepare(selection: Selection, context: StartContext): Promise<Invocation>;
  read(reports: readonly Report[], selection: Selection, context: StartContext): Promise<CallReading>;
}

/** Those of the cases that ran, by the reports. */
export function withResults(cases: readonly CaseName[], reports: readonly Report[]): CaseName[] {
  const results = reports.flatMap((report) => report.cases).filter(({ outcome }) => outcome !== 'skipped');
  const ran = new Set(results.map(nameKey));
  return cases.filter((known) => ran.has(nameKey(known)));
}
