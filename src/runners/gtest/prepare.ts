// The known cases to skip join the negative half of the user's own filter. That filter and our request for a report travel
// in variables, which reach every program of a script, and a `main()` that does not hand on its arguments. Flags are
// added only where a variable would lose: against the user's own flag, behind an unknown launcher, or for its length.
import { join, relative, resolve } from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import type { RunnerCall } from '../../command/parse.js';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue, mayExpand, placesOfReport, variable } from '../command-words.js';
import { longestFit, notSkipped } from '../limits.js';
import type { Invocation, RunnerContext, Selection, TestCommand } from '../runner.js';
import { keep, keepSelection } from '../round-files.js';
import { allWords, callsOf, flagsOf, isOn } from './calls.js';
import { ONLY_LISTS, RUNS_NOTHING } from './listing.js';
import { openPipe } from './report-pipe.js';

type Filter = Pick<Invocation, 'args' | 'env' | 'notes'> & { cases: readonly CaseName[] };

const fullName = ({ classname, name }: CaseName): string => `${classname}.${name}`;

/** A filter has no way to escape its wildcards or its separator. */
const isPlain = (known: CaseName): boolean => !/[*?:\r\n\0]/.test(fullName(known));

/** `A.*-A.slow` and `B.x` give `A.*-A.slow:B.x`. An empty filter selects nothing, and stays so. */
export function narrowFilter(theirs: string, names: readonly string[]): string {
  return theirs === '' ? '' : `${theirs}${theirs.includes('-') ? ':' : '-'}${names.join(':')}`;
}

