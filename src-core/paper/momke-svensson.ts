// Mömke and Svensson's algorithm, which is algorithm A of Section 5.
import { type Monitor, UNMONITORED } from '../base';
import {
  degree,
  type EdgeList,
  type EvenSubgraph,
  type Graph,
  isTreeEdge,
  minimumPerfectMatching,
  palmTree,
} from '../graph';

/**
 * The graph must be 2-connected. Deleting a perfect matching's removable edges and doubling its others leaves a tour of
 * m + weight edges. The unmatched edges are what that tour uses once, and joining their parts by a tree costs no more.
 */
export function momkeSvensson(graph: Graph, monitor: Monitor = UNMONITORED): EvenSubgraph {
  monitor.progress('Mömke–Svensson: matching');
  const split = splitDegreeTwo(graph);
  const weights = new Int8Array(split.ends.length >> 1);
  const removable = removableEdges(graph);
  for (let edge = 0; edge < graph.m; edge++) weights[edge] = removable[edge] ? -1 : 1;
  const matching = minimumPerfectMatching(split, weights, monitor);
  if (!matching) throw new RangeError('Mömke–Svensson needs a 2-connected graph');
  const even = new Uint8Array(graph.m).fill(1);
  for (const edge of matching.edges) if (edge < graph.m) even[edge] = 0;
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
 * Draws each vertex of degree 2 out into a new edge. As with the chorded 4-cycle that would make the graph cubic,
 * a perfect matching then takes both of the vertex's edges or neither. The old edges keep their numbers.
 */
function splitDegreeTwo(graph: Graph): EdgeList {
  const degreeTwoCount = 3 * graph.n - 2 * graph.m;
  const ends = new Int32Array(2 * (graph.m + degreeTwoCount));
  ends.set(graph.ends);
  let n = graph.n;
  for (let vertex = 0, free = 2 * graph.m; vertex < graph.n; vertex++) {
    if (degree(graph, vertex) !== 2) continue;
    ends[ends.indexOf(vertex, 2 * graph.edges[3 * vertex])] = n;
    ends[free] = vertex;
    ends[free + 1] = n;
    free += 2;
    n++;
  }
  return { n, ends };
}
