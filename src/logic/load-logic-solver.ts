// logic-solver has no limit on its work, and a clock would make plans differ from run to run. But its MiniSat calls
// `Math.pow` with base 2 once per restart, for the number of conflicts to allow next. So we load the package's files
// ourselves, and give them a `Math` that counts and a `console` that is silent. Its version is pinned for this.
import type Logic from 'logic-solver';
import { readLibraryFile } from '../files/assets.js';

const CONFLICTS_PER_RESTART = 100;

/** From what the files ask of `require` to their place in their package. */
const FILES: Record<string, string> = {
  'logic-solver': 'logic-solver/logic-solver.js',
  './minisat_wrapper.js': 'logic-solver/minisat_wrapper.js',
  './minisat.js': 'logic-solver/minisat.js',
  underscore: 'underscore/underscore-umd-min.js',
};

type OnRestart = (conflicts: number) => void;

let listener: OnRestart | undefined;
const loaded = new Map<string, unknown>();

const countingMath: Math = Object.assign(Object.create(Math) as Math, {
  pow(base: number, exponent: number): number {
    const power = Math.pow(base, exponent);
    if (base === 2) listener?.(CONFLICTS_PER_RESTART * power);
    return power;
  },
});

function load(name: string): unknown {
  if (!loaded.has(name)) {
    // V8 refuses a `Math` of ours in asm.js. It would run the code as plain JavaScript all the same, but with a warning.
    const text = readLibraryFile(FILES[name]).replace('"use asm";', '');
    const module = { exports: {} };
    const scope = { module, exports: module.exports, require: load, Math: countingMath, console: { log(): void {} } };
    new Function(...Object.keys(scope), text)(...Object.values(scope));
    loaded.set(name, module.exports);
  }
  return loaded.get(name);
}

/** Loading takes longer than most plans, and few of them need it. So the first call loads. */
export function withSolver<Result>(
  onRestart: OnRestart,
  use: (solver: InstanceType<typeof Logic.Solver>, logic: typeof Logic) => Result,
): Result {
  const logic = load('logic-solver') as typeof Logic;
  const solver = new logic.Solver();
  listener = onRestart;
  try {
    return use(solver, logic);
  } finally {
    listener = undefined;
  }
}
