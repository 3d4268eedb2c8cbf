import type { Random } from '../base';
import type { LowerBoundReason } from '../graph';
import { type Choice, type CostGraph, totalCost } from './cost-graph';
import type { Deadline } from './deadline';

/** What all parts of one search share. */
export interface Context {
  readonly random: Random;
  readonly deadline: Deadline;
  /** Costs differ by multiples of this: 2 in a bipartite graph, where every closed walk is even, and otherwise 1. */
  readonly spacing: 1 | 2;
  /** How many searches run side by side, and so share the memory for sweeps. */
  readonly rivals: number;
}

/** The best choice found in a graph, and how much better one could be. */
export class Bounds {
  /** At first, the choice that skips every node. So a lower bound need only hold for choices with a cycle. */
  best: Choice;
  upper: number;
  private floor = -Infinity;
  private floorReason: LowerBoundReason = 'vertex count';

  constructor(
    private readonly graph: CostGraph,
    readonly spacing: 1 | 2,
  ) {
    this.best = new Uint8Array(graph.size);
    this.upper = totalCost(graph, this.best);
  }

  get lower(): number {
    return this.upper - Math.max(0, Math.floor((this.upper - this.floor) / this.spacing) * this.spacing);
  }

  get reason(): LowerBoundReason {
    return this.lower > this.floor && this.floorReason === 'vertex count' ? 'parity' : this.floorReason;
  }

  get met(): boolean {
    return this.lower === this.upper;
  }

  offer(choice: Choice): void {
    const cost = totalCost(this.graph, choice);
    if (cost >= this.upper) return;
    this.best = choice;
    this.upper = cost;
  }

  /** No choice with a cycle costs less than the integer `floor`. */
  raise(floor: number, reason: LowerBoundReason): void {
    if (floor <= this.floor) return;
    this.floor = floor;
    this.floorReason = reason;
  }
}
