// This folder runs a build: it reads the files, starts the tests, and writes down what happened. It decides nothing:
// `verdict/` says what to run next and whether the build is green. This file is the one loop between the two.
import type { Build } from '../verdict/build.js';
import type { Job } from '../verdict/job.js';
import type { Event, Ledger } from '../verdict/journal.js';
import { type NextRound, nextRound } from '../verdict/next-round.js';
import type { Project } from '../verdict/project.js';

/** A job's events. Once `keep` has been called, each event is on disk before `append` returns. */
export interface Journal {
  ledger(): Ledger;
  append(event: Event): void;
  keep(): void;
}

/** A way of running tests. `number` counts the job's rounds from 1. Each event is in the journal before the executor goes on. */
export type Executor = (next: NextRound, number: number) => AsyncIterable<Event>;

export interface Stage {
  readonly project: Project;
  readonly job: Job;
  readonly journal: Journal;
}

export const buildOf = ({ project, job, journal }: Stage): Build => ({ project, job, ledger: journal.ledger() });

/**
 * Plans a round and has the executor play it, until no round is due or the executor says that another is of no use.
 * Returns the last round that it planned.
 */
export async function playRounds(stage: Stage, executor: Executor, now: () => number = Date.now): Promise<NextRound> {
  const { journal } = stage;
  for (;;) {
    const next = await nextRound(buildOf(stage), now());
    journal.keep();
    if (!next.isDue) return next;
    journal.append({ kind: 'asked', round: { ...next.round, at: now() } });
    let isLast = true;
    for await (const event of executor(next, next.build.ledger.rounds.length + 1)) {
      journal.append(event);
      if (event.kind === 'ended') isLast = event.isLast === true;
    }
    if (isLast) return next;
  }
}
