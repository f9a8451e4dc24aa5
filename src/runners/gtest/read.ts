// Makes a record of each start of a test program, with what its report does not say: the cases that a filter left out,
// and whether an earlier try may have failed.
import { dirname, join, resolve } from 'node:path';
import { type CaseName, hasFailure, type Report } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import { notSkipped } from '../limits.js';
import { scriptLines } from '../runner-place.js';
import type { Reading, RunnerContext, Start } from '../runner.js';
import { nameKey, stoppedBy } from '../cases.js';
import { recall, recallSelection } from '../round-files.js';
import { callsBehind, callsOf, nameOfProgram, type ProgramCall, programNamedBy } from './calls.js';
import { type Shape, shapeOf } from './command.js';
import { listByCall, listByCommand } from './listing.js';
import { isOutsideTests, readTimes, type TimedReport, withTrueOutcomes } from './unstarted.js';

const NO_REPORT =
  'The test command wrote no report. Either a program crashed or was not started (see the output), or it did not get ' +
  'the variable GTEST_OUTPUT. Pass that on, or write {args} where the arguments of the program belong.';

const WHY_UNKNOWN = {
  laterStep: 'A later step started the test program, so it was not asked for its cases. Let "testplan run" start it.',
  notAsked:
    'The test program could not be asked for its cases. Start it by its path, without "cd", and behind no launcher ' +
    'but a common one such as timeout or valgrind.',
  noReport: 'A test program that the command names left no report. See its output.',
  stopped: 'The test program stopped at a failure. Mend that, or remove --gtest_fail_fast.',
};

const WHY_HIDDEN = {
  repeats: 'No pass proves anything under --gtest_repeat, since the report shows only the last repeat.',
  flagFile:
    'No pass proves anything, since a flag file that cannot be read may hold --gtest_repeat. Name the file by a plain path.',
  overwritten:
    'No pass proves anything in a report that a second try may have overwritten. Give GoogleTest a folder, as in "xml:reports/".',
  noClock: 'No pass proves anything while the clock stands at zero, since a case that never started looks the same.',
};

/** The user's flags, also those in variables and flag files. `isKnown` is false if a flag file cannot be read. */
function flagsOf(context: RunnerContext, { words }: Shape): { flags: string[]; isKnown: boolean } {
  const inherited = Object.entries(context.env).map(([name, value]) => `${name}=${value}`);
  const asFlag = (word: string): string => word.replace(/^GTEST_\w+(?==)/, (name) => `--${name.toLowerCase()}`);
  const flags = [...inherited, ...words].map(asFlag).filter((word) => word.includes('--gtest_'));
  const files = flags
    .flatMap((flag) => flagValue([flag], '--gtest_flagfile') || [])
    .map((path) => scriptLines(resolve(context.cwd, path)).flat());
  return { flags: [...flags, ...files.flat()], isKnown: files.every((file) => file.length > 0) };
}

/** As in `./tests || ./tests`, when both write to one file. In a folder, each start gets a file of its own. */
function mayBeOverwritten(
  report: Report,
  behind: readonly ProgramCall[],
  shape: Shape,
  context: RunnerContext,
): boolean {
  if (!context.command || shape.kind === 'alone') return false;
  const outputs = [...shape.words, `GTEST_OUTPUT=${context.env.GTEST_OUTPUT}`];
  const theirs = outputs.flatMap((word) => /^(?:--gtest_output|GTEST_OUTPUT)=xml:(.*[\\/])$/.exec(word)?.[1] ?? []);
  const folders = [join(context.folder, 'reports'), ...theirs].map((folder) => resolve(context.cwd, folder));
  if (behind.every(({ file }) => !file) && folders.includes(dirname(resolve(context.cwd, report.path)))) return false;
  return behind.length !== 1 || shape.words.some((word) => /^(for|while|until|function)$|\(\)/.test(word));
}

/** All cases of the program that wrote the report, if it can be asked and its answer agrees with the report. */
async function casesOfProgram(
  report: Report,
  behind: readonly ProgramCall[],
  shape: Shape,
  context: RunnerContext,
): Promise<CaseName[] | undefined> {
  const kinds = new Set(
    behind.map(({ program, args, env }) =>
      JSON.stringify([program, args.filter((word) => !word.startsWith('--gtest_')), env]),
    ),
  );
  let all = shape.kind === 'alone' ? await listByCommand(context) : undefined;
  if (shape.kind !== 'alone' && kinds.size === 1) all = await listByCall(behind[0], context);
  const names = new Set(all?.map(nameKey));
  return report.cases.every((found) => isOutsideTests(found) || names.has(nameKey(found))) ? all : undefined;
}

