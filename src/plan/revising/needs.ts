import type { Encoding } from '../../logic/encode.js';
import type { Solver } from '../../logic/solver.js';

/** A variable that is not known to hold. */
export interface Need {
  variable: number;
  /** It falls if any one of these does. */
  needs: Need[];
  /** It also falls if all of one of these lists do. */
  alternatives: Need[][];
  /** Its place in `NeedGraph.ranked`. */
  rank: number;
}

/** What it costs to look at a variable or to follow a link. */
export const STEPS_PER_VISIT = 10;
const ALLOWED_VISITS = 100_000;
const ALLOWED_VISITS_PER_LINK = 2;
/** Once the allowance is spent, the search for what two alternatives share ends after so many visits. */
const VISITS_NEARBY = 32;

const UNSEEN = -1;
const ENTERED = -2;

// The marks of the search for what two sides share.
const LEFT = 1;
const RIGHT = 2;
const BELOW_SHARED = 4;

export const holds = ({ fixed, model }: Solver, variable: number): boolean =>
  fixed[variable] === 1 && model[variable] === 1;

/**
 * All that some variables rest on, as far as it is not known to hold. A variable's `needs` include what every one of
 * its alternatives needs, so a plain walk along them finds all whose breaking alone would take it down.
 */
export class NeedGraph {
  /** Each comes after what it rests on, except in a cycle. */
  readonly ranked: Need[] = [];
  /** Visits that keep a piece of work linear in the size of this graph, and that a small graph never uses up. */
  readonly allowance: number;
  private readonly byVariable = new Map<number, Need>();
  private spareVisits: number;

  constructor(
    private readonly encoding: Encoding,
    private readonly solver: Solver,
    roots: readonly number[],
  ) {
    const links = this.rankFrom(roots.map((root) => this.of(root)));
    this.spareVisits = this.allowance = ALLOWED_VISITS + ALLOWED_VISITS_PER_LINK * links;
    for (const { needs, alternatives } of this.ranked) {
      for (const [first, ...others] of alternatives) {
        for (const need of others.reduce((shared, other) => this.sharedBy(shared, other), [first])) needs.push(need);
      }
    }
  }

  of(variable: number): Need {
    let need = this.byVariable.get(variable);
    if (!need) this.byVariable.set(variable, (need = { variable, needs: [], alternatives: [], rank: UNSEEN }));
    return need;
  }

  /** A depth-first search, which returns the number of links that it has followed. */
  private rankFrom(stack: Need[]): number {
    let links = stack.reverse().length;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (top.rank !== UNSEEN) {
        if (top.rank === ENTERED) top.rank = this.ranked.push(top) - 1;
        stack.pop();
        continue;
      }
      top.rank = ENTERED;
      this.readClauses(top);
      const below = top.alternatives.length > 0 ? top.needs.concat(top.alternatives.flat()) : top.needs;
      links += below.length;
      for (const need of below) if (need.rank === UNSEEN) stack.push(need);
    }
    return links;
  }

  private readClauses(need: Need): void {
    const { variable } = need;
    const { solver, encoding } = this;
    const { starts, literals, occurrenceStarts, occurrences, tests } = solver.formula;
    const isRequirement = variable >= tests && variable < encoding.named;
    const [from, to] = [occurrenceStarts[2 * variable + 1], occurrenceStarts[2 * variable + 2]];
    solver.effort.stage.spend(STEPS_PER_VISIT * (1 + to - from));
    for (let at = from; at < to; at++) {
      const clause = occurrences[at];
      const heads: number[] = [];
      let applies = !this.joinsName(variable, clause);
      for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
        const other = literals[position] >> 1;
        if (literals[position] & 1) applies = other === variable || holds(solver, other);
        // A requirement implies that its tests pass, but it does not need them.
        else if ((applies = !holds(solver, other) && !(isRequirement && other < tests))) heads.push(other);
      }
      if (applies) this.link(need, heads);
    }
  }

  private link({ needs, alternatives }: Need, heads: readonly number[]): void {
    // An alternative that is known to be broken is none. If all are broken, each of them is to blame.
    const open = heads.length > 1 ? heads.filter((head) => !this.solver.fixed[head]) : heads;
    if (open.length > 1) alternatives.push(open.map((head) => this.of(head)));
    else for (const head of open.length > 0 ? open : heads) needs.push(this.of(head));
  }

  /** Whether the clause only says that the variable is one of the alternatives for which a name stands. */
  private joinsName(variable: number, clause: number): boolean {
    const { starts, literals } = this.solver.formula;
    const head = literals[starts[clause] + 1] >> 1;
    const isBinary = starts[clause + 1] - starts[clause] === 2;
    return isBinary && head >= this.encoding.named && head > variable && !this.encoding.linkOf(clause);
  }

  /** The highest variables that lie below both sides. It goes down by rank until one side has nothing of its own left. */
  private sharedBy(left: readonly Need[], right: Need): Need[] {
    const marks = new Map<Need, number>();
    /** By ascending rank. */
    const waiting: Need[] = [];
    /** How many of them have each combination of marks. */
    const counts = [0, 0, 0, 0, 0, 0, 0, 0];
    let visits = 0;
    const mark = (need: Need, added: number): void => {
      visits++;
      const before = marks.get(need) ?? 0;
      if ((before | added) === before) return;
      marks.set(need, before | added);
      counts[before | added]++;
      const at = placeAmong(waiting, need);
      if (waiting[at] === need) counts[before]--;
      else waiting.splice(at, 0, need);
    };
    for (const need of left) mark(need, LEFT);
    mark(right, RIGHT);

    const shared: Need[] = [];
    const most = Math.max(this.spareVisits, VISITS_NEARBY);
    while (counts[LEFT | RIGHT] > 0 || (counts[LEFT] > 0 && counts[RIGHT] > 0)) {
      const need = waiting.pop()!;
      const own = marks.get(need)!;
      counts[own]--;
      if (own === (LEFT | RIGHT)) shared.push(need);
      if (visits + need.needs.length > most) break;
      for (const below of need.needs) mark(below, own === (LEFT | RIGHT) ? own | BELOW_SHARED : own);
    }
    this.spareVisits -= visits;
    this.solver.effort.stage.spend(STEPS_PER_VISIT * visits);
    return shared;
  }
}

function placeAmong(ascending: readonly Need[], { rank }: Need): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle].rank < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}
