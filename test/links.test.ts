import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { JSDOM } from 'jsdom';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { root } from './support/product.js';

/** The anchors that GitHub gives to these headings. */
function anchorsOf(headings) {
  const slugs = headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function read(page) {
  const html = micromark(readFileSync(page), { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const body = JSDOM.fragment(html);
  const all = (selector) => [...body.querySelectorAll(selector)];
  return {
    anchors: anchorsOf(all('h1, h2, h3, h4, h5, h6').map(({ textContent }) => textContent)),
    links: all('a, img')
      .map((element) => decodeURI(element.getAttribute('href') ?? element.getAttribute('src')))
      .filter((link) => !/^[a-z]+:/.test(link))
      .map((link) => {
        const [path, anchor] = link.split('#');
        return { link, anchor, target: path ? join(dirname(page), path) : page };
      }),
  };
}

const paths = globSync(['*.md', '{docs,examples}/**/*.md'], { cwd: root }).map((path) => join(root, path));
const pages = new Map(paths.map((path) => [path, read(path)]));

test('every link between the pages leads to a file, and to a heading in it', () => {
  const leadsSomewhere = ({ target, anchor }) =>
    anchor === undefined ? existsSync(target) : pages.get(target)?.anchors.includes(anchor);
  const broken = [...pages].flatMap(([page, { links }]) =>
    links.filter((link) => !leadsSomewhere(link)).map(({ link }) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  const readme = join(root, 'README.md');
  const linked = pages.get(readme).links.map(({ target }) => target);
  expect(paths.filter((path) => !linked.includes(path))).toEqual([readme]);
});
