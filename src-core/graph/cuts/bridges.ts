import { DisjointSets } from '../../base';
import { degree, type Graph, graphFromEdges, NONE } from '../graph';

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

/**
 * Tarjan's low-point method. With maximum degree 3, a connected graph on 3 or more vertices is 2-connected exactly when
 * it has no bridge.
 */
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
    clock++;
    entered[root] = clock;
    low[root] = clock;
    path[0] = root;
    pathEdge[0] = NONE;
    for (let depth = 0; depth >= 0;) {
      const vertex = path[depth];
      if (nextSlot[vertex] === 3) {
        depth--;
        if (depth < 0) break;
        low[path[depth]] = Math.min(low[path[depth]], low[vertex]);
        if (low[vertex] === entered[vertex]) {
          bridges.push({ edge: pathEdge[depth + 1], end: vertex, sideSize: clock - entered[vertex] + 1 });
        }
        continue;
      }
      const slot = 3 * vertex + nextSlot[vertex];
      nextSlot[vertex]++;
      const next = neighbours[slot];
      if (next === NONE || edges[slot] === pathEdge[depth]) continue;
      if (entered[next]) {
        low[vertex] = Math.min(low[vertex], entered[next]);
      } else {
        clock++;
        entered[next] = clock;
        low[next] = clock;
        depth++;
        path[depth] = next;
        pathEdge[depth] = edges[slot];
      }
    }
  }
  return bridges;
}

export const edgesOfBridges = (bridges: readonly Bridge[]): number[] => bridges.map(({ edge }) => edge);

/** The vertices that have an edge other than a bridge: the paper's n − n₀. */
export function verticesOnCycles(graph: Graph, bridgeEdges: readonly number[]): number {
  const bridgesAt = new Uint8Array(graph.n);
  for (const edge of bridgeEdges) {
    bridgesAt[graph.ends[2 * edge]]++;
    bridgesAt[graph.ends[2 * edge + 1]]++;
  }
  return bridgesAt.reduce((count, atVertex, vertex) => count + (atVertex < degree(graph, vertex) ? 1 : 0), 0);
}

/**
 * Sorts 0..keys.length-1 by key, keeping their order; items with the key NONE are left out. Group k runs from
 * `starts[k]` to `starts[k + 1]`.
 */
function groupBy(keys: Int32Array, groups: number): { items: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(groups + 2);
  for (const key of keys) if (key !== NONE) starts[key + 2]++;
  for (let group = 2; group < starts.length; group++) starts[group] += starts[group - 1];
  const items = new Int32Array(starts[groups + 1]);
  for (let item = 0; item < keys.length; item++) {
    const key = keys[item];
    if (key === NONE) continue;
    items[starts[key + 1]] = item;
    starts[key + 1]++;
  }
  return { items, starts };
}

const SINGLE_VERTEX = graphFromEdges(1, []);

/** Pieces keep the order of their vertices and edges, so a bridgeless connected graph is its own piece. */
export function splitAtBridges(graph: Graph, bridges: readonly Bridge[]): Piece[] {
  const { n, m, ends } = graph;
  const pieceOfEdge = new Int32Array(m);
  for (const { edge } of bridges) pieceOfEdge[edge] = NONE;
  const sets = new DisjointSets(n);
  for (let edge = 0; edge < m; edge++) if (pieceOfEdge[edge] !== NONE) sets.union(ends[2 * edge], ends[2 * edge + 1]);

  const pieceOf = new Int32Array(n).fill(NONE);
  let count = 0;
  for (let vertex = 0; vertex < n; vertex++) {
    const root = sets.find(vertex);
    if (pieceOf[root] === NONE) {
      pieceOf[root] = count;
      count++;
    }
    pieceOf[vertex] = pieceOf[root];
  }
  for (let edge = 0; edge < m; edge++) if (pieceOfEdge[edge] !== NONE) pieceOfEdge[edge] = pieceOf[ends[2 * edge]];

  const byVertex = groupBy(pieceOf, count);
  const byEdge = groupBy(pieceOfEdge, count);
  const numberInPiece = new Int32Array(n);
  for (let place = 0; place < n; place++) {
    const vertex = byVertex.items[place];
    numberInPiece[vertex] = place - byVertex.starts[pieceOf[vertex]];
  }
  return Array.from({ length: count }, (_, piece) => {
    const vertices = byVertex.items.subarray(byVertex.starts[piece], byVertex.starts[piece + 1]);
    if (vertices.length === 1) return { graph: SINGLE_VERTEX, vertices, edges: SINGLE_VERTEX.ends };
    const edges = byEdge.items.subarray(byEdge.starts[piece], byEdge.starts[piece + 1]);
    const pieceEnds = new Int32Array(2 * edges.length);
    for (let end = 0; end < pieceEnds.length; end++) {
      pieceEnds[end] = numberInPiece[ends[2 * edges[end >> 1] + (end & 1)]];
    }
    return { graph: graphFromEdges(vertices.length, pieceEnds), vertices, edges };
  });
}
