import {
  edgeBetween,
  edgeUses,
  type EdgeUses,
  type Graph,
  NONE,
  type Solution,
  type TourContribution,
  tourContributions,
} from '../../src-core/graph';

/** A tour, with what hovers ask of it. */
export class ShownTour {
  private knownUses?: EdgeUses;
  private contributions?: readonly TourContribution[];

  constructor(
    private readonly graph: Graph,
    readonly solution: Solution,
  ) {}

  /** How often it uses the edge between the two vertices. */
  uses(from: number, to: number): number {
    const edge = edgeBetween(this.graph, from, to);
    return edge === NONE ? 0 : this.edgeUses[edge];
  }

  shareOf(vertex: number): TourContribution {
    this.contributions ??= tourContributions(this.graph, this.edgeUses);
    return this.contributions[vertex];
  }

  /** Read off the walk when first asked for: most tours of a search are replaced before anyone hovers. */
  private get edgeUses(): EdgeUses {
    this.knownUses ??= edgeUses(this.graph, this.solution.walk);
    return this.knownUses;
  }
}
