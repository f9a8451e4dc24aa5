import type { OutputFiles } from '../files/output-folder.js';
import type { Settings } from '../settings/settings.js';
import type { Host } from './host.js';
import type { Stage } from './loop.js';
import type { RecordFolder } from './record.js';

/** One call of `plan`, `run`, `report` or `audit`, as `open-step.ts` has opened it. */
export interface Step extends Stage {
  readonly settings: Settings;
  readonly host: Host;
  readonly record: RecordFolder;
  readonly files: OutputFiles;
  /** The step goes on with a record that an earlier step began, or takes over its failures. */
  readonly isContinued: boolean;
}
