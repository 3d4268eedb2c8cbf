// The graph and the tour at any one moment of a trace.
import { DisjointSets, groupBy } from '../base';
import { graphFromEdges, joinParts } from '../graph';
import type { CoverTrace, PieceTrace, Theorem2Trace } from '../paper';
import { endsOf, pairsIn } from './wording';

/** Edges told apart by their ends, since reductions give them no lasting numbers. */
export class EdgeSet {
  private readonly keys = new Set<number>();

  constructor(
    private readonly vertexCount: number,
    ends: readonly number[],
  ) {
    this.replace([], ends);
  }

  has(from: number, to: number): boolean {
    return this.keys.has(this.key(from, to));
  }

  replace(removedEnds: readonly number[], addedEnds: readonly number[]): void {
    for (const [from, to] of pairsIn(removedEnds)) this.keys.delete(this.key(from, to));
    for (const [from, to] of pairsIn(addedEnds)) this.keys.add(this.key(from, to));
  }

  ends(): number[] {
    return [...this.keys].flatMap((key) => [Math.floor(key / this.vertexCount), key % this.vertexCount]);
  }

  private key(from: number, to: number): number {
    return Math.min(from, to) * this.vertexCount + Math.max(from, to);
  }
}

export function endsAfterReductions(run: Theorem2Trace, count: number): number[] {
  const edges = new EdgeSet(run.places.length, run.ends);
  for (const { removedEnds, addedEnds } of run.reductions.slice(0, count)) edges.replace(removedEnds, addedEnds);
  return edges.ends();
}

/** The edges on the cycles once, and a spanning tree between the cycles twice. */
export function usesOfTour(vertexCount: number, ends: readonly number[], onCycles: EdgeSet): number[] {
  const even = Uint8Array.from(pairsIn(ends), ([from, to]) => (onCycles.has(from, to) ? 1 : 0));
  return Array.from(joinParts(graphFromEdges(vertexCount, ends), even));
}

/** The tour once it is lifted so far that only the first `count` reductions are left. */
export function liftedTour(run: Theorem2Trace, count: number): { ends: number[]; uses: number[]; length: number } {
  const onCycles = new EdgeSet(run.places.length, endsOf(run.reducedEnds, run.reducedCycles));
  for (const { addedEnds, liftedEnds } of run.reductions.slice(count).reverse()) {
    onCycles.replace(addedEnds, liftedEnds);
  }
  const ends = endsAfterReductions(run, count);
  const uses = usesOfTour(run.places.length, ends, onCycles);
  return { ends, uses, length: uses.reduce((sum, times) => sum + times, 0) };
}

export function usesAfterOperations(edgeCount: number, { matching, operations }: CoverTrace, count: number): number[] {
  const uses = new Array<number>(edgeCount).fill(1);
  for (const edge of matching) uses[edge] = 0;
  for (const { changes } of operations.slice(0, count)) {
    for (const [edge, change] of pairsIn(changes)) uses[edge] += change;
  }
  return uses;
}

/** One of algorithm B's chorded 4-cycles. `vertex` keeps its edge to `from`, and `opposite` takes that to `to`. */
interface Diamond {
  readonly vertex: number;
  readonly opposite: number;
  readonly from: number;
  readonly to: number;
}

/** On the piece's own numbers. */
export function diamondsOf({ vertices, edges, theorem2: { ends, expanded } }: PieceTrace): Diamond[] {
  const owner = (corner: number): number =>
    corner < vertices.length ? corner : expanded[Math.floor((corner - vertices.length) / 3)];
  const outside: number[] = [];
  for (let end = 0; end < 2 * edges.length; end++) outside[ends[end]] = owner(ends[end ^ 1]);
  return expanded.map((vertex, index) => {
    const opposite = vertices.length + 3 * index;
    return { vertex, opposite, from: outside[vertex], to: outside[opposite] };
  });
}

/** Mömke–Svensson's matching, as the user's edges. */
export function matchingOfA({ edges, momkeSvensson }: PieceTrace): number[] {
  const onCycles = new Set(momkeSvensson?.cycles);
  return edges.filter((edge) => !onCycles.has(edge));
}

/** The vertices of each component of the edges in use, and how many edges it has. */
export function componentsOf(
  ends: readonly number[],
  uses: readonly number[],
): { vertices: number[]; edges: number }[] {
  const parts = new DisjointSets(ends.reduce((most, vertex) => Math.max(most, vertex), 0) + 1);
  const pairs = pairsIn(ends);
  pairs.forEach(([from, to], edge) => {
    if (uses[edge] > 0) parts.union(from, to);
  });
  const edgesIn = new Map<number, number>();
  pairs.forEach(([from], edge) => edgesIn.set(parts.find(from), (edgesIn.get(parts.find(from)) ?? 0) + uses[edge]));
  const groups = groupBy([...new Set(ends)], (vertex) => parts.find(vertex));
  return [...groups].map(([root, vertices]) => ({ vertices, edges: edgesIn.get(root) ?? 0 }));
}
