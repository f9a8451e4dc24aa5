import { printable } from './log-text.js';
import { clip, clipMessage, LONGEST_NAME, type Style } from './wording.js';

// GitHub links mentions, issues and commits, and draws emoji and formulas, after it has parsed the Markdown. A
// backslash does not stop that and a code span does, so whatever is not plainly harmless goes into one.
const TERM = /^[\p{L}\p{N}]+(?:[-_./][\p{L}\p{N}]+)*$/u;
const WORD = /^["'(]*-{0,2}[\p{L}\p{N}]+(?:[-_./,'][\p{L}\p{N}]+)*["')]*[.,:;?]?["')]*$/u;
const LINKED = /gh-\d|www\.|(?<![a-z\d])[a-f\d]{7,40}(?![a-z\d])/i;

export const MARKDOWN: Style = {
  label: literal,
  quote: literal,
  term: (text) => (text.length <= LONGEST_NAME && TERM.test(text) && !LINKED.test(text) ? text : literal(text)),
  prose,
  printed: (text) => span(printable(clipMessage(text))),
  marks: { pass: '✅', fail: '❌', doubt: '⚠️' },
};

function literal(text: string): string {
  return code(printable(clip(text, LONGEST_NAME)));
}

/** Parsers disagree on what ends a table's cell after a backslash, so a bar in that place stands apart. */
function code(text: string): string {
  return text
    .split(/(?<=\\)\|/)
    .map(span)
    .join('<code>&#124;</code>');
}

function span(text: string): string {
  if (text === '') return '';
  const runs = new Set(text.match(/`+/g));
  let fence = '`';
  while (runs.has(fence)) fence += '`';
  const padding = /^[` ]|[` ]$/.test(text) && /[^ ]/.test(text) ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function prose(text: string): string {
  const words = printable(clipMessage(text).replace(/\s+/g, ' ').trim()).split(' ');
  const runs: { plain: boolean; words: string[] }[] = [];
  words.forEach((word, at) => {
    const opensList = at === 0 && /^\d+[.)]$/.test(word);
    const plain = WORD.test(word) && !LINKED.test(word) && !opensList;
    if (runs.at(-1)?.plain === plain) runs.at(-1)!.words.push(word);
    else runs.push({ plain, words: [word] });
  });
  return runs.map((run) => (run.plain ? run.words.join(' ') : code(run.words.join(' ')))).join(' ');
}
