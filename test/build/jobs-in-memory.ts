// Jobs that go through the product's own loop and rules, with a journal in memory in place of the record on disk.
import { assess } from '../../src/build/build.js';
import { writeHistory } from '../../src/build/history.js';
import { resolveJob } from '../../src/build/job.js';
import { ledgerOf } from '../../src/build/journal.js';
import { admit } from '../../src/build/origin.js';
import { openProject } from '../../src/build/project.js';
import { writeResultsFile } from '../../src/build/results-file.js';
import { judge } from '../../src/build/verdict.js';
import { buildOf, playRounds } from '../../src/execution/loop.js';
import { parseReport } from '../../src/junit/parse.js';
import { encode } from '../../src/logic/encode.js';
import { wordVerdict } from '../../src/summary/blockers.js';
import { summarise } from '../../src/summary/summarise.js';

export const DEFAULTS = {
  results: [],
  testOutcomes: [],
  expect: 'previous',
  objective: 'time',
  infer: 'all',
  defer: true,
  refresh: 20,
  missing: 'fail',
};

export const BUILD = { commit: 'c', run: '1', attempt: '1', spec: 'testplan.json', claims: 'x' };

export class Crash extends Error {}

/** A case is its name and outcome, with any further keys of `Case`. */
export const reportOf = (cases, more = {}) => ({
  path: 'report.xml',
  cases: cases.map((one) => ({ classname: 'c', file: '', suite: 's', element: 0, seconds: 1, ...one })),
  suiteErrors: [],
  properties: [],
  ...more,
});

export const read = (xml, path = 'report.xml') => parseReport(Buffer.from([...xml].join('')), path);

/**
 * Opens a step. `stored` are the events of the record that it goes on with, and `given` its `results`, each a report
 * and the time when it was written. The journal crashes in place of its event number `crashAt`.
 */
export async function openStep(spec, mode, options = {}) {
  const {
    settings: chosen,
    build = BUILD,
    history = [],
    fingerprints = {},
    stored = [],
    given = [],
    crashAt,
  } = options;
  const settings = { ...DEFAULTS, results: given.map(({ report }) => report.path), ...chosen };
  const project = await openProject(encode(spec), history, async () => spec.tests.map(({ id }) => fingerprints[id]));
  // What comes back from the disk is what JSON can hold.
  const events = JSON.parse(JSON.stringify(stored));
  if (events.length === 0) events.push({ kind: 'began', build, mode, previous: [], fingerprints });
  else if (mode === 'run') events.push({ kind: 'resumed', fingerprints });
  const before = ledgerOf(events);
  for (const { report, modified = 0, hash = JSON.stringify(report), isPrevious = false } of given)
    events.push(...admit({ report, hash, modified, isPrevious }, before));
  let appended = 0;
  const append = (event) => {
    if (appended++ === crashAt) throw new Crash();
    events.push(event);
  };
  return {
    project,
    job: resolveJob(spec, settings, mode, ledgerOf(events)),
    journal: { events, ledger: () => ledgerOf(events), append, keep() {} },
  };
}

/** What `run` and `report` do at their end. */
export async function close(step, results) {
  const build = buildOf(step);
  const assessment = await assess(build, step.job.timeLimit === undefined ? {} : { timeLimit: 0 });
  const decided = await judge(build, assessment, results);
  const verdict = wordVerdict(decided, step.project.spec);
  const errors = verdict.faults.map(({ message }) => message);
  const { platform, role } = step.job;
  return {
    ...verdict,
    findings: assessment.evidence.findings,
    inferred: assessment.solved.plan.inferred,
    summary: () => summarise(build, assessment, { verdict, planFile: 'plan.json' }),
    history: async () =>
      read(await writeHistory(build, assessment, async () => step.project.fingerprints, decided), 'history.xml'),
    results: () =>
      read(
        writeResultsFile(build, assessment.evidence, decided.excused, errors),
        `results-${platform}-${role.index}.xml`,
      ),
  };
}

/** Runs a job to its verdict. After a crash it resumes, with a new executor, as a new process would. */
export async function runJob(spec, options, executorFor) {
  let step = await openStep(spec, 'run', options);
  let hasCrashed = false;
  try {
    await playRounds(step, executorFor(step));
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    hasCrashed = true;
    step = await openStep(spec, 'run', { ...options, stored: step.journal.events, crashAt: undefined });
    await playRounds(step, executorFor(step));
  }
  return { ...(await close(step)), hasCrashed, events: step.journal.events };
}
