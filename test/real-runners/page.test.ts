// report.html in a real Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { workload } from '../../bench/workloads.js';
import { launchChromium } from '../../scripts/chromium.js';
import { renderPage } from '../../src/render/page/page.js';
import { specs } from '../plan/arbitraries.js';
import { gapsOf, planned, reported, sunroof, withExecuted } from '../render/summaries.js';
import { dist, folder, root, testplanProcess } from '../support/product.js';

let browser;
/** Errors, complaints of the Content-Security-Policy, dialogs, and requests for anything but the page. */
let incidents = [];
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const found = incidents;
  incidents = [];
  expect(found).toEqual([]);
});

async function openFile(path, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const url = pathToFileURL(path).href;
  page.on('pageerror', (error) => incidents.push(error.stack));
  page.on('console', (message) => incidents.push(message.text()));
  page.on('dialog', (dialog) => (incidents.push('a dialog'), dialog.dismiss()));
  page.on('request', (request) => request.url() === url || incidents.push(request.url()));
  await page.goto(url);
  return page;
}

const readAsset = (path) => readFileSync(join(dist, 'cli/assets', path), 'utf8');
const open = (summary, options?) =>
  openFile(join(folder({ 'report.html': [...renderPage(summary, readAsset)].join('') }), 'report.html'), options);
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const read = async (page, selector) => oneLine(await page.locator(selector).innerText());
const readAll = async (page, selector) => (await page.locator(selector).allInnerTexts()).map(oneLine);
const choose = (page, id) =>
  page.evaluate(
    (hash) =>
      new Promise((done) => (addEventListener('hashchange', () => done(0), { once: true }), (location.hash = hash))),
    `#${new URLSearchParams({ id })}`,
  );
const green = { 'closes in rain': 'pass' };

it('tells tested from inferred, for each requirement on each platform', async () => {
  const page = await open(await reported(sunroof, green));
  expect(await readAll(page, '#requirements tr')).toEqual([
    'Requirement sil hil',
    'rain-sensor The sensor detects rain ✓ satisfied, inferred ✓ satisfied, inferred',
    'auto-close ✓ satisfied, inferred ✓ satisfied, tested',
  ]);
  await page.selectOption('#tests select', '✓ inferred to pass (1)');
  expect(await readAll(page, '#tests tbody tr')).toEqual([
    'detects rain sil ✓ inferred to pass closes in rain passed on hil 1 min 30 s',
  ]);
});

it.each([
  ['plan', [], /^Plan: .*deferred/],
  ['run', ['--runner', 'each', '--', process.execPath, '-e', ''], /^✓ Passed/],
  ['report', ['--results', 'results/green.xml'], /^✓ Passed/],
  ['audit', ['--results', 'results/green.xml'], /Audit/],
])('is written by %s, and draws the whole example', async (command, args, verdict) => {
  const out = folder();
  await testplanProcess([command, '--previous', 'previous.xml', '--out', out, ...args], join(root, 'examples/sunroof'));
  const page = await openFile(join(out, 'report.html'));
  expect(await read(page, 'h1')).toMatch(verdict);
  expect(await page.locator('.node').count()).toBe(55);
  await choose(page, 'senses sprayed water');
  expect(await read(page, '#details > .proof')).toContain('since auto-close requires rain-sensor');
});

it('gives the verdict and its reasons, also without a script', async () => {
  const blockers = [{ kind: 'runner', message: 'The runner crashed.' }];
  const page = await open(await reported(sunroof, { 'detects rain': 'fail' }, { blockers }), {
    javaScriptEnabled: false,
  });
  expect(await read(page, 'main')).toMatch(
    /^✗ Failed.*root cause: detects rain failed on sil.*The runner crashed.*plan\.csv/,
  );
});

it('shows a blocked test with its reason and its tester, and rests nothing on it', async () => {
  const more = {
    gaps: gapsOf([['detects rain', 'The rig was dry.']]),
    signatures: new Map([['detects rain', { tester: 'AB', note: 'no water' }]]),
  };
  const model = await reported(sunroof, { 'detects rain': 'inconclusive' }, {}, more);
  const page = await open(withExecuted(model, { id: 'detects rain', result: 'fail', blocked: true }));
  await choose(page, 'detects rain');
  expect(await read(page, '#details')).toMatch(/⊘ blocked.*The rig was dry\. Note: no water Signed: AB/);
  expect(await read(page, '#requirements tbody')).not.toMatch(/violated|satisfied/);
});

