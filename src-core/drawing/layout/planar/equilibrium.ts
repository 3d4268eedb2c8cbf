import { MinHeap } from '../../../base';
import { type EdgeList, NONE } from '../../../graph';
import { adjacencyOf } from '../adjacency';
import type { Positions } from '../layout';

/**
 * Minimum-degree elimination of the free vertices (Tinney and Walker): a vertex that goes leaves its neighbours all
 * joined, so the one with the fewest goes first. Gives their order, and for each the later ones that it is joined to by
 * then.
 */
function eliminate(graph: EdgeList, pinned: Uint8Array): { order: number[]; later: (readonly number[])[] } {
  const rows = adjacencyOf(graph).map((row) => row.filter((next) => !pinned[next]));
  // Keeping the row of a huge face's centre up to date would take quadratic time, so such hubs go last.
  const isHub = rows.map((row) => row.length > 20 + 4 * Math.sqrt(graph.n));
  const heap = new MinHeap();
  for (let vertex = 0; vertex < graph.n; vertex++) {
    if (!pinned[vertex] && !isHub[vertex]) heap.push(rows[vertex].length, vertex);
  }
  const order: number[] = [];
  const gone = new Uint8Array(graph.n);
  const seenBy = new Int32Array(graph.n);
  let visit = 0;
  const join = (vertex: number, others: readonly number[]): void => {
    const row = rows[vertex];
    visit++;
    const stamp = visit;
    seenBy[vertex] = stamp;
    for (let at = 0; at < row.length; at++) seenBy[row[at]] = stamp;
    for (let at = 0; at < others.length; at++) {
      if (seenBy[others[at]] !== stamp) row.push(others[at]);
    }
  };
  while (heap.leastKey() < Infinity) {
    const degree = heap.leastKey();
    const vertex = heap.pop();
    if (gone[vertex] || degree !== rows[vertex].length) continue;
    gone[vertex] = 1;
    // Often the neighbours are those of the vertex before, which has joined them all already.
    const before = order.length > 0 ? rows[order[order.length - 1]] : [];
    const joined = before.length === degree + 1 && before.includes(vertex);
    order.push(vertex);
    for (const next of rows[vertex]) {
      if (isHub[next]) continue;
      const row = rows[next];
      row[row.indexOf(vertex)] = row[row.length - 1];
      row.pop();
      if (!joined) join(next, rows[vertex]);
      heap.push(row.length, next);
    }
  }
  const hubs = isHub.flatMap((hub, vertex) => (hub && !pinned[vertex] ? [vertex] : []));
  for (const [place, hub] of hubs.entries()) rows[hub] = hubs.slice(place + 1);
  return { order: [...order, ...hubs], later: rows };
}

/**
 * Finds where springs of length zero hold each free vertex, for any number of sets of weights on one graph. It is
 * sparse Gaussian elimination, with each pivot taken as a sum of weights (after Grassmann, Taksar and Heyman): with no
 * subtraction, weights may differ by any factor.
 */
export class Equilibrium {
  /** The multiplications that one `solve` takes. */
  readonly cost: number = 0;
  private readonly order: number[];
  /** Each vertex's place in `order`, or NONE if it is pinned. All below is by place. */
  private readonly place: Int32Array;
  /** Column j has the entries from `first[j]` up to `first[j + 1]`, with ascending rows. */
  private readonly first: Int32Array;
  private readonly row: Int32Array;
  private readonly value: Float64Array;
  /** The entry of each edge that joins two free vertices. */
  private readonly entryOfEdge: Int32Array;

