// Every flag and input, once. After a change here, `npm run generate` writes action.yml and the tables in docs/ again.
import { BOOLEAN_WORDS, RESULT_WORDS } from '../input/words.js';
import { RUNNER_WORDS } from '../runners/registry.js';
import { count, duration, id, list, type SettingTable, text, toggle, word } from './row.js';

export const DEFAULT_SPEC = 'testplan.json';

/** GitHub's limit on the jobs of one matrix. */
const MOST_SHARDS = 256;
/** Node's timers go no further. */
const MOST_TIMEOUT_DAYS = 24;

const OUTCOME_WORDS = {
  success: ['pass', ...RESULT_WORDS.pass],
  failure: ['fail', ...RESULT_WORDS.fail],
  cancelled: ['canceled'],
  skipped: [],
};

const OF_A_BUILD = ['plan', 'run', 'report', 'audit', 'explain'] as const;
const PLANNING = { commands: [...OF_A_BUILD, 'dependencies'], alsoAcceptedBy: ['validate', 'cases'] } as const;
const SHARDING = { commands: ['plan', 'run', 'report', 'explain'] } as const;
const RUNNERS = Object.keys(RUNNER_WORDS).map((name) => `\`${name}\``);

/** The rows behind `Settings`, which the command and the Action share. */
export const SETTINGS = {
  spec: {
    name: 'spec',
    kind: text('FILE'),
    default: DEFAULT_SPEC,
    help: 'The [spec](spec.md), as JSON or YAML',
    commands: ['validate', ...PLANNING.commands],
    alsoAcceptedBy: ['cases'],
  },
  runner: {
    name: 'runner',
    kind: word(RUNNER_WORDS, 'NAME'),
    help: `The [test runner](runners.md): ${RUNNERS.join(', ')}. The Action has no \`manual\``,
    commands: ['plan', 'run', 'audit', 'explain'],
    alsoAcceptedBy: ['report'],
  },
  shell: {
    name: 'shell',
    kind: text('NAME'),
    help: 'The [shell](windows.md#the-shell) that runs `command`, and for which the filter arguments are quoted: `bash`, `sh`, `pwsh`, `powershell`, `cmd`, `python`, or a command with `{0}`. By default bash, where there is one',
  },
  previous: {
    name: 'previous',
    kind: list(text('GLOB')),
    help: '[Reports](reports.md) of an earlier build, or its `history.xml`. They choose what runs first, and never justify a skip',
    takesFollowing: /\.xml$/i,
    ...PLANNING,
  },
  results: {
    name: 'results',
    kind: list(text('GLOB')),
    help: 'Reports of this build, or CSV or xlsx tables with the columns `id` and `result`. Under runner `each`, also where the tests write their own reports',
    takesFollowing: /\.(xml|csv|xlsx)$/i,
    ...PLANNING,
  },
  passed: {
    name: 'passed',
    kind: list(id('ID')),
    help: 'Tests that passed in this build and are in no report',
    ...PLANNING,
  },
  failed: {
    name: 'failed',
    kind: list(id('ID')),
    help: 'Tests that failed in this build and are in no report. A failure outweighs a pass',
    ...PLANNING,
  },
  faults: {
    name: 'faults',
    kind: list(text('GLOB')),
    help: 'Results of faulty versions of the product, for an audit: a JUnit report or a folder of them for each version, or a mutation report of Stryker or PIT',
    commands: ['audit'],
    takesFollowing: /./,
  },
  expect: {
    name: 'expect',
    kind: word({ previous: ['same as previous', 'last'], ...RESULT_WORDS }),
    default: 'previous',
    help: 'What to expect of a test that has no `expect` in the spec: `previous`, `pass` or `fail`',
    ...PLANNING,
  },
  objective: {
    name: 'objective',
    kind: word({ time: ['seconds'], constraints: ['constraint'] }),
    default: 'time',
    help: '`time` for the cheapest plan, or `constraints` for the order that meets the most [ordering constraints](method.md#objective-constraints)',
    ...PLANNING,
  },
  infer: {
    name: 'infer',
    kind: word({ all: ['both', 'everything'], failures: ['fail', 'fails', 'failed', 'failure'] }),
    default: 'all',
    help: '`all`, or `failures` to infer no pass, so that even a false spec cannot make a build green',
    commands: OF_A_BUILD,
  },
  defer: {
    name: 'defer',
    kind: toggle(),
    default: 'true',
    help: 'With deferring turned off, every open test runs',
    switches: ['off'],
    commands: ['plan', 'run', 'explain'],
    alsoAcceptedBy: ['report'],
  },
  revise: {
    name: 'revise',
    kind: toggle(),
    help: 'Whether an unexpected failure changes what the planner expects of the open tests. Unless set, it does in `run` and `audit`, and not in `plan`',
    switches: ['on', 'off'],
    commands: ['plan', 'run', 'audit', 'explain'],
    alsoAcceptedBy: ['report'],
  },
  platform: {
    name: 'platform',
    kind: id('NAME'),
    help: 'Restricts the job to the tests of this [platform](builds.md#platforms) and those without a platform',
    ...PLANNING,
  },
  product: {
    name: 'product',
    kind: id('LABEL'),
    help: 'Names what is under test, such as a firmware version. The label stands in the place of the commit and the uncommitted edits when a run is [resumed](builds.md#resuming), and results files of another label do not count',
    commands: OF_A_BUILD,
  },
  refresh: {
    name: 'refresh',
    kind: count('N'),
    default: '20',
    help: 'A test runs once it has been inferred in this many builds in a row',
    ...PLANNING,
  },
  maxRounds: {
    name: 'max-rounds',
    kind: count('N'),
    help: 'The round with this number defers nothing. Unless set, it is 3 in `run` and `audit`, and there is no limit in `plan` or for runner `each`',
    commands: ['plan', 'run', 'audit', 'explain'],
    alsoAcceptedBy: ['report'],
  },
  timeLimit: {
    name: 'time-limit',
    kind: duration(),
    help: 'Plans only the tests that fit into this time, in seconds or such as `1h30m`. The others are postponed, and the build is not green until they have a result',
    commands: ['plan', 'run', 'explain'],
  },
  testTimeout: {
    name: 'test-timeout',
    kind: duration(MOST_TIMEOUT_DAYS),
    help: 'Under runner `each`, ends a test after this time, in seconds or such as `10m`. The test is then blocked',
    commands: ['run'],
  },
  resume: {
    name: 'resume',
    kind: toggle(),
    default: 'false',
    help: 'Goes on with the `run` that the output folder records, if it [tests the same product](builds.md#resuming). Passes and failures stay, and the other tests run. In CI, put `out` outside the workspace, which a checkout cleans',
    commands: ['run'],
  },
  missing: {
    name: 'missing',
    kind: word({ fail: ['error', 'failure'], warn: ['warning'] }),
    default: 'fail',
    help: 'What happens if a test of the spec no longer exists: `fail` the build, or `warn`',
    commands: ['run', 'report'],
  },
  shards: {
    name: 'shards',
    kind: count('N', MOST_SHARDS),
    help: `How many jobs to [split the tests](builds.md#shards) over, up to ${MOST_SHARDS}. Give the same number to the plan, each shard and the job that reports`,
    ...SHARDING,
  },
  shard: {
    name: 'shard',
    kind: count('I', MOST_SHARDS),
    help: 'Which shard this job is, counted from 1',
    ...SHARDING,
  },
  testOutcomes: {
    name: 'test-outcome',
    kind: list(word(OUTCOME_WORDS), /[\s,]+/),
    help: 'For `report`, how each of your test steps ended: `success`, `failure`, `cancelled` or `skipped`. Spaces may separate several',
    commands: ['report'],
  },
  out: {
    name: 'out',
    kind: text('FOLDER'),
    default: 'testplan-out',
    help: "The folder for the [output files](commands.md#the-output-folder) and the build's record",
    ...PLANNING,
  },
} as const satisfies SettingTable;

