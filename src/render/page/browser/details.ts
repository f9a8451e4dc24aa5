// What the page says about the test or the requirement that a reader chose.
import { decisive } from '../../../analysis/explain-requirement.js';
import type { Derivation, Link, DerivationStep } from '../../../logic/link.js';
import type { Requirement } from '../../../spec/spec.js';
import type { State } from '../../test-rows.js';
import { HTML, htmlText } from '../../../text/html-text.js';
import { describeLink } from '../../sentences/links.js';
import { type ProofLine, proofLines } from '../../sentences/proof.js';
import { list, numeral, onPlatform } from '../../../text/wording.js';
import { badgeHtml, badgeOfCell, badgeOfTest, timeText } from './badges.js';
import type { ShownBuild, TestEntry } from './build.js';
import type { Links } from './links.js';
import { remarksOn } from './tables.js';

const MOST_STEPS = 40;
const MOST_NAMES = 8;
const MOST_LINKS = 200;

const WITHOUT_PROOF: Partial<Record<State, string>> = {
  run: 'It has to run. On the command line, <code>testplan explain</code> says why.',
  pass: 'It ran in this build, so its result needs no proof.',
  fail: 'It ran in this build, so its result needs no proof.',
  blocked: 'It could not give a result. That fails the build, and nothing follows from it.',
  flaky: 'It both failed and passed, so nothing follows from it.',
  postponed: 'It does not fit the time limit. The build is not green without it.',
  undecided: 'It has no result and follows from none, which fails the build.',
  excused: 'It was asked for and gave no whole result. That does not fail the build.',
  open: 'This job has no result for it, and does not ask for one.',
};

export interface Details {
  html: string;
  /** The links of its proof, in reading order. */
  proof: Link[];
}

const linksOf = (steps: readonly DerivationStep[]): Link[] =>
  steps.flatMap((step) => [
    ...(step.link && step.link.kind !== 'platform' ? [step.link] : []),
    ...(step.kind === 'split' ? step.cases.flatMap((branch) => linksOf(branch.steps)) : []),
  ]);

const paragraph = (html: string | undefined): string => (html ? `<p>${html}</p>` : '');

function proofHtml(
  build: ShownBuild,
  because: readonly string[] | undefined,
  derivation: Derivation | undefined,
): string {
  const { style, witnesses } = build;
  if (!derivation) {
    const source = because ? `It follows from ${list(because, MOST_NAMES, style.quote)}. ` : '';
    return paragraph(`${source}The chain of links is too long to work out here.`);
  }
  const nested = (lines: readonly ProofLine[]): string => {
    const items = lines.map(({ text, grounds = [], inner = [] }) => {
      const reasons = grounds.map(({ word, text }) => `<div class="aside">${word} ${text}</div>`);
      return `<li>${text}${reasons.join('')}${inner.length > 0 ? nested(inner) : ''}</li>`;
    });
    return `<ol class="proof">${items.join('')}</ol>`;
  };
  return nested(
    proofLines(derivation, {
      style,
      linkText: (link) => describeLink(link, HTML.term),
      hasRun: (id) => witnesses.resultOf(id) !== undefined,
      most: MOST_STEPS,
    }),
  );
}

function ofTest(build: ShownBuild, test: TestEntry): Details {
  const { id, state, skip, platform, preparation } = test;
  const facts = [
    platform !== undefined && `on ${HTML.term(platform)}`,
    preparation !== undefined && `needs ${HTML.term(preparation)}`,
    timeText(test),
  ];
  const derivation = skip && build.derive(skip);
  const heading = build.data.isAudit ? 'Why a plan would skip it' : state === 'inferred' ? 'Proof' : 'Why it can wait';
  const resting = build.tests.filter((other) => other.skip?.because.includes(id)).map((other) => other.id);
  const html = [
    paragraph(`${badgeHtml(badgeOfTest(test))} ${facts.filter(Boolean).join(', ')}`),
    paragraph(state === 'run' && test.alwaysRun ? 'The spec says that it always runs.' : WITHOUT_PROOF[state]),
    ...remarksOn(build, test).map(paragraph),
    skip ? `<h4>${heading}</h4>${proofHtml(build, skip.because, derivation)}` : '',
    paragraph(state === 'deferred' ? 'Nothing is proven yet. If the results come out otherwise, it runs.' : ''),
    resting.length > 0
      ? `<h4>Skips that rest on it</h4>${paragraph(list(resting, MOST_NAMES, build.style.quote))}`
      : '',
  ];
  return { html: html.join(''), proof: linksOf(derivation?.steps ?? []) };
}

function ofRequirement(build: ShownBuild, { id }: Requirement): Details {
  const statuses = build
    .cellsOf(id)
    .map((cell, level) => `<li>${badgeHtml(badgeOfCell(cell))}${onPlatform(build.levels[level], HTML)}</li>`);
  const proven = decisive(build.explainRequirement(id));
  const proofs = proven.map(
    ({ status, platform, because, derivation }) =>
      `<h4>Proof that it is ${status}${onPlatform(platform, HTML)}</h4>${proofHtml(build, because, derivation)}`,
  );
  return {
    html: `<ul class="statuses">${statuses.join('')}</ul>${proofs.join('') || paragraph('The results of this build do not settle it.')}`,
    proof: proven.flatMap(({ derivation }) => linksOf(derivation?.steps ?? [])),
  };
}

/** The links in words: all that the picture shows, and what it has no room for. */
function linksHtml(build: ShownBuild, links: readonly Link[], id: string, isOpen: boolean): string {
  if (links.length === 0) return paragraph('No link in the spec names it.');
  const items = links.slice(0, MOST_LINKS).map((link) => {
    // Of siblings that share a link, each has it by itself.
    const own = link.hierarchy && link.from.includes(id) ? { ...link, from: [id] } : link;
    return `<li>${describeLink(own, build.style.term)}</li>`;
  });
  if (links.length > MOST_LINKS) items.push(`<li>and ${numeral(links.length - MOST_LINKS)} more</li>`);
  return `<details${isOpen ? ' open' : ''}><summary>Its links in words (${numeral(links.length)})</summary><ul>${items.join('')}</ul></details>`;
}

export function detailsOf(build: ShownBuild, links: Links, id: string): Details {
  const [test, requirement] = [build.test(id), build.requirement(id)];
  const { title } = test ?? requirement!;
  const { html, proof } = test ? ofTest(build, test) : ofRequirement(build, requirement!);
  const heading = `<div class="aside">${test ? 'Test' : 'Requirement'}</div><h3 tabindex="-1">${htmlText(id)}</h3>`;
  return {
    html:
      heading +
      paragraph(title && htmlText(title)) +
      html +
      linksHtml(build, links.of(id), id, proof.length === 0 && links.of(id).length <= MOST_STEPS),
    proof,
  };
}
