import type { Random } from '../base';
import type { LowerBoundReason } from '../graph';
import { type Choice, type CostGraph, totalCost } from './cost-graph';
import type { Deadline } from './deadline';
import type { Witness } from './witness';

/** What all parts of one search share. */
export interface Context {
  readonly random: Random;
  readonly deadline: Deadline;
  /** Costs differ by multiples of this: 2 in a bipartite graph, where every closed walk is even, and otherwise 1. */
  readonly spacing: 1 | 2;
  /** How many searches run side by side, and so share the memory for sweeps. */
  readonly rivals: number;
  /** Among the threads that search one graph. The first, and by default the only one, has 0. */
  readonly rank?: number;
  /** Whether another thread learns clauses for this graph. */
  readonly isHelped?: () => boolean;
  /** Whether to keep all that a certificate needs. Without it, no witness may be asked. */
  readonly certify?: boolean;
}

export function requireBoundBelow(lower: number, upper: number, reason: LowerBoundReason): void {
  if (lower <= upper) return;
  throw new Error(`Cubic computed a lower bound (${reason}) above a tour that it has. Please report this graph.`);
}

/** The best choice found in a graph, and how much better one could be. */
export class Bounds {
  /** At first, the choice that skips every node. */
  best: Choice;
  upper: number;
  private readonly skippingAll: number;
  private floor = -Infinity;
  private floorWitness?: Witness;
  private floorReason: LowerBoundReason = 'vertex count';

  constructor(
    private readonly graph: CostGraph,
    readonly spacing: 1 | 2,
  ) {
    this.best = new Uint8Array(graph.size);
    this.skippingAll = totalCost(graph, this.best);
    this.upper = this.skippingAll;
  }

  get lower(): number {
    return this.upper - Math.floor((this.upper - this.floor) / this.spacing) * this.spacing;
  }

  get reason(): LowerBoundReason {
    return this.lower > this.floor && this.floorReason === 'vertex count' ? 'parity' : this.floorReason;
  }

  /** Of `lower`. Undefined if that was proved elsewhere. */
  get witness(): Witness | undefined {
    const { floorWitness } = this;
    return floorWitness && this.lower > this.floor ? () => ({ rule: 'parity', rest: floorWitness() }) : floorWitness;
  }

  get met(): boolean {
    return this.lower === this.upper;
  }

  offer(choice: Choice): void {
    const cost = totalCost(this.graph, choice);
    if (cost >= this.upper) return;
    requireBoundBelow(this.floor, cost, this.floorReason);
    this.best = choice;
    this.upper = cost;
  }

  /** No choice with a cycle costs less than the integer `bound`. */
  raise(bound: number, reason: LowerBoundReason, witness?: Witness): void {
    const floor = Math.min(bound, this.skippingAll);
    if (floor === this.floor) this.floorWitness ??= witness;
    if (floor <= this.floor) return;
    requireBoundBelow(floor, this.upper, reason);
    this.floor = floor;
    this.floorReason = reason;
    this.floorWitness = witness;
  }
}
