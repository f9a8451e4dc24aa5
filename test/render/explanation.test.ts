import { expect, it } from 'vitest';
import { explain } from '../../src/analysis/explain.js';
import { renderExplanation } from '../../src/render/terminal/explanation.js';
import { planningOf, specOf, sunroof } from './summaries.js';

async function explained(document, id, results = {}) {
  const planning = await planningOf(document, results);
  return renderExplanation(explain(planning, planning.encoding.testIndex(id)), planning.spec);
}

it('gives the chain of links with their lines', async () => {
  expect(await explained(sunroof, 'detects rain', { 'closes in rain': 'pass' })).toMatchInlineSnapshot(`
    ""detects rain" is inferred to pass: that follows from this build's result of "closes in rain".

      "closes in rain" passed on hil
      so auto-close holds on hil
          since "closes in rain" verifies auto-close (testplan.json:31)
      so rain-sensor holds on hil
          since auto-close requires rain-sensor (testplan.json:14)
      so rain-sensor holds on sil
          since what holds on hil holds on sil (testplan.json:2)
      so "detects rain" passes on sil
          since "detects rain" verifies rain-sensor (testplan.json:22)
    "
  `);
});

it('claims no result for a deferred test', async () => {
  const text = await explained(sunroof, 'detects rain');
  expect(text).toContain('if "closes in rain" passes on hil');
  expect(text).not.toMatch(/passed|inferred/);
});

it('indents the cases of a split', async () => {
  const requirements = [
    { id: 'stops', requiresAny: [['pinch', 'timeout']] },
    { id: 'pinch', requires: ['motor'] },
    { id: 'timeout', requires: ['motor'] },
    { id: 'motor' },
  ];
  const tests = [
    { id: 'a', verifies: ['stops'] },
    { id: 'b', verifies: ['motor'] },
  ];
  expect(await explained({ requirements, tests }, 'b', { a: 'pass' })).toMatchInlineSnapshot(`
    "b is inferred to pass: that follows from this build's result of a.

      a passed
      so stops holds
          since a verifies stops (testplan.json:32)
      there are 2 cases
          since stops requires either pinch or timeout (testplan.json:6)
        case 1: pinch holds
          so motor holds
              since pinch requires motor (testplan.json:15)
          so b passes
              since b verifies motor (testplan.json:37)
        case 2: timeout holds
          so motor holds
              since timeout requires motor (testplan.json:21)
          so b passes
              since b verifies motor (testplan.json:37)
      so in every possible case b passes
    "
  `);
});

it('shortens a long chain in the middle', async () => {
  const tests = Array.from({ length: 2001 }, (_, at) => ({ id: `t${at}`, requires: at < 2000 ? [`t${at + 1}`] : [] }));
  const text = await explained({ tests }, 't2000', { t0: 'pass' });
  expect(text).toMatch(/t0 requires t1 [^]*… 1,990 more steps …[^]*t1999 requires t2000 /);
  expect(text.split('\n').length).toBeLessThan(30);
});

it('says why nothing else covers a test that runs', async () => {
  expect(await explained(sunroof, 'closes in rain')).toMatchInlineSnapshot(`
    ""closes in rain" runs: nothing else covers it.

      It could fail while all other tests that run come out as expected.
      Without it, auto-close on hil could be violated unnoticed.
      No other test could stand in for it.

    1 deferred test rests on it: "detects rain".
    "
  `);
});

it.each([
  [{ state: 'executed', result: 'fail' }, 'ran in this build and failed'],
  [{ state: 'executed', result: 'flaky' }, 'proves nothing'],
  [{ state: 'elsewhere', platform: 'hil' }, 'the job for platform hil'],
  [{ state: 'elsewhere' }, 'another shard'],
  [{ state: 'executed', result: 'fail', blocked: true }, 'was blocked'],
  [{ state: 'executed', result: 'pass', proves: false }, 'passed, but that proves nothing'],
  [{ state: 'postponed' }, '--resume'],
  [
    { state: 'run', why: { kind: 'unlinked' }, covers: [], preparation: { id: 'rig', seconds: 60 } },
    'rig, which takes 1 min once',
  ],
  [{ state: 'unanswered' }, 'gave no result'],
  [{ state: 'inferred', skip: { id: 't', result: 'fail', because: ['u'] } }, 'inferred to fail'],
  ...[
    [{ kind: 'alwaysRun' }, 'alwaysRun'],
    [{ kind: 'refresh' }, '--refresh'],
    [{ kind: 'noDefer' }, 'defers nothing'],
    [{ kind: 'noExpectation' }, '--previous'],
    [{ kind: 'unlinked' }, 'no link'],
    [{ kind: 'budget' }, 'budget'],
    [{ kind: 'passNotInferred' }, '--infer failures'],
    [{ kind: 'fitsTimeLimit' }, 'time limit'],
    [
      { kind: 'closesIn', suspects: [{ id: 'r' }], failures: ['u'], expected: 'pass' },
      'failure of u. Under suspicion: r.',
    ],
    [{ kind: 'order' }, 'later in the order'],
    [{ kind: 'ignoredExpectation', clashesWith: ['u'] }, 'expectations for u'],
  ].map(([why, words]) => [{ state: 'run', why, covers: [] }, words]),
])('explains %j', async (explanation, words) => {
  expect(renderExplanation({ id: 't', ...explanation }, await specOf(sunroof)).replace(/\s+/g, ' ')).toContain(words);
});
