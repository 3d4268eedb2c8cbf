import { type Monitor, Random, throwIfCancelled, UNMONITORED } from '../../base';
import { type Graph, NONE, otherEnd } from '../graph';

export interface ColouringOptions {
  /** Each edge gets this many colours, out of three times as many. */
  readonly fold: number;
  /** Steps along Kempe chains, for each vertex, before giving up. */
  readonly effort: number;
  readonly seed?: number;
  readonly monitor?: Monitor;
  /** Makes it give up, where the monitor makes it throw. */
  readonly isStopped?: () => boolean;
}

/** Tries for one edge before it is put off to the end, where it can meet the other edges that were put off. */
const TRIES = 300;
/** Chains longer than this are passed over at first, or a long narrow graph would take quadratic time. */
const FIRST_CHAIN_LIMIT = 32;
const POLL_EVERY = 1 << 18;
/** The effort of the first run. Each new start may take half as much again. */
const FIRST_EFFORT = 100;

/** Every vertex, by distance from `root`; then those of other components. */
function breadthFirstFrom({ n, neighbours }: Graph, root: number): Int32Array {
  const order = new Int32Array(n);
  const seen = new Uint8Array(n);
  let tail = 0;
  const reach = (vertex: number): void => {
    seen[vertex] = 1;
    order[tail] = vertex;
    tail++;
  };
  for (let head = 0, start = root; head < n; head++) {
    if (head === tail) {
      while (seen[start]) start = (start + 1) % n;
      reach(start);
    }
    for (let slot = 3 * order[head]; slot < 3 * order[head] + 3; slot++) {
      if (neighbours[slot] !== NONE && !seen[neighbours[slot]]) reach(neighbours[slot]);
    }
  }
  return order;
}

/**
 * Kempe's method: where the ends of an edge have no free colour in common, swapping two colours along a path that
 * alternates between them (a Kempe chain) may free one. Colours the edges in breadth-first order, so that most chains
 * soon end at a vertex that is not yet full.
 */
class KempeColouring {
  /** The edge that has colour c at vertex v is at `v * colours + c`. */
  private readonly edgeAt: Int32Array;
  private readonly colours: number;
  private readonly random: Random;
  private steps = 0;
  private stepLimit = 0;
  /** Where the last run was when it met its last obstacle. */
  private obstacle = 0;
  private nextPoll = POLL_EVERY;

  constructor(
    private readonly graph: Graph,
    private readonly options: ColouringOptions,
  ) {
    this.colours = 3 * options.fold;
    this.edgeAt = new Int32Array(graph.n * this.colours);
    this.random = new Random(options.seed ?? 0);
  }

  /** In a long thin graph the first choices can rule out a far end. So each new run starts where the last one stuck. */
  search(): boolean {
    const total = this.options.effort * this.graph.n;
    for (let effort = FIRST_EFFORT; this.steps <= total; effort *= 1.5) {
      this.stepLimit = Math.min(total, this.steps + effort * this.graph.n);
      if (this.run()) return true;
    }
    return false;
  }

