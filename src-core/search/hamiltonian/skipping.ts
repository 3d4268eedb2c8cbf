import { CYCLE_COST, SKIPPED } from '../cost-graph';
import type { Balanced } from '../rebalance';

/** The least cost of a choice with cycles, given that a single cycle must skip at least so many nodes, up to 2. */
export function costOfSkipping({ graph, base }: Balanced, skips: number): number {
  let cheapest = Infinity;
  let next = Infinity;
  for (let node = 0; node < graph.size; node++) {
    const cost = graph.cost[4 * node + SKIPPED];
    next = Math.min(next, Math.max(cheapest, cost));
    cheapest = Math.min(cheapest, cost);
  }
  return Math.ceil(base + CYCLE_COST + Math.min(CYCLE_COST, [0, cheapest, cheapest + next][skips]));
}
