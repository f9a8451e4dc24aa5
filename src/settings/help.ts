// The text of --help.
import { type CommandName, COMMANDS, type CommandUsage } from './commands.js';
import { spellingsOf } from './flags.js';
import type { SettingRow, SettingTable } from './row.js';

const WIDTH = 100;

/** A row's help without its Markdown. A sentence that only points to a page is left out. */
export const plainText = (markdown: string): string =>
  markdown
    .replace(/\. See \[[^\]]*\]\([^)]*\)/g, '')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/`([^`]*)`/g, (_, code: string) => (/^[\w-]+$/.test(code) ? `"${code}"` : code));

/** Such as `--spec FILE`, or `--revise` and `--no-revise`. */
export const flagsOf = (row: SettingRow): string[] =>
  spellingsOf(row).map(([flag]) => `--${flag} ${row.kind.placeholder}`.trimEnd());

export function generalHelp(): string {
  return (
    'testplan skips a test only when its result follows logically from tests that did run.\n\n' +
    'Usage: testplan COMMAND [FLAGS]\n\n' +
    columns(Object.entries(COMMANDS).map(([name, { help }]) => [name, plainText(help)])) +
    '\n"testplan COMMAND --help" lists the flags, "testplan --version" gives the version.\n' +
    'Exit codes: 0 fine, 1 the verdict is negative, 2 bad input.\n'
  );
}

export const usageOf = (command: CommandName): string =>
  `Usage: testplan ${command} [FLAGS] ${COMMANDS[command].operands}`.trimEnd();

export function commandHelp(command: CommandName, table: SettingTable, note?: string): string {
  const usage: CommandUsage = COMMANDS[command];
  const rows = Object.values(table)
    .filter((row) => row.commands?.includes(command))
    .map((row): [string, string] => {
      const fallback = row.default && row.kind.placeholder ? ` (default: ${row.default})` : '';
      return [flagsOf(row).join(', '), `${plainText(row.help)}${row.kind.isList ? '. Repeatable' : ''}${fallback}`];
    });
  const closing = note ?? usage.note;
  return `${usageOf(command)}\n\n${plainText(usage.help)}.\n\n${columns(rows)}${closing ? `\n${closing}\n` : ''}`;
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const indent = Math.max(...rows.map(([left]) => left.length)) + 4;
  const line = new RegExp(`\\S(?:.{0,${WIDTH - indent - 1}}|\\S*)(?= |$)`, 'g');
  return rows
    .map(([left, right]) => `${`  ${left}`.padEnd(indent)}${right.match(line)!.join(`\n${' '.repeat(indent)}`)}\n`)
    .join('');
}
