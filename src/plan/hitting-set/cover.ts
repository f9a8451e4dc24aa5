/**
 * A hitting set problem as a matrix: a row for each set, a column for each element. Columns are numbered by rising
 * weight, then by element, and every list is sorted. So a row starts with its cheapest column.
 */
export interface Cover {
  rows: number[][];
  /** The rows that each column hits. */
  columns: number[][];
  weights: number[];
  /** What each column is called in the problem that this one was made from. */
  names: number[];
  /** The number of entries. */
  size: number;
}

/** Columns that hit every row, and a cost that no others go below. */
export interface CoverSolution {
  chosen: number[];
  lowerBound: number;
  optimal: boolean;
}

/** For each number below `count`, the lists that hold it. Arrays of the exact size take a third of the memory of grown ones. */
function transpose(lists: readonly (readonly number[])[], count: number): number[][] {
  const left = new Int32Array(count);
  for (const list of lists) for (const member of list) left[member]++;
  const holders = Array.from(left, (size) => new Array<number>(size));
  for (let at = lists.length - 1; at >= 0; at--) for (const member of lists[at]) holders[member][--left[member]] = at;
  return holders;
}

/** Keeps the order of the rows and of `names`. `columns` lists each column's rows, sorted. */
export function coverOfColumns(columns: number[][], rowCount: number, weights: number[], names: number[]): Cover {
  const size = columns.reduce((sum, rows) => sum + rows.length, 0);
  return { rows: transpose(columns, rowCount), columns, weights, names, size };
}

export function coverOfSets(sets: readonly (readonly number[])[], weights: ArrayLike<number>): Cover {
  const places = new Map<number, number>();
  const rows = sets.map((set) => {
    if (set.length === 0) throw new RangeError('An empty set cannot be hit.');
    return set.map((element) => places.get(element) ?? places.set(element, places.size).size - 1);
  });
  const hits = transpose(rows, places.size);
  const elements = [...places.keys()];
  const costs = elements.map((element) => weights[element]);
  const order = [...elements.keys()].sort((a, b) => costs[a] - costs[b] || elements[a] - elements[b]);
  const inOrder = <T>(list: readonly T[]): T[] => order.map((place) => list[place]);
  return coverOfColumns(inOrder(hits), sets.length, inOrder(costs), inOrder(elements));
}

export function costOf(cover: Cover, chosen: readonly number[]): number {
  let cost = 0;
  for (const column of chosen) cost += cover.weights[column];
  return cost;
}

export function elementsOf(cover: Cover, chosen: readonly number[]): number[] {
  return chosen.map((column) => cover.names[column]).sort((a, b) => a - b);
}

export function holds(sorted: readonly number[], value: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] === value;
}

/** The largest whole number of millionths that divides every weight, and so every cost. Zero when there is none. */
export function grainOf(cover: { weights: readonly number[] }): number {
  let grain = 0;
  for (const weight of cover.weights) {
    let next = Math.round(weight * 1e6);
    if (Math.abs(next - weight * 1e6) > next * 1e-15) return 0;
    while (next > 0) [grain, next] = [next, grain % next];
  }
  return grain / 1e6;
}

/** Sums of weights that differ by less than this share are taken as equal. */
const ROUNDING = 1e-14;

/** Whether a lower bound leaves no room for anything cheaper than `cost`. */
export function rulesOut(bound: number, cost: number, grain: number): boolean {
  const noise = Math.abs(cost) * ROUNDING;
  return bound >= cost - noise || bound > cost - grain * 0.999 + 100 * noise;
}

/** The least cost that a lower bound leaves room for. */
export function roundUp(bound: number, grain: number): number {
  const safe = bound * (1 - 100 * ROUNDING);
  return grain > 0 ? Math.ceil(safe / grain - 0.001) * grain : safe;
}
