import {
  type Adjacency,
  type ChordedCycle,
  type Graph,
  NONE,
  outsideNeighbours,
  type ReductionNumber,
} from '../../graph';

export type Pair = readonly [number, number];

/** A subgraph and what takes its place. The edges that leave it stay, and are called its ports. */
export interface Replacement {
  readonly reduction: ReductionNumber;
  /** The 6-cycle, then the outside neighbours that go with it. */
  readonly before: readonly number[];
  /** Vertices of `before` that stay, and new ones. */
  readonly after: readonly number[];
  /** For each of `after`, the vertex of `before` whose place it takes in a picture. */
  readonly standsFor: readonly number[];
  /** The edges among `after`, by places in it. */
  readonly innerEdges: readonly Pair[];
  /** Each port's inner end, by its place in `before` and in `after`, and its outer end. */
  readonly ports: readonly { readonly before: number; readonly after: number; readonly outside: number }[];
}

/** Its first two vertices have degree 2. */
export const CHORDED_4_CYCLE: readonly Pair[] = [
  [0, 2],
  [0, 3],
  [2, 3],
  [1, 2],
  [1, 3],
];
const TRIANGLE: readonly Pair[] = [
  [0, 1],
  [1, 2],
  [0, 2],
];
const EDGE: readonly Pair[] = [[0, 1]];

function portsOf({ neighbours }: Adjacency, region: readonly number[]): { before: number; outside: number }[] {
  const ports: { before: number; outside: number }[] = [];
  region.forEach((vertex, before) => {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      if (!region.includes(neighbours[slot])) ports.push({ before, outside: neighbours[slot] });
    }
  });
  return ports;
}

/**
 * The index of a pairing whose two sides are joined by a path that avoids the cycle, or NONE: the new edge is then no
 * bridge. Searches from all four starts at once, to stay near the cycle.
 */
function bridgelessPairing(
  { neighbours }: Adjacency,
  cycle: readonly number[],
  starts: number[],
  pairings: number[][],
): number {
  const origin = new Map(starts.map((vertex, port) => [vertex, port]));
  for (const [vertex, port] of origin) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      const next = neighbours[slot];
      if (next === NONE || cycle.includes(next)) continue;
      const other = origin.get(next);
      if (other === undefined) origin.set(next, port);
      else if (other !== port) {
        const pairing = pairings.findIndex((side) => side[port] !== side[other]);
        if (pairing >= 0) return pairing;
      }
    }
  }
  return NONE;
}

/** Lemma 6's two ways to share the four ports, in their cyclic order, between the ends of the new edge. */
const PAIRINGS = [
  [0, 0, 1, 1],
  [0, 1, 1, 0],
];

function byAnEdge(
  graph: Adjacency,
  cycle: readonly number[],
  firstNew: number,
  keepBipartite: boolean,
): Replacement | undefined {
  const ports = portsOf(graph, cycle);
  const keepsColours = (side: readonly number[]): boolean =>
    ports.every(({ before }, port) => ((before - ports[0].before) & 1) === side[port]);
  const allowed = keepBipartite ? PAIRINGS.filter(keepsColours) : PAIRINGS;
  const bridgeless = bridgelessPairing(
    graph,
    cycle,
    ports.map(({ outside }) => outside),
    allowed,
  );
  if (bridgeless === NONE && keepBipartite) return undefined;
  // Only a graph that has bridges already can leave no choice.
  const side = allowed[Math.max(0, bridgeless)];
  return {
    reduction: 4,
    before: cycle,
    after: [firstNew, firstNew + 1],
    standsFor: [cycle[ports[0].before], cycle[ports[2].before]],
    innerEdges: EDGE,
    ports: ports.map((port, place) => ({ ...port, after: side[place] })),
  };
}

/**
 * Reductions 1–4 at one cycle. New vertices are numbered from `firstNew`. Of the four, only Reduction 4 can keep a
 * graph bipartite.
 */
export function replacementAt(
  graph: Adjacency,
  chorded: ChordedCycle,
  firstNew: number,
  keepBipartite = false,
): Replacement | undefined {
  const { cycle, reduction } = chorded;
  if (reduction === 4) return byAnEdge(graph, cycle, firstNew, keepBipartite);
  if (reduction === undefined || keepBipartite) return undefined;
  const shared =
    reduction === 1
      ? []
      : outsideNeighbours(graph, cycle).filter((vertex, place, all) => all.indexOf(vertex) !== place);
  const before = [...cycle, ...shared];
  const ports = portsOf(graph, before).map((port, after) => ({ ...port, after }));
  const kept = ports.map((port) => before[port.before]);
  if (reduction === 3) return { reduction, before, after: kept, standsFor: kept, innerEdges: TRIANGLE, ports };
  const standsFor = [...kept, ...before.filter((vertex) => !kept.includes(vertex)).slice(0, 2)];
  return { reduction, before, after: [...kept, firstNew, firstNew + 1], standsFor, innerEdges: CHORDED_4_CYCLE, ports };
}

/** One reduction as a change to a graph's edges. */
interface ReductionEdit {
  readonly reduction: ReductionNumber;
  readonly removedVertices: number[];
  /** Edge numbers. */
  readonly removedEdges: number[];
  /**
   * New vertices, numbered from the graph's n, each with the removed vertex whose place (and, if wanted, name) it can
   * take.
   */
  readonly addedVertices: { readonly vertex: number; readonly standsFor: number }[];
  readonly addedEdges: Pair[];
}

/** Undefined exactly when the cycle has no `reduction`. */
export function reduceAt(graph: Graph, chorded: ChordedCycle): ReductionEdit | undefined {
  const replacement = replacementAt(graph, chorded, graph.n);
  if (!replacement) return undefined;
  const { reduction, before, after, standsFor, innerEdges, ports } = replacement;
  const removedVertices = before.filter((vertex) => !after.includes(vertex));
  const removedEdges = new Set<number>();
  for (const vertex of before) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      if (removedVertices.includes(vertex) || before.includes(graph.neighbours[slot])) {
        removedEdges.add(graph.edges[slot]);
      }
    }
  }
  const movedPorts = ports.filter((port) => before[port.before] !== after[port.after]);
  return {
    reduction,
    removedVertices,
    removedEdges: [...removedEdges],
    addedVertices: after
      .map((vertex, place) => ({ vertex, standsFor: standsFor[place] }))
      .filter(({ vertex }) => vertex >= graph.n),
    addedEdges: [
      ...innerEdges.map(([from, to]): Pair => [after[from], after[to]]),
      ...movedPorts.map((port): Pair => [after[port.after], port.outside]),
    ],
  };
}
