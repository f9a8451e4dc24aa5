// Times this build beside another, in turns, so that a busy spell of the machine slows both.
import { CLI, measure, median, type Row } from './measure.js';

/** One command line in one folder. `prepare` is called before each run and is not timed. */
export interface Task {
  name: string;
  args: readonly string[];
  folder: string;
  prepare(): void;
}

export const AGAINST_HEAD = ['Input', 'This build', 'The other', 'Ratio', 'Noise'];

/** The ratio is the geometric mean over the pairs of runs, and the noise is twice its standard error. */
export function against(otherCli: string, { name, args, folder, prepare }: Task, pairs: number): Row {
  const time = (cli: string): number => measure([cli, ...args], folder, 1, prepare).seconds;
  const [ours, theirs]: number[][] = [[], []];
  for (let pair = 0; pair < pairs; pair++) {
    if (pair % 2 === 0) ours.push(time(CLI));
    theirs.push(time(otherCli));
    if (pair % 2 === 1) ours.push(time(CLI));
  }
  const logs = ours.map((seconds, pair) => Math.log(seconds / theirs[pair]));
  const mean = logs.reduce((sum, log) => sum + log, 0) / pairs;
  const variance = logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / (pairs - 1);
  const noise = 2 * Math.sqrt(variance / pairs);
  const shown = (seconds: number[]): string => `${median(seconds).toFixed(2)} s`;
  return [name, shown(ours), shown(theirs), `${Math.exp(mean).toFixed(2)}×`, `±${noise.toFixed(2)}`];
}
