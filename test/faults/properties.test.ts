import fc from 'fast-check';
import { expect, it } from 'vitest';
import { auditFaults } from '../../src/analysis/faults/audit.js';
import { encode } from '../../src/logic/encode.js';
import { makePlan } from '../../src/plan/planner.js';
import { dice, readSpec, specs } from '../plan/arbitraries.js';
import { Oracle } from '../plan/oracle.js';

const FAULTS = 14;

/** Half of the faults are worlds that the spec allows, and the others are anything. Some results are then hidden. */
function drawFaults(oracle, ids, rolls) {
  return Array.from({ length: FAULTS }, (_, at) => {
    const [kind, world, hidden, more] = rolls.slice(4 * at);
    const model = oracle.models[world % oracle.models.length];
    const resultOf = (id, test) => {
      if (kind % 3 === 0 && ((hidden & more) >> test) & 1) return undefined;
      return rolls[0] % 3 === 0 || kind % 2 ? oracle.valueIn(model, id) : (world >> test) & 1 ? 'pass' : 'fail';
    };
    return ids.map(resultOf);
  }).filter((results) => results.includes('fail'));
}

const asFault = (results, at) => ({
  place: { file: `${at}` },
  failed: [...results.keys()].filter((test) => results[test] === 'fail'),
  decided: Uint8Array.from(results, (result) => Number(result !== undefined)),
  blocked: [],
  failedOutside: [],
});

/** Tries every subset of a fault's results. */
function minimalClashes(oracle, ids, results) {
  const worlds = new Set(
    oracle.models.map((world) =>
      ids.reduce((bits, id, test) => bits | (Number(oracle.valueIn(world, id) !== results[test]) << test), 0),
    ),
  );
  const known = results.reduce((bits, result, test) => bits | (Number(result !== undefined) << test), 0);
  const clashes = (subset) => [...worlds].every((differences) => differences & subset);
  const members = (subset) => [...ids.keys()].filter((test) => (subset >> test) & 1);
  return Array.from({ length: 2 ** ids.length }, (_, subset) => subset)
    .filter((subset) => (subset & known) === subset && clashes(subset))
    .filter((subset) => members(subset).every((test) => !clashes(subset ^ (1 << test))))
    .map((subset) =>
      members(subset)
        .map((test) => `${ids[test]} ${results[test]}`)
        .join(),
    );
}

/** Makes an edit as a person would, in the spec as it is written. */
function mend(spec, { link, edit }, fresh) {
  const owner = [...spec.tests, ...spec.requirements].find(({ id }) => id === link.from[0]);
  const differs = (other) => `${other}` !== `${link.to}`;
  const addPartial = (id) => (owner.partiallyVerifies = [...(owner.partiallyVerifies ?? []), id]);
  if (link.kind === 'rule')
    spec.rules = spec.rules.filter((rule) => `${rule.if}` !== `${link.from}` || differs(rule.thenAny));
  else if (edit !== 'addRequirement') owner[link.kind] = owner[link.kind].filter(differs);
  if (edit === 'makePartial') addPartial(link.to[0]);
  if (edit !== 'addRequirement' && edit !== 'replace') return;
  spec.requirements.push({ id: fresh });
  addPartial(fresh);
}

