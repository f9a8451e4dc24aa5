import { withRetriedParts } from '../retried-parts.js';
import type { Runner } from '../runner.js';
import { withShim } from '../shim/index.js';
import { prepare } from './prepare.js';
import { partOf, read } from './read.js';

const shimmed = withShim({
  name: 'gotestsum',
  before: '-args',
  runsTests: (args) => !/^(tool|help|--version|--help|-h)$/.test(args[0] ?? ''),
  prepare,
  read,
});

export const runner: Runner = withRetriedParts(partOf, shimmed);
