// The known cases to skip join the negative half of the user's own filter, in a flag file, which has no length limit.
import { join, relative, resolve } from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue, mayExpand, placesOfReport, variable } from '../command-words.js';
import { runAnyway } from '../limits.js';
import type { Invocation, Runner, RunnerContext, TestCommand } from '../runner.js';

const fullName = ({ classname, name }: CaseName): string => `${classname}.${name}`;

/** A filter has no way to escape its wildcards or its separator. */
const isPlain = (known: CaseName): boolean => !/[*?:\r\n\0]/.test(fullName(known));

/** `A.*-A.slow` and `B.x` give `A.*-A.slow:B.x`. An empty filter selects nothing, and stays so. */
export function narrowFilter(theirs: string, names: readonly string[]): string {
  return theirs === '' ? '' : `${theirs}${theirs.includes('-') ? ':' : '-'}${names.join(':')}`;
}

async function list(command: TestCommand, args: readonly string[]): Promise<Set<string> | undefined> {
  const { code, stdout } = await command.probe([...args, '--gtest_list_tests', '--gtest_output=']);
  const names = new Set<string>();
  let suite = '';
  for (const line of stdout.split(/\r?\n/).map((text) => text.replace(/ {2}# .*/, ''))) {
    if (!line.startsWith('  ')) suite = line;
    else if (suite.endsWith('.')) names.add(suite + line.slice(2));
  }
  return code === 0 ? names : undefined;
}

/** A script or a flag file may hold a filter that ours would replace. The lists of tests show whether it does. */
async function onlyNarrows(command: TestCommand, flag: string, names: ReadonlySet<string>): Promise<boolean> {
  const before = await list(command, []);
  const after = await list(command, [flag]);
  if (!before || !after) return false;
  return (
    [...after].every((name) => before.has(name)) && [...before].every((name) => after.has(name) || names.has(name))
  );
}

function askForReport(context: RunnerContext, command: TestCommand): Invocation {
  const xmlIn = (folder: string): string => `${convertPathToPattern(relative(context.cwd, folder) || '.')}/*.xml`;
  const theirs = flagValue(command.words, '--gtest_output') ?? variable(context, 'GTEST_OUTPUT') ?? '';
  if (/^xml(:|$)/.test(theirs) && !mayExpand(theirs)) {
    const path = theirs.slice('xml:'.length) || 'test_detail.xml';
    const reports = /[\\/]$/.test(path) ? [xmlIn(resolve(context.cwd, path))] : placesOfReport(path, context.cwd);
    return { args: [], env: {}, reports, notes: [] };
  }
  // Given a folder, each program of a script writes a file of its own.
  const folder = join(context.folder, 'reports');
  const notes = theirs ? [`GoogleTest writes one report, so ${JSON.stringify(theirs)} is not written.`] : [];
  return { args: [`--gtest_output=xml:${folder}/`], env: {}, reports: [xmlIn(folder)], notes };
}

export const runner: Runner = {
  async prepare({ run, skip }, context): Promise<Invocation> {
    const { folder, command } = context;
    const invocation = command ? askForReport(context, command) : { args: [], env: {}, reports: [], notes: [] };
    const { args, notes }: Invocation = invocation;
    const names = new Set(skip.filter(isPlain).map(fullName));
    for (const known of run) names.delete(fullName(known));

    if (names.size > 0) {
      const theirs =
        flagValue(command?.words ?? [], '--gtest_filter') ??
        variable(context, 'GTEST_FILTER') ??
        variable(context, 'TESTBRIDGE_TEST_ONLY');
      const file = join(folder, 'flags.txt');
      writeWhole(file, `--gtest_filter=${narrowFilter(theirs ?? '*', [...names])}\n`);
      const flag = `--gtest_flagfile=${file}`;
      if (command && !(await onlyNarrows(command, flag, names))) {
        notes.push(...runAnyway(skip, 'the command cannot list its tests, or hides a filter. Use GTEST_FILTER.'));
        return invocation;
      }
      args.push(flag);
    }
    const awkward = skip.filter((known) => !isPlain(known));
    notes.push(...runAnyway(awkward, 'a GoogleTest filter cannot hold a name with "*", "?" or ":".'));
    return invocation;
  },
};
