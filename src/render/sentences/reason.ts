import type { Derivation, Link } from '../../logic/link.js';
import type { Result, Skip } from '../../plan/plan.js';
import { describeLink } from './links.js';
import { count, list, onPlatform, type Style } from '../../text/wording.js';

/** Whether a result is in, is only expected, or is supposed for the sake of argument. */
export type Tense = 'known' | 'expected' | 'supposed';

/** What is known of the tests on which a skip rests. */
export interface Witnesses {
  /** This build's result, where the sentence may claim it. */
  resultOf(id: string): Result | undefined;
  platformOf(id: string): string | undefined;
  isTest(id: string): boolean;
  /** For the tests without such a result. */
  otherwise: Exclude<Tense, 'known'>;
}

export interface Premises {
  id: string;
  result?: Result;
  tense: Tense;
  platform?: string;
}

const MOST_EVIDENCE = 3;
const MOST_LINKS = 3;

/** The verb after one test, and after several. */
const VERBS: Record<Tense, Record<Result | 'either', [string, string]>> = {
  known: { pass: ['passed', 'passed'], fail: ['failed', 'failed'], either: ['ran', 'ran'] },
  expected: {
    pass: ['is expected to pass', 'are expected to pass'],
    fail: ['is expected to fail', 'are expected to fail'],
    either: ['is expected to settle it', 'are expected to settle it'],
  },
  supposed: { pass: ['passes', 'pass'], fail: ['fails', 'fail'], either: ['settles it', 'settle it'] },
};

export function evidenceOf(skip: Skip, derivation: Derivation | undefined, witnesses: Witnesses): Premises[] {
  const holds = new Map(derivation?.evidence.map((fact) => [fact.id, fact.holds]));
  // Everything passing and everything failing both fit any spec, so one test can only hand on its own result.
  const lone = skip.because.length === 1 ? skip.result : undefined;
  return skip.because.map((id) => {
    const known = witnesses.resultOf(id);
    const derived = holds.has(id) ? (holds.get(id) ? 'pass' : 'fail') : lone;
    return {
      id,
      result: known ?? derived,
      tense: known ? 'known' : witnesses.otherwise,
      platform: witnesses.platformOf(id),
    };
  });
}

/** `a and b passed on hil`, with one clause for each kind of result. */
export function describeEvidence(evidence: readonly Premises[], style: Style, most = MOST_EVIDENCE): string[] {
  const groups = new Map<string[], Premises[]>();
  for (const item of evidence) {
    const verbs = VERBS[item.tense][item.result ?? 'either'];
    (groups.get(verbs) ?? groups.set(verbs, []).get(verbs)!).push(item);
  }
  return [...groups].map(([verbs, group]) => {
    const shared = group.every(({ platform }) => platform === group[0].platform);
    const names = list(
      group,
      most,
      ({ id, platform }) => style.quote(id) + (shared ? '' : onPlatform(platform, style)),
    );
    return `${names} ${verbs[Number(group.length > 1)]}${shared ? onPlatform(group[0].platform, style) : ''}`;
  });
}

/** Why a test need not run: `closes in rain passed on hil, and auto-close requires rain-sensor`. */
export function describeReason(
  skip: Skip,
  derivation: Derivation | undefined,
  witnesses: Witnesses,
  style: Style,
): string {
  const name = (id: string): string =>
    id === skip.id ? 'this test' : witnesses.isTest(id) ? style.quote(id) : style.term(id);
  const evidence = describeEvidence(evidenceOf(skip, derivation, witnesses), style).join(', ');
  const links = derivation ? describeChain(derivation, name) : [];
  if (links.length === 0) return evidence;
  const clauses = witnesses.otherwise === 'supposed' ? links : [evidence, ...links];
  const sentence = clauses.length > 1 ? `${clauses.slice(0, -1).join(', ')}, and ${clauses.at(-1)}` : clauses[0];
  return witnesses.otherwise === 'supposed' ? `${evidence}, since ${sentence}` : sentence;
}

/** The links that carry the argument. That a test verifies its requirement goes without saying if there are others. */
function describeChain({ evidence, steps, conclusion }: Derivation, name: (id: string) => string): string[] {
  const links = steps.flatMap(({ link }) => link ?? []);
  // A failure travels against the links, which read better in their own direction.
  if (!conclusion.holds) links.reverse();
  const dependencies = links.filter(({ kind }) => kind === 'requires' || kind === 'requiresAny' || kind === 'rule');
  const checks = links.filter(({ kind }) => kind === 'verifies' || kind === 'partiallyVerifies');
  if (steps.at(-1)?.kind === 'split') {
    const isBrief = dependencies.length > 0 && dependencies.length < MOST_LINKS;
    return isBrief ? [...describeLinks(dependencies, name), 'it follows in each case'] : ['it follows case by case'];
  }
  if (dependencies.length > 0) return describeLinks(dependencies, name);

  const [requirement] = checks[0]?.to ?? [];
  const isShared = checks.every(({ to }) => to.length === 1 && to[0] === requirement);
  if (evidence.length > 1 || checks.length !== 2 || !isShared) {
    const last = steps.at(-1);
    if (!conclusion.holds || last?.kind !== 'deduction') return describeLinks(checks, name);
    const covered = list(last.premises, MOST_LINKS, ({ id }) => name(id));
    return [`that covers all that this test checks: ${covered}`];
  }
  const shared = checks.every(({ kind }) => kind === 'verifies')
    ? `both tests verify ${name(requirement)}`
    : `${conclusion.holds ? 'this test checks only' : 'that test checks'} a part of ${name(requirement)}`;
  const levels = links.filter(({ kind }) => kind === 'platform');
  if (levels.length === 0) return [shared];
  const reach = conclusion.holds
    ? `then holds on ${name(levels.at(-1)!.to[0])} too`
    : `then cannot hold on ${name(levels[0].from[0])}`;
  return [`${shared}, which ${reach}`];
}

function describeLinks(links: readonly Link[], name: (id: string) => string): string[] {
  if (links.length > 0 && links.every(({ sameCheck }) => sameCheck))
    return ['both tests are one check on different platforms'];
  const isChain = links.every(
    ({ kind, to, sameCheck }, at) =>
      kind === 'requires' && !sameCheck && to.length === 1 && (at === 0 || links[at - 1].to[0] === links[at].from[0]),
  );
  if (isChain && links.length > 1) {
    const between = list(links.slice(1), 2, ({ from }) => name(from[0]));
    return [`${name(links[0].from[0])} requires ${name(links.at(-1)!.to[0])} by way of ${between}`];
  }
  const shown = links.length > MOST_LINKS ? links.slice(0, MOST_LINKS - 1) : links;
  // Where a link comes from is for `explain` to tell.
  const clauses = [
    ...new Set(shown.map(({ kind, from, to, sameCheck }) => describeLink({ kind, from, to, sameCheck }, name))),
  ];
  if (shown.length < links.length) clauses.push(`${count(links.length - shown.length, 'more link')} lead here`);
  return clauses;
}
