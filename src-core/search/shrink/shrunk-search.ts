import { NONE } from '../../graph';
import type { Bounds, Context } from '../bounds';
import { CoreSearch } from '../core-search';
import { type Choice, type CostGraph, CYCLE_COST, SKIPPED } from '../cost-graph';
import type { Witness } from '../witness';
import { ENUMERABLE_SIZE, enumerate, type Optimum } from './enumerate';
import { shrinkCuts, type Shrinking, suppressDegreeTwo } from './shrink';

/** The most effort for each node behind a cut, in the first pass. It grows fourfold from pass to pass. */
const FIRST_INSIDE_EFFORT = 256;
const FIRST_EFFORT = 4;

/** What one pass may spend on insides that turn out too hard, so that the core is not kept waiting. */
const allowance = (insideEffort: number, size: number): number => insideEffort * Math.max(1000, size / 32);

/** Effort for each node of an inside, and in all for the failures of a pass. */
interface Budget {
  readonly perNode: number;
  left: number;
}

/** Searches a bridgeless graph: shrinks it at its cuts of two and three edges, and searches the core that is left. */
export class ShrunkSearch {
  private readonly shrinkings: Shrinking[] = [];
  private core: CoreSearch;
  private insideEffort = FIRST_INSIDE_EFFORT;
  private unfinished = false;
  private spent = 0;
  /** The bound that the last core handed on. */
  private earlier?: { readonly lower: number; readonly witness?: Witness };

  constructor(
    graph: CostGraph,
    private readonly context: Context,
  ) {
    this.shrinkings.push(suppressDegreeTwo(graph, context.certify));
    this.core = new CoreSearch(this.shrink(this.shrinkings[0].graph), context);
  }

  /** Of the core: its costs are those of the whole graph. */
  get bounds(): Bounds {
    return this.core.bounds;
  }

  /** Of the lower bound, for the whole graph. Undefined if that was proved elsewhere. */
  get witness(): Witness | undefined {
    const ofCore = this.bounds.witness;
    if (!ofCore) return this.earlier?.lower === this.bounds.lower ? this.earlier.witness : undefined;
    const shrinkings = this.shrinkings.slice();
    return () => shrinkings.reduceRight((rest, shrinking) => shrinking.prove(rest), ofCore());
  }

  get coreSize(): number {
    return this.core.graph.size;
  }

  offer(whole: Choice): void {
    this.bounds.offer(this.shrinkings.reduce((choice, shrinking) => shrinking.restrict(choice), whole));
  }

  choice(): Choice {
    return this.shrinkings.reduceRight((choice, shrinking) => shrinking.expand(choice), this.bounds.best);
  }

  advance(effort: number): void {
    this.core.advance(effort);
    this.spent += effort;
    if (this.unfinished && !this.bounds.met && this.spent >= allowance(4 * this.insideEffort, this.core.graph.size)) {
      this.shrinkHarder();
    }
  }

  private shrinkHarder(): void {
    const { best, lower, reason } = this.bounds;
    this.earlier = { lower, witness: this.witness };
    const done = this.shrinkings.length;
    this.insideEffort *= 4;
    const graph = this.shrink(this.core.graph);
    if (graph === this.core.graph) return;
    this.core = new CoreSearch(
      graph,
      this.context,
      this.shrinkings.slice(done).reduce((choice, shrinking) => shrinking.restrict(choice), best),
    );
    this.bounds.raise(lower, reason);
  }

  private shrink(whole: CostGraph): CostGraph {
    let graph = whole;
    const budget = { perNode: this.insideEffort, left: allowance(this.insideEffort, whole.size) };
    this.unfinished = false;
    for (const cutSize of [2, 3] as const) {
      if (graph.size <= ENUMERABLE_SIZE || this.context.deadline.passed()) break;
      const shrinking = shrinkCuts(
        graph,
        cutSize,
        (closed) => solveInside(closed, budget, { ...this.context, rank: 0, isHelped: undefined }),
        this.context.deadline,
        this.context.certify,
      );
      this.unfinished ||= shrinking.unfinished;
      if (shrinking.graph.size === graph.size) continue;
      this.shrinkings.push(shrinking);
      graph = shrinking.graph;
    }
    return graph;
  }
}

/** The inside is at most half of the graph, so the recursion is shallow. */
function solveInside(closed: CostGraph, budget: Budget, context: Context): Optimum[] | undefined {
  const optima = closed.size <= ENUMERABLE_SIZE ? enumerate(closed) : [];
  const states = closed.mate[4 * closed.size - 2] === NONE ? 2 : 4;
  while (optima.length < states) {
    const effort = Math.min(budget.left, budget.perNode * closed.size);
    const optimum = effort > 0 ? solveInState(closed, optima.length, effort, context) : undefined;
    if (!optimum) {
      budget.left -= effort;
      return undefined;
    }
    optima.push(optimum);
  }
  return optima.map((optimum, state) =>
    state === SKIPPED ? optimum : { ...optimum, cost: optimum.cost - CYCLE_COST },
  );
}

/** Holds the last node to one state, by a penalty on the others that is above the cost of any choice. */
function solveInState(closed: CostGraph, state: number, mostEffort: number, context: Context): Optimum | undefined {
  const outside = closed.size - 1;
  const cost = closed.cost.slice();
  cost.fill(
    cost.reduce((sum, each) => sum + Math.abs(each), CYCLE_COST * closed.size),
    4 * outside,
  );
  cost[4 * outside + state] = 0;
  const graph = { ...closed, cost };
  // Behind two edges there may be 3-edge cuts still, and the penalty would upset the parity of what lies behind those.
  const search =
    closed.mate[4 * outside + 2] === NONE
      ? new ShrunkSearch(graph, { ...context, spacing: 1 })
      : new CoreSearch(graph, context);
  for (let effort = FIRST_EFFORT * closed.size; effort < mostEffort && !search.bounds.met; effort *= 2) {
    search.advance(effort);
  }
  const choice = search instanceof CoreSearch ? search.bounds.best : search.choice();
  if (!search.bounds.met || choice[outside] >> 1 !== state) return undefined;
  const { witness } = search instanceof CoreSearch ? search.bounds : search;
  return { cost: search.bounds.upper, choice, witness };
}
