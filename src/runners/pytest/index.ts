import { readProgress } from '../progress.js';
import { withRetriedParts } from '../retried-parts.js';
import type { Runner } from '../runner.js';
import { prepare } from './prepare.js';
import { partOf, read } from './read.js';

export const runner: Runner = withRetriedParts(partOf, { prepare, read, recover: (context) => readProgress(context) });
