// This folder is the script of report.html. It runs in the browser, and may import whatever in src/ is pure.
// Users' text reaches the page only through text/html-text.ts.
import type { PageData } from '../data.js';
import { ShownBuild } from './build.js';
import { Explorer } from './explorer.js';
import { searchBox } from './search.js';
import { type TablePart, planPart, requirementsPart, testsPart } from './tables.js';

export function start(): void {
  const build = new ShownBuild(JSON.parse(document.getElementById('data')!.textContent) as PageData);
  const { tests, requirements } = build.spec;
  const plan = build.toRun.length > 0 ? planPart(build) : undefined;
  const explorer = tests.length + requirements.length > 0 ? new Explorer(build) : undefined;
  const results = {
    Requirements: requirements.length > 0 ? requirementsPart(build) : undefined,
    Tests: tests.length > 0 ? testsPart(build) : undefined,
  };
  const parts = Object.entries({ 'To run': plan, Graph: explorer, ...results }).flatMap(([name, part]) =>
    part ? { name, element: part.element } : [],
  );
  document.getElementById('without-script')!.replaceWith(...parts.map(({ element }) => element));

  const bar = document.createElement('nav');
  const links = parts.map(({ name, element }) => `<a href="#${element.id}">${name}</a>`);
  bar.innerHTML = `<a href="#top">Verdict</a>${links.join('')}`;
  bar.append(searchBox(build), ...printButtons(plan, Object.values(results)));
  document.body.prepend(bar);
  if (explorer) followAddress(build, explorer);
}

/** The choice is part of the address, so that Back works and a link can point at one test. */
function followAddress(build: ShownBuild, explorer: Explorer): void {
  const follow = (): boolean => {
    const id = new URLSearchParams(location.hash.slice(1)).get('id');
    if (id === null || !(build.test(id) ?? build.requirement(id))) return false;
    explorer.show(id);
    explorer.element.scrollIntoView();
    explorer.element.querySelector('h3')!.focus({ preventScroll: true });
    return true;
  };
  if (!follow()) explorer.showOpening();
  addEventListener('hashchange', () => {
    if (!follow() && ['', '#graph'].includes(location.hash)) explorer.showOpening();
  });
  // Choosing again what is chosen changes no address, and must still lead there.
  document.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')?.getAttribute('href') === location.hash) follow();
  });
}

/** There are two print views: the tests to run as a sheet for the bench, and the results as a record. */
function printButtons(plan: TablePart | undefined, results: readonly (TablePart | undefined)[]): HTMLElement[] {
  const usual = plan ? 'plan' : 'results';
  const { dataset } = document.body;
  dataset.print = usual;
  addEventListener('beforeprint', () => {
    for (const part of dataset.print === 'plan' ? [plan] : results) part?.showAll();
    for (const details of document.querySelectorAll<HTMLDetailsElement>('#reasons details')) details.open = true;
  });
  addEventListener('afterprint', () => (dataset.print = usual));
  return [...new Set([usual, 'results'])].map((view) => {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: `Print ${view}` });
    button.addEventListener('click', () => {
      dataset.print = view;
      print();
    });
    return button;
  });
}
