// Keeps what the runner wrote for the user. A second round starts when a test has failed, and the runner then deletes that
// failure's trace and overwrites its report. So we copy those files before the round, and put them back after it.
import { createHash } from 'node:crypto';
import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { findReports } from '../files/find-reports.js';
import { remove, writeWhole } from '../files/write-whole.js';
import { InputError } from '../input/problem.js';
import { list } from '../text/wording.js';
import { joinResults } from './join-results.js';
import type { Artefacts, RunnerContext } from '../runners/runner.js';

/** The files of all rounds so far, by absolute path, each with its stamp at the end of the last round. */
type Stamps = Record<string, string>;

const FOLDER = 'artefacts';
const LIST = 'files.json';

/** Differs whenever the file has been written again. Missing if there is no such file. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.mtimeNs} ${stats.ctimeNs} ${stats.size}` : undefined;
  } catch {
    return undefined;
  }
}

/** A copy has no ending, so that neither a pattern for reports nor a runner's search for tests finds it. */
const copyOf = (path: string, folder: string): string =>
  join(folder, createHash('sha256').update(path).digest('hex').slice(0, 32));

function copyWhole(from: string, to: string): void {
  const draft = `${to}.${process.pid}.draft`;
  mkdirSync(dirname(to), { recursive: true });
  try {
    copyFileSync(from, draft, constants.COPYFILE_FICLONE);
    renameSync(draft, to);
  } finally {
    remove(draft);
  }
}

async function filesIn(patterns: readonly string[], cwd: string): Promise<string[]> {
  const found: string[] = [];
  for (const pattern of patterns) {
    const isFolder = statSync(resolve(cwd, pattern), { throwIfNoEntry: false })?.isDirectory();
    // Of a folder, `findReports` would give the XML files alone.
    const all = isFolder || !existsSync(resolve(cwd, pattern)) ? [`${pattern}/**`] : [];
    for (const path of await findReports([pattern, ...all], cwd)) found.push(resolve(cwd, path));
  }
  return found;
}

/** The care of the user's files during one round. A file that cannot be kept draws a note, and never ends the build. */
export class ArtefactKeeper {
  private readonly troubles: string[] = [];
  private readonly folder: string;
  private earlier: Stamps = {};
  private earlierFolder = '';
  private startedAt = 0;

  constructor(
    private readonly context: RunnerContext,
    private readonly round: number,
  ) {
    this.folder = join(context.folder, FOLDER);
  }

  /** Call this before the command starts. */
  secure(): void {
    // A round that was killed has left no list, and the copies of the round before it still hold.
    for (let round = this.round - 1; round > 0 && !this.earlierFolder; round--) {
      const folder = join(dirname(this.context.folder), `round-${round}`, FOLDER);
      if (existsSync(join(folder, LIST))) this.earlierFolder = folder;
    }
    const file = join(this.earlierFolder, LIST);
    if (this.earlierFolder) this.attempt(file, () => (this.earlier = JSON.parse(readFileSync(file, 'utf8')) as Stamps));
    this.copy(Object.keys(this.earlier), this.earlierFolder);
    // The file system's clock may differ from ours.
    const mark = join(this.folder, 'started');
    writeWhole(mark, '', { durable: false });
    this.startedAt = statSync(mark).ctimeMs;
  }

  /**
   * Call this after the round's reports have been read. It returns notes. `hasFailures` makes another round likely,
   * so the attachments are copied at once. Otherwise they are copied only if another round does start.
   */
  async restore(named: readonly Artefacts[], hasFailures: boolean): Promise<string[]> {
    const reports = await this.writtenNow(named.flatMap(({ reports = [] }) => reports));
    const attachments = await this.writtenNow(named.flatMap(({ attachments = [] }) => attachments));
    const renamed: string[] = [];
    const joinRounds = this.earlierFolder ? (await import('../junit/join-rounds.js')).joinRounds : undefined;
    for (const [path, stamp] of Object.entries(this.earlier)) {
      const copy = copyOf(path, this.earlierFolder);
      if (stampOf(path) === stamp || !existsSync(copy)) continue;
      this.attempt(path, () => {
        if (!existsSync(path)) return copyWhole(copy, path);
        const [before, now] = [readFileSync(copy), readFileSync(path)];
        // A log that the runner appends to holds every round already.
        if (now.subarray(0, before.length).equals(before)) return;
        const results = joinResults(before, now);
        const joined = results?.earlier ?? joinRounds!(before, now);
        if (joined !== undefined && results?.later === undefined) return writeWhole(path, joined);
        // The earlier file keeps the name: it is of the main run, and the report of a failure refers to it.
        const { dir, name, ext, base } = parse(path);
        const suffix = `.round-${this.round}`;
        const beside = join(dir, reports.includes(path) ? base + suffix : name + suffix + ext);
        renameSync(path, beside);
        renamed.push(beside);
        if (results?.later === undefined) return copyWhole(copy, path);
        writeWhole(path, results.earlier);
        writeWhole(beside, results.later);
      });
    }

    const paths = [...new Set([...Object.keys(this.earlier), ...reports, ...attachments, ...renamed])];
    const stamps = paths.map((path) => [path, stampOf(path)]).filter(([, stamp]) => stamp !== undefined);
    this.copy(hasFailures ? paths : reports, this.folder);
    const file = join(this.folder, LIST);
    this.attempt(file, () => writeWhole(file, JSON.stringify(Object.fromEntries(stamps))));
    return this.notes(renamed);
  }

  private async writtenNow(patterns: readonly string[]): Promise<string[]> {
    const record = dirname(this.context.folder) + sep;
    const paths = await filesIn(patterns, this.context.cwd).catch(() => []);
    return paths.filter(
      (path) => !path.startsWith(record) && stampOf(path) !== undefined && statSync(path).ctimeMs >= this.startedAt,
    );
  }

  private copy(paths: readonly string[], folder: string): void {
    for (const path of paths) {
      const copy = copyOf(path, folder);
      if (!existsSync(copy) && existsSync(path)) this.attempt(path, () => copyWhole(path, copy));
    }
  }

  private attempt(path: string, work: () => unknown): void {
    try {
      work();
    } catch (error) {
      const cause = error instanceof InputError ? error.problems[0].message : (error as NodeJS.ErrnoException).code;
      this.troubles.push(`${this.shown(path)} (${cause ?? error})`);
    }
  }

  private shown(path: string): string {
    return JSON.stringify(relative(this.context.cwd, path).replaceAll(sep, '/'));
  }

  private notes(renamed: readonly string[]): string[] {
    const notes: string[] = [];
    if (renamed.length > 0) {
      const names = list(renamed, 3, (path) => this.shown(path));
      notes.push(
        `Round ${this.round} wrote files that an earlier round had written. Both are kept, and the later are ${names}.`,
      );
    }
    if (this.troubles.length > 0) {
      const names = list(this.troubles, 3, (trouble) => trouble);
      notes.push(
        `These files of the runner could not be kept from round to round, and may hold one round only: ${names}.`,
      );
    }
    return notes;
  }
}
