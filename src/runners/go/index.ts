import type { Runner } from '../runner.js';
import { withShim } from '../shim/index.js';
import { GOTESTSUM } from './flags.js';
import { prepare } from './prepare.js';
import { read } from './read.js';

export const runner: Runner = withShim({
  name: 'gotestsum',
  names: GOTESTSUM,
  before: '-args',
  runsTests: (args) => !/^(tool|help|--version|--help|-h)$/.test(args[0] ?? ''),
  prepare,
  read,
});
