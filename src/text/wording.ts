import { logText } from './log-text.js';

/** How one medium sets users' text. Whatever a user wrote reaches a reader through one of these. */
export interface Style {
  /** A test's name, or another literal, that stands alone. */
  label(text: string): string;
  /** The same inside a sentence. */
  quote(text: string): string;
  /** The name of a requirement or a platform. */
  term(text: string): string;
  /** A sentence of ours with users' text somewhere in it. */
  prose(text: string): string;
  /** What a test printed, outside a table. It stays as it is wherever it can, so that a secret in it still fits its mask. */
  printed(text: string): string;
  /** Goes before a word that says the same, so that nothing depends on colour. */
  marks: Readonly<Record<'pass' | 'fail' | 'doubt', string>>;
}

export const LONGEST_NAME = 200;
const LONGEST_MESSAGE = 1500;
const LONGEST_TITLE = 100;

const same = (text: string): string => text;
const setApart = (text: string): string => (/[\s,]/.test(text) ? `"${text}"` : text);
const marks = { pass: '✓', fail: '✗', doubt: '!' };

export const UNESCAPED: Style = { label: same, quote: same, term: same, prose: same, printed: same, marks };

export const TERMINAL: Style = {
  label: (text) => logText(clip(text, LONGEST_NAME)),
  quote: (text) => setApart(TERMINAL.label(text)),
  term: (text) => TERMINAL.quote(text),
  prose: (text) => logText(clipMessage(text)),
  printed: (text) => TERMINAL.prose(text),
  marks,
};

/** Cuts out the middle, since the names of a family of tests differ at their ends. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const head = text.slice(0, length >> 1).replace(/\p{Cs}$/u, '');
  const tail = text.slice(text.length - ((length - 1) >> 1)).replace(/^\p{Cs}/u, '');
  return `${head}…${tail}`;
}

/**
 * The words that fit whole into `length` characters, with the space after them. A CI system masks a secret only where
 * it stands whole, so a cut inside `key=Zx81Qw77` would publish the rest.
 */
export const firstWords = (text: string, length: number): string => /^.*\s/s.exec(text.slice(0, length))?.[0] ?? '';

const lastWords = (text: string, length: number): string => /\s.*$/s.exec(text.slice(-length))?.[0] ?? '';

/** Cuts whole words out of the middle, since a sentence ends with its remedy. */
export function clipMessage(text: string): string {
  if (text.length <= LONGEST_MESSAGE) return text;
  return `${firstWords(text, LONGEST_MESSAGE / 2)}…${lastWords(text, LONGEST_MESSAGE / 2 - 1)}`;
}

export const numeral = (amount: number): string => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');

export const count = (amount: number, one: string, many = `${one}s`): string =>
  `${numeral(amount)} ${amount === 1 ? one : many}`;

/** `a, b and c`, or `a, b and 7 more`. Only the items that are shown are put into words. */
export function list<Item>(items: readonly Item[], most: number, say: (item: Item) => string, word = 'and'): string {
  if (items.length === 1) return say(items[0]);
  const shown = items.slice(0, items.length > most + 1 ? most : most + 1).map((item) => say(item));
  if (shown.length < items.length) shown.push(`${numeral(items.length - shown.length)} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}

export const quoted = (text: string): string => JSON.stringify(text);

/** The first few names, each in double quotes, for a sentence that every medium shows as it is. */
export const named = (names: readonly string[], word?: string): string => list(names, 3, quoted, word);

/** A title is a sentence, so its beginning is the part to keep. */
export function titleText(title: string, style: Style): string {
  const isLong = title.length > LONGEST_TITLE;
  return isLong ? `${style.prose(title.slice(0, LONGEST_TITLE - 1).replace(/\p{Cs}$/u, ''))}…` : style.prose(title);
}

export const onPlatform = (platform: string | undefined, style: Style): string =>
  platform === undefined ? '' : ` on ${style.term(platform)}`;

/** The two ends of a long list, with the number of items left out between them. */
export function ends<Item extends object>(items: readonly Item[], most: number): (Item | number)[] {
  if (items.length <= most + 1) return [...items];
  const tail = most >> 1;
  return [...items.slice(0, most - tail), items.length - most, ...items.slice(items.length - tail)];
}

/** `a and b on hil`, or `a (on sil and hil) and b (on hil)`. */
export function listRequirements(
  requirements: readonly { id: string; platform?: string }[],
  most: number,
  style: Style,
): string {
  const platformsOf = new Map<string, string[]>();
  for (const { id, platform } of requirements) {
    if (!platformsOf.has(id)) platformsOf.set(id, []);
    if (platform !== undefined) platformsOf.get(id)!.push(platform);
  }
  const on = (platforms: readonly string[]): string =>
    platforms.length > 0 ? ` on ${list(platforms, 4, style.term)}` : '';
  const places = new Set([...platformsOf.values()].map((platforms) => platforms.join('\n')));
  if (places.size === 1)
    return list([...platformsOf.keys()], most, style.term) + on(platformsOf.get(requirements[0].id)!);
  return list([...platformsOf], most, ([id, platforms]) => `${style.term(id)} (${on(platforms).trimStart()})`);
}
