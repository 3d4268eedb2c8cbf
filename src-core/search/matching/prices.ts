// A matching's duals, turned into what each state of each node costs beyond the least.
import { type MatchingDuals, NONE } from '../../graph';
import { type CostGraph, MASK_OF_STATE, lowestSlot, portBit } from '../cost-graph';

/*
 * In a choice each port has a partner: its mate if their edge is unused, and otherwise the port by which the cycle
 * goes on. So of an odd set of ports, a *blossom*, at least one has its partner outside. The blossom's weight is
 * counted once in advance, and taken off for each port of that kind.
 */

/** Nested blossoms. Members below 4·size are the ports, and the rest are sets, each before those around it. */
export interface Blossoms {
  /** The next larger set, or NONE. */
  readonly parent: Int32Array;
  readonly weight: Float64Array;
}

/** A way to rewrite the costs, times `scale`, that changes no total. */
export interface Prices {
  readonly scale: number;
  /** What a node pays for using the port. Its mate's is the opposite. */
  readonly shifts: Float64Array;
  readonly blossoms?: Blossoms;
}

/** The matching's duals are in quarters. */
export const DUAL_SCALE = 4;

export function partnerOf({ mate }: CostGraph, port: number, state: number): number {
  const mask = MASK_OF_STATE[state];
  return mask & portBit(port) ? (port & ~3) | lowestSlot(mask ^ portBit(port)) : mate[port];
}

/** The blossoms that hold the port and not the other. */
export function blossomsLeft({ parent }: Blossoms, port: number, other: number): number[] {
  const left: number[] = [];
  let around = parent[other];
  for (let set = parent[port]; set !== NONE; set = parent[set]) {
    while (around !== NONE && around < set) around = parent[around];
    if (around === set) break;
    left.push(set);
  }
  return left;
}

const weightLeft = (blossoms: Blossoms, port: number, other: number): number =>
  blossomsLeft(blossoms, port, other).reduce((sum, set) => sum + blossoms.weight[set], 0);

/** Leaves out the sets of no weight. */
function blossomsOf(size: number, { parent, dual }: MatchingDuals): Blossoms {
  const outsideIn: number[] = [];
  /** For each set that was met, the place in `outsideIn` of the smallest one with a weight that holds it. */
  const holders = new Map<number, number>([[NONE, NONE]]);
  const holderOf = (member: number): number => {
    const unmet: number[] = [];
    for (let set = parent[member]; !holders.has(set); set = parent[set]) unmet.push(set);
    for (const set of unmet.reverse()) {
      holders.set(set, dual[set] > 0 ? outsideIn.length : (holders.get(parent[set]) ?? NONE));
      if (dual[set] > 0) outsideIn.push(set);
    }
    return holders.get(parent[member]) ?? NONE;
  };
  const ofPorts = Array.from({ length: 3 * size }, (_, vertex) => holderOf(vertex));
  const members = 4 * size + outsideIn.length;
  const numberOf = (place: number): number => (place === NONE ? NONE : members - 1 - place);
  const blossoms = { parent: new Int32Array(members).fill(NONE), weight: new Float64Array(members) };
  for (const [vertex, place] of ofPorts.entries()) blossoms.parent[vertex + Math.floor(vertex / 3)] = numberOf(place);
  for (const [place, set] of outsideIn.entries()) {
    blossoms.parent[numberOf(place)] = numberOf(holderOf(set));
    blossoms.weight[numberOf(place)] = dual[set];
  }
  return blossoms;
}

/** For the graph that `cheapestCover` was given. What an unused edge costs extra goes wholly to one of its ends. */
export function pricesOfDuals({ size, mate }: CostGraph, duals: MatchingDuals): Prices {
  const blossoms = blossomsOf(size, duals);
  const shifts = new Float64Array(4 * size);
  for (let port = 0; port < 4 * size; port++) {
    if (mate[port] < port) continue;
    shifts[mate[port]] = duals.dual[port - (port >> 2)] + weightLeft(blossoms, port, mate[port]);
    shifts[port] = -shifts[mate[port]];
  }
  return { scale: DUAL_SCALE, shifts, blossoms };
}

/**
 * A choice's node costs, times the scale, are `base`, plus its states' `extra`, plus each blossom's weight for every
 * port but one that has its partner outside.
 */
export function priced(graph: CostGraph, { scale, shifts, blossoms }: Prices): { base: number; extra: Float64Array } {
  const extra = graph.cost.map((cost) => scale * cost);
  let base = blossoms?.weight.reduce((sum, weight) => sum + weight, 0) ?? 0;
  for (let first = 0; first < 4 * graph.size; first += 4) {
    for (let state = 0; state < 4; state++) {
      for (let port = first; port < first + 3; port++) {
        if (MASK_OF_STATE[state] & portBit(port)) extra[first + state] += shifts[port];
        if (blossoms) extra[first + state] -= weightLeft(blossoms, port, partnerOf(graph, port, state));
      }
    }
    const least = Math.min(extra[first], extra[first + 1], extra[first + 2], extra[first + 3]);
    base += least;
    for (let state = 0; state < 4; state++) extra[first + state] -= least;
  }
  return { base, extra };
}
