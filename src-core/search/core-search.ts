import type { Proof } from '../certificate';
import { Bounds, type Context } from './bounds';
import { type Choice, choiceOfEdges, type CostGraph, CYCLE_COST, multigraphOf } from './cost-graph';
import { HamiltonianProver } from './hamiltonian/hamiltonian-prover';
import { LearningProver } from './learning/learning-prover';
import { greedyEvenSubgraph } from './local/greedy';
import { LocalSearch } from './local/local-search';
import { MatchingBound } from './matching/matching-bound';
import { type Balanced, rebalance } from './rebalance';
import { ENUMERABLE_SIZE, enumerate } from './shrink/enumerate';
import { enumerationProof } from './small-proofs';
import { SweepingProver } from './sweep/sweeping-prover';
import { writtenPrices } from './witness';

/** Learning's share of the effort is 1 once the local search has gained nothing for so many moves a node. */
const IDLE_MOVES_FOR_A_SHARE = 256;
const LARGEST_SHARE = { alone: 2, helped: 0.5 };
/** Once time is up, a larger core gets no first tour of its own: the whole graph has one. */
const LARGEST_WHEN_LATE = 100_000;

/** Searches a graph that shrinks no further: tiny, or cubic. No method suits every graph, so they take turns. */
export class CoreSearch {
  readonly bounds: Bounds;
  private readonly methods: ((effort: number) => void)[] = [];
  private local?: LocalSearch;
  /** The effort since the local search last gained. */
  private idle = 0;

  constructor(
    readonly graph: CostGraph,
    private readonly context: Context,
    start?: Choice,
  ) {
    const bounds = new Bounds(graph, context.spacing);
    this.bounds = bounds;
    if (graph.size <= ENUMERABLE_SIZE) {
      for (const { cost, choice } of enumerate(graph)) if (cost < Infinity) bounds.offer(choice);
      bounds.raise(bounds.upper, 'exhaustive', () => enumerationProof(graph, bounds.upper, context.deadline));
      return;
    }
    const balanced = rebalance(graph, context.deadline);
    const byPrices = (): Proof => ({ rule: 'count', prices: writtenPrices(graph, balanced.prices) });
    bounds.raise(Math.ceil(balanced.base) + CYCLE_COST, balanced.base > 0 ? 'cuts' : 'vertex count', byPrices);
    if (!start && graph.size > LARGEST_WHEN_LATE && context.deadline.passed()) return;
    bounds.offer(start ?? greedyChoice(graph));
    const hamiltonian = new HamiltonianProver(balanced, bounds, context);
    const learning = new LearningProver(graph, bounds, context);
    const matching = new MatchingBound(graph, balanced, bounds, context);
    const sweeping = new SweepingProver(balanced, bounds, context);
    const local = (effort: number): void => this.searchLocally(balanced, effort);
    const reason = (effort: number): void => {
      const isSnark = hamiltonian.isPromising;
      hamiltonian.advance(isSnark ? effort : Math.max(effort, graph.size));
      learning.advance(isSnark ? effort / 8 : effort);
    };
    const { rank = 0 } = context;
    if (rank === 0) {
      this.methods = [
        (effort) => matching.advance(effort),
        local,
        (effort) => sweeping.advance(effort),
        (effort) => reason(effort * this.learningShare),
      ];
    } else {
      // Helpers take one kind of method each, in turn.
      this.methods = [rank % 2 === 1 ? (effort) => reason(2 * effort) : local];
    }
  }

  /** `effort` is counted in moves of the local search. Each method gets about that much. */
  advance(effort: number): void {
    for (const method of this.methods) if (!this.bounds.met && !this.context.deadline.passed()) method(effort);
  }

  /** Learning pays where the local search is stuck. */
  private get learningShare(): number {
    const largest = this.context.isHelped?.() ? LARGEST_SHARE.helped : LARGEST_SHARE.alone;
    return Math.min(largest, this.idle / (IDLE_MOVES_FOR_A_SHARE * this.graph.size));
  }

  private searchLocally({ graph, base }: Balanced, effort: number): void {
    const { bounds, context } = this;
    if (!this.local || (!this.local.isCrawling && this.local.cost + base > bounds.upper)) {
      this.local = new LocalSearch(
        graph,
        bounds.best.some((mask) => mask !== 0) ? bounds.best : greedyChoice(graph),
        context.random,
      );
    }
    const before = bounds.upper;
    this.local.advance(effort, bounds.lower - base, context.deadline, (choice) => bounds.offer(choice));
    this.idle = bounds.upper < before ? 0 : this.idle + effort;
  }
}

function greedyChoice(graph: CostGraph): Choice {
  const { graph: multigraph, portOfEnd } = multigraphOf(graph);
  return choiceOfEdges(graph.size, portOfEnd, greedyEvenSubgraph(multigraph));
}
