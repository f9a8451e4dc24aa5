import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { MAX_DEPTH, MAX_TESTS } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import { setField, tooDeep, tooManyTests, type Fields, type SpecDocument } from './document.js';
import { repeatedKey, show, type SpecErrors } from './errors.js';
import { Outline } from './outline.js';
import { parsePlainJson } from './plain-json.js';

const OPTIONS = { allowTrailingComma: true };

const REMEDIES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'Put keys and text in straight double quotes.',
  InvalidNumberFormat: 'Complete the number, or put it in double quotes.',
  UnexpectedEndOfNumber: 'Complete the number, or put it in double quotes.',
  PropertyNameExpected: 'A key in double quotes belongs here.',
  ValueExpected: 'A value belongs here.',
  ColonExpected: 'Put a colon after the key.',
  CommaExpected: 'Put a comma or a closing bracket before it.',
  CloseBraceExpected: 'Close the object with "}".',
  CloseBracketExpected: 'Close the list with "]".',
  EndOfFileExpected: 'The spec has ended before it: remove it, or the closing bracket that came too early.',
  UnexpectedEndOfComment: 'Close the comment with "*/".',
  UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
  InvalidUnicode: 'Write a backslash as \\\\, or four hexadecimal digits after \\u.',
  InvalidEscapeCharacter: 'Write a backslash as \\\\.',
  InvalidCharacter: 'Write a tab or another control character as an escape, such as \\t.',
};

/** Reads JSON, with comments and trailing commas. A number that would print differently, such as 1.10, stays text. */
export function readJson(text: string, file: string, errors: SpecErrors): SpecDocument {
  let outline: Outline | undefined;
  return {
    value: parsePlainJson(text, file) ?? parseWithCare(text, file, errors),
    placeOf: (path) => ({ file, line: (outline ??= outlineOf(text)).lineOf(path) }),
  };
}

function parseWithCare(text: string, file: string, errors: SpecErrors): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Fields)[] = [root];
  let key = '';
  let tests: unknown;

  const add = (value: unknown): void => {
    const holder = open[open.length - 1];
    if (!Array.isArray(holder)) setField(holder, key, value);
    else if (holder.push(value) > MAX_TESTS && holder === tests) throw tooManyTests(file);
  };
  const begin = (value: unknown[] | Fields, line: number): void => {
    if (open.length > MAX_DEPTH) throw tooDeep(file, line + 1);
    if (open.length === 2 && key === 'tests') tests = value;
    add(value);
    open.push(value);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, _offset, _length, line) => {
        if (Object.hasOwn(open[open.length - 1], name)) errors.add({ file, line: line + 1 }, repeatedKey(name));
        key = name;
      },
      onLiteralValue: (value: unknown, offset, length) => {
        const typed = typeof value === 'number' ? text.slice(offset, offset + length) : undefined;
        add(typed === undefined || typed === String(value) ? value : typed);
      },
      // What follows a syntax error cannot be trusted, so only the first is told.
      onError: (code, offset, length, line, column) => {
        const message = describeSyntaxError(text, code, offset, length, column + 1);
        throw new InputError({ file, line: line + 1, message });
      },
    },
    OPTIONS,
  );
  return root[0];
}

function describeSyntaxError(text: string, code: ParseErrorCode, at: number, length: number, column: number): string {
  const remedy = REMEDIES[printParseErrorCode(code)] ?? '';
  if (at >= text.length) return `The JSON ends too early, as if the file were cut short. ${remedy}`;
  if (text.startsWith('<<<<<<<', at)) return 'A merge conflict is still marked here. Resolve it.';
  const token = text.slice(at, at + Math.min(length, 60));
  const found = `Not valid JSON at column ${column}: found ${show(token.replace(/^"(.*)"$/, '$1'))}.`;
  if (!/^\s*[[{/]/.test(text)) return `${found} A spec starts with "{". If this is YAML, end the file's name in .yml.`;
  if (token.startsWith('#')) return `${found} Start a comment with //.`;
  if (/^[\s\u200b]/.test(token)) return `${found} Replace the invisible character with a plain space.`;
  return `${found} ${remedy}`;
}

/** A value under a key has the key's line. */
function outlineOf(text: string): Outline {
  const outline = new Outline();
  let key: string | undefined;
  let keyLine = 0;
  const open = (_offset: number, _length: number, line: number): void => {
    outline.open((key === undefined ? line : keyLine) + 1, key);
    key = undefined;
  };
  const close = (): void => outline.close();

  // Generated specs are often a single line, which needs no index.
  if (!/[\r\n]/.test(text.trimEnd())) {
    open(0, 0, 0);
    close();
    return outline;
  }
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name, _offset, _length, line) => {
        key = name;
        keyLine = line;
      },
      onLiteralValue: (_value, offset, length, line) => {
        open(offset, length, line);
        close();
      },
    },
    OPTIONS,
  );
  return outline;
}
