// Writes the output folder.
import { existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Circumstances } from '../build/accounting.js';
import type { Assessment, Build } from '../build/build.js';
import { nextCases, writeHistory } from '../build/history.js';
import { writeResultsFile } from '../build/results-file.js';
import type { matrixOf } from '../build/shards.js';
import { judge, summarise } from '../build/summarise.js';
import type { Summary, Verdict } from '../build/summary.js';
import { readAsset } from '../files/assets.js';
import { modifiedAt } from '../files/find-reports.js';
import type { OutputFiles } from '../files/output-folder.js';
import { remove, writeWhole } from '../files/write-whole.js';
import { homeOf, type KnownCase } from '../junit/known-case.js';
import type { Encoding } from '../logic/encode.js';
import { renderJson } from '../render/json.js';
import { renderSummary } from '../render/markdown/summary.js';
import { renderPage } from '../render/page/page.js';
import { renderPlanCsv } from '../render/plan-csv.js';
import { fingerprinterFor, type Step } from './open-step.js';
import { lostOutput } from './output.js';

/** What the next test step needs, beside the lists. */
export interface NextStep {
  hasTests: boolean;
  /** The runner's filter, each word quoted for the shell. */
  args?: string;
  env?: Record<string, string>;
  matrix?: ReturnType<typeof matrixOf>;
}

/** What `plan`, `run`, `report` and `audit` give to a front end. The files are written. */
export interface CommandResult {
  summary: Summary;
  encoding: Encoding;
  json: string;
  markdown: string;
  files: OutputFiles;
  nextStep?: NextStep;
  isNegative: boolean;
}

const lines = (ids: readonly string[]): string => (ids.length > 0 ? `${ids.join('\n')}\n` : '');

export function publish(step: Step, given: Summary, nextStep?: NextStep): CommandResult {
  const { settings, files, host, project } = step;
  const summary = { ...given, warnings: given.warnings.concat(lostOutput().map((message) => ({ message }))) };
  const { plan, verdict, audit, unmatched, reruns, ranAnyway } = summary;
  summary.warnings.slice(0, given.warnings.length).forEach(host.warn);
  const gaps = [...summary.gaps].map(([id, message]) => ({ id, kind: summary.kindOfGap(id), message }));
  const json = renderJson(
    audit
      ? {
          version: plan.version,
          contradictions: plan.contradictions,
          cuts: plan.cuts,
          ...audit,
          wouldSkip: audit.wouldSkip.map(({ id }) => id),
          reasons: audit.wouldSkip,
          unmatched,
        }
      : { ...plan, ...verdict, unmatched, gaps, reruns, ranAnyway, notes: summary.notes, ...nextStep },
  );
  const markdown = renderSummary(summary);
  const write = (path: string, content: string): void =>
    writeWhole(resolve(settings.cwd, path), content, { durable: false });
  keepFilledTable(step);
  write(files.run, lines(plan.run));
  write(files.skip, lines(plan.deferred.concat(plan.inferred).map(({ id }) => id)));
  try {
    write(files.table, renderPlanCsv(summary));
  } catch {
    // Excel locks a file for as long as it shows it, and that must not cost a build its verdict.
    host.warn({
      file: files.table,
      message: 'cannot be replaced, and is out of date. Close the program that has it open.',
    });
  }
  write(files.plan, json);
  write(files.summary, markdown);
  write(files.page, renderPage(summary, readAsset));
  const isNegative = audit ? plan.contradictions.length > 0 : verdict?.verdict === 'fail';
  return { summary, encoding: project.encoding, json, markdown, files, nextStep, isNegative };
}

/** If a tester has saved plan.csv in place since we wrote it, the file gets another name before we write the next. */
function keepFilledTable({ settings, files, host }: Step): void {
  const at = (path: string): string => resolve(settings.cwd, path);
  const modified = (path: string): number => statSync(at(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (modified(files.table) <= modified(files.plan) || !statSync(at(files.table)).isFile()) return;
  const [, ...rows] = readFileSync(at(files.table), 'utf8').trimEnd().split(/\r?\n/);
  if (rows.every((row) => /(,(""|)){4}$/.test(row))) return;
  let copy = 1;
  const name = (): string => files.table.replace(/\.csv$/, `-filled-${copy}.csv`);
  while (existsSync(at(name()))) copy++;
  try {
    renameSync(at(files.table), at(name()));
  } catch {
    // A program has it open. Then it cannot be replaced either, and `publish` says so.
    return;
  }
  host.log(`${files.table} had been filled in, and is kept as ${name()}.`);
}

/** Takes the last build's verdict out of the output folder, so that a job which is killed leaves no green behind. */
export function withdrawVerdict(step: Step): void {
  const { settings, files } = step;
  const at = (path: string): string => resolve(settings.cwd, path);
  keepFilledTable(step);
  try {
    remove(at(files.table));
  } catch {
    // `publish` says so if it is still locked by then.
  }
  for (const path of [files.plan, files.run, files.skip, files.page, files.results]) remove(at(path));
  // This also shows that the folder can be written.
  writeWhole(at(files.summary), 'This build has started, and has no verdict yet.\n');
}

/** Gives the verdict, writes the results file and the history, and closes the record. */
export async function conclude(
  step: Step,
  build: Build,
  assessment: Assessment,
  { results, time }: Pick<Circumstances, 'results'> & Pick<Summary, 'time'>,
): Promise<CommandResult> {
  const { settings, files, journal } = step;
  const verdict = await judge(build, assessment, results);
  writeWhole(resolve(settings.cwd, files.results), writeResultsFile(build, assessment.evidence, verdict));
  const summary = await summarise(build, assessment, {
    verdict,
    time,
    planFile: files.plan,
    unmatchedResults: results?.unmatched,
  });
  await keepHistory(step, build, assessment, verdict);
  const result = publish(step, summary);
  const paths = new Set([
    ...build.ledger.reports.map(({ report }) => report.path),
    ...build.ledger.results.flatMap(({ table }) => table ?? []),
  ]);
  const judged = [...paths].map((path): [string, number] => [path, modifiedAt(path, settings.cwd)]);
  journal.append({ kind: 'judged', verdict: verdict.verdict, at: Date.now(), files: judged });
  return result;
}

export async function keepHistory(step: Step, build: Build, assessment: Assessment, verdict?: Verdict): Promise<void> {
  const { project, settings, files } = step;
  const cases = nextCases(build, assessment, verdict);
  // What a test passed with is what was there at the start, whatever has been edited since. Only a test that had no
  // fingerprint then, or whose cases now name other files, needs a new one.
  const homesOf = (list: readonly KnownCase[] = []): string => [...new Set(list.map(homeOf))].sort().join('\n');
  const byTest = new Array<KnownCase[] | undefined>(project.spec.tests.length);
  for (const found of cases) for (const test of found.tests) (byTest[test] ??= []).push(found);
  const isNew = (test: number): boolean =>
    !project.fingerprints[test] || homesOf(byTest[test]) !== homesOf(project.history.cases.of[test]);
  const unseen = byTest.map((own, test) => (isNew(test) ? own : undefined));
  const fresh = await fingerprinterFor(project.spec, settings)(unseen);
  const fingerprints = project.spec.tests.map((_, test) => (unseen[test] ? fresh[test] : project.fingerprints[test]));
  writeWhole(resolve(settings.cwd, files.history), writeHistory(build, assessment, cases, fingerprints));
}
