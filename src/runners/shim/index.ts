// gotestsum, CTest and Maven take no plugin, and a script may start them in any way and any number of times. So a shim
// takes the runner's place on PATH, and hands each start to us with its real arguments. A runner's own code then deals
// with one plain start at a time, and no script has to be probed.
import { resolve } from 'node:path';
import { realPathOf } from '../../files/find-reports.js';
import type { Report } from '../../junit/report.js';
import { mayExpand } from '../command-words.js';
import { notSkipped } from '../limits.js';
import { findProgram } from '../programs.js';
import type { Invocation, Reading, Runner, RunnerContext } from '../runner.js';
import { keepSelection, recallSelection } from '../round-files.js';
import { type Program, type StartContext, withResults } from './program.js';
import type { Shim, ShimmedCall } from './serve.js';

/** By the round's folder. `notes` hold unless the shim has met the runner. */
const wrapped = new Map<string, { shim?: Shim; notes: string[]; getsArguments: boolean }>();

function contextOf(program: Program, context: RunnerContext): StartContext & { usesShim: boolean } {
  const words = context.command?.words ?? [];
  const parsed = context.command?.parsed;
  const isAlone = parsed?.kind === 'direct' && parsed.calls[0].lead.length === 0;
  const isExact = isAlone && !words.some(mayExpand);
  // A script that installs a missing runner must not take the shim for it.
  const usesShim =
    !!context.command &&
    !isExact &&
    !(isAlone && words[0] !== program.name) &&
    process.platform !== 'win32' &&
    findProgram(program.name, context) !== undefined;
  // A script's own line has the user's flags, which ours must not replace if the script passes the shim by.
  const call = parsed?.calls.find(({ isInScript, getsArguments }) => isInScript && getsArguments);
  const line = call && [...call.lead.filter((word) => word !== 'exec'), ...call.words];
  const isShimmed = usesShim && line?.[0] === program.name;
  const command =
    parsed && line
      ? {
          words: line,
          parsed: { ...parsed, takesArguments: !isShimmed || words.some((word) => word.includes('{args}')) },
          probe: async () => ({ code: 1, stdout: '' }),
        }
      : context.command;
  return { ...context, command, root: context.cwd, isAlone: isAlone && !usesShim, isExact, usesShim };
}

export const withShim = (program: Program): Runner => ({
  async prepare(selection, given): Promise<Invocation> {
    const context = contextOf(program, given);
    keepSelection(context.folder, selection);
    const invocation = await program.prepare(selection, context);
    if (!context.command || context.isAlone) return invocation;

    // A command may call the runner by its path or in a container, and then only arguments reach the runner.
    const getsArguments = context.command.parsed.takesArguments;
    const unseen = { ...invocation, args: getsArguments ? invocation.args : [] };
    const shim = context.usesShim
      ? await (await import('./serve.js')).serve(program, selection, context, unseen)
      : undefined;
    wrapped.set(context.folder, { shim, notes: invocation.notes, getsArguments });
    return { ...unseen, env: { ...unseen.env, ...shim?.env }, notes: [] };
  },

  async read(reports, given): Promise<Reading> {
    const context = contextOf(program, given);
    const selection = recallSelection(context.folder);
    const wrapper = wrapped.get(context.folder);
    wrapped.delete(context.folder);
    const calls: ShimmedCall[] = (await wrapper?.shim?.close()) ?? [];

    const place = ({ path }: Report): string => realPathOf(resolve(context.cwd, path));
    const read = new Set(calls.flatMap(({ starts }) => starts.flatMap((start) => start.reports.map(place))));
    const others = reports.filter((report) => !read.has(place(report)));
    if (others.length > 0 || calls.length === 0) {
      const remedy = `Let the command start ${program.name} from PATH, or write {args} where its arguments belong.`;
      const isCutOff = wrapper && !wrapper.getsArguments;
      const notes = isCutOff
        ? notSkipped(withResults(selection.skip, others), `our filter did not reach the runner. ${remedy}`)
        : wrapper?.notes;
      const lost = `The test command wrote no report. Either it failed before ${program.name} ran (see its output), or our request for a report did not get there. ${remedy}`;
      calls.push(await program.read(others, selection, context), {
        starts: [],
        notes,
        problems: isCutOff && reports.length === 0 ? [lost] : [],
      });
    }

    const all = (pick: (one: ShimmedCall) => string[] | undefined): string[] => [
      ...new Set(calls.flatMap((one) => pick(one) ?? [])),
    ];
    // A start that our filter left with nothing to run has an empty report, which must not hide that nothing was written.
    const hasReports = reports.length > 0 || calls.some(({ wroteReports }) => wroteReports);
    return {
      starts: hasReports ? calls.flatMap(({ starts }) => starts) : [],
      notes: all(({ notes }) => notes),
      problems: all(({ problems }) => problems),
      startsOnce:
        (given.command?.parsed.kind ?? 'opaque') !== 'opaque' && calls.every(({ startsOnce = true }) => startsOnce),
      hasLostCache: calls.some(({ hasLostCache }) => hasLostCache),
      artefacts: {
        reports: all(({ artefacts }) => artefacts?.reports),
        attachments: all(({ artefacts }) => artefacts?.attachments),
      },
    };
  },
});
