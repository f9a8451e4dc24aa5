import { expect, it } from 'vitest';
import { encode } from '../../src/logic/encode.js';
import { compareSpecs } from '../../src/analysis/spec-change.js';
import { renderComment } from '../../src/render/markdown/comment.js';
import { parse, read, reported, specOf, sunroof } from './summaries.js';

const runUrl = 'https://github.example/o/r/actions/runs/7';
const limit = 65_000;
const unlinked = { ...sunroof, requirements: [{ id: 'rain-sensor' }, { id: 'auto-close' }] };

async function commentOn(base, head) {
  const model = await reported(head, { 'closes in rain': 'pass', 'detects rain': 'pass' });
  return read(renderComment(model, { change: compareSpecs(await specOf(base), encode(model.spec)), limit }));
}

it('gives the verdict and the reasons, and links to the run', async () => {
  const comment = renderComment(await reported(sunroof, { 'closes in rain': 'pass' }), { runUrl, limit });
  expect(read(comment)).toMatch(/^✅ Passed.*closes in rain passed on hil, and auto-close requires rain-sensor/);
  expect(parse(comment).querySelector('a').href).toBe(runUrl);
  expect(comment).not.toContain('Spec change');
});

it('shows what a change to the spec newly lets be skipped, without claiming a result', async () => {
  expect(await commentOn(unlinked, sunroof)).toMatch(
    /1 test can newly be skipped.*detects rain closes in rain passes on hil, since auto-close requires rain-sensor/,
  );
});

it('shows what can no longer be skipped', async () => {
  expect(await commentOn(sunroof, unlinked)).toContain('1 test can no longer be skipped detects rain');
});

it('says so when a change to the spec changes no skip', async () => {
  expect(await commentOn(sunroof, sunroof)).toContain('no change was found in what can be skipped');
});

it('keeps to any limit, and gives up skips before failures and the change to the spec', async () => {
  const ids = Array.from({ length: 300 }, (_, at) => `${'long name '.repeat(15)}${at}`);
  const tests = [{ id: 'hub', requires: ids }, { id: 'broken' }, ...ids.map((id) => ({ id }))];
  const model = await reported({ tests }, { hub: 'pass', broken: 'fail' });
  const change = compareSpecs(undefined, encode(model.spec));
  const within = (most) => renderComment(model, { runUrl, change, limit: most });
  for (const most of [0, 20, 150, 400, 1000, 3000, 20_000, limit])
    expect(within(most).length).toBeLessThanOrEqual(most);
  const [changes, skips] = [...within(20_000).matchAll(/Left out: (\d+) of 300/g)].map(([, amount]) => Number(amount));
  expect(within(20_000)).toContain('`broken` failed');
  expect(changes).toBeLessThan(270);
  expect(skips).toBeGreaterThan(290);
  expect(within(400)).toMatch(/^Failed: 2 tests ran.*left out[^]*runs\/7/);
});
