// Makes a record of each start of a test program, with what its report does not say: the cases that a filter left out,
// and whether an earlier try may have failed.
import { dirname, join, resolve } from 'node:path';
import { type CaseName, hasFailure, type Report } from '../../junit/report.js';
import { notSkipped } from '../limits.js';
import type { Reading, RunnerContext, Start } from '../runner.js';
import { nameKey, stoppedBy } from '../cases.js';
import { recall, recallSelection } from '../round-files.js';
import {
  allWords,
  callsBehind,
  callsOf,
  flagsOf,
  isOn,
  nameOfProgram,
  type ProgramCall,
  programNamedBy,
} from './calls.js';
import { listByCall, listByCommand } from './listing.js';
import { pipedReports } from './report-pipe.js';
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

/** As in `./tests || ./tests`, when both write to one file. In a folder, each start gets a file of its own. */
function mayBeOverwritten(report: Report, behind: readonly ProgramCall[], context: RunnerContext): boolean {
  if (!context.command || context.command.parsed.kind !== 'opaque') return false;
  const words = allWords(context);
  const outputs = [...words, `GTEST_OUTPUT=${context.env.GTEST_OUTPUT}`];
  const theirs = outputs.flatMap((word) => /^(?:--gtest_output|GTEST_OUTPUT)=xml:(.*[\\/])$/.exec(word)?.[1] ?? []);
  const folders = [join(context.folder, 'reports'), ...theirs].map((folder) => resolve(context.cwd, folder));
  if (behind.every(({ file }) => !file) && folders.includes(dirname(resolve(context.cwd, report.path)))) return false;
  return behind.length !== 1 || words.some((word) => /^(for|while|until|function)$|\(\)/.test(word));
}

/** Calls with the same key have the same cases. */
const keyOfCall = ({ program, args, env }: ProgramCall): string =>
  JSON.stringify([program, args.filter((word) => !word.startsWith('--gtest_')), env]);

/** All cases of each program that can be asked, by the key of its call. */
async function listsOf(
  calls: readonly ProgramCall[],
  context: RunnerContext,
): Promise<Map<string, CaseName[] | undefined>> {
  const lists = new Map<string, CaseName[] | undefined>();
  const isDirect = context.command?.parsed.kind === 'direct';
  for (const [key, call] of new Map(calls.map((one) => [keyOfCall(one), one])))
    lists.set(key, await (isDirect ? listByCommand(context) : listByCall(call, context)));
  return lists;
}

function agrees(report: Report, all: readonly CaseName[]): boolean {
  const names = new Set(all.map(nameKey));
  return report.cases.every((found) => isOutsideTests(found) || names.has(nameKey(found)));
}

async function oldestFirst(given: readonly Report[], cwd: string): Promise<TimedReport[]> {
  const timed = await Promise.all(given.map((report) => readTimes(report, cwd)));
  // Within one tick of the clock, `tests.xml` comes before `tests_1.xml`.
  return timed.sort((a, b) => a.began.localeCompare(b.began) || a.report.path.length - b.report.path.length);
}

export async function read(files: readonly Report[], context: RunnerContext): Promise<Reading> {
  const { command, cwd, folder, hasSucceeded } = context;
  const piped = await pipedReports(context);
  const given = [...files, ...piped];
  const isOpaque = command?.parsed.kind === 'opaque';
  const calls = callsOf(context);
  const { flags, isKnown } = flagsOf(context);
  const repeats = flags.some((flag) => /--gtest_repeat(?!=1$)/.test(flag));
  const failsFast = isOn(flags, '--gtest_fail_fast');
  const isUnexplained = hasSucceeded === false && !given.some(hasFailure);
  const skipped = new Set(recallSelection(folder).skip.map(nameKey));
  const intoPipe = calls.filter(({ file }) => piped.length > 0 && file === undefined);
  const byName = (report: Report): ProgramCall[] => (isOpaque ? callsBehind(report, calls, cwd) : calls);
  const lists = await listsOf([...files.flatMap(byName), ...intoPipe], context);

  /** A report from the pipe has no name, so it may be that of any program whose list does not rule it out. */
  function behindOf(report: Report): ProgramCall[] {
    if (!piped.includes(report)) return byName(report);
    return intoPipe.filter((call) => {
      const all = lists.get(keyOfCall(call));
      return (
        !all || (report.cases.length > 0 ? agrees(report, all) : all.every((known) => skipped.has(nameKey(known))))
      );
    });
  }
  const answered = new Set(given.flatMap(behindOf));
  const lacksReport = calls.some((call) => !answered.has(call));
  const notes = new Set<string>();

  function whyHidden({ report, lacksClock }: TimedReport, behind: readonly ProgramCall[]): string | undefined {
    if (repeats) return WHY_HIDDEN.repeats;
    if (!isKnown) return WHY_HIDDEN.flagFile;
    if (lacksClock) return WHY_HIDDEN.noClock;
    return mayBeOverwritten(report, behind, context) ? WHY_HIDDEN.overwritten : undefined;
  }

  async function startOf(timed: TimedReport): Promise<Start> {
    const behind = behindOf(timed.report);
    const hidden = whyHidden(timed, behind);
    if (hidden) notes.add(hidden);
    const report = withTrueOutcomes(timed, isUnexplained);
    // GoogleTest calls the tests after the failure skipped, as if they had chosen that.
    const hasStopped = failsFast && hasFailure(timed.report);
    if (hasStopped) notes.add(stoppedBy('--gtest_fail_fast'));
    const cases = report.cases.filter(({ outcome }) => !hasStopped || outcome !== 'skipped');

    const [key, ...otherKeys] = new Set(behind.map(keyOfCall));
    const listed = otherKeys.length === 0 ? lists.get(key) : undefined;
    const all = listed && agrees(report, listed) ? listed : undefined;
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
  const isLost = isOpaque && given.length === 0;
  return { starts, notes: [...notSkipped(unfiltered, reason), ...notes], problems: isLost ? [NO_REPORT] : [] };
}
