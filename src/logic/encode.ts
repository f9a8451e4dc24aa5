// This folder turns a spec into clauses that remember their links, and answers what follows from them and why.
import { hierarchyOf } from '../spec/hierarchy.js';
import type { Spec, SpecPath, Test } from '../spec/spec.js';
import { ClauseWriter, DEFINITION } from './clause-writer.js';
import { type Formula, isPositive, type Literal } from './formula.js';
import type { Fact, Link } from './link.js';

/** A spec as a formula, with the way back from variables and clauses to the spec's words. */
export interface Encoding {
  spec: Spec;
  formula: Formula;
  /** Variables from here on are names that the spec does not know. */
  named: number;
  testIndex(id: string): number | undefined;
  /** Only for variables below `named`. */
  factOf(literal: Literal): Fact;
  /** None for a clause that defines a name. */
  linkOf(clause: number): Link | undefined;
}

/** The kinds of origin. An origin is a kind, the entry that makes the statement, and a position in its list. */
const KINDS = ['requires', 'requiresAny', 'verifies', 'passes', 'hierarchy', 'platform', 'rule', 'check'] as const;
const [REQUIRES, REQUIRES_ANY, VERIFIES, PASSES, HIERARCHY, PLATFORM, RULE, CHECK] = KINDS.keys();
const ENTRIES = 2 ** 24;
const origin = (kind: number, entry: number, position = 0): number => (position * ENTRIES + entry) * 8 + kind;

/** Requirements that share more targets than this go through one name, which keeps sibling groups linear. */
const SHARED_TARGETS = 8;

