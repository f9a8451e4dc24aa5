// The planner's own CPU time in a whole build under runner `each`. The tests take no time, and start no process.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inSeconds, median, printTable, type Row, times } from './measure.js';

const PLAYER = fileURLToPath(new URL('play-one.ts', import.meta.url));

/** Each build has a process of its own, so that none profits from code that another has warmed up. */
function playOne(family: string, faults: number, runs: number): { seconds: number; tests: number } {
  const args = ['--import', 'tsx', PLAYER, family, '10000', '1', `${faults}`];
  const samples = Array.from({ length: runs }, () => `${execFileSync(process.execPath, args)}`.split(' ').map(Number));
  return { seconds: median(samples.map(([seconds]) => seconds)), tests: samples[0][1] };
}

export function printRedBuilds(runs: number): void {
  const rows = Object.entries({ vehicle: 30, services: 10 }).map(([family, faults]): Row => {
    const [green, red] = [playOne(family, 0, runs), playOne(family, faults, runs)];
    const cells = [green, red].flatMap((build) => [build.tests, inSeconds(build)]);
    return [`\`${family} 10000 1 ${faults}\``, ...cells, times(red.seconds / green.seconds)];
  });
  const head = ['Input', 'Tests run, green', 'CPU, green', 'Tests run, red', 'CPU, red', 'Red / green'];
  printTable("The planner's CPU time in a whole build under `each`", head, rows);
}
