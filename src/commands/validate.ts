import { fingerprinterFor } from '../files/fingerprinter.js';
import { loadSpec } from '../files/load-spec.js';
import type { Problem } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import { likelyMistakes } from '../spec/mistakes.js';
import type { Spec } from '../spec/spec.js';

export async function validate(settings: Settings): Promise<{ spec: Spec; warnings: Problem[] }> {
  const { spec, warnings } = await loadSpec(settings.spec, settings.cwd);
  await fingerprinterFor(spec, settings, (warning) => warnings.push(warning))([]);
  return { spec, warnings: warnings.concat(likelyMistakes(spec)) };
}