export function encode(spec: Spec): Encoding {
  const tests = spec.tests.length;
  const levels = Math.max(1, spec.platforms.length);
  const named = tests + spec.requirements.length * levels;
  const hierarchy = hierarchyOf(spec);
  const writer = new ClauseWriter(named);

  // Entries are the tests and then the requirements.
  const entries = new Map<string, number>();
  spec.tests.forEach(({ id }, index) => entries.set(id, index));
  spec.requirements.forEach(({ id }, index) => entries.set(id, tests + index));
  const variableAt = (entry: number, level: number): number =>
    entry < tests ? entry : tests + (entry - tests) * levels + level;
  const variableOf = (id: string, level: number): number => variableAt(entries.get(id)!, level);
  const variablesOf = (ids: readonly string[], level: number): number[] => ids.map((id) => variableOf(id, level));

  function writeNeeds(entry: number, level: number, needs: Pick<Test, 'requires' | 'requiresAny'>): void {
    const self = variableAt(entry, level);
    needs.requires.forEach((id, at) => writer.implies(self, variableOf(id, level), origin(REQUIRES, entry, at)));
    needs.requiresAny.forEach((ids, at) =>
      writer.rule([self], variablesOf(ids, level), origin(REQUIRES_ANY, entry, at)),
    );
  }

  spec.tests.forEach((test, index) => {
    const level = test.platform === undefined ? 0 : Math.max(0, spec.platforms.indexOf(test.platform));
    const enough = variablesOf(test.verifies, level);
    enough.forEach((variable, at) => writer.implies(index, variable, origin(VERIFIES, index, at)));
    writeNeeds(index, level, test);
    if (test.check !== undefined && test.check === spec.tests[index - 1]?.check) {
      writer.implies(index, index - 1, origin(CHECK, index));
    }
    if (test.verifies.length + test.partiallyVerifies.length === 0) return;
    for (const id of test.partiallyVerifies) enough.push(variableOf(id, level));
    for (const id of test.requires) enough.push(variableOf(id, level));
    for (const ids of test.requiresAny) enough.push(writer.name(variablesOf(ids, level), true));
    writer.rule(enough, [index], origin(PASSES, index));
  });

  const sharedNames = new Map<readonly string[], number[]>();
  function writeHierarchy(entry: number, any: boolean, to: readonly string[]): void {
    if (to.length > SHARED_TARGETS) {
      const names =
        sharedNames.get(to) ?? Array.from({ length: levels }, (_, at) => writer.name(variablesOf(to, at), any));
      sharedNames.set(to, names);
      names.forEach((name, level) => writer.implies(variableAt(entry, level), name, origin(HIERARCHY, entry)));
      return;
    }
    const targets = to.map((id) => entries.get(id)!);
    for (let level = 0; level < levels; level++) {
      const self = variableAt(entry, level);
      const variables = targets.map((target) => variableAt(target, level));
      if (any) writer.rule([self], variables, origin(HIERARCHY, entry));
      else variables.forEach((variable, at) => writer.implies(self, variable, origin(HIERARCHY, entry, at + 1)));
    }
  }

  spec.requirements.forEach((requirement, index) => {
    const entry = tests + index;
    const implied = hierarchy.get(index);
    if (implied) writeHierarchy(entry, implied.any, implied.to);
    for (let level = 0; level < levels; level++) {
      writeNeeds(entry, level, requirement);
      if (level > 0) writer.implies(variableAt(entry, level), variableAt(entry, level - 1), origin(PLATFORM, 0, level));
    }
  });

  spec.rules.forEach((rule, index) => {
    const copies = entries.get(rule.if[0])! < tests ? 1 : levels;
    for (let level = 0; level < copies; level++) {
      writer.rule(variablesOf(rule.if, level), variablesOf(rule.thenAny, level), origin(RULE, index));
    }
  });

  function linkAt(code: number): Link {
    const kind = KINDS[code % 8];
    const entry = Math.floor(code / 8) % ENTRIES;
    const at = Math.floor(code / 8 / ENTRIES);
    const link = (as: Link['kind'], from: readonly string[], to: readonly string[], path: SpecPath): Link => ({
      kind: as,
      from: [...from],
      to: [...to],
      // Finding lines means reading the spec's file again, and most links are shown without theirs.
      get line() {
        return spec.placeOf(path).line;
      },
      get file() {
        const file = spec.files.length > 1 ? spec.placeOf(path).file : spec.file;
        return file === spec.file ? undefined : file;
      },
    });
    if (kind === 'rule') return link(kind, spec.rules[entry].if, spec.rules[entry].thenAny, ['rules', entry]);
    if (kind === 'platform') return link(kind, [spec.platforms[at]], [spec.platforms[at - 1]], ['platforms']);
    const test = spec.tests[entry];
    const owner = entry < tests ? test : spec.requirements[entry - tests];
    const place = entry < tests ? ['tests', entry] : ['requirements', entry - tests];
    switch (kind) {
      case 'requires':
        return link(kind, [owner.id], [owner.requires[at]], [...place, kind, at]);
      case 'requiresAny':
        return link(kind, [owner.id], owner.requiresAny[at], [...place, kind, at]);
      case 'verifies':
        return link(kind, [owner.id], [test.verifies[at]], [...place, kind, at]);
      case 'passes': {
        const key = test.partiallyVerifies.length > 0 ? 'partiallyVerifies' : 'verifies';
        return link(key, [owner.id], test[key], [...place, key]);
      }
      case 'check': {
        const implied = link('requires', [owner.id], [spec.tests[entry - 1].id], [...place, 'platforms']);
        implied.sameCheck = true;
        return implied;
      }
      case 'hierarchy': {
        const { any, to } = hierarchy.get(entry - tests)!;
        const as = any && to.length > 1 ? 'requiresAny' : 'requires';
        const implied = link(as, [owner.id], at === 0 ? to : [to[at - 1]], [...place, 'type']);
        implied.hierarchy = true;
        return implied;
      }
    }
  }

  const { origins } = writer;
  return {
    spec,
    formula: writer.finish(tests),
    named,
    testIndex(id) {
      const entry = entries.get(id);
      return entry !== undefined && entry < tests ? entry : undefined;
    },
    factOf(literal) {
      const variable = literal >> 1;
      const isTest = variable < tests;
      const { id } = isTest ? spec.tests[variable] : spec.requirements[Math.floor((variable - tests) / levels)];
      const platform = isTest ? spec.tests[variable].platform : spec.platforms[(variable - tests) % levels];
      const fact: Fact = { kind: isTest ? 'test' : 'requirement', id, holds: isPositive(literal) };
      if (platform !== undefined) fact.platform = platform;
      return fact;
    },
    linkOf: (clause) => (origins[clause] === DEFINITION ? undefined : linkAt(origins[clause])),
  };
}
