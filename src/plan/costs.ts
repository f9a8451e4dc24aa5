import type { Spec } from '../spec/spec.js';
import type { Cost } from './plan.js';
import { Preparations } from './preparations.js';

/** Sums of seconds, without the noise of binary fractions. */
export const roundSeconds = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;

/** A test that costs nothing still counts for a little, so that it is deferred when it follows. */
export const weightOf = ({ seconds }: { seconds: number }): number => Math.max(seconds, 1e-6);

/** Each test's `seconds`, else its measured time, else the median of the known ones, else 1. */
export function costsOf(spec: Spec, measured: (test: number) => number | undefined): Cost[] {
  const known = spec.tests.map(({ seconds }, test): Cost | undefined => {
    if (seconds !== undefined) return { seconds, source: 'spec' };
    const time = measured(test);
    return time === undefined ? undefined : { seconds: time, source: 'previous' };
  });
  if (!known.includes(undefined)) return known as Cost[];
  const sorted = new Float64Array(known.flatMap((cost) => cost?.seconds ?? [])).sort();
  const median = sorted.length === 0 ? 1 : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  const estimate: Cost = { seconds: median, source: 'estimate' };
  return known.map((cost) => cost ?? estimate);
}

/** What running these tests takes, with each preparation that they need and that is not in place paid once. */
export function secondsOfRun(
  spec: Spec,
  tests: Iterable<number>,
  costs: readonly { seconds: number }[],
  prepared: ReadonlySet<string> = new Set(),
): number {
  return roundSeconds(Preparations.of(spec, prepared).secondsOfRun(tests, costs));
}
