import type { Bounds, Context } from '../bounds';
import { type CostGraph, CYCLE_COST } from '../cost-graph';
import { cheapestCover, isWorthMatching } from '../matching/cheapest-cover';
import { priced, type Prices, pricesOfDuals } from '../matching/prices';
import { writtenPrices } from '../witness';
import { GoalSearch } from './goal-search';

const TICKS_FOR_ONE_EFFORT = 3;
/** For each node: to write the clauses, and to take in a model. */
const EFFORT_OF_A_START = 24;
const EFFORT_OF_A_MODEL = 2;
const TICKS_BETWEEN_POLLS = 100_000;
/** With room for more cycles than this, the budget hardly steers the search. */
const MOST_EXTRA_CYCLES = 4;

/** Asks whether the lower bound can be met. Either answer narrows the gap. */
export class LearningProver {
  private pricing?: { readonly prices: Prices; readonly base: number };
  private search?: GoalSearch;
  private credit: number;

  constructor(
    private readonly graph: CostGraph,
    private readonly bounds: Bounds,
    private readonly context: Context,
  ) {
    this.credit = -EFFORT_OF_A_START * graph.size;
  }

  advance(effort: number): void {
    const { bounds, context } = this;
    this.credit += effort;
    while (this.credit > 0 && !bounds.met && !context.deadline.passed()) {
      if (this.search?.goal !== bounds.lower) this.start();
      else this.goOn(this.search);
    }
  }

  private start(): void {
    const { graph, bounds } = this;
    const { deadline, random, certify } = this.context;
    // The first start was saved up for.
    if (this.pricing) this.credit -= EFFORT_OF_A_START * graph.size;
    this.search = undefined;
    this.pricing ??= this.findPrices();
    const { prices, base } = this.pricing;
    bounds.raise(Math.ceil(base) + CYCLE_COST, 'matching bound', () => ({
      rule: 'count',
      prices: writtenPrices(graph, prices),
    }));
    if (deadline.passed()) return;
    if (bounds.met || bounds.lower - base >= CYCLE_COST * (MOST_EXTRA_CYCLES + 2)) return;
    this.search = deadline.allow(
      (monitor) => new GoalSearch(graph, prices, bounds.lower, random, { certify, monitor }),
    );
    this.search?.follow(bounds.best);
  }

  /** The plain costs are the easier to reason with, where the matching's duals bring nothing. */
  private findPrices(): { prices: Prices; base: number } {
    const { graph } = this;
    const withBase = (prices: Prices): { prices: Prices; base: number } => ({
      prices,
      base: priced(graph, prices).base / prices.scale,
    });
    const plain = withBase({ scale: 1, shifts: new Float64Array(4 * graph.size) });
    const cover = isWorthMatching(graph, 1) ? cheapestCover(graph, this.context.deadline) : undefined;
    const matched = cover && withBase(pricesOfDuals(graph, cover.duals));
    return matched && matched.base > plain.base ? matched : plain;
  }

  private goOn(search: GoalSearch): void {
    const before = search.solver.ticks;
    const verdict = search.advance(Math.min(this.credit * TICKS_FOR_ONE_EFFORT, TICKS_BETWEEN_POLLS));
    this.credit -= (search.solver.ticks - before) / TICKS_FOR_ONE_EFFORT;
    if (verdict === 'refuted') this.bounds.raise(search.goal + 1, 'exhaustive', () => search.proof());
    if (verdict !== 'satisfied') return;
    const choice = search.choice();
    this.bounds.offer(choice);
    if (this.bounds.upper > search.goal) search.cutOff(choice);
    this.credit -= EFFORT_OF_A_MODEL * this.graph.size;
  }
}
