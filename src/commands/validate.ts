import { idleSources, sourcesIn } from '../sources/fingerprints.js';
import { loadSpec } from '../files/load-spec.js';
import type { Problem } from '../input/problem.js';
import type { Settings } from '../settings/settings.js';
import { likelyMistakes } from '../spec/mistakes.js';
import type { Spec } from '../spec/spec.js';

export async function validate(settings: Settings): Promise<{ spec: Spec; warnings: Problem[] }> {
  const { spec, warnings } = await loadSpec(settings.spec, settings.cwd);
  const sources = sourcesIn(spec, settings);
  warnings.push(...idleSources(spec, (source) => sources.filesIn(source).length === 0));
  return { spec, warnings: warnings.concat(likelyMistakes(spec)) };
}
