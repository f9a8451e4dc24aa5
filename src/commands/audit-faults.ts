import { join, resolve } from 'node:path';
import { auditFaults } from '../analysis/faults/audit.js';
import type { FaultSet } from '../analysis/faults/fault.js';
import { GreenRun, repeatsCases } from '../analysis/faults/green-run.js';
import { faultsOfMutants, type MutationReport } from '../analysis/faults/mutants.js';
import { readStryker } from '../analysis/faults/stryker.js';
import { type Host, progressLog } from '../execution/host.js';
import { readAsset } from '../files/assets.js';
import { type FaultFiles, findFaults } from '../files/find-faults.js';
import { readReportBytes } from '../files/load-report.js';
import { loadSpec } from '../files/load-spec.js';
import { writeWhole } from '../files/write-whole.js';
import { decodeText } from '../input/decode.js';
import { InputError } from '../input/problem.js';
import { fullName } from '../junit/known-case.js';
import { parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import { encode, type Encoding } from '../logic/encode.js';
import { costsOf } from '../plan/costs.js';
import type { PlanInput, TestState } from '../plan/plan-input.js';
import { faultsJson, faultsPage, faultsMarkdown } from '../render/faults/media.js';
import type { AuditedSpec } from '../render/faults/outline.js';
import { count, list } from '../render/text/wording.js';
import type { Settings } from '../settings/settings.js';
import { isForeign } from '../spec/spec.js';
import { readReports } from './cases.js';

/** What `audit --faults` gives to a front end. The files are written. */
export interface FaultResult extends AuditedSpec {
  json: string;
  summary: string;
  pageFile: string;
  isNegative: boolean;
}

/** From this size on, the user is told what is about to be done. */
const MANY_FAULTS = 1000;

/** Holds faulty versions of the product against the spec. This is no build, so it keeps no record and no history. */
export async function auditAgainstFaults(settings: Settings, host: Host): Promise<FaultResult> {
  const { cwd, out } = settings;
  const { spec, warnings } = await loadSpec(settings.spec, cwd);
  warnings.forEach((warning) => host.warn(warning));
  const encoding = encode(spec);
  const green = await readGreenRun(encoding, settings, host);
  const onProgress = progressLog(host, 'Auditing');
  const faults = await readFaults(green, settings, host, onProgress);
  if (faults.faults.length >= MANY_FAULTS)
    host.log(`Auditing: ${count(faults.faults.length, 'fault')} against ${count(spec.tests.length, 'test')}`);
  const audit = await auditFaults(encoding, greenBuild(encoding, green, settings), faults, { onProgress });

  const audited = { audit, spec, planFile: join(out, 'plan.json') };
  const [json, summary, pageFile] = [faultsJson(audited), faultsMarkdown(audited), join(out, 'report.html')];
  writeWhole(resolve(cwd, audited.planFile), json);
  writeWhole(resolve(cwd, out, 'summary.md'), summary);
  writeWhole(resolve(cwd, pageFile), faultsPage(audited, readAsset));
  return { ...audited, json, summary, pageFile, isNegative: audit.faults.contradicting > 0 };
}

async function readGreenRun(encoding: Encoding, { results, cwd, platform }: Settings, host: Host): Promise<GreenRun> {
  const wanted = 'An audit against faults needs the JUnit reports of a full run in which no test failed';
  const { platforms } = encoding.spec;
  if (platform !== undefined && !platforms.includes(platform)) {
    const known = platforms.length > 0 ? `Its platforms are ${list(platforms, 10, JSON.stringify)}.` : 'It has none.';
    throw new InputError({
      file: encoding.spec.file,
      message: `has no platform ${JSON.stringify(platform)}. ${known}`,
    });
  }
  const green = new GreenRun(encoding, results.length > 0 ? await readReports(results, cwd, host) : [], platform);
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

/** A test with an `expect` of its own that is not `pass` runs in a green build, and nothing is deferred because of it. */
function greenBuild({ spec }: Encoding, green: GreenRun, { objective, infer, platform }: Settings): PlanInput {
  const costs = costsOf(spec, (test) => green.secondsOf(test));
  const tests = spec.tests.map((test, at): TestState => ({
    seconds: costs[at].seconds,
    expectation: (test.expect ?? 'pass') === 'pass' ? 'pass' : undefined,
    mustRun: test.alwaysRun ? 'alwaysRun' : undefined,
    unavailable: isForeign(test, platform) ? 'elsewhere' : undefined,
  }));
  return { tests, objective, defer: infer === 'all' };
}

async function readFaults(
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
