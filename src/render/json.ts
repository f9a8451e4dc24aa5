import { inPieces, type Pieces } from '../text/pieces.js';

/** JSON with one line for each key, and for each entry of a list: easy to read, to grep and to compare. */
export function jsonPieces(document: object): string[] {
  const next = ',\n    ';
  // A list of ids takes one call, and not one for each id.
  const lines = (entries: unknown[]): string =>
    entries.every((entry) => typeof entry === 'string')
      ? JSON.stringify(entries, null, 4).slice('[\n    '.length, -'\n]'.length)
      : entries.map((entry) => JSON.stringify(entry)).join(next);
  const members = Object.entries(document).filter(([, value]) => value !== undefined);
  const pieces = members.flatMap(([key, value], at) => [
    `${at > 0 ? ',\n' : ''}  "${key}": `,
    ...(Array.isArray(value) && value.length > 0
      ? ['[\n    ', ...inPieces(value, lines, next), '\n  ]']
      : [JSON.stringify(value)]),
  ]);
  // GitHub's runner obeys "##[" anywhere in a line of a log.
  return ['{\n', ...pieces.map((piece) => piece.replaceAll('##[', '#\\u0023[')), '\n}\n'];
}

export const renderJson = (document: object): string => jsonPieces(document).join('');

/** What `JSON.stringify` gives for a plain object, with each of its lists cut into pieces. */
export function* compactJson(value: unknown): Pieces {
  if (Array.isArray(value)) {
    yield '[';
    yield* inPieces(value, (some) => JSON.stringify(some).slice(1, -1), ',');
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    yield '{';
    for (const [at, [key, member]] of Object.entries(value)
      .filter(([, member]) => member !== undefined)
      .entries()) {
      yield `${at > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* compactJson(member);
    }
    yield '}';
  } else yield JSON.stringify(value);
}
