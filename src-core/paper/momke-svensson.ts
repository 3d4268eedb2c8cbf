// Mömke and Svensson's algorithm, which is algorithm A of Section 5.
import { type Monitor, throwIfCancelled, UNMONITORED } from '../base';
import {
  contractPaths,
  degree,
  type EvenSubgraph,
  type Graph,
  isTreeEdge,
  minimumPerfectMatching,
  palmTree,
  withoutPaths,
} from '../graph';

/**
 * The graph must be 2-connected. Deleting a perfect matching's removable edges and doubling its others leaves a tour of
 * m + weight edges. The unmatched edges are what that tour uses once, and joining their parts by a tree costs no more.
 */
export function momkeSvensson(graph: Graph, monitor: Monitor = UNMONITORED): EvenSubgraph {
  monitor.progress('Mömke–Svensson: matching');
  // As with the chorded 4-cycles that would make the graph cubic, a matching takes all of a path's edges or none.
  const contraction = contractPaths(graph);
  const { paths, pathOfEdge } = contraction;
  if (paths.n === 0) return withoutPaths(contraction, []);
  throwIfCancelled(monitor);
  const weights = new Int32Array(paths.m);
  const removable = removableEdges(graph);
  for (let edge = 0; edge < graph.m; edge++) weights[pathOfEdge[edge]] += removable[edge] ? -1 : 1;
  const matching = minimumPerfectMatching(paths, weights, monitor);
  if (!matching) throw new RangeError('Mömke–Svensson needs a 2-connected graph');
  return withoutPaths(contraction, matching.edges);
}

/**
 * The back edges of a depth-first tree, and the tree edge out of each vertex of degree 3 that a back edge returns to.
 * The graph stays connected without any of them that a matching can hold, since the two of a pair share a vertex.
 */
export function removableEdges(graph: Graph, tree = palmTree(graph)): Uint8Array {
  const removable = new Uint8Array(graph.m);
  const isPaired = new Uint8Array(graph.n);
  for (let edge = 0; edge < graph.m; edge++) {
    if (isTreeEdge(tree, edge)) continue;
    removable[edge] = 1;
    if (degree(graph, tree.target[edge]) === 3) isPaired[tree.target[edge]] = 1;
  }
  for (let edge = 0; edge < graph.m; edge++) if (isPaired[tree.source[edge]]) removable[edge] = 1;
  return removable;
}
