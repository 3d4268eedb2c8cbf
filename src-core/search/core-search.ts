import { Bounds, type Context } from './bounds';
import { type Choice, choiceOfEdges, type CostGraph, CYCLE_COST, multigraphOf } from './cost-graph';
import { greedyEvenSubgraph } from './local/greedy';
import { LocalSearch } from './local/local-search';
import { MatchingBound } from './matching/matching-bound';
import { BacktrackingProver, SweepingProver } from './provers';
import { type Balanced, rebalance } from './rebalance';
import { ENUMERABLE_SIZE, enumerate } from './shrink/enumerate';

/** Above this size backtracking seldom ends, so it gets a smaller share. */
const BACKTRACKING_SIZE = 200;

/** Searches a graph that shrinks no further: tiny, or cubic. No method suits every graph, so they take turns. */
export class CoreSearch {
  readonly bounds: Bounds;
  private readonly methods: ((effort: number) => void)[] = [];
  private local?: LocalSearch;

  constructor(
    readonly graph: CostGraph,
    private readonly context: Context,
    start?: Choice,
  ) {
    const bounds = new Bounds(graph, context.spacing);
    this.bounds = bounds;
    if (graph.size <= ENUMERABLE_SIZE) {
      for (const { cost, choice } of enumerate(graph)) if (cost < Infinity) bounds.offer(choice);
      bounds.raise(bounds.upper, 'exhaustive');
      return;
    }
    const balanced = rebalance(graph, context.deadline);
    bounds.raise(Math.ceil(balanced.base) + CYCLE_COST, balanced.base > 0 ? 'cuts' : 'vertex count');
    bounds.offer(start ?? greedyChoice(graph));
    const backtracking = new BacktrackingProver(balanced, bounds, context);
    const matching = new MatchingBound(graph, balanced, bounds, context);
    const sweeping = new SweepingProver(balanced, bounds, context);
    this.methods = [
      (effort) => backtracking.advance(graph.size > BACKTRACKING_SIZE ? effort / 16 : effort),
      (effort) => matching.advance(effort),
      (effort) => this.searchLocally(balanced, effort),
      (effort) => sweeping.advance(effort),
    ];
  }

  /** `effort` is counted in moves of the local search. Each method gets up to that much. */
  advance(effort: number): void {
    for (const method of this.methods) if (!this.bounds.met && !this.context.deadline.passed()) method(effort);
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
    this.local.advance(effort, bounds.lower - base, context.deadline, (choice) => bounds.offer(choice));
  }
}

function greedyChoice(graph: CostGraph): Choice {
  const { graph: multigraph, portOfEnd } = multigraphOf(graph);
  return choiceOfEdges(graph.size, portOfEnd, greedyEvenSubgraph(multigraph));
}
