import type { Highs, InitOptions, InterruptCallbackEvent, ModelData } from 'highs';
import type { Budget } from '../logic/budget.js';

/** The sum of the chosen columns' factors must reach `least`. Without `factors`, each column counts once. */
export interface ProgramRow {
  columns: readonly number[];
  factors?: readonly number[];
  least: number;
}

/** Choose columns at least cost so that every row holds. */
export interface IntegerProgram {
  costs: readonly number[];
  rows: readonly ProgramRow[];
  /** HiGHS has absolute tolerances of about a millionth. Costs times this must differ by far more, where they differ. */
  scale: number;
}

export interface Solution {
  chosen: number[];
  /** Minus infinity if nothing is known. */
  lowerBound: number;
  optimal: boolean;
}

type Loader = { default: (options: InitOptions) => Promise<Highs> };

let loading: Promise<Highs | undefined> | undefined;

/**
 * A bundle has HiGHS beside it, and the sources have the package. The bundler must follow neither name. WebAssembly
 * reserves gigabytes of address space, which `ulimit -v` may refuse, so every caller has a plan without HiGHS.
 */
async function load(): Promise<Highs | undefined> {
  const from = (name: string): Promise<Loader> => import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  const silent = (): void => undefined;
  try {
    const loader = await from('./highs.mjs').catch(() => from('highs'));
    return await loader.default({ print: silent, printErr: silent });
  } catch {
    return undefined;
  }
}

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  // These run for long without a callback, so the budget could not stop them.
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
};

/** A round of cuts, which is most of what HiGHS does between two callbacks before it branches. */
const CUT_STEPS_PER_ENTRY = 700;

const sizeOf = ({ rows }: IntegerProgram): number => rows.reduce((sum, { columns }) => sum + columns.length, 0);
const iterationSteps = (program: IntegerProgram): number => 4000 + 10 * program.rows.length + sizeOf(program) / 2;

/** Improves on `start`, for which every row holds, until it is proven or the budget is spent. No clock is involved. */
export async function solveProgram(program: IntegerProgram, start: number[], budget: Budget): Promise<Solution> {
  const unchanged = { chosen: start, lowerBound: -Infinity, optimal: false };
  const highs = budget.exhausted ? undefined : await (loading ??= load());
  if (!highs) return unchanged;
  try {
    return improve(highs, program, start, budget) ?? unchanged;
  } catch (error) {
    // That is how HiGHS ends when it cannot get more memory, and it is of no use afterwards.
    if (!(error instanceof Error) || error.name !== 'RuntimeError') throw error;
    loading = Promise.resolve(undefined);
    return unchanged;
  }
}

function improve(highs: Highs, program: IntegerProgram, start: number[], budget: Budget): Solution | undefined {
  const { costs, rows, scale } = program;
  const data = modelOf(program);
  const size = sizeOf(program);
  const stepsPerIteration = iterationSteps(program);
  budget.spend(300_000 + 200 * size);
  if (!canRelax(highs, program, data, budget)) return undefined;
  const model = highs.createModel({ ...data, integrality: new Int32Array(costs.length).fill(1) });
  try {
    model.options.set(OPTIONS);
    const colValue = new Float64Array(costs.length);
    for (const column of start) colValue[column] = 1;
    model.setSolution({ colValue });

    let iterations = 0;
    const charge = (event: InterruptCallbackEvent): undefined => {
      const total = Math.max(iterations, Number(event.data.mip_total_lp_iterations ?? 0));
      const atRoot = !event.data.mip_node_count;
      budget.spend((total - iterations + 5) * stepsPerIteration + (atRoot ? CUT_STEPS_PER_ENTRY * size : 0));
      iterations = total;
      if (budget.exhausted) event.interrupt();
    };
    const { modelStatus } = model.run({ [highs.constants.callbackType.mipInterrupt]: charge });

    const values = model.getSolution().colValue;
    const isChosen = (column: number): boolean => values[column] > 0.5;
    if (!rows.every((row) => holds(row, isChosen))) return undefined;
    const costOf = (columns: readonly number[]): number => columns.reduce((sum, column) => sum + costs[column], 0);
    const found = [...costs.keys()].filter(isChosen);
    const chosen = costOf(found) < costOf(start) ? found : start;
    const cost = costOf(chosen);
    if (modelStatus === highs.constants.modelStatus.optimal) return { chosen, lowerBound: cost, optimal: true };
    const bound = Number(model.info.get('mip_dual_bound')) / scale;
    const safe = bound * (1 - Math.sign(bound) * 1e-7);
    return { chosen, lowerBound: safe <= cost ? safe : -Infinity, optimal: false };
  } finally {
    model.dispose();
  }
}

function holds({ columns, factors, least }: ProgramRow, isChosen: (column: number) => boolean): boolean {
  const sum = columns.reduce((total, column, at) => total + (isChosen(column) ? (factors?.[at] ?? 1) : 0), 0);
  return sum >= least - 1e-7;
}

/** Nothing interrupts the first relaxation of an integer problem. So a large one is first tried alone, with a limit. */
function canRelax(highs: Highs, program: IntegerProgram, data: ModelData, budget: Budget): boolean {
  const steps = iterationSteps(program);
  const affordable = Math.floor(budget.left / steps);
  if (affordable > 20 * program.rows.length) return true;
  const model = highs.createModel(data);
  try {
    model.options.set({ output_flag: false, solver: 'simplex', simplex_iteration_limit: Math.max(0, affordable >> 2) });
    const solved = model.run().modelStatus === highs.constants.modelStatus.optimal;
    // The integer problem would need many times as long, so a failure forfeits the budget.
    budget.spend(solved ? Number(model.info.get('simplex_iteration_count')) * steps : Math.max(0, budget.left));
    return solved;
  } finally {
    model.dispose();
  }
}

function modelOf({ costs, rows, scale }: IntegerProgram): ModelData {
  const starts = new Int32Array(costs.length + 1);
  for (const { columns } of rows) for (const column of columns) starts[column + 1]++;
  for (let column = 0; column < costs.length; column++) starts[column + 1] += starts[column];
  const next = starts.slice();
  const indices = new Int32Array(starts[costs.length]);
  const values = new Float64Array(indices.length);
  rows.forEach(({ columns, factors }, row) =>
    columns.forEach((column, at) => {
      indices[next[column]] = row;
      values[next[column]++] = factors?.[at] ?? 1;
    }),
  );
  const shape = { numCols: costs.length, numRows: rows.length };
  return {
    ...shape,
    colCost: costs.map((cost) => cost * scale),
    colLower: new Float64Array(costs.length),
    colUpper: new Float64Array(costs.length).fill(1),
    rowLower: Float64Array.from(rows, ({ least }) => least),
    rowUpper: new Float64Array(rows.length).fill(Infinity),
    matrix: { ...shape, format: 'csc', starts, indices, values },
  };
}
