// Takes pictures of summaries and pages, in the Chromium that is on PATH. Nothing is loaded from the network.
// The summary's marks need an emoji font, such as Debian's fonts-noto-color-emoji.
// Usage: screenshot.ts                      makes the pictures in docs/images from the example, through the bundle
//        screenshot.ts FILE.md|FILE.html…   writes FILE.light.png and FILE.dark.png beside each file
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser } from '@playwright/test';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { launchChromium } from './chromium.js';

type Theme = 'light' | 'dark';

const root = fileURLToPath(new URL('..', import.meta.url));
/** About as wide as a job summary on a laptop. */
const WIDTH = 980;
const PAGE_VIEWPORT = { width: 1440, height: 900 };

/** The output of a green build of the example. */
function exampleOutput(): { summary: string; page: string } {
  const command = resolve(process.env.TESTPLAN_DIST ?? join(root, 'dist'), 'cli/index.js');
  const out = mkdtempSync(join(tmpdir(), 'testplan-screenshot-'));
  try {
    const args = ['report', '--previous', 'previous.xml', '--results', 'results/green.xml', '--out', out];
    execFileSync(process.execPath, [command, ...args], { cwd: join(root, 'examples/sunroof') });
    const read = (name: string): string => readFileSync(join(out, name), 'utf8');
    // The picture should name the default folder, not a temporary one.
    const summary = read('summary.md').replace(/`[^`\n]*plan\.json`/g, '`testplan-out/plan.json`');
    return { summary, page: read('report.html') };
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

/** The page from its top to the end of the graph. */
async function drawPage(browser: Browser, html: string, theme: Theme, path: string): Promise<void> {
  const page = await browser.newPage({ viewport: PAGE_VIEWPORT, colorScheme: theme, offline: true });
  await page.setContent(html);
  const graph = await page.locator('#graph').boundingBox();
  const clip = graph ? { x: 0, y: 0, width: PAGE_VIEWPORT.width, height: graph.y + graph.height + 16 } : undefined;
  await page.screenshot({ path, fullPage: true, clip });
  await page.close();
  console.log(path);
}

/** Markdown as GitHub draws it. */
async function drawMarkdown(browser: Browser, markdown: string, theme: Theme, path: string): Promise<void> {
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const body = html.replace(
    /<pre><code class="language-mermaid">([^]*?)<\/code><\/pre>/g,
    '<div class="mermaid">$1</div>',
  );
  const page = await browser.newPage({
    viewport: { width: WIDTH, height: 200 },
    deviceScaleFactor: 1.5,
    offline: true,
  });
  await page.setContent(`<!doctype html><meta charset="utf-8"><body class="markdown-body">${body}`);
  await page.addStyleTag({ path: join(root, `node_modules/github-markdown-css/github-markdown-${theme}.css`) });
  await page.addStyleTag({ content: 'body { padding: 24px 32px } .mermaid { text-align: center }' });
  await page.addScriptTag({ path: join(root, 'node_modules/mermaid/dist/mermaid.min.js') });
  const settings = { startOnLoad: false, theme: theme === 'dark' ? 'dark' : 'default' };
  await page.evaluate(`mermaid.initialize(${JSON.stringify(settings)}); mermaid.run()`);
  await page.screenshot({ path, fullPage: true });
  await page.close();
  console.log(path);
}

const files = process.argv.slice(2);
const browser = await launchChromium();
try {
  if (files.length === 0) {
    const { summary, page } = exampleOutput();
    await drawMarkdown(browser, summary, 'light', join(root, 'docs/images/summary.png'));
    await drawPage(browser, page, 'light', join(root, 'docs/images/report.png'));
  }
  for (const file of files) {
    const draw = file.endsWith('.html') ? drawPage : drawMarkdown;
    for (const theme of ['light', 'dark'] as const) {
      await draw(browser, readFileSync(file, 'utf8'), theme, `${file.replace(/\.(md|html)$/, '')}.${theme}.png`);
    }
  }
} finally {
  await browser.close();
}
