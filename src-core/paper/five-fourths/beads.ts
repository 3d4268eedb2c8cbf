// Beads, chains, and the graph that is cut into them.
import { edgeBetween, type Graph, NONE } from '../../graph';

/**
 * A lone vertex (entry = exit), or a 2-connected graph in which entry and exit have degree 2. Every edge that left it
 * has been cut, so it is all that can be reached from its entry.
 */
export interface Bead {
  readonly entry: number;
  readonly exit: number;
}

/** Beads in a row. Link i is the edge before bead i, and one more follows the last. A plain edge has no beads. */
export interface Chain {
  readonly beads: readonly Bead[];
  readonly links: readonly number[];
}

export const isLone = ({ entry, exit }: Bead): boolean => entry === exit;

/** The beads from `start` up to but without `end`, and the links on both sides of them. */
export function partOf({ beads, links }: Chain, start: number, end: number = beads.length): Chain {
  return { beads: beads.slice(start, end), links: links.slice(start, end + 1) };
}

/** The two parts that one bead leaves of a chain. */
export const sidesOf = (chain: Chain, place: number): [before: Chain, after: Chain] => [
  partOf(chain, 0, place),
  partOf(chain, place + 1),
];

/** A graph whose edges are cut as the beads get smaller. No search leaves its bead, or costs more than its size. */
export class BeadGraph {
  /** As the graph's, with NONE for a cut edge. */
  private readonly neighbours: Int32Array;
  private readonly cutEdges: number[] = [];
  /** The last search that reached each vertex. */
  private readonly stamp: Int32Array;
  private searches = 0;
  /** The depth-first tree: vertices in the order reached, each one's place in that order, and its parent. */
  private readonly order: Int32Array;
  private readonly rank: Int32Array;
  private readonly parent: Int32Array;
  /** The least rank that a vertex's subtree has an edge to, its own tree edge aside. */
  private readonly low: Int32Array;
  private readonly nextSlot: Int32Array;

  constructor(readonly graph: Graph) {
    this.neighbours = graph.neighbours.slice();
    this.stamp = new Int32Array(graph.n);
    this.order = new Int32Array(graph.n);
    this.rank = new Int32Array(graph.n);
    this.parent = new Int32Array(graph.n);
    this.low = new Int32Array(graph.n);
    this.nextSlot = new Int32Array(graph.n);
  }

  get edgesCut(): number {
    return this.cutEdges.length;
  }

  /** Runs `look`, and mends whatever it cut. */
  peek<Result>(look: () => Result): Result {
    const before = this.cutEdges.length;
    const result = look();
    for (const edge of this.cutEdges.splice(before)) this.setEdge(edge, true);
    return result;
  }

  /** What is left of a 2-connected graph without one edge. That edge is the chain's first link and its last. */
  openAtEdge(edge: number): Chain {
    this.cut(edge);
    return this.cutChain(edge, this.graph.ends[2 * edge], this.graph.ends[2 * edge + 1], edge);
  }

  /** What is left of a bead without a vertex of degree 2: a chain from one of its neighbours to the other. */
  openAt(vertex: number): Chain {
    const { neighbours, edges } = this.graph;
    const [first, last] = this.slotsAt(vertex);
    this.cut(edges[first]);
    this.cut(edges[last]);
    return this.cutChain(edges[first], neighbours[first], neighbours[last], edges[last]);
  }

  /** Which bead holds the vertex. Only for the chain that was opened last. */
  placeOf(chain: Chain, vertex: number): number {
    const entry = this.entryAbove(vertex);
    return chain.beads.findIndex((bead) => bead.entry === entry);
  }

  endsAreAdjacent({ entry, exit }: Bead): boolean {
    return this.slotsAt(entry).some((slot) => this.neighbours[slot] === exit);
  }

