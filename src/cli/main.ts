import manifest from '../../package.json' with { type: 'json' };
import { nearest } from '../input/nearest.js';
import { describeProblem, InputError } from '../input/problem.js';
import { logText } from '../render/text/log-text.js';
import { readArguments } from './arguments.js';
import { commandHelp, type CommandName, COMMANDS, generalHelp } from './usage.js';

export async function main(args: string[]): Promise<number> {
  // A reader such as `head` may leave early. The exit code still tells the verdict.
  process.stdout.on('error', () => {});
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof InputError)) {
      process.stderr.write(`testplan has hit a bug of its own. Please report it, and run all tests meanwhile.\n`);
      throw error;
    }
    for (const problem of error.problems) process.stderr.write(`error: ${logText(describeProblem(problem))}\n`);
    return 2;
  }
}

async function dispatch([first, ...args]: string[]): Promise<number> {
  const print = (text: string): number => (process.stdout.write(text), 0);
  if (first === undefined) {
    process.stderr.write(generalHelp());
    return 2;
  }
  if (first === '--version' || first === '-v') return print(`${manifest.version}\n`);
  if (['help', '--help', '-h'].includes(first))
    return args.length > 0 ? dispatch([args[0], '--help']) : print(generalHelp());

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
    const { INIT_HELP, initCommand } = await import('./init.js');
    return wantsHelp ? print(INIT_HELP) : initCommand(args);
  }
  if (wantsHelp) return print(commandHelp(name));
  const { perform } = await import('./perform.js');
  return perform(name, readArguments(name, args));
}