it('leads by keyboard from a search to a proof, on to a neighbour, and back', async () => {
  const page = await open(await reported(sunroof, green));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const heading = () => page.evaluate(() => document.activeElement.closest('h3')?.textContent);
  await press('/');
  await page.keyboard.type('THE sensor');
  expect(await readAll(page, '#hits bdi')).toEqual(['rain-sensor']);
  await press('ArrowDown', 'Enter');
  await expect.poll(heading, { timeout: 10_000 }).toBe('rain-sensor');
  expect(await read(page, '#details .proof')).toBe(
    'closes in rain passed on hil so auto-close holds on hil since closes in rain verifies auto-close ' +
      'so rain-sensor holds on hil since auto-close requires rain-sensor',
  );
  expect(await page.locator('.arrow.proof').count()).toBe(2);
  // Past the proof's three links and the list of links lies the graph's first box.
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  expect(await page.evaluate(() => document.activeElement.matches('svg a.node'))).toBe(true);
  await press('Enter');
  await expect.poll(heading, { timeout: 10_000 }).toBe('closes in rain');
  await page.goBack();
  await expect.poll(heading, { timeout: 10_000 }).toBe('rain-sensor');
});

it('proves a deferral from the expectations, and claims no result', async () => {
  const tests = [{ id: 'a', requiresAny: [['b', 'c']] }, { id: 'b', expect: 'fail' }, { id: 'c' }];
  const page = await open(await planned({ tests }));
  await choose(page, 'c');
  expect(await read(page, '#details')).toMatch(/deferred.*if a passes if b fails so c passes.*Nothing is proven yet/);
});

it('prints the whole plan by platform and preparation, with room for the results', async () => {
  const tests = Array.from({ length: 200 }, (_, at) => ({
    id: `t${at}`,
    seconds: 3,
    platform: at < 100 ? 'sil' : 'hil',
    preparation: at >= 180 ? 'rain rig' : undefined,
  }));
  const model = await planned({ platforms: ['sil', 'hil'], preparations: [{ id: 'rain rig', seconds: 1800 }], tests });
  const page = await open(model, { colorScheme: 'dark' });
  expect(await read(page, '#plan')).not.toContain('☐');
  await page.pdf();
  await page.emulateMedia({ media: 'print' });
  expect((await readAll(page, '#plan .group')).sort()).toEqual([
    'On hil 80 tests, 4 min',
    'On hil · Preparation: rain rig (30 min) 20 tests, 1 min',
    'On sil 100 tests, 5 min',
  ]);
  expect((await readAll(page, '#plan tbody tr:not(.group)')).sort()).toEqual(
    model.plan.run.map((id, at) => `${at + 1} ${id} pass 3 s ☐ pass ☐ fail ☐ blocked`).sort(),
  );
  expect(await page.locator('nav:visible, #graph:visible, #tests:visible').count()).toBe(0);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(255, 255, 255)');
});

