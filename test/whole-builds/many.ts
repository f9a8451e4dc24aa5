// Plays many seeds of five builds each. Usage: FIRST_SEED=1 SEEDS=4000 npm run test:whole-builds
import { describeBreach, play } from './player.js';

function numberIn(variable, otherwise) {
  const text = process.env[variable] ?? otherwise;
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${variable} is "${text}". Give a whole number from 1 on.`);
  return Number(text);
}

const tally = await play(numberIn('FIRST_SEED', '1'), numberIn('SEEDS', '4000'));
const { builds, green, quiet, skipping, greenAndSkipping, drawn, skippedWith, breaches } = tally;

const byKind = new Map();
for (const breach of breaches) {
  const kind = `${breach.property}: ${breach.kind}`;
  byKind.set(kind, [...(byKind.get(kind) ?? []), breach]);
}
for (const all of byKind.values())
  console.log(describeBreach(all.toSorted((a, b) => a.story.length - b.story.length)[0]));

console.log('  drawn  green with a skip');
for (const trait of Object.keys(drawn).sort())
  console.log(`${`${drawn[trait]}`.padStart(7)}${`${skippedWith[trait] ?? ''}`.padStart(7)}  ${trait}`);
console.log();
for (const [kind, all] of [...byKind].sort(([a], [b]) => a.localeCompare(b))) {
  const seeds = [...new Set(all.map(({ seed }) => seed))].slice(0, 8);
  console.log(`${`${all.length}`.padStart(7)}  ${kind} (seeds ${seeds.join(', ')})`);
}

const countOf = (wanted) => breaches.filter(({ property }) => property === wanted).length;
const percent = (part, whole) => `${Math.round((100 * part) / Math.max(1, whole))}%`;
console.log(`Builds: ${builds}, of which ${green} green`);
console.log(`False greens: ${countOf('false green')}`);
console.log(`Wrong reds: ${countOf('wrong red')} in ${quiet} quiet builds`);
console.log(`Errors: ${countOf('error')}`);
console.log(
  `Skipped a test: ${percent(skipping, builds)} of all builds, ${percent(greenAndSkipping, green)} of the green ones`,
);
process.exitCode = breaches.length > 0 ? 1 : 0;
