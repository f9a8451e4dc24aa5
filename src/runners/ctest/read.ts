// CTest's report has the last try of each test that ran. Its log has every try and names the build tree, and the build
// tree has every test with its properties.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Case, type CaseName, hasFailure, type Report, type Unlisted } from '../../junit/report.js';
import { variable } from '../command-words.js';
import { toolIsAtLeast } from '../programs.js';
import type { Selection, Start } from '../runner.js';
import type { CallReading, StartContext } from '../shim/program.js';
import { caseNamed, pathFrom, stoppedBy } from '../cases.js';
import { recall } from '../round-files.js';
import { listTests, type TestList } from './listing.js';
import { googleTestPassed, readNotStarted, readOutputs, readTries } from './logs.js';
import { ctestOf, settingsOf } from './settings.js';

/** What each run overwrites in the build tree. */
const ATTACHMENTS = ['Testing/Temporary/LastTest.log', 'Testing/Temporary/LastTestsFailed.log', 'Testing/*/Test.xml'];

const ENDED_EARLY = 'CTest ended before it had run all tests. Mend the failure, or do not stop at the first one.';
const OTHER_FOLDER = 'CTest ran in a subfolder of the build tree, and other folders have tests too. Run it at the top.';
const CHANGED_LIST =
  'CTest ran tests that it does not list. Give the tests fixed names, and name the configuration with -C.';

/** The file whose lines, through any functions that they call, have added a test. */
function declaringFile({ backtraceGraph }: Partial<TestList>, at: number | undefined): string | undefined {
  let node = backtraceGraph?.nodes?.[at ?? -1];
  while (node?.parent !== undefined) node = backtraceGraph?.nodes?.[node.parent];
  return node && backtraceGraph?.files?.[node.file];
}

/** The tests of the whole build tree, if `tree` is only a subfolder of it, as in `ctest --test-dir build/unit`. */
async function testsAround(tree: string, context: StartContext): Promise<string[]> {
  const isTop = (folder: string): boolean => existsSync(join(folder, 'CMakeCache.txt')) || dirname(folder) === folder;
  let top = tree;
  while (!isTop(top)) top = dirname(top);
  if (top === tree || !existsSync(join(top, 'CTestTestfile.cmake'))) return [];
  return (await listTests(top, context))?.tests?.map(({ name }) => name) ?? [];
}

/** What is known of a start beside its report. */
interface CTestRun {
  tree: string;
  log: string;
  list: Partial<TestList>;
  outputs: ReadonlyMap<string, string>;
  around: readonly string[];
}

function corrected({ cases }: Report, { log, list, outputs }: CTestRun, context: StartContext): Case[] {
  const [stumbled, notStarted] = [readTries(log), readNotStarted(log)];
  const willFail = new Set(
    list.tests
      ?.filter(({ properties }) => properties?.some(({ name, value }) => name === 'WILL_FAIL' && value))
      .map(({ name }) => name),
  );
  // GTEST_FILTER thins out a test that is a whole program. One that CTest starts with --gtest_filter ignores it.
  const filtered = (variable(context, 'GTEST_FILTER') ?? '*') === '*' ? [] : (list.tests ?? []);
  const thinned = new Set(
    filtered
      .filter(({ command }) => !command?.some((word) => word.startsWith('--gtest_filter')))
      .map(({ name }) => name),
  );
  return cases.map((found): Case => {
    const { name, outcome } = found;
    if (outcome === 'skipped' && notStarted.has(name)) return { ...found, outcome: 'fail', blocked: true };
    if (outcome !== 'pass') return found;
    const output = outputs.get(name);
    if (!stumbled.has(name) || output === undefined) return { ...found, caveat: 'hiddenRetries' };
    if (willFail.has(name)) return { ...found, caveat: 'expectedFailure' };
    if (stumbled.get(name)) return { ...found, outcome: 'flaky', caveat: 'retried' };
    const passed = googleTestPassed(output);
    if (passed === 'none') return { ...found, outcome: 'skipped' };
    if (passed === 'some') return { ...found, caveat: 'skippedSubtests' };
    return passed && thinned.has(name) ? { ...found, caveat: 'userFilter' } : found;
  });
}

