// `audit --faults` on a mutation report with many faults, against one plan of the same spec.
import type { FaultAudit } from '../src/analysis/faults/audit.js';
import { Effort } from '../src/logic/effort.js';
import { encode } from '../src/logic/encode.js';
import { Solver } from '../src/logic/solver.js';
import { parseSpec } from '../src/spec/parse.js';
import { CLI, folderWith, inMegabytes, inSeconds, measure, printTable, times } from './measure.js';
import { Dice, type Family, junitOf, workload } from './workloads.js';

/** Family, tests, faults, and the share of faults that also fail one test at random, which mostly refutes links. */
const SCENARIOS: [Family, number, number, number][] = [
  ['vehicle', 10_000, 10_000, 0],
  ['vehicle', 10_000, 10_000, 0.02],
  ['vehicle', 10_000, 10_000, 1],
  ['services', 10_000, 10_000, 0],
  ['services', 10_000, 10_000, 0.02],
  ['vehicle', 100_000, 10_000, 0.02],
];

/** For each fault, the tests that fail if one requirement breaks and takes with it what the spec says it must. */
async function drawFaults(spec: string, faults: number, strays: number): Promise<number[][]> {
  const { formula, named } = encode((await parseSpec(Buffer.from(spec), 'testplan.json')).spec);
  const solver = new Solver(formula, new Uint8Array(formula.variables).fill(1), new Effort(formula));
  const dice = new Dice(1);
  const drawn: number[][] = [];
  while (drawn.length < faults) {
    solver.effort.begin('drawing a fault');
    const answer = solver.ask([solver.otherwise(dice.between(formula.tests, named - 1))]);
    const failed = answer.kind === 'model' ? answer.flipped.filter((variable) => variable < formula.tests) : [];
    if (failed.length > 0) drawn.push(dice.chance(strays) ? [...failed, dice.between(0, formula.tests - 1)] : failed);
  }
  return drawn;
}

function strykerReport(ids: readonly string[], faults: readonly number[][]): string {
  const mutants = faults.map((failed, at) => {
    const killedBy = failed.map(String);
    const location = { start: { line: at + 1 } };
    return { status: 'Killed', location, killedBy, coveredBy: killedBy, testsCompleted: killedBy.length };
  });
  return JSON.stringify({
    config: { disableBail: true },
    files: { 'product.js': { mutants } },
    testFiles: { suite: { tests: ids.map((name, test) => ({ id: `${test}`, name })) } },
  });
}

export async function auditsAgainstFaults(runs: number): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [family, tests, count, strays] of SCENARIOS) {
    const { spec, results } = workload(family, tests, 1, 0);
    const text = JSON.stringify(spec);
    const faults = await drawFaults(text, count, strays);
    const folder = folderWith({
      'testplan.json': text,
      'green.xml': junitOf(results),
      'mutation.json': strykerReport([...results.keys()], faults),
    });
    const plan = measure([CLI, 'plan', '--json', '--previous', 'green.xml'], folder, runs);
    const audit = measure(
      [CLI, 'audit', '--json', '--results', 'green.xml', '--faults', 'mutation.json'],
      folder,
      runs,
    );
    const { refuted, complete } = JSON.parse(audit.stdout) as FaultAudit;
    rows.push([
      `\`${family} ${tests} 1 0\``,
      count,
      faults.reduce((sum, failed) => sum + failed.length, 0),
      `${refuted.length.toLocaleString('en-US')}${complete ? '' : ' or more'}`,
      inSeconds(audit),
      inMegabytes(audit),
      times(audit.seconds / plan.seconds),
    ]);
  }
  printTable(
    'An audit against faults',
    ['Input', 'Faults', 'Failures', 'Clashes', 'Audit', 'Peak', 'Audit / plan'],
    rows,
  );
}
