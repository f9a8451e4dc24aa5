// Plays the chains of one runner, seed after seed, and tells what went wrong.
import { join } from 'node:path';
import { folder } from '../../support/product.js';
import type { Adapter } from './adapter.js';
import { commandOf, quoted, scriptOf, specOf } from './checkout.js';
import { drawChain } from './draw-chain.js';
import { type Played, Player } from './play.js';
import { casesOf } from './world.js';

export interface Campaign {
  firstSeed: number;
  builds: number;
  /** The plain command checks the model in one build of so many. */
  sample: number;
}

export interface Result extends Played {
  seed: number;
  /** The chain up to this build, in words. */
  story: string;
  /** It lasts until the chain has ended. */
  checkout: string;
}

function storyOf(adapter: Adapter, seed: number, chain: Played[]) {
  const { build, judgement } = chain.at(-1);
  const { world } = build;
  const spec = specOf(adapter, world);
  const tests = world.tests.map(({ id, parent }) => {
    const cases = casesOf(world, id).map(
      ({ name, file, home, isRow }) => `${name} (${isRow ? 'row in ' : ''}${file}${home === 'own' ? '' : `, ${home}`})`,
    );
    const entry = spec.tests.find((test) => test.id === id);
    const place = entry ? `${parent ? `under ${parent}` : 'on top'} ${JSON.stringify(entry.match) ?? ''}` : 'outside';
    return `  ${id}, ${place}: ${cases.join(', ')}`;
  });
  let lastCommand = '';
  const builds = chain.flatMap(({ build: { world, story, flags, isUncommitted }, isRed, ran }, at) => {
    const script = scriptOf(adapter, world);
    const inner = world.command.launcher === 'npm' ? quoted(adapter.start(world.command.starts[0], world)) : script;
    const command = `  $ ${quoted(commandOf(adapter, world))}${inner ? `  # ${inner}` : ''}`;
    const isNew = command !== lastCommand;
    lastCommand = command;
    const events = [...story, isUncommitted && 'no commit', flags.join(' ')].filter(Boolean).join('; ');
    return [...(isNew ? [command] : []), `  ${at + 1}. ${events} => ${isRed ? 'red' : 'green'}, ran ${ran.join(' ')}`];
  });
  const title = `${judgement}: ${adapter.runner}, seed ${seed}, build ${chain.length} (${build.kind})`;
  return [title, ...tests, ...builds].join('\n');
}

export async function* playCampaign(adapter: Adapter, { firstSeed, builds, sample }: Campaign): AsyncGenerator<Result> {
  const workshop = folder();
  const env = { TMPDIR: folder(), NODE_COMPILE_CACHE: join(workshop, 'node'), ...(await adapter.prepare(workshop)) };
  let count = 0;
  for (let seed = firstSeed; count < builds; seed++) {
    const player = new Player(adapter, env);
    const chain: Played[] = [];
    for (const build of drawChain(adapter, seed).slice(0, builds - count)) {
      const played = await player.play(build, ++count % sample === 0);
      chain.push(played);
      yield { ...played, seed, story: storyOf(adapter, seed, chain), checkout: player.cwd };
    }
    player.remove();
  }
}
