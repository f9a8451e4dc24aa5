import { resolve } from 'node:path';
import type { Summary } from '../build/summary.js';
import type { matrixOf } from '../build/shards.js';
import type { OutputFiles } from '../files/output-folder.js';
import { writeWhole } from '../files/write-whole.js';
import type { Encoding } from '../logic/encode.js';
import { renderJson } from '../render/json.js';
import { renderSummary } from '../render/markdown/summary.js';
import type { Step } from './step.js';

/** What the next test step needs, beside the lists. */
export interface Handover {
  hasTests: boolean;
  /** The runner's filter, each word quoted for bash. */
  args?: string;
  env?: Record<string, string>;
  matrix?: ReturnType<typeof matrixOf>;
}

/** What `plan`, `run`, `report` and `audit` give to a front end. The files are written. */
export interface Outcome {
  review: Summary;
  encoding: Encoding;
  json: string;
  summary: string;
  files: OutputFiles;
  handover?: Handover;
  isNegative: boolean;
}

const lines = (ids: readonly string[]): string => (ids.length > 0 ? `${ids.join('\n')}\n` : '');

/** Writes the output folder. */
export function publish({ settings, files, host, build }: Step, review: Summary, handover?: Handover): Outcome {
  const { plan, verdict, audit, unmatched } = review;
  for (const warning of review.warnings.slice(build.warnings.length)) host.warn(warning);
  const json = renderJson(
    audit
      ? {
          version: plan.version,
          contradictions: plan.contradictions,
          cuts: plan.cuts,
          ...audit,
          wouldSkip: audit.wouldSkip.map(({ id }) => id),
          reasons: audit.wouldSkip,
          unmatched,
        }
      : { ...plan, ...verdict, unmatched, ...handover },
  );
  const summary = renderSummary(review);
  const write = (path: string, content: string): void => writeWhole(resolve(settings.cwd, path), content);
  write(files.run, lines(plan.run));
  write(files.skip, lines(plan.deferred.concat(plan.inferred).map(({ id }) => id)));
  write(files.plan, json);
  write(files.summary, summary);
  const isNegative = audit ? plan.contradictions.length > 0 : verdict?.verdict === 'fail';
  return { review, encoding: build.encoding, json, summary, files, handover, isNegative };
}
