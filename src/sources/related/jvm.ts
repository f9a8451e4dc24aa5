// The further files of tests in Java, Kotlin, Groovy and Scala.
import { captured, indexBy, JVM_ENDINGS, nameOf, NONE, remembered, type SourceFiles } from '../conventions.js';
import { type Related, reachedFrom } from './follow.js';

const JVM_TEST_SOURCE = /(^|\/)(tests?|it|\w+Test|testFixtures)\//;
const JVM_TYPE = /\b(?:class|interface|object|trait)\s+(\w+)/g;
/** All between a type's name and its body, which takes in `extends`, `implements`, `with` and Kotlin's colon. */
const JVM_HEADER = /\b(?:class|interface|object|trait)\s+\w+([^{]*)/g;
const RUNS_CUCUMBER =
  /\bCucumber(?:\.class|::class|Options)|@Cucumber\b|CucumberTests\b|Engines\W+cucumber|\bio\.cucumber\.junit/;

export function ofJvm(sources: SourceFiles): Related {
  const packageOf = (text: string): string => /^\s*package\s+([\w.]+)/m.exec(text)?.[1] ?? '';
  const files = remembered(() => JVM_ENDINGS.flatMap((ending) => sources.endingIn(ending)));
  const isTestSource = (file: string): boolean => JVM_TEST_SOURCE.test(file) && !/(^|\/)src\/main\//.test(file);
  const byType = remembered(() =>
    indexBy(files().filter(isTestSource), (file) => {
      const text = sources.textOf(file);
      const home = packageOf(text);
      return captured(text, JVM_TYPE).flatMap((name) => [name, `${home}.${name}`]);
    }),
  );
  // A module that shares tests with other modules keeps them among its main sources.
  const othersByName = remembered(() =>
    indexBy(
      files().filter((file) => !isTestSource(file)),
      (file) => [nameOf(file).split('.', 1)[0]],
    ),
  );
  const sharedTests = remembered((name) =>
    (othersByName().get(name) ?? NONE).filter((file) =>
      /\bimport\s+org\.(?:junit|testng)\./.test(sources.textOf(file)),
    ),
  );
  const supertypesOf = remembered((file) => {
    const text = sources.textOf(file);
    const names = captured(text, JVM_HEADER).flatMap((header) => header.match(/\b(?:[a-z]\w*\.)*[A-Z]\w*/g) ?? []);
    if (names.length === 0) return NONE;
    const imported = new Map<string, string>();
    // Of `shop.Checks.Inner`, the outer type `shop.Checks` is enough to find the file.
    for (const [, outer, inner, alias] of text.matchAll(
      /^import\s+(?:static\s+)?([\w.]+?\.[A-Z]\w*)([\w.]*)(?: as (\w+))?/gm,
    )) {
      imported.set(alias ?? (outer + inner).split('.').at(-1)!, outer);
    }
    return names.flatMap((name) => {
      const full = imported.get(name) ?? name;
      const declared = byType().get(full.includes('.') ? full : `${packageOf(text)}.${name}`) ?? byType().get(full);
      return declared ?? sharedTests(full.split('.').at(-1)!);
    });
  });
  // Gradle copies the resources into its folder `build`.
  const ofCucumber = remembered(() => [
    ...sources.endingIn('.feature').filter((file) => !/(^|\/)build\/resources\//.test(file)),
    ...files().filter((file) => isTestSource(file) && sources.textOf(file).includes('io.cucumber.java')),
  ]);
  return (file) => {
    const lineage = reachedFrom([file], supertypesOf);
    return lineage.some((type) => RUNS_CUCUMBER.test(sources.textOf(type))) ? [...lineage, ...ofCucumber()] : lineage;
  };
}
