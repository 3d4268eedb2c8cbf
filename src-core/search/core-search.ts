import { Bounds, type Context } from './bounds';
import { type Choice, choiceOfEdges, type CostGraph, CYCLE_COST, multigraphOf, nodeCosts } from './cost-graph';
import { enumerate, ENUMERABLE_SIZE } from './enumerate';
import { greedyEvenSubgraph } from './greedy';
import { LocalSearch } from './local-search';
import { cheapestCover } from './matching-bound';
import { BacktrackingProver, SweepingProver } from './provers';
import { type Balanced, rebalance } from './rebalance';

/** Above this size backtracking seldom ends, so it gets a smaller share. */
const BACKTRACKING_SIZE = 200;
/** The effort for each node that comes before the matching, which seldom helps where shrinking has left no costs. */
const effortBeforeMatching = ({ base }: Balanced): number => (base > 0 ? 8 : 512);

/** Searches a graph that shrinks no further: tiny, or cubic. No method suits every graph, so they take turns. */
export class CoreSearch {
  readonly bounds: Bounds;
  private methods?: { balanced: Balanced; backtracking: BacktrackingProver; sweeping: SweepingProver };
  private local?: LocalSearch;
  private matched = false;
  private spent = 0;

  constructor(
    readonly graph: CostGraph,
    private readonly context: Context,
    start?: Choice,
  ) {
    this.bounds = new Bounds(graph, context.spacing);
    if (graph.size <= ENUMERABLE_SIZE) {
      for (const { cost, choice } of enumerate(graph)) if (cost < Infinity) this.bounds.offer(choice);
      this.bounds.raise(this.bounds.upper, 'exhaustive');
      return;
    }
    const balanced = rebalance(graph, context.deadline);
    this.bounds.raise(Math.ceil(balanced.base) + CYCLE_COST, balanced.base > 0 ? 'cuts' : 'vertex count');
    this.bounds.offer(start ?? greedyChoice(graph));
    this.methods = { balanced, backtracking: new BacktrackingProver(balanced, this.bounds, context), sweeping: new SweepingProver(balanced, this.bounds, context) };
  }

  advance(effort: number): void {
    const { bounds, graph, context, methods } = this;
    const isOpen = (): boolean => !bounds.met && !context.deadline.passed();
    if (!methods || !isOpen()) return;
    this.spent += effort;
    methods.backtracking.advance(graph.size > BACKTRACKING_SIZE ? effort / 16 : effort);
    if (isOpen() && !this.matched && this.spent >= effortBeforeMatching(methods.balanced) * graph.size) this.match(methods.balanced);
    if (isOpen()) this.searchLocally(methods.balanced, effort);
    if (isOpen()) methods.sweeping.advance(effort);
  }

  private match({ base }: Balanced): void {
    const { bounds, graph } = this;
    this.matched = true;
    if (nodeCosts(graph, bounds.best) <= Math.ceil(base)) return;
    const cover = cheapestCover(graph, this.context.deadline);
    if (!cover) return;
    bounds.raise(nodeCosts(graph, cover) + CYCLE_COST, 'matching bound');
    bounds.offer(cover);
  }

  private searchLocally({ graph, base }: Balanced, effort: number): void {
    const { bounds, context } = this;
    if (!this.local || (!this.local.isCrawling && this.local.cost + base > bounds.upper)) {
      this.local = new LocalSearch(graph, bounds.best.some((mask) => mask !== 0) ? bounds.best : greedyChoice(graph), context.random);
    }
    this.local.advance(effort, bounds.lower - base, context.deadline, (choice) => bounds.offer(choice));
  }
}

function greedyChoice(graph: CostGraph): Choice {
  const { graph: multigraph, portOfEnd } = multigraphOf(graph);
  return choiceOfEdges(graph.size, portOfEnd, greedyEvenSubgraph(multigraph));
}
