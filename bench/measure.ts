// Times whole processes and takes their peak memory.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Plan } from '../src/plan/plan.js';

export const CLI = resolve(process.env.TESTPLAN_DIST ?? 'dist', 'cli/index.js');

/** Variables such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratios. */
export const ENV = { PATH: process.env.PATH };

const scratch = mkdtempSync(join(tmpdir(), 'testplan-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const [gauge, peak, output] = ['gauge.cjs', 'peak', 'output'].map((name) => join(scratch, name));
writeFileSync(
  gauge,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
);

export type Row = (string | number)[];

export interface Measurement {
  seconds: number;
  megabytes: number;
  stdout: string;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The median time and the highest peak of several runs of Node. `prepare` is called before each and is not timed. */
export function measure(args: readonly string[], cwd: string, runs: number, prepare?: () => void): Measurement {
  const samples = Array.from({ length: runs }, () => {
    prepare?.();
    const stdout = openSync(output, 'w');
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--require', gauge, ...args], {
      cwd,
      env: ENV,
      stdio: ['ignore', stdout, 'pipe'],
    });
    const seconds = (performance.now() - started) / 1000;
    closeSync(stdout);
    if ((status !== 0 && status !== 1) || /^\s+at /m.test(`${stderr}`))
      throw new Error(`${args.join(' ')} ended with ${status}: ${stderr}`);
    return { seconds, megabytes: Number(readFileSync(peak, 'utf8')) / 1024 };
  });
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
    stdout: readFileSync(output, 'utf8'),
  };
}

export const planOf = ({ stdout }: Measurement): Plan => JSON.parse(stdout) as Plan;

/** Only reads and parses the two files, with the libraries that the planner uses. */
export function measureFloor(spec: string, report: string, runs: number): Measurement {
  const script = `import { readFileSync } from 'node:fs'; import { parse } from 'junit2json';
    JSON.parse(readFileSync(process.argv[1], 'utf8')); await parse(readFileSync(process.argv[2], 'utf8'), {});`;
  return measure(['--input-type=module', '-e', script, spec, report], '.', runs);
}

export const measureBaseline = (spec: string, report: string): Measurement =>
  measure(['--import', 'tsx', 'bench/baseline.ts', spec, report], '.', 1);

export function printTable(title: string, head: readonly string[], rows: Iterable<readonly (string | number)[]>): void {
  const line = (cells: readonly (string | number)[]): void =>
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  line(head);
  line(head.map(() => '---'));
  for (const row of rows) line(row);
}

export const inSeconds = ({ seconds }: Pick<Measurement, 'seconds'>): string => `${seconds.toFixed(2)} s`;
export const inMegabytes = ({ megabytes }: Measurement): string => `${Math.round(megabytes)} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
