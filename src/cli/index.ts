#!/usr/bin/env node
import { guardOutput } from '../command/output.js';
import { main } from './main.js';

const { env, stdout, stderr } = process;
const terminal = { cwd: process.cwd(), env, stdin: () => process.stdin, stdout, stderr };
process.exitCode = await guardOutput(() => main(process.argv.slice(2), terminal));
