// Edges that cost more to leave out, and the nodes at which three of them meet.
import type { Network, Node } from '../../certificate';

export interface Forcing {
  /** It costs at least 1 more than its least without the edge. */
  readonly by: Node;
  readonly edge: number;
}

export interface Clash {
  readonly at: Node;
  readonly forcings: readonly Forcing[];
}

/** Way 0 uses no slot, and way 3 − s uses the two other than s. */
const forces = ({ costs }: Node, slot: number): boolean => Math.min(costs[0], costs[3 - slot]) > Math.min(...costs);

export function forcingsOf({ nodes }: Network): Forcing[] {
  return nodes.flatMap((by) => by.ends.flatMap((end, slot) => (forces(by, slot) ? [{ by, edge: end >> 1 }] : [])));
}

/** No node forces an edge of two of these clashes, so each costs 1 of its own. */
export function separateClashes({ nodes, mate }: Network): Clash[] {
  const spent = new Set<Node>();
  const forcingAt = (port: number): Forcing[] => {
    const [by, slot] = [nodes[Math.floor(port / 3)], port % 3];
    return forces(by, slot) && !spent.has(by) ? [{ by, edge: by.ends[slot] >> 1 }] : [];
  };
  const clashes: Clash[] = [];
  for (const [index, at] of nodes.entries()) {
    const ports = at.ends.map((_, slot) => 3 * index + slot);
    const forcings = ports.flatMap((port) => [...forcingAt(port), ...forcingAt(mate[port])].slice(0, 1));
    if (forcings.length < 3) continue;
    for (const { by } of forcings) spent.add(by);
    clashes.push({ at, forcings });
  }
  return clashes;
}
