import { CYCLE_COST, SKIPPED } from '../cost-graph';
import type { Balanced } from '../rebalance';

/** The least cost of a choice with cycles, given that a single cycle must skip at least so many nodes. */
export function costOfSkipping({ graph, base }: Balanced, skips: number): number {
  let cheapest = Infinity;
  for (let node = 0; node < graph.size; node++) cheapest = Math.min(cheapest, graph.cost[4 * node + SKIPPED]);
  return Math.ceil(base + CYCLE_COST + Math.min(CYCLE_COST, skips * cheapest));
}
