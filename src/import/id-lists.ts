/** As an id, a word like these would tie together all the tests that bear it. */
const PLACEHOLDER = /^(?:[-–—?/.…✗]*|n\.?\/?a\.?|none|null|nan|tbd|tbc|todo|<uncovered>)$/i;
const VERSION = /\[\s*version\b[^[\]]*\]/gi;

/** A list as Python or JSON prints it: `['R1', 'R2']`. */
const PRINTED_LIST = /^[[({]\s*(?:(?:u?'[^']*'|"[^"]*"|\d+)\s*(?:,\s*|(?=[\])}])))*[\])}]$/;

/** Doorstop follows an id with a hash of the item, in hexadecimal digits or in base 64. */
const HASH = /^(?:[\da-f]{32}|[\w+/-]{43}=?)$/;

export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(text);
export const oneLine = (cell: string): string => cell.replace(/\s+/g, ' ');

function itemsOfPrintedList(text: string): string[] | undefined {
  if (!PRINTED_LIST.test(text)) return undefined;
  return Array.from(text.matchAll(/'([^']*)'|"([^"]*)"|(\d+)/g), ([, ...forms]) => forms.join('').trim());
}

/** The ids in a property such as `REQ-1, REQ-2[version==1]` or `['REQ-1', 'REQ-2']`. */
export function idsInProperty(value: string): string[] {
  const text = value.normalize('NFC').replace(VERSION, '').trim();
  return (itemsOfPrintedList(text) ?? text.split(/[,\r\n]/)).map((id) => id.trim()).filter((id) => !isPlaceholder(id));
}

/** A separator inside brackets belongs to the id, as in `test_sum[1,2]`. */
function splitOutsideBrackets(text: string, separator: string): string[] {
  const items: string[] = [];
  let depth = 0;
  for (const piece of text.split(separator)) {
    if (depth > 0) items[items.length - 1] += separator + piece;
    else items.push(piece);
    if (piece.includes('[') || depth > 0) depth += piece.split('[').length - piece.split(']').length;
  }
  return depth === 0 ? items : text.split(separator);
}

/**
 * The ids in a cell. A `known` id is never cut apart. Spaces and bars part only what are plainly ids: `REQ-1 REQ-2`,
 * but not `REQ 1` or `rain sensor`. Without `known`, those are the words that hold both a letter and a digit.
 */
export function idsInCell(cell: string, known: ReadonlySet<string> | undefined): string[] {
  const looksLikeId = (word: string): boolean => /\p{L}/u.test(word) && /\d/.test(word);
  const withoutHash = (word: string): string => {
    const [, id, hash] = /^([^:]+):\s?([\w+/=-]+)$/.exec(word) ?? [];
    return id !== undefined && !known?.has(word) && (known?.has(id) || HASH.test(hash)) ? id : word;
  };
  const split = (text: string, separators: readonly string[]): string[] => {
    if (known?.has(text)) return [text];
    if (isPlaceholder(text)) return [];
    if (separators.length > 0)
      return splitOutsideBrackets(text, separators[0]).flatMap((id) => split(id.trim(), separators.slice(1)));
    const words = text.split(/[\s|]+/).map(withoutHash);
    // Beside a known id, a word that looks like one is an id of another module.
    const areIds = known
      ? words.some((word) => known.has(word)) && words.every((word) => known.has(word) || looksLikeId(word))
      : words.every(looksLikeId);
    return areIds ? words : [withoutHash(text)];
  };
  const items = known?.has(cell) ? undefined : itemsOfPrintedList(cell);
  return items?.filter((id) => !isPlaceholder(id)) ?? split(cell, ['\n', ';', ',']);
}
