import { DisjointSets, upTo } from '../base';
import type { EdgeList } from './graph';
import type { EdgeUses } from './tour';

/** A vertex's share of a tour: (ℓ + 2)/h, where its part, a cycle or the vertex alone, has ℓ edges and h vertices. */
export interface TourContribution {
  readonly edges: number;
  readonly vertices: number;
  readonly value: number;
  /** The value in lowest terms. */
  readonly fraction: string;
}

/** The cycles and isolated vertices that the tour's doubled edges join. */
export function tourParts({ n, ends }: EdgeList, uses: EdgeUses): DisjointSets {
  const parts = new DisjointSets(n);
  for (let edge = 0; edge < uses.length; edge++) {
    if (uses[edge] === 1) parts.union(ends[2 * edge], ends[2 * edge + 1]);
  }
  return parts;
}

function contributionInPart(size: number): TourContribution {
  if (size === 1) return { edges: 0, vertices: 1, value: 2, fraction: '2' };
  const commonFactor = size % 2 === 0 ? 2 : 1;
  const fraction = `${(size + 2) / commonFactor}/${size / commonFactor}`;
  return { edges: size, vertices: size, value: 1 + 2 / size, fraction };
}

/** One for each vertex, and equal ones share an object. Their sum is the tour's length plus 2. */
export function tourContributions(graph: EdgeList, uses: EdgeUses): TourContribution[] {
  const parts = tourParts(graph, uses);
  const bySize = new Map<number, TourContribution>();
  return upTo(graph.n).map((vertex) => {
    const size = parts.sizeOf(vertex);
    const contribution = bySize.get(size) ?? contributionInPart(size);
    bySize.set(size, contribution);
    return contribution;
  });
}
