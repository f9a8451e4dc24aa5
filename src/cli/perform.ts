import { warningsOnTests } from '../summary/warnings.js';
import type { CommandResult } from '../execution/publish.js';
import { plan } from '../commands/plan.js';
import { report } from '../commands/report.js';
import { InputError } from '../input/problem.js';
import { renderJson } from '../render/json.js';
import { logText } from '../text/log-text.js';
import { shellWords } from '../text/shell.js';
import { renderTerminal } from '../render/terminal/terminal.js';
import { RUNNER_WORDS } from '../runners/registry.js';
import type { CommandName } from '../settings/commands.js';
import type { ParsedFlags } from '../settings/flags.js';
import { usageOf } from '../settings/help.js';
import { Reader } from '../settings/row.js';
import { readSettings, type Settings } from '../settings/settings.js';
import { COMMAND_ONLY } from '../settings/table.js';
import { hostOf, type Terminal } from './terminal.js';

/** Does what a command line asks for, prints the answer and gives the exit code. */
export async function perform(
  name: Exclude<CommandName, 'init'>,
  args: ParsedFlags,
  terminal: Terminal,
): Promise<number> {
  const reader = new Reader(args);
  const { json } = reader.read(COMMAND_ONLY);
  const settings = readSettings(reader, terminal.cwd);
  const host = hostOf(terminal);
  checkOperands(name, args, settings);
  const print = (document: object, text: () => string): number => {
    terminal.stdout.write(json ? renderJson(document) : `${text().trimEnd()}\n`);
    return 0;
  };
  switch (name) {
    case 'plan':
      return show(await plan(settings, host), json, terminal);
    case 'report':
      return show(await report(settings, host), json, terminal);
    case 'run': {
      const { run } = await import('../commands/run.js');
      return show(await run(settings, host, { words: args.rest }, json ? 2 : 1), json, terminal);
    }
    case 'audit': {
      if (settings.faults.length > 0) {
        const [{ auditAgainstFaults }, { faultsTerminal }] = await Promise.all([
          import('../commands/audit-faults.js'),
          import('../render/faults/media.js'),
        ]);
        const result = await auditAgainstFaults(settings, host);
        terminal.stdout.write(json ? result.json : faultsTerminal(result, { colour: wantsColour(terminal) }));
        return result.isNegative ? 1 : 0;
      }
      const { audit } = await import('../commands/audit.js');
      return show(await audit(settings, host), json, terminal);
    }
    case 'validate': {
      const { validate } = await import('../commands/validate.js');
      const { spec, warnings } = await validate(settings);
      warnings.forEach(host.warn);
      const counts = { test: spec.tests.length, requirement: spec.requirements.length, warning: warnings.length };
      const told = Object.entries(counts).map(([noun, count]) => `${count} ${noun}${count === 1 ? '' : 's'}`);
      const document = { valid: true, tests: counts.test, requirements: counts.requirement, warnings };
      return print(document, () => `${logText(spec.file)} is valid: ${told.join(', ')}.`);
    }
    case 'explain': {
      const [{ explainTest }, { renderExplanation }] = await Promise.all([
        import('../commands/explain.js'),
        import('../render/terminal/explanation.js'),
      ]);
      const { spec, explanation } = await explainTest(settings, host, args.operands[0]);
      return print(explanation, () => renderExplanation(explanation, spec));
    }
    case 'dependencies': {
      const [{ dependencies }, { renderDependencies }] = await Promise.all([
        import('../commands/dependencies.js'),
        import('../render/terminal/dependencies.js'),
      ]);
      const found = await dependencies(settings, host);
      return print(found, () => renderDependencies(found));
    }
    case 'cases': {
      const [{ listCases }, { renderCases }] = await Promise.all([
        import('../commands/cases.js'),
        import('../render/terminal/cases.js'),
      ]);
      const reports = await listCases(settings, host, args.operands);
      const cases = reports.flatMap(({ path, cases: all }) =>
        all.map(({ suite, classname, name, outcome, blocked, caveat, seconds, file }) => ({
          suite,
          classname,
          name,
          outcome,
          blocked,
          caveat,
          seconds: seconds ?? null,
          file,
          report: path,
        })),
      );
      return print({ cases }, () => renderCases(reports));
    }
  }
}

function checkOperands(name: CommandName, { operands, rest }: ParsedFlags, { runner }: Settings): void {
  const refuse = (message: string): never => {
    throw new InputError({ message: `${message} ${usageOf(name)}` });
  };
  const most = name === 'cases' ? Infinity : name === 'explain' ? 1 : 0;
  if (operands.length > most)
    refuse(
      `${JSON.stringify(operands[most])} is not expected here. Give reports with --results or --previous, and quote values that hold spaces.`,
    );
  if (most > 0 && operands.length === 0)
    refuse(`"${name}" needs ${name === 'cases' ? 'a report' : 'the id of a test or a requirement'}.`);
  if (name === 'run' && runner === undefined)
    refuse(`"run" needs --runner, one of: ${Object.keys(RUNNER_WORDS).join(', ')}.`);
  if (runner === 'manual' && rest.length > 0)
    refuse('Runner "manual" asks you for each result, and runs no command. Leave out what follows "--".');
  if (name === 'run' && runner !== 'manual' && rest.length === 0) refuse('"run" needs the test command after "--".');
}

function show({ summary, json, nextStep, isNegative }: CommandResult, asJson: boolean, terminal: Terminal): number {
  const host = hostOf(terminal);
  if (asJson) {
    if (summary.firstBuild && summary.mode === 'plan')
      host.log('No earlier results were found, so this is a first build.');
    warningsOnTests(summary).forEach(host.warn);
    for (const piece of json) terminal.stdout.write(piece);
  } else {
    const lines = [renderTerminal(summary, { colour: wantsColour(terminal) }).trimEnd()];
    const variables = Object.entries(nextStep?.env ?? {}).map(([name, value]) => `${name}=${shellWords([value])}`);
    if (nextStep?.args) lines.push(`Filter arguments: ${logText(nextStep.args)}`);
    if (variables.length > 0) lines.push(`Filter environment: ${logText(variables.join(' '))}`);
    if (nextStep?.matrix) lines.push(`Matrix: ${logText(JSON.stringify(nextStep.matrix))}`);
    terminal.stdout.write(`${lines.join('\n')}\n`);
  }
  return isNegative ? 1 : 0;
}

const wantsColour = ({ env: { NO_COLOR, FORCE_COLOR }, stdout }: Terminal): boolean =>
  !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stdout.isTTY === true);
