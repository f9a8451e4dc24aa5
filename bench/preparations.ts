// What preparations and time limits cost to plan.
import type { Plan } from '../src/plan/plan.js';
import {
  CLI,
  folderWith,
  inSeconds,
  measure,
  type Measurement,
  planOf,
  printTable,
  type Row,
  times,
} from './measure.js';
import { RIGGINGS, type SpecFile, withPreparations, workload } from './workloads.js';

const FAMILIES = ['vehicle', 'services'] as const;

function planned(spec: SpecFile, runs: number, ...flags: string[]): Measurement {
  const folder = folderWith({ 'testplan.json': JSON.stringify(spec) });
  return measure([CLI, 'plan', '--json', '--expect', 'pass', ...flags], folder, runs);
}

export function printPreparations(runs: number): void {
  const rows = FAMILIES.flatMap((family) => {
    const { spec } = workload(family, 10_000, 1, 0);
    const plain = planned(spec, runs);
    return RIGGINGS.map((rigging): Row => {
      const taken = planned(withPreparations(spec, 50, rigging), runs);
      const { seconds, optimal } = planOf(taken);
      const ratio = times(taken.seconds / plain.seconds);
      return [`\`${family} 10000\``, rigging, inSeconds(taken), ratio, seconds.run, seconds.lowerBound, `${optimal}`];
    });
  });
  const head = ['Input', 'Needed by', 'Plan', 'Over the plain plan', 'Seconds to run', 'Lower bound', 'Optimal'];
  printTable('50 preparations', head, rows);
}

export function printSlots(): void {
  const decided = ({ run, deferred }: Plan): number => run.length + deferred.length;
  const rows = FAMILIES.flatMap((family) =>
    [100, 10_000].map((tests): Row => {
      const { spec } = workload(family, tests, 1, 0);
      const limit = Math.round(planOf(planned(spec, 1)).seconds.run / 4);
      const taken = planned(spec, 1, '--time-limit', `${limit}`);
      return [`\`${family} ${tests}\``, limit, inSeconds(taken), decided(planOf(taken)), `${planOf(taken).optimal}`];
    }),
  );
  printTable("A quarter of the whole plan's time", ['Input', 'Limit', 'Plan', 'Tests decided', 'Optimal'], rows);
}
