import { join, resolve } from 'node:path';
import { auditFaults } from '../analysis/faults/audit.js';
import { greenBuild } from '../analysis/faults/green-run.js';
import { type Host, progressLog } from '../execution/host.js';
import { withdrawVerdict } from '../execution/withdraw.js';
import { readAsset } from '../files/assets.js';
import { readFaults, readGreenRun } from '../files/load-faults.js';
import { loadSpec } from '../files/load-spec.js';
import { writeWhole } from '../files/write-whole.js';
import { encode } from '../logic/encode.js';
import { faultsJson, faultsMarkdown, faultsPage } from '../render/faults/media.js';
import type { AuditedSpec } from '../render/faults/outline.js';
import { count } from '../text/wording.js';
import type { Settings } from '../settings/settings.js';
import { platformNamed } from '../spec/names.js';

/** What `audit --faults` gives to a front end. The files are written. */
export interface FaultResult extends AuditedSpec {
  json: string;
  summary: string;
  pageFile: string;
  isNegative: boolean;
}

/** From this size on, the user is told what is about to be done. */
const MANY_FAULTS = 1000;

/** Holds faulty versions of the product against the spec. This is no build, so it keeps no record and no history. */
export async function auditAgainstFaults(given: Settings, host: Host): Promise<FaultResult> {
  const { cwd, out } = given;
  withdrawVerdict({ cwd, out }, host.log);
  const { spec, warnings } = await loadSpec(given.spec, cwd);
  const settings = { ...given, platform: platformNamed(spec, given.platform) };
  warnings.forEach((warning) => host.warn(warning));
  const encoding = encode(spec);
  const green = await readGreenRun(encoding, settings, host);
  const onProgress = progressLog(host, 'Auditing');
  const faults = await readFaults(green, settings, host, onProgress);
  if (faults.faults.length >= MANY_FAULTS)
    host.log(`Auditing: ${count(faults.faults.length, 'fault')} against ${count(spec.tests.length, 'test')}`);
  const audit = await auditFaults(encoding, greenBuild(encoding, green, settings), faults, { onProgress });

  const audited = { audit, spec, planFile: join(out, 'plan.json') };
  const [json, summary, pageFile] = [faultsJson(audited), faultsMarkdown(audited), join(out, 'report.html')];
  writeWhole(resolve(cwd, audited.planFile), json);
  writeWhole(resolve(cwd, out, 'summary.md'), summary);
  writeWhole(resolve(cwd, pageFile), faultsPage(audited, readAsset));
  return { ...audited, json, summary, pageFile, isNegative: audit.faults.contradicting > 0 };
}