function startOf(written: Report, run: CTestRun, { skip }: Selection, context: StartContext): Start {
  const { tree, list, around } = run;
  const report = { ...written, cases: corrected(written, run, context) };
  const sources = new Map(list.tests?.map(({ name, backtrace }) => [name, declaringFile(list, backtrace)]));
  const reported = new Set(report.cases.map(({ name }) => name));
  // Our filter leaves out only what the user's own filter has chosen.
  const chosen = new Set(recall<string[]>(context.folder, 'chosen.json') ?? sources.keys());
  const ours = new Set(skip.map(({ name }) => name).filter((name) => chosen.has(name)));
  const absent = [...sources.keys()].filter((name) => !reported.has(name));
  const others = absent.filter((name) => !ours.has(name));
  // After a failure under --stop-on-failure, tests are missing that no filter has left out.
  const hasFailed = hasFailure(report);
  const isUnreached = (name: string): boolean => hasFailed && chosen.has(name);
  const named = (name: string): CaseName => caseNamed(name, name);
  const part = (name: string, why: string): Unlisted => ({ classname: name, name, why });

  const start = {
    reports: [report],
    retries: 'shown' as const,
    filteredByUser: others.filter((name) => !isUnreached(name)).map(named),
    configuration: JSON.stringify([tree, settingsOf(context).configuration]),
    sourceOf: ({ name }: CaseName) => sources.get(name) && pathFrom(context.root, sources.get(name)!),
  };
  if ([...reported].some((name) => !sources.has(name))) return { ...start, listing: 'unknown', why: CHANGED_LIST };
  return {
    ...start,
    listing: 'complete',
    filteredByUs: absent.filter((name) => ours.has(name)).map(named),
    unlisted: [
      ...others.filter(isUnreached).map((name) => part(name, ENDED_EARLY)),
      ...around.filter((name) => !sources.has(name)).map((name) => part(name, OTHER_FOLDER)),
    ],
  };
}

export async function read(
  reports: readonly Report[],
  selection: Selection,
  context: StartContext,
): Promise<CallReading> {
  if (reports.length === 0) {
    const isOld = (await toolIsAtLeast([ctestOf(context), '--version'], [3, 21], context)) === false;
    return { starts: [], problems: isOld ? ['CTest before 3.21 writes no JUnit report. Use a later CMake.'] : [] };
  }
  const theirs = settingsOf(context).log;
  const path = theirs ? resolve(context.cwd, theirs) : join(context.folder, 'ctest.log');
  const log = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const tree = /^Test project (.*?)\r?$/m.exec(log)?.[1];
  const attachments = [...(theirs ? [path] : []), ...(tree ? ATTACHMENTS.map((glob) => join(tree, glob)) : [])];
  const unproven = (cause: string): string[] =>
    reports.some(({ cases }) => cases.length > 0)
      ? [
          `No pass in ${reports[0].path} proves anything, since it may be a retry, an expected failure or an empty run: ${cause}`,
        ]
      : [];

  const list = tree === undefined ? undefined : await listTests(tree, context);
  if (tree === undefined || !list) {
    const why =
      tree === undefined
        ? 'CTest did not write the log that our arguments ask for. Pass them on, without an --output-log after them.'
        : `ctest cannot list the tests of ${tree} from here. Put ctest on PATH.`;
    const starts = reports.map((report): Start => ({
      reports: [report],
      retries: 'mayHide',
      filteredByUser: [],
      configuration: report.path,
      listing: 'unknown',
      why,
    }));
    return { starts, notes: unproven(why), artefacts: { attachments } };
  }

  const run = { tree, log, list, outputs: readOutputs(tree), around: await testsAround(tree, context) };
  const notes =
    run.outputs.size > 0
      ? []
      : unproven(`LastTest.log is empty. Start no other ctest in ${tree} before the report is read.`);
  if (context.command?.words.includes('--stop-on-failure') && reports.some(hasFailure))
    notes.push(stoppedBy('--stop-on-failure'));
  return {
    starts: reports.map((report) => startOf(report, run, selection, context)),
    notes,
    artefacts: { attachments },
  };
}
