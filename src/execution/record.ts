// A job's record in the output folder: its journal, copies of the reports that it read, and each round's filter files.
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Event, Ledger, Span } from '../verdict/journal.js';
import { isUnfinished, ledgerOf, mayHoldResults, spansOfEach } from '../verdict/ledger.js';
import { modifiedAt } from '../files/find-reports.js';
import { lastSeenAt, lock } from '../files/lock.js';
import { jobName, RECORD_FOLDER } from '../files/output-folder.js';
import { flush, move, remove, writeWhole } from '../files/write-whole.js';
import { InputError } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import type { Journal } from './loop.js';

const FORMAT = 'testplan journal 1';
const JOURNAL = 'journal.jsonl';

const linesOf = (events: readonly unknown[]): string => events.map((event) => `${JSON.stringify(event)}\n`).join('');

/** A last line without its end is from a write that a kill or a power cut broke off. Its event has not happened. */
function readJournal(folder: string): Ledger | undefined {
  try {
    const lines = readFileSync(join(folder, JOURNAL), 'utf8').split('\n').slice(0, -1);
    const [format, ...events] = lines.map((line) => JSON.parse(line) as Event);
    return (format as unknown) === FORMAT && events[0].kind === 'began' ? ledgerOf(events) : undefined;
  } catch {
    return undefined;
  }
}

/** When the process that wrote a record may last have been alive. */
const endOf = (folder: string): number => Math.max(lastSeenAt(`${folder}.lock`), modifiedAt(JOURNAL, folder));

/** `run` and the steps `plan` and `report` have a record each, so that a look at the plan cannot cost a run its results. */
export type RecordKind = 'run' | 'steps';

export class RecordFolder {
  readonly path: string;
  /** Where the record goes if a new one replaces it. */
  readonly aside: string;
  /** Once it is locked: when the process that had it before may last have been alive, in milliseconds since 1970. */
  lastSeen = 0;
  private readonly file: string;
  private lastRead?: Ledger;

  /** Shards may run side by side in one output folder, and so may the runs of several platforms. Steps of several platforms make one build. */
  constructor({ cwd, out, shard, platform }: Pick<Settings, 'cwd' | 'out' | 'shard' | 'platform'>, kind: RecordKind) {
    this.path = resolve(cwd, out, RECORD_FOLDER, jobName(kind, kind === 'run' ? platform : undefined, shard));
    this.aside = `${this.path}.replaced`;
    this.file = join(this.path, JOURNAL);
  }

  /** Keeps other processes from the record, until the function that it returns is called. */
  lock(): () => void {
    this.lastSeen = endOf(this.path);
    return lock(`${this.path}.lock`);
  }

  /** When tests ran under runner `each` before this process, in any job that has used this output folder. */
  spansOfEach(): Span[] {
    const parent = dirname(this.path);
    const folders = existsSync(parent) ? readdirSync(parent).map((name) => join(parent, name)) : [];
    return folders.flatMap((folder) => {
      const ledger = readJournal(folder);
      return ledger ? spansOfEach(ledger, folder === this.path ? this.lastSeen : endOf(folder)) : [];
    });
  }

  read(): Ledger | undefined {
    const ledger = this.peek();
    // To pass over a damaged record could lose a failure.
    if (!ledger && existsSync(this.file)) throw this.damaged(this.file);
    return ledger;
  }

  /** For a step to which this record is a convenience at most. */
  peek(): Ledger | undefined {
    this.lastRead = readJournal(this.path);
    return this.lastRead;
  }

  /** `stored` is what is on disk. Without it, keeping the journal replaces the record. `tell` hears of each new event. */
  journal(stored: Ledger | undefined, copies: ReadonlyMap<string, Uint8Array>, tell: (event: Event) => void): Journal {
    const events = [...(stored?.events ?? [])];
    let ledger = stored;
    let isKept = false;
    return {
      ledger: () => (ledger ??= ledgerOf(events)),
      append: (event) => {
        events.push(event);
        ledger = undefined;
        if (isKept) this.write([event]);
        tell(event);
      },
      keep: () => {
        if (isKept) return;
        if (!stored) this.makeRoom();
        for (const [name, bytes] of copies) writeWhole(join(this.path, 'reports', name), bytes);
        if (stored) this.write(events.slice(stored.events.length), readFileSync(this.file).lastIndexOf('\n') + 1);
        else writeWhole(this.file, linesOf([FORMAT, ...events]));
        isKept = true;
      },
    };
  }

  private write(events: readonly Event[], after?: number): void {
    try {
      if (after !== undefined) truncateSync(this.file, after);
      appendFileSync(this.file, linesOf(events));
      flush(this.file, 'r+');
    } catch (error) {
      const message = `cannot be written (${(error as NodeJS.ErrnoException).code}), so the job stops. Make room, and go on with "run --resume" or repeat the step.`;
      throw new InputError({ file: this.file, message });
    }
  }

  /** Copies have no `.xml` ending, so that no glob of a user's finds them. */
  copy(name: string): Uint8Array {
    const path = join(this.path, 'reports', name);
    if (!existsSync(path)) throw this.damaged(path);
    return readFileSync(path);
  }

  /** A record that is not green is set aside, if it may hold results. An unfinished run is never deleted. */
  private makeRoom(): void {
    if (!existsSync(this.file)) return remove(this.path);
    const old = this.lastRead ?? this.peek();
    if (old && (old.judged?.verdict === 'pass' || !mayHoldResults(old))) return remove(this.path);
    const older = readJournal(this.aside);
    // What the steps of a build were given lies in files of the user's, and a job that only plans never finishes its record.
    if (older?.began.mode === 'run' && isUnfinished(older)) {
      let number = 1;
      while (existsSync(`${this.aside}-${number}`)) number++;
      move(this.aside, `${this.aside}-${number}`);
    }
    remove(this.aside);
    move(this.path, this.aside);
  }

  roundFolder(round: number): string {
    return join(this.path, `round-${round}`);
  }

  emptyRoundFolder(round: number): string {
    const path = this.roundFolder(round);
    remove(path);
    mkdirSync(path, { recursive: true });
    return path;
  }

  private damaged(file: string): InputError {
    const message =
      'is damaged, so what earlier rounds found is lost. Start the build again, with a plan without results or a run without --resume.';
    return new InputError({ file, message });
  }
}
