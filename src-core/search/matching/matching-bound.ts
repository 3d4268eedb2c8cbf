import type { MatchingDuals } from '../../graph';
import type { Bounds, Context } from '../bounds';
import {
  type Choice,
  type CostGraph,
  CYCLE_COST,
  cyclesOf,
  MASK_OF_STATE,
  nodeCosts,
  portBit,
  SKIPPED,
} from '../cost-graph';
import type { Balanced } from '../rebalance';
import { type Witness, writtenPrices } from '../witness';
import { cheapestCover, isWorthMatching } from './cheapest-cover';
import { DUAL_SCALE, pricesOfDuals } from './prices';

/*
 * The cheapest cover gives a lower bound that counts all cycles as one. A toll on a set S of nodes charges for a cycle
 * in S:
 *
 *     toll · (1 − (edges in use that leave S)/2 − (nodes skipped in S)/|S|)
 *
 * That is at most the toll, and positive only if S holds a whole cycle. So while the tolls over each node add up to at
 * most the cost of a cycle, and some cycle lies in no such set, a choice pays no more in tolls than for its extra
 * cycles. The charge is a sum over nodes, so a matching still finds the least total. Subgradient steps raise it.
 */

/** Tolls are whole numbers of 1/SCALE. */
const SCALE = 1024;
const LARGEST_SET = 40;
const MOMENTUM = 0.5;
/** The step size halves after this many steps that raise nothing, and the search ends at the least. */
const IDLE_STEPS = 8;
const LEAST_STEP_SIZE = 1 / 64;
/** A matching takes about as long as this many moves of the local search, for each node. */
const EFFORT_OF_A_STEP = 16;

interface TollSet {
  readonly nodes: Int32Array;
  readonly exits: readonly number[];
  toll: number;
  direction: number;
}

export class MatchingBound {
  private readonly sets = new Map<string, TollSet>();
  /** The sum of the tolls over each node. */
  private readonly load: Int32Array;
  private stepSize = 1;
  private best = -Infinity;
  private sinceBest = 0;
  private credit: number;

  constructor(
    private readonly graph: CostGraph,
    private readonly balanced: Balanced,
    private readonly bounds: Bounds,
    private readonly context: Context,
  ) {
    this.load = new Int32Array(graph.size);
    if (!isWorthMatching(graph, SCALE)) this.stepSize = 0;
    // Where every node can still be passed for free, the local search usually ends the matter alone.
    this.credit = (balanced.base > 0 ? 0.75 : -16) * EFFORT_OF_A_STEP * graph.size;
  }

  advance(effort: number): void {
    const price = EFFORT_OF_A_STEP * this.graph.size;
    for (this.credit += effort; this.credit >= price; this.credit -= price) {
      if (this.stepSize < LEAST_STEP_SIZE || this.bounds.met || this.context.deadline.passed()) return;
      this.step();
    }
  }

  private step(): void {
    const { bounds } = this;
    const tolled = this.tolledGraph();
    const found = cheapestCover(tolled, this.context.deadline);
    if (!found) return;
    const cover = found.choice;
    let tolls = 0;
    for (const { toll } of this.sets.values()) tolls += toll;
    const value = (nodeCosts(tolled, cover) + tolls) / SCALE + CYCLE_COST;
    bounds.offer(cover);
    const witness = this.context.certify ? this.witnessOf(found.duals) : undefined;
    bounds.raise(Math.min(Math.ceil(value), this.leastCostInsideSets()), 'matching bound', witness);
    this.adjustStepSize(value);
    this.addCycles(cover);
    this.adjustTolls(cover, bounds.upper - value);
  }

  private witnessOf(duals: MatchingDuals): Witness {
    const { graph, balanced } = this;
    const tolls = [...this.sets.values()]
      .filter(({ toll }) => toll > 0)
      .map(({ nodes, toll }) => ({
        nodes: [...nodes],
        perExit: (DUAL_SCALE * toll) / 2,
        perSkip: DUAL_SCALE * Math.ceil(toll / nodes.length),
      }));
    return () => {
      const ofDuals = { ...pricesOfDuals(graph, duals), scale: DUAL_SCALE * SCALE };
      const proof = { rule: 'count', prices: writtenPrices(graph, ofDuals) } as const;
      if (tolls.length === 0) return proof;
      return { ...proof, tolls, otherwise: { rule: 'count', prices: writtenPrices(graph, balanced.prices) } };
    };
  }

  private adjustStepSize(value: number): void {
    this.sinceBest = value > this.best ? 0 : this.sinceBest + 1;
    this.best = Math.max(this.best, value);
    if (this.sinceBest < IDLE_STEPS) return;
    this.stepSize /= 2;
    this.sinceBest = 0;
  }

  private tolledGraph(): CostGraph {
    const cost = this.graph.cost.map((each) => each * SCALE);
    for (const { nodes, exits, toll } of this.sets.values()) {
      for (const node of nodes) cost[4 * node + SKIPPED] -= Math.ceil(toll / nodes.length);
      for (const port of exits) {
        for (let state = 1; state < 4; state++) {
          if (MASK_OF_STATE[state] & portBit(port)) cost[(port & ~3) + state] -= toll / 2;
        }
      }
    }
    return { ...this.graph, cost };
  }

  /** The tolls say nothing of a choice that skips every node without one. This bounds those. */
  private leastCostInsideSets(): number {
    const { graph, base } = this.balanced;
    return Math.ceil(
      this.load.reduce(
        (sum, load, node) => (load === 0 ? sum + graph.cost[4 * node + SKIPPED] : sum),
        base + CYCLE_COST,
      ),
    );
  }

  private addCycles(cover: Choice): void {
    const { graph } = this;
    const { nodes: all, starts } = cyclesOf(graph, cover);
    for (let cycle = 1; cycle < starts.length; cycle++) {
      const nodes = all.slice(starts[cycle - 1], starts[cycle]).sort();
      if (nodes.length > Math.min(LARGEST_SET, graph.size / 2) || this.sets.has(nodes.join())) continue;
      const exits = [...nodes]
        .flatMap((node) => [4 * node, 4 * node + 1, 4 * node + 2])
        .filter((port) => !nodes.includes(graph.mate[port] >> 2));
      this.sets.set(nodes.join(), { nodes, exits, toll: 0, direction: 0 });
    }
  }

  private adjustTolls(cover: Choice, gap: number): void {
    const { load } = this;
    let norm = 0;
    for (const [key, set] of this.sets) {
      const { nodes, exits } = set;
      const leaving = exits.filter((port) => cover[port >> 2] & portBit(port)).length;
      const slope = 1 - leaving / 2 - nodes.filter((node) => cover[node] === 0).length / nodes.length;
      set.direction = slope + MOMENTUM * set.direction;
      if (set.toll === 0 && set.direction <= 0) this.sets.delete(key);
      else norm += set.direction ** 2;
    }
    if (norm === 0) {
      this.stepSize = 0;
      return;
    }
    for (const set of this.sets.values()) {
      const room = CYCLE_COST * SCALE - set.nodes.reduce((most, node) => Math.max(most, load[node]), 0);
      const change = Math.max(
        -set.toll,
        Math.min(room, 2 * Math.round((SCALE * this.stepSize * gap * set.direction) / (2 * norm))),
      );
      set.toll += change;
      for (const node of set.nodes) load[node] += change;
    }
  }
}
