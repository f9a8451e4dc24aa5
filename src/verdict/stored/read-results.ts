// A job's results file: JUnit with what really ran, and a note with what only the job's record knows. It never holds an
// inferred result, so another job may read it as `results`.
import { InputError } from '../../input/problem.js';
import { PROPERTY } from '../../junit/known-case.js';
import { jsonProperty } from '../../junit/read-cases.js';
import type { Report } from '../../junit/report.js';
import type { StartsMark } from '../starts.js';

const MOST_SHARDS = 1000;

/** The names of its keys are part of the file's format. Files of the first release have none of the optional lists. */
export interface JobNote {
  version: 1;
  commit?: string;
  /** The label that `--product` gave. */
  product?: string;
  run?: string;
  /** The hash of what the spec claims. */
  claims?: string;
  platform?: string;
  shard?: { index: number; count: number };
  /** It ran the tests outside the spec. */
  ranRest: boolean;
  /** Tests that it ran with no filter on their cases. */
  unfiltered: string[];
  excused: string[];
  /** Tests of which it asked for known cases in vain, although the command ended well. */
  lost?: string[];
  /** Tests that passed whole although they lack known cases: the runner showed that those cases no longer exist. */
  whole?: string[];
  /** Tests whose passes prove nothing. */
  inconclusive?: string[];
  /** By id: the starts of the runner that hold the test, where the command made several. */
  starts?: Record<string, StartsMark>;
}

/** None for a report that a runner wrote. */
export function readJobNote(report: Report): JobNote | undefined {
  const count = report.properties.filter(({ name }) => name === PROPERTY.job).length;
  if (count === 0) return undefined;
  const note = jsonProperty(report, PROPERTY.job) as JobNote | undefined;
  const isUsable =
    count === 1 &&
    note?.version === 1 &&
    [note.excused, note.unfiltered, note.lost ?? [], note.whole ?? [], note.inconclusive ?? []].every(Array.isArray) &&
    (!note.shard || (Number.isInteger(note.shard.index) && note.shard.count <= MOST_SHARDS));
  if (isUsable) return note;
  throw new InputError({
    file: report.path,
    message: `has a "${PROPERTY.job}" property that this version cannot read. Pass each job's results file unchanged, and use one version in all jobs.`,
  });
}
