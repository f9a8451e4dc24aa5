// The meaning of a spec, by trying every assignment. It shares no code with the engine, and reads specs as users write them.

function impliedNeeds(requirement, all) {
  const ofType = (type, parent) => all.filter((r) => r.type === type && parent && r.parent === parent).map((r) => r.id);
  const each = (ids) => ids.map((id) => [id]);
  const any = (ids) => (ids.length > 0 ? [ids] : []);
  const { id, parent } = requirement;
  switch (requirement.type) {
    case 'VF':
      return each(ofType('SF', id));
    case 'SF':
      return any(ofType('EC', id).length > 0 ? ofType('EC', id) : ofType('EC', parent));
    case 'EC':
      return each(ofType('FC', parent));
    case 'FC':
      return any(ofType('TR', parent));
    case 'TR':
      return each(ofType('PC', parent));
    default:
      return [];
  }
}

const needsOf = (entry) => [...(entry.requires ?? []).map((id) => [id]), ...(entry.requiresAny ?? [])];

/** A variable is a test's id, or `requirement@platform`. */
export function constraintsOf(spec) {
  const { requirements = [], rules = [], platforms = [''] } = spec;
  const isTest = (id) => spec.tests.some((test) => test.id === id);
  const at = (platform) => (id) => (isTest(id) ? id : `${id}@${platform}`);
  const constraints = [];
  const implies = (body, head) => constraints.push({ body, head });
  platforms.forEach((platform, level) => {
    const here = at(platform);
    for (const requirement of requirements) {
      const self = here(requirement.id);
      for (const ids of [...needsOf(requirement), ...impliedNeeds(requirement, requirements)])
        implies([[self]], ids.map(here));
      if (level > 0) implies([[self]], [at(platforms[level - 1])(requirement.id)]);
    }
    for (const rule of rules)
      implies(
        rule.if.map((id) => [here(id)]),
        rule.thenAny.map(here),
      );
  });
  for (const test of spec.tests) {
    const here = at(spec.platforms ? test.platform : '');
    const needs = [...needsOf(test), ...(test.verifies ?? []).map((id) => [id])].map((ids) => ids.map(here));
    for (const ids of needs) implies([[test.id]], ids);
    const partial = (test.partiallyVerifies ?? []).map((id) => [here(id)]);
    if (partial.length + (test.verifies ?? []).length > 0) implies([...needs, ...partial], [test.id]);
  }
  const variables = [
    ...spec.tests.map(({ id }) => id),
    ...platforms.flatMap((p) => requirements.map(({ id }) => at(p)(id))),
  ];
  return { variables, constraints };
}

/** Writes a test with `platforms` as one test for each, and a rule that a pass carries down to the next lower one. */
export function spellOutChecks(spec) {
  const rules = [...(spec.rules ?? [])];
  const tests = spec.tests.flatMap(({ platforms, ...test }) => {
    if (!platforms) return [test];
    const ordered = spec.platforms.filter((platform) => platforms.includes(platform));
    const copies = ordered.map((platform) => ({ ...test, id: `${test.id}@${platform}`, platform }));
    copies.slice(1).forEach(({ id }, lower) => rules.push({ if: [id], thenAny: [copies[lower].id] }));
    return copies;
  });
  return { ...spec, tests, rules };
}

/** What these tests take, with each of their preparations that is not in place. */
export function secondsOf(spec, ids, prepared = new Set()) {
  const tests = spec.tests.filter(({ id }) => ids.includes(id));
  const isDue = ({ id }) => !prepared.has(id) && tests.some(({ preparation }) => preparation === id);
  return [...tests, ...(spec.preparations ?? []).filter(isDue)].reduce((sum, { seconds }) => sum + seconds, 0);
}

export class Oracle {
  constructor(spec) {
    const { variables, constraints } = constraintsOf(spec);
    this.bit = new Map(variables.map((name, index) => [name, 1 << index]));
    const mask = (names) => names.reduce((bits, name) => bits | this.bit.get(name), 0);
    const masks = constraints.map(({ body, head }) => ({ body: body.map(mask), head: mask(head) }));
    this.models = [];
    for (let world = 0; world < 2 ** variables.length; world++) {
      if (masks.every(({ body, head }) => world & head || body.some((any) => !(world & any)))) this.models.push(world);
    }
  }

  valueIn(world, name) {
    return world & this.bit.get(name) ? 'pass' : 'fail';
  }

  /** `facts` holds pairs of a variable and `pass` or `fail`. */
  modelsOf(facts) {
    return this.models.filter((world) => facts.every(([name, value]) => this.valueIn(world, name) === value));
  }

  allows(facts) {
    return this.modelsOf(facts).length > 0;
  }

  /** The value on which all models of the facts agree, if they do. */
  decide(facts, name) {
    const values = new Set(this.modelsOf(facts).map((world) => this.valueIn(world, name)));
    return values.size === 1 ? [...values][0] : undefined;
  }

  /** The least cost of the candidates that, with the facts, entail all candidates. */
  leastCost(facts, candidates, costOf) {
    const departures = new Set(
      this.modelsOf(facts).map((world) =>
        candidates.reduce(
          (bits, [name, value], at) => (this.valueIn(world, name) === value ? bits : bits | (1 << at)),
          0,
        ),
      ),
    );
    departures.delete(0);
    let least = Infinity;
    for (let subset = 0; subset < 2 ** candidates.length; subset++) {
      if (![...departures].every((bits) => bits & subset)) continue;
      least = Math.min(least, costOf(candidates.filter((_, at) => subset & (1 << at)).map(([name]) => name)));
    }
    return least;
  }
}
