// CTest's report has the last try of each test that ran. Its log has every try and names the build tree, and the build
// tree has every test with its properties.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeWhole } from '../../files/write-whole.js';
import { type CaseName, hasFailure, type Report } from '../../junit/report.js';
import { printedJson } from '../printed-json.js';
import { askProgram, findProgram, toolIsAtLeast } from '../programs.js';
import type { Selection } from '../runner.js';
import type { CallReading, StartContext } from '../shim/program.js';
import { caseNamed, pathFrom, recall, type Start, stoppedBy, withCaveats, withHiddenRetries } from '../starts.js';
import { ctestOf, settingsOf } from './settings.js';

/** What each run overwrites in the build tree. */
const ATTACHMENTS = ['Testing/Temporary/LastTest.log', 'Testing/Temporary/LastTestsFailed.log', 'Testing/*/Test.xml'];

interface Listing {
  backtraceGraph: { files?: string[]; nodes?: { file: number; parent?: number }[] };
  tests: { name: string; command?: string[]; backtrace?: number; properties?: { name: string; value: unknown }[] }[];
}

/** By name, for each test that the log shows: whether any try did not pass. */
export function readTries(log: string): Map<string, boolean> {
  const names = new Map<string, string>();
  const stumbled = new Map<string, boolean>();
  for (const line of log.split(/\r?\n/)) {
    const start = /^ *Start +(\d+): (.*)$/.exec(line);
    if (start) names.set(start[1], start[2]);
    const name = names.get(/^ *(?:\d+\/\d+ +)?Test +#(\d+): /.exec(line)?.[1] ?? '');
    if (name !== undefined) stumbled.set(name, stumbled.get(name) || !/ Passed +[\d.]+ sec$/.test(line));
  }
  return stumbled;
}

/** CTest is asked from a folder of ours, since in the build tree it would overwrite the last run's log. */
async function listTests(tree: string, context: StartContext): Promise<Partial<Listing> | undefined> {
  const cwd = join(context.folder, 'listing');
  writeWhole(join(cwd, 'CTestTestfile.cmake'), `subdirs([====[${tree}]====])\n`, { durable: false });
  const ctest = findProgram(ctestOf(context), context) ?? 'ctest';
  const list = async (configuration?: string): Promise<Partial<Listing> | undefined> => {
    const args = [...(configuration ? ['-C', configuration] : []), '--show-only=json-v1'];
    return printedJson<Listing>((await askProgram([ctest, ...args], { cwd, env: context.env })).stdout);
  };
  // A tree with several configurations gives a test's properties only for one of them.
  for (const configuration of new Set([settingsOf(context).configuration, 'Release', 'Debug'])) {
    const listing = await list(configuration);
    if (listing?.tests?.some(({ command }) => command)) return listing;
  }
  return undefined;
}

/** The file whose lines, through any functions that they call, have added a test. */
function declaringFile({ backtraceGraph }: Partial<Listing>, at: number | undefined): string | undefined {
  let node = backtraceGraph?.nodes?.[at ?? -1];
  while (node?.parent !== undefined) node = backtraceGraph?.nodes?.[node.parent];
  return node && backtraceGraph?.files?.[node.file];
}

function watched(
  report: Report,
  log: string,
  listing: Partial<Listing>,
  { skip }: Selection,
  { root, folder }: StartContext,
): Start {
  const tests = listing.tests ?? [];
  const stumbled = readTries(log);
  const willFail = new Set(
    tests
      .filter(({ properties }) => properties?.some(({ name, value }) => name === 'WILL_FAIL' && value))
      .map(({ name }) => name),
  );
  const sources = new Map(tests.map(({ name, backtrace }) => [name, declaringFile(listing, backtrace)]));
  const reported = new Set(report.cases.map(({ name }) => name));
  // Our filter leaves out only what the user's own filter has chosen.
  const chosen = new Set(recall<string[]>(folder, 'chosen.json') ?? sources.keys());
  const ours = new Set(skip.map(({ name }) => name).filter((name) => chosen.has(name)));
  const absent = [...sources.keys()].filter((name) => !reported.has(name)).map((name) => caseNamed(name, name));
  // After a failure under --stop-on-failure, tests are missing that no filter has cut.
  const endedEarly = hasFailure(report);
  return {
    report: withCaveats(report, ({ name, outcome }) => {
      if (outcome === 'skipped') return undefined;
      if (!stumbled.has(name)) return 'hiddenRetries';
      return willFail.has(name) ? 'expectedFailure' : stumbled.get(name) ? 'retried' : undefined;
    }),
    cut: endedEarly ? [] : absent.filter(({ name }) => !ours.has(name)),
    leftOut: absent.filter(({ name }) => ours.has(name)),
    isWhole: !endedEarly && [...reported].every((name) => sources.has(name)),
    sourceOf: ({ name }: CaseName) => sources.get(name) && pathFrom(root, sources.get(name)!),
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
  const listing = tree === undefined ? undefined : await listTests(tree, context);
  const attachments = [...(theirs ? [path] : []), ...(tree ? ATTACHMENTS.map((glob) => join(tree, glob)) : [])];
  if (listing) {
    const starts = reports.map((report) => ({
      ...watched(report, log, listing, selection, context),
      configuration: JSON.stringify([tree, settingsOf(context).configuration]),
      rerunsFailures: context.command?.words.includes('--rerun-failed'),
    }));
    const hasStopped = context.command?.words.includes('--stop-on-failure') && reports.some(hasFailure);
    return { starts, notes: hasStopped ? [stoppedBy('--stop-on-failure')] : [], artefacts: { attachments } };
  }
  const cause =
    tree === undefined
      ? 'CTest did not write the log that our arguments ask for. Pass them on, without an --output-log after them.'
      : `ctest cannot list the tests of ${tree} from here. Put ctest on PATH.`;
  return {
    starts: reports.map((report) => ({ report: withHiddenRetries(report), cut: [], isWhole: false })),
    notes: reports.some(({ cases }) => cases.length > 0)
      ? [`No pass in ${reports[0].path} proves anything, since it may be a retry or an expected failure: ${cause}`]
      : [],
    artefacts: { attachments },
  };
}
