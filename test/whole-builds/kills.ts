// Kills the product at one of its writes. From then on nothing reaches the disk, whatever its `finally` blocks try.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

let writesLeft = Infinity;

for (const name of ['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync', 'truncateSync']) {
  const write = fs[name];
  fs[name] = (path, ...rest) => {
    if (writesLeft === 1 && name === 'appendFileSync') {
      const torn = rest[0].slice(0, rest[0].length / 2);
      writesLeft = Infinity;
      write(path, torn);
      kill();
    }
    if (--writesLeft <= 0) kill();
    return write(path, ...rest);
  };
}
syncBuiltinESMExports();

export function kill() {
  writesLeft = 0;
  throw new Error('The process was killed.');
}

/** Gives what `work` gives, or nothing if it was killed: at its write number `atWrite`, or by a call of `kill`. */
export async function unlessKilled(work, atWrite = Infinity) {
  writesLeft = atWrite;
  try {
    const result = await work();
    return writesLeft > 0 ? result : undefined;
  } catch (error) {
    if (writesLeft > 0) throw error;
    return undefined;
  } finally {
    writesLeft = Infinity;
  }
}
