import { zeroedInts } from '../base';

/** Any undirected graph on the vertices 0..n-1. Edge e joins `ends[2e]` and `ends[2e + 1]`. */
export interface EdgeList {
  readonly n: number;
  readonly ends: Int32Array;
}

/**
 * A simple graph of maximum degree 3. Vertex v owns the slots 3v, 3v + 1 and 3v + 2;
 * they fill from the first, and the rest hold NONE.
 */
export interface Graph extends EdgeList {
  readonly m: number;
  /** The neighbour in each slot. */
  readonly neighbours: Int32Array;
  /** The edge in each slot. */
  readonly edges: Int32Array;
}

/** A graph with the names that its file gave it. Without `vertexNames`, vertices are named "0", "1", … */
export interface NamedGraph<Kind extends EdgeList = Graph> {
  readonly name: string;
  readonly graph: Kind;
  readonly vertexNames?: readonly string[];
  /** Where someone put the vertices: x and y of each in turn, y growing downwards, and NaN for no position. */
  readonly positions?: Float64Array;
}

export const NONE = -1;

function faultOfEdge(n: number, neighbours: Int32Array, vertex: number, other: number): RangeError {
  if (!(vertex >= 0 && vertex < n)) return new RangeError(`vertex ${vertex} is not in 0..${n - 1}`);
  if (neighbours[3 * vertex + 2] !== NONE) return new RangeError(`vertex ${vertex} has more than 3 edges`);
  return new RangeError(`edge ${vertex}–${other} is a loop or a repeat`);
}

/**
 * Keeps the edges' order. Callers report loops, repeats and high degrees first, so here they are faults of the program.
 */
export function graphFromEdges(n: number, edgeEnds: Int32Array | readonly number[]): Graph {
  const ends = edgeEnds instanceof Int32Array ? edgeEnds : Int32Array.from(edgeEnds);
  const neighbours = zeroedInts(3 * n);
  const edges = zeroedInts(3 * n);
  for (let slot = 0; slot < 3 * n; slot++) {
    neighbours[slot] = NONE;
    edges[slot] = NONE;
  }
  for (let end = 0; end < ends.length; end++) {
    const vertex = ends[end];
    const other = ends[end ^ 1];
    const first = neighbours[3 * vertex];
    const second = neighbours[3 * vertex + 1];
    // A vertex out of range has no third slot at all.
    if (neighbours[3 * vertex + 2] !== NONE || first === other || second === other) {
      throw faultOfEdge(n, neighbours, vertex, other);
    }
    // NONE shifts to −1, and a vertex to 0. A branch here could not be predicted.
    const slot = 3 * vertex + 2 + (first >> 31) + (second >> 31);
    neighbours[slot] = other;
    edges[slot] = end >> 1;
  }
  return { n, m: ends.length >> 1, ends, neighbours, edges };
}

export function vertexName(named: NamedGraph<EdgeList>, vertex: number): string {
  return named.vertexNames?.[vertex] ?? String(vertex);
}

export function degree({ neighbours }: Graph, vertex: number): number {
  let count = 0;
  while (count < 3 && neighbours[3 * vertex + count] !== NONE) count++;
  return count;
}

export function neighboursOf(graph: Graph, vertex: number): number[] {
  return Array.from(graph.neighbours.subarray(3 * vertex, 3 * vertex + degree(graph, vertex)));
}

export function otherEnd({ ends }: EdgeList, edge: number, vertex: number): number {
  return ends[2 * edge] ^ ends[2 * edge + 1] ^ vertex;
}

/** The edge that joins the two vertices, or NONE. */
export function edgeBetween({ neighbours, edges }: Graph, from: number, to: number): number {
  for (let slot = 3 * from; slot < 3 * from + 3; slot++) if (neighbours[slot] === to) return edges[slot];
  return NONE;
}

export function isCubic(graph: Graph): boolean {
  return 2 * graph.m === 3 * graph.n;
}
