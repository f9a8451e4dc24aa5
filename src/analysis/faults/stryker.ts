// Reads a report in the mutation-testing-elements schema, as Stryker's "json" reporter writes it.
import { InputError, type Problem } from '../../input/problem.js';
import type { KnownCase } from '../../junit/known-case.js';
import { casesByKey, type Mutant, type MutationReport, type ToolTest } from './mutants.js';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const fieldsIn = (value: unknown): Fields => (isFields(value) ? value : {});
const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textIn = (value: unknown): string => (typeof value === 'string' ? value : '');
const numberIn = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

const HARMLESS: readonly unknown[] = ['Survived', 'NoCoverage'];
/** These never were a version of the product that could run. */
const NOT_TRIED: readonly unknown[] = ['Ignored', 'CompileError'];
const REMEDY = 'Set "disableBail": true in its configuration, or pass --disableBail, and run it again.';

export function readStryker(text: string, file: string, warn: (problem: Problem) => void): MutationReport {
  const refuse = (message: string): never => {
    throw new InputError({ file, message });
  };
  let report: Fields = {};
  try {
    report = fieldsIn(JSON.parse(text));
  } catch (error) {
    refuse(`is not valid JSON (${(error as Error).message}). If it was cut short, run the mutation tool again.`);
  }
  const files = Object.entries(fieldsIn(report.files));
  if (!isFields(report.files) || !files.every(([, source]) => Array.isArray(fieldsIn(source).mutants))) {
    refuse(
      'is JSON, but no mutation report: it has no "files" with "mutants". Give what Stryker\'s "json" reporter writes.',
    );
  }
  const { disableBail, testRunner } = fieldsIn(report.config);
  if (disableBail === false)
    refuse(`Stryker stopped at each mutant's first failing test, so the other tests' results are missing. ${REMEDY}`);

  const tests: ToolTest[] = [];
  const positions = new Map<unknown, number>();
  for (const [group, testFile] of Object.entries(fieldsIn(report.testFiles))) {
    for (const { id, name } of listIn(fieldsIn(testFile).tests).map(fieldsIn)) {
      positions.set(id, tests.push({ name: textIn(name), group }) - 1);
    }
  }
  if (tests.length === 0 || testRunner === 'command') {
    refuse(
      'names no single tests. Run Stryker with its plugin for your runner, such as "testRunner": "vitest" or "jest".',
    );
  }

  const read = { tests, mutants: [] as Mutant[], harmless: 0, unusable: 0, locator };
  for (const [path, source] of files) {
    // Stryker lists mutants as their runs end. Ordered by id, two reports of one commit give the same answer.
    const mutants = listIn(fieldsIn(source).mutants).map(fieldsIn);
    for (const mutant of mutants.sort((a, b) => (Number(a.id) || 0) - (Number(b.id) || 0))) {
      if (mutant.status === 'Killed') read.mutants.push(killedMutant(mutant, path, positions));
      // A mutant that keeps the tests from loading is listed as one that survived.
      else if (mutant.status === 'Survived' && mutant.testsCompleted === 0) read.unusable++;
      else if (HARMLESS.includes(mutant.status)) read.harmless++;
      else if (!NOT_TRIED.includes(mutant.status)) read.unusable++;
    }
  }
  if (disableBail !== true) {
    const hasOneKillerEach = read.mutants.every(({ killedBy }) => killedBy.length <= 1);
    if (hasOneKillerEach && read.mutants.some(({ unsure }) => unsure.length > 0)) {
      refuse(`The mutation tool seems to have stopped at each mutant's first failing test. ${REMEDY}`);
    }
    const message = `The report does not record "disableBail". If the tool stopped at a mutant's first failing test, true links may look false.`;
    warn({ file, message });
  }
  return read;
}

function killedMutant(mutant: Fields, file: string, positions: ReadonlyMap<unknown, number>): Mutant {
  const positionsOf = (ids: readonly unknown[]): number[] => ids.flatMap((id) => positions.get(id) ?? []);
  const killers = listIn(mutant.killedBy);
  const covering = listIn(mutant.coveredBy);
  const completed = numberIn(mutant.testsCompleted);
  // A static mutant acts while the code loads, so Stryker runs every test. So it does when it measures no coverage.
  const wereAllDue = mutant.static === true || covering.length === 0;
  const replacement = textIn(mutant.replacement).replace(/\s+/g, ' ');
  return {
    place: {
      file,
      line: numberIn(fieldsIn(fieldsIn(mutant.location).start).line),
      description: [textIn(mutant.mutatorName), replacement].filter(Boolean).join(': ') || undefined,
    },
    killedBy: positionsOf(killers),
    // The id of a test that is not in the report's list is "file#name".
    strangers: killers
      .filter((id) => !positions.has(id))
      .map((id) => ({ name: `${id}`, group: `${id}`.split('#')[0] })),
    unsure: completed !== undefined && completed < covering.length ? positionsOf(covering) : [],
    completed: wereAllDue ? completed : undefined,
  };
}

/**
 * Stryker joins a test's titles with a space, where JUnit reports have ">" or "›". XML cannot hold most control
 * characters, and turns a tab or a line break into a space.
 */
const titleKey = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/[\t\n\r]/g, ' ')
    .replace(/\p{Cc}/gu, '')
    .replace(/ [>›](?= |$)/g, '')
    .trim();

const looseKey = (name: string): string => titleKey(name).replace(/\s+/g, '');
const forward = (path: string): string => path.replaceAll('\\', '/').replace(/^\.\//, '');
const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const isScript = (text: string): boolean => /\.[cm]?[jt]sx?$/.test(text);
const fileOf = ({ file, classname }: KnownCase): string => forward(isScript(classname) ? classname : file);

/** Vitest's classname is the file. jest-junit's is the whole name, or else the titles around the test. */
const titlesOf = ({ classname, name }: KnownCase): string[] =>
  isScript(classname) || classname === name ? [name] : [name, `${classname} ${name}`];

function locator(cases: readonly KnownCase[]): (test: ToolTest) => readonly KnownCase[] {
  const finder = (keyOf: (name: string) => string): ((test: ToolTest) => readonly KnownCase[]) => {
    let byKey: Map<string, KnownCase[]> | undefined;
    return ({ name, group }) => {
      byKey ??= casesByKey(cases, (found) =>
        titlesOf(found).flatMap((title) => [`${baseName(fileOf(found))}\0${keyOf(title)}`, keyOf(title)]),
      );
      const [path, title] = [forward(group), keyOf(name)];
      if (path === '') return byKey.get(title) ?? [];
      const alike = byKey.get(`${baseName(path)}\0${title}`) ?? [];
      const same = alike.filter((found) => fileOf(found) === path);
      if (same.length > 0) return same;
      // The two tools may have started in different folders of one project.
      const nested = alike.filter((found) => fileOf(found).endsWith(`/${path}`) || path.endsWith(`/${fileOf(found)}`));
      return nested.length > 0 ? nested : (byKey.get(`\0${title}`) ?? []);
    };
  };
  const [exactly, loosely] = [finder(titleKey), finder(looseKey)];
  return (test) => {
    const found = exactly(test);
    return found.length > 0 ? found : loosely(test);
  };
}
