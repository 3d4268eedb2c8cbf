// Lemma 9 on any 2-connected cubic graph. Pack perfect matchings, 3 in all and at most 1 on each edge outside a
// spanning tree, so as to leave the least room. With none left, each tree edge carries 1 too, from the leaves inwards.
// Rows for the tree's edges would be redundant, and make the optimum so degenerate that GLPK loses its way.
import { DisjointSets, type Monitor, Random, throwIfCancelled, upTo } from '../../base';
import { type EdgeList, minimumPerfectMatching } from '../../graph';
import { type LpOptimum, LpFailure, minimise } from '../lp/glpk';
import { type Combination, givesEachEdgeOneThird, type WeightedMatching } from './combination';
import { solveExactly } from './solve-exactly';

interface Column {
  /** One bit an edge. */
  readonly matching: Uint8Array;
  /** The rows that it counts in. The last row is the total, and the others are edges. */
  readonly rows: readonly number[];
}

const TOLERANCE = 1e-9;
/** The room that may be put down to rounding. */
const LEAST_ROOM = 1e-7;
/** The matching algorithm takes whole numbers. */
const PRICE_SCALE = 2 ** 26;
/** Of a balancing column's weights: what one more use of an edge costs, and the noise that makes columns differ. */
const USE_COST = 16;
const NOISE = 64;
const MOST_FAILURES = 12;

function edgesOutsideATree({ n, ends }: EdgeList): number[] {
  const tree = new DisjointSets(n);
  return upTo(ends.length / 2).filter((edge) => !tree.union(ends[2 * edge], ends[2 * edge + 1]));
}

class Packing {
  private readonly m: number;
  private readonly rowEdges: readonly number[];
  private readonly bounds: readonly number[];
  private readonly random = new Random(0);
  private columns = new Map<string, Column>();
  /** How many balancing columns hold each edge. */
  private readonly uses: Int32Array;

  constructor(
    private readonly graph: EdgeList,
    private readonly monitor: Monitor,
  ) {
    this.m = graph.ends.length / 2;
    this.rowEdges = edgesOutsideATree(graph);
    this.bounds = [...this.rowEdges.map(() => 1), 3];
    this.uses = new Int32Array(this.m);
  }

  /** Solves the master LP once. Gives the matchings if they are complete, and otherwise adds the best next one. */
  async round(): Promise<WeightedMatching[] | undefined> {
    this.addBalancingColumns();
    const columns = [...this.columns.values()];
    const { value, columns: amounts, duals } = await this.solveMaster(columns);
    const capacity = this.rowEdges.length + 3;
    this.monitor.progress(
      'Finding perfect matchings by column generation',
      Math.max(0, Math.min(1, -value / capacity)),
    );
    if (capacity + value < LEAST_ROOM) return this.exactTerms(columns.filter((_, at) => amounts[at] > TOLERANCE));
    this.addCheapestColumn(duals);
    return undefined;
  }

  /** Gives GLPK another program, with half the columns in another order. */
  shake(): void {
    const entries = [...this.columns];
    const kept = this.random.permutation(entries.length).subarray(entries.length >> 1);
    this.columns = new Map(Array.from(kept, (index) => entries[index]));
  }

  /**
   * glpk.js starts afresh each round, so rounds must be few. Matchings that each avoid the edges most used so far
   * average out near 1/3, and soon surround it.
   */
  private addBalancingColumns(): void {
    for (let added = 0; added < 2 * this.bounds.length; added++) {
      throwIfCancelled(this.monitor);
      const column = this.cheapest(this.uses.map((count) => count * USE_COST + this.random.below(NOISE)));
      this.columns.set(column.rows.join(), column);
      for (let edge = 0; edge < this.m; edge++) this.uses[edge] += column.matching[edge];
    }
  }

  private addCheapestColumn(duals: Float64Array): void {
    const prices = duals.map((dual) => -dual - 1);
    const scale = PRICE_SCALE / prices.reduce((most, price) => Math.max(most, Math.abs(price)), 1);
    const weights = new Int32Array(this.m);
    for (const [row, edge] of this.rowEdges.entries()) weights[edge] = Math.round(prices[row] * scale);
    const column = this.cheapest(weights);
    const reducedCost = column.rows.reduce((sum, row) => sum + prices[row], 0);
    if (reducedCost > -TOLERANCE || this.columns.has(column.rows.join())) {
      throw new LpFailure('no matching improves the packing, as if the graph were not cubic and 2-connected');
    }
    this.columns.set(column.rows.join(), column);
  }

  private cheapest(weights: Int32Array): Column {
    const edges = minimumPerfectMatching(this.graph, weights, this.monitor)?.edges;
    if (!edges) throw new Error('there is no perfect matching: the graph is not cubic and 2-connected');
    const matching = new Uint8Array(this.m);
    for (const edge of edges) matching[edge] = 1;
    const { rowEdges } = this;
    return { matching, rows: [...upTo(rowEdges.length).filter((row) => matching[rowEdges[row]]), rowEdges.length] };
  }

  private solveMaster(columns: readonly Column[]): Promise<LpOptimum> {
    const rows = this.bounds.map((bound) => ({ columns: new Array<number>(), relation: '<=' as const, bound }));
    for (const [index, column] of columns.entries()) {
      for (const row of column.rows) rows[row].columns.push(index);
    }
    return minimise({ costs: columns.map((column) => -column.rows.length), rows }, this.monitor);
  }

  private exactTerms(support: readonly Column[]): WeightedMatching[] {
    const equations = this.bounds.map((bound) => [...support.map(() => 0n), BigInt(bound)]);
    for (const [index, { rows }] of support.entries()) {
      for (const row of rows) equations[row][index] = 1n;
    }
    const terms = solveExactly(equations, this.monitor)
      ?.map((amount, index) => ({ weight: amount.div(3), matching: support[index].matching }))
      .filter(({ weight }) => !weight.equals(0));
    if (!terms || !givesEachEdgeOneThird(this.graph, terms)) throw new LpFailure("GLPK's optimum is not exact");
    return terms;
  }
}

export async function generateColumns(graph: EdgeList, monitor: Monitor): Promise<Combination> {
  const packing = new Packing(graph, monitor);
  for (let failures = 0; ;) {
    try {
      const terms = await packing.round();
      if (terms) return { source: 'column generation', terms };
    } catch (error) {
      if (!(error instanceof LpFailure)) throw error;
      failures++;
      if (failures === MOST_FAILURES) {
        throw new Error(`column generation failed ${failures} times: ${error.message}`, { cause: error });
      }
      packing.shake();
    }
  }
}
