import { expect, it } from 'vitest';
import { job } from '../support/job.js';
import { project } from './sunroof.js';

it('a plan that knows of a failure fails the job if no report follows', async () => {
  const machine = job(project());
  expect((await machine.action({ history: 'none', failed: 'rain' })).code).toBe(0);
  const [post] = await machine.end();
  expect([post.code, post.errors]).toEqual([1, [expect.stringContaining('knows of a failure')]]);
});