it('finds the clashes, missed faults and candidates that exhaustive search finds, and edits that mend the spec', async () => {
  const seen = { clashes: 0, jointFailures: 0, jointPasses: 0, missed: 0, caughtAnyway: 0, candidates: 0, mended: 0 };
  const property = fc.asyncProperty(specs, dice(4 * FAULTS), async (written, rolls) => {
    const oracle = new Oracle(written);
    const encoding = encode(await readSpec(written));
    const ids = encoding.spec.tests.map(({ id }) => id);
    const faults = drawFaults(oracle, ids, rolls);
    const tests = encoding.spec.tests.map(({ seconds, alwaysRun }) => ({
      seconds,
      expectation: 'pass',
      mustRun: alwaysRun ? 'alwaysRun' : undefined,
    }));
    const green = { tests, objective: 'time', defer: true };
    const set = { faults: faults.map(asFault), harmless: 0, unusable: 0, unmapped: [] };
    const audit = await auditFaults(encoding, green, set);
    const resultOf = (results, id) => results[ids.indexOf(id)];

    const wanted = {};
    const clashesByFault = faults.map((results) => minimalClashes(oracle, ids, results));
    for (const clash of clashesByFault.flat()) wanted[clash] = (wanted[clash] ?? 0) + 1;
    const keyOf = ({ tests, example }) =>
      tests.map((id) => `${id} ${example.failed.includes(id) ? 'fail' : 'pass'}`).join();
    expect(audit.refuted.map((clash) => [keyOf(clash), clash.faults]).sort()).toEqual(Object.entries(wanted).sort());
    expect(audit.faults.contradicting).toBe(clashesByFault.filter((clashes) => clashes.length > 0).length);
    expect(audit.complete).toBe(true);
    for (const clash of audit.refuted) expect(clashesByFault[clash.example.fault.file]).toContain(keyOf(clash));

    // A build is green if all that the plan runs passes. With hidden results, only bounds on that count are known.
    const { run } = (await makePlan(encoding, green)).plan;
    const surelyGreen = faults.filter((results) => run.every((id) => resultOf(results, id) === 'pass'));
    const maybeGreen = faults.filter((results) => run.every((id) => resultOf(results, id) !== 'fail'));
    expect(audit.faults.missed).toBeGreaterThanOrEqual(surelyGreen.length);
    expect(audit.faults.missed).toBeLessThanOrEqual(
      maybeGreen.filter((results) => clashesByFault[faults.indexOf(results)].length > 0).length,
    );

    const secondsOf = (id) => tests[ids.indexOf(id)].seconds;
    const pairs = run
      .filter((then) => !tests[ids.indexOf(then)].mustRun)
      .flatMap((then) => {
        const failing = faults.filter((results) => resultOf(results, then) === 'fail');
        return ids.flatMap((premise) => {
          const support = new Set(
            failing
              .filter((results) => resultOf(results, premise) === 'fail')
              .map((results) => `${asFault(results).failed}`),
          ).size;
          const swaps = audit.skips.some(({ id, because }) => id === premise && because.includes(then));
          const isOpen =
            oracle.allows([
              [premise, 'pass'],
              [then, 'fail'],
            ]) && !(swaps && secondsOf(then) <= secondsOf(premise));
          return isOpen && support >= 5 && failing.every((results) => resultOf(results, premise) !== 'pass')
            ? `${premise} ${then} ${support}`
            : [];
        });
      });
    const found = audit.candidates.map((pair) => `${pair.if} ${pair.then} ${pair.support}`);
    expect(pairs).toEqual(expect.arrayContaining(found));
    expect(new Set(found).size).toBe(Math.min(20, pairs.length));

    if (audit.falseLinks.length > 0 && audit.falseLinks.every(({ edit }) => edit !== 'restructure')) {
      const mended = JSON.parse(JSON.stringify(written));
      audit.falseLinks.forEach((falseLink, at) => mend(mended, falseLink, `fresh${at}`));
      const again = await auditFaults(encode(await readSpec(mended)), green, set);
      expect(again.refuted).toEqual([]);
      seen.mended++;
    }
    seen.clashes += audit.refuted.length;
    seen.jointFailures += audit.refuted.filter(({ example }) => example.failed.length > 1).length;
    seen.jointPasses += audit.refuted.filter(({ example }) => example.passed.length > 1).length;
    seen.missed += surelyGreen.length;
    seen.caughtAnyway += audit.faults.contradicting - audit.faults.missed;
    seen.candidates += found.length;
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 250) });
  for (const [kind, times] of Object.entries(seen)) expect(times, kind).toBeGreaterThanOrEqual(5);
});
