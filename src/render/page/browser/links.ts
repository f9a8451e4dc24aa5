// The spec as a graph: its links, and the part of them that is drawn around one test or requirement.
import type { Link } from '../../../logic/link.js';
import { hierarchyOf } from '../../../spec/hierarchy.js';
import type { Spec } from '../../../spec/spec.js';

/** A picture with more nodes than this cannot be read. */
const MOST_NODES = 20;
const MOST_OF_PROOF = 12;
/** Beyond the direct neighbours, nodes are added only while the picture is still this small. */
const FEW_NODES = 7;

export class Links {
  private readonly byId = new Map<string, Link[]>();

  constructor(spec: Spec) {
    const add = (link: Link): void => {
      for (const id of new Set(link.from.concat(link.to)))
        (this.byId.get(id) ?? this.byId.set(id, []).get(id)!).push(link);
    };
    const addEach = (kind: Link['kind'], from: string, targets: readonly string[]): void =>
      targets.forEach((to) => add({ kind, from: [from], to: [to] }));
    spec.tests.forEach(({ id, verifies, partiallyVerifies, check }, at) => {
      addEach('verifies', id, verifies);
      addEach('partiallyVerifies', id, partiallyVerifies);
      const lower = spec.tests[at - 1];
      if (check !== undefined && check === lower?.check)
        add({ kind: 'requires', from: [id], to: [lower.id], sameCheck: true });
    });
    for (const { id, requires, requiresAny } of [...spec.tests, ...spec.requirements]) {
      addEach('requires', id, requires);
      for (const to of requiresAny) add({ kind: 'requiresAny', from: [id], to: [...to] });
    }
    // Siblings that depend on the same requirements share one link, which keeps a large group linear.
    const shared = new Map<readonly string[], Link>();
    for (const [at, { any, to }] of hierarchyOf(spec)) {
      const kind = any && to.length > 1 ? 'requiresAny' : 'requires';
      if (!shared.has(to)) shared.set(to, { kind, from: [], to: [...to], hierarchy: true });
      shared.get(to)!.from.push(spec.requirements[at].id);
    }
    shared.forEach(add);
    for (const rule of spec.rules) add({ kind: 'rule', from: [...rule.if], to: [...rule.thenAny] });
  }

  of(id: string): readonly Link[] {
    return this.byId.get(id) ?? [];
  }

  /** Those at the other end of its links. Those that it points to and those that point to it take turns. */
  neighbours(id: string): string[] {
    const below = this.of(id).flatMap(({ from, to }) => (from.includes(id) ? to : []));
    const above = this.of(id).flatMap(({ kind, from, to }) => (kind === 'rule' || to.includes(id) ? from : []));
    const turns = Array.from({ length: Math.max(below.length, above.length) }, (_, at) => [below[at], above[at]]);
    return [...new Set(turns.flat())].filter((other) => other !== undefined && other !== id);
  }

  /** What to draw for `id`: the end of its proof, its neighbours, and their neighbours if there is room. */
  around(id: string, proof: readonly string[]): { ids: Set<string>; leftOut: number } {
    const neighbours = this.neighbours(id);
    const ids = new Set([id, ...proof.slice(-MOST_OF_PROOF)]);
    const fill = (others: readonly string[], most: number): void => {
      for (const other of others) if (ids.size < most) ids.add(other);
    };
    fill(neighbours, MOST_NODES);
    fill(proof.toReversed(), MOST_NODES);
    for (const neighbour of neighbours) if (ids.size < FEW_NODES) fill(this.neighbours(neighbour), FEW_NODES);
    return { ids, leftOut: new Set([...neighbours, ...proof].filter((other) => !ids.has(other))).size };
  }
}
