// This folder is the command `testplan`: a thin shell that reads a command line, calls `commands/` and prints the answer.
import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { nearest } from '../input/nearest.js';
import { describeProblem, InputError } from '../input/problem.js';
import { logText } from '../text/log-text.js';
import { type CommandName, COMMANDS } from '../settings/commands.js';
import { readCommandLine } from '../settings/flags.js';
import { commandHelp, generalHelp } from '../settings/help.js';
import { COMMAND_ONLY, SETTINGS } from '../settings/table.js';
import type { Terminal } from './terminal.js';

const FLAGS = { ...SETTINGS, ...COMMAND_ONLY };
const GIVE_A_VERDICT: readonly CommandName[] = ['plan', 'run', 'report', 'audit'];

/** Gives the exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (!(error instanceof InputError)) {
      terminal.stderr.write(`testplan has hit a bug of its own. Please report it, and run all tests meanwhile.\n`);
      throw error;
    }
    for (const problem of error.problems) terminal.stderr.write(`error: ${logText(describeProblem(problem))}\n`);
    return 2;
  }
}

async function dispatch([first, ...args]: readonly string[], terminal: Terminal): Promise<number> {
  const print = (text: string): number => (terminal.stdout.write(text), 0);
  if (first === undefined) {
    terminal.stderr.write(generalHelp());
    return 2;
  }
  if (first === '--version' || first === '-v') return print(`${manifest.version}\n`);
  if (['help', '--help', '-h'].includes(first))
    return args.length > 0 ? dispatch([args[0], '--help'], terminal) : print(generalHelp());

  const name = first.toLowerCase() as CommandName;
  if (!Object.hasOwn(COMMANDS, name)) {
    const guess = nearest(first, Object.keys(COMMANDS)).map((other) => ` Did you mean "${other}"?`);
    throw new InputError({
      message: `There is no command ${JSON.stringify(first)}.${guess.join('')} See "testplan --help".`,
    });
  }
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = own.includes('--help') || own.includes('-h');
  if (name === 'init') {
    if (!wantsHelp) return (await import('./init.js')).initCommand(args, terminal);
    const { INIT_EXAMPLES, INIT_FLAGS } = await import('../settings/init.js');
    return print(commandHelp(name, INIT_FLAGS, INIT_EXAMPLES));
  }
  if (wantsHelp) return print(commandHelp(name, FLAGS));
  const { perform } = await import('./perform.js');
  try {
    return await perform(name, readCommandLine(name, FLAGS, args), terminal);
  } catch (error) {
    if (error instanceof InputError && GIVE_A_VERDICT.includes(name)) await withdrawAfterBadFlags(name, own, terminal);
    throw error;
  }
}

/** If the flags cannot be read, no step is opened, and so nothing else takes the last verdict out of the output folder. */
async function withdrawAfterBadFlags(name: string, args: readonly string[], { cwd }: Terminal): Promise<void> {
  const { withdrawResults, withdrawVerdict } = await import('../execution/withdraw.js');
  const text = { type: 'string' } as const;
  const options = { out: text, platform: text, shard: text };
  const { values, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const { out = SETTINGS.out.default, platform, shard } = textsIn(values);
  // A mistyped flag may have been meant as --results, so every file that the command line names stays.
  const results = tokens.flatMap((token) =>
    token.kind === 'option-terminator' || (token.kind === 'option' && token.name in options) ? [] : (token.value ?? []),
  );
  const job = { cwd, out, platform, shard: Number(shard) || undefined, previous: [], results };
  withdrawVerdict(job, () => {});
  if (name === 'run' || name === 'report') await withdrawResults(job);
}

const textsIn = (values: object): Record<string, string> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value === 'string'));
