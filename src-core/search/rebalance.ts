import { type CostGraph, MASK_OF_STATE } from './cost-graph';
import type { Deadline } from './deadline';
import type { Prices } from './matching/prices';

/** Every choice costs `base` more in the original graph than in `graph`, where each node's cheapest state is free. */
export interface Balanced {
  readonly graph: CostGraph;
  readonly base: number;
  /** The shifts that lead there. */
  readonly prices: Prices;
}

/** Costs move in multiples of 1/GRAIN, a power of two, so that all sums stay exact. */
const GRAIN = 256;
const MOST_PASSES = 200;
const MOST_UPDATES = 4e6;

/** For each slot, the two states that use it, then the one that passes without it. */
const STATES_BY_SLOT = Uint8Array.from(
  [0, 1, 2].flatMap((slot) =>
    [1, 2, 3].sort((left, right) => ((MASK_OF_STATE[right] >> slot) & 1) - ((MASK_OF_STATE[left] >> slot) & 1)),
  ),
);

/** How much more the port's node pays, at least, with the port in use than without. */
function reluctance(cost: Float64Array, port: number): number {
  const node = port & ~3;
  const states = 3 * (port & 3);
  const used = Math.min(cost[node + STATES_BY_SLOT[states]], cost[node + STATES_BY_SLOT[states + 1]]);
  return used - Math.min(cost[node], cost[node + STATES_BY_SLOT[states + 2]]);
}

function chargeForUse(cost: Float64Array, port: number, amount: number): void {
  cost[(port & ~3) + STATES_BY_SLOT[3 * (port & 3)]] += amount;
  cost[(port & ~3) + STATES_BY_SLOT[3 * (port & 3) + 1]] += amount;
}

/**
 * Shifts costs along edges until both ends are equally reluctant to use them (min-sum diffusion). An edge is used at
 * both ends or at neither, so no total changes, while the sum of the nodes' least costs, a lower bound, grows.
 */
export function rebalance({ size, mate, cost: original }: CostGraph, deadline: Deadline): Balanced {
  const cost = original.slice();
  const shifts = new Float64Array(4 * size);
  const passes = Math.min(MOST_PASSES, size, 4 + MOST_UPDATES / size);
  for (let pass = 0, moved = true; moved && pass < passes && !deadline.passed(); pass++) {
    moved = false;
    for (let port = 0; port < 4 * size; port++) {
      if (mate[port] < port) continue;
      const shift = Math.trunc(((reluctance(cost, port) - reluctance(cost, mate[port])) * GRAIN) / 2) / GRAIN;
      if (shift === 0) continue;
      moved = true;
      chargeForUse(cost, port, -shift);
      chargeForUse(cost, mate[port], shift);
      shifts[port] -= GRAIN * shift;
      shifts[mate[port]] += GRAIN * shift;
    }
  }
  let base = 0;
  for (let node = 0; node < 4 * size; node += 4) {
    const least = Math.min(cost[node], cost[node + 1], cost[node + 2], cost[node + 3]);
    base += least;
    for (let state = 0; state < 4; state++) cost[node + state] -= least;
  }
  const scale = shifts.some((shift) => shift !== 0) ? GRAIN : 1;
  return { graph: { size, mate, cost }, base, prices: { scale, shifts } };
}
