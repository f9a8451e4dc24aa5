import { resolve } from 'node:path';
import * as core from '@actions/core';
import { auditAgainstFaults } from '../commands/audit-faults.js';
import type { Host } from '../execution/host.js';
import { COMMENT_LIMIT } from '../github/comment.js';
import { runUrl } from '../github/run-url.js';
import { roundSeconds } from '../plan/costs.js';
import { falseLinkProblems, faultsMarkdown, faultsTerminal } from '../render/faults/media.js';
import type { Settings } from '../settings/settings.js';
import type { OutputName } from '../settings/table.js';
import type { Annotations } from './annotations.js';
import { postComment } from './comment.js';
import { writeSummary } from './outputs.js';

/** Past GitHub's limit for annotations, false links go to the log alone. */
const MOST_PROBLEMS = 50;

/** The whole step in mode `audit` with `faults`. It neither reads nor saves a history. */
export async function auditFaultsStep(
  settings: Settings,
  host: Host,
  annotations: Annotations,
  wantsComment: boolean,
): Promise<void> {
  const result = await auditAgainstFaults(settings, host);
  const { faults, refuted, skips } = result.audit;
  const outputs: Partial<Record<OutputName, string | number>> = {
    verdict: result.isNegative ? 'fail' : 'pass',
    'faults-total': faults.total,
    'faults-missed': faults.missed,
    'refuted-count': refuted.length,
    'skip-count': skips.length,
    'seconds-saved': roundSeconds(skips.reduce((sum, { seconds }) => sum + seconds, 0)),
    'plan-file': resolve(settings.cwd, result.planFile),
    'report-file': resolve(settings.cwd, result.pageFile),
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  writeSummary(result.summary);
  core.info(faultsTerminal(result, { colour: true }));
  for (const problem of falseLinkProblems(result, MOST_PROBLEMS)) annotations.add('error', problem);
  if (result.isNegative) core.setFailed('The faults refute the spec. The job summary names the false links.');
  if (wantsComment)
    await postComment(faultsMarkdown(result, COMMENT_LIMIT, runUrl()), (message) => host.warn({ message }));
}
