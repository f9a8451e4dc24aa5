import { show, showAll, type SpecErrors } from './errors.js';
import { nameOf } from './shape.js';
import type { Spec, SpecPath, Test } from './spec.js';

type Kind = 'requirement' | 'test';

/** Checks what a schema cannot: ids are unique, references resolve to the right kind, and parents form no cycle. */
export function checkReferences(spec: Spec, errors: SpecErrors): void {
  const references = new References(spec, errors);
  references.checkIds();
  references.checkChecks();
  references.checkRequirements();
  references.checkParents();
  references.checkTests();
  references.checkPreparations();
  references.checkRules();
}

/** Whatever is not a name here the schema has refused already, and is not told twice. */
function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

class References {
  /** Requirements by their index; tests by theirs, counted on from the last requirement. */
  private readonly numbers = new Map<string, number>();
  private readonly candidates = new Map<Kind | undefined, string[]>();

  constructor(
    private readonly spec: Spec,
    private readonly errors: SpecErrors,
  ) {}

  checkIds(): void {
    const { requirements, tests } = this.spec;
    for (let number = 0; number < requirements.length + tests.length; number++) {
      const { id } = number < requirements.length ? requirements[number] : tests[number - requirements.length];
      if (!isName(id)) continue;
      const first = this.numbers.get(id);
      if (first === undefined) this.numbers.set(id, number);
      else this.errors.addIn(this.spec, this.pathOfId(number), () => this.describeRepeat(id, first));
    }
  }

  /** The id of a check is taken too, although no test has it. */
  checkChecks(): void {
    this.spec.tests.forEach(({ check }, index) => {
      const first = this.numbers.get(check!);
      if (first === undefined || check === this.spec.tests[index - 1]?.check) return;
      this.errors.addIn(this.spec, ['tests', index, 'id'], () => this.describeRepeat(check!, first));
    });
  }

  checkRequirements(): void {
    this.spec.requirements.forEach(({ parent, requires, requiresAny }, index) => {
      if (isName(parent) && this.kindOf(parent) !== 'requirement') {
        this.refuse(parent, ['requirements', index, 'parent'], 'requirement');
      }
      this.checkList(requires, 'requirement', 'requirements', index, 'requires');
      requiresAny.forEach((ids, at) => this.checkList(ids, 'requirement', 'requirements', index, 'requiresAny', at));
    });
  }

  checkParents(): void {
    const { requirements } = this.spec;
    const parentOf = (index: number): number => this.numbers.get(requirements[index].parent!) ?? Infinity;
    const reachedFrom = new Int32Array(requirements.length).fill(-1);
    for (let start = 0; start < requirements.length; start++) {
      let at = start;
      for (; at < requirements.length && reachedFrom[at] < 0; at = parentOf(at)) reachedFrom[at] = start;
      if (at >= requirements.length || reachedFrom[at] !== start) continue;
      this.errors.addIn(this.spec, ['requirements', at, 'parent'], () => {
        const through: string[] = [];
        for (let next = parentOf(at); next !== at; next = parentOf(next)) through.push(requirements[next].id);
        const relation = through.length === 0 ? 'parent' : `ancestor, through ${showAll(through)}`;
        return `Requirement ${show(requirements[at].id)} is its own ${relation}. Change a "parent" to break the cycle.`;
      });
    }
  }

  checkTests(): void {
    const platforms = new Set<string>();
    this.spec.platforms.forEach((name, index) => {
      if (!isName(name)) return;
      if (platforms.has(name)) {
        this.errors.addIn(
          this.spec,
          ['platforms', index],
          () => `The platform ${show(name)} is listed twice. Remove one.`,
        );
      }
      platforms.add(name);
    });
    const names = [...platforms];
    this.spec.tests.forEach((test, index) => {
      if (!platforms.has(test.platform!)) this.checkPlatform(test, index, names);
      // The tests of a check share their links, so a wrong one is told once.
      if (test.check !== undefined && test.check === this.spec.tests[index - 1]?.check) return;
      this.checkList(test.verifies, 'requirement', 'tests', index, 'verifies');
      this.checkList(test.partiallyVerifies, 'requirement', 'tests', index, 'partiallyVerifies');
      this.checkList(test.requires, undefined, 'tests', index, 'requires');
      test.requiresAny.forEach((ids, at) => this.checkList(ids, undefined, 'tests', index, 'requiresAny', at));
    });
  }

  checkPreparations(): void {
    const known = new Set<string>();
    this.spec.preparations.forEach(({ id }, index) => {
      if (isName(id) && known.has(id)) {
        this.errors.addIn(
          this.spec,
          ['preparations', index, 'id'],
          () => `The preparation ${show(id)} is listed twice. Remove one.`,
        );
      }
      known.add(id);
    });
    const ids = [...known].filter(isName);
    this.spec.tests.forEach(({ id, preparation }, index) => {
      if (!isName(preparation) || known.has(preparation)) return;
      this.errors.addIn(this.spec, ['tests', index, 'preparation'], () => {
        const remedy = this.errors.suggest(preparation, ids) ?? `Add {"id": ${show(preparation)}, "seconds": …} there.`;
        return `Test ${show(id)} needs the preparation ${show(preparation)}, which is not in "preparations". ${remedy}`;
      });
    });
  }

