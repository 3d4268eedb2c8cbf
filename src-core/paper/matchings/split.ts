import { type CutCandidate, type Graph, NONE } from '../../graph';

/** One side of some cuts, as a cubic multigraph: behind a 3-edge cut is one vertex, and a 2-edge cut is one edge. */
export interface Side {
  readonly graph: Graph;
  /** Pairs of an edge of the whole graph and the side's edge that it is part of. */
  readonly parts: readonly number[];
  /**
   * The cut that leads to the sides before this one: the whole graph's edges, and the side's own. Empty for the first
   * side.
   */
  readonly cut: readonly number[];
  readonly ownCut: readonly number[];
}

/**
 * Behind a 3-edge cut, fewer vertices than this can always be 3-edge-coloured, and splitting them off costs more than
 * it saves.
 */
const SMALLEST_BEHIND_THREE = 9;

/** Shrinks the inside of each cut to a vertex of degree 2 or 3. Edges keep their numbers throughout. */
class Splitter {
  private readonly vertexOfEnd: Int32Array;
  /** The edge ends at each vertex, three slots to a vertex. */
  private readonly endsAt: Int32Array;
  private readonly gone: Uint8Array;
  private readonly seenIn: Int32Array;
  /** Scratch: each edge's number in the side being built. */
  private readonly ownEdge: Int32Array;
  private searches = 0;
  private cubicVertices: number;

  constructor(private readonly graph: Graph) {
    this.vertexOfEnd = graph.ends.slice();
    this.endsAt = graph.edges.map((edge, slot) => 2 * edge + (graph.ends[2 * edge] === Math.floor(slot / 3) ? 0 : 1));
    this.gone = new Uint8Array(graph.n);
    this.seenIn = new Int32Array(graph.n);
    this.ownEdge = new Int32Array(graph.m);
    this.cubicVertices = graph.n;
  }

  splitOff(cut: CutCandidate): Side | undefined {
    const { innerEnds } = cut;
    const inside = this.inside(cut);
    const cubic = inside?.filter((vertex) => this.isCubic(vertex)) ?? [];
    const smallest = innerEnds.length === 3 ? SMALLEST_BEHIND_THREE : 2;
    if (!inside || cubic.length < smallest || this.cubicVertices - cubic.length < 2) return undefined;
    const side = this.side(cubic, innerEnds);
    for (const vertex of inside.slice(1)) this.gone[vertex] = 1;
    for (let place = 0; place < 3; place++) this.endsAt[3 * inside[0] + place] = innerEnds[place] ?? NONE;
    for (const end of innerEnds) this.vertexOfEnd[end] = inside[0];
    this.cubicVertices -= cubic.length - (innerEnds.length - 2);
    return side;
  }

  rest(): Side {
    const cubic: number[] = [];
    for (let vertex = 0; vertex < this.graph.n; vertex++) {
      if (!this.gone[vertex] && this.isCubic(vertex)) cubic.push(vertex);
    }
    return this.side(cubic, []);
  }

  private isCubic(vertex: number): boolean {
    return this.endsAt[3 * vertex + 2] !== NONE;
  }

  /** The vertices behind the cut, if it is one in the graph as it stands. */
  private inside({ innerEnds, innerSize }: CutCandidate): number[] | undefined {
    const { vertexOfEnd, endsAt, seenIn } = this;
    this.searches++;
    const search = this.searches;
    const inside = [vertexOfEnd[innerEnds[0]]];
    if (this.gone[inside[0]]) return undefined;
    seenIn[inside[0]] = search;
    let exits = 0;
    for (const vertex of inside) {
      if (inside.length > innerSize) return undefined;
      for (let slot = 3 * vertex; slot < 3 * vertex + 3 && endsAt[slot] !== NONE; slot++) {
        const next = vertexOfEnd[endsAt[slot] ^ 1];
        if (innerEnds.includes(endsAt[slot] ^ 1)) return undefined;
        if (innerEnds.includes(endsAt[slot])) exits++;
        else if (seenIn[next] !== search) {
          seenIn[next] = search;
          inside.push(next);
        }
      }
    }
    return exits === innerEnds.length ? inside : undefined;
  }

  /** Follows an edge on through vertices of degree 2, and across a 2-edge `cut`. Returns the end at which it stops. */
  private follow(start: number, cut: readonly number[], visit: (edge: number) => void): number {
    const { vertexOfEnd, endsAt } = this;
    for (let end = start; ;) {
      visit(end >> 1);
      let arrival = end ^ 1;
      if (cut.includes(end)) {
        if (cut.length === 3) return arrival;
        arrival = cut[0] ^ cut[1] ^ end;
        visit(arrival >> 1);
      }
      const vertex = vertexOfEnd[arrival];
      if (this.isCubic(vertex)) return arrival;
      end = endsAt[3 * vertex] ^ endsAt[3 * vertex + 1] ^ arrival;
    }
  }

  private side(cubic: readonly number[], cut: readonly number[]): Side {
    const slotEnds = cubic.flatMap((vertex) => [
      this.endsAt[3 * vertex],
      this.endsAt[3 * vertex + 1],
      this.endsAt[3 * vertex + 2],
    ]);
    if (cut.length === 3) slotEnds.push(cut[0] ^ 1, cut[1] ^ 1, cut[2] ^ 1);
    const slotOfEnd = new Map(slotEnds.map((end, slot) => [end, slot]));
    const ends = new Int32Array(slotEnds.length);
    const neighbours = new Int32Array(slotEnds.length);
    const edges = new Int32Array(slotEnds.length).fill(NONE);
    const parts: number[] = [];
    let m = 0;
    const visit = (edge: number): void => {
      parts.push(edge, m);
      this.ownEdge[edge] = m;
    };
    for (let slot = 0; slot < 3 * cubic.length; slot++) {
      if (edges[slot] !== NONE) continue;
      const arrival = this.follow(slotEnds[slot], cut, visit);
      const mate = slotOfEnd.get(arrival) ?? NONE;
      const from = Math.floor(slot / 3);
      const to = Math.floor(mate / 3);
      ends[2 * m] = from;
      ends[2 * m + 1] = to;
      neighbours[mate] = from;
      neighbours[slot] = to;
      edges[mate] = m;
      edges[slot] = m;
      m++;
    }
    const cutEdges = cut.map((end) => end >> 1);
    const graph = { n: slotEnds.length / 3, m, ends, neighbours, edges };
    return { graph, parts, cut: cutEdges, ownCut: cutEdges.map((edge) => this.ownEdge[edge]) };
  }
}

/** The sides, from the outermost inwards. Candidates that turn out to be no cuts are passed over. */
export function splitAtCuts(graph: Graph, cuts: readonly CutCandidate[]): Side[] {
  const splitter = new Splitter(graph);
  const sides: Side[] = [];
  for (const cut of cuts.toSorted((left, right) => left.innerSize - right.innerSize)) {
    const side = splitter.splitOff(cut);
    if (side) sides.push(side);
  }
  return [splitter.rest(), ...sides.reverse()];
}
