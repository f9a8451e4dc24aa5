import { withRetriedParts } from '../retried-parts.js';
import type { Runner } from '../runner.js';
import { withShim } from '../shim/index.js';
import { prepare } from './prepare.js';
import { partOf, read } from './read.js';

const shimmed = withShim({
  name: 'mvn',
  runsTests: (args) => !args.some((arg) => /^(-v|--version|-h|--help|-DskipTests(=true)?)$/.test(arg)),
  prepare,
  read,
});

export const runner: Runner = withRetriedParts(partOf, shimmed);
