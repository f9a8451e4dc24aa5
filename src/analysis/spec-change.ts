import { encode, type Encoding } from '../logic/encode.js';
import type { Skip } from '../plan/plan.js';
import type { Spec } from '../spec/spec.js';
import type { SpecChange } from '../summary/summary.js';
import { GreenBuild } from './green-build.js';

/**
 * Which tests can be skipped in a green build under one spec and not under the other. It asks what follows from what,
 * not what a plan happens to choose, so that a changed time or a broken tie is no change.
 */
export function compareSpecs(base: Spec | undefined, head: Encoding): SpecChange {
  const after = new GreenBuild(head);
  const before = base && new GreenBuild(encode(base));
  const fresh = before ? freshSkips(before, after) : after.skips;
  const isInHead = (id: string): boolean => head.testIndex(id) !== undefined;
  return {
    newlySkippable: head.spec.tests.flatMap(({ id }) => fresh.get(id) ?? []),
    noLongerSkippable: [...(before?.skips.keys() ?? [])].filter((id) => isInHead(id) && !after.skips.has(id)),
    derive: (id) => fresh.get(id) && after.reasons.derive(fresh.get(id)!),
  };
}

function freshSkips(before: GreenBuild, after: GreenBuild): Map<string, Skip> {
  const casesOf = ({ encoding }: GreenBuild, id: string): string | undefined =>
    JSON.stringify(encoding.spec.tests[encoding.testIndex(id) ?? -1]?.match);
  const standsForOthers = (id: string): boolean => casesOf(before, id) !== casesOf(after, id);
  const fresh = new Map<string, Skip>();
  for (const [id, skip] of after.skips) {
    if (!before.allows(skip) || standsForOthers(id) || skip.because.some(standsForOthers)) fresh.set(id, skip);
  }
  // An old reason may hide a new one. That shows where the old spec lets tests fail together and the new one does not.
  for (const failing of before.faults()) {
    if (failing.every((id) => fresh.has(id) || !after.skips.has(id))) continue;
    for (const skip of after.skipsAmong(failing)) if (!fresh.has(skip.id)) fresh.set(skip.id, skip);
  }
  return fresh;
}
