// Random choices that follow from a text alone.
import { createHash } from 'node:crypto';

export function diceOf(seed: string) {
  let throws = 0;
  const fraction = () => createHash('sha256').update(`${seed} ${throws++}`).digest().readUInt32BE() / 2 ** 32;
  const below = (limit: number) => Math.floor(fraction() * limit);
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
  return {
    below,
    pick,
    chance: (probability: number) => fraction() < probability,
    /** The weights are whole numbers. */
    weighted: <Item>(items: [number, Item][]): Item =>
      pick(items.flatMap(([weight, item]) => Array(weight).fill(item))),
  };
}

export type Dice = ReturnType<typeof diceOf>;
