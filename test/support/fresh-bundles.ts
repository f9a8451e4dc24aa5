// Bundles the source before the tests start, so that no test of a process runs stale code.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup() {
  if (process.env.TESTPLAN_DIST) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'testplan-bundles-'));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/quick-bundle.ts', folder], { stdio: 'inherit' });
  process.env.TESTPLAN_DIST = folder;
  process.env.TESTPLAN_FRESH = 'true';
  return () => rmSync(folder, { recursive: true, force: true });
}
