// A plugin deselects by the names of the report. `--deselect` matches prefixes and needs node ids, which a report
// does not give, so it serves only where the plugin cannot be loaded.
import { delimiter, join } from 'node:path';
import { readAsset } from '../../files/assets.js';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue, mayExpand, placesOfReport } from '../command-words.js';
import { longestFit, runAnyway } from '../limits.js';
import type { Invocation, Runner, RunnerContext, Selection, TestCommand } from '../runner.js';

const keyOf = (classname: string, name: string): string => JSON.stringify([classname, name]);

/** `tests/test_a.py::TestO::test_p[a::b]` is reported as `tests.test_a.TestO` and `test_p[a::b]`. */
function keyOfNode(id: string): string {
  const bracket = id.includes('[') ? id.indexOf('[') : id.length;
  const [file, ...names] = id.slice(0, bracket).split('::');
  const name = `${names.pop() ?? ''}${id.slice(bracket)}`;
  return keyOf([file.replaceAll('/', '.').replace(/\.py$/, ''), ...names].join('.'), name);
}

/** The node ids that `--deselect` can take without touching a test that has to run, and the cases it cannot take. */
export function deselectable(ids: readonly string[], skip: readonly CaseName[]): { ids: string[]; left: CaseName[] } {
  const cases = new Map(skip.map((known) => [keyOf(known.classname, known.name), known]));
  const sorted = ids.toSorted();
  const safe: string[] = [];
  const left: CaseName[] = [];
  // In sorted order, whatever starts with an id follows it directly.
  let nextToRun: string | undefined;
  for (const id of sorted.reverse()) {
    const known = cases.get(keyOfNode(id));
    if (!known) nextToRun = id;
    else if (nextToRun?.startsWith(id)) left.push(known);
    else safe.push(id);
  }
  return { ids: safe, left };
}

async function withoutPlugin(selection: Selection, context: RunnerContext, command: TestCommand): Promise<Invocation> {
  const theirs = flagValue(command.words, '--junitxml', '--junit-xml');
  const report = join(context.folder, 'report.xml');
  const invocation: Invocation =
    theirs && !mayExpand(theirs)
      ? { args: [], env: {}, reports: placesOfReport(theirs, context.cwd), notes: [] }
      : { args: [`--junitxml=${report}`], env: {}, reports: [report], notes: [] };
  if (selection.skip.length === 0) return invocation;

  const reason = 'the command hides PYTHONPATH from pytest, so the exact filter cannot load. Pass the variable on.';
  const listing = ['--collect-only', '--verbosity=-1', `--junitxml=${join(context.folder, 'listed.xml')}`];
  const list = async (...args: string[]): Promise<string[]> => {
    const { stdout } = await command.probe([...listing, ...args]);
    return stdout.split(/\r?\n/).filter((line) => /^\S.*::/.test(line));
  };
  const ids = await list();
  // Under pytest-dependency, leaving out one test makes others skip themselves.
  const chained = (await command.probe(['--help'])).stdout.includes('--ignore-unknown-dependency');
  if (ids.length === 0 || (chained && (await list('-m', 'dependency')).length > 0)) {
    return { ...invocation, notes: runAnyway(selection.skip, reason) };
  }
  if (chained) invocation.args.push('--ignore-unknown-dependency');
  const safe = deselectable(ids, selection.skip);
  const flags = safe.ids.map((id) => `--deselect=${id}`);
  const { leftOut } = longestFit(flags, (some) => some.join("' '"));
  const notes = runAnyway(safe.left, reason);
  if (leftOut.length > 0) notes.push(`${leftOut.length} skippable case(s) do not fit on the command line: ${reason}`);
  return { ...invocation, args: invocation.args.concat(flags.slice(0, flags.length - leftOut.length)), notes };
}

export const runner: Runner = {
  emptySelectionCodes: [5],
  async prepare(selection, context): Promise<Invocation> {
    const { folder, command } = context;
    if (!command && selection.skip.length === 0) return { args: [], env: {}, reports: [], notes: [] };

    const home = join(folder, 'python');
    writeWhole(join(home, 'testplan_selection.py'), readAsset('runners/pytest/testplan_selection.py'));
    const env = { PYTHONPATH: [home, context.env.PYTHONPATH].filter(Boolean).join(delimiter) };
    const plugin = ['-p', 'testplan_selection'];
    if (command && !(await command.probe([...plugin, '--help'], env)).stdout.includes('--testplan-selection')) {
      return withoutPlugin(selection, context, command);
    }

    const report = command && join(folder, 'report.xml');
    const [run, skip] = [selection.run, selection.skip].map((cases) => cases.map((one) => [one.classname, one.name]));
    const data = join(folder, 'selection.json');
    writeWhole(data, JSON.stringify({ by: selection.by, run, skip, report }));
    return { args: [...plugin, `--testplan-selection=${data}`], env, reports: report ? [report] : [], notes: [] };
  },
};