  private run(): boolean {
    this.edgeAt.fill(NONE);
    const { n, neighbours, edges } = this.graph;
    const reached = new Uint8Array(n);
    let putOff: number[] = [];
    for (const vertex of breadthFirstFrom(this.graph, this.obstacle)) {
      reached[vertex] = 1;
      for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
        if (neighbours[slot] === NONE || !reached[neighbours[slot]]) continue;
        for (let copy = 0; copy < this.options.fold; copy++) {
          const left = this.colourEdge(edges[slot], FIRST_CHAIN_LIMIT);
          if (left === NONE) continue;
          putOff.push(left);
          this.obstacle = vertex;
        }
      }
      if (this.exhausted()) return false;
    }
    while (putOff.length > 0 && !this.exhausted()) {
      putOff = putOff.map((edge) => this.colourEdge(edge, n)).filter((edge) => edge !== NONE);
    }
    return putOff.length === 0;
  }

  classes(): Uint8Array[] {
    return Array.from({ length: this.colours }, (_, colour) => {
      const hasColour = new Uint8Array(this.graph.m);
      for (let place = colour; place < this.edgeAt.length; place += this.colours) {
        if (this.edgeAt[place] !== NONE) hasColour[this.edgeAt[place]] = 1;
      }
      return hasColour;
    });
  }

  private exhausted(): boolean {
    if (this.steps > this.nextPoll) {
      this.nextPoll = this.steps + POLL_EVERY;
      const monitor = this.options.monitor ?? UNMONITORED;
      throwIfCancelled(monitor);
      monitor.progress('Finding perfect matchings');
      if (this.options.isStopped?.()) this.steps = Infinity;
    }
    return this.steps > this.stepLimit;
  }

  /**
   * Gives the edge one more colour, perhaps at the cost of another edge. Returns the edge that then lacks one, or NONE.
   */
  private colourEdge(first: number, chainLimit: number): number {
    const { graph, edgeAt, colours, random } = this;
    let edge = first;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      if (this.takeFreeColour(edge)) return NONE;
      if (this.exhausted()) break;
      const limit = chainLimit * 2 ** (attempt >> 1);
      let near = graph.ends[2 * edge + random.below(2)];
      let far = otherEnd(graph, edge, near);
      const swapped = this.swapChain(far, this.freeColour(near), this.freeColour(far), limit, near);
      if (swapped && this.takeFreeColour(edge)) return NONE;
      // The chain closes an odd cycle, or is long. Move the gap a few edges on, and stir the colours there.
      for (let moves = random.below(4 + (attempt >> 4)); moves > 0; moves--) {
        const colour = this.freeColour(near);
        const robbed = edgeAt[far * colours + colour];
        edgeAt[near * colours + colour] = edge;
        edgeAt[far * colours + colour] = edge;
        edge = robbed;
        near = far;
        far = otherEnd(graph, robbed, far);
        edgeAt[far * colours + colour] = NONE;
        if (this.takeFreeColour(edge)) return NONE;
      }
      const free = this.freeColour(near);
      this.swapChain(near, (free + 1 + random.below(colours - 1)) % colours, free, limit, NONE);
    }
    return edge;
  }

  private takeFreeColour(edge: number): boolean {
    const { edgeAt, colours } = this;
    const from = this.graph.ends[2 * edge] * colours;
    const to = this.graph.ends[2 * edge + 1] * colours;
    this.steps++;
    for (let left = colours, colour = this.random.below(colours); left > 0; left--, colour = (colour + 1) % colours) {
      if (edgeAt[from + colour] !== NONE || edgeAt[to + colour] !== NONE) continue;
      edgeAt[from + colour] = edge;
      edgeAt[to + colour] = edge;
      return true;
    }
    return false;
  }

  private freeColour(vertex: number): number {
    const { edgeAt, colours } = this;
    let colour = this.random.below(colours);
    while (edgeAt[vertex * colours + colour] !== NONE) colour = (colour + 1) % colours;
    return colour;
  }

  /**
   * Swaps two colours on the path that leaves `start` in `colour`, unless it is longer than `limit` or ends at `avoid`.
   */
  private swapChain(start: number, colour: number, free: number, limit: number, avoid: number): boolean {
    const { graph, edgeAt, colours } = this;
    const both = colour ^ free;
    let end = start;
    let length = 0;
    for (let next = colour; length <= limit && edgeAt[end * colours + next] !== NONE; next ^= both, length++) {
      end = otherEnd(graph, edgeAt[end * colours + next], end);
    }
    this.steps += length;
    if (length > limit || end === avoid) return false;
    for (let vertex = start, next = colour; ; next ^= both) {
      const edge = edgeAt[vertex * colours + next];
      edgeAt[vertex * colours + next] = edgeAt[vertex * colours + (next ^ both)];
      edgeAt[vertex * colours + (next ^ both)] = edge;
      if (edge === NONE) return true;
      vertex = otherEnd(graph, edge, vertex);
    }
  }
}

/**
 * 3·fold matchings, one bit an edge, that hold each edge `fold` times: an edge colouring for 1, a Berge–Fulkerson cover
 * for 2. Parallel edges are allowed. Undefined means only that none was found.
 */
export function colourEdges(graph: Graph, options: ColouringOptions): Uint8Array[] | undefined {
  const colouring = new KempeColouring(graph, options);
  return colouring.search() ? colouring.classes() : undefined;
}
