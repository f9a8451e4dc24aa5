// Specs of any size in which very many tests fail. Each has a requirement `base` that no test verifies by itself.
const range = (size) => Array.from({ length: size }, (_, at) => at);
const below = (name, at) => (at > 0 ? `${name}${at - 1}` : 'base');
const chainOf = (name, size) => range(size).map((at) => ({ id: `${name}${at}`, requires: [below(name, at)] }));
const leavesOn = (id, size) => range(size).map((at) => ({ id: `r${at}`, requires: [id] }));
const diamonds = (size, topOf) =>
  range(size).flatMap((at) => [
    { id: `a${at}`, requires: [below('r', at)] },
    { id: `b${at}`, requires: [below('r', at)] },
    { id: `r${at}`, ...topOf([`a${at}`, `b${at}`]) },
  ]);

const specOf = (size, requirements, verifiesOf = (at) => [`r${at}`]) => ({
  requirements: [{ id: 'base' }, ...requirements],
  tests: range(size).map((at) => ({ id: `t${at}`, verifies: verifiesOf(at) })),
});

export const FAILING_SHAPES = {
  chain: (size) => specOf(size, chainOf('r', size)),
  'chain tested from the top': (size) => specOf(size, chainOf('r', size), (at) => [`r${size - 1 - at}`]),
  'two chains tested in pairs': (size) =>
    specOf(size, [...chainOf('a', size), ...chainOf('b', size)], (at) => [`a${at}`, `b${at}`]),
  'two chains tested crosswise': (size) =>
    specOf(size, [...chainOf('a', size), ...chainOf('b', size)], (at) => [`a${at}`, `b${size - 1 - at}`]),
  ring: (size) =>
    specOf(
      size,
      range(size).map((at) => ({ id: `r${at}`, requires: ['base', `r${(at + 1) % size}`] })),
    ),
  fan: (size) => specOf(size, leavesOn('base', size)),
  'fan tested with its hub': (size) => specOf(size, leavesOn('base', size), (at) => ['base', `r${at}`]),
  'fan of separate faults': (size) =>
    specOf(size, [
      ...range(size).map((at) => ({ id: `a${at}` })),
      ...range(size).map((at) => ({ id: `r${at}`, requires: [`a${at}`] })),
      { id: 'top', requires: ['base', ...range(size).map((at) => `r${at}`)] },
    ]),
  'fan on a chain': (size) => specOf(size, [...chainOf('a', size), ...leavesOn(`a${size - 1}`, size)]),
  diamonds: (size) =>
    specOf(
      size,
      diamonds(size, (both) => ({ requires: both })),
    ),
  'diamonds of alternatives': (size) =>
    specOf(
      size,
      diamonds(size, (either) => ({ requiresAny: [either] })),
    ),
  'one wide diamond': (size) =>
    specOf(size, [
      ...range(size).map((at) => ({ id: `a${at}`, requires: ['base'] })),
      { id: 'top', requiresAny: [range(size).map((at) => `a${at}`)] },
      ...leavesOn('top', size),
    ]),
  'alternatives on two chains': (size) =>
    specOf(size, [
      ...chainOf('a', size),
      ...chainOf('b', size),
      ...range(size).map((at) => ({ id: `r${at}`, requiresAny: [[`a${at}`, `b${at}`]] })),
    ]),
};