async function oldestFirst(given: readonly Report[], cwd: string): Promise<TimedReport[]> {
  const timed = await Promise.all(given.map((report) => readTimes(report, cwd)));
  // Within one tick of the clock, `tests.xml` comes before `tests_1.xml`.
  return timed.sort((a, b) => a.began.localeCompare(b.began) || a.report.path.length - b.report.path.length);
}

export async function read(given: readonly Report[], context: RunnerContext): Promise<Reading> {
  const { command, cwd, folder, hasSucceeded } = context;
  const shape = shapeOf(context);
  const calls = callsOf(context);
  const { flags, isKnown } = flagsOf(context, shape);
  const repeats = flags.some((flag) => /--gtest_repeat(?!=1$)/.test(flag));
  const failsFast = flags.some((flag) => /^--gtest_fail_fast(=[^0fF].*)?$/.test(flag));
  const isUnexplained = hasSucceeded === false && !given.some(hasFailure);
  const answered = new Set(given.flatMap((report) => callsBehind(report, calls, cwd)));
  const lacksReport = shape.kind !== 'alone' && calls.some((call) => !answered.has(call));
  const skipped = new Set(recallSelection(folder).skip.map(nameKey));
  const notes = new Set<string>();

  function whyHidden({ report, lacksClock }: TimedReport, behind: readonly ProgramCall[]): string | undefined {
    if (repeats) return WHY_HIDDEN.repeats;
    if (!isKnown) return WHY_HIDDEN.flagFile;
    if (lacksClock) return WHY_HIDDEN.noClock;
    return mayBeOverwritten(report, behind, shape, context) ? WHY_HIDDEN.overwritten : undefined;
  }

  async function startOf(timed: TimedReport): Promise<Start> {
    const behind = callsBehind(timed.report, calls, cwd);
    const hidden = whyHidden(timed, behind);
    if (hidden) notes.add(hidden);
    const report = withTrueOutcomes(timed, isUnexplained);
    // GoogleTest calls the tests after the failure skipped, as if they had chosen that.
    const hasStopped = failsFast && hasFailure(timed.report);
    if (hasStopped) notes.add(stoppedBy('--gtest_fail_fast'));
    const cases = report.cases.filter(({ outcome }) => !hasStopped || outcome !== 'skipped');

    const all = await casesOfProgram(report, behind, shape, context);
    const reported = new Set(report.cases.map(nameKey));
    const absent = all?.filter((known) => !reported.has(nameKey(known))) ?? [];
    const start = {
      reports: [{ ...report, cases }],
      retries: hidden ? ('mayHide' as const) : ('shown' as const),
      filteredByUser: absent.filter((known) => !skipped.has(nameKey(known))),
      configuration: behind.length > 0 ? nameOfProgram(behind[0].program) : programNamedBy(report),
    };
    if (!all) return { ...start, listing: 'unknown', why: command ? WHY_UNKNOWN.notAsked : WHY_UNKNOWN.laterStep };
    if (hasStopped) return { ...start, listing: 'unknown', why: WHY_UNKNOWN.stopped };
    if (lacksReport) return { ...start, listing: 'unknown', why: WHY_UNKNOWN.noReport };
    const filteredByUs = absent.filter((known) => skipped.has(nameKey(known)));
    return { ...start, listing: 'complete', filteredByUs, unlisted: [] };
  }

  const starts: Start[] = [];
  for (const timed of await oldestFirst(given, cwd)) starts.push(await startOf(timed));

  const ran = new Set(given.flatMap(({ cases }) => cases.filter(({ outcome }) => outcome !== 'skipped').map(nameKey)));
  const unfiltered = (recall<CaseName[]>(folder, 'filtered.json') ?? []).filter((known) => ran.has(nameKey(known)));
  const reason = 'the command hides a filter of its own, or keeps ours from the program.';
  const isLost = command && shape.kind === 'script' && given.length === 0;
  return { starts, notes: [...notSkipped(unfiltered, reason), ...notes], problems: isLost ? [NO_REPORT] : [] };
}