  /**
   * Whether the bead is two chains side by side. Searches grow from both neighbours of the entry, never through the
   * exit, and in most other beads they soon meet.
   */
  isTheta(bead: Bead): boolean {
    if (isLone(bead)) return false;
    if (this.endsAreAdjacent(bead)) return true;
    const { neighbours, stamp, order: queue } = this;
    const firstStamp = this.searches + 1;
    let queued = 0;
    for (const slot of this.slotsAt(bead.entry)) {
      this.searches++;
      stamp[neighbours[slot]] = this.searches;
      queue[queued] = neighbours[slot];
      queued++;
    }
    for (let head = 0; head < queued; head++) {
      const vertex = queue[head];
      for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
        const next = neighbours[slot];
        if (next === NONE || next === bead.entry || next === bead.exit || stamp[next] === stamp[vertex]) continue;
        if (stamp[next] >= firstStamp) return false;
        stamp[next] = stamp[vertex];
        queue[queued] = next;
        queued++;
      }
    }
    return true;
  }

  /** The edges of a bead. */
  edgesOf({ entry }: Bead): number[] {
    const vertices = this.order.subarray(0, this.searchFrom(entry));
    const slots = Array.from(vertices).flatMap((vertex) => this.slotsAt(vertex));
    return [...new Set(slots.map((slot) => this.graph.edges[slot]))];
  }

  private slotsAt(vertex: number): number[] {
    return [3 * vertex, 3 * vertex + 1, 3 * vertex + 2].filter((slot) => this.neighbours[slot] !== NONE);
  }

  private cut(edge: number): void {
    this.setEdge(edge, false);
    this.cutEdges.push(edge);
  }

  private setEdge(edge: number, isPresent: boolean): void {
    const { ends, edges, neighbours } = this.graph;
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      const slot = edges.indexOf(edge, 3 * ends[end]);
      this.neighbours[slot] = isPresent ? neighbours[slot] : NONE;
    }
  }

  /** Every bridge lies between `first` and `last`, so the way up the tree from `last` meets them all. */
  private cutChain(firstLink: number, first: number, last: number, lastLink: number): Chain {
    this.searchFrom(first);
    const beads: Bead[] = [];
    const links = [lastLink];
    for (let exit = last; exit !== NONE;) {
      const entry = this.entryAbove(exit);
      beads.push({ entry, exit });
      exit = this.parent[entry];
      if (exit === NONE) break;
      const link = edgeBetween(this.graph, entry, exit);
      links.push(link);
      this.cut(link);
    }
    links.push(firstLink);
    return { beads: beads.reverse(), links: links.reverse() };
  }

  /** The vertex by which the last depth-first search came into this one's bead. */
  private entryAbove(vertex: number): number {
    let entry = vertex;
    while (this.low[entry] < this.rank[entry]) entry = this.order[this.low[entry]];
    return entry;
  }

  /** Tarjan's low points. Gives the number of vertices reached. */
  private searchFrom(root: number): number {
    const { neighbours, stamp, order, rank, parent, low, nextSlot } = this;
    this.searches++;
    const search = this.searches;
    let reached = 0;
    let vertex = NONE;
    let next = root;
    do {
      if (next !== NONE) {
        stamp[next] = search;
        order[reached] = next;
        rank[next] = reached;
        low[next] = reached;
        parent[next] = vertex;
        nextSlot[next] = 3 * next;
        reached++;
        vertex = next;
        next = NONE;
      }
      const above = parent[vertex];
      let least = low[vertex];
      let slot = nextSlot[vertex];
      for (; slot < 3 * vertex + 3 && next === NONE; slot++) {
        const other = neighbours[slot];
        if (other === NONE || other === above) continue;
        if (stamp[other] !== search) next = other;
        else if (rank[other] < least) least = rank[other];
      }
      low[vertex] = least;
      nextSlot[vertex] = slot;
      if (next !== NONE) continue;
      if (above !== NONE && least < low[above]) low[above] = least;
      vertex = above;
    } while (vertex !== NONE);
    return reached;
  }
}
