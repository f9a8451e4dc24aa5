import { cautions } from '../build/findings.js';
import type { Host } from '../commands/host.js';
import type { Outcome } from '../commands/outcome.js';
import { plan } from '../commands/plan.js';
import { report } from '../commands/report.js';
import { type Settings, SettingsReader } from '../commands/settings.js';
import { describeProblem, InputError } from '../input/problem.js';
import { renderJson } from '../render/json.js';
import { logText } from '../render/text/log-text.js';
import { shellWords } from '../render/shell.js';
import { renderTerminal } from '../render/terminal/terminal.js';
import { RUNNER_WORDS } from '../runners/registry.js';
import type { Arguments } from './arguments.js';
import { type CommandName, COMMANDS } from './usage.js';

const host: Host = {
  env: process.env,
  log: (line) => void process.stderr.write(`${logText(line)}\n`),
  warn: (problem) => void process.stderr.write(`warning: ${logText(describeProblem(problem))}\n`),
};

/** Does what a command line asks for, prints the answer and gives the exit code. */
export async function perform(name: Exclude<CommandName, 'init'>, args: Arguments): Promise<number> {
  const reader = new SettingsReader(args);
  const json = reader.flag('json', false);
  const settings = reader.settings(process.cwd());
  checkOperands(name, args, settings);
  const print = (document: object, text: () => string): number => {
    process.stdout.write(json ? renderJson(document) : `${text().trimEnd()}\n`);
    return 0;
  };
  switch (name) {
    case 'plan':
      return show(await plan(settings, host), json);
    case 'report':
      return show(await report(settings, host), json);
    case 'run': {
      const { run } = await import('../commands/run.js');
      return show(await run(settings, host, { words: args.rest }, json ? 2 : 1), json);
    }
    case 'audit': {
      const { audit } = await import('../commands/audit.js');
      return show(await audit(settings, host), json);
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
      const { spec, explanation } = await explainTest(settings, host, args.positionals[0]);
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
      const [{ readReports }, { renderCases }] = await Promise.all([
        import('../commands/cases.js'),
        import('../render/terminal/cases.js'),
      ]);
      const reports = await readReports(args.positionals, settings.cwd, host);
      const cases = reports.flatMap(({ path, cases: all }) =>
        all.map(({ suite, classname, name, outcome, seconds, file }) => ({
          suite,
          classname,
          name,
          outcome,
          seconds: seconds ?? null,
          file,
          report: path,
        })),
      );
      return print({ cases }, () => renderCases(reports));
    }
  }
}

function checkOperands(name: CommandName, { positionals, rest }: Arguments, { runner }: Settings): void {
  const refuse = (message: string): never => {
    throw new InputError({
      message: `${message} Usage: testplan ${name} [FLAGS] ${COMMANDS[name].operands}`.trimEnd(),
    });
  };
  const most = name === 'cases' ? Infinity : name === 'explain' ? 1 : 0;
  if (positionals.length > most)
    refuse(
      `${JSON.stringify(positionals[most])} is not expected here. Give reports with --results or --previous, and quote values that hold spaces.`,
    );
  if (most > 0 && positionals.length === 0) refuse(`"${name}" needs ${name === 'cases' ? 'a report' : "a test's id"}.`);
  if (name === 'run' && runner === undefined)
    refuse(`"run" needs --runner, one of: ${Object.keys(RUNNER_WORDS).join(', ')}.`);
  if (name === 'run' && rest.length === 0) refuse('"run" needs the test command after "--".');
}

function show({ review, json, handover, isNegative }: Outcome, asJson: boolean): number {
  if (asJson) {
    if (review.firstBuild && review.mode === 'plan')
      host.log('No earlier results were found, so this is a first build.');
    cautions(review).forEach(host.warn);
    process.stdout.write(json);
  } else {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    const colour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true);
    const lines = [renderTerminal(review, { colour }).trimEnd()];
    const variables = Object.entries(handover?.env ?? {}).map(([name, value]) => `${name}=${shellWords([value])}`);
    if (handover?.args) lines.push(`Filter arguments: ${logText(handover.args)}`);
    if (variables.length > 0) lines.push(`Filter environment: ${logText(variables.join(' '))}`);
    if (handover?.matrix) lines.push(`Matrix: ${logText(JSON.stringify(handover.matrix))}`);
    process.stdout.write(`${lines.join('\n')}\n`);
  }
  return isNegative ? 1 : 0;
}
