import { shellWords } from '../text/shell.js';
import { formatDuration } from '../text/duration.js';
import { logText } from '../text/log-text.js';
import { count, numeral } from '../text/wording.js';

/** What `init --json` prints, apart from the warnings. */
export interface InitSummary {
  spec: string;
  tests: number;
  requirements: number;
  /** Tests with at least one link. */
  linked: number;
  /** What a build in which every test passes could skip. */
  skippable: number;
  /** Missing when no test has a known time. */
  seconds?: { total: number; saved: number };
  /** A few of the implications, in words. Only the text for people has them. */
  claims: string[];
}

/** What was written, what it saves, and what to do next. `reports` are the patterns that the user gave. */
export function closingWords(summary: InitSummary, reports: readonly string[]): string {
  const { spec, tests, requirements, linked, skippable, seconds, claims } = summary;
  const specFlag = spec === 'testplan.json' ? '' : ` --spec ${quoted(spec)}`;
  const few = reports.length > 0 && reports.length <= 3;
  const results = few ? reports.map((pattern) => `--results ${quoted(pattern)}`).join(' ') : '--results REPORTS';
  const time = seconds?.total
    ? `: ${formatDuration(seconds.saved)} of ${formatDuration(seconds.total)} (${Math.floor((100 * seconds.saved) / seconds.total)}%)`
    : '';
  const saving =
    skippable > 0
      ? `If every test passes, ${numeral(skippable)} of ${count(tests, 'test')} could be skipped now${time}.`
      : `No test could be skipped yet: ${linked > 0 ? "by these links, no test's pass follows from the others" : 'that takes links between tests'}.`;
  const first =
    tests === 0
      ? 'Add tests: run init again with --force and --tests FILE, or with reports.'
      : skippable > 0
        ? 'Check each "verifies": the test must pass exactly when those requirements hold. If in doubt, use "partiallyVerifies".'
        : 'Add links. Where a test can only pass if another does, give it "requires": ["the other test"]. Where it passes exactly when a requirement holds, give it "verifies".';
  return [
    `Wrote ${spec}: ${count(tests, 'test')} (${numeral(linked)} with links) and ${count(requirements, 'requirement')}.`,
    saving,
    '',
    'Next:',
    `  1. ${first}`,
    '  2. Hold the links against the reports of a full run:',
    `       testplan audit${specFlag} ${results}`,
    '  3. See what would run:',
    `       testplan plan${specFlag} --expect pass`,
    '',
    ...(claims.length > 0
      ? [
          'The spec now claims, for example:',
          ...claims.map((claim) => `  - ${claim}`),
          'If a claim is false, or the wrong way round, correct the source or the flags: skips rest on these claims.',
          '',
        ]
      : []),
  ]
    .map(logText)
    .join('\n');
}

const quoted = (word: string): string => shellWords([word]);
