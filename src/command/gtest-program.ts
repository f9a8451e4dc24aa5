// A GoogleTest program can have any name, so only its bytes tell.
import { closeSync, openSync, readSync } from 'node:fs';

/** A program has one of these, whether GoogleTest is linked into it or loaded by it. */
const MARKS = ['gtest_list_tests', 'MakeAndRegisterTestInfo', 'libgtest', 'gtest.dll'];

export function isGoogleTestProgram(path: string): boolean {
  const chunk = Buffer.alloc(2 ** 20);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    // The chunks overlap, so that none cuts a mark in two.
    for (let at = 0; ; at += chunk.length - 64) {
      const bytes = chunk.subarray(0, readSync(file, chunk, 0, chunk.length, at));
      if (at === 0 && !bytes.subarray(0, 64).includes(0)) return false;
      if (MARKS.some((mark) => bytes.includes(mark))) return true;
      if (bytes.length < chunk.length) return false;
    }
  } catch {
    return false;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
