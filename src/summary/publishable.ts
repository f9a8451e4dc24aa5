// GitHub masks secrets in the log and the job summary, and not in a comment. A test may print one, as in
// `401 for url …?key=…`, and any sentence about a run may quote that. So a comment gets names and numbers alone.
import type { RunProblem } from '../verdict/journal.js';
import { count } from '../text/wording.js';
import type { Summary, WordedVerdict } from './summary.js';

/** The parts that hold only the spec's text, names and numbers. The compiler refuses a part that is neither here nor replaced. */
type Harmless =
  | 'mode'
  | 'spec'
  | 'plan'
  | 'audit'
  | 'rootCauses'
  | 'unmatched'
  | 'knowsOfFailure'
  | 'outside'
  | 'reruns'
  | 'ranAnyway'
  | 'time'
  | 'hasLostCache'
  | 'firstBuild'
  | 'platform'
  | 'shard'
  | 'commit'
  | 'product'
  | 'planFile'
  | 'testIndex'
  | 'costs'
  | 'expectations'
  | 'derive';

const PROBLEMS: Readonly<Record<string, string | undefined>> = {
  runner: 'The test command or its report went wrong.',
  suite: 'A suite or a report has an error outside its tests.',
  repeats: 'A case both passed and failed.',
  shard: 'The results of a shard are missing or do not fit.',
  cancelled: 'The run was stopped before it ended.',
} satisfies Record<RunProblem['kind'], string>;

/** The summary without anything that a test printed or a tester noted. */
export function publishable(summary: Summary): Summary {
  const { verdict, signatures, warnings, notes } = summary;
  const amounts = Object.entries({ warning: warnings.length, note: notes.length }).filter(([, amount]) => amount > 0);
  const replaced: Omit<Summary, Harmless> & Record<Exclude<keyof Summary, Harmless>, unknown> = {
    verdict: verdict && publishableVerdict(verdict),
    failureMessages: new Map(),
    gaps: new Map(),
    signatures: new Map(Array.from(signatures, ([id, { tester, date }]) => [id, { tester, date }])),
    warnings: [],
    notes: amounts.map(([noun, amount]) => `The job summary has ${count(amount, noun)}.`),
  };
  return { ...summary, ...replaced };
}

function publishableVerdict(worded: WordedVerdict): WordedVerdict {
  const { verdict, undecided, excused, blockers, failedOutside, faults } = worded;
  const sentenceOf = (kind: string): string =>
    `${PROBLEMS[kind] ?? 'Something else fails the build.'} The job summary says more.`;
  return {
    verdict,
    undecided,
    excused,
    blockers: blockers.map(({ kind }) => ({ kind, message: sentenceOf(kind) })),
    failedOutside: failedOutside.map(({ name, blocked }) => ({ name, blocked })),
    faults: faults.map(({ kind }) => ({ kind, message: sentenceOf(kind) })),
  };
}
