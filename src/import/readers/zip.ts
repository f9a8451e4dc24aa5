import { unzipSync } from 'fflate';
import { MAX_REPORT_BYTES } from '../../input/limits.js';
import { InputError } from '../../input/problem.js';

/** The names of an archive's files. Nothing is unpacked. */
export function namesInZip(bytes: Uint8Array, file: string): string[] {
  const names: string[] = [];
  unpack(bytes, file, (name) => names.push(name) < 0);
  return names;
}

/** Unpacks the wanted files in memory. None grows beyond the size that it declares, so the sizes can be checked first. */
export function unpack(
  bytes: Uint8Array,
  file: string,
  isWanted: (name: string) => boolean,
): Record<string, Uint8Array> {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter: ({ name, originalSize, size: packedSize }) => {
        if (!isWanted(name)) return false;
        if ((size += Math.max(originalSize, packedSize)) <= MAX_REPORT_BYTES) return true;
        const message = `is larger than ${MAX_REPORT_BYTES / 2 ** 20} MB when it is unpacked, which is the limit. Export fewer rows or columns.`;
        throw new InputError({ file, message });
      },
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = `is a zip archive, but it is damaged, cut short or encrypted (${(error as Error).message}). Export it again. Save the sheet as CSV if that fails too.`;
    throw new InputError({ file, message });
  }
}
