export interface Timed {
  id: string;
  seconds: number;
  /** Its place in the plan's `run`. */
  rank: number;
  setUp: boolean;
  preparation?: { id: string; seconds: number };
}

interface Job {
  seconds: number;
  tests: Timed[];
  prepared: Set<string>;
}

const HALVINGS = 20;

/**
 * Splits tests into `count` jobs so that the longest is short. Every job pays for the preparations that its tests need,
 * so a preparation's tests stay together unless spreading them is faster. The first job starts `headStart` seconds late.
 * Set-up runs in every job that needs it, so it is listed in the first and weighs on none in particular.
 */
export function balance(tests: readonly Timed[], count: number, headStart: number): string[][] {
  const setUp = tests.filter((test) => test.setUp);
  const longestFirst = tests.filter((test) => !test.setUp).sort((a, b) => b.seconds - a.seconds || a.rank - b.rank);
  const start = (): Job[] =>
    Array.from({ length: count }, (_, at) => ({
      seconds: at === 0 ? headStart : 0,
      tests: [],
      prepared: new Set(setUp.flatMap(({ preparation }) => preparation?.id ?? [])),
    }));

  let best = deal(longestFirst, start());
  if (longestFirst.some(({ preparation }) => preparation?.seconds)) {
    // Bisects the length that the jobs may have.
    for (let halving = 0, [low, high] = [0, longestOf(best)]; halving < HALVINGS; halving++) {
      const length = (low + high) / 2;
      const jobs = packWithin(length, longestFirst, start());
      if (jobs && longestOf(jobs) < longestOf(best)) best = jobs;
      if (jobs && longestOf(jobs) <= length) high = length;
      else low = length;
    }
  }
  best[0].tests = best[0].tests.concat(setUp);
  return best.map((job) => job.tests.sort((a, b) => a.rank - b.rank).map(({ id }) => id));
}

const longestOf = (jobs: readonly Job[]): number => jobs.reduce((most, { seconds }) => Math.max(most, seconds), 0);

const endWith = (job: Job, { seconds, preparation }: Timed): number =>
  job.seconds + (preparation && !job.prepared.has(preparation.id) ? preparation.seconds : 0) + seconds;

function put(test: Timed, job: Job): void {
  job.seconds = endWith(job, test);
  job.tests.push(test);
  if (test.preparation) job.prepared.add(test.preparation.id);
}

/** Gives each test to the job that would be done with it first, but leaves no job empty. */
function deal(longestFirst: readonly Timed[], jobs: Job[]): Job[] {
  let empty = jobs.filter((job) => job.tests.length === 0).length;
  longestFirst.forEach((test, at) => {
    const takers = longestFirst.length - at > empty ? jobs : jobs.filter((job) => job.tests.length === 0);
    const lateness = (a: Job, b: Job): number =>
      test.preparation ? endWith(a, test) - endWith(b, test) : a.seconds - b.seconds;
    const job = takers.reduce((a, b) => ((lateness(b, a) || b.tests.length - a.tests.length) < 0 ? b : a));
    if (job.tests.length === 0) empty--;
    put(test, job);
  });
  return jobs;
}

/**
 * Places one preparation after the other, longest first, into the emptiest job, and what does not fit there into the
 * next. The tests that need none then level the jobs out. Nothing if a preparation does not fit.
 */
function packWithin(length: number, longestFirst: readonly Timed[], jobs: Job[]): Job[] | undefined {
  const groups = new Map<string, { seconds: number; tests: Timed[] }>();
  for (const test of longestFirst) {
    if (!test.preparation?.seconds) continue;
    const { id, seconds } = test.preparation;
    const group = groups.get(id) ?? groups.set(id, { seconds, tests: [] }).get(id)!;
    group.seconds += test.seconds;
    group.tests.push(test);
  }
  for (const group of [...groups.values()].sort((a, b) => b.seconds - a.seconds)) {
    let left = group.tests;
    for (const job of jobs.toSorted((a, b) => a.seconds - b.seconds)) {
      left = left.filter((test) => {
        const fits = endWith(job, test) <= length;
        if (fits) put(test, job);
        return !fits;
      });
    }
    if (left.length > 0) return undefined;
  }
  deal(
    longestFirst.filter(({ preparation }) => !preparation?.seconds),
    jobs,
  );
  for (const idle of jobs.filter((job) => job.tests.length === 0)) relieve(idle, jobs);
  return jobs;
}

/** No job may be empty, so an idle one takes the last test of the longest job that has several. */
function relieve(idle: Job, jobs: readonly Job[]): void {
  const busy = jobs.filter((job) => job.tests.length > 1);
  if (busy.length === 0) return;
  const giver = busy.reduce((a, b) => (b.seconds > a.seconds ? b : a));
  const test = giver.tests.pop()!;
  giver.seconds -= test.seconds;
  put(test, idle);
}
