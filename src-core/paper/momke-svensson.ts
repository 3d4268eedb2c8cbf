// Mömke and Svensson's algorithm, which is algorithm A of Section 5.
import { type Monitor, UNMONITORED } from '../base';
import {
  degree,
  type EdgeList,
  type EvenSubgraph,
  type Graph,
  isTreeEdge,
  minimumPerfectMatching,
  NONE,
  palmTree,
} from '../graph';

/**
 * The graph must be 2-connected. Deleting a perfect matching's removable edges and doubling its others leaves a tour of
 * m + weight edges. The unmatched edges are what that tour uses once, and joining their parts by a tree costs no more.
 */
export function momkeSvensson(graph: Graph, monitor: Monitor = UNMONITORED): EvenSubgraph {
  monitor.progress('Mömke–Svensson: matching');
  const { paths, pathOfEdge } = contractPaths(graph);
  const weights = new Int32Array(paths.ends.length >> 1);
  const even = new Uint8Array(graph.m).fill(1);
  if (paths.n === 0) return even;
  const removable = removableEdges(graph);
  for (let edge = 0; edge < graph.m; edge++) weights[pathOfEdge[edge]] += removable[edge] ? -1 : 1;
  const matching = minimumPerfectMatching(paths, weights, monitor);
  if (!matching) throw new RangeError('Mömke–Svensson needs a 2-connected graph');
  const isMatched = new Uint8Array(weights.length);
  for (const path of matching.edges) isMatched[path] = 1;
  for (let edge = 0; edge < graph.m; edge++) if (isMatched[pathOfEdge[edge]]) even[edge] = 0;
  return even;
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

/**
 * The cubic multigraph in which each path through vertices of degree 2 is one edge. As with the chorded 4-cycles that
 * would make the graph cubic, a perfect matching then takes all of a path's edges or none.
 */
function contractPaths(graph: Graph): { paths: EdgeList; pathOfEdge: Int32Array } {
  const { neighbours, edges } = graph;
  const number = new Int32Array(graph.n).fill(NONE);
  let n = 0;
  for (let vertex = 0; vertex < graph.n; vertex++) {
    if (degree(graph, vertex) !== 3) continue;
    number[vertex] = n;
    n++;
  }
  const ends = new Int32Array(3 * n);
  const pathOfEdge = new Int32Array(graph.m).fill(NONE);
  const follow = (end: number, path: number): number => {
    let vertex = graph.ends[end];
    for (let edge = end >> 1; number[vertex] === NONE;) {
      const slot = edges[3 * vertex] === edge ? 3 * vertex + 1 : 3 * vertex;
      edge = edges[slot];
      pathOfEdge[edge] = path;
      vertex = neighbours[slot];
    }
    return number[vertex];
  };
  for (let edge = 0, path = 0; path < ends.length / 2; edge++) {
    if (pathOfEdge[edge] !== NONE) continue;
    pathOfEdge[edge] = path;
    ends[2 * path] = follow(2 * edge, path);
    ends[2 * path + 1] = follow(2 * edge + 1, path);
    path++;
  }
  return { paths: { n, ends }, pathOfEdge };
}
