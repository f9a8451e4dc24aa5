// What report.html costs: the time that writing it adds to a plan, and the time until a browser shows it.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from '@playwright/test';
import { launchChromium } from '../scripts/chromium.js';
import { CLI, folderWith, inSeconds, measure, median, printTable } from './measure.js';
import { junitOf, workload } from './workloads.js';

const HEAD = ['Input', 'Plan without the page', 'Page', 'Adds', 'Size', 'Opens in', 'A proof in'];

function* inputs(): Generator<[string, Record<string, string>]> {
  const example = (name: string): string => readFileSync(join('examples/sunroof', name), 'utf8');
  yield ['sunroof', { 'testplan.json': example('testplan.json'), 'previous.xml': example('previous.xml') }];
  for (const tests of [10_000, 100_000]) {
    const { spec, results } = workload('vehicle', tests, 1, 30);
    yield [`\`vehicle ${tests} 1 30\``, { 'testplan.json': JSON.stringify(spec), 'previous.xml': junitOf(results) }];
  }
}

/** The page is rendered and written right after the summary is written, so the two files' times enclose that work. */
function timeWriting(folder: string): { plan: number; page: number } {
  const { seconds } = measure([CLI, 'plan', '--json', '--previous', 'previous.xml'], folder, 1);
  const written = (name: string): number => statSync(join(folder, 'testplan-out', name)).mtimeMs / 1000;
  const page = written('report.html') - written('summary.md');
  if (page < 0) throw new Error('report.html is no longer written after summary.md. Time it in another way.');
  return { plan: seconds - page, page };
}

/** Seconds until the first graph is drawn, and from a search until the proof of a deferred test is shown. */
async function timeReading(browser: Browser, folder: string): Promise<{ opening: number; proof: number }> {
  const { deferred } = JSON.parse(readFileSync(join(folder, 'testplan-out/plan.json'), 'utf8')) as {
    deferred: { id: string }[];
  };
  const { id } = deferred.at(-1)!;
  const page = await browser.newPage({ offline: true });
  const started = performance.now();
  await page.goto(pathToFileURL(join(folder, 'testplan-out/report.html')).href);
  await page.waitForSelector('svg');
  const opened = performance.now();
  await page.fill('#search input', id);
  await page.keyboard.press('Enter');
  await page.waitForSelector('#details h3:focus ~ .proof');
  const proof = (performance.now() - opened) / 1000;
  await page.close();
  return { opening: (opened - started) / 1000, proof };
}

export async function printPageCosts(runs: number): Promise<void> {
  const written = [...inputs()].map(([name, files]) => {
    const folder = folderWith(files);
    return { name, folder, samples: Array.from({ length: runs }, () => timeWriting(folder)) };
  });
  const browser = await launchChromium();
  const rows: string[][] = [];
  try {
    for (const { name, folder, samples } of written) {
      const readings = [];
      for (let run = 0; run < runs; run++) readings.push(await timeReading(browser, folder));
      const [plan, page] = [median(samples.map(({ plan }) => plan)), median(samples.map(({ page }) => page))];
      rows.push([
        name,
        inSeconds({ seconds: plan }),
        `${Math.round(1000 * page)} ms`,
        `${Math.round((100 * page) / plan)} %`,
        `${(statSync(join(folder, 'testplan-out/report.html')).size / 1e6).toFixed(1)} MB`,
        inSeconds({ seconds: median(readings.map(({ opening }) => opening)) }),
        inSeconds({ seconds: median(readings.map(({ proof }) => proof)) }),
      ]);
    }
  } finally {
    await browser.close();
  }
  printTable('The page', HEAD, rows);
}
