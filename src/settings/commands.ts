export interface CommandUsage {
  /** What follows the flags. */
  readonly operands: string;
  /** Markdown, as a row's help is. */
  readonly help: string;
  /** Plain text that closes the command's help. */
  readonly note?: string;
}

export const COMMANDS = {
  init: { operands: '[REPORT...]', help: '[Writes a first spec](init.md) from reports or tables' },
  validate: { operands: '', help: 'Checks the spec, and warns of likely mistakes' },
  plan: { operands: '', help: 'Says which tests to run, and which can wait for their results' },
  run: {
    operands: '--runner NAME -- COMMAND...',
    help: 'Plans, runs and infers until nothing is open, then does what `report` does',
    note: 'The filter and report arguments go where {args} stands in COMMAND, else at its end.\nRunner "manual" needs no COMMAND.',
  },
  report: { operands: '', help: "Gives the build's [verdict](builds.md#the-verdict), and writes `history.xml`" },
  audit: {
    operands: '',
    help: '[Holds a full run, or many faults, against the spec](audit.md), and names the false links',
  },
  explain: {
    operands: 'ID',
    help: 'Says [why a test runs](summary.md#testplan-explain-id) or by which links it follows, or how a requirement stands',
  },
  dependencies: {
    operands: '',
    help: 'Lists the [dependencies between results](method.md#objective-constraints), and the ordering constraints',
  },
  cases: { operands: 'REPORT...', help: 'Lists the cases of JUnit reports as they are read' },
} satisfies Record<string, CommandUsage>;

export type CommandName = keyof typeof COMMANDS;
