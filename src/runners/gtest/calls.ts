// The places in a command, or in a script that it names, where a test program is started in plain words.
import { basename, resolve } from 'node:path';
import type { Report } from '../../junit/report.js';
import { flagValue, mayExpand } from '../command-words.js';
import { findProgram } from '../programs.js';
import { scriptLines } from '../runner-place.js';
import type { RunnerContext } from '../runner.js';
import { isTestProgram } from './command.js';

/** For example `MODE=fast timeout 60 ./tests --gtest_filter=Roof.*`. */
export interface ProgramCall {
  /** Absolute. */
  program: string;
  args: string[];
  env: Record<string, string>;
  /** The one file that it writes its report to. Missing if it is given a folder, where it never overwrites a report. */
  file?: string;
}

/** These start the program once, on this machine and in this folder. */
const LAUNCHERS = /^(env|exec|timeout|time|nice|ionice|nohup|setsid|stdbuf|taskset|valgrind|xvfb-run)$/;
/** A launcher's flag or its value, as in `timeout -s KILL 60`. The flags of `env` that change the folder are not among them. */
const LAUNCHER_ARGUMENT = /^(?!-C|--chdir)(-|\d|[A-Z]+$)/;
const ASSIGNMENT = /^(\w+)=(.*)/;
const SEPARATOR = /^(;|&&?|\|\|?|if|then|else|do)$/;
const REDIRECTION = /^[\d&]?[<>]/;
const HANDED_ON = /^(\{args\}|\$@|\$\{@\})$/;

/** `./a; ./b || exit` gives `./a`, `./b` and `exit`. */
function statementsIn(line: readonly string[]): string[][] {
  const statements: string[][] = [[]];
  for (const word of line.flatMap((one) => (/.;$/.test(one) ? [one.slice(0, -1), ';'] : one))) {
    if (SEPARATOR.test(word)) statements.push([]);
    else statements.at(-1)!.push(word);
  }
  return statements;
}

function callIn(words: readonly string[], context: RunnerContext): ProgramCall | undefined {
  const isLead = (word: string): boolean =>
    ASSIGNMENT.test(word) || LAUNCHERS.test(basename(word)) || LAUNCHER_ARGUMENT.test(word);
  const at = words.findIndex((word) => !isLead(word));
  const program = at < 0 ? undefined : findProgram(words[at], context);
  if (program === undefined || !isTestProgram(program)) return undefined;
  const assignments = words.slice(0, at).flatMap((word) => [ASSIGNMENT.exec(word)?.slice(1) ?? []]);
  const env: Record<string, string> = Object.fromEntries(assignments.filter((pair) => pair.length > 0));
  const end = words.findIndex((word) => REDIRECTION.test(word));
  const args = words.slice(at + 1, end < 0 ? undefined : end).filter((word) => !HANDED_ON.test(word));
  const output = flagValue(args, '--gtest_output') ?? env.GTEST_OUTPUT ?? context.env.GTEST_OUTPUT ?? '';
  const path = /^xml(:|$)/.test(output) ? output.slice('xml:'.length) || 'test_detail.xml' : undefined;
  const isFile = path !== undefined && !/[\\/]$/.test(path) && !mayExpand(path);
  return { program, args, env, file: isFile ? resolve(context.cwd, path) : undefined };
}

/** None if the command changes its folder, since `./tests` may then be any program. */
export function callsOf(context: RunnerContext): ProgramCall[] {
  const words = context.command?.words ?? [];
  const lines = [words, ...words.flatMap((word) => scriptLines(resolve(context.cwd, word)))];
  if (lines.flat().some((word) => /^\(?(cd|pushd)$/.test(word))) return [];
  return lines.flatMap(statementsIn).flatMap((statement) => callIn(statement, context) ?? []);
}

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
