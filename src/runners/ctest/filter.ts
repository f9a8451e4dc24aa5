// CTest ignores flags that it does not know and patterns that it cannot compile, and a repeated flag replaces the
// user's. So a filter is used only after CTest's own list has shown that it removes nothing but skippable tests.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import { literal, LONGEST_ARGUMENT, longestFit, notSkipped } from '../limits.js';
import { printedJson } from '../printed-json.js';
import { toolIsAtLeast } from '../programs.js';
import type { Invocation, Selection, TestCommand } from '../runner.js';
import type { StartContext } from '../shim/program.js';
import { keep } from '../round-files.js';
import type { TestList } from './listing.js';
import { neededByOthers, testsWithNeeds } from './order.js';
import { CTEST, ctestOf } from './settings.js';

type Filter = Pick<Invocation, 'args' | 'notes'>;

/** CMake's compiled patterns hold 64 KiB, at up to four bytes for a character of ours. */
const LONGEST_PATTERN = Math.min(16_000, LONGEST_ARGUMENT);

const OWN_SELECTION = /^(-I|--tests-information|-U|--union|--rerun-failed)$/;

const NEEDED = 'other tests need them as fixtures, or name them in DEPENDS.';

async function probe(command: TestCommand, args: readonly string[]): Promise<TestList['tests'] | undefined> {
  const { code, stdout } = await command.probe([...args, '--show-only=json-v1'], {}, { expect: /ctestInfo/ });
  return code === 0 ? printedJson<TestList>(stdout)?.tests : undefined;
}

const list = async (command: TestCommand, args: readonly string[]): Promise<string[] | undefined> =>
  (await probe(command, args))?.map(({ name }) => name);

/** Divides the cases to skip into those that can go, and a note on the others. */
function spare(skip: readonly CaseName[], tests: TestList['tests']): { free: CaseName[]; notes: string[] } {
  const needed = neededByOthers(tests, new Set(skip.map(({ name }) => name)));
  const kept = skip.filter(({ name }) => needed.has(name));
  return { free: skip.filter(({ name }) => !needed.has(name)), notes: notSkipped(kept, NEEDED) };
}

function excludeFromFile(skip: readonly CaseName[], folder: string): string[] {
  const file = join(folder, 'exclude.txt');
  const names = skip.map(({ name }) => name).filter((name) => !/[\r\n]/.test(name));
  writeWhole(file, `${names.join('\n')}\n`);
  return ['--exclude-from-file', file];
}

/** `-I` counts among the tests that the user's filters leave, before fixtures are added. */
async function includeByPlace(command: TestCommand, names: ReadonlySet<string>, folder: string): Promise<string[]> {
  const own = (await list(command, ['-FA', '.*'])) ?? [];
  const places = own.flatMap((name, at) => (names.has(name) ? [] : [at + 1]));
  const file = join(folder, 'include.txt');
  // No number at all would select every test.
  writeWhole(file, `0,0,0,${places.join(',') || own.length + 1}\n`);
  return ['-I', file];
}

async function checkedFilter(skip: readonly CaseName[], folder: string, command: TestCommand): Promise<Filter> {
  const tests = await probe(command, []);
  if (!tests) return { args: [], notes: notSkipped(skip, 'CTest did not list its tests with --show-only.') };
  const before = tests.map(({ name }) => name);
  keep(folder, 'chosen.json', before);
  const listed = new Set(before);
  const present = skip.filter(({ name }) => listed.has(name));
  const { free, notes } = spare(present, tests);
  if (free.length === 0) return { args: [], notes };

  const names = new Set(free.map(({ name }) => name));
  const wanted = JSON.stringify(before.filter((name) => !names.has(name)).sort());
  for (const args of [await includeByPlace(command, names, folder), excludeFromFile(free, folder)]) {
    const after = await list(command, args);
    if (JSON.stringify(after?.sort()) !== wanted) continue;
    // If nothing is left for this start, that is no error.
    return { args: after?.length ? args : [...args, '--no-tests=ignore'], notes };
  }
  const flag = command.words.find((word) => OWN_SELECTION.test(word));
  const reason = flag
    ? `the command's own selection (${flag}) cannot be narrowed.`
    : 'our filter would change which other tests run, for example by dropping a fixture that only these tests need.';
  return { args: [], notes: [...notes, ...notSkipped(free, reason)] };
}

export const namePattern = (cases: readonly CaseName[]): string =>
  `^(${cases.map(({ name }) => literal(name)).join('|')})$`;

/** For a later step or a script, whose command cannot be asked. */
async function uncheckedFilter(skip: readonly CaseName[], context: StartContext): Promise<Filter> {
  const words = context.command?.words;
  const unless = (reason: string): Filter => ({ args: [], notes: notSkipped(skip, reason) });
  const replaces = "our filter could replace one of the command's own. Let the command start ctest from PATH.";
  const takesFile = (await toolIsAtLeast([ctestOf(context), '--version'], [3, 29], context)) !== false;
  const hidesFlags = words && !words.some((word) => CTEST.test(basename(word)));
  const flags = takesFile ? ['--exclude-from-file'] : ['-E', '--exclude-regex', '--preset'];
  if ((hidesFlags && !takesFile) || flagValue(words ?? [], ...flags) !== undefined) return unless(replaces);
  // A fixture that -E names stays out even when a test needs it.
  const tests = await testsWithNeeds(context, takesFile ? /\bDEPENDS\b/ : /\bDEPENDS\b|FIXTURES_(SETUP|CLEANUP)/);
  if (!tests) {
    return unless(
      'other tests may need them, and no build tree in the working directory lists its tests. Build before you plan.',
    );
  }
  const { free, notes } = spare(skip, tests);
  if (free.length === 0) return { args: [], notes };
  if (takesFile) return { args: excludeFromFile(free, context.folder), notes };
  const { text, leftOut } = longestFit(free, namePattern, LONGEST_PATTERN);
  return { args: ['-E', text], notes: [...notes, ...notSkipped(leftOut, 'CTest before 3.29 takes no longer list.')] };
}

export async function filter(selection: Selection, context: StartContext): Promise<Filter> {
  const wanted = new Set(selection.run.map(({ name }) => name));
  const skip = selection.skip.filter(({ name }) => name !== '' && !wanted.has(name));
  if (skip.length === 0) return { args: [], notes: [] };
  const { command, isAlone, folder } = context;
  if (!command || !isAlone) return uncheckedFilter(skip, context);
  // Even a listing overwrites the log of the last round.
  const log = resolve(context.cwd, flagValue(command.words, '--test-dir') ?? '', 'Testing/Temporary/LastTest.log');
  const logged = existsSync(log) ? readFileSync(log) : undefined;
  const checked = await checkedFilter(skip, folder, command);
  if (logged) writeWhole(log, logged, { durable: false });
  return checked;
}
