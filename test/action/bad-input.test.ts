import { expect, it } from 'vitest';
import { job } from '../support/job.js';
import { lines, project, spec } from './sunroof.js';

it.each([
  [{ mode: 'plna' }, /mode.*plna.*plan/s],
  [{ expect: 'maybe' }, /expect.*maybe/s],
  [{ defer: 'perhaps' }, /defer.*perhaps/s],
  [{ history: 'artifact' }, /history.*artifact/s],
  [{ runner: 'vitset' }, /vitset.*vitest/s],
  [{ refresh: 'often' }, /refresh.*often/s],
  [{ 'max-rounds': '0' }, /max-rounds/],
  [{ shards: '257' }, /shards.*256/s],
  [{ shards: '2', shard: '3' }, /shard/],
  [{ shard: '1' }, /shards/],
  [{ mode: 'run', runner: 'each' }, /command/],
  [{ command: 'node bench.mjs' }, /runner/],
  [{ mode: 'run', runner: 'manual' }, /"manual".*csv-file/],
  [{ faults: 'mutants' }, /"faults".*mode: audit/],
  [{ mode: 'report', passed: 'roof', 'test-outcome': 'fine' }, /test-outcome.*fine/s],
  [{ passed: 'rooof' }, /rooof/],
  [{ platform: 'moon' }, /moon/],
  [{ spec: 'absent.json' }, /absent\.json/],
  [{ 'working-directory': 'nowhere' }, /nowhere/],
  [{ 'working-directory': 'bench.mjs/x' }, /no folder/],
  [{ out: 'bench.mjs/out' }, /bench\.mjs/],
])('refuses %j with an error and no stack', async (inputs, message) => {
  const { code, errors, log, outputs } = await job(project()).action({ history: 'none', ...inputs });
  expect(code, log).toBe(1);
  expect(errors.join('\n')).toMatch(message);
  expect(log).not.toMatch(/\bat .*\.js:\d+/);
  expect(outputs.verdict).not.toBe('pass');
});

it('annotates each problem of the spec on its line, by its path in the repository', async () => {
  const machine = job({ 'app/testplan.json': spec({ verifies: ['sensro'] }, { verifies: ['closnig'] }) });
  const { commands, summary, log } = await machine.action({ history: 'none', 'working-directory': 'app' });
  const text = lines(machine.workspace, 'app/testplan.json');
  for (const word of ['sensro', 'closnig']) {
    const line = String(text.findIndex((each) => each.includes(word)) + 1);
    const annotation = { name: 'error', file: 'app/testplan.json', line, message: expect.stringContaining(word) };
    expect(commands, log).toContainEqual(expect.objectContaining(annotation));
    expect(summary).toContain(word);
  }
});
