import { type Graph, NONE, otherEnd } from '../graph';
import { spanningForest } from '../spanning-forest';
import { forEachCutPair } from './cut-pairs';
import { cutLabels } from './cuts';

/** Edges whose labels cancel: almost surely a cut, but to be confirmed before use. */
export interface CutCandidate {
  /** The end of each edge (2e or 2e + 1) that lies on the smaller side. */
  readonly innerEnds: readonly number[];
  readonly innerSize: number;
}

const EDGES_BETWEEN_POLLS = 1 << 14;

/** Finds the small cuts of a connected, bridgeless cubic multigraph. */
export class CutFinder {
  private readonly high: Int32Array;
  private readonly low: Int32Array;
  private readonly parentEdge: Int32Array;
  /** Each vertex's subtree holds the `subtreeSize` preorder numbers from its own. */
  private readonly preorder: Int32Array;
  private readonly subtreeSize: Int32Array;
  /** Open addressing by label; holds the first edge with each. */
  private readonly table: Int32Array;

  constructor(private readonly graph: Graph) {
    const labels = cutLabels(graph);
    this.high = labels.high;
    this.low = labels.low;
    const { order, parentEdge } = spanningForest(graph);
    this.parentEdge = parentEdge;
    this.subtreeSize = new Int32Array(graph.n).fill(1);
    this.preorder = new Int32Array(graph.n);
    for (let place = graph.n - 1; place > 0; place--) {
      const vertex = order[place];
      const parent = this.parent(vertex);
      this.preorder[vertex] = this.subtreeSize[parent];
      this.subtreeSize[parent] += this.subtreeSize[vertex];
    }
    for (const vertex of order.subarray(1)) this.preorder[vertex] += this.preorder[this.parent(vertex)];
    this.table = new Int32Array(4 << (32 - Math.clz32(graph.m))).fill(NONE);
    for (let edge = graph.m - 1; edge >= 0; edge--) this.table[this.placeOf(this.high[edge], this.low[edge])] = edge;
  }

  /** Edges with one label form a ring, with a bead between each two. Gives every bead, unless stopped. */
  twoEdgeCuts(isStopped = (): boolean => false): CutCandidate[] {
    const rings = new Map<number, number[]>();
    for (let edge = 0; edge < this.graph.m; edge++) {
      if (edge % EDGES_BETWEEN_POLLS === 0 && isStopped()) return [];
      const first = this.table[this.placeOf(this.high[edge], this.low[edge])];
      if (first === edge) continue;
      const ring = rings.get(first);
      if (ring) ring.push(edge);
      else rings.set(first, [first, edge]);
    }
    return [...rings.values()].flatMap((edges) => {
      if (isStopped()) return [];
      const ring = this.inRingOrder(edges);
      const beads = ring.length === 2 ? [ring] : ring.map((edge, place) => [edge, ring[(place + 1) % ring.length]]);
      return beads.map((bead) => this.candidate(bead));
    });
  }

  /** Two edges of a 3-edge cut give the label of the third. Finds them all if there is no 2-edge cut. */
  threeEdgeCuts(isStopped: () => boolean): CutCandidate[] {
    const { graph, high, low, table } = this;
    const found = new Map<number, CutCandidate>();
    forEachCutPair(
      graph,
      (first, second) => {
        const third = table[this.placeOf(high[first] ^ high[second], low[first] ^ low[second])];
        if (third === NONE || this.meetAtAVertex(first, second, third)) return;
        const key = Math.min(first, second, third) * graph.m + Math.max(first, second, third);
        if (!found.has(key)) found.set(key, this.candidate([first, second, third]));
      },
      isStopped,
    );
    return [...found.values()];
  }

  private placeOf(high: number, low: number): number {
    const { table } = this;
    let place = low & (table.length - 1);
    while (table[place] !== NONE && (this.low[table[place]] !== low || this.high[table[place]] !== high)) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  private parent(vertex: number): number {
    return otherEnd(this.graph, this.parentEdge[vertex], vertex);
  }

  /** The child of a tree edge; NONE for any other edge. */
  private lowerEnd(edge: number): number {
    const { ends } = this.graph;
    const from = ends[2 * edge];
    const to = ends[2 * edge + 1];
    if (this.parentEdge[from] === edge) return from;
    return this.parentEdge[to] === edge ? to : NONE;
  }

  private isUnder(vertex: number, top: number): boolean {
    const offset = this.preorder[vertex] - this.preorder[top];
    return offset >= 0 && offset < this.subtreeSize[top];
  }

  private meetAtAVertex(first: number, second: number, third: number): boolean {
    const { ends, edges } = this.graph;
    for (let end = 2 * first; end < 2 * first + 2; end++) {
      const slot = 3 * ends[end];
      const holdsSecond = edges[slot] === second || edges[slot + 1] === second || edges[slot + 2] === second;
      if (holdsSecond && (edges[slot] === third || edges[slot + 1] === third || edges[slot + 2] === third)) return true;
    }
    return false;
  }

  /**
   * The tree goes round a ring in two arms from the root; at most one edge, where the arms meet, is not in the tree.
   */
  private inRingOrder(edges: readonly number[]): number[] {
    const inTree = edges.filter((edge) => this.lowerEnd(edge) !== NONE);
    inTree.sort((left, right) => this.preorder[this.lowerEnd(left)] - this.preorder[this.lowerEnd(right)]);
    const firstArm = inTree.filter((edge) => this.isUnder(this.lowerEnd(edge), this.lowerEnd(inTree[0])));
    return [
      ...firstArm,
      ...edges.filter((edge) => this.lowerEnd(edge) === NONE),
      ...inTree.slice(firstArm.length).reverse(),
    ];
  }

  private candidate(edges: readonly number[]): CutCandidate {
    const { n, ends } = this.graph;
    const tops = edges.map((edge) => this.lowerEnd(edge)).filter((top) => top !== NONE);
    const awayFromRoot = (vertex: number): boolean => tops.filter((top) => this.isUnder(vertex, top)).length % 2 === 1;
    const awaySize = tops.reduce((sum, top) => sum + (awayFromRoot(top) ? 1 : -1) * this.subtreeSize[top], 0);
    const awayIsInner = 2 * awaySize <= n;
    return {
      innerEnds: edges.map((edge) => 2 * edge + (awayFromRoot(ends[2 * edge]) === awayIsInner ? 0 : 1)),
      innerSize: Math.min(awaySize, n - awaySize),
    };
  }
}
