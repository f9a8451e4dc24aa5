import { testedBy } from '../analysis/requirement-basis.js';
import type { Derivation } from '../logic/link.js';
import type { Cost, RequirementStatus, Result, Skip } from '../plan/plan.js';
import type { Test } from '../spec/spec.js';
import type { Summary } from '../summary/summary.js';
import { type Derive, rationed } from './derivations.js';
import type { Witnesses } from './sentences/reason.js';

export type SkipKind = 'inferred' | 'deferred' | 'audited';

/** How a test that ran came out. */
export type ShownOutcome = Result | 'flaky' | 'blocked';

export interface SkipGroup {
  kind: SkipKind;
  total: number;
  seconds: number;
  /** Whether any of the tests has no known time. */
  estimated: boolean;
  /** The most valuable ones: audited skips that were wrong, then failures, then by time. */
  ranked: Skip[];
}

/** No medium shows more skips of one kind. */
export const MOST_SKIPS = 1000;
const MOST_DERIVATIONS = 250;

const indexes = new WeakMap<Summary, SummaryIndex>();

/** One index serves every medium that shows a summary. */
export function indexOf(summary: Summary): SummaryIndex {
  if (!indexes.has(summary)) indexes.set(summary, new SummaryIndex(summary));
  return indexes.get(summary)!;
}

/** What the sections look up in a summary, worked out once however often a text is tried for size. */
export class SummaryIndex {
  readonly results = new Map<string, ShownOutcome>();
  readonly blocked: string[] = [];
  /** How many cases outside the spec were blocked. */
  readonly blockedOutside: number;
  /** The verdict's undecided tests, but for those that are listed as postponed. */
  readonly undecided: string[];
  readonly groups: SkipGroup[];
  readonly witnesses: Witnesses;
  private readonly derive: Derive;
  private readonly numbered = new WeakMap<object, number[]>();
  private tested?: ReturnType<typeof testedBy>;

  constructor(readonly summary: Summary) {
    const { plan, audit, verdict } = summary;
    this.derive = rationed((id) => summary.derive(id));
    for (const { id, result, blocked } of plan.executed) {
      this.results.set(id, blocked ? 'blocked' : result);
      if (blocked) this.blocked.push(id);
    }
    this.witnesses = {
      // An audit asks what the plan would have done, not what this run showed.
      resultOf: (id) => (audit ? undefined : this.resultOf(id)),
      platformOf: (id) => this.testOf(id)?.platform,
      isTest: (id) => summary.testIndex(id) !== undefined,
      otherwise: audit ? 'supposed' : 'expected',
    };
    this.blockedOutside = verdict?.failedOutside.filter(({ blocked }) => blocked).length ?? 0;
    const postponed = new Set(plan.postponed);
    this.undecided = verdict?.undecided.filter((id) => !postponed.has(id)) ?? [];
    // At the verdict, a deferral that nothing confirmed is no skip: it is listed as undecided, excused or postponed.
    const open = new Set(verdict?.undecided.concat(verdict.excused, plan.postponed ?? []));
    const deferred = verdict ? plan.deferred.filter(({ id }) => !open.has(id)) : plan.deferred;
    const groups = audit
      ? [this.group('audited', audit.wouldSkip, new Set(audit.wrong))]
      : [this.group('inferred', plan.inferred), this.group('deferred', deferred)];
    this.groups = groups.filter(({ total }) => total > 0);
  }

  resultOf(id: string): Result | undefined {
    const result = this.results.get(id);
    return result === 'pass' || result === 'fail' ? result : undefined;
  }

  /** The test's place among the spec's tests. */
  numberOf(id: string): number {
    return this.summary.testIndex(id) ?? -1;
  }

  /** The same for a long list, which several media go through. */
  numbersOf(list: readonly (string | Skip)[]): number[] {
    const { tests } = this.summary.spec;
    let last = -1;
    // Most lists keep the spec's order, and a look at the next test is far quicker than a search.
    const numberOf = (entry: string | Skip): number => {
      const id = typeof entry === 'string' ? entry : entry.id;
      return (last = tests[last + 1]?.id === id ? last + 1 : this.numberOf(id));
    };
    if (!this.numbered.has(list)) this.numbered.set(list, list.map(numberOf));
    return this.numbered.get(list)!;
  }

  testOf(id: string): Test | undefined {
    return this.summary.spec.tests[this.numberOf(id)];
  }

  costOf(id: string): Cost {
    return this.summary.costs[this.numberOf(id)];
  }

  basisOf(status: RequirementStatus): 'tested' | 'inferred' {
    this.tested ??= testedBy(this.summary.spec, this.summary.plan.executed, (id) => this.testOf(id));
    return this.tested(status) === undefined ? 'inferred' : 'tested';
  }

  groupOf(kind: SkipKind): SkipGroup | undefined {
    return this.groups.find((group) => group.kind === kind);
  }

  /** Only the first rows of each group are worth the work of a derivation. */
  derivationOf(group: SkipGroup, rank: number): Derivation | undefined {
    if (rank >= MOST_DERIVATIONS / this.groups.length) return undefined;
    return this.derive(group.ranked[rank].id);
  }

  private group(kind: SkipKind, skips: readonly Skip[], wrong?: ReadonlySet<string>): SkipGroup {
    let [total, estimated] = [0, false];
    const values = new Float64Array(skips.length);
    this.numbersOf(skips).forEach((test, at) => {
      const { seconds, source } = this.summary.costs[test];
      values[at] = seconds;
      total += seconds;
      estimated ||= source === 'estimate';
    });
    skips.forEach(({ id, result }, at) => {
      values[at] += (total + 1) * (wrong?.has(id) ? 2 : Number(result === 'fail'));
    });
    const ranked = highest(values, MOST_SKIPS).map((at) => skips[at]);
    return { kind, total: skips.length, seconds: total, estimated, ranked };
  }
}

/** The places of the highest values, ties in their own order. Numbers sort far quicker without a comparator. */
function highest(values: Float64Array, most: number): number[] {
  const least = values.length > most ? values.toSorted()[values.length - most] : -Infinity;
  const above: number[] = [];
  const level: number[] = [];
  values.forEach((value, at) => {
    if (value > least) above.push(at);
    else if (value === least && level.length < most) level.push(at);
  });
  above.sort((a, b) => values[b] - values[a]);
  return above.concat(level).slice(0, most);
}
