import { expandChecks, type Variant } from './checks.js';
import { entryIn, fieldsIn, isFields, listIn, TYPED_ID, type Fields, type SpecDocument } from './document.js';
import type { SpecErrors } from './errors.js';
import type { Match, Preparation, Requirement, Rule, Spec, Test } from './spec.js';

/**
 * Fills in what a normalised document leaves out. It also takes one that the schema has refused, so that broken
 * references are told in the same breath: lists are then still lists, but their items and other values may be anything.
 */
export function assemble({ value, placeOf }: SpecDocument, files: readonly string[], errors: SpecErrors): Spec {
  const fields = fieldsIn(value);
  const platforms = listIn(fields.platforms).map(entryIn);
  const ids = platforms.map(({ id }) => id as string);
  const spell = platformSpeller(ids);
  const tests = listIn(fields.tests).map(fieldsIn);
  const spec: Spec = {
    file: files[0],
    files,
    sources: listIn(fields.sources),
    platforms: ids,
    platformMatches: platforms
      .map(({ id, match }) => ({ platform: id as string, match: matchesIn(match) }))
      .filter(({ match }) => match.length > 0),
    preparations: listIn(fields.preparations).map((entry) => preparationOf(fieldsIn(entry))),
    requirements: listIn(fields.requirements).map((entry) => requirementOf(fieldsIn(entry))),
    tests: tests.map((entry) => testOf(entry, spell)),
    rules: listIn(fields.rules).map((entry) => ruleOf(fieldsIn(entry))),
    placeOf,
  };
  const variants = new Map<number, Variant[]>();
  tests.forEach((entry, index) => {
    const listed = listIn(entry.platforms);
    if (listed.length > 0)
      variants.set(
        index,
        listed.map((item) => variantOf(entryIn(item), spell)),
      );
  });
  return variants.size > 0 ? expandChecks(spec, variants, errors) : spec;
}

function matchesIn(value: unknown): readonly Match[] {
  return isFields(value) ? [value as Match] : listIn<Match>(value);
}

function preparationOf(fields: Fields): Preparation {
  const { id, seconds = 0 } = fields as unknown as Preparation;
  return { id, seconds };
}

function variantOf(fields: Fields, spell: (name: string) => string): Variant {
  const { id, expect, seconds, preparation } = fields as unknown as Test;
  const variant: Variant = { platform: spell(id) };
  if (seconds !== undefined) variant.seconds = seconds;
  if (expect !== undefined) variant.expect = expect;
  if (preparation !== undefined) variant.preparation = preparation;
  return variant;
}

function choicesIn(value: unknown): readonly (readonly string[])[] {
  return Array.isArray(value) ? value.map(listIn<string>) : listIn(value);
}

/** `HIL` means the platform `hil`, unless two platforms differ only in letter case. */
function platformSpeller(platforms: readonly string[]): (name: string) => string {
  const exact = new Set(platforms);
  const folded = new Map<string, string | undefined>();
  const fold = (name: string): string => name.trim().toLowerCase();
  for (const name of exact) {
    if (typeof name === 'string') folded.set(fold(name), folded.has(fold(name)) ? undefined : name);
  }
  return (name) => (exact.has(name) || typeof name !== 'string' ? name : (folded.get(fold(name)) ?? name));
}

// Each requirement and each test has all its keys, set or not. Code runs far quicker over objects of one shape.
function requirementOf(fields: Fields): Requirement {
  const { id, title, type, parent } = fields as unknown as Requirement;
  return { id, title, type, parent, requires: listIn(fields.requires), requiresAny: choicesIn(fields.requiresAny) };
}

function testOf(fields: Fields, spell: (name: string) => string): Test {
  const { id, title, platform, expect, seconds, preparation } = fields as unknown as Test;
  return {
    id,
    plainId: fields[TYPED_ID] ?? id,
    title,
    platform: platform && spell(platform),
    expect,
    seconds,
    preparation,
    verifies: listIn(fields.verifies),
    partiallyVerifies: listIn(fields.partiallyVerifies),
    requires: listIn(fields.requires),
    requiresAny: choicesIn(fields.requiresAny),
    alwaysRun: fields.alwaysRun === true || fields.setUp === true,
    setUp: (fields.setUp ?? fields.alwaysRun) === true,
    sources: listIn(fields.sources),
    match: matchesIn(fields.match),
  };
}

function ruleOf(fields: Fields): Rule {
  const rule: Rule = { if: listIn(fields.if), thenAny: listIn(fields.thenAny) };
  if (fields.title !== undefined) rule.title = fields.title as string;
  return rule;
}
