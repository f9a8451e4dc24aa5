import type { Summary } from '../../build/summary.js';
import { renderTerminal } from '../terminal/terminal.js';

/** `report.html`. `readAsset` gives the text of a file by its path below `src/`. */
export function renderPage(summary: Summary, readAsset: (path: string) => string): string {
  const text = renderTerminal(summary, { colour: false }).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const style = readAsset('render/page/browser/page.css');
  return `<!doctype html>\n<meta charset="utf-8"><title>Test plan</title><style>${style}</style><pre>${text}</pre>\n`;
}
