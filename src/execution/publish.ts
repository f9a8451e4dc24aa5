// Writes the output folder.
import { resolve } from 'node:path';
import type { Circumstances } from '../verdict/accounting.js';
import type { Assessment } from '../verdict/build.js';
import { createFingerprinter } from '../verdict/changes.js';
import { writeHistory } from '../verdict/stored/write-history.js';
import { writeResultsFile } from '../verdict/stored/write-results.js';
import type { matrixOf } from '../verdict/shards.js';
import { judge, type Verdict } from '../verdict/verdict.js';
import { readAsset } from '../files/assets.js';
import { keepFilledTable } from '../files/filled-table.js';
import { modifiedAt } from '../files/find-reports.js';
import { sourcesIn } from '../sources/fingerprints.js';
import type { OutputFiles } from '../files/output-folder.js';
import { writeWhole } from '../files/write-whole.js';
import { InputError } from '../input/problem.js';
import type { Fingerprint, KnownCase } from '../junit/known-case.js';
import type { Encoding } from '../logic/encode.js';
import { jsonPieces } from '../render/json.js';
import { renderSummary } from '../render/markdown/summary.js';
import { renderPage } from '../render/page/page.js';
import { renderPlanCsv } from '../render/plan-csv.js';
import { inPieces, type Pieces } from '../text/pieces.js';
import { wordVerdict } from '../summary/blockers.js';
import { summarise } from '../summary/summarise.js';
import type { Summary } from '../summary/summary.js';
import { buildOf } from './loop.js';
import type { Step } from './step.js';
import { lostOutput } from '../command/output.js';
import { leaving } from './sittings.js';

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
  json: readonly string[];
  markdown: string;
  files: OutputFiles;
  nextStep?: NextStep;
  isNegative: boolean;
}

const lines = (ids: readonly string[]): Pieces => inPieces(ids, (some) => `${some.join('\n')}\n`);

export function publish(step: Step, given: Summary, nextStep?: NextStep): CommandResult {
  const { settings, files, host, project } = step;
  const summary = { ...given, warnings: given.warnings.concat(lostOutput().map((message) => ({ message }))) };
  const { plan, verdict, audit, unmatched, reruns, ranAnyway } = summary;
  summary.warnings.slice(0, given.warnings.length).forEach(host.warn);
  const gaps = Array.from(summary.gaps, ([id, { kind, message }]) => ({ id, kind, message }));
  const json = jsonPieces(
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
      : {
          ...plan,
          ...verdict,
          product: summary.product,
          unmatched,
          gaps,
          reruns,
          ranAnyway,
          notes: summary.notes,
          ...nextStep,
        },
  );
  const markdown = renderSummary(summary);
  const write = (path: string, content: string | Pieces): void =>
    writeWhole(resolve(settings.cwd, path), content, { durable: false });
  keepFilledTable(files, settings.cwd, host.log);
  write(files.run, lines(plan.run));
  write(files.skip, lines(plan.deferred.concat(plan.inferred).map(({ id }) => id)));
  try {
    write(files.table, renderPlanCsv(summary));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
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

/** Gives the verdict, writes the results file and the history, and closes the record. */
export async function conclude(
  step: Step,
  assessment: Assessment,
  { results, time }: Pick<Circumstances, 'results'> & Pick<Summary, 'time'>,
): Promise<CommandResult> {
  const { settings, files, journal } = step;
  const build = buildOf(step);
  const decided = await judge(build, assessment, results);
  const verdict = wordVerdict(decided, build.project.spec);
  const errors = verdict.faults.map(({ message }) => message);
  const fingerprintsOf = fingerprinterOf(step);
  writeWhole(
    resolve(settings.cwd, files.results),
    writeResultsFile(build, assessment.evidence, decided.excused, errors, fingerprintsOf),
  );
  const particulars = { verdict, time, planFile: files.plan, unmatchedResults: results?.unmatched };
  const summary = await summarise(build, assessment, particulars);
  keepHistory(step, assessment, decided, fingerprintsOf);
  const result = publish(step, summary);
  const paths = new Set([
    ...build.ledger.problems.flatMap(({ path }) => path ?? []),
    ...build.ledger.reports.map(({ report }) => report.path),
    ...build.ledger.results.flatMap(({ table }) => table ?? []),
  ]);
  const judged = [...paths].map((path): [string, number] => [path, modifiedAt(path, settings.cwd)]);
  if (build.job.mode === 'run' && verdict.verdict === 'fail') {
    const tested = new Set(assessment.evidence.cases.all.flatMap(fingerprintsOf));
    journal.append(await leaving(build.project.spec, settings, build.ledger, [...tested]));
  }
  journal.append({ kind: 'judged', verdict: verdict.verdict, at: Date.now(), files: judged });
  return result;
}

function fingerprinterOf({ project, settings, journal }: Step): (found: KnownCase) => Fingerprint[] {
  const start = { atStart: project.hashes, began: journal.ledger().began.at };
  return createFingerprinter(start, project.sources, sourcesIn(project.spec, settings));
}

export function keepHistory(
  step: Step,
  assessment: Assessment,
  verdict?: Verdict,
  fingerprintsOf = fingerprinterOf(step),
): void {
  const history = writeHistory(buildOf(step), assessment, fingerprintsOf, verdict);
  writeWhole(resolve(step.settings.cwd, step.files.history), history);
}
