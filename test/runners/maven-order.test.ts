import { expect, test } from 'vitest';
import { orderedClasses } from '../../src/runners/maven/order.js';

const PLAIN = { Plain: 'class Plain { @Test void placesOrder() { Order order; } }' };

test.each([
  ['JUnit 4', { A: '@FixMethodOrder(MethodSorters.NAME_ASCENDING)\nclass A {}' }],
  ['a nested class', { A: 'class A {\n  @Nested @org.junit.jupiter.api.TestMethodOrder(M.class) class In {}\n}' }],
  ['a base class', { C: 'class C extends B {}', B: 'class B extends A {}', A: '@TestMethodOrder(M.class) class A {}' }],
  ['an annotation', { A: '@Story class A {}', Story: '@TestMethodOrder(M.class)\npublic @interface Story {}' }],
  ['a priority', { A: 'class A { @Test(priority = 1) void a() {} }' }],
  ['a method of another class', { A: 'class A {}', B: 'class B { @Test(dependsOnMethods = "p.A.a") void b() {} }' }],
  ['a group', { A: '@Test(groups = "g") class A {}', B: 'class B { @Test(dependsOnGroups = "g") void b() {} }' }],
])('an order is found through %s', (_, classes) => {
  const sources = Object.entries({ ...PLAIN, ...classes }).map(([name, text]) => [
    `${name}.java`,
    `package p;\n${text}`,
  ]);
  expect(orderedClasses(new Map(sources))).toEqual(new Set(Object.keys(classes).map((name) => `p.${name}`)));
});
