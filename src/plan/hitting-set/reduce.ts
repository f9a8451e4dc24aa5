import type { Budget } from '../../logic/budget.js';
import { type Cover, coverOfColumns, holds } from './cover.js';

/** `forced` and a cheapest answer to each part make a cheapest answer. A part's `names` are the whole's columns. */
export interface Reduced {
  forced: number[];
  parts: Cover[];
}

/** Whether a column that weighs no more than another is sure to cost no more, too. */
type MayReplace = (column: number, replaced: number) => boolean;

/** The rows or the columns of a shrinking matrix. */
class Lines {
  /** May still hold entries that are gone. */
  readonly lists: number[][];
  /** How many entries each line has left, or -1 once the line itself is gone. */
  readonly sizes: number[];
  /** Lines that have lost an entry since they were last compared with others. */
  private readonly changed: number[];
  private readonly waiting: boolean[];

  constructor(lists: number[][]) {
    this.lists = lists.slice();
    this.sizes = lists.map((list) => list.length);
    this.changed = lists.map((_, line) => line);
    this.waiting = lists.map(() => true);
  }

  shrink(line: number, across: Lines): void {
    // Sweeping at half keeps every scan proportional to the entries that are left.
    if (2 * --this.sizes[line] + 8 < this.lists[line].length) this.entries(line, across);
    if (this.waiting[line]) return;
    this.waiting[line] = true;
    this.changed.push(line);
  }

  entries(line: number, across: Lines): number[] {
    if (this.lists[line].length > this.sizes[line]) {
      this.lists[line] = this.lists[line].filter((entry) => across.sizes[entry] >= 0);
    }
    return this.lists[line];
  }

  nextChanged(): number | undefined {
    for (let line = this.changed.pop(); line !== undefined; line = this.changed.pop()) {
      this.waiting[line] = false;
      if (this.sizes[line] >= 0) return line;
    }
    return undefined;
  }

  shortestOf(lines: number[]): number {
    let shortest = lines[0];
    for (const line of lines) if (this.sizes[line] < this.sizes[shortest]) shortest = line;
    return shortest;
  }
}

class Reduction {
  readonly forced: number[] = [];
  /** False once a row has lost its last column. */
  feasible = true;
  private readonly rows: Lines;
  private readonly columns: Lines;
  private readonly singles: number[] = [];
  private work = 0;

  constructor(
    private readonly cover: Cover,
    private readonly mayReplace?: MayReplace,
  ) {
    this.rows = new Lines(cover.rows);
    this.columns = new Lines(cover.columns);
    for (let row = 0; row < cover.rows.length; row++) if (cover.rows[row].length === 1) this.singles.push(row);
  }

  take(column: number): void {
    this.forced.push(column);
    this.columns.sizes[column] = -1;
    for (const row of this.columns.lists[column]) if (this.rows.sizes[row] >= 0) this.dropRow(row);
  }

  dropColumn(column: number): void {
    const { rows, columns } = this;
    columns.sizes[column] = -1;
    for (const row of columns.lists[column]) {
      if (rows.sizes[row] < 0) continue;
      rows.shrink(row, columns);
      if (rows.sizes[row] === 1) this.singles.push(row);
      if (rows.sizes[row] === 0) this.feasible = false;
    }
  }

  /** Reaches a fixed point, unless comparing lines takes more than `allowance`. Returns the steps taken. */
  run(allowance: number): number {
    const { rows, columns } = this;
    for (;;) {
      for (let row = this.singles.pop(); row !== undefined; row = this.singles.pop()) {
        if (rows.sizes[row] === 1) this.take(rows.entries(row, columns)[0]);
      }
      if (this.work > allowance) return this.work;
      const column = columns.nextChanged();
      if (column !== undefined) {
        if (this.isDominated(column)) this.dropColumn(column);
        continue;
      }
      const row = rows.nextChanged();
      if (row === undefined) return this.work;
      this.dropSupersets(row);
    }
  }

  /** The connected parts of what is left. */
  parts(): Cover[] {
    const { rows, columns } = this;
    const numbers = rows.sizes.map(() => -1);
    const seen = columns.sizes.map(() => false);
    const parts: Cover[] = [];
    for (let first = 0; first < numbers.length; first++) {
      if (rows.sizes[first] < 0 || numbers[first] >= 0) continue;
      const members = [first];
      const names: number[] = [];
      numbers[first] = 0;
      for (let at = 0; at < members.length; at++) {
        for (const column of rows.entries(members[at], columns)) {
          if (seen[column]) continue;
          seen[column] = true;
          names.push(column);
          for (const row of columns.entries(column, rows)) if (numbers[row] < 0) numbers[row] = members.push(row);
        }
      }
      members.sort((a, b) => a - b).forEach((row, number) => (numbers[row] = number));
      names.sort((a, b) => a - b);
      const lists = names.map((column) => columns.lists[column].map((row) => numbers[row]));
      const weights = names.map((column) => this.cover.weights[column]);
      parts.push(coverOfColumns(lists, members.length, weights, names));
    }
    return parts;
  }

  private dropRow(row: number): void {
    const { rows, columns } = this;
    rows.sizes[row] = -1;
    for (const column of rows.lists[row]) if (columns.sizes[column] >= 0) columns.shrink(column, rows);
  }

  private dropSupersets(row: number): void {
    const { rows, columns } = this;
    const entries = rows.entries(row, columns);
    this.work += entries.length;
    for (const other of columns.lists[columns.shortestOf(entries)]) {
      this.work++;
      if (other === row || rows.sizes[other] < entries.length) continue;
      if (this.includesAll(rows.lists[other], entries)) this.dropRow(other);
    }
  }

  /** Whether another column hits all its rows for no more weight. Of two alike, the lower stays. */
  private isDominated(column: number): boolean {
    const { rows, columns } = this;
    const { weights } = this.cover;
    const size = columns.sizes[column];
    if (size === 0) return true;
    const entries = columns.entries(column, rows);
    this.work += size;
    for (const other of rows.lists[rows.shortestOf(entries)]) {
      if (weights[other] > weights[column]) break;
      this.work++;
      if (columns.sizes[other] < (other < column ? size : size + 1) || this.mayReplace?.(other, column) === false)
        continue;
      if (this.includesAll(columns.lists[other], entries)) return true;
    }
    return false;
  }

  private includesAll(list: number[], entries: number[]): boolean {
    for (const entry of entries) {
      this.work += 2;
      if (!holds(list, entry)) return false;
    }
    return true;
  }
}

/**
 * Removes forced columns and dominated rows and columns, and splits the rest. It may always take linear time, and
 * beyond that a quarter of the budget.
 */
export function reduce(cover: Cover, budget: Budget, mayReplace?: MayReplace): Reduced {
  return finish(new Reduction(cover, mayReplace), cover, budget);
}

/** As `reduce`, with some columns decided. Nothing when a row can no longer be hit. */
export function reduceGiven(cover: Cover, taken: number[], dropped: number[], budget: Budget): Reduced | undefined {
  const reduction = new Reduction(cover);
  for (const column of taken) reduction.take(column);
  for (const column of dropped) reduction.dropColumn(column);
  return reduction.feasible ? finish(reduction, cover, budget) : undefined;
}

function finish(reduction: Reduction, cover: Cover, budget: Budget): Reduced {
  budget.spend(reduction.run(Math.max(40 * cover.size + 1000, budget.left / 4)) + 10 * cover.size + 100);
  return { forced: reduction.forced, parts: reduction.parts() };
}
