import { InputError } from '../input/problem.js';
import { type KnownCase, PROPERTY } from '../junit/known-case.js';
import { propertyOf } from '../junit/merge.js';
import type { Report } from '../junit/report.js';
import { writeJunit } from '../junit/write.js';
import { isForeign } from '../spec/spec.js';
import type { Build } from './build.js';
import { casesOfBuild, ranRest } from './history.js';
import type { JobNote } from './record.js';
import type { Verdict } from './summary.js';
import type { Snapshot } from './snapshot.js';

/**
 * A job's results file: JUnit with what really ran, and with what only the record knows. It never holds an inferred
 * result, so another job may read it as `results`.
 */
export function writeJobResults(
  build: Build,
  snapshot: Snapshot,
  verdict: Verdict,
  commit: string | undefined,
): string {
  const { spec, options, record } = build;
  const count = record.sharding?.shares.length ?? options.shards;
  const note: JobNote = {
    version: 1,
    commit,
    platform: options.platform,
    shard: options.shard === undefined ? undefined : { index: options.shard, count: count! },
    ranRest: ranRest(build),
    unfiltered: [...snapshot.evidence.unfiltered].map((test) => spec.tests[test].id),
    excused: verdict.excused,
  };
  const errors = verdict.faults.map(({ message }) => message);
  const bind = spec.platforms.length > 0;
  const withheld = foreignPasses(build, snapshot);
  const cases = casesOfBuild(build, snapshot).filter((found) => found.outcome === 'skipped' || !withheld.has(found));
  const mark = { name: PROPERTY.job, value: JSON.stringify(note) };
  return writeJunit({ mark, cases, errors, bind }, spec);
}

/** Passes of other platforms' tests in plain reports. They may have run here, so a later job must not rest on them. */
function foreignPasses({ spec, options, readings }: Build, { evidence }: Snapshot): Set<KnownCase> {
  return new Set(
    evidence.cases.all.filter(
      ({ tests, outcome, ranIn }) =>
        outcome !== 'fail' &&
        tests.length > 0 &&
        tests.every((test) => isForeign(spec.tests[test], options.platform)) &&
        !ranIn.some((source) => readings[source].note),
    ),
  );
}

/** None for a report that a runner wrote. */
export function readJobNote(report: Report): JobNote | undefined {
  const notes = report.properties.filter(({ name }) => name === PROPERTY.job);
  if (notes.length === 0) return undefined;
  try {
    const note = JSON.parse(propertyOf(report, PROPERTY.job)!) as JobNote;
    const isShard = !note.shard || (Number.isInteger(note.shard.index) && note.shard.count <= 1000);
    if (
      notes.length === 1 &&
      note.version === 1 &&
      Array.isArray(note.excused) &&
      Array.isArray(note.unfiltered) &&
      isShard
    )
      return note;
  } catch {
    // Reported below, like any other note that we cannot use.
  }
  throw new InputError({
    file: report.path,
    message: `has a "${PROPERTY.job}" property that this version cannot read. Pass each job's results file unchanged, and use one version in all jobs.`,
  });
}