async function list(
  command: TestCommand,
  { args, env }: Pick<Filter, 'args' | 'env'>,
): Promise<Set<string> | undefined> {
  const flags = [...args, '--gtest_list_tests', '--gtest_output='];
  const { code, stdout } = await command.probe(flags, { ...env, ...RUNS_NOTHING }, ONLY_LISTS);
  const names = new Set<string>();
  let suite = '';
  for (const line of stdout.split(/\r?\n/).map((text) => text.replace(/ {2}# .*/, ''))) {
    if (!line.startsWith('  ')) suite = line;
    else if (suite.endsWith('.')) names.add(suite + line.slice(2));
  }
  return code === 0 ? names : undefined;
}

/**
 * A flag file or the program's own main() may hold a filter that ours would replace. The lists of tests show whether it
 * does. Undefined if the program gives no list.
 */
async function onlyNarrows(command: TestCommand, filter: Filter): Promise<boolean | undefined> {
  const before = await list(command, { args: [], env: {} });
  const after = before?.size ? await list(command, filter) : undefined;
  if (!before || !after) return undefined;
  const names = new Set(filter.cases.map(fullName));
  return (
    [...after].every((name) => before.has(name)) && [...before].every((name) => after.has(name) || names.has(name))
  );
}

/** The command's only call, if our flags reach it. In `python run.py ./tests` they would go to the script. */
function soleCall({ parsed: { calls, inScripts } }: TestCommand): RunnerCall | undefined {
  const [call] = calls;
  const isReached = calls.length === 1 && call.getsArguments && !call.isInScript;
  return isReached && (call.isKnown || inScripts.length === 0) ? call : undefined;
}

function askForReport(context: RunnerContext, command: TestCommand): Invocation {
  const xmlIn = (folder: string): string => `${convertPathToPattern(relative(context.cwd, folder) || '.')}/*.xml`;
  const placesOf = (output: string): string[] => {
    if (!/^xml(:|$)/.test(output) || mayExpand(output)) return [];
    const path = output.slice('xml:'.length) || 'test_detail.xml';
    return /[\\/]$/.test(path) ? [xmlIn(resolve(context.cwd, path))] : placesOfReport(path, context.cwd);
  };
  const words = allWords(context);
  const theirs = flagValue(words, '--gtest_output') ?? variable(context, 'GTEST_OUTPUT') ?? '';
  const isKept = placesOf(theirs).length > 0;
  const notes = theirs && !isKept ? [`GoogleTest writes one report, so ${JSON.stringify(theirs)} is not written.`] : [];
  const inherited = placesOf(context.env.GTEST_OUTPUT ?? '');
  const named = words.flatMap((word) => placesOf(/^(?:--gtest_output|GTEST_OUTPUT)=(.*)/.exec(word)?.[1] ?? ''));

  const { kind, calls, takesArguments, hasBackgroundJobs } = command.parsed;
  // As in `ssh rig ./tests` and `docker run image tests {args}`.
  const mayLoseVariables =
    soleCall(command)?.isKnown === false || (takesArguments && !calls.some((call) => call.isKnown));
  const hasRival = words.some((word) => /^(--gtest_output|--gtest_flagfile|GTEST_OUTPUT)=/.test(word));
  const needsFlag =
    !isKept &&
    (hasRival ? takesArguments || flagValue(command.words, '--gtest_output') !== undefined : mayLoseVariables);
  const mayOverlap = kind === 'opaque' && (hasBackgroundJobs || callsOf(context).length === 0);
  const pipe = mayOverlap && !needsFlag && inherited.length === 0 ? openPipe(context.folder) : undefined;
  // Given a folder, each program writes a file of its own name.
  const folder = join(context.folder, 'reports');
  const output = `xml:${pipe ?? `${folder}/`}`;
  return {
    args: needsFlag ? [`--gtest_output=${output}`] : [],
    env: inherited.length > 0 ? {} : { GTEST_OUTPUT: output },
    reports: [xmlIn(folder), ...inherited, ...named],
    notes,
  };
}

const unfiltered = (cases: readonly CaseName[], reason: string): Filter => ({
  args: [],
  env: {},
  notes: notSkipped(cases, reason),
  cases: [],
});

function byVariable(cases: readonly CaseName[], context: RunnerContext): Filter {
  const { env } = context;
  // With `${GTEST_FILTER:-Fast.*}`, our value would take the place of the script's.
  if (allWords(context).some((word) => word.includes('GTEST_FILTER'))) {
    return unfiltered(cases, 'the command hides a filter of its own in GTEST_FILTER. Set it outside the command.');
  }
  const theirs = env.GTEST_FILTER ?? env.TESTBRIDGE_TEST_ONLY ?? '*';
  const { text, leftOut } = longestFit(cases, (some) => narrowFilter(theirs, some.map(fullName)));
  const notes = notSkipped(leftOut, 'GTEST_FILTER holds no more. Start the test program without a script.');
  return { args: [], env: { GTEST_FILTER: text }, notes, cases: cases.slice(0, cases.length - leftOut.length) };
}

function byFlagFile(cases: readonly CaseName[], theirs: string, folder: string): Filter {
  const file = join(folder, 'flags.txt');
  writeWhole(file, `--gtest_filter=${narrowFilter(theirs, [...new Set(cases.map(fullName))])}\n`, { durable: false });
  return { args: [`--gtest_flagfile=${file}`], env: {}, notes: [], cases };
}

async function filterOf(cases: readonly CaseName[], context: RunnerContext): Promise<Filter> {
  const { command, folder } = context;
  const call = command && soleCall(command);
  const theirs =
    flagValue(call?.words ?? [], '--gtest_filter') ??
    variable(context, 'GTEST_FILTER') ??
    variable(context, 'TESTBRIDGE_TEST_ONLY') ??
    '*';
  if (!command) return byFlagFile(cases, theirs, folder);

  const { kind } = command.parsed;
  const inVariable = byVariable(cases, context);
  const words = allWords(context);
  const hasFlagFile = flagValue(words, '--gtest_flagfile') !== undefined;
  const hasRival = hasFlagFile || flagValue(words, '--gtest_filter') !== undefined;
  const needsFlag = call && (hasRival || !call.isKnown || inVariable.cases.length < cases.length);
  if (kind === 'direct') {
    const filter = needsFlag ? byFlagFile(cases, theirs, folder) : inVariable;
    const isSafe = await onlyNarrows(command, filter);
    if (isSafe === false) return unfiltered(cases, 'the command hides a filter of its own. Use GTEST_FILTER.');
    return isSafe ? filter : inVariable;
  }
  // In `GTEST_FILTER=A.* ./other.sh; ./tests`, that filter is not the program's.
  const mayBeAnothers =
    kind === 'opaque' && words.some((word) => word.includes('GTEST_FILTER') && !call?.lead.includes(word));
  const isSafe =
    !mayExpand(theirs) &&
    !hasFlagFile &&
    !mayBeAnothers &&
    !command.parsed.inScripts.some(({ words }) => words.join().includes('--gtest_filter'));
  return needsFlag && isSafe ? byFlagFile(cases, theirs, folder) : inVariable;
}

/**
 * Under --gtest_fail_if_no_test_selected, a program fails if our filter leaves it no test. No report names the program of
 * a case, so in a script each source file keeps one case. The user's own filter could leave that one out, and then all stay.
 */
function neededToSelect(cases: readonly CaseName[], { run }: Selection, context: RunnerContext): Set<CaseName> {
  const { flags } = flagsOf(context);
  if (!isOn(flags, '--gtest_fail_if_no_test_selected')) return new Set();
  if (flags.some((flag) => /--gtest_(filter|total_shards)/.test(flag))) return new Set(cases);
  const isOneProgram = (context.command?.parsed.kind ?? 'opaque') !== 'opaque';
  const homeOf = ({ file, classname }: CaseName): string => (isOneProgram ? '' : file || classname);
  const isEnabled = (known: CaseName): boolean => !fullName(known).includes('DISABLED_');
  const served = new Set(run.filter(isEnabled).map(homeOf));
  const unserved = cases.filter((known) => isEnabled(known) && !served.has(homeOf(known)));
  return new Set(new Map(unserved.map((known) => [homeOf(known), known])).values());
}

export async function prepare(selection: Selection, context: RunnerContext): Promise<Invocation> {
  const { folder, command } = context;
  const invocation = command ? askForReport(context, command) : { args: [], env: {}, reports: [], notes: [] };
  const wanted = new Set(selection.run.map(fullName));
  const skippable = selection.skip.filter((known) => isPlain(known) && !wanted.has(fullName(known)));
  const needed = neededToSelect(skippable, selection, context);
  const cases = skippable.filter((known) => !needed.has(known));
  let filter = unfiltered([], '');
  if (variable(context, 'GTEST_TOTAL_SHARDS')) {
    // GoogleTest divides what the filter leaves. With another filter in another job, no job might run a test.
    filter = unfiltered(cases, 'GTEST_TOTAL_SHARDS divides the tests. Use "shards" in its place.');
  } else if (cases.length > 0) {
    filter = await filterOf(cases, context);
  }
  keepSelection(folder, selection);
  keep(folder, 'filtered.json', filter.cases);
  return {
    args: [...invocation.args, ...filter.args],
    env: { ...invocation.env, ...filter.env },
    reports: invocation.reports,
    notes: [
      ...invocation.notes,
      ...filter.notes,
      ...notSkipped([...needed], 'under --gtest_fail_if_no_test_selected, each program needs a test to run.'),
      ...notSkipped(
        selection.skip.filter((known) => !isPlain(known)),
        'a GoogleTest filter cannot hold a name with "*", "?" or ":".',
      ),
      ...notSkipped(
        selection.skip.filter((known) => wanted.has(fullName(known))),
        'a test of the same name in another program has to run.',
      ),
    ],
  };
}
