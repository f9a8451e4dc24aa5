// Reads a script well enough to find flags and the place for our arguments. Nothing is run from these words.

/** One program with its arguments, between separators such as `&&`, `|` and the end of a line. */
export interface Statement {
  words: string[];
  /** Where its last word ends in the script. A comment may follow. */
  end: number;
  /** A single `&` follows it. */
  isInBackground?: true;
}

const SEPARATOR = /[\n;|&]/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '`': '`' };

/** `escape` takes the meaning from the next character: `\` in bash, a backtick in PowerShell, `^` in cmd. */
export function statementsOf(script: string, escape = '\\'): Statement[] {
  const statements: Statement[] = [];
  let current: Statement | undefined;
  let word: string | undefined;
  let quote = '';
  // Inside `$(…)` a separator belongs to the substitution.
  const nesting: string[] = [];
  const endWord = (at: number): void => {
    if (word === undefined) return;
    if (!current) statements.push((current = { words: [], end: at }));
    current.words.push(word);
    current.end = at;
    word = undefined;
  };

  for (let at = 0; at < script.length; at++) {
    const [character, next = ''] = [script[at], script[at + 1]];
    const escapes = character === escape && (quote === '' || (quote === '"' && `$\`"\n${escape}`.includes(next)));
    if (escapes) {
      at++;
      if (next !== '\n') word = (word ?? '') + next;
    } else if (quote !== '') {
      if (character === quote) quote = '';
      else word += character;
    } else if (character === '"' || (character === "'" && escape !== '^')) {
      quote = character;
      word ??= '';
    } else if (character === '#' && word === undefined && escape !== '^') {
      while (at + 1 < script.length && script[at + 1] !== '\n') at++;
    } else if (SEPARATOR.test(character) && nesting.length === 0 && !isRedirection(script, at)) {
      endWord(at);
      if (current && character === '&' && next !== '&') current.isInBackground = true;
      current = undefined;
    } else if (/\s/.test(character)) endWord(at);
    else {
      if (character === nesting.at(-1)) nesting.pop();
      else if (character in CLOSERS) nesting.push(CLOSERS[character]);
      word = (word ?? '') + character;
    }
  }
  endWord(script.length);
  return statements;
}

/** As in `2>&1` and `&>log`. */
const isRedirection = (script: string, at: number): boolean =>
  script[at] === '&' && (/[<>]/.test(script[at - 1] ?? '') || script[at + 1] === '>');

/** `npm` for `C:\Program Files\nodejs\NPM.cmd`. */
export const programName = (word: string): string =>
  word
    .replace(/^.*[\\/]/, '')
    .toLowerCase()
    .replace(/\.(exe|cmd|bat|ps1)$/, '');
