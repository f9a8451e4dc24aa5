// Carries the test command's output to ours. If the command wrote there itself, a reader that left or a full disk would
// kill or fail its tests, and we would draw conclusions from those failures.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { Socket, type SocketConstructorOpts } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { type Descriptor, hasFailed, outputStream, placeOf } from './output.js';

/** The way of one run's output. */
export interface Relay {
  /** The command's standard output and standard error, for `spawn`. */
  stdio: (number | 'pipe')[];
  /** Starts to pass on what `child` writes. The function that it returns passes on the rest, after the exit. */
  attach(child: ChildProcess): () => Promise<void>;
}

const CHUNK_BYTES = 1 << 16;
/** A pipe holds 1 MiB at most. What comes after that is from a process that the command left running. */
const MOST_CHUNKS_LEFT = 16;
const LAST_WORDS_MS = 500;
const SLOW_READER_MS = 5000;

async function within(milliseconds: number, promises: readonly unknown[]): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([Promise.all(promises), new Promise((done) => (timer = setTimeout(done, milliseconds)))]);
  clearTimeout(timer);
}

/** Returns false if the source should wait until `resume` is called. */
function passOn(chunk: Buffer, to: Descriptor, resume: () => void): boolean {
  if (hasFailed(to)) return true;
  const stream = outputStream(to);
  // The callback comes after a failure too, which `drain` does not.
  const hasRoom: boolean = stream.write(chunk, () => hasRoom || resume());
  return hasRoom;
}

/**
 * A real pipe, for all runs of this process. Node's own "pipes" are sockets, on which `tee /dev/stderr` fails. It also
 * shows exactly when the command's output is used up, although a server that the command started still holds it open.
 */
class Pipe {
  private constructor(
    private readonly readEnd: number,
    readonly writeEnd: number,
    private readonly to: Descriptor,
  ) {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const callback = (length: number): boolean =>
      passOn(Buffer.from(buffer.subarray(0, length)), to, () => socket.resume());
    const options = { fd: readEnd, writable: false, onread: { buffer, callback } };
    const socket: Socket = new Socket(options as SocketConstructorOpts).unref();
    process.once('exit', () => this.handOver());
  }

  static open(to: Descriptor): Pipe | undefined {
    let folder: string | undefined;
    try {
      folder = mkdtempSync(join(tmpdir(), 'testplan-'));
      const path = join(folder, 'output');
      spawnSync('mkfifo', [path], { stdio: 'ignore' });
      return new Pipe(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), openSync(path, 'w'), to);
    } catch {
      return undefined;
    } finally {
      if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
    }
  }

  /** Passes on what is in the pipe. Returns whether a process can still write to it. */
  drain(): boolean {
    for (let chunks = 0; chunks < MOST_CHUNKS_LEFT; chunks++) {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      try {
        const length = readSync(this.readEnd, buffer);
        if (length === 0) return false;
        passOn(buffer.subarray(0, length), this.to, () => {});
      } catch {
        break;
      }
    }
    return true;
  }

  /** A server that outlives us would die of its next line of output, if nobody read the pipe. */
  private handOver(): void {
    closeSync(this.writeEnd);
    if (!this.drain()) return;
    spawn('sh', ['-c', 'cat || cat >/dev/null'], {
      stdio: [this.readEnd, this.to, 'ignore'],
      detached: true,
      cwd: '/',
    });
  }
}

const pipes = new Map<Descriptor, Pipe | undefined>();

function pipeTo(descriptor: Descriptor): Pipe | undefined {
  if (process.platform !== 'win32' && !pipes.has(descriptor)) pipes.set(descriptor, Pipe.open(descriptor));
  return pipes.get(descriptor);
}

/** After `2>&1` one pipe serves both streams, which keeps their lines in order. */
function isOnePlace(): boolean {
  const [out, err] = [placeOf(1), placeOf(2)];
  return !!out?.ino && out.ino === err?.ino && out.dev === err.dev;
}

/** `output` is where the command's standard output goes. A terminal is handed over as it is, for colours and prompts. */
export function openRelay(output: Descriptor): Relay {
  const targets: Descriptor[] = isOnePlace() ? [output, output] : [output, 2];
  const used = targets.map((target) => (isatty(target) ? undefined : pipeTo(target)));
  return {
    stdio: targets.map((target, at) => (isatty(target) ? target : (used[at]?.writeEnd ?? 'pipe'))),
    attach(child) {
      let hasExited = false;
      const sources = [child.stdout, child.stderr] as (Socket | null)[];
      const closed = sources.map((source, at) => {
        source?.on('data', (chunk: Buffer) => {
          if (!passOn(chunk, targets[at], () => source.resume()) && !hasExited) source.pause();
        });
        return source && new Promise((done) => source.on('error', done).on('close', done));
      });
      return async () => {
        hasExited = true;
        for (const pipe of new Set(used)) pipe?.drain();
        for (const source of sources) source?.resume();
        await within(LAST_WORDS_MS, closed);
        for (const source of sources) if (source && !source.destroyed) source.unref();
        // Our next line may go to the other stream, and would overtake what a slow reader has not taken yet.
        const waiting = targets
          .filter((target) => !hasFailed(target))
          .map(outputStream)
          .filter(({ writableLength }) => writableLength > 0);
        await within(
          SLOW_READER_MS,
          waiting.map((stream) => new Promise((flushed) => stream.write('', flushed))),
        );
      };
    },
  };
}
