// Splits a command line by the rows of the table.
import { parseArgs } from 'node:util';
import { nearest } from '../input/nearest.js';
import { InputError } from '../input/problem.js';
import type { CommandName } from './commands.js';
import type { SettingRow, SettingSource, SettingTable } from './row.js';

export interface ParsedFlags extends SettingSource {
  readonly operands: readonly string[];
  /** For `run`, what follows `--`. */
  readonly rest: readonly string[];
}

/** A row's flags without their dashes, each with the text that it stands for if it is a switch. */
export const spellingsOf = ({ name, switches = ['on'] }: SettingRow): [flag: string, text: string][] =>
  switches.map((state) => (state === 'on' ? [name, 'true'] : [`no-${name}`, 'false']));

export function readCommandLine(command: CommandName, table: SettingTable, args: readonly string[]): ParsedFlags {
  const flags = new Map(
    Object.values(table)
      .filter((row) => row.commands?.includes(command) || row.alsoAcceptedBy?.includes(command))
      .flatMap((row) => spellingsOf(row).map(([flag, text]) => [flag, { row, text }] as const)),
  );
  const options = Object.fromEntries(
    [...flags].map(([flag, { row }]) => [flag, { type: row.kind.placeholder ? 'string' : 'boolean' } as const]),
  );
  const given = new Map<SettingRow, string[]>();
  const operands: string[] = [];
  let rest: string[] = [];
  let last: SettingRow | undefined;
  /** The list that took the last word which the flags of a report could have left to `explain` as its id. */
  let lender: string[] | undefined;
  for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option-terminator') {
      rest = args.slice(token.index + 1);
      break;
    }
    if (token.kind === 'positional') {
      const taker = last?.takesFollowing?.test(token.value) ? given.get(last)! : operands;
      taker.push(token.value);
      if (taker !== operands) lender = /\.xml$/i.test(token.value) ? undefined : taker;
      continue;
    }
    const flag = flags.get(token.name);
    if (!flag) throw unknownFlag(command, token.rawName, table, [...flags.keys()]);
    const { placeholder } = flag.row.kind;
    if (placeholder && (!token.value || (!token.inlineValue && token.value.startsWith('--'))))
      throw new InputError({ message: `--${token.name} needs a value: --${token.name} ${placeholder}` });
    if (!placeholder && token.value !== undefined)
      throw new InputError({ message: `--${token.name} takes no value. Give it alone, or leave it out.` });
    last = flag.row;
    if (!given.has(last)) given.set(last, []);
    if (given.get(last) === lender) lender = undefined;
    given.get(last)!.push(token.value ?? flag.text);
  }
  if (command !== 'run') operands.push(...rest.splice(0));
  // A test may be called "reads data.csv".
  if (command === 'explain' && operands.length === 0 && lender) operands.push(lender.pop()!);
  return { operands, rest, texts: (row) => given.get(row) ?? [], label: ({ name }) => `--${name}` };
}

function unknownFlag(command: CommandName, flag: string, table: SettingTable, allowed: readonly string[]): InputError {
  const name = flag.replace(/^-+/, '');
  const owners = Object.values(table).find((row) => spellingsOf(row).some(([other]) => other === name))?.commands;
  const [guess] = nearest(name, allowed);
  const sentences = [`"${command}" has no flag ${flag}.`];
  if (owners && guess !== name) sentences.push(`It belongs to ${owners.map((owner) => `"${owner}"`).join(', ')}.`);
  else if (guess) sentences.push(`Did you mean --${guess}?`);
  else if (command === 'run') sentences.push('Put the test command after "--".');
  return new InputError({ message: `${sentences.join(' ')} See "testplan ${command} --help".` });
}
