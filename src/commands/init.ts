import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { findReports } from '../files/find-reports.js';
import { loadReport } from '../files/load-report.js';
import { writeWhole } from '../files/write-whole.js';
import type { InitSummary } from '../import/closing-words.js';
import type { TableKind } from '../import/columns.js';
import { combine, type PlatformOptions } from '../import/combine.js';
import { linksOf, type Draft } from '../import/draft.js';
import type { DurationStyle } from '../import/durations.js';
import { testsFromReports, type Grouping } from '../import/from-reports.js';
import { requirementsFromTable, testsFromTable } from '../import/from-tables.js';
import { specText, type SpecText } from '../import/spec-text.js';
import { readTable, type Table, type TableOptions } from '../import/table.js';
import { MAX_SPEC_BYTES } from '../input/limits.js';
import { InputError, type Problem } from '../input/problem.js';
import type { Report } from '../junit/report.js';
import { savingsIfAllPass } from '../analysis/savings.js';
import { show, showAll } from '../spec/errors.js';
import { likelyMistakes } from '../spec/mistakes.js';
import { parseSpec } from '../spec/parse.js';
import type { Spec } from '../spec/spec.js';

export interface InitOptions extends TableOptions, PlatformOptions, DurationStyle {
  cwd: string;
  spec: string;
  force: boolean;
  reports: readonly string[];
  by: Grouping;
  requirements?: string;
  tests?: string;
}

/** Writes a first spec. `warnings` fills as it goes, since a warning may explain the error that follows it. */
export async function init(options: InitOptions, warnings: Problem[]): Promise<InitSummary> {
  const { cwd, spec: file } = options;
  const target = resolve(cwd, file);
  if (existsSync(target) && !options.force) {
    throw new InputError({
      file,
      message: 'exists already. Name another file with --spec, or replace it with --force.',
    });
  }
  const reports = await findEveryReport(options);
  if ([options.requirements, options.tests, ...reports].some((path) => path && resolve(cwd, path) === target)) {
    throw new InputError({ file, message: 'is one of the files to read. Name another with --spec.' });
  }
  const draft = await draftOf(options, reports, warnings);
  const written = specText(draft, /\.ya?ml$/i.test(file));
  const spec = await validated(written, file);
  const times = draft.tests.map(({ seconds, measured }) => seconds ?? measured);
  const timed = spec.tests.map((test, index) => ({ ...test, seconds: times[index] }));
  const { skippable, seconds, saved } = await savingsIfAllPass({ ...spec, tests: timed });
  writeWhole(target, written.text);
  for (const mistake of likelyMistakes(spec)) warnings.push(mistake);
  return {
    spec: file,
    tests: spec.tests.length,
    requirements: spec.requirements.length,
    linked: draft.tests.filter((test) => linksOf(test).length > 0).length,
    skippable,
    seconds: times.some((time) => time !== undefined) ? { total: seconds, saved } : undefined,
  };
}

async function findEveryReport({ reports: patterns, cwd }: InitOptions): Promise<string[]> {
  const missing: string[] = [];
  for (const pattern of patterns) {
    if (!pattern.startsWith('!') && (await findReports([pattern], cwd)).length === 0) missing.push(pattern);
  }
  if (missing.length === 0) return findReports(patterns, cwd);
  const message = `No report was found for ${showAll(missing)}. Run the tests with a JUnit XML reporter, and name the files that it writes.`;
  throw new InputError({ message });
}

async function draftOf(options: InitOptions, paths: readonly string[], warnings: Problem[]): Promise<Draft> {
  const requirementTable = loadTable('requirements', options, warnings);
  const testTable = loadTable('tests', options, warnings);
  const tables = [requirementTable, testTable];
  const unused = options.columns.find((choice) => !tables.some((table) => table?.usedChoices.includes(choice)));
  if (unused) {
    const message = `No table has the column ${show(unused.heading)} to read as ${show(unused.field)}. Check --column against the header, and give each field once.`;
    throw new InputError({ message });
  }
  const requirements = requirementTable && requirementsFromTable(requirementTable, warnings);
  const ids = requirements && new Set(requirements.map(({ id }) => id));
  const tests = testTable ? testsFromTable(testTable, ids, options, warnings) : [];
  const reports: Report[] = [];
  for (const path of paths) {
    if (/\.[ct]sv$/i.test(path)) {
      throw new InputError({ file: path, message: 'is a table. Give it with --requirements or --tests.' });
    }
    const report = await loadReport(path, options.cwd);
    if (report) reports.push(report);
    else warnings.push({ file: path, message: 'is not a JUnit report, and was passed over.' });
  }
  if (options.reports.length > 0 && reports.every(({ cases }) => cases.length === 0)) {
    const message = `There is no test case in ${showAll(options.reports)}. Name the JUnit reports of a full run.`;
    throw new InputError({ message });
  }
  const reported = testsFromReports(reports, options.by, ids ?? [], warnings);
  return combine({ requirements, tests, reported }, options, warnings);
}

function loadTable(kind: TableKind, options: InitOptions, warnings: Problem[]): Table | undefined {
  const file = options[kind];
  if (file === undefined) return undefined;
  const path = resolve(options.cwd, file);
  let bytes: Uint8Array | undefined;
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= MAX_SPEC_BYTES) bytes = readFileSync(path);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new InputError({ file, message: `cannot be read (${cause}). Check the path after --${kind}.` });
  }
  if (bytes) return readTable(bytes, file, kind, options, warnings);
  const message = `is not a file of at most ${MAX_SPEC_BYTES / 2 ** 20} MB. Name a CSV file, exported with only the columns that are needed.`;
  throw new InputError({ file, message });
}

/** Faults are told at the row that they come from, as the spec that has them is never written. */
async function validated({ text, origins }: SpecText, file: string): Promise<Spec> {
  try {
    return (await parseSpec(Buffer.from(text), file)).spec;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map(({ message, line }) => ({ message, file, ...origins.get(line ?? 0) })));
  }
}
