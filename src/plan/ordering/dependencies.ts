import { Budget } from '../../logic/budget.js';
import type { Formula, Literal } from '../../logic/formula.js';
import { familiesOf, listDependencies, literalsIn } from './listing.js';
import { type Part, partsOf } from './parts.js';
import { Saturation, type Work } from './saturation.js';
import { ShortClauses } from './short-clauses.js';

/** Steps for the whole spec: to find all dependencies, and, where that fails, to find and to sift the short ones. */
const STEPS = { all: 150e6, short: 50e6, sift: 50e6 };
/** What each part may spend on top of that, whatever the others need. */
const STEPS_PER_LITERAL = 150;
const SIFT_STEPS_PER_LITERAL = 50;
/** The dependencies name at most this many tests in all, and one more for each literal of the formula. */
const LISTED_LITERALS = 1_000_000;

/** One part on its way through the stages. */
interface Job {
  part: Part;
  budget: Budget;
  clauses: Literal[][];
  complete: boolean;
}

/**
 * The paper's step A: the minimal clauses over tests that follow from the formula. They come part by part, shortest
 * first, each sorted. `cut` has the tests of each part whose list may be incomplete. What is listed of such a part still
 * follows, and no clause contains another, but one of three or more tests may not be minimal.
 *
 * `scale` multiplies every limit.
 */
export function findDependencies(
  formula: Formula,
  scale = 1,
  onSpend?: () => void,
): { dependencies: Literal[][]; cut: number[][] } {
  const jobs = partsOf(formula).map((part): Job => ({
    part,
    budget: new Budget(0, onSpend),
    clauses: [],
    complete: false,
  }));
  findAll(jobs, scale);
  findShort(
    jobs.filter(({ complete }) => !complete),
    scale,
  );

  const lists = jobs.map((job) => {
    const families = familiesOf(job.part.classes, job.clauses);
    return { job, families, wanted: literalsIn(families) };
  });
  let room = scale * (LISTED_LITERALS + formula.literals.length);
  lists.sort((a, b) => a.wanted - b.wanted);
  lists.forEach(({ job, families, wanted }, done) => {
    const granted = Math.min(wanted, Math.floor(room / (lists.length - done)));
    room -= granted;
    job.clauses = listDependencies(families, granted);
    job.complete &&= granted === wanted;
  });

  return {
    dependencies: jobs.flatMap(({ clauses }) => clauses),
    cut: jobs.filter(({ complete }) => !complete).map(({ part }) => part.classes.flat().sort((a, b) => a - b)),
  };
}

function findAll(jobs: Job[], scale: number): void {
  const unfinished = new Map<Job, Saturation>();
  takeTurns(jobs, scale * STEPS.all, scale * STEPS_PER_LITERAL, function* (job) {
    const saturation = new Saturation(job.part, job.budget);
    unfinished.set(job, saturation);
    yield* saturation.run();
    unfinished.delete(job);
    job.clauses = saturation.found();
    job.complete = true;
  });
  for (const [job, saturation] of unfinished) job.clauses = saturation.found();
}

function findShort(jobs: Job[], scale: number): void {
  const searches = new Map(jobs.map((job) => [job, new ShortClauses(job.part, job.budget, job.clauses)]));
  takeTurns(jobs, scale * STEPS.short, 0, (job) => searches.get(job)!.search());
  takeTurns(jobs, scale * STEPS.sift, scale * SIFT_STEPS_PER_LITERAL, (job) => searches.get(job)!.sift());
  for (const [job, search] of searches) {
    job.clauses = search.found();
    job.complete = search.complete;
  }
}

/** Gives each job an equal share of the steps, and shares out again what the finished ones leave. */
function takeTurns(jobs: Job[], steps: number, stepsPerLiteral: number, start: (job: Job) => Work): void {
  const paused = new Map<Job, Work>();
  for (let waiting = jobs, first = true; waiting.length > 0 && steps >= waiting.length; first = false) {
    const share = Math.floor(steps / waiting.length);
    steps = 0;
    waiting = waiting.filter((job) => {
      job.budget.left = share + (first ? stepsPerLiteral * job.part.size : job.budget.left);
      const work = paused.get(job) ?? start(job);
      if (!work.next().done) return paused.set(job, work);
      paused.delete(job);
      steps += Math.max(0, Math.min(share, job.budget.left));
      return false;
    });
  }
}
