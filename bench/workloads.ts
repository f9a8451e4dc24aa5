// Synthetic specs of any size, with the results that a number of faults would give.
import type { Result } from '../src/plan/plan.js';

export interface RequirementEntry {
  id: string;
  type?: string;
  parent?: string;
  requires?: string[];
  requiresAny?: string[][];
}

export interface TestEntry {
  id: string;
  platform?: string;
  verifies?: string[];
  partiallyVerifies?: string[];
  seconds: number;
  preparation?: string;
}

export interface SpecFile {
  platforms?: string[];
  preparations?: { id: string; seconds: number }[];
  requirements: RequirementEntry[];
  tests: TestEntry[];
  rules?: { if: string[]; thenAny: string[] }[];
}

export interface Workload {
  spec: SpecFile;
  results: Map<string, Result>;
}

/** A linear congruential generator. The order of the draws below is part of a workload's identity. */
export class Dice {
  constructor(private state: number) {
    for (let warmUp = 0; warmUp < 8; warmUp++) this.fraction();
  }

  fraction(): number {
    this.state = (Math.imul(1664525, this.state) + 1013904223) >>> 0;
    return ((this.state ^ (this.state >>> 15)) >>> 0) / 0x1_0000_0000;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  oneOf<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** Draws with replacement, so there may be fewer than `draws`. */
  upTo<Item>(draws: number, items: readonly Item[]): Item[] {
    const drawn = new Set<Item>();
    while (draws-- > 0) drawn.add(this.oneOf(items));
    return [...drawn];
  }
}

/** A spec under construction, with each requirement's needs spelt out: one of each list must hold. */
class Draft {
  readonly spec: SpecFile = { requirements: [], tests: [] };
  readonly needs: { id: string; anyOf: string[] }[] = [];

  constructor(private readonly size: number) {}

  get isFull(): boolean {
    return this.spec.tests.length >= this.size;
  }

  addTest(test: Omit<TestEntry, 'id'>): void {
    this.spec.tests.push({ id: `test-${this.spec.tests.length}`, ...test });
  }

  needAll(ids: readonly string[], needed: readonly string[]): void {
    for (const one of needed) this.needAny(ids, [one]);
  }

