// The graph and the tour at any one moment of a trace.
import { graphFromEdges, joinParts } from '../graph';
import type { CoverTrace, Theorem2Trace } from '../paper';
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
