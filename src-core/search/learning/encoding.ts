// "Some choice costs at most the goal", as clauses and a budget. Edges are the first variables, true when in use.
import { type Monitor, pollAtStep, UNMONITORED } from '../../base';
import { NONE } from '../../graph';
import { type CostGraph, CYCLE_COST, lowestSlot, MASK_OF_STATE, portBit, SKIPPED } from '../cost-graph';
import { blossomsLeft, partnerOf, priced, type Prices } from '../matching/prices';

/** The slot that a node passed in this state leaves unused. */
export const slotLeftOut = (state: number): number => lowestSlot(0b111 ^ MASK_OF_STATE[state]);

/** Of a blossom's literals an odd number is true, and each after the first costs `weight`. */
export interface OddSet {
  readonly weight: number;
  readonly literals: number[];
}

export class Encoding {
  /** What the priced literals may cost together. */
  readonly slack: number;
  /** The literal that says that a port's edge is in use. */
  readonly uses: Int32Array;
  /** At 4v + state. NONE if the state is beyond the budget, or needs no name. */
  readonly states: Int32Array;
  /** The kth says that there are more than k + 1 cycles. */
  readonly moreCycles: number[] = [];
  readonly clauses: number[][] = [];
  readonly prices = new Map<number, number>();
  readonly oddSets: OddSet[] = [];
  readonly edgeCount: number;
  variables = 0;
  private readonly extra: Float64Array;

  /** For a cubic graph. */
  constructor(
    readonly graph: CostGraph,
    prices: Prices,
    goal: number,
    monitor = UNMONITORED,
  ) {
    const { size, mate } = graph;
    const { base, extra } = priced(graph, prices);
    this.extra = extra;
    this.slack = prices.scale * (goal - CYCLE_COST) - base;
    this.uses = new Int32Array(4 * size).fill(NONE);
    this.states = new Int32Array(4 * size).fill(NONE);
    for (let port = 0; port < 4 * size; port++) {
      if (mate[port] < port) continue;
      this.uses[port] = this.newLiteral();
      this.uses[mate[port]] = this.uses[port];
    }
    this.edgeCount = this.variables;
    for (let node = 0; node < size; node++) {
      pollAtStep(node, monitor);
      this.encodeNode(node);
    }
    for (let left = this.slack; left >= prices.scale * CYCLE_COST; left -= prices.scale * CYCLE_COST) {
      const literal = this.newLiteral();
      if (this.moreCycles.length > 0) this.clauses.push([literal ^ 1, this.moreCycles[this.moreCycles.length - 1]]);
      this.moreCycles.push(literal);
      this.prices.set(literal, prices.scale * CYCLE_COST);
    }
    this.encodeBlossoms(prices, monitor);
  }

  private newLiteral(): number {
    this.variables++;
    return 2 * (this.variables - 1);
  }

  private encodeNode(node: number): void {
    const { clauses, extra, slack } = this;
    const first = 4 * node;
    const edges = [...this.uses.subarray(first, first + 3)];
    const skip = extra[first + SKIPPED] <= slack ? this.newLiteral() : NONE;
    this.states[first + SKIPPED] = skip;
    clauses.push(edges.map((edge) => edge ^ 1));
    for (const edge of edges) {
      const others = edges.filter((other) => other !== edge);
      if (skip === NONE) clauses.push(others);
      else clauses.push([...others, skip], [...others, edge ^ 1], [skip ^ 1, edge ^ 1]);
    }
    for (let state = 0; state < 4; state++) {
      const price = extra[first + state];
      if (price === 0) continue;
      if (price <= slack) {
        const literal = this.stateLiteral(node, state);
        this.prices.set(literal, price + (this.prices.get(literal) ?? 0));
      } else if (state !== SKIPPED) {
        const unused = edges[slotLeftOut(state)];
        clauses.push(skip === NONE ? [unused] : [unused, skip]);
      }
    }
  }

  /** A node that cannot be skipped is passed in a state exactly when the third edge is unused. */
  private stateLiteral(node: number, state: number): number {
    const { states, uses } = this;
    const first = 4 * node;
    if (states[first + state] !== NONE) return states[first + state];
    const unused = uses[first + slotLeftOut(state)];
    const skip = states[first + SKIPPED];
    if (skip === NONE) return unused ^ 1;
    const literal = this.newLiteral();
    const used = [...uses.subarray(first, first + 3)].filter((edge) => edge !== unused);
    states[first + state] = literal;
    this.clauses.push(...used.map((edge) => [literal ^ 1, edge]));
    this.clauses.push([literal, ...used.map((edge) => edge ^ 1)], [literal, unused, skip]);
    return literal;
  }

  private encodeBlossoms({ blossoms }: Prices, monitor: Monitor): void {
    if (!blossoms) return;
    const { graph, extra, slack } = this;
    const ports = 4 * graph.size;
    const sets = Array.from(blossoms.weight.subarray(ports), (weight): OddSet => ({ weight, literals: [] }));
    for (let port = 0; port < ports; port++) {
      pollAtStep(port, monitor);
      if (graph.mate[port] === NONE) continue;
      for (const set of blossomsLeft(blossoms, port, graph.mate[port])) {
        sets[set - ports].literals.push(this.uses[port] ^ 1);
      }
      for (let state = 1; state < 4; state++) {
        if (!(MASK_OF_STATE[state] & portBit(port)) || extra[(port & ~3) + state] > slack) continue;
        for (const set of blossomsLeft(blossoms, port, partnerOf(graph, port, state))) {
          sets[set - ports].literals.push(this.stateLiteral(port >> 2, state));
        }
      }
    }
    for (const set of sets) {
      this.oddSets.push(set);
      this.clauses.push([...new Set(set.literals)]);
    }
  }
}
