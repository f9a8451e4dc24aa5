// The graph, with the details of the chosen test or requirement beside it.
import { numeral } from '../../../text/wording.js';
import { lightArrows } from './arrange.js';
import { badgeOfTest } from './badges.js';
import type { ShownBuild } from './build.js';
import { detailsOf } from './details.js';
import { graphSvg, type Picture } from './graph.js';
import { Links } from './links.js';

/** A spec with more tests and requirements, or more links, is never drawn whole. */
const MOST_NODES = 60;
const MOST_LINKS = 120;
const LEGEND =
  'A box is a test, and a rounded box a requirement. A broken outline means inferred or deferred. Unless it says ' +
  'otherwise, an arrow from a test to a requirement means “verifies”, and any other arrow “requires”.';

export class Explorer {
  readonly element = Object.assign(document.createElement('section'), { id: 'graph' });
  private readonly links: Links;
  private readonly whole?: Set<string>;

  constructor(private readonly build: ShownBuild) {
    const { tests, requirements } = build.spec;
    this.links = new Links(build.spec);
    if (tests.length + requirements.length <= MOST_NODES) {
      const ids = [...tests, ...requirements].map(({ id }) => id);
      if (new Set(ids.flatMap((id) => this.links.of(id))).size <= MOST_LINKS) this.whole = new Set(ids);
    }
  }

  /** A small spec opens whole. A large one opens on its first failure, or else on the skip that saves most. */
  showOpening(): void {
    const { build, links, whole } = this;
    const stacks = 'A test in the frame of a requirement verifies it. Choose a box to see its proof.';
    if (whole) return this.fill('The whole spec', { ids: whole }, stacks);
    const failed =
      build.tests.find(({ state }) => state === 'fail') ??
      build.tests.find((test) => badgeOfTest(test).tone === 'fail');
    const skips = build.tests.filter(({ skip }) => skip);
    const dearest = skips.length > 0 ? skips.reduce((best, test) => (test.cost > best.cost ? test : best)) : undefined;
    const linked = build.tests.find(({ id }) => links.of(id).length > 0);
    this.show((failed ?? dearest ?? linked ?? build.tests[0] ?? build.spec.requirements[0]).id);
  }

  show(id: string): void {
    const { build, links } = this;
    const { html, proof } = detailsOf(build, links, id);
    const { ids, leftOut } = links.around(id, [...new Set(proof.flatMap(({ from, to }) => from.concat(to)))]);
    const total = build.spec.tests.length + build.spec.requirements.length;
    const notes = [
      proof.length > 0 ? 'Bold arrows are the proof.' : '',
      `Drawn: ${numeral(ids.size)} of ${numeral(total)} tests and requirements.`,
      leftOut > 0 ? `Of its neighbours and its proof, ${numeral(leftOut)} did not fit.` : '',
    ];
    this.fill('Neighbourhood and proof', { ids, chosen: id, proof }, notes.join(' '), html);
    const frame = this.element.querySelector('.picture')!;
    const [outer, inner] = [frame, frame.querySelector('[aria-current]')!].map((box) => box.getBoundingClientRect());
    frame.scrollBy(
      inner.x + inner.width / 2 - outer.x - outer.width / 2,
      inner.y + inner.height / 2 - outer.y - outer.height / 2,
    );
  }

  private fill(title: string, picture: Picture, note: string, details?: string): void {
    const back = details && this.whole ? '<a href="#graph">Show the whole spec</a>' : '';
    this.element.innerHTML = `<div class="bar"><h2>${title}</h2>${back}</div>
      <div class="panes">${details ? `<div id="details">${details}</div>` : ''}
      <figure><div class="picture"></div><figcaption class="aside">${LEGEND} ${note}</figcaption></figure></div>`;
    const frame = this.element.querySelector('.picture')!;
    frame.innerHTML = graphSvg(this.build, this.links, picture, { width: frame.clientWidth, height: innerHeight });
    lightArrows(frame);
  }
}
