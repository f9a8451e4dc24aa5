import { replay } from '../analysis/replay.js';
import { assess } from '../verdict/build.js';
import { withoutReruns } from '../verdict/project.js';
import type { Host } from '../execution/host.js';
import { buildOf } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import { type CommandResult, keepHistory, publish } from '../execution/publish.js';
import { InputError } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import { summarise } from '../summary/summarise.js';

export function audit(settings: Settings, host: Host): Promise<CommandResult> {
  return withStep(settings, host, { mode: 'audit' }, async (step) => {
    // An audit is there to notice a test that an edit has weakened, so a changed test's pass is held against the spec too.
    const build = { ...buildOf(step), project: withoutReruns(step.project) };
    if (build.ledger.reports.length + build.ledger.results.length === 0)
      throw new InputError({
        message: 'An audit needs the JUnit reports of a full run, and found none. Name them with "results".',
      });
    const full = await assess(build, { defer: false, revise: false });
    const replayed = await replay(build, full);
    const particulars = { audit: replayed.audit, explained: replayed.last, planFile: step.files.plan };
    const result = publish(step, await summarise(build, { ...full, costs: replayed.taken }, particulars));
    keepHistory(step, full);
    return result;
  });
}
