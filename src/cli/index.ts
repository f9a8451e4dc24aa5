#!/usr/bin/env node
import { main } from './main.js';

const { env, stdout, stderr } = process;
// A reader such as `head` may leave early. The exit code still tells the verdict.
stdout.on('error', () => {});
process.exitCode = await main(process.argv.slice(2), { cwd: process.cwd(), env, stdout, stderr });
