import { assess } from '../verdict/build.js';
import type { Host } from '../execution/host.js';
import { buildOf } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import { type CommandResult, conclude } from '../execution/publish.js';
import { unmatchedPatterns } from '../files/find-reports.js';
import type { Settings } from '../settings/settings.js';

export function report(settings: Settings, host: Host): Promise<CommandResult> {
  return withStep(settings, host, { mode: 'report' }, async (step) => {
    const assessment = await assess(buildOf(step));
    const unmatched = await unmatchedPatterns(settings.results, settings.cwd);
    // If no plan came before, there is no record to close. But the next report must know of a failure.
    const { problems, reports } = step.journal.ledger();
    const hasError = problems.length > 0 || reports.some(({ report }) => report.suiteErrors.length > 0);
    if (step.isContinued || assessment.evidence.hasFailure || hasError) step.journal.keep();
    return conclude(step, assessment, { results: { isGiven: settings.results.length > 0, unmatched } });
  });
}
