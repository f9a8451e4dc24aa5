import { auditAgainstFaults } from '../../src/commands/audit-faults.js';
import { describeProblem } from '../../src/input/problem.js';
import { folder } from '../support/product.js';

/** Audits in this process, with testplan.json and green.xml among the files. */
export async function audit(files, faults, settings = {}) {
  const cwd = folder(files);
  const [warnings, logged] = [[], []];
  const host = {
    env: {},
    log: (line) => logged.push(line),
    warn: (problem) => warnings.push(describeProblem(problem)),
  };
  const usual = { spec: 'testplan.json', results: ['green.xml'], out: 'testplan-out', objective: 'time', infer: 'all' };
  return { ...(await auditAgainstFaults({ ...usual, cwd, faults, ...settings }, host)), cwd, warnings, logged };
}

export function countsOf({ audit: { faults } }) {
  const { total, contradicting, missed, harmless, unusable } = faults;
  return { total, contradicting, missed, harmless, unusable };
}
