// A command as a runner gets it, which is read but never started.
import { readCommand } from '../../src/command/command-line.js';

export const commandOf = (words, runner, { cwd, env }, probe = async () => ({ code: 1, stdout: '' })) => ({
  words,
  parsed: readCommand({ words }, { runner, cwd, env }).parsed,
  probe,
});
