// Summaries from the real spec reader and planner, and readers for what the renderers write.
import { JSDOM } from 'jsdom';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import type { Summary } from '../../src/summary/summary.js';
import { encode } from '../../src/logic/encode.js';
import { costsOf } from '../../src/plan/costs.js';
import { makePlan } from '../../src/plan/planner.js';
import { rootCauses } from '../../src/analysis/root-causes.js';
import { parseSpec } from '../../src/spec/parse.js';

export const sunroof = {
  platforms: ['sil', 'hil'],
  requirements: [
    { id: 'rain-sensor', title: 'The sensor detects rain' },
    { id: 'auto-close', requires: ['rain-sensor'] },
  ],
  tests: [
    { id: 'detects rain', platform: 'sil', verifies: ['rain-sensor'], seconds: 90 },
    { id: 'closes in rain', platform: 'hil', verifies: ['auto-close'], seconds: 60 },
  ],
};

export const specOf = async (document) =>
  (await parseSpec(Buffer.from(JSON.stringify(document, null, 2)), 'testplan.json')).spec;

/** `document` is a spec as a user writes it, or one that is read already. */
export async function planningOf(document, results = {}) {
  const spec = document.placeOf ? document : await specOf(document);
  const costs = costsOf(spec, () => undefined);
  const tests = spec.tests.map(({ id, expect, alwaysRun }, test) => ({
    result: Object.hasOwn(results, id) ? results[id] : undefined,
    expectation: expect === 'unknown' ? undefined : (expect ?? 'pass'),
    seconds: costs[test].seconds,
    mustRun: alwaysRun ? ('alwaysRun' as const) : undefined,
  }));
  return { ...(await makePlan(encode(spec), { tests, objective: 'time', defer: true })), costs, spec };
}

export async function planned(document, results = {}, more: Partial<Summary> = {}): Promise<Summary> {
  const planning = await planningOf(document, results);
  const { plan, spec, costs, encoding, inference } = planning;
  const skips = new Map(plan.inferred.concat(plan.deferred).map((skip) => [skip.id, skip]));
  return {
    mode: 'plan',
    spec,
    plan,
    rootCauses: rootCauses(planning),
    failureMessages: new Map(),
    gaps: new Map(),
    reruns: [],
    ranAnyway: [],
    signatures: new Map(),
    unmatched: [],
    outside: 0,
    notes: [],
    knowsOfFailure: false,
    warnings: [],
    firstBuild: false,
    planFile: 'testplan-out/plan.json',
    testIndex: encoding.testIndex,
    costs,
    expectations: planning.input.tests.map(({ expectation }) => expectation),
    derive: (id) => skips.get(id) && inference.reasons.derive(skips.get(id)),
    ...more,
  };
}

export async function reported(document, results = {}, verdict = {}, more: Partial<Summary> = {}): Promise<Summary> {
  const model = await planned(document, results, more);
  const isRed = model.rootCauses.length + model.plan.order.length > 0;
  const undecided = model.plan.order;
  return {
    ...model,
    mode: 'report',
    verdict: {
      verdict: isRed ? 'fail' : 'pass',
      undecided,
      excused: [],
      failedOutside: [],
      faults: [],
      blockers: [],
      ...verdict,
    },
  };
}

export const { window } = new JSDOM();

/** The elements that a GFM parser makes of Markdown, with raw HTML let through. */
export function parse(markdown: string) {
  const page = window.document.createElement('div');
  page.innerHTML = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  return page;
}

export const textsOf = (page, selector: string): string[] =>
  [...page.querySelectorAll(selector)].map((element) => element.textContent);

/** What a person reads, on one line. */
export const read = (markdown: string): string => parse(markdown).textContent.replace(/\s+/g, ' ');

/** The summary with another entry for one test that ran, such as the build makes for a blocked test. */
export function withExecuted(model: Summary, entry): Summary {
  const executed = model.plan.executed.map((other) => (other.id === entry.id ? entry : other));
  return { ...model, plan: { ...model.plan, executed } };
}

/** Gaps from pairs of an id and a sentence. */
export const gapsOf = (sentences) => new Map([...sentences].map(([id, message]) => [id, { kind: 'any', message }]));
