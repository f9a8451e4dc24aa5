import { resolve } from 'node:path';
import { assess } from '../verdict/build.js';
import type { NextRound } from '../verdict/next-round.js';
import { commandTester } from '../execution/executors/each.js';
import { filterExecutor } from '../execution/executors/filter.js';
import { personTester } from '../execution/executors/manual.js';
import { oneByOne } from '../execution/executors/one-by-one.js';
import type { Host } from '../execution/host.js';
import { buildOf, playRounds } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import type { Step } from '../execution/step.js';
import { refuseOverwritten } from '../execution/play-round.js';
import { Command, type CommandText } from '../command/process.js';
import { type CommandResult, conclude } from '../execution/publish.js';
import { remove, writeWhole } from '../files/write-whole.js';
import { InputError } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import { describeStop } from '../summary/blockers.js';
import { timeOf } from '../summary/overhead.js';

const CANCELLING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/** `settings.runner` is set. `output` is the stream that the command's own output joins. */
export function run(settings: Settings, host: Host, text: CommandText, output: 1 | 2): Promise<CommandResult> {
  const startedAt = performance.now();
  return withStep(settings, host, { mode: 'run', command: text }, async (step) => {
    const { project, job, journal, files } = step;
    const given = journal.ledger().reports.flatMap(({ hash, report }) => (hash === undefined ? [] : report.path));
    refuseOverwritten(given, [files.results], settings.cwd);
    if (job.selecting === 'each' && project.spec.tests.length === 0) {
      const message = `has no tests, and runner "${job.runner}" runs only those of the spec. List them, or use another runner.`;
      throw new InputError({ ...project.spec.placeOf(['tests']), message });
    }
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    for (const signal of CANCELLING_SIGNALS) process.on(signal, cancel);
    try {
      const last = await playAll(step, text, output, controller.signal);
      const { rounds } = journal.ledger();
      const { ending } = rounds.at(-1) ?? {};
      if (controller.signal.aborted || (job.runner === 'manual' && last.isDue && ending === 'cut short')) {
        const problem = { kind: 'cancelled', message: describeStop(buildOf(step)) } as const;
        journal.append({ kind: 'problem', round: rounds.length, problem });
      }
      const build = buildOf(step);
      // If a round that was due ended well and gave nothing, the time ran out while it was planned.
      const isOutOfTime = job.timeLimit !== undefined && ending === 'clean';
      const assessment = last.isDue ? await assess(build, isOutOfTime ? { timeLimit: 0 } : {}) : last.assessment;
      return await conclude(step, assessment, {
        time: timeOf(build, assessment, (performance.now() - startedAt) / 1000),
      });
    } finally {
      for (const signal of CANCELLING_SIGNALS) process.off(signal, cancel);
    }
  });
}

async function playAll(step: Step, text: CommandText, output: 1 | 2, cancellation: AbortSignal): Promise<NextRound> {
  const { job, journal, settings, host, files } = step;
  const person = job.runner === 'manual' ? personTester(step, cancellation) : undefined;
  try {
    const context = { runner: job.runner, cwd: settings.cwd, env: host.env, output, cancellation };
    const command = (): Command => new Command(text, context);
    const executor =
      job.selecting === 'filter'
        ? filterExecutor(step, command(), cancellation)
        : oneByOne(person ?? (await commandTester(step, command(), cancellation)));
    remove(resolve(settings.cwd, files.results));
    // This also shows that the folder can be written.
    writeWhole(resolve(settings.cwd, files.summary), 'This build has started, and has no verdict yet.\n');
    journal.keep();
    return await playRounds(step, executor);
  } finally {
    person?.close();
  }
}
