// Usage: npm run bench [-- SECTION... --runs N --seeds FIRST-LAST] or npm run bench -- --spec FILE --previous FILE
// or npm run bench -- --against DIST
import { rmSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { against, AGAINST_HEAD, type Task } from './against.js';
import { secondsBetweenTests } from './each.js';
import { auditsAgainstFaults } from './faults.js';
import { printFingerprinting } from './fingerprints.js';
import { HARD_INPUTS } from './hard-inputs.js';
import { printImports } from './import.js';
import {
  CLI,
  folderWith,
  inMegabytes,
  inSeconds,
  measure,
  measureBaseline,
  measureFloor,
  type Measurement,
  planOf,
  printTable,
  type Row,
  times,
} from './measure.js';
import { printPageCosts } from './page.js';
import { printPreparations, printSlots } from './preparations.js';
import { printRedBuilds } from './red-builds.js';
import { printRevising } from './revising.js';
import { type Family, junitOf, workload } from './workloads.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string' },
    spec: { type: 'string' },
    previous: { type: 'string' },
    runs: { type: 'string', default: '3' },
    seeds: { type: 'string', default: '1-12' },
  },
});
const RUNS = Number(values.runs);
const [firstSeed, lastSeed = firstSeed] = values.seeds.split('-').map(Number);
if (!(lastSeed >= firstSeed)) throw new Error(`--seeds is "${values.seeds}". Give a range such as 13-24.`);
const SEEDS = Array.from({ length: lastSeed - firstSeed + 1 }, (_, at) => firstSeed + at);

/** Family, tests, faults per thousand requirements in the last build, and in this one. The seed is 1. */
type Scenario = [Family, number, number, number];
const SCENARIOS: Scenario[] = [
  ['vehicle', 10_000, 30, 35],
  ['vehicle', 100_000, 30, 35],
  ['services', 10_000, 10, 12],
  ['services', 100_000, 2, 3],
  ['chain', 10_000, 0, 0.2],
  ['chain', 100_000, 0, 0.02],
];
const nameOf = ([family, tests, faults]: Scenario): string => `\`${family} ${tests} 1 ${faults}\``;

const PLAN = [CLI, 'plan', '--json', '--previous', 'previous.xml'];
const prepared = new Map<Scenario, { folder: string; first: Measurement }>();

function prepare(scenario: Scenario): { folder: string; first: Measurement } {
  if (!prepared.has(scenario)) {
    const { spec, results } = workload(scenario[0], scenario[1], 1, scenario[2]);
    const folder = folderWith({ 'testplan.json': JSON.stringify(spec), 'previous.xml': junitOf(results) });
    prepared.set(scenario, { folder, first: measure(PLAN, folder, RUNS) });
  }
  return prepared.get(scenario)!;
}

const FIRST_HEAD = ['Input', 'Plan', 'Peak', 'Floor', 'Plan / floor', 'Seconds to run', 'Optimal'];

function firstRow(name: string, first: Measurement, floor: Measurement): Row {
  const { seconds, optimal } = planOf(first);
  const shown = `${inSeconds(floor)}, ${inMegabytes(floor)}`;
  return [
    name,
    inSeconds(first),
    inMegabytes(first),
    shown,
    times(first.seconds / floor.seconds),
    seconds.run,
    `${optimal}`,
  ];
}

const BASELINE_HEAD = ['Input', 'Baseline', 'Peak', 'Baseline / plan', "Baseline's plan costs"];

function baselineRow(name: string, first: Measurement, baseline: Measurement): Row {
  const excess = planOf(baseline).seconds.run / planOf(first).seconds.run - 1;
  return [
    name,
    inSeconds(baseline),
    inMegabytes(baseline),
    times(baseline.seconds / first.seconds),
    `${(100 * excess).toFixed(0)}% more`,
  ];
}

const filesOf = (scenario: Scenario): [string, string] => [
  join(prepare(scenario).folder, 'testplan.json'),
  join(prepare(scenario).folder, 'previous.xml'),
];

/** The steps of a build that has more faults than the one before. */
function stepsOf(scenario: Scenario): Record<'first' | 'half' | 'all' | 'report' | 'audit', Task> {
  const { folder, first } = prepare(scenario);
  const truth = workload(scenario[0], scenario[1], 1, scenario[3]).results;
  const { run } = planOf(first);
  const step = (command: string, ids?: readonly string[]): Task => ({
    name: `${nameOf(scenario)}, \`${command}\``,
    args: [command, ...PLAN.slice(2), ...(ids ? ['--results', 'results.xml'] : [])],
    folder,
    prepare() {
      rmSync(join(folder, 'testplan-out'), { recursive: true, force: true });
      if (ids) writeFileSync(join(folder, 'results.xml'), junitOf(ids.map((id) => [id, truth.get(id)!])));
    },
  });
  return {
    first: step('plan'),
    half: step('plan', run.slice(0, Math.ceil(run.length / 2))),
    all: step('plan', run),
    report: step('report', run),
    audit: step('audit', [...truth.keys()]),
  };
}

function* laterSteps(): Generator<Row> {
  for (const scenario of SCENARIOS) {
    const { half, all, report, audit } = stepsOf(scenario);
    const runs = scenario[1] > 10_000 ? 1 : RUNS;
    const ratioOf = (task: Task): string =>
      times(measure([CLI, ...task.args], task.folder, runs, task.prepare).seconds / prepare(scenario).first.seconds);
    yield [nameOf(scenario), ...[half, all, report, audit].map(ratioOf)];
  }
}

