// Puts our arguments into the user's command.
import { InputError } from '../input/problem.js';
import { parseCommand, type ParsedCommand, type Surroundings } from './parse.js';
import { CMD, chooseShell, cmdWords, dialectOf, findPrograms, SCRIPT_FILE } from './shells.js';
import { type Statement, statementsOf } from './statements.js';
import {
  endOfFlags,
  holdsPlaceholder,
  PLACEHOLDER,
  programAt,
  type Route,
  shellScript,
  traceRoute,
} from './wrappers.js';

/** The user's test command: a program with its arguments, or a script and the input `shell`. */
export type CommandText = { words: readonly string[] } | { script: string; shell?: string };

/** What to start. */
export interface Launch {
  words: readonly string[];
  env?: Record<string, string>;
}

export interface CommandLine {
  parsed: ParsedCommand;
  route: Route;
  /** `save` writes a script to a file with this ending, and gives its path. */
  launch(args: readonly string[], save: (extension: string, text: string) => string): Launch;
}

export function readCommand(text: CommandText, around: Surroundings): CommandLine {
  if (('words' in text ? text.words.join(' ') : text.script).split(PLACEHOLDER).length > 2) {
    const message = `The command has ${PLACEHOLDER} more than once, so one report would overwrite another. Start the runner once, or use a step for each.`;
    throw new InputError({ message });
  }
  return 'words' in text ? ofWords(text.words, around) : ofScript(text, around);
}

/** The command with each piece of text replaced wherever it stands. */
export function replaceIn(text: CommandText, replacements: readonly (readonly [string, string])[]): CommandText {
  const replace = (piece: string): string =>
    replacements.reduce((result, [from, to]) => result.replaceAll(from, () => to), piece);
  return 'words' in text ? { words: text.words.map(replace) } : { ...text, script: replace(text.script) };
}

/** `sh -c 'jest && ./smoke.sh'` drops arguments, so it is read as `sh -c 'jest {args} && ./smoke.sh'`. */
function withPlaceInScript(words: readonly string[], around: Surroundings): readonly string[] {
  const shell = shellScript(words);
  if (!shell?.isInline || holdsPlaceholder(words) || shell.at < words.length - 1) return words;
  const script = words[shell.at];
  const { receiver, calls } = parseCommand(statementsOf(script), around);
  if (!receiver || calls.length !== 1 || !calls[0].getsArguments || calls[0].isInScript) return words;
  const end = placeIn(script, receiver, '\\');
  return words.with(shell.at, `${script.slice(0, end)} ${PLACEHOLDER}${script.slice(end)}`);
}

function ofWords(typed: readonly string[], around: Surroundings): CommandLine {
  const words = withPlaceInScript(typed, around);
  const statement = { words: [...words], end: 0 };
  return {
    parsed: parseCommand([statement], around),
    route: traceRoute([statement], statement, around.cwd),
    launch(args) {
      if (!holdsPlaceholder(words)) {
        const dashes = endOfFlags(words);
        const end = dashes < 0 ? words.length : dashes;
        return { words: [...words.slice(0, end), ...args, ...words.slice(end)] };
      }
      // Inside a longer word it stands in a script, as in `sh -c 'make && ctest {args}'`.
      const inScript = (word: string, at: number): string => {
        const dialect = dialectOf(words.slice(0, at));
        const quote = dialect === CMD ? cmdWords : dialect.escape ? dialect.quote : dialectOf([]).quote;
        return word.replace(PLACEHOLDER, () => quote(args));
      };
      return { words: words.flatMap((word, at) => (word === PLACEHOLDER ? args : inScript(word, at))) };
    },
  };
}

function ofScript(text: { script: string; shell?: string }, around: Surroundings): CommandLine {
  const { env, cwd } = around;
  const { words: shell, dialect } = chooseShell(text.shell, env, cwd);
  const script = text.script.replaceAll('\r\n', '\n').trimEnd();
  const unread = text.shell === undefined && dialect.escape !== '\\' && /\$\{?(TESTPLAN_\w+)/.exec(script)?.[1];
  // The variable would be empty or stay as typed, and a bench that is asked for no test may well pass.
  if (unread) {
    const spelling = dialect === CMD ? `%${unread}%` : `$env:${unread}`;
    throw new InputError({
      message: `The command has $${unread} as bash writes it, but this machine has no usable bash, so ${dialect === CMD ? 'cmd' : 'PowerShell'} would run it. Write ${spelling}, or install Git for Windows.`,
    });
  }
  const statements = dialect.escape ? statementsOf(script, dialect.escape) : [];
  const { receiver, ...parsed } = parseCommand(statements, around);
  const [program = ''] = receiver ? findPrograms(receiver.words[programAt(receiver.words)], env, cwd) : [];
  const hasPlace = script.includes(PLACEHOLDER);
  return {
    parsed: { ...parsed, takesArguments: parsed.takesArguments || hasPlace },
    route: dialect.escape ? traceRoute(statements, receiver, cwd) : { words: script.split(/[\s'",[\]()]+/), lead: [] },
    launch(args, save) {
      const quoted = dialect.quote(args, /\.(cmd|bat)$/i.test(program));
      const end = receiver ? placeIn(script, receiver, dialect.escape) : script.length;
      const appended =
        dialect.escape && args.length > 0 ? `${script.slice(0, end)} ${quoted}${script.slice(end)}` : script;
      const whole = dialect.wrap(hasPlace ? script.replace(PLACEHOLDER, () => quoted) : appended);
      const { text, env } = dialect === CMD ? inAscii(whole) : { text: whole, env: {} };
      const path = save(dialect.extension, text);
      // Git's bash takes a backslash in its script's path for an escape.
      const file = dialect.escape === '\\' && process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
      const words = shell.map((word) => word.replace(SCRIPT_FILE, () => file));
      return { words: dialect.escape || hasPlace ? words : [...words, ...args], env };
    },
  };
}

/** Where our arguments go in the script: before the `--` that ends the runner's flags, else after the last word. */
function placeIn(script: string, { words, end }: Statement, escape: string | undefined): number {
  const dashes = endOfFlags(words);
  if (dashes < 0) return end;
  const upToDashes = (index: number): Statement | undefined => statementsOf(script.slice(0, index), escape).at(-1);
  const found = [...script.slice(0, end).matchAll(/\s['"]?--['"]?(?!\S)/g)].findLast(
    ({ index }) => upToDashes(index)?.words.join('\0') === words.slice(0, dashes).join('\0'),
  );
  return (found && upToDashes(found.index)?.end) ?? end;
}

/** cmd reads its script in the console's code page, whichever that is. Variables carry any character. */
function inAscii(script: string): { text: string; env: Record<string, string> } {
  const env: Record<string, string> = {};
  const text = script.replace(/\P{ASCII}+/gu, (characters, at: number) => {
    env[`TESTPLAN_TEXT_${at}`] = characters;
    return `%TESTPLAN_TEXT_${at}%`;
  });
  return { text, env };
}
