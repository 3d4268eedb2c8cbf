import { degree, type Graph, NONE } from './graph';

export interface Contraction {
  /** Cubic, and its edges may repeat. A cycle leaves nothing. */
  readonly paths: Graph;
  readonly pathOfEdge: Int32Array;
}

/** Makes one edge of each path through vertices of degree 2, in a 2-connected graph. */
export function contractPaths(graph: Graph): Contraction {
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
  return { paths: multigraphFromEdges(n, ends), pathOfEdge };
}

function multigraphFromEdges(n: number, ends: Int32Array): Graph {
  const neighbours = new Int32Array(3 * n).fill(NONE);
  const edges = new Int32Array(3 * n);
  for (let end = 0; end < ends.length; end++) {
    const slot = neighbours.indexOf(NONE, 3 * ends[end]);
    neighbours[slot] = ends[end ^ 1];
    edges[slot] = end >> 1;
  }
  return { n, m: ends.length >> 1, ends, neighbours, edges };
}

/** The graph's edges, but for those of the given paths. */
export function withoutPaths({ paths, pathOfEdge }: Contraction, dropped: Iterable<number>): Uint8Array {
  const isDropped = new Uint8Array(paths.m);
  for (const path of dropped) isDropped[path] = 1;
  const kept = new Uint8Array(pathOfEdge.length).fill(1);
  for (let edge = 0; edge < kept.length; edge++) if (isDropped[pathOfEdge[edge]]) kept[edge] = 0;
  return kept;
}
