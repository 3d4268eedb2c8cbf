import { type EdgeList, NONE } from '../graph';

/** An odd cycle of nodes. `links[i]` is the end, in `children[i]`, of the edge to the next child. */
export interface OddCycle {
  readonly children: readonly number[];
  readonly links: readonly number[];
}

const NO_CYCLE: OddCycle = { children: [], links: [] };

/**
 * The nested odd sets of Edmonds' algorithm, with their duals and the matching. A node is a vertex (below n) or a
 * blossom. An end is a place in the edge list: end x lies at vertex `ends[x]` on edge `x >> 1`, and `x ^ 1` is the
 * other end.
 *
 * A blossom takes over the leader and the potential of its largest child, so shrinking and expanding touch only the
 * vertices of the smaller children. The matching inside a blossom is settled only when it expands.
 */
export class Blossoms {
  /** The blossom directly around each node; NONE at the top level. */
  readonly parent: Int32Array;
  /** For a top-level node, its end of the matched edge that leaves it, or NONE. */
  readonly mate: Int32Array;
  /** The duals of all the nodes that hold vertex v add up to `offset[v] + potential[top(v)]`. */
  readonly potential: Float64Array;
  readonly offset: Float64Array;
  /** A node's vertices are the `size` that follow `nextVertex` from its `firstVertex`. */
  readonly size: Int32Array;
  readonly firstVertex: Int32Array;
  readonly nextVertex: Int32Array;
  private readonly lastVertex: Int32Array;
  private readonly largestChild: Int32Array;
  /**
   * Each node is led by one of its vertices. Every vertex knows the leader of its top-level node, and a leader knows
   * that node.
   */
  private readonly leader: Int32Array;
  private readonly topLeader: Int32Array;
  private readonly ledNode: Int32Array;
  private readonly cycles: OddCycle[];
  private readonly spare: number[] = [];

  constructor(private readonly graph: EdgeList) {
    const nodes = graph.n + (graph.n >> 1);
    const identity = new Int32Array(nodes).map((_, node) => node);
    this.parent = new Int32Array(nodes).fill(NONE);
    this.mate = new Int32Array(nodes).fill(NONE);
    this.potential = new Float64Array(nodes);
    this.offset = new Float64Array(graph.n);
    this.size = new Int32Array(nodes).fill(1, 0, graph.n);
    this.firstVertex = identity.slice();
    this.nextVertex = new Int32Array(graph.n);
    this.lastVertex = identity.slice();
    this.largestChild = new Int32Array(nodes);
    this.leader = identity.slice();
    this.topLeader = identity.slice(0, graph.n);
    this.ledNode = identity.slice(0, graph.n);
    this.cycles = new Array<OddCycle>(nodes - graph.n).fill(NO_CYCLE);
    for (let blossom = nodes - 1; blossom >= graph.n; blossom--) this.spare.push(blossom);
  }

  top(vertex: number): number {
    return this.ledNode[this.topLeader[vertex]];
  }

  /** The node's own dual variable. */
  dual(node: number): number {
    return this.potential[node] - (node < this.graph.n ? 0 : this.potential[this.largestChild[node]]);
  }

  /** Makes a blossom of dual 0 from top-level nodes, of which the first is not matched inside the cycle. */
  shrink(cycle: OddCycle): number {
    const { size, firstVertex, lastVertex, potential } = this;
    const { children } = cycle;
    const blossom = this.spare.pop() ?? NONE;
    const largest = children.reduce((best, child) => (size[child] > size[best] ? child : best));
    firstVertex[blossom] = firstVertex[children[0]];
    for (const child of children) {
      if (size[blossom] > 0) this.nextVertex[lastVertex[blossom]] = firstVertex[child];
      lastVertex[blossom] = lastVertex[child];
      size[blossom] += size[child];
      this.parent[child] = blossom;
      if (child !== largest) this.handOver(child, this.leader[largest], potential[child] - potential[largest]);
    }
    this.cycles[blossom - this.graph.n] = cycle;
    this.largestChild[blossom] = largest;
    this.leader[blossom] = this.leader[largest];
    this.ledNode[this.leader[blossom]] = blossom;
    potential[blossom] = potential[largest];
    this.mate[blossom] = this.mate[children[0]];
    return blossom;
  }

  /**
   * Undoes a matched top-level blossom, dropping its dual. One child takes over its matched edge and the rest pair off.
   */
  expand(blossom: number): OddCycle {
    const { mate, potential } = this;
    const cycle = this.cycles[blossom - this.graph.n];
    const { children, links } = cycle;
    const largest = this.largestChild[blossom];
    for (const child of children) {
      this.parent[child] = NONE;
      this.ledNode[this.leader[child]] = child;
      if (child !== largest) this.handOver(child, this.leader[child], potential[largest] - potential[child]);
    }
    const base = children.indexOf(this.top(this.graph.ends[mate[blossom]]));
    mate[children[base]] = mate[blossom];
    for (let step = 1; step < children.length; step += 2) {
      const place = (base + step) % children.length;
      mate[children[place]] = links[place];
      mate[children[(place + 1) % children.length]] = links[place] ^ 1;
    }
    this.size[blossom] = 0;
    this.spare.push(blossom);
    return cycle;
  }

  /**
   * Expands a matched top-level node, and then its children, for as long as they are blossoms that `wanted` accepts.
   */
  expandWhile(node: number, wanted: (blossom: number) => boolean): void {
    const waiting = [node];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      if (next < this.graph.n || !wanted(next)) continue;
      const { children } = this.expand(next);
      for (const child of children) waiting.push(child);
    }
  }

  private handOver(node: number, leader: number, potentialLost: number): void {
    let vertex = this.firstVertex[node];
    for (let left = this.size[node]; left > 0; left--) {
      this.topLeader[vertex] = leader;
      this.offset[vertex] += potentialLost;
      vertex = this.nextVertex[vertex];
    }
  }
}
