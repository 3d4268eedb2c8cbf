import { type MatchingDuals, minimumPerfectMatching } from '../../graph';
import { type Choice, type CostGraph, CYCLE_COST, MASK_OF_STATE, SKIPPED } from '../cost-graph';
import type { Deadline } from '../deadline';

const SLOTS_OF_STATE = [[], [0, 1], [0, 2], [1, 2]];

/** The matching is exact while its greatest weight, times its vertices, is below this. */
const EXACT_LIMIT = 2 ** 50;

/** Otherwise a 2-factor, which every bridgeless cubic graph has, is a cheapest cover, and says nothing. */
function hasUnevenCosts({ size, cost }: CostGraph): boolean {
  for (let at = 0; at < 4 * size; at += 4) {
    if (cost[at] < cost[at + 1] || cost[at + 1] !== cost[at + 2] || cost[at + 1] !== cost[at + 3]) return true;
  }
  return false;
}

/** Whether a cheapest cover can say anything, and be found exactly with the costs times `scale`. */
export function isWorthMatching(graph: CostGraph, scale: number): boolean {
  const heaviest = graph.cost.reduce((most, each) => Math.max(most, Math.abs(each)), 0) + 4 * CYCLE_COST;
  return hasUnevenCosts(graph) && 2 * heaviest * scale * 3 * graph.size < EXACT_LIMIT;
}

export interface Cover {
  readonly choice: Choice;
  /** Port 4v + slot is the matching's vertex 3v + slot. */
  readonly duals: MatchingDuals;
}

/**
 * The choice with the least node costs, however many cycles it has, in a cubic graph with integer costs. Each port is
 * matched either to its mate, which leaves their edge unused, or to the port by which the cycle leaves its node.
 */
export function cheapestCover({ size, mate, cost }: CostGraph, deadline: Deadline): Cover | undefined {
  const ends = new Int32Array(9 * size);
  const weights = new Float64Array(4.5 * size);
  let count = 0;
  const join = (port: number, other: number, weight: number): void => {
    ends[2 * count] = port - (port >> 2);
    ends[2 * count + 1] = other - (other >> 2);
    weights[count] = weight;
    count++;
  };
  for (let node = 0; node < size; node++) {
    for (let state = 1; state < 4; state++) {
      const [first, second] = SLOTS_OF_STATE[state];
      join(4 * node + first, 4 * node + second, cost[4 * node + state] - cost[4 * node + SKIPPED]);
    }
  }
  for (let port = 0; port < 4 * size; port++) if (mate[port] > port) join(port, mate[port], 0);

  const matching = deadline.allow((monitor) => minimumPerfectMatching({ n: 3 * size, ends }, weights, monitor));
  if (!matching) return undefined;
  const choice = new Uint8Array(size);
  for (const edge of matching.edges) {
    if (edge < 3 * size) choice[Math.floor(edge / 3)] = MASK_OF_STATE[1 + (edge % 3)];
  }
  return { choice, duals: matching.duals };
}
