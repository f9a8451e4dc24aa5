import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { savingsIfAllPass } from '../analysis/savings.js';
import {
  draftOf,
  findEveryReport,
  readSource,
  reportOf,
  type SourceOptions,
  type SpecSources,
} from '../files/load-draft.js';
import { writeWhole } from '../files/write-whole.js';
import { claimsOf } from '../import/claims.js';
import type { InitSummary } from '../import/closing-words.js';
import { linksOf } from '../import/draft.js';
import { eitherScore, type Inspected, inspectReport, inspectSheet } from '../import/inspect.js';
import { containerOf, readSheets, rootOf } from '../import/readers/formats.js';
import { checkReplacing, fingerprintOf, linksIn } from '../import/replacing.js';
import { specText, type SpecText } from '../import/spec-text.js';
import { InputError, type Problem } from '../input/problem.js';
import { likelyMistakes } from '../spec/mistakes.js';
import { parseSpec } from '../spec/parse.js';
import type { Spec } from '../spec/spec.js';

export interface InitOptions extends SpecSources {
  spec: string;
  force: boolean;
  dropLinks?: boolean;
  /** The command line, which the file records. */
  command?: string;
}

/** Writes a spec from its sources. `warnings` fills as it goes, since a warning may explain the error that follows it. */
export async function init(options: InitOptions, warnings: Problem[]): Promise<InitSummary> {
  const { cwd, spec: file, command } = options;
  const target = resolve(cwd, file);
  const exists = existsSync(target);
  if (exists && !options.force) {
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
  const links = linksIn(draft);
  const written = specText(draft, { command, links: fingerprintOf(links) }, /\.ya?ml$/i.test(file));
  const spec = await validated(written, file);
  if (exists && !options.dropLinks) await checkReplacing(readSource(file, 'spec', cwd), file, links, warnings);

  // The spec has the tests of a check in the order of their platforms, as the draft does.
  const measured = draft.tests.flatMap((test) =>
    (test.platforms.length > 1 ? test.platforms : [test]).map((on) => on.measured),
  );
  const timed = spec.tests.map((test, index) => ({ ...test, seconds: test.seconds ?? measured[index] }));
  const { skippable, seconds, saved } = await savingsIfAllPass({ ...spec, tests: timed });
  writeWhole(target, written.text);
  for (const mistake of likelyMistakes(spec)) warnings.push(mistake);
  return {
    spec: file,
    tests: spec.tests.length,
    requirements: spec.requirements.length,
    linked: draft.tests.reduce(
      (sum, test) => sum + (test.platforms.length > 1 ? test.platforms.length : Number(linksOf(test).length > 0)),
      0,
    ),
    skippable,
    seconds: timed.some((test) => test.seconds !== undefined) ? { total: seconds, saved } : undefined,
    claims: claimsOf(spec),
  };
}

/** What a table or a report holds. */
export async function inspect(file: string, options: SourceOptions, warnings: Problem[]): Promise<Inspected[]> {
  const bytes = readSource(file, 'inspect', options.cwd);
  if (containerOf(bytes, file) === 'xml' && /^(?:testsuites?|robot)$/.test(rootOf(bytes, file) ?? '')) {
    const report = await reportOf(bytes, file);
    if (report) return [inspectReport(report)];
  }
  const sheets = await readSheets(bytes, file, { ...options, score: eitherScore(options.columns), warnings });
  return sheets.map((sheet) => inspectSheet(sheet, options.columns));
}

/** Errors are told at the row that they come from, as the spec that has them is never written. */
async function validated({ text, origins }: SpecText, file: string): Promise<Spec> {
  try {
    return (await parseSpec(Buffer.from(text), file)).spec;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map(({ message, line }) => ({ message, file, ...origins.get(line ?? 0) })));
  }
}
