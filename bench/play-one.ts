// Usage: play-one.ts FAMILY TESTS SEED FAULTS. Prints the CPU seconds from reading the spec to the last plan, and the
// number of tests that ran.
import { encodingOf, play, truthOf } from './simulation.js';
import { type Family, workload } from './workloads.js';

const [family, ...numbers] = process.argv.slice(2);
const [size, seed, faults] = numbers.map(Number);
const input = workload(family as Family, size, seed, faults);
const before = process.cpuUsage();
const { tests } = await play(await encodingOf(input.spec), truthOf(input), { revise: true });
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6, tests);
