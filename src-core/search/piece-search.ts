import {
  bipartition,
  CutFinder,
  isCubic,
  planarEmbedding,
  type EvenSubgraph,
  type Graph,
  type LowerBoundReason,
  tourLength,
} from '../graph';
import { searchDirectly, SMALL } from './backtrack/direct';
import { type Context, requireBoundBelow } from './bounds';
import { choiceOf, costGraphOf, CYCLE_COST, evenSubgraphOf } from './cost-graph';
import { planeDrawing, skipsByGrinberg } from './hamiltonian/grinberg';
import { EFFORT_BEFORE_FACES } from './hamiltonian/hamiltonian-prover';
import { grinbergProof } from './hamiltonian/proofs';
import { firstTour } from './local/first-tour';
import { ENUMERABLE_SIZE } from './shrink/enumerate';
import { ShrunkSearch } from './shrink/shrunk-search';
import { noCycleProof } from './small-proofs';
import { BY_COUNTING, type Witness } from './witness';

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
  /** The best bound that this search can prove itself. It is `lowerBound`, unless that came from elsewhere. */
  proved: { readonly bound: number; readonly witness: Witness };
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
    this.proved = { bound: graph.n, witness: BY_COUNTING };
    this.effortBeforeFaces = EFFORT_BEFORE_FACES * graph.n;
  }

  get best(): Incumbent {
    return this.incumbent ?? this.makeFirstTour();
  }

  /** Does nothing if there is a tour already. */
  makeFirstTour(): Incumbent {
    if (this.incumbent) return this.incumbent;
    const { even, length } = firstTour(this.graph);
    this.incumbent = { length, even: () => even };
    return this.incumbent;
  }

  get isProved(): boolean {
    return this.best.length === this.lowerBound;
  }

  /** Comes first, and does the same whether or not `best` has been looked at. */
  attemptDirectly(): void {
    const { graph, setting } = this;
    const { floor, choice } = searchDirectly(graph, setting.random, setting.deadline);
    const length = graph.n - 2 + floor;
    if (choice) this.incumbent = { length, even: () => evenSubgraphOf(graph, choice) };
    if (floor === CYCLE_COST) return;
    if (!setting.certify) return this.raise(length, 'exhaustive');
    // The bound must wait for a method that leaves a proof.
    this.offered = this.incumbent?.even();
    const proof = hasNoBetterArgument(graph) ? noCycleProof(costGraphOf(graph), setting.random) : undefined;
    if (proof) this.raise(length, 'exhaustive', () => proof);
  }

  offer(even: EvenSubgraph): void {
    const length = tourLength(this.graph, even);
    if (length >= this.best.length) return;
    requireBoundBelow(this.lowerBound, length, this.reason);
    this.incumbent = { length, even: () => even };
    this.offered = even;
  }

  raise(lowerBound: number, reason: LowerBoundReason, witness?: Witness): void {
    if (witness && lowerBound > this.proved.bound) this.proved = { bound: lowerBound, witness };
    if (lowerBound <= this.lowerBound) return;
    requireBoundBelow(lowerBound, this.incumbent?.length ?? Infinity, reason);
    this.lowerBound = lowerBound;
    this.reason = reason;
  }

  /** `rivals` is the number of pieces being searched. */
  advance(effort: number, rivals: number): void {
    const { graph, setting } = this;
    this.search ??= this.prepare(rivals);
    const { search } = this;
    if (!search) return;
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
    this.raise(offset + lower, reason, setting.certify ? search.witness : undefined);
    if (search.bounds.spacing === 2) this.roundProofUp();
  }

  /** Each step is a pass over the whole piece, so none starts once time is up. */
  private prepare(rivals: number): ShrunkSearch | undefined {
    const { graph, setting } = this;
    const spacing = spacingOf(graph);
    if (setting.deadline.passed()) return undefined;
    const costGraph = costGraphOf(graph);
    return setting.deadline.passed() ? undefined : new ShrunkSearch(costGraph, { ...setting, rivals, spacing });
  }

  /** The search rounds a bound that it is given, but has no witness for it. */
  private roundProofUp(): void {
    const { bound, witness } = this.proved;
    if (bound % 2 === 1) this.raise(bound + 1, 'parity', () => ({ rule: 'parity', rest: witness() }));
  }

  /** The core's faces are looked at too, but shrinking changes their sizes. */
  private lookAtFaces(effort: number, search: ShrunkSearch): void {
    const { graph } = this;
    this.effortBeforeFaces -= effort;
    if (this.effortBeforeFaces > 0) return;
    this.effortBeforeFaces = Infinity;
    const drawing = search.coreSize < graph.n && this.lowerBound < graph.n + 2 && planeDrawing(costGraphOf(graph));
    if (drawing) {
      this.raise(graph.n + skipsByGrinberg(graph.n, drawing.faces), 'Grinberg', () => grinbergProof(drawing));
    }
  }
}

/** In a small graph with no small cut and no faces, a sweep is far the quickest proof to write and to check. */
function hasNoBetterArgument(graph: Graph): boolean {
  if (graph.n <= ENUMERABLE_SIZE || graph.n > SMALL || !isCubic(graph) || planarEmbedding(graph)) return false;
  const cuts = new CutFinder(graph);
  return cuts.twoEdgeCuts().length === 0 && cuts.threeEdgeCuts(() => false).length === 0;
}

const spacingOf = (graph: Graph): 1 | 2 => ('sides' in bipartition(graph) ? 2 : 1);
