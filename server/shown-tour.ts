import { DisjointSets } from '../src-core/graph/disjoint-sets';
import type { Graph } from '../src-core/graph/graph';
import { type EdgeUses, edgeUses } from '../src-core/graph/tour';
import { withCommas } from '../src-core/limits';
import type { Solution } from '../src-core/solution';

/** A vertex's part of the tour's cover: a cycle, or the vertex alone. */
interface Share {
  readonly edges: number;
  readonly vertices: number;
  /** (ℓ + 2)/h in lowest terms. */
  readonly fraction: string;
}

/** A tour, with what hovers ask of it worked out on first use. */
export class ShownTour {
  private knownUses?: EdgeUses;
  private cover?: DisjointSets;

  constructor(
    private readonly graph: Graph,
    readonly solution: Solution,
  ) {}

  get uses(): EdgeUses {
    return (this.knownUses ??= edgeUses(this.graph, this.solution.walk));
  }

  /** Such as "tour 47, optimal". */
  get summary(): string {
    const { length, optimal, lowerBound } = this.solution;
    return `tour ${withCommas(length)}, ${optimal ? 'optimal' : `lower bound ${withCommas(lowerBound)}`}`;
  }

  shareOf(vertex: number): Share {
    const size = (this.cover ??= this.findCover()).sizeOf(vertex);
    if (size === 1) return { edges: 0, vertices: 1, fraction: '2' };
    return { edges: size, vertices: size, fraction: size % 2 === 0 ? `${size / 2 + 1}/${size / 2}` : `${size + 2}/${size}` };
  }

  private findCover(): DisjointSets {
    const { uses, graph } = this;
    const cover = new DisjointSets(graph.n);
    for (let edge = 0; edge < graph.m; edge++) if (uses[edge] === 1) cover.union(graph.ends[2 * edge], graph.ends[2 * edge + 1]);
    return cover;
  }
}
