import type { Assessment, Build } from '../verdict/build.js';
import { roundsOfSitting } from '../verdict/resume.js';
import type { Summary } from './summary.js';

/** The plain command would have started the runner once, and would have planned nothing. */
export function timeOf({ job, ledger }: Build, { evidence }: Assessment, seconds: number): Summary['time'] {
  const [first, ...later] = roundsOfSitting(ledger, job.platform).filter((round) => round.seconds !== undefined);
  if (!first) return undefined;
  const inTests = later.map((round) => {
    const isOfRound = (source: number): boolean => ledger.rounds[evidence.sources[source].round - 1] === round;
    const sum = evidence.cases.all.reduce(
      (all, found) => all + (found.ranIn.some(isOfRound) ? (found.seconds ?? 0) : 0),
      0,
    );
    return Math.min(sum, round.seconds!);
  });
  const overhead = inTests.reduce((rest, part) => rest - part, seconds - first.seconds!);
  return { rounds: 1 + later.length, overhead: Math.max(0, overhead) };
}