  needAny(ids: readonly string[], anyOf: string[]): void {
    for (const id of ids) this.needs.push({ id, anyOf });
  }
}

/** Vehicle functions in the paper's hierarchy, on three platforms. A tenth of the tests reach into the function before. */
function vehicle(draft: Draft, dice: Dice): void {
  const { requirements } = draft.spec;
  const platforms = (draft.spec.platforms = ['sil', 'hil', 'vehicle']);
  const slowness = [1, 10, 60];
  const create = (count: number, type: string, parent?: string): string[] =>
    Array.from({ length: count }, () => {
      const id = `${type}-${requirements.length}`;
      requirements.push(parent ? { id, type, parent } : { id, type });
      return id;
    });
  let neighbour: string[] = [];
  while (!draft.isFull) {
    const start = requirements.length;
    const [top] = create(1, 'VF');
    const subFunctions = create(dice.between(2, 4), 'SF', top);
    draft.needAll([top], subFunctions);
    for (const parent of subFunctions) {
      const preConditions = create(dice.between(1, 3), 'PC', parent);
      const triggers = create(dice.between(1, 3), 'TR', parent);
      const contributions = create(dice.between(1, 3), 'FC', parent);
      const endConditions = create(dice.between(1, 3), 'EC', parent);
      draft.needAny([parent], endConditions);
      draft.needAll(endConditions, contributions);
      draft.needAny(contributions, triggers);
      draft.needAll(triggers, preConditions);
    }
    const members = requirements.slice(start).map(({ id }) => id);
    for (let made = 0; made < members.length && !draft.isFull; made++) {
      const level = dice.oneOf([0, 0, 0, 1, 1, 2]);
      const verifies = dice.upTo(dice.between(1, 3), members);
      if (neighbour.length > 0 && dice.chance(0.1)) verifies.push(dice.oneOf(neighbour));
      draft.addTest({ platform: platforms[level], verifies, seconds: slowness[level] * dice.between(1, 60) });
    }
    neighbour = members;
  }
}

/** One connected system of services, whose features lean on older services and on the first one, its core. */
function services(draft: Draft, dice: Dice): void {
  const { requirements } = draft.spec;
  const all: string[][] = [];
  while (!draft.isFull) {
    const service: string[] = [];
    const features = dice.between(8, 16);
    while (service.length < features) {
      const feature: RequirementEntry = { id: `feature-${requirements.length}` };
      const leansOn: string[] = [];
      if (service.length > 0 && dice.chance(0.7)) leansOn.push(dice.oneOf(service));
      if (all.length > 0 && dice.chance(0.3)) leansOn.push(dice.oneOf(dice.oneOf(all)));
      if (all.length > 0 && dice.chance(0.1)) leansOn.push(dice.oneOf(all[0]));
      if (leansOn.length > 0) feature.requires = [...new Set(leansOn)];
      draft.needAll([feature.id], leansOn);
      if (service.length > 2 && dice.chance(0.15)) {
        feature.requiresAny = [dice.upTo(3, service)];
        draft.needAny([feature.id], feature.requiresAny[0]);
      }
      requirements.push(feature);
      service.push(feature.id);
    }
    all.push(service);
    for (let made = 0; made < 2 * features && !draft.isFull; made++) {
      const scope = dice.fraction();
      if (scope < 0.4) draft.addTest({ partiallyVerifies: [dice.oneOf(service)], seconds: dice.between(1, 5) });
      else if (scope < 0.9)
        draft.addTest({ verifies: dice.upTo(dice.between(1, 3), service), seconds: dice.between(5, 60) });
      else {
        const journey = dice.upTo(3, service).concat(dice.upTo(2, dice.oneOf(all)));
        draft.addTest({ verifies: [...new Set(journey)], seconds: dice.between(60, 300) });
      }
    }
  }
}

/** Steps that each need the one before, with a test each. */
function chain(draft: Draft, dice: Dice): void {
  for (let step = 0; !draft.isFull; step++) {
    const id = `step-${step}`;
    const requires = step > 0 ? [`step-${step - 1}`] : undefined;
    draft.spec.requirements.push({ id, requires });
    draft.needAll([id], requires ?? []);
    draft.addTest({ verifies: [id], seconds: dice.between(1, 60) });
  }
}

export const FAMILIES = { vehicle, services, chain };
export type Family = keyof typeof FAMILIES;

/** A fault breaks a requirement from some platform upwards, and with it all that cannot do without it. */
function resultsUnder(faultsPerThousand: number, { spec, needs }: Draft, dice: Dice): Map<string, Result> {
  const dependants = new Map<string, Draft['needs']>(spec.requirements.map(({ id }) => [id, []]));
  for (const need of needs) for (const id of need.anyOf) dependants.get(id)!.push(need);
  const platforms = spec.platforms ?? [undefined];
  const broken = new Map(platforms.map((platform) => [platform, new Set<string>()]));
  for (const { id } of spec.requirements) {
    if (!(dice.fraction() * 1000 < faultsPerThousand)) continue;
    for (const platform of platforms.slice(dice.between(0, platforms.length - 1))) {
      const down = broken.get(platform)!;
      const falling = new Set(down.has(id) ? [] : [id]);
      for (const next of falling) {
        down.add(next);
        for (const need of dependants.get(next)!) {
          if (!down.has(need.id) && need.anyOf.every((other) => down.has(other))) falling.add(need.id);
        }
      }
    }
  }
  return new Map(
    spec.tests.map(({ id, platform, verifies, partiallyVerifies }) => {
      const isHit = (verifies ?? partiallyVerifies!).some((requirement) => broken.get(platform)!.has(requirement));
      // A partial test notices half of the faults in its requirement.
      return [id, isHit && (verifies || dice.chance(0.5)) ? 'fail' : 'pass'];
    }),
  );
}

export function workload(family: Family, tests: number, seed: number, faultsPerThousand: number): Workload {
  const dice = new Dice(seed);
  const draft = new Draft(tests);
  FAMILIES[family](draft, dice);
  return { spec: draft.spec, results: resultsUnder(faultsPerThousand, draft, dice) };
}

/** Which tests need a preparation. Under `avoidable`, each has a slower twin that needs none. */
export const RIGGINGS = ['every test', 'dear tests', 'avoidable'] as const;

/** Adds preparations that cost from 1 to 60 times the mean test, and deals them out to tests at random. */
export function withPreparations(spec: SpecFile, count: number, rigging: (typeof RIGGINGS)[number]): SpecFile {
  const dice = new Dice(count);
  const mean = Math.round(spec.tests.reduce((sum, { seconds }) => sum + seconds, 0) / spec.tests.length);
  const preparations = Array.from({ length: count }, (_, at) => ({
    id: `rig-${at}`,
    seconds: mean * dice.between(1, 60),
  }));
  const rigged = (test: TestEntry): TestEntry => ({ ...test, preparation: dice.oneOf(preparations).id });
  const tests = spec.tests.map((test, at) => {
    if (rigging === 'every test') return rigged(test);
    if (rigging === 'dear tests') return test.seconds > 3 * mean ? rigged(test) : test;
    const twin = spec.tests[at - 1];
    return at % 4 === 1 && twin.verifies
      ? rigged({ ...twin, id: test.id, seconds: Math.ceil(twin.seconds / 2) })
      : test;
  });
  return { ...spec, preparations, tests };
}

/** The ids of the workloads need no escaping. */
export function junitOf(results: Iterable<readonly [string, Result]>): string {
  const cases = [...results].map(
    ([id, result]) => `<testcase classname="suite" name="${id}">${result === 'fail' ? '<failure/>' : ''}</testcase>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuite name="suite">\n${cases.join('')}</testsuite>\n`;
}
