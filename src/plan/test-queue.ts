import type { Spec } from '../spec/spec.js';
import { NO_PREPARATION } from './preparations.js';

/** The tests that are still to run: set-up first, then those that a surprise added, then the rest of the first plan. */
export class TestQueue {
  /** The tests' own seconds, without preparations. */
  seconds = 0;
  /** By test, 1 if it is in the queue. */
  readonly has: Uint8Array;
  private readonly setUp = new Set<number>();
  private readonly added = new Set<number>();
  private readonly planned = new Set<number>();
  private readonly byPreparation: Set<number>[];

  constructor(
    private readonly spec: Spec,
    private readonly costs: readonly { seconds: number }[],
    private readonly needed: Int32Array,
    run: readonly number[],
  ) {
    this.has = new Uint8Array(spec.tests.length);
    this.byPreparation = spec.preparations.map(() => new Set());
    for (const test of run.filter((test) => spec.tests[test].setUp).sort((a, b) => a - b)) this.put(test, this.setUp);
    for (const test of run) this.put(test, this.planned);
  }

  get size(): number {
    return this.setUp.size + this.added.size + this.planned.size;
  }

  add(test: number): void {
    this.put(test, this.spec.tests[test].setUp ? this.setUp : this.added);
  }

  delete(test: number): void {
    if (!this.has[test]) return;
    this.has[test] = 0;
    this.seconds -= this.costs[test].seconds;
    for (const line of [this.setUp, this.added, this.planned]) line.delete(test);
    this.byPreparation[this.needed[test]]?.delete(test);
  }

  firstSetUp(): number | undefined {
    return firstOf(this.setUp);
  }

  /** A preparation is kept in use for as long as tests need it. */
  first(inUse: number): number | undefined {
    return firstOf(this.needing(inUse)) ?? firstOf(this.added) ?? firstOf(this.planned);
  }

  needing(preparation: number): ReadonlySet<number> {
    return preparation === NO_PREPARATION ? NONE : this.byPreparation[preparation];
  }

  /** Whether a test that is not among these needs the preparation. */
  needsBeside(preparation: number, tests: ReadonlySet<number>): boolean {
    for (const test of this.needing(preparation)) if (!tests.has(test)) return true;
    return false;
  }

  private put(test: number, line: Set<number>): void {
    if (this.has[test]) return;
    this.has[test] = 1;
    this.seconds += this.costs[test].seconds;
    line.add(test);
    this.byPreparation[this.needed[test]]?.add(test);
  }
}

const NONE: ReadonlySet<number> = new Set();
const firstOf = (tests: ReadonlySet<number>): number | undefined => tests.values().next().value;
