import { printable } from './log-text.js';
import { clip, clipMessage, LONGEST_NAME, type Style } from './wording.js';

/** Text for an element or for an attribute in double quotes. */
export const htmlText = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** `<bdi>` keeps a name that runs from right to left from reordering the words around it. */
const literal = (text: string): string => `<bdi class="name">${htmlText(clip(text, LONGEST_NAME))}</bdi>`;

export const HTML: Style = {
  label: literal,
  quote: literal,
  term: (text) => `<bdi>${htmlText(clip(text, LONGEST_NAME))}</bdi>`,
  prose: (text) => htmlText(clipMessage(text).replace(/\s+/g, ' ')),
  printed: (text) => `<bdi class="name">${htmlText(clipMessage(text))}</bdi>`,
  marks: { pass: '✓', fail: '✗', doubt: '!' },
};

/** The address, within the page, of a test or a requirement. */
export const addressOf = (id: string): string => `#${new URLSearchParams({ id })}`;

/** Like `HTML`, but the id of a test or a requirement is a link to it. */
export function linkingStyle(isId: (text: string) => boolean): Style {
  const linked = (plain: (text: string) => string) => (text: string) =>
    isId(text) ? `<a href="${addressOf(text)}">${HTML.term(text)}</a>` : plain(text);
  return { ...HTML, label: linked(HTML.label), quote: linked(HTML.quote), term: linked(HTML.term) };
}
