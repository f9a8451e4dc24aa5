// Reads what an audit against faults is given: the green run, and the faulty versions.
import type { FaultSet } from '../analysis/faults/fault.js';
import { GreenRun, repeatsCases } from '../analysis/faults/green-run.js';
import { faultsOfMutants, type MutationReport } from '../analysis/faults/mutants.js';
import { readStryker } from '../analysis/faults/stryker.js';
import { type Host, progressLog } from '../execution/host.js';
import { decodeText } from '../input/decode.js';
import { InputError } from '../input/problem.js';
import { fullName } from '../junit/known-case.js';
import { parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import type { Encoding } from '../logic/encode.js';
import { list } from '../text/wording.js';
import type { Settings } from '../settings/settings.js';
import { type FaultFiles, findFaults } from './find-faults.js';
import { readReportBytes, readReports } from './load-report.js';

export async function readGreenRun(
  encoding: Encoding,
  { results, cwd, platform }: Settings,
  host: Host,
): Promise<GreenRun> {
  const wanted = 'An audit against faults needs the JUnit reports of a full run in which no test failed';
  const green = new GreenRun(encoding, results.length > 0 ? await readReports(results, cwd, host.warn) : [], platform);
  if (green.cases.length === 0)
    throw new InputError({ message: `${wanted}, and found none. Name them with "results".` });
  const failed = green.cases.filter(({ outcome }) => outcome === 'fail');
  if (failed.length > 0) {
    const names = list(failed, 3, (found) => JSON.stringify(fullName(found)));
    throw new InputError({
      message: `${wanted}, but in "results" ${names} failed. Give a green run as "results", and this one as one of the "faults".`,
    });
  }
  return green;
}

export async function readFaults(
  green: GreenRun,
  { faults: patterns, cwd }: Settings,
  host: Host,
  onProgress: ReturnType<typeof progressLog>,
): Promise<FaultSet> {
  const { sources, unmatched } = await findFaults(patterns, cwd);
  const noMatch = (names: readonly string[]): string =>
    `No file matches ${list(names, 5, JSON.stringify)} in ${cwd}. For "faults", name JUnit reports, folders of them, or the report of Stryker or PIT.`;
  if (sources.length === 0) throw new InputError({ message: noMatch(patterns) });
  if (unmatched.length > 0) host.warn({ message: noMatch(unmatched) });
  const sets: FaultSet[] = [];
  for (const [done, source] of sources.entries()) {
    onProgress('reading the faults', done, sources.length);
    sets.push(...(await readSource(source, green, cwd, host)));
  }
  if (sets.length === 0) {
    const message = `${list(sources, 3, ({ path }) => path)}: no JUnit report was found, and no report of Stryker or PIT. Name one of those with "faults".`;
    throw new InputError({ message });
  }
  return {
    faults: sets.flatMap(({ faults }) => faults),
    harmless: sets.reduce((sum, { harmless }) => sum + harmless, 0),
    unusable: sets.reduce((sum, { unusable }) => sum + unusable, 0),
    unmapped: [...new Set(sets.flatMap(({ unmapped }) => unmapped))],
  };
}

/** The JUnit reports of a source are one build. A mutation report among them stands by itself. */
async function readSource({ path, files }: FaultFiles, green: GreenRun, cwd: string, host: Host): Promise<FaultSet[]> {
  const sets: FaultSet[] = [];
  const reports: Report[] = [];
  for (const file of files) {
    const bytes = readReportBytes(file, cwd);
    const mutations = await readMutations(bytes, file, host);
    const report = mutations ? undefined : await parseReport(bytes, file);
    if (mutations) sets.push(mutantsOf(mutations, green, file));
    else if (report) reports.push(report);
    else host.warn({ file, message: 'is no JUnit report, and no report of Stryker or PIT. It was left out.' });
  }
  if (reports.length === 0) return sets;
  if (repeatsCases(reports)) {
    const message = `holds several results of one case, and was read as one faulty build. If it holds a build in each file or folder, name them with ${JSON.stringify(`${path}/*`)}.`;
    host.warn({ file: path, message });
  }
  return [...sets, green.faultOf(path, reports)];
}

function mutantsOf(report: MutationReport, green: GreenRun, file: string): FaultSet {
  const set = faultsOfMutants(report, green);
  if (report.tests.length === 0 || set.unmapped.length < report.tests.length) return set;
  const [theirs, ours] = [set.unmapped[0], fullName(green.cases[0])].map((name) => JSON.stringify(name));
  throw new InputError({
    file,
    message: `none of its tests is in "results". It has names like ${theirs}, and "results" has names like ${ours}. Make both from the same tests and the same commit.`,
  });
}

/** Tells the format by the content. Nothing if the file is no mutation report. */
async function readMutations(bytes: Uint8Array, file: string, host: Host): Promise<MutationReport | undefined> {
  const start = Buffer.from(bytes.subarray(0, 2000)).toString('latin1').replaceAll('\0', '');
  if (/^[^<\w]*[{[]/.test(start))
    return readStryker(decodeText(bytes, file).text, file, (problem) => host.warn(problem));
  const root = /<([a-z][^\s/>]*)/i.exec(start.replace(/<!--.*?-->/gs, ''))?.[1];
  if (root === 'mutations') return (await import('../analysis/faults/pit.js')).readPit(bytes, file);
  if (root?.toLowerCase() !== 'html') return undefined;
  const message =
    'is a web page. Give the JSON report of Stryker ("reporters": ["json"]), or the mutations.xml of PIT.';
  throw new InputError({ file, message });
}
