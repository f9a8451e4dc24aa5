import type { Runner } from '../runner.js';
import { withShim } from '../shim/index.js';
import { prepare } from './prepare.js';
import { read } from './read.js';

export const runner: Runner = withShim({
  name: 'mvn',
  names: /^mvn[dw]?$/,
  runsTests: (args) => !args.some((arg) => /^(-v|--version|-h|--help|-DskipTests(=true)?)$/.test(arg)),
  prepare,
  read,
});
