// A large file is made and written in pieces. One string of many megabytes costs more to allocate, copy and encode than
// all else in writing it, and twice that if a single character of it is beyond Latin-1.

/** A text, cut between characters. */
export type Pieces = Iterable<string>;

const ITEMS_PER_PIECE = 500;

/** `say` gives the text of some items in a row, and `separator` stands between those texts. */
export function* inPieces<Item>(items: readonly Item[], say: (some: Item[]) => string, separator = ''): Pieces {
  for (let at = 0; at < items.length; at += ITEMS_PER_PIECE)
    yield (at > 0 ? separator : '') + say(items.slice(at, at + ITEMS_PER_PIECE));
}
