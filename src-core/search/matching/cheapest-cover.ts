import { Cancelled } from '../../base';
import { minimumPerfectMatching } from '../../graph';
import { type Choice, type CostGraph, MASK_OF_STATE, SKIPPED } from '../cost-graph';
import type { Deadline } from '../deadline';

const SLOTS_OF_STATE = [[], [0, 1], [0, 2], [1, 2]];

/**
 * The choice with the least node costs, however many cycles it has, in a cubic graph with integer costs. Each port is
 * matched either to its mate, which leaves their edge unused, or to the port by which the cycle leaves its node.
 */
export function cheapestCover({ size, mate, cost }: CostGraph, deadline: Deadline): Choice | undefined {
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

  try {
    const matching = minimumPerfectMatching({ n: 3 * size, ends }, weights, {
      cancelled: () => deadline.passed(),
      progress: () => undefined,
    });
    const choice = new Uint8Array(size);
    for (const edge of matching?.edges ?? []) {
      if (edge < 3 * size) choice[Math.floor(edge / 3)] = MASK_OF_STATE[1 + (edge % 3)];
    }
    return matching && choice;
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  }
}
