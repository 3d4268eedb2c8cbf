import type { Random } from '../../base';
import { type Graph, NONE } from '../../graph';
import type { Choice } from '../cost-graph';

const INNER = -2;

/** A matching of a cubic graph. Once it is perfect, the other edges are cycles through all vertices. */
export class Chords {
  /** The other end of each vertex's chord, or NONE. */
  readonly partner: Int32Array;
  /** Vertices that searches have grown from. */
  work = 0;
  /** The root of the tree that a vertex is an outer vertex of, INNER, or NONE. */
  private readonly tree: Int32Array;
  /** For an inner vertex, the outer one that it was reached from. */
  private readonly parent: Int32Array;

  constructor(private readonly graph: Graph) {
    this.partner = new Int32Array(graph.n).fill(NONE);
    this.tree = new Int32Array(graph.n).fill(NONE);
    this.parent = new Int32Array(graph.n);
  }

  /**
   * Karp and Sipser's rule: a vertex with one free neighbour left goes first. Gives the vertices that stay unmatched,
   * a few dozen in a random graph of a million.
   */
  matchGreedily(random: Random): number[] {
    const { n, neighbours } = this.graph;
    const { partner } = this;
    const freeNeighbours = new Uint8Array(n).fill(3);
    const isMatched = new Uint8Array(n);
    const urgent: number[] = [];
    const unmatched: number[] = [];
    const match = (vertex: number, other: number): void => {
      partner[vertex] = other;
      isMatched[vertex] = 1;
      for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
        const next = neighbours[slot];
        freeNeighbours[next]--;
        if (freeNeighbours[next] === 1) urgent.push(next);
      }
    };
    for (let inTurn = 0; inTurn < n;) {
      const vertex = urgent.pop() ?? inTurn;
      if (!isMatched[vertex] && freeNeighbours[vertex] > 0) {
        let slot = random.below(3);
        while (isMatched[neighbours[3 * vertex + slot]]) slot = (slot + 1) % 3;
        match(vertex, neighbours[3 * vertex + slot]);
        match(neighbours[3 * vertex + slot], vertex);
      }
      if (vertex !== inTurn) continue;
      if (!isMatched[vertex]) unmatched.push(vertex);
      inTurn++;
    }
    return unmatched;
  }

  /**
   * Grows alternating trees from all roots at once, from at most `reach` vertices, and gives the path between two
   * roots wherever their trees touch. In a random graph they do at about √n vertices. Blossoms are not shrunk, so some
   * paths are missed. The roots' own chords are ignored, and `partner` must be the same whenever the search goes on.
   *
   *     root ─── inner ═══ outer ─── outer ═══ inner ─── root        ═══ a chord
   */
  *alternatingPaths(roots: readonly number[], reach: number): Generator<number[], void> {
    const { neighbours } = this.graph;
    const { partner, tree, parent } = this;
    const outer = [...roots];
    const inner: number[] = [];
    for (const root of roots) tree[root] = root;
    try {
      for (let head = 0; head < outer.length && head < reach; head++) {
        const vertex = outer[head];
        this.work++;
        for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
          const next = neighbours[slot];
          if (next === partner[vertex]) continue;
          if (tree[next] === NONE) {
            tree[next] = INNER;
            parent[next] = vertex;
            tree[partner[next]] = tree[vertex];
            inner.push(next);
            outer.push(partner[next]);
          } else if (tree[next] !== INNER && tree[next] !== tree[vertex]) {
            yield [...this.pathToRoot(vertex).reverse(), ...this.pathToRoot(next)];
          }
        }
      }
    } finally {
      for (const vertex of outer) tree[vertex] = NONE;
      for (const vertex of inner) tree[vertex] = NONE;
    }
  }

  /** Makes chords of the first and second vertices, the third and fourth, and so on. */
  pairUp(path: readonly number[]): void {
    for (let place = 0; place < path.length; place++) this.partner[path[place]] = path[place ^ 1];
  }

  /** The edges that are no chords. */
  choice(): Choice {
    const { n, neighbours } = this.graph;
    const choice = new Uint8Array(n);
    for (let vertex = 0; vertex < n; vertex++) {
      for (let slot = 0; slot < 3; slot++) {
        if (neighbours[3 * vertex + slot] !== this.partner[vertex]) choice[vertex] |= 1 << slot;
      }
    }
    return choice;
  }

  /** The vertex after `vertex` on its cycle, coming from `previous`. */
  after(previous: number, vertex: number): number {
    const { neighbours } = this.graph;
    let slot = 3 * vertex;
    while (neighbours[slot] === previous || neighbours[slot] === this.partner[vertex]) slot++;
    return neighbours[slot];
  }

  private pathToRoot(start: number): number[] {
    const path = [start];
    for (let vertex = start; this.tree[vertex] !== vertex;) {
      const inner = this.partner[vertex];
      vertex = this.parent[inner];
      path.push(inner, vertex);
    }
    return path;
  }
}
