// Makes the folder for the tests' files, and bundles the source, so that no test of a process runs stale code.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup() {
  const scratch = mkdtempSync(join(tmpdir(), 'testplan-test-'));
  // Some tests act as another user.
  chmodSync(scratch, 0o755);
  process.env.TESTPLAN_SCRATCH = scratch;
  if (!process.env.TESTPLAN_DIST) {
    const bundles = join(scratch, 'bundles');
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/quick-bundle.ts', bundles], { stdio: 'inherit' });
    process.env.TESTPLAN_DIST = bundles;
    process.env.TESTPLAN_FRESH = 'true';
  }
  return () => rmSync(scratch, { recursive: true, force: true });
}
