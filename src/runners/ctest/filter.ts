// CTest ignores flags that it does not know and patterns that it cannot compile, and a repeated flag replaces the
// user's. So a filter is used only after CTest's own list has shown that it removes nothing but skippable tests.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import { literal, LONGEST_ARGUMENT, longestFit, notSkipped } from '../limits.js';
import { printedJson } from '../printed-json.js';
import { toolIsAtLeast } from '../programs.js';
import type { Invocation, Selection, TestCommand } from '../runner.js';
import type { StartContext } from '../shim/program.js';
import { keep } from '../round-files.js';
import { CTEST, ctestOf } from './settings.js';

type Filter = Pick<Invocation, 'args' | 'notes'>;

/** CMake's compiled patterns hold 64 KiB, at up to four bytes for a character of ours. */
const LONGEST_PATTERN = Math.min(16_000, LONGEST_ARGUMENT);

const OWN_SELECTION = /^(-I|--tests-information|-U|--union|--rerun-failed)$/;

async function list(command: TestCommand, args: readonly string[]): Promise<string[] | undefined> {
  const { code, stdout } = await command.probe([...args, '--show-only=json-v1'], {}, { expect: /ctestInfo/ });
  return code === 0 ? printedJson<{ tests: { name: string }[] }>(stdout)?.tests?.map(({ name }) => name) : undefined;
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
  const names = new Set(skip.map(({ name }) => name));
  const before = await list(command, []);
  if (!before) return { args: [], notes: notSkipped(skip, 'CTest did not list its tests with --show-only.') };
  keep(folder, 'chosen.json', before);
  const listed = new Set(before);
  const present = skip.filter(({ name }) => listed.has(name));
  if (present.length === 0) return { args: [], notes: [] };

  const wanted = (tests: string[]): string => JSON.stringify(tests.filter((name) => !names.has(name)).sort());
  let unchanged = 0;
  for (const args of [await includeByPlace(command, names, folder), excludeFromFile(present, folder)]) {
    const after = await list(command, args);
    if (!after || wanted(after) !== wanted(before) || after.some((name) => !listed.has(name))) continue;
    if (after.length === before.length) {
      unchanged += 1;
      continue;
    }
    const kept = new Set(after);
    const fixtures = present.filter(({ name }) => kept.has(name));
    // If nothing is left for this start, that is no error.
    if (after.length === 0) args.push('--no-tests=ignore');
    return { args, notes: notSkipped(fixtures, 'other tests need them as fixtures.') };
  }
  const flag = command.words.find((word) => OWN_SELECTION.test(word));
  const reason = flag
    ? `the command's own selection (${flag}) cannot be narrowed.`
    : 'our filter would change which other tests run, for example by dropping a fixture that only these tests need.';
  return { args: [], notes: notSkipped(present, unchanged === 2 ? 'other tests need them as fixtures.' : reason) };
}

async function usesFixtures(cwd: string): Promise<boolean> {
  const files = await glob(['**/CMakeLists.txt', '**/*.cmake'], { cwd, absolute: true, ignore: ['**/node_modules'] });
  return files.length === 0 || files.some((file) => /FIXTURES_(SETUP|CLEANUP)/.test(readFileSync(file, 'utf8')));
}

export const namePattern = (cases: readonly CaseName[]): string =>
  `^(${cases.map(({ name }) => literal(name)).join('|')})$`;

/** For a later step or a script, whose command cannot be asked. */
async function uncheckedFilter(skip: readonly CaseName[], context: StartContext): Promise<Filter> {
  const words = context.command?.words;
  const unless = (reason: string): Filter => ({ args: [], notes: notSkipped(skip, reason) });
  const replaces = "our filter could replace one of the command's own. Let the command start ctest from PATH.";
  if ((await toolIsAtLeast([ctestOf(context), '--version'], [3, 29], context)) !== false) {
    if (flagValue(words ?? [], '--exclude-from-file') !== undefined) return unless(replaces);
    return { args: excludeFromFile(skip, context.folder), notes: [] };
  }
  const showsFlags = words?.some((word) => CTEST.test(basename(word)));
  if (words && (!showsFlags || flagValue(words, '-E', '--exclude-regex', '--preset') !== undefined))
    return unless(replaces);
  // A fixture that -E names stays out even when a test needs it.
  if (await usesFixtures(context.cwd)) {
    return unless('the project may have fixtures, which CTest before 3.29 keeps only if "testplan run" can ask it.');
  }
  const { text, leftOut } = longestFit(skip, namePattern, LONGEST_PATTERN);
  return { args: ['-E', text], notes: notSkipped(leftOut, 'CTest before 3.29 takes no longer list.') };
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
