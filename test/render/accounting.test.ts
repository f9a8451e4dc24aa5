// What the three texts say of blockers, gaps, reruns, results by hand and time.
import { describe, expect, it } from 'vitest';
import { renderComment } from '../../src/render/markdown/comment.js';
import { renderSummary } from '../../src/render/markdown/summary.js';
import { renderTerminal } from '../../src/render/terminal/terminal.js';
import { gapsOf, parse, planned, read, reported, sunroof, textsOf, withExecuted } from './summaries.js';

const green = { 'closes in rain': 'pass' };
const headings = (model) => textsOf(parse(renderSummary(model)), 'h2, h3');
const loose = (...ids) => ({ ...sunroof, tests: [...sunroof.tests, ...ids.map((id) => ({ id }))] });

const MEDIA = {
  summary: (model) => read(renderSummary(model)),
  comment: (model) => read(renderComment(model, { limit: 65_000 })),
  terminal: (model) =>
    renderTerminal(model, { colour: false })
      .replace(/[\s"]+/g, ' ')
      .replaceAll(' - ', ' '),
};

describe.each(Object.entries(MEDIA).filter(([medium]) => medium !== 'comment'))(
  'the sentences of the %s',
  (_, text) => {
    it('prints the sentence of every blocker that no section stands for, once', async () => {
      const kinds = [
        'failed',
        'blocked',
        'inferredFailure',
        'failedOutside',
        'contradiction',
        'undecided',
        'postponed',
      ];
      const others = ['shard', 'constructor', ...Array.from({ length: 15 }, (_, at) => `new${at}`)];
      const blockers = [...kinds, ...others].map((kind) => ({ kind, message: `Because of ${kind}.` }));
      const faults = [{ kind: 'shard', message: 'Because of shard.' }];
      const model = await reported(sunroof, green, { verdict: 'fail', blockers, faults });
      expect(
        text(model)
          .match(/Because of \w+\./g)
          .sort(),
      ).toEqual(blockers.map(({ message }) => message).sort());
    });

    it('gives each test without a result its own reason, in place of advice', async () => {
      const gaps = gapsOf([
        ['a', 'No report names it.'],
        ['b', 'Its case b2 is missing.'],
        ['c', 'The runner skipped it.'],
        ['d', 'It is a todo.'],
      ]);
      const verdict = { undecided: ['a', 'b'], excused: ['c'] };
      const model = await reported(loose('a', 'b', 'c', 'd'), { ...green, d: 'inconclusive' }, verdict, { gaps });
      const said = text(withExecuted(model, { id: 'd', result: 'pass', proves: false }));
      for (const [id, gap] of gaps) expect(said).toContain(`${id} ${gap.message}`);
      expect(said).toContain('1 pass that proves nothing');
      expect(said).not.toContain('Check that the test command');
    });

    it('says a reason that all undecided tests share once', async () => {
      const gaps = gapsOf(['a', 'b'].map((id) => [id, 'The run was cancelled.']));
      expect(text(await reported(loose('a', 'b'), green, {}, { gaps })).match(/cancelled/g)).toHaveLength(1);
    });

    it('shows tester, date and note', async () => {
      const signatures = new Map([['closes in rain', { tester: 'AB', date: '2026-03-31', note: 'closed slowly' }]]);
      expect(text(await reported(sunroof, green, {}, { signatures }))).toMatch(/passed AB 2026-03-31 .*closed slowly/);
    });

    it("gives the runner's notes, also in a red build", async () => {
      const notes = ['This version of the runner cannot skip.'];
      expect(text(await reported(sunroof, { 'detects rain': 'fail' }, {}, { notes }))).toContain(notes[0]);
    });
  },
);

it('has the comment name what went wrong, and leave each sentence about the run to the job summary', async () => {
  const message = 'It printed Zx81.';
  const verdict = {
    verdict: 'fail',
    undecided: ['a'],
    faults: [{ kind: 'shard', message }],
    blockers: [{ kind: 'new', message }],
  };
  const told = { gaps: gapsOf([['a', message]]), notes: [message], warnings: [{ message }] };
  const said = MEDIA.comment(await reported(loose('a'), green, verdict, told));
  expect(said).toMatch(/shard are missing.*Something else fails.*1 undecided test.*The job summary has 1 warning/);
  expect(said).not.toContain('Zx81');
});

describe.each(Object.entries(MEDIA))('the %s', (medium, text) => {
  it('shows the tests of a blocker in place of its sentence', async () => {
    const blockers = ['failed', 'inferredFailure'].map((kind) => ({ kind, message: 'In short.' }));
    const said = text(await reported(sunroof, { 'detects rain': 'fail' }, { blockers }));
    expect(said).toContain('detects rain failed on sil');
    expect(said).not.toContain('In short');
  });

  it('tells a blocked test from a failure, and claims no saving', async () => {
    const gaps = gapsOf([['flash', 'The command ended with 127.']]);
    const model = await reported(loose('flash'), { ...green, flash: 'inconclusive' }, { verdict: 'fail' }, { gaps });
    const said = text(withExecuted(model, { id: 'flash', result: 'fail', blocked: true }));
    expect(said).toMatch(/Failed: 2 tests ran \(1 blocked\), 1 skipped by inference . 1 blocked test/);
    expect(said.includes('flash The command ended with 127.')).toBe(medium !== 'comment');
    expect(said).not.toMatch(/saved|1 failure|flash failed|flaky/);
  });

  it('says which tests could not be skipped or ran anyway, and why', async () => {
    const reruns = [
      { id: 'a', why: 'changed', source: 'a.py' },
      { id: 'b', why: 'restedOnChanged', on: ['a'] },
      { id: 'c', why: 'clashed' },
    ];
    const ranAnyway = [{ id: 'detects rain', why: 'The script dropped the filter.' }];
    expect(text(await planned(loose('a', 'b', 'c'), {}, { reruns, ranAnyway }))).toMatch(
      /ran anyway.*dropped the filter.*a: its sources changed.*b: its skip would have rested on a.*c: its result clashed/,
    );
  });

  it('lists postponed tests with the remedy, and not as undecided', async () => {
    const model = await reported(loose('a'), green);
    const said = text({ ...model, plan: { ...model.plan, postponed: ['a'] } });
    expect(said).toMatch(/1 postponed.*1 postponed test.*--resume/);
    expect(said).not.toContain('undecided');
  });

  it('tells a blocked case outside the spec from a failure too', async () => {
    const failedOutside = [{ name: 'lint' }, { name: 'e2e', blocked: true }];
    const said = text(await reported(sunroof, green, { verdict: 'fail', failedOutside }, { outside: 2 }));
    expect(said).toMatch(
      /\(1 failed, 1 blocked\).*1 failure and 1 blocked test outside the spec lint failed e2e was blocked/,
    );
    expect(said).not.toContain('saved');
  });

  it('names the suspects', async () => {
    const model = await planned(sunroof, { 'closes in rain': 'fail' });
    const suspects = ['hil', 'sil'].map((platform) => ({ id: 'rain-sensor', platform, explains: ['closes in rain'] }));
    expect(text({ ...model, plan: { ...model.plan, suspects } })).toContain(
      'rain-sensor on hil and sil would explain the failure of closes in rain',
    );
  });

  it('leads a plan with what to run, with titles and preparations', async () => {
    const tests = [
      { id: 'T-1', title: 'Closes in rain', seconds: 5, requires: ['T-2'], preparation: 'rig' },
      { id: 'T-2' },
    ];
    const said = text(
      await planned({
        preparations: [
          { id: 'rig', seconds: 60 },
          { id: 'unused', seconds: 1 },
        ],
        tests,
      }),
    );
    expect(said).toMatch(
      /to save 1 test to run, taking .* Each preparation is needed once: rig \(1 min\)\..*T-1: Closes in rain rig 5 s.*1 test deferred/,
    );
  });

  it.each([
    [2, /inference, 1 min 30 s saved 1 test inferred/],
    [30, /inference, 1 min saved The skipped tests would have taken 1 min 30 s, and .* 2 rounds added 30 s\. 1 test/],
    [100, /inference, no time gained .* added 1 min 40 s\. So this build was about 10 s slower than the plain command/],
  ])('sets an overhead of %d s against the saving', async (overhead, words) => {
    expect(text(await reported(sunroof, green, {}, { time: { rounds: 2, overhead } }))).toMatch(words);
  });
});

it('heads a plan that knows of a blocked test as red, and promises no saving', async () => {
  const model = await planned(loose('flash'), { flash: 'inconclusive' });
  expect(headings(withExecuted(model, { id: 'flash', result: 'fail', blocked: true }))[0]).toBe(
    '❌ Plan, after a blocked test: 1 test to run, 1 ran, 1 deferred',
  );
});

it('lists a failure that proves nothing', async () => {
  const model = await reported(loose('a'), { ...green, a: 'inconclusive' });
  expect(headings(withExecuted(model, { id: 'a', result: 'fail', proves: false }))).toContain('❌ 1 failure');
});

it('counts a requirement as tested only on the platform where its own test ran', async () => {
  expect(MEDIA.summary(await reported(sunroof, green))).toContain(
    'On sil: 2 satisfied (0 tested, 2 inferred) On hil: 2 satisfied (1 tested, 1 inferred)',
  );
});

it('words one check on several platforms', async () => {
  const model = await reported(
    { platforms: ['sil', 'hil'], tests: [{ id: 'a', platforms: ['sil', 'hil'] }] },
    { 'a@hil': 'pass' },
  );
  expect(MEDIA.summary(model)).toContain('a@hil passed on hil, and both tests are one check on different platforms');
});
