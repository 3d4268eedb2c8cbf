import { closedWalk, type Graph, type LowerBoundReason, type Method, type Solution, tourFault } from './graph';
import type { Found } from './search';

export function verified(graph: Graph, method: Method, { even, lowerBound, reason }: Found): Solution {
  return verifiedWalk(graph, method, closedWalk(graph, even), lowerBound, reason);
}

export function verifiedWalk(
  graph: Graph,
  method: Method,
  walk: Int32Array,
  lowerBound: number,
  reason: LowerBoundReason,
): Solution {
  const length = walk.length - 1;
  const fault =
    tourFault(graph, walk, length) ??
    (lowerBound > length ? `it is below its own lower bound, ${lowerBound}` : undefined);
  if (fault) throw new Error(`Cubic computed a faulty tour: ${fault}. Please report this graph.`);
  const lowerBoundReason = length === graph.n && graph.n > 2 ? 'Hamiltonian cycle' : reason;
  return { method, length, walk, lowerBound, lowerBoundReason, optimal: length === lowerBound };
}
