import type { Problem } from '../input/problem.js';
import { FIRST_STAGE } from '../plan/entailment.js';

/** What a front end lends to the use cases. Text that they hand it may hold users' names, and it makes those safe. */
export interface Host {
  env: Readonly<Record<string, string | undefined>>;
  log(line: string): void;
  warn(problem: Problem): void;
  /** Where a tester's answers come from. The Action has none. */
  readonly input?: () => NodeJS.ReadableStream & { isTTY?: boolean };
}

const QUIET_MS = 3000;
const CALLS_PER_LOOK = 16;

/** Logs how far a long stage has come, every few seconds. A quick plan says nothing. */
export function progressLog(host: Host, verb = 'Planning'): (stage: string, done: number, total: number) => void {
  let calls = 0;
  let spokeAt = performance.now();
  let lastStage = '';
  return (stage, done, total) => {
    if (stage === lastStage && total > 1000 && ++calls % CALLS_PER_LOOK !== 0) return;
    const now = performance.now();
    if (stage === FIRST_STAGE && lastStage !== FIRST_STAGE) spokeAt = now;
    lastStage = stage;
    if (now - spokeAt < QUIET_MS) return;
    spokeAt = now;
    const percent = Math.floor((100 * done) / Math.max(1, total));
    host.log(`${verb}: ${stage}${percent > 0 ? `, ${percent}%` : ''}`);
  };
}
