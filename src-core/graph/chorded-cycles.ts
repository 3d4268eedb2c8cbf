import { type Graph, NONE } from './graph';

/** Enough of a graph to walk about in it. */
export type Adjacency = Pick<Graph, 'neighbours'>;

export type ReductionNumber = 1 | 2 | 3 | 4;

export interface ChordedCycle {
  /** The six vertices, in order round the cycle. */
  readonly cycle: readonly number[];
  readonly chords: readonly (readonly [number, number])[];
  /**
   * Which of the paper's Reductions 1–4 applies. None does when the graph has fewer than 10 vertices, when a vertex to
   * be replaced has fewer than 3 edges, or when a bridge cuts off the cycle and one neighbour.
   */
  readonly reduction?: ReductionNumber;
}

const NO_CYCLES: readonly ChordedCycle[] = [];

/** 0, 1 or 2. The two must be adjacent. */
function placeAmongNeighbours(neighbours: Int32Array, vertex: number, neighbour: number): number {
  if (neighbours[3 * vertex] === neighbour) return 0;
  return neighbours[3 * vertex + 1] === neighbour ? 1 : 2;
}

function adjacent(neighbours: Int32Array, from: number, to: number): boolean {
  return neighbours[3 * from] === to || neighbours[3 * from + 1] === to || neighbours[3 * from + 2] === to;
}

/**
 * The neighbours of the given vertices that are not among them, in their order, with repeats. NONE stands for a missing
 * edge.
 */
export function outsideNeighbours({ neighbours }: Adjacency, vertices: readonly number[]): number[] {
  const outside: number[] = [];
  for (const vertex of vertices) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      if (!vertices.includes(neighbours[slot])) outside.push(neighbours[slot]);
    }
  }
  return outside;
}

function reductionFor(graph: Adjacency, cycle: readonly number[]): ReductionNumber | undefined {
  const outside = outsideNeighbours(graph, cycle);
  if (outside.length === 0 || outside.includes(NONE)) return undefined;
  if (outside.length === 2) return 1;
  const shared = outside.filter((vertex, place) => outside.indexOf(vertex) !== place);
  if (shared.length === 0) return 4;
  const beyond = outsideNeighbours(graph, [...cycle, ...new Set(shared)]);
  if (beyond.includes(NONE) || beyond.length === 0 || shared[0] === shared[1]) return undefined;
  return shared.length === 2 ? 2 : 3;
}

function describe(graph: Adjacency, cycle: readonly number[]): ChordedCycle {
  const chords: [number, number][] = [];
  for (let first = 0; first < 4; first++) {
    for (let second = first + 2; second < Math.min(6, first + 5); second++) {
      if (adjacent(graph.neighbours, cycle[first], cycle[second])) chords.push([cycle[first], cycle[second]]);
    }
  }
  return { cycle, chords, reduction: reductionFor(graph, cycle) };
}

/**
 * The 6-cycles of which the edge in `slot` is a chord, one for each vertex set. They leave each end of the chord by
 * both other edges:
 *
 *     a ── top ── b          a ── top ── b
 *     │     │     │           ╲    │      ╲
 *     c ─ bottom ─ d           bottom ─ d ─ far
 */
export function cyclesWithChord(graph: Adjacency, slot: number): readonly ChordedCycle[] {
  const { neighbours } = graph;
  const top = (slot / 3) | 0;
  const bottom = neighbours[slot];
  if (bottom === NONE || neighbours[3 * top + 2] === NONE || neighbours[3 * bottom + 2] === NONE) return NO_CYCLES;
  const back = placeAmongNeighbours(neighbours, bottom, top);
  for (let turn = 0; turn < 4; turn++) {
    const a = neighbours[3 * top + ((slot + 1 + (turn & 1)) % 3)];
    const b = neighbours[3 * top + ((slot + 2 - (turn & 1)) % 3)];
    const c = neighbours[3 * bottom + ((back + 1 + (turn >> 1)) % 3)];
    const d = neighbours[3 * bottom + ((back + 2 - (turn >> 1)) % 3)];
    if (a === d || b === c || b === d) continue;
    if (a !== c) {
      if (adjacent(neighbours, a, c) && adjacent(neighbours, b, d)) return [describe(graph, [top, a, c, bottom, d, b])];
      continue;
    }
    const farCorners = [...neighbours.subarray(3 * b, 3 * b + 3)].filter(
      (far) => far !== NONE && far !== a && adjacent(neighbours, d, far),
    );
    return farCorners.map((far) => describe(graph, [top, a, bottom, d, far, b]));
  }
  return NO_CYCLES;
}

/** One chorded 6-cycle for each set of six vertices that has any, in linear time. */
export function findChordedCycles(graph: Graph): ChordedCycle[] {
  const found = new Map<string, ChordedCycle>();
  for (let slot = 0; slot < 3 * graph.n; slot++) {
    if (3 * graph.neighbours[slot] < slot) continue;
    for (const chorded of cyclesWithChord(graph, slot)) {
      found.set(chorded.cycle.toSorted((left, right) => left - right).join(), chorded);
    }
  }
  return [...found.values()];
}
