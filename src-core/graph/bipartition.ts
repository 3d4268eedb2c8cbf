import { type Graph, NONE, otherEnd } from './graph';
import { spanningForest } from './spanning-forest';

/** Each vertex's side, 0 or 1; or else the vertices of an odd cycle, in order. */
export type Bipartition = { readonly sides: Uint8Array } | { readonly oddCycle: number[] };

export function bipartition(graph: Graph): Bipartition {
  const { order, parentEdge } = spanningForest(graph);
  const parent = (vertex: number): number => otherEnd(graph, parentEdge[vertex], vertex);
  const sides = new Uint8Array(graph.n);
  for (const vertex of order) if (parentEdge[vertex] !== NONE) sides[vertex] = sides[parent(vertex)] ^ 1;

  // Breadth-first order meets the clash nearest to a root first, which keeps the cycle short.
  for (const vertex of order) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      const next = graph.neighbours[slot];
      if (next === NONE || sides[next] !== sides[vertex]) continue;
      // Both ends are equally deep, so their paths to the root meet after equally many steps.
      const left: number[] = [];
      const right: number[] = [];
      let onLeft = vertex;
      let onRight = next;
      while (onLeft !== onRight) {
        left.push(onLeft);
        right.push(onRight);
        onLeft = parent(onLeft);
        onRight = parent(onRight);
      }
      return { oddCycle: [onLeft].concat(left.reverse(), right) };
    }
  }
  return { sides };
}
