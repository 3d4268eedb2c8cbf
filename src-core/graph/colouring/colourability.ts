import { findBridges } from '../cuts/bridges';
import { type Graph, isCubic, NONE } from '../graph';
import { spanningForest } from '../spanning-forest';
import { colourEdges } from './edge-colouring';

/** Each of the two searches takes about this many steps at most, or a few tens for each vertex of a large graph. */
const STEPS = 1_000_000;

function edgesBreadthFirst(graph: Graph): number[] {
  const order = new Set<number>();
  for (const vertex of spanningForest(graph).order) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) order.add(graph.edges[slot]);
  }
  order.delete(NONE);
  return [...order];
}

/** Tries each colour on each edge in turn, going back at a dead end. Undefined if it runs out of steps. */
function backtrack(graph: Graph): boolean | undefined {
  const order = edgesBreadthFirst(graph);
  // Colours are the bits 1, 2 and 4.
  const colourAt = new Uint8Array(order.length);
  const usedAt = new Uint8Array(graph.n);
  for (let depth = 0, step = 0; step < STEPS; step++) {
    if (depth === order.length) return true;
    const from = graph.ends[2 * order[depth]];
    const to = graph.ends[2 * order[depth] + 1];
    usedAt[from] ^= colourAt[depth];
    usedAt[to] ^= colourAt[depth];
    let colour = colourAt[depth] << 1 || 1;
    while (colour & (usedAt[from] | usedAt[to])) colour <<= 1;
    // Past the last colour comes 0: none is left.
    colour &= 7;
    colourAt[depth] = colour;
    usedAt[from] ^= colour;
    usedAt[to] ^= colour;
    depth += colour ? 1 : -1;
    // The first edge's colour does not matter.
    if (depth === 0) return false;
  }
  return undefined;
}

/** Whether three colours suffice for the edges; undefined when a short search settles neither. */
export function isThreeEdgeColourable(graph: Graph): boolean | undefined {
  if (isCubic(graph) && findBridges(graph).length > 0) return false;
  if (colourEdges(graph, { fold: 1, effort: Math.min(1000, 40 + STEPS / graph.n) })) return true;
  return backtrack(graph);
}
