// A runner writes its report when it ends. So that a kill loses no finished case, our plugins also append each one to a
// file in the round's folder `progress`, one file for each process. This file reads them.
//
// A resumed run leaves out the cases that it is given here. So a plugin writes a pass only if it has no caveat, all
// copies of the case have passed, and no teardown is still to come for it.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseReport } from '../junit/parse.js';
import type { Case, Report } from '../junit/report.js';
import { variable } from './command-words.js';
import type { RunnerContext } from './runner.js';
import { keep, recall } from './round-files.js';
import { pathFrom } from './cases.js';

/** One line of JSON. A runner may add keys of its own. */
export interface ProgressLine {
  /** The runner has started, with these arguments. */
  args?: string[];
  /** Finished cases, as a JUnit report. */
  xml?: string;
  /** Something failed outside the tests. Any of them may be the cause, so all that passed must run again. */
  isSpoilt?: true;
  /** A teardown failed after tests that share it had passed. Those passes are in no `xml`, but will be in the report. */
  sharedTeardownFailed?: true;
}

interface KeptCommand {
  /** The command is one known start. Earlier releases did not write this, so only their failures are recovered. */
  isOneStart?: boolean;
  /** The user says that the command starts the runner only once. */
  isVouchedFor: boolean;
}

const isVouchedFor = (context: RunnerContext): boolean => variable(context, 'TESTPLAN_ONE_START') === '1';

/** Makes the folder for the plugin, and keeps what `readProgress` must know of the command. */
export function prepareProgress(context: RunnerContext): void {
  if (!context.command) return;
  mkdirSync(join(context.folder, 'progress'), { recursive: true });
  const kept: KeptCommand = {
    isOneStart: context.command.parsed.kind !== 'opaque',
    isVouchedFor: isVouchedFor(context),
  };
  keep(context.folder, 'command.json', kept);
}

function linesOf<Line>(path: string): Line[] {
  const lines: Line[] = [];
  try {
    for (const text of readFileSync(path, 'utf8').split('\n')) lines.push(JSON.parse(text) as Line);
  } catch {
    // The file ends here, or a kill or a power cut tore this line.
  }
  return lines;
}

function filesOf<Line>({ cwd, folder }: RunnerContext): { path: string; lines: Line[] }[] {
  const home = join(folder, 'progress');
  return (existsSync(home) ? readdirSync(home).sort() : []).map((name) => ({
    path: pathFrom(cwd, join(home, name)),
    lines: linesOf<Line>(join(home, name)),
  }));
}

const startsIn = (lines: readonly ProgressLine[]): string[][] => lines.flatMap(({ args }) => (args ? [args] : []));

/** A filter leaves a case out of every start, also of those that the command had not reached. */
function isSingle(starts: readonly string[][], { folder }: RunnerContext): boolean {
  const command = recall<KeptCommand>(folder, 'command.json');
  if (starts.length !== 1 || !command) return false;
  return command.isVouchedFor || command.isOneStart === true;
}

/** Whether our plugin's progress files, or else the user, say that the command starts the runner only once. */
export function startsOnce(context: RunnerContext): boolean {
  const starts = startsIn(filesOf<ProgressLine>(context).flatMap(({ lines }) => lines));
  return starts.length > 0 ? isSingle(starts, context) : isVouchedFor(context);
}

/** How many starts have begun, whether or not they came to an end. */
export const startsBegun = (context: RunnerContext): number =>
  startsIn(filesOf<ProgressLine>(context).flatMap(({ lines }) => lines)).length;

export const hasSharedTeardownFailed = (context: RunnerContext): boolean =>
  filesOf<ProgressLine>(context).some(({ lines }) => lines.some((line) => line.sharedTeardownFailed));

/** `namer` gets all lines of the round, and gives each case the name that `read` would. */
export async function readProgress<Line extends ProgressLine>(
  context: RunnerContext,
  namer?: (lines: readonly Line[]) => (found: Case, line: Line) => Case,
): Promise<Report[]> {
  const files = filesOf<Line>(context);
  const all = files.flatMap(({ lines }) => lines);
  const keepsPasses = isSingle(startsIn(all), context) && !all.some((line) => line.isSpoilt);
  const name = namer?.(all) ?? ((found: Case): Case => found);

  const reports: Report[] = [];
  for (const { path, lines } of files) {
    const cases: Case[] = [];
    for (const line of lines) {
      const written = line.xml === undefined ? undefined : await parseReport(Buffer.from(line.xml), path);
      for (const found of written?.cases ?? []) {
        if (keepsPasses || found.outcome === 'fail') cases.push(name(found, line));
      }
    }
    if (cases.length > 0) reports.push({ path, cases, suiteErrors: [], properties: [] });
  }
  return reports;
}
