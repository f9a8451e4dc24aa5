// The script of report.html. scripts/assets.ts bundles this file with all that it imports.
import { start } from './start.js';

start();
