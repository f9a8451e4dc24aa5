// `npm run test:many-builds`: plays many chains of builds, and prints each wrong one and the counts.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import setUp from '../../support/fresh-bundles.js';
import type { Result } from './campaign.js';

const USAGE = `Usage: npm run test:many-builds -- [--runners pytest,go] [--builds 300] [--seed 1] [--sample 30]
       npm run test:many-builds -- --runners pytest --replay SEED [--keep FOLDER]

--builds counts for each runner. The plain command checks the model in one build of --sample.
--replay plays one chain and prints the log of each build. --keep copies the checkout after each build.
TESTPLAN_DIST names the bundles to test. Without it, they are made from the source.`;

const { values } = parseArgs({
  options: {
    runners: { type: 'string' },
    builds: { type: 'string', default: '300' },
    seed: { type: 'string', default: '1' },
    sample: { type: 'string', default: '30' },
    replay: { type: 'string' },
    keep: { type: 'string' },
    help: { type: 'boolean' },
  },
});

function wholeNumber(flag: 'builds' | 'seed' | 'sample' | 'replay') {
  if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`--${flag} is "${values[flag]}". Give a whole number from 1.`);
  return Number(values[flag]);
}

/** The time on the clock, and the processor time of the children that have ended, in seconds. */
function clocks() {
  const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ').slice(13, 15).map(Number);
  return { wall: performance.now() / 1000, processor: (user + system) / 100 };
}

function countsOf(runner: string, results: Result[], since: ReturnType<typeof clocks>) {
  const now = clocks();
  const having = (judgement: string) => results.filter((result) => result.judgement === judgement).length;
  const skipped = results.filter(({ hasSkipped }) => hasSkipped).length;
  return [
    `${runner}: ${results.length} builds`,
    `${having('false green')} false greens`,
    `${having('wrong red')} wrong reds`,
    `${having('cautious red')} cautious reds`,
    `${having('wrong model')} wrong models`,
    `${Math.round((100 * skipped) / results.length)}% skipped a test`,
    `${Math.round(now.wall - since.wall)} s (${Math.round(now.processor - since.processor)} s of a core)`,
  ].join(', ');
}

async function main() {
  // These modules read the variables that `setUp` has set.
  const { ADAPTERS } = await import('./adapters/index.js');
  const { playCampaign } = await import('./campaign.js');
  const { drawChain } = await import('./draw-chain.js');
  const known = ADAPTERS.map(({ runner }) => runner);
  const adapters = (values.runners?.split(',') ?? known).map((name) => {
    if (!known.includes(name)) throw new Error(`--runners has "${name}". Choose among ${known.join(', ')}.`);
    return ADAPTERS[known.indexOf(name)];
  });
  const totals = [];
  for (const adapter of adapters) {
    const firstSeed = wholeNumber(values.replay ? 'replay' : 'seed');
    const builds = values.replay ? drawChain(adapter, firstSeed).length : wholeNumber('builds');
    const since = clocks();
    const results: Result[] = [];
    for await (const result of playCampaign(adapter, { firstSeed, builds, sample: wholeNumber('sample') })) {
      const { judgement, story, log, checkout } = result;
      results.push(result);
      if (values.replay || judgement !== 'right') console.log(`${story}\n`);
      if (values.replay || judgement === 'wrong model') console.log(log);
      if (values.keep) cpSync(checkout, join(values.keep, `${adapter.runner}-${results.length}`), { recursive: true });
      if (judgement !== 'right' && judgement !== 'cautious red') process.exitCode = 1;
      if (results.length % 25 === 0 || results.length === builds) console.log(countsOf(adapter.runner, results, since));
    }
    const wrong = results.filter(({ judgement }) => judgement !== 'right');
    totals.push(
      countsOf(adapter.runner, results, since),
      ...wrong.map(({ judgement, seed, build }) => `  ${judgement}, seed ${seed}: ${build.kind}`),
    );
  }
  console.log(['', 'In all:', ...totals].join('\n'));
}

if (values.help) console.log(USAGE);
else {
  const tearDown = setUp();
  await main().finally(tearDown);
}
