// The shells that can run the user's script, under GitHub's names for them: which to take, and how to quote for each.
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { nearest } from '../input/nearest.js';
import { InputError } from '../input/problem.js';
import { shellWords } from '../text/shell.js';
import { programName, statementsOf } from './statements.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** How the scripts of a family of shells are written. */
export interface Dialect {
  extension: string;
  /** The escape character. Missing for a programming language, whose script gets our arguments as its own. */
  escape?: string;
  /** `forBatchFile`: the words go to a `.cmd` file, whose cmd reads them once more. */
  quote(words: readonly string[], forBatchFile?: boolean): string;
  /** The text of the script's file. */
  wrap(script: string): string;
}

export interface Shell {
  /** The program and its arguments. `{0}` stands for the script's file. */
  words: readonly string[];
  dialect: Dialect;
}

const IS_WINDOWS = process.platform === 'win32';
export const SCRIPT_FILE = '{0}';

/** As programs on Windows read an argument: backslashes are special only before a double quote. */
const doubleQuoted = (word: string, innerQuote: string): string =>
  `"${word.replace(/(\\*)("|$)/g, (_, slashes: string, quote: string) => slashes + slashes + (quote && innerQuote))}"`;

/** Words for cmd after it has expanded its variables. Doubled quotes keep `&` and `|` inside the quotes. */
export const cmdWords = (words: readonly string[]): string =>
  words.map((word) => (/^[\w@+:./\\-]+$/.test(word) ? word : doubleQuoted(word, '""'))).join(' ');

const POSIX: Dialect = { extension: '.sh', escape: '\\', quote: shellWords, wrap: (script) => `${script}\n` };

export const CMD: Dialect = {
  extension: '.cmd',
  escape: '^',
  quote: (words) => cmdWords(words).replaceAll('%', '%%'),
  // Without the last line, cmd may turn the 9009 of a missing program into 1, which is a failed test.
  wrap: (script) => ['@echo off', ...script.split('\n'), 'exit /b %errorlevel%', ''].join('\r\n'),
};

/** Windows PowerShell, and any PowerShell that calls a batch file, puts an argument on the command line as it is. */
function powerShell(passesRaw: boolean): Dialect {
  const protect = (word: string, forBatchFile: boolean): string => {
    if (forBatchFile) return cmdWords([word]);
    return passesRaw && /^$|"|\s.*\\$/s.test(word) ? doubleQuoted(word, '""') : word;
  };
  return {
    extension: '.ps1',
    escape: '`',
    // Every word is quoted, since PowerShell splits `-Dtest=a.b` and swallows `--`. It takes curly quotes for quotes.
    quote: (words, forBatchFile = false) =>
      words.map((word) => `'${protect(word, forBatchFile).replace(/['‘’‚‛]/g, '$&$&')}'`).join(' '),
    wrap: (script) =>
      [
        // Windows PowerShell reads a file as UTF-8 only if it starts with a byte-order mark.
        "\uFEFF$ErrorActionPreference = 'Stop'",
        'trap [System.Management.Automation.CommandNotFoundException] { [Console]::Error.WriteLine("$_"); exit 127 }',
        script,
        'if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }\n',
      ].join('\n'),
  };
}

const language = (extension: string): Dialect => ({
  extension,
  quote: (words) => JSON.stringify(words),
  wrap: POSIX.wrap,
});

const DIALECTS = new Map<string, Dialect>([
  ...['bash', 'sh', 'dash', 'zsh', 'ksh'].map((name) => [name, POSIX] as const),
  ['cmd', CMD],
  ['pwsh', powerShell(false)],
  ['powershell', powerShell(true)],
  ...['python', 'python3', 'py'].map((name) => [name, language('.py')] as const),
  ['node', language('.js')],
  ['perl', { ...language('.pl'), quote: (words) => `(${words.map((w) => `'${w.replace(/['\\]/g, '\\$&')}'`)})` }],
]);

/** `-File` keeps the script's exit code. A desktop Windows runs no script file under its default policy. */
const POWERSHELL_ARGUMENTS = ['-ExecutionPolicy', 'Bypass', '-File', SCRIPT_FILE];

const ARGUMENTS = new Map<string, readonly string[]>([
  ['bash', ['--noprofile', '--norc', '-eo', 'pipefail', SCRIPT_FILE]],
  ['sh', ['-e', SCRIPT_FILE]],
  ['pwsh', POWERSHELL_ARGUMENTS],
  ['powershell', POWERSHELL_ARGUMENTS],
  ['cmd', [SCRIPT_FILE]],
  ['python', [SCRIPT_FILE]],
]);