it.each(['light', 'dark'])('keeps all text readable in a %s theme', async (colorScheme) => {
  const tests = [...sunroof.tests, { id: 'open' }, { id: 'shaky' }];
  const results = { 'detects rain': 'pass', 'closes in rain': 'fail', shaky: 'flaky' };
  const page = await open(await reported({ ...sunroof, tests }, results), { colorScheme });
  const { least, paper } = await page.evaluate(() => {
    const brush = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    const luminance = (...layers) => {
      for (const fillStyle of layers) Object.assign(brush, { fillStyle }).fillRect(0, 0, 1, 1);
      const [r, g, b] = [...brush.getImageData(0, 0, 1, 1).data].map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const behind = (element) =>
      element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : [];
    const ratios = [...document.querySelectorAll('a, h1, .badge, .aside, .mark, td')].map((element) => {
      const [ground, ink] = [luminance(...behind(element)), luminance(getComputedStyle(element).color)];
      return Math.max(ground / ink, ink / ground);
    });
    return { least: Math.min(...ratios), paper: luminance(...behind(document.body)) };
  });
  expect(least, 'the least contrast').toBeGreaterThan(4.5);
  expect(paper > 0.5).toBe(colorScheme === 'light');
});

it('keeps awkward names as text, everywhere', async () => {
  const names = [
    '</script><script>alert(1)</script>',
    '<img src=missing.png onerror=alert(1)>',
    '"><b id=bold>x',
    "' onfocus='alert(1)",
    '<!--<script>',
    '__proto__',
    'constructor',
    '&amp; 100% + #id=x $& $1',
    'גשם 🌧',
  ];
  const [first, second, requirement, platform, preparation, ...others] = names;
  const document = {
    platforms: [platform],
    preparations: [{ id: preparation, seconds: 1 }],
    requirements: [{ id: requirement, title: first }],
    tests: [first, second, ...others].map((id, at) => ({
      id,
      title: names[at + 1],
      platform,
      preparation,
      verifies: [requirement],
    })),
  };
  const said = new Map([[first, second]]);
  const more = {
    failureMessages: said,
    gaps: gapsOf(said),
    signatures: new Map([[first, { tester: first, date: second, note: requirement }]]),
    warnings: [{ file: first, message: second }],
  };
  for (const model of [await planned(document), await reported(document, { [first]: 'fail' }, {}, more)]) {
    const page = await open(model);
    const strangers = () => page.locator('img, #bold, [onfocus], [onerror], main script').count();
    expect(await strangers()).toBe(0);
    expect((await readAll(page, '#tests td:first-child a')).sort()).toEqual([first, second, ...others].sort());
    for (const id of [first, second, requirement, ...others]) {
      await page.fill('#search input', id);
      await page.locator('#hits a').first().click();
      await expect.poll(() => read(page, '#details h3'), { timeout: 10_000 }).toBe(id);
      expect(await page.locator('[aria-current] text').first().textContent()).toBe(id);
      expect(await strangers()).toBe(0);
    }
    expect(await page.locator('script').count()).toBe(2);
  }
});

it('lets the browser refuse any request', async () => {
  const page = await open(await planned(sunroof));
  const refused = await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener('securitypolicyviolation', (event) => done(event.effectiveDirective));
        new Image().src = 'missing.png';
      }),
  );
  expect(refused).toBe('img-src');
  await page.close();
  incidents = incidents.filter((incident) => !incident.includes('missing.png'));
});

it('opens a large spec on a neighbourhood, and has a proof for its last skip too', async () => {
  const { spec } = workload('vehicle', 10_000, 1, 0);
  const { plan } = await planned(spec);
  const model = await reported(spec, Object.fromEntries(plan.run.map((id) => [id, 'pass'])));
  const page = await open(model);
  expect(await page.locator('.node').count()).toBeLessThanOrEqual(20);
  expect(await page.locator('tr').count()).toBeLessThan(200);
  const { id, because } = model.plan.inferred.at(-1);
  await choose(page, id);
  expect(await read(page, '#details > .proof')).toMatch(new RegExp(`^${because[0]} passed.* ${id} passes`));
  await page.locator('#tests > button').click();
  expect(await page.locator('#tests tbody tr').count()).toBe(560);
});

it('opens a spec without tests', async () => {
  expect(await read(await open(await planned({ tests: [] })), 'main')).toContain('The spec names no tests');
});

it('draws and proves every entry of random specs, with cycles, rules and choices', async () => {
  let proofs = 0;
  const outcomes = fc.array(fc.constantFrom('pass', 'fail', undefined, undefined), { minLength: 8, maxLength: 8 });
  for (const [document, drawn] of fc.sample(fc.tuple(specs, outcomes), { seed: 3, numRuns: 18 })) {
    const model = await planned(document, Object.fromEntries(drawn.map((result, at) => [`t${at}`, result])));
    const { spec, plan } = model;
    const proven = new Set([...plan.inferred, ...plan.deferred, ...plan.requirements].map(({ id }) => id));
    const page = await open(model);
    for (const { id } of [...spec.tests, ...spec.requirements]) {
      await choose(page, id);
      const shown = await page.evaluate(() => ({
        hasProof: document.querySelector('#details .proof') !== null,
        isDrawn:
          document.querySelector('[aria-current]') !== null && !document.querySelector('svg').outerHTML.includes('NaN'),
      }));
      expect(shown, `${id} of ${JSON.stringify(document)}`).toEqual({ hasProof: proven.has(id), isDrawn: true });
    }
    proofs += proven.size;
    await page.context().close();
  }
  expect(proofs).toBeGreaterThan(15);
});
