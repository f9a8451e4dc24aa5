import { expect, test, vi } from 'vitest';
import { solve } from './builds.js';

// This is how HiGHS fails under a limit on address space.
vi.mock('highs', () => ({ default: () => Promise.reject(new RangeError('WebAssembly.instantiate(): Out of memory')) }));

const SPEC = {
  preparations: [{ id: 'rig', seconds: 100 }],
  requirements: [{ id: 'a' }],
  tests: [
    { id: 'on the rig', verifies: ['a'], seconds: 1, preparation: 'rig' },
    { id: 'by hand', verifies: ['a'], seconds: 60 },
    { id: 'lone', seconds: 10 },
  ],
};

test('a plan with preparations is valid, and says that it is not proven', async () => {
  const { plan } = await solve(SPEC);
  expect(plan).toMatchObject({ run: ['lone', 'by hand'], deferred: [{ id: 'on the rig' }], optimal: false });
  expect(plan.seconds.lowerBound).toBeLessThan(plan.seconds.run);
});

test('a plan with a time limit still fits', async () => {
  const { plan } = await solve(SPEC, { timeLimit: 65 });
  expect(plan).toMatchObject({ run: ['by hand'], postponed: ['lone'], cuts: [{ stage: 'timeLimit' }] });
});
