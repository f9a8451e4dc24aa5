// The model: what a project holds at one build, and what its plain command then does.

export type File = 'roof' | 'sensor' | 'extra' | 'rig';
/** Where the text lies that an edit of a case changes. `sources` is a data file that the spec names. */
export type Home = 'own' | 'shared' | 'conftest' | 'testdata' | 'sources';
/** `retry` fails and then passes. `xfail` fails, and is marked as expected to. Neither fails the plain command. */
export type Disguise = 'skip' | 'retry' | 'xfail';

export interface Case {
  /** Starts with its test's id. The user's name filter leaves out the names that end in `slow`. */
  name: string;
  test: string;
  file: File;
  home: Home;
  /** It is one parameter of its test's function. */
  isRow: boolean;
  /** A revision such as `v3`. After `v3-fail` the case fails whatever the product does, and after `v3-weak` it passes. */
  edit: string;
  /** It came after its test's cases were listed in the spec. */
  isUnlisted?: boolean;
}

export interface Test {
  id: string;
  /** The test whose pass proves this one. */
  parent?: string;
  isInSpec: boolean;
  /** How the spec names the cases: each by its name, all by a pattern, or by a pattern and a classname. */
  match: 'listed' | 'pattern' | 'confined';
}

/** One start of the runner. The files `roof`, `sensor` and `extra` lie in the folder `unit`, and `rig` in its own. */
export interface Start {
  /** The value of the variable VARIANT. */
  mode: '' | 'b';
  folders: 'all' | 'unit' | 'rig';
  leavesOutSlow: boolean;
  /** Chooses among a runner's ways to say the same, such as `-k` and `--deselect`. */
  spelling: number;
}

export interface Command {
  starts: Start[];
  launcher: 'none' | 'timeout' | 'env' | 'npm' | 'script' | 'strict script';
  retries: boolean;
  /** The value of the variable DEVICE, which `env` sets in front of the command. */
  device?: string;
}

export interface World {
  tests: Test[];
  cases: Case[];
  command: Command;
  /** The product: what a case does, by `keyOf`. A case without an entry passes. */
  product: Record<string, 'pass' | 'fail' | Disguise>;
  /** The case whose rig is switched off. That is a state of the bench, and no file of the checkout. */
  blocked?: string;
}

export const keyOf = (command: Command, mode: string, name: string) => `${command.device ?? ''}${mode}-${name}`;
export const folderOf = (file: File) => (file === 'rig' ? 'rig' : 'unit');
export const casesOf = (world: World, id: string) => world.cases.filter(({ test }) => test === id);

export function selects(start: Start, { name, file }: Pick<Case, 'name' | 'file'>) {
  return !(start.leavesOutSlow && name.endsWith('slow')) && ['all', folderOf(file)].includes(start.folders);
}

/** What each case does in each start of the plain command. */
export function plainRun({ cases, command, product, blocked }: World) {
  function outcomeOf({ name, edit }: Case, mode: string) {
    if (name === blocked) return 'blocked';
    if (edit.endsWith('fail')) return 'fail';
    return edit.endsWith('weak') ? 'pass' : (product[keyOf(command, mode, name)] ?? 'pass');
  }
  return command.starts.flatMap((start) =>
    cases.filter((one) => selects(start, one)).map((one) => ({ name: one.name, outcome: outcomeOf(one, start.mode) })),
  );
}
