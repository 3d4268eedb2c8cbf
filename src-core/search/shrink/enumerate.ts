import { NONE } from '../../graph';
import { type Choice, type CostGraph, CYCLE_COST, lowestSlot, MASK_OF_STATE, portBit } from '../cost-graph';
import type { Witness } from '../witness';

/** A whole choice fits in 32 bits, two for each node's state, and XOR adds two choices. */
export const ENUMERABLE_SIZE = 16;

const stateBits = (port: number): number => (portBit(port) >> 1) << (2 * (port >> 2));
const stateIn = (packed: number, node: number): number => (packed >>> (2 * node)) & 3;

export interface Optimum {
  readonly cost: number;
  readonly choice: Choice;
  /** Only of a graph too large to enumerate. */
  readonly witness?: Witness;
}

function cycleBasis({ mate }: CostGraph): number[] {
  const basis: number[] = [];
  const order = [0];
  const pathFromRoot = [0];
  for (const node of order) {
    for (let port = 4 * node; port < 4 * node + 3; port++) {
      if (mate[port] === NONE) continue;
      const next = mate[port] >> 2;
      const path = pathFromRoot[node] ^ stateBits(port) ^ stateBits(mate[port]);
      if (pathFromRoot[next] === undefined) {
        pathFromRoot[next] = path;
        order.push(next);
      } else if (port < mate[port] && path !== pathFromRoot[next]) {
        basis.push(path ^ pathFromRoot[next]);
      }
    }
  }
  return basis;
}

function countCycles({ size, mate }: CostGraph, packed: number): number {
  let cycles = 0;
  for (let first = 0, seen = 0; first < size; first++) {
    if ((seen >> first) & 1 || stateIn(packed, first) === 0) continue;
    cycles++;
    for (let port = 4 * first + lowestSlot(MASK_OF_STATE[stateIn(packed, first)]); !((seen >> (port >> 2)) & 1);) {
      seen |= 1 << (port >> 2);
      port = mate[(port & ~3) | lowestSlot(MASK_OF_STATE[stateIn(packed, port >> 2)] ^ portBit(port))];
    }
  }
  return cycles;
}

/**
 * Tries every choice of a tiny graph. Gives the best one for each state of the last node, at infinite cost if there is
 * none.
 */
export function enumerate(graph: CostGraph): Optimum[] {
  const { size, cost } = graph;
  const basis = cycleBasis(graph);
  const bestCost = [Infinity, Infinity, Infinity, Infinity];
  const bestPacked = [0, 0, 0, 0];
  for (let step = 0, packed = 0; step < 1 << basis.length; step++) {
    if (step > 0) packed ^= basis[lowestSlot(step)];
    const last = stateIn(packed, size - 1);
    let sum = 0;
    for (let node = 0; node < size; node++) sum += cost[4 * node + stateIn(packed, node)];
    if (sum + CYCLE_COST >= bestCost[last]) continue;
    sum += CYCLE_COST * countCycles(graph, packed);
    if (sum >= bestCost[last]) continue;
    bestCost[last] = sum;
    bestPacked[last] = packed;
  }
  return bestPacked.map((packed, state) => {
    const choice = new Uint8Array(size);
    for (let node = 0; node < size; node++) choice[node] = MASK_OF_STATE[stateIn(packed, node)];
    return { cost: bestCost[state], choice };
  });
}
