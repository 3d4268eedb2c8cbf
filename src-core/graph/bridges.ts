import { DisjointSets } from './disjoint-sets';
import { degree, type Graph, graphFromEdges, NONE } from './graph';

export interface Bridge {
  readonly edge: number;
  /** One end of the bridge, and the number of vertices on that end's side. */
  readonly end: number;
  readonly sideSize: number;
}

/** A component of the graph without its bridges: a single vertex, or 2-connected. */
export interface Piece {
  readonly graph: Graph;
  /** The whole graph's number for each of the piece's vertices, and for each of its edges. */
  readonly vertices: Int32Array;
  readonly edges: Int32Array;
}

/** Tarjan's low-point method. With maximum degree 3, a connected graph on 3 or more vertices is 2-connected exactly when it has no bridge. */
export function findBridges({ n, neighbours, edges }: Graph): Bridge[] {
  const bridges: Bridge[] = [];
  const entered = new Int32Array(n);
  const low = new Int32Array(n);
  const nextSlot = new Uint8Array(n);
  const path = new Int32Array(n);
  const pathEdge = new Int32Array(n);
  let clock = 0;
  for (let root = 0; root < n; root++) {
    if (entered[root]) continue;
    entered[root] = low[root] = ++clock;
    path[0] = root;
    pathEdge[0] = NONE;
    for (let depth = 0; depth >= 0; ) {
      const vertex = path[depth];
      if (nextSlot[vertex] === 3) {
        if (--depth < 0) break;
        low[path[depth]] = Math.min(low[path[depth]], low[vertex]);
        if (low[vertex] === entered[vertex]) bridges.push({ edge: pathEdge[depth + 1], end: vertex, sideSize: clock - entered[vertex] + 1 });
        continue;
      }
      const slot = 3 * vertex + nextSlot[vertex]++;
      const next = neighbours[slot];
      if (next === NONE || edges[slot] === pathEdge[depth]) continue;
      if (entered[next]) {
        low[vertex] = Math.min(low[vertex], entered[next]);
      } else {
        entered[next] = low[next] = ++clock;
        path[++depth] = next;
        pathEdge[depth] = edges[slot];
      }
    }
  }
  return bridges;
}

/** The vertices that have an edge other than a bridge: the paper's n − n₀. */
export function verticesOnCycles(graph: Graph, bridgeEdges: readonly number[]): number {
  const bridgesAt = new Uint8Array(graph.n);
  for (const edge of bridgeEdges) for (let end = 2 * edge; end < 2 * edge + 2; end++) bridgesAt[graph.ends[end]]++;
  return bridgesAt.reduce((count, atVertex, vertex) => count + (atVertex < degree(graph, vertex) ? 1 : 0), 0);
}

/** Pieces keep the order of their vertices and edges, so a bridgeless connected graph is its own piece. */
export function splitAtBridges(graph: Graph, bridges: readonly Bridge[]): Piece[] {
  const { n, m, ends } = graph;
  const isBridge = new Uint8Array(m);
  for (const { edge } of bridges) isBridge[edge] = 1;
  const sets = new DisjointSets(n);
  for (let edge = 0; edge < m; edge++) if (!isBridge[edge]) sets.union(ends[2 * edge], ends[2 * edge + 1]);

  const members: { vertices: number[]; edges: number[] }[] = [];
  const pieceOfRoot = new Int32Array(n).fill(NONE);
  const numberInPiece = new Int32Array(n);
  for (let vertex = 0; vertex < n; vertex++) {
    const root = sets.find(vertex);
    if (pieceOfRoot[root] === NONE) pieceOfRoot[root] = members.push({ vertices: [], edges: [] }) - 1;
    numberInPiece[vertex] = members[pieceOfRoot[root]].vertices.push(vertex) - 1;
  }
  for (let edge = 0; edge < m; edge++) if (!isBridge[edge]) members[pieceOfRoot[sets.find(ends[2 * edge])]].edges.push(edge);

  return members.map(({ vertices, edges }) => {
    const pieceEnds = new Int32Array(2 * edges.length);
    for (let end = 0; end < pieceEnds.length; end++) pieceEnds[end] = numberInPiece[ends[2 * edges[end >> 1] + (end & 1)]];
    return { graph: graphFromEdges(vertices.length, pieceEnds), vertices: Int32Array.from(vertices), edges: Int32Array.from(edges) };
  });
}
