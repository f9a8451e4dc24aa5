import type { Runner } from '../runner.js';
import { withShim } from '../shim/index.js';
import { prepare } from './prepare.js';
import { read } from './read.js';

/** With these flags CTest runs no tests, or runs a script that chooses them. */
const OTHER_MODES =
  /^(--version|--help.*|-N|--show-only(=.*)?|--print-labels|--list-presets|--build-and-test|-SP?|--script.*)$/;

export const runner: Runner = withShim({
  name: 'ctest',
  runsTests: (args) => !args.some((arg) => OTHER_MODES.test(arg)),
  prepare,
  read,
});
