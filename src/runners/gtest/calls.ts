// What the command shows of the test programs that it starts: their paths, flags and variables.
import { basename, resolve } from 'node:path';
import { statementsOf } from '../../command/statements.js';
import { isAssignment, textOf } from '../../command/wrappers.js';
import type { Report } from '../../junit/report.js';
import { flagValue, mayExpand } from '../command-words.js';
import { findProgram } from '../programs.js';
import type { RunnerContext } from '../runner.js';

/** For example `MODE=fast timeout 60 ./tests --gtest_filter=Roof.*`. */
export interface ProgramCall {
  /** Absolute. */
  program: string;
  args: string[];
  env: Record<string, string>;
  /** The one file that it writes its report to. Missing if it is given a folder, where it never overwrites a report. */
  file?: string;
}

const REDIRECTION = /^[\d&]?[<>]/;
const HANDED_ON = /^(\{args\}|\$@|\$\{@\})$/;

/** None if the command changes its folder, since `./tests` may then be any program. */
export function callsOf(context: RunnerContext): ProgramCall[] {
  const parsed = context.command?.parsed;
  if (!parsed || parsed.changesFolder) return [];
  return parsed.calls.flatMap(({ lead, words, isKnown }) => {
    const program = findProgram(words[0], context);
    if (!isKnown || program === undefined) return [];
    const env: Record<string, string> = Object.fromEntries(
      lead.filter(isAssignment).map((word) => word.split(/=(.*)/s)),
    );
    const end = words.findIndex((word) => REDIRECTION.test(word));
    const args = words.slice(1, end < 0 ? undefined : end).filter((word) => !HANDED_ON.test(word));
    const output = flagValue(args, '--gtest_output') ?? env.GTEST_OUTPUT ?? context.env.GTEST_OUTPUT ?? '';
    const path = /^xml(:|$)/.test(output) ? output.slice('xml:'.length) || 'test_detail.xml' : undefined;
    const isFile = path !== undefined && !/[\\/]$/.test(path) && !mayExpand(path);
    return { program, args, env, file: isFile ? resolve(context.cwd, path) : undefined };
  });
}

/** The words of the scripts that the command names, and then its own. */
export const allWords = ({ command }: RunnerContext): string[] =>
  command ? [...command.parsed.inScripts.flatMap(({ words }) => words), ...command.words] : [];

/** The user's flags, also those in variables and flag files. `isKnown` is false if a flag file cannot be read. */
export function flagsOf(context: RunnerContext): { flags: string[]; isKnown: boolean } {
  const inherited = Object.entries(context.env).map(([name, value]) => `${name}=${value}`);
  const asFlag = (word: string): string => word.replace(/^GTEST_\w+(?==)/, (name) => `--${name.toLowerCase()}`);
  const flags = [...inherited, ...allWords(context)].map(asFlag).filter((word) => word.includes('--gtest_'));
  const files = flags
    .flatMap((flag) => flagValue([flag], '--gtest_flagfile') || [])
    .map((path) => statementsOf(textOf(context.cwd, path)).flatMap(({ words }) => words));
  return { flags: [...flags, ...files.flat()], isKnown: files.every((file) => file.length > 0) };
}

export const isOn = (flags: readonly string[], name: string): boolean =>
  flags.some((flag) => flag.startsWith(name) && /^(=[^0fF].*)?$/.test(flag.slice(name.length)));

export const nameOfProgram = (path: string): string => basename(path).replace(/\.exe$/i, '');

/** In a folder, the program `tests` writes `tests.xml`, and at its next start `tests_1.xml`. */
export const programNamedBy = ({ path }: Report): string => basename(path).replace(/(_\d+)?\.xml$/, '');

/** The calls that may have written a report. */
export function callsBehind(report: Report, calls: readonly ProgramCall[], cwd: string): ProgramCall[] {
  const names = [basename(report.path, '.xml'), programNamedBy(report)];
  const named = (name: string): ProgramCall[] =>
    calls.filter(({ program, file }) => file === undefined && nameOfProgram(program) === name);
  const byFile = calls.filter(({ file }) => file === resolve(cwd, report.path));
  return [byFile, ...names.map(named)].find((some) => some.length > 0) ?? [];
}
