/** As an id, a word like these would tie together all the tests that bear it. */
const PLACEHOLDER = /^(?:[-–—?/.]*|n\.?\/?a\.?|none|null|nan|tbd|tbc|todo)$/i;
const VERSION = /\[\s*version\b[^[\]]*\]/gi;

export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(text);

/** The ids in a property such as `REQ-1, REQ-2[version==1]`. */
export function idsInProperty(value: string): string[] {
  return value
    .normalize('NFC')
    .replace(VERSION, '')
    .split(/[,\r\n]/)
    .map((id) => id.trim())
    .filter((id) => !isPlaceholder(id));
}

/**
 * The ids in a cell. A `known` id is never cut apart. Spaces and bars part only what are plainly ids: `REQ-1 REQ-2`,
 * but not `REQ 1` or `rain sensor`. Without `known`, those are the words that hold both a letter and a digit.
 */
export function idsInCell(cell: string, known: ReadonlySet<string> | undefined): string[] {
  const isId = (word: string): boolean => (known ? known.has(word) : /\p{L}/u.test(word) && /\d/.test(word));
  const split = (text: string, separators: readonly RegExp[]): string[] => {
    if (known?.has(text)) return [text];
    if (isPlaceholder(text)) return [];
    if (separators.length > 0) return text.split(separators[0]).flatMap((id) => split(id.trim(), separators.slice(1)));
    const words = text.split(/[\s|]+/);
    return words.every(isId) ? words : [text];
  };
  return split(cell, [/\n/, /;/, /,/]);
}
