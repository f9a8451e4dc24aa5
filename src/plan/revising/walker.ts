import type { Budget } from '../../logic/budget.js';
import { type Need, type NeedGraph, STEPS_PER_VISIT } from './needs.js';

/** Once the graph's allowance is spent, a variable that so many walks have passed ends further ones. */
const CROWD = 2;

/** Walks down a graph for one failure after the other. All walks together are linear in the size of the graph. */
export class Walker {
  private walk = 0;
  /** By rank, the last walk that has met it, and how many have gone on from it. */
  private readonly metIn: Uint32Array;
  private readonly walks: Uint32Array;
  private spareVisits: number;

  constructor(
    graph: NeedGraph,
    private readonly budget: Budget,
  ) {
    this.metIn = new Uint32Array(graph.ranked.length);
    this.walks = new Uint32Array(graph.ranked.length);
    this.spareVisits = graph.allowance;
  }

  /** The starts and all that they need, nearest first. Nothing if the walk runs into a crowd. */
  below(starts: readonly Need[]): Need[] | undefined {
    const { metIn, walks } = this;
    const walk = ++this.walk;
    const cone: Need[] = [];
    let visits = 0;
    const meet = (need: Need): void => {
      visits++;
      if (metIn[need.rank] !== walk) cone.push(need);
      metIn[need.rank] = walk;
    };
    starts.forEach(meet);
    let done = 0;
    for (; done < cone.length; done++) {
      if (walks[cone[done].rank]++ >= CROWD && this.spareVisits <= 0) break;
      cone[done].needs.forEach(meet);
    }
    this.spareVisits -= visits;
    this.budget.spend(STEPS_PER_VISIT * visits);
    return done === cone.length ? cone : undefined;
  }
}
