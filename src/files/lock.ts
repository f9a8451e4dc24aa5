// Two live processes never write one record. A lock that a killed process left must not keep `--resume` waiting, which
// is why this is not a library's lock: those wait for the lock to age.
import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { dirname } from 'node:path';
import { InputError } from '../input/problem.js';

const BEAT_MS = 1000;
/** A process needs less than this to write its name into a new lock. */
const WRITING_MS = 5000;
/** A process on another machine, or in another container, counts as dead after this long without a beat. */
const SILENCE_MS = 60_000;

const held = new Set<string>();

/** If a killed process has left the lock: when it may last have been alive, in milliseconds since 1970. */
export const lastSeenAt = (path: string): number => attempt(() => statSync(path).mtimeMs + BEAT_MS) ?? 0;

/** Returns the function that unlocks. */
export function lock(path: string): () => void {
  for (let isRetry = false; ; isRetry = true) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
      break;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== 'EEXIST' || syscall !== 'open')
        throw new InputError({
          file: dirname(dirname(path)),
          message: `cannot be written (${code}). Choose a writable folder for "out".`,
        });
      const holder = liveHolder(path);
      if (holder !== undefined || isRetry) {
        const message = `is held by process ${holder ?? 'unknown'}, which works on the same record. Give each job its own "out". If that process has ended, delete this file.`;
        throw new InputError({ file: path, message });
      }
      rmSync(path, { force: true });
    }
  }
  held.add(path);
  const beat = setInterval(() => attempt(() => utimesSync(path, new Date(), new Date())), BEAT_MS).unref();
  return () => {
    clearInterval(beat);
    held.delete(path);
    attempt(() => rmSync(path, { force: true }));
  };
}

function liveHolder(path: string): string | undefined {
  const [silence, text] =
    attempt(() => [Date.now() - statSync(path).mtimeMs, readFileSync(path, 'utf8')] as const) ?? [];
  if (silence === undefined || text === undefined) return undefined;
  const [pid, host] = text.split(' ');
  // An empty file is being written right now, or a power cut has left it.
  if (host === undefined) return silence < WRITING_MS ? 'unknown' : undefined;
  if (host !== hostname()) return silence < SILENCE_MS ? `${pid} on ${host}` : undefined;
  const isSinceBoot = silence < uptime() * 1000;
  return isSinceBoot && (Number(pid) === process.pid ? held.has(path) : isRunning(Number(pid))) ? pid : undefined;
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
  // A killed process stays a zombie for as long as its parent does not ask for it.
  return !/\) Z /.test(attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? '');
}

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
