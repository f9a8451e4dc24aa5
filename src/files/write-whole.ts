// This folder finds, reads and writes files. A file is written whole or not at all.
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../input/problem.js';
import type { Pieces } from '../text/pieces.js';

/** On Windows a file cannot be replaced or removed while a program, such as a virus scanner, has it open. */
const HELD_OPEN = process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'] : [];
const PATIENCE_MS = 10_000;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);

function changing(path: string, change: () => void): void {
  try {
    change();
  } catch (error) {
    // Pieces are made while they are written, and a bug in making them is not the disk's.
    if (!(error as NodeJS.ErrnoException).code) throw error;
    const cause = codeOf(error);
    const remedy = HELD_OPEN.includes(cause)
      ? 'Close the program that has it open, or choose a place that is writable.'
      : 'Choose a place that is writable.';
    throw new InputError({ file: path, message: `cannot be written (${cause}). ${remedy}` });
  }
}

function onceReleased(change: () => void): void {
  const deadline = performance.now() + PATIENCE_MS;
  for (let pause = 10; ; pause = Math.min(2 * pause, 250)) {
    try {
      return change();
    } catch (error) {
      if (!HELD_OPEN.includes(codeOf(error)) || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Waits until a file's content, or a folder's list of names, is on the disk. */
export function flush(path: string, flags: 'r' | 'r+'): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, flags);
    fsyncSync(descriptor);
  } catch (error) {
    // Windows cannot flush a folder, and some file systems can flush nothing. Only these codes mean lost data.
    if (['EIO', 'ENOSPC', 'EDQUOT'].includes(codeOf(error))) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function write(path: string, content: string | Uint8Array | Pieces): void {
  if (typeof content === 'string' || content instanceof Uint8Array) return writeFileSync(path, content);
  const descriptor = openSync(path, 'w');
  try {
    for (const piece of content) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Writes a file whole or not at all, and makes its folder. The file outlasts a power cut. That takes a few
 * milliseconds, which `durable: false` saves for a file that no later process needs, such as a round's filter.
 */
export function writeWhole(path: string, content: string | Uint8Array | Pieces, { durable = true } = {}): void {
  const draft = `${path}.${process.pid}.draft`;
  changing(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      write(draft, content);
      if (durable) flush(draft, 'r+');
      onceReleased(() => renameSync(draft, path));
    } finally {
      rmSync(draft, { force: true });
    }
    if (durable) flush(dirname(path), 'r');
  });
}

/** Removes a file or a folder of ours, if it is there. */
export const remove = (path: string): void =>
  changing(path, () => onceReleased(() => rmSync(path, { recursive: true, force: true })));

/** Gives a file or a folder of ours another name. */
export const move = (from: string, to: string): void => changing(to, () => onceReleased(() => renameSync(from, to)));