/** The dialect of the last shell that these words name, as in `xvfb-run pwsh -File`. Else that of bash. */
export const dialectOf = (words: readonly string[]): Dialect =>
  words.map((word) => DIALECTS.get(programName(word))).findLast(Boolean) ?? POSIX;

/** Reads the input `shell`: one of GitHub's names, or a command with `{0}`. */
export function readShell(given: string): Shell {
  const name = given.trim().toLowerCase();
  const known = ARGUMENTS.get(name);
  // A backslash belongs to a path here, and escapes nothing.
  const words = known ? [name, ...known] : statementsOf(given, '\0').flatMap((statement) => statement.words);
  if (words.slice(1).some((word) => word.includes(SCRIPT_FILE))) return { words, dialect: dialectOf(words) };
  const names = [...ARGUMENTS.keys()];
  const guess = nearest(name, names).map((other) => ` Did you mean "${other}"?`);
  throw new InputError({
    message:
      `The input "shell" is ${JSON.stringify(given)}.${guess.slice(0, 1).join('')} Use one of: ${names.join(', ')}; ` +
      'or a command with {0} for the script\'s file, such as "bash -l {0}".',
  });
}

/** The output `args`: words to paste into a `run:` step with this `shell`. */
export const argumentsFor = (words: readonly string[], shell?: string): string =>
  (shell === undefined ? POSIX : readShell(shell).dialect).quote(words);

const variable = (env: Environment, name: string): string | undefined =>
  env[name] ?? (IS_WINDOWS ? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1] : undefined);

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every file that a shell could start for this name, in the order of `PATH`. */
export function findPrograms(name: string, env: Environment, cwd: string): string[] {
  const folders = /[\\/]/.test(name) ? [cwd] : (variable(env, 'PATH') ?? '/usr/bin:/bin').split(delimiter);
  const endings = IS_WINDOWS && !/\.(exe|cmd|bat|ps1)$/i.test(name) ? ['.ps1', '.exe', '.bat', '.cmd'] : [''];
  return folders
    .flatMap((folder) => endings.map((ending) => resolve(cwd, folder.replaceAll('"', ''), name + ending)))
    .filter(isProgram);
}

/** These start a Linux machine, which has other programs and cannot open `C:/…`. */
const WSL_BASH = /[\\/](system32|sysnative|windowsapps)[\\/]bash\.exe$/i;

/** Wine's PowerShell runs no script and exits with 0, which would pass every test. */
const isStub = (path: string): boolean =>
  programName(path) === 'powershell' && readFileSync(path).includes('Wine builtin DLL');

function findShell(name: string, env: Environment, cwd: string): string | undefined {
  const found = findPrograms(name, env, cwd).filter((path) => !path.endsWith('.ps1'));
  if (!IS_WINDOWS) return found[0];
  // By default Git for Windows puts only its folder `cmd` on the path.
  const ofGit = findPrograms('git', env, cwd).map((git) => join(dirname(git), '../bin', `${name}.exe`));
  const system = join(variable(env, 'SYSTEMROOT') ?? 'C:\\Windows', 'System32', `${name}.exe`);
  return [...found, ...ofGit, system].find((path) => isProgram(path) && !WSL_BASH.test(path) && !isStub(path));
}

const FALLBACKS = IS_WINDOWS ? ['bash', 'pwsh', 'powershell', 'cmd'] : ['bash', 'sh'];

/** The shell that `given` names, or else the first that this machine has. */
export function chooseShell(given: string | undefined, env: Environment, cwd: string): Shell {
  const candidates = (given === undefined ? FALLBACKS : [given]).map(readShell);
  for (const { words, dialect } of candidates) {
    const program = findShell(words[0], env, cwd) ?? (words[0] === 'python' && findShell('python3', env, cwd));
    // cross-spawn starts cmd for a `.cmd` file, and knows how to quote the file's path for it.
    if (program)
      return { words: words.join(' ') === 'cmd {0}' ? [SCRIPT_FILE] : [program, ...words.slice(1)], dialect };
  }
  const names = candidates.map(({ words }) => JSON.stringify(words[0])).join(' or ');
  const aside = IS_WINDOWS && names === '"bash"' ? " WSL's bash does not count, as it cannot open Windows paths." : '';
  throw new InputError({
    message: `The shell ${names} is not on the PATH.${aside} Install it, or name another in the input "shell".`,
  });
}
