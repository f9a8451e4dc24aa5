import { execFileSync } from 'node:child_process';

const AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];

/** Runs git in a folder, and gives what it prints. */
export const gitIn =
  (cwd) =>
  (...args) =>
    execFileSync('git', [...AUTHOR, ...args], { cwd, env: { PATH: process.env.PATH }, stdio: 'pipe' })
      .toString()
      .trim();
