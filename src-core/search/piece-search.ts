import { bipartition, type EvenSubgraph, type Graph, type LowerBoundReason, tourLength } from '../graph';
import { searchDirectly } from './backtrack/direct';
import { type Context, requireBoundBelow } from './bounds';
import { choiceOf, costGraphOf, evenSubgraphOf } from './cost-graph';
import { planeFaces, skipsByGrinberg } from './hamiltonian/grinberg';
import { EFFORT_BEFORE_FACES } from './hamiltonian/hamiltonian-prover';
import { greedyEvenSubgraph } from './local/greedy';
import { ShrunkSearch } from './shrink/shrunk-search';

/** The best tour so far. Its edges are worked out only when asked for. */
interface Incumbent {
  readonly length: number;
  even(): EvenSubgraph;
}

export type Setting = Omit<Context, 'spacing' | 'rivals'>;

/** The search in one 2-connected graph, in terms of tour lengths. */
export class PieceSearch {
  lowerBound: number;
  reason: LowerBoundReason = 'vertex count';
  private incumbent?: Incumbent;
  private search?: ShrunkSearch;
  /** From elsewhere, and not yet known to `search`. */
  private offered?: EvenSubgraph;
  private effortBeforeFaces: number;

  constructor(
    readonly graph: Graph,
    private readonly setting: Setting,
  ) {
    this.lowerBound = graph.n;
    this.effortBeforeFaces = EFFORT_BEFORE_FACES * graph.n;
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
    const { graph, setting } = this;
    const { floor, choice } = searchDirectly(graph, setting.random, setting.deadline);
    this.raise(graph.n - 2 + floor, 'exhaustive');
    if (choice) this.incumbent = { length: this.lowerBound, even: () => evenSubgraphOf(graph, choice) };
  }

  offer(even: EvenSubgraph): void {
    const length = tourLength(this.graph, even);
    if (length >= this.best.length) return;
    requireBoundBelow(this.lowerBound, length, this.reason);
    this.incumbent = { length, even: () => even };
    this.offered = even;
  }

  raise(lowerBound: number, reason: LowerBoundReason): void {
    if (lowerBound <= this.lowerBound) return;
    requireBoundBelow(lowerBound, this.incumbent?.length ?? Infinity, reason);
    this.lowerBound = lowerBound;
    this.reason = reason;
  }

  /** `rivals` is the number of pieces being searched. */
  advance(effort: number, rivals: number): void {
    const { graph, setting } = this;
    this.search ??= new ShrunkSearch(costGraphOf(graph), { ...setting, rivals, spacing: spacingOf(graph) });
    const { search } = this;
    const offset = graph.n - 2;
    if (this.offered) search.offer(choiceOf(graph, this.offered));
    this.offered = undefined;
    this.lookAtFaces(effort, search);
    search.bounds.raise(this.lowerBound - offset, this.reason);
    search.advance(effort);
    const { upper, lower, reason } = search.bounds;
    if (offset + upper < this.best.length) {
      this.incumbent = { length: offset + upper, even: () => evenSubgraphOf(graph, search.choice()) };
    }
    this.raise(offset + lower, reason);
  }

  /** The core's faces are looked at too, but shrinking changes their sizes. */
  private lookAtFaces(effort: number, search: ShrunkSearch): void {
    const { graph } = this;
    this.effortBeforeFaces -= effort;
    if (this.effortBeforeFaces > 0) return;
    this.effortBeforeFaces = Infinity;
    const faces = search.coreSize < graph.n && this.lowerBound < graph.n + 2 && planeFaces(costGraphOf(graph));
    if (faces) this.raise(graph.n + skipsByGrinberg(graph.n, faces), 'Grinberg');
  }
}

const spacingOf = (graph: Graph): 1 | 2 => ('sides' in bipartition(graph) ? 2 : 1);
