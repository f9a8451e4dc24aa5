// Given a folder, a program chooses the name of its report when it starts, and creates the file when it ends. So two
// starts of one program that run at once, such as shards, choose the same name, and one report is lost. A named pipe
// cannot be overwritten: it hands us one report after the other.
import { execFileSync } from 'node:child_process';
import { constants, mkdirSync, openSync, readSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { loadReport } from '../../files/load-report.js';
import { writeWhole } from '../../files/write-whole.js';
import type { Report } from '../../junit/report.js';
import { pathFrom } from '../cases.js';
import type { RunnerContext } from '../runner.js';

/** By the round's folder: closes the pipe, and gives all that was written to it. */
const closers = new Map<string, () => Buffer>();

/** Gives the pipe's path, or nothing if none can be made. Only on Linux does a container share a pipe with its host. */
export function openPipe(folder: string): string | undefined {
  if (process.platform !== 'linux') return undefined;
  const path = join(folder, 'reports.pipe');
  const remove = (): void => rmSync(path, { force: true });
  try {
    mkdirSync(folder, { recursive: true });
    execFileSync('mkfifo', [path], { stdio: 'ignore' });
  } catch {
    return undefined;
  }
  // We hold it open for writing too, so that it does not end with the first program.
  const fd = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  const chunks: Buffer[] = [];
  const reader = new Socket({ fd, writable: false }).on('data', (chunk: Buffer) => chunks.push(chunk)).unref();
  process.once('exit', remove);
  closers.set(folder, () => {
    const rest = Buffer.alloc(2 ** 20);
    try {
      chunks.push(rest.subarray(0, readSync(fd, rest)));
    } catch {
      // The pipe is empty.
    }
    process.off('exit', remove);
    remove();
    reader.destroy();
    return Buffer.concat(chunks);
  });
  return path;
}

/** The reports that came through the round's pipe, each saved as a file. None if the round had no pipe. */
export async function pipedReports({ folder, cwd }: RunnerContext): Promise<Report[]> {
  const text = closers.get(folder)?.().toString() ?? '';
  closers.delete(folder);
  const reports: Report[] = [];
  for (const [at, xml] of text
    .split(/(?<=<\/testsuites>\r?\n)(?=<\?xml )/)
    .filter(Boolean)
    .entries()) {
    const path = join(folder, 'reports', `piped_${at + 1}.xml`);
    writeWhole(path, xml, { durable: false });
    const report = await loadReport(pathFrom(cwd, path), cwd);
    if (report) reports.push(report);
  }
  return reports;
}
