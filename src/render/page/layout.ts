import type { Item, Section, SectionOutline, SectionTable, Tone } from '../sections/section.js';
import { HTML, htmlText } from '../../text/html-text.js';
import type { Pieces } from '../../text/pieces.js';
import { numeral } from '../../text/wording.js';

/** Gives the text of a file that goes into the page, by its path below `src/`. */
export type ReadAsset = (path: string) => string;

/** The browser itself refuses every request, whatever a name in the spec holds. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
/** Items that are in sight before the rest of a section folds away. */
const OPEN_ITEMS = 5;

const markOf = (tone: Tone): string =>
  tone === 'plain' ? '' : `<span class="mark" aria-hidden="true">${HTML.marks[tone]}</span> `;

export function* documentHtml(
  { verdict, figures }: SectionOutline['headline'],
  body: Pieces,
  readAsset: ReadAsset,
): Pieces {
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${htmlText(`${verdict}: ${figures.join(', ')}`)}</title>
<style>${readAsset('render/page/browser/page.css')}</style>
</head>
<body>
`;
  yield* body;
  yield '\n</body>\n</html>\n';
}

/** A page of a headline and sections alone, without a script. Their text is in the style `HTML`. */
export function layOutPage(outline: SectionOutline, readAsset: ReadAsset): string {
  return [...documentHtml(outline.headline, [`<main>${outlineHtml(outline)}</main>`], readAsset)].join('');
}

export function outlineHtml({ headline: { tone, verdict, figures }, provisos = [], sections }: SectionOutline): string {
  const notices = provisos.length > 0 ? `<p>${provisos.join(' ')}</p>` : '';
  const heading = `<h1>${markOf(tone)}${verdict}<span class="figures">: ${figures.join(', ')}</span></h1>`;
  return `<header class="${tone}">${heading}${notices}</header>\n<div id="reasons">${sections.map(sectionHtml).join('\n')}</div>`;
}

function sectionHtml({ title, tone, lead, items = [], table, leftOut, folded }: Section): string {
  const aside = (text: string | undefined): string => (text ? `<p class="aside">${text}</p>` : '');
  const heading = `<h2>${markOf(tone)}${htmlText(title)}</h2>`;
  const open = folded || items.length <= OPEN_ITEMS + 1 ? items.length : OPEN_ITEMS;
  const rest = items.slice(open);
  const more = `<details><summary>Show ${numeral(rest.length)} more</summary>${listHtml(rest)}</details>`;
  const rows = table ? tableHtml(table) : listHtml(items.slice(0, open)) + (rest.length > 0 ? more : '');
  const body = aside(lead) + rows + aside(leftOut);
  return `<section class="${tone}">${folded ? `<details><summary>${heading}</summary>${body}</details>` : heading + body}</section>`;
}

function listHtml(items: readonly Item[]): string {
  const itemHtml = ({ text, details = [] }: Item): string =>
    `<li>${text}${listHtml(details.map((line) => ({ text: line })))}</li>`;
  return items.length > 0 ? `<ul>${items.map(itemHtml).join('')}</ul>` : '';
}

export function rowHtml(columns: SectionTable['columns'], cells: readonly string[], tag = 'td'): string {
  const cellHtml = (text: string, at: number): string => {
    const look = columns[at].right ? ' class="number"' : columns[at].tight ? ' class="tight"' : '';
    return `<${tag}${look}>${text}</${tag}>`;
  };
  return `<tr>${cells.map(cellHtml).join('')}</tr>`;
}

export function tableHtml({ columns, rows }: SectionTable): string {
  const head = rowHtml(
    columns,
    columns.map(({ title }) => title),
    'th',
  );
  const body = rows.map((row) => rowHtml(columns, row)).join('');
  return `<div class="scrolls"><table><thead>${head}</thead><tbody>${body}</tbody></table></div>`;
}
