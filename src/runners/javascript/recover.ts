// Names the cases that progress.cjs wrote down, as `read.ts` would have named them.
import type { Report } from '../../junit/report.js';
import { readProgress } from '../progress.js';
import type { RunnerContext } from '../runner.js';
import { recall } from '../round-files.js';
import { Packages } from './packages.js';
import type { SavedSelection } from './prepare.js';
import type { Progressed } from './plugin-record.js';

export function recoverStarts(runner: string, context: RunnerContext): Promise<Report[]> {
  const selection = recall<SavedSelection>(context.folder, 'selection.json') ?? { run: [], skip: [] };
  return readProgress<Progressed>(context, (lines) => {
    const packages = new Packages(
      runner,
      lines.filter(({ args }) => args),
      selection,
      context.cwd,
    );
    return (found, line) => packages.name(found, line.file!, line);
  });
}