  checkRules(): void {
    this.spec.rules.forEach((rule, index) => {
      this.checkList(rule.if, undefined, 'rules', index, 'if');
      this.checkList(rule.thenAny, undefined, 'rules', index, 'thenAny');
      const ids = rule.if.concat(rule.thenAny);
      const test = ids.find((id) => this.kindOf(id) === 'test');
      const requirement = ids.find((id) => this.kindOf(id) === 'requirement');
      if (test === undefined || requirement === undefined) return;
      this.errors.addIn(
        this.spec,
        ['rules', index],
        () =>
          `Rule number ${index + 1} mixes the test ${show(test)} with the requirement ${show(requirement)}. Name only tests or only requirements in one rule.`,
      );
    });
  }

  private checkPlatform(test: Test, index: number, names: readonly string[]): void {
    const { platform } = test;
    const subject = (): string => nameOf(this.spec, ['tests', index]).replace(/^t/, 'T');
    const choices = (): string => `The platforms are ${showAll(names, 10)}.`;
    if (isName(platform)) {
      this.errors.addIn(this.spec, ['tests', index, test.check === undefined ? 'platform' : 'platforms'], () => {
        const start = `${subject()} runs on the platform ${show(platform)}`;
        if (names.length === 0) return `${start}, but the spec has no "platforms". List them, lowest level first.`;
        return `${start}, which is not in "platforms". ${this.errors.suggest(platform, names) ?? choices()}`;
      });
    } else if (platform === undefined && names.length > 0 && this.namesRequirement(test)) {
      this.errors.addIn(
        this.spec,
        ['tests', index],
        () => `${subject()} names a requirement but has no "platform". Add the one that it runs on. ${choices()}`,
      );
    }
  }

  private namesRequirement({ verifies, partiallyVerifies, requires, requiresAny }: Test): boolean {
    const names = (ids: readonly string[]): boolean => ids.some((id) => this.kindOf(id) === 'requirement');
    return verifies.length > 0 || partiallyVerifies.length > 0 || names(requires) || requiresAny.some(names);
  }

  /** The place comes in pieces so that no path is built for the many references that are right. */
  private checkList(
    ids: readonly string[],
    wanted: Kind | undefined,
    list: string,
    entry: number,
    key: string,
    inner?: number,
  ): void {
    for (let at = 0; at < ids.length; at++) {
      const kind = this.kindOf(ids[at]);
      if ((kind !== undefined && kind === (wanted ?? kind)) || !isName(ids[at])) continue;
      this.refuse(ids[at], inner === undefined ? [list, entry, key, at] : [list, entry, key, inner, at], wanted);
    }
  }

  private refuse(id: string, path: SpecPath, wanted: Kind | undefined): void {
    this.errors.addIn(this.spec, path, () => {
      const start = `${nameOf(this.spec, path.slice(0, 3))} names ${show(id)}`;
      if (this.kindOf(id) === 'test' || this.spec.tests.some(({ check }) => check === id)) {
        const remedy = path[0] === 'tests' ? 'To depend on a test, use "requires".' : 'Name what that test verifies.';
        return `${start}, which is a test, where only requirements belong. ${remedy}`;
      }
      const parts = id.split(/[,;]/).map((part) => part.trim());
      const remedy =
        parts.length > 1 && parts.every((part) => this.numbers.has(part))
          ? 'Give each id as an item of its own.'
          : (this.errors.suggest(id, this.idsOf(wanted)) ?? 'Add it to the spec, or correct the id.');
      return `${start}, but no ${wanted ?? 'test or requirement'} has that id. ${remedy}`;
    });
  }

  private describeRepeat(id: string, first: number): string {
    const { file, line } = this.spec.placeOf(this.pathOfId(first));
    const place = this.spec.files.length > 1 ? `line ${line} of ${file}` : `line ${line}`;
    const accents = id.normalize('NFD') === id ? '' : ' Composed and decomposed accents count as the same.';
    return `The id ${show(id)} is given twice: the ${this.kindOf(id)} on ${place} has it too.${accents} Rename one, or merge the two.`;
  }

  private kindOf(id: string): Kind | undefined {
    const number = this.numbers.get(id);
    if (number === undefined) return undefined;
    return number < this.spec.requirements.length ? 'requirement' : 'test';
  }

  private pathOfId(number: number): SpecPath {
    const { length } = this.spec.requirements;
    return number < length ? ['requirements', number, 'id'] : ['tests', number - length, 'id'];
  }

  private idsOf(kind: Kind | undefined): string[] {
    const ids = this.candidates.get(kind) ?? [...this.numbers.keys()].filter((id) => !kind || this.kindOf(id) === kind);
    this.candidates.set(kind, ids);
    return ids;
  }
}
