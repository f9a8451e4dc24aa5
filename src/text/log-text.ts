/** Controls, line separators, lone surrogates, and the marks that reverse the text after them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

// A comparison that follows a culture's rules passes over invisible characters, so these do too.
const OLD_COMMAND = /(#\p{DI}*#\p{DI}*)\[/gu;
const NEW_COMMAND = /^([\s\p{DI}]*)(?=:\p{DI}*:)/u;

/** Spells out the characters that would act instead of being seen. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => SHORT_ESCAPES.get(char) ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Makes text safe inside one line of a log or a terminal. GitHub's runner obeys `##[` anywhere in a line and `::` at
 * its start, even after spaces. Applying this twice changes nothing more.
 */
export function logText(text: string): string {
  return printable(text).replace(OLD_COMMAND, '$1\\[').replace(NEW_COMMAND, '$1\\');
}
