import type { Host } from '../execution/host.js';
import { readReports } from '../files/load-report.js';
import type { Report } from '../junit/report.js';
import type { Settings } from '../settings/settings.js';

export const listCases = ({ cwd }: Settings, host: Host, patterns: readonly string[]): Promise<Report[]> =>
  readReports(patterns, cwd, host.warn);
