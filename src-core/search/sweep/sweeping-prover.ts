import type { Bounds, Context } from '../bounds';
import type { Balanced } from '../rebalance';
import { type Witness, writtenPrices } from '../witness';
import { Sweep } from './sweep';
import { growSweepOrder, type SweepOrder } from './sweep-order';

const EFFORT_OF_AN_ORDERED_NODE = 3;
const STATES_FOR_ONE_EFFORT = 10;
/** A smaller share of the memory would be of no use to any sweep. */
const MOST_SHARES = 256;

/** Looks for a narrow order of the nodes, and sweeps in the best one for a choice that beats the best known. */
export class SweepingProver {
  private order?: SweepOrder;
  private running?: { sweep: Sweep; work: number; goal: number; nodes: Int32Array };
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
    if (!this.order || bounds.met || context.deadline.passed()) return;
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
        nodes,
      };
    }
    const verdict = this.running.sweep.advance(effort * STATES_FOR_ONE_EFFORT, context.deadline);
    if (verdict === 'paused') return;
    if (verdict === 'too wide') this.overflow = { work: this.running.work, goal: this.running.goal };
    else {
      const bound = Math.min(verdict.cost + base, this.running.goal + 1);
      bounds.raise(bound, 'exhaustive', this.witnessOf(this.running.nodes, bound));
      if (verdict.choice) bounds.offer(verdict.choice);
      else if (verdict.cost < Infinity) this.overflow = { work: 0, goal: -Infinity };
    }
    this.running = undefined;
  }

  private witnessOf(order: Int32Array, bound: number): Witness {
    const { graph, prices } = this.balanced;
    return () => ({ rule: 'sweep', prices: writtenPrices(graph, prices), order: [...order], goal: bound - 1 });
  }

  private improveOrder(effort: number): void {
    for (let left = effort; left > 0 && !this.context.deadline.passed();) {
      const { order, taken } = growSweepOrder(this.balanced.graph, this.order?.work ?? Infinity, this.context.random);
      this.order = order ?? this.order;
      left -= EFFORT_OF_AN_ORDERED_NODE * (taken + 1) + this.balanced.graph.size / 256;
    }
  }
}
