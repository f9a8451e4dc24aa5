// The licence notices of the packages in a bundle. ncc's own list leaves out some of them, such as @actions/core.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  name: string;
  version: string;
  license: string;
  author?: string | { name: string };
}

const PACKAGE_OF_FILE = /^.*node_modules\/(?:@[^/]+\/)?[^/@]+(?=\/.*\.[cm]?js$)/;

/** The MIT licence without its title and copyright line. */
function mitTerms(): string {
  const text = readFileSync('LICENSE', 'utf8');
  return text.slice(text.indexOf('Permission')).trim();
}

/** logic-solver holds a compiled MiniSat, and no notice for it. */
const minisatNotice = (): string =>
  [
    'MiniSat, inside logic-solver (MIT)',
    'Copyright (c) 2003-2006, Niklas Een, Niklas Sorensson\nCopyright (c) 2007-2010, Niklas Sorensson',
    mitTerms(),
  ].join('\n\n');

const ISC_TERMS = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby
granted, provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.`;

/** The package saxes lacks the licence file of its repository, which names these holders. */
const saxesNotice = (): string[] => [
  'Copyright (c) Contributors\nCopyright (c) Isaac Z. Schlueter and Contributors',
  ISC_TERMS,
  'String.fromCodePoint (MIT): Copyright Mathias Bynens <https://mathiasbynens.be/>',
  mitTerms(),
];

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (name === 'saxes') texts.push(...saxesNotice());
  if (texts.length === 0) {
    if (license !== 'MIT' || !author)
      throw new Error(`${folder} has no licence file. Add its notice to scripts/notices.ts.`);
    texts.push(`Author: ${typeof author === 'string' ? author : author.name}`, mitTerms());
  }
  if (name === 'logic-solver') texts.push(minisatNotice());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** One notice for each package that any of these files belongs to. */
export function noticesOf(files: Iterable<string>): string {
  const folders = new Set([...files].flatMap((file) => PACKAGE_OF_FILE.exec(file.replaceAll('\\', '/')) ?? []));
  return `${[...new Set([...folders].map(noticeOf))].sort().join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
