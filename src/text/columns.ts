import { logText } from './log-text.js';

/** The columns that terminal texts aim for. A word is never broken, so a long name can run past it. */
export const WIDTH = 100;

const WIDE = /[\p{sc=Han}\p{Emoji_Presentation}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
const INVISIBLE = /[\p{Mn}\p{DI}]/gu;

/** A name in quotes stays on one line, where a search finds it. */
const WORD = /(?:"[^"]{1,70}"|[^ ])+/g;

export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(INVISIBLE, '').replace(WIDE, '  ')].length;
}

export function pad(text: string, width: number, right = false): string {
  const spaces = ' '.repeat(Math.max(0, width - widthOf(text)));
  return right ? spaces + text : text + spaces;
}

/** Breaks at spaces. A break can bring `::` to the start of a line, so each line is made safe afresh. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(WORD) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map(logText);
}

/** A paragraph whose first line starts with `opening`, and whose other lines are indented as far. */
export function hang(opening: string, text: string): string[] {
  const indent = ' '.repeat(opening.length);
  return wrap(text, Math.max(WIDTH / 2, WIDTH - indent.length)).map((line, at) => (at === 0 ? opening : indent) + line);
}
