// The two exhaustive methods, each run a share at a time.
import { Backtracker } from './backtrack/backtrack';
import type { Bounds, Context } from './bounds';
import { CYCLE_COST } from './cost-graph';
import type { Balanced } from './rebalance';
import { Sweep } from './sweep/sweep';
import { growSweepOrder, type SweepOrder } from './sweep/sweep-order';

const EFFORT_OF_A_DEAD_END = 2;
const EFFORT_OF_AN_ORDERED_NODE = 3;
const STATES_FOR_ONE_EFFORT = 10;
/** A smaller share of the memory would be of no use to any sweep. */
const MOST_SHARES = 256;

/**
 * Asks whether the lower bound can be met, while it is so tight that only one cycle through cheap states could meet it.
 * Starts afresh with twice as many dead ends allowed each time.
 */
export class BacktrackingProver {
  private backtracker?: Backtracker;
  private credit = 0;
  private deadEnds = 32;
  /** At this lower bound a cycle was found that cost too much: the states allowed do not tell enough. */
  private undecided = NaN;

  constructor(
    private readonly balanced: Balanced,
    private readonly bounds: Bounds,
    private readonly context: Context,
  ) {}

  advance(effort: number): void {
    const { bounds, context } = this;
    const { graph, base } = this.balanced;
    const price = (): number => graph.size / 4 + EFFORT_OF_A_DEAD_END * this.deadEnds;
    for (this.credit += effort; this.credit >= price() && !bounds.met && !context.deadline.passed();) {
      const goal = bounds.lower;
      const slack = goal - base - CYCLE_COST;
      if (slack >= CYCLE_COST || goal === this.undecided) return;
      const allowed = new Uint8Array(graph.size);
      for (let place = 0; place < 4 * graph.size; place++) {
        if (graph.cost[place] <= slack) allowed[place >> 2] |= 1 << (place & 3);
      }
      this.backtracker ??= new Backtracker(graph.size);
      const verdict = this.backtracker.search(graph.mate, allowed, this.deadEnds, context.random, context.deadline);
      if (verdict === 'none') bounds.raise(goal + 1, 'exhaustive');
      else if (verdict === 'found') {
        bounds.offer(this.backtracker.choice());
        this.undecided = goal;
      } else {
        this.credit -= price();
        this.deadEnds *= 2;
      }
    }
  }
}

/** Looks for a narrow order of the nodes, and sweeps in the best one for a choice that beats the best known. */
export class SweepingProver {
  private order?: SweepOrder;
  private running?: { sweep: Sweep; work: number; goal: number };
  /** A sweep for this goal, in an order of this much work, ran out of room. */
  private overflow = { work: Infinity, goal: Infinity };

  constructor(
    private readonly balanced: Balanced,
    private readonly bounds: Bounds,
    private readonly context: Context,
  ) {}

  advance(effort: number): void {
    const { bounds, context } = this;
    const { graph, base } = this.balanced;
    this.improveOrder(effort / 8);
    if (!this.order || bounds.met) return;
    const { nodes, work } = this.order;
    const cramped = 2 * work > this.overflow.work;
    const goal = cramped ? bounds.lower : bounds.upper - bounds.spacing;
    if (cramped && goal >= this.overflow.goal) return;
    // A sweep that will end soon is worth more than a narrower one from the start.
    const hasFarToGo = work > 4 * effort * STATES_FOR_ONE_EFFORT;
    if (!this.running || 2 * work < this.running.work || (hasFarToGo && goal < this.running.goal)) {
      this.running = {
        sweep: new Sweep(graph, nodes, goal - base, 1 / Math.min(context.rivals, MOST_SHARES)),
        work,
        goal,
      };
    }
    const verdict = this.running.sweep.advance(effort * STATES_FOR_ONE_EFFORT, context.deadline);
    if (verdict === 'paused') return;
    if (verdict === 'too wide') this.overflow = { work: this.running.work, goal: this.running.goal };
    else {
      bounds.raise(Math.min(verdict.cost + base, this.running.goal + 1), 'exhaustive');
      if (verdict.choice) bounds.offer(verdict.choice);
      else if (verdict.cost < Infinity) this.overflow = { work: 0, goal: -Infinity };
    }
    this.running = undefined;
  }

  private improveOrder(effort: number): void {
    for (let left = effort; left > 0 && !this.context.deadline.passed();) {
      const { order, taken } = growSweepOrder(this.balanced.graph, this.order?.work ?? Infinity, this.context.random);
      this.order = order ?? this.order;
      left -= EFFORT_OF_AN_ORDERED_NODE * (taken + 1) + this.balanced.graph.size / 256;
    }
  }
}
