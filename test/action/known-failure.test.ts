import { expect, it } from 'vitest';
import { job } from '../support/job.js';
import { project } from './sunroof.js';

it.each([
  [{ failed: 'rain' }, 'knows of a failure'],
  [{ 'time-limit': 1, defer: false }, 'postponed tests'],
])('a plan with %j fails the job if no report follows', async (inputs, reason) => {
  const machine = job(project());
  expect((await machine.action({ history: 'none', ...inputs })).code).toBe(0);
  const [post] = await machine.end();
  expect([post.code, post.errors]).toEqual([1, [expect.stringContaining(reason)]]);
});
