import type { Bounds, Context } from './bounds';
import { CoreSearch } from './core-search';
import { type Choice, type CostGraph, CYCLE_COST, SKIPPED } from './cost-graph';
import { enumerate, ENUMERABLE_SIZE, type Optimum } from './enumerate';
import { NONE } from '../graph/graph';
import { shrinkCuts, type Shrinking, suppressDegreeTwo } from './shrink';

/** The effort for each node behind a cut, at the first attempt to shrink. */
const FIRST_INSIDE_EFFORT = 256;
const FIRST_EFFORT = 4;

/** Searches a bridgeless graph: shrinks it at its cuts of two and three edges, and searches the core that is left. */
export class ShrunkSearch {
  private readonly shrinkings: Shrinking[] = [];
  private core: CoreSearch;
  private insideEffort = FIRST_INSIDE_EFFORT;
  private unfinished = false;
  private spent = 0;

  constructor(
    graph: CostGraph,
    private readonly context: Context,
  ) {
    this.shrinkings.push(suppressDegreeTwo(graph));
    this.core = new CoreSearch(this.shrink(this.shrinkings[0].graph), context);
  }

  /** Of the core: its costs are those of the whole graph. */
  get bounds(): Bounds {
    return this.core.bounds;
  }

  choice(): Choice {
    return this.shrinkings.reduceRight((choice, shrinking) => shrinking.expand(choice), this.bounds.best);
  }

  advance(effort: number): void {
    this.core.advance(effort);
    this.spent += effort;
    if (this.unfinished && !this.bounds.met && this.spent >= 4 * this.insideEffort * this.core.graph.size) this.shrinkHarder();
  }

  private shrinkHarder(): void {
    const { best, lower, reason } = this.bounds;
    const done = this.shrinkings.length;
    this.insideEffort *= 4;
    const graph = this.shrink(this.core.graph);
    if (graph === this.core.graph) return;
    this.core = new CoreSearch(graph, this.context, this.shrinkings.slice(done).reduce((choice, shrinking) => shrinking.restrict(choice), best));
    this.bounds.raise(lower, reason);
  }

  private shrink(whole: CostGraph): CostGraph {
    let graph = whole;
    this.unfinished = false;
    for (const cutSize of [2, 3] as const) {
      if (graph.size <= ENUMERABLE_SIZE || this.context.deadline.passed()) break;
      const shrinking = shrinkCuts(graph, cutSize, (closed) => solveInside(closed, this.insideEffort, this.context), this.context.deadline);
      this.unfinished ||= shrinking.unfinished;
      if (shrinking.graph.size === graph.size) continue;
      this.shrinkings.push(shrinking);
      graph = shrinking.graph;
    }
    return graph;
  }
}

/** The inside is at most half of the graph, so the recursion is shallow. */
function solveInside(closed: CostGraph, effortPerNode: number, context: Context): Optimum[] | undefined {
  const optima = closed.size <= ENUMERABLE_SIZE ? enumerate(closed) : [];
  const states = closed.mate[4 * closed.size - 2] === NONE ? 2 : 4;
  while (optima.length < states) {
    const optimum = solveInState(closed, optima.length, effortPerNode, context);
    if (!optimum) return undefined;
    optima.push(optimum);
  }
  return optima.map(({ cost, choice }, state) => ({ cost: state === SKIPPED ? cost : cost - CYCLE_COST, choice }));
}

/** Holds the last node to one state, by a penalty on the others that is above the cost of any choice. */
function solveInState(closed: CostGraph, state: number, effortPerNode: number, context: Context): Optimum | undefined {
  const outside = closed.size - 1;
  const cost = closed.cost.slice();
  cost.fill(cost.reduce((sum, each) => sum + Math.abs(each), CYCLE_COST * closed.size), 4 * outside);
  cost[4 * outside + state] = 0;
  // Behind two edges there may be 3-edge cuts still, and the penalty would upset the parity of what lies behind those.
  const search = closed.mate[4 * outside + 2] === NONE ? new ShrunkSearch({ ...closed, cost }, { ...context, spacing: 1 }) : new CoreSearch({ ...closed, cost }, context);
  for (let effort = FIRST_EFFORT; effort < effortPerNode && !search.bounds.met && !context.deadline.passed(); effort *= 2) search.advance(effort * closed.size);
  const choice = search instanceof CoreSearch ? search.bounds.best : search.choice();
  return search.bounds.met && choice[outside] >> 1 === state ? { cost: search.bounds.upper, choice } : undefined;
}