function* besideOther(dist: string): Generator<Row> {
  const other = resolve(dist, 'cli/index.js');
  const out = join(folderWith({}), 'out');
  const clear = (): void => rmSync(out, { recursive: true, force: true });
  const args = [...PLAN.slice(1), '--out', out];
  yield against(other, { name: 'sunroof, `plan`', args, folder: 'examples/sunroof', prepare: clear }, 7 * RUNS);
  for (const scenario of SCENARIOS) {
    const { first, report, audit } = stepsOf(scenario);
    for (const task of [first, report, audit]) yield against(other, task, (scenario[1] > 10_000 ? 2 : 4) * RUNS);
  }
}

function* betweenTests(): Generator<Row> {
  for (const scenario of SCENARIOS.filter(([family, tests]) => tests === 10_000 && family !== 'chain')) {
    const { folder, first } = prepare(scenario);
    const truth = workload(scenario[0], scenario[1], 1, scenario[3]).results;
    const cell = (flags: string[]): string => {
      const seconds = secondsBetweenTests(folder, flags, truth, 300);
      return `${(1000 * seconds).toFixed(0)} ms, ${((100 * seconds) / first.seconds).toFixed(1)}%`;
    };
    yield [nameOf(scenario), cell(['--previous', 'previous.xml']), cell([])];
  }
}

function* hardInputs(): Generator<Row> {
  for (const [name, make] of Object.entries(HARD_INPUTS)) {
    const taken = measure(
      [CLI, 'plan', '--json', '--expect', 'pass'],
      folderWith({ 'testplan.json': JSON.stringify(make()) }),
      1,
    );
    const { seconds, optimal } = planOf(taken);
    yield [name, inSeconds(taken), inMegabytes(taken), seconds.run, seconds.lowerBound, `${optimal}`];
  }
}

const SECTIONS: Record<string, () => void | Promise<void>> = {
  first() {
    const rows = SCENARIOS.map((s) => firstRow(nameOf(s), prepare(s).first, measureFloor(...filesOf(s), RUNS)));
    printTable('The first plan', FIRST_HEAD, rows);
    const growth = [0, 2, 4].map((at) => [
      SCENARIOS[at][0],
      times(prepare(SCENARIOS[at + 1]).first.seconds / prepare(SCENARIOS[at]).first.seconds),
    ]);
    printTable('From 10,000 to 100,000 tests', ['Family', 'Time'], growth);
  },
  baseline() {
    const rows = [SCENARIOS[0], SCENARIOS[2]].map((s) =>
      baselineRow(nameOf(s), prepare(s).first, measureBaseline(...filesOf(s))),
    );
    printTable('The baseline', BASELINE_HEAD, rows);
  },
  later: () =>
    printTable(
      'Later steps, against the first plan',
      ['Input', 'Half of `run` reported', 'All of it', '`report`', '`audit`'],
      laterSteps(),
    ),
  each: () =>
    printTable(
      'Runner `each`: median time between two tests, and its share of the first plan',
      ['Input', 'With surprises', 'First build'],
      betweenTests(),
    ),
  small() {
    const out = join(folderWith({}), 'out');
    const plan = measure([...PLAN, '--out', out], 'examples/sunroof', 7 * RUNS);
    const empty = measure(['-e', '0'], '.', 7 * RUNS);
    const inMs = ({ seconds }: Measurement): string => `${(1000 * seconds).toFixed(0)} ms`;
    printTable(
      'The sunroof example',
      ['Plan', '`node -e 0`', 'Ratio'],
      [[inMs(plan), inMs(empty), times(plan.seconds / empty.seconds)]],
    );
  },
  hard: () =>
    printTable('Hard inputs', ['Input', 'Plan', 'Peak', 'Seconds to run', 'Lower bound', 'Optimal'], hardInputs()),
  revising: () => printRevising(SEEDS),
  red: () => printRedBuilds(RUNS),
  preparations: () => printPreparations(RUNS),
  fingerprints: () => printFingerprinting(RUNS),
  slots: printSlots,
  import: () => printImports(RUNS),
  page: () => printPageCosts(RUNS),
  faults: () => auditsAgainstFaults(RUNS),
};

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB. Medians of ${RUNS} runs.`,
);
if (values.against !== undefined) {
  printTable(`Beside ${values.against}`, AGAINST_HEAD, besideOther(values.against));
} else if (values.spec !== undefined || values.previous !== undefined) {
  if (values.spec === undefined || values.previous === undefined) throw new Error('Give both --spec and --previous.');
  const files = [resolve(values.spec), resolve(values.previous)] as const;
  const first = measure([CLI, 'plan', '--json', '--spec', files[0], '--previous', files[1]], folderWith({}), RUNS);
  printTable('The first plan', FIRST_HEAD, [firstRow(values.spec, first, measureFloor(...files, RUNS))]);
  printTable('The baseline', BASELINE_HEAD, [baselineRow(values.spec, first, measureBaseline(...files))]);
} else {
  // The baseline takes two minutes and does not change with the planner, so it runs only when it is named.
  const usual = Object.keys(SECTIONS).filter((name) => name !== 'baseline');
  for (const name of positionals.length > 0 ? positionals : usual) {
    if (!Object.hasOwn(SECTIONS, name))
      throw new Error(`There is no section "${name}". Use: ${Object.keys(SECTIONS).join(', ')}.`);
    await SECTIONS[name]();
  }
}
