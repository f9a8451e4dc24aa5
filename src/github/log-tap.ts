/**
 * While `work` runs, all that this process writes to the step's log goes through `tap`, which gives what to write.
 * Bytes reach it as Latin-1, so that a character which is split between two writes stays as it is.
 */
export async function withLogTap<T>(tap: (text: string) => string, work: () => Promise<T>): Promise<T> {
  const restorers = [process.stdout, process.stderr].map((stream) => {
    const { write } = stream;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const tapped =
        typeof chunk === 'string' ? tap(chunk) : Buffer.from(tap(Buffer.from(chunk).toString('latin1')), 'latin1');
      return Reflect.apply(write, stream, [tapped, ...rest]) as boolean;
    };
    return (): void => void (stream.write = write);
  });
  try {
    return await work();
  } finally {
    for (const restore of restorers) restore();
  }
}
