import type { Random } from '../base';
import { bipartition, type EvenSubgraph, type Graph, type LowerBoundReason, tourLength } from '../graph';
import { searchDirectly } from './backtrack/direct';
import { costGraphOf, evenSubgraphOf } from './cost-graph';
import type { Deadline } from './deadline';
import { greedyEvenSubgraph } from './local/greedy';
import { ShrunkSearch } from './shrink/shrunk-search';

/** The best tour so far. Its edges are worked out only when asked for. */
interface Incumbent {
  readonly length: number;
  even(): EvenSubgraph;
}

/** The search in one 2-connected graph, in terms of tour lengths. */
export class PieceSearch {
  lowerBound: number;
  reason: LowerBoundReason = 'vertex count';
  private incumbent?: Incumbent;
  private search?: ShrunkSearch;

  constructor(
    readonly graph: Graph,
    private readonly random: Random,
    private readonly deadline: Deadline,
  ) {
    this.lowerBound = graph.n;
  }

  get best(): Incumbent {
    if (this.incumbent) return this.incumbent;
    const even = greedyEvenSubgraph(this.graph);
    this.incumbent = { length: tourLength(this.graph, even), even: () => even };
    return this.incumbent;
  }

  get isProved(): boolean {
    return this.best.length === this.lowerBound;
  }

  /** Comes first, and does the same whether or not `best` has been looked at. */
  attemptDirectly(): void {
    const { graph } = this;
    const { floor, choice } = searchDirectly(graph, this.random, this.deadline);
    this.raise(graph.n - 2 + floor, 'exhaustive');
    if (choice) this.incumbent = { length: this.lowerBound, even: () => evenSubgraphOf(graph, choice) };
  }

  /** `rivals` is the number of pieces being searched. */
  advance(effort: number, rivals: number): void {
    const { graph, random, deadline } = this;
    this.search ??= new ShrunkSearch(costGraphOf(graph), {
      random,
      deadline,
      rivals,
      spacing: 'sides' in bipartition(graph) ? 2 : 1,
    });
    const { search } = this;
    const offset = graph.n - 2;
    search.bounds.raise(this.lowerBound - offset, this.reason);
    search.advance(effort);
    const { upper, lower, reason } = search.bounds;
    if (offset + upper < this.best.length) {
      this.incumbent = { length: offset + upper, even: () => evenSubgraphOf(graph, search.choice()) };
    }
    this.raise(offset + lower, reason);
  }

  private raise(lowerBound: number, reason: LowerBoundReason): void {
    if (lowerBound <= this.lowerBound) return;
    this.lowerBound = lowerBound;
    this.reason = reason;
  }
}
