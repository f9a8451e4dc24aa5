import type { Spec } from '../spec/spec.js';

export const NO_PREPARATION = -1;

const numbered = new WeakMap<Spec, Int32Array>();

/** What preparations still cost. Each is paid once, by the first test that needs it. */
export class Preparations {
  private constructor(
    /** By test, the place of its preparation in the spec's list. */
    readonly needed: Int32Array,
    /** By preparation. Zero once it is paid for or in place. */
    readonly due: Float64Array,
  ) {}

  static of(spec: Spec, prepared?: ReadonlySet<string>): Preparations {
    if (!numbered.has(spec)) {
      const places = new Map<string | undefined, number>(spec.preparations.map(({ id }, at) => [id, at]));
      const needed = new Int32Array(spec.tests.length).fill(NO_PREPARATION);
      if (places.size > 0)
        spec.tests.forEach(({ preparation }, test) => (needed[test] = places.get(preparation) ?? NO_PREPARATION));
      numbered.set(spec, needed);
    }
    const due = Float64Array.from(spec.preparations, ({ id, seconds }) => (prepared?.has(id) ? 0 : seconds));
    return new Preparations(numbered.get(spec)!, due);
  }

  copy(): Preparations {
    return new Preparations(this.needed, this.due.slice());
  }

  dueFor(test: number): number {
    return this.needed[test] === NO_PREPARATION ? 0 : this.due[this.needed[test]];
  }

  /** Pays for what these tests need, and returns the seconds. */
  pay(tests: Iterable<number>): number {
    let sum = 0;
    for (const test of tests) {
      if (this.dueFor(test) === 0) continue;
      sum += this.dueFor(test);
      this.due[this.needed[test]] = 0;
    }
    return sum;
  }

  /** What these tests take with their preparations. It pays for nothing. */
  secondsOfRun(tests: Iterable<number>, costs: readonly { seconds: number }[]): number {
    const all = [...tests];
    return all.reduce((sum, test) => sum + costs[test].seconds, 0) + this.copy().pay(all);
  }
}
