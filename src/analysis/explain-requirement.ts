import type { Encoding } from '../logic/encode.js';
import { type ProofOfFact, Prover } from '../logic/prover.js';
import type { Plan, RequirementStatus } from '../plan/plan.js';
import { isPremise, testedBy } from './requirement-basis.js';

/** What a build's results say of one requirement on one platform. */
export type StatusOnPlatform = { platform?: string } & (
  { status: 'unknown' } | ({ status: RequirementStatus['status']; basis: 'tested' | 'inferred' } & Partial<ProofOfFact>)
);

/** What `explain` says of a requirement. */
export interface RequirementExplanation {
  id: string;
  state: 'requirement';
  /** Lowest platform first. A spec without platforms gives one entry. */
  platforms: StatusOnPlatform[];
  /** The tests that name the requirement under `verifies` or `partiallyVerifies`. */
  tests: { id: string; partially: boolean }[];
}

/** `id` is a requirement of the spec. */
export function explainRequirement(
  encoding: Encoding,
  { executed, requirements }: Pick<Plan, 'executed' | 'requirements'>,
  id: string,
): RequirementExplanation {
  const { spec } = encoding;
  const prover = new Prover(encoding);
  const statuses = requirements.filter((entry) => entry.id === id);
  const premises = executed.filter(isPremise).map((test) => [test.id, test.result === 'pass'] as const);
  const witnessOf = testedBy(spec, executed, (test) => spec.tests[encoding.testIndex(test)!]);
  const standingOn = (platform: string | undefined): StatusOnPlatform => {
    const entry = statuses.find((other) => other.platform === platform);
    if (!entry) return { platform, status: 'unknown' };
    const fact = { kind: 'requirement' as const, id, platform, holds: entry.status === 'satisfied' };
    const witness = witnessOf(entry);
    // A requirement that was tested is proven from its own test, even if other results prove it too.
    const proof =
      (witness !== undefined && prover.prove(fact, [[witness, fact.holds]])) || prover.prove(fact, premises);
    return { platform, status: entry.status, basis: witness === undefined ? 'inferred' : 'tested', ...proof };
  };
  return {
    id,
    state: 'requirement',
    platforms: (spec.platforms.length > 0 ? spec.platforms : [undefined]).map(standingOn),
    tests: spec.tests
      .filter(({ verifies, partiallyVerifies }) => verifies.includes(id) || partiallyVerifies.includes(id))
      .map((test) => ({ id: test.id, partially: !test.verifies.includes(id) })),
  };
}

/** The highest platform on which the requirement holds and the lowest on which it does not: the rest follow from them. */
export function decisive({ platforms }: RequirementExplanation): Exclude<StatusOnPlatform, { status: 'unknown' }>[] {
  const known = platforms.filter((standing) => standing.status !== 'unknown');
  const ends = [
    known.findLast(({ status }) => status === 'satisfied'),
    known.find(({ status }) => status === 'violated'),
  ];
  return ends.filter((standing) => standing !== undefined);
}
