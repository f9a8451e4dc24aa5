// The prover serves `explain` and the page. It must agree with the planner, which the oracle checks.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { explainRequirement } from '../../src/analysis/explain-requirement.js';
import { Prover } from '../../src/logic/prover.js';
import { renderExplanation } from '../../src/render/terminal/explanation.js';
import { specs } from '../plan/arbitraries.js';
import { planningOf, sunroof } from './summaries.js';

it('proves every status and every inferred result of a plan, and nothing else', async () => {
  const seen = { tested: 0, inferred: 0, unknown: 0, skips: 0 };
  const outcomes = fc.array(fc.constantFrom('pass', 'fail', undefined, undefined), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(specs, outcomes, async (document, drawn) => {
    const results = Object.fromEntries(
      document.tests.flatMap(({ id }, at) => (drawn[at] && id ? [[id, drawn[at]]] : [])),
    );
    const { plan, encoding, spec } = await planningOf(document, results);
    if (plan.contradictions.length > 0) return;
    const prover = new Prover(encoding);
    const given = (ids) => ids.map((id) => [id, results[id] === 'pass']);
    for (const { id, result, because } of plan.inferred) {
      const proof = prover.prove({ kind: 'test', id, holds: result === 'pass' }, given(because));
      expect(proof.because).toEqual(because);
      expect(proof.derivation.conclusion).toMatchObject({ id, holds: result === 'pass' });
      seen.skips++;
    }
    const all = given(plan.executed.map(({ id }) => id));
    for (const { id } of spec.requirements) {
      for (const { platform, status, basis, because, derivation } of explainRequirement(encoding, plan, id).platforms) {
        const fact = (holds) => ({ kind: 'requirement', id, platform, holds });
        seen[basis ?? 'unknown']++;
        if (status === 'unknown') {
          expect(prover.prove(fact(true), all) ?? prover.prove(fact(false), all)).toBeUndefined();
          continue;
        }
        expect(derivation.conclusion).toEqual(fact(status === 'satisfied'));
        for (const test of because) {
          const others = given(because.filter((other) => other !== test));
          expect(prover.prove(fact(status === 'satisfied'), others), 'a shorter reason').toBeUndefined();
        }
      }
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 200 });
  for (const [kind, times] of Object.entries(seen)) expect(times, kind).toBeGreaterThan(20);
});

async function explained(document, id, results, edit = (plan) => plan) {
  const { encoding, plan, spec } = await planningOf(document, results);
  return renderExplanation(explainRequirement(encoding, edit(plan), id), spec);
}

it('explains a requirement: its status on each platform, the proof, and its tests', async () => {
  expect(await explained(sunroof, 'rain-sensor', { 'closes in rain': 'pass' })).toMatchInlineSnapshot(`
    "rain-sensor: The sensor detects rain

    rain-sensor is a requirement. In this build it is
      on sil: satisfied, inferred from "closes in rain"
      on hil: satisfied, inferred from "closes in rain"

    Why it is satisfied on hil:
      "closes in rain" passed on hil
      so auto-close holds on hil
          since "closes in rain" verifies auto-close (testplan.json:31)
      so rain-sensor holds on hil
          since auto-close requires rain-sensor (testplan.json:14)

    Verified by "detects rain".
    "
  `);
});

it('proves a requirement that was tested from its own test', async () => {
  const text = await explained(sunroof, 'rain-sensor', { 'detects rain': 'pass', 'closes in rain': 'pass' });
  expect(text).toContain('on sil: satisfied, tested by "detects rain"');
});

it.each([{ proves: false }, { result: 'flaky' }])(
  'takes a result with %j for no test of a requirement',
  async (mark) => {
    const edit = (plan) => ({ ...plan, executed: plan.executed.with(0, { ...plan.executed[0], ...mark }) });
    const text = await explained(sunroof, 'rain-sensor', { 'detects rain': 'pass', 'closes in rain': 'pass' }, edit);
    expect(text).toContain('on sil: satisfied, inferred from "closes in rain"');
  },
);

it('stays within a screen when hundreds of tests are the reason', async () => {
  const ids = Array.from({ length: 300 }, (_, at) => `part ${at}`);
  const document = {
    requirements: [{ id: 'whole' }, ...ids.map((id) => ({ id }))],
    tests: ids.map((id) => ({ id: `test of ${id}`, verifies: [id] })),
    rules: [{ if: ids, thenAny: ['whole'] }],
  };
  const text = await explained(document, 'whole', Object.fromEntries(document.tests.map(({ id }) => [id, 'pass'])));
  expect(text).toContain('and 295 more');
  expect(text.split('\n').length).toBeLessThan(45);
});
