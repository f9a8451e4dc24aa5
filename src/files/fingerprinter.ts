import type { Fingerprinter } from '../build/project.js';
import type { Problem } from '../input/problem.js';
import type { Spec } from '../spec/spec.js';

/** Loads the code that finds source files only if there is a case or a pattern to find them by. */
export function fingerprinterFor(
  spec: Spec,
  { cwd, out }: { cwd: string; out: string },
  warn?: (warning: Problem) => void,
): Fingerprinter {
  return async (cases) => {
    const hasCases = cases.some((known) => known?.some(({ standIn }) => !standIn));
    if (!hasCases && !spec.tests.some(({ sources }) => sources.length > 0)) return [];
    const { fingerprintsOf } = await import('./fingerprints.js');
    return fingerprintsOf(spec, (test) => cases[test] ?? [], { cwd, ignore: [out], warn });
  };
}
