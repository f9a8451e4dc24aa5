import { readStarts } from '../javascript/read.js';
import { recoverStarts } from '../javascript/recover.js';
import type { Runner } from '../runner.js';
import { prepare } from './prepare.js';

export const runner: Runner = {
  prepare,
  read: (reports, context) => readStarts('Jest', reports, context),
  recover: (context) => recoverStarts('Jest', context),
};
