// The known cases to skip join the negative half of the user's own filter. A test program gets that filter in a flag
// file, which has no length limit. A script gets it in GTEST_FILTER, which reaches every program that the script starts.
import { join, relative, resolve } from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue, mayExpand, placesOfReport, variable } from '../command-words.js';
import { longestFit, notSkipped } from '../limits.js';
import type { Invocation, RunnerContext, Selection, TestCommand } from '../runner.js';
import { keep, keepSelection } from '../round-files.js';
import { ONLY_LISTS, type Shape, shapeOf } from './command.js';

type Filter = Pick<Invocation, 'args' | 'env' | 'notes'> & { cases: readonly CaseName[] };

const fullName = ({ classname, name }: CaseName): string => `${classname}.${name}`;

/** A filter has no way to escape its wildcards or its separator. */
const isPlain = (known: CaseName): boolean => !/[*?:\r\n\0]/.test(fullName(known));

/** `A.*-A.slow` and `B.x` give `A.*-A.slow:B.x`. An empty filter selects nothing, and stays so. */
export function narrowFilter(theirs: string, names: readonly string[]): string {
  return theirs === '' ? '' : `${theirs}${theirs.includes('-') ? ':' : '-'}${names.join(':')}`;
}

async function list(command: TestCommand, args: readonly string[]): Promise<Set<string> | undefined> {
  const { code, stdout } = await command.probe([...args, '--gtest_list_tests', '--gtest_output='], {}, ONLY_LISTS);
  const names = new Set<string>();
  let suite = '';
  for (const line of stdout.split(/\r?\n/).map((text) => text.replace(/ {2}# .*/, ''))) {
    if (!line.startsWith('  ')) suite = line;
    else if (suite.endsWith('.')) names.add(suite + line.slice(2));
  }
  return code === 0 ? names : undefined;
}

/** A flag file or the program's own main() may hold a filter that ours would replace. The lists of tests show whether it does. */
async function onlyNarrows(command: TestCommand, flag: string, names: ReadonlySet<string>): Promise<boolean> {
  const before = await list(command, []);
  const after = await list(command, [flag]);
  if (!before || !after) return false;
  return (
    [...after].every((name) => before.has(name)) && [...before].every((name) => after.has(name) || names.has(name))
  );
}

function askForReport(context: RunnerContext, { kind, words }: Shape): Invocation {
  const xmlIn = (folder: string): string => `${convertPathToPattern(relative(context.cwd, folder) || '.')}/*.xml`;
  const placesOf = (output: string): string[] => {
    if (!/^xml(:|$)/.test(output) || mayExpand(output)) return [];
    const path = output.slice('xml:'.length) || 'test_detail.xml';
    return /[\\/]$/.test(path) ? [xmlIn(resolve(context.cwd, path))] : placesOfReport(path, context.cwd);
  };
  // Given a folder, each program writes a file of its own.
  const folder = join(context.folder, 'reports');
  const output = `xml:${folder}/`;
  const theirs = flagValue(words, '--gtest_output') ?? variable(context, 'GTEST_OUTPUT') ?? '';
  const isKept = placesOf(theirs).length > 0;
  if (kind !== 'script' && isKept) return { args: [], env: {}, reports: placesOf(theirs), notes: [] };

  const hasPlace = kind !== 'script' || context.command?.words.some((word) => word.includes('{args}'));
  const args =
    !isKept && (hasPlace || context.command?.words.some((word) => word.startsWith('--gtest_')))
      ? [`--gtest_output=${output}`]
      : [];
  const notes = theirs && !isKept ? [`GoogleTest writes one report, so ${JSON.stringify(theirs)} is not written.`] : [];
  if (kind !== 'script') return { args, env: {}, reports: [xmlIn(folder)], notes };
  const inherited = placesOf(context.env.GTEST_OUTPUT ?? '');
  const named = words.flatMap((word) => placesOf(/^(?:--gtest_output|GTEST_OUTPUT)=(.*)/.exec(word)?.[1] ?? ''));
  const env: Invocation['env'] = inherited.length > 0 ? {} : { GTEST_OUTPUT: output };
  return { args, env, reports: [xmlIn(folder), ...inherited, ...named], notes };
}

const unfiltered = (cases: readonly CaseName[], reason: string): Filter => ({
  args: [],
  env: {},
  notes: notSkipped(cases, reason),
  cases: [],
});

function byVariable(cases: readonly CaseName[], { env }: RunnerContext, { words }: Shape): Filter {
  // With `${GTEST_FILTER:-Fast.*}`, our value would take the place of the script's.
  if (words.some((word) => word.includes('GTEST_FILTER'))) {
    return unfiltered(cases, 'the command hides a filter of its own in GTEST_FILTER. Set it outside the command.');
  }
  const theirs = env.GTEST_FILTER ?? env.TESTBRIDGE_TEST_ONLY ?? '*';
  const { text, leftOut } = longestFit(cases, (some) => narrowFilter(theirs, some.map(fullName)));
  const notes = notSkipped(leftOut, 'GTEST_FILTER holds no more. Start the test program without a script.');
  return { args: [], env: { GTEST_FILTER: text }, notes, cases: cases.slice(0, cases.length - leftOut.length) };
}

async function byFlagFile(cases: readonly CaseName[], context: RunnerContext, { kind, words }: Shape): Promise<Filter> {
  const { command, folder } = context;
  const names = new Set(cases.map(fullName));
  const theirs =
    flagValue(command?.words ?? [], '--gtest_filter') ??
    variable(context, 'GTEST_FILTER') ??
    variable(context, 'TESTBRIDGE_TEST_ONLY') ??
    '*';
  const file = join(folder, 'flags.txt');
  writeWhole(file, `--gtest_filter=${narrowFilter(theirs, [...names])}\n`, { durable: false });
  const flag = `--gtest_flagfile=${file}`;
  const isSafe =
    command && kind === 'alone'
      ? await onlyNarrows(command, flag, names)
      : !command || (!mayExpand(theirs) && flagValue(words, '--gtest_flagfile') === undefined);
  if (!isSafe) return unfiltered(cases, 'the command cannot list its tests, or hides a filter. Use GTEST_FILTER.');
  return { args: [flag], env: {}, notes: [], cases };
}

export async function prepare(selection: Selection, context: RunnerContext): Promise<Invocation> {
  const { folder, command } = context;
  const shape = shapeOf(context);
  const invocation = command ? askForReport(context, shape) : { args: [], env: {}, reports: [], notes: [] };
  const wanted = new Set(selection.run.map(fullName));
  const cases = selection.skip.filter((known) => isPlain(known) && !wanted.has(fullName(known)));
  let filter = unfiltered([], '');
  if (variable(context, 'GTEST_TOTAL_SHARDS')) {
    // GoogleTest divides what the filter leaves. With another filter in another job, no job might run a test.
    filter = unfiltered(cases, 'GTEST_TOTAL_SHARDS divides the tests. Use "shards" in its place.');
  } else if (cases.length > 0) {
    filter =
      command && shape.kind === 'script' ? byVariable(cases, context, shape) : await byFlagFile(cases, context, shape);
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
