import { DisjointSets } from '../base';
import { edgeBetween, type Graph, NONE } from './graph';

/**
 * One bit an edge, with 0 or 2 set at every vertex: disjoint cycles and isolated vertices.
 * Joined by a doubled spanning tree, they make a tour of length n − 2 + 2·cycles + isolated vertices.
 */
export type EvenSubgraph = Uint8Array;

/** How often a tour uses each edge: 0, 1 or 2. */
export type EdgeUses = Uint8Array;

/** The even subgraph once, and a spanning tree of its parts twice. */
export function joinParts({ n, m, ends }: Graph, even: EvenSubgraph): EdgeUses {
  const uses = even.slice();
  const parts = new DisjointSets(n);
  for (let edge = 0; edge < m; edge++) if (even[edge]) parts.union(ends[2 * edge], ends[2 * edge + 1]);
  for (let edge = 0; edge < m; edge++) {
    if (even[edge]) continue;
    const merged = parts.union(ends[2 * edge], ends[2 * edge + 1]);
    if (merged) uses[edge] = 2;
  }
  return uses;
}

export function tourLength(graph: Graph, even: EvenSubgraph): number {
  return joinParts(graph, even).reduce((sum, count) => sum + count, 0);
}

/** The tour as a closed walk from vertex 0: one more entry than it has edges. Hierholzer's method. */
export function closedWalk(graph: Graph, even: EvenSubgraph): Int32Array {
  const { neighbours, edges } = graph;
  const unused = joinParts(graph, even);
  let remaining = unused.reduce((sum, count) => sum + count, 1);
  // The open trail grows from the front of the array, the finished walk from its back.
  const walk = new Int32Array(remaining);
  for (let top = 0; top >= 0;) {
    const vertex = walk[top];
    let slot = 3 * vertex;
    while (slot < 3 * vertex + 3 && (edges[slot] === NONE || unused[edges[slot]] === 0)) slot++;
    if (slot < 3 * vertex + 3) {
      unused[edges[slot]]--;
      top++;
      walk[top] = neighbours[slot];
    } else {
      remaining--;
      walk[remaining] = vertex;
      top--;
    }
  }
  return walk;
}

export function edgeUses(graph: Graph, walk: ArrayLike<number>): EdgeUses {
  const uses = new Uint8Array(graph.m);
  for (let step = 1; step < walk.length; step++) uses[edgeBetween(graph, walk[step - 1], walk[step])]++;
  return uses;
}
