// What the generator needs to know of a runner.
//
// The body of every case is the same: it runs `sh $PROBE NAME EDIT`, and turns the exit code into its runner's result.
// 0 is a pass, 77 a skip, 78 an expected failure, 125 a blocked test, and any other code a failure.
import type { Case, Disguise, File, Home, Start, World } from './world.js';

export interface Adapter {
  runner: string;
  disguises: Disguise[];
  /** Besides `sources`, which every runner has. */
  homes: Home[];
  /** Whether it has parameterised cases. With `unfiltered`, a name filter cannot leave out one of them. */
  rows: 'none' | 'filtered' | 'unfiltered';
  /** Whether a case can report that it was blocked. */
  blocks?: boolean;
  /** Whether the planner can keep the passes of a round that is killed. */
  outlastsKill?: boolean;
  /** The command is run for each test of the spec, so it has no filter and there is no test outside the spec. */
  isOneByOne?: boolean;
  /** Its reports name no file, so the spec gives each test's files as `sources`. */
  sourceOf?(file: File): string;
  /** It is a Node package, so a script must hand on our arguments, and `npm test` can start it. */
  isPackage?: boolean;
  /** Runs once for all chains, with a folder of its own. Returns the variables of every command. */
  prepare(workshop: string): Promise<Record<string, string>>;
  files(world: World): Record<string, unknown>;
  /** A shell command to run before each build. */
  before?: string;
  /** Further flags of `testplan run`. */
  flags?: string[];
  start(start: Start, world: World): string[];
  /** Stands in for the command where that cannot run all tests by itself. */
  plain?(command: string[], world: World): string[];
  /** What stands before a test's id in the names of its cases. */
  prefix: string;
  /** The names or patterns under which the report has this case, if not its name after the prefix. */
  namesOfRow?(row: Case): string[];
  classname?(file: File): string;
}

/** The `EDIT` that a body hands to the probe. For data under `sources` it is the path, which the probe reads. */
export const editOf = ({ home, name, edit }: Case) => (home === 'sources' ? dataOf(name) : edit);
export const dataOf = (name: string) => `data/${name}.txt`;

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

/** Each file's cases: the functions that it holds, those that it takes from a shared module, and the rows of each test. */
export const layoutOf = (world: World) =>
  groupBy(world.cases, ({ file }) => file).map(([file, cases]) => ({
    file,
    cases,
    own: cases.filter(({ isRow, home }) => !isRow && home !== 'shared'),
    shared: cases.filter(({ home }) => home === 'shared'),
    tables: groupBy(
      cases.filter(({ isRow }) => isRow),
      ({ test }) => test,
    ),
  }));

export const spelled = <Way>({ spelling }: Start, ...ways: Way[]) => ways[spelling % ways.length];
export const capital = (word: string) => word[0].toUpperCase() + word.slice(1);