  constructor(
    private readonly graph: EdgeList,
    pinned: Uint8Array,
  ) {
    const { order, later } = eliminate(graph, pinned);
    const place = new Int32Array(graph.n).fill(NONE);
    const first = new Int32Array(order.length + 1);
    for (const [column, vertex] of order.entries()) {
      place[vertex] = column;
      first[column + 1] = first[column] + later[vertex].length;
      this.cost += later[vertex].length ** 2 / 2;
    }
    const row = new Int32Array(first[order.length]);
    for (const [column, vertex] of order.entries()) {
      const others = later[vertex];
      for (let index = 0; index < others.length; index++) row[first[column] + index] = place[others[index]];
      row.subarray(first[column], first[column + 1]).sort();
    }
    this.order = order;
    this.place = place;
    this.first = first;
    this.row = row;
    this.value = new Float64Array(row.length);
    this.entryOfEdge = new Int32Array(graph.ends.length / 2).map((_, edge) => {
      const [one, other] = [place[graph.ends[2 * edge]], place[graph.ends[2 * edge + 1]]];
      return one === NONE || other === NONE ? NONE : row.indexOf(Math.max(one, other), first[Math.min(one, other)]);
    });
  }

  /** Moves the free vertices. */
  solve(weights: Float64Array, positions: Positions): void {
    const { order, place, first, row, value, entryOfEdge } = this;
    const { ends } = this.graph;
    // For each free vertex: the weight that ties it to pinned ones, and their pull in x and in y.
    const ties = new Float64Array(3 * order.length);
    value.fill(0);
    for (let end = 0; end < ends.length; end++) {
      const column = place[ends[end]];
      const weight = weights[end >> 1];
      if (entryOfEdge[end >> 1] !== NONE) value[entryOfEdge[end >> 1]] = weight;
      else if (column !== NONE) {
        ties[3 * column] += weight;
        ties[3 * column + 1] += weight * positions[2 * ends[end ^ 1]];
        ties[3 * column + 2] += weight * positions[2 * ends[end ^ 1] + 1];
      }
    }
    const pivots = this.factorise(ties);
    for (let column = order.length - 1; column >= 0; column--) {
      let x = ties[3 * column + 1];
      let y = ties[3 * column + 2];
      for (let entry = first[column]; entry < first[column + 1]; entry++) {
        x += value[entry] * positions[2 * order[row[entry]]];
        y += value[entry] * positions[2 * order[row[entry]] + 1];
      }
      positions[2 * order[column]] = x / pivots[column];
      positions[2 * order[column] + 1] = y / pivots[column];
    }
  }

  /**
   * Left-looking, as in George and Liu's sparse Cholesky: a column gathers what the earlier ones add to it. Each
   * finished column waits in a list for the next row in which it has an entry.
   */
  private factorise(ties: Float64Array): Float64Array {
    const { first, row, value } = this;
    const size = this.order.length;
    const pivots = new Float64Array(size);
    const gathered = new Float64Array(size);
    const firstWaiting = new Int32Array(size).fill(NONE);
    const nextWaiting = new Int32Array(size);
    const nextEntry = first.slice();
    const wait = (column: number): void => {
      if (nextEntry[column] === first[column + 1]) return;
      nextWaiting[column] = firstWaiting[row[nextEntry[column]]];
      firstWaiting[row[nextEntry[column]]] = column;
    };
    for (let column = 0; column < size; column++) {
      while (firstWaiting[column] !== NONE) {
        const earlier = firstWaiting[column];
        firstWaiting[column] = nextWaiting[earlier];
        const share = value[nextEntry[earlier]] / pivots[earlier];
        nextEntry[earlier]++;
        const stop = first[earlier + 1];
        for (let entry = nextEntry[earlier]; entry < stop; entry++) {
          gathered[row[entry]] += share * value[entry];
        }
        for (let part = 0; part < 3; part++) ties[3 * column + part] += share * ties[3 * earlier + part];
        wait(earlier);
      }
      pivots[column] = ties[3 * column];
      for (let entry = first[column]; entry < first[column + 1]; entry++) {
        value[entry] += gathered[row[entry]];
        pivots[column] += value[entry];
        gathered[row[entry]] = 0;
      }
      wait(column);
    }
    return pivots;
  }
}
