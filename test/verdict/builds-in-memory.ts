// The rules' input at one moment of a build, made from a list of events. test/whole-builds plays whole builds.
import { resolveJob } from '../../src/verdict/job.js';
import { ledgerOf } from '../../src/verdict/ledger.js';
import { openProject } from '../../src/verdict/project.js';
import { encode } from '../../src/logic/encode.js';

const DEFAULTS = {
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

/** A checkout in which no test has a known file. */
const NO_SOURCES = { ofCase: () => [], ofTest: () => [], shared: [] };

/** A case is its name and outcome, with any further keys of `Case`. */
export const reportOf = (cases, more = {}) => ({
  path: 'report.xml',
  cases: cases.map((one) => ({ classname: 'c', file: '', suite: 's', element: 0, seconds: 1, ...one })),
  suiteErrors: [],
  properties: [],
  ...more,
});

export const projectOf = (spec, previous = []) => openProject(encode(spec), previous, NO_SOURCES);

export function buildFrom(spec, mode, events, { previous = [], settings = {} } = {}) {
  const ledger = ledgerOf(events);
  return {
    project: projectOf(spec, previous),
    job: resolveJob(spec, { ...DEFAULTS, ...settings }, mode, ledger),
    ledger,
  };
}
