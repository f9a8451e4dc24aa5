// The promise, tried with each real runner: under a true spec, no build is green where the plain command is red, and
// an ordinary build is green. `npm run test:many-builds` plays many more seeds.
import { expect, test } from 'vitest';
import { ADAPTERS } from './random/adapters/index.js';
import { playCampaign } from './random/campaign.js';

const firstSeed = Number(process.env.TESTPLAN_SEED ?? 1);
/** A build under Maven takes several times as long as any other. */
const buildsOf = (runner) => (runner === 'maven' ? 7 : 14);

test.for(ADAPTERS)(
  `random builds under $runner get the plain command's verdict (from seed ${firstSeed})`,
  { timeout: 600_000 },
  async (adapter) => {
    const results = [];
    for await (const result of playCampaign(adapter, { firstSeed, builds: buildsOf(adapter.runner), sample: 6 }))
      results.push(result);
    const wrong = results.filter(({ judgement }) => judgement !== 'right' && judgement !== 'cautious red');
    expect(wrong.map(({ story, log }) => `${story}\n${log}`).join('\n\n')).toBe('');
    expect(results.filter(({ hasSkipped }) => hasSkipped).length, 'no build skipped a test').toBeGreaterThan(0);
    expect(results.filter(({ isRed }) => isRed).length, 'no build was red').toBeGreaterThan(0);
  },
);
