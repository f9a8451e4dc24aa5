// Reads PIT's mutations.xml. With `fullMutationMatrix`, each <mutation> has <killingTests> and <succeedingTests>, and in
// newer releases <coveringTests>: names joined by "|". Without it there is one <killingTest>.
import { InputError } from '../../input/problem.js';
import { childOf, readXmlTree, textOf, type XmlElement } from '../../input/xml-tree.js';
import type { KnownCase } from '../../junit/known-case.js';
import { casesByKey, type Mutant, type MutationReport, type ToolTest } from './mutants.js';

const HARMLESS: readonly unknown[] = ['SURVIVED', 'NO_COVERAGE'];

/** A test method. `index` tells its runs apart if it has parameters, as in `[2]`. */
interface Method {
  className: string;
  /** Empty where PIT names a whole class, whose set-up has failed. */
  method: string;
  index: string;
}

export function readPit(bytes: Uint8Array, file: string): MutationReport {
  const read = { tests: [] as ToolTest[], mutants: [] as Mutant[], harmless: 0, unusable: 0, locator };
  const positions = new Map<string, number | ToolTest>();
  function testsIn(mutation: XmlElement, list: string): (number | ToolTest)[] {
    // A parameter may hold the separator too, but no class's name follows it there.
    const names = textOf(childOf(mutation, list)).split(/\|(?=\s*[\p{L}_$][\p{L}\p{N}_$]*\.[\p{L}_$[])/u);
    return names
      .map((name) => name.trim())
      .filter(Boolean)
      .map((name) => {
        if (!positions.has(name)) {
          const { className, method } = methodOf(name);
          const test = { name, group: className.split('$')[0] };
          positions.set(name, method ? read.tests.push(test) - 1 : test);
        }
        return positions.get(name)!;
      });
  }
  const isListed = (test: number | ToolTest): test is number => typeof test === 'number';

  function take(mutation: XmlElement, ancestors: readonly XmlElement[]): boolean {
    if (mutation.name !== 'mutation' || ancestors.length !== 1) return false;
    const { status, numberOfTestsRun } = mutation.attributes;
    if (childOf(mutation, 'killingTest') || (status === 'KILLED' && !childOf(mutation, 'killingTests'))) {
      const message =
        "PIT stopped at each mutant's first failing test, so the other tests' results are missing. Set fullMutationMatrix to true, with XML as the output format, and run it again.";
      throw new InputError({ file, line: mutation.line, message });
    }
    const [killing, succeeding, covering] = ['killingTests', 'succeedingTests', 'coveringTests'].map((list) =>
      testsIn(mutation, list),
    );
    if (HARMLESS.includes(status)) read.harmless++;
    // A result that PIT took from its history ran no test in this run.
    else if (status !== 'KILLED' || (numberOfTestsRun === '0' && covering.length === 0)) read.unusable++;
    else {
      const ran = new Set([...killing, ...succeeding]);
      read.mutants.push({
        place: placeOf(mutation),
        killedBy: killing.filter(isListed),
        strangers: killing.flatMap((test) => (isListed(test) ? [] : test)),
        unsure: covering.filter(isListed).filter((test) => !ran.has(test)),
      });
    }
    return true;
  }
  readXmlTree(bytes, file, { take });
  return read;
}

function placeOf(mutation: XmlElement): Mutant['place'] {
  const text = (name: string): string => textOf(childOf(mutation, name));
  const folders = text('mutatedClass').split('.').slice(0, -1);
  return {
    file: [...folders, text('sourceFile')].join('/'),
    line: Number(text('lineNumber')) || undefined,
    description: text('description') || undefined,
  };
}

/**
 * PIT writes the class, a dot, and the framework's name for the test. JUnit 4's is `adds[0](shop.CartTest)`. JUnit 5's
 * is `[engine:junit-jupiter]/[class:shop.CartTest]/[test-template:adds(int)]/[test-template-invocation:#1]`.
 */
function methodOf(name: string): Method {
  const segments = [...name.matchAll(/(?:^|[./])\[([\w-]+):((?:[^[\]]|\[\])*)\]/g)];
  if (segments.length === 0) return plainMethodOf(name);
  let found: Method = { className: '', method: '', index: '' };
  for (const [, kind, encoded] of segments) {
    const value = encoded.replace(/%(25|2B|2F|3A|5B|5D)/g, (code) => decodeURIComponent(code));
    if (kind === 'class' || kind === 'runner') found = { className: value, method: '', index: '' };
    else if (kind === 'nested-class') found.className += `$${value}`;
    else if (value.startsWith('#')) found.index += `[${value.slice(1)}]`;
    else if (kind === 'test') found = { className: found.className, ...splitName(withoutClass(value)) };
    else if (kind !== 'engine' && kind !== 'suite') found.method = splitName(value).method;
  }
  return found;
}

const withoutClass = (name: string): string => name.replace(/\([^()]*\)$/, '');

function plainMethodOf(name: string): Method {
  const [, qualified, rest] = /^([^([]*)(.*)$/s.exec(name)!;
  const dot = qualified.lastIndexOf('.');
  const last = qualified.slice(dot + 1);
  if (rest === '' && /^\p{Lu}/u.test(last)) return { className: qualified, method: '', index: '' };
  return { className: qualified.slice(0, Math.max(0, dot)), ...splitName(last + withoutClass(rest)) };
}

/** Surefire writes `adds`, `adds(int)[1]` or, in older releases, `adds{int}[1]`. */
function splitName(name: string): Omit<Method, 'className'> {
  const [, method, index] = /^([^([{]*)(?:\([^)]*\)|\{[^}]*\})?(.*)$/s.exec(name)!;
  return { method, index: index.trim() };
}

function locator(cases: readonly KnownCase[]): (test: ToolTest) => readonly KnownCase[] {
  const byKey = casesByKey(cases, ({ classname, name }) => {
    const { method, index } = splitName(name);
    return [`${classname}\0${method}\0${index}`, `${classname}\0${method}\0`];
  });
  return ({ name }) => {
    const { className, method, index } = methodOf(name);
    return byKey.get(`${className}\0${method}\0${index}`) ?? [];
  };
}
