import { addressOf, HTML } from '../../../text/html-text.js';
import { count, numeral } from '../../../text/wording.js';
import { badgeHtml, badgeOf } from './badges.js';
import type { ShownBuild } from './build.js';

const MOST_HITS = 50;

/** A search finds "Tür" by "tur". */
const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The box that finds tests and requirements by the words of their id or title. The key "/" leads to it. */
export function searchBox(build: ShownBuild): HTMLElement {
  const element = Object.assign(document.createElement('div'), { id: 'search', role: 'search' });
  element.innerHTML = `<input type="search" aria-label="Search by id or title" placeholder="Search by id or title  ( / )" autocomplete="off">
    <div id="hits" hidden><p class="aside" role="status"></p><ul></ul></div>`;
  const input = element.querySelector('input')!;
  const hits = element.querySelector<HTMLElement>('#hits')!;
  let entries: { id: string; title?: string; name: string; text: string }[] | undefined;

  const find = (): void => {
    entries ??= [...build.tests, ...build.spec.requirements].map(({ id, title }) => {
      const name = fold(id);
      return { id, title, name, text: title ? `${name} ${fold(title)}` : name };
    });
    const query = fold(input.value).trim();
    const words = query.split(/\s+/);
    const found = query ? entries.filter(({ text }) => words.every((word) => text.includes(word))) : [];
    const rankOf = ({ name }: { name: string }): number => (name === query ? 0 : name.startsWith(query) ? 1 : 2);
    const shown = found.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_HITS);
    const part = found.length > shown.length ? `. These are the first ${numeral(shown.length)}` : '';
    hits.querySelector('p')!.textContent = `${count(found.length, 'match', 'matches')}${part}`;
    hits.querySelector('ul')!.innerHTML = shown
      .map(({ id, title }) => {
        const name = `<span>${HTML.term(id)}<span class="title">${HTML.prose(title ?? '')}</span></span>`;
        return `<li><a href="${addressOf(id)}">${name}${badgeHtml(badgeOf(build, id))}</a></li>`;
      })
      .join('');
    hits.hidden = !query;
  };

  input.addEventListener('input', find);
  input.addEventListener('focus', () => (hits.hidden = !input.value.trim()));
  element.addEventListener('keydown', (event) => {
    const stops = [input, ...hits.querySelectorAll('a')];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Enter' && at === 0) stops[1]?.click();
    else if (event.key === 'Escape' && !hits.hidden) {
      input.focus();
      hits.hidden = true;
    } else return;
    event.preventDefault();
  });
  for (const type of ['click', 'focusin']) {
    document.addEventListener(type, ({ target }) => {
      const isChoice = type === 'click' && (target as Element).closest('a');
      if (isChoice || !element.contains(target as Node)) hits.hidden = true;
    });
  }
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  return element;
}
