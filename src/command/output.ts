// Our standard output and standard error may close (`| head`) or fill up. Neither ends a run, and neither goes unsaid.
import { fstatSync, type Stats, writeFileSync } from 'node:fs';

export type Descriptor = 1 | 2;

/** The codes of a reader that has left. Any other code means that a reader still waits for what was lost. */
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];

const watched = new Set<Descriptor>();
const failures = new Map<Descriptor, string>();

/** What a descriptor leads to. Windows cannot tell that for every kind of handle. */
export function placeOf(descriptor: Descriptor): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

/** The stream of a descriptor. A write to it that fails is remembered, and throws nothing. */
export function outputStream(descriptor: Descriptor): NodeJS.WriteStream {
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  if (watched.has(descriptor)) return stream;
  watched.add(descriptor);
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (!failures.has(descriptor)) failures.set(descriptor, error.code ?? error.message);
  });
  if (placeOf(descriptor)?.isFile()) {
    // When a disk fills up in the middle of a write, Node's own stream drops the rest and reports success.
    stream._write = (chunk: Buffer, _, done): void => {
      try {
        writeFileSync(descriptor, chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    };
  }
  return stream;
}

export const hasFailed = (descriptor: Descriptor): boolean => failures.has(descriptor);

function describeLoss(descriptor: Descriptor, code: string): string {
  const name = descriptor === 1 ? 'Standard output' : 'Standard error';
  return READER_LEFT.includes(code)
    ? `${name} was closed by its reader (${code}), so a part of what was printed there is lost.`
    : `${name} cannot be written (${code}), so a part of what was printed there is lost. Make room, or send it elsewhere.`;
}

/** A sentence for each stream that has failed so far, for the summary's warnings. */
export const lostOutput = (): string[] => [...failures].map(([descriptor, code]) => describeLoss(descriptor, code));

/**
 * Runs a front end to its end, whatever happens to its output, and gives the exit code. A reader that leaves has
 * chosen to, so the code stays the verdict's. An answer that could not be written is no success.
 */
export async function guardOutput(work: () => Promise<number>): Promise<number> {
  const [stdout, stderr] = [outputStream(1), outputStream(2)];
  const code = await work();
  if (stdout.writableLength > 0) await new Promise((flushed) => stdout.write('', flushed));
  // A stream reports its error some ticks after the write.
  await new Promise(setImmediate);
  const failure = failures.get(1);
  if (failure === undefined) return code;
  const isChosen = READER_LEFT.includes(failure);
  stderr.write(`${isChosen ? 'warning' : 'error'}: ${describeLoss(1, failure)}\n`);
  return isChosen || code !== 0 ? code : 2;
}
