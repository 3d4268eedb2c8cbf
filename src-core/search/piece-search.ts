import { bipartition } from '../graph/bipartition';
import type { Graph } from '../graph/graph';
import type { Random } from '../graph/random';
import { type EvenSubgraph, tourLength } from '../graph/tour';
import type { LowerBoundReason } from '../solution';
import { costGraphOf, CYCLE_COST, evenSubgraphOf } from './cost-graph';
import type { Deadline } from './deadline';
import { searchDirectly } from './direct';
import { greedyEvenSubgraph } from './greedy';
import { ShrunkSearch } from './shrunk-search';

/** The search in one 2-connected graph, in terms of tour lengths. */
export class PieceSearch {
  length = Infinity;
  lowerBound: number;
  reason: LowerBoundReason = 'vertex count';
  /** Until the first round has run, and for a graph that needs no more. */
  private early?: EvenSubgraph;
  private search?: ShrunkSearch;

  constructor(
    readonly graph: Graph,
    private readonly random: Random,
    private readonly deadline: Deadline,
  ) {
    const { floor, choice } = searchDirectly(graph, random, deadline);
    this.lowerBound = graph.n - 2 + floor;
    if (floor > CYCLE_COST) this.reason = 'exhaustive';
    this.early = choice ? evenSubgraphOf(graph, choice) : greedyEvenSubgraph(graph);
    this.length = choice ? this.lowerBound : tourLength(graph, this.early);
  }

  get isProved(): boolean {
    return this.length === this.lowerBound;
  }

  evenSubgraph(): EvenSubgraph {
    return this.early ?? evenSubgraphOf(this.graph, this.started().choice());
  }

  advance(effort: number): void {
    const search = this.started();
    const offset = this.graph.n - 2;
    search.bounds.raise(this.lowerBound - offset, this.reason);
    search.advance(effort);
    const { upper, lower, reason } = search.bounds;
    if (offset + upper < this.length) [this.length, this.early] = [offset + upper, undefined];
    if (offset + lower > this.lowerBound) [this.lowerBound, this.reason] = [offset + lower, reason];
  }

  private started(): ShrunkSearch {
    const { graph, random, deadline } = this;
    return (this.search ??= new ShrunkSearch(costGraphOf(graph), { random, deadline, spacing: 'sides' in bipartition(graph) ? 2 : 1 }));
  }
}
