export interface Timed {
  id: string;
  seconds: number;
  /** Its place in the plan's `run`. */
  rank: number;
  setUp: boolean;
  preparation?: { id: string; seconds: number };
}

const divisible = (tests: readonly Timed[]): Timed[] => tests.filter(({ setUp }) => !setUp);

/** Longest first, each to the share that has least so far. */
export function balance(tests: readonly Timed[], count: number, headStart: number): string[][] {
  const bins = Array.from({ length: count }, (_, at) => ({ seconds: at === 0 ? headStart : 0, tests: [] as Timed[] }));
  const longestFirst = divisible(tests).sort((a, b) => b.seconds - a.seconds || a.rank - b.rank);
  let empty = count;
  longestFirst.forEach((test, at) => {
    const takers = longestFirst.length - at > empty ? bins : bins.filter((bin) => bin.tests.length === 0);
    const bin = takers.reduce((a, b) => ((b.seconds - a.seconds || b.tests.length - a.tests.length) < 0 ? b : a));
    if (bin.tests.push(test) === 1) empty--;
    bin.seconds += test.seconds;
  });
  bins[0].tests = bins[0].tests.concat(tests.filter(({ setUp }) => setUp));
  return bins.map((bin) => bin.tests.sort((a, b) => a.rank - b.rank).map(({ id }) => id));
}