/** The rows that only the command has. Those of `init` are in `init.ts`. */
export const COMMAND_ONLY = {
  json: {
    name: 'json',
    kind: toggle(),
    default: 'false',
    help: "Prints JSON alone on stdout. Warnings, progress and the test command's output go to stderr",
    commands: ['validate', ...PLANNING.commands, 'cases'],
    flagOnly: true,
  },
} as const satisfies SettingTable;

/** The rows that only the Action has. */
export const ACTION_ONLY = {
  mode: {
    name: 'mode',
    kind: word({ plan: [], run: [], report: [], audit: [] }),
    help: '`plan`, `run`, `report` or `audit`. Unless set, it is `run` if there is a `command`, else `plan`',
  },
  command: {
    name: 'command',
    kind: text('SCRIPT'),
    help: 'The [shell command](action.md#the-command) that runs the tests. The filter and report arguments go where `{args}` stands, else at its end',
    keepsLines: true,
  },
  workingDirectory: {
    name: 'working-directory',
    kind: text('FOLDER'),
    default: '.',
    help: 'The folder in which the command runs, and from which all other paths start',
  },
  history: {
    name: 'history',
    kind: word({ cache: [], none: ['false', ...BOOLEAN_WORDS.false] }),
    default: 'cache',
    help: '`cache` to keep the [history in the Actions cache](action.md#the-history-cache), or `none`',
  },
  historyKey: {
    name: 'history-key',
    kind: text('KEY'),
    help: 'Keeps apart the history of jobs that share a spec and a platform, such as those of a matrix of systems',
    keepsLines: true,
  },
  reportLater: {
    name: 'report-later',
    kind: toggle({ ...BOOLEAN_WORDS, shards: [] }),
    default: 'false',
    help: 'Whether another job reports, so that this job may end with tests deferred',
  },
  comment: {
    name: 'comment',
    kind: toggle(),
    default: 'false',
    help: 'Whether to keep a [comment](action.md#the-comment) on the pull request. It needs the permission to write pull requests',
  },
  commentKey: {
    name: 'comment-key',
    kind: text('KEY'),
    help: 'There is one comment for each key. Unless set, the key is the names of the workflow and the job, with platform, shard and spec',
    keepsLines: true,
  },
  token: {
    name: 'token',
    kind: text('TOKEN'),
    default: '${{ github.token }}',
    help: 'The token for the comment, and for reading the spec at the base commit',
  },
} as const satisfies SettingTable;

