// What a red build spends when the last build was green. These figures are counts, and do not vary.
import type { Result } from '../src/plan/plan.js';
import { printTable, type Row, times } from './measure.js';
import { encodingOf, planInHindsight, play, type Playing, truthOf } from './simulation.js';
import { type Family, workload } from './workloads.js';

const FAULTY: [Family, number][] = [
  ['services', 10],
  ['vehicle', 30],
];
const WAYS: [string, Playing][] = [
  ['`each`', {}],
  ['3 rounds', { rounds: 3 }],
  ['any number of rounds', { rounds: Infinity }],
];
const CHAIN = 200;

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;

export async function printRevising(seeds: readonly number[]): Promise<void> {
  const named = `seeds ${seeds[0]} to ${seeds.at(-1)}`;
  const head = ['Input', 'Played with', 'Mean', 'Worst', 'Mean, `--no-revise`', 'Worst, `--no-revise`'];
  const rows: Row[] = [];
  for (const [family, faults] of FAULTY) rows.push(...(await overHindsight(family, faults, seeds)));
  printTable(`Test time over the cheapest plan in hindsight, ${named}`, head, rows);
  printTable(
    `Tests run under \`each\` on \`chain ${CHAIN}\`, with one fault at every place in turn, ${named}`,
    ['Mean', 'Most', 'Most, `--no-revise` (first seed)'],
    [await onChain(seeds)],
  );
  const green: Row[] = [];
  for (const family of ['services', 'vehicle', 'chain'] as const) green.push(await inGreenBuilds(family, seeds));
  printTable(`Green builds, ${named}`, ['Input', 'Seconds of the cheapest plans', 'Seconds run under `each`'], green);
}

async function overHindsight(family: Family, faults: number, seeds: readonly number[]): Promise<Row[]> {
  const ratios = WAYS.map((): number[][] => [[], []]);
  for (const seed of seeds) {
    const faulty = workload(family, 1000, seed, faults);
    const [encoding, truth] = [await encodingOf(faulty.spec), truthOf(faulty)];
    const cheapest = (await planInHindsight(encoding, truth)).plan.seconds.run;
    for (const [way, [, playing]] of WAYS.entries()) {
      for (const [at, revise] of [true, false].entries())
        ratios[way][at].push((await play(encoding, truth, { ...playing, revise })).seconds / cheapest);
    }
  }
  return WAYS.map(([name], way) => [
    `\`${family} 1000\`, ${faults} faults`,
    name,
    ...ratios[way].flatMap((values) => [times(mean(values)), times(Math.max(...values))]),
  ]);
}

async function onChain(seeds: readonly number[]): Promise<Row> {
  const counts = async (seed: number, revise: boolean): Promise<number[]> => {
    const encoding = await encodingOf(workload('chain', CHAIN, seed, 0).spec);
    const ran: number[] = [];
    for (let fault = 0; fault < CHAIN; fault++) {
      const truth = encoding.spec.tests.map((_, step): Result => (step < fault ? 'pass' : 'fail'));
      ran.push((await play(encoding, truth, { revise })).tests);
    }
    return ran;
  };
  const revised: number[] = [];
  for (const seed of seeds) revised.push(...(await counts(seed, true)));
  return [mean(revised).toFixed(1), Math.max(...revised), Math.max(...(await counts(seeds[0], false)))];
}

async function inGreenBuilds(family: Family, seeds: readonly number[]): Promise<Row> {
  let [cheapest, run] = [0, 0];
  for (const seed of seeds) {
    const green = workload(family, 1000, seed, 0);
    const [encoding, truth] = [await encodingOf(green.spec), truthOf(green)];
    cheapest += (await planInHindsight(encoding, truth)).plan.seconds.run;
    run += (await play(encoding, truth, { revise: true })).seconds;
  }
  return [`\`${family} 1000\``, cheapest, run];
}
