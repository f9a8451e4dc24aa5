import type { Runner } from '../runner.js';
import { prepare } from './prepare.js';
import { read } from './read.js';

export const runner: Runner = { prepare, read };