/** The Action's outputs, each with its help. */
export const OUTPUTS = {
  'has-tests': '`true` if this round has something to run. Tests outside the spec count, and run in the first round',
  done: '`true` if nothing is left to run',
  'run-count': "The number of the spec's tests to run or, outside mode `plan`, of those that ran",
  'skip-count':
    'The number of deferred and inferred tests or, in mode `audit`, of those that a plan would have skipped',
  'seconds-saved': 'The estimated time of the tests that `skip-count` counts, in seconds',
  'run-file': 'The path of a file with the ids of the tests to run, one a line',
  'skip-file': 'The path of a file with the ids of the deferred and inferred tests, one a line',
  'plan-file': 'The path of the whole plan as JSON',
  'csv-file': 'The path of `plan.csv`, the plan as a table that a tester can fill in',
  'report-file': 'The path of `report.html`, a page that shows the plan and its results',
  'history-file': "The path of `history.xml`, the next build's `previous`. Empty in mode `plan`",
  'results-file':
    "In modes `run` and `report`, the path of a JUnit file with the job's real results, for a later job's `results`. It is named `results.xml`, `results-shard-2.xml`, `results-hil.xml` and so on",
  verdict:
    '`pass` or `fail`. In mode `audit` it judges the spec and not the tests: `fail` means that the results contradict the spec. In mode `plan` it is empty, unless bad input fails the step',
  matrix:
    'With `shards`, the jobs to start, as JSON for a matrix: `{"include": [{"shard": 1}, …]}`. An entry has a `platform` if its tests have one. There may be fewer entries than `shards`, but each platform with tests to run has at least one',
  args: "With `runner` in mode `plan`, the runner's filter, each word quoted for bash. Your step turns on the JUnit report. Variables that the filter needs are set for the job's later steps",
  'faults-total': 'With `faults`, the number of faults that failed a known test',
  'faults-missed': 'With `faults`, the number of faults for which the planned build would have been green',
  'refuted-count': 'With `faults`, the number of clashes between the faults and the spec',
} as const;

export type OutputName = keyof typeof OUTPUTS;
